/** The methods of a DC that draw many shapes in one call. */
import { DC } from '../../../generated/ts/core/dc.js';
import { Brush, Pen } from '../../../generated/ts/core/pen.js';
import { extend } from '../runtime/classes.js';
import { refusal } from '../runtime/codec.js';
import { positional, type Keywords } from '../runtime/keywords.js';
import { Colour, packColour, type ColourLike } from '../values/colour.js';
import type { PointLike } from '../values/point.js';
import type { RectLike } from '../values/rect.js';
import type { NumberArray } from '../values/tuple.js';

/** One for every shape, one each, or null for the DC's own. */
type Each<T> = T | readonly T[] | null;
type Line = readonly [x1: number, y1: number, x2: number, y2: number];
type Outlined<Name extends string, Shape> = Keywords<
  Record<Name, readonly Shape[]> & { pens?: Each<Pen> },
  [Name, 'pens']
>;
type Filled<Name extends string, Shape> = Keywords<
  Record<Name, readonly Shape[]> & { pens?: Each<Pen>; brushes?: Each<Brush> },
  [Name, 'pens', 'brushes']
>;
interface TextListArguments {
  textList: string | readonly string[];
  coords: readonly (PointLike | NumberArray)[];
  foregrounds?: Each<ColourLike | NumberArray>;
  backgrounds?: Each<ColourLike | NumberArray>;
}

declare module '../../../generated/ts/core/dc.js' {
  interface DC {
    /**
     * Draws each point, with one pen for all, one for each, or the DC's own. The last stays selected.
     * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a9b75ad987adc0c01d13c34db101b3539
     */
    DrawPointList(...args: Outlined<'points', PointLike | NumberArray>): void;
    /**
     * Draws each `[x1, y1, x2, y2]`, with one pen for all, one for each, or the DC's own. The last stays selected.
     * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a34f84b8b73cf782e6d9ab0f629598b6f
     */
    DrawLineList(...args: Outlined<'lines', Line>): void;
    /**
     * `pens` and `brushes` are one for all, one for each, or null for the DC's own. The last stay selected.
     * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#ae0a8c6fe2eb45f6f03339b049db6b2b8
     */
    DrawRectangleList(...args: Filled<'rectangles', RectLike | NumberArray>): void;
    /**
     * Takes the box round each. `pens` and `brushes` are one for all, one for each, or null for the DC's own.
     * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a637167c299d7e58832cf9c71f6f64fd5
     */
    DrawEllipseList(...args: Filled<'ellipses', RectLike | NumberArray>): void;
    /**
     * Takes the points of each. `pens` and `brushes` are one for all, one for each, or null for the DC's own.
     * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a6e5808ba5b740f0d4df5da02b05ce5ca
     */
    DrawPolygonList(...args: Filled<'polygons', readonly (PointLike | NumberArray)[]>): void;
    /**
     * Draws at each of `coords`. The text and the colours are one for all, or one for each.
     * @see https://docs.wxwidgets.org/3.2/classwx_d_c.html#a17f5674c449449b730c63f773534d721
     */
    DrawTextList(...args: Keywords<TextListArguments, ['textList', 'coords', 'foregrounds', 'backgrounds']>): void;
  }
}

/** A parameter that gives one value for all the shapes, or one for each. */
interface Setting {
  readonly name: string;
  readonly isSingle: (value: unknown) => boolean;
  readonly apply: (dc: DC, value: never) => void;
}

const isColour = (value: unknown): boolean => value instanceof Colour || packColour(value) !== undefined;
const pens: Setting = {
  name: 'pens',
  isSingle: (value) => value instanceof Pen,
  apply: (dc, pen) => {
    dc.SetPen(pen);
  },
};
const brushes: Setting = {
  name: 'brushes',
  isSingle: (value) => value instanceof Brush,
  apply: (dc, brush) => {
    dc.SetBrush(brush);
  },
};
const foregrounds: Setting = {
  name: 'foregrounds',
  isSingle: isColour,
  apply: (dc, colour) => {
    dc.SetTextForeground(colour);
  },
};
const backgrounds: Setting = {
  name: 'backgrounds',
  isSingle: isColour,
  apply: (dc, colour) => {
    dc.SetTextBackground(colour);
  },
};

function arrayOf(value: unknown, subject: string): readonly never[] {
  if (!Array.isArray(value)) throw refusal({ expected: 'an array' }, value, subject);
  return value as never[];
}

function oneOrEach(value: unknown, isSingle: boolean, count: number, subject: string): readonly never[] {
  const values = arrayOf(isSingle ? [value] : (value ?? []), subject);
  if (values.length > 1 && values.length !== count)
    throw new RangeError(`${subject} must hold one item or ${count}, not ${values.length}`);
  return values;
}

function drawEach(
  dc: DC,
  caller: string,
  shapes: readonly never[],
  settings: readonly Setting[],
  given: readonly unknown[],
  draw: (shape: never, index: number) => void,
): void {
  const lists = settings.map(({ name, isSingle, apply }, i) => {
    const value = given[i] ?? [];
    return { apply, values: oneOrEach(value, isSingle(value), shapes.length, `${caller}: ${name}`) };
  });
  shapes.forEach((shape, index) => {
    for (const { apply, values } of lists) if (index < values.length) apply(dc, values[index] as never);
    draw(shape, index);
  });
}

function listMethod(method: string, name: string, settings: Setting[], draw: (dc: DC, shape: never) => void) {
  const caller = `DC.${method}`;
  const names = [name, ...settings.map((setting) => setting.name)];
  return function (this: DC, ...args: unknown[]): void {
    const [shapes, ...given] = positional(caller, names, args);
    drawEach(this, caller, arrayOf(shapes, `${caller}: ${name}`), settings, given, (shape) => {
      draw(this, shape);
    });
  };
}

extend(DC, {
  DrawPointList: listMethod('DrawPointList', 'points', [pens], (dc, point: PointLike) => {
    dc.DrawPoint(point);
  }),
  DrawLineList: listMethod('DrawLineList', 'lines', [pens], (dc, line) => {
    dc.DrawLine(...(arrayOf(line, 'DC.DrawLineList: each line') as unknown as Line));
  }),
  DrawRectangleList: listMethod('DrawRectangleList', 'rectangles', [pens, brushes], (dc, rect: RectLike) => {
    dc.DrawRectangle(rect);
  }),
  DrawEllipseList: listMethod('DrawEllipseList', 'ellipses', [pens, brushes], (dc, rect: RectLike) => {
    dc.DrawEllipse(rect);
  }),
  DrawPolygonList: listMethod('DrawPolygonList', 'polygons', [pens, brushes], (dc, points: PointLike[]) => {
    dc.DrawPolygon(points);
  }),
  DrawTextList(...args: unknown[]): void {
    const caller = 'DC.DrawTextList';
    const [textList, coords, ...given] = positional(caller, ['textList', 'coords', 'foregrounds', 'backgrounds'], args);
    const points = arrayOf(coords, `${caller}: coords`);
    const texts = oneOrEach(textList, typeof textList === 'string', points.length, `${caller}: textList`);
    drawEach(this, caller, points, [foregrounds, backgrounds], given, (point: PointLike, index) => {
      this.DrawText(texts[index % texts.length] as unknown as string, point);
    });
  },
});
