// Generated from swig/interfaces/core/icon.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { GDIObject } from './gdi.js';

export declare const ICON_SCREEN_DEPTH: number;
export declare enum StockCursor {
  CURSOR_NONE,
  CURSOR_ARROW,
  CURSOR_RIGHT_ARROW,
  CURSOR_BULLSEYE,
  CURSOR_CHAR,
  CURSOR_CROSS,
  CURSOR_HAND,
  CURSOR_IBEAM,
  CURSOR_LEFT_BUTTON,
  CURSOR_MAGNIFIER,
  CURSOR_MIDDLE_BUTTON,
  CURSOR_NO_ENTRY,
  CURSOR_PAINT_BRUSH,
  CURSOR_PENCIL,
  CURSOR_POINT_LEFT,
  CURSOR_POINT_RIGHT,
  CURSOR_QUESTION_ARROW,
  CURSOR_RIGHT_BUTTON,
  CURSOR_SIZENESW,
  CURSOR_SIZENS,
  CURSOR_SIZENWSE,
  CURSOR_SIZEWE,
  CURSOR_SIZING,
  CURSOR_SPRAYCAN,
  CURSOR_WAIT,
  CURSOR_WATCH,
  CURSOR_BLANK,
  CURSOR_DEFAULT,
  CURSOR_ARROWWAIT,
  CURSOR_MAX,
}
export declare const CURSOR_NONE = StockCursor.CURSOR_NONE;
export declare const CURSOR_ARROW = StockCursor.CURSOR_ARROW;
export declare const CURSOR_RIGHT_ARROW = StockCursor.CURSOR_RIGHT_ARROW;
export declare const CURSOR_BULLSEYE = StockCursor.CURSOR_BULLSEYE;
export declare const CURSOR_CHAR = StockCursor.CURSOR_CHAR;
export declare const CURSOR_CROSS = StockCursor.CURSOR_CROSS;
export declare const CURSOR_HAND = StockCursor.CURSOR_HAND;
export declare const CURSOR_IBEAM = StockCursor.CURSOR_IBEAM;
export declare const CURSOR_LEFT_BUTTON = StockCursor.CURSOR_LEFT_BUTTON;
export declare const CURSOR_MAGNIFIER = StockCursor.CURSOR_MAGNIFIER;
export declare const CURSOR_MIDDLE_BUTTON = StockCursor.CURSOR_MIDDLE_BUTTON;
export declare const CURSOR_NO_ENTRY = StockCursor.CURSOR_NO_ENTRY;
export declare const CURSOR_PAINT_BRUSH = StockCursor.CURSOR_PAINT_BRUSH;
export declare const CURSOR_PENCIL = StockCursor.CURSOR_PENCIL;
export declare const CURSOR_POINT_LEFT = StockCursor.CURSOR_POINT_LEFT;
export declare const CURSOR_POINT_RIGHT = StockCursor.CURSOR_POINT_RIGHT;
export declare const CURSOR_QUESTION_ARROW = StockCursor.CURSOR_QUESTION_ARROW;
export declare const CURSOR_RIGHT_BUTTON = StockCursor.CURSOR_RIGHT_BUTTON;
export declare const CURSOR_SIZENESW = StockCursor.CURSOR_SIZENESW;
export declare const CURSOR_SIZENS = StockCursor.CURSOR_SIZENS;
export declare const CURSOR_SIZENWSE = StockCursor.CURSOR_SIZENWSE;
export declare const CURSOR_SIZEWE = StockCursor.CURSOR_SIZEWE;
export declare const CURSOR_SIZING = StockCursor.CURSOR_SIZING;
export declare const CURSOR_SPRAYCAN = StockCursor.CURSOR_SPRAYCAN;
export declare const CURSOR_WAIT = StockCursor.CURSOR_WAIT;
export declare const CURSOR_WATCH = StockCursor.CURSOR_WATCH;
export declare const CURSOR_BLANK = StockCursor.CURSOR_BLANK;
export declare const CURSOR_DEFAULT = StockCursor.CURSOR_DEFAULT;
export declare const CURSOR_ARROWWAIT = StockCursor.CURSOR_ARROWWAIT;
export declare const CURSOR_MAX = StockCursor.CURSOR_MAX;
export declare const CURSOR_COPY_ARROW: number;

/** Where an icon is stored.
 * @see https://docs.wxwidgets.org/3.2/classwx_icon_location.html */
export declare class IconLocation extends rt.Wrapper {
  private readonly $IconLocation;
  /** Where an icon is stored.
   * @see https://docs.wxwidgets.org/3.2/classwx_icon_location.html */
  constructor(filename?: string);
  /** Where an icon is stored.
   * @see https://docs.wxwidgets.org/3.2/classwx_icon_location.html */
  constructor(...args: rt.Keywords<{ filename?: string }, ['filename']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_icon_location.html#aab622d283dd63a53e2b57f79ee39c06b */
  IsOk(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_icon_location.html#add6a6738682209e6d861faaedd0fbd1b */
  SetFileName(filename: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_icon_location.html#add6a6738682209e6d861faaedd0fbd1b */
  SetFileName(...args: rt.Keywords<{ filename: string }, ['filename']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_icon_location.html#a0b6789f13fdfe6197313759d67b0ef64 */
  GetFileName(): string;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_icon_location.html */
  GetIndex(): number;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_icon_location.html */
  SetIndex(num: number): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_icon_location.html */
  SetIndex(...args: rt.Keywords<{ num: number }, ['num']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_icon_location.html#a0b6789f13fdfe6197313759d67b0ef64 */
  get FileName(): string;
  set FileName(value: string);
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_icon_location.html */
  get Index(): number;
  set Index(value: number);
}

/** A small picture for a window or a list.
 * @see https://docs.wxwidgets.org/3.2/classwx_icon.html */
export declare class Icon extends GDIObject {
  private readonly $Icon;
  /** A small picture for a window or a list.
   * @see https://docs.wxwidgets.org/3.2/classwx_icon.html#a1b832f41fcde273eaa4384d2e567aa90 */
  constructor();
  /** A small picture for a window or a list.
   * @see https://docs.wxwidgets.org/3.2/classwx_icon.html#a0379f12c09a41e1e18a25f845d1cdafc */
  constructor(icon: wx.Icon);
  /** A small picture for a window or a list. A file that cannot be read gives an icon that is not `IsOk`.
   * @see https://docs.wxwidgets.org/3.2/classwx_icon.html#a9f39036a2f5881d9e0c093b724ae0543 */
  constructor(name: string, type?: wx.BitmapType, desiredWidth?: number, desiredHeight?: number);
  /** A small picture for a window or a list.
   * @see https://docs.wxwidgets.org/3.2/classwx_icon.html#a42ebe9eef5b1bc44393af62430ca75b6 */
  constructor(loc: wx.IconLocation);
  /** A small picture for a window or a list. Keeps the bitmap's size and transparency.
   * @see https://docs.wxwidgets.org/3.2/classwx_icon.html#a0379f12c09a41e1e18a25f845d1cdafc */
  constructor(bmp: wx.Bitmap);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A small picture for a window or a list.
   * @see https://docs.wxwidgets.org/3.2/classwx_icon.html#a0379f12c09a41e1e18a25f845d1cdafc */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ icon: wx.Icon }, ['icon']> | rt.KeywordsByCount<{ name: string; type?: wx.BitmapType; desiredWidth?: number; desiredHeight?: number }, ['name', 'type', 'desiredWidth', 'desiredHeight']> | rt.KeywordsByCount<{ loc: wx.IconLocation }, ['loc']> | rt.KeywordsByCount<{ bmp: wx.Bitmap }, ['bmp']>>);
  /** Keeps the bitmap's size and transparency.
   * @see https://docs.wxwidgets.org/3.2/classwx_icon.html#aea0254e1fcd09977999799b5744a016c */
  CopyFromBitmap(bmp: wx.Bitmap): void;
  /** Keeps the bitmap's size and transparency.
   * @see https://docs.wxwidgets.org/3.2/classwx_icon.html#aea0254e1fcd09977999799b5744a016c */
  CopyFromBitmap(...args: rt.Keywords<{ bmp: wx.Bitmap }, ['bmp']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_icon.html#a5074750955267dbf807a9fa5ca6cbf67 */
  GetDepth(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_icon.html#a56832e71e9efb882d4cad7231d5f1ac7 */
  GetHeight(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_icon.html#a44861d2d93bbd6d3014d76dae210b1f1 */
  GetLogicalHeight(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_icon.html#a115b2786820abc73cf0f577a658777c9 */
  GetLogicalSize(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_icon.html#adacc07b842e992220eb7afdb7f5b790e */
  GetLogicalWidth(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_icon.html#a592d0df112570fc3f696883c8e210d7b */
  GetScaleFactor(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_icon.html#a5f07d442a47f9d02ec26b9543ccaea83 */
  GetSize(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_icon.html#a84442d3fad645f79650ae53eca139a5f */
  GetWidth(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_icon.html#a77cb179b5a1ab9985e9c0d540562f1a9 */
  IsOk(): boolean;
  /** A file that states too large a size is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_icon.html#a753ecdd4f8d908f51fa0bbd848a613ee */
  LoadFile(name: string, type?: wx.BitmapType, desiredWidth?: number, desiredHeight?: number): boolean;
  /** A file that states too large a size is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_icon.html#a753ecdd4f8d908f51fa0bbd848a613ee */
  LoadFile(...args: rt.Keywords<{ name: string; type?: wx.BitmapType; desiredWidth?: number; desiredHeight?: number }, ['name', 'type', 'desiredWidth', 'desiredHeight']>): boolean;
  LoadFile(...none: never): boolean;
  LoadFile(...none: never): boolean;
  LoadFile<A extends unknown[]>(...args: rt.Explained<A, { name: string; type?: wx.BitmapType; desiredWidth?: number; desiredHeight?: number }, ['name', 'type', 'desiredWidth', 'desiredHeight']>): boolean;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_icon.html#ad7d90d336899f254a05275b6c86d6b13 */
  CreateFromHICON(hicon: number): boolean;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_icon.html#ad7d90d336899f254a05275b6c86d6b13 */
  CreateFromHICON(...args: rt.Keywords<{ hicon: number }, ['hicon']>): boolean;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_icon.html */
  GetHandle(): number;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_icon.html */
  SetHandle(handle: number): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_icon.html */
  SetHandle(...args: rt.Keywords<{ handle: number }, ['handle']>): void;
  /** Crops the icon, or extends it with transparent pixels.
   * @see https://docs.wxwidgets.org/3.2/classwx_icon.html#add437e80330ad01742421d2b1d66e2d5 */
  SetWidth(width: number): void;
  /** Crops the icon, or extends it with transparent pixels.
   * @see https://docs.wxwidgets.org/3.2/classwx_icon.html#add437e80330ad01742421d2b1d66e2d5 */
  SetWidth(...args: rt.Keywords<{ width: number }, ['width']>): void;
  /** Crops the icon, or extends it with transparent pixels.
   * @see https://docs.wxwidgets.org/3.2/classwx_icon.html#a5c5d857cd6fda4ecc05ba4820d4aa2fe */
  SetHeight(height: number): void;
  /** Crops the icon, or extends it with transparent pixels.
   * @see https://docs.wxwidgets.org/3.2/classwx_icon.html#a5c5d857cd6fda4ecc05ba4820d4aa2fe */
  SetHeight(...args: rt.Keywords<{ height: number }, ['height']>): void;
  /** Converts the pixels too. The depth must be 1, 24 or 32.
   * @see https://docs.wxwidgets.org/3.2/classwx_icon.html#ae2099848c41aa2031fe70649c9279816 */
  SetDepth(depth: number): void;
  /** Converts the pixels too. The depth must be 1, 24 or 32.
   * @see https://docs.wxwidgets.org/3.2/classwx_icon.html#ae2099848c41aa2031fe70649c9279816 */
  SetDepth(...args: rt.Keywords<{ depth: number }, ['depth']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_icon.html#a5074750955267dbf807a9fa5ca6cbf67 */
  get Depth(): number;
  set Depth(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_icon.html#a56832e71e9efb882d4cad7231d5f1ac7 */
  get Height(): number;
  set Height(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_icon.html#a44861d2d93bbd6d3014d76dae210b1f1 */
  get LogicalHeight(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_icon.html#a115b2786820abc73cf0f577a658777c9 */
  get LogicalSize(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_icon.html#adacc07b842e992220eb7afdb7f5b790e */
  get LogicalWidth(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_icon.html#a592d0df112570fc3f696883c8e210d7b */
  get ScaleFactor(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_icon.html#a5f07d442a47f9d02ec26b9543ccaea83 */
  get Size(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_icon.html#a84442d3fad645f79650ae53eca139a5f */
  get Width(): number;
  set Width(value: number);
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_icon.html */
  get Handle(): number;
  set Handle(value: number);
}

/** One icon in several sizes.
 * @see https://docs.wxwidgets.org/3.2/classwx_icon_bundle.html */
export declare class IconBundle extends GDIObject {
  private readonly $IconBundle;
  /** One icon in several sizes.
   * @see https://docs.wxwidgets.org/3.2/classwx_icon_bundle.html#a2f65bb12c79fa372019d380ede4cfbb4 */
  constructor();
  /** One icon in several sizes.
   * @see https://docs.wxwidgets.org/3.2/classwx_icon_bundle.html#a8926b55cde0f0327cdfe6496d1c5a65e */
  constructor(file: string, type?: wx.BitmapType);
  /** One icon in several sizes.
   * @see https://docs.wxwidgets.org/3.2/classwx_icon_bundle.html#a4ab2055fb57aa5ed44990958e2de2b6d */
  constructor(icon: wx.Icon);
  /** One icon in several sizes.
   * @see https://docs.wxwidgets.org/3.2/classwx_icon_bundle.html#a41281e6108842ebfbab4acedfaaaa6de */
  constructor(ic: wx.IconBundle);
  /** One icon in several sizes. `stream` is the bytes of a file.
   * @see https://docs.wxwidgets.org/3.2/classwx_icon_bundle.html#a7e5fbe5ae2baf1925240dcbbf50f5b82 */
  constructor(stream: Uint8Array, type?: wx.BitmapType);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** One icon in several sizes.
   * @see https://docs.wxwidgets.org/3.2/classwx_icon_bundle.html#a8926b55cde0f0327cdfe6496d1c5a65e */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ file: string; type?: wx.BitmapType }, ['file', 'type']> | rt.KeywordsByCount<{ icon: wx.Icon }, ['icon']> | rt.KeywordsByCount<{ ic: wx.IconBundle }, ['ic']> | rt.KeywordsByCount<{ stream: Uint8Array; type?: wx.BitmapType }, ['stream', 'type']>>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_icon_bundle.html#a62c4e9119b8d73a4273c61ffd3c119f3 */
  AddIcon(file: string, type?: wx.BitmapType): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_icon_bundle.html#a0a8c33284a082b901079e2c5042aa1d2 */
  AddIcon(icon: wx.Icon): void;
  /** `stream` is the bytes of a file.
   * @see https://docs.wxwidgets.org/3.2/classwx_icon_bundle.html#adf0f0de9782521c17c2bd0439bbd06fc */
  AddIcon(stream: Uint8Array, type?: wx.BitmapType): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_icon_bundle.html#a62c4e9119b8d73a4273c61ffd3c119f3 */
  AddIcon(...args: rt.Keywords<{ file: string; type?: wx.BitmapType }, ['file', 'type']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_icon_bundle.html#a0a8c33284a082b901079e2c5042aa1d2 */
  AddIcon(...args: rt.Keywords<{ icon: wx.Icon }, ['icon']>): void;
  /** `stream` is the bytes of a file.
   * @see https://docs.wxwidgets.org/3.2/classwx_icon_bundle.html#adf0f0de9782521c17c2bd0439bbd06fc */
  AddIcon(...args: rt.Keywords<{ stream: Uint8Array; type?: wx.BitmapType }, ['stream', 'type']>): void;
  AddIcon<A extends unknown[]>(...args: rt.Explained<A, { stream: Uint8Array; type?: wx.BitmapType }, ['stream', 'type'], 'file' | 'type' | 'icon' | 'stream'>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_icon_bundle.html#aa005cd0b46f8dc5fc66573a24ec123e7 */
  GetIcon(size: rt.SizeLike | rt.NumberArray, flags?: number): wx.Icon;
  /** @see https://docs.wxwidgets.org/3.2/classwx_icon_bundle.html#aa005cd0b46f8dc5fc66573a24ec123e7 */
  GetIcon(size?: number, flags?: number): wx.Icon;
  /** @see https://docs.wxwidgets.org/3.2/classwx_icon_bundle.html#aa005cd0b46f8dc5fc66573a24ec123e7 */
  GetIcon(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray; flags?: number }, ['size', 'flags']>): wx.Icon;
  /** @see https://docs.wxwidgets.org/3.2/classwx_icon_bundle.html#aa005cd0b46f8dc5fc66573a24ec123e7 */
  GetIcon(...args: rt.Keywords<{ size?: number; flags?: number }, ['size', 'flags']>): wx.Icon;
  GetIcon(...none: never): wx.Icon;
  GetIcon<A extends unknown[]>(...args: rt.Explained<A, { size?: number; flags?: number }, ['size', 'flags'], 'size' | 'flags'>): wx.Icon;
  /** @see https://docs.wxwidgets.org/3.2/classwx_icon_bundle.html#a4869c3dddd6feb1de2754907527b33e2 */
  GetIconOfExactSize(size: rt.SizeLike | rt.NumberArray): wx.Icon;
  /** @see https://docs.wxwidgets.org/3.2/classwx_icon_bundle.html#a4869c3dddd6feb1de2754907527b33e2 */
  GetIconOfExactSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): wx.Icon;
  /** @see https://docs.wxwidgets.org/3.2/classwx_icon_bundle.html#a94c13e967121bb2600bf6b4cdf37db5f */
  GetIconCount(): number;
  /** An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_icon_bundle.html#abce02205e483898f574e19be7a3f6813 */
  GetIconByIndex(n: number): wx.Icon;
  /** An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_icon_bundle.html#abce02205e483898f574e19be7a3f6813 */
  GetIconByIndex(...args: rt.Keywords<{ n: number }, ['n']>): wx.Icon;
  /** @see https://docs.wxwidgets.org/3.2/classwx_icon_bundle.html#a386f43ef20f51856339ed676efd90273 */
  IsEmpty(): boolean;
  /** False until an icon has been added.
   * @see https://docs.wxwidgets.org/3.2/classwx_icon_bundle.html */
  IsOk(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_icon_bundle.html#aa005cd0b46f8dc5fc66573a24ec123e7 */
  get Icon(): wx.Icon;
  /** @see https://docs.wxwidgets.org/3.2/classwx_icon_bundle.html#a94c13e967121bb2600bf6b4cdf37db5f */
  get IconCount(): number;
}
export declare namespace IconBundle {
  const FALLBACK_NONE: number;
  const FALLBACK_SYSTEM: number;
  const FALLBACK_NEAREST_LARGER: number;
}

/** The mouse pointer's picture.
 * @see https://docs.wxwidgets.org/3.2/classwx_cursor.html */
export declare class Cursor extends GDIObject {
  private readonly $Cursor;
  /** The mouse pointer's picture.
   * @see https://docs.wxwidgets.org/3.2/classwx_cursor.html#a21735e923430faf941c440c67f13859d */
  constructor();
  /** The mouse pointer's picture.
   * @see https://docs.wxwidgets.org/3.2/classwx_cursor.html#a36b3072bef5fb4d67a4de310573b2a5c */
  constructor(cursorName: string, type?: wx.BitmapType, hotSpotX?: number, hotSpotY?: number);
  /** The mouse pointer's picture. Takes a constant such as `wx.CURSOR_HAND`. Hand the result to `Window.SetCursor`.
   * @see https://docs.wxwidgets.org/3.2/classwx_cursor.html#a94c14f9a314356cdfcd98260b729ae5e */
  constructor(cursorId: wx.StockCursor);
  /** The mouse pointer's picture. The hot spot comes from the image's options `IMAGE_OPTION_CUR_HOTSPOT_X` and `…_Y`.
   * @see https://docs.wxwidgets.org/3.2/classwx_cursor.html#adaf6e394c7306a3999bdc314d7b307a7 */
  constructor(image: wx.Image);
  /** The mouse pointer's picture.
   * @see https://docs.wxwidgets.org/3.2/classwx_cursor.html#a20f3123d9d012427ae1f614e10b9cfb9 */
  constructor(cursor: wx.Cursor);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The mouse pointer's picture.
   * @see https://docs.wxwidgets.org/3.2/classwx_cursor.html#a36b3072bef5fb4d67a4de310573b2a5c */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ cursorName: string; type?: wx.BitmapType; hotSpotX?: number; hotSpotY?: number }, ['cursorName', 'type', 'hotSpotX', 'hotSpotY']> | rt.KeywordsByCount<{ cursorId: wx.StockCursor }, ['cursorId']> | rt.KeywordsByCount<{ image: wx.Image }, ['image']> | rt.KeywordsByCount<{ cursor: wx.Cursor }, ['cursor']>>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_cursor.html#a46bfc04111995a2492053c34dfb9aa23 */
  IsOk(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_cursor.html#aa0339e59355eeb2ef0a1fe955a25f23d */
  GetHotSpot(): rt.Point;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_cursor.html */
  GetHandle(): number;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_cursor.html */
  SetHandle(handle: number): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_cursor.html */
  SetHandle(...args: rt.Keywords<{ handle: number }, ['handle']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_cursor.html#aa0339e59355eeb2ef0a1fe955a25f23d */
  get HotSpot(): rt.Point;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_cursor.html */
  get Handle(): number;
  set Handle(value: number);
}

export declare const NullIcon: wx.Icon;
export declare const NullIconBundle: wx.IconBundle;
export declare const NullCursor: wx.Cursor;
export declare const STANDARD_CURSOR: wx.Cursor;
export declare const HOURGLASS_CURSOR: wx.Cursor;
export declare const CROSS_CURSOR: wx.Cursor;
