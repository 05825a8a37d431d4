// Generated from swig/interfaces/core/pixel_data.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';

const m = rt.linkTable(24);


/** An area of a bitmap whose pixels can be read and written.
 * @see https://docs.wxwidgets.org/3.2/classwx_pixel_data.html */
export class PixelDataBase extends rt.Wrapper {
  declare private readonly $PixelDataBase: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of PixelDataBase.
  GetHeight(): number;
  GetHeight(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'PixelDataBase.GetHeight', ['int'])(this, a); }
  GetOrigin(): rt.Point;
  GetOrigin(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'PixelDataBase.GetOrigin', ['Point'])(this, a); }
  GetSize(): rt.Size;
  GetSize(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'PixelDataBase.GetSize', ['Size'])(this, a); }
  GetWidth(): number;
  GetWidth(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'PixelDataBase.GetWidth', ['int'])(this, a); }
  get Height(): number { return this.GetHeight(); }
  get Origin(): rt.Point { return this.GetOrigin(); }
  get Size(): rt.Size { return this.GetSize(); }
  get Width(): number { return this.GetWidth(); }
}
rt.define(PixelDataBase, 'PixelDataBase', () => ({ constructors: [], virtuals: [] }));

/** The pixels of a bitmap without alpha. CopyFromBuffer is faster for many.
 * @see https://docs.wxwidgets.org/3.2/classwx_pixel_data.html */
export class NativePixelData extends PixelDataBase {
  declare private readonly $NativePixelData: never;
  constructor(bmp: wx.Bitmap);
  constructor(bmp: wx.Bitmap, rect: rt.RectLike | rt.NumberArray);
  constructor(bmp: wx.Bitmap, pt: rt.PointLike | rt.NumberArray, sz: rt.SizeLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ bmp: wx.Bitmap }, ['bmp']> | rt.KeywordsByCount<{ bmp: wx.Bitmap; rect: rt.RectLike | rt.NumberArray }, ['bmp', 'rect']> | rt.KeywordsByCount<{ bmp: wx.Bitmap; pt: rt.PointLike | rt.NumberArray; sz: rt.SizeLike | rt.NumberArray }, ['bmp', 'pt', 'sz']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of NativePixelData.
  GetPixels(): wx.NativePixelData_Accessor;
  GetPixels(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'NativePixelData.GetPixels', ['NativePixelData_Accessor'])(this, a); }
  get Pixels(): wx.NativePixelData_Accessor { return this.GetPixels(); }
}
rt.define(NativePixelData, 'NativePixelData', () => ({ constructors: ['void bmp:Bitmap', 'void bmp:Bitmap rect:Rect', 'void bmp:Bitmap pt:Point sz:Size'], virtuals: [] }));

/** A position in pixel data.
 * @see https://docs.wxwidgets.org/3.2/classwx_pixel_data.html */
export class NativePixelData_Accessor extends rt.Wrapper {
  declare private readonly $NativePixelData_Accessor: never;
  constructor(data: wx.NativePixelData);
  constructor(...args: rt.Keywords<{ data: wx.NativePixelData }, ['data']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of NativePixelData_Accessor.
  Get(): [number, number, number];
  Get(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'NativePixelData_Accessor.Get', ['[int,int,int]'])(this, a); }
  IsOk(): boolean;
  IsOk(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'NativePixelData_Accessor.IsOk', ['bool'])(this, a); }
  MoveTo(data: wx.NativePixelData, x: number, y: number): void;
  MoveTo(...args: rt.Keywords<{ data: wx.NativePixelData; x: number; y: number }, ['data', 'x', 'y']>): void;
  MoveTo(...none: never): void;
  MoveTo(...none: never): void;
  MoveTo<A extends unknown[]>(...args: rt.Explained<A, { data: wx.NativePixelData; x: number; y: number }, ['data', 'x', 'y']>): void;
  MoveTo(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'NativePixelData_Accessor.MoveTo', ['void data:NativePixelData x:int y:int'])(this, a); }
  nextPixel(): void;
  nextPixel(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'NativePixelData_Accessor.nextPixel', ['void'])(this, a); }
  Offset(data: wx.NativePixelData, x: number, y: number): void;
  Offset(...args: rt.Keywords<{ data: wx.NativePixelData; x: number; y: number }, ['data', 'x', 'y']>): void;
  Offset(...none: never): void;
  Offset(...none: never): void;
  Offset<A extends unknown[]>(...args: rt.Explained<A, { data: wx.NativePixelData; x: number; y: number }, ['data', 'x', 'y']>): void;
  Offset(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'NativePixelData_Accessor.Offset', ['void data:NativePixelData x:int y:int'])(this, a); }
  OffsetX(data: wx.NativePixelData, x: number): void;
  OffsetX(...args: rt.Keywords<{ data: wx.NativePixelData; x: number }, ['data', 'x']>): void;
  OffsetX(...none: never): void;
  OffsetX(...none: never): void;
  OffsetX<A extends unknown[]>(...args: rt.Explained<A, { data: wx.NativePixelData; x: number }, ['data', 'x']>): void;
  OffsetX(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'NativePixelData_Accessor.OffsetX', ['void data:NativePixelData x:int'])(this, a); }
  OffsetY(data: wx.NativePixelData, y: number): void;
  OffsetY(...args: rt.Keywords<{ data: wx.NativePixelData; y: number }, ['data', 'y']>): void;
  OffsetY(...none: never): void;
  OffsetY(...none: never): void;
  OffsetY<A extends unknown[]>(...args: rt.Explained<A, { data: wx.NativePixelData; y: number }, ['data', 'y']>): void;
  OffsetY(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'NativePixelData_Accessor.OffsetY', ['void data:NativePixelData y:int'])(this, a); }
  Reset(data: wx.NativePixelData): void;
  Reset(...args: rt.Keywords<{ data: wx.NativePixelData }, ['data']>): void;
  Reset(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'NativePixelData_Accessor.Reset', ['void data:NativePixelData'])(this, a); }
  Set(red: number, green: number, blue: number): void;
  Set(...args: rt.Keywords<{ red: number; green: number; blue: number }, ['red', 'green', 'blue']>): void;
  Set(...none: never): void;
  Set(...none: never): void;
  Set<A extends unknown[]>(...args: rt.Explained<A, { red: number; green: number; blue: number }, ['red', 'green', 'blue']>): void;
  Set(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'NativePixelData_Accessor.Set', ['void red:byte green:byte blue:byte'])(this, a); }
}
rt.define(NativePixelData_Accessor, 'NativePixelData_Accessor', () => ({ constructors: ['void data:NativePixelData'], virtuals: [] }));

/** The pixels of a bitmap with alpha. CopyFromBuffer is faster for many.
 * @see https://docs.wxwidgets.org/3.2/classwx_pixel_data.html */
export class AlphaPixelData extends PixelDataBase {
  declare private readonly $AlphaPixelData: never;
  constructor(bmp: wx.Bitmap);
  constructor(bmp: wx.Bitmap, rect: rt.RectLike | rt.NumberArray);
  constructor(bmp: wx.Bitmap, pt: rt.PointLike | rt.NumberArray, sz: rt.SizeLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ bmp: wx.Bitmap }, ['bmp']> | rt.KeywordsByCount<{ bmp: wx.Bitmap; rect: rt.RectLike | rt.NumberArray }, ['bmp', 'rect']> | rt.KeywordsByCount<{ bmp: wx.Bitmap; pt: rt.PointLike | rt.NumberArray; sz: rt.SizeLike | rt.NumberArray }, ['bmp', 'pt', 'sz']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of AlphaPixelData.
  GetPixels(): wx.AlphaPixelData_Accessor;
  GetPixels(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'AlphaPixelData.GetPixels', ['AlphaPixelData_Accessor'])(this, a); }
  get Pixels(): wx.AlphaPixelData_Accessor { return this.GetPixels(); }
}
rt.define(AlphaPixelData, 'AlphaPixelData', () => ({ constructors: ['void bmp:Bitmap', 'void bmp:Bitmap rect:Rect', 'void bmp:Bitmap pt:Point sz:Size'], virtuals: [] }));

/** A position in pixel data.
 * @see https://docs.wxwidgets.org/3.2/classwx_pixel_data.html */
export class AlphaPixelData_Accessor extends rt.Wrapper {
  declare private readonly $AlphaPixelData_Accessor: never;
  constructor(data: wx.AlphaPixelData);
  constructor(...args: rt.Keywords<{ data: wx.AlphaPixelData }, ['data']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of AlphaPixelData_Accessor.
  Get(): [number, number, number, number];
  Get(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'AlphaPixelData_Accessor.Get', ['[int,int,int,int]'])(this, a); }
  IsOk(): boolean;
  IsOk(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'AlphaPixelData_Accessor.IsOk', ['bool'])(this, a); }
  MoveTo(data: wx.AlphaPixelData, x: number, y: number): void;
  MoveTo(...args: rt.Keywords<{ data: wx.AlphaPixelData; x: number; y: number }, ['data', 'x', 'y']>): void;
  MoveTo(...none: never): void;
  MoveTo(...none: never): void;
  MoveTo<A extends unknown[]>(...args: rt.Explained<A, { data: wx.AlphaPixelData; x: number; y: number }, ['data', 'x', 'y']>): void;
  MoveTo(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'AlphaPixelData_Accessor.MoveTo', ['void data:AlphaPixelData x:int y:int'])(this, a); }
  nextPixel(): void;
  nextPixel(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'AlphaPixelData_Accessor.nextPixel', ['void'])(this, a); }
  Offset(data: wx.AlphaPixelData, x: number, y: number): void;
  Offset(...args: rt.Keywords<{ data: wx.AlphaPixelData; x: number; y: number }, ['data', 'x', 'y']>): void;
  Offset(...none: never): void;
  Offset(...none: never): void;
  Offset<A extends unknown[]>(...args: rt.Explained<A, { data: wx.AlphaPixelData; x: number; y: number }, ['data', 'x', 'y']>): void;
  Offset(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'AlphaPixelData_Accessor.Offset', ['void data:AlphaPixelData x:int y:int'])(this, a); }
  OffsetX(data: wx.AlphaPixelData, x: number): void;
  OffsetX(...args: rt.Keywords<{ data: wx.AlphaPixelData; x: number }, ['data', 'x']>): void;
  OffsetX(...none: never): void;
  OffsetX(...none: never): void;
  OffsetX<A extends unknown[]>(...args: rt.Explained<A, { data: wx.AlphaPixelData; x: number }, ['data', 'x']>): void;
  OffsetX(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'AlphaPixelData_Accessor.OffsetX', ['void data:AlphaPixelData x:int'])(this, a); }
  OffsetY(data: wx.AlphaPixelData, y: number): void;
  OffsetY(...args: rt.Keywords<{ data: wx.AlphaPixelData; y: number }, ['data', 'y']>): void;
  OffsetY(...none: never): void;
  OffsetY(...none: never): void;
  OffsetY<A extends unknown[]>(...args: rt.Explained<A, { data: wx.AlphaPixelData; y: number }, ['data', 'y']>): void;
  OffsetY(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'AlphaPixelData_Accessor.OffsetY', ['void data:AlphaPixelData y:int'])(this, a); }
  Reset(data: wx.AlphaPixelData): void;
  Reset(...args: rt.Keywords<{ data: wx.AlphaPixelData }, ['data']>): void;
  Reset(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'AlphaPixelData_Accessor.Reset', ['void data:AlphaPixelData'])(this, a); }
  Set(red: number, green: number, blue: number, alpha: number): void;
  Set(...args: rt.Keywords<{ red: number; green: number; blue: number; alpha: number }, ['red', 'green', 'blue', 'alpha']>): void;
  Set(...none: never): void;
  Set(...none: never): void;
  Set<A extends unknown[]>(...args: rt.Explained<A, { red: number; green: number; blue: number; alpha: number }, ['red', 'green', 'blue', 'alpha']>): void;
  Set(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'AlphaPixelData_Accessor.Set', ['void red:byte green:byte blue:byte alpha:byte'])(this, a); }
}
rt.define(AlphaPixelData_Accessor, 'AlphaPixelData_Accessor', () => ({ constructors: ['void data:AlphaPixelData'], virtuals: [] }));

