// Generated from swig/interfaces/core/datetime.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './datetime.members.js';

const m = rt.linkTable(181);
const { numbers: n, strings: s } = constants('datetime');

export const DefaultDateTimeFormat = s[0];
export const DefaultTimeSpanFormat = s[1];

export class DateTime extends rt.Wrapper {
  static ConvertYearToBC(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'DateTime.ConvertYearToBC', ['int year:int'], { static: true, headless: true })(this, a); }
  static GetAmPmStrings(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'DateTime.GetAmPmStrings', ['[string,string]'], { static: true, headless: true })(this, a); }
  static GetBeginDST(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'DateTime.GetBeginDST', ['DateTime year=int country=int'], { static: true, headless: true })(this, a); }
  static GetEndDST(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'DateTime.GetEndDST', ['DateTime year=int country=int'], { static: true, headless: true })(this, a); }
  static GetCountry(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'DateTime.GetCountry', ['int'], { static: true, headless: true })(this, a); }
  static GetCurrentMonth(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'DateTime.GetCurrentMonth', ['int cal=int'], { static: true, headless: true })(this, a); }
  static GetCurrentYear(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'DateTime.GetCurrentYear', ['int cal=int'], { static: true, headless: true })(this, a); }
  static GetEnglishMonthName(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'DateTime.GetEnglishMonthName', ['string month:int flags=int'], { static: true, headless: true })(this, a); }
  static GetEnglishWeekDayName(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'DateTime.GetEnglishWeekDayName', ['string weekday:int flags=int'], { static: true, headless: true })(this, a); }
  static GetMonthName(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'DateTime.GetMonthName', ['string month:int flags=int'], { static: true, headless: true })(this, a); }
  static GetNumberOfDays(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'DateTime.GetNumberOfDays', ['ushort month:int year=int cal=int'], { static: true, headless: true })(this, a); }
  static GetTimeNow(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'DateTime.GetTimeNow', ['long'], { static: true, headless: true })(this, a); }
  static GetWeekDayName(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'DateTime.GetWeekDayName', ['string weekday:int flags=int'], { static: true, headless: true })(this, a); }
  static IsDSTApplicable(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'DateTime.IsDSTApplicable', ['bool year=int country=int'], { static: true, headless: true })(this, a); }
  static IsLeapYear(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'DateTime.IsLeapYear', ['bool year=int cal=int'], { static: true, headless: true })(this, a); }
  static IsWestEuropeanCountry(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'DateTime.IsWestEuropeanCountry', ['bool country=int'], { static: true, headless: true })(this, a); }
  static Now(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'DateTime.Now', ['DateTime'], { static: true, headless: true })(this, a); }
  static SetCountry(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'DateTime.SetCountry', ['void country:int'], { static: true, headless: true })(this, a); }
  static SetToWeekOfYear(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'DateTime.SetToWeekOfYear', ['DateTime year:int numWeek:ushort weekday=int'], { static: true, headless: true })(this, a); }
  static Today(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'DateTime.Today', ['DateTime'], { static: true, headless: true })(this, a); }
  static UNow(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'DateTime.UNow', ['DateTime'], { static: true, headless: true })(this, a); }
  static FromDMY(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'DateTime.FromDMY', ['DateTime day:ushort month:int year=int hour=ushort minute=ushort second=ushort millisecond=ushort'], { static: true, headless: true })(this, a); }
  static FromHMS(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'DateTime.FromHMS', ['DateTime hour:ushort minute=ushort second=ushort millisecond=ushort'], { static: true, headless: true })(this, a); }
  static FromJDN(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'DateTime.FromJDN', ['DateTime jdn:double'], { static: true, headless: true })(this, a); }
  static FromTimeT(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'DateTime.FromTimeT', ['DateTime timet:long'], { static: true, headless: true })(this, a); }
  static GetFirstWeekDay(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'DateTime.GetFirstWeekDay', ['int'], { static: true, headless: true })(this, a); }
}
rt.defer(DateTime, 'DateTime', m, members.DateTime);
DateTime.TZ = rt.enumOf('Local GMT_12 GMT_11 GMT_10 GMT_9 GMT_8 GMT_7 GMT_6 GMT_5 GMT_4 GMT_3 GMT_2 GMT_1 GMT0 GMT1 GMT2 GMT3 GMT4 GMT5 GMT6 GMT7 GMT8 GMT9 GMT10 GMT11 GMT12 GMT13 WET WEST CET CEST EET EEST MSK MSD AST ADT EST EDT CST CDT MST MDT PST PDT HST AKST AKDT A_WST A_CST A_EST A_ESST NZST NZDT UTC', n, 0);
DateTime.Local = n[0];
DateTime.GMT_12 = n[1];
DateTime.GMT_11 = n[2];
DateTime.GMT_10 = n[3];
DateTime.GMT_9 = n[4];
DateTime.GMT_8 = n[5];
DateTime.GMT_7 = n[6];
DateTime.GMT_6 = n[7];
DateTime.GMT_5 = n[8];
DateTime.GMT_4 = n[9];
DateTime.GMT_3 = n[10];
DateTime.GMT_2 = n[11];
DateTime.GMT_1 = n[12];
DateTime.GMT0 = n[13];
DateTime.GMT1 = n[14];
DateTime.GMT2 = n[15];
DateTime.GMT3 = n[16];
DateTime.GMT4 = n[17];
DateTime.GMT5 = n[18];
DateTime.GMT6 = n[19];
DateTime.GMT7 = n[20];
DateTime.GMT8 = n[21];
DateTime.GMT9 = n[22];
DateTime.GMT10 = n[23];
DateTime.GMT11 = n[24];
DateTime.GMT12 = n[25];
DateTime.GMT13 = n[26];
DateTime.WET = n[27];
DateTime.WEST = n[28];
DateTime.CET = n[29];
DateTime.CEST = n[30];
DateTime.EET = n[31];
DateTime.EEST = n[32];
DateTime.MSK = n[33];
DateTime.MSD = n[34];
DateTime.AST = n[35];
DateTime.ADT = n[36];
DateTime.EST = n[37];
DateTime.EDT = n[38];
DateTime.CST = n[39];
DateTime.CDT = n[40];
DateTime.MST = n[41];
DateTime.MDT = n[42];
DateTime.PST = n[43];
DateTime.PDT = n[44];
DateTime.HST = n[45];
DateTime.AKST = n[46];
DateTime.AKDT = n[47];
DateTime.A_WST = n[48];
DateTime.A_CST = n[49];
DateTime.A_EST = n[50];
DateTime.A_ESST = n[51];
DateTime.NZST = n[52];
DateTime.NZDT = n[53];
DateTime.UTC = n[54];
DateTime.Calendar = rt.enumOf('Gregorian Julian', n, 55);
DateTime.Gregorian = n[55];
DateTime.Julian = n[56];
DateTime.Country = rt.enumOf('Country_Unknown Country_Default Country_WesternEurope_Start Country_EEC France Germany UK Country_WesternEurope_End Russia USA', n, 57);
DateTime.Country_Unknown = n[57];
DateTime.Country_Default = n[58];
DateTime.Country_WesternEurope_Start = n[59];
DateTime.Country_EEC = n[60];
DateTime.France = n[61];
DateTime.Germany = n[62];
DateTime.UK = n[63];
DateTime.Country_WesternEurope_End = n[64];
DateTime.Russia = n[65];
DateTime.USA = n[66];
DateTime.Month = rt.enumOf('Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec Inv_Month', n, 67);
DateTime.Jan = n[67];
DateTime.Feb = n[68];
DateTime.Mar = n[69];
DateTime.Apr = n[70];
DateTime.May = n[71];
DateTime.Jun = n[72];
DateTime.Jul = n[73];
DateTime.Aug = n[74];
DateTime.Sep = n[75];
DateTime.Oct = n[76];
DateTime.Nov = n[77];
DateTime.Dec = n[78];
DateTime.Inv_Month = n[79];
DateTime.WeekDay = rt.enumOf('Sun Mon Tue Wed Thu Fri Sat Inv_WeekDay', n, 80);
DateTime.Sun = n[80];
DateTime.Mon = n[81];
DateTime.Tue = n[82];
DateTime.Wed = n[83];
DateTime.Thu = n[84];
DateTime.Fri = n[85];
DateTime.Sat = n[86];
DateTime.Inv_WeekDay = n[87];
DateTime.Year = rt.enumOf('Inv_Year', n, 88);
DateTime.Inv_Year = n[88];
DateTime.NameFlags = rt.enumOf('Name_Full Name_Abbr', n, 89);
DateTime.Name_Full = n[89];
DateTime.Name_Abbr = n[90];
DateTime.WeekFlags = rt.enumOf('Default_First Monday_First Sunday_First', n, 91);
DateTime.Default_First = n[91];
DateTime.Monday_First = n[92];
DateTime.Sunday_First = n[93];
export class TimeSpan extends rt.Wrapper {
  static Day(...a) { return m[114] ? m[114](this, a) : rt.link(m, 114, 'TimeSpan.Day', ['TimeSpan'], { static: true, headless: true })(this, a); }
  static Days(...a) { return m[115] ? m[115](this, a) : rt.link(m, 115, 'TimeSpan.Days', ['TimeSpan days:long'], { static: true, headless: true })(this, a); }
  static Hour(...a) { return m[116] ? m[116](this, a) : rt.link(m, 116, 'TimeSpan.Hour', ['TimeSpan'], { static: true, headless: true })(this, a); }
  static Hours(...a) { return m[117] ? m[117](this, a) : rt.link(m, 117, 'TimeSpan.Hours', ['TimeSpan hours:long'], { static: true, headless: true })(this, a); }
  static Millisecond(...a) { return m[118] ? m[118](this, a) : rt.link(m, 118, 'TimeSpan.Millisecond', ['TimeSpan'], { static: true, headless: true })(this, a); }
  static Milliseconds(...a) { return m[119] ? m[119](this, a) : rt.link(m, 119, 'TimeSpan.Milliseconds', ['TimeSpan ms:long'], { static: true, headless: true })(this, a); }
  static Minute(...a) { return m[120] ? m[120](this, a) : rt.link(m, 120, 'TimeSpan.Minute', ['TimeSpan'], { static: true, headless: true })(this, a); }
  static Minutes(...a) { return m[121] ? m[121](this, a) : rt.link(m, 121, 'TimeSpan.Minutes', ['TimeSpan min:long'], { static: true, headless: true })(this, a); }
  static Second(...a) { return m[122] ? m[122](this, a) : rt.link(m, 122, 'TimeSpan.Second', ['TimeSpan'], { static: true, headless: true })(this, a); }
  static Seconds(...a) { return m[123] ? m[123](this, a) : rt.link(m, 123, 'TimeSpan.Seconds', ['TimeSpan sec:long'], { static: true, headless: true })(this, a); }
  static Week(...a) { return m[124] ? m[124](this, a) : rt.link(m, 124, 'TimeSpan.Week', ['TimeSpan'], { static: true, headless: true })(this, a); }
  static Weeks(...a) { return m[125] ? m[125](this, a) : rt.link(m, 125, 'TimeSpan.Weeks', ['TimeSpan weeks:long'], { static: true, headless: true })(this, a); }
}
rt.defer(TimeSpan, 'TimeSpan', m, members.TimeSpan);
export class DateSpan extends rt.Wrapper {
  static Day(...a) { return m[151] ? m[151](this, a) : rt.link(m, 151, 'DateSpan.Day', ['DateSpan'], { static: true, headless: true })(this, a); }
  static Days(...a) { return m[152] ? m[152](this, a) : rt.link(m, 152, 'DateSpan.Days', ['DateSpan days:int'], { static: true, headless: true })(this, a); }
  static Month(...a) { return m[153] ? m[153](this, a) : rt.link(m, 153, 'DateSpan.Month', ['DateSpan'], { static: true, headless: true })(this, a); }
  static Months(...a) { return m[154] ? m[154](this, a) : rt.link(m, 154, 'DateSpan.Months', ['DateSpan mon:int'], { static: true, headless: true })(this, a); }
  static Week(...a) { return m[155] ? m[155](this, a) : rt.link(m, 155, 'DateSpan.Week', ['DateSpan'], { static: true, headless: true })(this, a); }
  static Weeks(...a) { return m[156] ? m[156](this, a) : rt.link(m, 156, 'DateSpan.Weeks', ['DateSpan weeks:int'], { static: true, headless: true })(this, a); }
  static Year(...a) { return m[157] ? m[157](this, a) : rt.link(m, 157, 'DateSpan.Year', ['DateSpan'], { static: true, headless: true })(this, a); }
  static Years(...a) { return m[158] ? m[158](this, a) : rt.link(m, 158, 'DateSpan.Years', ['DateSpan years:int'], { static: true, headless: true })(this, a); }
}
rt.defer(DateSpan, 'DateSpan', m, members.DateSpan);
export const DefaultDateTime = rt.stock('DateTime', () => m[179] ? m[179](null, []) : rt.link(m, 179, 'Stock_DefaultDateTime', ['DateTime'], { static: true, headless: true })(null, []));
export const InvalidDateTime = rt.stock('DateTime', () => m[180] ? m[180](null, []) : rt.link(m, 180, 'Stock_InvalidDateTime', ['DateTime'], { static: true, headless: true })(null, []));
