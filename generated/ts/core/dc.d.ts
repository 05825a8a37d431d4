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
 * @see https://docs.wxwidgets.org/3.2/structwx_font_metrics.html */
export declare class FontMetrics extends rt.Wrapper {
  private readonly $FontMetrics;
  /** The measurements of a DC's font.
   * @see https://docs.wxwidgets.org/3.2/structwx_font_metrics.html#a5e3ca41eb9ca4226547fe2e611a5dc85 */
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
  /** For a position: allows for both the scale and the origin.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a17971d3a2e3834f5b261aedd493ae08e */
  DeviceToLogicalX(x: number): number;
  /** For a position: allows for both the scale and the origin.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a17971d3a2e3834f5b261aedd493ae08e */
  DeviceToLogicalX(...args: rt.Keywords<{ x: number }, ['x']>): number;
  /** For a length: allows for the scale, but not the origin.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a173351b84f5c8ef0952d39e49021a84e */
  DeviceToLogicalXRel(x: number): number;
  /** For a length: allows for the scale, but not the origin.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a173351b84f5c8ef0952d39e49021a84e */
  DeviceToLogicalXRel(...args: rt.Keywords<{ x: number }, ['x']>): number;
  /** For a position: allows for both the scale and the origin.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#af669c71c68fb759927ec2e5721a6793e */
  DeviceToLogicalY(y: number): number;
  /** For a position: allows for both the scale and the origin.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#af669c71c68fb759927ec2e5721a6793e */
  DeviceToLogicalY(...args: rt.Keywords<{ y: number }, ['y']>): number;
  /** For a length: allows for the scale, but not the origin.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a13fe5057e20314f2d383907719b278b8 */
  DeviceToLogicalYRel(y: number): number;
  /** For a length: allows for the scale, but not the origin.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a13fe5057e20314f2d383907719b278b8 */
  DeviceToLogicalYRel(...args: rt.Keywords<{ y: number }, ['y']>): number;
  /** For a position: allows for both the scale and the origin.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#ace891d047e6f95d8f4d3a83475ab228e */
  LogicalToDeviceX(x: number): number;
  /** For a position: allows for both the scale and the origin.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#ace891d047e6f95d8f4d3a83475ab228e */
  LogicalToDeviceX(...args: rt.Keywords<{ x: number }, ['x']>): number;
  /** For a length: allows for the scale, but not the origin.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a68bac9e6f4bb21a3a38250c977bf2e5e */
  LogicalToDeviceXRel(x: number): number;
  /** For a length: allows for the scale, but not the origin.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a68bac9e6f4bb21a3a38250c977bf2e5e */
  LogicalToDeviceXRel(...args: rt.Keywords<{ x: number }, ['x']>): number;
  /** For a position: allows for both the scale and the origin.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a373fbecf8b5fe2391d858150f94f8154 */
  LogicalToDeviceY(y: number): number;
  /** For a position: allows for both the scale and the origin.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a373fbecf8b5fe2391d858150f94f8154 */
  LogicalToDeviceY(...args: rt.Keywords<{ y: number }, ['y']>): number;
  /** For a length: allows for the scale, but not the origin.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#af9d891f58f39682fdd49c5aa5fc57ff2 */
  LogicalToDeviceYRel(y: number): number;
  /** For a length: allows for the scale, but not the origin.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#af9d891f58f39682fdd49c5aa5fc57ff2 */
  LogicalToDeviceYRel(...args: rt.Keywords<{ y: number }, ['y']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#ae8cd3da121a3ed9a9759d2e76d544165 */
  DeviceToLogical(x: number, y: number): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#ae8097d0ed3b03f2a76597f797d382e20 */
  DeviceToLogical(pt: rt.PointLike | rt.NumberArray): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#ae8cd3da121a3ed9a9759d2e76d544165 */
  DeviceToLogical(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#ae8097d0ed3b03f2a76597f797d382e20 */
  DeviceToLogical(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): rt.Point;
  DeviceToLogical(...none: never): rt.Point;
  DeviceToLogical<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'x' | 'y' | 'pt'>): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a2b00b767c72f50b9926c25c7e0507e86 */
  DeviceToLogicalRel(x: number, y: number): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a1244cd725789bf0acdaac7302f6c8ce3 */
  DeviceToLogicalRel(dim: rt.SizeLike | rt.NumberArray): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a2b00b767c72f50b9926c25c7e0507e86 */
  DeviceToLogicalRel(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a1244cd725789bf0acdaac7302f6c8ce3 */
  DeviceToLogicalRel(...args: rt.Keywords<{ dim: rt.SizeLike | rt.NumberArray }, ['dim']>): rt.Size;
  DeviceToLogicalRel(...none: never): rt.Size;
  DeviceToLogicalRel<A extends unknown[]>(...args: rt.Explained<A, { dim: rt.SizeLike | rt.NumberArray }, ['dim'], 'x' | 'y' | 'dim'>): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a683615521ce8c9d9291d319a752f159a */
  LogicalToDevice(x: number, y: number): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a482af66a591bb42868c48c2137db5e5a */
  LogicalToDevice(pt: rt.PointLike | rt.NumberArray): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a683615521ce8c9d9291d319a752f159a */
  LogicalToDevice(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a482af66a591bb42868c48c2137db5e5a */
  LogicalToDevice(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): rt.Point;
  LogicalToDevice(...none: never): rt.Point;
  LogicalToDevice<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'x' | 'y' | 'pt'>): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#ace81a88211420b1c18405d258d66ee4f */
  LogicalToDeviceRel(x: number, y: number): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#ac1ce1dfb6f8e3e2e0391584de9d0314c */
  LogicalToDeviceRel(dim: rt.SizeLike | rt.NumberArray): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#ace81a88211420b1c18405d258d66ee4f */
  LogicalToDeviceRel(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#ac1ce1dfb6f8e3e2e0391584de9d0314c */
  LogicalToDeviceRel(...args: rt.Keywords<{ dim: rt.SizeLike | rt.NumberArray }, ['dim']>): rt.Size;
  LogicalToDeviceRel(...none: never): rt.Size;
  LogicalToDeviceRel<A extends unknown[]>(...args: rt.Explained<A, { dim: rt.SizeLike | rt.NumberArray }, ['dim'], 'x' | 'y' | 'dim'>): rt.Size;
  /** Fills everything with the brush from `SetBackground`.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#acf301dfd75b0f31d969ecb9daec21e85 */
  Clear(): void;
  /** Runs anticlockwise, and takes its start, its end and then its centre. The brush fills it as a slice of pie.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a348f8cd1ba0ffcf62b8145628b0a5492 */
  DrawArc(xStart: number, yStart: number, xEnd: number, yEnd: number, xc: number, yc: number): void;
  /** Runs anticlockwise, and takes its start, its end and then its centre. The brush fills it as a slice of pie.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#abe49b852e96ff500ef6333bfc044890f */
  DrawArc(ptStart: rt.PointLike | rt.NumberArray, ptEnd: rt.PointLike | rt.NumberArray, centre: rt.PointLike | rt.NumberArray): void;
  /** Runs anticlockwise, and takes its start, its end and then its centre. The brush fills it as a slice of pie.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a348f8cd1ba0ffcf62b8145628b0a5492 */
  DrawArc(...args: rt.Keywords<{ xStart: number; yStart: number; xEnd: number; yEnd: number; xc: number; yc: number }, ['xStart', 'yStart', 'xEnd', 'yEnd', 'xc', 'yc']>): void;
  /** Runs anticlockwise, and takes its start, its end and then its centre. The brush fills it as a slice of pie.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#abe49b852e96ff500ef6333bfc044890f */
  DrawArc(...args: rt.Keywords<{ ptStart: rt.PointLike | rt.NumberArray; ptEnd: rt.PointLike | rt.NumberArray; centre: rt.PointLike | rt.NumberArray }, ['ptStart', 'ptEnd', 'centre']>): void;
  DrawArc(...none: never): void;
  DrawArc<A extends unknown[]>(...args: rt.Explained<A, { ptStart: rt.PointLike | rt.NumberArray; ptEnd: rt.PointLike | rt.NumberArray; centre: rt.PointLike | rt.NumberArray }, ['ptStart', 'ptEnd', 'centre'], 'xStart' | 'yStart' | 'xEnd' | 'yEnd' | 'xc' | 'yc' | 'ptStart' | 'ptEnd' | 'centre'>): void;
  /** At its own size, by its top left corner. Alpha always counts, and a mask with `useMask`. Throws if it is not `IsOk`.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#af982eb2d3b10c5617ef3559d51a1defc */
  DrawBitmap(bitmap: wx.Bitmap, x: number, y: number, useMask?: boolean | 0 | 1): void;
  /** At its own size, by its top left corner. Alpha always counts, and a mask with `useMask`. Throws if it is not `IsOk`.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a9449053951eceeb7984125cd4a694fd8 */
  DrawBitmap(bmp: wx.Bitmap, pt: rt.PointLike | rt.NumberArray, useMask?: boolean | 0 | 1): void;
  /** At its own size, by its top left corner. Alpha always counts, and a mask with `useMask`. Throws if it is not `IsOk`.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#af982eb2d3b10c5617ef3559d51a1defc */
  DrawBitmap(...args: rt.Keywords<{ bitmap: wx.Bitmap; x: number; y: number; useMask?: boolean | 0 | 1 }, ['bitmap', 'x', 'y', 'useMask']>): void;
  /** At its own size, by its top left corner. Alpha always counts, and a mask with `useMask`. Throws if it is not `IsOk`.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a9449053951eceeb7984125cd4a694fd8 */
  DrawBitmap(...args: rt.Keywords<{ bmp: wx.Bitmap; pt: rt.PointLike | rt.NumberArray; useMask?: boolean | 0 | 1 }, ['bmp', 'pt', 'useMask']>): void;
  DrawBitmap(...none: never): void;
  DrawBitmap<A extends unknown[]>(...args: rt.Explained<A, { bmp: wx.Bitmap; pt: rt.PointLike | rt.NumberArray; useMask?: boolean | 0 | 1 }, ['bmp', 'pt', 'useMask'], 'bitmap' | 'x' | 'y' | 'useMask' | 'bmp' | 'pt'>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a8ad34eda4c0b75ca905d466c6328fe91 */
  DrawCheckMark(x: number, y: number, width: number, height: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a14fe0d838374721e98d6254cdd1484a6 */
  DrawCheckMark(rect: rt.RectLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a8ad34eda4c0b75ca905d466c6328fe91 */
  DrawCheckMark(...args: rt.Keywords<{ x: number; y: number; width: number; height: number }, ['x', 'y', 'width', 'height']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a14fe0d838374721e98d6254cdd1484a6 */
  DrawCheckMark(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): void;
  DrawCheckMark(...none: never): void;
  DrawCheckMark<A extends unknown[]>(...args: rt.Explained<A, { rect: rt.RectLike | rt.NumberArray }, ['rect'], 'x' | 'y' | 'width' | 'height' | 'rect'>): void;
  /** The position is the centre. Filled with the brush and outlined with the pen.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a62fd1c810d532e53a25e3b2e6fd621f7 */
  DrawCircle(x: number, y: number, radius: number): void;
  /** The position is the centre. Filled with the brush and outlined with the pen.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a560192c6dcb33c5bde404f3647234657 */
  DrawCircle(pt: rt.PointLike | rt.NumberArray, radius: number): void;
  /** The position is the centre. Filled with the brush and outlined with the pen.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a62fd1c810d532e53a25e3b2e6fd621f7 */
  DrawCircle(...args: rt.Keywords<{ x: number; y: number; radius: number }, ['x', 'y', 'radius']>): void;
  /** The position is the centre. Filled with the brush and outlined with the pen.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a560192c6dcb33c5bde404f3647234657 */
  DrawCircle(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray; radius: number }, ['pt', 'radius']>): void;
  DrawCircle(...none: never): void;
  DrawCircle<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray; radius: number }, ['pt', 'radius'], 'x' | 'y' | 'radius' | 'pt'>): void;
  /** Takes the box round it, not a centre and radii.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a340697f08f5fd08d9db383ffcef642c2 */
  DrawEllipse(x: number, y: number, width: number, height: number): void;
  /** Takes the box round it, not a centre and radii.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a8a7a8478797c599e91125168669a5f36 */
  DrawEllipse(pt: rt.PointLike | rt.NumberArray, size: rt.SizeLike | rt.NumberArray): void;
  /** Takes the box round it, not a centre and radii.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a637167c299d7e58832cf9c71f6f64fd5 */
  DrawEllipse(rect: rt.RectLike | rt.NumberArray): void;
  /** Takes the box round it, not a centre and radii.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a340697f08f5fd08d9db383ffcef642c2 */
  DrawEllipse(...args: rt.Keywords<{ x: number; y: number; width: number; height: number }, ['x', 'y', 'width', 'height']>): void;
  /** Takes the box round it, not a centre and radii.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a8a7a8478797c599e91125168669a5f36 */
  DrawEllipse(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray; size: rt.SizeLike | rt.NumberArray }, ['pt', 'size']>): void;
  /** Takes the box round it, not a centre and radii.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a637167c299d7e58832cf9c71f6f64fd5 */
  DrawEllipse(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): void;
  DrawEllipse<A extends unknown[]>(...args: rt.Explained<A, { rect: rt.RectLike | rt.NumberArray }, ['rect'], 'x' | 'y' | 'width' | 'height' | 'pt' | 'size' | 'rect'>): void;
  /** Degrees anticlockwise from three o'clock, within the ellipse's box. Angles over 100 turns apart are a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a821e0b82707ca0379273cca67913da06 */
  DrawEllipticArc(x: number, y: number, width: number, height: number, start: number, end: number): void;
  /** Degrees anticlockwise from three o'clock, within the ellipse's box. Angles over 100 turns apart are a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a5f18a7aee18b69c8721aec67ea0a3532 */
  DrawEllipticArc(pt: rt.PointLike | rt.NumberArray, sz: rt.SizeLike | rt.NumberArray, sa: number, ea: number): void;
  /** Degrees anticlockwise from three o'clock, within the ellipse's box. Angles over 100 turns apart are a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a821e0b82707ca0379273cca67913da06 */
  DrawEllipticArc(...args: rt.Keywords<{ x: number; y: number; width: number; height: number; start: number; end: number }, ['x', 'y', 'width', 'height', 'start', 'end']>): void;
  /** Degrees anticlockwise from three o'clock, within the ellipse's box. Angles over 100 turns apart are a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a5f18a7aee18b69c8721aec67ea0a3532 */
  DrawEllipticArc(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray; sz: rt.SizeLike | rt.NumberArray; sa: number; ea: number }, ['pt', 'sz', 'sa', 'ea']>): void;
  DrawEllipticArc(...none: never): void;
  DrawEllipticArc<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray; sz: rt.SizeLike | rt.NumberArray; sa: number; ea: number }, ['pt', 'sz', 'sa', 'ea'], 'x' | 'y' | 'width' | 'height' | 'start' | 'end' | 'pt' | 'sz' | 'sa' | 'ea'>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a890d011a03308a28039d4940dd04264e */
  DrawIcon(icon: wx.Icon, x: number, y: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a5719d8c36a03d1679828c5d89d33dd67 */
  DrawIcon(icon: wx.Icon, pt: rt.PointLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a890d011a03308a28039d4940dd04264e */
  DrawIcon(...args: rt.Keywords<{ icon: wx.Icon; x: number; y: number }, ['icon', 'x', 'y']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a5719d8c36a03d1679828c5d89d33dd67 */
  DrawIcon(...args: rt.Keywords<{ icon: wx.Icon; pt: rt.PointLike | rt.NumberArray }, ['icon', 'pt']>): void;
  DrawIcon(...none: never): void;
  DrawIcon<A extends unknown[]>(...args: rt.Explained<A, { icon: wx.Icon; pt: rt.PointLike | rt.NumberArray }, ['icon', 'pt'], 'icon' | 'x' | 'y' | 'pt'>): void;
  /** Aligns the text within `rect` by `ALIGN_` flags, without wrapping or clipping it. `indexAccel` is a character to underline.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a9e4ddef5a10fdcee96ff9ef2fded9ee3 */
  DrawLabel(text: string, rect: rt.RectLike | rt.NumberArray, alignment?: number, indexAccel?: number): void;
  /** Aligns the text within `rect` by `ALIGN_` flags, without wrapping or clipping it. `indexAccel` is a character to underline.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#ae28d7aa2e17a850f4ca15c042a870152 */
  DrawLabel(text: string, bitmap: wx.Bitmap, rect: rt.RectLike | rt.NumberArray, alignment?: number, indexAccel?: number): rt.Rect;
  /** Aligns the text within `rect` by `ALIGN_` flags, without wrapping or clipping it. `indexAccel` is a character to underline.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a9e4ddef5a10fdcee96ff9ef2fded9ee3 */
  DrawLabel(...args: rt.Keywords<{ text: string; rect: rt.RectLike | rt.NumberArray; alignment?: number; indexAccel?: number }, ['text', 'rect', 'alignment', 'indexAccel']>): void;
  /** Aligns the text within `rect` by `ALIGN_` flags, without wrapping or clipping it. `indexAccel` is a character to underline.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#ae28d7aa2e17a850f4ca15c042a870152 */
  DrawLabel(...args: rt.Keywords<{ text: string; bitmap: wx.Bitmap; rect: rt.RectLike | rt.NumberArray; alignment?: number; indexAccel?: number }, ['text', 'bitmap', 'rect', 'alignment', 'indexAccel']>): rt.Rect;
  DrawLabel(...none: never): rt.Rect;
  DrawLabel<A extends unknown[]>(...args: rt.Explained<A, { text: string; bitmap: wx.Bitmap; rect: rt.RectLike | rt.NumberArray; alignment?: number; indexAccel?: number }, ['text', 'bitmap', 'rect', 'alignment', 'indexAccel'], 'text' | 'rect' | 'alignment' | 'indexAccel' | 'bitmap'>): rt.Rect;
  /** With the pen. Do not count on the end point itself being painted.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a12f2c236d4d320acec0bc6fe20e8399d */
  DrawLine(x1: number, y1: number, x2: number, y2: number): void;
  /** With the pen. Do not count on the end point itself being painted.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a34f84b8b73cf782e6d9ab0f629598b6f */
  DrawLine(pt1: rt.PointLike | rt.NumberArray, pt2: rt.PointLike | rt.NumberArray): void;
  /** With the pen. Do not count on the end point itself being painted.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a12f2c236d4d320acec0bc6fe20e8399d */
  DrawLine(...args: rt.Keywords<{ x1: number; y1: number; x2: number; y2: number }, ['x1', 'y1', 'x2', 'y2']>): void;
  /** With the pen. Do not count on the end point itself being painted.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a34f84b8b73cf782e6d9ab0f629598b6f */
  DrawLine(...args: rt.Keywords<{ pt1: rt.PointLike | rt.NumberArray; pt2: rt.PointLike | rt.NumberArray }, ['pt1', 'pt2']>): void;
  DrawLine(...none: never): void;
  DrawLine<A extends unknown[]>(...args: rt.Explained<A, { pt1: rt.PointLike | rt.NumberArray; pt2: rt.PointLike | rt.NumberArray }, ['pt1', 'pt2'], 'x1' | 'y1' | 'x2' | 'y2' | 'pt1' | 'pt2'>): void;
  /** One pixel in the pen's colour.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a8380aab866e8f3947e0898cf08969d9f */
  DrawPoint(x: number, y: number): void;
  /** One pixel in the pen's colour.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a9b75ad987adc0c01d13c34db101b3539 */
  DrawPoint(pt: rt.PointLike | rt.NumberArray): void;
  /** One pixel in the pen's colour.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a8380aab866e8f3947e0898cf08969d9f */
  DrawPoint(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  /** One pixel in the pen's colour.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a9b75ad987adc0c01d13c34db101b3539 */
  DrawPoint(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): void;
  DrawPoint(...none: never): void;
  DrawPoint<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'x' | 'y' | 'pt'>): void;
  /** Filled with the brush and outlined with the pen. The size includes the outline.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a918b9ae3447a2fc13f4c38c628a45c01 */
  DrawRectangle(x: number, y: number, width: number, height: number): void;
  /** Filled with the brush and outlined with the pen. The size includes the outline.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a5499c7359d84871343e4875902c06a69 */
  DrawRectangle(pt: rt.PointLike | rt.NumberArray, sz: rt.SizeLike | rt.NumberArray): void;
  /** Filled with the brush and outlined with the pen. The size includes the outline.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#ae0a8c6fe2eb45f6f03339b049db6b2b8 */
  DrawRectangle(rect: rt.RectLike | rt.NumberArray): void;
  /** Filled with the brush and outlined with the pen. The size includes the outline.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a918b9ae3447a2fc13f4c38c628a45c01 */
  DrawRectangle(...args: rt.Keywords<{ x: number; y: number; width: number; height: number }, ['x', 'y', 'width', 'height']>): void;
  /** Filled with the brush and outlined with the pen. The size includes the outline.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a5499c7359d84871343e4875902c06a69 */
  DrawRectangle(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray; sz: rt.SizeLike | rt.NumberArray }, ['pt', 'sz']>): void;
  /** Filled with the brush and outlined with the pen. The size includes the outline.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#ae0a8c6fe2eb45f6f03339b049db6b2b8 */
  DrawRectangle(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): void;
  DrawRectangle<A extends unknown[]>(...args: rt.Explained<A, { rect: rt.RectLike | rt.NumberArray }, ['rect'], 'x' | 'y' | 'width' | 'height' | 'pt' | 'sz' | 'rect'>): void;
  /** In degrees, anticlockwise, round the text's top left corner.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#aae5aff11939d5c55ab5c50987e4f2521 */
  DrawRotatedText(text: string, x: number, y: number, angle: number): void;
  /** In degrees, anticlockwise, round the text's top left corner.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a791bc8502da484f1d3163e360cf91e8a */
  DrawRotatedText(text: string, point: rt.PointLike | rt.NumberArray, angle: number): void;
  /** In degrees, anticlockwise, round the text's top left corner.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#aae5aff11939d5c55ab5c50987e4f2521 */
  DrawRotatedText(...args: rt.Keywords<{ text: string; x: number; y: number; angle: number }, ['text', 'x', 'y', 'angle']>): void;
  /** In degrees, anticlockwise, round the text's top left corner.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a791bc8502da484f1d3163e360cf91e8a */
  DrawRotatedText(...args: rt.Keywords<{ text: string; point: rt.PointLike | rt.NumberArray; angle: number }, ['text', 'point', 'angle']>): void;
  DrawRotatedText(...none: never): void;
  DrawRotatedText<A extends unknown[]>(...args: rt.Explained<A, { text: string; point: rt.PointLike | rt.NumberArray; angle: number }, ['text', 'point', 'angle'], 'text' | 'x' | 'y' | 'angle' | 'point'>): void;
  /** `radius` is that of the corners; a negative one is a fraction of the shorter side.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a94db29e2a40a16dc19ac852d05cd65b0 */
  DrawRoundedRectangle(x: number, y: number, width: number, height: number, radius: number): void;
  /** `radius` is that of the corners; a negative one is a fraction of the shorter side.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a9e4b8ab031042016d434606eb7744c9c */
  DrawRoundedRectangle(pt: rt.PointLike | rt.NumberArray, sz: rt.SizeLike | rt.NumberArray, radius: number): void;
  /** `radius` is that of the corners; a negative one is a fraction of the shorter side.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a926fb2251b9185e58f15c41f680aaf2a */
  DrawRoundedRectangle(rect: rt.RectLike | rt.NumberArray, radius: number): void;
  /** `radius` is that of the corners; a negative one is a fraction of the shorter side.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a94db29e2a40a16dc19ac852d05cd65b0 */
  DrawRoundedRectangle(...args: rt.Keywords<{ x: number; y: number; width: number; height: number; radius: number }, ['x', 'y', 'width', 'height', 'radius']>): void;
  /** `radius` is that of the corners; a negative one is a fraction of the shorter side.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a9e4b8ab031042016d434606eb7744c9c */
  DrawRoundedRectangle(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray; sz: rt.SizeLike | rt.NumberArray; radius: number }, ['pt', 'sz', 'radius']>): void;
  /** `radius` is that of the corners; a negative one is a fraction of the shorter side.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a926fb2251b9185e58f15c41f680aaf2a */
  DrawRoundedRectangle(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray; radius: number }, ['rect', 'radius']>): void;
  DrawRoundedRectangle<A extends unknown[]>(...args: rt.Explained<A, { rect: rt.RectLike | rt.NumberArray; radius: number }, ['rect', 'radius'], 'x' | 'y' | 'width' | 'height' | 'radius' | 'pt' | 'sz' | 'rect'>): void;
  /** A smooth curve from the first point to the last, which only nears those between. Fewer than two is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a60c358ff3cfbf2b6f6d1918b527de98a */
  DrawSpline(x1: number, y1: number, x2: number, y2: number, x3: number, y3: number): void;
  /** A smooth curve from the first point to the last, which only nears those between. Fewer than two is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#aacfb4bab651f9eb572e42cd2870c40c6 */
  DrawSpline(points: readonly (rt.PointLike | rt.NumberArray)[]): void;
  /** A smooth curve from the first point to the last, which only nears those between. Fewer than two is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a60c358ff3cfbf2b6f6d1918b527de98a */
  DrawSpline(...args: rt.Keywords<{ x1: number; y1: number; x2: number; y2: number; x3: number; y3: number }, ['x1', 'y1', 'x2', 'y2', 'x3', 'y3']>): void;
  /** A smooth curve from the first point to the last, which only nears those between. Fewer than two is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#aacfb4bab651f9eb572e42cd2870c40c6 */
  DrawSpline(...args: rt.Keywords<{ points: readonly (rt.PointLike | rt.NumberArray)[] }, ['points']>): void;
  DrawSpline(...none: never): void;
  DrawSpline<A extends unknown[]>(...args: rt.Explained<A, { points: readonly (rt.PointLike | rt.NumberArray)[] }, ['points'], 'x1' | 'y1' | 'x2' | 'y2' | 'x3' | 'y3' | 'points'>): void;
  /** The position is the top left corner, not the baseline. `\n` starts a new line.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a11d35ce34fccb57b0efc7dc91168660b */
  DrawText(text: string, x: number, y: number): void;
  /** The position is the top left corner, not the baseline. `\n` starts a new line.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a17f5674c449449b730c63f773534d721 */
  DrawText(text: string, pt: rt.PointLike | rt.NumberArray): void;
  /** The position is the top left corner, not the baseline. `\n` starts a new line.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a11d35ce34fccb57b0efc7dc91168660b */
  DrawText(...args: rt.Keywords<{ text: string; x: number; y: number }, ['text', 'x', 'y']>): void;
  /** The position is the top left corner, not the baseline. `\n` starts a new line.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a17f5674c449449b730c63f773534d721 */
  DrawText(...args: rt.Keywords<{ text: string; pt: rt.PointLike | rt.NumberArray }, ['text', 'pt']>): void;
  DrawText(...none: never): void;
  DrawText<A extends unknown[]>(...args: rt.Explained<A, { text: string; pt: rt.PointLike | rt.NumberArray }, ['text', 'pt'], 'text' | 'x' | 'y' | 'pt'>): void;
  /** `initialColour` is at the centre, which counts from the rectangle's corner. It is drawn pixel by pixel, and so is slow.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a323802ed579056fce98220f5d1778076 */
  GradientFillConcentric(rect: rt.RectLike | rt.NumberArray, initialColour: rt.ColourLike | rt.NumberArray, destColour: rt.ColourLike | rt.NumberArray): void;
  /** `initialColour` is at the centre, which counts from the rectangle's corner. It is drawn pixel by pixel, and so is slow.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a2f0cd1850aefeda55b25cf56d55ac495 */
  GradientFillConcentric(rect: rt.RectLike | rt.NumberArray, initialColour: rt.ColourLike | rt.NumberArray, destColour: rt.ColourLike | rt.NumberArray, circleCenter: rt.PointLike | rt.NumberArray): void;
  /** `initialColour` is at the centre, which counts from the rectangle's corner. It is drawn pixel by pixel, and so is slow.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a323802ed579056fce98220f5d1778076 */
  GradientFillConcentric(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray; initialColour: rt.ColourLike | rt.NumberArray; destColour: rt.ColourLike | rt.NumberArray }, ['rect', 'initialColour', 'destColour']>): void;
  /** `initialColour` is at the centre, which counts from the rectangle's corner. It is drawn pixel by pixel, and so is slow.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a2f0cd1850aefeda55b25cf56d55ac495 */
  GradientFillConcentric(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray; initialColour: rt.ColourLike | rt.NumberArray; destColour: rt.ColourLike | rt.NumberArray; circleCenter: rt.PointLike | rt.NumberArray }, ['rect', 'initialColour', 'destColour', 'circleCenter']>): void;
  GradientFillConcentric(...none: never): void;
  GradientFillConcentric<A extends unknown[]>(...args: rt.Explained<A, { rect: rt.RectLike | rt.NumberArray; initialColour: rt.ColourLike | rt.NumberArray; destColour: rt.ColourLike | rt.NumberArray; circleCenter: rt.PointLike | rt.NumberArray }, ['rect', 'initialColour', 'destColour', 'circleCenter'], 'rect' | 'initialColour' | 'destColour' | 'circleCenter'>): void;
  /** `nDirection` is the side that gets `destColour`. Pen and brush play no part.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a9cfbde2fcde06ffacf323f3a9dd1b020 */
  GradientFillLinear(rect: rt.RectLike | rt.NumberArray, initialColour: rt.ColourLike | rt.NumberArray, destColour: rt.ColourLike | rt.NumberArray, nDirection?: wx.Direction): void;
  /** `nDirection` is the side that gets `destColour`. Pen and brush play no part.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a9cfbde2fcde06ffacf323f3a9dd1b020 */
  GradientFillLinear(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray; initialColour: rt.ColourLike | rt.NumberArray; destColour: rt.ColourLike | rt.NumberArray; nDirection?: wx.Direction }, ['rect', 'initialColour', 'destColour', 'nDirection']>): void;
  GradientFillLinear(...none: never): void;
  GradientFillLinear(...none: never): void;
  GradientFillLinear<A extends unknown[]>(...args: rt.Explained<A, { rect: rt.RectLike | rt.NumberArray; initialColour: rt.ColourLike | rt.NumberArray; destColour: rt.ColourLike | rt.NumberArray; nDirection?: wx.Direction }, ['rect', 'initialColour', 'destColour', 'nDirection']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#af8bab4cd7ffc3050974236a32afa1e1d */
  CrossHair(x: number, y: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#ad5ad1b17105668a9cba6f4f6cc902a02 */
  CrossHair(pt: rt.PointLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#af8bab4cd7ffc3050974236a32afa1e1d */
  CrossHair(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#ad5ad1b17105668a9cba6f4f6cc902a02 */
  CrossHair(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): void;
  CrossHair(...none: never): void;
  CrossHair<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'x' | 'y' | 'pt'>): void;
  /** Lifts all clipping, not just the last. A `DCClipper` brings the earlier one back.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#ae0b0fc593c4559b9ac70e121bd28e3b4 */
  DestroyClippingRegion(): void;
  /** Narrows any clipping that there is already; `DestroyClippingRegion` lifts it.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a21ce8b27db0da5d68b8571d0ff39114b */
  SetClippingRegion(x: number, y: number, width: number, height: number): void;
  /** Narrows any clipping that there is already; `DestroyClippingRegion` lifts it.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a800f7ca2a4a7588ff68d808eb06191e1 */
  SetClippingRegion(pt: rt.PointLike | rt.NumberArray, sz: rt.SizeLike | rt.NumberArray): void;
  /** Narrows any clipping that there is already; `DestroyClippingRegion` lifts it.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a9a397f713db57f7999b5851a5b25dd84 */
  SetClippingRegion(rect: rt.RectLike | rt.NumberArray): void;
  /** Narrows any clipping that there is already; `DestroyClippingRegion` lifts it.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a21ce8b27db0da5d68b8571d0ff39114b */
  SetClippingRegion(...args: rt.Keywords<{ x: number; y: number; width: number; height: number }, ['x', 'y', 'width', 'height']>): void;
  /** Narrows any clipping that there is already; `DestroyClippingRegion` lifts it.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a800f7ca2a4a7588ff68d808eb06191e1 */
  SetClippingRegion(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray; sz: rt.SizeLike | rt.NumberArray }, ['pt', 'sz']>): void;
  /** Narrows any clipping that there is already; `DestroyClippingRegion` lifts it.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a9a397f713db57f7999b5851a5b25dd84 */
  SetClippingRegion(...args: rt.Keywords<{ rect: rt.RectLike | rt.NumberArray }, ['rect']>): void;
  SetClippingRegion<A extends unknown[]>(...args: rt.Explained<A, { rect: rt.RectLike | rt.NumberArray }, ['rect'], 'x' | 'y' | 'width' | 'height' | 'pt' | 'sz' | 'rect'>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a382a46c105ebad94e848e74e9cc0b4b1 */
  SetDeviceClippingRegion(region: wx.Region): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a382a46c105ebad94e848e74e9cc0b4b1 */
  SetDeviceClippingRegion(...args: rt.Keywords<{ region: wx.Region }, ['region']>): void;
  /** The height of a line in the present font.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a426166f27052b98dffcee07b6d743098 */
  GetCharHeight(): number;
  /** A typical character's width; measure real text with `GetTextExtent`.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a3079e3786b0d9160462e15cfe61422c4 */
  GetCharWidth(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#ae55ab5ce3194add52406f0f15009920c */
  GetFontMetrics(): wx.FontMetrics;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#ae4f34b8c09b8f7af5c848906ead10e64 */
  GetBackgroundMode(): number;
  /** A copy, which suits putting it back later.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a159ff92c61d4886e52d688ac4cb1128b */
  GetFont(): wx.Font;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a69139fe0c3b10e077a5ad4e9a8860b7f */
  GetLayoutDirection(): wx.LayoutDirection;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a9252db582396706072cc1e107eed401d */
  GetTextBackground(): rt.Colour;
  /** The colour of text, on which the pen has no bearing.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a6ce1f3e3beaf3af14bbff878b670b597 */
  GetTextForeground(): rt.Colour;
  /** `wx.BRUSHSTYLE_SOLID` puts the text background behind text; `wx.BRUSHSTYLE_TRANSPARENT`, the default, does not.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a86c405ae265e6fdb4e393c4c9ada73c0 */
  SetBackgroundMode(mode: number): void;
  /** `wx.BRUSHSTYLE_SOLID` puts the text background behind text; `wx.BRUSHSTYLE_TRANSPARENT`, the default, does not.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a86c405ae265e6fdb4e393c4c9ada73c0 */
  SetBackgroundMode(...args: rt.Keywords<{ mode: number }, ['mode']>): void;
  /** For drawing and measuring. The colour comes from `SetTextForeground`.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#afab18239d707cd403235b36a987171a8 */
  SetFont(font: wx.Font): void;
  /** For drawing and measuring. The colour comes from `SetTextForeground`.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#afab18239d707cd403235b36a987171a8 */
  SetFont(...args: rt.Keywords<{ font: wx.Font }, ['font']>): void;
  /** Shows only after `SetBackgroundMode(wx.BRUSHSTYLE_SOLID)`.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a3ed22bd0a0b835d4d085261bb022766b */
  SetTextBackground(colour: rt.ColourLike | rt.NumberArray): void;
  /** Shows only after `SetBackgroundMode(wx.BRUSHSTYLE_SOLID)`.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a3ed22bd0a0b835d4d085261bb022766b */
  SetTextBackground(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  /** The colour of text, on which the pen has no bearing.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#aeac811df9a1688ce875117f3049849d6 */
  SetTextForeground(colour: rt.ColourLike | rt.NumberArray): void;
  /** The colour of text, on which the pen has no bearing.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#aeac811df9a1688ce875117f3049849d6 */
  SetTextForeground(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a16196571f402cabf506619e8bf9f1586 */
  SetLayoutDirection(dir: wx.LayoutDirection): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a16196571f402cabf506619e8bf9f1586 */
  SetLayoutDirection(...args: rt.Keywords<{ dir: wx.LayoutDirection }, ['dir']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a850699d4fdc9006421b085d2d37fa0c0 */
  CalcBoundingBox(x: number, y: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a850699d4fdc9006421b085d2d37fa0c0 */
  CalcBoundingBox(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  CalcBoundingBox(...none: never): void;
  CalcBoundingBox(...none: never): void;
  CalcBoundingBox<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y']>): void;
  /** An edge of what has been drawn so far, not of the surface.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a0021372eada83e1fa73a5364100377fc */
  MaxX(): number;
  /** An edge of what has been drawn so far, not of the surface.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a6484caea9b032fc399f900e46deb6be3 */
  MaxY(): number;
  /** An edge of what has been drawn so far, not of the surface.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a8f205424c5badc4f76b77aa71887f5ff */
  MinX(): number;
  /** An edge of what has been drawn so far, not of the surface.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a74abb8dd4308d7594e8d7a234d19e04f */
  MinY(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a35ed8c0c64315ec85588142d44f83af8 */
  ResetBoundingBox(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#ad6572581c9d31dc349b6a7462426856c */
  StartDoc(message: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#ad6572581c9d31dc349b6a7462426856c */
  StartDoc(...args: rt.Keywords<{ message: string }, ['message']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a94c855ceb9f2fd5dcd1cf61396c13576 */
  StartPage(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a95a506a0153d24dc352577161d45081c */
  EndDoc(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a3867f84557ecaf68bfeacffea74e8902 */
  EndPage(): void;
  /** Copies an area of another DC, unscaled. The destination comes first, then the size, then the source.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a12bed94a15136b9080683f4151042a34 */
  Blit(xdest: number, ydest: number, width: number, height: number, source: wx.DC, xsrc: number, ysrc: number, logicalFunc?: wx.RasterOperationMode, useMask?: boolean | 0 | 1, xsrcMask?: number, ysrcMask?: number): boolean;
  /** Copies an area of another DC, unscaled. The destination comes first, then the size, then the source.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a12bed94a15136b9080683f4151042a34 */
  Blit(...args: rt.Keywords<{ xdest: number; ydest: number; width: number; height: number; source: wx.DC; xsrc: number; ysrc: number; logicalFunc?: wx.RasterOperationMode; useMask?: boolean | 0 | 1; xsrcMask?: number; ysrcMask?: number }, ['xdest', 'ydest', 'width', 'height', 'source', 'xsrc', 'ysrc', 'logicalFunc', 'useMask', 'xsrcMask', 'ysrcMask']>): boolean;
  Blit(...none: never): boolean;
  Blit(...none: never): boolean;
  Blit<A extends unknown[]>(...args: rt.Explained<A, { xdest: number; ydest: number; width: number; height: number; source: wx.DC; xsrc: number; ysrc: number; logicalFunc?: wx.RasterOperationMode; useMask?: boolean | 0 | 1; xsrcMask?: number; ysrcMask?: number }, ['xdest', 'ydest', 'width', 'height', 'source', 'xsrc', 'ysrc', 'logicalFunc', 'useMask', 'xsrcMask', 'ysrcMask']>): boolean;
  /** Like `Blit`, scaling from the source's size to the destination's.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a82801167a35e747218c49aa2161ae4bf */
  StretchBlit(xdest: number, ydest: number, dstWidth: number, dstHeight: number, source: wx.DC, xsrc: number, ysrc: number, srcWidth: number, srcHeight: number, logicalFunc?: wx.RasterOperationMode, useMask?: boolean | 0 | 1, xsrcMask?: number, ysrcMask?: number): boolean;
  /** Like `Blit`, scaling from the source's size to the destination's.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a82801167a35e747218c49aa2161ae4bf */
  StretchBlit(...args: rt.Keywords<{ xdest: number; ydest: number; dstWidth: number; dstHeight: number; source: wx.DC; xsrc: number; ysrc: number; srcWidth: number; srcHeight: number; logicalFunc?: wx.RasterOperationMode; useMask?: boolean | 0 | 1; xsrcMask?: number; ysrcMask?: number }, ['xdest', 'ydest', 'dstWidth', 'dstHeight', 'source', 'xsrc', 'ysrc', 'srcWidth', 'srcHeight', 'logicalFunc', 'useMask', 'xsrcMask', 'ysrcMask']>): boolean;
  StretchBlit(...none: never): boolean;
  StretchBlit(...none: never): boolean;
  StretchBlit<A extends unknown[]>(...args: rt.Explained<A, { xdest: number; ydest: number; dstWidth: number; dstHeight: number; source: wx.DC; xsrc: number; ysrc: number; srcWidth: number; srcHeight: number; logicalFunc?: wx.RasterOperationMode; useMask?: boolean | 0 | 1; xsrcMask?: number; ysrcMask?: number }, ['xdest', 'ydest', 'dstWidth', 'dstHeight', 'source', 'xsrc', 'ysrc', 'srcWidth', 'srcHeight', 'logicalFunc', 'useMask', 'xsrcMask', 'ysrcMask']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#adfd305c5b5bc597f6c976fe511d30d08 */
  GetBackground(): wx.Brush;
  /** A copy, which suits putting it back later.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a2c7a9220abfcd672bf9b0839aef6e874 */
  GetBrush(): wx.Brush;
  /** A copy, which suits putting it back later.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#ae291e9cfc453e26d6fc6bb1762dfe6fb */
  GetPen(): wx.Pen;
  /** The brush that `Clear` uses; nothing is drawn yet.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#ad0139f6542f619244b80d4db7f685f86 */
  SetBackground(brush: wx.Brush): void;
  /** The brush that `Clear` uses; nothing is drawn yet.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#ad0139f6542f619244b80d4db7f685f86 */
  SetBackground(...args: rt.Keywords<{ brush: wx.Brush }, ['brush']>): void;
  /** For the inside of shapes; `wx.TRANSPARENT_BRUSH` leaves them hollow. The brush is copied.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a13978b2624116987a59ff729c4f81a96 */
  SetBrush(brush: wx.Brush): void;
  /** For the inside of shapes; `wx.TRANSPARENT_BRUSH` leaves them hollow. The brush is copied.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a13978b2624116987a59ff729c4f81a96 */
  SetBrush(...args: rt.Keywords<{ brush: wx.Brush }, ['brush']>): void;
  /** For lines and outlines; `wx.TRANSPARENT_PEN` draws none. The pen is copied, so set it again after changing it.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a0d229733fbc83c7e4c483c0714d090b2 */
  SetPen(pen: wx.Pen): void;
  /** For lines and outlines; `wx.TRANSPARENT_PEN` draws none. The pen is copied, so set it again after changing it.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a0d229733fbc83c7e4c483c0714d090b2 */
  SetPen(...args: rt.Keywords<{ pen: wx.Pen }, ['pen']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#ad1258b299c3a92344f1bdedbb7fc3acc */
  CopyAttributes(dc: wx.DC): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#ad1258b299c3a92344f1bdedbb7fc3acc */
  CopyAttributes(...args: rt.Keywords<{ dc: wx.DC }, ['dc']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a6c20d102c499c335547b63156d2bb631 */
  GetContentScaleFactor(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a798700d907980c88c717e86a4a06e924 */
  GetDepth(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a1ce47e2939c15b7290540a4ca1736eb5 */
  GetDeviceOrigin(): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#af0a85cc17b43c8db59a3172ded90cb79 */
  GetLogicalFunction(): wx.RasterOperationMode;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a42171f00a80eff7e88204f92c36f1f6f */
  GetMapMode(): wx.MappingMode;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a5e5a7832177ceceee0b5c35d146a1d6a */
  GetPPI(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a3772199152ffa9cedd329f1737ed2056 */
  FromDIP(sz: rt.SizeLike | rt.NumberArray): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a49f34844c09f1960eeca84bf0db6cd99 */
  FromDIP(pt: rt.PointLike | rt.NumberArray): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#aef329d3fd4ab4e8e7d6c0ebd35462dc9 */
  FromDIP(d: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a3772199152ffa9cedd329f1737ed2056 */
  FromDIP(...args: rt.Keywords<{ sz: rt.SizeLike | rt.NumberArray }, ['sz']>): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a49f34844c09f1960eeca84bf0db6cd99 */
  FromDIP(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#aef329d3fd4ab4e8e7d6c0ebd35462dc9 */
  FromDIP(...args: rt.Keywords<{ d: number }, ['d']>): number;
  FromDIP<A extends unknown[]>(...args: rt.Explained<A, { d: number }, ['d'], 'sz' | 'pt' | 'd'>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#ae512fadbd38d4a82aa10ed2028408da9 */
  ToDIP(sz: rt.SizeLike | rt.NumberArray): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#ac012d95ee8c1b35912ad8e485b6cbbbf */
  ToDIP(pt: rt.PointLike | rt.NumberArray): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a1cf1813ac567d368b0e917d947e6c1fc */
  ToDIP(d: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#ae512fadbd38d4a82aa10ed2028408da9 */
  ToDIP(...args: rt.Keywords<{ sz: rt.SizeLike | rt.NumberArray }, ['sz']>): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#ac012d95ee8c1b35912ad8e485b6cbbbf */
  ToDIP(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a1cf1813ac567d368b0e917d947e6c1fc */
  ToDIP(...args: rt.Keywords<{ d: number }, ['d']>): number;
  ToDIP<A extends unknown[]>(...args: rt.Explained<A, { d: number }, ['d'], 'sz' | 'pt' | 'd'>): number;
  /** Of the whole surface, in device pixels, whatever the scale.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a27377e56df8a908085a3f8f5ef772303 */
  GetSize(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#adb021c4bd833267efc58956487262082 */
  GetSizeMM(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a711601938dff67d42ec45b61b4d13db3 */
  GetUserScale(): [number, number];
  /** False for a `MemoryDC` that has no bitmap.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#af00c59870ef918f0647b53f52bc29d6a */
  IsOk(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a1ada4defde484280fb24c4c47d24e0e8 */
  SetAxisOrientation(xLeftRight: boolean | 0 | 1, yBottomUp: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a1ada4defde484280fb24c4c47d24e0e8 */
  SetAxisOrientation(...args: rt.Keywords<{ xLeftRight: boolean | 0 | 1; yBottomUp: boolean | 0 | 1 }, ['xLeftRight', 'yBottomUp']>): void;
  SetAxisOrientation(...none: never): void;
  SetAxisOrientation(...none: never): void;
  SetAxisOrientation<A extends unknown[]>(...args: rt.Explained<A, { xLeftRight: boolean | 0 | 1; yBottomUp: boolean | 0 | 1 }, ['xLeftRight', 'yBottomUp']>): void;
  /** The device pixel at which (0, 0) is drawn. A scrolled window's `PrepareDC` sets it too.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a0a1c7d7d07d1faf3f7b89698bde769f3 */
  SetDeviceOrigin(x: number, y: number): void;
  /** The device pixel at which (0, 0) is drawn. A scrolled window's `PrepareDC` sets it too.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a0a1c7d7d07d1faf3f7b89698bde769f3 */
  SetDeviceOrigin(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  SetDeviceOrigin(...none: never): void;
  SetDeviceOrigin(...none: never): void;
  SetDeviceOrigin<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y']>): void;
  /** On GTK most modes, `wx.XOR` among them, do not combine bits as they once did; use an `Overlay` for rubber bands.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#aae8adce8cf260bf703b8e76784bd577d */
  SetLogicalFunction(function_: wx.RasterOperationMode): void;
  /** On GTK most modes, `wx.XOR` among them, do not combine bits as they once did; use an `Overlay` for rubber bands.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#aae8adce8cf260bf703b8e76784bd577d */
  SetLogicalFunction(...args: rt.Keywords<{ function: wx.RasterOperationMode }, ['function']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#aa07ef94e2f3af5b64345c3f94333e86e */
  SetMapMode(mode: wx.MappingMode): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#aa07ef94e2f3af5b64345c3f94333e86e */
  SetMapMode(...args: rt.Keywords<{ mode: wx.MappingMode }, ['mode']>): void;
  /** 2 draws everything twice as large, text and pens too. It replaces the earlier scale.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a190e43cf66ef402aa67f759d20f22eb0 */
  SetUserScale(xScale: number, yScale: number): void;
  /** 2 draws everything twice as large, text and pens too. It replaces the earlier scale.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a190e43cf66ef402aa67f759d20f22eb0 */
  SetUserScale(...args: rt.Keywords<{ xScale: number; yScale: number }, ['xScale', 'yScale']>): void;
  SetUserScale(...none: never): void;
  SetUserScale(...none: never): void;
  SetUserScale<A extends unknown[]>(...args: rt.Explained<A, { xScale: number; yScale: number }, ['xScale', 'yScale']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a02b3bde61bfa924e984a9381c69698c1 */
  CanUseTransformMatrix(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a6e3243fcb5d194ef5637f4bda11a49c3 */
  SetTransformMatrix(matrix: wx.AffineMatrix2D): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a6e3243fcb5d194ef5637f4bda11a49c3 */
  SetTransformMatrix(...args: rt.Keywords<{ matrix: wx.AffineMatrix2D }, ['matrix']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#ac50798a205d501ac7124bcdd9f67c760 */
  GetTransformMatrix(): wx.AffineMatrix2D;
  /** The DC's own, which ends with it; null for a DC that has none.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a5e837724cf289516f37790d5f8c20844 */
  GetGraphicsContext(): wx.GraphicsContext | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a41a9a4f616da21afdcad0fe1585ca066 */
  ResetTransformMatrix(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a1effb5b9e03fe331515137145bf22e18 */
  CanDrawBitmap(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#aa933c630eb41e2e9d78324a95f4118b5 */
  CanGetTextExtent(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#aae1c728cdd2f43601f876b7d67067a39 */
  SetLogicalScale(x: number, y: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#aae1c728cdd2f43601f876b7d67067a39 */
  SetLogicalScale(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  SetLogicalScale(...none: never): void;
  SetLogicalScale(...none: never): void;
  SetLogicalScale<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#ab6a2a41a573b659dc2331c387bab4d16 */
  GetLogicalScale(): [number, number];
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a4ce7dda4ff2f3ece524b8d538b346b6f */
  SetLogicalOrigin(x: number, y: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a4ce7dda4ff2f3ece524b8d538b346b6f */
  SetLogicalOrigin(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  SetLogicalOrigin(...none: never): void;
  SetLogicalOrigin(...none: never): void;
  SetLogicalOrigin<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#aebaa077e6b083daf17dfdb35dbe87823 */
  GetLogicalOrigin(): rt.Point;
  /** The size in the present font, in logical units. For several lines use `GetMultiLineTextExtent`, which works on every platform.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a1f9b9b72ba8c88c1217b6210af4c22c6 */
  GetTextExtent(st: string): rt.Size;
  /** The size in the present font, in logical units. For several lines use `GetMultiLineTextExtent`, which works on every platform.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a1f9b9b72ba8c88c1217b6210af4c22c6 */
  GetTextExtent(...args: rt.Keywords<{ st: string }, ['st']>): rt.Size;
  /** The widest line's width, and the height of all the lines.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a827892cc43071baaad813cbddbba021b */
  GetMultiLineTextExtent(st: string): rt.Size;
  /** The widest line's width, and the height of all the lines.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a827892cc43071baaad813cbddbba021b */
  GetMultiLineTextExtent(...args: rt.Keywords<{ st: string }, ['st']>): rt.Size;
  /** A rectangle that is empty or not wholly inside the surface is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#ad29258b841e124462aa74a5581526e9e */
  GetAsBitmap(subrect?: rt.RectLike | rt.NumberArray | null): wx.Bitmap;
  /** A rectangle that is empty or not wholly inside the surface is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#ad29258b841e124462aa74a5581526e9e */
  GetAsBitmap(...args: rt.Keywords<{ subrect?: rt.RectLike | rt.NumberArray | null }, ['subrect']>): wx.Bitmap;
  /** Paints with the brush. `colour` is the one to replace, or with `wx.FLOOD_BORDER` the one to stop at.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#af510e22ffc274d3d3b29659941f2b5a9 */
  FloodFill(x: number, y: number, colour: rt.ColourLike | rt.NumberArray, style?: wx.FloodFillStyle): boolean;
  /** Paints with the brush. `colour` is the one to replace, or with `wx.FLOOD_BORDER` the one to stop at.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#aa3ad38fdcd0e731af94bd9c3189e72e9 */
  FloodFill(pt: rt.PointLike | rt.NumberArray, col: rt.ColourLike | rt.NumberArray, style?: wx.FloodFillStyle): boolean;
  /** Paints with the brush. `colour` is the one to replace, or with `wx.FLOOD_BORDER` the one to stop at.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#af510e22ffc274d3d3b29659941f2b5a9 */
  FloodFill(...args: rt.Keywords<{ x: number; y: number; colour: rt.ColourLike | rt.NumberArray; style?: wx.FloodFillStyle }, ['x', 'y', 'colour', 'style']>): boolean;
  /** Paints with the brush. `colour` is the one to replace, or with `wx.FLOOD_BORDER` the one to stop at.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#aa3ad38fdcd0e731af94bd9c3189e72e9 */
  FloodFill(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray; col: rt.ColourLike | rt.NumberArray; style?: wx.FloodFillStyle }, ['pt', 'col', 'style']>): boolean;
  FloodFill(...none: never): boolean;
  FloodFill<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray; col: rt.ColourLike | rt.NumberArray; style?: wx.FloodFillStyle }, ['pt', 'col', 'style'], 'x' | 'y' | 'colour' | 'style' | 'pt' | 'col'>): boolean;
  /** Joins the points in turn, without closing or filling the figure. Fewer than two draw nothing.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a23cbb356e46890c99fcb5304d077f888 */
  DrawLines(points: readonly (rt.PointLike | rt.NumberArray)[], xoffset?: number, yoffset?: number): void;
  /** Joins the points in turn, without closing or filling the figure. Fewer than two draw nothing.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a23cbb356e46890c99fcb5304d077f888 */
  DrawLines(...args: rt.Keywords<{ points: readonly (rt.PointLike | rt.NumberArray)[]; xoffset?: number; yoffset?: number }, ['points', 'xoffset', 'yoffset']>): void;
  DrawLines(...none: never): void;
  DrawLines(...none: never): void;
  DrawLines<A extends unknown[]>(...args: rt.Explained<A, { points: readonly (rt.PointLike | rt.NumberArray)[]; xoffset?: number; yoffset?: number }, ['points', 'xoffset', 'yoffset']>): void;
  /** Closes the figure by itself, and fills it with the brush. An empty array draws nothing.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a6e5808ba5b740f0d4df5da02b05ce5ca */
  DrawPolygon(points: readonly (rt.PointLike | rt.NumberArray)[], xoffset?: number, yoffset?: number, fill_style?: wx.PolygonFillMode): void;
  /** Closes the figure by itself, and fills it with the brush. An empty array draws nothing.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a6e5808ba5b740f0d4df5da02b05ce5ca */
  DrawPolygon(...args: rt.Keywords<{ points: readonly (rt.PointLike | rt.NumberArray)[]; xoffset?: number; yoffset?: number; fill_style?: wx.PolygonFillMode }, ['points', 'xoffset', 'yoffset', 'fill_style']>): void;
  DrawPolygon(...none: never): void;
  DrawPolygon(...none: never): void;
  DrawPolygon<A extends unknown[]>(...args: rt.Explained<A, { points: readonly (rt.PointLike | rt.NumberArray)[]; xoffset?: number; yoffset?: number; fill_style?: wx.PolygonFillMode }, ['points', 'xoffset', 'yoffset', 'fill_style']>): void;
  /** Gives `[minX, minY, maxX, maxY]` of what has been drawn since `ResetBoundingBox`.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a850699d4fdc9006421b085d2d37fa0c0 */
  GetBoundingBox(): [number, number, number, number];
  /** Gives `[isClipped, x, y, width, height]`.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a5a379f8f932a5d7d2e05f0820932f444 */
  GetClippingBox(): [boolean, number, number, number, number];
  /** The whole surface if nothing is clipped.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a5a379f8f932a5d7d2e05f0820932f444 */
  GetClippingRect(): rt.Rect;
  /** Gives `[width, height, descent, externalLeading]`, in the present font unless another is given.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a1f9b9b72ba8c88c1217b6210af4c22c6 */
  GetFullTextExtent(string: string, font?: wx.Font | null): [number, number, number, number];
  /** Gives `[width, height, descent, externalLeading]`, in the present font unless another is given.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a1f9b9b72ba8c88c1217b6210af4c22c6 */
  GetFullTextExtent(...args: rt.Keywords<{ string: string; font?: wx.Font | null }, ['string', 'font']>): [number, number, number, number];
  GetFullTextExtent(...none: never): [number, number, number, number];
  GetFullTextExtent(...none: never): [number, number, number, number];
  GetFullTextExtent<A extends unknown[]>(...args: rt.Explained<A, { string: string; font?: wx.Font | null }, ['string', 'font']>): [number, number, number, number];
  /** Gives `[width, height, the height of one line]`.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a3f59fa4cc99e7f8c84b945373d986a45 */
  GetFullMultiLineTextExtent(string: string, font?: wx.Font | null): [number, number, number];
  /** Gives `[width, height, the height of one line]`.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a3f59fa4cc99e7f8c84b945373d986a45 */
  GetFullMultiLineTextExtent(...args: rt.Keywords<{ string: string; font?: wx.Font | null }, ['string', 'font']>): [number, number, number];
  GetFullMultiLineTextExtent(...none: never): [number, number, number];
  GetFullMultiLineTextExtent(...none: never): [number, number, number];
  GetFullMultiLineTextExtent<A extends unknown[]>(...args: rt.Explained<A, { string: string; font?: wx.Font | null }, ['string', 'font']>): [number, number, number];
  /** For each character, the width of the text up to and including it. Throws if the DC has no font.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a9caf42966be72457715b3188fe285220 */
  GetPartialTextExtents(text: string): (number)[];
  /** For each character, the width of the text up to and including it. Throws if the DC has no font.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a9caf42966be72457715b3188fe285220 */
  GetPartialTextExtents(...args: rt.Keywords<{ text: string }, ['text']>): (number)[];
  /** Slow. The colour is not `IsOk` for a point outside the surface.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#abe0f8a22ec58783bd728f01e493040d1 */
  GetPixel(x: number, y: number): rt.Colour;
  /** Slow. The colour is not `IsOk` for a point outside the surface.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#abe0f8a22ec58783bd728f01e493040d1 */
  GetPixel(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): rt.Colour;
  GetPixel(...none: never): rt.Colour;
  GetPixel(...none: never): rt.Colour;
  GetPixel<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y']>): rt.Colour;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#afc58b0f4653159e713377d38c84a120f */
  SetPalette(palette: wx.Palette): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#afc58b0f4653159e713377d38c84a120f */
  SetPalette(...args: rt.Keywords<{ palette: wx.Palette }, ['palette']>): void;
  /** The address of the platform's own drawing context, for a native addon to use.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a11f58bc271d3bd10f45d6f1fd5300eb8 */
  GetHandle(): number;
  /** Works only on Windows, and throws NotImplementedError elsewhere.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html */
  GetHDC(): number;
  /** Works only on macOS, and throws NotImplementedError elsewhere.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html */
  GetCGContext(): number;
  /** A rectangle that is empty or not wholly inside the surface is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#ad29258b841e124462aa74a5581526e9e */
  get AsBitmap(): wx.Bitmap;
  /** Gives `[minX, minY, maxX, maxY]` of what has been drawn since `ResetBoundingBox`.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a850699d4fdc9006421b085d2d37fa0c0 */
  get BoundingBox(): [number, number, number, number];
  /** The whole surface if nothing is clipped.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a5a379f8f932a5d7d2e05f0820932f444 */
  get ClippingRect(): rt.Rect;
  /** The DC's own, which ends with it; null for a DC that has none.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a5e837724cf289516f37790d5f8c20844 */
  get GraphicsContext(): wx.GraphicsContext | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#ac50798a205d501ac7124bcdd9f67c760 */
  get TransformMatrix(): wx.AffineMatrix2D;
  set TransformMatrix(value: wx.AffineMatrix2D);
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#adfd305c5b5bc597f6c976fe511d30d08 */
  get Background(): wx.Brush;
  set Background(value: wx.Brush);
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#ae4f34b8c09b8f7af5c848906ead10e64 */
  get BackgroundMode(): number;
  set BackgroundMode(value: number);
  /** A copy, which suits putting it back later.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a2c7a9220abfcd672bf9b0839aef6e874 */
  get Brush(): wx.Brush;
  set Brush(value: wx.Brush);
  /** The height of a line in the present font.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a426166f27052b98dffcee07b6d743098 */
  get CharHeight(): number;
  /** A typical character's width; measure real text with `GetTextExtent`.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a3079e3786b0d9160462e15cfe61422c4 */
  get CharWidth(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a6c20d102c499c335547b63156d2bb631 */
  get ContentScaleFactor(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a798700d907980c88c717e86a4a06e924 */
  get Depth(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a1ce47e2939c15b7290540a4ca1736eb5 */
  get DeviceOrigin(): rt.Point;
  /** A copy, which suits putting it back later.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a159ff92c61d4886e52d688ac4cb1128b */
  get Font(): wx.Font;
  set Font(value: wx.Font);
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#ae55ab5ce3194add52406f0f15009920c */
  get FontMetrics(): wx.FontMetrics;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a69139fe0c3b10e077a5ad4e9a8860b7f */
  get LayoutDirection(): wx.LayoutDirection;
  set LayoutDirection(value: wx.LayoutDirection);
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#af0a85cc17b43c8db59a3172ded90cb79 */
  get LogicalFunction(): wx.RasterOperationMode;
  set LogicalFunction(value: wx.RasterOperationMode);
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a42171f00a80eff7e88204f92c36f1f6f */
  get MapMode(): wx.MappingMode;
  set MapMode(value: wx.MappingMode);
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a5e5a7832177ceceee0b5c35d146a1d6a */
  get PPI(): rt.Size;
  /** A copy, which suits putting it back later.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#ae291e9cfc453e26d6fc6bb1762dfe6fb */
  get Pen(): wx.Pen;
  set Pen(value: wx.Pen);
  /** Of the whole surface, in device pixels, whatever the scale.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a27377e56df8a908085a3f8f5ef772303 */
  get Size(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#adb021c4bd833267efc58956487262082 */
  get SizeMM(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a9252db582396706072cc1e107eed401d */
  get TextBackground(): rt.Colour;
  set TextBackground(value: rt.ColourLike | rt.NumberArray);
  /** The colour of text, on which the pen has no bearing.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a6ce1f3e3beaf3af14bbff878b670b597 */
  get TextForeground(): rt.Colour;
  set TextForeground(value: rt.ColourLike | rt.NumberArray);
  /** The address of the platform's own drawing context, for a native addon to use.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a11f58bc271d3bd10f45d6f1fd5300eb8 */
  get Handle(): number;
}

