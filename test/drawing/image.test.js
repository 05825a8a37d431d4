// No App is made here: images need none.
import { readFileSync } from 'node:fs';
import test from 'ava';
import { PNG } from 'pngjs';
import * as wx from 'wxts';
import { pixel, scratch } from '../support/drawing.js';

const bytes = (...values) => new Uint8Array(values);
const twoPixels = () => new wx.Image(2, 1, bytes(10, 20, 30, 200, 100, 0));

test('pixels are copied in and out', (t) => {
  const data = bytes(1, 2, 3, 4, 5, 6);
  const image = new wx.Image([2, 1], data, bytes(7, 8));
  data.fill(0);
  image.GetData().fill(0);
  t.deepEqual(image.GetData(), bytes(1, 2, 3, 4, 5, 6));
  t.deepEqual(image.GetAlpha(), bytes(7, 8));
  image.SetData(bytes(9, 9, 9), 1, 1);
  t.deepEqual([...image.GetSize(), image.GetAlpha()], [1, 1, null]);
});

test('short buffers, outside rectangles and invalid images are refused', (t) => {
  t.throws(() => new wx.Image(2, 2, bytes(1, 2, 3)), { instanceOf: RangeError, message: /12 bytes, not 3/ });
  t.throws(() => twoPixels().SetAlpha(bytes(1)), { instanceOf: RangeError });
  t.throws(() => twoPixels().GetSubImage([1, 0, 2 ** 31 - 1, 1]), { instanceOf: RangeError });
  t.throws(() => twoPixels().Blur(5), { instanceOf: RangeError });
  t.throws(() => twoPixels().GetRed(2, 0), { instanceOf: wx.wxAssertionError });
  t.throws(() => wx.NullImage.Blur(1), { instanceOf: wx.wxAssertionError, message: /not valid/ });
});

test('filters give what wxPython gives', (t) => {
  const adjusted = twoPixels().AdjustChannels(2, 1, 0.5, 0.5);
  t.deepEqual([adjusted.GetData(), adjusted.GetAlpha()], [bytes(20, 20, 15, 255, 100, 0), bytes(127, 127)]);
  t.deepEqual(twoPixels().ConvertToGreyscale().GetData(), bytes(18, 18, 18, 119, 119, 119));
  t.deepEqual(twoPixels().FindFirstUnusedColour(), [1, 0, 0]);
  t.deepEqual([...twoPixels().Rotate(0.5, [0, 0]).GetSize()], [4, 3]);
  t.deepEqual(pixel(twoPixels().Mirror(), 0, 0), [200, 100, 0]);
  t.deepEqual(wx.Image.HSVtoRGB(wx.Image.RGBtoHSV([255, 0, 0])), [255, 0, 0]);
});

test('Rescale changes the image itself, and Scale a copy', (t) => {
  const image = twoPixels();
  t.is(image.Scale(4, 4).Width, 4);
  t.is(image.Width, 2);
  t.is(image.Rescale(6, 2), image);
  t.deepEqual(pixel(image, 5, 1), [200, 100, 0]);
});

test('a PNG that wx writes is one that others read, and the other way round', (t) => {
  twoPixels().SaveFile(scratch('two.png'));
  const png = PNG.sync.read(readFileSync(scratch('two.png')));
  t.deepEqual([...png.data], [10, 20, 30, 255, 200, 100, 0, 255]);
  t.deepEqual(pixel(new wx.Image(PNG.sync.write(png)), 1, 0), [200, 100, 0]);
});

for (const format of ['BMP', 'PNG', 'JPEG', 'TIFF', 'PNM', 'PCX', 'TGA', 'XPM', 'ICO', 'CUR']) {
  test(`${format} goes to bytes and back`, (t) => {
    const type = wx[`BITMAP_TYPE_${format}`];
    const encoded = twoPixels().Scale(16, 8).SaveToBuffer(type);
    const image = new wx.Image(encoded);
    t.deepEqual([...image.GetSize()], [16, 8]);
    t.true(Math.abs(image.GetRed(14, 4) - 200) < 10);
    t.true(wx.Image.FindHandler(type).CanRead(encoded));
  });
}

test('GIFHandler saves an animation', (t) => {
  const gif = new wx.GIFHandler().SaveAnimation([twoPixels(), twoPixels().Mirror()], 50);
  t.is(wx.Image.GetImageCount(gif), 2);
  t.true(new wx.Image(gif, wx.BITMAP_TYPE_GIF, 1).GetRed(0, 0) > 190);
});

test('handlers can be removed and added', (t) => {
  for (const format of ['PNG', 'JPEG', 'GIF', 'TIFF', 'PNM', 'PCX', 'TGA', 'IFF', 'XPM']) {
    const handler = new wx[`${format}Handler`]();
    t.true(wx.Image.RemoveHandler(handler.Name));
    t.is(wx.Image.FindHandler(handler.Type), null);
    wx.Image.AddHandler(handler);
    t.is(wx.Image.FindHandler(handler.Name), handler);
  }
  const second = new wx.PNGHandler();
  wx.Image.InsertHandler(second);
  t.false(wx.IsAlive(second));
});

test('a histogram knows the colours in use', (t) => {
  const histogram = new wx.ImageHistogram();
  t.is(twoPixels().ComputeHistogram(histogram), 2);
  t.deepEqual(histogram.FindFirstUnusedColour(10, 20, 30), [11, 20, 30]);
});
