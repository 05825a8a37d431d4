// Generated from swig/interfaces/core/graphics_path.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Object } from './object.js';

const m = rt.linkTable(53);
const { numbers: n, strings: s } = rt.constants('graphics_path');

export enum OutCode {
  Inside = n[0]!,
  OutLeft = n[1]!,
  OutRight = n[2]!,
  OutTop = n[3]!,
  OutBottom = n[4]!,
}
export const Inside = OutCode.Inside;
export const OutLeft = OutCode.OutLeft;
export const OutRight = OutCode.OutRight;
export const OutTop = OutCode.OutTop;
export const OutBottom = OutCode.OutBottom;

/** The base of the objects that a GraphicsRenderer makes.
 * @see https://docs.wxwidgets.org/3.2/classwx_graphics_object.html */
export class GraphicsObject extends Object {
  declare private readonly $GraphicsObject: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of GraphicsObject.
  GetRenderer(): wx.GraphicsRenderer | null;
  GetRenderer(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'GraphicsObject.GetRenderer', ['GraphicsRenderer?'], { headless: true })(this, a); }
  IsNull(): boolean;
  IsNull(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'GraphicsObject.IsNull', ['bool'], { headless: true })(this, a); }
  IsOk(): boolean;
  IsOk(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'GraphicsObject.IsOk', ['bool'], { headless: true })(this, a); }
  get Renderer(): wx.GraphicsRenderer | null { return this.GetRenderer(); }
}
rt.define(GraphicsObject, 'GraphicsObject', () => ({ headless: true, constructors: [], virtuals: [] }));

/** Lines and curves to stroke, fill or clip to.
 * @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html */
export class GraphicsPath extends GraphicsObject {
  declare private readonly $GraphicsPath: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of GraphicsPath.
  AddArc(x: number, y: number, r: number, startAngle: number, endAngle: number, clockwise: boolean | 0 | 1): void;
  AddArc(c: rt.Point2DLike | rt.NumberArray, r: number, startAngle: number, endAngle: number, clockwise: boolean | 0 | 1): void;
  AddArc(...args: rt.Keywords<{ x: number; y: number; r: number; startAngle: number; endAngle: number; clockwise: boolean | 0 | 1 }, ['x', 'y', 'r', 'startAngle', 'endAngle', 'clockwise']>): void;
  AddArc(...args: rt.Keywords<{ c: rt.Point2DLike | rt.NumberArray; r: number; startAngle: number; endAngle: number; clockwise: boolean | 0 | 1 }, ['c', 'r', 'startAngle', 'endAngle', 'clockwise']>): void;
  AddArc(...none: never): void;
  AddArc<A extends unknown[]>(...args: rt.Explained<A, { c: rt.Point2DLike | rt.NumberArray; r: number; startAngle: number; endAngle: number; clockwise: boolean | 0 | 1 }, ['c', 'r', 'startAngle', 'endAngle', 'clockwise'], 'x' | 'y' | 'r' | 'startAngle' | 'endAngle' | 'clockwise' | 'c'>): void;
  AddArc(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'GraphicsPath.AddArc', ['void x:double y:double r:double startAngle:double endAngle:double clockwise:bool', 'void c:Point2D r:double startAngle:double endAngle:double clockwise:bool'], { headless: true })(this, a); }
  AddArcToPoint(x1: number, y1: number, x2: number, y2: number, r: number): void;
  AddArcToPoint(...args: rt.Keywords<{ x1: number; y1: number; x2: number; y2: number; r: number }, ['x1', 'y1', 'x2', 'y2', 'r']>): void;
  AddArcToPoint(...none: never): void;
  AddArcToPoint(...none: never): void;
  AddArcToPoint<A extends unknown[]>(...args: rt.Explained<A, { x1: number; y1: number; x2: number; y2: number; r: number }, ['x1', 'y1', 'x2', 'y2', 'r']>): void;
  AddArcToPoint(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'GraphicsPath.AddArcToPoint', ['void x1:double y1:double x2:double y2:double r:double'], { headless: true })(this, a); }
  AddCircle(x: number, y: number, r: number): void;
  AddCircle(...args: rt.Keywords<{ x: number; y: number; r: number }, ['x', 'y', 'r']>): void;
  AddCircle(...none: never): void;
  AddCircle(...none: never): void;
  AddCircle<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; r: number }, ['x', 'y', 'r']>): void;
  AddCircle(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'GraphicsPath.AddCircle', ['void x:double y:double r:double'], { headless: true })(this, a); }
  AddCurveToPoint(cx1: number, cy1: number, cx2: number, cy2: number, x: number, y: number): void;
  AddCurveToPoint(c1: rt.Point2DLike | rt.NumberArray, c2: rt.Point2DLike | rt.NumberArray, e: rt.Point2DLike | rt.NumberArray): void;
  AddCurveToPoint(...args: rt.Keywords<{ cx1: number; cy1: number; cx2: number; cy2: number; x: number; y: number }, ['cx1', 'cy1', 'cx2', 'cy2', 'x', 'y']>): void;
  AddCurveToPoint(...args: rt.Keywords<{ c1: rt.Point2DLike | rt.NumberArray; c2: rt.Point2DLike | rt.NumberArray; e: rt.Point2DLike | rt.NumberArray }, ['c1', 'c2', 'e']>): void;
  AddCurveToPoint(...none: never): void;
  AddCurveToPoint<A extends unknown[]>(...args: rt.Explained<A, { c1: rt.Point2DLike | rt.NumberArray; c2: rt.Point2DLike | rt.NumberArray; e: rt.Point2DLike | rt.NumberArray }, ['c1', 'c2', 'e'], 'cx1' | 'cy1' | 'cx2' | 'cy2' | 'x' | 'y' | 'c1' | 'c2' | 'e'>): void;
  AddCurveToPoint(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'GraphicsPath.AddCurveToPoint', ['void cx1:double cy1:double cx2:double cy2:double x:double y:double', 'void c1:Point2D c2:Point2D e:Point2D'], { headless: true })(this, a); }
  AddEllipse(x: number, y: number, w: number, h: number): void;
  AddEllipse(...args: rt.Keywords<{ x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h']>): void;
  AddEllipse(...none: never): void;
  AddEllipse(...none: never): void;
  AddEllipse<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h']>): void;
  AddEllipse(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'GraphicsPath.AddEllipse', ['void x:double y:double w:double h:double'], { headless: true })(this, a); }
  AddLineToPoint(x: number, y: number): void;
  AddLineToPoint(p: rt.Point2DLike | rt.NumberArray): void;
  AddLineToPoint(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  AddLineToPoint(...args: rt.Keywords<{ p: rt.Point2DLike | rt.NumberArray }, ['p']>): void;
  AddLineToPoint(...none: never): void;
  AddLineToPoint<A extends unknown[]>(...args: rt.Explained<A, { p: rt.Point2DLike | rt.NumberArray }, ['p'], 'x' | 'y' | 'p'>): void;
  AddLineToPoint(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'GraphicsPath.AddLineToPoint', ['void x:double y:double', 'void p:Point2D'], { headless: true })(this, a); }
  AddPath(path: wx.GraphicsPath): void;
  AddPath(...args: rt.Keywords<{ path: wx.GraphicsPath }, ['path']>): void;
  AddPath(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'GraphicsPath.AddPath', ['void path:GraphicsPath'], { headless: true })(this, a); }
  AddQuadCurveToPoint(cx: number, cy: number, x: number, y: number): void;
  AddQuadCurveToPoint(...args: rt.Keywords<{ cx: number; cy: number; x: number; y: number }, ['cx', 'cy', 'x', 'y']>): void;
  AddQuadCurveToPoint(...none: never): void;
  AddQuadCurveToPoint(...none: never): void;
  AddQuadCurveToPoint<A extends unknown[]>(...args: rt.Explained<A, { cx: number; cy: number; x: number; y: number }, ['cx', 'cy', 'x', 'y']>): void;
  AddQuadCurveToPoint(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'GraphicsPath.AddQuadCurveToPoint', ['void cx:double cy:double x:double y:double'], { headless: true })(this, a); }
  AddRectangle(x: number, y: number, w: number, h: number): void;
  AddRectangle(...args: rt.Keywords<{ x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h']>): void;
  AddRectangle(...none: never): void;
  AddRectangle(...none: never): void;
  AddRectangle<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h']>): void;
  AddRectangle(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'GraphicsPath.AddRectangle', ['void x:double y:double w:double h:double'], { headless: true })(this, a); }
  AddRoundedRectangle(x: number, y: number, w: number, h: number, radius: number): void;
  AddRoundedRectangle(...args: rt.Keywords<{ x: number; y: number; w: number; h: number; radius: number }, ['x', 'y', 'w', 'h', 'radius']>): void;
  AddRoundedRectangle(...none: never): void;
  AddRoundedRectangle(...none: never): void;
  AddRoundedRectangle<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; w: number; h: number; radius: number }, ['x', 'y', 'w', 'h', 'radius']>): void;
  AddRoundedRectangle(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'GraphicsPath.AddRoundedRectangle', ['void x:double y:double w:double h:double radius:double'], { headless: true })(this, a); }
  CloseSubpath(): void;
  CloseSubpath(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'GraphicsPath.CloseSubpath', ['void'], { headless: true })(this, a); }
  Contains(c: rt.Point2DLike | rt.NumberArray, fillStyle?: wx.PolygonFillMode): boolean;
  Contains(x: number, y: number, fillStyle?: wx.PolygonFillMode): boolean;
  Contains(...args: rt.Keywords<{ c: rt.Point2DLike | rt.NumberArray; fillStyle?: wx.PolygonFillMode }, ['c', 'fillStyle']>): boolean;
  Contains(...args: rt.Keywords<{ x: number; y: number; fillStyle?: wx.PolygonFillMode }, ['x', 'y', 'fillStyle']>): boolean;
  Contains(...none: never): boolean;
  Contains<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; fillStyle?: wx.PolygonFillMode }, ['x', 'y', 'fillStyle'], 'c' | 'fillStyle' | 'x' | 'y'>): boolean;
  Contains(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'GraphicsPath.Contains', ['bool c:Point2D fillStyle=int', 'bool x:double y:double fillStyle=int'], { headless: true })(this, a); }
  GetBox(): rt.Rect2D;
  GetBox(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'GraphicsPath.GetBox', ['Rect2D'], { headless: true })(this, a); }
  GetCurrentPoint(): rt.Point2D;
  GetCurrentPoint(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'GraphicsPath.GetCurrentPoint', ['Point2D'], { headless: true })(this, a); }
  MoveToPoint(x: number, y: number): void;
  MoveToPoint(p: rt.Point2DLike | rt.NumberArray): void;
  MoveToPoint(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  MoveToPoint(...args: rt.Keywords<{ p: rt.Point2DLike | rt.NumberArray }, ['p']>): void;
  MoveToPoint(...none: never): void;
  MoveToPoint<A extends unknown[]>(...args: rt.Explained<A, { p: rt.Point2DLike | rt.NumberArray }, ['p'], 'x' | 'y' | 'p'>): void;
  MoveToPoint(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'GraphicsPath.MoveToPoint', ['void x:double y:double', 'void p:Point2D'], { headless: true })(this, a); }
  Transform(matrix: wx.GraphicsMatrix): void;
  Transform(...args: rt.Keywords<{ matrix: wx.GraphicsMatrix }, ['matrix']>): void;
  Transform(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'GraphicsPath.Transform', ['void matrix:GraphicsMatrix'], { headless: true })(this, a); }
  get Box(): rt.Rect2D { return this.GetBox(); }
  get CurrentPoint(): rt.Point2D { return this.GetCurrentPoint(); }
}
rt.define(GraphicsPath, 'GraphicsPath', () => ({ headless: true, constructors: [], virtuals: [] }));

/** A GraphicsContext's affine transformation.
 * @see https://docs.wxwidgets.org/3.2/classwx_graphics_matrix.html */
export class GraphicsMatrix extends GraphicsObject {
  declare private readonly $GraphicsMatrix: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of GraphicsMatrix.
  Concat(t: wx.GraphicsMatrix): void;
  Concat(...args: rt.Keywords<{ t: wx.GraphicsMatrix }, ['t']>): void;
  Concat(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'GraphicsMatrix.Concat', ['void t:GraphicsMatrix'], { headless: true })(this, a); }
  Get(): [number, number, number, number, number, number];
  Get(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'GraphicsMatrix.Get', ['[double,double,double,double,double,double]'], { headless: true })(this, a); }
  Invert(): void;
  Invert(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'GraphicsMatrix.Invert', ['void'], { headless: true })(this, a); }
  IsEqual(t: wx.GraphicsMatrix): boolean;
  IsEqual(...args: rt.Keywords<{ t: wx.GraphicsMatrix }, ['t']>): boolean;
  IsEqual(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'GraphicsMatrix.IsEqual', ['bool t:GraphicsMatrix'], { headless: true })(this, a); }
  IsIdentity(): boolean;
  IsIdentity(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'GraphicsMatrix.IsIdentity', ['bool'], { headless: true })(this, a); }
  Rotate(angle: number): void;
  Rotate(...args: rt.Keywords<{ angle: number }, ['angle']>): void;
  Rotate(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'GraphicsMatrix.Rotate', ['void angle:double'], { headless: true })(this, a); }
  Scale(xScale: number, yScale: number): void;
  Scale(...args: rt.Keywords<{ xScale: number; yScale: number }, ['xScale', 'yScale']>): void;
  Scale(...none: never): void;
  Scale(...none: never): void;
  Scale<A extends unknown[]>(...args: rt.Explained<A, { xScale: number; yScale: number }, ['xScale', 'yScale']>): void;
  Scale(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'GraphicsMatrix.Scale', ['void xScale:double yScale:double'], { headless: true })(this, a); }
  Set(a?: number, b?: number, c?: number, d?: number, tx?: number, ty?: number): void;
  Set(...args: rt.Keywords<{ a?: number; b?: number; c?: number; d?: number; tx?: number; ty?: number }, ['a', 'b', 'c', 'd', 'tx', 'ty']>): void;
  Set(...none: never): void;
  Set(...none: never): void;
  Set<A extends unknown[]>(...args: rt.Explained<A, { a?: number; b?: number; c?: number; d?: number; tx?: number; ty?: number }, ['a', 'b', 'c', 'd', 'tx', 'ty']>): void;
  Set(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'GraphicsMatrix.Set', ['void a=double b=double c=double d=double tx=double ty=double'], { headless: true })(this, a); }
  Translate(dx: number, dy: number): void;
  Translate(...args: rt.Keywords<{ dx: number; dy: number }, ['dx', 'dy']>): void;
  Translate(...none: never): void;
  Translate(...none: never): void;
  Translate<A extends unknown[]>(...args: rt.Explained<A, { dx: number; dy: number }, ['dx', 'dy']>): void;
  Translate(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'GraphicsMatrix.Translate', ['void dx:double dy:double'], { headless: true })(this, a); }
  TransformDistance(dx: number, dy: number): [number, number];
  TransformDistance(...args: rt.Keywords<{ dx: number; dy: number }, ['dx', 'dy']>): [number, number];
  TransformDistance(...none: never): [number, number];
  TransformDistance(...none: never): [number, number];
  TransformDistance<A extends unknown[]>(...args: rt.Explained<A, { dx: number; dy: number }, ['dx', 'dy']>): [number, number];
  TransformDistance(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'GraphicsMatrix.TransformDistance', ['[double,double] dx:double dy:double'], { headless: true })(this, a); }
  TransformPoint(x: number, y: number): [number, number];
  TransformPoint(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): [number, number];
  TransformPoint(...none: never): [number, number];
  TransformPoint(...none: never): [number, number];
  TransformPoint<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y']>): [number, number];
  TransformPoint(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'GraphicsMatrix.TransformPoint', ['[double,double] x:double y:double'], { headless: true })(this, a); }
}
rt.define(GraphicsMatrix, 'GraphicsMatrix', () => ({ headless: true, constructors: [], virtuals: [] }));

/** The part of an affine transformation that rotates, scales and shears.
 * @see https://docs.wxwidgets.org/3.2/classwx_matrix2_d.html */
export class Matrix2D extends rt.Wrapper {
  declare private readonly $Matrix2D: never;
  constructor(v11?: number, v12?: number, v21?: number, v22?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ v11?: number; v12?: number; v21?: number; v22?: number }, ['v11', 'v12', 'v21', 'v22']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of Matrix2D.
  get m_11(): number { return (m[30] ? m[30](this, []) : rt.link(m, 30, 'Matrix2D.m_11', ['double'], { headless: true })(this, [])) as number; }
  set m_11(value: number) { m[31] ? m[31](this, [value]) : rt.link(m, 31, 'Matrix2D.m_11=', ['void value:double'], { headless: true })(this, [value]); }
  get m_12(): number { return (m[32] ? m[32](this, []) : rt.link(m, 32, 'Matrix2D.m_12', ['double'], { headless: true })(this, [])) as number; }
  set m_12(value: number) { m[33] ? m[33](this, [value]) : rt.link(m, 33, 'Matrix2D.m_12=', ['void value:double'], { headless: true })(this, [value]); }
  get m_21(): number { return (m[34] ? m[34](this, []) : rt.link(m, 34, 'Matrix2D.m_21', ['double'], { headless: true })(this, [])) as number; }
  set m_21(value: number) { m[35] ? m[35](this, [value]) : rt.link(m, 35, 'Matrix2D.m_21=', ['void value:double'], { headless: true })(this, [value]); }
  get m_22(): number { return (m[36] ? m[36](this, []) : rt.link(m, 36, 'Matrix2D.m_22', ['double'], { headless: true })(this, [])) as number; }
  set m_22(value: number) { m[37] ? m[37](this, [value]) : rt.link(m, 37, 'Matrix2D.m_22=', ['void value:double'], { headless: true })(this, [value]); }
}
rt.define(Matrix2D, 'Matrix2D', () => ({ headless: true, constructors: ['void v11=double v12=double v21=double v22=double'], virtuals: [] }));

/** A DC's affine transformation.
 * @see https://docs.wxwidgets.org/3.2/classwx_affine_matrix2_d.html */
export class AffineMatrix2D extends rt.Wrapper {
  declare private readonly $AffineMatrix2D: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of AffineMatrix2D.
  Set(mat2D: wx.Matrix2D, tr: rt.Point2DLike | rt.NumberArray): void;
  Set(...args: rt.Keywords<{ mat2D: wx.Matrix2D; tr: rt.Point2DLike | rt.NumberArray }, ['mat2D', 'tr']>): void;
  Set(...none: never): void;
  Set(...none: never): void;
  Set<A extends unknown[]>(...args: rt.Explained<A, { mat2D: wx.Matrix2D; tr: rt.Point2DLike | rt.NumberArray }, ['mat2D', 'tr']>): void;
  Set(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'AffineMatrix2D.Set', ['void mat2D:Matrix2D tr:Point2D'], { headless: true })(this, a); }
  Concat(t: wx.AffineMatrix2D): void;
  Concat(...args: rt.Keywords<{ t: wx.AffineMatrix2D }, ['t']>): void;
  Concat(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'AffineMatrix2D.Concat', ['void t:AffineMatrix2D'], { headless: true })(this, a); }
  Invert(): boolean;
  Invert(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'AffineMatrix2D.Invert', ['bool'], { headless: true })(this, a); }
  IsIdentity(): boolean;
  IsIdentity(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'AffineMatrix2D.IsIdentity', ['bool'], { headless: true })(this, a); }
  IsEqual(t: wx.AffineMatrix2D): boolean;
  IsEqual(...args: rt.Keywords<{ t: wx.AffineMatrix2D }, ['t']>): boolean;
  IsEqual(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'AffineMatrix2D.IsEqual', ['bool t:AffineMatrix2D'], { headless: true })(this, a); }
  Translate(dx: number, dy: number): void;
  Translate(...args: rt.Keywords<{ dx: number; dy: number }, ['dx', 'dy']>): void;
  Translate(...none: never): void;
  Translate(...none: never): void;
  Translate<A extends unknown[]>(...args: rt.Explained<A, { dx: number; dy: number }, ['dx', 'dy']>): void;
  Translate(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'AffineMatrix2D.Translate', ['void dx:double dy:double'], { headless: true })(this, a); }
  Scale(xScale: number, yScale: number): void;
  Scale(...args: rt.Keywords<{ xScale: number; yScale: number }, ['xScale', 'yScale']>): void;
  Scale(...none: never): void;
  Scale(...none: never): void;
  Scale<A extends unknown[]>(...args: rt.Explained<A, { xScale: number; yScale: number }, ['xScale', 'yScale']>): void;
  Scale(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'AffineMatrix2D.Scale', ['void xScale:double yScale:double'], { headless: true })(this, a); }
  Mirror(direction?: number): void;
  Mirror(...args: rt.Keywords<{ direction?: number }, ['direction']>): void;
  Mirror(...a: unknown[]): unknown { return m[45] ? m[45](this, a) : rt.link(m, 45, 'AffineMatrix2D.Mirror', ['void direction=int'], { headless: true })(this, a); }
  Rotate(cRadians: number): void;
  Rotate(...args: rt.Keywords<{ cRadians: number }, ['cRadians']>): void;
  Rotate(...a: unknown[]): unknown { return m[46] ? m[46](this, a) : rt.link(m, 46, 'AffineMatrix2D.Rotate', ['void cRadians:double'], { headless: true })(this, a); }
  TransformPoint(p: rt.Point2DLike | rt.NumberArray): rt.Point2D;
  TransformPoint(x: number, y: number): [number, number];
  TransformPoint(...args: rt.Keywords<{ p: rt.Point2DLike | rt.NumberArray }, ['p']>): rt.Point2D;
  TransformPoint(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): [number, number];
  TransformPoint(...none: never): [number, number];
  TransformPoint<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y'], 'p' | 'x' | 'y'>): [number, number];
  TransformPoint(...a: unknown[]): unknown { return m[47] ? m[47](this, a) : rt.link(m, 47, 'AffineMatrix2D.TransformPoint', ['Point2D p:Point2D', '[double,double] x:double y:double'], { headless: true })(this, a); }
  TransformDistance(p: rt.Point2DLike | rt.NumberArray): rt.Point2D;
  TransformDistance(dx: number, dy: number): [number, number];
  TransformDistance(...args: rt.Keywords<{ p: rt.Point2DLike | rt.NumberArray }, ['p']>): rt.Point2D;
  TransformDistance(...args: rt.Keywords<{ dx: number; dy: number }, ['dx', 'dy']>): [number, number];
  TransformDistance(...none: never): [number, number];
  TransformDistance<A extends unknown[]>(...args: rt.Explained<A, { dx: number; dy: number }, ['dx', 'dy'], 'p' | 'dx' | 'dy'>): [number, number];
  TransformDistance(...a: unknown[]): unknown { return m[48] ? m[48](this, a) : rt.link(m, 48, 'AffineMatrix2D.TransformDistance', ['Point2D p:Point2D', '[double,double] dx:double dy:double'], { headless: true })(this, a); }
  Get(): [wx.Matrix2D, rt.Point2D];
  Get(...a: unknown[]): unknown { return m[49] ? m[49](this, a) : rt.link(m, 49, 'AffineMatrix2D.Get', ['[Matrix2D,Point2D]'], { headless: true })(this, a); }
  Equals(other: wx.AffineMatrix2D | null): boolean;
  Equals(...args: rt.Keywords<{ other: wx.AffineMatrix2D | null }, ['other']>): boolean;
  Equals(...a: unknown[]): unknown { return m[50] ? m[50](this, a) : rt.link(m, 50, 'AffineMatrix2D.Equals', ['bool other:AffineMatrix2D?'], { headless: true })(this, a); }
}
rt.define(AffineMatrix2D, 'AffineMatrix2D', () => ({ headless: true, constructors: ['void'], virtuals: [] }));

export const NullGraphicsPath: wx.GraphicsPath = rt.stock('GraphicsPath', () => m[51] ? m[51](null, []) : rt.link(m, 51, 'Stock_NullGraphicsPath', ['GraphicsPath'], { static: true })(null, []));
export const NullGraphicsMatrix: wx.GraphicsMatrix = rt.stock('GraphicsMatrix', () => m[52] ? m[52](null, []) : rt.link(m, 52, 'Stock_NullGraphicsMatrix', ['GraphicsMatrix'], { static: true })(null, []));
