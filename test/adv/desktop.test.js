import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import * as wx from 'wxts';
import { newFolder } from '../support/folders.js';
import { collectGarbage, newFrame, until, xdotool } from '../support/gui.js';
import { filledBitmap } from '../support/pictures.js';
import { isWindows } from '../support/platform.js';
import { skipOnLinux, skipOnWindows } from '../support/skip.js';

test('a TaskBarIcon lasts until it is destroyed, even from its own menu', async (t) => {
  class Tray extends wx.adv.TaskBarIcon {
    CreatePopupMenu() {
      const menu = new wx.Menu();
      menu.Append(wx.ID_EXIT);
      this.Bind(wx.EVT_MENU, () => this.Destroy());
      // On Windows the menu opens at the pointer, and without a window manager Wine gives it no keys.
      const choice = isWindows
        ? ['sleep', 1, 'mousemove', 125, 110, 'sleep', 0.2, 'click', 1]
        : ['key', 'Down', 'Return'];
      wx.CallAfter(() => xdotool(...choice));
      return menu;
    }
  }
  const reference = new WeakRef(new Tray());
  await collectGarbage();
  const tray = reference.deref();
  t.true(tray.SetIcon(filledBitmap('red'), 'Orchard'));
  t.true(tray.IsIconInstalled());
  tray.RemoveIcon();
  t.false(tray.IsIconInstalled());
  t.throws(() => tray.SetIcon(new wx.BitmapBundle()), { message: /not valid/ });
  await xdotool('mousemove', 100, 100);
  tray.ProcessEvent(new wx.adv.TaskBarIconEvent(wx.adv.wxEVT_TASKBAR_CLICK, tray));
  await until(() => !wx.IsAlive(tray));
});

const withBalloons = skipOnLinux('only Windows has balloons');

withBalloons('an icon shows balloons, also for notifications until it is destroyed', async (t) => {
  const { NotificationMessage, TaskBarIcon, TaskBarIconEvent } = wx.adv;
  const [tray, parent] = [new TaskBarIcon(), newFrame(t)];
  t.throws(() => tray.ShowBalloon('Title', 'Text'), { instanceOf: wx.wxAssertionError });
  tray.SetIcon(filledBitmap('red'));
  t.true(tray.ShowBalloon('Title', '日本語', 1000, wx.ICON_WARNING));
  t.is(NotificationMessage.UseTaskBarIcon(tray), null);
  const message = new NotificationMessage('Title', 'Message', parent);
  t.true(message.Show());
  let clicks = 0;
  message.Bind(new wx.PyEventBinder(wx.adv.wxEVT_NOTIFICATION_MESSAGE_CLICK), () => clicks++);
  tray.ProcessEvent(new TaskBarIconEvent(wx.adv.wxEVT_TASKBAR_BALLOON_CLICK, tray));
  t.is(clicks, 1);
  tray.Destroy();
  parent.Destroy();
  await until(() => !wx.IsAlive(parent));
  await collectGarbage();
  t.true(message.Show() && message.Close());
  t.false(NotificationMessage.MSWUseToasts());
});

skipOnWindows('only Linux has D-Bus')('NotificationMessage says so when there is no desktop to show it', (t) => {
  process.env.DBUS_SESSION_BUS_ADDRESS = 'disabled:';
  const message = new wx.adv.NotificationMessage('Title', 'Message');
  t.true(message.AddAction(wx.ID_OK));
  const quiet = new wx.LogNull();
  t.false(message.Show());
  quiet[Symbol.dispose]();
});

/** Of a WAV file with one sample. */
const header = '524946462600000057415645666d74201000000001000100401f0000803e0000020010006461746102000000';

test('Sound reads WAV data', (t) => {
  const sound = new wx.adv.Sound();
  t.false(sound.IsOk());
  t.true(sound.CreateFromData(Buffer.from(`${header}0000`, 'hex')));
  t.true(sound.IsOk());
  const quiet = new wx.LogNull();
  t.false(sound.CreateFromData(Buffer.from('no sound at all, though long enough to have the header of one')));
  quiet[Symbol.dispose]();
});

skipOnLinux("Debian's wx needs /dev/dsp")('a sound plays from a file, and may end while it plays', (t) => {
  const file = join(newFolder(t), '音.wav');
  writeFileSync(file, Buffer.from(`${header}0000`, 'hex'));
  const sound = new wx.adv.Sound(file);
  t.true(sound.Play(wx.adv.SOUND_ASYNC | wx.adv.SOUND_LOOP));
  sound[Symbol.dispose]();
  t.true(wx.adv.Sound.PlaySound(file, wx.adv.SOUND_SYNC));
  wx.adv.Sound.Stop();
  const quiet = new wx.LogNull();
  t.false(new wx.adv.Sound(`${file}.missing`).IsOk());
  t.false(new wx.adv.Sound().CreateFromData(Buffer.from(header, 'hex')));
  quiet[Symbol.dispose]();
});

test('a Joystick that is not plugged in is not OK', (t) => {
  const joystick = new wx.adv.Joystick(99);
  t.deepEqual([joystick.IsOk(), joystick.ButtonState, joystick.ReleaseCapture()], [false, 0, false]);
});
