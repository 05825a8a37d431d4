// Generated from swig/interfaces/core/gdi_lists.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';

const m = rt.linkTable(31);


/** Makes each different pen only once.
 * @see https://docs.wxwidgets.org/3.2/classwx_pen_list.html */
export class PenList extends rt.Wrapper {
  declare private readonly $PenList: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of PenList.
  FindOrCreatePen(colour: rt.ColourLike | rt.NumberArray, width?: number, style?: wx.PenStyle): wx.Pen | null;
  FindOrCreatePen(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray; width?: number; style?: wx.PenStyle }, ['colour', 'width', 'style']>): wx.Pen | null;
  FindOrCreatePen(...none: never): wx.Pen | null;
  FindOrCreatePen(...none: never): wx.Pen | null;
  FindOrCreatePen<A extends unknown[]>(...args: rt.Explained<A, { colour: rt.ColourLike | rt.NumberArray; width?: number; style?: wx.PenStyle }, ['colour', 'width', 'style']>): wx.Pen | null;
  FindOrCreatePen(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'PenList.FindOrCreatePen', ['Pen? colour:Colour width=int style=int'])(this, a); }
}
rt.define(PenList, 'PenList', () => ({ constructors: ['void'], virtuals: [] }));

/** Makes each different brush only once.
 * @see https://docs.wxwidgets.org/3.2/classwx_brush_list.html */
export class BrushList extends rt.Wrapper {
  declare private readonly $BrushList: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of BrushList.
  FindOrCreateBrush(colour: rt.ColourLike | rt.NumberArray, style?: wx.BrushStyle): wx.Brush | null;
  FindOrCreateBrush(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray; style?: wx.BrushStyle }, ['colour', 'style']>): wx.Brush | null;
  FindOrCreateBrush(...none: never): wx.Brush | null;
  FindOrCreateBrush(...none: never): wx.Brush | null;
  FindOrCreateBrush<A extends unknown[]>(...args: rt.Explained<A, { colour: rt.ColourLike | rt.NumberArray; style?: wx.BrushStyle }, ['colour', 'style']>): wx.Brush | null;
  FindOrCreateBrush(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'BrushList.FindOrCreateBrush', ['Brush? colour:Colour style=int'])(this, a); }
}
rt.define(BrushList, 'BrushList', () => ({ constructors: [], virtuals: [] }));

/** Makes each different font only once.
 * @see https://docs.wxwidgets.org/3.2/classwx_font_list.html */
export class FontList extends rt.Wrapper {
  declare private readonly $FontList: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of FontList.
  FindOrCreateFont(point_size: number, family: wx.FontFamily, style: wx.FontStyle, weight: wx.FontWeight, underline?: boolean | 0 | 1, facename?: string, encoding?: wx.FontEncoding): wx.Font | null;
  FindOrCreateFont(fontInfo: wx.FontInfo): wx.Font | null;
  FindOrCreateFont(...args: rt.Keywords<{ point_size: number; family: wx.FontFamily; style: wx.FontStyle; weight: wx.FontWeight; underline?: boolean | 0 | 1; facename?: string; encoding?: wx.FontEncoding }, ['point_size', 'family', 'style', 'weight', 'underline', 'facename', 'encoding']>): wx.Font | null;
  FindOrCreateFont(...args: rt.Keywords<{ fontInfo: wx.FontInfo }, ['fontInfo']>): wx.Font | null;
  FindOrCreateFont(...none: never): wx.Font | null;
  FindOrCreateFont<A extends unknown[]>(...args: rt.Explained<A, { fontInfo: wx.FontInfo }, ['fontInfo'], 'point_size' | 'family' | 'style' | 'weight' | 'underline' | 'facename' | 'encoding' | 'fontInfo'>): wx.Font | null;
  FindOrCreateFont(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'FontList.FindOrCreateFont', ['Font? point_size:int family:int style:int weight:int underline=bool facename=string encoding=int', 'Font? fontInfo:FontInfo'])(this, a); }
}
rt.define(FontList, 'FontList', () => ({ constructors: ['void'], virtuals: [] }));

/** The names of colours.
 * @see https://docs.wxwidgets.org/3.2/classwx_colour_database.html */
export class ColourDatabase extends rt.Wrapper {
  declare private readonly $ColourDatabase: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of ColourDatabase.
  AddColour(colourName: string, colour: rt.ColourLike | rt.NumberArray): void;
  AddColour(...args: rt.Keywords<{ colourName: string; colour: rt.ColourLike | rt.NumberArray }, ['colourName', 'colour']>): void;
  AddColour(...none: never): void;
  AddColour(...none: never): void;
  AddColour<A extends unknown[]>(...args: rt.Explained<A, { colourName: string; colour: rt.ColourLike | rt.NumberArray }, ['colourName', 'colour']>): void;
  AddColour(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'ColourDatabase.AddColour', ['void colourName:string colour:Colour'])(this, a); }
  Find(colourName: string): rt.Colour;
  Find(...args: rt.Keywords<{ colourName: string }, ['colourName']>): rt.Colour;
  Find(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'ColourDatabase.Find', ['Colour colourName:string'])(this, a); }
  FindName(colour: rt.ColourLike | rt.NumberArray): string;
  FindName(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): string;
  FindName(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'ColourDatabase.FindName', ['string colour:Colour'])(this, a); }
  FindColour(colour: string): rt.Colour;
  FindColour(...args: rt.Keywords<{ colour: string }, ['colour']>): rt.Colour;
  FindColour(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'ColourDatabase.FindColour', ['Colour colour:string'])(this, a); }
}
rt.define(ColourDatabase, 'ColourDatabase', () => ({ constructors: ['void'], virtuals: [] }));

/** Lists the typefaces that are installed.
 * @see https://docs.wxwidgets.org/3.2/classwx_font_enumerator.html */
export class FontEnumerator extends rt.Wrapper {
  declare private readonly $FontEnumerator: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static GetEncodings(facename?: string): (string)[];
  static GetEncodings(...args: rt.Keywords<{ facename?: string }, ['facename']>): (string)[];
  static GetEncodings(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'FontEnumerator.GetEncodings', ['string* facename=string'], { static: true })(this, a); }
  static GetFacenames(encoding?: wx.FontEncoding, fixedWidthOnly?: boolean | 0 | 1): (string)[];
  static GetFacenames(...args: rt.Keywords<{ encoding?: wx.FontEncoding; fixedWidthOnly?: boolean | 0 | 1 }, ['encoding', 'fixedWidthOnly']>): (string)[];
  static GetFacenames(...none: never): (string)[];
  static GetFacenames(...none: never): (string)[];
  static GetFacenames<A extends unknown[]>(...args: rt.Explained<A, { encoding?: wx.FontEncoding; fixedWidthOnly?: boolean | 0 | 1 }, ['encoding', 'fixedWidthOnly']>): (string)[];
  static GetFacenames(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'FontEnumerator.GetFacenames', ['string* encoding=int fixedWidthOnly=bool'], { static: true })(this, a); }
  static IsValidFacename(facename: string): boolean;
  static IsValidFacename(...args: rt.Keywords<{ facename: string }, ['facename']>): boolean;
  static IsValidFacename(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'FontEnumerator.IsValidFacename', ['bool facename:string'], { static: true })(this, a); }
  static InvalidateCache(): void;
  static InvalidateCache(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'FontEnumerator.InvalidateCache', ['void'], { static: true })(this, a); }
  // The bundle defers the rest of FontEnumerator.
  EnumerateEncodings(font?: string): boolean;
  EnumerateEncodings(...args: rt.Keywords<{ font?: string }, ['font']>): boolean;
  EnumerateEncodings(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'FontEnumerator.EnumerateEncodings', ['bool font=string'])(this, a); }
  EnumerateFacenames(encoding?: wx.FontEncoding, fixedWidthOnly?: boolean | 0 | 1): boolean;
  EnumerateFacenames(...args: rt.Keywords<{ encoding?: wx.FontEncoding; fixedWidthOnly?: boolean | 0 | 1 }, ['encoding', 'fixedWidthOnly']>): boolean;
  EnumerateFacenames(...none: never): boolean;
  EnumerateFacenames(...none: never): boolean;
  EnumerateFacenames<A extends unknown[]>(...args: rt.Explained<A, { encoding?: wx.FontEncoding; fixedWidthOnly?: boolean | 0 | 1 }, ['encoding', 'fixedWidthOnly']>): boolean;
  EnumerateFacenames(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'FontEnumerator.EnumerateFacenames', ['bool encoding=int fixedWidthOnly=bool'])(this, a); }
  OnFacename(font: string): boolean;
  OnFacename(...args: rt.Keywords<{ font: string }, ['font']>): boolean;
  OnFacename(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'FontEnumerator.OnFacename', ['bool font:string'], { slot: 0 })(this, a); }
  OnFontEncoding(font: string, encoding: string): boolean;
  OnFontEncoding(...args: rt.Keywords<{ font: string; encoding: string }, ['font', 'encoding']>): boolean;
  OnFontEncoding(...none: never): boolean;
  OnFontEncoding(...none: never): boolean;
  OnFontEncoding<A extends unknown[]>(...args: rt.Explained<A, { font: string; encoding: string }, ['font', 'encoding']>): boolean;
  OnFontEncoding(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'FontEnumerator.OnFontEncoding', ['bool font:string encoding:string'], { slot: 1 })(this, a); }
}
rt.define(FontEnumerator, 'FontEnumerator', () => ({ constructors: ['void'], virtuals: [[0, 'OnFacename', 'bool font:string', false], [1, 'OnFontEncoding', 'bool font:string encoding:string', false]] }));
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
export class FontMapper extends rt.Wrapper {
  declare private readonly $FontMapper: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static Get(): wx.FontMapper;
  static Get(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'FontMapper.Get', ['FontMapper'], { static: true, headless: true })(this, a); }
  static GetEncoding(n: number): wx.FontEncoding;
  static GetEncoding(...args: rt.Keywords<{ n: number }, ['n']>): wx.FontEncoding;
  static GetEncoding(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'FontMapper.GetEncoding', ['int n:ulong'], { static: true, headless: true })(this, a); }
  static GetEncodingDescription(encoding: wx.FontEncoding): string;
  static GetEncodingDescription(...args: rt.Keywords<{ encoding: wx.FontEncoding }, ['encoding']>): string;
  static GetEncodingDescription(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'FontMapper.GetEncodingDescription', ['string encoding:int'], { static: true, headless: true })(this, a); }
  static GetEncodingFromName(encoding: string): wx.FontEncoding;
  static GetEncodingFromName(...args: rt.Keywords<{ encoding: string }, ['encoding']>): wx.FontEncoding;
  static GetEncodingFromName(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'FontMapper.GetEncodingFromName', ['int encoding:string'], { static: true, headless: true })(this, a); }
  static GetEncodingName(encoding: wx.FontEncoding): string;
  static GetEncodingName(...args: rt.Keywords<{ encoding: wx.FontEncoding }, ['encoding']>): string;
  static GetEncodingName(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'FontMapper.GetEncodingName', ['string encoding:int'], { static: true, headless: true })(this, a); }
  static GetSupportedEncodingsCount(): number;
  static GetSupportedEncodingsCount(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'FontMapper.GetSupportedEncodingsCount', ['ulong'], { static: true, headless: true })(this, a); }
  static GetAllEncodingNames(encoding: wx.FontEncoding): (string)[];
  static GetAllEncodingNames(...args: rt.Keywords<{ encoding: wx.FontEncoding }, ['encoding']>): (string)[];
  static GetAllEncodingNames(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'FontMapper.GetAllEncodingNames', ['string* encoding:int'], { static: true, headless: true })(this, a); }
  // The bundle defers the rest of FontMapper.
  CharsetToEncoding(charset: string, interactive?: boolean | 0 | 1): wx.FontEncoding;
  CharsetToEncoding(...args: rt.Keywords<{ charset: string; interactive?: boolean | 0 | 1 }, ['charset', 'interactive']>): wx.FontEncoding;
  CharsetToEncoding(...none: never): wx.FontEncoding;
  CharsetToEncoding(...none: never): wx.FontEncoding;
  CharsetToEncoding<A extends unknown[]>(...args: rt.Explained<A, { charset: string; interactive?: boolean | 0 | 1 }, ['charset', 'interactive']>): wx.FontEncoding;
  CharsetToEncoding(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'FontMapper.CharsetToEncoding', ['int charset:string interactive=bool'], { headless: true })(this, a); }
  IsEncodingAvailable(encoding: wx.FontEncoding, facename?: string): boolean;
  IsEncodingAvailable(...args: rt.Keywords<{ encoding: wx.FontEncoding; facename?: string }, ['encoding', 'facename']>): boolean;
  IsEncodingAvailable(...none: never): boolean;
  IsEncodingAvailable(...none: never): boolean;
  IsEncodingAvailable<A extends unknown[]>(...args: rt.Explained<A, { encoding: wx.FontEncoding; facename?: string }, ['encoding', 'facename']>): boolean;
  IsEncodingAvailable(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'FontMapper.IsEncodingAvailable', ['bool encoding:int facename=string'], { headless: true })(this, a); }
  SetConfigPath(prefix: string): void;
  SetConfigPath(...args: rt.Keywords<{ prefix: string }, ['prefix']>): void;
  SetConfigPath(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'FontMapper.SetConfigPath', ['void prefix:string'], { headless: true })(this, a); }
  SetDialogTitle(title: string): void;
  SetDialogTitle(...args: rt.Keywords<{ title: string }, ['title']>): void;
  SetDialogTitle(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'FontMapper.SetDialogTitle', ['void title:string'], { headless: true })(this, a); }
  GetAltForEncoding(encoding: wx.FontEncoding, facename?: string, interactive?: boolean | 0 | 1): [boolean, wx.FontEncoding];
  GetAltForEncoding(...args: rt.Keywords<{ encoding: wx.FontEncoding; facename?: string; interactive?: boolean | 0 | 1 }, ['encoding', 'facename', 'interactive']>): [boolean, wx.FontEncoding];
  GetAltForEncoding(...none: never): [boolean, wx.FontEncoding];
  GetAltForEncoding(...none: never): [boolean, wx.FontEncoding];
  GetAltForEncoding<A extends unknown[]>(...args: rt.Explained<A, { encoding: wx.FontEncoding; facename?: string; interactive?: boolean | 0 | 1 }, ['encoding', 'facename', 'interactive']>): [boolean, wx.FontEncoding];
  GetAltForEncoding(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'FontMapper.GetAltForEncoding', ['[bool,int] encoding:int facename=string interactive=bool'], { headless: true })(this, a); }
}
rt.define(FontMapper, 'FontMapper', () => ({ headless: true, constructors: ['void'], virtuals: [] }));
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

export const ThePenList: wx.PenList = rt.stock('PenList', () => m[27] ? m[27](null, []) : rt.link(m, 27, 'Stock_ThePenList', ['PenList'], { static: true })(null, []));
export const TheBrushList: wx.BrushList = rt.stock('BrushList', () => m[28] ? m[28](null, []) : rt.link(m, 28, 'Stock_TheBrushList', ['BrushList'], { static: true })(null, []));
export const TheFontList: wx.FontList = rt.stock('FontList', () => m[29] ? m[29](null, []) : rt.link(m, 29, 'Stock_TheFontList', ['FontList'], { static: true })(null, []));
export const TheColourDatabase: wx.ColourDatabase = rt.stock('ColourDatabase', () => m[30] ? m[30](null, []) : rt.link(m, 30, 'Stock_TheColourDatabase', ['ColourDatabase'], { static: true })(null, []));
