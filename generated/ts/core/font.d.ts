// Generated from swig/interfaces/core/font.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { GDIObject } from './gdi.js';

export declare enum FontFamily {
  FONTFAMILY_DEFAULT,
  FONTFAMILY_DECORATIVE,
  FONTFAMILY_ROMAN,
  FONTFAMILY_SCRIPT,
  FONTFAMILY_SWISS,
  FONTFAMILY_MODERN,
  FONTFAMILY_TELETYPE,
  FONTFAMILY_MAX,
  FONTFAMILY_UNKNOWN,
}
export declare const FONTFAMILY_DEFAULT = FontFamily.FONTFAMILY_DEFAULT;
export declare const FONTFAMILY_DECORATIVE = FontFamily.FONTFAMILY_DECORATIVE;
export declare const FONTFAMILY_ROMAN = FontFamily.FONTFAMILY_ROMAN;
export declare const FONTFAMILY_SCRIPT = FontFamily.FONTFAMILY_SCRIPT;
export declare const FONTFAMILY_SWISS = FontFamily.FONTFAMILY_SWISS;
export declare const FONTFAMILY_MODERN = FontFamily.FONTFAMILY_MODERN;
export declare const FONTFAMILY_TELETYPE = FontFamily.FONTFAMILY_TELETYPE;
export declare const FONTFAMILY_MAX = FontFamily.FONTFAMILY_MAX;
export declare const FONTFAMILY_UNKNOWN = FontFamily.FONTFAMILY_UNKNOWN;
export declare enum FontStyle {
  FONTSTYLE_NORMAL,
  FONTSTYLE_ITALIC,
  FONTSTYLE_SLANT,
  FONTSTYLE_MAX,
}
export declare const FONTSTYLE_NORMAL = FontStyle.FONTSTYLE_NORMAL;
export declare const FONTSTYLE_ITALIC = FontStyle.FONTSTYLE_ITALIC;
export declare const FONTSTYLE_SLANT = FontStyle.FONTSTYLE_SLANT;
export declare const FONTSTYLE_MAX = FontStyle.FONTSTYLE_MAX;
export declare enum FontWeight {
  FONTWEIGHT_INVALID,
  FONTWEIGHT_THIN,
  FONTWEIGHT_EXTRALIGHT,
  FONTWEIGHT_LIGHT,
  FONTWEIGHT_NORMAL,
  FONTWEIGHT_MEDIUM,
  FONTWEIGHT_SEMIBOLD,
  FONTWEIGHT_BOLD,
  FONTWEIGHT_EXTRABOLD,
  FONTWEIGHT_HEAVY,
  FONTWEIGHT_EXTRAHEAVY,
  FONTWEIGHT_MAX,
}
export declare const FONTWEIGHT_INVALID = FontWeight.FONTWEIGHT_INVALID;
export declare const FONTWEIGHT_THIN = FontWeight.FONTWEIGHT_THIN;
export declare const FONTWEIGHT_EXTRALIGHT = FontWeight.FONTWEIGHT_EXTRALIGHT;
export declare const FONTWEIGHT_LIGHT = FontWeight.FONTWEIGHT_LIGHT;
export declare const FONTWEIGHT_NORMAL = FontWeight.FONTWEIGHT_NORMAL;
export declare const FONTWEIGHT_MEDIUM = FontWeight.FONTWEIGHT_MEDIUM;
export declare const FONTWEIGHT_SEMIBOLD = FontWeight.FONTWEIGHT_SEMIBOLD;
export declare const FONTWEIGHT_BOLD = FontWeight.FONTWEIGHT_BOLD;
export declare const FONTWEIGHT_EXTRABOLD = FontWeight.FONTWEIGHT_EXTRABOLD;
export declare const FONTWEIGHT_HEAVY = FontWeight.FONTWEIGHT_HEAVY;
export declare const FONTWEIGHT_EXTRAHEAVY = FontWeight.FONTWEIGHT_EXTRAHEAVY;
export declare const FONTWEIGHT_MAX = FontWeight.FONTWEIGHT_MAX;
export declare enum FontSymbolicSize {
  FONTSIZE_XX_SMALL,
  FONTSIZE_X_SMALL,
  FONTSIZE_SMALL,
  FONTSIZE_MEDIUM,
  FONTSIZE_LARGE,
  FONTSIZE_X_LARGE,
  FONTSIZE_XX_LARGE,
}
export declare const FONTSIZE_XX_SMALL = FontSymbolicSize.FONTSIZE_XX_SMALL;
export declare const FONTSIZE_X_SMALL = FontSymbolicSize.FONTSIZE_X_SMALL;
export declare const FONTSIZE_SMALL = FontSymbolicSize.FONTSIZE_SMALL;
export declare const FONTSIZE_MEDIUM = FontSymbolicSize.FONTSIZE_MEDIUM;
export declare const FONTSIZE_LARGE = FontSymbolicSize.FONTSIZE_LARGE;
export declare const FONTSIZE_X_LARGE = FontSymbolicSize.FONTSIZE_X_LARGE;
export declare const FONTSIZE_XX_LARGE = FontSymbolicSize.FONTSIZE_XX_LARGE;
export declare enum FontFlag {
  FONTFLAG_DEFAULT,
  FONTFLAG_ITALIC,
  FONTFLAG_SLANT,
  FONTFLAG_LIGHT,
  FONTFLAG_BOLD,
  FONTFLAG_ANTIALIASED,
  FONTFLAG_NOT_ANTIALIASED,
  FONTFLAG_UNDERLINED,
  FONTFLAG_STRIKETHROUGH,
  FONTFLAG_MASK,
}
export declare const FONTFLAG_DEFAULT = FontFlag.FONTFLAG_DEFAULT;
export declare const FONTFLAG_ITALIC = FontFlag.FONTFLAG_ITALIC;
export declare const FONTFLAG_SLANT = FontFlag.FONTFLAG_SLANT;
export declare const FONTFLAG_LIGHT = FontFlag.FONTFLAG_LIGHT;
export declare const FONTFLAG_BOLD = FontFlag.FONTFLAG_BOLD;
export declare const FONTFLAG_ANTIALIASED = FontFlag.FONTFLAG_ANTIALIASED;
export declare const FONTFLAG_NOT_ANTIALIASED = FontFlag.FONTFLAG_NOT_ANTIALIASED;
export declare const FONTFLAG_UNDERLINED = FontFlag.FONTFLAG_UNDERLINED;
export declare const FONTFLAG_STRIKETHROUGH = FontFlag.FONTFLAG_STRIKETHROUGH;
export declare const FONTFLAG_MASK = FontFlag.FONTFLAG_MASK;
export declare const DEFAULT: number;
export declare const DECORATIVE: number;
export declare const ROMAN: number;
export declare const SCRIPT: number;
export declare const SWISS: number;
export declare const MODERN: number;
export declare const TELETYPE: number;
export declare const NORMAL: number;
export declare const ITALIC: number;
export declare const SLANT: number;
export declare const LIGHT: number;
export declare const BOLD: number;

/** Describes a font through a chain of calls.
 * @see https://docs.wxwidgets.org/3.2/classwx_font_info.html */
export declare class FontInfo extends rt.Wrapper {
  private readonly $FontInfo;
  constructor();
  constructor(pointSize: number);
  constructor(pixelSize: rt.SizeLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ pointSize: number }, ['pointSize']> | rt.KeywordsByCount<{ pixelSize: rt.SizeLike | rt.NumberArray }, ['pixelSize']>>);
  static GetWeightClosestToNumericValue(numWeight: number): wx.FontWeight;
  static GetWeightClosestToNumericValue(...args: rt.Keywords<{ numWeight: number }, ['numWeight']>): wx.FontWeight;
  Family(family: wx.FontFamily): wx.FontInfo;
  Family(...args: rt.Keywords<{ family: wx.FontFamily }, ['family']>): wx.FontInfo;
  FaceName(faceName: string): wx.FontInfo;
  FaceName(...args: rt.Keywords<{ faceName: string }, ['faceName']>): wx.FontInfo;
  Weight(weight: number): wx.FontInfo;
  Weight(...args: rt.Keywords<{ weight: number }, ['weight']>): wx.FontInfo;
  Bold(bold?: boolean | 0 | 1): wx.FontInfo;
  Bold(...args: rt.Keywords<{ bold?: boolean | 0 | 1 }, ['bold']>): wx.FontInfo;
  Light(light?: boolean | 0 | 1): wx.FontInfo;
  Light(...args: rt.Keywords<{ light?: boolean | 0 | 1 }, ['light']>): wx.FontInfo;
  Italic(italic?: boolean | 0 | 1): wx.FontInfo;
  Italic(...args: rt.Keywords<{ italic?: boolean | 0 | 1 }, ['italic']>): wx.FontInfo;
  Slant(slant?: boolean | 0 | 1): wx.FontInfo;
  Slant(...args: rt.Keywords<{ slant?: boolean | 0 | 1 }, ['slant']>): wx.FontInfo;
  Style(style: wx.FontStyle): wx.FontInfo;
  Style(...args: rt.Keywords<{ style: wx.FontStyle }, ['style']>): wx.FontInfo;
  AntiAliased(antiAliased?: boolean | 0 | 1): wx.FontInfo;
  AntiAliased(...args: rt.Keywords<{ antiAliased?: boolean | 0 | 1 }, ['antiAliased']>): wx.FontInfo;
  Underlined(underlined?: boolean | 0 | 1): wx.FontInfo;
  Underlined(...args: rt.Keywords<{ underlined?: boolean | 0 | 1 }, ['underlined']>): wx.FontInfo;
  Strikethrough(strikethrough?: boolean | 0 | 1): wx.FontInfo;
  Strikethrough(...args: rt.Keywords<{ strikethrough?: boolean | 0 | 1 }, ['strikethrough']>): wx.FontInfo;
  Encoding(encoding: wx.FontEncoding): wx.FontInfo;
  Encoding(...args: rt.Keywords<{ encoding: wx.FontEncoding }, ['encoding']>): wx.FontInfo;
  AllFlags(flags: number): wx.FontInfo;
  AllFlags(...args: rt.Keywords<{ flags: number }, ['flags']>): wx.FontInfo;
}
export interface FontInfo {
  GetWeightClosestToNumericValue(numWeight: number): wx.FontWeight;
  GetWeightClosestToNumericValue(...args: rt.Keywords<{ numWeight: number }, ['numWeight']>): wx.FontWeight;
}

/** A font's description in the platform's own terms.
 * @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html */
export declare class NativeFontInfo extends rt.Wrapper {
  private readonly $NativeFontInfo;
  constructor();
  constructor(info: wx.NativeFontInfo);
  constructor(...args: rt.Keywords<{ info: wx.NativeFontInfo }, ['info']>);
  InitFromFont(font: wx.Font): void;
  InitFromFont(...args: rt.Keywords<{ font: wx.Font }, ['font']>): void;
  GetPointSize(): number;
  GetFractionalPointSize(): number;
  GetStyle(): wx.FontStyle;
  GetNumericWeight(): number;
  GetWeight(): wx.FontWeight;
  GetUnderlined(): boolean;
  GetFaceName(): string;
  GetFamily(): wx.FontFamily;
  GetEncoding(): wx.FontEncoding;
  SetPointSize(pointsize: number): void;
  SetPointSize(...args: rt.Keywords<{ pointsize: number }, ['pointsize']>): void;
  SetFractionalPointSize(pointsize: number): void;
  SetFractionalPointSize(...args: rt.Keywords<{ pointsize: number }, ['pointsize']>): void;
  SetStyle(style: wx.FontStyle): void;
  SetStyle(...args: rt.Keywords<{ style: wx.FontStyle }, ['style']>): void;
  SetNumericWeight(weight: number): void;
  SetNumericWeight(...args: rt.Keywords<{ weight: number }, ['weight']>): void;
  SetWeight(weight: wx.FontWeight): void;
  SetWeight(...args: rt.Keywords<{ weight: wx.FontWeight }, ['weight']>): void;
  SetUnderlined(underlined: boolean | 0 | 1): void;
  SetUnderlined(...args: rt.Keywords<{ underlined: boolean | 0 | 1 }, ['underlined']>): void;
  SetFaceName(facename: string): boolean;
  SetFaceName(facenames: readonly (string)[]): void;
  SetFaceName(...args: rt.Keywords<{ facename: string }, ['facename']>): boolean;
  SetFaceName(...args: rt.Keywords<{ facenames: readonly (string)[] }, ['facenames']>): void;
  SetFaceName(...none: never): void;
  SetFaceName<A extends unknown[]>(...args: rt.Explained<A, { facenames: readonly (string)[] }, ['facenames'], 'facename' | 'facenames'>): void;
  SetFamily(family: wx.FontFamily): void;
  SetFamily(...args: rt.Keywords<{ family: wx.FontFamily }, ['family']>): void;
  SetEncoding(encoding: wx.FontEncoding): void;
  SetEncoding(...args: rt.Keywords<{ encoding: wx.FontEncoding }, ['encoding']>): void;
  ToString(): string;
  ToUserString(): string;
  FromString(s: string): boolean;
  FromString(...args: rt.Keywords<{ s: string }, ['s']>): boolean;
  FromUserString(s: string): boolean;
  FromUserString(...args: rt.Keywords<{ s: string }, ['s']>): boolean;
  get Encoding(): wx.FontEncoding;
  set Encoding(value: wx.FontEncoding);
  get FaceName(): string;
  set FaceName(value: string | readonly (string)[]);
  get Family(): wx.FontFamily;
  set Family(value: wx.FontFamily);
  get FractionalPointSize(): number;
  set FractionalPointSize(value: number);
  get NumericWeight(): number;
  set NumericWeight(value: number);
  get PointSize(): number;
  set PointSize(value: number);
  get Style(): wx.FontStyle;
  set Style(value: wx.FontStyle);
  get Underlined(): boolean;
  set Underlined(value: boolean | 0 | 1);
  get Weight(): wx.FontWeight;
  set Weight(value: wx.FontWeight);
}

/** A typeface in one size and style.
 * @see https://docs.wxwidgets.org/3.2/classwx_font.html */
export declare class Font extends GDIObject {
  private readonly $Font;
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
  static AddPrivateFont(filename: string): boolean;
  static AddPrivateFont(...args: rt.Keywords<{ filename: string }, ['filename']>): boolean;
  static GetDefaultEncoding(): wx.FontEncoding;
  static SetDefaultEncoding(encoding: wx.FontEncoding): void;
  static SetDefaultEncoding(...args: rt.Keywords<{ encoding: wx.FontEncoding }, ['encoding']>): void;
  static GetNumericWeightOf(weight: wx.FontWeight): number;
  static GetNumericWeightOf(...args: rt.Keywords<{ weight: wx.FontWeight }, ['weight']>): number;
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
  static CanUsePrivateFont(): boolean;
  IsOk(): boolean;
  SetNativeFontInfo(info: string): boolean;
  SetNativeFontInfo(nativeInfo: wx.NativeFontInfo): void;
  SetNativeFontInfo(...args: rt.Keywords<{ info: string }, ['info']>): boolean;
  SetNativeFontInfo(...args: rt.Keywords<{ nativeInfo: wx.NativeFontInfo }, ['nativeInfo']>): void;
  SetNativeFontInfo(...none: never): void;
  SetNativeFontInfo<A extends unknown[]>(...args: rt.Explained<A, { nativeInfo: wx.NativeFontInfo }, ['nativeInfo'], 'info' | 'nativeInfo'>): void;
  SetNativeFontInfoUserDesc(info: string): boolean;
  SetNativeFontInfoUserDesc(...args: rt.Keywords<{ info: string }, ['info']>): boolean;
  SetEncoding(encoding: wx.FontEncoding): void;
  SetEncoding(...args: rt.Keywords<{ encoding: wx.FontEncoding }, ['encoding']>): void;
  SetFaceName(faceName: string): boolean;
  SetFaceName(...args: rt.Keywords<{ faceName: string }, ['faceName']>): boolean;
  SetFamily(family: wx.FontFamily): void;
  SetFamily(...args: rt.Keywords<{ family: wx.FontFamily }, ['family']>): void;
  SetPointSize(pointSize: number): void;
  SetPointSize(...args: rt.Keywords<{ pointSize: number }, ['pointSize']>): void;
  SetFractionalPointSize(pointSize: number): void;
  SetFractionalPointSize(...args: rt.Keywords<{ pointSize: number }, ['pointSize']>): void;
  SetPixelSize(pixelSize: rt.SizeLike | rt.NumberArray): void;
  SetPixelSize(...args: rt.Keywords<{ pixelSize: rt.SizeLike | rt.NumberArray }, ['pixelSize']>): void;
  SetStyle(style: wx.FontStyle): void;
  SetStyle(...args: rt.Keywords<{ style: wx.FontStyle }, ['style']>): void;
  SetSymbolicSize(size: wx.FontSymbolicSize): void;
  SetSymbolicSize(...args: rt.Keywords<{ size: wx.FontSymbolicSize }, ['size']>): void;
  SetSymbolicSizeRelativeTo(size: wx.FontSymbolicSize, base: number): void;
  SetSymbolicSizeRelativeTo(...args: rt.Keywords<{ size: wx.FontSymbolicSize; base: number }, ['size', 'base']>): void;
  SetSymbolicSizeRelativeTo(...none: never): void;
  SetSymbolicSizeRelativeTo(...none: never): void;
  SetSymbolicSizeRelativeTo<A extends unknown[]>(...args: rt.Explained<A, { size: wx.FontSymbolicSize; base: number }, ['size', 'base']>): void;
  SetUnderlined(underlined: boolean | 0 | 1): void;
  SetUnderlined(...args: rt.Keywords<{ underlined: boolean | 0 | 1 }, ['underlined']>): void;
  SetStrikethrough(strikethrough: boolean | 0 | 1): void;
  SetStrikethrough(...args: rt.Keywords<{ strikethrough: boolean | 0 | 1 }, ['strikethrough']>): void;
  SetWeight(weight: wx.FontWeight): void;
  SetWeight(...args: rt.Keywords<{ weight: wx.FontWeight }, ['weight']>): void;
  SetNumericWeight(weight: number): void;
  SetNumericWeight(...args: rt.Keywords<{ weight: number }, ['weight']>): void;
  GetBaseFont(): wx.Font;
  GetEncoding(): wx.FontEncoding;
  GetFaceName(): string;
  GetFamily(): wx.FontFamily;
  GetNativeFontInfoDesc(): string;
  GetNativeFontInfoUserDesc(): string;
  GetNativeFontInfo(): wx.NativeFontInfo | null;
  GetPointSize(): number;
  GetFractionalPointSize(): number;
  GetPixelSize(): rt.Size;
  GetStyle(): wx.FontStyle;
  GetUnderlined(): boolean;
  GetStrikethrough(): boolean;
  GetWeight(): wx.FontWeight;
  GetNumericWeight(): number;
  IsFixedWidth(): boolean;
  Bold(): wx.Font;
  Italic(): wx.Font;
  Larger(): wx.Font;
  Smaller(): wx.Font;
  Underlined(): wx.Font;
  Strikethrough(): wx.Font;
  MakeBold(): wx.Font;
  MakeItalic(): wx.Font;
  MakeLarger(): wx.Font;
  MakeSmaller(): wx.Font;
  MakeUnderlined(): wx.Font;
  MakeStrikethrough(): wx.Font;
  Scale(x: number): wx.Font;
  Scale(...args: rt.Keywords<{ x: number }, ['x']>): wx.Font;
  Scaled(x: number): wx.Font;
  Scaled(...args: rt.Keywords<{ x: number }, ['x']>): wx.Font;
  Equals(other: wx.Font | null): boolean;
  Equals(...args: rt.Keywords<{ other: wx.Font | null }, ['other']>): boolean;
  /** Has an effect only on Windows. */
  GetHFONT(): number | null;
  /** Has an effect only on macOS. */
  OSXGetCGFont(): number | null;
  get Encoding(): wx.FontEncoding;
  set Encoding(value: wx.FontEncoding);
  get FaceName(): string;
  set FaceName(value: string);
  get Family(): wx.FontFamily;
  set Family(value: wx.FontFamily);
  get NativeFontInfoDesc(): string;
  set NativeFontInfoDesc(value: string | wx.NativeFontInfo);
  get NativeFontInfoUserDesc(): string;
  set NativeFontInfoUserDesc(value: string);
  get PixelSize(): rt.Size;
  set PixelSize(value: rt.SizeLike | rt.NumberArray);
  get PointSize(): number;
  set PointSize(value: number);
  get Style(): wx.FontStyle;
  set Style(value: wx.FontStyle);
  get Weight(): wx.FontWeight;
  set Weight(value: wx.FontWeight);
}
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

export declare function FFont(pointSize: number, family: wx.FontFamily, flags?: number, faceName?: string, encoding?: wx.FontEncoding): wx.Font;
export declare function FFont(...args: rt.Keywords<{ pointSize: number; family: wx.FontFamily; flags?: number; faceName?: string; encoding?: wx.FontEncoding }, ['pointSize', 'family', 'flags', 'faceName', 'encoding']>): wx.Font;
export declare function FFont(...none: never): wx.Font;
export declare function FFont(...none: never): wx.Font;
export declare function FFont<A extends unknown[]>(...args: rt.Explained<A, { pointSize: number; family: wx.FontFamily; flags?: number; faceName?: string; encoding?: wx.FontEncoding }, ['pointSize', 'family', 'flags', 'faceName', 'encoding']>): wx.Font;
export declare const NullFont: wx.Font;
export declare const NORMAL_FONT: wx.Font;
export declare const SMALL_FONT: wx.Font;
export declare const ITALIC_FONT: wx.Font;
export declare const SWISS_FONT: wx.Font;
