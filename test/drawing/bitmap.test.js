import test from 'ava';
import * as wx from 'wxts';
import { blue, green, newCanvas, pixel, red, scratch, solid, white } from '../support/drawing.js';
import { reportedErrors } from '../support/gui.js';
import { isWindows } from '../support/platform.js';

const bytes = (...values) => new Uint8Array(values);

test('bitmaps go to and from buffers in each format', (t) => {
  // Windows multiplies colours by their alpha, which these survive exactly.
  const bitmap = wx.Bitmap.FromBufferRGBA(1, 2, bytes(5, 10, 15, 51, 3, 6, 9, 85));
  const words = new Uint32Array(2);
  bitmap.CopyToBuffer(new Uint8Array(words.buffer), wx.BitmapBufferFormat_ARGB32);
  t.deepEqual([...words], [0x33050a0f, 0x55030609]);
  const padded = new Uint8Array(8);
  bitmap.CopyToBuffer(padded, { stride: 5 });
  t.deepEqual(padded, bytes(5, 10, 15, 0, 0, 3, 6, 9));
  t.deepEqual(pixel(wx.Bitmap.FromBuffer(1, 1, bytes(9, 8, 7)), 0, 0), [9, 8, 7]);
  t.is(
    wx.Bitmap.FromBufferAndAlpha(1, 1, bytes(9, 8, 7), bytes(6))
      .ConvertToImage()
      .GetAlpha(0, 0),
    6,
  );
  t.throws(() => bitmap.CopyToBuffer(new Uint8Array(5)), { instanceOf: RangeError, message: /6 bytes, not 5/ });
  t.throws(() => bitmap.CopyFromBuffer(padded, { stride: 2 }), { instanceOf: RangeError });
  t.throws(() => new wx.Bitmap(bytes(1), 8, 2), { instanceOf: RangeError });
});

test('writing to a bitmap leaves its copies alone', (t) => {
  const bitmap = solid(1, 1, red);
  const copy = new wx.Bitmap(bitmap);
  bitmap.CopyFromBuffer(bytes(...blue));
  t.deepEqual([pixel(bitmap, 0, 0), pixel(copy, 0, 0)], [blue, red]);
});

test('bitmaps and icons come from files, PNG data and XPM lines', (t) => {
  t.true(solid(3, 2, green).SaveFile(scratch('green.png'), wx.BITMAP_TYPE_PNG));
  const bitmap = new wx.Bitmap(scratch('green.png'));
  t.deepEqual(pixel(wx.Bitmap.FromPNGData(bitmap.ConvertToImage().SaveToBuffer('image/png')), 2, 1), green);
  // On Windows a location is that of an icon file.
  t.true(solid(32, 32, green).SaveFile(scratch('green.ico'), wx.BITMAP_TYPE_ICO));
  t.is(new wx.Icon(new wx.IconLocation(scratch(isWindows ? 'green.ico' : 'green.png'))).Width, isWindows ? 32 : 3);
  t.is(wx.BitmapBundle.FromFiles(scratch('green.png')).DefaultSize.width, 3);
  t.deepEqual(pixel(new wx.Bitmap(['2 1 2 1', 'r c #FF0000', 'b c #0000FF', 'rb']), 1, 0), blue);
  t.throws(() => new wx.Bitmap(['2 9 1 1', 'r c #FF0000', 'rr']), { message: /too few lines/ });
});

test('pixel data reads and writes an area, and no further', (t) => {
  const bitmap = solid(3, 3, red);
  const data = new wx.AlphaPixelData(bitmap, [1, 1, 2, 2]);
  for (const each of data) each.Set(...blue, 255);
  t.deepEqual([pixel(bitmap, 0, 1), pixel(bitmap, 2, 2)], [red, blue]);
  const accessor = data.GetPixels();
  accessor.OffsetY(data, 2);
  t.throws(() => accessor.Get(), { instanceOf: RangeError });
  t.throws(() => new wx.NativePixelData(bitmap), { message: /use AlphaPixelData/ });
  const opaque = new wx.NativePixelData(wx.Bitmap.FromBuffer(1, 2, bytes(...red, ...green))).Pixels;
  opaque.nextPixel();
  t.deepEqual(opaque.Get(), green);
});

test('half-transparent pixels blend, however they were written', (t) => {
  const written = new wx.Bitmap(1, 1, 32);
  new wx.AlphaPixelData(written).Pixels.Set(0, 0, 255, 51);
  t.deepEqual(new wx.AlphaPixelData(written).Pixels.Get(), [0, 0, 255, 51]);
  for (const bitmap of [
    written,
    wx.Bitmap.FromRGBA(1, 1, 0, 0, 255, 51),
    wx.Bitmap.FromBufferRGBA(1, 1, bytes(0, 0, 255, 51)),
  ]) {
    const dc = newCanvas();
    dc.DrawRectangle(0, 0, 9, 9);
    dc.DrawBitmap(bitmap, 0, 0);
    t.deepEqual(pixel(dc, 0, 0), [204, 0, 51]);
  }
});

test('a bitmap can be used while a DC that was never ended still has it', (t) => {
  for (const make of [(bitmap) => new wx.MemoryDC(bitmap), (bitmap) => new wx.BufferedDC(null, bitmap)]) {
    for (const bitmap of [new wx.Bitmap(9, 9), new wx.Bitmap(9, 9, 24), solid(9, 9, red)]) {
      const painter = wx.GraphicsContext.Create(make(bitmap));
      for (const colour of [green, blue]) {
        painter.SetBrush(new wx.Brush(colour));
        painter.DrawRectangle(0, 0, 9, 9);
        painter.Flush();
        const dc = newCanvas();
        dc.DrawBitmap(bitmap, 0, 0);
        t.deepEqual([pixel(dc, 4, 4), pixel(bitmap.GetSubBitmap([4, 4, 1, 1]), 0, 0)], [colour, colour]);
      }
      t.deepEqual(pixel(make(bitmap), 4, 4), blue);
      const buffer = new Uint8Array(9 * 9 * 3);
      bitmap.CopyToBuffer(buffer);
      t.deepEqual([...buffer.subarray(120, 123)], blue);
    }
  }
});

test('SetSize crops and extends', (t) => {
  const bitmap = solid(4, 4, red);
  bitmap.SetSize([2, 9]);
  t.deepEqual([...bitmap.Size, pixel(bitmap, 1, 3)], [2, 9, red]);
  t.true(bitmap.ConvertToImage().IsTransparent(1, 8));
});

test('a mask hides pixels, and must fit', (t) => {
  const bitmap = wx.Bitmap.FromBuffer(2, 1, bytes(...red, ...blue));
  bitmap.Mask = new wx.Mask(bitmap, 'red');
  const dc = newCanvas();
  dc.DrawBitmap(bitmap, 0, 0, true);
  t.deepEqual([pixel(dc, 0, 0), pixel(dc, 1, 0)], [white, blue]);
  t.deepEqual([...new wx.Region(bitmap).Box], [1, 0, 1, 1]);
  t.throws(() => solid(9, 9, red).SetMask(bitmap.Mask), { instanceOf: RangeError });
});

test('a bundle gives the size that is asked for', (t) => {
  const bundle = wx.BitmapBundle.FromBitmaps([solid(16, 16, red), solid(32, 32, blue)]);
  t.deepEqual(pixel(bundle.GetBitmap([32, 32]), 0, 0), blue);
  const svg = '<svg viewBox="0 0 1 1"><rect width="1" height="1" fill="#00ff00"/></svg>';
  t.deepEqual(pixel(wx.BitmapBundle.FromSVG(Buffer.from(svg), [8, 8]).GetBitmap([50, 50]), 25, 25), green);
  const icons = new wx.IconBundle(new wx.Icon(solid(16, 16, red)));
  icons.AddIcon(solid(48, 48, blue).ConvertToImage().SaveToBuffer(wx.BITMAP_TYPE_PNG));
  t.deepEqual([icons.IconCount, icons.GetIcon(40, wx.IconBundle.FALLBACK_NEAREST_LARGER).Width], [2, 48]);
  t.throws(() => icons.GetIconByIndex(2), { instanceOf: RangeError });
});

test('an image list numbers, splits and draws its pictures', (t) => {
  const list = new wx.ImageList(4, 4);
  // Windows gives the number of the first piece, and GTK of the last.
  t.deepEqual([list.Add(solid(4, 4, red)), list.Add(solid(8, 4, blue)), list.ImageCount], [0, isWindows ? 1 : 2, 3]);
  const dc = newCanvas();
  t.deepEqual([list.Draw(2, dc, 0, 0), list.Draw(3, dc, 0, 0), pixel(dc, 1, 1)], [true, false, blue]);
  t.deepEqual(list.GetSize(0), [4, 4]);
});

test('cursors and palettes', (t) => {
  t.true(new wx.Cursor(new wx.Image(8, 8)).IsOk());
  t.deepEqual(
    [new wx.Cursor(wx.CURSOR_HAND).IsOk(), wx.CROSS_CURSOR.IsOk(), wx.NullCursor.IsOk()],
    [true, true, false],
  );
  const palette = new wx.Palette(bytes(0, 250), bytes(0, 5), bytes(0, 6));
  t.deepEqual(palette.GetRGB(palette.GetPixel(255, 0, 0)), [250, 5, 6]);
});

test('regions combine, and list their rectangles', (t) => {
  const region = new wx.Region(0, 0, 10, 10);
  region.Subtract([5, 0, 5, 5]);
  t.deepEqual(
    [region.Contains(7, 2), region.Contains([0, 0, 9, 9])],
    [wx.OutRegion, isWindows ? wx.InRegion : wx.PartRegion],
  );
  t.deepEqual([...region].map(String), ['(0, 0, 5, 5)', '(0, 5, 10, 5)']);
  t.is(
    new wx.Region([
      [0, 0],
      [20, 0],
      [0, 20],
    ]).Contains(3, 3),
    wx.InRegion,
  );
});

test('an art provider of your own comes before the stock ones', (t) => {
  class Provider extends wx.ArtProvider {
    CreateBitmap(id, client, size) {
      if (id === 'quit') wx.ArtProvider.Pop();
      return id === wx.ART_COPY ? solid(...size, green) : wx.NullBitmap;
    }
  }
  const provider = new Provider();
  const copyIcon = () => pixel(wx.ArtProvider.GetBitmap(wx.ART_COPY, wx.ART_MENU, [20, 20]), 10, 10);
  wx.ArtProvider.Push(provider);
  t.deepEqual(copyIcon(), green);
  t.true(wx.ArtProvider.GetBitmapBundle(wx.ART_FOLDER).IsOk());
  wx.ArtProvider.GetBitmap('quit');
  t.regex(reportedErrors.pop().message, /while one is running/);
  t.true(wx.ArtProvider.Pop());
  t.false(wx.IsAlive(provider));
  t.notDeepEqual(copyIcon(), green);
});

test("a bitmap's depth and an icon's size can be changed, and the pixels follow", (t) => {
  const bitmap = wx.Bitmap.FromRGBA(4, 4, 1, 2, 3, 255);
  bitmap.Depth = 24;
  t.deepEqual([bitmap.Depth, bitmap.HasAlpha(), bitmap.ConvertToImage().GetGreen(0, 0)], [24, false, 2]);
  const icon = Object.assign(new wx.Icon(bitmap), { Width: 2, Height: 6 });
  t.deepEqual([...icon.Size], [2, 6]);
});
