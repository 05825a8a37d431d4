/** The codecs of the plain TypeScript values: points, sizes, rectangles and colours. */
import { type Colour, colourLike, packColour, unpackColour } from '../values/colour.js';
import { GBPosition, GBSpan, Position } from '../values/grid-cell.js';
import { Point, PointBase, RealPoint } from '../values/point.js';
import { Point2D } from '../values/point-2d.js';
import { Rect, RectBase } from '../values/rect.js';
import { Rect2D } from '../values/rect-2d.js';
import { Size } from '../values/size.js';
import { isCoordinate, Tuple, tupleLike, type TupleClass } from '../values/tuple.js';
import { Leniency, type Codec } from './codec.js';
import { stream } from './stream.js';

function putPair(first: unknown, second: unknown, accepts: (part: unknown) => part is number): boolean {
  if (!accepts(first) || !accepts(second)) return false;
  stream.put(first);
  stream.put(second);
  return true;
}

const isFiniteNumber = (part: unknown): part is number => Number.isFinite(part);

/** Not through a value's numbered getters, which V8 leaves to its runtime. */
function partsIn(value: unknown): readonly unknown[] | undefined {
  return Array.isArray(value) ? value : value instanceof Tuple ? value.Get() : undefined;
}

type ValueClass = TupleClass & (abstract new () => Tuple);

/** `kind` is the class that tsc takes for the type. */
function pair(
  type: ValueClass,
  read: () => unknown,
  kind: abstract new () => Tuple = type,
  accepts = isCoordinate,
): Codec {
  return {
    ...tupleLike(type),
    write(value, leniency) {
      const parts =
        Array.isArray(value) || value instanceof kind || leniency >= Leniency.AnyPair ? partsIn(value) : undefined;
      return parts?.length === 2 && putPair(parts[0], parts[1], accepts);
    },
    read,
  };
}

function rectangle(type: TupleClass, read: () => unknown, accepts = isCoordinate): Codec {
  return {
    ...tupleLike(type),
    write(value) {
      const parts = Array.isArray(value) || value instanceof RectBase ? partsIn(value) : undefined;
      return parts?.length === 4 && putPair(parts[0], parts[1], accepts) && putPair(parts[2], parts[3], accepts);
    },
    read,
  };
}

export const valueCodecs: Record<string, Codec> = {
  Point: pair(Point, () => new Point(stream.take(), stream.take()), PointBase),
  RealPoint: pair(RealPoint, () => new RealPoint(stream.take(), stream.take()), PointBase, isFiniteNumber),
  Size: pair(Size, () => new Size(stream.take(), stream.take())),
  GBPosition: pair(GBPosition, () => new GBPosition(stream.take(), stream.take())),
  GBSpan: pair(GBSpan, () => new GBSpan(stream.take(), stream.take())),
  Position: pair(Position, () => new Position(stream.take(), stream.take())),
  Point2D: pair(Point2D, () => new Point2D(stream.take(), stream.take()), PointBase, isFiniteNumber),
  Rect: rectangle(Rect, () => new Rect(stream.take(), stream.take(), stream.take(), stream.take())),
  Rect2D: rectangle(
    Rect2D,
    () => new Rect2D(stream.take(), stream.take(), stream.take(), stream.take()),
    isFiniteNumber,
  ),
  Colour: {
    ...colourLike,
    write(value) {
      const packed = packColour(value);
      stream.put(packed ?? 0);
      return packed !== undefined;
    },
    read: (): Colour => unpackColour(stream.take()),
  },
};
