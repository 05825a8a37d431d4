// Generated from swig/interfaces/adv/animation.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/animate.h>
#include <wx/mstream.h>
#include <wx/generic/animate.h>
// Copies of an animation share their frames, and a control may be playing those.
static wxAnimation &Unshared(wxAnimation &animation) {
  if (!animation.IsOk()) return animation;
  const bool isGeneric = animation.IsCompatibleWith(wxCLASSINFO(wxGenericAnimationCtrl));
  return animation = isGeneric ? wxGenericAnimationCtrl::CreateCompatibleAnimation() : wxAnimation();
}
static bool wxAnimation_LoadFile(wxAnimation *self,wxString const &name,wxAnimationType type=wxANIMATION_TYPE_ANY){
      return Unshared(*self).LoadFile(name, type);
    }
static bool wxAnimation_Load(wxAnimation *self,Bytes stream,wxAnimationType type=wxANIMATION_TYPE_ANY){
      wxMemoryInputStream input(stream.data, stream.size);
      return Unshared(*self).Load(input, type);
    }
static const wxAnimation &Stock_NullAnimation() { return wxNullAnimation; }
static bool wxAnimationCtrl_Load(wxAnimationCtrl *self,Bytes file,wxAnimationType animType=wxANIMATION_TYPE_ANY){
      wxMemoryInputStream stream(file.data, file.size);
      return self->Load(stream, animType);
    }
static bool wxGenericAnimationCtrl_Load(wxGenericAnimationCtrl *self,Bytes file,wxAnimationType animType=wxANIMATION_TYPE_ANY){
      wxMemoryInputStream stream(file.data, file.size);
      return self->Load(stream, animType);
    }
static wxBitmap wxGenericAnimationCtrl_GetBackingStore(wxGenericAnimationCtrl *self){ return self->GetBackingStore(); }

static void _wrap_new_wxAnimation__SWIG_0(Call &args) {
  wxAnimation *result;
  result = (wxAnimation *)new wxAnimation();
  args.WriteNew(result);
}

static void _wrap_new_wxAnimation__SWIG_1(Call &args) {
  wxString *arg1 = 0 ;
  wxAnimationType arg2 = (wxAnimationType) wxANIMATION_TYPE_ANY ;
  Referent< wxString > referent1 ;
  wxAnimation *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<wxAnimationType>();
  result = (wxAnimation *)new wxAnimation((wxString const &)*arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_new_wxAnimation__SWIG_2(Call &args) {
  wxAnimation *arg1 = 0 ;
  Referent< wxAnimation > referent1 ;
  wxAnimation *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxAnimation *)new wxAnimation((wxAnimation const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_wxAnimation_IsOk([[maybe_unused]] Call &args) {
  wxAnimation *arg1 = (wxAnimation *) 0 ;
  arg1 = args.ReadSelf<wxAnimation>();
  bool result = (bool)((wxAnimation const *)arg1)->IsOk();
  args.Write(result);
}

static void _wrap_wxAnimation_GetDelay([[maybe_unused]] Call &args) {
  wxAnimation *arg1 = (wxAnimation *) 0 ;
  unsigned int arg2{};
  int result;
  arg1 = args.ReadSelf<wxAnimation>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIndex("frame", arg2, self->GetFrameCount());
    result = (int)((wxAnimation const *)arg1)->GetDelay(arg2);
  }
  args.Write(result);
}

static void _wrap_wxAnimation_GetFrameCount([[maybe_unused]] Call &args) {
  wxAnimation *arg1 = (wxAnimation *) 0 ;
  arg1 = args.ReadSelf<wxAnimation>();
  unsigned int result = (unsigned int)((wxAnimation const *)arg1)->GetFrameCount();
  args.Write(result);
}

static void _wrap_wxAnimation_GetFrame([[maybe_unused]] Call &args) {
  wxAnimation *arg1 = (wxAnimation *) 0 ;
  unsigned int arg2{};
  wxImage result;
  arg1 = args.ReadSelf<wxAnimation>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIndex("frame", arg2, self->GetFrameCount());
    result = ((wxAnimation const *)arg1)->GetFrame(arg2);
  }
  args.Write(result);
}

static void _wrap_wxAnimation_GetSize([[maybe_unused]] Call &args) {
  wxAnimation *arg1 = (wxAnimation *) 0 ;
  arg1 = args.ReadSelf<wxAnimation>();
  wxSize result = ((wxAnimation const *)arg1)->GetSize();
  args.Write(result);
}

static void _wrap_wxAnimation_LoadFile([[maybe_unused]] Call &args) {
  wxAnimation *arg1 = (wxAnimation *) 0 ;
  wxString *arg2 = 0 ;
  wxAnimationType arg3 = (wxAnimationType) wxANIMATION_TYPE_ANY ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxAnimation>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxAnimationType>();
  bool result = (bool)wxAnimation_LoadFile(arg1,(wxString const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxAnimation_Load([[maybe_unused]] Call &args) {
  wxAnimation *arg1 = (wxAnimation *) 0 ;
  Bytes arg2{};
  wxAnimationType arg3 = (wxAnimationType) wxANIMATION_TYPE_ANY ;
  arg1 = args.ReadSelf<wxAnimation>();
  if (args.Next()) arg2 = args.Read<Bytes>();
  if (args.Next()) arg3 = args.Read<wxAnimationType>();
  bool result = (bool)wxAnimation_Load(arg1,std::move(arg2),arg3);
  args.Write(result);
}

static void _wrap_Stock_NullAnimation([[maybe_unused]] Call &args) {
  wxAnimation *result = 0 ;
  result = (wxAnimation *) &Stock_NullAnimation();
  args.Write(*result);
}

namespace {
struct ScriptAnimationCtrl final : wxAnimationCtrl, Overridable {
  using Base = wxAnimationCtrl;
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
static void _wrap_new_wxAnimationCtrl__SWIG_0(Call &args) {
  wxAnimationCtrl *result;
  result = (wxAnimationCtrl *)new ScriptAnimationCtrl();
  args.WriteNew(result);
}

static void _wrap_new_wxAnimationCtrl__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxAnimation const &arg3_defvalue = wxNullAnimation ;
  wxAnimation *arg3 = (wxAnimation *) &arg3_defvalue ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) wxAC_DEFAULT_STYLE ;
  wxString const &arg7_defvalue = wxAnimationCtrlNameStr ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxAnimation > referent3 ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxString > referent7 ;
  wxAnimationCtrl *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  result = (wxAnimationCtrl *)new ScriptAnimationCtrl(arg1,arg2,(wxAnimation const &)*arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxString const &)*arg7);
  args.WriteNew(result);
}

static void _wrap_wxAnimationCtrl_Create([[maybe_unused]] Call &args) {
  wxAnimationCtrl *arg1 = (wxAnimationCtrl *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxAnimation const &arg4_defvalue = wxNullAnimation ;
  wxAnimation *arg4 = (wxAnimation *) &arg4_defvalue ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  wxSize const &arg6_defvalue = wxDefaultSize ;
  wxSize *arg6 = (wxSize *) &arg6_defvalue ;
  long arg7 = (long) wxAC_DEFAULT_STYLE ;
  wxString const &arg8_defvalue = wxAnimationCtrlNameStr ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxAnimation > referent4 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxString > referent8 ;
  arg1 = args.ReadSelf<wxAnimationCtrl>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = referent8.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxAnimation const &)*arg4,(wxPoint const &)*arg5,(wxSize const &)*arg6,arg7,(wxString const &)*arg8);
  args.Write(result);
}

static void _wrap_wxAnimationCtrl_CreateAnimation([[maybe_unused]] Call &args) {
  wxAnimationCtrl *arg1 = (wxAnimationCtrl *) 0 ;
  arg1 = args.ReadSelf<wxAnimationCtrl>();
  wxAnimation result = ((wxAnimationCtrl const *)arg1)->CreateAnimation();
  args.Write(result);
}

static void _wrap_wxAnimationCtrl_CreateCompatibleAnimation([[maybe_unused]] Call &args) {
  wxAnimation result = wxAnimationCtrl::CreateCompatibleAnimation();
  args.Write(result);
}

static void _wrap_wxAnimationCtrl_GetAnimation([[maybe_unused]] Call &args) {
  wxAnimationCtrl *arg1 = (wxAnimationCtrl *) 0 ;
  arg1 = args.ReadSelf<wxAnimationCtrl>();
  wxAnimation result = ((wxAnimationCtrl const *)arg1)->GetAnimation();
  args.Write(result);
}

static void _wrap_wxAnimationCtrl_GetInactiveBitmap([[maybe_unused]] Call &args) {
  wxAnimationCtrl *arg1 = (wxAnimationCtrl *) 0 ;
  arg1 = args.ReadSelf<wxAnimationCtrl>();
  wxBitmap result = ((wxAnimationCtrl const *)arg1)->GetInactiveBitmap();
  args.Write(result);
}

static void _wrap_wxAnimationCtrl_IsPlaying([[maybe_unused]] Call &args) {
  wxAnimationCtrl *arg1 = (wxAnimationCtrl *) 0 ;
  arg1 = args.ReadSelf<wxAnimationCtrl>();
  bool result = (bool)((wxAnimationCtrl const *)arg1)->IsPlaying();
  args.Write(result);
}

static void _wrap_wxAnimationCtrl_LoadFile([[maybe_unused]] Call &args) {
  wxAnimationCtrl *arg1 = (wxAnimationCtrl *) 0 ;
  wxString *arg2 = 0 ;
  wxAnimationType arg3 = (wxAnimationType) wxANIMATION_TYPE_ANY ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxAnimationCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxAnimationType>();
  bool result = (bool)(arg1)->LoadFile((wxString const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxAnimationCtrl_Play([[maybe_unused]] Call &args) {
  wxAnimationCtrl *arg1 = (wxAnimationCtrl *) 0 ;
  arg1 = args.ReadSelf<wxAnimationCtrl>();
  bool result = (bool)(arg1)->Play();
  args.Write(result);
}

static void _wrap_wxAnimationCtrl_SetAnimation([[maybe_unused]] Call &args) {
  wxAnimationCtrl *arg1 = (wxAnimationCtrl *) 0 ;
  wxAnimation *arg2 = 0 ;
  Referent< wxAnimation > referent2 ;
  arg1 = args.ReadSelf<wxAnimationCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetAnimation((wxAnimation const &)*arg2);
}

static void _wrap_wxAnimationCtrl_SetInactiveBitmap([[maybe_unused]] Call &args) {
  wxAnimationCtrl *arg1 = (wxAnimationCtrl *) 0 ;
  wxBitmapBundle *arg2 = 0 ;
  Referent< wxBitmapBundle > referent2 ;
  arg1 = args.ReadSelf<wxAnimationCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetInactiveBitmap((wxBitmapBundle const &)*arg2);
}

static void _wrap_wxAnimationCtrl_Stop([[maybe_unused]] Call &args) {
  wxAnimationCtrl *arg1 = (wxAnimationCtrl *) 0 ;
  arg1 = args.ReadSelf<wxAnimationCtrl>();
  (arg1)->Stop();
}

static void _wrap_wxAnimationCtrl_Load([[maybe_unused]] Call &args) {
  wxAnimationCtrl *arg1 = (wxAnimationCtrl *) 0 ;
  Bytes arg2{};
  wxAnimationType arg3 = (wxAnimationType) wxANIMATION_TYPE_ANY ;
  arg1 = args.ReadSelf<wxAnimationCtrl>();
  if (args.Next()) arg2 = args.Read<Bytes>();
  if (args.Next()) arg3 = args.Read<wxAnimationType>();
  bool result = (bool)wxAnimationCtrl_Load(arg1,std::move(arg2),arg3);
  args.Write(result);
}

namespace {
struct ScriptGenericAnimationCtrl final : wxGenericAnimationCtrl, Overridable {
  using Base = wxGenericAnimationCtrl;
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
static void _wrap_new_wxGenericAnimationCtrl__SWIG_0(Call &args) {
  wxGenericAnimationCtrl *result;
  result = (wxGenericAnimationCtrl *)new ScriptGenericAnimationCtrl();
  args.WriteNew(result);
}

static void _wrap_new_wxGenericAnimationCtrl__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxAnimation const &arg3_defvalue = wxNullAnimation ;
  wxAnimation *arg3 = (wxAnimation *) &arg3_defvalue ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) wxAC_DEFAULT_STYLE ;
  wxString const &arg7_defvalue = wxAnimationCtrlNameStr ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxAnimation > referent3 ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxString > referent7 ;
  wxGenericAnimationCtrl *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  result = (wxGenericAnimationCtrl *)new ScriptGenericAnimationCtrl(arg1,arg2,(wxAnimation const &)*arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxString const &)*arg7);
  args.WriteNew(result);
}

static void _wrap_wxGenericAnimationCtrl_Create([[maybe_unused]] Call &args) {
  wxGenericAnimationCtrl *arg1 = (wxGenericAnimationCtrl *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxAnimation const &arg4_defvalue = wxNullAnimation ;
  wxAnimation *arg4 = (wxAnimation *) &arg4_defvalue ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  wxSize const &arg6_defvalue = wxDefaultSize ;
  wxSize *arg6 = (wxSize *) &arg6_defvalue ;
  long arg7 = (long) wxAC_DEFAULT_STYLE ;
  wxString const &arg8_defvalue = wxAnimationCtrlNameStr ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Referent< wxAnimation > referent4 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxString > referent8 ;
  arg1 = args.ReadSelf<wxGenericAnimationCtrl>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = referent8.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxAnimation const &)*arg4,(wxPoint const &)*arg5,(wxSize const &)*arg6,arg7,(wxString const &)*arg8);
  args.Write(result);
}

static void _wrap_wxGenericAnimationCtrl_CreateAnimation([[maybe_unused]] Call &args) {
  wxGenericAnimationCtrl *arg1 = (wxGenericAnimationCtrl *) 0 ;
  arg1 = args.ReadSelf<wxGenericAnimationCtrl>();
  wxAnimation result = ((wxGenericAnimationCtrl const *)arg1)->CreateAnimation();
  args.Write(result);
}

static void _wrap_wxGenericAnimationCtrl_CreateCompatibleAnimation([[maybe_unused]] Call &args) {
  wxAnimation result = wxGenericAnimationCtrl::CreateCompatibleAnimation();
  args.Write(result);
}

static void _wrap_wxGenericAnimationCtrl_GetAnimation([[maybe_unused]] Call &args) {
  wxGenericAnimationCtrl *arg1 = (wxGenericAnimationCtrl *) 0 ;
  arg1 = args.ReadSelf<wxGenericAnimationCtrl>();
  wxAnimation result = ((wxGenericAnimationCtrl const *)arg1)->GetAnimation();
  args.Write(result);
}

static void _wrap_wxGenericAnimationCtrl_GetInactiveBitmap([[maybe_unused]] Call &args) {
  wxGenericAnimationCtrl *arg1 = (wxGenericAnimationCtrl *) 0 ;
  arg1 = args.ReadSelf<wxGenericAnimationCtrl>();
  wxBitmap result = ((wxGenericAnimationCtrl const *)arg1)->GetInactiveBitmap();
  args.Write(result);
}

static void _wrap_wxGenericAnimationCtrl_IsPlaying([[maybe_unused]] Call &args) {
  wxGenericAnimationCtrl *arg1 = (wxGenericAnimationCtrl *) 0 ;
  arg1 = args.ReadSelf<wxGenericAnimationCtrl>();
  bool result = (bool)((wxGenericAnimationCtrl const *)arg1)->IsPlaying();
  args.Write(result);
}

static void _wrap_wxGenericAnimationCtrl_LoadFile([[maybe_unused]] Call &args) {
  wxGenericAnimationCtrl *arg1 = (wxGenericAnimationCtrl *) 0 ;
  wxString *arg2 = 0 ;
  wxAnimationType arg3 = (wxAnimationType) wxANIMATION_TYPE_ANY ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxGenericAnimationCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxAnimationType>();
  bool result = (bool)(arg1)->LoadFile((wxString const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxGenericAnimationCtrl_Play__SWIG_0([[maybe_unused]] Call &args) {
  wxGenericAnimationCtrl *arg1 = (wxGenericAnimationCtrl *) 0 ;
  arg1 = args.ReadSelf<wxGenericAnimationCtrl>();
  bool result = (bool)(arg1)->Play();
  args.Write(result);
}

static void _wrap_wxGenericAnimationCtrl_SetAnimation([[maybe_unused]] Call &args) {
  wxGenericAnimationCtrl *arg1 = (wxGenericAnimationCtrl *) 0 ;
  wxAnimation *arg2 = 0 ;
  Referent< wxAnimation > referent2 ;
  arg1 = args.ReadSelf<wxGenericAnimationCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetAnimation((wxAnimation const &)*arg2);
}

static void _wrap_wxGenericAnimationCtrl_SetInactiveBitmap([[maybe_unused]] Call &args) {
  wxGenericAnimationCtrl *arg1 = (wxGenericAnimationCtrl *) 0 ;
  wxBitmapBundle *arg2 = 0 ;
  Referent< wxBitmapBundle > referent2 ;
  arg1 = args.ReadSelf<wxGenericAnimationCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetInactiveBitmap((wxBitmapBundle const &)*arg2);
}

static void _wrap_wxGenericAnimationCtrl_Stop([[maybe_unused]] Call &args) {
  wxGenericAnimationCtrl *arg1 = (wxGenericAnimationCtrl *) 0 ;
  arg1 = args.ReadSelf<wxGenericAnimationCtrl>();
  (arg1)->Stop();
}

static void _wrap_wxGenericAnimationCtrl_Load([[maybe_unused]] Call &args) {
  wxGenericAnimationCtrl *arg1 = (wxGenericAnimationCtrl *) 0 ;
  Bytes arg2{};
  wxAnimationType arg3 = (wxAnimationType) wxANIMATION_TYPE_ANY ;
  arg1 = args.ReadSelf<wxGenericAnimationCtrl>();
  if (args.Next()) arg2 = args.Read<Bytes>();
  if (args.Next()) arg3 = args.Read<wxAnimationType>();
  bool result = (bool)wxGenericAnimationCtrl_Load(arg1,std::move(arg2),arg3);
  args.Write(result);
}

static void _wrap_wxGenericAnimationCtrl_Play__SWIG_1([[maybe_unused]] Call &args) {
  wxGenericAnimationCtrl *arg1 = (wxGenericAnimationCtrl *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxGenericAnimationCtrl>();
  if (args.Next()) arg2 = args.Read<bool>();
  bool result = (bool)(arg1)->Play(arg2);
  args.Write(result);
}

static void _wrap_wxGenericAnimationCtrl_DrawCurrentFrame([[maybe_unused]] Call &args) {
  wxGenericAnimationCtrl *arg1 = (wxGenericAnimationCtrl *) 0 ;
  wxDC *arg2 = 0 ;
  Referent< wxDC > referent2 ;
  arg1 = args.ReadSelf<wxGenericAnimationCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->DrawCurrentFrame(*arg2);
}

static void _wrap_wxGenericAnimationCtrl_SetUseWindowBackgroundColour([[maybe_unused]] Call &args) {
  wxGenericAnimationCtrl *arg1 = (wxGenericAnimationCtrl *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxGenericAnimationCtrl>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetUseWindowBackgroundColour(arg2);
}

static void _wrap_wxGenericAnimationCtrl_IsUsingWindowBackgroundColour([[maybe_unused]] Call &args) {
  wxGenericAnimationCtrl *arg1 = (wxGenericAnimationCtrl *) 0 ;
  arg1 = args.ReadSelf<wxGenericAnimationCtrl>();
  bool result = (bool)((wxGenericAnimationCtrl const *)arg1)->IsUsingWindowBackgroundColour();
  args.Write(result);
}

static void _wrap_wxGenericAnimationCtrl_GetBackingStore([[maybe_unused]] Call &args) {
  wxGenericAnimationCtrl *arg1 = (wxGenericAnimationCtrl *) 0 ;
  arg1 = args.ReadSelf<wxGenericAnimationCtrl>();
  wxBitmap result = wxGenericAnimationCtrl_GetBackingStore(arg1);
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"Animation.constructor#0", _wrap_new_wxAnimation__SWIG_0},
  {"Animation.constructor#1", _wrap_new_wxAnimation__SWIG_1},
  {"Animation.constructor#2", _wrap_new_wxAnimation__SWIG_2},
  {"Animation.IsOk#0", _wrap_wxAnimation_IsOk},
  {"Animation.GetDelay#0", _wrap_wxAnimation_GetDelay},
  {"Animation.GetFrameCount#0", _wrap_wxAnimation_GetFrameCount},
  {"Animation.GetFrame#0", _wrap_wxAnimation_GetFrame},
  {"Animation.GetSize#0", _wrap_wxAnimation_GetSize},
  {"Animation.LoadFile#0", _wrap_wxAnimation_LoadFile},
  {"Animation.Load#0", _wrap_wxAnimation_Load},
  {"AnimationCtrl.constructor#0", _wrap_new_wxAnimationCtrl__SWIG_0},
  {"AnimationCtrl.constructor#1", _wrap_new_wxAnimationCtrl__SWIG_1},
  {"AnimationCtrl.Create#0", _wrap_wxAnimationCtrl_Create},
  {"AnimationCtrl.CreateAnimation#0", _wrap_wxAnimationCtrl_CreateAnimation},
  {"AnimationCtrl.CreateCompatibleAnimation#0", _wrap_wxAnimationCtrl_CreateCompatibleAnimation},
  {"AnimationCtrl.GetAnimation#0", _wrap_wxAnimationCtrl_GetAnimation},
  {"AnimationCtrl.GetInactiveBitmap#0", _wrap_wxAnimationCtrl_GetInactiveBitmap},
  {"AnimationCtrl.IsPlaying#0", _wrap_wxAnimationCtrl_IsPlaying},
  {"AnimationCtrl.LoadFile#0", _wrap_wxAnimationCtrl_LoadFile},
  {"AnimationCtrl.Play#0", _wrap_wxAnimationCtrl_Play},
  {"AnimationCtrl.SetAnimation#0", _wrap_wxAnimationCtrl_SetAnimation},
  {"AnimationCtrl.SetInactiveBitmap#0", _wrap_wxAnimationCtrl_SetInactiveBitmap},
  {"AnimationCtrl.Stop#0", _wrap_wxAnimationCtrl_Stop},
  {"AnimationCtrl.Load#0", _wrap_wxAnimationCtrl_Load},
  {"GenericAnimationCtrl.constructor#0", _wrap_new_wxGenericAnimationCtrl__SWIG_0},
  {"GenericAnimationCtrl.constructor#1", _wrap_new_wxGenericAnimationCtrl__SWIG_1},
  {"GenericAnimationCtrl.Create#0", _wrap_wxGenericAnimationCtrl_Create},
  {"GenericAnimationCtrl.CreateAnimation#0", _wrap_wxGenericAnimationCtrl_CreateAnimation},
  {"GenericAnimationCtrl.CreateCompatibleAnimation#0", _wrap_wxGenericAnimationCtrl_CreateCompatibleAnimation},
  {"GenericAnimationCtrl.GetAnimation#0", _wrap_wxGenericAnimationCtrl_GetAnimation},
  {"GenericAnimationCtrl.GetInactiveBitmap#0", _wrap_wxGenericAnimationCtrl_GetInactiveBitmap},
  {"GenericAnimationCtrl.IsPlaying#0", _wrap_wxGenericAnimationCtrl_IsPlaying},
  {"GenericAnimationCtrl.LoadFile#0", _wrap_wxGenericAnimationCtrl_LoadFile},
  {"GenericAnimationCtrl.Play#0", _wrap_wxGenericAnimationCtrl_Play__SWIG_0},
  {"GenericAnimationCtrl.Play#1", _wrap_wxGenericAnimationCtrl_Play__SWIG_1},
  {"GenericAnimationCtrl.SetAnimation#0", _wrap_wxGenericAnimationCtrl_SetAnimation},
  {"GenericAnimationCtrl.SetInactiveBitmap#0", _wrap_wxGenericAnimationCtrl_SetInactiveBitmap},
  {"GenericAnimationCtrl.Stop#0", _wrap_wxGenericAnimationCtrl_Stop},
  {"GenericAnimationCtrl.Load#0", _wrap_wxGenericAnimationCtrl_Load},
  {"GenericAnimationCtrl.DrawCurrentFrame#0", _wrap_wxGenericAnimationCtrl_DrawCurrentFrame},
  {"GenericAnimationCtrl.SetUseWindowBackgroundColour#0", _wrap_wxGenericAnimationCtrl_SetUseWindowBackgroundColour},
  {"GenericAnimationCtrl.IsUsingWindowBackgroundColour#0", _wrap_wxGenericAnimationCtrl_IsUsingWindowBackgroundColour},
  {"GenericAnimationCtrl.GetBackingStore#0", _wrap_wxGenericAnimationCtrl_GetBackingStore},
  {"Stock_NullAnimation#0", _wrap_Stock_NullAnimation},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxAnimation, wxObject>("Animation");
  DescribeValue<wxAnimation>();
  DescribeClass<wxAnimationCtrl, wxControl>("AnimationCtrl");
  DescribeClass<wxGenericAnimationCtrl, wxControl>("GenericAnimationCtrl");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxANIMATION_TYPE_INVALID),
    ConstantValue(wxANIMATION_TYPE_GIF),
    ConstantValue(wxANIMATION_TYPE_ANI),
    ConstantValue(wxANIMATION_TYPE_ANY),
    ConstantValue(wxAC_NO_AUTORESIZE),
    ConstantValue(wxAC_DEFAULT_STYLE),
    ConstantValue(wxANIM_UNSPECIFIED),
    ConstantValue(wxANIM_DONOTREMOVE),
    ConstantValue(wxANIM_TOBACKGROUND),
    ConstantValue(wxANIM_TOPREVIOUS),};
  list.strings = {
    wxString(wxAnimationCtrlNameStr),};
}

static const WrapperFile file("animation", wrappers, DescribeClasses, ListConstants);
