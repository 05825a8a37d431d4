// Generated from swig/interfaces/core/dc.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './dc.members.js';
import { Object } from './object.js';

const m = rt.linkTable(123);
const { numbers: n, strings: s } = constants('dc');

export const RasterOperationMode = rt.enumOf('CLEAR XOR INVERT OR_REVERSE AND_REVERSE COPY AND AND_INVERT NO_OP NOR EQUIV SRC_INVERT OR_INVERT NAND OR SET', n, 0);
export const CLEAR = /* @__PURE__ */ n.at(0);
export const XOR = /* @__PURE__ */ n.at(1);
export const INVERT = /* @__PURE__ */ n.at(2);
export const OR_REVERSE = /* @__PURE__ */ n.at(3);
export const AND_REVERSE = /* @__PURE__ */ n.at(4);
export const COPY = /* @__PURE__ */ n.at(5);
export const AND = /* @__PURE__ */ n.at(6);
export const AND_INVERT = /* @__PURE__ */ n.at(7);
export const NO_OP = /* @__PURE__ */ n.at(8);
export const NOR = /* @__PURE__ */ n.at(9);
export const EQUIV = /* @__PURE__ */ n.at(10);
export const SRC_INVERT = /* @__PURE__ */ n.at(11);
export const OR_INVERT = /* @__PURE__ */ n.at(12);
export const NAND = /* @__PURE__ */ n.at(13);
export const OR = /* @__PURE__ */ n.at(14);
export const SET = /* @__PURE__ */ n.at(15);
export const FloodFillStyle = rt.enumOf('FLOOD_SURFACE FLOOD_BORDER', n, 16);
export const FLOOD_SURFACE = /* @__PURE__ */ n.at(16);
export const FLOOD_BORDER = /* @__PURE__ */ n.at(17);
export const MappingMode = rt.enumOf('MM_TEXT MM_METRIC MM_LOMETRIC MM_TWIPS MM_POINTS', n, 18);
export const MM_TEXT = /* @__PURE__ */ n.at(18);
export const MM_METRIC = /* @__PURE__ */ n.at(19);
export const MM_LOMETRIC = /* @__PURE__ */ n.at(20);
export const MM_TWIPS = /* @__PURE__ */ n.at(21);
export const MM_POINTS = /* @__PURE__ */ n.at(22);

export class FontMetrics extends rt.Wrapper {
}
rt.defer(FontMetrics, 'FontMetrics', m, members.FontMetrics);
export class DC extends Object {
}
rt.defer(DC, 'DC', m, members.DC);
