import {
  constructorParts,
  finite,
  isInt,
  nonZero,
  partsOf,
  round,
  Tuple,
  wholeParts,
  type NumberArray,
  type TupleClass,
} from './tuple.js';

export type PointLike = PointBase | readonly [x: number, y: number];
export type RealPointLike = PointLike;
type Offset = Tuple | readonly [number, number] | NumberArray;

export abstract class PointBase extends Tuple {
  declare x: number;
  declare y: number;

  get length(): 2 {
    return 2;
  }
  get 0(): number {
    return this.x;
  }
  get 1(): number {
    return this.y;
  }

  /**
   * Gives `[x, y]`.
   * @see https://docs.wxwidgets.org/3.2/classwx_point.html
   */
  Get(): [x: number, y: number] {
    return [this.x, this.y];
  }

  /**
   * The same as Plus.
   * @see https://docs.wxwidgets.org/3.2/classwx_point.html
   */
  Add(other: Offset): this {
    const [x = 0, y = 0] = partsOf(Point, other, 'Point.Add: other');
    return this.#like(this.x + x, this.y + y);
  }

  /**
   * The same as Minus.
   * @see https://docs.wxwidgets.org/3.2/classwx_point.html
   */
  Subtract(other: Offset): this {
    const [x = 0, y = 0] = partsOf(Point, other, 'Point.Subtract: other');
    return this.#like(this.x - x, this.y - y);
  }

  /**
   * The same as Times.
   * @see https://docs.wxwidgets.org/3.2/classwx_point.html
   */
  Multiply(factor: number): this {
    finite(factor, 'Point.Multiply: factor');
    return this.#like(this.x * factor, this.y * factor);
  }

  /**
   * Python's `+`, with a point, a size or a pair.
   * @see https://docs.wxwidgets.org/3.2/classwx_point.html
   */
  Plus(other: Offset): this {
    return this.Add(other);
  }
  /**
   * Python's `-`.
   * @see https://docs.wxwidgets.org/3.2/classwx_point.html
   */
  Minus(other: Offset): this {
    return this.Subtract(other);
  }
  /**
   * Python's `*`.
   * @see https://docs.wxwidgets.org/3.2/classwx_point.html
   */
  Times(factor: number): this {
    return this.Multiply(factor);
  }
  /**
   * Python's `/`. A Point drops the fractions.
   * @see https://docs.wxwidgets.org/3.2/classwx_point.html
   */
  DividedBy(divisor: number): this {
    nonZero(divisor, 'Point.DividedBy: divisor');
    return this.#like(this.x / divisor, this.y / divisor);
  }
  /**
   * Python's `-point`.
   * @see https://docs.wxwidgets.org/3.2/classwx_point.html
   */
  Negated(): this {
    return this.#like(0 - this.x, 0 - this.y);
  }

  #like(x: number, y: number): this {
    return new (this.constructor as new (x: number, y: number) => this)(x, y);
  }
}

/** A position in whole pixels. */
export class Point extends PointBase {
  /** @internal */
  static readonly shape: TupleClass['shape'] = ['Point', 'x', 'y'];

  /**
   * Fractions are dropped, except that a RealPoint is rounded. `[x, y]` serves wherever a Point does.
   * @see https://docs.wxwidgets.org/3.2/classwx_point.html#a35d450cf9a580947188a16c5dadebc34
   */
  constructor(x?: number, y?: number);
  /**
   * Fractions are dropped, except that a RealPoint is rounded. `[x, y]` serves wherever a Point does.
   * @see https://docs.wxwidgets.org/3.2/classwx_point.html#ad6f9c02b56357d8dcfb0bc135dcab639
   */
  constructor(point: PointLike | NumberArray | { x?: number; y?: number });
  constructor(x?: unknown, y?: unknown) {
    super();
    if (!isInt(x) || !isInt(y)) [x, y] = wholeParts(Point, x instanceof RealPoint ? x.Get().map(round) : [x, y]);
    this.x = x as number;
    this.y = y as number;
  }

  /**
   * False if either coordinate is wx.DefaultCoord.
   * @see https://docs.wxwidgets.org/3.2/classwx_point.html#a1ee077698a3bc36a4132af72a94f0012
   */
  IsFullySpecified(): boolean {
    return this.x !== -1 && this.y !== -1;
  }

  /**
   * Takes from `pt` the coordinates that are wx.DefaultCoord here.
   * @see https://docs.wxwidgets.org/3.2/classwx_point.html#a3283b1248006f81984ac22a81d2d94f6
   */
  SetDefaults(pt: PointLike | NumberArray): void {
    const defaults = new Point(pt);
    if (this.x === -1) this.x = defaults.x;
    if (this.y === -1) this.y = defaults.y;
  }
}

/** A position with fractions. */
export class RealPoint extends PointBase {
  /** @internal */
  static readonly shape: TupleClass['shape'] = ['RealPoint', 'x', 'y'];

  /**
   * Unlike a Point, it keeps fractions.
   * @see https://docs.wxwidgets.org/3.2/classwx_real_point.html#a672ffa73a517579bfee8c32198c5d948
   */
  constructor(x?: number, y?: number);
  /**
   * Unlike a Point, it keeps fractions.
   * @see https://docs.wxwidgets.org/3.2/classwx_real_point.html#ae09522b031b035db4472500e48a0e2d3
   */
  constructor(point: PointLike | NumberArray | { x?: number; y?: number });
  constructor(x?: unknown, y?: unknown) {
    super();
    [this.x, this.y] = constructorParts(RealPoint, [x, y]) as [number, number];
  }
}

/** Lets wx choose a window's position. */
export const DefaultPosition: Point = Object.freeze(new Point(-1, -1)) as Point;
