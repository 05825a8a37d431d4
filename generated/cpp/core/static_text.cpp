// Generated from swig/interfaces/core/static_text.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/statline.h>

namespace {
struct ScriptStaticText final : wxStaticText, Overridable {
  using Base = wxStaticText;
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
static void _wrap_new_wxStaticText__SWIG_0(Call &args) {
  wxStaticText *result;
  result = (wxStaticText *)new ScriptStaticText();
  args.WriteNew(result);
}

static void _wrap_new_wxStaticText__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) 0 ;
  wxString const &arg7_defvalue = wxStaticTextNameStr ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxString > referent7 ;
  wxStaticText *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  result = (wxStaticText *)new ScriptStaticText(arg1,arg2,(wxString const &)*arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxString const &)*arg7);
  args.WriteNew(result);
}

static void _wrap_wxStaticText_Create([[maybe_unused]] Call &args) {
  wxStaticText *arg1 = (wxStaticText *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  wxSize const &arg6_defvalue = wxDefaultSize ;
  wxSize *arg6 = (wxSize *) &arg6_defvalue ;
  long arg7 = (long) 0 ;
  wxString const &arg8_defvalue = wxStaticTextNameStr ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxString > referent4 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxString > referent8 ;
  arg1 = args.ReadSelf<wxStaticText>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = referent8.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxString const &)*arg4,(wxPoint const &)*arg5,(wxSize const &)*arg6,arg7,(wxString const &)*arg8);
  args.Write(result);
}

static void _wrap_wxStaticText_GetClassDefaultAttributes([[maybe_unused]] Call &args) {
  wxWindowVariant arg1 = (wxWindowVariant) wxWINDOW_VARIANT_NORMAL ;
  if (args.Next()) arg1 = args.Read<wxWindowVariant>();
  wxVisualAttributes result = wxStaticText::GetClassDefaultAttributes(std::move(arg1));
  args.Write(result);
}

static void _wrap_wxStaticText_IsEllipsized([[maybe_unused]] Call &args) {
  wxStaticText *arg1 = (wxStaticText *) 0 ;
  arg1 = args.ReadSelf<wxStaticText>();
  bool result = (bool)((wxStaticText const *)arg1)->IsEllipsized();
  args.Write(result);
}

static void _wrap_wxStaticText_Wrap([[maybe_unused]] Call &args) {
  wxStaticText *arg1 = (wxStaticText *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxStaticText>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->Wrap(arg2);
}

namespace {
struct ScriptStaticLine final : wxStaticLine, Overridable {
  using Base = wxStaticLine;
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
static void _wrap_new_wxStaticLine__SWIG_0(Call &args) {
  wxStaticLine *result;
  result = (wxStaticLine *)new ScriptStaticLine();
  args.WriteNew(result);
}

static void _wrap_new_wxStaticLine__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg3_defvalue = wxDefaultPosition ;
  wxPoint *arg3 = (wxPoint *) &arg3_defvalue ;
  wxSize const &arg4_defvalue = wxDefaultSize ;
  wxSize *arg4 = (wxSize *) &arg4_defvalue ;
  long arg5 = (long) wxLI_HORIZONTAL ;
  wxString const &arg6_defvalue = wxStaticLineNameStr ;
  wxString *arg6 = (wxString *) &arg6_defvalue ;
  Referent< wxPoint > referent3 ;
  Referent< wxSize > referent4 ;
  Referent< wxString > referent6 ;
  wxStaticLine *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<long>();
  if (args.Next()) arg6 = referent6.Read(args);
  result = (wxStaticLine *)new ScriptStaticLine(arg1,arg2,(wxPoint const &)*arg3,(wxSize const &)*arg4,arg5,(wxString const &)*arg6);
  args.WriteNew(result);
}

static void _wrap_wxStaticLine_Create([[maybe_unused]] Call &args) {
  wxStaticLine *arg1 = (wxStaticLine *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) wxLI_HORIZONTAL ;
  wxString const &arg7_defvalue = wxStaticLineNameStr ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxString > referent7 ;
  arg1 = args.ReadSelf<wxStaticLine>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxString const &)*arg7);
  args.Write(result);
}

static void _wrap_wxStaticLine_GetClassDefaultAttributes([[maybe_unused]] Call &args) {
  wxWindowVariant arg1 = (wxWindowVariant) wxWINDOW_VARIANT_NORMAL ;
  if (args.Next()) arg1 = args.Read<wxWindowVariant>();
  wxVisualAttributes result = wxStaticLine::GetClassDefaultAttributes(std::move(arg1));
  args.Write(result);
}

static void _wrap_wxStaticLine_GetDefaultSize([[maybe_unused]] Call &args) {
  int result = (int)wxStaticLine::GetDefaultSize();
  args.Write(result);
}

static void _wrap_wxStaticLine_IsVertical([[maybe_unused]] Call &args) {
  wxStaticLine *arg1 = (wxStaticLine *) 0 ;
  arg1 = args.ReadSelf<wxStaticLine>();
  bool result = (bool)((wxStaticLine const *)arg1)->IsVertical();
  args.Write(result);
}

namespace {
struct ScriptStaticBitmap final : wxStaticBitmap, Overridable {
  using Base = wxStaticBitmap;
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
static void _wrap_new_wxStaticBitmap__SWIG_0(Call &args) {
  wxStaticBitmap *result;
  result = (wxStaticBitmap *)new ScriptStaticBitmap();
  args.WriteNew(result);
}

static void _wrap_new_wxStaticBitmap__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxBitmapBundle const &arg3_defvalue = wxBitmapBundle() ;
  wxBitmapBundle *arg3 = (wxBitmapBundle *) &arg3_defvalue ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) 0 ;
  wxString const &arg7_defvalue = wxStaticBitmapNameStr ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxBitmapBundle > referent3 ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxString > referent7 ;
  wxStaticBitmap *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  result = (wxStaticBitmap *)new ScriptStaticBitmap(arg1,arg2,(wxBitmapBundle const &)*arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxString const &)*arg7);
  args.WriteNew(result);
}

static void _wrap_wxStaticBitmap_Create([[maybe_unused]] Call &args) {
  wxStaticBitmap *arg1 = (wxStaticBitmap *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxBitmapBundle const &arg4_defvalue = wxBitmapBundle() ;
  wxBitmapBundle *arg4 = (wxBitmapBundle *) &arg4_defvalue ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  wxSize const &arg6_defvalue = wxDefaultSize ;
  wxSize *arg6 = (wxSize *) &arg6_defvalue ;
  long arg7 = (long) 0 ;
  wxString const &arg8_defvalue = wxStaticBitmapNameStr ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxBitmapBundle > referent4 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxString > referent8 ;
  arg1 = args.ReadSelf<wxStaticBitmap>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = referent8.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxBitmapBundle const &)*arg4,(wxPoint const &)*arg5,(wxSize const &)*arg6,arg7,(wxString const &)*arg8);
  args.Write(result);
}

static void _wrap_wxStaticBitmap_GetClassDefaultAttributes([[maybe_unused]] Call &args) {
  wxWindowVariant arg1 = (wxWindowVariant) wxWINDOW_VARIANT_NORMAL ;
  if (args.Next()) arg1 = args.Read<wxWindowVariant>();
  wxVisualAttributes result = wxStaticBitmap::GetClassDefaultAttributes(std::move(arg1));
  args.Write(result);
}

static void _wrap_wxStaticBitmap_GetBitmap([[maybe_unused]] Call &args) {
  wxStaticBitmap *arg1 = (wxStaticBitmap *) 0 ;
  arg1 = args.ReadSelf<wxStaticBitmap>();
  wxBitmap result = ((wxStaticBitmap const *)arg1)->GetBitmap();
  args.Write(result);
}

static void _wrap_wxStaticBitmap_GetIcon([[maybe_unused]] Call &args) {
  wxStaticBitmap *arg1 = (wxStaticBitmap *) 0 ;
  arg1 = args.ReadSelf<wxStaticBitmap>();
  wxIcon result = ((wxStaticBitmap const *)arg1)->GetIcon();
  args.Write(result);
}

static void _wrap_wxStaticBitmap_SetBitmap([[maybe_unused]] Call &args) {
  wxStaticBitmap *arg1 = (wxStaticBitmap *) 0 ;
  wxBitmapBundle *arg2 = 0 ;
  Referent< wxBitmapBundle > referent2 ;
  arg1 = args.ReadSelf<wxStaticBitmap>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetBitmap((wxBitmapBundle const &)*arg2);
}

static void _wrap_wxStaticBitmap_SetIcon([[maybe_unused]] Call &args) {
  wxStaticBitmap *arg1 = (wxStaticBitmap *) 0 ;
  wxIcon *arg2 = 0 ;
  Referent< wxIcon > referent2 ;
  arg1 = args.ReadSelf<wxStaticBitmap>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetIcon((wxIcon const &)*arg2);
}

static void _wrap_wxStaticBitmap_SetScaleMode([[maybe_unused]] Call &args) {
  wxStaticBitmap *arg1 = (wxStaticBitmap *) 0 ;
  wxStaticBitmap::ScaleMode arg2{};
  arg1 = args.ReadSelf<wxStaticBitmap>();
  if (args.Next()) arg2 = args.Read<wxStaticBitmap::ScaleMode>();
  (arg1)->SetScaleMode(arg2);
}

static void _wrap_wxStaticBitmap_GetScaleMode([[maybe_unused]] Call &args) {
  wxStaticBitmap *arg1 = (wxStaticBitmap *) 0 ;
  arg1 = args.ReadSelf<wxStaticBitmap>();
  wxStaticBitmap::ScaleMode result = (wxStaticBitmap::ScaleMode)((wxStaticBitmap const *)arg1)->GetScaleMode();
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"StaticText.constructor#0", _wrap_new_wxStaticText__SWIG_0},
  {"StaticText.constructor#1", _wrap_new_wxStaticText__SWIG_1},
  {"StaticText.Create#0", _wrap_wxStaticText_Create},
  {"StaticText.GetClassDefaultAttributes#0", _wrap_wxStaticText_GetClassDefaultAttributes},
  {"StaticText.IsEllipsized#0", _wrap_wxStaticText_IsEllipsized},
  {"StaticText.Wrap#0", _wrap_wxStaticText_Wrap},
  {"StaticLine.constructor#0", _wrap_new_wxStaticLine__SWIG_0},
  {"StaticLine.constructor#1", _wrap_new_wxStaticLine__SWIG_1},
  {"StaticLine.Create#0", _wrap_wxStaticLine_Create},
  {"StaticLine.GetClassDefaultAttributes#0", _wrap_wxStaticLine_GetClassDefaultAttributes},
  {"StaticLine.GetDefaultSize#0", _wrap_wxStaticLine_GetDefaultSize},
  {"StaticLine.IsVertical#0", _wrap_wxStaticLine_IsVertical},
  {"StaticBitmap.constructor#0", _wrap_new_wxStaticBitmap__SWIG_0},
  {"StaticBitmap.constructor#1", _wrap_new_wxStaticBitmap__SWIG_1},
  {"StaticBitmap.Create#0", _wrap_wxStaticBitmap_Create},
  {"StaticBitmap.GetClassDefaultAttributes#0", _wrap_wxStaticBitmap_GetClassDefaultAttributes},
  {"StaticBitmap.GetBitmap#0", _wrap_wxStaticBitmap_GetBitmap},
  {"StaticBitmap.GetIcon#0", _wrap_wxStaticBitmap_GetIcon},
  {"StaticBitmap.SetBitmap#0", _wrap_wxStaticBitmap_SetBitmap},
  {"StaticBitmap.SetIcon#0", _wrap_wxStaticBitmap_SetIcon},
  {"StaticBitmap.SetScaleMode#0", _wrap_wxStaticBitmap_SetScaleMode},
  {"StaticBitmap.GetScaleMode#0", _wrap_wxStaticBitmap_GetScaleMode},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxStaticText, wxControl>("StaticText");
  DescribeClass<wxStaticLine, wxControl>("StaticLine");
  DescribeClass<wxStaticBitmap, wxControl>("StaticBitmap");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxST_NO_AUTORESIZE),
    ConstantValue(wxST_ELLIPSIZE_START),
    ConstantValue(wxST_ELLIPSIZE_MIDDLE),
    ConstantValue(wxST_ELLIPSIZE_END),
    ConstantValue(wxStaticBitmap::Scale_None),
    ConstantValue(wxStaticBitmap::Scale_Fill),
    ConstantValue(wxStaticBitmap::Scale_AspectFit),
    ConstantValue(wxStaticBitmap::Scale_AspectFill),};
  list.strings = {
    wxString(wxStaticBitmapNameStr),
    wxString(wxStaticLineNameStr),
    wxString(wxStaticTextNameStr),};
}

static const WrapperFile file("static_text", wrappers, DescribeClasses, ListConstants);
