// Generated from swig/interfaces/core/icon.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './icon.members.js';
import { GDIObject } from './gdi.js';

const m = rt.linkTable(39);
const { numbers: n, strings: s } = constants('icon');

export const ICON_SCREEN_DEPTH = /* @__PURE__ */ n.at(0);
export const StockCursor = rt.enumOf('CURSOR_NONE CURSOR_ARROW CURSOR_RIGHT_ARROW CURSOR_BULLSEYE CURSOR_CHAR CURSOR_CROSS CURSOR_HAND CURSOR_IBEAM CURSOR_LEFT_BUTTON CURSOR_MAGNIFIER CURSOR_MIDDLE_BUTTON CURSOR_NO_ENTRY CURSOR_PAINT_BRUSH CURSOR_PENCIL CURSOR_POINT_LEFT CURSOR_POINT_RIGHT CURSOR_QUESTION_ARROW CURSOR_RIGHT_BUTTON CURSOR_SIZENESW CURSOR_SIZENS CURSOR_SIZENWSE CURSOR_SIZEWE CURSOR_SIZING CURSOR_SPRAYCAN CURSOR_WAIT CURSOR_WATCH CURSOR_BLANK CURSOR_DEFAULT CURSOR_ARROWWAIT CURSOR_MAX', n, 1);
export const CURSOR_NONE = /* @__PURE__ */ n.at(1);
export const CURSOR_ARROW = /* @__PURE__ */ n.at(2);
export const CURSOR_RIGHT_ARROW = /* @__PURE__ */ n.at(3);
export const CURSOR_BULLSEYE = /* @__PURE__ */ n.at(4);
export const CURSOR_CHAR = /* @__PURE__ */ n.at(5);
export const CURSOR_CROSS = /* @__PURE__ */ n.at(6);
export const CURSOR_HAND = /* @__PURE__ */ n.at(7);
export const CURSOR_IBEAM = /* @__PURE__ */ n.at(8);
export const CURSOR_LEFT_BUTTON = /* @__PURE__ */ n.at(9);
export const CURSOR_MAGNIFIER = /* @__PURE__ */ n.at(10);
export const CURSOR_MIDDLE_BUTTON = /* @__PURE__ */ n.at(11);
export const CURSOR_NO_ENTRY = /* @__PURE__ */ n.at(12);
export const CURSOR_PAINT_BRUSH = /* @__PURE__ */ n.at(13);
export const CURSOR_PENCIL = /* @__PURE__ */ n.at(14);
export const CURSOR_POINT_LEFT = /* @__PURE__ */ n.at(15);
export const CURSOR_POINT_RIGHT = /* @__PURE__ */ n.at(16);
export const CURSOR_QUESTION_ARROW = /* @__PURE__ */ n.at(17);
export const CURSOR_RIGHT_BUTTON = /* @__PURE__ */ n.at(18);
export const CURSOR_SIZENESW = /* @__PURE__ */ n.at(19);
export const CURSOR_SIZENS = /* @__PURE__ */ n.at(20);
export const CURSOR_SIZENWSE = /* @__PURE__ */ n.at(21);
export const CURSOR_SIZEWE = /* @__PURE__ */ n.at(22);
export const CURSOR_SIZING = /* @__PURE__ */ n.at(23);
export const CURSOR_SPRAYCAN = /* @__PURE__ */ n.at(24);
export const CURSOR_WAIT = /* @__PURE__ */ n.at(25);
export const CURSOR_WATCH = /* @__PURE__ */ n.at(26);
export const CURSOR_BLANK = /* @__PURE__ */ n.at(27);
export const CURSOR_DEFAULT = /* @__PURE__ */ n.at(28);
export const CURSOR_ARROWWAIT = /* @__PURE__ */ n.at(29);
export const CURSOR_MAX = /* @__PURE__ */ n.at(30);
export const CURSOR_COPY_ARROW = /* @__PURE__ */ n.at(2);

export class IconLocation extends rt.Wrapper {
}
rt.defer(IconLocation, 'IconLocation', m, members.IconLocation);
export class Icon extends GDIObject {
}
rt.defer(Icon, 'Icon', m, members.Icon);
export class IconBundle extends GDIObject {
}
rt.defer(IconBundle, 'IconBundle', m, members.IconBundle);
IconBundle.FALLBACK_NONE = n[31];
IconBundle.FALLBACK_SYSTEM = n[32];
IconBundle.FALLBACK_NEAREST_LARGER = n[33];
export class Cursor extends GDIObject {
}
rt.defer(Cursor, 'Cursor', m, members.Cursor);
export const NullIcon = rt.stock('Icon', () => m[33] ? m[33](null, []) : rt.link(m, 33, 'Stock_NullIcon', ['Icon'], { static: true, headless: true })(null, []));
export const NullIconBundle = rt.stock('IconBundle', () => m[34] ? m[34](null, []) : rt.link(m, 34, 'Stock_NullIconBundle', ['IconBundle'], { static: true })(null, []));
export const NullCursor = rt.stock('Cursor', () => m[35] ? m[35](null, []) : rt.link(m, 35, 'Stock_NullCursor', ['Cursor'], { static: true, headless: true })(null, []));
export const STANDARD_CURSOR = rt.stock('Cursor', () => m[36] ? m[36](null, []) : rt.link(m, 36, 'Stock_STANDARD_CURSOR', ['Cursor'], { static: true })(null, []));
export const HOURGLASS_CURSOR = rt.stock('Cursor', () => m[37] ? m[37](null, []) : rt.link(m, 37, 'Stock_HOURGLASS_CURSOR', ['Cursor'], { static: true })(null, []));
export const CROSS_CURSOR = rt.stock('Cursor', () => m[38] ? m[38](null, []) : rt.link(m, 38, 'Stock_CROSS_CURSOR', ['Cursor'], { static: true })(null, []));
