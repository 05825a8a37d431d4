// Generated from swig/interfaces/core/graphics_context.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { GraphicsObject } from './graphics_path.js';
import { Object } from './object.js';
import { DC } from './dc.js';

const m = rt.linkTable(88);
const { numbers: n, strings: s } = rt.constants('graphics_context');

export enum AntialiasMode {
  ANTIALIAS_NONE = n[0]!,
  ANTIALIAS_DEFAULT = n[1]!,
}
export const ANTIALIAS_NONE = AntialiasMode.ANTIALIAS_NONE;
export const ANTIALIAS_DEFAULT = AntialiasMode.ANTIALIAS_DEFAULT;
export enum InterpolationQuality {
  INTERPOLATION_DEFAULT = n[2]!,
  INTERPOLATION_NONE = n[3]!,
  INTERPOLATION_FAST = n[4]!,
  INTERPOLATION_GOOD = n[5]!,
  INTERPOLATION_BEST = n[6]!,
}
export const INTERPOLATION_DEFAULT = InterpolationQuality.INTERPOLATION_DEFAULT;
export const INTERPOLATION_NONE = InterpolationQuality.INTERPOLATION_NONE;
export const INTERPOLATION_FAST = InterpolationQuality.INTERPOLATION_FAST;
export const INTERPOLATION_GOOD = InterpolationQuality.INTERPOLATION_GOOD;
export const INTERPOLATION_BEST = InterpolationQuality.INTERPOLATION_BEST;
export enum CompositionMode {
  COMPOSITION_INVALID = n[7]!,
  COMPOSITION_CLEAR = n[8]!,
  COMPOSITION_SOURCE = n[9]!,
  COMPOSITION_OVER = n[10]!,
  COMPOSITION_IN = n[11]!,
  COMPOSITION_OUT = n[12]!,
  COMPOSITION_ATOP = n[13]!,
  COMPOSITION_DEST = n[14]!,
  COMPOSITION_DEST_OVER = n[15]!,
  COMPOSITION_DEST_IN = n[16]!,
  COMPOSITION_DEST_OUT = n[17]!,
  COMPOSITION_DEST_ATOP = n[18]!,
  COMPOSITION_XOR = n[19]!,
  COMPOSITION_ADD = n[20]!,
  COMPOSITION_DIFF = n[21]!,
}
export const COMPOSITION_INVALID = CompositionMode.COMPOSITION_INVALID;
export const COMPOSITION_CLEAR = CompositionMode.COMPOSITION_CLEAR;
export const COMPOSITION_SOURCE = CompositionMode.COMPOSITION_SOURCE;
export const COMPOSITION_OVER = CompositionMode.COMPOSITION_OVER;
export const COMPOSITION_IN = CompositionMode.COMPOSITION_IN;
export const COMPOSITION_OUT = CompositionMode.COMPOSITION_OUT;
export const COMPOSITION_ATOP = CompositionMode.COMPOSITION_ATOP;
export const COMPOSITION_DEST = CompositionMode.COMPOSITION_DEST;
export const COMPOSITION_DEST_OVER = CompositionMode.COMPOSITION_DEST_OVER;
export const COMPOSITION_DEST_IN = CompositionMode.COMPOSITION_DEST_IN;
export const COMPOSITION_DEST_OUT = CompositionMode.COMPOSITION_DEST_OUT;
export const COMPOSITION_DEST_ATOP = CompositionMode.COMPOSITION_DEST_ATOP;
export const COMPOSITION_XOR = CompositionMode.COMPOSITION_XOR;
export const COMPOSITION_ADD = CompositionMode.COMPOSITION_ADD;
export const COMPOSITION_DIFF = CompositionMode.COMPOSITION_DIFF;

/** Draws with fractional coordinates, anti-aliasing and transparency. One made from an Image writes to it on Flush() and when it ends.
 * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html */
export class GraphicsContext extends GraphicsObject {
  declare private readonly $GraphicsContext: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static Create(): wx.GraphicsContext;
  static Create(window: wx.Window): wx.GraphicsContext;
  static Create(windowDC: wx.WindowDC): wx.GraphicsContext;
  static Create(memoryDC: wx.MemoryDC): wx.GraphicsContext;
  static Create(printerDC: wx.PrinterDC): wx.GraphicsContext;
  static Create(image: wx.Image): wx.GraphicsContext;
  static Create(...args: rt.Keywords<{ window: wx.Window }, ['window']>): wx.GraphicsContext;
  static Create(...args: rt.Keywords<{ windowDC: wx.WindowDC }, ['windowDC']>): wx.GraphicsContext;
  static Create(...args: rt.Keywords<{ memoryDC: wx.MemoryDC }, ['memoryDC']>): wx.GraphicsContext;
  static Create(...args: rt.Keywords<{ printerDC: wx.PrinterDC }, ['printerDC']>): wx.GraphicsContext;
  static Create(...args: rt.Keywords<{ image: wx.Image }, ['image']>): wx.GraphicsContext;
  static Create<A extends unknown[]>(...args: rt.Explained<A, { image: wx.Image }, ['image'], 'window' | 'windowDC' | 'memoryDC' | 'printerDC' | 'image'>): wx.GraphicsContext;
  static Create(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'GraphicsContext.Create', ['GraphicsContext', 'GraphicsContext window:Window', 'GraphicsContext windowDC:WindowDC', 'GraphicsContext memoryDC:MemoryDC', 'GraphicsContext printerDC:PrinterDC', 'GraphicsContext image:Image'], { static: true })(this, a); }
  static CreateFromUnknownDC(dc: wx.DC): wx.GraphicsContext;
  static CreateFromUnknownDC(...args: rt.Keywords<{ dc: wx.DC }, ['dc']>): wx.GraphicsContext;
  static CreateFromUnknownDC(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'GraphicsContext.CreateFromUnknownDC', ['GraphicsContext dc:DC'], { static: true })(this, a); }
  // The bundle defers the rest of GraphicsContext.
  ResetClip(): void;
  ResetClip(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'GraphicsContext.ResetClip', ['void'])(this, a); }
  Clip(region: wx.Region): void;
  Clip(x: number, y: number, w: number, h: number): void;
  Clip(...args: rt.Keywords<{ region: wx.Region }, ['region']>): void;
  Clip(...args: rt.Keywords<{ x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h']>): void;
  Clip(...none: never): void;
  Clip<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h'], 'region' | 'x' | 'y' | 'w' | 'h'>): void;
  Clip(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'GraphicsContext.Clip', ['void region:Region', 'void x:double y:double w:double h:double'])(this, a); }
  GetClipBox(): [number, number, number, number];
  GetClipBox(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'GraphicsContext.GetClipBox', ['[double,double,double,double]'])(this, a); }
  CreateMatrix(a?: number, b?: number, c?: number, d?: number, tx?: number, ty?: number): wx.GraphicsMatrix;
  CreateMatrix(mat: wx.AffineMatrix2D): wx.GraphicsMatrix;
  CreateMatrix(...args: rt.Keywords<{ a?: number; b?: number; c?: number; d?: number; tx?: number; ty?: number }, ['a', 'b', 'c', 'd', 'tx', 'ty']>): wx.GraphicsMatrix;
  CreateMatrix(...args: rt.Keywords<{ mat: wx.AffineMatrix2D }, ['mat']>): wx.GraphicsMatrix;
  CreateMatrix(...none: never): wx.GraphicsMatrix;
  CreateMatrix<A extends unknown[]>(...args: rt.Explained<A, { mat: wx.AffineMatrix2D }, ['mat'], 'a' | 'b' | 'c' | 'd' | 'tx' | 'ty' | 'mat'>): wx.GraphicsMatrix;
  CreateMatrix(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'GraphicsContext.CreateMatrix', ['GraphicsMatrix a=double b=double c=double d=double tx=double ty=double', 'GraphicsMatrix mat:AffineMatrix2D'])(this, a); }
  ConcatTransform(matrix: wx.GraphicsMatrix): void;
  ConcatTransform(...args: rt.Keywords<{ matrix: wx.GraphicsMatrix }, ['matrix']>): void;
  ConcatTransform(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'GraphicsContext.ConcatTransform', ['void matrix:GraphicsMatrix'])(this, a); }
  GetTransform(): wx.GraphicsMatrix;
  GetTransform(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'GraphicsContext.GetTransform', ['GraphicsMatrix'])(this, a); }
  Rotate(angle: number): void;
  Rotate(...args: rt.Keywords<{ angle: number }, ['angle']>): void;
  Rotate(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'GraphicsContext.Rotate', ['void angle:double'])(this, a); }
  Scale(xScale: number, yScale: number): void;
  Scale(...args: rt.Keywords<{ xScale: number; yScale: number }, ['xScale', 'yScale']>): void;
  Scale(...none: never): void;
  Scale(...none: never): void;
  Scale<A extends unknown[]>(...args: rt.Explained<A, { xScale: number; yScale: number }, ['xScale', 'yScale']>): void;
  Scale(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'GraphicsContext.Scale', ['void xScale:double yScale:double'])(this, a); }
  SetTransform(matrix: wx.GraphicsMatrix): void;
  SetTransform(...args: rt.Keywords<{ matrix: wx.GraphicsMatrix }, ['matrix']>): void;
  SetTransform(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'GraphicsContext.SetTransform', ['void matrix:GraphicsMatrix'])(this, a); }
  Translate(dx: number, dy: number): void;
  Translate(...args: rt.Keywords<{ dx: number; dy: number }, ['dx', 'dy']>): void;
  Translate(...none: never): void;
  Translate(...none: never): void;
  Translate<A extends unknown[]>(...args: rt.Explained<A, { dx: number; dy: number }, ['dx', 'dy']>): void;
  Translate(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'GraphicsContext.Translate', ['void dx:double dy:double'])(this, a); }
  CreateBrush(brush: wx.Brush): wx.GraphicsBrush;
  CreateBrush(...args: rt.Keywords<{ brush: wx.Brush }, ['brush']>): wx.GraphicsBrush;
  CreateBrush(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'GraphicsContext.CreateBrush', ['GraphicsBrush brush:Brush'])(this, a); }
  CreateLinearGradientBrush(x1: number, y1: number, x2: number, y2: number, c1: rt.ColourLike | rt.NumberArray, c2: rt.ColourLike | rt.NumberArray, matrix?: wx.GraphicsMatrix): wx.GraphicsBrush;
  CreateLinearGradientBrush(x1: number, y1: number, x2: number, y2: number, stops: wx.GraphicsGradientStops, matrix?: wx.GraphicsMatrix): wx.GraphicsBrush;
  CreateLinearGradientBrush(...args: rt.Keywords<{ x1: number; y1: number; x2: number; y2: number; c1: rt.ColourLike | rt.NumberArray; c2: rt.ColourLike | rt.NumberArray; matrix?: wx.GraphicsMatrix }, ['x1', 'y1', 'x2', 'y2', 'c1', 'c2', 'matrix']>): wx.GraphicsBrush;
  CreateLinearGradientBrush(...args: rt.Keywords<{ x1: number; y1: number; x2: number; y2: number; stops: wx.GraphicsGradientStops; matrix?: wx.GraphicsMatrix }, ['x1', 'y1', 'x2', 'y2', 'stops', 'matrix']>): wx.GraphicsBrush;
  CreateLinearGradientBrush(...none: never): wx.GraphicsBrush;
  CreateLinearGradientBrush<A extends unknown[]>(...args: rt.Explained<A, { x1: number; y1: number; x2: number; y2: number; stops: wx.GraphicsGradientStops; matrix?: wx.GraphicsMatrix }, ['x1', 'y1', 'x2', 'y2', 'stops', 'matrix'], 'x1' | 'y1' | 'x2' | 'y2' | 'c1' | 'c2' | 'matrix' | 'stops'>): wx.GraphicsBrush;
  CreateLinearGradientBrush(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'GraphicsContext.CreateLinearGradientBrush', ['GraphicsBrush x1:double y1:double x2:double y2:double c1:Colour c2:Colour matrix=GraphicsMatrix', 'GraphicsBrush x1:double y1:double x2:double y2:double stops:GraphicsGradientStops matrix=GraphicsMatrix'])(this, a); }
  CreateRadialGradientBrush(startX: number, startY: number, endX: number, endY: number, radius: number, oColor: rt.ColourLike | rt.NumberArray, cColor: rt.ColourLike | rt.NumberArray, matrix?: wx.GraphicsMatrix): wx.GraphicsBrush;
  CreateRadialGradientBrush(startX: number, startY: number, endX: number, endY: number, radius: number, stops: wx.GraphicsGradientStops, matrix?: wx.GraphicsMatrix): wx.GraphicsBrush;
  CreateRadialGradientBrush(...args: rt.Keywords<{ startX: number; startY: number; endX: number; endY: number; radius: number; oColor: rt.ColourLike | rt.NumberArray; cColor: rt.ColourLike | rt.NumberArray; matrix?: wx.GraphicsMatrix }, ['startX', 'startY', 'endX', 'endY', 'radius', 'oColor', 'cColor', 'matrix']>): wx.GraphicsBrush;
  CreateRadialGradientBrush(...args: rt.Keywords<{ startX: number; startY: number; endX: number; endY: number; radius: number; stops: wx.GraphicsGradientStops; matrix?: wx.GraphicsMatrix }, ['startX', 'startY', 'endX', 'endY', 'radius', 'stops', 'matrix']>): wx.GraphicsBrush;
  CreateRadialGradientBrush(...none: never): wx.GraphicsBrush;
  CreateRadialGradientBrush<A extends unknown[]>(...args: rt.Explained<A, { startX: number; startY: number; endX: number; endY: number; radius: number; stops: wx.GraphicsGradientStops; matrix?: wx.GraphicsMatrix }, ['startX', 'startY', 'endX', 'endY', 'radius', 'stops', 'matrix'], 'startX' | 'startY' | 'endX' | 'endY' | 'radius' | 'oColor' | 'cColor' | 'matrix' | 'stops'>): wx.GraphicsBrush;
  CreateRadialGradientBrush(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'GraphicsContext.CreateRadialGradientBrush', ['GraphicsBrush startX:double startY:double endX:double endY:double radius:double oColor:Colour cColor:Colour matrix=GraphicsMatrix', 'GraphicsBrush startX:double startY:double endX:double endY:double radius:double stops:GraphicsGradientStops matrix=GraphicsMatrix'])(this, a); }
  SetBrush(brush: wx.GraphicsBrush): void;
  SetBrush(brush: wx.Brush): void;
  SetBrush(...args: rt.Keywords<{ brush: wx.GraphicsBrush }, ['brush']>): void;
  SetBrush(...args: rt.Keywords<{ brush: wx.Brush }, ['brush']>): void;
  SetBrush(...none: never): void;
  SetBrush<A extends unknown[]>(...args: rt.Explained<A, { brush: wx.Brush }, ['brush'], 'brush'>): void;
  SetBrush(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'GraphicsContext.SetBrush', ['void brush:GraphicsBrush', 'void brush:Brush'])(this, a); }
  CreatePen(pen: wx.Pen): wx.GraphicsPen;
  CreatePen(info: wx.GraphicsPenInfo): wx.GraphicsPen;
  CreatePen(...args: rt.Keywords<{ pen: wx.Pen }, ['pen']>): wx.GraphicsPen;
  CreatePen(...args: rt.Keywords<{ info: wx.GraphicsPenInfo }, ['info']>): wx.GraphicsPen;
  CreatePen(...none: never): wx.GraphicsPen;
  CreatePen<A extends unknown[]>(...args: rt.Explained<A, { info: wx.GraphicsPenInfo }, ['info'], 'pen' | 'info'>): wx.GraphicsPen;
  CreatePen(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'GraphicsContext.CreatePen', ['GraphicsPen pen:Pen', 'GraphicsPen info:GraphicsPenInfo'])(this, a); }
  SetPen(pen: wx.GraphicsPen): void;
  SetPen(pen: wx.Pen): void;
  SetPen(...args: rt.Keywords<{ pen: wx.GraphicsPen }, ['pen']>): void;
  SetPen(...args: rt.Keywords<{ pen: wx.Pen }, ['pen']>): void;
  SetPen(...none: never): void;
  SetPen<A extends unknown[]>(...args: rt.Explained<A, { pen: wx.Pen }, ['pen'], 'pen'>): void;
  SetPen(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'GraphicsContext.SetPen', ['void pen:GraphicsPen', 'void pen:Pen'])(this, a); }
  DrawBitmap(bmp: wx.GraphicsBitmap, x: number, y: number, w: number, h: number): void;
  DrawBitmap(bmp: wx.Bitmap, x: number, y: number, w: number, h: number): void;
  DrawBitmap(...args: rt.Keywords<{ bmp: wx.GraphicsBitmap; x: number; y: number; w: number; h: number }, ['bmp', 'x', 'y', 'w', 'h']>): void;
  DrawBitmap(...args: rt.Keywords<{ bmp: wx.Bitmap; x: number; y: number; w: number; h: number }, ['bmp', 'x', 'y', 'w', 'h']>): void;
  DrawBitmap(...none: never): void;
  DrawBitmap<A extends unknown[]>(...args: rt.Explained<A, { bmp: wx.Bitmap; x: number; y: number; w: number; h: number }, ['bmp', 'x', 'y', 'w', 'h'], 'bmp' | 'x' | 'y' | 'w' | 'h'>): void;
  DrawBitmap(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'GraphicsContext.DrawBitmap', ['void bmp:GraphicsBitmap x:double y:double w:double h:double', 'void bmp:Bitmap x:double y:double w:double h:double'])(this, a); }
  DrawEllipse(x: number, y: number, w: number, h: number): void;
  DrawEllipse(...args: rt.Keywords<{ x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h']>): void;
  DrawEllipse(...none: never): void;
  DrawEllipse(...none: never): void;
  DrawEllipse<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h']>): void;
  DrawEllipse(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'GraphicsContext.DrawEllipse', ['void x:double y:double w:double h:double'])(this, a); }
  DrawIcon(icon: wx.Icon, x: number, y: number, w: number, h: number): void;
  DrawIcon(...args: rt.Keywords<{ icon: wx.Icon; x: number; y: number; w: number; h: number }, ['icon', 'x', 'y', 'w', 'h']>): void;
  DrawIcon(...none: never): void;
  DrawIcon(...none: never): void;
  DrawIcon<A extends unknown[]>(...args: rt.Explained<A, { icon: wx.Icon; x: number; y: number; w: number; h: number }, ['icon', 'x', 'y', 'w', 'h']>): void;
  DrawIcon(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'GraphicsContext.DrawIcon', ['void icon:Icon x:double y:double w:double h:double'])(this, a); }
  DrawPath(path: wx.GraphicsPath, fillStyle?: wx.PolygonFillMode): void;
  DrawPath(...args: rt.Keywords<{ path: wx.GraphicsPath; fillStyle?: wx.PolygonFillMode }, ['path', 'fillStyle']>): void;
  DrawPath(...none: never): void;
  DrawPath(...none: never): void;
  DrawPath<A extends unknown[]>(...args: rt.Explained<A, { path: wx.GraphicsPath; fillStyle?: wx.PolygonFillMode }, ['path', 'fillStyle']>): void;
  DrawPath(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'GraphicsContext.DrawPath', ['void path:GraphicsPath fillStyle=int'])(this, a); }
  DrawRectangle(x: number, y: number, w: number, h: number): void;
  DrawRectangle(...args: rt.Keywords<{ x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h']>): void;
  DrawRectangle(...none: never): void;
  DrawRectangle(...none: never): void;
  DrawRectangle<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h']>): void;
  DrawRectangle(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'GraphicsContext.DrawRectangle', ['void x:double y:double w:double h:double'])(this, a); }
  DrawRoundedRectangle(x: number, y: number, w: number, h: number, radius: number): void;
  DrawRoundedRectangle(...args: rt.Keywords<{ x: number; y: number; w: number; h: number; radius: number }, ['x', 'y', 'w', 'h', 'radius']>): void;
  DrawRoundedRectangle(...none: never): void;
  DrawRoundedRectangle(...none: never): void;
  DrawRoundedRectangle<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; w: number; h: number; radius: number }, ['x', 'y', 'w', 'h', 'radius']>): void;
  DrawRoundedRectangle(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'GraphicsContext.DrawRoundedRectangle', ['void x:double y:double w:double h:double radius:double'])(this, a); }
  DrawText(str: string, x: number, y: number): void;
  DrawText(str: string, x: number, y: number, angle: number): void;
  DrawText(str: string, x: number, y: number, backgroundBrush: wx.GraphicsBrush): void;
  DrawText(str: string, x: number, y: number, angle: number, backgroundBrush: wx.GraphicsBrush): void;
  DrawText(...args: rt.Keywords<{ str: string; x: number; y: number }, ['str', 'x', 'y']>): void;
  DrawText(...args: rt.Keywords<{ str: string; x: number; y: number; angle: number }, ['str', 'x', 'y', 'angle']>): void;
  DrawText(...args: rt.Keywords<{ str: string; x: number; y: number; backgroundBrush: wx.GraphicsBrush }, ['str', 'x', 'y', 'backgroundBrush']>): void;
  DrawText(...args: rt.Keywords<{ str: string; x: number; y: number; angle: number; backgroundBrush: wx.GraphicsBrush }, ['str', 'x', 'y', 'angle', 'backgroundBrush']>): void;
  DrawText<A extends unknown[]>(...args: rt.Explained<A, { str: string; x: number; y: number; angle: number; backgroundBrush: wx.GraphicsBrush }, ['str', 'x', 'y', 'angle', 'backgroundBrush'], 'str' | 'x' | 'y' | 'angle' | 'backgroundBrush'>): void;
  DrawText(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'GraphicsContext.DrawText', ['void str:string x:double y:double', 'void str:string x:double y:double angle:double', 'void str:string x:double y:double backgroundBrush:GraphicsBrush', 'void str:string x:double y:double angle:double backgroundBrush:GraphicsBrush'])(this, a); }
  CreatePath(): wx.GraphicsPath;
  CreatePath(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'GraphicsContext.CreatePath', ['GraphicsPath'])(this, a); }
  FillPath(path: wx.GraphicsPath, fillStyle?: wx.PolygonFillMode): void;
  FillPath(...args: rt.Keywords<{ path: wx.GraphicsPath; fillStyle?: wx.PolygonFillMode }, ['path', 'fillStyle']>): void;
  FillPath(...none: never): void;
  FillPath(...none: never): void;
  FillPath<A extends unknown[]>(...args: rt.Explained<A, { path: wx.GraphicsPath; fillStyle?: wx.PolygonFillMode }, ['path', 'fillStyle']>): void;
  FillPath(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'GraphicsContext.FillPath', ['void path:GraphicsPath fillStyle=int'])(this, a); }
  StrokeLine(x1: number, y1: number, x2: number, y2: number): void;
  StrokeLine(...args: rt.Keywords<{ x1: number; y1: number; x2: number; y2: number }, ['x1', 'y1', 'x2', 'y2']>): void;
  StrokeLine(...none: never): void;
  StrokeLine(...none: never): void;
  StrokeLine<A extends unknown[]>(...args: rt.Explained<A, { x1: number; y1: number; x2: number; y2: number }, ['x1', 'y1', 'x2', 'y2']>): void;
  StrokeLine(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'GraphicsContext.StrokeLine', ['void x1:double y1:double x2:double y2:double'])(this, a); }
  StrokePath(path: wx.GraphicsPath): void;
  StrokePath(...args: rt.Keywords<{ path: wx.GraphicsPath }, ['path']>): void;
  StrokePath(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'GraphicsContext.StrokePath', ['void path:GraphicsPath'])(this, a); }
  CreateFont(font: wx.Font, col?: rt.ColourLike | rt.NumberArray): wx.GraphicsFont;
  CreateFont(sizeInPixels: number, facename: string, flags?: number, col?: rt.ColourLike | rt.NumberArray): wx.GraphicsFont;
  CreateFont(...args: rt.Keywords<{ font: wx.Font; col?: rt.ColourLike | rt.NumberArray }, ['font', 'col']>): wx.GraphicsFont;
  CreateFont(...args: rt.Keywords<{ sizeInPixels: number; facename: string; flags?: number; col?: rt.ColourLike | rt.NumberArray }, ['sizeInPixels', 'facename', 'flags', 'col']>): wx.GraphicsFont;
  CreateFont(...none: never): wx.GraphicsFont;
  CreateFont<A extends unknown[]>(...args: rt.Explained<A, { sizeInPixels: number; facename: string; flags?: number; col?: rt.ColourLike | rt.NumberArray }, ['sizeInPixels', 'facename', 'flags', 'col'], 'font' | 'col' | 'sizeInPixels' | 'facename' | 'flags'>): wx.GraphicsFont;
  CreateFont(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'GraphicsContext.CreateFont', ['GraphicsFont font:Font col=Colour', 'GraphicsFont sizeInPixels:double facename:string flags=int col=Colour'])(this, a); }
  SetFont(font: wx.Font, colour: rt.ColourLike | rt.NumberArray): void;
  SetFont(font: wx.GraphicsFont): void;
  SetFont(...args: rt.Keywords<{ font: wx.Font; colour: rt.ColourLike | rt.NumberArray }, ['font', 'colour']>): void;
  SetFont(...args: rt.Keywords<{ font: wx.GraphicsFont }, ['font']>): void;
  SetFont(...none: never): void;
  SetFont<A extends unknown[]>(...args: rt.Explained<A, { font: wx.GraphicsFont }, ['font'], 'font' | 'colour'>): void;
  SetFont(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'GraphicsContext.SetFont', ['void font:Font colour:Colour', 'void font:GraphicsFont'])(this, a); }
  StartDoc(message: string): boolean;
  StartDoc(...args: rt.Keywords<{ message: string }, ['message']>): boolean;
  StartDoc(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'GraphicsContext.StartDoc', ['bool message:string'])(this, a); }
  EndDoc(): void;
  EndDoc(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'GraphicsContext.EndDoc', ['void'])(this, a); }
  StartPage(width?: number, height?: number): void;
  StartPage(...args: rt.Keywords<{ width?: number; height?: number }, ['width', 'height']>): void;
  StartPage(...none: never): void;
  StartPage(...none: never): void;
  StartPage<A extends unknown[]>(...args: rt.Explained<A, { width?: number; height?: number }, ['width', 'height']>): void;
  StartPage(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'GraphicsContext.StartPage', ['void width=double height=double'])(this, a); }
  EndPage(): void;
  EndPage(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'GraphicsContext.EndPage', ['void'])(this, a); }
  CreateBitmap(bitmap: wx.Bitmap): wx.GraphicsBitmap;
  CreateBitmap(...args: rt.Keywords<{ bitmap: wx.Bitmap }, ['bitmap']>): wx.GraphicsBitmap;
  CreateBitmap(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'GraphicsContext.CreateBitmap', ['GraphicsBitmap bitmap:Bitmap'])(this, a); }
  CreateBitmapFromImage(image: wx.Image): wx.GraphicsBitmap;
  CreateBitmapFromImage(...args: rt.Keywords<{ image: wx.Image }, ['image']>): wx.GraphicsBitmap;
  CreateBitmapFromImage(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'GraphicsContext.CreateBitmapFromImage', ['GraphicsBitmap image:Image'])(this, a); }
  CreateSubBitmap(bitmap: wx.GraphicsBitmap, x: number, y: number, w: number, h: number): wx.GraphicsBitmap;
  CreateSubBitmap(...args: rt.Keywords<{ bitmap: wx.GraphicsBitmap; x: number; y: number; w: number; h: number }, ['bitmap', 'x', 'y', 'w', 'h']>): wx.GraphicsBitmap;
  CreateSubBitmap(...none: never): wx.GraphicsBitmap;
  CreateSubBitmap(...none: never): wx.GraphicsBitmap;
  CreateSubBitmap<A extends unknown[]>(...args: rt.Explained<A, { bitmap: wx.GraphicsBitmap; x: number; y: number; w: number; h: number }, ['bitmap', 'x', 'y', 'w', 'h']>): wx.GraphicsBitmap;
  CreateSubBitmap(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'GraphicsContext.CreateSubBitmap', ['GraphicsBitmap bitmap:GraphicsBitmap x:double y:double w:double h:double'])(this, a); }
  BeginLayer(opacity: number): void;
  BeginLayer(...args: rt.Keywords<{ opacity: number }, ['opacity']>): void;
  BeginLayer(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'GraphicsContext.BeginLayer', ['void opacity:double'])(this, a); }
  EndLayer(): void;
  EndLayer(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'GraphicsContext.EndLayer', ['void'])(this, a); }
  PushState(): void;
  PushState(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'GraphicsContext.PushState', ['void'])(this, a); }
  PopState(): void;
  PopState(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'GraphicsContext.PopState', ['void'])(this, a); }
  Flush(): void;
  Flush(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'GraphicsContext.Flush', ['void'])(this, a); }
  SetAntialiasMode(antialias: wx.AntialiasMode): boolean;
  SetAntialiasMode(...args: rt.Keywords<{ antialias: wx.AntialiasMode }, ['antialias']>): boolean;
  SetAntialiasMode(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'GraphicsContext.SetAntialiasMode', ['bool antialias:int'])(this, a); }
  GetAntialiasMode(): wx.AntialiasMode;
  GetAntialiasMode(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'GraphicsContext.GetAntialiasMode', ['int'])(this, a); }
  SetInterpolationQuality(interpolation: wx.InterpolationQuality): boolean;
  SetInterpolationQuality(...args: rt.Keywords<{ interpolation: wx.InterpolationQuality }, ['interpolation']>): boolean;
  SetInterpolationQuality(...a: unknown[]): unknown { return m[45] ? m[45](this, a) : rt.link(m, 45, 'GraphicsContext.SetInterpolationQuality', ['bool interpolation:int'])(this, a); }
  GetInterpolationQuality(): wx.InterpolationQuality;
  GetInterpolationQuality(...a: unknown[]): unknown { return m[46] ? m[46](this, a) : rt.link(m, 46, 'GraphicsContext.GetInterpolationQuality', ['int'])(this, a); }
  SetCompositionMode(op: wx.CompositionMode): boolean;
  SetCompositionMode(...args: rt.Keywords<{ op: wx.CompositionMode }, ['op']>): boolean;
  SetCompositionMode(...a: unknown[]): unknown { return m[47] ? m[47](this, a) : rt.link(m, 47, 'GraphicsContext.SetCompositionMode', ['bool op:int'])(this, a); }
  GetCompositionMode(): wx.CompositionMode;
  GetCompositionMode(...a: unknown[]): unknown { return m[48] ? m[48](this, a) : rt.link(m, 48, 'GraphicsContext.GetCompositionMode', ['int'])(this, a); }
  GetSize(): [number, number];
  GetSize(...a: unknown[]): unknown { return m[49] ? m[49](this, a) : rt.link(m, 49, 'GraphicsContext.GetSize', ['[double,double]'])(this, a); }
  GetDPI(): [number, number];
  GetDPI(...a: unknown[]): unknown { return m[50] ? m[50](this, a) : rt.link(m, 50, 'GraphicsContext.GetDPI', ['[double,double]'])(this, a); }
  GetWindow(): wx.Window | null;
  GetWindow(...a: unknown[]): unknown { return m[51] ? m[51](this, a) : rt.link(m, 51, 'GraphicsContext.GetWindow', ['Window?'])(this, a); }
  ShouldOffset(): boolean;
  ShouldOffset(...a: unknown[]): unknown { return m[52] ? m[52](this, a) : rt.link(m, 52, 'GraphicsContext.ShouldOffset', ['bool'])(this, a); }
  EnableOffset(enable?: boolean | 0 | 1): void;
  EnableOffset(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): void;
  EnableOffset(...a: unknown[]): unknown { return m[53] ? m[53](this, a) : rt.link(m, 53, 'GraphicsContext.EnableOffset', ['void enable=bool'])(this, a); }
  DisableOffset(): void;
  DisableOffset(...a: unknown[]): unknown { return m[54] ? m[54](this, a) : rt.link(m, 54, 'GraphicsContext.DisableOffset', ['void'])(this, a); }
  OffsetEnabled(): boolean;
  OffsetEnabled(...a: unknown[]): unknown { return m[55] ? m[55](this, a) : rt.link(m, 55, 'GraphicsContext.OffsetEnabled', ['bool'])(this, a); }
  FromDIP(sz: rt.SizeLike | rt.NumberArray): rt.Size;
  FromDIP(pt: rt.PointLike | rt.NumberArray): rt.Point;
  FromDIP(d: number): number;
  FromDIP(...args: rt.Keywords<{ sz: rt.SizeLike | rt.NumberArray }, ['sz']>): rt.Size;
  FromDIP(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): rt.Point;
  FromDIP(...args: rt.Keywords<{ d: number }, ['d']>): number;
  FromDIP<A extends unknown[]>(...args: rt.Explained<A, { d: number }, ['d'], 'sz' | 'pt' | 'd'>): number;
  FromDIP(...a: unknown[]): unknown { return m[56] ? m[56](this, a) : rt.link(m, 56, 'GraphicsContext.FromDIP', ['Size sz:Size', 'Point pt:Point', 'int d:int'])(this, a); }
  ToDIP(sz: rt.SizeLike | rt.NumberArray): rt.Size;
  ToDIP(pt: rt.PointLike | rt.NumberArray): rt.Point;
  ToDIP(d: number): number;
  ToDIP(...args: rt.Keywords<{ sz: rt.SizeLike | rt.NumberArray }, ['sz']>): rt.Size;
  ToDIP(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): rt.Point;
  ToDIP(...args: rt.Keywords<{ d: number }, ['d']>): number;
  ToDIP<A extends unknown[]>(...args: rt.Explained<A, { d: number }, ['d'], 'sz' | 'pt' | 'd'>): number;
  ToDIP(...a: unknown[]): unknown { return m[57] ? m[57](this, a) : rt.link(m, 57, 'GraphicsContext.ToDIP', ['Size sz:Size', 'Point pt:Point', 'int d:int'])(this, a); }
  DrawLines(point2Ds: readonly (rt.Point2DLike | rt.NumberArray)[], fillStyle?: wx.PolygonFillMode): void;
  DrawLines(...args: rt.Keywords<{ point2Ds: readonly (rt.Point2DLike | rt.NumberArray)[]; fillStyle?: wx.PolygonFillMode }, ['point2Ds', 'fillStyle']>): void;
  DrawLines(...none: never): void;
  DrawLines(...none: never): void;
  DrawLines<A extends unknown[]>(...args: rt.Explained<A, { point2Ds: readonly (rt.Point2DLike | rt.NumberArray)[]; fillStyle?: wx.PolygonFillMode }, ['point2Ds', 'fillStyle']>): void;
  DrawLines(...a: unknown[]): unknown { return m[58] ? m[58](this, a) : rt.link(m, 58, 'GraphicsContext.DrawLines', ['void point2Ds:Point2D* fillStyle=int'])(this, a); }
  StrokeLines(point2Ds: readonly (rt.Point2DLike | rt.NumberArray)[]): void;
  StrokeLines(...args: rt.Keywords<{ point2Ds: readonly (rt.Point2DLike | rt.NumberArray)[] }, ['point2Ds']>): void;
  StrokeLines(...a: unknown[]): unknown { return m[59] ? m[59](this, a) : rt.link(m, 59, 'GraphicsContext.StrokeLines', ['void point2Ds:Point2D*'])(this, a); }
  StrokeLineSegments(beginPoint2Ds: readonly (rt.Point2DLike | rt.NumberArray)[], endPoint2Ds: readonly (rt.Point2DLike | rt.NumberArray)[]): void;
  StrokeLineSegments(...args: rt.Keywords<{ beginPoint2Ds: readonly (rt.Point2DLike | rt.NumberArray)[]; endPoint2Ds: readonly (rt.Point2DLike | rt.NumberArray)[] }, ['beginPoint2Ds', 'endPoint2Ds']>): void;
  StrokeLineSegments(...none: never): void;
  StrokeLineSegments(...none: never): void;
  StrokeLineSegments<A extends unknown[]>(...args: rt.Explained<A, { beginPoint2Ds: readonly (rt.Point2DLike | rt.NumberArray)[]; endPoint2Ds: readonly (rt.Point2DLike | rt.NumberArray)[] }, ['beginPoint2Ds', 'endPoint2Ds']>): void;
  StrokeLineSegments(...a: unknown[]): unknown { return m[60] ? m[60](this, a) : rt.link(m, 60, 'GraphicsContext.StrokeLineSegments', ['void beginPoint2Ds:Point2D* endPoint2Ds:Point2D*'])(this, a); }
  GetFullTextExtent(text: string): [number, number, number, number];
  GetFullTextExtent(...args: rt.Keywords<{ text: string }, ['text']>): [number, number, number, number];
  GetFullTextExtent(...a: unknown[]): unknown { return m[61] ? m[61](this, a) : rt.link(m, 61, 'GraphicsContext.GetFullTextExtent', ['[double,double,double,double] text:string'])(this, a); }
  GetTextExtent(text: string): [number, number];
  GetTextExtent(...args: rt.Keywords<{ text: string }, ['text']>): [number, number];
  GetTextExtent(...a: unknown[]): unknown { return m[62] ? m[62](this, a) : rt.link(m, 62, 'GraphicsContext.GetTextExtent', ['[double,double] text:string'])(this, a); }
  GetPartialTextExtents(text: string): (number)[];
  GetPartialTextExtents(...args: rt.Keywords<{ text: string }, ['text']>): (number)[];
  GetPartialTextExtents(...a: unknown[]): unknown { return m[63] ? m[63](this, a) : rt.link(m, 63, 'GraphicsContext.GetPartialTextExtents', ['double* text:string'])(this, a); }
  get AntialiasMode(): wx.AntialiasMode { return this.GetAntialiasMode(); }
  set AntialiasMode(value: wx.AntialiasMode) { this.SetAntialiasMode(value as never); }
  get CompositionMode(): wx.CompositionMode { return this.GetCompositionMode(); }
  set CompositionMode(value: wx.CompositionMode) { this.SetCompositionMode(value as never); }
  get InterpolationQuality(): wx.InterpolationQuality { return this.GetInterpolationQuality(); }
  set InterpolationQuality(value: wx.InterpolationQuality) { this.SetInterpolationQuality(value as never); }
  get Transform(): wx.GraphicsMatrix { return this.GetTransform(); }
  set Transform(value: wx.GraphicsMatrix) { this.SetTransform(value as never); }
  get Window(): wx.Window | null { return this.GetWindow(); }
}
rt.define(GraphicsContext, 'GraphicsContext', () => ({ scoped: true, constructors: [], virtuals: [] }));
export interface GraphicsContext {
  Create(): wx.GraphicsContext;
  Create(window: wx.Window): wx.GraphicsContext;
  Create(windowDC: wx.WindowDC): wx.GraphicsContext;
  Create(memoryDC: wx.MemoryDC): wx.GraphicsContext;
  Create(printerDC: wx.PrinterDC): wx.GraphicsContext;
  Create(image: wx.Image): wx.GraphicsContext;
  Create(...args: rt.Keywords<{ window: wx.Window }, ['window']>): wx.GraphicsContext;
  Create(...args: rt.Keywords<{ windowDC: wx.WindowDC }, ['windowDC']>): wx.GraphicsContext;
  Create(...args: rt.Keywords<{ memoryDC: wx.MemoryDC }, ['memoryDC']>): wx.GraphicsContext;
  Create(...args: rt.Keywords<{ printerDC: wx.PrinterDC }, ['printerDC']>): wx.GraphicsContext;
  Create(...args: rt.Keywords<{ image: wx.Image }, ['image']>): wx.GraphicsContext;
  Create<A extends unknown[]>(...args: rt.Explained<A, { image: wx.Image }, ['image'], 'window' | 'windowDC' | 'memoryDC' | 'printerDC' | 'image'>): wx.GraphicsContext;
  CreateFromUnknownDC(dc: wx.DC): wx.GraphicsContext;
  CreateFromUnknownDC(...args: rt.Keywords<{ dc: wx.DC }, ['dc']>): wx.GraphicsContext;
}

/** The library behind graphics contexts, and the maker of their objects.
 * @see https://docs.wxwidgets.org/3.2/classwx_graphics_renderer.html */
export class GraphicsRenderer extends Object {
  declare private readonly $GraphicsRenderer: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static GetDefaultRenderer(): wx.GraphicsRenderer;
  static GetDefaultRenderer(...a: unknown[]): unknown { return m[64] ? m[64](this, a) : rt.link(m, 64, 'GraphicsRenderer.GetDefaultRenderer', ['GraphicsRenderer'], { static: true })(this, a); }
  static GetCairoRenderer(): wx.GraphicsRenderer;
  static GetCairoRenderer(...a: unknown[]): unknown { return m[65] ? m[65](this, a) : rt.link(m, 65, 'GraphicsRenderer.GetCairoRenderer', ['GraphicsRenderer'], { static: true })(this, a); }
  /** Has an effect only on Windows. */
  static GetDirect2DRenderer(): wx.GraphicsRenderer | null;
  static GetDirect2DRenderer(...a: unknown[]): unknown { return m[66] ? m[66](this, a) : rt.link(m, 66, 'GraphicsRenderer.GetDirect2DRenderer', ['GraphicsRenderer?'], { static: true })(this, a); }
  /** Has an effect only on Windows. */
  static GetGDIPlusRenderer(): wx.GraphicsRenderer | null;
  static GetGDIPlusRenderer(...a: unknown[]): unknown { return m[67] ? m[67](this, a) : rt.link(m, 67, 'GraphicsRenderer.GetGDIPlusRenderer', ['GraphicsRenderer?'], { static: true })(this, a); }
  // The bundle defers the rest of GraphicsRenderer.
  CreateBitmap(bitmap: wx.Bitmap): wx.GraphicsBitmap;
  CreateBitmap(...args: rt.Keywords<{ bitmap: wx.Bitmap }, ['bitmap']>): wx.GraphicsBitmap;
  CreateBitmap(...a: unknown[]): unknown { return m[68] ? m[68](this, a) : rt.link(m, 68, 'GraphicsRenderer.CreateBitmap', ['GraphicsBitmap bitmap:Bitmap'])(this, a); }
  CreateBitmapFromImage(image: wx.Image): wx.GraphicsBitmap;
  CreateBitmapFromImage(...args: rt.Keywords<{ image: wx.Image }, ['image']>): wx.GraphicsBitmap;
  CreateBitmapFromImage(...a: unknown[]): unknown { return m[69] ? m[69](this, a) : rt.link(m, 69, 'GraphicsRenderer.CreateBitmapFromImage', ['GraphicsBitmap image:Image'])(this, a); }
  CreateImageFromBitmap(bmp: wx.GraphicsBitmap): wx.Image;
  CreateImageFromBitmap(...args: rt.Keywords<{ bmp: wx.GraphicsBitmap }, ['bmp']>): wx.Image;
  CreateImageFromBitmap(...a: unknown[]): unknown { return m[70] ? m[70](this, a) : rt.link(m, 70, 'GraphicsRenderer.CreateImageFromBitmap', ['Image bmp:GraphicsBitmap'])(this, a); }
  CreateBrush(brush: wx.Brush): wx.GraphicsBrush;
  CreateBrush(...args: rt.Keywords<{ brush: wx.Brush }, ['brush']>): wx.GraphicsBrush;
  CreateBrush(...a: unknown[]): unknown { return m[71] ? m[71](this, a) : rt.link(m, 71, 'GraphicsRenderer.CreateBrush', ['GraphicsBrush brush:Brush'])(this, a); }
  CreateMeasuringContext(): wx.GraphicsContext;
  CreateMeasuringContext(...a: unknown[]): unknown { return m[72] ? m[72](this, a) : rt.link(m, 72, 'GraphicsRenderer.CreateMeasuringContext', ['GraphicsContext'])(this, a); }
  CreateFont(font: wx.Font, col?: rt.ColourLike | rt.NumberArray): wx.GraphicsFont;
  CreateFont(sizeInPixels: number, facename: string, flags?: number, col?: rt.ColourLike | rt.NumberArray): wx.GraphicsFont;
  CreateFont(...args: rt.Keywords<{ font: wx.Font; col?: rt.ColourLike | rt.NumberArray }, ['font', 'col']>): wx.GraphicsFont;
  CreateFont(...args: rt.Keywords<{ sizeInPixels: number; facename: string; flags?: number; col?: rt.ColourLike | rt.NumberArray }, ['sizeInPixels', 'facename', 'flags', 'col']>): wx.GraphicsFont;
  CreateFont(...none: never): wx.GraphicsFont;
  CreateFont<A extends unknown[]>(...args: rt.Explained<A, { sizeInPixels: number; facename: string; flags?: number; col?: rt.ColourLike | rt.NumberArray }, ['sizeInPixels', 'facename', 'flags', 'col'], 'font' | 'col' | 'sizeInPixels' | 'facename' | 'flags'>): wx.GraphicsFont;
  CreateFont(...a: unknown[]): unknown { return m[73] ? m[73](this, a) : rt.link(m, 73, 'GraphicsRenderer.CreateFont', ['GraphicsFont font:Font col=Colour', 'GraphicsFont sizeInPixels:double facename:string flags=int col=Colour'])(this, a); }
  CreateFontAtDPI(font: wx.Font, dpi: rt.RealPointLike | rt.NumberArray, col?: rt.ColourLike | rt.NumberArray): wx.GraphicsFont;
  CreateFontAtDPI(...args: rt.Keywords<{ font: wx.Font; dpi: rt.RealPointLike | rt.NumberArray; col?: rt.ColourLike | rt.NumberArray }, ['font', 'dpi', 'col']>): wx.GraphicsFont;
  CreateFontAtDPI(...none: never): wx.GraphicsFont;
  CreateFontAtDPI(...none: never): wx.GraphicsFont;
  CreateFontAtDPI<A extends unknown[]>(...args: rt.Explained<A, { font: wx.Font; dpi: rt.RealPointLike | rt.NumberArray; col?: rt.ColourLike | rt.NumberArray }, ['font', 'dpi', 'col']>): wx.GraphicsFont;
  CreateFontAtDPI(...a: unknown[]): unknown { return m[74] ? m[74](this, a) : rt.link(m, 74, 'GraphicsRenderer.CreateFontAtDPI', ['GraphicsFont font:Font dpi:RealPoint col=Colour'])(this, a); }
  CreateLinearGradientBrush(x1: number, y1: number, x2: number, y2: number, stops: wx.GraphicsGradientStops, matrix?: wx.GraphicsMatrix): wx.GraphicsBrush;
  CreateLinearGradientBrush(...args: rt.Keywords<{ x1: number; y1: number; x2: number; y2: number; stops: wx.GraphicsGradientStops; matrix?: wx.GraphicsMatrix }, ['x1', 'y1', 'x2', 'y2', 'stops', 'matrix']>): wx.GraphicsBrush;
  CreateLinearGradientBrush(...none: never): wx.GraphicsBrush;
  CreateLinearGradientBrush(...none: never): wx.GraphicsBrush;
  CreateLinearGradientBrush<A extends unknown[]>(...args: rt.Explained<A, { x1: number; y1: number; x2: number; y2: number; stops: wx.GraphicsGradientStops; matrix?: wx.GraphicsMatrix }, ['x1', 'y1', 'x2', 'y2', 'stops', 'matrix']>): wx.GraphicsBrush;
  CreateLinearGradientBrush(...a: unknown[]): unknown { return m[75] ? m[75](this, a) : rt.link(m, 75, 'GraphicsRenderer.CreateLinearGradientBrush', ['GraphicsBrush x1:double y1:double x2:double y2:double stops:GraphicsGradientStops matrix=GraphicsMatrix'])(this, a); }
  CreateMatrix(a?: number, b?: number, c?: number, d?: number, tx?: number, ty?: number): wx.GraphicsMatrix;
  CreateMatrix(...args: rt.Keywords<{ a?: number; b?: number; c?: number; d?: number; tx?: number; ty?: number }, ['a', 'b', 'c', 'd', 'tx', 'ty']>): wx.GraphicsMatrix;
  CreateMatrix(...none: never): wx.GraphicsMatrix;
  CreateMatrix(...none: never): wx.GraphicsMatrix;
  CreateMatrix<A extends unknown[]>(...args: rt.Explained<A, { a?: number; b?: number; c?: number; d?: number; tx?: number; ty?: number }, ['a', 'b', 'c', 'd', 'tx', 'ty']>): wx.GraphicsMatrix;
  CreateMatrix(...a: unknown[]): unknown { return m[76] ? m[76](this, a) : rt.link(m, 76, 'GraphicsRenderer.CreateMatrix', ['GraphicsMatrix a=double b=double c=double d=double tx=double ty=double'])(this, a); }
  CreatePath(): wx.GraphicsPath;
  CreatePath(...a: unknown[]): unknown { return m[77] ? m[77](this, a) : rt.link(m, 77, 'GraphicsRenderer.CreatePath', ['GraphicsPath'])(this, a); }
  CreatePen(info: wx.GraphicsPenInfo): wx.GraphicsPen;
  CreatePen(...args: rt.Keywords<{ info: wx.GraphicsPenInfo }, ['info']>): wx.GraphicsPen;
  CreatePen(...a: unknown[]): unknown { return m[78] ? m[78](this, a) : rt.link(m, 78, 'GraphicsRenderer.CreatePen', ['GraphicsPen info:GraphicsPenInfo'])(this, a); }
  CreateRadialGradientBrush(startX: number, startY: number, endX: number, endY: number, radius: number, stops: wx.GraphicsGradientStops, matrix?: wx.GraphicsMatrix): wx.GraphicsBrush;
  CreateRadialGradientBrush(...args: rt.Keywords<{ startX: number; startY: number; endX: number; endY: number; radius: number; stops: wx.GraphicsGradientStops; matrix?: wx.GraphicsMatrix }, ['startX', 'startY', 'endX', 'endY', 'radius', 'stops', 'matrix']>): wx.GraphicsBrush;
  CreateRadialGradientBrush(...none: never): wx.GraphicsBrush;
  CreateRadialGradientBrush(...none: never): wx.GraphicsBrush;
  CreateRadialGradientBrush<A extends unknown[]>(...args: rt.Explained<A, { startX: number; startY: number; endX: number; endY: number; radius: number; stops: wx.GraphicsGradientStops; matrix?: wx.GraphicsMatrix }, ['startX', 'startY', 'endX', 'endY', 'radius', 'stops', 'matrix']>): wx.GraphicsBrush;
  CreateRadialGradientBrush(...a: unknown[]): unknown { return m[79] ? m[79](this, a) : rt.link(m, 79, 'GraphicsRenderer.CreateRadialGradientBrush', ['GraphicsBrush startX:double startY:double endX:double endY:double radius:double stops:GraphicsGradientStops matrix=GraphicsMatrix'])(this, a); }
  CreateSubBitmap(bitmap: wx.GraphicsBitmap, x: number, y: number, w: number, h: number): wx.GraphicsBitmap;
  CreateSubBitmap(...args: rt.Keywords<{ bitmap: wx.GraphicsBitmap; x: number; y: number; w: number; h: number }, ['bitmap', 'x', 'y', 'w', 'h']>): wx.GraphicsBitmap;
  CreateSubBitmap(...none: never): wx.GraphicsBitmap;
  CreateSubBitmap(...none: never): wx.GraphicsBitmap;
  CreateSubBitmap<A extends unknown[]>(...args: rt.Explained<A, { bitmap: wx.GraphicsBitmap; x: number; y: number; w: number; h: number }, ['bitmap', 'x', 'y', 'w', 'h']>): wx.GraphicsBitmap;
  CreateSubBitmap(...a: unknown[]): unknown { return m[80] ? m[80](this, a) : rt.link(m, 80, 'GraphicsRenderer.CreateSubBitmap', ['GraphicsBitmap bitmap:GraphicsBitmap x:double y:double w:double h:double'])(this, a); }
  GetName(): string;
  GetName(...a: unknown[]): unknown { return m[81] ? m[81](this, a) : rt.link(m, 81, 'GraphicsRenderer.GetName', ['string'])(this, a); }
  GetVersion(): [number, number, number];
  GetVersion(...a: unknown[]): unknown { return m[82] ? m[82](this, a) : rt.link(m, 82, 'GraphicsRenderer.GetVersion', ['[int,int,int]'])(this, a); }
  CreateContext(window: wx.Window): wx.GraphicsContext;
  CreateContext(windowDC: wx.WindowDC): wx.GraphicsContext;
  CreateContext(memoryDC: wx.MemoryDC): wx.GraphicsContext;
  CreateContext(printerDC: wx.PrinterDC): wx.GraphicsContext;
  CreateContext(...args: rt.Keywords<{ window: wx.Window }, ['window']>): wx.GraphicsContext;
  CreateContext(...args: rt.Keywords<{ windowDC: wx.WindowDC }, ['windowDC']>): wx.GraphicsContext;
  CreateContext(...args: rt.Keywords<{ memoryDC: wx.MemoryDC }, ['memoryDC']>): wx.GraphicsContext;
  CreateContext(...args: rt.Keywords<{ printerDC: wx.PrinterDC }, ['printerDC']>): wx.GraphicsContext;
  CreateContext<A extends unknown[]>(...args: rt.Explained<A, { printerDC: wx.PrinterDC }, ['printerDC'], 'window' | 'windowDC' | 'memoryDC' | 'printerDC'>): wx.GraphicsContext;
  CreateContext(...a: unknown[]): unknown { return m[83] ? m[83](this, a) : rt.link(m, 83, 'GraphicsRenderer.CreateContext', ['GraphicsContext window:Window', 'GraphicsContext windowDC:WindowDC', 'GraphicsContext memoryDC:MemoryDC', 'GraphicsContext printerDC:PrinterDC'])(this, a); }
  CreateContextFromUnknownDC(dc: wx.DC): wx.GraphicsContext;
  CreateContextFromUnknownDC(...args: rt.Keywords<{ dc: wx.DC }, ['dc']>): wx.GraphicsContext;
  CreateContextFromUnknownDC(...a: unknown[]): unknown { return m[84] ? m[84](this, a) : rt.link(m, 84, 'GraphicsRenderer.CreateContextFromUnknownDC', ['GraphicsContext dc:DC'])(this, a); }
  CreateContextFromImage(image: wx.Image): wx.GraphicsContext;
  CreateContextFromImage(...args: rt.Keywords<{ image: wx.Image }, ['image']>): wx.GraphicsContext;
  CreateContextFromImage(...a: unknown[]): unknown { return m[85] ? m[85](this, a) : rt.link(m, 85, 'GraphicsRenderer.CreateContextFromImage', ['GraphicsContext image:Image'])(this, a); }
  GetType(): string;
  GetType(...a: unknown[]): unknown { return m[86] ? m[86](this, a) : rt.link(m, 86, 'GraphicsRenderer.GetType', ['string'])(this, a); }
  get Name(): string { return this.GetName(); }
  get Type(): string { return this.GetType(); }
}
rt.define(GraphicsRenderer, 'GraphicsRenderer', () => ({ constructors: [], virtuals: [] }));
export interface GraphicsRenderer {
  GetDefaultRenderer(): wx.GraphicsRenderer;
  GetCairoRenderer(): wx.GraphicsRenderer;
  /** Has an effect only on Windows. */
  GetDirect2DRenderer(): wx.GraphicsRenderer | null;
  /** Has an effect only on Windows. */
  GetGDIPlusRenderer(): wx.GraphicsRenderer | null;
}

/** A DC that draws through a GraphicsContext.
 * @see https://docs.wxwidgets.org/3.2/classwx_g_c_d_c.html */
export class GCDC extends DC {
  declare private readonly $GCDC: never;
  constructor();
  constructor(windowDC: wx.WindowDC);
  constructor(memoryDC: wx.MemoryDC);
  constructor(printerDC: wx.PrinterDC);
  constructor(context: wx.GraphicsContext);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ windowDC: wx.WindowDC }, ['windowDC']> | rt.KeywordsByCount<{ memoryDC: wx.MemoryDC }, ['memoryDC']> | rt.KeywordsByCount<{ printerDC: wx.PrinterDC }, ['printerDC']> | rt.KeywordsByCount<{ context: wx.GraphicsContext }, ['context']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of GCDC.
  SetGraphicsContext(context: wx.GraphicsContext): void;
  SetGraphicsContext(...args: rt.Keywords<{ context: wx.GraphicsContext }, ['context']>): void;
  SetGraphicsContext(...a: unknown[]): unknown { return m[87] ? m[87](this, a) : rt.link(m, 87, 'GCDC.SetGraphicsContext', ['void context:GraphicsContext'])(this, a); }
}
rt.define(GCDC, 'GCDC', () => ({ scoped: true, constructors: ['void', 'void windowDC:WindowDC', 'void memoryDC:MemoryDC', 'void printerDC:PrinterDC', 'void context:GraphicsContext'], virtuals: [] }));

