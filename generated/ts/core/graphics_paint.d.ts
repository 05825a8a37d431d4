// Generated from swig/interfaces/core/graphics_paint.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { GraphicsObject } from './graphics_path.js';

export declare enum GradientType {
  GRADIENT_NONE,
  GRADIENT_LINEAR,
  GRADIENT_RADIAL,
}
export declare const GRADIENT_NONE = GradientType.GRADIENT_NONE;
export declare const GRADIENT_LINEAR = GradientType.GRADIENT_LINEAR;
export declare const GRADIENT_RADIAL = GradientType.GRADIENT_RADIAL;

/** A pen made for a GraphicsContext.
 * @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen.html */
export declare class GraphicsPen extends GraphicsObject {
  private readonly $GraphicsPen;
  protected constructor(...a: unknown[]);
}

/** A brush or gradient made for a GraphicsContext.
 * @see https://docs.wxwidgets.org/3.2/classwx_graphics_brush.html */
export declare class GraphicsBrush extends GraphicsObject {
  private readonly $GraphicsBrush;
  protected constructor(...a: unknown[]);
}

/** A font and its colour, made for a GraphicsContext.
 * @see https://docs.wxwidgets.org/3.2/classwx_graphics_font.html */
export declare class GraphicsFont extends GraphicsObject {
  private readonly $GraphicsFont;
  protected constructor(...a: unknown[]);
}

/** A bitmap made ready for a GraphicsContext.
 * @see https://docs.wxwidgets.org/3.2/classwx_graphics_bitmap.html */
export declare class GraphicsBitmap extends GraphicsObject {
  private readonly $GraphicsBitmap;
  constructor();
  ConvertToImage(): wx.Image;
}

/** A colour at one position in a gradient.
 * @see https://docs.wxwidgets.org/3.2/classwx_graphics_gradient_stop.html */
export declare class GraphicsGradientStop extends rt.Wrapper {
  private readonly $GraphicsGradientStop;
  constructor(col?: rt.ColourLike | rt.NumberArray, pos?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ col?: rt.ColourLike | rt.NumberArray; pos?: number }, ['col', 'pos']>);
  GetColour(): rt.Colour;
  SetColour(col: rt.ColourLike | rt.NumberArray): void;
  SetColour(...args: rt.Keywords<{ col: rt.ColourLike | rt.NumberArray }, ['col']>): void;
  GetPosition(): number;
  SetPosition(pos: number): void;
  SetPosition(...args: rt.Keywords<{ pos: number }, ['pos']>): void;
  get Colour(): rt.Colour;
  set Colour(value: rt.ColourLike | rt.NumberArray);
  get Position(): number;
  set Position(value: number);
}

/** The colours of a gradient, in order.
 * @see https://docs.wxwidgets.org/3.2/classwx_graphics_gradient_stops.html */
export declare class GraphicsGradientStops extends rt.Wrapper {
  private readonly $GraphicsGradientStops;
  constructor(startCol?: rt.ColourLike | rt.NumberArray, endCol?: rt.ColourLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ startCol?: rt.ColourLike | rt.NumberArray; endCol?: rt.ColourLike | rt.NumberArray }, ['startCol', 'endCol']>);
  Add(stop: wx.GraphicsGradientStop): void;
  Add(col: rt.ColourLike | rt.NumberArray, pos: number): void;
  Add(...args: rt.Keywords<{ stop: wx.GraphicsGradientStop }, ['stop']>): void;
  Add(...args: rt.Keywords<{ col: rt.ColourLike | rt.NumberArray; pos: number }, ['col', 'pos']>): void;
  Add(...none: never): void;
  Add<A extends unknown[]>(...args: rt.Explained<A, { col: rt.ColourLike | rt.NumberArray; pos: number }, ['col', 'pos'], 'stop' | 'col' | 'pos'>): void;
  Item(n: number): wx.GraphicsGradientStop;
  Item(...args: rt.Keywords<{ n: number }, ['n']>): wx.GraphicsGradientStop;
  GetCount(): number;
  SetStartColour(col: rt.ColourLike | rt.NumberArray): void;
  SetStartColour(...args: rt.Keywords<{ col: rt.ColourLike | rt.NumberArray }, ['col']>): void;
  GetStartColour(): rt.Colour;
  SetEndColour(col: rt.ColourLike | rt.NumberArray): void;
  SetEndColour(...args: rt.Keywords<{ col: rt.ColourLike | rt.NumberArray }, ['col']>): void;
  GetEndColour(): rt.Colour;
  get Count(): number;
  get EndColour(): rt.Colour;
  set EndColour(value: rt.ColourLike | rt.NumberArray);
  get StartColour(): rt.Colour;
  set StartColour(value: rt.ColourLike | rt.NumberArray);
}

/** Describes a GraphicsPen, which may have a fractional width or a gradient.
 * @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html */
export declare class GraphicsPenInfo extends rt.Wrapper {
  private readonly $GraphicsPenInfo;
  constructor(colour?: rt.ColourLike | rt.NumberArray, width?: number, style?: wx.PenStyle);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ colour?: rt.ColourLike | rt.NumberArray; width?: number; style?: wx.PenStyle }, ['colour', 'width', 'style']>);
  Colour(col: rt.ColourLike | rt.NumberArray): wx.GraphicsPenInfo;
  Colour(...args: rt.Keywords<{ col: rt.ColourLike | rt.NumberArray }, ['col']>): wx.GraphicsPenInfo;
  Width(width: number): wx.GraphicsPenInfo;
  Width(...args: rt.Keywords<{ width: number }, ['width']>): wx.GraphicsPenInfo;
  Style(style: wx.PenStyle): wx.GraphicsPenInfo;
  Style(...args: rt.Keywords<{ style: wx.PenStyle }, ['style']>): wx.GraphicsPenInfo;
  Stipple(stipple: wx.Bitmap): wx.GraphicsPenInfo;
  Stipple(...args: rt.Keywords<{ stipple: wx.Bitmap }, ['stipple']>): wx.GraphicsPenInfo;
  Join(join: wx.PenJoin): wx.GraphicsPenInfo;
  Join(...args: rt.Keywords<{ join: wx.PenJoin }, ['join']>): wx.GraphicsPenInfo;
  Cap(cap: wx.PenCap): wx.GraphicsPenInfo;
  Cap(...args: rt.Keywords<{ cap: wx.PenCap }, ['cap']>): wx.GraphicsPenInfo;
  LinearGradient(x1: number, y1: number, x2: number, y2: number, c1: rt.ColourLike | rt.NumberArray, c2: rt.ColourLike | rt.NumberArray, matrix?: wx.GraphicsMatrix): wx.GraphicsPenInfo;
  LinearGradient(x1: number, y1: number, x2: number, y2: number, stops: wx.GraphicsGradientStops, matrix?: wx.GraphicsMatrix): wx.GraphicsPenInfo;
  LinearGradient(...args: rt.Keywords<{ x1: number; y1: number; x2: number; y2: number; c1: rt.ColourLike | rt.NumberArray; c2: rt.ColourLike | rt.NumberArray; matrix?: wx.GraphicsMatrix }, ['x1', 'y1', 'x2', 'y2', 'c1', 'c2', 'matrix']>): wx.GraphicsPenInfo;
  LinearGradient(...args: rt.Keywords<{ x1: number; y1: number; x2: number; y2: number; stops: wx.GraphicsGradientStops; matrix?: wx.GraphicsMatrix }, ['x1', 'y1', 'x2', 'y2', 'stops', 'matrix']>): wx.GraphicsPenInfo;
  LinearGradient(...none: never): wx.GraphicsPenInfo;
  LinearGradient<A extends unknown[]>(...args: rt.Explained<A, { x1: number; y1: number; x2: number; y2: number; stops: wx.GraphicsGradientStops; matrix?: wx.GraphicsMatrix }, ['x1', 'y1', 'x2', 'y2', 'stops', 'matrix'], 'x1' | 'y1' | 'x2' | 'y2' | 'c1' | 'c2' | 'matrix' | 'stops'>): wx.GraphicsPenInfo;
  RadialGradient(startX: number, startY: number, endX: number, endY: number, radius: number, oColor: rt.ColourLike | rt.NumberArray, cColor: rt.ColourLike | rt.NumberArray, matrix?: wx.GraphicsMatrix): wx.GraphicsPenInfo;
  RadialGradient(startX: number, startY: number, endX: number, endY: number, radius: number, stops: wx.GraphicsGradientStops, matrix?: wx.GraphicsMatrix): wx.GraphicsPenInfo;
  RadialGradient(...args: rt.Keywords<{ startX: number; startY: number; endX: number; endY: number; radius: number; oColor: rt.ColourLike | rt.NumberArray; cColor: rt.ColourLike | rt.NumberArray; matrix?: wx.GraphicsMatrix }, ['startX', 'startY', 'endX', 'endY', 'radius', 'oColor', 'cColor', 'matrix']>): wx.GraphicsPenInfo;
  RadialGradient(...args: rt.Keywords<{ startX: number; startY: number; endX: number; endY: number; radius: number; stops: wx.GraphicsGradientStops; matrix?: wx.GraphicsMatrix }, ['startX', 'startY', 'endX', 'endY', 'radius', 'stops', 'matrix']>): wx.GraphicsPenInfo;
  RadialGradient(...none: never): wx.GraphicsPenInfo;
  RadialGradient<A extends unknown[]>(...args: rt.Explained<A, { startX: number; startY: number; endX: number; endY: number; radius: number; stops: wx.GraphicsGradientStops; matrix?: wx.GraphicsMatrix }, ['startX', 'startY', 'endX', 'endY', 'radius', 'stops', 'matrix'], 'startX' | 'startY' | 'endX' | 'endY' | 'radius' | 'oColor' | 'cColor' | 'matrix' | 'stops'>): wx.GraphicsPenInfo;
  GetColour(): rt.Colour;
  GetStipple(): wx.Bitmap;
  GetStyle(): wx.PenStyle;
  GetJoin(): wx.PenJoin;
  GetCap(): wx.PenCap;
  IsTransparent(): boolean;
  GetWidth(): number;
  GetGradientType(): wx.GradientType;
  GetX1(): number;
  GetY1(): number;
  GetX2(): number;
  GetY2(): number;
  GetStartX(): number;
  GetStartY(): number;
  GetEndX(): number;
  GetEndY(): number;
  GetRadius(): number;
  GetStops(): wx.GraphicsGradientStops;
  get EndX(): number;
  get EndY(): number;
  get GradientType(): wx.GradientType;
  get Radius(): number;
  get StartX(): number;
  get StartY(): number;
  get Stops(): wx.GraphicsGradientStops;
  get X1(): number;
  get X2(): number;
  get Y1(): number;
  get Y2(): number;
}

export declare const NullGraphicsPen: wx.GraphicsPen;
export declare const NullGraphicsBrush: wx.GraphicsBrush;
export declare const NullGraphicsFont: wx.GraphicsFont;
export declare const NullGraphicsBitmap: wx.GraphicsBitmap;
