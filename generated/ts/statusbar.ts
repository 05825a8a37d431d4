// Generated from swig/interfaces/core/statusbar.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Control } from './control.js';

const m = rt.linkTable(18);
const { numbers: n, strings: s } = rt.constants('statusbar');

export const STB_SIZEGRIP: number = n[0]!;
export const STB_SHOW_TIPS: number = n[1]!;
export const STB_ELLIPSIZE_START: number = n[2]!;
export const STB_ELLIPSIZE_MIDDLE: number = n[3]!;
export const STB_ELLIPSIZE_END: number = n[4]!;
export const STB_DEFAULT_STYLE: number = n[5]!;
export const SB_NORMAL: number = n[6]!;
export const SB_FLAT: number = n[7]!;
export const SB_RAISED: number = n[8]!;
export const SB_SUNKEN: number = n[9]!;
export const StatusBarNameStr: string = s[0]!;

/** One field of a status bar.
 * @see https://docs.wxwidgets.org/3.2/classwx_status_bar_pane.html */
export class StatusBarPane extends rt.Wrapper {
  declare private readonly $StatusBarPane: never;
  constructor(style?: number, width?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ style?: number; width?: number }, ['style', 'width']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of StatusBarPane.
  GetWidth(): number;
  GetWidth(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'StatusBarPane.GetWidth', ['int'], { headless: true })(this, a); }
  GetStyle(): number;
  GetStyle(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'StatusBarPane.GetStyle', ['int'], { headless: true })(this, a); }
  GetText(): string;
  GetText(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'StatusBarPane.GetText', ['string'], { headless: true })(this, a); }
  get Style(): number { return this.GetStyle(); }
  get Text(): string { return this.GetText(); }
  get Width(): number { return this.GetWidth(); }
}
rt.define(StatusBarPane, 'StatusBarPane', () => ({ headless: true, constructors: ['void style=int width=int'], virtuals: [] }));

/** A strip of text fields along the bottom of a frame.
 * @see https://docs.wxwidgets.org/3.2/classwx_status_bar.html */
export class StatusBar extends Control {
  declare private readonly $StatusBar: never;
  constructor();
  constructor(parent: wx.Window, id?: number, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; style?: number; name?: string }, ['parent', 'id', 'style', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of StatusBar.
  Create(parent: wx.Window, id?: number, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; style?: number; name?: string }, ['parent', 'id', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; style?: number; name?: string }, ['parent', 'id', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'StatusBar.Create', ['bool parent:Window id=int style=long name=string'], { creates: true })(this, a); }
  GetFieldsCount(): number;
  GetFieldsCount(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'StatusBar.GetFieldsCount', ['int'])(this, a); }
  GetField(n: number): wx.StatusBarPane;
  GetField(...args: rt.Keywords<{ n: number }, ['n']>): wx.StatusBarPane;
  GetField(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'StatusBar.GetField', ['StatusBarPane n:int'])(this, a); }
  GetBorders(): rt.Size;
  GetBorders(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'StatusBar.GetBorders', ['Size'])(this, a); }
  GetStatusText(i?: number): string;
  GetStatusText(...args: rt.Keywords<{ i?: number }, ['i']>): string;
  GetStatusText(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'StatusBar.GetStatusText', ['string i=int'])(this, a); }
  GetStatusWidth(n: number): number;
  GetStatusWidth(...args: rt.Keywords<{ n: number }, ['n']>): number;
  GetStatusWidth(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'StatusBar.GetStatusWidth', ['int n:int'])(this, a); }
  GetStatusStyle(n: number): number;
  GetStatusStyle(...args: rt.Keywords<{ n: number }, ['n']>): number;
  GetStatusStyle(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'StatusBar.GetStatusStyle', ['int n:int'])(this, a); }
  PopStatusText(field?: number): void;
  PopStatusText(...args: rt.Keywords<{ field?: number }, ['field']>): void;
  PopStatusText(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'StatusBar.PopStatusText', ['void field=int'])(this, a); }
  PushStatusText(string: string, field?: number): void;
  PushStatusText(...args: rt.Keywords<{ string: string; field?: number }, ['string', 'field']>): void;
  PushStatusText(...none: never): void;
  PushStatusText(...none: never): void;
  PushStatusText<A extends unknown[]>(...args: rt.Explained<A, { string: string; field?: number }, ['string', 'field']>): void;
  PushStatusText(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'StatusBar.PushStatusText', ['void string:string field=int'])(this, a); }
  SetMinHeight(height: number): void;
  SetMinHeight(...args: rt.Keywords<{ height: number }, ['height']>): void;
  SetMinHeight(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'StatusBar.SetMinHeight', ['void height:int'])(this, a); }
  SetStatusText(text: string, i?: number): void;
  SetStatusText(...args: rt.Keywords<{ text: string; i?: number }, ['text', 'i']>): void;
  SetStatusText(...none: never): void;
  SetStatusText(...none: never): void;
  SetStatusText<A extends unknown[]>(...args: rt.Explained<A, { text: string; i?: number }, ['text', 'i']>): void;
  SetStatusText(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'StatusBar.SetStatusText', ['void text:string i=int'])(this, a); }
  GetFieldRect(i?: number): rt.Rect;
  GetFieldRect(...args: rt.Keywords<{ i?: number }, ['i']>): rt.Rect;
  GetFieldRect(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'StatusBar.GetFieldRect', ['Rect i=int'])(this, a); }
  SetFieldsCount(number?: number, widths?: readonly (number)[]): void;
  SetFieldsCount(...args: rt.Keywords<{ number?: number; widths?: readonly (number)[] }, ['number', 'widths']>): void;
  SetFieldsCount(...none: never): void;
  SetFieldsCount(...none: never): void;
  SetFieldsCount<A extends unknown[]>(...args: rt.Explained<A, { number?: number; widths?: readonly (number)[] }, ['number', 'widths']>): void;
  SetFieldsCount(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'StatusBar.SetFieldsCount', ['void number=int widths=int*'])(this, a); }
  SetStatusStyles(styles: readonly (number)[]): void;
  SetStatusStyles(...args: rt.Keywords<{ styles: readonly (number)[] }, ['styles']>): void;
  SetStatusStyles(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'StatusBar.SetStatusStyles', ['void styles:int*'])(this, a); }
  SetStatusWidths(widths: readonly (number)[]): void;
  SetStatusWidths(...args: rt.Keywords<{ widths: readonly (number)[] }, ['widths']>): void;
  SetStatusWidths(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'StatusBar.SetStatusWidths', ['void widths:int*'])(this, a); }
  get Borders(): rt.Size { return this.GetBorders(); }
  get FieldRect(): rt.Rect { return this.GetFieldRect(); }
  get FieldsCount(): number { return this.GetFieldsCount(); }
  set FieldsCount(value: number) { this.SetFieldsCount(value as never); }
  get StatusText(): string { return this.GetStatusText(); }
  set StatusText(value: string) { this.SetStatusText(value as never); }
}
rt.define(StatusBar, 'StatusBar', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int style=long name=string'], virtuals: [] }));

