// Generated from swig/interfaces/core/display.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/display.h>
#include <wx/uiaction.h>
static bool wxVideoMode_Equals(wxVideoMode const *self,Nullable< wxVideoMode > other){ return other.pointer && *self == *other.pointer; }
static const wxVideoMode &Stock_DefaultVideoMode() { return wxDefaultVideoMode; }
static std::vector< wxVideoMode > wxDisplay_GetModes(wxDisplay const *self,wxVideoMode const &mode=wxDefaultVideoMode){
      const wxArrayVideoModes found = self->GetModes(mode);
      std::vector<wxVideoMode> modes;
      for (size_t i = 0; i < found.size(); i++) modes.push_back(found[i]);
      return modes;
    }
static bool wxUIActionSimulator_Text(wxUIActionSimulator *self,wxString const &text){
      RequireRange(text.IsAscii(), "text must be ASCII");
      return self->Text(text.ToAscii());
    }

static void _wrap_new_wxVideoMode(Call &args) {
  int arg1 = (int) 0 ;
  int arg2 = (int) 0 ;
  int arg3 = (int) 0 ;
  int arg4 = (int) 0 ;
  wxVideoMode *result;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  result = (wxVideoMode *)new wxVideoMode(arg1,arg2,arg3,arg4);
  args.WriteNew(result);
}

static void _wrap_wxVideoMode_Matches([[maybe_unused]] Call &args) {
  wxVideoMode *arg1 = (wxVideoMode *) 0 ;
  wxVideoMode *arg2 = 0 ;
  Referent< wxVideoMode > referent2 ;
  arg1 = args.ReadSelf<wxVideoMode>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)((wxVideoMode const *)arg1)->Matches((wxVideoMode const &)*arg2);
  args.Write(result);
}

static void _wrap_wxVideoMode_GetWidth([[maybe_unused]] Call &args) {
  wxVideoMode *arg1 = (wxVideoMode *) 0 ;
  arg1 = args.ReadSelf<wxVideoMode>();
  int result = (int)((wxVideoMode const *)arg1)->GetWidth();
  args.Write(result);
}

static void _wrap_wxVideoMode_GetHeight([[maybe_unused]] Call &args) {
  wxVideoMode *arg1 = (wxVideoMode *) 0 ;
  arg1 = args.ReadSelf<wxVideoMode>();
  int result = (int)((wxVideoMode const *)arg1)->GetHeight();
  args.Write(result);
}

static void _wrap_wxVideoMode_GetDepth([[maybe_unused]] Call &args) {
  wxVideoMode *arg1 = (wxVideoMode *) 0 ;
  arg1 = args.ReadSelf<wxVideoMode>();
  int result = (int)((wxVideoMode const *)arg1)->GetDepth();
  args.Write(result);
}

static void _wrap_wxVideoMode_IsOk([[maybe_unused]] Call &args) {
  wxVideoMode *arg1 = (wxVideoMode *) 0 ;
  arg1 = args.ReadSelf<wxVideoMode>();
  bool result = (bool)((wxVideoMode const *)arg1)->IsOk();
  args.Write(result);
}

static void _wrap_wxVideoMode_w_set([[maybe_unused]] Call &args) {
  wxVideoMode *arg1 = (wxVideoMode *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxVideoMode>();
  if (args.Next()) arg2 = args.Read<int>();
  if (arg1) (arg1)->w = arg2;
}

static void _wrap_wxVideoMode_w_get([[maybe_unused]] Call &args) {
  wxVideoMode *arg1 = (wxVideoMode *) 0 ;
  arg1 = args.ReadSelf<wxVideoMode>();
  int result = (int) ((arg1)->w);
  args.Write(result);
}

static void _wrap_wxVideoMode_h_set([[maybe_unused]] Call &args) {
  wxVideoMode *arg1 = (wxVideoMode *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxVideoMode>();
  if (args.Next()) arg2 = args.Read<int>();
  if (arg1) (arg1)->h = arg2;
}

static void _wrap_wxVideoMode_h_get([[maybe_unused]] Call &args) {
  wxVideoMode *arg1 = (wxVideoMode *) 0 ;
  arg1 = args.ReadSelf<wxVideoMode>();
  int result = (int) ((arg1)->h);
  args.Write(result);
}

static void _wrap_wxVideoMode_bpp_set([[maybe_unused]] Call &args) {
  wxVideoMode *arg1 = (wxVideoMode *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxVideoMode>();
  if (args.Next()) arg2 = args.Read<int>();
  if (arg1) (arg1)->bpp = arg2;
}

static void _wrap_wxVideoMode_bpp_get([[maybe_unused]] Call &args) {
  wxVideoMode *arg1 = (wxVideoMode *) 0 ;
  arg1 = args.ReadSelf<wxVideoMode>();
  int result = (int) ((arg1)->bpp);
  args.Write(result);
}

static void _wrap_wxVideoMode_refresh_set([[maybe_unused]] Call &args) {
  wxVideoMode *arg1 = (wxVideoMode *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxVideoMode>();
  if (args.Next()) arg2 = args.Read<int>();
  if (arg1) (arg1)->refresh = arg2;
}

static void _wrap_wxVideoMode_refresh_get([[maybe_unused]] Call &args) {
  wxVideoMode *arg1 = (wxVideoMode *) 0 ;
  arg1 = args.ReadSelf<wxVideoMode>();
  int result = (int) ((arg1)->refresh);
  args.Write(result);
}

static void _wrap_wxVideoMode_Equals([[maybe_unused]] Call &args) {
  wxVideoMode *arg1 = (wxVideoMode *) 0 ;
  Nullable< wxVideoMode > arg2{};
  arg1 = args.ReadSelf<wxVideoMode>();
  if (args.Next()) arg2 = args.Read<Nullable< wxVideoMode >>();
  bool result = (bool)wxVideoMode_Equals((wxVideoMode const *)arg1,std::move(arg2));
  args.Write(result);
}

static void _wrap_Stock_DefaultVideoMode([[maybe_unused]] Call &args) {
  wxVideoMode *result = 0 ;
  result = (wxVideoMode *) &Stock_DefaultVideoMode();
  args.Write(*result);
}

static void _wrap_new_wxDisplay__SWIG_0(Call &args) {
  wxDisplay *result;
  result = (wxDisplay *)new wxDisplay();
  args.WriteNew(result);
}

static void _wrap_new_wxDisplay__SWIG_1(Call &args) {
  unsigned int arg1{};
  wxDisplay *result;
  if (args.Next()) arg1 = args.Read<unsigned int>();
  RequireIndex("index", arg1, wxDisplay::GetCount());
  result = (wxDisplay *)new wxDisplay(arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxDisplay__SWIG_2(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxDisplay *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  result = (wxDisplay *)new wxDisplay((wxWindow const *)arg1);
  args.WriteNew(result);
}

static void _wrap_wxDisplay_ChangeMode([[maybe_unused]] Call &args) {
  wxDisplay *arg1 = (wxDisplay *) 0 ;
  wxVideoMode const &arg2_defvalue = wxDefaultVideoMode ;
  wxVideoMode *arg2 = (wxVideoMode *) &arg2_defvalue ;
  Referent< wxVideoMode > referent2 ;
  arg1 = args.ReadSelf<wxDisplay>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->ChangeMode((wxVideoMode const &)*arg2);
  args.Write(result);
}

static void _wrap_wxDisplay_GetClientArea([[maybe_unused]] Call &args) {
  wxDisplay *arg1 = (wxDisplay *) 0 ;
  arg1 = args.ReadSelf<wxDisplay>();
  wxRect result = ((wxDisplay const *)arg1)->GetClientArea();
  args.Write(result);
}

static void _wrap_wxDisplay_GetCount([[maybe_unused]] Call &args) {
  unsigned int result = (unsigned int)wxDisplay::GetCount();
  args.Write(result);
}

static void _wrap_wxDisplay_GetCurrentMode([[maybe_unused]] Call &args) {
  wxDisplay *arg1 = (wxDisplay *) 0 ;
  arg1 = args.ReadSelf<wxDisplay>();
  wxVideoMode result = ((wxDisplay const *)arg1)->GetCurrentMode();
  args.Write(result);
}

static void _wrap_wxDisplay_GetFromPoint([[maybe_unused]] Call &args) {
  wxPoint *arg1 = 0 ;
  Referent< wxPoint > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  int result = (int)wxDisplay::GetFromPoint((wxPoint const &)*arg1);
  args.Write(result);
}

static void _wrap_wxDisplay_GetFromWindow([[maybe_unused]] Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  int result = (int)wxDisplay::GetFromWindow((wxWindow const *)arg1);
  args.Write(result);
}

static void _wrap_wxDisplay_GetGeometry([[maybe_unused]] Call &args) {
  wxDisplay *arg1 = (wxDisplay *) 0 ;
  arg1 = args.ReadSelf<wxDisplay>();
  wxRect result = ((wxDisplay const *)arg1)->GetGeometry();
  args.Write(result);
}

static void _wrap_wxDisplay_GetName([[maybe_unused]] Call &args) {
  wxDisplay *arg1 = (wxDisplay *) 0 ;
  arg1 = args.ReadSelf<wxDisplay>();
  wxString result = ((wxDisplay const *)arg1)->GetName();
  args.Write(result);
}

static void _wrap_wxDisplay_GetPPI([[maybe_unused]] Call &args) {
  wxDisplay *arg1 = (wxDisplay *) 0 ;
  arg1 = args.ReadSelf<wxDisplay>();
  wxSize result = ((wxDisplay const *)arg1)->GetPPI();
  args.Write(result);
}

static void _wrap_wxDisplay_GetScaleFactor([[maybe_unused]] Call &args) {
  wxDisplay *arg1 = (wxDisplay *) 0 ;
  arg1 = args.ReadSelf<wxDisplay>();
  double result = (double)((wxDisplay const *)arg1)->GetScaleFactor();
  args.Write(result);
}

static void _wrap_wxDisplay_GetStdPPIValue([[maybe_unused]] Call &args) {
  int result = (int)wxDisplay::GetStdPPIValue();
  args.Write(result);
}

static void _wrap_wxDisplay_GetStdPPI([[maybe_unused]] Call &args) {
  wxSize result = wxDisplay::GetStdPPI();
  args.Write(result);
}

static void _wrap_wxDisplay_IsPrimary([[maybe_unused]] Call &args) {
  wxDisplay *arg1 = (wxDisplay *) 0 ;
  arg1 = args.ReadSelf<wxDisplay>();
  bool result = (bool)((wxDisplay const *)arg1)->IsPrimary();
  args.Write(result);
}

static void _wrap_wxDisplay_GetModes([[maybe_unused]] Call &args) {
  wxDisplay *arg1 = (wxDisplay *) 0 ;
  wxVideoMode const &arg2_defvalue = wxDefaultVideoMode ;
  wxVideoMode *arg2 = (wxVideoMode *) &arg2_defvalue ;
  Referent< wxVideoMode > referent2 ;
  arg1 = args.ReadSelf<wxDisplay>();
  if (args.Next()) arg2 = referent2.Read(args);
  std::vector< wxVideoMode > result = wxDisplay_GetModes((wxDisplay const *)arg1,(wxVideoMode const &)*arg2);
  args.Write(result);
}

static void _wrap_wxClientDisplayRect([[maybe_unused]] Call &args) {
  Out< int > arg1{};
  Out< int > arg2{};
  Out< int > arg3{};
  Out< int > arg4{};
  wxClientDisplayRect(std::move(arg1),std::move(arg2),std::move(arg3),std::move(arg4));
  args.Write((&arg1)->value);
  args.Write((&arg2)->value);
  args.Write((&arg3)->value);
  args.Write((&arg4)->value);
}

static void _wrap_wxColourDisplay([[maybe_unused]] Call &args) {
  bool result = (bool)wxColourDisplay();
  args.Write(result);
}

static void _wrap_wxDisplayDepth([[maybe_unused]] Call &args) {
  int result = (int)wxDisplayDepth();
  args.Write(result);
}

static void _wrap_wxDisplaySize([[maybe_unused]] Call &args) {
  Out< int > arg1{};
  Out< int > arg2{};
  wxDisplaySize(std::move(arg1),std::move(arg2));
  args.Write((&arg1)->value);
  args.Write((&arg2)->value);
}

static void _wrap_wxDisplaySizeMM([[maybe_unused]] Call &args) {
  Out< int > arg1{};
  Out< int > arg2{};
  wxDisplaySizeMM(std::move(arg1),std::move(arg2));
  args.Write((&arg1)->value);
  args.Write((&arg2)->value);
}

static void _wrap_wxGetClientDisplayRect([[maybe_unused]] Call &args) {
  wxRect result = wxGetClientDisplayRect();
  args.Write(result);
}

static void _wrap_wxGetDisplayPPI([[maybe_unused]] Call &args) {
  wxSize result = wxGetDisplayPPI();
  args.Write(result);
}

static void _wrap_wxGetDisplaySize([[maybe_unused]] Call &args) {
  wxSize result = wxGetDisplaySize();
  args.Write(result);
}

static void _wrap_wxGetDisplaySizeMM([[maybe_unused]] Call &args) {
  wxSize result = wxGetDisplaySizeMM();
  args.Write(result);
}

static void _wrap_wxGetMousePosition([[maybe_unused]] Call &args) {
  wxPoint result = wxGetMousePosition();
  args.Write(result);
}

static void _wrap_wxGetMouseState([[maybe_unused]] Call &args) {
  wxMouseState result = wxGetMouseState();
  args.Write(result);
}

static void _wrap_wxSetCursor([[maybe_unused]] Call &args) {
  wxCursor *arg1 = 0 ;
  Referent< wxCursor > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  wxSetCursor((wxCursor const &)*arg1);
}

static void _wrap_wxBell([[maybe_unused]] Call &args) {
  wxBell();
}

static void _wrap_wxGetKeyState([[maybe_unused]] Call &args) {
  wxKeyCode arg1{};
  if (args.Next()) arg1 = args.Read<wxKeyCode>();
  bool result = (bool)wxGetKeyState(std::move(arg1));
  args.Write(result);
}

static void _wrap_wxFindWindowAtPointer([[maybe_unused]] Call &args) {
  OutRef< wxPoint > arg1{};
  wxWindow *result = 0 ;
  result = (wxWindow *)wxFindWindowAtPointer(std::move(arg1));
  args.Write(result);
  args.Write((&arg1)->value);
}

static void _wrap_new_wxUIActionSimulator(Call &args) {
  wxUIActionSimulator *result;
  result = (wxUIActionSimulator *)new wxUIActionSimulator();
  args.WriteNew(result);
}

static void _wrap_wxUIActionSimulator_MouseMove__SWIG_0([[maybe_unused]] Call &args) {
  wxUIActionSimulator *arg1 = (wxUIActionSimulator *) 0 ;
  long arg2{};
  long arg3{};
  arg1 = args.ReadSelf<wxUIActionSimulator>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = args.Read<long>();
  bool result = (bool)(arg1)->MouseMove(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxUIActionSimulator_MouseMove__SWIG_1([[maybe_unused]] Call &args) {
  wxUIActionSimulator *arg1 = (wxUIActionSimulator *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxUIActionSimulator>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->MouseMove((wxPoint const &)*arg2);
  args.Write(result);
}

static void _wrap_wxUIActionSimulator_MouseDown([[maybe_unused]] Call &args) {
  wxUIActionSimulator *arg1 = (wxUIActionSimulator *) 0 ;
  int arg2 = (int) wxMOUSE_BTN_LEFT ;
  arg1 = args.ReadSelf<wxUIActionSimulator>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)(arg1)->MouseDown(arg2);
  args.Write(result);
}

static void _wrap_wxUIActionSimulator_MouseUp([[maybe_unused]] Call &args) {
  wxUIActionSimulator *arg1 = (wxUIActionSimulator *) 0 ;
  int arg2 = (int) wxMOUSE_BTN_LEFT ;
  arg1 = args.ReadSelf<wxUIActionSimulator>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)(arg1)->MouseUp(arg2);
  args.Write(result);
}

static void _wrap_wxUIActionSimulator_MouseClick([[maybe_unused]] Call &args) {
  wxUIActionSimulator *arg1 = (wxUIActionSimulator *) 0 ;
  int arg2 = (int) wxMOUSE_BTN_LEFT ;
  arg1 = args.ReadSelf<wxUIActionSimulator>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)(arg1)->MouseClick(arg2);
  args.Write(result);
}

static void _wrap_wxUIActionSimulator_MouseDblClick([[maybe_unused]] Call &args) {
  wxUIActionSimulator *arg1 = (wxUIActionSimulator *) 0 ;
  int arg2 = (int) wxMOUSE_BTN_LEFT ;
  arg1 = args.ReadSelf<wxUIActionSimulator>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)(arg1)->MouseDblClick(arg2);
  args.Write(result);
}

static void _wrap_wxUIActionSimulator_MouseDragDrop([[maybe_unused]] Call &args) {
  wxUIActionSimulator *arg1 = (wxUIActionSimulator *) 0 ;
  long arg2{};
  long arg3{};
  long arg4{};
  long arg5{};
  int arg6 = (int) wxMOUSE_BTN_LEFT ;
  arg1 = args.ReadSelf<wxUIActionSimulator>();
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = args.Read<long>();
  if (args.Next()) arg4 = args.Read<long>();
  if (args.Next()) arg5 = args.Read<long>();
  if (args.Next()) arg6 = args.Read<int>();
  bool result = (bool)(arg1)->MouseDragDrop(arg2,arg3,arg4,arg5,arg6);
  args.Write(result);
}

static void _wrap_wxUIActionSimulator_KeyDown([[maybe_unused]] Call &args) {
  wxUIActionSimulator *arg1 = (wxUIActionSimulator *) 0 ;
  int arg2{};
  int arg3 = (int) wxMOD_NONE ;
  arg1 = args.ReadSelf<wxUIActionSimulator>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  bool result = (bool)(arg1)->KeyDown(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxUIActionSimulator_KeyUp([[maybe_unused]] Call &args) {
  wxUIActionSimulator *arg1 = (wxUIActionSimulator *) 0 ;
  int arg2{};
  int arg3 = (int) wxMOD_NONE ;
  arg1 = args.ReadSelf<wxUIActionSimulator>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  bool result = (bool)(arg1)->KeyUp(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxUIActionSimulator_Char([[maybe_unused]] Call &args) {
  wxUIActionSimulator *arg1 = (wxUIActionSimulator *) 0 ;
  int arg2{};
  int arg3 = (int) wxMOD_NONE ;
  arg1 = args.ReadSelf<wxUIActionSimulator>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  bool result = (bool)(arg1)->Char(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxUIActionSimulator_Select([[maybe_unused]] Call &args) {
  wxUIActionSimulator *arg1 = (wxUIActionSimulator *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxUIActionSimulator>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->Select((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxUIActionSimulator_Text([[maybe_unused]] Call &args) {
  wxUIActionSimulator *arg1 = (wxUIActionSimulator *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxUIActionSimulator>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)wxUIActionSimulator_Text(arg1,(wxString const &)*arg2);
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"VideoMode.constructor#0", _wrap_new_wxVideoMode},
  {"VideoMode.Matches#0", _wrap_wxVideoMode_Matches},
  {"VideoMode.GetWidth#0", _wrap_wxVideoMode_GetWidth},
  {"VideoMode.GetHeight#0", _wrap_wxVideoMode_GetHeight},
  {"VideoMode.GetDepth#0", _wrap_wxVideoMode_GetDepth},
  {"VideoMode.IsOk#0", _wrap_wxVideoMode_IsOk},
  {"VideoMode.Equals#0", _wrap_wxVideoMode_Equals},
  {"VideoMode.w#0", _wrap_wxVideoMode_w_get},
  {"VideoMode.w=#0", _wrap_wxVideoMode_w_set},
  {"VideoMode.h#0", _wrap_wxVideoMode_h_get},
  {"VideoMode.h=#0", _wrap_wxVideoMode_h_set},
  {"VideoMode.bpp#0", _wrap_wxVideoMode_bpp_get},
  {"VideoMode.bpp=#0", _wrap_wxVideoMode_bpp_set},
  {"VideoMode.refresh#0", _wrap_wxVideoMode_refresh_get},
  {"VideoMode.refresh=#0", _wrap_wxVideoMode_refresh_set},
  {"Display.constructor#0", _wrap_new_wxDisplay__SWIG_0},
  {"Display.constructor#1", _wrap_new_wxDisplay__SWIG_1},
  {"Display.constructor#2", _wrap_new_wxDisplay__SWIG_2},
  {"Display.ChangeMode#0", _wrap_wxDisplay_ChangeMode},
  {"Display.GetClientArea#0", _wrap_wxDisplay_GetClientArea},
  {"Display.GetCount#0", _wrap_wxDisplay_GetCount},
  {"Display.GetCurrentMode#0", _wrap_wxDisplay_GetCurrentMode},
  {"Display.GetFromPoint#0", _wrap_wxDisplay_GetFromPoint},
  {"Display.GetFromWindow#0", _wrap_wxDisplay_GetFromWindow},
  {"Display.GetGeometry#0", _wrap_wxDisplay_GetGeometry},
  {"Display.GetName#0", _wrap_wxDisplay_GetName},
  {"Display.GetPPI#0", _wrap_wxDisplay_GetPPI},
  {"Display.GetScaleFactor#0", _wrap_wxDisplay_GetScaleFactor},
  {"Display.GetStdPPIValue#0", _wrap_wxDisplay_GetStdPPIValue},
  {"Display.GetStdPPI#0", _wrap_wxDisplay_GetStdPPI},
  {"Display.IsPrimary#0", _wrap_wxDisplay_IsPrimary},
  {"Display.GetModes#0", _wrap_wxDisplay_GetModes},
  {"UIActionSimulator.constructor#0", _wrap_new_wxUIActionSimulator},
  {"UIActionSimulator.MouseMove#0", _wrap_wxUIActionSimulator_MouseMove__SWIG_0},
  {"UIActionSimulator.MouseMove#1", _wrap_wxUIActionSimulator_MouseMove__SWIG_1},
  {"UIActionSimulator.MouseDown#0", _wrap_wxUIActionSimulator_MouseDown},
  {"UIActionSimulator.MouseUp#0", _wrap_wxUIActionSimulator_MouseUp},
  {"UIActionSimulator.MouseClick#0", _wrap_wxUIActionSimulator_MouseClick},
  {"UIActionSimulator.MouseDblClick#0", _wrap_wxUIActionSimulator_MouseDblClick},
  {"UIActionSimulator.MouseDragDrop#0", _wrap_wxUIActionSimulator_MouseDragDrop},
  {"UIActionSimulator.KeyDown#0", _wrap_wxUIActionSimulator_KeyDown},
  {"UIActionSimulator.KeyUp#0", _wrap_wxUIActionSimulator_KeyUp},
  {"UIActionSimulator.Char#0", _wrap_wxUIActionSimulator_Char},
  {"UIActionSimulator.Select#0", _wrap_wxUIActionSimulator_Select},
  {"UIActionSimulator.Text#0", _wrap_wxUIActionSimulator_Text},
  {"Stock_DefaultVideoMode#0", _wrap_Stock_DefaultVideoMode},
  {"ClientDisplayRect#0", _wrap_wxClientDisplayRect},
  {"ColourDisplay#0", _wrap_wxColourDisplay},
  {"DisplayDepth#0", _wrap_wxDisplayDepth},
  {"DisplaySize#0", _wrap_wxDisplaySize},
  {"DisplaySizeMM#0", _wrap_wxDisplaySizeMM},
  {"GetClientDisplayRect#0", _wrap_wxGetClientDisplayRect},
  {"GetDisplayPPI#0", _wrap_wxGetDisplayPPI},
  {"GetDisplaySize#0", _wrap_wxGetDisplaySize},
  {"GetDisplaySizeMM#0", _wrap_wxGetDisplaySizeMM},
  {"GetMousePosition#0", _wrap_wxGetMousePosition},
  {"GetMouseState#0", _wrap_wxGetMouseState},
  {"SetCursor#0", _wrap_wxSetCursor},
  {"Bell#0", _wrap_wxBell},
  {"GetKeyState#0", _wrap_wxGetKeyState},
  {"FindWindowAtPointer#0", _wrap_wxFindWindowAtPointer},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxVideoMode>("VideoMode");
  DescribeValue<wxVideoMode>();
  DescribeClass<wxDisplay>("Display");
  DescribeClass<wxUIActionSimulator>("UIActionSimulator");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {};
  list.strings = {};
}

static const WrapperFile file("display", wrappers, DescribeClasses, ListConstants);
