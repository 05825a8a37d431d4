// Generated from swig/interfaces/core/preferences.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';

const m = rt.linkTable(9);
const { numbers: n, strings: s } = rt.constants('preferences');


/** One page of a preferences window. Override GetName and CreateWindow.
 * @see https://docs.wxwidgets.org/3.2/classwx_preferences_page.html */
export class PreferencesPage extends rt.Wrapper {
  declare private readonly $PreferencesPage: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of PreferencesPage.
  GetName(): string;
  GetName(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'PreferencesPage.GetName', ['string'], { slot: 0 })(this, a); }
  CreateWindow(parent: wx.Window): wx.Window | null;
  CreateWindow(...args: rt.Keywords<{ parent: wx.Window }, ['parent']>): wx.Window | null;
  CreateWindow(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'PreferencesPage.CreateWindow', ['Window? parent:Window'], { slot: 1 })(this, a); }
  get Name(): string { return this.GetName(); }
}
rt.define(PreferencesPage, 'PreferencesPage', () => ({ constructors: ['void'], virtuals: [[0, 'GetName', 'string', true], [1, 'CreateWindow', 'Window? parent:Window', true]] }));

/** A preferences page with a standard name. Override CreateWindow.
 * @see https://docs.wxwidgets.org/3.2/classwx_stock_preferences_page.html */
export class StockPreferencesPage extends PreferencesPage {
  declare private readonly $StockPreferencesPage: never;
  constructor(kind: wx.StockPreferencesPage.Kind);
  constructor(...args: rt.Keywords<{ kind: wx.StockPreferencesPage.Kind }, ['kind']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of StockPreferencesPage.
  GetKind(): wx.StockPreferencesPage.Kind;
  GetKind(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'StockPreferencesPage.GetKind', ['int'])(this, a); }
  GetName(): string;
  GetName(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'StockPreferencesPage.GetName', ['string'], { slot: 0 })(this, a); }
}
rt.define(StockPreferencesPage, 'StockPreferencesPage', () => ({ constructors: ['void kind:int'], virtuals: [[0, 'GetName', 'string', false]] }));
export namespace StockPreferencesPage {
  export enum Kind {
    Kind_General = n[0]!,
    Kind_Advanced = n[1]!,
  }
  export const Kind_General = Kind.Kind_General;
  export const Kind_Advanced = Kind.Kind_Advanced;
}

/** Shows the preferences window, and closes it when it is itself disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_preferences_editor.html */
export class PreferencesEditor extends rt.Wrapper {
  declare private readonly $PreferencesEditor: never;
  constructor(title?: string);
  constructor(...args: rt.Keywords<{ title?: string }, ['title']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static ShouldApplyChangesImmediately(): boolean;
  static ShouldApplyChangesImmediately(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'PreferencesEditor.ShouldApplyChangesImmediately', ['bool'], { static: true })(this, a); }
  static ShownModally(): boolean;
  static ShownModally(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'PreferencesEditor.ShownModally', ['bool'], { static: true })(this, a); }
  // The bundle defers the rest of PreferencesEditor.
  Show(parent: wx.Window | null): void;
  Show(...args: rt.Keywords<{ parent: wx.Window | null }, ['parent']>): void;
  Show(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'PreferencesEditor.Show', ['void parent:Window?'])(this, a); }
  Dismiss(): void;
  Dismiss(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'PreferencesEditor.Dismiss', ['void'])(this, a); }
  AddPage(page: wx.PreferencesPage): void;
  AddPage(...args: rt.Keywords<{ page: wx.PreferencesPage }, ['page']>): void;
  AddPage(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'PreferencesEditor.AddPage', ['void page:PreferencesPage'])(this, a); }
}
rt.define(PreferencesEditor, 'PreferencesEditor', () => ({ constructors: ['void title=string'], virtuals: [] }));
export interface PreferencesEditor {
  ShouldApplyChangesImmediately(): boolean;
  ShownModally(): boolean;
}

