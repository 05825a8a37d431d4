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
  /** A bitmap made ready for a GraphicsContext.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_bitmap.html#abd87e82aa3511ef89f6822511a8bbb45 */
  constructor();
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_bitmap.html#afe5b68d6584d416f5ef88b06a06b4242 */
  ConvertToImage(): wx.Image;
}

/** A colour at one position in a gradient.
 * @see https://docs.wxwidgets.org/3.2/classwx_graphics_gradient_stop.html */
export declare class GraphicsGradientStop extends rt.Wrapper {
  private readonly $GraphicsGradientStop;
  /** A colour at one position in a gradient. A position outside 0 to 1 is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_gradient_stop.html#acd4d8e2596fadacb1e3a8329d9d52813 */
  constructor(col?: rt.ColourLike | rt.NumberArray, pos?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A colour at one position in a gradient. A position outside 0 to 1 is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_gradient_stop.html#acd4d8e2596fadacb1e3a8329d9d52813 */
  constructor(...args: rt.KeywordsAnywhere<{ col?: rt.ColourLike | rt.NumberArray; pos?: number }, ['col', 'pos']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_gradient_stop.html#a3d18a62d5d55701d3b9df7bfad7d72d4 */
  GetColour(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_gradient_stop.html#ad50f38b4a022989dad00d4186c0b930e */
  SetColour(col: rt.ColourLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_gradient_stop.html#ad50f38b4a022989dad00d4186c0b930e */
  SetColour(...args: rt.Keywords<{ col: rt.ColourLike | rt.NumberArray }, ['col']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_gradient_stop.html#aae6b96b35ab0314ec51b10f2a0d5729b */
  GetPosition(): number;
  /** A position outside 0 to 1 is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_gradient_stop.html#a5e56ab2a1b531a9e4fcc33d41b9399ce */
  SetPosition(pos: number): void;
  /** A position outside 0 to 1 is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_gradient_stop.html#a5e56ab2a1b531a9e4fcc33d41b9399ce */
  SetPosition(...args: rt.Keywords<{ pos: number }, ['pos']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_gradient_stop.html#a3d18a62d5d55701d3b9df7bfad7d72d4 */
  get Colour(): rt.Colour;
  set Colour(value: rt.ColourLike | rt.NumberArray);
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_gradient_stop.html#aae6b96b35ab0314ec51b10f2a0d5729b */
  get Position(): number;
  set Position(value: number);
}

/** The colours of a gradient, in order.
 * @see https://docs.wxwidgets.org/3.2/classwx_graphics_gradient_stops.html */
export declare class GraphicsGradientStops extends rt.Wrapper {
  private readonly $GraphicsGradientStops;
  /** The colours of a gradient, in order.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_gradient_stops.html#a6ca87bcbfa4fe07fbdc13faf0dbb7494 */
  constructor(startCol?: rt.ColourLike | rt.NumberArray, endCol?: rt.ColourLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The colours of a gradient, in order.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_gradient_stops.html#a6ca87bcbfa4fe07fbdc13faf0dbb7494 */
  constructor(...args: rt.KeywordsAnywhere<{ startCol?: rt.ColourLike | rt.NumberArray; endCol?: rt.ColourLike | rt.NumberArray }, ['startCol', 'endCol']>);
  /** The position is from 0 to 1; any other is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_gradient_stops.html#ad983c9678da51616ef1107522b9d5f51 */
  Add(stop: wx.GraphicsGradientStop): void;
  /** The position is from 0 to 1; any other is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_gradient_stops.html#a3861b51c2c281d0d28d24a9d8028010f */
  Add(col: rt.ColourLike | rt.NumberArray, pos: number): void;
  /** The position is from 0 to 1; any other is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_gradient_stops.html#ad983c9678da51616ef1107522b9d5f51 */
  Add(...args: rt.Keywords<{ stop: wx.GraphicsGradientStop }, ['stop']>): void;
  /** The position is from 0 to 1; any other is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_gradient_stops.html#a3861b51c2c281d0d28d24a9d8028010f */
  Add(...args: rt.Keywords<{ col: rt.ColourLike | rt.NumberArray; pos: number }, ['col', 'pos']>): void;
  Add(...none: never): void;
  Add<A extends unknown[]>(...args: rt.Explained<A, { col: rt.ColourLike | rt.NumberArray; pos: number }, ['col', 'pos'], 'stop' | 'col' | 'pos'>): void;
  /** A copy. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_gradient_stops.html#afe23b4fe2e33fadd946538cc0d4810a4 */
  Item(n: number): wx.GraphicsGradientStop;
  /** A copy. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_gradient_stops.html#afe23b4fe2e33fadd946538cc0d4810a4 */
  Item(...args: rt.Keywords<{ n: number }, ['n']>): wx.GraphicsGradientStop;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_gradient_stops.html#a9279f8d41db201dee4527d143986ed33 */
  GetCount(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_gradient_stops.html#a510ae2bcdcec3b416c53fb577bf9494a */
  SetStartColour(col: rt.ColourLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_gradient_stops.html#a510ae2bcdcec3b416c53fb577bf9494a */
  SetStartColour(...args: rt.Keywords<{ col: rt.ColourLike | rt.NumberArray }, ['col']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_gradient_stops.html#ab1791b1ff9786eae82d0aa5f075cd86b */
  GetStartColour(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_gradient_stops.html#a27ff52383bcd9bc96f81382f5638785f */
  SetEndColour(col: rt.ColourLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_gradient_stops.html#a27ff52383bcd9bc96f81382f5638785f */
  SetEndColour(...args: rt.Keywords<{ col: rt.ColourLike | rt.NumberArray }, ['col']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_gradient_stops.html#a44f9e60bdfb06e84ed052b1c1b26ebb4 */
  GetEndColour(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_gradient_stops.html#a9279f8d41db201dee4527d143986ed33 */
  get Count(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_gradient_stops.html#a44f9e60bdfb06e84ed052b1c1b26ebb4 */
  get EndColour(): rt.Colour;
  set EndColour(value: rt.ColourLike | rt.NumberArray);
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_gradient_stops.html#ab1791b1ff9786eae82d0aa5f075cd86b */
  get StartColour(): rt.Colour;
  set StartColour(value: rt.ColourLike | rt.NumberArray);
}

/** Describes a GraphicsPen, which may have a fractional width or a gradient.
 * @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html */
export declare class GraphicsPenInfo extends rt.Wrapper {
  private readonly $GraphicsPenInfo;
  /** Describes a GraphicsPen, which may have a fractional width or a gradient.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#a3d2b8f069956819bf020540276f39270 */
  constructor(colour?: rt.ColourLike | rt.NumberArray, width?: number, style?: wx.PenStyle);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Describes a GraphicsPen, which may have a fractional width or a gradient.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#a3d2b8f069956819bf020540276f39270 */
  constructor(...args: rt.KeywordsAnywhere<{ colour?: rt.ColourLike | rt.NumberArray; width?: number; style?: wx.PenStyle }, ['colour', 'width', 'style']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#ace081293602bf164d6eaa75a1fe1758a */
  Colour(col: rt.ColourLike | rt.NumberArray): wx.GraphicsPenInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#ace081293602bf164d6eaa75a1fe1758a */
  Colour(...args: rt.Keywords<{ col: rt.ColourLike | rt.NumberArray }, ['col']>): wx.GraphicsPenInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#a1cccf7c49cf7d949ecb0c446c7cd29ec */
  Width(width: number): wx.GraphicsPenInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#a1cccf7c49cf7d949ecb0c446c7cd29ec */
  Width(...args: rt.Keywords<{ width: number }, ['width']>): wx.GraphicsPenInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#a682e68e37f8d7e2d5859eef7a8426e5e */
  Style(style: wx.PenStyle): wx.GraphicsPenInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#a682e68e37f8d7e2d5859eef7a8426e5e */
  Style(...args: rt.Keywords<{ style: wx.PenStyle }, ['style']>): wx.GraphicsPenInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#ab417ffafa590b8394a58b4b2c03b16e3 */
  Stipple(stipple: wx.Bitmap): wx.GraphicsPenInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#ab417ffafa590b8394a58b4b2c03b16e3 */
  Stipple(...args: rt.Keywords<{ stipple: wx.Bitmap }, ['stipple']>): wx.GraphicsPenInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#a61e94a7b1767736a3819e2dfc7bd7e89 */
  Join(join: wx.PenJoin): wx.GraphicsPenInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#a61e94a7b1767736a3819e2dfc7bd7e89 */
  Join(...args: rt.Keywords<{ join: wx.PenJoin }, ['join']>): wx.GraphicsPenInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#ae98d42272f66bfe5fc5f0829db0e43ca */
  Cap(cap: wx.PenCap): wx.GraphicsPenInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#ae98d42272f66bfe5fc5f0829db0e43ca */
  Cap(...args: rt.Keywords<{ cap: wx.PenCap }, ['cap']>): wx.GraphicsPenInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#a0ef9f5c6b0e92cb0c25ab30024b9ec8a */
  LinearGradient(x1: number, y1: number, x2: number, y2: number, c1: rt.ColourLike | rt.NumberArray, c2: rt.ColourLike | rt.NumberArray, matrix?: wx.GraphicsMatrix): wx.GraphicsPenInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#a50e7f259ba2f5e1498b151afa6c7964f */
  LinearGradient(x1: number, y1: number, x2: number, y2: number, stops: wx.GraphicsGradientStops, matrix?: wx.GraphicsMatrix): wx.GraphicsPenInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#a0ef9f5c6b0e92cb0c25ab30024b9ec8a */
  LinearGradient(...args: rt.Keywords<{ x1: number; y1: number; x2: number; y2: number; c1: rt.ColourLike | rt.NumberArray; c2: rt.ColourLike | rt.NumberArray; matrix?: wx.GraphicsMatrix }, ['x1', 'y1', 'x2', 'y2', 'c1', 'c2', 'matrix']>): wx.GraphicsPenInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#a50e7f259ba2f5e1498b151afa6c7964f */
  LinearGradient(...args: rt.Keywords<{ x1: number; y1: number; x2: number; y2: number; stops: wx.GraphicsGradientStops; matrix?: wx.GraphicsMatrix }, ['x1', 'y1', 'x2', 'y2', 'stops', 'matrix']>): wx.GraphicsPenInfo;
  LinearGradient(...none: never): wx.GraphicsPenInfo;
  LinearGradient<A extends unknown[]>(...args: rt.Explained<A, { x1: number; y1: number; x2: number; y2: number; stops: wx.GraphicsGradientStops; matrix?: wx.GraphicsMatrix }, ['x1', 'y1', 'x2', 'y2', 'stops', 'matrix'], 'x1' | 'y1' | 'x2' | 'y2' | 'c1' | 'c2' | 'matrix' | 'stops'>): wx.GraphicsPenInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#adfad8dc01539f30f9a7a014b98cc4be9 */
  RadialGradient(startX: number, startY: number, endX: number, endY: number, radius: number, oColor: rt.ColourLike | rt.NumberArray, cColor: rt.ColourLike | rt.NumberArray, matrix?: wx.GraphicsMatrix): wx.GraphicsPenInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#a8f5a9fe7716d0d759de6c1fbe83abbf5 */
  RadialGradient(startX: number, startY: number, endX: number, endY: number, radius: number, stops: wx.GraphicsGradientStops, matrix?: wx.GraphicsMatrix): wx.GraphicsPenInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#adfad8dc01539f30f9a7a014b98cc4be9 */
  RadialGradient(...args: rt.Keywords<{ startX: number; startY: number; endX: number; endY: number; radius: number; oColor: rt.ColourLike | rt.NumberArray; cColor: rt.ColourLike | rt.NumberArray; matrix?: wx.GraphicsMatrix }, ['startX', 'startY', 'endX', 'endY', 'radius', 'oColor', 'cColor', 'matrix']>): wx.GraphicsPenInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#a8f5a9fe7716d0d759de6c1fbe83abbf5 */
  RadialGradient(...args: rt.Keywords<{ startX: number; startY: number; endX: number; endY: number; radius: number; stops: wx.GraphicsGradientStops; matrix?: wx.GraphicsMatrix }, ['startX', 'startY', 'endX', 'endY', 'radius', 'stops', 'matrix']>): wx.GraphicsPenInfo;
  RadialGradient(...none: never): wx.GraphicsPenInfo;
  RadialGradient<A extends unknown[]>(...args: rt.Explained<A, { startX: number; startY: number; endX: number; endY: number; radius: number; stops: wx.GraphicsGradientStops; matrix?: wx.GraphicsMatrix }, ['startX', 'startY', 'endX', 'endY', 'radius', 'stops', 'matrix'], 'startX' | 'startY' | 'endX' | 'endY' | 'radius' | 'oColor' | 'cColor' | 'matrix' | 'stops'>): wx.GraphicsPenInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#ad9fa7b410d60a14c26384d359dca7aeb */
  GetColour(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#a5214a8273eab49d11ed0e47f993c82d3 */
  GetStipple(): wx.Bitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#a57d9d378c59651186d1207a5d518c765 */
  GetStyle(): wx.PenStyle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#a010745eb52bea5be7188f72970d3f881 */
  GetJoin(): wx.PenJoin;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#a2a9f6c379daa6b4ade26c9d55a43602e */
  GetCap(): wx.PenCap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#a9c45b0db3569f6569a1cde213ad4d216 */
  IsTransparent(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#a60c45f10591f1443e051ad6aff2cea41 */
  GetWidth(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#aad89c707542fcef931bc28939dfaad33 */
  GetGradientType(): wx.GradientType;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#a2fb6be1a2ea51ae91681e19529ef86c4 */
  GetX1(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#a2518de6b6d10dd954afa7a70d788eb0d */
  GetY1(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#a1b73a7a7bd19f372c372cb14e9e87e8f */
  GetX2(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#a6585166ccbe72af337c1d0766b140012 */
  GetY2(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#a207ce6e9611527632b77190059120594 */
  GetStartX(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#a15a79477ae13d1d9a3d66a1b9d2bfc8b */
  GetStartY(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#afb99f2f8a42e19ed9037c28cfadd4c8e */
  GetEndX(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#af15b39556c8ac148144db76bce3815c0 */
  GetEndY(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#a6484525e33212771f70c693903a4ad02 */
  GetRadius(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#a7d83cec7eac86cdad2e4906b34311e60 */
  GetStops(): wx.GraphicsGradientStops;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#afb99f2f8a42e19ed9037c28cfadd4c8e */
  get EndX(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#af15b39556c8ac148144db76bce3815c0 */
  get EndY(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#aad89c707542fcef931bc28939dfaad33 */
  get GradientType(): wx.GradientType;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#a6484525e33212771f70c693903a4ad02 */
  get Radius(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#a207ce6e9611527632b77190059120594 */
  get StartX(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#a15a79477ae13d1d9a3d66a1b9d2bfc8b */
  get StartY(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#a7d83cec7eac86cdad2e4906b34311e60 */
  get Stops(): wx.GraphicsGradientStops;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#a2fb6be1a2ea51ae91681e19529ef86c4 */
  get X1(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#a1b73a7a7bd19f372c372cb14e9e87e8f */
  get X2(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#a2518de6b6d10dd954afa7a70d788eb0d */
  get Y1(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html#a6585166ccbe72af337c1d0766b140012 */
  get Y2(): number;
}

export declare const NullGraphicsPen: wx.GraphicsPen;
export declare const NullGraphicsBrush: wx.GraphicsBrush;
export declare const NullGraphicsFont: wx.GraphicsFont;
export declare const NullGraphicsBitmap: wx.GraphicsBitmap;
