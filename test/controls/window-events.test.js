import test from 'ava';
import * as wx from 'wxts';
import { newPanel, record } from '../support/controls.js';
import { windowTitled } from '../support/dialogs.js';
import { click, newFrame, show, until, xdotool } from '../support/gui.js';
import { isWindows } from '../support/platform.js';

test('an update handler enables, checks, labels and hides its controls and menu items', (t) => {
  const panel = newPanel(t);
  const box = new wx.CheckBox(panel, { label: 'old' });
  const menu = new wx.Menu();
  const item = menu.AppendCheckItem(box.Id, 'old');
  const checkable = record(panel, wx.EVT_UPDATE_UI, (event) => event.IsCheckable());
  panel.Bind(
    wx.EVT_UPDATE_UI,
    (event) => {
      t.false(event.GetSetEnabled());
      event.Enable(false);
      event.Check(true);
      event.Show(false);
      event.Text = 'new';
      t.like(event, { Enabled: false, Checked: true, Shown: false });
    },
    box,
  );
  box.UpdateWindowUI();
  menu.UpdateUI(panel);
  t.deepEqual([box.Enabled, box.Value, box.Shown, box.Label], [false, true, false, 'new']);
  t.deepEqual([item.IsEnabled(), item.IsChecked(), item.ItemLabel], [false, true, 'new']);
  panel.UpdateWindowUI();
  t.is(checkable.length, 1);
});

test('in the specified mode, only windows that ask for it are updated', async (t) => {
  const panel = newPanel(t);
  await show(panel.Parent);
  wx.UpdateUIEvent.SetMode(wx.UPDATE_UI_PROCESS_SPECIFIED);
  t.teardown(() => wx.UpdateUIEvent.SetMode(wx.UPDATE_UI_PROCESS_ALL));
  t.false(wx.UpdateUIEvent.CanUpdate(panel));
  panel.SetExtraStyle(wx.WS_EX_PROCESS_UI_UPDATES);
  t.true(wx.UpdateUIEvent.CanUpdate(panel));
});

test('focus events name the other window, and reach the parent as child focus', async (t) => {
  const panel = newPanel(t);
  const [first, second] = [0, 100].map((y) => new wx.TextCtrl(panel, { pos: [0, y] }));
  await show(panel.Parent);
  await click(first);
  await until(() => first.HasFocus());
  const [lost, gained] = [
    record(first, wx.EVT_KILL_FOCUS, (e) => e.Window),
    record(second, wx.EVT_SET_FOCUS, (e) => e.Window),
  ];
  const children = record(panel, wx.EVT_CHILD_FOCUS, (event) => event.Window);
  second.SetFocus();
  await until(() => lost.length > 0 && gained.length > 0);
  t.deepEqual([lost[0] === second, gained[0] === first, children.at(-1) === second], [true, true, true]);
});

test('a frame hears of being shown, moved, activated and hidden', async (t) => {
  const frame = newFrame(t, { title: 'Watched' });
  const shown = record(frame, wx.EVT_SHOW, (event) => event.IsShown());
  const active = record(frame, wx.EVT_ACTIVATE, (event) => event.Active);
  const places = record(frame, wx.EVT_MOVE, (event) => String(event.Position));
  await show(frame);
  // Only X lets another program move a window this way.
  if (isWindows) frame.Move(30, 40);
  else await xdotool('windowmove', await windowTitled('Watched'), 30, 40);
  // Windows tells where the client area is.
  await until(() => places.includes(isWindows ? String(frame.ClientToScreen([0, 0])) : '(30, 40)'));
  await click(frame);
  await until(() => active.includes(true));
  frame.Hide();
  t.deepEqual(shown, [true, false]);
});

test('a window hears of its own making and end', async (t) => {
  const panel = newPanel(t);
  await show(panel.Parent);
  const window = new wx.Window();
  const made = record(window, wx.EVT_WINDOW_CREATE, (event) => event.Window === window);
  const ended = record(window, wx.EVT_WINDOW_DESTROY, (event) => event.Window === window);
  window.Create(panel);
  await until(() => made.length > 0);
  window.Destroy();
  t.deepEqual([made, ended], [[true], [true]]);
});

test('a right click asks for a context menu, and the menu tells of its opening and its items', async (t) => {
  const panel = newPanel(t);
  await show(panel.Parent);
  const asked = wx.Once(panel, wx.EVT_CONTEXT_MENU);
  await click(panel, [70, 80], 3);
  t.deepEqual([...(await asked).Position], panel.ClientToScreen(70, 80));

  const menu = new wx.Menu();
  menu.Append(7, 'Seven');
  const opened = record(menu, wx.EVT_MENU_OPEN, (event) => event.Menu === menu && event.IsPopup());
  const lit = record(menu, wx.EVT_MENU_HIGHLIGHT, (event) => event.MenuId);
  const closed = panel.PopupMenuAsync(menu, [200, 200]);
  await until(async () => (await xdotool('key', 'Down'), lit.includes(7)));
  await xdotool('key', 'Escape');
  await closed;
  t.deepEqual(opened, [true]);
});

test("a slider's scroll event has its position and direction", async (t) => {
  const panel = newPanel(t);
  const slider = new wx.Slider(panel, { value: 50, size: [200, 40] });
  await show(panel.Parent);
  const scrolled = wx.Once(slider, wx.EVT_SCROLL);
  // On Windows the wheel turns only a slider that has the focus.
  await (isWindows ? click(slider, [30, 12]) : click(slider, undefined, 4));
  // wxMSW leaves the direction out.
  t.like(await scrolled, { Orientation: isWindows ? 0 : wx.HORIZONTAL, Position: slider.Value });
  t.not(slider.Value, 50);
});

test('the events that only a desktop sends carry their values', (t) => {
  const dpi = new wx.DPIChangedEvent([96, 96], [192, 144]);
  t.deepEqual([...dpi.OldDPI, ...dpi.NewDPI], [96, 96, 192, 144]);
  t.deepEqual([dpi.ScaleX(10), dpi.ScaleY(10), ...dpi.Scale([4, -1])], [20, 15, 8, -1]);
  const frame = newFrame(t);
  const seen = [record(frame, wx.EVT_ICONIZE, (e) => e.IsIconized()), record(frame, wx.EVT_MAXIMIZE, (e) => e.Id)];
  for (const event of [new wx.IconizeEvent(0, false), new wx.MaximizeEvent(5)]) frame.ProcessEvent(event);
  t.deepEqual(seen, [[false], [5]]);
});
