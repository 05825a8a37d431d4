// Generated from swig/interfaces/core/datetime.i by `npm run generate`. Do not edit.
export const members = {
  DateTime: function (m, rt) {
    return [class {
      Set(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'DateTime.Set', ['DateTime day:ushort month:int year=int hour=ushort minute=ushort second=ushort millisec=ushort'], { headless: true })(this, a); }
      SetFromDOS(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'DateTime.SetFromDOS', ['DateTime ddt:ulong'], { headless: true })(this, a); }
      SetToCurrent(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'DateTime.SetToCurrent', ['DateTime'], { headless: true })(this, a); }
      IsValid(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'DateTime.IsValid', ['bool'], { headless: true })(this, a); }
      Equals(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'DateTime.Equals', ['bool other:DateTime?'], { headless: true })(this, a); }
      ParseISODate(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'DateTime.ParseISODate', ['bool date:anyString'], { headless: true })(this, a); }
      ParseISOTime(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'DateTime.ParseISOTime', ['bool date:anyString'], { headless: true })(this, a); }
      SetHMS(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'DateTime.SetHMS', ['DateTime hour:ushort minute=ushort second=ushort millisec=ushort'], { headless: true })(this, a); }
      SetJDN(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'DateTime.SetJDN', ['DateTime jdn:double'], { headless: true })(this, a); }
      SetTimeT(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'DateTime.SetTimeT', ['DateTime timet:long'], { headless: true })(this, a); }
      SetTm(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'DateTime.SetTm', ['DateTime tm:DateTimeTm'], { headless: true })(this, a); }
      ParseISOCombined(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'DateTime.ParseISOCombined', ['bool date:anyString sep=string'], { headless: true })(this, a); }
      ParseDate(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'DateTime.ParseDate', ['int date:anyString'], { headless: true })(this, a); }
      ParseDateTime(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'DateTime.ParseDateTime', ['int datetime:anyString'], { headless: true })(this, a); }
      ParseFormat(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'DateTime.ParseFormat', ['int date:anyString format=string dateDef=DateTime'], { headless: true })(this, a); }
      ParseRfc822Date(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'DateTime.ParseRfc822Date', ['int date:anyString'], { headless: true })(this, a); }
      ParseTime(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'DateTime.ParseTime', ['int time:anyString'], { headless: true })(this, a); }
      GetDay(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'DateTime.GetDay', ['ushort tz=int', 'ushort tz=DateTimeZone'], { headless: true })(this, a); }
      GetDayOfYear(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'DateTime.GetDayOfYear', ['ushort tz=int', 'ushort tz=DateTimeZone'], { headless: true })(this, a); }
      GetHour(...a) { return m[45] ? m[45](this, a) : rt.link(m, 45, 'DateTime.GetHour', ['ushort tz=int', 'ushort tz=DateTimeZone'], { headless: true })(this, a); }
      GetMillisecond(...a) { return m[46] ? m[46](this, a) : rt.link(m, 46, 'DateTime.GetMillisecond', ['ushort tz=int', 'ushort tz=DateTimeZone'], { headless: true })(this, a); }
      GetMinute(...a) { return m[47] ? m[47](this, a) : rt.link(m, 47, 'DateTime.GetMinute', ['ushort tz=int', 'ushort tz=DateTimeZone'], { headless: true })(this, a); }
      GetMonth(...a) { return m[48] ? m[48](this, a) : rt.link(m, 48, 'DateTime.GetMonth', ['int tz=int', 'int tz=DateTimeZone'], { headless: true })(this, a); }
      GetSecond(...a) { return m[49] ? m[49](this, a) : rt.link(m, 49, 'DateTime.GetSecond', ['ushort tz=int', 'ushort tz=DateTimeZone'], { headless: true })(this, a); }
      GetTm(...a) { return m[50] ? m[50](this, a) : rt.link(m, 50, 'DateTime.GetTm', ['DateTimeTm tz=int', 'DateTimeTm tz=DateTimeZone'], { headless: true })(this, a); }
      GetWeekDay(...a) { return m[51] ? m[51](this, a) : rt.link(m, 51, 'DateTime.GetWeekDay', ['int tz=int', 'int tz=DateTimeZone', 'DateTime weekday:int n=int month=int year=int'], { headless: true })(this, a); }
      GetWeekOfMonth(...a) { return m[52] ? m[52](this, a) : rt.link(m, 52, 'DateTime.GetWeekOfMonth', ['ushort flags=int tz=int', 'ushort flags=int tz=DateTimeZone'], { headless: true })(this, a); }
      GetWeekOfYear(...a) { return m[53] ? m[53](this, a) : rt.link(m, 53, 'DateTime.GetWeekOfYear', ['ushort flags=int tz=int', 'ushort flags=int tz=DateTimeZone'], { headless: true })(this, a); }
      GetYear(...a) { return m[54] ? m[54](this, a) : rt.link(m, 54, 'DateTime.GetYear', ['int tz=int', 'int tz=DateTimeZone'], { headless: true })(this, a); }
      FromTimezone(...a) { return m[55] ? m[55](this, a) : rt.link(m, 55, 'DateTime.FromTimezone', ['DateTime tz:int noDST=bool', 'DateTime tz:DateTimeZone noDST=bool'], { headless: true })(this, a); }
      MakeFromTimezone(...a) { return m[56] ? m[56](this, a) : rt.link(m, 56, 'DateTime.MakeFromTimezone', ['DateTime tz:int noDST=bool', 'DateTime tz:DateTimeZone noDST=bool'], { headless: true })(this, a); }
      MakeTimezone(...a) { return m[57] ? m[57](this, a) : rt.link(m, 57, 'DateTime.MakeTimezone', ['DateTime tz:int noDST=bool', 'DateTime tz:DateTimeZone noDST=bool'], { headless: true })(this, a); }
      ToTimezone(...a) { return m[58] ? m[58](this, a) : rt.link(m, 58, 'DateTime.ToTimezone', ['DateTime tz:int noDST=bool', 'DateTime tz:DateTimeZone noDST=bool'], { headless: true })(this, a); }
      Format(...a) { return m[59] ? m[59](this, a) : rt.link(m, 59, 'DateTime.Format', ['string format=string tz=int', 'string format=string tz=DateTimeZone'], { headless: true })(this, a); }
      GetWeekBasedYear(...a) { return m[60] ? m[60](this, a) : rt.link(m, 60, 'DateTime.GetWeekBasedYear', ['int tz=int', 'int tz=DateTimeZone'], { headless: true })(this, a); }
      ResetTime(...a) { return m[61] ? m[61](this, a) : rt.link(m, 61, 'DateTime.ResetTime', ['DateTime'], { headless: true })(this, a); }
      SetDay(...a) { return m[62] ? m[62](this, a) : rt.link(m, 62, 'DateTime.SetDay', ['DateTime day:ushort'], { headless: true })(this, a); }
      SetHour(...a) { return m[63] ? m[63](this, a) : rt.link(m, 63, 'DateTime.SetHour', ['DateTime hour:ushort'], { headless: true })(this, a); }
      SetMillisecond(...a) { return m[64] ? m[64](this, a) : rt.link(m, 64, 'DateTime.SetMillisecond', ['DateTime millisecond:ushort'], { headless: true })(this, a); }
      SetMinute(...a) { return m[65] ? m[65](this, a) : rt.link(m, 65, 'DateTime.SetMinute', ['DateTime minute:ushort'], { headless: true })(this, a); }
      SetMonth(...a) { return m[66] ? m[66](this, a) : rt.link(m, 66, 'DateTime.SetMonth', ['DateTime month:int'], { headless: true })(this, a); }
      SetSecond(...a) { return m[67] ? m[67](this, a) : rt.link(m, 67, 'DateTime.SetSecond', ['DateTime second:ushort'], { headless: true })(this, a); }
      SetYear(...a) { return m[68] ? m[68](this, a) : rt.link(m, 68, 'DateTime.SetYear', ['DateTime year:int'], { headless: true })(this, a); }
      GetAsDOS(...a) { return m[69] ? m[69](this, a) : rt.link(m, 69, 'DateTime.GetAsDOS', ['ulong'], { headless: true })(this, a); }
      GetDateOnly(...a) { return m[70] ? m[70](this, a) : rt.link(m, 70, 'DateTime.GetDateOnly', ['DateTime'], { headless: true })(this, a); }
      GetTicks(...a) { return m[71] ? m[71](this, a) : rt.link(m, 71, 'DateTime.GetTicks', ['long'], { headless: true })(this, a); }
      GetValue(...a) { return m[72] ? m[72](this, a) : rt.link(m, 72, 'DateTime.GetValue', ['long'], { headless: true })(this, a); }
      IsWorkDay(...a) { return m[73] ? m[73](this, a) : rt.link(m, 73, 'DateTime.IsWorkDay', ['bool country=int'], { headless: true })(this, a); }
      IsEarlierThan(...a) { return m[74] ? m[74](this, a) : rt.link(m, 74, 'DateTime.IsEarlierThan', ['bool datetime:DateTime'], { headless: true })(this, a); }
      IsEqualTo(...a) { return m[75] ? m[75](this, a) : rt.link(m, 75, 'DateTime.IsEqualTo', ['bool datetime:DateTime'], { headless: true })(this, a); }
      IsEqualUpTo(...a) { return m[76] ? m[76](this, a) : rt.link(m, 76, 'DateTime.IsEqualUpTo', ['bool dt:DateTime ts:TimeSpan'], { headless: true })(this, a); }
      IsLaterThan(...a) { return m[77] ? m[77](this, a) : rt.link(m, 77, 'DateTime.IsLaterThan', ['bool datetime:DateTime'], { headless: true })(this, a); }
      IsSameDate(...a) { return m[78] ? m[78](this, a) : rt.link(m, 78, 'DateTime.IsSameDate', ['bool dt:DateTime'], { headless: true })(this, a); }
      IsSameTime(...a) { return m[79] ? m[79](this, a) : rt.link(m, 79, 'DateTime.IsSameTime', ['bool dt:DateTime'], { headless: true })(this, a); }
      IsStrictlyBetween(...a) { return m[80] ? m[80](this, a) : rt.link(m, 80, 'DateTime.IsStrictlyBetween', ['bool t1:DateTime t2:DateTime'], { headless: true })(this, a); }
      IsBetween(...a) { return m[81] ? m[81](this, a) : rt.link(m, 81, 'DateTime.IsBetween', ['bool t1:DateTime t2:DateTime'], { headless: true })(this, a); }
      DiffAsDateSpan(...a) { return m[82] ? m[82](this, a) : rt.link(m, 82, 'DateTime.DiffAsDateSpan', ['DateSpan dt:DateTime'], { headless: true })(this, a); }
      FormatDate(...a) { return m[83] ? m[83](this, a) : rt.link(m, 83, 'DateTime.FormatDate', ['string'], { headless: true })(this, a); }
      FormatISODate(...a) { return m[84] ? m[84](this, a) : rt.link(m, 84, 'DateTime.FormatISODate', ['string'], { headless: true })(this, a); }
      FormatISOTime(...a) { return m[85] ? m[85](this, a) : rt.link(m, 85, 'DateTime.FormatISOTime', ['string'], { headless: true })(this, a); }
      FormatTime(...a) { return m[86] ? m[86](this, a) : rt.link(m, 86, 'DateTime.FormatTime', ['string'], { headless: true })(this, a); }
      GetLastMonthDay(...a) { return m[87] ? m[87](this, a) : rt.link(m, 87, 'DateTime.GetLastMonthDay', ['DateTime month=int year=int'], { headless: true })(this, a); }
      GetLastWeekDay(...a) { return m[88] ? m[88](this, a) : rt.link(m, 88, 'DateTime.GetLastWeekDay', ['DateTime weekday:int month=int year=int'], { headless: true })(this, a); }
      GetNextWeekDay(...a) { return m[89] ? m[89](this, a) : rt.link(m, 89, 'DateTime.GetNextWeekDay', ['DateTime weekday:int'], { headless: true })(this, a); }
      GetPrevWeekDay(...a) { return m[90] ? m[90](this, a) : rt.link(m, 90, 'DateTime.GetPrevWeekDay', ['DateTime weekday:int'], { headless: true })(this, a); }
      GetWeekDayInSameWeek(...a) { return m[91] ? m[91](this, a) : rt.link(m, 91, 'DateTime.GetWeekDayInSameWeek', ['DateTime weekday:int flags=int'], { headless: true })(this, a); }
      GetYearDay(...a) { return m[92] ? m[92](this, a) : rt.link(m, 92, 'DateTime.GetYearDay', ['DateTime yday:ushort'], { headless: true })(this, a); }
      SetToLastMonthDay(...a) { return m[93] ? m[93](this, a) : rt.link(m, 93, 'DateTime.SetToLastMonthDay', ['DateTime month=int year=int'], { headless: true })(this, a); }
      SetToLastWeekDay(...a) { return m[94] ? m[94](this, a) : rt.link(m, 94, 'DateTime.SetToLastWeekDay', ['bool weekday:int month=int year=int'], { headless: true })(this, a); }
      SetToNextWeekDay(...a) { return m[95] ? m[95](this, a) : rt.link(m, 95, 'DateTime.SetToNextWeekDay', ['DateTime weekday:int'], { headless: true })(this, a); }
      SetToPrevWeekDay(...a) { return m[96] ? m[96](this, a) : rt.link(m, 96, 'DateTime.SetToPrevWeekDay', ['DateTime weekday:int'], { headless: true })(this, a); }
      SetToWeekDay(...a) { return m[97] ? m[97](this, a) : rt.link(m, 97, 'DateTime.SetToWeekDay', ['bool weekday:int n=int month=int year=int'], { headless: true })(this, a); }
      SetToWeekDayInSameWeek(...a) { return m[98] ? m[98](this, a) : rt.link(m, 98, 'DateTime.SetToWeekDayInSameWeek', ['DateTime weekday:int flags=int'], { headless: true })(this, a); }
      SetToYearDay(...a) { return m[99] ? m[99](this, a) : rt.link(m, 99, 'DateTime.SetToYearDay', ['DateTime yday:ushort'], { headless: true })(this, a); }
      GetJDN(...a) { return m[100] ? m[100](this, a) : rt.link(m, 100, 'DateTime.GetJDN', ['double'], { headless: true })(this, a); }
      GetJulianDayNumber(...a) { return m[101] ? m[101](this, a) : rt.link(m, 101, 'DateTime.GetJulianDayNumber', ['double'], { headless: true })(this, a); }
      GetMJD(...a) { return m[102] ? m[102](this, a) : rt.link(m, 102, 'DateTime.GetMJD', ['double'], { headless: true })(this, a); }
      GetModifiedJulianDayNumber(...a) { return m[103] ? m[103](this, a) : rt.link(m, 103, 'DateTime.GetModifiedJulianDayNumber', ['double'], { headless: true })(this, a); }
      GetRataDie(...a) { return m[104] ? m[104](this, a) : rt.link(m, 104, 'DateTime.GetRataDie', ['double'], { headless: true })(this, a); }
      IsDST(...a) { return m[105] ? m[105](this, a) : rt.link(m, 105, 'DateTime.IsDST', ['int country=int'], { headless: true })(this, a); }
      MakeUTC(...a) { return m[106] ? m[106](this, a) : rt.link(m, 106, 'DateTime.MakeUTC', ['DateTime noDST=bool'], { headless: true })(this, a); }
      ToUTC(...a) { return m[107] ? m[107](this, a) : rt.link(m, 107, 'DateTime.ToUTC', ['DateTime noDST=bool'], { headless: true })(this, a); }
      Add(...a) { return m[108] ? m[108](this, a) : rt.link(m, 108, 'DateTime.Add', ['DateTime diff:TimeSpan', 'DateTime diff:DateSpan'], { headless: true })(this, a); }
      Subtract(...a) { return m[109] ? m[109](this, a) : rt.link(m, 109, 'DateTime.Subtract', ['DateTime diff:TimeSpan', 'TimeSpan dt:DateTime', 'DateTime diff:DateSpan'], { headless: true })(this, a); }
      Plus(...a) { return m[110] ? m[110](this, a) : rt.link(m, 110, 'DateTime.Plus', ['DateTime other:TimeSpan', 'DateTime other:DateSpan'], { headless: true })(this, a); }
      Minus(...a) { return m[111] ? m[111](this, a) : rt.link(m, 111, 'DateTime.Minus', ['DateTime other:TimeSpan', 'DateTime other:DateSpan', 'TimeSpan other:DateTime'], { headless: true })(this, a); }
      GetCentury(...a) { return m[112] ? m[112](this, a) : rt.link(m, 112, 'DateTime.GetCentury', ['int tz=int'], { headless: true })(this, a); }
      FormatISOCombined(...a) { return m[113] ? m[113](this, a) : rt.link(m, 113, 'DateTime.FormatISOCombined', ['string sep=string'], { headless: true })(this, a); }
      get DayOfYear() { return this.GetDayOfYear(); }
      get JDN() { return this.GetJDN(); }
      set JDN(value) { this.SetJDN(value); }
      get JulianDayNumber() { return this.GetJulianDayNumber(); }
      get LastMonthDay() { return this.GetLastMonthDay(); }
      get MJD() { return this.GetMJD(); }
      get ModifiedJulianDayNumber() { return this.GetModifiedJulianDayNumber(); }
      get RataDie() { return this.GetRataDie(); }
      get Ticks() { return this.GetTicks(); }
      get WeekOfMonth() { return this.GetWeekOfMonth(); }
      get WeekOfYear() { return this.GetWeekOfYear(); }
      get day() { return this.GetDay(); }
      set day(value) { this.SetDay(value); }
      get month() { return this.GetMonth(); }
      set month(value) { this.SetMonth(value); }
      get year() { return this.GetYear(); }
      set year(value) { this.SetYear(value); }
      get hour() { return this.GetHour(); }
      set hour(value) { this.SetHour(value); }
      get minute() { return this.GetMinute(); }
      set minute(value) { this.SetMinute(value); }
      get second() { return this.GetSecond(); }
      set second(value) { this.SetSecond(value); }
      get millisecond() { return this.GetMillisecond(); }
      set millisecond(value) { this.SetMillisecond(value); }
    }, { headless: true, constructors: ['void', 'void date:DateTime', 'void day:ushort month:int year=int hour=ushort minute=ushort second=ushort millisec=ushort'], virtuals: [] }];
  },
  TimeSpan: function (m, rt) {
    return [class {
      Abs(...a) { return m[126] ? m[126](this, a) : rt.link(m, 126, 'TimeSpan.Abs', ['TimeSpan'], { headless: true })(this, a); }
      Add(...a) { return m[127] ? m[127](this, a) : rt.link(m, 127, 'TimeSpan.Add', ['TimeSpan diff:TimeSpan'], { headless: true })(this, a); }
      Format(...a) { return m[128] ? m[128](this, a) : rt.link(m, 128, 'TimeSpan.Format', ['string format=string'], { headless: true })(this, a); }
      GetMilliseconds(...a) { return m[129] ? m[129](this, a) : rt.link(m, 129, 'TimeSpan.GetMilliseconds', ['long'], { headless: true })(this, a); }
      GetSeconds(...a) { return m[130] ? m[130](this, a) : rt.link(m, 130, 'TimeSpan.GetSeconds', ['long'], { headless: true })(this, a); }
      GetValue(...a) { return m[131] ? m[131](this, a) : rt.link(m, 131, 'TimeSpan.GetValue', ['long'], { headless: true })(this, a); }
      IsEqualTo(...a) { return m[132] ? m[132](this, a) : rt.link(m, 132, 'TimeSpan.IsEqualTo', ['bool ts:TimeSpan'], { headless: true })(this, a); }
      IsLongerThan(...a) { return m[133] ? m[133](this, a) : rt.link(m, 133, 'TimeSpan.IsLongerThan', ['bool ts:TimeSpan'], { headless: true })(this, a); }
      IsNegative(...a) { return m[134] ? m[134](this, a) : rt.link(m, 134, 'TimeSpan.IsNegative', ['bool'], { headless: true })(this, a); }
      IsNull(...a) { return m[135] ? m[135](this, a) : rt.link(m, 135, 'TimeSpan.IsNull', ['bool'], { headless: true })(this, a); }
      IsPositive(...a) { return m[136] ? m[136](this, a) : rt.link(m, 136, 'TimeSpan.IsPositive', ['bool'], { headless: true })(this, a); }
      IsShorterThan(...a) { return m[137] ? m[137](this, a) : rt.link(m, 137, 'TimeSpan.IsShorterThan', ['bool ts:TimeSpan'], { headless: true })(this, a); }
      Multiply(...a) { return m[138] ? m[138](this, a) : rt.link(m, 138, 'TimeSpan.Multiply', ['TimeSpan n:int'], { headless: true })(this, a); }
      Neg(...a) { return m[139] ? m[139](this, a) : rt.link(m, 139, 'TimeSpan.Neg', ['TimeSpan'], { headless: true })(this, a); }
      Negate(...a) { return m[140] ? m[140](this, a) : rt.link(m, 140, 'TimeSpan.Negate', ['TimeSpan'], { headless: true })(this, a); }
      Subtract(...a) { return m[141] ? m[141](this, a) : rt.link(m, 141, 'TimeSpan.Subtract', ['TimeSpan diff:TimeSpan'], { headless: true })(this, a); }
      Equals(...a) { return m[142] ? m[142](this, a) : rt.link(m, 142, 'TimeSpan.Equals', ['bool other:TimeSpan?'], { headless: true })(this, a); }
      GetMinutes(...a) { return m[143] ? m[143](this, a) : rt.link(m, 143, 'TimeSpan.GetMinutes', ['long'], { headless: true })(this, a); }
      GetHours(...a) { return m[144] ? m[144](this, a) : rt.link(m, 144, 'TimeSpan.GetHours', ['long'], { headless: true })(this, a); }
      GetDays(...a) { return m[145] ? m[145](this, a) : rt.link(m, 145, 'TimeSpan.GetDays', ['long'], { headless: true })(this, a); }
      GetWeeks(...a) { return m[146] ? m[146](this, a) : rt.link(m, 146, 'TimeSpan.GetWeeks', ['long'], { headless: true })(this, a); }
      Plus(...a) { return m[147] ? m[147](this, a) : rt.link(m, 147, 'TimeSpan.Plus', ['TimeSpan other:TimeSpan'], { headless: true })(this, a); }
      Minus(...a) { return m[148] ? m[148](this, a) : rt.link(m, 148, 'TimeSpan.Minus', ['TimeSpan other:TimeSpan'], { headless: true })(this, a); }
      Times(...a) { return m[149] ? m[149](this, a) : rt.link(m, 149, 'TimeSpan.Times', ['TimeSpan factor:int'], { headless: true })(this, a); }
      Negated(...a) { return m[150] ? m[150](this, a) : rt.link(m, 150, 'TimeSpan.Negated', ['TimeSpan'], { headless: true })(this, a); }
    }, { headless: true, constructors: ['void', 'void hours:long min=long sec=long msec=long'], virtuals: [] }];
  },
  DateSpan: function (m, rt) {
    return [class {
      Add(...a) { return m[159] ? m[159](this, a) : rt.link(m, 159, 'DateSpan.Add', ['DateSpan other:DateSpan'], { headless: true })(this, a); }
      GetDays(...a) { return m[160] ? m[160](this, a) : rt.link(m, 160, 'DateSpan.GetDays', ['int'], { headless: true })(this, a); }
      GetMonths(...a) { return m[161] ? m[161](this, a) : rt.link(m, 161, 'DateSpan.GetMonths', ['int'], { headless: true })(this, a); }
      GetTotalMonths(...a) { return m[162] ? m[162](this, a) : rt.link(m, 162, 'DateSpan.GetTotalMonths', ['int'], { headless: true })(this, a); }
      GetTotalDays(...a) { return m[163] ? m[163](this, a) : rt.link(m, 163, 'DateSpan.GetTotalDays', ['int'], { headless: true })(this, a); }
      GetWeeks(...a) { return m[164] ? m[164](this, a) : rt.link(m, 164, 'DateSpan.GetWeeks', ['int'], { headless: true })(this, a); }
      GetYears(...a) { return m[165] ? m[165](this, a) : rt.link(m, 165, 'DateSpan.GetYears', ['int'], { headless: true })(this, a); }
      Multiply(...a) { return m[166] ? m[166](this, a) : rt.link(m, 166, 'DateSpan.Multiply', ['DateSpan factor:int'], { headless: true })(this, a); }
      Neg(...a) { return m[167] ? m[167](this, a) : rt.link(m, 167, 'DateSpan.Neg', ['DateSpan'], { headless: true })(this, a); }
      Negate(...a) { return m[168] ? m[168](this, a) : rt.link(m, 168, 'DateSpan.Negate', ['DateSpan'], { headless: true })(this, a); }
      SetDays(...a) { return m[169] ? m[169](this, a) : rt.link(m, 169, 'DateSpan.SetDays', ['DateSpan n:int'], { headless: true })(this, a); }
      SetMonths(...a) { return m[170] ? m[170](this, a) : rt.link(m, 170, 'DateSpan.SetMonths', ['DateSpan n:int'], { headless: true })(this, a); }
      SetWeeks(...a) { return m[171] ? m[171](this, a) : rt.link(m, 171, 'DateSpan.SetWeeks', ['DateSpan n:int'], { headless: true })(this, a); }
      SetYears(...a) { return m[172] ? m[172](this, a) : rt.link(m, 172, 'DateSpan.SetYears', ['DateSpan n:int'], { headless: true })(this, a); }
      Subtract(...a) { return m[173] ? m[173](this, a) : rt.link(m, 173, 'DateSpan.Subtract', ['DateSpan other:DateSpan'], { headless: true })(this, a); }
      Equals(...a) { return m[174] ? m[174](this, a) : rt.link(m, 174, 'DateSpan.Equals', ['bool other:DateSpan?'], { headless: true })(this, a); }
      Plus(...a) { return m[175] ? m[175](this, a) : rt.link(m, 175, 'DateSpan.Plus', ['DateSpan other:DateSpan'], { headless: true })(this, a); }
      Minus(...a) { return m[176] ? m[176](this, a) : rt.link(m, 176, 'DateSpan.Minus', ['DateSpan other:DateSpan'], { headless: true })(this, a); }
      Times(...a) { return m[177] ? m[177](this, a) : rt.link(m, 177, 'DateSpan.Times', ['DateSpan factor:int'], { headless: true })(this, a); }
      Negated(...a) { return m[178] ? m[178](this, a) : rt.link(m, 178, 'DateSpan.Negated', ['DateSpan'], { headless: true })(this, a); }
    }, { headless: true, constructors: ['void years=int months=int weeks=int days=int'], virtuals: [] }];
  },
};
