// Generated from swig/interfaces/core/gdi_lists.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';


/** Makes each different pen only once.
 * @see https://docs.wxwidgets.org/3.2/classwx_pen_list.html */
export declare class PenList extends rt.Wrapper {
  private readonly $PenList;
  /** Makes each different pen only once.
   * @see https://docs.wxwidgets.org/3.2/classwx_pen_list.html#af0244769e4e820f75e12e065b440f66d */
  constructor();
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen_list.html#ac363cb77a6ad3c151569ca9832457dad */
  FindOrCreatePen(colour: rt.ColourLike | rt.NumberArray, width?: number, style?: wx.PenStyle): wx.Pen | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pen_list.html#ac363cb77a6ad3c151569ca9832457dad */
  FindOrCreatePen(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray; width?: number; style?: wx.PenStyle }, ['colour', 'width', 'style']>): wx.Pen | null;
  FindOrCreatePen(...none: never): wx.Pen | null;
  FindOrCreatePen(...none: never): wx.Pen | null;
  FindOrCreatePen<A extends unknown[]>(...args: rt.Explained<A, { colour: rt.ColourLike | rt.NumberArray; width?: number; style?: wx.PenStyle }, ['colour', 'width', 'style']>): wx.Pen | null;
}

/** Makes each different brush only once.
 * @see https://docs.wxwidgets.org/3.2/classwx_brush_list.html */
export declare class BrushList extends rt.Wrapper {
  private readonly $BrushList;
  protected constructor(...a: unknown[]);
  /** @see https://docs.wxwidgets.org/3.2/classwx_brush_list.html#a66f52c06a4bbc4ca2ead06ca7dc2ae19 */
  FindOrCreateBrush(colour: rt.ColourLike | rt.NumberArray, style?: wx.BrushStyle): wx.Brush | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_brush_list.html#a66f52c06a4bbc4ca2ead06ca7dc2ae19 */
  FindOrCreateBrush(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray; style?: wx.BrushStyle }, ['colour', 'style']>): wx.Brush | null;
  FindOrCreateBrush(...none: never): wx.Brush | null;
  FindOrCreateBrush(...none: never): wx.Brush | null;
  FindOrCreateBrush<A extends unknown[]>(...args: rt.Explained<A, { colour: rt.ColourLike | rt.NumberArray; style?: wx.BrushStyle }, ['colour', 'style']>): wx.Brush | null;
}

/** Makes each different font only once.
 * @see https://docs.wxwidgets.org/3.2/classwx_font_list.html */
export declare class FontList extends rt.Wrapper {
  private readonly $FontList;
  /** Makes each different font only once.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_list.html#a1ca7f23958bc81f12893d1602b3a037d */
  constructor();
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_list.html#a15150fcc6821f00fdceebea5f869df48 */
  FindOrCreateFont(point_size: number, family: wx.FontFamily, style: wx.FontStyle, weight: wx.FontWeight, underline?: boolean | 0 | 1, facename?: string, encoding?: wx.FontEncoding): wx.Font | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_list.html#a13af1bba1c223887cefc59544a91cbcc */
  FindOrCreateFont(fontInfo: wx.FontInfo): wx.Font | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_list.html#a15150fcc6821f00fdceebea5f869df48 */
  FindOrCreateFont(...args: rt.Keywords<{ point_size: number; family: wx.FontFamily; style: wx.FontStyle; weight: wx.FontWeight; underline?: boolean | 0 | 1; facename?: string; encoding?: wx.FontEncoding }, ['point_size', 'family', 'style', 'weight', 'underline', 'facename', 'encoding']>): wx.Font | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_list.html#a13af1bba1c223887cefc59544a91cbcc */
  FindOrCreateFont(...args: rt.Keywords<{ fontInfo: wx.FontInfo }, ['fontInfo']>): wx.Font | null;
  FindOrCreateFont(...none: never): wx.Font | null;
  FindOrCreateFont<A extends unknown[]>(...args: rt.Explained<A, { fontInfo: wx.FontInfo }, ['fontInfo'], 'point_size' | 'family' | 'style' | 'weight' | 'underline' | 'facename' | 'encoding' | 'fontInfo'>): wx.Font | null;
}

/** The names of colours.
 * @see https://docs.wxwidgets.org/3.2/classwx_colour_database.html */
export declare class ColourDatabase extends rt.Wrapper {
  private readonly $ColourDatabase;
  /** The names of colours.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour_database.html#a66269122cb725da348b3a1c396002e41 */
  constructor();
  /** @see https://docs.wxwidgets.org/3.2/classwx_colour_database.html#ab52ecdf5e71d9ed0229236e799fc7dea */
  AddColour(colourName: string, colour: rt.ColourLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_colour_database.html#ab52ecdf5e71d9ed0229236e799fc7dea */
  AddColour(...args: rt.Keywords<{ colourName: string; colour: rt.ColourLike | rt.NumberArray }, ['colourName', 'colour']>): void;
  AddColour(...none: never): void;
  AddColour(...none: never): void;
  AddColour<A extends unknown[]>(...args: rt.Explained<A, { colourName: string; colour: rt.ColourLike | rt.NumberArray }, ['colourName', 'colour']>): void;
  /** Ignores case. The colour is not `IsOk` for an unknown name.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour_database.html#acedbf1ae7fe119a7a3aebfae8b0a14e9 */
  Find(colourName: string): rt.Colour;
  /** Ignores case. The colour is not `IsOk` for an unknown name.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour_database.html#acedbf1ae7fe119a7a3aebfae8b0a14e9 */
  Find(...args: rt.Keywords<{ colourName: string }, ['colourName']>): rt.Colour;
  /** Empty unless a name has exactly this colour.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour_database.html#a03ad9407e4751d348903557a496786be */
  FindName(colour: rt.ColourLike | rt.NumberArray): string;
  /** Empty unless a name has exactly this colour.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour_database.html#a03ad9407e4751d348903557a496786be */
  FindName(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): string;
  /** Ignores case. The colour is not `IsOk` for an unknown name.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour_database.html#acedbf1ae7fe119a7a3aebfae8b0a14e9 */
  FindColour(colour: string): rt.Colour;
  /** Ignores case. The colour is not `IsOk` for an unknown name.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour_database.html#acedbf1ae7fe119a7a3aebfae8b0a14e9 */
  FindColour(...args: rt.Keywords<{ colour: string }, ['colour']>): rt.Colour;
}

/** Lists the typefaces that are installed.
 * @see https://docs.wxwidgets.org/3.2/classwx_font_enumerator.html */
export declare class FontEnumerator extends rt.Wrapper {
  private readonly $FontEnumerator;
  /** Lists the typefaces that are installed.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_enumerator.html#a4ea35d567889f590df8ea37d48b3bc98 */
  constructor();
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_enumerator.html#a66503923926dbdc9bcf050fe3e15af06 */
  static GetEncodings(facename?: string): (string)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_enumerator.html#a66503923926dbdc9bcf050fe3e15af06 */
  static GetEncodings(...args: rt.Keywords<{ facename?: string }, ['facename']>): (string)[];
  /** The names that `FontInfo.FaceName` takes, in no particular order.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_enumerator.html#a5cf5587263a845e76ae16a39ce3e44b6 */
  static GetFacenames(encoding?: wx.FontEncoding, fixedWidthOnly?: boolean | 0 | 1): (string)[];
  /** The names that `FontInfo.FaceName` takes, in no particular order.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_enumerator.html#a5cf5587263a845e76ae16a39ce3e44b6 */
  static GetFacenames(...args: rt.Keywords<{ encoding?: wx.FontEncoding; fixedWidthOnly?: boolean | 0 | 1 }, ['encoding', 'fixedWidthOnly']>): (string)[];
  static GetFacenames(...none: never): (string)[];
  static GetFacenames(...none: never): (string)[];
  static GetFacenames<A extends unknown[]>(...args: rt.Explained<A, { encoding?: wx.FontEncoding; fixedWidthOnly?: boolean | 0 | 1 }, ['encoding', 'fixedWidthOnly']>): (string)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_enumerator.html#a8e11919b1a3bbbd662ba6087c7bc9943 */
  static IsValidFacename(facename: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_enumerator.html#a8e11919b1a3bbbd662ba6087c7bc9943 */
  static IsValidFacename(...args: rt.Keywords<{ facename: string }, ['facename']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_enumerator.html#aad3227af9b6479ae40b833d255622d2f */
  static InvalidateCache(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_enumerator.html#a38dfb993bdb5ba19359679eb37f4296b */
  EnumerateEncodings(font?: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_enumerator.html#a38dfb993bdb5ba19359679eb37f4296b */
  EnumerateEncodings(...args: rt.Keywords<{ font?: string }, ['font']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_enumerator.html#aa8fe98a0c913864c99f33d5f79cb6879 */
  EnumerateFacenames(encoding?: wx.FontEncoding, fixedWidthOnly?: boolean | 0 | 1): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_enumerator.html#aa8fe98a0c913864c99f33d5f79cb6879 */
  EnumerateFacenames(...args: rt.Keywords<{ encoding?: wx.FontEncoding; fixedWidthOnly?: boolean | 0 | 1 }, ['encoding', 'fixedWidthOnly']>): boolean;
  EnumerateFacenames(...none: never): boolean;
  EnumerateFacenames(...none: never): boolean;
  EnumerateFacenames<A extends unknown[]>(...args: rt.Explained<A, { encoding?: wx.FontEncoding; fixedWidthOnly?: boolean | 0 | 1 }, ['encoding', 'fixedWidthOnly']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_enumerator.html#ad9566d37c45e857c7e885f6d23a66848 */
  OnFacename(font: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_enumerator.html#ad9566d37c45e857c7e885f6d23a66848 */
  OnFacename(...args: rt.Keywords<{ font: string }, ['font']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_enumerator.html#a5a100fb6f9cf812d0982ab83a0c07644 */
  OnFontEncoding(font: string, encoding: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_enumerator.html#a5a100fb6f9cf812d0982ab83a0c07644 */
  OnFontEncoding(...args: rt.Keywords<{ font: string; encoding: string }, ['font', 'encoding']>): boolean;
  OnFontEncoding(...none: never): boolean;
  OnFontEncoding(...none: never): boolean;
  OnFontEncoding<A extends unknown[]>(...args: rt.Explained<A, { font: string; encoding: string }, ['font', 'encoding']>): boolean;
}
export interface FontEnumerator {
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_enumerator.html#a66503923926dbdc9bcf050fe3e15af06 */
  GetEncodings(facename?: string): (string)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_enumerator.html#a66503923926dbdc9bcf050fe3e15af06 */
  GetEncodings(...args: rt.Keywords<{ facename?: string }, ['facename']>): (string)[];
  /** The names that `FontInfo.FaceName` takes, in no particular order.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_enumerator.html#a5cf5587263a845e76ae16a39ce3e44b6 */
  GetFacenames(encoding?: wx.FontEncoding, fixedWidthOnly?: boolean | 0 | 1): (string)[];
  /** The names that `FontInfo.FaceName` takes, in no particular order.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_enumerator.html#a5cf5587263a845e76ae16a39ce3e44b6 */
  GetFacenames(...args: rt.Keywords<{ encoding?: wx.FontEncoding; fixedWidthOnly?: boolean | 0 | 1 }, ['encoding', 'fixedWidthOnly']>): (string)[];
  GetFacenames(...none: never): (string)[];
  GetFacenames(...none: never): (string)[];
  GetFacenames<A extends unknown[]>(...args: rt.Explained<A, { encoding?: wx.FontEncoding; fixedWidthOnly?: boolean | 0 | 1 }, ['encoding', 'fixedWidthOnly']>): (string)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_enumerator.html#a8e11919b1a3bbbd662ba6087c7bc9943 */
  IsValidFacename(facename: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_enumerator.html#a8e11919b1a3bbbd662ba6087c7bc9943 */
  IsValidFacename(...args: rt.Keywords<{ facename: string }, ['facename']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_enumerator.html#aad3227af9b6479ae40b833d255622d2f */
  InvalidateCache(): void;
}

/** Finds encodings by name, and fonts for them.
 * @see https://docs.wxwidgets.org/3.2/classwx_font_mapper.html */
export declare class FontMapper extends rt.Wrapper {
  private readonly $FontMapper;
  /** Finds encodings by name, and fonts for them.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_mapper.html#a9eb3ae0550d0c858ba994a7d7a020441 */
  constructor();
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_mapper.html#ae0718e57b4e91c1b2f38cac352c0a9d5 */
  static Get(): wx.FontMapper;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_mapper.html#ac4a62f1b70e490871b81041f8615c42a */
  static GetEncoding(n: number): wx.FontEncoding;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_mapper.html#ac4a62f1b70e490871b81041f8615c42a */
  static GetEncoding(...args: rt.Keywords<{ n: number }, ['n']>): wx.FontEncoding;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_mapper.html#a97ddfc489a75d2bda6630ba045ccf0e5 */
  static GetEncodingDescription(encoding: wx.FontEncoding): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_mapper.html#a97ddfc489a75d2bda6630ba045ccf0e5 */
  static GetEncodingDescription(...args: rt.Keywords<{ encoding: wx.FontEncoding }, ['encoding']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_mapper.html#a9e2a0b5a7aa7be14e68798352d570751 */
  static GetEncodingFromName(encoding: string): wx.FontEncoding;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_mapper.html#a9e2a0b5a7aa7be14e68798352d570751 */
  static GetEncodingFromName(...args: rt.Keywords<{ encoding: string }, ['encoding']>): wx.FontEncoding;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_mapper.html#a92839194dfb366558dc80f8c28d89b68 */
  static GetEncodingName(encoding: wx.FontEncoding): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_mapper.html#a92839194dfb366558dc80f8c28d89b68 */
  static GetEncodingName(...args: rt.Keywords<{ encoding: wx.FontEncoding }, ['encoding']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_mapper.html#a49c41e77de4bb68d8ceb2c22d182a819 */
  static GetSupportedEncodingsCount(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_mapper.html#a675d6b1fcaf7e845c17059c44922bb44 */
  static GetAllEncodingNames(encoding: wx.FontEncoding): (string)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_mapper.html#a675d6b1fcaf7e845c17059c44922bb44 */
  static GetAllEncodingNames(...args: rt.Keywords<{ encoding: wx.FontEncoding }, ['encoding']>): (string)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_mapper.html#a5c812a32c4477b0f507026d9939e4d29 */
  CharsetToEncoding(charset: string, interactive?: boolean | 0 | 1): wx.FontEncoding;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_mapper.html#a5c812a32c4477b0f507026d9939e4d29 */
  CharsetToEncoding(...args: rt.Keywords<{ charset: string; interactive?: boolean | 0 | 1 }, ['charset', 'interactive']>): wx.FontEncoding;
  CharsetToEncoding(...none: never): wx.FontEncoding;
  CharsetToEncoding(...none: never): wx.FontEncoding;
  CharsetToEncoding<A extends unknown[]>(...args: rt.Explained<A, { charset: string; interactive?: boolean | 0 | 1 }, ['charset', 'interactive']>): wx.FontEncoding;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_mapper.html#ab5c09ab2aab7641ca85f3c711b7c700b */
  IsEncodingAvailable(encoding: wx.FontEncoding, facename?: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_mapper.html#ab5c09ab2aab7641ca85f3c711b7c700b */
  IsEncodingAvailable(...args: rt.Keywords<{ encoding: wx.FontEncoding; facename?: string }, ['encoding', 'facename']>): boolean;
  IsEncodingAvailable(...none: never): boolean;
  IsEncodingAvailable(...none: never): boolean;
  IsEncodingAvailable<A extends unknown[]>(...args: rt.Explained<A, { encoding: wx.FontEncoding; facename?: string }, ['encoding', 'facename']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_mapper.html#a5999b3950e0a78e3e8890d96abe37a97 */
  SetConfigPath(prefix: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_mapper.html#a5999b3950e0a78e3e8890d96abe37a97 */
  SetConfigPath(...args: rt.Keywords<{ prefix: string }, ['prefix']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_mapper.html#a7459de236727f25d40a57414f10850c1 */
  SetDialogTitle(title: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_mapper.html#a7459de236727f25d40a57414f10850c1 */
  SetDialogTitle(...args: rt.Keywords<{ title: string }, ['title']>): void;
  /** Gives `[found, encoding]`. The system's own encoding is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_mapper.html#afdf9308df8aaf1afc53f5fc7731cf38a */
  GetAltForEncoding(encoding: wx.FontEncoding, facename?: string, interactive?: boolean | 0 | 1): [boolean, wx.FontEncoding];
  /** Gives `[found, encoding]`. The system's own encoding is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_mapper.html#afdf9308df8aaf1afc53f5fc7731cf38a */
  GetAltForEncoding(...args: rt.Keywords<{ encoding: wx.FontEncoding; facename?: string; interactive?: boolean | 0 | 1 }, ['encoding', 'facename', 'interactive']>): [boolean, wx.FontEncoding];
  GetAltForEncoding(...none: never): [boolean, wx.FontEncoding];
  GetAltForEncoding(...none: never): [boolean, wx.FontEncoding];
  GetAltForEncoding<A extends unknown[]>(...args: rt.Explained<A, { encoding: wx.FontEncoding; facename?: string; interactive?: boolean | 0 | 1 }, ['encoding', 'facename', 'interactive']>): [boolean, wx.FontEncoding];
}
export interface FontMapper {
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_mapper.html#ae0718e57b4e91c1b2f38cac352c0a9d5 */
  Get(): wx.FontMapper;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_mapper.html#ac4a62f1b70e490871b81041f8615c42a */
  GetEncoding(n: number): wx.FontEncoding;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_mapper.html#ac4a62f1b70e490871b81041f8615c42a */
  GetEncoding(...args: rt.Keywords<{ n: number }, ['n']>): wx.FontEncoding;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_mapper.html#a97ddfc489a75d2bda6630ba045ccf0e5 */
  GetEncodingDescription(encoding: wx.FontEncoding): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_mapper.html#a97ddfc489a75d2bda6630ba045ccf0e5 */
  GetEncodingDescription(...args: rt.Keywords<{ encoding: wx.FontEncoding }, ['encoding']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_mapper.html#a9e2a0b5a7aa7be14e68798352d570751 */
  GetEncodingFromName(encoding: string): wx.FontEncoding;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_mapper.html#a9e2a0b5a7aa7be14e68798352d570751 */
  GetEncodingFromName(...args: rt.Keywords<{ encoding: string }, ['encoding']>): wx.FontEncoding;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_mapper.html#a92839194dfb366558dc80f8c28d89b68 */
  GetEncodingName(encoding: wx.FontEncoding): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_mapper.html#a92839194dfb366558dc80f8c28d89b68 */
  GetEncodingName(...args: rt.Keywords<{ encoding: wx.FontEncoding }, ['encoding']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_mapper.html#a49c41e77de4bb68d8ceb2c22d182a819 */
  GetSupportedEncodingsCount(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_mapper.html#a675d6b1fcaf7e845c17059c44922bb44 */
  GetAllEncodingNames(encoding: wx.FontEncoding): (string)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_mapper.html#a675d6b1fcaf7e845c17059c44922bb44 */
  GetAllEncodingNames(...args: rt.Keywords<{ encoding: wx.FontEncoding }, ['encoding']>): (string)[];
}

export declare const ThePenList: wx.PenList;
export declare const TheBrushList: wx.BrushList;
export declare const TheFontList: wx.FontList;
export declare const TheColourDatabase: wx.ColourDatabase;
