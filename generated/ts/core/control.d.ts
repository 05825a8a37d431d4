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
  /** The base of the native controls.
   * @see https://docs.wxwidgets.org/3.2/classwx_control.html#adb8f3edf807efa9159de826bf92d6a44 */
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  /** The base of the native controls.
   * @see https://docs.wxwidgets.org/3.2/classwx_control.html#a08428de2ba5cc988a86fe17071d49522 */
  constructor();
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The base of the native controls.
   * @see https://docs.wxwidgets.org/3.2/classwx_control.html#adb8f3edf807efa9159de826bf92d6a44 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'validator', 'name']>);
  /** Shortens the text to `maxWidth` pixels in the DC's font.
   * @see https://docs.wxwidgets.org/3.2/classwx_control.html#a0bb834cae2a8986aceddb89f84ef4ed1 */
  static Ellipsize(label: string, dc: wx.DC, mode: wx.EllipsizeMode, maxWidth: number, flags?: number): string;
  /** Shortens the text to `maxWidth` pixels in the DC's font.
   * @see https://docs.wxwidgets.org/3.2/classwx_control.html#a0bb834cae2a8986aceddb89f84ef4ed1 */
  static Ellipsize(...args: rt.Keywords<{ label: string; dc: wx.DC; mode: wx.EllipsizeMode; maxWidth: number; flags?: number }, ['label', 'dc', 'mode', 'maxWidth', 'flags']>): string;
  static Ellipsize(...none: never): string;
  static Ellipsize(...none: never): string;
  static Ellipsize<A extends unknown[]>(...args: rt.Explained<A, { label: string; dc: wx.DC; mode: wx.EllipsizeMode; maxWidth: number; flags?: number }, ['label', 'dc', 'mode', 'maxWidth', 'flags']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_control.html#ab7df4ca0dfde3a6409833cf470ee02e6 */
  static RemoveMnemonics(str: string): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_control.html#ab7df4ca0dfde3a6409833cf470ee02e6 */
  static RemoveMnemonics(...args: rt.Keywords<{ str: string }, ['str']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_control.html#abdbd9c0684856546671e759dd95b23d4 */
  static EscapeMnemonics(text: string): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_control.html#abdbd9c0684856546671e759dd95b23d4 */
  static EscapeMnemonics(...args: rt.Keywords<{ text: string }, ['text']>): string;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_control.html#abe23789c94c86907463a0e8434be822a */
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_control.html#abe23789c94c86907463a0e8434be822a */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** Runs the handlers for the event as if the user had acted, without changing the control.
   * @see https://docs.wxwidgets.org/3.2/classwx_control.html#a8cd7ac81debaf506d6d146528c3d9a82 */
  Command(event: wx.CommandEvent): void;
  /** Runs the handlers for the event as if the user had acted, without changing the control.
   * @see https://docs.wxwidgets.org/3.2/classwx_control.html#a8cd7ac81debaf506d6d146528c3d9a82 */
  Command(...args: rt.Keywords<{ event: wx.CommandEvent }, ['event']>): void;
  /** The label as the user reads it, without `&` marks.
   * @see https://docs.wxwidgets.org/3.2/classwx_control.html#a4ec6a7ee61553cd1df77d50491cee820 */
  GetLabelText(): string;
  /** The size with the control's own borders and buttons added, ready for `SetInitialSize`.
   * @see https://docs.wxwidgets.org/3.2/classwx_control.html#a252c7408d6dfa8d70e8dbe88cea9695d */
  GetSizeFromTextSize(xlen: number, ylen?: number): rt.Size;
  /** The size with the control's own borders and buttons added, ready for `SetInitialSize`.
   * @see https://docs.wxwidgets.org/3.2/classwx_control.html#a4d9169af074418aa3528f7b5fca61f94 */
  GetSizeFromTextSize(tsize: rt.SizeLike | rt.NumberArray): rt.Size;
  /** The size with the control's own borders and buttons added, ready for `SetInitialSize`.
   * @see https://docs.wxwidgets.org/3.2/classwx_control.html#a252c7408d6dfa8d70e8dbe88cea9695d */
  GetSizeFromTextSize(...args: rt.Keywords<{ xlen: number; ylen?: number }, ['xlen', 'ylen']>): rt.Size;
  /** The size with the control's own borders and buttons added, ready for `SetInitialSize`.
   * @see https://docs.wxwidgets.org/3.2/classwx_control.html#a4d9169af074418aa3528f7b5fca61f94 */
  GetSizeFromTextSize(...args: rt.Keywords<{ tsize: rt.SizeLike | rt.NumberArray }, ['tsize']>): rt.Size;
  GetSizeFromTextSize(...none: never): rt.Size;
  GetSizeFromTextSize<A extends unknown[]>(...args: rt.Explained<A, { tsize: rt.SizeLike | rt.NumberArray }, ['tsize'], 'xlen' | 'ylen' | 'tsize'>): rt.Size;
  /** The size with the control's own borders and buttons added, ready for `SetInitialSize`.
   * @see https://docs.wxwidgets.org/3.2/classwx_control.html#a65e0bb72969361c14a0959f3aae57d61 */
  GetSizeFromText(text: string): rt.Size;
  /** The size with the control's own borders and buttons added, ready for `SetInitialSize`.
   * @see https://docs.wxwidgets.org/3.2/classwx_control.html#a65e0bb72969361c14a0959f3aae57d61 */
  GetSizeFromText(...args: rt.Keywords<{ text: string }, ['text']>): rt.Size;
  /** Shows `&` as it is, so it suits text that comes from the user.
   * @see https://docs.wxwidgets.org/3.2/classwx_control.html#ae092899c3fe658831a9c796755a65eb7 */
  SetLabelText(text: string): void;
  /** Shows `&` as it is, so it suits text that comes from the user.
   * @see https://docs.wxwidgets.org/3.2/classwx_control.html#ae092899c3fe658831a9c796755a65eb7 */
  SetLabelText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  /** Takes tags such as `<b>` and `<span foreground='red'>`, so escape `<` and `&`. False if the markup is malformed.
   * @see https://docs.wxwidgets.org/3.2/classwx_control.html#afeb308dc3b54d8d735b33cb250395503 */
  SetLabelMarkup(markup: string): boolean;
  /** Takes tags such as `<b>` and `<span foreground='red'>`, so escape `<` and `&`. False if the markup is malformed.
   * @see https://docs.wxwidgets.org/3.2/classwx_control.html#afeb308dc3b54d8d735b33cb250395503 */
  SetLabelMarkup(...args: rt.Keywords<{ markup: string }, ['markup']>): boolean;
  /** The label as the user reads it, without `&` marks.
   * @see https://docs.wxwidgets.org/3.2/classwx_control.html#a4ec6a7ee61553cd1df77d50491cee820 */
  get LabelText(): string;
  set LabelText(value: string);
}
export interface Control {
  /** Shortens the text to `maxWidth` pixels in the DC's font.
   * @see https://docs.wxwidgets.org/3.2/classwx_control.html#a0bb834cae2a8986aceddb89f84ef4ed1 */
  Ellipsize(label: string, dc: wx.DC, mode: wx.EllipsizeMode, maxWidth: number, flags?: number): string;
  /** Shortens the text to `maxWidth` pixels in the DC's font.
   * @see https://docs.wxwidgets.org/3.2/classwx_control.html#a0bb834cae2a8986aceddb89f84ef4ed1 */
  Ellipsize(...args: rt.Keywords<{ label: string; dc: wx.DC; mode: wx.EllipsizeMode; maxWidth: number; flags?: number }, ['label', 'dc', 'mode', 'maxWidth', 'flags']>): string;
  Ellipsize(...none: never): string;
  Ellipsize(...none: never): string;
  Ellipsize<A extends unknown[]>(...args: rt.Explained<A, { label: string; dc: wx.DC; mode: wx.EllipsizeMode; maxWidth: number; flags?: number }, ['label', 'dc', 'mode', 'maxWidth', 'flags']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_control.html#ab7df4ca0dfde3a6409833cf470ee02e6 */
  RemoveMnemonics(str: string): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_control.html#ab7df4ca0dfde3a6409833cf470ee02e6 */
  RemoveMnemonics(...args: rt.Keywords<{ str: string }, ['str']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_control.html#abdbd9c0684856546671e759dd95b23d4 */
  EscapeMnemonics(text: string): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_control.html#abdbd9c0684856546671e759dd95b23d4 */
  EscapeMnemonics(...args: rt.Keywords<{ text: string }, ['text']>): string;
}

/** A window that holds controls, and moves the focus among them with Tab.
 * @see https://docs.wxwidgets.org/3.2/classwx_panel.html */
export declare class Panel extends Window {
  private readonly $Panel;
  /** A window that holds controls, and moves the focus among them with Tab. As a frame's only child it fills the frame without a sizer.
   * @see https://docs.wxwidgets.org/3.2/classwx_panel.html#abacb5b24465e240cfdc04e069249cbbb */
  constructor();
  /** A window that holds controls, and moves the focus among them with Tab. As a frame's only child it fills the frame without a sizer.
   * @see https://docs.wxwidgets.org/3.2/classwx_panel.html#a5860a221ee88bd4ea6f0843112523890 */
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A window that holds controls, and moves the focus among them with Tab. As a frame's only child it fills the frame without a sizer.
   * @see https://docs.wxwidgets.org/3.2/classwx_panel.html#a5860a221ee88bd4ea6f0843112523890 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_panel.html#a3ff58c601a52262e03abf84d3896ff2f */
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_panel.html#a3ff58c601a52262e03abf84d3896ff2f */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** For a panel that handles keys itself; `SetFocus` would pass the focus to a child.
   * @see https://docs.wxwidgets.org/3.2/classwx_panel.html#ae1f608902d585383401423a8e4eefe13 */
  SetFocusIgnoringChildren(): void;
}

