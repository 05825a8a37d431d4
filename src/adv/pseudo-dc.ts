/** wxPython's recorder of drawing, which has no class in wxWidgets. */
import * as wx from '../core/index.js';
import { forward, isKeywordObject, markAsLibrary, type NumberArray, refusal } from '../core/for-modules.js';

const recorded = [
  'Clear',
  'CrossHair',
  'DrawArc',
  'DrawBitmap',
  'DrawCheckMark',
  'DrawCircle',
  'DrawEllipse',
  'DrawEllipticArc',
  'DrawIcon',
  'DrawLabel',
  'DrawLine',
  'DrawLines',
  'DrawPoint',
  'DrawPolygon',
  'DrawRectangle',
  'DrawRotatedText',
  'DrawRoundedRectangle',
  'DrawSpline',
  'DrawText',
  'FloodFill',
  'SetBackground',
  'SetBackgroundMode',
  'SetBrush',
  'SetFont',
  'SetLogicalFunction',
  'SetPen',
  'SetTextBackground',
  'SetTextForeground',
] as const;

/** wxPython's older names, which said what form the arguments had. */
const oldNames = {
  CrossHairPoint: 'CrossHair',
  DrawArcPoint: 'DrawArc',
  DrawBitmapPoint: 'DrawBitmap',
  DrawCheckMarkRect: 'DrawCheckMark',
  DrawCirclePoint: 'DrawCircle',
  DrawEllipsePointSize: 'DrawEllipse',
  DrawEllipseRect: 'DrawEllipse',
  DrawEllipticArcPointSize: 'DrawEllipticArc',
  DrawIconPoint: 'DrawIcon',
  DrawImageLabel: 'DrawLabel',
  DrawLinePoint: 'DrawLine',
  DrawPointPoint: 'DrawPoint',
  DrawRectanglePointSize: 'DrawRectangle',
  DrawRectangleRect: 'DrawRectangle',
  DrawRotatedTextPoint: 'DrawRotatedText',
  DrawRoundedRectanglePointSize: 'DrawRoundedRectangle',
  DrawRoundedRectangleRect: 'DrawRoundedRectangle',
  DrawTextPoint: 'DrawText',
  FloodFillPoint: 'FloodFill',
} as const;

type OldMethods = { [Old in keyof typeof oldNames]: wx.DC[(typeof oldNames)[Old]] };

type Recorded = (typeof recorded)[number];

interface Operation {
  readonly name: Recorded;
  readonly args: readonly unknown[];
  readonly offset: wx.Point;
}

interface Figure {
  operations: Operation[];
  bounds?: wx.Rect;
  greyedOut?: boolean;
}

function run(dc: wx.DC, name: Recorded, args: readonly unknown[]): unknown {
  return (dc[name] as (...args: readonly unknown[]) => unknown).apply(dc, args as unknown[]);
}

/** Applies `change` to each argument, inside arrays and keywords too. */
function mapArguments(value: unknown, change: (item: unknown) => unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => mapArguments(item, change));
  if (!isKeywordObject(value)) return change(value);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, mapArguments(item, change)]));
}

/** Every object that a DC draws with has a constructor that copies. */
function copyOf(value: unknown): unknown {
  return typeof value === 'object' && value !== null
    ? new (value.constructor as new (other: object) => object)(value)
    : value;
}

function faded(colour: wx.ColourLike): wx.Colour {
  const source = new wx.Colour(colour);
  const fade = (part: number): number => Math.trunc(part + (230 - part) * 0.7);
  return new wx.Colour(fade(source.Red()), fade(source.Green()), fade(source.Blue()), source.Alpha());
}

function greyed(value: unknown): unknown {
  if (value instanceof wx.Bitmap) return value.ConvertToDisabled();
  if (!(value instanceof wx.Pen || value instanceof wx.Brush) || !value.IsOk()) return value;
  const copy = copyOf(value) as wx.Pen | wx.Brush;
  copy.SetColour(faded(value.GetColour()));
  return copy;
}

function replay({ operations, greyedOut }: Figure, dc: wx.DC): void {
  const [x, y] = dc.GetLogicalOrigin();
  try {
    for (const { name, args, offset } of operations) {
      dc.SetLogicalOrigin(x - offset.x, y - offset.y);
      run(dc, name, greyedOut ? (mapArguments(args, greyed) as unknown[]) : args);
      if (greyedOut && name === 'SetTextForeground') dc.SetTextForeground(faded(dc.GetTextForeground()));
      if (greyedOut && name === 'SetTextBackground') dc.SetTextBackground(faded(dc.GetTextBackground()));
    }
  } finally {
    dc.SetLogicalOrigin(x, y);
  }
}

function paintsNear(figure: Figure, x: number, y: number, radius: number, background: wx.Colour): boolean {
  const side = 2 * radius + 1;
  using bitmap = new wx.Bitmap(side, side, 24);
  {
    using dc = new wx.MemoryDC(bitmap);
    dc.SetBackground(new wx.Brush(background));
    dc.Clear();
    dc.SetDeviceOrigin(radius - x, radius - y);
    replay(figure, dc);
  }
  using image = bitmap.ConvertToImage();
  const pixels = image.GetData();
  const parts = [background.Red(), background.Green(), background.Blue()];
  return pixels.some((part, index) => {
    const pixel = Math.trunc(index / 3);
    return (
      part !== parts[index % 3] && Math.hypot((pixel % side) - radius, Math.trunc(pixel / side) - radius) <= radius
    );
  });
}

function checkedId(id: unknown, method: string): number {
  if (typeof id !== 'number') throw refusal({ expected: 'a number' }, id, `PseudoDC.${method}: id`);
  return id;
}

/** Each call is tried here as it is recorded, so that a wrong one throws at once. */
let scratchDC: wx.MemoryDC | undefined;

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- the class's static block defines these methods */
export interface PseudoDC extends Pick<wx.DC, Recorded>, OldMethods {}

/** Records drawing under ids, to draw again, move, grey out or find under the pointer. */
export class PseudoDC {
  readonly #figures = new Map<number, Figure>();
  #id = -1;

  static {
    for (const name of recorded) {
      const value = function (this: PseudoDC, ...args: unknown[]): unknown {
        const result = run((scratchDC ??= new wx.MemoryDC(new wx.Bitmap(1, 1))), name, args);
        const copies = mapArguments(args, copyOf) as unknown[];
        this.#figure(this.#id).operations.push({ name, args: copies, offset: new wx.Point(0, 0) });
        return result;
      };
      Object.defineProperty(this.prototype, name, { value, writable: true, configurable: true });
    }
  }

  /**
   * @deprecated It is not needed, and does nothing.
   * @see https://docs.wxpython.org/wx.adv.PseudoDC.html
   */
  BeginDrawing(): void {
    // Programs from wxPython 2 call it.
  }

  /**
   * @deprecated It is not needed, and does nothing.
   * @see https://docs.wxpython.org/wx.adv.PseudoDC.html
   */
  EndDrawing(): void {
    // Programs from wxPython 2 call it.
  }

  #figure(id: number): Figure {
    let figure = this.#figures.get(id);
    if (figure === undefined) this.#figures.set(id, (figure = { operations: [] }));
    return figure;
  }

  #draw(dc: wx.DC, isInView: (bounds: wx.Rect) => boolean): void {
    for (const figure of this.#figures.values()) if (!figure.bounds || isInView(figure.bounds)) replay(figure, dc);
  }

  #find(isHit: (bounds: wx.Rect, figure: Figure) => boolean): number[] {
    const hits = [...this.#figures].filter(([, figure]) => figure.bounds && isHit(figure.bounds, figure));
    return hits.map(([id]) => id).reverse();
  }

  /**
   * What is drawn from now on belongs to this id.
   * @see https://docs.wxpython.org/wx.adv.PseudoDC.html
   */
  SetId(id: number): void {
    this.#id = checkedId(id, 'SetId');
  }

  /**
   * Drops the id's drawing, and keeps its bounds and its place in the order.
   * @see https://docs.wxpython.org/wx.adv.PseudoDC.html
   */
  ClearId(id: number): void {
    this.#figures.get(checkedId(id, 'ClearId'))?.operations.splice(0);
  }

  /**
   * Drops the id's drawing and its bounds.
   * @see https://docs.wxpython.org/wx.adv.PseudoDC.html
   */
  RemoveId(id: number): void {
    this.#figures.delete(checkedId(id, 'RemoveId'));
  }

  /**
   * Also puts the present id back to -1.
   * @see https://docs.wxpython.org/wx.adv.PseudoDC.html
   */
  RemoveAll(): void {
    this.#figures.clear();
    this.#id = -1;
  }

  /**
   * How many calls are recorded.
   * @see https://docs.wxpython.org/wx.adv.PseudoDC.html
   */
  GetLen(): number {
    return [...this.#figures.values()].reduce((count, { operations }) => count + operations.length, 0);
  }

  get Len(): number {
    return this.GetLen();
  }

  /**
   * Moves what the id has recorded so far, and its bounds. Refresh the window yourself.
   * @see https://docs.wxpython.org/wx.adv.PseudoDC.html
   */
  TranslateId(id: number, dx: number, dy: number): void {
    const step = new wx.Point(dx, dy);
    const figure = this.#figures.get(checkedId(id, 'TranslateId'));
    figure?.bounds?.Offset(step);
    for (const { offset } of figure?.operations ?? []) [offset.x, offset.y] = [offset.x + step.x, offset.y + step.y];
  }

  /**
   * Only an id with bounds can be found, or be left out of a clipped drawing.
   * @see https://docs.wxpython.org/wx.adv.PseudoDC.html
   */
  SetIdBounds(id: number, rect: wx.RectLike | NumberArray): void {
    this.#figure(checkedId(id, 'SetIdBounds')).bounds = new wx.Rect(rect);
  }

  /**
   * A copy, which is empty if the id has none.
   * @see https://docs.wxpython.org/wx.adv.PseudoDC.html
   */
  GetIdBounds(id: number): wx.Rect {
    return new wx.Rect(this.#figures.get(checkedId(id, 'GetIdBounds'))?.bounds ?? [0, 0, 0, 0]);
  }

  /**
   * Fades its colours and bitmaps whenever it is drawn. An unknown id is ignored.
   * @see https://docs.wxpython.org/wx.adv.PseudoDC.html
   */
  SetIdGreyedOut(id: number, greyout = true): void {
    const figure = this.#figures.get(checkedId(id, 'SetIdGreyedOut'));
    if (figure) figure.greyedOut = greyout;
  }

  /**
   * False for an unknown id.
   * @see https://docs.wxpython.org/wx.adv.PseudoDC.html
   */
  GetIdGreyedOut(id: number): boolean {
    return this.#figures.get(checkedId(id, 'GetIdGreyedOut'))?.greyedOut ?? false;
  }

  /**
   * Draws one id alone, so it needs to have recorded its own pen and brush.
   * @see https://docs.wxpython.org/wx.adv.PseudoDC.html
   */
  DrawIdToDC(id: number, dc: wx.DC): void {
    const figure = this.#figures.get(checkedId(id, 'DrawIdToDC'));
    if (figure) replay(figure, dc);
  }

  /**
   * Draws every id, in the order in which they were first used.
   * @see https://docs.wxpython.org/wx.adv.PseudoDC.html
   */
  DrawToDC(dc: wx.DC): void {
    this.#draw(dc, () => true);
  }

  /**
   * Leaves out the ids whose bounds miss the rectangle; it does not clip the DC.
   * @see https://docs.wxpython.org/wx.adv.PseudoDC.html
   */
  DrawToDCClipped(dc: wx.DC, rect: wx.RectLike | NumberArray): void {
    this.#draw(dc, (bounds) => bounds.Intersects(rect));
  }

  /**
   * Leaves out the ids whose bounds miss the region; it does not clip the DC.
   * @see https://docs.wxpython.org/wx.adv.PseudoDC.html
   */
  DrawToDCClippedRgn(dc: wx.DC, region: wx.Region): void {
    this.#draw(dc, (bounds) => region.Contains(bounds) !== wx.OutRegion);
  }

  /**
   * The ids whose bounds hold the point, topmost first.
   * @see https://docs.wxpython.org/wx.adv.PseudoDC.html
   */
  FindObjectsByBBox(x: number, y: number): number[] {
    return this.#find((bounds) => bounds.Contains(x, y));
  }

  /**
   * The ids that paint something other than `bg` within `radius` of the point, topmost first.
   * @see https://docs.wxpython.org/wx.adv.PseudoDC.html
   */
  FindObjects(x: number, y: number, radius = 1, bg: wx.ColourLike | NumberArray = 'white'): number[] {
    if (!Number.isInteger(radius) || radius < 0 || radius > 1000) {
      throw new RangeError('PseudoDC.FindObjects: radius must be a whole number from 0 to 1000');
    }
    const near = new wx.Rect(x - radius, y - radius, 2 * radius + 1, 2 * radius + 1);
    return this.#find(
      (bounds, figure) => bounds.Intersects(near) && paintsNear(figure, x, y, radius, new wx.Colour(bg)),
    );
  }
}
forward(PseudoDC, oldNames);
markAsLibrary(PseudoDC);
