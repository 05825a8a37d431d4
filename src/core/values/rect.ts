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

  Get(): [x: number, y: number, width: number, height: number] {
    return [this.x, this.y, this.width, this.height];
  }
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

  constructor(x?: number, y?: number, width?: number, height?: number);
  constructor(position: PointLike | NumberArray, sizeOrCorner: SizeLike | NumberArray | Point);
  constructor(keywords: { pos?: PointLike | NumberArray; size: SizeLike | NumberArray });
  constructor(keywords: { topLeft: PointLike | NumberArray; bottomRight: PointLike | NumberArray });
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

  GetX(): number {
    return this.x;
  }
  GetY(): number {
    return this.y;
  }
  GetWidth(): number {
    return this.width;
  }
  GetHeight(): number {
    return this.height;
  }
  GetLeft(): number {
    return this.x;
  }
  GetTop(): number {
    return this.y;
  }
  GetRight(): number {
    return this.x + this.width - 1;
  }
  GetBottom(): number {
    return this.y + this.height - 1;
  }
  GetPosition(): Point {
    return new Point(this.x, this.y);
  }
  GetSize(): Size {
    return new Size(this.width, this.height);
  }
  GetTopLeft(): Point {
    return this.GetPosition();
  }
  GetTopRight(): Point {
    return new Point(this.GetRight(), this.y);
  }
  GetBottomLeft(): Point {
    return new Point(this.x, this.GetBottom());
  }
  GetBottomRight(): Point {
    return new Point(this.GetRight(), this.GetBottom());
  }

  SetX(x: number): void {
    this.x = whole(x, 'Rect: x');
  }
  SetY(y: number): void {
    this.y = whole(y, 'Rect: y');
  }
  SetWidth(width: number): void {
    this.width = whole(width, 'Rect: width');
  }
  SetHeight(height: number): void {
    this.height = whole(height, 'Rect: height');
  }
  SetLeft(left: number): void {
    this.SetX(left);
  }
  SetTop(top: number): void {
    this.SetY(top);
  }
  SetRight(right: number): void {
    this.width = whole(right, 'Rect: right') - this.x + 1;
  }
  SetBottom(bottom: number): void {
    this.height = whole(bottom, 'Rect: bottom') - this.y + 1;
  }
  SetPosition(pos: PointLike | NumberArray): void {
    [this.x, this.y] = new Point(pos).Get();
  }
  SetSize(size: SizeLike | NumberArray): void {
    [this.width, this.height] = new Size(size).Get();
  }
  SetTopLeft(p: PointLike | NumberArray): void {
    this.SetPosition(p);
  }
  SetTopRight(p: PointLike | NumberArray): void {
    [this.right, this.y] = new Point(p).Get();
  }
  SetBottomLeft(p: PointLike | NumberArray): void {
    [this.x, this.bottom] = new Point(p).Get();
  }
  SetBottomRight(p: PointLike | NumberArray): void {
    [this.right, this.bottom] = new Point(p).Get();
  }

  Offset(dx: number | PointLike | NumberArray, dy?: number): void {
    const [x, y] = amounts('Rect.Offset', dx, dy);
    this.x += x;
    this.y += y;
  }

  /** Grows the rectangle on every side, and returns it. */
  Inflate(dx: number | SizeLike | NumberArray, dy?: number): this {
    const [x, y] = amounts('Rect.Inflate', dx, dy);
    [this.x, this.width] = inflated(this.x, this.width, x);
    [this.y, this.height] = inflated(this.y, this.height, y);
    return this;
  }

  Deflate(dx: number | SizeLike | NumberArray, dy?: number): this {
    const [x, y] = amounts('Rect.Deflate', dx, dy);
    return this.Inflate(-x, -y);
  }

  Contains(x: number, y: number): boolean;
  Contains(pointOrRect: PointLike | RectLike | NumberArray): boolean;
  Contains(first: number | PointLike | RectLike | NumberArray, second?: number): boolean {
    if (typeof first === 'object' && !isPair(first)) {
      const rect = new Rect(first);
      return this.Contains(rect.GetTopLeft()) && this.Contains(rect.GetBottomRight());
    }
    const [x, y] = amounts('Rect.Contains', first, second);
    return x >= this.x && y >= this.y && x - this.x < this.width && y - this.y < this.height;
  }

  /** Shrinks this rectangle to what it shares with the other, and returns it. */
  Intersect(rect: RectLike | NumberArray): this {
    const other = new Rect(rect);
    const [right, bottom] = [Math.min(this.right, other.right), Math.min(this.bottom, other.bottom)];
    this.SetPosition([Math.max(this.x, other.x), Math.max(this.y, other.y)]);
    this.SetBottomRight([right, bottom]);
    if (this.IsEmpty()) this.SetSize([0, 0]);
    return this;
  }

  Intersects(rect: RectLike | NumberArray): boolean {
    return new Rect(this).Intersect(rect).width !== 0;
  }

  /** Grows this rectangle to hold the other too, and returns it. */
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

  /** Python's `+`: the rectangle that spans both. Unlike Union, it counts an empty one too. */
  Plus(other: RectLike | NumberArray): Rect {
    return this.#bounded(new Rect(other), Math.min, Math.max);
  }

  /** Python's `*`: what the two share. Unlike Intersect, it has a negative size if they lie apart. */
  Times(other: RectLike | NumberArray): Rect {
    return this.#bounded(new Rect(other), Math.max, Math.min);
  }

  #bounded(other: Rect, near: typeof Math.min, far: typeof Math.min): Rect {
    const [x, y] = [near(this.x, other.x), near(this.y, other.y)];
    return new Rect(x, y, far(this.right, other.right) - x + 1, far(this.bottom, other.bottom) - y + 1);
  }

  /** A rectangle of this size in the middle of `r`. `dir` is wx.HORIZONTAL, wx.VERTICAL or wx.BOTH. */
  CenterIn(r: RectLike | NumberArray, dir: number = HORIZONTAL | VERTICAL): Rect {
    const outer = new Rect(r);
    const x = dir & HORIZONTAL ? outer.x + Math.trunc((outer.width - this.width) / 2) : this.x;
    const y = dir & VERTICAL ? outer.y + Math.trunc((outer.height - this.height) / 2) : this.y;
    return new Rect(x, y, this.width, this.height);
  }

  CentreIn(r: RectLike | NumberArray, dir?: number): Rect {
    return this.CenterIn(r, dir);
  }
}

/** What two rectangles share, or null if they share nothing. */
export function IntersectRect(r1: RectLike | NumberArray, r2: RectLike | NumberArray): Rect | null {
  const shared = new Rect(r1).Intersect(r2);
  return shared.IsEmpty() ? null : shared;
}
