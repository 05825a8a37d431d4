// Generated from swig/interfaces/core/control.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Window } from './window.js';

export declare enum EllipsizeFlags {
  ELLIPSIZE_FLAGS_NONE,
  ELLIPSIZE_FLAGS_PROCESS_MNEMONICS,
  ELLIPSIZE_FLAGS_EXPAND_TABS,
  ELLIPSIZE_FLAGS_DEFAULT,
}
export declare const ELLIPSIZE_FLAGS_NONE = EllipsizeFlags.ELLIPSIZE_FLAGS_NONE;
export declare const ELLIPSIZE_FLAGS_PROCESS_MNEMONICS = EllipsizeFlags.ELLIPSIZE_FLAGS_PROCESS_MNEMONICS;
export declare const ELLIPSIZE_FLAGS_EXPAND_TABS = EllipsizeFlags.ELLIPSIZE_FLAGS_EXPAND_TABS;
export declare const ELLIPSIZE_FLAGS_DEFAULT = EllipsizeFlags.ELLIPSIZE_FLAGS_DEFAULT;
export declare enum EllipsizeMode {
  ELLIPSIZE_NONE,
  ELLIPSIZE_START,
  ELLIPSIZE_MIDDLE,
  ELLIPSIZE_END,
}
export declare const ELLIPSIZE_NONE = EllipsizeMode.ELLIPSIZE_NONE;
export declare const ELLIPSIZE_START = EllipsizeMode.ELLIPSIZE_START;
export declare const ELLIPSIZE_MIDDLE = EllipsizeMode.ELLIPSIZE_MIDDLE;
export declare const ELLIPSIZE_END = EllipsizeMode.ELLIPSIZE_END;
export declare const ControlNameStr: string;

/** The base of the native controls.
 * @see https://docs.wxwidgets.org/3.2/classwx_control.html */
export declare class Control extends Window {
  private readonly $Control;
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor();
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'validator', 'name']>);
  static Ellipsize(label: string, dc: wx.DC, mode: wx.EllipsizeMode, maxWidth: number, flags?: number): string;
  static Ellipsize(...args: rt.Keywords<{ label: string; dc: wx.DC; mode: wx.EllipsizeMode; maxWidth: number; flags?: number }, ['label', 'dc', 'mode', 'maxWidth', 'flags']>): string;
  static Ellipsize(...none: never): string;
  static Ellipsize(...none: never): string;
  static Ellipsize<A extends unknown[]>(...args: rt.Explained<A, { label: string; dc: wx.DC; mode: wx.EllipsizeMode; maxWidth: number; flags?: number }, ['label', 'dc', 'mode', 'maxWidth', 'flags']>): string;
  static RemoveMnemonics(str: string): string;
  static RemoveMnemonics(...args: rt.Keywords<{ str: string }, ['str']>): string;
  static EscapeMnemonics(text: string): string;
  static EscapeMnemonics(...args: rt.Keywords<{ text: string }, ['text']>): string;
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Command(event: wx.CommandEvent): void;
  Command(...args: rt.Keywords<{ event: wx.CommandEvent }, ['event']>): void;
  GetLabelText(): string;
  GetSizeFromTextSize(xlen: number, ylen?: number): rt.Size;
  GetSizeFromTextSize(tsize: rt.SizeLike | rt.NumberArray): rt.Size;
  GetSizeFromTextSize(...args: rt.Keywords<{ xlen: number; ylen?: number }, ['xlen', 'ylen']>): rt.Size;
  GetSizeFromTextSize(...args: rt.Keywords<{ tsize: rt.SizeLike | rt.NumberArray }, ['tsize']>): rt.Size;
  GetSizeFromTextSize(...none: never): rt.Size;
  GetSizeFromTextSize<A extends unknown[]>(...args: rt.Explained<A, { tsize: rt.SizeLike | rt.NumberArray }, ['tsize'], 'xlen' | 'ylen' | 'tsize'>): rt.Size;
  GetSizeFromText(text: string): rt.Size;
  GetSizeFromText(...args: rt.Keywords<{ text: string }, ['text']>): rt.Size;
  SetLabelText(text: string): void;
  SetLabelText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  SetLabelMarkup(markup: string): boolean;
  SetLabelMarkup(...args: rt.Keywords<{ markup: string }, ['markup']>): boolean;
  get LabelText(): string;
  set LabelText(value: string);
}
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
export declare class Panel extends Window {
  private readonly $Panel;
  constructor();
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  SetFocusIgnoringChildren(): void;
}

