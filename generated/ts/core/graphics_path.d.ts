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
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_object.html#a0c39cbf592f20ac90b3718d399210e1e */
  GetRenderer(): wx.GraphicsRenderer | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_object.html#a217fe7a511a2a20f4a39089329e5b6e5 */
  IsNull(): boolean;
  /** The opposite of `IsNull`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_object.html#a217fe7a511a2a20f4a39089329e5b6e5 */
  IsOk(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_object.html#a0c39cbf592f20ac90b3718d399210e1e */
  get Renderer(): wx.GraphicsRenderer | null;
}

/** Lines and curves to stroke, fill or clip to.
 * @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html */
export declare class GraphicsPath extends GraphicsObject {
  private readonly $GraphicsPath;
  protected constructor(...a: unknown[]);
  /** Radians from three o'clock, growing clockwise on the screen. A line joins the present point to its start. Over 100 turns is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html#a42dfa8d02729f00b4171f2bf83e16dbe */
  AddArc(x: number, y: number, r: number, startAngle: number, endAngle: number, clockwise: boolean | 0 | 1): void;
  /** Radians from three o'clock, growing clockwise on the screen. A line joins the present point to its start. Over 100 turns is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html#a335b31fbf77fcbec0fde6d057022d784 */
  AddArc(c: rt.Point2DLike | rt.NumberArray, r: number, startAngle: number, endAngle: number, clockwise: boolean | 0 | 1): void;
  /** Radians from three o'clock, growing clockwise on the screen. A line joins the present point to its start. Over 100 turns is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html#a42dfa8d02729f00b4171f2bf83e16dbe */
  AddArc(...args: rt.Keywords<{ x: number; y: number; r: number; startAngle: number; endAngle: number; clockwise: boolean | 0 | 1 }, ['x', 'y', 'r', 'startAngle', 'endAngle', 'clockwise']>): void;
  /** Radians from three o'clock, growing clockwise on the screen. A line joins the present point to its start. Over 100 turns is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html#a335b31fbf77fcbec0fde6d057022d784 */
  AddArc(...args: rt.Keywords<{ c: rt.Point2DLike | rt.NumberArray; r: number; startAngle: number; endAngle: number; clockwise: boolean | 0 | 1 }, ['c', 'r', 'startAngle', 'endAngle', 'clockwise']>): void;
  AddArc(...none: never): void;
  AddArc<A extends unknown[]>(...args: rt.Explained<A, { c: rt.Point2DLike | rt.NumberArray; r: number; startAngle: number; endAngle: number; clockwise: boolean | 0 | 1 }, ['c', 'r', 'startAngle', 'endAngle', 'clockwise'], 'x' | 'y' | 'r' | 'startAngle' | 'endAngle' | 'clockwise' | 'c'>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html#acb1c90212eb13f75d7a73a1444cbd852 */
  AddArcToPoint(x1: number, y1: number, x2: number, y2: number, r: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html#acb1c90212eb13f75d7a73a1444cbd852 */
  AddArcToPoint(...args: rt.Keywords<{ x1: number; y1: number; x2: number; y2: number; r: number }, ['x1', 'y1', 'x2', 'y2', 'r']>): void;
  AddArcToPoint(...none: never): void;
  AddArcToPoint(...none: never): void;
  AddArcToPoint<A extends unknown[]>(...args: rt.Explained<A, { x1: number; y1: number; x2: number; y2: number; r: number }, ['x1', 'y1', 'x2', 'y2', 'r']>): void;
  /** A closed figure of its own, round the centre (x, y).
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html#a1dedee16234c079524b51db8e0395f68 */
  AddCircle(x: number, y: number, r: number): void;
  /** A closed figure of its own, round the centre (x, y).
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html#a1dedee16234c079524b51db8e0395f68 */
  AddCircle(...args: rt.Keywords<{ x: number; y: number; r: number }, ['x', 'y', 'r']>): void;
  AddCircle(...none: never): void;
  AddCircle(...none: never): void;
  AddCircle<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; r: number }, ['x', 'y', 'r']>): void;
  /** A cubic Bézier curve: two control points, and then the end.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html#a206bb3c137a11e2cd98ab454478448a0 */
  AddCurveToPoint(cx1: number, cy1: number, cx2: number, cy2: number, x: number, y: number): void;
  /** A cubic Bézier curve: two control points, and then the end.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html#a513c48b6ef2cee88b57b09d19af641ee */
  AddCurveToPoint(c1: rt.Point2DLike | rt.NumberArray, c2: rt.Point2DLike | rt.NumberArray, e: rt.Point2DLike | rt.NumberArray): void;
  /** A cubic Bézier curve: two control points, and then the end.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html#a206bb3c137a11e2cd98ab454478448a0 */
  AddCurveToPoint(...args: rt.Keywords<{ cx1: number; cy1: number; cx2: number; cy2: number; x: number; y: number }, ['cx1', 'cy1', 'cx2', 'cy2', 'x', 'y']>): void;
  /** A cubic Bézier curve: two control points, and then the end.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html#a513c48b6ef2cee88b57b09d19af641ee */
  AddCurveToPoint(...args: rt.Keywords<{ c1: rt.Point2DLike | rt.NumberArray; c2: rt.Point2DLike | rt.NumberArray; e: rt.Point2DLike | rt.NumberArray }, ['c1', 'c2', 'e']>): void;
  AddCurveToPoint(...none: never): void;
  AddCurveToPoint<A extends unknown[]>(...args: rt.Explained<A, { c1: rt.Point2DLike | rt.NumberArray; c2: rt.Point2DLike | rt.NumberArray; e: rt.Point2DLike | rt.NumberArray }, ['c1', 'c2', 'e'], 'cx1' | 'cy1' | 'cx2' | 'cy2' | 'x' | 'y' | 'c1' | 'c2' | 'e'>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html#a30dd31df80ae28c98aa04df9ed35baff */
  AddEllipse(x: number, y: number, w: number, h: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html#a30dd31df80ae28c98aa04df9ed35baff */
  AddEllipse(...args: rt.Keywords<{ x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h']>): void;
  AddEllipse(...none: never): void;
  AddEllipse(...none: never): void;
  AddEllipse<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h']>): void;
  /** From the present point, which then moves there.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html#abd69d09ad6fe10af99a675ac79d2717a */
  AddLineToPoint(x: number, y: number): void;
  /** From the present point, which then moves there.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html#a3df39365090cffcd4b86ec2987833a29 */
  AddLineToPoint(p: rt.Point2DLike | rt.NumberArray): void;
  /** From the present point, which then moves there.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html#abd69d09ad6fe10af99a675ac79d2717a */
  AddLineToPoint(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  /** From the present point, which then moves there.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html#a3df39365090cffcd4b86ec2987833a29 */
  AddLineToPoint(...args: rt.Keywords<{ p: rt.Point2DLike | rt.NumberArray }, ['p']>): void;
  AddLineToPoint(...none: never): void;
  AddLineToPoint<A extends unknown[]>(...args: rt.Explained<A, { p: rt.Point2DLike | rt.NumberArray }, ['p'], 'x' | 'y' | 'p'>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html#ab1d0507f094a4f65df8d1a8e0a40dba9 */
  AddPath(path: wx.GraphicsPath): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html#ab1d0507f094a4f65df8d1a8e0a40dba9 */
  AddPath(...args: rt.Keywords<{ path: wx.GraphicsPath }, ['path']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html#a8d9b5140dc3bc067f37b57eda2847399 */
  AddQuadCurveToPoint(cx: number, cy: number, x: number, y: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html#a8d9b5140dc3bc067f37b57eda2847399 */
  AddQuadCurveToPoint(...args: rt.Keywords<{ cx: number; cy: number; x: number; y: number }, ['cx', 'cy', 'x', 'y']>): void;
  AddQuadCurveToPoint(...none: never): void;
  AddQuadCurveToPoint(...none: never): void;
  AddQuadCurveToPoint<A extends unknown[]>(...args: rt.Explained<A, { cx: number; cy: number; x: number; y: number }, ['cx', 'cy', 'x', 'y']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html#ac257fef3393f29b2705438fdc08b28a0 */
  AddRectangle(x: number, y: number, w: number, h: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html#ac257fef3393f29b2705438fdc08b28a0 */
  AddRectangle(...args: rt.Keywords<{ x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h']>): void;
  AddRectangle(...none: never): void;
  AddRectangle(...none: never): void;
  AddRectangle<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html#a8926037ec4e4a774222d1dadaf4dae3a */
  AddRoundedRectangle(x: number, y: number, w: number, h: number, radius: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html#a8926037ec4e4a774222d1dadaf4dae3a */
  AddRoundedRectangle(...args: rt.Keywords<{ x: number; y: number; w: number; h: number; radius: number }, ['x', 'y', 'w', 'h', 'radius']>): void;
  AddRoundedRectangle(...none: never): void;
  AddRoundedRectangle(...none: never): void;
  AddRoundedRectangle<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; w: number; h: number; radius: number }, ['x', 'y', 'w', 'h', 'radius']>): void;
  /** Draws a line back to the last `MoveToPoint`, with a proper corner there.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html#a93ee08b5acd2a2aa82dceb4bbd9cc819 */
  CloseSubpath(): void;
  /** The point is in the path's own coordinates, with no context's transform applied.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html#a810bb1a3b2db610f4f8c6e1d643ed52e */
  Contains(c: rt.Point2DLike | rt.NumberArray, fillStyle?: wx.PolygonFillMode): boolean;
  /** The point is in the path's own coordinates, with no context's transform applied.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html#a9459417fa99f08ecc8253ee26229bc6d */
  Contains(x: number, y: number, fillStyle?: wx.PolygonFillMode): boolean;
  /** The point is in the path's own coordinates, with no context's transform applied.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html#a810bb1a3b2db610f4f8c6e1d643ed52e */
  Contains(...args: rt.Keywords<{ c: rt.Point2DLike | rt.NumberArray; fillStyle?: wx.PolygonFillMode }, ['c', 'fillStyle']>): boolean;
  /** The point is in the path's own coordinates, with no context's transform applied.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html#a9459417fa99f08ecc8253ee26229bc6d */
  Contains(...args: rt.Keywords<{ x: number; y: number; fillStyle?: wx.PolygonFillMode }, ['x', 'y', 'fillStyle']>): boolean;
  Contains(...none: never): boolean;
  Contains<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; fillStyle?: wx.PolygonFillMode }, ['x', 'y', 'fillStyle'], 'c' | 'fillStyle' | 'x' | 'y'>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html#a3d9b925fb6bf995bb61847ed446039ca */
  GetBox(): rt.Rect2D;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html#aaff4f7b64eda349bd6a72a7a70935af0 */
  GetCurrentPoint(): rt.Point2D;
  /** Starts a new figure, with no line from the last one.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html#a62c899479b6bd2105507317a1246978e */
  MoveToPoint(x: number, y: number): void;
  /** Starts a new figure, with no line from the last one.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html#a42a800a76412ad4ae2eb276ba4016f37 */
  MoveToPoint(p: rt.Point2DLike | rt.NumberArray): void;
  /** Starts a new figure, with no line from the last one.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html#a62c899479b6bd2105507317a1246978e */
  MoveToPoint(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  /** Starts a new figure, with no line from the last one.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html#a42a800a76412ad4ae2eb276ba4016f37 */
  MoveToPoint(...args: rt.Keywords<{ p: rt.Point2DLike | rt.NumberArray }, ['p']>): void;
  MoveToPoint(...none: never): void;
  MoveToPoint<A extends unknown[]>(...args: rt.Explained<A, { p: rt.Point2DLike | rt.NumberArray }, ['p'], 'x' | 'y' | 'p'>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html#a6a6a766853d1e57678c2d54e2eea490d */
  Transform(matrix: wx.GraphicsMatrix): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html#a6a6a766853d1e57678c2d54e2eea490d */
  Transform(...args: rt.Keywords<{ matrix: wx.GraphicsMatrix }, ['matrix']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html#a3d9b925fb6bf995bb61847ed446039ca */
  get Box(): rt.Rect2D;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html#aaff4f7b64eda349bd6a72a7a70935af0 */
  get CurrentPoint(): rt.Point2D;
}

/** A GraphicsContext's affine transformation.
 * @see https://docs.wxwidgets.org/3.2/classwx_graphics_matrix.html */
export declare class GraphicsMatrix extends GraphicsObject {
  private readonly $GraphicsMatrix;
  protected constructor(...a: unknown[]);
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_matrix.html#a382d94e2ed9445408e4ac158af667196 */
  Concat(t: wx.GraphicsMatrix): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_matrix.html#a382d94e2ed9445408e4ac158af667196 */
  Concat(...args: rt.Keywords<{ t: wx.GraphicsMatrix }, ['t']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_matrix.html#ae5d9afdab4e1b9b7cf4b9560c5ac11dc */
  Get(): [number, number, number, number, number, number];
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_matrix.html#a4e83f56734919d83d8cc0d5c56b0f11c */
  Invert(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_matrix.html#a4fafd47c051be28dce0b4e3c25dbe59a */
  IsEqual(t: wx.GraphicsMatrix): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_matrix.html#a4fafd47c051be28dce0b4e3c25dbe59a */
  IsEqual(...args: rt.Keywords<{ t: wx.GraphicsMatrix }, ['t']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_matrix.html#acba6effdb77b23e32dbc5ccb99602a6f */
  IsIdentity(): boolean;
  /** In radians. It changes this matrix.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_matrix.html#a05c3709b63cc1df5bf7ae48787befc37 */
  Rotate(angle: number): void;
  /** In radians. It changes this matrix.
   * @see https://docs.wxwidgets.org/3.2/classwx_graphics_matrix.html#a05c3709b63cc1df5bf7ae48787befc37 */
  Rotate(...args: rt.Keywords<{ angle: number }, ['angle']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_matrix.html#ae0a4ac622f4073c8bf02f96744463dc6 */
  Scale(xScale: number, yScale: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_matrix.html#ae0a4ac622f4073c8bf02f96744463dc6 */
  Scale(...args: rt.Keywords<{ xScale: number; yScale: number }, ['xScale', 'yScale']>): void;
  Scale(...none: never): void;
  Scale(...none: never): void;
  Scale<A extends unknown[]>(...args: rt.Explained<A, { xScale: number; yScale: number }, ['xScale', 'yScale']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_matrix.html#a2d2e9ede4902eb87d5e2368c487508a2 */
  Set(a?: number, b?: number, c?: number, d?: number, tx?: number, ty?: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_matrix.html#a2d2e9ede4902eb87d5e2368c487508a2 */
  Set(...args: rt.Keywords<{ a?: number; b?: number; c?: number; d?: number; tx?: number; ty?: number }, ['a', 'b', 'c', 'd', 'tx', 'ty']>): void;
  Set(...none: never): void;
  Set(...none: never): void;
  Set<A extends unknown[]>(...args: rt.Explained<A, { a?: number; b?: number; c?: number; d?: number; tx?: number; ty?: number }, ['a', 'b', 'c', 'd', 'tx', 'ty']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_matrix.html#ae91dc96cb34b4562179efb6c9857dc75 */
  Translate(dx: number, dy: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_matrix.html#ae91dc96cb34b4562179efb6c9857dc75 */
  Translate(...args: rt.Keywords<{ dx: number; dy: number }, ['dx', 'dy']>): void;
  Translate(...none: never): void;
  Translate(...none: never): void;
  Translate<A extends unknown[]>(...args: rt.Explained<A, { dx: number; dy: number }, ['dx', 'dy']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_matrix.html#a3c091a79ad14e942aa256ed37b6080e9 */
  TransformDistance(dx: number, dy: number): [number, number];
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_matrix.html#a3c091a79ad14e942aa256ed37b6080e9 */
  TransformDistance(...args: rt.Keywords<{ dx: number; dy: number }, ['dx', 'dy']>): [number, number];
  TransformDistance(...none: never): [number, number];
  TransformDistance(...none: never): [number, number];
  TransformDistance<A extends unknown[]>(...args: rt.Explained<A, { dx: number; dy: number }, ['dx', 'dy']>): [number, number];
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_matrix.html#a10968c615ae3a91fa09aedf0f3607be5 */
  TransformPoint(x: number, y: number): [number, number];
  /** @see https://docs.wxwidgets.org/3.2/classwx_graphics_matrix.html#a10968c615ae3a91fa09aedf0f3607be5 */
  TransformPoint(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): [number, number];
  TransformPoint(...none: never): [number, number];
  TransformPoint(...none: never): [number, number];
  TransformPoint<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y']>): [number, number];
}

/** The part of an affine transformation that rotates, scales and shears.
 * @see https://docs.wxwidgets.org/3.2/structwx_matrix2_d.html */
export declare class Matrix2D extends rt.Wrapper {
  private readonly $Matrix2D;
  /** The part of an affine transformation that rotates, scales and shears.
   * @see https://docs.wxwidgets.org/3.2/structwx_matrix2_d.html#a166cc5ac73dbe50106cb39e54676bb28 */
  constructor(v11?: number, v12?: number, v21?: number, v22?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The part of an affine transformation that rotates, scales and shears.
   * @see https://docs.wxwidgets.org/3.2/structwx_matrix2_d.html#a166cc5ac73dbe50106cb39e54676bb28 */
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
  /** A DC's affine transformation.
   * @see https://docs.wxwidgets.org/3.2/classwx_affine_matrix2_d.html#a00fa188b54418b476d122e4de408dc27 */
  constructor();
  /** @see https://docs.wxwidgets.org/3.2/classwx_affine_matrix2_d.html#a6e21085ca5abbac3ce2bfb2b870f992c */
  Set(mat2D: wx.Matrix2D, tr: rt.Point2DLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_affine_matrix2_d.html#a6e21085ca5abbac3ce2bfb2b870f992c */
  Set(...args: rt.Keywords<{ mat2D: wx.Matrix2D; tr: rt.Point2DLike | rt.NumberArray }, ['mat2D', 'tr']>): void;
  Set(...none: never): void;
  Set(...none: never): void;
  Set<A extends unknown[]>(...args: rt.Explained<A, { mat2D: wx.Matrix2D; tr: rt.Point2DLike | rt.NumberArray }, ['mat2D', 'tr']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_affine_matrix2_d.html#ae82abf146d6707e39e60b2f9e9f56322 */
  Concat(t: wx.AffineMatrix2D): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_affine_matrix2_d.html#ae82abf146d6707e39e60b2f9e9f56322 */
  Concat(...args: rt.Keywords<{ t: wx.AffineMatrix2D }, ['t']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_affine_matrix2_d.html#abf59729230f15f299c063863db09ce68 */
  Invert(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_affine_matrix2_d.html#a086e7c036732f851896010c4037a483a */
  IsIdentity(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_affine_matrix2_d.html#a326f3c8594e45625d3aacc450c1f73ba */
  IsEqual(t: wx.AffineMatrix2D): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_affine_matrix2_d.html#a326f3c8594e45625d3aacc450c1f73ba */
  IsEqual(...args: rt.Keywords<{ t: wx.AffineMatrix2D }, ['t']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_affine_matrix2_d.html#a08f03e2a7b5ce37e6dc60d91ba2c43ab */
  Translate(dx: number, dy: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_affine_matrix2_d.html#a08f03e2a7b5ce37e6dc60d91ba2c43ab */
  Translate(...args: rt.Keywords<{ dx: number; dy: number }, ['dx', 'dy']>): void;
  Translate(...none: never): void;
  Translate(...none: never): void;
  Translate<A extends unknown[]>(...args: rt.Explained<A, { dx: number; dy: number }, ['dx', 'dy']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_affine_matrix2_d.html#a7e9647a33ba1e540505489724b22fb9c */
  Scale(xScale: number, yScale: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_affine_matrix2_d.html#a7e9647a33ba1e540505489724b22fb9c */
  Scale(...args: rt.Keywords<{ xScale: number; yScale: number }, ['xScale', 'yScale']>): void;
  Scale(...none: never): void;
  Scale(...none: never): void;
  Scale<A extends unknown[]>(...args: rt.Explained<A, { xScale: number; yScale: number }, ['xScale', 'yScale']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_affine_matrix2_d.html#a5bec8e0a74908b53c46dd67d8013837c */
  Mirror(direction?: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_affine_matrix2_d.html#a5bec8e0a74908b53c46dd67d8013837c */
  Mirror(...args: rt.Keywords<{ direction?: number }, ['direction']>): void;
  /** In radians. It changes this matrix.
   * @see https://docs.wxwidgets.org/3.2/classwx_affine_matrix2_d.html#a2e59fb07eb85fd6e5138af275f63b85a */
  Rotate(cRadians: number): void;
  /** In radians. It changes this matrix.
   * @see https://docs.wxwidgets.org/3.2/classwx_affine_matrix2_d.html#a2e59fb07eb85fd6e5138af275f63b85a */
  Rotate(...args: rt.Keywords<{ cRadians: number }, ['cRadians']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_affine_matrix2_d.html#a3ec7b46a0ea248e04f214db680f15e6a */
  TransformPoint(p: rt.Point2DLike | rt.NumberArray): rt.Point2D;
  /** @see https://docs.wxwidgets.org/3.2/classwx_affine_matrix2_d.html#ac7a910efff7136da8e2843db77b3f94c */
  TransformPoint(x: number, y: number): [number, number];
  /** @see https://docs.wxwidgets.org/3.2/classwx_affine_matrix2_d.html#a3ec7b46a0ea248e04f214db680f15e6a */
  TransformPoint(...args: rt.Keywords<{ p: rt.Point2DLike | rt.NumberArray }, ['p']>): rt.Point2D;
  /** @see https://docs.wxwidgets.org/3.2/classwx_affine_matrix2_d.html#ac7a910efff7136da8e2843db77b3f94c */
  TransformPoint(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): [number, number];
  TransformPoint(...none: never): [number, number];
  TransformPoint<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y'], 'p' | 'x' | 'y'>): [number, number];
  /** @see https://docs.wxwidgets.org/3.2/classwx_affine_matrix2_d.html#abf0df37f551c5c8754688f675fab37d2 */
  TransformDistance(p: rt.Point2DLike | rt.NumberArray): rt.Point2D;
  /** @see https://docs.wxwidgets.org/3.2/classwx_affine_matrix2_d.html#a65a659678c537c6f68042af78ef5d7a9 */
  TransformDistance(dx: number, dy: number): [number, number];
  /** @see https://docs.wxwidgets.org/3.2/classwx_affine_matrix2_d.html#abf0df37f551c5c8754688f675fab37d2 */
  TransformDistance(...args: rt.Keywords<{ p: rt.Point2DLike | rt.NumberArray }, ['p']>): rt.Point2D;
  /** @see https://docs.wxwidgets.org/3.2/classwx_affine_matrix2_d.html#a65a659678c537c6f68042af78ef5d7a9 */
  TransformDistance(...args: rt.Keywords<{ dx: number; dy: number }, ['dx', 'dy']>): [number, number];
  TransformDistance(...none: never): [number, number];
  TransformDistance<A extends unknown[]>(...args: rt.Explained<A, { dx: number; dy: number }, ['dx', 'dy'], 'p' | 'dx' | 'dy'>): [number, number];
  /** @see https://docs.wxwidgets.org/3.2/classwx_affine_matrix2_d.html#afe67c9234262e9101b0be57843d4c4da */
  Get(): [wx.Matrix2D, rt.Point2D];
  /** Compares by value, as `==` does in wxPython.
   * @see https://docs.wxwidgets.org/3.2/classwx_affine_matrix2_d.html#a326f3c8594e45625d3aacc450c1f73ba */
  Equals(other: wx.AffineMatrix2D | null): boolean;
  /** Compares by value, as `==` does in wxPython.
   * @see https://docs.wxwidgets.org/3.2/classwx_affine_matrix2_d.html#a326f3c8594e45625d3aacc450c1f73ba */
  Equals(...args: rt.Keywords<{ other: wx.AffineMatrix2D | null }, ['other']>): boolean;
}

export declare const NullGraphicsPath: wx.GraphicsPath;
export declare const NullGraphicsMatrix: wx.GraphicsMatrix;
