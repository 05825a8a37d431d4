// Generated from swig/interfaces/core/datetime.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';

const m = rt.linkTable(181);
const { numbers: n, strings: s } = rt.constants('datetime');

export const DefaultDateTimeFormat: string = s[0]!;
export const DefaultTimeSpanFormat: string = s[1]!;

/** A moment in time, to the millisecond. Months count from 0.
 * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html */
export class DateTime extends rt.Wrapper {
  declare private readonly $DateTime: never;
  constructor();
  constructor(date: wx.DateTime);
  constructor(day: number, month: wx.DateTime.Month, year?: number, hour?: number, minute?: number, second?: number, millisec?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ date: wx.DateTime }, ['date']> | rt.KeywordsByCount<{ day: number; month: wx.DateTime.Month; year?: number; hour?: number; minute?: number; second?: number; millisec?: number }, ['day', 'month', 'year', 'hour', 'minute', 'second', 'millisec']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static ConvertYearToBC(year: number): number;
  static ConvertYearToBC(...args: rt.Keywords<{ year: number }, ['year']>): number;
  static ConvertYearToBC(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'DateTime.ConvertYearToBC', ['int year:int'], { static: true, headless: true })(this, a); }
  static GetAmPmStrings(): [string, string];
  static GetAmPmStrings(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'DateTime.GetAmPmStrings', ['[string,string]'], { static: true, headless: true })(this, a); }
  static GetBeginDST(year?: number, country?: wx.DateTime.Country): wx.DateTime;
  static GetBeginDST(...args: rt.Keywords<{ year?: number; country?: wx.DateTime.Country }, ['year', 'country']>): wx.DateTime;
  static GetBeginDST(...none: never): wx.DateTime;
  static GetBeginDST(...none: never): wx.DateTime;
  static GetBeginDST<A extends unknown[]>(...args: rt.Explained<A, { year?: number; country?: wx.DateTime.Country }, ['year', 'country']>): wx.DateTime;
  static GetBeginDST(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'DateTime.GetBeginDST', ['DateTime year=int country=int'], { static: true, headless: true })(this, a); }
  static GetEndDST(year?: number, country?: wx.DateTime.Country): wx.DateTime;
  static GetEndDST(...args: rt.Keywords<{ year?: number; country?: wx.DateTime.Country }, ['year', 'country']>): wx.DateTime;
  static GetEndDST(...none: never): wx.DateTime;
  static GetEndDST(...none: never): wx.DateTime;
  static GetEndDST<A extends unknown[]>(...args: rt.Explained<A, { year?: number; country?: wx.DateTime.Country }, ['year', 'country']>): wx.DateTime;
  static GetEndDST(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'DateTime.GetEndDST', ['DateTime year=int country=int'], { static: true, headless: true })(this, a); }
  static GetCountry(): wx.DateTime.Country;
  static GetCountry(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'DateTime.GetCountry', ['int'], { static: true, headless: true })(this, a); }
  static GetCurrentMonth(cal?: wx.DateTime.Calendar): wx.DateTime.Month;
  static GetCurrentMonth(...args: rt.Keywords<{ cal?: wx.DateTime.Calendar }, ['cal']>): wx.DateTime.Month;
  static GetCurrentMonth(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'DateTime.GetCurrentMonth', ['int cal=int'], { static: true, headless: true })(this, a); }
  static GetCurrentYear(cal?: wx.DateTime.Calendar): number;
  static GetCurrentYear(...args: rt.Keywords<{ cal?: wx.DateTime.Calendar }, ['cal']>): number;
  static GetCurrentYear(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'DateTime.GetCurrentYear', ['int cal=int'], { static: true, headless: true })(this, a); }
  static GetEnglishMonthName(month: wx.DateTime.Month, flags?: wx.DateTime.NameFlags): string;
  static GetEnglishMonthName(...args: rt.Keywords<{ month: wx.DateTime.Month; flags?: wx.DateTime.NameFlags }, ['month', 'flags']>): string;
  static GetEnglishMonthName(...none: never): string;
  static GetEnglishMonthName(...none: never): string;
  static GetEnglishMonthName<A extends unknown[]>(...args: rt.Explained<A, { month: wx.DateTime.Month; flags?: wx.DateTime.NameFlags }, ['month', 'flags']>): string;
  static GetEnglishMonthName(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'DateTime.GetEnglishMonthName', ['string month:int flags=int'], { static: true, headless: true })(this, a); }
  static GetEnglishWeekDayName(weekday: wx.DateTime.WeekDay, flags?: wx.DateTime.NameFlags): string;
  static GetEnglishWeekDayName(...args: rt.Keywords<{ weekday: wx.DateTime.WeekDay; flags?: wx.DateTime.NameFlags }, ['weekday', 'flags']>): string;
  static GetEnglishWeekDayName(...none: never): string;
  static GetEnglishWeekDayName(...none: never): string;
  static GetEnglishWeekDayName<A extends unknown[]>(...args: rt.Explained<A, { weekday: wx.DateTime.WeekDay; flags?: wx.DateTime.NameFlags }, ['weekday', 'flags']>): string;
  static GetEnglishWeekDayName(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'DateTime.GetEnglishWeekDayName', ['string weekday:int flags=int'], { static: true, headless: true })(this, a); }
  static GetMonthName(month: wx.DateTime.Month, flags?: wx.DateTime.NameFlags): string;
  static GetMonthName(...args: rt.Keywords<{ month: wx.DateTime.Month; flags?: wx.DateTime.NameFlags }, ['month', 'flags']>): string;
  static GetMonthName(...none: never): string;
  static GetMonthName(...none: never): string;
  static GetMonthName<A extends unknown[]>(...args: rt.Explained<A, { month: wx.DateTime.Month; flags?: wx.DateTime.NameFlags }, ['month', 'flags']>): string;
  static GetMonthName(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'DateTime.GetMonthName', ['string month:int flags=int'], { static: true, headless: true })(this, a); }
  static GetNumberOfDays(month: wx.DateTime.Month, year?: number, cal?: wx.DateTime.Calendar): number;
  static GetNumberOfDays(...args: rt.Keywords<{ month: wx.DateTime.Month; year?: number; cal?: wx.DateTime.Calendar }, ['month', 'year', 'cal']>): number;
  static GetNumberOfDays(...none: never): number;
  static GetNumberOfDays(...none: never): number;
  static GetNumberOfDays<A extends unknown[]>(...args: rt.Explained<A, { month: wx.DateTime.Month; year?: number; cal?: wx.DateTime.Calendar }, ['month', 'year', 'cal']>): number;
  static GetNumberOfDays(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'DateTime.GetNumberOfDays', ['ushort month:int year=int cal=int'], { static: true, headless: true })(this, a); }
  static GetTimeNow(): number;
  static GetTimeNow(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'DateTime.GetTimeNow', ['long'], { static: true, headless: true })(this, a); }
  static GetWeekDayName(weekday: wx.DateTime.WeekDay, flags?: wx.DateTime.NameFlags): string;
  static GetWeekDayName(...args: rt.Keywords<{ weekday: wx.DateTime.WeekDay; flags?: wx.DateTime.NameFlags }, ['weekday', 'flags']>): string;
  static GetWeekDayName(...none: never): string;
  static GetWeekDayName(...none: never): string;
  static GetWeekDayName<A extends unknown[]>(...args: rt.Explained<A, { weekday: wx.DateTime.WeekDay; flags?: wx.DateTime.NameFlags }, ['weekday', 'flags']>): string;
  static GetWeekDayName(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'DateTime.GetWeekDayName', ['string weekday:int flags=int'], { static: true, headless: true })(this, a); }
  static IsDSTApplicable(year?: number, country?: wx.DateTime.Country): boolean;
  static IsDSTApplicable(...args: rt.Keywords<{ year?: number; country?: wx.DateTime.Country }, ['year', 'country']>): boolean;
  static IsDSTApplicable(...none: never): boolean;
  static IsDSTApplicable(...none: never): boolean;
  static IsDSTApplicable<A extends unknown[]>(...args: rt.Explained<A, { year?: number; country?: wx.DateTime.Country }, ['year', 'country']>): boolean;
  static IsDSTApplicable(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'DateTime.IsDSTApplicable', ['bool year=int country=int'], { static: true, headless: true })(this, a); }
  static IsLeapYear(year?: number, cal?: wx.DateTime.Calendar): boolean;
  static IsLeapYear(...args: rt.Keywords<{ year?: number; cal?: wx.DateTime.Calendar }, ['year', 'cal']>): boolean;
  static IsLeapYear(...none: never): boolean;
  static IsLeapYear(...none: never): boolean;
  static IsLeapYear<A extends unknown[]>(...args: rt.Explained<A, { year?: number; cal?: wx.DateTime.Calendar }, ['year', 'cal']>): boolean;
  static IsLeapYear(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'DateTime.IsLeapYear', ['bool year=int cal=int'], { static: true, headless: true })(this, a); }
  static IsWestEuropeanCountry(country?: wx.DateTime.Country): boolean;
  static IsWestEuropeanCountry(...args: rt.Keywords<{ country?: wx.DateTime.Country }, ['country']>): boolean;
  static IsWestEuropeanCountry(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'DateTime.IsWestEuropeanCountry', ['bool country=int'], { static: true, headless: true })(this, a); }
  static Now(): wx.DateTime;
  static Now(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'DateTime.Now', ['DateTime'], { static: true, headless: true })(this, a); }
  static SetCountry(country: wx.DateTime.Country): void;
  static SetCountry(...args: rt.Keywords<{ country: wx.DateTime.Country }, ['country']>): void;
  static SetCountry(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'DateTime.SetCountry', ['void country:int'], { static: true, headless: true })(this, a); }
  static SetToWeekOfYear(year: number, numWeek: number, weekday?: wx.DateTime.WeekDay): wx.DateTime;
  static SetToWeekOfYear(...args: rt.Keywords<{ year: number; numWeek: number; weekday?: wx.DateTime.WeekDay }, ['year', 'numWeek', 'weekday']>): wx.DateTime;
  static SetToWeekOfYear(...none: never): wx.DateTime;
  static SetToWeekOfYear(...none: never): wx.DateTime;
  static SetToWeekOfYear<A extends unknown[]>(...args: rt.Explained<A, { year: number; numWeek: number; weekday?: wx.DateTime.WeekDay }, ['year', 'numWeek', 'weekday']>): wx.DateTime;
  static SetToWeekOfYear(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'DateTime.SetToWeekOfYear', ['DateTime year:int numWeek:ushort weekday=int'], { static: true, headless: true })(this, a); }
  static Today(): wx.DateTime;
  static Today(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'DateTime.Today', ['DateTime'], { static: true, headless: true })(this, a); }
  static UNow(): wx.DateTime;
  static UNow(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'DateTime.UNow', ['DateTime'], { static: true, headless: true })(this, a); }
  static FromDMY(day: number, month: wx.DateTime.Month, year?: number, hour?: number, minute?: number, second?: number, millisecond?: number): wx.DateTime;
  static FromDMY(...args: rt.Keywords<{ day: number; month: wx.DateTime.Month; year?: number; hour?: number; minute?: number; second?: number; millisecond?: number }, ['day', 'month', 'year', 'hour', 'minute', 'second', 'millisecond']>): wx.DateTime;
  static FromDMY(...none: never): wx.DateTime;
  static FromDMY(...none: never): wx.DateTime;
  static FromDMY<A extends unknown[]>(...args: rt.Explained<A, { day: number; month: wx.DateTime.Month; year?: number; hour?: number; minute?: number; second?: number; millisecond?: number }, ['day', 'month', 'year', 'hour', 'minute', 'second', 'millisecond']>): wx.DateTime;
  static FromDMY(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'DateTime.FromDMY', ['DateTime day:ushort month:int year=int hour=ushort minute=ushort second=ushort millisecond=ushort'], { static: true, headless: true })(this, a); }
  static FromHMS(hour: number, minute?: number, second?: number, millisecond?: number): wx.DateTime;
  static FromHMS(...args: rt.Keywords<{ hour: number; minute?: number; second?: number; millisecond?: number }, ['hour', 'minute', 'second', 'millisecond']>): wx.DateTime;
  static FromHMS(...none: never): wx.DateTime;
  static FromHMS(...none: never): wx.DateTime;
  static FromHMS<A extends unknown[]>(...args: rt.Explained<A, { hour: number; minute?: number; second?: number; millisecond?: number }, ['hour', 'minute', 'second', 'millisecond']>): wx.DateTime;
  static FromHMS(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'DateTime.FromHMS', ['DateTime hour:ushort minute=ushort second=ushort millisecond=ushort'], { static: true, headless: true })(this, a); }
  static FromJDN(jdn: number): wx.DateTime;
  static FromJDN(...args: rt.Keywords<{ jdn: number }, ['jdn']>): wx.DateTime;
  static FromJDN(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'DateTime.FromJDN', ['DateTime jdn:double'], { static: true, headless: true })(this, a); }
  static FromTimeT(timet: number): wx.DateTime;
  static FromTimeT(...args: rt.Keywords<{ timet: number }, ['timet']>): wx.DateTime;
  static FromTimeT(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'DateTime.FromTimeT', ['DateTime timet:long'], { static: true, headless: true })(this, a); }
  static GetFirstWeekDay(): wx.DateTime.WeekDay;
  static GetFirstWeekDay(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'DateTime.GetFirstWeekDay', ['int'], { static: true, headless: true })(this, a); }
  // The bundle defers the rest of DateTime.
  Set(day: number, month: wx.DateTime.Month, year?: number, hour?: number, minute?: number, second?: number, millisec?: number): wx.DateTime;
  Set(...args: rt.Keywords<{ day: number; month: wx.DateTime.Month; year?: number; hour?: number; minute?: number; second?: number; millisec?: number }, ['day', 'month', 'year', 'hour', 'minute', 'second', 'millisec']>): wx.DateTime;
  Set(...none: never): wx.DateTime;
  Set(...none: never): wx.DateTime;
  Set<A extends unknown[]>(...args: rt.Explained<A, { day: number; month: wx.DateTime.Month; year?: number; hour?: number; minute?: number; second?: number; millisec?: number }, ['day', 'month', 'year', 'hour', 'minute', 'second', 'millisec']>): wx.DateTime;
  Set(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'DateTime.Set', ['DateTime day:ushort month:int year=int hour=ushort minute=ushort second=ushort millisec=ushort'], { headless: true })(this, a); }
  SetFromDOS(ddt: number): wx.DateTime;
  SetFromDOS(...args: rt.Keywords<{ ddt: number }, ['ddt']>): wx.DateTime;
  SetFromDOS(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'DateTime.SetFromDOS', ['DateTime ddt:ulong'], { headless: true })(this, a); }
  SetToCurrent(): wx.DateTime;
  SetToCurrent(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'DateTime.SetToCurrent', ['DateTime'], { headless: true })(this, a); }
  IsValid(): boolean;
  IsValid(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'DateTime.IsValid', ['bool'], { headless: true })(this, a); }
  Equals(other: wx.DateTime | null): boolean;
  Equals(...args: rt.Keywords<{ other: wx.DateTime | null }, ['other']>): boolean;
  Equals(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'DateTime.Equals', ['bool other:DateTime?'], { headless: true })(this, a); }
  ParseISODate(date: string): boolean;
  ParseISODate(...args: rt.Keywords<{ date: string }, ['date']>): boolean;
  ParseISODate(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'DateTime.ParseISODate', ['bool date:anyString'], { headless: true })(this, a); }
  ParseISOTime(date: string): boolean;
  ParseISOTime(...args: rt.Keywords<{ date: string }, ['date']>): boolean;
  ParseISOTime(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'DateTime.ParseISOTime', ['bool date:anyString'], { headless: true })(this, a); }
  SetHMS(hour: number, minute?: number, second?: number, millisec?: number): wx.DateTime;
  SetHMS(...args: rt.Keywords<{ hour: number; minute?: number; second?: number; millisec?: number }, ['hour', 'minute', 'second', 'millisec']>): wx.DateTime;
  SetHMS(...none: never): wx.DateTime;
  SetHMS(...none: never): wx.DateTime;
  SetHMS<A extends unknown[]>(...args: rt.Explained<A, { hour: number; minute?: number; second?: number; millisec?: number }, ['hour', 'minute', 'second', 'millisec']>): wx.DateTime;
  SetHMS(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'DateTime.SetHMS', ['DateTime hour:ushort minute=ushort second=ushort millisec=ushort'], { headless: true })(this, a); }
  SetJDN(jdn: number): wx.DateTime;
  SetJDN(...args: rt.Keywords<{ jdn: number }, ['jdn']>): wx.DateTime;
  SetJDN(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'DateTime.SetJDN', ['DateTime jdn:double'], { headless: true })(this, a); }
  SetTimeT(timet: number): wx.DateTime;
  SetTimeT(...args: rt.Keywords<{ timet: number }, ['timet']>): wx.DateTime;
  SetTimeT(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'DateTime.SetTimeT', ['DateTime timet:long'], { headless: true })(this, a); }
  SetTm(tm: wx.DateTimeTm): wx.DateTime;
  SetTm(...args: rt.Keywords<{ tm: wx.DateTimeTm }, ['tm']>): wx.DateTime;
  SetTm(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'DateTime.SetTm', ['DateTime tm:DateTimeTm'], { headless: true })(this, a); }
  ParseISOCombined(date: string, sep?: string): boolean;
  ParseISOCombined(...args: rt.Keywords<{ date: string; sep?: string }, ['date', 'sep']>): boolean;
  ParseISOCombined(...none: never): boolean;
  ParseISOCombined(...none: never): boolean;
  ParseISOCombined<A extends unknown[]>(...args: rt.Explained<A, { date: string; sep?: string }, ['date', 'sep']>): boolean;
  ParseISOCombined(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'DateTime.ParseISOCombined', ['bool date:anyString sep=string'], { headless: true })(this, a); }
  ParseDate(date: string): number;
  ParseDate(...args: rt.Keywords<{ date: string }, ['date']>): number;
  ParseDate(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'DateTime.ParseDate', ['int date:anyString'], { headless: true })(this, a); }
  ParseDateTime(datetime: string): number;
  ParseDateTime(...args: rt.Keywords<{ datetime: string }, ['datetime']>): number;
  ParseDateTime(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'DateTime.ParseDateTime', ['int datetime:anyString'], { headless: true })(this, a); }
  ParseFormat(date: string, format?: string, dateDef?: wx.DateTime): number;
  ParseFormat(...args: rt.Keywords<{ date: string; format?: string; dateDef?: wx.DateTime }, ['date', 'format', 'dateDef']>): number;
  ParseFormat(...none: never): number;
  ParseFormat(...none: never): number;
  ParseFormat<A extends unknown[]>(...args: rt.Explained<A, { date: string; format?: string; dateDef?: wx.DateTime }, ['date', 'format', 'dateDef']>): number;
  ParseFormat(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'DateTime.ParseFormat', ['int date:anyString format=string dateDef=DateTime'], { headless: true })(this, a); }
  ParseRfc822Date(date: string): number;
  ParseRfc822Date(...args: rt.Keywords<{ date: string }, ['date']>): number;
  ParseRfc822Date(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'DateTime.ParseRfc822Date', ['int date:anyString'], { headless: true })(this, a); }
  ParseTime(time: string): number;
  ParseTime(...args: rt.Keywords<{ time: string }, ['time']>): number;
  ParseTime(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'DateTime.ParseTime', ['int time:anyString'], { headless: true })(this, a); }
  GetDay(tz?: wx.DateTime.TZ): number;
  GetDay(tz?: wx.DateTimeZone): number;
  GetDay(...args: rt.Keywords<{ tz?: wx.DateTime.TZ }, ['tz']>): number;
  GetDay(...args: rt.Keywords<{ tz?: wx.DateTimeZone }, ['tz']>): number;
  GetDay(...none: never): number;
  GetDay<A extends unknown[]>(...args: rt.Explained<A, { tz?: wx.DateTimeZone }, ['tz'], 'tz'>): number;
  GetDay(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'DateTime.GetDay', ['ushort tz=int', 'ushort tz=DateTimeZone'], { headless: true })(this, a); }
  GetDayOfYear(tz?: wx.DateTime.TZ): number;
  GetDayOfYear(tz?: wx.DateTimeZone): number;
  GetDayOfYear(...args: rt.Keywords<{ tz?: wx.DateTime.TZ }, ['tz']>): number;
  GetDayOfYear(...args: rt.Keywords<{ tz?: wx.DateTimeZone }, ['tz']>): number;
  GetDayOfYear(...none: never): number;
  GetDayOfYear<A extends unknown[]>(...args: rt.Explained<A, { tz?: wx.DateTimeZone }, ['tz'], 'tz'>): number;
  GetDayOfYear(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'DateTime.GetDayOfYear', ['ushort tz=int', 'ushort tz=DateTimeZone'], { headless: true })(this, a); }
  GetHour(tz?: wx.DateTime.TZ): number;
  GetHour(tz?: wx.DateTimeZone): number;
  GetHour(...args: rt.Keywords<{ tz?: wx.DateTime.TZ }, ['tz']>): number;
  GetHour(...args: rt.Keywords<{ tz?: wx.DateTimeZone }, ['tz']>): number;
  GetHour(...none: never): number;
  GetHour<A extends unknown[]>(...args: rt.Explained<A, { tz?: wx.DateTimeZone }, ['tz'], 'tz'>): number;
  GetHour(...a: unknown[]): unknown { return m[45] ? m[45](this, a) : rt.link(m, 45, 'DateTime.GetHour', ['ushort tz=int', 'ushort tz=DateTimeZone'], { headless: true })(this, a); }
  GetMillisecond(tz?: wx.DateTime.TZ): number;
  GetMillisecond(tz?: wx.DateTimeZone): number;
  GetMillisecond(...args: rt.Keywords<{ tz?: wx.DateTime.TZ }, ['tz']>): number;
  GetMillisecond(...args: rt.Keywords<{ tz?: wx.DateTimeZone }, ['tz']>): number;
  GetMillisecond(...none: never): number;
  GetMillisecond<A extends unknown[]>(...args: rt.Explained<A, { tz?: wx.DateTimeZone }, ['tz'], 'tz'>): number;
  GetMillisecond(...a: unknown[]): unknown { return m[46] ? m[46](this, a) : rt.link(m, 46, 'DateTime.GetMillisecond', ['ushort tz=int', 'ushort tz=DateTimeZone'], { headless: true })(this, a); }
  GetMinute(tz?: wx.DateTime.TZ): number;
  GetMinute(tz?: wx.DateTimeZone): number;
  GetMinute(...args: rt.Keywords<{ tz?: wx.DateTime.TZ }, ['tz']>): number;
  GetMinute(...args: rt.Keywords<{ tz?: wx.DateTimeZone }, ['tz']>): number;
  GetMinute(...none: never): number;
  GetMinute<A extends unknown[]>(...args: rt.Explained<A, { tz?: wx.DateTimeZone }, ['tz'], 'tz'>): number;
  GetMinute(...a: unknown[]): unknown { return m[47] ? m[47](this, a) : rt.link(m, 47, 'DateTime.GetMinute', ['ushort tz=int', 'ushort tz=DateTimeZone'], { headless: true })(this, a); }
  GetMonth(tz?: wx.DateTime.TZ): wx.DateTime.Month;
  GetMonth(tz?: wx.DateTimeZone): wx.DateTime.Month;
  GetMonth(...args: rt.Keywords<{ tz?: wx.DateTime.TZ }, ['tz']>): wx.DateTime.Month;
  GetMonth(...args: rt.Keywords<{ tz?: wx.DateTimeZone }, ['tz']>): wx.DateTime.Month;
  GetMonth(...none: never): wx.DateTime.Month;
  GetMonth<A extends unknown[]>(...args: rt.Explained<A, { tz?: wx.DateTimeZone }, ['tz'], 'tz'>): wx.DateTime.Month;
  GetMonth(...a: unknown[]): unknown { return m[48] ? m[48](this, a) : rt.link(m, 48, 'DateTime.GetMonth', ['int tz=int', 'int tz=DateTimeZone'], { headless: true })(this, a); }
  GetSecond(tz?: wx.DateTime.TZ): number;
  GetSecond(tz?: wx.DateTimeZone): number;
  GetSecond(...args: rt.Keywords<{ tz?: wx.DateTime.TZ }, ['tz']>): number;
  GetSecond(...args: rt.Keywords<{ tz?: wx.DateTimeZone }, ['tz']>): number;
  GetSecond(...none: never): number;
  GetSecond<A extends unknown[]>(...args: rt.Explained<A, { tz?: wx.DateTimeZone }, ['tz'], 'tz'>): number;
  GetSecond(...a: unknown[]): unknown { return m[49] ? m[49](this, a) : rt.link(m, 49, 'DateTime.GetSecond', ['ushort tz=int', 'ushort tz=DateTimeZone'], { headless: true })(this, a); }
  GetTm(tz?: wx.DateTime.TZ): wx.DateTimeTm;
  GetTm(tz?: wx.DateTimeZone): wx.DateTimeTm;
  GetTm(...args: rt.Keywords<{ tz?: wx.DateTime.TZ }, ['tz']>): wx.DateTimeTm;
  GetTm(...args: rt.Keywords<{ tz?: wx.DateTimeZone }, ['tz']>): wx.DateTimeTm;
  GetTm(...none: never): wx.DateTimeTm;
  GetTm<A extends unknown[]>(...args: rt.Explained<A, { tz?: wx.DateTimeZone }, ['tz'], 'tz'>): wx.DateTimeTm;
  GetTm(...a: unknown[]): unknown { return m[50] ? m[50](this, a) : rt.link(m, 50, 'DateTime.GetTm', ['DateTimeTm tz=int', 'DateTimeTm tz=DateTimeZone'], { headless: true })(this, a); }
  GetWeekDay(tz?: wx.DateTime.TZ): wx.DateTime.WeekDay;
  GetWeekDay(tz?: wx.DateTimeZone): wx.DateTime.WeekDay;
  GetWeekDay(weekday: wx.DateTime.WeekDay, n?: number, month?: wx.DateTime.Month, year?: number): wx.DateTime;
  GetWeekDay(...args: rt.Keywords<{ tz?: wx.DateTime.TZ }, ['tz']>): wx.DateTime.WeekDay;
  GetWeekDay(...args: rt.Keywords<{ tz?: wx.DateTimeZone }, ['tz']>): wx.DateTime.WeekDay;
  GetWeekDay(...args: rt.Keywords<{ weekday: wx.DateTime.WeekDay; n?: number; month?: wx.DateTime.Month; year?: number }, ['weekday', 'n', 'month', 'year']>): wx.DateTime;
  GetWeekDay<A extends unknown[]>(...args: rt.Explained<A, { weekday: wx.DateTime.WeekDay; n?: number; month?: wx.DateTime.Month; year?: number }, ['weekday', 'n', 'month', 'year'], 'tz' | 'weekday' | 'n' | 'month' | 'year'>): wx.DateTime;
  GetWeekDay(...a: unknown[]): unknown { return m[51] ? m[51](this, a) : rt.link(m, 51, 'DateTime.GetWeekDay', ['int tz=int', 'int tz=DateTimeZone', 'DateTime weekday:int n=int month=int year=int'], { headless: true })(this, a); }
  GetWeekOfMonth(flags?: wx.DateTime.WeekFlags, tz?: wx.DateTime.TZ): number;
  GetWeekOfMonth(flags?: wx.DateTime.WeekFlags, tz?: wx.DateTimeZone): number;
  GetWeekOfMonth(...args: rt.Keywords<{ flags?: wx.DateTime.WeekFlags; tz?: wx.DateTime.TZ }, ['flags', 'tz']>): number;
  GetWeekOfMonth(...args: rt.Keywords<{ flags?: wx.DateTime.WeekFlags; tz?: wx.DateTimeZone }, ['flags', 'tz']>): number;
  GetWeekOfMonth(...none: never): number;
  GetWeekOfMonth<A extends unknown[]>(...args: rt.Explained<A, { flags?: wx.DateTime.WeekFlags; tz?: wx.DateTimeZone }, ['flags', 'tz'], 'flags' | 'tz'>): number;
  GetWeekOfMonth(...a: unknown[]): unknown { return m[52] ? m[52](this, a) : rt.link(m, 52, 'DateTime.GetWeekOfMonth', ['ushort flags=int tz=int', 'ushort flags=int tz=DateTimeZone'], { headless: true })(this, a); }
  GetWeekOfYear(flags?: wx.DateTime.WeekFlags, tz?: wx.DateTime.TZ): number;
  GetWeekOfYear(flags?: wx.DateTime.WeekFlags, tz?: wx.DateTimeZone): number;
  GetWeekOfYear(...args: rt.Keywords<{ flags?: wx.DateTime.WeekFlags; tz?: wx.DateTime.TZ }, ['flags', 'tz']>): number;
  GetWeekOfYear(...args: rt.Keywords<{ flags?: wx.DateTime.WeekFlags; tz?: wx.DateTimeZone }, ['flags', 'tz']>): number;
  GetWeekOfYear(...none: never): number;
  GetWeekOfYear<A extends unknown[]>(...args: rt.Explained<A, { flags?: wx.DateTime.WeekFlags; tz?: wx.DateTimeZone }, ['flags', 'tz'], 'flags' | 'tz'>): number;
  GetWeekOfYear(...a: unknown[]): unknown { return m[53] ? m[53](this, a) : rt.link(m, 53, 'DateTime.GetWeekOfYear', ['ushort flags=int tz=int', 'ushort flags=int tz=DateTimeZone'], { headless: true })(this, a); }
  GetYear(tz?: wx.DateTime.TZ): number;
  GetYear(tz?: wx.DateTimeZone): number;
  GetYear(...args: rt.Keywords<{ tz?: wx.DateTime.TZ }, ['tz']>): number;
  GetYear(...args: rt.Keywords<{ tz?: wx.DateTimeZone }, ['tz']>): number;
  GetYear(...none: never): number;
  GetYear<A extends unknown[]>(...args: rt.Explained<A, { tz?: wx.DateTimeZone }, ['tz'], 'tz'>): number;
  GetYear(...a: unknown[]): unknown { return m[54] ? m[54](this, a) : rt.link(m, 54, 'DateTime.GetYear', ['int tz=int', 'int tz=DateTimeZone'], { headless: true })(this, a); }
  FromTimezone(tz: wx.DateTime.TZ, noDST?: boolean | 0 | 1): wx.DateTime;
  FromTimezone(tz: wx.DateTimeZone, noDST?: boolean | 0 | 1): wx.DateTime;
  FromTimezone(...args: rt.Keywords<{ tz: wx.DateTime.TZ; noDST?: boolean | 0 | 1 }, ['tz', 'noDST']>): wx.DateTime;
  FromTimezone(...args: rt.Keywords<{ tz: wx.DateTimeZone; noDST?: boolean | 0 | 1 }, ['tz', 'noDST']>): wx.DateTime;
  FromTimezone(...none: never): wx.DateTime;
  FromTimezone<A extends unknown[]>(...args: rt.Explained<A, { tz: wx.DateTimeZone; noDST?: boolean | 0 | 1 }, ['tz', 'noDST'], 'tz' | 'noDST'>): wx.DateTime;
  FromTimezone(...a: unknown[]): unknown { return m[55] ? m[55](this, a) : rt.link(m, 55, 'DateTime.FromTimezone', ['DateTime tz:int noDST=bool', 'DateTime tz:DateTimeZone noDST=bool'], { headless: true })(this, a); }
  MakeFromTimezone(tz: wx.DateTime.TZ, noDST?: boolean | 0 | 1): wx.DateTime;
  MakeFromTimezone(tz: wx.DateTimeZone, noDST?: boolean | 0 | 1): wx.DateTime;
  MakeFromTimezone(...args: rt.Keywords<{ tz: wx.DateTime.TZ; noDST?: boolean | 0 | 1 }, ['tz', 'noDST']>): wx.DateTime;
  MakeFromTimezone(...args: rt.Keywords<{ tz: wx.DateTimeZone; noDST?: boolean | 0 | 1 }, ['tz', 'noDST']>): wx.DateTime;
  MakeFromTimezone(...none: never): wx.DateTime;
  MakeFromTimezone<A extends unknown[]>(...args: rt.Explained<A, { tz: wx.DateTimeZone; noDST?: boolean | 0 | 1 }, ['tz', 'noDST'], 'tz' | 'noDST'>): wx.DateTime;
  MakeFromTimezone(...a: unknown[]): unknown { return m[56] ? m[56](this, a) : rt.link(m, 56, 'DateTime.MakeFromTimezone', ['DateTime tz:int noDST=bool', 'DateTime tz:DateTimeZone noDST=bool'], { headless: true })(this, a); }
  MakeTimezone(tz: wx.DateTime.TZ, noDST?: boolean | 0 | 1): wx.DateTime;
  MakeTimezone(tz: wx.DateTimeZone, noDST?: boolean | 0 | 1): wx.DateTime;
  MakeTimezone(...args: rt.Keywords<{ tz: wx.DateTime.TZ; noDST?: boolean | 0 | 1 }, ['tz', 'noDST']>): wx.DateTime;
  MakeTimezone(...args: rt.Keywords<{ tz: wx.DateTimeZone; noDST?: boolean | 0 | 1 }, ['tz', 'noDST']>): wx.DateTime;
  MakeTimezone(...none: never): wx.DateTime;
  MakeTimezone<A extends unknown[]>(...args: rt.Explained<A, { tz: wx.DateTimeZone; noDST?: boolean | 0 | 1 }, ['tz', 'noDST'], 'tz' | 'noDST'>): wx.DateTime;
  MakeTimezone(...a: unknown[]): unknown { return m[57] ? m[57](this, a) : rt.link(m, 57, 'DateTime.MakeTimezone', ['DateTime tz:int noDST=bool', 'DateTime tz:DateTimeZone noDST=bool'], { headless: true })(this, a); }
  ToTimezone(tz: wx.DateTime.TZ, noDST?: boolean | 0 | 1): wx.DateTime;
  ToTimezone(tz: wx.DateTimeZone, noDST?: boolean | 0 | 1): wx.DateTime;
  ToTimezone(...args: rt.Keywords<{ tz: wx.DateTime.TZ; noDST?: boolean | 0 | 1 }, ['tz', 'noDST']>): wx.DateTime;
  ToTimezone(...args: rt.Keywords<{ tz: wx.DateTimeZone; noDST?: boolean | 0 | 1 }, ['tz', 'noDST']>): wx.DateTime;
  ToTimezone(...none: never): wx.DateTime;
  ToTimezone<A extends unknown[]>(...args: rt.Explained<A, { tz: wx.DateTimeZone; noDST?: boolean | 0 | 1 }, ['tz', 'noDST'], 'tz' | 'noDST'>): wx.DateTime;
  ToTimezone(...a: unknown[]): unknown { return m[58] ? m[58](this, a) : rt.link(m, 58, 'DateTime.ToTimezone', ['DateTime tz:int noDST=bool', 'DateTime tz:DateTimeZone noDST=bool'], { headless: true })(this, a); }
  Format(format?: string, tz?: wx.DateTime.TZ): string;
  Format(format?: string, tz?: wx.DateTimeZone): string;
  Format(...args: rt.Keywords<{ format?: string; tz?: wx.DateTime.TZ }, ['format', 'tz']>): string;
  Format(...args: rt.Keywords<{ format?: string; tz?: wx.DateTimeZone }, ['format', 'tz']>): string;
  Format(...none: never): string;
  Format<A extends unknown[]>(...args: rt.Explained<A, { format?: string; tz?: wx.DateTimeZone }, ['format', 'tz'], 'format' | 'tz'>): string;
  Format(...a: unknown[]): unknown { return m[59] ? m[59](this, a) : rt.link(m, 59, 'DateTime.Format', ['string format=string tz=int', 'string format=string tz=DateTimeZone'], { headless: true })(this, a); }
  GetWeekBasedYear(tz?: wx.DateTime.TZ): number;
  GetWeekBasedYear(tz?: wx.DateTimeZone): number;
  GetWeekBasedYear(...args: rt.Keywords<{ tz?: wx.DateTime.TZ }, ['tz']>): number;
  GetWeekBasedYear(...args: rt.Keywords<{ tz?: wx.DateTimeZone }, ['tz']>): number;
  GetWeekBasedYear(...none: never): number;
  GetWeekBasedYear<A extends unknown[]>(...args: rt.Explained<A, { tz?: wx.DateTimeZone }, ['tz'], 'tz'>): number;
  GetWeekBasedYear(...a: unknown[]): unknown { return m[60] ? m[60](this, a) : rt.link(m, 60, 'DateTime.GetWeekBasedYear', ['int tz=int', 'int tz=DateTimeZone'], { headless: true })(this, a); }
  ResetTime(): wx.DateTime;
  ResetTime(...a: unknown[]): unknown { return m[61] ? m[61](this, a) : rt.link(m, 61, 'DateTime.ResetTime', ['DateTime'], { headless: true })(this, a); }
  SetDay(day: number): wx.DateTime;
  SetDay(...args: rt.Keywords<{ day: number }, ['day']>): wx.DateTime;
  SetDay(...a: unknown[]): unknown { return m[62] ? m[62](this, a) : rt.link(m, 62, 'DateTime.SetDay', ['DateTime day:ushort'], { headless: true })(this, a); }
  SetHour(hour: number): wx.DateTime;
  SetHour(...args: rt.Keywords<{ hour: number }, ['hour']>): wx.DateTime;
  SetHour(...a: unknown[]): unknown { return m[63] ? m[63](this, a) : rt.link(m, 63, 'DateTime.SetHour', ['DateTime hour:ushort'], { headless: true })(this, a); }
  SetMillisecond(millisecond: number): wx.DateTime;
  SetMillisecond(...args: rt.Keywords<{ millisecond: number }, ['millisecond']>): wx.DateTime;
  SetMillisecond(...a: unknown[]): unknown { return m[64] ? m[64](this, a) : rt.link(m, 64, 'DateTime.SetMillisecond', ['DateTime millisecond:ushort'], { headless: true })(this, a); }
  SetMinute(minute: number): wx.DateTime;
  SetMinute(...args: rt.Keywords<{ minute: number }, ['minute']>): wx.DateTime;
  SetMinute(...a: unknown[]): unknown { return m[65] ? m[65](this, a) : rt.link(m, 65, 'DateTime.SetMinute', ['DateTime minute:ushort'], { headless: true })(this, a); }
  SetMonth(month: wx.DateTime.Month): wx.DateTime;
  SetMonth(...args: rt.Keywords<{ month: wx.DateTime.Month }, ['month']>): wx.DateTime;
  SetMonth(...a: unknown[]): unknown { return m[66] ? m[66](this, a) : rt.link(m, 66, 'DateTime.SetMonth', ['DateTime month:int'], { headless: true })(this, a); }
  SetSecond(second: number): wx.DateTime;
  SetSecond(...args: rt.Keywords<{ second: number }, ['second']>): wx.DateTime;
  SetSecond(...a: unknown[]): unknown { return m[67] ? m[67](this, a) : rt.link(m, 67, 'DateTime.SetSecond', ['DateTime second:ushort'], { headless: true })(this, a); }
  SetYear(year: number): wx.DateTime;
  SetYear(...args: rt.Keywords<{ year: number }, ['year']>): wx.DateTime;
  SetYear(...a: unknown[]): unknown { return m[68] ? m[68](this, a) : rt.link(m, 68, 'DateTime.SetYear', ['DateTime year:int'], { headless: true })(this, a); }
  GetAsDOS(): number;
  GetAsDOS(...a: unknown[]): unknown { return m[69] ? m[69](this, a) : rt.link(m, 69, 'DateTime.GetAsDOS', ['ulong'], { headless: true })(this, a); }
  GetDateOnly(): wx.DateTime;
  GetDateOnly(...a: unknown[]): unknown { return m[70] ? m[70](this, a) : rt.link(m, 70, 'DateTime.GetDateOnly', ['DateTime'], { headless: true })(this, a); }
  GetTicks(): number;
  GetTicks(...a: unknown[]): unknown { return m[71] ? m[71](this, a) : rt.link(m, 71, 'DateTime.GetTicks', ['long'], { headless: true })(this, a); }
  GetValue(): number;
  GetValue(...a: unknown[]): unknown { return m[72] ? m[72](this, a) : rt.link(m, 72, 'DateTime.GetValue', ['long'], { headless: true })(this, a); }
  IsWorkDay(country?: wx.DateTime.Country): boolean;
  IsWorkDay(...args: rt.Keywords<{ country?: wx.DateTime.Country }, ['country']>): boolean;
  IsWorkDay(...a: unknown[]): unknown { return m[73] ? m[73](this, a) : rt.link(m, 73, 'DateTime.IsWorkDay', ['bool country=int'], { headless: true })(this, a); }
  IsEarlierThan(datetime: wx.DateTime): boolean;
  IsEarlierThan(...args: rt.Keywords<{ datetime: wx.DateTime }, ['datetime']>): boolean;
  IsEarlierThan(...a: unknown[]): unknown { return m[74] ? m[74](this, a) : rt.link(m, 74, 'DateTime.IsEarlierThan', ['bool datetime:DateTime'], { headless: true })(this, a); }
  IsEqualTo(datetime: wx.DateTime): boolean;
  IsEqualTo(...args: rt.Keywords<{ datetime: wx.DateTime }, ['datetime']>): boolean;
  IsEqualTo(...a: unknown[]): unknown { return m[75] ? m[75](this, a) : rt.link(m, 75, 'DateTime.IsEqualTo', ['bool datetime:DateTime'], { headless: true })(this, a); }
  IsEqualUpTo(dt: wx.DateTime, ts: wx.TimeSpan): boolean;
  IsEqualUpTo(...args: rt.Keywords<{ dt: wx.DateTime; ts: wx.TimeSpan }, ['dt', 'ts']>): boolean;
  IsEqualUpTo(...none: never): boolean;
  IsEqualUpTo(...none: never): boolean;
  IsEqualUpTo<A extends unknown[]>(...args: rt.Explained<A, { dt: wx.DateTime; ts: wx.TimeSpan }, ['dt', 'ts']>): boolean;
  IsEqualUpTo(...a: unknown[]): unknown { return m[76] ? m[76](this, a) : rt.link(m, 76, 'DateTime.IsEqualUpTo', ['bool dt:DateTime ts:TimeSpan'], { headless: true })(this, a); }
  IsLaterThan(datetime: wx.DateTime): boolean;
  IsLaterThan(...args: rt.Keywords<{ datetime: wx.DateTime }, ['datetime']>): boolean;
  IsLaterThan(...a: unknown[]): unknown { return m[77] ? m[77](this, a) : rt.link(m, 77, 'DateTime.IsLaterThan', ['bool datetime:DateTime'], { headless: true })(this, a); }
  IsSameDate(dt: wx.DateTime): boolean;
  IsSameDate(...args: rt.Keywords<{ dt: wx.DateTime }, ['dt']>): boolean;
  IsSameDate(...a: unknown[]): unknown { return m[78] ? m[78](this, a) : rt.link(m, 78, 'DateTime.IsSameDate', ['bool dt:DateTime'], { headless: true })(this, a); }
  IsSameTime(dt: wx.DateTime): boolean;
  IsSameTime(...args: rt.Keywords<{ dt: wx.DateTime }, ['dt']>): boolean;
  IsSameTime(...a: unknown[]): unknown { return m[79] ? m[79](this, a) : rt.link(m, 79, 'DateTime.IsSameTime', ['bool dt:DateTime'], { headless: true })(this, a); }
  IsStrictlyBetween(t1: wx.DateTime, t2: wx.DateTime): boolean;
  IsStrictlyBetween(...args: rt.Keywords<{ t1: wx.DateTime; t2: wx.DateTime }, ['t1', 't2']>): boolean;
  IsStrictlyBetween(...none: never): boolean;
  IsStrictlyBetween(...none: never): boolean;
  IsStrictlyBetween<A extends unknown[]>(...args: rt.Explained<A, { t1: wx.DateTime; t2: wx.DateTime }, ['t1', 't2']>): boolean;
  IsStrictlyBetween(...a: unknown[]): unknown { return m[80] ? m[80](this, a) : rt.link(m, 80, 'DateTime.IsStrictlyBetween', ['bool t1:DateTime t2:DateTime'], { headless: true })(this, a); }
  IsBetween(t1: wx.DateTime, t2: wx.DateTime): boolean;
  IsBetween(...args: rt.Keywords<{ t1: wx.DateTime; t2: wx.DateTime }, ['t1', 't2']>): boolean;
  IsBetween(...none: never): boolean;
  IsBetween(...none: never): boolean;
  IsBetween<A extends unknown[]>(...args: rt.Explained<A, { t1: wx.DateTime; t2: wx.DateTime }, ['t1', 't2']>): boolean;
  IsBetween(...a: unknown[]): unknown { return m[81] ? m[81](this, a) : rt.link(m, 81, 'DateTime.IsBetween', ['bool t1:DateTime t2:DateTime'], { headless: true })(this, a); }
  DiffAsDateSpan(dt: wx.DateTime): wx.DateSpan;
  DiffAsDateSpan(...args: rt.Keywords<{ dt: wx.DateTime }, ['dt']>): wx.DateSpan;
  DiffAsDateSpan(...a: unknown[]): unknown { return m[82] ? m[82](this, a) : rt.link(m, 82, 'DateTime.DiffAsDateSpan', ['DateSpan dt:DateTime'], { headless: true })(this, a); }
  FormatDate(): string;
  FormatDate(...a: unknown[]): unknown { return m[83] ? m[83](this, a) : rt.link(m, 83, 'DateTime.FormatDate', ['string'], { headless: true })(this, a); }
  FormatISODate(): string;
  FormatISODate(...a: unknown[]): unknown { return m[84] ? m[84](this, a) : rt.link(m, 84, 'DateTime.FormatISODate', ['string'], { headless: true })(this, a); }
  FormatISOTime(): string;
  FormatISOTime(...a: unknown[]): unknown { return m[85] ? m[85](this, a) : rt.link(m, 85, 'DateTime.FormatISOTime', ['string'], { headless: true })(this, a); }
  FormatTime(): string;
  FormatTime(...a: unknown[]): unknown { return m[86] ? m[86](this, a) : rt.link(m, 86, 'DateTime.FormatTime', ['string'], { headless: true })(this, a); }
  GetLastMonthDay(month?: wx.DateTime.Month, year?: number): wx.DateTime;
  GetLastMonthDay(...args: rt.Keywords<{ month?: wx.DateTime.Month; year?: number }, ['month', 'year']>): wx.DateTime;
  GetLastMonthDay(...none: never): wx.DateTime;
  GetLastMonthDay(...none: never): wx.DateTime;
  GetLastMonthDay<A extends unknown[]>(...args: rt.Explained<A, { month?: wx.DateTime.Month; year?: number }, ['month', 'year']>): wx.DateTime;
  GetLastMonthDay(...a: unknown[]): unknown { return m[87] ? m[87](this, a) : rt.link(m, 87, 'DateTime.GetLastMonthDay', ['DateTime month=int year=int'], { headless: true })(this, a); }
  GetLastWeekDay(weekday: wx.DateTime.WeekDay, month?: wx.DateTime.Month, year?: number): wx.DateTime;
  GetLastWeekDay(...args: rt.Keywords<{ weekday: wx.DateTime.WeekDay; month?: wx.DateTime.Month; year?: number }, ['weekday', 'month', 'year']>): wx.DateTime;
  GetLastWeekDay(...none: never): wx.DateTime;
  GetLastWeekDay(...none: never): wx.DateTime;
  GetLastWeekDay<A extends unknown[]>(...args: rt.Explained<A, { weekday: wx.DateTime.WeekDay; month?: wx.DateTime.Month; year?: number }, ['weekday', 'month', 'year']>): wx.DateTime;
  GetLastWeekDay(...a: unknown[]): unknown { return m[88] ? m[88](this, a) : rt.link(m, 88, 'DateTime.GetLastWeekDay', ['DateTime weekday:int month=int year=int'], { headless: true })(this, a); }
  GetNextWeekDay(weekday: wx.DateTime.WeekDay): wx.DateTime;
  GetNextWeekDay(...args: rt.Keywords<{ weekday: wx.DateTime.WeekDay }, ['weekday']>): wx.DateTime;
  GetNextWeekDay(...a: unknown[]): unknown { return m[89] ? m[89](this, a) : rt.link(m, 89, 'DateTime.GetNextWeekDay', ['DateTime weekday:int'], { headless: true })(this, a); }
  GetPrevWeekDay(weekday: wx.DateTime.WeekDay): wx.DateTime;
  GetPrevWeekDay(...args: rt.Keywords<{ weekday: wx.DateTime.WeekDay }, ['weekday']>): wx.DateTime;
  GetPrevWeekDay(...a: unknown[]): unknown { return m[90] ? m[90](this, a) : rt.link(m, 90, 'DateTime.GetPrevWeekDay', ['DateTime weekday:int'], { headless: true })(this, a); }
  GetWeekDayInSameWeek(weekday: wx.DateTime.WeekDay, flags?: wx.DateTime.WeekFlags): wx.DateTime;
  GetWeekDayInSameWeek(...args: rt.Keywords<{ weekday: wx.DateTime.WeekDay; flags?: wx.DateTime.WeekFlags }, ['weekday', 'flags']>): wx.DateTime;
  GetWeekDayInSameWeek(...none: never): wx.DateTime;
  GetWeekDayInSameWeek(...none: never): wx.DateTime;
  GetWeekDayInSameWeek<A extends unknown[]>(...args: rt.Explained<A, { weekday: wx.DateTime.WeekDay; flags?: wx.DateTime.WeekFlags }, ['weekday', 'flags']>): wx.DateTime;
  GetWeekDayInSameWeek(...a: unknown[]): unknown { return m[91] ? m[91](this, a) : rt.link(m, 91, 'DateTime.GetWeekDayInSameWeek', ['DateTime weekday:int flags=int'], { headless: true })(this, a); }
  GetYearDay(yday: number): wx.DateTime;
  GetYearDay(...args: rt.Keywords<{ yday: number }, ['yday']>): wx.DateTime;
  GetYearDay(...a: unknown[]): unknown { return m[92] ? m[92](this, a) : rt.link(m, 92, 'DateTime.GetYearDay', ['DateTime yday:ushort'], { headless: true })(this, a); }
  SetToLastMonthDay(month?: wx.DateTime.Month, year?: number): wx.DateTime;
  SetToLastMonthDay(...args: rt.Keywords<{ month?: wx.DateTime.Month; year?: number }, ['month', 'year']>): wx.DateTime;
  SetToLastMonthDay(...none: never): wx.DateTime;
  SetToLastMonthDay(...none: never): wx.DateTime;
  SetToLastMonthDay<A extends unknown[]>(...args: rt.Explained<A, { month?: wx.DateTime.Month; year?: number }, ['month', 'year']>): wx.DateTime;
  SetToLastMonthDay(...a: unknown[]): unknown { return m[93] ? m[93](this, a) : rt.link(m, 93, 'DateTime.SetToLastMonthDay', ['DateTime month=int year=int'], { headless: true })(this, a); }
  SetToLastWeekDay(weekday: wx.DateTime.WeekDay, month?: wx.DateTime.Month, year?: number): boolean;
  SetToLastWeekDay(...args: rt.Keywords<{ weekday: wx.DateTime.WeekDay; month?: wx.DateTime.Month; year?: number }, ['weekday', 'month', 'year']>): boolean;
  SetToLastWeekDay(...none: never): boolean;
  SetToLastWeekDay(...none: never): boolean;
  SetToLastWeekDay<A extends unknown[]>(...args: rt.Explained<A, { weekday: wx.DateTime.WeekDay; month?: wx.DateTime.Month; year?: number }, ['weekday', 'month', 'year']>): boolean;
  SetToLastWeekDay(...a: unknown[]): unknown { return m[94] ? m[94](this, a) : rt.link(m, 94, 'DateTime.SetToLastWeekDay', ['bool weekday:int month=int year=int'], { headless: true })(this, a); }
  SetToNextWeekDay(weekday: wx.DateTime.WeekDay): wx.DateTime;
  SetToNextWeekDay(...args: rt.Keywords<{ weekday: wx.DateTime.WeekDay }, ['weekday']>): wx.DateTime;
  SetToNextWeekDay(...a: unknown[]): unknown { return m[95] ? m[95](this, a) : rt.link(m, 95, 'DateTime.SetToNextWeekDay', ['DateTime weekday:int'], { headless: true })(this, a); }
  SetToPrevWeekDay(weekday: wx.DateTime.WeekDay): wx.DateTime;
  SetToPrevWeekDay(...args: rt.Keywords<{ weekday: wx.DateTime.WeekDay }, ['weekday']>): wx.DateTime;
  SetToPrevWeekDay(...a: unknown[]): unknown { return m[96] ? m[96](this, a) : rt.link(m, 96, 'DateTime.SetToPrevWeekDay', ['DateTime weekday:int'], { headless: true })(this, a); }
  SetToWeekDay(weekday: wx.DateTime.WeekDay, n?: number, month?: wx.DateTime.Month, year?: number): boolean;
  SetToWeekDay(...args: rt.Keywords<{ weekday: wx.DateTime.WeekDay; n?: number; month?: wx.DateTime.Month; year?: number }, ['weekday', 'n', 'month', 'year']>): boolean;
  SetToWeekDay(...none: never): boolean;
  SetToWeekDay(...none: never): boolean;
  SetToWeekDay<A extends unknown[]>(...args: rt.Explained<A, { weekday: wx.DateTime.WeekDay; n?: number; month?: wx.DateTime.Month; year?: number }, ['weekday', 'n', 'month', 'year']>): boolean;
  SetToWeekDay(...a: unknown[]): unknown { return m[97] ? m[97](this, a) : rt.link(m, 97, 'DateTime.SetToWeekDay', ['bool weekday:int n=int month=int year=int'], { headless: true })(this, a); }
  SetToWeekDayInSameWeek(weekday: wx.DateTime.WeekDay, flags?: wx.DateTime.WeekFlags): wx.DateTime;
  SetToWeekDayInSameWeek(...args: rt.Keywords<{ weekday: wx.DateTime.WeekDay; flags?: wx.DateTime.WeekFlags }, ['weekday', 'flags']>): wx.DateTime;
  SetToWeekDayInSameWeek(...none: never): wx.DateTime;
  SetToWeekDayInSameWeek(...none: never): wx.DateTime;
  SetToWeekDayInSameWeek<A extends unknown[]>(...args: rt.Explained<A, { weekday: wx.DateTime.WeekDay; flags?: wx.DateTime.WeekFlags }, ['weekday', 'flags']>): wx.DateTime;
  SetToWeekDayInSameWeek(...a: unknown[]): unknown { return m[98] ? m[98](this, a) : rt.link(m, 98, 'DateTime.SetToWeekDayInSameWeek', ['DateTime weekday:int flags=int'], { headless: true })(this, a); }
  SetToYearDay(yday: number): wx.DateTime;
  SetToYearDay(...args: rt.Keywords<{ yday: number }, ['yday']>): wx.DateTime;
  SetToYearDay(...a: unknown[]): unknown { return m[99] ? m[99](this, a) : rt.link(m, 99, 'DateTime.SetToYearDay', ['DateTime yday:ushort'], { headless: true })(this, a); }
  GetJDN(): number;
  GetJDN(...a: unknown[]): unknown { return m[100] ? m[100](this, a) : rt.link(m, 100, 'DateTime.GetJDN', ['double'], { headless: true })(this, a); }
  GetJulianDayNumber(): number;
  GetJulianDayNumber(...a: unknown[]): unknown { return m[101] ? m[101](this, a) : rt.link(m, 101, 'DateTime.GetJulianDayNumber', ['double'], { headless: true })(this, a); }
  GetMJD(): number;
  GetMJD(...a: unknown[]): unknown { return m[102] ? m[102](this, a) : rt.link(m, 102, 'DateTime.GetMJD', ['double'], { headless: true })(this, a); }
  GetModifiedJulianDayNumber(): number;
  GetModifiedJulianDayNumber(...a: unknown[]): unknown { return m[103] ? m[103](this, a) : rt.link(m, 103, 'DateTime.GetModifiedJulianDayNumber', ['double'], { headless: true })(this, a); }
  GetRataDie(): number;
  GetRataDie(...a: unknown[]): unknown { return m[104] ? m[104](this, a) : rt.link(m, 104, 'DateTime.GetRataDie', ['double'], { headless: true })(this, a); }
  IsDST(country?: wx.DateTime.Country): number;
  IsDST(...args: rt.Keywords<{ country?: wx.DateTime.Country }, ['country']>): number;
  IsDST(...a: unknown[]): unknown { return m[105] ? m[105](this, a) : rt.link(m, 105, 'DateTime.IsDST', ['int country=int'], { headless: true })(this, a); }
  MakeUTC(noDST?: boolean | 0 | 1): wx.DateTime;
  MakeUTC(...args: rt.Keywords<{ noDST?: boolean | 0 | 1 }, ['noDST']>): wx.DateTime;
  MakeUTC(...a: unknown[]): unknown { return m[106] ? m[106](this, a) : rt.link(m, 106, 'DateTime.MakeUTC', ['DateTime noDST=bool'], { headless: true })(this, a); }
  ToUTC(noDST?: boolean | 0 | 1): wx.DateTime;
  ToUTC(...args: rt.Keywords<{ noDST?: boolean | 0 | 1 }, ['noDST']>): wx.DateTime;
  ToUTC(...a: unknown[]): unknown { return m[107] ? m[107](this, a) : rt.link(m, 107, 'DateTime.ToUTC', ['DateTime noDST=bool'], { headless: true })(this, a); }
  Add(diff: wx.TimeSpan): wx.DateTime;
  Add(diff: wx.DateSpan): wx.DateTime;
  Add(...args: rt.Keywords<{ diff: wx.TimeSpan }, ['diff']>): wx.DateTime;
  Add(...args: rt.Keywords<{ diff: wx.DateSpan }, ['diff']>): wx.DateTime;
  Add(...none: never): wx.DateTime;
  Add<A extends unknown[]>(...args: rt.Explained<A, { diff: wx.DateSpan }, ['diff'], 'diff'>): wx.DateTime;
  Add(...a: unknown[]): unknown { return m[108] ? m[108](this, a) : rt.link(m, 108, 'DateTime.Add', ['DateTime diff:TimeSpan', 'DateTime diff:DateSpan'], { headless: true })(this, a); }
  Subtract(diff: wx.TimeSpan): wx.DateTime;
  Subtract(dt: wx.DateTime): wx.TimeSpan;
  Subtract(diff: wx.DateSpan): wx.DateTime;
  Subtract(...args: rt.Keywords<{ diff: wx.TimeSpan }, ['diff']>): wx.DateTime;
  Subtract(...args: rt.Keywords<{ dt: wx.DateTime }, ['dt']>): wx.TimeSpan;
  Subtract(...args: rt.Keywords<{ diff: wx.DateSpan }, ['diff']>): wx.DateTime;
  Subtract<A extends unknown[]>(...args: rt.Explained<A, { diff: wx.DateSpan }, ['diff'], 'diff' | 'dt'>): wx.DateTime;
  Subtract(...a: unknown[]): unknown { return m[109] ? m[109](this, a) : rt.link(m, 109, 'DateTime.Subtract', ['DateTime diff:TimeSpan', 'TimeSpan dt:DateTime', 'DateTime diff:DateSpan'], { headless: true })(this, a); }
  Plus(other: wx.TimeSpan): wx.DateTime;
  Plus(other: wx.DateSpan): wx.DateTime;
  Plus(...args: rt.Keywords<{ other: wx.TimeSpan }, ['other']>): wx.DateTime;
  Plus(...args: rt.Keywords<{ other: wx.DateSpan }, ['other']>): wx.DateTime;
  Plus(...none: never): wx.DateTime;
  Plus<A extends unknown[]>(...args: rt.Explained<A, { other: wx.DateSpan }, ['other'], 'other'>): wx.DateTime;
  Plus(...a: unknown[]): unknown { return m[110] ? m[110](this, a) : rt.link(m, 110, 'DateTime.Plus', ['DateTime other:TimeSpan', 'DateTime other:DateSpan'], { headless: true })(this, a); }
  Minus(other: wx.TimeSpan): wx.DateTime;
  Minus(other: wx.DateSpan): wx.DateTime;
  Minus(other: wx.DateTime): wx.TimeSpan;
  Minus(...args: rt.Keywords<{ other: wx.TimeSpan }, ['other']>): wx.DateTime;
  Minus(...args: rt.Keywords<{ other: wx.DateSpan }, ['other']>): wx.DateTime;
  Minus(...args: rt.Keywords<{ other: wx.DateTime }, ['other']>): wx.TimeSpan;
  Minus<A extends unknown[]>(...args: rt.Explained<A, { other: wx.DateTime }, ['other'], 'other'>): wx.TimeSpan;
  Minus(...a: unknown[]): unknown { return m[111] ? m[111](this, a) : rt.link(m, 111, 'DateTime.Minus', ['DateTime other:TimeSpan', 'DateTime other:DateSpan', 'TimeSpan other:DateTime'], { headless: true })(this, a); }
  GetCentury(tz?: wx.DateTime.TZ): number;
  GetCentury(...args: rt.Keywords<{ tz?: wx.DateTime.TZ }, ['tz']>): number;
  GetCentury(...a: unknown[]): unknown { return m[112] ? m[112](this, a) : rt.link(m, 112, 'DateTime.GetCentury', ['int tz=int'], { headless: true })(this, a); }
  FormatISOCombined(sep?: string): string;
  FormatISOCombined(...args: rt.Keywords<{ sep?: string }, ['sep']>): string;
  FormatISOCombined(...a: unknown[]): unknown { return m[113] ? m[113](this, a) : rt.link(m, 113, 'DateTime.FormatISOCombined', ['string sep=string'], { headless: true })(this, a); }
  get DayOfYear(): number { return this.GetDayOfYear(); }
  get JDN(): number { return this.GetJDN(); }
  set JDN(value: number) { this.SetJDN(value as never); }
  get JulianDayNumber(): number { return this.GetJulianDayNumber(); }
  get LastMonthDay(): wx.DateTime { return this.GetLastMonthDay(); }
  get MJD(): number { return this.GetMJD(); }
  get ModifiedJulianDayNumber(): number { return this.GetModifiedJulianDayNumber(); }
  get RataDie(): number { return this.GetRataDie(); }
  get Ticks(): number { return this.GetTicks(); }
  get WeekOfMonth(): number { return this.GetWeekOfMonth(); }
  get WeekOfYear(): number { return this.GetWeekOfYear(); }
  get day(): number { return this.GetDay(); }
  set day(value: number) { this.SetDay(value as never); }
  get month(): wx.DateTime.Month { return this.GetMonth(); }
  set month(value: wx.DateTime.Month) { this.SetMonth(value as never); }
  get year(): number { return this.GetYear(); }
  set year(value: number) { this.SetYear(value as never); }
  get hour(): number { return this.GetHour(); }
  set hour(value: number) { this.SetHour(value as never); }
  get minute(): number { return this.GetMinute(); }
  set minute(value: number) { this.SetMinute(value as never); }
  get second(): number { return this.GetSecond(); }
  set second(value: number) { this.SetSecond(value as never); }
  get millisecond(): number { return this.GetMillisecond(); }
  set millisecond(value: number) { this.SetMillisecond(value as never); }
}
rt.define(DateTime, 'DateTime', () => ({ headless: true, constructors: ['void', 'void date:DateTime', 'void day:ushort month:int year=int hour=ushort minute=ushort second=ushort millisec=ushort'], virtuals: [] }));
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
export namespace DateTime {
  export enum TZ {
    Local = n[0]!,
    GMT_12 = n[1]!,
    GMT_11 = n[2]!,
    GMT_10 = n[3]!,
    GMT_9 = n[4]!,
    GMT_8 = n[5]!,
    GMT_7 = n[6]!,
    GMT_6 = n[7]!,
    GMT_5 = n[8]!,
    GMT_4 = n[9]!,
    GMT_3 = n[10]!,
    GMT_2 = n[11]!,
    GMT_1 = n[12]!,
    GMT0 = n[13]!,
    GMT1 = n[14]!,
    GMT2 = n[15]!,
    GMT3 = n[16]!,
    GMT4 = n[17]!,
    GMT5 = n[18]!,
    GMT6 = n[19]!,
    GMT7 = n[20]!,
    GMT8 = n[21]!,
    GMT9 = n[22]!,
    GMT10 = n[23]!,
    GMT11 = n[24]!,
    GMT12 = n[25]!,
    GMT13 = n[26]!,
    WET = n[27]!,
    WEST = n[28]!,
    CET = n[29]!,
    CEST = n[30]!,
    EET = n[31]!,
    EEST = n[32]!,
    MSK = n[33]!,
    MSD = n[34]!,
    AST = n[35]!,
    ADT = n[36]!,
    EST = n[37]!,
    EDT = n[38]!,
    CST = n[39]!,
    CDT = n[40]!,
    MST = n[41]!,
    MDT = n[42]!,
    PST = n[43]!,
    PDT = n[44]!,
    HST = n[45]!,
    AKST = n[46]!,
    AKDT = n[47]!,
    A_WST = n[48]!,
    A_CST = n[49]!,
    A_EST = n[50]!,
    A_ESST = n[51]!,
    NZST = n[52]!,
    NZDT = n[53]!,
    UTC = n[54]!,
  }
  export const Local = TZ.Local;
  export const GMT_12 = TZ.GMT_12;
  export const GMT_11 = TZ.GMT_11;
  export const GMT_10 = TZ.GMT_10;
  export const GMT_9 = TZ.GMT_9;
  export const GMT_8 = TZ.GMT_8;
  export const GMT_7 = TZ.GMT_7;
  export const GMT_6 = TZ.GMT_6;
  export const GMT_5 = TZ.GMT_5;
  export const GMT_4 = TZ.GMT_4;
  export const GMT_3 = TZ.GMT_3;
  export const GMT_2 = TZ.GMT_2;
  export const GMT_1 = TZ.GMT_1;
  export const GMT0 = TZ.GMT0;
  export const GMT1 = TZ.GMT1;
  export const GMT2 = TZ.GMT2;
  export const GMT3 = TZ.GMT3;
  export const GMT4 = TZ.GMT4;
  export const GMT5 = TZ.GMT5;
  export const GMT6 = TZ.GMT6;
  export const GMT7 = TZ.GMT7;
  export const GMT8 = TZ.GMT8;
  export const GMT9 = TZ.GMT9;
  export const GMT10 = TZ.GMT10;
  export const GMT11 = TZ.GMT11;
  export const GMT12 = TZ.GMT12;
  export const GMT13 = TZ.GMT13;
  export const WET = TZ.WET;
  export const WEST = TZ.WEST;
  export const CET = TZ.CET;
  export const CEST = TZ.CEST;
  export const EET = TZ.EET;
  export const EEST = TZ.EEST;
  export const MSK = TZ.MSK;
  export const MSD = TZ.MSD;
  export const AST = TZ.AST;
  export const ADT = TZ.ADT;
  export const EST = TZ.EST;
  export const EDT = TZ.EDT;
  export const CST = TZ.CST;
  export const CDT = TZ.CDT;
  export const MST = TZ.MST;
  export const MDT = TZ.MDT;
  export const PST = TZ.PST;
  export const PDT = TZ.PDT;
  export const HST = TZ.HST;
  export const AKST = TZ.AKST;
  export const AKDT = TZ.AKDT;
  export const A_WST = TZ.A_WST;
  export const A_CST = TZ.A_CST;
  export const A_EST = TZ.A_EST;
  export const A_ESST = TZ.A_ESST;
  export const NZST = TZ.NZST;
  export const NZDT = TZ.NZDT;
  export const UTC = TZ.UTC;
  export enum Calendar {
    Gregorian = n[55]!,
    Julian = n[56]!,
  }
  export const Gregorian = Calendar.Gregorian;
  export const Julian = Calendar.Julian;
  export enum Country {
    Country_Unknown = n[57]!,
    Country_Default = n[58]!,
    Country_WesternEurope_Start = n[59]!,
    Country_EEC = n[60]!,
    France = n[61]!,
    Germany = n[62]!,
    UK = n[63]!,
    Country_WesternEurope_End = n[64]!,
    Russia = n[65]!,
    USA = n[66]!,
  }
  export const Country_Unknown = Country.Country_Unknown;
  export const Country_Default = Country.Country_Default;
  export const Country_WesternEurope_Start = Country.Country_WesternEurope_Start;
  export const Country_EEC = Country.Country_EEC;
  export const France = Country.France;
  export const Germany = Country.Germany;
  export const UK = Country.UK;
  export const Country_WesternEurope_End = Country.Country_WesternEurope_End;
  export const Russia = Country.Russia;
  export const USA = Country.USA;
  export enum Month {
    Jan = n[67]!,
    Feb = n[68]!,
    Mar = n[69]!,
    Apr = n[70]!,
    May = n[71]!,
    Jun = n[72]!,
    Jul = n[73]!,
    Aug = n[74]!,
    Sep = n[75]!,
    Oct = n[76]!,
    Nov = n[77]!,
    Dec = n[78]!,
    Inv_Month = n[79]!,
  }
  export const Jan = Month.Jan;
  export const Feb = Month.Feb;
  export const Mar = Month.Mar;
  export const Apr = Month.Apr;
  export const May = Month.May;
  export const Jun = Month.Jun;
  export const Jul = Month.Jul;
  export const Aug = Month.Aug;
  export const Sep = Month.Sep;
  export const Oct = Month.Oct;
  export const Nov = Month.Nov;
  export const Dec = Month.Dec;
  export const Inv_Month = Month.Inv_Month;
  export enum WeekDay {
    Sun = n[80]!,
    Mon = n[81]!,
    Tue = n[82]!,
    Wed = n[83]!,
    Thu = n[84]!,
    Fri = n[85]!,
    Sat = n[86]!,
    Inv_WeekDay = n[87]!,
  }
  export const Sun = WeekDay.Sun;
  export const Mon = WeekDay.Mon;
  export const Tue = WeekDay.Tue;
  export const Wed = WeekDay.Wed;
  export const Thu = WeekDay.Thu;
  export const Fri = WeekDay.Fri;
  export const Sat = WeekDay.Sat;
  export const Inv_WeekDay = WeekDay.Inv_WeekDay;
  export enum Year {
    Inv_Year = n[88]!,
  }
  export const Inv_Year = Year.Inv_Year;
  export enum NameFlags {
    Name_Full = n[89]!,
    Name_Abbr = n[90]!,
  }
  export const Name_Full = NameFlags.Name_Full;
  export const Name_Abbr = NameFlags.Name_Abbr;
  export enum WeekFlags {
    Default_First = n[91]!,
    Monday_First = n[92]!,
    Sunday_First = n[93]!,
  }
  export const Default_First = WeekFlags.Default_First;
  export const Monday_First = WeekFlags.Monday_First;
  export const Sunday_First = WeekFlags.Sunday_First;
}

/** A length of time, to the millisecond.
 * @see https://docs.wxwidgets.org/3.2/classwx_time_span.html */
export class TimeSpan extends rt.Wrapper {
  declare private readonly $TimeSpan: never;
  constructor();
  constructor(hours: number, min?: number, sec?: number, msec?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ hours: number; min?: number; sec?: number; msec?: number }, ['hours', 'min', 'sec', 'msec']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static Day(): wx.TimeSpan;
  static Day(...a: unknown[]): unknown { return m[114] ? m[114](this, a) : rt.link(m, 114, 'TimeSpan.Day', ['TimeSpan'], { static: true, headless: true })(this, a); }
  static Days(days: number): wx.TimeSpan;
  static Days(...args: rt.Keywords<{ days: number }, ['days']>): wx.TimeSpan;
  static Days(...a: unknown[]): unknown { return m[115] ? m[115](this, a) : rt.link(m, 115, 'TimeSpan.Days', ['TimeSpan days:long'], { static: true, headless: true })(this, a); }
  static Hour(): wx.TimeSpan;
  static Hour(...a: unknown[]): unknown { return m[116] ? m[116](this, a) : rt.link(m, 116, 'TimeSpan.Hour', ['TimeSpan'], { static: true, headless: true })(this, a); }
  static Hours(hours: number): wx.TimeSpan;
  static Hours(...args: rt.Keywords<{ hours: number }, ['hours']>): wx.TimeSpan;
  static Hours(...a: unknown[]): unknown { return m[117] ? m[117](this, a) : rt.link(m, 117, 'TimeSpan.Hours', ['TimeSpan hours:long'], { static: true, headless: true })(this, a); }
  static Millisecond(): wx.TimeSpan;
  static Millisecond(...a: unknown[]): unknown { return m[118] ? m[118](this, a) : rt.link(m, 118, 'TimeSpan.Millisecond', ['TimeSpan'], { static: true, headless: true })(this, a); }
  static Milliseconds(ms: number): wx.TimeSpan;
  static Milliseconds(...args: rt.Keywords<{ ms: number }, ['ms']>): wx.TimeSpan;
  static Milliseconds(...a: unknown[]): unknown { return m[119] ? m[119](this, a) : rt.link(m, 119, 'TimeSpan.Milliseconds', ['TimeSpan ms:long'], { static: true, headless: true })(this, a); }
  static Minute(): wx.TimeSpan;
  static Minute(...a: unknown[]): unknown { return m[120] ? m[120](this, a) : rt.link(m, 120, 'TimeSpan.Minute', ['TimeSpan'], { static: true, headless: true })(this, a); }
  static Minutes(min: number): wx.TimeSpan;
  static Minutes(...args: rt.Keywords<{ min: number }, ['min']>): wx.TimeSpan;
  static Minutes(...a: unknown[]): unknown { return m[121] ? m[121](this, a) : rt.link(m, 121, 'TimeSpan.Minutes', ['TimeSpan min:long'], { static: true, headless: true })(this, a); }
  static Second(): wx.TimeSpan;
  static Second(...a: unknown[]): unknown { return m[122] ? m[122](this, a) : rt.link(m, 122, 'TimeSpan.Second', ['TimeSpan'], { static: true, headless: true })(this, a); }
  static Seconds(sec: number): wx.TimeSpan;
  static Seconds(...args: rt.Keywords<{ sec: number }, ['sec']>): wx.TimeSpan;
  static Seconds(...a: unknown[]): unknown { return m[123] ? m[123](this, a) : rt.link(m, 123, 'TimeSpan.Seconds', ['TimeSpan sec:long'], { static: true, headless: true })(this, a); }
  static Week(): wx.TimeSpan;
  static Week(...a: unknown[]): unknown { return m[124] ? m[124](this, a) : rt.link(m, 124, 'TimeSpan.Week', ['TimeSpan'], { static: true, headless: true })(this, a); }
  static Weeks(weeks: number): wx.TimeSpan;
  static Weeks(...args: rt.Keywords<{ weeks: number }, ['weeks']>): wx.TimeSpan;
  static Weeks(...a: unknown[]): unknown { return m[125] ? m[125](this, a) : rt.link(m, 125, 'TimeSpan.Weeks', ['TimeSpan weeks:long'], { static: true, headless: true })(this, a); }
  // The bundle defers the rest of TimeSpan.
  Abs(): wx.TimeSpan;
  Abs(...a: unknown[]): unknown { return m[126] ? m[126](this, a) : rt.link(m, 126, 'TimeSpan.Abs', ['TimeSpan'], { headless: true })(this, a); }
  Add(diff: wx.TimeSpan): wx.TimeSpan;
  Add(...args: rt.Keywords<{ diff: wx.TimeSpan }, ['diff']>): wx.TimeSpan;
  Add(...a: unknown[]): unknown { return m[127] ? m[127](this, a) : rt.link(m, 127, 'TimeSpan.Add', ['TimeSpan diff:TimeSpan'], { headless: true })(this, a); }
  Format(format?: string): string;
  Format(...args: rt.Keywords<{ format?: string }, ['format']>): string;
  Format(...a: unknown[]): unknown { return m[128] ? m[128](this, a) : rt.link(m, 128, 'TimeSpan.Format', ['string format=string'], { headless: true })(this, a); }
  GetMilliseconds(): number;
  GetMilliseconds(...a: unknown[]): unknown { return m[129] ? m[129](this, a) : rt.link(m, 129, 'TimeSpan.GetMilliseconds', ['long'], { headless: true })(this, a); }
  GetSeconds(): number;
  GetSeconds(...a: unknown[]): unknown { return m[130] ? m[130](this, a) : rt.link(m, 130, 'TimeSpan.GetSeconds', ['long'], { headless: true })(this, a); }
  GetValue(): number;
  GetValue(...a: unknown[]): unknown { return m[131] ? m[131](this, a) : rt.link(m, 131, 'TimeSpan.GetValue', ['long'], { headless: true })(this, a); }
  IsEqualTo(ts: wx.TimeSpan): boolean;
  IsEqualTo(...args: rt.Keywords<{ ts: wx.TimeSpan }, ['ts']>): boolean;
  IsEqualTo(...a: unknown[]): unknown { return m[132] ? m[132](this, a) : rt.link(m, 132, 'TimeSpan.IsEqualTo', ['bool ts:TimeSpan'], { headless: true })(this, a); }
  IsLongerThan(ts: wx.TimeSpan): boolean;
  IsLongerThan(...args: rt.Keywords<{ ts: wx.TimeSpan }, ['ts']>): boolean;
  IsLongerThan(...a: unknown[]): unknown { return m[133] ? m[133](this, a) : rt.link(m, 133, 'TimeSpan.IsLongerThan', ['bool ts:TimeSpan'], { headless: true })(this, a); }
  IsNegative(): boolean;
  IsNegative(...a: unknown[]): unknown { return m[134] ? m[134](this, a) : rt.link(m, 134, 'TimeSpan.IsNegative', ['bool'], { headless: true })(this, a); }
  IsNull(): boolean;
  IsNull(...a: unknown[]): unknown { return m[135] ? m[135](this, a) : rt.link(m, 135, 'TimeSpan.IsNull', ['bool'], { headless: true })(this, a); }
  IsPositive(): boolean;
  IsPositive(...a: unknown[]): unknown { return m[136] ? m[136](this, a) : rt.link(m, 136, 'TimeSpan.IsPositive', ['bool'], { headless: true })(this, a); }
  IsShorterThan(ts: wx.TimeSpan): boolean;
  IsShorterThan(...args: rt.Keywords<{ ts: wx.TimeSpan }, ['ts']>): boolean;
  IsShorterThan(...a: unknown[]): unknown { return m[137] ? m[137](this, a) : rt.link(m, 137, 'TimeSpan.IsShorterThan', ['bool ts:TimeSpan'], { headless: true })(this, a); }
  Multiply(n: number): wx.TimeSpan;
  Multiply(...args: rt.Keywords<{ n: number }, ['n']>): wx.TimeSpan;
  Multiply(...a: unknown[]): unknown { return m[138] ? m[138](this, a) : rt.link(m, 138, 'TimeSpan.Multiply', ['TimeSpan n:int'], { headless: true })(this, a); }
  Neg(): wx.TimeSpan;
  Neg(...a: unknown[]): unknown { return m[139] ? m[139](this, a) : rt.link(m, 139, 'TimeSpan.Neg', ['TimeSpan'], { headless: true })(this, a); }
  Negate(): wx.TimeSpan;
  Negate(...a: unknown[]): unknown { return m[140] ? m[140](this, a) : rt.link(m, 140, 'TimeSpan.Negate', ['TimeSpan'], { headless: true })(this, a); }
  Subtract(diff: wx.TimeSpan): wx.TimeSpan;
  Subtract(...args: rt.Keywords<{ diff: wx.TimeSpan }, ['diff']>): wx.TimeSpan;
  Subtract(...a: unknown[]): unknown { return m[141] ? m[141](this, a) : rt.link(m, 141, 'TimeSpan.Subtract', ['TimeSpan diff:TimeSpan'], { headless: true })(this, a); }
  Equals(other: wx.TimeSpan | null): boolean;
  Equals(...args: rt.Keywords<{ other: wx.TimeSpan | null }, ['other']>): boolean;
  Equals(...a: unknown[]): unknown { return m[142] ? m[142](this, a) : rt.link(m, 142, 'TimeSpan.Equals', ['bool other:TimeSpan?'], { headless: true })(this, a); }
  GetMinutes(): number;
  GetMinutes(...a: unknown[]): unknown { return m[143] ? m[143](this, a) : rt.link(m, 143, 'TimeSpan.GetMinutes', ['long'], { headless: true })(this, a); }
  GetHours(): number;
  GetHours(...a: unknown[]): unknown { return m[144] ? m[144](this, a) : rt.link(m, 144, 'TimeSpan.GetHours', ['long'], { headless: true })(this, a); }
  GetDays(): number;
  GetDays(...a: unknown[]): unknown { return m[145] ? m[145](this, a) : rt.link(m, 145, 'TimeSpan.GetDays', ['long'], { headless: true })(this, a); }
  GetWeeks(): number;
  GetWeeks(...a: unknown[]): unknown { return m[146] ? m[146](this, a) : rt.link(m, 146, 'TimeSpan.GetWeeks', ['long'], { headless: true })(this, a); }
  Plus(other: wx.TimeSpan): wx.TimeSpan;
  Plus(...args: rt.Keywords<{ other: wx.TimeSpan }, ['other']>): wx.TimeSpan;
  Plus(...a: unknown[]): unknown { return m[147] ? m[147](this, a) : rt.link(m, 147, 'TimeSpan.Plus', ['TimeSpan other:TimeSpan'], { headless: true })(this, a); }
  Minus(other: wx.TimeSpan): wx.TimeSpan;
  Minus(...args: rt.Keywords<{ other: wx.TimeSpan }, ['other']>): wx.TimeSpan;
  Minus(...a: unknown[]): unknown { return m[148] ? m[148](this, a) : rt.link(m, 148, 'TimeSpan.Minus', ['TimeSpan other:TimeSpan'], { headless: true })(this, a); }
  Times(factor: number): wx.TimeSpan;
  Times(...args: rt.Keywords<{ factor: number }, ['factor']>): wx.TimeSpan;
  Times(...a: unknown[]): unknown { return m[149] ? m[149](this, a) : rt.link(m, 149, 'TimeSpan.Times', ['TimeSpan factor:int'], { headless: true })(this, a); }
  Negated(): wx.TimeSpan;
  Negated(...a: unknown[]): unknown { return m[150] ? m[150](this, a) : rt.link(m, 150, 'TimeSpan.Negated', ['TimeSpan'], { headless: true })(this, a); }
}
rt.define(TimeSpan, 'TimeSpan', () => ({ headless: true, constructors: ['void', 'void hours:long min=long sec=long msec=long'], virtuals: [] }));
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
export class DateSpan extends rt.Wrapper {
  declare private readonly $DateSpan: never;
  constructor(years?: number, months?: number, weeks?: number, days?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ years?: number; months?: number; weeks?: number; days?: number }, ['years', 'months', 'weeks', 'days']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static Day(): wx.DateSpan;
  static Day(...a: unknown[]): unknown { return m[151] ? m[151](this, a) : rt.link(m, 151, 'DateSpan.Day', ['DateSpan'], { static: true, headless: true })(this, a); }
  static Days(days: number): wx.DateSpan;
  static Days(...args: rt.Keywords<{ days: number }, ['days']>): wx.DateSpan;
  static Days(...a: unknown[]): unknown { return m[152] ? m[152](this, a) : rt.link(m, 152, 'DateSpan.Days', ['DateSpan days:int'], { static: true, headless: true })(this, a); }
  static Month(): wx.DateSpan;
  static Month(...a: unknown[]): unknown { return m[153] ? m[153](this, a) : rt.link(m, 153, 'DateSpan.Month', ['DateSpan'], { static: true, headless: true })(this, a); }
  static Months(mon: number): wx.DateSpan;
  static Months(...args: rt.Keywords<{ mon: number }, ['mon']>): wx.DateSpan;
  static Months(...a: unknown[]): unknown { return m[154] ? m[154](this, a) : rt.link(m, 154, 'DateSpan.Months', ['DateSpan mon:int'], { static: true, headless: true })(this, a); }
  static Week(): wx.DateSpan;
  static Week(...a: unknown[]): unknown { return m[155] ? m[155](this, a) : rt.link(m, 155, 'DateSpan.Week', ['DateSpan'], { static: true, headless: true })(this, a); }
  static Weeks(weeks: number): wx.DateSpan;
  static Weeks(...args: rt.Keywords<{ weeks: number }, ['weeks']>): wx.DateSpan;
  static Weeks(...a: unknown[]): unknown { return m[156] ? m[156](this, a) : rt.link(m, 156, 'DateSpan.Weeks', ['DateSpan weeks:int'], { static: true, headless: true })(this, a); }
  static Year(): wx.DateSpan;
  static Year(...a: unknown[]): unknown { return m[157] ? m[157](this, a) : rt.link(m, 157, 'DateSpan.Year', ['DateSpan'], { static: true, headless: true })(this, a); }
  static Years(years: number): wx.DateSpan;
  static Years(...args: rt.Keywords<{ years: number }, ['years']>): wx.DateSpan;
  static Years(...a: unknown[]): unknown { return m[158] ? m[158](this, a) : rt.link(m, 158, 'DateSpan.Years', ['DateSpan years:int'], { static: true, headless: true })(this, a); }
  // The bundle defers the rest of DateSpan.
  Add(other: wx.DateSpan): wx.DateSpan;
  Add(...args: rt.Keywords<{ other: wx.DateSpan }, ['other']>): wx.DateSpan;
  Add(...a: unknown[]): unknown { return m[159] ? m[159](this, a) : rt.link(m, 159, 'DateSpan.Add', ['DateSpan other:DateSpan'], { headless: true })(this, a); }
  GetDays(): number;
  GetDays(...a: unknown[]): unknown { return m[160] ? m[160](this, a) : rt.link(m, 160, 'DateSpan.GetDays', ['int'], { headless: true })(this, a); }
  GetMonths(): number;
  GetMonths(...a: unknown[]): unknown { return m[161] ? m[161](this, a) : rt.link(m, 161, 'DateSpan.GetMonths', ['int'], { headless: true })(this, a); }
  GetTotalMonths(): number;
  GetTotalMonths(...a: unknown[]): unknown { return m[162] ? m[162](this, a) : rt.link(m, 162, 'DateSpan.GetTotalMonths', ['int'], { headless: true })(this, a); }
  GetTotalDays(): number;
  GetTotalDays(...a: unknown[]): unknown { return m[163] ? m[163](this, a) : rt.link(m, 163, 'DateSpan.GetTotalDays', ['int'], { headless: true })(this, a); }
  GetWeeks(): number;
  GetWeeks(...a: unknown[]): unknown { return m[164] ? m[164](this, a) : rt.link(m, 164, 'DateSpan.GetWeeks', ['int'], { headless: true })(this, a); }
  GetYears(): number;
  GetYears(...a: unknown[]): unknown { return m[165] ? m[165](this, a) : rt.link(m, 165, 'DateSpan.GetYears', ['int'], { headless: true })(this, a); }
  Multiply(factor: number): wx.DateSpan;
  Multiply(...args: rt.Keywords<{ factor: number }, ['factor']>): wx.DateSpan;
  Multiply(...a: unknown[]): unknown { return m[166] ? m[166](this, a) : rt.link(m, 166, 'DateSpan.Multiply', ['DateSpan factor:int'], { headless: true })(this, a); }
  Neg(): wx.DateSpan;
  Neg(...a: unknown[]): unknown { return m[167] ? m[167](this, a) : rt.link(m, 167, 'DateSpan.Neg', ['DateSpan'], { headless: true })(this, a); }
  Negate(): wx.DateSpan;
  Negate(...a: unknown[]): unknown { return m[168] ? m[168](this, a) : rt.link(m, 168, 'DateSpan.Negate', ['DateSpan'], { headless: true })(this, a); }
  SetDays(n: number): wx.DateSpan;
  SetDays(...args: rt.Keywords<{ n: number }, ['n']>): wx.DateSpan;
  SetDays(...a: unknown[]): unknown { return m[169] ? m[169](this, a) : rt.link(m, 169, 'DateSpan.SetDays', ['DateSpan n:int'], { headless: true })(this, a); }
  SetMonths(n: number): wx.DateSpan;
  SetMonths(...args: rt.Keywords<{ n: number }, ['n']>): wx.DateSpan;
  SetMonths(...a: unknown[]): unknown { return m[170] ? m[170](this, a) : rt.link(m, 170, 'DateSpan.SetMonths', ['DateSpan n:int'], { headless: true })(this, a); }
  SetWeeks(n: number): wx.DateSpan;
  SetWeeks(...args: rt.Keywords<{ n: number }, ['n']>): wx.DateSpan;
  SetWeeks(...a: unknown[]): unknown { return m[171] ? m[171](this, a) : rt.link(m, 171, 'DateSpan.SetWeeks', ['DateSpan n:int'], { headless: true })(this, a); }
  SetYears(n: number): wx.DateSpan;
  SetYears(...args: rt.Keywords<{ n: number }, ['n']>): wx.DateSpan;
  SetYears(...a: unknown[]): unknown { return m[172] ? m[172](this, a) : rt.link(m, 172, 'DateSpan.SetYears', ['DateSpan n:int'], { headless: true })(this, a); }
  Subtract(other: wx.DateSpan): wx.DateSpan;
  Subtract(...args: rt.Keywords<{ other: wx.DateSpan }, ['other']>): wx.DateSpan;
  Subtract(...a: unknown[]): unknown { return m[173] ? m[173](this, a) : rt.link(m, 173, 'DateSpan.Subtract', ['DateSpan other:DateSpan'], { headless: true })(this, a); }
  Equals(other: wx.DateSpan | null): boolean;
  Equals(...args: rt.Keywords<{ other: wx.DateSpan | null }, ['other']>): boolean;
  Equals(...a: unknown[]): unknown { return m[174] ? m[174](this, a) : rt.link(m, 174, 'DateSpan.Equals', ['bool other:DateSpan?'], { headless: true })(this, a); }
  Plus(other: wx.DateSpan): wx.DateSpan;
  Plus(...args: rt.Keywords<{ other: wx.DateSpan }, ['other']>): wx.DateSpan;
  Plus(...a: unknown[]): unknown { return m[175] ? m[175](this, a) : rt.link(m, 175, 'DateSpan.Plus', ['DateSpan other:DateSpan'], { headless: true })(this, a); }
  Minus(other: wx.DateSpan): wx.DateSpan;
  Minus(...args: rt.Keywords<{ other: wx.DateSpan }, ['other']>): wx.DateSpan;
  Minus(...a: unknown[]): unknown { return m[176] ? m[176](this, a) : rt.link(m, 176, 'DateSpan.Minus', ['DateSpan other:DateSpan'], { headless: true })(this, a); }
  Times(factor: number): wx.DateSpan;
  Times(...args: rt.Keywords<{ factor: number }, ['factor']>): wx.DateSpan;
  Times(...a: unknown[]): unknown { return m[177] ? m[177](this, a) : rt.link(m, 177, 'DateSpan.Times', ['DateSpan factor:int'], { headless: true })(this, a); }
  Negated(): wx.DateSpan;
  Negated(...a: unknown[]): unknown { return m[178] ? m[178](this, a) : rt.link(m, 178, 'DateSpan.Negated', ['DateSpan'], { headless: true })(this, a); }
}
rt.define(DateSpan, 'DateSpan', () => ({ headless: true, constructors: ['void years=int months=int weeks=int days=int'], virtuals: [] }));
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

export const DefaultDateTime: wx.DateTime = rt.stock('DateTime', () => m[179] ? m[179](null, []) : rt.link(m, 179, 'Stock_DefaultDateTime', ['DateTime'], { static: true, headless: true })(null, []));
export const InvalidDateTime: wx.DateTime = rt.stock('DateTime', () => m[180] ? m[180](null, []) : rt.link(m, 180, 'Stock_InvalidDateTime', ['DateTime'], { static: true, headless: true })(null, []));
