import { readFileSync } from 'node:fs';
import test from 'ava';
import * as wx from 'wxts';
import '../support/gui.js';
import { isWindows } from '../support/platform.js';

// Each row is [class, constructor arguments, method, arguments, result, the value afterwards], as wxPython 4.2 answered.
// That was on GTK, which has its own idea of sky blue.
const answers = JSON.parse(readFileSync(new URL('values.json', import.meta.url), 'utf8')).filter(
  ([, [first]]) => !isWindows || first !== 'sky blue',
);

function plain(value) {
  if (typeof value === 'number') return Number(value.toFixed(9)) + 0;
  return typeof value === 'object' && value !== null ? [...value].map(plain) : (value ?? null);
}

for (const name of new Set(answers.map(([name]) => name))) {
  test(`${name} answers as wxPython does`, (t) => {
    for (const [, initial, method, args, result, after] of answers.filter((row) => row[0] === name)) {
      const value = new wx[name](...initial);
      const call = `${name}(${initial}).${method}(${args})`;
      t.deepEqual(plain(value[method](...args)), plain(result), call);
      t.deepEqual(plain(value), plain(after), `after ${call}`);
    }
  });
}

test('values destructure, compare and freeze', (t) => {
  const [x, y, width] = new wx.Rect(new wx.Point(4, 9), new wx.Point(1, 2));
  t.deepEqual([x, y, width], [1, 2, 4]);
  t.true(new wx.Point(1, 2).Add([1, 1]).Equals([2, 3]));
  t.true(new wx.Colour('red').Equals('#ff0000'));
  t.true(Object.isFrozen(new wx.Size(1, 2).GetIM()));
  t.deepEqual(new wx.RealPoint(0.5, 1).IM, [0.5, 1]);
});

test('bad parts are named', (t) => {
  t.throws(() => new wx.Point2D(NaN, 1), { instanceOf: RangeError, message: /new Point2D: x/ });
  t.throws(() => new wx.Position('1', 1), { instanceOf: TypeError, message: /new Position: row/ });
  t.throws(() => new wx.Rect2D().Offset([1]), { instanceOf: TypeError });
  t.throws(() => new wx.GBSpan(0, 1), { instanceOf: RangeError });
  t.throws(() => new wx.Colour(256, 0, 0), { instanceOf: RangeError });
});

test('the colour database names colours both ways', (t) => {
  wx.TheColourDatabase.AddColour('harbour', [1, 22, 133]);
  t.deepEqual(new wx.Colour('harbour').Get(false), [1, 22, 133]);
  t.is(new wx.Colour(1, 22, 133).GetAsString(), 'harbour');
  t.false(new wx.ColourDatabase().Find('harbour').IsOk());
});
