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
 * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html */
export declare class HeaderButtonParams extends rt.Wrapper {
  private readonly $HeaderButtonParams;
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
 * @see https://docs.wxwidgets.org/3.2/classwx_renderer_native.html */
export declare class SplitterRenderParams extends rt.Wrapper {
  private readonly $SplitterRenderParams;
  constructor(widthSash_: number, border_: number, isSens_: boolean | 0 | 1);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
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
  static Get(): wx.RendererNative;
  static GetDefault(): wx.RendererNative;
  static GetGeneric(): wx.RendererNative;
  static Set(renderer: wx.RendererNative | null): wx.RendererNative | null;
  static Set(...args: rt.Keywords<{ renderer: wx.RendererNative | null }, ['renderer']>): wx.RendererNative | null;
  DrawCheckBox(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  DrawCheckBox(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawCheckBox(...none: never): void;
  DrawCheckBox(...none: never): void;
  DrawCheckBox<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawComboBoxDropButton(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  DrawComboBoxDropButton(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawComboBoxDropButton(...none: never): void;
  DrawComboBoxDropButton(...none: never): void;
  DrawComboBoxDropButton<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawDropArrow(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  DrawDropArrow(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawDropArrow(...none: never): void;
  DrawDropArrow(...none: never): void;
  DrawDropArrow<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawFocusRect(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  DrawFocusRect(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawFocusRect(...none: never): void;
  DrawFocusRect(...none: never): void;
  DrawFocusRect<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawGauge(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, value: number, max: number, flags?: number): void;
  DrawGauge(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; value: number; max: number; flags?: number }, ['win', 'dc', 'rect', 'value', 'max', 'flags']>): void;
  DrawGauge(...none: never): void;
  DrawGauge(...none: never): void;
  DrawGauge<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; value: number; max: number; flags?: number }, ['win', 'dc', 'rect', 'value', 'max', 'flags']>): void;
  DrawHeaderButton(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number, sortArrow?: wx.HeaderSortIconType, params?: wx.HeaderButtonParams | null): number;
  DrawHeaderButton(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number; sortArrow?: wx.HeaderSortIconType; params?: wx.HeaderButtonParams | null }, ['win', 'dc', 'rect', 'flags', 'sortArrow', 'params']>): number;
  DrawHeaderButton(...none: never): number;
  DrawHeaderButton(...none: never): number;
  DrawHeaderButton<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number; sortArrow?: wx.HeaderSortIconType; params?: wx.HeaderButtonParams | null }, ['win', 'dc', 'rect', 'flags', 'sortArrow', 'params']>): number;
  DrawHeaderButtonContents(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number, sortArrow?: wx.HeaderSortIconType, params?: wx.HeaderButtonParams | null): number;
  DrawHeaderButtonContents(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number; sortArrow?: wx.HeaderSortIconType; params?: wx.HeaderButtonParams | null }, ['win', 'dc', 'rect', 'flags', 'sortArrow', 'params']>): number;
  DrawHeaderButtonContents(...none: never): number;
  DrawHeaderButtonContents(...none: never): number;
  DrawHeaderButtonContents<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number; sortArrow?: wx.HeaderSortIconType; params?: wx.HeaderButtonParams | null }, ['win', 'dc', 'rect', 'flags', 'sortArrow', 'params']>): number;
  DrawItemSelectionRect(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  DrawItemSelectionRect(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawItemSelectionRect(...none: never): void;
  DrawItemSelectionRect(...none: never): void;
  DrawItemSelectionRect<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawItemText(win: wx.Window, dc: wx.DC, text: string, rect: rt.RectLike | rt.NumberArray, align?: number, flags?: number, ellipsizeMode?: wx.EllipsizeMode): void;
  DrawItemText(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; text: string; rect: rt.RectLike | rt.NumberArray; align?: number; flags?: number; ellipsizeMode?: wx.EllipsizeMode }, ['win', 'dc', 'text', 'rect', 'align', 'flags', 'ellipsizeMode']>): void;
  DrawItemText(...none: never): void;
  DrawItemText(...none: never): void;
  DrawItemText<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; text: string; rect: rt.RectLike | rt.NumberArray; align?: number; flags?: number; ellipsizeMode?: wx.EllipsizeMode }, ['win', 'dc', 'text', 'rect', 'align', 'flags', 'ellipsizeMode']>): void;
  DrawPushButton(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  DrawPushButton(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawPushButton(...none: never): void;
  DrawPushButton(...none: never): void;
  DrawPushButton<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawCollapseButton(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  DrawCollapseButton(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawCollapseButton(...none: never): void;
  DrawCollapseButton(...none: never): void;
  DrawCollapseButton<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  GetCollapseButtonSize(win: wx.Window, dc: wx.DC): rt.Size;
  GetCollapseButtonSize(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC }, ['win', 'dc']>): rt.Size;
  GetCollapseButtonSize(...none: never): rt.Size;
  GetCollapseButtonSize(...none: never): rt.Size;
  GetCollapseButtonSize<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC }, ['win', 'dc']>): rt.Size;
  DrawSplitterBorder(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  DrawSplitterBorder(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawSplitterBorder(...none: never): void;
  DrawSplitterBorder(...none: never): void;
  DrawSplitterBorder<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawSplitterSash(win: wx.Window, dc: wx.DC, size: rt.SizeLike | rt.NumberArray, position: number, orient: wx.Orientation, flags?: number): void;
  DrawSplitterSash(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; size: rt.SizeLike | rt.NumberArray; position: number; orient: wx.Orientation; flags?: number }, ['win', 'dc', 'size', 'position', 'orient', 'flags']>): void;
  DrawSplitterSash(...none: never): void;
  DrawSplitterSash(...none: never): void;
  DrawSplitterSash<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; size: rt.SizeLike | rt.NumberArray; position: number; orient: wx.Orientation; flags?: number }, ['win', 'dc', 'size', 'position', 'orient', 'flags']>): void;
  DrawTreeItemButton(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  DrawTreeItemButton(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawTreeItemButton(...none: never): void;
  DrawTreeItemButton(...none: never): void;
  DrawTreeItemButton<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawChoice(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  DrawChoice(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawChoice(...none: never): void;
  DrawChoice(...none: never): void;
  DrawChoice<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawComboBox(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  DrawComboBox(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawComboBox(...none: never): void;
  DrawComboBox(...none: never): void;
  DrawComboBox<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawTextCtrl(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  DrawTextCtrl(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawTextCtrl(...none: never): void;
  DrawTextCtrl(...none: never): void;
  DrawTextCtrl<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawRadioBitmap(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  DrawRadioBitmap(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawRadioBitmap(...none: never): void;
  DrawRadioBitmap(...none: never): void;
  DrawRadioBitmap<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawCheckMark(win: wx.Window, dc: wx.DC, rect: rt.RectLike | rt.NumberArray, flags?: number): void;
  DrawCheckMark(...args: rt.Keywords<{ win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  DrawCheckMark(...none: never): void;
  DrawCheckMark(...none: never): void;
  DrawCheckMark<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; dc: wx.DC; rect: rt.RectLike | rt.NumberArray; flags?: number }, ['win', 'dc', 'rect', 'flags']>): void;
  GetCheckBoxSize(win: wx.Window, flags?: number): rt.Size;
  GetCheckBoxSize(...args: rt.Keywords<{ win: wx.Window; flags?: number }, ['win', 'flags']>): rt.Size;
  GetCheckBoxSize(...none: never): rt.Size;
  GetCheckBoxSize(...none: never): rt.Size;
  GetCheckBoxSize<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; flags?: number }, ['win', 'flags']>): rt.Size;
  GetCheckMarkSize(win: wx.Window): rt.Size;
  GetCheckMarkSize(...args: rt.Keywords<{ win: wx.Window }, ['win']>): rt.Size;
  GetExpanderSize(win: wx.Window): rt.Size;
  GetExpanderSize(...args: rt.Keywords<{ win: wx.Window }, ['win']>): rt.Size;
  GetHeaderButtonHeight(win: wx.Window): number;
  GetHeaderButtonHeight(...args: rt.Keywords<{ win: wx.Window }, ['win']>): number;
  GetHeaderButtonMargin(win: wx.Window): number;
  GetHeaderButtonMargin(...args: rt.Keywords<{ win: wx.Window }, ['win']>): number;
  GetSplitterParams(win: wx.Window): wx.SplitterRenderParams;
  GetSplitterParams(...args: rt.Keywords<{ win: wx.Window }, ['win']>): wx.SplitterRenderParams;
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
}
export interface RendererNative {
  Get(): wx.RendererNative;
  GetDefault(): wx.RendererNative;
  GetGeneric(): wx.RendererNative;
  Set(renderer: wx.RendererNative | null): wx.RendererNative | null;
  Set(...args: rt.Keywords<{ renderer: wx.RendererNative | null }, ['renderer']>): wx.RendererNative | null;
}

/** A renderer to subclass: what it does not override, another draws.
 * @see https://docs.wxwidgets.org/3.2/classwx_delegate_renderer_native.html */
export declare class DelegateRendererNative extends RendererNative {
  private readonly $DelegateRendererNative;
  constructor();
  constructor(rendererNative: wx.RendererNative);
  constructor(...args: rt.Keywords<{ rendererNative: wx.RendererNative }, ['rendererNative']>);
}

