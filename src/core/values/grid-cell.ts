/** Where an item of a GridBagSizer is, and how many cells it covers. */
import { defineAccessors } from './accessors.js';
import { Tuple, whole, wholeParts, type TupleClass } from './tuple.js';

export type GBPositionLike = GBPosition | readonly [row: number, col: number];
export type GBSpanLike = GBSpan | readonly [rowspan: number, colspan: number];

/** A cell of a GridBagSizer. */
export class GBPosition extends Tuple {
  /** @internal */
  static readonly shape: TupleClass['shape'] = ['GBPosition', 'row', 'col'];
  declare row: number;
  declare col: number;
  declare Row: number;
  declare Col: number;

  static {
    defineAccessors(this, ['Row', 'Col']);
  }

  constructor(row?: number, col?: number);
  constructor(position: GBPositionLike | { row?: number; col?: number });
  constructor(row?: unknown, col?: unknown) {
    super();
    [this.row, this.col] = wholeParts(GBPosition, [row, col]) as [number, number];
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
    this.row = whole(row, 'GBPosition.SetRow: row');
  }
  SetCol(col: number): void {
    this.col = whole(col, 'GBPosition.SetCol: col');
  }
  Set(row = 0, col = 0): void {
    this.SetRow(row);
    this.SetCol(col);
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
  constructor(span: GBSpanLike | { rowspan?: number; colspan?: number });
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
