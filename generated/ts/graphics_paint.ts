// Generated from swig/interfaces/core/graphics_paint.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { GraphicsObject } from './graphics_path.js';

const m = rt.linkTable(42);
const { numbers: n, strings: s } = rt.constants('graphics_paint');

export enum GradientType {
  GRADIENT_NONE = n[0]!,
  GRADIENT_LINEAR = n[1]!,
  GRADIENT_RADIAL = n[2]!,
}
export const GRADIENT_NONE = GradientType.GRADIENT_NONE;
export const GRADIENT_LINEAR = GradientType.GRADIENT_LINEAR;
export const GRADIENT_RADIAL = GradientType.GRADIENT_RADIAL;

/** A pen made for a GraphicsContext.
 * @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen.html */
export class GraphicsPen extends GraphicsObject {
  declare private readonly $GraphicsPen: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of GraphicsPen.
}
rt.define(GraphicsPen, 'GraphicsPen', () => ({ headless: true, constructors: [], virtuals: [] }));

/** A brush or gradient made for a GraphicsContext.
 * @see https://docs.wxwidgets.org/3.2/classwx_graphics_brush.html */
export class GraphicsBrush extends GraphicsObject {
  declare private readonly $GraphicsBrush: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of GraphicsBrush.
}
rt.define(GraphicsBrush, 'GraphicsBrush', () => ({ headless: true, constructors: [], virtuals: [] }));

/** A font and its colour, made for a GraphicsContext.
 * @see https://docs.wxwidgets.org/3.2/classwx_graphics_font.html */
export class GraphicsFont extends GraphicsObject {
  declare private readonly $GraphicsFont: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of GraphicsFont.
}
rt.define(GraphicsFont, 'GraphicsFont', () => ({ headless: true, constructors: [], virtuals: [] }));

/** A bitmap made ready for a GraphicsContext.
 * @see https://docs.wxwidgets.org/3.2/classwx_graphics_bitmap.html */
export class GraphicsBitmap extends GraphicsObject {
  declare private readonly $GraphicsBitmap: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of GraphicsBitmap.
  ConvertToImage(): wx.Image;
  ConvertToImage(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'GraphicsBitmap.ConvertToImage', ['Image'], { headless: true })(this, a); }
}
rt.define(GraphicsBitmap, 'GraphicsBitmap', () => ({ headless: true, constructors: ['void'], virtuals: [] }));

/** A colour at one position in a gradient.
 * @see https://docs.wxwidgets.org/3.2/classwx_graphics_gradient_stop.html */
export class GraphicsGradientStop extends rt.Wrapper {
  declare private readonly $GraphicsGradientStop: never;
  constructor(col?: rt.ColourLike | rt.NumberArray, pos?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ col?: rt.ColourLike | rt.NumberArray; pos?: number }, ['col', 'pos']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of GraphicsGradientStop.
  GetColour(): rt.Colour;
  GetColour(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'GraphicsGradientStop.GetColour', ['Colour'], { headless: true })(this, a); }
  SetColour(col: rt.ColourLike | rt.NumberArray): void;
  SetColour(...args: rt.Keywords<{ col: rt.ColourLike | rt.NumberArray }, ['col']>): void;
  SetColour(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'GraphicsGradientStop.SetColour', ['void col:Colour'], { headless: true })(this, a); }
  GetPosition(): number;
  GetPosition(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'GraphicsGradientStop.GetPosition', ['float'], { headless: true })(this, a); }
  SetPosition(pos: number): void;
  SetPosition(...args: rt.Keywords<{ pos: number }, ['pos']>): void;
  SetPosition(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'GraphicsGradientStop.SetPosition', ['void pos:float'], { headless: true })(this, a); }
  get Colour(): rt.Colour { return this.GetColour(); }
  set Colour(value: rt.ColourLike | rt.NumberArray) { this.SetColour(value as never); }
  get Position(): number { return this.GetPosition(); }
  set Position(value: number) { this.SetPosition(value as never); }
}
rt.define(GraphicsGradientStop, 'GraphicsGradientStop', () => ({ headless: true, constructors: ['void col=Colour pos=float'], virtuals: [] }));

/** The colours of a gradient, in order.
 * @see https://docs.wxwidgets.org/3.2/classwx_graphics_gradient_stops.html */
export class GraphicsGradientStops extends rt.Wrapper {
  declare private readonly $GraphicsGradientStops: never;
  constructor(startCol?: rt.ColourLike | rt.NumberArray, endCol?: rt.ColourLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ startCol?: rt.ColourLike | rt.NumberArray; endCol?: rt.ColourLike | rt.NumberArray }, ['startCol', 'endCol']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of GraphicsGradientStops.
  Add(stop: wx.GraphicsGradientStop): void;
  Add(col: rt.ColourLike | rt.NumberArray, pos: number): void;
  Add(...args: rt.Keywords<{ stop: wx.GraphicsGradientStop }, ['stop']>): void;
  Add(...args: rt.Keywords<{ col: rt.ColourLike | rt.NumberArray; pos: number }, ['col', 'pos']>): void;
  Add(...none: never): void;
  Add<A extends unknown[]>(...args: rt.Explained<A, { col: rt.ColourLike | rt.NumberArray; pos: number }, ['col', 'pos'], 'stop' | 'col' | 'pos'>): void;
  Add(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'GraphicsGradientStops.Add', ['void stop:GraphicsGradientStop', 'void col:Colour pos:float'], { headless: true })(this, a); }
  Item(n: number): wx.GraphicsGradientStop;
  Item(...args: rt.Keywords<{ n: number }, ['n']>): wx.GraphicsGradientStop;
  Item(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'GraphicsGradientStops.Item', ['GraphicsGradientStop n:uint'], { headless: true })(this, a); }
  GetCount(): number;
  GetCount(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'GraphicsGradientStops.GetCount', ['ulong'], { headless: true })(this, a); }
  SetStartColour(col: rt.ColourLike | rt.NumberArray): void;
  SetStartColour(...args: rt.Keywords<{ col: rt.ColourLike | rt.NumberArray }, ['col']>): void;
  SetStartColour(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'GraphicsGradientStops.SetStartColour', ['void col:Colour'], { headless: true })(this, a); }
  GetStartColour(): rt.Colour;
  GetStartColour(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'GraphicsGradientStops.GetStartColour', ['Colour'], { headless: true })(this, a); }
  SetEndColour(col: rt.ColourLike | rt.NumberArray): void;
  SetEndColour(...args: rt.Keywords<{ col: rt.ColourLike | rt.NumberArray }, ['col']>): void;
  SetEndColour(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'GraphicsGradientStops.SetEndColour', ['void col:Colour'], { headless: true })(this, a); }
  GetEndColour(): rt.Colour;
  GetEndColour(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'GraphicsGradientStops.GetEndColour', ['Colour'], { headless: true })(this, a); }
  get Count(): number { return this.GetCount(); }
  get EndColour(): rt.Colour { return this.GetEndColour(); }
  set EndColour(value: rt.ColourLike | rt.NumberArray) { this.SetEndColour(value as never); }
  get StartColour(): rt.Colour { return this.GetStartColour(); }
  set StartColour(value: rt.ColourLike | rt.NumberArray) { this.SetStartColour(value as never); }
}
rt.define(GraphicsGradientStops, 'GraphicsGradientStops', () => ({ headless: true, constructors: ['void startCol=Colour endCol=Colour'], virtuals: [] }));

/** Describes a GraphicsPen, which may have a fractional width or a gradient.
 * @see https://docs.wxwidgets.org/3.2/classwx_graphics_pen_info.html */
export class GraphicsPenInfo extends rt.Wrapper {
  declare private readonly $GraphicsPenInfo: never;
  constructor(colour?: rt.ColourLike | rt.NumberArray, width?: number, style?: wx.PenStyle);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ colour?: rt.ColourLike | rt.NumberArray; width?: number; style?: wx.PenStyle }, ['colour', 'width', 'style']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of GraphicsPenInfo.
  Colour(col: rt.ColourLike | rt.NumberArray): wx.GraphicsPenInfo;
  Colour(...args: rt.Keywords<{ col: rt.ColourLike | rt.NumberArray }, ['col']>): wx.GraphicsPenInfo;
  Colour(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'GraphicsPenInfo.Colour', ['GraphicsPenInfo col:Colour'], { headless: true })(this, a); }
  Width(width: number): wx.GraphicsPenInfo;
  Width(...args: rt.Keywords<{ width: number }, ['width']>): wx.GraphicsPenInfo;
  Width(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'GraphicsPenInfo.Width', ['GraphicsPenInfo width:double'], { headless: true })(this, a); }
  Style(style: wx.PenStyle): wx.GraphicsPenInfo;
  Style(...args: rt.Keywords<{ style: wx.PenStyle }, ['style']>): wx.GraphicsPenInfo;
  Style(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'GraphicsPenInfo.Style', ['GraphicsPenInfo style:int'], { headless: true })(this, a); }
  Stipple(stipple: wx.Bitmap): wx.GraphicsPenInfo;
  Stipple(...args: rt.Keywords<{ stipple: wx.Bitmap }, ['stipple']>): wx.GraphicsPenInfo;
  Stipple(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'GraphicsPenInfo.Stipple', ['GraphicsPenInfo stipple:Bitmap'], { headless: true })(this, a); }
  Join(join: wx.PenJoin): wx.GraphicsPenInfo;
  Join(...args: rt.Keywords<{ join: wx.PenJoin }, ['join']>): wx.GraphicsPenInfo;
  Join(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'GraphicsPenInfo.Join', ['GraphicsPenInfo join:int'], { headless: true })(this, a); }
  Cap(cap: wx.PenCap): wx.GraphicsPenInfo;
  Cap(...args: rt.Keywords<{ cap: wx.PenCap }, ['cap']>): wx.GraphicsPenInfo;
  Cap(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'GraphicsPenInfo.Cap', ['GraphicsPenInfo cap:int'], { headless: true })(this, a); }
  LinearGradient(x1: number, y1: number, x2: number, y2: number, c1: rt.ColourLike | rt.NumberArray, c2: rt.ColourLike | rt.NumberArray, matrix?: wx.GraphicsMatrix): wx.GraphicsPenInfo;
  LinearGradient(x1: number, y1: number, x2: number, y2: number, stops: wx.GraphicsGradientStops, matrix?: wx.GraphicsMatrix): wx.GraphicsPenInfo;
  LinearGradient(...args: rt.Keywords<{ x1: number; y1: number; x2: number; y2: number; c1: rt.ColourLike | rt.NumberArray; c2: rt.ColourLike | rt.NumberArray; matrix?: wx.GraphicsMatrix }, ['x1', 'y1', 'x2', 'y2', 'c1', 'c2', 'matrix']>): wx.GraphicsPenInfo;
  LinearGradient(...args: rt.Keywords<{ x1: number; y1: number; x2: number; y2: number; stops: wx.GraphicsGradientStops; matrix?: wx.GraphicsMatrix }, ['x1', 'y1', 'x2', 'y2', 'stops', 'matrix']>): wx.GraphicsPenInfo;
  LinearGradient(...none: never): wx.GraphicsPenInfo;
  LinearGradient<A extends unknown[]>(...args: rt.Explained<A, { x1: number; y1: number; x2: number; y2: number; stops: wx.GraphicsGradientStops; matrix?: wx.GraphicsMatrix }, ['x1', 'y1', 'x2', 'y2', 'stops', 'matrix'], 'x1' | 'y1' | 'x2' | 'y2' | 'c1' | 'c2' | 'matrix' | 'stops'>): wx.GraphicsPenInfo;
  LinearGradient(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'GraphicsPenInfo.LinearGradient', ['GraphicsPenInfo x1:double y1:double x2:double y2:double c1:Colour c2:Colour matrix=GraphicsMatrix', 'GraphicsPenInfo x1:double y1:double x2:double y2:double stops:GraphicsGradientStops matrix=GraphicsMatrix'], { headless: true })(this, a); }
  RadialGradient(startX: number, startY: number, endX: number, endY: number, radius: number, oColor: rt.ColourLike | rt.NumberArray, cColor: rt.ColourLike | rt.NumberArray, matrix?: wx.GraphicsMatrix): wx.GraphicsPenInfo;
  RadialGradient(startX: number, startY: number, endX: number, endY: number, radius: number, stops: wx.GraphicsGradientStops, matrix?: wx.GraphicsMatrix): wx.GraphicsPenInfo;
  RadialGradient(...args: rt.Keywords<{ startX: number; startY: number; endX: number; endY: number; radius: number; oColor: rt.ColourLike | rt.NumberArray; cColor: rt.ColourLike | rt.NumberArray; matrix?: wx.GraphicsMatrix }, ['startX', 'startY', 'endX', 'endY', 'radius', 'oColor', 'cColor', 'matrix']>): wx.GraphicsPenInfo;
  RadialGradient(...args: rt.Keywords<{ startX: number; startY: number; endX: number; endY: number; radius: number; stops: wx.GraphicsGradientStops; matrix?: wx.GraphicsMatrix }, ['startX', 'startY', 'endX', 'endY', 'radius', 'stops', 'matrix']>): wx.GraphicsPenInfo;
  RadialGradient(...none: never): wx.GraphicsPenInfo;
  RadialGradient<A extends unknown[]>(...args: rt.Explained<A, { startX: number; startY: number; endX: number; endY: number; radius: number; stops: wx.GraphicsGradientStops; matrix?: wx.GraphicsMatrix }, ['startX', 'startY', 'endX', 'endY', 'radius', 'stops', 'matrix'], 'startX' | 'startY' | 'endX' | 'endY' | 'radius' | 'oColor' | 'cColor' | 'matrix' | 'stops'>): wx.GraphicsPenInfo;
  RadialGradient(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'GraphicsPenInfo.RadialGradient', ['GraphicsPenInfo startX:double startY:double endX:double endY:double radius:double oColor:Colour cColor:Colour matrix=GraphicsMatrix', 'GraphicsPenInfo startX:double startY:double endX:double endY:double radius:double stops:GraphicsGradientStops matrix=GraphicsMatrix'], { headless: true })(this, a); }
  GetColour(): rt.Colour;
  GetColour(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'GraphicsPenInfo.GetColour', ['Colour'], { headless: true })(this, a); }
  GetStipple(): wx.Bitmap;
  GetStipple(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'GraphicsPenInfo.GetStipple', ['Bitmap'], { headless: true })(this, a); }
  GetStyle(): wx.PenStyle;
  GetStyle(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'GraphicsPenInfo.GetStyle', ['int'], { headless: true })(this, a); }
  GetJoin(): wx.PenJoin;
  GetJoin(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'GraphicsPenInfo.GetJoin', ['int'], { headless: true })(this, a); }
  GetCap(): wx.PenCap;
  GetCap(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'GraphicsPenInfo.GetCap', ['int'], { headless: true })(this, a); }
  IsTransparent(): boolean;
  IsTransparent(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'GraphicsPenInfo.IsTransparent', ['bool'], { headless: true })(this, a); }
  GetWidth(): number;
  GetWidth(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'GraphicsPenInfo.GetWidth', ['double'], { headless: true })(this, a); }
  GetGradientType(): wx.GradientType;
  GetGradientType(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'GraphicsPenInfo.GetGradientType', ['int'], { headless: true })(this, a); }
  GetX1(): number;
  GetX1(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'GraphicsPenInfo.GetX1', ['double'], { headless: true })(this, a); }
  GetY1(): number;
  GetY1(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'GraphicsPenInfo.GetY1', ['double'], { headless: true })(this, a); }
  GetX2(): number;
  GetX2(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'GraphicsPenInfo.GetX2', ['double'], { headless: true })(this, a); }
  GetY2(): number;
  GetY2(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'GraphicsPenInfo.GetY2', ['double'], { headless: true })(this, a); }
  GetStartX(): number;
  GetStartX(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'GraphicsPenInfo.GetStartX', ['double'], { headless: true })(this, a); }
  GetStartY(): number;
  GetStartY(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'GraphicsPenInfo.GetStartY', ['double'], { headless: true })(this, a); }
  GetEndX(): number;
  GetEndX(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'GraphicsPenInfo.GetEndX', ['double'], { headless: true })(this, a); }
  GetEndY(): number;
  GetEndY(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'GraphicsPenInfo.GetEndY', ['double'], { headless: true })(this, a); }
  GetRadius(): number;
  GetRadius(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'GraphicsPenInfo.GetRadius', ['double'], { headless: true })(this, a); }
  GetStops(): wx.GraphicsGradientStops;
  GetStops(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'GraphicsPenInfo.GetStops', ['GraphicsGradientStops'], { headless: true })(this, a); }
  get EndX(): number { return this.GetEndX(); }
  get EndY(): number { return this.GetEndY(); }
  get GradientType(): wx.GradientType { return this.GetGradientType(); }
  get Radius(): number { return this.GetRadius(); }
  get StartX(): number { return this.GetStartX(); }
  get StartY(): number { return this.GetStartY(); }
  get Stops(): wx.GraphicsGradientStops { return this.GetStops(); }
  get X1(): number { return this.GetX1(); }
  get X2(): number { return this.GetX2(); }
  get Y1(): number { return this.GetY1(); }
  get Y2(): number { return this.GetY2(); }
}
rt.define(GraphicsPenInfo, 'GraphicsPenInfo', () => ({ headless: true, constructors: ['void colour=Colour width=double style=int'], virtuals: [] }));

export const NullGraphicsPen: wx.GraphicsPen = rt.stock('GraphicsPen', () => m[38] ? m[38](null, []) : rt.link(m, 38, 'Stock_NullGraphicsPen', ['GraphicsPen'], { static: true })(null, []));
export const NullGraphicsBrush: wx.GraphicsBrush = rt.stock('GraphicsBrush', () => m[39] ? m[39](null, []) : rt.link(m, 39, 'Stock_NullGraphicsBrush', ['GraphicsBrush'], { static: true })(null, []));
export const NullGraphicsFont: wx.GraphicsFont = rt.stock('GraphicsFont', () => m[40] ? m[40](null, []) : rt.link(m, 40, 'Stock_NullGraphicsFont', ['GraphicsFont'], { static: true })(null, []));
export const NullGraphicsBitmap: wx.GraphicsBitmap = rt.stock('GraphicsBitmap', () => m[41] ? m[41](null, []) : rt.link(m, 41, 'Stock_NullGraphicsBitmap', ['GraphicsBitmap'], { static: true })(null, []));
