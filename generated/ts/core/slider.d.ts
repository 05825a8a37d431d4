// Generated from swig/interfaces/core/slider.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Control } from './control.js';
import { CommandEvent } from './event.js';

export declare const SL_HORIZONTAL: number;
export declare const SL_VERTICAL: number;
export declare const SL_TICKS: number;
export declare const SL_AUTOTICKS: number;
export declare const SL_LEFT: number;
export declare const SL_TOP: number;
export declare const SL_RIGHT: number;
export declare const SL_BOTTOM: number;
export declare const SL_BOTH: number;
export declare const SL_SELRANGE: number;
export declare const SL_INVERSE: number;
export declare const SL_MIN_MAX_LABELS: number;
export declare const SL_VALUE_LABEL: number;
export declare const SL_LABELS: number;
export declare const wxEVT_COMMAND_SLIDER_UPDATED: number;
export declare const wxEVT_COMMAND_SCROLLBAR_UPDATED: number;
export declare const ScrollBarNameStr: string;
export declare const SliderNameStr: string;
export declare const EVT_COMMAND_SCROLL: rt.PyEventBinder<wx.ScrollEvent>;
export declare const EVT_COMMAND_SCROLL_BOTTOM: rt.PyEventBinder<wx.ScrollEvent>;
export declare const EVT_COMMAND_SCROLL_CHANGED: rt.PyEventBinder<wx.ScrollEvent>;
export declare const EVT_COMMAND_SCROLL_ENDSCROLL: rt.PyEventBinder<wx.ScrollEvent>;
export declare const EVT_COMMAND_SCROLL_LINEDOWN: rt.PyEventBinder<wx.ScrollEvent>;
export declare const EVT_COMMAND_SCROLL_LINEUP: rt.PyEventBinder<wx.ScrollEvent>;
export declare const EVT_COMMAND_SCROLL_PAGEDOWN: rt.PyEventBinder<wx.ScrollEvent>;
export declare const EVT_COMMAND_SCROLL_PAGEUP: rt.PyEventBinder<wx.ScrollEvent>;
export declare const EVT_COMMAND_SCROLL_THUMBRELEASE: rt.PyEventBinder<wx.ScrollEvent>;
export declare const EVT_COMMAND_SCROLL_THUMBTRACK: rt.PyEventBinder<wx.ScrollEvent>;
export declare const EVT_COMMAND_SCROLL_TOP: rt.PyEventBinder<wx.ScrollEvent>;
export declare const EVT_SCROLL: rt.PyEventBinder<wx.ScrollEvent>;
export declare const wxEVT_SCROLL_BOTTOM: number;
export declare const EVT_SCROLL_BOTTOM: rt.PyEventBinder<wx.ScrollEvent>;
export declare const wxEVT_SCROLL_CHANGED: number;
export declare const EVT_SCROLL_CHANGED: rt.PyEventBinder<wx.ScrollEvent>;
export declare const EVT_SCROLL_ENDSCROLL: rt.PyEventBinder<wx.ScrollEvent>;
export declare const wxEVT_SCROLL_LINEDOWN: number;
export declare const EVT_SCROLL_LINEDOWN: rt.PyEventBinder<wx.ScrollEvent>;
export declare const wxEVT_SCROLL_LINEUP: number;
export declare const EVT_SCROLL_LINEUP: rt.PyEventBinder<wx.ScrollEvent>;
export declare const wxEVT_SCROLL_PAGEDOWN: number;
export declare const EVT_SCROLL_PAGEDOWN: rt.PyEventBinder<wx.ScrollEvent>;
export declare const wxEVT_SCROLL_PAGEUP: number;
export declare const EVT_SCROLL_PAGEUP: rt.PyEventBinder<wx.ScrollEvent>;
export declare const wxEVT_SCROLL_THUMBRELEASE: number;
export declare const EVT_SCROLL_THUMBRELEASE: rt.PyEventBinder<wx.ScrollEvent>;
export declare const wxEVT_SCROLL_THUMBTRACK: number;
export declare const EVT_SCROLL_THUMBTRACK: rt.PyEventBinder<wx.ScrollEvent>;
export declare const wxEVT_SCROLL_TOP: number;
export declare const EVT_SCROLL_TOP: rt.PyEventBinder<wx.ScrollEvent>;
export declare const wxEVT_SLIDER: number;
export declare const EVT_SLIDER: rt.PyEventBinder<wx.CommandEvent>;
export declare const wxEVT_SCROLLBAR: number;
export declare const EVT_SCROLLBAR: rt.PyEventBinder<wx.CommandEvent>;

/** A handle that the user drags to choose a number in a range.
 * @see https://docs.wxwidgets.org/3.2/classwx_slider.html */
export declare class Slider extends Control {
  private readonly $Slider;
  /** A handle that the user drags to choose a number in a range. It holds whole numbers, and sends `EVT_SLIDER` as the user moves it.
   * @see https://docs.wxwidgets.org/3.2/classwx_slider.html#a2173af74dec187f971f43ff76ce5fda4 */
  constructor();
  /** A handle that the user drags to choose a number in a range. It holds whole numbers, and sends `EVT_SLIDER` as the user moves it.
   * @see https://docs.wxwidgets.org/3.2/classwx_slider.html#a891b43da8ecd9709fdac3ccadc23903f */
  constructor(parent: wx.Window, id?: number, value?: number, minValue?: number, maxValue?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A handle that the user drags to choose a number in a range. It holds whole numbers, and sends `EVT_SLIDER` as the user moves it.
   * @see https://docs.wxwidgets.org/3.2/classwx_slider.html#a891b43da8ecd9709fdac3ccadc23903f */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; value?: number; minValue?: number; maxValue?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'minValue', 'maxValue', 'pos', 'size', 'style', 'validator', 'name']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_slider.html#a6c13ab073bb392ca2e396611e5359899 */
  ClearSel(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_slider.html#a05d72f8b25bd084ede2cda557cf4d234 */
  ClearTicks(): void;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_slider.html#a1034920c0cef6726d526461b475ac0e6 */
  Create(parent: wx.Window, id?: number, value?: number, minValue?: number, maxValue?: number, point?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_slider.html#a1034920c0cef6726d526461b475ac0e6 */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; value?: number; minValue?: number; maxValue?: number; point?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'minValue', 'maxValue', 'point', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; value?: number; minValue?: number; maxValue?: number; point?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'minValue', 'maxValue', 'point', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_slider.html#ac7a969e3e366c46529c6570646ef8d39 */
  GetLineSize(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_slider.html#a50ab7e16a5c5661b946e4f778506066e */
  GetMax(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_slider.html#aa8a1f60b126ae245a7d9466a9db29da6 */
  GetMin(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_slider.html#a4af8474b2fc0ad02efdad42b3a7c344c */
  GetPageSize(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_slider.html#a4873cd3721d82c292c40de3c5359e6b9 */
  GetSelEnd(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_slider.html#a29b6a7702d276360ca15f3ecc96bf78f */
  GetSelStart(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_slider.html#a15f8fa5102cca29a90868555826c32ab */
  GetThumbLength(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_slider.html#a60bd5a7d077f9aa71301777f247b8f3c */
  GetTickFreq(): number;
  /** A whole number in the range, up to date during a drag too.
   * @see https://docs.wxwidgets.org/3.2/classwx_slider.html#adb437e78bd4f5fb3f412657ee99f77ca */
  GetValue(): number;
  /** The step of an arrow key.
   * @see https://docs.wxwidgets.org/3.2/classwx_slider.html#a4a595e045a2f7edb10b92ac9613159a1 */
  SetLineSize(lineSize: number): void;
  /** The step of an arrow key.
   * @see https://docs.wxwidgets.org/3.2/classwx_slider.html#a4a595e045a2f7edb10b92ac9613159a1 */
  SetLineSize(...args: rt.Keywords<{ lineSize: number }, ['lineSize']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_slider.html#a09384d39ac2a0b17b38e496a4cb352f8 */
  SetMin(minValue: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_slider.html#a09384d39ac2a0b17b38e496a4cb352f8 */
  SetMin(...args: rt.Keywords<{ minValue: number }, ['minValue']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_slider.html#a051289e2e696692e8d57c2b1ccb79b70 */
  SetMax(maxValue: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_slider.html#a051289e2e696692e8d57c2b1ccb79b70 */
  SetMax(...args: rt.Keywords<{ maxValue: number }, ['maxValue']>): void;
  /** The step of Page Up and Page Down.
   * @see https://docs.wxwidgets.org/3.2/classwx_slider.html#ac8511076503048ba8566446c58b5900d */
  SetPageSize(pageSize: number): void;
  /** The step of Page Up and Page Down.
   * @see https://docs.wxwidgets.org/3.2/classwx_slider.html#ac8511076503048ba8566446c58b5900d */
  SetPageSize(...args: rt.Keywords<{ pageSize: number }, ['pageSize']>): void;
  /** Both ends are included.
   * @see https://docs.wxwidgets.org/3.2/classwx_slider.html#ac2eecc23851213793d4045e0470eb3de */
  SetRange(minValue: number, maxValue: number): void;
  /** Both ends are included.
   * @see https://docs.wxwidgets.org/3.2/classwx_slider.html#ac2eecc23851213793d4045e0470eb3de */
  SetRange(...args: rt.Keywords<{ minValue: number; maxValue: number }, ['minValue', 'maxValue']>): void;
  SetRange(...none: never): void;
  SetRange(...none: never): void;
  SetRange<A extends unknown[]>(...args: rt.Explained<A, { minValue: number; maxValue: number }, ['minValue', 'maxValue']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_slider.html#a3477bd700151d3c04e42ae53311a18f0 */
  SetSelection(startPos: number, endPos: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_slider.html#a3477bd700151d3c04e42ae53311a18f0 */
  SetSelection(...args: rt.Keywords<{ startPos: number; endPos: number }, ['startPos', 'endPos']>): void;
  SetSelection(...none: never): void;
  SetSelection(...none: never): void;
  SetSelection<A extends unknown[]>(...args: rt.Explained<A, { startPos: number; endPos: number }, ['startPos', 'endPos']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_slider.html#a2b093450d2e09568f12b92b4a2ec8b74 */
  SetThumbLength(len: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_slider.html#a2b093450d2e09568f12b92b4a2ec8b74 */
  SetThumbLength(...args: rt.Keywords<{ len: number }, ['len']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_slider.html#a247d55821e4a3cd1769b7c90e9d37438 */
  SetTick(tickPos: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_slider.html#a247d55821e4a3cd1769b7c90e9d37438 */
  SetTick(...args: rt.Keywords<{ tickPos: number }, ['tickPos']>): void;
  /** A tick every `freq` values. More than 5,000 ticks is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_slider.html#ae22a14edec9cf2221a56cde42e21208a */
  SetTickFreq(freq: number): void;
  /** A tick every `freq` values. More than 5,000 ticks is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_slider.html#ae22a14edec9cf2221a56cde42e21208a */
  SetTickFreq(...args: rt.Keywords<{ freq: number }, ['freq']>): void;
  /** Kept within the range. Sends no event.
   * @see https://docs.wxwidgets.org/3.2/classwx_slider.html#a8c9839893e1569bef990dd84567ea541 */
  SetValue(value: number): void;
  /** Kept within the range. Sends no event.
   * @see https://docs.wxwidgets.org/3.2/classwx_slider.html#a8c9839893e1569bef990dd84567ea541 */
  SetValue(...args: rt.Keywords<{ value: number }, ['value']>): void;
  /** Gives `[min, max]`.
   * @see https://docs.wxwidgets.org/3.2/classwx_slider.html#ac2eecc23851213793d4045e0470eb3de */
  GetRange(): [number, number];
  /** @see https://docs.wxwidgets.org/3.2/classwx_slider.html#ac7a969e3e366c46529c6570646ef8d39 */
  get LineSize(): number;
  set LineSize(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_slider.html#a50ab7e16a5c5661b946e4f778506066e */
  get Max(): number;
  set Max(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_slider.html#aa8a1f60b126ae245a7d9466a9db29da6 */
  get Min(): number;
  set Min(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_slider.html#a4af8474b2fc0ad02efdad42b3a7c344c */
  get PageSize(): number;
  set PageSize(value: number);
  /** Gives `[min, max]`.
   * @see https://docs.wxwidgets.org/3.2/classwx_slider.html#ac2eecc23851213793d4045e0470eb3de */
  get Range(): [number, number];
  /** @see https://docs.wxwidgets.org/3.2/classwx_slider.html#a4873cd3721d82c292c40de3c5359e6b9 */
  get SelEnd(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_slider.html#a29b6a7702d276360ca15f3ecc96bf78f */
  get SelStart(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_slider.html#a15f8fa5102cca29a90868555826c32ab */
  get ThumbLength(): number;
  set ThumbLength(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_slider.html#a60bd5a7d077f9aa71301777f247b8f3c */
  get TickFreq(): number;
  set TickFreq(value: number);
  /** A whole number in the range, up to date during a drag too.
   * @see https://docs.wxwidgets.org/3.2/classwx_slider.html#adb437e78bd4f5fb3f412657ee99f77ca */
  get Value(): number;
  set Value(value: number);
}
export interface Slider {
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** A scroll bar that stands alone.
 * @see https://docs.wxwidgets.org/3.2/classwx_scroll_bar.html */
export declare class ScrollBar extends Control {
  private readonly $ScrollBar;
  /** A scroll bar that stands alone. It scrolls nothing by itself: handle `EVT_SCROLL`.
   * @see https://docs.wxwidgets.org/3.2/classwx_scroll_bar.html#a8c38e80a7c369efa77ed166f01d6d86c */
  constructor();
  /** A scroll bar that stands alone. It scrolls nothing by itself: handle `EVT_SCROLL`.
   * @see https://docs.wxwidgets.org/3.2/classwx_scroll_bar.html#a5914fbd50ef3b1d841d72d51d73cf9f4 */
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A scroll bar that stands alone. It scrolls nothing by itself: handle `EVT_SCROLL`.
   * @see https://docs.wxwidgets.org/3.2/classwx_scroll_bar.html#a5914fbd50ef3b1d841d72d51d73cf9f4 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'validator', 'name']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_scroll_bar.html#a7a677f2a9d40b7aaa5a25cf72123a56f */
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_scroll_bar.html#a7a677f2a9d40b7aaa5a25cf72123a56f */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scroll_bar.html#a73cc6321e449b38f7cb046d01c050906 */
  GetPageSize(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scroll_bar.html#ac3eea76f60819a11a6c1724b41d4e252 */
  GetRange(): number;
  /** In the units of `SetScrollbar`, at the thumb's start.
   * @see https://docs.wxwidgets.org/3.2/classwx_scroll_bar.html#a0e64a467c152f98968d6fc4aa2db5f76 */
  GetThumbPosition(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scroll_bar.html#a3598f69999bddfbd3a27f27329bbb7c6 */
  GetThumbSize(): number;
  /** All in units of your choosing. The position runs from 0 to `range - thumbSize`.
   * @see https://docs.wxwidgets.org/3.2/classwx_scroll_bar.html#ae69c239fd6af4ebcabf46efa9fc5092e */
  SetScrollbar(position: number, thumbSize: number, range: number, pageSize: number, refresh?: boolean | 0 | 1): void;
  /** All in units of your choosing. The window does not scroll by itself: handle `EVT_SCROLLWIN`, or use a `ScrolledWindow`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#aa842d59529f873683e55cd8392ec46e9 */
  SetScrollbar(orientation: number, position: number, thumbSize: number, range: number, refresh?: boolean | 0 | 1): void;
  /** All in units of your choosing. The position runs from 0 to `range - thumbSize`.
   * @see https://docs.wxwidgets.org/3.2/classwx_scroll_bar.html#ae69c239fd6af4ebcabf46efa9fc5092e */
  SetScrollbar(...args: rt.Keywords<{ position: number; thumbSize: number; range: number; pageSize: number; refresh?: boolean | 0 | 1 }, ['position', 'thumbSize', 'range', 'pageSize', 'refresh']>): void;
  /** All in units of your choosing. The window does not scroll by itself: handle `EVT_SCROLLWIN`, or use a `ScrolledWindow`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#aa842d59529f873683e55cd8392ec46e9 */
  SetScrollbar(...args: rt.Keywords<{ orientation: number; position: number; thumbSize: number; range: number; refresh?: boolean | 0 | 1 }, ['orientation', 'position', 'thumbSize', 'range', 'refresh']>): void;
  SetScrollbar(...none: never): void;
  SetScrollbar<A extends unknown[]>(...args: rt.Explained<A, { orientation: number; position: number; thumbSize: number; range: number; refresh?: boolean | 0 | 1 }, ['orientation', 'position', 'thumbSize', 'range', 'refresh'], 'position' | 'thumbSize' | 'range' | 'pageSize' | 'refresh' | 'orientation'>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scroll_bar.html#a5b85120679908098649436a80805e772 */
  SetThumbPosition(viewStart: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scroll_bar.html#a5b85120679908098649436a80805e772 */
  SetThumbPosition(...args: rt.Keywords<{ viewStart: number }, ['viewStart']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scroll_bar.html#aa4634a4ee19616b303cec0db2f96ad44 */
  IsVertical(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scroll_bar.html#a73cc6321e449b38f7cb046d01c050906 */
  get PageSize(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scroll_bar.html#ac3eea76f60819a11a6c1724b41d4e252 */
  get Range(): number;
  /** In the units of `SetScrollbar`, at the thumb's start.
   * @see https://docs.wxwidgets.org/3.2/classwx_scroll_bar.html#a0e64a467c152f98968d6fc4aa2db5f76 */
  get ThumbPosition(): number;
  set ThumbPosition(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_scroll_bar.html#a3598f69999bddfbd3a27f27329bbb7c6 */
  get ThumbSize(): number;
}
export interface ScrollBar {
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** A slider or scroll bar has moved.
 * @see https://docs.wxwidgets.org/3.2/classwx_scroll_event.html */
export declare class ScrollEvent extends CommandEvent {
  private readonly $ScrollEvent;
  /** A slider or scroll bar has moved.
   * @see https://docs.wxwidgets.org/3.2/classwx_scroll_event.html#ae35cec826a78ebf7a53d1a0f4be3044e */
  constructor(commandType?: number, id?: number, pos?: number, orientation?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A slider or scroll bar has moved.
   * @see https://docs.wxwidgets.org/3.2/classwx_scroll_event.html#ae35cec826a78ebf7a53d1a0f4be3044e */
  constructor(...args: rt.KeywordsAnywhere<{ commandType?: number; id?: number; pos?: number; orientation?: number }, ['commandType', 'id', 'pos', 'orientation']>);
  /** `wx.HORIZONTAL` or `wx.VERTICAL`.
   * @see https://docs.wxwidgets.org/3.2/classwx_scroll_event.html#a8be98254dc58119e1e08d819034f86a2 */
  GetOrientation(): number;
  /** The control's new value, not a pixel.
   * @see https://docs.wxwidgets.org/3.2/classwx_scroll_event.html#a84e3dd8a0a47dbe0d49d55442900f495 */
  GetPosition(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scroll_event.html#acbe59c387a80ef7b98f9c0f2308e7ab5 */
  SetOrientation(orient: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scroll_event.html#acbe59c387a80ef7b98f9c0f2308e7ab5 */
  SetOrientation(...args: rt.Keywords<{ orient: number }, ['orient']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scroll_event.html#a89ec1c45caac5f2548ad7875124e5a6b */
  SetPosition(pos: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scroll_event.html#a89ec1c45caac5f2548ad7875124e5a6b */
  SetPosition(...args: rt.Keywords<{ pos: number }, ['pos']>): void;
  /** `wx.HORIZONTAL` or `wx.VERTICAL`.
   * @see https://docs.wxwidgets.org/3.2/classwx_scroll_event.html#a8be98254dc58119e1e08d819034f86a2 */
  get Orientation(): number;
  set Orientation(value: number);
  /** The control's new value, not a pixel.
   * @see https://docs.wxwidgets.org/3.2/classwx_scroll_event.html#a84e3dd8a0a47dbe0d49d55442900f495 */
  get Position(): number;
  set Position(value: number);
}

