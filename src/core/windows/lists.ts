/** The methods of list and tree controls that are simpler in TypeScript. */
import { ListCtrl } from '../../../generated/ts/core/list_ctrl.js';
import { SortListAs, SubItemRect } from '../../../generated/ts/core/list_support.js';
import { TreeItemId } from '../../../generated/ts/core/tree_ctrl.js';
import { requireFunction } from '../runtime/requirements.js';
import { extend } from '../runtime/classes.js';
import { refusal } from '../runtime/codec.js';
import { IsAlive } from '../runtime/wrapper.js';
import { Rect } from '../values/rect.js';

declare module '../../../generated/ts/core/list_ctrl.js' {
  interface ListCtrl {
    /**
     * Adds a row with one value, shown as text, for each column. Gives its index, or null if there are no values.
     * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#aa65a5ca4e7bd7c0e60a0522a9092a693
     */
    Append(entry: readonly unknown[]): number | null;
    /**
     * Sorts the rows by their data, which the function compares as for Array's sort().
     * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#a5a36fae3701f7df7021362b0330f9640
     */
    SortItems(fnSortCallBack: (data1: number, data2: number) => number): boolean;
    /**
     * Stores a cell's bounds in `rect`.
     * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html#ac528fabd73e6947a0760f804d53e9a30
     */
    GetSubItemRect(item: number, subItem: number, rect: Rect, code?: number): boolean;
  }
}

declare module '../../../generated/ts/core/tree_ctrl.js' {
  interface TreeItemId {
    /**
     * False for the id that stands for no item, and once the item has been deleted.
     * @see https://docs.wxwidgets.org/3.2/classwx_tree_item_id.html#a56c80ce39762069bf2194bcf4bb7e941
     */
    IsOk(): boolean;
  }
}

extend(ListCtrl, {
  Append(entry: unknown): number | null {
    if (!Array.isArray(entry)) throw refusal({ expected: 'an array' }, entry, 'ListCtrl.Append: entry');
    if (entry.length === 0) return null;
    if (entry.length > 1 && entry.length > this.GetColumnCount()) {
      throw new RangeError(`ListCtrl.Append: entry has ${entry.length} values for ${this.GetColumnCount()} columns`);
    }
    const row = this.InsertItem(this.GetItemCount(), String(entry[0]));
    for (let column = 1; column < entry.length; column++) this.SetItem(row, column, String(entry[column]));
    return row;
  },

  SortItems(compare: (data1: number, data2: number) => number): boolean {
    requireFunction(compare, 'ListCtrl.SortItems: fnSortCallBack');
    if (this.IsVirtual()) throw new Error('ListCtrl.SortItems: a virtual list has no rows to sort');
    const data = Array.from({ length: this.GetItemCount() }, (_, row) => this.GetItemData(row));
    return SortListAs(this, data.sort(compare));
  },

  GetSubItemRect(item: number, subItem: number, rect: unknown, code?: number): boolean {
    if (!(rect instanceof Rect)) throw refusal({ expected: 'a Rect' }, rect, 'ListCtrl.GetSubItemRect: rect');
    const found = SubItemRect(this, item, subItem, code);
    if (found) [rect.x, rect.y, rect.width, rect.height] = [found.x, found.y, found.width, found.height];
    return found !== null;
  },
});

extend(TreeItemId, {
  IsOk(): boolean {
    return IsAlive(this) && this.GetID() !== 0;
  },
});
