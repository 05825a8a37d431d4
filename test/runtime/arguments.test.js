// Values that are not quite of their parameter's type: taken where wxPython takes them, and never silently changed.
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import * as wx from 'wxts';
import { newFolder } from '../support/folders.js';
import { newFrame } from '../support/gui.js';
import { isWindows } from '../support/platform.js';

/** Enough for a method to get a function of its own. */
const often = 300;

test('the class of a pair chooses among overloads, however often they are called', (t) => {
  const frame = newFrame(t);
  for (const name of [
    'ConvertDialogToPixels',
    'ConvertPixelsToDialog',
    'DLG_UNIT',
    'FromDIP',
    'ToDIP',
    'FromPhys',
    'ToPhys',
  ]) {
    for (const Pair of [wx.Size, wx.Point]) {
      const classes = Array.from({ length: often }, () => frame[name](new Pair(10, 10)).constructor);
      t.deepEqual([...new Set(classes)], [Pair], name);
    }
  }
  frame.SetMinSize(new wx.Point(30, 40));
  t.deepEqual([...frame.MinSize], [30, 40]);
});

test('0 and 1 stand for booleans and the other way round, where no overload fits without that', (t) => {
  const frame = newFrame(t);
  const [box, gauge] = [new wx.CheckBox(frame), new wx.Gauge(frame)];
  for (let i = 0; i < often; i++) box.SetValue(i % 2);
  t.true(box.Value);
  box.Enable({ enable: 0 });
  t.false(box.Enabled);
  gauge.Value = true;
  t.is(gauge.Value, 1);
  t.throws(() => box.SetValue(2), { instanceOf: TypeError, message: /true or false, not 2/ });

  class Checked extends wx.Panel {
    Validate() {
      return 0;
    }
  }
  const dialog = new wx.Dialog(frame);
  new Checked(dialog);
  t.false(dialog.Validate());
});

test('a number that does not fit its C++ type is refused', (t) => {
  for (const call of [
    () => wx.DateTime.FromDMY(65537, 0, 2020),
    () => wx.DateTime.Now().SetHour(65536 + 1),
    () => new wx.GraphicsGradientStop('red', 1e300),
    () => new wx.Colour(2 ** 32 + 1),
    () => wx.TimeSpan.Hours(2 ** 50),
    () => wx.TimeSpan.Weeks(1e6).Times(1e6),
    () => wx.DateSpan.Days(2 ** 30).Multiply(8),
  ]) {
    t.throws(call, { instanceOf: RangeError }, String(call));
  }
  t.is(wx.TimeSpan.Days(1e7).GetMinutes(), 1.44e10);
});

test('a text position counts as the platform does, and a huge one lies past the end', (t) => {
  const [emoji, huge] = isWindows ? [2, 2 ** 31 - 2] : [1, 2 ** 32 + 1];
  for (const style of [0, wx.TE_MULTILINE]) {
    const text = new wx.TextCtrl(newFrame(t), { value: 'a😀bcd', style });
    t.deepEqual([text.LastPosition, text.GetRange(1, 1 + emoji)], [4 + emoji, '😀']);
    text.Remove(huge, huge + 1);
    text.SetInsertionPoint(huge);
    t.deepEqual([text.Value, text.InsertionPoint], ['a😀bcd', 4 + emoji]);
  }
});

test('a NUL that would cut text short is refused, and nothing changes', (t) => {
  const [frame, folder] = [newFrame(t), newFolder(t)];
  const text = new wx.TextCtrl(frame, { value: 'kept', style: wx.TE_MULTILINE });
  writeFileSync(join(folder, 'padded.txt'), 'a\0b');
  for (const call of [
    () => new wx.Image(2, 2).SaveFile(join(folder, 'short.txt\0.png'), wx.BITMAP_TYPE_PNG),
    () => text.SetValue('a\0b'),
    () => text.AppendText(`${'long '.repeat(99)}\0b`),
    () => text.LoadFile(join(folder, 'padded.txt')),
    () => new wx.Choice(frame, { choices: ['a', 'b\0c'] }),
    () => (frame.Title = 'a\0b'),
    () => wx.Execute(['echo', 'a\0b']),
  ]) {
    t.throws(call, { instanceOf: RangeError, message: /has a NUL character/ }, String(call));
  }
  t.is(text.Value, 'kept');
  t.false(existsSync(join(folder, 'short.txt')));
});

test('NULs that only pad text are dropped, and wx keeps any in what is only data', (t) => {
  const frame = newFrame(t);
  t.is(new wx.TextCtrl(frame, { value: 'Title\0\0', style: wx.TE_MULTILINE }).Value, 'Title');
  t.is(Object.assign(new wx.CommandEvent(), { String: 'a\0b' }).String, 'a\0b');
  const tree = new wx.TreeCtrl(frame);
  // Windows's own tree would cut it short.
  if (isWindows) t.throws(() => tree.AddRoot('a\0b'), { instanceOf: RangeError });
  else t.is(tree.GetItemText(tree.AddRoot('a\0b')), 'a\0b');
});

test('bytes that a handler shrinks in the middle of a call are read as they were', (t) => {
  const png = new wx.Image(300, 300).SaveToBuffer(wx.BITMAP_TYPE_PNG);
  // A damaged chunk of text, of which the decoder warns before it reads the pixels.
  const damaged = Buffer.concat([
    png.subarray(0, 33),
    Buffer.from('\0\0\0\x01tEXtx\0\0\0\0', 'latin1'),
    png.subarray(33),
  ]);
  const buffer = new ArrayBuffer(damaged.length, { maxByteLength: damaged.length });
  const bytes = new Uint8Array(buffer);
  bytes.set(damaged);
  class Shrinking extends wx.Log {
    DoLogText() {
      buffer.resize(0);
    }
  }
  const previous = wx.Log.SetActiveTarget(new Shrinking());
  t.teardown(() => wx.Log.SetActiveTarget(previous));
  t.deepEqual([new wx.Image(bytes).Width, buffer.byteLength], [300, 0]);
});

test('a static method can be called on an instance', (t) => {
  const frame = newFrame(t);
  const button = new wx.Button(frame);
  t.is(frame.FindWindowById(button.Id), button);
  t.true(wx.DateTime.Now().IsLeapYear(2024));
  t.deepEqual(new wx.Colour().MakeMono(true), [255, 255, 255]);
});
