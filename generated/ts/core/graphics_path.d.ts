// Generated from swig/interfaces/core/graphics_path.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Object } from './object.js';

export declare enum OutCode {
  Inside,
  OutLeft,
  OutRight,
  OutTop,
  OutBottom,
}
export declare const Inside = OutCode.Inside;
export declare const OutLeft = OutCode.OutLeft;
export declare const OutRight = OutCode.OutRight;
export declare const OutTop = OutCode.OutTop;
export declare const OutBottom = OutCode.OutBottom;

/** The base of the objects that a GraphicsRenderer makes.
 * @see https://docs.wxwidgets.org/3.2/classwx_graphics_object.html */
export declare class GraphicsObject extends Object {
  private readonly $GraphicsObject;
  protected constructor(...a: unknown[]);
  GetRenderer(): wx.GraphicsRenderer | null;
  IsNull(): boolean;
  IsOk(): boolean;
  get Renderer(): wx.GraphicsRenderer | null;
}

/** Lines and curves to stroke, fill or clip to.
 * @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html */
export declare class GraphicsPath extends GraphicsObject {
  private readonly $GraphicsPath;
  protected constructor(...a: unknown[]);
  AddArc(x: number, y: number, r: number, startAngle: number, endAngle: number, clockwise: boolean | 0 | 1): void;
  AddArc(c: rt.Point2DLike | rt.NumberArray, r: number, startAngle: number, endAngle: number, clockwise: boolean | 0 | 1): void;
  AddArc(...args: rt.Keywords<{ x: number; y: number; r: number; startAngle: number; endAngle: number; clockwise: boolean | 0 | 1 }, ['x', 'y', 'r', 'startAngle', 'endAngle', 'clockwise']>): void;
  AddArc(...args: rt.Keywords<{ c: rt.Point2DLike | rt.NumberArray; r: number; startAngle: number; endAngle: number; clockwise: boolean | 0 | 1 }, ['c', 'r', 'startAngle', 'endAngle', 'clockwise']>): void;
  AddArc(...none: never): void;
  AddArc<A extends unknown[]>(...args: rt.Explained<A, { c: rt.Point2DLike | rt.NumberArray; r: number; startAngle: number; endAngle: number; clockwise: boolean | 0 | 1 }, ['c', 'r', 'startAngle', 'endAngle', 'clockwise'], 'x' | 'y' | 'r' | 'startAngle' | 'endAngle' | 'clockwise' | 'c'>): void;
  AddArcToPoint(x1: number, y1: number, x2: number, y2: number, r: number): void;
  AddArcToPoint(...args: rt.Keywords<{ x1: number; y1: number; x2: number; y2: number; r: number }, ['x1', 'y1', 'x2', 'y2', 'r']>): void;
  AddArcToPoint(...none: never): void;
  AddArcToPoint(...none: never): void;
  AddArcToPoint<A extends unknown[]>(...args: rt.Explained<A, { x1: number; y1: number; x2: number; y2: number; r: number }, ['x1', 'y1', 'x2', 'y2', 'r']>): void;
  AddCircle(x: number, y: number, r: number): void;
  AddCircle(...args: rt.Keywords<{ x: number; y: number; r: number }, ['x', 'y', 'r']>): void;
  AddCircle(...none: never): void;
  AddCircle(...none: never): void;
  AddCircle<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; r: number }, ['x', 'y', 'r']>): void;
  AddCurveToPoint(cx1: number, cy1: number, cx2: number, cy2: number, x: number, y: number): void;
  AddCurveToPoint(c1: rt.Point2DLike | rt.NumberArray, c2: rt.Point2DLike | rt.NumberArray, e: rt.Point2DLike | rt.NumberArray): void;
  AddCurveToPoint(...args: rt.Keywords<{ cx1: number; cy1: number; cx2: number; cy2: number; x: number; y: number }, ['cx1', 'cy1', 'cx2', 'cy2', 'x', 'y']>): void;
  AddCurveToPoint(...args: rt.Keywords<{ c1: rt.Point2DLike | rt.NumberArray; c2: rt.Point2DLike | rt.NumberArray; e: rt.Point2DLike | rt.NumberArray }, ['c1', 'c2', 'e']>): void;
  AddCurveToPoint(...none: never): void;
  AddCurveToPoint<A extends unknown[]>(...args: rt.Explained<A, { c1: rt.Point2DLike | rt.NumberArray; c2: rt.Point2DLike | rt.NumberArray; e: rt.Point2DLike | rt.NumberArray }, ['c1', 'c2', 'e'], 'cx1' | 'cy1' | 'cx2' | 'cy2' | 'x' | 'y' | 'c1' | 'c2' | 'e'>): void;
  AddEllipse(x: number, y: number, w: number, h: number): void;
  AddEllipse(...args: rt.Keywords<{ x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h']>): void;
  AddEllipse(...none: never): void;
  AddEllipse(...none: never): void;
  AddEllipse<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h']>): void;
  AddLineToPoint(x: number, y: number): void;
  AddLineToPoint(p: rt.Point2DLike | rt.NumberArray): void;
  AddLineToPoint(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  AddLineToPoint(...args: rt.Keywords<{ p: rt.Point2DLike | rt.NumberArray }, ['p']>): void;
  AddLineToPoint(...none: never): void;
  AddLineToPoint<A extends unknown[]>(...args: rt.Explained<A, { p: rt.Point2DLike | rt.NumberArray }, ['p'], 'x' | 'y' | 'p'>): void;
  AddPath(path: wx.GraphicsPath): void;
  AddPath(...args: rt.Keywords<{ path: wx.GraphicsPath }, ['path']>): void;
  AddQuadCurveToPoint(cx: number, cy: number, x: number, y: number): void;
  AddQuadCurveToPoint(...args: rt.Keywords<{ cx: number; cy: number; x: number; y: number }, ['cx', 'cy', 'x', 'y']>): void;
  AddQuadCurveToPoint(...none: never): void;
  AddQuadCurveToPoint(...none: never): void;
  AddQuadCurveToPoint<A extends unknown[]>(...args: rt.Explained<A, { cx: number; cy: number; x: number; y: number }, ['cx', 'cy', 'x', 'y']>): void;
  AddRectangle(x: number, y: number, w: number, h: number): void;
  AddRectangle(...args: rt.Keywords<{ x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h']>): void;
  AddRectangle(...none: never): void;
  AddRectangle(...none: never): void;
  AddRectangle<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h']>): void;
  AddRoundedRectangle(x: number, y: number, w: number, h: number, radius: number): void;
  AddRoundedRectangle(...args: rt.Keywords<{ x: number; y: number; w: number; h: number; radius: number }, ['x', 'y', 'w', 'h', 'radius']>): void;
  AddRoundedRectangle(...none: never): void;
  AddRoundedRectangle(...none: never): void;
  AddRoundedRectangle<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; w: number; h: number; radius: number }, ['x', 'y', 'w', 'h', 'radius']>): void;
  CloseSubpath(): void;
  Contains(c: rt.Point2DLike | rt.NumberArray, fillStyle?: wx.PolygonFillMode): boolean;
  Contains(x: number, y: number, fillStyle?: wx.PolygonFillMode): boolean;
  Contains(...args: rt.Keywords<{ c: rt.Point2DLike | rt.NumberArray; fillStyle?: wx.PolygonFillMode }, ['c', 'fillStyle']>): boolean;
  Contains(...args: rt.Keywords<{ x: number; y: number; fillStyle?: wx.PolygonFillMode }, ['x', 'y', 'fillStyle']>): boolean;
  Contains(...none: never): boolean;
  Contains<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; fillStyle?: wx.PolygonFillMode }, ['x', 'y', 'fillStyle'], 'c' | 'fillStyle' | 'x' | 'y'>): boolean;
  GetBox(): rt.Rect2D;
  GetCurrentPoint(): rt.Point2D;
  MoveToPoint(x: number, y: number): void;
  MoveToPoint(p: rt.Point2DLike | rt.NumberArray): void;
  MoveToPoint(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  MoveToPoint(...args: rt.Keywords<{ p: rt.Point2DLike | rt.NumberArray }, ['p']>): void;
  MoveToPoint(...none: never): void;
  MoveToPoint<A extends unknown[]>(...args: rt.Explained<A, { p: rt.Point2DLike | rt.NumberArray }, ['p'], 'x' | 'y' | 'p'>): void;
  Transform(matrix: wx.GraphicsMatrix): void;
  Transform(...args: rt.Keywords<{ matrix: wx.GraphicsMatrix }, ['matrix']>): void;
  get Box(): rt.Rect2D;
  get CurrentPoint(): rt.Point2D;
}

/** A GraphicsContext's affine transformation.
 * @see https://docs.wxwidgets.org/3.2/classwx_graphics_matrix.html */
export declare class GraphicsMatrix extends GraphicsObject {
  private readonly $GraphicsMatrix;
  protected constructor(...a: unknown[]);
  Concat(t: wx.GraphicsMatrix): void;
  Concat(...args: rt.Keywords<{ t: wx.GraphicsMatrix }, ['t']>): void;
  Get(): [number, number, number, number, number, number];
  Invert(): void;
  IsEqual(t: wx.GraphicsMatrix): boolean;
  IsEqual(...args: rt.Keywords<{ t: wx.GraphicsMatrix }, ['t']>): boolean;
  IsIdentity(): boolean;
  Rotate(angle: number): void;
  Rotate(...args: rt.Keywords<{ angle: number }, ['angle']>): void;
  Scale(xScale: number, yScale: number): void;
  Scale(...args: rt.Keywords<{ xScale: number; yScale: number }, ['xScale', 'yScale']>): void;
  Scale(...none: never): void;
  Scale(...none: never): void;
  Scale<A extends unknown[]>(...args: rt.Explained<A, { xScale: number; yScale: number }, ['xScale', 'yScale']>): void;
  Set(a?: number, b?: number, c?: number, d?: number, tx?: number, ty?: number): void;
  Set(...args: rt.Keywords<{ a?: number; b?: number; c?: number; d?: number; tx?: number; ty?: number }, ['a', 'b', 'c', 'd', 'tx', 'ty']>): void;
  Set(...none: never): void;
  Set(...none: never): void;
  Set<A extends unknown[]>(...args: rt.Explained<A, { a?: number; b?: number; c?: number; d?: number; tx?: number; ty?: number }, ['a', 'b', 'c', 'd', 'tx', 'ty']>): void;
  Translate(dx: number, dy: number): void;
  Translate(...args: rt.Keywords<{ dx: number; dy: number }, ['dx', 'dy']>): void;
  Translate(...none: never): void;
  Translate(...none: never): void;
  Translate<A extends unknown[]>(...args: rt.Explained<A, { dx: number; dy: number }, ['dx', 'dy']>): void;
  TransformDistance(dx: number, dy: number): [number, number];
  TransformDistance(...args: rt.Keywords<{ dx: number; dy: number }, ['dx', 'dy']>): [number, number];
  TransformDistance(...none: never): [number, number];
  TransformDistance(...none: never): [number, number];
  TransformDistance<A extends unknown[]>(...args: rt.Explained<A, { dx: number; dy: number }, ['dx', 'dy']>): [number, number];
  TransformPoint(x: number, y: number): [number, number];
  TransformPoint(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): [number, number];
  TransformPoint(...none: never): [number, number];
  TransformPoint(...none: never): [number, number];
  TransformPoint<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y']>): [number, number];
}

/** The part of an affine transformation that rotates, scales and shears.
 * @see https://docs.wxwidgets.org/3.2/classwx_matrix2_d.html */
export declare class Matrix2D extends rt.Wrapper {
  private readonly $Matrix2D;
  constructor(v11?: number, v12?: number, v21?: number, v22?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ v11?: number; v12?: number; v21?: number; v22?: number }, ['v11', 'v12', 'v21', 'v22']>);
  get m_11(): number;
  set m_11(value: number);
  get m_12(): number;
  set m_12(value: number);
  get m_21(): number;
  set m_21(value: number);
  get m_22(): number;
  set m_22(value: number);
}

/** A DC's affine transformation.
 * @see https://docs.wxwidgets.org/3.2/classwx_affine_matrix2_d.html */
export declare class AffineMatrix2D extends rt.Wrapper {
  private readonly $AffineMatrix2D;
  constructor();
  Set(mat2D: wx.Matrix2D, tr: rt.Point2DLike | rt.NumberArray): void;
  Set(...args: rt.Keywords<{ mat2D: wx.Matrix2D; tr: rt.Point2DLike | rt.NumberArray }, ['mat2D', 'tr']>): void;
  Set(...none: never): void;
  Set(...none: never): void;
  Set<A extends unknown[]>(...args: rt.Explained<A, { mat2D: wx.Matrix2D; tr: rt.Point2DLike | rt.NumberArray }, ['mat2D', 'tr']>): void;
  Concat(t: wx.AffineMatrix2D): void;
  Concat(...args: rt.Keywords<{ t: wx.AffineMatrix2D }, ['t']>): void;
  Invert(): boolean;
  IsIdentity(): boolean;
  IsEqual(t: wx.AffineMatrix2D): boolean;
  IsEqual(...args: rt.Keywords<{ t: wx.AffineMatrix2D }, ['t']>): boolean;
  Translate(dx: number, dy: number): void;
  Translate(...args: rt.Keywords<{ dx: number; dy: number }, ['dx', 'dy']>): void;
  Translate(...none: never): void;
  Translate(...none: never): void;
  Translate<A extends unknown[]>(...args: rt.Explained<A, { dx: number; dy: number }, ['dx', 'dy']>): void;
  Scale(xScale: number, yScale: number): void;
  Scale(...args: rt.Keywords<{ xScale: number; yScale: number }, ['xScale', 'yScale']>): void;
  Scale(...none: never): void;
  Scale(...none: never): void;
  Scale<A extends unknown[]>(...args: rt.Explained<A, { xScale: number; yScale: number }, ['xScale', 'yScale']>): void;
  Mirror(direction?: number): void;
  Mirror(...args: rt.Keywords<{ direction?: number }, ['direction']>): void;
  Rotate(cRadians: number): void;
  Rotate(...args: rt.Keywords<{ cRadians: number }, ['cRadians']>): void;
  TransformPoint(p: rt.Point2DLike | rt.NumberArray): rt.Point2D;
  TransformPoint(x: number, y: number): [number, number];
  TransformPoint(...args: rt.Keywords<{ p: rt.Point2DLike | rt.NumberArray }, ['p']>): rt.Point2D;
  TransformPoint(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): [number, number];
  TransformPoint(...none: never): [number, number];
  TransformPoint<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y'], 'p' | 'x' | 'y'>): [number, number];
  TransformDistance(p: rt.Point2DLike | rt.NumberArray): rt.Point2D;
  TransformDistance(dx: number, dy: number): [number, number];
  TransformDistance(...args: rt.Keywords<{ p: rt.Point2DLike | rt.NumberArray }, ['p']>): rt.Point2D;
  TransformDistance(...args: rt.Keywords<{ dx: number; dy: number }, ['dx', 'dy']>): [number, number];
  TransformDistance(...none: never): [number, number];
  TransformDistance<A extends unknown[]>(...args: rt.Explained<A, { dx: number; dy: number }, ['dx', 'dy'], 'p' | 'dx' | 'dy'>): [number, number];
  Get(): [wx.Matrix2D, rt.Point2D];
  Equals(other: wx.AffineMatrix2D | null): boolean;
  Equals(...args: rt.Keywords<{ other: wx.AffineMatrix2D | null }, ['other']>): boolean;
}

export declare const NullGraphicsPath: wx.GraphicsPath;
export declare const NullGraphicsMatrix: wx.GraphicsMatrix;
