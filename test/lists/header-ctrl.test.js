import test from 'ava';
import * as wx from 'wxts';
import { click, newFrame, show } from '../support/gui.js';

test('HeaderCtrlSimple keeps, orders and sorts its columns', async (t) => {
  const header = new wx.HeaderCtrlSimple(new wx.Panel(newFrame(t)), { size: [400, 30] });
  for (const title of ['Name', 'Size', 'Date']) header.AppendColumn(new wx.HeaderColumnSimple(title, 100));
  header.ShowSortIndicator(2, false);
  header.DeleteColumn(0);
  const column = header.GetColumn(1);
  t.deepEqual([column.Title, column.Width, column.SortKey, column.SortOrderAscending], ['Date', 100, true, false]);
  header.RemoveSortIndicator();
  t.false(header.GetColumn(1).SortKey);
  t.throws(() => header.HideColumn(2), { instanceOf: RangeError });
  t.throws(() => header.SetColumnCount(9), { message: /its own columns/ });

  header.ColumnsOrder = wx.HeaderCtrl.MoveColumnInOrderArray(header.ColumnsOrder, 1, 0);
  await show(header.TopLevelParent);
  const clicked = wx.Once(header, wx.EVT_HEADER_CLICK);
  await click(header, [50, 10]);
  t.is((await clicked).Column, 1);
});

test('a column has flags', (t) => {
  const column = new wx.HeaderColumnSimple('Name');
  column.SetSortable(true);
  column.ClearFlag(wx.COL_RESIZABLE);
  t.is(column.Flags, wx.COL_SORTABLE | wx.COL_REORDERABLE);
});

test('HeaderCtrl asks a subclass for its columns', (t) => {
  class Column extends wx.HeaderColumn {
    GetTitle() {
      return this.text;
    }
    GetBitmap() {
      return wx.NullBitmap;
    }
    GetWidth() {
      return 80;
    }
    GetMinWidth() {
      return 0;
    }
    GetAlignment() {
      return wx.ALIGN_LEFT;
    }
    GetFlags() {
      return wx.COL_DEFAULT_FLAGS;
    }
    IsSortKey() {
      return false;
    }
  }
  class Header extends wx.HeaderCtrl {
    GetColumn(index) {
      return Object.assign(new Column(), { text: 'W'.repeat(1 + index * 10) });
    }
  }
  const header = new Header(newFrame(t));
  header.SetColumnCount(2);
  t.true(header.GetColumnTitleWidth(1) > header.GetColumnTitleWidth(0) + 50);
});
