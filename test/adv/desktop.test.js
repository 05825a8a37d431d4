import test from 'ava';
import * as wx from 'wxts';
import { collectGarbage, until, xdotool } from '../support/gui.js';
import { filledBitmap } from '../support/pictures.js';

test('a TaskBarIcon lasts until it is destroyed, even from its own menu', async (t) => {
  class Tray extends wx.adv.TaskBarIcon {
    CreatePopupMenu() {
      const menu = new wx.Menu();
      menu.Append(wx.ID_EXIT);
      this.Bind(wx.EVT_MENU, () => this.Destroy());
      wx.CallAfter(() => xdotool('key', 'Down', 'Return'));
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
  tray.ProcessEvent(new wx.adv.TaskBarIconEvent(wx.adv.wxEVT_TASKBAR_RIGHT_DOWN, tray));
  await until(() => !wx.IsAlive(tray));
});

test('NotificationMessage says so when there is no desktop to show it', (t) => {
  process.env.DBUS_SESSION_BUS_ADDRESS = 'disabled:';
  const message = new wx.adv.NotificationMessage('Title', 'Message');
  t.true(message.AddAction(wx.ID_OK));
  const quiet = new wx.LogNull();
  t.false(message.Show());
  quiet[Symbol.dispose]();
});

test('Sound reads WAV data', (t) => {
  const header = '524946462600000057415645666d74201000000001000100401f0000803e0000020010006461746102000000';
  const sound = new wx.adv.Sound();
  t.false(sound.IsOk());
  t.true(sound.CreateFromData(Buffer.from(`${header}0000`, 'hex')));
  t.true(sound.IsOk());
});

test('a Joystick that is not plugged in is not OK', (t) => {
  const joystick = new wx.adv.Joystick(99);
  t.deepEqual([joystick.IsOk(), joystick.ButtonState, joystick.ReleaseCapture()], [false, 0, false]);
});
