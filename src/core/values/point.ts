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

  Get(): [x: number, y: number] {
    return [this.x, this.y];
  }

  /** The same as Plus. */
  Add(other: Offset): this {
    const [x = 0, y = 0] = partsOf(Point, other, 'Point.Add: other');
    return this.#like(this.x + x, this.y + y);
  }

  /** The same as Minus. */
  Subtract(other: Offset): this {
    const [x = 0, y = 0] = partsOf(Point, other, 'Point.Subtract: other');
    return this.#like(this.x - x, this.y - y);
  }

  /** The same as Times. */
  Multiply(factor: number): this {
    finite(factor, 'Point.Multiply: factor');
    return this.#like(this.x * factor, this.y * factor);
  }

  /** Python's `+`, with a point, a size or a pair. */
  Plus(other: Offset): this {
    return this.Add(other);
  }
  /** Python's `-`. */
  Minus(other: Offset): this {
    return this.Subtract(other);
  }
  /** Python's `*`. */
  Times(factor: number): this {
    return this.Multiply(factor);
  }
  /** Python's `/`. A Point drops the fractions. */
  DividedBy(divisor: number): this {
    nonZero(divisor, 'Point.DividedBy: divisor');
    return this.#like(this.x / divisor, this.y / divisor);
  }
  /** Python's `-point`. */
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

  constructor(x?: number, y?: number);
  constructor(point: PointLike | NumberArray | { x?: number; y?: number });
  constructor(x?: unknown, y?: unknown) {
    super();
    if (!isInt(x) || !isInt(y)) [x, y] = wholeParts(Point, x instanceof RealPoint ? x.Get().map(round) : [x, y]);
    this.x = x as number;
    this.y = y as number;
  }

  /** False if either coordinate is wx.DefaultCoord. */
  IsFullySpecified(): boolean {
    return this.x !== -1 && this.y !== -1;
  }

  /** Takes from `pt` the coordinates that are wx.DefaultCoord here. */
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

  constructor(x?: number, y?: number);
  constructor(point: PointLike | NumberArray | { x?: number; y?: number });
  constructor(x?: unknown, y?: unknown) {
    super();
    [this.x, this.y] = constructorParts(RealPoint, [x, y]) as [number, number];
  }
}

/** Lets wx choose a window's position. */
export const DefaultPosition: Point = Object.freeze(new Point(-1, -1)) as Point;
