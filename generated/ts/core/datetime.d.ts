// Generated from swig/interfaces/core/datetime.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';

export declare const DefaultDateTimeFormat: string;
export declare const DefaultTimeSpanFormat: string;

/** A moment in time, to the millisecond. Months count from 0.
 * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html */
export declare class DateTime extends rt.Wrapper {
  private readonly $DateTime;
  constructor();
  constructor(date: wx.DateTime);
  constructor(day: number, month: wx.DateTime.Month, year?: number, hour?: number, minute?: number, second?: number, millisec?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ date: wx.DateTime }, ['date']> | rt.KeywordsByCount<{ day: number; month: wx.DateTime.Month; year?: number; hour?: number; minute?: number; second?: number; millisec?: number }, ['day', 'month', 'year', 'hour', 'minute', 'second', 'millisec']>>);
  static ConvertYearToBC(year: number): number;
  static ConvertYearToBC(...args: rt.Keywords<{ year: number }, ['year']>): number;
  static GetAmPmStrings(): [string, string];
  static GetBeginDST(year?: number, country?: wx.DateTime.Country): wx.DateTime;
  static GetBeginDST(...args: rt.Keywords<{ year?: number; country?: wx.DateTime.Country }, ['year', 'country']>): wx.DateTime;
  static GetBeginDST(...none: never): wx.DateTime;
  static GetBeginDST(...none: never): wx.DateTime;
  static GetBeginDST<A extends unknown[]>(...args: rt.Explained<A, { year?: number; country?: wx.DateTime.Country }, ['year', 'country']>): wx.DateTime;
  static GetEndDST(year?: number, country?: wx.DateTime.Country): wx.DateTime;
  static GetEndDST(...args: rt.Keywords<{ year?: number; country?: wx.DateTime.Country }, ['year', 'country']>): wx.DateTime;
  static GetEndDST(...none: never): wx.DateTime;
  static GetEndDST(...none: never): wx.DateTime;
  static GetEndDST<A extends unknown[]>(...args: rt.Explained<A, { year?: number; country?: wx.DateTime.Country }, ['year', 'country']>): wx.DateTime;
  static GetCountry(): wx.DateTime.Country;
  static GetCurrentMonth(cal?: wx.DateTime.Calendar): wx.DateTime.Month;
  static GetCurrentMonth(...args: rt.Keywords<{ cal?: wx.DateTime.Calendar }, ['cal']>): wx.DateTime.Month;
  static GetCurrentYear(cal?: wx.DateTime.Calendar): number;
  static GetCurrentYear(...args: rt.Keywords<{ cal?: wx.DateTime.Calendar }, ['cal']>): number;
  static GetEnglishMonthName(month: wx.DateTime.Month, flags?: wx.DateTime.NameFlags): string;
  static GetEnglishMonthName(...args: rt.Keywords<{ month: wx.DateTime.Month; flags?: wx.DateTime.NameFlags }, ['month', 'flags']>): string;
  static GetEnglishMonthName(...none: never): string;
  static GetEnglishMonthName(...none: never): string;
  static GetEnglishMonthName<A extends unknown[]>(...args: rt.Explained<A, { month: wx.DateTime.Month; flags?: wx.DateTime.NameFlags }, ['month', 'flags']>): string;
  static GetEnglishWeekDayName(weekday: wx.DateTime.WeekDay, flags?: wx.DateTime.NameFlags): string;
  static GetEnglishWeekDayName(...args: rt.Keywords<{ weekday: wx.DateTime.WeekDay; flags?: wx.DateTime.NameFlags }, ['weekday', 'flags']>): string;
  static GetEnglishWeekDayName(...none: never): string;
  static GetEnglishWeekDayName(...none: never): string;
  static GetEnglishWeekDayName<A extends unknown[]>(...args: rt.Explained<A, { weekday: wx.DateTime.WeekDay; flags?: wx.DateTime.NameFlags }, ['weekday', 'flags']>): string;
  static GetMonthName(month: wx.DateTime.Month, flags?: wx.DateTime.NameFlags): string;
  static GetMonthName(...args: rt.Keywords<{ month: wx.DateTime.Month; flags?: wx.DateTime.NameFlags }, ['month', 'flags']>): string;
  static GetMonthName(...none: never): string;
  static GetMonthName(...none: never): string;
  static GetMonthName<A extends unknown[]>(...args: rt.Explained<A, { month: wx.DateTime.Month; flags?: wx.DateTime.NameFlags }, ['month', 'flags']>): string;
  static GetNumberOfDays(month: wx.DateTime.Month, year?: number, cal?: wx.DateTime.Calendar): number;
  static GetNumberOfDays(...args: rt.Keywords<{ month: wx.DateTime.Month; year?: number; cal?: wx.DateTime.Calendar }, ['month', 'year', 'cal']>): number;
  static GetNumberOfDays(...none: never): number;
  static GetNumberOfDays(...none: never): number;
  static GetNumberOfDays<A extends unknown[]>(...args: rt.Explained<A, { month: wx.DateTime.Month; year?: number; cal?: wx.DateTime.Calendar }, ['month', 'year', 'cal']>): number;
  static GetTimeNow(): number;
  static GetWeekDayName(weekday: wx.DateTime.WeekDay, flags?: wx.DateTime.NameFlags): string;
  static GetWeekDayName(...args: rt.Keywords<{ weekday: wx.DateTime.WeekDay; flags?: wx.DateTime.NameFlags }, ['weekday', 'flags']>): string;
  static GetWeekDayName(...none: never): string;
  static GetWeekDayName(...none: never): string;
  static GetWeekDayName<A extends unknown[]>(...args: rt.Explained<A, { weekday: wx.DateTime.WeekDay; flags?: wx.DateTime.NameFlags }, ['weekday', 'flags']>): string;
  static IsDSTApplicable(year?: number, country?: wx.DateTime.Country): boolean;
  static IsDSTApplicable(...args: rt.Keywords<{ year?: number; country?: wx.DateTime.Country }, ['year', 'country']>): boolean;
  static IsDSTApplicable(...none: never): boolean;
  static IsDSTApplicable(...none: never): boolean;
  static IsDSTApplicable<A extends unknown[]>(...args: rt.Explained<A, { year?: number; country?: wx.DateTime.Country }, ['year', 'country']>): boolean;
  static IsLeapYear(year?: number, cal?: wx.DateTime.Calendar): boolean;
  static IsLeapYear(...args: rt.Keywords<{ year?: number; cal?: wx.DateTime.Calendar }, ['year', 'cal']>): boolean;
  static IsLeapYear(...none: never): boolean;
  static IsLeapYear(...none: never): boolean;
  static IsLeapYear<A extends unknown[]>(...args: rt.Explained<A, { year?: number; cal?: wx.DateTime.Calendar }, ['year', 'cal']>): boolean;
  static IsWestEuropeanCountry(country?: wx.DateTime.Country): boolean;
  static IsWestEuropeanCountry(...args: rt.Keywords<{ country?: wx.DateTime.Country }, ['country']>): boolean;
  static Now(): wx.DateTime;
  static SetCountry(country: wx.DateTime.Country): void;
  static SetCountry(...args: rt.Keywords<{ country: wx.DateTime.Country }, ['country']>): void;
  static SetToWeekOfYear(year: number, numWeek: number, weekday?: wx.DateTime.WeekDay): wx.DateTime;
  static SetToWeekOfYear(...args: rt.Keywords<{ year: number; numWeek: number; weekday?: wx.DateTime.WeekDay }, ['year', 'numWeek', 'weekday']>): wx.DateTime;
  static SetToWeekOfYear(...none: never): wx.DateTime;
  static SetToWeekOfYear(...none: never): wx.DateTime;
  static SetToWeekOfYear<A extends unknown[]>(...args: rt.Explained<A, { year: number; numWeek: number; weekday?: wx.DateTime.WeekDay }, ['year', 'numWeek', 'weekday']>): wx.DateTime;
  static Today(): wx.DateTime;
  static UNow(): wx.DateTime;
  static FromDMY(day: number, month: wx.DateTime.Month, year?: number, hour?: number, minute?: number, second?: number, millisecond?: number): wx.DateTime;
  static FromDMY(...args: rt.Keywords<{ day: number; month: wx.DateTime.Month; year?: number; hour?: number; minute?: number; second?: number; millisecond?: number }, ['day', 'month', 'year', 'hour', 'minute', 'second', 'millisecond']>): wx.DateTime;
  static FromDMY(...none: never): wx.DateTime;
  static FromDMY(...none: never): wx.DateTime;
  static FromDMY<A extends unknown[]>(...args: rt.Explained<A, { day: number; month: wx.DateTime.Month; year?: number; hour?: number; minute?: number; second?: number; millisecond?: number }, ['day', 'month', 'year', 'hour', 'minute', 'second', 'millisecond']>): wx.DateTime;
  static FromHMS(hour: number, minute?: number, second?: number, millisecond?: number): wx.DateTime;
  static FromHMS(...args: rt.Keywords<{ hour: number; minute?: number; second?: number; millisecond?: number }, ['hour', 'minute', 'second', 'millisecond']>): wx.DateTime;
  static FromHMS(...none: never): wx.DateTime;
  static FromHMS(...none: never): wx.DateTime;
  static FromHMS<A extends unknown[]>(...args: rt.Explained<A, { hour: number; minute?: number; second?: number; millisecond?: number }, ['hour', 'minute', 'second', 'millisecond']>): wx.DateTime;
  static FromJDN(jdn: number): wx.DateTime;
  static FromJDN(...args: rt.Keywords<{ jdn: number }, ['jdn']>): wx.DateTime;
  static FromTimeT(timet: number): wx.DateTime;
  static FromTimeT(...args: rt.Keywords<{ timet: number }, ['timet']>): wx.DateTime;
  static GetFirstWeekDay(): wx.DateTime.WeekDay;
  Set(day: number, month: wx.DateTime.Month, year?: number, hour?: number, minute?: number, second?: number, millisec?: number): wx.DateTime;
  Set(...args: rt.Keywords<{ day: number; month: wx.DateTime.Month; year?: number; hour?: number; minute?: number; second?: number; millisec?: number }, ['day', 'month', 'year', 'hour', 'minute', 'second', 'millisec']>): wx.DateTime;
  Set(...none: never): wx.DateTime;
  Set(...none: never): wx.DateTime;
  Set<A extends unknown[]>(...args: rt.Explained<A, { day: number; month: wx.DateTime.Month; year?: number; hour?: number; minute?: number; second?: number; millisec?: number }, ['day', 'month', 'year', 'hour', 'minute', 'second', 'millisec']>): wx.DateTime;
  SetFromDOS(ddt: number): wx.DateTime;
  SetFromDOS(...args: rt.Keywords<{ ddt: number }, ['ddt']>): wx.DateTime;
  SetToCurrent(): wx.DateTime;
  IsValid(): boolean;
  Equals(other: wx.DateTime | null): boolean;
  Equals(...args: rt.Keywords<{ other: wx.DateTime | null }, ['other']>): boolean;
  ParseISODate(date: string): boolean;
  ParseISODate(...args: rt.Keywords<{ date: string }, ['date']>): boolean;
  ParseISOTime(date: string): boolean;
  ParseISOTime(...args: rt.Keywords<{ date: string }, ['date']>): boolean;
  SetHMS(hour: number, minute?: number, second?: number, millisec?: number): wx.DateTime;
  SetHMS(...args: rt.Keywords<{ hour: number; minute?: number; second?: number; millisec?: number }, ['hour', 'minute', 'second', 'millisec']>): wx.DateTime;
  SetHMS(...none: never): wx.DateTime;
  SetHMS(...none: never): wx.DateTime;
  SetHMS<A extends unknown[]>(...args: rt.Explained<A, { hour: number; minute?: number; second?: number; millisec?: number }, ['hour', 'minute', 'second', 'millisec']>): wx.DateTime;
  SetJDN(jdn: number): wx.DateTime;
  SetJDN(...args: rt.Keywords<{ jdn: number }, ['jdn']>): wx.DateTime;
  SetTimeT(timet: number): wx.DateTime;
  SetTimeT(...args: rt.Keywords<{ timet: number }, ['timet']>): wx.DateTime;
  SetTm(tm: wx.DateTimeTm): wx.DateTime;
  SetTm(...args: rt.Keywords<{ tm: wx.DateTimeTm }, ['tm']>): wx.DateTime;
  ParseISOCombined(date: string, sep?: string): boolean;
  ParseISOCombined(...args: rt.Keywords<{ date: string; sep?: string }, ['date', 'sep']>): boolean;
  ParseISOCombined(...none: never): boolean;
  ParseISOCombined(...none: never): boolean;
  ParseISOCombined<A extends unknown[]>(...args: rt.Explained<A, { date: string; sep?: string }, ['date', 'sep']>): boolean;
  ParseDate(date: string): number;
  ParseDate(...args: rt.Keywords<{ date: string }, ['date']>): number;
  ParseDateTime(datetime: string): number;
  ParseDateTime(...args: rt.Keywords<{ datetime: string }, ['datetime']>): number;
  ParseFormat(date: string, format?: string, dateDef?: wx.DateTime): number;
  ParseFormat(...args: rt.Keywords<{ date: string; format?: string; dateDef?: wx.DateTime }, ['date', 'format', 'dateDef']>): number;
  ParseFormat(...none: never): number;
  ParseFormat(...none: never): number;
  ParseFormat<A extends unknown[]>(...args: rt.Explained<A, { date: string; format?: string; dateDef?: wx.DateTime }, ['date', 'format', 'dateDef']>): number;
  ParseRfc822Date(date: string): number;
  ParseRfc822Date(...args: rt.Keywords<{ date: string }, ['date']>): number;
  ParseTime(time: string): number;
  ParseTime(...args: rt.Keywords<{ time: string }, ['time']>): number;
  GetDay(tz?: wx.DateTime.TZ): number;
  GetDay(tz?: wx.DateTimeZone): number;
  GetDay(...args: rt.Keywords<{ tz?: wx.DateTime.TZ }, ['tz']>): number;
  GetDay(...args: rt.Keywords<{ tz?: wx.DateTimeZone }, ['tz']>): number;
  GetDay(...none: never): number;
  GetDay<A extends unknown[]>(...args: rt.Explained<A, { tz?: wx.DateTimeZone }, ['tz'], 'tz'>): number;
  GetDayOfYear(tz?: wx.DateTime.TZ): number;
  GetDayOfYear(tz?: wx.DateTimeZone): number;
  GetDayOfYear(...args: rt.Keywords<{ tz?: wx.DateTime.TZ }, ['tz']>): number;
  GetDayOfYear(...args: rt.Keywords<{ tz?: wx.DateTimeZone }, ['tz']>): number;
  GetDayOfYear(...none: never): number;
  GetDayOfYear<A extends unknown[]>(...args: rt.Explained<A, { tz?: wx.DateTimeZone }, ['tz'], 'tz'>): number;
  GetHour(tz?: wx.DateTime.TZ): number;
  GetHour(tz?: wx.DateTimeZone): number;
  GetHour(...args: rt.Keywords<{ tz?: wx.DateTime.TZ }, ['tz']>): number;
  GetHour(...args: rt.Keywords<{ tz?: wx.DateTimeZone }, ['tz']>): number;
  GetHour(...none: never): number;
  GetHour<A extends unknown[]>(...args: rt.Explained<A, { tz?: wx.DateTimeZone }, ['tz'], 'tz'>): number;
  GetMillisecond(tz?: wx.DateTime.TZ): number;
  GetMillisecond(tz?: wx.DateTimeZone): number;
  GetMillisecond(...args: rt.Keywords<{ tz?: wx.DateTime.TZ }, ['tz']>): number;
  GetMillisecond(...args: rt.Keywords<{ tz?: wx.DateTimeZone }, ['tz']>): number;
  GetMillisecond(...none: never): number;
  GetMillisecond<A extends unknown[]>(...args: rt.Explained<A, { tz?: wx.DateTimeZone }, ['tz'], 'tz'>): number;
  GetMinute(tz?: wx.DateTime.TZ): number;
  GetMinute(tz?: wx.DateTimeZone): number;
  GetMinute(...args: rt.Keywords<{ tz?: wx.DateTime.TZ }, ['tz']>): number;
  GetMinute(...args: rt.Keywords<{ tz?: wx.DateTimeZone }, ['tz']>): number;
  GetMinute(...none: never): number;
  GetMinute<A extends unknown[]>(...args: rt.Explained<A, { tz?: wx.DateTimeZone }, ['tz'], 'tz'>): number;
  GetMonth(tz?: wx.DateTime.TZ): wx.DateTime.Month;
  GetMonth(tz?: wx.DateTimeZone): wx.DateTime.Month;
  GetMonth(...args: rt.Keywords<{ tz?: wx.DateTime.TZ }, ['tz']>): wx.DateTime.Month;
  GetMonth(...args: rt.Keywords<{ tz?: wx.DateTimeZone }, ['tz']>): wx.DateTime.Month;
  GetMonth(...none: never): wx.DateTime.Month;
  GetMonth<A extends unknown[]>(...args: rt.Explained<A, { tz?: wx.DateTimeZone }, ['tz'], 'tz'>): wx.DateTime.Month;
  GetSecond(tz?: wx.DateTime.TZ): number;
  GetSecond(tz?: wx.DateTimeZone): number;
  GetSecond(...args: rt.Keywords<{ tz?: wx.DateTime.TZ }, ['tz']>): number;
  GetSecond(...args: rt.Keywords<{ tz?: wx.DateTimeZone }, ['tz']>): number;
  GetSecond(...none: never): number;
  GetSecond<A extends unknown[]>(...args: rt.Explained<A, { tz?: wx.DateTimeZone }, ['tz'], 'tz'>): number;
  GetTm(tz?: wx.DateTime.TZ): wx.DateTimeTm;
  GetTm(tz?: wx.DateTimeZone): wx.DateTimeTm;
  GetTm(...args: rt.Keywords<{ tz?: wx.DateTime.TZ }, ['tz']>): wx.DateTimeTm;
  GetTm(...args: rt.Keywords<{ tz?: wx.DateTimeZone }, ['tz']>): wx.DateTimeTm;
  GetTm(...none: never): wx.DateTimeTm;
  GetTm<A extends unknown[]>(...args: rt.Explained<A, { tz?: wx.DateTimeZone }, ['tz'], 'tz'>): wx.DateTimeTm;
  GetWeekDay(tz?: wx.DateTime.TZ): wx.DateTime.WeekDay;
  GetWeekDay(tz?: wx.DateTimeZone): wx.DateTime.WeekDay;
  GetWeekDay(weekday: wx.DateTime.WeekDay, n?: number, month?: wx.DateTime.Month, year?: number): wx.DateTime;
  GetWeekDay(...args: rt.Keywords<{ tz?: wx.DateTime.TZ }, ['tz']>): wx.DateTime.WeekDay;
  GetWeekDay(...args: rt.Keywords<{ tz?: wx.DateTimeZone }, ['tz']>): wx.DateTime.WeekDay;
  GetWeekDay(...args: rt.Keywords<{ weekday: wx.DateTime.WeekDay; n?: number; month?: wx.DateTime.Month; year?: number }, ['weekday', 'n', 'month', 'year']>): wx.DateTime;
  GetWeekDay<A extends unknown[]>(...args: rt.Explained<A, { weekday: wx.DateTime.WeekDay; n?: number; month?: wx.DateTime.Month; year?: number }, ['weekday', 'n', 'month', 'year'], 'tz' | 'weekday' | 'n' | 'month' | 'year'>): wx.DateTime;
  GetWeekOfMonth(flags?: wx.DateTime.WeekFlags, tz?: wx.DateTime.TZ): number;
  GetWeekOfMonth(flags?: wx.DateTime.WeekFlags, tz?: wx.DateTimeZone): number;
  GetWeekOfMonth(...args: rt.Keywords<{ flags?: wx.DateTime.WeekFlags; tz?: wx.DateTime.TZ }, ['flags', 'tz']>): number;
  GetWeekOfMonth(...args: rt.Keywords<{ flags?: wx.DateTime.WeekFlags; tz?: wx.DateTimeZone }, ['flags', 'tz']>): number;
  GetWeekOfMonth(...none: never): number;
  GetWeekOfMonth<A extends unknown[]>(...args: rt.Explained<A, { flags?: wx.DateTime.WeekFlags; tz?: wx.DateTimeZone }, ['flags', 'tz'], 'flags' | 'tz'>): number;
  GetWeekOfYear(flags?: wx.DateTime.WeekFlags, tz?: wx.DateTime.TZ): number;
  GetWeekOfYear(flags?: wx.DateTime.WeekFlags, tz?: wx.DateTimeZone): number;
  GetWeekOfYear(...args: rt.Keywords<{ flags?: wx.DateTime.WeekFlags; tz?: wx.DateTime.TZ }, ['flags', 'tz']>): number;
  GetWeekOfYear(...args: rt.Keywords<{ flags?: wx.DateTime.WeekFlags; tz?: wx.DateTimeZone }, ['flags', 'tz']>): number;
  GetWeekOfYear(...none: never): number;
  GetWeekOfYear<A extends unknown[]>(...args: rt.Explained<A, { flags?: wx.DateTime.WeekFlags; tz?: wx.DateTimeZone }, ['flags', 'tz'], 'flags' | 'tz'>): number;
  GetYear(tz?: wx.DateTime.TZ): number;
  GetYear(tz?: wx.DateTimeZone): number;
  GetYear(...args: rt.Keywords<{ tz?: wx.DateTime.TZ }, ['tz']>): number;
  GetYear(...args: rt.Keywords<{ tz?: wx.DateTimeZone }, ['tz']>): number;
  GetYear(...none: never): number;
  GetYear<A extends unknown[]>(...args: rt.Explained<A, { tz?: wx.DateTimeZone }, ['tz'], 'tz'>): number;
  FromTimezone(tz: wx.DateTime.TZ, noDST?: boolean | 0 | 1): wx.DateTime;
  FromTimezone(tz: wx.DateTimeZone, noDST?: boolean | 0 | 1): wx.DateTime;
  FromTimezone(...args: rt.Keywords<{ tz: wx.DateTime.TZ; noDST?: boolean | 0 | 1 }, ['tz', 'noDST']>): wx.DateTime;
  FromTimezone(...args: rt.Keywords<{ tz: wx.DateTimeZone; noDST?: boolean | 0 | 1 }, ['tz', 'noDST']>): wx.DateTime;
  FromTimezone(...none: never): wx.DateTime;
  FromTimezone<A extends unknown[]>(...args: rt.Explained<A, { tz: wx.DateTimeZone; noDST?: boolean | 0 | 1 }, ['tz', 'noDST'], 'tz' | 'noDST'>): wx.DateTime;
  MakeFromTimezone(tz: wx.DateTime.TZ, noDST?: boolean | 0 | 1): wx.DateTime;
  MakeFromTimezone(tz: wx.DateTimeZone, noDST?: boolean | 0 | 1): wx.DateTime;
  MakeFromTimezone(...args: rt.Keywords<{ tz: wx.DateTime.TZ; noDST?: boolean | 0 | 1 }, ['tz', 'noDST']>): wx.DateTime;
  MakeFromTimezone(...args: rt.Keywords<{ tz: wx.DateTimeZone; noDST?: boolean | 0 | 1 }, ['tz', 'noDST']>): wx.DateTime;
  MakeFromTimezone(...none: never): wx.DateTime;
  MakeFromTimezone<A extends unknown[]>(...args: rt.Explained<A, { tz: wx.DateTimeZone; noDST?: boolean | 0 | 1 }, ['tz', 'noDST'], 'tz' | 'noDST'>): wx.DateTime;
  MakeTimezone(tz: wx.DateTime.TZ, noDST?: boolean | 0 | 1): wx.DateTime;
  MakeTimezone(tz: wx.DateTimeZone, noDST?: boolean | 0 | 1): wx.DateTime;
  MakeTimezone(...args: rt.Keywords<{ tz: wx.DateTime.TZ; noDST?: boolean | 0 | 1 }, ['tz', 'noDST']>): wx.DateTime;
  MakeTimezone(...args: rt.Keywords<{ tz: wx.DateTimeZone; noDST?: boolean | 0 | 1 }, ['tz', 'noDST']>): wx.DateTime;
  MakeTimezone(...none: never): wx.DateTime;
  MakeTimezone<A extends unknown[]>(...args: rt.Explained<A, { tz: wx.DateTimeZone; noDST?: boolean | 0 | 1 }, ['tz', 'noDST'], 'tz' | 'noDST'>): wx.DateTime;
  ToTimezone(tz: wx.DateTime.TZ, noDST?: boolean | 0 | 1): wx.DateTime;
  ToTimezone(tz: wx.DateTimeZone, noDST?: boolean | 0 | 1): wx.DateTime;
  ToTimezone(...args: rt.Keywords<{ tz: wx.DateTime.TZ; noDST?: boolean | 0 | 1 }, ['tz', 'noDST']>): wx.DateTime;
  ToTimezone(...args: rt.Keywords<{ tz: wx.DateTimeZone; noDST?: boolean | 0 | 1 }, ['tz', 'noDST']>): wx.DateTime;
  ToTimezone(...none: never): wx.DateTime;
  ToTimezone<A extends unknown[]>(...args: rt.Explained<A, { tz: wx.DateTimeZone; noDST?: boolean | 0 | 1 }, ['tz', 'noDST'], 'tz' | 'noDST'>): wx.DateTime;
  Format(format?: string, tz?: wx.DateTime.TZ): string;
  Format(format?: string, tz?: wx.DateTimeZone): string;
  Format(...args: rt.Keywords<{ format?: string; tz?: wx.DateTime.TZ }, ['format', 'tz']>): string;
  Format(...args: rt.Keywords<{ format?: string; tz?: wx.DateTimeZone }, ['format', 'tz']>): string;
  Format(...none: never): string;
  Format<A extends unknown[]>(...args: rt.Explained<A, { format?: string; tz?: wx.DateTimeZone }, ['format', 'tz'], 'format' | 'tz'>): string;
  GetWeekBasedYear(tz?: wx.DateTime.TZ): number;
  GetWeekBasedYear(tz?: wx.DateTimeZone): number;
  GetWeekBasedYear(...args: rt.Keywords<{ tz?: wx.DateTime.TZ }, ['tz']>): number;
  GetWeekBasedYear(...args: rt.Keywords<{ tz?: wx.DateTimeZone }, ['tz']>): number;
  GetWeekBasedYear(...none: never): number;
  GetWeekBasedYear<A extends unknown[]>(...args: rt.Explained<A, { tz?: wx.DateTimeZone }, ['tz'], 'tz'>): number;
  ResetTime(): wx.DateTime;
  SetDay(day: number): wx.DateTime;
  SetDay(...args: rt.Keywords<{ day: number }, ['day']>): wx.DateTime;
  SetHour(hour: number): wx.DateTime;
  SetHour(...args: rt.Keywords<{ hour: number }, ['hour']>): wx.DateTime;
  SetMillisecond(millisecond: number): wx.DateTime;
  SetMillisecond(...args: rt.Keywords<{ millisecond: number }, ['millisecond']>): wx.DateTime;
  SetMinute(minute: number): wx.DateTime;
  SetMinute(...args: rt.Keywords<{ minute: number }, ['minute']>): wx.DateTime;
  SetMonth(month: wx.DateTime.Month): wx.DateTime;
  SetMonth(...args: rt.Keywords<{ month: wx.DateTime.Month }, ['month']>): wx.DateTime;
  SetSecond(second: number): wx.DateTime;
  SetSecond(...args: rt.Keywords<{ second: number }, ['second']>): wx.DateTime;
  SetYear(year: number): wx.DateTime;
  SetYear(...args: rt.Keywords<{ year: number }, ['year']>): wx.DateTime;
  GetAsDOS(): number;
  GetDateOnly(): wx.DateTime;
  GetTicks(): number;
  GetValue(): number;
  IsWorkDay(country?: wx.DateTime.Country): boolean;
  IsWorkDay(...args: rt.Keywords<{ country?: wx.DateTime.Country }, ['country']>): boolean;
  IsEarlierThan(datetime: wx.DateTime): boolean;
  IsEarlierThan(...args: rt.Keywords<{ datetime: wx.DateTime }, ['datetime']>): boolean;
  IsEqualTo(datetime: wx.DateTime): boolean;
  IsEqualTo(...args: rt.Keywords<{ datetime: wx.DateTime }, ['datetime']>): boolean;
  IsEqualUpTo(dt: wx.DateTime, ts: wx.TimeSpan): boolean;
  IsEqualUpTo(...args: rt.Keywords<{ dt: wx.DateTime; ts: wx.TimeSpan }, ['dt', 'ts']>): boolean;
  IsEqualUpTo(...none: never): boolean;
  IsEqualUpTo(...none: never): boolean;
  IsEqualUpTo<A extends unknown[]>(...args: rt.Explained<A, { dt: wx.DateTime; ts: wx.TimeSpan }, ['dt', 'ts']>): boolean;
  IsLaterThan(datetime: wx.DateTime): boolean;
  IsLaterThan(...args: rt.Keywords<{ datetime: wx.DateTime }, ['datetime']>): boolean;
  IsSameDate(dt: wx.DateTime): boolean;
  IsSameDate(...args: rt.Keywords<{ dt: wx.DateTime }, ['dt']>): boolean;
  IsSameTime(dt: wx.DateTime): boolean;
  IsSameTime(...args: rt.Keywords<{ dt: wx.DateTime }, ['dt']>): boolean;
  IsStrictlyBetween(t1: wx.DateTime, t2: wx.DateTime): boolean;
  IsStrictlyBetween(...args: rt.Keywords<{ t1: wx.DateTime; t2: wx.DateTime }, ['t1', 't2']>): boolean;
  IsStrictlyBetween(...none: never): boolean;
  IsStrictlyBetween(...none: never): boolean;
  IsStrictlyBetween<A extends unknown[]>(...args: rt.Explained<A, { t1: wx.DateTime; t2: wx.DateTime }, ['t1', 't2']>): boolean;
  IsBetween(t1: wx.DateTime, t2: wx.DateTime): boolean;
  IsBetween(...args: rt.Keywords<{ t1: wx.DateTime; t2: wx.DateTime }, ['t1', 't2']>): boolean;
  IsBetween(...none: never): boolean;
  IsBetween(...none: never): boolean;
  IsBetween<A extends unknown[]>(...args: rt.Explained<A, { t1: wx.DateTime; t2: wx.DateTime }, ['t1', 't2']>): boolean;
  DiffAsDateSpan(dt: wx.DateTime): wx.DateSpan;
  DiffAsDateSpan(...args: rt.Keywords<{ dt: wx.DateTime }, ['dt']>): wx.DateSpan;
  FormatDate(): string;
  FormatISODate(): string;
  FormatISOTime(): string;
  FormatTime(): string;
  GetLastMonthDay(month?: wx.DateTime.Month, year?: number): wx.DateTime;
  GetLastMonthDay(...args: rt.Keywords<{ month?: wx.DateTime.Month; year?: number }, ['month', 'year']>): wx.DateTime;
  GetLastMonthDay(...none: never): wx.DateTime;
  GetLastMonthDay(...none: never): wx.DateTime;
  GetLastMonthDay<A extends unknown[]>(...args: rt.Explained<A, { month?: wx.DateTime.Month; year?: number }, ['month', 'year']>): wx.DateTime;
  GetLastWeekDay(weekday: wx.DateTime.WeekDay, month?: wx.DateTime.Month, year?: number): wx.DateTime;
  GetLastWeekDay(...args: rt.Keywords<{ weekday: wx.DateTime.WeekDay; month?: wx.DateTime.Month; year?: number }, ['weekday', 'month', 'year']>): wx.DateTime;
  GetLastWeekDay(...none: never): wx.DateTime;
  GetLastWeekDay(...none: never): wx.DateTime;
  GetLastWeekDay<A extends unknown[]>(...args: rt.Explained<A, { weekday: wx.DateTime.WeekDay; month?: wx.DateTime.Month; year?: number }, ['weekday', 'month', 'year']>): wx.DateTime;
  GetNextWeekDay(weekday: wx.DateTime.WeekDay): wx.DateTime;
  GetNextWeekDay(...args: rt.Keywords<{ weekday: wx.DateTime.WeekDay }, ['weekday']>): wx.DateTime;
  GetPrevWeekDay(weekday: wx.DateTime.WeekDay): wx.DateTime;
  GetPrevWeekDay(...args: rt.Keywords<{ weekday: wx.DateTime.WeekDay }, ['weekday']>): wx.DateTime;
  GetWeekDayInSameWeek(weekday: wx.DateTime.WeekDay, flags?: wx.DateTime.WeekFlags): wx.DateTime;
  GetWeekDayInSameWeek(...args: rt.Keywords<{ weekday: wx.DateTime.WeekDay; flags?: wx.DateTime.WeekFlags }, ['weekday', 'flags']>): wx.DateTime;
  GetWeekDayInSameWeek(...none: never): wx.DateTime;
  GetWeekDayInSameWeek(...none: never): wx.DateTime;
  GetWeekDayInSameWeek<A extends unknown[]>(...args: rt.Explained<A, { weekday: wx.DateTime.WeekDay; flags?: wx.DateTime.WeekFlags }, ['weekday', 'flags']>): wx.DateTime;
  GetYearDay(yday: number): wx.DateTime;
  GetYearDay(...args: rt.Keywords<{ yday: number }, ['yday']>): wx.DateTime;
  SetToLastMonthDay(month?: wx.DateTime.Month, year?: number): wx.DateTime;
  SetToLastMonthDay(...args: rt.Keywords<{ month?: wx.DateTime.Month; year?: number }, ['month', 'year']>): wx.DateTime;
  SetToLastMonthDay(...none: never): wx.DateTime;
  SetToLastMonthDay(...none: never): wx.DateTime;
  SetToLastMonthDay<A extends unknown[]>(...args: rt.Explained<A, { month?: wx.DateTime.Month; year?: number }, ['month', 'year']>): wx.DateTime;
  SetToLastWeekDay(weekday: wx.DateTime.WeekDay, month?: wx.DateTime.Month, year?: number): boolean;
  SetToLastWeekDay(...args: rt.Keywords<{ weekday: wx.DateTime.WeekDay; month?: wx.DateTime.Month; year?: number }, ['weekday', 'month', 'year']>): boolean;
  SetToLastWeekDay(...none: never): boolean;
  SetToLastWeekDay(...none: never): boolean;
  SetToLastWeekDay<A extends unknown[]>(...args: rt.Explained<A, { weekday: wx.DateTime.WeekDay; month?: wx.DateTime.Month; year?: number }, ['weekday', 'month', 'year']>): boolean;
  SetToNextWeekDay(weekday: wx.DateTime.WeekDay): wx.DateTime;
  SetToNextWeekDay(...args: rt.Keywords<{ weekday: wx.DateTime.WeekDay }, ['weekday']>): wx.DateTime;
  SetToPrevWeekDay(weekday: wx.DateTime.WeekDay): wx.DateTime;
  SetToPrevWeekDay(...args: rt.Keywords<{ weekday: wx.DateTime.WeekDay }, ['weekday']>): wx.DateTime;
  SetToWeekDay(weekday: wx.DateTime.WeekDay, n?: number, month?: wx.DateTime.Month, year?: number): boolean;
  SetToWeekDay(...args: rt.Keywords<{ weekday: wx.DateTime.WeekDay; n?: number; month?: wx.DateTime.Month; year?: number }, ['weekday', 'n', 'month', 'year']>): boolean;
  SetToWeekDay(...none: never): boolean;
  SetToWeekDay(...none: never): boolean;
  SetToWeekDay<A extends unknown[]>(...args: rt.Explained<A, { weekday: wx.DateTime.WeekDay; n?: number; month?: wx.DateTime.Month; year?: number }, ['weekday', 'n', 'month', 'year']>): boolean;
  SetToWeekDayInSameWeek(weekday: wx.DateTime.WeekDay, flags?: wx.DateTime.WeekFlags): wx.DateTime;
  SetToWeekDayInSameWeek(...args: rt.Keywords<{ weekday: wx.DateTime.WeekDay; flags?: wx.DateTime.WeekFlags }, ['weekday', 'flags']>): wx.DateTime;
  SetToWeekDayInSameWeek(...none: never): wx.DateTime;
  SetToWeekDayInSameWeek(...none: never): wx.DateTime;
  SetToWeekDayInSameWeek<A extends unknown[]>(...args: rt.Explained<A, { weekday: wx.DateTime.WeekDay; flags?: wx.DateTime.WeekFlags }, ['weekday', 'flags']>): wx.DateTime;
  SetToYearDay(yday: number): wx.DateTime;
  SetToYearDay(...args: rt.Keywords<{ yday: number }, ['yday']>): wx.DateTime;
  GetJDN(): number;
  GetJulianDayNumber(): number;
  GetMJD(): number;
  GetModifiedJulianDayNumber(): number;
  GetRataDie(): number;
  IsDST(country?: wx.DateTime.Country): number;
  IsDST(...args: rt.Keywords<{ country?: wx.DateTime.Country }, ['country']>): number;
  MakeUTC(noDST?: boolean | 0 | 1): wx.DateTime;
  MakeUTC(...args: rt.Keywords<{ noDST?: boolean | 0 | 1 }, ['noDST']>): wx.DateTime;
  ToUTC(noDST?: boolean | 0 | 1): wx.DateTime;
  ToUTC(...args: rt.Keywords<{ noDST?: boolean | 0 | 1 }, ['noDST']>): wx.DateTime;
  Add(diff: wx.TimeSpan): wx.DateTime;
  Add(diff: wx.DateSpan): wx.DateTime;
  Add(...args: rt.Keywords<{ diff: wx.TimeSpan }, ['diff']>): wx.DateTime;
  Add(...args: rt.Keywords<{ diff: wx.DateSpan }, ['diff']>): wx.DateTime;
  Add(...none: never): wx.DateTime;
  Add<A extends unknown[]>(...args: rt.Explained<A, { diff: wx.DateSpan }, ['diff'], 'diff'>): wx.DateTime;
  Subtract(diff: wx.TimeSpan): wx.DateTime;
  Subtract(dt: wx.DateTime): wx.TimeSpan;
  Subtract(diff: wx.DateSpan): wx.DateTime;
  Subtract(...args: rt.Keywords<{ diff: wx.TimeSpan }, ['diff']>): wx.DateTime;
  Subtract(...args: rt.Keywords<{ dt: wx.DateTime }, ['dt']>): wx.TimeSpan;
  Subtract(...args: rt.Keywords<{ diff: wx.DateSpan }, ['diff']>): wx.DateTime;
  Subtract<A extends unknown[]>(...args: rt.Explained<A, { diff: wx.DateSpan }, ['diff'], 'diff' | 'dt'>): wx.DateTime;
  Plus(other: wx.TimeSpan): wx.DateTime;
  Plus(other: wx.DateSpan): wx.DateTime;
  Plus(...args: rt.Keywords<{ other: wx.TimeSpan }, ['other']>): wx.DateTime;
  Plus(...args: rt.Keywords<{ other: wx.DateSpan }, ['other']>): wx.DateTime;
  Plus(...none: never): wx.DateTime;
  Plus<A extends unknown[]>(...args: rt.Explained<A, { other: wx.DateSpan }, ['other'], 'other'>): wx.DateTime;
  Minus(other: wx.TimeSpan): wx.DateTime;
  Minus(other: wx.DateSpan): wx.DateTime;
  Minus(other: wx.DateTime): wx.TimeSpan;
  Minus(...args: rt.Keywords<{ other: wx.TimeSpan }, ['other']>): wx.DateTime;
  Minus(...args: rt.Keywords<{ other: wx.DateSpan }, ['other']>): wx.DateTime;
  Minus(...args: rt.Keywords<{ other: wx.DateTime }, ['other']>): wx.TimeSpan;
  Minus<A extends unknown[]>(...args: rt.Explained<A, { other: wx.DateTime }, ['other'], 'other'>): wx.TimeSpan;
  GetCentury(tz?: wx.DateTime.TZ): number;
  GetCentury(...args: rt.Keywords<{ tz?: wx.DateTime.TZ }, ['tz']>): number;
  FormatISOCombined(sep?: string): string;
  FormatISOCombined(...args: rt.Keywords<{ sep?: string }, ['sep']>): string;
  get DayOfYear(): number;
  get JDN(): number;
  set JDN(value: number);
  get JulianDayNumber(): number;
  get LastMonthDay(): wx.DateTime;
  get MJD(): number;
  get ModifiedJulianDayNumber(): number;
  get RataDie(): number;
  get Ticks(): number;
  get WeekOfMonth(): number;
  get WeekOfYear(): number;
  get day(): number;
  set day(value: number);
  get month(): wx.DateTime.Month;
  set month(value: wx.DateTime.Month);
  get year(): number;
  set year(value: number);
  get hour(): number;
  set hour(value: number);
  get minute(): number;
  set minute(value: number);
  get second(): number;
  set second(value: number);
  get millisecond(): number;
  set millisecond(value: number);
}
export interface DateTime {
  ConvertYearToBC(year: number): number;
  ConvertYearToBC(...args: rt.Keywords<{ year: number }, ['year']>): number;
  GetAmPmStrings(): [string, string];
  GetBeginDST(year?: number, country?: wx.DateTime.Country): wx.DateTime;
  GetBeginDST(...args: rt.Keywords<{ year?: number; country?: wx.DateTime.Country }, ['year', 'country']>): wx.DateTime;
  GetBeginDST(...none: never): wx.DateTime;
  GetBeginDST(...none: never): wx.DateTime;
  GetBeginDST<A extends unknown[]>(...args: rt.Explained<A, { year?: number; country?: wx.DateTime.Country }, ['year', 'country']>): wx.DateTime;
  GetEndDST(year?: number, country?: wx.DateTime.Country): wx.DateTime;
  GetEndDST(...args: rt.Keywords<{ year?: number; country?: wx.DateTime.Country }, ['year', 'country']>): wx.DateTime;
  GetEndDST(...none: never): wx.DateTime;
  GetEndDST(...none: never): wx.DateTime;
  GetEndDST<A extends unknown[]>(...args: rt.Explained<A, { year?: number; country?: wx.DateTime.Country }, ['year', 'country']>): wx.DateTime;
  GetCountry(): wx.DateTime.Country;
  GetCurrentMonth(cal?: wx.DateTime.Calendar): wx.DateTime.Month;
  GetCurrentMonth(...args: rt.Keywords<{ cal?: wx.DateTime.Calendar }, ['cal']>): wx.DateTime.Month;
  GetCurrentYear(cal?: wx.DateTime.Calendar): number;
  GetCurrentYear(...args: rt.Keywords<{ cal?: wx.DateTime.Calendar }, ['cal']>): number;
  GetEnglishMonthName(month: wx.DateTime.Month, flags?: wx.DateTime.NameFlags): string;
  GetEnglishMonthName(...args: rt.Keywords<{ month: wx.DateTime.Month; flags?: wx.DateTime.NameFlags }, ['month', 'flags']>): string;
  GetEnglishMonthName(...none: never): string;
  GetEnglishMonthName(...none: never): string;
  GetEnglishMonthName<A extends unknown[]>(...args: rt.Explained<A, { month: wx.DateTime.Month; flags?: wx.DateTime.NameFlags }, ['month', 'flags']>): string;
  GetEnglishWeekDayName(weekday: wx.DateTime.WeekDay, flags?: wx.DateTime.NameFlags): string;
  GetEnglishWeekDayName(...args: rt.Keywords<{ weekday: wx.DateTime.WeekDay; flags?: wx.DateTime.NameFlags }, ['weekday', 'flags']>): string;
  GetEnglishWeekDayName(...none: never): string;
  GetEnglishWeekDayName(...none: never): string;
  GetEnglishWeekDayName<A extends unknown[]>(...args: rt.Explained<A, { weekday: wx.DateTime.WeekDay; flags?: wx.DateTime.NameFlags }, ['weekday', 'flags']>): string;
  GetMonthName(month: wx.DateTime.Month, flags?: wx.DateTime.NameFlags): string;
  GetMonthName(...args: rt.Keywords<{ month: wx.DateTime.Month; flags?: wx.DateTime.NameFlags }, ['month', 'flags']>): string;
  GetMonthName(...none: never): string;
  GetMonthName(...none: never): string;
  GetMonthName<A extends unknown[]>(...args: rt.Explained<A, { month: wx.DateTime.Month; flags?: wx.DateTime.NameFlags }, ['month', 'flags']>): string;
  GetNumberOfDays(month: wx.DateTime.Month, year?: number, cal?: wx.DateTime.Calendar): number;
  GetNumberOfDays(...args: rt.Keywords<{ month: wx.DateTime.Month; year?: number; cal?: wx.DateTime.Calendar }, ['month', 'year', 'cal']>): number;
  GetNumberOfDays(...none: never): number;
  GetNumberOfDays(...none: never): number;
  GetNumberOfDays<A extends unknown[]>(...args: rt.Explained<A, { month: wx.DateTime.Month; year?: number; cal?: wx.DateTime.Calendar }, ['month', 'year', 'cal']>): number;
  GetTimeNow(): number;
  GetWeekDayName(weekday: wx.DateTime.WeekDay, flags?: wx.DateTime.NameFlags): string;
  GetWeekDayName(...args: rt.Keywords<{ weekday: wx.DateTime.WeekDay; flags?: wx.DateTime.NameFlags }, ['weekday', 'flags']>): string;
  GetWeekDayName(...none: never): string;
  GetWeekDayName(...none: never): string;
  GetWeekDayName<A extends unknown[]>(...args: rt.Explained<A, { weekday: wx.DateTime.WeekDay; flags?: wx.DateTime.NameFlags }, ['weekday', 'flags']>): string;
  IsDSTApplicable(year?: number, country?: wx.DateTime.Country): boolean;
  IsDSTApplicable(...args: rt.Keywords<{ year?: number; country?: wx.DateTime.Country }, ['year', 'country']>): boolean;
  IsDSTApplicable(...none: never): boolean;
  IsDSTApplicable(...none: never): boolean;
  IsDSTApplicable<A extends unknown[]>(...args: rt.Explained<A, { year?: number; country?: wx.DateTime.Country }, ['year', 'country']>): boolean;
  IsLeapYear(year?: number, cal?: wx.DateTime.Calendar): boolean;
  IsLeapYear(...args: rt.Keywords<{ year?: number; cal?: wx.DateTime.Calendar }, ['year', 'cal']>): boolean;
  IsLeapYear(...none: never): boolean;
  IsLeapYear(...none: never): boolean;
  IsLeapYear<A extends unknown[]>(...args: rt.Explained<A, { year?: number; cal?: wx.DateTime.Calendar }, ['year', 'cal']>): boolean;
  IsWestEuropeanCountry(country?: wx.DateTime.Country): boolean;
  IsWestEuropeanCountry(...args: rt.Keywords<{ country?: wx.DateTime.Country }, ['country']>): boolean;
  Now(): wx.DateTime;
  SetCountry(country: wx.DateTime.Country): void;
  SetCountry(...args: rt.Keywords<{ country: wx.DateTime.Country }, ['country']>): void;
  SetToWeekOfYear(year: number, numWeek: number, weekday?: wx.DateTime.WeekDay): wx.DateTime;
  SetToWeekOfYear(...args: rt.Keywords<{ year: number; numWeek: number; weekday?: wx.DateTime.WeekDay }, ['year', 'numWeek', 'weekday']>): wx.DateTime;
  SetToWeekOfYear(...none: never): wx.DateTime;
  SetToWeekOfYear(...none: never): wx.DateTime;
  SetToWeekOfYear<A extends unknown[]>(...args: rt.Explained<A, { year: number; numWeek: number; weekday?: wx.DateTime.WeekDay }, ['year', 'numWeek', 'weekday']>): wx.DateTime;
  Today(): wx.DateTime;
  UNow(): wx.DateTime;
  FromDMY(day: number, month: wx.DateTime.Month, year?: number, hour?: number, minute?: number, second?: number, millisecond?: number): wx.DateTime;
  FromDMY(...args: rt.Keywords<{ day: number; month: wx.DateTime.Month; year?: number; hour?: number; minute?: number; second?: number; millisecond?: number }, ['day', 'month', 'year', 'hour', 'minute', 'second', 'millisecond']>): wx.DateTime;
  FromDMY(...none: never): wx.DateTime;
  FromDMY(...none: never): wx.DateTime;
  FromDMY<A extends unknown[]>(...args: rt.Explained<A, { day: number; month: wx.DateTime.Month; year?: number; hour?: number; minute?: number; second?: number; millisecond?: number }, ['day', 'month', 'year', 'hour', 'minute', 'second', 'millisecond']>): wx.DateTime;
  FromHMS(hour: number, minute?: number, second?: number, millisecond?: number): wx.DateTime;
  FromHMS(...args: rt.Keywords<{ hour: number; minute?: number; second?: number; millisecond?: number }, ['hour', 'minute', 'second', 'millisecond']>): wx.DateTime;
  FromHMS(...none: never): wx.DateTime;
  FromHMS(...none: never): wx.DateTime;
  FromHMS<A extends unknown[]>(...args: rt.Explained<A, { hour: number; minute?: number; second?: number; millisecond?: number }, ['hour', 'minute', 'second', 'millisecond']>): wx.DateTime;
  FromJDN(jdn: number): wx.DateTime;
  FromJDN(...args: rt.Keywords<{ jdn: number }, ['jdn']>): wx.DateTime;
  FromTimeT(timet: number): wx.DateTime;
  FromTimeT(...args: rt.Keywords<{ timet: number }, ['timet']>): wx.DateTime;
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
  constructor();
  constructor(hours: number, min?: number, sec?: number, msec?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ hours: number; min?: number; sec?: number; msec?: number }, ['hours', 'min', 'sec', 'msec']>);
  static Day(): wx.TimeSpan;
  static Days(days: number): wx.TimeSpan;
  static Days(...args: rt.Keywords<{ days: number }, ['days']>): wx.TimeSpan;
  static Hour(): wx.TimeSpan;
  static Hours(hours: number): wx.TimeSpan;
  static Hours(...args: rt.Keywords<{ hours: number }, ['hours']>): wx.TimeSpan;
  static Millisecond(): wx.TimeSpan;
  static Milliseconds(ms: number): wx.TimeSpan;
  static Milliseconds(...args: rt.Keywords<{ ms: number }, ['ms']>): wx.TimeSpan;
  static Minute(): wx.TimeSpan;
  static Minutes(min: number): wx.TimeSpan;
  static Minutes(...args: rt.Keywords<{ min: number }, ['min']>): wx.TimeSpan;
  static Second(): wx.TimeSpan;
  static Seconds(sec: number): wx.TimeSpan;
  static Seconds(...args: rt.Keywords<{ sec: number }, ['sec']>): wx.TimeSpan;
  static Week(): wx.TimeSpan;
  static Weeks(weeks: number): wx.TimeSpan;
  static Weeks(...args: rt.Keywords<{ weeks: number }, ['weeks']>): wx.TimeSpan;
  Abs(): wx.TimeSpan;
  Add(diff: wx.TimeSpan): wx.TimeSpan;
  Add(...args: rt.Keywords<{ diff: wx.TimeSpan }, ['diff']>): wx.TimeSpan;
  Format(format?: string): string;
  Format(...args: rt.Keywords<{ format?: string }, ['format']>): string;
  GetMilliseconds(): number;
  GetSeconds(): number;
  GetValue(): number;
  IsEqualTo(ts: wx.TimeSpan): boolean;
  IsEqualTo(...args: rt.Keywords<{ ts: wx.TimeSpan }, ['ts']>): boolean;
  IsLongerThan(ts: wx.TimeSpan): boolean;
  IsLongerThan(...args: rt.Keywords<{ ts: wx.TimeSpan }, ['ts']>): boolean;
  IsNegative(): boolean;
  IsNull(): boolean;
  IsPositive(): boolean;
  IsShorterThan(ts: wx.TimeSpan): boolean;
  IsShorterThan(...args: rt.Keywords<{ ts: wx.TimeSpan }, ['ts']>): boolean;
  Multiply(n: number): wx.TimeSpan;
  Multiply(...args: rt.Keywords<{ n: number }, ['n']>): wx.TimeSpan;
  Neg(): wx.TimeSpan;
  Negate(): wx.TimeSpan;
  Subtract(diff: wx.TimeSpan): wx.TimeSpan;
  Subtract(...args: rt.Keywords<{ diff: wx.TimeSpan }, ['diff']>): wx.TimeSpan;
  Equals(other: wx.TimeSpan | null): boolean;
  Equals(...args: rt.Keywords<{ other: wx.TimeSpan | null }, ['other']>): boolean;
  GetMinutes(): number;
  GetHours(): number;
  GetDays(): number;
  GetWeeks(): number;
  Plus(other: wx.TimeSpan): wx.TimeSpan;
  Plus(...args: rt.Keywords<{ other: wx.TimeSpan }, ['other']>): wx.TimeSpan;
  Minus(other: wx.TimeSpan): wx.TimeSpan;
  Minus(...args: rt.Keywords<{ other: wx.TimeSpan }, ['other']>): wx.TimeSpan;
  Times(factor: number): wx.TimeSpan;
  Times(...args: rt.Keywords<{ factor: number }, ['factor']>): wx.TimeSpan;
  Negated(): wx.TimeSpan;
}
export interface TimeSpan {
  Day(): wx.TimeSpan;
  Days(days: number): wx.TimeSpan;
  Days(...args: rt.Keywords<{ days: number }, ['days']>): wx.TimeSpan;
  Hour(): wx.TimeSpan;
  Hours(hours: number): wx.TimeSpan;
  Hours(...args: rt.Keywords<{ hours: number }, ['hours']>): wx.TimeSpan;
  Millisecond(): wx.TimeSpan;
  Milliseconds(ms: number): wx.TimeSpan;
  Milliseconds(...args: rt.Keywords<{ ms: number }, ['ms']>): wx.TimeSpan;
  Minute(): wx.TimeSpan;
  Minutes(min: number): wx.TimeSpan;
  Minutes(...args: rt.Keywords<{ min: number }, ['min']>): wx.TimeSpan;
  Second(): wx.TimeSpan;
  Seconds(sec: number): wx.TimeSpan;
  Seconds(...args: rt.Keywords<{ sec: number }, ['sec']>): wx.TimeSpan;
  Week(): wx.TimeSpan;
  Weeks(weeks: number): wx.TimeSpan;
  Weeks(...args: rt.Keywords<{ weeks: number }, ['weeks']>): wx.TimeSpan;
}

/** A number of calendar years, months, weeks and days.
 * @see https://docs.wxwidgets.org/3.2/classwx_date_span.html */
export declare class DateSpan extends rt.Wrapper {
  private readonly $DateSpan;
  constructor(years?: number, months?: number, weeks?: number, days?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ years?: number; months?: number; weeks?: number; days?: number }, ['years', 'months', 'weeks', 'days']>);
  static Day(): wx.DateSpan;
  static Days(days: number): wx.DateSpan;
  static Days(...args: rt.Keywords<{ days: number }, ['days']>): wx.DateSpan;
  static Month(): wx.DateSpan;
  static Months(mon: number): wx.DateSpan;
  static Months(...args: rt.Keywords<{ mon: number }, ['mon']>): wx.DateSpan;
  static Week(): wx.DateSpan;
  static Weeks(weeks: number): wx.DateSpan;
  static Weeks(...args: rt.Keywords<{ weeks: number }, ['weeks']>): wx.DateSpan;
  static Year(): wx.DateSpan;
  static Years(years: number): wx.DateSpan;
  static Years(...args: rt.Keywords<{ years: number }, ['years']>): wx.DateSpan;
  Add(other: wx.DateSpan): wx.DateSpan;
  Add(...args: rt.Keywords<{ other: wx.DateSpan }, ['other']>): wx.DateSpan;
  GetDays(): number;
  GetMonths(): number;
  GetTotalMonths(): number;
  GetTotalDays(): number;
  GetWeeks(): number;
  GetYears(): number;
  Multiply(factor: number): wx.DateSpan;
  Multiply(...args: rt.Keywords<{ factor: number }, ['factor']>): wx.DateSpan;
  Neg(): wx.DateSpan;
  Negate(): wx.DateSpan;
  SetDays(n: number): wx.DateSpan;
  SetDays(...args: rt.Keywords<{ n: number }, ['n']>): wx.DateSpan;
  SetMonths(n: number): wx.DateSpan;
  SetMonths(...args: rt.Keywords<{ n: number }, ['n']>): wx.DateSpan;
  SetWeeks(n: number): wx.DateSpan;
  SetWeeks(...args: rt.Keywords<{ n: number }, ['n']>): wx.DateSpan;
  SetYears(n: number): wx.DateSpan;
  SetYears(...args: rt.Keywords<{ n: number }, ['n']>): wx.DateSpan;
  Subtract(other: wx.DateSpan): wx.DateSpan;
  Subtract(...args: rt.Keywords<{ other: wx.DateSpan }, ['other']>): wx.DateSpan;
  Equals(other: wx.DateSpan | null): boolean;
  Equals(...args: rt.Keywords<{ other: wx.DateSpan | null }, ['other']>): boolean;
  Plus(other: wx.DateSpan): wx.DateSpan;
  Plus(...args: rt.Keywords<{ other: wx.DateSpan }, ['other']>): wx.DateSpan;
  Minus(other: wx.DateSpan): wx.DateSpan;
  Minus(...args: rt.Keywords<{ other: wx.DateSpan }, ['other']>): wx.DateSpan;
  Times(factor: number): wx.DateSpan;
  Times(...args: rt.Keywords<{ factor: number }, ['factor']>): wx.DateSpan;
  Negated(): wx.DateSpan;
}
export interface DateSpan {
  Day(): wx.DateSpan;
  Days(days: number): wx.DateSpan;
  Days(...args: rt.Keywords<{ days: number }, ['days']>): wx.DateSpan;
  Month(): wx.DateSpan;
  Months(mon: number): wx.DateSpan;
  Months(...args: rt.Keywords<{ mon: number }, ['mon']>): wx.DateSpan;
  Week(): wx.DateSpan;
  Weeks(weeks: number): wx.DateSpan;
  Weeks(...args: rt.Keywords<{ weeks: number }, ['weeks']>): wx.DateSpan;
  Year(): wx.DateSpan;
  Years(years: number): wx.DateSpan;
  Years(...args: rt.Keywords<{ years: number }, ['years']>): wx.DateSpan;
}

export declare const DefaultDateTime: wx.DateTime;
export declare const InvalidDateTime: wx.DateTime;
