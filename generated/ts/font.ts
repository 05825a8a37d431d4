// Generated from swig/interfaces/core/font.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { GDIObject } from './gdi.js';

const m = rt.linkTable(98);
const { numbers: n, strings: s } = rt.constants('font');

export enum FontFamily {
  FONTFAMILY_DEFAULT = n[0]!,
  FONTFAMILY_DECORATIVE = n[1]!,
  FONTFAMILY_ROMAN = n[2]!,
  FONTFAMILY_SCRIPT = n[3]!,
  FONTFAMILY_SWISS = n[4]!,
  FONTFAMILY_MODERN = n[5]!,
  FONTFAMILY_TELETYPE = n[6]!,
  FONTFAMILY_MAX = n[7]!,
  FONTFAMILY_UNKNOWN = n[8]!,
}
export const FONTFAMILY_DEFAULT = FontFamily.FONTFAMILY_DEFAULT;
export const FONTFAMILY_DECORATIVE = FontFamily.FONTFAMILY_DECORATIVE;
export const FONTFAMILY_ROMAN = FontFamily.FONTFAMILY_ROMAN;
export const FONTFAMILY_SCRIPT = FontFamily.FONTFAMILY_SCRIPT;
export const FONTFAMILY_SWISS = FontFamily.FONTFAMILY_SWISS;
export const FONTFAMILY_MODERN = FontFamily.FONTFAMILY_MODERN;
export const FONTFAMILY_TELETYPE = FontFamily.FONTFAMILY_TELETYPE;
export const FONTFAMILY_MAX = FontFamily.FONTFAMILY_MAX;
export const FONTFAMILY_UNKNOWN = FontFamily.FONTFAMILY_UNKNOWN;
export enum FontStyle {
  FONTSTYLE_NORMAL = n[9]!,
  FONTSTYLE_ITALIC = n[10]!,
  FONTSTYLE_SLANT = n[11]!,
  FONTSTYLE_MAX = n[12]!,
}
export const FONTSTYLE_NORMAL = FontStyle.FONTSTYLE_NORMAL;
export const FONTSTYLE_ITALIC = FontStyle.FONTSTYLE_ITALIC;
export const FONTSTYLE_SLANT = FontStyle.FONTSTYLE_SLANT;
export const FONTSTYLE_MAX = FontStyle.FONTSTYLE_MAX;
export enum FontWeight {
  FONTWEIGHT_INVALID = n[13]!,
  FONTWEIGHT_THIN = n[14]!,
  FONTWEIGHT_EXTRALIGHT = n[15]!,
  FONTWEIGHT_LIGHT = n[16]!,
  FONTWEIGHT_NORMAL = n[17]!,
  FONTWEIGHT_MEDIUM = n[18]!,
  FONTWEIGHT_SEMIBOLD = n[19]!,
  FONTWEIGHT_BOLD = n[20]!,
  FONTWEIGHT_EXTRABOLD = n[21]!,
  FONTWEIGHT_HEAVY = n[22]!,
  FONTWEIGHT_EXTRAHEAVY = n[23]!,
  FONTWEIGHT_MAX = n[24]!,
}
export const FONTWEIGHT_INVALID = FontWeight.FONTWEIGHT_INVALID;
export const FONTWEIGHT_THIN = FontWeight.FONTWEIGHT_THIN;
export const FONTWEIGHT_EXTRALIGHT = FontWeight.FONTWEIGHT_EXTRALIGHT;
export const FONTWEIGHT_LIGHT = FontWeight.FONTWEIGHT_LIGHT;
export const FONTWEIGHT_NORMAL = FontWeight.FONTWEIGHT_NORMAL;
export const FONTWEIGHT_MEDIUM = FontWeight.FONTWEIGHT_MEDIUM;
export const FONTWEIGHT_SEMIBOLD = FontWeight.FONTWEIGHT_SEMIBOLD;
export const FONTWEIGHT_BOLD = FontWeight.FONTWEIGHT_BOLD;
export const FONTWEIGHT_EXTRABOLD = FontWeight.FONTWEIGHT_EXTRABOLD;
export const FONTWEIGHT_HEAVY = FontWeight.FONTWEIGHT_HEAVY;
export const FONTWEIGHT_EXTRAHEAVY = FontWeight.FONTWEIGHT_EXTRAHEAVY;
export const FONTWEIGHT_MAX = FontWeight.FONTWEIGHT_MAX;
export enum FontSymbolicSize {
  FONTSIZE_XX_SMALL = n[25]!,
  FONTSIZE_X_SMALL = n[26]!,
  FONTSIZE_SMALL = n[27]!,
  FONTSIZE_MEDIUM = n[28]!,
  FONTSIZE_LARGE = n[29]!,
  FONTSIZE_X_LARGE = n[30]!,
  FONTSIZE_XX_LARGE = n[31]!,
}
export const FONTSIZE_XX_SMALL = FontSymbolicSize.FONTSIZE_XX_SMALL;
export const FONTSIZE_X_SMALL = FontSymbolicSize.FONTSIZE_X_SMALL;
export const FONTSIZE_SMALL = FontSymbolicSize.FONTSIZE_SMALL;
export const FONTSIZE_MEDIUM = FontSymbolicSize.FONTSIZE_MEDIUM;
export const FONTSIZE_LARGE = FontSymbolicSize.FONTSIZE_LARGE;
export const FONTSIZE_X_LARGE = FontSymbolicSize.FONTSIZE_X_LARGE;
export const FONTSIZE_XX_LARGE = FontSymbolicSize.FONTSIZE_XX_LARGE;
export enum FontFlag {
  FONTFLAG_DEFAULT = n[32]!,
  FONTFLAG_ITALIC = n[33]!,
  FONTFLAG_SLANT = n[34]!,
  FONTFLAG_LIGHT = n[35]!,
  FONTFLAG_BOLD = n[36]!,
  FONTFLAG_ANTIALIASED = n[37]!,
  FONTFLAG_NOT_ANTIALIASED = n[38]!,
  FONTFLAG_UNDERLINED = n[39]!,
  FONTFLAG_STRIKETHROUGH = n[40]!,
  FONTFLAG_MASK = n[41]!,
}
export const FONTFLAG_DEFAULT = FontFlag.FONTFLAG_DEFAULT;
export const FONTFLAG_ITALIC = FontFlag.FONTFLAG_ITALIC;
export const FONTFLAG_SLANT = FontFlag.FONTFLAG_SLANT;
export const FONTFLAG_LIGHT = FontFlag.FONTFLAG_LIGHT;
export const FONTFLAG_BOLD = FontFlag.FONTFLAG_BOLD;
export const FONTFLAG_ANTIALIASED = FontFlag.FONTFLAG_ANTIALIASED;
export const FONTFLAG_NOT_ANTIALIASED = FontFlag.FONTFLAG_NOT_ANTIALIASED;
export const FONTFLAG_UNDERLINED = FontFlag.FONTFLAG_UNDERLINED;
export const FONTFLAG_STRIKETHROUGH = FontFlag.FONTFLAG_STRIKETHROUGH;
export const FONTFLAG_MASK = FontFlag.FONTFLAG_MASK;
export const DEFAULT: number = n[0]!;
export const DECORATIVE: number = n[1]!;
export const ROMAN: number = n[2]!;
export const SCRIPT: number = n[3]!;
export const SWISS: number = n[4]!;
export const MODERN: number = n[5]!;
export const TELETYPE: number = n[6]!;
export const NORMAL: number = n[9]!;
export const ITALIC: number = n[10]!;
export const SLANT: number = n[11]!;
export const LIGHT: number = n[16]!;
export const BOLD: number = n[20]!;

/** Describes a font through a chain of calls.
 * @see https://docs.wxwidgets.org/3.2/classwx_font_info.html */
export class FontInfo extends rt.Wrapper {
  declare private readonly $FontInfo: never;
  constructor();
  constructor(pointSize: number);
  constructor(pixelSize: rt.SizeLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ pointSize: number }, ['pointSize']> | rt.KeywordsByCount<{ pixelSize: rt.SizeLike | rt.NumberArray }, ['pixelSize']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static GetWeightClosestToNumericValue(numWeight: number): wx.FontWeight;
  static GetWeightClosestToNumericValue(...args: rt.Keywords<{ numWeight: number }, ['numWeight']>): wx.FontWeight;
  static GetWeightClosestToNumericValue(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'FontInfo.GetWeightClosestToNumericValue', ['int numWeight:int'], { static: true, headless: true })(this, a); }
  // The bundle defers the rest of FontInfo.
  Family(family: wx.FontFamily): wx.FontInfo;
  Family(...args: rt.Keywords<{ family: wx.FontFamily }, ['family']>): wx.FontInfo;
  Family(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'FontInfo.Family', ['FontInfo family:int'], { headless: true })(this, a); }
  FaceName(faceName: string): wx.FontInfo;
  FaceName(...args: rt.Keywords<{ faceName: string }, ['faceName']>): wx.FontInfo;
  FaceName(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'FontInfo.FaceName', ['FontInfo faceName:string'], { headless: true })(this, a); }
  Weight(weight: number): wx.FontInfo;
  Weight(...args: rt.Keywords<{ weight: number }, ['weight']>): wx.FontInfo;
  Weight(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'FontInfo.Weight', ['FontInfo weight:int'], { headless: true })(this, a); }
  Bold(bold?: boolean | 0 | 1): wx.FontInfo;
  Bold(...args: rt.Keywords<{ bold?: boolean | 0 | 1 }, ['bold']>): wx.FontInfo;
  Bold(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'FontInfo.Bold', ['FontInfo bold=bool'], { headless: true })(this, a); }
  Light(light?: boolean | 0 | 1): wx.FontInfo;
  Light(...args: rt.Keywords<{ light?: boolean | 0 | 1 }, ['light']>): wx.FontInfo;
  Light(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'FontInfo.Light', ['FontInfo light=bool'], { headless: true })(this, a); }
  Italic(italic?: boolean | 0 | 1): wx.FontInfo;
  Italic(...args: rt.Keywords<{ italic?: boolean | 0 | 1 }, ['italic']>): wx.FontInfo;
  Italic(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'FontInfo.Italic', ['FontInfo italic=bool'], { headless: true })(this, a); }
  Slant(slant?: boolean | 0 | 1): wx.FontInfo;
  Slant(...args: rt.Keywords<{ slant?: boolean | 0 | 1 }, ['slant']>): wx.FontInfo;
  Slant(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'FontInfo.Slant', ['FontInfo slant=bool'], { headless: true })(this, a); }
  Style(style: wx.FontStyle): wx.FontInfo;
  Style(...args: rt.Keywords<{ style: wx.FontStyle }, ['style']>): wx.FontInfo;
  Style(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'FontInfo.Style', ['FontInfo style:int'], { headless: true })(this, a); }
  AntiAliased(antiAliased?: boolean | 0 | 1): wx.FontInfo;
  AntiAliased(...args: rt.Keywords<{ antiAliased?: boolean | 0 | 1 }, ['antiAliased']>): wx.FontInfo;
  AntiAliased(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'FontInfo.AntiAliased', ['FontInfo antiAliased=bool'], { headless: true })(this, a); }
  Underlined(underlined?: boolean | 0 | 1): wx.FontInfo;
  Underlined(...args: rt.Keywords<{ underlined?: boolean | 0 | 1 }, ['underlined']>): wx.FontInfo;
  Underlined(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'FontInfo.Underlined', ['FontInfo underlined=bool'], { headless: true })(this, a); }
  Strikethrough(strikethrough?: boolean | 0 | 1): wx.FontInfo;
  Strikethrough(...args: rt.Keywords<{ strikethrough?: boolean | 0 | 1 }, ['strikethrough']>): wx.FontInfo;
  Strikethrough(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'FontInfo.Strikethrough', ['FontInfo strikethrough=bool'], { headless: true })(this, a); }
  Encoding(encoding: wx.FontEncoding): wx.FontInfo;
  Encoding(...args: rt.Keywords<{ encoding: wx.FontEncoding }, ['encoding']>): wx.FontInfo;
  Encoding(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'FontInfo.Encoding', ['FontInfo encoding:int'], { headless: true })(this, a); }
  AllFlags(flags: number): wx.FontInfo;
  AllFlags(...args: rt.Keywords<{ flags: number }, ['flags']>): wx.FontInfo;
  AllFlags(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'FontInfo.AllFlags', ['FontInfo flags:int'], { headless: true })(this, a); }
}
rt.define(FontInfo, 'FontInfo', () => ({ headless: true, constructors: ['void', 'void pointSize:double', 'void pixelSize:Size'], virtuals: [] }));
export interface FontInfo {
  GetWeightClosestToNumericValue(numWeight: number): wx.FontWeight;
  GetWeightClosestToNumericValue(...args: rt.Keywords<{ numWeight: number }, ['numWeight']>): wx.FontWeight;
}

/** A font's description in the platform's own terms.
 * @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html */
export class NativeFontInfo extends rt.Wrapper {
  declare private readonly $NativeFontInfo: never;
  constructor();
  constructor(info: wx.NativeFontInfo);
  constructor(...args: rt.Keywords<{ info: wx.NativeFontInfo }, ['info']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of NativeFontInfo.
  InitFromFont(font: wx.Font): void;
  InitFromFont(...args: rt.Keywords<{ font: wx.Font }, ['font']>): void;
  InitFromFont(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'NativeFontInfo.InitFromFont', ['void font:Font'])(this, a); }
  GetPointSize(): number;
  GetPointSize(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'NativeFontInfo.GetPointSize', ['int'])(this, a); }
  GetFractionalPointSize(): number;
  GetFractionalPointSize(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'NativeFontInfo.GetFractionalPointSize', ['float'])(this, a); }
  GetStyle(): wx.FontStyle;
  GetStyle(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'NativeFontInfo.GetStyle', ['int'])(this, a); }
  GetNumericWeight(): number;
  GetNumericWeight(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'NativeFontInfo.GetNumericWeight', ['int'])(this, a); }
  GetWeight(): wx.FontWeight;
  GetWeight(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'NativeFontInfo.GetWeight', ['int'])(this, a); }
  GetUnderlined(): boolean;
  GetUnderlined(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'NativeFontInfo.GetUnderlined', ['bool'])(this, a); }
  GetFaceName(): string;
  GetFaceName(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'NativeFontInfo.GetFaceName', ['string'])(this, a); }
  GetFamily(): wx.FontFamily;
  GetFamily(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'NativeFontInfo.GetFamily', ['int'])(this, a); }
  GetEncoding(): wx.FontEncoding;
  GetEncoding(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'NativeFontInfo.GetEncoding', ['int'])(this, a); }
  SetPointSize(pointsize: number): void;
  SetPointSize(...args: rt.Keywords<{ pointsize: number }, ['pointsize']>): void;
  SetPointSize(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'NativeFontInfo.SetPointSize', ['void pointsize:int'])(this, a); }
  SetFractionalPointSize(pointsize: number): void;
  SetFractionalPointSize(...args: rt.Keywords<{ pointsize: number }, ['pointsize']>): void;
  SetFractionalPointSize(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'NativeFontInfo.SetFractionalPointSize', ['void pointsize:float'])(this, a); }
  SetStyle(style: wx.FontStyle): void;
  SetStyle(...args: rt.Keywords<{ style: wx.FontStyle }, ['style']>): void;
  SetStyle(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'NativeFontInfo.SetStyle', ['void style:int'])(this, a); }
  SetNumericWeight(weight: number): void;
  SetNumericWeight(...args: rt.Keywords<{ weight: number }, ['weight']>): void;
  SetNumericWeight(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'NativeFontInfo.SetNumericWeight', ['void weight:int'])(this, a); }
  SetWeight(weight: wx.FontWeight): void;
  SetWeight(...args: rt.Keywords<{ weight: wx.FontWeight }, ['weight']>): void;
  SetWeight(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'NativeFontInfo.SetWeight', ['void weight:int'])(this, a); }
  SetUnderlined(underlined: boolean | 0 | 1): void;
  SetUnderlined(...args: rt.Keywords<{ underlined: boolean | 0 | 1 }, ['underlined']>): void;
  SetUnderlined(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'NativeFontInfo.SetUnderlined', ['void underlined:bool'])(this, a); }
  SetFaceName(facename: string): boolean;
  SetFaceName(facenames: readonly (string)[]): void;
  SetFaceName(...args: rt.Keywords<{ facename: string }, ['facename']>): boolean;
  SetFaceName(...args: rt.Keywords<{ facenames: readonly (string)[] }, ['facenames']>): void;
  SetFaceName(...none: never): void;
  SetFaceName<A extends unknown[]>(...args: rt.Explained<A, { facenames: readonly (string)[] }, ['facenames'], 'facename' | 'facenames'>): void;
  SetFaceName(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'NativeFontInfo.SetFaceName', ['bool facename:string', 'void facenames:string*'])(this, a); }
  SetFamily(family: wx.FontFamily): void;
  SetFamily(...args: rt.Keywords<{ family: wx.FontFamily }, ['family']>): void;
  SetFamily(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'NativeFontInfo.SetFamily', ['void family:int'])(this, a); }
  SetEncoding(encoding: wx.FontEncoding): void;
  SetEncoding(...args: rt.Keywords<{ encoding: wx.FontEncoding }, ['encoding']>): void;
  SetEncoding(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'NativeFontInfo.SetEncoding', ['void encoding:int'])(this, a); }
  ToString(): string;
  ToString(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'NativeFontInfo.ToString', ['string'])(this, a); }
  ToUserString(): string;
  ToUserString(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'NativeFontInfo.ToUserString', ['string'])(this, a); }
  FromString(s: string): boolean;
  FromString(...args: rt.Keywords<{ s: string }, ['s']>): boolean;
  FromString(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'NativeFontInfo.FromString', ['bool s:string'])(this, a); }
  FromUserString(s: string): boolean;
  FromUserString(...args: rt.Keywords<{ s: string }, ['s']>): boolean;
  FromUserString(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'NativeFontInfo.FromUserString', ['bool s:string'])(this, a); }
  get Encoding(): wx.FontEncoding { return this.GetEncoding(); }
  set Encoding(value: wx.FontEncoding) { this.SetEncoding(value as never); }
  get FaceName(): string { return this.GetFaceName(); }
  set FaceName(value: string | readonly (string)[]) { this.SetFaceName(value as never); }
  get Family(): wx.FontFamily { return this.GetFamily(); }
  set Family(value: wx.FontFamily) { this.SetFamily(value as never); }
  get FractionalPointSize(): number { return this.GetFractionalPointSize(); }
  set FractionalPointSize(value: number) { this.SetFractionalPointSize(value as never); }
  get NumericWeight(): number { return this.GetNumericWeight(); }
  set NumericWeight(value: number) { this.SetNumericWeight(value as never); }
  get PointSize(): number { return this.GetPointSize(); }
  set PointSize(value: number) { this.SetPointSize(value as never); }
  get Style(): wx.FontStyle { return this.GetStyle(); }
  set Style(value: wx.FontStyle) { this.SetStyle(value as never); }
  get Underlined(): boolean { return this.GetUnderlined(); }
  set Underlined(value: boolean | 0 | 1) { this.SetUnderlined(value as never); }
  get Weight(): wx.FontWeight { return this.GetWeight(); }
  set Weight(value: wx.FontWeight) { this.SetWeight(value as never); }
}
rt.define(NativeFontInfo, 'NativeFontInfo', () => ({ headlessWhenEmpty: true, constructors: ['void', 'void info:NativeFontInfo'], virtuals: [] }));

/** A typeface in one size and style.
 * @see https://docs.wxwidgets.org/3.2/classwx_font.html */
export class Font extends GDIObject {
  declare private readonly $Font: never;
  constructor();
  constructor(font: wx.Font);
  constructor(fontInfo: wx.FontInfo);
  constructor(pointSize: number, family: wx.FontFamily, style: wx.FontStyle, weight: wx.FontWeight, underline?: boolean | 0 | 1, faceName?: string, encoding?: wx.FontEncoding);
  constructor(pixelSize: rt.SizeLike | rt.NumberArray, family: wx.FontFamily, style: wx.FontStyle, weight: wx.FontWeight, underline?: boolean | 0 | 1, faceName?: string, encoding?: wx.FontEncoding);
  constructor(nativeInfoString: string);
  constructor(nativeInfo: wx.NativeFontInfo);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ font: wx.Font }, ['font']> | rt.KeywordsByCount<{ fontInfo: wx.FontInfo }, ['fontInfo']> | rt.KeywordsByCount<{ pointSize: number; family: wx.FontFamily; style: wx.FontStyle; weight: wx.FontWeight; underline?: boolean | 0 | 1; faceName?: string; encoding?: wx.FontEncoding }, ['pointSize', 'family', 'style', 'weight', 'underline', 'faceName', 'encoding']> | rt.KeywordsByCount<{ pixelSize: rt.SizeLike | rt.NumberArray; family: wx.FontFamily; style: wx.FontStyle; weight: wx.FontWeight; underline?: boolean | 0 | 1; faceName?: string; encoding?: wx.FontEncoding }, ['pixelSize', 'family', 'style', 'weight', 'underline', 'faceName', 'encoding']> | rt.KeywordsByCount<{ nativeInfoString: string }, ['nativeInfoString']> | rt.KeywordsByCount<{ nativeInfo: wx.NativeFontInfo }, ['nativeInfo']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static AddPrivateFont(filename: string): boolean;
  static AddPrivateFont(...args: rt.Keywords<{ filename: string }, ['filename']>): boolean;
  static AddPrivateFont(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'Font.AddPrivateFont', ['bool filename:string'], { static: true })(this, a); }
  static GetDefaultEncoding(): wx.FontEncoding;
  static GetDefaultEncoding(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'Font.GetDefaultEncoding', ['int'], { static: true })(this, a); }
  static SetDefaultEncoding(encoding: wx.FontEncoding): void;
  static SetDefaultEncoding(...args: rt.Keywords<{ encoding: wx.FontEncoding }, ['encoding']>): void;
  static SetDefaultEncoding(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'Font.SetDefaultEncoding', ['void encoding:int'], { static: true })(this, a); }
  static GetNumericWeightOf(weight: wx.FontWeight): number;
  static GetNumericWeightOf(...args: rt.Keywords<{ weight: wx.FontWeight }, ['weight']>): number;
  static GetNumericWeightOf(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'Font.GetNumericWeightOf', ['int weight:int'], { static: true })(this, a); }
  static New(pointSize: number, family: wx.FontFamily, style: wx.FontStyle, weight: wx.FontWeight, underline?: boolean | 0 | 1, faceName?: string, encoding?: wx.FontEncoding): wx.Font;
  static New(pointSize: number, family: wx.FontFamily, flags?: number, faceName?: string, encoding?: wx.FontEncoding): wx.Font;
  static New(pixelSize: rt.SizeLike | rt.NumberArray, family: wx.FontFamily, style: wx.FontStyle, weight: wx.FontWeight, underline?: boolean | 0 | 1, faceName?: string, encoding?: wx.FontEncoding): wx.Font;
  static New(pixelSize: rt.SizeLike | rt.NumberArray, family: wx.FontFamily, flags?: number, faceName?: string, encoding?: wx.FontEncoding): wx.Font;
  static New(nativeInfo: wx.NativeFontInfo): wx.Font;
  static New(nativeInfoString: string): wx.Font;
  static New(...args: rt.Keywords<{ pointSize: number; family: wx.FontFamily; style: wx.FontStyle; weight: wx.FontWeight; underline?: boolean | 0 | 1; faceName?: string; encoding?: wx.FontEncoding }, ['pointSize', 'family', 'style', 'weight', 'underline', 'faceName', 'encoding']>): wx.Font;
  static New(...args: rt.Keywords<{ pointSize: number; family: wx.FontFamily; flags?: number; faceName?: string; encoding?: wx.FontEncoding }, ['pointSize', 'family', 'flags', 'faceName', 'encoding']>): wx.Font;
  static New(...args: rt.Keywords<{ pixelSize: rt.SizeLike | rt.NumberArray; family: wx.FontFamily; style: wx.FontStyle; weight: wx.FontWeight; underline?: boolean | 0 | 1; faceName?: string; encoding?: wx.FontEncoding }, ['pixelSize', 'family', 'style', 'weight', 'underline', 'faceName', 'encoding']>): wx.Font;
  static New(...args: rt.Keywords<{ pixelSize: rt.SizeLike | rt.NumberArray; family: wx.FontFamily; flags?: number; faceName?: string; encoding?: wx.FontEncoding }, ['pixelSize', 'family', 'flags', 'faceName', 'encoding']>): wx.Font;
  static New(...args: rt.Keywords<{ nativeInfo: wx.NativeFontInfo }, ['nativeInfo']>): wx.Font;
  static New(...args: rt.Keywords<{ nativeInfoString: string }, ['nativeInfoString']>): wx.Font;
  static New<A extends unknown[]>(...args: rt.Explained<A, { nativeInfoString: string }, ['nativeInfoString'], 'pointSize' | 'family' | 'style' | 'weight' | 'underline' | 'faceName' | 'encoding' | 'flags' | 'pixelSize' | 'nativeInfo' | 'nativeInfoString'>): wx.Font;
  static New(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'Font.New', ['Font pointSize:int family:int style:int weight:int underline=bool faceName=string encoding=int', 'Font pointSize:int family:int flags=int faceName=string encoding=int', 'Font pixelSize:Size family:int style:int weight:int underline=bool faceName=string encoding=int', 'Font pixelSize:Size family:int flags=int faceName=string encoding=int', 'Font nativeInfo:NativeFontInfo', 'Font nativeInfoString:string'], { static: true })(this, a); }
  static CanUsePrivateFont(): boolean;
  static CanUsePrivateFont(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'Font.CanUsePrivateFont', ['bool'], { static: true })(this, a); }
  // The bundle defers the rest of Font.
  IsOk(): boolean;
  IsOk(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'Font.IsOk', ['bool'], { headless: true })(this, a); }
  SetNativeFontInfo(info: string): boolean;
  SetNativeFontInfo(nativeInfo: wx.NativeFontInfo): void;
  SetNativeFontInfo(...args: rt.Keywords<{ info: string }, ['info']>): boolean;
  SetNativeFontInfo(...args: rt.Keywords<{ nativeInfo: wx.NativeFontInfo }, ['nativeInfo']>): void;
  SetNativeFontInfo(...none: never): void;
  SetNativeFontInfo<A extends unknown[]>(...args: rt.Explained<A, { nativeInfo: wx.NativeFontInfo }, ['nativeInfo'], 'info' | 'nativeInfo'>): void;
  SetNativeFontInfo(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'Font.SetNativeFontInfo', ['bool info:string', 'void nativeInfo:NativeFontInfo'])(this, a); }
  SetNativeFontInfoUserDesc(info: string): boolean;
  SetNativeFontInfoUserDesc(...args: rt.Keywords<{ info: string }, ['info']>): boolean;
  SetNativeFontInfoUserDesc(...a: unknown[]): unknown { return m[45] ? m[45](this, a) : rt.link(m, 45, 'Font.SetNativeFontInfoUserDesc', ['bool info:string'])(this, a); }
  SetEncoding(encoding: wx.FontEncoding): void;
  SetEncoding(...args: rt.Keywords<{ encoding: wx.FontEncoding }, ['encoding']>): void;
  SetEncoding(...a: unknown[]): unknown { return m[46] ? m[46](this, a) : rt.link(m, 46, 'Font.SetEncoding', ['void encoding:int'])(this, a); }
  SetFaceName(faceName: string): boolean;
  SetFaceName(...args: rt.Keywords<{ faceName: string }, ['faceName']>): boolean;
  SetFaceName(...a: unknown[]): unknown { return m[47] ? m[47](this, a) : rt.link(m, 47, 'Font.SetFaceName', ['bool faceName:string'])(this, a); }
  SetFamily(family: wx.FontFamily): void;
  SetFamily(...args: rt.Keywords<{ family: wx.FontFamily }, ['family']>): void;
  SetFamily(...a: unknown[]): unknown { return m[48] ? m[48](this, a) : rt.link(m, 48, 'Font.SetFamily', ['void family:int'])(this, a); }
  SetPointSize(pointSize: number): void;
  SetPointSize(...args: rt.Keywords<{ pointSize: number }, ['pointSize']>): void;
  SetPointSize(...a: unknown[]): unknown { return m[49] ? m[49](this, a) : rt.link(m, 49, 'Font.SetPointSize', ['void pointSize:int'])(this, a); }
  SetFractionalPointSize(pointSize: number): void;
  SetFractionalPointSize(...args: rt.Keywords<{ pointSize: number }, ['pointSize']>): void;
  SetFractionalPointSize(...a: unknown[]): unknown { return m[50] ? m[50](this, a) : rt.link(m, 50, 'Font.SetFractionalPointSize', ['void pointSize:double'])(this, a); }
  SetPixelSize(pixelSize: rt.SizeLike | rt.NumberArray): void;
  SetPixelSize(...args: rt.Keywords<{ pixelSize: rt.SizeLike | rt.NumberArray }, ['pixelSize']>): void;
  SetPixelSize(...a: unknown[]): unknown { return m[51] ? m[51](this, a) : rt.link(m, 51, 'Font.SetPixelSize', ['void pixelSize:Size'])(this, a); }
  SetStyle(style: wx.FontStyle): void;
  SetStyle(...args: rt.Keywords<{ style: wx.FontStyle }, ['style']>): void;
  SetStyle(...a: unknown[]): unknown { return m[52] ? m[52](this, a) : rt.link(m, 52, 'Font.SetStyle', ['void style:int'])(this, a); }
  SetSymbolicSize(size: wx.FontSymbolicSize): void;
  SetSymbolicSize(...args: rt.Keywords<{ size: wx.FontSymbolicSize }, ['size']>): void;
  SetSymbolicSize(...a: unknown[]): unknown { return m[53] ? m[53](this, a) : rt.link(m, 53, 'Font.SetSymbolicSize', ['void size:int'])(this, a); }
  SetSymbolicSizeRelativeTo(size: wx.FontSymbolicSize, base: number): void;
  SetSymbolicSizeRelativeTo(...args: rt.Keywords<{ size: wx.FontSymbolicSize; base: number }, ['size', 'base']>): void;
  SetSymbolicSizeRelativeTo(...none: never): void;
  SetSymbolicSizeRelativeTo(...none: never): void;
  SetSymbolicSizeRelativeTo<A extends unknown[]>(...args: rt.Explained<A, { size: wx.FontSymbolicSize; base: number }, ['size', 'base']>): void;
  SetSymbolicSizeRelativeTo(...a: unknown[]): unknown { return m[54] ? m[54](this, a) : rt.link(m, 54, 'Font.SetSymbolicSizeRelativeTo', ['void size:int base:int'])(this, a); }
  SetUnderlined(underlined: boolean | 0 | 1): void;
  SetUnderlined(...args: rt.Keywords<{ underlined: boolean | 0 | 1 }, ['underlined']>): void;
  SetUnderlined(...a: unknown[]): unknown { return m[55] ? m[55](this, a) : rt.link(m, 55, 'Font.SetUnderlined', ['void underlined:bool'])(this, a); }
  SetStrikethrough(strikethrough: boolean | 0 | 1): void;
  SetStrikethrough(...args: rt.Keywords<{ strikethrough: boolean | 0 | 1 }, ['strikethrough']>): void;
  SetStrikethrough(...a: unknown[]): unknown { return m[56] ? m[56](this, a) : rt.link(m, 56, 'Font.SetStrikethrough', ['void strikethrough:bool'])(this, a); }
  SetWeight(weight: wx.FontWeight): void;
  SetWeight(...args: rt.Keywords<{ weight: wx.FontWeight }, ['weight']>): void;
  SetWeight(...a: unknown[]): unknown { return m[57] ? m[57](this, a) : rt.link(m, 57, 'Font.SetWeight', ['void weight:int'])(this, a); }
  SetNumericWeight(weight: number): void;
  SetNumericWeight(...args: rt.Keywords<{ weight: number }, ['weight']>): void;
  SetNumericWeight(...a: unknown[]): unknown { return m[58] ? m[58](this, a) : rt.link(m, 58, 'Font.SetNumericWeight', ['void weight:int'])(this, a); }
  GetBaseFont(): wx.Font;
  GetBaseFont(...a: unknown[]): unknown { return m[59] ? m[59](this, a) : rt.link(m, 59, 'Font.GetBaseFont', ['Font'])(this, a); }
  GetEncoding(): wx.FontEncoding;
  GetEncoding(...a: unknown[]): unknown { return m[60] ? m[60](this, a) : rt.link(m, 60, 'Font.GetEncoding', ['int'])(this, a); }
  GetFaceName(): string;
  GetFaceName(...a: unknown[]): unknown { return m[61] ? m[61](this, a) : rt.link(m, 61, 'Font.GetFaceName', ['string'])(this, a); }
  GetFamily(): wx.FontFamily;
  GetFamily(...a: unknown[]): unknown { return m[62] ? m[62](this, a) : rt.link(m, 62, 'Font.GetFamily', ['int'])(this, a); }
  GetNativeFontInfoDesc(): string;
  GetNativeFontInfoDesc(...a: unknown[]): unknown { return m[63] ? m[63](this, a) : rt.link(m, 63, 'Font.GetNativeFontInfoDesc', ['string'])(this, a); }
  GetNativeFontInfoUserDesc(): string;
  GetNativeFontInfoUserDesc(...a: unknown[]): unknown { return m[64] ? m[64](this, a) : rt.link(m, 64, 'Font.GetNativeFontInfoUserDesc', ['string'])(this, a); }
  GetNativeFontInfo(): wx.NativeFontInfo | null;
  GetNativeFontInfo(...a: unknown[]): unknown { return m[65] ? m[65](this, a) : rt.link(m, 65, 'Font.GetNativeFontInfo', ['NativeFontInfo?'])(this, a); }
  GetPointSize(): number;
  GetPointSize(...a: unknown[]): unknown { return m[66] ? m[66](this, a) : rt.link(m, 66, 'Font.GetPointSize', ['int'])(this, a); }
  GetFractionalPointSize(): number;
  GetFractionalPointSize(...a: unknown[]): unknown { return m[67] ? m[67](this, a) : rt.link(m, 67, 'Font.GetFractionalPointSize', ['double'])(this, a); }
  GetPixelSize(): rt.Size;
  GetPixelSize(...a: unknown[]): unknown { return m[68] ? m[68](this, a) : rt.link(m, 68, 'Font.GetPixelSize', ['Size'])(this, a); }
  GetStyle(): wx.FontStyle;
  GetStyle(...a: unknown[]): unknown { return m[69] ? m[69](this, a) : rt.link(m, 69, 'Font.GetStyle', ['int'])(this, a); }
  GetUnderlined(): boolean;
  GetUnderlined(...a: unknown[]): unknown { return m[70] ? m[70](this, a) : rt.link(m, 70, 'Font.GetUnderlined', ['bool'])(this, a); }
  GetStrikethrough(): boolean;
  GetStrikethrough(...a: unknown[]): unknown { return m[71] ? m[71](this, a) : rt.link(m, 71, 'Font.GetStrikethrough', ['bool'])(this, a); }
  GetWeight(): wx.FontWeight;
  GetWeight(...a: unknown[]): unknown { return m[72] ? m[72](this, a) : rt.link(m, 72, 'Font.GetWeight', ['int'])(this, a); }
  GetNumericWeight(): number;
  GetNumericWeight(...a: unknown[]): unknown { return m[73] ? m[73](this, a) : rt.link(m, 73, 'Font.GetNumericWeight', ['int'])(this, a); }
  IsFixedWidth(): boolean;
  IsFixedWidth(...a: unknown[]): unknown { return m[74] ? m[74](this, a) : rt.link(m, 74, 'Font.IsFixedWidth', ['bool'])(this, a); }
  Bold(): wx.Font;
  Bold(...a: unknown[]): unknown { return m[75] ? m[75](this, a) : rt.link(m, 75, 'Font.Bold', ['Font'])(this, a); }
  Italic(): wx.Font;
  Italic(...a: unknown[]): unknown { return m[76] ? m[76](this, a) : rt.link(m, 76, 'Font.Italic', ['Font'])(this, a); }
  Larger(): wx.Font;
  Larger(...a: unknown[]): unknown { return m[77] ? m[77](this, a) : rt.link(m, 77, 'Font.Larger', ['Font'])(this, a); }
  Smaller(): wx.Font;
  Smaller(...a: unknown[]): unknown { return m[78] ? m[78](this, a) : rt.link(m, 78, 'Font.Smaller', ['Font'])(this, a); }
  Underlined(): wx.Font;
  Underlined(...a: unknown[]): unknown { return m[79] ? m[79](this, a) : rt.link(m, 79, 'Font.Underlined', ['Font'])(this, a); }
  Strikethrough(): wx.Font;
  Strikethrough(...a: unknown[]): unknown { return m[80] ? m[80](this, a) : rt.link(m, 80, 'Font.Strikethrough', ['Font'])(this, a); }
  MakeBold(): wx.Font;
  MakeBold(...a: unknown[]): unknown { return m[81] ? m[81](this, a) : rt.link(m, 81, 'Font.MakeBold', ['Font'])(this, a); }
  MakeItalic(): wx.Font;
  MakeItalic(...a: unknown[]): unknown { return m[82] ? m[82](this, a) : rt.link(m, 82, 'Font.MakeItalic', ['Font'])(this, a); }
  MakeLarger(): wx.Font;
  MakeLarger(...a: unknown[]): unknown { return m[83] ? m[83](this, a) : rt.link(m, 83, 'Font.MakeLarger', ['Font'])(this, a); }
  MakeSmaller(): wx.Font;
  MakeSmaller(...a: unknown[]): unknown { return m[84] ? m[84](this, a) : rt.link(m, 84, 'Font.MakeSmaller', ['Font'])(this, a); }
  MakeUnderlined(): wx.Font;
  MakeUnderlined(...a: unknown[]): unknown { return m[85] ? m[85](this, a) : rt.link(m, 85, 'Font.MakeUnderlined', ['Font'])(this, a); }
  MakeStrikethrough(): wx.Font;
  MakeStrikethrough(...a: unknown[]): unknown { return m[86] ? m[86](this, a) : rt.link(m, 86, 'Font.MakeStrikethrough', ['Font'])(this, a); }
  Scale(x: number): wx.Font;
  Scale(...args: rt.Keywords<{ x: number }, ['x']>): wx.Font;
  Scale(...a: unknown[]): unknown { return m[87] ? m[87](this, a) : rt.link(m, 87, 'Font.Scale', ['Font x:float'])(this, a); }
  Scaled(x: number): wx.Font;
  Scaled(...args: rt.Keywords<{ x: number }, ['x']>): wx.Font;
  Scaled(...a: unknown[]): unknown { return m[88] ? m[88](this, a) : rt.link(m, 88, 'Font.Scaled', ['Font x:float'])(this, a); }
  Equals(other: wx.Font | null): boolean;
  Equals(...args: rt.Keywords<{ other: wx.Font | null }, ['other']>): boolean;
  Equals(...a: unknown[]): unknown { return m[89] ? m[89](this, a) : rt.link(m, 89, 'Font.Equals', ['bool other:Font?'])(this, a); }
  /** Has an effect only on Windows. */
  GetHFONT(): number | null;
  GetHFONT(...a: unknown[]): unknown { return m[90] ? m[90](this, a) : rt.link(m, 90, 'Font.GetHFONT', ['long?'])(this, a); }
  /** Has an effect only on macOS. */
  OSXGetCGFont(): number | null;
  OSXGetCGFont(...a: unknown[]): unknown { return m[91] ? m[91](this, a) : rt.link(m, 91, 'Font.OSXGetCGFont', ['long?'])(this, a); }
  get Encoding(): wx.FontEncoding { return this.GetEncoding(); }
  set Encoding(value: wx.FontEncoding) { this.SetEncoding(value as never); }
  get FaceName(): string { return this.GetFaceName(); }
  set FaceName(value: string) { this.SetFaceName(value as never); }
  get Family(): wx.FontFamily { return this.GetFamily(); }
  set Family(value: wx.FontFamily) { this.SetFamily(value as never); }
  get NativeFontInfoDesc(): string { return this.GetNativeFontInfoDesc(); }
  set NativeFontInfoDesc(value: string | wx.NativeFontInfo) { this.SetNativeFontInfo(value as never); }
  get NativeFontInfoUserDesc(): string { return this.GetNativeFontInfoUserDesc(); }
  set NativeFontInfoUserDesc(value: string) { this.SetNativeFontInfoUserDesc(value as never); }
  get PixelSize(): rt.Size { return this.GetPixelSize(); }
  set PixelSize(value: rt.SizeLike | rt.NumberArray) { this.SetPixelSize(value as never); }
  get PointSize(): number { return this.GetPointSize(); }
  set PointSize(value: number) { this.SetPointSize(value as never); }
  get Style(): wx.FontStyle { return this.GetStyle(); }
  set Style(value: wx.FontStyle) { this.SetStyle(value as never); }
  get Weight(): wx.FontWeight { return this.GetWeight(); }
  set Weight(value: wx.FontWeight) { this.SetWeight(value as never); }
}
rt.define(Font, 'Font', () => ({ headlessWhenEmpty: true, constructors: ['void', 'void font:Font', 'void fontInfo:FontInfo', 'void pointSize:int family:int style:int weight:int underline=bool faceName=string encoding=int', 'void pixelSize:Size family:int style:int weight:int underline=bool faceName=string encoding=int', 'void nativeInfoString:string', 'void nativeInfo:NativeFontInfo'], virtuals: [] }));
export interface Font {
  AddPrivateFont(filename: string): boolean;
  AddPrivateFont(...args: rt.Keywords<{ filename: string }, ['filename']>): boolean;
  GetDefaultEncoding(): wx.FontEncoding;
  SetDefaultEncoding(encoding: wx.FontEncoding): void;
  SetDefaultEncoding(...args: rt.Keywords<{ encoding: wx.FontEncoding }, ['encoding']>): void;
  GetNumericWeightOf(weight: wx.FontWeight): number;
  GetNumericWeightOf(...args: rt.Keywords<{ weight: wx.FontWeight }, ['weight']>): number;
  New(pointSize: number, family: wx.FontFamily, style: wx.FontStyle, weight: wx.FontWeight, underline?: boolean | 0 | 1, faceName?: string, encoding?: wx.FontEncoding): wx.Font;
  New(pointSize: number, family: wx.FontFamily, flags?: number, faceName?: string, encoding?: wx.FontEncoding): wx.Font;
  New(pixelSize: rt.SizeLike | rt.NumberArray, family: wx.FontFamily, style: wx.FontStyle, weight: wx.FontWeight, underline?: boolean | 0 | 1, faceName?: string, encoding?: wx.FontEncoding): wx.Font;
  New(pixelSize: rt.SizeLike | rt.NumberArray, family: wx.FontFamily, flags?: number, faceName?: string, encoding?: wx.FontEncoding): wx.Font;
  New(nativeInfo: wx.NativeFontInfo): wx.Font;
  New(nativeInfoString: string): wx.Font;
  New(...args: rt.Keywords<{ pointSize: number; family: wx.FontFamily; style: wx.FontStyle; weight: wx.FontWeight; underline?: boolean | 0 | 1; faceName?: string; encoding?: wx.FontEncoding }, ['pointSize', 'family', 'style', 'weight', 'underline', 'faceName', 'encoding']>): wx.Font;
  New(...args: rt.Keywords<{ pointSize: number; family: wx.FontFamily; flags?: number; faceName?: string; encoding?: wx.FontEncoding }, ['pointSize', 'family', 'flags', 'faceName', 'encoding']>): wx.Font;
  New(...args: rt.Keywords<{ pixelSize: rt.SizeLike | rt.NumberArray; family: wx.FontFamily; style: wx.FontStyle; weight: wx.FontWeight; underline?: boolean | 0 | 1; faceName?: string; encoding?: wx.FontEncoding }, ['pixelSize', 'family', 'style', 'weight', 'underline', 'faceName', 'encoding']>): wx.Font;
  New(...args: rt.Keywords<{ pixelSize: rt.SizeLike | rt.NumberArray; family: wx.FontFamily; flags?: number; faceName?: string; encoding?: wx.FontEncoding }, ['pixelSize', 'family', 'flags', 'faceName', 'encoding']>): wx.Font;
  New(...args: rt.Keywords<{ nativeInfo: wx.NativeFontInfo }, ['nativeInfo']>): wx.Font;
  New(...args: rt.Keywords<{ nativeInfoString: string }, ['nativeInfoString']>): wx.Font;
  New<A extends unknown[]>(...args: rt.Explained<A, { nativeInfoString: string }, ['nativeInfoString'], 'pointSize' | 'family' | 'style' | 'weight' | 'underline' | 'faceName' | 'encoding' | 'flags' | 'pixelSize' | 'nativeInfo' | 'nativeInfoString'>): wx.Font;
  CanUsePrivateFont(): boolean;
}

export function FFont(pointSize: number, family: wx.FontFamily, flags?: number, faceName?: string, encoding?: wx.FontEncoding): wx.Font;
export function FFont(...args: rt.Keywords<{ pointSize: number; family: wx.FontFamily; flags?: number; faceName?: string; encoding?: wx.FontEncoding }, ['pointSize', 'family', 'flags', 'faceName', 'encoding']>): wx.Font;
export function FFont(...none: never): wx.Font;
export function FFont(...none: never): wx.Font;
export function FFont<A extends unknown[]>(...args: rt.Explained<A, { pointSize: number; family: wx.FontFamily; flags?: number; faceName?: string; encoding?: wx.FontEncoding }, ['pointSize', 'family', 'flags', 'faceName', 'encoding']>): wx.Font;
export function FFont(...a: unknown[]): unknown { return m[92] ? m[92](null, a) : rt.link(m, 92, 'FFont', ['Font pointSize:int family:int flags=int faceName=string encoding=int'], { static: true })(null, a); }
export const NullFont: wx.Font = rt.stock('Font', () => m[93] ? m[93](null, []) : rt.link(m, 93, 'Stock_NullFont', ['Font'], { static: true, headless: true })(null, []));
export const NORMAL_FONT: wx.Font = rt.stock('Font', () => m[94] ? m[94](null, []) : rt.link(m, 94, 'Stock_NORMAL_FONT', ['Font'], { static: true })(null, []));
export const SMALL_FONT: wx.Font = rt.stock('Font', () => m[95] ? m[95](null, []) : rt.link(m, 95, 'Stock_SMALL_FONT', ['Font'], { static: true })(null, []));
export const ITALIC_FONT: wx.Font = rt.stock('Font', () => m[96] ? m[96](null, []) : rt.link(m, 96, 'Stock_ITALIC_FONT', ['Font'], { static: true })(null, []));
export const SWISS_FONT: wx.Font = rt.stock('Font', () => m[97] ? m[97](null, []) : rt.link(m, 97, 'Stock_SWISS_FONT', ['Font'], { static: true })(null, []));
