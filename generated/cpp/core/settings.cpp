// Generated from swig/interfaces/core/settings.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/settings.h>
#include <wx/sysopt.h>

static void _wrap_wxSystemAppearance_GetName([[maybe_unused]] Call &args) {
  wxSystemAppearance *arg1 = (wxSystemAppearance *) 0 ;
  arg1 = args.ReadSelf<wxSystemAppearance>();
  wxString result = ((wxSystemAppearance const *)arg1)->GetName();
  args.Write(result);
}

static void _wrap_wxSystemAppearance_IsDark([[maybe_unused]] Call &args) {
  wxSystemAppearance *arg1 = (wxSystemAppearance *) 0 ;
  arg1 = args.ReadSelf<wxSystemAppearance>();
  bool result = (bool)((wxSystemAppearance const *)arg1)->IsDark();
  args.Write(result);
}

static void _wrap_wxSystemAppearance_IsUsingDarkBackground([[maybe_unused]] Call &args) {
  wxSystemAppearance *arg1 = (wxSystemAppearance *) 0 ;
  arg1 = args.ReadSelf<wxSystemAppearance>();
  bool result = (bool)((wxSystemAppearance const *)arg1)->IsUsingDarkBackground();
  args.Write(result);
}

static void _wrap_wxSystemSettings_GetColour([[maybe_unused]] Call &args) {
  wxSystemColour arg1{};
  if (args.Next()) arg1 = args.Read<wxSystemColour>();
  wxColour result = wxSystemSettings::GetColour(arg1);
  args.Write(result);
}

static void _wrap_wxSystemSettings_GetFont([[maybe_unused]] Call &args) {
  wxSystemFont arg1{};
  if (args.Next()) arg1 = args.Read<wxSystemFont>();
  wxFont result = wxSystemSettings::GetFont(arg1);
  args.Write(result);
}

static void _wrap_wxSystemSettings_GetMetric([[maybe_unused]] Call &args) {
  wxSystemMetric arg1{};
  wxWindow *arg2 = (wxWindow *) NULL ;
  if (args.Next()) arg1 = args.Read<wxSystemMetric>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  int result = (int)wxSystemSettings::GetMetric(arg1,arg2);
  args.Write(result);
}

static void _wrap_wxSystemSettings_GetScreenType([[maybe_unused]] Call &args) {
  wxSystemScreenType result = (wxSystemScreenType)wxSystemSettings::GetScreenType();
  args.Write(result);
}

static void _wrap_wxSystemSettings_GetAppearance([[maybe_unused]] Call &args) {
  wxSystemAppearance result = wxSystemSettings::GetAppearance();
  args.Write(result);
}

static void _wrap_wxSystemSettings_HasFeature([[maybe_unused]] Call &args) {
  wxSystemFeature arg1{};
  if (args.Next()) arg1 = args.Read<wxSystemFeature>();
  bool result = (bool)wxSystemSettings::HasFeature(arg1);
  args.Write(result);
}

static void _wrap_wxSystemOptions_GetOption([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  wxString result = wxSystemOptions::GetOption((wxString const &)*arg1);
  args.Write(result);
}

static void _wrap_wxSystemOptions_GetOptionInt([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  int result = (int)wxSystemOptions::GetOptionInt((wxString const &)*arg1);
  args.Write(result);
}

static void _wrap_wxSystemOptions_HasOption([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  bool result = (bool)wxSystemOptions::HasOption((wxString const &)*arg1);
  args.Write(result);
}

static void _wrap_wxSystemOptions_IsFalse([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  bool result = (bool)wxSystemOptions::IsFalse((wxString const &)*arg1);
  args.Write(result);
}

static void _wrap_wxSystemOptions_SetOption__SWIG_0([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  int arg2{};
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<int>();
  wxSystemOptions::SetOption((wxString const &)*arg1,arg2);
}

static void _wrap_wxSystemOptions_SetOption__SWIG_1([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent1 ;
  Referent< wxString > referent2 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  wxSystemOptions::SetOption((wxString const &)*arg1,(wxString const &)*arg2);
}

static const NamedWrapper wrappers[] = {
  {"SystemAppearance.GetName#0", _wrap_wxSystemAppearance_GetName},
  {"SystemAppearance.IsDark#0", _wrap_wxSystemAppearance_IsDark},
  {"SystemAppearance.IsUsingDarkBackground#0", _wrap_wxSystemAppearance_IsUsingDarkBackground},
  {"SystemSettings.GetColour#0", _wrap_wxSystemSettings_GetColour},
  {"SystemSettings.GetFont#0", _wrap_wxSystemSettings_GetFont},
  {"SystemSettings.GetMetric#0", _wrap_wxSystemSettings_GetMetric},
  {"SystemSettings.GetScreenType#0", _wrap_wxSystemSettings_GetScreenType},
  {"SystemSettings.GetAppearance#0", _wrap_wxSystemSettings_GetAppearance},
  {"SystemSettings.HasFeature#0", _wrap_wxSystemSettings_HasFeature},
  {"SystemOptions.GetOption#0", _wrap_wxSystemOptions_GetOption},
  {"SystemOptions.GetOptionInt#0", _wrap_wxSystemOptions_GetOptionInt},
  {"SystemOptions.HasOption#0", _wrap_wxSystemOptions_HasOption},
  {"SystemOptions.IsFalse#0", _wrap_wxSystemOptions_IsFalse},
  {"SystemOptions.SetOption#0", _wrap_wxSystemOptions_SetOption__SWIG_0},
  {"SystemOptions.SetOption#1", _wrap_wxSystemOptions_SetOption__SWIG_1},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxSystemAppearance>("SystemAppearance");
  DescribeValue<wxSystemAppearance>();
  DescribeClass<wxSystemSettings>("SystemSettings");
  DescribeClass<wxSystemOptions, wxObject>("SystemOptions");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxSYS_OEM_FIXED_FONT),
    ConstantValue(wxSYS_ANSI_FIXED_FONT),
    ConstantValue(wxSYS_ANSI_VAR_FONT),
    ConstantValue(wxSYS_SYSTEM_FONT),
    ConstantValue(wxSYS_DEVICE_DEFAULT_FONT),
    ConstantValue(wxSYS_DEFAULT_GUI_FONT),
    ConstantValue(wxSYS_COLOUR_SCROLLBAR),
    ConstantValue(wxSYS_COLOUR_DESKTOP),
    ConstantValue(wxSYS_COLOUR_ACTIVECAPTION),
    ConstantValue(wxSYS_COLOUR_INACTIVECAPTION),
    ConstantValue(wxSYS_COLOUR_MENU),
    ConstantValue(wxSYS_COLOUR_WINDOW),
    ConstantValue(wxSYS_COLOUR_WINDOWFRAME),
    ConstantValue(wxSYS_COLOUR_MENUTEXT),
    ConstantValue(wxSYS_COLOUR_WINDOWTEXT),
    ConstantValue(wxSYS_COLOUR_CAPTIONTEXT),
    ConstantValue(wxSYS_COLOUR_ACTIVEBORDER),
    ConstantValue(wxSYS_COLOUR_INACTIVEBORDER),
    ConstantValue(wxSYS_COLOUR_APPWORKSPACE),
    ConstantValue(wxSYS_COLOUR_HIGHLIGHT),
    ConstantValue(wxSYS_COLOUR_HIGHLIGHTTEXT),
    ConstantValue(wxSYS_COLOUR_BTNFACE),
    ConstantValue(wxSYS_COLOUR_BTNSHADOW),
    ConstantValue(wxSYS_COLOUR_GRAYTEXT),
    ConstantValue(wxSYS_COLOUR_BTNTEXT),
    ConstantValue(wxSYS_COLOUR_INACTIVECAPTIONTEXT),
    ConstantValue(wxSYS_COLOUR_BTNHIGHLIGHT),
    ConstantValue(wxSYS_COLOUR_3DDKSHADOW),
    ConstantValue(wxSYS_COLOUR_3DLIGHT),
    ConstantValue(wxSYS_COLOUR_INFOTEXT),
    ConstantValue(wxSYS_COLOUR_INFOBK),
    ConstantValue(wxSYS_COLOUR_LISTBOX),
    ConstantValue(wxSYS_COLOUR_HOTLIGHT),
    ConstantValue(wxSYS_COLOUR_GRADIENTACTIVECAPTION),
    ConstantValue(wxSYS_COLOUR_GRADIENTINACTIVECAPTION),
    ConstantValue(wxSYS_COLOUR_MENUHILIGHT),
    ConstantValue(wxSYS_COLOUR_MENUBAR),
    ConstantValue(wxSYS_COLOUR_LISTBOXTEXT),
    ConstantValue(wxSYS_COLOUR_LISTBOXHIGHLIGHTTEXT),
    ConstantValue(wxSYS_COLOUR_3DFACE),
    ConstantValue(wxSYS_COLOUR_3DSHADOW),
    ConstantValue(wxSYS_COLOUR_BTNHILIGHT),
    ConstantValue(wxSYS_COLOUR_3DHIGHLIGHT),
    ConstantValue(wxSYS_COLOUR_3DHILIGHT),
    ConstantValue(wxSYS_COLOUR_FRAMEBK),
    ConstantValue(wxSYS_COLOUR_BACKGROUND),
    ConstantValue(wxSYS_MOUSE_BUTTONS),
    ConstantValue(wxSYS_BORDER_X),
    ConstantValue(wxSYS_BORDER_Y),
    ConstantValue(wxSYS_CURSOR_X),
    ConstantValue(wxSYS_CURSOR_Y),
    ConstantValue(wxSYS_DCLICK_X),
    ConstantValue(wxSYS_DCLICK_Y),
    ConstantValue(wxSYS_DRAG_X),
    ConstantValue(wxSYS_DRAG_Y),
    ConstantValue(wxSYS_EDGE_X),
    ConstantValue(wxSYS_EDGE_Y),
    ConstantValue(wxSYS_HSCROLL_ARROW_X),
    ConstantValue(wxSYS_HSCROLL_ARROW_Y),
    ConstantValue(wxSYS_HTHUMB_X),
    ConstantValue(wxSYS_ICON_X),
    ConstantValue(wxSYS_ICON_Y),
    ConstantValue(wxSYS_ICONSPACING_X),
    ConstantValue(wxSYS_ICONSPACING_Y),
    ConstantValue(wxSYS_WINDOWMIN_X),
    ConstantValue(wxSYS_WINDOWMIN_Y),
    ConstantValue(wxSYS_SCREEN_X),
    ConstantValue(wxSYS_SCREEN_Y),
    ConstantValue(wxSYS_FRAMESIZE_X),
    ConstantValue(wxSYS_FRAMESIZE_Y),
    ConstantValue(wxSYS_SMALLICON_X),
    ConstantValue(wxSYS_SMALLICON_Y),
    ConstantValue(wxSYS_HSCROLL_Y),
    ConstantValue(wxSYS_VSCROLL_X),
    ConstantValue(wxSYS_VSCROLL_ARROW_X),
    ConstantValue(wxSYS_VSCROLL_ARROW_Y),
    ConstantValue(wxSYS_VTHUMB_Y),
    ConstantValue(wxSYS_CAPTION_Y),
    ConstantValue(wxSYS_MENU_Y),
    ConstantValue(wxSYS_NETWORK_PRESENT),
    ConstantValue(wxSYS_PENWINDOWS_PRESENT),
    ConstantValue(wxSYS_SHOW_SOUNDS),
    ConstantValue(wxSYS_SWAP_BUTTONS),
    ConstantValue(wxSYS_DCLICK_MSEC),
    ConstantValue(wxSYS_CARET_ON_MSEC),
    ConstantValue(wxSYS_CARET_OFF_MSEC),
    ConstantValue(wxSYS_CARET_TIMEOUT_MSEC),
    ConstantValue(wxSYS_CAN_DRAW_FRAME_DECORATIONS),
    ConstantValue(wxSYS_CAN_ICONIZE_FRAME),
    ConstantValue(wxSYS_TABLET_PRESENT),
    ConstantValue(wxSYS_SCREEN_NONE),
    ConstantValue(wxSYS_SCREEN_TINY),
    ConstantValue(wxSYS_SCREEN_PDA),
    ConstantValue(wxSYS_SCREEN_SMALL),
    ConstantValue(wxSYS_SCREEN_DESKTOP),};
  list.strings = {};
}

static const WrapperFile file("settings", wrappers, DescribeClasses, ListConstants);
