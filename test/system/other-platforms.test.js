// What only Windows or macOS implements. The expected results are those of wxPython 4.2.0 on GTK.
import test from 'ava';
import * as wx from 'wxts';
import { app, newFrame } from '../support/gui.js';
import { skipOnWindows } from '../support/skip.js';

const elsewhere = skipOnWindows('only Linux lacks these');

elsewhere('their methods do nothing, and say so where they have a result', (t) => {
  const frame = newFrame(t);
  const item = Object.assign(new wx.MenuItem(), { TextColour: 'red', Font: frame.Font, MarginWidth: 3 });
  t.deepEqual([item.TextColour.IsOk(), item.Font.IsOk(), item.MarginWidth], [false, false, -1]);
  t.false(frame.RegisterHotKey(1, wx.MOD_ALT, 65));
  t.false(new wx.TextCtrl(frame).HideNativeCaret());
  t.deepEqual([wx.GetPowerType(), wx.GetBatteryState()], [wx.POWER_UNKNOWN, wx.BATTERY_UNKNOWN_STATE]);
});

elsewhere('those that wxPython refuses throw NotImplementedError', (t) => {
  const list = new wx.ListCtrl(newFrame(t), { style: wx.LC_REPORT });
  t.false(list.HasColumnOrderSupport());
  t.throws(() => list.GetColumnsOrder(), {
    instanceOf: wx.NotImplementedError,
    message: /^ListCtrl.GetColumnsOrder: /,
  });
});

test('their events can be bound, each apart from the others', (t) => {
  const frame = newFrame(t);
  frame.Bind(wx.EVT_POWER_SUSPENDING, (event) => event.Veto());
  const vetoes = [wx.wxEVT_POWER_SUSPENDING, wx.wxEVT_POWER_RESUME].map((type) => {
    const event = new wx.PowerEvent(type);
    frame.ProcessEvent(event);
    return event.IsVetoed();
  });
  t.deepEqual(vetoes, [true, false]);
});

test("wx's assertions can be suppressed, and turned on again", (t) => {
  const fail = () => new wx.Pen().GetWidth();
  app.AssertMode = wx.APP_ASSERT_SUPPRESS;
  t.notThrows(fail);
  app.AssertMode = wx.APP_ASSERT_EXCEPTION;
  t.throws(fail, { instanceOf: wx.PyAssertionError });
});
