import { defineAccessors } from './accessors.js';
import { Point2D, type Point2DLike } from './point-2d.js';
import { isPair, RectBase } from './rect.js';
import { Size } from './size.js';
import { constructorParts, finite, type NumberArray, type TupleClass } from './tuple.js';

export type Rect2DLike = RectBase | readonly [x: number, y: number, width: number, height: number];

const [OUT_LEFT, OUT_RIGHT, OUT_BOTTOM, OUT_TOP] = [1, 2, 4, 8];

/** A rectangle of a GraphicsContext. Setting an edge or a corner resizes it; moving one does not. */
export class Rect2D extends RectBase {
  /** @internal */
  static readonly shape: TupleClass['shape'] = ['Rect2D', 'x', 'y', 'width', 'height'];
  declare Left: number;
  declare Top: number;
  declare Right: number;
  declare Bottom: number;
  declare LeftTop: Point2D;
  declare LeftBottom: Point2D;
  declare RightTop: Point2D;
  declare RightBottom: Point2D;
  declare Centre: Point2D;

  static {
    defineAccessors(this, ['Left', 'Top', 'Right', 'Bottom', 'Centre']);
    defineAccessors(this, ['LeftTop', 'LeftBottom', 'RightTop', 'RightBottom']);
  }

  constructor(x?: number, y?: number, width?: number, height?: number);
  constructor(rect: Rect2DLike | NumberArray | { x?: number; y?: number; width?: number; height?: number });
  constructor(...args: unknown[]) {
    super();
    [this.x, this.y, this.width, this.height] = constructorParts(Rect2D, args) as [number, number, number, number];
  }

  get Position(): Point2D {
    return this.GetPosition();
  }
  get Size(): Size {
    return this.GetSize();
  }
  GetPosition(): Point2D {
    return this.LeftTop;
  }
  GetSize(): Size {
    return new Size(this.width, this.height);
  }

  GetLeft(): number {
    return this.x;
  }
  SetLeft(n: number): void {
    this.#span(finite(n, 'Rect2D.SetLeft: n'), this.y, this.Right, this.Bottom);
  }
  MoveLeftTo(n: number): void {
    this.x = finite(n, 'Rect2D.MoveLeftTo: n');
  }
  GetTop(): number {
    return this.y;
  }
  SetTop(n: number): void {
    this.#span(this.x, finite(n, 'Rect2D.SetTop: n'), this.Right, this.Bottom);
  }
  MoveTopTo(n: number): void {
    this.y = finite(n, 'Rect2D.MoveTopTo: n');
  }
  GetRight(): number {
    return this.x + this.width;
  }
  SetRight(n: number): void {
    this.width = finite(n, 'Rect2D.SetRight: n') - this.x;
  }
  MoveRightTo(n: number): void {
    this.x = finite(n, 'Rect2D.MoveRightTo: n') - this.width;
  }
  GetBottom(): number {
    return this.y + this.height;
  }
  SetBottom(n: number): void {
    this.height = finite(n, 'Rect2D.SetBottom: n') - this.y;
  }
  MoveBottomTo(n: number): void {
    this.y = finite(n, 'Rect2D.MoveBottomTo: n') - this.height;
  }

  GetLeftTop(): Point2D {
    return new Point2D(this.Left, this.Top);
  }
  SetLeftTop(pt: Point2DLike | NumberArray): void {
    [this.Left, this.Top] = new Point2D(pt).Get();
  }
  MoveLeftTopTo(pt: Point2DLike | NumberArray): void {
    this.Offset(new Point2D(pt).Subtract(this.LeftTop));
  }
  GetLeftBottom(): Point2D {
    return new Point2D(this.Left, this.Bottom);
  }
  SetLeftBottom(pt: Point2DLike | NumberArray): void {
    [this.Left, this.Bottom] = new Point2D(pt).Get();
  }
  MoveLeftBottomTo(pt: Point2DLike | NumberArray): void {
    this.Offset(new Point2D(pt).Subtract(this.LeftBottom));
  }
  GetRightTop(): Point2D {
    return new Point2D(this.Right, this.Top);
  }
  SetRightTop(pt: Point2DLike | NumberArray): void {
    [this.Right, this.Top] = new Point2D(pt).Get();
  }
  MoveRightTopTo(pt: Point2DLike | NumberArray): void {
    this.Offset(new Point2D(pt).Subtract(this.RightTop));
  }
  GetRightBottom(): Point2D {
    return new Point2D(this.Right, this.Bottom);
  }
  SetRightBottom(pt: Point2DLike | NumberArray): void {
    [this.Right, this.Bottom] = new Point2D(pt).Get();
  }
  MoveRightBottomTo(pt: Point2DLike | NumberArray): void {
    this.Offset(new Point2D(pt).Subtract(this.RightBottom));
  }

  GetCentre(): Point2D {
    return this.Interpolate(0.5, 0.5);
  }
  SetCentre(pt: Point2DLike | NumberArray): void {
    this.MoveCentreTo(pt);
  }
  MoveCentreTo(pt: Point2DLike | NumberArray): void {
    this.Offset(new Point2D(pt).Subtract(this.Centre));
  }
  Interpolate(widthfactor: number, heightfactor: number): Point2D {
    return new Point2D(this.x + this.width * widthfactor, this.y + this.height * heightfactor);
  }

  /** wx.Inside, or the sides that the point is beyond: wx.OutLeft, wx.OutRight, wx.OutTop and wx.OutBottom. */
  GetOutCode(pt: Point2DLike | NumberArray): number {
    const { x, y } = new Point2D(pt);
    const across = (x < this.x ? OUT_LEFT : 0) | (x > this.Right ? OUT_RIGHT : 0);
    return across | (y < this.y ? OUT_TOP : 0) | (y > this.Bottom ? OUT_BOTTOM : 0);
  }
  GetOutcode(pt: Point2DLike | NumberArray): number {
    return this.GetOutCode(pt);
  }
  Contains(pointOrRect: Point2DLike | Rect2DLike | NumberArray): boolean {
    if (isPair(pointOrRect)) return this.GetOutCode(pointOrRect as Point2DLike) === 0;
    const rect = new Rect2D(pointOrRect as Rect2DLike);
    return this.x <= rect.x && this.y <= rect.y && rect.Right <= this.Right && rect.Bottom <= this.Bottom;
  }
  HaveEqualSize(rect: Rect2DLike | NumberArray): boolean {
    const { width, height } = new Rect2D(rect);
    return width === this.width && height === this.height;
  }

  Inset(x: number, y: number): void;
  Inset(left: number, top: number, right: number, bottom: number): void;
  Inset(left: number, top: number, right = left, bottom = top): void {
    for (const amount of [left, top, right, bottom]) finite(amount, 'Rect2D.Inset: each amount');
    this.#span(this.x + left, this.y + top, this.Right - right, this.Bottom - bottom);
  }
  Offset(pt: Point2DLike | NumberArray): void {
    [this.x, this.y] = this.LeftTop.Add(pt).Get();
  }
  Scale(num: number, denum = 1): void {
    const factor = finite(num / denum, 'Rect2D.Scale: the factor');
    this.#span(this.x * factor, this.y * factor, this.Right * factor, this.Bottom * factor);
  }

  ConstrainTo(rect: Rect2DLike | NumberArray): void {
    this.#combine(rect, Math.max, Math.min);
  }
  Intersect(otherRect: Rect2DLike | NumberArray): void {
    if (this.Intersects(otherRect)) this.ConstrainTo(otherRect);
    else this.width = this.height = 0;
  }
  Intersects(rect: Rect2DLike | NumberArray): boolean {
    return !new Rect2D(this).#combine(rect, Math.max, Math.min).IsEmpty();
  }
  CreateIntersection(otherRect: Rect2DLike | NumberArray): Rect2D {
    return this.Intersects(otherRect) ? new Rect2D(this).#combine(otherRect, Math.max, Math.min) : new Rect2D();
  }
  Union(pointOrRect: Point2DLike | Rect2DLike | NumberArray): void {
    const rect = isPair(pointOrRect) ? new Rect2D(...new Point2D(pointOrRect as Point2DLike).Get()) : pointOrRect;
    this.#combine(rect as Rect2DLike, Math.min, Math.max);
  }
  CreateUnion(otherRect: Rect2DLike | NumberArray): Rect2D {
    return new Rect2D(this).#combine(otherRect, Math.min, Math.max);
  }

  #combine(rect: Rect2DLike | NumberArray, near: typeof Math.min, far: typeof Math.min): this {
    const other = new Rect2D(rect);
    this.#span(
      near(this.x, other.x),
      near(this.y, other.y),
      far(this.Right, other.Right),
      far(this.Bottom, other.Bottom),
    );
    return this;
  }

  #span(left: number, top: number, right: number, bottom: number): void {
    [this.x, this.y, this.width, this.height] = [left, top, right - left, bottom - top];
  }
}
