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

  /**
   * It keeps fractions, and its right edge is `x + width`, unlike a Rect's.
   * @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#a1ee5420eab2be149e59577841a5a34db
   */
  constructor(x?: number, y?: number, width?: number, height?: number);
  /**
   * It keeps fractions, and its right edge is `x + width`, unlike a Rect's.
   * @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#a0d1e12ea8a3229ff5dc9654c7007b0c6
   */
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
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#aa637b42ab4d9f2433e505d0fe31aec60 */
  GetPosition(): Point2D {
    return this.LeftTop;
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#a66ffcaf8d2f7d79058ff1a7cb04fe493 */
  GetSize(): Size {
    return new Size(this.width, this.height);
  }

  /** @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#aadf1bb792191847dbc6b2c5bf8e5aa1d */
  GetLeft(): number {
    return this.x;
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#a77aecdbb1760ddce5b2a6a3105f09b21 */
  SetLeft(n: number): void {
    this.#span(finite(n, 'Rect2D.SetLeft: n'), this.y, this.Right, this.Bottom);
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#a535ab2cdb4a7f10f8018afd25b542a4d */
  MoveLeftTo(n: number): void {
    this.x = finite(n, 'Rect2D.MoveLeftTo: n');
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#a58eca05907c5c84c0a142ba2fb7766bd */
  GetTop(): number {
    return this.y;
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#a065ddf876413b773f5edb0ffe7ba9478 */
  SetTop(n: number): void {
    this.#span(this.x, finite(n, 'Rect2D.SetTop: n'), this.Right, this.Bottom);
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#a03029c3211c844fc0764196bfd27bd15 */
  MoveTopTo(n: number): void {
    this.y = finite(n, 'Rect2D.MoveTopTo: n');
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#a7bb248904aaa9cf32c8486668df1c32f */
  GetRight(): number {
    return this.x + this.width;
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#a2a83d3a78b80625ff265260c92596867 */
  SetRight(n: number): void {
    this.width = finite(n, 'Rect2D.SetRight: n') - this.x;
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#a42f416964661dccb3346187765b7d9ac */
  MoveRightTo(n: number): void {
    this.x = finite(n, 'Rect2D.MoveRightTo: n') - this.width;
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#a428f0f3a061b0073376a3119faf83dcb */
  GetBottom(): number {
    return this.y + this.height;
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#af4aa7c683117cbddecdcc95f07b01025 */
  SetBottom(n: number): void {
    this.height = finite(n, 'Rect2D.SetBottom: n') - this.y;
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#a26499878fc89bf68c8e2c079eeae7605 */
  MoveBottomTo(n: number): void {
    this.y = finite(n, 'Rect2D.MoveBottomTo: n') - this.height;
  }

  /** @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#a65db63dfcfebc6fecdcedd0188118cf0 */
  GetLeftTop(): Point2D {
    return new Point2D(this.Left, this.Top);
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#a9722661b95305b7d950fd81fbc38e020 */
  SetLeftTop(pt: Point2DLike | NumberArray): void {
    [this.Left, this.Top] = new Point2D(pt).Get();
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#abc56d7e1e725ea01eee921748eb7abf7 */
  MoveLeftTopTo(pt: Point2DLike | NumberArray): void {
    this.Offset(new Point2D(pt).Subtract(this.LeftTop));
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#a2eb7ec97edc666425376589cb834638a */
  GetLeftBottom(): Point2D {
    return new Point2D(this.Left, this.Bottom);
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#abd48494a1e8e7b6cfdc606137b58f17d */
  SetLeftBottom(pt: Point2DLike | NumberArray): void {
    [this.Left, this.Bottom] = new Point2D(pt).Get();
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#ab6434d2194833ec85c8f847883ea0335 */
  MoveLeftBottomTo(pt: Point2DLike | NumberArray): void {
    this.Offset(new Point2D(pt).Subtract(this.LeftBottom));
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#ae17d1b7d9a273ea02c96c2b8f4fe390a */
  GetRightTop(): Point2D {
    return new Point2D(this.Right, this.Top);
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#a6ac7959d3b39b543eb4edb7252a7dfce */
  SetRightTop(pt: Point2DLike | NumberArray): void {
    [this.Right, this.Top] = new Point2D(pt).Get();
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#aafefcd25d4d98795d4fceb448c2cdad1 */
  MoveRightTopTo(pt: Point2DLike | NumberArray): void {
    this.Offset(new Point2D(pt).Subtract(this.RightTop));
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#a319d343999dadf03f52346e68f61c42d */
  GetRightBottom(): Point2D {
    return new Point2D(this.Right, this.Bottom);
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#a7ccbfba6122d27032a642276e1db827c */
  SetRightBottom(pt: Point2DLike | NumberArray): void {
    [this.Right, this.Bottom] = new Point2D(pt).Get();
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#a7d099240cc477eef19902171d25e76ca */
  MoveRightBottomTo(pt: Point2DLike | NumberArray): void {
    this.Offset(new Point2D(pt).Subtract(this.RightBottom));
  }

  /** @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#a8898108f27b129facc302a3143700f38 */
  GetCentre(): Point2D {
    return this.Interpolate(0.5, 0.5);
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#a16154dfc8c5a681d889160693bec7ce6 */
  SetCentre(pt: Point2DLike | NumberArray): void {
    this.MoveCentreTo(pt);
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#a05da8c5e1902bddad6c409a2f2857cc6 */
  MoveCentreTo(pt: Point2DLike | NumberArray): void {
    this.Offset(new Point2D(pt).Subtract(this.Centre));
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#ae997fe885b5e3f9fd7ad397d2b9707bc */
  Interpolate(widthfactor: number, heightfactor: number): Point2D {
    return new Point2D(this.x + this.width * widthfactor, this.y + this.height * heightfactor);
  }

  /**
   * wx.Inside, or the sides that the point is beyond: wx.OutLeft, wx.OutRight, wx.OutTop and wx.OutBottom.
   * @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#af4f3bf6f2c7e4bb696080404f046b9c8
   */
  GetOutCode(pt: Point2DLike | NumberArray): number {
    const { x, y } = new Point2D(pt);
    const across = (x < this.x ? OUT_LEFT : 0) | (x > this.Right ? OUT_RIGHT : 0);
    return across | (y < this.y ? OUT_TOP : 0) | (y > this.Bottom ? OUT_BOTTOM : 0);
  }
  /**
   * The same as GetOutCode.
   * @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#a0865b63a013093bc48193e4bad9e3bea
   */
  GetOutcode(pt: Point2DLike | NumberArray): number {
    return this.GetOutCode(pt);
  }
  /**
   * A point on any edge counts as inside.
   * @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#a17d8ae273db4cac32bf688de02c8f1b4
   */
  Contains(pointOrRect: Point2DLike | Rect2DLike | NumberArray): boolean {
    if (isPair(pointOrRect)) return this.GetOutCode(pointOrRect as Point2DLike) === 0;
    const rect = new Rect2D(pointOrRect as Rect2DLike);
    return this.x <= rect.x && this.y <= rect.y && rect.Right <= this.Right && rect.Bottom <= this.Bottom;
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#ae65afdda75d8d981b5e8f2a465b35d7f */
  HaveEqualSize(rect: Rect2DLike | NumberArray): boolean {
    const { width, height } = new Rect2D(rect);
    return width === this.width && height === this.height;
  }

  /**
   * Shrinks this rectangle; negative amounts grow it.
   * @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#af1397b75f5c0c63c4d5cf1fe0a9b700a
   */
  Inset(x: number, y: number): void;
  /**
   * Shrinks this rectangle; negative amounts grow it.
   * @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#a25791c4ba73dd3980b01979954ff3d7c
   */
  Inset(left: number, top: number, right: number, bottom: number): void;
  Inset(left: number, top: number, right = left, bottom = top): void {
    for (const amount of [left, top, right, bottom]) finite(amount, 'Rect2D.Inset: each amount');
    this.#span(this.x + left, this.y + top, this.Right - right, this.Bottom - bottom);
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#a160b48990eef11ae9e00da7522ea1560 */
  Offset(pt: Point2DLike | NumberArray): void {
    [this.x, this.y] = this.LeftTop.Add(pt).Get();
  }
  /**
   * Scales the position as well as the size.
   * @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#a5ac5aaa32f911fb07c96a466b96a83ed
   */
  Scale(num: number, denum = 1): void {
    const factor = finite(num / denum, 'Rect2D.Scale: the factor');
    this.#span(this.x * factor, this.y * factor, this.Right * factor, this.Bottom * factor);
  }

  /** @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#ac87ec5e872f9a695289723b5d7d1dda0 */
  ConstrainTo(rect: Rect2DLike | NumberArray): void {
    this.#combine(rect, Math.max, Math.min);
  }
  /**
   * Changes this rectangle; CreateIntersection gives a new one.
   * @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#a6bf97644457e0765ecb876a4e3093933
   */
  Intersect(otherRect: Rect2DLike | NumberArray): void {
    if (this.Intersects(otherRect)) this.ConstrainTo(otherRect);
    else this.width = this.height = 0;
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#a50ffff7482f8a8441fb13044d42c16d5 */
  Intersects(rect: Rect2DLike | NumberArray): boolean {
    return !new Rect2D(this).#combine(rect, Math.max, Math.min).IsEmpty();
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#aea4d9f006fa60c46a4ca54be358c5096 */
  CreateIntersection(otherRect: Rect2DLike | NumberArray): Rect2D {
    return this.Intersects(otherRect) ? new Rect2D(this).#combine(otherRect, Math.max, Math.min) : new Rect2D();
  }
  /**
   * Changes this rectangle; CreateUnion gives a new one.
   * @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#ae0c0ee5f0affc7c79a2ceab4479b374d
   */
  Union(pointOrRect: Point2DLike | Rect2DLike | NumberArray): void {
    const rect = isPair(pointOrRect) ? new Rect2D(...new Point2D(pointOrRect as Point2DLike).Get()) : pointOrRect;
    this.#combine(rect as Rect2DLike, Math.min, Math.max);
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect2_d_double.html#ad873eeb634f26f9de832fc55880d2315 */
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
