// Plain pictures to put in controls, and a way to find them on the screen.
import * as wx from 'wxts';

export function filledBitmap(colour, size = 16) {
  const image = new wx.Image(size, size);
  const [red, green, blue] = new wx.Colour(colour);
  image.SetRGB([0, 0, size, size], red, green, blue);
  return new wx.Bitmap(image);
}

/** Whether a screenshot has a pixel of this [r, g, b]. */
export function hasColour({ data }, [red, green, blue]) {
  for (let at = 0; at < data.length; at += 4) {
    if (data[at] === red && data[at + 1] === green && data[at + 2] === blue) return true;
  }
  return false;
}
