// Generated from swig/interfaces/core/datetime.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include "core/system/dates.h"
using wxDateTimeZone = wxDateTime::TimeZone;
using wxDateTimeTm = wxDateTime::Tm;
static bool wxDateTime_Equals(wxDateTime const *self,Nullable< wxDateTime > other){ return other.pointer && *self == *other.pointer; }
static wxDateTime wxDateTime_FromDMY(unsigned short day,wxDateTime::Month month,int year=wxDateTime::Inv_Year,unsigned short hour=0,unsigned short minute=0,unsigned short second=0,unsigned short millisecond=0){
      return wxDateTime(day, month, year, hour, minute, second, millisecond);
    }
static wxDateTime wxDateTime_FromHMS(unsigned short hour,unsigned short minute=0,unsigned short second=0,unsigned short millisecond=0){
      return wxDateTime(hour, minute, second, millisecond);
    }
static wxDateTime &wxDateTime_SetHMS(wxDateTime *self,unsigned short hour,unsigned short minute=0,unsigned short second=0,unsigned short millisec=0){
      return self->Set(hour, minute, second, millisec);
    }
static wxDateTime &wxDateTime_SetJDN(wxDateTime *self,double jdn){
      dates::RequireInstant((jdn - 2440587.5) * 86400000);
      return self->Set(jdn);
    }
static wxDateTime &wxDateTime_SetTimeT(wxDateTime *self,time_t timet){
      dates::RequireInstant(timet * 1000.0);
      return *self = wxDateTime(wxLongLong(timet) * 1000);
    }
static wxDateTime &wxDateTime_SetTm(wxDateTime *self,wxDateTimeTm const &tm){
      RequireIndex("tm.mon", tm.mon, wxDateTime::Inv_Month);
      dates::RequireYear(tm.year);
      return self->Set(tm);
    }
static wxDateTime wxDateTime_FromJDN(double jdn){
      wxDateTime date;
      return wxDateTime_SetJDN(&date, jdn);
    }
static wxDateTime wxDateTime_FromTimeT(time_t timet){
      wxDateTime date;
      return wxDateTime_SetTimeT(&date, timet);
    }
static wxDateTime::WeekDay wxDateTime_GetFirstWeekDay(){
      wxDateTime::WeekDay day = wxDateTime::Sun;
      wxDateTime::GetFirstWeekDay(&day);
      return day;
    }
static bool wxDateTime_ParseISOCombined(wxDateTime *self,AnyString const &date,wxString const &sep="T"){
      return self->ParseISOCombined(date, dates::ToSeparator(sep));
    }
static int wxDateTime_ParseDate(wxDateTime *self,AnyString const &date){
      return dates::CountParsed(date, [&](auto *end) { return self->ParseDate(date, end); });
    }
static int wxDateTime_ParseDateTime(wxDateTime *self,AnyString const &datetime){
      return dates::CountParsed(datetime, [&](auto *end) { return self->ParseDateTime(datetime, end); });
    }
static int wxDateTime_ParseFormat(wxDateTime *self,AnyString const &date,wxString const &format=wxDefaultDateTimeFormat,wxDateTime const &dateDef=wxDefaultDateTime){
      return dates::CountParsed(date, [&](auto *end) { return self->ParseFormat(date, format, dateDef, end); });
    }
static int wxDateTime_ParseRfc822Date(wxDateTime *self,AnyString const &date){
      return dates::CountParsed(date, [&](auto *end) { return self->ParseRfc822Date(date, end); });
    }
static int wxDateTime_ParseTime(wxDateTime *self,AnyString const &time){
      return dates::CountParsed(time, [&](auto *end) { return self->ParseTime(time, end); });
    }
static wxDateTime &wxDateTime_Add__SWIG_1(wxDateTime *self,wxDateSpan const &diff){
      dates::RequireSum(*self, diff, 1);
      return self->Add(diff);
    }
static wxDateTime &wxDateTime_Subtract__SWIG_2(wxDateTime *self,wxDateSpan const &diff){
      dates::RequireSum(*self, diff, -1);
      return self->Subtract(diff);
    }
static wxDateTime wxDateTime_Plus__SWIG_0(wxDateTime const *self,wxTimeSpan const &other){ return *self + other; }
static wxDateTime wxDateTime_Plus__SWIG_1(wxDateTime const *self,wxDateSpan const &other){
      dates::RequireSum(*self, other, 1);
      return *self + other;
    }
static wxDateTime wxDateTime_Minus__SWIG_0(wxDateTime const *self,wxTimeSpan const &other){ return *self - other; }
static wxDateTime wxDateTime_Minus__SWIG_1(wxDateTime const *self,wxDateSpan const &other){
      dates::RequireSum(*self, other, -1);
      return *self - other;
    }
static wxTimeSpan wxDateTime_Minus__SWIG_2(wxDateTime const *self,wxDateTime const &other){ return *self - other; }
static int wxDateTime_GetCentury(wxDateTime const *self,wxDateTime::TZ tz=wxDateTime::Local){ return wxDateTime::GetCentury(self->GetYear(tz)); }
static wxString wxDateTime_FormatISOCombined(wxDateTime const *self,wxString const &sep="T"){
      return self->FormatISOCombined(dates::ToSeparator(sep));
    }
static const wxDateTime &Stock_DefaultDateTime() { return wxDefaultDateTime; }
static const wxDateTime &Stock_InvalidDateTime() { return wxDefaultDateTime; }
static bool wxTimeSpan_Equals(wxTimeSpan const *self,Nullable< wxTimeSpan > other){ return other.pointer && *self == *other.pointer; }
static wxLongLong wxTimeSpan_GetMinutes(wxTimeSpan const *self){ return self->GetSeconds() / 60; }
static wxLongLong wxTimeSpan_GetHours(wxTimeSpan const *self){ return self->GetSeconds() / 3600; }
static wxLongLong wxTimeSpan_GetDays(wxTimeSpan const *self){ return self->GetSeconds() / 86400; }
static wxLongLong wxTimeSpan_GetWeeks(wxTimeSpan const *self){ return self->GetSeconds() / 604800; }
static wxTimeSpan wxTimeSpan_Plus(wxTimeSpan const *self,wxTimeSpan const &other){ return *self + other; }
static wxTimeSpan wxTimeSpan_Minus(wxTimeSpan const *self,wxTimeSpan const &other){ return *self - other; }
static wxTimeSpan wxTimeSpan_Times(wxTimeSpan const *self,int factor){ return *self * factor; }
static wxTimeSpan wxTimeSpan_Negated(wxTimeSpan const *self){ return self->Negate(); }
static bool wxDateSpan_Equals(wxDateSpan const *self,Nullable< wxDateSpan > other){ return other.pointer && *self == *other.pointer; }
static wxDateSpan wxDateSpan_Plus(wxDateSpan const *self,wxDateSpan const &other){ return *self + other; }
static wxDateSpan wxDateSpan_Minus(wxDateSpan const *self,wxDateSpan const &other){ return *self - other; }
static wxDateSpan wxDateSpan_Times(wxDateSpan const *self,int factor){ return *self * factor; }
static wxDateSpan wxDateSpan_Negated(wxDateSpan const *self){ return self->Negate(); }

static void _wrap_new_wxDateTime__SWIG_0(Call &args) {
  wxDateTime *result;
  result = (wxDateTime *)new wxDateTime();
  args.WriteNew(result);
}

static void _wrap_new_wxDateTime__SWIG_1(Call &args) {
  wxDateTime *arg1 = 0 ;
  Referent< wxDateTime > referent1 ;
  wxDateTime *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxDateTime *)new wxDateTime((wxDateTime const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxDateTime__SWIG_2(Call &args) {
  unsigned short arg1{};
  wxDateTime::Month arg2{};
  int arg3 = (int) wxDateTime::Inv_Year ;
  unsigned short arg4 = (unsigned short) 0 ;
  unsigned short arg5 = (unsigned short) 0 ;
  unsigned short arg6 = (unsigned short) 0 ;
  unsigned short arg7 = (unsigned short) 0 ;
  wxDateTime *result;
  if (args.Next()) arg1 = args.Read<unsigned short>();
  if (args.Next()) arg2 = args.Read<wxDateTime::Month>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<unsigned short>();
  if (args.Next()) arg5 = args.Read<unsigned short>();
  if (args.Next()) arg6 = args.Read<unsigned short>();
  if (args.Next()) arg7 = args.Read<unsigned short>();
  RequireIndex("month", arg2, wxDateTime::Inv_Month + 1);
  dates::RequireYear(arg3);
  result = (wxDateTime *)new wxDateTime(arg1,arg2,arg3,arg4,arg5,arg6,arg7);
  args.WriteNew(result);
}

static void _wrap_wxDateTime_Set([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  unsigned short arg2{};
  wxDateTime::Month arg3{};
  int arg4 = (int) wxDateTime::Inv_Year ;
  unsigned short arg5 = (unsigned short) 0 ;
  unsigned short arg6 = (unsigned short) 0 ;
  unsigned short arg7 = (unsigned short) 0 ;
  unsigned short arg8 = (unsigned short) 0 ;
  wxDateTime *result = 0 ;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<unsigned short>();
  if (args.Next()) arg3 = args.Read<wxDateTime::Month>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<unsigned short>();
  if (args.Next()) arg6 = args.Read<unsigned short>();
  if (args.Next()) arg7 = args.Read<unsigned short>();
  if (args.Next()) arg8 = args.Read<unsigned short>();
  RequireIndex("month", arg3, wxDateTime::Inv_Month + 1);
  dates::RequireYear(arg4);
  result = (wxDateTime *) &(arg1)->Set(arg2,arg3,arg4,arg5,arg6,arg7,arg8);
  WriteReferred(args, *result);
}

static void _wrap_wxDateTime_SetFromDOS([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  unsigned long arg2{};
  wxDateTime *result = 0 ;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<unsigned long>();
  result = (wxDateTime *) &(arg1)->SetFromDOS(arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxDateTime_SetToCurrent([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime *result = 0 ;
  arg1 = args.ReadSelf<wxDateTime>();
  result = (wxDateTime *) &(arg1)->SetToCurrent();
  WriteReferred(args, *result);
}

static void _wrap_wxDateTime_IsValid([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  arg1 = args.ReadSelf<wxDateTime>();
  bool result = (bool)((wxDateTime const *)arg1)->IsValid();
  args.Write(result);
}

static void _wrap_wxDateTime_Equals([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  Nullable< wxDateTime > arg2{};
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<Nullable< wxDateTime >>();
  bool result = (bool)wxDateTime_Equals((wxDateTime const *)arg1,std::move(arg2));
  args.Write(result);
}

static void _wrap_wxDateTime_ParseISODate([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  AnyString *arg2 = 0 ;
  Referent< AnyString > referent2 ;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->ParseISODate((AnyString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxDateTime_ParseISOTime([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  AnyString *arg2 = 0 ;
  Referent< AnyString > referent2 ;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->ParseISOTime((AnyString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxDateTime_ConvertYearToBC([[maybe_unused]] Call &args) {
  int arg1{};
  if (args.Next()) arg1 = args.Read<int>();
  dates::RequireYear(arg1);
  int result = (int)wxDateTime::ConvertYearToBC(arg1);
  args.Write(result);
}

static void _wrap_wxDateTime_GetAmPmStrings([[maybe_unused]] Call &args) {
  Out< wxString > arg1{};
  Out< wxString > arg2{};
  wxDateTime::GetAmPmStrings(std::move(arg1),std::move(arg2));
  args.Write((&arg1)->value);
  args.Write((&arg2)->value);
}

static void _wrap_wxDateTime_GetBeginDST([[maybe_unused]] Call &args) {
  int arg1 = (int) wxDateTime::Inv_Year ;
  wxDateTime::Country arg2 = (wxDateTime::Country) wxDateTime::Country_Default ;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<wxDateTime::Country>();
  dates::RequireYear(arg1);
  wxDateTime result = wxDateTime::GetBeginDST(arg1,arg2);
  args.Write(result);
}

static void _wrap_wxDateTime_GetEndDST([[maybe_unused]] Call &args) {
  int arg1 = (int) wxDateTime::Inv_Year ;
  wxDateTime::Country arg2 = (wxDateTime::Country) wxDateTime::Country_Default ;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<wxDateTime::Country>();
  dates::RequireYear(arg1);
  wxDateTime result = wxDateTime::GetEndDST(arg1,arg2);
  args.Write(result);
}

static void _wrap_wxDateTime_GetCountry([[maybe_unused]] Call &args) {
  wxDateTime::Country result = (wxDateTime::Country)wxDateTime::GetCountry();
  args.Write(result);
}

static void _wrap_wxDateTime_GetCurrentMonth([[maybe_unused]] Call &args) {
  wxDateTime::Calendar arg1 = (wxDateTime::Calendar) wxDateTime::Gregorian ;
  if (args.Next()) arg1 = args.Read<wxDateTime::Calendar>();
  wxDateTime::Month result = (wxDateTime::Month)wxDateTime::GetCurrentMonth(arg1);
  args.Write(result);
}

static void _wrap_wxDateTime_GetCurrentYear([[maybe_unused]] Call &args) {
  wxDateTime::Calendar arg1 = (wxDateTime::Calendar) wxDateTime::Gregorian ;
  if (args.Next()) arg1 = args.Read<wxDateTime::Calendar>();
  int result = (int)wxDateTime::GetCurrentYear(arg1);
  args.Write(result);
}

static void _wrap_wxDateTime_GetEnglishMonthName([[maybe_unused]] Call &args) {
  wxDateTime::Month arg1{};
  wxDateTime::NameFlags arg2 = (wxDateTime::NameFlags) wxDateTime::Name_Full ;
  if (args.Next()) arg1 = args.Read<wxDateTime::Month>();
  if (args.Next()) arg2 = args.Read<wxDateTime::NameFlags>();
  RequireIndex("month", arg1, wxDateTime::Inv_Month + 1);
  wxString result = wxDateTime::GetEnglishMonthName(arg1,arg2);
  args.Write(result);
}

static void _wrap_wxDateTime_GetEnglishWeekDayName([[maybe_unused]] Call &args) {
  wxDateTime::WeekDay arg1{};
  wxDateTime::NameFlags arg2 = (wxDateTime::NameFlags) wxDateTime::Name_Full ;
  if (args.Next()) arg1 = args.Read<wxDateTime::WeekDay>();
  if (args.Next()) arg2 = args.Read<wxDateTime::NameFlags>();
  RequireIndex("weekday", arg1, wxDateTime::Inv_WeekDay + 1);
  wxString result = wxDateTime::GetEnglishWeekDayName(arg1,arg2);
  args.Write(result);
}

static void _wrap_wxDateTime_GetMonthName([[maybe_unused]] Call &args) {
  wxDateTime::Month arg1{};
  wxDateTime::NameFlags arg2 = (wxDateTime::NameFlags) wxDateTime::Name_Full ;
  if (args.Next()) arg1 = args.Read<wxDateTime::Month>();
  if (args.Next()) arg2 = args.Read<wxDateTime::NameFlags>();
  RequireIndex("month", arg1, wxDateTime::Inv_Month + 1);
  wxString result = wxDateTime::GetMonthName(arg1,arg2);
  args.Write(result);
}

static void _wrap_wxDateTime_GetNumberOfDays([[maybe_unused]] Call &args) {
  wxDateTime::Month arg1{};
  int arg2 = (int) wxDateTime::Inv_Year ;
  wxDateTime::Calendar arg3 = (wxDateTime::Calendar) wxDateTime::Gregorian ;
  if (args.Next()) arg1 = args.Read<wxDateTime::Month>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<wxDateTime::Calendar>();
  RequireIndex("month", arg1, wxDateTime::Inv_Month + 1);
  dates::RequireYear(arg2);
  unsigned short result = (unsigned short)wxDateTime::GetNumberOfDays(arg1,arg2,arg3);
  args.Write(result);
}

static void _wrap_wxDateTime_GetTimeNow([[maybe_unused]] Call &args) {
  time_t result = wxDateTime::GetTimeNow();
  args.Write(result);
}

static void _wrap_wxDateTime_GetWeekDayName([[maybe_unused]] Call &args) {
  wxDateTime::WeekDay arg1{};
  wxDateTime::NameFlags arg2 = (wxDateTime::NameFlags) wxDateTime::Name_Full ;
  if (args.Next()) arg1 = args.Read<wxDateTime::WeekDay>();
  if (args.Next()) arg2 = args.Read<wxDateTime::NameFlags>();
  RequireIndex("weekday", arg1, wxDateTime::Inv_WeekDay + 1);
  wxString result = wxDateTime::GetWeekDayName(arg1,arg2);
  args.Write(result);
}

static void _wrap_wxDateTime_IsDSTApplicable([[maybe_unused]] Call &args) {
  int arg1 = (int) wxDateTime::Inv_Year ;
  wxDateTime::Country arg2 = (wxDateTime::Country) wxDateTime::Country_Default ;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<wxDateTime::Country>();
  dates::RequireYear(arg1);
  bool result = (bool)wxDateTime::IsDSTApplicable(arg1,arg2);
  args.Write(result);
}

static void _wrap_wxDateTime_IsLeapYear([[maybe_unused]] Call &args) {
  int arg1 = (int) wxDateTime::Inv_Year ;
  wxDateTime::Calendar arg2 = (wxDateTime::Calendar) wxDateTime::Gregorian ;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<wxDateTime::Calendar>();
  dates::RequireYear(arg1);
  bool result = (bool)wxDateTime::IsLeapYear(arg1,arg2);
  args.Write(result);
}

static void _wrap_wxDateTime_IsWestEuropeanCountry([[maybe_unused]] Call &args) {
  wxDateTime::Country arg1 = (wxDateTime::Country) wxDateTime::Country_Default ;
  if (args.Next()) arg1 = args.Read<wxDateTime::Country>();
  bool result = (bool)wxDateTime::IsWestEuropeanCountry(arg1);
  args.Write(result);
}

static void _wrap_wxDateTime_Now([[maybe_unused]] Call &args) {
  wxDateTime result = wxDateTime::Now();
  args.Write(result);
}

static void _wrap_wxDateTime_SetCountry([[maybe_unused]] Call &args) {
  wxDateTime::Country arg1{};
  if (args.Next()) arg1 = args.Read<wxDateTime::Country>();
  wxDateTime::SetCountry(arg1);
}

static void _wrap_wxDateTime_SetToWeekOfYear([[maybe_unused]] Call &args) {
  int arg1{};
  unsigned short arg2{};
  wxDateTime::WeekDay arg3 = (wxDateTime::WeekDay) wxDateTime::Mon ;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<unsigned short>();
  if (args.Next()) arg3 = args.Read<wxDateTime::WeekDay>();
  dates::RequireYear(arg1);
  RequireIndex("weekday", arg3, wxDateTime::Inv_WeekDay + 1);
  wxDateTime result = wxDateTime::SetToWeekOfYear(arg1,arg2,arg3);
  args.Write(result);
}

static void _wrap_wxDateTime_Today([[maybe_unused]] Call &args) {
  wxDateTime result = wxDateTime::Today();
  args.Write(result);
}

static void _wrap_wxDateTime_UNow([[maybe_unused]] Call &args) {
  wxDateTime result = wxDateTime::UNow();
  args.Write(result);
}

static void _wrap_wxDateTime_FromDMY([[maybe_unused]] Call &args) {
  unsigned short arg1{};
  wxDateTime::Month arg2{};
  int arg3 = (int) wxDateTime::Inv_Year ;
  unsigned short arg4 = (unsigned short) 0 ;
  unsigned short arg5 = (unsigned short) 0 ;
  unsigned short arg6 = (unsigned short) 0 ;
  unsigned short arg7 = (unsigned short) 0 ;
  if (args.Next()) arg1 = args.Read<unsigned short>();
  if (args.Next()) arg2 = args.Read<wxDateTime::Month>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<unsigned short>();
  if (args.Next()) arg5 = args.Read<unsigned short>();
  if (args.Next()) arg6 = args.Read<unsigned short>();
  if (args.Next()) arg7 = args.Read<unsigned short>();
  RequireIndex("month", arg2, wxDateTime::Inv_Month + 1);
  dates::RequireYear(arg3);
  wxDateTime result = wxDateTime_FromDMY(arg1,arg2,arg3,arg4,arg5,arg6,arg7);
  args.Write(result);
}

static void _wrap_wxDateTime_FromHMS([[maybe_unused]] Call &args) {
  unsigned short arg1{};
  unsigned short arg2 = (unsigned short) 0 ;
  unsigned short arg3 = (unsigned short) 0 ;
  unsigned short arg4 = (unsigned short) 0 ;
  if (args.Next()) arg1 = args.Read<unsigned short>();
  if (args.Next()) arg2 = args.Read<unsigned short>();
  if (args.Next()) arg3 = args.Read<unsigned short>();
  if (args.Next()) arg4 = args.Read<unsigned short>();
  wxDateTime result = wxDateTime_FromHMS(arg1,arg2,arg3,arg4);
  args.Write(result);
}

static void _wrap_wxDateTime_SetHMS([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  unsigned short arg2{};
  unsigned short arg3 = (unsigned short) 0 ;
  unsigned short arg4 = (unsigned short) 0 ;
  unsigned short arg5 = (unsigned short) 0 ;
  wxDateTime *result = 0 ;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<unsigned short>();
  if (args.Next()) arg3 = args.Read<unsigned short>();
  if (args.Next()) arg4 = args.Read<unsigned short>();
  if (args.Next()) arg5 = args.Read<unsigned short>();
  result = (wxDateTime *) &wxDateTime_SetHMS(arg1,arg2,arg3,arg4,arg5);
  WriteReferred(args, *result);
}

static void _wrap_wxDateTime_SetJDN([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  double arg2{};
  wxDateTime *result = 0 ;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<double>();
  result = (wxDateTime *) &wxDateTime_SetJDN(arg1,arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxDateTime_SetTimeT([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  time_t arg2{};
  wxDateTime *result = 0 ;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<time_t>();
  result = (wxDateTime *) &wxDateTime_SetTimeT(arg1,std::move(arg2));
  WriteReferred(args, *result);
}

static void _wrap_wxDateTime_SetTm([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTimeTm *arg2 = 0 ;
  Referent< wxDateTimeTm > referent2 ;
  wxDateTime *result = 0 ;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  result = (wxDateTime *) &wxDateTime_SetTm(arg1,(wxDateTimeTm const &)*arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxDateTime_FromJDN([[maybe_unused]] Call &args) {
  double arg1{};
  if (args.Next()) arg1 = args.Read<double>();
  wxDateTime result = wxDateTime_FromJDN(arg1);
  args.Write(result);
}

static void _wrap_wxDateTime_FromTimeT([[maybe_unused]] Call &args) {
  time_t arg1{};
  if (args.Next()) arg1 = args.Read<time_t>();
  wxDateTime result = wxDateTime_FromTimeT(std::move(arg1));
  args.Write(result);
}

static void _wrap_wxDateTime_GetFirstWeekDay([[maybe_unused]] Call &args) {
  wxDateTime::WeekDay result = (wxDateTime::WeekDay)wxDateTime_GetFirstWeekDay();
  args.Write(result);
}

static void _wrap_wxDateTime_ParseISOCombined([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  AnyString *arg2 = 0 ;
  wxString const &arg3_defvalue = "T" ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  Referent< AnyString > referent2 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  bool result = (bool)wxDateTime_ParseISOCombined(arg1,(AnyString const &)*arg2,(wxString const &)*arg3);
  args.Write(result);
}

static void _wrap_wxDateTime_ParseDate([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  AnyString *arg2 = 0 ;
  Referent< AnyString > referent2 ;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  int result = (int)wxDateTime_ParseDate(arg1,(AnyString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxDateTime_ParseDateTime([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  AnyString *arg2 = 0 ;
  Referent< AnyString > referent2 ;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  int result = (int)wxDateTime_ParseDateTime(arg1,(AnyString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxDateTime_ParseFormat([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  AnyString *arg2 = 0 ;
  wxString const &arg3_defvalue = wxDefaultDateTimeFormat ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  wxDateTime const &arg4_defvalue = wxDefaultDateTime ;
  wxDateTime *arg4 = (wxDateTime *) &arg4_defvalue ;
  Referent< AnyString > referent2 ;
  Referent< wxString > referent3 ;
  Referent< wxDateTime > referent4 ;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  int result = (int)wxDateTime_ParseFormat(arg1,(AnyString const &)*arg2,(wxString const &)*arg3,(wxDateTime const &)*arg4);
  args.Write(result);
}

static void _wrap_wxDateTime_ParseRfc822Date([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  AnyString *arg2 = 0 ;
  Referent< AnyString > referent2 ;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  int result = (int)wxDateTime_ParseRfc822Date(arg1,(AnyString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxDateTime_ParseTime([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  AnyString *arg2 = 0 ;
  Referent< AnyString > referent2 ;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  int result = (int)wxDateTime_ParseTime(arg1,(AnyString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxDateTime_GetDay__SWIG_0([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime::TZ arg2 = (wxDateTime::TZ) wxDateTime::Local ;
  unsigned short result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<wxDateTime::TZ>();
  {
    dates::RequireValid(*arg1);
    result = (unsigned short)((wxDateTime const *)arg1)->GetDay(arg2);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_GetDayOfYear__SWIG_0([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime::TZ arg2 = (wxDateTime::TZ) wxDateTime::Local ;
  unsigned short result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<wxDateTime::TZ>();
  {
    dates::RequireValid(*arg1);
    result = (unsigned short)((wxDateTime const *)arg1)->GetDayOfYear(arg2);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_GetHour__SWIG_0([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime::TZ arg2 = (wxDateTime::TZ) wxDateTime::Local ;
  unsigned short result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<wxDateTime::TZ>();
  {
    dates::RequireValid(*arg1);
    result = (unsigned short)((wxDateTime const *)arg1)->GetHour(arg2);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_GetMillisecond__SWIG_0([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime::TZ arg2 = (wxDateTime::TZ) wxDateTime::Local ;
  unsigned short result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<wxDateTime::TZ>();
  {
    dates::RequireValid(*arg1);
    result = (unsigned short)((wxDateTime const *)arg1)->GetMillisecond(arg2);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_GetMinute__SWIG_0([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime::TZ arg2 = (wxDateTime::TZ) wxDateTime::Local ;
  unsigned short result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<wxDateTime::TZ>();
  {
    dates::RequireValid(*arg1);
    result = (unsigned short)((wxDateTime const *)arg1)->GetMinute(arg2);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_GetMonth__SWIG_0([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime::TZ arg2 = (wxDateTime::TZ) wxDateTime::Local ;
  wxDateTime::Month result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<wxDateTime::TZ>();
  {
    dates::RequireValid(*arg1);
    result = (wxDateTime::Month)((wxDateTime const *)arg1)->GetMonth(arg2);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_GetSecond__SWIG_0([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime::TZ arg2 = (wxDateTime::TZ) wxDateTime::Local ;
  unsigned short result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<wxDateTime::TZ>();
  {
    dates::RequireValid(*arg1);
    result = (unsigned short)((wxDateTime const *)arg1)->GetSecond(arg2);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_GetTm__SWIG_0([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime::TZ arg2 = (wxDateTime::TZ) wxDateTime::Local ;
  wxDateTimeTm result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<wxDateTime::TZ>();
  {
    dates::RequireValid(*arg1);
    result = ((wxDateTime const *)arg1)->GetTm(arg2);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_GetWeekDay__SWIG_0([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime::TZ arg2 = (wxDateTime::TZ) wxDateTime::Local ;
  wxDateTime::WeekDay result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<wxDateTime::TZ>();
  {
    dates::RequireValid(*arg1);
    result = (wxDateTime::WeekDay)((wxDateTime const *)arg1)->GetWeekDay(arg2);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_GetWeekOfMonth__SWIG_0([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime::WeekFlags arg2 = (wxDateTime::WeekFlags) wxDateTime::Monday_First ;
  wxDateTime::TZ arg3 = (wxDateTime::TZ) wxDateTime::Local ;
  unsigned short result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<wxDateTime::WeekFlags>();
  if (args.Next()) arg3 = args.Read<wxDateTime::TZ>();
  {
    dates::RequireValid(*arg1);
    result = (unsigned short)((wxDateTime const *)arg1)->GetWeekOfMonth(arg2,arg3);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_GetWeekOfYear__SWIG_0([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime::WeekFlags arg2 = (wxDateTime::WeekFlags) wxDateTime::Monday_First ;
  wxDateTime::TZ arg3 = (wxDateTime::TZ) wxDateTime::Local ;
  unsigned short result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<wxDateTime::WeekFlags>();
  if (args.Next()) arg3 = args.Read<wxDateTime::TZ>();
  {
    dates::RequireValid(*arg1);
    result = (unsigned short)((wxDateTime const *)arg1)->GetWeekOfYear(arg2,arg3);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_GetYear__SWIG_0([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime::TZ arg2 = (wxDateTime::TZ) wxDateTime::Local ;
  int result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<wxDateTime::TZ>();
  {
    dates::RequireValid(*arg1);
    result = (int)((wxDateTime const *)arg1)->GetYear(arg2);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_FromTimezone__SWIG_0([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime::TZ arg2{};
  bool arg3 = (bool) false ;
  wxDateTime result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<wxDateTime::TZ>();
  if (args.Next()) arg3 = args.Read<bool>();
  {
    dates::RequireValid(*arg1);
    result = ((wxDateTime const *)arg1)->FromTimezone(arg2,arg3);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_MakeFromTimezone__SWIG_0([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime::TZ arg2{};
  bool arg3 = (bool) false ;
  wxDateTime *result = 0 ;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<wxDateTime::TZ>();
  if (args.Next()) arg3 = args.Read<bool>();
  {
    dates::RequireValid(*arg1);
    result = (wxDateTime *) &(arg1)->MakeFromTimezone(arg2,arg3);
  }
  WriteReferred(args, *result);
}

static void _wrap_wxDateTime_MakeTimezone__SWIG_0([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime::TZ arg2{};
  bool arg3 = (bool) false ;
  wxDateTime *result = 0 ;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<wxDateTime::TZ>();
  if (args.Next()) arg3 = args.Read<bool>();
  {
    dates::RequireValid(*arg1);
    result = (wxDateTime *) &(arg1)->MakeTimezone(arg2,arg3);
  }
  WriteReferred(args, *result);
}

static void _wrap_wxDateTime_ToTimezone__SWIG_0([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime::TZ arg2{};
  bool arg3 = (bool) false ;
  wxDateTime result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<wxDateTime::TZ>();
  if (args.Next()) arg3 = args.Read<bool>();
  {
    dates::RequireValid(*arg1);
    result = ((wxDateTime const *)arg1)->ToTimezone(arg2,arg3);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_Format__SWIG_0([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxString const &arg2_defvalue = wxDefaultDateTimeFormat ;
  wxString *arg2 = (wxString *) &arg2_defvalue ;
  wxDateTime::TZ arg3 = (wxDateTime::TZ) wxDateTime::Local ;
  Referent< wxString > referent2 ;
  wxString result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxDateTime::TZ>();
  {
    dates::RequireValid(*arg1);
    result = ((wxDateTime const *)arg1)->Format((wxString const &)*arg2,arg3);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_GetWeekBasedYear__SWIG_0([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime::TZ arg2 = (wxDateTime::TZ) wxDateTime::Local ;
  int result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<wxDateTime::TZ>();
  {
    dates::RequireValid(*arg1);
    result = (int)((wxDateTime const *)arg1)->GetWeekBasedYear(arg2);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_GetDay__SWIG_1([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTimeZone const &arg2_defvalue = wxDateTime::Local ;
  wxDateTimeZone *arg2 = (wxDateTimeZone *) &arg2_defvalue ;
  Referent< wxDateTimeZone > referent2 ;
  unsigned short result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  {
    dates::RequireValid(*arg1);
    result = (unsigned short)((wxDateTime const *)arg1)->GetDay((wxDateTimeZone const &)*arg2);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_GetDayOfYear__SWIG_1([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTimeZone const &arg2_defvalue = wxDateTime::Local ;
  wxDateTimeZone *arg2 = (wxDateTimeZone *) &arg2_defvalue ;
  Referent< wxDateTimeZone > referent2 ;
  unsigned short result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  {
    dates::RequireValid(*arg1);
    result = (unsigned short)((wxDateTime const *)arg1)->GetDayOfYear((wxDateTimeZone const &)*arg2);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_GetHour__SWIG_1([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTimeZone const &arg2_defvalue = wxDateTime::Local ;
  wxDateTimeZone *arg2 = (wxDateTimeZone *) &arg2_defvalue ;
  Referent< wxDateTimeZone > referent2 ;
  unsigned short result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  {
    dates::RequireValid(*arg1);
    result = (unsigned short)((wxDateTime const *)arg1)->GetHour((wxDateTimeZone const &)*arg2);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_GetMillisecond__SWIG_1([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTimeZone const &arg2_defvalue = wxDateTime::Local ;
  wxDateTimeZone *arg2 = (wxDateTimeZone *) &arg2_defvalue ;
  Referent< wxDateTimeZone > referent2 ;
  unsigned short result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  {
    dates::RequireValid(*arg1);
    result = (unsigned short)((wxDateTime const *)arg1)->GetMillisecond((wxDateTimeZone const &)*arg2);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_GetMinute__SWIG_1([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTimeZone const &arg2_defvalue = wxDateTime::Local ;
  wxDateTimeZone *arg2 = (wxDateTimeZone *) &arg2_defvalue ;
  Referent< wxDateTimeZone > referent2 ;
  unsigned short result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  {
    dates::RequireValid(*arg1);
    result = (unsigned short)((wxDateTime const *)arg1)->GetMinute((wxDateTimeZone const &)*arg2);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_GetMonth__SWIG_1([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTimeZone const &arg2_defvalue = wxDateTime::Local ;
  wxDateTimeZone *arg2 = (wxDateTimeZone *) &arg2_defvalue ;
  Referent< wxDateTimeZone > referent2 ;
  wxDateTime::Month result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  {
    dates::RequireValid(*arg1);
    result = (wxDateTime::Month)((wxDateTime const *)arg1)->GetMonth((wxDateTimeZone const &)*arg2);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_GetSecond__SWIG_1([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTimeZone const &arg2_defvalue = wxDateTime::Local ;
  wxDateTimeZone *arg2 = (wxDateTimeZone *) &arg2_defvalue ;
  Referent< wxDateTimeZone > referent2 ;
  unsigned short result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  {
    dates::RequireValid(*arg1);
    result = (unsigned short)((wxDateTime const *)arg1)->GetSecond((wxDateTimeZone const &)*arg2);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_GetTm__SWIG_1([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTimeZone const &arg2_defvalue = wxDateTime::Local ;
  wxDateTimeZone *arg2 = (wxDateTimeZone *) &arg2_defvalue ;
  Referent< wxDateTimeZone > referent2 ;
  wxDateTimeTm result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  {
    dates::RequireValid(*arg1);
    result = ((wxDateTime const *)arg1)->GetTm((wxDateTimeZone const &)*arg2);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_GetWeekDay__SWIG_1([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTimeZone const &arg2_defvalue = wxDateTime::Local ;
  wxDateTimeZone *arg2 = (wxDateTimeZone *) &arg2_defvalue ;
  Referent< wxDateTimeZone > referent2 ;
  wxDateTime::WeekDay result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  {
    dates::RequireValid(*arg1);
    result = (wxDateTime::WeekDay)((wxDateTime const *)arg1)->GetWeekDay((wxDateTimeZone const &)*arg2);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_GetWeekOfMonth__SWIG_1([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime::WeekFlags arg2 = (wxDateTime::WeekFlags) wxDateTime::Monday_First ;
  wxDateTimeZone const &arg3_defvalue = wxDateTime::Local ;
  wxDateTimeZone *arg3 = (wxDateTimeZone *) &arg3_defvalue ;
  Referent< wxDateTimeZone > referent3 ;
  unsigned short result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<wxDateTime::WeekFlags>();
  if (args.Next()) arg3 = referent3.Read(args);
  {
    dates::RequireValid(*arg1);
    result = (unsigned short)((wxDateTime const *)arg1)->GetWeekOfMonth(arg2,(wxDateTimeZone const &)*arg3);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_GetWeekOfYear__SWIG_1([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime::WeekFlags arg2 = (wxDateTime::WeekFlags) wxDateTime::Monday_First ;
  wxDateTimeZone const &arg3_defvalue = wxDateTime::Local ;
  wxDateTimeZone *arg3 = (wxDateTimeZone *) &arg3_defvalue ;
  Referent< wxDateTimeZone > referent3 ;
  unsigned short result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<wxDateTime::WeekFlags>();
  if (args.Next()) arg3 = referent3.Read(args);
  {
    dates::RequireValid(*arg1);
    result = (unsigned short)((wxDateTime const *)arg1)->GetWeekOfYear(arg2,(wxDateTimeZone const &)*arg3);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_GetYear__SWIG_1([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTimeZone const &arg2_defvalue = wxDateTime::Local ;
  wxDateTimeZone *arg2 = (wxDateTimeZone *) &arg2_defvalue ;
  Referent< wxDateTimeZone > referent2 ;
  int result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  {
    dates::RequireValid(*arg1);
    result = (int)((wxDateTime const *)arg1)->GetYear((wxDateTimeZone const &)*arg2);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_FromTimezone__SWIG_1([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTimeZone *arg2 = 0 ;
  bool arg3 = (bool) false ;
  Referent< wxDateTimeZone > referent2 ;
  wxDateTime result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<bool>();
  {
    dates::RequireValid(*arg1);
    result = ((wxDateTime const *)arg1)->FromTimezone((wxDateTimeZone const &)*arg2,arg3);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_MakeFromTimezone__SWIG_1([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTimeZone *arg2 = 0 ;
  bool arg3 = (bool) false ;
  Referent< wxDateTimeZone > referent2 ;
  wxDateTime *result = 0 ;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<bool>();
  {
    dates::RequireValid(*arg1);
    result = (wxDateTime *) &(arg1)->MakeFromTimezone((wxDateTimeZone const &)*arg2,arg3);
  }
  WriteReferred(args, *result);
}

static void _wrap_wxDateTime_MakeTimezone__SWIG_1([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTimeZone *arg2 = 0 ;
  bool arg3 = (bool) false ;
  Referent< wxDateTimeZone > referent2 ;
  wxDateTime *result = 0 ;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<bool>();
  {
    dates::RequireValid(*arg1);
    result = (wxDateTime *) &(arg1)->MakeTimezone((wxDateTimeZone const &)*arg2,arg3);
  }
  WriteReferred(args, *result);
}

static void _wrap_wxDateTime_ToTimezone__SWIG_1([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTimeZone *arg2 = 0 ;
  bool arg3 = (bool) false ;
  Referent< wxDateTimeZone > referent2 ;
  wxDateTime result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<bool>();
  {
    dates::RequireValid(*arg1);
    result = ((wxDateTime const *)arg1)->ToTimezone((wxDateTimeZone const &)*arg2,arg3);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_Format__SWIG_1([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxString const &arg2_defvalue = wxDefaultDateTimeFormat ;
  wxString *arg2 = (wxString *) &arg2_defvalue ;
  wxDateTimeZone const &arg3_defvalue = wxDateTime::Local ;
  wxDateTimeZone *arg3 = (wxDateTimeZone *) &arg3_defvalue ;
  Referent< wxString > referent2 ;
  Referent< wxDateTimeZone > referent3 ;
  wxString result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  {
    dates::RequireValid(*arg1);
    result = ((wxDateTime const *)arg1)->Format((wxString const &)*arg2,(wxDateTimeZone const &)*arg3);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_GetWeekBasedYear__SWIG_1([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTimeZone const &arg2_defvalue = wxDateTime::Local ;
  wxDateTimeZone *arg2 = (wxDateTimeZone *) &arg2_defvalue ;
  Referent< wxDateTimeZone > referent2 ;
  int result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  {
    dates::RequireValid(*arg1);
    result = (int)((wxDateTime const *)arg1)->GetWeekBasedYear((wxDateTimeZone const &)*arg2);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_ResetTime([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime *result = 0 ;
  arg1 = args.ReadSelf<wxDateTime>();
  {
    dates::RequireValid(*arg1);
    result = (wxDateTime *) &(arg1)->ResetTime();
  }
  WriteReferred(args, *result);
}

static void _wrap_wxDateTime_SetDay([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  unsigned short arg2{};
  wxDateTime *result = 0 ;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<unsigned short>();
  {
    dates::RequireValid(*arg1);
    result = (wxDateTime *) &(arg1)->SetDay(arg2);
  }
  WriteReferred(args, *result);
}

static void _wrap_wxDateTime_SetHour([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  unsigned short arg2{};
  wxDateTime *result = 0 ;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<unsigned short>();
  {
    dates::RequireValid(*arg1);
    result = (wxDateTime *) &(arg1)->SetHour(arg2);
  }
  WriteReferred(args, *result);
}

static void _wrap_wxDateTime_SetMillisecond([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  unsigned short arg2{};
  wxDateTime *result = 0 ;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<unsigned short>();
  {
    dates::RequireValid(*arg1);
    result = (wxDateTime *) &(arg1)->SetMillisecond(arg2);
  }
  WriteReferred(args, *result);
}

static void _wrap_wxDateTime_SetMinute([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  unsigned short arg2{};
  wxDateTime *result = 0 ;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<unsigned short>();
  {
    dates::RequireValid(*arg1);
    result = (wxDateTime *) &(arg1)->SetMinute(arg2);
  }
  WriteReferred(args, *result);
}

static void _wrap_wxDateTime_SetMonth([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime::Month arg2{};
  wxDateTime *result = 0 ;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<wxDateTime::Month>();
  RequireIndex("month", arg2, wxDateTime::Inv_Month + 1);
  {
    dates::RequireValid(*arg1);
    result = (wxDateTime *) &(arg1)->SetMonth(arg2);
  }
  WriteReferred(args, *result);
}

static void _wrap_wxDateTime_SetSecond([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  unsigned short arg2{};
  wxDateTime *result = 0 ;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<unsigned short>();
  {
    dates::RequireValid(*arg1);
    result = (wxDateTime *) &(arg1)->SetSecond(arg2);
  }
  WriteReferred(args, *result);
}

static void _wrap_wxDateTime_SetYear([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  int arg2{};
  wxDateTime *result = 0 ;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<int>();
  dates::RequireYear(arg2);
  {
    dates::RequireValid(*arg1);
    result = (wxDateTime *) &(arg1)->SetYear(arg2);
  }
  WriteReferred(args, *result);
}

static void _wrap_wxDateTime_GetAsDOS([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  unsigned long result;
  arg1 = args.ReadSelf<wxDateTime>();
  {
    dates::RequireValid(*arg1);
    result = (unsigned long)((wxDateTime const *)arg1)->GetAsDOS();
  }
  args.Write(result);
}

static void _wrap_wxDateTime_GetDateOnly([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime result;
  arg1 = args.ReadSelf<wxDateTime>();
  {
    dates::RequireValid(*arg1);
    result = ((wxDateTime const *)arg1)->GetDateOnly();
  }
  args.Write(result);
}

static void _wrap_wxDateTime_GetTicks([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  time_t result;
  arg1 = args.ReadSelf<wxDateTime>();
  {
    dates::RequireValid(*arg1);
    result = ((wxDateTime const *)arg1)->GetTicks();
  }
  args.Write(result);
}

static void _wrap_wxDateTime_GetValue([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxLongLong result;
  arg1 = args.ReadSelf<wxDateTime>();
  {
    dates::RequireValid(*arg1);
    result = ((wxDateTime const *)arg1)->GetValue();
  }
  args.Write(result);
}

static void _wrap_wxDateTime_IsWorkDay([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime::Country arg2 = (wxDateTime::Country) wxDateTime::Country_Default ;
  bool result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<wxDateTime::Country>();
  {
    dates::RequireValid(*arg1);
    result = (bool)((wxDateTime const *)arg1)->IsWorkDay(arg2);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_IsEarlierThan([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime *arg2 = 0 ;
  Referent< wxDateTime > referent2 ;
  bool result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  dates::RequireValid(*arg2);
  {
    dates::RequireValid(*arg1);
    result = (bool)((wxDateTime const *)arg1)->IsEarlierThan((wxDateTime const &)*arg2);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_IsEqualTo([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime *arg2 = 0 ;
  Referent< wxDateTime > referent2 ;
  bool result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  dates::RequireValid(*arg2);
  {
    dates::RequireValid(*arg1);
    result = (bool)((wxDateTime const *)arg1)->IsEqualTo((wxDateTime const &)*arg2);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_IsEqualUpTo([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime *arg2 = 0 ;
  wxTimeSpan *arg3 = 0 ;
  Referent< wxDateTime > referent2 ;
  Referent< wxTimeSpan > referent3 ;
  bool result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  dates::RequireValid(*arg2);
  {
    dates::RequireValid(*arg1);
    result = (bool)((wxDateTime const *)arg1)->IsEqualUpTo((wxDateTime const &)*arg2,(wxTimeSpan const &)*arg3);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_IsLaterThan([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime *arg2 = 0 ;
  Referent< wxDateTime > referent2 ;
  bool result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  dates::RequireValid(*arg2);
  {
    dates::RequireValid(*arg1);
    result = (bool)((wxDateTime const *)arg1)->IsLaterThan((wxDateTime const &)*arg2);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_IsSameDate([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime *arg2 = 0 ;
  Referent< wxDateTime > referent2 ;
  bool result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  dates::RequireValid(*arg2);
  {
    dates::RequireValid(*arg1);
    result = (bool)((wxDateTime const *)arg1)->IsSameDate((wxDateTime const &)*arg2);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_IsSameTime([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime *arg2 = 0 ;
  Referent< wxDateTime > referent2 ;
  bool result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  dates::RequireValid(*arg2);
  {
    dates::RequireValid(*arg1);
    result = (bool)((wxDateTime const *)arg1)->IsSameTime((wxDateTime const &)*arg2);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_IsStrictlyBetween([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime *arg2 = 0 ;
  wxDateTime *arg3 = 0 ;
  Referent< wxDateTime > referent2 ;
  Referent< wxDateTime > referent3 ;
  bool result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  dates::RequireValid(*arg2);
  dates::RequireValid(*arg3);
  {
    dates::RequireValid(*arg1);
    result = (bool)((wxDateTime const *)arg1)->IsStrictlyBetween((wxDateTime const &)*arg2,(wxDateTime const &)*arg3);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_IsBetween([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime *arg2 = 0 ;
  wxDateTime *arg3 = 0 ;
  Referent< wxDateTime > referent2 ;
  Referent< wxDateTime > referent3 ;
  bool result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  dates::RequireValid(*arg2);
  dates::RequireValid(*arg3);
  {
    dates::RequireValid(*arg1);
    result = (bool)((wxDateTime const *)arg1)->IsBetween((wxDateTime const &)*arg2,(wxDateTime const &)*arg3);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_DiffAsDateSpan([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime *arg2 = 0 ;
  Referent< wxDateTime > referent2 ;
  wxDateSpan result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  dates::RequireValid(*arg2);
  {
    dates::RequireValid(*arg1);
    result = ((wxDateTime const *)arg1)->DiffAsDateSpan((wxDateTime const &)*arg2);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_FormatDate([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxString result;
  arg1 = args.ReadSelf<wxDateTime>();
  {
    dates::RequireValid(*arg1);
    result = ((wxDateTime const *)arg1)->FormatDate();
  }
  args.Write(result);
}

static void _wrap_wxDateTime_FormatISODate([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxString result;
  arg1 = args.ReadSelf<wxDateTime>();
  {
    dates::RequireValid(*arg1);
    result = ((wxDateTime const *)arg1)->FormatISODate();
  }
  args.Write(result);
}

static void _wrap_wxDateTime_FormatISOTime([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxString result;
  arg1 = args.ReadSelf<wxDateTime>();
  {
    dates::RequireValid(*arg1);
    result = ((wxDateTime const *)arg1)->FormatISOTime();
  }
  args.Write(result);
}

static void _wrap_wxDateTime_FormatTime([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxString result;
  arg1 = args.ReadSelf<wxDateTime>();
  {
    dates::RequireValid(*arg1);
    result = ((wxDateTime const *)arg1)->FormatTime();
  }
  args.Write(result);
}

static void _wrap_wxDateTime_GetLastMonthDay([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime::Month arg2 = (wxDateTime::Month) wxDateTime::Inv_Month ;
  int arg3 = (int) wxDateTime::Inv_Year ;
  wxDateTime result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<wxDateTime::Month>();
  if (args.Next()) arg3 = args.Read<int>();
  RequireIndex("month", arg2, wxDateTime::Inv_Month + 1);
  dates::RequireYear(arg3);
  {
    dates::RequireValid(*arg1);
    result = ((wxDateTime const *)arg1)->GetLastMonthDay(arg2,arg3);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_GetLastWeekDay([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime::WeekDay arg2{};
  wxDateTime::Month arg3 = (wxDateTime::Month) wxDateTime::Inv_Month ;
  int arg4 = (int) wxDateTime::Inv_Year ;
  wxDateTime result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<wxDateTime::WeekDay>();
  if (args.Next()) arg3 = args.Read<wxDateTime::Month>();
  if (args.Next()) arg4 = args.Read<int>();
  RequireIndex("weekday", arg2, wxDateTime::Inv_WeekDay + 1);
  RequireIndex("month", arg3, wxDateTime::Inv_Month + 1);
  dates::RequireYear(arg4);
  {
    dates::RequireValid(*arg1);
    result = (arg1)->GetLastWeekDay(arg2,arg3,arg4);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_GetNextWeekDay([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime::WeekDay arg2{};
  wxDateTime result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<wxDateTime::WeekDay>();
  RequireIndex("weekday", arg2, wxDateTime::Inv_WeekDay + 1);
  {
    dates::RequireValid(*arg1);
    result = ((wxDateTime const *)arg1)->GetNextWeekDay(arg2);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_GetPrevWeekDay([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime::WeekDay arg2{};
  wxDateTime result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<wxDateTime::WeekDay>();
  RequireIndex("weekday", arg2, wxDateTime::Inv_WeekDay + 1);
  {
    dates::RequireValid(*arg1);
    result = ((wxDateTime const *)arg1)->GetPrevWeekDay(arg2);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_GetWeekDay__SWIG_2([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime::WeekDay arg2{};
  int arg3 = (int) 1 ;
  wxDateTime::Month arg4 = (wxDateTime::Month) wxDateTime::Inv_Month ;
  int arg5 = (int) wxDateTime::Inv_Year ;
  wxDateTime result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<wxDateTime::WeekDay>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<wxDateTime::Month>();
  if (args.Next()) arg5 = args.Read<int>();
  RequireIndex("weekday", arg2, wxDateTime::Inv_WeekDay + 1);
  RequireRange(arg3 >= -53 && arg3 <= 53, "n must be from -53 to 53");
  RequireIndex("month", arg4, wxDateTime::Inv_Month + 1);
  dates::RequireYear(arg5);
  {
    dates::RequireValid(*arg1);
    result = ((wxDateTime const *)arg1)->GetWeekDay(arg2,arg3,arg4,arg5);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_GetWeekDayInSameWeek([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime::WeekDay arg2{};
  wxDateTime::WeekFlags arg3 = (wxDateTime::WeekFlags) wxDateTime::Monday_First ;
  wxDateTime result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<wxDateTime::WeekDay>();
  if (args.Next()) arg3 = args.Read<wxDateTime::WeekFlags>();
  RequireIndex("weekday", arg2, wxDateTime::Inv_WeekDay + 1);
  {
    dates::RequireValid(*arg1);
    result = ((wxDateTime const *)arg1)->GetWeekDayInSameWeek(arg2,arg3);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_GetYearDay([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  unsigned short arg2{};
  wxDateTime result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<unsigned short>();
  {
    dates::RequireValid(*arg1);
    result = ((wxDateTime const *)arg1)->GetYearDay(arg2);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_SetToLastMonthDay([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime::Month arg2 = (wxDateTime::Month) wxDateTime::Inv_Month ;
  int arg3 = (int) wxDateTime::Inv_Year ;
  wxDateTime *result = 0 ;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<wxDateTime::Month>();
  if (args.Next()) arg3 = args.Read<int>();
  RequireIndex("month", arg2, wxDateTime::Inv_Month + 1);
  dates::RequireYear(arg3);
  {
    dates::RequireValid(*arg1);
    result = (wxDateTime *) &(arg1)->SetToLastMonthDay(arg2,arg3);
  }
  WriteReferred(args, *result);
}

static void _wrap_wxDateTime_SetToLastWeekDay([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime::WeekDay arg2{};
  wxDateTime::Month arg3 = (wxDateTime::Month) wxDateTime::Inv_Month ;
  int arg4 = (int) wxDateTime::Inv_Year ;
  bool result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<wxDateTime::WeekDay>();
  if (args.Next()) arg3 = args.Read<wxDateTime::Month>();
  if (args.Next()) arg4 = args.Read<int>();
  RequireIndex("weekday", arg2, wxDateTime::Inv_WeekDay + 1);
  RequireIndex("month", arg3, wxDateTime::Inv_Month + 1);
  dates::RequireYear(arg4);
  {
    dates::RequireValid(*arg1);
    result = (bool)(arg1)->SetToLastWeekDay(arg2,arg3,arg4);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_SetToNextWeekDay([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime::WeekDay arg2{};
  wxDateTime *result = 0 ;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<wxDateTime::WeekDay>();
  RequireIndex("weekday", arg2, wxDateTime::Inv_WeekDay + 1);
  {
    dates::RequireValid(*arg1);
    result = (wxDateTime *) &(arg1)->SetToNextWeekDay(arg2);
  }
  WriteReferred(args, *result);
}

static void _wrap_wxDateTime_SetToPrevWeekDay([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime::WeekDay arg2{};
  wxDateTime *result = 0 ;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<wxDateTime::WeekDay>();
  RequireIndex("weekday", arg2, wxDateTime::Inv_WeekDay + 1);
  {
    dates::RequireValid(*arg1);
    result = (wxDateTime *) &(arg1)->SetToPrevWeekDay(arg2);
  }
  WriteReferred(args, *result);
}

static void _wrap_wxDateTime_SetToWeekDay([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime::WeekDay arg2{};
  int arg3 = (int) 1 ;
  wxDateTime::Month arg4 = (wxDateTime::Month) wxDateTime::Inv_Month ;
  int arg5 = (int) wxDateTime::Inv_Year ;
  bool result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<wxDateTime::WeekDay>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<wxDateTime::Month>();
  if (args.Next()) arg5 = args.Read<int>();
  RequireIndex("weekday", arg2, wxDateTime::Inv_WeekDay + 1);
  RequireRange(arg3 >= -53 && arg3 <= 53, "n must be from -53 to 53");
  RequireIndex("month", arg4, wxDateTime::Inv_Month + 1);
  dates::RequireYear(arg5);
  {
    dates::RequireValid(*arg1);
    result = (bool)(arg1)->SetToWeekDay(arg2,arg3,arg4,arg5);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_SetToWeekDayInSameWeek([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime::WeekDay arg2{};
  wxDateTime::WeekFlags arg3 = (wxDateTime::WeekFlags) wxDateTime::Monday_First ;
  wxDateTime *result = 0 ;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<wxDateTime::WeekDay>();
  if (args.Next()) arg3 = args.Read<wxDateTime::WeekFlags>();
  RequireIndex("weekday", arg2, wxDateTime::Inv_WeekDay + 1);
  {
    dates::RequireValid(*arg1);
    result = (wxDateTime *) &(arg1)->SetToWeekDayInSameWeek(arg2,arg3);
  }
  WriteReferred(args, *result);
}

static void _wrap_wxDateTime_SetToYearDay([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  unsigned short arg2{};
  wxDateTime *result = 0 ;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<unsigned short>();
  {
    dates::RequireValid(*arg1);
    result = (wxDateTime *) &(arg1)->SetToYearDay(arg2);
  }
  WriteReferred(args, *result);
}

static void _wrap_wxDateTime_GetJDN([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  double result;
  arg1 = args.ReadSelf<wxDateTime>();
  {
    dates::RequireValid(*arg1);
    result = (double)((wxDateTime const *)arg1)->GetJDN();
  }
  args.Write(result);
}

static void _wrap_wxDateTime_GetJulianDayNumber([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  double result;
  arg1 = args.ReadSelf<wxDateTime>();
  {
    dates::RequireValid(*arg1);
    result = (double)((wxDateTime const *)arg1)->GetJulianDayNumber();
  }
  args.Write(result);
}

static void _wrap_wxDateTime_GetMJD([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  double result;
  arg1 = args.ReadSelf<wxDateTime>();
  {
    dates::RequireValid(*arg1);
    result = (double)((wxDateTime const *)arg1)->GetMJD();
  }
  args.Write(result);
}

static void _wrap_wxDateTime_GetModifiedJulianDayNumber([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  double result;
  arg1 = args.ReadSelf<wxDateTime>();
  {
    dates::RequireValid(*arg1);
    result = (double)((wxDateTime const *)arg1)->GetModifiedJulianDayNumber();
  }
  args.Write(result);
}

static void _wrap_wxDateTime_GetRataDie([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  double result;
  arg1 = args.ReadSelf<wxDateTime>();
  {
    dates::RequireValid(*arg1);
    result = (double)((wxDateTime const *)arg1)->GetRataDie();
  }
  args.Write(result);
}

static void _wrap_wxDateTime_IsDST([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime::Country arg2 = (wxDateTime::Country) wxDateTime::Country_Default ;
  int result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<wxDateTime::Country>();
  {
    dates::RequireValid(*arg1);
    result = (int)((wxDateTime const *)arg1)->IsDST(arg2);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_MakeUTC([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  bool arg2 = (bool) false ;
  wxDateTime *result = 0 ;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<bool>();
  {
    dates::RequireValid(*arg1);
    result = (wxDateTime *) &(arg1)->MakeUTC(arg2);
  }
  WriteReferred(args, *result);
}

static void _wrap_wxDateTime_ToUTC([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  bool arg2 = (bool) false ;
  wxDateTime result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<bool>();
  {
    dates::RequireValid(*arg1);
    result = ((wxDateTime const *)arg1)->ToUTC(arg2);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_Add__SWIG_0([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxTimeSpan *arg2 = 0 ;
  Referent< wxTimeSpan > referent2 ;
  wxDateTime *result = 0 ;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  {
    dates::RequireValid(*arg1);
    result = (wxDateTime *) &(arg1)->Add((wxTimeSpan const &)*arg2);
  }
  WriteReferred(args, *result);
}

static void _wrap_wxDateTime_Subtract__SWIG_0([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxTimeSpan *arg2 = 0 ;
  Referent< wxTimeSpan > referent2 ;
  wxDateTime *result = 0 ;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  {
    dates::RequireValid(*arg1);
    result = (wxDateTime *) &(arg1)->Subtract((wxTimeSpan const &)*arg2);
  }
  WriteReferred(args, *result);
}

static void _wrap_wxDateTime_Subtract__SWIG_1([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime *arg2 = 0 ;
  Referent< wxDateTime > referent2 ;
  wxTimeSpan result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  dates::RequireValid(*arg2);
  {
    dates::RequireValid(*arg1);
    result = ((wxDateTime const *)arg1)->Subtract((wxDateTime const &)*arg2);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_Add__SWIG_1([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateSpan *arg2 = 0 ;
  Referent< wxDateSpan > referent2 ;
  wxDateTime *result = 0 ;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  {
    dates::RequireValid(*arg1);
    result = (wxDateTime *) &wxDateTime_Add__SWIG_1(arg1,(wxDateSpan const &)*arg2);
  }
  WriteReferred(args, *result);
}

static void _wrap_wxDateTime_Subtract__SWIG_2([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateSpan *arg2 = 0 ;
  Referent< wxDateSpan > referent2 ;
  wxDateTime *result = 0 ;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  {
    dates::RequireValid(*arg1);
    result = (wxDateTime *) &wxDateTime_Subtract__SWIG_2(arg1,(wxDateSpan const &)*arg2);
  }
  WriteReferred(args, *result);
}

static void _wrap_wxDateTime_Plus__SWIG_0([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxTimeSpan *arg2 = 0 ;
  Referent< wxTimeSpan > referent2 ;
  wxDateTime result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  {
    dates::RequireValid(*arg1);
    result = wxDateTime_Plus__SWIG_0((wxDateTime const *)arg1,(wxTimeSpan const &)*arg2);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_Plus__SWIG_1([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateSpan *arg2 = 0 ;
  Referent< wxDateSpan > referent2 ;
  wxDateTime result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  {
    dates::RequireValid(*arg1);
    result = wxDateTime_Plus__SWIG_1((wxDateTime const *)arg1,(wxDateSpan const &)*arg2);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_Minus__SWIG_0([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxTimeSpan *arg2 = 0 ;
  Referent< wxTimeSpan > referent2 ;
  wxDateTime result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  {
    dates::RequireValid(*arg1);
    result = wxDateTime_Minus__SWIG_0((wxDateTime const *)arg1,(wxTimeSpan const &)*arg2);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_Minus__SWIG_1([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateSpan *arg2 = 0 ;
  Referent< wxDateSpan > referent2 ;
  wxDateTime result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  {
    dates::RequireValid(*arg1);
    result = wxDateTime_Minus__SWIG_1((wxDateTime const *)arg1,(wxDateSpan const &)*arg2);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_Minus__SWIG_2([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime *arg2 = 0 ;
  Referent< wxDateTime > referent2 ;
  wxTimeSpan result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  dates::RequireValid(*arg2);
  {
    dates::RequireValid(*arg1);
    result = wxDateTime_Minus__SWIG_2((wxDateTime const *)arg1,(wxDateTime const &)*arg2);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_GetCentury([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxDateTime::TZ arg2 = (wxDateTime::TZ) wxDateTime::Local ;
  int result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = args.Read<wxDateTime::TZ>();
  {
    dates::RequireValid(*arg1);
    result = (int)wxDateTime_GetCentury((wxDateTime const *)arg1,arg2);
  }
  args.Write(result);
}

static void _wrap_wxDateTime_FormatISOCombined([[maybe_unused]] Call &args) {
  wxDateTime *arg1 = (wxDateTime *) 0 ;
  wxString const &arg2_defvalue = "T" ;
  wxString *arg2 = (wxString *) &arg2_defvalue ;
  Referent< wxString > referent2 ;
  wxString result;
  arg1 = args.ReadSelf<wxDateTime>();
  if (args.Next()) arg2 = referent2.Read(args);
  {
    dates::RequireValid(*arg1);
    result = wxDateTime_FormatISOCombined((wxDateTime const *)arg1,(wxString const &)*arg2);
  }
  args.Write(result);
}

static void _wrap_Stock_DefaultDateTime([[maybe_unused]] Call &args) {
  wxDateTime *result = 0 ;
  result = (wxDateTime *) &Stock_DefaultDateTime();
  args.Write(*result);
}

static void _wrap_Stock_InvalidDateTime([[maybe_unused]] Call &args) {
  wxDateTime *result = 0 ;
  result = (wxDateTime *) &Stock_InvalidDateTime();
  args.Write(*result);
}

static void _wrap_new_wxTimeSpan__SWIG_0(Call &args) {
  wxTimeSpan *result;
  result = (wxTimeSpan *)new wxTimeSpan();
  args.WriteNew(result);
}

static void _wrap_new_wxTimeSpan__SWIG_1(Call &args) {
  long arg1{};
  long arg2 = (long) 0 ;
  wxLongLong arg3 = (wxLongLong) 0 ;
  wxLongLong arg4 = (wxLongLong) 0 ;
  wxTimeSpan *result;
  if (args.Next()) arg1 = args.Read<long>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = args.Read<wxLongLong>();
  if (args.Next()) arg4 = args.Read<wxLongLong>();
  dates::RequireSpan(arg1 * 3600e3);
  dates::RequireSpan(arg2 * 60e3);
  dates::RequireSpan((&arg3)->ToDouble() * 1e3);
  result = (wxTimeSpan *)new wxTimeSpan(arg1,arg2,arg3,arg4);
  args.WriteNew(result);
}

static void _wrap_wxTimeSpan_Abs([[maybe_unused]] Call &args) {
  wxTimeSpan *arg1 = (wxTimeSpan *) 0 ;
  arg1 = args.ReadSelf<wxTimeSpan>();
  wxTimeSpan result = ((wxTimeSpan const *)arg1)->Abs();
  args.Write(result);
}

static void _wrap_wxTimeSpan_Add([[maybe_unused]] Call &args) {
  wxTimeSpan *arg1 = (wxTimeSpan *) 0 ;
  wxTimeSpan *arg2 = 0 ;
  Referent< wxTimeSpan > referent2 ;
  wxTimeSpan *result = 0 ;
  arg1 = args.ReadSelf<wxTimeSpan>();
  if (args.Next()) arg2 = referent2.Read(args);
  result = (wxTimeSpan *) &(arg1)->Add((wxTimeSpan const &)*arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxTimeSpan_Day([[maybe_unused]] Call &args) {
  wxTimeSpan result = wxTimeSpan::Day();
  args.Write(result);
}

static void _wrap_wxTimeSpan_Days([[maybe_unused]] Call &args) {
  long arg1{};
  if (args.Next()) arg1 = args.Read<long>();
  dates::RequireSpan(arg1 * 86400e3);
  wxTimeSpan result = wxTimeSpan::Days(arg1);
  args.Write(result);
}

static void _wrap_wxTimeSpan_Format([[maybe_unused]] Call &args) {
  wxTimeSpan *arg1 = (wxTimeSpan *) 0 ;
  wxString const &arg2_defvalue = wxDefaultTimeSpanFormat ;
  wxString *arg2 = (wxString *) &arg2_defvalue ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxTimeSpan>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxString result = ((wxTimeSpan const *)arg1)->Format((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxTimeSpan_GetMilliseconds([[maybe_unused]] Call &args) {
  wxTimeSpan *arg1 = (wxTimeSpan *) 0 ;
  arg1 = args.ReadSelf<wxTimeSpan>();
  wxLongLong result = ((wxTimeSpan const *)arg1)->GetMilliseconds();
  args.Write(result);
}

static void _wrap_wxTimeSpan_GetSeconds([[maybe_unused]] Call &args) {
  wxTimeSpan *arg1 = (wxTimeSpan *) 0 ;
  arg1 = args.ReadSelf<wxTimeSpan>();
  wxLongLong result = ((wxTimeSpan const *)arg1)->GetSeconds();
  args.Write(result);
}

static void _wrap_wxTimeSpan_GetValue([[maybe_unused]] Call &args) {
  wxTimeSpan *arg1 = (wxTimeSpan *) 0 ;
  arg1 = args.ReadSelf<wxTimeSpan>();
  wxLongLong result = ((wxTimeSpan const *)arg1)->GetValue();
  args.Write(result);
}

static void _wrap_wxTimeSpan_Hour([[maybe_unused]] Call &args) {
  wxTimeSpan result = wxTimeSpan::Hour();
  args.Write(result);
}

static void _wrap_wxTimeSpan_Hours([[maybe_unused]] Call &args) {
  long arg1{};
  if (args.Next()) arg1 = args.Read<long>();
  dates::RequireSpan(arg1 * 3600e3);
  wxTimeSpan result = wxTimeSpan::Hours(arg1);
  args.Write(result);
}

static void _wrap_wxTimeSpan_IsEqualTo([[maybe_unused]] Call &args) {
  wxTimeSpan *arg1 = (wxTimeSpan *) 0 ;
  wxTimeSpan *arg2 = 0 ;
  Referent< wxTimeSpan > referent2 ;
  arg1 = args.ReadSelf<wxTimeSpan>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)((wxTimeSpan const *)arg1)->IsEqualTo((wxTimeSpan const &)*arg2);
  args.Write(result);
}

static void _wrap_wxTimeSpan_IsLongerThan([[maybe_unused]] Call &args) {
  wxTimeSpan *arg1 = (wxTimeSpan *) 0 ;
  wxTimeSpan *arg2 = 0 ;
  Referent< wxTimeSpan > referent2 ;
  arg1 = args.ReadSelf<wxTimeSpan>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)((wxTimeSpan const *)arg1)->IsLongerThan((wxTimeSpan const &)*arg2);
  args.Write(result);
}

static void _wrap_wxTimeSpan_IsNegative([[maybe_unused]] Call &args) {
  wxTimeSpan *arg1 = (wxTimeSpan *) 0 ;
  arg1 = args.ReadSelf<wxTimeSpan>();
  bool result = (bool)((wxTimeSpan const *)arg1)->IsNegative();
  args.Write(result);
}

static void _wrap_wxTimeSpan_IsNull([[maybe_unused]] Call &args) {
  wxTimeSpan *arg1 = (wxTimeSpan *) 0 ;
  arg1 = args.ReadSelf<wxTimeSpan>();
  bool result = (bool)((wxTimeSpan const *)arg1)->IsNull();
  args.Write(result);
}

static void _wrap_wxTimeSpan_IsPositive([[maybe_unused]] Call &args) {
  wxTimeSpan *arg1 = (wxTimeSpan *) 0 ;
  arg1 = args.ReadSelf<wxTimeSpan>();
  bool result = (bool)((wxTimeSpan const *)arg1)->IsPositive();
  args.Write(result);
}

static void _wrap_wxTimeSpan_IsShorterThan([[maybe_unused]] Call &args) {
  wxTimeSpan *arg1 = (wxTimeSpan *) 0 ;
  wxTimeSpan *arg2 = 0 ;
  Referent< wxTimeSpan > referent2 ;
  arg1 = args.ReadSelf<wxTimeSpan>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)((wxTimeSpan const *)arg1)->IsShorterThan((wxTimeSpan const &)*arg2);
  args.Write(result);
}

static void _wrap_wxTimeSpan_Millisecond([[maybe_unused]] Call &args) {
  wxTimeSpan result = wxTimeSpan::Millisecond();
  args.Write(result);
}

static void _wrap_wxTimeSpan_Milliseconds([[maybe_unused]] Call &args) {
  wxLongLong arg1{};
  if (args.Next()) arg1 = args.Read<wxLongLong>();
  wxTimeSpan result = wxTimeSpan::Milliseconds(std::move(arg1));
  args.Write(result);
}

static void _wrap_wxTimeSpan_Minute([[maybe_unused]] Call &args) {
  wxTimeSpan result = wxTimeSpan::Minute();
  args.Write(result);
}

static void _wrap_wxTimeSpan_Minutes([[maybe_unused]] Call &args) {
  long arg1{};
  if (args.Next()) arg1 = args.Read<long>();
  dates::RequireSpan(arg1 * 60e3);
  wxTimeSpan result = wxTimeSpan::Minutes(arg1);
  args.Write(result);
}

static void _wrap_wxTimeSpan_Multiply([[maybe_unused]] Call &args) {
  wxTimeSpan *arg1 = (wxTimeSpan *) 0 ;
  int arg2{};
  wxTimeSpan *result = 0 ;
  arg1 = args.ReadSelf<wxTimeSpan>();
  if (args.Next()) arg2 = args.Read<int>();
  dates::RequireSpan(arg1->GetValue().ToDouble() * arg2);
  result = (wxTimeSpan *) &(arg1)->Multiply(arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxTimeSpan_Neg([[maybe_unused]] Call &args) {
  wxTimeSpan *arg1 = (wxTimeSpan *) 0 ;
  wxTimeSpan *result = 0 ;
  arg1 = args.ReadSelf<wxTimeSpan>();
  result = (wxTimeSpan *) &(arg1)->Neg();
  WriteReferred(args, *result);
}

static void _wrap_wxTimeSpan_Negate([[maybe_unused]] Call &args) {
  wxTimeSpan *arg1 = (wxTimeSpan *) 0 ;
  arg1 = args.ReadSelf<wxTimeSpan>();
  wxTimeSpan result = ((wxTimeSpan const *)arg1)->Negate();
  args.Write(result);
}

static void _wrap_wxTimeSpan_Second([[maybe_unused]] Call &args) {
  wxTimeSpan result = wxTimeSpan::Second();
  args.Write(result);
}

static void _wrap_wxTimeSpan_Seconds([[maybe_unused]] Call &args) {
  wxLongLong arg1{};
  if (args.Next()) arg1 = args.Read<wxLongLong>();
  dates::RequireSpan((&arg1)->ToDouble() * 1e3);
  wxTimeSpan result = wxTimeSpan::Seconds(std::move(arg1));
  args.Write(result);
}

static void _wrap_wxTimeSpan_Subtract([[maybe_unused]] Call &args) {
  wxTimeSpan *arg1 = (wxTimeSpan *) 0 ;
  wxTimeSpan *arg2 = 0 ;
  Referent< wxTimeSpan > referent2 ;
  wxTimeSpan *result = 0 ;
  arg1 = args.ReadSelf<wxTimeSpan>();
  if (args.Next()) arg2 = referent2.Read(args);
  result = (wxTimeSpan *) &(arg1)->Subtract((wxTimeSpan const &)*arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxTimeSpan_Week([[maybe_unused]] Call &args) {
  wxTimeSpan result = wxTimeSpan::Week();
  args.Write(result);
}

static void _wrap_wxTimeSpan_Weeks([[maybe_unused]] Call &args) {
  long arg1{};
  if (args.Next()) arg1 = args.Read<long>();
  dates::RequireSpan(arg1 * 604800e3);
  wxTimeSpan result = wxTimeSpan::Weeks(arg1);
  args.Write(result);
}

static void _wrap_wxTimeSpan_Equals([[maybe_unused]] Call &args) {
  wxTimeSpan *arg1 = (wxTimeSpan *) 0 ;
  Nullable< wxTimeSpan > arg2{};
  arg1 = args.ReadSelf<wxTimeSpan>();
  if (args.Next()) arg2 = args.Read<Nullable< wxTimeSpan >>();
  bool result = (bool)wxTimeSpan_Equals((wxTimeSpan const *)arg1,std::move(arg2));
  args.Write(result);
}

static void _wrap_wxTimeSpan_GetMinutes([[maybe_unused]] Call &args) {
  wxTimeSpan *arg1 = (wxTimeSpan *) 0 ;
  arg1 = args.ReadSelf<wxTimeSpan>();
  wxLongLong result = wxTimeSpan_GetMinutes((wxTimeSpan const *)arg1);
  args.Write(result);
}

static void _wrap_wxTimeSpan_GetHours([[maybe_unused]] Call &args) {
  wxTimeSpan *arg1 = (wxTimeSpan *) 0 ;
  arg1 = args.ReadSelf<wxTimeSpan>();
  wxLongLong result = wxTimeSpan_GetHours((wxTimeSpan const *)arg1);
  args.Write(result);
}

static void _wrap_wxTimeSpan_GetDays([[maybe_unused]] Call &args) {
  wxTimeSpan *arg1 = (wxTimeSpan *) 0 ;
  arg1 = args.ReadSelf<wxTimeSpan>();
  wxLongLong result = wxTimeSpan_GetDays((wxTimeSpan const *)arg1);
  args.Write(result);
}

static void _wrap_wxTimeSpan_GetWeeks([[maybe_unused]] Call &args) {
  wxTimeSpan *arg1 = (wxTimeSpan *) 0 ;
  arg1 = args.ReadSelf<wxTimeSpan>();
  wxLongLong result = wxTimeSpan_GetWeeks((wxTimeSpan const *)arg1);
  args.Write(result);
}

static void _wrap_wxTimeSpan_Plus([[maybe_unused]] Call &args) {
  wxTimeSpan *arg1 = (wxTimeSpan *) 0 ;
  wxTimeSpan *arg2 = 0 ;
  Referent< wxTimeSpan > referent2 ;
  arg1 = args.ReadSelf<wxTimeSpan>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxTimeSpan result = wxTimeSpan_Plus((wxTimeSpan const *)arg1,(wxTimeSpan const &)*arg2);
  args.Write(result);
}

static void _wrap_wxTimeSpan_Minus([[maybe_unused]] Call &args) {
  wxTimeSpan *arg1 = (wxTimeSpan *) 0 ;
  wxTimeSpan *arg2 = 0 ;
  Referent< wxTimeSpan > referent2 ;
  arg1 = args.ReadSelf<wxTimeSpan>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxTimeSpan result = wxTimeSpan_Minus((wxTimeSpan const *)arg1,(wxTimeSpan const &)*arg2);
  args.Write(result);
}

static void _wrap_wxTimeSpan_Times([[maybe_unused]] Call &args) {
  wxTimeSpan *arg1 = (wxTimeSpan *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxTimeSpan>();
  if (args.Next()) arg2 = args.Read<int>();
  dates::RequireSpan(arg1->GetValue().ToDouble() * arg2);
  wxTimeSpan result = wxTimeSpan_Times((wxTimeSpan const *)arg1,arg2);
  args.Write(result);
}

static void _wrap_wxTimeSpan_Negated([[maybe_unused]] Call &args) {
  wxTimeSpan *arg1 = (wxTimeSpan *) 0 ;
  arg1 = args.ReadSelf<wxTimeSpan>();
  wxTimeSpan result = wxTimeSpan_Negated((wxTimeSpan const *)arg1);
  args.Write(result);
}

static void _wrap_new_wxDateSpan(Call &args) {
  int arg1 = (int) 0 ;
  int arg2 = (int) 0 ;
  int arg3 = (int) 0 ;
  int arg4 = (int) 0 ;
  wxDateSpan *result;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  result = (wxDateSpan *)new wxDateSpan(arg1,arg2,arg3,arg4);
  args.WriteNew(result);
}

static void _wrap_wxDateSpan_Add([[maybe_unused]] Call &args) {
  wxDateSpan *arg1 = (wxDateSpan *) 0 ;
  wxDateSpan *arg2 = 0 ;
  Referent< wxDateSpan > referent2 ;
  wxDateSpan *result = 0 ;
  arg1 = args.ReadSelf<wxDateSpan>();
  if (args.Next()) arg2 = referent2.Read(args);
  dates::RequireParts(*arg1, 1, *arg2);
  result = (wxDateSpan *) &(arg1)->Add((wxDateSpan const &)*arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxDateSpan_Day([[maybe_unused]] Call &args) {
  wxDateSpan result = wxDateSpan::Day();
  args.Write(result);
}

static void _wrap_wxDateSpan_Days([[maybe_unused]] Call &args) {
  int arg1{};
  if (args.Next()) arg1 = args.Read<int>();
  wxDateSpan result = wxDateSpan::Days(arg1);
  args.Write(result);
}

static void _wrap_wxDateSpan_GetDays([[maybe_unused]] Call &args) {
  wxDateSpan *arg1 = (wxDateSpan *) 0 ;
  arg1 = args.ReadSelf<wxDateSpan>();
  int result = (int)((wxDateSpan const *)arg1)->GetDays();
  args.Write(result);
}

static void _wrap_wxDateSpan_GetMonths([[maybe_unused]] Call &args) {
  wxDateSpan *arg1 = (wxDateSpan *) 0 ;
  arg1 = args.ReadSelf<wxDateSpan>();
  int result = (int)((wxDateSpan const *)arg1)->GetMonths();
  args.Write(result);
}

static void _wrap_wxDateSpan_GetTotalMonths([[maybe_unused]] Call &args) {
  wxDateSpan *arg1 = (wxDateSpan *) 0 ;
  arg1 = args.ReadSelf<wxDateSpan>();
  int result = (int)((wxDateSpan const *)arg1)->GetTotalMonths();
  args.Write(result);
}

static void _wrap_wxDateSpan_GetTotalDays([[maybe_unused]] Call &args) {
  wxDateSpan *arg1 = (wxDateSpan *) 0 ;
  arg1 = args.ReadSelf<wxDateSpan>();
  int result = (int)((wxDateSpan const *)arg1)->GetTotalDays();
  args.Write(result);
}

static void _wrap_wxDateSpan_GetWeeks([[maybe_unused]] Call &args) {
  wxDateSpan *arg1 = (wxDateSpan *) 0 ;
  arg1 = args.ReadSelf<wxDateSpan>();
  int result = (int)((wxDateSpan const *)arg1)->GetWeeks();
  args.Write(result);
}

static void _wrap_wxDateSpan_GetYears([[maybe_unused]] Call &args) {
  wxDateSpan *arg1 = (wxDateSpan *) 0 ;
  arg1 = args.ReadSelf<wxDateSpan>();
  int result = (int)((wxDateSpan const *)arg1)->GetYears();
  args.Write(result);
}

static void _wrap_wxDateSpan_Month([[maybe_unused]] Call &args) {
  wxDateSpan result = wxDateSpan::Month();
  args.Write(result);
}

static void _wrap_wxDateSpan_Months([[maybe_unused]] Call &args) {
  int arg1{};
  if (args.Next()) arg1 = args.Read<int>();
  wxDateSpan result = wxDateSpan::Months(arg1);
  args.Write(result);
}

static void _wrap_wxDateSpan_Multiply([[maybe_unused]] Call &args) {
  wxDateSpan *arg1 = (wxDateSpan *) 0 ;
  int arg2{};
  wxDateSpan *result = 0 ;
  arg1 = args.ReadSelf<wxDateSpan>();
  if (args.Next()) arg2 = args.Read<int>();
  dates::RequireParts(*arg1, arg2, wxDateSpan());
  result = (wxDateSpan *) &(arg1)->Multiply(arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxDateSpan_Neg([[maybe_unused]] Call &args) {
  wxDateSpan *arg1 = (wxDateSpan *) 0 ;
  wxDateSpan *result = 0 ;
  arg1 = args.ReadSelf<wxDateSpan>();
  result = (wxDateSpan *) &(arg1)->Neg();
  WriteReferred(args, *result);
}

static void _wrap_wxDateSpan_Negate([[maybe_unused]] Call &args) {
  wxDateSpan *arg1 = (wxDateSpan *) 0 ;
  arg1 = args.ReadSelf<wxDateSpan>();
  wxDateSpan result = ((wxDateSpan const *)arg1)->Negate();
  args.Write(result);
}

static void _wrap_wxDateSpan_SetDays([[maybe_unused]] Call &args) {
  wxDateSpan *arg1 = (wxDateSpan *) 0 ;
  int arg2{};
  wxDateSpan *result = 0 ;
  arg1 = args.ReadSelf<wxDateSpan>();
  if (args.Next()) arg2 = args.Read<int>();
  result = (wxDateSpan *) &(arg1)->SetDays(arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxDateSpan_SetMonths([[maybe_unused]] Call &args) {
  wxDateSpan *arg1 = (wxDateSpan *) 0 ;
  int arg2{};
  wxDateSpan *result = 0 ;
  arg1 = args.ReadSelf<wxDateSpan>();
  if (args.Next()) arg2 = args.Read<int>();
  result = (wxDateSpan *) &(arg1)->SetMonths(arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxDateSpan_SetWeeks([[maybe_unused]] Call &args) {
  wxDateSpan *arg1 = (wxDateSpan *) 0 ;
  int arg2{};
  wxDateSpan *result = 0 ;
  arg1 = args.ReadSelf<wxDateSpan>();
  if (args.Next()) arg2 = args.Read<int>();
  result = (wxDateSpan *) &(arg1)->SetWeeks(arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxDateSpan_SetYears([[maybe_unused]] Call &args) {
  wxDateSpan *arg1 = (wxDateSpan *) 0 ;
  int arg2{};
  wxDateSpan *result = 0 ;
  arg1 = args.ReadSelf<wxDateSpan>();
  if (args.Next()) arg2 = args.Read<int>();
  result = (wxDateSpan *) &(arg1)->SetYears(arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxDateSpan_Subtract([[maybe_unused]] Call &args) {
  wxDateSpan *arg1 = (wxDateSpan *) 0 ;
  wxDateSpan *arg2 = 0 ;
  Referent< wxDateSpan > referent2 ;
  wxDateSpan *result = 0 ;
  arg1 = args.ReadSelf<wxDateSpan>();
  if (args.Next()) arg2 = referent2.Read(args);
  dates::RequireParts(*arg1, 1, *arg2);
  result = (wxDateSpan *) &(arg1)->Subtract((wxDateSpan const &)*arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxDateSpan_Week([[maybe_unused]] Call &args) {
  wxDateSpan result = wxDateSpan::Week();
  args.Write(result);
}

static void _wrap_wxDateSpan_Weeks([[maybe_unused]] Call &args) {
  int arg1{};
  if (args.Next()) arg1 = args.Read<int>();
  wxDateSpan result = wxDateSpan::Weeks(arg1);
  args.Write(result);
}

static void _wrap_wxDateSpan_Year([[maybe_unused]] Call &args) {
  wxDateSpan result = wxDateSpan::Year();
  args.Write(result);
}

static void _wrap_wxDateSpan_Years([[maybe_unused]] Call &args) {
  int arg1{};
  if (args.Next()) arg1 = args.Read<int>();
  wxDateSpan result = wxDateSpan::Years(arg1);
  args.Write(result);
}

static void _wrap_wxDateSpan_Equals([[maybe_unused]] Call &args) {
  wxDateSpan *arg1 = (wxDateSpan *) 0 ;
  Nullable< wxDateSpan > arg2{};
  arg1 = args.ReadSelf<wxDateSpan>();
  if (args.Next()) arg2 = args.Read<Nullable< wxDateSpan >>();
  bool result = (bool)wxDateSpan_Equals((wxDateSpan const *)arg1,std::move(arg2));
  args.Write(result);
}

static void _wrap_wxDateSpan_Plus([[maybe_unused]] Call &args) {
  wxDateSpan *arg1 = (wxDateSpan *) 0 ;
  wxDateSpan *arg2 = 0 ;
  Referent< wxDateSpan > referent2 ;
  arg1 = args.ReadSelf<wxDateSpan>();
  if (args.Next()) arg2 = referent2.Read(args);
  dates::RequireParts(*arg1, 1, *arg2);
  wxDateSpan result = wxDateSpan_Plus((wxDateSpan const *)arg1,(wxDateSpan const &)*arg2);
  args.Write(result);
}

static void _wrap_wxDateSpan_Minus([[maybe_unused]] Call &args) {
  wxDateSpan *arg1 = (wxDateSpan *) 0 ;
  wxDateSpan *arg2 = 0 ;
  Referent< wxDateSpan > referent2 ;
  arg1 = args.ReadSelf<wxDateSpan>();
  if (args.Next()) arg2 = referent2.Read(args);
  dates::RequireParts(*arg1, 1, *arg2);
  wxDateSpan result = wxDateSpan_Minus((wxDateSpan const *)arg1,(wxDateSpan const &)*arg2);
  args.Write(result);
}

static void _wrap_wxDateSpan_Times([[maybe_unused]] Call &args) {
  wxDateSpan *arg1 = (wxDateSpan *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxDateSpan>();
  if (args.Next()) arg2 = args.Read<int>();
  dates::RequireParts(*arg1, arg2, wxDateSpan());
  wxDateSpan result = wxDateSpan_Times((wxDateSpan const *)arg1,arg2);
  args.Write(result);
}

static void _wrap_wxDateSpan_Negated([[maybe_unused]] Call &args) {
  wxDateSpan *arg1 = (wxDateSpan *) 0 ;
  arg1 = args.ReadSelf<wxDateSpan>();
  wxDateSpan result = wxDateSpan_Negated((wxDateSpan const *)arg1);
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"DateTime.constructor#0", _wrap_new_wxDateTime__SWIG_0},
  {"DateTime.constructor#1", _wrap_new_wxDateTime__SWIG_1},
  {"DateTime.constructor#2", _wrap_new_wxDateTime__SWIG_2},
  {"DateTime.Set#0", _wrap_wxDateTime_Set},
  {"DateTime.SetFromDOS#0", _wrap_wxDateTime_SetFromDOS},
  {"DateTime.SetToCurrent#0", _wrap_wxDateTime_SetToCurrent},
  {"DateTime.IsValid#0", _wrap_wxDateTime_IsValid},
  {"DateTime.Equals#0", _wrap_wxDateTime_Equals},
  {"DateTime.ParseISODate#0", _wrap_wxDateTime_ParseISODate},
  {"DateTime.ParseISOTime#0", _wrap_wxDateTime_ParseISOTime},
  {"DateTime.ConvertYearToBC#0", _wrap_wxDateTime_ConvertYearToBC},
  {"DateTime.GetAmPmStrings#0", _wrap_wxDateTime_GetAmPmStrings},
  {"DateTime.GetBeginDST#0", _wrap_wxDateTime_GetBeginDST},
  {"DateTime.GetEndDST#0", _wrap_wxDateTime_GetEndDST},
  {"DateTime.GetCountry#0", _wrap_wxDateTime_GetCountry},
  {"DateTime.GetCurrentMonth#0", _wrap_wxDateTime_GetCurrentMonth},
  {"DateTime.GetCurrentYear#0", _wrap_wxDateTime_GetCurrentYear},
  {"DateTime.GetEnglishMonthName#0", _wrap_wxDateTime_GetEnglishMonthName},
  {"DateTime.GetEnglishWeekDayName#0", _wrap_wxDateTime_GetEnglishWeekDayName},
  {"DateTime.GetMonthName#0", _wrap_wxDateTime_GetMonthName},
  {"DateTime.GetNumberOfDays#0", _wrap_wxDateTime_GetNumberOfDays},
  {"DateTime.GetTimeNow#0", _wrap_wxDateTime_GetTimeNow},
  {"DateTime.GetWeekDayName#0", _wrap_wxDateTime_GetWeekDayName},
  {"DateTime.IsDSTApplicable#0", _wrap_wxDateTime_IsDSTApplicable},
  {"DateTime.IsLeapYear#0", _wrap_wxDateTime_IsLeapYear},
  {"DateTime.IsWestEuropeanCountry#0", _wrap_wxDateTime_IsWestEuropeanCountry},
  {"DateTime.Now#0", _wrap_wxDateTime_Now},
  {"DateTime.SetCountry#0", _wrap_wxDateTime_SetCountry},
  {"DateTime.SetToWeekOfYear#0", _wrap_wxDateTime_SetToWeekOfYear},
  {"DateTime.Today#0", _wrap_wxDateTime_Today},
  {"DateTime.UNow#0", _wrap_wxDateTime_UNow},
  {"DateTime.FromDMY#0", _wrap_wxDateTime_FromDMY},
  {"DateTime.FromHMS#0", _wrap_wxDateTime_FromHMS},
  {"DateTime.SetHMS#0", _wrap_wxDateTime_SetHMS},
  {"DateTime.SetJDN#0", _wrap_wxDateTime_SetJDN},
  {"DateTime.SetTimeT#0", _wrap_wxDateTime_SetTimeT},
  {"DateTime.SetTm#0", _wrap_wxDateTime_SetTm},
  {"DateTime.FromJDN#0", _wrap_wxDateTime_FromJDN},
  {"DateTime.FromTimeT#0", _wrap_wxDateTime_FromTimeT},
  {"DateTime.GetFirstWeekDay#0", _wrap_wxDateTime_GetFirstWeekDay},
  {"DateTime.ParseISOCombined#0", _wrap_wxDateTime_ParseISOCombined},
  {"DateTime.ParseDate#0", _wrap_wxDateTime_ParseDate},
  {"DateTime.ParseDateTime#0", _wrap_wxDateTime_ParseDateTime},
  {"DateTime.ParseFormat#0", _wrap_wxDateTime_ParseFormat},
  {"DateTime.ParseRfc822Date#0", _wrap_wxDateTime_ParseRfc822Date},
  {"DateTime.ParseTime#0", _wrap_wxDateTime_ParseTime},
  {"DateTime.GetDay#0", _wrap_wxDateTime_GetDay__SWIG_0},
  {"DateTime.GetDay#1", _wrap_wxDateTime_GetDay__SWIG_1},
  {"DateTime.GetDayOfYear#0", _wrap_wxDateTime_GetDayOfYear__SWIG_0},
  {"DateTime.GetDayOfYear#1", _wrap_wxDateTime_GetDayOfYear__SWIG_1},
  {"DateTime.GetHour#0", _wrap_wxDateTime_GetHour__SWIG_0},
  {"DateTime.GetHour#1", _wrap_wxDateTime_GetHour__SWIG_1},
  {"DateTime.GetMillisecond#0", _wrap_wxDateTime_GetMillisecond__SWIG_0},
  {"DateTime.GetMillisecond#1", _wrap_wxDateTime_GetMillisecond__SWIG_1},
  {"DateTime.GetMinute#0", _wrap_wxDateTime_GetMinute__SWIG_0},
  {"DateTime.GetMinute#1", _wrap_wxDateTime_GetMinute__SWIG_1},
  {"DateTime.GetMonth#0", _wrap_wxDateTime_GetMonth__SWIG_0},
  {"DateTime.GetMonth#1", _wrap_wxDateTime_GetMonth__SWIG_1},
  {"DateTime.GetSecond#0", _wrap_wxDateTime_GetSecond__SWIG_0},
  {"DateTime.GetSecond#1", _wrap_wxDateTime_GetSecond__SWIG_1},
  {"DateTime.GetTm#0", _wrap_wxDateTime_GetTm__SWIG_0},
  {"DateTime.GetTm#1", _wrap_wxDateTime_GetTm__SWIG_1},
  {"DateTime.GetWeekDay#0", _wrap_wxDateTime_GetWeekDay__SWIG_0},
  {"DateTime.GetWeekDay#1", _wrap_wxDateTime_GetWeekDay__SWIG_1},
  {"DateTime.GetWeekDay#2", _wrap_wxDateTime_GetWeekDay__SWIG_2},
  {"DateTime.GetWeekOfMonth#0", _wrap_wxDateTime_GetWeekOfMonth__SWIG_0},
  {"DateTime.GetWeekOfMonth#1", _wrap_wxDateTime_GetWeekOfMonth__SWIG_1},
  {"DateTime.GetWeekOfYear#0", _wrap_wxDateTime_GetWeekOfYear__SWIG_0},
  {"DateTime.GetWeekOfYear#1", _wrap_wxDateTime_GetWeekOfYear__SWIG_1},
  {"DateTime.GetYear#0", _wrap_wxDateTime_GetYear__SWIG_0},
  {"DateTime.GetYear#1", _wrap_wxDateTime_GetYear__SWIG_1},
  {"DateTime.FromTimezone#0", _wrap_wxDateTime_FromTimezone__SWIG_0},
  {"DateTime.FromTimezone#1", _wrap_wxDateTime_FromTimezone__SWIG_1},
  {"DateTime.MakeFromTimezone#0", _wrap_wxDateTime_MakeFromTimezone__SWIG_0},
  {"DateTime.MakeFromTimezone#1", _wrap_wxDateTime_MakeFromTimezone__SWIG_1},
  {"DateTime.MakeTimezone#0", _wrap_wxDateTime_MakeTimezone__SWIG_0},
  {"DateTime.MakeTimezone#1", _wrap_wxDateTime_MakeTimezone__SWIG_1},
  {"DateTime.ToTimezone#0", _wrap_wxDateTime_ToTimezone__SWIG_0},
  {"DateTime.ToTimezone#1", _wrap_wxDateTime_ToTimezone__SWIG_1},
  {"DateTime.Format#0", _wrap_wxDateTime_Format__SWIG_0},
  {"DateTime.Format#1", _wrap_wxDateTime_Format__SWIG_1},
  {"DateTime.GetWeekBasedYear#0", _wrap_wxDateTime_GetWeekBasedYear__SWIG_0},
  {"DateTime.GetWeekBasedYear#1", _wrap_wxDateTime_GetWeekBasedYear__SWIG_1},
  {"DateTime.ResetTime#0", _wrap_wxDateTime_ResetTime},
  {"DateTime.SetDay#0", _wrap_wxDateTime_SetDay},
  {"DateTime.SetHour#0", _wrap_wxDateTime_SetHour},
  {"DateTime.SetMillisecond#0", _wrap_wxDateTime_SetMillisecond},
  {"DateTime.SetMinute#0", _wrap_wxDateTime_SetMinute},
  {"DateTime.SetMonth#0", _wrap_wxDateTime_SetMonth},
  {"DateTime.SetSecond#0", _wrap_wxDateTime_SetSecond},
  {"DateTime.SetYear#0", _wrap_wxDateTime_SetYear},
  {"DateTime.GetAsDOS#0", _wrap_wxDateTime_GetAsDOS},
  {"DateTime.GetDateOnly#0", _wrap_wxDateTime_GetDateOnly},
  {"DateTime.GetTicks#0", _wrap_wxDateTime_GetTicks},
  {"DateTime.GetValue#0", _wrap_wxDateTime_GetValue},
  {"DateTime.IsWorkDay#0", _wrap_wxDateTime_IsWorkDay},
  {"DateTime.IsEarlierThan#0", _wrap_wxDateTime_IsEarlierThan},
  {"DateTime.IsEqualTo#0", _wrap_wxDateTime_IsEqualTo},
  {"DateTime.IsEqualUpTo#0", _wrap_wxDateTime_IsEqualUpTo},
  {"DateTime.IsLaterThan#0", _wrap_wxDateTime_IsLaterThan},
  {"DateTime.IsSameDate#0", _wrap_wxDateTime_IsSameDate},
  {"DateTime.IsSameTime#0", _wrap_wxDateTime_IsSameTime},
  {"DateTime.IsStrictlyBetween#0", _wrap_wxDateTime_IsStrictlyBetween},
  {"DateTime.IsBetween#0", _wrap_wxDateTime_IsBetween},
  {"DateTime.DiffAsDateSpan#0", _wrap_wxDateTime_DiffAsDateSpan},
  {"DateTime.FormatDate#0", _wrap_wxDateTime_FormatDate},
  {"DateTime.FormatISODate#0", _wrap_wxDateTime_FormatISODate},
  {"DateTime.FormatISOTime#0", _wrap_wxDateTime_FormatISOTime},
  {"DateTime.FormatTime#0", _wrap_wxDateTime_FormatTime},
  {"DateTime.GetLastMonthDay#0", _wrap_wxDateTime_GetLastMonthDay},
  {"DateTime.GetLastWeekDay#0", _wrap_wxDateTime_GetLastWeekDay},
  {"DateTime.GetNextWeekDay#0", _wrap_wxDateTime_GetNextWeekDay},
  {"DateTime.GetPrevWeekDay#0", _wrap_wxDateTime_GetPrevWeekDay},
  {"DateTime.GetWeekDayInSameWeek#0", _wrap_wxDateTime_GetWeekDayInSameWeek},
  {"DateTime.GetYearDay#0", _wrap_wxDateTime_GetYearDay},
  {"DateTime.SetToLastMonthDay#0", _wrap_wxDateTime_SetToLastMonthDay},
  {"DateTime.SetToLastWeekDay#0", _wrap_wxDateTime_SetToLastWeekDay},
  {"DateTime.SetToNextWeekDay#0", _wrap_wxDateTime_SetToNextWeekDay},
  {"DateTime.SetToPrevWeekDay#0", _wrap_wxDateTime_SetToPrevWeekDay},
  {"DateTime.SetToWeekDay#0", _wrap_wxDateTime_SetToWeekDay},
  {"DateTime.SetToWeekDayInSameWeek#0", _wrap_wxDateTime_SetToWeekDayInSameWeek},
  {"DateTime.SetToYearDay#0", _wrap_wxDateTime_SetToYearDay},
  {"DateTime.GetJDN#0", _wrap_wxDateTime_GetJDN},
  {"DateTime.GetJulianDayNumber#0", _wrap_wxDateTime_GetJulianDayNumber},
  {"DateTime.GetMJD#0", _wrap_wxDateTime_GetMJD},
  {"DateTime.GetModifiedJulianDayNumber#0", _wrap_wxDateTime_GetModifiedJulianDayNumber},
  {"DateTime.GetRataDie#0", _wrap_wxDateTime_GetRataDie},
  {"DateTime.IsDST#0", _wrap_wxDateTime_IsDST},
  {"DateTime.MakeUTC#0", _wrap_wxDateTime_MakeUTC},
  {"DateTime.ToUTC#0", _wrap_wxDateTime_ToUTC},
  {"DateTime.Add#0", _wrap_wxDateTime_Add__SWIG_0},
  {"DateTime.Add#1", _wrap_wxDateTime_Add__SWIG_1},
  {"DateTime.Subtract#0", _wrap_wxDateTime_Subtract__SWIG_0},
  {"DateTime.Subtract#1", _wrap_wxDateTime_Subtract__SWIG_1},
  {"DateTime.Subtract#2", _wrap_wxDateTime_Subtract__SWIG_2},
  {"DateTime.Plus#0", _wrap_wxDateTime_Plus__SWIG_0},
  {"DateTime.Plus#1", _wrap_wxDateTime_Plus__SWIG_1},
  {"DateTime.Minus#0", _wrap_wxDateTime_Minus__SWIG_0},
  {"DateTime.Minus#1", _wrap_wxDateTime_Minus__SWIG_1},
  {"DateTime.Minus#2", _wrap_wxDateTime_Minus__SWIG_2},
  {"DateTime.GetCentury#0", _wrap_wxDateTime_GetCentury},
  {"DateTime.FormatISOCombined#0", _wrap_wxDateTime_FormatISOCombined},
  {"TimeSpan.constructor#0", _wrap_new_wxTimeSpan__SWIG_0},
  {"TimeSpan.constructor#1", _wrap_new_wxTimeSpan__SWIG_1},
  {"TimeSpan.Abs#0", _wrap_wxTimeSpan_Abs},
  {"TimeSpan.Add#0", _wrap_wxTimeSpan_Add},
  {"TimeSpan.Day#0", _wrap_wxTimeSpan_Day},
  {"TimeSpan.Days#0", _wrap_wxTimeSpan_Days},
  {"TimeSpan.Format#0", _wrap_wxTimeSpan_Format},
  {"TimeSpan.GetMilliseconds#0", _wrap_wxTimeSpan_GetMilliseconds},
  {"TimeSpan.GetSeconds#0", _wrap_wxTimeSpan_GetSeconds},
  {"TimeSpan.GetValue#0", _wrap_wxTimeSpan_GetValue},
  {"TimeSpan.Hour#0", _wrap_wxTimeSpan_Hour},
  {"TimeSpan.Hours#0", _wrap_wxTimeSpan_Hours},
  {"TimeSpan.IsEqualTo#0", _wrap_wxTimeSpan_IsEqualTo},
  {"TimeSpan.IsLongerThan#0", _wrap_wxTimeSpan_IsLongerThan},
  {"TimeSpan.IsNegative#0", _wrap_wxTimeSpan_IsNegative},
  {"TimeSpan.IsNull#0", _wrap_wxTimeSpan_IsNull},
  {"TimeSpan.IsPositive#0", _wrap_wxTimeSpan_IsPositive},
  {"TimeSpan.IsShorterThan#0", _wrap_wxTimeSpan_IsShorterThan},
  {"TimeSpan.Millisecond#0", _wrap_wxTimeSpan_Millisecond},
  {"TimeSpan.Milliseconds#0", _wrap_wxTimeSpan_Milliseconds},
  {"TimeSpan.Minute#0", _wrap_wxTimeSpan_Minute},
  {"TimeSpan.Minutes#0", _wrap_wxTimeSpan_Minutes},
  {"TimeSpan.Multiply#0", _wrap_wxTimeSpan_Multiply},
  {"TimeSpan.Neg#0", _wrap_wxTimeSpan_Neg},
  {"TimeSpan.Negate#0", _wrap_wxTimeSpan_Negate},
  {"TimeSpan.Second#0", _wrap_wxTimeSpan_Second},
  {"TimeSpan.Seconds#0", _wrap_wxTimeSpan_Seconds},
  {"TimeSpan.Subtract#0", _wrap_wxTimeSpan_Subtract},
  {"TimeSpan.Week#0", _wrap_wxTimeSpan_Week},
  {"TimeSpan.Weeks#0", _wrap_wxTimeSpan_Weeks},
  {"TimeSpan.Equals#0", _wrap_wxTimeSpan_Equals},
  {"TimeSpan.GetMinutes#0", _wrap_wxTimeSpan_GetMinutes},
  {"TimeSpan.GetHours#0", _wrap_wxTimeSpan_GetHours},
  {"TimeSpan.GetDays#0", _wrap_wxTimeSpan_GetDays},
  {"TimeSpan.GetWeeks#0", _wrap_wxTimeSpan_GetWeeks},
  {"TimeSpan.Plus#0", _wrap_wxTimeSpan_Plus},
  {"TimeSpan.Minus#0", _wrap_wxTimeSpan_Minus},
  {"TimeSpan.Times#0", _wrap_wxTimeSpan_Times},
  {"TimeSpan.Negated#0", _wrap_wxTimeSpan_Negated},
  {"DateSpan.constructor#0", _wrap_new_wxDateSpan},
  {"DateSpan.Add#0", _wrap_wxDateSpan_Add},
  {"DateSpan.Day#0", _wrap_wxDateSpan_Day},
  {"DateSpan.Days#0", _wrap_wxDateSpan_Days},
  {"DateSpan.GetDays#0", _wrap_wxDateSpan_GetDays},
  {"DateSpan.GetMonths#0", _wrap_wxDateSpan_GetMonths},
  {"DateSpan.GetTotalMonths#0", _wrap_wxDateSpan_GetTotalMonths},
  {"DateSpan.GetTotalDays#0", _wrap_wxDateSpan_GetTotalDays},
  {"DateSpan.GetWeeks#0", _wrap_wxDateSpan_GetWeeks},
  {"DateSpan.GetYears#0", _wrap_wxDateSpan_GetYears},
  {"DateSpan.Month#0", _wrap_wxDateSpan_Month},
  {"DateSpan.Months#0", _wrap_wxDateSpan_Months},
  {"DateSpan.Multiply#0", _wrap_wxDateSpan_Multiply},
  {"DateSpan.Neg#0", _wrap_wxDateSpan_Neg},
  {"DateSpan.Negate#0", _wrap_wxDateSpan_Negate},
  {"DateSpan.SetDays#0", _wrap_wxDateSpan_SetDays},
  {"DateSpan.SetMonths#0", _wrap_wxDateSpan_SetMonths},
  {"DateSpan.SetWeeks#0", _wrap_wxDateSpan_SetWeeks},
  {"DateSpan.SetYears#0", _wrap_wxDateSpan_SetYears},
  {"DateSpan.Subtract#0", _wrap_wxDateSpan_Subtract},
  {"DateSpan.Week#0", _wrap_wxDateSpan_Week},
  {"DateSpan.Weeks#0", _wrap_wxDateSpan_Weeks},
  {"DateSpan.Year#0", _wrap_wxDateSpan_Year},
  {"DateSpan.Years#0", _wrap_wxDateSpan_Years},
  {"DateSpan.Equals#0", _wrap_wxDateSpan_Equals},
  {"DateSpan.Plus#0", _wrap_wxDateSpan_Plus},
  {"DateSpan.Minus#0", _wrap_wxDateSpan_Minus},
  {"DateSpan.Times#0", _wrap_wxDateSpan_Times},
  {"DateSpan.Negated#0", _wrap_wxDateSpan_Negated},
  {"Stock_DefaultDateTime#0", _wrap_Stock_DefaultDateTime},
  {"Stock_InvalidDateTime#0", _wrap_Stock_InvalidDateTime},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxDateTime>("DateTime");
  DescribeValue<wxDateTime>();
  DescribeClass<wxTimeSpan>("TimeSpan");
  DescribeValue<wxTimeSpan>();
  DescribeClass<wxDateSpan>("DateSpan");
  DescribeValue<wxDateSpan>();
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxDateTime::Local),
    ConstantValue(wxDateTime::GMT_12),
    ConstantValue(wxDateTime::GMT_11),
    ConstantValue(wxDateTime::GMT_10),
    ConstantValue(wxDateTime::GMT_9),
    ConstantValue(wxDateTime::GMT_8),
    ConstantValue(wxDateTime::GMT_7),
    ConstantValue(wxDateTime::GMT_6),
    ConstantValue(wxDateTime::GMT_5),
    ConstantValue(wxDateTime::GMT_4),
    ConstantValue(wxDateTime::GMT_3),
    ConstantValue(wxDateTime::GMT_2),
    ConstantValue(wxDateTime::GMT_1),
    ConstantValue(wxDateTime::GMT0),
    ConstantValue(wxDateTime::GMT1),
    ConstantValue(wxDateTime::GMT2),
    ConstantValue(wxDateTime::GMT3),
    ConstantValue(wxDateTime::GMT4),
    ConstantValue(wxDateTime::GMT5),
    ConstantValue(wxDateTime::GMT6),
    ConstantValue(wxDateTime::GMT7),
    ConstantValue(wxDateTime::GMT8),
    ConstantValue(wxDateTime::GMT9),
    ConstantValue(wxDateTime::GMT10),
    ConstantValue(wxDateTime::GMT11),
    ConstantValue(wxDateTime::GMT12),
    ConstantValue(wxDateTime::GMT13),
    ConstantValue(wxDateTime::WET),
    ConstantValue(wxDateTime::WEST),
    ConstantValue(wxDateTime::CET),
    ConstantValue(wxDateTime::CEST),
    ConstantValue(wxDateTime::EET),
    ConstantValue(wxDateTime::EEST),
    ConstantValue(wxDateTime::MSK),
    ConstantValue(wxDateTime::MSD),
    ConstantValue(wxDateTime::AST),
    ConstantValue(wxDateTime::ADT),
    ConstantValue(wxDateTime::EST),
    ConstantValue(wxDateTime::EDT),
    ConstantValue(wxDateTime::CST),
    ConstantValue(wxDateTime::CDT),
    ConstantValue(wxDateTime::MST),
    ConstantValue(wxDateTime::MDT),
    ConstantValue(wxDateTime::PST),
    ConstantValue(wxDateTime::PDT),
    ConstantValue(wxDateTime::HST),
    ConstantValue(wxDateTime::AKST),
    ConstantValue(wxDateTime::AKDT),
    ConstantValue(wxDateTime::A_WST),
    ConstantValue(wxDateTime::A_CST),
    ConstantValue(wxDateTime::A_EST),
    ConstantValue(wxDateTime::A_ESST),
    ConstantValue(wxDateTime::NZST),
    ConstantValue(wxDateTime::NZDT),
    ConstantValue(wxDateTime::UTC),
    ConstantValue(wxDateTime::Gregorian),
    ConstantValue(wxDateTime::Julian),
    ConstantValue(wxDateTime::Country_Unknown),
    ConstantValue(wxDateTime::Country_Default),
    ConstantValue(wxDateTime::Country_WesternEurope_Start),
    ConstantValue(wxDateTime::Country_EEC),
    ConstantValue(wxDateTime::France),
    ConstantValue(wxDateTime::Germany),
    ConstantValue(wxDateTime::UK),
    ConstantValue(wxDateTime::Country_WesternEurope_End),
    ConstantValue(wxDateTime::Russia),
    ConstantValue(wxDateTime::USA),
    ConstantValue(wxDateTime::Jan),
    ConstantValue(wxDateTime::Feb),
    ConstantValue(wxDateTime::Mar),
    ConstantValue(wxDateTime::Apr),
    ConstantValue(wxDateTime::May),
    ConstantValue(wxDateTime::Jun),
    ConstantValue(wxDateTime::Jul),
    ConstantValue(wxDateTime::Aug),
    ConstantValue(wxDateTime::Sep),
    ConstantValue(wxDateTime::Oct),
    ConstantValue(wxDateTime::Nov),
    ConstantValue(wxDateTime::Dec),
    ConstantValue(wxDateTime::Inv_Month),
    ConstantValue(wxDateTime::Sun),
    ConstantValue(wxDateTime::Mon),
    ConstantValue(wxDateTime::Tue),
    ConstantValue(wxDateTime::Wed),
    ConstantValue(wxDateTime::Thu),
    ConstantValue(wxDateTime::Fri),
    ConstantValue(wxDateTime::Sat),
    ConstantValue(wxDateTime::Inv_WeekDay),
    ConstantValue(wxDateTime::Inv_Year),
    ConstantValue(wxDateTime::Name_Full),
    ConstantValue(wxDateTime::Name_Abbr),
    ConstantValue(wxDateTime::Default_First),
    ConstantValue(wxDateTime::Monday_First),
    ConstantValue(wxDateTime::Sunday_First),};
  list.strings = {
    wxString(wxDefaultDateTimeFormat),
    wxString(wxDefaultTimeSpanFormat),};
}

static const WrapperFile file("datetime", wrappers, DescribeClasses, ListConstants);
