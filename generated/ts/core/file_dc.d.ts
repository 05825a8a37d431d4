// Generated from swig/interfaces/core/file_dc.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { DC } from './dc.js';

export declare enum SVGShapeRenderingMode {
  SVG_SHAPE_RENDERING_AUTO,
  SVG_SHAPE_RENDERING_OPTIMIZE_SPEED,
  SVG_SHAPE_RENDERING_CRISP_EDGES,
  SVG_SHAPE_RENDERING_GEOMETRIC_PRECISION,
  SVG_SHAPE_RENDERING_OPTIMISE_SPEED,
}
export declare const SVG_SHAPE_RENDERING_AUTO = SVGShapeRenderingMode.SVG_SHAPE_RENDERING_AUTO;
export declare const SVG_SHAPE_RENDERING_OPTIMIZE_SPEED = SVGShapeRenderingMode.SVG_SHAPE_RENDERING_OPTIMIZE_SPEED;
export declare const SVG_SHAPE_RENDERING_CRISP_EDGES = SVGShapeRenderingMode.SVG_SHAPE_RENDERING_CRISP_EDGES;
export declare const SVG_SHAPE_RENDERING_GEOMETRIC_PRECISION = SVGShapeRenderingMode.SVG_SHAPE_RENDERING_GEOMETRIC_PRECISION;
export declare const SVG_SHAPE_RENDERING_OPTIMISE_SPEED = SVGShapeRenderingMode.SVG_SHAPE_RENDERING_OPTIMISE_SPEED;

/** Decides how an SVGFileDC stores bitmaps.
 * @see https://docs.wxwidgets.org/3.2/classwx_s_v_g_bitmap_handler.html */
export declare class SVGBitmapHandler extends rt.Wrapper {
  private readonly $SVGBitmapHandler;
  protected constructor(...a: unknown[]);
}

/** Puts bitmaps inside the SVG file.
 * @see https://docs.wxwidgets.org/3.2/classwx_s_v_g_bitmap_embed_handler.html */
export declare class SVGBitmapEmbedHandler extends SVGBitmapHandler {
  private readonly $SVGBitmapEmbedHandler;
  /** Puts bitmaps inside the SVG file.
   * @see https://docs.wxwidgets.org/3.2/classwx_s_v_g_bitmap_embed_handler.html */
  constructor();
}

/** Writes bitmaps to PNG files, which the SVG file refers to.
 * @see https://docs.wxwidgets.org/3.2/classwx_s_v_g_bitmap_file_handler.html */
export declare class SVGBitmapFileHandler extends SVGBitmapHandler {
  private readonly $SVGBitmapFileHandler;
  /** Writes bitmaps to PNG files, which the SVG file refers to.
   * @see https://docs.wxwidgets.org/3.2/classwx_s_v_g_bitmap_file_handler.html#a97f3c68599f00b8b89573bdbd3208408 */
  constructor(path: string);
  /** Writes bitmaps to PNG files, which the SVG file refers to.
   * @see https://docs.wxwidgets.org/3.2/classwx_s_v_g_bitmap_file_handler.html#a97f3c68599f00b8b89573bdbd3208408 */
  constructor(...args: rt.Keywords<{ path: string }, ['path']>);
}

/** Draws into an SVG file, which is complete once the DC is disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_s_v_g_file_d_c.html */
export declare class SVGFileDC extends DC {
  private readonly $SVGFileDC;
  /** Draws into an SVG file, which is complete once the DC is disposed of. Declare it with `using`. The size is in pixels at `dpi`, which must be from 1 to 100,000.
   * @see https://docs.wxwidgets.org/3.2/classwx_s_v_g_file_d_c.html#ab7b8446a6dff6f1533343f16ca4dec9e */
  constructor(filename: string, width?: number, height?: number, dpi?: number, title?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Draws into an SVG file, which is complete once the DC is disposed of. Declare it with `using`. The size is in pixels at `dpi`, which must be from 1 to 100,000.
   * @see https://docs.wxwidgets.org/3.2/classwx_s_v_g_file_d_c.html#ab7b8446a6dff6f1533343f16ca4dec9e */
  constructor(...args: rt.KeywordsAnywhere<{ filename: string; width?: number; height?: number; dpi?: number; title?: string }, ['filename', 'width', 'height', 'dpi', 'title']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_s_v_g_file_d_c.html#aaba93d589668480bfb130e14a993e9cd */
  SetBitmapHandler(handler: wx.SVGBitmapHandler): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_s_v_g_file_d_c.html#aaba93d589668480bfb130e14a993e9cd */
  SetBitmapHandler(...args: rt.Keywords<{ handler: wx.SVGBitmapHandler }, ['handler']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_s_v_g_file_d_c.html#a2f1d8e3988ea7c275565f62a01723280 */
  SetShapeRenderingMode(renderingMode: wx.SVGShapeRenderingMode): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_s_v_g_file_d_c.html#a2f1d8e3988ea7c275565f62a01723280 */
  SetShapeRenderingMode(...args: rt.Keywords<{ renderingMode: wx.SVGShapeRenderingMode }, ['renderingMode']>): void;
}

/** Draws into the PostScript file that its PrintData names, between StartDoc and EndDoc.
 * @see https://docs.wxwidgets.org/3.2/classwx_post_script_d_c.html */
export declare class PostScriptDC extends DC {
  private readonly $PostScriptDC;
  /** Draws into the PostScript file that its PrintData names, between StartDoc and EndDoc. Throws unless the print data has a file name.
   * @see https://docs.wxwidgets.org/3.2/classwx_post_script_d_c.html#a185dd92c45cadbb205f2aef2abe8dfcf */
  constructor(printData: wx.PrintData);
  /** Draws into the PostScript file that its PrintData names, between StartDoc and EndDoc. Throws unless the print data has a file name.
   * @see https://docs.wxwidgets.org/3.2/classwx_post_script_d_c.html#a185dd92c45cadbb205f2aef2abe8dfcf */
  constructor(...args: rt.Keywords<{ printData: wx.PrintData }, ['printData']>);
}

