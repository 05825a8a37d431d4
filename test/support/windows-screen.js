// Pictures of a real Windows's screen.
import { gdi32, inPixels, screenSize, user32 } from './win32.js';

const [SRCCOPY, CAPTUREBLT] = [0xcc0020, 0x40000000];

function readPixels(left, top, width, height) {
  const screen = user32.GetDC(0);
  const [memory, bitmap] = [gdi32.CreateCompatibleDC(screen), gdi32.CreateCompatibleBitmap(screen, width, height)];
  const before = gdi32.SelectObject(memory, bitmap);
  const isCopied = gdi32.BitBlt(memory, 0, 0, width, height, screen, left, top, SRCCOPY | CAPTUREBLT);
  gdi32.SelectObject(memory, before);
  // A BITMAPINFO for rows from the top down, in one plane of 32 bits.
  const format = Int32Array.of(40, width, -height, 1 | (32 << 16), 0, 0, 0, 0, 0, 0, 0);
  const data = Buffer.alloc(width * height * 4);
  const rows = gdi32.GetDIBits(screen, bitmap, 0, height, data, format, 0);
  gdi32.DeleteObject(bitmap);
  gdi32.DeleteDC(memory);
  user32.ReleaseDC(0, screen);
  if (!isCopied || rows !== height) throw new Error('the screen cannot be read; is it locked?');
  return data;
}

/** As a Display's in scripts/lib/xvfb.mjs. */
export function capture(area) {
  return inPixels(() => {
    const [left, top, width, height] = area ?? [0, 0, ...screenSize()];
    const data = width * height === 0 ? Buffer.alloc(0) : readPixels(left, top, width, height);
    for (let at = 0; at < data.length; at += 4) [data[at], data[at + 2], data[at + 3]] = [data[at + 2], data[at], 255];
    return { width, height, data };
  });
}
