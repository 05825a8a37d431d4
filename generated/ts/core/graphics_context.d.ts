// Generated from swig/interfaces/core/graphics_context.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { GraphicsObject } from './graphics_path.js';
import { Object } from './object.js';
import { DC } from './dc.js';

export declare enum AntialiasMode {
  ANTIALIAS_NONE,
  ANTIALIAS_DEFAULT,
}
export declare const ANTIALIAS_NONE = AntialiasMode.ANTIALIAS_NONE;
export declare const ANTIALIAS_DEFAULT = AntialiasMode.ANTIALIAS_DEFAULT;
export declare enum InterpolationQuality {
  INTERPOLATION_DEFAULT,
  INTERPOLATION_NONE,
  INTERPOLATION_FAST,
  INTERPOLATION_GOOD,
  INTERPOLATION_BEST,
}
export declare const INTERPOLATION_DEFAULT = InterpolationQuality.INTERPOLATION_DEFAULT;
export declare const INTERPOLATION_NONE = InterpolationQuality.INTERPOLATION_NONE;
export declare const INTERPOLATION_FAST = InterpolationQuality.INTERPOLATION_FAST;
export declare const INTERPOLATION_GOOD = InterpolationQuality.INTERPOLATION_GOOD;
export declare const INTERPOLATION_BEST = InterpolationQuality.INTERPOLATION_BEST;
export declare enum CompositionMode {
  COMPOSITION_INVALID,
  COMPOSITION_CLEAR,
  COMPOSITION_SOURCE,
  COMPOSITION_OVER,
  COMPOSITION_IN,
  COMPOSITION_OUT,
  COMPOSITION_ATOP,
  COMPOSITION_DEST,
  COMPOSITION_DEST_OVER,
  COMPOSITION_DEST_IN,
  COMPOSITION_DEST_OUT,
  COMPOSITION_DEST_ATOP,
  COMPOSITION_XOR,
  COMPOSITION_ADD,
  COMPOSITION_DIFF,
}
export declare const COMPOSITION_INVALID = CompositionMode.COMPOSITION_INVALID;
export declare const COMPOSITION_CLEAR = CompositionMode.COMPOSITION_CLEAR;
export declare const COMPOSITION_SOURCE = CompositionMode.COMPOSITION_SOURCE;
export declare const COMPOSITION_OVER = CompositionMode.COMPOSITION_OVER;
export declare const COMPOSITION_IN = CompositionMode.COMPOSITION_IN;
export declare const COMPOSITION_OUT = CompositionMode.COMPOSITION_OUT;
export declare const COMPOSITION_ATOP = CompositionMode.COMPOSITION_ATOP;
export declare const COMPOSITION_DEST = CompositionMode.COMPOSITION_DEST;
export declare const COMPOSITION_DEST_OVER = CompositionMode.COMPOSITION_DEST_OVER;
export declare const COMPOSITION_DEST_IN = CompositionMode.COMPOSITION_DEST_IN;
export declare const COMPOSITION_DEST_OUT = CompositionMode.COMPOSITION_DEST_OUT;
export declare const COMPOSITION_DEST_ATOP = CompositionMode.COMPOSITION_DEST_ATOP;
export declare const COMPOSITION_XOR = CompositionMode.COMPOSITION_XOR;
export declare const COMPOSITION_ADD = CompositionMode.COMPOSITION_ADD;
export declare const COMPOSITION_DIFF = CompositionMode.COMPOSITION_DIFF;

/** Draws with fractional coordinates, anti-aliasing and transparency. One made from an Image writes to it on Flush() and when it ends.
 * @see https://docs.wxwidgets.org/3.2/classwx_graphics_context.html */
export declare class GraphicsContext extends GraphicsObject {
  private readonly $GraphicsContext;
  protected constructor(...a: unknown[]);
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
  static CreateFromUnknownDC(dc: wx.DC): wx.GraphicsContext;
  static CreateFromUnknownDC(...args: rt.Keywords<{ dc: wx.DC }, ['dc']>): wx.GraphicsContext;
  ResetClip(): void;
  Clip(region: wx.Region): void;
  Clip(x: number, y: number, w: number, h: number): void;
  Clip(...args: rt.Keywords<{ region: wx.Region }, ['region']>): void;
  Clip(...args: rt.Keywords<{ x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h']>): void;
  Clip(...none: never): void;
  Clip<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h'], 'region' | 'x' | 'y' | 'w' | 'h'>): void;
  GetClipBox(): [number, number, number, number];
  CreateMatrix(a?: number, b?: number, c?: number, d?: number, tx?: number, ty?: number): wx.GraphicsMatrix;
  CreateMatrix(mat: wx.AffineMatrix2D): wx.GraphicsMatrix;
  CreateMatrix(...args: rt.Keywords<{ a?: number; b?: number; c?: number; d?: number; tx?: number; ty?: number }, ['a', 'b', 'c', 'd', 'tx', 'ty']>): wx.GraphicsMatrix;
  CreateMatrix(...args: rt.Keywords<{ mat: wx.AffineMatrix2D }, ['mat']>): wx.GraphicsMatrix;
  CreateMatrix(...none: never): wx.GraphicsMatrix;
  CreateMatrix<A extends unknown[]>(...args: rt.Explained<A, { mat: wx.AffineMatrix2D }, ['mat'], 'a' | 'b' | 'c' | 'd' | 'tx' | 'ty' | 'mat'>): wx.GraphicsMatrix;
  ConcatTransform(matrix: wx.GraphicsMatrix): void;
  ConcatTransform(...args: rt.Keywords<{ matrix: wx.GraphicsMatrix }, ['matrix']>): void;
  GetTransform(): wx.GraphicsMatrix;
  Rotate(angle: number): void;
  Rotate(...args: rt.Keywords<{ angle: number }, ['angle']>): void;
  Scale(xScale: number, yScale: number): void;
  Scale(...args: rt.Keywords<{ xScale: number; yScale: number }, ['xScale', 'yScale']>): void;
  Scale(...none: never): void;
  Scale(...none: never): void;
  Scale<A extends unknown[]>(...args: rt.Explained<A, { xScale: number; yScale: number }, ['xScale', 'yScale']>): void;
  SetTransform(matrix: wx.GraphicsMatrix): void;
  SetTransform(...args: rt.Keywords<{ matrix: wx.GraphicsMatrix }, ['matrix']>): void;
  Translate(dx: number, dy: number): void;
  Translate(...args: rt.Keywords<{ dx: number; dy: number }, ['dx', 'dy']>): void;
  Translate(...none: never): void;
  Translate(...none: never): void;
  Translate<A extends unknown[]>(...args: rt.Explained<A, { dx: number; dy: number }, ['dx', 'dy']>): void;
  CreateBrush(brush: wx.Brush): wx.GraphicsBrush;
  CreateBrush(...args: rt.Keywords<{ brush: wx.Brush }, ['brush']>): wx.GraphicsBrush;
  CreateLinearGradientBrush(x1: number, y1: number, x2: number, y2: number, c1: rt.ColourLike | rt.NumberArray, c2: rt.ColourLike | rt.NumberArray, matrix?: wx.GraphicsMatrix): wx.GraphicsBrush;
  CreateLinearGradientBrush(x1: number, y1: number, x2: number, y2: number, stops: wx.GraphicsGradientStops, matrix?: wx.GraphicsMatrix): wx.GraphicsBrush;
  CreateLinearGradientBrush(...args: rt.Keywords<{ x1: number; y1: number; x2: number; y2: number; c1: rt.ColourLike | rt.NumberArray; c2: rt.ColourLike | rt.NumberArray; matrix?: wx.GraphicsMatrix }, ['x1', 'y1', 'x2', 'y2', 'c1', 'c2', 'matrix']>): wx.GraphicsBrush;
  CreateLinearGradientBrush(...args: rt.Keywords<{ x1: number; y1: number; x2: number; y2: number; stops: wx.GraphicsGradientStops; matrix?: wx.GraphicsMatrix }, ['x1', 'y1', 'x2', 'y2', 'stops', 'matrix']>): wx.GraphicsBrush;
  CreateLinearGradientBrush(...none: never): wx.GraphicsBrush;
  CreateLinearGradientBrush<A extends unknown[]>(...args: rt.Explained<A, { x1: number; y1: number; x2: number; y2: number; stops: wx.GraphicsGradientStops; matrix?: wx.GraphicsMatrix }, ['x1', 'y1', 'x2', 'y2', 'stops', 'matrix'], 'x1' | 'y1' | 'x2' | 'y2' | 'c1' | 'c2' | 'matrix' | 'stops'>): wx.GraphicsBrush;
  CreateRadialGradientBrush(startX: number, startY: number, endX: number, endY: number, radius: number, oColor: rt.ColourLike | rt.NumberArray, cColor: rt.ColourLike | rt.NumberArray, matrix?: wx.GraphicsMatrix): wx.GraphicsBrush;
  CreateRadialGradientBrush(startX: number, startY: number, endX: number, endY: number, radius: number, stops: wx.GraphicsGradientStops, matrix?: wx.GraphicsMatrix): wx.GraphicsBrush;
  CreateRadialGradientBrush(...args: rt.Keywords<{ startX: number; startY: number; endX: number; endY: number; radius: number; oColor: rt.ColourLike | rt.NumberArray; cColor: rt.ColourLike | rt.NumberArray; matrix?: wx.GraphicsMatrix }, ['startX', 'startY', 'endX', 'endY', 'radius', 'oColor', 'cColor', 'matrix']>): wx.GraphicsBrush;
  CreateRadialGradientBrush(...args: rt.Keywords<{ startX: number; startY: number; endX: number; endY: number; radius: number; stops: wx.GraphicsGradientStops; matrix?: wx.GraphicsMatrix }, ['startX', 'startY', 'endX', 'endY', 'radius', 'stops', 'matrix']>): wx.GraphicsBrush;
  CreateRadialGradientBrush(...none: never): wx.GraphicsBrush;
  CreateRadialGradientBrush<A extends unknown[]>(...args: rt.Explained<A, { startX: number; startY: number; endX: number; endY: number; radius: number; stops: wx.GraphicsGradientStops; matrix?: wx.GraphicsMatrix }, ['startX', 'startY', 'endX', 'endY', 'radius', 'stops', 'matrix'], 'startX' | 'startY' | 'endX' | 'endY' | 'radius' | 'oColor' | 'cColor' | 'matrix' | 'stops'>): wx.GraphicsBrush;
  SetBrush(brush: wx.GraphicsBrush): void;
  SetBrush(brush: wx.Brush): void;
  SetBrush(...args: rt.Keywords<{ brush: wx.GraphicsBrush }, ['brush']>): void;
  SetBrush(...args: rt.Keywords<{ brush: wx.Brush }, ['brush']>): void;
  SetBrush(...none: never): void;
  SetBrush<A extends unknown[]>(...args: rt.Explained<A, { brush: wx.Brush }, ['brush'], 'brush'>): void;
  CreatePen(pen: wx.Pen): wx.GraphicsPen;
  CreatePen(info: wx.GraphicsPenInfo): wx.GraphicsPen;
  CreatePen(...args: rt.Keywords<{ pen: wx.Pen }, ['pen']>): wx.GraphicsPen;
  CreatePen(...args: rt.Keywords<{ info: wx.GraphicsPenInfo }, ['info']>): wx.GraphicsPen;
  CreatePen(...none: never): wx.GraphicsPen;
  CreatePen<A extends unknown[]>(...args: rt.Explained<A, { info: wx.GraphicsPenInfo }, ['info'], 'pen' | 'info'>): wx.GraphicsPen;
  SetPen(pen: wx.GraphicsPen): void;
  SetPen(pen: wx.Pen): void;
  SetPen(...args: rt.Keywords<{ pen: wx.GraphicsPen }, ['pen']>): void;
  SetPen(...args: rt.Keywords<{ pen: wx.Pen }, ['pen']>): void;
  SetPen(...none: never): void;
  SetPen<A extends unknown[]>(...args: rt.Explained<A, { pen: wx.Pen }, ['pen'], 'pen'>): void;
  DrawBitmap(bmp: wx.GraphicsBitmap, x: number, y: number, w: number, h: number): void;
  DrawBitmap(bmp: wx.Bitmap, x: number, y: number, w: number, h: number): void;
  DrawBitmap(...args: rt.Keywords<{ bmp: wx.GraphicsBitmap; x: number; y: number; w: number; h: number }, ['bmp', 'x', 'y', 'w', 'h']>): void;
  DrawBitmap(...args: rt.Keywords<{ bmp: wx.Bitmap; x: number; y: number; w: number; h: number }, ['bmp', 'x', 'y', 'w', 'h']>): void;
  DrawBitmap(...none: never): void;
  DrawBitmap<A extends unknown[]>(...args: rt.Explained<A, { bmp: wx.Bitmap; x: number; y: number; w: number; h: number }, ['bmp', 'x', 'y', 'w', 'h'], 'bmp' | 'x' | 'y' | 'w' | 'h'>): void;
  DrawEllipse(x: number, y: number, w: number, h: number): void;
  DrawEllipse(...args: rt.Keywords<{ x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h']>): void;
  DrawEllipse(...none: never): void;
  DrawEllipse(...none: never): void;
  DrawEllipse<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h']>): void;
  DrawIcon(icon: wx.Icon, x: number, y: number, w: number, h: number): void;
  DrawIcon(...args: rt.Keywords<{ icon: wx.Icon; x: number; y: number; w: number; h: number }, ['icon', 'x', 'y', 'w', 'h']>): void;
  DrawIcon(...none: never): void;
  DrawIcon(...none: never): void;
  DrawIcon<A extends unknown[]>(...args: rt.Explained<A, { icon: wx.Icon; x: number; y: number; w: number; h: number }, ['icon', 'x', 'y', 'w', 'h']>): void;
  DrawPath(path: wx.GraphicsPath, fillStyle?: wx.PolygonFillMode): void;
  DrawPath(...args: rt.Keywords<{ path: wx.GraphicsPath; fillStyle?: wx.PolygonFillMode }, ['path', 'fillStyle']>): void;
  DrawPath(...none: never): void;
  DrawPath(...none: never): void;
  DrawPath<A extends unknown[]>(...args: rt.Explained<A, { path: wx.GraphicsPath; fillStyle?: wx.PolygonFillMode }, ['path', 'fillStyle']>): void;
  DrawRectangle(x: number, y: number, w: number, h: number): void;
  DrawRectangle(...args: rt.Keywords<{ x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h']>): void;
  DrawRectangle(...none: never): void;
  DrawRectangle(...none: never): void;
  DrawRectangle<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h']>): void;
  DrawRoundedRectangle(x: number, y: number, w: number, h: number, radius: number): void;
  DrawRoundedRectangle(...args: rt.Keywords<{ x: number; y: number; w: number; h: number; radius: number }, ['x', 'y', 'w', 'h', 'radius']>): void;
  DrawRoundedRectangle(...none: never): void;
  DrawRoundedRectangle(...none: never): void;
  DrawRoundedRectangle<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; w: number; h: number; radius: number }, ['x', 'y', 'w', 'h', 'radius']>): void;
  DrawText(str: string, x: number, y: number): void;
  DrawText(str: string, x: number, y: number, angle: number): void;
  DrawText(str: string, x: number, y: number, backgroundBrush: wx.GraphicsBrush): void;
  DrawText(str: string, x: number, y: number, angle: number, backgroundBrush: wx.GraphicsBrush): void;
  DrawText(...args: rt.Keywords<{ str: string; x: number; y: number }, ['str', 'x', 'y']>): void;
  DrawText(...args: rt.Keywords<{ str: string; x: number; y: number; angle: number }, ['str', 'x', 'y', 'angle']>): void;
  DrawText(...args: rt.Keywords<{ str: string; x: number; y: number; backgroundBrush: wx.GraphicsBrush }, ['str', 'x', 'y', 'backgroundBrush']>): void;
  DrawText(...args: rt.Keywords<{ str: string; x: number; y: number; angle: number; backgroundBrush: wx.GraphicsBrush }, ['str', 'x', 'y', 'angle', 'backgroundBrush']>): void;
  DrawText<A extends unknown[]>(...args: rt.Explained<A, { str: string; x: number; y: number; angle: number; backgroundBrush: wx.GraphicsBrush }, ['str', 'x', 'y', 'angle', 'backgroundBrush'], 'str' | 'x' | 'y' | 'angle' | 'backgroundBrush'>): void;
  CreatePath(): wx.GraphicsPath;
  FillPath(path: wx.GraphicsPath, fillStyle?: wx.PolygonFillMode): void;
  FillPath(...args: rt.Keywords<{ path: wx.GraphicsPath; fillStyle?: wx.PolygonFillMode }, ['path', 'fillStyle']>): void;
  FillPath(...none: never): void;
  FillPath(...none: never): void;
  FillPath<A extends unknown[]>(...args: rt.Explained<A, { path: wx.GraphicsPath; fillStyle?: wx.PolygonFillMode }, ['path', 'fillStyle']>): void;
  StrokeLine(x1: number, y1: number, x2: number, y2: number): void;
  StrokeLine(...args: rt.Keywords<{ x1: number; y1: number; x2: number; y2: number }, ['x1', 'y1', 'x2', 'y2']>): void;
  StrokeLine(...none: never): void;
  StrokeLine(...none: never): void;
  StrokeLine<A extends unknown[]>(...args: rt.Explained<A, { x1: number; y1: number; x2: number; y2: number }, ['x1', 'y1', 'x2', 'y2']>): void;
  StrokePath(path: wx.GraphicsPath): void;
  StrokePath(...args: rt.Keywords<{ path: wx.GraphicsPath }, ['path']>): void;
  CreateFont(font: wx.Font, col?: rt.ColourLike | rt.NumberArray): wx.GraphicsFont;
  CreateFont(sizeInPixels: number, facename: string, flags?: number, col?: rt.ColourLike | rt.NumberArray): wx.GraphicsFont;
  CreateFont(...args: rt.Keywords<{ font: wx.Font; col?: rt.ColourLike | rt.NumberArray }, ['font', 'col']>): wx.GraphicsFont;
  CreateFont(...args: rt.Keywords<{ sizeInPixels: number; facename: string; flags?: number; col?: rt.ColourLike | rt.NumberArray }, ['sizeInPixels', 'facename', 'flags', 'col']>): wx.GraphicsFont;
  CreateFont(...none: never): wx.GraphicsFont;
  CreateFont<A extends unknown[]>(...args: rt.Explained<A, { sizeInPixels: number; facename: string; flags?: number; col?: rt.ColourLike | rt.NumberArray }, ['sizeInPixels', 'facename', 'flags', 'col'], 'font' | 'col' | 'sizeInPixels' | 'facename' | 'flags'>): wx.GraphicsFont;
  SetFont(font: wx.Font, colour: rt.ColourLike | rt.NumberArray): void;
  SetFont(font: wx.GraphicsFont): void;
  SetFont(...args: rt.Keywords<{ font: wx.Font; colour: rt.ColourLike | rt.NumberArray }, ['font', 'colour']>): void;
  SetFont(...args: rt.Keywords<{ font: wx.GraphicsFont }, ['font']>): void;
  SetFont(...none: never): void;
  SetFont<A extends unknown[]>(...args: rt.Explained<A, { font: wx.GraphicsFont }, ['font'], 'font' | 'colour'>): void;
  StartDoc(message: string): boolean;
  StartDoc(...args: rt.Keywords<{ message: string }, ['message']>): boolean;
  EndDoc(): void;
  StartPage(width?: number, height?: number): void;
  StartPage(...args: rt.Keywords<{ width?: number; height?: number }, ['width', 'height']>): void;
  StartPage(...none: never): void;
  StartPage(...none: never): void;
  StartPage<A extends unknown[]>(...args: rt.Explained<A, { width?: number; height?: number }, ['width', 'height']>): void;
  EndPage(): void;
  CreateBitmap(bitmap: wx.Bitmap): wx.GraphicsBitmap;
  CreateBitmap(...args: rt.Keywords<{ bitmap: wx.Bitmap }, ['bitmap']>): wx.GraphicsBitmap;
  CreateBitmapFromImage(image: wx.Image): wx.GraphicsBitmap;
  CreateBitmapFromImage(...args: rt.Keywords<{ image: wx.Image }, ['image']>): wx.GraphicsBitmap;
  CreateSubBitmap(bitmap: wx.GraphicsBitmap, x: number, y: number, w: number, h: number): wx.GraphicsBitmap;
  CreateSubBitmap(...args: rt.Keywords<{ bitmap: wx.GraphicsBitmap; x: number; y: number; w: number; h: number }, ['bitmap', 'x', 'y', 'w', 'h']>): wx.GraphicsBitmap;
  CreateSubBitmap(...none: never): wx.GraphicsBitmap;
  CreateSubBitmap(...none: never): wx.GraphicsBitmap;
  CreateSubBitmap<A extends unknown[]>(...args: rt.Explained<A, { bitmap: wx.GraphicsBitmap; x: number; y: number; w: number; h: number }, ['bitmap', 'x', 'y', 'w', 'h']>): wx.GraphicsBitmap;
  BeginLayer(opacity: number): void;
  BeginLayer(...args: rt.Keywords<{ opacity: number }, ['opacity']>): void;
  EndLayer(): void;
  PushState(): void;
  PopState(): void;
  Flush(): void;
  SetAntialiasMode(antialias: wx.AntialiasMode): boolean;
  SetAntialiasMode(...args: rt.Keywords<{ antialias: wx.AntialiasMode }, ['antialias']>): boolean;
  GetAntialiasMode(): wx.AntialiasMode;
  SetInterpolationQuality(interpolation: wx.InterpolationQuality): boolean;
  SetInterpolationQuality(...args: rt.Keywords<{ interpolation: wx.InterpolationQuality }, ['interpolation']>): boolean;
  GetInterpolationQuality(): wx.InterpolationQuality;
  SetCompositionMode(op: wx.CompositionMode): boolean;
  SetCompositionMode(...args: rt.Keywords<{ op: wx.CompositionMode }, ['op']>): boolean;
  GetCompositionMode(): wx.CompositionMode;
  GetSize(): [number, number];
  GetDPI(): [number, number];
  GetWindow(): wx.Window | null;
  ShouldOffset(): boolean;
  EnableOffset(enable?: boolean | 0 | 1): void;
  EnableOffset(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): void;
  DisableOffset(): void;
  OffsetEnabled(): boolean;
  FromDIP(sz: rt.SizeLike | rt.NumberArray): rt.Size;
  FromDIP(pt: rt.PointLike | rt.NumberArray): rt.Point;
  FromDIP(d: number): number;
  FromDIP(...args: rt.Keywords<{ sz: rt.SizeLike | rt.NumberArray }, ['sz']>): rt.Size;
  FromDIP(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): rt.Point;
  FromDIP(...args: rt.Keywords<{ d: number }, ['d']>): number;
  FromDIP<A extends unknown[]>(...args: rt.Explained<A, { d: number }, ['d'], 'sz' | 'pt' | 'd'>): number;
  ToDIP(sz: rt.SizeLike | rt.NumberArray): rt.Size;
  ToDIP(pt: rt.PointLike | rt.NumberArray): rt.Point;
  ToDIP(d: number): number;
  ToDIP(...args: rt.Keywords<{ sz: rt.SizeLike | rt.NumberArray }, ['sz']>): rt.Size;
  ToDIP(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): rt.Point;
  ToDIP(...args: rt.Keywords<{ d: number }, ['d']>): number;
  ToDIP<A extends unknown[]>(...args: rt.Explained<A, { d: number }, ['d'], 'sz' | 'pt' | 'd'>): number;
  DrawLines(point2Ds: readonly (rt.Point2DLike | rt.NumberArray)[], fillStyle?: wx.PolygonFillMode): void;
  DrawLines(...args: rt.Keywords<{ point2Ds: readonly (rt.Point2DLike | rt.NumberArray)[]; fillStyle?: wx.PolygonFillMode }, ['point2Ds', 'fillStyle']>): void;
  DrawLines(...none: never): void;
  DrawLines(...none: never): void;
  DrawLines<A extends unknown[]>(...args: rt.Explained<A, { point2Ds: readonly (rt.Point2DLike | rt.NumberArray)[]; fillStyle?: wx.PolygonFillMode }, ['point2Ds', 'fillStyle']>): void;
  StrokeLines(point2Ds: readonly (rt.Point2DLike | rt.NumberArray)[]): void;
  StrokeLines(...args: rt.Keywords<{ point2Ds: readonly (rt.Point2DLike | rt.NumberArray)[] }, ['point2Ds']>): void;
  StrokeLineSegments(beginPoint2Ds: readonly (rt.Point2DLike | rt.NumberArray)[], endPoint2Ds: readonly (rt.Point2DLike | rt.NumberArray)[]): void;
  StrokeLineSegments(...args: rt.Keywords<{ beginPoint2Ds: readonly (rt.Point2DLike | rt.NumberArray)[]; endPoint2Ds: readonly (rt.Point2DLike | rt.NumberArray)[] }, ['beginPoint2Ds', 'endPoint2Ds']>): void;
  StrokeLineSegments(...none: never): void;
  StrokeLineSegments(...none: never): void;
  StrokeLineSegments<A extends unknown[]>(...args: rt.Explained<A, { beginPoint2Ds: readonly (rt.Point2DLike | rt.NumberArray)[]; endPoint2Ds: readonly (rt.Point2DLike | rt.NumberArray)[] }, ['beginPoint2Ds', 'endPoint2Ds']>): void;
  GetFullTextExtent(text: string): [number, number, number, number];
  GetFullTextExtent(...args: rt.Keywords<{ text: string }, ['text']>): [number, number, number, number];
  GetTextExtent(text: string): [number, number];
  GetTextExtent(...args: rt.Keywords<{ text: string }, ['text']>): [number, number];
  GetPartialTextExtents(text: string): (number)[];
  GetPartialTextExtents(...args: rt.Keywords<{ text: string }, ['text']>): (number)[];
  get AntialiasMode(): wx.AntialiasMode;
  set AntialiasMode(value: wx.AntialiasMode);
  get CompositionMode(): wx.CompositionMode;
  set CompositionMode(value: wx.CompositionMode);
  get InterpolationQuality(): wx.InterpolationQuality;
  set InterpolationQuality(value: wx.InterpolationQuality);
  get Transform(): wx.GraphicsMatrix;
  set Transform(value: wx.GraphicsMatrix);
  get Window(): wx.Window | null;
}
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
export declare class GraphicsRenderer extends Object {
  private readonly $GraphicsRenderer;
  protected constructor(...a: unknown[]);
  static GetDefaultRenderer(): wx.GraphicsRenderer;
  static GetCairoRenderer(): wx.GraphicsRenderer;
  /** Has an effect only on Windows. */
  static GetDirect2DRenderer(): wx.GraphicsRenderer | null;
  /** Has an effect only on Windows. */
  static GetGDIPlusRenderer(): wx.GraphicsRenderer | null;
  CreateBitmap(bitmap: wx.Bitmap): wx.GraphicsBitmap;
  CreateBitmap(...args: rt.Keywords<{ bitmap: wx.Bitmap }, ['bitmap']>): wx.GraphicsBitmap;
  CreateBitmapFromImage(image: wx.Image): wx.GraphicsBitmap;
  CreateBitmapFromImage(...args: rt.Keywords<{ image: wx.Image }, ['image']>): wx.GraphicsBitmap;
  CreateImageFromBitmap(bmp: wx.GraphicsBitmap): wx.Image;
  CreateImageFromBitmap(...args: rt.Keywords<{ bmp: wx.GraphicsBitmap }, ['bmp']>): wx.Image;
  CreateBrush(brush: wx.Brush): wx.GraphicsBrush;
  CreateBrush(...args: rt.Keywords<{ brush: wx.Brush }, ['brush']>): wx.GraphicsBrush;
  CreateMeasuringContext(): wx.GraphicsContext;
  CreateFont(font: wx.Font, col?: rt.ColourLike | rt.NumberArray): wx.GraphicsFont;
  CreateFont(sizeInPixels: number, facename: string, flags?: number, col?: rt.ColourLike | rt.NumberArray): wx.GraphicsFont;
  CreateFont(...args: rt.Keywords<{ font: wx.Font; col?: rt.ColourLike | rt.NumberArray }, ['font', 'col']>): wx.GraphicsFont;
  CreateFont(...args: rt.Keywords<{ sizeInPixels: number; facename: string; flags?: number; col?: rt.ColourLike | rt.NumberArray }, ['sizeInPixels', 'facename', 'flags', 'col']>): wx.GraphicsFont;
  CreateFont(...none: never): wx.GraphicsFont;
  CreateFont<A extends unknown[]>(...args: rt.Explained<A, { sizeInPixels: number; facename: string; flags?: number; col?: rt.ColourLike | rt.NumberArray }, ['sizeInPixels', 'facename', 'flags', 'col'], 'font' | 'col' | 'sizeInPixels' | 'facename' | 'flags'>): wx.GraphicsFont;
  CreateFontAtDPI(font: wx.Font, dpi: rt.RealPointLike | rt.NumberArray, col?: rt.ColourLike | rt.NumberArray): wx.GraphicsFont;
  CreateFontAtDPI(...args: rt.Keywords<{ font: wx.Font; dpi: rt.RealPointLike | rt.NumberArray; col?: rt.ColourLike | rt.NumberArray }, ['font', 'dpi', 'col']>): wx.GraphicsFont;
  CreateFontAtDPI(...none: never): wx.GraphicsFont;
  CreateFontAtDPI(...none: never): wx.GraphicsFont;
  CreateFontAtDPI<A extends unknown[]>(...args: rt.Explained<A, { font: wx.Font; dpi: rt.RealPointLike | rt.NumberArray; col?: rt.ColourLike | rt.NumberArray }, ['font', 'dpi', 'col']>): wx.GraphicsFont;
  CreateLinearGradientBrush(x1: number, y1: number, x2: number, y2: number, stops: wx.GraphicsGradientStops, matrix?: wx.GraphicsMatrix): wx.GraphicsBrush;
  CreateLinearGradientBrush(...args: rt.Keywords<{ x1: number; y1: number; x2: number; y2: number; stops: wx.GraphicsGradientStops; matrix?: wx.GraphicsMatrix }, ['x1', 'y1', 'x2', 'y2', 'stops', 'matrix']>): wx.GraphicsBrush;
  CreateLinearGradientBrush(...none: never): wx.GraphicsBrush;
  CreateLinearGradientBrush(...none: never): wx.GraphicsBrush;
  CreateLinearGradientBrush<A extends unknown[]>(...args: rt.Explained<A, { x1: number; y1: number; x2: number; y2: number; stops: wx.GraphicsGradientStops; matrix?: wx.GraphicsMatrix }, ['x1', 'y1', 'x2', 'y2', 'stops', 'matrix']>): wx.GraphicsBrush;
  CreateMatrix(a?: number, b?: number, c?: number, d?: number, tx?: number, ty?: number): wx.GraphicsMatrix;
  CreateMatrix(...args: rt.Keywords<{ a?: number; b?: number; c?: number; d?: number; tx?: number; ty?: number }, ['a', 'b', 'c', 'd', 'tx', 'ty']>): wx.GraphicsMatrix;
  CreateMatrix(...none: never): wx.GraphicsMatrix;
  CreateMatrix(...none: never): wx.GraphicsMatrix;
  CreateMatrix<A extends unknown[]>(...args: rt.Explained<A, { a?: number; b?: number; c?: number; d?: number; tx?: number; ty?: number }, ['a', 'b', 'c', 'd', 'tx', 'ty']>): wx.GraphicsMatrix;
  CreatePath(): wx.GraphicsPath;
  CreatePen(info: wx.GraphicsPenInfo): wx.GraphicsPen;
  CreatePen(...args: rt.Keywords<{ info: wx.GraphicsPenInfo }, ['info']>): wx.GraphicsPen;
  CreateRadialGradientBrush(startX: number, startY: number, endX: number, endY: number, radius: number, stops: wx.GraphicsGradientStops, matrix?: wx.GraphicsMatrix): wx.GraphicsBrush;
  CreateRadialGradientBrush(...args: rt.Keywords<{ startX: number; startY: number; endX: number; endY: number; radius: number; stops: wx.GraphicsGradientStops; matrix?: wx.GraphicsMatrix }, ['startX', 'startY', 'endX', 'endY', 'radius', 'stops', 'matrix']>): wx.GraphicsBrush;
  CreateRadialGradientBrush(...none: never): wx.GraphicsBrush;
  CreateRadialGradientBrush(...none: never): wx.GraphicsBrush;
  CreateRadialGradientBrush<A extends unknown[]>(...args: rt.Explained<A, { startX: number; startY: number; endX: number; endY: number; radius: number; stops: wx.GraphicsGradientStops; matrix?: wx.GraphicsMatrix }, ['startX', 'startY', 'endX', 'endY', 'radius', 'stops', 'matrix']>): wx.GraphicsBrush;
  CreateSubBitmap(bitmap: wx.GraphicsBitmap, x: number, y: number, w: number, h: number): wx.GraphicsBitmap;
  CreateSubBitmap(...args: rt.Keywords<{ bitmap: wx.GraphicsBitmap; x: number; y: number; w: number; h: number }, ['bitmap', 'x', 'y', 'w', 'h']>): wx.GraphicsBitmap;
  CreateSubBitmap(...none: never): wx.GraphicsBitmap;
  CreateSubBitmap(...none: never): wx.GraphicsBitmap;
  CreateSubBitmap<A extends unknown[]>(...args: rt.Explained<A, { bitmap: wx.GraphicsBitmap; x: number; y: number; w: number; h: number }, ['bitmap', 'x', 'y', 'w', 'h']>): wx.GraphicsBitmap;
  GetName(): string;
  GetVersion(): [number, number, number];
  CreateContext(window: wx.Window): wx.GraphicsContext;
  CreateContext(windowDC: wx.WindowDC): wx.GraphicsContext;
  CreateContext(memoryDC: wx.MemoryDC): wx.GraphicsContext;
  CreateContext(printerDC: wx.PrinterDC): wx.GraphicsContext;
  CreateContext(...args: rt.Keywords<{ window: wx.Window }, ['window']>): wx.GraphicsContext;
  CreateContext(...args: rt.Keywords<{ windowDC: wx.WindowDC }, ['windowDC']>): wx.GraphicsContext;
  CreateContext(...args: rt.Keywords<{ memoryDC: wx.MemoryDC }, ['memoryDC']>): wx.GraphicsContext;
  CreateContext(...args: rt.Keywords<{ printerDC: wx.PrinterDC }, ['printerDC']>): wx.GraphicsContext;
  CreateContext<A extends unknown[]>(...args: rt.Explained<A, { printerDC: wx.PrinterDC }, ['printerDC'], 'window' | 'windowDC' | 'memoryDC' | 'printerDC'>): wx.GraphicsContext;
  CreateContextFromUnknownDC(dc: wx.DC): wx.GraphicsContext;
  CreateContextFromUnknownDC(...args: rt.Keywords<{ dc: wx.DC }, ['dc']>): wx.GraphicsContext;
  CreateContextFromImage(image: wx.Image): wx.GraphicsContext;
  CreateContextFromImage(...args: rt.Keywords<{ image: wx.Image }, ['image']>): wx.GraphicsContext;
  GetType(): string;
  get Name(): string;
  get Type(): string;
}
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
export declare class GCDC extends DC {
  private readonly $GCDC;
  constructor();
  constructor(windowDC: wx.WindowDC);
  constructor(memoryDC: wx.MemoryDC);
  constructor(printerDC: wx.PrinterDC);
  constructor(context: wx.GraphicsContext);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ windowDC: wx.WindowDC }, ['windowDC']> | rt.KeywordsByCount<{ memoryDC: wx.MemoryDC }, ['memoryDC']> | rt.KeywordsByCount<{ printerDC: wx.PrinterDC }, ['printerDC']> | rt.KeywordsByCount<{ context: wx.GraphicsContext }, ['context']>>);
  SetGraphicsContext(context: wx.GraphicsContext): void;
  SetGraphicsContext(...args: rt.Keywords<{ context: wx.GraphicsContext }, ['context']>): void;
}

