// Generated from swig/interfaces/core/graphics_context.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './graphics_context.members.js';
import { GraphicsObject } from './graphics_path.js';
import { Object } from './object.js';
import { DC } from './dc.js';

const m = rt.linkTable(88);
const { numbers: n, strings: s } = constants('graphics_context');

export const AntialiasMode = rt.enumOf('ANTIALIAS_NONE ANTIALIAS_DEFAULT', n, 0);
export const ANTIALIAS_NONE = /* @__PURE__ */ n.at(0);
export const ANTIALIAS_DEFAULT = /* @__PURE__ */ n.at(1);
export const InterpolationQuality = rt.enumOf('INTERPOLATION_DEFAULT INTERPOLATION_NONE INTERPOLATION_FAST INTERPOLATION_GOOD INTERPOLATION_BEST', n, 2);
export const INTERPOLATION_DEFAULT = /* @__PURE__ */ n.at(2);
export const INTERPOLATION_NONE = /* @__PURE__ */ n.at(3);
export const INTERPOLATION_FAST = /* @__PURE__ */ n.at(4);
export const INTERPOLATION_GOOD = /* @__PURE__ */ n.at(5);
export const INTERPOLATION_BEST = /* @__PURE__ */ n.at(6);
export const CompositionMode = rt.enumOf('COMPOSITION_INVALID COMPOSITION_CLEAR COMPOSITION_SOURCE COMPOSITION_OVER COMPOSITION_IN COMPOSITION_OUT COMPOSITION_ATOP COMPOSITION_DEST COMPOSITION_DEST_OVER COMPOSITION_DEST_IN COMPOSITION_DEST_OUT COMPOSITION_DEST_ATOP COMPOSITION_XOR COMPOSITION_ADD COMPOSITION_DIFF', n, 7);
export const COMPOSITION_INVALID = /* @__PURE__ */ n.at(7);
export const COMPOSITION_CLEAR = /* @__PURE__ */ n.at(8);
export const COMPOSITION_SOURCE = /* @__PURE__ */ n.at(9);
export const COMPOSITION_OVER = /* @__PURE__ */ n.at(10);
export const COMPOSITION_IN = /* @__PURE__ */ n.at(11);
export const COMPOSITION_OUT = /* @__PURE__ */ n.at(12);
export const COMPOSITION_ATOP = /* @__PURE__ */ n.at(13);
export const COMPOSITION_DEST = /* @__PURE__ */ n.at(14);
export const COMPOSITION_DEST_OVER = /* @__PURE__ */ n.at(15);
export const COMPOSITION_DEST_IN = /* @__PURE__ */ n.at(16);
export const COMPOSITION_DEST_OUT = /* @__PURE__ */ n.at(17);
export const COMPOSITION_DEST_ATOP = /* @__PURE__ */ n.at(18);
export const COMPOSITION_XOR = /* @__PURE__ */ n.at(19);
export const COMPOSITION_ADD = /* @__PURE__ */ n.at(20);
export const COMPOSITION_DIFF = /* @__PURE__ */ n.at(21);

export class GraphicsContext extends GraphicsObject {
  static Create(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'GraphicsContext.Create', ['GraphicsContext', 'GraphicsContext window:Window', 'GraphicsContext windowDC:WindowDC', 'GraphicsContext memoryDC:MemoryDC', 'GraphicsContext printerDC:PrinterDC', 'GraphicsContext image:Image'], { static: true })(this, a); }
  static CreateFromUnknownDC(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'GraphicsContext.CreateFromUnknownDC', ['GraphicsContext dc:DC'], { static: true })(this, a); }
}
rt.defer(GraphicsContext, 'GraphicsContext', m, members.GraphicsContext);
export class GraphicsRenderer extends Object {
  static GetDefaultRenderer(...a) { return m[64] ? m[64](this, a) : rt.link(m, 64, 'GraphicsRenderer.GetDefaultRenderer', ['GraphicsRenderer'], { static: true })(this, a); }
  static GetCairoRenderer(...a) { return m[65] ? m[65](this, a) : rt.link(m, 65, 'GraphicsRenderer.GetCairoRenderer', ['GraphicsRenderer'], { static: true })(this, a); }
  static GetDirect2DRenderer(...a) { return m[66] ? m[66](this, a) : rt.link(m, 66, 'GraphicsRenderer.GetDirect2DRenderer', ['GraphicsRenderer?'], { static: true })(this, a); }
  static GetGDIPlusRenderer(...a) { return m[67] ? m[67](this, a) : rt.link(m, 67, 'GraphicsRenderer.GetGDIPlusRenderer', ['GraphicsRenderer?'], { static: true })(this, a); }
}
rt.defer(GraphicsRenderer, 'GraphicsRenderer', m, members.GraphicsRenderer);
export class GCDC extends DC {
}
rt.defer(GCDC, 'GCDC', m, members.GCDC);
