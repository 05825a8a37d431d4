// Generated from swig/interfaces/adv/calendar.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/calctrl.h>
#include <wx/datectrl.h>
#include <wx/dateevt.h>
#include <wx/timectrl.h>
#include <wx/generic/datectrl.h>
#include "adv/generic_calendar.h"
static std::tuple< int,int,int > wxTimePickerCtrl_GetTime(wxTimePickerCtrl const *self){
      int hour = 0, min = 0, sec = 0;
      self->GetTime(&hour, &min, &sec);
      return {hour, min, sec};
    }

static void _wrap_new_wxDateEvent__SWIG_0(Call &args) {
  wxDateEvent *result;
  result = (wxDateEvent *)new wxDateEvent();
  args.WriteNew(result);
}

static void _wrap_new_wxDateEvent__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxDateTime *arg2 = 0 ;
  wxEventType arg3{};
  Referent< wxDateTime > referent2 ;
  wxDateEvent *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxEventType>();
  result = (wxDateEvent *)new wxDateEvent(arg1,(wxDateTime const &)*arg2,arg3);
  args.WriteNew(result);
}

static void _wrap_wxDateEvent_GetDate([[maybe_unused]] Call &args) {
  wxDateEvent *arg1 = (wxDateEvent *) 0 ;
  wxDateTime *result = 0 ;
  arg1 = args.ReadSelf<wxDateEvent>();
  result = (wxDateTime *) &((wxDateEvent const *)arg1)->GetDate();
  args.Write(*result);
}

static void _wrap_wxDateEvent_SetDate([[maybe_unused]] Call &args) {
  wxDateEvent *arg1 = (wxDateEvent *) 0 ;
  wxDateTime *arg2 = 0 ;
  Referent< wxDateTime > referent2 ;
  arg1 = args.ReadSelf<wxDateEvent>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetDate((wxDateTime const &)*arg2);
}

static void _wrap_new_wxCalendarEvent__SWIG_0(Call &args) {
  wxCalendarEvent *result;
  result = (wxCalendarEvent *)new wxCalendarEvent();
  args.WriteNew(result);
}

static void _wrap_new_wxCalendarEvent__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxDateTime *arg2 = 0 ;
  wxEventType arg3{};
  Referent< wxDateTime > referent2 ;
  wxCalendarEvent *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxEventType>();
  result = (wxCalendarEvent *)new wxCalendarEvent(arg1,(wxDateTime const &)*arg2,arg3);
  args.WriteNew(result);
}

static void _wrap_wxCalendarEvent_GetWeekDay([[maybe_unused]] Call &args) {
  wxCalendarEvent *arg1 = (wxCalendarEvent *) 0 ;
  arg1 = args.ReadSelf<wxCalendarEvent>();
  wxDateTime::WeekDay result = ((wxCalendarEvent const *)arg1)->GetWeekDay();
  args.Write(result);
}

static void _wrap_wxCalendarEvent_SetWeekDay([[maybe_unused]] Call &args) {
  wxCalendarEvent *arg1 = (wxCalendarEvent *) 0 ;
  wxDateTime::WeekDay arg2{};
  arg1 = args.ReadSelf<wxCalendarEvent>();
  if (args.Next()) arg2 = args.Read<wxDateTime::WeekDay>();
  (arg1)->SetWeekDay(arg2);
}

static void _wrap_new_wxCalendarDateAttr__SWIG_0(Call &args) {
  wxColour const &arg1_defvalue = wxNullColour ;
  wxColour *arg1 = (wxColour *) &arg1_defvalue ;
  wxColour const &arg2_defvalue = wxNullColour ;
  wxColour *arg2 = (wxColour *) &arg2_defvalue ;
  wxColour const &arg3_defvalue = wxNullColour ;
  wxColour *arg3 = (wxColour *) &arg3_defvalue ;
  wxFont const &arg4_defvalue = wxNullFont ;
  wxFont *arg4 = (wxFont *) &arg4_defvalue ;
  wxCalendarDateBorder arg5 = (wxCalendarDateBorder) wxCAL_BORDER_NONE ;
  Referent< wxColour > referent1 ;
  Referent< wxColour > referent2 ;
  Referent< wxColour > referent3 ;
  Referent< wxFont > referent4 ;
  wxCalendarDateAttr *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<wxCalendarDateBorder>();
  result = (wxCalendarDateAttr *)new wxCalendarDateAttr((wxColour const &)*arg1,(wxColour const &)*arg2,(wxColour const &)*arg3,(wxFont const &)*arg4,arg5);
  args.WriteNew(result);
}

static void _wrap_new_wxCalendarDateAttr__SWIG_1(Call &args) {
  wxCalendarDateBorder arg1{};
  wxColour const &arg2_defvalue = wxNullColour ;
  wxColour *arg2 = (wxColour *) &arg2_defvalue ;
  Referent< wxColour > referent2 ;
  wxCalendarDateAttr *result;
  if (args.Next()) arg1 = args.Read<wxCalendarDateBorder>();
  if (args.Next()) arg2 = referent2.Read(args);
  result = (wxCalendarDateAttr *)new wxCalendarDateAttr(arg1,(wxColour const &)*arg2);
  args.WriteNew(result);
}

static void _wrap_wxCalendarDateAttr_GetBackgroundColour([[maybe_unused]] Call &args) {
  wxCalendarDateAttr *arg1 = (wxCalendarDateAttr *) 0 ;
  arg1 = args.ReadSelf<wxCalendarDateAttr>();
  wxColour result = ((wxCalendarDateAttr const *)arg1)->GetBackgroundColour();
  args.Write(result);
}

static void _wrap_wxCalendarDateAttr_GetBorder([[maybe_unused]] Call &args) {
  wxCalendarDateAttr *arg1 = (wxCalendarDateAttr *) 0 ;
  arg1 = args.ReadSelf<wxCalendarDateAttr>();
  wxCalendarDateBorder result = (wxCalendarDateBorder)((wxCalendarDateAttr const *)arg1)->GetBorder();
  args.Write(result);
}

static void _wrap_wxCalendarDateAttr_GetBorderColour([[maybe_unused]] Call &args) {
  wxCalendarDateAttr *arg1 = (wxCalendarDateAttr *) 0 ;
  arg1 = args.ReadSelf<wxCalendarDateAttr>();
  wxColour result = ((wxCalendarDateAttr const *)arg1)->GetBorderColour();
  args.Write(result);
}

static void _wrap_wxCalendarDateAttr_GetFont([[maybe_unused]] Call &args) {
  wxCalendarDateAttr *arg1 = (wxCalendarDateAttr *) 0 ;
  arg1 = args.ReadSelf<wxCalendarDateAttr>();
  wxFont result = ((wxCalendarDateAttr const *)arg1)->GetFont();
  args.Write(result);
}

static void _wrap_wxCalendarDateAttr_GetTextColour([[maybe_unused]] Call &args) {
  wxCalendarDateAttr *arg1 = (wxCalendarDateAttr *) 0 ;
  arg1 = args.ReadSelf<wxCalendarDateAttr>();
  wxColour result = ((wxCalendarDateAttr const *)arg1)->GetTextColour();
  args.Write(result);
}

static void _wrap_wxCalendarDateAttr_HasBackgroundColour([[maybe_unused]] Call &args) {
  wxCalendarDateAttr *arg1 = (wxCalendarDateAttr *) 0 ;
  arg1 = args.ReadSelf<wxCalendarDateAttr>();
  bool result = (bool)((wxCalendarDateAttr const *)arg1)->HasBackgroundColour();
  args.Write(result);
}

static void _wrap_wxCalendarDateAttr_HasBorder([[maybe_unused]] Call &args) {
  wxCalendarDateAttr *arg1 = (wxCalendarDateAttr *) 0 ;
  arg1 = args.ReadSelf<wxCalendarDateAttr>();
  bool result = (bool)((wxCalendarDateAttr const *)arg1)->HasBorder();
  args.Write(result);
}

static void _wrap_wxCalendarDateAttr_HasBorderColour([[maybe_unused]] Call &args) {
  wxCalendarDateAttr *arg1 = (wxCalendarDateAttr *) 0 ;
  arg1 = args.ReadSelf<wxCalendarDateAttr>();
  bool result = (bool)((wxCalendarDateAttr const *)arg1)->HasBorderColour();
  args.Write(result);
}

static void _wrap_wxCalendarDateAttr_HasFont([[maybe_unused]] Call &args) {
  wxCalendarDateAttr *arg1 = (wxCalendarDateAttr *) 0 ;
  arg1 = args.ReadSelf<wxCalendarDateAttr>();
  bool result = (bool)((wxCalendarDateAttr const *)arg1)->HasFont();
  args.Write(result);
}

static void _wrap_wxCalendarDateAttr_HasTextColour([[maybe_unused]] Call &args) {
  wxCalendarDateAttr *arg1 = (wxCalendarDateAttr *) 0 ;
  arg1 = args.ReadSelf<wxCalendarDateAttr>();
  bool result = (bool)((wxCalendarDateAttr const *)arg1)->HasTextColour();
  args.Write(result);
}

static void _wrap_wxCalendarDateAttr_IsHoliday([[maybe_unused]] Call &args) {
  wxCalendarDateAttr *arg1 = (wxCalendarDateAttr *) 0 ;
  arg1 = args.ReadSelf<wxCalendarDateAttr>();
  bool result = (bool)((wxCalendarDateAttr const *)arg1)->IsHoliday();
  args.Write(result);
}

static void _wrap_wxCalendarDateAttr_SetBackgroundColour([[maybe_unused]] Call &args) {
  wxCalendarDateAttr *arg1 = (wxCalendarDateAttr *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  arg1 = args.ReadSelf<wxCalendarDateAttr>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetBackgroundColour((wxColour const &)*arg2);
}

static void _wrap_wxCalendarDateAttr_SetBorder([[maybe_unused]] Call &args) {
  wxCalendarDateAttr *arg1 = (wxCalendarDateAttr *) 0 ;
  wxCalendarDateBorder arg2{};
  arg1 = args.ReadSelf<wxCalendarDateAttr>();
  if (args.Next()) arg2 = args.Read<wxCalendarDateBorder>();
  (arg1)->SetBorder(arg2);
}

static void _wrap_wxCalendarDateAttr_SetBorderColour([[maybe_unused]] Call &args) {
  wxCalendarDateAttr *arg1 = (wxCalendarDateAttr *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  arg1 = args.ReadSelf<wxCalendarDateAttr>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetBorderColour((wxColour const &)*arg2);
}

static void _wrap_wxCalendarDateAttr_SetFont([[maybe_unused]] Call &args) {
  wxCalendarDateAttr *arg1 = (wxCalendarDateAttr *) 0 ;
  wxFont *arg2 = 0 ;
  Referent< wxFont > referent2 ;
  arg1 = args.ReadSelf<wxCalendarDateAttr>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetFont((wxFont const &)*arg2);
}

static void _wrap_wxCalendarDateAttr_SetHoliday([[maybe_unused]] Call &args) {
  wxCalendarDateAttr *arg1 = (wxCalendarDateAttr *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxCalendarDateAttr>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetHoliday(arg2);
}

static void _wrap_wxCalendarDateAttr_SetTextColour([[maybe_unused]] Call &args) {
  wxCalendarDateAttr *arg1 = (wxCalendarDateAttr *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  arg1 = args.ReadSelf<wxCalendarDateAttr>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetTextColour((wxColour const &)*arg2);
}

static void _wrap_wxCalendarDateAttr_GetMark([[maybe_unused]] Call &args) {
  wxCalendarDateAttr *result = 0 ;
  result = (wxCalendarDateAttr *) &wxCalendarDateAttr::GetMark();
  args.Write(*result);
}

static void _wrap_wxCalendarDateAttr_SetMark([[maybe_unused]] Call &args) {
  wxCalendarDateAttr *arg1 = 0 ;
  Referent< wxCalendarDateAttr > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  wxCalendarDateAttr::SetMark((wxCalendarDateAttr const &)*arg1);
}

namespace {
struct ScriptCalendarCtrl final : wxCalendarCtrl, Overridable {
  using Base = wxCalendarCtrl;
  using Base::Base;
  bool ProcessEvent(wxEvent & event) override { bool answer{}; if (!AskScript(0, std::tie(answer), event)) return Base::ProcessEvent(event); return answer; }
  bool TryBefore(wxEvent & event) override { bool answer{}; if (!AskScript(1, std::tie(answer), event)) return Base::TryBefore(event); return answer; }
  bool TryAfter(wxEvent & event) override { bool answer{}; if (!AskScript(2, std::tie(answer), event)) return Base::TryAfter(event); return answer; }
  bool AcceptsFocus() const override { bool answer{}; if (!AskScript(3, std::tie(answer))) return Base::AcceptsFocus(); return answer; }
  bool AcceptsFocusFromKeyboard() const override { bool answer{}; if (!AskScript(4, std::tie(answer))) return Base::AcceptsFocusFromKeyboard(); return answer; }
  bool AcceptsFocusRecursively() const override { bool answer{}; if (!AskScript(5, std::tie(answer))) return Base::AcceptsFocusRecursively(); return answer; }
  void SetCanFocus(bool canFocus) override { if (!AskScript(6, std::tie(), std::as_const(canFocus))) return Base::SetCanFocus(canFocus); }
  bool InformFirstDirection(int direction, int size, int availableOtherDir) override { bool answer{}; if (!AskScript(7, std::tie(answer), std::as_const(direction), std::as_const(size), std::as_const(availableOtherDir))) return Base::InformFirstDirection(direction, size, availableOtherDir); return answer; }
  wxPoint GetClientAreaOrigin() const override { wxPoint answer{}; if (!AskScript(8, std::tie(answer))) return Base::GetClientAreaOrigin(); return answer; }
  bool HasTransparentBackground() override { bool answer{}; if (!AskScript(9, std::tie(answer))) return Base::HasTransparentBackground(); return answer; }
  bool ShouldInheritColours() const override { bool answer{}; if (!AskScript(10, std::tie(answer))) return Base::ShouldInheritColours(); return answer; }
  wxString GetHelpTextAtPoint(const wxPoint & point, wxHelpEvent::Origin origin) const override { wxString answer{}; if (!AskScript(11, std::tie(answer), point, std::as_const(origin))) return Base::GetHelpTextAtPoint(point, origin); return answer; }
  bool TransferDataFromWindow() override { bool answer{}; if (!AskScript(12, std::tie(answer))) return Base::TransferDataFromWindow(); return answer; }
  bool TransferDataToWindow() override { bool answer{}; if (!AskScript(13, std::tie(answer))) return Base::TransferDataToWindow(); return answer; }
  bool Validate() override { bool answer{}; if (!AskScript(14, std::tie(answer))) return Base::Validate(); return answer; }
  void InheritAttributes() override { if (!AskScript(15, std::tie())) return Base::InheritAttributes(); }
  void InitDialog() override { if (!AskScript(16, std::tie())) return Base::InitDialog(); }
  void OnInternalIdle() override { if (!AskScript(17, std::tie())) return Base::OnInternalIdle(); }
  wxSize DoGetBestSize() const override { wxSize answer{}; if (!AskScript(18, std::tie(answer))) return Base::DoGetBestSize(); return answer; }
  wxSize DoGetBestClientSize() const override { wxSize answer{}; if (!AskScript(19, std::tie(answer))) return Base::DoGetBestClientSize(); return answer; }
  void DoEnable(bool enable) override { if (!AskScript(20, std::tie(), std::as_const(enable))) return Base::DoEnable(enable); }
  void DoFreeze() override { if (!AskScript(21, std::tie())) return Base::DoFreeze(); }
  void DoThaw() override { if (!AskScript(22, std::tie())) return Base::DoThaw(); }
  void DoGetClientSize(int * width, int * height) const override { int widthAnswer{}; int heightAnswer{}; if (!AskScript(23, std::tie(widthAnswer, heightAnswer))) return Base::DoGetClientSize(width, height); if (width) *width = widthAnswer; if (height) *height = heightAnswer; }
  void DoGetPosition(int * x, int * y) const override { int xAnswer{}; int yAnswer{}; if (!AskScript(24, std::tie(xAnswer, yAnswer))) return Base::DoGetPosition(x, y); if (x) *x = xAnswer; if (y) *y = yAnswer; }
  void DoGetSize(int * width, int * height) const override { int widthAnswer{}; int heightAnswer{}; if (!AskScript(25, std::tie(widthAnswer, heightAnswer))) return Base::DoGetSize(width, height); if (width) *width = widthAnswer; if (height) *height = heightAnswer; }
  void DoMoveWindow(int x, int y, int width, int height) override { if (!AskScript(26, std::tie(), std::as_const(x), std::as_const(y), std::as_const(width), std::as_const(height))) return Base::DoMoveWindow(x, y, width, height); }
  void DoSetClientSize(int width, int height) override { if (!AskScript(27, std::tie(), std::as_const(width), std::as_const(height))) return Base::DoSetClientSize(width, height); }
  void DoSetSize(int x, int y, int width, int height, int sizeFlags) override { if (!AskScript(28, std::tie(), std::as_const(x), std::as_const(y), std::as_const(width), std::as_const(height), std::as_const(sizeFlags))) return Base::DoSetSize(x, y, width, height, sizeFlags); }
  wxBorder GetDefaultBorder() const override { wxBorder answer{}; if (!AskScript(29, std::tie(answer))) return Base::GetDefaultBorder(); return answer; }
  bool Destroy() override { bool answer{}; if (!AskScript(30, std::tie(answer))) return Base::Destroy(); return answer; }
};
}
static void _wrap_new_wxCalendarCtrl__SWIG_0(Call &args) {
  wxCalendarCtrl *result;
  result = (wxCalendarCtrl *)new ScriptCalendarCtrl();
  args.WriteNew(result);
}

static void _wrap_new_wxCalendarCtrl__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxDateTime const &arg3_defvalue = wxDefaultDateTime ;
  wxDateTime *arg3 = (wxDateTime *) &arg3_defvalue ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) wxCAL_SHOW_HOLIDAYS ;
  wxString const &arg7_defvalue = wxCalendarNameStr ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxDateTime > referent3 ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxString > referent7 ;
  wxCalendarCtrl *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  result = (wxCalendarCtrl *)new ScriptCalendarCtrl(arg1,arg2,(wxDateTime const &)*arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxString const &)*arg7);
  args.WriteNew(result);
}

static void _wrap_wxCalendarCtrl_Create([[maybe_unused]] Call &args) {
  wxCalendarCtrl *arg1 = (wxCalendarCtrl *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxDateTime const &arg4_defvalue = wxDefaultDateTime ;
  wxDateTime *arg4 = (wxDateTime *) &arg4_defvalue ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  wxSize const &arg6_defvalue = wxDefaultSize ;
  wxSize *arg6 = (wxSize *) &arg6_defvalue ;
  long arg7 = (long) wxCAL_SHOW_HOLIDAYS ;
  wxString const &arg8_defvalue = wxCalendarNameStr ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxDateTime > referent4 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxString > referent8 ;
  arg1 = args.ReadSelf<wxCalendarCtrl>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = referent8.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxDateTime const &)*arg4,(wxPoint const &)*arg5,(wxSize const &)*arg6,arg7,(wxString const &)*arg8);
  args.Write(result);
}

static void _wrap_wxCalendarCtrl_EnableHolidayDisplay([[maybe_unused]] Call &args) {
  wxCalendarCtrl *arg1 = (wxCalendarCtrl *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxCalendarCtrl>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->EnableHolidayDisplay(arg2);
}

static void _wrap_wxCalendarCtrl_EnableMonthChange([[maybe_unused]] Call &args) {
  wxCalendarCtrl *arg1 = (wxCalendarCtrl *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxCalendarCtrl>();
  if (args.Next()) arg2 = args.Read<bool>();
  bool result = (bool)(arg1)->EnableMonthChange(arg2);
  args.Write(result);
}

static void _wrap_wxCalendarCtrl_GetAttr([[maybe_unused]] Call &args) {
  wxCalendarCtrl *arg1 = (wxCalendarCtrl *) 0 ;
  size_t arg2{};
  wxCalendarDateAttr *result = 0 ;
  arg1 = args.ReadSelf<wxCalendarCtrl>();
  if (args.Next()) arg2 = args.Read<size_t>();
  result = (wxCalendarDateAttr *)((wxCalendarCtrl const *)arg1)->GetAttr(arg2);
  args.Write(result);
}

static void _wrap_wxCalendarCtrl_GetDate([[maybe_unused]] Call &args) {
  wxCalendarCtrl *arg1 = (wxCalendarCtrl *) 0 ;
  arg1 = args.ReadSelf<wxCalendarCtrl>();
  wxDateTime result = ((wxCalendarCtrl const *)arg1)->GetDate();
  args.Write(result);
}

static void _wrap_wxCalendarCtrl_GetHeaderColourBg([[maybe_unused]] Call &args) {
  wxCalendarCtrl *arg1 = (wxCalendarCtrl *) 0 ;
  arg1 = args.ReadSelf<wxCalendarCtrl>();
  wxColour result = ((wxCalendarCtrl const *)arg1)->GetHeaderColourBg();
  args.Write(result);
}

static void _wrap_wxCalendarCtrl_GetHeaderColourFg([[maybe_unused]] Call &args) {
  wxCalendarCtrl *arg1 = (wxCalendarCtrl *) 0 ;
  arg1 = args.ReadSelf<wxCalendarCtrl>();
  wxColour result = ((wxCalendarCtrl const *)arg1)->GetHeaderColourFg();
  args.Write(result);
}

static void _wrap_wxCalendarCtrl_GetHighlightColourBg([[maybe_unused]] Call &args) {
  wxCalendarCtrl *arg1 = (wxCalendarCtrl *) 0 ;
  arg1 = args.ReadSelf<wxCalendarCtrl>();
  wxColour result = ((wxCalendarCtrl const *)arg1)->GetHighlightColourBg();
  args.Write(result);
}

static void _wrap_wxCalendarCtrl_GetHighlightColourFg([[maybe_unused]] Call &args) {
  wxCalendarCtrl *arg1 = (wxCalendarCtrl *) 0 ;
  arg1 = args.ReadSelf<wxCalendarCtrl>();
  wxColour result = ((wxCalendarCtrl const *)arg1)->GetHighlightColourFg();
  args.Write(result);
}

static void _wrap_wxCalendarCtrl_GetHolidayColourBg([[maybe_unused]] Call &args) {
  wxCalendarCtrl *arg1 = (wxCalendarCtrl *) 0 ;
  arg1 = args.ReadSelf<wxCalendarCtrl>();
  wxColour result = ((wxCalendarCtrl const *)arg1)->GetHolidayColourBg();
  args.Write(result);
}

static void _wrap_wxCalendarCtrl_GetHolidayColourFg([[maybe_unused]] Call &args) {
  wxCalendarCtrl *arg1 = (wxCalendarCtrl *) 0 ;
  arg1 = args.ReadSelf<wxCalendarCtrl>();
  wxColour result = ((wxCalendarCtrl const *)arg1)->GetHolidayColourFg();
  args.Write(result);
}

static void _wrap_wxCalendarCtrl_ResetAttr([[maybe_unused]] Call &args) {
  wxCalendarCtrl *arg1 = (wxCalendarCtrl *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxCalendarCtrl>();
  if (args.Next()) arg2 = args.Read<size_t>();
  (arg1)->ResetAttr(arg2);
}

static void _wrap_wxCalendarCtrl_SetAttr([[maybe_unused]] Call &args) {
  wxCalendarCtrl *arg1 = (wxCalendarCtrl *) 0 ;
  size_t arg2{};
  AdoptedOrNull< wxCalendarDateAttr > arg3{};
  arg1 = args.ReadSelf<wxCalendarCtrl>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<AdoptedOrNull< wxCalendarDateAttr >>();
  (arg1)->SetAttr(arg2,arg3);
}

static void _wrap_wxCalendarCtrl_SetDate([[maybe_unused]] Call &args) {
  wxCalendarCtrl *arg1 = (wxCalendarCtrl *) 0 ;
  wxDateTime *arg2 = 0 ;
  Referent< wxDateTime > referent2 ;
  arg1 = args.ReadSelf<wxCalendarCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->SetDate((wxDateTime const &)*arg2);
  args.Write(result);
}

static void _wrap_wxCalendarCtrl_SetHeaderColours([[maybe_unused]] Call &args) {
  wxCalendarCtrl *arg1 = (wxCalendarCtrl *) 0 ;
  wxColour *arg2 = 0 ;
  wxColour *arg3 = 0 ;
  Referent< wxColour > referent2 ;
  Referent< wxColour > referent3 ;
  arg1 = args.ReadSelf<wxCalendarCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->SetHeaderColours((wxColour const &)*arg2,(wxColour const &)*arg3);
}

static void _wrap_wxCalendarCtrl_SetHighlightColours([[maybe_unused]] Call &args) {
  wxCalendarCtrl *arg1 = (wxCalendarCtrl *) 0 ;
  wxColour *arg2 = 0 ;
  wxColour *arg3 = 0 ;
  Referent< wxColour > referent2 ;
  Referent< wxColour > referent3 ;
  arg1 = args.ReadSelf<wxCalendarCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->SetHighlightColours((wxColour const &)*arg2,(wxColour const &)*arg3);
}

static void _wrap_wxCalendarCtrl_SetHoliday([[maybe_unused]] Call &args) {
  wxCalendarCtrl *arg1 = (wxCalendarCtrl *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxCalendarCtrl>();
  if (args.Next()) arg2 = args.Read<size_t>();
  (arg1)->SetHoliday(arg2);
}

static void _wrap_wxCalendarCtrl_SetHolidayColours([[maybe_unused]] Call &args) {
  wxCalendarCtrl *arg1 = (wxCalendarCtrl *) 0 ;
  wxColour *arg2 = 0 ;
  wxColour *arg3 = 0 ;
  Referent< wxColour > referent2 ;
  Referent< wxColour > referent3 ;
  arg1 = args.ReadSelf<wxCalendarCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->SetHolidayColours((wxColour const &)*arg2,(wxColour const &)*arg3);
}

static void _wrap_wxCalendarCtrl_Mark([[maybe_unused]] Call &args) {
  wxCalendarCtrl *arg1 = (wxCalendarCtrl *) 0 ;
  size_t arg2{};
  bool arg3{};
  arg1 = args.ReadSelf<wxCalendarCtrl>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<bool>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireRange(arg2 >= 1 && arg2 <= 31, "day must be from 1 to 31");
    (arg1)->Mark(arg2,arg3);
  }
}

static void _wrap_wxCalendarCtrl_SetDateRange([[maybe_unused]] Call &args) {
  wxCalendarCtrl *arg1 = (wxCalendarCtrl *) 0 ;
  wxDateTime const &arg2_defvalue = wxDefaultDateTime ;
  wxDateTime *arg2 = (wxDateTime *) &arg2_defvalue ;
  wxDateTime const &arg3_defvalue = wxDefaultDateTime ;
  wxDateTime *arg3 = (wxDateTime *) &arg3_defvalue ;
  Referent< wxDateTime > referent2 ;
  Referent< wxDateTime > referent3 ;
  arg1 = args.ReadSelf<wxCalendarCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  bool result = (bool)(arg1)->SetDateRange((wxDateTime const &)*arg2,(wxDateTime const &)*arg3);
  args.Write(result);
}

static void _wrap_wxCalendarCtrl_GetDateRange([[maybe_unused]] Call &args) {
  wxCalendarCtrl *arg1 = (wxCalendarCtrl *) 0 ;
  Out< wxDateTime > arg2{};
  Out< wxDateTime > arg3{};
  arg1 = args.ReadSelf<wxCalendarCtrl>();
  bool result = (bool)((wxCalendarCtrl const *)arg1)->GetDateRange(arg2,arg3);
  args.Write(result);
  args.Write((&arg2)->value);
  args.Write((&arg3)->value);
}

namespace {
struct ScriptGenericCalendarCtrl final : GenericCalendar, Overridable {
  using Base = GenericCalendar;
  using Base::Base;
  bool ProcessEvent(wxEvent & event) override { bool answer{}; if (!AskScript(0, std::tie(answer), event)) return Base::ProcessEvent(event); return answer; }
  bool TryBefore(wxEvent & event) override { bool answer{}; if (!AskScript(1, std::tie(answer), event)) return Base::TryBefore(event); return answer; }
  bool TryAfter(wxEvent & event) override { bool answer{}; if (!AskScript(2, std::tie(answer), event)) return Base::TryAfter(event); return answer; }
  bool AcceptsFocus() const override { bool answer{}; if (!AskScript(3, std::tie(answer))) return Base::AcceptsFocus(); return answer; }
  bool AcceptsFocusFromKeyboard() const override { bool answer{}; if (!AskScript(4, std::tie(answer))) return Base::AcceptsFocusFromKeyboard(); return answer; }
  bool AcceptsFocusRecursively() const override { bool answer{}; if (!AskScript(5, std::tie(answer))) return Base::AcceptsFocusRecursively(); return answer; }
  void SetCanFocus(bool canFocus) override { if (!AskScript(6, std::tie(), std::as_const(canFocus))) return Base::SetCanFocus(canFocus); }
  bool InformFirstDirection(int direction, int size, int availableOtherDir) override { bool answer{}; if (!AskScript(7, std::tie(answer), std::as_const(direction), std::as_const(size), std::as_const(availableOtherDir))) return Base::InformFirstDirection(direction, size, availableOtherDir); return answer; }
  wxPoint GetClientAreaOrigin() const override { wxPoint answer{}; if (!AskScript(8, std::tie(answer))) return Base::GetClientAreaOrigin(); return answer; }
  bool HasTransparentBackground() override { bool answer{}; if (!AskScript(9, std::tie(answer))) return Base::HasTransparentBackground(); return answer; }
  bool ShouldInheritColours() const override { bool answer{}; if (!AskScript(10, std::tie(answer))) return Base::ShouldInheritColours(); return answer; }
  wxString GetHelpTextAtPoint(const wxPoint & point, wxHelpEvent::Origin origin) const override { wxString answer{}; if (!AskScript(11, std::tie(answer), point, std::as_const(origin))) return Base::GetHelpTextAtPoint(point, origin); return answer; }
  bool TransferDataFromWindow() override { bool answer{}; if (!AskScript(12, std::tie(answer))) return Base::TransferDataFromWindow(); return answer; }
  bool TransferDataToWindow() override { bool answer{}; if (!AskScript(13, std::tie(answer))) return Base::TransferDataToWindow(); return answer; }
  bool Validate() override { bool answer{}; if (!AskScript(14, std::tie(answer))) return Base::Validate(); return answer; }
  void InheritAttributes() override { if (!AskScript(15, std::tie())) return Base::InheritAttributes(); }
  void InitDialog() override { if (!AskScript(16, std::tie())) return Base::InitDialog(); }
  void OnInternalIdle() override { if (!AskScript(17, std::tie())) return Base::OnInternalIdle(); }
  wxSize DoGetBestSize() const override { wxSize answer{}; if (!AskScript(18, std::tie(answer))) return Base::DoGetBestSize(); return answer; }
  wxSize DoGetBestClientSize() const override { wxSize answer{}; if (!AskScript(19, std::tie(answer))) return Base::DoGetBestClientSize(); return answer; }
  void DoEnable(bool enable) override { if (!AskScript(20, std::tie(), std::as_const(enable))) return Base::DoEnable(enable); }
  void DoFreeze() override { if (!AskScript(21, std::tie())) return Base::DoFreeze(); }
  void DoThaw() override { if (!AskScript(22, std::tie())) return Base::DoThaw(); }
  void DoGetClientSize(int * width, int * height) const override { int widthAnswer{}; int heightAnswer{}; if (!AskScript(23, std::tie(widthAnswer, heightAnswer))) return Base::DoGetClientSize(width, height); if (width) *width = widthAnswer; if (height) *height = heightAnswer; }
  void DoGetPosition(int * x, int * y) const override { int xAnswer{}; int yAnswer{}; if (!AskScript(24, std::tie(xAnswer, yAnswer))) return Base::DoGetPosition(x, y); if (x) *x = xAnswer; if (y) *y = yAnswer; }
  void DoGetSize(int * width, int * height) const override { int widthAnswer{}; int heightAnswer{}; if (!AskScript(25, std::tie(widthAnswer, heightAnswer))) return Base::DoGetSize(width, height); if (width) *width = widthAnswer; if (height) *height = heightAnswer; }
  void DoMoveWindow(int x, int y, int width, int height) override { if (!AskScript(26, std::tie(), std::as_const(x), std::as_const(y), std::as_const(width), std::as_const(height))) return Base::DoMoveWindow(x, y, width, height); }
  void DoSetClientSize(int width, int height) override { if (!AskScript(27, std::tie(), std::as_const(width), std::as_const(height))) return Base::DoSetClientSize(width, height); }
  void DoSetSize(int x, int y, int width, int height, int sizeFlags) override { if (!AskScript(28, std::tie(), std::as_const(x), std::as_const(y), std::as_const(width), std::as_const(height), std::as_const(sizeFlags))) return Base::DoSetSize(x, y, width, height, sizeFlags); }
  wxBorder GetDefaultBorder() const override { wxBorder answer{}; if (!AskScript(29, std::tie(answer))) return Base::GetDefaultBorder(); return answer; }
  bool Destroy() override { bool answer{}; if (!AskScript(30, std::tie(answer))) return Base::Destroy(); return answer; }
};
}
static void _wrap_new_wxGenericCalendarCtrl__SWIG_0(Call &args) {
  wxGenericCalendarCtrl *result;
  result = (wxGenericCalendarCtrl *)new ScriptGenericCalendarCtrl();
  args.WriteNew(result);
}

static void _wrap_new_wxGenericCalendarCtrl__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxDateTime const &arg3_defvalue = wxDefaultDateTime ;
  wxDateTime *arg3 = (wxDateTime *) &arg3_defvalue ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) wxCAL_SHOW_HOLIDAYS ;
  wxString const &arg7_defvalue = wxCalendarNameStr ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxDateTime > referent3 ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxString > referent7 ;
  wxGenericCalendarCtrl *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  result = (wxGenericCalendarCtrl *)new ScriptGenericCalendarCtrl(arg1,arg2,(wxDateTime const &)*arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxString const &)*arg7);
  args.WriteNew(result);
}

static void _wrap_wxGenericCalendarCtrl_Create([[maybe_unused]] Call &args) {
  wxGenericCalendarCtrl *arg1 = (wxGenericCalendarCtrl *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxDateTime const &arg4_defvalue = wxDefaultDateTime ;
  wxDateTime *arg4 = (wxDateTime *) &arg4_defvalue ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  wxSize const &arg6_defvalue = wxDefaultSize ;
  wxSize *arg6 = (wxSize *) &arg6_defvalue ;
  long arg7 = (long) wxCAL_SHOW_HOLIDAYS ;
  wxString const &arg8_defvalue = wxCalendarNameStr ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxDateTime > referent4 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxString > referent8 ;
  arg1 = args.ReadSelf<wxGenericCalendarCtrl>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = referent8.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxDateTime const &)*arg4,(wxPoint const &)*arg5,(wxSize const &)*arg6,arg7,(wxString const &)*arg8);
  args.Write(result);
}

static void _wrap_wxGenericCalendarCtrl_EnableHolidayDisplay([[maybe_unused]] Call &args) {
  wxGenericCalendarCtrl *arg1 = (wxGenericCalendarCtrl *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxGenericCalendarCtrl>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->EnableHolidayDisplay(arg2);
}

static void _wrap_wxGenericCalendarCtrl_EnableMonthChange([[maybe_unused]] Call &args) {
  wxGenericCalendarCtrl *arg1 = (wxGenericCalendarCtrl *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxGenericCalendarCtrl>();
  if (args.Next()) arg2 = args.Read<bool>();
  bool result = (bool)(arg1)->EnableMonthChange(arg2);
  args.Write(result);
}

static void _wrap_wxGenericCalendarCtrl_GetAttr([[maybe_unused]] Call &args) {
  wxGenericCalendarCtrl *arg1 = (wxGenericCalendarCtrl *) 0 ;
  size_t arg2{};
  wxCalendarDateAttr *result = 0 ;
  arg1 = args.ReadSelf<wxGenericCalendarCtrl>();
  if (args.Next()) arg2 = args.Read<size_t>();
  result = (wxCalendarDateAttr *)((wxGenericCalendarCtrl const *)arg1)->GetAttr(arg2);
  args.Write(result);
}

static void _wrap_wxGenericCalendarCtrl_GetDate([[maybe_unused]] Call &args) {
  wxGenericCalendarCtrl *arg1 = (wxGenericCalendarCtrl *) 0 ;
  arg1 = args.ReadSelf<wxGenericCalendarCtrl>();
  wxDateTime result = ((wxGenericCalendarCtrl const *)arg1)->GetDate();
  args.Write(result);
}

static void _wrap_wxGenericCalendarCtrl_GetHeaderColourBg([[maybe_unused]] Call &args) {
  wxGenericCalendarCtrl *arg1 = (wxGenericCalendarCtrl *) 0 ;
  arg1 = args.ReadSelf<wxGenericCalendarCtrl>();
  wxColour result = ((wxGenericCalendarCtrl const *)arg1)->GetHeaderColourBg();
  args.Write(result);
}

static void _wrap_wxGenericCalendarCtrl_GetHeaderColourFg([[maybe_unused]] Call &args) {
  wxGenericCalendarCtrl *arg1 = (wxGenericCalendarCtrl *) 0 ;
  arg1 = args.ReadSelf<wxGenericCalendarCtrl>();
  wxColour result = ((wxGenericCalendarCtrl const *)arg1)->GetHeaderColourFg();
  args.Write(result);
}

static void _wrap_wxGenericCalendarCtrl_GetHighlightColourBg([[maybe_unused]] Call &args) {
  wxGenericCalendarCtrl *arg1 = (wxGenericCalendarCtrl *) 0 ;
  arg1 = args.ReadSelf<wxGenericCalendarCtrl>();
  wxColour result = ((wxGenericCalendarCtrl const *)arg1)->GetHighlightColourBg();
  args.Write(result);
}

static void _wrap_wxGenericCalendarCtrl_GetHighlightColourFg([[maybe_unused]] Call &args) {
  wxGenericCalendarCtrl *arg1 = (wxGenericCalendarCtrl *) 0 ;
  arg1 = args.ReadSelf<wxGenericCalendarCtrl>();
  wxColour result = ((wxGenericCalendarCtrl const *)arg1)->GetHighlightColourFg();
  args.Write(result);
}

static void _wrap_wxGenericCalendarCtrl_GetHolidayColourBg([[maybe_unused]] Call &args) {
  wxGenericCalendarCtrl *arg1 = (wxGenericCalendarCtrl *) 0 ;
  arg1 = args.ReadSelf<wxGenericCalendarCtrl>();
  wxColour result = ((wxGenericCalendarCtrl const *)arg1)->GetHolidayColourBg();
  args.Write(result);
}

static void _wrap_wxGenericCalendarCtrl_GetHolidayColourFg([[maybe_unused]] Call &args) {
  wxGenericCalendarCtrl *arg1 = (wxGenericCalendarCtrl *) 0 ;
  arg1 = args.ReadSelf<wxGenericCalendarCtrl>();
  wxColour result = ((wxGenericCalendarCtrl const *)arg1)->GetHolidayColourFg();
  args.Write(result);
}

static void _wrap_wxGenericCalendarCtrl_ResetAttr([[maybe_unused]] Call &args) {
  wxGenericCalendarCtrl *arg1 = (wxGenericCalendarCtrl *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxGenericCalendarCtrl>();
  if (args.Next()) arg2 = args.Read<size_t>();
  (arg1)->ResetAttr(arg2);
}

static void _wrap_wxGenericCalendarCtrl_SetAttr([[maybe_unused]] Call &args) {
  wxGenericCalendarCtrl *arg1 = (wxGenericCalendarCtrl *) 0 ;
  size_t arg2{};
  AdoptedOrNull< wxCalendarDateAttr > arg3{};
  arg1 = args.ReadSelf<wxGenericCalendarCtrl>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<AdoptedOrNull< wxCalendarDateAttr >>();
  (arg1)->SetAttr(arg2,arg3);
}

static void _wrap_wxGenericCalendarCtrl_SetDate([[maybe_unused]] Call &args) {
  wxGenericCalendarCtrl *arg1 = (wxGenericCalendarCtrl *) 0 ;
  wxDateTime *arg2 = 0 ;
  Referent< wxDateTime > referent2 ;
  arg1 = args.ReadSelf<wxGenericCalendarCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->SetDate((wxDateTime const &)*arg2);
  args.Write(result);
}

static void _wrap_wxGenericCalendarCtrl_SetHeaderColours([[maybe_unused]] Call &args) {
  wxGenericCalendarCtrl *arg1 = (wxGenericCalendarCtrl *) 0 ;
  wxColour *arg2 = 0 ;
  wxColour *arg3 = 0 ;
  Referent< wxColour > referent2 ;
  Referent< wxColour > referent3 ;
  arg1 = args.ReadSelf<wxGenericCalendarCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->SetHeaderColours((wxColour const &)*arg2,(wxColour const &)*arg3);
}

static void _wrap_wxGenericCalendarCtrl_SetHighlightColours([[maybe_unused]] Call &args) {
  wxGenericCalendarCtrl *arg1 = (wxGenericCalendarCtrl *) 0 ;
  wxColour *arg2 = 0 ;
  wxColour *arg3 = 0 ;
  Referent< wxColour > referent2 ;
  Referent< wxColour > referent3 ;
  arg1 = args.ReadSelf<wxGenericCalendarCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->SetHighlightColours((wxColour const &)*arg2,(wxColour const &)*arg3);
}

static void _wrap_wxGenericCalendarCtrl_SetHoliday([[maybe_unused]] Call &args) {
  wxGenericCalendarCtrl *arg1 = (wxGenericCalendarCtrl *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxGenericCalendarCtrl>();
  if (args.Next()) arg2 = args.Read<size_t>();
  (arg1)->SetHoliday(arg2);
}

static void _wrap_wxGenericCalendarCtrl_SetHolidayColours([[maybe_unused]] Call &args) {
  wxGenericCalendarCtrl *arg1 = (wxGenericCalendarCtrl *) 0 ;
  wxColour *arg2 = 0 ;
  wxColour *arg3 = 0 ;
  Referent< wxColour > referent2 ;
  Referent< wxColour > referent3 ;
  arg1 = args.ReadSelf<wxGenericCalendarCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->SetHolidayColours((wxColour const &)*arg2,(wxColour const &)*arg3);
}

static void _wrap_wxGenericCalendarCtrl_Mark([[maybe_unused]] Call &args) {
  wxGenericCalendarCtrl *arg1 = (wxGenericCalendarCtrl *) 0 ;
  size_t arg2{};
  bool arg3{};
  arg1 = args.ReadSelf<wxGenericCalendarCtrl>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<bool>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireRange(arg2 >= 1 && arg2 <= 31, "day must be from 1 to 31");
    (arg1)->Mark(arg2,arg3);
  }
}

static void _wrap_wxGenericCalendarCtrl_SetDateRange([[maybe_unused]] Call &args) {
  wxGenericCalendarCtrl *arg1 = (wxGenericCalendarCtrl *) 0 ;
  wxDateTime const &arg2_defvalue = wxDefaultDateTime ;
  wxDateTime *arg2 = (wxDateTime *) &arg2_defvalue ;
  wxDateTime const &arg3_defvalue = wxDefaultDateTime ;
  wxDateTime *arg3 = (wxDateTime *) &arg3_defvalue ;
  Referent< wxDateTime > referent2 ;
  Referent< wxDateTime > referent3 ;
  arg1 = args.ReadSelf<wxGenericCalendarCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  bool result = (bool)(arg1)->SetDateRange((wxDateTime const &)*arg2,(wxDateTime const &)*arg3);
  args.Write(result);
}

static void _wrap_wxGenericCalendarCtrl_GetDateRange([[maybe_unused]] Call &args) {
  wxGenericCalendarCtrl *arg1 = (wxGenericCalendarCtrl *) 0 ;
  Out< wxDateTime > arg2{};
  Out< wxDateTime > arg3{};
  arg1 = args.ReadSelf<wxGenericCalendarCtrl>();
  bool result = (bool)((wxGenericCalendarCtrl const *)arg1)->GetDateRange(arg2,arg3);
  args.Write(result);
  args.Write((&arg2)->value);
  args.Write((&arg3)->value);
}

static void _wrap_wxGenericCalendarCtrl_EnableYearChange([[maybe_unused]] Call &args) {
  wxGenericCalendarCtrl *arg1 = (wxGenericCalendarCtrl *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxGenericCalendarCtrl>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->EnableYearChange(arg2);
}

static void _wrap_wxGenericCalendarCtrl_HitTest([[maybe_unused]] Call &args) {
  wxGenericCalendarCtrl *arg1 = (wxGenericCalendarCtrl *) 0 ;
  wxPoint *arg2 = 0 ;
  Out< wxDateTime > arg3{};
  Out< wxDateTime::WeekDay > arg4{};
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxGenericCalendarCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxCalendarHitTestResult result = (wxCalendarHitTestResult)(arg1)->HitTest((wxPoint const &)*arg2,arg3,arg4);
  args.Write(result);
  args.Write((&arg3)->value);
  args.Write((&arg4)->value);
}

namespace {
struct ScriptDatePickerCtrl final : wxDatePickerCtrl, Overridable {
  using Base = wxDatePickerCtrl;
  using Base::Base;
  bool ProcessEvent(wxEvent & event) override { bool answer{}; if (!AskScript(0, std::tie(answer), event)) return Base::ProcessEvent(event); return answer; }
  bool TryBefore(wxEvent & event) override { bool answer{}; if (!AskScript(1, std::tie(answer), event)) return Base::TryBefore(event); return answer; }
  bool TryAfter(wxEvent & event) override { bool answer{}; if (!AskScript(2, std::tie(answer), event)) return Base::TryAfter(event); return answer; }
  bool AcceptsFocus() const override { bool answer{}; if (!AskScript(3, std::tie(answer))) return Base::AcceptsFocus(); return answer; }
  bool AcceptsFocusFromKeyboard() const override { bool answer{}; if (!AskScript(4, std::tie(answer))) return Base::AcceptsFocusFromKeyboard(); return answer; }
  bool AcceptsFocusRecursively() const override { bool answer{}; if (!AskScript(5, std::tie(answer))) return Base::AcceptsFocusRecursively(); return answer; }
  void SetCanFocus(bool canFocus) override { if (!AskScript(6, std::tie(), std::as_const(canFocus))) return Base::SetCanFocus(canFocus); }
  bool InformFirstDirection(int direction, int size, int availableOtherDir) override { bool answer{}; if (!AskScript(7, std::tie(answer), std::as_const(direction), std::as_const(size), std::as_const(availableOtherDir))) return Base::InformFirstDirection(direction, size, availableOtherDir); return answer; }
  wxPoint GetClientAreaOrigin() const override { wxPoint answer{}; if (!AskScript(8, std::tie(answer))) return Base::GetClientAreaOrigin(); return answer; }
  bool HasTransparentBackground() override { bool answer{}; if (!AskScript(9, std::tie(answer))) return Base::HasTransparentBackground(); return answer; }
  bool ShouldInheritColours() const override { bool answer{}; if (!AskScript(10, std::tie(answer))) return Base::ShouldInheritColours(); return answer; }
  wxString GetHelpTextAtPoint(const wxPoint & point, wxHelpEvent::Origin origin) const override { wxString answer{}; if (!AskScript(11, std::tie(answer), point, std::as_const(origin))) return Base::GetHelpTextAtPoint(point, origin); return answer; }
  bool TransferDataFromWindow() override { bool answer{}; if (!AskScript(12, std::tie(answer))) return Base::TransferDataFromWindow(); return answer; }
  bool TransferDataToWindow() override { bool answer{}; if (!AskScript(13, std::tie(answer))) return Base::TransferDataToWindow(); return answer; }
  bool Validate() override { bool answer{}; if (!AskScript(14, std::tie(answer))) return Base::Validate(); return answer; }
  void InheritAttributes() override { if (!AskScript(15, std::tie())) return Base::InheritAttributes(); }
  void InitDialog() override { if (!AskScript(16, std::tie())) return Base::InitDialog(); }
  void OnInternalIdle() override { if (!AskScript(17, std::tie())) return Base::OnInternalIdle(); }
  wxSize DoGetBestSize() const override { wxSize answer{}; if (!AskScript(18, std::tie(answer))) return Base::DoGetBestSize(); return answer; }
  wxSize DoGetBestClientSize() const override { wxSize answer{}; if (!AskScript(19, std::tie(answer))) return Base::DoGetBestClientSize(); return answer; }
  void DoEnable(bool enable) override { if (!AskScript(20, std::tie(), std::as_const(enable))) return Base::DoEnable(enable); }
  void DoFreeze() override { if (!AskScript(21, std::tie())) return Base::DoFreeze(); }
  void DoThaw() override { if (!AskScript(22, std::tie())) return Base::DoThaw(); }
  void DoGetClientSize(int * width, int * height) const override { int widthAnswer{}; int heightAnswer{}; if (!AskScript(23, std::tie(widthAnswer, heightAnswer))) return Base::DoGetClientSize(width, height); if (width) *width = widthAnswer; if (height) *height = heightAnswer; }
  void DoGetPosition(int * x, int * y) const override { int xAnswer{}; int yAnswer{}; if (!AskScript(24, std::tie(xAnswer, yAnswer))) return Base::DoGetPosition(x, y); if (x) *x = xAnswer; if (y) *y = yAnswer; }
  void DoGetSize(int * width, int * height) const override { int widthAnswer{}; int heightAnswer{}; if (!AskScript(25, std::tie(widthAnswer, heightAnswer))) return Base::DoGetSize(width, height); if (width) *width = widthAnswer; if (height) *height = heightAnswer; }
  void DoMoveWindow(int x, int y, int width, int height) override { if (!AskScript(26, std::tie(), std::as_const(x), std::as_const(y), std::as_const(width), std::as_const(height))) return Base::DoMoveWindow(x, y, width, height); }
  void DoSetClientSize(int width, int height) override { if (!AskScript(27, std::tie(), std::as_const(width), std::as_const(height))) return Base::DoSetClientSize(width, height); }
  void DoSetSize(int x, int y, int width, int height, int sizeFlags) override { if (!AskScript(28, std::tie(), std::as_const(x), std::as_const(y), std::as_const(width), std::as_const(height), std::as_const(sizeFlags))) return Base::DoSetSize(x, y, width, height, sizeFlags); }
  wxBorder GetDefaultBorder() const override { wxBorder answer{}; if (!AskScript(29, std::tie(answer))) return Base::GetDefaultBorder(); return answer; }
  bool Destroy() override { bool answer{}; if (!AskScript(30, std::tie(answer))) return Base::Destroy(); return answer; }
};
}
static void _wrap_new_wxDatePickerCtrl__SWIG_0(Call &args) {
  wxDatePickerCtrl *result;
  result = (wxDatePickerCtrl *)new ScriptDatePickerCtrl();
  args.WriteNew(result);
}

static void _wrap_new_wxDatePickerCtrl__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxDateTime const &arg3_defvalue = wxDefaultDateTime ;
  wxDateTime *arg3 = (wxDateTime *) &arg3_defvalue ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) wxDP_DEFAULT|wxDP_SHOWCENTURY ;
  wxValidator const &arg7_defvalue = wxDefaultValidator ;
  wxValidator *arg7 = (wxValidator *) &arg7_defvalue ;
  wxString const &arg8_defvalue = "datectrl" ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxDateTime > referent3 ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxValidator > referent7 ;
  Referent< wxString > referent8 ;
  wxDatePickerCtrl *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  result = (wxDatePickerCtrl *)new ScriptDatePickerCtrl(arg1,arg2,(wxDateTime const &)*arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxValidator const &)*arg7,(wxString const &)*arg8);
  args.WriteNew(result);
}

static void _wrap_wxDatePickerCtrl_Create([[maybe_unused]] Call &args) {
  wxDatePickerCtrl *arg1 = (wxDatePickerCtrl *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxDateTime const &arg4_defvalue = wxDefaultDateTime ;
  wxDateTime *arg4 = (wxDateTime *) &arg4_defvalue ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  wxSize const &arg6_defvalue = wxDefaultSize ;
  wxSize *arg6 = (wxSize *) &arg6_defvalue ;
  long arg7 = (long) wxDP_DEFAULT|wxDP_SHOWCENTURY ;
  wxValidator const &arg8_defvalue = wxDefaultValidator ;
  wxValidator *arg8 = (wxValidator *) &arg8_defvalue ;
  wxString const &arg9_defvalue = "datectrl" ;
  wxString *arg9 = (wxString *) &arg9_defvalue ;
  Referent< wxDateTime > referent4 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxValidator > referent8 ;
  Referent< wxString > referent9 ;
  arg1 = args.ReadSelf<wxDatePickerCtrl>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = referent8.Read(args);
  if (args.Next()) arg9 = referent9.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxDateTime const &)*arg4,(wxPoint const &)*arg5,(wxSize const &)*arg6,arg7,(wxValidator const &)*arg8,(wxString const &)*arg9);
  args.Write(result);
}

static void _wrap_wxDatePickerCtrl_GetValue([[maybe_unused]] Call &args) {
  wxDatePickerCtrl *arg1 = (wxDatePickerCtrl *) 0 ;
  arg1 = args.ReadSelf<wxDatePickerCtrl>();
  wxDateTime result = ((wxDatePickerCtrl const *)arg1)->GetValue();
  args.Write(result);
}

static void _wrap_wxDatePickerCtrl_SetNullText([[maybe_unused]] Call &args) {
  wxDatePickerCtrl *arg1 = (wxDatePickerCtrl *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxDatePickerCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetNullText((wxString const &)*arg2);
}

static void _wrap_wxDatePickerCtrl_SetRange([[maybe_unused]] Call &args) {
  wxDatePickerCtrl *arg1 = (wxDatePickerCtrl *) 0 ;
  wxDateTime *arg2 = 0 ;
  wxDateTime *arg3 = 0 ;
  Referent< wxDateTime > referent2 ;
  Referent< wxDateTime > referent3 ;
  arg1 = args.ReadSelf<wxDatePickerCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->SetRange((wxDateTime const &)*arg2,(wxDateTime const &)*arg3);
}

static void _wrap_wxDatePickerCtrl_SetValue([[maybe_unused]] Call &args) {
  wxDatePickerCtrl *arg1 = (wxDatePickerCtrl *) 0 ;
  wxDateTime *arg2 = 0 ;
  Referent< wxDateTime > referent2 ;
  arg1 = args.ReadSelf<wxDatePickerCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetValue((wxDateTime const &)*arg2);
}

static void _wrap_wxDatePickerCtrl_GetRange([[maybe_unused]] Call &args) {
  wxDatePickerCtrl *arg1 = (wxDatePickerCtrl *) 0 ;
  Out< wxDateTime > arg2{};
  Out< wxDateTime > arg3{};
  arg1 = args.ReadSelf<wxDatePickerCtrl>();
  bool result = (bool)((wxDatePickerCtrl const *)arg1)->GetRange(arg2,arg3);
  args.Write(result);
  args.Write((&arg2)->value);
  args.Write((&arg3)->value);
}

namespace {
struct ScriptDatePickerCtrlGeneric final : wxDatePickerCtrlGeneric, Overridable {
  using Base = wxDatePickerCtrlGeneric;
  using Base::Base;
  bool ProcessEvent(wxEvent & event) override { bool answer{}; if (!AskScript(0, std::tie(answer), event)) return Base::ProcessEvent(event); return answer; }
  bool TryBefore(wxEvent & event) override { bool answer{}; if (!AskScript(1, std::tie(answer), event)) return Base::TryBefore(event); return answer; }
  bool TryAfter(wxEvent & event) override { bool answer{}; if (!AskScript(2, std::tie(answer), event)) return Base::TryAfter(event); return answer; }
  bool AcceptsFocus() const override { bool answer{}; if (!AskScript(3, std::tie(answer))) return Base::AcceptsFocus(); return answer; }
  bool AcceptsFocusFromKeyboard() const override { bool answer{}; if (!AskScript(4, std::tie(answer))) return Base::AcceptsFocusFromKeyboard(); return answer; }
  bool AcceptsFocusRecursively() const override { bool answer{}; if (!AskScript(5, std::tie(answer))) return Base::AcceptsFocusRecursively(); return answer; }
  void SetCanFocus(bool canFocus) override { if (!AskScript(6, std::tie(), std::as_const(canFocus))) return Base::SetCanFocus(canFocus); }
  bool InformFirstDirection(int direction, int size, int availableOtherDir) override { bool answer{}; if (!AskScript(7, std::tie(answer), std::as_const(direction), std::as_const(size), std::as_const(availableOtherDir))) return Base::InformFirstDirection(direction, size, availableOtherDir); return answer; }
  wxPoint GetClientAreaOrigin() const override { wxPoint answer{}; if (!AskScript(8, std::tie(answer))) return Base::GetClientAreaOrigin(); return answer; }
  bool HasTransparentBackground() override { bool answer{}; if (!AskScript(9, std::tie(answer))) return Base::HasTransparentBackground(); return answer; }
  bool ShouldInheritColours() const override { bool answer{}; if (!AskScript(10, std::tie(answer))) return Base::ShouldInheritColours(); return answer; }
  wxString GetHelpTextAtPoint(const wxPoint & point, wxHelpEvent::Origin origin) const override { wxString answer{}; if (!AskScript(11, std::tie(answer), point, std::as_const(origin))) return Base::GetHelpTextAtPoint(point, origin); return answer; }
  bool TransferDataFromWindow() override { bool answer{}; if (!AskScript(12, std::tie(answer))) return Base::TransferDataFromWindow(); return answer; }
  bool TransferDataToWindow() override { bool answer{}; if (!AskScript(13, std::tie(answer))) return Base::TransferDataToWindow(); return answer; }
  bool Validate() override { bool answer{}; if (!AskScript(14, std::tie(answer))) return Base::Validate(); return answer; }
  void InheritAttributes() override { if (!AskScript(15, std::tie())) return Base::InheritAttributes(); }
  void InitDialog() override { if (!AskScript(16, std::tie())) return Base::InitDialog(); }
  void OnInternalIdle() override { if (!AskScript(17, std::tie())) return Base::OnInternalIdle(); }
  wxSize DoGetBestSize() const override { wxSize answer{}; if (!AskScript(18, std::tie(answer))) return Base::DoGetBestSize(); return answer; }
  wxSize DoGetBestClientSize() const override { wxSize answer{}; if (!AskScript(19, std::tie(answer))) return Base::DoGetBestClientSize(); return answer; }
  void DoEnable(bool enable) override { if (!AskScript(20, std::tie(), std::as_const(enable))) return Base::DoEnable(enable); }
  void DoFreeze() override { if (!AskScript(21, std::tie())) return Base::DoFreeze(); }
  void DoThaw() override { if (!AskScript(22, std::tie())) return Base::DoThaw(); }
  void DoGetClientSize(int * width, int * height) const override { int widthAnswer{}; int heightAnswer{}; if (!AskScript(23, std::tie(widthAnswer, heightAnswer))) return Base::DoGetClientSize(width, height); if (width) *width = widthAnswer; if (height) *height = heightAnswer; }
  void DoGetPosition(int * x, int * y) const override { int xAnswer{}; int yAnswer{}; if (!AskScript(24, std::tie(xAnswer, yAnswer))) return Base::DoGetPosition(x, y); if (x) *x = xAnswer; if (y) *y = yAnswer; }
  void DoGetSize(int * width, int * height) const override { int widthAnswer{}; int heightAnswer{}; if (!AskScript(25, std::tie(widthAnswer, heightAnswer))) return Base::DoGetSize(width, height); if (width) *width = widthAnswer; if (height) *height = heightAnswer; }
  void DoMoveWindow(int x, int y, int width, int height) override { if (!AskScript(26, std::tie(), std::as_const(x), std::as_const(y), std::as_const(width), std::as_const(height))) return Base::DoMoveWindow(x, y, width, height); }
  void DoSetClientSize(int width, int height) override { if (!AskScript(27, std::tie(), std::as_const(width), std::as_const(height))) return Base::DoSetClientSize(width, height); }
  void DoSetSize(int x, int y, int width, int height, int sizeFlags) override { if (!AskScript(28, std::tie(), std::as_const(x), std::as_const(y), std::as_const(width), std::as_const(height), std::as_const(sizeFlags))) return Base::DoSetSize(x, y, width, height, sizeFlags); }
  wxBorder GetDefaultBorder() const override { wxBorder answer{}; if (!AskScript(29, std::tie(answer))) return Base::GetDefaultBorder(); return answer; }
  bool Destroy() override { bool answer{}; if (!AskScript(30, std::tie(answer))) return Base::Destroy(); return answer; }
};
}
static void _wrap_new_wxDatePickerCtrlGeneric__SWIG_0(Call &args) {
  wxDatePickerCtrlGeneric *result;
  result = (wxDatePickerCtrlGeneric *)new ScriptDatePickerCtrlGeneric();
  args.WriteNew(result);
}

static void _wrap_new_wxDatePickerCtrlGeneric__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxDateTime const &arg3_defvalue = wxDefaultDateTime ;
  wxDateTime *arg3 = (wxDateTime *) &arg3_defvalue ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) wxDP_DEFAULT|wxDP_SHOWCENTURY ;
  wxValidator const &arg7_defvalue = wxDefaultValidator ;
  wxValidator *arg7 = (wxValidator *) &arg7_defvalue ;
  wxString const &arg8_defvalue = "datectrl" ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxDateTime > referent3 ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxValidator > referent7 ;
  Referent< wxString > referent8 ;
  wxDatePickerCtrlGeneric *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  result = (wxDatePickerCtrlGeneric *)new ScriptDatePickerCtrlGeneric(arg1,arg2,(wxDateTime const &)*arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxValidator const &)*arg7,(wxString const &)*arg8);
  args.WriteNew(result);
}

static void _wrap_wxDatePickerCtrlGeneric_Create([[maybe_unused]] Call &args) {
  wxDatePickerCtrlGeneric *arg1 = (wxDatePickerCtrlGeneric *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxDateTime const &arg4_defvalue = wxDefaultDateTime ;
  wxDateTime *arg4 = (wxDateTime *) &arg4_defvalue ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  wxSize const &arg6_defvalue = wxDefaultSize ;
  wxSize *arg6 = (wxSize *) &arg6_defvalue ;
  long arg7 = (long) wxDP_DEFAULT|wxDP_SHOWCENTURY ;
  wxValidator const &arg8_defvalue = wxDefaultValidator ;
  wxValidator *arg8 = (wxValidator *) &arg8_defvalue ;
  wxString const &arg9_defvalue = "datectrl" ;
  wxString *arg9 = (wxString *) &arg9_defvalue ;
  Referent< wxDateTime > referent4 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxValidator > referent8 ;
  Referent< wxString > referent9 ;
  arg1 = args.ReadSelf<wxDatePickerCtrlGeneric>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = referent8.Read(args);
  if (args.Next()) arg9 = referent9.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxDateTime const &)*arg4,(wxPoint const &)*arg5,(wxSize const &)*arg6,arg7,(wxValidator const &)*arg8,(wxString const &)*arg9);
  args.Write(result);
}

static void _wrap_wxDatePickerCtrlGeneric_GetValue([[maybe_unused]] Call &args) {
  wxDatePickerCtrlGeneric *arg1 = (wxDatePickerCtrlGeneric *) 0 ;
  arg1 = args.ReadSelf<wxDatePickerCtrlGeneric>();
  wxDateTime result = ((wxDatePickerCtrlGeneric const *)arg1)->GetValue();
  args.Write(result);
}

static void _wrap_wxDatePickerCtrlGeneric_SetNullText([[maybe_unused]] Call &args) {
  wxDatePickerCtrlGeneric *arg1 = (wxDatePickerCtrlGeneric *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxDatePickerCtrlGeneric>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetNullText((wxString const &)*arg2);
}

static void _wrap_wxDatePickerCtrlGeneric_SetRange([[maybe_unused]] Call &args) {
  wxDatePickerCtrlGeneric *arg1 = (wxDatePickerCtrlGeneric *) 0 ;
  wxDateTime *arg2 = 0 ;
  wxDateTime *arg3 = 0 ;
  Referent< wxDateTime > referent2 ;
  Referent< wxDateTime > referent3 ;
  arg1 = args.ReadSelf<wxDatePickerCtrlGeneric>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->SetRange((wxDateTime const &)*arg2,(wxDateTime const &)*arg3);
}

static void _wrap_wxDatePickerCtrlGeneric_SetValue([[maybe_unused]] Call &args) {
  wxDatePickerCtrlGeneric *arg1 = (wxDatePickerCtrlGeneric *) 0 ;
  wxDateTime *arg2 = 0 ;
  Referent< wxDateTime > referent2 ;
  arg1 = args.ReadSelf<wxDatePickerCtrlGeneric>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetValue((wxDateTime const &)*arg2);
}

static void _wrap_wxDatePickerCtrlGeneric_GetRange([[maybe_unused]] Call &args) {
  wxDatePickerCtrlGeneric *arg1 = (wxDatePickerCtrlGeneric *) 0 ;
  Out< wxDateTime > arg2{};
  Out< wxDateTime > arg3{};
  arg1 = args.ReadSelf<wxDatePickerCtrlGeneric>();
  bool result = (bool)((wxDatePickerCtrlGeneric const *)arg1)->GetRange(arg2,arg3);
  args.Write(result);
  args.Write((&arg2)->value);
  args.Write((&arg3)->value);
}

namespace {
struct ScriptTimePickerCtrl final : wxTimePickerCtrl, Overridable {
  using Base = wxTimePickerCtrl;
  using Base::Base;
  bool ProcessEvent(wxEvent & event) override { bool answer{}; if (!AskScript(0, std::tie(answer), event)) return Base::ProcessEvent(event); return answer; }
  bool TryBefore(wxEvent & event) override { bool answer{}; if (!AskScript(1, std::tie(answer), event)) return Base::TryBefore(event); return answer; }
  bool TryAfter(wxEvent & event) override { bool answer{}; if (!AskScript(2, std::tie(answer), event)) return Base::TryAfter(event); return answer; }
  bool AcceptsFocus() const override { bool answer{}; if (!AskScript(3, std::tie(answer))) return Base::AcceptsFocus(); return answer; }
  bool AcceptsFocusFromKeyboard() const override { bool answer{}; if (!AskScript(4, std::tie(answer))) return Base::AcceptsFocusFromKeyboard(); return answer; }
  bool AcceptsFocusRecursively() const override { bool answer{}; if (!AskScript(5, std::tie(answer))) return Base::AcceptsFocusRecursively(); return answer; }
  void SetCanFocus(bool canFocus) override { if (!AskScript(6, std::tie(), std::as_const(canFocus))) return Base::SetCanFocus(canFocus); }
  bool InformFirstDirection(int direction, int size, int availableOtherDir) override { bool answer{}; if (!AskScript(7, std::tie(answer), std::as_const(direction), std::as_const(size), std::as_const(availableOtherDir))) return Base::InformFirstDirection(direction, size, availableOtherDir); return answer; }
  wxPoint GetClientAreaOrigin() const override { wxPoint answer{}; if (!AskScript(8, std::tie(answer))) return Base::GetClientAreaOrigin(); return answer; }
  bool HasTransparentBackground() override { bool answer{}; if (!AskScript(9, std::tie(answer))) return Base::HasTransparentBackground(); return answer; }
  bool ShouldInheritColours() const override { bool answer{}; if (!AskScript(10, std::tie(answer))) return Base::ShouldInheritColours(); return answer; }
  wxString GetHelpTextAtPoint(const wxPoint & point, wxHelpEvent::Origin origin) const override { wxString answer{}; if (!AskScript(11, std::tie(answer), point, std::as_const(origin))) return Base::GetHelpTextAtPoint(point, origin); return answer; }
  bool TransferDataFromWindow() override { bool answer{}; if (!AskScript(12, std::tie(answer))) return Base::TransferDataFromWindow(); return answer; }
  bool TransferDataToWindow() override { bool answer{}; if (!AskScript(13, std::tie(answer))) return Base::TransferDataToWindow(); return answer; }
  bool Validate() override { bool answer{}; if (!AskScript(14, std::tie(answer))) return Base::Validate(); return answer; }
  void InheritAttributes() override { if (!AskScript(15, std::tie())) return Base::InheritAttributes(); }
  void InitDialog() override { if (!AskScript(16, std::tie())) return Base::InitDialog(); }
  void OnInternalIdle() override { if (!AskScript(17, std::tie())) return Base::OnInternalIdle(); }
  wxSize DoGetBestSize() const override { wxSize answer{}; if (!AskScript(18, std::tie(answer))) return Base::DoGetBestSize(); return answer; }
  wxSize DoGetBestClientSize() const override { wxSize answer{}; if (!AskScript(19, std::tie(answer))) return Base::DoGetBestClientSize(); return answer; }
  void DoEnable(bool enable) override { if (!AskScript(20, std::tie(), std::as_const(enable))) return Base::DoEnable(enable); }
  void DoFreeze() override { if (!AskScript(21, std::tie())) return Base::DoFreeze(); }
  void DoThaw() override { if (!AskScript(22, std::tie())) return Base::DoThaw(); }
  void DoGetClientSize(int * width, int * height) const override { int widthAnswer{}; int heightAnswer{}; if (!AskScript(23, std::tie(widthAnswer, heightAnswer))) return Base::DoGetClientSize(width, height); if (width) *width = widthAnswer; if (height) *height = heightAnswer; }
  void DoGetPosition(int * x, int * y) const override { int xAnswer{}; int yAnswer{}; if (!AskScript(24, std::tie(xAnswer, yAnswer))) return Base::DoGetPosition(x, y); if (x) *x = xAnswer; if (y) *y = yAnswer; }
  void DoGetSize(int * width, int * height) const override { int widthAnswer{}; int heightAnswer{}; if (!AskScript(25, std::tie(widthAnswer, heightAnswer))) return Base::DoGetSize(width, height); if (width) *width = widthAnswer; if (height) *height = heightAnswer; }
  void DoMoveWindow(int x, int y, int width, int height) override { if (!AskScript(26, std::tie(), std::as_const(x), std::as_const(y), std::as_const(width), std::as_const(height))) return Base::DoMoveWindow(x, y, width, height); }
  void DoSetClientSize(int width, int height) override { if (!AskScript(27, std::tie(), std::as_const(width), std::as_const(height))) return Base::DoSetClientSize(width, height); }
  void DoSetSize(int x, int y, int width, int height, int sizeFlags) override { if (!AskScript(28, std::tie(), std::as_const(x), std::as_const(y), std::as_const(width), std::as_const(height), std::as_const(sizeFlags))) return Base::DoSetSize(x, y, width, height, sizeFlags); }
  wxBorder GetDefaultBorder() const override { wxBorder answer{}; if (!AskScript(29, std::tie(answer))) return Base::GetDefaultBorder(); return answer; }
  bool Destroy() override { bool answer{}; if (!AskScript(30, std::tie(answer))) return Base::Destroy(); return answer; }
};
}
static void _wrap_new_wxTimePickerCtrl__SWIG_0(Call &args) {
  wxTimePickerCtrl *result;
  result = (wxTimePickerCtrl *)new ScriptTimePickerCtrl();
  args.WriteNew(result);
}

static void _wrap_new_wxTimePickerCtrl__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxDateTime const &arg3_defvalue = wxDefaultDateTime ;
  wxDateTime *arg3 = (wxDateTime *) &arg3_defvalue ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) wxTP_DEFAULT ;
  wxValidator const &arg7_defvalue = wxDefaultValidator ;
  wxValidator *arg7 = (wxValidator *) &arg7_defvalue ;
  wxString const &arg8_defvalue = wxTimePickerCtrlNameStr ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxDateTime > referent3 ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxValidator > referent7 ;
  Referent< wxString > referent8 ;
  wxTimePickerCtrl *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  result = (wxTimePickerCtrl *)new ScriptTimePickerCtrl(arg1,arg2,(wxDateTime const &)*arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxValidator const &)*arg7,(wxString const &)*arg8);
  args.WriteNew(result);
}

static void _wrap_wxTimePickerCtrl_Create([[maybe_unused]] Call &args) {
  wxTimePickerCtrl *arg1 = (wxTimePickerCtrl *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxDateTime const &arg4_defvalue = wxDefaultDateTime ;
  wxDateTime *arg4 = (wxDateTime *) &arg4_defvalue ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  wxSize const &arg6_defvalue = wxDefaultSize ;
  wxSize *arg6 = (wxSize *) &arg6_defvalue ;
  long arg7 = (long) wxTP_DEFAULT ;
  wxValidator const &arg8_defvalue = wxDefaultValidator ;
  wxValidator *arg8 = (wxValidator *) &arg8_defvalue ;
  wxString const &arg9_defvalue = wxTimePickerCtrlNameStr ;
  wxString *arg9 = (wxString *) &arg9_defvalue ;
  Referent< wxDateTime > referent4 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxValidator > referent8 ;
  Referent< wxString > referent9 ;
  arg1 = args.ReadSelf<wxTimePickerCtrl>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = referent8.Read(args);
  if (args.Next()) arg9 = referent9.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxDateTime const &)*arg4,(wxPoint const &)*arg5,(wxSize const &)*arg6,arg7,(wxValidator const &)*arg8,(wxString const &)*arg9);
  args.Write(result);
}

static void _wrap_wxTimePickerCtrl_GetValue([[maybe_unused]] Call &args) {
  wxTimePickerCtrl *arg1 = (wxTimePickerCtrl *) 0 ;
  arg1 = args.ReadSelf<wxTimePickerCtrl>();
  wxDateTime result = ((wxTimePickerCtrl const *)arg1)->GetValue();
  args.Write(result);
}

static void _wrap_wxTimePickerCtrl_SetTime([[maybe_unused]] Call &args) {
  wxTimePickerCtrl *arg1 = (wxTimePickerCtrl *) 0 ;
  int arg2{};
  int arg3{};
  int arg4{};
  arg1 = args.ReadSelf<wxTimePickerCtrl>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  bool result = (bool)(arg1)->SetTime(arg2,arg3,arg4);
  args.Write(result);
}

static void _wrap_wxTimePickerCtrl_GetTime([[maybe_unused]] Call &args) {
  wxTimePickerCtrl *arg1 = (wxTimePickerCtrl *) 0 ;
  arg1 = args.ReadSelf<wxTimePickerCtrl>();
  std::tuple< int,int,int > result = wxTimePickerCtrl_GetTime((wxTimePickerCtrl const *)arg1);
  args.Write(result);
}

static void _wrap_wxTimePickerCtrl_SetValue([[maybe_unused]] Call &args) {
  wxTimePickerCtrl *arg1 = (wxTimePickerCtrl *) 0 ;
  wxDateTime *arg2 = 0 ;
  Referent< wxDateTime > referent2 ;
  arg1 = args.ReadSelf<wxTimePickerCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetValue((wxDateTime const &)*arg2);
}

static const NamedWrapper wrappers[] = {
  {"DateEvent.constructor#0", _wrap_new_wxDateEvent__SWIG_0},
  {"DateEvent.constructor#1", _wrap_new_wxDateEvent__SWIG_1},
  {"DateEvent.GetDate#0", _wrap_wxDateEvent_GetDate},
  {"DateEvent.SetDate#0", _wrap_wxDateEvent_SetDate},
  {"CalendarEvent.constructor#0", _wrap_new_wxCalendarEvent__SWIG_0},
  {"CalendarEvent.constructor#1", _wrap_new_wxCalendarEvent__SWIG_1},
  {"CalendarEvent.GetWeekDay#0", _wrap_wxCalendarEvent_GetWeekDay},
  {"CalendarEvent.SetWeekDay#0", _wrap_wxCalendarEvent_SetWeekDay},
  {"CalendarDateAttr.constructor#0", _wrap_new_wxCalendarDateAttr__SWIG_0},
  {"CalendarDateAttr.constructor#1", _wrap_new_wxCalendarDateAttr__SWIG_1},
  {"CalendarDateAttr.GetBackgroundColour#0", _wrap_wxCalendarDateAttr_GetBackgroundColour},
  {"CalendarDateAttr.GetBorder#0", _wrap_wxCalendarDateAttr_GetBorder},
  {"CalendarDateAttr.GetBorderColour#0", _wrap_wxCalendarDateAttr_GetBorderColour},
  {"CalendarDateAttr.GetFont#0", _wrap_wxCalendarDateAttr_GetFont},
  {"CalendarDateAttr.GetTextColour#0", _wrap_wxCalendarDateAttr_GetTextColour},
  {"CalendarDateAttr.HasBackgroundColour#0", _wrap_wxCalendarDateAttr_HasBackgroundColour},
  {"CalendarDateAttr.HasBorder#0", _wrap_wxCalendarDateAttr_HasBorder},
  {"CalendarDateAttr.HasBorderColour#0", _wrap_wxCalendarDateAttr_HasBorderColour},
  {"CalendarDateAttr.HasFont#0", _wrap_wxCalendarDateAttr_HasFont},
  {"CalendarDateAttr.HasTextColour#0", _wrap_wxCalendarDateAttr_HasTextColour},
  {"CalendarDateAttr.IsHoliday#0", _wrap_wxCalendarDateAttr_IsHoliday},
  {"CalendarDateAttr.SetBackgroundColour#0", _wrap_wxCalendarDateAttr_SetBackgroundColour},
  {"CalendarDateAttr.SetBorder#0", _wrap_wxCalendarDateAttr_SetBorder},
  {"CalendarDateAttr.SetBorderColour#0", _wrap_wxCalendarDateAttr_SetBorderColour},
  {"CalendarDateAttr.SetFont#0", _wrap_wxCalendarDateAttr_SetFont},
  {"CalendarDateAttr.SetHoliday#0", _wrap_wxCalendarDateAttr_SetHoliday},
  {"CalendarDateAttr.SetTextColour#0", _wrap_wxCalendarDateAttr_SetTextColour},
  {"CalendarDateAttr.GetMark#0", _wrap_wxCalendarDateAttr_GetMark},
  {"CalendarDateAttr.SetMark#0", _wrap_wxCalendarDateAttr_SetMark},
  {"CalendarCtrl.constructor#0", _wrap_new_wxCalendarCtrl__SWIG_0},
  {"CalendarCtrl.constructor#1", _wrap_new_wxCalendarCtrl__SWIG_1},
  {"CalendarCtrl.Create#0", _wrap_wxCalendarCtrl_Create},
  {"CalendarCtrl.EnableHolidayDisplay#0", _wrap_wxCalendarCtrl_EnableHolidayDisplay},
  {"CalendarCtrl.EnableMonthChange#0", _wrap_wxCalendarCtrl_EnableMonthChange},
  {"CalendarCtrl.GetAttr#0", _wrap_wxCalendarCtrl_GetAttr},
  {"CalendarCtrl.GetDate#0", _wrap_wxCalendarCtrl_GetDate},
  {"CalendarCtrl.GetHeaderColourBg#0", _wrap_wxCalendarCtrl_GetHeaderColourBg},
  {"CalendarCtrl.GetHeaderColourFg#0", _wrap_wxCalendarCtrl_GetHeaderColourFg},
  {"CalendarCtrl.GetHighlightColourBg#0", _wrap_wxCalendarCtrl_GetHighlightColourBg},
  {"CalendarCtrl.GetHighlightColourFg#0", _wrap_wxCalendarCtrl_GetHighlightColourFg},
  {"CalendarCtrl.GetHolidayColourBg#0", _wrap_wxCalendarCtrl_GetHolidayColourBg},
  {"CalendarCtrl.GetHolidayColourFg#0", _wrap_wxCalendarCtrl_GetHolidayColourFg},
  {"CalendarCtrl.ResetAttr#0", _wrap_wxCalendarCtrl_ResetAttr},
  {"CalendarCtrl.SetAttr#0", _wrap_wxCalendarCtrl_SetAttr},
  {"CalendarCtrl.SetDate#0", _wrap_wxCalendarCtrl_SetDate},
  {"CalendarCtrl.SetHeaderColours#0", _wrap_wxCalendarCtrl_SetHeaderColours},
  {"CalendarCtrl.SetHighlightColours#0", _wrap_wxCalendarCtrl_SetHighlightColours},
  {"CalendarCtrl.SetHoliday#0", _wrap_wxCalendarCtrl_SetHoliday},
  {"CalendarCtrl.SetHolidayColours#0", _wrap_wxCalendarCtrl_SetHolidayColours},
  {"CalendarCtrl.Mark#0", _wrap_wxCalendarCtrl_Mark},
  {"CalendarCtrl.SetDateRange#0", _wrap_wxCalendarCtrl_SetDateRange},
  {"CalendarCtrl.GetDateRange#0", _wrap_wxCalendarCtrl_GetDateRange},
  {"GenericCalendarCtrl.constructor#0", _wrap_new_wxGenericCalendarCtrl__SWIG_0},
  {"GenericCalendarCtrl.constructor#1", _wrap_new_wxGenericCalendarCtrl__SWIG_1},
  {"GenericCalendarCtrl.Create#0", _wrap_wxGenericCalendarCtrl_Create},
  {"GenericCalendarCtrl.EnableHolidayDisplay#0", _wrap_wxGenericCalendarCtrl_EnableHolidayDisplay},
  {"GenericCalendarCtrl.EnableMonthChange#0", _wrap_wxGenericCalendarCtrl_EnableMonthChange},
  {"GenericCalendarCtrl.GetAttr#0", _wrap_wxGenericCalendarCtrl_GetAttr},
  {"GenericCalendarCtrl.GetDate#0", _wrap_wxGenericCalendarCtrl_GetDate},
  {"GenericCalendarCtrl.GetHeaderColourBg#0", _wrap_wxGenericCalendarCtrl_GetHeaderColourBg},
  {"GenericCalendarCtrl.GetHeaderColourFg#0", _wrap_wxGenericCalendarCtrl_GetHeaderColourFg},
  {"GenericCalendarCtrl.GetHighlightColourBg#0", _wrap_wxGenericCalendarCtrl_GetHighlightColourBg},
  {"GenericCalendarCtrl.GetHighlightColourFg#0", _wrap_wxGenericCalendarCtrl_GetHighlightColourFg},
  {"GenericCalendarCtrl.GetHolidayColourBg#0", _wrap_wxGenericCalendarCtrl_GetHolidayColourBg},
  {"GenericCalendarCtrl.GetHolidayColourFg#0", _wrap_wxGenericCalendarCtrl_GetHolidayColourFg},
  {"GenericCalendarCtrl.ResetAttr#0", _wrap_wxGenericCalendarCtrl_ResetAttr},
  {"GenericCalendarCtrl.SetAttr#0", _wrap_wxGenericCalendarCtrl_SetAttr},
  {"GenericCalendarCtrl.SetDate#0", _wrap_wxGenericCalendarCtrl_SetDate},
  {"GenericCalendarCtrl.SetHeaderColours#0", _wrap_wxGenericCalendarCtrl_SetHeaderColours},
  {"GenericCalendarCtrl.SetHighlightColours#0", _wrap_wxGenericCalendarCtrl_SetHighlightColours},
  {"GenericCalendarCtrl.SetHoliday#0", _wrap_wxGenericCalendarCtrl_SetHoliday},
  {"GenericCalendarCtrl.SetHolidayColours#0", _wrap_wxGenericCalendarCtrl_SetHolidayColours},
  {"GenericCalendarCtrl.Mark#0", _wrap_wxGenericCalendarCtrl_Mark},
  {"GenericCalendarCtrl.SetDateRange#0", _wrap_wxGenericCalendarCtrl_SetDateRange},
  {"GenericCalendarCtrl.GetDateRange#0", _wrap_wxGenericCalendarCtrl_GetDateRange},
  {"GenericCalendarCtrl.EnableYearChange#0", _wrap_wxGenericCalendarCtrl_EnableYearChange},
  {"GenericCalendarCtrl.HitTest#0", _wrap_wxGenericCalendarCtrl_HitTest},
  {"DatePickerCtrl.constructor#0", _wrap_new_wxDatePickerCtrl__SWIG_0},
  {"DatePickerCtrl.constructor#1", _wrap_new_wxDatePickerCtrl__SWIG_1},
  {"DatePickerCtrl.Create#0", _wrap_wxDatePickerCtrl_Create},
  {"DatePickerCtrl.GetValue#0", _wrap_wxDatePickerCtrl_GetValue},
  {"DatePickerCtrl.SetNullText#0", _wrap_wxDatePickerCtrl_SetNullText},
  {"DatePickerCtrl.SetRange#0", _wrap_wxDatePickerCtrl_SetRange},
  {"DatePickerCtrl.SetValue#0", _wrap_wxDatePickerCtrl_SetValue},
  {"DatePickerCtrl.GetRange#0", _wrap_wxDatePickerCtrl_GetRange},
  {"DatePickerCtrlGeneric.constructor#0", _wrap_new_wxDatePickerCtrlGeneric__SWIG_0},
  {"DatePickerCtrlGeneric.constructor#1", _wrap_new_wxDatePickerCtrlGeneric__SWIG_1},
  {"DatePickerCtrlGeneric.Create#0", _wrap_wxDatePickerCtrlGeneric_Create},
  {"DatePickerCtrlGeneric.GetValue#0", _wrap_wxDatePickerCtrlGeneric_GetValue},
  {"DatePickerCtrlGeneric.SetNullText#0", _wrap_wxDatePickerCtrlGeneric_SetNullText},
  {"DatePickerCtrlGeneric.SetRange#0", _wrap_wxDatePickerCtrlGeneric_SetRange},
  {"DatePickerCtrlGeneric.SetValue#0", _wrap_wxDatePickerCtrlGeneric_SetValue},
  {"DatePickerCtrlGeneric.GetRange#0", _wrap_wxDatePickerCtrlGeneric_GetRange},
  {"TimePickerCtrl.constructor#0", _wrap_new_wxTimePickerCtrl__SWIG_0},
  {"TimePickerCtrl.constructor#1", _wrap_new_wxTimePickerCtrl__SWIG_1},
  {"TimePickerCtrl.Create#0", _wrap_wxTimePickerCtrl_Create},
  {"TimePickerCtrl.GetValue#0", _wrap_wxTimePickerCtrl_GetValue},
  {"TimePickerCtrl.SetTime#0", _wrap_wxTimePickerCtrl_SetTime},
  {"TimePickerCtrl.GetTime#0", _wrap_wxTimePickerCtrl_GetTime},
  {"TimePickerCtrl.SetValue#0", _wrap_wxTimePickerCtrl_SetValue},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxDateEvent, wxCommandEvent>("DateEvent");
  DescribeClass<wxCalendarEvent, wxDateEvent>("CalendarEvent");
  DescribeClass<wxCalendarDateAttr>("CalendarDateAttr");
  DescribeValue<wxCalendarDateAttr>();
  DescribeClass<wxCalendarCtrl, wxControl>("CalendarCtrl");
  DescribeClass<wxGenericCalendarCtrl, wxControl>("GenericCalendarCtrl");
  DescribeClass<wxDatePickerCtrl, wxControl>("DatePickerCtrl");
  DescribeClass<wxDatePickerCtrlGeneric, wxControl>("DatePickerCtrlGeneric");
  DescribeClass<wxTimePickerCtrl, wxControl>("TimePickerCtrl");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxCAL_SUNDAY_FIRST),
    ConstantValue(wxCAL_MONDAY_FIRST),
    ConstantValue(wxCAL_SHOW_HOLIDAYS),
    ConstantValue(wxCAL_NO_YEAR_CHANGE),
    ConstantValue(wxCAL_NO_MONTH_CHANGE),
    ConstantValue(wxCAL_SEQUENTIAL_MONTH_SELECTION),
    ConstantValue(wxCAL_SHOW_SURROUNDING_WEEKS),
    ConstantValue(wxCAL_SHOW_WEEK_NUMBERS),
    ConstantValue(wxCAL_BORDER_NONE),
    ConstantValue(wxCAL_BORDER_SQUARE),
    ConstantValue(wxCAL_BORDER_ROUND),
    ConstantValue(wxCAL_HITTEST_NOWHERE),
    ConstantValue(wxCAL_HITTEST_HEADER),
    ConstantValue(wxCAL_HITTEST_DAY),
    ConstantValue(wxCAL_HITTEST_INCMONTH),
    ConstantValue(wxCAL_HITTEST_DECMONTH),
    ConstantValue(wxCAL_HITTEST_SURROUNDING_WEEK),
    ConstantValue(wxCAL_HITTEST_WEEK),
    ConstantValue(wxDP_DEFAULT),
    ConstantValue(wxDP_SPIN),
    ConstantValue(wxDP_DROPDOWN),
    ConstantValue(wxDP_SHOWCENTURY),
    ConstantValue(wxDP_ALLOWNONE),
    ConstantValue(wxTP_DEFAULT),
    ConstantValue(wxEVT_CALENDAR_DAY_CHANGED),
    ConstantValue(wxEVT_CALENDAR_DOUBLECLICKED),
    ConstantValue(wxEVT_CALENDAR_MONTH_CHANGED),
    ConstantValue(wxEVT_CALENDAR_YEAR_CHANGED),
    ConstantValue(wxEVT_CALENDAR_PAGE_CHANGED),
    ConstantValue(wxEVT_CALENDAR_SEL_CHANGED),
    ConstantValue(wxEVT_CALENDAR_WEEKDAY_CLICKED),
    ConstantValue(wxEVT_CALENDAR_WEEK_CLICKED),
    ConstantValue(wxEVT_DATE_CHANGED),
    ConstantValue(wxEVT_TIME_CHANGED),};
  list.strings = {
    wxString(wxCalendarNameStr),
    wxString(wxTimePickerCtrlNameStr),};
}

static const WrapperFile file("calendar", wrappers, DescribeClasses, ListConstants);
