// Generated from swig/interfaces/core/preferences.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';


/** One page of a preferences window. Override GetName and CreateWindow.
 * @see https://docs.wxwidgets.org/3.2/classwx_preferences_page.html */
export declare class PreferencesPage extends rt.Wrapper {
  private readonly $PreferencesPage;
  constructor();
  GetName(): string;
  CreateWindow(parent: wx.Window): wx.Window | null;
  CreateWindow(...args: rt.Keywords<{ parent: wx.Window }, ['parent']>): wx.Window | null;
  get Name(): string;
}

/** A preferences page with a standard name. Override CreateWindow.
 * @see https://docs.wxwidgets.org/3.2/classwx_stock_preferences_page.html */
export declare class StockPreferencesPage extends PreferencesPage {
  private readonly $StockPreferencesPage;
  constructor(kind: wx.StockPreferencesPage.Kind);
  constructor(...args: rt.Keywords<{ kind: wx.StockPreferencesPage.Kind }, ['kind']>);
  GetKind(): wx.StockPreferencesPage.Kind;
  GetName(): string;
}
export declare namespace StockPreferencesPage {
  enum Kind {
    Kind_General,
    Kind_Advanced,
  }
  const Kind_General = Kind.Kind_General;
  const Kind_Advanced = Kind.Kind_Advanced;
}

/** Shows the preferences window, and closes it when it is itself disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_preferences_editor.html */
export declare class PreferencesEditor extends rt.Wrapper {
  private readonly $PreferencesEditor;
  constructor(title?: string);
  constructor(...args: rt.Keywords<{ title?: string }, ['title']>);
  static ShouldApplyChangesImmediately(): boolean;
  static ShownModally(): boolean;
  Show(parent: wx.Window | null): void;
  Show(...args: rt.Keywords<{ parent: wx.Window | null }, ['parent']>): void;
  Dismiss(): void;
  AddPage(page: wx.PreferencesPage): void;
  AddPage(...args: rt.Keywords<{ page: wx.PreferencesPage }, ['page']>): void;
}
export interface PreferencesEditor {
  ShouldApplyChangesImmediately(): boolean;
  ShownModally(): boolean;
}

