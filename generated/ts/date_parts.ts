// Generated from swig/interfaces/internal/date_parts.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';

const m = rt.linkTable(21);


/** An offset from UTC, in seconds.
 * @see https://docs.wxwidgets.org/3.2/classwx_date_time_1_1_time_zone.html */
export class DateTimeZone extends rt.Wrapper {
  declare private readonly $DateTimeZone: never;
  constructor(tz: wx.DateTime.TZ);
  constructor(...args: rt.Keywords<{ tz: wx.DateTime.TZ }, ['tz']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static Make(offset: number): wx.DateTimeZone;
  static Make(...args: rt.Keywords<{ offset: number }, ['offset']>): wx.DateTimeZone;
  static Make(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'DateTimeZone.Make', ['DateTimeZone offset:int'], { static: true, headless: true })(this, a); }
  // The bundle defers the rest of DateTimeZone.
  GetOffset(): number;
  GetOffset(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'DateTimeZone.GetOffset', ['long'], { headless: true })(this, a); }
  IsLocal(): boolean;
  IsLocal(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'DateTimeZone.IsLocal', ['bool'], { headless: true })(this, a); }
  get Offset(): number { return this.GetOffset(); }
}
rt.define(DateTimeZone, 'DateTimeZone', () => ({ headless: true, constructors: ['void tz:int'], virtuals: [] }));
export interface DateTimeZone {
  Make(offset: number): wx.DateTimeZone;
  Make(...args: rt.Keywords<{ offset: number }, ['offset']>): wx.DateTimeZone;
}

/** A date and time split into its fields. */
export class DateTimeTm extends rt.Wrapper {
  declare private readonly $DateTimeTm: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of DateTimeTm.
  IsValid(): boolean;
  IsValid(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'DateTimeTm.IsValid', ['bool'], { headless: true })(this, a); }
  GetWeekDay(): wx.DateTime.WeekDay;
  GetWeekDay(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'DateTimeTm.GetWeekDay', ['int'], { headless: true })(this, a); }
  get WeekDay(): wx.DateTime.WeekDay { return this.GetWeekDay(); }
  get msec(): number { return (m[5] ? m[5](this, []) : rt.link(m, 5, 'DateTimeTm.msec', ['ushort'], { headless: true })(this, [])) as number; }
  set msec(value: number) { m[6] ? m[6](this, [value]) : rt.link(m, 6, 'DateTimeTm.msec=', ['void value:ushort'], { headless: true })(this, [value]); }
  get sec(): number { return (m[7] ? m[7](this, []) : rt.link(m, 7, 'DateTimeTm.sec', ['ushort'], { headless: true })(this, [])) as number; }
  set sec(value: number) { m[8] ? m[8](this, [value]) : rt.link(m, 8, 'DateTimeTm.sec=', ['void value:ushort'], { headless: true })(this, [value]); }
  get min(): number { return (m[9] ? m[9](this, []) : rt.link(m, 9, 'DateTimeTm.min', ['ushort'], { headless: true })(this, [])) as number; }
  set min(value: number) { m[10] ? m[10](this, [value]) : rt.link(m, 10, 'DateTimeTm.min=', ['void value:ushort'], { headless: true })(this, [value]); }
  get hour(): number { return (m[11] ? m[11](this, []) : rt.link(m, 11, 'DateTimeTm.hour', ['ushort'], { headless: true })(this, [])) as number; }
  set hour(value: number) { m[12] ? m[12](this, [value]) : rt.link(m, 12, 'DateTimeTm.hour=', ['void value:ushort'], { headless: true })(this, [value]); }
  get mday(): number { return (m[13] ? m[13](this, []) : rt.link(m, 13, 'DateTimeTm.mday', ['ushort'], { headless: true })(this, [])) as number; }
  set mday(value: number) { m[14] ? m[14](this, [value]) : rt.link(m, 14, 'DateTimeTm.mday=', ['void value:ushort'], { headless: true })(this, [value]); }
  get yday(): number { return (m[15] ? m[15](this, []) : rt.link(m, 15, 'DateTimeTm.yday', ['ushort'], { headless: true })(this, [])) as number; }
  set yday(value: number) { m[16] ? m[16](this, [value]) : rt.link(m, 16, 'DateTimeTm.yday=', ['void value:ushort'], { headless: true })(this, [value]); }
  get mon(): wx.DateTime.Month { return (m[17] ? m[17](this, []) : rt.link(m, 17, 'DateTimeTm.mon', ['int'], { headless: true })(this, [])) as wx.DateTime.Month; }
  set mon(value: wx.DateTime.Month) { m[18] ? m[18](this, [value]) : rt.link(m, 18, 'DateTimeTm.mon=', ['void value:int'], { headless: true })(this, [value]); }
  get year(): number { return (m[19] ? m[19](this, []) : rt.link(m, 19, 'DateTimeTm.year', ['int'], { headless: true })(this, [])) as number; }
  set year(value: number) { m[20] ? m[20](this, [value]) : rt.link(m, 20, 'DateTimeTm.year=', ['void value:int'], { headless: true })(this, [value]); }
}
rt.define(DateTimeTm, 'DateTimeTm', () => ({ headless: true, constructors: ['void'], virtuals: [] }));

