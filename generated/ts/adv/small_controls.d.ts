// Generated from swig/interfaces/adv/small_controls.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Control } from '../../../src/core/index.js';
import { CommandEvent } from '../../../src/core/index.js';
import { Window } from '../../../src/core/index.js';
import { Button } from '../../../src/core/index.js';
import { Panel } from '../../../src/core/index.js';

export declare const HL_CONTEXTMENU: number;
export declare const HL_ALIGN_LEFT: number;
export declare const HL_ALIGN_RIGHT: number;
export declare const HL_ALIGN_CENTRE: number;
export declare const HL_DEFAULT_STYLE: number;
export declare const EL_ALLOW_NEW: number;
export declare const EL_ALLOW_EDIT: number;
export declare const EL_ALLOW_DELETE: number;
export declare const EL_NO_REORDER: number;
export declare const EL_DEFAULT_STYLE: number;
export declare enum TipKind {
  TipKind_None,
  TipKind_TopLeft,
  TipKind_Top,
  TipKind_TopRight,
  TipKind_BottomLeft,
  TipKind_Bottom,
  TipKind_BottomRight,
  TipKind_Auto,
}
export declare const TipKind_None = TipKind.TipKind_None;
export declare const TipKind_TopLeft = TipKind.TipKind_TopLeft;
export declare const TipKind_Top = TipKind.TipKind_Top;
export declare const TipKind_TopRight = TipKind.TipKind_TopRight;
export declare const TipKind_BottomLeft = TipKind.TipKind_BottomLeft;
export declare const TipKind_Bottom = TipKind.TipKind_Bottom;
export declare const TipKind_BottomRight = TipKind.TipKind_BottomRight;
export declare const TipKind_Auto = TipKind.TipKind_Auto;
export declare const wxEVT_COMMAND_HYPERLINK: number;
export declare const BannerWindowNameStr: string;
export declare const EditableListBoxNameStr: string;
export declare const HyperlinkCtrlNameStr: string;
export declare const wxEVT_HYPERLINK: number;
export declare const EVT_HYPERLINK: rt.PyEventBinder<wx.HyperlinkEvent>;

/** A link. A click opens it in the browser, unless a handler takes the event.
 * @see https://docs.wxwidgets.org/3.2/classwx_hyperlink_ctrl.html */
export declare class HyperlinkCtrl extends Control {
  private readonly $HyperlinkCtrl;
  /** A link. A click opens it in the browser, unless a handler takes the event. It needs a label or a URL, and uses each for the other if one is missing.
   * @see https://docs.wxwidgets.org/3.2/classwx_hyperlink_ctrl.html#a9b0d333830376d2d437f35f31656405f */
  constructor();
  /** A link. A click opens it in the browser, unless a handler takes the event. It needs a label or a URL, and uses each for the other if one is missing.
   * @see https://docs.wxwidgets.org/3.2/classwx_hyperlink_ctrl.html#a0070265321d1df4d2a25cfd032c5df58 */
  constructor(parent: wx.Window, id?: number, label?: string, url?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A link. A click opens it in the browser, unless a handler takes the event. It needs a label or a URL, and uses each for the other if one is missing.
   * @see https://docs.wxwidgets.org/3.2/classwx_hyperlink_ctrl.html#a0070265321d1df4d2a25cfd032c5df58 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; label?: string; url?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'label', 'url', 'pos', 'size', 'style', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_hyperlink_ctrl.html#aa8aa95908e1624daffd352bb404a1113 */
  Create(parent: wx.Window, id?: number, label?: string, url?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_hyperlink_ctrl.html#aa8aa95908e1624daffd352bb404a1113 */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: string; url?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'label', 'url', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; label?: string; url?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'label', 'url', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_hyperlink_ctrl.html#af61ed9ee14d41ea8c28af63da7cdd9cb */
  GetHoverColour(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_hyperlink_ctrl.html#acf74c7d92a32d32efb84a35698033a90 */
  GetNormalColour(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_hyperlink_ctrl.html#a35d423be99fe82de8f12c97692d58ade */
  GetURL(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_hyperlink_ctrl.html#a61cc41599177ba3e05c41d7a6b1173e1 */
  GetVisited(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_hyperlink_ctrl.html#a1e81064f74b98b5814e56c1f1d7c0f49 */
  GetVisitedColour(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_hyperlink_ctrl.html#a0b96709dc5b7874b4f7ecf5301bc553b */
  SetHoverColour(colour: rt.ColourLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_hyperlink_ctrl.html#a0b96709dc5b7874b4f7ecf5301bc553b */
  SetHoverColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_hyperlink_ctrl.html#a6081b5336124b2851bf1d33dd48b97f3 */
  SetNormalColour(colour: rt.ColourLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_hyperlink_ctrl.html#a6081b5336124b2851bf1d33dd48b97f3 */
  SetNormalColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_hyperlink_ctrl.html#a1cdaf835c456f8395d1574d5d73ec988 */
  SetURL(url: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_hyperlink_ctrl.html#a1cdaf835c456f8395d1574d5d73ec988 */
  SetURL(...args: rt.Keywords<{ url: string }, ['url']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_hyperlink_ctrl.html#a6d2b3cefefa9047fd1bebe8c677a1f12 */
  SetVisited(visited?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_hyperlink_ctrl.html#a6d2b3cefefa9047fd1bebe8c677a1f12 */
  SetVisited(...args: rt.Keywords<{ visited?: boolean | 0 | 1 }, ['visited']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_hyperlink_ctrl.html#add059ac942622177ae7870d341a11054 */
  SetVisitedColour(colour: rt.ColourLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_hyperlink_ctrl.html#add059ac942622177ae7870d341a11054 */
  SetVisitedColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_hyperlink_ctrl.html#af61ed9ee14d41ea8c28af63da7cdd9cb */
  get HoverColour(): rt.Colour;
  set HoverColour(value: rt.ColourLike | rt.NumberArray);
  /** @see https://docs.wxwidgets.org/3.2/classwx_hyperlink_ctrl.html#acf74c7d92a32d32efb84a35698033a90 */
  get NormalColour(): rt.Colour;
  set NormalColour(value: rt.ColourLike | rt.NumberArray);
  /** @see https://docs.wxwidgets.org/3.2/classwx_hyperlink_ctrl.html#a35d423be99fe82de8f12c97692d58ade */
  get URL(): string;
  set URL(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_hyperlink_ctrl.html#a61cc41599177ba3e05c41d7a6b1173e1 */
  get Visited(): boolean;
  set Visited(value: boolean | 0 | 1);
  /** @see https://docs.wxwidgets.org/3.2/classwx_hyperlink_ctrl.html#a1e81064f74b98b5814e56c1f1d7c0f49 */
  get VisitedColour(): rt.Colour;
  set VisitedColour(value: rt.ColourLike | rt.NumberArray);
}

/** The user has clicked a HyperlinkCtrl.
 * @see https://docs.wxwidgets.org/3.2/classwx_hyperlink_event.html */
export declare class HyperlinkEvent extends CommandEvent {
  private readonly $HyperlinkEvent;
  /** The user has clicked a HyperlinkCtrl.
   * @see https://docs.wxwidgets.org/3.2/classwx_hyperlink_event.html#aa80a85f87e14160f23feca68f8819740 */
  constructor(generator: wx.EvtHandler | null, id: number, url: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The user has clicked a HyperlinkCtrl.
   * @see https://docs.wxwidgets.org/3.2/classwx_hyperlink_event.html#aa80a85f87e14160f23feca68f8819740 */
  constructor(...args: rt.KeywordsByCount<{ generator: wx.EvtHandler | null; id: number; url: string }, ['generator', 'id', 'url']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_hyperlink_event.html#a8179561f6e053ba8dffb5e689dc45d8b */
  GetURL(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_hyperlink_event.html#a49a363a38d5fede85e6e3b17694694ce */
  SetURL(url: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_hyperlink_event.html#a49a363a38d5fede85e6e3b17694694ce */
  SetURL(...args: rt.Keywords<{ url: string }, ['url']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_hyperlink_event.html#a8179561f6e053ba8dffb5e689dc45d8b */
  get URL(): string;
  set URL(value: string);
}

/** A strip with a title and a picture or gradient, for the edge of a dialog.
 * @see https://docs.wxwidgets.org/3.2/classwx_banner_window.html */
export declare class BannerWindow extends Window {
  private readonly $BannerWindow;
  /** A strip with a title and a picture or gradient, for the edge of a dialog. `dir` is the edge that it is meant for; at the left or right, its text is turned.
   * @see https://docs.wxwidgets.org/3.2/classwx_banner_window.html#a29260797c824b361163f18519994c2f7 */
  constructor();
  /** A strip with a title and a picture or gradient, for the edge of a dialog. `dir` is the edge that it is meant for; at the left or right, its text is turned.
   * @see https://docs.wxwidgets.org/3.2/classwx_banner_window.html#acbff11dfffdae9f0421d782f6adabb63 */
  constructor(parent: wx.Window, winid?: number, dir?: wx.Direction, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A strip with a title and a picture or gradient, for the edge of a dialog. `dir` is the edge that it is meant for; at the left or right, its text is turned.
   * @see https://docs.wxwidgets.org/3.2/classwx_banner_window.html#acbff11dfffdae9f0421d782f6adabb63 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; winid?: number; dir?: wx.Direction; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'winid', 'dir', 'pos', 'size', 'style', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_banner_window.html#abdf2347d2493376ed7366f964ce3ad4f */
  Create(parent: wx.Window, winid?: number, dir?: wx.Direction, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_banner_window.html#abdf2347d2493376ed7366f964ce3ad4f */
  Create(...args: rt.Keywords<{ parent: wx.Window; winid?: number; dir?: wx.Direction; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'winid', 'dir', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; winid?: number; dir?: wx.Direction; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'winid', 'dir', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** Takes the place of the gradient.
   * @see https://docs.wxwidgets.org/3.2/classwx_banner_window.html#a741a8c932163acebcf3070de391d46df */
  SetBitmap(bmp: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  /** Takes the place of the gradient.
   * @see https://docs.wxwidgets.org/3.2/classwx_banner_window.html#a741a8c932163acebcf3070de391d46df */
  SetBitmap(...args: rt.Keywords<{ bmp: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['bmp']>): void;
  /** The message may have `\n`, and is not wrapped.
   * @see https://docs.wxwidgets.org/3.2/classwx_banner_window.html#aa2dcae1c87dbf15486f34042cae575f6 */
  SetText(title: string, message: string): void;
  /** The message may have `\n`, and is not wrapped.
   * @see https://docs.wxwidgets.org/3.2/classwx_banner_window.html#aa2dcae1c87dbf15486f34042cae575f6 */
  SetText(...args: rt.Keywords<{ title: string; message: string }, ['title', 'message']>): void;
  SetText(...none: never): void;
  SetText(...none: never): void;
  SetText<A extends unknown[]>(...args: rt.Explained<A, { title: string; message: string }, ['title', 'message']>): void;
  /** Shows only while there is no bitmap.
   * @see https://docs.wxwidgets.org/3.2/classwx_banner_window.html#a48920916010216f51a748f4cf026520d */
  SetGradient(start: rt.ColourLike | rt.NumberArray, end: rt.ColourLike | rt.NumberArray): void;
  /** Shows only while there is no bitmap.
   * @see https://docs.wxwidgets.org/3.2/classwx_banner_window.html#a48920916010216f51a748f4cf026520d */
  SetGradient(...args: rt.Keywords<{ start: rt.ColourLike | rt.NumberArray; end: rt.ColourLike | rt.NumberArray }, ['start', 'end']>): void;
  SetGradient(...none: never): void;
  SetGradient(...none: never): void;
  SetGradient<A extends unknown[]>(...args: rt.Explained<A, { start: rt.ColourLike | rt.NumberArray; end: rt.ColourLike | rt.NumberArray }, ['start', 'end']>): void;
}

/** A button with a main label and a note under it.
 * @see https://docs.wxwidgets.org/3.2/classwx_command_link_button.html */
export declare class CommandLinkButton extends Button {
  private readonly $CommandLinkButton;
  /** A button with a main label and a note under it. A click sends `EVT_BUTTON`. Outside Windows it is a plain button with two lines.
   * @see https://docs.wxwidgets.org/3.2/classwx_command_link_button.html#a05be41a7e1fd702cee7662e1a6ae9293 */
  constructor();
  /** A button with a main label and a note under it. A click sends `EVT_BUTTON`. Outside Windows it is a plain button with two lines.
   * @see https://docs.wxwidgets.org/3.2/classwx_command_link_button.html#a193413ad8afa7895bdb0ef133a454234 */
  constructor(parent: wx.Window, id?: number, mainLabel?: string, note?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A button with a main label and a note under it. A click sends `EVT_BUTTON`. Outside Windows it is a plain button with two lines.
   * @see https://docs.wxwidgets.org/3.2/classwx_command_link_button.html#a193413ad8afa7895bdb0ef133a454234 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; mainLabel?: string; note?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'mainLabel', 'note', 'pos', 'size', 'style', 'validator', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_command_link_button.html#a7e31d9eaa8da537f9509ea5bd9df2600 */
  Create(parent: wx.Window, id?: number, mainLabel?: string, note?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_command_link_button.html#a7e31d9eaa8da537f9509ea5bd9df2600 */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; mainLabel?: string; note?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'mainLabel', 'note', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; mainLabel?: string; note?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'mainLabel', 'note', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_link_button.html#a0e496ccc683c5060796415d108381597 */
  SetMainLabelAndNote(mainLabel: string, note: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_link_button.html#a0e496ccc683c5060796415d108381597 */
  SetMainLabelAndNote(...args: rt.Keywords<{ mainLabel: string; note: string }, ['mainLabel', 'note']>): void;
  SetMainLabelAndNote(...none: never): void;
  SetMainLabelAndNote(...none: never): void;
  SetMainLabelAndNote<A extends unknown[]>(...args: rt.Explained<A, { mainLabel: string; note: string }, ['mainLabel', 'note']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_link_button.html#a6cecd5ecdb7eff45519d02a6766c5b07 */
  SetMainLabel(mainLabel: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_link_button.html#a6cecd5ecdb7eff45519d02a6766c5b07 */
  SetMainLabel(...args: rt.Keywords<{ mainLabel: string }, ['mainLabel']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_link_button.html#a67c8e23fe483fed7ea7e9e337d880c90 */
  SetNote(note: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_link_button.html#a67c8e23fe483fed7ea7e9e337d880c90 */
  SetNote(...args: rt.Keywords<{ note: string }, ['note']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_link_button.html#ae8ef37ce37239c678d2ad08f8074b507 */
  GetMainLabel(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_link_button.html#a85330e2fe839cf011bde99a916c6a5fd */
  GetNote(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_link_button.html#ae8ef37ce37239c678d2ad08f8074b507 */
  get MainLabel(): string;
  set MainLabel(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_link_button.html#a85330e2fe839cf011bde99a916c6a5fd */
  get Note(): string;
  set Note(value: string);
}

/** A list of strings with buttons to add, edit, delete and move them.
 * @see https://docs.wxwidgets.org/3.2/classwx_editable_list_box.html */
export declare class EditableListBox extends Panel {
  private readonly $EditableListBox;
  /** A list of strings with buttons to add, edit, delete and move them. The `EL_` styles choose its buttons.
   * @see https://docs.wxwidgets.org/3.2/classwx_editable_list_box.html#ab42098c0b81e1f027e307fad8a9ecc8a */
  constructor();
  /** A list of strings with buttons to add, edit, delete and move them. The `EL_` styles choose its buttons.
   * @see https://docs.wxwidgets.org/3.2/classwx_editable_list_box.html#aa00cc37cddb598967111e4ee8a35e812 */
  constructor(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A list of strings with buttons to add, edit, delete and move them. The `EL_` styles choose its buttons.
   * @see https://docs.wxwidgets.org/3.2/classwx_editable_list_box.html#aa00cc37cddb598967111e4ee8a35e812 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_editable_list_box.html#a38b5b586e33716eb6431062ca9f685a0 */
  Create(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_editable_list_box.html#a38b5b586e33716eb6431062ca9f685a0 */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** Replaces them all. Throws in the events in which its list's rows cannot be deleted.
   * @see https://docs.wxwidgets.org/3.2/classwx_editable_list_box.html#a6162b1d0e5c4b39896f6628de70fceee */
  SetStrings(strings: readonly (string)[]): void;
  /** Replaces them all. Throws in the events in which its list's rows cannot be deleted.
   * @see https://docs.wxwidgets.org/3.2/classwx_editable_list_box.html#a6162b1d0e5c4b39896f6628de70fceee */
  SetStrings(...args: rt.Keywords<{ strings: readonly (string)[] }, ['strings']>): void;
  /** Without the empty row at the end, in which the user adds one.
   * @see https://docs.wxwidgets.org/3.2/classwx_editable_list_box.html#ae6996b10e786261743eb83e8313357d3 */
  GetStrings(): (string)[];
  /** The list inside, for binding its events. It cannot be destroyed.
   * @see https://docs.wxwidgets.org/3.2/classwx_editable_list_box.html */
  GetListCtrl(): wx.ListCtrl;
  /** Null if the style leaves this button out.
   * @see https://docs.wxwidgets.org/3.2/classwx_editable_list_box.html */
  GetDelButton(): wx.BitmapButton | null;
  /** Null if the style leaves this button out.
   * @see https://docs.wxwidgets.org/3.2/classwx_editable_list_box.html */
  GetDownButton(): wx.BitmapButton | null;
  /** Null if the style leaves this button out.
   * @see https://docs.wxwidgets.org/3.2/classwx_editable_list_box.html */
  GetEditButton(): wx.BitmapButton | null;
  /** Null if the style leaves this button out.
   * @see https://docs.wxwidgets.org/3.2/classwx_editable_list_box.html */
  GetNewButton(): wx.BitmapButton | null;
  /** Null if the style leaves this button out.
   * @see https://docs.wxwidgets.org/3.2/classwx_editable_list_box.html */
  GetUpButton(): wx.BitmapButton | null;
  /** Null if the style leaves this button out.
   * @see https://docs.wxwidgets.org/3.2/classwx_editable_list_box.html */
  get DelButton(): wx.BitmapButton | null;
  /** Null if the style leaves this button out.
   * @see https://docs.wxwidgets.org/3.2/classwx_editable_list_box.html */
  get DownButton(): wx.BitmapButton | null;
  /** Null if the style leaves this button out.
   * @see https://docs.wxwidgets.org/3.2/classwx_editable_list_box.html */
  get EditButton(): wx.BitmapButton | null;
  /** The list inside, for binding its events. It cannot be destroyed.
   * @see https://docs.wxwidgets.org/3.2/classwx_editable_list_box.html */
  get ListCtrl(): wx.ListCtrl;
  /** Null if the style leaves this button out.
   * @see https://docs.wxwidgets.org/3.2/classwx_editable_list_box.html */
  get NewButton(): wx.BitmapButton | null;
  /** Without the empty row at the end, in which the user adds one.
   * @see https://docs.wxwidgets.org/3.2/classwx_editable_list_box.html#ae6996b10e786261743eb83e8313357d3 */
  get Strings(): (string)[];
  set Strings(value: readonly (string)[]);
  /** Null if the style leaves this button out.
   * @see https://docs.wxwidgets.org/3.2/classwx_editable_list_box.html */
  get UpButton(): wx.BitmapButton | null;
}

/** A balloon with a title and an icon that points at a window.
 * @see https://docs.wxwidgets.org/3.2/classwx_rich_tool_tip.html */
export declare class RichToolTip extends rt.Wrapper {
  private readonly $RichToolTip;
  /** A balloon with a title and an icon that points at a window.
   * @see https://docs.wxwidgets.org/3.2/classwx_rich_tool_tip.html#ada22072c75eaca6de3de2e89e66a352f */
  constructor(title: string, message: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A balloon with a title and an icon that points at a window.
   * @see https://docs.wxwidgets.org/3.2/classwx_rich_tool_tip.html#ada22072c75eaca6de3de2e89e66a352f */
  constructor(...args: rt.KeywordsByCount<{ title: string; message: string }, ['title', 'message']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_rich_tool_tip.html#abc2ac6aff7ca4404622b8e5a24a7d6df */
  SetBackgroundColour(col: rt.ColourLike | rt.NumberArray, colEnd?: rt.ColourLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_rich_tool_tip.html#abc2ac6aff7ca4404622b8e5a24a7d6df */
  SetBackgroundColour(...args: rt.Keywords<{ col: rt.ColourLike | rt.NumberArray; colEnd?: rt.ColourLike | rt.NumberArray }, ['col', 'colEnd']>): void;
  SetBackgroundColour(...none: never): void;
  SetBackgroundColour(...none: never): void;
  SetBackgroundColour<A extends unknown[]>(...args: rt.Explained<A, { col: rt.ColourLike | rt.NumberArray; colEnd?: rt.ColourLike | rt.NumberArray }, ['col', 'colEnd']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_rich_tool_tip.html#a51e540bf634f3e0fdd457f49abb11021 */
  SetIcon(icon?: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_rich_tool_tip.html#a51e540bf634f3e0fdd457f49abb11021 */
  SetIcon(icon: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_rich_tool_tip.html#a51e540bf634f3e0fdd457f49abb11021 */
  SetIcon(...args: rt.Keywords<{ icon?: number }, ['icon']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_rich_tool_tip.html#a51e540bf634f3e0fdd457f49abb11021 */
  SetIcon(...args: rt.Keywords<{ icon: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['icon']>): void;
  SetIcon(...none: never): void;
  SetIcon<A extends unknown[]>(...args: rt.Explained<A, { icon: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['icon'], 'icon'>): void;
  /** 0 keeps it until the user clicks.
   * @see https://docs.wxwidgets.org/3.2/classwx_rich_tool_tip.html#a9a35b1014b4ce263a639e16252617e4b */
  SetTimeout(millisecondsTimeout: number, millisecondsDelay?: number): void;
  /** 0 keeps it until the user clicks.
   * @see https://docs.wxwidgets.org/3.2/classwx_rich_tool_tip.html#a9a35b1014b4ce263a639e16252617e4b */
  SetTimeout(...args: rt.Keywords<{ millisecondsTimeout: number; millisecondsDelay?: number }, ['millisecondsTimeout', 'millisecondsDelay']>): void;
  SetTimeout(...none: never): void;
  SetTimeout(...none: never): void;
  SetTimeout<A extends unknown[]>(...args: rt.Explained<A, { millisecondsTimeout: number; millisecondsDelay?: number }, ['millisecondsTimeout', 'millisecondsDelay']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_rich_tool_tip.html#aaac181d1f2eb1cc1c962c9d27528b6dc */
  SetTipKind(tipKind: wx.TipKind): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_rich_tool_tip.html#aaac181d1f2eb1cc1c962c9d27528b6dc */
  SetTipKind(...args: rt.Keywords<{ tipKind: wx.TipKind }, ['tipKind']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_rich_tool_tip.html#a3268339723ba6bf65c0eb3809b9914eb */
  SetTitleFont(font: wx.Font): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_rich_tool_tip.html#a3268339723ba6bf65c0eb3809b9914eb */
  SetTitleFont(...args: rt.Keywords<{ font: wx.Font }, ['font']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_rich_tool_tip.html#a29712741409510978cbddec974c9b87b */
  ShowFor(win: wx.Window, rect?: rt.RectLike | rt.NumberArray | null): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_rich_tool_tip.html#a29712741409510978cbddec974c9b87b */
  ShowFor(...args: rt.Keywords<{ win: wx.Window; rect?: rt.RectLike | rt.NumberArray | null }, ['win', 'rect']>): void;
  ShowFor(...none: never): void;
  ShowFor(...none: never): void;
  ShowFor<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; rect?: rt.RectLike | rt.NumberArray | null }, ['win', 'rect']>): void;
}

