// Generated from swig/interfaces/core/dc.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Object } from './object.js';

export declare enum RasterOperationMode {
  CLEAR,
  XOR,
  INVERT,
  OR_REVERSE,
  AND_REVERSE,
  COPY,
  AND,
  AND_INVERT,
  NO_OP,
  NOR,
  EQUIV,
  SRC_INVERT,
  OR_INVERT,
  NAND,
  OR,
  SET,
}
export declare const CLEAR = RasterOperationMode.CLEAR;
export declare const XOR = RasterOperationMode.XOR;
export declare const INVERT = RasterOperationMode.INVERT;
export declare const OR_REVERSE = RasterOperationMode.OR_REVERSE;
export declare const AND_REVERSE = RasterOperationMode.AND_REVERSE;
export declare const COPY = RasterOperationMode.COPY;
export declare const AND = RasterOperationMode.AND;
export declare const AND_INVERT = RasterOperationMode.AND_INVERT;
export declare const NO_OP = RasterOperationMode.NO_OP;
export declare const NOR = RasterOperationMode.NOR;
export declare const EQUIV = RasterOperationMode.EQUIV;
export declare const SRC_INVERT = RasterOperationMode.SRC_INVERT;
export declare const OR_INVERT = RasterOperationMode.OR_INVERT;
export declare const NAND = RasterOperationMode.NAND;
export declare const OR = RasterOperationMode.OR;
export declare const SET = RasterOperationMode.SET;
export declare enum FloodFillStyle {
  FLOOD_SURFACE,
  FLOOD_BORDER,
}
export declare const FLOOD_SURFACE = FloodFillStyle.FLOOD_SURFACE;
export declare const FLOOD_BORDER = FloodFillStyle.FLOOD_BORDER;
export declare enum MappingMode {
  MM_TEXT,
  MM_METRIC,
  MM_LOMETRIC,
  MM_TWIPS,
  MM_POINTS,
}
export declare const MM_TEXT = MappingMode.MM_TEXT;
export declare const MM_METRIC = MappingMode.MM_METRIC;
export declare const MM_LOMETRIC = MappingMode.MM_LOMETRIC;
export declare const MM_TWIPS = MappingMode.MM_TWIPS;
export declare const MM_POINTS = MappingMode.MM_POINTS;

/** The measurements of a DC's font.
 * @see https://docs.wxwidgets.org/3.2/classwx_font_metrics.html */
export declare class FontMetrics extends rt.Wrapper {
  private readonly $FontMetrics;
  constructor();
  get height(): number;
  set height(value: number);
  get ascent(): number;
  set ascent(value: number);
  get descent(): number;
  set descent(value: number);
  get internalLeading(): number;
  set internalLeading(value: number);
  get externalLeading(): number;
  set externalLeading(value: number);
  get averageWidth(): number;
  set averageWidth(value: number);
}

/** A surface to draw on: a window, a bitmap, a page or a file.
 * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html */
export declare class DC extends Object {
  private readonly $DC;
  protected constructor(...a: unknown[]);
  DeviceToLogicalX(x: number): number;
  DeviceToLogicalX(...args: rt.Keywords<{ x: number }, ['x']>): number;
  DeviceToLogicalXRel(x: number): number;
  DeviceToLogicalXRel(...args: rt.Keywords<{ x: number }, ['x']>): number;
  DeviceToLogicalY(y: number): number;
  DeviceToLogicalY(...args: rt.Keywords<{ y: number }, ['y']>): number;
  DeviceToLogicalYRel(y: number): number;
  DeviceToLogicalYRel(...args: rt.Keywords<{ y: number }, ['y']>): number;
  LogicalToDeviceX(x: number): number;
  LogicalToDeviceX(...args: rt.Keywords<{ x: number }, ['x']>): number;
  LogicalToDeviceXRel(x: number): number;
  LogicalToDeviceXRel(...args: rt.Keywords<{ x: number }, ['x']>): number;
  LogicalToDeviceY(y: number): number;
  LogicalToDeviceY(...args: rt.Keywords<{ y: number }, ['y']>): number;
  LogicalToDeviceYRel(y: number): number;
  LogicalToDeviceYRel(...args: rt.Keywords<{ y: number }, ['y']>): number;
  DeviceToLogical(x: number, y: number): rt.Point;
  DeviceToLogical(pt: rt.PointLike | rt.NumberArray): rt.Point;
  DeviceToLogical(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): rt.Point;
  DeviceToLogical(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): rt.Point;
  DeviceToLogical(...none: never): rt.Point;
  DeviceToLogical<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'x' | 'y' | 'pt'>): rt.Point;
  DeviceToLogicalRel(x: number, y: number): rt.Size;
  DeviceToLogicalRel(dim: rt.SizeLike | rt.NumberArray): rt.Size;
  DeviceToLogicalRel(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): rt.Size;
  DeviceToLogicalRel(...args: rt.Keywords<{ dim: rt.SizeLike | rt.NumberArray }, ['dim']>): rt.Size;
  DeviceToLogicalRel(...none: never): rt.Size;
  DeviceToLogicalRel<A extends unknown[]>(...args: rt.Explained<A, { dim: rt.SizeLike | rt.NumberArray }, ['dim'], 'x' | 'y' | 'dim'>): rt.Size;
  LogicalToDevice(x: number, y: number): rt.Point;
  LogicalToDevice(pt: rt.PointLike | rt.NumberArray): rt.Point;
  LogicalToDevice(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): rt.Point;
  LogicalToDevice(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): rt.Point;
  LogicalToDevice(...none: never): rt.Point;
  LogicalToDevice<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'x' | 'y' | 'pt'>): rt.Point;
  LogicalToDeviceRel(x: number, y: number): rt.Size;
  LogicalToDeviceRel(dim: rt.SizeLike | rt.NumberArray): rt.Size;
  LogicalToDeviceRel(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): rt.Size;
  LogicalToDeviceRel(...args: rt.Keywords<{ dim: rt.SizeLike | rt.NumberArray }, ['dim']>): rt.Size;
  LogicalToDeviceRel(...none: never): rt.Size;
  LogicalToDeviceRel<A extends unknown[]>(...args: rt.Explained<A, { dim: rt.SizeLike | rt.NumberArray }, ['dim'], 'x' | 'y' | 'dim'>): rt.Size;
  Clear(): void;
  DrawArc(xStart: number, yStart: number, xEnd: number, yEnd: number, xc: number, yc: number): void;
  DrawArc(ptStart: rt.PointLike | rt.NumberArray, ptEnd: rt.PointLike | rt.NumberArray, centre: rt.PointLike | rt.NumberArray): void;
  DrawArc(...args: rt.Keywords<{ xStart: number; yStart: number; xEnd: number; yEnd: number; xc: number; yc: number }, ['xStart', 'yStart', 'xEnd', 'yEnd', 'xc', 'yc']>): void;
  DrawArc(...args: rt.Keywords<{ ptStart: rt.PointLike | rt.NumberArray; ptEnd: rt.PointLike | rt.NumberArray; centre: rt.PointLike | rt.NumberArray }, ['ptStart', 'ptEnd', 'centre']>): void;
  DrawArc(...none: never): void;
  DrawArc<A extends unknown[]>(...args: rt.Explained<A, { ptStart: rt.PointLike | rt.NumberArray; ptEnd: rt.PointLike | rt.NumberArray; centre: rt.PointLike | rt.NumberArray }, ['ptStart', 'ptEnd', 'centre'], 'xStart' | 'yStart' | 'xEnd' | 'yEnd' | 'xc' | 'yc' | 'ptStart' | 'ptEnd' | 'centre'>): void;
  DrawBitmap(bitmap: wx.Bitmap, x: number, y: number, useMask?: boolean | 0 | 1): void;
  DrawBitmap(bmp: wx.Bitmap, pt: rt.PointLike | rt.NumberArray, useMask?: boolean | 0 | 1): void;
  DrawBitmap(...args: rt.Keywords<{ bitmap: wx.Bitmap; x: number; y: number; useMask?: boolean | 0 | 1 }, ['bitmap', 'x', 'y', 'useMask']>): void;
  DrawBitmap(...args: rt.Keywords<{ bmp: wx.Bitmap; pt: rt.PointLike | rt.NumberArray; useMask?: boolean | 0 | 1 }, ['bmp', 'pt', 'useMask']>): void;
  DrawBitmap(...none: never): void;
  DrawBitmap<A extends unknown[]>(...args: rt.Explained<A, { bmp: wx.Bitmap; pt: rt.PointLike | rt.NumberArray; useMask?: boolean | 0 | 1 }, ['bmp', 'pt', 'useMask'], 'bitmap' | 'x' | 'y' | 'useMask' | 'bmp' | 'pt'>): void;
  DrawCheckMark(x: number, y: number, width: number, height: number): void;
  DrawCheckMark(rect: rt.RectLike | rt.NumberArray): void;
  DrawCheckMark(...args: rt.Keywords<{ x: number; y: number; width: number; height: number }, ['x', 'y', 'width', 'height']>): void;
  DrawCheckMark(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): void;
  DrawCheckMark(...none: never): void;
  DrawCheckMark<A extends unknown[]>(...args: rt.Explained<A, { rect: rt.RectLike | rt.NumberArray }, ['rect'], 'x' | 'y' | 'width' | 'height' | 'rect'>): void;
  DrawCircle(x: number, y: number, radius: number): void;
  DrawCircle(pt: rt.PointLike | rt.NumberArray, radius: number): void;
  DrawCircle(...args: rt.Keywords<{ x: number; y: number; radius: number }, ['x', 'y', 'radius']>): void;
  DrawCircle(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray; radius: number }, ['pt', 'radius']>): void;
  DrawCircle(...none: never): void;
  DrawCircle<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray; radius: number }, ['pt', 'radius'], 'x' | 'y' | 'radius' | 'pt'>): void;
  DrawEllipse(x: number, y: number, width: number, height: number): void;
  DrawEllipse(pt: rt.PointLike | rt.NumberArray, size: rt.SizeLike | rt.NumberArray): void;
  DrawEllipse(rect: rt.RectLike | rt.NumberArray): void;
  DrawEllipse(...args: rt.Keywords<{ x: number; y: number; width: number; height: number }, ['x', 'y', 'width', 'height']>): void;
  DrawEllipse(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray; size: rt.SizeLike | rt.NumberArray }, ['pt', 'size']>): void;
  DrawEllipse(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): void;
  DrawEllipse<A extends unknown[]>(...args: rt.Explained<A, { rect: rt.RectLike | rt.NumberArray }, ['rect'], 'x' | 'y' | 'width' | 'height' | 'pt' | 'size' | 'rect'>): void;
  DrawEllipticArc(x: number, y: number, width: number, height: number, start: number, end: number): void;
  DrawEllipticArc(pt: rt.PointLike | rt.NumberArray, sz: rt.SizeLike | rt.NumberArray, sa: number, ea: number): void;
  DrawEllipticArc(...args: rt.Keywords<{ x: number; y: number; width: number; height: number; start: number; end: number }, ['x', 'y', 'width', 'height', 'start', 'end']>): void;
  DrawEllipticArc(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray; sz: rt.SizeLike | rt.NumberArray; sa: number; ea: number }, ['pt', 'sz', 'sa', 'ea']>): void;
  DrawEllipticArc(...none: never): void;
  DrawEllipticArc<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray; sz: rt.SizeLike | rt.NumberArray; sa: number; ea: number }, ['pt', 'sz', 'sa', 'ea'], 'x' | 'y' | 'width' | 'height' | 'start' | 'end' | 'pt' | 'sz' | 'sa' | 'ea'>): void;
  DrawIcon(icon: wx.Icon, x: number, y: number): void;
  DrawIcon(icon: wx.Icon, pt: rt.PointLike | rt.NumberArray): void;
  DrawIcon(...args: rt.Keywords<{ icon: wx.Icon; x: number; y: number }, ['icon', 'x', 'y']>): void;
  DrawIcon(...args: rt.Keywords<{ icon: wx.Icon; pt: rt.PointLike | rt.NumberArray }, ['icon', 'pt']>): void;
  DrawIcon(...none: never): void;
  DrawIcon<A extends unknown[]>(...args: rt.Explained<A, { icon: wx.Icon; pt: rt.PointLike | rt.NumberArray }, ['icon', 'pt'], 'icon' | 'x' | 'y' | 'pt'>): void;
  DrawLabel(text: string, rect: rt.RectLike | rt.NumberArray, alignment?: number, indexAccel?: number): void;
  DrawLabel(text: string, bitmap: wx.Bitmap, rect: rt.RectLike | rt.NumberArray, alignment?: number, indexAccel?: number): rt.Rect;
  DrawLabel(...args: rt.Keywords<{ text: string; rect: rt.RectLike | rt.NumberArray; alignment?: number; indexAccel?: number }, ['text', 'rect', 'alignment', 'indexAccel']>): void;
  DrawLabel(...args: rt.Keywords<{ text: string; bitmap: wx.Bitmap; rect: rt.RectLike | rt.NumberArray; alignment?: number; indexAccel?: number }, ['text', 'bitmap', 'rect', 'alignment', 'indexAccel']>): rt.Rect;
  DrawLabel(...none: never): rt.Rect;
  DrawLabel<A extends unknown[]>(...args: rt.Explained<A, { text: string; bitmap: wx.Bitmap; rect: rt.RectLike | rt.NumberArray; alignment?: number; indexAccel?: number }, ['text', 'bitmap', 'rect', 'alignment', 'indexAccel'], 'text' | 'rect' | 'alignment' | 'indexAccel' | 'bitmap'>): rt.Rect;
  DrawLine(x1: number, y1: number, x2: number, y2: number): void;
  DrawLine(pt1: rt.PointLike | rt.NumberArray, pt2: rt.PointLike | rt.NumberArray): void;
  DrawLine(...args: rt.Keywords<{ x1: number; y1: number; x2: number; y2: number }, ['x1', 'y1', 'x2', 'y2']>): void;
  DrawLine(...args: rt.Keywords<{ pt1: rt.PointLike | rt.NumberArray; pt2: rt.PointLike | rt.NumberArray }, ['pt1', 'pt2']>): void;
  DrawLine(...none: never): void;
  DrawLine<A extends unknown[]>(...args: rt.Explained<A, { pt1: rt.PointLike | rt.NumberArray; pt2: rt.PointLike | rt.NumberArray }, ['pt1', 'pt2'], 'x1' | 'y1' | 'x2' | 'y2' | 'pt1' | 'pt2'>): void;
  DrawPoint(x: number, y: number): void;
  DrawPoint(pt: rt.PointLike | rt.NumberArray): void;
  DrawPoint(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  DrawPoint(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): void;
  DrawPoint(...none: never): void;
  DrawPoint<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'x' | 'y' | 'pt'>): void;
  DrawRectangle(x: number, y: number, width: number, height: number): void;
  DrawRectangle(pt: rt.PointLike | rt.NumberArray, sz: rt.SizeLike | rt.NumberArray): void;
  DrawRectangle(rect: rt.RectLike | rt.NumberArray): void;
  DrawRectangle(...args: rt.Keywords<{ x: number; y: number; width: number; height: number }, ['x', 'y', 'width', 'height']>): void;
  DrawRectangle(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray; sz: rt.SizeLike | rt.NumberArray }, ['pt', 'sz']>): void;
  DrawRectangle(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): void;
  DrawRectangle<A extends unknown[]>(...args: rt.Explained<A, { rect: rt.RectLike | rt.NumberArray }, ['rect'], 'x' | 'y' | 'width' | 'height' | 'pt' | 'sz' | 'rect'>): void;
  DrawRotatedText(text: string, x: number, y: number, angle: number): void;
  DrawRotatedText(text: string, point: rt.PointLike | rt.NumberArray, angle: number): void;
  DrawRotatedText(...args: rt.Keywords<{ text: string; x: number; y: number; angle: number }, ['text', 'x', 'y', 'angle']>): void;
  DrawRotatedText(...args: rt.Keywords<{ text: string; point: rt.PointLike | rt.NumberArray; angle: number }, ['text', 'point', 'angle']>): void;
  DrawRotatedText(...none: never): void;
  DrawRotatedText<A extends unknown[]>(...args: rt.Explained<A, { text: string; point: rt.PointLike | rt.NumberArray; angle: number }, ['text', 'point', 'angle'], 'text' | 'x' | 'y' | 'angle' | 'point'>): void;
  DrawRoundedRectangle(x: number, y: number, width: number, height: number, radius: number): void;
  DrawRoundedRectangle(pt: rt.PointLike | rt.NumberArray, sz: rt.SizeLike | rt.NumberArray, radius: number): void;
  DrawRoundedRectangle(rect: rt.RectLike | rt.NumberArray, radius: number): void;
  DrawRoundedRectangle(...args: rt.Keywords<{ x: number; y: number; width: number; height: number; radius: number }, ['x', 'y', 'width', 'height', 'radius']>): void;
  DrawRoundedRectangle(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray; sz: rt.SizeLike | rt.NumberArray; radius: number }, ['pt', 'sz', 'radius']>): void;
  DrawRoundedRectangle(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray; radius: number }, ['rect', 'radius']>): void;
  DrawRoundedRectangle<A extends unknown[]>(...args: rt.Explained<A, { rect: rt.RectLike | rt.NumberArray; radius: number }, ['rect', 'radius'], 'x' | 'y' | 'width' | 'height' | 'radius' | 'pt' | 'sz' | 'rect'>): void;
  DrawSpline(x1: number, y1: number, x2: number, y2: number, x3: number, y3: number): void;
  DrawSpline(points: readonly (rt.PointLike | rt.NumberArray)[]): void;
  DrawSpline(...args: rt.Keywords<{ x1: number; y1: number; x2: number; y2: number; x3: number; y3: number }, ['x1', 'y1', 'x2', 'y2', 'x3', 'y3']>): void;
  DrawSpline(...args: rt.Keywords<{ points: readonly (rt.PointLike | rt.NumberArray)[] }, ['points']>): void;
  DrawSpline(...none: never): void;
  DrawSpline<A extends unknown[]>(...args: rt.Explained<A, { points: readonly (rt.PointLike | rt.NumberArray)[] }, ['points'], 'x1' | 'y1' | 'x2' | 'y2' | 'x3' | 'y3' | 'points'>): void;
  DrawText(text: string, x: number, y: number): void;
  DrawText(text: string, pt: rt.PointLike | rt.NumberArray): void;
  DrawText(...args: rt.Keywords<{ text: string; x: number; y: number }, ['text', 'x', 'y']>): void;
  DrawText(...args: rt.Keywords<{ text: string; pt: rt.PointLike | rt.NumberArray }, ['text', 'pt']>): void;
  DrawText(...none: never): void;
  DrawText<A extends unknown[]>(...args: rt.Explained<A, { text: string; pt: rt.PointLike | rt.NumberArray }, ['text', 'pt'], 'text' | 'x' | 'y' | 'pt'>): void;
  GradientFillConcentric(rect: rt.RectLike | rt.NumberArray, initialColour: rt.ColourLike | rt.NumberArray, destColour: rt.ColourLike | rt.NumberArray): void;
  GradientFillConcentric(rect: rt.RectLike | rt.NumberArray, initialColour: rt.ColourLike | rt.NumberArray, destColour: rt.ColourLike | rt.NumberArray, circleCenter: rt.PointLike | rt.NumberArray): void;
  GradientFillConcentric(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray; initialColour: rt.ColourLike | rt.NumberArray; destColour: rt.ColourLike | rt.NumberArray }, ['rect', 'initialColour', 'destColour']>): void;
  GradientFillConcentric(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray; initialColour: rt.ColourLike | rt.NumberArray; destColour: rt.ColourLike | rt.NumberArray; circleCenter: rt.PointLike | rt.NumberArray }, ['rect', 'initialColour', 'destColour', 'circleCenter']>): void;
  GradientFillConcentric(...none: never): void;
  GradientFillConcentric<A extends unknown[]>(...args: rt.Explained<A, { rect: rt.RectLike | rt.NumberArray; initialColour: rt.ColourLike | rt.NumberArray; destColour: rt.ColourLike | rt.NumberArray; circleCenter: rt.PointLike | rt.NumberArray }, ['rect', 'initialColour', 'destColour', 'circleCenter'], 'rect' | 'initialColour' | 'destColour' | 'circleCenter'>): void;
  GradientFillLinear(rect: rt.RectLike | rt.NumberArray, initialColour: rt.ColourLike | rt.NumberArray, destColour: rt.ColourLike | rt.NumberArray, nDirection?: wx.Direction): void;
  GradientFillLinear(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray; initialColour: rt.ColourLike | rt.NumberArray; destColour: rt.ColourLike | rt.NumberArray; nDirection?: wx.Direction }, ['rect', 'initialColour', 'destColour', 'nDirection']>): void;
  GradientFillLinear(...none: never): void;
  GradientFillLinear(...none: never): void;
  GradientFillLinear<A extends unknown[]>(...args: rt.Explained<A, { rect: rt.RectLike | rt.NumberArray; initialColour: rt.ColourLike | rt.NumberArray; destColour: rt.ColourLike | rt.NumberArray; nDirection?: wx.Direction }, ['rect', 'initialColour', 'destColour', 'nDirection']>): void;
  CrossHair(x: number, y: number): void;
  CrossHair(pt: rt.PointLike | rt.NumberArray): void;
  CrossHair(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  CrossHair(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): void;
  CrossHair(...none: never): void;
  CrossHair<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'x' | 'y' | 'pt'>): void;
  DestroyClippingRegion(): void;
  SetClippingRegion(x: number, y: number, width: number, height: number): void;
  SetClippingRegion(pt: rt.PointLike | rt.NumberArray, sz: rt.SizeLike | rt.NumberArray): void;
  SetClippingRegion(rect: rt.RectLike | rt.NumberArray): void;
  SetClippingRegion(...args: rt.Keywords<{ x: number; y: number; width: number; height: number }, ['x', 'y', 'width', 'height']>): void;
  SetClippingRegion(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray; sz: rt.SizeLike | rt.NumberArray }, ['pt', 'sz']>): void;
  SetClippingRegion(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): void;
  SetClippingRegion<A extends unknown[]>(...args: rt.Explained<A, { rect: rt.RectLike | rt.NumberArray }, ['rect'], 'x' | 'y' | 'width' | 'height' | 'pt' | 'sz' | 'rect'>): void;
  SetDeviceClippingRegion(region: wx.Region): void;
  SetDeviceClippingRegion(...args: rt.Keywords<{ region: wx.Region }, ['region']>): void;
  GetCharHeight(): number;
  GetCharWidth(): number;
  GetFontMetrics(): wx.FontMetrics;
  GetBackgroundMode(): number;
  GetFont(): wx.Font;
  GetLayoutDirection(): wx.LayoutDirection;
  GetTextBackground(): rt.Colour;
  GetTextForeground(): rt.Colour;
  SetBackgroundMode(mode: number): void;
  SetBackgroundMode(...args: rt.Keywords<{ mode: number }, ['mode']>): void;
  SetFont(font: wx.Font): void;
  SetFont(...args: rt.Keywords<{ font: wx.Font }, ['font']>): void;
  SetTextBackground(colour: rt.ColourLike | rt.NumberArray): void;
  SetTextBackground(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  SetTextForeground(colour: rt.ColourLike | rt.NumberArray): void;
  SetTextForeground(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  SetLayoutDirection(dir: wx.LayoutDirection): void;
  SetLayoutDirection(...args: rt.Keywords<{ dir: wx.LayoutDirection }, ['dir']>): void;
  CalcBoundingBox(x: number, y: number): void;
  CalcBoundingBox(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  CalcBoundingBox(...none: never): void;
  CalcBoundingBox(...none: never): void;
  CalcBoundingBox<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y']>): void;
  MaxX(): number;
  MaxY(): number;
  MinX(): number;
  MinY(): number;
  ResetBoundingBox(): void;
  StartDoc(message: string): boolean;
  StartDoc(...args: rt.Keywords<{ message: string }, ['message']>): boolean;
  StartPage(): void;
  EndDoc(): void;
  EndPage(): void;
  Blit(xdest: number, ydest: number, width: number, height: number, source: wx.DC, xsrc: number, ysrc: number, logicalFunc?: wx.RasterOperationMode, useMask?: boolean | 0 | 1, xsrcMask?: number, ysrcMask?: number): boolean;
  Blit(...args: rt.Keywords<{ xdest: number; ydest: number; width: number; height: number; source: wx.DC; xsrc: number; ysrc: number; logicalFunc?: wx.RasterOperationMode; useMask?: boolean | 0 | 1; xsrcMask?: number; ysrcMask?: number }, ['xdest', 'ydest', 'width', 'height', 'source', 'xsrc', 'ysrc', 'logicalFunc', 'useMask', 'xsrcMask', 'ysrcMask']>): boolean;
  Blit(...none: never): boolean;
  Blit(...none: never): boolean;
  Blit<A extends unknown[]>(...args: rt.Explained<A, { xdest: number; ydest: number; width: number; height: number; source: wx.DC; xsrc: number; ysrc: number; logicalFunc?: wx.RasterOperationMode; useMask?: boolean | 0 | 1; xsrcMask?: number; ysrcMask?: number }, ['xdest', 'ydest', 'width', 'height', 'source', 'xsrc', 'ysrc', 'logicalFunc', 'useMask', 'xsrcMask', 'ysrcMask']>): boolean;
  StretchBlit(xdest: number, ydest: number, dstWidth: number, dstHeight: number, source: wx.DC, xsrc: number, ysrc: number, srcWidth: number, srcHeight: number, logicalFunc?: wx.RasterOperationMode, useMask?: boolean | 0 | 1, xsrcMask?: number, ysrcMask?: number): boolean;
  StretchBlit(...args: rt.Keywords<{ xdest: number; ydest: number; dstWidth: number; dstHeight: number; source: wx.DC; xsrc: number; ysrc: number; srcWidth: number; srcHeight: number; logicalFunc?: wx.RasterOperationMode; useMask?: boolean | 0 | 1; xsrcMask?: number; ysrcMask?: number }, ['xdest', 'ydest', 'dstWidth', 'dstHeight', 'source', 'xsrc', 'ysrc', 'srcWidth', 'srcHeight', 'logicalFunc', 'useMask', 'xsrcMask', 'ysrcMask']>): boolean;
  StretchBlit(...none: never): boolean;
  StretchBlit(...none: never): boolean;
  StretchBlit<A extends unknown[]>(...args: rt.Explained<A, { xdest: number; ydest: number; dstWidth: number; dstHeight: number; source: wx.DC; xsrc: number; ysrc: number; srcWidth: number; srcHeight: number; logicalFunc?: wx.RasterOperationMode; useMask?: boolean | 0 | 1; xsrcMask?: number; ysrcMask?: number }, ['xdest', 'ydest', 'dstWidth', 'dstHeight', 'source', 'xsrc', 'ysrc', 'srcWidth', 'srcHeight', 'logicalFunc', 'useMask', 'xsrcMask', 'ysrcMask']>): boolean;
  GetBackground(): wx.Brush;
  GetBrush(): wx.Brush;
  GetPen(): wx.Pen;
  SetBackground(brush: wx.Brush): void;
  SetBackground(...args: rt.Keywords<{ brush: wx.Brush }, ['brush']>): void;
  SetBrush(brush: wx.Brush): void;
  SetBrush(...args: rt.Keywords<{ brush: wx.Brush }, ['brush']>): void;
  SetPen(pen: wx.Pen): void;
  SetPen(...args: rt.Keywords<{ pen: wx.Pen }, ['pen']>): void;
  CopyAttributes(dc: wx.DC): void;
  CopyAttributes(...args: rt.Keywords<{ dc: wx.DC }, ['dc']>): void;
  GetContentScaleFactor(): number;
  GetDepth(): number;
  GetDeviceOrigin(): rt.Point;
  GetLogicalFunction(): wx.RasterOperationMode;
  GetMapMode(): wx.MappingMode;
  GetPPI(): rt.Size;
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
  GetSize(): rt.Size;
  GetSizeMM(): rt.Size;
  GetUserScale(): [number, number];
  IsOk(): boolean;
  SetAxisOrientation(xLeftRight: boolean | 0 | 1, yBottomUp: boolean | 0 | 1): void;
  SetAxisOrientation(...args: rt.Keywords<{ xLeftRight: boolean | 0 | 1; yBottomUp: boolean | 0 | 1 }, ['xLeftRight', 'yBottomUp']>): void;
  SetAxisOrientation(...none: never): void;
  SetAxisOrientation(...none: never): void;
  SetAxisOrientation<A extends unknown[]>(...args: rt.Explained<A, { xLeftRight: boolean | 0 | 1; yBottomUp: boolean | 0 | 1 }, ['xLeftRight', 'yBottomUp']>): void;
  SetDeviceOrigin(x: number, y: number): void;
  SetDeviceOrigin(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  SetDeviceOrigin(...none: never): void;
  SetDeviceOrigin(...none: never): void;
  SetDeviceOrigin<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y']>): void;
  SetLogicalFunction(function_: wx.RasterOperationMode): void;
  SetLogicalFunction(...args: rt.Keywords<{ function: wx.RasterOperationMode }, ['function']>): void;
  SetMapMode(mode: wx.MappingMode): void;
  SetMapMode(...args: rt.Keywords<{ mode: wx.MappingMode }, ['mode']>): void;
  SetUserScale(xScale: number, yScale: number): void;
  SetUserScale(...args: rt.Keywords<{ xScale: number; yScale: number }, ['xScale', 'yScale']>): void;
  SetUserScale(...none: never): void;
  SetUserScale(...none: never): void;
  SetUserScale<A extends unknown[]>(...args: rt.Explained<A, { xScale: number; yScale: number }, ['xScale', 'yScale']>): void;
  CanUseTransformMatrix(): boolean;
  SetTransformMatrix(matrix: wx.AffineMatrix2D): boolean;
  SetTransformMatrix(...args: rt.Keywords<{ matrix: wx.AffineMatrix2D }, ['matrix']>): boolean;
  GetTransformMatrix(): wx.AffineMatrix2D;
  GetGraphicsContext(): wx.GraphicsContext | null;
  ResetTransformMatrix(): void;
  CanDrawBitmap(): boolean;
  CanGetTextExtent(): boolean;
  SetLogicalScale(x: number, y: number): void;
  SetLogicalScale(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  SetLogicalScale(...none: never): void;
  SetLogicalScale(...none: never): void;
  SetLogicalScale<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y']>): void;
  GetLogicalScale(): [number, number];
  SetLogicalOrigin(x: number, y: number): void;
  SetLogicalOrigin(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  SetLogicalOrigin(...none: never): void;
  SetLogicalOrigin(...none: never): void;
  SetLogicalOrigin<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y']>): void;
  GetLogicalOrigin(): rt.Point;
  GetTextExtent(st: string): rt.Size;
  GetTextExtent(...args: rt.Keywords<{ st: string }, ['st']>): rt.Size;
  GetMultiLineTextExtent(st: string): rt.Size;
  GetMultiLineTextExtent(...args: rt.Keywords<{ st: string }, ['st']>): rt.Size;
  GetAsBitmap(subrect?: rt.RectLike | rt.NumberArray | null): wx.Bitmap;
  GetAsBitmap(...args: rt.Keywords<{ subrect?: rt.RectLike | rt.NumberArray | null }, ['subrect']>): wx.Bitmap;
  FloodFill(x: number, y: number, colour: rt.ColourLike | rt.NumberArray, style?: wx.FloodFillStyle): boolean;
  FloodFill(pt: rt.PointLike | rt.NumberArray, col: rt.ColourLike | rt.NumberArray, style?: wx.FloodFillStyle): boolean;
  FloodFill(...args: rt.Keywords<{ x: number; y: number; colour: rt.ColourLike | rt.NumberArray; style?: wx.FloodFillStyle }, ['x', 'y', 'colour', 'style']>): boolean;
  FloodFill(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray; col: rt.ColourLike | rt.NumberArray; style?: wx.FloodFillStyle }, ['pt', 'col', 'style']>): boolean;
  FloodFill(...none: never): boolean;
  FloodFill<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray; col: rt.ColourLike | rt.NumberArray; style?: wx.FloodFillStyle }, ['pt', 'col', 'style'], 'x' | 'y' | 'colour' | 'style' | 'pt' | 'col'>): boolean;
  DrawLines(points: readonly (rt.PointLike | rt.NumberArray)[], xoffset?: number, yoffset?: number): void;
  DrawLines(...args: rt.Keywords<{ points: readonly (rt.PointLike | rt.NumberArray)[]; xoffset?: number; yoffset?: number }, ['points', 'xoffset', 'yoffset']>): void;
  DrawLines(...none: never): void;
  DrawLines(...none: never): void;
  DrawLines<A extends unknown[]>(...args: rt.Explained<A, { points: readonly (rt.PointLike | rt.NumberArray)[]; xoffset?: number; yoffset?: number }, ['points', 'xoffset', 'yoffset']>): void;
  DrawPolygon(points: readonly (rt.PointLike | rt.NumberArray)[], xoffset?: number, yoffset?: number, fill_style?: wx.PolygonFillMode): void;
  DrawPolygon(...args: rt.Keywords<{ points: readonly (rt.PointLike | rt.NumberArray)[]; xoffset?: number; yoffset?: number; fill_style?: wx.PolygonFillMode }, ['points', 'xoffset', 'yoffset', 'fill_style']>): void;
  DrawPolygon(...none: never): void;
  DrawPolygon(...none: never): void;
  DrawPolygon<A extends unknown[]>(...args: rt.Explained<A, { points: readonly (rt.PointLike | rt.NumberArray)[]; xoffset?: number; yoffset?: number; fill_style?: wx.PolygonFillMode }, ['points', 'xoffset', 'yoffset', 'fill_style']>): void;
  GetBoundingBox(): [number, number, number, number];
  GetClippingBox(): [boolean, number, number, number, number];
  GetClippingRect(): rt.Rect;
  GetFullTextExtent(string: string, font?: wx.Font | null): [number, number, number, number];
  GetFullTextExtent(...args: rt.Keywords<{ string: string; font?: wx.Font | null }, ['string', 'font']>): [number, number, number, number];
  GetFullTextExtent(...none: never): [number, number, number, number];
  GetFullTextExtent(...none: never): [number, number, number, number];
  GetFullTextExtent<A extends unknown[]>(...args: rt.Explained<A, { string: string; font?: wx.Font | null }, ['string', 'font']>): [number, number, number, number];
  GetFullMultiLineTextExtent(string: string, font?: wx.Font | null): [number, number, number];
  GetFullMultiLineTextExtent(...args: rt.Keywords<{ string: string; font?: wx.Font | null }, ['string', 'font']>): [number, number, number];
  GetFullMultiLineTextExtent(...none: never): [number, number, number];
  GetFullMultiLineTextExtent(...none: never): [number, number, number];
  GetFullMultiLineTextExtent<A extends unknown[]>(...args: rt.Explained<A, { string: string; font?: wx.Font | null }, ['string', 'font']>): [number, number, number];
  GetPartialTextExtents(text: string): (number)[];
  GetPartialTextExtents(...args: rt.Keywords<{ text: string }, ['text']>): (number)[];
  GetPixel(x: number, y: number): rt.Colour;
  GetPixel(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): rt.Colour;
  GetPixel(...none: never): rt.Colour;
  GetPixel(...none: never): rt.Colour;
  GetPixel<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y']>): rt.Colour;
  /** Has an effect only on Windows. */
  SetPalette(palette: wx.Palette): void;
  /** Has an effect only on Windows. */
  SetPalette(...args: rt.Keywords<{ palette: wx.Palette }, ['palette']>): void;
  /** The address of the platform's own drawing context, for a native addon to use. */
  GetHandle(): number;
  /** Has an effect only on Windows. */
  GetHDC(): number;
  /** Has an effect only on macOS. */
  GetCGContext(): number;
  get AsBitmap(): wx.Bitmap;
  get BoundingBox(): [number, number, number, number];
  get ClippingRect(): rt.Rect;
  get GraphicsContext(): wx.GraphicsContext | null;
  get TransformMatrix(): wx.AffineMatrix2D;
  set TransformMatrix(value: wx.AffineMatrix2D);
  get Background(): wx.Brush;
  set Background(value: wx.Brush);
  get BackgroundMode(): number;
  set BackgroundMode(value: number);
  get Brush(): wx.Brush;
  set Brush(value: wx.Brush);
  get CharHeight(): number;
  get CharWidth(): number;
  get ContentScaleFactor(): number;
  get Depth(): number;
  get DeviceOrigin(): rt.Point;
  get Font(): wx.Font;
  set Font(value: wx.Font);
  get FontMetrics(): wx.FontMetrics;
  get LayoutDirection(): wx.LayoutDirection;
  set LayoutDirection(value: wx.LayoutDirection);
  get LogicalFunction(): wx.RasterOperationMode;
  set LogicalFunction(value: wx.RasterOperationMode);
  get MapMode(): wx.MappingMode;
  set MapMode(value: wx.MappingMode);
  get PPI(): rt.Size;
  get Pen(): wx.Pen;
  set Pen(value: wx.Pen);
  get Size(): rt.Size;
  get SizeMM(): rt.Size;
  get TextBackground(): rt.Colour;
  set TextBackground(value: rt.ColourLike | rt.NumberArray);
  get TextForeground(): rt.Colour;
  set TextForeground(value: rt.ColourLike | rt.NumberArray);
  /** The address of the platform's own drawing context, for a native addon to use. */
  get Handle(): number;
}

