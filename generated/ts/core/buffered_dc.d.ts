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
  /** Draws on a bitmap, and copies that to another DC when it ends. A window also gets what has been drawn at idle time. With null as the DC, it only draws on the bitmap that you give.
   * @see https://docs.wxwidgets.org/3.2/classwx_buffered_d_c.html#adf8f81fe169fb1d3f0e5c9bdbdb1cb2a */
  constructor();
  /** Draws on a bitmap, and copies that to another DC when it ends. A window also gets what has been drawn at idle time. With null as the DC, it only draws on the bitmap that you give.
   * @see https://docs.wxwidgets.org/3.2/classwx_buffered_d_c.html#ae99271390103ee94640a34b19dd4fc05 */
  constructor(dc: wx.DC, area: rt.SizeLike | rt.NumberArray, style?: number);
  /** Draws on a bitmap, and copies that to another DC when it ends. A window also gets what has been drawn at idle time. With null as the DC, it only draws on the bitmap that you give.
   * @see https://docs.wxwidgets.org/3.2/classwx_buffered_d_c.html#ab48701a98774ef960b750f872fcdbdd1 */
  constructor(dc: wx.DC | null, buffer?: wx.Bitmap | null, style?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Draws on a bitmap, and copies that to another DC when it ends. A window also gets what has been drawn at idle time. With null as the DC, it only draws on the bitmap that you give.
   * @see https://docs.wxwidgets.org/3.2/classwx_buffered_d_c.html#ae99271390103ee94640a34b19dd4fc05 */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ dc: wx.DC; area: rt.SizeLike | rt.NumberArray; style?: number }, ['dc', 'area', 'style']> | rt.KeywordsByCount<{ dc: wx.DC | null; buffer?: wx.Bitmap | null; style?: number }, ['dc', 'buffer', 'style']>>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_buffered_d_c.html#a10034cd62c408a0fc082b7138dd5de74 */
  GetStyle(): number;
  /** Copies the buffer to the target now, and lets go of the target.
   * @see https://docs.wxwidgets.org/3.2/classwx_buffered_d_c.html#a6af93506345c418732e857c5551dc30b */
  UnMask(): void;
  /** For one made without arguments; throws the second time.
   * @see https://docs.wxwidgets.org/3.2/classwx_buffered_d_c.html#a9a77fe1f6a944e2140c69f1dbee57ebb */
  Init(dc: wx.DC, area: rt.SizeLike | rt.NumberArray, style?: number): void;
  /** For one made without arguments; throws the second time.
   * @see https://docs.wxwidgets.org/3.2/classwx_buffered_d_c.html#a4023e4947950aa856d84b8d6d99025fa */
  Init(dc: wx.DC | null, buffer?: wx.Bitmap | null, style?: number): void;
  /** For one made without arguments; throws the second time.
   * @see https://docs.wxwidgets.org/3.2/classwx_buffered_d_c.html#a9a77fe1f6a944e2140c69f1dbee57ebb */
  Init(...args: rt.Keywords<{ dc: wx.DC; area: rt.SizeLike | rt.NumberArray; style?: number }, ['dc', 'area', 'style']>): void;
  /** For one made without arguments; throws the second time.
   * @see https://docs.wxwidgets.org/3.2/classwx_buffered_d_c.html#a4023e4947950aa856d84b8d6d99025fa */
  Init(...args: rt.Keywords<{ dc: wx.DC | null; buffer?: wx.Bitmap | null; style?: number }, ['dc', 'buffer', 'style']>): void;
  Init(...none: never): void;
  Init<A extends unknown[]>(...args: rt.Explained<A, { dc: wx.DC | null; buffer?: wx.Bitmap | null; style?: number }, ['dc', 'buffer', 'style'], 'dc' | 'area' | 'style' | 'buffer'>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_buffered_d_c.html#ae64d3425a6dd712da0f22f8ac2a4e8f7 */
  SetStyle(style: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_buffered_d_c.html#ae64d3425a6dd712da0f22f8ac2a4e8f7 */
  SetStyle(...args: rt.Keywords<{ style: number }, ['style']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_buffered_d_c.html#a10034cd62c408a0fc082b7138dd5de74 */
  get Style(): number;
  set Style(value: number);
}

/** A PaintDC that draws on a bitmap first.
 * @see https://docs.wxwidgets.org/3.2/classwx_buffered_paint_d_c.html */
export declare class BufferedPaintDC extends BufferedDC {
  private readonly $BufferedPaintDC;
  /** A PaintDC that draws on a bitmap first. The bitmap reaches the window when the paint handler returns. Start with `Clear`, unless the bitmap is your own finished picture.
   * @see https://docs.wxwidgets.org/3.2/classwx_buffered_paint_d_c.html#a176c15663752a760498faec72c370943 */
  constructor(window: wx.Window, buffer: wx.Bitmap, style?: number);
  /** A PaintDC that draws on a bitmap first. The bitmap reaches the window when the paint handler returns. Start with `Clear`, unless the bitmap is your own finished picture.
   * @see https://docs.wxwidgets.org/3.2/classwx_buffered_paint_d_c.html#a1fb99ae9afce963583629117a9da67b1 */
  constructor(window: wx.Window, style?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A PaintDC that draws on a bitmap first. The bitmap reaches the window when the paint handler returns. Start with `Clear`, unless the bitmap is your own finished picture.
   * @see https://docs.wxwidgets.org/3.2/classwx_buffered_paint_d_c.html#a176c15663752a760498faec72c370943 */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ window: wx.Window; buffer: wx.Bitmap; style?: number }, ['window', 'buffer', 'style']> | rt.KeywordsByCount<{ window: wx.Window; style?: number }, ['window', 'style']>>);
}

/** A PaintDC that has a buffer only where the platform lacks one. The window needs wx.BG_STYLE_PAINT.
 * @see https://docs.wxwidgets.org/3.2/classwx_auto_buffered_paint_d_c.html */
export declare class AutoBufferedPaintDC extends PaintDC {
  private readonly $AutoBufferedPaintDC;
  /** A PaintDC that has a buffer only where the platform lacks one. The window needs wx.BG_STYLE_PAINT. Throws without that style, or outside the paint handler.
   * @see https://docs.wxwidgets.org/3.2/classwx_auto_buffered_paint_d_c.html#a80468adfa451fbec5345ba8c32ae01b1 */
  constructor(window: wx.Window);
  /** A PaintDC that has a buffer only where the platform lacks one. The window needs wx.BG_STYLE_PAINT. Throws without that style, or outside the paint handler.
   * @see https://docs.wxwidgets.org/3.2/classwx_auto_buffered_paint_d_c.html#a80468adfa451fbec5345ba8c32ae01b1 */
  constructor(...args: rt.Keywords<{ window: wx.Window }, ['window']>);
}

/** Draws on another DC with x and y exchanged.
 * @see https://docs.wxwidgets.org/3.2/classwx_mirror_d_c.html */
export declare class MirrorDC extends DC {
  private readonly $MirrorDC;
  /** Draws on another DC with x and y exchanged.
   * @see https://docs.wxwidgets.org/3.2/classwx_mirror_d_c.html#a9d3738dc3c28391d9bdcfaabf7bc1ed4 */
  constructor(dc: wx.DC, mirror: boolean | 0 | 1);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Draws on another DC with x and y exchanged.
   * @see https://docs.wxwidgets.org/3.2/classwx_mirror_d_c.html#a9d3738dc3c28391d9bdcfaabf7bc1ed4 */
  constructor(...args: rt.KeywordsByCount<{ dc: wx.DC; mirror: boolean | 0 | 1 }, ['dc', 'mirror']>);
}

/** Clips a DC until it is disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_d_c_clipper.html */
export declare class DCClipper extends rt.Wrapper {
  private readonly $DCClipper;
  /** Clips a DC until it is disposed of. Declare it with `using`; otherwise it lasts until the paint handler returns, or until it is collected.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c_clipper.html#aa6548fa7be5cff3a74f6a6f539b00adf */
  constructor(dc: wx.DC, region: wx.Region);
  /** Clips a DC until it is disposed of. Declare it with `using`; otherwise it lasts until the paint handler returns, or until it is collected.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c_clipper.html#a995a8e0147459e1ba92cbb965fd963a4 */
  constructor(dc: wx.DC, rect: rt.RectLike | rt.NumberArray);
  /** Clips a DC until it is disposed of. Declare it with `using`; otherwise it lasts until the paint handler returns, or until it is collected.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c_clipper.html#a2096fc82c7ab658fcca0a65650ddeb80 */
  constructor(dc: wx.DC, x: number, y: number, w: number, h: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Clips a DC until it is disposed of. Declare it with `using`; otherwise it lasts until the paint handler returns, or until it is collected.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c_clipper.html#aa6548fa7be5cff3a74f6a6f539b00adf */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ dc: wx.DC; region: wx.Region }, ['dc', 'region']> | rt.KeywordsByCount<{ dc: wx.DC; rect: rt.RectLike | rt.NumberArray }, ['dc', 'rect']> | rt.KeywordsByCount<{ dc: wx.DC; x: number; y: number; w: number; h: number }, ['dc', 'x', 'y', 'w', 'h']>>);
}

/** Changes a DC's pen until it is disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_d_c_pen_changer.html */
export declare class DCPenChanger extends rt.Wrapper {
  private readonly $DCPenChanger;
  /** Changes a DC's pen until it is disposed of. Declare it with `using`; otherwise it lasts until the paint handler returns, or until it is collected.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c_pen_changer.html#abefe06367f53d64e35aeb203537e50e3 */
  constructor(dc: wx.DC, pen: wx.Pen);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Changes a DC's pen until it is disposed of. Declare it with `using`; otherwise it lasts until the paint handler returns, or until it is collected.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c_pen_changer.html#abefe06367f53d64e35aeb203537e50e3 */
  constructor(...args: rt.KeywordsByCount<{ dc: wx.DC; pen: wx.Pen }, ['dc', 'pen']>);
}

/** Changes a DC's brush until it is disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_d_c_brush_changer.html */
export declare class DCBrushChanger extends rt.Wrapper {
  private readonly $DCBrushChanger;
  /** Changes a DC's brush until it is disposed of. Declare it with `using`; otherwise it lasts until the paint handler returns, or until it is collected.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c_brush_changer.html#a047d2af137cb4e6860b3911ab46e4909 */
  constructor(dc: wx.DC, brush: wx.Brush);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Changes a DC's brush until it is disposed of. Declare it with `using`; otherwise it lasts until the paint handler returns, or until it is collected.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c_brush_changer.html#a047d2af137cb4e6860b3911ab46e4909 */
  constructor(...args: rt.KeywordsByCount<{ dc: wx.DC; brush: wx.Brush }, ['dc', 'brush']>);
}

/** Changes a DC's font until it is disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_d_c_font_changer.html */
export declare class DCFontChanger extends rt.Wrapper {
  private readonly $DCFontChanger;
  /** Changes a DC's font until it is disposed of. Declare it with `using`; otherwise it lasts until the paint handler returns, or until it is collected.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c_font_changer.html#aa4bd96e01e9099f10f9394ef9b69b069 */
  constructor(dc: wx.DC);
  /** Changes a DC's font until it is disposed of. Declare it with `using`; otherwise it lasts until the paint handler returns, or until it is collected.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c_font_changer.html#a3c5c5fe626322d365cbd3f90928eeaa2 */
  constructor(dc: wx.DC, font: wx.Font);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Changes a DC's font until it is disposed of. Declare it with `using`; otherwise it lasts until the paint handler returns, or until it is collected.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c_font_changer.html#aa4bd96e01e9099f10f9394ef9b69b069 */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ dc: wx.DC }, ['dc']> | rt.KeywordsByCount<{ dc: wx.DC; font: wx.Font }, ['dc', 'font']>>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c_font_changer.html#a31c6248bba6b47ae1cb34158c77e731b */
  Set(font: wx.Font): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c_font_changer.html#a31c6248bba6b47ae1cb34158c77e731b */
  Set(...args: rt.Keywords<{ font: wx.Font }, ['font']>): void;
}

/** Changes a DC's text colour until it is disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_d_c_text_colour_changer.html */
export declare class DCTextColourChanger extends rt.Wrapper {
  private readonly $DCTextColourChanger;
  /** Changes a DC's text colour until it is disposed of. Declare it with `using`; otherwise it lasts until the paint handler returns, or until it is collected.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c_text_colour_changer.html#ae9c21638cef0ad69be36a7359811965d */
  constructor(dc: wx.DC);
  /** Changes a DC's text colour until it is disposed of. Declare it with `using`; otherwise it lasts until the paint handler returns, or until it is collected.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c_text_colour_changer.html#a0c0cc00023f4edd806220ac147e40784 */
  constructor(dc: wx.DC, col: rt.ColourLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Changes a DC's text colour until it is disposed of. Declare it with `using`; otherwise it lasts until the paint handler returns, or until it is collected.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c_text_colour_changer.html#ae9c21638cef0ad69be36a7359811965d */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ dc: wx.DC }, ['dc']> | rt.KeywordsByCount<{ dc: wx.DC; col: rt.ColourLike | rt.NumberArray }, ['dc', 'col']>>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c_text_colour_changer.html#a9f88532c95e96699397e0a5cd1c140fe */
  Set(col: rt.ColourLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c_text_colour_changer.html#a9f88532c95e96699397e0a5cd1c140fe */
  Set(...args: rt.Keywords<{ col: rt.ColourLike | rt.NumberArray }, ['col']>): void;
}

/** Changes the colour behind a DC's text until it is disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_d_c_text_bg_colour_changer.html */
export declare class DCTextBgColourChanger extends rt.Wrapper {
  private readonly $DCTextBgColourChanger;
  /** Changes the colour behind a DC's text until it is disposed of. Declare it with `using`; otherwise it lasts until the paint handler returns, or until it is collected.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c_text_bg_colour_changer.html#ad92606fe84ef0ebef48d40915321a1f7 */
  constructor(dc: wx.DC);
  /** Changes the colour behind a DC's text until it is disposed of. Declare it with `using`; otherwise it lasts until the paint handler returns, or until it is collected.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c_text_bg_colour_changer.html#afe25ac2bb298ef75ea87670d38778973 */
  constructor(dc: wx.DC, col: rt.ColourLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Changes the colour behind a DC's text until it is disposed of. Declare it with `using`; otherwise it lasts until the paint handler returns, or until it is collected.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c_text_bg_colour_changer.html#ad92606fe84ef0ebef48d40915321a1f7 */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ dc: wx.DC }, ['dc']> | rt.KeywordsByCount<{ dc: wx.DC; col: rt.ColourLike | rt.NumberArray }, ['dc', 'col']>>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c_text_bg_colour_changer.html#ade2a8419b27be3f9690d67b0f749cf8b */
  Set(col: rt.ColourLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c_text_bg_colour_changer.html#ade2a8419b27be3f9690d67b0f749cf8b */
  Set(...args: rt.Keywords<{ col: rt.ColourLike | rt.NumberArray }, ['col']>): void;
}

/** Changes whether a DC's text has a background until it is disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_d_c_text_bg_mode_changer.html */
export declare class DCTextBgModeChanger extends rt.Wrapper {
  private readonly $DCTextBgModeChanger;
  /** Changes whether a DC's text has a background until it is disposed of. Declare it with `using`; otherwise it lasts until the paint handler returns, or until it is collected.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c_text_bg_mode_changer.html */
  constructor(dc: wx.DC);
  /** Changes whether a DC's text has a background until it is disposed of. Declare it with `using`; otherwise it lasts until the paint handler returns, or until it is collected.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c_text_bg_mode_changer.html */
  constructor(dc: wx.DC, mode: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Changes whether a DC's text has a background until it is disposed of. Declare it with `using`; otherwise it lasts until the paint handler returns, or until it is collected.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c_text_bg_mode_changer.html */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ dc: wx.DC }, ['dc']> | rt.KeywordsByCount<{ dc: wx.DC; mode: number }, ['dc', 'mode']>>);
  /** The mode from before the first change is what comes back at the end.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c_text_bg_mode_changer.html */
  Set(mode: number): void;
  /** The mode from before the first change is what comes back at the end.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c_text_bg_mode_changer.html */
  Set(...args: rt.Keywords<{ mode: number }, ['mode']>): void;
}

/** Remembers what is under a temporary drawing, such as a rubber band. It ends with the window that it was used on.
 * @see https://docs.wxwidgets.org/3.2/classwx_overlay.html */
export declare class Overlay extends rt.Wrapper {
  private readonly $Overlay;
  /** Remembers what is under a temporary drawing, such as a rubber band. It ends with the window that it was used on. Keep one for the whole drag, and make a `DCOverlay` at each step.
   * @see https://docs.wxwidgets.org/3.2/classwx_overlay.html#aa99ff227f54e8eaa85d2d7966e317a35 */
  constructor();
  /** Call it when the drag ends, once the last `DCOverlay` has been disposed of.
   * @see https://docs.wxwidgets.org/3.2/classwx_overlay.html#a1e3141974ae247441862ab3604dfff2f */
  Reset(): void;
}

/** Joins an Overlay to a DC until it is disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_d_c_overlay.html */
export declare class DCOverlay extends rt.Wrapper {
  private readonly $DCOverlay;
  /** Joins an Overlay to a DC until it is disposed of. Declare it with `using`: a second one on the same overlay throws while the first lives.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c_overlay.html#aeffcb68537d705a07c00adeb008aa64e */
  constructor(overlay: wx.Overlay, dc: wx.DC, x: number, y: number, width: number, height: number);
  /** Joins an Overlay to a DC until it is disposed of. Declare it with `using`: a second one on the same overlay throws while the first lives.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c_overlay.html#a45d692f25022296a11389480c651e13b */
  constructor(overlay: wx.Overlay, dc: wx.DC);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Joins an Overlay to a DC until it is disposed of. Declare it with `using`: a second one on the same overlay throws while the first lives.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c_overlay.html#aeffcb68537d705a07c00adeb008aa64e */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ overlay: wx.Overlay; dc: wx.DC; x: number; y: number; width: number; height: number }, ['overlay', 'dc', 'x', 'y', 'width', 'height']> | rt.KeywordsByCount<{ overlay: wx.Overlay; dc: wx.DC }, ['overlay', 'dc']>>);
  /** Wipes the last temporary drawing; call it before the next.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c_overlay.html#a2e74433df21a5f6f9f3ba2a6509d2450 */
  Clear(): void;
}

/** @see https://docs.wxwidgets.org/3.2/dcbuffer_8h.html#a3879d74aa603630b11604a9fcf60f4a0 */
export declare function AutoBufferedPaintDCFactory(window: wx.Window): wx.DC;
/** @see https://docs.wxwidgets.org/3.2/dcbuffer_8h.html#a3879d74aa603630b11604a9fcf60f4a0 */
export declare function AutoBufferedPaintDCFactory(...args: rt.Keywords<{ window: wx.Window }, ['window']>): wx.DC;
