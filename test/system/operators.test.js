// Python's operators. The expected values are those that wxPython 4.2.0 gives.
import test from 'ava';
import * as wx from 'wxts';
import { newFrame } from '../support/gui.js';

const day = (number) => wx.DateTime.FromDMY(number, 0, 2020);

for (const [name, make] of Object.entries({
  AcceleratorEntry: (n) => new wx.AcceleratorEntry(wx.ACCEL_CTRL, 65 + n),
  AffineMatrix2D: (n) => ((matrix) => (matrix.Translate(n, 0), matrix))(new wx.AffineMatrix2D()),
  Brush: (n) => new wx.Brush([n, 0, 0]),
  DataFormat: (n) => new wx.DataFormat(`format.${n}`),
  DateSpan: (n) => wx.DateSpan.Months(n),
  DateTime: day,
  Font: (n) => new wx.Font(new wx.FontInfo(10 + n)),
  ItemAttr: (n) => Object.assign(new wx.ItemAttr(), { TextColour: [n, 0, 0] }),
  Pen: (n) => new wx.Pen('red', n),
  TimeSpan: (n) => wx.TimeSpan.Hours(n),
  VideoMode: (n) => new wx.VideoMode(n, 1),
})) {
  test(`${name} has Equals`, (t) => {
    t.deepEqual(
      [make(1), make(2), null].map((other) => make(1).Equals(other)),
      [true, false, false],
    );
  });
}

test('formats equal their ids, items themselves, and invalid dates each other', (t) => {
  t.true(new wx.DataFormat(wx.DF_BITMAP).Equals(wx.DF_BITMAP));
  const tree = new wx.TreeCtrl(newFrame(t));
  const root = tree.AddRoot('root');
  t.deepEqual(
    [tree.RootItem, tree.AppendItem(root, 'child')].map((item) => root.Equals(item)),
    [true, false],
  );
  t.deepEqual(
    [new wx.DateTime(), day(1)].map((other) => new wx.DateTime().Equals(other)),
    [true, false],
  );
});

test('arithmetic on values leaves its operands alone', (t) => {
  const [point, size, rect] = [new wx.Point(-5, 7), new wx.Size(5, 7), new wx.Rect(0, 0, 5, 5)].map(Object.freeze);
  for (const [result, expected] of [
    [point.Plus(size), new wx.Point(0, 14)],
    [point.Minus([1, 1]), new wx.Point(-6, 6)],
    [point.Times(1.5), new wx.Point(-7, 10)],
    [point.DividedBy(2), new wx.Point(-2, 3)],
    [point.Negated(), new wx.Point(5, -7)],
    [new wx.RealPoint(5, 7).DividedBy(2), new wx.RealPoint(2.5, 3.5)],
    [new wx.Point(new wx.RealPoint(-1.5, 2.5)), new wx.Point(-2, 3)],
    [size.Plus([1, 1]).Minus([2, 0]), new wx.Size(4, 8)],
    [size.Times(1.5), new wx.Size(8, 11)],
    [size.DividedBy(2), new wx.Size(2, 3)],
    [rect.Plus([3, 3, 5, 5]), new wx.Rect(0, 0, 8, 8)],
    [rect.Times([3, 3, 5, 5]), new wx.Rect({ pos: [3, 3], size: [2, 2] })],
    [wx.IntersectRect(rect, [3, 3, 5, 5]), new wx.Rect({ topLeft: [3, 3], bottomRight: [4, 4] })],
    [wx.IntersectRect(rect, [9, 9, 1, 1]), null],
    [new wx.Position(1, 2).Plus([1, 1]).Minus([0, 3]), new wx.Position(2, 0)],
  ]) {
    t.deepEqual(result, expected);
  }
  t.throws(() => size.DividedBy(0), { instanceOf: RangeError });
});

test('so does arithmetic on dates and spans', (t) => {
  const [first, hour, month] = [day(1), wx.TimeSpan.Hour(), wx.DateSpan.Month()];
  t.true(first.Plus(hour.Times(25).Minus(hour)).Equals(day(2)));
  t.is(first.Plus(month.Plus(month)).Minus(month.Times(3).Negated()).FormatISODate(), '2020-06-01');
  t.true(day(3).Minus(first).Plus(hour.Negated()).Equals(wx.TimeSpan.Hours(47)));
  t.deepEqual([first.FormatISODate(), hour.GetHours(), month.GetMonths()], ['2020-01-01', 1, 1]);
});

test('dates and spans are ordered by time, and their text stays text', (t) => {
  // "Wed" sorts after "Thu".
  const [wednesday, thursday] = [day(1), day(2)];
  t.deepEqual([wednesday < thursday, wednesday >= thursday, wednesday <= day(1)], [true, false, true]);
  t.true(wx.TimeSpan.Minutes(90) > wx.TimeSpan.Hour());
  t.deepEqual([`${wednesday}`, '' + wednesday], [wednesday.Format(), wednesday.Format()]);
});

test('a sizer iterates over its items', (t) => {
  const sizer = new wx.BoxSizer();
  const items = [sizer.AddSpacer(1), sizer.AddSpacer(2)];
  t.deepEqual(
    [...sizer].map((item) => items.indexOf(item)),
    [0, 1],
  );
});
