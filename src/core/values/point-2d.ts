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

  /**
   * It keeps fractions. `[x, y]` serves wherever one does.
   * @see https://docs.wxwidgets.org/3.2/classwx_point2_d_double.html#a64770901a5f5948d23f27a2a9eab5bb6
   */
  constructor(x?: number, y?: number);
  /**
   * It keeps fractions. `[x, y]` serves wherever one does.
   * @see https://docs.wxwidgets.org/3.2/classwx_point2_d_double.html#a9839c3617317fcccdfa8d28f390a69e7
   */
  constructor(point: Point2DLike | NumberArray | { x?: number; y?: number });
  constructor(x?: unknown, y?: unknown) {
    super();
    [this.x, this.y] = constructorParts(Point2D, [x, y]) as [number, number];
  }

  /** @see https://docs.wxwidgets.org/3.2/classwx_point2_d_double.html#a80a5b4d4d9126c0832cc08eb2499261d */
  GetFloor(): [x: number, y: number] {
    return [Math.floor(this.x), Math.floor(this.y)];
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_point2_d_double.html#ad96c61fb8bcd2a4ab8d10b3c7d61f73f */
  GetRounded(): [x: number, y: number] {
    return [Math.floor(this.x + 0.5), Math.floor(this.y + 0.5)];
  }

  /** @see https://docs.wxwidgets.org/3.2/classwx_point2_d_double.html#a4f813e110ff4682fe1399712e376e0ca */
  GetVectorLength(): number {
    return Math.hypot(this.x, this.y);
  }
  /**
   * Leaves a vector of no length as it is, since it has no direction.
   * @see https://docs.wxwidgets.org/3.2/classwx_point2_d_double.html#afaba09e9e341a1dd08e4c1a717d9e220
   */
  SetVectorLength(length: number): void {
    const factor = finite(length, 'Point2D.SetVectorLength: length') / (this.GetVectorLength() || 1);
    this.x *= factor;
    this.y *= factor;
  }
  /**
   * Changes this vector to a length of 1, unless it has none.
   * @see https://docs.wxwidgets.org/3.2/classwx_point2_d_double.html#af0cbfa1582bc29acbaf728d0eabfde96
   */
  Normalize(): void {
    this.SetVectorLength(1);
  }

  /**
   * In degrees, from 0 up to 360.
   * @see https://docs.wxwidgets.org/3.2/classwx_point2_d_double.html#a527b0e2711f458a16d371e1043d3bc8f
   */
  GetVectorAngle(): number {
    if (this.x === 0) return this.y >= 0 ? 90 : 270;
    const degrees = Math.atan2(this.y, this.x) * degreesInRadian;
    return degrees < 0 ? degrees + 360 : degrees + 0;
  }
  /**
   * In degrees. The length stays.
   * @see https://docs.wxwidgets.org/3.2/classwx_point2_d_double.html#a81611c1fd268719540b40ccf803057c0
   */
  SetVectorAngle(degrees: number): void {
    const [length, angle] = [
      this.GetVectorLength(),
      finite(degrees, 'Point2D.SetVectorAngle: degrees') / degreesInRadian,
    ];
    this.x = length * Math.cos(angle);
    this.y = length * Math.sin(angle);
  }

  /** @see https://docs.wxwidgets.org/3.2/classwx_point2_d_double.html#ae34a9d88c2f637c08475db3450c2b34c */
  GetDistance(pt: Point2DLike | NumberArray): number {
    return this.Subtract(pt).GetVectorLength();
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_point2_d_double.html#a9d99fe5e6a9beab52ac7b55bfa0542e4 */
  GetDistanceSquare(pt: Point2DLike | NumberArray): number {
    const step = this.Subtract(pt);
    return step.GetDotProduct(step);
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_point2_d_double.html#a51ed4ee567ad88cbfcf4905c8bd998f6 */
  GetDotProduct(vec: Point2DLike | NumberArray): number {
    const { x, y } = new Point2D(vec);
    return this.x * x + this.y * y;
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_point2_d_double.html#a85a37fe4e54fdff835031aec4f4e859f */
  GetCrossProduct(vec: Point2DLike | NumberArray): number {
    const { x, y } = new Point2D(vec);
    return this.x * y - x * this.y;
  }
}
