// Generated from swig/interfaces/core/text_attr.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';

const m = rt.linkTable(105);
const { numbers: n, strings: s } = rt.constants('text_attr');

export enum TextAttrAlignment {
  TEXT_ALIGNMENT_DEFAULT = n[0]!,
  TEXT_ALIGNMENT_LEFT = n[1]!,
  TEXT_ALIGNMENT_CENTRE = n[2]!,
  TEXT_ALIGNMENT_CENTER = n[3]!,
  TEXT_ALIGNMENT_RIGHT = n[4]!,
  TEXT_ALIGNMENT_JUSTIFIED = n[5]!,
}
export const TEXT_ALIGNMENT_DEFAULT = TextAttrAlignment.TEXT_ALIGNMENT_DEFAULT;
export const TEXT_ALIGNMENT_LEFT = TextAttrAlignment.TEXT_ALIGNMENT_LEFT;
export const TEXT_ALIGNMENT_CENTRE = TextAttrAlignment.TEXT_ALIGNMENT_CENTRE;
export const TEXT_ALIGNMENT_CENTER = TextAttrAlignment.TEXT_ALIGNMENT_CENTER;
export const TEXT_ALIGNMENT_RIGHT = TextAttrAlignment.TEXT_ALIGNMENT_RIGHT;
export const TEXT_ALIGNMENT_JUSTIFIED = TextAttrAlignment.TEXT_ALIGNMENT_JUSTIFIED;
export enum TextAttrFlags {
  TEXT_ATTR_TEXT_COLOUR = n[6]!,
  TEXT_ATTR_BACKGROUND_COLOUR = n[7]!,
  TEXT_ATTR_FONT_FACE = n[8]!,
  TEXT_ATTR_FONT_POINT_SIZE = n[9]!,
  TEXT_ATTR_FONT_PIXEL_SIZE = n[10]!,
  TEXT_ATTR_FONT_WEIGHT = n[11]!,
  TEXT_ATTR_FONT_ITALIC = n[12]!,
  TEXT_ATTR_FONT_UNDERLINE = n[13]!,
  TEXT_ATTR_FONT_STRIKETHROUGH = n[14]!,
  TEXT_ATTR_FONT_ENCODING = n[15]!,
  TEXT_ATTR_FONT_FAMILY = n[16]!,
  TEXT_ATTR_FONT_SIZE = n[17]!,
  TEXT_ATTR_FONT = n[18]!,
  TEXT_ATTR_ALIGNMENT = n[19]!,
  TEXT_ATTR_LEFT_INDENT = n[20]!,
  TEXT_ATTR_RIGHT_INDENT = n[21]!,
  TEXT_ATTR_TABS = n[22]!,
  TEXT_ATTR_PARA_SPACING_AFTER = n[23]!,
  TEXT_ATTR_PARA_SPACING_BEFORE = n[24]!,
  TEXT_ATTR_LINE_SPACING = n[25]!,
  TEXT_ATTR_CHARACTER_STYLE_NAME = n[26]!,
  TEXT_ATTR_PARAGRAPH_STYLE_NAME = n[27]!,
  TEXT_ATTR_LIST_STYLE_NAME = n[28]!,
  TEXT_ATTR_BULLET_STYLE = n[29]!,
  TEXT_ATTR_BULLET_NUMBER = n[30]!,
  TEXT_ATTR_BULLET_TEXT = n[31]!,
  TEXT_ATTR_BULLET_NAME = n[32]!,
  TEXT_ATTR_BULLET = n[33]!,
  TEXT_ATTR_URL = n[34]!,
  TEXT_ATTR_PAGE_BREAK = n[35]!,
  TEXT_ATTR_EFFECTS = n[36]!,
  TEXT_ATTR_OUTLINE_LEVEL = n[37]!,
  TEXT_ATTR_AVOID_PAGE_BREAK_BEFORE = n[38]!,
  TEXT_ATTR_AVOID_PAGE_BREAK_AFTER = n[39]!,
  TEXT_ATTR_CHARACTER = n[40]!,
  TEXT_ATTR_PARAGRAPH = n[41]!,
  TEXT_ATTR_ALL = n[42]!,
}
export const TEXT_ATTR_TEXT_COLOUR = TextAttrFlags.TEXT_ATTR_TEXT_COLOUR;
export const TEXT_ATTR_BACKGROUND_COLOUR = TextAttrFlags.TEXT_ATTR_BACKGROUND_COLOUR;
export const TEXT_ATTR_FONT_FACE = TextAttrFlags.TEXT_ATTR_FONT_FACE;
export const TEXT_ATTR_FONT_POINT_SIZE = TextAttrFlags.TEXT_ATTR_FONT_POINT_SIZE;
export const TEXT_ATTR_FONT_PIXEL_SIZE = TextAttrFlags.TEXT_ATTR_FONT_PIXEL_SIZE;
export const TEXT_ATTR_FONT_WEIGHT = TextAttrFlags.TEXT_ATTR_FONT_WEIGHT;
export const TEXT_ATTR_FONT_ITALIC = TextAttrFlags.TEXT_ATTR_FONT_ITALIC;
export const TEXT_ATTR_FONT_UNDERLINE = TextAttrFlags.TEXT_ATTR_FONT_UNDERLINE;
export const TEXT_ATTR_FONT_STRIKETHROUGH = TextAttrFlags.TEXT_ATTR_FONT_STRIKETHROUGH;
export const TEXT_ATTR_FONT_ENCODING = TextAttrFlags.TEXT_ATTR_FONT_ENCODING;
export const TEXT_ATTR_FONT_FAMILY = TextAttrFlags.TEXT_ATTR_FONT_FAMILY;
export const TEXT_ATTR_FONT_SIZE = TextAttrFlags.TEXT_ATTR_FONT_SIZE;
export const TEXT_ATTR_FONT = TextAttrFlags.TEXT_ATTR_FONT;
export const TEXT_ATTR_ALIGNMENT = TextAttrFlags.TEXT_ATTR_ALIGNMENT;
export const TEXT_ATTR_LEFT_INDENT = TextAttrFlags.TEXT_ATTR_LEFT_INDENT;
export const TEXT_ATTR_RIGHT_INDENT = TextAttrFlags.TEXT_ATTR_RIGHT_INDENT;
export const TEXT_ATTR_TABS = TextAttrFlags.TEXT_ATTR_TABS;
export const TEXT_ATTR_PARA_SPACING_AFTER = TextAttrFlags.TEXT_ATTR_PARA_SPACING_AFTER;
export const TEXT_ATTR_PARA_SPACING_BEFORE = TextAttrFlags.TEXT_ATTR_PARA_SPACING_BEFORE;
export const TEXT_ATTR_LINE_SPACING = TextAttrFlags.TEXT_ATTR_LINE_SPACING;
export const TEXT_ATTR_CHARACTER_STYLE_NAME = TextAttrFlags.TEXT_ATTR_CHARACTER_STYLE_NAME;
export const TEXT_ATTR_PARAGRAPH_STYLE_NAME = TextAttrFlags.TEXT_ATTR_PARAGRAPH_STYLE_NAME;
export const TEXT_ATTR_LIST_STYLE_NAME = TextAttrFlags.TEXT_ATTR_LIST_STYLE_NAME;
export const TEXT_ATTR_BULLET_STYLE = TextAttrFlags.TEXT_ATTR_BULLET_STYLE;
export const TEXT_ATTR_BULLET_NUMBER = TextAttrFlags.TEXT_ATTR_BULLET_NUMBER;
export const TEXT_ATTR_BULLET_TEXT = TextAttrFlags.TEXT_ATTR_BULLET_TEXT;
export const TEXT_ATTR_BULLET_NAME = TextAttrFlags.TEXT_ATTR_BULLET_NAME;
export const TEXT_ATTR_BULLET = TextAttrFlags.TEXT_ATTR_BULLET;
export const TEXT_ATTR_URL = TextAttrFlags.TEXT_ATTR_URL;
export const TEXT_ATTR_PAGE_BREAK = TextAttrFlags.TEXT_ATTR_PAGE_BREAK;
export const TEXT_ATTR_EFFECTS = TextAttrFlags.TEXT_ATTR_EFFECTS;
export const TEXT_ATTR_OUTLINE_LEVEL = TextAttrFlags.TEXT_ATTR_OUTLINE_LEVEL;
export const TEXT_ATTR_AVOID_PAGE_BREAK_BEFORE = TextAttrFlags.TEXT_ATTR_AVOID_PAGE_BREAK_BEFORE;
export const TEXT_ATTR_AVOID_PAGE_BREAK_AFTER = TextAttrFlags.TEXT_ATTR_AVOID_PAGE_BREAK_AFTER;
export const TEXT_ATTR_CHARACTER = TextAttrFlags.TEXT_ATTR_CHARACTER;
export const TEXT_ATTR_PARAGRAPH = TextAttrFlags.TEXT_ATTR_PARAGRAPH;
export const TEXT_ATTR_ALL = TextAttrFlags.TEXT_ATTR_ALL;
export enum TextAttrBulletStyle {
  TEXT_ATTR_BULLET_STYLE_NONE = n[43]!,
  TEXT_ATTR_BULLET_STYLE_ARABIC = n[44]!,
  TEXT_ATTR_BULLET_STYLE_LETTERS_UPPER = n[45]!,
  TEXT_ATTR_BULLET_STYLE_LETTERS_LOWER = n[46]!,
  TEXT_ATTR_BULLET_STYLE_ROMAN_UPPER = n[47]!,
  TEXT_ATTR_BULLET_STYLE_ROMAN_LOWER = n[48]!,
  TEXT_ATTR_BULLET_STYLE_SYMBOL = n[49]!,
  TEXT_ATTR_BULLET_STYLE_BITMAP = n[50]!,
  TEXT_ATTR_BULLET_STYLE_PARENTHESES = n[51]!,
  TEXT_ATTR_BULLET_STYLE_PERIOD = n[52]!,
  TEXT_ATTR_BULLET_STYLE_STANDARD = n[53]!,
  TEXT_ATTR_BULLET_STYLE_RIGHT_PARENTHESIS = n[54]!,
  TEXT_ATTR_BULLET_STYLE_OUTLINE = n[55]!,
  TEXT_ATTR_BULLET_STYLE_ALIGN_LEFT = n[56]!,
  TEXT_ATTR_BULLET_STYLE_ALIGN_RIGHT = n[57]!,
  TEXT_ATTR_BULLET_STYLE_ALIGN_CENTRE = n[58]!,
  TEXT_ATTR_BULLET_STYLE_CONTINUATION = n[59]!,
}
export const TEXT_ATTR_BULLET_STYLE_NONE = TextAttrBulletStyle.TEXT_ATTR_BULLET_STYLE_NONE;
export const TEXT_ATTR_BULLET_STYLE_ARABIC = TextAttrBulletStyle.TEXT_ATTR_BULLET_STYLE_ARABIC;
export const TEXT_ATTR_BULLET_STYLE_LETTERS_UPPER = TextAttrBulletStyle.TEXT_ATTR_BULLET_STYLE_LETTERS_UPPER;
export const TEXT_ATTR_BULLET_STYLE_LETTERS_LOWER = TextAttrBulletStyle.TEXT_ATTR_BULLET_STYLE_LETTERS_LOWER;
export const TEXT_ATTR_BULLET_STYLE_ROMAN_UPPER = TextAttrBulletStyle.TEXT_ATTR_BULLET_STYLE_ROMAN_UPPER;
export const TEXT_ATTR_BULLET_STYLE_ROMAN_LOWER = TextAttrBulletStyle.TEXT_ATTR_BULLET_STYLE_ROMAN_LOWER;
export const TEXT_ATTR_BULLET_STYLE_SYMBOL = TextAttrBulletStyle.TEXT_ATTR_BULLET_STYLE_SYMBOL;
export const TEXT_ATTR_BULLET_STYLE_BITMAP = TextAttrBulletStyle.TEXT_ATTR_BULLET_STYLE_BITMAP;
export const TEXT_ATTR_BULLET_STYLE_PARENTHESES = TextAttrBulletStyle.TEXT_ATTR_BULLET_STYLE_PARENTHESES;
export const TEXT_ATTR_BULLET_STYLE_PERIOD = TextAttrBulletStyle.TEXT_ATTR_BULLET_STYLE_PERIOD;
export const TEXT_ATTR_BULLET_STYLE_STANDARD = TextAttrBulletStyle.TEXT_ATTR_BULLET_STYLE_STANDARD;
export const TEXT_ATTR_BULLET_STYLE_RIGHT_PARENTHESIS = TextAttrBulletStyle.TEXT_ATTR_BULLET_STYLE_RIGHT_PARENTHESIS;
export const TEXT_ATTR_BULLET_STYLE_OUTLINE = TextAttrBulletStyle.TEXT_ATTR_BULLET_STYLE_OUTLINE;
export const TEXT_ATTR_BULLET_STYLE_ALIGN_LEFT = TextAttrBulletStyle.TEXT_ATTR_BULLET_STYLE_ALIGN_LEFT;
export const TEXT_ATTR_BULLET_STYLE_ALIGN_RIGHT = TextAttrBulletStyle.TEXT_ATTR_BULLET_STYLE_ALIGN_RIGHT;
export const TEXT_ATTR_BULLET_STYLE_ALIGN_CENTRE = TextAttrBulletStyle.TEXT_ATTR_BULLET_STYLE_ALIGN_CENTRE;
export const TEXT_ATTR_BULLET_STYLE_CONTINUATION = TextAttrBulletStyle.TEXT_ATTR_BULLET_STYLE_CONTINUATION;
export enum TextAttrEffects {
  TEXT_ATTR_EFFECT_NONE = n[60]!,
  TEXT_ATTR_EFFECT_CAPITALS = n[61]!,
  TEXT_ATTR_EFFECT_SMALL_CAPITALS = n[62]!,
  TEXT_ATTR_EFFECT_STRIKETHROUGH = n[63]!,
  TEXT_ATTR_EFFECT_DOUBLE_STRIKETHROUGH = n[64]!,
  TEXT_ATTR_EFFECT_SHADOW = n[65]!,
  TEXT_ATTR_EFFECT_EMBOSS = n[66]!,
  TEXT_ATTR_EFFECT_OUTLINE = n[67]!,
  TEXT_ATTR_EFFECT_ENGRAVE = n[68]!,
  TEXT_ATTR_EFFECT_SUPERSCRIPT = n[69]!,
  TEXT_ATTR_EFFECT_SUBSCRIPT = n[70]!,
  TEXT_ATTR_EFFECT_RTL = n[71]!,
  TEXT_ATTR_EFFECT_SUPPRESS_HYPHENATION = n[72]!,
}
export const TEXT_ATTR_EFFECT_NONE = TextAttrEffects.TEXT_ATTR_EFFECT_NONE;
export const TEXT_ATTR_EFFECT_CAPITALS = TextAttrEffects.TEXT_ATTR_EFFECT_CAPITALS;
export const TEXT_ATTR_EFFECT_SMALL_CAPITALS = TextAttrEffects.TEXT_ATTR_EFFECT_SMALL_CAPITALS;
export const TEXT_ATTR_EFFECT_STRIKETHROUGH = TextAttrEffects.TEXT_ATTR_EFFECT_STRIKETHROUGH;
export const TEXT_ATTR_EFFECT_DOUBLE_STRIKETHROUGH = TextAttrEffects.TEXT_ATTR_EFFECT_DOUBLE_STRIKETHROUGH;
export const TEXT_ATTR_EFFECT_SHADOW = TextAttrEffects.TEXT_ATTR_EFFECT_SHADOW;
export const TEXT_ATTR_EFFECT_EMBOSS = TextAttrEffects.TEXT_ATTR_EFFECT_EMBOSS;
export const TEXT_ATTR_EFFECT_OUTLINE = TextAttrEffects.TEXT_ATTR_EFFECT_OUTLINE;
export const TEXT_ATTR_EFFECT_ENGRAVE = TextAttrEffects.TEXT_ATTR_EFFECT_ENGRAVE;
export const TEXT_ATTR_EFFECT_SUPERSCRIPT = TextAttrEffects.TEXT_ATTR_EFFECT_SUPERSCRIPT;
export const TEXT_ATTR_EFFECT_SUBSCRIPT = TextAttrEffects.TEXT_ATTR_EFFECT_SUBSCRIPT;
export const TEXT_ATTR_EFFECT_RTL = TextAttrEffects.TEXT_ATTR_EFFECT_RTL;
export const TEXT_ATTR_EFFECT_SUPPRESS_HYPHENATION = TextAttrEffects.TEXT_ATTR_EFFECT_SUPPRESS_HYPHENATION;
export enum TextAttrLineSpacing {
  TEXT_ATTR_LINE_SPACING_NORMAL = n[73]!,
  TEXT_ATTR_LINE_SPACING_HALF = n[74]!,
  TEXT_ATTR_LINE_SPACING_TWICE = n[75]!,
}
export const TEXT_ATTR_LINE_SPACING_NORMAL = TextAttrLineSpacing.TEXT_ATTR_LINE_SPACING_NORMAL;
export const TEXT_ATTR_LINE_SPACING_HALF = TextAttrLineSpacing.TEXT_ATTR_LINE_SPACING_HALF;
export const TEXT_ATTR_LINE_SPACING_TWICE = TextAttrLineSpacing.TEXT_ATTR_LINE_SPACING_TWICE;
export enum TextAttrUnderlineType {
  TEXT_ATTR_UNDERLINE_NONE = n[76]!,
  TEXT_ATTR_UNDERLINE_SOLID = n[77]!,
  TEXT_ATTR_UNDERLINE_DOUBLE = n[78]!,
  TEXT_ATTR_UNDERLINE_SPECIAL = n[79]!,
}
export const TEXT_ATTR_UNDERLINE_NONE = TextAttrUnderlineType.TEXT_ATTR_UNDERLINE_NONE;
export const TEXT_ATTR_UNDERLINE_SOLID = TextAttrUnderlineType.TEXT_ATTR_UNDERLINE_SOLID;
export const TEXT_ATTR_UNDERLINE_DOUBLE = TextAttrUnderlineType.TEXT_ATTR_UNDERLINE_DOUBLE;
export const TEXT_ATTR_UNDERLINE_SPECIAL = TextAttrUnderlineType.TEXT_ATTR_UNDERLINE_SPECIAL;

/** The colours, font and layout of a run of text. Only what has been set applies.
 * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html */
export class TextAttr extends rt.Wrapper {
  declare private readonly $TextAttr: never;
  constructor();
  constructor(colText: rt.ColourLike | rt.NumberArray, colBack?: rt.ColourLike | rt.NumberArray, font?: wx.Font, alignment?: wx.TextAttrAlignment);
  constructor(attr: wx.TextAttr);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ colText: rt.ColourLike | rt.NumberArray; colBack?: rt.ColourLike | rt.NumberArray; font?: wx.Font; alignment?: wx.TextAttrAlignment }, ['colText', 'colBack', 'font', 'alignment']> | rt.KeywordsByCount<{ attr: wx.TextAttr }, ['attr']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of TextAttr.
  Apply(style: wx.TextAttr, compareWith?: wx.TextAttr | null): boolean;
  Apply(...args: rt.Keywords<{ style: wx.TextAttr; compareWith?: wx.TextAttr | null }, ['style', 'compareWith']>): boolean;
  Apply(...none: never): boolean;
  Apply(...none: never): boolean;
  Apply<A extends unknown[]>(...args: rt.Explained<A, { style: wx.TextAttr; compareWith?: wx.TextAttr | null }, ['style', 'compareWith']>): boolean;
  Apply(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'TextAttr.Apply', ['bool style:TextAttr compareWith=TextAttr?'], { headless: true })(this, a); }
  Merge(overlay: wx.TextAttr): void;
  Merge(...args: rt.Keywords<{ overlay: wx.TextAttr }, ['overlay']>): void;
  Merge(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'TextAttr.Merge', ['void overlay:TextAttr'], { headless: true })(this, a); }
  EqPartial(attr: wx.TextAttr, weakTest?: boolean | 0 | 1): boolean;
  EqPartial(...args: rt.Keywords<{ attr: wx.TextAttr; weakTest?: boolean | 0 | 1 }, ['attr', 'weakTest']>): boolean;
  EqPartial(...none: never): boolean;
  EqPartial(...none: never): boolean;
  EqPartial<A extends unknown[]>(...args: rt.Explained<A, { attr: wx.TextAttr; weakTest?: boolean | 0 | 1 }, ['attr', 'weakTest']>): boolean;
  EqPartial(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'TextAttr.EqPartial', ['bool attr:TextAttr weakTest=bool'], { headless: true })(this, a); }
  GetAlignment(): wx.TextAttrAlignment;
  GetAlignment(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'TextAttr.GetAlignment', ['int'], { headless: true })(this, a); }
  GetBackgroundColour(): rt.Colour;
  GetBackgroundColour(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'TextAttr.GetBackgroundColour', ['Colour'], { headless: true })(this, a); }
  GetBulletFont(): string;
  GetBulletFont(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'TextAttr.GetBulletFont', ['string'], { headless: true })(this, a); }
  GetBulletName(): string;
  GetBulletName(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'TextAttr.GetBulletName', ['string'], { headless: true })(this, a); }
  GetBulletNumber(): number;
  GetBulletNumber(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'TextAttr.GetBulletNumber', ['int'], { headless: true })(this, a); }
  GetBulletStyle(): number;
  GetBulletStyle(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'TextAttr.GetBulletStyle', ['int'], { headless: true })(this, a); }
  GetBulletText(): string;
  GetBulletText(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'TextAttr.GetBulletText', ['string'], { headless: true })(this, a); }
  GetCharacterStyleName(): string;
  GetCharacterStyleName(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'TextAttr.GetCharacterStyleName', ['string'], { headless: true })(this, a); }
  GetFlags(): number;
  GetFlags(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'TextAttr.GetFlags', ['long'], { headless: true })(this, a); }
  GetFont(): wx.Font;
  GetFont(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'TextAttr.GetFont', ['Font'], { headless: true })(this, a); }
  GetFontAttributes(font: wx.Font, flags?: number): boolean;
  GetFontAttributes(...args: rt.Keywords<{ font: wx.Font; flags?: number }, ['font', 'flags']>): boolean;
  GetFontAttributes(...none: never): boolean;
  GetFontAttributes(...none: never): boolean;
  GetFontAttributes<A extends unknown[]>(...args: rt.Explained<A, { font: wx.Font; flags?: number }, ['font', 'flags']>): boolean;
  GetFontAttributes(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'TextAttr.GetFontAttributes', ['bool font:Font flags=int'], { headless: true })(this, a); }
  GetFontEncoding(): wx.FontEncoding;
  GetFontEncoding(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'TextAttr.GetFontEncoding', ['int'], { headless: true })(this, a); }
  GetFontFaceName(): string;
  GetFontFaceName(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'TextAttr.GetFontFaceName', ['string'], { headless: true })(this, a); }
  GetFontFamily(): wx.FontFamily;
  GetFontFamily(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'TextAttr.GetFontFamily', ['int'], { headless: true })(this, a); }
  GetFontSize(): number;
  GetFontSize(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'TextAttr.GetFontSize', ['int'], { headless: true })(this, a); }
  GetFontStyle(): wx.FontStyle;
  GetFontStyle(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'TextAttr.GetFontStyle', ['int'], { headless: true })(this, a); }
  GetFontUnderlined(): boolean;
  GetFontUnderlined(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'TextAttr.GetFontUnderlined', ['bool'], { headless: true })(this, a); }
  GetUnderlineType(): wx.TextAttrUnderlineType;
  GetUnderlineType(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'TextAttr.GetUnderlineType', ['int'], { headless: true })(this, a); }
  GetUnderlineColour(): rt.Colour;
  GetUnderlineColour(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'TextAttr.GetUnderlineColour', ['Colour'], { headless: true })(this, a); }
  GetFontWeight(): wx.FontWeight;
  GetFontWeight(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'TextAttr.GetFontWeight', ['int'], { headless: true })(this, a); }
  GetLeftIndent(): number;
  GetLeftIndent(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'TextAttr.GetLeftIndent', ['long'], { headless: true })(this, a); }
  GetLeftSubIndent(): number;
  GetLeftSubIndent(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'TextAttr.GetLeftSubIndent', ['long'], { headless: true })(this, a); }
  GetLineSpacing(): number;
  GetLineSpacing(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'TextAttr.GetLineSpacing', ['int'], { headless: true })(this, a); }
  GetListStyleName(): string;
  GetListStyleName(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'TextAttr.GetListStyleName', ['string'], { headless: true })(this, a); }
  GetOutlineLevel(): number;
  GetOutlineLevel(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'TextAttr.GetOutlineLevel', ['int'], { headless: true })(this, a); }
  GetParagraphSpacingAfter(): number;
  GetParagraphSpacingAfter(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'TextAttr.GetParagraphSpacingAfter', ['int'], { headless: true })(this, a); }
  GetParagraphSpacingBefore(): number;
  GetParagraphSpacingBefore(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'TextAttr.GetParagraphSpacingBefore', ['int'], { headless: true })(this, a); }
  GetParagraphStyleName(): string;
  GetParagraphStyleName(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'TextAttr.GetParagraphStyleName', ['string'], { headless: true })(this, a); }
  GetRightIndent(): number;
  GetRightIndent(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'TextAttr.GetRightIndent', ['long'], { headless: true })(this, a); }
  GetTabs(): (number)[];
  GetTabs(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'TextAttr.GetTabs', ['int*'], { headless: true })(this, a); }
  GetTextColour(): rt.Colour;
  GetTextColour(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'TextAttr.GetTextColour', ['Colour'], { headless: true })(this, a); }
  GetTextEffectFlags(): number;
  GetTextEffectFlags(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'TextAttr.GetTextEffectFlags', ['int'], { headless: true })(this, a); }
  GetTextEffects(): number;
  GetTextEffects(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'TextAttr.GetTextEffects', ['int'], { headless: true })(this, a); }
  GetURL(): string;
  GetURL(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'TextAttr.GetURL', ['string'], { headless: true })(this, a); }
  HasAlignment(): boolean;
  HasAlignment(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'TextAttr.HasAlignment', ['bool'], { headless: true })(this, a); }
  HasBackgroundColour(): boolean;
  HasBackgroundColour(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'TextAttr.HasBackgroundColour', ['bool'], { headless: true })(this, a); }
  HasBulletName(): boolean;
  HasBulletName(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'TextAttr.HasBulletName', ['bool'], { headless: true })(this, a); }
  HasBulletNumber(): boolean;
  HasBulletNumber(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'TextAttr.HasBulletNumber', ['bool'], { headless: true })(this, a); }
  HasBulletStyle(): boolean;
  HasBulletStyle(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'TextAttr.HasBulletStyle', ['bool'], { headless: true })(this, a); }
  HasBulletText(): boolean;
  HasBulletText(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'TextAttr.HasBulletText', ['bool'], { headless: true })(this, a); }
  HasCharacterStyleName(): boolean;
  HasCharacterStyleName(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'TextAttr.HasCharacterStyleName', ['bool'], { headless: true })(this, a); }
  HasFlag(flag: number): boolean;
  HasFlag(...args: rt.Keywords<{ flag: number }, ['flag']>): boolean;
  HasFlag(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'TextAttr.HasFlag', ['bool flag:long'], { headless: true })(this, a); }
  HasFont(): boolean;
  HasFont(...a: unknown[]): unknown { return m[45] ? m[45](this, a) : rt.link(m, 45, 'TextAttr.HasFont', ['bool'], { headless: true })(this, a); }
  HasFontEncoding(): boolean;
  HasFontEncoding(...a: unknown[]): unknown { return m[46] ? m[46](this, a) : rt.link(m, 46, 'TextAttr.HasFontEncoding', ['bool'], { headless: true })(this, a); }
  HasFontFaceName(): boolean;
  HasFontFaceName(...a: unknown[]): unknown { return m[47] ? m[47](this, a) : rt.link(m, 47, 'TextAttr.HasFontFaceName', ['bool'], { headless: true })(this, a); }
  HasFontFamily(): boolean;
  HasFontFamily(...a: unknown[]): unknown { return m[48] ? m[48](this, a) : rt.link(m, 48, 'TextAttr.HasFontFamily', ['bool'], { headless: true })(this, a); }
  HasFontItalic(): boolean;
  HasFontItalic(...a: unknown[]): unknown { return m[49] ? m[49](this, a) : rt.link(m, 49, 'TextAttr.HasFontItalic', ['bool'], { headless: true })(this, a); }
  HasFontSize(): boolean;
  HasFontSize(...a: unknown[]): unknown { return m[50] ? m[50](this, a) : rt.link(m, 50, 'TextAttr.HasFontSize', ['bool'], { headless: true })(this, a); }
  HasFontPointSize(): boolean;
  HasFontPointSize(...a: unknown[]): unknown { return m[51] ? m[51](this, a) : rt.link(m, 51, 'TextAttr.HasFontPointSize', ['bool'], { headless: true })(this, a); }
  HasFontPixelSize(): boolean;
  HasFontPixelSize(...a: unknown[]): unknown { return m[52] ? m[52](this, a) : rt.link(m, 52, 'TextAttr.HasFontPixelSize', ['bool'], { headless: true })(this, a); }
  HasFontUnderlined(): boolean;
  HasFontUnderlined(...a: unknown[]): unknown { return m[53] ? m[53](this, a) : rt.link(m, 53, 'TextAttr.HasFontUnderlined', ['bool'], { headless: true })(this, a); }
  HasFontWeight(): boolean;
  HasFontWeight(...a: unknown[]): unknown { return m[54] ? m[54](this, a) : rt.link(m, 54, 'TextAttr.HasFontWeight', ['bool'], { headless: true })(this, a); }
  HasLeftIndent(): boolean;
  HasLeftIndent(...a: unknown[]): unknown { return m[55] ? m[55](this, a) : rt.link(m, 55, 'TextAttr.HasLeftIndent', ['bool'], { headless: true })(this, a); }
  HasLineSpacing(): boolean;
  HasLineSpacing(...a: unknown[]): unknown { return m[56] ? m[56](this, a) : rt.link(m, 56, 'TextAttr.HasLineSpacing', ['bool'], { headless: true })(this, a); }
  HasListStyleName(): boolean;
  HasListStyleName(...a: unknown[]): unknown { return m[57] ? m[57](this, a) : rt.link(m, 57, 'TextAttr.HasListStyleName', ['bool'], { headless: true })(this, a); }
  HasOutlineLevel(): boolean;
  HasOutlineLevel(...a: unknown[]): unknown { return m[58] ? m[58](this, a) : rt.link(m, 58, 'TextAttr.HasOutlineLevel', ['bool'], { headless: true })(this, a); }
  HasPageBreak(): boolean;
  HasPageBreak(...a: unknown[]): unknown { return m[59] ? m[59](this, a) : rt.link(m, 59, 'TextAttr.HasPageBreak', ['bool'], { headless: true })(this, a); }
  HasParagraphSpacingAfter(): boolean;
  HasParagraphSpacingAfter(...a: unknown[]): unknown { return m[60] ? m[60](this, a) : rt.link(m, 60, 'TextAttr.HasParagraphSpacingAfter', ['bool'], { headless: true })(this, a); }
  HasParagraphSpacingBefore(): boolean;
  HasParagraphSpacingBefore(...a: unknown[]): unknown { return m[61] ? m[61](this, a) : rt.link(m, 61, 'TextAttr.HasParagraphSpacingBefore', ['bool'], { headless: true })(this, a); }
  HasParagraphStyleName(): boolean;
  HasParagraphStyleName(...a: unknown[]): unknown { return m[62] ? m[62](this, a) : rt.link(m, 62, 'TextAttr.HasParagraphStyleName', ['bool'], { headless: true })(this, a); }
  HasRightIndent(): boolean;
  HasRightIndent(...a: unknown[]): unknown { return m[63] ? m[63](this, a) : rt.link(m, 63, 'TextAttr.HasRightIndent', ['bool'], { headless: true })(this, a); }
  HasTabs(): boolean;
  HasTabs(...a: unknown[]): unknown { return m[64] ? m[64](this, a) : rt.link(m, 64, 'TextAttr.HasTabs', ['bool'], { headless: true })(this, a); }
  HasTextColour(): boolean;
  HasTextColour(...a: unknown[]): unknown { return m[65] ? m[65](this, a) : rt.link(m, 65, 'TextAttr.HasTextColour', ['bool'], { headless: true })(this, a); }
  HasTextEffects(): boolean;
  HasTextEffects(...a: unknown[]): unknown { return m[66] ? m[66](this, a) : rt.link(m, 66, 'TextAttr.HasTextEffects', ['bool'], { headless: true })(this, a); }
  HasURL(): boolean;
  HasURL(...a: unknown[]): unknown { return m[67] ? m[67](this, a) : rt.link(m, 67, 'TextAttr.HasURL', ['bool'], { headless: true })(this, a); }
  IsCharacterStyle(): boolean;
  IsCharacterStyle(...a: unknown[]): unknown { return m[68] ? m[68](this, a) : rt.link(m, 68, 'TextAttr.IsCharacterStyle', ['bool'], { headless: true })(this, a); }
  IsDefault(): boolean;
  IsDefault(...a: unknown[]): unknown { return m[69] ? m[69](this, a) : rt.link(m, 69, 'TextAttr.IsDefault', ['bool'], { headless: true })(this, a); }
  IsParagraphStyle(): boolean;
  IsParagraphStyle(...a: unknown[]): unknown { return m[70] ? m[70](this, a) : rt.link(m, 70, 'TextAttr.IsParagraphStyle', ['bool'], { headless: true })(this, a); }
  SetAlignment(alignment: wx.TextAttrAlignment): void;
  SetAlignment(...args: rt.Keywords<{ alignment: wx.TextAttrAlignment }, ['alignment']>): void;
  SetAlignment(...a: unknown[]): unknown { return m[71] ? m[71](this, a) : rt.link(m, 71, 'TextAttr.SetAlignment', ['void alignment:int'], { headless: true })(this, a); }
  SetBackgroundColour(colBack: rt.ColourLike | rt.NumberArray): void;
  SetBackgroundColour(...args: rt.Keywords<{ colBack: rt.ColourLike | rt.NumberArray }, ['colBack']>): void;
  SetBackgroundColour(...a: unknown[]): unknown { return m[72] ? m[72](this, a) : rt.link(m, 72, 'TextAttr.SetBackgroundColour', ['void colBack:Colour'], { headless: true })(this, a); }
  SetBulletFont(font: string): void;
  SetBulletFont(...args: rt.Keywords<{ font: string }, ['font']>): void;
  SetBulletFont(...a: unknown[]): unknown { return m[73] ? m[73](this, a) : rt.link(m, 73, 'TextAttr.SetBulletFont', ['void font:string'], { headless: true })(this, a); }
  SetBulletName(name: string): void;
  SetBulletName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  SetBulletName(...a: unknown[]): unknown { return m[74] ? m[74](this, a) : rt.link(m, 74, 'TextAttr.SetBulletName', ['void name:string'], { headless: true })(this, a); }
  SetBulletNumber(n: number): void;
  SetBulletNumber(...args: rt.Keywords<{ n: number }, ['n']>): void;
  SetBulletNumber(...a: unknown[]): unknown { return m[75] ? m[75](this, a) : rt.link(m, 75, 'TextAttr.SetBulletNumber', ['void n:int'], { headless: true })(this, a); }
  SetBulletStyle(style: number): void;
  SetBulletStyle(...args: rt.Keywords<{ style: number }, ['style']>): void;
  SetBulletStyle(...a: unknown[]): unknown { return m[76] ? m[76](this, a) : rt.link(m, 76, 'TextAttr.SetBulletStyle', ['void style:int'], { headless: true })(this, a); }
  SetBulletText(text: string): void;
  SetBulletText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  SetBulletText(...a: unknown[]): unknown { return m[77] ? m[77](this, a) : rt.link(m, 77, 'TextAttr.SetBulletText', ['void text:string'], { headless: true })(this, a); }
  SetCharacterStyleName(name: string): void;
  SetCharacterStyleName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  SetCharacterStyleName(...a: unknown[]): unknown { return m[78] ? m[78](this, a) : rt.link(m, 78, 'TextAttr.SetCharacterStyleName', ['void name:string'], { headless: true })(this, a); }
  SetFlags(flags: number): void;
  SetFlags(...args: rt.Keywords<{ flags: number }, ['flags']>): void;
  SetFlags(...a: unknown[]): unknown { return m[79] ? m[79](this, a) : rt.link(m, 79, 'TextAttr.SetFlags', ['void flags:long'], { headless: true })(this, a); }
  SetFontEncoding(encoding: wx.FontEncoding): void;
  SetFontEncoding(...args: rt.Keywords<{ encoding: wx.FontEncoding }, ['encoding']>): void;
  SetFontEncoding(...a: unknown[]): unknown { return m[80] ? m[80](this, a) : rt.link(m, 80, 'TextAttr.SetFontEncoding', ['void encoding:int'], { headless: true })(this, a); }
  SetFontFaceName(faceName: string): void;
  SetFontFaceName(...args: rt.Keywords<{ faceName: string }, ['faceName']>): void;
  SetFontFaceName(...a: unknown[]): unknown { return m[81] ? m[81](this, a) : rt.link(m, 81, 'TextAttr.SetFontFaceName', ['void faceName:string'], { headless: true })(this, a); }
  SetFontFamily(family: wx.FontFamily): void;
  SetFontFamily(...args: rt.Keywords<{ family: wx.FontFamily }, ['family']>): void;
  SetFontFamily(...a: unknown[]): unknown { return m[82] ? m[82](this, a) : rt.link(m, 82, 'TextAttr.SetFontFamily', ['void family:int'], { headless: true })(this, a); }
  SetFontSize(pointSize: number): void;
  SetFontSize(...args: rt.Keywords<{ pointSize: number }, ['pointSize']>): void;
  SetFontSize(...a: unknown[]): unknown { return m[83] ? m[83](this, a) : rt.link(m, 83, 'TextAttr.SetFontSize', ['void pointSize:int'], { headless: true })(this, a); }
  SetFontPointSize(pointSize: number): void;
  SetFontPointSize(...args: rt.Keywords<{ pointSize: number }, ['pointSize']>): void;
  SetFontPointSize(...a: unknown[]): unknown { return m[84] ? m[84](this, a) : rt.link(m, 84, 'TextAttr.SetFontPointSize', ['void pointSize:int'], { headless: true })(this, a); }
  SetFontPixelSize(pixelSize: number): void;
  SetFontPixelSize(...args: rt.Keywords<{ pixelSize: number }, ['pixelSize']>): void;
  SetFontPixelSize(...a: unknown[]): unknown { return m[85] ? m[85](this, a) : rt.link(m, 85, 'TextAttr.SetFontPixelSize', ['void pixelSize:int'], { headless: true })(this, a); }
  SetFontStyle(fontStyle: wx.FontStyle): void;
  SetFontStyle(...args: rt.Keywords<{ fontStyle: wx.FontStyle }, ['fontStyle']>): void;
  SetFontStyle(...a: unknown[]): unknown { return m[86] ? m[86](this, a) : rt.link(m, 86, 'TextAttr.SetFontStyle', ['void fontStyle:int'], { headless: true })(this, a); }
  SetFontUnderlined(underlined: boolean | 0 | 1): void;
  SetFontUnderlined(...args: rt.Keywords<{ underlined: boolean | 0 | 1 }, ['underlined']>): void;
  SetFontUnderlined(...a: unknown[]): unknown { return m[87] ? m[87](this, a) : rt.link(m, 87, 'TextAttr.SetFontUnderlined', ['void underlined:bool'], { headless: true })(this, a); }
  SetFontWeight(fontWeight: wx.FontWeight): void;
  SetFontWeight(...args: rt.Keywords<{ fontWeight: wx.FontWeight }, ['fontWeight']>): void;
  SetFontWeight(...a: unknown[]): unknown { return m[88] ? m[88](this, a) : rt.link(m, 88, 'TextAttr.SetFontWeight', ['void fontWeight:int'], { headless: true })(this, a); }
  SetLeftIndent(indent: number, subIndent?: number): void;
  SetLeftIndent(...args: rt.Keywords<{ indent: number; subIndent?: number }, ['indent', 'subIndent']>): void;
  SetLeftIndent(...none: never): void;
  SetLeftIndent(...none: never): void;
  SetLeftIndent<A extends unknown[]>(...args: rt.Explained<A, { indent: number; subIndent?: number }, ['indent', 'subIndent']>): void;
  SetLeftIndent(...a: unknown[]): unknown { return m[89] ? m[89](this, a) : rt.link(m, 89, 'TextAttr.SetLeftIndent', ['void indent:int subIndent=int'], { headless: true })(this, a); }
  SetLineSpacing(spacing: number): void;
  SetLineSpacing(...args: rt.Keywords<{ spacing: number }, ['spacing']>): void;
  SetLineSpacing(...a: unknown[]): unknown { return m[90] ? m[90](this, a) : rt.link(m, 90, 'TextAttr.SetLineSpacing', ['void spacing:int'], { headless: true })(this, a); }
  SetListStyleName(name: string): void;
  SetListStyleName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  SetListStyleName(...a: unknown[]): unknown { return m[91] ? m[91](this, a) : rt.link(m, 91, 'TextAttr.SetListStyleName', ['void name:string'], { headless: true })(this, a); }
  SetOutlineLevel(level: number): void;
  SetOutlineLevel(...args: rt.Keywords<{ level: number }, ['level']>): void;
  SetOutlineLevel(...a: unknown[]): unknown { return m[92] ? m[92](this, a) : rt.link(m, 92, 'TextAttr.SetOutlineLevel', ['void level:int'], { headless: true })(this, a); }
  SetPageBreak(pageBreak?: boolean | 0 | 1): void;
  SetPageBreak(...args: rt.Keywords<{ pageBreak?: boolean | 0 | 1 }, ['pageBreak']>): void;
  SetPageBreak(...a: unknown[]): unknown { return m[93] ? m[93](this, a) : rt.link(m, 93, 'TextAttr.SetPageBreak', ['void pageBreak=bool'], { headless: true })(this, a); }
  SetParagraphSpacingAfter(spacing: number): void;
  SetParagraphSpacingAfter(...args: rt.Keywords<{ spacing: number }, ['spacing']>): void;
  SetParagraphSpacingAfter(...a: unknown[]): unknown { return m[94] ? m[94](this, a) : rt.link(m, 94, 'TextAttr.SetParagraphSpacingAfter', ['void spacing:int'], { headless: true })(this, a); }
  SetParagraphSpacingBefore(spacing: number): void;
  SetParagraphSpacingBefore(...args: rt.Keywords<{ spacing: number }, ['spacing']>): void;
  SetParagraphSpacingBefore(...a: unknown[]): unknown { return m[95] ? m[95](this, a) : rt.link(m, 95, 'TextAttr.SetParagraphSpacingBefore', ['void spacing:int'], { headless: true })(this, a); }
  SetParagraphStyleName(name: string): void;
  SetParagraphStyleName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  SetParagraphStyleName(...a: unknown[]): unknown { return m[96] ? m[96](this, a) : rt.link(m, 96, 'TextAttr.SetParagraphStyleName', ['void name:string'], { headless: true })(this, a); }
  SetRightIndent(indent: number): void;
  SetRightIndent(...args: rt.Keywords<{ indent: number }, ['indent']>): void;
  SetRightIndent(...a: unknown[]): unknown { return m[97] ? m[97](this, a) : rt.link(m, 97, 'TextAttr.SetRightIndent', ['void indent:int'], { headless: true })(this, a); }
  SetTabs(tabs: readonly (number)[]): void;
  SetTabs(...args: rt.Keywords<{ tabs: readonly (number)[] }, ['tabs']>): void;
  SetTabs(...a: unknown[]): unknown { return m[98] ? m[98](this, a) : rt.link(m, 98, 'TextAttr.SetTabs', ['void tabs:int*'], { headless: true })(this, a); }
  SetTextColour(colText: rt.ColourLike | rt.NumberArray): void;
  SetTextColour(...args: rt.Keywords<{ colText: rt.ColourLike | rt.NumberArray }, ['colText']>): void;
  SetTextColour(...a: unknown[]): unknown { return m[99] ? m[99](this, a) : rt.link(m, 99, 'TextAttr.SetTextColour', ['void colText:Colour'], { headless: true })(this, a); }
  SetTextEffectFlags(flags: number): void;
  SetTextEffectFlags(...args: rt.Keywords<{ flags: number }, ['flags']>): void;
  SetTextEffectFlags(...a: unknown[]): unknown { return m[100] ? m[100](this, a) : rt.link(m, 100, 'TextAttr.SetTextEffectFlags', ['void flags:int'], { headless: true })(this, a); }
  SetTextEffects(effects: number): void;
  SetTextEffects(...args: rt.Keywords<{ effects: number }, ['effects']>): void;
  SetTextEffects(...a: unknown[]): unknown { return m[101] ? m[101](this, a) : rt.link(m, 101, 'TextAttr.SetTextEffects', ['void effects:int'], { headless: true })(this, a); }
  SetURL(url: string): void;
  SetURL(...args: rt.Keywords<{ url: string }, ['url']>): void;
  SetURL(...a: unknown[]): unknown { return m[102] ? m[102](this, a) : rt.link(m, 102, 'TextAttr.SetURL', ['void url:string'], { headless: true })(this, a); }
  SetFont(font: wx.Font, flags?: number): void;
  SetFont(...args: rt.Keywords<{ font: wx.Font; flags?: number }, ['font', 'flags']>): void;
  SetFont(...none: never): void;
  SetFont(...none: never): void;
  SetFont<A extends unknown[]>(...args: rt.Explained<A, { font: wx.Font; flags?: number }, ['font', 'flags']>): void;
  SetFont(...a: unknown[]): unknown { return m[103] ? m[103](this, a) : rt.link(m, 103, 'TextAttr.SetFont', ['void font:Font flags=int'], { headless: true })(this, a); }
  SetFontUnderlineType(type: wx.TextAttrUnderlineType, colour?: rt.ColourLike | rt.NumberArray): void;
  SetFontUnderlineType(...args: rt.Keywords<{ type: wx.TextAttrUnderlineType; colour?: rt.ColourLike | rt.NumberArray }, ['type', 'colour']>): void;
  SetFontUnderlineType(...none: never): void;
  SetFontUnderlineType(...none: never): void;
  SetFontUnderlineType<A extends unknown[]>(...args: rt.Explained<A, { type: wx.TextAttrUnderlineType; colour?: rt.ColourLike | rt.NumberArray }, ['type', 'colour']>): void;
  SetFontUnderlineType(...a: unknown[]): unknown { return m[104] ? m[104](this, a) : rt.link(m, 104, 'TextAttr.SetFontUnderlineType', ['void type:int colour=Colour'], { headless: true })(this, a); }
  get Alignment(): wx.TextAttrAlignment { return this.GetAlignment(); }
  set Alignment(value: wx.TextAttrAlignment) { this.SetAlignment(value as never); }
  get BackgroundColour(): rt.Colour { return this.GetBackgroundColour(); }
  set BackgroundColour(value: rt.ColourLike | rt.NumberArray) { this.SetBackgroundColour(value as never); }
  get BulletFont(): string { return this.GetBulletFont(); }
  set BulletFont(value: string) { this.SetBulletFont(value as never); }
  get BulletName(): string { return this.GetBulletName(); }
  set BulletName(value: string) { this.SetBulletName(value as never); }
  get BulletNumber(): number { return this.GetBulletNumber(); }
  set BulletNumber(value: number) { this.SetBulletNumber(value as never); }
  get BulletStyle(): number { return this.GetBulletStyle(); }
  set BulletStyle(value: number) { this.SetBulletStyle(value as never); }
  get BulletText(): string { return this.GetBulletText(); }
  set BulletText(value: string) { this.SetBulletText(value as never); }
  get CharacterStyleName(): string { return this.GetCharacterStyleName(); }
  set CharacterStyleName(value: string) { this.SetCharacterStyleName(value as never); }
  get Flags(): number { return this.GetFlags(); }
  set Flags(value: number) { this.SetFlags(value as never); }
  get Font(): wx.Font { return this.GetFont(); }
  set Font(value: wx.Font) { this.SetFont(value as never); }
  get FontEncoding(): wx.FontEncoding { return this.GetFontEncoding(); }
  set FontEncoding(value: wx.FontEncoding) { this.SetFontEncoding(value as never); }
  get FontFaceName(): string { return this.GetFontFaceName(); }
  set FontFaceName(value: string) { this.SetFontFaceName(value as never); }
  get FontFamily(): wx.FontFamily { return this.GetFontFamily(); }
  set FontFamily(value: wx.FontFamily) { this.SetFontFamily(value as never); }
  get FontSize(): number { return this.GetFontSize(); }
  set FontSize(value: number) { this.SetFontSize(value as never); }
  get FontStyle(): wx.FontStyle { return this.GetFontStyle(); }
  set FontStyle(value: wx.FontStyle) { this.SetFontStyle(value as never); }
  get FontUnderlined(): boolean { return this.GetFontUnderlined(); }
  set FontUnderlined(value: boolean | 0 | 1) { this.SetFontUnderlined(value as never); }
  get FontWeight(): wx.FontWeight { return this.GetFontWeight(); }
  set FontWeight(value: wx.FontWeight) { this.SetFontWeight(value as never); }
  get LeftIndent(): number { return this.GetLeftIndent(); }
  set LeftIndent(value: number) { this.SetLeftIndent(value as never); }
  get LeftSubIndent(): number { return this.GetLeftSubIndent(); }
  get LineSpacing(): number { return this.GetLineSpacing(); }
  set LineSpacing(value: number) { this.SetLineSpacing(value as never); }
  get ListStyleName(): string { return this.GetListStyleName(); }
  set ListStyleName(value: string) { this.SetListStyleName(value as never); }
  get OutlineLevel(): number { return this.GetOutlineLevel(); }
  set OutlineLevel(value: number) { this.SetOutlineLevel(value as never); }
  get ParagraphSpacingAfter(): number { return this.GetParagraphSpacingAfter(); }
  set ParagraphSpacingAfter(value: number) { this.SetParagraphSpacingAfter(value as never); }
  get ParagraphSpacingBefore(): number { return this.GetParagraphSpacingBefore(); }
  set ParagraphSpacingBefore(value: number) { this.SetParagraphSpacingBefore(value as never); }
  get ParagraphStyleName(): string { return this.GetParagraphStyleName(); }
  set ParagraphStyleName(value: string) { this.SetParagraphStyleName(value as never); }
  get RightIndent(): number { return this.GetRightIndent(); }
  set RightIndent(value: number) { this.SetRightIndent(value as never); }
  get Tabs(): (number)[] { return this.GetTabs(); }
  set Tabs(value: readonly (number)[]) { this.SetTabs(value as never); }
  get TextColour(): rt.Colour { return this.GetTextColour(); }
  set TextColour(value: rt.ColourLike | rt.NumberArray) { this.SetTextColour(value as never); }
  get TextEffectFlags(): number { return this.GetTextEffectFlags(); }
  set TextEffectFlags(value: number) { this.SetTextEffectFlags(value as never); }
  get TextEffects(): number { return this.GetTextEffects(); }
  set TextEffects(value: number) { this.SetTextEffects(value as never); }
  get URL(): string { return this.GetURL(); }
  set URL(value: string) { this.SetURL(value as never); }
  get UnderlineColour(): rt.Colour { return this.GetUnderlineColour(); }
  get UnderlineType(): wx.TextAttrUnderlineType { return this.GetUnderlineType(); }
}
rt.define(TextAttr, 'TextAttr', () => ({ headless: true, constructors: ['void', 'void colText:Colour colBack=Colour font=Font alignment=int', 'void attr:TextAttr'], virtuals: [] }));

