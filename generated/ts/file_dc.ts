// Generated from swig/interfaces/core/file_dc.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { DC } from './dc.js';

const m = rt.linkTable(2);
const { numbers: n, strings: s } = rt.constants('file_dc');

export enum SVGShapeRenderingMode {
  SVG_SHAPE_RENDERING_AUTO = n[0]!,
  SVG_SHAPE_RENDERING_OPTIMIZE_SPEED = n[1]!,
  SVG_SHAPE_RENDERING_CRISP_EDGES = n[2]!,
  SVG_SHAPE_RENDERING_GEOMETRIC_PRECISION = n[3]!,
  SVG_SHAPE_RENDERING_OPTIMISE_SPEED = n[4]!,
}
export const SVG_SHAPE_RENDERING_AUTO = SVGShapeRenderingMode.SVG_SHAPE_RENDERING_AUTO;
export const SVG_SHAPE_RENDERING_OPTIMIZE_SPEED = SVGShapeRenderingMode.SVG_SHAPE_RENDERING_OPTIMIZE_SPEED;
export const SVG_SHAPE_RENDERING_CRISP_EDGES = SVGShapeRenderingMode.SVG_SHAPE_RENDERING_CRISP_EDGES;
export const SVG_SHAPE_RENDERING_GEOMETRIC_PRECISION = SVGShapeRenderingMode.SVG_SHAPE_RENDERING_GEOMETRIC_PRECISION;
export const SVG_SHAPE_RENDERING_OPTIMISE_SPEED = SVGShapeRenderingMode.SVG_SHAPE_RENDERING_OPTIMISE_SPEED;

/** Decides how an SVGFileDC stores bitmaps.
 * @see https://docs.wxwidgets.org/3.2/classwx_s_v_g_bitmap_handler.html */
export class SVGBitmapHandler extends rt.Wrapper {
  declare private readonly $SVGBitmapHandler: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of SVGBitmapHandler.
}
rt.define(SVGBitmapHandler, 'SVGBitmapHandler', () => ({ headless: true, constructors: [], virtuals: [] }));

/** Puts bitmaps inside the SVG file.
 * @see https://docs.wxwidgets.org/3.2/classwx_s_v_g_bitmap_embed_handler.html */
export class SVGBitmapEmbedHandler extends SVGBitmapHandler {
  declare private readonly $SVGBitmapEmbedHandler: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of SVGBitmapEmbedHandler.
}
rt.define(SVGBitmapEmbedHandler, 'SVGBitmapEmbedHandler', () => ({ headless: true, constructors: ['void'], virtuals: [] }));

/** Writes bitmaps to PNG files, which the SVG file refers to.
 * @see https://docs.wxwidgets.org/3.2/classwx_s_v_g_bitmap_file_handler.html */
export class SVGBitmapFileHandler extends SVGBitmapHandler {
  declare private readonly $SVGBitmapFileHandler: never;
  constructor(path: string);
  constructor(...args: rt.Keywords<{ path: string }, ['path']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of SVGBitmapFileHandler.
}
rt.define(SVGBitmapFileHandler, 'SVGBitmapFileHandler', () => ({ headless: true, constructors: ['void path:string'], virtuals: [] }));

/** Draws into an SVG file, which is complete once the DC is disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_s_v_g_file_d_c.html */
export class SVGFileDC extends DC {
  declare private readonly $SVGFileDC: never;
  constructor(filename: string, width?: number, height?: number, dpi?: number, title?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ filename: string; width?: number; height?: number; dpi?: number; title?: string }, ['filename', 'width', 'height', 'dpi', 'title']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of SVGFileDC.
  SetBitmapHandler(handler: wx.SVGBitmapHandler): void;
  SetBitmapHandler(...args: rt.Keywords<{ handler: wx.SVGBitmapHandler }, ['handler']>): void;
  SetBitmapHandler(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'SVGFileDC.SetBitmapHandler', ['void handler:SVGBitmapHandler'])(this, a); }
  SetShapeRenderingMode(renderingMode: wx.SVGShapeRenderingMode): void;
  SetShapeRenderingMode(...args: rt.Keywords<{ renderingMode: wx.SVGShapeRenderingMode }, ['renderingMode']>): void;
  SetShapeRenderingMode(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'SVGFileDC.SetShapeRenderingMode', ['void renderingMode:int'])(this, a); }
}
rt.define(SVGFileDC, 'SVGFileDC', () => ({ scoped: true, constructors: ['void filename:string width=int height=int dpi=double title=string'], virtuals: [] }));

/** Draws into the PostScript file that its PrintData names, between StartDoc and EndDoc.
 * @see https://docs.wxwidgets.org/3.2/classwx_post_script_d_c.html */
export class PostScriptDC extends DC {
  declare private readonly $PostScriptDC: never;
  constructor(printData: wx.PrintData);
  constructor(...args: rt.Keywords<{ printData: wx.PrintData }, ['printData']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of PostScriptDC.
}
rt.define(PostScriptDC, 'PostScriptDC', () => ({ scoped: true, constructors: ['void printData:PrintData'], virtuals: [] }));

