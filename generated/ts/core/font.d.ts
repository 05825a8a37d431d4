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
  /** Describes a font through a chain of calls. A number is a size in points, and may have a fraction. It needs no App.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_info.html#a7273ff25fbd808e83ee79103d117ecaf */
  constructor();
  /** Describes a font through a chain of calls. A number is a size in points, and may have a fraction. It needs no App.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_info.html#a0bc774f70794c581c0d3f7fd06c38517 */
  constructor(pointSize: number);
  /** Describes a font through a chain of calls. A number is a size in points, and may have a fraction. It needs no App.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_info.html#acbd5529c8f0ad810efd6dc6c6b2a0108 */
  constructor(pixelSize: rt.SizeLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Describes a font through a chain of calls. A number is a size in points, and may have a fraction. It needs no App.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_info.html#a0bc774f70794c581c0d3f7fd06c38517 */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ pointSize: number }, ['pointSize']> | rt.KeywordsByCount<{ pixelSize: rt.SizeLike | rt.NumberArray }, ['pixelSize']>>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_info.html#a69d611ae9cbd4274ebd86c7bff0f487f */
  static GetWeightClosestToNumericValue(numWeight: number): wx.FontWeight;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_info.html#a69d611ae9cbd4274ebd86c7bff0f487f */
  static GetWeightClosestToNumericValue(...args: rt.Keywords<{ numWeight: number }, ['numWeight']>): wx.FontWeight;
  /** Changes this description and returns it, for the next call or for `new Font`.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_info.html#a65d4561c9e70a211d80bdfceca0031ae */
  Family(family: wx.FontFamily): wx.FontInfo;
  /** Changes this description and returns it, for the next call or for `new Font`.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_info.html#a65d4561c9e70a211d80bdfceca0031ae */
  Family(...args: rt.Keywords<{ family: wx.FontFamily }, ['family']>): wx.FontInfo;
  /** Wins over the family, if such a typeface is installed.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_info.html#a7005464c09466c6751fdd72953bf0f22 */
  FaceName(faceName: string): wx.FontInfo;
  /** Wins over the family, if such a typeface is installed.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_info.html#a7005464c09466c6751fdd72953bf0f22 */
  FaceName(...args: rt.Keywords<{ faceName: string }, ['faceName']>): wx.FontInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_info.html#ab0c54026f341afc625ef8cf27faf9041 */
  Weight(weight: number): wx.FontInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_info.html#ab0c54026f341afc625ef8cf27faf9041 */
  Weight(...args: rt.Keywords<{ weight: number }, ['weight']>): wx.FontInfo;
  /** Changes this description and returns it, for the next call or for `new Font`.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_info.html#a58eb94978bb09f0efe7aca0ab8ef4eee */
  Bold(bold?: boolean | 0 | 1): wx.FontInfo;
  /** Changes this description and returns it, for the next call or for `new Font`.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_info.html#a58eb94978bb09f0efe7aca0ab8ef4eee */
  Bold(...args: rt.Keywords<{ bold?: boolean | 0 | 1 }, ['bold']>): wx.FontInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_info.html#a499e123adb68b278f8dfe6a79225f4a6 */
  Light(light?: boolean | 0 | 1): wx.FontInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_info.html#a499e123adb68b278f8dfe6a79225f4a6 */
  Light(...args: rt.Keywords<{ light?: boolean | 0 | 1 }, ['light']>): wx.FontInfo;
  /** Changes this description and returns it, for the next call or for `new Font`.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_info.html#ac9de28f8567ed90e930a13b6d1109f33 */
  Italic(italic?: boolean | 0 | 1): wx.FontInfo;
  /** Changes this description and returns it, for the next call or for `new Font`.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_info.html#ac9de28f8567ed90e930a13b6d1109f33 */
  Italic(...args: rt.Keywords<{ italic?: boolean | 0 | 1 }, ['italic']>): wx.FontInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_info.html#a54077ba654b55085cf89a9c9b616260b */
  Slant(slant?: boolean | 0 | 1): wx.FontInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_info.html#a54077ba654b55085cf89a9c9b616260b */
  Slant(...args: rt.Keywords<{ slant?: boolean | 0 | 1 }, ['slant']>): wx.FontInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_info.html#a5ab5a6c513e3106088393b9a6305fbdc */
  Style(style: wx.FontStyle): wx.FontInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_info.html#a5ab5a6c513e3106088393b9a6305fbdc */
  Style(...args: rt.Keywords<{ style: wx.FontStyle }, ['style']>): wx.FontInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_info.html#a3568c3e7722e573feeed23d4d5cabd22 */
  AntiAliased(antiAliased?: boolean | 0 | 1): wx.FontInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_info.html#a3568c3e7722e573feeed23d4d5cabd22 */
  AntiAliased(...args: rt.Keywords<{ antiAliased?: boolean | 0 | 1 }, ['antiAliased']>): wx.FontInfo;
  /** Changes this description and returns it, for the next call or for `new Font`.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_info.html#ab0112e35864e0f96e1012bba86911e76 */
  Underlined(underlined?: boolean | 0 | 1): wx.FontInfo;
  /** Changes this description and returns it, for the next call or for `new Font`.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_info.html#ab0112e35864e0f96e1012bba86911e76 */
  Underlined(...args: rt.Keywords<{ underlined?: boolean | 0 | 1 }, ['underlined']>): wx.FontInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_info.html#a1ee8be022e3939928f8f9b626fa655fd */
  Strikethrough(strikethrough?: boolean | 0 | 1): wx.FontInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_info.html#a1ee8be022e3939928f8f9b626fa655fd */
  Strikethrough(...args: rt.Keywords<{ strikethrough?: boolean | 0 | 1 }, ['strikethrough']>): wx.FontInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_info.html#a0818b52d3fdc10b641747805a9af1eb2 */
  Encoding(encoding: wx.FontEncoding): wx.FontInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_info.html#a0818b52d3fdc10b641747805a9af1eb2 */
  Encoding(...args: rt.Keywords<{ encoding: wx.FontEncoding }, ['encoding']>): wx.FontInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_info.html#ac98f783b79cecf19ffc977bfd251d49f */
  AllFlags(flags: number): wx.FontInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_info.html#ac98f783b79cecf19ffc977bfd251d49f */
  AllFlags(...args: rt.Keywords<{ flags: number }, ['flags']>): wx.FontInfo;
}
export interface FontInfo {
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_info.html#a69d611ae9cbd4274ebd86c7bff0f487f */
  GetWeightClosestToNumericValue(numWeight: number): wx.FontWeight;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_info.html#a69d611ae9cbd4274ebd86c7bff0f487f */
  GetWeightClosestToNumericValue(...args: rt.Keywords<{ numWeight: number }, ['numWeight']>): wx.FontWeight;
}

/** A font's description in the platform's own terms.
 * @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html */
export declare class NativeFontInfo extends rt.Wrapper {
  private readonly $NativeFontInfo;
  /** A font's description in the platform's own terms. The getters and setters of an empty one throw until `InitFromFont` or `FromString`.
   * @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#a1925fc4457120e9a1c9dbb3b2bd69f1c */
  constructor();
  /** A font's description in the platform's own terms. The getters and setters of an empty one throw until `InitFromFont` or `FromString`.
   * @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#a1b1e2d352f84671443e652dc829d77a3 */
  constructor(info: wx.NativeFontInfo);
  /** A font's description in the platform's own terms. The getters and setters of an empty one throw until `InitFromFont` or `FromString`.
   * @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#a1b1e2d352f84671443e652dc829d77a3 */
  constructor(...args: rt.Keywords<{ info: wx.NativeFontInfo }, ['info']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#a7e1279441ba88730ec844e422cb6ab8b */
  InitFromFont(font: wx.Font): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#a7e1279441ba88730ec844e422cb6ab8b */
  InitFromFont(...args: rt.Keywords<{ font: wx.Font }, ['font']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#a05a1305d080a8d415e278a9b4417d1b3 */
  GetPointSize(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#a35e2389d2a5b6d58464ef116f3ac9090 */
  GetFractionalPointSize(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#a6aa756447d3d6c97b116147ee895eb94 */
  GetStyle(): wx.FontStyle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#ab23583cfa8209a4a5dd4b05e3253d79c */
  GetNumericWeight(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#a2330ae1b4a6b48174410db6c590620db */
  GetWeight(): wx.FontWeight;
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#ac12bb56cfe22d373826515a27b94cce1 */
  GetUnderlined(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#a6639077c3ea2c3c8939ffd2d4d17abea */
  GetFaceName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#adf10fe443e37f6b02e90f1db88d3b393 */
  GetFamily(): wx.FontFamily;
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#a8587cd545166045caa20c1a0498023d0 */
  GetEncoding(): wx.FontEncoding;
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#a0042740b8192433d0e6e8f05b700e513 */
  SetPointSize(pointsize: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#a0042740b8192433d0e6e8f05b700e513 */
  SetPointSize(...args: rt.Keywords<{ pointsize: number }, ['pointsize']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#a99e73cdcf01352763e08f98cd7a06161 */
  SetFractionalPointSize(pointsize: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#a99e73cdcf01352763e08f98cd7a06161 */
  SetFractionalPointSize(...args: rt.Keywords<{ pointsize: number }, ['pointsize']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#a0a48abd8fe40d93fcab9124fa5d3b7ac */
  SetStyle(style: wx.FontStyle): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#a0a48abd8fe40d93fcab9124fa5d3b7ac */
  SetStyle(...args: rt.Keywords<{ style: wx.FontStyle }, ['style']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#ac207278a6ce8e8f9e1827e429e76f9d5 */
  SetNumericWeight(weight: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#ac207278a6ce8e8f9e1827e429e76f9d5 */
  SetNumericWeight(...args: rt.Keywords<{ weight: number }, ['weight']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#a2e8b45edaee68cbf8eb022180bc70e18 */
  SetWeight(weight: wx.FontWeight): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#a2e8b45edaee68cbf8eb022180bc70e18 */
  SetWeight(...args: rt.Keywords<{ weight: wx.FontWeight }, ['weight']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#a945abb6c70aee5256168c3de05968661 */
  SetUnderlined(underlined: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#a945abb6c70aee5256168c3de05968661 */
  SetUnderlined(...args: rt.Keywords<{ underlined: boolean | 0 | 1 }, ['underlined']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#aba2f08b96bc40d67db5f539ee00c67df */
  SetFaceName(facename: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#a92f0a96a3ef7b45035bacdb8432e2c4f */
  SetFaceName(facenames: readonly (string)[]): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#aba2f08b96bc40d67db5f539ee00c67df */
  SetFaceName(...args: rt.Keywords<{ facename: string }, ['facename']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#a92f0a96a3ef7b45035bacdb8432e2c4f */
  SetFaceName(...args: rt.Keywords<{ facenames: readonly (string)[] }, ['facenames']>): void;
  SetFaceName(...none: never): void;
  SetFaceName<A extends unknown[]>(...args: rt.Explained<A, { facenames: readonly (string)[] }, ['facenames'], 'facename' | 'facenames'>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#ac6dea47926d9ec54b3c0073db8f03a4e */
  SetFamily(family: wx.FontFamily): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#ac6dea47926d9ec54b3c0073db8f03a4e */
  SetFamily(...args: rt.Keywords<{ family: wx.FontFamily }, ['family']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#ad4aefd300b810b56483fb3b6b28be24e */
  SetEncoding(encoding: wx.FontEncoding): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#ad4aefd300b810b56483fb3b6b28be24e */
  SetEncoding(...args: rt.Keywords<{ encoding: wx.FontEncoding }, ['encoding']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#ad99188dfbece2e9b26751d4536e275f8 */
  ToString(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#a79f7cde44955ec44b029fe39de047605 */
  ToUserString(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#ab3004b4a00752735ca499f7ad861a21c */
  FromString(s: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#ab3004b4a00752735ca499f7ad861a21c */
  FromString(...args: rt.Keywords<{ s: string }, ['s']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#a17b900c6fc3dd02f6883c162b90090c9 */
  FromUserString(s: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#a17b900c6fc3dd02f6883c162b90090c9 */
  FromUserString(...args: rt.Keywords<{ s: string }, ['s']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#a8587cd545166045caa20c1a0498023d0 */
  get Encoding(): wx.FontEncoding;
  set Encoding(value: wx.FontEncoding);
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#a6639077c3ea2c3c8939ffd2d4d17abea */
  get FaceName(): string;
  set FaceName(value: string | readonly (string)[]);
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#adf10fe443e37f6b02e90f1db88d3b393 */
  get Family(): wx.FontFamily;
  set Family(value: wx.FontFamily);
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#a35e2389d2a5b6d58464ef116f3ac9090 */
  get FractionalPointSize(): number;
  set FractionalPointSize(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#ab23583cfa8209a4a5dd4b05e3253d79c */
  get NumericWeight(): number;
  set NumericWeight(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#a05a1305d080a8d415e278a9b4417d1b3 */
  get PointSize(): number;
  set PointSize(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#a6aa756447d3d6c97b116147ee895eb94 */
  get Style(): wx.FontStyle;
  set Style(value: wx.FontStyle);
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#ac12bb56cfe22d373826515a27b94cce1 */
  get Underlined(): boolean;
  set Underlined(value: boolean | 0 | 1);
  /** @see https://docs.wxwidgets.org/3.2/classwx_native_font_info.html#a2330ae1b4a6b48174410db6c590620db */
  get Weight(): wx.FontWeight;
  set Weight(value: wx.FontWeight);
}

/** A typeface in one size and style.
 * @see https://docs.wxwidgets.org/3.2/classwx_font.html */
export declare class Font extends GDIObject {
  private readonly $Font;
  /** A typeface in one size and style. `new Font(new FontInfo(12).Bold())` is the short way. A size over 10,000 is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#af183c2709f2b8f03e8fe88f28826612c */
  constructor();
  /** A typeface in one size and style. `new Font(new FontInfo(12).Bold())` is the short way. A size over 10,000 is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#ad77ff719ea7cf27f32d1de7e14dc76c1 */
  constructor(font: wx.Font);
  /** A typeface in one size and style. `new Font(new FontInfo(12).Bold())` is the short way. A size over 10,000 is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a019f22fdd833bf6bfc16f7b795a68a45 */
  constructor(fontInfo: wx.FontInfo);
  /** A typeface in one size and style. `new Font(new FontInfo(12).Bold())` is the short way. A size over 10,000 is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a76044c9609bf8300e2c77a908a417544 */
  constructor(pointSize: number, family: wx.FontFamily, style: wx.FontStyle, weight: wx.FontWeight, underline?: boolean | 0 | 1, faceName?: string, encoding?: wx.FontEncoding);
  /** A typeface in one size and style. `new Font(new FontInfo(12).Bold())` is the short way. A size over 10,000 is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a713d2958dea28fbfd9a4ad03b4627cfb */
  constructor(pixelSize: rt.SizeLike | rt.NumberArray, family: wx.FontFamily, style: wx.FontStyle, weight: wx.FontWeight, underline?: boolean | 0 | 1, faceName?: string, encoding?: wx.FontEncoding);
  /** A typeface in one size and style. `new Font(new FontInfo(12).Bold())` is the short way. A size over 10,000 is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a9d43775aaeafc628064b0e1b63730567 */
  constructor(nativeInfoString: string);
  /** A typeface in one size and style. `new Font(new FontInfo(12).Bold())` is the short way. A size over 10,000 is a `RangeError`. Throws if it describes no font yet.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a17d85e1cac77bf812182915f3a017976 */
  constructor(nativeInfo: wx.NativeFontInfo);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A typeface in one size and style. `new Font(new FontInfo(12).Bold())` is the short way. A size over 10,000 is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#ad77ff719ea7cf27f32d1de7e14dc76c1 */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ font: wx.Font }, ['font']> | rt.KeywordsByCount<{ fontInfo: wx.FontInfo }, ['fontInfo']> | rt.KeywordsByCount<{ pointSize: number; family: wx.FontFamily; style: wx.FontStyle; weight: wx.FontWeight; underline?: boolean | 0 | 1; faceName?: string; encoding?: wx.FontEncoding }, ['pointSize', 'family', 'style', 'weight', 'underline', 'faceName', 'encoding']> | rt.KeywordsByCount<{ pixelSize: rt.SizeLike | rt.NumberArray; family: wx.FontFamily; style: wx.FontStyle; weight: wx.FontWeight; underline?: boolean | 0 | 1; faceName?: string; encoding?: wx.FontEncoding }, ['pixelSize', 'family', 'style', 'weight', 'underline', 'faceName', 'encoding']> | rt.KeywordsByCount<{ nativeInfoString: string }, ['nativeInfoString']> | rt.KeywordsByCount<{ nativeInfo: wx.NativeFontInfo }, ['nativeInfo']>>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#ab96266bba385bc770a40ec4c7d1ec620 */
  static AddPrivateFont(filename: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#ab96266bba385bc770a40ec4c7d1ec620 */
  static AddPrivateFont(...args: rt.Keywords<{ filename: string }, ['filename']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#a25477da7dac4edbf65fab4a72191d729 */
  static GetDefaultEncoding(): wx.FontEncoding;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#af1e93b4d416b6d62c6b0a374055c600a */
  static SetDefaultEncoding(encoding: wx.FontEncoding): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#af1e93b4d416b6d62c6b0a374055c600a */
  static SetDefaultEncoding(...args: rt.Keywords<{ encoding: wx.FontEncoding }, ['encoding']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#ad74239e8b155a656a2c7a0ec23e56d54 */
  static GetNumericWeightOf(weight: wx.FontWeight): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#ad74239e8b155a656a2c7a0ec23e56d54 */
  static GetNumericWeightOf(...args: rt.Keywords<{ weight: wx.FontWeight }, ['weight']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#a5fecf33ce17fbe0f3d5ea0acd357d451 */
  static New(pointSize: number, family: wx.FontFamily, style: wx.FontStyle, weight: wx.FontWeight, underline?: boolean | 0 | 1, faceName?: string, encoding?: wx.FontEncoding): wx.Font;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#aa2c91d76f519acf82a92556dabbbf0d2 */
  static New(pointSize: number, family: wx.FontFamily, flags?: number, faceName?: string, encoding?: wx.FontEncoding): wx.Font;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#ad835e5889cb2541147c4cde042d48a13 */
  static New(pixelSize: rt.SizeLike | rt.NumberArray, family: wx.FontFamily, style: wx.FontStyle, weight: wx.FontWeight, underline?: boolean | 0 | 1, faceName?: string, encoding?: wx.FontEncoding): wx.Font;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#a40a079207a149a5b57cd3919af4b8485 */
  static New(pixelSize: rt.SizeLike | rt.NumberArray, family: wx.FontFamily, flags?: number, faceName?: string, encoding?: wx.FontEncoding): wx.Font;
  /** Throws if it describes no font yet.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a554845d97040706a2c3407dd968e9f62 */
  static New(nativeInfo: wx.NativeFontInfo): wx.Font;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#a6cfbe4bb51490bec78637204d3f18edd */
  static New(nativeInfoString: string): wx.Font;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#a5fecf33ce17fbe0f3d5ea0acd357d451 */
  static New(...args: rt.Keywords<{ pointSize: number; family: wx.FontFamily; style: wx.FontStyle; weight: wx.FontWeight; underline?: boolean | 0 | 1; faceName?: string; encoding?: wx.FontEncoding }, ['pointSize', 'family', 'style', 'weight', 'underline', 'faceName', 'encoding']>): wx.Font;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#aa2c91d76f519acf82a92556dabbbf0d2 */
  static New(...args: rt.Keywords<{ pointSize: number; family: wx.FontFamily; flags?: number; faceName?: string; encoding?: wx.FontEncoding }, ['pointSize', 'family', 'flags', 'faceName', 'encoding']>): wx.Font;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#ad835e5889cb2541147c4cde042d48a13 */
  static New(...args: rt.Keywords<{ pixelSize: rt.SizeLike | rt.NumberArray; family: wx.FontFamily; style: wx.FontStyle; weight: wx.FontWeight; underline?: boolean | 0 | 1; faceName?: string; encoding?: wx.FontEncoding }, ['pixelSize', 'family', 'style', 'weight', 'underline', 'faceName', 'encoding']>): wx.Font;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#a40a079207a149a5b57cd3919af4b8485 */
  static New(...args: rt.Keywords<{ pixelSize: rt.SizeLike | rt.NumberArray; family: wx.FontFamily; flags?: number; faceName?: string; encoding?: wx.FontEncoding }, ['pixelSize', 'family', 'flags', 'faceName', 'encoding']>): wx.Font;
  /** Throws if it describes no font yet.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a554845d97040706a2c3407dd968e9f62 */
  static New(...args: rt.Keywords<{ nativeInfo: wx.NativeFontInfo }, ['nativeInfo']>): wx.Font;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#a6cfbe4bb51490bec78637204d3f18edd */
  static New(...args: rt.Keywords<{ nativeInfoString: string }, ['nativeInfoString']>): wx.Font;
  static New<A extends unknown[]>(...args: rt.Explained<A, { nativeInfoString: string }, ['nativeInfoString'], 'pointSize' | 'family' | 'style' | 'weight' | 'underline' | 'faceName' | 'encoding' | 'flags' | 'pixelSize' | 'nativeInfo' | 'nativeInfoString'>): wx.Font;
  /** Whether this build of wx has `AddPrivateFont`.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#ab96266bba385bc770a40ec4c7d1ec620 */
  static CanUsePrivateFont(): boolean;
  /** False for `wx.NullFont`, on which the getters throw.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#aa5a818ce69a9867f9ca05bdf57b7badf */
  IsOk(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#aaef8dc8fc6c8b81246af000a201b52c5 */
  SetNativeFontInfo(info: string): boolean;
  /** Throws if it describes no font yet.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#aaef8dc8fc6c8b81246af000a201b52c5 */
  SetNativeFontInfo(nativeInfo: wx.NativeFontInfo): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#aaef8dc8fc6c8b81246af000a201b52c5 */
  SetNativeFontInfo(...args: rt.Keywords<{ info: string }, ['info']>): boolean;
  /** Throws if it describes no font yet.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#aaef8dc8fc6c8b81246af000a201b52c5 */
  SetNativeFontInfo(...args: rt.Keywords<{ nativeInfo: wx.NativeFontInfo }, ['nativeInfo']>): void;
  SetNativeFontInfo(...none: never): void;
  SetNativeFontInfo<A extends unknown[]>(...args: rt.Explained<A, { nativeInfo: wx.NativeFontInfo }, ['nativeInfo'], 'info' | 'nativeInfo'>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#afa8eb67298aea006e3a262bd7b0c8493 */
  SetNativeFontInfoUserDesc(info: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#afa8eb67298aea006e3a262bd7b0c8493 */
  SetNativeFontInfoUserDesc(...args: rt.Keywords<{ info: string }, ['info']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#af8dd83a8ab30564d53e643d5bfe0bd57 */
  SetEncoding(encoding: wx.FontEncoding): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#af8dd83a8ab30564d53e643d5bfe0bd57 */
  SetEncoding(...args: rt.Keywords<{ encoding: wx.FontEncoding }, ['encoding']>): void;
  /** If no such typeface is installed it gives false, and the font is no longer `IsOk`.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a97456a61332a1b6d44a76f0b57b01709 */
  SetFaceName(faceName: string): boolean;
  /** If no such typeface is installed it gives false, and the font is no longer `IsOk`.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a97456a61332a1b6d44a76f0b57b01709 */
  SetFaceName(...args: rt.Keywords<{ faceName: string }, ['faceName']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#a20202449727755508176f186b8d5b340 */
  SetFamily(family: wx.FontFamily): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#a20202449727755508176f186b8d5b340 */
  SetFamily(...args: rt.Keywords<{ family: wx.FontFamily }, ['family']>): void;
  /** Changes only this object: a window or DC needs its `SetFont` again.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a32d54af99749f180991c4cdab9f9a7dd */
  SetPointSize(pointSize: number): void;
  /** Changes only this object: a window or DC needs its `SetFont` again.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a32d54af99749f180991c4cdab9f9a7dd */
  SetPointSize(...args: rt.Keywords<{ pointSize: number }, ['pointSize']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#aee03b736fa49851362444b74794c2c60 */
  SetFractionalPointSize(pointSize: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#aee03b736fa49851362444b74794c2c60 */
  SetFractionalPointSize(...args: rt.Keywords<{ pointSize: number }, ['pointSize']>): void;
  /** Pass 0 as the width to have it follow the height.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a94f364735647de9ddd065dfa992ad4e4 */
  SetPixelSize(pixelSize: rt.SizeLike | rt.NumberArray): void;
  /** Pass 0 as the width to have it follow the height.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a94f364735647de9ddd065dfa992ad4e4 */
  SetPixelSize(...args: rt.Keywords<{ pixelSize: rt.SizeLike | rt.NumberArray }, ['pixelSize']>): void;
  /** Changes only this object: a window or DC needs its `SetFont` again.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a1e2199aae978662fc4ceaa79be8a70b7 */
  SetStyle(style: wx.FontStyle): void;
  /** Changes only this object: a window or DC needs its `SetFont` again.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a1e2199aae978662fc4ceaa79be8a70b7 */
  SetStyle(...args: rt.Keywords<{ style: wx.FontStyle }, ['style']>): void;
  /** Takes a constant such as `wx.FONTSIZE_LARGE`; any other number is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a8954f2ebca7091d8f06b9db733884932 */
  SetSymbolicSize(size: wx.FontSymbolicSize): void;
  /** Takes a constant such as `wx.FONTSIZE_LARGE`; any other number is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a8954f2ebca7091d8f06b9db733884932 */
  SetSymbolicSize(...args: rt.Keywords<{ size: wx.FontSymbolicSize }, ['size']>): void;
  /** Takes a constant such as `wx.FONTSIZE_LARGE`; any other number is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a62d30098660ab88cae1bb157dba92fc2 */
  SetSymbolicSizeRelativeTo(size: wx.FontSymbolicSize, base: number): void;
  /** Takes a constant such as `wx.FONTSIZE_LARGE`; any other number is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a62d30098660ab88cae1bb157dba92fc2 */
  SetSymbolicSizeRelativeTo(...args: rt.Keywords<{ size: wx.FontSymbolicSize; base: number }, ['size', 'base']>): void;
  SetSymbolicSizeRelativeTo(...none: never): void;
  SetSymbolicSizeRelativeTo(...none: never): void;
  SetSymbolicSizeRelativeTo<A extends unknown[]>(...args: rt.Explained<A, { size: wx.FontSymbolicSize; base: number }, ['size', 'base']>): void;
  /** Changes only this object: a window or DC needs its `SetFont` again.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a2a8a3a71090bfa4ed957dfd1ffcc524c */
  SetUnderlined(underlined: boolean | 0 | 1): void;
  /** Changes only this object: a window or DC needs its `SetFont` again.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a2a8a3a71090bfa4ed957dfd1ffcc524c */
  SetUnderlined(...args: rt.Keywords<{ underlined: boolean | 0 | 1 }, ['underlined']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#a074f14f7bea2d493d7ec14a65f76a3b7 */
  SetStrikethrough(strikethrough: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#a074f14f7bea2d493d7ec14a65f76a3b7 */
  SetStrikethrough(...args: rt.Keywords<{ strikethrough: boolean | 0 | 1 }, ['strikethrough']>): void;
  /** Changes only this object: a window or DC needs its `SetFont` again.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a63c3c48f10dd64bfdca812f4526cb7eb */
  SetWeight(weight: wx.FontWeight): void;
  /** Changes only this object: a window or DC needs its `SetFont` again.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a63c3c48f10dd64bfdca812f4526cb7eb */
  SetWeight(...args: rt.Keywords<{ weight: wx.FontWeight }, ['weight']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#ad527c7be417f4a1d4789ad0f60ceaec0 */
  SetNumericWeight(weight: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#ad527c7be417f4a1d4789ad0f60ceaec0 */
  SetNumericWeight(...args: rt.Keywords<{ weight: number }, ['weight']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#acdf46cdb37733a76e8a5024331095df9 */
  GetBaseFont(): wx.Font;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#aff4d7d4c59a217d03ddc81b27f04aa26 */
  GetEncoding(): wx.FontEncoding;
  /** The typeface's name, such as `DejaVu Sans`; `GetFamily` is only its kind.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a589ad627e9594e5dfeabdd5c063dc01d */
  GetFaceName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#aaf1523e60cf76660f29c484aa8801165 */
  GetFamily(): wx.FontFamily;
  /** A text to store, from which `new Font(text)` makes the font again on the same platform.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a0668df773eaf781cd9979ec6707efe4e */
  GetNativeFontInfoDesc(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#a52abf8643ff20cbc7364de2a59cadf0c */
  GetNativeFontInfoUserDesc(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#a4141a77677772ea283c1ce737695c77d */
  GetNativeFontInfo(): wx.NativeFontInfo | null;
  /** Rounded; `GetFractionalPointSize` is exact.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a0bb323d97e6628d1caffe4bd4f472623 */
  GetPointSize(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#a796687d506688f24128559423da7ac5a */
  GetFractionalPointSize(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#a5c052abc341453c2ef1002c61df383b9 */
  GetPixelSize(): rt.Size;
  /** Upright, italic or slanted; boldness is `GetWeight`.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a2c419fbd04b7429212a7562bd599e9d8 */
  GetStyle(): wx.FontStyle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#aa12d8be740d3bff6001e578aa0c97349 */
  GetUnderlined(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#aa11f9f946a14876d0736545e33c43645 */
  GetStrikethrough(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#a79504fce906ccbe71d9b3ee0a356e49e */
  GetWeight(): wx.FontWeight;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#a38a79006439e19d247fb680745f3cc7c */
  GetNumericWeight(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#adb4f2ad5f09f178b76f0822574500c39 */
  IsFixedWidth(): boolean;
  /** Gives a new font, and leaves this one as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#ad7b49b796335499ce86dffa8d02e30c1 */
  Bold(): wx.Font;
  /** Gives a new font, and leaves this one as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a986c623afc3441b32c4fff892cb6a7ed */
  Italic(): wx.Font;
  /** Gives a new font, whose size differs by a factor of 1.2.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a5ae0c8f11dd3b78b84be30f4aadb1c68 */
  Larger(): wx.Font;
  /** Gives a new font, whose size differs by a factor of 1.2.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#acfeb26bc0fe1bce3d21c0a06daef1625 */
  Smaller(): wx.Font;
  /** Gives a new font, and leaves this one as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a662846a3dfb53bc7d4f97ffe9b0b3897 */
  Underlined(): wx.Font;
  /** Gives a new font, and leaves this one as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#af8b9ec6118e82bfa11ef43028d834512 */
  Strikethrough(): wx.Font;
  /** Changes this font, and returns it.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a80a2a8ee3d458e5e76179bc52dbd6bad */
  MakeBold(): wx.Font;
  /** Changes this font, and returns it.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#afa489cd41ca406afdfa4ba42aa6c7458 */
  MakeItalic(): wx.Font;
  /** Changes this font's size by a factor of 1.2, and returns it.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a2aad6f665ebc3a97419758fb372e3511 */
  MakeLarger(): wx.Font;
  /** Changes this font's size by a factor of 1.2, and returns it.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a181bba83280f4e898c69a273ba9c4055 */
  MakeSmaller(): wx.Font;
  /** Changes this font, and returns it.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a8d41bd009bf9f630d8efa312ccfdc388 */
  MakeUnderlined(): wx.Font;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#ad0fc68e7e9af9221f5be84d0beb8edaa */
  MakeStrikethrough(): wx.Font;
  /** Multiplies this font's size, and returns it; `Scaled` gives a new one.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a37a0fc0ed4affe992960cc67f09ef1c8 */
  Scale(x: number): wx.Font;
  /** Multiplies this font's size, and returns it; `Scaled` gives a new one.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a37a0fc0ed4affe992960cc67f09ef1c8 */
  Scale(...args: rt.Keywords<{ x: number }, ['x']>): wx.Font;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#a60717b03b5daf7291888f124b2a0a6ea */
  Scaled(x: number): wx.Font;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#a60717b03b5daf7291888f124b2a0a6ea */
  Scaled(...args: rt.Keywords<{ x: number }, ['x']>): wx.Font;
  /** Compares by value, as `==` does in wxPython.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html */
  Equals(other: wx.Font | null): boolean;
  /** Compares by value, as `==` does in wxPython.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html */
  Equals(...args: rt.Keywords<{ other: wx.Font | null }, ['other']>): boolean;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html */
  GetHFONT(): number | null;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html */
  OSXGetCGFont(): number | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#aff4d7d4c59a217d03ddc81b27f04aa26 */
  get Encoding(): wx.FontEncoding;
  set Encoding(value: wx.FontEncoding);
  /** The typeface's name, such as `DejaVu Sans`; `GetFamily` is only its kind.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a589ad627e9594e5dfeabdd5c063dc01d */
  get FaceName(): string;
  set FaceName(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#aaf1523e60cf76660f29c484aa8801165 */
  get Family(): wx.FontFamily;
  set Family(value: wx.FontFamily);
  /** A text to store, from which `new Font(text)` makes the font again on the same platform.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a0668df773eaf781cd9979ec6707efe4e */
  get NativeFontInfoDesc(): string;
  set NativeFontInfoDesc(value: string | wx.NativeFontInfo);
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#a52abf8643ff20cbc7364de2a59cadf0c */
  get NativeFontInfoUserDesc(): string;
  set NativeFontInfoUserDesc(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#a5c052abc341453c2ef1002c61df383b9 */
  get PixelSize(): rt.Size;
  set PixelSize(value: rt.SizeLike | rt.NumberArray);
  /** Rounded; `GetFractionalPointSize` is exact.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a0bb323d97e6628d1caffe4bd4f472623 */
  get PointSize(): number;
  set PointSize(value: number);
  /** Upright, italic or slanted; boldness is `GetWeight`.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a2c419fbd04b7429212a7562bd599e9d8 */
  get Style(): wx.FontStyle;
  set Style(value: wx.FontStyle);
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#a79504fce906ccbe71d9b3ee0a356e49e */
  get Weight(): wx.FontWeight;
  set Weight(value: wx.FontWeight);
}
export interface Font {
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#ab96266bba385bc770a40ec4c7d1ec620 */
  AddPrivateFont(filename: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#ab96266bba385bc770a40ec4c7d1ec620 */
  AddPrivateFont(...args: rt.Keywords<{ filename: string }, ['filename']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#a25477da7dac4edbf65fab4a72191d729 */
  GetDefaultEncoding(): wx.FontEncoding;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#af1e93b4d416b6d62c6b0a374055c600a */
  SetDefaultEncoding(encoding: wx.FontEncoding): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#af1e93b4d416b6d62c6b0a374055c600a */
  SetDefaultEncoding(...args: rt.Keywords<{ encoding: wx.FontEncoding }, ['encoding']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#ad74239e8b155a656a2c7a0ec23e56d54 */
  GetNumericWeightOf(weight: wx.FontWeight): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#ad74239e8b155a656a2c7a0ec23e56d54 */
  GetNumericWeightOf(...args: rt.Keywords<{ weight: wx.FontWeight }, ['weight']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#a5fecf33ce17fbe0f3d5ea0acd357d451 */
  New(pointSize: number, family: wx.FontFamily, style: wx.FontStyle, weight: wx.FontWeight, underline?: boolean | 0 | 1, faceName?: string, encoding?: wx.FontEncoding): wx.Font;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#aa2c91d76f519acf82a92556dabbbf0d2 */
  New(pointSize: number, family: wx.FontFamily, flags?: number, faceName?: string, encoding?: wx.FontEncoding): wx.Font;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#ad835e5889cb2541147c4cde042d48a13 */
  New(pixelSize: rt.SizeLike | rt.NumberArray, family: wx.FontFamily, style: wx.FontStyle, weight: wx.FontWeight, underline?: boolean | 0 | 1, faceName?: string, encoding?: wx.FontEncoding): wx.Font;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#a40a079207a149a5b57cd3919af4b8485 */
  New(pixelSize: rt.SizeLike | rt.NumberArray, family: wx.FontFamily, flags?: number, faceName?: string, encoding?: wx.FontEncoding): wx.Font;
  /** Throws if it describes no font yet.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a554845d97040706a2c3407dd968e9f62 */
  New(nativeInfo: wx.NativeFontInfo): wx.Font;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#a6cfbe4bb51490bec78637204d3f18edd */
  New(nativeInfoString: string): wx.Font;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#a5fecf33ce17fbe0f3d5ea0acd357d451 */
  New(...args: rt.Keywords<{ pointSize: number; family: wx.FontFamily; style: wx.FontStyle; weight: wx.FontWeight; underline?: boolean | 0 | 1; faceName?: string; encoding?: wx.FontEncoding }, ['pointSize', 'family', 'style', 'weight', 'underline', 'faceName', 'encoding']>): wx.Font;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#aa2c91d76f519acf82a92556dabbbf0d2 */
  New(...args: rt.Keywords<{ pointSize: number; family: wx.FontFamily; flags?: number; faceName?: string; encoding?: wx.FontEncoding }, ['pointSize', 'family', 'flags', 'faceName', 'encoding']>): wx.Font;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#ad835e5889cb2541147c4cde042d48a13 */
  New(...args: rt.Keywords<{ pixelSize: rt.SizeLike | rt.NumberArray; family: wx.FontFamily; style: wx.FontStyle; weight: wx.FontWeight; underline?: boolean | 0 | 1; faceName?: string; encoding?: wx.FontEncoding }, ['pixelSize', 'family', 'style', 'weight', 'underline', 'faceName', 'encoding']>): wx.Font;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#a40a079207a149a5b57cd3919af4b8485 */
  New(...args: rt.Keywords<{ pixelSize: rt.SizeLike | rt.NumberArray; family: wx.FontFamily; flags?: number; faceName?: string; encoding?: wx.FontEncoding }, ['pixelSize', 'family', 'flags', 'faceName', 'encoding']>): wx.Font;
  /** Throws if it describes no font yet.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#a554845d97040706a2c3407dd968e9f62 */
  New(...args: rt.Keywords<{ nativeInfo: wx.NativeFontInfo }, ['nativeInfo']>): wx.Font;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font.html#a6cfbe4bb51490bec78637204d3f18edd */
  New(...args: rt.Keywords<{ nativeInfoString: string }, ['nativeInfoString']>): wx.Font;
  New<A extends unknown[]>(...args: rt.Explained<A, { nativeInfoString: string }, ['nativeInfoString'], 'pointSize' | 'family' | 'style' | 'weight' | 'underline' | 'faceName' | 'encoding' | 'flags' | 'pixelSize' | 'nativeInfo' | 'nativeInfoString'>): wx.Font;
  /** Whether this build of wx has `AddPrivateFont`.
   * @see https://docs.wxwidgets.org/3.2/classwx_font.html#ab96266bba385bc770a40ec4c7d1ec620 */
  CanUsePrivateFont(): boolean;
}

/** Makes a font from `FONTFLAG_` bits, in place of a style and a weight.
 * @see https://docs.wxwidgets.org/3.2/classwx_font_info.html#ac98f783b79cecf19ffc977bfd251d49f */
export declare function FFont(pointSize: number, family: wx.FontFamily, flags?: number, faceName?: string, encoding?: wx.FontEncoding): wx.Font;
/** Makes a font from `FONTFLAG_` bits, in place of a style and a weight.
 * @see https://docs.wxwidgets.org/3.2/classwx_font_info.html#ac98f783b79cecf19ffc977bfd251d49f */
export declare function FFont(...args: rt.Keywords<{ pointSize: number; family: wx.FontFamily; flags?: number; faceName?: string; encoding?: wx.FontEncoding }, ['pointSize', 'family', 'flags', 'faceName', 'encoding']>): wx.Font;
export declare function FFont(...none: never): wx.Font;
export declare function FFont(...none: never): wx.Font;
export declare function FFont<A extends unknown[]>(...args: rt.Explained<A, { pointSize: number; family: wx.FontFamily; flags?: number; faceName?: string; encoding?: wx.FontEncoding }, ['pointSize', 'family', 'flags', 'faceName', 'encoding']>): wx.Font;
export declare const NullFont: wx.Font;
export declare const NORMAL_FONT: wx.Font;
export declare const SMALL_FONT: wx.Font;
export declare const ITALIC_FONT: wx.Font;
export declare const SWISS_FONT: wx.Font;
