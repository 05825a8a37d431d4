import test from 'ava';
import * as wx from 'wxts';
import { newPanel } from '../support/controls.js';
import { newFrame } from '../support/gui.js';

test("a window answers to wxPython's old names", (t) => {
  const window = new wx.Window(newPanel(t));
  window.MoveXY(1, 2);
  window.SetSizeWH(30, 40);
  window.SetVirtualSizeWH(50, 60);
  window.SetSizeHintsSz([7, 8]);
  t.deepEqual(
    [...window.GetPositionTuple(), ...window.GetSizeTuple(), ...window.GetVirtualSizeTuple(), ...window.MinSize],
    [1, 2, 30, 40, 50, 60, 7, 8],
  );
  t.deepEqual([...window.ConvertDialogPointToPixels([40, 80])], [...window.ConvertDialogSizeToPixels([40, 80])]);
});

test('so do menus, combo boxes and check lists', (t) => {
  const menu = new wx.Menu();
  menu.AppendMenu(1, 'a', new wx.Menu());
  menu.PrependMenu(2, 'b', new wx.Menu());
  menu.InsertMenu(1, 3, 'c', new wx.Menu());
  menu.PrependItem(new wx.MenuItem(menu, 4, 'd'));
  menu.InsertItem(1, menu.RemoveItem(menu.FindItemById(1)));
  t.deepEqual(
    menu.MenuItems.map((item) => item.Id),
    [4, 1, 2, 3],
  );

  const combo = new wx.ComboBox(newPanel(t), { value: 'text' });
  const list = new wx.CheckListBox(combo.Parent, { choices: ['a', 'b'] });
  combo.SetMark(1, 2);
  list.SetChecked([1]);
  t.deepEqual([combo.GetMark(), list.GetChecked()], [[1, 2], [1]]);
});

test('the old names of lists, trees, tool bars and classes work', (t) => {
  const frame = newFrame(t);
  const list = new wx.ListCtrl(new wx.PyPanel(frame), { style: wx.LC_REPORT });
  for (const heading of ['a', 'b']) list.AppendColumn(heading);
  list.SetStringItem(list.InsertStringItem(0, 'first'), 1, 'second');
  t.is(list.GetItemText(0, 1), 'second');
  const tree = new wx.TreeCtrl(frame);
  const root = tree.AddRoot('root', { data: wx.TreeItemData(1) });
  tree.SetPyData(root, tree.GetItemPyData(root) + 1);
  t.is(tree.GetItemData(root), 2);
  const bar = frame.CreateToolBar();
  bar.InsertLabelTool(0, 1, 'label', wx.EmptyBitmapRGBA(16, 16));
  t.is(bar.InsertSimpleTool(0, 2, wx.EmptyBitmapRGBA(16, 16), { isToggle: 1 }).Kind, wx.ITEM_CHECK);
  t.is(bar.GetToolPos(1), 1);
  t.deepEqual(wx.DLG_SZE(frame, 10, 10), frame.ConvertDialogToPixels(new wx.Size(10, 10)));
});
