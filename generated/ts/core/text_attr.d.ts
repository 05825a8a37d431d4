// Generated from swig/interfaces/core/text_attr.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';

export declare enum TextAttrAlignment {
  TEXT_ALIGNMENT_DEFAULT,
  TEXT_ALIGNMENT_LEFT,
  TEXT_ALIGNMENT_CENTRE,
  TEXT_ALIGNMENT_CENTER,
  TEXT_ALIGNMENT_RIGHT,
  TEXT_ALIGNMENT_JUSTIFIED,
}
export declare const TEXT_ALIGNMENT_DEFAULT = TextAttrAlignment.TEXT_ALIGNMENT_DEFAULT;
export declare const TEXT_ALIGNMENT_LEFT = TextAttrAlignment.TEXT_ALIGNMENT_LEFT;
export declare const TEXT_ALIGNMENT_CENTRE = TextAttrAlignment.TEXT_ALIGNMENT_CENTRE;
export declare const TEXT_ALIGNMENT_CENTER = TextAttrAlignment.TEXT_ALIGNMENT_CENTER;
export declare const TEXT_ALIGNMENT_RIGHT = TextAttrAlignment.TEXT_ALIGNMENT_RIGHT;
export declare const TEXT_ALIGNMENT_JUSTIFIED = TextAttrAlignment.TEXT_ALIGNMENT_JUSTIFIED;
export declare enum TextAttrFlags {
  TEXT_ATTR_TEXT_COLOUR,
  TEXT_ATTR_BACKGROUND_COLOUR,
  TEXT_ATTR_FONT_FACE,
  TEXT_ATTR_FONT_POINT_SIZE,
  TEXT_ATTR_FONT_PIXEL_SIZE,
  TEXT_ATTR_FONT_WEIGHT,
  TEXT_ATTR_FONT_ITALIC,
  TEXT_ATTR_FONT_UNDERLINE,
  TEXT_ATTR_FONT_STRIKETHROUGH,
  TEXT_ATTR_FONT_ENCODING,
  TEXT_ATTR_FONT_FAMILY,
  TEXT_ATTR_FONT_SIZE,
  TEXT_ATTR_FONT,
  TEXT_ATTR_ALIGNMENT,
  TEXT_ATTR_LEFT_INDENT,
  TEXT_ATTR_RIGHT_INDENT,
  TEXT_ATTR_TABS,
  TEXT_ATTR_PARA_SPACING_AFTER,
  TEXT_ATTR_PARA_SPACING_BEFORE,
  TEXT_ATTR_LINE_SPACING,
  TEXT_ATTR_CHARACTER_STYLE_NAME,
  TEXT_ATTR_PARAGRAPH_STYLE_NAME,
  TEXT_ATTR_LIST_STYLE_NAME,
  TEXT_ATTR_BULLET_STYLE,
  TEXT_ATTR_BULLET_NUMBER,
  TEXT_ATTR_BULLET_TEXT,
  TEXT_ATTR_BULLET_NAME,
  TEXT_ATTR_BULLET,
  TEXT_ATTR_URL,
  TEXT_ATTR_PAGE_BREAK,
  TEXT_ATTR_EFFECTS,
  TEXT_ATTR_OUTLINE_LEVEL,
  TEXT_ATTR_AVOID_PAGE_BREAK_BEFORE,
  TEXT_ATTR_AVOID_PAGE_BREAK_AFTER,
  TEXT_ATTR_CHARACTER,
  TEXT_ATTR_PARAGRAPH,
  TEXT_ATTR_ALL,
}
export declare const TEXT_ATTR_TEXT_COLOUR = TextAttrFlags.TEXT_ATTR_TEXT_COLOUR;
export declare const TEXT_ATTR_BACKGROUND_COLOUR = TextAttrFlags.TEXT_ATTR_BACKGROUND_COLOUR;
export declare const TEXT_ATTR_FONT_FACE = TextAttrFlags.TEXT_ATTR_FONT_FACE;
export declare const TEXT_ATTR_FONT_POINT_SIZE = TextAttrFlags.TEXT_ATTR_FONT_POINT_SIZE;
export declare const TEXT_ATTR_FONT_PIXEL_SIZE = TextAttrFlags.TEXT_ATTR_FONT_PIXEL_SIZE;
export declare const TEXT_ATTR_FONT_WEIGHT = TextAttrFlags.TEXT_ATTR_FONT_WEIGHT;
export declare const TEXT_ATTR_FONT_ITALIC = TextAttrFlags.TEXT_ATTR_FONT_ITALIC;
export declare const TEXT_ATTR_FONT_UNDERLINE = TextAttrFlags.TEXT_ATTR_FONT_UNDERLINE;
export declare const TEXT_ATTR_FONT_STRIKETHROUGH = TextAttrFlags.TEXT_ATTR_FONT_STRIKETHROUGH;
export declare const TEXT_ATTR_FONT_ENCODING = TextAttrFlags.TEXT_ATTR_FONT_ENCODING;
export declare const TEXT_ATTR_FONT_FAMILY = TextAttrFlags.TEXT_ATTR_FONT_FAMILY;
export declare const TEXT_ATTR_FONT_SIZE = TextAttrFlags.TEXT_ATTR_FONT_SIZE;
export declare const TEXT_ATTR_FONT = TextAttrFlags.TEXT_ATTR_FONT;
export declare const TEXT_ATTR_ALIGNMENT = TextAttrFlags.TEXT_ATTR_ALIGNMENT;
export declare const TEXT_ATTR_LEFT_INDENT = TextAttrFlags.TEXT_ATTR_LEFT_INDENT;
export declare const TEXT_ATTR_RIGHT_INDENT = TextAttrFlags.TEXT_ATTR_RIGHT_INDENT;
export declare const TEXT_ATTR_TABS = TextAttrFlags.TEXT_ATTR_TABS;
export declare const TEXT_ATTR_PARA_SPACING_AFTER = TextAttrFlags.TEXT_ATTR_PARA_SPACING_AFTER;
export declare const TEXT_ATTR_PARA_SPACING_BEFORE = TextAttrFlags.TEXT_ATTR_PARA_SPACING_BEFORE;
export declare const TEXT_ATTR_LINE_SPACING = TextAttrFlags.TEXT_ATTR_LINE_SPACING;
export declare const TEXT_ATTR_CHARACTER_STYLE_NAME = TextAttrFlags.TEXT_ATTR_CHARACTER_STYLE_NAME;
export declare const TEXT_ATTR_PARAGRAPH_STYLE_NAME = TextAttrFlags.TEXT_ATTR_PARAGRAPH_STYLE_NAME;
export declare const TEXT_ATTR_LIST_STYLE_NAME = TextAttrFlags.TEXT_ATTR_LIST_STYLE_NAME;
export declare const TEXT_ATTR_BULLET_STYLE = TextAttrFlags.TEXT_ATTR_BULLET_STYLE;
export declare const TEXT_ATTR_BULLET_NUMBER = TextAttrFlags.TEXT_ATTR_BULLET_NUMBER;
export declare const TEXT_ATTR_BULLET_TEXT = TextAttrFlags.TEXT_ATTR_BULLET_TEXT;
export declare const TEXT_ATTR_BULLET_NAME = TextAttrFlags.TEXT_ATTR_BULLET_NAME;
export declare const TEXT_ATTR_BULLET = TextAttrFlags.TEXT_ATTR_BULLET;
export declare const TEXT_ATTR_URL = TextAttrFlags.TEXT_ATTR_URL;
export declare const TEXT_ATTR_PAGE_BREAK = TextAttrFlags.TEXT_ATTR_PAGE_BREAK;
export declare const TEXT_ATTR_EFFECTS = TextAttrFlags.TEXT_ATTR_EFFECTS;
export declare const TEXT_ATTR_OUTLINE_LEVEL = TextAttrFlags.TEXT_ATTR_OUTLINE_LEVEL;
export declare const TEXT_ATTR_AVOID_PAGE_BREAK_BEFORE = TextAttrFlags.TEXT_ATTR_AVOID_PAGE_BREAK_BEFORE;
export declare const TEXT_ATTR_AVOID_PAGE_BREAK_AFTER = TextAttrFlags.TEXT_ATTR_AVOID_PAGE_BREAK_AFTER;
export declare const TEXT_ATTR_CHARACTER = TextAttrFlags.TEXT_ATTR_CHARACTER;
export declare const TEXT_ATTR_PARAGRAPH = TextAttrFlags.TEXT_ATTR_PARAGRAPH;
export declare const TEXT_ATTR_ALL = TextAttrFlags.TEXT_ATTR_ALL;
export declare enum TextAttrBulletStyle {
  TEXT_ATTR_BULLET_STYLE_NONE,
  TEXT_ATTR_BULLET_STYLE_ARABIC,
  TEXT_ATTR_BULLET_STYLE_LETTERS_UPPER,
  TEXT_ATTR_BULLET_STYLE_LETTERS_LOWER,
  TEXT_ATTR_BULLET_STYLE_ROMAN_UPPER,
  TEXT_ATTR_BULLET_STYLE_ROMAN_LOWER,
  TEXT_ATTR_BULLET_STYLE_SYMBOL,
  TEXT_ATTR_BULLET_STYLE_BITMAP,
  TEXT_ATTR_BULLET_STYLE_PARENTHESES,
  TEXT_ATTR_BULLET_STYLE_PERIOD,
  TEXT_ATTR_BULLET_STYLE_STANDARD,
  TEXT_ATTR_BULLET_STYLE_RIGHT_PARENTHESIS,
  TEXT_ATTR_BULLET_STYLE_OUTLINE,
  TEXT_ATTR_BULLET_STYLE_ALIGN_LEFT,
  TEXT_ATTR_BULLET_STYLE_ALIGN_RIGHT,
  TEXT_ATTR_BULLET_STYLE_ALIGN_CENTRE,
  TEXT_ATTR_BULLET_STYLE_CONTINUATION,
}
export declare const TEXT_ATTR_BULLET_STYLE_NONE = TextAttrBulletStyle.TEXT_ATTR_BULLET_STYLE_NONE;
export declare const TEXT_ATTR_BULLET_STYLE_ARABIC = TextAttrBulletStyle.TEXT_ATTR_BULLET_STYLE_ARABIC;
export declare const TEXT_ATTR_BULLET_STYLE_LETTERS_UPPER = TextAttrBulletStyle.TEXT_ATTR_BULLET_STYLE_LETTERS_UPPER;
export declare const TEXT_ATTR_BULLET_STYLE_LETTERS_LOWER = TextAttrBulletStyle.TEXT_ATTR_BULLET_STYLE_LETTERS_LOWER;
export declare const TEXT_ATTR_BULLET_STYLE_ROMAN_UPPER = TextAttrBulletStyle.TEXT_ATTR_BULLET_STYLE_ROMAN_UPPER;
export declare const TEXT_ATTR_BULLET_STYLE_ROMAN_LOWER = TextAttrBulletStyle.TEXT_ATTR_BULLET_STYLE_ROMAN_LOWER;
export declare const TEXT_ATTR_BULLET_STYLE_SYMBOL = TextAttrBulletStyle.TEXT_ATTR_BULLET_STYLE_SYMBOL;
export declare const TEXT_ATTR_BULLET_STYLE_BITMAP = TextAttrBulletStyle.TEXT_ATTR_BULLET_STYLE_BITMAP;
export declare const TEXT_ATTR_BULLET_STYLE_PARENTHESES = TextAttrBulletStyle.TEXT_ATTR_BULLET_STYLE_PARENTHESES;
export declare const TEXT_ATTR_BULLET_STYLE_PERIOD = TextAttrBulletStyle.TEXT_ATTR_BULLET_STYLE_PERIOD;
export declare const TEXT_ATTR_BULLET_STYLE_STANDARD = TextAttrBulletStyle.TEXT_ATTR_BULLET_STYLE_STANDARD;
export declare const TEXT_ATTR_BULLET_STYLE_RIGHT_PARENTHESIS = TextAttrBulletStyle.TEXT_ATTR_BULLET_STYLE_RIGHT_PARENTHESIS;
export declare const TEXT_ATTR_BULLET_STYLE_OUTLINE = TextAttrBulletStyle.TEXT_ATTR_BULLET_STYLE_OUTLINE;
export declare const TEXT_ATTR_BULLET_STYLE_ALIGN_LEFT = TextAttrBulletStyle.TEXT_ATTR_BULLET_STYLE_ALIGN_LEFT;
export declare const TEXT_ATTR_BULLET_STYLE_ALIGN_RIGHT = TextAttrBulletStyle.TEXT_ATTR_BULLET_STYLE_ALIGN_RIGHT;
export declare const TEXT_ATTR_BULLET_STYLE_ALIGN_CENTRE = TextAttrBulletStyle.TEXT_ATTR_BULLET_STYLE_ALIGN_CENTRE;
export declare const TEXT_ATTR_BULLET_STYLE_CONTINUATION = TextAttrBulletStyle.TEXT_ATTR_BULLET_STYLE_CONTINUATION;
export declare enum TextAttrEffects {
  TEXT_ATTR_EFFECT_NONE,
  TEXT_ATTR_EFFECT_CAPITALS,
  TEXT_ATTR_EFFECT_SMALL_CAPITALS,
  TEXT_ATTR_EFFECT_STRIKETHROUGH,
  TEXT_ATTR_EFFECT_DOUBLE_STRIKETHROUGH,
  TEXT_ATTR_EFFECT_SHADOW,
  TEXT_ATTR_EFFECT_EMBOSS,
  TEXT_ATTR_EFFECT_OUTLINE,
  TEXT_ATTR_EFFECT_ENGRAVE,
  TEXT_ATTR_EFFECT_SUPERSCRIPT,
  TEXT_ATTR_EFFECT_SUBSCRIPT,
  TEXT_ATTR_EFFECT_RTL,
  TEXT_ATTR_EFFECT_SUPPRESS_HYPHENATION,
}
export declare const TEXT_ATTR_EFFECT_NONE = TextAttrEffects.TEXT_ATTR_EFFECT_NONE;
export declare const TEXT_ATTR_EFFECT_CAPITALS = TextAttrEffects.TEXT_ATTR_EFFECT_CAPITALS;
export declare const TEXT_ATTR_EFFECT_SMALL_CAPITALS = TextAttrEffects.TEXT_ATTR_EFFECT_SMALL_CAPITALS;
export declare const TEXT_ATTR_EFFECT_STRIKETHROUGH = TextAttrEffects.TEXT_ATTR_EFFECT_STRIKETHROUGH;
export declare const TEXT_ATTR_EFFECT_DOUBLE_STRIKETHROUGH = TextAttrEffects.TEXT_ATTR_EFFECT_DOUBLE_STRIKETHROUGH;
export declare const TEXT_ATTR_EFFECT_SHADOW = TextAttrEffects.TEXT_ATTR_EFFECT_SHADOW;
export declare const TEXT_ATTR_EFFECT_EMBOSS = TextAttrEffects.TEXT_ATTR_EFFECT_EMBOSS;
export declare const TEXT_ATTR_EFFECT_OUTLINE = TextAttrEffects.TEXT_ATTR_EFFECT_OUTLINE;
export declare const TEXT_ATTR_EFFECT_ENGRAVE = TextAttrEffects.TEXT_ATTR_EFFECT_ENGRAVE;
export declare const TEXT_ATTR_EFFECT_SUPERSCRIPT = TextAttrEffects.TEXT_ATTR_EFFECT_SUPERSCRIPT;
export declare const TEXT_ATTR_EFFECT_SUBSCRIPT = TextAttrEffects.TEXT_ATTR_EFFECT_SUBSCRIPT;
export declare const TEXT_ATTR_EFFECT_RTL = TextAttrEffects.TEXT_ATTR_EFFECT_RTL;
export declare const TEXT_ATTR_EFFECT_SUPPRESS_HYPHENATION = TextAttrEffects.TEXT_ATTR_EFFECT_SUPPRESS_HYPHENATION;
export declare enum TextAttrLineSpacing {
  TEXT_ATTR_LINE_SPACING_NORMAL,
  TEXT_ATTR_LINE_SPACING_HALF,
  TEXT_ATTR_LINE_SPACING_TWICE,
}
export declare const TEXT_ATTR_LINE_SPACING_NORMAL = TextAttrLineSpacing.TEXT_ATTR_LINE_SPACING_NORMAL;
export declare const TEXT_ATTR_LINE_SPACING_HALF = TextAttrLineSpacing.TEXT_ATTR_LINE_SPACING_HALF;
export declare const TEXT_ATTR_LINE_SPACING_TWICE = TextAttrLineSpacing.TEXT_ATTR_LINE_SPACING_TWICE;
export declare enum TextAttrUnderlineType {
  TEXT_ATTR_UNDERLINE_NONE,
  TEXT_ATTR_UNDERLINE_SOLID,
  TEXT_ATTR_UNDERLINE_DOUBLE,
  TEXT_ATTR_UNDERLINE_SPECIAL,
}
export declare const TEXT_ATTR_UNDERLINE_NONE = TextAttrUnderlineType.TEXT_ATTR_UNDERLINE_NONE;
export declare const TEXT_ATTR_UNDERLINE_SOLID = TextAttrUnderlineType.TEXT_ATTR_UNDERLINE_SOLID;
export declare const TEXT_ATTR_UNDERLINE_DOUBLE = TextAttrUnderlineType.TEXT_ATTR_UNDERLINE_DOUBLE;
export declare const TEXT_ATTR_UNDERLINE_SPECIAL = TextAttrUnderlineType.TEXT_ATTR_UNDERLINE_SPECIAL;

/** The colours, font and layout of a run of text. Only what has been set applies.
 * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html */
export declare class TextAttr extends rt.Wrapper {
  private readonly $TextAttr;
  /** The colours, font and layout of a run of text. Only what has been set applies. `wx.NullColour` and `wx.NullFont` leave that part of the text's style as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a7870ad57a4430b83a9478adeda20c6ec */
  constructor();
  /** The colours, font and layout of a run of text. Only what has been set applies. `wx.NullColour` and `wx.NullFont` leave that part of the text's style as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a5b170edc90897e56fcf2b0338b3c2d04 */
  constructor(colText: rt.ColourLike | rt.NumberArray, colBack?: rt.ColourLike | rt.NumberArray, font?: wx.Font, alignment?: wx.TextAttrAlignment);
  /** The colours, font and layout of a run of text. Only what has been set applies. `wx.NullColour` and `wx.NullFont` leave that part of the text's style as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a56e913249eb032aa4184f26ebdbca454 */
  constructor(attr: wx.TextAttr);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The colours, font and layout of a run of text. Only what has been set applies. `wx.NullColour` and `wx.NullFont` leave that part of the text's style as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a5b170edc90897e56fcf2b0338b3c2d04 */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ colText: rt.ColourLike | rt.NumberArray; colBack?: rt.ColourLike | rt.NumberArray; font?: wx.Font; alignment?: wx.TextAttrAlignment }, ['colText', 'colBack', 'font', 'alignment']> | rt.KeywordsByCount<{ attr: wx.TextAttr }, ['attr']>>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a9601bfb3fb57a4595f122617c525d9fc */
  Apply(style: wx.TextAttr, compareWith?: wx.TextAttr | null): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a9601bfb3fb57a4595f122617c525d9fc */
  Apply(...args: rt.Keywords<{ style: wx.TextAttr; compareWith?: wx.TextAttr | null }, ['style', 'compareWith']>): boolean;
  Apply(...none: never): boolean;
  Apply(...none: never): boolean;
  Apply<A extends unknown[]>(...args: rt.Explained<A, { style: wx.TextAttr; compareWith?: wx.TextAttr | null }, ['style', 'compareWith']>): boolean;
  /** Changes this style: what `overlay` has set wins. wxPython's static form is left out.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a591d90d4a675dcbdcd57bbef5557669b */
  Merge(overlay: wx.TextAttr): void;
  /** Changes this style: what `overlay` has set wins. wxPython's static form is left out.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a591d90d4a675dcbdcd57bbef5557669b */
  Merge(...args: rt.Keywords<{ overlay: wx.TextAttr }, ['overlay']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a7a479bbcae7149fc2aa69001d7f934ad */
  EqPartial(attr: wx.TextAttr, weakTest?: boolean | 0 | 1): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a7a479bbcae7149fc2aa69001d7f934ad */
  EqPartial(...args: rt.Keywords<{ attr: wx.TextAttr; weakTest?: boolean | 0 | 1 }, ['attr', 'weakTest']>): boolean;
  EqPartial(...none: never): boolean;
  EqPartial(...none: never): boolean;
  EqPartial<A extends unknown[]>(...args: rt.Explained<A, { attr: wx.TextAttr; weakTest?: boolean | 0 | 1 }, ['attr', 'weakTest']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a0240f208e908187fef44d39c94480729 */
  GetAlignment(): wx.TextAttrAlignment;
  /** Not `IsOk` if none was set.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a8e4e02b11235e6a907c3dc79c2eaf459 */
  GetBackgroundColour(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a0e8ae61c6d922a0a117280eed86f5cba */
  GetBulletFont(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a0d7734a6ccfd2ef8941187ad3f14cbcc */
  GetBulletName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a02eb1501badea0b1e87ea4c1532fa907 */
  GetBulletNumber(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#af01f5df0c258aae0e041c1008e0f9382 */
  GetBulletStyle(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#ac1afc5716128bd268657522f0b73bdd7 */
  GetBulletText(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a315ee7c6b189327ab31c106b792662a1 */
  GetCharacterStyleName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a5e80b19e60410e0c1d57ab76b103128c */
  GetFlags(): number;
  /** A new font made from the traits that are set; not `IsOk` if there are none.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a77addc57112a3d7c474648771616d7a3 */
  GetFont(): wx.Font;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a1d7e71c2dbee4ceb320befbef52db965 */
  GetFontAttributes(font: wx.Font, flags?: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a1d7e71c2dbee4ceb320befbef52db965 */
  GetFontAttributes(...args: rt.Keywords<{ font: wx.Font; flags?: number }, ['font', 'flags']>): boolean;
  GetFontAttributes(...none: never): boolean;
  GetFontAttributes(...none: never): boolean;
  GetFontAttributes<A extends unknown[]>(...args: rt.Explained<A, { font: wx.Font; flags?: number }, ['font', 'flags']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a2212acbc2da9d3f06307086ba952e948 */
  GetFontEncoding(): wx.FontEncoding;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a3f4a6cc1a0017c3bf5546d38c334a13d */
  GetFontFaceName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a9420321f2cfb46cafdcbd96428c6332a */
  GetFontFamily(): wx.FontFamily;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#ae48b943d09e4df7b0d05258931e8ff8e */
  GetFontSize(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#ad0c047b2fb7ce54f82230d30ef480ed3 */
  GetFontStyle(): wx.FontStyle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#af3b3bc97137977c7c1e3858fe30aa49f */
  GetFontUnderlined(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#ab66e2028ce3928d070dc694fd2f1cf46 */
  GetUnderlineType(): wx.TextAttrUnderlineType;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#aa7d3a1bd71a4bd65c62d4e07c36bdb3a */
  GetUnderlineColour(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#ad5961c70b47c4f7c2fdf3583b651aecb */
  GetFontWeight(): wx.FontWeight;
  /** In tenths of a millimetre.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a7ee8ef4eeea7c7c9d7f6c4351a78e61b */
  GetLeftIndent(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a4a9cd45f3aa6c2370f3b06ecc9b8e637 */
  GetLeftSubIndent(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#ac908a34938fa782acd2dafa6cc326e63 */
  GetLineSpacing(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#afd4c9e6165d76f0ba4f651b34f73ba32 */
  GetListStyleName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a71c4d9cdc2281c783f6d14ee6f597127 */
  GetOutlineLevel(): number;
  /** In tenths of a millimetre.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#ab919f46fb92b00ce0d26233e65237250 */
  GetParagraphSpacingAfter(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a14e7ac14917bc3353f875e1273ede195 */
  GetParagraphSpacingBefore(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a3734989f897978b78b5680ebd53b424f */
  GetParagraphStyleName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a231026bb23f90d0a52b56fdc32ab4cfe */
  GetRightIndent(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a58d46d58d8bd430078d86360381d30f1 */
  GetTabs(): (number)[];
  /** Not `IsOk` if none was set.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a3ee332af4536a29a894d202a532f9f89 */
  GetTextColour(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#ad111329eb3c7db34ec4727834f1c570a */
  GetTextEffectFlags(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a9d2638af4d70f9a9bd7ba740032bffa5 */
  GetTextEffects(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a97d58feb54d09cf3ea03a2754f4e5af5 */
  GetURL(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a811af45f03c213b05884c3db0e99566d */
  HasAlignment(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a11906776a4ea17da2b7cdd7cfe666c19 */
  HasBackgroundColour(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#aecd64878adea5b06d70372d30d94952c */
  HasBulletName(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a9950fbc6c9dca6fdaf20e93579a3914b */
  HasBulletNumber(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a21c5629c4ad6af42b779266be2b7e772 */
  HasBulletStyle(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a6d76728cbf4ca1f5a63a3ba2051882e2 */
  HasBulletText(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a2642afa237a1f435b1b903456d420f61 */
  HasCharacterStyleName(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a2a04e327ad7baa9541a5364f30f40ba3 */
  HasFlag(flag: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a2a04e327ad7baa9541a5364f30f40ba3 */
  HasFlag(...args: rt.Keywords<{ flag: number }, ['flag']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#abd60e04738892bf95b19357267454d05 */
  HasFont(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a592574138c768142684651257c2fe6fe */
  HasFontEncoding(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#ad56a9936370c194bdb57aeaba3af0150 */
  HasFontFaceName(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a6144fac535a5b2aefbe53cb903519ec6 */
  HasFontFamily(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#ace03c90a8d5260242ea5ca4ac33497ac */
  HasFontItalic(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a494331f1a74f3fad1b6dc73ffe0d3d23 */
  HasFontSize(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#ab0690abb3b671a2bbbd523e85668de90 */
  HasFontPointSize(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#aa8e274c8233e617c6dd9ae3714e33758 */
  HasFontPixelSize(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#ac5726748a70161324b89beb8f90ccfc9 */
  HasFontUnderlined(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a67ad510446a330c251dd14741d6b4bdf */
  HasFontWeight(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#aae2a52b53e6a7571e4f33edd3b997a52 */
  HasLeftIndent(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a5ca224c927865add3af7a3e6d224e791 */
  HasLineSpacing(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#ac2307f68de4e58a8e66c3323b1615f0b */
  HasListStyleName(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a25d81120bdfed25f55f82eea2446b504 */
  HasOutlineLevel(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#ae9ee4ecc100fe8bc9506e3c8b10e86fe */
  HasPageBreak(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#aa09f0c32acc98ff5db3256538782038c */
  HasParagraphSpacingAfter(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#ae5e7d21ac5ff421c1432a9d03fe204c7 */
  HasParagraphSpacingBefore(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a998e6f5c580a08773c397ecfa8afad62 */
  HasParagraphStyleName(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#ac351274da47a699500209d807d6d2e86 */
  HasRightIndent(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#aee1562b0ca9aac4f585fce2b3d3e01f1 */
  HasTabs(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a271b460ea7a59eb33b16d454089a1888 */
  HasTextColour(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a1c53ce88e7f9b693f096ca32488f89dd */
  HasTextEffects(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a4aa1da1de9259cd08afd259ba608b666 */
  HasURL(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#ac7ad29aaefb48ca5b157fc59e6a82279 */
  IsCharacterStyle(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a1889daa0cac5498416c927bf3234d5f6 */
  IsDefault(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a59dd96564776775d6f9b8d77eb99b71b */
  IsParagraphStyle(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#ad22769d681321bd8b7d51bff12c238c3 */
  SetAlignment(alignment: wx.TextAttrAlignment): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#ad22769d681321bd8b7d51bff12c238c3 */
  SetAlignment(...args: rt.Keywords<{ alignment: wx.TextAttrAlignment }, ['alignment']>): void;
  /** Also marks this part as set. Text changes only when the style is handed to a control.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a3d904c5febccbd613c732715df6cd21a */
  SetBackgroundColour(colBack: rt.ColourLike | rt.NumberArray): void;
  /** Also marks this part as set. Text changes only when the style is handed to a control.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a3d904c5febccbd613c732715df6cd21a */
  SetBackgroundColour(...args: rt.Keywords<{ colBack: rt.ColourLike | rt.NumberArray }, ['colBack']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a274986a65fd546e4218fa6a44aae7598 */
  SetBulletFont(font: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a274986a65fd546e4218fa6a44aae7598 */
  SetBulletFont(...args: rt.Keywords<{ font: string }, ['font']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a3b8e03167ff4decd0191c5bff1772edd */
  SetBulletName(name: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a3b8e03167ff4decd0191c5bff1772edd */
  SetBulletName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#ad6ac93c015e64cc539d319b69b8cc5da */
  SetBulletNumber(n: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#ad6ac93c015e64cc539d319b69b8cc5da */
  SetBulletNumber(...args: rt.Keywords<{ n: number }, ['n']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a90b42b4243c71f3c9a7eb5a2bbdbbb3f */
  SetBulletStyle(style: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a90b42b4243c71f3c9a7eb5a2bbdbbb3f */
  SetBulletStyle(...args: rt.Keywords<{ style: number }, ['style']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#ab11b0110911a8fe9784da56080ae1da2 */
  SetBulletText(text: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#ab11b0110911a8fe9784da56080ae1da2 */
  SetBulletText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#ac1bff41f48307ba58f2cc5713ca10bd3 */
  SetCharacterStyleName(name: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#ac1bff41f48307ba58f2cc5713ca10bd3 */
  SetCharacterStyleName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  /** Replaces the `TEXT_ATTR_` bits that say which parts count. The setters add their own.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a315ebbc5a41840a0777a7716fc19f5f0 */
  SetFlags(flags: number): void;
  /** Replaces the `TEXT_ATTR_` bits that say which parts count. The setters add their own.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a315ebbc5a41840a0777a7716fc19f5f0 */
  SetFlags(...args: rt.Keywords<{ flags: number }, ['flags']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#adf26b0a5f9b8afe389821bfddf661a01 */
  SetFontEncoding(encoding: wx.FontEncoding): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#adf26b0a5f9b8afe389821bfddf661a01 */
  SetFontEncoding(...args: rt.Keywords<{ encoding: wx.FontEncoding }, ['encoding']>): void;
  /** Also marks this part as set. Text changes only when the style is handed to a control.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a5465b67ad2924cbc4730a6c2343e6562 */
  SetFontFaceName(faceName: string): void;
  /** Also marks this part as set. Text changes only when the style is handed to a control.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a5465b67ad2924cbc4730a6c2343e6562 */
  SetFontFaceName(...args: rt.Keywords<{ faceName: string }, ['faceName']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a41aaad6d92c1bda6e3494878616dc940 */
  SetFontFamily(family: wx.FontFamily): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a41aaad6d92c1bda6e3494878616dc940 */
  SetFontFamily(...args: rt.Keywords<{ family: wx.FontFamily }, ['family']>): void;
  /** In points.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a914d5bcb7725c7893d6fb938d9bf5e85 */
  SetFontSize(pointSize: number): void;
  /** In points.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a914d5bcb7725c7893d6fb938d9bf5e85 */
  SetFontSize(...args: rt.Keywords<{ pointSize: number }, ['pointSize']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#ad184b2eef5ff569c7a4d95bd7ff994d6 */
  SetFontPointSize(pointSize: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#ad184b2eef5ff569c7a4d95bd7ff994d6 */
  SetFontPointSize(...args: rt.Keywords<{ pointSize: number }, ['pointSize']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#aec4a709e538976888c5db8a43f2e1685 */
  SetFontPixelSize(pixelSize: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#aec4a709e538976888c5db8a43f2e1685 */
  SetFontPixelSize(...args: rt.Keywords<{ pixelSize: number }, ['pixelSize']>): void;
  /** Also marks this part as set. Text changes only when the style is handed to a control.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a9be42b1260cdfa3af4cea0a60a76b3d6 */
  SetFontStyle(fontStyle: wx.FontStyle): void;
  /** Also marks this part as set. Text changes only when the style is handed to a control.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a9be42b1260cdfa3af4cea0a60a76b3d6 */
  SetFontStyle(...args: rt.Keywords<{ fontStyle: wx.FontStyle }, ['fontStyle']>): void;
  /** Also marks this part as set. Text changes only when the style is handed to a control.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a9bdb4ac861b4892d57069d976c552fdc */
  SetFontUnderlined(underlined: boolean | 0 | 1): void;
  /** Also marks this part as set. Text changes only when the style is handed to a control.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a9bdb4ac861b4892d57069d976c552fdc */
  SetFontUnderlined(...args: rt.Keywords<{ underlined: boolean | 0 | 1 }, ['underlined']>): void;
  /** Also marks this part as set. Text changes only when the style is handed to a control.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#ae26221f629f2ebc146ba1433a67d2b6b */
  SetFontWeight(fontWeight: wx.FontWeight): void;
  /** Also marks this part as set. Text changes only when the style is handed to a control.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#ae26221f629f2ebc146ba1433a67d2b6b */
  SetFontWeight(...args: rt.Keywords<{ fontWeight: wx.FontWeight }, ['fontWeight']>): void;
  /** In tenths of a millimetre. `subIndent` shifts the lines after the first, and may be negative.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a090d97a13d48d9455d5d9e449f7a4072 */
  SetLeftIndent(indent: number, subIndent?: number): void;
  /** In tenths of a millimetre. `subIndent` shifts the lines after the first, and may be negative.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a090d97a13d48d9455d5d9e449f7a4072 */
  SetLeftIndent(...args: rt.Keywords<{ indent: number; subIndent?: number }, ['indent', 'subIndent']>): void;
  SetLeftIndent(...none: never): void;
  SetLeftIndent(...none: never): void;
  SetLeftIndent<A extends unknown[]>(...args: rt.Explained<A, { indent: number; subIndent?: number }, ['indent', 'subIndent']>): void;
  /** In tenths of a line: 10 is single and 20 double.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a469fe33ac4acd9f83a00d621c2bd6cf6 */
  SetLineSpacing(spacing: number): void;
  /** In tenths of a line: 10 is single and 20 double.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a469fe33ac4acd9f83a00d621c2bd6cf6 */
  SetLineSpacing(...args: rt.Keywords<{ spacing: number }, ['spacing']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a9b7939948ed563c3ab0c02aa832cc743 */
  SetListStyleName(name: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a9b7939948ed563c3ab0c02aa832cc743 */
  SetListStyleName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a24d5f8a632dcd1a09eb3910207816963 */
  SetOutlineLevel(level: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a24d5f8a632dcd1a09eb3910207816963 */
  SetOutlineLevel(...args: rt.Keywords<{ level: number }, ['level']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a47bf936ecf8d900eb6b5798cd45d8474 */
  SetPageBreak(pageBreak?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a47bf936ecf8d900eb6b5798cd45d8474 */
  SetPageBreak(...args: rt.Keywords<{ pageBreak?: boolean | 0 | 1 }, ['pageBreak']>): void;
  /** In tenths of a millimetre.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#aaf87a0f02c53ded0a2b8a34e6ff6ff1c */
  SetParagraphSpacingAfter(spacing: number): void;
  /** In tenths of a millimetre.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#aaf87a0f02c53ded0a2b8a34e6ff6ff1c */
  SetParagraphSpacingAfter(...args: rt.Keywords<{ spacing: number }, ['spacing']>): void;
  /** In tenths of a millimetre.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a78f2cfaa80010b4470b42404d5fa7cb8 */
  SetParagraphSpacingBefore(spacing: number): void;
  /** In tenths of a millimetre.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a78f2cfaa80010b4470b42404d5fa7cb8 */
  SetParagraphSpacingBefore(...args: rt.Keywords<{ spacing: number }, ['spacing']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#adfa8e1c11e933576314546316d28e37d */
  SetParagraphStyleName(name: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#adfa8e1c11e933576314546316d28e37d */
  SetParagraphStyleName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  /** In tenths of a millimetre.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a7fd4f5eb19852c6908ca173c4e350887 */
  SetRightIndent(indent: number): void;
  /** In tenths of a millimetre.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a7fd4f5eb19852c6908ca173c4e350887 */
  SetRightIndent(...args: rt.Keywords<{ indent: number }, ['indent']>): void;
  /** In tenths of a millimetre.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#ad21e66c498c5a60e3603d71938b8c772 */
  SetTabs(tabs: readonly (number)[]): void;
  /** In tenths of a millimetre.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#ad21e66c498c5a60e3603d71938b8c772 */
  SetTabs(...args: rt.Keywords<{ tabs: readonly (number)[] }, ['tabs']>): void;
  /** Also marks this part as set. Text changes only when the style is handed to a control.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#ae3d74ce2e7057146911eb0360d451082 */
  SetTextColour(colText: rt.ColourLike | rt.NumberArray): void;
  /** Also marks this part as set. Text changes only when the style is handed to a control.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#ae3d74ce2e7057146911eb0360d451082 */
  SetTextColour(...args: rt.Keywords<{ colText: rt.ColourLike | rt.NumberArray }, ['colText']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#aaa361390da3d932aaa6a1c67875aff02 */
  SetTextEffectFlags(flags: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#aaa361390da3d932aaa6a1c67875aff02 */
  SetTextEffectFlags(...args: rt.Keywords<{ flags: number }, ['flags']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a218521c1b968212fc97e474dd5a563ef */
  SetTextEffects(effects: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a218521c1b968212fc97e474dd5a563ef */
  SetTextEffects(...args: rt.Keywords<{ effects: number }, ['effects']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#aad62bd5f3d6f1b9ea78360f06947a8c5 */
  SetURL(url: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#aad62bd5f3d6f1b9ea78360f06947a8c5 */
  SetURL(...args: rt.Keywords<{ url: string }, ['url']>): void;
  /** `flags` says which of the font's traits to take.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#aafa9ced6fc22a506b827636be3cefd00 */
  SetFont(font: wx.Font, flags?: number): void;
  /** `flags` says which of the font's traits to take.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#aafa9ced6fc22a506b827636be3cefd00 */
  SetFont(...args: rt.Keywords<{ font: wx.Font; flags?: number }, ['font', 'flags']>): void;
  SetFont(...none: never): void;
  SetFont(...none: never): void;
  SetFont<A extends unknown[]>(...args: rt.Explained<A, { font: wx.Font; flags?: number }, ['font', 'flags']>): void;
  /** Solid, double or wavy, and in the text's colour unless you give one.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a6f85e3d71097ee395b40c0f0c54784dc */
  SetFontUnderlineType(type: wx.TextAttrUnderlineType, colour?: rt.ColourLike | rt.NumberArray): void;
  /** Solid, double or wavy, and in the text's colour unless you give one.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a6f85e3d71097ee395b40c0f0c54784dc */
  SetFontUnderlineType(...args: rt.Keywords<{ type: wx.TextAttrUnderlineType; colour?: rt.ColourLike | rt.NumberArray }, ['type', 'colour']>): void;
  SetFontUnderlineType(...none: never): void;
  SetFontUnderlineType(...none: never): void;
  SetFontUnderlineType<A extends unknown[]>(...args: rt.Explained<A, { type: wx.TextAttrUnderlineType; colour?: rt.ColourLike | rt.NumberArray }, ['type', 'colour']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a0240f208e908187fef44d39c94480729 */
  get Alignment(): wx.TextAttrAlignment;
  set Alignment(value: wx.TextAttrAlignment);
  /** Not `IsOk` if none was set.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a8e4e02b11235e6a907c3dc79c2eaf459 */
  get BackgroundColour(): rt.Colour;
  set BackgroundColour(value: rt.ColourLike | rt.NumberArray);
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a0e8ae61c6d922a0a117280eed86f5cba */
  get BulletFont(): string;
  set BulletFont(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a0d7734a6ccfd2ef8941187ad3f14cbcc */
  get BulletName(): string;
  set BulletName(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a02eb1501badea0b1e87ea4c1532fa907 */
  get BulletNumber(): number;
  set BulletNumber(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#af01f5df0c258aae0e041c1008e0f9382 */
  get BulletStyle(): number;
  set BulletStyle(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#ac1afc5716128bd268657522f0b73bdd7 */
  get BulletText(): string;
  set BulletText(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a315ee7c6b189327ab31c106b792662a1 */
  get CharacterStyleName(): string;
  set CharacterStyleName(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a5e80b19e60410e0c1d57ab76b103128c */
  get Flags(): number;
  set Flags(value: number);
  /** A new font made from the traits that are set; not `IsOk` if there are none.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a77addc57112a3d7c474648771616d7a3 */
  get Font(): wx.Font;
  set Font(value: wx.Font);
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a2212acbc2da9d3f06307086ba952e948 */
  get FontEncoding(): wx.FontEncoding;
  set FontEncoding(value: wx.FontEncoding);
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a3f4a6cc1a0017c3bf5546d38c334a13d */
  get FontFaceName(): string;
  set FontFaceName(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a9420321f2cfb46cafdcbd96428c6332a */
  get FontFamily(): wx.FontFamily;
  set FontFamily(value: wx.FontFamily);
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#ae48b943d09e4df7b0d05258931e8ff8e */
  get FontSize(): number;
  set FontSize(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#ad0c047b2fb7ce54f82230d30ef480ed3 */
  get FontStyle(): wx.FontStyle;
  set FontStyle(value: wx.FontStyle);
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#af3b3bc97137977c7c1e3858fe30aa49f */
  get FontUnderlined(): boolean;
  set FontUnderlined(value: boolean | 0 | 1);
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#ad5961c70b47c4f7c2fdf3583b651aecb */
  get FontWeight(): wx.FontWeight;
  set FontWeight(value: wx.FontWeight);
  /** In tenths of a millimetre.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a7ee8ef4eeea7c7c9d7f6c4351a78e61b */
  get LeftIndent(): number;
  set LeftIndent(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a4a9cd45f3aa6c2370f3b06ecc9b8e637 */
  get LeftSubIndent(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#ac908a34938fa782acd2dafa6cc326e63 */
  get LineSpacing(): number;
  set LineSpacing(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#afd4c9e6165d76f0ba4f651b34f73ba32 */
  get ListStyleName(): string;
  set ListStyleName(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a71c4d9cdc2281c783f6d14ee6f597127 */
  get OutlineLevel(): number;
  set OutlineLevel(value: number);
  /** In tenths of a millimetre.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#ab919f46fb92b00ce0d26233e65237250 */
  get ParagraphSpacingAfter(): number;
  set ParagraphSpacingAfter(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a14e7ac14917bc3353f875e1273ede195 */
  get ParagraphSpacingBefore(): number;
  set ParagraphSpacingBefore(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a3734989f897978b78b5680ebd53b424f */
  get ParagraphStyleName(): string;
  set ParagraphStyleName(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a231026bb23f90d0a52b56fdc32ab4cfe */
  get RightIndent(): number;
  set RightIndent(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a58d46d58d8bd430078d86360381d30f1 */
  get Tabs(): (number)[];
  set Tabs(value: readonly (number)[]);
  /** Not `IsOk` if none was set.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a3ee332af4536a29a894d202a532f9f89 */
  get TextColour(): rt.Colour;
  set TextColour(value: rt.ColourLike | rt.NumberArray);
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#ad111329eb3c7db34ec4727834f1c570a */
  get TextEffectFlags(): number;
  set TextEffectFlags(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a9d2638af4d70f9a9bd7ba740032bffa5 */
  get TextEffects(): number;
  set TextEffects(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#a97d58feb54d09cf3ea03a2754f4e5af5 */
  get URL(): string;
  set URL(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#aa7d3a1bd71a4bd65c62d4e07c36bdb3a */
  get UnderlineColour(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_attr.html#ab66e2028ce3928d070dc694fd2f1cf46 */
  get UnderlineType(): wx.TextAttrUnderlineType;
}

