// Generated from swig/interfaces/adv/small_controls.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Control } from './control.js';
import { CommandEvent } from './event.js';
import { Window } from './window.js';
import { Button } from './button.js';
import { Panel } from './control.js';

const m = rt.linkTable(38);
const { numbers: n, strings: s } = rt.constants('small_controls');

export const HL_CONTEXTMENU: number = n[0]!;
export const HL_ALIGN_LEFT: number = n[1]!;
export const HL_ALIGN_RIGHT: number = n[2]!;
export const HL_ALIGN_CENTRE: number = n[3]!;
export const HL_DEFAULT_STYLE: number = n[4]!;
export const EL_ALLOW_NEW: number = n[5]!;
export const EL_ALLOW_EDIT: number = n[6]!;
export const EL_ALLOW_DELETE: number = n[7]!;
export const EL_NO_REORDER: number = n[8]!;
export const EL_DEFAULT_STYLE: number = n[9]!;
export enum TipKind {
  TipKind_None = n[10]!,
  TipKind_TopLeft = n[11]!,
  TipKind_Top = n[12]!,
  TipKind_TopRight = n[13]!,
  TipKind_BottomLeft = n[14]!,
  TipKind_Bottom = n[15]!,
  TipKind_BottomRight = n[16]!,
  TipKind_Auto = n[17]!,
}
export const TipKind_None = TipKind.TipKind_None;
export const TipKind_TopLeft = TipKind.TipKind_TopLeft;
export const TipKind_Top = TipKind.TipKind_Top;
export const TipKind_TopRight = TipKind.TipKind_TopRight;
export const TipKind_BottomLeft = TipKind.TipKind_BottomLeft;
export const TipKind_Bottom = TipKind.TipKind_Bottom;
export const TipKind_BottomRight = TipKind.TipKind_BottomRight;
export const TipKind_Auto = TipKind.TipKind_Auto;
export const wxEVT_COMMAND_HYPERLINK: number = n[18]!;
export const BannerWindowNameStr: string = s[0]!;
export const EditableListBoxNameStr: string = s[1]!;
export const HyperlinkCtrlNameStr: string = s[2]!;
export const wxEVT_HYPERLINK: number = n[19]!;
export const EVT_HYPERLINK: rt.PyEventBinder<wx.HyperlinkEvent> = rt.binder('EVT_HYPERLINK', [n[19]!], 1);

/** A link. A click opens it in the browser, unless a handler takes the event.
 * @see https://docs.wxwidgets.org/3.2/classwx_hyperlink_ctrl.html */
export class HyperlinkCtrl extends Control {
  declare private readonly $HyperlinkCtrl: never;
  constructor();
  constructor(parent: wx.Window, id?: number, label?: string, url?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; label?: string; url?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'label', 'url', 'pos', 'size', 'style', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of HyperlinkCtrl.
  Create(parent: wx.Window, id?: number, label?: string, url?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: string; url?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'label', 'url', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; label?: string; url?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'label', 'url', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'HyperlinkCtrl.Create', ['bool parent:Window id=int label=string url=string pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
  GetHoverColour(): rt.Colour;
  GetHoverColour(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'HyperlinkCtrl.GetHoverColour', ['Colour'])(this, a); }
  GetNormalColour(): rt.Colour;
  GetNormalColour(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'HyperlinkCtrl.GetNormalColour', ['Colour'])(this, a); }
  GetURL(): string;
  GetURL(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'HyperlinkCtrl.GetURL', ['string'])(this, a); }
  GetVisited(): boolean;
  GetVisited(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'HyperlinkCtrl.GetVisited', ['bool'])(this, a); }
  GetVisitedColour(): rt.Colour;
  GetVisitedColour(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'HyperlinkCtrl.GetVisitedColour', ['Colour'])(this, a); }
  SetHoverColour(colour: rt.ColourLike | rt.NumberArray): void;
  SetHoverColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  SetHoverColour(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'HyperlinkCtrl.SetHoverColour', ['void colour:Colour'])(this, a); }
  SetNormalColour(colour: rt.ColourLike | rt.NumberArray): void;
  SetNormalColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  SetNormalColour(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'HyperlinkCtrl.SetNormalColour', ['void colour:Colour'])(this, a); }
  SetURL(url: string): void;
  SetURL(...args: rt.Keywords<{ url: string }, ['url']>): void;
  SetURL(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'HyperlinkCtrl.SetURL', ['void url:string'])(this, a); }
  SetVisited(visited?: boolean | 0 | 1): void;
  SetVisited(...args: rt.Keywords<{ visited?: boolean | 0 | 1 }, ['visited']>): void;
  SetVisited(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'HyperlinkCtrl.SetVisited', ['void visited=bool'])(this, a); }
  SetVisitedColour(colour: rt.ColourLike | rt.NumberArray): void;
  SetVisitedColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  SetVisitedColour(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'HyperlinkCtrl.SetVisitedColour', ['void colour:Colour'])(this, a); }
  get HoverColour(): rt.Colour { return this.GetHoverColour(); }
  set HoverColour(value: rt.ColourLike | rt.NumberArray) { this.SetHoverColour(value as never); }
  get NormalColour(): rt.Colour { return this.GetNormalColour(); }
  set NormalColour(value: rt.ColourLike | rt.NumberArray) { this.SetNormalColour(value as never); }
  get URL(): string { return this.GetURL(); }
  set URL(value: string) { this.SetURL(value as never); }
  get Visited(): boolean { return this.GetVisited(); }
  set Visited(value: boolean | 0 | 1) { this.SetVisited(value as never); }
  get VisitedColour(): rt.Colour { return this.GetVisitedColour(); }
  set VisitedColour(value: rt.ColourLike | rt.NumberArray) { this.SetVisitedColour(value as never); }
}
rt.define(HyperlinkCtrl, 'HyperlinkCtrl', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int label=string url=string pos=Point size=Size style=long name=string'], virtuals: [] }));

/** The user has clicked a HyperlinkCtrl.
 * @see https://docs.wxwidgets.org/3.2/classwx_hyperlink_event.html */
export class HyperlinkEvent extends CommandEvent {
  declare private readonly $HyperlinkEvent: never;
  constructor(generator: wx.EvtHandler | null, id: number, url: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ generator: wx.EvtHandler | null; id: number; url: string }, ['generator', 'id', 'url']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of HyperlinkEvent.
  GetURL(): string;
  GetURL(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'HyperlinkEvent.GetURL', ['string'], { headless: true })(this, a); }
  SetURL(url: string): void;
  SetURL(...args: rt.Keywords<{ url: string }, ['url']>): void;
  SetURL(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'HyperlinkEvent.SetURL', ['void url:string'], { headless: true })(this, a); }
  get URL(): string { return this.GetURL(); }
  set URL(value: string) { this.SetURL(value as never); }
}
rt.define(HyperlinkEvent, 'HyperlinkEvent', () => ({ headless: true, constructors: ['void generator:EvtHandler? id:int url:string'], virtuals: [] }));

/** A strip with a title and a picture or gradient, for the edge of a dialog.
 * @see https://docs.wxwidgets.org/3.2/classwx_banner_window.html */
export class BannerWindow extends Window {
  declare private readonly $BannerWindow: never;
  constructor();
  constructor(parent: wx.Window, winid?: number, dir?: wx.Direction, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; winid?: number; dir?: wx.Direction; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'winid', 'dir', 'pos', 'size', 'style', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of BannerWindow.
  Create(parent: wx.Window, winid?: number, dir?: wx.Direction, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; winid?: number; dir?: wx.Direction; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'winid', 'dir', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; winid?: number; dir?: wx.Direction; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'winid', 'dir', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'BannerWindow.Create', ['bool parent:Window winid=int dir=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
  SetBitmap(bmp: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  SetBitmap(...args: rt.Keywords<{ bmp: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['bmp']>): void;
  SetBitmap(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'BannerWindow.SetBitmap', ['void bmp:BitmapBundle|Bitmap|Icon|Image'])(this, a); }
  SetText(title: string, message: string): void;
  SetText(...args: rt.Keywords<{ title: string; message: string }, ['title', 'message']>): void;
  SetText(...none: never): void;
  SetText(...none: never): void;
  SetText<A extends unknown[]>(...args: rt.Explained<A, { title: string; message: string }, ['title', 'message']>): void;
  SetText(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'BannerWindow.SetText', ['void title:string message:string'])(this, a); }
  SetGradient(start: rt.ColourLike | rt.NumberArray, end: rt.ColourLike | rt.NumberArray): void;
  SetGradient(...args: rt.Keywords<{ start: rt.ColourLike | rt.NumberArray; end: rt.ColourLike | rt.NumberArray }, ['start', 'end']>): void;
  SetGradient(...none: never): void;
  SetGradient(...none: never): void;
  SetGradient<A extends unknown[]>(...args: rt.Explained<A, { start: rt.ColourLike | rt.NumberArray; end: rt.ColourLike | rt.NumberArray }, ['start', 'end']>): void;
  SetGradient(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'BannerWindow.SetGradient', ['void start:Colour end:Colour'])(this, a); }
}
rt.define(BannerWindow, 'BannerWindow', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window winid=int dir=int pos=Point size=Size style=long name=string'], virtuals: [] }));

/** A button with a main label and a note under it.
 * @see https://docs.wxwidgets.org/3.2/classwx_command_link_button.html */
export class CommandLinkButton extends Button {
  declare private readonly $CommandLinkButton: never;
  constructor();
  constructor(parent: wx.Window, id?: number, mainLabel?: string, note?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; mainLabel?: string; note?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'mainLabel', 'note', 'pos', 'size', 'style', 'validator', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of CommandLinkButton.
  Create(parent: wx.Window, id?: number, mainLabel?: string, note?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; mainLabel?: string; note?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'mainLabel', 'note', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; mainLabel?: string; note?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'mainLabel', 'note', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'CommandLinkButton.Create', ['bool parent:Window id=int mainLabel=string note=string pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
  SetMainLabelAndNote(mainLabel: string, note: string): void;
  SetMainLabelAndNote(...args: rt.Keywords<{ mainLabel: string; note: string }, ['mainLabel', 'note']>): void;
  SetMainLabelAndNote(...none: never): void;
  SetMainLabelAndNote(...none: never): void;
  SetMainLabelAndNote<A extends unknown[]>(...args: rt.Explained<A, { mainLabel: string; note: string }, ['mainLabel', 'note']>): void;
  SetMainLabelAndNote(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'CommandLinkButton.SetMainLabelAndNote', ['void mainLabel:string note:string'])(this, a); }
  SetMainLabel(mainLabel: string): void;
  SetMainLabel(...args: rt.Keywords<{ mainLabel: string }, ['mainLabel']>): void;
  SetMainLabel(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'CommandLinkButton.SetMainLabel', ['void mainLabel:string'])(this, a); }
  SetNote(note: string): void;
  SetNote(...args: rt.Keywords<{ note: string }, ['note']>): void;
  SetNote(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'CommandLinkButton.SetNote', ['void note:string'])(this, a); }
  GetMainLabel(): string;
  GetMainLabel(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'CommandLinkButton.GetMainLabel', ['string'])(this, a); }
  GetNote(): string;
  GetNote(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'CommandLinkButton.GetNote', ['string'])(this, a); }
  get MainLabel(): string { return this.GetMainLabel(); }
  set MainLabel(value: string) { this.SetMainLabel(value as never); }
  get Note(): string { return this.GetNote(); }
  set Note(value: string) { this.SetNote(value as never); }
}
rt.define(CommandLinkButton, 'CommandLinkButton', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int mainLabel=string note=string pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] }));

/** A list of strings with buttons to add, edit, delete and move them.
 * @see https://docs.wxwidgets.org/3.2/classwx_editable_list_box.html */
export class EditableListBox extends Panel {
  declare private readonly $EditableListBox: never;
  constructor();
  constructor(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of EditableListBox.
  Create(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'EditableListBox.Create', ['bool parent:Window id=int label=string pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
  SetStrings(strings: readonly (string)[]): void;
  SetStrings(...args: rt.Keywords<{ strings: readonly (string)[] }, ['strings']>): void;
  SetStrings(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'EditableListBox.SetStrings', ['void strings:string*'])(this, a); }
  GetStrings(): (string)[];
  GetStrings(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'EditableListBox.GetStrings', ['string*'])(this, a); }
  GetListCtrl(): wx.ListCtrl;
  GetListCtrl(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'EditableListBox.GetListCtrl', ['ListCtrl'])(this, a); }
  GetDelButton(): wx.BitmapButton | null;
  GetDelButton(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'EditableListBox.GetDelButton', ['BitmapButton?'])(this, a); }
  GetDownButton(): wx.BitmapButton | null;
  GetDownButton(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'EditableListBox.GetDownButton', ['BitmapButton?'])(this, a); }
  GetEditButton(): wx.BitmapButton | null;
  GetEditButton(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'EditableListBox.GetEditButton', ['BitmapButton?'])(this, a); }
  GetNewButton(): wx.BitmapButton | null;
  GetNewButton(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'EditableListBox.GetNewButton', ['BitmapButton?'])(this, a); }
  GetUpButton(): wx.BitmapButton | null;
  GetUpButton(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'EditableListBox.GetUpButton', ['BitmapButton?'])(this, a); }
  get DelButton(): wx.BitmapButton | null { return this.GetDelButton(); }
  get DownButton(): wx.BitmapButton | null { return this.GetDownButton(); }
  get EditButton(): wx.BitmapButton | null { return this.GetEditButton(); }
  get ListCtrl(): wx.ListCtrl { return this.GetListCtrl(); }
  get NewButton(): wx.BitmapButton | null { return this.GetNewButton(); }
  get Strings(): (string)[] { return this.GetStrings(); }
  set Strings(value: readonly (string)[]) { this.SetStrings(value as never); }
  get UpButton(): wx.BitmapButton | null { return this.GetUpButton(); }
}
rt.define(EditableListBox, 'EditableListBox', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int label=string pos=Point size=Size style=long name=string'], virtuals: [] }));

/** A balloon with a title and an icon that points at a window.
 * @see https://docs.wxwidgets.org/3.2/classwx_rich_tool_tip.html */
export class RichToolTip extends rt.Wrapper {
  declare private readonly $RichToolTip: never;
  constructor(title: string, message: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ title: string; message: string }, ['title', 'message']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of RichToolTip.
  SetBackgroundColour(col: rt.ColourLike | rt.NumberArray, colEnd?: rt.ColourLike | rt.NumberArray): void;
  SetBackgroundColour(...args: rt.Keywords<{ col: rt.ColourLike | rt.NumberArray; colEnd?: rt.ColourLike | rt.NumberArray }, ['col', 'colEnd']>): void;
  SetBackgroundColour(...none: never): void;
  SetBackgroundColour(...none: never): void;
  SetBackgroundColour<A extends unknown[]>(...args: rt.Explained<A, { col: rt.ColourLike | rt.NumberArray; colEnd?: rt.ColourLike | rt.NumberArray }, ['col', 'colEnd']>): void;
  SetBackgroundColour(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'RichToolTip.SetBackgroundColour', ['void col:Colour colEnd=Colour'])(this, a); }
  SetIcon(icon?: number): void;
  SetIcon(icon: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  SetIcon(...args: rt.Keywords<{ icon?: number }, ['icon']>): void;
  SetIcon(...args: rt.Keywords<{ icon: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['icon']>): void;
  SetIcon(...none: never): void;
  SetIcon<A extends unknown[]>(...args: rt.Explained<A, { icon: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['icon'], 'icon'>): void;
  SetIcon(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'RichToolTip.SetIcon', ['void icon=int', 'void icon:BitmapBundle|Bitmap|Icon|Image'])(this, a); }
  SetTimeout(millisecondsTimeout: number, millisecondsDelay?: number): void;
  SetTimeout(...args: rt.Keywords<{ millisecondsTimeout: number; millisecondsDelay?: number }, ['millisecondsTimeout', 'millisecondsDelay']>): void;
  SetTimeout(...none: never): void;
  SetTimeout(...none: never): void;
  SetTimeout<A extends unknown[]>(...args: rt.Explained<A, { millisecondsTimeout: number; millisecondsDelay?: number }, ['millisecondsTimeout', 'millisecondsDelay']>): void;
  SetTimeout(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'RichToolTip.SetTimeout', ['void millisecondsTimeout:uint millisecondsDelay=uint'])(this, a); }
  SetTipKind(tipKind: wx.TipKind): void;
  SetTipKind(...args: rt.Keywords<{ tipKind: wx.TipKind }, ['tipKind']>): void;
  SetTipKind(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'RichToolTip.SetTipKind', ['void tipKind:int'])(this, a); }
  SetTitleFont(font: wx.Font): void;
  SetTitleFont(...args: rt.Keywords<{ font: wx.Font }, ['font']>): void;
  SetTitleFont(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'RichToolTip.SetTitleFont', ['void font:Font'])(this, a); }
  ShowFor(win: wx.Window, rect?: rt.RectLike | rt.NumberArray | null): void;
  ShowFor(...args: rt.Keywords<{ win: wx.Window; rect?: rt.RectLike | rt.NumberArray | null }, ['win', 'rect']>): void;
  ShowFor(...none: never): void;
  ShowFor(...none: never): void;
  ShowFor<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; rect?: rt.RectLike | rt.NumberArray | null }, ['win', 'rect']>): void;
  ShowFor(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'RichToolTip.ShowFor', ['void win:Window rect=Rect?'])(this, a); }
}
rt.define(RichToolTip, 'RichToolTip', () => ({ constructors: ['void title:string message:string'], virtuals: [] }));

