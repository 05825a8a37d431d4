// Controls for choosing a date or a time.
%{
#include <wx/calctrl.h>
#include <wx/datectrl.h>
#include <wx/dateevt.h>
#include <wx/timectrl.h>
#include <wx/generic/datectrl.h>
#include "adv/generic_calendar.h"
%}

enum { wxCAL_SUNDAY_FIRST, wxCAL_MONDAY_FIRST, wxCAL_SHOW_HOLIDAYS, wxCAL_NO_YEAR_CHANGE, wxCAL_NO_MONTH_CHANGE,
  wxCAL_SEQUENTIAL_MONTH_SELECTION, wxCAL_SHOW_SURROUNDING_WEEKS, wxCAL_SHOW_WEEK_NUMBERS };
enum wxCalendarDateBorder { wxCAL_BORDER_NONE, wxCAL_BORDER_SQUARE, wxCAL_BORDER_ROUND };
enum wxCalendarHitTestResult { wxCAL_HITTEST_NOWHERE, wxCAL_HITTEST_HEADER, wxCAL_HITTEST_DAY, wxCAL_HITTEST_INCMONTH,
  wxCAL_HITTEST_DECMONTH, wxCAL_HITTEST_SURROUNDING_WEEK, wxCAL_HITTEST_WEEK };
enum { wxDP_DEFAULT, wxDP_SPIN, wxDP_DROPDOWN, wxDP_SHOWCENTURY, wxDP_ALLOWNONE };
enum { wxTP_DEFAULT };

%string(wxCalendarNameStr)
%string(wxTimePickerCtrlNameStr)

%doc(wxDateEvent, "The date or time in a control has changed.")
%properties(wxDateEvent, "Date")
class wxDateEvent : public wxCommandEvent {
public:
  wxDateEvent();
  wxDateEvent(wxWindow *win, const wxDateTime &dt, wxEventType type);
  const wxDateTime &GetDate() const;
  void SetDate(const wxDateTime &date);
};

%doc(wxCalendarEvent, "The user has chosen a day, or turned to another month, in a calendar.")
%properties(wxCalendarEvent, "WeekDay")
class wxCalendarEvent : public wxDateEvent {
public:
  wxCalendarEvent();
  wxCalendarEvent(wxWindow *win, const wxDateTime &dt, wxEventType type);
  wxDateTime::WeekDay GetWeekDay() const;
  void SetWeekDay(wxDateTime::WeekDay day);
};

%doc(wxCalendarDateAttr, "How one day looks in a GenericCalendarCtrl.")
%value(wxCalendarDateAttr)
%properties(wxCalendarDateAttr, "BackgroundColour Border BorderColour Font TextColour")
%headless(wxCalendarDateAttr)
class wxCalendarDateAttr {
public:
  wxCalendarDateAttr(const wxColour &colText = wxNullColour, const wxColour &colBack = wxNullColour,
      const wxColour &colBorder = wxNullColour, const wxFont &font = wxNullFont,
      wxCalendarDateBorder border = wxCAL_BORDER_NONE);
  wxCalendarDateAttr(wxCalendarDateBorder border, const wxColour &colBorder = wxNullColour);
  wxColour GetBackgroundColour() const;
  wxCalendarDateBorder GetBorder() const;
  wxColour GetBorderColour() const;
  wxFont GetFont() const;
  wxColour GetTextColour() const;
  bool HasBackgroundColour() const;
  bool HasBorder() const;
  bool HasBorderColour() const;
  bool HasFont() const;
  bool HasTextColour() const;
  bool IsHoliday() const;
  void SetBackgroundColour(const wxColour &colBack);
  void SetBorder(wxCalendarDateBorder border);
  void SetBorderColour(const wxColour &col);
  void SetFont(const wxFont &font);
  void SetHoliday(bool holiday);
  void SetTextColour(const wxColour &colText);
  static const wxCalendarDateAttr &GetMark();
  static void SetMark(const wxCalendarDateAttr &m);
};

%define %calendar_methods
  %guard(Mark, RequireRange(arg2 >= 1 && arg2 <= 31, "day must be from 1 to 31"))
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxDateTime &date = wxDefaultDateTime,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxCAL_SHOW_HOLIDAYS,
      const wxString &name = wxCalendarNameStr);
  void EnableHolidayDisplay(bool display = true);
  bool EnableMonthChange(bool enable = true);
  wxCalendarDateAttr *GetAttr(size_t day) const;
  wxDateTime GetDate() const;
  wxColour GetHeaderColourBg() const;
  wxColour GetHeaderColourFg() const;
  wxColour GetHighlightColourBg() const;
  wxColour GetHighlightColourFg() const;
  wxColour GetHolidayColourBg() const;
  wxColour GetHolidayColourFg() const;
  void ResetAttr(size_t day);
  void SetAttr(size_t day, AdoptedOrNull<wxCalendarDateAttr> attr);
  bool SetDate(const wxDateTime &date);
  void SetHeaderColours(const wxColour &colFg, const wxColour &colBg);
  void SetHighlightColours(const wxColour &colFg, const wxColour &colBg);
  void SetHoliday(size_t day);
  void SetHolidayColours(const wxColour &colFg, const wxColour &colBg);
  void Mark(size_t day, bool mark);
  bool SetDateRange(const wxDateTime &lowerdate = wxDefaultDateTime, const wxDateTime &upperdate = wxDefaultDateTime);
  bool GetDateRange(Out<wxDateTime> lowerdate, Out<wxDateTime> upperdate) const;
%enddef

%doc(wxCalendarCtrl, "The platform's own month view. GTK's ignores colours, attributes and holidays.")
%properties(wxCalendarCtrl, "Date DateRange HeaderColourBg HeaderColourFg HighlightColourBg HighlightColourFg
  HolidayColourBg HolidayColourFg")
class wxCalendarCtrl : public wxControl {
public:
  wxCalendarCtrl();
  wxCalendarCtrl(wxWindow *parent, wxWindowID id = wxID_ANY, const wxDateTime &date = wxDefaultDateTime,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxCAL_SHOW_HOLIDAYS,
      const wxString &name = wxCalendarNameStr);
  %calendar_methods
};

%implementation(wxGenericCalendarCtrl, GenericCalendar)
%manual(wxGenericCalendarCtrl, wxCalendarCtrl)
%doc(wxGenericCalendarCtrl, "A month view that wx draws itself, and so can colour day by day.")
%properties(wxGenericCalendarCtrl, "Date DateRange HeaderColourBg HeaderColourFg HighlightColourBg HighlightColourFg
  HolidayColourBg HolidayColourFg")
class wxGenericCalendarCtrl : public wxControl {
public:
  wxGenericCalendarCtrl();
  wxGenericCalendarCtrl(wxWindow *parent, wxWindowID id = wxID_ANY, const wxDateTime &date = wxDefaultDateTime,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxCAL_SHOW_HOLIDAYS,
      const wxString &name = wxCalendarNameStr);
  %calendar_methods
  void EnableYearChange(bool enable = true);
  wxCalendarHitTestResult HitTest(const wxPoint &pos, Out<wxDateTime> date, Out<wxDateTime::WeekDay> wd);
};

%define %date_picker_methods
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxDateTime &dt = wxDefaultDateTime,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize,
      long style = wxDP_DEFAULT | wxDP_SHOWCENTURY, const wxValidator &validator = wxDefaultValidator,
      const wxString &name = "datectrl");
  wxDateTime GetValue() const;
  void SetNullText(const wxString &text);
  void SetRange(const wxDateTime &dt1, const wxDateTime &dt2);
  void SetValue(const wxDateTime &dt);
  bool GetRange(Out<wxDateTime> dt1, Out<wxDateTime> dt2) const;
%enddef

%doc(wxDatePickerCtrl, "A field for a date, with a calendar that drops down.")
%properties(wxDatePickerCtrl, "Value")
class wxDatePickerCtrl : public wxControl {
public:
  wxDatePickerCtrl();
  wxDatePickerCtrl(wxWindow *parent, wxWindowID id = wxID_ANY, const wxDateTime &dt = wxDefaultDateTime,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize,
      long style = wxDP_DEFAULT | wxDP_SHOWCENTURY, const wxValidator &validator = wxDefaultValidator,
      const wxString &name = "datectrl");
  %date_picker_methods
};

%manual(wxDatePickerCtrlGeneric, wxDatePickerCtrl)
%doc(wxDatePickerCtrlGeneric, "The DatePickerCtrl that wx builds from other controls, which on GTK is the only kind.")
%properties(wxDatePickerCtrlGeneric, "Value")
class wxDatePickerCtrlGeneric : public wxControl {
public:
  wxDatePickerCtrlGeneric();
  wxDatePickerCtrlGeneric(wxWindow *parent, wxWindowID id = wxID_ANY, const wxDateTime &dt = wxDefaultDateTime,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize,
      long style = wxDP_DEFAULT | wxDP_SHOWCENTURY, const wxValidator &validator = wxDefaultValidator,
      const wxString &name = "datectrl");
  %date_picker_methods
};

%doc(wxTimePickerCtrl, "A field for a time of day.")
%properties(wxTimePickerCtrl, "Value")
class wxTimePickerCtrl : public wxControl {
public:
  wxTimePickerCtrl();
  wxTimePickerCtrl(wxWindow *parent, wxWindowID id = wxID_ANY, const wxDateTime &dt = wxDefaultDateTime,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxTP_DEFAULT,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxTimePickerCtrlNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxDateTime &dt = wxDefaultDateTime,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxTP_DEFAULT,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxTimePickerCtrlNameStr);
  wxDateTime GetValue() const;
  bool SetTime(int hour, int min, int sec);
  %extend {
    std::tuple<int, int, int> GetTime() const {
      int hour = 0, min = 0, sec = 0;
      $self->GetTime(&hour, &min, &sec);
      return {hour, min, sec};
    }
  }
  void SetValue(const wxDateTime &dt);
};

%binder(EVT_CALENDAR, wxCalendarEvent, 1, "wxEVT_CALENDAR_DOUBLECLICKED")
%binder(EVT_CALENDAR_DAY, wxCalendarEvent, 1, "wxEVT_CALENDAR_DAY_CHANGED")
%binder(EVT_CALENDAR_MONTH, wxCalendarEvent, 1, "wxEVT_CALENDAR_MONTH_CHANGED")
%event(wxCalendarEvent, CALENDAR_PAGE_CHANGED, 1)
%event(wxCalendarEvent, CALENDAR_SEL_CHANGED, 1)
%event(wxCalendarEvent, CALENDAR_WEEKDAY_CLICKED, 1)
%event(wxCalendarEvent, CALENDAR_WEEK_CLICKED, 1)
%binder(EVT_CALENDAR_YEAR, wxCalendarEvent, 1, "wxEVT_CALENDAR_YEAR_CHANGED")
%event(wxDateEvent, DATE_CHANGED, 1)
%event(wxDateEvent, TIME_CHANGED, 1)
enum { wxEVT_CALENDAR_DAY_CHANGED, wxEVT_CALENDAR_DOUBLECLICKED, wxEVT_CALENDAR_MONTH_CHANGED,
  wxEVT_CALENDAR_YEAR_CHANGED };
