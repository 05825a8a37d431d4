import { defineAccessors } from './accessors.js';
import { PointBase, type PointLike } from './point.js';
import { constructorParts, finite, type NumberArray, type TupleClass } from './tuple.js';

export type Point2DLike = PointLike;

const degreesInRadian = 180 / Math.PI;

/** A point or a vector of a GraphicsContext. */
export class Point2D extends PointBase {
  /** @internal */
  static readonly shape: TupleClass['shape'] = ['Point2D', 'x', 'y'];
  declare VectorAngle: number;
  declare VectorLength: number;

  static {
    defineAccessors(this, ['VectorAngle', 'VectorLength']);
  }

  constructor(x?: number, y?: number);
  constructor(point: Point2DLike | NumberArray | { x?: number; y?: number });
  constructor(x?: unknown, y?: unknown) {
    super();
    [this.x, this.y] = constructorParts(Point2D, [x, y]) as [number, number];
  }

  GetFloor(): [x: number, y: number] {
    return [Math.floor(this.x), Math.floor(this.y)];
  }
  GetRounded(): [x: number, y: number] {
    return [Math.floor(this.x + 0.5), Math.floor(this.y + 0.5)];
  }

  GetVectorLength(): number {
    return Math.hypot(this.x, this.y);
  }
  /** Leaves a vector of no length as it is, since it has no direction. */
  SetVectorLength(length: number): void {
    const factor = finite(length, 'Point2D.SetVectorLength: length') / (this.GetVectorLength() || 1);
    this.x *= factor;
    this.y *= factor;
  }
  Normalize(): void {
    this.SetVectorLength(1);
  }

  /** In degrees, from 0 up to 360. */
  GetVectorAngle(): number {
    if (this.x === 0) return this.y >= 0 ? 90 : 270;
    const degrees = Math.atan2(this.y, this.x) * degreesInRadian;
    return degrees < 0 ? degrees + 360 : degrees + 0;
  }
  SetVectorAngle(degrees: number): void {
    const [length, angle] = [
      this.GetVectorLength(),
      finite(degrees, 'Point2D.SetVectorAngle: degrees') / degreesInRadian,
    ];
    this.x = length * Math.cos(angle);
    this.y = length * Math.sin(angle);
  }

  GetDistance(pt: Point2DLike | NumberArray): number {
    return this.Subtract(pt).GetVectorLength();
  }
  GetDistanceSquare(pt: Point2DLike | NumberArray): number {
    const step = this.Subtract(pt);
    return step.GetDotProduct(step);
  }
  GetDotProduct(vec: Point2DLike | NumberArray): number {
    const { x, y } = new Point2D(vec);
    return this.x * x + this.y * y;
  }
  GetCrossProduct(vec: Point2DLike | NumberArray): number {
    const { x, y } = new Point2D(vec);
    return this.x * y - x * this.y;
  }
}
