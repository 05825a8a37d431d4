// Generated from swig/interfaces/internal/date_parts.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';

const m = rt.linkTable(21);


/** An offset from UTC, in seconds.
 * @see https://docs.wxwidgets.org/3.2/classwx_date_time_1_1_time_zone.html */
export class DateTimeZone extends rt.Wrapper {
  declare private readonly $DateTimeZone: never;
  static { rt.define(this, 'DateTimeZone', () => ({ headless: true, constructors: ['void tz:int'], virtuals: [] })); }
  constructor(tz: wx.DateTime.TZ);
  constructor(...args: rt.Keywords<{ tz: wx.DateTime.TZ }, ['tz']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  GetOffset(): number;
  GetOffset(...a: unknown[]): unknown { return (m[0] ??= rt.link('DateTimeZone.GetOffset', ['long'], { headless: true }))(this, a); }
  IsLocal(): boolean;
  IsLocal(...a: unknown[]): unknown { return (m[1] ??= rt.link('DateTimeZone.IsLocal', ['bool'], { headless: true }))(this, a); }
  static Make(offset: number): wx.DateTimeZone;
  static Make(...args: rt.Keywords<{ offset: number }, ['offset']>): wx.DateTimeZone;
  static Make(...a: unknown[]): unknown { return (m[2] ??= rt.link('DateTimeZone.Make', ['DateTimeZone offset:int'], { static: true, headless: true }))(this, a); }
  get Offset(): number { return this.GetOffset(); }
}

/** A date and time split into its fields. */
export class DateTimeTm extends rt.Wrapper {
  declare private readonly $DateTimeTm: never;
  static { rt.define(this, 'DateTimeTm', () => ({ headless: true, constructors: ['void'], virtuals: [] })); }
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  IsValid(): boolean;
  IsValid(...a: unknown[]): unknown { return (m[3] ??= rt.link('DateTimeTm.IsValid', ['bool'], { headless: true }))(this, a); }
  GetWeekDay(): wx.DateTime.WeekDay;
  GetWeekDay(...a: unknown[]): unknown { return (m[4] ??= rt.link('DateTimeTm.GetWeekDay', ['int'], { headless: true }))(this, a); }
  get WeekDay(): wx.DateTime.WeekDay { return this.GetWeekDay(); }
  get msec(): number { return (m[5] ??= rt.link('DateTimeTm.msec', ['uint'], { headless: true }))(this, []) as number; }
  set msec(value: number) { (m[6] ??= rt.link('DateTimeTm.msec=', ['void value:uint'], { headless: true }))(this, [value]); }
  get sec(): number { return (m[7] ??= rt.link('DateTimeTm.sec', ['uint'], { headless: true }))(this, []) as number; }
  set sec(value: number) { (m[8] ??= rt.link('DateTimeTm.sec=', ['void value:uint'], { headless: true }))(this, [value]); }
  get min(): number { return (m[9] ??= rt.link('DateTimeTm.min', ['uint'], { headless: true }))(this, []) as number; }
  set min(value: number) { (m[10] ??= rt.link('DateTimeTm.min=', ['void value:uint'], { headless: true }))(this, [value]); }
  get hour(): number { return (m[11] ??= rt.link('DateTimeTm.hour', ['uint'], { headless: true }))(this, []) as number; }
  set hour(value: number) { (m[12] ??= rt.link('DateTimeTm.hour=', ['void value:uint'], { headless: true }))(this, [value]); }
  get mday(): number { return (m[13] ??= rt.link('DateTimeTm.mday', ['uint'], { headless: true }))(this, []) as number; }
  set mday(value: number) { (m[14] ??= rt.link('DateTimeTm.mday=', ['void value:uint'], { headless: true }))(this, [value]); }
  get yday(): number { return (m[15] ??= rt.link('DateTimeTm.yday', ['uint'], { headless: true }))(this, []) as number; }
  set yday(value: number) { (m[16] ??= rt.link('DateTimeTm.yday=', ['void value:uint'], { headless: true }))(this, [value]); }
  get mon(): wx.DateTime.Month { return (m[17] ??= rt.link('DateTimeTm.mon', ['int'], { headless: true }))(this, []) as wx.DateTime.Month; }
  set mon(value: wx.DateTime.Month) { (m[18] ??= rt.link('DateTimeTm.mon=', ['void value:int'], { headless: true }))(this, [value]); }
  get year(): number { return (m[19] ??= rt.link('DateTimeTm.year', ['int'], { headless: true }))(this, []) as number; }
  set year(value: number) { (m[20] ??= rt.link('DateTimeTm.year=', ['void value:int'], { headless: true }))(this, [value]); }
}

