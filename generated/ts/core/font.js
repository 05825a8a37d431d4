// Generated from swig/interfaces/core/font.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './font.members.js';
import { GDIObject } from './gdi.js';

const m = rt.linkTable(98);
const { numbers: n, strings: s } = constants('font');

export const FontFamily = rt.enumOf('FONTFAMILY_DEFAULT FONTFAMILY_DECORATIVE FONTFAMILY_ROMAN FONTFAMILY_SCRIPT FONTFAMILY_SWISS FONTFAMILY_MODERN FONTFAMILY_TELETYPE FONTFAMILY_MAX FONTFAMILY_UNKNOWN', n, 0);
export const FONTFAMILY_DEFAULT = /* @__PURE__ */ n.at(0);
export const FONTFAMILY_DECORATIVE = /* @__PURE__ */ n.at(1);
export const FONTFAMILY_ROMAN = /* @__PURE__ */ n.at(2);
export const FONTFAMILY_SCRIPT = /* @__PURE__ */ n.at(3);
export const FONTFAMILY_SWISS = /* @__PURE__ */ n.at(4);
export const FONTFAMILY_MODERN = /* @__PURE__ */ n.at(5);
export const FONTFAMILY_TELETYPE = /* @__PURE__ */ n.at(6);
export const FONTFAMILY_MAX = /* @__PURE__ */ n.at(7);
export const FONTFAMILY_UNKNOWN = /* @__PURE__ */ n.at(8);
export const FontStyle = rt.enumOf('FONTSTYLE_NORMAL FONTSTYLE_ITALIC FONTSTYLE_SLANT FONTSTYLE_MAX', n, 9);
export const FONTSTYLE_NORMAL = /* @__PURE__ */ n.at(9);
export const FONTSTYLE_ITALIC = /* @__PURE__ */ n.at(10);
export const FONTSTYLE_SLANT = /* @__PURE__ */ n.at(11);
export const FONTSTYLE_MAX = /* @__PURE__ */ n.at(12);
export const FontWeight = rt.enumOf('FONTWEIGHT_INVALID FONTWEIGHT_THIN FONTWEIGHT_EXTRALIGHT FONTWEIGHT_LIGHT FONTWEIGHT_NORMAL FONTWEIGHT_MEDIUM FONTWEIGHT_SEMIBOLD FONTWEIGHT_BOLD FONTWEIGHT_EXTRABOLD FONTWEIGHT_HEAVY FONTWEIGHT_EXTRAHEAVY FONTWEIGHT_MAX', n, 13);
export const FONTWEIGHT_INVALID = /* @__PURE__ */ n.at(13);
export const FONTWEIGHT_THIN = /* @__PURE__ */ n.at(14);
export const FONTWEIGHT_EXTRALIGHT = /* @__PURE__ */ n.at(15);
export const FONTWEIGHT_LIGHT = /* @__PURE__ */ n.at(16);
export const FONTWEIGHT_NORMAL = /* @__PURE__ */ n.at(17);
export const FONTWEIGHT_MEDIUM = /* @__PURE__ */ n.at(18);
export const FONTWEIGHT_SEMIBOLD = /* @__PURE__ */ n.at(19);
export const FONTWEIGHT_BOLD = /* @__PURE__ */ n.at(20);
export const FONTWEIGHT_EXTRABOLD = /* @__PURE__ */ n.at(21);
export const FONTWEIGHT_HEAVY = /* @__PURE__ */ n.at(22);
export const FONTWEIGHT_EXTRAHEAVY = /* @__PURE__ */ n.at(23);
export const FONTWEIGHT_MAX = /* @__PURE__ */ n.at(24);
export const FontSymbolicSize = rt.enumOf('FONTSIZE_XX_SMALL FONTSIZE_X_SMALL FONTSIZE_SMALL FONTSIZE_MEDIUM FONTSIZE_LARGE FONTSIZE_X_LARGE FONTSIZE_XX_LARGE', n, 25);
export const FONTSIZE_XX_SMALL = /* @__PURE__ */ n.at(25);
export const FONTSIZE_X_SMALL = /* @__PURE__ */ n.at(26);
export const FONTSIZE_SMALL = /* @__PURE__ */ n.at(27);
export const FONTSIZE_MEDIUM = /* @__PURE__ */ n.at(28);
export const FONTSIZE_LARGE = /* @__PURE__ */ n.at(29);
export const FONTSIZE_X_LARGE = /* @__PURE__ */ n.at(30);
export const FONTSIZE_XX_LARGE = /* @__PURE__ */ n.at(31);
export const FontFlag = rt.enumOf('FONTFLAG_DEFAULT FONTFLAG_ITALIC FONTFLAG_SLANT FONTFLAG_LIGHT FONTFLAG_BOLD FONTFLAG_ANTIALIASED FONTFLAG_NOT_ANTIALIASED FONTFLAG_UNDERLINED FONTFLAG_STRIKETHROUGH FONTFLAG_MASK', n, 32);
export const FONTFLAG_DEFAULT = /* @__PURE__ */ n.at(32);
export const FONTFLAG_ITALIC = /* @__PURE__ */ n.at(33);
export const FONTFLAG_SLANT = /* @__PURE__ */ n.at(34);
export const FONTFLAG_LIGHT = /* @__PURE__ */ n.at(35);
export const FONTFLAG_BOLD = /* @__PURE__ */ n.at(36);
export const FONTFLAG_ANTIALIASED = /* @__PURE__ */ n.at(37);
export const FONTFLAG_NOT_ANTIALIASED = /* @__PURE__ */ n.at(38);
export const FONTFLAG_UNDERLINED = /* @__PURE__ */ n.at(39);
export const FONTFLAG_STRIKETHROUGH = /* @__PURE__ */ n.at(40);
export const FONTFLAG_MASK = /* @__PURE__ */ n.at(41);
export const DEFAULT = /* @__PURE__ */ n.at(0);
export const DECORATIVE = /* @__PURE__ */ n.at(1);
export const ROMAN = /* @__PURE__ */ n.at(2);
export const SCRIPT = /* @__PURE__ */ n.at(3);
export const SWISS = /* @__PURE__ */ n.at(4);
export const MODERN = /* @__PURE__ */ n.at(5);
export const TELETYPE = /* @__PURE__ */ n.at(6);
export const NORMAL = /* @__PURE__ */ n.at(9);
export const ITALIC = /* @__PURE__ */ n.at(10);
export const SLANT = /* @__PURE__ */ n.at(11);
export const LIGHT = /* @__PURE__ */ n.at(16);
export const BOLD = /* @__PURE__ */ n.at(20);

export class FontInfo extends rt.Wrapper {
  static GetWeightClosestToNumericValue(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'FontInfo.GetWeightClosestToNumericValue', ['int numWeight:int'], { static: true, headless: true })(this, a); }
}
rt.defer(FontInfo, 'FontInfo', m, members.FontInfo);
export class NativeFontInfo extends rt.Wrapper {
}
rt.defer(NativeFontInfo, 'NativeFontInfo', m, members.NativeFontInfo);
export class Font extends GDIObject {
  static AddPrivateFont(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'Font.AddPrivateFont', ['bool filename:string'], { static: true })(this, a); }
  static GetDefaultEncoding(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'Font.GetDefaultEncoding', ['int'], { static: true })(this, a); }
  static SetDefaultEncoding(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'Font.SetDefaultEncoding', ['void encoding:int'], { static: true })(this, a); }
  static GetNumericWeightOf(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'Font.GetNumericWeightOf', ['int weight:int'], { static: true })(this, a); }
  static New(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'Font.New', ['Font pointSize:int family:int style:int weight:int underline=bool faceName=string encoding=int', 'Font pointSize:int family:int flags=int faceName=string encoding=int', 'Font pixelSize:Size family:int style:int weight:int underline=bool faceName=string encoding=int', 'Font pixelSize:Size family:int flags=int faceName=string encoding=int', 'Font nativeInfo:NativeFontInfo', 'Font nativeInfoString:string'], { static: true })(this, a); }
  static CanUsePrivateFont(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'Font.CanUsePrivateFont', ['bool'], { static: true })(this, a); }
}
rt.defer(Font, 'Font', m, members.Font);
export function FFont(...a) { return m[92] ? m[92](null, a) : rt.link(m, 92, 'FFont', ['Font pointSize:int family:int flags=int faceName=string encoding=int'], { static: true })(null, a); }
export const NullFont = rt.stock('Font', () => m[93] ? m[93](null, []) : rt.link(m, 93, 'Stock_NullFont', ['Font'], { static: true, headless: true })(null, []));
export const NORMAL_FONT = rt.stock('Font', () => m[94] ? m[94](null, []) : rt.link(m, 94, 'Stock_NORMAL_FONT', ['Font'], { static: true })(null, []));
export const SMALL_FONT = rt.stock('Font', () => m[95] ? m[95](null, []) : rt.link(m, 95, 'Stock_SMALL_FONT', ['Font'], { static: true })(null, []));
export const ITALIC_FONT = rt.stock('Font', () => m[96] ? m[96](null, []) : rt.link(m, 96, 'Stock_ITALIC_FONT', ['Font'], { static: true })(null, []));
export const SWISS_FONT = rt.stock('Font', () => m[97] ? m[97](null, []) : rt.link(m, 97, 'Stock_SWISS_FONT', ['Font'], { static: true })(null, []));
