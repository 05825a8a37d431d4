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
  /** Lays its items out in one row or column. A row unless you pass `wx.VERTICAL`. It does nothing until it is set on a window or added to another sizer.
   * @see https://docs.wxwidgets.org/3.2/classwx_box_sizer.html#a1d8b1a1bed1af566c1f95e54dbf1d18e */
  constructor(orient?: number);
  /** Lays its items out in one row or column. A row unless you pass `wx.VERTICAL`. It does nothing until it is set on a window or added to another sizer.
   * @see https://docs.wxwidgets.org/3.2/classwx_box_sizer.html#a1d8b1a1bed1af566c1f95e54dbf1d18e */
  constructor(...args: rt.Keywords<{ orient?: number }, ['orient']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_box_sizer.html#a991ac9c5319f34e0a60ac29c70ae77af */
  GetOrientation(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_box_sizer.html#a62b873c88ed118bbf9497d53fd442ad9 */
  SetOrientation(orient: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_box_sizer.html#a62b873c88ed118bbf9497d53fd442ad9 */
  SetOrientation(...args: rt.Keywords<{ orient: number }, ['orient']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_box_sizer.html#abbb06ed94dca0aef849fd0b95d76346e */
  CalcMin(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_box_sizer.html#a991ac9c5319f34e0a60ac29c70ae77af */
  get Orientation(): number;
  set Orientation(value: number);
}

/** Lays its items out in a grid of equal cells.
 * @see https://docs.wxwidgets.org/3.2/classwx_grid_sizer.html */
export declare class GridSizer extends Sizer {
  private readonly $GridSizer;
  /** Lays its items out in a grid of equal cells. Items fill it row by row. 0 rows means as many as needed; with both numbers fixed, one item too many throws. Gaps are in pixels.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_sizer.html#a54163c431608c0cbe6c74c9009ef1ca2 */
  constructor(cols: number, vgap: number, hgap: number);
  /** Lays its items out in a grid of equal cells. Items fill it row by row. 0 rows means as many as needed; with both numbers fixed, one item too many throws. Gaps are in pixels.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_sizer.html#a6b0493be4197aff5bf59f1e68676d711 */
  constructor(cols: number, gap?: rt.SizeLike | rt.NumberArray);
  /** Lays its items out in a grid of equal cells. Items fill it row by row. 0 rows means as many as needed; with both numbers fixed, one item too many throws. Gaps are in pixels.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_sizer.html#a1f0a163a3a216ed647452a31951b66bd */
  constructor(rows: number, cols: number, vgap: number, hgap: number);
  /** Lays its items out in a grid of equal cells. Items fill it row by row. 0 rows means as many as needed; with both numbers fixed, one item too many throws. Gaps are in pixels.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_sizer.html#afa96e5d782116e2418ee440724b1a312 */
  constructor(rows: number, cols: number, gap: rt.SizeLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Lays its items out in a grid of equal cells. Items fill it row by row. 0 rows means as many as needed; with both numbers fixed, one item too many throws. Gaps are in pixels.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_sizer.html#a54163c431608c0cbe6c74c9009ef1ca2 */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ cols: number; vgap: number; hgap: number }, ['cols', 'vgap', 'hgap']> | rt.KeywordsByCount<{ cols: number; gap?: rt.SizeLike | rt.NumberArray }, ['cols', 'gap']> | rt.KeywordsByCount<{ rows: number; cols: number; vgap: number; hgap: number }, ['rows', 'cols', 'vgap', 'hgap']> | rt.KeywordsByCount<{ rows: number; cols: number; gap: rt.SizeLike | rt.NumberArray }, ['rows', 'cols', 'gap']>>);
  /** What was asked for, which may be 0; `CalcRowsCols` gives what is in use.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_sizer.html#aaf65c2655dcdc43ec0e7d10954927371 */
  GetCols(): number;
  /** What was asked for, which may be 0; `CalcRowsCols` gives what is in use.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_sizer.html#a3198c12867f5e8c0382eef888f6b88be */
  GetRows(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_grid_sizer.html#a3ac849f1d1056999b5bfc6dfea3df5b0 */
  GetEffectiveColsCount(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_grid_sizer.html#a619c568c293bf5bd54182f968531b9ab */
  GetEffectiveRowsCount(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_grid_sizer.html#aa857169111c3ac1769c9e0f972ec8a69 */
  GetHGap(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_grid_sizer.html#aa3f266b32b716286fd36ec2ac8644c1b */
  GetVGap(): number;
  /** 0 lets it follow the items. More than 32,767 is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_sizer.html#aaa0e5a8e167de18b0fd3066febed5cad */
  SetCols(cols: number): void;
  /** 0 lets it follow the items. More than 32,767 is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_sizer.html#aaa0e5a8e167de18b0fd3066febed5cad */
  SetCols(...args: rt.Keywords<{ cols: number }, ['cols']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_grid_sizer.html#acf9b3399f7b6044f1d75446015f28747 */
  SetHGap(gap: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_grid_sizer.html#acf9b3399f7b6044f1d75446015f28747 */
  SetHGap(...args: rt.Keywords<{ gap: number }, ['gap']>): void;
  /** 0 lets it follow the items. More than 32,767 is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_sizer.html#a66b7cccb173e76a06a70256ba2cbaf33 */
  SetRows(rows: number): void;
  /** 0 lets it follow the items. More than 32,767 is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_sizer.html#a66b7cccb173e76a06a70256ba2cbaf33 */
  SetRows(...args: rt.Keywords<{ rows: number }, ['rows']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_grid_sizer.html#a89c28d0796cead886b0e2218178125f0 */
  SetVGap(gap: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_grid_sizer.html#a89c28d0796cead886b0e2218178125f0 */
  SetVGap(...args: rt.Keywords<{ gap: number }, ['gap']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_grid_sizer.html#a6ea31d3cb8b6d101d5d279e84b58ba39 */
  CalcMin(): rt.Size;
  /** Gives `[rows, columns]` as the present items fill them.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_sizer.html#a619c568c293bf5bd54182f968531b9ab */
  CalcRowsCols(): [number, number];
  /** What was asked for, which may be 0; `CalcRowsCols` gives what is in use.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_sizer.html#aaf65c2655dcdc43ec0e7d10954927371 */
  get Cols(): number;
  set Cols(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_grid_sizer.html#a3ac849f1d1056999b5bfc6dfea3df5b0 */
  get EffectiveColsCount(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_grid_sizer.html#a619c568c293bf5bd54182f968531b9ab */
  get EffectiveRowsCount(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_grid_sizer.html#aa857169111c3ac1769c9e0f972ec8a69 */
  get HGap(): number;
  set HGap(value: number);
  /** What was asked for, which may be 0; `CalcRowsCols` gives what is in use.
   * @see https://docs.wxwidgets.org/3.2/classwx_grid_sizer.html#a3198c12867f5e8c0382eef888f6b88be */
  get Rows(): number;
  set Rows(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_grid_sizer.html#aa3f266b32b716286fd36ec2ac8644c1b */
  get VGap(): number;
  set VGap(value: number);
}

/** A grid whose rows and columns each take the size they need, and can grow.
 * @see https://docs.wxwidgets.org/3.2/classwx_flex_grid_sizer.html */
export declare class FlexGridSizer extends GridSizer {
  private readonly $FlexGridSizer;
  /** A grid whose rows and columns each take the size they need, and can grow. Nothing grows until `AddGrowableCol` or `AddGrowableRow`; an item's proportion is ignored.
   * @see https://docs.wxwidgets.org/3.2/classwx_flex_grid_sizer.html#a1b4a8cb492c6d89e3e3755c9b8d31f03 */
  constructor(cols: number, vgap: number, hgap: number);
  /** A grid whose rows and columns each take the size they need, and can grow. Nothing grows until `AddGrowableCol` or `AddGrowableRow`; an item's proportion is ignored.
   * @see https://docs.wxwidgets.org/3.2/classwx_flex_grid_sizer.html#a4c2fef6d9eca9c1d3ee3ee0ef41a4307 */
  constructor(cols: number, gap?: rt.SizeLike | rt.NumberArray);
  /** A grid whose rows and columns each take the size they need, and can grow. Nothing grows until `AddGrowableCol` or `AddGrowableRow`; an item's proportion is ignored.
   * @see https://docs.wxwidgets.org/3.2/classwx_flex_grid_sizer.html#a12b3b94cf1fe8ea687c74c84b8eb892f */
  constructor(rows: number, cols: number, vgap: number, hgap: number);
  /** A grid whose rows and columns each take the size they need, and can grow. Nothing grows until `AddGrowableCol` or `AddGrowableRow`; an item's proportion is ignored.
   * @see https://docs.wxwidgets.org/3.2/classwx_flex_grid_sizer.html#a49c35e0580fec338a47c5f0f348515e7 */
  constructor(rows: number, cols: number, gap: rt.SizeLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A grid whose rows and columns each take the size they need, and can grow. Nothing grows until `AddGrowableCol` or `AddGrowableRow`; an item's proportion is ignored.
   * @see https://docs.wxwidgets.org/3.2/classwx_flex_grid_sizer.html#a1b4a8cb492c6d89e3e3755c9b8d31f03 */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ cols: number; vgap: number; hgap: number }, ['cols', 'vgap', 'hgap']> | rt.KeywordsByCount<{ cols: number; gap?: rt.SizeLike | rt.NumberArray }, ['cols', 'gap']> | rt.KeywordsByCount<{ rows: number; cols: number; vgap: number; hgap: number }, ['rows', 'cols', 'vgap', 'hgap']> | rt.KeywordsByCount<{ rows: number; cols: number; gap: rt.SizeLike | rt.NumberArray }, ['rows', 'cols', 'gap']>>);
  /** Columns count from 0. An item also needs `wx.EXPAND` to fill its wider cell. Throws if there is no such column.
   * @see https://docs.wxwidgets.org/3.2/classwx_flex_grid_sizer.html#a7d22045257180999e3705fbcd5585b6e */
  AddGrowableCol(idx: number, proportion?: number): void;
  /** Columns count from 0. An item also needs `wx.EXPAND` to fill its wider cell. Throws if there is no such column.
   * @see https://docs.wxwidgets.org/3.2/classwx_flex_grid_sizer.html#a7d22045257180999e3705fbcd5585b6e */
  AddGrowableCol(...args: rt.Keywords<{ idx: number; proportion?: number }, ['idx', 'proportion']>): void;
  AddGrowableCol(...none: never): void;
  AddGrowableCol(...none: never): void;
  AddGrowableCol<A extends unknown[]>(...args: rt.Explained<A, { idx: number; proportion?: number }, ['idx', 'proportion']>): void;
  /** Rows count from 0. If every proportion is 0, the growable rows share the spare room equally.
   * @see https://docs.wxwidgets.org/3.2/classwx_flex_grid_sizer.html#a7c91a92ad1e01aac56222d36c4342d00 */
  AddGrowableRow(idx: number, proportion?: number): void;
  /** Rows count from 0. If every proportion is 0, the growable rows share the spare room equally.
   * @see https://docs.wxwidgets.org/3.2/classwx_flex_grid_sizer.html#a7c91a92ad1e01aac56222d36c4342d00 */
  AddGrowableRow(...args: rt.Keywords<{ idx: number; proportion?: number }, ['idx', 'proportion']>): void;
  AddGrowableRow(...none: never): void;
  AddGrowableRow(...none: never): void;
  AddGrowableRow<A extends unknown[]>(...args: rt.Explained<A, { idx: number; proportion?: number }, ['idx', 'proportion']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_flex_grid_sizer.html#a27b2da0ec57edc710bc0ad5c7d4d04d5 */
  GetFlexibleDirection(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_flex_grid_sizer.html#a1aadb076a7bb0ded39e508534cd28139 */
  GetNonFlexibleGrowMode(): wx.FlexSizerGrowMode;
  /** @see https://docs.wxwidgets.org/3.2/classwx_flex_grid_sizer.html#a04d611af7165db02e9971f9b19fad799 */
  IsColGrowable(idx: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_flex_grid_sizer.html#a04d611af7165db02e9971f9b19fad799 */
  IsColGrowable(...args: rt.Keywords<{ idx: number }, ['idx']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_flex_grid_sizer.html#a80e787496ee23a9dd5801f06d1dda55b */
  IsRowGrowable(idx: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_flex_grid_sizer.html#a80e787496ee23a9dd5801f06d1dda55b */
  IsRowGrowable(...args: rt.Keywords<{ idx: number }, ['idx']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_flex_grid_sizer.html#aa25bb73aba1e3bba89ab65854692026b */
  RemoveGrowableCol(idx: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_flex_grid_sizer.html#aa25bb73aba1e3bba89ab65854692026b */
  RemoveGrowableCol(...args: rt.Keywords<{ idx: number }, ['idx']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_flex_grid_sizer.html#a8247a1ee496f60efe4e56b6460ed5ec8 */
  RemoveGrowableRow(idx: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_flex_grid_sizer.html#a8247a1ee496f60efe4e56b6460ed5ec8 */
  RemoveGrowableRow(...args: rt.Keywords<{ idx: number }, ['idx']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_flex_grid_sizer.html#a5c206d868699abb1e550cdbaa6cb19bc */
  SetFlexibleDirection(direction: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_flex_grid_sizer.html#a5c206d868699abb1e550cdbaa6cb19bc */
  SetFlexibleDirection(...args: rt.Keywords<{ direction: number }, ['direction']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_flex_grid_sizer.html#a24c64f822320fa04e34c21ddde7260b9 */
  SetNonFlexibleGrowMode(mode: wx.FlexSizerGrowMode): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_flex_grid_sizer.html#a24c64f822320fa04e34c21ddde7260b9 */
  SetNonFlexibleGrowMode(...args: rt.Keywords<{ mode: wx.FlexSizerGrowMode }, ['mode']>): void;
  /** In pixels, from the last layout; -1 where all the items are hidden.
   * @see https://docs.wxwidgets.org/3.2/classwx_flex_grid_sizer.html#a6552b94de617ab2c022e2b9758c6e4f4 */
  GetRowHeights(): (number)[];
  /** In pixels, from the last layout; -1 where all the items are hidden.
   * @see https://docs.wxwidgets.org/3.2/classwx_flex_grid_sizer.html#a719895a5bc97030744fdeed198ab6507 */
  GetColWidths(): (number)[];
  /** In pixels, from the last layout; -1 where all the items are hidden.
   * @see https://docs.wxwidgets.org/3.2/classwx_flex_grid_sizer.html#a719895a5bc97030744fdeed198ab6507 */
  get ColWidths(): (number)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_flex_grid_sizer.html#a27b2da0ec57edc710bc0ad5c7d4d04d5 */
  get FlexibleDirection(): number;
  set FlexibleDirection(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_flex_grid_sizer.html#a1aadb076a7bb0ded39e508534cd28139 */
  get NonFlexibleGrowMode(): wx.FlexSizerGrowMode;
  set NonFlexibleGrowMode(value: wx.FlexSizerGrowMode);
  /** In pixels, from the last layout; -1 where all the items are hidden.
   * @see https://docs.wxwidgets.org/3.2/classwx_flex_grid_sizer.html#a6552b94de617ab2c022e2b9758c6e4f4 */
  get RowHeights(): (number)[];
}

