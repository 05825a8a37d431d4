/** Cells of a grid, and spans of them. */
import { defineAccessors } from './accessors.js';
import { Tuple, whole, wholeParts, type NumberArray, type TupleClass } from './tuple.js';

export type GBPositionLike = GBPosition | readonly [row: number, col: number];
export type PositionLike = Position | readonly [row: number, col: number];
export type GBSpanLike = GBSpan | readonly [rowspan: number, colspan: number];

/** What GBPosition and Position share. */
export abstract class Cell extends Tuple {
  declare row: number;
  declare col: number;
  declare Row: number;
  declare Col: number;

  static {
    defineAccessors(this, ['Row', 'Col']);
  }

  /**
   * The row comes first, and both count from 0.
   * @see https://docs.wxwidgets.org/3.2/classwx_g_b_position.html#a6723ac451dac191b78e2a97aabf39e2b
   */
  constructor(row?: number, col?: number);
  /**
   * The row comes first, and both count from 0.
   * @see https://docs.wxwidgets.org/3.2/classwx_g_b_position.html#a88ebe51f95578714548e4a823fcb164e
   */
  constructor(position: Cell | readonly [row: number, col: number] | NumberArray | { row?: number; col?: number });
  constructor(row?: unknown, col?: unknown) {
    super();
    [this.row, this.col] = wholeParts(new.target as unknown as TupleClass, [row, col]) as [number, number];
  }

  get length(): 2 {
    return 2;
  }
  get 0(): number {
    return this.row;
  }
  get 1(): number {
    return this.col;
  }

  /**
   * Gives `[row, column]`.
   * @see https://docs.wxwidgets.org/3.2/classwx_g_b_position.html
   */
  Get(): [row: number, col: number] {
    return [this.row, this.col];
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_g_b_position.html#ae7804ad8687e6e0cb435d0a3868c9b90 */
  GetRow(): number {
    return this.row;
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_g_b_position.html#a74e010979c602a4ac6181c7ad6e75df9 */
  GetCol(): number {
    return this.col;
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_g_b_position.html#a8ee420815d638827851492b588d990dc */
  SetRow(row: number): void {
    this.row = whole(row, `${this.constructor.name}.SetRow: row`);
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_g_b_position.html#a584e7ce01a9ea442bb61be26f2c3e756 */
  SetCol(col: number): void {
    this.col = whole(col, `${this.constructor.name}.SetCol: col`);
  }
  /**
   * Changes both; one that is left out becomes 0.
   * @see https://docs.wxwidgets.org/3.2/classwx_g_b_position.html
   */
  Set(row = 0, col = 0): void {
    this.SetRow(row);
    this.SetCol(col);
  }
}

/** A cell of a GridBagSizer. */
export class GBPosition extends Cell {
  /** @internal */
  static readonly shape: TupleClass['shape'] = ['GBPosition', 'row', 'col'];
}

/** A row and a column of a window that scrolls by cells. */
export class Position extends Cell {
  /** @internal */
  static readonly shape: TupleClass['shape'] = ['Position', 'row', 'col'];
  declare Column: number;

  static {
    defineAccessors(this, ['Column']);
  }

  /** @see https://docs.wxwidgets.org/3.2/classwx_position.html#a85c531ba663eca6533c27599279d9dc6 */
  GetColumn(): number {
    return this.col;
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_position.html#ab6171fd77eeba5ffb9b9d42e6b683b72 */
  SetColumn(column: number): void {
    this.SetCol(column);
  }

  /**
   * Python's `+`.
   * @see https://docs.wxwidgets.org/3.2/classwx_position.html
   */
  Plus(other: PositionLike | NumberArray): Position {
    const { row, col } = new Position(other);
    return new Position(this.row + row, this.col + col);
  }
  /**
   * Python's `-`.
   * @see https://docs.wxwidgets.org/3.2/classwx_position.html
   */
  Minus(other: PositionLike | NumberArray): Position {
    const { row, col } = new Position(other);
    return new Position(this.row - row, this.col - col);
  }
}

function cellCount(count: unknown, subject: string): number {
  const cells = whole(count, subject);
  if (cells < 1) throw new RangeError(`${subject} must be at least 1, not ${cells}`);
  return cells;
}

/** How many rows and columns an item of a GridBagSizer covers. */
export class GBSpan extends Tuple {
  /** @internal */
  static readonly shape: TupleClass['shape'] = ['GBSpan', 'rowspan', 'colspan'];
  declare rowspan: number;
  declare colspan: number;
  declare Rowspan: number;
  declare Colspan: number;

  static {
    defineAccessors(this, ['Rowspan', 'Colspan']);
  }

  /**
   * Rows come first. Less than 1 is a RangeError.
   * @see https://docs.wxwidgets.org/3.2/classwx_g_b_span.html#a51a3cdf14f004d4f5b8e33d20b7ea636
   */
  constructor(rowspan?: number, colspan?: number);
  /**
   * Rows come first. Less than 1 is a RangeError.
   * @see https://docs.wxwidgets.org/3.2/classwx_g_b_span.html#a8f5790cd566fa20328c97420f5317e93
   */
  constructor(span: GBSpanLike | NumberArray | { rowspan?: number; colspan?: number });
  constructor(rowspan?: unknown, colspan?: unknown) {
    super();
    this.Set(...(wholeParts(GBSpan, [rowspan, colspan], 1) as [number, number]));
  }

  get length(): 2 {
    return 2;
  }
  get 0(): number {
    return this.rowspan;
  }
  get 1(): number {
    return this.colspan;
  }

  /**
   * Gives `[rows, columns]`.
   * @see https://docs.wxwidgets.org/3.2/classwx_g_b_span.html
   */
  Get(): [rowspan: number, colspan: number] {
    return [this.rowspan, this.colspan];
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_g_b_span.html#a6ea613b4794bd9ce684e4d22a00d8974 */
  GetRowspan(): number {
    return this.rowspan;
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_g_b_span.html#af98e9163ab73c7ea375b2e3a4c9e5d99 */
  GetColspan(): number {
    return this.colspan;
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_g_b_span.html#a3d5755e3cb64405ebbbfc984b38aa287 */
  SetRowspan(rowspan: number): void {
    this.rowspan = cellCount(rowspan, 'GBSpan: rowspan');
  }
  /** @see https://docs.wxwidgets.org/3.2/classwx_g_b_span.html#a58a5d23ca81c8053d0ddcec0e9ad79e9 */
  SetColspan(colspan: number): void {
    this.colspan = cellCount(colspan, 'GBSpan: colspan');
  }
  /**
   * Changes both; one that is left out becomes 1.
   * @see https://docs.wxwidgets.org/3.2/classwx_g_b_span.html
   */
  Set(rowspan = 1, colspan = 1): void {
    this.SetRowspan(rowspan);
    this.SetColspan(colspan);
  }
}

/** One cell. */
export const DefaultSpan: GBSpan = Object.freeze(new GBSpan(1, 1));
