import test from 'ava';
import * as wx from 'wxts';
import { click, collectGarbage, newFrame, reportedErrors, screenshot, show, until } from '../support/gui.js';
import { filledBitmap, hasColour } from '../support/pictures.js';
import { isWindows } from '../support/platform.js';

function newList(t, { style = wx.LC_REPORT, List = wx.ListCtrl, rows = ['pear', 'apple', 'fig'] } = {}) {
  const list = new List(newFrame(t), { style });
  list.AppendColumn('Name', { width: 200 });
  list.InsertColumn(1, 'Letters', wx.LIST_FORMAT_RIGHT, 100);
  for (const name of rows) list.SetItemData(list.Append([name, name.length]), name.length);
  return list;
}

const namesIn = (list) => Array.from({ length: list.ItemCount }, (_, row) => list.GetItemText(row));

function clickRow(list, row, button) {
  const { y, height } = list.GetItemRect(row);
  return click(list, [50, y + (height >> 1)], button);
}

test('holds rows, columns and data', (t) => {
  const list = newList(t);
  t.deepEqual([list.ItemCount, list.ColumnCount, list.GetItemText(1, 1)], [3, 2, '5']);
  const column = list.GetColumn(1);
  t.deepEqual([column.Text, column.Width, column.Align], ['Letters', 100, wx.LIST_FORMAT_RIGHT]);
  const item = list.GetItem(2);
  t.deepEqual([item.Id, item.Text, item.Data], [2, 'fig', 3]);
  item.Text = 'date';
  item.TextColour = 'red';
  list.SetItem(item);
  t.is(list.GetItemTextColour(2).Red(), 255);
  t.deepEqual([list.FindItem(-1, 'DA', true), list.FindItem(-1, 5), list.FindItem(-1, 'kiwi')], [2, 1, -1]);
  t.is(list.FindItem(-(2 ** 31), 'apple'), 1);
  list.DeleteItem(0);
  t.deepEqual(namesIn(list), ['apple', 'date']);
  list.ClearAll();
  t.deepEqual([list.ItemCount, list.ColumnCount], [0, 0]);
});

test('selects, focuses and checks rows', (t) => {
  const list = newList(t, { List: wx.ListView });
  const seen = [];
  list.Bind(wx.EVT_LIST_ITEM_SELECTED, (event) => seen.push([event.Index, event.Text, event.Item.Data]));
  list.Select(0);
  list.Select(2);
  list.Focus(1);
  t.deepEqual(seen.flat(), [0, 'pear', 4, 2, 'fig', 3]);
  t.deepEqual([list.FirstSelected, list.GetNextSelected(0), list.GetNextSelected(2), list.FocusedItem], [0, 2, -1, 1]);
  list.EnableCheckBoxes();
  list.CheckItem(1);
  t.deepEqual([list.IsItemChecked(0), list.IsItemChecked(1)], [false, true]);
});

test('SortItems compares the data, and survives any function', (t) => {
  const list = newList(t);
  list.SortItems((first, second) => first - second);
  t.deepEqual(namesIn(list), ['fig', 'pear', 'apple']);
  t.throws(() => list.SortItems(() => null.missing), { instanceOf: TypeError });
  for (let row = 0; row < 100; row++) list.SetItemData(list.Append([row]), row);
  list.SortItems(() => -1);
  t.is(list.ItemCount, 103);
  list.SortItems(() => Number(list.DeleteAllItems()));
  t.true(list.IsEmpty());
});

test('refuses rows, columns and styles that it cannot have', (t) => {
  const list = newList(t);
  for (const call of [
    () => list.SetItem(0, 2, 'x'),
    () => list.CheckItem(3),
    () => list.DeleteItem(-1),
    () => list.Append([1, 2, 3]),
  ]) {
    t.throws(call, { instanceOf: RangeError });
  }
  t.throws(() => list.GetItem(3), { instanceOf: wx.wxAssertionError });
  t.throws(() => list.SetItemCount(5), { message: /not virtual/ });
  t.throws(() => list.SetWindowStyleFlag(wx.LC_REPORT | wx.LC_VIRTUAL), { message: /LC_VIRTUAL/ });
  list.SetSingleStyle(wx.LC_LIST);
  list.InsertItem(0, 'short');
  list.SetSingleStyle(wx.LC_REPORT);
  if (isWindows) t.true(list.DeleteItem(0));
  else t.throws(() => list.DeleteItem(0), { message: /another view/ });
});

test('finds the cell under a point', async (t) => {
  const list = newList(t);
  await show(list.Parent);
  const cell = new wx.Rect();
  t.true(list.GetSubItemRect(1, 1, cell));
  t.deepEqual([cell.x, cell.width], [200, 100]);
  const point = [250, list.GetItemPosition(1).y + 3];
  t.deepEqual(list.HitTestSubItem(point), [1, wx.LIST_HITTEST_ONITEMLABEL, 1]);
  for (let row = 0; row < 60; row++) list.Append([row]);
  t.deepEqual([list.IsVisible(0), list.IsVisible(60)], [true, false]);
});

test('a row can be deleted as it is clicked, unless wx needs it again', async (t) => {
  const list = newList(t);
  await show(list.Parent);
  list.Bind(wx.EVT_LIST_ITEM_SELECTED, (event) => list.DeleteItem(event.Index));
  await clickRow(list, 2);
  await until(() => list.ItemCount === 2);
  const rightClicked = wx.Once(list, wx.EVT_LIST_ITEM_RIGHT_CLICK);
  await clickRow(list, 1, 3);
  t.is((await rightClicked).Text, 'apple');
  t.regex(reportedErrors.pop().message, /use wx.CallAfter/);
});

test('edits a label, and stops when rows are deleted', (t) => {
  const list = newList(t, { style: wx.LC_REPORT | wx.LC_EDIT_LABELS });
  list.EditLabel(2).SetValue('plum');
  list.EndEditLabel(false);
  t.is(list.GetItemText(2), 'plum');
  list.EditLabel(2);
  list.DeleteAllItems();
  t.is(list.EditControl, null);
});

test('keeps its image lists, which other lists may share', async (t) => {
  const list = newList(t);
  const other = new wx.ListCtrl(list.Parent);
  const images = new wx.ImageList(16, 16);
  images.Add(filledBitmap('red'));
  other.AssignImageList(images, wx.IMAGE_LIST_SMALL);
  list.SetImageList(images, wx.IMAGE_LIST_SMALL);
  images[Symbol.dispose]();
  list.SetNormalImages([filledBitmap('blue')]);
  other.Destroy();
  await collectGarbage();
  list.SetItemImage(0, 0);
  await show(list.Parent);
  await until(() => hasColour(screenshot(list), [255, 0, 0]));
  t.is(list.GetImageList(wx.IMAGE_LIST_NORMAL).ImageCount, 1);
});

test('a virtual list asks only for the rows in view', async (t) => {
  const asked = new Set();
  class Numbers extends wx.ListCtrl {
    OnGetItemText(row, column) {
      asked.add(row);
      if (row === 5000) this.DeleteAllItems();
      return `${row}:${column}`;
    }
    OnGetItemAttr(row) {
      return row % 2 ? new wx.ItemAttr('black', [0, 255, 0], wx.NullFont) : null;
    }
  }
  const list = newList(t, { List: Numbers, style: wx.LC_REPORT | wx.LC_VIRTUAL, rows: [] });
  list.SetItemCount(1_000_000);
  await show(list.Parent);
  await until(() => hasColour(screenshot(list), [0, 255, 0]));
  t.true(asked.size < 100);
  t.is(list.GetItemText(999_999, 1), '999999:1');
  t.throws(() => list.InsertItem(0, 'x'), { message: /SetItemCount/ });
  t.throws(() => list.GetItemText(5000), { instanceOf: wx.wxAssertionError });
  t.regex(reportedErrors.splice(0)[0].message, /inside its overrides/);
});

test("a virtual list's count cannot change while it deletes a row", (t) => {
  class Blank extends wx.ListCtrl {
    OnGetItemText() {
      return '';
    }
  }
  const list = newList(t, { List: Blank, style: wx.LC_REPORT | wx.LC_VIRTUAL, rows: [] });
  list.SetItemCount(3);
  list.Bind(wx.EVT_LIST_DELETE_ITEM, () => {
    t.throws(() => list.DeleteAllItems(), { message: /rows are being deleted/ });
    t.throws(() => list.SetItemCount(0), { message: /rows are being deleted/ });
  });
  t.plan(3);
  list.DeleteItem(0);
  t.is(list.ItemCount, 2);
});

test('long text and large data are kept whole', (t) => {
  const list = newList(t);
  const [text, data] = ['é😀'.repeat(2000), 2 ** 40 + 5];
  list.SetItem(1, 1, text);
  list.SetItemData(1, data);
  t.deepEqual([list.GetItemText(1, 1), list.GetItem(1, 1).Text, list.GetItemData(1)], [text, text, data]);
  t.deepEqual([list.FindItem(1, data), list.FindItem(2, data)], [1, -1]);
  list.SortItems((first, second) => second - first);
  t.deepEqual(namesIn(list), ['apple', 'pear', 'fig']);
});
