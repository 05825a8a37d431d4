// Generated from swig/interfaces/core/pixel_data.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';


/** An area of a bitmap whose pixels can be read and written.
 * @see https://docs.wxwidgets.org/3.2/classwx_pixel_data.html */
export declare class PixelDataBase extends rt.Wrapper {
  private readonly $PixelDataBase;
  protected constructor(...a: unknown[]);
  GetHeight(): number;
  GetOrigin(): rt.Point;
  GetSize(): rt.Size;
  GetWidth(): number;
  get Height(): number;
  get Origin(): rt.Point;
  get Size(): rt.Size;
  get Width(): number;
}

/** The pixels of a bitmap without alpha. CopyFromBuffer is faster for many.
 * @see https://docs.wxwidgets.org/3.2/classwx_pixel_data.html */
export declare class NativePixelData extends PixelDataBase {
  private readonly $NativePixelData;
  constructor(bmp: wx.Bitmap);
  constructor(bmp: wx.Bitmap, rect: rt.RectLike | rt.NumberArray);
  constructor(bmp: wx.Bitmap, pt: rt.PointLike | rt.NumberArray, sz: rt.SizeLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ bmp: wx.Bitmap }, ['bmp']> | rt.KeywordsByCount<{ bmp: wx.Bitmap; rect: rt.RectLike | rt.NumberArray }, ['bmp', 'rect']> | rt.KeywordsByCount<{ bmp: wx.Bitmap; pt: rt.PointLike | rt.NumberArray; sz: rt.SizeLike | rt.NumberArray }, ['bmp', 'pt', 'sz']>>);
  GetPixels(): wx.NativePixelData_Accessor;
  get Pixels(): wx.NativePixelData_Accessor;
}

/** A position in pixel data.
 * @see https://docs.wxwidgets.org/3.2/classwx_pixel_data.html */
export declare class NativePixelData_Accessor extends rt.Wrapper {
  private readonly $NativePixelData_Accessor;
  constructor(data: wx.NativePixelData);
  constructor(...args: rt.Keywords<{ data: wx.NativePixelData }, ['data']>);
  Get(): [number, number, number];
  IsOk(): boolean;
  MoveTo(data: wx.NativePixelData, x: number, y: number): void;
  MoveTo(...args: rt.Keywords<{ data: wx.NativePixelData; x: number; y: number }, ['data', 'x', 'y']>): void;
  MoveTo(...none: never): void;
  MoveTo(...none: never): void;
  MoveTo<A extends unknown[]>(...args: rt.Explained<A, { data: wx.NativePixelData; x: number; y: number }, ['data', 'x', 'y']>): void;
  nextPixel(): void;
  Offset(data: wx.NativePixelData, x: number, y: number): void;
  Offset(...args: rt.Keywords<{ data: wx.NativePixelData; x: number; y: number }, ['data', 'x', 'y']>): void;
  Offset(...none: never): void;
  Offset(...none: never): void;
  Offset<A extends unknown[]>(...args: rt.Explained<A, { data: wx.NativePixelData; x: number; y: number }, ['data', 'x', 'y']>): void;
  OffsetX(data: wx.NativePixelData, x: number): void;
  OffsetX(...args: rt.Keywords<{ data: wx.NativePixelData; x: number }, ['data', 'x']>): void;
  OffsetX(...none: never): void;
  OffsetX(...none: never): void;
  OffsetX<A extends unknown[]>(...args: rt.Explained<A, { data: wx.NativePixelData; x: number }, ['data', 'x']>): void;
  OffsetY(data: wx.NativePixelData, y: number): void;
  OffsetY(...args: rt.Keywords<{ data: wx.NativePixelData; y: number }, ['data', 'y']>): void;
  OffsetY(...none: never): void;
  OffsetY(...none: never): void;
  OffsetY<A extends unknown[]>(...args: rt.Explained<A, { data: wx.NativePixelData; y: number }, ['data', 'y']>): void;
  Reset(data: wx.NativePixelData): void;
  Reset(...args: rt.Keywords<{ data: wx.NativePixelData }, ['data']>): void;
  Set(red: number, green: number, blue: number): void;
  Set(...args: rt.Keywords<{ red: number; green: number; blue: number }, ['red', 'green', 'blue']>): void;
  Set(...none: never): void;
  Set(...none: never): void;
  Set<A extends unknown[]>(...args: rt.Explained<A, { red: number; green: number; blue: number }, ['red', 'green', 'blue']>): void;
}

/** The pixels of a bitmap with alpha. CopyFromBuffer is faster for many.
 * @see https://docs.wxwidgets.org/3.2/classwx_pixel_data.html */
export declare class AlphaPixelData extends PixelDataBase {
  private readonly $AlphaPixelData;
  constructor(bmp: wx.Bitmap);
  constructor(bmp: wx.Bitmap, rect: rt.RectLike | rt.NumberArray);
  constructor(bmp: wx.Bitmap, pt: rt.PointLike | rt.NumberArray, sz: rt.SizeLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ bmp: wx.Bitmap }, ['bmp']> | rt.KeywordsByCount<{ bmp: wx.Bitmap; rect: rt.RectLike | rt.NumberArray }, ['bmp', 'rect']> | rt.KeywordsByCount<{ bmp: wx.Bitmap; pt: rt.PointLike | rt.NumberArray; sz: rt.SizeLike | rt.NumberArray }, ['bmp', 'pt', 'sz']>>);
  GetPixels(): wx.AlphaPixelData_Accessor;
  get Pixels(): wx.AlphaPixelData_Accessor;
}

/** A position in pixel data.
 * @see https://docs.wxwidgets.org/3.2/classwx_pixel_data.html */
export declare class AlphaPixelData_Accessor extends rt.Wrapper {
  private readonly $AlphaPixelData_Accessor;
  constructor(data: wx.AlphaPixelData);
  constructor(...args: rt.Keywords<{ data: wx.AlphaPixelData }, ['data']>);
  Get(): [number, number, number, number];
  IsOk(): boolean;
  MoveTo(data: wx.AlphaPixelData, x: number, y: number): void;
  MoveTo(...args: rt.Keywords<{ data: wx.AlphaPixelData; x: number; y: number }, ['data', 'x', 'y']>): void;
  MoveTo(...none: never): void;
  MoveTo(...none: never): void;
  MoveTo<A extends unknown[]>(...args: rt.Explained<A, { data: wx.AlphaPixelData; x: number; y: number }, ['data', 'x', 'y']>): void;
  nextPixel(): void;
  Offset(data: wx.AlphaPixelData, x: number, y: number): void;
  Offset(...args: rt.Keywords<{ data: wx.AlphaPixelData; x: number; y: number }, ['data', 'x', 'y']>): void;
  Offset(...none: never): void;
  Offset(...none: never): void;
  Offset<A extends unknown[]>(...args: rt.Explained<A, { data: wx.AlphaPixelData; x: number; y: number }, ['data', 'x', 'y']>): void;
  OffsetX(data: wx.AlphaPixelData, x: number): void;
  OffsetX(...args: rt.Keywords<{ data: wx.AlphaPixelData; x: number }, ['data', 'x']>): void;
  OffsetX(...none: never): void;
  OffsetX(...none: never): void;
  OffsetX<A extends unknown[]>(...args: rt.Explained<A, { data: wx.AlphaPixelData; x: number }, ['data', 'x']>): void;
  OffsetY(data: wx.AlphaPixelData, y: number): void;
  OffsetY(...args: rt.Keywords<{ data: wx.AlphaPixelData; y: number }, ['data', 'y']>): void;
  OffsetY(...none: never): void;
  OffsetY(...none: never): void;
  OffsetY<A extends unknown[]>(...args: rt.Explained<A, { data: wx.AlphaPixelData; y: number }, ['data', 'y']>): void;
  Reset(data: wx.AlphaPixelData): void;
  Reset(...args: rt.Keywords<{ data: wx.AlphaPixelData }, ['data']>): void;
  Set(red: number, green: number, blue: number, alpha: number): void;
  Set(...args: rt.Keywords<{ red: number; green: number; blue: number; alpha: number }, ['red', 'green', 'blue', 'alpha']>): void;
  Set(...none: never): void;
  Set(...none: never): void;
  Set<A extends unknown[]>(...args: rt.Explained<A, { red: number; green: number; blue: number; alpha: number }, ['red', 'green', 'blue', 'alpha']>): void;
}

