// Generated from swig/interfaces/core/buffered_dc.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './buffered_dc.members.js';
import { MemoryDC } from './window_dc.js';
import { PaintDC } from './window_dc.js';
import { DC } from './dc.js';

const m = rt.linkTable(11);
const { numbers: n, strings: s } = constants('buffered_dc');

export const BUFFER_VIRTUAL_AREA = /* @__PURE__ */ n.at(0);
export const BUFFER_CLIENT_AREA = /* @__PURE__ */ n.at(1);
export const BUFFER_USES_SHARED_BUFFER = /* @__PURE__ */ n.at(2);

export class BufferedDC extends MemoryDC {
}
rt.defer(BufferedDC, 'BufferedDC', m, members.BufferedDC);
export class BufferedPaintDC extends BufferedDC {
}
rt.defer(BufferedPaintDC, 'BufferedPaintDC', [], members.BufferedPaintDC);
export class AutoBufferedPaintDC extends PaintDC {
}
rt.defer(AutoBufferedPaintDC, 'AutoBufferedPaintDC', [], members.AutoBufferedPaintDC);
export class MirrorDC extends DC {
}
rt.defer(MirrorDC, 'MirrorDC', [], members.MirrorDC);
export class DCClipper extends rt.Wrapper {
}
rt.defer(DCClipper, 'DCClipper', [], members.DCClipper);
export class DCPenChanger extends rt.Wrapper {
}
rt.defer(DCPenChanger, 'DCPenChanger', [], members.DCPenChanger);
export class DCBrushChanger extends rt.Wrapper {
}
rt.defer(DCBrushChanger, 'DCBrushChanger', [], members.DCBrushChanger);
export class DCFontChanger extends rt.Wrapper {
}
rt.defer(DCFontChanger, 'DCFontChanger', m, members.DCFontChanger);
export class DCTextColourChanger extends rt.Wrapper {
}
rt.defer(DCTextColourChanger, 'DCTextColourChanger', m, members.DCTextColourChanger);
export class DCTextBgColourChanger extends rt.Wrapper {
}
rt.defer(DCTextBgColourChanger, 'DCTextBgColourChanger', m, members.DCTextBgColourChanger);
export class DCTextBgModeChanger extends rt.Wrapper {
}
rt.defer(DCTextBgModeChanger, 'DCTextBgModeChanger', m, members.DCTextBgModeChanger);
export class Overlay extends rt.Wrapper {
}
rt.defer(Overlay, 'Overlay', m, members.Overlay);
export class DCOverlay extends rt.Wrapper {
}
rt.defer(DCOverlay, 'DCOverlay', m, members.DCOverlay);
export function AutoBufferedPaintDCFactory(...a) { return m[10] ? m[10](null, a) : rt.link(m, 10, 'AutoBufferedPaintDCFactory', ['DC window:Window'], { static: true })(null, a); }
