// Generated from swig/interfaces/core/gdi.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './gdi.members.js';
import { Object } from './object.js';

const m = rt.linkTable(6);
const { numbers: n, strings: s } = constants('gdi');

export const BitmapType = rt.enumOf('BITMAP_TYPE_INVALID BITMAP_TYPE_BMP BITMAP_TYPE_ICO BITMAP_TYPE_CUR BITMAP_TYPE_XBM BITMAP_TYPE_XBM_DATA BITMAP_TYPE_XPM BITMAP_TYPE_XPM_DATA BITMAP_TYPE_TIFF BITMAP_TYPE_TIF BITMAP_TYPE_GIF BITMAP_TYPE_PNG BITMAP_TYPE_JPEG BITMAP_TYPE_PNM BITMAP_TYPE_PCX BITMAP_TYPE_PICT BITMAP_TYPE_ICON BITMAP_TYPE_ANI BITMAP_TYPE_IFF BITMAP_TYPE_TGA BITMAP_TYPE_MACCURSOR BITMAP_TYPE_ANY', n, 0);
export const BITMAP_TYPE_INVALID = /* @__PURE__ */ n.at(0);
export const BITMAP_TYPE_BMP = /* @__PURE__ */ n.at(1);
export const BITMAP_TYPE_ICO = /* @__PURE__ */ n.at(2);
export const BITMAP_TYPE_CUR = /* @__PURE__ */ n.at(3);
export const BITMAP_TYPE_XBM = /* @__PURE__ */ n.at(4);
export const BITMAP_TYPE_XBM_DATA = /* @__PURE__ */ n.at(5);
export const BITMAP_TYPE_XPM = /* @__PURE__ */ n.at(6);
export const BITMAP_TYPE_XPM_DATA = /* @__PURE__ */ n.at(7);
export const BITMAP_TYPE_TIFF = /* @__PURE__ */ n.at(8);
export const BITMAP_TYPE_TIF = /* @__PURE__ */ n.at(9);
export const BITMAP_TYPE_GIF = /* @__PURE__ */ n.at(10);
export const BITMAP_TYPE_PNG = /* @__PURE__ */ n.at(11);
export const BITMAP_TYPE_JPEG = /* @__PURE__ */ n.at(12);
export const BITMAP_TYPE_PNM = /* @__PURE__ */ n.at(13);
export const BITMAP_TYPE_PCX = /* @__PURE__ */ n.at(14);
export const BITMAP_TYPE_PICT = /* @__PURE__ */ n.at(15);
export const BITMAP_TYPE_ICON = /* @__PURE__ */ n.at(16);
export const BITMAP_TYPE_ANI = /* @__PURE__ */ n.at(17);
export const BITMAP_TYPE_IFF = /* @__PURE__ */ n.at(18);
export const BITMAP_TYPE_TGA = /* @__PURE__ */ n.at(19);
export const BITMAP_TYPE_MACCURSOR = /* @__PURE__ */ n.at(20);
export const BITMAP_TYPE_ANY = /* @__PURE__ */ n.at(21);
export const PolygonFillMode = rt.enumOf('ODDEVEN_RULE WINDING_RULE', n, 22);
export const ODDEVEN_RULE = /* @__PURE__ */ n.at(22);
export const WINDING_RULE = /* @__PURE__ */ n.at(23);
export const ALPHA_TRANSPARENT = /* @__PURE__ */ n.at(24);
export const ALPHA_OPAQUE = /* @__PURE__ */ n.at(25);

export class GDIObject extends Object {
}
rt.defer(GDIObject, 'GDIObject', [], members.GDIObject);
export class Palette extends GDIObject {
}
rt.defer(Palette, 'Palette', m, members.Palette);
export const NullPalette = rt.stock('Palette', () => m[5] ? m[5](null, []) : rt.link(m, 5, 'Stock_NullPalette', ['Palette'], { static: true, headless: true })(null, []));
