// Generated from swig/interfaces/core/internal/date_parts.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';


/** An offset from UTC, in seconds.
 * @see https://docs.wxwidgets.org/3.2/classwx_date_time_1_1_time_zone.html */
export declare class DateTimeZone extends rt.Wrapper {
  private readonly $DateTimeZone;
  constructor(tz: wx.DateTime.TZ);
  constructor(...args: rt.Keywords<{ tz: wx.DateTime.TZ }, ['tz']>);
  static Make(offset: number): wx.DateTimeZone;
  static Make(...args: rt.Keywords<{ offset: number }, ['offset']>): wx.DateTimeZone;
  GetOffset(): number;
  IsLocal(): boolean;
  get Offset(): number;
}
export interface DateTimeZone {
  Make(offset: number): wx.DateTimeZone;
  Make(...args: rt.Keywords<{ offset: number }, ['offset']>): wx.DateTimeZone;
}

/** A date and time split into its fields. */
export declare class DateTimeTm extends rt.Wrapper {
  private readonly $DateTimeTm;
  constructor();
  IsValid(): boolean;
  GetWeekDay(): wx.DateTime.WeekDay;
  get WeekDay(): wx.DateTime.WeekDay;
  get msec(): number;
  set msec(value: number);
  get sec(): number;
  set sec(value: number);
  get min(): number;
  set min(value: number);
  get hour(): number;
  set hour(value: number);
  get mday(): number;
  set mday(value: number);
  get yday(): number;
  set yday(value: number);
  get mon(): wx.DateTime.Month;
  set mon(value: wx.DateTime.Month);
  get year(): number;
  set year(value: number);
}

