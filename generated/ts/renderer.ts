// Generated from swig/interfaces/core/renderer.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';

const m = rt.linkTable(48);
const { numbers: n, strings: s } = rt.constants('renderer');

export enum TitleBarButton {
  TITLEBAR_BUTTON_CLOSE = n[0]!,
  TITLEBAR_BUTTON_MAXIMIZE = n[1]!,
  TITLEBAR_BUTTON_ICONIZE = n[2]!,
  TITLEBAR_BUTTON_RESTORE = n[3]!,
  TITLEBAR_BUTTON_HELP = n[4]!,
}
export const TITLEBAR_BUTTON_CLOSE = TitleBarButton.TITLEBAR_BUTTON_CLOSE;
export const TITLEBAR_BUTTON_MAXIMIZE = TitleBarButton.TITLEBAR_BUTTON_MAXIMIZE;
export const TITLEBAR_BUTTON_ICONIZE = TitleBarButton.TITLEBAR_BUTTON_ICONIZE;
export const TITLEBAR_BUTTON_RESTORE = TitleBarButton.TITLEBAR_BUTTON_RESTORE;
export const TITLEBAR_BUTTON_HELP = TitleBarButton.TITLEBAR_BUTTON_HELP;
export const CONTROL_NONE: number = n[5]!;
export const CONTROL_DISABLED: number = n[6]!;
export const CONTROL_FOCUSED: number = n[7]!;
export const CONTROL_PRESSED: number = n[8]!;
export const CONTROL_SPECIAL: number = n[9]!;
export const CONTROL_ISDEFAULT: number = n[10]!;
export const CONTROL_ISSUBMENU: number = n[11]!;
export const CONTROL_EXPANDED: number = n[12]!;
export const CONTROL_SIZEGRIP: number = n[13]!;
export const CONTROL_FLAT: number = n[14]!;
export const CONTROL_CELL: number = n[15]!;
export const CONTROL_CURRENT: number = n[16]!;
export const CONTROL_SELECTED: number = n[17]!;
export const CONTROL_CHECKED: number = n[18]!;
export const CONTROL_CHECKABLE: number = n[19]!;
export const CONTROL_UNDETERMINED: number = n[20]!;
export enum HeaderSortIconType {
  HDR_SORT_ICON_NONE = n[21]!,
  HDR_SORT_ICON_UP = n[22]!,
  HDR_SORT_ICON_DOWN = n[23]!,
}
export const HDR_SORT_ICON_NONE = HeaderSortIconType.HDR_SORT_ICON_NONE;
export const HDR_SORT_ICON_UP = HeaderSortIconType.HDR_SORT_ICON_UP;
export const HDR_SORT_ICON_DOWN = HeaderSortIconType.HDR_SORT_ICON_DOWN;

/** What RendererNative.DrawHeaderButton writes on the button.
 * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html */
export class HeaderButtonParams extends rt.Wrapper {
  declare private readonly $HeaderButtonParams: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of HeaderButtonParams.
  get m_arrowColour(): rt.Colour { return (m[0] ? m[0](this, []) : rt.link(m, 0, 'HeaderButtonParams.m_arrowColour', ['Colour'], { headless: true })(this, [])) as rt.Colour; }
  set m_arrowColour(value: rt.ColourLike | rt.NumberArray) { m[1] ? m[1](this, [value]) : rt.link(m, 1, 'HeaderButtonParams.m_arrowColour=', ['void value:Colour'], { headless: true })(this, [value]); }
  get m_selectionColour(): rt.Colour { return (m[2] ? m[2](this, []) : rt.link(m, 2, 'HeaderButtonParams.m_selectionColour', ['Colour'], { headless: true })(this, [])) as rt.Colour; }
  set m_selectionColour(value: rt.ColourLike | rt.NumberArray) { m[3] ? m[3](this, [value]) : rt.link(m, 3, 'HeaderButtonParams.m_selectionColour=', ['void value:Colour'], { headless: true })(this, [value]); }
  get m_labelText(): string { return (m[4] ? m[4](this, []) : rt.link(m, 4, 'HeaderButtonParams.m_labelText', ['string'], { headless: true })(this, [])) as string; }
  set m_labelText(value: string) { m[5] ? m[5](this, [value]) : rt.link(m, 5, 'HeaderButtonParams.m_labelText=', ['void value:string'], { headless: true })(this, [value]); }
  get m_labelFont(): wx.Font { return (m[6] ? m[6](this, []) : rt.link(m, 6, 'HeaderButtonParams.m_labelFont', ['Font'], { headless: true })(this, [])) as wx.Font; }
  set m_labelFont(value: wx.Font) { m[7] ? m[7](this, [value]) : rt.link(m, 7, 'HeaderButtonParams.m_labelFont=', ['void value:Font'], { headless: true })(this, [value]); }
  get m_labelColour(): rt.Colour { return (m[8] ? m[8](this, []) : rt.link(m, 8, 'HeaderButtonParams.m_labelColour', ['Colour'], { headless: true })(this, [])) as rt.Colour; }
  set m_labelColour(value: rt.ColourLike | rt.NumberArray) { m[9] ? m[9](this, [value]) : rt.link(m, 9, 'HeaderButtonParams.m_labelColour=', ['void value:Colour'], { headless: true })(this, [value]); }
  get m_labelBitmap(): wx.Bitmap { return (m[10] ? m[10](this, []) : rt.link(m, 10, 'HeaderButtonParams.m_labelBitmap', ['Bitmap'], { headless: true })(this, [])) as wx.Bitmap; }
  set m_labelBitmap(value: wx.Bitmap) { m[11] ? m[11](this, [value]) : rt.link(m, 11, 'HeaderButtonParams.m_labelBitmap=', ['void value:Bitmap'], { headless: true })(this, [value]); }
  get m_labelAlignment(): number { return (m[12] ? m[12](this, []) : rt.link(m, 12, 'HeaderButtonParams.m_labelAlignment', ['int'], { headless: true })(this, [])) as number; }
  set m_labelAlignment(value: number) { m[13] ? m[13](this, [value]) : rt.link(m, 13, 'HeaderButtonParams.m_labelAlignment=', ['void value:int'], { headless: true })(this, [value]); }
}
rt.define(HeaderButtonParams, 'HeaderButtonParams', () => ({ headless: true, constructors: ['void'], virtuals: [] }));

/** The measurements of a splitter's sash and border.
 * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html */
export class SplitterRenderParams extends rt.Wrapper {
  declare private readonly $SplitterRenderParams: never;
  constructor(widthSash_: number, border_: number, isSens_: boolean | 0 | 1);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ widthSash_: number; border_: number; isSens_: boolean | 0 | 1 }, ['widthSash_', 'border_', 'isSens_']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of SplitterRenderParams.
  get widthSash(): number { return (m[14] ? m[14](this, []) : rt.link(m, 14, 'SplitterRenderParams.widthSash', ['int'], { headless: true })(this, [])) as number; }
  get border(): number { return (m[15] ? m[15](this, []) : rt.link(m, 15, 'SplitterRenderParams.border', ['int'], { headless: true })(this, [])) as number; }
  get isHotSensitive(): boolean { return (m[16] ? m[16](this, []) : rt.link(m, 16, 'SplitterRenderParams.isHotSensitive', ['bool'], { headless: true })(this, [])) as boolean; }
}
rt.define(SplitterRenderParams, 'SplitterRenderParams', () => ({ headless: true, constructors: ['void widthSash_:int border_:int isSens_:bool'], virtuals: [] }));

/** Draws the parts of controls as the desktop theme does.
 * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html */
export class RendererNative extends rt.Wrapper {
  declare private readonly $RendererNative: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static Get(): wx.RendererNative;
  static Get(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'RendererNative.Get', ['RendererNative'], { static: true })(this, a); }
  static GetDefault(): wx.RendererNative;
  static GetDefault(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'RendererNative.GetDefault', ['RendererNative'], { static: true })(this, a); }
  static GetGeneric(): wx.RendererNative;
  static GetGeneric(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'RendererNative.GetGeneric', ['RendererNative'], { static: true })(this, a); }
  static Set(renderer: wx.RendererNative | null): wx.RendererNative | null;
  static Set(...args: rt.Keywords<{ renderer: wx.RendererNative | null }, ['renderer']>): wx.RendererNative | null;
  static Set(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'RendererNative.Set', ['RendererNative? renderer:RendererNative?'], { static: true })(this, a); }
  // The bundle defers the rest of RendererNative.
  DrawCheckBox(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  DrawCheckBox(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawCheckBox(...none: never): void;
  DrawCheckBox(...none: never): void;
  DrawCheckBox<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawCheckBox(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'RendererNative.DrawCheckBox', ['void win:Window dc:DC rect:Rect flags=int'], { slot: 0 })(this, a); }
  DrawComboBoxDropButton(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  DrawComboBoxDropButton(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawComboBoxDropButton(...none: never): void;
  DrawComboBoxDropButton(...none: never): void;
  DrawComboBoxDropButton<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawComboBoxDropButton(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'RendererNative.DrawComboBoxDropButton', ['void win:Window dc:DC rect:Rect flags=int'], { slot: 1 })(this, a); }
  DrawDropArrow(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  DrawDropArrow(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawDropArrow(...none: never): void;
  DrawDropArrow(...none: never): void;
  DrawDropArrow<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawDropArrow(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'RendererNative.DrawDropArrow', ['void win:Window dc:DC rect:Rect flags=int'], { slot: 2 })(this, a); }
  DrawFocusRect(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  DrawFocusRect(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawFocusRect(...none: never): void;
  DrawFocusRect(...none: never): void;
  DrawFocusRect<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawFocusRect(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'RendererNative.DrawFocusRect', ['void win:Window dc:DC rect:Rect flags=int'], { slot: 3 })(this, a); }
  DrawGauge(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, value: number, max: number, flags?: number): void;
  DrawGauge(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; value: number; max: number; flags?: number }, ['win', 'dc', 'rect', 'value', 'max', 'flags']>): void;
  DrawGauge(...none: never): void;
  DrawGauge(...none: never): void;
  DrawGauge<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; value: number; max: number; flags?: number }, ['win', 'dc', 'rect', 'value', 'max', 'flags']>): void;
  DrawGauge(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'RendererNative.DrawGauge', ['void win:Window dc:DC rect:Rect value:int max:int flags=int'], { slot: 4 })(this, a); }
  DrawHeaderButton(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number, sortArrow?: wx.HeaderSortIconType, params?: wx.HeaderButtonParams | null): number;
  DrawHeaderButton(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number; sortArrow?: wx.HeaderSortIconType; params?: wx.HeaderButtonParams | null }, ['win', 'dc', 'rect', 'flags', 'sortArrow', 'params']>): number;
  DrawHeaderButton(...none: never): number;
  DrawHeaderButton(...none: never): number;
  DrawHeaderButton<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number; sortArrow?: wx.HeaderSortIconType; params?: wx.HeaderButtonParams | null }, ['win', 'dc', 'rect', 'flags', 'sortArrow', 'params']>): number;
  DrawHeaderButton(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'RendererNative.DrawHeaderButton', ['int win:Window dc:DC rect:Rect flags=int sortArrow=int params=HeaderButtonParams?'], { slot: 5 })(this, a); }
  DrawHeaderButtonContents(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number, sortArrow?: wx.HeaderSortIconType, params?: wx.HeaderButtonParams | null): number;
  DrawHeaderButtonContents(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number; sortArrow?: wx.HeaderSortIconType; params?: wx.HeaderButtonParams | null }, ['win', 'dc', 'rect', 'flags', 'sortArrow', 'params']>): number;
  DrawHeaderButtonContents(...none: never): number;
  DrawHeaderButtonContents(...none: never): number;
  DrawHeaderButtonContents<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number; sortArrow?: wx.HeaderSortIconType; params?: wx.HeaderButtonParams | null }, ['win', 'dc', 'rect', 'flags', 'sortArrow', 'params']>): number;
  DrawHeaderButtonContents(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'RendererNative.DrawHeaderButtonContents', ['int win:Window dc:DC rect:Rect flags=int sortArrow=int params=HeaderButtonParams?'], { slot: 6 })(this, a); }
  DrawItemSelectionRect(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  DrawItemSelectionRect(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawItemSelectionRect(...none: never): void;
  DrawItemSelectionRect(...none: never): void;
  DrawItemSelectionRect<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawItemSelectionRect(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'RendererNative.DrawItemSelectionRect', ['void win:Window dc:DC rect:Rect flags=int'], { slot: 7 })(this, a); }
  DrawItemText(win: wx.Window, dc: wx.DC, text: string, rect: rt.RectLike | rt.NumberArray, align?: number, flags?: number, ellipsizeMode?: wx.EllipsizeMode): void;
  DrawItemText(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; text: string; rect: rt.RectLike | rt.NumberArray; align?: number; flags?: number; ellipsizeMode?: wx.EllipsizeMode }, ['win', 'dc', 'text', 'rect', 'align', 'flags', 'ellipsizeMode']>): void;
  DrawItemText(...none: never): void;
  DrawItemText(...none: never): void;
  DrawItemText<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; text: string; rect: rt.RectLike | rt.NumberArray; align?: number; flags?: number; ellipsizeMode?: wx.EllipsizeMode }, ['win', 'dc', 'text', 'rect', 'align', 'flags', 'ellipsizeMode']>): void;
  DrawItemText(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'RendererNative.DrawItemText', ['void win:Window dc:DC text:string rect:Rect align=int flags=int ellipsizeMode=int'], { slot: 8 })(this, a); }
  DrawPushButton(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  DrawPushButton(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawPushButton(...none: never): void;
  DrawPushButton(...none: never): void;
  DrawPushButton<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawPushButton(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'RendererNative.DrawPushButton', ['void win:Window dc:DC rect:Rect flags=int'], { slot: 9 })(this, a); }
  DrawCollapseButton(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  DrawCollapseButton(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawCollapseButton(...none: never): void;
  DrawCollapseButton(...none: never): void;
  DrawCollapseButton<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawCollapseButton(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'RendererNative.DrawCollapseButton', ['void win:Window dc:DC rect:Rect flags=int'], { slot: 10 })(this, a); }
  GetCollapseButtonSize(win: wx.Window, dc: wx.DC): rt.Size;
  GetCollapseButtonSize(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC }, ['win', 'dc']>): rt.Size;
  GetCollapseButtonSize(...none: never): rt.Size;
  GetCollapseButtonSize(...none: never): rt.Size;
  GetCollapseButtonSize<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC }, ['win', 'dc']>): rt.Size;
  GetCollapseButtonSize(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'RendererNative.GetCollapseButtonSize', ['Size win:Window dc:DC'], { slot: 11 })(this, a); }
  DrawSplitterBorder(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  DrawSplitterBorder(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawSplitterBorder(...none: never): void;
  DrawSplitterBorder(...none: never): void;
  DrawSplitterBorder<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawSplitterBorder(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'RendererNative.DrawSplitterBorder', ['void win:Window dc:DC rect:Rect flags=int'], { slot: 12 })(this, a); }
  DrawSplitterSash(win: wx.Window, dc: wx.DC, size: rt.SizeLike | rt.NumberArray, position: number, orient: wx.Orientation, flags?: number): void;
  DrawSplitterSash(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; size: rt.SizeLike | rt.NumberArray; position: number; orient: wx.Orientation; flags?: number }, ['win', 'dc', 'size', 'position', 'orient', 'flags']>): void;
  DrawSplitterSash(...none: never): void;
  DrawSplitterSash(...none: never): void;
  DrawSplitterSash<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; size: rt.SizeLike | rt.NumberArray; position: number; orient: wx.Orientation; flags?: number }, ['win', 'dc', 'size', 'position', 'orient', 'flags']>): void;
  DrawSplitterSash(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'RendererNative.DrawSplitterSash', ['void win:Window dc:DC size:Size position:int orient:int flags=int'], { slot: 13 })(this, a); }
  DrawTreeItemButton(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  DrawTreeItemButton(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawTreeItemButton(...none: never): void;
  DrawTreeItemButton(...none: never): void;
  DrawTreeItemButton<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawTreeItemButton(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'RendererNative.DrawTreeItemButton', ['void win:Window dc:DC rect:Rect flags=int'], { slot: 14 })(this, a); }
  DrawChoice(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  DrawChoice(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawChoice(...none: never): void;
  DrawChoice(...none: never): void;
  DrawChoice<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawChoice(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'RendererNative.DrawChoice', ['void win:Window dc:DC rect:Rect flags=int'], { slot: 15 })(this, a); }
  DrawComboBox(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  DrawComboBox(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawComboBox(...none: never): void;
  DrawComboBox(...none: never): void;
  DrawComboBox<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawComboBox(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'RendererNative.DrawComboBox', ['void win:Window dc:DC rect:Rect flags=int'], { slot: 16 })(this, a); }
  DrawTextCtrl(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  DrawTextCtrl(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawTextCtrl(...none: never): void;
  DrawTextCtrl(...none: never): void;
  DrawTextCtrl<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawTextCtrl(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'RendererNative.DrawTextCtrl', ['void win:Window dc:DC rect:Rect flags=int'], { slot: 17 })(this, a); }
  DrawRadioBitmap(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  DrawRadioBitmap(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawRadioBitmap(...none: never): void;
  DrawRadioBitmap(...none: never): void;
  DrawRadioBitmap<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawRadioBitmap(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'RendererNative.DrawRadioBitmap', ['void win:Window dc:DC rect:Rect flags=int'], { slot: 18 })(this, a); }
  DrawCheckMark(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  DrawCheckMark(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawCheckMark(...none: never): void;
  DrawCheckMark(...none: never): void;
  DrawCheckMark<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawCheckMark(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'RendererNative.DrawCheckMark', ['void win:Window dc:DC rect:Rect flags=int'], { slot: 19 })(this, a); }
  GetCheckBoxSize(win: wx.Window, flags?: number): rt.Size;
  GetCheckBoxSize(...args: rt.Keywords<{ win: wx.Window; flags?: number }, ['win', 'flags']>): rt.Size;
  GetCheckBoxSize(...none: never): rt.Size;
  GetCheckBoxSize(...none: never): rt.Size;
  GetCheckBoxSize<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; flags?: number }, ['win', 'flags']>): rt.Size;
  GetCheckBoxSize(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'RendererNative.GetCheckBoxSize', ['Size win:Window flags=int'], { slot: 20 })(this, a); }
  GetCheckMarkSize(win: wx.Window): rt.Size;
  GetCheckMarkSize(...args: rt.Keywords<{ win: wx.Window }, ['win']>): rt.Size;
  GetCheckMarkSize(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'RendererNative.GetCheckMarkSize', ['Size win:Window'], { slot: 21 })(this, a); }
  GetExpanderSize(win: wx.Window): rt.Size;
  GetExpanderSize(...args: rt.Keywords<{ win: wx.Window }, ['win']>): rt.Size;
  GetExpanderSize(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'RendererNative.GetExpanderSize', ['Size win:Window'], { slot: 22 })(this, a); }
  GetHeaderButtonHeight(win: wx.Window): number;
  GetHeaderButtonHeight(...args: rt.Keywords<{ win: wx.Window }, ['win']>): number;
  GetHeaderButtonHeight(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'RendererNative.GetHeaderButtonHeight', ['int win:Window'], { slot: 23 })(this, a); }
  GetHeaderButtonMargin(win: wx.Window): number;
  GetHeaderButtonMargin(...args: rt.Keywords<{ win: wx.Window }, ['win']>): number;
  GetHeaderButtonMargin(...a: unknown[]): unknown { return m[45] ? m[45](this, a) : rt.link(m, 45, 'RendererNative.GetHeaderButtonMargin', ['int win:Window'], { slot: 24 })(this, a); }
  GetSplitterParams(win: wx.Window): wx.SplitterRenderParams;
  GetSplitterParams(...args: rt.Keywords<{ win: wx.Window }, ['win']>): wx.SplitterRenderParams;
  GetSplitterParams(...a: unknown[]): unknown { return m[46] ? m[46](this, a) : rt.link(m, 46, 'RendererNative.GetSplitterParams', ['SplitterRenderParams win:Window'])(this, a); }
  /** Has an effect only on Windows and macOS. */
  DrawTitleBarBitmap(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, button: wx.TitleBarButton, flags?: number): void;
  /** Has an effect only on Windows and macOS. */
  DrawTitleBarBitmap(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; button: wx.TitleBarButton; flags?: number }, ['win', 'dc', 'rect', 'button', 'flags']>): void;
  /** Has an effect only on Windows and macOS. */
  DrawTitleBarBitmap(...none: never): void;
  /** Has an effect only on Windows and macOS. */
  DrawTitleBarBitmap(...none: never): void;
  /** Has an effect only on Windows and macOS. */
  DrawTitleBarBitmap<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; button: wx.TitleBarButton; flags?: number }, ['win', 'dc', 'rect', 'button', 'flags']>): void;
  DrawTitleBarBitmap(...a: unknown[]): unknown { return m[47] ? m[47](this, a) : rt.link(m, 47, 'RendererNative.DrawTitleBarBitmap', ['void win:Window dc:DC rect:Rect button:int flags=int'])(this, a); }
}
rt.define(RendererNative, 'RendererNative', () => ({ constructors: [], virtuals: [[0, 'DrawCheckBox', 'void win:Window dc:DC rect:Rect flags=int', false], [1, 'DrawComboBoxDropButton', 'void win:Window dc:DC rect:Rect flags=int', false], [2, 'DrawDropArrow', 'void win:Window dc:DC rect:Rect flags=int', false], [3, 'DrawFocusRect', 'void win:Window dc:DC rect:Rect flags=int', false], [4, 'DrawGauge', 'void win:Window dc:DC rect:Rect value:int max:int flags=int', false], [5, 'DrawHeaderButton', 'int win:Window dc:DC rect:Rect flags=int sortArrow=int params=HeaderButtonParams?', false], [6, 'DrawHeaderButtonContents', 'int win:Window dc:DC rect:Rect flags=int sortArrow=int params=HeaderButtonParams?', false], [7, 'DrawItemSelectionRect', 'void win:Window dc:DC rect:Rect flags=int', false], [8, 'DrawItemText', 'void win:Window dc:DC text:string rect:Rect align=int flags=int ellipsizeMode=int', false], [9, 'DrawPushButton', 'void win:Window dc:DC rect:Rect flags=int', false], [10, 'DrawCollapseButton', 'void win:Window dc:DC rect:Rect flags=int', false], [11, 'GetCollapseButtonSize', 'Size win:Window dc:DC', false], [12, 'DrawSplitterBorder', 'void win:Window dc:DC rect:Rect flags=int', false], [13, 'DrawSplitterSash', 'void win:Window dc:DC size:Size position:int orient:int flags=int', false], [14, 'DrawTreeItemButton', 'void win:Window dc:DC rect:Rect flags=int', false], [15, 'DrawChoice', 'void win:Window dc:DC rect:Rect flags=int', false], [16, 'DrawComboBox', 'void win:Window dc:DC rect:Rect flags=int', false], [17, 'DrawTextCtrl', 'void win:Window dc:DC rect:Rect flags=int', false], [18, 'DrawRadioBitmap', 'void win:Window dc:DC rect:Rect flags=int', false], [19, 'DrawCheckMark', 'void win:Window dc:DC rect:Rect flags=int', false], [20, 'GetCheckBoxSize', 'Size win:Window flags=int', false], [21, 'GetCheckMarkSize', 'Size win:Window', false], [22, 'GetExpanderSize', 'Size win:Window', false], [23, 'GetHeaderButtonHeight', 'int win:Window', false], [24, 'GetHeaderButtonMargin', 'int win:Window', false]] }));
export interface RendererNative {
  Get(): wx.RendererNative;
  GetDefault(): wx.RendererNative;
  GetGeneric(): wx.RendererNative;
  Set(renderer: wx.RendererNative | null): wx.RendererNative | null;
  Set(...args: rt.Keywords<{ renderer: wx.RendererNative | null }, ['renderer']>): wx.RendererNative | null;
}

/** A renderer to subclass: what it does not override, another draws.
 * @see https://docs.wxwidgets.org/3.2/classwx_delegate_renderer_native.html */
export class DelegateRendererNative extends RendererNative {
  declare private readonly $DelegateRendererNative: never;
  constructor();
  constructor(rendererNative: wx.RendererNative);
  constructor(...args: rt.Keywords<{ rendererNative: wx.RendererNative }, ['rendererNative']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of DelegateRendererNative.
}
rt.define(DelegateRendererNative, 'DelegateRendererNative', () => ({ constructors: ['void', 'void rendererNative:RendererNative'], virtuals: [] }));

