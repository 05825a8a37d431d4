// What only Windows implements of drawing.
import * as wx from 'wxts';
import { blue, green, newCanvas, pixel, red, solid, white } from '../support/drawing.js';
import { newFrame } from '../support/gui.js';
import { isWine } from '../support/platform.js';
import { skipOnLinux } from '../support/skip.js';

const test = skipOnLinux('only Windows has GDI');
const bytes = (...values) => new Uint8Array(values);

test('a handle leads back to its picture', (t) => {
  const icon = new wx.Icon(solid(7, 5, red));
  const heir = new wx.Icon();
  t.true(heir.CreateFromHICON(icon.Handle));
  icon.SetHandle(0);
  t.deepEqual([...heir.Size, icon.IsOk(), pixel(bitmapOf(heir), 1, 1)], [7, 5, false, red]);

  const [first, second] = [solid(2, 2, green), solid(2, 2, blue)];
  [first.Handle, second.Handle] = [second.Handle, first.Handle];
  t.deepEqual([pixel(first, 0, 0), pixel(second, 0, 0)], [blue, green]);

  const cursor = new wx.Cursor();
  cursor.Handle = wx.CROSS_CURSOR.Handle;
  t.deepEqual([...cursor.HotSpot], [...wx.CROSS_CURSOR.HotSpot]);
  cursor.Handle = 0;

  const dc = newCanvas();
  t.is(dc.GetHDC(), dc.Handle);
  t.not(dc.Handle, 0);
  t.not(wx.NORMAL_FONT.GetHFONT(), wx.NORMAL_FONT.Bold().GetHFONT());
});

function bitmapOf(icon) {
  const bitmap = new wx.Bitmap();
  bitmap.CopyFromIcon(icon);
  return bitmap;
}

test('a handle of more than 32 bits crosses whole', (t) => {
  const icon = new wx.Icon();
  for (const handle of [2 ** 40 + 5, -5, 0]) t.is(Object.assign(icon, { Handle: handle }).Handle, handle);
});

test("a bitmap's alpha can be turned off and on, and it keeps a palette", (t) => {
  const bitmap = solid(1, 1, red);
  bitmap.ResetAlpha();
  t.false(bitmap.HasAlpha());
  bitmap.UseAlpha();
  t.true(bitmap.HasAlpha());
  const palette = new wx.Palette(bytes(0, 250), bytes(0, 5), bytes(0, 6));
  bitmap.Palette = palette;
  t.deepEqual(bitmap.Palette.GetRGB(1), [250, 5, 6]);
  t.notThrows(() => [newCanvas(), newFrame(t)].map((target) => target.SetPalette(palette)));
});

test('an icon is found by its index in a program', (t) => {
  const location = Object.assign(new wx.IconLocation(`${process.env.SystemRoot}\\System32\\shell32.dll`), { Index: 3 });
  t.deepEqual([location.Index, new wx.Icon(location).IsOk()], [3, true]);
});

test('a pen draws with its stipple', (t) => {
  const dc = newCanvas();
  const pen = new wx.Pen('black', 8);
  pen.SetStipple(wx.Bitmap.FromBuffer(2, 1, bytes(...green, ...blue)));
  dc.Pen = pen;
  dc.DrawLine(0, 20, 40, 20);
  t.deepEqual([pixel(dc, 10, 20), pixel(dc, 11, 20), pen.Stipple.Width], [green, blue, 2]);
});

test('a loop may make more pens, brushes and DCs than a process can have at once', (t) => {
  const dc = newCanvas();
  for (let i = 0; i < 70_000; i++) dc.Pen = new wx.Pen([i & 255, i >> 9, 0], 2);
  dc.Brush = new wx.Brush(blue);
  dc.DrawRectangle(0, 0, 20, 20);
  t.deepEqual(pixel(dc, 10, 10), blue);
});

test('GDI+ is the default renderer, and there is no Cairo', (t) => {
  t.is(wx.GraphicsRenderer.GetGDIPlusRenderer(), wx.GraphicsRenderer.GetDefaultRenderer());
  t.throws(() => wx.GraphicsRenderer.GetCairoRenderer(), { instanceOf: wx.NotImplementedError });
});

test('Direct2D draws, with layers, or is null where there is no Direct3D', (t) => {
  const [renderer, dc] = [wx.GraphicsRenderer.GetDirect2DRenderer(), newCanvas()];
  // The tests run Wine without it.
  if (isWine) return t.is(renderer, null);
  const context = renderer.CreateContext(dc);
  context.SetBrush(wx.BLACK_BRUSH);
  context.BeginLayer(0.5);
  context.DrawRectangle(0, 0, 20, 20);
  context.EndLayer();
  context[Symbol.dispose]();
  t.deepEqual([renderer.Name, pixel(dc, 30, 30)], ['direct2d', white]);
  t.true(Math.abs(pixel(dc, 10, 10)[0] - 128) < 25);
});
