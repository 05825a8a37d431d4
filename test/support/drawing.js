// What the drawing tests share: a white bitmap to draw on, and a way to read pictures.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as wx from 'wxts';

export const [white, black, red, green, blue] = [
  [255, 255, 255],
  [0, 0, 0],
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
];

/** A MemoryDC on a white bitmap, with a red brush and no pen. */
export function newCanvas(width = 40, height = 40) {
  const dc = new wx.MemoryDC(new wx.Bitmap(width, height));
  dc.SetBackground(wx.WHITE_BRUSH);
  dc.Clear();
  dc.SetPen(wx.TRANSPARENT_PEN);
  dc.SetBrush(wx.RED_BRUSH);
  return dc;
}

/** One pixel of a DC, an Image or a Bitmap, as [r, g, b]. */
export function pixel(picture, x, y) {
  if (picture instanceof wx.DC) return picture.GetPixel(x, y).Get(false);
  const image = picture instanceof wx.Image ? picture : picture.ConvertToImage();
  return [image.GetRed(x, y), image.GetGreen(x, y), image.GetBlue(x, y)];
}

/** How many of a DC's pixels are not white. */
export function inked(dc) {
  const data = dc
    .GetAsBitmap([0, 0, ...dc.GetSize()])
    .ConvertToImage()
    .GetData();
  let count = 0;
  for (let i = 0; i < data.length; i += 3) if ((data[i] & data[i + 1] & data[i + 2]) !== 255) count++;
  return count;
}

export const solid = (width, height, colour) => wx.Bitmap.FromRGBA(width, height, ...colour, 255);

const folder = mkdtempSync(join(tmpdir(), 'wxts-drawing-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

/** A path in a folder that goes when the test file ends. */
export const scratch = (name = '') => join(folder, name);
