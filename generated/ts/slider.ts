// Generated from swig/interfaces/core/slider.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Control } from './control.js';
import { CommandEvent } from './event.js';

const m = rt.linkTable(37);
const { numbers: n, strings: s } = rt.constants('slider');

export const SL_HORIZONTAL: number = n[0]!;
export const SL_VERTICAL: number = n[1]!;
export const SL_TICKS: number = n[2]!;
export const SL_AUTOTICKS: number = n[3]!;
export const SL_LEFT: number = n[4]!;
export const SL_TOP: number = n[5]!;
export const SL_RIGHT: number = n[6]!;
export const SL_BOTTOM: number = n[7]!;
export const SL_BOTH: number = n[8]!;
export const SL_SELRANGE: number = n[9]!;
export const SL_INVERSE: number = n[10]!;
export const SL_MIN_MAX_LABELS: number = n[11]!;
export const SL_VALUE_LABEL: number = n[12]!;
export const SL_LABELS: number = n[13]!;
export const wxEVT_COMMAND_SLIDER_UPDATED: number = n[14]!;
export const wxEVT_COMMAND_SCROLLBAR_UPDATED: number = n[15]!;
export const ScrollBarNameStr: string = s[0]!;
export const SliderNameStr: string = s[1]!;
export const EVT_COMMAND_SCROLL: rt.PyEventBinder<wx.ScrollEvent> = rt.binder('EVT_COMMAND_SCROLL', [n[16]!, n[17]!, n[18]!, n[19]!, n[20]!, n[21]!, n[22]!, n[23]!, n[24]!], 1);
export const EVT_COMMAND_SCROLL_BOTTOM: rt.PyEventBinder<wx.ScrollEvent> = rt.binder('EVT_COMMAND_SCROLL_BOTTOM', [n[17]!], 1);
export const EVT_COMMAND_SCROLL_CHANGED: rt.PyEventBinder<wx.ScrollEvent> = rt.binder('EVT_COMMAND_SCROLL_CHANGED', [n[24]!], 1);
export const EVT_COMMAND_SCROLL_ENDSCROLL: rt.PyEventBinder<wx.ScrollEvent> = rt.binder('EVT_COMMAND_SCROLL_ENDSCROLL', [n[24]!], 1);
export const EVT_COMMAND_SCROLL_LINEDOWN: rt.PyEventBinder<wx.ScrollEvent> = rt.binder('EVT_COMMAND_SCROLL_LINEDOWN', [n[19]!], 1);
export const EVT_COMMAND_SCROLL_LINEUP: rt.PyEventBinder<wx.ScrollEvent> = rt.binder('EVT_COMMAND_SCROLL_LINEUP', [n[18]!], 1);
export const EVT_COMMAND_SCROLL_PAGEDOWN: rt.PyEventBinder<wx.ScrollEvent> = rt.binder('EVT_COMMAND_SCROLL_PAGEDOWN', [n[21]!], 1);
export const EVT_COMMAND_SCROLL_PAGEUP: rt.PyEventBinder<wx.ScrollEvent> = rt.binder('EVT_COMMAND_SCROLL_PAGEUP', [n[20]!], 1);
export const EVT_COMMAND_SCROLL_THUMBRELEASE: rt.PyEventBinder<wx.ScrollEvent> = rt.binder('EVT_COMMAND_SCROLL_THUMBRELEASE', [n[23]!], 1);
export const EVT_COMMAND_SCROLL_THUMBTRACK: rt.PyEventBinder<wx.ScrollEvent> = rt.binder('EVT_COMMAND_SCROLL_THUMBTRACK', [n[22]!], 1);
export const EVT_COMMAND_SCROLL_TOP: rt.PyEventBinder<wx.ScrollEvent> = rt.binder('EVT_COMMAND_SCROLL_TOP', [n[16]!], 1);
export const EVT_SCROLL: rt.PyEventBinder<wx.ScrollEvent> = rt.binder('EVT_SCROLL', [n[16]!, n[17]!, n[18]!, n[19]!, n[20]!, n[21]!, n[22]!, n[23]!, n[24]!], 0);
export const wxEVT_SCROLL_BOTTOM: number = n[17]!;
export const EVT_SCROLL_BOTTOM: rt.PyEventBinder<wx.ScrollEvent> = rt.binder('EVT_SCROLL_BOTTOM', [n[17]!], 0);
export const wxEVT_SCROLL_CHANGED: number = n[24]!;
export const EVT_SCROLL_CHANGED: rt.PyEventBinder<wx.ScrollEvent> = rt.binder('EVT_SCROLL_CHANGED', [n[24]!], 0);
export const EVT_SCROLL_ENDSCROLL: rt.PyEventBinder<wx.ScrollEvent> = rt.binder('EVT_SCROLL_ENDSCROLL', [n[24]!], 0);
export const wxEVT_SCROLL_LINEDOWN: number = n[19]!;
export const EVT_SCROLL_LINEDOWN: rt.PyEventBinder<wx.ScrollEvent> = rt.binder('EVT_SCROLL_LINEDOWN', [n[19]!], 0);
export const wxEVT_SCROLL_LINEUP: number = n[18]!;
export const EVT_SCROLL_LINEUP: rt.PyEventBinder<wx.ScrollEvent> = rt.binder('EVT_SCROLL_LINEUP', [n[18]!], 0);
export const wxEVT_SCROLL_PAGEDOWN: number = n[21]!;
export const EVT_SCROLL_PAGEDOWN: rt.PyEventBinder<wx.ScrollEvent> = rt.binder('EVT_SCROLL_PAGEDOWN', [n[21]!], 0);
export const wxEVT_SCROLL_PAGEUP: number = n[20]!;
export const EVT_SCROLL_PAGEUP: rt.PyEventBinder<wx.ScrollEvent> = rt.binder('EVT_SCROLL_PAGEUP', [n[20]!], 0);
export const wxEVT_SCROLL_THUMBRELEASE: number = n[23]!;
export const EVT_SCROLL_THUMBRELEASE: rt.PyEventBinder<wx.ScrollEvent> = rt.binder('EVT_SCROLL_THUMBRELEASE', [n[23]!], 0);
export const wxEVT_SCROLL_THUMBTRACK: number = n[22]!;
export const EVT_SCROLL_THUMBTRACK: rt.PyEventBinder<wx.ScrollEvent> = rt.binder('EVT_SCROLL_THUMBTRACK', [n[22]!], 0);
export const wxEVT_SCROLL_TOP: number = n[16]!;
export const EVT_SCROLL_TOP: rt.PyEventBinder<wx.ScrollEvent> = rt.binder('EVT_SCROLL_TOP', [n[16]!], 0);
export const wxEVT_SLIDER: number = n[25]!;
export const EVT_SLIDER: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_SLIDER', [n[25]!], 1);
export const wxEVT_SCROLLBAR: number = n[26]!;
export const EVT_SCROLLBAR: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_SCROLLBAR', [n[26]!], 1);

/** A handle that the user drags to choose a number in a range.
 * @see https://docs.wxwidgets.org/3.2/classwx_slider.html */
export class Slider extends Control {
  declare private readonly $Slider: never;
  constructor();
  constructor(parent: wx.Window, id?: number, value?: number, minValue?: number, maxValue?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; value?: number; minValue?: number; maxValue?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'minValue', 'maxValue', 'pos', 'size', 'style', 'validator', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  static GetClassDefaultAttributes(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Slider.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
  // The bundle defers the rest of Slider.
  ClearSel(): void;
  ClearSel(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Slider.ClearSel', ['void'])(this, a); }
  ClearTicks(): void;
  ClearTicks(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Slider.ClearTicks', ['void'])(this, a); }
  Create(parent: wx.Window, id?: number, value?: number, minValue?: number, maxValue?: number, point?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; value?: number; minValue?: number; maxValue?: number; point?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'minValue', 'maxValue', 'point', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; value?: number; minValue?: number; maxValue?: number; point?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'minValue', 'maxValue', 'point', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Slider.Create', ['bool parent:Window id=int value=int minValue=int maxValue=int point=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
  GetLineSize(): number;
  GetLineSize(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Slider.GetLineSize', ['int'])(this, a); }
  GetMax(): number;
  GetMax(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Slider.GetMax', ['int'])(this, a); }
  GetMin(): number;
  GetMin(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Slider.GetMin', ['int'])(this, a); }
  GetPageSize(): number;
  GetPageSize(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Slider.GetPageSize', ['int'])(this, a); }
  GetSelEnd(): number;
  GetSelEnd(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'Slider.GetSelEnd', ['int'])(this, a); }
  GetSelStart(): number;
  GetSelStart(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'Slider.GetSelStart', ['int'])(this, a); }
  GetThumbLength(): number;
  GetThumbLength(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'Slider.GetThumbLength', ['int'])(this, a); }
  GetTickFreq(): number;
  GetTickFreq(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'Slider.GetTickFreq', ['int'])(this, a); }
  GetValue(): number;
  GetValue(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'Slider.GetValue', ['int'])(this, a); }
  SetLineSize(lineSize: number): void;
  SetLineSize(...args: rt.Keywords<{ lineSize: number }, ['lineSize']>): void;
  SetLineSize(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'Slider.SetLineSize', ['void lineSize:int'])(this, a); }
  SetMin(minValue: number): void;
  SetMin(...args: rt.Keywords<{ minValue: number }, ['minValue']>): void;
  SetMin(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'Slider.SetMin', ['void minValue:int'])(this, a); }
  SetMax(maxValue: number): void;
  SetMax(...args: rt.Keywords<{ maxValue: number }, ['maxValue']>): void;
  SetMax(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'Slider.SetMax', ['void maxValue:int'])(this, a); }
  SetPageSize(pageSize: number): void;
  SetPageSize(...args: rt.Keywords<{ pageSize: number }, ['pageSize']>): void;
  SetPageSize(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'Slider.SetPageSize', ['void pageSize:int'])(this, a); }
  SetRange(minValue: number, maxValue: number): void;
  SetRange(...args: rt.Keywords<{ minValue: number; maxValue: number }, ['minValue', 'maxValue']>): void;
  SetRange(...none: never): void;
  SetRange(...none: never): void;
  SetRange<A extends unknown[]>(...args: rt.Explained<A, { minValue: number; maxValue: number }, ['minValue', 'maxValue']>): void;
  SetRange(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'Slider.SetRange', ['void minValue:int maxValue:int'])(this, a); }
  SetSelection(startPos: number, endPos: number): void;
  SetSelection(...args: rt.Keywords<{ startPos: number; endPos: number }, ['startPos', 'endPos']>): void;
  SetSelection(...none: never): void;
  SetSelection(...none: never): void;
  SetSelection<A extends unknown[]>(...args: rt.Explained<A, { startPos: number; endPos: number }, ['startPos', 'endPos']>): void;
  SetSelection(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'Slider.SetSelection', ['void startPos:int endPos:int'])(this, a); }
  SetThumbLength(len: number): void;
  SetThumbLength(...args: rt.Keywords<{ len: number }, ['len']>): void;
  SetThumbLength(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'Slider.SetThumbLength', ['void len:int'])(this, a); }
  SetTick(tickPos: number): void;
  SetTick(...args: rt.Keywords<{ tickPos: number }, ['tickPos']>): void;
  SetTick(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'Slider.SetTick', ['void tickPos:int'])(this, a); }
  SetTickFreq(freq: number): void;
  SetTickFreq(...args: rt.Keywords<{ freq: number }, ['freq']>): void;
  SetTickFreq(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'Slider.SetTickFreq', ['void freq:int'])(this, a); }
  SetValue(value: number): void;
  SetValue(...args: rt.Keywords<{ value: number }, ['value']>): void;
  SetValue(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'Slider.SetValue', ['void value:int'])(this, a); }
  GetRange(): [number, number];
  GetRange(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'Slider.GetRange', ['[int,int]'])(this, a); }
  get LineSize(): number { return this.GetLineSize(); }
  set LineSize(value: number) { this.SetLineSize(value as never); }
  get Max(): number { return this.GetMax(); }
  set Max(value: number) { this.SetMax(value as never); }
  get Min(): number { return this.GetMin(); }
  set Min(value: number) { this.SetMin(value as never); }
  get PageSize(): number { return this.GetPageSize(); }
  set PageSize(value: number) { this.SetPageSize(value as never); }
  get Range(): [number, number] { return this.GetRange(); }
  get SelEnd(): number { return this.GetSelEnd(); }
  get SelStart(): number { return this.GetSelStart(); }
  get ThumbLength(): number { return this.GetThumbLength(); }
  set ThumbLength(value: number) { this.SetThumbLength(value as never); }
  get TickFreq(): number { return this.GetTickFreq(); }
  set TickFreq(value: number) { this.SetTickFreq(value as never); }
  get Value(): number { return this.GetValue(); }
  set Value(value: number) { this.SetValue(value as never); }
}
rt.define(Slider, 'Slider', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int value=int minValue=int maxValue=int pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] }));
export interface Slider {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** A scroll bar that stands alone.
 * @see https://docs.wxwidgets.org/3.2/classwx_scroll_bar.html */
export class ScrollBar extends Control {
  declare private readonly $ScrollBar: never;
  constructor();
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'validator', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  static GetClassDefaultAttributes(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'ScrollBar.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
  // The bundle defers the rest of ScrollBar.
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'ScrollBar.Create', ['bool parent:Window id=int pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
  GetPageSize(): number;
  GetPageSize(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'ScrollBar.GetPageSize', ['int'])(this, a); }
  GetRange(): number;
  GetRange(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'ScrollBar.GetRange', ['int'])(this, a); }
  GetThumbPosition(): number;
  GetThumbPosition(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'ScrollBar.GetThumbPosition', ['int'])(this, a); }
  GetThumbSize(): number;
  GetThumbSize(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'ScrollBar.GetThumbSize', ['int'])(this, a); }
  SetScrollbar(position: number, thumbSize: number, range: number, pageSize: number, refresh?: boolean | 0 | 1): void;
  SetScrollbar(orientation: number, position: number, thumbSize: number, range: number, refresh?: boolean | 0 | 1): void;
  SetScrollbar(...args: rt.Keywords<{ position: number; thumbSize: number; range: number; pageSize: number; refresh?: boolean | 0 | 1 }, ['position', 'thumbSize', 'range', 'pageSize', 'refresh']>): void;
  SetScrollbar(...args: rt.Keywords<{ orientation: number; position: number; thumbSize: number; range: number; refresh?: boolean | 0 | 1 }, ['orientation', 'position', 'thumbSize', 'range', 'refresh']>): void;
  SetScrollbar(...none: never): void;
  SetScrollbar<A extends unknown[]>(...args: rt.Explained<A, { orientation: number; position: number; thumbSize: number; range: number; refresh?: boolean | 0 | 1 }, ['orientation', 'position', 'thumbSize', 'range', 'refresh'], 'position' | 'thumbSize' | 'range' | 'pageSize' | 'refresh' | 'orientation'>): void;
  SetScrollbar(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'ScrollBar.SetScrollbar', ['void position:int thumbSize:int range:int pageSize:int refresh=bool', 'Window.SetScrollbar#0@void orientation:int position:int thumbSize:int range:int refresh=bool'])(this, a); }
  SetThumbPosition(viewStart: number): void;
  SetThumbPosition(...args: rt.Keywords<{ viewStart: number }, ['viewStart']>): void;
  SetThumbPosition(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'ScrollBar.SetThumbPosition', ['void viewStart:int'])(this, a); }
  IsVertical(): boolean;
  IsVertical(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'ScrollBar.IsVertical', ['bool'])(this, a); }
  get PageSize(): number { return this.GetPageSize(); }
  get Range(): number { return this.GetRange(); }
  get ThumbPosition(): number { return this.GetThumbPosition(); }
  set ThumbPosition(value: number) { this.SetThumbPosition(value as never); }
  get ThumbSize(): number { return this.GetThumbSize(); }
}
rt.define(ScrollBar, 'ScrollBar', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] }));
export interface ScrollBar {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** A slider or scroll bar has moved.
 * @see https://docs.wxwidgets.org/3.2/classwx_scroll_event.html */
export class ScrollEvent extends CommandEvent {
  declare private readonly $ScrollEvent: never;
  constructor(commandType?: number, id?: number, pos?: number, orientation?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ commandType?: number; id?: number; pos?: number; orientation?: number }, ['commandType', 'id', 'pos', 'orientation']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of ScrollEvent.
  GetOrientation(): number;
  GetOrientation(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'ScrollEvent.GetOrientation', ['int'], { headless: true })(this, a); }
  GetPosition(): number;
  GetPosition(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'ScrollEvent.GetPosition', ['int'], { headless: true })(this, a); }
  SetOrientation(orient: number): void;
  SetOrientation(...args: rt.Keywords<{ orient: number }, ['orient']>): void;
  SetOrientation(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'ScrollEvent.SetOrientation', ['void orient:int'], { headless: true })(this, a); }
  SetPosition(pos: number): void;
  SetPosition(...args: rt.Keywords<{ pos: number }, ['pos']>): void;
  SetPosition(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'ScrollEvent.SetPosition', ['void pos:int'], { headless: true })(this, a); }
  get Orientation(): number { return this.GetOrientation(); }
  set Orientation(value: number) { this.SetOrientation(value as never); }
  get Position(): number { return this.GetPosition(); }
  set Position(value: number) { this.SetPosition(value as never); }
}
rt.define(ScrollEvent, 'ScrollEvent', () => ({ headless: true, constructors: ['void commandType=int id=int pos=int orientation=int'], virtuals: [] }));

