import test from 'ava';
import * as wx from 'wxts';
import { newPanel } from '../support/controls.js';
import { click, collectGarbage, show } from '../support/gui.js';

for (const Control of [wx.Choice, wx.ComboBox, wx.ListBox, wx.CheckListBox]) {
  test(`${Control.name} keeps strings, each with any value`, (t) => {
    const control = new Control(newPanel(t), { choices: ['b'] });
    const data = { any: 'value' };
    t.is(control.GetClientData(0), null);
    t.is(control.Append('c', data), 1);
    control.Insert('a', 0, 7);
    control.Append(['d', 'e']);
    control.Delete(3);
    t.deepEqual(control.Items, ['a', 'b', 'c', 'e']);
    t.deepEqual([control.GetClientData(0), control.GetClientData(1)], [7, null]);
    t.is(control.GetClientObject(2), data);
    t.true(control.SetStringSelection('c'));
    t.deepEqual([control.Selection, control.StringSelection, control.FindString('E')], [2, 'c', 3]);
    t.is(control.DetachClientObject(2), data);
    t.is(control.GetClientData(2), null);
    t.throws(() => control.SetClientData(4, data), { instanceOf: RangeError });
    t.throws(() => control.Delete(4), { instanceOf: wx.wxAssertionError });
    control.Items = ['x'];
    t.is(control.Count, 1);
    control.Clear();
    t.true(control.IsEmpty());
  });
}

test('the value of an item is let go with it', async (t) => {
  const choice = new wx.Choice(newPanel(t));
  const data = new WeakRef({});
  choice.Append('a', data.deref());
  await collectGarbage();
  t.truthy(data.deref());
  choice.Delete(0);
  await collectGarbage();
  t.is(data.deref(), undefined);
});

test('a combo box has a selection of text and one of items', (t) => {
  const combo = new wx.ComboBox(newPanel(t), { value: 'typed', choices: ['a', 'b'] });
  combo.SetTextSelection(1, 3);
  t.deepEqual([combo.GetTextSelection(), combo.GetSelection()], [[1, 3], wx.NOT_FOUND]);
  combo.SetSelection(1);
  t.is(combo.Value, 'b');
});

test('a click selects in a list box', async (t) => {
  const panel = newPanel(t);
  const list = new wx.ListBox(panel, { size: [200, 200], choices: ['a', 'b', 'c'], style: wx.LB_MULTIPLE });
  list.SetSelection(2);
  await show(panel.Parent);
  const selected = wx.Once(list, wx.EVT_LISTBOX);
  await click(list, [50, 10]);
  t.is((await selected).GetString(), 'a');
  t.true(list.Selections.includes(0));
  t.is(list.HitTest([50, 10]), 0);
});

test('a check list box is checked by index or by string', (t) => {
  const list = new wx.CheckListBox(newPanel(t), { choices: ['a', 'b', 'c'] });
  list.CheckedItems = [0, 2];
  t.deepEqual(list.CheckedStrings, ['a', 'c']);
  list.CheckedStrings = ['b'];
  t.deepEqual(list.CheckedItems, [1]);
  t.throws(() => list.SetCheckedStrings(['z']), { instanceOf: RangeError, message: /no item 'z'/ });
  t.throws(() => list.Check(3), { instanceOf: RangeError });
});

test('a rearrange list tracks its order, with ~index for what is unchecked', (t) => {
  const panel = newPanel(t);
  const list = new wx.RearrangeCtrl(panel, { order: [1, ~0, 2], items: ['a', 'b', 'c'] }).List;
  t.true(list instanceof wx.RearrangeList);
  t.deepEqual(list.Items, ['b', 'a', 'c']);
  list.SetSelection(2);
  t.true(list.MoveCurrentUp());
  t.deepEqual(list.CurrentOrder, [1, 2, ~0]);
  t.throws(() => new wx.RearrangeList(panel, { order: [5], items: ['a'] }), { instanceOf: RangeError });
  t.throws(() => list.Destroy(), { message: /part of its RearrangeCtrl/ });
});

test('a rearrange dialog gives the order, and takes extra controls once', (t) => {
  const dialog = new wx.RearrangeDialog(newPanel(t), 'Order', 'Title', [~1, 0], ['a', 'b']);
  dialog.List.Check(0);
  t.deepEqual(dialog.Order, [1, 0]);
  dialog.AddExtraControls(new wx.Button(dialog));
  t.throws(() => dialog.AddExtraControls(new wx.Button(dialog)), { message: /extra controls already/ });
});
