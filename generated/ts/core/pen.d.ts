// Generated from swig/interfaces/core/pen.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { GDIObject } from './gdi.js';

export declare enum PenStyle {
  PENSTYLE_INVALID,
  PENSTYLE_SOLID,
  PENSTYLE_DOT,
  PENSTYLE_LONG_DASH,
  PENSTYLE_SHORT_DASH,
  PENSTYLE_DOT_DASH,
  PENSTYLE_USER_DASH,
  PENSTYLE_TRANSPARENT,
  PENSTYLE_STIPPLE_MASK_OPAQUE,
  PENSTYLE_STIPPLE_MASK,
  PENSTYLE_STIPPLE,
  PENSTYLE_BDIAGONAL_HATCH,
  PENSTYLE_CROSSDIAG_HATCH,
  PENSTYLE_FDIAGONAL_HATCH,
  PENSTYLE_CROSS_HATCH,
  PENSTYLE_HORIZONTAL_HATCH,
  PENSTYLE_VERTICAL_HATCH,
  PENSTYLE_FIRST_HATCH,
  PENSTYLE_LAST_HATCH,
}
export declare const PENSTYLE_INVALID = PenStyle.PENSTYLE_INVALID;
export declare const PENSTYLE_SOLID = PenStyle.PENSTYLE_SOLID;
export declare const PENSTYLE_DOT = PenStyle.PENSTYLE_DOT;
export declare const PENSTYLE_LONG_DASH = PenStyle.PENSTYLE_LONG_DASH;
export declare const PENSTYLE_SHORT_DASH = PenStyle.PENSTYLE_SHORT_DASH;
export declare const PENSTYLE_DOT_DASH = PenStyle.PENSTYLE_DOT_DASH;
export declare const PENSTYLE_USER_DASH = PenStyle.PENSTYLE_USER_DASH;
export declare const PENSTYLE_TRANSPARENT = PenStyle.PENSTYLE_TRANSPARENT;
export declare const PENSTYLE_STIPPLE_MASK_OPAQUE = PenStyle.PENSTYLE_STIPPLE_MASK_OPAQUE;
export declare const PENSTYLE_STIPPLE_MASK = PenStyle.PENSTYLE_STIPPLE_MASK;
export declare const PENSTYLE_STIPPLE = PenStyle.PENSTYLE_STIPPLE;
export declare const PENSTYLE_BDIAGONAL_HATCH = PenStyle.PENSTYLE_BDIAGONAL_HATCH;
export declare const PENSTYLE_CROSSDIAG_HATCH = PenStyle.PENSTYLE_CROSSDIAG_HATCH;
export declare const PENSTYLE_FDIAGONAL_HATCH = PenStyle.PENSTYLE_FDIAGONAL_HATCH;
export declare const PENSTYLE_CROSS_HATCH = PenStyle.PENSTYLE_CROSS_HATCH;
export declare const PENSTYLE_HORIZONTAL_HATCH = PenStyle.PENSTYLE_HORIZONTAL_HATCH;
export declare const PENSTYLE_VERTICAL_HATCH = PenStyle.PENSTYLE_VERTICAL_HATCH;
export declare const PENSTYLE_FIRST_HATCH = PenStyle.PENSTYLE_FIRST_HATCH;
export declare const PENSTYLE_LAST_HATCH = PenStyle.PENSTYLE_LAST_HATCH;
export declare enum PenQuality {
  PEN_QUALITY_DEFAULT,
  PEN_QUALITY_LOW,
  PEN_QUALITY_HIGH,
}
export declare const PEN_QUALITY_DEFAULT = PenQuality.PEN_QUALITY_DEFAULT;
export declare const PEN_QUALITY_LOW = PenQuality.PEN_QUALITY_LOW;
export declare const PEN_QUALITY_HIGH = PenQuality.PEN_QUALITY_HIGH;
export declare enum PenJoin {
  JOIN_INVALID,
  JOIN_BEVEL,
  JOIN_MITER,
  JOIN_ROUND,
}
export declare const JOIN_INVALID = PenJoin.JOIN_INVALID;
export declare const JOIN_BEVEL = PenJoin.JOIN_BEVEL;
export declare const JOIN_MITER = PenJoin.JOIN_MITER;
export declare const JOIN_ROUND = PenJoin.JOIN_ROUND;
export declare enum PenCap {
  CAP_INVALID,
  CAP_ROUND,
  CAP_PROJECTING,
  CAP_BUTT,
}
export declare const CAP_INVALID = PenCap.CAP_INVALID;
export declare const CAP_ROUND = PenCap.CAP_ROUND;
export declare const CAP_PROJECTING = PenCap.CAP_PROJECTING;
export declare const CAP_BUTT = PenCap.CAP_BUTT;
export declare enum BrushStyle {
  BRUSHSTYLE_INVALID,
  BRUSHSTYLE_SOLID,
  BRUSHSTYLE_TRANSPARENT,
  BRUSHSTYLE_STIPPLE_MASK_OPAQUE,
  BRUSHSTYLE_STIPPLE_MASK,
  BRUSHSTYLE_STIPPLE,
  BRUSHSTYLE_BDIAGONAL_HATCH,
  BRUSHSTYLE_CROSSDIAG_HATCH,
  BRUSHSTYLE_FDIAGONAL_HATCH,
  BRUSHSTYLE_CROSS_HATCH,
  BRUSHSTYLE_HORIZONTAL_HATCH,
  BRUSHSTYLE_VERTICAL_HATCH,
  BRUSHSTYLE_FIRST_HATCH,
  BRUSHSTYLE_LAST_HATCH,
}
export declare const BRUSHSTYLE_INVALID = BrushStyle.BRUSHSTYLE_INVALID;
export declare const BRUSHSTYLE_SOLID = BrushStyle.BRUSHSTYLE_SOLID;
export declare const BRUSHSTYLE_TRANSPARENT = BrushStyle.BRUSHSTYLE_TRANSPARENT;
export declare const BRUSHSTYLE_STIPPLE_MASK_OPAQUE = BrushStyle.BRUSHSTYLE_STIPPLE_MASK_OPAQUE;
export declare const BRUSHSTYLE_STIPPLE_MASK = BrushStyle.BRUSHSTYLE_STIPPLE_MASK;
export declare const BRUSHSTYLE_STIPPLE = BrushStyle.BRUSHSTYLE_STIPPLE;
export declare const BRUSHSTYLE_BDIAGONAL_HATCH = BrushStyle.BRUSHSTYLE_BDIAGONAL_HATCH;
export declare const BRUSHSTYLE_CROSSDIAG_HATCH = BrushStyle.BRUSHSTYLE_CROSSDIAG_HATCH;
export declare const BRUSHSTYLE_FDIAGONAL_HATCH = BrushStyle.BRUSHSTYLE_FDIAGONAL_HATCH;
export declare const BRUSHSTYLE_CROSS_HATCH = BrushStyle.BRUSHSTYLE_CROSS_HATCH;
export declare const BRUSHSTYLE_HORIZONTAL_HATCH = BrushStyle.BRUSHSTYLE_HORIZONTAL_HATCH;
export declare const BRUSHSTYLE_VERTICAL_HATCH = BrushStyle.BRUSHSTYLE_VERTICAL_HATCH;
export declare const BRUSHSTYLE_FIRST_HATCH = BrushStyle.BRUSHSTYLE_FIRST_HATCH;
export declare const BRUSHSTYLE_LAST_HATCH = BrushStyle.BRUSHSTYLE_LAST_HATCH;
export declare const SOLID: number;
export declare const DOT: number;
export declare const LONG_DASH: number;
export declare const SHORT_DASH: number;
export declare const DOT_DASH: number;
export declare const USER_DASH: number;
export declare const TRANSPARENT: number;
export declare const STIPPLE_MASK_OPAQUE: number;
export declare const STIPPLE_MASK: number;
export declare const STIPPLE: number;
export declare const BDIAGONAL_HATCH: number;
export declare const CROSSDIAG_HATCH: number;
export declare const FDIAGONAL_HATCH: number;
export declare const CROSS_HATCH: number;
export declare const HORIZONTAL_HATCH: number;
export declare const VERTICAL_HATCH: number;

/** Describes a pen through a chain of calls.
 * @see https://docs.wxwidgets.org/3.2/classwx_pen_info.html */
export declare class PenInfo extends rt.Wrapper {
  private readonly $PenInfo;
  constructor(colour?: rt.ColourLike | rt.NumberArray, width?: number, style?: wx.PenStyle);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ colour?: rt.ColourLike | rt.NumberArray; width?: number; style?: wx.PenStyle }, ['colour', 'width', 'style']>);
  Colour(col: rt.ColourLike | rt.NumberArray): wx.PenInfo;
  Colour(...args: rt.Keywords<{ col: rt.ColourLike | rt.NumberArray }, ['col']>): wx.PenInfo;
  Width(width: number): wx.PenInfo;
  Width(...args: rt.Keywords<{ width: number }, ['width']>): wx.PenInfo;
  Style(style: wx.PenStyle): wx.PenInfo;
  Style(...args: rt.Keywords<{ style: wx.PenStyle }, ['style']>): wx.PenInfo;
  Join(join: wx.PenJoin): wx.PenInfo;
  Join(...args: rt.Keywords<{ join: wx.PenJoin }, ['join']>): wx.PenInfo;
  Cap(cap: wx.PenCap): wx.PenInfo;
  Cap(...args: rt.Keywords<{ cap: wx.PenCap }, ['cap']>): wx.PenInfo;
  Quality(quality: wx.PenQuality): wx.PenInfo;
  Quality(...args: rt.Keywords<{ quality: wx.PenQuality }, ['quality']>): wx.PenInfo;
  LowQuality(): wx.PenInfo;
  HighQuality(): wx.PenInfo;
  GetColour(): rt.Colour;
  GetStyle(): wx.PenStyle;
  GetJoin(): wx.PenJoin;
  GetCap(): wx.PenCap;
  GetQuality(): wx.PenQuality;
  IsTransparent(): boolean;
  GetWidth(): number;
  /** Has an effect only on Windows and macOS. */
  Stipple(stipple: wx.Bitmap): wx.PenInfo;
  /** Has an effect only on Windows and macOS. */
  Stipple(...args: rt.Keywords<{ stipple: wx.Bitmap }, ['stipple']>): wx.PenInfo;
  GetStipple(): wx.Bitmap;
}

/** The colour, width and style of lines.
 * @see https://docs.wxwidgets.org/3.2/classwx_pen.html */
export declare class Pen extends GDIObject {
  private readonly $Pen;
  constructor();
  constructor(info: wx.PenInfo);
  constructor(colour: rt.ColourLike | rt.NumberArray, width?: number, style?: wx.PenStyle);
  constructor(pen: wx.Pen);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ info: wx.PenInfo }, ['info']> | rt.KeywordsByCount<{ colour: rt.ColourLike | rt.NumberArray; width?: number; style?: wx.PenStyle }, ['colour', 'width', 'style']> | rt.KeywordsByCount<{ pen: wx.Pen }, ['pen']>>);
  GetCap(): wx.PenCap;
  GetQuality(): wx.PenQuality;
  GetColour(): rt.Colour;
  GetJoin(): wx.PenJoin;
  GetStyle(): wx.PenStyle;
  GetWidth(): number;
  IsOk(): boolean;
  IsNonTransparent(): boolean;
  IsTransparent(): boolean;
  SetCap(capStyle: wx.PenCap): void;
  SetCap(...args: rt.Keywords<{ capStyle: wx.PenCap }, ['capStyle']>): void;
  SetQuality(quality: wx.PenQuality): void;
  SetQuality(...args: rt.Keywords<{ quality: wx.PenQuality }, ['quality']>): void;
  SetColour(colour: rt.ColourLike | rt.NumberArray): void;
  SetColour(red: number, green: number, blue: number): void;
  SetColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  SetColour(...args: rt.Keywords<{ red: number; green: number; blue: number }, ['red', 'green', 'blue']>): void;
  SetColour(...none: never): void;
  SetColour<A extends unknown[]>(...args: rt.Explained<A, { red: number; green: number; blue: number }, ['red', 'green', 'blue'], 'colour' | 'red' | 'green' | 'blue'>): void;
  SetJoin(join_style: wx.PenJoin): void;
  SetJoin(...args: rt.Keywords<{ join_style: wx.PenJoin }, ['join_style']>): void;
  SetStyle(style: wx.PenStyle): void;
  SetStyle(...args: rt.Keywords<{ style: wx.PenStyle }, ['style']>): void;
  SetWidth(width: number): void;
  SetWidth(...args: rt.Keywords<{ width: number }, ['width']>): void;
  GetDashes(): (number)[];
  SetDashes(dashes: readonly (number)[]): void;
  SetDashes(...args: rt.Keywords<{ dashes: readonly (number)[] }, ['dashes']>): void;
  Equals(other: wx.Pen | null): boolean;
  Equals(...args: rt.Keywords<{ other: wx.Pen | null }, ['other']>): boolean;
  /** Works only on Windows and macOS. Elsewhere it fails an assertion; use GraphicsPenInfo.Stipple. */
  SetStipple(stipple: wx.Bitmap): void;
  /** Works only on Windows and macOS. Elsewhere it fails an assertion; use GraphicsPenInfo.Stipple. */
  SetStipple(...args: rt.Keywords<{ stipple: wx.Bitmap }, ['stipple']>): void;
  GetStipple(): wx.Bitmap | null;
  get Cap(): wx.PenCap;
  set Cap(value: wx.PenCap);
  get Colour(): rt.Colour;
  set Colour(value: rt.ColourLike | rt.NumberArray);
  get Dashes(): (number)[];
  set Dashes(value: readonly (number)[]);
  get Join(): wx.PenJoin;
  set Join(value: wx.PenJoin);
  get Quality(): wx.PenQuality;
  set Quality(value: wx.PenQuality);
  get Style(): wx.PenStyle;
  set Style(value: wx.PenStyle);
  get Width(): number;
  set Width(value: number);
  get Stipple(): wx.Bitmap | null;
  set Stipple(value: wx.Bitmap);
}

/** The colour and pattern that fill shapes.
 * @see https://docs.wxwidgets.org/3.2/classwx_brush.html */
export declare class Brush extends GDIObject {
  private readonly $Brush;
  constructor();
  constructor(colour: rt.ColourLike | rt.NumberArray, style?: wx.BrushStyle);
  constructor(stippleBitmap: wx.Bitmap);
  constructor(brush: wx.Brush);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ colour: rt.ColourLike | rt.NumberArray; style?: wx.BrushStyle }, ['colour', 'style']> | rt.KeywordsByCount<{ stippleBitmap: wx.Bitmap }, ['stippleBitmap']> | rt.KeywordsByCount<{ brush: wx.Brush }, ['brush']>>);
  GetColour(): rt.Colour;
  GetStipple(): wx.Bitmap | null;
  GetStyle(): wx.BrushStyle;
  IsHatch(): boolean;
  IsOk(): boolean;
  IsNonTransparent(): boolean;
  IsTransparent(): boolean;
  SetColour(colour: rt.ColourLike | rt.NumberArray): void;
  SetColour(red: number, green: number, blue: number): void;
  SetColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  SetColour(...args: rt.Keywords<{ red: number; green: number; blue: number }, ['red', 'green', 'blue']>): void;
  SetColour(...none: never): void;
  SetColour<A extends unknown[]>(...args: rt.Explained<A, { red: number; green: number; blue: number }, ['red', 'green', 'blue'], 'colour' | 'red' | 'green' | 'blue'>): void;
  SetStipple(bitmap: wx.Bitmap): void;
  SetStipple(...args: rt.Keywords<{ bitmap: wx.Bitmap }, ['bitmap']>): void;
  SetStyle(style: wx.BrushStyle): void;
  SetStyle(...args: rt.Keywords<{ style: wx.BrushStyle }, ['style']>): void;
  Equals(other: wx.Brush | null): boolean;
  Equals(...args: rt.Keywords<{ other: wx.Brush | null }, ['other']>): boolean;
  /** Has an effect only on macOS. */
  MacSetTheme(macThemeBrushID: number): void;
  /** Has an effect only on macOS. */
  MacSetTheme(...args: rt.Keywords<{ macThemeBrushID: number }, ['macThemeBrushID']>): void;
  get Colour(): rt.Colour;
  set Colour(value: rt.ColourLike | rt.NumberArray);
  get Stipple(): wx.Bitmap | null;
  set Stipple(value: wx.Bitmap);
  get Style(): wx.BrushStyle;
  set Style(value: wx.BrushStyle);
}

export declare const NullPen: wx.Pen;
export declare const BLACK_DASHED_PEN: wx.Pen;
export declare const BLACK_PEN: wx.Pen;
export declare const BLUE_PEN: wx.Pen;
export declare const CYAN_PEN: wx.Pen;
export declare const GREEN_PEN: wx.Pen;
export declare const YELLOW_PEN: wx.Pen;
export declare const GREY_PEN: wx.Pen;
export declare const LIGHT_GREY_PEN: wx.Pen;
export declare const MEDIUM_GREY_PEN: wx.Pen;
export declare const RED_PEN: wx.Pen;
export declare const TRANSPARENT_PEN: wx.Pen;
export declare const WHITE_PEN: wx.Pen;
export declare const NullBrush: wx.Brush;
export declare const BLACK_BRUSH: wx.Brush;
export declare const BLUE_BRUSH: wx.Brush;
export declare const CYAN_BRUSH: wx.Brush;
export declare const GREEN_BRUSH: wx.Brush;
export declare const YELLOW_BRUSH: wx.Brush;
export declare const GREY_BRUSH: wx.Brush;
export declare const LIGHT_GREY_BRUSH: wx.Brush;
export declare const MEDIUM_GREY_BRUSH: wx.Brush;
export declare const RED_BRUSH: wx.Brush;
export declare const TRANSPARENT_BRUSH: wx.Brush;
export declare const WHITE_BRUSH: wx.Brush;
