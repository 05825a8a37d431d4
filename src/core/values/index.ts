/** The value types, as users see them. */
export {
  BLACK,
  BLUE,
  Colour,
  CYAN,
  GREEN,
  LIGHT_GREY,
  NullColour,
  RED,
  TransparentColour,
  WHITE,
  YELLOW,
  type ColourLike,
} from './colour.js';
export {
  DefaultSpan,
  GBPosition,
  GBSpan,
  Position,
  type GBPositionLike,
  type GBSpanLike,
  type PositionLike,
} from './grid-cell.js';
export { DefaultPosition, Point, RealPoint, type PointLike, type RealPointLike } from './point.js';
export { Point2D, type Point2DLike } from './point-2d.js';
export { Rect2D, type Rect2DLike } from './rect-2d.js';
export { IntersectRect, Rect, type RectLike } from './rect.js';
export { DefaultSize, Size, type SizeLike } from './size.js';
