// Generated from swig/interfaces/core/graphics_path.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './graphics_path.members.js';
import { Object } from './object.js';

const m = rt.linkTable(53);
const { numbers: n, strings: s } = constants('graphics_path');

export const OutCode = rt.enumOf('Inside OutLeft OutRight OutTop OutBottom', n, 0);
export const Inside = /* @__PURE__ */ n.at(0);
export const OutLeft = /* @__PURE__ */ n.at(1);
export const OutRight = /* @__PURE__ */ n.at(2);
export const OutTop = /* @__PURE__ */ n.at(3);
export const OutBottom = /* @__PURE__ */ n.at(4);

export class GraphicsObject extends Object {
}
rt.defer(GraphicsObject, 'GraphicsObject', m, members.GraphicsObject);
export class GraphicsPath extends GraphicsObject {
}
rt.defer(GraphicsPath, 'GraphicsPath', m, members.GraphicsPath);
export class GraphicsMatrix extends GraphicsObject {
}
rt.defer(GraphicsMatrix, 'GraphicsMatrix', m, members.GraphicsMatrix);
export class Matrix2D extends rt.Wrapper {
}
rt.defer(Matrix2D, 'Matrix2D', m, members.Matrix2D);
export class AffineMatrix2D extends rt.Wrapper {
}
rt.defer(AffineMatrix2D, 'AffineMatrix2D', m, members.AffineMatrix2D);
export const NullGraphicsPath = rt.stock('GraphicsPath', () => m[51] ? m[51](null, []) : rt.link(m, 51, 'Stock_NullGraphicsPath', ['GraphicsPath'], { static: true })(null, []));
export const NullGraphicsMatrix = rt.stock('GraphicsMatrix', () => m[52] ? m[52](null, []) : rt.link(m, 52, 'Stock_NullGraphicsMatrix', ['GraphicsMatrix'], { static: true })(null, []));
