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
  constructor(flags?: number, keyCode?: number, cmd?: number, item?: wx.MenuItem | null);
  constructor(entry: wx.AcceleratorEntry);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ flags?: number; keyCode?: number; cmd?: number; item?: wx.MenuItem | null }, ['flags', 'keyCode', 'cmd', 'item']> | rt.KeywordsByCount<{ entry: wx.AcceleratorEntry }, ['entry']>>);
  GetCommand(): number;
  GetFlags(): number;
  GetKeyCode(): number;
  GetMenuItem(): wx.MenuItem | null;
  Set(flags: number, keyCode: number, cmd: number, item?: wx.MenuItem | null): void;
  Set(...args: rt.Keywords<{ flags: number; keyCode: number; cmd: number; item?: wx.MenuItem | null }, ['flags', 'keyCode', 'cmd', 'item']>): void;
  Set(...none: never): void;
  Set(...none: never): void;
  Set<A extends unknown[]>(...args: rt.Explained<A, { flags: number; keyCode: number; cmd: number; item?: wx.MenuItem | null }, ['flags', 'keyCode', 'cmd', 'item']>): void;
  IsOk(): boolean;
  ToString(): string;
  ToRawString(): string;
  FromString(str: string): boolean;
  FromString(...args: rt.Keywords<{ str: string }, ['str']>): boolean;
  Equals(other: wx.AcceleratorEntry | null): boolean;
  Equals(...args: rt.Keywords<{ other: wx.AcceleratorEntry | null }, ['other']>): boolean;
  get Command(): number;
  get Flags(): number;
  get KeyCode(): number;
  get MenuItem(): wx.MenuItem | null;
}

/** A window's keyboard shortcuts.
 * @see https://docs.wxwidgets.org/3.2/classwx_accelerator_table.html */
export declare class AcceleratorTable extends Object {
  private readonly $AcceleratorTable;
  constructor();
  constructor(entries: readonly (wx.AcceleratorEntry)[]);
  constructor(entries: readonly (readonly [number, number, number])[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ entries: readonly (wx.AcceleratorEntry)[] }, ['entries']> | rt.KeywordsByCount<{ entries: readonly (readonly [number, number, number])[] }, ['entries']>>);
  IsOk(): boolean;
}

export declare const NullAcceleratorTable: wx.AcceleratorTable;
