// Generated from swig/interfaces/core/graphics_paint.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './graphics_paint.members.js';
import { GraphicsObject } from './graphics_path.js';

const m = rt.linkTable(42);
const { numbers: n, strings: s } = constants('graphics_paint');

export const GradientType = rt.enumOf('GRADIENT_NONE GRADIENT_LINEAR GRADIENT_RADIAL', n, 0);
export const GRADIENT_NONE = /* @__PURE__ */ n.at(0);
export const GRADIENT_LINEAR = /* @__PURE__ */ n.at(1);
export const GRADIENT_RADIAL = /* @__PURE__ */ n.at(2);

export class GraphicsPen extends GraphicsObject {
}
rt.defer(GraphicsPen, 'GraphicsPen', [], members.GraphicsPen);
export class GraphicsBrush extends GraphicsObject {
}
rt.defer(GraphicsBrush, 'GraphicsBrush', [], members.GraphicsBrush);
export class GraphicsFont extends GraphicsObject {
}
rt.defer(GraphicsFont, 'GraphicsFont', [], members.GraphicsFont);
export class GraphicsBitmap extends GraphicsObject {
}
rt.defer(GraphicsBitmap, 'GraphicsBitmap', m, members.GraphicsBitmap);
export class GraphicsGradientStop extends rt.Wrapper {
}
rt.defer(GraphicsGradientStop, 'GraphicsGradientStop', m, members.GraphicsGradientStop);
export class GraphicsGradientStops extends rt.Wrapper {
}
rt.defer(GraphicsGradientStops, 'GraphicsGradientStops', m, members.GraphicsGradientStops);
export class GraphicsPenInfo extends rt.Wrapper {
}
rt.defer(GraphicsPenInfo, 'GraphicsPenInfo', m, members.GraphicsPenInfo);
export const NullGraphicsPen = rt.stock('GraphicsPen', () => m[38] ? m[38](null, []) : rt.link(m, 38, 'Stock_NullGraphicsPen', ['GraphicsPen'], { static: true })(null, []));
export const NullGraphicsBrush = rt.stock('GraphicsBrush', () => m[39] ? m[39](null, []) : rt.link(m, 39, 'Stock_NullGraphicsBrush', ['GraphicsBrush'], { static: true })(null, []));
export const NullGraphicsFont = rt.stock('GraphicsFont', () => m[40] ? m[40](null, []) : rt.link(m, 40, 'Stock_NullGraphicsFont', ['GraphicsFont'], { static: true })(null, []));
export const NullGraphicsBitmap = rt.stock('GraphicsBitmap', () => m[41] ? m[41](null, []) : rt.link(m, 41, 'Stock_NullGraphicsBitmap', ['GraphicsBitmap'], { static: true })(null, []));
