// Generated from swig/interfaces/core/desktop_events.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include "core/system/absent_events.h"
static wxDropFilesEvent *new_wxDropFilesEvent(wxEventType id=0,wxArrayString const &files=wxArrayString()){
      auto *owned = new wxString[files.size()];
      std::copy(files.begin(), files.end(), owned);
      return new wxDropFilesEvent(id, files.size(), owned);
    }
static wxArrayString wxDropFilesEvent_GetFiles(wxDropFilesEvent const *self){ return wxArrayString(self->GetNumberOfFiles(), self->GetFiles()); }

static void _wrap_new_wxNavigationKeyEvent__SWIG_0(Call &args) {
  wxNavigationKeyEvent *result;
  result = (wxNavigationKeyEvent *)new wxNavigationKeyEvent();
  args.WriteNew(result);
}

static void _wrap_new_wxNavigationKeyEvent__SWIG_1(Call &args) {
  wxNavigationKeyEvent *arg1 = 0 ;
  Referent< wxNavigationKeyEvent > referent1 ;
  wxNavigationKeyEvent *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxNavigationKeyEvent *)new wxNavigationKeyEvent((wxNavigationKeyEvent const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_wxNavigationKeyEvent_GetCurrentFocus([[maybe_unused]] Call &args) {
  wxNavigationKeyEvent *arg1 = (wxNavigationKeyEvent *) 0 ;
  arg1 = args.ReadSelf<wxNavigationKeyEvent>();
  Unverified< wxWindow > result = ((wxNavigationKeyEvent const *)arg1)->GetCurrentFocus();
  args.Write(result);
}

static void _wrap_wxNavigationKeyEvent_GetDirection([[maybe_unused]] Call &args) {
  wxNavigationKeyEvent *arg1 = (wxNavigationKeyEvent *) 0 ;
  arg1 = args.ReadSelf<wxNavigationKeyEvent>();
  bool result = (bool)((wxNavigationKeyEvent const *)arg1)->GetDirection();
  args.Write(result);
}

static void _wrap_wxNavigationKeyEvent_IsFromTab([[maybe_unused]] Call &args) {
  wxNavigationKeyEvent *arg1 = (wxNavigationKeyEvent *) 0 ;
  arg1 = args.ReadSelf<wxNavigationKeyEvent>();
  bool result = (bool)((wxNavigationKeyEvent const *)arg1)->IsFromTab();
  args.Write(result);
}

static void _wrap_wxNavigationKeyEvent_IsWindowChange([[maybe_unused]] Call &args) {
  wxNavigationKeyEvent *arg1 = (wxNavigationKeyEvent *) 0 ;
  arg1 = args.ReadSelf<wxNavigationKeyEvent>();
  bool result = (bool)((wxNavigationKeyEvent const *)arg1)->IsWindowChange();
  args.Write(result);
}

static void _wrap_wxNavigationKeyEvent_SetCurrentFocus([[maybe_unused]] Call &args) {
  wxNavigationKeyEvent *arg1 = (wxNavigationKeyEvent *) 0 ;
  Nullable< wxWindow > arg2{};
  arg1 = args.ReadSelf<wxNavigationKeyEvent>();
  if (args.Next()) arg2 = args.Read<Nullable< wxWindow >>();
  (arg1)->SetCurrentFocus(arg2);
}

static void _wrap_wxNavigationKeyEvent_SetDirection([[maybe_unused]] Call &args) {
  wxNavigationKeyEvent *arg1 = (wxNavigationKeyEvent *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxNavigationKeyEvent>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetDirection(arg2);
}

static void _wrap_wxNavigationKeyEvent_SetFlags([[maybe_unused]] Call &args) {
  wxNavigationKeyEvent *arg1 = (wxNavigationKeyEvent *) 0 ;
  long arg2{};
  arg1 = args.ReadSelf<wxNavigationKeyEvent>();
  if (args.Next()) arg2 = args.Read<long>();
  (arg1)->SetFlags(arg2);
}

static void _wrap_wxNavigationKeyEvent_SetFromTab([[maybe_unused]] Call &args) {
  wxNavigationKeyEvent *arg1 = (wxNavigationKeyEvent *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxNavigationKeyEvent>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetFromTab(arg2);
}

static void _wrap_wxNavigationKeyEvent_SetWindowChange([[maybe_unused]] Call &args) {
  wxNavigationKeyEvent *arg1 = (wxNavigationKeyEvent *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxNavigationKeyEvent>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetWindowChange(arg2);
}

static void _wrap_new_wxSetCursorEvent(Call &args) {
  wxCoord arg1 = (wxCoord) 0 ;
  wxCoord arg2 = (wxCoord) 0 ;
  wxSetCursorEvent *result;
  if (args.Next()) arg1 = args.Read<wxCoord>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  result = (wxSetCursorEvent *)new wxSetCursorEvent(arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_wxSetCursorEvent_GetCursor([[maybe_unused]] Call &args) {
  wxSetCursorEvent *arg1 = (wxSetCursorEvent *) 0 ;
  wxCursor *result = 0 ;
  arg1 = args.ReadSelf<wxSetCursorEvent>();
  result = (wxCursor *) &((wxSetCursorEvent const *)arg1)->GetCursor();
  args.Write(*result);
}

static void _wrap_wxSetCursorEvent_GetX([[maybe_unused]] Call &args) {
  wxSetCursorEvent *arg1 = (wxSetCursorEvent *) 0 ;
  arg1 = args.ReadSelf<wxSetCursorEvent>();
  wxCoord result = ((wxSetCursorEvent const *)arg1)->GetX();
  args.Write(result);
}

static void _wrap_wxSetCursorEvent_GetY([[maybe_unused]] Call &args) {
  wxSetCursorEvent *arg1 = (wxSetCursorEvent *) 0 ;
  arg1 = args.ReadSelf<wxSetCursorEvent>();
  wxCoord result = ((wxSetCursorEvent const *)arg1)->GetY();
  args.Write(result);
}

static void _wrap_wxSetCursorEvent_HasCursor([[maybe_unused]] Call &args) {
  wxSetCursorEvent *arg1 = (wxSetCursorEvent *) 0 ;
  arg1 = args.ReadSelf<wxSetCursorEvent>();
  bool result = (bool)((wxSetCursorEvent const *)arg1)->HasCursor();
  args.Write(result);
}

static void _wrap_wxSetCursorEvent_SetCursor([[maybe_unused]] Call &args) {
  wxSetCursorEvent *arg1 = (wxSetCursorEvent *) 0 ;
  wxCursor *arg2 = 0 ;
  Referent< wxCursor > referent2 ;
  arg1 = args.ReadSelf<wxSetCursorEvent>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetCursor((wxCursor const &)*arg2);
}

static void _wrap_new_wxMouseCaptureChangedEvent(Call &args) {
  wxWindowID arg1 = (wxWindowID) 0 ;
  wxWindow *arg2 = (wxWindow *) NULL ;
  wxMouseCaptureChangedEvent *result;
  if (args.Next()) arg1 = args.Read<wxWindowID>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  result = (wxMouseCaptureChangedEvent *)new wxMouseCaptureChangedEvent(arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_wxMouseCaptureChangedEvent_GetCapturedWindow([[maybe_unused]] Call &args) {
  wxMouseCaptureChangedEvent *arg1 = (wxMouseCaptureChangedEvent *) 0 ;
  arg1 = args.ReadSelf<wxMouseCaptureChangedEvent>();
  Unverified< wxWindow > result = ((wxMouseCaptureChangedEvent const *)arg1)->GetCapturedWindow();
  args.Write(result);
}

static void _wrap_new_wxMouseCaptureLostEvent(Call &args) {
  wxWindowID arg1 = (wxWindowID) 0 ;
  wxMouseCaptureLostEvent *result;
  if (args.Next()) arg1 = args.Read<wxWindowID>();
  result = (wxMouseCaptureLostEvent *)new wxMouseCaptureLostEvent(arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxScrollWinEvent(Call &args) {
  wxEventType arg1 = (wxEventType) wxEVT_NULL ;
  int arg2 = (int) 0 ;
  int arg3 = (int) 0 ;
  wxScrollWinEvent *result;
  if (args.Next()) arg1 = args.Read<wxEventType>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  result = (wxScrollWinEvent *)new wxScrollWinEvent(arg1,arg2,arg3);
  args.WriteNew(result);
}

static void _wrap_wxScrollWinEvent_GetOrientation([[maybe_unused]] Call &args) {
  wxScrollWinEvent *arg1 = (wxScrollWinEvent *) 0 ;
  arg1 = args.ReadSelf<wxScrollWinEvent>();
  int result = (int)((wxScrollWinEvent const *)arg1)->GetOrientation();
  args.Write(result);
}

static void _wrap_wxScrollWinEvent_GetPosition([[maybe_unused]] Call &args) {
  wxScrollWinEvent *arg1 = (wxScrollWinEvent *) 0 ;
  arg1 = args.ReadSelf<wxScrollWinEvent>();
  int result = (int)((wxScrollWinEvent const *)arg1)->GetPosition();
  args.Write(result);
}

static void _wrap_wxScrollWinEvent_SetOrientation([[maybe_unused]] Call &args) {
  wxScrollWinEvent *arg1 = (wxScrollWinEvent *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxScrollWinEvent>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetOrientation(arg2);
}

static void _wrap_wxScrollWinEvent_SetPosition([[maybe_unused]] Call &args) {
  wxScrollWinEvent *arg1 = (wxScrollWinEvent *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxScrollWinEvent>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetPosition(arg2);
}

static void _wrap_new_wxClipboardTextEvent(Call &args) {
  wxEventType arg1 = (wxEventType) wxEVT_NULL ;
  int arg2 = (int) 0 ;
  wxClipboardTextEvent *result;
  if (args.Next()) arg1 = args.Read<wxEventType>();
  if (args.Next()) arg2 = args.Read<int>();
  result = (wxClipboardTextEvent *)new wxClipboardTextEvent(arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_wxDropFilesEvent_GetNumberOfFiles([[maybe_unused]] Call &args) {
  wxDropFilesEvent *arg1 = (wxDropFilesEvent *) 0 ;
  arg1 = args.ReadSelf<wxDropFilesEvent>();
  int result = (int)((wxDropFilesEvent const *)arg1)->GetNumberOfFiles();
  args.Write(result);
}

static void _wrap_wxDropFilesEvent_GetPosition([[maybe_unused]] Call &args) {
  wxDropFilesEvent *arg1 = (wxDropFilesEvent *) 0 ;
  arg1 = args.ReadSelf<wxDropFilesEvent>();
  wxPoint result = ((wxDropFilesEvent const *)arg1)->GetPosition();
  args.Write(result);
}

static void _wrap_new_wxDropFilesEvent(Call &args) {
  wxEventType arg1 = (wxEventType) 0 ;
  wxArrayString const &arg2_defvalue = wxArrayString() ;
  wxArrayString *arg2 = (wxArrayString *) &arg2_defvalue ;
  Referent< wxArrayString > referent2 ;
  wxDropFilesEvent *result;
  if (args.Next()) arg1 = args.Read<wxEventType>();
  if (args.Next()) arg2 = referent2.Read(args);
  result = (wxDropFilesEvent *)new_wxDropFilesEvent(std::move(arg1),(wxArrayString const &)*arg2);
  args.WriteNew(result);
}

static void _wrap_wxDropFilesEvent_GetFiles([[maybe_unused]] Call &args) {
  wxDropFilesEvent *arg1 = (wxDropFilesEvent *) 0 ;
  arg1 = args.ReadSelf<wxDropFilesEvent>();
  wxArrayString result = wxDropFilesEvent_GetFiles((wxDropFilesEvent const *)arg1);
  args.Write(result);
}

static void _wrap_new_wxDPIChangedEvent(Call &args) {
  wxSize const &arg1_defvalue = wxDefaultSize ;
  wxSize *arg1 = (wxSize *) &arg1_defvalue ;
  wxSize const &arg2_defvalue = wxDefaultSize ;
  wxSize *arg2 = (wxSize *) &arg2_defvalue ;
  Referent< wxSize > referent1 ;
  Referent< wxSize > referent2 ;
  wxDPIChangedEvent *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  result = (wxDPIChangedEvent *)new wxDPIChangedEvent((wxSize const &)*arg1,(wxSize const &)*arg2);
  args.WriteNew(result);
}

static void _wrap_wxDPIChangedEvent_GetOldDPI([[maybe_unused]] Call &args) {
  wxDPIChangedEvent *arg1 = (wxDPIChangedEvent *) 0 ;
  arg1 = args.ReadSelf<wxDPIChangedEvent>();
  wxSize result = ((wxDPIChangedEvent const *)arg1)->GetOldDPI();
  args.Write(result);
}

static void _wrap_wxDPIChangedEvent_GetNewDPI([[maybe_unused]] Call &args) {
  wxDPIChangedEvent *arg1 = (wxDPIChangedEvent *) 0 ;
  arg1 = args.ReadSelf<wxDPIChangedEvent>();
  wxSize result = ((wxDPIChangedEvent const *)arg1)->GetNewDPI();
  args.Write(result);
}

static void _wrap_wxDPIChangedEvent_Scale([[maybe_unused]] Call &args) {
  wxDPIChangedEvent *arg1 = (wxDPIChangedEvent *) 0 ;
  wxSize arg2{};
  arg1 = args.ReadSelf<wxDPIChangedEvent>();
  if (args.Next()) arg2 = args.Read<wxSize>();
  wxSize result = ((wxDPIChangedEvent const *)arg1)->Scale(arg2);
  args.Write(result);
}

static void _wrap_wxDPIChangedEvent_ScaleX([[maybe_unused]] Call &args) {
  wxDPIChangedEvent *arg1 = (wxDPIChangedEvent *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxDPIChangedEvent>();
  if (args.Next()) arg2 = args.Read<int>();
  int result = (int)((wxDPIChangedEvent const *)arg1)->ScaleX(arg2);
  args.Write(result);
}

static void _wrap_wxDPIChangedEvent_ScaleY([[maybe_unused]] Call &args) {
  wxDPIChangedEvent *arg1 = (wxDPIChangedEvent *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxDPIChangedEvent>();
  if (args.Next()) arg2 = args.Read<int>();
  int result = (int)((wxDPIChangedEvent const *)arg1)->ScaleY(arg2);
  args.Write(result);
}

static void _wrap_new_wxDisplayChangedEvent(Call &args) {
  wxDisplayChangedEvent *result;
  result = (wxDisplayChangedEvent *)new wxDisplayChangedEvent();
  args.WriteNew(result);
}

static void _wrap_new_wxSysColourChangedEvent(Call &args) {
  wxSysColourChangedEvent *result;
  result = (wxSysColourChangedEvent *)new wxSysColourChangedEvent();
  args.WriteNew(result);
}

static void _wrap_new_wxFullScreenEvent(Call &args) {
  int arg1 = (int) 0 ;
  bool arg2 = (bool) true ;
  wxFullScreenEvent *result;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<bool>();
  result = (wxFullScreenEvent *)new wxFullScreenEvent(arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_wxFullScreenEvent_IsFullScreen([[maybe_unused]] Call &args) {
  wxFullScreenEvent *arg1 = (wxFullScreenEvent *) 0 ;
  arg1 = args.ReadSelf<wxFullScreenEvent>();
  bool result = (bool)((wxFullScreenEvent const *)arg1)->IsFullScreen();
  args.Write(result);
}

static void _wrap_new_wxPaletteChangedEvent(Call &args) {
  wxWindowID arg1 = (wxWindowID) 0 ;
  wxPaletteChangedEvent *result;
  if (args.Next()) arg1 = args.Read<wxWindowID>();
  result = (wxPaletteChangedEvent *)new wxPaletteChangedEvent(arg1);
  args.WriteNew(result);
}

static void _wrap_wxPaletteChangedEvent_GetChangedWindow([[maybe_unused]] Call &args) {
  wxPaletteChangedEvent *arg1 = (wxPaletteChangedEvent *) 0 ;
  arg1 = args.ReadSelf<wxPaletteChangedEvent>();
  Unverified< wxWindow > result = ((wxPaletteChangedEvent const *)arg1)->GetChangedWindow();
  args.Write(result);
}

static void _wrap_wxPaletteChangedEvent_SetChangedWindow([[maybe_unused]] Call &args) {
  wxPaletteChangedEvent *arg1 = (wxPaletteChangedEvent *) 0 ;
  Nullable< wxWindow > arg2{};
  arg1 = args.ReadSelf<wxPaletteChangedEvent>();
  if (args.Next()) arg2 = args.Read<Nullable< wxWindow >>();
  (arg1)->SetChangedWindow(arg2);
}

static void _wrap_new_wxQueryNewPaletteEvent(Call &args) {
  wxWindowID arg1 = (wxWindowID) 0 ;
  wxQueryNewPaletteEvent *result;
  if (args.Next()) arg1 = args.Read<wxWindowID>();
  result = (wxQueryNewPaletteEvent *)new wxQueryNewPaletteEvent(arg1);
  args.WriteNew(result);
}

static void _wrap_wxQueryNewPaletteEvent_GetPaletteRealized([[maybe_unused]] Call &args) {
  wxQueryNewPaletteEvent *arg1 = (wxQueryNewPaletteEvent *) 0 ;
  arg1 = args.ReadSelf<wxQueryNewPaletteEvent>();
  bool result = (bool)((wxQueryNewPaletteEvent const *)arg1)->GetPaletteRealized();
  args.Write(result);
}

static void _wrap_wxQueryNewPaletteEvent_SetPaletteRealized([[maybe_unused]] Call &args) {
  wxQueryNewPaletteEvent *arg1 = (wxQueryNewPaletteEvent *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxQueryNewPaletteEvent>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetPaletteRealized(arg2);
}

static const NamedWrapper wrappers[] = {
  {"NavigationKeyEvent.constructor#0", _wrap_new_wxNavigationKeyEvent__SWIG_0},
  {"NavigationKeyEvent.constructor#1", _wrap_new_wxNavigationKeyEvent__SWIG_1},
  {"NavigationKeyEvent.GetCurrentFocus#0", _wrap_wxNavigationKeyEvent_GetCurrentFocus},
  {"NavigationKeyEvent.GetDirection#0", _wrap_wxNavigationKeyEvent_GetDirection},
  {"NavigationKeyEvent.IsFromTab#0", _wrap_wxNavigationKeyEvent_IsFromTab},
  {"NavigationKeyEvent.IsWindowChange#0", _wrap_wxNavigationKeyEvent_IsWindowChange},
  {"NavigationKeyEvent.SetCurrentFocus#0", _wrap_wxNavigationKeyEvent_SetCurrentFocus},
  {"NavigationKeyEvent.SetDirection#0", _wrap_wxNavigationKeyEvent_SetDirection},
  {"NavigationKeyEvent.SetFlags#0", _wrap_wxNavigationKeyEvent_SetFlags},
  {"NavigationKeyEvent.SetFromTab#0", _wrap_wxNavigationKeyEvent_SetFromTab},
  {"NavigationKeyEvent.SetWindowChange#0", _wrap_wxNavigationKeyEvent_SetWindowChange},
  {"SetCursorEvent.constructor#0", _wrap_new_wxSetCursorEvent},
  {"SetCursorEvent.GetCursor#0", _wrap_wxSetCursorEvent_GetCursor},
  {"SetCursorEvent.GetX#0", _wrap_wxSetCursorEvent_GetX},
  {"SetCursorEvent.GetY#0", _wrap_wxSetCursorEvent_GetY},
  {"SetCursorEvent.HasCursor#0", _wrap_wxSetCursorEvent_HasCursor},
  {"SetCursorEvent.SetCursor#0", _wrap_wxSetCursorEvent_SetCursor},
  {"MouseCaptureChangedEvent.constructor#0", _wrap_new_wxMouseCaptureChangedEvent},
  {"MouseCaptureChangedEvent.GetCapturedWindow#0", _wrap_wxMouseCaptureChangedEvent_GetCapturedWindow},
  {"MouseCaptureLostEvent.constructor#0", _wrap_new_wxMouseCaptureLostEvent},
  {"ScrollWinEvent.constructor#0", _wrap_new_wxScrollWinEvent},
  {"ScrollWinEvent.GetOrientation#0", _wrap_wxScrollWinEvent_GetOrientation},
  {"ScrollWinEvent.GetPosition#0", _wrap_wxScrollWinEvent_GetPosition},
  {"ScrollWinEvent.SetOrientation#0", _wrap_wxScrollWinEvent_SetOrientation},
  {"ScrollWinEvent.SetPosition#0", _wrap_wxScrollWinEvent_SetPosition},
  {"ClipboardTextEvent.constructor#0", _wrap_new_wxClipboardTextEvent},
  {"DropFilesEvent.constructor#0", _wrap_new_wxDropFilesEvent},
  {"DropFilesEvent.GetNumberOfFiles#0", _wrap_wxDropFilesEvent_GetNumberOfFiles},
  {"DropFilesEvent.GetPosition#0", _wrap_wxDropFilesEvent_GetPosition},
  {"DropFilesEvent.GetFiles#0", _wrap_wxDropFilesEvent_GetFiles},
  {"DPIChangedEvent.constructor#0", _wrap_new_wxDPIChangedEvent},
  {"DPIChangedEvent.GetOldDPI#0", _wrap_wxDPIChangedEvent_GetOldDPI},
  {"DPIChangedEvent.GetNewDPI#0", _wrap_wxDPIChangedEvent_GetNewDPI},
  {"DPIChangedEvent.Scale#0", _wrap_wxDPIChangedEvent_Scale},
  {"DPIChangedEvent.ScaleX#0", _wrap_wxDPIChangedEvent_ScaleX},
  {"DPIChangedEvent.ScaleY#0", _wrap_wxDPIChangedEvent_ScaleY},
  {"DisplayChangedEvent.constructor#0", _wrap_new_wxDisplayChangedEvent},
  {"SysColourChangedEvent.constructor#0", _wrap_new_wxSysColourChangedEvent},
  {"FullScreenEvent.constructor#0", _wrap_new_wxFullScreenEvent},
  {"FullScreenEvent.IsFullScreen#0", _wrap_wxFullScreenEvent_IsFullScreen},
  {"PaletteChangedEvent.constructor#0", _wrap_new_wxPaletteChangedEvent},
  {"PaletteChangedEvent.GetChangedWindow#0", _wrap_wxPaletteChangedEvent_GetChangedWindow},
  {"PaletteChangedEvent.SetChangedWindow#0", _wrap_wxPaletteChangedEvent_SetChangedWindow},
  {"QueryNewPaletteEvent.constructor#0", _wrap_new_wxQueryNewPaletteEvent},
  {"QueryNewPaletteEvent.GetPaletteRealized#0", _wrap_wxQueryNewPaletteEvent_GetPaletteRealized},
  {"QueryNewPaletteEvent.SetPaletteRealized#0", _wrap_wxQueryNewPaletteEvent_SetPaletteRealized},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxNavigationKeyEvent, wxEvent>("NavigationKeyEvent");
  DescribeClass<wxSetCursorEvent, wxEvent>("SetCursorEvent");
  DescribeClass<wxMouseCaptureChangedEvent, wxEvent>("MouseCaptureChangedEvent");
  DescribeClass<wxMouseCaptureLostEvent, wxEvent>("MouseCaptureLostEvent");
  DescribeClass<wxScrollWinEvent, wxEvent>("ScrollWinEvent");
  DescribeClass<wxClipboardTextEvent, wxCommandEvent>("ClipboardTextEvent");
  DescribeClass<wxDropFilesEvent, wxEvent>("DropFilesEvent");
  DescribeClass<wxDPIChangedEvent, wxEvent>("DPIChangedEvent");
  DescribeClass<wxDisplayChangedEvent, wxEvent>("DisplayChangedEvent");
  DescribeClass<wxSysColourChangedEvent, wxEvent>("SysColourChangedEvent");
  DescribeClass<wxFullScreenEvent, wxEvent>("FullScreenEvent");
  DescribeClass<wxPaletteChangedEvent, wxEvent>("PaletteChangedEvent");
  DescribeClass<wxQueryNewPaletteEvent, wxEvent>("QueryNewPaletteEvent");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxEVT_COMMAND_TEXT_COPY),
    ConstantValue(wxEVT_COMMAND_TEXT_CUT),
    ConstantValue(wxEVT_COMMAND_TEXT_PASTE),
    ConstantValue(wxNavigationKeyEvent::IsBackward),
    ConstantValue(wxNavigationKeyEvent::IsForward),
    ConstantValue(wxNavigationKeyEvent::WinChange),
    ConstantValue(wxNavigationKeyEvent::FromTab),
    ConstantValue(wxEVT_COMMAND_ENTER),
    ConstantValue(wxEVT_COMMAND_KILL_FOCUS),
    ConstantValue(wxEVT_COMMAND_LEFT_CLICK),
    ConstantValue(wxEVT_COMMAND_LEFT_DCLICK),
    ConstantValue(wxEVT_COMMAND_RIGHT_CLICK),
    ConstantValue(wxEVT_COMMAND_RIGHT_DCLICK),
    ConstantValue(wxEVT_COMMAND_SET_FOCUS),
    ConstantValue(wxEVT_DISPLAY_CHANGED),
    ConstantValue(wxEVT_DPI_CHANGED),
    ConstantValue(wxEVT_DROP_FILES),
    ConstantValue(wxEVT_FULLSCREEN),
    ConstantValue(wxEVT_MOUSE_CAPTURE_CHANGED),
    ConstantValue(wxEVT_MOUSE_CAPTURE_LOST),
    ConstantValue(wxEVT_NAVIGATION_KEY),
    ConstantValue(wxEVT_SCROLLWIN_TOP),
    ConstantValue(wxEVT_SCROLLWIN_BOTTOM),
    ConstantValue(wxEVT_SCROLLWIN_LINEUP),
    ConstantValue(wxEVT_SCROLLWIN_LINEDOWN),
    ConstantValue(wxEVT_SCROLLWIN_PAGEUP),
    ConstantValue(wxEVT_SCROLLWIN_PAGEDOWN),
    ConstantValue(wxEVT_SCROLLWIN_THUMBTRACK),
    ConstantValue(wxEVT_SCROLLWIN_THUMBRELEASE),
    ConstantValue(wxEVT_SET_CURSOR),
    ConstantValue(wxEVT_SYS_COLOUR_CHANGED),
    ConstantValue(wxEVT_TEXT_COPY),
    ConstantValue(wxEVT_TEXT_CUT),
    ConstantValue(wxEVT_TEXT_PASTE),
    ConstantValue(wxEVT_PALETTE_CHANGED),
    ConstantValue(wxEVT_QUERY_NEW_PALETTE),
    ConstantValue(wxEVT_HOTKEY),
    ConstantValue(wxEVT_NC_PAINT),
    ConstantValue(wxEVT_HIBERNATE),};
  list.strings = {};
}

static const WrapperFile file("desktop_events", wrappers, DescribeClasses, ListConstants);
