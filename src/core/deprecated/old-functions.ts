/** Functions that wxPython has deprecated, and that its programs still call. */
import { AcceleratorEntry } from '../../../generated/ts/core/accelerator.js';
import { Bitmap } from '../../../generated/ts/core/bitmap.js';
import { DataFormat } from '../../../generated/ts/core/data_object.js';
import { DateTime } from '../../../generated/ts/core/datetime.js';
import type { BitmapType } from '../../../generated/ts/core/gdi.js';
import { Icon } from '../../../generated/ts/core/icon.js';
import { Image } from '../../../generated/ts/core/image.js';
import { DLG_UNIT, type Window } from '../../../generated/ts/core/window.js';
import { Point, type PointLike } from '../values/point.js';
import { Size, type SizeLike } from '../values/size.js';
import type { NumberArray } from '../values/tuple.js';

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

/** @deprecated Use `DateTime.FromHMS`. */
export const DateTimeFromHMS: typeof DateTime.FromHMS = DateTime.FromHMS.bind(DateTime);

/** @deprecated Use `DateTime.FromJDN`. */
export const DateTimeFromJDN: typeof DateTime.FromJDN = DateTime.FromJDN.bind(DateTime);

/** @deprecated Use `DateTime.FromTimeT`. */
export const DateTimeFromTimeT: typeof DateTime.FromTimeT = DateTime.FromTimeT.bind(DateTime);

/** @deprecated Use `Bitmap.FromRGBA`. */
export const EmptyBitmapRGBA: typeof Bitmap.FromRGBA = Bitmap.FromRGBA.bind(Bitmap);

/** @deprecated Use `new Icon()`. */
export function EmptyIcon(): Icon {
  return new Icon();
}

/** @deprecated Use `bitmap.ConvertToImage()`. */
export function ImageFromBitmap(bitmap: Bitmap): Image {
  return bitmap.ConvertToImage();
}

/** @deprecated Use `new Image(width, height, data, alpha)`. The bytes are copied, where wxPython shares them. */
export function ImageFromBuffer(
  width: number,
  height: number,
  dataBuffer: Uint8Array,
  alphaBuffer?: Uint8Array | null,
): Image {
  return alphaBuffer ? new Image(width, height, dataBuffer, alphaBuffer) : new Image(width, height, dataBuffer);
}

/** @deprecated Use `new Image(width, height, data)`. */
export function ImageFromData(width: number, height: number, data: Uint8Array): Image {
  return new Image(width, height, data);
}

/** @deprecated Use `new Image(width, height, data, alpha)`. */
export function ImageFromDataWithAlpha(width: number, height: number, data: Uint8Array, alpha: Uint8Array): Image {
  return new Image(width, height, data, alpha);
}

/** @deprecated Use `new Image(stream)`. */
export function ImageFromStream(stream: Uint8Array, type?: BitmapType, index?: number): Image {
  return new Image(stream, type, index);
}

/** @deprecated Use `new DataFormat(format)`. */
export function CustomDataFormat(format: string): DataFormat {
  return new DataFormat(format);
}

/** @deprecated Use `DLG_UNIT`. */
export function DLG_PNT(win: Window, dlg_unit: PointLike | NumberArray | number, val2?: number): Point {
  return DLG_UNIT(win, typeof dlg_unit === 'number' ? new Point(dlg_unit, val2) : new Point(dlg_unit));
}

/** @deprecated Use `DLG_UNIT`. */
export function DLG_SZE(win: Window, dlg_unit: SizeLike | NumberArray | number, val2?: number): Size {
  return DLG_UNIT(win, typeof dlg_unit === 'number' ? new Size(dlg_unit, val2) : new Size(dlg_unit));
}

/** @deprecated Use `AcceleratorEntry.FromString`. */
export function GetAccelFromString(label: string): AcceleratorEntry {
  const entry = new AcceleratorEntry();
  entry.FromString(label);
  return entry;
}

/** @deprecated Give the tree the data itself. */
export function TreeItemData<Data>(data: Data): Data {
  return data;
}
