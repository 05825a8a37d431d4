// Generated from swig/interfaces/core/graphics_path.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Object } from './object.js';

const m = rt.linkTable(52);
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
  GetRenderer(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'GraphicsObject.GetRenderer', ['GraphicsRenderer?'])(this, a); }
  IsNull(): boolean;
  IsNull(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'GraphicsObject.IsNull', ['bool'])(this, a); }
  IsOk(): boolean;
  IsOk(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'GraphicsObject.IsOk', ['bool'])(this, a); }
  get Renderer(): wx.GraphicsRenderer | null { return this.GetRenderer(); }
}
rt.define(GraphicsObject, 'GraphicsObject', () => ({ constructors: [], virtuals: [] }));

/** Lines and curves to stroke, fill or clip to.
 * @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html */
export class GraphicsPath extends GraphicsObject {
  declare private readonly $GraphicsPath: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of GraphicsPath.
  AddArc(x: number, y: number, r: number, startAngle: number, endAngle: number, clockwise: boolean): void;
  AddArc(c: rt.Point2DLike, r: number, startAngle: number, endAngle: number, clockwise: boolean): void;
  AddArc(...args: rt.Keywords<{ x: number; y: number; r: number; startAngle: number; endAngle: number; clockwise: boolean }, ['x', 'y', 'r', 'startAngle', 'endAngle', 'clockwise']>): void;
  AddArc(...args: rt.Keywords<{ c: rt.Point2DLike; r: number; startAngle: number; endAngle: number; clockwise: boolean }, ['c', 'r', 'startAngle', 'endAngle', 'clockwise']>): void;
  AddArc(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'GraphicsPath.AddArc', ['void x:double y:double r:double startAngle:double endAngle:double clockwise:bool', 'void c:Point2D r:double startAngle:double endAngle:double clockwise:bool'])(this, a); }
  AddArcToPoint(x1: number, y1: number, x2: number, y2: number, r: number): void;
  AddArcToPoint(...args: rt.Keywords<{ x1: number; y1: number; x2: number; y2: number; r: number }, ['x1', 'y1', 'x2', 'y2', 'r']>): void;
  AddArcToPoint(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'GraphicsPath.AddArcToPoint', ['void x1:double y1:double x2:double y2:double r:double'])(this, a); }
  AddCircle(x: number, y: number, r: number): void;
  AddCircle(...args: rt.Keywords<{ x: number; y: number; r: number }, ['x', 'y', 'r']>): void;
  AddCircle(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'GraphicsPath.AddCircle', ['void x:double y:double r:double'])(this, a); }
  AddCurveToPoint(cx1: number, cy1: number, cx2: number, cy2: number, x: number, y: number): void;
  AddCurveToPoint(c1: rt.Point2DLike, c2: rt.Point2DLike, e: rt.Point2DLike): void;
  AddCurveToPoint(...args: rt.Keywords<{ cx1: number; cy1: number; cx2: number; cy2: number; x: number; y: number }, ['cx1', 'cy1', 'cx2', 'cy2', 'x', 'y']>): void;
  AddCurveToPoint(...args: rt.Keywords<{ c1: rt.Point2DLike; c2: rt.Point2DLike; e: rt.Point2DLike }, ['c1', 'c2', 'e']>): void;
  AddCurveToPoint(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'GraphicsPath.AddCurveToPoint', ['void cx1:double cy1:double cx2:double cy2:double x:double y:double', 'void c1:Point2D c2:Point2D e:Point2D'])(this, a); }
  AddEllipse(x: number, y: number, w: number, h: number): void;
  AddEllipse(...args: rt.Keywords<{ x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h']>): void;
  AddEllipse(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'GraphicsPath.AddEllipse', ['void x:double y:double w:double h:double'])(this, a); }
  AddLineToPoint(x: number, y: number): void;
  AddLineToPoint(p: rt.Point2DLike): void;
  AddLineToPoint(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  AddLineToPoint(...args: rt.Keywords<{ p: rt.Point2DLike }, ['p']>): void;
  AddLineToPoint(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'GraphicsPath.AddLineToPoint', ['void x:double y:double', 'void p:Point2D'])(this, a); }
  AddPath(path: wx.GraphicsPath): void;
  AddPath(...args: rt.Keywords<{ path: wx.GraphicsPath }, ['path']>): void;
  AddPath(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'GraphicsPath.AddPath', ['void path:GraphicsPath'])(this, a); }
  AddQuadCurveToPoint(cx: number, cy: number, x: number, y: number): void;
  AddQuadCurveToPoint(...args: rt.Keywords<{ cx: number; cy: number; x: number; y: number }, ['cx', 'cy', 'x', 'y']>): void;
  AddQuadCurveToPoint(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'GraphicsPath.AddQuadCurveToPoint', ['void cx:double cy:double x:double y:double'])(this, a); }
  AddRectangle(x: number, y: number, w: number, h: number): void;
  AddRectangle(...args: rt.Keywords<{ x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h']>): void;
  AddRectangle(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'GraphicsPath.AddRectangle', ['void x:double y:double w:double h:double'])(this, a); }
  AddRoundedRectangle(x: number, y: number, w: number, h: number, radius: number): void;
  AddRoundedRectangle(...args: rt.Keywords<{ x: number; y: number; w: number; h: number; radius: number }, ['x', 'y', 'w', 'h', 'radius']>): void;
  AddRoundedRectangle(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'GraphicsPath.AddRoundedRectangle', ['void x:double y:double w:double h:double radius:double'])(this, a); }
  CloseSubpath(): void;
  CloseSubpath(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'GraphicsPath.CloseSubpath', ['void'])(this, a); }
  Contains(c: rt.Point2DLike, fillStyle?: wx.PolygonFillMode): boolean;
  Contains(x: number, y: number, fillStyle?: wx.PolygonFillMode): boolean;
  Contains(...args: rt.Keywords<{ c: rt.Point2DLike; fillStyle?: wx.PolygonFillMode }, ['c', 'fillStyle']>): boolean;
  Contains(...args: rt.Keywords<{ x: number; y: number; fillStyle?: wx.PolygonFillMode }, ['x', 'y', 'fillStyle']>): boolean;
  Contains(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'GraphicsPath.Contains', ['bool c:Point2D fillStyle=int', 'bool x:double y:double fillStyle=int'])(this, a); }
  GetBox(): rt.Rect2D;
  GetBox(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'GraphicsPath.GetBox', ['Rect2D'])(this, a); }
  GetCurrentPoint(): rt.Point2D;
  GetCurrentPoint(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'GraphicsPath.GetCurrentPoint', ['Point2D'])(this, a); }
  MoveToPoint(x: number, y: number): void;
  MoveToPoint(p: rt.Point2DLike): void;
  MoveToPoint(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  MoveToPoint(...args: rt.Keywords<{ p: rt.Point2DLike }, ['p']>): void;
  MoveToPoint(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'GraphicsPath.MoveToPoint', ['void x:double y:double', 'void p:Point2D'])(this, a); }
  Transform(matrix: wx.GraphicsMatrix): void;
  Transform(...args: rt.Keywords<{ matrix: wx.GraphicsMatrix }, ['matrix']>): void;
  Transform(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'GraphicsPath.Transform', ['void matrix:GraphicsMatrix'])(this, a); }
  get Box(): rt.Rect2D { return this.GetBox(); }
  get CurrentPoint(): rt.Point2D { return this.GetCurrentPoint(); }
}
rt.define(GraphicsPath, 'GraphicsPath', () => ({ constructors: [], virtuals: [] }));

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
  Concat(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'GraphicsMatrix.Concat', ['void t:GraphicsMatrix'])(this, a); }
  Get(): [number, number, number, number, number, number];
  Get(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'GraphicsMatrix.Get', ['[double,double,double,double,double,double]'])(this, a); }
  Invert(): void;
  Invert(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'GraphicsMatrix.Invert', ['void'])(this, a); }
  IsEqual(t: wx.GraphicsMatrix): boolean;
  IsEqual(...args: rt.Keywords<{ t: wx.GraphicsMatrix }, ['t']>): boolean;
  IsEqual(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'GraphicsMatrix.IsEqual', ['bool t:GraphicsMatrix'])(this, a); }
  IsIdentity(): boolean;
  IsIdentity(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'GraphicsMatrix.IsIdentity', ['bool'])(this, a); }
  Rotate(angle: number): void;
  Rotate(...args: rt.Keywords<{ angle: number }, ['angle']>): void;
  Rotate(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'GraphicsMatrix.Rotate', ['void angle:double'])(this, a); }
  Scale(xScale: number, yScale: number): void;
  Scale(...args: rt.Keywords<{ xScale: number; yScale: number }, ['xScale', 'yScale']>): void;
  Scale(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'GraphicsMatrix.Scale', ['void xScale:double yScale:double'])(this, a); }
  Set(a?: number, b?: number, c?: number, d?: number, tx?: number, ty?: number): void;
  Set(...args: rt.Keywords<{ a?: number; b?: number; c?: number; d?: number; tx?: number; ty?: number }, ['a', 'b', 'c', 'd', 'tx', 'ty']>): void;
  Set(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'GraphicsMatrix.Set', ['void a=double b=double c=double d=double tx=double ty=double'])(this, a); }
  Translate(dx: number, dy: number): void;
  Translate(...args: rt.Keywords<{ dx: number; dy: number }, ['dx', 'dy']>): void;
  Translate(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'GraphicsMatrix.Translate', ['void dx:double dy:double'])(this, a); }
  TransformDistance(dx: number, dy: number): [number, number];
  TransformDistance(...args: rt.Keywords<{ dx: number; dy: number }, ['dx', 'dy']>): [number, number];
  TransformDistance(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'GraphicsMatrix.TransformDistance', ['[double,double] dx:double dy:double'])(this, a); }
  TransformPoint(x: number, y: number): [number, number];
  TransformPoint(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): [number, number];
  TransformPoint(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'GraphicsMatrix.TransformPoint', ['[double,double] x:double y:double'])(this, a); }
}
rt.define(GraphicsMatrix, 'GraphicsMatrix', () => ({ constructors: [], virtuals: [] }));

/** The part of an affine transformation that rotates, scales and shears.
 * @see https://docs.wxwidgets.org/3.2/classwx_matrix2_d.html */
export class Matrix2D extends rt.Wrapper {
  declare private readonly $Matrix2D: never;
  constructor(v11?: number, v12?: number, v21?: number, v22?: number);
  constructor(...args: rt.Keywords<{ v11?: number; v12?: number; v21?: number; v22?: number }, ['v11', 'v12', 'v21', 'v22']>);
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
  Set(mat2D: wx.Matrix2D, tr: rt.Point2DLike): void;
  Set(...args: rt.Keywords<{ mat2D: wx.Matrix2D; tr: rt.Point2DLike }, ['mat2D', 'tr']>): void;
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
  Translate(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'AffineMatrix2D.Translate', ['void dx:double dy:double'], { headless: true })(this, a); }
  Scale(xScale: number, yScale: number): void;
  Scale(...args: rt.Keywords<{ xScale: number; yScale: number }, ['xScale', 'yScale']>): void;
  Scale(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'AffineMatrix2D.Scale', ['void xScale:double yScale:double'], { headless: true })(this, a); }
  Mirror(direction?: number): void;
  Mirror(...args: rt.Keywords<{ direction?: number }, ['direction']>): void;
  Mirror(...a: unknown[]): unknown { return m[45] ? m[45](this, a) : rt.link(m, 45, 'AffineMatrix2D.Mirror', ['void direction=int'], { headless: true })(this, a); }
  Rotate(cRadians: number): void;
  Rotate(...args: rt.Keywords<{ cRadians: number }, ['cRadians']>): void;
  Rotate(...a: unknown[]): unknown { return m[46] ? m[46](this, a) : rt.link(m, 46, 'AffineMatrix2D.Rotate', ['void cRadians:double'], { headless: true })(this, a); }
  TransformPoint(p: rt.Point2DLike): rt.Point2D;
  TransformPoint(x: number, y: number): [number, number];
  TransformPoint(...args: rt.Keywords<{ p: rt.Point2DLike }, ['p']>): rt.Point2D;
  TransformPoint(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): [number, number];
  TransformPoint(...a: unknown[]): unknown { return m[47] ? m[47](this, a) : rt.link(m, 47, 'AffineMatrix2D.TransformPoint', ['Point2D p:Point2D', '[double,double] x:double y:double'], { headless: true })(this, a); }
  TransformDistance(p: rt.Point2DLike): rt.Point2D;
  TransformDistance(dx: number, dy: number): [number, number];
  TransformDistance(...args: rt.Keywords<{ p: rt.Point2DLike }, ['p']>): rt.Point2D;
  TransformDistance(...args: rt.Keywords<{ dx: number; dy: number }, ['dx', 'dy']>): [number, number];
  TransformDistance(...a: unknown[]): unknown { return m[48] ? m[48](this, a) : rt.link(m, 48, 'AffineMatrix2D.TransformDistance', ['Point2D p:Point2D', '[double,double] dx:double dy:double'], { headless: true })(this, a); }
  Get(): [wx.Matrix2D, rt.Point2D];
  Get(...a: unknown[]): unknown { return m[49] ? m[49](this, a) : rt.link(m, 49, 'AffineMatrix2D.Get', ['[Matrix2D,Point2D]'], { headless: true })(this, a); }
}
rt.define(AffineMatrix2D, 'AffineMatrix2D', () => ({ headless: true, constructors: ['void'], virtuals: [] }));

export const NullGraphicsPath: wx.GraphicsPath = rt.stock('GraphicsPath', () => m[50] ? m[50](null, []) : rt.link(m, 50, 'Stock_NullGraphicsPath', ['GraphicsPath'], { static: true })(null, []));
export const NullGraphicsMatrix: wx.GraphicsMatrix = rt.stock('GraphicsMatrix', () => m[51] ? m[51](null, []) : rt.link(m, 51, 'Stock_NullGraphicsMatrix', ['GraphicsMatrix'], { static: true })(null, []));
