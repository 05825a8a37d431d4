import test from 'ava';
import * as wx from 'wxts';
import { answerUntil, pressUntil } from '../support/dialogs.js';
import { newFrame, show, until } from '../support/gui.js';
import { isWindows } from '../support/platform.js';
import { skipOnLinux } from '../support/skip.js';

const press = (dialog, id) => dialog.ProcessEvent(new wx.CommandEvent(wx.wxEVT_BUTTON, id));

// On Windows, ProgressDialog is the system's.
const madeByWx = ['GenericProgressDialog', ...(isWindows ? [] : ['ProgressDialog'])];

for (const name of madeByWx) {
  test(`a ${name} disables the other windows, and reports Skip and Cancel`, async (t) => {
    const frame = newFrame(t);
    await show(frame);
    const style = wx.PD_APP_MODAL | wx.PD_AUTO_HIDE | wx.PD_CAN_ABORT | wx.PD_CAN_SKIP;
    const dialog = new wx[name]('Work', 'Starting', 10, frame, style);
    t.false(frame.IsEnabled());
    t.deepEqual(dialog.Update(3, 'Going'), [true, false]);
    t.deepEqual([dialog.Value, dialog.Range, dialog.Message], [3, 10, 'Going']);
    press(dialog, dialog.Children.find((child) => child.Label === '&Skip').Id);
    t.deepEqual(dialog.Pulse(), [true, true]);
    press(dialog, wx.ID_CANCEL);
    t.deepEqual([dialog.Update(4), dialog.WasCancelled()], [[false, false], true]);
    dialog.Resume();
    dialog.Update(10);
    t.true(frame.IsEnabled());
  });
}

skipOnLinux('GTK has no progress dialog')("the system's progress dialog reports a real Cancel", async (t) => {
  const frame = newFrame(t);
  await show(frame);
  const dialog = new wx.ProgressDialog('Copying', 'Starting', 10, frame, wx.PD_APP_MODAL | wx.PD_CAN_ABORT);
  t.false(frame.IsEnabled());
  t.deepEqual(dialog.Update(3, 'Going'), [true, false]);
  t.deepEqual([dialog.Value, dialog.Range, dialog.Message], [3, 10, 'Going']);
  await pressUntil('Copying', 'Escape', () => dialog.WasCancelled());
  t.deepEqual(dialog.Update(4), [false, false]);
  dialog.Destroy();
  await until(() => frame.IsEnabled());
});

for (const name of ['ProgressDialog', 'GenericProgressDialog']) {
  test(`a ${name}'s UpdateAsync waits for the user to close it once finished, while Node goes on`, async (t) => {
    const dialog = new wx[name]('Work', 'Starting', 2, newFrame(t), wx.PD_CAN_ABORT);
    t.deepEqual(await dialog.UpdateAsync(1), [true, false]);
    const finished = dialog.UpdateAsync(2, 'Finished');
    await new Promise(setImmediate);
    t.true(dialog.IsModal());
    t.deepEqual(await answerUntil(finished, '^Work$', 'Escape'), [true, false]);
    t.false(dialog.IsShown());
    dialog.Destroy();
  });
}

test('a busy cursor and a window disabler last until they are disposed of', async (t) => {
  const [frame, spared] = [newFrame(t), newFrame(t)];
  await show(frame);
  await show(spared);
  const scoped = [new wx.BusyCursor(), new wx.WindowDisabler(spared)];
  t.deepEqual([wx.IsBusy(), frame.IsEnabled(), spared.IsEnabled()], [true, false, true]);
  for (const item of scoped) item[Symbol.dispose]();
  t.deepEqual([wx.IsBusy(), frame.IsEnabled()], [false, true]);
});

test('a busy info shows its text as it is, and may outlive its window', async (t) => {
  const frame = newFrame(t);
  const textOf = (window) => window.Children[0].Children.at(-1).GetLabelText();
  const info = new wx.BusyInfo('a <b> & c', frame);
  const [window] = frame.Children;
  t.is(textOf(window), 'a <b> & c');
  info.UpdateLabel('more');
  t.is(textOf(window), 'more');
  info[Symbol.dispose]();
  await until(() => !wx.IsAlive(window));

  const orphan = new wx.BusyInfo(new wx.BusyInfoFlags().Parent(frame).Title('Wait').Text('<b>bold</b>'));
  t.is(textOf(frame.Children[0]), 'bold');
  frame.Destroy();
  await until(() => !wx.IsAlive(frame));
  t.throws(() => orphan.UpdateText('late'), { message: /destroyed/ });
  orphan[Symbol.dispose]();
});

test('a frozen window thaws once', (t) => {
  const frame = newFrame(t);
  const frozen = new wx.FrozenWindow(frame);
  t.true(frame.IsFrozen());
  frozen[Symbol.dispose]();
  frozen[Symbol.dispose]();
  t.false(frame.IsFrozen());
});
