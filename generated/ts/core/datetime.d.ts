// Generated from swig/interfaces/core/datetime.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';

export declare const DefaultDateTimeFormat: string;
export declare const DefaultTimeSpanFormat: string;

/** A moment in time, to the millisecond. Months count from 0.
 * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html */
export declare class DateTime extends rt.Wrapper {
  private readonly $DateTime;
  /** A moment in time, to the millisecond. Months count from 0. Without arguments it is invalid, not now. The day comes first, the time is local, and a day that the month lacks throws.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a4cc372429453a21632d64f34f635d853 */
  constructor();
  /** A moment in time, to the millisecond. Months count from 0. Without arguments it is invalid, not now. The day comes first, the time is local, and a day that the month lacks throws.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#aca2bc3b942d920e01e496841bd759001 */
  constructor(date: wx.DateTime);
  /** A moment in time, to the millisecond. Months count from 0. Without arguments it is invalid, not now. The day comes first, the time is local, and a day that the month lacks throws.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a8e4a6d1104d1882514679514e3dbc642 */
  constructor(day: number, month: wx.DateTime.Month, year?: number, hour?: number, minute?: number, second?: number, millisec?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A moment in time, to the millisecond. Months count from 0. Without arguments it is invalid, not now. The day comes first, the time is local, and a day that the month lacks throws.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#aca2bc3b942d920e01e496841bd759001 */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ date: wx.DateTime }, ['date']> | rt.KeywordsByCount<{ day: number; month: wx.DateTime.Month; year?: number; hour?: number; minute?: number; second?: number; millisec?: number }, ['day', 'month', 'year', 'hour', 'minute', 'second', 'millisec']>>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a52e2fe22ededf8aaf3922a3e8136ddb0 */
  static ConvertYearToBC(year: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a52e2fe22ededf8aaf3922a3e8136ddb0 */
  static ConvertYearToBC(...args: rt.Keywords<{ year: number }, ['year']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a9ef535b0db4eeb117858a5b31ac00ae5 */
  static GetAmPmStrings(): [string, string];
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a968bb73469fdccd2903c671b435735d7 */
  static GetBeginDST(year?: number, country?: wx.DateTime.Country): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a968bb73469fdccd2903c671b435735d7 */
  static GetBeginDST(...args: rt.Keywords<{ year?: number; country?: wx.DateTime.Country }, ['year', 'country']>): wx.DateTime;
  static GetBeginDST(...none: never): wx.DateTime;
  static GetBeginDST(...none: never): wx.DateTime;
  static GetBeginDST<A extends unknown[]>(...args: rt.Explained<A, { year?: number; country?: wx.DateTime.Country }, ['year', 'country']>): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a8c811978a0390f54ffa6012931ecb1af */
  static GetEndDST(year?: number, country?: wx.DateTime.Country): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a8c811978a0390f54ffa6012931ecb1af */
  static GetEndDST(...args: rt.Keywords<{ year?: number; country?: wx.DateTime.Country }, ['year', 'country']>): wx.DateTime;
  static GetEndDST(...none: never): wx.DateTime;
  static GetEndDST(...none: never): wx.DateTime;
  static GetEndDST<A extends unknown[]>(...args: rt.Explained<A, { year?: number; country?: wx.DateTime.Country }, ['year', 'country']>): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a92fb00b090bd665f4ba13d70738ecd4a */
  static GetCountry(): wx.DateTime.Country;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a729d7baff7dba54605946ea946597b71 */
  static GetCurrentMonth(cal?: wx.DateTime.Calendar): wx.DateTime.Month;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a729d7baff7dba54605946ea946597b71 */
  static GetCurrentMonth(...args: rt.Keywords<{ cal?: wx.DateTime.Calendar }, ['cal']>): wx.DateTime.Month;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a7f7702c3a3bd20f15efd8ae819c76041 */
  static GetCurrentYear(cal?: wx.DateTime.Calendar): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a7f7702c3a3bd20f15efd8ae819c76041 */
  static GetCurrentYear(...args: rt.Keywords<{ cal?: wx.DateTime.Calendar }, ['cal']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a836d364cdde8a69553613b457491e435 */
  static GetEnglishMonthName(month: wx.DateTime.Month, flags?: wx.DateTime.NameFlags): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a836d364cdde8a69553613b457491e435 */
  static GetEnglishMonthName(...args: rt.Keywords<{ month: wx.DateTime.Month; flags?: wx.DateTime.NameFlags }, ['month', 'flags']>): string;
  static GetEnglishMonthName(...none: never): string;
  static GetEnglishMonthName(...none: never): string;
  static GetEnglishMonthName<A extends unknown[]>(...args: rt.Explained<A, { month: wx.DateTime.Month; flags?: wx.DateTime.NameFlags }, ['month', 'flags']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ad9543420706df2f207dfcfbd3449b111 */
  static GetEnglishWeekDayName(weekday: wx.DateTime.WeekDay, flags?: wx.DateTime.NameFlags): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ad9543420706df2f207dfcfbd3449b111 */
  static GetEnglishWeekDayName(...args: rt.Keywords<{ weekday: wx.DateTime.WeekDay; flags?: wx.DateTime.NameFlags }, ['weekday', 'flags']>): string;
  static GetEnglishWeekDayName(...none: never): string;
  static GetEnglishWeekDayName(...none: never): string;
  static GetEnglishWeekDayName<A extends unknown[]>(...args: rt.Explained<A, { weekday: wx.DateTime.WeekDay; flags?: wx.DateTime.NameFlags }, ['weekday', 'flags']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a85afc6bab234a485e7939e7fec941d76 */
  static GetMonthName(month: wx.DateTime.Month, flags?: wx.DateTime.NameFlags): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a85afc6bab234a485e7939e7fec941d76 */
  static GetMonthName(...args: rt.Keywords<{ month: wx.DateTime.Month; flags?: wx.DateTime.NameFlags }, ['month', 'flags']>): string;
  static GetMonthName(...none: never): string;
  static GetMonthName(...none: never): string;
  static GetMonthName<A extends unknown[]>(...args: rt.Explained<A, { month: wx.DateTime.Month; flags?: wx.DateTime.NameFlags }, ['month', 'flags']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a1eba7b64affea1f43dda1cb9baf01c96 */
  static GetNumberOfDays(month: wx.DateTime.Month, year?: number, cal?: wx.DateTime.Calendar): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a1eba7b64affea1f43dda1cb9baf01c96 */
  static GetNumberOfDays(...args: rt.Keywords<{ month: wx.DateTime.Month; year?: number; cal?: wx.DateTime.Calendar }, ['month', 'year', 'cal']>): number;
  static GetNumberOfDays(...none: never): number;
  static GetNumberOfDays(...none: never): number;
  static GetNumberOfDays<A extends unknown[]>(...args: rt.Explained<A, { month: wx.DateTime.Month; year?: number; cal?: wx.DateTime.Calendar }, ['month', 'year', 'cal']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a972ecfc13254561b3620719f673d1053 */
  static GetTimeNow(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a766fa258f8e30e406489df23de54e29f */
  static GetWeekDayName(weekday: wx.DateTime.WeekDay, flags?: wx.DateTime.NameFlags): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a766fa258f8e30e406489df23de54e29f */
  static GetWeekDayName(...args: rt.Keywords<{ weekday: wx.DateTime.WeekDay; flags?: wx.DateTime.NameFlags }, ['weekday', 'flags']>): string;
  static GetWeekDayName(...none: never): string;
  static GetWeekDayName(...none: never): string;
  static GetWeekDayName<A extends unknown[]>(...args: rt.Explained<A, { weekday: wx.DateTime.WeekDay; flags?: wx.DateTime.NameFlags }, ['weekday', 'flags']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a52f2fcf206a4a78b3f3d36891263b4c9 */
  static IsDSTApplicable(year?: number, country?: wx.DateTime.Country): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a52f2fcf206a4a78b3f3d36891263b4c9 */
  static IsDSTApplicable(...args: rt.Keywords<{ year?: number; country?: wx.DateTime.Country }, ['year', 'country']>): boolean;
  static IsDSTApplicable(...none: never): boolean;
  static IsDSTApplicable(...none: never): boolean;
  static IsDSTApplicable<A extends unknown[]>(...args: rt.Explained<A, { year?: number; country?: wx.DateTime.Country }, ['year', 'country']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a55f8149cfda08356431d6c36ef9c02dc */
  static IsLeapYear(year?: number, cal?: wx.DateTime.Calendar): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a55f8149cfda08356431d6c36ef9c02dc */
  static IsLeapYear(...args: rt.Keywords<{ year?: number; cal?: wx.DateTime.Calendar }, ['year', 'cal']>): boolean;
  static IsLeapYear(...none: never): boolean;
  static IsLeapYear(...none: never): boolean;
  static IsLeapYear<A extends unknown[]>(...args: rt.Explained<A, { year?: number; cal?: wx.DateTime.Calendar }, ['year', 'cal']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a93292d73b18e4858735c13e754224dcb */
  static IsWestEuropeanCountry(country?: wx.DateTime.Country): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a93292d73b18e4858735c13e754224dcb */
  static IsWestEuropeanCountry(...args: rt.Keywords<{ country?: wx.DateTime.Country }, ['country']>): boolean;
  /** To the second; `UNow` has the milliseconds.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a6e6c37a0414bb4831e2cc03b37f498a2 */
  static Now(): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a5ad5b532c62dd26784bb51366a27ca8d */
  static SetCountry(country: wx.DateTime.Country): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a5ad5b532c62dd26784bb51366a27ca8d */
  static SetCountry(...args: rt.Keywords<{ country: wx.DateTime.Country }, ['country']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ab91c82e85621326436f2931660434719 */
  static SetToWeekOfYear(year: number, numWeek: number, weekday?: wx.DateTime.WeekDay): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ab91c82e85621326436f2931660434719 */
  static SetToWeekOfYear(...args: rt.Keywords<{ year: number; numWeek: number; weekday?: wx.DateTime.WeekDay }, ['year', 'numWeek', 'weekday']>): wx.DateTime;
  static SetToWeekOfYear(...none: never): wx.DateTime;
  static SetToWeekOfYear(...none: never): wx.DateTime;
  static SetToWeekOfYear<A extends unknown[]>(...args: rt.Explained<A, { year: number; numWeek: number; weekday?: wx.DateTime.WeekDay }, ['year', 'numWeek', 'weekday']>): wx.DateTime;
  /** Local midnight at the start of today.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#af730202238b9acd5a5df2977fa40c569 */
  static Today(): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a0db1c9bac7b2d27d589cad2a38d1438c */
  static UNow(): wx.DateTime;
  /** Months count from 0, and the time is local. A day that the month lacks throws.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a8e4a6d1104d1882514679514e3dbc642 */
  static FromDMY(day: number, month: wx.DateTime.Month, year?: number, hour?: number, minute?: number, second?: number, millisecond?: number): wx.DateTime;
  /** Months count from 0, and the time is local. A day that the month lacks throws.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a8e4a6d1104d1882514679514e3dbc642 */
  static FromDMY(...args: rt.Keywords<{ day: number; month: wx.DateTime.Month; year?: number; hour?: number; minute?: number; second?: number; millisecond?: number }, ['day', 'month', 'year', 'hour', 'minute', 'second', 'millisecond']>): wx.DateTime;
  static FromDMY(...none: never): wx.DateTime;
  static FromDMY(...none: never): wx.DateTime;
  static FromDMY<A extends unknown[]>(...args: rt.Explained<A, { day: number; month: wx.DateTime.Month; year?: number; hour?: number; minute?: number; second?: number; millisecond?: number }, ['day', 'month', 'year', 'hour', 'minute', 'second', 'millisecond']>): wx.DateTime;
  /** That time today.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a929b59bfd0b445d2bd2e5e2b58767c18 */
  static FromHMS(hour: number, minute?: number, second?: number, millisecond?: number): wx.DateTime;
  /** That time today.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a929b59bfd0b445d2bd2e5e2b58767c18 */
  static FromHMS(...args: rt.Keywords<{ hour: number; minute?: number; second?: number; millisecond?: number }, ['hour', 'minute', 'second', 'millisecond']>): wx.DateTime;
  static FromHMS(...none: never): wx.DateTime;
  static FromHMS(...none: never): wx.DateTime;
  static FromHMS<A extends unknown[]>(...args: rt.Explained<A, { hour: number; minute?: number; second?: number; millisecond?: number }, ['hour', 'minute', 'second', 'millisecond']>): wx.DateTime;
  /** From a Julian day number, whose fraction counts from noon UTC.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#aa2c38922eafec2a94fb5ee9221c0f6b9 */
  static FromJDN(jdn: number): wx.DateTime;
  /** From a Julian day number, whose fraction counts from noon UTC.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#aa2c38922eafec2a94fb5ee9221c0f6b9 */
  static FromJDN(...args: rt.Keywords<{ jdn: number }, ['jdn']>): wx.DateTime;
  /** From seconds since 1970, not milliseconds.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#af389cfd683905c7bd26d78ed2830f8d3 */
  static FromTimeT(timet: number): wx.DateTime;
  /** From seconds since 1970, not milliseconds.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#af389cfd683905c7bd26d78ed2830f8d3 */
  static FromTimeT(...args: rt.Keywords<{ timet: number }, ['timet']>): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ae192eb65585f8b80e127c96ec1f97e83 */
  static GetFirstWeekDay(): wx.DateTime.WeekDay;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a6cd65365e6eae6310fdb879c99766235 */
  Set(day: number, month: wx.DateTime.Month, year?: number, hour?: number, minute?: number, second?: number, millisec?: number): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a6cd65365e6eae6310fdb879c99766235 */
  Set(...args: rt.Keywords<{ day: number; month: wx.DateTime.Month; year?: number; hour?: number; minute?: number; second?: number; millisec?: number }, ['day', 'month', 'year', 'hour', 'minute', 'second', 'millisec']>): wx.DateTime;
  Set(...none: never): wx.DateTime;
  Set(...none: never): wx.DateTime;
  Set<A extends unknown[]>(...args: rt.Explained<A, { day: number; month: wx.DateTime.Month; year?: number; hour?: number; minute?: number; second?: number; millisec?: number }, ['day', 'month', 'year', 'hour', 'minute', 'second', 'millisec']>): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#af0c0a59119c229c9a86b709df9931dcc */
  SetFromDOS(ddt: number): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#af0c0a59119c229c9a86b709df9931dcc */
  SetFromDOS(...args: rt.Keywords<{ ddt: number }, ['ddt']>): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a10db5e371bada75b91435f4367cbdaa1 */
  SetToCurrent(): wx.DateTime;
  /** False for `new DateTime()` and `wx.DefaultDateTime`, on which most methods throw.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#afd5350c926b486e77478d7c7d4fd7b9c */
  IsValid(): boolean;
  /** Python's `==`, to the millisecond.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ac0cefa368b364f2bde861b668fb1b71f */
  Equals(other: wx.DateTime | null): boolean;
  /** Python's `==`, to the millisecond.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ac0cefa368b364f2bde861b668fb1b71f */
  Equals(...args: rt.Keywords<{ other: wx.DateTime | null }, ['other']>): boolean;
  /** Changes this date, as local time. False unless the whole text fits.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a416e9e5e7395dd11a059cd116da7e6a2 */
  ParseISODate(date: string): boolean;
  /** Changes this date, as local time. False unless the whole text fits.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a416e9e5e7395dd11a059cd116da7e6a2 */
  ParseISODate(...args: rt.Keywords<{ date: string }, ['date']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#adc4c1fb178f73958b151eabd36625f59 */
  ParseISOTime(date: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#adc4c1fb178f73958b151eabd36625f59 */
  ParseISOTime(...args: rt.Keywords<{ date: string }, ['date']>): boolean;
  /** Also sets the date to today.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ae4d9240730c5c50662cb9a1b65a1fc09 */
  SetHMS(hour: number, minute?: number, second?: number, millisec?: number): wx.DateTime;
  /** Also sets the date to today.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ae4d9240730c5c50662cb9a1b65a1fc09 */
  SetHMS(...args: rt.Keywords<{ hour: number; minute?: number; second?: number; millisec?: number }, ['hour', 'minute', 'second', 'millisec']>): wx.DateTime;
  SetHMS(...none: never): wx.DateTime;
  SetHMS(...none: never): wx.DateTime;
  SetHMS<A extends unknown[]>(...args: rt.Explained<A, { hour: number; minute?: number; second?: number; millisec?: number }, ['hour', 'minute', 'second', 'millisec']>): wx.DateTime;
  /** From a Julian day number, whose fraction counts from noon UTC.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ae24090c2c5f3ab830d5edacc2c075f60 */
  SetJDN(jdn: number): wx.DateTime;
  /** From a Julian day number, whose fraction counts from noon UTC.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ae24090c2c5f3ab830d5edacc2c075f60 */
  SetJDN(...args: rt.Keywords<{ jdn: number }, ['jdn']>): wx.DateTime;
  /** In seconds since 1970.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ab3398fbc201b9b1cbf8ba0c1d4bef4aa */
  SetTimeT(timet: number): wx.DateTime;
  /** In seconds since 1970.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ab3398fbc201b9b1cbf8ba0c1d4bef4aa */
  SetTimeT(...args: rt.Keywords<{ timet: number }, ['timet']>): wx.DateTime;
  /** From the fields that `GetTm` gives, as local time.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a5711ffc64e8279c721956608b4834f2f */
  SetTm(tm: wx.DateTimeTm): wx.DateTime;
  /** From the fields that `GetTm` gives, as local time.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a5711ffc64e8279c721956608b4834f2f */
  SetTm(...args: rt.Keywords<{ tm: wx.DateTimeTm }, ['tm']>): wx.DateTime;
  /** Changes this date, as local time. False unless the whole text fits.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a76a36f113100df4dd37f87385fbd9991 */
  ParseISOCombined(date: string, sep?: string): boolean;
  /** Changes this date, as local time. False unless the whole text fits.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a76a36f113100df4dd37f87385fbd9991 */
  ParseISOCombined(...args: rt.Keywords<{ date: string; sep?: string }, ['date', 'sep']>): boolean;
  ParseISOCombined(...none: never): boolean;
  ParseISOCombined(...none: never): boolean;
  ParseISOCombined<A extends unknown[]>(...args: rt.Explained<A, { date: string; sep?: string }, ['date', 'sep']>): boolean;
  /** Changes this date. Gives how many characters were read, or -1, which is truthy, if it fails.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#acdcb88e25b38099994af45b11391c962 */
  ParseDate(date: string): number;
  /** Changes this date. Gives how many characters were read, or -1, which is truthy, if it fails.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#acdcb88e25b38099994af45b11391c962 */
  ParseDate(...args: rt.Keywords<{ date: string }, ['date']>): number;
  /** Changes this date. Gives how many characters were read, or -1, which is truthy, if it fails.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a332a41f998bc3be6c0a9a81449112485 */
  ParseDateTime(datetime: string): number;
  /** Changes this date. Gives how many characters were read, or -1, which is truthy, if it fails.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a332a41f998bc3be6c0a9a81449112485 */
  ParseDateTime(...args: rt.Keywords<{ datetime: string }, ['datetime']>): number;
  /** Changes this date. Gives how many characters were read, or -1, which is truthy, if it fails.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a5d01d56c310d505a093f1a7f25086a1b */
  ParseFormat(date: string, format?: string, dateDef?: wx.DateTime): number;
  /** Changes this date. Gives how many characters were read, or -1, which is truthy, if it fails.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a5d01d56c310d505a093f1a7f25086a1b */
  ParseFormat(...args: rt.Keywords<{ date: string; format?: string; dateDef?: wx.DateTime }, ['date', 'format', 'dateDef']>): number;
  ParseFormat(...none: never): number;
  ParseFormat(...none: never): number;
  ParseFormat<A extends unknown[]>(...args: rt.Explained<A, { date: string; format?: string; dateDef?: wx.DateTime }, ['date', 'format', 'dateDef']>): number;
  /** Changes this date. Gives how many characters were read, or -1, which is truthy, if it fails.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ab0f2485c52d0d3cf0196aaf0062d2f83 */
  ParseRfc822Date(date: string): number;
  /** Changes this date. Gives how many characters were read, or -1, which is truthy, if it fails.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ab0f2485c52d0d3cf0196aaf0062d2f83 */
  ParseRfc822Date(...args: rt.Keywords<{ date: string }, ['date']>): number;
  /** Changes this date. Gives how many characters were read, or -1, which is truthy, if it fails.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ac903b3227620e1b88019e76b807327e8 */
  ParseTime(time: string): number;
  /** Changes this date. Gives how many characters were read, or -1, which is truthy, if it fails.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ac903b3227620e1b88019e76b807327e8 */
  ParseTime(...args: rt.Keywords<{ time: string }, ['time']>): number;
  /** Of the month, from 1; `GetWeekDay` gives that of the week.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a98f4005aad8cc689df05796d24137f4a */
  GetDay(tz?: wx.DateTime.TZ): number;
  /** Of the month, from 1; `GetWeekDay` gives that of the week.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a98f4005aad8cc689df05796d24137f4a */
  GetDay(tz?: wx.DateTimeZone): number;
  /** Of the month, from 1; `GetWeekDay` gives that of the week.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a98f4005aad8cc689df05796d24137f4a */
  GetDay(...args: rt.Keywords<{ tz?: wx.DateTime.TZ }, ['tz']>): number;
  /** Of the month, from 1; `GetWeekDay` gives that of the week.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a98f4005aad8cc689df05796d24137f4a */
  GetDay(...args: rt.Keywords<{ tz?: wx.DateTimeZone }, ['tz']>): number;
  GetDay(...none: never): number;
  GetDay<A extends unknown[]>(...args: rt.Explained<A, { tz?: wx.DateTimeZone }, ['tz'], 'tz'>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a027a2d8b505f339f1a4adc990a764988 */
  GetDayOfYear(tz?: wx.DateTime.TZ): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a027a2d8b505f339f1a4adc990a764988 */
  GetDayOfYear(tz?: wx.DateTimeZone): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a027a2d8b505f339f1a4adc990a764988 */
  GetDayOfYear(...args: rt.Keywords<{ tz?: wx.DateTime.TZ }, ['tz']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a027a2d8b505f339f1a4adc990a764988 */
  GetDayOfYear(...args: rt.Keywords<{ tz?: wx.DateTimeZone }, ['tz']>): number;
  GetDayOfYear(...none: never): number;
  GetDayOfYear<A extends unknown[]>(...args: rt.Explained<A, { tz?: wx.DateTimeZone }, ['tz'], 'tz'>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ac7ee57f7f5309833b3f9b50a5d1d2215 */
  GetHour(tz?: wx.DateTime.TZ): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ac7ee57f7f5309833b3f9b50a5d1d2215 */
  GetHour(tz?: wx.DateTimeZone): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ac7ee57f7f5309833b3f9b50a5d1d2215 */
  GetHour(...args: rt.Keywords<{ tz?: wx.DateTime.TZ }, ['tz']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ac7ee57f7f5309833b3f9b50a5d1d2215 */
  GetHour(...args: rt.Keywords<{ tz?: wx.DateTimeZone }, ['tz']>): number;
  GetHour(...none: never): number;
  GetHour<A extends unknown[]>(...args: rt.Explained<A, { tz?: wx.DateTimeZone }, ['tz'], 'tz'>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a0ae8f1b0cecdf8266f694ee22db457ca */
  GetMillisecond(tz?: wx.DateTime.TZ): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a0ae8f1b0cecdf8266f694ee22db457ca */
  GetMillisecond(tz?: wx.DateTimeZone): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a0ae8f1b0cecdf8266f694ee22db457ca */
  GetMillisecond(...args: rt.Keywords<{ tz?: wx.DateTime.TZ }, ['tz']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a0ae8f1b0cecdf8266f694ee22db457ca */
  GetMillisecond(...args: rt.Keywords<{ tz?: wx.DateTimeZone }, ['tz']>): number;
  GetMillisecond(...none: never): number;
  GetMillisecond<A extends unknown[]>(...args: rt.Explained<A, { tz?: wx.DateTimeZone }, ['tz'], 'tz'>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a094b453461da65fbd51ab9ae67e8b5cb */
  GetMinute(tz?: wx.DateTime.TZ): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a094b453461da65fbd51ab9ae67e8b5cb */
  GetMinute(tz?: wx.DateTimeZone): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a094b453461da65fbd51ab9ae67e8b5cb */
  GetMinute(...args: rt.Keywords<{ tz?: wx.DateTime.TZ }, ['tz']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a094b453461da65fbd51ab9ae67e8b5cb */
  GetMinute(...args: rt.Keywords<{ tz?: wx.DateTimeZone }, ['tz']>): number;
  GetMinute(...none: never): number;
  GetMinute<A extends unknown[]>(...args: rt.Explained<A, { tz?: wx.DateTimeZone }, ['tz'], 'tz'>): number;
  /** January is 0.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ad773120c06b6d78a708c2bdf893db757 */
  GetMonth(tz?: wx.DateTime.TZ): wx.DateTime.Month;
  /** January is 0.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ad773120c06b6d78a708c2bdf893db757 */
  GetMonth(tz?: wx.DateTimeZone): wx.DateTime.Month;
  /** January is 0.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ad773120c06b6d78a708c2bdf893db757 */
  GetMonth(...args: rt.Keywords<{ tz?: wx.DateTime.TZ }, ['tz']>): wx.DateTime.Month;
  /** January is 0.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ad773120c06b6d78a708c2bdf893db757 */
  GetMonth(...args: rt.Keywords<{ tz?: wx.DateTimeZone }, ['tz']>): wx.DateTime.Month;
  GetMonth(...none: never): wx.DateTime.Month;
  GetMonth<A extends unknown[]>(...args: rt.Explained<A, { tz?: wx.DateTimeZone }, ['tz'], 'tz'>): wx.DateTime.Month;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a045aaa31f1c2e660c6c0ae0cf379d344 */
  GetSecond(tz?: wx.DateTime.TZ): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a045aaa31f1c2e660c6c0ae0cf379d344 */
  GetSecond(tz?: wx.DateTimeZone): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a045aaa31f1c2e660c6c0ae0cf379d344 */
  GetSecond(...args: rt.Keywords<{ tz?: wx.DateTime.TZ }, ['tz']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a045aaa31f1c2e660c6c0ae0cf379d344 */
  GetSecond(...args: rt.Keywords<{ tz?: wx.DateTimeZone }, ['tz']>): number;
  GetSecond(...none: never): number;
  GetSecond<A extends unknown[]>(...args: rt.Explained<A, { tz?: wx.DateTimeZone }, ['tz'], 'tz'>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a75685f2016995f2ac69765575eb20e40 */
  GetTm(tz?: wx.DateTime.TZ): wx.DateTimeTm;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a75685f2016995f2ac69765575eb20e40 */
  GetTm(tz?: wx.DateTimeZone): wx.DateTimeTm;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a75685f2016995f2ac69765575eb20e40 */
  GetTm(...args: rt.Keywords<{ tz?: wx.DateTime.TZ }, ['tz']>): wx.DateTimeTm;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a75685f2016995f2ac69765575eb20e40 */
  GetTm(...args: rt.Keywords<{ tz?: wx.DateTimeZone }, ['tz']>): wx.DateTimeTm;
  GetTm(...none: never): wx.DateTimeTm;
  GetTm<A extends unknown[]>(...args: rt.Explained<A, { tz?: wx.DateTimeZone }, ['tz'], 'tz'>): wx.DateTimeTm;
  /** Sunday is 0.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#add1404904fceba2c2dc5b9e4952bf3a4 */
  GetWeekDay(tz?: wx.DateTime.TZ): wx.DateTime.WeekDay;
  /** Sunday is 0.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#add1404904fceba2c2dc5b9e4952bf3a4 */
  GetWeekDay(tz?: wx.DateTimeZone): wx.DateTime.WeekDay;
  /** `n` says which such day of the month, from its end if negative. Past 53 is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a9aa47bb1920ae88a559097b6034278d1 */
  GetWeekDay(weekday: wx.DateTime.WeekDay, n?: number, month?: wx.DateTime.Month, year?: number): wx.DateTime;
  /** Sunday is 0.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#add1404904fceba2c2dc5b9e4952bf3a4 */
  GetWeekDay(...args: rt.Keywords<{ tz?: wx.DateTime.TZ }, ['tz']>): wx.DateTime.WeekDay;
  /** Sunday is 0.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#add1404904fceba2c2dc5b9e4952bf3a4 */
  GetWeekDay(...args: rt.Keywords<{ tz?: wx.DateTimeZone }, ['tz']>): wx.DateTime.WeekDay;
  /** `n` says which such day of the month, from its end if negative. Past 53 is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a9aa47bb1920ae88a559097b6034278d1 */
  GetWeekDay(...args: rt.Keywords<{ weekday: wx.DateTime.WeekDay; n?: number; month?: wx.DateTime.Month; year?: number }, ['weekday', 'n', 'month', 'year']>): wx.DateTime;
  GetWeekDay<A extends unknown[]>(...args: rt.Explained<A, { weekday: wx.DateTime.WeekDay; n?: number; month?: wx.DateTime.Month; year?: number }, ['weekday', 'n', 'month', 'year'], 'tz' | 'weekday' | 'n' | 'month' | 'year'>): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ae40cf0867ad8bfdbd35abfeb7e487a96 */
  GetWeekOfMonth(flags?: wx.DateTime.WeekFlags, tz?: wx.DateTime.TZ): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ae40cf0867ad8bfdbd35abfeb7e487a96 */
  GetWeekOfMonth(flags?: wx.DateTime.WeekFlags, tz?: wx.DateTimeZone): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ae40cf0867ad8bfdbd35abfeb7e487a96 */
  GetWeekOfMonth(...args: rt.Keywords<{ flags?: wx.DateTime.WeekFlags; tz?: wx.DateTime.TZ }, ['flags', 'tz']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ae40cf0867ad8bfdbd35abfeb7e487a96 */
  GetWeekOfMonth(...args: rt.Keywords<{ flags?: wx.DateTime.WeekFlags; tz?: wx.DateTimeZone }, ['flags', 'tz']>): number;
  GetWeekOfMonth(...none: never): number;
  GetWeekOfMonth<A extends unknown[]>(...args: rt.Explained<A, { flags?: wx.DateTime.WeekFlags; tz?: wx.DateTimeZone }, ['flags', 'tz'], 'flags' | 'tz'>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#af3ada7895f5eda08ceb86e7663ac6403 */
  GetWeekOfYear(flags?: wx.DateTime.WeekFlags, tz?: wx.DateTime.TZ): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#af3ada7895f5eda08ceb86e7663ac6403 */
  GetWeekOfYear(flags?: wx.DateTime.WeekFlags, tz?: wx.DateTimeZone): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#af3ada7895f5eda08ceb86e7663ac6403 */
  GetWeekOfYear(...args: rt.Keywords<{ flags?: wx.DateTime.WeekFlags; tz?: wx.DateTime.TZ }, ['flags', 'tz']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#af3ada7895f5eda08ceb86e7663ac6403 */
  GetWeekOfYear(...args: rt.Keywords<{ flags?: wx.DateTime.WeekFlags; tz?: wx.DateTimeZone }, ['flags', 'tz']>): number;
  GetWeekOfYear(...none: never): number;
  GetWeekOfYear<A extends unknown[]>(...args: rt.Explained<A, { flags?: wx.DateTime.WeekFlags; tz?: wx.DateTimeZone }, ['flags', 'tz'], 'flags' | 'tz'>): number;
  /** In full, such as 2024, and in local time unless a zone is given.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ab20a8e0aa4aefe4dda3f93b1e75123d3 */
  GetYear(tz?: wx.DateTime.TZ): number;
  /** In full, such as 2024, and in local time unless a zone is given.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ab20a8e0aa4aefe4dda3f93b1e75123d3 */
  GetYear(tz?: wx.DateTimeZone): number;
  /** In full, such as 2024, and in local time unless a zone is given.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ab20a8e0aa4aefe4dda3f93b1e75123d3 */
  GetYear(...args: rt.Keywords<{ tz?: wx.DateTime.TZ }, ['tz']>): number;
  /** In full, such as 2024, and in local time unless a zone is given.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ab20a8e0aa4aefe4dda3f93b1e75123d3 */
  GetYear(...args: rt.Keywords<{ tz?: wx.DateTimeZone }, ['tz']>): number;
  GetYear(...none: never): number;
  GetYear<A extends unknown[]>(...args: rt.Explained<A, { tz?: wx.DateTimeZone }, ['tz'], 'tz'>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a64ecc639352e2fdb393d07131ef1f402 */
  FromTimezone(tz: wx.DateTime.TZ, noDST?: boolean | 0 | 1): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a64ecc639352e2fdb393d07131ef1f402 */
  FromTimezone(tz: wx.DateTimeZone, noDST?: boolean | 0 | 1): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a64ecc639352e2fdb393d07131ef1f402 */
  FromTimezone(...args: rt.Keywords<{ tz: wx.DateTime.TZ; noDST?: boolean | 0 | 1 }, ['tz', 'noDST']>): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a64ecc639352e2fdb393d07131ef1f402 */
  FromTimezone(...args: rt.Keywords<{ tz: wx.DateTimeZone; noDST?: boolean | 0 | 1 }, ['tz', 'noDST']>): wx.DateTime;
  FromTimezone(...none: never): wx.DateTime;
  FromTimezone<A extends unknown[]>(...args: rt.Explained<A, { tz: wx.DateTimeZone; noDST?: boolean | 0 | 1 }, ['tz', 'noDST'], 'tz' | 'noDST'>): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ac3311659f9a0c46a19a563e683f076b8 */
  MakeFromTimezone(tz: wx.DateTime.TZ, noDST?: boolean | 0 | 1): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ac3311659f9a0c46a19a563e683f076b8 */
  MakeFromTimezone(tz: wx.DateTimeZone, noDST?: boolean | 0 | 1): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ac3311659f9a0c46a19a563e683f076b8 */
  MakeFromTimezone(...args: rt.Keywords<{ tz: wx.DateTime.TZ; noDST?: boolean | 0 | 1 }, ['tz', 'noDST']>): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ac3311659f9a0c46a19a563e683f076b8 */
  MakeFromTimezone(...args: rt.Keywords<{ tz: wx.DateTimeZone; noDST?: boolean | 0 | 1 }, ['tz', 'noDST']>): wx.DateTime;
  MakeFromTimezone(...none: never): wx.DateTime;
  MakeFromTimezone<A extends unknown[]>(...args: rt.Explained<A, { tz: wx.DateTimeZone; noDST?: boolean | 0 | 1 }, ['tz', 'noDST'], 'tz' | 'noDST'>): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a4782b88f89f129c7e8127716cf3df58b */
  MakeTimezone(tz: wx.DateTime.TZ, noDST?: boolean | 0 | 1): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a4782b88f89f129c7e8127716cf3df58b */
  MakeTimezone(tz: wx.DateTimeZone, noDST?: boolean | 0 | 1): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a4782b88f89f129c7e8127716cf3df58b */
  MakeTimezone(...args: rt.Keywords<{ tz: wx.DateTime.TZ; noDST?: boolean | 0 | 1 }, ['tz', 'noDST']>): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a4782b88f89f129c7e8127716cf3df58b */
  MakeTimezone(...args: rt.Keywords<{ tz: wx.DateTimeZone; noDST?: boolean | 0 | 1 }, ['tz', 'noDST']>): wx.DateTime;
  MakeTimezone(...none: never): wx.DateTime;
  MakeTimezone<A extends unknown[]>(...args: rt.Explained<A, { tz: wx.DateTimeZone; noDST?: boolean | 0 | 1 }, ['tz', 'noDST'], 'tz' | 'noDST'>): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ac7c94044cece74f9e8b357204c460f5f */
  ToTimezone(tz: wx.DateTime.TZ, noDST?: boolean | 0 | 1): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ac7c94044cece74f9e8b357204c460f5f */
  ToTimezone(tz: wx.DateTimeZone, noDST?: boolean | 0 | 1): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ac7c94044cece74f9e8b357204c460f5f */
  ToTimezone(...args: rt.Keywords<{ tz: wx.DateTime.TZ; noDST?: boolean | 0 | 1 }, ['tz', 'noDST']>): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ac7c94044cece74f9e8b357204c460f5f */
  ToTimezone(...args: rt.Keywords<{ tz: wx.DateTimeZone; noDST?: boolean | 0 | 1 }, ['tz', 'noDST']>): wx.DateTime;
  ToTimezone(...none: never): wx.DateTime;
  ToTimezone<A extends unknown[]>(...args: rt.Explained<A, { tz: wx.DateTimeZone; noDST?: boolean | 0 | 1 }, ['tz', 'noDST'], 'tz' | 'noDST'>): wx.DateTime;
  /** Takes `strftime` codes, such as `%Y-%m-%d`, and `%l` for milliseconds.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a6a60f071d74712eba58153113f5af23a */
  Format(format?: string, tz?: wx.DateTime.TZ): string;
  /** Takes `strftime` codes, such as `%Y-%m-%d`, and `%l` for milliseconds.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a6a60f071d74712eba58153113f5af23a */
  Format(format?: string, tz?: wx.DateTimeZone): string;
  /** Takes `strftime` codes, such as `%Y-%m-%d`, and `%l` for milliseconds.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a6a60f071d74712eba58153113f5af23a */
  Format(...args: rt.Keywords<{ format?: string; tz?: wx.DateTime.TZ }, ['format', 'tz']>): string;
  /** Takes `strftime` codes, such as `%Y-%m-%d`, and `%l` for milliseconds.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a6a60f071d74712eba58153113f5af23a */
  Format(...args: rt.Keywords<{ format?: string; tz?: wx.DateTimeZone }, ['format', 'tz']>): string;
  Format(...none: never): string;
  Format<A extends unknown[]>(...args: rt.Explained<A, { format?: string; tz?: wx.DateTimeZone }, ['format', 'tz'], 'format' | 'tz'>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ad083f14ab1094ed025f1634523f2ea44 */
  GetWeekBasedYear(tz?: wx.DateTime.TZ): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ad083f14ab1094ed025f1634523f2ea44 */
  GetWeekBasedYear(tz?: wx.DateTimeZone): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ad083f14ab1094ed025f1634523f2ea44 */
  GetWeekBasedYear(...args: rt.Keywords<{ tz?: wx.DateTime.TZ }, ['tz']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ad083f14ab1094ed025f1634523f2ea44 */
  GetWeekBasedYear(...args: rt.Keywords<{ tz?: wx.DateTimeZone }, ['tz']>): number;
  GetWeekBasedYear(...none: never): number;
  GetWeekBasedYear<A extends unknown[]>(...args: rt.Explained<A, { tz?: wx.DateTimeZone }, ['tz'], 'tz'>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#acb537b1ef0b83b5a6724140c823a547c */
  ResetTime(): wx.DateTime;
  /** Changes this date, and returns it. Throws if the result would not exist, as 31 April.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#afae411b65fc863449b5f8654742cfd2b */
  SetDay(day: number): wx.DateTime;
  /** Changes this date, and returns it. Throws if the result would not exist, as 31 April.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#afae411b65fc863449b5f8654742cfd2b */
  SetDay(...args: rt.Keywords<{ day: number }, ['day']>): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a466cc7c9bb70c87dd105130ece1dea24 */
  SetHour(hour: number): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a466cc7c9bb70c87dd105130ece1dea24 */
  SetHour(...args: rt.Keywords<{ hour: number }, ['hour']>): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#aae369d986b57a8302ac6c6a1909a9a24 */
  SetMillisecond(millisecond: number): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#aae369d986b57a8302ac6c6a1909a9a24 */
  SetMillisecond(...args: rt.Keywords<{ millisecond: number }, ['millisecond']>): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a8c898f16021d23f7db9c40c04dd1243f */
  SetMinute(minute: number): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a8c898f16021d23f7db9c40c04dd1243f */
  SetMinute(...args: rt.Keywords<{ minute: number }, ['minute']>): wx.DateTime;
  /** Changes this date, and returns it. Throws if the result would not exist, as 31 April.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ab64e868d81ebdd26804edb19d7ad84e2 */
  SetMonth(month: wx.DateTime.Month): wx.DateTime;
  /** Changes this date, and returns it. Throws if the result would not exist, as 31 April.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ab64e868d81ebdd26804edb19d7ad84e2 */
  SetMonth(...args: rt.Keywords<{ month: wx.DateTime.Month }, ['month']>): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a5b3c16fef4345de27e2e0d977a25d627 */
  SetSecond(second: number): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a5b3c16fef4345de27e2e0d977a25d627 */
  SetSecond(...args: rt.Keywords<{ second: number }, ['second']>): wx.DateTime;
  /** Changes this date, and returns it. Throws if the result would not exist, as 31 April.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ab574229577dcf8b1e430873f6701fa43 */
  SetYear(year: number): wx.DateTime;
  /** Changes this date, and returns it. Throws if the result would not exist, as 31 April.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ab574229577dcf8b1e430873f6701fa43 */
  SetYear(...args: rt.Keywords<{ year: number }, ['year']>): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ab61fd1f85052d7f75c17b71a534ee037 */
  GetAsDOS(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a347ff4b250b96471b4ba10806b5e9fc4 */
  GetDateOnly(): wx.DateTime;
  /** Seconds since 1970 UTC; -1 for an earlier date.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a99263946a9a2ece83421411081c02378 */
  GetTicks(): number;
  /** Milliseconds since 1970 UTC, as `Date.getTime` gives.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#acf2172184e4b8bc8c12d5b8ea6191792 */
  GetValue(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a99935ffb1e285247231e1451c0dad7c2 */
  IsWorkDay(country?: wx.DateTime.Country): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a99935ffb1e285247231e1451c0dad7c2 */
  IsWorkDay(...args: rt.Keywords<{ country?: wx.DateTime.Country }, ['country']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a6d83ca062bb51235db017b3d855dbb5d */
  IsEarlierThan(datetime: wx.DateTime): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a6d83ca062bb51235db017b3d855dbb5d */
  IsEarlierThan(...args: rt.Keywords<{ datetime: wx.DateTime }, ['datetime']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ac0cefa368b364f2bde861b668fb1b71f */
  IsEqualTo(datetime: wx.DateTime): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ac0cefa368b364f2bde861b668fb1b71f */
  IsEqualTo(...args: rt.Keywords<{ datetime: wx.DateTime }, ['datetime']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#aff57fac0e65af21cb4d55b83a3aed269 */
  IsEqualUpTo(dt: wx.DateTime, ts: wx.TimeSpan): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#aff57fac0e65af21cb4d55b83a3aed269 */
  IsEqualUpTo(...args: rt.Keywords<{ dt: wx.DateTime; ts: wx.TimeSpan }, ['dt', 'ts']>): boolean;
  IsEqualUpTo(...none: never): boolean;
  IsEqualUpTo(...none: never): boolean;
  IsEqualUpTo<A extends unknown[]>(...args: rt.Explained<A, { dt: wx.DateTime; ts: wx.TimeSpan }, ['dt', 'ts']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a4d3321c1e76f4c132fd2d0b302498824 */
  IsLaterThan(datetime: wx.DateTime): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a4d3321c1e76f4c132fd2d0b302498824 */
  IsLaterThan(...args: rt.Keywords<{ datetime: wx.DateTime }, ['datetime']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#abb147359541012d11ca48f6db2be7c32 */
  IsSameDate(dt: wx.DateTime): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#abb147359541012d11ca48f6db2be7c32 */
  IsSameDate(...args: rt.Keywords<{ dt: wx.DateTime }, ['dt']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a7d22bbf0ccab5c71a7173d8fa8a7cd41 */
  IsSameTime(dt: wx.DateTime): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a7d22bbf0ccab5c71a7173d8fa8a7cd41 */
  IsSameTime(...args: rt.Keywords<{ dt: wx.DateTime }, ['dt']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a550f265925b235de51e99a50222963fa */
  IsStrictlyBetween(t1: wx.DateTime, t2: wx.DateTime): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a550f265925b235de51e99a50222963fa */
  IsStrictlyBetween(...args: rt.Keywords<{ t1: wx.DateTime; t2: wx.DateTime }, ['t1', 't2']>): boolean;
  IsStrictlyBetween(...none: never): boolean;
  IsStrictlyBetween(...none: never): boolean;
  IsStrictlyBetween<A extends unknown[]>(...args: rt.Explained<A, { t1: wx.DateTime; t2: wx.DateTime }, ['t1', 't2']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a0a5d356a798f5c95c729e6b5193dd9b1 */
  IsBetween(t1: wx.DateTime, t2: wx.DateTime): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a0a5d356a798f5c95c729e6b5193dd9b1 */
  IsBetween(...args: rt.Keywords<{ t1: wx.DateTime; t2: wx.DateTime }, ['t1', 't2']>): boolean;
  IsBetween(...none: never): boolean;
  IsBetween(...none: never): boolean;
  IsBetween<A extends unknown[]>(...args: rt.Explained<A, { t1: wx.DateTime; t2: wx.DateTime }, ['t1', 't2']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#af854fdd5db4ed3c6bd3e39960241aa9f */
  DiffAsDateSpan(dt: wx.DateTime): wx.DateSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#af854fdd5db4ed3c6bd3e39960241aa9f */
  DiffAsDateSpan(...args: rt.Keywords<{ dt: wx.DateTime }, ['dt']>): wx.DateSpan;
  /** In the locale's form, so for showing and not for storing.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#aeca948cb9628daabf2953a6a635a74b3 */
  FormatDate(): string;
  /** As `2024-01-31`, in local time.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#aed6224e62881d28d60e54eefcb6798f1 */
  FormatISODate(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#aa370d17862e81fb89d78e6e087374320 */
  FormatISOTime(): string;
  /** In the locale's form, so for showing and not for storing.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a6f9e71f21079e007368040322005804f */
  FormatTime(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a419913d676079d5c3ac66979fdcb447a */
  GetLastMonthDay(month?: wx.DateTime.Month, year?: number): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a419913d676079d5c3ac66979fdcb447a */
  GetLastMonthDay(...args: rt.Keywords<{ month?: wx.DateTime.Month; year?: number }, ['month', 'year']>): wx.DateTime;
  GetLastMonthDay(...none: never): wx.DateTime;
  GetLastMonthDay(...none: never): wx.DateTime;
  GetLastMonthDay<A extends unknown[]>(...args: rt.Explained<A, { month?: wx.DateTime.Month; year?: number }, ['month', 'year']>): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a931022efed3491d720ebc9767acb9051 */
  GetLastWeekDay(weekday: wx.DateTime.WeekDay, month?: wx.DateTime.Month, year?: number): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a931022efed3491d720ebc9767acb9051 */
  GetLastWeekDay(...args: rt.Keywords<{ weekday: wx.DateTime.WeekDay; month?: wx.DateTime.Month; year?: number }, ['weekday', 'month', 'year']>): wx.DateTime;
  GetLastWeekDay(...none: never): wx.DateTime;
  GetLastWeekDay(...none: never): wx.DateTime;
  GetLastWeekDay<A extends unknown[]>(...args: rt.Explained<A, { weekday: wx.DateTime.WeekDay; month?: wx.DateTime.Month; year?: number }, ['weekday', 'month', 'year']>): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a10e5bd35b08b58ae7555aacd8c98d82b */
  GetNextWeekDay(weekday: wx.DateTime.WeekDay): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a10e5bd35b08b58ae7555aacd8c98d82b */
  GetNextWeekDay(...args: rt.Keywords<{ weekday: wx.DateTime.WeekDay }, ['weekday']>): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a33bc71cd83b11f948975b6d2b87ae901 */
  GetPrevWeekDay(weekday: wx.DateTime.WeekDay): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a33bc71cd83b11f948975b6d2b87ae901 */
  GetPrevWeekDay(...args: rt.Keywords<{ weekday: wx.DateTime.WeekDay }, ['weekday']>): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a6f070ffc2a468665bd7683a8f2449271 */
  GetWeekDayInSameWeek(weekday: wx.DateTime.WeekDay, flags?: wx.DateTime.WeekFlags): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a6f070ffc2a468665bd7683a8f2449271 */
  GetWeekDayInSameWeek(...args: rt.Keywords<{ weekday: wx.DateTime.WeekDay; flags?: wx.DateTime.WeekFlags }, ['weekday', 'flags']>): wx.DateTime;
  GetWeekDayInSameWeek(...none: never): wx.DateTime;
  GetWeekDayInSameWeek(...none: never): wx.DateTime;
  GetWeekDayInSameWeek<A extends unknown[]>(...args: rt.Explained<A, { weekday: wx.DateTime.WeekDay; flags?: wx.DateTime.WeekFlags }, ['weekday', 'flags']>): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a008b0365937fc05a8d0e0562fd439da0 */
  GetYearDay(yday: number): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a008b0365937fc05a8d0e0562fd439da0 */
  GetYearDay(...args: rt.Keywords<{ yday: number }, ['yday']>): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a34392532f7899d5dbfb25c907a5654be */
  SetToLastMonthDay(month?: wx.DateTime.Month, year?: number): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a34392532f7899d5dbfb25c907a5654be */
  SetToLastMonthDay(...args: rt.Keywords<{ month?: wx.DateTime.Month; year?: number }, ['month', 'year']>): wx.DateTime;
  SetToLastMonthDay(...none: never): wx.DateTime;
  SetToLastMonthDay(...none: never): wx.DateTime;
  SetToLastMonthDay<A extends unknown[]>(...args: rt.Explained<A, { month?: wx.DateTime.Month; year?: number }, ['month', 'year']>): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a55182141a6235de19c0bae356994e6f0 */
  SetToLastWeekDay(weekday: wx.DateTime.WeekDay, month?: wx.DateTime.Month, year?: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a55182141a6235de19c0bae356994e6f0 */
  SetToLastWeekDay(...args: rt.Keywords<{ weekday: wx.DateTime.WeekDay; month?: wx.DateTime.Month; year?: number }, ['weekday', 'month', 'year']>): boolean;
  SetToLastWeekDay(...none: never): boolean;
  SetToLastWeekDay(...none: never): boolean;
  SetToLastWeekDay<A extends unknown[]>(...args: rt.Explained<A, { weekday: wx.DateTime.WeekDay; month?: wx.DateTime.Month; year?: number }, ['weekday', 'month', 'year']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ab10437afab39e44183b9b9e72a164ec6 */
  SetToNextWeekDay(weekday: wx.DateTime.WeekDay): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ab10437afab39e44183b9b9e72a164ec6 */
  SetToNextWeekDay(...args: rt.Keywords<{ weekday: wx.DateTime.WeekDay }, ['weekday']>): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a6b225e7cbacc09dc579994d11f64113b */
  SetToPrevWeekDay(weekday: wx.DateTime.WeekDay): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a6b225e7cbacc09dc579994d11f64113b */
  SetToPrevWeekDay(...args: rt.Keywords<{ weekday: wx.DateTime.WeekDay }, ['weekday']>): wx.DateTime;
  /** `n` says which such day of the month, from its end if negative. Past 53 is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a4687372ebe55a6aded83de6a639cde95 */
  SetToWeekDay(weekday: wx.DateTime.WeekDay, n?: number, month?: wx.DateTime.Month, year?: number): boolean;
  /** `n` says which such day of the month, from its end if negative. Past 53 is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a4687372ebe55a6aded83de6a639cde95 */
  SetToWeekDay(...args: rt.Keywords<{ weekday: wx.DateTime.WeekDay; n?: number; month?: wx.DateTime.Month; year?: number }, ['weekday', 'n', 'month', 'year']>): boolean;
  SetToWeekDay(...none: never): boolean;
  SetToWeekDay(...none: never): boolean;
  SetToWeekDay<A extends unknown[]>(...args: rt.Explained<A, { weekday: wx.DateTime.WeekDay; n?: number; month?: wx.DateTime.Month; year?: number }, ['weekday', 'n', 'month', 'year']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a266031a40441fa2ce06ebe0524d3190f */
  SetToWeekDayInSameWeek(weekday: wx.DateTime.WeekDay, flags?: wx.DateTime.WeekFlags): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a266031a40441fa2ce06ebe0524d3190f */
  SetToWeekDayInSameWeek(...args: rt.Keywords<{ weekday: wx.DateTime.WeekDay; flags?: wx.DateTime.WeekFlags }, ['weekday', 'flags']>): wx.DateTime;
  SetToWeekDayInSameWeek(...none: never): wx.DateTime;
  SetToWeekDayInSameWeek(...none: never): wx.DateTime;
  SetToWeekDayInSameWeek<A extends unknown[]>(...args: rt.Explained<A, { weekday: wx.DateTime.WeekDay; flags?: wx.DateTime.WeekFlags }, ['weekday', 'flags']>): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a3ceca94f3921ea322d5c17bf2f38f7fc */
  SetToYearDay(yday: number): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a3ceca94f3921ea322d5c17bf2f38f7fc */
  SetToYearDay(...args: rt.Keywords<{ yday: number }, ['yday']>): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a0dd134019f8aa14da326f692575cbd22 */
  GetJDN(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a32b6bf7b2af58f8f3430796008544943 */
  GetJulianDayNumber(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#afd05be08550faff9bd1001c91313e637 */
  GetMJD(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ab44bcea2d91e3562217e83f4a4c583ac */
  GetModifiedJulianDayNumber(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a77384d94d7fbbb393c5b3ac239e744e5 */
  GetRataDie(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a4d7a7efc38eb8d5ab5d61c598c5be87f */
  IsDST(country?: wx.DateTime.Country): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a4d7a7efc38eb8d5ab5d61c598c5be87f */
  IsDST(...args: rt.Keywords<{ country?: wx.DateTime.Country }, ['country']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a6c2fdc74ad77726e164b8139fbf2eaf3 */
  MakeUTC(noDST?: boolean | 0 | 1): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a6c2fdc74ad77726e164b8139fbf2eaf3 */
  MakeUTC(...args: rt.Keywords<{ noDST?: boolean | 0 | 1 }, ['noDST']>): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a528886a6a80ec4490b2a16679c10a683 */
  ToUTC(noDST?: boolean | 0 | 1): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a528886a6a80ec4490b2a16679c10a683 */
  ToUTC(...args: rt.Keywords<{ noDST?: boolean | 0 | 1 }, ['noDST']>): wx.DateTime;
  /** Changes this date, and returns it; `Plus` gives a new one. A `DateSpan` goes by the calendar, and a `TimeSpan` by the clock.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a690bd24d531707321244b8f4af9720b6 */
  Add(diff: wx.TimeSpan): wx.DateTime;
  /** Changes this date, and returns it; `Plus` gives a new one. A `DateSpan` goes by the calendar, and a `TimeSpan` by the clock.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a690bd24d531707321244b8f4af9720b6 */
  Add(diff: wx.DateSpan): wx.DateTime;
  /** Changes this date, and returns it; `Plus` gives a new one. A `DateSpan` goes by the calendar, and a `TimeSpan` by the clock.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a690bd24d531707321244b8f4af9720b6 */
  Add(...args: rt.Keywords<{ diff: wx.TimeSpan }, ['diff']>): wx.DateTime;
  /** Changes this date, and returns it; `Plus` gives a new one. A `DateSpan` goes by the calendar, and a `TimeSpan` by the clock.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a690bd24d531707321244b8f4af9720b6 */
  Add(...args: rt.Keywords<{ diff: wx.DateSpan }, ['diff']>): wx.DateTime;
  Add(...none: never): wx.DateTime;
  Add<A extends unknown[]>(...args: rt.Explained<A, { diff: wx.DateSpan }, ['diff'], 'diff'>): wx.DateTime;
  /** Changes this date, and returns it; `Minus` gives a new one.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ac8b7ce254162d97a2cbffd395d985e8a */
  Subtract(diff: wx.TimeSpan): wx.DateTime;
  /** The span from `dt` to this date, of which neither changes.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a7e14ed651f2740bf3caca44c5e895ef6 */
  Subtract(dt: wx.DateTime): wx.TimeSpan;
  /** Changes this date, and returns it; `Minus` gives a new one.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ac8b7ce254162d97a2cbffd395d985e8a */
  Subtract(diff: wx.DateSpan): wx.DateTime;
  /** Changes this date, and returns it; `Minus` gives a new one.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ac8b7ce254162d97a2cbffd395d985e8a */
  Subtract(...args: rt.Keywords<{ diff: wx.TimeSpan }, ['diff']>): wx.DateTime;
  /** The span from `dt` to this date, of which neither changes.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a7e14ed651f2740bf3caca44c5e895ef6 */
  Subtract(...args: rt.Keywords<{ dt: wx.DateTime }, ['dt']>): wx.TimeSpan;
  /** Changes this date, and returns it; `Minus` gives a new one.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ac8b7ce254162d97a2cbffd395d985e8a */
  Subtract(...args: rt.Keywords<{ diff: wx.DateSpan }, ['diff']>): wx.DateTime;
  Subtract<A extends unknown[]>(...args: rt.Explained<A, { diff: wx.DateSpan }, ['diff'], 'diff' | 'dt'>): wx.DateTime;
  /** Python's `+`: gives a new value, and changes neither operand.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a690bd24d531707321244b8f4af9720b6 */
  Plus(other: wx.TimeSpan): wx.DateTime;
  /** Python's `+`: gives a new value, and changes neither operand.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a690bd24d531707321244b8f4af9720b6 */
  Plus(other: wx.DateSpan): wx.DateTime;
  /** Python's `+`: gives a new value, and changes neither operand.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a690bd24d531707321244b8f4af9720b6 */
  Plus(...args: rt.Keywords<{ other: wx.TimeSpan }, ['other']>): wx.DateTime;
  /** Python's `+`: gives a new value, and changes neither operand.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a690bd24d531707321244b8f4af9720b6 */
  Plus(...args: rt.Keywords<{ other: wx.DateSpan }, ['other']>): wx.DateTime;
  Plus(...none: never): wx.DateTime;
  Plus<A extends unknown[]>(...args: rt.Explained<A, { other: wx.DateSpan }, ['other'], 'other'>): wx.DateTime;
  /** Python's `-`: gives a new value, and changes neither operand.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ac8b7ce254162d97a2cbffd395d985e8a */
  Minus(other: wx.TimeSpan): wx.DateTime;
  /** Python's `-`: gives a new value, and changes neither operand.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ac8b7ce254162d97a2cbffd395d985e8a */
  Minus(other: wx.DateSpan): wx.DateTime;
  /** Python's `-`: gives a new value, and changes neither operand.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ac8b7ce254162d97a2cbffd395d985e8a */
  Minus(other: wx.DateTime): wx.TimeSpan;
  /** Python's `-`: gives a new value, and changes neither operand.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ac8b7ce254162d97a2cbffd395d985e8a */
  Minus(...args: rt.Keywords<{ other: wx.TimeSpan }, ['other']>): wx.DateTime;
  /** Python's `-`: gives a new value, and changes neither operand.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ac8b7ce254162d97a2cbffd395d985e8a */
  Minus(...args: rt.Keywords<{ other: wx.DateSpan }, ['other']>): wx.DateTime;
  /** Python's `-`: gives a new value, and changes neither operand.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ac8b7ce254162d97a2cbffd395d985e8a */
  Minus(...args: rt.Keywords<{ other: wx.DateTime }, ['other']>): wx.TimeSpan;
  Minus<A extends unknown[]>(...args: rt.Explained<A, { other: wx.DateTime }, ['other'], 'other'>): wx.TimeSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a7646edf22af11b72e503046c0bff3e17 */
  GetCentury(tz?: wx.DateTime.TZ): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a7646edf22af11b72e503046c0bff3e17 */
  GetCentury(...args: rt.Keywords<{ tz?: wx.DateTime.TZ }, ['tz']>): number;
  /** Local time, with no zone at the end. `sep` must be one ASCII character.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#aab88bde1bbc43049020ac1aa900f5cd8 */
  FormatISOCombined(sep?: string): string;
  /** Local time, with no zone at the end. `sep` must be one ASCII character.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#aab88bde1bbc43049020ac1aa900f5cd8 */
  FormatISOCombined(...args: rt.Keywords<{ sep?: string }, ['sep']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a027a2d8b505f339f1a4adc990a764988 */
  get DayOfYear(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a0dd134019f8aa14da326f692575cbd22 */
  get JDN(): number;
  set JDN(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a32b6bf7b2af58f8f3430796008544943 */
  get JulianDayNumber(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a419913d676079d5c3ac66979fdcb447a */
  get LastMonthDay(): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#afd05be08550faff9bd1001c91313e637 */
  get MJD(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ab44bcea2d91e3562217e83f4a4c583ac */
  get ModifiedJulianDayNumber(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a77384d94d7fbbb393c5b3ac239e744e5 */
  get RataDie(): number;
  /** Seconds since 1970 UTC; -1 for an earlier date.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a99263946a9a2ece83421411081c02378 */
  get Ticks(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ae40cf0867ad8bfdbd35abfeb7e487a96 */
  get WeekOfMonth(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#af3ada7895f5eda08ceb86e7663ac6403 */
  get WeekOfYear(): number;
  /** Of the month, from 1; `GetWeekDay` gives that of the week.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a98f4005aad8cc689df05796d24137f4a */
  get day(): number;
  set day(value: number);
  /** January is 0.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ad773120c06b6d78a708c2bdf893db757 */
  get month(): wx.DateTime.Month;
  set month(value: wx.DateTime.Month);
  /** In full, such as 2024, and in local time unless a zone is given.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ab20a8e0aa4aefe4dda3f93b1e75123d3 */
  get year(): number;
  set year(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ac7ee57f7f5309833b3f9b50a5d1d2215 */
  get hour(): number;
  set hour(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a094b453461da65fbd51ab9ae67e8b5cb */
  get minute(): number;
  set minute(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a045aaa31f1c2e660c6c0ae0cf379d344 */
  get second(): number;
  set second(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a0ae8f1b0cecdf8266f694ee22db457ca */
  get millisecond(): number;
  set millisecond(value: number);
}
export interface DateTime {
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a52e2fe22ededf8aaf3922a3e8136ddb0 */
  ConvertYearToBC(year: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a52e2fe22ededf8aaf3922a3e8136ddb0 */
  ConvertYearToBC(...args: rt.Keywords<{ year: number }, ['year']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a9ef535b0db4eeb117858a5b31ac00ae5 */
  GetAmPmStrings(): [string, string];
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a968bb73469fdccd2903c671b435735d7 */
  GetBeginDST(year?: number, country?: wx.DateTime.Country): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a968bb73469fdccd2903c671b435735d7 */
  GetBeginDST(...args: rt.Keywords<{ year?: number; country?: wx.DateTime.Country }, ['year', 'country']>): wx.DateTime;
  GetBeginDST(...none: never): wx.DateTime;
  GetBeginDST(...none: never): wx.DateTime;
  GetBeginDST<A extends unknown[]>(...args: rt.Explained<A, { year?: number; country?: wx.DateTime.Country }, ['year', 'country']>): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a8c811978a0390f54ffa6012931ecb1af */
  GetEndDST(year?: number, country?: wx.DateTime.Country): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a8c811978a0390f54ffa6012931ecb1af */
  GetEndDST(...args: rt.Keywords<{ year?: number; country?: wx.DateTime.Country }, ['year', 'country']>): wx.DateTime;
  GetEndDST(...none: never): wx.DateTime;
  GetEndDST(...none: never): wx.DateTime;
  GetEndDST<A extends unknown[]>(...args: rt.Explained<A, { year?: number; country?: wx.DateTime.Country }, ['year', 'country']>): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a92fb00b090bd665f4ba13d70738ecd4a */
  GetCountry(): wx.DateTime.Country;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a729d7baff7dba54605946ea946597b71 */
  GetCurrentMonth(cal?: wx.DateTime.Calendar): wx.DateTime.Month;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a729d7baff7dba54605946ea946597b71 */
  GetCurrentMonth(...args: rt.Keywords<{ cal?: wx.DateTime.Calendar }, ['cal']>): wx.DateTime.Month;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a7f7702c3a3bd20f15efd8ae819c76041 */
  GetCurrentYear(cal?: wx.DateTime.Calendar): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a7f7702c3a3bd20f15efd8ae819c76041 */
  GetCurrentYear(...args: rt.Keywords<{ cal?: wx.DateTime.Calendar }, ['cal']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a836d364cdde8a69553613b457491e435 */
  GetEnglishMonthName(month: wx.DateTime.Month, flags?: wx.DateTime.NameFlags): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a836d364cdde8a69553613b457491e435 */
  GetEnglishMonthName(...args: rt.Keywords<{ month: wx.DateTime.Month; flags?: wx.DateTime.NameFlags }, ['month', 'flags']>): string;
  GetEnglishMonthName(...none: never): string;
  GetEnglishMonthName(...none: never): string;
  GetEnglishMonthName<A extends unknown[]>(...args: rt.Explained<A, { month: wx.DateTime.Month; flags?: wx.DateTime.NameFlags }, ['month', 'flags']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ad9543420706df2f207dfcfbd3449b111 */
  GetEnglishWeekDayName(weekday: wx.DateTime.WeekDay, flags?: wx.DateTime.NameFlags): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ad9543420706df2f207dfcfbd3449b111 */
  GetEnglishWeekDayName(...args: rt.Keywords<{ weekday: wx.DateTime.WeekDay; flags?: wx.DateTime.NameFlags }, ['weekday', 'flags']>): string;
  GetEnglishWeekDayName(...none: never): string;
  GetEnglishWeekDayName(...none: never): string;
  GetEnglishWeekDayName<A extends unknown[]>(...args: rt.Explained<A, { weekday: wx.DateTime.WeekDay; flags?: wx.DateTime.NameFlags }, ['weekday', 'flags']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a85afc6bab234a485e7939e7fec941d76 */
  GetMonthName(month: wx.DateTime.Month, flags?: wx.DateTime.NameFlags): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a85afc6bab234a485e7939e7fec941d76 */
  GetMonthName(...args: rt.Keywords<{ month: wx.DateTime.Month; flags?: wx.DateTime.NameFlags }, ['month', 'flags']>): string;
  GetMonthName(...none: never): string;
  GetMonthName(...none: never): string;
  GetMonthName<A extends unknown[]>(...args: rt.Explained<A, { month: wx.DateTime.Month; flags?: wx.DateTime.NameFlags }, ['month', 'flags']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a1eba7b64affea1f43dda1cb9baf01c96 */
  GetNumberOfDays(month: wx.DateTime.Month, year?: number, cal?: wx.DateTime.Calendar): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a1eba7b64affea1f43dda1cb9baf01c96 */
  GetNumberOfDays(...args: rt.Keywords<{ month: wx.DateTime.Month; year?: number; cal?: wx.DateTime.Calendar }, ['month', 'year', 'cal']>): number;
  GetNumberOfDays(...none: never): number;
  GetNumberOfDays(...none: never): number;
  GetNumberOfDays<A extends unknown[]>(...args: rt.Explained<A, { month: wx.DateTime.Month; year?: number; cal?: wx.DateTime.Calendar }, ['month', 'year', 'cal']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a972ecfc13254561b3620719f673d1053 */
  GetTimeNow(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a766fa258f8e30e406489df23de54e29f */
  GetWeekDayName(weekday: wx.DateTime.WeekDay, flags?: wx.DateTime.NameFlags): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a766fa258f8e30e406489df23de54e29f */
  GetWeekDayName(...args: rt.Keywords<{ weekday: wx.DateTime.WeekDay; flags?: wx.DateTime.NameFlags }, ['weekday', 'flags']>): string;
  GetWeekDayName(...none: never): string;
  GetWeekDayName(...none: never): string;
  GetWeekDayName<A extends unknown[]>(...args: rt.Explained<A, { weekday: wx.DateTime.WeekDay; flags?: wx.DateTime.NameFlags }, ['weekday', 'flags']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a52f2fcf206a4a78b3f3d36891263b4c9 */
  IsDSTApplicable(year?: number, country?: wx.DateTime.Country): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a52f2fcf206a4a78b3f3d36891263b4c9 */
  IsDSTApplicable(...args: rt.Keywords<{ year?: number; country?: wx.DateTime.Country }, ['year', 'country']>): boolean;
  IsDSTApplicable(...none: never): boolean;
  IsDSTApplicable(...none: never): boolean;
  IsDSTApplicable<A extends unknown[]>(...args: rt.Explained<A, { year?: number; country?: wx.DateTime.Country }, ['year', 'country']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a55f8149cfda08356431d6c36ef9c02dc */
  IsLeapYear(year?: number, cal?: wx.DateTime.Calendar): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a55f8149cfda08356431d6c36ef9c02dc */
  IsLeapYear(...args: rt.Keywords<{ year?: number; cal?: wx.DateTime.Calendar }, ['year', 'cal']>): boolean;
  IsLeapYear(...none: never): boolean;
  IsLeapYear(...none: never): boolean;
  IsLeapYear<A extends unknown[]>(...args: rt.Explained<A, { year?: number; cal?: wx.DateTime.Calendar }, ['year', 'cal']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a93292d73b18e4858735c13e754224dcb */
  IsWestEuropeanCountry(country?: wx.DateTime.Country): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a93292d73b18e4858735c13e754224dcb */
  IsWestEuropeanCountry(...args: rt.Keywords<{ country?: wx.DateTime.Country }, ['country']>): boolean;
  /** To the second; `UNow` has the milliseconds.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a6e6c37a0414bb4831e2cc03b37f498a2 */
  Now(): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a5ad5b532c62dd26784bb51366a27ca8d */
  SetCountry(country: wx.DateTime.Country): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a5ad5b532c62dd26784bb51366a27ca8d */
  SetCountry(...args: rt.Keywords<{ country: wx.DateTime.Country }, ['country']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ab91c82e85621326436f2931660434719 */
  SetToWeekOfYear(year: number, numWeek: number, weekday?: wx.DateTime.WeekDay): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ab91c82e85621326436f2931660434719 */
  SetToWeekOfYear(...args: rt.Keywords<{ year: number; numWeek: number; weekday?: wx.DateTime.WeekDay }, ['year', 'numWeek', 'weekday']>): wx.DateTime;
  SetToWeekOfYear(...none: never): wx.DateTime;
  SetToWeekOfYear(...none: never): wx.DateTime;
  SetToWeekOfYear<A extends unknown[]>(...args: rt.Explained<A, { year: number; numWeek: number; weekday?: wx.DateTime.WeekDay }, ['year', 'numWeek', 'weekday']>): wx.DateTime;
  /** Local midnight at the start of today.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#af730202238b9acd5a5df2977fa40c569 */
  Today(): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a0db1c9bac7b2d27d589cad2a38d1438c */
  UNow(): wx.DateTime;
  /** Months count from 0, and the time is local. A day that the month lacks throws.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a8e4a6d1104d1882514679514e3dbc642 */
  FromDMY(day: number, month: wx.DateTime.Month, year?: number, hour?: number, minute?: number, second?: number, millisecond?: number): wx.DateTime;
  /** Months count from 0, and the time is local. A day that the month lacks throws.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a8e4a6d1104d1882514679514e3dbc642 */
  FromDMY(...args: rt.Keywords<{ day: number; month: wx.DateTime.Month; year?: number; hour?: number; minute?: number; second?: number; millisecond?: number }, ['day', 'month', 'year', 'hour', 'minute', 'second', 'millisecond']>): wx.DateTime;
  FromDMY(...none: never): wx.DateTime;
  FromDMY(...none: never): wx.DateTime;
  FromDMY<A extends unknown[]>(...args: rt.Explained<A, { day: number; month: wx.DateTime.Month; year?: number; hour?: number; minute?: number; second?: number; millisecond?: number }, ['day', 'month', 'year', 'hour', 'minute', 'second', 'millisecond']>): wx.DateTime;
  /** That time today.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a929b59bfd0b445d2bd2e5e2b58767c18 */
  FromHMS(hour: number, minute?: number, second?: number, millisecond?: number): wx.DateTime;
  /** That time today.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#a929b59bfd0b445d2bd2e5e2b58767c18 */
  FromHMS(...args: rt.Keywords<{ hour: number; minute?: number; second?: number; millisecond?: number }, ['hour', 'minute', 'second', 'millisecond']>): wx.DateTime;
  FromHMS(...none: never): wx.DateTime;
  FromHMS(...none: never): wx.DateTime;
  FromHMS<A extends unknown[]>(...args: rt.Explained<A, { hour: number; minute?: number; second?: number; millisecond?: number }, ['hour', 'minute', 'second', 'millisecond']>): wx.DateTime;
  /** From a Julian day number, whose fraction counts from noon UTC.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#aa2c38922eafec2a94fb5ee9221c0f6b9 */
  FromJDN(jdn: number): wx.DateTime;
  /** From a Julian day number, whose fraction counts from noon UTC.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#aa2c38922eafec2a94fb5ee9221c0f6b9 */
  FromJDN(...args: rt.Keywords<{ jdn: number }, ['jdn']>): wx.DateTime;
  /** From seconds since 1970, not milliseconds.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#af389cfd683905c7bd26d78ed2830f8d3 */
  FromTimeT(timet: number): wx.DateTime;
  /** From seconds since 1970, not milliseconds.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#af389cfd683905c7bd26d78ed2830f8d3 */
  FromTimeT(...args: rt.Keywords<{ timet: number }, ['timet']>): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#ae192eb65585f8b80e127c96ec1f97e83 */
  GetFirstWeekDay(): wx.DateTime.WeekDay;
}
export declare namespace DateTime {
  enum TZ {
    Local,
    GMT_12,
    GMT_11,
    GMT_10,
    GMT_9,
    GMT_8,
    GMT_7,
    GMT_6,
    GMT_5,
    GMT_4,
    GMT_3,
    GMT_2,
    GMT_1,
    GMT0,
    GMT1,
    GMT2,
    GMT3,
    GMT4,
    GMT5,
    GMT6,
    GMT7,
    GMT8,
    GMT9,
    GMT10,
    GMT11,
    GMT12,
    GMT13,
    WET,
    WEST,
    CET,
    CEST,
    EET,
    EEST,
    MSK,
    MSD,
    AST,
    ADT,
    EST,
    EDT,
    CST,
    CDT,
    MST,
    MDT,
    PST,
    PDT,
    HST,
    AKST,
    AKDT,
    A_WST,
    A_CST,
    A_EST,
    A_ESST,
    NZST,
    NZDT,
    UTC,
  }
  const Local = TZ.Local;
  const GMT_12 = TZ.GMT_12;
  const GMT_11 = TZ.GMT_11;
  const GMT_10 = TZ.GMT_10;
  const GMT_9 = TZ.GMT_9;
  const GMT_8 = TZ.GMT_8;
  const GMT_7 = TZ.GMT_7;
  const GMT_6 = TZ.GMT_6;
  const GMT_5 = TZ.GMT_5;
  const GMT_4 = TZ.GMT_4;
  const GMT_3 = TZ.GMT_3;
  const GMT_2 = TZ.GMT_2;
  const GMT_1 = TZ.GMT_1;
  const GMT0 = TZ.GMT0;
  const GMT1 = TZ.GMT1;
  const GMT2 = TZ.GMT2;
  const GMT3 = TZ.GMT3;
  const GMT4 = TZ.GMT4;
  const GMT5 = TZ.GMT5;
  const GMT6 = TZ.GMT6;
  const GMT7 = TZ.GMT7;
  const GMT8 = TZ.GMT8;
  const GMT9 = TZ.GMT9;
  const GMT10 = TZ.GMT10;
  const GMT11 = TZ.GMT11;
  const GMT12 = TZ.GMT12;
  const GMT13 = TZ.GMT13;
  const WET = TZ.WET;
  const WEST = TZ.WEST;
  const CET = TZ.CET;
  const CEST = TZ.CEST;
  const EET = TZ.EET;
  const EEST = TZ.EEST;
  const MSK = TZ.MSK;
  const MSD = TZ.MSD;
  const AST = TZ.AST;
  const ADT = TZ.ADT;
  const EST = TZ.EST;
  const EDT = TZ.EDT;
  const CST = TZ.CST;
  const CDT = TZ.CDT;
  const MST = TZ.MST;
  const MDT = TZ.MDT;
  const PST = TZ.PST;
  const PDT = TZ.PDT;
  const HST = TZ.HST;
  const AKST = TZ.AKST;
  const AKDT = TZ.AKDT;
  const A_WST = TZ.A_WST;
  const A_CST = TZ.A_CST;
  const A_EST = TZ.A_EST;
  const A_ESST = TZ.A_ESST;
  const NZST = TZ.NZST;
  const NZDT = TZ.NZDT;
  const UTC = TZ.UTC;
  enum Calendar {
    Gregorian,
    Julian,
  }
  const Gregorian = Calendar.Gregorian;
  const Julian = Calendar.Julian;
  enum Country {
    Country_Unknown,
    Country_Default,
    Country_WesternEurope_Start,
    Country_EEC,
    France,
    Germany,
    UK,
    Country_WesternEurope_End,
    Russia,
    USA,
  }
  const Country_Unknown = Country.Country_Unknown;
  const Country_Default = Country.Country_Default;
  const Country_WesternEurope_Start = Country.Country_WesternEurope_Start;
  const Country_EEC = Country.Country_EEC;
  const France = Country.France;
  const Germany = Country.Germany;
  const UK = Country.UK;
  const Country_WesternEurope_End = Country.Country_WesternEurope_End;
  const Russia = Country.Russia;
  const USA = Country.USA;
  enum Month {
    Jan,
    Feb,
    Mar,
    Apr,
    May,
    Jun,
    Jul,
    Aug,
    Sep,
    Oct,
    Nov,
    Dec,
    Inv_Month,
  }
  const Jan = Month.Jan;
  const Feb = Month.Feb;
  const Mar = Month.Mar;
  const Apr = Month.Apr;
  const May = Month.May;
  const Jun = Month.Jun;
  const Jul = Month.Jul;
  const Aug = Month.Aug;
  const Sep = Month.Sep;
  const Oct = Month.Oct;
  const Nov = Month.Nov;
  const Dec = Month.Dec;
  const Inv_Month = Month.Inv_Month;
  enum WeekDay {
    Sun,
    Mon,
    Tue,
    Wed,
    Thu,
    Fri,
    Sat,
    Inv_WeekDay,
  }
  const Sun = WeekDay.Sun;
  const Mon = WeekDay.Mon;
  const Tue = WeekDay.Tue;
  const Wed = WeekDay.Wed;
  const Thu = WeekDay.Thu;
  const Fri = WeekDay.Fri;
  const Sat = WeekDay.Sat;
  const Inv_WeekDay = WeekDay.Inv_WeekDay;
  enum Year {
    Inv_Year,
  }
  const Inv_Year = Year.Inv_Year;
  enum NameFlags {
    Name_Full,
    Name_Abbr,
  }
  const Name_Full = NameFlags.Name_Full;
  const Name_Abbr = NameFlags.Name_Abbr;
  enum WeekFlags {
    Default_First,
    Monday_First,
    Sunday_First,
  }
  const Default_First = WeekFlags.Default_First;
  const Monday_First = WeekFlags.Monday_First;
  const Sunday_First = WeekFlags.Sunday_First;
}

/** A length of time, to the millisecond.
 * @see https://docs.wxwidgets.org/3.2/classwx_time_span.html */
export declare class TimeSpan extends rt.Wrapper {
  private readonly $TimeSpan;
  /** A length of time, to the millisecond. Hours come first. 285,000 years or more is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a9f168758a892aa370353916a4c75f85f */
  constructor();
  /** A length of time, to the millisecond. Hours come first. 285,000 years or more is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a10cda75f656f2c024591c03bc973541c */
  constructor(hours: number, min?: number, sec?: number, msec?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A length of time, to the millisecond. Hours come first. 285,000 years or more is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a10cda75f656f2c024591c03bc973541c */
  constructor(...args: rt.KeywordsAnywhere<{ hours: number; min?: number; sec?: number; msec?: number }, ['hours', 'min', 'sec', 'msec']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a9f1c5135a3295bace15e5c2bd3f49aa1 */
  static Day(): wx.TimeSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#aec82871692ad813631adb7d0edaa6e12 */
  static Days(days: number): wx.TimeSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#aec82871692ad813631adb7d0edaa6e12 */
  static Days(...args: rt.Keywords<{ days: number }, ['days']>): wx.TimeSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a0c11a4d4a25d91f06609456b05f92ea4 */
  static Hour(): wx.TimeSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#ac6a07b71387e1402d79381eb51becab7 */
  static Hours(hours: number): wx.TimeSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#ac6a07b71387e1402d79381eb51becab7 */
  static Hours(...args: rt.Keywords<{ hours: number }, ['hours']>): wx.TimeSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a5b979776a9120071f0602e21a5be733f */
  static Millisecond(): wx.TimeSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#aab4dda04fc0654b91e0829e17fb9d59d */
  static Milliseconds(ms: number): wx.TimeSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#aab4dda04fc0654b91e0829e17fb9d59d */
  static Milliseconds(...args: rt.Keywords<{ ms: number }, ['ms']>): wx.TimeSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#af2c88d43853d1168eee6f816b3aafcb3 */
  static Minute(): wx.TimeSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#ac1207a105513060a4ce39b5f6b4fe6d1 */
  static Minutes(min: number): wx.TimeSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#ac1207a105513060a4ce39b5f6b4fe6d1 */
  static Minutes(...args: rt.Keywords<{ min: number }, ['min']>): wx.TimeSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a077e3e6579aa0ee7b72c1e80495d70c7 */
  static Second(): wx.TimeSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a54f32d8bbffd4325b7e62f1e0f503630 */
  static Seconds(sec: number): wx.TimeSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a54f32d8bbffd4325b7e62f1e0f503630 */
  static Seconds(...args: rt.Keywords<{ sec: number }, ['sec']>): wx.TimeSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a13255b41b8e02c10485b5837f0691e1c */
  static Week(): wx.TimeSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#ade5a8124740101ceb0302480be6c8303 */
  static Weeks(weeks: number): wx.TimeSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#ade5a8124740101ceb0302480be6c8303 */
  static Weeks(...args: rt.Keywords<{ weeks: number }, ['weeks']>): wx.TimeSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a835c05970775a8878d6c94540d254be8 */
  Abs(): wx.TimeSpan;
  /** Changes this span, and returns it; `Plus` and `Minus` give a new one.
   * @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a086987db95cb09b4af86eee8590195a8 */
  Add(diff: wx.TimeSpan): wx.TimeSpan;
  /** Changes this span, and returns it; `Plus` and `Minus` give a new one.
   * @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a086987db95cb09b4af86eee8590195a8 */
  Add(...args: rt.Keywords<{ diff: wx.TimeSpan }, ['diff']>): wx.TimeSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a5b5660a4bd6058581fbfeee2ba38b8c5 */
  Format(format?: string): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a5b5660a4bd6058581fbfeee2ba38b8c5 */
  Format(...args: rt.Keywords<{ format?: string }, ['format']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a1f2b99669708aa9dd4ae243895c9cd76 */
  GetMilliseconds(): number;
  /** The whole span in this unit, without the fraction; not one field of it.
   * @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#ae3d304f4db4dfab193ccb535485c8efa */
  GetSeconds(): number;
  /** In milliseconds.
   * @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a473fa5bd7f0dfec64ff5e78d78beebfb */
  GetValue(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a63bfccca59a40905792049491b92ce1f */
  IsEqualTo(ts: wx.TimeSpan): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a63bfccca59a40905792049491b92ce1f */
  IsEqualTo(...args: rt.Keywords<{ ts: wx.TimeSpan }, ['ts']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a8ad5d88f4dbdc1b471d0aed5ff7fa9e8 */
  IsLongerThan(ts: wx.TimeSpan): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a8ad5d88f4dbdc1b471d0aed5ff7fa9e8 */
  IsLongerThan(...args: rt.Keywords<{ ts: wx.TimeSpan }, ['ts']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#ab2ce76da7e5a2917762b21d3fe61ab74 */
  IsNegative(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#ade23d8583586298fc6a3dc5cba7fc6d5 */
  IsNull(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a97750866b427adcc09b38cf660b4979e */
  IsPositive(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a9c804718ae234f3d30fb3e851aba9dcb */
  IsShorterThan(ts: wx.TimeSpan): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a9c804718ae234f3d30fb3e851aba9dcb */
  IsShorterThan(...args: rt.Keywords<{ ts: wx.TimeSpan }, ['ts']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a29d02b63741612e0adf1fb512ebff998 */
  Multiply(n: number): wx.TimeSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a29d02b63741612e0adf1fb512ebff998 */
  Multiply(...args: rt.Keywords<{ n: number }, ['n']>): wx.TimeSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a96c7beafe55997be90aa0499246498ba */
  Neg(): wx.TimeSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a9e14a1a0e44c020c0098218bfd4ffbf9 */
  Negate(): wx.TimeSpan;
  /** Changes this span, and returns it; `Plus` and `Minus` give a new one.
   * @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a6c7605fcc0091a0bbb8cbe56dc8ea1ff */
  Subtract(diff: wx.TimeSpan): wx.TimeSpan;
  /** Changes this span, and returns it; `Plus` and `Minus` give a new one.
   * @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a6c7605fcc0091a0bbb8cbe56dc8ea1ff */
  Subtract(...args: rt.Keywords<{ diff: wx.TimeSpan }, ['diff']>): wx.TimeSpan;
  /** Python's `==`, to the millisecond.
   * @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a63bfccca59a40905792049491b92ce1f */
  Equals(other: wx.TimeSpan | null): boolean;
  /** Python's `==`, to the millisecond.
   * @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a63bfccca59a40905792049491b92ce1f */
  Equals(...args: rt.Keywords<{ other: wx.TimeSpan | null }, ['other']>): boolean;
  /** The whole span in this unit, without the fraction; not one field of it.
   * @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a9754d6a96f54bd128ae3f245fc0d2330 */
  GetMinutes(): number;
  /** The whole span in this unit, without the fraction; not one field of it.
   * @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a798e157d644fcf35841abef35a78a1b0 */
  GetHours(): number;
  /** The whole span in this unit, without the fraction; not one field of it.
   * @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a5d5a88666286e7495b1cb3e78d0dcd8c */
  GetDays(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a121710b6370d9217471fa379a66a49b8 */
  GetWeeks(): number;
  /** Python's `+`: gives a new value, and changes neither operand.
   * @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a086987db95cb09b4af86eee8590195a8 */
  Plus(other: wx.TimeSpan): wx.TimeSpan;
  /** Python's `+`: gives a new value, and changes neither operand.
   * @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a086987db95cb09b4af86eee8590195a8 */
  Plus(...args: rt.Keywords<{ other: wx.TimeSpan }, ['other']>): wx.TimeSpan;
  /** Python's `-`: gives a new value, and changes neither operand.
   * @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a6c7605fcc0091a0bbb8cbe56dc8ea1ff */
  Minus(other: wx.TimeSpan): wx.TimeSpan;
  /** Python's `-`: gives a new value, and changes neither operand.
   * @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a6c7605fcc0091a0bbb8cbe56dc8ea1ff */
  Minus(...args: rt.Keywords<{ other: wx.TimeSpan }, ['other']>): wx.TimeSpan;
  /** Python's `*`: gives a new span. The factor is a whole number.
   * @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a29d02b63741612e0adf1fb512ebff998 */
  Times(factor: number): wx.TimeSpan;
  /** Python's `*`: gives a new span. The factor is a whole number.
   * @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a29d02b63741612e0adf1fb512ebff998 */
  Times(...args: rt.Keywords<{ factor: number }, ['factor']>): wx.TimeSpan;
  /** Python's unary `-`: gives a new span.
   * @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a9e14a1a0e44c020c0098218bfd4ffbf9 */
  Negated(): wx.TimeSpan;
}
export interface TimeSpan {
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a9f1c5135a3295bace15e5c2bd3f49aa1 */
  Day(): wx.TimeSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#aec82871692ad813631adb7d0edaa6e12 */
  Days(days: number): wx.TimeSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#aec82871692ad813631adb7d0edaa6e12 */
  Days(...args: rt.Keywords<{ days: number }, ['days']>): wx.TimeSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a0c11a4d4a25d91f06609456b05f92ea4 */
  Hour(): wx.TimeSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#ac6a07b71387e1402d79381eb51becab7 */
  Hours(hours: number): wx.TimeSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#ac6a07b71387e1402d79381eb51becab7 */
  Hours(...args: rt.Keywords<{ hours: number }, ['hours']>): wx.TimeSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a5b979776a9120071f0602e21a5be733f */
  Millisecond(): wx.TimeSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#aab4dda04fc0654b91e0829e17fb9d59d */
  Milliseconds(ms: number): wx.TimeSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#aab4dda04fc0654b91e0829e17fb9d59d */
  Milliseconds(...args: rt.Keywords<{ ms: number }, ['ms']>): wx.TimeSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#af2c88d43853d1168eee6f816b3aafcb3 */
  Minute(): wx.TimeSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#ac1207a105513060a4ce39b5f6b4fe6d1 */
  Minutes(min: number): wx.TimeSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#ac1207a105513060a4ce39b5f6b4fe6d1 */
  Minutes(...args: rt.Keywords<{ min: number }, ['min']>): wx.TimeSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a077e3e6579aa0ee7b72c1e80495d70c7 */
  Second(): wx.TimeSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a54f32d8bbffd4325b7e62f1e0f503630 */
  Seconds(sec: number): wx.TimeSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a54f32d8bbffd4325b7e62f1e0f503630 */
  Seconds(...args: rt.Keywords<{ sec: number }, ['sec']>): wx.TimeSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#a13255b41b8e02c10485b5837f0691e1c */
  Week(): wx.TimeSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#ade5a8124740101ceb0302480be6c8303 */
  Weeks(weeks: number): wx.TimeSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_span.html#ade5a8124740101ceb0302480be6c8303 */
  Weeks(...args: rt.Keywords<{ weeks: number }, ['weeks']>): wx.TimeSpan;
}

/** A number of calendar years, months, weeks and days.
 * @see https://docs.wxwidgets.org/3.2/classwx_date_span.html */
export declare class DateSpan extends rt.Wrapper {
  private readonly $DateSpan;
  /** A number of calendar years, months, weeks and days.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#aa1415b04b7560fd6efd2e26d2cd8827a */
  constructor(years?: number, months?: number, weeks?: number, days?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A number of calendar years, months, weeks and days.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#aa1415b04b7560fd6efd2e26d2cd8827a */
  constructor(...args: rt.KeywordsAnywhere<{ years?: number; months?: number; weeks?: number; days?: number }, ['years', 'months', 'weeks', 'days']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#a5489396c26510598005892b0ab309758 */
  static Day(): wx.DateSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#ae6c3547dc9a2f1774340bcc819bb1032 */
  static Days(days: number): wx.DateSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#ae6c3547dc9a2f1774340bcc819bb1032 */
  static Days(...args: rt.Keywords<{ days: number }, ['days']>): wx.DateSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#a14e488e59083c754acfd96adf5a291d9 */
  static Month(): wx.DateSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#af2ec625e1a50d3eaae04b7df46bdacba */
  static Months(mon: number): wx.DateSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#af2ec625e1a50d3eaae04b7df46bdacba */
  static Months(...args: rt.Keywords<{ mon: number }, ['mon']>): wx.DateSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#a7c3bfb0c1b7727a51b1e72c6e64c3b38 */
  static Week(): wx.DateSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#ab5cf7ffff914e960ab0db203663d45eb */
  static Weeks(weeks: number): wx.DateSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#ab5cf7ffff914e960ab0db203663d45eb */
  static Weeks(...args: rt.Keywords<{ weeks: number }, ['weeks']>): wx.DateSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#a36a1d821e59550c4ffb6e441197abacf */
  static Year(): wx.DateSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#a5395d8b4114e5978376c6330d9f62ea1 */
  static Years(years: number): wx.DateSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#a5395d8b4114e5978376c6330d9f62ea1 */
  static Years(...args: rt.Keywords<{ years: number }, ['years']>): wx.DateSpan;
  /** Changes this span, and returns it; `Plus` and `Minus` give a new one.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#ac9f451d124d69e7bc2738f9d79a2e281 */
  Add(other: wx.DateSpan): wx.DateSpan;
  /** Changes this span, and returns it; `Plus` and `Minus` give a new one.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#ac9f451d124d69e7bc2738f9d79a2e281 */
  Add(...args: rt.Keywords<{ other: wx.DateSpan }, ['other']>): wx.DateSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#a726ff04cf86aa0c09e8ff5df7641e769 */
  GetDays(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#a1f6fc4f9ddeddec046aacff67d3d2dbc */
  GetMonths(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#a378eb56b9598d0e557d21939c8fddf18 */
  GetTotalMonths(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#ac17c838e840605b5006b585c90c7ff5e */
  GetTotalDays(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#a7e81b02a68949da1d74258bab4a95d34 */
  GetWeeks(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#a3aec46d95099841b186c647954fbe042 */
  GetYears(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#a91ca9684bf19158c14339e0158153e1d */
  Multiply(factor: number): wx.DateSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#a91ca9684bf19158c14339e0158153e1d */
  Multiply(...args: rt.Keywords<{ factor: number }, ['factor']>): wx.DateSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#afd178c1d77db847e7a64c8b84e3d8740 */
  Neg(): wx.DateSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#adbac9b3f209e1ede2c92782c57b35ea2 */
  Negate(): wx.DateSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#a65efed7810ca70ca61fc593ccbf3149a */
  SetDays(n: number): wx.DateSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#a65efed7810ca70ca61fc593ccbf3149a */
  SetDays(...args: rt.Keywords<{ n: number }, ['n']>): wx.DateSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#a1d93fdc6112af4645f88040cbf69b98b */
  SetMonths(n: number): wx.DateSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#a1d93fdc6112af4645f88040cbf69b98b */
  SetMonths(...args: rt.Keywords<{ n: number }, ['n']>): wx.DateSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#af918bc1ebec17d30e6323e9a45c471cc */
  SetWeeks(n: number): wx.DateSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#af918bc1ebec17d30e6323e9a45c471cc */
  SetWeeks(...args: rt.Keywords<{ n: number }, ['n']>): wx.DateSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#ae923dae887a7a971c8bfb93323230bb4 */
  SetYears(n: number): wx.DateSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#ae923dae887a7a971c8bfb93323230bb4 */
  SetYears(...args: rt.Keywords<{ n: number }, ['n']>): wx.DateSpan;
  /** Changes this span, and returns it; `Plus` and `Minus` give a new one.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#af7494a959bd1ae0bb6be141b0c8bec6e */
  Subtract(other: wx.DateSpan): wx.DateSpan;
  /** Changes this span, and returns it; `Plus` and `Minus` give a new one.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#af7494a959bd1ae0bb6be141b0c8bec6e */
  Subtract(...args: rt.Keywords<{ other: wx.DateSpan }, ['other']>): wx.DateSpan;
  /** Compares by value, as `==` does in wxPython.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_span.html */
  Equals(other: wx.DateSpan | null): boolean;
  /** Compares by value, as `==` does in wxPython.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_span.html */
  Equals(...args: rt.Keywords<{ other: wx.DateSpan | null }, ['other']>): boolean;
  /** Python's `+`: gives a new value, and changes neither operand.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#ac9f451d124d69e7bc2738f9d79a2e281 */
  Plus(other: wx.DateSpan): wx.DateSpan;
  /** Python's `+`: gives a new value, and changes neither operand.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#ac9f451d124d69e7bc2738f9d79a2e281 */
  Plus(...args: rt.Keywords<{ other: wx.DateSpan }, ['other']>): wx.DateSpan;
  /** Python's `-`: gives a new value, and changes neither operand.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#af7494a959bd1ae0bb6be141b0c8bec6e */
  Minus(other: wx.DateSpan): wx.DateSpan;
  /** Python's `-`: gives a new value, and changes neither operand.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#af7494a959bd1ae0bb6be141b0c8bec6e */
  Minus(...args: rt.Keywords<{ other: wx.DateSpan }, ['other']>): wx.DateSpan;
  /** Python's `*`: gives a new span. The factor is a whole number.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#a91ca9684bf19158c14339e0158153e1d */
  Times(factor: number): wx.DateSpan;
  /** Python's `*`: gives a new span. The factor is a whole number.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#a91ca9684bf19158c14339e0158153e1d */
  Times(...args: rt.Keywords<{ factor: number }, ['factor']>): wx.DateSpan;
  /** Python's unary `-`: gives a new span.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#adbac9b3f209e1ede2c92782c57b35ea2 */
  Negated(): wx.DateSpan;
}
export interface DateSpan {
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#a5489396c26510598005892b0ab309758 */
  Day(): wx.DateSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#ae6c3547dc9a2f1774340bcc819bb1032 */
  Days(days: number): wx.DateSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#ae6c3547dc9a2f1774340bcc819bb1032 */
  Days(...args: rt.Keywords<{ days: number }, ['days']>): wx.DateSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#a14e488e59083c754acfd96adf5a291d9 */
  Month(): wx.DateSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#af2ec625e1a50d3eaae04b7df46bdacba */
  Months(mon: number): wx.DateSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#af2ec625e1a50d3eaae04b7df46bdacba */
  Months(...args: rt.Keywords<{ mon: number }, ['mon']>): wx.DateSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#a7c3bfb0c1b7727a51b1e72c6e64c3b38 */
  Week(): wx.DateSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#ab5cf7ffff914e960ab0db203663d45eb */
  Weeks(weeks: number): wx.DateSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#ab5cf7ffff914e960ab0db203663d45eb */
  Weeks(...args: rt.Keywords<{ weeks: number }, ['weeks']>): wx.DateSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#a36a1d821e59550c4ffb6e441197abacf */
  Year(): wx.DateSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#a5395d8b4114e5978376c6330d9f62ea1 */
  Years(years: number): wx.DateSpan;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_span.html#a5395d8b4114e5978376c6330d9f62ea1 */
  Years(...args: rt.Keywords<{ years: number }, ['years']>): wx.DateSpan;
}

export declare const DefaultDateTime: wx.DateTime;
export declare const InvalidDateTime: wx.DateTime;
