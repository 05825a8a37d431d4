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
  constructor();
  constructor(colText: rt.ColourLike | rt.NumberArray, colBack?: rt.ColourLike | rt.NumberArray, font?: wx.Font, alignment?: wx.TextAttrAlignment);
  constructor(attr: wx.TextAttr);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ colText: rt.ColourLike | rt.NumberArray; colBack?: rt.ColourLike | rt.NumberArray; font?: wx.Font; alignment?: wx.TextAttrAlignment }, ['colText', 'colBack', 'font', 'alignment']> | rt.KeywordsByCount<{ attr: wx.TextAttr }, ['attr']>>);
  Apply(style: wx.TextAttr, compareWith?: wx.TextAttr | null): boolean;
  Apply(...args: rt.Keywords<{ style: wx.TextAttr; compareWith?: wx.TextAttr | null }, ['style', 'compareWith']>): boolean;
  Apply(...none: never): boolean;
  Apply(...none: never): boolean;
  Apply<A extends unknown[]>(...args: rt.Explained<A, { style: wx.TextAttr; compareWith?: wx.TextAttr | null }, ['style', 'compareWith']>): boolean;
  Merge(overlay: wx.TextAttr): void;
  Merge(...args: rt.Keywords<{ overlay: wx.TextAttr }, ['overlay']>): void;
  EqPartial(attr: wx.TextAttr, weakTest?: boolean | 0 | 1): boolean;
  EqPartial(...args: rt.Keywords<{ attr: wx.TextAttr; weakTest?: boolean | 0 | 1 }, ['attr', 'weakTest']>): boolean;
  EqPartial(...none: never): boolean;
  EqPartial(...none: never): boolean;
  EqPartial<A extends unknown[]>(...args: rt.Explained<A, { attr: wx.TextAttr; weakTest?: boolean | 0 | 1 }, ['attr', 'weakTest']>): boolean;
  GetAlignment(): wx.TextAttrAlignment;
  GetBackgroundColour(): rt.Colour;
  GetBulletFont(): string;
  GetBulletName(): string;
  GetBulletNumber(): number;
  GetBulletStyle(): number;
  GetBulletText(): string;
  GetCharacterStyleName(): string;
  GetFlags(): number;
  GetFont(): wx.Font;
  GetFontAttributes(font: wx.Font, flags?: number): boolean;
  GetFontAttributes(...args: rt.Keywords<{ font: wx.Font; flags?: number }, ['font', 'flags']>): boolean;
  GetFontAttributes(...none: never): boolean;
  GetFontAttributes(...none: never): boolean;
  GetFontAttributes<A extends unknown[]>(...args: rt.Explained<A, { font: wx.Font; flags?: number }, ['font', 'flags']>): boolean;
  GetFontEncoding(): wx.FontEncoding;
  GetFontFaceName(): string;
  GetFontFamily(): wx.FontFamily;
  GetFontSize(): number;
  GetFontStyle(): wx.FontStyle;
  GetFontUnderlined(): boolean;
  GetUnderlineType(): wx.TextAttrUnderlineType;
  GetUnderlineColour(): rt.Colour;
  GetFontWeight(): wx.FontWeight;
  GetLeftIndent(): number;
  GetLeftSubIndent(): number;
  GetLineSpacing(): number;
  GetListStyleName(): string;
  GetOutlineLevel(): number;
  GetParagraphSpacingAfter(): number;
  GetParagraphSpacingBefore(): number;
  GetParagraphStyleName(): string;
  GetRightIndent(): number;
  GetTabs(): (number)[];
  GetTextColour(): rt.Colour;
  GetTextEffectFlags(): number;
  GetTextEffects(): number;
  GetURL(): string;
  HasAlignment(): boolean;
  HasBackgroundColour(): boolean;
  HasBulletName(): boolean;
  HasBulletNumber(): boolean;
  HasBulletStyle(): boolean;
  HasBulletText(): boolean;
  HasCharacterStyleName(): boolean;
  HasFlag(flag: number): boolean;
  HasFlag(...args: rt.Keywords<{ flag: number }, ['flag']>): boolean;
  HasFont(): boolean;
  HasFontEncoding(): boolean;
  HasFontFaceName(): boolean;
  HasFontFamily(): boolean;
  HasFontItalic(): boolean;
  HasFontSize(): boolean;
  HasFontPointSize(): boolean;
  HasFontPixelSize(): boolean;
  HasFontUnderlined(): boolean;
  HasFontWeight(): boolean;
  HasLeftIndent(): boolean;
  HasLineSpacing(): boolean;
  HasListStyleName(): boolean;
  HasOutlineLevel(): boolean;
  HasPageBreak(): boolean;
  HasParagraphSpacingAfter(): boolean;
  HasParagraphSpacingBefore(): boolean;
  HasParagraphStyleName(): boolean;
  HasRightIndent(): boolean;
  HasTabs(): boolean;
  HasTextColour(): boolean;
  HasTextEffects(): boolean;
  HasURL(): boolean;
  IsCharacterStyle(): boolean;
  IsDefault(): boolean;
  IsParagraphStyle(): boolean;
  SetAlignment(alignment: wx.TextAttrAlignment): void;
  SetAlignment(...args: rt.Keywords<{ alignment: wx.TextAttrAlignment }, ['alignment']>): void;
  SetBackgroundColour(colBack: rt.ColourLike | rt.NumberArray): void;
  SetBackgroundColour(...args: rt.Keywords<{ colBack: rt.ColourLike | rt.NumberArray }, ['colBack']>): void;
  SetBulletFont(font: string): void;
  SetBulletFont(...args: rt.Keywords<{ font: string }, ['font']>): void;
  SetBulletName(name: string): void;
  SetBulletName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  SetBulletNumber(n: number): void;
  SetBulletNumber(...args: rt.Keywords<{ n: number }, ['n']>): void;
  SetBulletStyle(style: number): void;
  SetBulletStyle(...args: rt.Keywords<{ style: number }, ['style']>): void;
  SetBulletText(text: string): void;
  SetBulletText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  SetCharacterStyleName(name: string): void;
  SetCharacterStyleName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  SetFlags(flags: number): void;
  SetFlags(...args: rt.Keywords<{ flags: number }, ['flags']>): void;
  SetFontEncoding(encoding: wx.FontEncoding): void;
  SetFontEncoding(...args: rt.Keywords<{ encoding: wx.FontEncoding }, ['encoding']>): void;
  SetFontFaceName(faceName: string): void;
  SetFontFaceName(...args: rt.Keywords<{ faceName: string }, ['faceName']>): void;
  SetFontFamily(family: wx.FontFamily): void;
  SetFontFamily(...args: rt.Keywords<{ family: wx.FontFamily }, ['family']>): void;
  SetFontSize(pointSize: number): void;
  SetFontSize(...args: rt.Keywords<{ pointSize: number }, ['pointSize']>): void;
  SetFontPointSize(pointSize: number): void;
  SetFontPointSize(...args: rt.Keywords<{ pointSize: number }, ['pointSize']>): void;
  SetFontPixelSize(pixelSize: number): void;
  SetFontPixelSize(...args: rt.Keywords<{ pixelSize: number }, ['pixelSize']>): void;
  SetFontStyle(fontStyle: wx.FontStyle): void;
  SetFontStyle(...args: rt.Keywords<{ fontStyle: wx.FontStyle }, ['fontStyle']>): void;
  SetFontUnderlined(underlined: boolean | 0 | 1): void;
  SetFontUnderlined(...args: rt.Keywords<{ underlined: boolean | 0 | 1 }, ['underlined']>): void;
  SetFontWeight(fontWeight: wx.FontWeight): void;
  SetFontWeight(...args: rt.Keywords<{ fontWeight: wx.FontWeight }, ['fontWeight']>): void;
  SetLeftIndent(indent: number, subIndent?: number): void;
  SetLeftIndent(...args: rt.Keywords<{ indent: number; subIndent?: number }, ['indent', 'subIndent']>): void;
  SetLeftIndent(...none: never): void;
  SetLeftIndent(...none: never): void;
  SetLeftIndent<A extends unknown[]>(...args: rt.Explained<A, { indent: number; subIndent?: number }, ['indent', 'subIndent']>): void;
  SetLineSpacing(spacing: number): void;
  SetLineSpacing(...args: rt.Keywords<{ spacing: number }, ['spacing']>): void;
  SetListStyleName(name: string): void;
  SetListStyleName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  SetOutlineLevel(level: number): void;
  SetOutlineLevel(...args: rt.Keywords<{ level: number }, ['level']>): void;
  SetPageBreak(pageBreak?: boolean | 0 | 1): void;
  SetPageBreak(...args: rt.Keywords<{ pageBreak?: boolean | 0 | 1 }, ['pageBreak']>): void;
  SetParagraphSpacingAfter(spacing: number): void;
  SetParagraphSpacingAfter(...args: rt.Keywords<{ spacing: number }, ['spacing']>): void;
  SetParagraphSpacingBefore(spacing: number): void;
  SetParagraphSpacingBefore(...args: rt.Keywords<{ spacing: number }, ['spacing']>): void;
  SetParagraphStyleName(name: string): void;
  SetParagraphStyleName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  SetRightIndent(indent: number): void;
  SetRightIndent(...args: rt.Keywords<{ indent: number }, ['indent']>): void;
  SetTabs(tabs: readonly (number)[]): void;
  SetTabs(...args: rt.Keywords<{ tabs: readonly (number)[] }, ['tabs']>): void;
  SetTextColour(colText: rt.ColourLike | rt.NumberArray): void;
  SetTextColour(...args: rt.Keywords<{ colText: rt.ColourLike | rt.NumberArray }, ['colText']>): void;
  SetTextEffectFlags(flags: number): void;
  SetTextEffectFlags(...args: rt.Keywords<{ flags: number }, ['flags']>): void;
  SetTextEffects(effects: number): void;
  SetTextEffects(...args: rt.Keywords<{ effects: number }, ['effects']>): void;
  SetURL(url: string): void;
  SetURL(...args: rt.Keywords<{ url: string }, ['url']>): void;
  SetFont(font: wx.Font, flags?: number): void;
  SetFont(...args: rt.Keywords<{ font: wx.Font; flags?: number }, ['font', 'flags']>): void;
  SetFont(...none: never): void;
  SetFont(...none: never): void;
  SetFont<A extends unknown[]>(...args: rt.Explained<A, { font: wx.Font; flags?: number }, ['font', 'flags']>): void;
  SetFontUnderlineType(type: wx.TextAttrUnderlineType, colour?: rt.ColourLike | rt.NumberArray): void;
  SetFontUnderlineType(...args: rt.Keywords<{ type: wx.TextAttrUnderlineType; colour?: rt.ColourLike | rt.NumberArray }, ['type', 'colour']>): void;
  SetFontUnderlineType(...none: never): void;
  SetFontUnderlineType(...none: never): void;
  SetFontUnderlineType<A extends unknown[]>(...args: rt.Explained<A, { type: wx.TextAttrUnderlineType; colour?: rt.ColourLike | rt.NumberArray }, ['type', 'colour']>): void;
  get Alignment(): wx.TextAttrAlignment;
  set Alignment(value: wx.TextAttrAlignment);
  get BackgroundColour(): rt.Colour;
  set BackgroundColour(value: rt.ColourLike | rt.NumberArray);
  get BulletFont(): string;
  set BulletFont(value: string);
  get BulletName(): string;
  set BulletName(value: string);
  get BulletNumber(): number;
  set BulletNumber(value: number);
  get BulletStyle(): number;
  set BulletStyle(value: number);
  get BulletText(): string;
  set BulletText(value: string);
  get CharacterStyleName(): string;
  set CharacterStyleName(value: string);
  get Flags(): number;
  set Flags(value: number);
  get Font(): wx.Font;
  set Font(value: wx.Font);
  get FontEncoding(): wx.FontEncoding;
  set FontEncoding(value: wx.FontEncoding);
  get FontFaceName(): string;
  set FontFaceName(value: string);
  get FontFamily(): wx.FontFamily;
  set FontFamily(value: wx.FontFamily);
  get FontSize(): number;
  set FontSize(value: number);
  get FontStyle(): wx.FontStyle;
  set FontStyle(value: wx.FontStyle);
  get FontUnderlined(): boolean;
  set FontUnderlined(value: boolean | 0 | 1);
  get FontWeight(): wx.FontWeight;
  set FontWeight(value: wx.FontWeight);
  get LeftIndent(): number;
  set LeftIndent(value: number);
  get LeftSubIndent(): number;
  get LineSpacing(): number;
  set LineSpacing(value: number);
  get ListStyleName(): string;
  set ListStyleName(value: string);
  get OutlineLevel(): number;
  set OutlineLevel(value: number);
  get ParagraphSpacingAfter(): number;
  set ParagraphSpacingAfter(value: number);
  get ParagraphSpacingBefore(): number;
  set ParagraphSpacingBefore(value: number);
  get ParagraphStyleName(): string;
  set ParagraphStyleName(value: string);
  get RightIndent(): number;
  set RightIndent(value: number);
  get Tabs(): (number)[];
  set Tabs(value: readonly (number)[]);
  get TextColour(): rt.Colour;
  set TextColour(value: rt.ColourLike | rt.NumberArray);
  get TextEffectFlags(): number;
  set TextEffectFlags(value: number);
  get TextEffects(): number;
  set TextEffects(value: number);
  get URL(): string;
  set URL(value: string);
  get UnderlineColour(): rt.Colour;
  get UnderlineType(): wx.TextAttrUnderlineType;
}

