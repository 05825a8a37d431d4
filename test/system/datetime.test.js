// No App is made here: dates work without one.
import test from 'ava';
import * as wx from 'wxts';

const { DateTime, DateSpan, TimeSpan } = wx;

test('a date has fields, and months count from 0', (t) => {
  const date = new DateTime(29, DateTime.Feb, 2024, 13, 5, 9, 250);
  t.deepEqual([date.year, date.month, date.day, date.hour, date.minute, date.second], [2024, 1, 29, 13, 5, 9]);
  t.is(date.GetWeekDay(), DateTime.Thu);
  t.deepEqual([date.DayOfYear, date.WeekOfYear, date.GetCentury()], [60, 9, 20]);
  t.is(date.FormatISOCombined(' '), '2024-02-29 13:05:09');
  t.is(date.Format('%d/%m/%Y %l'), '29/02/2024 250');
  t.like(date.GetTm(), { mday: 29, mon: DateTime.Feb, year: 2024 });
  t.is(DateTime.GetNumberOfDays(DateTime.Feb, 2023), 28);
});

test('it converts to and from Date, before 1970 too', (t) => {
  for (const text of ['2024-02-29T13:05:09.250Z', '1903-12-17T10:35:00.001Z']) {
    const date = DateTime.FromDate(new Date(text));
    t.is(date.ToDate().toISOString(), text);
    t.is(date.Format('%H:%M', DateTime.UTC), text.slice(11, 16));
  }
  t.false(DateTime.FromDate(new Date(NaN)).IsValid());
  t.is(wx.DefaultDateTime.ToDate().getTime(), NaN);
  t.throws(() => DateTime.FromDate('2024'), { instanceOf: TypeError, message: /must be a Date/ });
});

test('a zone is a member of TZ or a TimeZone', (t) => {
  const epoch = DateTime.FromTimeT(0);
  t.is(epoch.GetHour(DateTime.GMT3), 3);
  t.is(epoch.GetMinute(DateTime.TimeZone.Make(19800)), 30);
  t.is(new DateTime.TimeZone(DateTime.EST).Offset, -18000);
});

test('Add and Subtract change the date itself, as in wxPython', (t) => {
  const date = DateTime.FromDMY(31, DateTime.Jan, 2020);
  const start = new DateTime(date);
  t.is(date.Add(new DateSpan({ months: 1 })), date);
  t.is(date.FormatISODate(), '2020-02-29');
  t.is(date.Subtract(TimeSpan.Days(2)).Subtract(start).GetDays(), 27);
  t.true(start.IsEarlierThan(date));
  t.is(new TimeSpan(1).Add(TimeSpan.Minutes(30)).Multiply(2).Format(), '03:00:00');
  t.is(DateSpan.Weeks(2).Add(DateSpan.Day()).GetTotalDays(), 15);
});

test('parsing says how much was read', (t) => {
  const date = new DateTime();
  t.is(date.ParseDate('zz'), -1);
  t.is(date.ParseDate('2020-01-05 x'), 10);
  t.is(date.FormatISODate(), '2020-01-05');
  t.is(date.ParseFormat('1999 x', '%Y'), 4);
  t.true(date.ParseISOCombined('2001-02-03T04:05:06'));
  t.is(date.FormatISOTime(), '04:05:06');
});

test('invalid dates and absurd fields throw', (t) => {
  t.throws(() => new DateTime().GetYear(), { instanceOf: wx.wxAssertionError, message: /invalid/ });
  t.throws(() => new DateTime(31, DateTime.Feb, 2020), { instanceOf: wx.wxAssertionError });
  t.throws(() => new DateTime(1, -5, 2020), { instanceOf: RangeError, message: /month/ });
  t.throws(() => DateTime.Now().SetYear(2e9), { instanceOf: RangeError });
  t.throws(() => DateTime.Now().Add(DateSpan.Days(2e9)), { instanceOf: RangeError });
});
