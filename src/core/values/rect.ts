import { isKeywordObject, positional } from '../runtime/keywords.js';
import { defineAccessors } from './accessors.js';
import { Point, type PointLike } from './point.js';
import { amounts, Size, type SizeLike } from './size.js';
import { isInt, Tuple, whole, wholeParts, type NumberArray, type TupleClass } from './tuple.js';

export type RectLike = Rect | readonly [x: number, y: number, width: number, height: number];

const HORIZONTAL = 4;
const VERTICAL = 8;

export const isPair = (value: unknown): boolean =>
  (value instanceof Tuple || Array.isArray(value)) && value.length === 2;

/** The keywords that name pairs, as the arguments that they stand for. */
function pairsIn(keywords: Record<string, unknown>): readonly unknown[] {
  if ('topLeft' in keywords) {
    return positional('new Rect', ['topLeft', 'bottomRight'], [keywords]).map((pair) => new Point(pair as PointLike));
  }
  if (!('size' in keywords)) return [keywords];
  const [pos, size] = positional('new Rect', ['pos', 'size'], [keywords]);
  return [new Point(pos as PointLike), new Size(size as SizeLike)];
}

/** A second Point is the opposite corner; any other pair is a size. */
function partsFrom(args: readonly unknown[]): number[] {
  const [first, second] = isKeywordObject(args[0]) ? pairsIn(args[0]) : args;
  if (!isPair(first)) return wholeParts(Rect, args);
  if (second === undefined) return [0, 0, ...new Size(first as SizeLike)];
  const { x, y } = new Point(first as PointLike);
  if (!(second instanceof Point)) return [x, y, ...new Size(second as SizeLike)];
  return [Math.min(x, second.x), Math.min(y, second.y), Math.abs(second.x - x) + 1, Math.abs(second.y - y) + 1];
}

/** One axis of Inflate: shrinking stops at the middle. */
function inflated(start: number, length: number, amount: number): [number, number] {
  return -2 * amount > length ? [start + Math.trunc(length / 2), 0] : [start - amount, length + 2 * amount];
}

/** What Rect and Rect2D share. */
export abstract class RectBase extends Tuple {
  declare x: number;
  declare y: number;
  declare width: number;
  declare height: number;

  get length(): 4 {
    return 4;
  }
  get 0(): number {
    return this.x;
  }
  get 1(): number {
    return this.y;
  }
  get 2(): number {
    return this.width;
  }
  get 3(): number {
    return this.height;
  }

  /**
   * Gives `[x, y, width, height]`.
   * @see https://docs.wxwidgets.org/3.2/classwx_rect.html
   */
  Get(): [x: number, y: number, width: number, height: number] {
    return [this.x, this.y, this.width, this.height];
  }
  /**
   * True if either side is 0 or less.
   * @see https://docs.wxwidgets.org/3.2/classwx_rect.html#ae7cebd6daeb13297ba836239aef945e7
   */
  IsEmpty(): boolean {
    return this.width <= 0 || this.height <= 0;
  }
}

/** A rectangle in whole pixels. Its right and bottom edges are its last column and row. */
export class Rect extends RectBase {
  /** @internal */
  static readonly shape: TupleClass['shape'] = ['Rect', 'x', 'y', 'width', 'height'];
  declare X: number;
  declare Y: number;
  declare Width: number;
  declare Height: number;
  declare Left: number;
  declare Top: number;
  declare Right: number;
  declare Bottom: number;
  declare Position: Point;
  declare Size: Size;
  declare TopLeft: Point;
  declare TopRight: Point;
  declare BottomLeft: Point;
  declare BottomRight: Point;

  static {
    defineAccessors(this, ['X', 'Y', 'Width', 'Height', 'Left', 'Top', 'Right', 'Bottom', 'Position', 'Size']);
    defineAccessors(this, ['TopLeft', 'TopRight', 'BottomLeft', 'BottomRight']);
  }

  /**
   * In whole pixels. After a position, a Point is the opposite corner, and any other pair is a size.
   * @see https://docs.wxwidgets.org/3.2/classwx_rect.html#aefb674bdc6d9d66a5c3746e5acc845d4
   */
  constructor(x?: number, y?: number, width?: number, height?: number);
  /**
   * In whole pixels. After a position, a Point is the opposite corner, and any other pair is a size.
   * @see https://docs.wxwidgets.org/3.2/classwx_rect.html#a8d62df83787d4e1acdcf7a12fc97e5e6
   */
  constructor(position: PointLike | NumberArray, sizeOrCorner: SizeLike | NumberArray | Point);
  /**
   * In whole pixels. After a position, a Point is the opposite corner, and any other pair is a size.
   * @see https://docs.wxwidgets.org/3.2/classwx_rect.html#a806ffe715a971157753890bab59d7d16
   */
  constructor(keywords: { pos?: PointLike | NumberArray; size: SizeLike | NumberArray });
  /**
   * In whole pixels. After a position, a Point is the opposite corner, and any other pair is a size.
   * @see https://docs.wxwidgets.org/3.2/classwx_rect.html#a806ffe715a971157753890bab59d7d16
   */
  constructor(keywords: { topLeft: PointLike | NumberArray; bottomRight: PointLike | NumberArray });
  /**
   * In whole pixels. After a position, a Point is the opposite corner, and any other pair is a size.
   * @see https://docs.wxwidgets.org/3.2/classwx_rect.html#a806ffe715a971157753890bab59d7d16
   */
  constructor(
    rectOrSize: RectLike | SizeLike | NumberArray | { x?: number; y?: number; width?: number; height?: number },
  );
  constructor(x?: unknown, y?: unknown, width?: unknown, height?: unknown) {
    super();
    if (!isInt(x) || !isInt(y) || !isInt(width) || !isInt(height))
      [x, y, width, height] = partsFrom([x, y, width, height]);
    this.x = x as number;
    this.y = y as number;
    this.width = width as number;
    this.height = height as number;
  }

  get left(): number {
    return this.x;
  }
  set left(left: number) {
    this.SetLeft(left);
  }
  get top(): number {
    return this.y;
  }
  set top(top: number) {
    this.SetTop(top);
  }
  get right(): number {
    return this.GetRight();
  }
  set right(right: number) {
    this.SetRight(right);
  }
  get bottom(): number {
    return this.GetBottom();
  }
  set bottom(bottom: number) {
    this.SetBottom(bottom);
  }
  get topLeft(): Point {
    return this.GetTopLeft();
  }
  set topLeft(corner: PointLike | NumberArray) {
    this.SetTopLeft(corner);
  }
  get topRight(): Point {
    return this.GetTopRight();
  }
  set topRight(corner: PointLike | NumberArray) {
    this.SetTopRight(corner);
  }
  get bottomLeft(): Point {
    return this.GetBottomLeft();
  }
  set bottomLeft(corner: PointLike | NumberArray) {
    this.SetBottomLeft(corner);
  }
  get bottomRight(): Point {
    return this.GetBottomRight();
  }
  set bottomRight(corner: PointLike | NumberArray) {
    this.SetBottomRight(corner);
  }

  /** @see https://docs.wxwidgets.org/3.2/classwx_rect.html#ad7dc3b867d63e2908710f354baacddc3 */
  GetX(): number {
    return this.x;
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect.html#a2dc9bc934a126f3568642f826db0cbbb */
  GetY(): number {
    return this.y;
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect.html#a45e10fe0f67517b3700cc079520dff31 */
  GetWidth(): number {
    return this.width;
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect.html#a15431ee34e69823f7a5098f8ff3cf929 */
  GetHeight(): number {
    return this.height;
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect.html#a903b6b2ea94ce0266b86f4e8e7c88e52 */
  GetLeft(): number {
    return this.x;
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect.html#a6419a3672446e9589d7fb14d24fa867b */
  GetTop(): number {
    return this.y;
  }
  /**
   * The last column inside: `x + width - 1`.
   * @see https://docs.wxwidgets.org/3.2/classwx_rect.html#af6808c0e7a663411b570867cd8ed98b3
   */
  GetRight(): number {
    return this.x + this.width - 1;
  }
  /**
   * The last row inside: `y + height - 1`.
   * @see https://docs.wxwidgets.org/3.2/classwx_rect.html#a362f06d7a036726a31b73464224c4b24
   */
  GetBottom(): number {
    return this.y + this.height - 1;
  }
  /**
   * A copy; changing it leaves the rectangle alone.
   * @see https://docs.wxwidgets.org/3.2/classwx_rect.html#a3b46232998f8c0bf44e3544fe8cbad20
   */
  GetPosition(): Point {
    return new Point(this.x, this.y);
  }
  /**
   * A copy; changing it leaves the rectangle alone.
   * @see https://docs.wxwidgets.org/3.2/classwx_rect.html#a3cc4e113de2759c6b7cdbb3597b728f1
   */
  GetSize(): Size {
    return new Size(this.width, this.height);
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect.html#a9be63d55cc56520955f72541c06ce27c */
  GetTopLeft(): Point {
    return this.GetPosition();
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect.html#a9a8d3422539928a31772080026d1f855 */
  GetTopRight(): Point {
    return new Point(this.GetRight(), this.y);
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect.html#a3343305c7af694260f1124b79014f230 */
  GetBottomLeft(): Point {
    return new Point(this.x, this.GetBottom());
  }
  /**
   * The last pixel inside, not the one past it.
   * @see https://docs.wxwidgets.org/3.2/classwx_rect.html#a63597674ae5446df85e6cd82724495a6
   */
  GetBottomRight(): Point {
    return new Point(this.GetRight(), this.GetBottom());
  }

  /** @see https://docs.wxwidgets.org/3.2/classwx_rect.html#a878bff0acba1bb8183db8d1e5d4c4d53 */
  SetX(x: number): void {
    this.x = whole(x, 'Rect: x');
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect.html#a55b3573519cf8748d3ec1af9c10cd94d */
  SetY(y: number): void {
    this.y = whole(y, 'Rect: y');
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect.html#a653179ac2e602486ecef4f5266b6878b */
  SetWidth(width: number): void {
    this.width = whole(width, 'Rect: width');
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect.html#a6a089334755230eedf89e06794571fca */
  SetHeight(height: number): void {
    this.height = whole(height, 'Rect: height');
  }
  /**
   * Moves the rectangle; its width stays.
   * @see https://docs.wxwidgets.org/3.2/classwx_rect.html#a234b22dbe1ee1a6e9f711492d9e5bce8
   */
  SetLeft(left: number): void {
    this.SetX(left);
  }
  /**
   * Moves the rectangle; its height stays.
   * @see https://docs.wxwidgets.org/3.2/classwx_rect.html#afaa648c7f822e3504d858e292b889a3d
   */
  SetTop(top: number): void {
    this.SetY(top);
  }
  /**
   * Changes the width, so that this is the last column inside.
   * @see https://docs.wxwidgets.org/3.2/classwx_rect.html#abc3f50f43628a64c6689889b6e86876e
   */
  SetRight(right: number): void {
    this.width = whole(right, 'Rect: right') - this.x + 1;
  }
  /**
   * Changes the height, so that this is the last row inside.
   * @see https://docs.wxwidgets.org/3.2/classwx_rect.html#a1df4b9602d009c0b7b7af7e29bc045ea
   */
  SetBottom(bottom: number): void {
    this.height = whole(bottom, 'Rect: bottom') - this.y + 1;
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect.html#a252234c32c36504805cb2bd9f2e3a59e */
  SetPosition(pos: PointLike | NumberArray): void {
    [this.x, this.y] = new Point(pos).Get();
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect.html#a2e3502710b2987209bde881ac59521fc */
  SetSize(size: SizeLike | NumberArray): void {
    [this.width, this.height] = new Size(size).Get();
  }
  /**
   * Moves the rectangle; its size stays.
   * @see https://docs.wxwidgets.org/3.2/classwx_rect.html#ae7a6eef4e3d0242077be2b38a4c60927
   */
  SetTopLeft(p: PointLike | NumberArray): void {
    this.SetPosition(p);
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect.html#abdb7cdbf0361e4b1af955c4840ebec5a */
  SetTopRight(p: PointLike | NumberArray): void {
    [this.right, this.y] = new Point(p).Get();
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_rect.html#a2b8fe9507b3979ec6c930e710f331337 */
  SetBottomLeft(p: PointLike | NumberArray): void {
    [this.x, this.bottom] = new Point(p).Get();
  }
  /**
   * Changes the size, so that this is the last pixel inside.
   * @see https://docs.wxwidgets.org/3.2/classwx_rect.html#ad35b1402cbe77d7feed98d25370fe33d
   */
  SetBottomRight(p: PointLike | NumberArray): void {
    [this.right, this.bottom] = new Point(p).Get();
  }

  /**
   * Moves this rectangle, and returns nothing.
   * @see https://docs.wxwidgets.org/3.2/classwx_rect.html#a90f2b9450cf08cf81afe66e502814902
   */
  Offset(dx: number | PointLike | NumberArray, dy?: number): void {
    const [x, y] = amounts('Rect.Offset', dx, dy);
    this.x += x;
    this.y += y;
  }

  /**
   * Grows the rectangle on every side, and returns it.
   * @see https://docs.wxwidgets.org/3.2/classwx_rect.html#a9a78e9a781f04e6f21ae557b55fb49a1
   */
  Inflate(dx: number | SizeLike | NumberArray, dy?: number): this {
    const [x, y] = amounts('Rect.Inflate', dx, dy);
    [this.x, this.width] = inflated(this.x, this.width, x);
    [this.y, this.height] = inflated(this.y, this.height, y);
    return this;
  }

  /**
   * Shrinks this rectangle on every side, down to nothing at most, and returns it.
   * @see https://docs.wxwidgets.org/3.2/classwx_rect.html#a7dd9f04d878b3a3a8c07e0731ebd8064
   */
  Deflate(dx: number | SizeLike | NumberArray, dy?: number): this {
    const [x, y] = amounts('Rect.Deflate', dx, dy);
    return this.Inflate(-x, -y);
  }

  /**
   * Column `x + width` and row `y + height` are outside. A rectangle must lie wholly inside.
   * @see https://docs.wxwidgets.org/3.2/classwx_rect.html#af9dbfc78b8b630d04e70240c6c5d691b
   */
  Contains(x: number, y: number): boolean;
  /**
   * Column `x + width` and row `y + height` are outside. A rectangle must lie wholly inside.
   * @see https://docs.wxwidgets.org/3.2/classwx_rect.html#a742168b406772696f9b491c1b3f1b82a
   */
  Contains(pointOrRect: PointLike | RectLike | NumberArray): boolean;
  Contains(first: number | PointLike | RectLike | NumberArray, second?: number): boolean {
    if (typeof first === 'object' && !isPair(first)) {
      const rect = new Rect(first);
      return this.Contains(rect.GetTopLeft()) && this.Contains(rect.GetBottomRight());
    }
    const [x, y] = amounts('Rect.Contains', first, second);
    return x >= this.x && y >= this.y && x - this.x < this.width && y - this.y < this.height;
  }

  /**
   * Shrinks this rectangle to what it shares with the other, and returns it.
   * @see https://docs.wxwidgets.org/3.2/classwx_rect.html#ab84ac7158b031e134b7c42740af4ae3e
   */
  Intersect(rect: RectLike | NumberArray): this {
    const other = new Rect(rect);
    const [right, bottom] = [Math.min(this.right, other.right), Math.min(this.bottom, other.bottom)];
    this.SetPosition([Math.max(this.x, other.x), Math.max(this.y, other.y)]);
    this.SetBottomRight([right, bottom]);
    if (this.IsEmpty()) this.SetSize([0, 0]);
    return this;
  }

  /**
   * False for rectangles that only lie side by side.
   * @see https://docs.wxwidgets.org/3.2/classwx_rect.html#a66bf0638e9b845e20116f5292c456a27
   */
  Intersects(rect: RectLike | NumberArray): boolean {
    return new Rect(this).Intersect(rect).width !== 0;
  }

  /**
   * Grows this rectangle to hold the other too, and returns it.
   * @see https://docs.wxwidgets.org/3.2/classwx_rect.html#a0647e48228840a668b379933f298a1a8
   */
  Union(rect: RectLike | NumberArray): this {
    const other = new Rect(rect);
    if (this.width === 0 || this.height === 0) {
      [this.x, this.y, this.width, this.height] = other.Get();
    } else if (other.width !== 0 && other.height !== 0) {
      const [right, bottom] = [Math.max(this.right, other.right), Math.max(this.bottom, other.bottom)];
      this.SetPosition([Math.min(this.x, other.x), Math.min(this.y, other.y)]);
      this.SetBottomRight([right, bottom]);
    }
    return this;
  }

  /**
   * Python's `+`: the rectangle that spans both. Unlike Union, it counts an empty one too.
   * @see https://docs.wxwidgets.org/3.2/classwx_rect.html
   */
  Plus(other: RectLike | NumberArray): Rect {
    return this.#bounded(new Rect(other), Math.min, Math.max);
  }

  /**
   * Python's `*`: what the two share. Unlike Intersect, it has a negative size if they lie apart.
   * @see https://docs.wxwidgets.org/3.2/classwx_rect.html
   */
  Times(other: RectLike | NumberArray): Rect {
    return this.#bounded(new Rect(other), Math.max, Math.min);
  }

  #bounded(other: Rect, near: typeof Math.min, far: typeof Math.min): Rect {
    const [x, y] = [near(this.x, other.x), near(this.y, other.y)];
    return new Rect(x, y, far(this.right, other.right) - x + 1, far(this.bottom, other.bottom) - y + 1);
  }

  /**
   * A rectangle of this size in the middle of `r`. `dir` is wx.HORIZONTAL, wx.VERTICAL or wx.BOTH.
   * @see https://docs.wxwidgets.org/3.2/classwx_rect.html#ab89e40c6c82cd7271d0a304f4fe5ab4b
   */
  CenterIn(r: RectLike | NumberArray, dir: number = HORIZONTAL | VERTICAL): Rect {
    const outer = new Rect(r);
    const x = dir & HORIZONTAL ? outer.x + Math.trunc((outer.width - this.width) / 2) : this.x;
    const y = dir & VERTICAL ? outer.y + Math.trunc((outer.height - this.height) / 2) : this.y;
    return new Rect(x, y, this.width, this.height);
  }

  /**
   * The same as CenterIn.
   * @see https://docs.wxwidgets.org/3.2/classwx_rect.html#a7ea7c06a0a4136736009e05fa6eb006f
   */
  CentreIn(r: RectLike | NumberArray, dir?: number): Rect {
    return this.CenterIn(r, dir);
  }
}

/**
 * What two rectangles share, or null if they share nothing.
 * @see https://docs.wxwidgets.org/3.2/classwx_rect.html#ab84ac7158b031e134b7c42740af4ae3e
 */
export function IntersectRect(r1: RectLike | NumberArray, r2: RectLike | NumberArray): Rect | null {
  const shared = new Rect(r1).Intersect(r2);
  return shared.IsEmpty() ? null : shared;
}
