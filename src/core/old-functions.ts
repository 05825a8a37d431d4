/** Functions that wxPython has deprecated, and that its programs still call. */
import { Bitmap } from '../../generated/ts/bitmap.js';
import { DateTime } from '../../generated/ts/datetime.js';
import { Image } from '../../generated/ts/image.js';

/** @deprecated Use `Bitmap.FromBuffer` or `Bitmap.FromBufferAndAlpha`. */
export function BitmapFromBuffer(
  width: number,
  height: number,
  dataBuffer: Uint8Array,
  alphaBuffer?: Uint8Array | null,
): Bitmap {
  return alphaBuffer
    ? Bitmap.FromBufferAndAlpha(width, height, dataBuffer, alphaBuffer)
    : Bitmap.FromBuffer(width, height, dataBuffer);
}

/** @deprecated Use `Bitmap.FromBufferRGBA`. */
export function BitmapFromBufferRGBA(width: number, height: number, dataBuffer: Uint8Array): Bitmap {
  return Bitmap.FromBufferRGBA(width, height, dataBuffer);
}

/** @deprecated Use `new Bitmap(image)`. */
export function BitmapFromImage(image: Image): Bitmap {
  return new Bitmap(image);
}

/** @deprecated Use `new Bitmap(width, height)`. */
export function EmptyBitmap(width: number, height: number, depth?: number): Bitmap {
  return new Bitmap(width, height, depth);
}

/** @deprecated Use `new Image(width, height)`. */
export function EmptyImage(width: number, height: number, clear?: boolean): Image {
  return new Image(width, height, clear);
}

/** @deprecated Use `DateTime.FromDMY`. */
export const DateTimeFromDMY: typeof DateTime.FromDMY = DateTime.FromDMY.bind(DateTime);
