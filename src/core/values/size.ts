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

  constructor(width?: number, height?: number);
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

  Get(): [width: number, height: number] {
    return [this.width, this.height];
  }
  GetWidth(): number {
    return this.width;
  }
  GetHeight(): number {
    return this.height;
  }
  SetWidth(width: number): void {
    this.width = whole(width, 'Size.SetWidth: width');
  }
  SetHeight(height: number): void {
    this.height = whole(height, 'Size.SetHeight: height');
  }
  Set(width: number, height: number): void {
    [this.width, this.height] = [whole(width, 'Size.Set: width'), whole(height, 'Size.Set: height')];
  }

  IncBy(dx: number | SizeLike | NumberArray | Point, dy?: number): void {
    const [width, height] = amounts('Size.IncBy', dx, dy);
    this.Set(this.width + width, this.height + height);
  }
  DecBy(dx: number | SizeLike | NumberArray | Point, dy?: number): void {
    const [width, height] = amounts('Size.DecBy', dx, dy);
    this.Set(this.width - width, this.height - height);
  }
  IncTo(size: SizeLike | NumberArray): void {
    this.#merge(size, Math.max);
  }
  DecTo(size: SizeLike | NumberArray): void {
    this.#merge(size, Math.min);
  }
  DecToIfSpecified(size: SizeLike | NumberArray): void {
    this.#merge(size, (own, other) => (other === -1 ? own : Math.min(own, other)));
  }
  /** Takes from `sizeDefault` the parts that are wx.DefaultCoord here. */
  SetDefaults(sizeDefault: SizeLike | NumberArray): void {
    this.#merge(sizeDefault, (own, other) => (own === -1 ? other : own));
  }
  IsFullySpecified(): boolean {
    return this.width !== -1 && this.height !== -1;
  }
  Scale(xscale: number, yscale: number): this {
    this.Set(
      round(this.width * finite(xscale, 'Size.Scale: xscale')),
      round(this.height * finite(yscale, 'Size.Scale: yscale')),
    );
    return this;
  }

  /** The same as Plus. */
  Add(other: SizeLike | NumberArray): Size {
    const sum = new Size(this);
    sum.IncBy(other);
    return sum;
  }
  /** The same as Minus. */
  Subtract(other: SizeLike | NumberArray): Size {
    const difference = new Size(this);
    difference.DecBy(other);
    return difference;
  }
  /** The same as Times. */
  Multiply(factor: number): Size {
    return new Size(this).Scale(factor, factor);
  }

  /** Python's `+`. */
  Plus(other: SizeLike | NumberArray): Size {
    return this.Add(other);
  }
  /** Python's `-`. */
  Minus(other: SizeLike | NumberArray): Size {
    return this.Subtract(other);
  }
  /** Python's `*`. It rounds. */
  Times(factor: number): Size {
    return this.Multiply(factor);
  }
  /** Python's `/`. It drops the fractions. */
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
