// Generated from swig/interfaces/core/icon.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { GDIObject } from './gdi.js';

const m = rt.linkTable(39);
const { numbers: n, strings: s } = rt.constants('icon');

export const ICON_SCREEN_DEPTH: number = n[0]!;
export enum StockCursor {
  CURSOR_NONE = n[1]!,
  CURSOR_ARROW = n[2]!,
  CURSOR_RIGHT_ARROW = n[3]!,
  CURSOR_BULLSEYE = n[4]!,
  CURSOR_CHAR = n[5]!,
  CURSOR_CROSS = n[6]!,
  CURSOR_HAND = n[7]!,
  CURSOR_IBEAM = n[8]!,
  CURSOR_LEFT_BUTTON = n[9]!,
  CURSOR_MAGNIFIER = n[10]!,
  CURSOR_MIDDLE_BUTTON = n[11]!,
  CURSOR_NO_ENTRY = n[12]!,
  CURSOR_PAINT_BRUSH = n[13]!,
  CURSOR_PENCIL = n[14]!,
  CURSOR_POINT_LEFT = n[15]!,
  CURSOR_POINT_RIGHT = n[16]!,
  CURSOR_QUESTION_ARROW = n[17]!,
  CURSOR_RIGHT_BUTTON = n[18]!,
  CURSOR_SIZENESW = n[19]!,
  CURSOR_SIZENS = n[20]!,
  CURSOR_SIZENWSE = n[21]!,
  CURSOR_SIZEWE = n[22]!,
  CURSOR_SIZING = n[23]!,
  CURSOR_SPRAYCAN = n[24]!,
  CURSOR_WAIT = n[25]!,
  CURSOR_WATCH = n[26]!,
  CURSOR_BLANK = n[27]!,
  CURSOR_DEFAULT = n[28]!,
  CURSOR_ARROWWAIT = n[29]!,
  CURSOR_MAX = n[30]!,
}
export const CURSOR_NONE = StockCursor.CURSOR_NONE;
export const CURSOR_ARROW = StockCursor.CURSOR_ARROW;
export const CURSOR_RIGHT_ARROW = StockCursor.CURSOR_RIGHT_ARROW;
export const CURSOR_BULLSEYE = StockCursor.CURSOR_BULLSEYE;
export const CURSOR_CHAR = StockCursor.CURSOR_CHAR;
export const CURSOR_CROSS = StockCursor.CURSOR_CROSS;
export const CURSOR_HAND = StockCursor.CURSOR_HAND;
export const CURSOR_IBEAM = StockCursor.CURSOR_IBEAM;
export const CURSOR_LEFT_BUTTON = StockCursor.CURSOR_LEFT_BUTTON;
export const CURSOR_MAGNIFIER = StockCursor.CURSOR_MAGNIFIER;
export const CURSOR_MIDDLE_BUTTON = StockCursor.CURSOR_MIDDLE_BUTTON;
export const CURSOR_NO_ENTRY = StockCursor.CURSOR_NO_ENTRY;
export const CURSOR_PAINT_BRUSH = StockCursor.CURSOR_PAINT_BRUSH;
export const CURSOR_PENCIL = StockCursor.CURSOR_PENCIL;
export const CURSOR_POINT_LEFT = StockCursor.CURSOR_POINT_LEFT;
export const CURSOR_POINT_RIGHT = StockCursor.CURSOR_POINT_RIGHT;
export const CURSOR_QUESTION_ARROW = StockCursor.CURSOR_QUESTION_ARROW;
export const CURSOR_RIGHT_BUTTON = StockCursor.CURSOR_RIGHT_BUTTON;
export const CURSOR_SIZENESW = StockCursor.CURSOR_SIZENESW;
export const CURSOR_SIZENS = StockCursor.CURSOR_SIZENS;
export const CURSOR_SIZENWSE = StockCursor.CURSOR_SIZENWSE;
export const CURSOR_SIZEWE = StockCursor.CURSOR_SIZEWE;
export const CURSOR_SIZING = StockCursor.CURSOR_SIZING;
export const CURSOR_SPRAYCAN = StockCursor.CURSOR_SPRAYCAN;
export const CURSOR_WAIT = StockCursor.CURSOR_WAIT;
export const CURSOR_WATCH = StockCursor.CURSOR_WATCH;
export const CURSOR_BLANK = StockCursor.CURSOR_BLANK;
export const CURSOR_DEFAULT = StockCursor.CURSOR_DEFAULT;
export const CURSOR_ARROWWAIT = StockCursor.CURSOR_ARROWWAIT;
export const CURSOR_MAX = StockCursor.CURSOR_MAX;
export const CURSOR_COPY_ARROW: number = n[2]!;

/** Where an icon is stored.
 * @see https://docs.wxwidgets.org/3.2/classwx_icon_location.html */
export class IconLocation extends rt.Wrapper {
  declare private readonly $IconLocation: never;
  constructor(filename?: string);
  constructor(...args: rt.Keywords<{ filename?: string }, ['filename']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of IconLocation.
  IsOk(): boolean;
  IsOk(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'IconLocation.IsOk', ['bool'], { headless: true })(this, a); }
  SetFileName(filename: string): void;
  SetFileName(...args: rt.Keywords<{ filename: string }, ['filename']>): void;
  SetFileName(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'IconLocation.SetFileName', ['void filename:string'], { headless: true })(this, a); }
  GetFileName(): string;
  GetFileName(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'IconLocation.GetFileName', ['string'], { headless: true })(this, a); }
  /** Has an effect only on Windows. */
  GetIndex(): number;
  GetIndex(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'IconLocation.GetIndex', ['int'], { headless: true })(this, a); }
  /** Has an effect only on Windows. */
  SetIndex(num: number): void;
  /** Has an effect only on Windows. */
  SetIndex(...args: rt.Keywords<{ num: number }, ['num']>): void;
  SetIndex(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'IconLocation.SetIndex', ['void num:int'], { headless: true })(this, a); }
  get FileName(): string { return this.GetFileName(); }
  set FileName(value: string) { this.SetFileName(value as never); }
  /** Has an effect only on Windows. */
  get Index(): number { return this.GetIndex(); }
  set Index(value: number) { this.SetIndex(value as never); }
}
rt.define(IconLocation, 'IconLocation', () => ({ headless: true, constructors: ['void filename=string'], virtuals: [] }));

/** A small picture for a window or a list.
 * @see https://docs.wxwidgets.org/3.2/classwx_icon.html */
export class Icon extends GDIObject {
  declare private readonly $Icon: never;
  constructor();
  constructor(icon: wx.Icon);
  constructor(name: string, type?: wx.BitmapType, desiredWidth?: number, desiredHeight?: number);
  constructor(loc: wx.IconLocation);
  constructor(bmp: wx.Bitmap);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ icon: wx.Icon }, ['icon']> | rt.KeywordsByCount<{ name: string; type?: wx.BitmapType; desiredWidth?: number; desiredHeight?: number }, ['name', 'type', 'desiredWidth', 'desiredHeight']> | rt.KeywordsByCount<{ loc: wx.IconLocation }, ['loc']> | rt.KeywordsByCount<{ bmp: wx.Bitmap }, ['bmp']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of Icon.
  CopyFromBitmap(bmp: wx.Bitmap): void;
  CopyFromBitmap(...args: rt.Keywords<{ bmp: wx.Bitmap }, ['bmp']>): void;
  CopyFromBitmap(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Icon.CopyFromBitmap', ['void bmp:Bitmap'])(this, a); }
  GetDepth(): number;
  GetDepth(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Icon.GetDepth', ['int'])(this, a); }
  GetHeight(): number;
  GetHeight(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Icon.GetHeight', ['int'])(this, a); }
  GetLogicalHeight(): number;
  GetLogicalHeight(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'Icon.GetLogicalHeight', ['double'])(this, a); }
  GetLogicalSize(): rt.Size;
  GetLogicalSize(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'Icon.GetLogicalSize', ['Size'])(this, a); }
  GetLogicalWidth(): number;
  GetLogicalWidth(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'Icon.GetLogicalWidth', ['double'])(this, a); }
  GetScaleFactor(): number;
  GetScaleFactor(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'Icon.GetScaleFactor', ['double'])(this, a); }
  GetSize(): rt.Size;
  GetSize(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'Icon.GetSize', ['Size'])(this, a); }
  GetWidth(): number;
  GetWidth(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'Icon.GetWidth', ['int'])(this, a); }
  IsOk(): boolean;
  IsOk(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'Icon.IsOk', ['bool'])(this, a); }
  LoadFile(name: string, type?: wx.BitmapType, desiredWidth?: number, desiredHeight?: number): boolean;
  LoadFile(...args: rt.Keywords<{ name: string; type?: wx.BitmapType; desiredWidth?: number; desiredHeight?: number }, ['name', 'type', 'desiredWidth', 'desiredHeight']>): boolean;
  LoadFile(...none: never): boolean;
  LoadFile(...none: never): boolean;
  LoadFile<A extends unknown[]>(...args: rt.Explained<A, { name: string; type?: wx.BitmapType; desiredWidth?: number; desiredHeight?: number }, ['name', 'type', 'desiredWidth', 'desiredHeight']>): boolean;
  LoadFile(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'Icon.LoadFile', ['bool name:string type=int desiredWidth=int desiredHeight=int'])(this, a); }
  /** Has an effect only on Windows. */
  CreateFromHICON(hicon: number): boolean;
  /** Has an effect only on Windows. */
  CreateFromHICON(...args: rt.Keywords<{ hicon: number }, ['hicon']>): boolean;
  CreateFromHICON(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'Icon.CreateFromHICON', ['bool hicon:long'])(this, a); }
  /** Has an effect only on Windows. */
  GetHandle(): number;
  GetHandle(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'Icon.GetHandle', ['long'])(this, a); }
  /** Has an effect only on Windows. */
  SetHandle(handle: number): void;
  /** Has an effect only on Windows. */
  SetHandle(...args: rt.Keywords<{ handle: number }, ['handle']>): void;
  SetHandle(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'Icon.SetHandle', ['void handle:long'])(this, a); }
  /** Crops the icon, or extends it with transparent pixels. */
  SetWidth(width: number): void;
  /** Crops the icon, or extends it with transparent pixels. */
  SetWidth(...args: rt.Keywords<{ width: number }, ['width']>): void;
  SetWidth(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'Icon.SetWidth', ['void width:int'])(this, a); }
  /** Crops the icon, or extends it with transparent pixels. */
  SetHeight(height: number): void;
  /** Crops the icon, or extends it with transparent pixels. */
  SetHeight(...args: rt.Keywords<{ height: number }, ['height']>): void;
  SetHeight(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'Icon.SetHeight', ['void height:int'])(this, a); }
  SetDepth(depth: number): void;
  SetDepth(...args: rt.Keywords<{ depth: number }, ['depth']>): void;
  SetDepth(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'Icon.SetDepth', ['void depth:int'])(this, a); }
  get Depth(): number { return this.GetDepth(); }
  set Depth(value: number) { this.SetDepth(value as never); }
  get Height(): number { return this.GetHeight(); }
  set Height(value: number) { this.SetHeight(value as never); }
  get LogicalHeight(): number { return this.GetLogicalHeight(); }
  get LogicalSize(): rt.Size { return this.GetLogicalSize(); }
  get LogicalWidth(): number { return this.GetLogicalWidth(); }
  get ScaleFactor(): number { return this.GetScaleFactor(); }
  get Size(): rt.Size { return this.GetSize(); }
  get Width(): number { return this.GetWidth(); }
  set Width(value: number) { this.SetWidth(value as never); }
  /** Has an effect only on Windows. */
  get Handle(): number { return this.GetHandle(); }
  set Handle(value: number) { this.SetHandle(value as never); }
}
rt.define(Icon, 'Icon', () => ({ constructors: ['void', 'void icon:Icon', 'void name:string type=int desiredWidth=int desiredHeight=int', 'void loc:IconLocation', 'void bmp:Bitmap'], virtuals: [] }));

/** One icon in several sizes.
 * @see https://docs.wxwidgets.org/3.2/classwx_icon_bundle.html */
export class IconBundle extends GDIObject {
  declare private readonly $IconBundle: never;
  constructor();
  constructor(file: string, type?: wx.BitmapType);
  constructor(icon: wx.Icon);
  constructor(ic: wx.IconBundle);
  constructor(stream: Uint8Array, type?: wx.BitmapType);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ file: string; type?: wx.BitmapType }, ['file', 'type']> | rt.KeywordsByCount<{ icon: wx.Icon }, ['icon']> | rt.KeywordsByCount<{ ic: wx.IconBundle }, ['ic']> | rt.KeywordsByCount<{ stream: Uint8Array; type?: wx.BitmapType }, ['stream', 'type']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of IconBundle.
  AddIcon(file: string, type?: wx.BitmapType): void;
  AddIcon(icon: wx.Icon): void;
  AddIcon(stream: Uint8Array, type?: wx.BitmapType): void;
  AddIcon(...args: rt.Keywords<{ file: string; type?: wx.BitmapType }, ['file', 'type']>): void;
  AddIcon(...args: rt.Keywords<{ icon: wx.Icon }, ['icon']>): void;
  AddIcon(...args: rt.Keywords<{ stream: Uint8Array; type?: wx.BitmapType }, ['stream', 'type']>): void;
  AddIcon<A extends unknown[]>(...args: rt.Explained<A, { stream: Uint8Array; type?: wx.BitmapType }, ['stream', 'type'], 'file' | 'type' | 'icon' | 'stream'>): void;
  AddIcon(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'IconBundle.AddIcon', ['void file:string type=int', 'void icon:Icon', 'void stream:bytes type=int'])(this, a); }
  GetIcon(size: rt.SizeLike | rt.NumberArray, flags?: number): wx.Icon;
  GetIcon(size?: number, flags?: number): wx.Icon;
  GetIcon(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray; flags?: number }, ['size', 'flags']>): wx.Icon;
  GetIcon(...args: rt.Keywords<{ size?: number; flags?: number }, ['size', 'flags']>): wx.Icon;
  GetIcon(...none: never): wx.Icon;
  GetIcon<A extends unknown[]>(...args: rt.Explained<A, { size?: number; flags?: number }, ['size', 'flags'], 'size' | 'flags'>): wx.Icon;
  GetIcon(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'IconBundle.GetIcon', ['Icon size:Size flags=int', 'Icon size=int flags=int'])(this, a); }
  GetIconOfExactSize(size: rt.SizeLike | rt.NumberArray): wx.Icon;
  GetIconOfExactSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): wx.Icon;
  GetIconOfExactSize(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'IconBundle.GetIconOfExactSize', ['Icon size:Size'])(this, a); }
  GetIconCount(): number;
  GetIconCount(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'IconBundle.GetIconCount', ['ulong'])(this, a); }
  GetIconByIndex(n: number): wx.Icon;
  GetIconByIndex(...args: rt.Keywords<{ n: number }, ['n']>): wx.Icon;
  GetIconByIndex(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'IconBundle.GetIconByIndex', ['Icon n:ulong'])(this, a); }
  IsEmpty(): boolean;
  IsEmpty(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'IconBundle.IsEmpty', ['bool'])(this, a); }
  IsOk(): boolean;
  IsOk(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'IconBundle.IsOk', ['bool'])(this, a); }
  get Icon(): wx.Icon { return this.GetIcon(); }
  get IconCount(): number { return this.GetIconCount(); }
}
rt.define(IconBundle, 'IconBundle', () => ({ constructors: ['void', 'void file:string type=int', 'void icon:Icon', 'void ic:IconBundle', 'void stream:bytes type=int'], virtuals: [] }));
export namespace IconBundle {
  export const FALLBACK_NONE: number = n[31]!;
  export const FALLBACK_SYSTEM: number = n[32]!;
  export const FALLBACK_NEAREST_LARGER: number = n[33]!;
}

/** The mouse pointer's picture.
 * @see https://docs.wxwidgets.org/3.2/classwx_cursor.html */
export class Cursor extends GDIObject {
  declare private readonly $Cursor: never;
  constructor();
  constructor(cursorName: string, type?: wx.BitmapType, hotSpotX?: number, hotSpotY?: number);
  constructor(cursorId: wx.StockCursor);
  constructor(image: wx.Image);
  constructor(cursor: wx.Cursor);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ cursorName: string; type?: wx.BitmapType; hotSpotX?: number; hotSpotY?: number }, ['cursorName', 'type', 'hotSpotX', 'hotSpotY']> | rt.KeywordsByCount<{ cursorId: wx.StockCursor }, ['cursorId']> | rt.KeywordsByCount<{ image: wx.Image }, ['image']> | rt.KeywordsByCount<{ cursor: wx.Cursor }, ['cursor']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of Cursor.
  IsOk(): boolean;
  IsOk(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'Cursor.IsOk', ['bool'], { headless: true })(this, a); }
  GetHotSpot(): rt.Point;
  GetHotSpot(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'Cursor.GetHotSpot', ['Point'])(this, a); }
  /** Has an effect only on Windows. */
  GetHandle(): number;
  GetHandle(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'Cursor.GetHandle', ['long'])(this, a); }
  /** Has an effect only on Windows. */
  SetHandle(handle: number): void;
  /** Has an effect only on Windows. */
  SetHandle(...args: rt.Keywords<{ handle: number }, ['handle']>): void;
  SetHandle(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'Cursor.SetHandle', ['void handle:long'])(this, a); }
  get HotSpot(): rt.Point { return this.GetHotSpot(); }
  /** Has an effect only on Windows. */
  get Handle(): number { return this.GetHandle(); }
  set Handle(value: number) { this.SetHandle(value as never); }
}
rt.define(Cursor, 'Cursor', () => ({ headlessWhenEmpty: true, constructors: ['void', 'void cursorName:string type=int hotSpotX=int hotSpotY=int', 'void cursorId:int', 'void image:Image', 'void cursor:Cursor'], virtuals: [] }));

export const NullIcon: wx.Icon = rt.stock('Icon', () => m[33] ? m[33](null, []) : rt.link(m, 33, 'Stock_NullIcon', ['Icon'], { static: true, headless: true })(null, []));
export const NullIconBundle: wx.IconBundle = rt.stock('IconBundle', () => m[34] ? m[34](null, []) : rt.link(m, 34, 'Stock_NullIconBundle', ['IconBundle'], { static: true })(null, []));
export const NullCursor: wx.Cursor = rt.stock('Cursor', () => m[35] ? m[35](null, []) : rt.link(m, 35, 'Stock_NullCursor', ['Cursor'], { static: true, headless: true })(null, []));
export const STANDARD_CURSOR: wx.Cursor = rt.stock('Cursor', () => m[36] ? m[36](null, []) : rt.link(m, 36, 'Stock_STANDARD_CURSOR', ['Cursor'], { static: true })(null, []));
export const HOURGLASS_CURSOR: wx.Cursor = rt.stock('Cursor', () => m[37] ? m[37](null, []) : rt.link(m, 37, 'Stock_HOURGLASS_CURSOR', ['Cursor'], { static: true })(null, []));
export const CROSS_CURSOR: wx.Cursor = rt.stock('Cursor', () => m[38] ? m[38](null, []) : rt.link(m, 38, 'Stock_CROSS_CURSOR', ['Cursor'], { static: true })(null, []));
