// Windows runs a loop of its own for a menu, a drag or one of its dialogs. Node and wx go on in all of them, as on Linux.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import test from 'ava';
import * as wx from 'wxts';
import { runProgram } from '../support/child.js';
import { answerUntil, windowTitled } from '../support/dialogs.js';
import { idle, newFrame, pressKeys, show, until, xdotool } from '../support/gui.js';
import { skipOnLinux } from '../support/skip.js';

/** Settles only if each of Node's and wx's ways of waiting works. */
async function useEveryWait(frame) {
  await sleep(20);
  await nextTurn();
  await readFile(new URL(import.meta.url));
  const server = createServer((socket) => socket.end('answer')).listen(0, '127.0.0.1');
  await once(server, 'listening');
  await once(connect(server.address().port, '127.0.0.1').resume(), 'end');
  server.close();
  await new Promise((resolve) => wx.CallAfter(resolve));
  new wx.Timer(frame).StartOnce(20);
  await wx.Once(frame, wx.EVT_TIMER);
}

async function frameWithOpenMenu(t) {
  const frame = newFrame(t);
  const [bar, menu] = [new wx.MenuBar(), new wx.Menu()];
  const item = menu.Append(wx.ID_ANY, '&Thing');
  bar.Append(menu, '&File');
  frame.SetMenuBar(bar);
  const panel = new wx.Panel(frame);
  await show(frame);
  const opened = wx.Once(frame, wx.EVT_MENU_OPEN);
  await pressKeys(panel, 'alt+f');
  await opened;
  return { frame, panel, item };
}

test('everything goes on while a menu of the bar is open', async (t) => {
  const { frame, item } = await frameWithOpenMenu(t);
  await useEveryWait(frame);
  const chosen = wx.Once(frame, wx.EVT_MENU);
  await xdotool('key', 't');
  t.is((await chosen).Id, item.Id);
});

test('a window may be destroyed from a timer while a menu is open over it', async (t) => {
  const { frame, panel } = await frameWithOpenMenu(t);
  await sleep(1);
  panel.Destroy();
  t.false(wx.IsAlive(panel));
  frame.Destroy();
  await until(() => !wx.IsAlive(frame));
});

skipOnLinux('there the window manager drags it')('everything goes on while a window is dragged', async (t) => {
  const frame = newFrame(t, { pos: [50, 50], size: [300, 200] });
  await show(frame);
  let hasEnded = false;
  frame.Bind(wx.EVT_MOVE_END, () => (hasEnded = true));
  const started = wx.Once(frame, wx.EVT_MOVE_START);
  const { y } = frame.ClientToScreen([0, -10]);
  await xdotool('mousemove', 150, y, 'mousedown', 1, 'mousemove', 170, y + 20);
  await started;
  await useEveryWait(frame);
  t.false(hasEnded);
  await xdotool('mousemove', 190, y + 40, 'mouseup', 1);
  await until(() => hasEnded);
  t.notDeepEqual([...frame.Position], [50, 50]);
});

test('everything goes on while a pop-up menu is open', async (t) => {
  const frame = newFrame(t);
  await show(frame);
  const menu = new wx.Menu();
  const item = menu.Append(wx.ID_ANY, '&Thing');
  const opened = wx.Once(frame, wx.EVT_MENU_OPEN);
  const chosen = frame.GetPopupMenuSelectionFromUserAsync(menu, [20, 20]);
  await opened;
  await useEveryWait(frame);
  await xdotool('key', 't');
  t.is(await chosen, item.Id);
});

for (const [name, make] of Object.entries({
  message: (parent) => new wx.RichMessageDialog(parent, 'Text', 'Asking', wx.YES_NO),
  file: (parent) => new wx.FileDialog(parent, 'Asking'),
  folder: (parent) => new wx.DirDialog(parent, 'Asking'),
})) {
  test(`everything goes on while a ${name} dialog is open, and the program can end it`, async (t) => {
    const frame = newFrame(t);
    await show(frame);
    const dialog = make(frame);
    const result = dialog.ShowModalAsync();
    await windowTitled('Asking|Select Folder');
    await useEveryWait(frame);
    await idle();
    t.true(dialog.IsModal());
    dialog.EndModal(wx.ID_YES);
    t.is(await result, wx.ID_YES);
    await until(() => frame.IsEnabled());
    dialog.Destroy();
  });
}

test('dialogs that are open together may end in either order', async (t) => {
  const frame = newFrame(t);
  await show(frame);
  const [first, second] = [new wx.Dialog(frame), new wx.Dialog(frame)];
  const results = [first.ShowModalAsync(), second.ShowModalAsync()];
  first.EndModal(1);
  t.is(await results[0], 1);
  t.true(second.IsModal() && second.IsEnabled());
  second.EndModal(2);
  t.is(await results[1], 2);
  t.true(frame.IsEnabled() && first.IsEnabled());

  const outer = new wx.RichMessageDialog(frame, 'Text', 'Outer');
  const outerResult = outer.ShowModalAsync();
  await windowTitled('Outer');
  const inner = wx.MessageBoxAsync('Text', 'Inner', wx.YES_NO, frame);
  await windowTitled('Inner');
  outer.EndModal(3);
  t.is(await outerResult, 3);
  t.is(await answerUntil(inner, 'Inner', 'alt+y'), wx.YES);
  await until(() => frame.IsEnabled());
});

test('process.exit works from a timer while a native dialog is open', async (t) => {
  const result = await runProgram(`new wx.App();
    setTimeout(() => process.exit(7), 300);
    await wx.MessageBoxAsync('Text');`);
  t.like(result, { code: 7, stderr: '' });
});
