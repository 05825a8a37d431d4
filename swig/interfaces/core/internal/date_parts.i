// The classes that src/core/dates/dates.ts puts inside wx.DateTime.
%{
#include "core/system/dates.h"
using wxDateTimeZone = wxDateTime::TimeZone;
using wxDateTimeTm = wxDateTime::Tm;
%}

%doc(wxDateTimeZone, "An offset from UTC, in seconds.")
%manual(wxDateTimeZone, wxDateTime::TimeZone)
%value(wxDateTimeZone)
%headless(wxDateTimeZone)
%properties(wxDateTimeZone, "Offset")
class wxDateTimeZone {
public:
  wxDateTimeZone(wxDateTime::TZ tz);
  long GetOffset() const;
  bool IsLocal() const;
  %extend {
    static wxDateTimeZone Make(int offset) {
      RequireRange(offset >= -86400 && offset <= 86400, "offset must be at most a day");
      return wxDateTimeZone::Make(offset);
    }
  }
};

%doc(wxDateTimeTm, "A date and time split into its fields.")
%manual(wxDateTimeTm, wxDateTime::Tm)
%value(wxDateTimeTm)
%headless(wxDateTimeTm)
%properties(wxDateTimeTm, "WeekDay")
class wxDateTimeTm {
public:
  wxDateTimeTm();
  unsigned short msec, sec, min, hour, mday, yday;
  wxDateTime::Month mon;
  int year;
  %extend {
    bool IsValid() const { return $self->mon >= 0 && $self->mon < wxDateTime::Inv_Month && $self->IsValid(); }
    wxDateTime::WeekDay GetWeekDay() {
      Require(wxDateTimeTm_IsValid($self), "the fields do not make a date");
      dates::RequireYear($self->year);
      return $self->GetWeekDay();
    }
  }
};
