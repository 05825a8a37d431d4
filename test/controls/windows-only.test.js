// What the controls can do only on Windows, and the numbers that they have too few bits for there.
import * as wx from 'wxts';
import { newPanel, record, square } from '../support/controls.js';
import { click, idle, newFrame, pressKeys, screenshot, show, until, xdotool } from '../support/gui.js';
import { hasColour } from '../support/pictures.js';
import { isWine } from '../support/platform.js';
import { skipOnLinux } from '../support/skip.js';

const test = skipOnLinux('only Windows has it');
const [red, green, blue, yellow] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 0],
];
const largeFont = () => new wx.Font(new wx.FontInfo(30).Bold());
const shows = (window, ...colours) =>
  until(() => {
    const picture = screenshot(window);
    return colours.every((colour) => hasColour(picture, colour));
  });

function newReport(t, style = wx.LC_REPORT) {
  const list = new wx.ListCtrl(newFrame(t), { style });
  if (style === wx.LC_REPORT) for (const title of 'abc') list.AppendColumn(title, { width: 100 });
  list.InsertItem(0, 'row');
  return list;
}

test('menu items have fonts, colours and bitmaps', async (t) => {
  const panel = newPanel(t);
  await show(panel.Parent);
  const menu = new wx.Menu();
  const [styled, checked, disabled] = [wx.ITEM_NORMAL, wx.ITEM_CHECK, wx.ITEM_NORMAL].map(
    (kind, index) => new wx.MenuItem(menu, index + 1, 'MMM', '', kind),
  );
  Object.assign(styled, { Font: largeFont(), TextColour: red, BackgroundColour: yellow });
  checked.SetBitmaps(square(green), square(red));
  Object.assign(disabled, { Bitmap: square(red), DisabledBitmap: square(blue) });
  for (const item of [styled, checked, disabled]) menu.Append(item);
  styled.MarginWidth = 30;
  checked.Check();
  disabled.Enable(false);
  t.deepEqual(
    [styled.Font.PointSize, styled.TextColour.Red(), styled.BackgroundColour.Blue(), styled.MarginWidth],
    [30, 255, 0, 30],
  );
  t.is(disabled.DisabledBitmap.Width, 16);
  await xdotool('mousemove', 10, 40);
  const closed = panel.PopupMenuAsync(menu, [100, 100]);
  await shows(panel, red, green, blue, yellow);
  await xdotool('key', 'Escape');
  await closed;
});

test('the columns of a list can be put in any order', async (t) => {
  const list = newReport(t);
  t.true(list.HasColumnOrderSupport() && list.SetColumnsOrder([2, 0, 1]));
  t.deepEqual([list.GetColumnsOrder(), list.GetColumnOrder(0), list.GetColumnIndexFromOrder(0)], [[2, 0, 1], 1, 2]);
  for (const order of [
    [0, 0, 1],
    [0, 1],
    [1, 2, 3],
  ]) {
    t.throws(() => list.SetColumnsOrder(order), { instanceOf: RangeError, message: /each column once/ });
  }
  await show(list.Parent);
  t.is(list.HitTestSubItem([50, list.GetItemRect(0).y + 3])[2], 2);
  const clicked = wx.Once(list, wx.EVT_LIST_COL_CLICK);
  await click(list, [50, 10]);
  t.is((await clicked).Column, 2);
  list.DeleteAllColumns();
  t.deepEqual(list.GetColumnsOrder(), []);
});

test("a list's header takes a font", async (t) => {
  const list = newReport(t);
  await show(list.Parent);
  const before = list.GetItemRect(0).y;
  t.true(list.SetHeaderAttr(new wx.ItemAttr(red, wx.NullColour, largeFont())));
  list.Parent.SetSize(600, 400);
  await until(() => list.GetItemRect(0).y > before);
});

test("a list's icons can be placed, and arranged again", (t) => {
  const list = newReport(t, wx.LC_ICON);
  t.true(list.SetItemPosition(0, [200, 150]));
  t.deepEqual([...list.GetItemPosition(0)], [200, 150]);
  t.true(list.Arrange(wx.LIST_ALIGN_TOP));
  t.true(list.GetItemPosition(0).y < 150);
});

test('a hot key is heard until it is given up', async (t) => {
  const frame = newFrame(t);
  const text = new wx.TextCtrl(frame);
  await show(frame);
  await click(text);
  t.true(frame.RegisterHotKey(7, wx.MOD_CONTROL, wx.WXK_F9));
  const heard = record(frame, wx.EVT_HOTKEY, (event) => [event.Id, event.KeyCode, event.ControlDown()]);
  await pressKeys(text, 'ctrl+F9');
  await until(() => heard.length > 0);
  t.true(frame.UnregisterHotKey(7));
  await pressKeys(text, 'ctrl+F9', 'a');
  await until(() => text.Value === 'a');
  t.deepEqual(heard, [[7, wx.WXK_F9, true]]);
});

for (const [Box, style] of [
  [wx.ListBox, wx.LB_OWNERDRAW],
  [wx.CheckListBox, 0],
]) {
  test(`the items of an owner-drawn ${Box.name} have fonts and colours`, async (t) => {
    const box = new Box(newFrame(t), { choices: ['one', 'MMM'], style });
    box.SetItemBackgroundColour(0, green);
    box.SetItemForegroundColour(1, red);
    box.SetItemFont(1, largeFont());
    t.throws(() => box.SetItemFont(2, largeFont()), { instanceOf: RangeError });
    await show(box.Parent);
    // Wine's DrawState paints in black whenever it is told to hide mnemonics, as wx tells it here.
    await shows(box, green, ...(isWine ? [] : [red]));
  });
}

test('a list box has tab stops', async (t) => {
  const box = new wx.ListBox(newFrame(t), { choices: ['a\tMMM'] });
  box.MSWSetTabStops([200]);
  await show(box.Parent);
  const hasTextFarRight = (picture) =>
    Array.from({ length: 300 }, (_, x) => picture.at(250 + x, 9)).some(([r]) => r < 100);
  t.true(await until(() => hasTextFarRight(screenshot(box))));
});

test("a text control's caret can be hidden", async (t) => {
  const text = new wx.TextCtrl(newFrame(t));
  await show(text.Parent);
  await click(text);
  await until(() => text.HasFocus());
  const hasCaret = () => {
    const { width, at } = screenshot(text);
    return Array.from({ length: width - 6 }, (_, x) => at(x + 3, 9)).some(([r]) => r < 100);
  };
  await until(hasCaret);
  t.true(text.HideNativeCaret());
  await until(() => !hasCaret());
  t.true(text.ShowNativeCaret());
  await until(hasCaret);
});

test('a search control takes its own bitmaps', async (t) => {
  const panel = newPanel(t);
  const [plain, withMenu] = [0, 50].map((y) => new wx.SearchCtrl(panel, { value: 'x', pos: [0, y], size: [200, 30] }));
  plain.ShowCancelButton(true);
  plain.SetSearchBitmap(square(red));
  plain.SetCancelBitmap(square(green));
  withMenu.Menu = new wx.Menu();
  withMenu.SetSearchMenuBitmap(square(blue));
  await show(panel.Parent);
  t.true(await shows(panel, red, green, blue));
});

test('a number that Windows has too few bits for is refused', (t) => {
  const frame = newFrame(t);
  const [list, tree] = [newReport(t), new wx.TreeCtrl(frame)];
  const virtual = new wx.ListCtrl(frame, { style: wx.LC_REPORT | wx.LC_VIRTUAL });
  for (const call of [
    () => frame.SetExtraStyle(2 ** 40),
    () => frame.SetId(70000),
    () => frame.SetSize(40000, 10),
    () => tree.SetSize(10, 40000),
    () => frame.CreateStatusBar(300),
    () => frame.CreateToolBar().AddTool(70000, 'tool', square()),
    () => new wx.AcceleratorTable([[wx.ACCEL_CTRL, 65, 70000]]),
    () => new wx.Slider(frame, { maxValue: 1e6 }).SetSelection(0, 70000),
    () => list.SetColumnWidth(0, 70000),
    () => list.AppendColumn('wide', { width: 70000 }),
    () => virtual.SetItemCount(2e8),
    () => tree.SetItemState(tree.AddRoot('root'), 15),
  ]) {
    t.throws(call, { instanceOf: RangeError }, String(call));
  }
});

test('an item refuses text that Windows would cut short', (t) => {
  const list = newReport(t);
  for (const call of [() => list.SetItemText(0, 'a\0b'), () => new wx.TreeCtrl(list.Parent).AddRoot('a\0b')]) {
    t.throws(call, { instanceOf: RangeError, message: /NUL/ });
  }
  list.SetItemText(0, 'padded\0\0');
  t.is(list.GetItemText(0), 'padded');
});

test('a removed tool outlives its bar and the label of its control', async (t) => {
  const bar = newFrame(t).CreateToolBar(wx.TB_TEXT);
  bar.AddTool(1, 'tool', square());
  bar.AddControl(new wx.TextCtrl(bar, 5), 'label');
  bar.Realize();
  const tool = bar.RemoveTool(5);
  t.deepEqual([bar.Children.length, tool.Label], [1, 'label']);
  bar.AddTool(tool);
  t.is(bar.Children[1].Label, 'label');
  bar.RemoveTool(5);
  bar.Destroy();
  await idle();
  t.false(wx.IsAlive(tool));
});
