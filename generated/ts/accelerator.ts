// Generated from swig/interfaces/core/accelerator.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Object } from './object.js';

const m = rt.linkTable(12);
const { numbers: n, strings: s } = rt.constants('accelerator');

export enum AcceleratorEntryFlags {
  ACCEL_NORMAL = n[0]!,
  ACCEL_ALT = n[1]!,
  ACCEL_CTRL = n[2]!,
  ACCEL_SHIFT = n[3]!,
  ACCEL_RAW_CTRL = n[4]!,
  ACCEL_CMD = n[5]!,
}
export const ACCEL_NORMAL = AcceleratorEntryFlags.ACCEL_NORMAL;
export const ACCEL_ALT = AcceleratorEntryFlags.ACCEL_ALT;
export const ACCEL_CTRL = AcceleratorEntryFlags.ACCEL_CTRL;
export const ACCEL_SHIFT = AcceleratorEntryFlags.ACCEL_SHIFT;
export const ACCEL_RAW_CTRL = AcceleratorEntryFlags.ACCEL_RAW_CTRL;
export const ACCEL_CMD = AcceleratorEntryFlags.ACCEL_CMD;

/** One keyboard shortcut, and the command id that it sends.
 * @see https://docs.wxwidgets.org/3.2/classwx_accelerator_entry.html */
export class AcceleratorEntry extends rt.Wrapper {
  declare private readonly $AcceleratorEntry: never;
  constructor(flags?: number, keyCode?: number, cmd?: number, item?: wx.MenuItem | null);
  constructor(entry: wx.AcceleratorEntry);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ flags?: number; keyCode?: number; cmd?: number; item?: wx.MenuItem | null }, ['flags', 'keyCode', 'cmd', 'item']> | rt.KeywordsByCount<{ entry: wx.AcceleratorEntry }, ['entry']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of AcceleratorEntry.
  GetCommand(): number;
  GetCommand(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'AcceleratorEntry.GetCommand', ['int'], { headless: true })(this, a); }
  GetFlags(): number;
  GetFlags(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'AcceleratorEntry.GetFlags', ['int'], { headless: true })(this, a); }
  GetKeyCode(): number;
  GetKeyCode(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'AcceleratorEntry.GetKeyCode', ['int'], { headless: true })(this, a); }
  GetMenuItem(): wx.MenuItem | null;
  GetMenuItem(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'AcceleratorEntry.GetMenuItem', ['MenuItem?'], { headless: true })(this, a); }
  Set(flags: number, keyCode: number, cmd: number, item?: wx.MenuItem | null): void;
  Set(...args: rt.Keywords<{ flags: number; keyCode: number; cmd: number; item?: wx.MenuItem | null }, ['flags', 'keyCode', 'cmd', 'item']>): void;
  Set(...none: never): void;
  Set(...none: never): void;
  Set<A extends unknown[]>(...args: rt.Explained<A, { flags: number; keyCode: number; cmd: number; item?: wx.MenuItem | null }, ['flags', 'keyCode', 'cmd', 'item']>): void;
  Set(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'AcceleratorEntry.Set', ['void flags:int keyCode:int cmd:int item=MenuItem?'], { headless: true })(this, a); }
  IsOk(): boolean;
  IsOk(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'AcceleratorEntry.IsOk', ['bool'], { headless: true })(this, a); }
  ToString(): string;
  ToString(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'AcceleratorEntry.ToString', ['string'], { headless: true })(this, a); }
  ToRawString(): string;
  ToRawString(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'AcceleratorEntry.ToRawString', ['string'], { headless: true })(this, a); }
  FromString(str: string): boolean;
  FromString(...args: rt.Keywords<{ str: string }, ['str']>): boolean;
  FromString(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'AcceleratorEntry.FromString', ['bool str:string'], { headless: true })(this, a); }
  Equals(other: wx.AcceleratorEntry | null): boolean;
  Equals(...args: rt.Keywords<{ other: wx.AcceleratorEntry | null }, ['other']>): boolean;
  Equals(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'AcceleratorEntry.Equals', ['bool other:AcceleratorEntry?'], { headless: true })(this, a); }
  get Command(): number { return this.GetCommand(); }
  get Flags(): number { return this.GetFlags(); }
  get KeyCode(): number { return this.GetKeyCode(); }
  get MenuItem(): wx.MenuItem | null { return this.GetMenuItem(); }
}
rt.define(AcceleratorEntry, 'AcceleratorEntry', () => ({ headless: true, constructors: ['void flags=int keyCode=int cmd=int item=MenuItem?', 'void entry:AcceleratorEntry'], virtuals: [] }));

/** A window's keyboard shortcuts.
 * @see https://docs.wxwidgets.org/3.2/classwx_accelerator_table.html */
export class AcceleratorTable extends Object {
  declare private readonly $AcceleratorTable: never;
  constructor();
  constructor(entries: readonly (wx.AcceleratorEntry)[]);
  constructor(entries: readonly (readonly [number, number, number])[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ entries: readonly (wx.AcceleratorEntry)[] }, ['entries']> | rt.KeywordsByCount<{ entries: readonly (readonly [number, number, number])[] }, ['entries']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of AcceleratorTable.
  IsOk(): boolean;
  IsOk(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'AcceleratorTable.IsOk', ['bool'], { headless: true })(this, a); }
}
rt.define(AcceleratorTable, 'AcceleratorTable', () => ({ headless: true, constructors: ['void', 'void entries:AcceleratorEntry*', 'void entries:[int,int,int]*'], virtuals: [] }));

export const NullAcceleratorTable: wx.AcceleratorTable = rt.stock('AcceleratorTable', () => m[11] ? m[11](null, []) : rt.link(m, 11, 'Stock_NullAcceleratorTable', ['AcceleratorTable'], { static: true, headless: true })(null, []));
