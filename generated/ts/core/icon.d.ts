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
  constructor(filename?: string);
  constructor(...args: rt.Keywords<{ filename?: string }, ['filename']>);
  IsOk(): boolean;
  SetFileName(filename: string): void;
  SetFileName(...args: rt.Keywords<{ filename: string }, ['filename']>): void;
  GetFileName(): string;
  /** Has an effect only on Windows. */
  GetIndex(): number;
  /** Has an effect only on Windows. */
  SetIndex(num: number): void;
  /** Has an effect only on Windows. */
  SetIndex(...args: rt.Keywords<{ num: number }, ['num']>): void;
  get FileName(): string;
  set FileName(value: string);
  /** Has an effect only on Windows. */
  get Index(): number;
  set Index(value: number);
}

/** A small picture for a window or a list.
 * @see https://docs.wxwidgets.org/3.2/classwx_icon.html */
export declare class Icon extends GDIObject {
  private readonly $Icon;
  constructor();
  constructor(icon: wx.Icon);
  constructor(name: string, type?: wx.BitmapType, desiredWidth?: number, desiredHeight?: number);
  constructor(loc: wx.IconLocation);
  constructor(bmp: wx.Bitmap);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ icon: wx.Icon }, ['icon']> | rt.KeywordsByCount<{ name: string; type?: wx.BitmapType; desiredWidth?: number; desiredHeight?: number }, ['name', 'type', 'desiredWidth', 'desiredHeight']> | rt.KeywordsByCount<{ loc: wx.IconLocation }, ['loc']> | rt.KeywordsByCount<{ bmp: wx.Bitmap }, ['bmp']>>);
  CopyFromBitmap(bmp: wx.Bitmap): void;
  CopyFromBitmap(...args: rt.Keywords<{ bmp: wx.Bitmap }, ['bmp']>): void;
  GetDepth(): number;
  GetHeight(): number;
  GetLogicalHeight(): number;
  GetLogicalSize(): rt.Size;
  GetLogicalWidth(): number;
  GetScaleFactor(): number;
  GetSize(): rt.Size;
  GetWidth(): number;
  IsOk(): boolean;
  LoadFile(name: string, type?: wx.BitmapType, desiredWidth?: number, desiredHeight?: number): boolean;
  LoadFile(...args: rt.Keywords<{ name: string; type?: wx.BitmapType; desiredWidth?: number; desiredHeight?: number }, ['name', 'type', 'desiredWidth', 'desiredHeight']>): boolean;
  LoadFile(...none: never): boolean;
  LoadFile(...none: never): boolean;
  LoadFile<A extends unknown[]>(...args: rt.Explained<A, { name: string; type?: wx.BitmapType; desiredWidth?: number; desiredHeight?: number }, ['name', 'type', 'desiredWidth', 'desiredHeight']>): boolean;
  /** Has an effect only on Windows. */
  CreateFromHICON(hicon: number): boolean;
  /** Has an effect only on Windows. */
  CreateFromHICON(...args: rt.Keywords<{ hicon: number }, ['hicon']>): boolean;
  /** Has an effect only on Windows. */
  GetHandle(): number;
  /** Has an effect only on Windows. */
  SetHandle(handle: number): void;
  /** Has an effect only on Windows. */
  SetHandle(...args: rt.Keywords<{ handle: number }, ['handle']>): void;
  /** Crops the icon, or extends it with transparent pixels. */
  SetWidth(width: number): void;
  /** Crops the icon, or extends it with transparent pixels. */
  SetWidth(...args: rt.Keywords<{ width: number }, ['width']>): void;
  /** Crops the icon, or extends it with transparent pixels. */
  SetHeight(height: number): void;
  /** Crops the icon, or extends it with transparent pixels. */
  SetHeight(...args: rt.Keywords<{ height: number }, ['height']>): void;
  SetDepth(depth: number): void;
  SetDepth(...args: rt.Keywords<{ depth: number }, ['depth']>): void;
  get Depth(): number;
  set Depth(value: number);
  get Height(): number;
  set Height(value: number);
  get LogicalHeight(): number;
  get LogicalSize(): rt.Size;
  get LogicalWidth(): number;
  get ScaleFactor(): number;
  get Size(): rt.Size;
  get Width(): number;
  set Width(value: number);
  /** Has an effect only on Windows. */
  get Handle(): number;
  set Handle(value: number);
}

/** One icon in several sizes.
 * @see https://docs.wxwidgets.org/3.2/classwx_icon_bundle.html */
export declare class IconBundle extends GDIObject {
  private readonly $IconBundle;
  constructor();
  constructor(file: string, type?: wx.BitmapType);
  constructor(icon: wx.Icon);
  constructor(ic: wx.IconBundle);
  constructor(stream: Uint8Array, type?: wx.BitmapType);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ file: string; type?: wx.BitmapType }, ['file', 'type']> | rt.KeywordsByCount<{ icon: wx.Icon }, ['icon']> | rt.KeywordsByCount<{ ic: wx.IconBundle }, ['ic']> | rt.KeywordsByCount<{ stream: Uint8Array; type?: wx.BitmapType }, ['stream', 'type']>>);
  AddIcon(file: string, type?: wx.BitmapType): void;
  AddIcon(icon: wx.Icon): void;
  AddIcon(stream: Uint8Array, type?: wx.BitmapType): void;
  AddIcon(...args: rt.Keywords<{ file: string; type?: wx.BitmapType }, ['file', 'type']>): void;
  AddIcon(...args: rt.Keywords<{ icon: wx.Icon }, ['icon']>): void;
  AddIcon(...args: rt.Keywords<{ stream: Uint8Array; type?: wx.BitmapType }, ['stream', 'type']>): void;
  AddIcon<A extends unknown[]>(...args: rt.Explained<A, { stream: Uint8Array; type?: wx.BitmapType }, ['stream', 'type'], 'file' | 'type' | 'icon' | 'stream'>): void;
  GetIcon(size: rt.SizeLike | rt.NumberArray, flags?: number): wx.Icon;
  GetIcon(size?: number, flags?: number): wx.Icon;
  GetIcon(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray; flags?: number }, ['size', 'flags']>): wx.Icon;
  GetIcon(...args: rt.Keywords<{ size?: number; flags?: number }, ['size', 'flags']>): wx.Icon;
  GetIcon(...none: never): wx.Icon;
  GetIcon<A extends unknown[]>(...args: rt.Explained<A, { size?: number; flags?: number }, ['size', 'flags'], 'size' | 'flags'>): wx.Icon;
  GetIconOfExactSize(size: rt.SizeLike | rt.NumberArray): wx.Icon;
  GetIconOfExactSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): wx.Icon;
  GetIconCount(): number;
  GetIconByIndex(n: number): wx.Icon;
  GetIconByIndex(...args: rt.Keywords<{ n: number }, ['n']>): wx.Icon;
  IsEmpty(): boolean;
  IsOk(): boolean;
  get Icon(): wx.Icon;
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
  constructor();
  constructor(cursorName: string, type?: wx.BitmapType, hotSpotX?: number, hotSpotY?: number);
  constructor(cursorId: wx.StockCursor);
  constructor(image: wx.Image);
  constructor(cursor: wx.Cursor);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ cursorName: string; type?: wx.BitmapType; hotSpotX?: number; hotSpotY?: number }, ['cursorName', 'type', 'hotSpotX', 'hotSpotY']> | rt.KeywordsByCount<{ cursorId: wx.StockCursor }, ['cursorId']> | rt.KeywordsByCount<{ image: wx.Image }, ['image']> | rt.KeywordsByCount<{ cursor: wx.Cursor }, ['cursor']>>);
  IsOk(): boolean;
  GetHotSpot(): rt.Point;
  /** Has an effect only on Windows. */
  GetHandle(): number;
  /** Has an effect only on Windows. */
  SetHandle(handle: number): void;
  /** Has an effect only on Windows. */
  SetHandle(...args: rt.Keywords<{ handle: number }, ['handle']>): void;
  get HotSpot(): rt.Point;
  /** Has an effect only on Windows. */
  get Handle(): number;
  set Handle(value: number);
}

export declare const NullIcon: wx.Icon;
export declare const NullIconBundle: wx.IconBundle;
export declare const NullCursor: wx.Cursor;
export declare const STANDARD_CURSOR: wx.Cursor;
export declare const HOURGLASS_CURSOR: wx.Cursor;
export declare const CROSS_CURSOR: wx.Cursor;
