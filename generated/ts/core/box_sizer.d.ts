// Generated from swig/interfaces/core/box_sizer.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Sizer } from './sizer.js';

export declare enum FlexSizerGrowMode {
  FLEX_GROWMODE_NONE,
  FLEX_GROWMODE_SPECIFIED,
  FLEX_GROWMODE_ALL,
}
export declare const FLEX_GROWMODE_NONE = FlexSizerGrowMode.FLEX_GROWMODE_NONE;
export declare const FLEX_GROWMODE_SPECIFIED = FlexSizerGrowMode.FLEX_GROWMODE_SPECIFIED;
export declare const FLEX_GROWMODE_ALL = FlexSizerGrowMode.FLEX_GROWMODE_ALL;

/** Lays its items out in one row or column.
 * @see https://docs.wxwidgets.org/3.2/classwx_box_sizer.html */
export declare class BoxSizer extends Sizer {
  private readonly $BoxSizer;
  constructor(orient?: number);
  constructor(...args: rt.Keywords<{ orient?: number }, ['orient']>);
  GetOrientation(): number;
  SetOrientation(orient: number): void;
  SetOrientation(...args: rt.Keywords<{ orient: number }, ['orient']>): void;
  CalcMin(): rt.Size;
  get Orientation(): number;
  set Orientation(value: number);
}

/** Lays its items out in a grid of equal cells.
 * @see https://docs.wxwidgets.org/3.2/classwx_grid_sizer.html */
export declare class GridSizer extends Sizer {
  private readonly $GridSizer;
  constructor(cols: number, vgap: number, hgap: number);
  constructor(cols: number, gap?: rt.SizeLike | rt.NumberArray);
  constructor(rows: number, cols: number, vgap: number, hgap: number);
  constructor(rows: number, cols: number, gap: rt.SizeLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ cols: number; vgap: number; hgap: number }, ['cols', 'vgap', 'hgap']> | rt.KeywordsByCount<{ cols: number; gap?: rt.SizeLike | rt.NumberArray }, ['cols', 'gap']> | rt.KeywordsByCount<{ rows: number; cols: number; vgap: number; hgap: number }, ['rows', 'cols', 'vgap', 'hgap']> | rt.KeywordsByCount<{ rows: number; cols: number; gap: rt.SizeLike | rt.NumberArray }, ['rows', 'cols', 'gap']>>);
  GetCols(): number;
  GetRows(): number;
  GetEffectiveColsCount(): number;
  GetEffectiveRowsCount(): number;
  GetHGap(): number;
  GetVGap(): number;
  SetCols(cols: number): void;
  SetCols(...args: rt.Keywords<{ cols: number }, ['cols']>): void;
  SetHGap(gap: number): void;
  SetHGap(...args: rt.Keywords<{ gap: number }, ['gap']>): void;
  SetRows(rows: number): void;
  SetRows(...args: rt.Keywords<{ rows: number }, ['rows']>): void;
  SetVGap(gap: number): void;
  SetVGap(...args: rt.Keywords<{ gap: number }, ['gap']>): void;
  CalcMin(): rt.Size;
  CalcRowsCols(): [number, number];
  get Cols(): number;
  set Cols(value: number);
  get EffectiveColsCount(): number;
  get EffectiveRowsCount(): number;
  get HGap(): number;
  set HGap(value: number);
  get Rows(): number;
  set Rows(value: number);
  get VGap(): number;
  set VGap(value: number);
}

/** A grid whose rows and columns each take the size they need, and can grow.
 * @see https://docs.wxwidgets.org/3.2/classwx_flex_grid_sizer.html */
export declare class FlexGridSizer extends GridSizer {
  private readonly $FlexGridSizer;
  constructor(cols: number, vgap: number, hgap: number);
  constructor(cols: number, gap?: rt.SizeLike | rt.NumberArray);
  constructor(rows: number, cols: number, vgap: number, hgap: number);
  constructor(rows: number, cols: number, gap: rt.SizeLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ cols: number; vgap: number; hgap: number }, ['cols', 'vgap', 'hgap']> | rt.KeywordsByCount<{ cols: number; gap?: rt.SizeLike | rt.NumberArray }, ['cols', 'gap']> | rt.KeywordsByCount<{ rows: number; cols: number; vgap: number; hgap: number }, ['rows', 'cols', 'vgap', 'hgap']> | rt.KeywordsByCount<{ rows: number; cols: number; gap: rt.SizeLike | rt.NumberArray }, ['rows', 'cols', 'gap']>>);
  AddGrowableCol(idx: number, proportion?: number): void;
  AddGrowableCol(...args: rt.Keywords<{ idx: number; proportion?: number }, ['idx', 'proportion']>): void;
  AddGrowableCol(...none: never): void;
  AddGrowableCol(...none: never): void;
  AddGrowableCol<A extends unknown[]>(...args: rt.Explained<A, { idx: number; proportion?: number }, ['idx', 'proportion']>): void;
  AddGrowableRow(idx: number, proportion?: number): void;
  AddGrowableRow(...args: rt.Keywords<{ idx: number; proportion?: number }, ['idx', 'proportion']>): void;
  AddGrowableRow(...none: never): void;
  AddGrowableRow(...none: never): void;
  AddGrowableRow<A extends unknown[]>(...args: rt.Explained<A, { idx: number; proportion?: number }, ['idx', 'proportion']>): void;
  GetFlexibleDirection(): number;
  GetNonFlexibleGrowMode(): wx.FlexSizerGrowMode;
  IsColGrowable(idx: number): boolean;
  IsColGrowable(...args: rt.Keywords<{ idx: number }, ['idx']>): boolean;
  IsRowGrowable(idx: number): boolean;
  IsRowGrowable(...args: rt.Keywords<{ idx: number }, ['idx']>): boolean;
  RemoveGrowableCol(idx: number): void;
  RemoveGrowableCol(...args: rt.Keywords<{ idx: number }, ['idx']>): void;
  RemoveGrowableRow(idx: number): void;
  RemoveGrowableRow(...args: rt.Keywords<{ idx: number }, ['idx']>): void;
  SetFlexibleDirection(direction: number): void;
  SetFlexibleDirection(...args: rt.Keywords<{ direction: number }, ['direction']>): void;
  SetNonFlexibleGrowMode(mode: wx.FlexSizerGrowMode): void;
  SetNonFlexibleGrowMode(...args: rt.Keywords<{ mode: wx.FlexSizerGrowMode }, ['mode']>): void;
  GetRowHeights(): (number)[];
  GetColWidths(): (number)[];
  get ColWidths(): (number)[];
  get FlexibleDirection(): number;
  set FlexibleDirection(value: number);
  get NonFlexibleGrowMode(): wx.FlexSizerGrowMode;
  set NonFlexibleGrowMode(value: wx.FlexSizerGrowMode);
  get RowHeights(): (number)[];
}

