// Generated from swig/interfaces/core/control.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Window } from './window.js';

const m = rt.linkTable(12);
const { numbers: n, strings: s } = rt.constants('control');

export enum EllipsizeFlags {
  ELLIPSIZE_FLAGS_NONE = n[0]!,
  ELLIPSIZE_FLAGS_PROCESS_MNEMONICS = n[1]!,
  ELLIPSIZE_FLAGS_EXPAND_TABS = n[2]!,
  ELLIPSIZE_FLAGS_DEFAULT = n[3]!,
}
export const ELLIPSIZE_FLAGS_NONE = EllipsizeFlags.ELLIPSIZE_FLAGS_NONE;
export const ELLIPSIZE_FLAGS_PROCESS_MNEMONICS = EllipsizeFlags.ELLIPSIZE_FLAGS_PROCESS_MNEMONICS;
export const ELLIPSIZE_FLAGS_EXPAND_TABS = EllipsizeFlags.ELLIPSIZE_FLAGS_EXPAND_TABS;
export const ELLIPSIZE_FLAGS_DEFAULT = EllipsizeFlags.ELLIPSIZE_FLAGS_DEFAULT;
export enum EllipsizeMode {
  ELLIPSIZE_NONE = n[4]!,
  ELLIPSIZE_START = n[5]!,
  ELLIPSIZE_MIDDLE = n[6]!,
  ELLIPSIZE_END = n[7]!,
}
export const ELLIPSIZE_NONE = EllipsizeMode.ELLIPSIZE_NONE;
export const ELLIPSIZE_START = EllipsizeMode.ELLIPSIZE_START;
export const ELLIPSIZE_MIDDLE = EllipsizeMode.ELLIPSIZE_MIDDLE;
export const ELLIPSIZE_END = EllipsizeMode.ELLIPSIZE_END;
export const ControlNameStr: string = s[0]!;

/** The base of the native controls.
 * @see https://docs.wxwidgets.org/3.2/classwx_control.html */
export class Control extends Window {
  declare private readonly $Control: never;
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor();
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'validator', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static Ellipsize(label: string, dc: wx.DC, mode: wx.EllipsizeMode, maxWidth: number, flags?: number): string;
  static Ellipsize(...args: rt.Keywords<{ label: string; dc: wx.DC; mode: wx.EllipsizeMode; maxWidth: number; flags?: number }, ['label', 'dc', 'mode', 'maxWidth', 'flags']>): string;
  static Ellipsize(...none: never): string;
  static Ellipsize(...none: never): string;
  static Ellipsize<A extends unknown[]>(...args: rt.Explained<A, { label: string; dc: wx.DC; mode: wx.EllipsizeMode; maxWidth: number; flags?: number }, ['label', 'dc', 'mode', 'maxWidth', 'flags']>): string;
  static Ellipsize(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Control.Ellipsize', ['string label:string dc:DC mode:int maxWidth:int flags=int'], { static: true })(this, a); }
  static RemoveMnemonics(str: string): string;
  static RemoveMnemonics(...args: rt.Keywords<{ str: string }, ['str']>): string;
  static RemoveMnemonics(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Control.RemoveMnemonics', ['string str:string'], { static: true })(this, a); }
  static EscapeMnemonics(text: string): string;
  static EscapeMnemonics(...args: rt.Keywords<{ text: string }, ['text']>): string;
  static EscapeMnemonics(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Control.EscapeMnemonics', ['string text:string'], { static: true })(this, a); }
  // The bundle defers the rest of Control.
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Control.Create', ['bool parent:Window id=int pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
  Command(event: wx.CommandEvent): void;
  Command(...args: rt.Keywords<{ event: wx.CommandEvent }, ['event']>): void;
  Command(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Control.Command', ['void event:CommandEvent'])(this, a); }
  GetLabelText(): string;
  GetLabelText(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Control.GetLabelText', ['string'])(this, a); }
  GetSizeFromTextSize(xlen: number, ylen?: number): rt.Size;
  GetSizeFromTextSize(tsize: rt.SizeLike | rt.NumberArray): rt.Size;
  GetSizeFromTextSize(...args: rt.Keywords<{ xlen: number; ylen?: number }, ['xlen', 'ylen']>): rt.Size;
  GetSizeFromTextSize(...args: rt.Keywords<{ tsize: rt.SizeLike | rt.NumberArray }, ['tsize']>): rt.Size;
  GetSizeFromTextSize(...none: never): rt.Size;
  GetSizeFromTextSize<A extends unknown[]>(...args: rt.Explained<A, { tsize: rt.SizeLike | rt.NumberArray }, ['tsize'], 'xlen' | 'ylen' | 'tsize'>): rt.Size;
  GetSizeFromTextSize(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Control.GetSizeFromTextSize', ['Size xlen:int ylen=int', 'Size tsize:Size'])(this, a); }
  GetSizeFromText(text: string): rt.Size;
  GetSizeFromText(...args: rt.Keywords<{ text: string }, ['text']>): rt.Size;
  GetSizeFromText(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Control.GetSizeFromText', ['Size text:string'])(this, a); }
  SetLabelText(text: string): void;
  SetLabelText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  SetLabelText(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'Control.SetLabelText', ['void text:string'])(this, a); }
  SetLabelMarkup(markup: string): boolean;
  SetLabelMarkup(...args: rt.Keywords<{ markup: string }, ['markup']>): boolean;
  SetLabelMarkup(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'Control.SetLabelMarkup', ['bool markup:string'])(this, a); }
  get LabelText(): string { return this.GetLabelText(); }
  set LabelText(value: string) { this.SetLabelText(value as never); }
}
rt.define(Control, 'Control', () => ({ ownedByWx: true, twoStep: true, constructors: ['void parent:Window id=int pos=Point size=Size style=long validator=Validator name=string', 'void'], virtuals: [] }));
export interface Control {
  Ellipsize(label: string, dc: wx.DC, mode: wx.EllipsizeMode, maxWidth: number, flags?: number): string;
  Ellipsize(...args: rt.Keywords<{ label: string; dc: wx.DC; mode: wx.EllipsizeMode; maxWidth: number; flags?: number }, ['label', 'dc', 'mode', 'maxWidth', 'flags']>): string;
  Ellipsize(...none: never): string;
  Ellipsize(...none: never): string;
  Ellipsize<A extends unknown[]>(...args: rt.Explained<A, { label: string; dc: wx.DC; mode: wx.EllipsizeMode; maxWidth: number; flags?: number }, ['label', 'dc', 'mode', 'maxWidth', 'flags']>): string;
  RemoveMnemonics(str: string): string;
  RemoveMnemonics(...args: rt.Keywords<{ str: string }, ['str']>): string;
  EscapeMnemonics(text: string): string;
  EscapeMnemonics(...args: rt.Keywords<{ text: string }, ['text']>): string;
}

/** A window that holds controls, and moves the focus among them with Tab.
 * @see https://docs.wxwidgets.org/3.2/classwx_panel.html */
export class Panel extends Window {
  declare private readonly $Panel: never;
  constructor();
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of Panel.
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'Panel.Create', ['bool parent:Window id=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
  SetFocusIgnoringChildren(): void;
  SetFocusIgnoringChildren(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'Panel.SetFocusIgnoringChildren', ['void'])(this, a); }
}
rt.define(Panel, 'Panel', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long name=string'], virtuals: [] }));

