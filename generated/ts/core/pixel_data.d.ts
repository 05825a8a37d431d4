// Generated from swig/interfaces/core/pixel_data.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';


/** An area of a bitmap whose pixels can be read and written.
 * @see https://docs.wxwidgets.org/3.2/classwx_pixel_data.html */
export declare class PixelDataBase extends rt.Wrapper {
  private readonly $PixelDataBase;
  protected constructor(...a: unknown[]);
  /** @see https://docs.wxwidgets.org/3.2/classwx_pixel_data.html#a7cc4e3eee25ab616ebfcdc6f8b52bfd0 */
  GetHeight(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pixel_data.html#ad223a5f97093900a7920df78e745b979 */
  GetOrigin(): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pixel_data.html#ab11a2ec08553877404dbafb9e1f706ac */
  GetSize(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pixel_data.html#aa40ebad0ee24524fd6100fbb5d4e83d0 */
  GetWidth(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pixel_data.html#a7cc4e3eee25ab616ebfcdc6f8b52bfd0 */
  get Height(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pixel_data.html#ad223a5f97093900a7920df78e745b979 */
  get Origin(): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pixel_data.html#ab11a2ec08553877404dbafb9e1f706ac */
  get Size(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pixel_data.html#aa40ebad0ee24524fd6100fbb5d4e83d0 */
  get Width(): number;
}

/** The pixels of a bitmap without alpha. CopyFromBuffer is faster for many.
 * @see https://docs.wxwidgets.org/3.2/classwx_pixel_data.html */
export declare class NativePixelData extends PixelDataBase {
  private readonly $NativePixelData;
  /** The pixels of a bitmap without alpha. CopyFromBuffer is faster for many. Throws for a bitmap with alpha.
   * @see https://docs.wxwidgets.org/3.2/classwx_pixel_data.html#ad451c659eebc85b4d6062b0bf5adcb52 */
  constructor(bmp: wx.Bitmap);
  /** The pixels of a bitmap without alpha. CopyFromBuffer is faster for many. Throws for a bitmap with alpha.
   * @see https://docs.wxwidgets.org/3.2/classwx_pixel_data.html#abc868145e077e1aa6431e18392c3127a */
  constructor(bmp: wx.Bitmap, rect: rt.RectLike | rt.NumberArray);
  /** The pixels of a bitmap without alpha. CopyFromBuffer is faster for many. Throws for a bitmap with alpha.
   * @see https://docs.wxwidgets.org/3.2/classwx_pixel_data.html#a068af31f567fa8b20397ab13ec4bf491 */
  constructor(bmp: wx.Bitmap, pt: rt.PointLike | rt.NumberArray, sz: rt.SizeLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The pixels of a bitmap without alpha. CopyFromBuffer is faster for many. Throws for a bitmap with alpha.
   * @see https://docs.wxwidgets.org/3.2/classwx_pixel_data.html#ad451c659eebc85b4d6062b0bf5adcb52 */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ bmp: wx.Bitmap }, ['bmp']> | rt.KeywordsByCount<{ bmp: wx.Bitmap; rect: rt.RectLike | rt.NumberArray }, ['bmp', 'rect']> | rt.KeywordsByCount<{ bmp: wx.Bitmap; pt: rt.PointLike | rt.NumberArray; sz: rt.SizeLike | rt.NumberArray }, ['bmp', 'pt', 'sz']>>);
  /** A new accessor, at the top left pixel.
   * @see https://docs.wxwidgets.org/3.2/classwx_pixel_data.html#aa33db23ebe439c8c5e130a6cf19632a0 */
  GetPixels(): wx.NativePixelData_Accessor;
  /** A new accessor, at the top left pixel.
   * @see https://docs.wxwidgets.org/3.2/classwx_pixel_data.html#aa33db23ebe439c8c5e130a6cf19632a0 */
  get Pixels(): wx.NativePixelData_Accessor;
}

/** A position in pixel data.
 * @see https://docs.wxwidgets.org/3.2/classwx_pixel_data_1_1_iterator.html */
export declare class NativePixelData_Accessor extends rt.Wrapper {
  private readonly $NativePixelData_Accessor;
  /** A position in pixel data.
   * @see https://docs.wxwidgets.org/3.2/classwx_pixel_data_1_1_iterator.html#ae59b8444cfce0445d816f4d685db5a31 */
  constructor(data: wx.NativePixelData);
  /** A position in pixel data.
   * @see https://docs.wxwidgets.org/3.2/classwx_pixel_data_1_1_iterator.html#ae59b8444cfce0445d816f4d685db5a31 */
  constructor(...args: rt.Keywords<{ data: wx.NativePixelData }, ['data']>);
  /** The channels as an array, red first. A `RangeError` outside the data.
   * @see https://docs.wxwidgets.org/3.2/classwx_pixel_data_1_1_iterator.html */
  Get(): [number, number, number];
  /** @see https://docs.wxwidgets.org/3.2/classwx_pixel_data_1_1_iterator.html#a6d96463bfb2ff5536ecceb8645cb5fe4 */
  IsOk(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pixel_data_1_1_iterator.html#a8fc62aab73405b74c0d7afd5081c74c4 */
  MoveTo(data: wx.NativePixelData, x: number, y: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pixel_data_1_1_iterator.html#a8fc62aab73405b74c0d7afd5081c74c4 */
  MoveTo(...args: rt.Keywords<{ data: wx.NativePixelData; x: number; y: number }, ['data', 'x', 'y']>): void;
  MoveTo(...none: never): void;
  MoveTo(...none: never): void;
  MoveTo<A extends unknown[]>(...args: rt.Explained<A, { data: wx.NativePixelData; x: number; y: number }, ['data', 'x', 'y']>): void;
  /** One to the right; the end of a row leads to the start of the next.
   * @see https://docs.wxwidgets.org/3.2/classwx_pixel_data_1_1_iterator.html */
  nextPixel(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pixel_data_1_1_iterator.html#a0bcf659f67218ed8fe207d56df7b57a9 */
  Offset(data: wx.NativePixelData, x: number, y: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pixel_data_1_1_iterator.html#a0bcf659f67218ed8fe207d56df7b57a9 */
  Offset(...args: rt.Keywords<{ data: wx.NativePixelData; x: number; y: number }, ['data', 'x', 'y']>): void;
  Offset(...none: never): void;
  Offset(...none: never): void;
  Offset<A extends unknown[]>(...args: rt.Explained<A, { data: wx.NativePixelData; x: number; y: number }, ['data', 'x', 'y']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pixel_data_1_1_iterator.html#a4420f1bfd9d1d686f99508d0883d5c4e */
  OffsetX(data: wx.NativePixelData, x: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pixel_data_1_1_iterator.html#a4420f1bfd9d1d686f99508d0883d5c4e */
  OffsetX(...args: rt.Keywords<{ data: wx.NativePixelData; x: number }, ['data', 'x']>): void;
  OffsetX(...none: never): void;
  OffsetX(...none: never): void;
  OffsetX<A extends unknown[]>(...args: rt.Explained<A, { data: wx.NativePixelData; x: number }, ['data', 'x']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pixel_data_1_1_iterator.html#abfc6ed60b223d3df4c528afba191006f */
  OffsetY(data: wx.NativePixelData, y: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pixel_data_1_1_iterator.html#abfc6ed60b223d3df4c528afba191006f */
  OffsetY(...args: rt.Keywords<{ data: wx.NativePixelData; y: number }, ['data', 'y']>): void;
  OffsetY(...none: never): void;
  OffsetY(...none: never): void;
  OffsetY<A extends unknown[]>(...args: rt.Explained<A, { data: wx.NativePixelData; y: number }, ['data', 'y']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pixel_data_1_1_iterator.html#a1508bd1dac903caae5f62c800441714c */
  Reset(data: wx.NativePixelData): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pixel_data_1_1_iterator.html#a1508bd1dac903caae5f62c800441714c */
  Reset(...args: rt.Keywords<{ data: wx.NativePixelData }, ['data']>): void;
  /** Writes into the bitmap, and stays at this pixel. A `RangeError` outside the data.
   * @see https://docs.wxwidgets.org/3.2/classwx_pixel_data_1_1_iterator.html */
  Set(red: number, green: number, blue: number): void;
  /** Writes into the bitmap, and stays at this pixel. A `RangeError` outside the data.
   * @see https://docs.wxwidgets.org/3.2/classwx_pixel_data_1_1_iterator.html */
  Set(...args: rt.Keywords<{ red: number; green: number; blue: number }, ['red', 'green', 'blue']>): void;
  Set(...none: never): void;
  Set(...none: never): void;
  Set<A extends unknown[]>(...args: rt.Explained<A, { red: number; green: number; blue: number }, ['red', 'green', 'blue']>): void;
}

/** The pixels of a bitmap with alpha. CopyFromBuffer is faster for many.
 * @see https://docs.wxwidgets.org/3.2/classwx_pixel_data.html */
export declare class AlphaPixelData extends PixelDataBase {
  private readonly $AlphaPixelData;
  /** The pixels of a bitmap with alpha. CopyFromBuffer is faster for many. Throws for a bitmap without alpha; make it with a depth of 32.
   * @see https://docs.wxwidgets.org/3.2/classwx_pixel_data.html#ad451c659eebc85b4d6062b0bf5adcb52 */
  constructor(bmp: wx.Bitmap);
  /** The pixels of a bitmap with alpha. CopyFromBuffer is faster for many. Throws for a bitmap without alpha; make it with a depth of 32.
   * @see https://docs.wxwidgets.org/3.2/classwx_pixel_data.html#abc868145e077e1aa6431e18392c3127a */
  constructor(bmp: wx.Bitmap, rect: rt.RectLike | rt.NumberArray);
  /** The pixels of a bitmap with alpha. CopyFromBuffer is faster for many. Throws for a bitmap without alpha; make it with a depth of 32.
   * @see https://docs.wxwidgets.org/3.2/classwx_pixel_data.html#a068af31f567fa8b20397ab13ec4bf491 */
  constructor(bmp: wx.Bitmap, pt: rt.PointLike | rt.NumberArray, sz: rt.SizeLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The pixels of a bitmap with alpha. CopyFromBuffer is faster for many. Throws for a bitmap without alpha; make it with a depth of 32.
   * @see https://docs.wxwidgets.org/3.2/classwx_pixel_data.html#ad451c659eebc85b4d6062b0bf5adcb52 */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ bmp: wx.Bitmap }, ['bmp']> | rt.KeywordsByCount<{ bmp: wx.Bitmap; rect: rt.RectLike | rt.NumberArray }, ['bmp', 'rect']> | rt.KeywordsByCount<{ bmp: wx.Bitmap; pt: rt.PointLike | rt.NumberArray; sz: rt.SizeLike | rt.NumberArray }, ['bmp', 'pt', 'sz']>>);
  /** A new accessor, at the top left pixel.
   * @see https://docs.wxwidgets.org/3.2/classwx_pixel_data.html#aa33db23ebe439c8c5e130a6cf19632a0 */
  GetPixels(): wx.AlphaPixelData_Accessor;
  /** A new accessor, at the top left pixel.
   * @see https://docs.wxwidgets.org/3.2/classwx_pixel_data.html#aa33db23ebe439c8c5e130a6cf19632a0 */
  get Pixels(): wx.AlphaPixelData_Accessor;
}

/** A position in pixel data.
 * @see https://docs.wxwidgets.org/3.2/classwx_pixel_data_1_1_iterator.html */
export declare class AlphaPixelData_Accessor extends rt.Wrapper {
  private readonly $AlphaPixelData_Accessor;
  /** A position in pixel data.
   * @see https://docs.wxwidgets.org/3.2/classwx_pixel_data_1_1_iterator.html#ae59b8444cfce0445d816f4d685db5a31 */
  constructor(data: wx.AlphaPixelData);
  /** A position in pixel data.
   * @see https://docs.wxwidgets.org/3.2/classwx_pixel_data_1_1_iterator.html#ae59b8444cfce0445d816f4d685db5a31 */
  constructor(...args: rt.Keywords<{ data: wx.AlphaPixelData }, ['data']>);
  /** The channels as an array, red first. A `RangeError` outside the data.
   * @see https://docs.wxwidgets.org/3.2/classwx_pixel_data_1_1_iterator.html */
  Get(): [number, number, number, number];
  /** @see https://docs.wxwidgets.org/3.2/classwx_pixel_data_1_1_iterator.html#a6d96463bfb2ff5536ecceb8645cb5fe4 */
  IsOk(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pixel_data_1_1_iterator.html#a8fc62aab73405b74c0d7afd5081c74c4 */
  MoveTo(data: wx.AlphaPixelData, x: number, y: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pixel_data_1_1_iterator.html#a8fc62aab73405b74c0d7afd5081c74c4 */
  MoveTo(...args: rt.Keywords<{ data: wx.AlphaPixelData; x: number; y: number }, ['data', 'x', 'y']>): void;
  MoveTo(...none: never): void;
  MoveTo(...none: never): void;
  MoveTo<A extends unknown[]>(...args: rt.Explained<A, { data: wx.AlphaPixelData; x: number; y: number }, ['data', 'x', 'y']>): void;
  /** One to the right; the end of a row leads to the start of the next.
   * @see https://docs.wxwidgets.org/3.2/classwx_pixel_data_1_1_iterator.html */
  nextPixel(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pixel_data_1_1_iterator.html#a0bcf659f67218ed8fe207d56df7b57a9 */
  Offset(data: wx.AlphaPixelData, x: number, y: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pixel_data_1_1_iterator.html#a0bcf659f67218ed8fe207d56df7b57a9 */
  Offset(...args: rt.Keywords<{ data: wx.AlphaPixelData; x: number; y: number }, ['data', 'x', 'y']>): void;
  Offset(...none: never): void;
  Offset(...none: never): void;
  Offset<A extends unknown[]>(...args: rt.Explained<A, { data: wx.AlphaPixelData; x: number; y: number }, ['data', 'x', 'y']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pixel_data_1_1_iterator.html#a4420f1bfd9d1d686f99508d0883d5c4e */
  OffsetX(data: wx.AlphaPixelData, x: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pixel_data_1_1_iterator.html#a4420f1bfd9d1d686f99508d0883d5c4e */
  OffsetX(...args: rt.Keywords<{ data: wx.AlphaPixelData; x: number }, ['data', 'x']>): void;
  OffsetX(...none: never): void;
  OffsetX(...none: never): void;
  OffsetX<A extends unknown[]>(...args: rt.Explained<A, { data: wx.AlphaPixelData; x: number }, ['data', 'x']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pixel_data_1_1_iterator.html#abfc6ed60b223d3df4c528afba191006f */
  OffsetY(data: wx.AlphaPixelData, y: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pixel_data_1_1_iterator.html#abfc6ed60b223d3df4c528afba191006f */
  OffsetY(...args: rt.Keywords<{ data: wx.AlphaPixelData; y: number }, ['data', 'y']>): void;
  OffsetY(...none: never): void;
  OffsetY(...none: never): void;
  OffsetY<A extends unknown[]>(...args: rt.Explained<A, { data: wx.AlphaPixelData; y: number }, ['data', 'y']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pixel_data_1_1_iterator.html#a1508bd1dac903caae5f62c800441714c */
  Reset(data: wx.AlphaPixelData): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_pixel_data_1_1_iterator.html#a1508bd1dac903caae5f62c800441714c */
  Reset(...args: rt.Keywords<{ data: wx.AlphaPixelData }, ['data']>): void;
  /** Writes into the bitmap, and stays at this pixel. A `RangeError` outside the data.
   * @see https://docs.wxwidgets.org/3.2/classwx_pixel_data_1_1_iterator.html */
  Set(red: number, green: number, blue: number, alpha: number): void;
  /** Writes into the bitmap, and stays at this pixel. A `RangeError` outside the data.
   * @see https://docs.wxwidgets.org/3.2/classwx_pixel_data_1_1_iterator.html */
  Set(...args: rt.Keywords<{ red: number; green: number; blue: number; alpha: number }, ['red', 'green', 'blue', 'alpha']>): void;
  Set(...none: never): void;
  Set(...none: never): void;
  Set<A extends unknown[]>(...args: rt.Explained<A, { red: number; green: number; blue: number; alpha: number }, ['red', 'green', 'blue', 'alpha']>): void;
}

