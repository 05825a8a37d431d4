import test from 'ava';
import * as wx from 'wxts';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { inHandler, messageOf, newPanel, record, square } from '../support/controls.js';
import { click, collectGarbage, idle, newFrame, pressKeys, show, xdotool } from '../support/gui.js';

const labelsOf = (menu) => menu.MenuItems.map((item) => item.ItemLabelText);

test('a menu orders, finds and checks its items', (t) => {
  const menu = new wx.Menu();
  const inner = new wx.Menu();
  inner.AppendCheckItem(3, '&Wrap\tCtrl+W');
  menu.Append(1, 'Open');
  menu.Prepend(2, 'View', inner);
  const item = new wx.MenuItem(menu, 4, 'Recent');
  item.Bitmap = square();
  item.SubMenu = new wx.Menu();
  menu.AppendItem(item);
  menu.Check(3, true);
  t.deepEqual(labelsOf(menu), ['View', 'Open', 'Recent']);
  const [wrap, holder] = menu.FindItem(3);
  t.is(holder, inner);
  t.deepEqual(
    [wrap.IsChecked(), wrap.Accel.ToString(), item.IsSubMenu(), item.Bitmap.Width],
    [true, 'Ctrl+W', true, 16],
  );
});

test('Delete spares a sub-menu and DestroyItem does not', async (t) => {
  const [menu, spared, lost] = [new wx.Menu(), new wx.Menu(), new wx.Menu()];
  menu.Append(1, 'a', spared);
  menu.Append(2, 'b', lost);
  menu.Delete(1);
  inHandler(() => menu.DestroyItem(2));
  t.false(wx.IsAlive(lost));
  await idle();
  t.is(menu.AppendSubMenu(spared, 'again').SubMenu, spared);
  t.throws(() => menu.Delete(99), { message: /no such item/ });
});

test('items cannot be removed while the menu updates them', (t) => {
  const menu = new wx.Menu();
  menu.Append(1, 'a');
  const messages = record(menu, wx.EVT_UPDATE_UI, () => messageOf(() => menu.Delete(1)));
  menu.UpdateUI();
  t.regex(messages[0], /updating its items/);
});

test('a menu bar takes a new list of menus', (t) => {
  const [bar, kept, dropped] = [new wx.MenuBar(), new wx.Menu(), new wx.Menu()];
  bar.Append(dropped, 'Old');
  bar.Append(kept, 'File');
  newFrame(t).MenuBar = bar;
  bar.Menus = [
    [kept, 'First'],
    [new wx.Menu(), 'Second'],
  ];
  t.deepEqual(
    bar.Menus.map(([, title]) => title),
    ['First', 'Second'],
  );
  t.is(bar.GetMenu(0), kept);
  t.true(dropped.Destroy());
});

test('an accelerator table turns keys into commands', async (t) => {
  const panel = newPanel(t);
  const entry = new wx.AcceleratorEntry();
  t.true(entry.FromString('Ctrl+K'));
  panel.Parent.AcceleratorTable = new wx.AcceleratorTable([[entry.Flags, entry.KeyCode, 42]]);
  await show(panel.Parent);
  await click(panel);
  const command = wx.Once(panel.Parent, wx.EVT_MENU);
  await pressKeys(panel, 'ctrl+k');
  t.is((await command).Id, 42);
});

async function openPopup(t, method) {
  const panel = newPanel(t);
  await show(panel.Parent);
  const menu = new wx.Menu();
  menu.Append(7, 'Seven');
  const opened = wx.Once(menu, wx.EVT_MENU_OPEN);
  const result = panel[method](menu, [100, 100]);
  await opened;
  return { panel, menu, result };
}

test('Node runs while a pop-up menu is open, and its command is handled first', async (t) => {
  const { panel, menu, result } = await openPopup(t, 'PopupMenuAsync');
  const ids = record(panel, wx.EVT_MENU, (event) => event.Id);
  await sleep(1);
  await t.throwsAsync(panel.PopupMenuAsync(menu), { message: /open already/ });
  await xdotool('key', 'Down', 'Return');
  t.true(await result);
  t.deepEqual([ids, menu.InvokingWindow], [[7], null]);
});

test('a pop-up menu gives the chosen id, or ID_NONE', async (t) => {
  for (const [keys, id] of [
    [['Down', 'Return'], 7],
    [['Escape'], wx.ID_NONE],
  ]) {
    const { result } = await openPopup(t, 'GetPopupMenuSelectionFromUserAsync');
    await xdotool('key', ...keys);
    t.is(await result, id);
  }
});

for (const victim of ['panel', 'menu']) {
  test(`a pop-up menu ends when its ${victim} is destroyed`, async (t) => {
    const popup = await openPopup(t, 'GetPopupMenuSelectionFromUserAsync');
    popup[victim].Destroy();
    t.is(await popup.result, wx.ID_NONE);
  });
}

test('a file history keeps the newest files in the menus that still exist', async (t) => {
  const history = new wx.FileHistory(2);
  const [menu, gone] = [new wx.Menu(), new wx.Menu()];
  history.UseMenu(menu);
  history.UseMenu(gone);
  gone.Destroy();
  await collectGarbage();
  for (const name of 'abc') history.AddFileToHistory(resolve(name));
  // wxMSW puts a mark of left-to-right text before each name.
  const labels = labelsOf(menu).map((label) => label.replace('\u202a', ''));
  t.deepEqual([labels, history.GetHistoryFile(1), history.Menus.length], [['1 c', '2 b'], resolve('b'), 1]);
  t.throws(() => history.GetHistoryFile(2), { instanceOf: RangeError });
  t.throws(() => new wx.FileHistory(0), { instanceOf: RangeError });
});

test('a file history is saved to a config and loaded from it', (t) => {
  const config = new wx.FileConfig({ style: 0 });
  const [saved, loaded] = [new wx.FileHistory(), new wx.FileHistory()];
  saved.AddFileToHistory('/a');
  saved.Save(config);
  loaded.Load(config);
  t.deepEqual([loaded.Count, loaded.GetHistoryFile(0)], [1, '/a']);
});
