import test from 'ava';
import * as wx from 'wxts';
import { click, newFrame, screenshot, show, until } from '../support/gui.js';

const sized = (Base) =>
  class extends Base {
    OnGetRowHeight(row) {
      return row % 2 ? 30 : 10;
    }
    OnGetColumnWidth() {
      return 100;
    }
  };

test('VScrolledWindow scrolls by rows', async (t) => {
  const window = new (sized(wx.VScrolledWindow))(newFrame(t));
  t.is(window.VisibleRowsEnd, 0);
  window.SetRowCount(1000);
  t.throws(() => window.RefreshRows(2 ** 31, 0), { instanceOf: RangeError });
  await show(window.Parent);
  window.ScrollToRow(100);
  t.deepEqual([window.VisibleRowsBegin, window.VirtualHitTest(45), window.IsRowVisible(99)], [100, 102, false]);
});

test('HScrolledWindow scrolls by columns', async (t) => {
  const window = new (sized(wx.HScrolledWindow))(newFrame(t));
  window.SetColumnCount(50);
  await show(window.Parent);
  window.ScrollColumns(3);
  t.deepEqual([window.VisibleColumnsBegin, window.VisibleColumnsEnd, window.Orientation], [3, 10, wx.HORIZONTAL]);
});

test('HVScrolledWindow scrolls both ways', async (t) => {
  const window = new (sized(wx.HVScrolledWindow))(newFrame(t));
  window.SetRowColumnCount(1000, 50);
  await show(window.Parent);
  window.ScrollToRowColumn(20, 5);
  t.deepEqual([window.VisibleBegin.GetRow(), window.VisibleBegin.GetColumn()], [20, 5]);
  t.deepEqual([window.IsVisible(21, 6), window.IsVisible(21, 4)], [true, false]);
});

test('VListBox has its items drawn, and selects them', async (t) => {
  class Shades extends wx.VListBox {
    OnMeasureItem() {
      return 40;
    }
    OnDrawItem(dc, rect, item) {
      dc.SetBrush(new wx.Brush([item, 0, 200]));
      dc.DrawRectangle(rect);
    }
  }
  const box = new Shades(newFrame(t), { style: wx.LB_MULTIPLE });
  box.SetItemCount(100);
  await show(box.Parent);
  await until(() => String(screenshot(box).at(50, 100)) === '2,0,200');
  const selected = wx.Once(box, wx.EVT_LISTBOX);
  await click(box, [50, 100]);
  t.is((await selected).Selection, 2);
  box.Select(7);
  const [first, cookie] = box.GetFirstSelected();
  t.deepEqual([first, box.GetNextSelected(cookie)[0]], [2, 7]);
});
