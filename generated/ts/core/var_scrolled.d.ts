// Generated from swig/interfaces/core/var_scrolled.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Panel } from './control.js';

export declare const VListBoxNameStr: string;

/** The methods of every window that scrolls one way by units of varying size.
 * @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html */
export declare class VarScrollHelperBase extends rt.Wrapper {
  protected constructor(...a: unknown[]);
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a8a83814cd28efa500bf7ac4a6282a53f */
  CalcScrolledPosition(coord: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a8a83814cd28efa500bf7ac4a6282a53f */
  CalcScrolledPosition(...args: rt.Keywords<{ coord: number }, ['coord']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#ab9c4be21b229ee5621a9a087c79f03fa */
  CalcUnscrolledPosition(coord: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#ab9c4be21b229ee5621a9a087c79f03fa */
  CalcUnscrolledPosition(...args: rt.Keywords<{ coord: number }, ['coord']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#acdcec3046de7670eb2d448463a011b81 */
  EnablePhysicalScrolling(scrolling?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#acdcec3046de7670eb2d448463a011b81 */
  EnablePhysicalScrolling(...args: rt.Keywords<{ scrolling?: boolean | 0 | 1 }, ['scrolling']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a5b9316fbade3450efdc359ac049a7839 */
  GetNonOrientationTargetSize(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#addff4d4e4e099adac7abfe56fbb50682 */
  GetOrientation(): wx.Orientation;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a5d195a4216200894fc3e843c01ec4e54 */
  GetOrientationTargetSize(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a926c572c50a2dc7287c2fb9a52f6e57d */
  GetTargetWindow(): wx.Window | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#ae509ae4eaab4f8b87029824e977fca90 */
  GetVisibleBegin(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a216a2ee95e274ef0d653222d72105960 */
  GetVisibleEnd(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a5a6cc7aa4518f225c02728b305530e91 */
  IsVisible(unit: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a5a6cc7aa4518f225c02728b305530e91 */
  IsVisible(...args: rt.Keywords<{ unit: number }, ['unit']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#aeae3e1b16c52dc5227b439cb6ffacf59 */
  RefreshAll(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a0b05466ede3d27fa28daf2f62ae2ecb9 */
  UpdateScrollbar(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a0df847353d1ad7e21f5731934b3443d4 */
  VirtualHitTest(coord: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a0df847353d1ad7e21f5731934b3443d4 */
  VirtualHitTest(...args: rt.Keywords<{ coord: number }, ['coord']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a5b9316fbade3450efdc359ac049a7839 */
  get NonOrientationTargetSize(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#addff4d4e4e099adac7abfe56fbb50682 */
  get Orientation(): wx.Orientation;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a5d195a4216200894fc3e843c01ec4e54 */
  get OrientationTargetSize(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a926c572c50a2dc7287c2fb9a52f6e57d */
  get TargetWindow(): wx.Window | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#ae509ae4eaab4f8b87029824e977fca90 */
  get VisibleBegin(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a216a2ee95e274ef0d653222d72105960 */
  get VisibleEnd(): number;
}

/** The methods of the windows that scroll by rows.
 * @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html */
export declare class VarVScrollHelper extends VarScrollHelperBase {
  protected constructor(...a: unknown[]);
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#adee2884d0463508b04ad05ec6b95c752 */
  GetRowCount(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a7a87ae624a4c7d6715bc5c0f4ad2bbc6 */
  GetVisibleRowsBegin(): number;
  /** One past the last row that shows.
   * @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a1cba1f54e7a260acf3a8e0790c30a8a3 */
  GetVisibleRowsEnd(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#ace1747de7f940dc7b66e26d4ce17774f */
  IsRowVisible(row: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#ace1747de7f940dc7b66e26d4ce17774f */
  IsRowVisible(...args: rt.Keywords<{ row: number }, ['row']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a5c1572f531aa885d3460bc137d20580f */
  RefreshRow(row: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a5c1572f531aa885d3460bc137d20580f */
  RefreshRow(...args: rt.Keywords<{ row: number }, ['row']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#ad1124a2b155144ea8263d237ac39801d */
  RefreshRows(from_: number, to_: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#ad1124a2b155144ea8263d237ac39801d */
  RefreshRows(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): void;
  RefreshRows(...none: never): void;
  RefreshRows(...none: never): void;
  RefreshRows<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number }, ['from_', 'to_']>): void;
  /** Negative goes back. More than 10,000 pages is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a35d204bfdc71ce869af2b76eef884ceb */
  ScrollRowPages(pages: number): boolean;
  /** Negative goes back. More than 10,000 pages is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a35d204bfdc71ce869af2b76eef884ceb */
  ScrollRowPages(...args: rt.Keywords<{ pages: number }, ['pages']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a7219ca66b365e9ecdbe38abf94df1484 */
  ScrollRows(rows: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a7219ca66b365e9ecdbe38abf94df1484 */
  ScrollRows(...args: rt.Keywords<{ rows: number }, ['rows']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a592638e69855ba6dfcbf8fb6142a1a92 */
  ScrollToRow(row: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a592638e69855ba6dfcbf8fb6142a1a92 */
  ScrollToRow(...args: rt.Keywords<{ row: number }, ['row']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#adcf2e7fa5ea560587a7a1055cf0659ad */
  SetRowCount(rowCount: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#adcf2e7fa5ea560587a7a1055cf0659ad */
  SetRowCount(...args: rt.Keywords<{ rowCount: number }, ['rowCount']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#adee2884d0463508b04ad05ec6b95c752 */
  get RowCount(): number;
  set RowCount(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a7a87ae624a4c7d6715bc5c0f4ad2bbc6 */
  get VisibleRowsBegin(): number;
  /** One past the last row that shows.
   * @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a1cba1f54e7a260acf3a8e0790c30a8a3 */
  get VisibleRowsEnd(): number;
}

/** The methods of the windows that scroll by columns.
 * @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html */
export declare class VarHScrollHelper extends VarScrollHelperBase {
  protected constructor(...a: unknown[]);
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a7a0dc376608b02afc2f897dfc5569422 */
  GetColumnCount(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a05803c9300deacf36a17fb7cf6d711eb */
  GetVisibleColumnsBegin(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#ab9daca831717211efb76c6d855c7c925 */
  GetVisibleColumnsEnd(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a23b22284a52dd58f38f522168ff935a8 */
  IsColumnVisible(column: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a23b22284a52dd58f38f522168ff935a8 */
  IsColumnVisible(...args: rt.Keywords<{ column: number }, ['column']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a26c52b87ce4ac45daff1440c190f88c4 */
  RefreshColumn(column: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a26c52b87ce4ac45daff1440c190f88c4 */
  RefreshColumn(...args: rt.Keywords<{ column: number }, ['column']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a24a020564242e16749de465cca6b0df5 */
  RefreshColumns(from_: number, to_: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a24a020564242e16749de465cca6b0df5 */
  RefreshColumns(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): void;
  RefreshColumns(...none: never): void;
  RefreshColumns(...none: never): void;
  RefreshColumns<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number }, ['from_', 'to_']>): void;
  /** Negative goes back. More than 10,000 pages is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a7bfd373ed484e19f28d56f58fc89e8bb */
  ScrollColumnPages(pages: number): boolean;
  /** Negative goes back. More than 10,000 pages is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a7bfd373ed484e19f28d56f58fc89e8bb */
  ScrollColumnPages(...args: rt.Keywords<{ pages: number }, ['pages']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a8c3bce21dea0f5a0a75821c5a3595960 */
  ScrollColumns(columns: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a8c3bce21dea0f5a0a75821c5a3595960 */
  ScrollColumns(...args: rt.Keywords<{ columns: number }, ['columns']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a00690fe74720ee5228975602c43ce9d9 */
  ScrollToColumn(column: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a00690fe74720ee5228975602c43ce9d9 */
  ScrollToColumn(...args: rt.Keywords<{ column: number }, ['column']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a6ac4d84f3d415972a7affee13af4d08e */
  SetColumnCount(columnCount: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a6ac4d84f3d415972a7affee13af4d08e */
  SetColumnCount(...args: rt.Keywords<{ columnCount: number }, ['columnCount']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a7a0dc376608b02afc2f897dfc5569422 */
  get ColumnCount(): number;
  set ColumnCount(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a05803c9300deacf36a17fb7cf6d711eb */
  get VisibleColumnsBegin(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#ab9daca831717211efb76c6d855c7c925 */
  get VisibleColumnsEnd(): number;
}

/** The methods of the window that scrolls by both rows and columns.
 * @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html */
export declare class VarHVScrollHelper extends rt.Wrapper {
  protected constructor(...a: unknown[]);
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#abf01a2aec461925ce8a8558a46d7f3f0 */
  EnablePhysicalScrolling(vscrolling?: boolean | 0 | 1, hscrolling?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#abf01a2aec461925ce8a8558a46d7f3f0 */
  EnablePhysicalScrolling(...args: rt.Keywords<{ vscrolling?: boolean | 0 | 1; hscrolling?: boolean | 0 | 1 }, ['vscrolling', 'hscrolling']>): void;
  EnablePhysicalScrolling(...none: never): void;
  EnablePhysicalScrolling(...none: never): void;
  EnablePhysicalScrolling<A extends unknown[]>(...args: rt.Explained<A, { vscrolling?: boolean | 0 | 1; hscrolling?: boolean | 0 | 1 }, ['vscrolling', 'hscrolling']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#aa36b7d3aef4dd501e0ee09ebb9775ae0 */
  GetRowColumnCount(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#a349d126394c68f32d330cbcfc16f4b4d */
  GetVisibleBegin(): rt.Position;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#a79a9b2884f3d0cce8a8881076a6059f5 */
  GetVisibleEnd(): rt.Position;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#ab85c6ea631537581563e59bc934eeb33 */
  IsVisible(row: number, column: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#a145ca71d6ceb00186623a71b013be884 */
  IsVisible(pos: rt.PositionLike | rt.NumberArray): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#ab85c6ea631537581563e59bc934eeb33 */
  IsVisible(...args: rt.Keywords<{ row: number; column: number }, ['row', 'column']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#a145ca71d6ceb00186623a71b013be884 */
  IsVisible(...args: rt.Keywords<{ pos: rt.PositionLike | rt.NumberArray }, ['pos']>): boolean;
  IsVisible(...none: never): boolean;
  IsVisible<A extends unknown[]>(...args: rt.Explained<A, { pos: rt.PositionLike | rt.NumberArray }, ['pos'], 'row' | 'column' | 'pos'>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#abbc1fbcce5e00995a0281ba6ea284d6e */
  RefreshRowColumn(row: number, column: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#aed1d26e2840dc0cf7d52e7722770fc81 */
  RefreshRowColumn(pos: rt.PositionLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#abbc1fbcce5e00995a0281ba6ea284d6e */
  RefreshRowColumn(...args: rt.Keywords<{ row: number; column: number }, ['row', 'column']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#aed1d26e2840dc0cf7d52e7722770fc81 */
  RefreshRowColumn(...args: rt.Keywords<{ pos: rt.PositionLike | rt.NumberArray }, ['pos']>): void;
  RefreshRowColumn(...none: never): void;
  RefreshRowColumn<A extends unknown[]>(...args: rt.Explained<A, { pos: rt.PositionLike | rt.NumberArray }, ['pos'], 'row' | 'column' | 'pos'>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#a8e683dab94272f65441c09664e31cd51 */
  RefreshRowsColumns(fromRow: number, toRow: number, fromColumn: number, toColumn: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#aa08b9fad7bb3a1da9b131672ede44c02 */
  RefreshRowsColumns(from_: rt.PositionLike | rt.NumberArray, to_: rt.PositionLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#a8e683dab94272f65441c09664e31cd51 */
  RefreshRowsColumns(...args: rt.Keywords<{ fromRow: number; toRow: number; fromColumn: number; toColumn: number }, ['fromRow', 'toRow', 'fromColumn', 'toColumn']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#aa08b9fad7bb3a1da9b131672ede44c02 */
  RefreshRowsColumns(...args: rt.Keywords<{ from_: rt.PositionLike | rt.NumberArray; to_: rt.PositionLike | rt.NumberArray }, ['from_', 'to_']>): void;
  RefreshRowsColumns(...none: never): void;
  RefreshRowsColumns<A extends unknown[]>(...args: rt.Explained<A, { from_: rt.PositionLike | rt.NumberArray; to_: rt.PositionLike | rt.NumberArray }, ['from_', 'to_'], 'fromRow' | 'toRow' | 'fromColumn' | 'toColumn' | 'from_' | 'to_'>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#a31fba4cf369b85ec5434f66dd921985a */
  ScrollToRowColumn(row: number, column: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#a954ff1c8456c478d3ad95eb04953762f */
  ScrollToRowColumn(pos: rt.PositionLike | rt.NumberArray): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#a31fba4cf369b85ec5434f66dd921985a */
  ScrollToRowColumn(...args: rt.Keywords<{ row: number; column: number }, ['row', 'column']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#a954ff1c8456c478d3ad95eb04953762f */
  ScrollToRowColumn(...args: rt.Keywords<{ pos: rt.PositionLike | rt.NumberArray }, ['pos']>): boolean;
  ScrollToRowColumn(...none: never): boolean;
  ScrollToRowColumn<A extends unknown[]>(...args: rt.Explained<A, { pos: rt.PositionLike | rt.NumberArray }, ['pos'], 'row' | 'column' | 'pos'>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#af59e2f7125a630b79245020ee3f7a2cb */
  SetRowColumnCount(rowCount: number, columnCount: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#af59e2f7125a630b79245020ee3f7a2cb */
  SetRowColumnCount(...args: rt.Keywords<{ rowCount: number; columnCount: number }, ['rowCount', 'columnCount']>): void;
  SetRowColumnCount(...none: never): void;
  SetRowColumnCount(...none: never): void;
  SetRowColumnCount<A extends unknown[]>(...args: rt.Explained<A, { rowCount: number; columnCount: number }, ['rowCount', 'columnCount']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#a51d25b60d1917d3bc1619c581bb5a8da */
  VirtualHitTest(x: number, y: number): rt.Position;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#aad56bc2834357008228ebbf6e375bc25 */
  VirtualHitTest(pos: rt.PointLike | rt.NumberArray): rt.Position;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#a51d25b60d1917d3bc1619c581bb5a8da */
  VirtualHitTest(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): rt.Position;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#aad56bc2834357008228ebbf6e375bc25 */
  VirtualHitTest(...args: rt.Keywords<{ pos: rt.PointLike | rt.NumberArray }, ['pos']>): rt.Position;
  VirtualHitTest(...none: never): rt.Position;
  VirtualHitTest<A extends unknown[]>(...args: rt.Explained<A, { pos: rt.PointLike | rt.NumberArray }, ['pos'], 'x' | 'y' | 'pos'>): rt.Position;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#adee2884d0463508b04ad05ec6b95c752 */
  GetRowCount(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a7a87ae624a4c7d6715bc5c0f4ad2bbc6 */
  GetVisibleRowsBegin(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a1cba1f54e7a260acf3a8e0790c30a8a3 */
  GetVisibleRowsEnd(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#ace1747de7f940dc7b66e26d4ce17774f */
  IsRowVisible(row: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#ace1747de7f940dc7b66e26d4ce17774f */
  IsRowVisible(...args: rt.Keywords<{ row: number }, ['row']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a5c1572f531aa885d3460bc137d20580f */
  RefreshRow(row: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a5c1572f531aa885d3460bc137d20580f */
  RefreshRow(...args: rt.Keywords<{ row: number }, ['row']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#ad1124a2b155144ea8263d237ac39801d */
  RefreshRows(from_: number, to_: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#ad1124a2b155144ea8263d237ac39801d */
  RefreshRows(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): void;
  RefreshRows(...none: never): void;
  RefreshRows(...none: never): void;
  RefreshRows<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number }, ['from_', 'to_']>): void;
  /** Negative goes back. More than 10,000 pages is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a35d204bfdc71ce869af2b76eef884ceb */
  ScrollRowPages(pages: number): boolean;
  /** Negative goes back. More than 10,000 pages is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a35d204bfdc71ce869af2b76eef884ceb */
  ScrollRowPages(...args: rt.Keywords<{ pages: number }, ['pages']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a7219ca66b365e9ecdbe38abf94df1484 */
  ScrollRows(rows: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a7219ca66b365e9ecdbe38abf94df1484 */
  ScrollRows(...args: rt.Keywords<{ rows: number }, ['rows']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a592638e69855ba6dfcbf8fb6142a1a92 */
  ScrollToRow(row: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a592638e69855ba6dfcbf8fb6142a1a92 */
  ScrollToRow(...args: rt.Keywords<{ row: number }, ['row']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#adcf2e7fa5ea560587a7a1055cf0659ad */
  SetRowCount(rowCount: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#adcf2e7fa5ea560587a7a1055cf0659ad */
  SetRowCount(...args: rt.Keywords<{ rowCount: number }, ['rowCount']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a7a0dc376608b02afc2f897dfc5569422 */
  GetColumnCount(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a05803c9300deacf36a17fb7cf6d711eb */
  GetVisibleColumnsBegin(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#ab9daca831717211efb76c6d855c7c925 */
  GetVisibleColumnsEnd(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a23b22284a52dd58f38f522168ff935a8 */
  IsColumnVisible(column: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a23b22284a52dd58f38f522168ff935a8 */
  IsColumnVisible(...args: rt.Keywords<{ column: number }, ['column']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a26c52b87ce4ac45daff1440c190f88c4 */
  RefreshColumn(column: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a26c52b87ce4ac45daff1440c190f88c4 */
  RefreshColumn(...args: rt.Keywords<{ column: number }, ['column']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a24a020564242e16749de465cca6b0df5 */
  RefreshColumns(from_: number, to_: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a24a020564242e16749de465cca6b0df5 */
  RefreshColumns(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): void;
  RefreshColumns(...none: never): void;
  RefreshColumns(...none: never): void;
  RefreshColumns<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number }, ['from_', 'to_']>): void;
  /** Negative goes back. More than 10,000 pages is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a7bfd373ed484e19f28d56f58fc89e8bb */
  ScrollColumnPages(pages: number): boolean;
  /** Negative goes back. More than 10,000 pages is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a7bfd373ed484e19f28d56f58fc89e8bb */
  ScrollColumnPages(...args: rt.Keywords<{ pages: number }, ['pages']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a8c3bce21dea0f5a0a75821c5a3595960 */
  ScrollColumns(columns: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a8c3bce21dea0f5a0a75821c5a3595960 */
  ScrollColumns(...args: rt.Keywords<{ columns: number }, ['columns']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a00690fe74720ee5228975602c43ce9d9 */
  ScrollToColumn(column: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a00690fe74720ee5228975602c43ce9d9 */
  ScrollToColumn(...args: rt.Keywords<{ column: number }, ['column']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a6ac4d84f3d415972a7affee13af4d08e */
  SetColumnCount(columnCount: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a6ac4d84f3d415972a7affee13af4d08e */
  SetColumnCount(...args: rt.Keywords<{ columnCount: number }, ['columnCount']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#aa36b7d3aef4dd501e0ee09ebb9775ae0 */
  get RowColumnCount(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#a349d126394c68f32d330cbcfc16f4b4d */
  get VisibleBegin(): rt.Position;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#a79a9b2884f3d0cce8a8881076a6059f5 */
  get VisibleEnd(): rt.Position;
}

/** A panel that scrolls by rows, whose heights a subclass gives in OnGetRowHeight.
 * @see https://docs.wxwidgets.org/3.2/classwx_v_scrolled_window.html */
export declare class VScrolledWindow extends Panel {
  private readonly $VScrolledWindow;
  /** A panel that scrolls by rows, whose heights a subclass gives in OnGetRowHeight.
   * @see https://docs.wxwidgets.org/3.2/classwx_v_scrolled_window.html#adb06f27558d3eb244ec301a21b0172c4 */
  constructor();
  /** A panel that scrolls by rows, whose heights a subclass gives in OnGetRowHeight.
   * @see https://docs.wxwidgets.org/3.2/classwx_v_scrolled_window.html#ad5515a8d0ad86539caa736012ec0f3aa */
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A panel that scrolls by rows, whose heights a subclass gives in OnGetRowHeight.
   * @see https://docs.wxwidgets.org/3.2/classwx_v_scrolled_window.html#ad5515a8d0ad86539caa736012ec0f3aa */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_v_scrolled_window.html#ac6e7a6ace37133efb091b1bf69d09a90 */
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_v_scrolled_window.html#ac6e7a6ace37133efb091b1bf69d09a90 */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** In pixels. With a huge count, rows of height 0 make scrolling very slow.
   * @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a1924bb8eb5d52245a218ea6874799607 */
  OnGetRowHeight(row: number): number;
  /** In pixels. With a huge count, rows of height 0 make scrolling very slow.
   * @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a1924bb8eb5d52245a218ea6874799607 */
  OnGetRowHeight(...args: rt.Keywords<{ row: number }, ['row']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#ab3086c6a020ee4e94c3d5df4709b2282 */
  OnGetRowsHeightHint(rowMin: number, rowMax: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#ab3086c6a020ee4e94c3d5df4709b2282 */
  OnGetRowsHeightHint(...args: rt.Keywords<{ rowMin: number; rowMax: number }, ['rowMin', 'rowMax']>): void;
  OnGetRowsHeightHint(...none: never): void;
  OnGetRowsHeightHint(...none: never): void;
  OnGetRowsHeightHint<A extends unknown[]>(...args: rt.Explained<A, { rowMin: number; rowMax: number }, ['rowMin', 'rowMax']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a97d0ff724bbd1cd421bed2ab10f20098 */
  EstimateTotalHeight(): number;
  /** @deprecated Use `GetVisibleRowsEnd() - 1`.
   * @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a1cba1f54e7a260acf3a8e0790c30a8a3 */
  GetLastVisibleLine(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#adee2884d0463508b04ad05ec6b95c752 */
  GetRowCount(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a7a87ae624a4c7d6715bc5c0f4ad2bbc6 */
  GetVisibleRowsBegin(): number;
  /** One past the last row that shows.
   * @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a1cba1f54e7a260acf3a8e0790c30a8a3 */
  GetVisibleRowsEnd(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#ace1747de7f940dc7b66e26d4ce17774f */
  IsRowVisible(row: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#ace1747de7f940dc7b66e26d4ce17774f */
  IsRowVisible(...args: rt.Keywords<{ row: number }, ['row']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a5c1572f531aa885d3460bc137d20580f */
  RefreshRow(row: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a5c1572f531aa885d3460bc137d20580f */
  RefreshRow(...args: rt.Keywords<{ row: number }, ['row']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#ad1124a2b155144ea8263d237ac39801d */
  RefreshRows(from_: number, to_: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#ad1124a2b155144ea8263d237ac39801d */
  RefreshRows(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): void;
  RefreshRows(...none: never): void;
  RefreshRows(...none: never): void;
  RefreshRows<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number }, ['from_', 'to_']>): void;
  /** Negative goes back. More than 10,000 pages is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a35d204bfdc71ce869af2b76eef884ceb */
  ScrollRowPages(pages: number): boolean;
  /** Negative goes back. More than 10,000 pages is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a35d204bfdc71ce869af2b76eef884ceb */
  ScrollRowPages(...args: rt.Keywords<{ pages: number }, ['pages']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a7219ca66b365e9ecdbe38abf94df1484 */
  ScrollRows(rows: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a7219ca66b365e9ecdbe38abf94df1484 */
  ScrollRows(...args: rt.Keywords<{ rows: number }, ['rows']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a592638e69855ba6dfcbf8fb6142a1a92 */
  ScrollToRow(row: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a592638e69855ba6dfcbf8fb6142a1a92 */
  ScrollToRow(...args: rt.Keywords<{ row: number }, ['row']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#adcf2e7fa5ea560587a7a1055cf0659ad */
  SetRowCount(rowCount: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#adcf2e7fa5ea560587a7a1055cf0659ad */
  SetRowCount(...args: rt.Keywords<{ rowCount: number }, ['rowCount']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a8a83814cd28efa500bf7ac4a6282a53f */
  CalcScrolledPosition(coord: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a8a83814cd28efa500bf7ac4a6282a53f */
  CalcScrolledPosition(...args: rt.Keywords<{ coord: number }, ['coord']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#ab9c4be21b229ee5621a9a087c79f03fa */
  CalcUnscrolledPosition(coord: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#ab9c4be21b229ee5621a9a087c79f03fa */
  CalcUnscrolledPosition(...args: rt.Keywords<{ coord: number }, ['coord']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#acdcec3046de7670eb2d448463a011b81 */
  EnablePhysicalScrolling(scrolling?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#acdcec3046de7670eb2d448463a011b81 */
  EnablePhysicalScrolling(...args: rt.Keywords<{ scrolling?: boolean | 0 | 1 }, ['scrolling']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a5b9316fbade3450efdc359ac049a7839 */
  GetNonOrientationTargetSize(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#addff4d4e4e099adac7abfe56fbb50682 */
  GetOrientation(): wx.Orientation;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a5d195a4216200894fc3e843c01ec4e54 */
  GetOrientationTargetSize(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a926c572c50a2dc7287c2fb9a52f6e57d */
  GetTargetWindow(): wx.Window | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#ae509ae4eaab4f8b87029824e977fca90 */
  GetVisibleBegin(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a216a2ee95e274ef0d653222d72105960 */
  GetVisibleEnd(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a5a6cc7aa4518f225c02728b305530e91 */
  IsVisible(unit: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a5a6cc7aa4518f225c02728b305530e91 */
  IsVisible(...args: rt.Keywords<{ unit: number }, ['unit']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#aeae3e1b16c52dc5227b439cb6ffacf59 */
  RefreshAll(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a0b05466ede3d27fa28daf2f62ae2ecb9 */
  UpdateScrollbar(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a0df847353d1ad7e21f5731934b3443d4 */
  VirtualHitTest(coord: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a0df847353d1ad7e21f5731934b3443d4 */
  VirtualHitTest(...args: rt.Keywords<{ coord: number }, ['coord']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#adee2884d0463508b04ad05ec6b95c752 */
  get RowCount(): number;
  set RowCount(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a7a87ae624a4c7d6715bc5c0f4ad2bbc6 */
  get VisibleRowsBegin(): number;
  /** One past the last row that shows.
   * @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a1cba1f54e7a260acf3a8e0790c30a8a3 */
  get VisibleRowsEnd(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a5b9316fbade3450efdc359ac049a7839 */
  get NonOrientationTargetSize(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#addff4d4e4e099adac7abfe56fbb50682 */
  get Orientation(): wx.Orientation;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a5d195a4216200894fc3e843c01ec4e54 */
  get OrientationTargetSize(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a926c572c50a2dc7287c2fb9a52f6e57d */
  get TargetWindow(): wx.Window | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#ae509ae4eaab4f8b87029824e977fca90 */
  get VisibleBegin(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a216a2ee95e274ef0d653222d72105960 */
  get VisibleEnd(): number;
}

/** A panel that scrolls by columns, whose widths a subclass gives in OnGetColumnWidth.
 * @see https://docs.wxwidgets.org/3.2/classwx_h_scrolled_window.html */
export declare class HScrolledWindow extends Panel {
  private readonly $HScrolledWindow;
  /** A panel that scrolls by columns, whose widths a subclass gives in OnGetColumnWidth.
   * @see https://docs.wxwidgets.org/3.2/classwx_h_scrolled_window.html#a259178a83eb7d7882b93bc27d51b6c62 */
  constructor();
  /** A panel that scrolls by columns, whose widths a subclass gives in OnGetColumnWidth.
   * @see https://docs.wxwidgets.org/3.2/classwx_h_scrolled_window.html#a98cb43583496d8b09a1609dbb4a7db76 */
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A panel that scrolls by columns, whose widths a subclass gives in OnGetColumnWidth.
   * @see https://docs.wxwidgets.org/3.2/classwx_h_scrolled_window.html#a98cb43583496d8b09a1609dbb4a7db76 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_h_scrolled_window.html#a5982d08464fabd3b47543d298b710224 */
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_h_scrolled_window.html#a5982d08464fabd3b47543d298b710224 */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a45737e4bd127fc6a069b62f182192c69 */
  OnGetColumnWidth(column: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a45737e4bd127fc6a069b62f182192c69 */
  OnGetColumnWidth(...args: rt.Keywords<{ column: number }, ['column']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a88d8105d39136ade4d593f77a7346270 */
  OnGetColumnsWidthHint(columnMin: number, columnMax: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a88d8105d39136ade4d593f77a7346270 */
  OnGetColumnsWidthHint(...args: rt.Keywords<{ columnMin: number; columnMax: number }, ['columnMin', 'columnMax']>): void;
  OnGetColumnsWidthHint(...none: never): void;
  OnGetColumnsWidthHint(...none: never): void;
  OnGetColumnsWidthHint<A extends unknown[]>(...args: rt.Explained<A, { columnMin: number; columnMax: number }, ['columnMin', 'columnMax']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a1afd679a690fd53c9979a4b17ff0c771 */
  EstimateTotalWidth(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a7a0dc376608b02afc2f897dfc5569422 */
  GetColumnCount(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a05803c9300deacf36a17fb7cf6d711eb */
  GetVisibleColumnsBegin(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#ab9daca831717211efb76c6d855c7c925 */
  GetVisibleColumnsEnd(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a23b22284a52dd58f38f522168ff935a8 */
  IsColumnVisible(column: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a23b22284a52dd58f38f522168ff935a8 */
  IsColumnVisible(...args: rt.Keywords<{ column: number }, ['column']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a26c52b87ce4ac45daff1440c190f88c4 */
  RefreshColumn(column: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a26c52b87ce4ac45daff1440c190f88c4 */
  RefreshColumn(...args: rt.Keywords<{ column: number }, ['column']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a24a020564242e16749de465cca6b0df5 */
  RefreshColumns(from_: number, to_: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a24a020564242e16749de465cca6b0df5 */
  RefreshColumns(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): void;
  RefreshColumns(...none: never): void;
  RefreshColumns(...none: never): void;
  RefreshColumns<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number }, ['from_', 'to_']>): void;
  /** Negative goes back. More than 10,000 pages is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a7bfd373ed484e19f28d56f58fc89e8bb */
  ScrollColumnPages(pages: number): boolean;
  /** Negative goes back. More than 10,000 pages is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a7bfd373ed484e19f28d56f58fc89e8bb */
  ScrollColumnPages(...args: rt.Keywords<{ pages: number }, ['pages']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a8c3bce21dea0f5a0a75821c5a3595960 */
  ScrollColumns(columns: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a8c3bce21dea0f5a0a75821c5a3595960 */
  ScrollColumns(...args: rt.Keywords<{ columns: number }, ['columns']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a00690fe74720ee5228975602c43ce9d9 */
  ScrollToColumn(column: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a00690fe74720ee5228975602c43ce9d9 */
  ScrollToColumn(...args: rt.Keywords<{ column: number }, ['column']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a6ac4d84f3d415972a7affee13af4d08e */
  SetColumnCount(columnCount: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a6ac4d84f3d415972a7affee13af4d08e */
  SetColumnCount(...args: rt.Keywords<{ columnCount: number }, ['columnCount']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a8a83814cd28efa500bf7ac4a6282a53f */
  CalcScrolledPosition(coord: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a8a83814cd28efa500bf7ac4a6282a53f */
  CalcScrolledPosition(...args: rt.Keywords<{ coord: number }, ['coord']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#ab9c4be21b229ee5621a9a087c79f03fa */
  CalcUnscrolledPosition(coord: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#ab9c4be21b229ee5621a9a087c79f03fa */
  CalcUnscrolledPosition(...args: rt.Keywords<{ coord: number }, ['coord']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#acdcec3046de7670eb2d448463a011b81 */
  EnablePhysicalScrolling(scrolling?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#acdcec3046de7670eb2d448463a011b81 */
  EnablePhysicalScrolling(...args: rt.Keywords<{ scrolling?: boolean | 0 | 1 }, ['scrolling']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a5b9316fbade3450efdc359ac049a7839 */
  GetNonOrientationTargetSize(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#addff4d4e4e099adac7abfe56fbb50682 */
  GetOrientation(): wx.Orientation;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a5d195a4216200894fc3e843c01ec4e54 */
  GetOrientationTargetSize(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a926c572c50a2dc7287c2fb9a52f6e57d */
  GetTargetWindow(): wx.Window | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#ae509ae4eaab4f8b87029824e977fca90 */
  GetVisibleBegin(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a216a2ee95e274ef0d653222d72105960 */
  GetVisibleEnd(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a5a6cc7aa4518f225c02728b305530e91 */
  IsVisible(unit: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a5a6cc7aa4518f225c02728b305530e91 */
  IsVisible(...args: rt.Keywords<{ unit: number }, ['unit']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#aeae3e1b16c52dc5227b439cb6ffacf59 */
  RefreshAll(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a0b05466ede3d27fa28daf2f62ae2ecb9 */
  UpdateScrollbar(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a0df847353d1ad7e21f5731934b3443d4 */
  VirtualHitTest(coord: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a0df847353d1ad7e21f5731934b3443d4 */
  VirtualHitTest(...args: rt.Keywords<{ coord: number }, ['coord']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a7a0dc376608b02afc2f897dfc5569422 */
  get ColumnCount(): number;
  set ColumnCount(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a05803c9300deacf36a17fb7cf6d711eb */
  get VisibleColumnsBegin(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#ab9daca831717211efb76c6d855c7c925 */
  get VisibleColumnsEnd(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a5b9316fbade3450efdc359ac049a7839 */
  get NonOrientationTargetSize(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#addff4d4e4e099adac7abfe56fbb50682 */
  get Orientation(): wx.Orientation;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a5d195a4216200894fc3e843c01ec4e54 */
  get OrientationTargetSize(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a926c572c50a2dc7287c2fb9a52f6e57d */
  get TargetWindow(): wx.Window | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#ae509ae4eaab4f8b87029824e977fca90 */
  get VisibleBegin(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_scroll_helper_base.html#a216a2ee95e274ef0d653222d72105960 */
  get VisibleEnd(): number;
}

/** A panel that scrolls by rows and columns, whose sizes a subclass gives.
 * @see https://docs.wxwidgets.org/3.2/classwx_h_v_scrolled_window.html */
export declare class HVScrolledWindow extends Panel {
  private readonly $HVScrolledWindow;
  /** A panel that scrolls by rows and columns, whose sizes a subclass gives.
   * @see https://docs.wxwidgets.org/3.2/classwx_h_v_scrolled_window.html#aba9d36d4a4d1c63195a2766aeb0d663a */
  constructor();
  /** A panel that scrolls by rows and columns, whose sizes a subclass gives.
   * @see https://docs.wxwidgets.org/3.2/classwx_h_v_scrolled_window.html#a728543b45c793c11c13dfd4271dcb3bb */
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A panel that scrolls by rows and columns, whose sizes a subclass gives.
   * @see https://docs.wxwidgets.org/3.2/classwx_h_v_scrolled_window.html#a728543b45c793c11c13dfd4271dcb3bb */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_h_v_scrolled_window.html#ae14453b61a87766376e8c64653c90ed6 */
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_h_v_scrolled_window.html#ae14453b61a87766376e8c64653c90ed6 */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a1924bb8eb5d52245a218ea6874799607 */
  OnGetRowHeight(row: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a1924bb8eb5d52245a218ea6874799607 */
  OnGetRowHeight(...args: rt.Keywords<{ row: number }, ['row']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#ab3086c6a020ee4e94c3d5df4709b2282 */
  OnGetRowsHeightHint(rowMin: number, rowMax: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#ab3086c6a020ee4e94c3d5df4709b2282 */
  OnGetRowsHeightHint(...args: rt.Keywords<{ rowMin: number; rowMax: number }, ['rowMin', 'rowMax']>): void;
  OnGetRowsHeightHint(...none: never): void;
  OnGetRowsHeightHint(...none: never): void;
  OnGetRowsHeightHint<A extends unknown[]>(...args: rt.Explained<A, { rowMin: number; rowMax: number }, ['rowMin', 'rowMax']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a97d0ff724bbd1cd421bed2ab10f20098 */
  EstimateTotalHeight(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a45737e4bd127fc6a069b62f182192c69 */
  OnGetColumnWidth(column: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a45737e4bd127fc6a069b62f182192c69 */
  OnGetColumnWidth(...args: rt.Keywords<{ column: number }, ['column']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a88d8105d39136ade4d593f77a7346270 */
  OnGetColumnsWidthHint(columnMin: number, columnMax: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a88d8105d39136ade4d593f77a7346270 */
  OnGetColumnsWidthHint(...args: rt.Keywords<{ columnMin: number; columnMax: number }, ['columnMin', 'columnMax']>): void;
  OnGetColumnsWidthHint(...none: never): void;
  OnGetColumnsWidthHint(...none: never): void;
  OnGetColumnsWidthHint<A extends unknown[]>(...args: rt.Explained<A, { columnMin: number; columnMax: number }, ['columnMin', 'columnMax']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a1afd679a690fd53c9979a4b17ff0c771 */
  EstimateTotalWidth(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#abf01a2aec461925ce8a8558a46d7f3f0 */
  EnablePhysicalScrolling(vscrolling?: boolean | 0 | 1, hscrolling?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#abf01a2aec461925ce8a8558a46d7f3f0 */
  EnablePhysicalScrolling(...args: rt.Keywords<{ vscrolling?: boolean | 0 | 1; hscrolling?: boolean | 0 | 1 }, ['vscrolling', 'hscrolling']>): void;
  EnablePhysicalScrolling(...none: never): void;
  EnablePhysicalScrolling(...none: never): void;
  EnablePhysicalScrolling<A extends unknown[]>(...args: rt.Explained<A, { vscrolling?: boolean | 0 | 1; hscrolling?: boolean | 0 | 1 }, ['vscrolling', 'hscrolling']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#aa36b7d3aef4dd501e0ee09ebb9775ae0 */
  GetRowColumnCount(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#a349d126394c68f32d330cbcfc16f4b4d */
  GetVisibleBegin(): rt.Position;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#a79a9b2884f3d0cce8a8881076a6059f5 */
  GetVisibleEnd(): rt.Position;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#ab85c6ea631537581563e59bc934eeb33 */
  IsVisible(row: number, column: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#a145ca71d6ceb00186623a71b013be884 */
  IsVisible(pos: rt.PositionLike | rt.NumberArray): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#ab85c6ea631537581563e59bc934eeb33 */
  IsVisible(...args: rt.Keywords<{ row: number; column: number }, ['row', 'column']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#a145ca71d6ceb00186623a71b013be884 */
  IsVisible(...args: rt.Keywords<{ pos: rt.PositionLike | rt.NumberArray }, ['pos']>): boolean;
  IsVisible(...none: never): boolean;
  IsVisible<A extends unknown[]>(...args: rt.Explained<A, { pos: rt.PositionLike | rt.NumberArray }, ['pos'], 'row' | 'column' | 'pos'>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#abbc1fbcce5e00995a0281ba6ea284d6e */
  RefreshRowColumn(row: number, column: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#aed1d26e2840dc0cf7d52e7722770fc81 */
  RefreshRowColumn(pos: rt.PositionLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#abbc1fbcce5e00995a0281ba6ea284d6e */
  RefreshRowColumn(...args: rt.Keywords<{ row: number; column: number }, ['row', 'column']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#aed1d26e2840dc0cf7d52e7722770fc81 */
  RefreshRowColumn(...args: rt.Keywords<{ pos: rt.PositionLike | rt.NumberArray }, ['pos']>): void;
  RefreshRowColumn(...none: never): void;
  RefreshRowColumn<A extends unknown[]>(...args: rt.Explained<A, { pos: rt.PositionLike | rt.NumberArray }, ['pos'], 'row' | 'column' | 'pos'>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#a8e683dab94272f65441c09664e31cd51 */
  RefreshRowsColumns(fromRow: number, toRow: number, fromColumn: number, toColumn: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#aa08b9fad7bb3a1da9b131672ede44c02 */
  RefreshRowsColumns(from_: rt.PositionLike | rt.NumberArray, to_: rt.PositionLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#a8e683dab94272f65441c09664e31cd51 */
  RefreshRowsColumns(...args: rt.Keywords<{ fromRow: number; toRow: number; fromColumn: number; toColumn: number }, ['fromRow', 'toRow', 'fromColumn', 'toColumn']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#aa08b9fad7bb3a1da9b131672ede44c02 */
  RefreshRowsColumns(...args: rt.Keywords<{ from_: rt.PositionLike | rt.NumberArray; to_: rt.PositionLike | rt.NumberArray }, ['from_', 'to_']>): void;
  RefreshRowsColumns(...none: never): void;
  RefreshRowsColumns<A extends unknown[]>(...args: rt.Explained<A, { from_: rt.PositionLike | rt.NumberArray; to_: rt.PositionLike | rt.NumberArray }, ['from_', 'to_'], 'fromRow' | 'toRow' | 'fromColumn' | 'toColumn' | 'from_' | 'to_'>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#a31fba4cf369b85ec5434f66dd921985a */
  ScrollToRowColumn(row: number, column: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#a954ff1c8456c478d3ad95eb04953762f */
  ScrollToRowColumn(pos: rt.PositionLike | rt.NumberArray): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#a31fba4cf369b85ec5434f66dd921985a */
  ScrollToRowColumn(...args: rt.Keywords<{ row: number; column: number }, ['row', 'column']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#a954ff1c8456c478d3ad95eb04953762f */
  ScrollToRowColumn(...args: rt.Keywords<{ pos: rt.PositionLike | rt.NumberArray }, ['pos']>): boolean;
  ScrollToRowColumn(...none: never): boolean;
  ScrollToRowColumn<A extends unknown[]>(...args: rt.Explained<A, { pos: rt.PositionLike | rt.NumberArray }, ['pos'], 'row' | 'column' | 'pos'>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#af59e2f7125a630b79245020ee3f7a2cb */
  SetRowColumnCount(rowCount: number, columnCount: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#af59e2f7125a630b79245020ee3f7a2cb */
  SetRowColumnCount(...args: rt.Keywords<{ rowCount: number; columnCount: number }, ['rowCount', 'columnCount']>): void;
  SetRowColumnCount(...none: never): void;
  SetRowColumnCount(...none: never): void;
  SetRowColumnCount<A extends unknown[]>(...args: rt.Explained<A, { rowCount: number; columnCount: number }, ['rowCount', 'columnCount']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#a51d25b60d1917d3bc1619c581bb5a8da */
  VirtualHitTest(x: number, y: number): rt.Position;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#aad56bc2834357008228ebbf6e375bc25 */
  VirtualHitTest(pos: rt.PointLike | rt.NumberArray): rt.Position;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#a51d25b60d1917d3bc1619c581bb5a8da */
  VirtualHitTest(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): rt.Position;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#aad56bc2834357008228ebbf6e375bc25 */
  VirtualHitTest(...args: rt.Keywords<{ pos: rt.PointLike | rt.NumberArray }, ['pos']>): rt.Position;
  VirtualHitTest(...none: never): rt.Position;
  VirtualHitTest<A extends unknown[]>(...args: rt.Explained<A, { pos: rt.PointLike | rt.NumberArray }, ['pos'], 'x' | 'y' | 'pos'>): rt.Position;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#adee2884d0463508b04ad05ec6b95c752 */
  GetRowCount(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a7a87ae624a4c7d6715bc5c0f4ad2bbc6 */
  GetVisibleRowsBegin(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a1cba1f54e7a260acf3a8e0790c30a8a3 */
  GetVisibleRowsEnd(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#ace1747de7f940dc7b66e26d4ce17774f */
  IsRowVisible(row: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#ace1747de7f940dc7b66e26d4ce17774f */
  IsRowVisible(...args: rt.Keywords<{ row: number }, ['row']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a5c1572f531aa885d3460bc137d20580f */
  RefreshRow(row: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a5c1572f531aa885d3460bc137d20580f */
  RefreshRow(...args: rt.Keywords<{ row: number }, ['row']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#ad1124a2b155144ea8263d237ac39801d */
  RefreshRows(from_: number, to_: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#ad1124a2b155144ea8263d237ac39801d */
  RefreshRows(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): void;
  RefreshRows(...none: never): void;
  RefreshRows(...none: never): void;
  RefreshRows<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number }, ['from_', 'to_']>): void;
  /** Negative goes back. More than 10,000 pages is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a35d204bfdc71ce869af2b76eef884ceb */
  ScrollRowPages(pages: number): boolean;
  /** Negative goes back. More than 10,000 pages is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a35d204bfdc71ce869af2b76eef884ceb */
  ScrollRowPages(...args: rt.Keywords<{ pages: number }, ['pages']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a7219ca66b365e9ecdbe38abf94df1484 */
  ScrollRows(rows: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a7219ca66b365e9ecdbe38abf94df1484 */
  ScrollRows(...args: rt.Keywords<{ rows: number }, ['rows']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a592638e69855ba6dfcbf8fb6142a1a92 */
  ScrollToRow(row: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a592638e69855ba6dfcbf8fb6142a1a92 */
  ScrollToRow(...args: rt.Keywords<{ row: number }, ['row']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#adcf2e7fa5ea560587a7a1055cf0659ad */
  SetRowCount(rowCount: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#adcf2e7fa5ea560587a7a1055cf0659ad */
  SetRowCount(...args: rt.Keywords<{ rowCount: number }, ['rowCount']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a7a0dc376608b02afc2f897dfc5569422 */
  GetColumnCount(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a05803c9300deacf36a17fb7cf6d711eb */
  GetVisibleColumnsBegin(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#ab9daca831717211efb76c6d855c7c925 */
  GetVisibleColumnsEnd(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a23b22284a52dd58f38f522168ff935a8 */
  IsColumnVisible(column: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a23b22284a52dd58f38f522168ff935a8 */
  IsColumnVisible(...args: rt.Keywords<{ column: number }, ['column']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a26c52b87ce4ac45daff1440c190f88c4 */
  RefreshColumn(column: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a26c52b87ce4ac45daff1440c190f88c4 */
  RefreshColumn(...args: rt.Keywords<{ column: number }, ['column']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a24a020564242e16749de465cca6b0df5 */
  RefreshColumns(from_: number, to_: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a24a020564242e16749de465cca6b0df5 */
  RefreshColumns(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): void;
  RefreshColumns(...none: never): void;
  RefreshColumns(...none: never): void;
  RefreshColumns<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number }, ['from_', 'to_']>): void;
  /** Negative goes back. More than 10,000 pages is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a7bfd373ed484e19f28d56f58fc89e8bb */
  ScrollColumnPages(pages: number): boolean;
  /** Negative goes back. More than 10,000 pages is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a7bfd373ed484e19f28d56f58fc89e8bb */
  ScrollColumnPages(...args: rt.Keywords<{ pages: number }, ['pages']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a8c3bce21dea0f5a0a75821c5a3595960 */
  ScrollColumns(columns: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a8c3bce21dea0f5a0a75821c5a3595960 */
  ScrollColumns(...args: rt.Keywords<{ columns: number }, ['columns']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a00690fe74720ee5228975602c43ce9d9 */
  ScrollToColumn(column: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a00690fe74720ee5228975602c43ce9d9 */
  ScrollToColumn(...args: rt.Keywords<{ column: number }, ['column']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a6ac4d84f3d415972a7affee13af4d08e */
  SetColumnCount(columnCount: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_scroll_helper.html#a6ac4d84f3d415972a7affee13af4d08e */
  SetColumnCount(...args: rt.Keywords<{ columnCount: number }, ['columnCount']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#aa36b7d3aef4dd501e0ee09ebb9775ae0 */
  get RowColumnCount(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#a349d126394c68f32d330cbcfc16f4b4d */
  get VisibleBegin(): rt.Position;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_h_v_scroll_helper.html#a79a9b2884f3d0cce8a8881076a6059f5 */
  get VisibleEnd(): rt.Position;
}

/** A list box whose items a subclass measures and draws.
 * @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html */
export declare class VListBox extends VScrolledWindow {
  private readonly $VListBox;
  /** A list box whose items a subclass measures and draws. It stores no items: override `OnMeasureItem` and `OnDrawItem`, and call `SetItemCount`.
   * @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#a16c1200f6b3024967ab8de52760deffa */
  constructor();
  /** A list box whose items a subclass measures and draws. It stores no items: override `OnMeasureItem` and `OnDrawItem`, and call `SetItemCount`.
   * @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#abf0f414c7638c76d5bf306349f39b280 */
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A list box whose items a subclass measures and draws. It stores no items: override `OnMeasureItem` and `OnDrawItem`, and call `SetItemCount`.
   * @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#abf0f414c7638c76d5bf306349f39b280 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#aaf92fc38649bd6efc5b1f72c508a5f6f */
  Clear(): void;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#ab04914d5db45af7c3c032e19fa2b2615 */
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#ab04914d5db45af7c3c032e19fa2b2615 */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#a3d922a858e2af9eb94026a5360e2c443 */
  DeselectAll(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#a678e0068cc41361701097f9ebdc63fa5 */
  GetItemCount(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#a021b8a9a3148623508f555f4f3cd0d24 */
  GetMargins(): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#ac42c91e4dc7e877f3062108bcee27693 */
  GetItemRect(item: number): rt.Rect;
  /** @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#ac42c91e4dc7e877f3062108bcee27693 */
  GetItemRect(...args: rt.Keywords<{ item: number }, ['item']>): rt.Rect;
  /** @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#a0e7a8edc564fa5a309cb09f07258cfe5 */
  GetSelectedCount(): number;
  /** -1 if there is none. With `wx.LB_MULTIPLE` use `GetFirstSelected`.
   * @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#acc5665a51a4cefd6291cbf3c02e338ba */
  GetSelection(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#a6fc9b1d5737d51c001148f1563a7a737 */
  GetSelectionBackground(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#a8d0144a90340ca18f5be907fd4dfc96a */
  HasMultipleSelection(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#a84098ec4b9227a619a1dcc4a2427f582 */
  IsCurrent(item: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#a84098ec4b9227a619a1dcc4a2427f582 */
  IsCurrent(...args: rt.Keywords<{ item: number }, ['item']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#a331d39ab137d9319163f29f5659b0dca */
  IsSelected(item: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#a331d39ab137d9319163f29f5659b0dca */
  IsSelected(...args: rt.Keywords<{ item: number }, ['item']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#a0b49818db23a5fbd987438ca5ea0f607 */
  Select(item: number, select?: boolean | 0 | 1): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#a0b49818db23a5fbd987438ca5ea0f607 */
  Select(...args: rt.Keywords<{ item: number; select?: boolean | 0 | 1 }, ['item', 'select']>): boolean;
  Select(...none: never): boolean;
  Select(...none: never): boolean;
  Select<A extends unknown[]>(...args: rt.Explained<A, { item: number; select?: boolean | 0 | 1 }, ['item', 'select']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#a46d5153f9c50bff13663d1768818255e */
  SelectAll(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#ab148ec397eacecb1a71e829c2b5aa13a */
  SelectRange(from_: number, to_: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#ab148ec397eacecb1a71e829c2b5aa13a */
  SelectRange(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): boolean;
  SelectRange(...none: never): boolean;
  SelectRange(...none: never): boolean;
  SelectRange<A extends unknown[]>(...args: rt.Explained<A, { from_: number; to_: number }, ['from_', 'to_']>): boolean;
  /** Call it whenever your data grows or shrinks.
   * @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#a205615c79836dc7999d20e083a4a8ffb */
  SetItemCount(count: number): void;
  /** Call it whenever your data grows or shrinks.
   * @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#a205615c79836dc7999d20e083a4a8ffb */
  SetItemCount(...args: rt.Keywords<{ count: number }, ['count']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#aeabe37f2b1a1887f995c431eb5522921 */
  SetMargins(pt: rt.PointLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#a20ef3b7013828036d0c3901500d23cf3 */
  SetMargins(x: number, y: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#aeabe37f2b1a1887f995c431eb5522921 */
  SetMargins(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#a20ef3b7013828036d0c3901500d23cf3 */
  SetMargins(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  SetMargins(...none: never): void;
  SetMargins<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y'], 'pt' | 'x' | 'y'>): void;
  /** Scrolls the item into view, and sends no event. -1 clears the selection.
   * @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#aee1df263dbb96e49dbc44684fb7d9dad */
  SetSelection(selection: number): void;
  /** Scrolls the item into view, and sends no event. -1 clears the selection.
   * @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#aee1df263dbb96e49dbc44684fb7d9dad */
  SetSelection(...args: rt.Keywords<{ selection: number }, ['selection']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#aad25b40caedb9a864ab347d50e8c5e8b */
  SetSelectionBackground(col: rt.ColourLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#aad25b40caedb9a864ab347d50e8c5e8b */
  SetSelectionBackground(...args: rt.Keywords<{ col: rt.ColourLike | rt.NumberArray }, ['col']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#ae530f18573bd96ea497d64b1b1b18905 */
  Toggle(item: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#ae530f18573bd96ea497d64b1b1b18905 */
  Toggle(...args: rt.Keywords<{ item: number }, ['item']>): void;
  /** Draw item `n` inside `rect`, over a background that is there already. The DC ends when you return.
   * @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#aa3f4d4f5f0c9f00dd3e671334345b83b */
  OnDrawItem(dc: wx.DC, rect: rt.RectLike | rt.NumberArray, n: number): void;
  /** Draw item `n` inside `rect`, over a background that is there already. The DC ends when you return.
   * @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#aa3f4d4f5f0c9f00dd3e671334345b83b */
  OnDrawItem(...args: rt.Keywords<{ dc: wx.DC; rect: rt.RectLike | rt.NumberArray; n: number }, ['dc', 'rect', 'n']>): void;
  OnDrawItem(...none: never): void;
  OnDrawItem(...none: never): void;
  OnDrawItem<A extends unknown[]>(...args: rt.Explained<A, { dc: wx.DC; rect: rt.RectLike | rt.NumberArray; n: number }, ['dc', 'rect', 'n']>): void;
  /** Without an override, it paints the selection's highlight.
   * @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#a0e0295b12fd523a0948db9934d05d9e8 */
  OnDrawBackground(dc: wx.DC, rect: rt.RectLike | rt.NumberArray, n: number): void;
  /** Without an override, it paints the selection's highlight.
   * @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#a0e0295b12fd523a0948db9934d05d9e8 */
  OnDrawBackground(...args: rt.Keywords<{ dc: wx.DC; rect: rt.RectLike | rt.NumberArray; n: number }, ['dc', 'rect', 'n']>): void;
  OnDrawBackground(...none: never): void;
  OnDrawBackground(...none: never): void;
  OnDrawBackground<A extends unknown[]>(...args: rt.Explained<A, { dc: wx.DC; rect: rt.RectLike | rt.NumberArray; n: number }, ['dc', 'rect', 'n']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#ae139a0c31d982b4a627d463ef6aa562c */
  OnDrawSeparator(dc: wx.DC, rect: rt.RectLike | rt.NumberArray, n: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#ae139a0c31d982b4a627d463ef6aa562c */
  OnDrawSeparator(...args: rt.Keywords<{ dc: wx.DC; rect: rt.RectLike | rt.NumberArray; n: number }, ['dc', 'rect', 'n']>): void;
  OnDrawSeparator(...none: never): void;
  OnDrawSeparator(...none: never): void;
  OnDrawSeparator<A extends unknown[]>(...args: rt.Explained<A, { dc: wx.DC; rect: rt.RectLike | rt.NumberArray; n: number }, ['dc', 'rect', 'n']>): void;
  /** Give the item's height in pixels. It is asked often, so keep it quick.
   * @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#a25c651d397f60c62039dd89bd6f92152 */
  OnMeasureItem(n: number): number;
  /** Give the item's height in pixels. It is asked often, so keep it quick.
   * @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#a25c651d397f60c62039dd89bd6f92152 */
  OnMeasureItem(...args: rt.Keywords<{ n: number }, ['n']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a1924bb8eb5d52245a218ea6874799607 */
  OnGetRowHeight(row: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_var_v_scroll_helper.html#a1924bb8eb5d52245a218ea6874799607 */
  OnGetRowHeight(...args: rt.Keywords<{ row: number }, ['row']>): number;
  /** Gives `[index, cookie]`, with -1 when there are no more. Hand the cookie to `GetNextSelected`.
   * @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#a6fe25d924067f6417d0df219d0d2bf30 */
  GetFirstSelected(): [number, number];
  /** Gives `[index, cookie]`, with -1 when there are no more. Hand the cookie to `GetNextSelected`.
   * @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#af683034a20f3760b4a253510cc320789 */
  GetNextSelected(cookie: number): [number, number];
  /** Gives `[index, cookie]`, with -1 when there are no more. Hand the cookie to `GetNextSelected`.
   * @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#af683034a20f3760b4a253510cc320789 */
  GetNextSelected(...args: rt.Keywords<{ cookie: number }, ['cookie']>): [number, number];
  /** @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#a678e0068cc41361701097f9ebdc63fa5 */
  get ItemCount(): number;
  set ItemCount(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#a021b8a9a3148623508f555f4f3cd0d24 */
  get Margins(): rt.Point;
  set Margins(value: rt.PointLike | rt.NumberArray);
  /** @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#a0e7a8edc564fa5a309cb09f07258cfe5 */
  get SelectedCount(): number;
  /** -1 if there is none. With `wx.LB_MULTIPLE` use `GetFirstSelected`.
   * @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#acc5665a51a4cefd6291cbf3c02e338ba */
  get Selection(): number;
  set Selection(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_v_list_box.html#a6fc9b1d5737d51c001148f1563a7a737 */
  get SelectionBackground(): rt.Colour;
  set SelectionBackground(value: rt.ColourLike | rt.NumberArray);
}

