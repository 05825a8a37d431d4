// Generated from swig/interfaces/core/gdi_lists.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';


/** Makes each different pen only once.
 * @see https://docs.wxwidgets.org/3.2/classwx_pen_list.html */
export declare class PenList extends rt.Wrapper {
  private readonly $PenList;
  constructor();
  FindOrCreatePen(colour: rt.ColourLike | rt.NumberArray, width?: number, style?: wx.PenStyle): wx.Pen | null;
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
  FindOrCreateBrush(colour: rt.ColourLike | rt.NumberArray, style?: wx.BrushStyle): wx.Brush | null;
  FindOrCreateBrush(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray; style?: wx.BrushStyle }, ['colour', 'style']>): wx.Brush | null;
  FindOrCreateBrush(...none: never): wx.Brush | null;
  FindOrCreateBrush(...none: never): wx.Brush | null;
  FindOrCreateBrush<A extends unknown[]>(...args: rt.Explained<A, { colour: rt.ColourLike | rt.NumberArray; style?: wx.BrushStyle }, ['colour', 'style']>): wx.Brush | null;
}

/** Makes each different font only once.
 * @see https://docs.wxwidgets.org/3.2/classwx_font_list.html */
export declare class FontList extends rt.Wrapper {
  private readonly $FontList;
  constructor();
  FindOrCreateFont(point_size: number, family: wx.FontFamily, style: wx.FontStyle, weight: wx.FontWeight, underline?: boolean | 0 | 1, facename?: string, encoding?: wx.FontEncoding): wx.Font | null;
  FindOrCreateFont(fontInfo: wx.FontInfo): wx.Font | null;
  FindOrCreateFont(...args: rt.Keywords<{ point_size: number; family: wx.FontFamily; style: wx.FontStyle; weight: wx.FontWeight; underline?: boolean | 0 | 1; facename?: string; encoding?: wx.FontEncoding }, ['point_size', 'family', 'style', 'weight', 'underline', 'facename', 'encoding']>): wx.Font | null;
  FindOrCreateFont(...args: rt.Keywords<{ fontInfo: wx.FontInfo }, ['fontInfo']>): wx.Font | null;
  FindOrCreateFont(...none: never): wx.Font | null;
  FindOrCreateFont<A extends unknown[]>(...args: rt.Explained<A, { fontInfo: wx.FontInfo }, ['fontInfo'], 'point_size' | 'family' | 'style' | 'weight' | 'underline' | 'facename' | 'encoding' | 'fontInfo'>): wx.Font | null;
}

/** The names of colours.
 * @see https://docs.wxwidgets.org/3.2/classwx_colour_database.html */
export declare class ColourDatabase extends rt.Wrapper {
  private readonly $ColourDatabase;
  constructor();
  AddColour(colourName: string, colour: rt.ColourLike | rt.NumberArray): void;
  AddColour(...args: rt.Keywords<{ colourName: string; colour: rt.ColourLike | rt.NumberArray }, ['colourName', 'colour']>): void;
  AddColour(...none: never): void;
  AddColour(...none: never): void;
  AddColour<A extends unknown[]>(...args: rt.Explained<A, { colourName: string; colour: rt.ColourLike | rt.NumberArray }, ['colourName', 'colour']>): void;
  Find(colourName: string): rt.Colour;
  Find(...args: rt.Keywords<{ colourName: string }, ['colourName']>): rt.Colour;
  FindName(colour: rt.ColourLike | rt.NumberArray): string;
  FindName(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): string;
  FindColour(colour: string): rt.Colour;
  FindColour(...args: rt.Keywords<{ colour: string }, ['colour']>): rt.Colour;
}

/** Lists the typefaces that are installed.
 * @see https://docs.wxwidgets.org/3.2/classwx_font_enumerator.html */
export declare class FontEnumerator extends rt.Wrapper {
  private readonly $FontEnumerator;
  constructor();
  static GetEncodings(facename?: string): (string)[];
  static GetEncodings(...args: rt.Keywords<{ facename?: string }, ['facename']>): (string)[];
  static GetFacenames(encoding?: wx.FontEncoding, fixedWidthOnly?: boolean | 0 | 1): (string)[];
  static GetFacenames(...args: rt.Keywords<{ encoding?: wx.FontEncoding; fixedWidthOnly?: boolean | 0 | 1 }, ['encoding', 'fixedWidthOnly']>): (string)[];
  static GetFacenames(...none: never): (string)[];
  static GetFacenames(...none: never): (string)[];
  static GetFacenames<A extends unknown[]>(...args: rt.Explained<A, { encoding?: wx.FontEncoding; fixedWidthOnly?: boolean | 0 | 1 }, ['encoding', 'fixedWidthOnly']>): (string)[];
  static IsValidFacename(facename: string): boolean;
  static IsValidFacename(...args: rt.Keywords<{ facename: string }, ['facename']>): boolean;
  static InvalidateCache(): void;
  EnumerateEncodings(font?: string): boolean;
  EnumerateEncodings(...args: rt.Keywords<{ font?: string }, ['font']>): boolean;
  EnumerateFacenames(encoding?: wx.FontEncoding, fixedWidthOnly?: boolean | 0 | 1): boolean;
  EnumerateFacenames(...args: rt.Keywords<{ encoding?: wx.FontEncoding; fixedWidthOnly?: boolean | 0 | 1 }, ['encoding', 'fixedWidthOnly']>): boolean;
  EnumerateFacenames(...none: never): boolean;
  EnumerateFacenames(...none: never): boolean;
  EnumerateFacenames<A extends unknown[]>(...args: rt.Explained<A, { encoding?: wx.FontEncoding; fixedWidthOnly?: boolean | 0 | 1 }, ['encoding', 'fixedWidthOnly']>): boolean;
  OnFacename(font: string): boolean;
  OnFacename(...args: rt.Keywords<{ font: string }, ['font']>): boolean;
  OnFontEncoding(font: string, encoding: string): boolean;
  OnFontEncoding(...args: rt.Keywords<{ font: string; encoding: string }, ['font', 'encoding']>): boolean;
  OnFontEncoding(...none: never): boolean;
  OnFontEncoding(...none: never): boolean;
  OnFontEncoding<A extends unknown[]>(...args: rt.Explained<A, { font: string; encoding: string }, ['font', 'encoding']>): boolean;
}
export interface FontEnumerator {
  GetEncodings(facename?: string): (string)[];
  GetEncodings(...args: rt.Keywords<{ facename?: string }, ['facename']>): (string)[];
  GetFacenames(encoding?: wx.FontEncoding, fixedWidthOnly?: boolean | 0 | 1): (string)[];
  GetFacenames(...args: rt.Keywords<{ encoding?: wx.FontEncoding; fixedWidthOnly?: boolean | 0 | 1 }, ['encoding', 'fixedWidthOnly']>): (string)[];
  GetFacenames(...none: never): (string)[];
  GetFacenames(...none: never): (string)[];
  GetFacenames<A extends unknown[]>(...args: rt.Explained<A, { encoding?: wx.FontEncoding; fixedWidthOnly?: boolean | 0 | 1 }, ['encoding', 'fixedWidthOnly']>): (string)[];
  IsValidFacename(facename: string): boolean;
  IsValidFacename(...args: rt.Keywords<{ facename: string }, ['facename']>): boolean;
  InvalidateCache(): void;
}

/** Finds encodings by name, and fonts for them.
 * @see https://docs.wxwidgets.org/3.2/classwx_font_mapper.html */
export declare class FontMapper extends rt.Wrapper {
  private readonly $FontMapper;
  constructor();
  static Get(): wx.FontMapper;
  static GetEncoding(n: number): wx.FontEncoding;
  static GetEncoding(...args: rt.Keywords<{ n: number }, ['n']>): wx.FontEncoding;
  static GetEncodingDescription(encoding: wx.FontEncoding): string;
  static GetEncodingDescription(...args: rt.Keywords<{ encoding: wx.FontEncoding }, ['encoding']>): string;
  static GetEncodingFromName(encoding: string): wx.FontEncoding;
  static GetEncodingFromName(...args: rt.Keywords<{ encoding: string }, ['encoding']>): wx.FontEncoding;
  static GetEncodingName(encoding: wx.FontEncoding): string;
  static GetEncodingName(...args: rt.Keywords<{ encoding: wx.FontEncoding }, ['encoding']>): string;
  static GetSupportedEncodingsCount(): number;
  static GetAllEncodingNames(encoding: wx.FontEncoding): (string)[];
  static GetAllEncodingNames(...args: rt.Keywords<{ encoding: wx.FontEncoding }, ['encoding']>): (string)[];
  CharsetToEncoding(charset: string, interactive?: boolean | 0 | 1): wx.FontEncoding;
  CharsetToEncoding(...args: rt.Keywords<{ charset: string; interactive?: boolean | 0 | 1 }, ['charset', 'interactive']>): wx.FontEncoding;
  CharsetToEncoding(...none: never): wx.FontEncoding;
  CharsetToEncoding(...none: never): wx.FontEncoding;
  CharsetToEncoding<A extends unknown[]>(...args: rt.Explained<A, { charset: string; interactive?: boolean | 0 | 1 }, ['charset', 'interactive']>): wx.FontEncoding;
  IsEncodingAvailable(encoding: wx.FontEncoding, facename?: string): boolean;
  IsEncodingAvailable(...args: rt.Keywords<{ encoding: wx.FontEncoding; facename?: string }, ['encoding', 'facename']>): boolean;
  IsEncodingAvailable(...none: never): boolean;
  IsEncodingAvailable(...none: never): boolean;
  IsEncodingAvailable<A extends unknown[]>(...args: rt.Explained<A, { encoding: wx.FontEncoding; facename?: string }, ['encoding', 'facename']>): boolean;
  SetConfigPath(prefix: string): void;
  SetConfigPath(...args: rt.Keywords<{ prefix: string }, ['prefix']>): void;
  SetDialogTitle(title: string): void;
  SetDialogTitle(...args: rt.Keywords<{ title: string }, ['title']>): void;
  GetAltForEncoding(encoding: wx.FontEncoding, facename?: string, interactive?: boolean | 0 | 1): [boolean, wx.FontEncoding];
  GetAltForEncoding(...args: rt.Keywords<{ encoding: wx.FontEncoding; facename?: string; interactive?: boolean | 0 | 1 }, ['encoding', 'facename', 'interactive']>): [boolean, wx.FontEncoding];
  GetAltForEncoding(...none: never): [boolean, wx.FontEncoding];
  GetAltForEncoding(...none: never): [boolean, wx.FontEncoding];
  GetAltForEncoding<A extends unknown[]>(...args: rt.Explained<A, { encoding: wx.FontEncoding; facename?: string; interactive?: boolean | 0 | 1 }, ['encoding', 'facename', 'interactive']>): [boolean, wx.FontEncoding];
}
export interface FontMapper {
  Get(): wx.FontMapper;
  GetEncoding(n: number): wx.FontEncoding;
  GetEncoding(...args: rt.Keywords<{ n: number }, ['n']>): wx.FontEncoding;
  GetEncodingDescription(encoding: wx.FontEncoding): string;
  GetEncodingDescription(...args: rt.Keywords<{ encoding: wx.FontEncoding }, ['encoding']>): string;
  GetEncodingFromName(encoding: string): wx.FontEncoding;
  GetEncodingFromName(...args: rt.Keywords<{ encoding: string }, ['encoding']>): wx.FontEncoding;
  GetEncodingName(encoding: wx.FontEncoding): string;
  GetEncodingName(...args: rt.Keywords<{ encoding: wx.FontEncoding }, ['encoding']>): string;
  GetSupportedEncodingsCount(): number;
  GetAllEncodingNames(encoding: wx.FontEncoding): (string)[];
  GetAllEncodingNames(...args: rt.Keywords<{ encoding: wx.FontEncoding }, ['encoding']>): (string)[];
}

export declare const ThePenList: wx.PenList;
export declare const TheBrushList: wx.BrushList;
export declare const TheFontList: wx.FontList;
export declare const TheColourDatabase: wx.ColourDatabase;
