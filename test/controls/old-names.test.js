import test from 'ava';
import * as wx from 'wxts';
import { newPanel } from '../support/controls.js';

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
