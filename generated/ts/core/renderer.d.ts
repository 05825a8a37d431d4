// Generated from swig/interfaces/core/renderer.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';

export declare enum TitleBarButton {
  TITLEBAR_BUTTON_CLOSE,
  TITLEBAR_BUTTON_MAXIMIZE,
  TITLEBAR_BUTTON_ICONIZE,
  TITLEBAR_BUTTON_RESTORE,
  TITLEBAR_BUTTON_HELP,
}
export declare const TITLEBAR_BUTTON_CLOSE = TitleBarButton.TITLEBAR_BUTTON_CLOSE;
export declare const TITLEBAR_BUTTON_MAXIMIZE = TitleBarButton.TITLEBAR_BUTTON_MAXIMIZE;
export declare const TITLEBAR_BUTTON_ICONIZE = TitleBarButton.TITLEBAR_BUTTON_ICONIZE;
export declare const TITLEBAR_BUTTON_RESTORE = TitleBarButton.TITLEBAR_BUTTON_RESTORE;
export declare const TITLEBAR_BUTTON_HELP = TitleBarButton.TITLEBAR_BUTTON_HELP;
export declare const CONTROL_NONE: number;
export declare const CONTROL_DISABLED: number;
export declare const CONTROL_FOCUSED: number;
export declare const CONTROL_PRESSED: number;
export declare const CONTROL_SPECIAL: number;
export declare const CONTROL_ISDEFAULT: number;
export declare const CONTROL_ISSUBMENU: number;
export declare const CONTROL_EXPANDED: number;
export declare const CONTROL_SIZEGRIP: number;
export declare const CONTROL_FLAT: number;
export declare const CONTROL_CELL: number;
export declare const CONTROL_CURRENT: number;
export declare const CONTROL_SELECTED: number;
export declare const CONTROL_CHECKED: number;
export declare const CONTROL_CHECKABLE: number;
export declare const CONTROL_UNDETERMINED: number;
export declare enum HeaderSortIconType {
  HDR_SORT_ICON_NONE,
  HDR_SORT_ICON_UP,
  HDR_SORT_ICON_DOWN,
}
export declare const HDR_SORT_ICON_NONE = HeaderSortIconType.HDR_SORT_ICON_NONE;
export declare const HDR_SORT_ICON_UP = HeaderSortIconType.HDR_SORT_ICON_UP;
export declare const HDR_SORT_ICON_DOWN = HeaderSortIconType.HDR_SORT_ICON_DOWN;

/** What RendererNative.DrawHeaderButton writes on the button.
 * @see https://docs.wxwidgets.org/3.2/structwx_header_button_params.html */
export declare class HeaderButtonParams extends rt.Wrapper {
  private readonly $HeaderButtonParams;
  /** What RendererNative.DrawHeaderButton writes on the button. Set its `m_` fields; those left alone take the theme's.
   * @see https://docs.wxwidgets.org/3.2/structwx_header_button_params.html#adbf65834bb02ca0409a38327b35f6391 */
  constructor();
  get m_arrowColour(): rt.Colour;
  set m_arrowColour(value: rt.ColourLike | rt.NumberArray);
  get m_selectionColour(): rt.Colour;
  set m_selectionColour(value: rt.ColourLike | rt.NumberArray);
  get m_labelText(): string;
  set m_labelText(value: string);
  get m_labelFont(): wx.Font;
  set m_labelFont(value: wx.Font);
  get m_labelColour(): rt.Colour;
  set m_labelColour(value: rt.ColourLike | rt.NumberArray);
  get m_labelBitmap(): wx.Bitmap;
  set m_labelBitmap(value: wx.Bitmap);
  get m_labelAlignment(): number;
  set m_labelAlignment(value: number);
}

/** The measurements of a splitter's sash and border.
 * @see https://docs.wxwidgets.org/3.2/structwx_splitter_render_params.html */
export declare class SplitterRenderParams extends rt.Wrapper {
  private readonly $SplitterRenderParams;
  /** The measurements of a splitter's sash and border.
   * @see https://docs.wxwidgets.org/3.2/structwx_splitter_render_params.html#a4c414f73d747660e97fd458001c46eaf */
  constructor(widthSash_: number, border_: number, isSens_: boolean | 0 | 1);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The measurements of a splitter's sash and border.
   * @see https://docs.wxwidgets.org/3.2/structwx_splitter_render_params.html#a4c414f73d747660e97fd458001c46eaf */
  constructor(...args: rt.KeywordsByCount<{ widthSash_: number; border_: number; isSens_: boolean | 0 | 1 }, ['widthSash_', 'border_', 'isSens_']>);
  get widthSash(): number;
  get border(): number;
  get isHotSensitive(): boolean;
}

/** Draws the parts of controls as the desktop theme does.
 * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html */
export declare class RendererNative extends rt.Wrapper {
  private readonly $RendererNative;
  protected constructor(...a: unknown[]);
  /** The renderer in use. Its methods throw for a DC that is not a window's or a bitmap's.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#a9526c5b65e880112597ce89f82f7c79a */
  static Get(): wx.RendererNative;
  /** @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#ab0da0d81fc83357893336e9c6789f2e9 */
  static GetDefault(): wx.RendererNative;
  /** @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#a30c27eccbf079dbab0b5c51c909d423b */
  static GetGeneric(): wx.RendererNative;
  /** wx takes the renderer over, and the earlier one is yours.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#afc00cb4f831444446a275bf990448efe */
  static Set(renderer: wx.RendererNative | null): wx.RendererNative | null;
  /** wx takes the renderer over, and the earlier one is yours.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#afc00cb4f831444446a275bf990448efe */
  static Set(...args: rt.Keywords<{ renderer: wx.RendererNative | null }, ['renderer']>): wx.RendererNative | null;
  /** `flags` gives the state, such as `wx.CONTROL_CHECKED`; `GetCheckBoxSize` gives the natural size.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#af5a80f13e6b7a20affd26b0becd9856b */
  DrawCheckBox(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  /** `flags` gives the state, such as `wx.CONTROL_CHECKED`; `GetCheckBoxSize` gives the natural size.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#af5a80f13e6b7a20affd26b0becd9856b */
  DrawCheckBox(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawCheckBox(...none: never): void;
  DrawCheckBox(...none: never): void;
  DrawCheckBox<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  /** The arrow on a button's face.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#a9495db526d637f854a3436e1d17bb472 */
  DrawComboBoxDropButton(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  /** The arrow on a button's face.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#a9495db526d637f854a3436e1d17bb472 */
  DrawComboBoxDropButton(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawComboBoxDropButton(...none: never): void;
  DrawComboBoxDropButton(...none: never): void;
  DrawComboBoxDropButton<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  /** The arrow alone, with nothing behind it.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#a0c16016c310cec4d3d2f53574741df05 */
  DrawDropArrow(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  /** The arrow alone, with nothing behind it.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#a0c16016c310cec4d3d2f53574741df05 */
  DrawDropArrow(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawDropArrow(...none: never): void;
  DrawDropArrow(...none: never): void;
  DrawDropArrow<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  /** Throws for a DC that is not a window's or a bitmap's.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#a365bc24e598ce64e3a8d2b9559a8c4c9 */
  DrawFocusRect(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  /** Throws for a DC that is not a window's or a bitmap's.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#a365bc24e598ce64e3a8d2b9559a8c4c9 */
  DrawFocusRect(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawFocusRect(...none: never): void;
  DrawFocusRect(...none: never): void;
  DrawFocusRect<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  /** A `RangeError` unless `value` is from 0 to `max`, and `max` is above 0.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#ab28f91fa303ae5c9786b399ec5e5cb2e */
  DrawGauge(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, value: number, max: number, flags?: number): void;
  /** A `RangeError` unless `value` is from 0 to `max`, and `max` is above 0.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#ab28f91fa303ae5c9786b399ec5e5cb2e */
  DrawGauge(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; value: number; max: number; flags?: number }, ['win', 'dc', 'rect', 'value', 'max', 'flags']>): void;
  DrawGauge(...none: never): void;
  DrawGauge(...none: never): void;
  DrawGauge<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; value: number; max: number; flags?: number }, ['win', 'dc', 'rect', 'value', 'max', 'flags']>): void;
  /** A column's heading, with its text from `params`. Gives the width that the contents need.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#a65c10b87b311b5278890026b26c525b1 */
  DrawHeaderButton(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number, sortArrow?: wx.HeaderSortIconType, params?: wx.HeaderButtonParams | null): number;
  /** A column's heading, with its text from `params`. Gives the width that the contents need.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#a65c10b87b311b5278890026b26c525b1 */
  DrawHeaderButton(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number; sortArrow?: wx.HeaderSortIconType; params?: wx.HeaderButtonParams | null }, ['win', 'dc', 'rect', 'flags', 'sortArrow', 'params']>): number;
  DrawHeaderButton(...none: never): number;
  DrawHeaderButton(...none: never): number;
  DrawHeaderButton<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number; sortArrow?: wx.HeaderSortIconType; params?: wx.HeaderButtonParams | null }, ['win', 'dc', 'rect', 'flags', 'sortArrow', 'params']>): number;
  /** Throws for a DC that is not a window's or a bitmap's.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#a7abc86c94cc688f59dc01a21f7b0db94 */
  DrawHeaderButtonContents(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number, sortArrow?: wx.HeaderSortIconType, params?: wx.HeaderButtonParams | null): number;
  /** Throws for a DC that is not a window's or a bitmap's.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#a7abc86c94cc688f59dc01a21f7b0db94 */
  DrawHeaderButtonContents(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number; sortArrow?: wx.HeaderSortIconType; params?: wx.HeaderButtonParams | null }, ['win', 'dc', 'rect', 'flags', 'sortArrow', 'params']>): number;
  DrawHeaderButtonContents(...none: never): number;
  DrawHeaderButtonContents(...none: never): number;
  DrawHeaderButtonContents<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number; sortArrow?: wx.HeaderSortIconType; params?: wx.HeaderButtonParams | null }, ['win', 'dc', 'rect', 'flags', 'sortArrow', 'params']>): number;
  /** The highlight behind a row, which needs `wx.CONTROL_SELECTED` in `flags`.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#a5d0ab3cbc0dbcf90a91a4e6ed400ff8a */
  DrawItemSelectionRect(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  /** The highlight behind a row, which needs `wx.CONTROL_SELECTED` in `flags`.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#a5d0ab3cbc0dbcf90a91a4e6ed400ff8a */
  DrawItemSelectionRect(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawItemSelectionRect(...none: never): void;
  DrawItemSelectionRect(...none: never): void;
  DrawItemSelectionRect<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  /** In the colour that goes with `DrawItemSelectionRect` for the same flags, and shortened to fit.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#af1a78ca9f745650102ae35ac0e53fe3e */
  DrawItemText(win: wx.Window, dc: wx.DC, text: string, rect: rt.RectLike | rt.NumberArray, align?: number, flags?: number, ellipsizeMode?: wx.EllipsizeMode): void;
  /** In the colour that goes with `DrawItemSelectionRect` for the same flags, and shortened to fit.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#af1a78ca9f745650102ae35ac0e53fe3e */
  DrawItemText(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; text: string; rect: rt.RectLike | rt.NumberArray; align?: number; flags?: number; ellipsizeMode?: wx.EllipsizeMode }, ['win', 'dc', 'text', 'rect', 'align', 'flags', 'ellipsizeMode']>): void;
  DrawItemText(...none: never): void;
  DrawItemText(...none: never): void;
  DrawItemText<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; text: string; rect: rt.RectLike | rt.NumberArray; align?: number; flags?: number; ellipsizeMode?: wx.EllipsizeMode }, ['win', 'dc', 'text', 'rect', 'align', 'flags', 'ellipsizeMode']>): void;
  /** Only the face; draw the label yourself. `wx.CONTROL_PRESSED` and `wx.CONTROL_CURRENT` give the other states.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#a866a6e77f5f302e7fbb50819268de331 */
  DrawPushButton(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  /** Only the face; draw the label yourself. `wx.CONTROL_PRESSED` and `wx.CONTROL_CURRENT` give the other states.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#a866a6e77f5f302e7fbb50819268de331 */
  DrawPushButton(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawPushButton(...none: never): void;
  DrawPushButton(...none: never): void;
  DrawPushButton<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  /** Throws for a DC that is not a window's or a bitmap's.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#ae30bcfb0f1598e8a53a0713ae4d234e7 */
  DrawCollapseButton(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  /** Throws for a DC that is not a window's or a bitmap's.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#ae30bcfb0f1598e8a53a0713ae4d234e7 */
  DrawCollapseButton(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawCollapseButton(...none: never): void;
  DrawCollapseButton(...none: never): void;
  DrawCollapseButton<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#a31951fd60a2f0ba94083f03c1179a118 */
  GetCollapseButtonSize(win: wx.Window, dc: wx.DC): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#a31951fd60a2f0ba94083f03c1179a118 */
  GetCollapseButtonSize(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC }, ['win', 'dc']>): rt.Size;
  GetCollapseButtonSize(...none: never): rt.Size;
  GetCollapseButtonSize(...none: never): rt.Size;
  GetCollapseButtonSize<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC }, ['win', 'dc']>): rt.Size;
  /** Throws for a DC that is not a window's or a bitmap's.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#a42ec07b63b3c38ab7309fe87932cfcb3 */
  DrawSplitterBorder(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  /** Throws for a DC that is not a window's or a bitmap's.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#a42ec07b63b3c38ab7309fe87932cfcb3 */
  DrawSplitterBorder(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawSplitterBorder(...none: never): void;
  DrawSplitterBorder(...none: never): void;
  DrawSplitterBorder<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  /** Throws for a DC that is not a window's or a bitmap's.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#ac9eedbd75f63fb4b99a2a93ca08612c1 */
  DrawSplitterSash(win: wx.Window, dc: wx.DC, size: rt.SizeLike | rt.NumberArray, position: number, orient: wx.Orientation, flags?: number): void;
  /** Throws for a DC that is not a window's or a bitmap's.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#ac9eedbd75f63fb4b99a2a93ca08612c1 */
  DrawSplitterSash(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; size: rt.SizeLike | rt.NumberArray; position: number; orient: wx.Orientation; flags?: number }, ['win', 'dc', 'size', 'position', 'orient', 'flags']>): void;
  DrawSplitterSash(...none: never): void;
  DrawSplitterSash(...none: never): void;
  DrawSplitterSash<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; size: rt.SizeLike | rt.NumberArray; position: number; orient: wx.Orientation; flags?: number }, ['win', 'dc', 'size', 'position', 'orient', 'flags']>): void;
  /** The expander; `wx.CONTROL_EXPANDED` draws it open.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#a2b66a74d44ffc6a36a8bd1e15c83e77c */
  DrawTreeItemButton(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  /** The expander; `wx.CONTROL_EXPANDED` draws it open.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#a2b66a74d44ffc6a36a8bd1e15c83e77c */
  DrawTreeItemButton(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawTreeItemButton(...none: never): void;
  DrawTreeItemButton(...none: never): void;
  DrawTreeItemButton<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  /** Only the empty control; draw the text yourself.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#a54bc38596a1ff8f37aa2a4f97d208a2d */
  DrawChoice(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  /** Only the empty control; draw the text yourself.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#a54bc38596a1ff8f37aa2a4f97d208a2d */
  DrawChoice(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawChoice(...none: never): void;
  DrawChoice(...none: never): void;
  DrawChoice<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  /** Only the empty control; draw the text yourself.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#ab9e724dd0441e511a75aee96fb7ddcd2 */
  DrawComboBox(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  /** Only the empty control; draw the text yourself.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#ab9e724dd0441e511a75aee96fb7ddcd2 */
  DrawComboBox(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawComboBox(...none: never): void;
  DrawComboBox(...none: never): void;
  DrawComboBox<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  /** Only the empty control; draw the text yourself.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#a35e49075d3a7e748953660101252a892 */
  DrawTextCtrl(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  /** Only the empty control; draw the text yourself.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#a35e49075d3a7e748953660101252a892 */
  DrawTextCtrl(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawTextCtrl(...none: never): void;
  DrawTextCtrl(...none: never): void;
  DrawTextCtrl<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  /** Only the round mark, which `wx.CONTROL_CHECKED` fills.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#af62a5a4bd85f1d2f26ae72d5feb4469c */
  DrawRadioBitmap(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  /** Only the round mark, which `wx.CONTROL_CHECKED` fills.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#af62a5a4bd85f1d2f26ae72d5feb4469c */
  DrawRadioBitmap(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawRadioBitmap(...none: never): void;
  DrawRadioBitmap(...none: never): void;
  DrawRadioBitmap<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  /** Throws for a DC that is not a window's or a bitmap's.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#aac01bd3904fd4e79d1d58359e71fe654 */
  DrawCheckMark(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  /** Throws for a DC that is not a window's or a bitmap's.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#aac01bd3904fd4e79d1d58359e71fe654 */
  DrawCheckMark(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawCheckMark(...none: never): void;
  DrawCheckMark(...none: never): void;
  DrawCheckMark<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#ada3f575549bf73edce0f60d2251a6fe3 */
  GetCheckBoxSize(win: wx.Window, flags?: number): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#ada3f575549bf73edce0f60d2251a6fe3 */
  GetCheckBoxSize(...args: rt.Keywords<{ win: wx.Window; flags?: number }, ['win', 'flags']>): rt.Size;
  GetCheckBoxSize(...none: never): rt.Size;
  GetCheckBoxSize(...none: never): rt.Size;
  GetCheckBoxSize<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; flags?: number }, ['win', 'flags']>): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#aea79135c845ed05f16ceddab22fcf48b */
  GetCheckMarkSize(win: wx.Window): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#aea79135c845ed05f16ceddab22fcf48b */
  GetCheckMarkSize(...args: rt.Keywords<{ win: wx.Window }, ['win']>): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#a10a08ecbe1cc4044d0382ff718d1b503 */
  GetExpanderSize(win: wx.Window): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#a10a08ecbe1cc4044d0382ff718d1b503 */
  GetExpanderSize(...args: rt.Keywords<{ win: wx.Window }, ['win']>): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#a7318ee160cf6810d5fbcfa3383a0562f */
  GetHeaderButtonHeight(win: wx.Window): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#a7318ee160cf6810d5fbcfa3383a0562f */
  GetHeaderButtonHeight(...args: rt.Keywords<{ win: wx.Window }, ['win']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#afede2d2f77c54cd443b1be09dbe2f9e4 */
  GetHeaderButtonMargin(win: wx.Window): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#afede2d2f77c54cd443b1be09dbe2f9e4 */
  GetHeaderButtonMargin(...args: rt.Keywords<{ win: wx.Window }, ['win']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#a4c5673f91bfd18792710ca133ca2e3f8 */
  GetSplitterParams(win: wx.Window): wx.SplitterRenderParams;
  /** @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#a4c5673f91bfd18792710ca133ca2e3f8 */
  GetSplitterParams(...args: rt.Keywords<{ win: wx.Window }, ['win']>): wx.SplitterRenderParams;
  /** Works only on Windows and macOS, and throws NotImplementedError elsewhere.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#a0bfb492af0725bd49a1402baa5f68e12 */
  DrawTitleBarBitmap(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, button: wx.TitleBarButton, flags?: number): void;
  /** Works only on Windows and macOS, and throws NotImplementedError elsewhere.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#a0bfb492af0725bd49a1402baa5f68e12 */
  DrawTitleBarBitmap(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; button: wx.TitleBarButton; flags?: number }, ['win', 'dc', 'rect', 'button', 'flags']>): void;
  DrawTitleBarBitmap(...none: never): void;
  DrawTitleBarBitmap(...none: never): void;
  DrawTitleBarBitmap<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; button: wx.TitleBarButton; flags?: number }, ['win', 'dc', 'rect', 'button', 'flags']>): void;
}
export interface RendererNative {
  /** The renderer in use. Its methods throw for a DC that is not a window's or a bitmap's.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#a9526c5b65e880112597ce89f82f7c79a */
  Get(): wx.RendererNative;
  /** @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#ab0da0d81fc83357893336e9c6789f2e9 */
  GetDefault(): wx.RendererNative;
  /** @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#a30c27eccbf079dbab0b5c51c909d423b */
  GetGeneric(): wx.RendererNative;
  /** wx takes the renderer over, and the earlier one is yours.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#afc00cb4f831444446a275bf990448efe */
  Set(renderer: wx.RendererNative | null): wx.RendererNative | null;
  /** wx takes the renderer over, and the earlier one is yours.
   * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html#afc00cb4f831444446a275bf990448efe */
  Set(...args: rt.Keywords<{ renderer: wx.RendererNative | null }, ['renderer']>): wx.RendererNative | null;
}

/** A renderer to subclass: what it does not override, another draws.
 * @see https://docs.wxwidgets.org/3.2/classwx_delegate_renderer_native.html */
export declare class DelegateRendererNative extends RendererNative {
  private readonly $DelegateRendererNative;
  /** A renderer to subclass: what it does not override, another draws.
   * @see https://docs.wxwidgets.org/3.2/classwx_delegate_renderer_native.html#a184f122211b4632234a5398575305e2c */
  constructor();
  /** A renderer to subclass: what it does not override, another draws.
   * @see https://docs.wxwidgets.org/3.2/classwx_delegate_renderer_native.html#a8d9dc80cc471a8162a4c9360790fb4cd */
  constructor(rendererNative: wx.RendererNative);
  /** A renderer to subclass: what it does not override, another draws.
   * @see https://docs.wxwidgets.org/3.2/classwx_delegate_renderer_native.html#a8d9dc80cc471a8162a4c9360790fb4cd */
  constructor(...args: rt.Keywords<{ rendererNative: wx.RendererNative }, ['rendererNative']>);
}

