// Generated from swig/interfaces/core/file_dc.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './file_dc.members.js';
import { DC } from './dc.js';

const m = rt.linkTable(2);
const { numbers: n, strings: s } = constants('file_dc');

export const SVGShapeRenderingMode = rt.enumOf('SVG_SHAPE_RENDERING_AUTO SVG_SHAPE_RENDERING_OPTIMIZE_SPEED SVG_SHAPE_RENDERING_CRISP_EDGES SVG_SHAPE_RENDERING_GEOMETRIC_PRECISION SVG_SHAPE_RENDERING_OPTIMISE_SPEED', n, 0);
export const SVG_SHAPE_RENDERING_AUTO = /* @__PURE__ */ n.at(0);
export const SVG_SHAPE_RENDERING_OPTIMIZE_SPEED = /* @__PURE__ */ n.at(1);
export const SVG_SHAPE_RENDERING_CRISP_EDGES = /* @__PURE__ */ n.at(2);
export const SVG_SHAPE_RENDERING_GEOMETRIC_PRECISION = /* @__PURE__ */ n.at(3);
export const SVG_SHAPE_RENDERING_OPTIMISE_SPEED = /* @__PURE__ */ n.at(4);

export class SVGBitmapHandler extends rt.Wrapper {
}
rt.defer(SVGBitmapHandler, 'SVGBitmapHandler', [], members.SVGBitmapHandler);
export class SVGBitmapEmbedHandler extends SVGBitmapHandler {
}
rt.defer(SVGBitmapEmbedHandler, 'SVGBitmapEmbedHandler', [], members.SVGBitmapEmbedHandler);
export class SVGBitmapFileHandler extends SVGBitmapHandler {
}
rt.defer(SVGBitmapFileHandler, 'SVGBitmapFileHandler', [], members.SVGBitmapFileHandler);
export class SVGFileDC extends DC {
}
rt.defer(SVGFileDC, 'SVGFileDC', m, members.SVGFileDC);
export class PostScriptDC extends DC {
}
rt.defer(PostScriptDC, 'PostScriptDC', [], members.PostScriptDC);
