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

  constructor(row?: number, col?: number);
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

  Get(): [row: number, col: number] {
    return [this.row, this.col];
  }
  GetRow(): number {
    return this.row;
  }
  GetCol(): number {
    return this.col;
  }
  SetRow(row: number): void {
    this.row = whole(row, `${this.constructor.name}.SetRow: row`);
  }
  SetCol(col: number): void {
    this.col = whole(col, `${this.constructor.name}.SetCol: col`);
  }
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

  GetColumn(): number {
    return this.col;
  }
  SetColumn(column: number): void {
    this.SetCol(column);
  }

  /** Python's `+`. */
  Plus(other: PositionLike | NumberArray): Position {
    const { row, col } = new Position(other);
    return new Position(this.row + row, this.col + col);
  }
  /** Python's `-`. */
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

  constructor(rowspan?: number, colspan?: number);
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

  Get(): [rowspan: number, colspan: number] {
    return [this.rowspan, this.colspan];
  }
  GetRowspan(): number {
    return this.rowspan;
  }
  GetColspan(): number {
    return this.colspan;
  }
  SetRowspan(rowspan: number): void {
    this.rowspan = cellCount(rowspan, 'GBSpan: rowspan');
  }
  SetColspan(colspan: number): void {
    this.colspan = cellCount(colspan, 'GBSpan: colspan');
  }
  Set(rowspan = 1, colspan = 1): void {
    this.SetRowspan(rowspan);
    this.SetColspan(colspan);
  }
}

/** One cell. */
export const DefaultSpan: GBSpan = Object.freeze(new GBSpan(1, 1));
