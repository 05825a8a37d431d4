// Generated from swig/interfaces/core/buffered_dc.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { MemoryDC } from './window_dc.js';
import { PaintDC } from './window_dc.js';
import { DC } from './dc.js';

export declare const BUFFER_VIRTUAL_AREA: number;
export declare const BUFFER_CLIENT_AREA: number;
export declare const BUFFER_USES_SHARED_BUFFER: number;

/** Draws on a bitmap, and copies that to another DC when it ends. A window also gets what has been drawn at idle time.
 * @see https://docs.wxwidgets.org/3.2/classwx_buffered_d_c.html */
export declare class BufferedDC extends MemoryDC {
  private readonly $BufferedDC;
  constructor();
  constructor(dc: wx.DC, area: rt.SizeLike | rt.NumberArray, style?: number);
  constructor(dc: wx.DC | null, buffer?: wx.Bitmap | null, style?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ dc: wx.DC; area: rt.SizeLike | rt.NumberArray; style?: number }, ['dc', 'area', 'style']> | rt.KeywordsByCount<{ dc: wx.DC | null; buffer?: wx.Bitmap | null; style?: number }, ['dc', 'buffer', 'style']>>);
  GetStyle(): number;
  UnMask(): void;
  Init(dc: wx.DC, area: rt.SizeLike | rt.NumberArray, style?: number): void;
  Init(dc: wx.DC | null, buffer?: wx.Bitmap | null, style?: number): void;
  Init(...args: rt.Keywords<{ dc: wx.DC; area: rt.SizeLike | rt.NumberArray; style?: number }, ['dc', 'area', 'style']>): void;
  Init(...args: rt.Keywords<{ dc: wx.DC | null; buffer?: wx.Bitmap | null; style?: number }, ['dc', 'buffer', 'style']>): void;
  Init(...none: never): void;
  Init<A extends unknown[]>(...args: rt.Explained<A, { dc: wx.DC | null; buffer?: wx.Bitmap | null; style?: number }, ['dc', 'buffer', 'style'], 'dc' | 'area' | 'style' | 'buffer'>): void;
  SetStyle(style: number): void;
  SetStyle(...args: rt.Keywords<{ style: number }, ['style']>): void;
  get Style(): number;
  set Style(value: number);
}

/** A PaintDC that draws on a bitmap first.
 * @see https://docs.wxwidgets.org/3.2/classwx_buffered_paint_d_c.html */
export declare class BufferedPaintDC extends BufferedDC {
  private readonly $BufferedPaintDC;
  constructor(window: wx.Window, buffer: wx.Bitmap, style?: number);
  constructor(window: wx.Window, style?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ window: wx.Window; buffer: wx.Bitmap; style?: number }, ['window', 'buffer', 'style']> | rt.KeywordsByCount<{ window: wx.Window; style?: number }, ['window', 'style']>>);
}

/** A PaintDC that has a buffer only where the platform lacks one. The window needs wx.BG_STYLE_PAINT.
 * @see https://docs.wxwidgets.org/3.2/classwx_auto_buffered_paint_d_c.html */
export declare class AutoBufferedPaintDC extends PaintDC {
  private readonly $AutoBufferedPaintDC;
  constructor(window: wx.Window);
  constructor(...args: rt.Keywords<{ window: wx.Window }, ['window']>);
}

/** Draws on another DC with x and y exchanged.
 * @see https://docs.wxwidgets.org/3.2/classwx_mirror_d_c.html */
export declare class MirrorDC extends DC {
  private readonly $MirrorDC;
  constructor(dc: wx.DC, mirror: boolean | 0 | 1);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ dc: wx.DC; mirror: boolean | 0 | 1 }, ['dc', 'mirror']>);
}

/** Clips a DC until it is disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_d_c_clipper.html */
export declare class DCClipper extends rt.Wrapper {
  private readonly $DCClipper;
  constructor(dc: wx.DC, region: wx.Region);
  constructor(dc: wx.DC, rect: rt.RectLike | rt.NumberArray);
  constructor(dc: wx.DC, x: number, y: number, w: number, h: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ dc: wx.DC; region: wx.Region }, ['dc', 'region']> | rt.KeywordsByCount<{ dc: wx.DC; rect: rt.RectLike | rt.NumberArray }, ['dc', 'rect']> | rt.KeywordsByCount<{ dc: wx.DC; x: number; y: number; w: number; h: number }, ['dc', 'x', 'y', 'w', 'h']>>);
}

/** Changes a DC's pen until it is disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_d_c_pen_changer.html */
export declare class DCPenChanger extends rt.Wrapper {
  private readonly $DCPenChanger;
  constructor(dc: wx.DC, pen: wx.Pen);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ dc: wx.DC; pen: wx.Pen }, ['dc', 'pen']>);
}

/** Changes a DC's brush until it is disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_d_c_brush_changer.html */
export declare class DCBrushChanger extends rt.Wrapper {
  private readonly $DCBrushChanger;
  constructor(dc: wx.DC, brush: wx.Brush);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ dc: wx.DC; brush: wx.Brush }, ['dc', 'brush']>);
}

/** Changes a DC's font until it is disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_d_c_font_changer.html */
export declare class DCFontChanger extends rt.Wrapper {
  private readonly $DCFontChanger;
  constructor(dc: wx.DC);
  constructor(dc: wx.DC, font: wx.Font);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ dc: wx.DC }, ['dc']> | rt.KeywordsByCount<{ dc: wx.DC; font: wx.Font }, ['dc', 'font']>>);
  Set(font: wx.Font): void;
  Set(...args: rt.Keywords<{ font: wx.Font }, ['font']>): void;
}

/** Changes a DC's text colour until it is disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_d_c_text_colour_changer.html */
export declare class DCTextColourChanger extends rt.Wrapper {
  private readonly $DCTextColourChanger;
  constructor(dc: wx.DC);
  constructor(dc: wx.DC, col: rt.ColourLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ dc: wx.DC }, ['dc']> | rt.KeywordsByCount<{ dc: wx.DC; col: rt.ColourLike | rt.NumberArray }, ['dc', 'col']>>);
  Set(col: rt.ColourLike | rt.NumberArray): void;
  Set(...args: rt.Keywords<{ col: rt.ColourLike | rt.NumberArray }, ['col']>): void;
}

/** Changes the colour behind a DC's text until it is disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_d_c_text_bg_colour_changer.html */
export declare class DCTextBgColourChanger extends rt.Wrapper {
  private readonly $DCTextBgColourChanger;
  constructor(dc: wx.DC);
  constructor(dc: wx.DC, col: rt.ColourLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ dc: wx.DC }, ['dc']> | rt.KeywordsByCount<{ dc: wx.DC; col: rt.ColourLike | rt.NumberArray }, ['dc', 'col']>>);
  Set(col: rt.ColourLike | rt.NumberArray): void;
  Set(...args: rt.Keywords<{ col: rt.ColourLike | rt.NumberArray }, ['col']>): void;
}

/** Changes whether a DC's text has a background until it is disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_d_c_text_bg_mode_changer.html */
export declare class DCTextBgModeChanger extends rt.Wrapper {
  private readonly $DCTextBgModeChanger;
  constructor(dc: wx.DC);
  constructor(dc: wx.DC, mode: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ dc: wx.DC }, ['dc']> | rt.KeywordsByCount<{ dc: wx.DC; mode: number }, ['dc', 'mode']>>);
  Set(mode: number): void;
  Set(...args: rt.Keywords<{ mode: number }, ['mode']>): void;
}

/** Remembers what is under a temporary drawing, such as a rubber band. It ends with the window that it was used on.
 * @see https://docs.wxwidgets.org/3.2/classwx_overlay.html */
export declare class Overlay extends rt.Wrapper {
  private readonly $Overlay;
  constructor();
  Reset(): void;
}

/** Joins an Overlay to a DC until it is disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_d_c_overlay.html */
export declare class DCOverlay extends rt.Wrapper {
  private readonly $DCOverlay;
  constructor(overlay: wx.Overlay, dc: wx.DC, x: number, y: number, width: number, height: number);
  constructor(overlay: wx.Overlay, dc: wx.DC);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ overlay: wx.Overlay; dc: wx.DC; x: number; y: number; width: number; height: number }, ['overlay', 'dc', 'x', 'y', 'width', 'height']> | rt.KeywordsByCount<{ overlay: wx.Overlay; dc: wx.DC }, ['overlay', 'dc']>>);
  Clear(): void;
}

export declare function AutoBufferedPaintDCFactory(window: wx.Window): wx.DC;
export declare function AutoBufferedPaintDCFactory(...args: rt.Keywords<{ window: wx.Window }, ['window']>): wx.DC;
