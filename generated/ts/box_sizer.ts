// Generated from swig/interfaces/core/box_sizer.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Sizer } from './sizer.js';

const m = rt.linkTable(27);
const { numbers: n, strings: s } = rt.constants('box_sizer');

export enum FlexSizerGrowMode {
  FLEX_GROWMODE_NONE = n[0]!,
  FLEX_GROWMODE_SPECIFIED = n[1]!,
  FLEX_GROWMODE_ALL = n[2]!,
}
export const FLEX_GROWMODE_NONE = FlexSizerGrowMode.FLEX_GROWMODE_NONE;
export const FLEX_GROWMODE_SPECIFIED = FlexSizerGrowMode.FLEX_GROWMODE_SPECIFIED;
export const FLEX_GROWMODE_ALL = FlexSizerGrowMode.FLEX_GROWMODE_ALL;

/** Lays its items out in one row or column.
 * @see https://docs.wxwidgets.org/3.2/classwx_box_sizer.html */
export class BoxSizer extends Sizer {
  declare private readonly $BoxSizer: never;
  constructor(orient?: number);
  constructor(...args: rt.Keywords<{ orient?: number }, ['orient']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of BoxSizer.
  GetOrientation(): number;
  GetOrientation(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'BoxSizer.GetOrientation', ['int'], { headless: true })(this, a); }
  SetOrientation(orient: number): void;
  SetOrientation(...args: rt.Keywords<{ orient: number }, ['orient']>): void;
  SetOrientation(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'BoxSizer.SetOrientation', ['void orient:int'], { headless: true })(this, a); }
  CalcMin(): rt.Size;
  CalcMin(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'BoxSizer.CalcMin', ['Size'], { headless: true, slot: 1 })(this, a); }
  get Orientation(): number { return this.GetOrientation(); }
  set Orientation(value: number) { this.SetOrientation(value as never); }
}
rt.define(BoxSizer, 'BoxSizer', () => ({ headless: true, constructors: ['void orient=int'], virtuals: [[1, 'CalcMin', 'Size', false]] }));

/** Lays its items out in a grid of equal cells.
 * @see https://docs.wxwidgets.org/3.2/classwx_grid_sizer.html */
export class GridSizer extends Sizer {
  declare private readonly $GridSizer: never;
  constructor(cols: number, vgap: number, hgap: number);
  constructor(cols: number, gap?: rt.SizeLike | rt.NumberArray);
  constructor(rows: number, cols: number, vgap: number, hgap: number);
  constructor(rows: number, cols: number, gap: rt.SizeLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ cols: number; vgap: number; hgap: number }, ['cols', 'vgap', 'hgap']> | rt.KeywordsByCount<{ cols: number; gap?: rt.SizeLike | rt.NumberArray }, ['cols', 'gap']> | rt.KeywordsByCount<{ rows: number; cols: number; vgap: number; hgap: number }, ['rows', 'cols', 'vgap', 'hgap']> | rt.KeywordsByCount<{ rows: number; cols: number; gap: rt.SizeLike | rt.NumberArray }, ['rows', 'cols', 'gap']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of GridSizer.
  GetCols(): number;
  GetCols(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'GridSizer.GetCols', ['int'], { headless: true })(this, a); }
  GetRows(): number;
  GetRows(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'GridSizer.GetRows', ['int'], { headless: true })(this, a); }
  GetEffectiveColsCount(): number;
  GetEffectiveColsCount(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'GridSizer.GetEffectiveColsCount', ['int'], { headless: true })(this, a); }
  GetEffectiveRowsCount(): number;
  GetEffectiveRowsCount(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'GridSizer.GetEffectiveRowsCount', ['int'], { headless: true })(this, a); }
  GetHGap(): number;
  GetHGap(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'GridSizer.GetHGap', ['int'], { headless: true })(this, a); }
  GetVGap(): number;
  GetVGap(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'GridSizer.GetVGap', ['int'], { headless: true })(this, a); }
  SetCols(cols: number): void;
  SetCols(...args: rt.Keywords<{ cols: number }, ['cols']>): void;
  SetCols(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'GridSizer.SetCols', ['void cols:int'], { headless: true })(this, a); }
  SetHGap(gap: number): void;
  SetHGap(...args: rt.Keywords<{ gap: number }, ['gap']>): void;
  SetHGap(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'GridSizer.SetHGap', ['void gap:int'], { headless: true })(this, a); }
  SetRows(rows: number): void;
  SetRows(...args: rt.Keywords<{ rows: number }, ['rows']>): void;
  SetRows(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'GridSizer.SetRows', ['void rows:int'], { headless: true })(this, a); }
  SetVGap(gap: number): void;
  SetVGap(...args: rt.Keywords<{ gap: number }, ['gap']>): void;
  SetVGap(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'GridSizer.SetVGap', ['void gap:int'], { headless: true })(this, a); }
  CalcMin(): rt.Size;
  CalcMin(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'GridSizer.CalcMin', ['Size'], { headless: true, slot: 1 })(this, a); }
  CalcRowsCols(): [number, number];
  CalcRowsCols(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'GridSizer.CalcRowsCols', ['[int,int]'], { headless: true })(this, a); }
  get Cols(): number { return this.GetCols(); }
  set Cols(value: number) { this.SetCols(value as never); }
  get EffectiveColsCount(): number { return this.GetEffectiveColsCount(); }
  get EffectiveRowsCount(): number { return this.GetEffectiveRowsCount(); }
  get HGap(): number { return this.GetHGap(); }
  set HGap(value: number) { this.SetHGap(value as never); }
  get Rows(): number { return this.GetRows(); }
  set Rows(value: number) { this.SetRows(value as never); }
  get VGap(): number { return this.GetVGap(); }
  set VGap(value: number) { this.SetVGap(value as never); }
}
rt.define(GridSizer, 'GridSizer', () => ({ headless: true, constructors: ['void cols:int vgap:int hgap:int', 'void cols:int gap=Size', 'void rows:int cols:int vgap:int hgap:int', 'void rows:int cols:int gap:Size'], virtuals: [[1, 'CalcMin', 'Size', false]] }));

/** A grid whose rows and columns each take the size they need, and can grow.
 * @see https://docs.wxwidgets.org/3.2/classwx_flex_grid_sizer.html */
export class FlexGridSizer extends GridSizer {
  declare private readonly $FlexGridSizer: never;
  constructor(cols: number, vgap: number, hgap: number);
  constructor(cols: number, gap?: rt.SizeLike | rt.NumberArray);
  constructor(rows: number, cols: number, vgap: number, hgap: number);
  constructor(rows: number, cols: number, gap: rt.SizeLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ cols: number; vgap: number; hgap: number }, ['cols', 'vgap', 'hgap']> | rt.KeywordsByCount<{ cols: number; gap?: rt.SizeLike | rt.NumberArray }, ['cols', 'gap']> | rt.KeywordsByCount<{ rows: number; cols: number; vgap: number; hgap: number }, ['rows', 'cols', 'vgap', 'hgap']> | rt.KeywordsByCount<{ rows: number; cols: number; gap: rt.SizeLike | rt.NumberArray }, ['rows', 'cols', 'gap']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of FlexGridSizer.
  AddGrowableCol(idx: number, proportion?: number): void;
  AddGrowableCol(...args: rt.Keywords<{ idx: number; proportion?: number }, ['idx', 'proportion']>): void;
  AddGrowableCol(...none: never): void;
  AddGrowableCol(...none: never): void;
  AddGrowableCol<A extends unknown[]>(...args: rt.Explained<A, { idx: number; proportion?: number }, ['idx', 'proportion']>): void;
  AddGrowableCol(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'FlexGridSizer.AddGrowableCol', ['void idx:ulong proportion=int'], { headless: true })(this, a); }
  AddGrowableRow(idx: number, proportion?: number): void;
  AddGrowableRow(...args: rt.Keywords<{ idx: number; proportion?: number }, ['idx', 'proportion']>): void;
  AddGrowableRow(...none: never): void;
  AddGrowableRow(...none: never): void;
  AddGrowableRow<A extends unknown[]>(...args: rt.Explained<A, { idx: number; proportion?: number }, ['idx', 'proportion']>): void;
  AddGrowableRow(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'FlexGridSizer.AddGrowableRow', ['void idx:ulong proportion=int'], { headless: true })(this, a); }
  GetFlexibleDirection(): number;
  GetFlexibleDirection(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'FlexGridSizer.GetFlexibleDirection', ['int'], { headless: true })(this, a); }
  GetNonFlexibleGrowMode(): wx.FlexSizerGrowMode;
  GetNonFlexibleGrowMode(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'FlexGridSizer.GetNonFlexibleGrowMode', ['int'], { headless: true })(this, a); }
  IsColGrowable(idx: number): boolean;
  IsColGrowable(...args: rt.Keywords<{ idx: number }, ['idx']>): boolean;
  IsColGrowable(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'FlexGridSizer.IsColGrowable', ['bool idx:ulong'], { headless: true })(this, a); }
  IsRowGrowable(idx: number): boolean;
  IsRowGrowable(...args: rt.Keywords<{ idx: number }, ['idx']>): boolean;
  IsRowGrowable(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'FlexGridSizer.IsRowGrowable', ['bool idx:ulong'], { headless: true })(this, a); }
  RemoveGrowableCol(idx: number): void;
  RemoveGrowableCol(...args: rt.Keywords<{ idx: number }, ['idx']>): void;
  RemoveGrowableCol(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'FlexGridSizer.RemoveGrowableCol', ['void idx:ulong'], { headless: true })(this, a); }
  RemoveGrowableRow(idx: number): void;
  RemoveGrowableRow(...args: rt.Keywords<{ idx: number }, ['idx']>): void;
  RemoveGrowableRow(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'FlexGridSizer.RemoveGrowableRow', ['void idx:ulong'], { headless: true })(this, a); }
  SetFlexibleDirection(direction: number): void;
  SetFlexibleDirection(...args: rt.Keywords<{ direction: number }, ['direction']>): void;
  SetFlexibleDirection(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'FlexGridSizer.SetFlexibleDirection', ['void direction:int'], { headless: true })(this, a); }
  SetNonFlexibleGrowMode(mode: wx.FlexSizerGrowMode): void;
  SetNonFlexibleGrowMode(...args: rt.Keywords<{ mode: wx.FlexSizerGrowMode }, ['mode']>): void;
  SetNonFlexibleGrowMode(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'FlexGridSizer.SetNonFlexibleGrowMode', ['void mode:int'], { headless: true })(this, a); }
  GetRowHeights(): (number)[];
  GetRowHeights(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'FlexGridSizer.GetRowHeights', ['int*'], { headless: true })(this, a); }
  GetColWidths(): (number)[];
  GetColWidths(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'FlexGridSizer.GetColWidths', ['int*'], { headless: true })(this, a); }
  get ColWidths(): (number)[] { return this.GetColWidths(); }
  get FlexibleDirection(): number { return this.GetFlexibleDirection(); }
  set FlexibleDirection(value: number) { this.SetFlexibleDirection(value as never); }
  get NonFlexibleGrowMode(): wx.FlexSizerGrowMode { return this.GetNonFlexibleGrowMode(); }
  set NonFlexibleGrowMode(value: wx.FlexSizerGrowMode) { this.SetNonFlexibleGrowMode(value as never); }
  get RowHeights(): (number)[] { return this.GetRowHeights(); }
}
rt.define(FlexGridSizer, 'FlexGridSizer', () => ({ headless: true, constructors: ['void cols:int vgap:int hgap:int', 'void cols:int gap=Size', 'void rows:int cols:int vgap:int hgap:int', 'void rows:int cols:int gap:Size'], virtuals: [] }));

