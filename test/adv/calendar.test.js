import test from 'ava';
import * as wx from 'wxts';
import { click, newFrame, screenshot, show, until } from '../support/gui.js';
import { hasColour } from '../support/pictures.js';

const march = (day) => new wx.DateTime(day, wx.DateTime.Mar, 2021);

for (const name of ['CalendarCtrl', 'GenericCalendarCtrl']) {
  test(`${name} keeps to its range, and reports a click`, async (t) => {
    const calendar = new wx.adv[name](new wx.Panel(newFrame(t)), { date: march(1) });
    calendar.SetDateRange(march(1), march(30));
    calendar.SetDate(march(31));
    t.is(calendar.Date.day, 1);
    t.is(calendar.GetDateRange()[2].day, 30);
    t.throws(() => calendar.Mark(32, true), { instanceOf: RangeError });
    await show(calendar.TopLevelParent);
    const changed = wx.Once(calendar, wx.adv.EVT_CALENDAR_SEL_CHANGED);
    await click(calendar);
    t.is((await changed).Date.day, calendar.Date.day);
    t.not(calendar.Date.day, 1);
  });
}

test('GenericCalendarCtrl colours a day', async (t) => {
  const calendar = new wx.adv.GenericCalendarCtrl(new wx.Panel(newFrame(t)), { date: march(1) });
  calendar.SetAttr(17, new wx.adv.CalendarDateAttr({ colBack: [1, 200, 3] }));
  t.deepEqual([calendar.GetAttr(17).HasBackgroundColour(), calendar.GetAttr(18)], [true, null]);
  await show(calendar.TopLevelParent);
  await until(() => hasColour(screenshot(calendar), [1, 200, 3]));
  t.is(calendar.HitTest([-5, 900])[0], wx.adv.CAL_HITTEST_NOWHERE);
});

for (const name of ['DatePickerCtrl', 'DatePickerCtrlGeneric']) {
  test(`${name} holds a date, or none`, (t) => {
    const picker = new wx.adv[name](newFrame(t), { dt: march(5), style: wx.adv.DP_ALLOWNONE | wx.adv.DP_SHOWCENTURY });
    t.is(picker.Value.FormatISODate(), '2021-03-05');
    picker.Value = new wx.DateTime();
    t.false(picker.Value.IsValid());
  });
}

test('TimePickerCtrl holds a time', (t) => {
  const picker = new wx.adv.TimePickerCtrl(newFrame(t));
  picker.SetTime(13, 5, 9);
  t.deepEqual([picker.GetTime(), picker.Value.hour], [[13, 5, 9], 13]);
  t.is(new wx.adv.DateEvent(picker, march(2), wx.adv.wxEVT_TIME_CHANGED).Date.day, 2);
});

test('a click on the name of a weekday says which it is', async (t) => {
  const frame = newFrame(t);
  const calendar = new wx.adv.GenericCalendarCtrl(new wx.Panel(frame), {
    style: wx.adv.CAL_MONDAY_FIRST | wx.adv.CAL_SEQUENTIAL_MONTH_SELECTION,
  });
  await show(frame);
  const column = Array.from({ length: calendar.Size.height }, (_, y) => [10, y]);
  const clicked = wx.Once(calendar, wx.adv.EVT_CALENDAR_WEEKDAY_CLICKED);
  await click(calendar, column.filter((point) => calendar.HitTest(point)[0] === wx.adv.CAL_HITTEST_HEADER)[3]);
  t.is((await clicked).GetWeekDay(), wx.DateTime.Mon);
});

test('a generic calendar keeps the month and year controls that lie beside it', (t) => {
  const frame = newFrame(t);
  const panel = new wx.Panel(frame);
  const calendar = new wx.adv.GenericCalendarCtrl(panel);
  const controls = panel.GetChildren().filter((child) => child !== calendar);
  t.is(controls.length, 4);
  for (const control of controls) t.throws(() => control.Destroy(), { message: /part of its GenericCalendarCtrl/ });
  t.throws(() => calendar.Reparent(frame), { message: /cannot change its parent/ });
  calendar.MoveAfterInTabOrder(controls.at(-1));
  panel.Destroy();
  t.false(controls.some(wx.IsAlive));
});
