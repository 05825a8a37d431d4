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
  constructor();
  constructor(parent: wx.Window, id?: number, value?: number, minValue?: number, maxValue?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; value?: number; minValue?: number; maxValue?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'minValue', 'maxValue', 'pos', 'size', 'style', 'validator', 'name']>);
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  ClearSel(): void;
  ClearTicks(): void;
  Create(parent: wx.Window, id?: number, value?: number, minValue?: number, maxValue?: number, point?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; value?: number; minValue?: number; maxValue?: number; point?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'minValue', 'maxValue', 'point', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; value?: number; minValue?: number; maxValue?: number; point?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'minValue', 'maxValue', 'point', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  GetLineSize(): number;
  GetMax(): number;
  GetMin(): number;
  GetPageSize(): number;
  GetSelEnd(): number;
  GetSelStart(): number;
  GetThumbLength(): number;
  GetTickFreq(): number;
  GetValue(): number;
  SetLineSize(lineSize: number): void;
  SetLineSize(...args: rt.Keywords<{ lineSize: number }, ['lineSize']>): void;
  SetMin(minValue: number): void;
  SetMin(...args: rt.Keywords<{ minValue: number }, ['minValue']>): void;
  SetMax(maxValue: number): void;
  SetMax(...args: rt.Keywords<{ maxValue: number }, ['maxValue']>): void;
  SetPageSize(pageSize: number): void;
  SetPageSize(...args: rt.Keywords<{ pageSize: number }, ['pageSize']>): void;
  SetRange(minValue: number, maxValue: number): void;
  SetRange(...args: rt.Keywords<{ minValue: number; maxValue: number }, ['minValue', 'maxValue']>): void;
  SetRange(...none: never): void;
  SetRange(...none: never): void;
  SetRange<A extends unknown[]>(...args: rt.Explained<A, { minValue: number; maxValue: number }, ['minValue', 'maxValue']>): void;
  SetSelection(startPos: number, endPos: number): void;
  SetSelection(...args: rt.Keywords<{ startPos: number; endPos: number }, ['startPos', 'endPos']>): void;
  SetSelection(...none: never): void;
  SetSelection(...none: never): void;
  SetSelection<A extends unknown[]>(...args: rt.Explained<A, { startPos: number; endPos: number }, ['startPos', 'endPos']>): void;
  SetThumbLength(len: number): void;
  SetThumbLength(...args: rt.Keywords<{ len: number }, ['len']>): void;
  SetTick(tickPos: number): void;
  SetTick(...args: rt.Keywords<{ tickPos: number }, ['tickPos']>): void;
  SetTickFreq(freq: number): void;
  SetTickFreq(...args: rt.Keywords<{ freq: number }, ['freq']>): void;
  SetValue(value: number): void;
  SetValue(...args: rt.Keywords<{ value: number }, ['value']>): void;
  GetRange(): [number, number];
  get LineSize(): number;
  set LineSize(value: number);
  get Max(): number;
  set Max(value: number);
  get Min(): number;
  set Min(value: number);
  get PageSize(): number;
  set PageSize(value: number);
  get Range(): [number, number];
  get SelEnd(): number;
  get SelStart(): number;
  get ThumbLength(): number;
  set ThumbLength(value: number);
  get TickFreq(): number;
  set TickFreq(value: number);
  get Value(): number;
  set Value(value: number);
}
export interface Slider {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** A scroll bar that stands alone.
 * @see https://docs.wxwidgets.org/3.2/classwx_scroll_bar.html */
export declare class ScrollBar extends Control {
  private readonly $ScrollBar;
  constructor();
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'validator', 'name']>);
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  GetPageSize(): number;
  GetRange(): number;
  GetThumbPosition(): number;
  GetThumbSize(): number;
  SetScrollbar(position: number, thumbSize: number, range: number, pageSize: number, refresh?: boolean | 0 | 1): void;
  SetScrollbar(orientation: number, position: number, thumbSize: number, range: number, refresh?: boolean | 0 | 1): void;
  SetScrollbar(...args: rt.Keywords<{ position: number; thumbSize: number; range: number; pageSize: number; refresh?: boolean | 0 | 1 }, ['position', 'thumbSize', 'range', 'pageSize', 'refresh']>): void;
  SetScrollbar(...args: rt.Keywords<{ orientation: number; position: number; thumbSize: number; range: number; refresh?: boolean | 0 | 1 }, ['orientation', 'position', 'thumbSize', 'range', 'refresh']>): void;
  SetScrollbar(...none: never): void;
  SetScrollbar<A extends unknown[]>(...args: rt.Explained<A, { orientation: number; position: number; thumbSize: number; range: number; refresh?: boolean | 0 | 1 }, ['orientation', 'position', 'thumbSize', 'range', 'refresh'], 'position' | 'thumbSize' | 'range' | 'pageSize' | 'refresh' | 'orientation'>): void;
  SetThumbPosition(viewStart: number): void;
  SetThumbPosition(...args: rt.Keywords<{ viewStart: number }, ['viewStart']>): void;
  IsVertical(): boolean;
  get PageSize(): number;
  get Range(): number;
  get ThumbPosition(): number;
  set ThumbPosition(value: number);
  get ThumbSize(): number;
}
export interface ScrollBar {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** A slider or scroll bar has moved.
 * @see https://docs.wxwidgets.org/3.2/classwx_scroll_event.html */
export declare class ScrollEvent extends CommandEvent {
  private readonly $ScrollEvent;
  constructor(commandType?: number, id?: number, pos?: number, orientation?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ commandType?: number; id?: number; pos?: number; orientation?: number }, ['commandType', 'id', 'pos', 'orientation']>);
  GetOrientation(): number;
  GetPosition(): number;
  SetOrientation(orient: number): void;
  SetOrientation(...args: rt.Keywords<{ orient: number }, ['orient']>): void;
  SetPosition(pos: number): void;
  SetPosition(...args: rt.Keywords<{ pos: number }, ['pos']>): void;
  get Orientation(): number;
  set Orientation(value: number);
  get Position(): number;
  set Position(value: number);
}

