// Generated from swig/interfaces/core/graphics_path.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Object } from './object.js';

const m = rt.linkTable(14);


/** The base of the objects that a GraphicsRenderer makes.
 * @see https://docs.wxwidgets.org/3.2/classwx_graphics_object.html */
export class GraphicsObject extends Object {
  declare private readonly $GraphicsObject: never;
  static { rt.define(this, 'GraphicsObject', () => ({ constructors: [], virtuals: [] })); }
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  IsNull(): boolean;
  IsNull(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'GraphicsObject.IsNull', ['bool'])(this, a); }
  IsOk(): boolean;
  IsOk(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'GraphicsObject.IsOk', ['bool'])(this, a); }
}

/** Lines and curves to stroke, fill or clip to.
 * @see https://docs.wxwidgets.org/3.2/classwx_graphics_path.html */
export class GraphicsPath extends GraphicsObject {
  declare private readonly $GraphicsPath: never;
  static { rt.define(this, 'GraphicsPath', () => ({ constructors: [], virtuals: [] })); }
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  AddArc(x: number, y: number, r: number, startAngle: number, endAngle: number, clockwise: boolean): void;
  AddArc(...args: rt.Keywords<{ x: number; y: number; r: number; startAngle: number; endAngle: number; clockwise: boolean }, ['x', 'y', 'r', 'startAngle', 'endAngle', 'clockwise']>): void;
  AddArc(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'GraphicsPath.AddArc', ['void x:double y:double r:double startAngle:double endAngle:double clockwise:bool'])(this, a); }
  AddArcToPoint(x1: number, y1: number, x2: number, y2: number, r: number): void;
  AddArcToPoint(...args: rt.Keywords<{ x1: number; y1: number; x2: number; y2: number; r: number }, ['x1', 'y1', 'x2', 'y2', 'r']>): void;
  AddArcToPoint(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'GraphicsPath.AddArcToPoint', ['void x1:double y1:double x2:double y2:double r:double'])(this, a); }
  AddCircle(x: number, y: number, r: number): void;
  AddCircle(...args: rt.Keywords<{ x: number; y: number; r: number }, ['x', 'y', 'r']>): void;
  AddCircle(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'GraphicsPath.AddCircle', ['void x:double y:double r:double'])(this, a); }
  AddCurveToPoint(cx1: number, cy1: number, cx2: number, cy2: number, x: number, y: number): void;
  AddCurveToPoint(...args: rt.Keywords<{ cx1: number; cy1: number; cx2: number; cy2: number; x: number; y: number }, ['cx1', 'cy1', 'cx2', 'cy2', 'x', 'y']>): void;
  AddCurveToPoint(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'GraphicsPath.AddCurveToPoint', ['void cx1:double cy1:double cx2:double cy2:double x:double y:double'])(this, a); }
  AddEllipse(x: number, y: number, w: number, h: number): void;
  AddEllipse(...args: rt.Keywords<{ x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h']>): void;
  AddEllipse(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'GraphicsPath.AddEllipse', ['void x:double y:double w:double h:double'])(this, a); }
  AddLineToPoint(x: number, y: number): void;
  AddLineToPoint(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  AddLineToPoint(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'GraphicsPath.AddLineToPoint', ['void x:double y:double'])(this, a); }
  AddQuadCurveToPoint(cx: number, cy: number, x: number, y: number): void;
  AddQuadCurveToPoint(...args: rt.Keywords<{ cx: number; cy: number; x: number; y: number }, ['cx', 'cy', 'x', 'y']>): void;
  AddQuadCurveToPoint(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'GraphicsPath.AddQuadCurveToPoint', ['void cx:double cy:double x:double y:double'])(this, a); }
  AddRectangle(x: number, y: number, w: number, h: number): void;
  AddRectangle(...args: rt.Keywords<{ x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h']>): void;
  AddRectangle(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'GraphicsPath.AddRectangle', ['void x:double y:double w:double h:double'])(this, a); }
  AddRoundedRectangle(x: number, y: number, w: number, h: number, radius: number): void;
  AddRoundedRectangle(...args: rt.Keywords<{ x: number; y: number; w: number; h: number; radius: number }, ['x', 'y', 'w', 'h', 'radius']>): void;
  AddRoundedRectangle(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'GraphicsPath.AddRoundedRectangle', ['void x:double y:double w:double h:double radius:double'])(this, a); }
  CloseSubpath(): void;
  CloseSubpath(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'GraphicsPath.CloseSubpath', ['void'])(this, a); }
  Contains(x: number, y: number, fillStyle?: wx.PolygonFillMode): boolean;
  Contains(...args: rt.Keywords<{ x: number; y: number; fillStyle?: wx.PolygonFillMode }, ['x', 'y', 'fillStyle']>): boolean;
  Contains(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'GraphicsPath.Contains', ['bool x:double y:double fillStyle=int'])(this, a); }
  MoveToPoint(x: number, y: number): void;
  MoveToPoint(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  MoveToPoint(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'GraphicsPath.MoveToPoint', ['void x:double y:double'])(this, a); }
}

