// Generated from swig/interfaces/core/accelerator.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Object } from './object.js';

export declare enum AcceleratorEntryFlags {
  ACCEL_NORMAL,
  ACCEL_ALT,
  ACCEL_CTRL,
  ACCEL_SHIFT,
  ACCEL_RAW_CTRL,
  ACCEL_CMD,
}
export declare const ACCEL_NORMAL = AcceleratorEntryFlags.ACCEL_NORMAL;
export declare const ACCEL_ALT = AcceleratorEntryFlags.ACCEL_ALT;
export declare const ACCEL_CTRL = AcceleratorEntryFlags.ACCEL_CTRL;
export declare const ACCEL_SHIFT = AcceleratorEntryFlags.ACCEL_SHIFT;
export declare const ACCEL_RAW_CTRL = AcceleratorEntryFlags.ACCEL_RAW_CTRL;
export declare const ACCEL_CMD = AcceleratorEntryFlags.ACCEL_CMD;

/** One keyboard shortcut, and the command id that it sends.
 * @see https://docs.wxwidgets.org/3.2/classwx_accelerator_entry.html */
export declare class AcceleratorEntry extends rt.Wrapper {
  private readonly $AcceleratorEntry;
  /** One keyboard shortcut, and the command id that it sends. `flags` are `ACCEL_` bits, and `keyCode` is a `WXK_` constant or a capital's code.
   * @see https://docs.wxwidgets.org/3.2/classwx_accelerator_entry.html#a9387fbbaed1cbfb8673308ec2b10da3e */
  constructor(flags?: number, keyCode?: number, cmd?: number, item?: wx.MenuItem | null);
  /** One keyboard shortcut, and the command id that it sends. `flags` are `ACCEL_` bits, and `keyCode` is a `WXK_` constant or a capital's code.
   * @see https://docs.wxwidgets.org/3.2/classwx_accelerator_entry.html#a8853051e5706c505d15ff70e1e44c7df */
  constructor(entry: wx.AcceleratorEntry);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** One keyboard shortcut, and the command id that it sends. `flags` are `ACCEL_` bits, and `keyCode` is a `WXK_` constant or a capital's code.
   * @see https://docs.wxwidgets.org/3.2/classwx_accelerator_entry.html#a9387fbbaed1cbfb8673308ec2b10da3e */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ flags?: number; keyCode?: number; cmd?: number; item?: wx.MenuItem | null }, ['flags', 'keyCode', 'cmd', 'item']> | rt.KeywordsByCount<{ entry: wx.AcceleratorEntry }, ['entry']>>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_accelerator_entry.html#ac04ae5109857d6a432057375d1f72174 */
  GetCommand(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_accelerator_entry.html#aeb825a84804091ee0495bf40924d6610 */
  GetFlags(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_accelerator_entry.html#a9281b3cd75b6f2a9e3eabae6444eea18 */
  GetKeyCode(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_accelerator_entry.html#a4bf52758919312c09be2a7194edcb37d */
  GetMenuItem(): wx.MenuItem | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_accelerator_entry.html#abaac10bba35d3e3c32f05761e0d19d1a */
  Set(flags: number, keyCode: number, cmd: number, item?: wx.MenuItem | null): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_accelerator_entry.html#abaac10bba35d3e3c32f05761e0d19d1a */
  Set(...args: rt.Keywords<{ flags: number; keyCode: number; cmd: number; item?: wx.MenuItem | null }, ['flags', 'keyCode', 'cmd', 'item']>): void;
  Set(...none: never): void;
  Set(...none: never): void;
  Set<A extends unknown[]>(...args: rt.Explained<A, { flags: number; keyCode: number; cmd: number; item?: wx.MenuItem | null }, ['flags', 'keyCode', 'cmd', 'item']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_accelerator_entry.html#ab7cbeb55611e7102f59f804814921368 */
  IsOk(): boolean;
  /** For display, and so perhaps translated; `ToRawString` is for storing.
   * @see https://docs.wxwidgets.org/3.2/classwx_accelerator_entry.html#a79fcc359fddfaee93f68d0ee1f5c871d */
  ToString(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_accelerator_entry.html#ae877a331da1de8c705ae13132524dd52 */
  ToRawString(): string;
  /** Reads text such as `Ctrl+Shift+S`; false if it cannot.
   * @see https://docs.wxwidgets.org/3.2/classwx_accelerator_entry.html#a201b717e9069367c60bd8765eda60371 */
  FromString(str: string): boolean;
  /** Reads text such as `Ctrl+Shift+S`; false if it cannot.
   * @see https://docs.wxwidgets.org/3.2/classwx_accelerator_entry.html#a201b717e9069367c60bd8765eda60371 */
  FromString(...args: rt.Keywords<{ str: string }, ['str']>): boolean;
  /** Compares by value, as `==` does in wxPython.
   * @see https://docs.wxwidgets.org/3.2/classwx_accelerator_entry.html */
  Equals(other: wx.AcceleratorEntry | null): boolean;
  /** Compares by value, as `==` does in wxPython.
   * @see https://docs.wxwidgets.org/3.2/classwx_accelerator_entry.html */
  Equals(...args: rt.Keywords<{ other: wx.AcceleratorEntry | null }, ['other']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_accelerator_entry.html#ac04ae5109857d6a432057375d1f72174 */
  get Command(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_accelerator_entry.html#aeb825a84804091ee0495bf40924d6610 */
  get Flags(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_accelerator_entry.html#a9281b3cd75b6f2a9e3eabae6444eea18 */
  get KeyCode(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_accelerator_entry.html#a4bf52758919312c09be2a7194edcb37d */
  get MenuItem(): wx.MenuItem | null;
}

/** A window's keyboard shortcuts.
 * @see https://docs.wxwidgets.org/3.2/classwx_accelerator_table.html */
export declare class AcceleratorTable extends Object {
  private readonly $AcceleratorTable;
  /** A window's keyboard shortcuts.
   * @see https://docs.wxwidgets.org/3.2/classwx_accelerator_table.html#af172242a8a1487aa326f7965857df7f7 */
  constructor();
  /** A window's keyboard shortcuts. An entry may be `[flags, keyCode, id]`. Hand the table to `Window.SetAcceleratorTable`.
   * @see https://docs.wxwidgets.org/3.2/classwx_accelerator_table.html#a7c7fd90b4c8197da20334c9c34665121 */
  constructor(entries: readonly (wx.AcceleratorEntry)[]);
  /** A window's keyboard shortcuts. An entry may be `[flags, keyCode, id]`. Hand the table to `Window.SetAcceleratorTable`.
   * @see https://docs.wxwidgets.org/3.2/classwx_accelerator_table.html#a7c7fd90b4c8197da20334c9c34665121 */
  constructor(entries: readonly (readonly [number, number, number])[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A window's keyboard shortcuts. An entry may be `[flags, keyCode, id]`. Hand the table to `Window.SetAcceleratorTable`.
   * @see https://docs.wxwidgets.org/3.2/classwx_accelerator_table.html#a7c7fd90b4c8197da20334c9c34665121 */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ entries: readonly (wx.AcceleratorEntry)[] }, ['entries']> | rt.KeywordsByCount<{ entries: readonly (readonly [number, number, number])[] }, ['entries']>>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_accelerator_table.html#a9c28ef355e343ed963b3281f3897f622 */
  IsOk(): boolean;
}

export declare const NullAcceleratorTable: wx.AcceleratorTable;
