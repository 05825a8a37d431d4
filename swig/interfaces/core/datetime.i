// Dates, times and the spans between them. src/core/dates/dates.ts adds the conversions to and from Date.
%{
#include "core/system/dates.h"
%}

%{
using wxDateTimeZone = wxDateTime::TimeZone;
using wxDateTimeTm = wxDateTime::Tm;
%}

%string(wxDefaultDateTimeFormat)
%string(wxDefaultTimeSpanFormat)

%check(wxDateTime::Month, RequireIndex("$1_name", $1, wxDateTime::Inv_Month + 1))
%check(wxDateTime::WeekDay, RequireIndex("$1_name", $1, wxDateTime::Inv_WeekDay + 1))
%check(int year, dates::RequireYear($1))
%check(int n, RequireRange($1 >= -53 && $1 <= 53, "n must be from -53 to 53"))

// Each of these takes a member of DateTime.TZ or a DateTime.TimeZone.
%define %methods_with_zone(ZONE, DEFAULT)
  unsigned short GetDay(ZONE tz DEFAULT) const;
  unsigned short GetDayOfYear(ZONE tz DEFAULT) const;
  unsigned short GetHour(ZONE tz DEFAULT) const;
  unsigned short GetMillisecond(ZONE tz DEFAULT) const;
  unsigned short GetMinute(ZONE tz DEFAULT) const;
  Month GetMonth(ZONE tz DEFAULT) const;
  unsigned short GetSecond(ZONE tz DEFAULT) const;
  wxDateTimeTm GetTm(ZONE tz DEFAULT) const;
  WeekDay GetWeekDay(ZONE tz DEFAULT) const;
  unsigned short GetWeekOfMonth(WeekFlags flags = Monday_First, ZONE tz DEFAULT) const;
  unsigned short GetWeekOfYear(WeekFlags flags = Monday_First, ZONE tz DEFAULT) const;
  int GetYear(ZONE tz DEFAULT) const;
  wxDateTime FromTimezone(ZONE tz, bool noDST = false) const;
  wxDateTime &MakeFromTimezone(ZONE tz, bool noDST = false);
  wxDateTime &MakeTimezone(ZONE tz, bool noDST = false);
  wxDateTime ToTimezone(ZONE tz, bool noDST = false) const;
  wxString Format(const wxString &format = wxDefaultDateTimeFormat, ZONE tz DEFAULT) const;
  int GetWeekBasedYear(ZONE tz DEFAULT) const;
%enddef

%doc(wxDateTime, "A moment in time, to the millisecond. Months count from 0.")
%value(wxDateTime)
%headless(wxDateTime)
%properties(wxDateTime, "DayOfYear JDN JulianDayNumber LastMonthDay MJD ModifiedJulianDayNumber RataDie Ticks
  WeekOfMonth WeekOfYear day=GetDay/SetDay month=GetMonth/SetMonth year=GetYear/SetYear hour=GetHour/SetHour
  minute=GetMinute/SetMinute second=GetSecond/SetSecond millisecond=GetMillisecond/SetMillisecond")
class wxDateTime {
public:
  enum TZ { Local, GMT_12, GMT_11, GMT_10, GMT_9, GMT_8, GMT_7, GMT_6, GMT_5, GMT_4, GMT_3, GMT_2, GMT_1, GMT0, GMT1,
    GMT2, GMT3, GMT4, GMT5, GMT6, GMT7, GMT8, GMT9, GMT10, GMT11, GMT12, GMT13, WET, WEST, CET, CEST, EET, EEST, MSK,
    MSD, AST, ADT, EST, EDT, CST, CDT, MST, MDT, PST, PDT, HST, AKST, AKDT, A_WST, A_CST, A_EST, A_ESST, NZST, NZDT, UTC
    };
  enum Calendar { Gregorian, Julian };
  enum Country { Country_Unknown, Country_Default, Country_WesternEurope_Start, Country_EEC, France, Germany, UK,
    Country_WesternEurope_End, Russia, USA };
  enum Month { Jan, Feb, Mar, Apr, May, Jun, Jul, Aug, Sep, Oct, Nov, Dec, Inv_Month };
  enum WeekDay { Sun, Mon, Tue, Wed, Thu, Fri, Sat, Inv_WeekDay };
  enum Year { Inv_Year };
  enum NameFlags { Name_Full, Name_Abbr };
  enum WeekFlags { Default_First, Monday_First, Sunday_First };
  wxDateTime();
  wxDateTime(const wxDateTime &date);
  wxDateTime(unsigned short day, Month month, int year = Inv_Year, unsigned short hour = 0, unsigned short minute = 0,
      unsigned short second = 0, unsigned short millisec = 0);
  wxDateTime &Set(unsigned short day, Month month, int year = Inv_Year, unsigned short hour = 0,
      unsigned short minute = 0, unsigned short second = 0, unsigned short millisec = 0);
  wxDateTime &SetFromDOS(unsigned long ddt);
  wxDateTime &SetToCurrent();
  bool IsValid() const;
  %equality(wxDateTime)
  bool ParseISODate(const AnyString &date);
  bool ParseISOTime(const AnyString &date);
  static int ConvertYearToBC(int year);
  static void GetAmPmStrings(Out<wxString> am, Out<wxString> pm);
  static wxDateTime GetBeginDST(int year = Inv_Year, Country country = Country_Default);
  static wxDateTime GetEndDST(int year = Inv_Year, Country country = Country_Default);
  static Country GetCountry();
  static Month GetCurrentMonth(Calendar cal = Gregorian);
  static int GetCurrentYear(Calendar cal = Gregorian);
  static wxString GetEnglishMonthName(Month month, NameFlags flags = Name_Full);
  static wxString GetEnglishWeekDayName(WeekDay weekday, NameFlags flags = Name_Full);
  static wxString GetMonthName(Month month, NameFlags flags = Name_Full);
  static unsigned short GetNumberOfDays(Month month, int year = Inv_Year, Calendar cal = Gregorian);
  static time_t GetTimeNow();
  static wxString GetWeekDayName(WeekDay weekday, NameFlags flags = Name_Full);
  static bool IsDSTApplicable(int year = Inv_Year, Country country = Country_Default);
  static bool IsLeapYear(int year = Inv_Year, Calendar cal = Gregorian);
  static bool IsWestEuropeanCountry(Country country = Country_Default);
  static wxDateTime Now();
  static void SetCountry(Country country);
  static wxDateTime SetToWeekOfYear(int year, unsigned short numWeek, WeekDay weekday = Mon);
  static wxDateTime Today();
  static wxDateTime UNow();
  %extend {
    static wxDateTime FromDMY(unsigned short day, Month month, int year = wxDateTime::Inv_Year, unsigned short hour = 0,
        unsigned short minute = 0, unsigned short second = 0, unsigned short millisecond = 0) {
      return wxDateTime(day, month, year, hour, minute, second, millisecond);
    }
    static wxDateTime FromHMS(unsigned short hour, unsigned short minute = 0, unsigned short second = 0,
        unsigned short millisecond = 0) {
      return wxDateTime(hour, minute, second, millisecond);
    }
    wxDateTime &SetHMS(unsigned short hour, unsigned short minute = 0, unsigned short second = 0,
        unsigned short millisec = 0) {
      return $self->Set(hour, minute, second, millisec);
    }
    wxDateTime &SetJDN(double jdn) {
      dates::RequireInstant((jdn - 2440587.5) * 86400000);
      return $self->Set(jdn);
    }
    wxDateTime &SetTimeT(time_t timet) {
      dates::RequireInstant(timet * 1000.0);
      return *$self = wxDateTime(wxLongLong(timet) * 1000);
    }
    wxDateTime &SetTm(const wxDateTimeTm &tm) {
      RequireIndex("tm.mon", tm.mon, wxDateTime::Inv_Month);
      dates::RequireYear(tm.year);
      return $self->Set(tm);
    }
    static wxDateTime FromJDN(double jdn) {
      wxDateTime date;
      return wxDateTime_SetJDN(&date, jdn);
    }
    static wxDateTime FromTimeT(time_t timet) {
      wxDateTime date;
      return wxDateTime_SetTimeT(&date, timet);
    }
    static WeekDay GetFirstWeekDay() {
      wxDateTime::WeekDay day = wxDateTime::Sun;
      wxDateTime::GetFirstWeekDay(&day);
      return day;
    }
    bool ParseISOCombined(const AnyString &date, const wxString &sep = "T") {
      return $self->ParseISOCombined(date, dates::ToSeparator(sep));
    }
    int ParseDate(const AnyString &date) {
      return dates::CountParsed(date, [&](auto *end) { return $self->ParseDate(date, end); });
    }
    int ParseDateTime(const AnyString &datetime) {
      return dates::CountParsed(datetime, [&](auto *end) { return $self->ParseDateTime(datetime, end); });
    }
    int ParseFormat(const AnyString &date, const wxString &format = wxDefaultDateTimeFormat,
        const wxDateTime &dateDef = wxDefaultDateTime) {
      return dates::CountParsed(date, [&](auto *end) { return $self->ParseFormat(date, format, dateDef, end); });
    }
    int ParseRfc822Date(const AnyString &date) {
      return dates::CountParsed(date, [&](auto *end) { return $self->ParseRfc822Date(date, end); });
    }
    int ParseTime(const AnyString &time) {
      return dates::CountParsed(time, [&](auto *end) { return $self->ParseTime(time, end); });
    }
  }

  %exception {
    dates::RequireValid(*arg1);
    $action
  }
  %check(const wxDateTime &, dates::RequireValid(*$1))
  %methods_with_zone(TZ, = Local)
  %methods_with_zone(const wxDateTimeZone &, = wxDateTime::Local)
  wxDateTime &ResetTime();
  wxDateTime &SetDay(unsigned short day);
  wxDateTime &SetHour(unsigned short hour);
  wxDateTime &SetMillisecond(unsigned short millisecond);
  wxDateTime &SetMinute(unsigned short minute);
  wxDateTime &SetMonth(Month month);
  wxDateTime &SetSecond(unsigned short second);
  wxDateTime &SetYear(int year);
  unsigned long GetAsDOS() const;
  wxDateTime GetDateOnly() const;
  time_t GetTicks() const;
  wxLongLong GetValue() const;
  bool IsWorkDay(Country country = Country_Default) const;
  bool IsEarlierThan(const wxDateTime &datetime) const;
  bool IsEqualTo(const wxDateTime &datetime) const;
  bool IsEqualUpTo(const wxDateTime &dt, const wxTimeSpan &ts) const;
  bool IsLaterThan(const wxDateTime &datetime) const;
  bool IsSameDate(const wxDateTime &dt) const;
  bool IsSameTime(const wxDateTime &dt) const;
  bool IsStrictlyBetween(const wxDateTime &t1, const wxDateTime &t2) const;
  bool IsBetween(const wxDateTime &t1, const wxDateTime &t2) const;
  wxDateSpan DiffAsDateSpan(const wxDateTime &dt) const;
  wxString FormatDate() const;
  wxString FormatISODate() const;
  wxString FormatISOTime() const;
  wxString FormatTime() const;
  wxDateTime GetLastMonthDay(Month month = Inv_Month, int year = Inv_Year) const;
  wxDateTime GetLastWeekDay(WeekDay weekday, Month month = Inv_Month, int year = Inv_Year);
  wxDateTime GetNextWeekDay(WeekDay weekday) const;
  wxDateTime GetPrevWeekDay(WeekDay weekday) const;
  wxDateTime GetWeekDay(WeekDay weekday, int n = 1, Month month = Inv_Month, int year = Inv_Year) const;
  wxDateTime GetWeekDayInSameWeek(WeekDay weekday, WeekFlags flags = Monday_First) const;
  wxDateTime GetYearDay(unsigned short yday) const;
  wxDateTime &SetToLastMonthDay(Month month = Inv_Month, int year = Inv_Year);
  bool SetToLastWeekDay(WeekDay weekday, Month month = Inv_Month, int year = Inv_Year);
  wxDateTime &SetToNextWeekDay(WeekDay weekday);
  wxDateTime &SetToPrevWeekDay(WeekDay weekday);
  bool SetToWeekDay(WeekDay weekday, int n = 1, Month month = Inv_Month, int year = Inv_Year);
  wxDateTime &SetToWeekDayInSameWeek(WeekDay weekday, WeekFlags flags = Monday_First);
  wxDateTime &SetToYearDay(unsigned short yday);
  double GetJDN() const;
  double GetJulianDayNumber() const;
  double GetMJD() const;
  double GetModifiedJulianDayNumber() const;
  double GetRataDie() const;
  int IsDST(Country country = Country_Default) const;
  wxDateTime &MakeUTC(bool noDST = false);
  wxDateTime ToUTC(bool noDST = false) const;
  wxDateTime &Add(const wxTimeSpan &diff);
  wxDateTime &Subtract(const wxTimeSpan &diff);
  wxTimeSpan Subtract(const wxDateTime &dt) const;
  %extend {
    wxDateTime &Add(const wxDateSpan &diff) {
      dates::RequireSum(*$self, diff, 1);
      return $self->Add(diff);
    }
    wxDateTime &Subtract(const wxDateSpan &diff) {
      dates::RequireSum(*$self, diff, -1);
      return $self->Subtract(diff);
    }
    wxDateTime Plus(const wxTimeSpan &other) const { return *$self + other; }
    wxDateTime Plus(const wxDateSpan &other) const {
      dates::RequireSum(*$self, other, 1);
      return *$self + other;
    }
    wxDateTime Minus(const wxTimeSpan &other) const { return *$self - other; }
    wxDateTime Minus(const wxDateSpan &other) const {
      dates::RequireSum(*$self, other, -1);
      return *$self - other;
    }
    wxTimeSpan Minus(const wxDateTime &other) const { return *$self - other; }
    int GetCentury(TZ tz = wxDateTime::Local) const { return wxDateTime::GetCentury($self->GetYear(tz)); }
    wxString FormatISOCombined(const wxString &sep = "T") const {
      return $self->FormatISOCombined(dates::ToSeparator(sep));
    }
  }
  %exception;
};
%end_check(int n)

%headless(Stock_DefaultDateTime)
%stock(wxDateTime, DefaultDateTime, wxDefaultDateTime)
%headless(Stock_InvalidDateTime)
%stock(wxDateTime, InvalidDateTime, wxDefaultDateTime)

%check(long weeks, dates::RequireSpan($1 * 604800e3))
%check(long days, dates::RequireSpan($1 * 86400e3))
%check(long hours, dates::RequireSpan($1 * 3600e3))
%check(long min, dates::RequireSpan($1 * 60e3))
%check(wxLongLong sec, dates::RequireSpan($1.ToDouble() * 1e3))
%check(int n, dates::RequireSpan(arg1->GetValue().ToDouble() * $1))
%check(int factor, dates::RequireSpan(arg1->GetValue().ToDouble() * $1))

%doc(wxTimeSpan, "A length of time, to the millisecond.")
%value(wxTimeSpan)
%headless(wxTimeSpan)
class wxTimeSpan {
public:
  wxTimeSpan();
  wxTimeSpan(long hours, long min = 0, wxLongLong sec = 0, wxLongLong msec = 0);
  wxTimeSpan Abs() const;
  wxTimeSpan &Add(const wxTimeSpan &diff);
  static wxTimeSpan Day();
  static wxTimeSpan Days(long days);
  wxString Format(const wxString &format = wxDefaultTimeSpanFormat) const;
  wxLongLong GetMilliseconds() const;
  wxLongLong GetSeconds() const;
  wxLongLong GetValue() const;
  static wxTimeSpan Hour();
  static wxTimeSpan Hours(long hours);
  bool IsEqualTo(const wxTimeSpan &ts) const;
  bool IsLongerThan(const wxTimeSpan &ts) const;
  bool IsNegative() const;
  bool IsNull() const;
  bool IsPositive() const;
  bool IsShorterThan(const wxTimeSpan &ts) const;
  static wxTimeSpan Millisecond();
  static wxTimeSpan Milliseconds(wxLongLong ms);
  static wxTimeSpan Minute();
  static wxTimeSpan Minutes(long min);
  wxTimeSpan &Multiply(int n);
  wxTimeSpan &Neg();
  wxTimeSpan Negate() const;
  static wxTimeSpan Second();
  static wxTimeSpan Seconds(wxLongLong sec);
  wxTimeSpan &Subtract(const wxTimeSpan &diff);
  static wxTimeSpan Week();
  static wxTimeSpan Weeks(long weeks);
  %equality(wxTimeSpan)
  %extend {
    // wx's own give an int, which a long span overflows.
    wxLongLong GetMinutes() const { return $self->GetSeconds() / 60; }
    wxLongLong GetHours() const { return $self->GetSeconds() / 3600; }
    wxLongLong GetDays() const { return $self->GetSeconds() / 86400; }
    wxLongLong GetWeeks() const { return $self->GetSeconds() / 604800; }
    wxTimeSpan Plus(const wxTimeSpan &other) const { return *$self + other; }
    wxTimeSpan Minus(const wxTimeSpan &other) const { return *$self - other; }
    wxTimeSpan Times(int factor) const { return *$self * factor; }
    wxTimeSpan Negated() const { return $self->Negate(); }
  }
};

%end_check(int n)
%check(int factor, dates::RequireParts(*arg1, $1, wxDateSpan()))
%check(const wxDateSpan &other, dates::RequireParts(*arg1, 1, *$1))

%doc(wxDateSpan, "A number of calendar years, months, weeks and days.")
%value(wxDateSpan)
%headless(wxDateSpan)
class wxDateSpan {
public:
  wxDateSpan(int years = 0, int months = 0, int weeks = 0, int days = 0);
  wxDateSpan &Add(const wxDateSpan &other);
  static wxDateSpan Day();
  static wxDateSpan Days(int days);
  int GetDays() const;
  int GetMonths() const;
  int GetTotalMonths() const;
  int GetTotalDays() const;
  int GetWeeks() const;
  int GetYears() const;
  static wxDateSpan Month();
  static wxDateSpan Months(int mon);
  wxDateSpan &Multiply(int factor);
  wxDateSpan &Neg();
  wxDateSpan Negate() const;
  wxDateSpan &SetDays(int n);
  wxDateSpan &SetMonths(int n);
  wxDateSpan &SetWeeks(int n);
  wxDateSpan &SetYears(int n);
  wxDateSpan &Subtract(const wxDateSpan &other);
  static wxDateSpan Week();
  static wxDateSpan Weeks(int weeks);
  static wxDateSpan Year();
  static wxDateSpan Years(int years);
  %equality(wxDateSpan)
  %extend {
    wxDateSpan Plus(const wxDateSpan &other) const { return *$self + other; }
    wxDateSpan Minus(const wxDateSpan &other) const { return *$self - other; }
    wxDateSpan Times(int factor) const { return *$self * factor; }
    wxDateSpan Negated() const { return $self->Negate(); }
  }
};
