import test from 'ava';
import * as wx from 'wxts';
import '../support/gui.js';

test('the deprecated functions make what their successors do', (t) => {
  const pixelOf = (bitmap) => [bitmap.ConvertToImage().GetGreen(0, 0), bitmap.HasAlpha()];
  t.deepEqual(pixelOf(wx.BitmapFromBuffer(1, 1, Uint8Array.of(1, 2, 3))), [2, false]);
  t.deepEqual(pixelOf(wx.BitmapFromBuffer(1, 1, Uint8Array.of(1, 2, 3), Uint8Array.of(255))), [2, true]);
  t.deepEqual(pixelOf(wx.BitmapFromBufferRGBA(1, 1, Uint8Array.of(1, 2, 3, 255))), [2, true]);
  t.deepEqual([...wx.BitmapFromImage(wx.EmptyImage(3, 2)).Size], [...wx.EmptyBitmap(3, 2).Size]);
  t.is(wx.DateTimeFromDMY(2, wx.DateTime.Mar, 2021).FormatISODate(), '2021-03-02');
});
