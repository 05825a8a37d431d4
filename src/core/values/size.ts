import { defineAccessors } from './accessors.js';
import type { Point } from './point.js';
import {
  finite,
  isInt,
  nonZero,
  partsOf,
  round,
  Tuple,
  whole,
  wholeParts,
  type NumberArray,
  type TupleClass,
} from './tuple.js';

export type SizeLike = Size | readonly [width: number, height: number];

/** The amounts of a method that takes one number for both directions, two numbers, or a pair. */
export function amounts(caller: string, dx: unknown, dy: unknown): [number, number] {
  if (typeof dx !== 'object') return [whole(dx, `${caller}: dx`), whole(dy ?? dx, `${caller}: dy`)];
  return partsOf(Size, dx, `${caller}: the argument`).map(Math.trunc) as [number, number];
}

/** A width and a height in whole pixels. */
export class Size extends Tuple {
  /** @internal */
  static readonly shape: TupleClass['shape'] = ['Size', 'width', 'height'];
  declare width: number;
  declare height: number;
  declare Width: number;
  declare Height: number;

  static {
    defineAccessors(this, ['Width', 'Height']);
  }

  /**
   * Fractions are dropped, and -1 leaves a side for wx to choose. `[width, height]` serves wherever a Size does.
   * @see https://docs.wxwidgets.org/3.2/classwx_size.html#aaa5ee9cd2943878582267508255c5bc8
   */
  constructor(width?: number, height?: number);
  /**
   * Fractions are dropped, and -1 leaves a side for wx to choose. `[width, height]` serves wherever a Size does.
   * @see https://docs.wxwidgets.org/3.2/classwx_size.html#a89bbb1a42ad12573ff42809221e243a7
   */
  constructor(size: SizeLike | NumberArray | { width?: number; height?: number });
  constructor(width?: unknown, height?: unknown) {
    super();
    if (!isInt(width) || !isInt(height)) [width, height] = wholeParts(Size, [width, height]);
    this.width = width as number;
    this.height = height as number;
  }

  get length(): 2 {
    return 2;
  }
  get 0(): number {
    return this.width;
  }
  get 1(): number {
    return this.height;
  }
  get x(): number {
    return this.width;
  }
  set x(width: number) {
    this.SetWidth(width);
  }
  get y(): number {
    return this.height;
  }
  set y(height: number) {
    this.SetHeight(height);
  }

  /**
   * Gives `[width, height]`.
   * @see https://docs.wxwidgets.org/3.2/classwx_size.html
   */
  Get(): [width: number, height: number] {
    return [this.width, this.height];
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_size.html#a8febbc02eb37b204fea2af86283c0a1d */
  GetWidth(): number {
    return this.width;
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_size.html#a94c22e74d45237b2b97e01a132c5280f */
  GetHeight(): number {
    return this.height;
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_size.html#a41d149df3805e7bca1d39eda9e035920 */
  SetWidth(width: number): void {
    this.width = whole(width, 'Size.SetWidth: width');
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_size.html#a4567577104dbf480c6331f97a71e73ab */
  SetHeight(height: number): void {
    this.height = whole(height, 'Size.SetHeight: height');
  }
  /**
   * Changes only this value, not the window that it came from.
   * @see https://docs.wxwidgets.org/3.2/classwx_size.html#ac5dbc35615c2d17ccb072efe334c75bb
   */
  Set(width: number, height: number): void {
    [this.width, this.height] = [whole(width, 'Size.Set: width'), whole(height, 'Size.Set: height')];
  }

  /**
   * Changes this size. One number counts for both sides.
   * @see https://docs.wxwidgets.org/3.2/classwx_size.html#a1cef28aa72da68daea6a8ffd0e417a41
   */
  IncBy(dx: number | SizeLike | NumberArray | Point, dy?: number): void {
    const [width, height] = amounts('Size.IncBy', dx, dy);
    this.Set(this.width + width, this.height + height);
  }
  /**
   * Changes this size, which may go negative. One number counts for both sides.
   * @see https://docs.wxwidgets.org/3.2/classwx_size.html#aea2001c0eb4ee58bfe8053dae90c35e5
   */
  DecBy(dx: number | SizeLike | NumberArray | Point, dy?: number): void {
    const [width, height] = amounts('Size.DecBy', dx, dy);
    this.Set(this.width - width, this.height - height);
  }
  /**
   * Changes each side to the larger of the two.
   * @see https://docs.wxwidgets.org/3.2/classwx_size.html#a8377564f72496d664286bdad0fdce941
   */
  IncTo(size: SizeLike | NumberArray): void {
    this.#merge(size, Math.max);
  }
  /**
   * Changes each side to the smaller of the two.
   * @see https://docs.wxwidgets.org/3.2/classwx_size.html#ac1e1d3b84b295669b20323b72a9c14a9
   */
  DecTo(size: SizeLike | NumberArray): void {
    this.#merge(size, Math.min);
  }
  /**
   * Like DecTo, but -1 in `size` is no limit.
   * @see https://docs.wxwidgets.org/3.2/classwx_size.html#a69daafac1a27c09d5e2ed2b019fa0672
   */
  DecToIfSpecified(size: SizeLike | NumberArray): void {
    this.#merge(size, (own, other) => (other === -1 ? own : Math.min(own, other)));
  }
  /**
   * Takes from `sizeDefault` the parts that are wx.DefaultCoord here.
   * @see https://docs.wxwidgets.org/3.2/classwx_size.html#aa0666752c5721566e4d80a82cf60c99a
   */
  SetDefaults(sizeDefault: SizeLike | NumberArray): void {
    this.#merge(sizeDefault, (own, other) => (own === -1 ? other : own));
  }
  /**
   * False if either side is -1.
   * @see https://docs.wxwidgets.org/3.2/classwx_size.html#ae4907fb918d8995d3616dfde5a73024d
   */
  IsFullySpecified(): boolean {
    return this.width !== -1 && this.height !== -1;
  }
  /**
   * Changes this size, with rounding, and returns it.
   * @see https://docs.wxwidgets.org/3.2/classwx_size.html#a90e8b6744013c9f337bc9ab51dbb3ea1
   */
  Scale(xscale: number, yscale: number): this {
    this.Set(
      round(this.width * finite(xscale, 'Size.Scale: xscale')),
      round(this.height * finite(yscale, 'Size.Scale: yscale')),
    );
    return this;
  }

  /**
   * The same as Plus.
   * @see https://docs.wxwidgets.org/3.2/classwx_size.html
   */
  Add(other: SizeLike | NumberArray): Size {
    const sum = new Size(this);
    sum.IncBy(other);
    return sum;
  }
  /**
   * The same as Minus.
   * @see https://docs.wxwidgets.org/3.2/classwx_size.html
   */
  Subtract(other: SizeLike | NumberArray): Size {
    const difference = new Size(this);
    difference.DecBy(other);
    return difference;
  }
  /**
   * The same as Times.
   * @see https://docs.wxwidgets.org/3.2/classwx_size.html
   */
  Multiply(factor: number): Size {
    return new Size(this).Scale(factor, factor);
  }

  /**
   * Python's `+`.
   * @see https://docs.wxwidgets.org/3.2/classwx_size.html
   */
  Plus(other: SizeLike | NumberArray): Size {
    return this.Add(other);
  }
  /**
   * Python's `-`.
   * @see https://docs.wxwidgets.org/3.2/classwx_size.html
   */
  Minus(other: SizeLike | NumberArray): Size {
    return this.Subtract(other);
  }
  /**
   * Python's `*`. It rounds.
   * @see https://docs.wxwidgets.org/3.2/classwx_size.html
   */
  Times(factor: number): Size {
    return this.Multiply(factor);
  }
  /**
   * Python's `/`. It drops the fractions.
   * @see https://docs.wxwidgets.org/3.2/classwx_size.html
   */
  DividedBy(divisor: number): Size {
    nonZero(divisor, 'Size.DividedBy: divisor');
    return new Size(this.width / divisor, this.height / divisor);
  }

  #merge(size: SizeLike | NumberArray, choose: (own: number, other: number) => number): void {
    const other = new Size(size);
    this.Set(choose(this.width, other.width), choose(this.height, other.height));
  }
}

/** Lets wx choose a window's size. */
export const DefaultSize: Size = Object.freeze(new Size(-1, -1)) as Size;
