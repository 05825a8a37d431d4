// Generated from swig/interfaces/core/dc.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Object } from './object.js';

const m = rt.linkTable(123);
const { numbers: n, strings: s } = rt.constants('dc');

export enum RasterOperationMode {
  CLEAR = n[0]!,
  XOR = n[1]!,
  INVERT = n[2]!,
  OR_REVERSE = n[3]!,
  AND_REVERSE = n[4]!,
  COPY = n[5]!,
  AND = n[6]!,
  AND_INVERT = n[7]!,
  NO_OP = n[8]!,
  NOR = n[9]!,
  EQUIV = n[10]!,
  SRC_INVERT = n[11]!,
  OR_INVERT = n[12]!,
  NAND = n[13]!,
  OR = n[14]!,
  SET = n[15]!,
}
export const CLEAR = RasterOperationMode.CLEAR;
export const XOR = RasterOperationMode.XOR;
export const INVERT = RasterOperationMode.INVERT;
export const OR_REVERSE = RasterOperationMode.OR_REVERSE;
export const AND_REVERSE = RasterOperationMode.AND_REVERSE;
export const COPY = RasterOperationMode.COPY;
export const AND = RasterOperationMode.AND;
export const AND_INVERT = RasterOperationMode.AND_INVERT;
export const NO_OP = RasterOperationMode.NO_OP;
export const NOR = RasterOperationMode.NOR;
export const EQUIV = RasterOperationMode.EQUIV;
export const SRC_INVERT = RasterOperationMode.SRC_INVERT;
export const OR_INVERT = RasterOperationMode.OR_INVERT;
export const NAND = RasterOperationMode.NAND;
export const OR = RasterOperationMode.OR;
export const SET = RasterOperationMode.SET;
export enum FloodFillStyle {
  FLOOD_SURFACE = n[16]!,
  FLOOD_BORDER = n[17]!,
}
export const FLOOD_SURFACE = FloodFillStyle.FLOOD_SURFACE;
export const FLOOD_BORDER = FloodFillStyle.FLOOD_BORDER;
export enum MappingMode {
  MM_TEXT = n[18]!,
  MM_METRIC = n[19]!,
  MM_LOMETRIC = n[20]!,
  MM_TWIPS = n[21]!,
  MM_POINTS = n[22]!,
}
export const MM_TEXT = MappingMode.MM_TEXT;
export const MM_METRIC = MappingMode.MM_METRIC;
export const MM_LOMETRIC = MappingMode.MM_LOMETRIC;
export const MM_TWIPS = MappingMode.MM_TWIPS;
export const MM_POINTS = MappingMode.MM_POINTS;

/** The measurements of a DC's font.
 * @see https://docs.wxwidgets.org/3.2/classwx_font_metrics.html */
export class FontMetrics extends rt.Wrapper {
  declare private readonly $FontMetrics: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of FontMetrics.
  get height(): number { return (m[0] ? m[0](this, []) : rt.link(m, 0, 'FontMetrics.height', ['int'], { headless: true })(this, [])) as number; }
  set height(value: number) { m[1] ? m[1](this, [value]) : rt.link(m, 1, 'FontMetrics.height=', ['void value:int'], { headless: true })(this, [value]); }
  get ascent(): number { return (m[2] ? m[2](this, []) : rt.link(m, 2, 'FontMetrics.ascent', ['int'], { headless: true })(this, [])) as number; }
  set ascent(value: number) { m[3] ? m[3](this, [value]) : rt.link(m, 3, 'FontMetrics.ascent=', ['void value:int'], { headless: true })(this, [value]); }
  get descent(): number { return (m[4] ? m[4](this, []) : rt.link(m, 4, 'FontMetrics.descent', ['int'], { headless: true })(this, [])) as number; }
  set descent(value: number) { m[5] ? m[5](this, [value]) : rt.link(m, 5, 'FontMetrics.descent=', ['void value:int'], { headless: true })(this, [value]); }
  get internalLeading(): number { return (m[6] ? m[6](this, []) : rt.link(m, 6, 'FontMetrics.internalLeading', ['int'], { headless: true })(this, [])) as number; }
  set internalLeading(value: number) { m[7] ? m[7](this, [value]) : rt.link(m, 7, 'FontMetrics.internalLeading=', ['void value:int'], { headless: true })(this, [value]); }
  get externalLeading(): number { return (m[8] ? m[8](this, []) : rt.link(m, 8, 'FontMetrics.externalLeading', ['int'], { headless: true })(this, [])) as number; }
  set externalLeading(value: number) { m[9] ? m[9](this, [value]) : rt.link(m, 9, 'FontMetrics.externalLeading=', ['void value:int'], { headless: true })(this, [value]); }
  get averageWidth(): number { return (m[10] ? m[10](this, []) : rt.link(m, 10, 'FontMetrics.averageWidth', ['int'], { headless: true })(this, [])) as number; }
  set averageWidth(value: number) { m[11] ? m[11](this, [value]) : rt.link(m, 11, 'FontMetrics.averageWidth=', ['void value:int'], { headless: true })(this, [value]); }
}
rt.define(FontMetrics, 'FontMetrics', () => ({ headless: true, constructors: ['void'], virtuals: [] }));

/** A surface to draw on: a window, a bitmap, a page or a file.
 * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html */
export class DC extends Object {
  declare private readonly $DC: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of DC.
  DeviceToLogicalX(x: number): number;
  DeviceToLogicalX(...args: rt.Keywords<{ x: number }, ['x']>): number;
  DeviceToLogicalX(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'DC.DeviceToLogicalX', ['int x:int'])(this, a); }
  DeviceToLogicalXRel(x: number): number;
  DeviceToLogicalXRel(...args: rt.Keywords<{ x: number }, ['x']>): number;
  DeviceToLogicalXRel(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'DC.DeviceToLogicalXRel', ['int x:int'])(this, a); }
  DeviceToLogicalY(y: number): number;
  DeviceToLogicalY(...args: rt.Keywords<{ y: number }, ['y']>): number;
  DeviceToLogicalY(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'DC.DeviceToLogicalY', ['int y:int'])(this, a); }
  DeviceToLogicalYRel(y: number): number;
  DeviceToLogicalYRel(...args: rt.Keywords<{ y: number }, ['y']>): number;
  DeviceToLogicalYRel(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'DC.DeviceToLogicalYRel', ['int y:int'])(this, a); }
  LogicalToDeviceX(x: number): number;
  LogicalToDeviceX(...args: rt.Keywords<{ x: number }, ['x']>): number;
  LogicalToDeviceX(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'DC.LogicalToDeviceX', ['int x:int'])(this, a); }
  LogicalToDeviceXRel(x: number): number;
  LogicalToDeviceXRel(...args: rt.Keywords<{ x: number }, ['x']>): number;
  LogicalToDeviceXRel(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'DC.LogicalToDeviceXRel', ['int x:int'])(this, a); }
  LogicalToDeviceY(y: number): number;
  LogicalToDeviceY(...args: rt.Keywords<{ y: number }, ['y']>): number;
  LogicalToDeviceY(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'DC.LogicalToDeviceY', ['int y:int'])(this, a); }
  LogicalToDeviceYRel(y: number): number;
  LogicalToDeviceYRel(...args: rt.Keywords<{ y: number }, ['y']>): number;
  LogicalToDeviceYRel(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'DC.LogicalToDeviceYRel', ['int y:int'])(this, a); }
  DeviceToLogical(x: number, y: number): rt.Point;
  DeviceToLogical(pt: rt.PointLike | rt.NumberArray): rt.Point;
  DeviceToLogical(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): rt.Point;
  DeviceToLogical(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): rt.Point;
  DeviceToLogical(...none: never): rt.Point;
  DeviceToLogical<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'x' | 'y' | 'pt'>): rt.Point;
  DeviceToLogical(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'DC.DeviceToLogical', ['Point x:int y:int', 'Point pt:Point'])(this, a); }
  DeviceToLogicalRel(x: number, y: number): rt.Size;
  DeviceToLogicalRel(dim: rt.SizeLike | rt.NumberArray): rt.Size;
  DeviceToLogicalRel(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): rt.Size;
  DeviceToLogicalRel(...args: rt.Keywords<{ dim: rt.SizeLike | rt.NumberArray }, ['dim']>): rt.Size;
  DeviceToLogicalRel(...none: never): rt.Size;
  DeviceToLogicalRel<A extends unknown[]>(...args: rt.Explained<A, { dim: rt.SizeLike | rt.NumberArray }, ['dim'], 'x' | 'y' | 'dim'>): rt.Size;
  DeviceToLogicalRel(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'DC.DeviceToLogicalRel', ['Size x:int y:int', 'Size dim:Size'])(this, a); }
  LogicalToDevice(x: number, y: number): rt.Point;
  LogicalToDevice(pt: rt.PointLike | rt.NumberArray): rt.Point;
  LogicalToDevice(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): rt.Point;
  LogicalToDevice(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): rt.Point;
  LogicalToDevice(...none: never): rt.Point;
  LogicalToDevice<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'x' | 'y' | 'pt'>): rt.Point;
  LogicalToDevice(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'DC.LogicalToDevice', ['Point x:int y:int', 'Point pt:Point'])(this, a); }
  LogicalToDeviceRel(x: number, y: number): rt.Size;
  LogicalToDeviceRel(dim: rt.SizeLike | rt.NumberArray): rt.Size;
  LogicalToDeviceRel(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): rt.Size;
  LogicalToDeviceRel(...args: rt.Keywords<{ dim: rt.SizeLike | rt.NumberArray }, ['dim']>): rt.Size;
  LogicalToDeviceRel(...none: never): rt.Size;
  LogicalToDeviceRel<A extends unknown[]>(...args: rt.Explained<A, { dim: rt.SizeLike | rt.NumberArray }, ['dim'], 'x' | 'y' | 'dim'>): rt.Size;
  LogicalToDeviceRel(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'DC.LogicalToDeviceRel', ['Size x:int y:int', 'Size dim:Size'])(this, a); }
  Clear(): void;
  Clear(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'DC.Clear', ['void'])(this, a); }
  DrawArc(xStart: number, yStart: number, xEnd: number, yEnd: number, xc: number, yc: number): void;
  DrawArc(ptStart: rt.PointLike | rt.NumberArray, ptEnd: rt.PointLike | rt.NumberArray, centre: rt.PointLike | rt.NumberArray): void;
  DrawArc(...args: rt.Keywords<{ xStart: number; yStart: number; xEnd: number; yEnd: number; xc: number; yc: number }, ['xStart', 'yStart', 'xEnd', 'yEnd', 'xc', 'yc']>): void;
  DrawArc(...args: rt.Keywords<{ ptStart: rt.PointLike | rt.NumberArray; ptEnd: rt.PointLike | rt.NumberArray; centre: rt.PointLike | rt.NumberArray }, ['ptStart', 'ptEnd', 'centre']>): void;
  DrawArc(...none: never): void;
  DrawArc<A extends unknown[]>(...args: rt.Explained<A, { ptStart: rt.PointLike | rt.NumberArray; ptEnd: rt.PointLike | rt.NumberArray; centre: rt.PointLike | rt.NumberArray }, ['ptStart', 'ptEnd', 'centre'], 'xStart' | 'yStart' | 'xEnd' | 'yEnd' | 'xc' | 'yc' | 'ptStart' | 'ptEnd' | 'centre'>): void;
  DrawArc(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'DC.DrawArc', ['void xStart:int yStart:int xEnd:int yEnd:int xc:int yc:int', 'void ptStart:Point ptEnd:Point centre:Point'])(this, a); }
  DrawBitmap(bitmap: wx.Bitmap, x: number, y: number, useMask?: boolean | 0 | 1): void;
  DrawBitmap(bmp: wx.Bitmap, pt: rt.PointLike | rt.NumberArray, useMask?: boolean | 0 | 1): void;
  DrawBitmap(...args: rt.Keywords<{ bitmap: wx.Bitmap; x: number; y: number; useMask?: boolean | 0 | 1 }, ['bitmap', 'x', 'y', 'useMask']>): void;
  DrawBitmap(...args: rt.Keywords<{ bmp: wx.Bitmap; pt: rt.PointLike | rt.NumberArray; useMask?: boolean | 0 | 1 }, ['bmp', 'pt', 'useMask']>): void;
  DrawBitmap(...none: never): void;
  DrawBitmap<A extends unknown[]>(...args: rt.Explained<A, { bmp: wx.Bitmap; pt: rt.PointLike | rt.NumberArray; useMask?: boolean | 0 | 1 }, ['bmp', 'pt', 'useMask'], 'bitmap' | 'x' | 'y' | 'useMask' | 'bmp' | 'pt'>): void;
  DrawBitmap(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'DC.DrawBitmap', ['void bitmap:Bitmap x:int y:int useMask=bool', 'void bmp:Bitmap pt:Point useMask=bool'])(this, a); }
  DrawCheckMark(x: number, y: number, width: number, height: number): void;
  DrawCheckMark(rect: rt.RectLike | rt.NumberArray): void;
  DrawCheckMark(...args: rt.Keywords<{ x: number; y: number; width: number; height: number }, ['x', 'y', 'width', 'height']>): void;
  DrawCheckMark(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): void;
  DrawCheckMark(...none: never): void;
  DrawCheckMark<A extends unknown[]>(...args: rt.Explained<A, { rect: rt.RectLike | rt.NumberArray }, ['rect'], 'x' | 'y' | 'width' | 'height' | 'rect'>): void;
  DrawCheckMark(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'DC.DrawCheckMark', ['void x:int y:int width:int height:int', 'void rect:Rect'])(this, a); }
  DrawCircle(x: number, y: number, radius: number): void;
  DrawCircle(pt: rt.PointLike | rt.NumberArray, radius: number): void;
  DrawCircle(...args: rt.Keywords<{ x: number; y: number; radius: number }, ['x', 'y', 'radius']>): void;
  DrawCircle(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray; radius: number }, ['pt', 'radius']>): void;
  DrawCircle(...none: never): void;
  DrawCircle<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray; radius: number }, ['pt', 'radius'], 'x' | 'y' | 'radius' | 'pt'>): void;
  DrawCircle(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'DC.DrawCircle', ['void x:int y:int radius:int', 'void pt:Point radius:int'])(this, a); }
  DrawEllipse(x: number, y: number, width: number, height: number): void;
  DrawEllipse(pt: rt.PointLike | rt.NumberArray, size: rt.SizeLike | rt.NumberArray): void;
  DrawEllipse(rect: rt.RectLike | rt.NumberArray): void;
  DrawEllipse(...args: rt.Keywords<{ x: number; y: number; width: number; height: number }, ['x', 'y', 'width', 'height']>): void;
  DrawEllipse(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray; size: rt.SizeLike | rt.NumberArray }, ['pt', 'size']>): void;
  DrawEllipse(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): void;
  DrawEllipse<A extends unknown[]>(...args: rt.Explained<A, { rect: rt.RectLike | rt.NumberArray }, ['rect'], 'x' | 'y' | 'width' | 'height' | 'pt' | 'size' | 'rect'>): void;
  DrawEllipse(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'DC.DrawEllipse', ['void x:int y:int width:int height:int', 'void pt:Point size:Size', 'void rect:Rect'])(this, a); }
  DrawEllipticArc(x: number, y: number, width: number, height: number, start: number, end: number): void;
  DrawEllipticArc(pt: rt.PointLike | rt.NumberArray, sz: rt.SizeLike | rt.NumberArray, sa: number, ea: number): void;
  DrawEllipticArc(...args: rt.Keywords<{ x: number; y: number; width: number; height: number; start: number; end: number }, ['x', 'y', 'width', 'height', 'start', 'end']>): void;
  DrawEllipticArc(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray; sz: rt.SizeLike | rt.NumberArray; sa: number; ea: number }, ['pt', 'sz', 'sa', 'ea']>): void;
  DrawEllipticArc(...none: never): void;
  DrawEllipticArc<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray; sz: rt.SizeLike | rt.NumberArray; sa: number; ea: number }, ['pt', 'sz', 'sa', 'ea'], 'x' | 'y' | 'width' | 'height' | 'start' | 'end' | 'pt' | 'sz' | 'sa' | 'ea'>): void;
  DrawEllipticArc(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'DC.DrawEllipticArc', ['void x:int y:int width:int height:int start:double end:double', 'void pt:Point sz:Size sa:double ea:double'])(this, a); }
  DrawIcon(icon: wx.Icon, x: number, y: number): void;
  DrawIcon(icon: wx.Icon, pt: rt.PointLike | rt.NumberArray): void;
  DrawIcon(...args: rt.Keywords<{ icon: wx.Icon; x: number; y: number }, ['icon', 'x', 'y']>): void;
  DrawIcon(...args: rt.Keywords<{ icon: wx.Icon; pt: rt.PointLike | rt.NumberArray }, ['icon', 'pt']>): void;
  DrawIcon(...none: never): void;
  DrawIcon<A extends unknown[]>(...args: rt.Explained<A, { icon: wx.Icon; pt: rt.PointLike | rt.NumberArray }, ['icon', 'pt'], 'icon' | 'x' | 'y' | 'pt'>): void;
  DrawIcon(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'DC.DrawIcon', ['void icon:Icon x:int y:int', 'void icon:Icon pt:Point'])(this, a); }
  DrawLabel(text: string, rect: rt.RectLike | rt.NumberArray, alignment?: number, indexAccel?: number): void;
  DrawLabel(text: string, bitmap: wx.Bitmap, rect: rt.RectLike | rt.NumberArray, alignment?: number, indexAccel?: number): rt.Rect;
  DrawLabel(...args: rt.Keywords<{ text: string; rect: rt.RectLike | rt.NumberArray; alignment?: number; indexAccel?: number }, ['text', 'rect', 'alignment', 'indexAccel']>): void;
  DrawLabel(...args: rt.Keywords<{ text: string; bitmap: wx.Bitmap; rect: rt.RectLike | rt.NumberArray; alignment?: number; indexAccel?: number }, ['text', 'bitmap', 'rect', 'alignment', 'indexAccel']>): rt.Rect;
  DrawLabel(...none: never): rt.Rect;
  DrawLabel<A extends unknown[]>(...args: rt.Explained<A, { text: string; bitmap: wx.Bitmap; rect: rt.RectLike | rt.NumberArray; alignment?: number; indexAccel?: number }, ['text', 'bitmap', 'rect', 'alignment', 'indexAccel'], 'text' | 'rect' | 'alignment' | 'indexAccel' | 'bitmap'>): rt.Rect;
  DrawLabel(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'DC.DrawLabel', ['void text:string rect:Rect alignment=int indexAccel=int', 'Rect text:string bitmap:Bitmap rect:Rect alignment=int indexAccel=int'])(this, a); }
  DrawLine(x1: number, y1: number, x2: number, y2: number): void;
  DrawLine(pt1: rt.PointLike | rt.NumberArray, pt2: rt.PointLike | rt.NumberArray): void;
  DrawLine(...args: rt.Keywords<{ x1: number; y1: number; x2: number; y2: number }, ['x1', 'y1', 'x2', 'y2']>): void;
  DrawLine(...args: rt.Keywords<{ pt1: rt.PointLike | rt.NumberArray; pt2: rt.PointLike | rt.NumberArray }, ['pt1', 'pt2']>): void;
  DrawLine(...none: never): void;
  DrawLine<A extends unknown[]>(...args: rt.Explained<A, { pt1: rt.PointLike | rt.NumberArray; pt2: rt.PointLike | rt.NumberArray }, ['pt1', 'pt2'], 'x1' | 'y1' | 'x2' | 'y2' | 'pt1' | 'pt2'>): void;
  DrawLine(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'DC.DrawLine', ['void x1:int y1:int x2:int y2:int', 'void pt1:Point pt2:Point'])(this, a); }
  DrawPoint(x: number, y: number): void;
  DrawPoint(pt: rt.PointLike | rt.NumberArray): void;
  DrawPoint(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  DrawPoint(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): void;
  DrawPoint(...none: never): void;
  DrawPoint<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'x' | 'y' | 'pt'>): void;
  DrawPoint(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'DC.DrawPoint', ['void x:int y:int', 'void pt:Point'])(this, a); }
  DrawRectangle(x: number, y: number, width: number, height: number): void;
  DrawRectangle(pt: rt.PointLike | rt.NumberArray, sz: rt.SizeLike | rt.NumberArray): void;
  DrawRectangle(rect: rt.RectLike | rt.NumberArray): void;
  DrawRectangle(...args: rt.Keywords<{ x: number; y: number; width: number; height: number }, ['x', 'y', 'width', 'height']>): void;
  DrawRectangle(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray; sz: rt.SizeLike | rt.NumberArray }, ['pt', 'sz']>): void;
  DrawRectangle(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): void;
  DrawRectangle<A extends unknown[]>(...args: rt.Explained<A, { rect: rt.RectLike | rt.NumberArray }, ['rect'], 'x' | 'y' | 'width' | 'height' | 'pt' | 'sz' | 'rect'>): void;
  DrawRectangle(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'DC.DrawRectangle', ['void x:int y:int width:int height:int', 'void pt:Point sz:Size', 'void rect:Rect'])(this, a); }
  DrawRotatedText(text: string, x: number, y: number, angle: number): void;
  DrawRotatedText(text: string, point: rt.PointLike | rt.NumberArray, angle: number): void;
  DrawRotatedText(...args: rt.Keywords<{ text: string; x: number; y: number; angle: number }, ['text', 'x', 'y', 'angle']>): void;
  DrawRotatedText(...args: rt.Keywords<{ text: string; point: rt.PointLike | rt.NumberArray; angle: number }, ['text', 'point', 'angle']>): void;
  DrawRotatedText(...none: never): void;
  DrawRotatedText<A extends unknown[]>(...args: rt.Explained<A, { text: string; point: rt.PointLike | rt.NumberArray; angle: number }, ['text', 'point', 'angle'], 'text' | 'x' | 'y' | 'angle' | 'point'>): void;
  DrawRotatedText(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'DC.DrawRotatedText', ['void text:string x:int y:int angle:double', 'void text:string point:Point angle:double'])(this, a); }
  DrawRoundedRectangle(x: number, y: number, width: number, height: number, radius: number): void;
  DrawRoundedRectangle(pt: rt.PointLike | rt.NumberArray, sz: rt.SizeLike | rt.NumberArray, radius: number): void;
  DrawRoundedRectangle(rect: rt.RectLike | rt.NumberArray, radius: number): void;
  DrawRoundedRectangle(...args: rt.Keywords<{ x: number; y: number; width: number; height: number; radius: number }, ['x', 'y', 'width', 'height', 'radius']>): void;
  DrawRoundedRectangle(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray; sz: rt.SizeLike | rt.NumberArray; radius: number }, ['pt', 'sz', 'radius']>): void;
  DrawRoundedRectangle(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray; radius: number }, ['rect', 'radius']>): void;
  DrawRoundedRectangle<A extends unknown[]>(...args: rt.Explained<A, { rect: rt.RectLike | rt.NumberArray; radius: number }, ['rect', 'radius'], 'x' | 'y' | 'width' | 'height' | 'radius' | 'pt' | 'sz' | 'rect'>): void;
  DrawRoundedRectangle(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'DC.DrawRoundedRectangle', ['void x:int y:int width:int height:int radius:double', 'void pt:Point sz:Size radius:double', 'void rect:Rect radius:double'])(this, a); }
  DrawSpline(x1: number, y1: number, x2: number, y2: number, x3: number, y3: number): void;
  DrawSpline(points: readonly (rt.PointLike | rt.NumberArray)[]): void;
  DrawSpline(...args: rt.Keywords<{ x1: number; y1: number; x2: number; y2: number; x3: number; y3: number }, ['x1', 'y1', 'x2', 'y2', 'x3', 'y3']>): void;
  DrawSpline(...args: rt.Keywords<{ points: readonly (rt.PointLike | rt.NumberArray)[] }, ['points']>): void;
  DrawSpline(...none: never): void;
  DrawSpline<A extends unknown[]>(...args: rt.Explained<A, { points: readonly (rt.PointLike | rt.NumberArray)[] }, ['points'], 'x1' | 'y1' | 'x2' | 'y2' | 'x3' | 'y3' | 'points'>): void;
  DrawSpline(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'DC.DrawSpline', ['void x1:int y1:int x2:int y2:int x3:int y3:int', 'void points:Point*'])(this, a); }
  DrawText(text: string, x: number, y: number): void;
  DrawText(text: string, pt: rt.PointLike | rt.NumberArray): void;
  DrawText(...args: rt.Keywords<{ text: string; x: number; y: number }, ['text', 'x', 'y']>): void;
  DrawText(...args: rt.Keywords<{ text: string; pt: rt.PointLike | rt.NumberArray }, ['text', 'pt']>): void;
  DrawText(...none: never): void;
  DrawText<A extends unknown[]>(...args: rt.Explained<A, { text: string; pt: rt.PointLike | rt.NumberArray }, ['text', 'pt'], 'text' | 'x' | 'y' | 'pt'>): void;
  DrawText(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'DC.DrawText', ['void text:string x:int y:int', 'void text:string pt:Point'])(this, a); }
  GradientFillConcentric(rect: rt.RectLike | rt.NumberArray, initialColour: rt.ColourLike | rt.NumberArray, destColour: rt.ColourLike | rt.NumberArray): void;
  GradientFillConcentric(rect: rt.RectLike | rt.NumberArray, initialColour: rt.ColourLike | rt.NumberArray, destColour: rt.ColourLike | rt.NumberArray, circleCenter: rt.PointLike | rt.NumberArray): void;
  GradientFillConcentric(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray; initialColour: rt.ColourLike | rt.NumberArray; destColour: rt.ColourLike | rt.NumberArray }, ['rect', 'initialColour', 'destColour']>): void;
  GradientFillConcentric(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray; initialColour: rt.ColourLike | rt.NumberArray; destColour: rt.ColourLike | rt.NumberArray; circleCenter: rt.PointLike | rt.NumberArray }, ['rect', 'initialColour', 'destColour', 'circleCenter']>): void;
  GradientFillConcentric(...none: never): void;
  GradientFillConcentric<A extends unknown[]>(...args: rt.Explained<A, { rect: rt.RectLike | rt.NumberArray; initialColour: rt.ColourLike | rt.NumberArray; destColour: rt.ColourLike | rt.NumberArray; circleCenter: rt.PointLike | rt.NumberArray }, ['rect', 'initialColour', 'destColour', 'circleCenter'], 'rect' | 'initialColour' | 'destColour' | 'circleCenter'>): void;
  GradientFillConcentric(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'DC.GradientFillConcentric', ['void rect:Rect initialColour:Colour destColour:Colour', 'void rect:Rect initialColour:Colour destColour:Colour circleCenter:Point'])(this, a); }
  GradientFillLinear(rect: rt.RectLike | rt.NumberArray, initialColour: rt.ColourLike | rt.NumberArray, destColour: rt.ColourLike | rt.NumberArray, nDirection?: wx.Direction): void;
  GradientFillLinear(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray; initialColour: rt.ColourLike | rt.NumberArray; destColour: rt.ColourLike | rt.NumberArray; nDirection?: wx.Direction }, ['rect', 'initialColour', 'destColour', 'nDirection']>): void;
  GradientFillLinear(...none: never): void;
  GradientFillLinear(...none: never): void;
  GradientFillLinear<A extends unknown[]>(...args: rt.Explained<A, { rect: rt.RectLike | rt.NumberArray; initialColour: rt.ColourLike | rt.NumberArray; destColour: rt.ColourLike | rt.NumberArray; nDirection?: wx.Direction }, ['rect', 'initialColour', 'destColour', 'nDirection']>): void;
  GradientFillLinear(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'DC.GradientFillLinear', ['void rect:Rect initialColour:Colour destColour:Colour nDirection=int'])(this, a); }
  CrossHair(x: number, y: number): void;
  CrossHair(pt: rt.PointLike | rt.NumberArray): void;
  CrossHair(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  CrossHair(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): void;
  CrossHair(...none: never): void;
  CrossHair<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'x' | 'y' | 'pt'>): void;
  CrossHair(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'DC.CrossHair', ['void x:int y:int', 'void pt:Point'])(this, a); }
  DestroyClippingRegion(): void;
  DestroyClippingRegion(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'DC.DestroyClippingRegion', ['void'])(this, a); }
  SetClippingRegion(x: number, y: number, width: number, height: number): void;
  SetClippingRegion(pt: rt.PointLike | rt.NumberArray, sz: rt.SizeLike | rt.NumberArray): void;
  SetClippingRegion(rect: rt.RectLike | rt.NumberArray): void;
  SetClippingRegion(...args: rt.Keywords<{ x: number; y: number; width: number; height: number }, ['x', 'y', 'width', 'height']>): void;
  SetClippingRegion(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray; sz: rt.SizeLike | rt.NumberArray }, ['pt', 'sz']>): void;
  SetClippingRegion(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): void;
  SetClippingRegion<A extends unknown[]>(...args: rt.Explained<A, { rect: rt.RectLike | rt.NumberArray }, ['rect'], 'x' | 'y' | 'width' | 'height' | 'pt' | 'sz' | 'rect'>): void;
  SetClippingRegion(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'DC.SetClippingRegion', ['void x:int y:int width:int height:int', 'void pt:Point sz:Size', 'void rect:Rect'])(this, a); }
  SetDeviceClippingRegion(region: wx.Region): void;
  SetDeviceClippingRegion(...args: rt.Keywords<{ region: wx.Region }, ['region']>): void;
  SetDeviceClippingRegion(...a: unknown[]): unknown { return m[45] ? m[45](this, a) : rt.link(m, 45, 'DC.SetDeviceClippingRegion', ['void region:Region'])(this, a); }
  GetCharHeight(): number;
  GetCharHeight(...a: unknown[]): unknown { return m[46] ? m[46](this, a) : rt.link(m, 46, 'DC.GetCharHeight', ['int'])(this, a); }
  GetCharWidth(): number;
  GetCharWidth(...a: unknown[]): unknown { return m[47] ? m[47](this, a) : rt.link(m, 47, 'DC.GetCharWidth', ['int'])(this, a); }
  GetFontMetrics(): wx.FontMetrics;
  GetFontMetrics(...a: unknown[]): unknown { return m[48] ? m[48](this, a) : rt.link(m, 48, 'DC.GetFontMetrics', ['FontMetrics'])(this, a); }
  GetBackgroundMode(): number;
  GetBackgroundMode(...a: unknown[]): unknown { return m[49] ? m[49](this, a) : rt.link(m, 49, 'DC.GetBackgroundMode', ['int'])(this, a); }
  GetFont(): wx.Font;
  GetFont(...a: unknown[]): unknown { return m[50] ? m[50](this, a) : rt.link(m, 50, 'DC.GetFont', ['Font'])(this, a); }
  GetLayoutDirection(): wx.LayoutDirection;
  GetLayoutDirection(...a: unknown[]): unknown { return m[51] ? m[51](this, a) : rt.link(m, 51, 'DC.GetLayoutDirection', ['int'])(this, a); }
  GetTextBackground(): rt.Colour;
  GetTextBackground(...a: unknown[]): unknown { return m[52] ? m[52](this, a) : rt.link(m, 52, 'DC.GetTextBackground', ['Colour'])(this, a); }
  GetTextForeground(): rt.Colour;
  GetTextForeground(...a: unknown[]): unknown { return m[53] ? m[53](this, a) : rt.link(m, 53, 'DC.GetTextForeground', ['Colour'])(this, a); }
  SetBackgroundMode(mode: number): void;
  SetBackgroundMode(...args: rt.Keywords<{ mode: number }, ['mode']>): void;
  SetBackgroundMode(...a: unknown[]): unknown { return m[54] ? m[54](this, a) : rt.link(m, 54, 'DC.SetBackgroundMode', ['void mode:int'])(this, a); }
  SetFont(font: wx.Font): void;
  SetFont(...args: rt.Keywords<{ font: wx.Font }, ['font']>): void;
  SetFont(...a: unknown[]): unknown { return m[55] ? m[55](this, a) : rt.link(m, 55, 'DC.SetFont', ['void font:Font'])(this, a); }
  SetTextBackground(colour: rt.ColourLike | rt.NumberArray): void;
  SetTextBackground(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  SetTextBackground(...a: unknown[]): unknown { return m[56] ? m[56](this, a) : rt.link(m, 56, 'DC.SetTextBackground', ['void colour:Colour'])(this, a); }
  SetTextForeground(colour: rt.ColourLike | rt.NumberArray): void;
  SetTextForeground(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  SetTextForeground(...a: unknown[]): unknown { return m[57] ? m[57](this, a) : rt.link(m, 57, 'DC.SetTextForeground', ['void colour:Colour'])(this, a); }
  SetLayoutDirection(dir: wx.LayoutDirection): void;
  SetLayoutDirection(...args: rt.Keywords<{ dir: wx.LayoutDirection }, ['dir']>): void;
  SetLayoutDirection(...a: unknown[]): unknown { return m[58] ? m[58](this, a) : rt.link(m, 58, 'DC.SetLayoutDirection', ['void dir:int'])(this, a); }
  CalcBoundingBox(x: number, y: number): void;
  CalcBoundingBox(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  CalcBoundingBox(...none: never): void;
  CalcBoundingBox(...none: never): void;
  CalcBoundingBox<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y']>): void;
  CalcBoundingBox(...a: unknown[]): unknown { return m[59] ? m[59](this, a) : rt.link(m, 59, 'DC.CalcBoundingBox', ['void x:int y:int'])(this, a); }
  MaxX(): number;
  MaxX(...a: unknown[]): unknown { return m[60] ? m[60](this, a) : rt.link(m, 60, 'DC.MaxX', ['int'])(this, a); }
  MaxY(): number;
  MaxY(...a: unknown[]): unknown { return m[61] ? m[61](this, a) : rt.link(m, 61, 'DC.MaxY', ['int'])(this, a); }
  MinX(): number;
  MinX(...a: unknown[]): unknown { return m[62] ? m[62](this, a) : rt.link(m, 62, 'DC.MinX', ['int'])(this, a); }
  MinY(): number;
  MinY(...a: unknown[]): unknown { return m[63] ? m[63](this, a) : rt.link(m, 63, 'DC.MinY', ['int'])(this, a); }
  ResetBoundingBox(): void;
  ResetBoundingBox(...a: unknown[]): unknown { return m[64] ? m[64](this, a) : rt.link(m, 64, 'DC.ResetBoundingBox', ['void'])(this, a); }
  StartDoc(message: string): boolean;
  StartDoc(...args: rt.Keywords<{ message: string }, ['message']>): boolean;
  StartDoc(...a: unknown[]): unknown { return m[65] ? m[65](this, a) : rt.link(m, 65, 'DC.StartDoc', ['bool message:string'])(this, a); }
  StartPage(): void;
  StartPage(...a: unknown[]): unknown { return m[66] ? m[66](this, a) : rt.link(m, 66, 'DC.StartPage', ['void'])(this, a); }
  EndDoc(): void;
  EndDoc(...a: unknown[]): unknown { return m[67] ? m[67](this, a) : rt.link(m, 67, 'DC.EndDoc', ['void'])(this, a); }
  EndPage(): void;
  EndPage(...a: unknown[]): unknown { return m[68] ? m[68](this, a) : rt.link(m, 68, 'DC.EndPage', ['void'])(this, a); }
  Blit(xdest: number, ydest: number, width: number, height: number, source: wx.DC, xsrc: number, ysrc: number, logicalFunc?: wx.RasterOperationMode, useMask?: boolean | 0 | 1, xsrcMask?: number, ysrcMask?: number): boolean;
  Blit(...args: rt.Keywords<{ xdest: number; ydest: number; width: number; height: number; source: wx.DC; xsrc: number; ysrc: number; logicalFunc?: wx.RasterOperationMode; useMask?: boolean | 0 | 1; xsrcMask?: number; ysrcMask?: number }, ['xdest', 'ydest', 'width', 'height', 'source', 'xsrc', 'ysrc', 'logicalFunc', 'useMask', 'xsrcMask', 'ysrcMask']>): boolean;
  Blit(...none: never): boolean;
  Blit(...none: never): boolean;
  Blit<A extends unknown[]>(...args: rt.Explained<A, { xdest: number; ydest: number; width: number; height: number; source: wx.DC; xsrc: number; ysrc: number; logicalFunc?: wx.RasterOperationMode; useMask?: boolean | 0 | 1; xsrcMask?: number; ysrcMask?: number }, ['xdest', 'ydest', 'width', 'height', 'source', 'xsrc', 'ysrc', 'logicalFunc', 'useMask', 'xsrcMask', 'ysrcMask']>): boolean;
  Blit(...a: unknown[]): unknown { return m[69] ? m[69](this, a) : rt.link(m, 69, 'DC.Blit', ['bool xdest:int ydest:int width:int height:int source:DC xsrc:int ysrc:int logicalFunc=int useMask=bool xsrcMask=int ysrcMask=int'])(this, a); }
  StretchBlit(xdest: number, ydest: number, dstWidth: number, dstHeight: number, source: wx.DC, xsrc: number, ysrc: number, srcWidth: number, srcHeight: number, logicalFunc?: wx.RasterOperationMode, useMask?: boolean | 0 | 1, xsrcMask?: number, ysrcMask?: number): boolean;
  StretchBlit(...args: rt.Keywords<{ xdest: number; ydest: number; dstWidth: number; dstHeight: number; source: wx.DC; xsrc: number; ysrc: number; srcWidth: number; srcHeight: number; logicalFunc?: wx.RasterOperationMode; useMask?: boolean | 0 | 1; xsrcMask?: number; ysrcMask?: number }, ['xdest', 'ydest', 'dstWidth', 'dstHeight', 'source', 'xsrc', 'ysrc', 'srcWidth', 'srcHeight', 'logicalFunc', 'useMask', 'xsrcMask', 'ysrcMask']>): boolean;
  StretchBlit(...none: never): boolean;
  StretchBlit(...none: never): boolean;
  StretchBlit<A extends unknown[]>(...args: rt.Explained<A, { xdest: number; ydest: number; dstWidth: number; dstHeight: number; source: wx.DC; xsrc: number; ysrc: number; srcWidth: number; srcHeight: number; logicalFunc?: wx.RasterOperationMode; useMask?: boolean | 0 | 1; xsrcMask?: number; ysrcMask?: number }, ['xdest', 'ydest', 'dstWidth', 'dstHeight', 'source', 'xsrc', 'ysrc', 'srcWidth', 'srcHeight', 'logicalFunc', 'useMask', 'xsrcMask', 'ysrcMask']>): boolean;
  StretchBlit(...a: unknown[]): unknown { return m[70] ? m[70](this, a) : rt.link(m, 70, 'DC.StretchBlit', ['bool xdest:int ydest:int dstWidth:int dstHeight:int source:DC xsrc:int ysrc:int srcWidth:int srcHeight:int logicalFunc=int useMask=bool xsrcMask=int ysrcMask=int'])(this, a); }
  GetBackground(): wx.Brush;
  GetBackground(...a: unknown[]): unknown { return m[71] ? m[71](this, a) : rt.link(m, 71, 'DC.GetBackground', ['Brush'])(this, a); }
  GetBrush(): wx.Brush;
  GetBrush(...a: unknown[]): unknown { return m[72] ? m[72](this, a) : rt.link(m, 72, 'DC.GetBrush', ['Brush'])(this, a); }
  GetPen(): wx.Pen;
  GetPen(...a: unknown[]): unknown { return m[73] ? m[73](this, a) : rt.link(m, 73, 'DC.GetPen', ['Pen'])(this, a); }
  SetBackground(brush: wx.Brush): void;
  SetBackground(...args: rt.Keywords<{ brush: wx.Brush }, ['brush']>): void;
  SetBackground(...a: unknown[]): unknown { return m[74] ? m[74](this, a) : rt.link(m, 74, 'DC.SetBackground', ['void brush:Brush'])(this, a); }
  SetBrush(brush: wx.Brush): void;
  SetBrush(...args: rt.Keywords<{ brush: wx.Brush }, ['brush']>): void;
  SetBrush(...a: unknown[]): unknown { return m[75] ? m[75](this, a) : rt.link(m, 75, 'DC.SetBrush', ['void brush:Brush'])(this, a); }
  SetPen(pen: wx.Pen): void;
  SetPen(...args: rt.Keywords<{ pen: wx.Pen }, ['pen']>): void;
  SetPen(...a: unknown[]): unknown { return m[76] ? m[76](this, a) : rt.link(m, 76, 'DC.SetPen', ['void pen:Pen'])(this, a); }
  CopyAttributes(dc: wx.DC): void;
  CopyAttributes(...args: rt.Keywords<{ dc: wx.DC }, ['dc']>): void;
  CopyAttributes(...a: unknown[]): unknown { return m[77] ? m[77](this, a) : rt.link(m, 77, 'DC.CopyAttributes', ['void dc:DC'])(this, a); }
  GetContentScaleFactor(): number;
  GetContentScaleFactor(...a: unknown[]): unknown { return m[78] ? m[78](this, a) : rt.link(m, 78, 'DC.GetContentScaleFactor', ['double'])(this, a); }
  GetDepth(): number;
  GetDepth(...a: unknown[]): unknown { return m[79] ? m[79](this, a) : rt.link(m, 79, 'DC.GetDepth', ['int'])(this, a); }
  GetDeviceOrigin(): rt.Point;
  GetDeviceOrigin(...a: unknown[]): unknown { return m[80] ? m[80](this, a) : rt.link(m, 80, 'DC.GetDeviceOrigin', ['Point'])(this, a); }
  GetLogicalFunction(): wx.RasterOperationMode;
  GetLogicalFunction(...a: unknown[]): unknown { return m[81] ? m[81](this, a) : rt.link(m, 81, 'DC.GetLogicalFunction', ['int'])(this, a); }
  GetMapMode(): wx.MappingMode;
  GetMapMode(...a: unknown[]): unknown { return m[82] ? m[82](this, a) : rt.link(m, 82, 'DC.GetMapMode', ['int'])(this, a); }
  GetPPI(): rt.Size;
  GetPPI(...a: unknown[]): unknown { return m[83] ? m[83](this, a) : rt.link(m, 83, 'DC.GetPPI', ['Size'])(this, a); }
  FromDIP(sz: rt.SizeLike | rt.NumberArray): rt.Size;
  FromDIP(pt: rt.PointLike | rt.NumberArray): rt.Point;
  FromDIP(d: number): number;
  FromDIP(...args: rt.Keywords<{ sz: rt.SizeLike | rt.NumberArray }, ['sz']>): rt.Size;
  FromDIP(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): rt.Point;
  FromDIP(...args: rt.Keywords<{ d: number }, ['d']>): number;
  FromDIP<A extends unknown[]>(...args: rt.Explained<A, { d: number }, ['d'], 'sz' | 'pt' | 'd'>): number;
  FromDIP(...a: unknown[]): unknown { return m[84] ? m[84](this, a) : rt.link(m, 84, 'DC.FromDIP', ['Size sz:Size', 'Point pt:Point', 'int d:int'])(this, a); }
  ToDIP(sz: rt.SizeLike | rt.NumberArray): rt.Size;
  ToDIP(pt: rt.PointLike | rt.NumberArray): rt.Point;
  ToDIP(d: number): number;
  ToDIP(...args: rt.Keywords<{ sz: rt.SizeLike | rt.NumberArray }, ['sz']>): rt.Size;
  ToDIP(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): rt.Point;
  ToDIP(...args: rt.Keywords<{ d: number }, ['d']>): number;
  ToDIP<A extends unknown[]>(...args: rt.Explained<A, { d: number }, ['d'], 'sz' | 'pt' | 'd'>): number;
  ToDIP(...a: unknown[]): unknown { return m[85] ? m[85](this, a) : rt.link(m, 85, 'DC.ToDIP', ['Size sz:Size', 'Point pt:Point', 'int d:int'])(this, a); }
  GetSize(): rt.Size;
  GetSize(...a: unknown[]): unknown { return m[86] ? m[86](this, a) : rt.link(m, 86, 'DC.GetSize', ['Size'])(this, a); }
  GetSizeMM(): rt.Size;
  GetSizeMM(...a: unknown[]): unknown { return m[87] ? m[87](this, a) : rt.link(m, 87, 'DC.GetSizeMM', ['Size'])(this, a); }
  GetUserScale(): [number, number];
  GetUserScale(...a: unknown[]): unknown { return m[88] ? m[88](this, a) : rt.link(m, 88, 'DC.GetUserScale', ['[double,double]'])(this, a); }
  IsOk(): boolean;
  IsOk(...a: unknown[]): unknown { return m[89] ? m[89](this, a) : rt.link(m, 89, 'DC.IsOk', ['bool'])(this, a); }
  SetAxisOrientation(xLeftRight: boolean | 0 | 1, yBottomUp: boolean | 0 | 1): void;
  SetAxisOrientation(...args: rt.Keywords<{ xLeftRight: boolean | 0 | 1; yBottomUp: boolean | 0 | 1 }, ['xLeftRight', 'yBottomUp']>): void;
  SetAxisOrientation(...none: never): void;
  SetAxisOrientation(...none: never): void;
  SetAxisOrientation<A extends unknown[]>(...args: rt.Explained<A, { xLeftRight: boolean | 0 | 1; yBottomUp: boolean | 0 | 1 }, ['xLeftRight', 'yBottomUp']>): void;
  SetAxisOrientation(...a: unknown[]): unknown { return m[90] ? m[90](this, a) : rt.link(m, 90, 'DC.SetAxisOrientation', ['void xLeftRight:bool yBottomUp:bool'])(this, a); }
  SetDeviceOrigin(x: number, y: number): void;
  SetDeviceOrigin(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  SetDeviceOrigin(...none: never): void;
  SetDeviceOrigin(...none: never): void;
  SetDeviceOrigin<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y']>): void;
  SetDeviceOrigin(...a: unknown[]): unknown { return m[91] ? m[91](this, a) : rt.link(m, 91, 'DC.SetDeviceOrigin', ['void x:int y:int'])(this, a); }
  SetLogicalFunction(function_: wx.RasterOperationMode): void;
  SetLogicalFunction(...args: rt.Keywords<{ function: wx.RasterOperationMode }, ['function']>): void;
  SetLogicalFunction(...a: unknown[]): unknown { return m[92] ? m[92](this, a) : rt.link(m, 92, 'DC.SetLogicalFunction', ['void function:int'])(this, a); }
  SetMapMode(mode: wx.MappingMode): void;
  SetMapMode(...args: rt.Keywords<{ mode: wx.MappingMode }, ['mode']>): void;
  SetMapMode(...a: unknown[]): unknown { return m[93] ? m[93](this, a) : rt.link(m, 93, 'DC.SetMapMode', ['void mode:int'])(this, a); }
  SetUserScale(xScale: number, yScale: number): void;
  SetUserScale(...args: rt.Keywords<{ xScale: number; yScale: number }, ['xScale', 'yScale']>): void;
  SetUserScale(...none: never): void;
  SetUserScale(...none: never): void;
  SetUserScale<A extends unknown[]>(...args: rt.Explained<A, { xScale: number; yScale: number }, ['xScale', 'yScale']>): void;
  SetUserScale(...a: unknown[]): unknown { return m[94] ? m[94](this, a) : rt.link(m, 94, 'DC.SetUserScale', ['void xScale:double yScale:double'])(this, a); }
  CanUseTransformMatrix(): boolean;
  CanUseTransformMatrix(...a: unknown[]): unknown { return m[95] ? m[95](this, a) : rt.link(m, 95, 'DC.CanUseTransformMatrix', ['bool'])(this, a); }
  SetTransformMatrix(matrix: wx.AffineMatrix2D): boolean;
  SetTransformMatrix(...args: rt.Keywords<{ matrix: wx.AffineMatrix2D }, ['matrix']>): boolean;
  SetTransformMatrix(...a: unknown[]): unknown { return m[96] ? m[96](this, a) : rt.link(m, 96, 'DC.SetTransformMatrix', ['bool matrix:AffineMatrix2D'])(this, a); }
  GetTransformMatrix(): wx.AffineMatrix2D;
  GetTransformMatrix(...a: unknown[]): unknown { return m[97] ? m[97](this, a) : rt.link(m, 97, 'DC.GetTransformMatrix', ['AffineMatrix2D'])(this, a); }
  GetGraphicsContext(): wx.GraphicsContext | null;
  GetGraphicsContext(...a: unknown[]): unknown { return m[98] ? m[98](this, a) : rt.link(m, 98, 'DC.GetGraphicsContext', ['GraphicsContext?'])(this, a); }
  ResetTransformMatrix(): void;
  ResetTransformMatrix(...a: unknown[]): unknown { return m[99] ? m[99](this, a) : rt.link(m, 99, 'DC.ResetTransformMatrix', ['void'])(this, a); }
  CanDrawBitmap(): boolean;
  CanDrawBitmap(...a: unknown[]): unknown { return m[100] ? m[100](this, a) : rt.link(m, 100, 'DC.CanDrawBitmap', ['bool'])(this, a); }
  CanGetTextExtent(): boolean;
  CanGetTextExtent(...a: unknown[]): unknown { return m[101] ? m[101](this, a) : rt.link(m, 101, 'DC.CanGetTextExtent', ['bool'])(this, a); }
  SetLogicalScale(x: number, y: number): void;
  SetLogicalScale(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  SetLogicalScale(...none: never): void;
  SetLogicalScale(...none: never): void;
  SetLogicalScale<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y']>): void;
  SetLogicalScale(...a: unknown[]): unknown { return m[102] ? m[102](this, a) : rt.link(m, 102, 'DC.SetLogicalScale', ['void x:double y:double'])(this, a); }
  GetLogicalScale(): [number, number];
  GetLogicalScale(...a: unknown[]): unknown { return m[103] ? m[103](this, a) : rt.link(m, 103, 'DC.GetLogicalScale', ['[double,double]'])(this, a); }
  SetLogicalOrigin(x: number, y: number): void;
  SetLogicalOrigin(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  SetLogicalOrigin(...none: never): void;
  SetLogicalOrigin(...none: never): void;
  SetLogicalOrigin<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y']>): void;
  SetLogicalOrigin(...a: unknown[]): unknown { return m[104] ? m[104](this, a) : rt.link(m, 104, 'DC.SetLogicalOrigin', ['void x:int y:int'])(this, a); }
  GetLogicalOrigin(): rt.Point;
  GetLogicalOrigin(...a: unknown[]): unknown { return m[105] ? m[105](this, a) : rt.link(m, 105, 'DC.GetLogicalOrigin', ['Point'])(this, a); }
  GetTextExtent(st: string): rt.Size;
  GetTextExtent(...args: rt.Keywords<{ st: string }, ['st']>): rt.Size;
  GetTextExtent(...a: unknown[]): unknown { return m[106] ? m[106](this, a) : rt.link(m, 106, 'DC.GetTextExtent', ['Size st:string'])(this, a); }
  GetMultiLineTextExtent(st: string): rt.Size;
  GetMultiLineTextExtent(...args: rt.Keywords<{ st: string }, ['st']>): rt.Size;
  GetMultiLineTextExtent(...a: unknown[]): unknown { return m[107] ? m[107](this, a) : rt.link(m, 107, 'DC.GetMultiLineTextExtent', ['Size st:string'])(this, a); }
  GetAsBitmap(subrect?: rt.RectLike | rt.NumberArray | null): wx.Bitmap;
  GetAsBitmap(...args: rt.Keywords<{ subrect?: rt.RectLike | rt.NumberArray | null }, ['subrect']>): wx.Bitmap;
  GetAsBitmap(...a: unknown[]): unknown { return m[108] ? m[108](this, a) : rt.link(m, 108, 'DC.GetAsBitmap', ['Bitmap subrect=Rect?'])(this, a); }
  FloodFill(x: number, y: number, colour: rt.ColourLike | rt.NumberArray, style?: wx.FloodFillStyle): boolean;
  FloodFill(pt: rt.PointLike | rt.NumberArray, col: rt.ColourLike | rt.NumberArray, style?: wx.FloodFillStyle): boolean;
  FloodFill(...args: rt.Keywords<{ x: number; y: number; colour: rt.ColourLike | rt.NumberArray; style?: wx.FloodFillStyle }, ['x', 'y', 'colour', 'style']>): boolean;
  FloodFill(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray; col: rt.ColourLike | rt.NumberArray; style?: wx.FloodFillStyle }, ['pt', 'col', 'style']>): boolean;
  FloodFill(...none: never): boolean;
  FloodFill<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray; col: rt.ColourLike | rt.NumberArray; style?: wx.FloodFillStyle }, ['pt', 'col', 'style'], 'x' | 'y' | 'colour' | 'style' | 'pt' | 'col'>): boolean;
  FloodFill(...a: unknown[]): unknown { return m[109] ? m[109](this, a) : rt.link(m, 109, 'DC.FloodFill', ['bool x:int y:int colour:Colour style=int', 'bool pt:Point col:Colour style=int'])(this, a); }
  DrawLines(points: readonly (rt.PointLike | rt.NumberArray)[], xoffset?: number, yoffset?: number): void;
  DrawLines(...args: rt.Keywords<{ points: readonly (rt.PointLike | rt.NumberArray)[]; xoffset?: number; yoffset?: number }, ['points', 'xoffset', 'yoffset']>): void;
  DrawLines(...none: never): void;
  DrawLines(...none: never): void;
  DrawLines<A extends unknown[]>(...args: rt.Explained<A, { points: readonly (rt.PointLike | rt.NumberArray)[]; xoffset?: number; yoffset?: number }, ['points', 'xoffset', 'yoffset']>): void;
  DrawLines(...a: unknown[]): unknown { return m[110] ? m[110](this, a) : rt.link(m, 110, 'DC.DrawLines', ['void points:Point* xoffset=int yoffset=int'])(this, a); }
  DrawPolygon(points: readonly (rt.PointLike | rt.NumberArray)[], xoffset?: number, yoffset?: number, fill_style?: wx.PolygonFillMode): void;
  DrawPolygon(...args: rt.Keywords<{ points: readonly (rt.PointLike | rt.NumberArray)[]; xoffset?: number; yoffset?: number; fill_style?: wx.PolygonFillMode }, ['points', 'xoffset', 'yoffset', 'fill_style']>): void;
  DrawPolygon(...none: never): void;
  DrawPolygon(...none: never): void;
  DrawPolygon<A extends unknown[]>(...args: rt.Explained<A, { points: readonly (rt.PointLike | rt.NumberArray)[]; xoffset?: number; yoffset?: number; fill_style?: wx.PolygonFillMode }, ['points', 'xoffset', 'yoffset', 'fill_style']>): void;
  DrawPolygon(...a: unknown[]): unknown { return m[111] ? m[111](this, a) : rt.link(m, 111, 'DC.DrawPolygon', ['void points:Point* xoffset=int yoffset=int fill_style=int'])(this, a); }
  GetBoundingBox(): [number, number, number, number];
  GetBoundingBox(...a: unknown[]): unknown { return m[112] ? m[112](this, a) : rt.link(m, 112, 'DC.GetBoundingBox', ['[int,int,int,int]'])(this, a); }
  GetClippingBox(): [boolean, number, number, number, number];
  GetClippingBox(...a: unknown[]): unknown { return m[113] ? m[113](this, a) : rt.link(m, 113, 'DC.GetClippingBox', ['[bool,int,int,int,int]'])(this, a); }
  GetClippingRect(): rt.Rect;
  GetClippingRect(...a: unknown[]): unknown { return m[114] ? m[114](this, a) : rt.link(m, 114, 'DC.GetClippingRect', ['Rect'])(this, a); }
  GetFullTextExtent(string: string, font?: wx.Font | null): [number, number, number, number];
  GetFullTextExtent(...args: rt.Keywords<{ string: string; font?: wx.Font | null }, ['string', 'font']>): [number, number, number, number];
  GetFullTextExtent(...none: never): [number, number, number, number];
  GetFullTextExtent(...none: never): [number, number, number, number];
  GetFullTextExtent<A extends unknown[]>(...args: rt.Explained<A, { string: string; font?: wx.Font | null }, ['string', 'font']>): [number, number, number, number];
  GetFullTextExtent(...a: unknown[]): unknown { return m[115] ? m[115](this, a) : rt.link(m, 115, 'DC.GetFullTextExtent', ['[int,int,int,int] string:string font=Font?'])(this, a); }
  GetFullMultiLineTextExtent(string: string, font?: wx.Font | null): [number, number, number];
  GetFullMultiLineTextExtent(...args: rt.Keywords<{ string: string; font?: wx.Font | null }, ['string', 'font']>): [number, number, number];
  GetFullMultiLineTextExtent(...none: never): [number, number, number];
  GetFullMultiLineTextExtent(...none: never): [number, number, number];
  GetFullMultiLineTextExtent<A extends unknown[]>(...args: rt.Explained<A, { string: string; font?: wx.Font | null }, ['string', 'font']>): [number, number, number];
  GetFullMultiLineTextExtent(...a: unknown[]): unknown { return m[116] ? m[116](this, a) : rt.link(m, 116, 'DC.GetFullMultiLineTextExtent', ['[int,int,int] string:string font=Font?'])(this, a); }
  GetPartialTextExtents(text: string): (number)[];
  GetPartialTextExtents(...args: rt.Keywords<{ text: string }, ['text']>): (number)[];
  GetPartialTextExtents(...a: unknown[]): unknown { return m[117] ? m[117](this, a) : rt.link(m, 117, 'DC.GetPartialTextExtents', ['int* text:string'])(this, a); }
  GetPixel(x: number, y: number): rt.Colour;
  GetPixel(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): rt.Colour;
  GetPixel(...none: never): rt.Colour;
  GetPixel(...none: never): rt.Colour;
  GetPixel<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y']>): rt.Colour;
  GetPixel(...a: unknown[]): unknown { return m[118] ? m[118](this, a) : rt.link(m, 118, 'DC.GetPixel', ['Colour x:int y:int'])(this, a); }
  /** Has an effect only on Windows. */
  SetPalette(palette: wx.Palette): void;
  /** Has an effect only on Windows. */
  SetPalette(...args: rt.Keywords<{ palette: wx.Palette }, ['palette']>): void;
  SetPalette(...a: unknown[]): unknown { return m[119] ? m[119](this, a) : rt.link(m, 119, 'DC.SetPalette', ['void palette:Palette'])(this, a); }
  /** The address of the platform's own drawing context, for a native addon to use. */
  GetHandle(): number;
  GetHandle(...a: unknown[]): unknown { return m[120] ? m[120](this, a) : rt.link(m, 120, 'DC.GetHandle', ['ulong'])(this, a); }
  /** Has an effect only on Windows. */
  GetHDC(): number;
  GetHDC(...a: unknown[]): unknown { return m[121] ? m[121](this, a) : rt.link(m, 121, 'DC.GetHDC', ['long'])(this, a); }
  /** Has an effect only on macOS. */
  GetCGContext(): number;
  GetCGContext(...a: unknown[]): unknown { return m[122] ? m[122](this, a) : rt.link(m, 122, 'DC.GetCGContext', ['ulong'])(this, a); }
  get AsBitmap(): wx.Bitmap { return this.GetAsBitmap(); }
  get BoundingBox(): [number, number, number, number] { return this.GetBoundingBox(); }
  get ClippingRect(): rt.Rect { return this.GetClippingRect(); }
  get GraphicsContext(): wx.GraphicsContext | null { return this.GetGraphicsContext(); }
  get TransformMatrix(): wx.AffineMatrix2D { return this.GetTransformMatrix(); }
  set TransformMatrix(value: wx.AffineMatrix2D) { this.SetTransformMatrix(value as never); }
  get Background(): wx.Brush { return this.GetBackground(); }
  set Background(value: wx.Brush) { this.SetBackground(value as never); }
  get BackgroundMode(): number { return this.GetBackgroundMode(); }
  set BackgroundMode(value: number) { this.SetBackgroundMode(value as never); }
  get Brush(): wx.Brush { return this.GetBrush(); }
  set Brush(value: wx.Brush) { this.SetBrush(value as never); }
  get CharHeight(): number { return this.GetCharHeight(); }
  get CharWidth(): number { return this.GetCharWidth(); }
  get ContentScaleFactor(): number { return this.GetContentScaleFactor(); }
  get Depth(): number { return this.GetDepth(); }
  get DeviceOrigin(): rt.Point { return this.GetDeviceOrigin(); }
  get Font(): wx.Font { return this.GetFont(); }
  set Font(value: wx.Font) { this.SetFont(value as never); }
  get FontMetrics(): wx.FontMetrics { return this.GetFontMetrics(); }
  get LayoutDirection(): wx.LayoutDirection { return this.GetLayoutDirection(); }
  set LayoutDirection(value: wx.LayoutDirection) { this.SetLayoutDirection(value as never); }
  get LogicalFunction(): wx.RasterOperationMode { return this.GetLogicalFunction(); }
  set LogicalFunction(value: wx.RasterOperationMode) { this.SetLogicalFunction(value as never); }
  get MapMode(): wx.MappingMode { return this.GetMapMode(); }
  set MapMode(value: wx.MappingMode) { this.SetMapMode(value as never); }
  get PPI(): rt.Size { return this.GetPPI(); }
  get Pen(): wx.Pen { return this.GetPen(); }
  set Pen(value: wx.Pen) { this.SetPen(value as never); }
  get Size(): rt.Size { return this.GetSize(); }
  get SizeMM(): rt.Size { return this.GetSizeMM(); }
  get TextBackground(): rt.Colour { return this.GetTextBackground(); }
  set TextBackground(value: rt.ColourLike | rt.NumberArray) { this.SetTextBackground(value as never); }
  get TextForeground(): rt.Colour { return this.GetTextForeground(); }
  set TextForeground(value: rt.ColourLike | rt.NumberArray) { this.SetTextForeground(value as never); }
  /** The address of the platform's own drawing context, for a native addon to use. */
  get Handle(): number { return this.GetHandle(); }
}
rt.define(DC, 'DC', () => ({ scoped: true, constructors: [], virtuals: [] }));

