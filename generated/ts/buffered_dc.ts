// Generated from swig/interfaces/core/buffered_dc.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { MemoryDC } from './window_dc.js';
import { PaintDC } from './window_dc.js';
import { DC } from './dc.js';

const m = rt.linkTable(11);
const { numbers: n, strings: s } = rt.constants('buffered_dc');

export const BUFFER_VIRTUAL_AREA: number = n[0]!;
export const BUFFER_CLIENT_AREA: number = n[1]!;
export const BUFFER_USES_SHARED_BUFFER: number = n[2]!;

/** Draws on a bitmap, and copies that to another DC when it ends. A window also gets what has been drawn at idle time.
 * @see https://docs.wxwidgets.org/3.2/classwx_buffered_d_c.html */
export class BufferedDC extends MemoryDC {
  declare private readonly $BufferedDC: never;
  constructor();
  constructor(dc: wx.DC, area: rt.SizeLike | rt.NumberArray, style?: number);
  constructor(dc: wx.DC | null, buffer?: wx.Bitmap | null, style?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ dc: wx.DC; area: rt.SizeLike | rt.NumberArray; style?: number }, ['dc', 'area', 'style']> | rt.KeywordsByCount<{ dc: wx.DC | null; buffer?: wx.Bitmap | null; style?: number }, ['dc', 'buffer', 'style']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of BufferedDC.
  GetStyle(): number;
  GetStyle(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'BufferedDC.GetStyle', ['int'])(this, a); }
  UnMask(): void;
  UnMask(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'BufferedDC.UnMask', ['void'])(this, a); }
  Init(dc: wx.DC, area: rt.SizeLike | rt.NumberArray, style?: number): void;
  Init(dc: wx.DC | null, buffer?: wx.Bitmap | null, style?: number): void;
  Init(...args: rt.Keywords<{ dc: wx.DC; area: rt.SizeLike | rt.NumberArray; style?: number }, ['dc', 'area', 'style']>): void;
  Init(...args: rt.Keywords<{ dc: wx.DC | null; buffer?: wx.Bitmap | null; style?: number }, ['dc', 'buffer', 'style']>): void;
  Init(...none: never): void;
  Init<A extends unknown[]>(...args: rt.Explained<A, { dc: wx.DC | null; buffer?: wx.Bitmap | null; style?: number }, ['dc', 'buffer', 'style'], 'dc' | 'area' | 'style' | 'buffer'>): void;
  Init(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'BufferedDC.Init', ['void dc:DC area:Size style=int', 'void dc:DC? buffer=Bitmap? style=int'])(this, a); }
  SetStyle(style: number): void;
  SetStyle(...args: rt.Keywords<{ style: number }, ['style']>): void;
  SetStyle(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'BufferedDC.SetStyle', ['void style:int'])(this, a); }
  get Style(): number { return this.GetStyle(); }
  set Style(value: number) { this.SetStyle(value as never); }
}
rt.define(BufferedDC, 'BufferedDC', () => ({ scoped: true, constructors: ['void', 'void dc:DC area:Size style=int', 'void dc:DC? buffer=Bitmap? style=int'], virtuals: [] }));

/** A PaintDC that draws on a bitmap first.
 * @see https://docs.wxwidgets.org/3.2/classwx_buffered_paint_d_c.html */
export class BufferedPaintDC extends BufferedDC {
  declare private readonly $BufferedPaintDC: never;
  constructor(window: wx.Window, buffer: wx.Bitmap, style?: number);
  constructor(window: wx.Window, style?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ window: wx.Window; buffer: wx.Bitmap; style?: number }, ['window', 'buffer', 'style']> | rt.KeywordsByCount<{ window: wx.Window; style?: number }, ['window', 'style']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of BufferedPaintDC.
}
rt.define(BufferedPaintDC, 'BufferedPaintDC', () => ({ scoped: true, constructors: ['void window:Window buffer:Bitmap style=int', 'void window:Window style=int'], virtuals: [] }));

/** A PaintDC that has a buffer only where the platform lacks one. The window needs wx.BG_STYLE_PAINT.
 * @see https://docs.wxwidgets.org/3.2/classwx_auto_buffered_paint_d_c.html */
export class AutoBufferedPaintDC extends PaintDC {
  declare private readonly $AutoBufferedPaintDC: never;
  constructor(window: wx.Window);
  constructor(...args: rt.Keywords<{ window: wx.Window }, ['window']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of AutoBufferedPaintDC.
}
rt.define(AutoBufferedPaintDC, 'AutoBufferedPaintDC', () => ({ scoped: true, constructors: ['void window:Window'], virtuals: [] }));

/** Draws on another DC with x and y exchanged.
 * @see https://docs.wxwidgets.org/3.2/classwx_mirror_d_c.html */
export class MirrorDC extends DC {
  declare private readonly $MirrorDC: never;
  constructor(dc: wx.DC, mirror: boolean | 0 | 1);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ dc: wx.DC; mirror: boolean | 0 | 1 }, ['dc', 'mirror']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of MirrorDC.
}
rt.define(MirrorDC, 'MirrorDC', () => ({ scoped: true, constructors: ['void dc:DC mirror:bool'], virtuals: [] }));

/** Clips a DC until it is disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_d_c_clipper.html */
export class DCClipper extends rt.Wrapper {
  declare private readonly $DCClipper: never;
  constructor(dc: wx.DC, region: wx.Region);
  constructor(dc: wx.DC, rect: rt.RectLike | rt.NumberArray);
  constructor(dc: wx.DC, x: number, y: number, w: number, h: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ dc: wx.DC; region: wx.Region }, ['dc', 'region']> | rt.KeywordsByCount<{ dc: wx.DC; rect: rt.RectLike | rt.NumberArray }, ['dc', 'rect']> | rt.KeywordsByCount<{ dc: wx.DC; x: number; y: number; w: number; h: number }, ['dc', 'x', 'y', 'w', 'h']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of DCClipper.
}
rt.define(DCClipper, 'DCClipper', () => ({ scoped: true, constructors: ['void dc:DC region:Region', 'void dc:DC rect:Rect', 'void dc:DC x:int y:int w:int h:int'], virtuals: [] }));

/** Changes a DC's pen until it is disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_d_c_pen_changer.html */
export class DCPenChanger extends rt.Wrapper {
  declare private readonly $DCPenChanger: never;
  constructor(dc: wx.DC, pen: wx.Pen);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ dc: wx.DC; pen: wx.Pen }, ['dc', 'pen']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of DCPenChanger.
}
rt.define(DCPenChanger, 'DCPenChanger', () => ({ scoped: true, constructors: ['void dc:DC pen:Pen'], virtuals: [] }));

/** Changes a DC's brush until it is disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_d_c_brush_changer.html */
export class DCBrushChanger extends rt.Wrapper {
  declare private readonly $DCBrushChanger: never;
  constructor(dc: wx.DC, brush: wx.Brush);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ dc: wx.DC; brush: wx.Brush }, ['dc', 'brush']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of DCBrushChanger.
}
rt.define(DCBrushChanger, 'DCBrushChanger', () => ({ scoped: true, constructors: ['void dc:DC brush:Brush'], virtuals: [] }));

/** Changes a DC's font until it is disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_d_c_font_changer.html */
export class DCFontChanger extends rt.Wrapper {
  declare private readonly $DCFontChanger: never;
  constructor(dc: wx.DC);
  constructor(dc: wx.DC, font: wx.Font);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ dc: wx.DC }, ['dc']> | rt.KeywordsByCount<{ dc: wx.DC; font: wx.Font }, ['dc', 'font']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of DCFontChanger.
  Set(font: wx.Font): void;
  Set(...args: rt.Keywords<{ font: wx.Font }, ['font']>): void;
  Set(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'DCFontChanger.Set', ['void font:Font'])(this, a); }
}
rt.define(DCFontChanger, 'DCFontChanger', () => ({ scoped: true, constructors: ['void dc:DC', 'void dc:DC font:Font'], virtuals: [] }));

/** Changes a DC's text colour until it is disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_d_c_text_colour_changer.html */
export class DCTextColourChanger extends rt.Wrapper {
  declare private readonly $DCTextColourChanger: never;
  constructor(dc: wx.DC);
  constructor(dc: wx.DC, col: rt.ColourLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ dc: wx.DC }, ['dc']> | rt.KeywordsByCount<{ dc: wx.DC; col: rt.ColourLike | rt.NumberArray }, ['dc', 'col']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of DCTextColourChanger.
  Set(col: rt.ColourLike | rt.NumberArray): void;
  Set(...args: rt.Keywords<{ col: rt.ColourLike | rt.NumberArray }, ['col']>): void;
  Set(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'DCTextColourChanger.Set', ['void col:Colour'])(this, a); }
}
rt.define(DCTextColourChanger, 'DCTextColourChanger', () => ({ scoped: true, constructors: ['void dc:DC', 'void dc:DC col:Colour'], virtuals: [] }));

/** Changes the colour behind a DC's text until it is disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_d_c_text_bg_colour_changer.html */
export class DCTextBgColourChanger extends rt.Wrapper {
  declare private readonly $DCTextBgColourChanger: never;
  constructor(dc: wx.DC);
  constructor(dc: wx.DC, col: rt.ColourLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ dc: wx.DC }, ['dc']> | rt.KeywordsByCount<{ dc: wx.DC; col: rt.ColourLike | rt.NumberArray }, ['dc', 'col']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of DCTextBgColourChanger.
  Set(col: rt.ColourLike | rt.NumberArray): void;
  Set(...args: rt.Keywords<{ col: rt.ColourLike | rt.NumberArray }, ['col']>): void;
  Set(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'DCTextBgColourChanger.Set', ['void col:Colour'])(this, a); }
}
rt.define(DCTextBgColourChanger, 'DCTextBgColourChanger', () => ({ scoped: true, constructors: ['void dc:DC', 'void dc:DC col:Colour'], virtuals: [] }));

/** Changes whether a DC's text has a background until it is disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_d_c_text_bg_mode_changer.html */
export class DCTextBgModeChanger extends rt.Wrapper {
  declare private readonly $DCTextBgModeChanger: never;
  constructor(dc: wx.DC);
  constructor(dc: wx.DC, mode: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ dc: wx.DC }, ['dc']> | rt.KeywordsByCount<{ dc: wx.DC; mode: number }, ['dc', 'mode']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of DCTextBgModeChanger.
  Set(mode: number): void;
  Set(...args: rt.Keywords<{ mode: number }, ['mode']>): void;
  Set(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'DCTextBgModeChanger.Set', ['void mode:int'])(this, a); }
}
rt.define(DCTextBgModeChanger, 'DCTextBgModeChanger', () => ({ scoped: true, constructors: ['void dc:DC', 'void dc:DC mode:int'], virtuals: [] }));

/** Remembers what is under a temporary drawing, such as a rubber band. It ends with the window that it was used on.
 * @see https://docs.wxwidgets.org/3.2/classwx_overlay.html */
export class Overlay extends rt.Wrapper {
  declare private readonly $Overlay: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of Overlay.
  Reset(): void;
  Reset(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'Overlay.Reset', ['void'])(this, a); }
}
rt.define(Overlay, 'Overlay', () => ({ constructors: ['void'], virtuals: [] }));

/** Joins an Overlay to a DC until it is disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_d_c_overlay.html */
export class DCOverlay extends rt.Wrapper {
  declare private readonly $DCOverlay: never;
  constructor(overlay: wx.Overlay, dc: wx.DC, x: number, y: number, width: number, height: number);
  constructor(overlay: wx.Overlay, dc: wx.DC);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ overlay: wx.Overlay; dc: wx.DC; x: number; y: number; width: number; height: number }, ['overlay', 'dc', 'x', 'y', 'width', 'height']> | rt.KeywordsByCount<{ overlay: wx.Overlay; dc: wx.DC }, ['overlay', 'dc']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of DCOverlay.
  Clear(): void;
  Clear(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'DCOverlay.Clear', ['void'])(this, a); }
}
rt.define(DCOverlay, 'DCOverlay', () => ({ scoped: true, constructors: ['void overlay:Overlay dc:DC x:int y:int width:int height:int', 'void overlay:Overlay dc:DC'], virtuals: [] }));

export function AutoBufferedPaintDCFactory(window: wx.Window): wx.DC;
export function AutoBufferedPaintDCFactory(...args: rt.Keywords<{ window: wx.Window }, ['window']>): wx.DC;
export function AutoBufferedPaintDCFactory(...a: unknown[]): unknown { return m[10] ? m[10](null, a) : rt.link(m, 10, 'AutoBufferedPaintDCFactory', ['DC window:Window'], { static: true })(null, a); }
