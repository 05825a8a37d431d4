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

/**
 * @deprecated Use `Bitmap.FromBuffer` or `Bitmap.FromBufferAndAlpha`.
 * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a6ee4099d6c4c9532aff6e5c1de516f21
 */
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

/**
 * @deprecated Use `Bitmap.FromBufferRGBA`.
 * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a3bb19e8d368d6565f52a9c1294d80d7a
 */
export function BitmapFromBufferRGBA(width: number, height: number, dataBuffer: Uint8Array): Bitmap {
  return Bitmap.FromBufferRGBA(width, height, dataBuffer);
}

/**
 * @deprecated Use `new Bitmap(image)`.
 * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a9855ffc55043187e4cff075aeefbaaf8
 */
export function BitmapFromImage(image: Image): Bitmap {
  return new Bitmap(image);
}

/**
 * @deprecated Use `new Bitmap(width, height)`.
 * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#a3bb19e8d368d6565f52a9c1294d80d7a
 */
export function EmptyBitmap(width: number, height: number, depth?: number): Bitmap {
  return new Bitmap(width, height, depth);
}

/**
 * @deprecated Use `new Image(width, height)`.
 * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a21652c36c8e51bc696756afeaefe2d01
 */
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

/**
 * @deprecated Use `new Icon()`.
 * @see https://docs.wxwidgets.org/3.2/classwx_icon.html#a1b832f41fcde273eaa4384d2e567aa90
 */
export function EmptyIcon(): Icon {
  return new Icon();
}

/**
 * @deprecated Use `bitmap.ConvertToImage()`.
 * @see https://docs.wxwidgets.org/3.2/classwx_bitmap.html#aad1c403e6e9148835907e3970a08e9bf
 */
export function ImageFromBitmap(bitmap: Bitmap): Image {
  return bitmap.ConvertToImage();
}

/**
 * @deprecated Use `new Image(width, height, data, alpha)`. The bytes are copied, where wxPython shares them.
 * @see https://docs.wxwidgets.org/3.2/classwx_image.html#abdb7e8a7ca45e63935cda55b45869a7a
 */
export function ImageFromBuffer(
  width: number,
  height: number,
  dataBuffer: Uint8Array,
  alphaBuffer?: Uint8Array | null,
): Image {
  return alphaBuffer ? new Image(width, height, dataBuffer, alphaBuffer) : new Image(width, height, dataBuffer);
}

/**
 * @deprecated Use `new Image(width, height, data)`.
 * @see https://docs.wxwidgets.org/3.2/classwx_image.html#a2c97634b43bdd143f34418fb1f98a690
 */
export function ImageFromData(width: number, height: number, data: Uint8Array): Image {
  return new Image(width, height, data);
}

/**
 * @deprecated Use `new Image(width, height, data, alpha)`.
 * @see https://docs.wxwidgets.org/3.2/classwx_image.html#abdb7e8a7ca45e63935cda55b45869a7a
 */
export function ImageFromDataWithAlpha(width: number, height: number, data: Uint8Array, alpha: Uint8Array): Image {
  return new Image(width, height, data, alpha);
}

/**
 * @deprecated Use `new Image(stream)`.
 * @see https://docs.wxwidgets.org/3.2/classwx_image.html#add88cc57fe901b715c637e820342d91a
 */
export function ImageFromStream(stream: Uint8Array, type?: BitmapType, index?: number): Image {
  return new Image(stream, type, index);
}

/**
 * @deprecated Use `new DataFormat(format)`.
 * @see https://docs.wxwidgets.org/3.2/classwx_data_format.html
 */
export function CustomDataFormat(format: string): DataFormat {
  return new DataFormat(format);
}

/**
 * @deprecated Use `DLG_UNIT`.
 * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a3dbe034120d742c4f5f6d64dc5d69590
 */
export function DLG_PNT(win: Window, dlg_unit: PointLike | NumberArray | number, val2?: number): Point {
  return DLG_UNIT(win, typeof dlg_unit === 'number' ? new Point(dlg_unit, val2) : new Point(dlg_unit));
}

/**
 * @deprecated Use `DLG_UNIT`.
 * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ad70d63964459bb21f81bc0b1f09e84f4
 */
export function DLG_SZE(win: Window, dlg_unit: SizeLike | NumberArray | number, val2?: number): Size {
  return DLG_UNIT(win, typeof dlg_unit === 'number' ? new Size(dlg_unit, val2) : new Size(dlg_unit));
}

/**
 * @deprecated Use `AcceleratorEntry.FromString`.
 * @see https://docs.wxwidgets.org/3.2/classwx_accelerator_entry.html#a201b717e9069367c60bd8765eda60371
 */
export function GetAccelFromString(label: string): AcceleratorEntry {
  const entry = new AcceleratorEntry();
  entry.FromString(label);
  return entry;
}

/**
 * @deprecated Give the tree the data itself.
 * @see https://docs.wxwidgets.org/3.2/classwx_tree_ctrl.html#adb74a81b41ab25bd38884311bb4b3b46
 */
export function TreeItemData<Data>(data: Data): Data {
  return data;
}
