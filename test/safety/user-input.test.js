// Real clicks and keys, after which wx or GTK would go on using what the script has taken away.
import test from 'ava';
import * as wx from 'wxts';
import { messageOf, newPanel, record } from '../support/controls.js';
import { click, pressKeys, show, until, xdotool } from '../support/gui.js';
import { isWindows } from '../support/platform.js';
import { skipOnWindows, skipUnderWine } from '../support/skip.js';

test('the page whose tab is clicked can be replaced when it is announced', async (t) => {
  const book = new wx.Notebook(newPanel(t), { size: [400, 300] });
  const [first, plus] = [new wx.Panel(book), new wx.Panel(book)];
  book.AddPage(first, '');
  book.AddPage(plus, 'a tab that is long enough to be hit');
  await show(book.TopLevelParent);
  const turns = record(book, wx.EVT_NOTEBOOK_PAGE_CHANGED, (event) => {
    if (book.CurrentPage !== plus) return undefined;
    book.DeletePage(1);
    book.AddPage(new wx.Panel(book), 'new');
    return [event.OldSelection, event.Selection];
  });
  await click(book, [150, 15]);
  await until(() => !wx.IsAlive(plus));
  t.deepEqual(turns.filter(Boolean), [[0, 1]]);
  t.deepEqual([book.PageCount, book.GetPageText(1)], [2, 'new']);
});

skipOnWindows('it is about a timer of GTK')(
  'a notebook that is hidden as its arrow is pressed does not go on turning',
  async (t) => {
    const book = new wx.Notebook(newPanel(t), { size: [200, 200] });
    for (let page = 0; page < 20; page++) book.AddPage(new wx.Panel(book), 'a page');
    await show(book.TopLevelParent);
    record(book, wx.EVT_LEFT_DOWN, () => book.Hide());
    const { x, y } = book.ScreenPosition;
    await xdotool('mousemove', x + 190, y + 15, 'mousedown', 1);
    await until(() => book.Selection === 1);
    // No event says that nothing happens. GTK's timer would first fire after half a second.
    const timer = new wx.Timer(book);
    timer.StartOnce(700);
    await wx.Once(book, wx.EVT_TIMER);
    await xdotool('mouseup', 1);
    t.is(book.Selection, 1);
  },
);

function selectedRows(list) {
  return Array.from({ length: list.ItemCount }, (_, row) => row).filter((row) => list.IsSelected(row));
}

async function focusedList(t) {
  const list = new wx.ListCtrl(newPanel(t), { size: [300, 300], style: wx.LC_REPORT | wx.LC_EDIT_LABELS });
  list.AppendColumn('Name');
  for (const name of 'abcde') list.Append([name]);
  await show(list.TopLevelParent);
  list.SetFocus();
  return list;
}

test("Shift extends a list's selection from a row that the script selected", async (t) => {
  const list = await focusedList(t);
  list.Select(3);
  list.Focus(3);
  await pressKeys(list, 'shift+Up');
  await until(() => list.GetFocusedItem() === 2);
  t.deepEqual(selectedRows(list), [2, 3]);
});

test("Shift extends a list's selection once the row where it began has gone", async (t) => {
  const list = await focusedList(t);
  list.Focus(0);
  await pressKeys(list, 'End');
  await until(() => list.IsSelected(4));
  list.DeleteItem(4);
  await pressKeys(list, 'shift+Up');
  await until(() => list.GetFocusedItem() === 2);
  t.deepEqual(selectedRows(list), [2, 3]);
});

skipUnderWine('its tree view never asks for a tool tip')(
  'a tree keeps its root while it asks for a tool tip',
  async (t) => {
    const tree = new wx.TreeCtrl(newPanel(t), { size: [300, 300] });
    const root = tree.AddRoot('the root');
    await show(tree.TopLevelParent);
    const messages = record(tree, wx.EVT_TREE_ITEM_GETTOOLTIP, () => messageOf(() => tree.DeleteAllItems()));
    await click(tree, [...tree.GetBoundingRect(root, true).GetPosition().Add([5, 5])]);
    await until(() => messages.length > 0);
    t.regex(messages[0], /needs the root again/);
    t.is(tree.RootItem, root);
  },
);

test('no column leaves a header while one is dragged', async (t) => {
  const header = new wx.HeaderCtrlSimple(newPanel(t), { size: [400, 30] });
  for (const title of 'abc') header.AppendColumn(new wx.HeaderColumnSimple(title, 100));
  await show(header.TopLevelParent);
  const remove = () => messageOf(() => header.DeleteColumn(2));
  const messages = record(header, wx.EVT_HEADER_BEGIN_REORDER, remove);
  const { x, y } = header.ScreenPosition;
  await xdotool('mousemove', x + 250, y + 10, 'mousedown', 1);
  // Windows begins once the pointer has moved.
  for (let step = 1; messages.length === 0; step++) await xdotool('mousemove', x + 250 - (step % 2) * 20, y + 10);
  messages.push(remove());
  await xdotool('mouseup', 1);
  await until(() => remove() === 'nothing was thrown');
  t.deepEqual(
    [messages[0], messages.at(-1)].map((message) => /while the user is dragging/.test(message)),
    [true, true],
  );
  t.is(header.ColumnCount, 2);
});

test('a list box can be refilled as the user extends its selection', async (t) => {
  const box = new wx.ListBox(newPanel(t), { size: [200, 200], choices: [...'abcde'], style: wx.LB_EXTENDED });
  await show(box.TopLevelParent);
  const rows = record(box, wx.EVT_LISTBOX, (event) => {
    box.Set([...'vwxyz']);
    return event.String;
  });
  // Windows extends nothing until a row has been chosen.
  if (!isWindows) await xdotool('keydown', 'shift');
  await click(box, [50, 10]);
  await xdotool('keyup', 'shift');
  await until(() => rows.length === 1);
  await pressKeys(box, isWindows ? 'Down' : 'shift+Down');
  await until(() => rows.length === 2);
  t.deepEqual([rows[0], box.Strings], ['a', [...'vwxyz']]);
});

test('a list keeps its rows while the editor of a label takes the focus', async (t) => {
  const list = await focusedList(t);
  await pressKeys(list, 'Home');
  await until(() => list.HasFocus());
  const messages = record(list, wx.EVT_KILL_FOCUS, () => messageOf(() => list.DeleteAllItems()));
  list.EditLabel(4);
  t.regex(messages[0], /editor of a label is busy/);
  list.EndEditLabel(true);
  t.is(list.ItemCount, 5);
});

test('a list keeps its view while it announces a selection', async (t) => {
  const list = await focusedList(t);
  const messages = record(list, wx.EVT_LIST_ITEM_SELECTED, () => messageOf(() => list.SetSingleStyle(wx.LC_LIST)));
  list.Select(1);
  t.regex(messages[0], /view cannot be changed/);
  t.true(list.InReportView());
});

for (const [how, end] of [
  ['ending it', (list) => list.EndEditLabel(false)],
  ['moving the focus', (list, button) => button.SetFocus()],
]) {
  test(`a key in the editor of a label can finish the edit by ${how}`, async (t) => {
    const list = await focusedList(t);
    const button = new wx.Button(list.Parent, { pos: [400, 0] });
    await pressKeys(list, 'Home');
    await until(() => list.HasFocus());
    list.EditLabel(1).ChangeValue('new');
    const messages = record(list, wx.EVT_CHAR_HOOK, () => {
      end(list, button);
      return messageOf(() => list.DeleteItem(4));
    });
    await pressKeys(list, 'F5');
    await until(() => list.EditControl === null);
    // Windows ends the edit the moment that the focus goes.
    t.regex(messages[0], isWindows && how === 'moving the focus' ? /nothing was thrown/ : /editor of a label is busy/);
    t.deepEqual([list.GetItemText(1), button.HasFocus()], ['new', how === 'moving the focus']);
  });
}

test('a row that is being deleted can be neither selected nor edited', async (t) => {
  const list = await focusedList(t);
  const attempts = [() => list.Select(4), () => list.Focus(4), () => list.EditLabel(4)];
  const messages = record(list, wx.EVT_LIST_DELETE_ALL_ITEMS, () => attempts.map(messageOf));
  list.DeleteAllItems();
  for (const message of messages[0]) t.regex(message, /rows are being deleted/);
  t.deepEqual([list.GetFocusedItem(), list.EditControl], [-1, null]);
});

test('a list can be disabled while a label is edited, and keeps what was typed', async (t) => {
  const list = await focusedList(t);
  await pressKeys(list, 'Home');
  await until(() => list.HasFocus());
  const editor = list.EditLabel(1);
  editor.ChangeValue('new');
  list.Disable();
  t.true(wx.IsAlive(editor));
  // On Windows the editor keeps the focus, and stays.
  if (isWindows) list.EndEditLabel(false);
  await until(() => !wx.IsAlive(editor));
  t.is(list.GetItemText(1), 'new');
});
