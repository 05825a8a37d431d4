// Generated from swig/interfaces/core/internal/date_parts.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';


/** An offset from UTC, in seconds.
 * @see https://docs.wxwidgets.org/3.2/classwx_date_time_1_1_time_zone.html */
export declare class DateTimeZone extends rt.Wrapper {
  private readonly $DateTimeZone;
  /** An offset from UTC, in seconds.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time_1_1_time_zone.html#a6c92018c57951577204d0cc844187f6b */
  constructor(tz: wx.DateTime.TZ);
  /** An offset from UTC, in seconds.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time_1_1_time_zone.html#a6c92018c57951577204d0cc844187f6b */
  constructor(...args: rt.Keywords<{ tz: wx.DateTime.TZ }, ['tz']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time_1_1_time_zone.html#a6bed142b6b0716f1100f8205e06db623 */
  static Make(offset: number): wx.DateTimeZone;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time_1_1_time_zone.html#a6bed142b6b0716f1100f8205e06db623 */
  static Make(...args: rt.Keywords<{ offset: number }, ['offset']>): wx.DateTimeZone;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time_1_1_time_zone.html#a95c3fb7eb2119fd19fb811583d9c5ef5 */
  GetOffset(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time_1_1_time_zone.html#a9aa2f1e947d46d67f4245ea855e5c8f0 */
  IsLocal(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time_1_1_time_zone.html#a95c3fb7eb2119fd19fb811583d9c5ef5 */
  get Offset(): number;
}
export interface DateTimeZone {
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time_1_1_time_zone.html#a6bed142b6b0716f1100f8205e06db623 */
  Make(offset: number): wx.DateTimeZone;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time_1_1_time_zone.html#a6bed142b6b0716f1100f8205e06db623 */
  Make(...args: rt.Keywords<{ offset: number }, ['offset']>): wx.DateTimeZone;
}

/** A date and time split into its fields.
 * @see https://docs.wxwidgets.org/3.2/structwx_date_time_1_1_tm.html */
export declare class DateTimeTm extends rt.Wrapper {
  private readonly $DateTimeTm;
  /** A date and time split into its fields.
   * @see https://docs.wxwidgets.org/3.2/structwx_date_time_1_1_tm.html */
  constructor();
  /** @see https://docs.wxwidgets.org/3.2/structwx_date_time_1_1_tm.html#a79268bea07d5adcd56c334144f163dc6 */
  IsValid(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/structwx_date_time_1_1_tm.html#acb7857f17b6c923aa81f610f52eb31b8 */
  GetWeekDay(): wx.DateTime.WeekDay;
  /** @see https://docs.wxwidgets.org/3.2/structwx_date_time_1_1_tm.html#acb7857f17b6c923aa81f610f52eb31b8 */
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

