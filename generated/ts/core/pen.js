// Generated from swig/interfaces/core/pen.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './pen.members.js';
import { GDIObject } from './gdi.js';

const m = rt.linkTable(74);
const { numbers: n, strings: s } = constants('pen');

export const PenStyle = rt.enumOf('PENSTYLE_INVALID PENSTYLE_SOLID PENSTYLE_DOT PENSTYLE_LONG_DASH PENSTYLE_SHORT_DASH PENSTYLE_DOT_DASH PENSTYLE_USER_DASH PENSTYLE_TRANSPARENT PENSTYLE_STIPPLE_MASK_OPAQUE PENSTYLE_STIPPLE_MASK PENSTYLE_STIPPLE PENSTYLE_BDIAGONAL_HATCH PENSTYLE_CROSSDIAG_HATCH PENSTYLE_FDIAGONAL_HATCH PENSTYLE_CROSS_HATCH PENSTYLE_HORIZONTAL_HATCH PENSTYLE_VERTICAL_HATCH PENSTYLE_FIRST_HATCH PENSTYLE_LAST_HATCH', n, 0);
export const PENSTYLE_INVALID = /* @__PURE__ */ n.at(0);
export const PENSTYLE_SOLID = /* @__PURE__ */ n.at(1);
export const PENSTYLE_DOT = /* @__PURE__ */ n.at(2);
export const PENSTYLE_LONG_DASH = /* @__PURE__ */ n.at(3);
export const PENSTYLE_SHORT_DASH = /* @__PURE__ */ n.at(4);
export const PENSTYLE_DOT_DASH = /* @__PURE__ */ n.at(5);
export const PENSTYLE_USER_DASH = /* @__PURE__ */ n.at(6);
export const PENSTYLE_TRANSPARENT = /* @__PURE__ */ n.at(7);
export const PENSTYLE_STIPPLE_MASK_OPAQUE = /* @__PURE__ */ n.at(8);
export const PENSTYLE_STIPPLE_MASK = /* @__PURE__ */ n.at(9);
export const PENSTYLE_STIPPLE = /* @__PURE__ */ n.at(10);
export const PENSTYLE_BDIAGONAL_HATCH = /* @__PURE__ */ n.at(11);
export const PENSTYLE_CROSSDIAG_HATCH = /* @__PURE__ */ n.at(12);
export const PENSTYLE_FDIAGONAL_HATCH = /* @__PURE__ */ n.at(13);
export const PENSTYLE_CROSS_HATCH = /* @__PURE__ */ n.at(14);
export const PENSTYLE_HORIZONTAL_HATCH = /* @__PURE__ */ n.at(15);
export const PENSTYLE_VERTICAL_HATCH = /* @__PURE__ */ n.at(16);
export const PENSTYLE_FIRST_HATCH = /* @__PURE__ */ n.at(17);
export const PENSTYLE_LAST_HATCH = /* @__PURE__ */ n.at(18);
export const PenQuality = rt.enumOf('PEN_QUALITY_DEFAULT PEN_QUALITY_LOW PEN_QUALITY_HIGH', n, 19);
export const PEN_QUALITY_DEFAULT = /* @__PURE__ */ n.at(19);
export const PEN_QUALITY_LOW = /* @__PURE__ */ n.at(20);
export const PEN_QUALITY_HIGH = /* @__PURE__ */ n.at(21);
export const PenJoin = rt.enumOf('JOIN_INVALID JOIN_BEVEL JOIN_MITER JOIN_ROUND', n, 22);
export const JOIN_INVALID = /* @__PURE__ */ n.at(22);
export const JOIN_BEVEL = /* @__PURE__ */ n.at(23);
export const JOIN_MITER = /* @__PURE__ */ n.at(24);
export const JOIN_ROUND = /* @__PURE__ */ n.at(25);
export const PenCap = rt.enumOf('CAP_INVALID CAP_ROUND CAP_PROJECTING CAP_BUTT', n, 26);
export const CAP_INVALID = /* @__PURE__ */ n.at(26);
export const CAP_ROUND = /* @__PURE__ */ n.at(27);
export const CAP_PROJECTING = /* @__PURE__ */ n.at(28);
export const CAP_BUTT = /* @__PURE__ */ n.at(29);
export const BrushStyle = rt.enumOf('BRUSHSTYLE_INVALID BRUSHSTYLE_SOLID BRUSHSTYLE_TRANSPARENT BRUSHSTYLE_STIPPLE_MASK_OPAQUE BRUSHSTYLE_STIPPLE_MASK BRUSHSTYLE_STIPPLE BRUSHSTYLE_BDIAGONAL_HATCH BRUSHSTYLE_CROSSDIAG_HATCH BRUSHSTYLE_FDIAGONAL_HATCH BRUSHSTYLE_CROSS_HATCH BRUSHSTYLE_HORIZONTAL_HATCH BRUSHSTYLE_VERTICAL_HATCH BRUSHSTYLE_FIRST_HATCH BRUSHSTYLE_LAST_HATCH', n, 30);
export const BRUSHSTYLE_INVALID = /* @__PURE__ */ n.at(30);
export const BRUSHSTYLE_SOLID = /* @__PURE__ */ n.at(31);
export const BRUSHSTYLE_TRANSPARENT = /* @__PURE__ */ n.at(32);
export const BRUSHSTYLE_STIPPLE_MASK_OPAQUE = /* @__PURE__ */ n.at(33);
export const BRUSHSTYLE_STIPPLE_MASK = /* @__PURE__ */ n.at(34);
export const BRUSHSTYLE_STIPPLE = /* @__PURE__ */ n.at(35);
export const BRUSHSTYLE_BDIAGONAL_HATCH = /* @__PURE__ */ n.at(36);
export const BRUSHSTYLE_CROSSDIAG_HATCH = /* @__PURE__ */ n.at(37);
export const BRUSHSTYLE_FDIAGONAL_HATCH = /* @__PURE__ */ n.at(38);
export const BRUSHSTYLE_CROSS_HATCH = /* @__PURE__ */ n.at(39);
export const BRUSHSTYLE_HORIZONTAL_HATCH = /* @__PURE__ */ n.at(40);
export const BRUSHSTYLE_VERTICAL_HATCH = /* @__PURE__ */ n.at(41);
export const BRUSHSTYLE_FIRST_HATCH = /* @__PURE__ */ n.at(42);
export const BRUSHSTYLE_LAST_HATCH = /* @__PURE__ */ n.at(43);
export const SOLID = /* @__PURE__ */ n.at(1);
export const DOT = /* @__PURE__ */ n.at(2);
export const LONG_DASH = /* @__PURE__ */ n.at(3);
export const SHORT_DASH = /* @__PURE__ */ n.at(4);
export const DOT_DASH = /* @__PURE__ */ n.at(5);
export const USER_DASH = /* @__PURE__ */ n.at(6);
export const TRANSPARENT = /* @__PURE__ */ n.at(7);
export const STIPPLE_MASK_OPAQUE = /* @__PURE__ */ n.at(8);
export const STIPPLE_MASK = /* @__PURE__ */ n.at(9);
export const STIPPLE = /* @__PURE__ */ n.at(10);
export const BDIAGONAL_HATCH = /* @__PURE__ */ n.at(11);
export const CROSSDIAG_HATCH = /* @__PURE__ */ n.at(12);
export const FDIAGONAL_HATCH = /* @__PURE__ */ n.at(13);
export const CROSS_HATCH = /* @__PURE__ */ n.at(14);
export const HORIZONTAL_HATCH = /* @__PURE__ */ n.at(15);
export const VERTICAL_HATCH = /* @__PURE__ */ n.at(16);

export class PenInfo extends rt.Wrapper {
}
rt.defer(PenInfo, 'PenInfo', m, members.PenInfo);
export class Pen extends GDIObject {
}
rt.defer(Pen, 'Pen', m, members.Pen);
export class Brush extends GDIObject {
}
rt.defer(Brush, 'Brush', m, members.Brush);
export const NullPen = rt.stock('Pen', () => m[49] ? m[49](null, []) : rt.link(m, 49, 'Stock_NullPen', ['Pen'], { static: true, headless: true })(null, []));
export const BLACK_DASHED_PEN = rt.stock('Pen', () => m[50] ? m[50](null, []) : rt.link(m, 50, 'Stock_BLACK_DASHED_PEN', ['Pen'], { static: true })(null, []));
export const BLACK_PEN = rt.stock('Pen', () => m[51] ? m[51](null, []) : rt.link(m, 51, 'Stock_BLACK_PEN', ['Pen'], { static: true })(null, []));
export const BLUE_PEN = rt.stock('Pen', () => m[52] ? m[52](null, []) : rt.link(m, 52, 'Stock_BLUE_PEN', ['Pen'], { static: true })(null, []));
export const CYAN_PEN = rt.stock('Pen', () => m[53] ? m[53](null, []) : rt.link(m, 53, 'Stock_CYAN_PEN', ['Pen'], { static: true })(null, []));
export const GREEN_PEN = rt.stock('Pen', () => m[54] ? m[54](null, []) : rt.link(m, 54, 'Stock_GREEN_PEN', ['Pen'], { static: true })(null, []));
export const YELLOW_PEN = rt.stock('Pen', () => m[55] ? m[55](null, []) : rt.link(m, 55, 'Stock_YELLOW_PEN', ['Pen'], { static: true })(null, []));
export const GREY_PEN = rt.stock('Pen', () => m[56] ? m[56](null, []) : rt.link(m, 56, 'Stock_GREY_PEN', ['Pen'], { static: true })(null, []));
export const LIGHT_GREY_PEN = rt.stock('Pen', () => m[57] ? m[57](null, []) : rt.link(m, 57, 'Stock_LIGHT_GREY_PEN', ['Pen'], { static: true })(null, []));
export const MEDIUM_GREY_PEN = rt.stock('Pen', () => m[58] ? m[58](null, []) : rt.link(m, 58, 'Stock_MEDIUM_GREY_PEN', ['Pen'], { static: true })(null, []));
export const RED_PEN = rt.stock('Pen', () => m[59] ? m[59](null, []) : rt.link(m, 59, 'Stock_RED_PEN', ['Pen'], { static: true })(null, []));
export const TRANSPARENT_PEN = rt.stock('Pen', () => m[60] ? m[60](null, []) : rt.link(m, 60, 'Stock_TRANSPARENT_PEN', ['Pen'], { static: true })(null, []));
export const WHITE_PEN = rt.stock('Pen', () => m[61] ? m[61](null, []) : rt.link(m, 61, 'Stock_WHITE_PEN', ['Pen'], { static: true })(null, []));
export const NullBrush = rt.stock('Brush', () => m[62] ? m[62](null, []) : rt.link(m, 62, 'Stock_NullBrush', ['Brush'], { static: true, headless: true })(null, []));
export const BLACK_BRUSH = rt.stock('Brush', () => m[63] ? m[63](null, []) : rt.link(m, 63, 'Stock_BLACK_BRUSH', ['Brush'], { static: true })(null, []));
export const BLUE_BRUSH = rt.stock('Brush', () => m[64] ? m[64](null, []) : rt.link(m, 64, 'Stock_BLUE_BRUSH', ['Brush'], { static: true })(null, []));
export const CYAN_BRUSH = rt.stock('Brush', () => m[65] ? m[65](null, []) : rt.link(m, 65, 'Stock_CYAN_BRUSH', ['Brush'], { static: true })(null, []));
export const GREEN_BRUSH = rt.stock('Brush', () => m[66] ? m[66](null, []) : rt.link(m, 66, 'Stock_GREEN_BRUSH', ['Brush'], { static: true })(null, []));
export const YELLOW_BRUSH = rt.stock('Brush', () => m[67] ? m[67](null, []) : rt.link(m, 67, 'Stock_YELLOW_BRUSH', ['Brush'], { static: true })(null, []));
export const GREY_BRUSH = rt.stock('Brush', () => m[68] ? m[68](null, []) : rt.link(m, 68, 'Stock_GREY_BRUSH', ['Brush'], { static: true })(null, []));
export const LIGHT_GREY_BRUSH = rt.stock('Brush', () => m[69] ? m[69](null, []) : rt.link(m, 69, 'Stock_LIGHT_GREY_BRUSH', ['Brush'], { static: true })(null, []));
export const MEDIUM_GREY_BRUSH = rt.stock('Brush', () => m[70] ? m[70](null, []) : rt.link(m, 70, 'Stock_MEDIUM_GREY_BRUSH', ['Brush'], { static: true })(null, []));
export const RED_BRUSH = rt.stock('Brush', () => m[71] ? m[71](null, []) : rt.link(m, 71, 'Stock_RED_BRUSH', ['Brush'], { static: true })(null, []));
export const TRANSPARENT_BRUSH = rt.stock('Brush', () => m[72] ? m[72](null, []) : rt.link(m, 72, 'Stock_TRANSPARENT_BRUSH', ['Brush'], { static: true })(null, []));
export const WHITE_BRUSH = rt.stock('Brush', () => m[73] ? m[73](null, []) : rt.link(m, 73, 'Stock_WHITE_BRUSH', ['Brush'], { static: true })(null, []));
