import { writeFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import test from 'ava';
import * as wx from 'wxts';
import { answerDuring, answerUntil } from '../support/dialogs.js';
import { click, newFrame, show, until } from '../support/gui.js';

test("ShowModal blocks Node's timers while wx's go on", (t) => {
  const dialog = new wx.Dialog(newFrame(t));
  const order = [];
  setTimeout(() => order.push('node'), 0);
  wx.CallAfter(() => {
    order.push('after');
    new wx.CallLater(30, () => {
      order.push('later');
      dialog.EndModal(42);
    });
  });
  t.is(dialog.ShowModal(), 42);
  t.deepEqual(order, ['after', 'later']);
});

test("ShowModalAsync keeps Node's timers running, shuts out other windows, and ends on a real click", async (t) => {
  const frame = newFrame(t);
  const behind = new wx.Button(frame);
  behind.Bind(wx.EVT_BUTTON, () => t.fail());
  await show(frame);
  const dialog = new wx.Dialog(frame, { size: [200, 100] });
  const ok = new wx.Button(dialog, wx.ID_OK);
  const result = dialog.ShowModalAsync();
  await sleep(1);
  t.true(dialog.IsModal());
  await t.throwsAsync(dialog.ShowModalAsync(), { message: /already being shown/ });
  await click(behind, [5, 5]);
  await until(async () => (await click(ok), !dialog.IsModal()));
  t.is(await result, wx.ID_OK);
  t.false(dialog.IsShown());
});

test('a modal dialog of either kind is cancelled when its parent is destroyed', async (t) => {
  const first = newFrame(t);
  wx.CallAfter(() => first.Destroy());
  t.is(new wx.Dialog(first).ShowModal(), wx.ID_CANCEL);

  const second = newFrame(t);
  const results = [new wx.Dialog(second).ShowModalAsync(), wx.MessageBoxAsync('Gone?', { parent: second })];
  second.Destroy();
  t.deepEqual(await Promise.all(results), [wx.ID_CANCEL, wx.CANCEL]);
});

test('a dialog that ends itself as it opens settles', async (t) => {
  const dialog = new wx.Dialog(newFrame(t));
  dialog.Bind(wx.EVT_INIT_DIALOG, () => dialog.EndModal(7));
  t.is(await dialog.ShowModalAsync(), 7);
});

test('both message boxes give the button that was pressed', async (t) => {
  const parent = newFrame(t);
  const asked = wx.MessageBoxAsync('Go on?', 'Async box', wx.YES_NO, parent);
  t.is(await answerUntil(asked, 'Async box', 'alt+n'), wx.NO);
  const ask = () => wx.MessageBox('Go on?', 'Blocking box', wx.YES_NO, parent);
  t.is(answerDuring(ask, 'Blocking box', 'alt+y'), wx.YES);
});

test('a file dialog gives the file that was chosen', async (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'wxts-'));
  t.teardown(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'é.txt'), '');
  const dialog = new wx.FileDialog(newFrame(t), 'Pick one', folder, 'é.txt', '*.txt', wx.FD_SAVE);
  t.is(await answerUntil(dialog.ShowModalAsync(), 'Pick one', 'Return'), wx.ID_OK);
  t.deepEqual(dialog.GetPaths(), [join(folder, 'é.txt')]);
});
