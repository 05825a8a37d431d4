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
  constructor();
  constructor(parent: wx.Window, id?: number, label?: string, url?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; label?: string; url?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'label', 'url', 'pos', 'size', 'style', 'name']>);
  Create(parent: wx.Window, id?: number, label?: string, url?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: string; url?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'label', 'url', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; label?: string; url?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'label', 'url', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  GetHoverColour(): rt.Colour;
  GetNormalColour(): rt.Colour;
  GetURL(): string;
  GetVisited(): boolean;
  GetVisitedColour(): rt.Colour;
  SetHoverColour(colour: rt.ColourLike | rt.NumberArray): void;
  SetHoverColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  SetNormalColour(colour: rt.ColourLike | rt.NumberArray): void;
  SetNormalColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  SetURL(url: string): void;
  SetURL(...args: rt.Keywords<{ url: string }, ['url']>): void;
  SetVisited(visited?: boolean | 0 | 1): void;
  SetVisited(...args: rt.Keywords<{ visited?: boolean | 0 | 1 }, ['visited']>): void;
  SetVisitedColour(colour: rt.ColourLike | rt.NumberArray): void;
  SetVisitedColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  get HoverColour(): rt.Colour;
  set HoverColour(value: rt.ColourLike | rt.NumberArray);
  get NormalColour(): rt.Colour;
  set NormalColour(value: rt.ColourLike | rt.NumberArray);
  get URL(): string;
  set URL(value: string);
  get Visited(): boolean;
  set Visited(value: boolean | 0 | 1);
  get VisitedColour(): rt.Colour;
  set VisitedColour(value: rt.ColourLike | rt.NumberArray);
}

/** The user has clicked a HyperlinkCtrl.
 * @see https://docs.wxwidgets.org/3.2/classwx_hyperlink_event.html */
export declare class HyperlinkEvent extends CommandEvent {
  private readonly $HyperlinkEvent;
  constructor(generator: wx.EvtHandler | null, id: number, url: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ generator: wx.EvtHandler | null; id: number; url: string }, ['generator', 'id', 'url']>);
  GetURL(): string;
  SetURL(url: string): void;
  SetURL(...args: rt.Keywords<{ url: string }, ['url']>): void;
  get URL(): string;
  set URL(value: string);
}

/** A strip with a title and a picture or gradient, for the edge of a dialog.
 * @see https://docs.wxwidgets.org/3.2/classwx_banner_window.html */
export declare class BannerWindow extends Window {
  private readonly $BannerWindow;
  constructor();
  constructor(parent: wx.Window, winid?: number, dir?: wx.Direction, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; winid?: number; dir?: wx.Direction; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'winid', 'dir', 'pos', 'size', 'style', 'name']>);
  Create(parent: wx.Window, winid?: number, dir?: wx.Direction, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; winid?: number; dir?: wx.Direction; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'winid', 'dir', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; winid?: number; dir?: wx.Direction; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'winid', 'dir', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  SetBitmap(bmp: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  SetBitmap(...args: rt.Keywords<{ bmp: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['bmp']>): void;
  SetText(title: string, message: string): void;
  SetText(...args: rt.Keywords<{ title: string; message: string }, ['title', 'message']>): void;
  SetText(...none: never): void;
  SetText(...none: never): void;
  SetText<A extends unknown[]>(...args: rt.Explained<A, { title: string; message: string }, ['title', 'message']>): void;
  SetGradient(start: rt.ColourLike | rt.NumberArray, end: rt.ColourLike | rt.NumberArray): void;
  SetGradient(...args: rt.Keywords<{ start: rt.ColourLike | rt.NumberArray; end: rt.ColourLike | rt.NumberArray }, ['start', 'end']>): void;
  SetGradient(...none: never): void;
  SetGradient(...none: never): void;
  SetGradient<A extends unknown[]>(...args: rt.Explained<A, { start: rt.ColourLike | rt.NumberArray; end: rt.ColourLike | rt.NumberArray }, ['start', 'end']>): void;
}

/** A button with a main label and a note under it.
 * @see https://docs.wxwidgets.org/3.2/classwx_command_link_button.html */
export declare class CommandLinkButton extends Button {
  private readonly $CommandLinkButton;
  constructor();
  constructor(parent: wx.Window, id?: number, mainLabel?: string, note?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; mainLabel?: string; note?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'mainLabel', 'note', 'pos', 'size', 'style', 'validator', 'name']>);
  Create(parent: wx.Window, id?: number, mainLabel?: string, note?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; mainLabel?: string; note?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'mainLabel', 'note', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; mainLabel?: string; note?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'mainLabel', 'note', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  SetMainLabelAndNote(mainLabel: string, note: string): void;
  SetMainLabelAndNote(...args: rt.Keywords<{ mainLabel: string; note: string }, ['mainLabel', 'note']>): void;
  SetMainLabelAndNote(...none: never): void;
  SetMainLabelAndNote(...none: never): void;
  SetMainLabelAndNote<A extends unknown[]>(...args: rt.Explained<A, { mainLabel: string; note: string }, ['mainLabel', 'note']>): void;
  SetMainLabel(mainLabel: string): void;
  SetMainLabel(...args: rt.Keywords<{ mainLabel: string }, ['mainLabel']>): void;
  SetNote(note: string): void;
  SetNote(...args: rt.Keywords<{ note: string }, ['note']>): void;
  GetMainLabel(): string;
  GetNote(): string;
  get MainLabel(): string;
  set MainLabel(value: string);
  get Note(): string;
  set Note(value: string);
}

/** A list of strings with buttons to add, edit, delete and move them.
 * @see https://docs.wxwidgets.org/3.2/classwx_editable_list_box.html */
export declare class EditableListBox extends Panel {
  private readonly $EditableListBox;
  constructor();
  constructor(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'name']>);
  Create(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  SetStrings(strings: readonly (string)[]): void;
  SetStrings(...args: rt.Keywords<{ strings: readonly (string)[] }, ['strings']>): void;
  GetStrings(): (string)[];
  GetListCtrl(): wx.ListCtrl;
  GetDelButton(): wx.BitmapButton | null;
  GetDownButton(): wx.BitmapButton | null;
  GetEditButton(): wx.BitmapButton | null;
  GetNewButton(): wx.BitmapButton | null;
  GetUpButton(): wx.BitmapButton | null;
  get DelButton(): wx.BitmapButton | null;
  get DownButton(): wx.BitmapButton | null;
  get EditButton(): wx.BitmapButton | null;
  get ListCtrl(): wx.ListCtrl;
  get NewButton(): wx.BitmapButton | null;
  get Strings(): (string)[];
  set Strings(value: readonly (string)[]);
  get UpButton(): wx.BitmapButton | null;
}

/** A balloon with a title and an icon that points at a window.
 * @see https://docs.wxwidgets.org/3.2/classwx_rich_tool_tip.html */
export declare class RichToolTip extends rt.Wrapper {
  private readonly $RichToolTip;
  constructor(title: string, message: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ title: string; message: string }, ['title', 'message']>);
  SetBackgroundColour(col: rt.ColourLike | rt.NumberArray, colEnd?: rt.ColourLike | rt.NumberArray): void;
  SetBackgroundColour(...args: rt.Keywords<{ col: rt.ColourLike | rt.NumberArray; colEnd?: rt.ColourLike | rt.NumberArray }, ['col', 'colEnd']>): void;
  SetBackgroundColour(...none: never): void;
  SetBackgroundColour(...none: never): void;
  SetBackgroundColour<A extends unknown[]>(...args: rt.Explained<A, { col: rt.ColourLike | rt.NumberArray; colEnd?: rt.ColourLike | rt.NumberArray }, ['col', 'colEnd']>): void;
  SetIcon(icon?: number): void;
  SetIcon(icon: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  SetIcon(...args: rt.Keywords<{ icon?: number }, ['icon']>): void;
  SetIcon(...args: rt.Keywords<{ icon: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['icon']>): void;
  SetIcon(...none: never): void;
  SetIcon<A extends unknown[]>(...args: rt.Explained<A, { icon: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['icon'], 'icon'>): void;
  SetTimeout(millisecondsTimeout: number, millisecondsDelay?: number): void;
  SetTimeout(...args: rt.Keywords<{ millisecondsTimeout: number; millisecondsDelay?: number }, ['millisecondsTimeout', 'millisecondsDelay']>): void;
  SetTimeout(...none: never): void;
  SetTimeout(...none: never): void;
  SetTimeout<A extends unknown[]>(...args: rt.Explained<A, { millisecondsTimeout: number; millisecondsDelay?: number }, ['millisecondsTimeout', 'millisecondsDelay']>): void;
  SetTipKind(tipKind: wx.TipKind): void;
  SetTipKind(...args: rt.Keywords<{ tipKind: wx.TipKind }, ['tipKind']>): void;
  SetTitleFont(font: wx.Font): void;
  SetTitleFont(...args: rt.Keywords<{ font: wx.Font }, ['font']>): void;
  ShowFor(win: wx.Window, rect?: rt.RectLike | rt.NumberArray | null): void;
  ShowFor(...args: rt.Keywords<{ win: wx.Window; rect?: rt.RectLike | rt.NumberArray | null }, ['win', 'rect']>): void;
  ShowFor(...none: never): void;
  ShowFor(...none: never): void;
  ShowFor<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; rect?: rt.RectLike | rt.NumberArray | null }, ['win', 'rect']>): void;
}

