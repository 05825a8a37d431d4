// Calls that wx itself does not survive.
import test from 'ava';
import * as wx from 'wxts';
import { newCanvas, pixel, red, scratch, white } from '../support/drawing.js';
import { newFrame } from '../support/gui.js';
import { isWindows } from '../support/platform.js';

test('a pixel outside the DC has no colour', (t) => {
  const dc = newCanvas();
  t.true(dc.GetPixel(0, 0).IsOk());
  t.false(dc.GetPixel(0, 70000).IsOk());
});

test('a flood fill ends, even in the colour that is there', (t) => {
  const dc = newCanvas();
  dc.DrawRectangle(0, 0, 1, 1);
  dc.Brush = wx.WHITE_BRUSH;
  t.true(dc.FloodFill(0, 0, 'white'));
  t.deepEqual(pixel(dc, 5, 5), white);
  dc.Brush = wx.RED_BRUSH;
  t.true(dc.FloodFill([5, 5], 'white'));
  t.deepEqual(pixel(dc, 9, 9), red);
  t.throws(() => new wx.MemoryDC(new wx.Bitmap(1, 1)).FloodFill(0, 0, 'black'), { message: /more than one pixel/ });
});

test('a memory DC that has lost its bitmap is like a new one', (t) => {
  const emptied = newCanvas();
  emptied.SelectObject(wx.NullBitmap);
  for (const dc of [emptied, new wx.MemoryDC(wx.NullBitmap)]) {
    dc.DestroyClippingRegion();
    dc.SetLogicalFunction(wx.XOR);
    dc.GradientFillConcentric([0, 0, 8, 8], 'red', 'blue');
    // Windows gives every memory DC a bitmap of one pixel.
    t.is(dc.IsOk(), isWindows);
    if (!isWindows) t.throws(() => dc.DrawLine(0, 0, 1, 1), { instanceOf: wx.wxAssertionError });
  }
});

test('an absurd angle is refused', (t) => {
  const svg = new wx.SVGFileDC(scratch('arc.svg'));
  t.throws(() => svg.DrawEllipticArc(0, 0, 9, 9, 1e300, 1e300), { instanceOf: RangeError, message: /angle/ });
  svg.Destroy();
});

test('the encoding of the system has no alternative', (t) => {
  t.throws(() => wx.FontMapper.Get().GetAltForEncoding(wx.FONTENCODING_SYSTEM), { instanceOf: RangeError });
});

test('the top window is a top-level one', (t) => {
  t.throws(() => wx.GetApp().SetTopWindow(new wx.Panel(newFrame(t))), { message: /frame or a dialog/ });
});

test('events that a script makes answer, or say what they lack', (t) => {
  t.false(new wx.IconizeEvent(0, false).IsIconized());
  t.is(new wx.DPIChangedEvent([96, 96], [192, 192]).ScaleX(5), 10);
  t.is(new wx.FileSystemWatcherEvent(wx.FSW_EVENT_RENAME, '/a', '/b').NewPath, isWindows ? '\\b' : '/b');
  t.true(new wx.FileSystemWatcherEvent(wx.FSW_EVENT_WARNING, wx.FSW_WARNING_OVERFLOW, 'full').IsError());
  t.throws(() => new wx.FileCtrlEvent(wx.wxEVT_NULL, newFrame(t), 1).GetFile(), { message: /no FileCtrl/ });
});

test('a control that is not created yet can be disabled, but has no font to scale', (t) => {
  const calendar = new wx.adv.GenericCalendarCtrl();
  t.true(calendar.Disable());
  t.throws(() => calendar.SetWindowVariant(wx.WINDOW_VARIANT_SMALL), { message: /call Create/ });
  calendar.Destroy();
});

test('a config refuses a name that would spoil its file', (t) => {
  const config = new wx.FileConfig({ localFilename: scratch('names.ini') });
  for (const key of ['a\nb', '\0']) t.throws(() => config.Write(key, 'x'), { instanceOf: RangeError });
  t.true(config.Write('a b', 'two\nlines'));
  config.Destroy();
});
