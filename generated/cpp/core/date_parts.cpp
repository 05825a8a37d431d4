// Generated from swig/interfaces/core/internal/date_parts.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include "core/system/dates.h"
using wxDateTimeZone = wxDateTime::TimeZone;
using wxDateTimeTm = wxDateTime::Tm;
static wxDateTimeZone wxDateTimeZone_Make(int offset){
      RequireRange(offset >= -86400 && offset <= 86400, "offset must be at most a day");
      return wxDateTimeZone::Make(offset);
    }
static bool wxDateTimeTm_IsValid(wxDateTimeTm const *self){ return self->mon >= 0 && self->mon < wxDateTime::Inv_Month && self->IsValid(); }
static wxDateTime::WeekDay wxDateTimeTm_GetWeekDay(wxDateTimeTm *self){
      Require(wxDateTimeTm_IsValid(self), "the fields do not make a date");
      dates::RequireYear(self->year);
      return self->GetWeekDay();
    }

static void _wrap_new_wxDateTimeZone(Call &args) {
  wxDateTime::TZ arg1{};
  wxDateTimeZone *result;
  if (args.Next()) arg1 = args.Read<wxDateTime::TZ>();
  result = (wxDateTimeZone *)new wxDateTimeZone(arg1);
  args.WriteNew(result);
}

static void _wrap_wxDateTimeZone_GetOffset([[maybe_unused]] Call &args) {
  wxDateTimeZone *arg1 = (wxDateTimeZone *) 0 ;
  arg1 = args.ReadSelf<wxDateTimeZone>();
  long result = (long)((wxDateTimeZone const *)arg1)->GetOffset();
  args.Write(result);
}

static void _wrap_wxDateTimeZone_IsLocal([[maybe_unused]] Call &args) {
  wxDateTimeZone *arg1 = (wxDateTimeZone *) 0 ;
  arg1 = args.ReadSelf<wxDateTimeZone>();
  bool result = (bool)((wxDateTimeZone const *)arg1)->IsLocal();
  args.Write(result);
}

static void _wrap_wxDateTimeZone_Make([[maybe_unused]] Call &args) {
  int arg1{};
  if (args.Next()) arg1 = args.Read<int>();
  wxDateTimeZone result = wxDateTimeZone_Make(arg1);
  args.Write(result);
}

static void _wrap_new_wxDateTimeTm(Call &args) {
  wxDateTimeTm *result;
  result = (wxDateTimeTm *)new wxDateTimeTm();
  args.WriteNew(result);
}

static void _wrap_wxDateTimeTm_msec_set([[maybe_unused]] Call &args) {
  wxDateTimeTm *arg1 = (wxDateTimeTm *) 0 ;
  unsigned short arg2{};
  arg1 = args.ReadSelf<wxDateTimeTm>();
  if (args.Next()) arg2 = args.Read<unsigned short>();
  if (arg1) (arg1)->msec = arg2;
}

static void _wrap_wxDateTimeTm_msec_get([[maybe_unused]] Call &args) {
  wxDateTimeTm *arg1 = (wxDateTimeTm *) 0 ;
  arg1 = args.ReadSelf<wxDateTimeTm>();
  unsigned short result = (unsigned short) ((arg1)->msec);
  args.Write(result);
}

static void _wrap_wxDateTimeTm_sec_set([[maybe_unused]] Call &args) {
  wxDateTimeTm *arg1 = (wxDateTimeTm *) 0 ;
  unsigned short arg2{};
  arg1 = args.ReadSelf<wxDateTimeTm>();
  if (args.Next()) arg2 = args.Read<unsigned short>();
  if (arg1) (arg1)->sec = arg2;
}

static void _wrap_wxDateTimeTm_sec_get([[maybe_unused]] Call &args) {
  wxDateTimeTm *arg1 = (wxDateTimeTm *) 0 ;
  arg1 = args.ReadSelf<wxDateTimeTm>();
  unsigned short result = (unsigned short) ((arg1)->sec);
  args.Write(result);
}

static void _wrap_wxDateTimeTm_min_set([[maybe_unused]] Call &args) {
  wxDateTimeTm *arg1 = (wxDateTimeTm *) 0 ;
  unsigned short arg2{};
  arg1 = args.ReadSelf<wxDateTimeTm>();
  if (args.Next()) arg2 = args.Read<unsigned short>();
  if (arg1) (arg1)->min = arg2;
}

static void _wrap_wxDateTimeTm_min_get([[maybe_unused]] Call &args) {
  wxDateTimeTm *arg1 = (wxDateTimeTm *) 0 ;
  arg1 = args.ReadSelf<wxDateTimeTm>();
  unsigned short result = (unsigned short) ((arg1)->min);
  args.Write(result);
}

static void _wrap_wxDateTimeTm_hour_set([[maybe_unused]] Call &args) {
  wxDateTimeTm *arg1 = (wxDateTimeTm *) 0 ;
  unsigned short arg2{};
  arg1 = args.ReadSelf<wxDateTimeTm>();
  if (args.Next()) arg2 = args.Read<unsigned short>();
  if (arg1) (arg1)->hour = arg2;
}

static void _wrap_wxDateTimeTm_hour_get([[maybe_unused]] Call &args) {
  wxDateTimeTm *arg1 = (wxDateTimeTm *) 0 ;
  arg1 = args.ReadSelf<wxDateTimeTm>();
  unsigned short result = (unsigned short) ((arg1)->hour);
  args.Write(result);
}

static void _wrap_wxDateTimeTm_mday_set([[maybe_unused]] Call &args) {
  wxDateTimeTm *arg1 = (wxDateTimeTm *) 0 ;
  unsigned short arg2{};
  arg1 = args.ReadSelf<wxDateTimeTm>();
  if (args.Next()) arg2 = args.Read<unsigned short>();
  if (arg1) (arg1)->mday = arg2;
}

static void _wrap_wxDateTimeTm_mday_get([[maybe_unused]] Call &args) {
  wxDateTimeTm *arg1 = (wxDateTimeTm *) 0 ;
  arg1 = args.ReadSelf<wxDateTimeTm>();
  unsigned short result = (unsigned short) ((arg1)->mday);
  args.Write(result);
}

static void _wrap_wxDateTimeTm_yday_set([[maybe_unused]] Call &args) {
  wxDateTimeTm *arg1 = (wxDateTimeTm *) 0 ;
  unsigned short arg2{};
  arg1 = args.ReadSelf<wxDateTimeTm>();
  if (args.Next()) arg2 = args.Read<unsigned short>();
  if (arg1) (arg1)->yday = arg2;
}

static void _wrap_wxDateTimeTm_yday_get([[maybe_unused]] Call &args) {
  wxDateTimeTm *arg1 = (wxDateTimeTm *) 0 ;
  arg1 = args.ReadSelf<wxDateTimeTm>();
  unsigned short result = (unsigned short) ((arg1)->yday);
  args.Write(result);
}

static void _wrap_wxDateTimeTm_mon_set([[maybe_unused]] Call &args) {
  wxDateTimeTm *arg1 = (wxDateTimeTm *) 0 ;
  wxDateTime::Month arg2{};
  arg1 = args.ReadSelf<wxDateTimeTm>();
  if (args.Next()) arg2 = args.Read<wxDateTime::Month>();
  if (arg1) (arg1)->mon = arg2;
}

static void _wrap_wxDateTimeTm_mon_get([[maybe_unused]] Call &args) {
  wxDateTimeTm *arg1 = (wxDateTimeTm *) 0 ;
  arg1 = args.ReadSelf<wxDateTimeTm>();
  wxDateTime::Month result =  ((arg1)->mon);
  args.Write(result);
}

static void _wrap_wxDateTimeTm_year_set([[maybe_unused]] Call &args) {
  wxDateTimeTm *arg1 = (wxDateTimeTm *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxDateTimeTm>();
  if (args.Next()) arg2 = args.Read<int>();
  if (arg1) (arg1)->year = arg2;
}

static void _wrap_wxDateTimeTm_year_get([[maybe_unused]] Call &args) {
  wxDateTimeTm *arg1 = (wxDateTimeTm *) 0 ;
  arg1 = args.ReadSelf<wxDateTimeTm>();
  int result = (int) ((arg1)->year);
  args.Write(result);
}

static void _wrap_wxDateTimeTm_IsValid([[maybe_unused]] Call &args) {
  wxDateTimeTm *arg1 = (wxDateTimeTm *) 0 ;
  arg1 = args.ReadSelf<wxDateTimeTm>();
  bool result = (bool)wxDateTimeTm_IsValid((wxDateTimeTm const *)arg1);
  args.Write(result);
}

static void _wrap_wxDateTimeTm_GetWeekDay([[maybe_unused]] Call &args) {
  wxDateTimeTm *arg1 = (wxDateTimeTm *) 0 ;
  arg1 = args.ReadSelf<wxDateTimeTm>();
  wxDateTime::WeekDay result = wxDateTimeTm_GetWeekDay(arg1);
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"DateTimeZone.constructor#0", _wrap_new_wxDateTimeZone},
  {"DateTimeZone.GetOffset#0", _wrap_wxDateTimeZone_GetOffset},
  {"DateTimeZone.IsLocal#0", _wrap_wxDateTimeZone_IsLocal},
  {"DateTimeZone.Make#0", _wrap_wxDateTimeZone_Make},
  {"DateTimeTm.constructor#0", _wrap_new_wxDateTimeTm},
  {"DateTimeTm.IsValid#0", _wrap_wxDateTimeTm_IsValid},
  {"DateTimeTm.GetWeekDay#0", _wrap_wxDateTimeTm_GetWeekDay},
  {"DateTimeTm.msec#0", _wrap_wxDateTimeTm_msec_get},
  {"DateTimeTm.msec=#0", _wrap_wxDateTimeTm_msec_set},
  {"DateTimeTm.sec#0", _wrap_wxDateTimeTm_sec_get},
  {"DateTimeTm.sec=#0", _wrap_wxDateTimeTm_sec_set},
  {"DateTimeTm.min#0", _wrap_wxDateTimeTm_min_get},
  {"DateTimeTm.min=#0", _wrap_wxDateTimeTm_min_set},
  {"DateTimeTm.hour#0", _wrap_wxDateTimeTm_hour_get},
  {"DateTimeTm.hour=#0", _wrap_wxDateTimeTm_hour_set},
  {"DateTimeTm.mday#0", _wrap_wxDateTimeTm_mday_get},
  {"DateTimeTm.mday=#0", _wrap_wxDateTimeTm_mday_set},
  {"DateTimeTm.yday#0", _wrap_wxDateTimeTm_yday_get},
  {"DateTimeTm.yday=#0", _wrap_wxDateTimeTm_yday_set},
  {"DateTimeTm.mon#0", _wrap_wxDateTimeTm_mon_get},
  {"DateTimeTm.mon=#0", _wrap_wxDateTimeTm_mon_set},
  {"DateTimeTm.year#0", _wrap_wxDateTimeTm_year_get},
  {"DateTimeTm.year=#0", _wrap_wxDateTimeTm_year_set},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxDateTimeZone>("DateTimeZone");
  DescribeValue<wxDateTimeZone>();
  DescribeClass<wxDateTimeTm>("DateTimeTm");
  DescribeValue<wxDateTimeTm>();
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {};
  list.strings = {};
}

static const WrapperFile file("date_parts", wrappers, DescribeClasses, ListConstants);
