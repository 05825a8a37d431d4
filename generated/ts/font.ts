// Generated from swig/interfaces/core/font.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { GDIObject } from './gdi.js';

const m = rt.linkTable(95);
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
  static { rt.define(this, 'FontInfo', () => ({ constructors: ['void', 'void pointSize:double', 'void pixelSize:Size'], virtuals: [] })); }
  constructor();
  constructor(pointSize: number);
  constructor(pixelSize: rt.SizeLike);
  constructor(...args: rt.Keywords<{ pointSize: number }, ['pointSize']>);
  constructor(...args: rt.Keywords<{ pixelSize: rt.SizeLike }, ['pixelSize']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  Family(family: wx.FontFamily): wx.FontInfo;
  Family(...args: rt.Keywords<{ family: wx.FontFamily }, ['family']>): wx.FontInfo;
  Family(...a: unknown[]): unknown { return (m[0] ??= rt.link('FontInfo.Family', ['FontInfo family:int']))(this, a); }
  FaceName(faceName: string): wx.FontInfo;
  FaceName(...args: rt.Keywords<{ faceName: string }, ['faceName']>): wx.FontInfo;
  FaceName(...a: unknown[]): unknown { return (m[1] ??= rt.link('FontInfo.FaceName', ['FontInfo faceName:string']))(this, a); }
  Weight(weight: number): wx.FontInfo;
  Weight(...args: rt.Keywords<{ weight: number }, ['weight']>): wx.FontInfo;
  Weight(...a: unknown[]): unknown { return (m[2] ??= rt.link('FontInfo.Weight', ['FontInfo weight:int']))(this, a); }
  Bold(bold?: boolean): wx.FontInfo;
  Bold(...args: rt.Keywords<{ bold?: boolean }, ['bold']>): wx.FontInfo;
  Bold(...a: unknown[]): unknown { return (m[3] ??= rt.link('FontInfo.Bold', ['FontInfo bold=bool']))(this, a); }
  Light(light?: boolean): wx.FontInfo;
  Light(...args: rt.Keywords<{ light?: boolean }, ['light']>): wx.FontInfo;
  Light(...a: unknown[]): unknown { return (m[4] ??= rt.link('FontInfo.Light', ['FontInfo light=bool']))(this, a); }
  Italic(italic?: boolean): wx.FontInfo;
  Italic(...args: rt.Keywords<{ italic?: boolean }, ['italic']>): wx.FontInfo;
  Italic(...a: unknown[]): unknown { return (m[5] ??= rt.link('FontInfo.Italic', ['FontInfo italic=bool']))(this, a); }
  Slant(slant?: boolean): wx.FontInfo;
  Slant(...args: rt.Keywords<{ slant?: boolean }, ['slant']>): wx.FontInfo;
  Slant(...a: unknown[]): unknown { return (m[6] ??= rt.link('FontInfo.Slant', ['FontInfo slant=bool']))(this, a); }
  Style(style: wx.FontStyle): wx.FontInfo;
  Style(...args: rt.Keywords<{ style: wx.FontStyle }, ['style']>): wx.FontInfo;
  Style(...a: unknown[]): unknown { return (m[7] ??= rt.link('FontInfo.Style', ['FontInfo style:int']))(this, a); }
  AntiAliased(antiAliased?: boolean): wx.FontInfo;
  AntiAliased(...args: rt.Keywords<{ antiAliased?: boolean }, ['antiAliased']>): wx.FontInfo;
  AntiAliased(...a: unknown[]): unknown { return (m[8] ??= rt.link('FontInfo.AntiAliased', ['FontInfo antiAliased=bool']))(this, a); }
  Underlined(underlined?: boolean): wx.FontInfo;
  Underlined(...args: rt.Keywords<{ underlined?: boolean }, ['underlined']>): wx.FontInfo;
  Underlined(...a: unknown[]): unknown { return (m[9] ??= rt.link('FontInfo.Underlined', ['FontInfo underlined=bool']))(this, a); }
  Strikethrough(strikethrough?: boolean): wx.FontInfo;
  Strikethrough(...args: rt.Keywords<{ strikethrough?: boolean }, ['strikethrough']>): wx.FontInfo;
  Strikethrough(...a: unknown[]): unknown { return (m[10] ??= rt.link('FontInfo.Strikethrough', ['FontInfo strikethrough=bool']))(this, a); }
  Encoding(encoding: wx.FontEncoding): wx.FontInfo;
  Encoding(...args: rt.Keywords<{ encoding: wx.FontEncoding }, ['encoding']>): wx.FontInfo;
  Encoding(...a: unknown[]): unknown { return (m[11] ??= rt.link('FontInfo.Encoding', ['FontInfo encoding:int']))(this, a); }
  AllFlags(flags: number): wx.FontInfo;
  AllFlags(...args: rt.Keywords<{ flags: number }, ['flags']>): wx.FontInfo;
  AllFlags(...a: unknown[]): unknown { return (m[12] ??= rt.link('FontInfo.AllFlags', ['FontInfo flags:int']))(this, a); }
  static GetWeightClosestToNumericValue(numWeight: number): wx.FontWeight;
  static GetWeightClosestToNumericValue(...args: rt.Keywords<{ numWeight: number }, ['numWeight']>): wx.FontWeight;
  static GetWeightClosestToNumericValue(...a: unknown[]): unknown { return (m[13] ??= rt.link('FontInfo.GetWeightClosestToNumericValue', ['int numWeight:int'], { static: true }))(this, a); }
}

/** A font's description in the platform's own terms.
 * @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html */
export class NativeFontInfo extends rt.Wrapper {
  declare private readonly $NativeFontInfo: never;
  static { rt.define(this, 'NativeFontInfo', () => ({ constructors: ['void', 'void info:NativeFontInfo'], virtuals: [] })); }
  constructor();
  constructor(info: wx.NativeFontInfo);
  constructor(...args: rt.Keywords<{ info: wx.NativeFontInfo }, ['info']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  InitFromFont(font: wx.Font): void;
  InitFromFont(...args: rt.Keywords<{ font: wx.Font }, ['font']>): void;
  InitFromFont(...a: unknown[]): unknown { return (m[14] ??= rt.link('NativeFontInfo.InitFromFont', ['void font:Font']))(this, a); }
  GetPointSize(): number;
  GetPointSize(...a: unknown[]): unknown { return (m[15] ??= rt.link('NativeFontInfo.GetPointSize', ['int']))(this, a); }
  GetFractionalPointSize(): number;
  GetFractionalPointSize(...a: unknown[]): unknown { return (m[16] ??= rt.link('NativeFontInfo.GetFractionalPointSize', ['double']))(this, a); }
  GetStyle(): wx.FontStyle;
  GetStyle(...a: unknown[]): unknown { return (m[17] ??= rt.link('NativeFontInfo.GetStyle', ['int']))(this, a); }
  GetNumericWeight(): number;
  GetNumericWeight(...a: unknown[]): unknown { return (m[18] ??= rt.link('NativeFontInfo.GetNumericWeight', ['int']))(this, a); }
  GetWeight(): wx.FontWeight;
  GetWeight(...a: unknown[]): unknown { return (m[19] ??= rt.link('NativeFontInfo.GetWeight', ['int']))(this, a); }
  GetUnderlined(): boolean;
  GetUnderlined(...a: unknown[]): unknown { return (m[20] ??= rt.link('NativeFontInfo.GetUnderlined', ['bool']))(this, a); }
  GetFaceName(): string;
  GetFaceName(...a: unknown[]): unknown { return (m[21] ??= rt.link('NativeFontInfo.GetFaceName', ['string']))(this, a); }
  GetFamily(): wx.FontFamily;
  GetFamily(...a: unknown[]): unknown { return (m[22] ??= rt.link('NativeFontInfo.GetFamily', ['int']))(this, a); }
  GetEncoding(): wx.FontEncoding;
  GetEncoding(...a: unknown[]): unknown { return (m[23] ??= rt.link('NativeFontInfo.GetEncoding', ['int']))(this, a); }
  SetPointSize(pointsize: number): void;
  SetPointSize(...args: rt.Keywords<{ pointsize: number }, ['pointsize']>): void;
  SetPointSize(...a: unknown[]): unknown { return (m[24] ??= rt.link('NativeFontInfo.SetPointSize', ['void pointsize:int']))(this, a); }
  SetFractionalPointSize(pointsize: number): void;
  SetFractionalPointSize(...args: rt.Keywords<{ pointsize: number }, ['pointsize']>): void;
  SetFractionalPointSize(...a: unknown[]): unknown { return (m[25] ??= rt.link('NativeFontInfo.SetFractionalPointSize', ['void pointsize:double']))(this, a); }
  SetStyle(style: wx.FontStyle): void;
  SetStyle(...args: rt.Keywords<{ style: wx.FontStyle }, ['style']>): void;
  SetStyle(...a: unknown[]): unknown { return (m[26] ??= rt.link('NativeFontInfo.SetStyle', ['void style:int']))(this, a); }
  SetNumericWeight(weight: number): void;
  SetNumericWeight(...args: rt.Keywords<{ weight: number }, ['weight']>): void;
  SetNumericWeight(...a: unknown[]): unknown { return (m[27] ??= rt.link('NativeFontInfo.SetNumericWeight', ['void weight:int']))(this, a); }
  SetWeight(weight: wx.FontWeight): void;
  SetWeight(...args: rt.Keywords<{ weight: wx.FontWeight }, ['weight']>): void;
  SetWeight(...a: unknown[]): unknown { return (m[28] ??= rt.link('NativeFontInfo.SetWeight', ['void weight:int']))(this, a); }
  SetUnderlined(underlined: boolean): void;
  SetUnderlined(...args: rt.Keywords<{ underlined: boolean }, ['underlined']>): void;
  SetUnderlined(...a: unknown[]): unknown { return (m[29] ??= rt.link('NativeFontInfo.SetUnderlined', ['void underlined:bool']))(this, a); }
  SetFaceName(facename: string): boolean;
  SetFaceName(facenames: readonly (string)[]): void;
  SetFaceName(...args: rt.Keywords<{ facename: string }, ['facename']>): boolean;
  SetFaceName(...args: rt.Keywords<{ facenames: readonly (string)[] }, ['facenames']>): void;
  SetFaceName(...a: unknown[]): unknown { return (m[30] ??= rt.link('NativeFontInfo.SetFaceName', ['bool facename:string', 'void facenames:string*']))(this, a); }
  SetFamily(family: wx.FontFamily): void;
  SetFamily(...args: rt.Keywords<{ family: wx.FontFamily }, ['family']>): void;
  SetFamily(...a: unknown[]): unknown { return (m[31] ??= rt.link('NativeFontInfo.SetFamily', ['void family:int']))(this, a); }
  SetEncoding(encoding: wx.FontEncoding): void;
  SetEncoding(...args: rt.Keywords<{ encoding: wx.FontEncoding }, ['encoding']>): void;
  SetEncoding(...a: unknown[]): unknown { return (m[32] ??= rt.link('NativeFontInfo.SetEncoding', ['void encoding:int']))(this, a); }
  ToString(): string;
  ToString(...a: unknown[]): unknown { return (m[33] ??= rt.link('NativeFontInfo.ToString', ['string']))(this, a); }
  ToUserString(): string;
  ToUserString(...a: unknown[]): unknown { return (m[34] ??= rt.link('NativeFontInfo.ToUserString', ['string']))(this, a); }
  FromString(s: string): boolean;
  FromString(...args: rt.Keywords<{ s: string }, ['s']>): boolean;
  FromString(...a: unknown[]): unknown { return (m[35] ??= rt.link('NativeFontInfo.FromString', ['bool s:string']))(this, a); }
  FromUserString(s: string): boolean;
  FromUserString(...args: rt.Keywords<{ s: string }, ['s']>): boolean;
  FromUserString(...a: unknown[]): unknown { return (m[36] ??= rt.link('NativeFontInfo.FromUserString', ['bool s:string']))(this, a); }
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
  set Underlined(value: boolean) { this.SetUnderlined(value as never); }
  get Weight(): wx.FontWeight { return this.GetWeight(); }
  set Weight(value: wx.FontWeight) { this.SetWeight(value as never); }
}

/** A typeface in one size and style.
 * @see https://docs.wxwidgets.org/3.2/classwx_font.html */
export class Font extends GDIObject {
  declare private readonly $Font: never;
  static { rt.define(this, 'Font', () => ({ constructors: ['void', 'void font:Font', 'void fontInfo:FontInfo', 'void pointSize:int family:int style:int weight:int underline=bool faceName=string encoding=int', 'void pixelSize:Size family:int style:int weight:int underline=bool faceName=string encoding=int', 'void nativeInfoString:string', 'void nativeInfo:NativeFontInfo'], virtuals: [] })); }
  constructor();
  constructor(font: wx.Font);
  constructor(fontInfo: wx.FontInfo);
  constructor(pointSize: number, family: wx.FontFamily, style: wx.FontStyle, weight: wx.FontWeight, underline?: boolean, faceName?: string, encoding?: wx.FontEncoding);
  constructor(pixelSize: rt.SizeLike, family: wx.FontFamily, style: wx.FontStyle, weight: wx.FontWeight, underline?: boolean, faceName?: string, encoding?: wx.FontEncoding);
  constructor(nativeInfoString: string);
  constructor(nativeInfo: wx.NativeFontInfo);
  constructor(...args: rt.Keywords<{ font: wx.Font }, ['font']>);
  constructor(...args: rt.Keywords<{ fontInfo: wx.FontInfo }, ['fontInfo']>);
  constructor(...args: rt.Keywords<{ pointSize: number; family: wx.FontFamily; style: wx.FontStyle; weight: wx.FontWeight; underline?: boolean; faceName?: string; encoding?: wx.FontEncoding }, ['pointSize', 'family', 'style', 'weight', 'underline', 'faceName', 'encoding']>);
  constructor(...args: rt.Keywords<{ pixelSize: rt.SizeLike; family: wx.FontFamily; style: wx.FontStyle; weight: wx.FontWeight; underline?: boolean; faceName?: string; encoding?: wx.FontEncoding }, ['pixelSize', 'family', 'style', 'weight', 'underline', 'faceName', 'encoding']>);
  constructor(...args: rt.Keywords<{ nativeInfoString: string }, ['nativeInfoString']>);
  constructor(...args: rt.Keywords<{ nativeInfo: wx.NativeFontInfo }, ['nativeInfo']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  IsOk(): boolean;
  IsOk(...a: unknown[]): unknown { return (m[37] ??= rt.link('Font.IsOk', ['bool']))(this, a); }
  SetNativeFontInfo(info: string): boolean;
  SetNativeFontInfo(nativeInfo: wx.NativeFontInfo): void;
  SetNativeFontInfo(...args: rt.Keywords<{ info: string }, ['info']>): boolean;
  SetNativeFontInfo(...args: rt.Keywords<{ nativeInfo: wx.NativeFontInfo }, ['nativeInfo']>): void;
  SetNativeFontInfo(...a: unknown[]): unknown { return (m[38] ??= rt.link('Font.SetNativeFontInfo', ['bool info:string', 'void nativeInfo:NativeFontInfo']))(this, a); }
  SetNativeFontInfoUserDesc(info: string): boolean;
  SetNativeFontInfoUserDesc(...args: rt.Keywords<{ info: string }, ['info']>): boolean;
  SetNativeFontInfoUserDesc(...a: unknown[]): unknown { return (m[39] ??= rt.link('Font.SetNativeFontInfoUserDesc', ['bool info:string']))(this, a); }
  GetBaseFont(): wx.Font;
  GetBaseFont(...a: unknown[]): unknown { return (m[40] ??= rt.link('Font.GetBaseFont', ['Font']))(this, a); }
  GetEncoding(): wx.FontEncoding;
  GetEncoding(...a: unknown[]): unknown { return (m[41] ??= rt.link('Font.GetEncoding', ['int']))(this, a); }
  GetFaceName(): string;
  GetFaceName(...a: unknown[]): unknown { return (m[42] ??= rt.link('Font.GetFaceName', ['string']))(this, a); }
  GetFamily(): wx.FontFamily;
  GetFamily(...a: unknown[]): unknown { return (m[43] ??= rt.link('Font.GetFamily', ['int']))(this, a); }
  GetNativeFontInfoDesc(): string;
  GetNativeFontInfoDesc(...a: unknown[]): unknown { return (m[44] ??= rt.link('Font.GetNativeFontInfoDesc', ['string']))(this, a); }
  GetNativeFontInfoUserDesc(): string;
  GetNativeFontInfoUserDesc(...a: unknown[]): unknown { return (m[45] ??= rt.link('Font.GetNativeFontInfoUserDesc', ['string']))(this, a); }
  GetNativeFontInfo(): wx.NativeFontInfo | null;
  GetNativeFontInfo(...a: unknown[]): unknown { return (m[46] ??= rt.link('Font.GetNativeFontInfo', ['NativeFontInfo?']))(this, a); }
  static AddPrivateFont(filename: string): boolean;
  static AddPrivateFont(...args: rt.Keywords<{ filename: string }, ['filename']>): boolean;
  static AddPrivateFont(...a: unknown[]): unknown { return (m[47] ??= rt.link('Font.AddPrivateFont', ['bool filename:string'], { static: true }))(this, a); }
  GetPointSize(): number;
  GetPointSize(...a: unknown[]): unknown { return (m[48] ??= rt.link('Font.GetPointSize', ['int']))(this, a); }
  GetFractionalPointSize(): number;
  GetFractionalPointSize(...a: unknown[]): unknown { return (m[49] ??= rt.link('Font.GetFractionalPointSize', ['double']))(this, a); }
  GetPixelSize(): rt.Size;
  GetPixelSize(...a: unknown[]): unknown { return (m[50] ??= rt.link('Font.GetPixelSize', ['Size']))(this, a); }
  GetStyle(): wx.FontStyle;
  GetStyle(...a: unknown[]): unknown { return (m[51] ??= rt.link('Font.GetStyle', ['int']))(this, a); }
  GetUnderlined(): boolean;
  GetUnderlined(...a: unknown[]): unknown { return (m[52] ??= rt.link('Font.GetUnderlined', ['bool']))(this, a); }
  GetStrikethrough(): boolean;
  GetStrikethrough(...a: unknown[]): unknown { return (m[53] ??= rt.link('Font.GetStrikethrough', ['bool']))(this, a); }
  GetWeight(): wx.FontWeight;
  GetWeight(...a: unknown[]): unknown { return (m[54] ??= rt.link('Font.GetWeight', ['int']))(this, a); }
  GetNumericWeight(): number;
  GetNumericWeight(...a: unknown[]): unknown { return (m[55] ??= rt.link('Font.GetNumericWeight', ['int']))(this, a); }
  IsFixedWidth(): boolean;
  IsFixedWidth(...a: unknown[]): unknown { return (m[56] ??= rt.link('Font.IsFixedWidth', ['bool']))(this, a); }
  Bold(): wx.Font;
  Bold(...a: unknown[]): unknown { return (m[57] ??= rt.link('Font.Bold', ['Font']))(this, a); }
  Italic(): wx.Font;
  Italic(...a: unknown[]): unknown { return (m[58] ??= rt.link('Font.Italic', ['Font']))(this, a); }
  Larger(): wx.Font;
  Larger(...a: unknown[]): unknown { return (m[59] ??= rt.link('Font.Larger', ['Font']))(this, a); }
  Smaller(): wx.Font;
  Smaller(...a: unknown[]): unknown { return (m[60] ??= rt.link('Font.Smaller', ['Font']))(this, a); }
  Underlined(): wx.Font;
  Underlined(...a: unknown[]): unknown { return (m[61] ??= rt.link('Font.Underlined', ['Font']))(this, a); }
  Strikethrough(): wx.Font;
  Strikethrough(...a: unknown[]): unknown { return (m[62] ??= rt.link('Font.Strikethrough', ['Font']))(this, a); }
  MakeBold(): wx.Font;
  MakeBold(...a: unknown[]): unknown { return (m[63] ??= rt.link('Font.MakeBold', ['Font']))(this, a); }
  MakeItalic(): wx.Font;
  MakeItalic(...a: unknown[]): unknown { return (m[64] ??= rt.link('Font.MakeItalic', ['Font']))(this, a); }
  MakeLarger(): wx.Font;
  MakeLarger(...a: unknown[]): unknown { return (m[65] ??= rt.link('Font.MakeLarger', ['Font']))(this, a); }
  MakeSmaller(): wx.Font;
  MakeSmaller(...a: unknown[]): unknown { return (m[66] ??= rt.link('Font.MakeSmaller', ['Font']))(this, a); }
  MakeUnderlined(): wx.Font;
  MakeUnderlined(...a: unknown[]): unknown { return (m[67] ??= rt.link('Font.MakeUnderlined', ['Font']))(this, a); }
  MakeStrikethrough(): wx.Font;
  MakeStrikethrough(...a: unknown[]): unknown { return (m[68] ??= rt.link('Font.MakeStrikethrough', ['Font']))(this, a); }
  Scale(x: number): wx.Font;
  Scale(...args: rt.Keywords<{ x: number }, ['x']>): wx.Font;
  Scale(...a: unknown[]): unknown { return (m[69] ??= rt.link('Font.Scale', ['Font x:double']))(this, a); }
  Scaled(x: number): wx.Font;
  Scaled(...args: rt.Keywords<{ x: number }, ['x']>): wx.Font;
  Scaled(...a: unknown[]): unknown { return (m[70] ??= rt.link('Font.Scaled', ['Font x:double']))(this, a); }
  SetEncoding(encoding: wx.FontEncoding): void;
  SetEncoding(...args: rt.Keywords<{ encoding: wx.FontEncoding }, ['encoding']>): void;
  SetEncoding(...a: unknown[]): unknown { return (m[71] ??= rt.link('Font.SetEncoding', ['void encoding:int']))(this, a); }
  SetFaceName(faceName: string): boolean;
  SetFaceName(...args: rt.Keywords<{ faceName: string }, ['faceName']>): boolean;
  SetFaceName(...a: unknown[]): unknown { return (m[72] ??= rt.link('Font.SetFaceName', ['bool faceName:string']))(this, a); }
  SetFamily(family: wx.FontFamily): void;
  SetFamily(...args: rt.Keywords<{ family: wx.FontFamily }, ['family']>): void;
  SetFamily(...a: unknown[]): unknown { return (m[73] ??= rt.link('Font.SetFamily', ['void family:int']))(this, a); }
  SetPointSize(pointSize: number): void;
  SetPointSize(...args: rt.Keywords<{ pointSize: number }, ['pointSize']>): void;
  SetPointSize(...a: unknown[]): unknown { return (m[74] ??= rt.link('Font.SetPointSize', ['void pointSize:int']))(this, a); }
  SetFractionalPointSize(pointSize: number): void;
  SetFractionalPointSize(...args: rt.Keywords<{ pointSize: number }, ['pointSize']>): void;
  SetFractionalPointSize(...a: unknown[]): unknown { return (m[75] ??= rt.link('Font.SetFractionalPointSize', ['void pointSize:double']))(this, a); }
  SetPixelSize(pixelSize: rt.SizeLike): void;
  SetPixelSize(...args: rt.Keywords<{ pixelSize: rt.SizeLike }, ['pixelSize']>): void;
  SetPixelSize(...a: unknown[]): unknown { return (m[76] ??= rt.link('Font.SetPixelSize', ['void pixelSize:Size']))(this, a); }
  SetStyle(style: wx.FontStyle): void;
  SetStyle(...args: rt.Keywords<{ style: wx.FontStyle }, ['style']>): void;
  SetStyle(...a: unknown[]): unknown { return (m[77] ??= rt.link('Font.SetStyle', ['void style:int']))(this, a); }
  SetSymbolicSize(size: wx.FontSymbolicSize): void;
  SetSymbolicSize(...args: rt.Keywords<{ size: wx.FontSymbolicSize }, ['size']>): void;
  SetSymbolicSize(...a: unknown[]): unknown { return (m[78] ??= rt.link('Font.SetSymbolicSize', ['void size:int']))(this, a); }
  SetSymbolicSizeRelativeTo(size: wx.FontSymbolicSize, base: number): void;
  SetSymbolicSizeRelativeTo(...args: rt.Keywords<{ size: wx.FontSymbolicSize; base: number }, ['size', 'base']>): void;
  SetSymbolicSizeRelativeTo(...a: unknown[]): unknown { return (m[79] ??= rt.link('Font.SetSymbolicSizeRelativeTo', ['void size:int base:int']))(this, a); }
  SetUnderlined(underlined: boolean): void;
  SetUnderlined(...args: rt.Keywords<{ underlined: boolean }, ['underlined']>): void;
  SetUnderlined(...a: unknown[]): unknown { return (m[80] ??= rt.link('Font.SetUnderlined', ['void underlined:bool']))(this, a); }
  SetStrikethrough(strikethrough: boolean): void;
  SetStrikethrough(...args: rt.Keywords<{ strikethrough: boolean }, ['strikethrough']>): void;
  SetStrikethrough(...a: unknown[]): unknown { return (m[81] ??= rt.link('Font.SetStrikethrough', ['void strikethrough:bool']))(this, a); }
  SetWeight(weight: wx.FontWeight): void;
  SetWeight(...args: rt.Keywords<{ weight: wx.FontWeight }, ['weight']>): void;
  SetWeight(...a: unknown[]): unknown { return (m[82] ??= rt.link('Font.SetWeight', ['void weight:int']))(this, a); }
  SetNumericWeight(weight: number): void;
  SetNumericWeight(...args: rt.Keywords<{ weight: number }, ['weight']>): void;
  SetNumericWeight(...a: unknown[]): unknown { return (m[83] ??= rt.link('Font.SetNumericWeight', ['void weight:int']))(this, a); }
  static GetDefaultEncoding(): wx.FontEncoding;
  static GetDefaultEncoding(...a: unknown[]): unknown { return (m[84] ??= rt.link('Font.GetDefaultEncoding', ['int'], { static: true }))(this, a); }
  static SetDefaultEncoding(encoding: wx.FontEncoding): void;
  static SetDefaultEncoding(...args: rt.Keywords<{ encoding: wx.FontEncoding }, ['encoding']>): void;
  static SetDefaultEncoding(...a: unknown[]): unknown { return (m[85] ??= rt.link('Font.SetDefaultEncoding', ['void encoding:int'], { static: true }))(this, a); }
  static GetNumericWeightOf(weight: wx.FontWeight): number;
  static GetNumericWeightOf(...args: rt.Keywords<{ weight: wx.FontWeight }, ['weight']>): number;
  static GetNumericWeightOf(...a: unknown[]): unknown { return (m[86] ??= rt.link('Font.GetNumericWeightOf', ['int weight:int'], { static: true }))(this, a); }
  static New(pointSize: number, family: wx.FontFamily, style: wx.FontStyle, weight: wx.FontWeight, underline?: boolean, faceName?: string, encoding?: wx.FontEncoding): wx.Font;
  static New(pointSize: number, family: wx.FontFamily, flags?: number, faceName?: string, encoding?: wx.FontEncoding): wx.Font;
  static New(pixelSize: rt.SizeLike, family: wx.FontFamily, style: wx.FontStyle, weight: wx.FontWeight, underline?: boolean, faceName?: string, encoding?: wx.FontEncoding): wx.Font;
  static New(pixelSize: rt.SizeLike, family: wx.FontFamily, flags?: number, faceName?: string, encoding?: wx.FontEncoding): wx.Font;
  static New(nativeInfo: wx.NativeFontInfo): wx.Font;
  static New(nativeInfoString: string): wx.Font;
  static New(...args: rt.Keywords<{ pointSize: number; family: wx.FontFamily; style: wx.FontStyle; weight: wx.FontWeight; underline?: boolean; faceName?: string; encoding?: wx.FontEncoding }, ['pointSize', 'family', 'style', 'weight', 'underline', 'faceName', 'encoding']>): wx.Font;
  static New(...args: rt.Keywords<{ pointSize: number; family: wx.FontFamily; flags?: number; faceName?: string; encoding?: wx.FontEncoding }, ['pointSize', 'family', 'flags', 'faceName', 'encoding']>): wx.Font;
  static New(...args: rt.Keywords<{ pixelSize: rt.SizeLike; family: wx.FontFamily; style: wx.FontStyle; weight: wx.FontWeight; underline?: boolean; faceName?: string; encoding?: wx.FontEncoding }, ['pixelSize', 'family', 'style', 'weight', 'underline', 'faceName', 'encoding']>): wx.Font;
  static New(...args: rt.Keywords<{ pixelSize: rt.SizeLike; family: wx.FontFamily; flags?: number; faceName?: string; encoding?: wx.FontEncoding }, ['pixelSize', 'family', 'flags', 'faceName', 'encoding']>): wx.Font;
  static New(...args: rt.Keywords<{ nativeInfo: wx.NativeFontInfo }, ['nativeInfo']>): wx.Font;
  static New(...args: rt.Keywords<{ nativeInfoString: string }, ['nativeInfoString']>): wx.Font;
  static New(...a: unknown[]): unknown { return (m[87] ??= rt.link('Font.New', ['Font pointSize:int family:int style:int weight:int underline=bool faceName=string encoding=int', 'Font pointSize:int family:int flags=int faceName=string encoding=int', 'Font pixelSize:Size family:int style:int weight:int underline=bool faceName=string encoding=int', 'Font pixelSize:Size family:int flags=int faceName=string encoding=int', 'Font nativeInfo:NativeFontInfo', 'Font nativeInfoString:string'], { static: true }))(this, a); }
  static CanUsePrivateFont(): boolean;
  static CanUsePrivateFont(...a: unknown[]): unknown { return (m[88] ??= rt.link('Font.CanUsePrivateFont', ['bool'], { static: true }))(this, a); }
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
  set PixelSize(value: rt.SizeLike) { this.SetPixelSize(value as never); }
  get PointSize(): number { return this.GetPointSize(); }
  set PointSize(value: number) { this.SetPointSize(value as never); }
  get Style(): wx.FontStyle { return this.GetStyle(); }
  set Style(value: wx.FontStyle) { this.SetStyle(value as never); }
  get Weight(): wx.FontWeight { return this.GetWeight(); }
  set Weight(value: wx.FontWeight) { this.SetWeight(value as never); }
}

export function FFont(pointSize: number, family: wx.FontFamily, flags?: number, faceName?: string, encoding?: wx.FontEncoding): wx.Font;
export function FFont(...args: rt.Keywords<{ pointSize: number; family: wx.FontFamily; flags?: number; faceName?: string; encoding?: wx.FontEncoding }, ['pointSize', 'family', 'flags', 'faceName', 'encoding']>): wx.Font;
export function FFont(...a: unknown[]): unknown { return (m[89] ??= rt.link('FFont', ['Font pointSize:int family:int flags=int faceName=string encoding=int'], { static: true }))(null, a); }
export const NullFont: wx.Font = rt.stock('Font', () => (m[90] ??= rt.link('Stock_NullFont', ['Font'], { static: true }))(null, []));
export const NORMAL_FONT: wx.Font = rt.stock('Font', () => (m[91] ??= rt.link('Stock_NORMAL_FONT', ['Font'], { static: true }))(null, []));
export const SMALL_FONT: wx.Font = rt.stock('Font', () => (m[92] ??= rt.link('Stock_SMALL_FONT', ['Font'], { static: true }))(null, []));
export const ITALIC_FONT: wx.Font = rt.stock('Font', () => (m[93] ??= rt.link('Stock_ITALIC_FONT', ['Font'], { static: true }))(null, []));
export const SWISS_FONT: wx.Font = rt.stock('Font', () => (m[94] ??= rt.link('Stock_SWISS_FONT', ['Font'], { static: true }))(null, []));
