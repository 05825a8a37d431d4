// Generated from swig/interfaces/media/internal/media_ctrl.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include "media/control.h"
using media::Control;
static bool wxMediaCtrl_Create(wxMediaCtrl *self,wxWindow *parent,wxWindowID id=wxID_ANY,AnyString const &fileName=wxEmptyString,wxPoint const &pos=wxDefaultPosition,wxSize const &size=wxDefaultSize,long style=0,wxString const &szBackend=wxEmptyString,wxValidator const &validator=wxDefaultValidator,wxString const &name="mediaCtrl"){
      // With no name, wx would try each class it knows on this one window.
      const wxClassInfo *type = wxClassInfo::FindClass(szBackend);
      if (!type || !type->IsDynamic() || !type->IsKindOf(wxCLASSINFO(wxMediaBackend))) return false;
      return Control::Of(*self).CreateWith(parent, id, fileName, pos, size, style, szBackend, validator, name);
    }
static bool wxMediaCtrl_LoadURI(wxMediaCtrl *self,AnyString const &uri){ return Control::Of(*self).LoadAddress(uri, nullptr); }
static bool wxMediaCtrl_LoadURIWithProxy(wxMediaCtrl *self,AnyString const &uri,wxString const &proxy){
      return Control::Of(*self).LoadAddress(uri, &proxy);
    }
static wxFileOffset wxMediaCtrl_Seek(wxMediaCtrl *self,wxFileOffset where,wxSeekMode mode=wxFromStart){
      return Control::Of(*self).SeekWithin(where, mode);
    }
static wxFileOffset wxMediaCtrl_Tell(wxMediaCtrl *self){ return Control::Of(*self).Ask(&wxMediaBackend::GetPosition); }
static wxFileOffset wxMediaCtrl_Length(wxMediaCtrl *self){ return Control::Of(*self).Ask(&wxMediaBackend::GetDuration); }
static wxFileOffset wxMediaCtrl_GetDownloadProgress(wxMediaCtrl *self){ return Control::Of(*self).Ask(&wxMediaBackend::GetDownloadProgress); }
static wxFileOffset wxMediaCtrl_GetDownloadTotal(wxMediaCtrl *self){ return Control::Of(*self).Ask(&wxMediaBackend::GetDownloadTotal); }
static bool wxMediaCtrl_SetVolume(wxMediaCtrl *self,double dVolume){ return Control::Of(*self).SetValidVolume(dVolume); }
static bool wxMediaCtrl_SetPlaybackRate(wxMediaCtrl *self,double dRate){ return Control::Of(*self).SetValidRate(dRate); }
static bool HasMediaBackend(wxMediaCtrl &ctrl) { return Control::Of(ctrl).HasBackend(); }
static void UncreateMediaCtrl(wxMediaCtrl &ctrl) {
  Control::Of(ctrl).Uncreate();
  Release(&ctrl);
}
static void OnMediaRelease(wxMediaCtrl &ctrl, const Value &callback) { Control::Of(ctrl).OnRelease(callback); }
static void ReleaseMedia(wxMediaCtrl &ctrl) { Control::Of(ctrl).EndWithProcess(); }
static void SetMediaLoaded(wxMediaCtrl &ctrl, bool loaded) { Control::Of(ctrl).SetLoaded(loaded); }
static void RestoreMediaVolume(wxMediaCtrl &ctrl) { Control::Of(ctrl).RestoreVolume(); }
static void SilenceMedia(wxMediaCtrl &ctrl) { Control::Of(ctrl).Silence(); }
static void ForgetMedia(wxMediaCtrl &ctrl) {
  Control::Of(ctrl).SetLoaded(false);
  Control::Of(ctrl).DropEvents(false);
  Control::Of(ctrl).ClearPicture();
}
static void QueueMediaError(wxMediaCtrl &ctrl, const Value &error) {
  ctrl.GetEventHandler()->QueueEvent(new media::ErrorEvent(ctrl.GetId(), error));
}
static Value MediaErrorOf(wxMediaEvent &event) {
  const auto *failure = dynamic_cast<media::ErrorEvent *>(&event);
  return failure ? failure->error : Value();
}
static void PresentMediaFrame(wxMediaCtrl &ctrl, BorrowedBytes data, int width, int height, size_t stride, int bytesPerPixel,
    bool blueFirst) {
  Control::Of(ctrl).Present({data, width, height, stride, bytesPerPixel, blueFirst});
}
static wxImage MediaPicture(wxMediaCtrl &ctrl) { return Control::Of(ctrl).GetPicture().ToImage(); }
static wxRect MediaPictureRect(wxMediaCtrl &ctrl) { return Control::Of(ctrl).GetPictureRect(); }
static void SetMediaBar(wxMediaCtrl &ctrl, Nullable<wxWindow> bar) { Control::Of(ctrl).SetBar(bar); }

namespace {
struct ScriptMediaCtrl final : media::Control, Overridable {
  using Base = media::Control;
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
static void _wrap_new_wxMediaCtrl(Call &args) {
  wxMediaCtrl *result;
  result = (wxMediaCtrl *)new ScriptMediaCtrl();
  args.WriteNew(result);
}

static void _wrap_wxMediaCtrl_Load([[maybe_unused]] Call &args) {
  wxMediaCtrl *arg1 = (wxMediaCtrl *) 0 ;
  AnyString *arg2 = 0 ;
  Referent< AnyString > referent2 ;
  bool result;
  arg1 = args.ReadSelf<wxMediaCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  {
    [[maybe_unused]] auto *self = arg1;
    Control::Of(*self).RequireWholeName(*arg2);
    result = (bool)(arg1)->Load((AnyString const &)*arg2);
  }
  args.Write(result);
}

static void _wrap_wxMediaCtrl_Play([[maybe_unused]] Call &args) {
  wxMediaCtrl *arg1 = (wxMediaCtrl *) 0 ;
  arg1 = args.ReadSelf<wxMediaCtrl>();
  bool result = (bool)(arg1)->Play();
  args.Write(result);
}

static void _wrap_wxMediaCtrl_Pause([[maybe_unused]] Call &args) {
  wxMediaCtrl *arg1 = (wxMediaCtrl *) 0 ;
  arg1 = args.ReadSelf<wxMediaCtrl>();
  bool result = (bool)(arg1)->Pause();
  args.Write(result);
}

static void _wrap_wxMediaCtrl_Stop([[maybe_unused]] Call &args) {
  wxMediaCtrl *arg1 = (wxMediaCtrl *) 0 ;
  arg1 = args.ReadSelf<wxMediaCtrl>();
  bool result = (bool)(arg1)->Stop();
  args.Write(result);
}

static void _wrap_wxMediaCtrl_GetState([[maybe_unused]] Call &args) {
  wxMediaCtrl *arg1 = (wxMediaCtrl *) 0 ;
  arg1 = args.ReadSelf<wxMediaCtrl>();
  wxMediaState result = (arg1)->GetState();
  args.Write(result);
}

static void _wrap_wxMediaCtrl_GetVolume([[maybe_unused]] Call &args) {
  wxMediaCtrl *arg1 = (wxMediaCtrl *) 0 ;
  arg1 = args.ReadSelf<wxMediaCtrl>();
  double result = (double)(arg1)->GetVolume();
  args.Write(result);
}

static void _wrap_wxMediaCtrl_GetPlaybackRate([[maybe_unused]] Call &args) {
  wxMediaCtrl *arg1 = (wxMediaCtrl *) 0 ;
  arg1 = args.ReadSelf<wxMediaCtrl>();
  double result = (double)(arg1)->GetPlaybackRate();
  args.Write(result);
}

static void _wrap_wxMediaCtrl_ShowPlayerControls([[maybe_unused]] Call &args) {
  wxMediaCtrl *arg1 = (wxMediaCtrl *) 0 ;
  wxMediaCtrlPlayerControls arg2 = (wxMediaCtrlPlayerControls) wxMEDIACTRLPLAYERCONTROLS_DEFAULT ;
  arg1 = args.ReadSelf<wxMediaCtrl>();
  if (args.Next()) arg2 = args.Read<wxMediaCtrlPlayerControls>();
  bool result = (bool)(arg1)->ShowPlayerControls(arg2);
  args.Write(result);
}

static void _wrap_wxMediaCtrl_Create([[maybe_unused]] Call &args) {
  wxMediaCtrl *arg1 = (wxMediaCtrl *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  AnyString const &arg4_defvalue = wxEmptyString ;
  AnyString *arg4 = (AnyString *) &arg4_defvalue ;
  wxPoint const &arg5_defvalue = wxDefaultPosition ;
  wxPoint *arg5 = (wxPoint *) &arg5_defvalue ;
  wxSize const &arg6_defvalue = wxDefaultSize ;
  wxSize *arg6 = (wxSize *) &arg6_defvalue ;
  long arg7 = (long) 0 ;
  wxString const &arg8_defvalue = wxEmptyString ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  wxValidator const &arg9_defvalue = wxDefaultValidator ;
  wxValidator *arg9 = (wxValidator *) &arg9_defvalue ;
  wxString const &arg10_defvalue = "mediaCtrl" ;
  wxString *arg10 = (wxString *) &arg10_defvalue ;
  Referent< AnyString > referent4 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxString > referent8 ;
  Referent< wxValidator > referent9 ;
  Referent< wxString > referent10 ;
  arg1 = args.ReadSelf<wxMediaCtrl>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = referent8.Read(args);
  if (args.Next()) arg9 = referent9.Read(args);
  if (args.Next()) arg10 = referent10.Read(args);
  bool result = (bool)wxMediaCtrl_Create(arg1,arg2,std::move(arg3),(AnyString const &)*arg4,(wxPoint const &)*arg5,(wxSize const &)*arg6,arg7,(wxString const &)*arg8,(wxValidator const &)*arg9,(wxString const &)*arg10);
  args.Write(result);
}

static void _wrap_wxMediaCtrl_LoadURI([[maybe_unused]] Call &args) {
  wxMediaCtrl *arg1 = (wxMediaCtrl *) 0 ;
  AnyString *arg2 = 0 ;
  Referent< AnyString > referent2 ;
  arg1 = args.ReadSelf<wxMediaCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)wxMediaCtrl_LoadURI(arg1,(AnyString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxMediaCtrl_LoadURIWithProxy([[maybe_unused]] Call &args) {
  wxMediaCtrl *arg1 = (wxMediaCtrl *) 0 ;
  AnyString *arg2 = 0 ;
  wxString *arg3 = 0 ;
  Referent< AnyString > referent2 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxMediaCtrl>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  bool result = (bool)wxMediaCtrl_LoadURIWithProxy(arg1,(AnyString const &)*arg2,(wxString const &)*arg3);
  args.Write(result);
}

static void _wrap_wxMediaCtrl_Seek([[maybe_unused]] Call &args) {
  wxMediaCtrl *arg1 = (wxMediaCtrl *) 0 ;
  wxFileOffset arg2{};
  wxSeekMode arg3 = (wxSeekMode) wxFromStart ;
  arg1 = args.ReadSelf<wxMediaCtrl>();
  if (args.Next()) arg2 = args.Read<wxFileOffset>();
  if (args.Next()) arg3 = args.Read<wxSeekMode>();
  wxFileOffset result = wxMediaCtrl_Seek(arg1,std::move(arg2),std::move(arg3));
  args.Write(result);
}

static void _wrap_wxMediaCtrl_Tell([[maybe_unused]] Call &args) {
  wxMediaCtrl *arg1 = (wxMediaCtrl *) 0 ;
  arg1 = args.ReadSelf<wxMediaCtrl>();
  wxFileOffset result = wxMediaCtrl_Tell(arg1);
  args.Write(result);
}

static void _wrap_wxMediaCtrl_Length([[maybe_unused]] Call &args) {
  wxMediaCtrl *arg1 = (wxMediaCtrl *) 0 ;
  arg1 = args.ReadSelf<wxMediaCtrl>();
  wxFileOffset result = wxMediaCtrl_Length(arg1);
  args.Write(result);
}

static void _wrap_wxMediaCtrl_GetDownloadProgress([[maybe_unused]] Call &args) {
  wxMediaCtrl *arg1 = (wxMediaCtrl *) 0 ;
  arg1 = args.ReadSelf<wxMediaCtrl>();
  wxFileOffset result = wxMediaCtrl_GetDownloadProgress(arg1);
  args.Write(result);
}

static void _wrap_wxMediaCtrl_GetDownloadTotal([[maybe_unused]] Call &args) {
  wxMediaCtrl *arg1 = (wxMediaCtrl *) 0 ;
  arg1 = args.ReadSelf<wxMediaCtrl>();
  wxFileOffset result = wxMediaCtrl_GetDownloadTotal(arg1);
  args.Write(result);
}

static void _wrap_wxMediaCtrl_SetVolume([[maybe_unused]] Call &args) {
  wxMediaCtrl *arg1 = (wxMediaCtrl *) 0 ;
  double arg2{};
  arg1 = args.ReadSelf<wxMediaCtrl>();
  if (args.Next()) arg2 = args.Read<double>();
  bool result = (bool)wxMediaCtrl_SetVolume(arg1,arg2);
  args.Write(result);
}

static void _wrap_wxMediaCtrl_SetPlaybackRate([[maybe_unused]] Call &args) {
  wxMediaCtrl *arg1 = (wxMediaCtrl *) 0 ;
  double arg2{};
  arg1 = args.ReadSelf<wxMediaCtrl>();
  if (args.Next()) arg2 = args.Read<double>();
  bool result = (bool)wxMediaCtrl_SetPlaybackRate(arg1,arg2);
  args.Write(result);
}

static void _wrap_HasMediaBackend([[maybe_unused]] Call &args) {
  wxMediaCtrl *arg1 = 0 ;
  Referent< wxMediaCtrl > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  bool result = (bool)HasMediaBackend(*arg1);
  args.Write(result);
}

static void _wrap_UncreateMediaCtrl([[maybe_unused]] Call &args) {
  wxMediaCtrl *arg1 = 0 ;
  Referent< wxMediaCtrl > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  UncreateMediaCtrl(*arg1);
}

static void _wrap_OnMediaRelease([[maybe_unused]] Call &args) {
  wxMediaCtrl *arg1 = 0 ;
  Value *arg2 = 0 ;
  Referent< wxMediaCtrl > referent1 ;
  Referent< Value > referent2 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  OnMediaRelease(*arg1,(Value const &)*arg2);
}

static void _wrap_ReleaseMedia([[maybe_unused]] Call &args) {
  wxMediaCtrl *arg1 = 0 ;
  Referent< wxMediaCtrl > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  ReleaseMedia(*arg1);
}

static void _wrap_SetMediaLoaded([[maybe_unused]] Call &args) {
  wxMediaCtrl *arg1 = 0 ;
  bool arg2{};
  Referent< wxMediaCtrl > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<bool>();
  SetMediaLoaded(*arg1,arg2);
}

static void _wrap_RestoreMediaVolume([[maybe_unused]] Call &args) {
  wxMediaCtrl *arg1 = 0 ;
  Referent< wxMediaCtrl > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  RestoreMediaVolume(*arg1);
}

static void _wrap_SilenceMedia([[maybe_unused]] Call &args) {
  wxMediaCtrl *arg1 = 0 ;
  Referent< wxMediaCtrl > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  SilenceMedia(*arg1);
}

static void _wrap_ForgetMedia([[maybe_unused]] Call &args) {
  wxMediaCtrl *arg1 = 0 ;
  Referent< wxMediaCtrl > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  ForgetMedia(*arg1);
}

static void _wrap_QueueMediaError([[maybe_unused]] Call &args) {
  wxMediaCtrl *arg1 = 0 ;
  Value *arg2 = 0 ;
  Referent< wxMediaCtrl > referent1 ;
  Referent< Value > referent2 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  QueueMediaError(*arg1,(Value const &)*arg2);
}

static void _wrap_MediaErrorOf([[maybe_unused]] Call &args) {
  wxMediaEvent *arg1 = 0 ;
  Referent< wxMediaEvent > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  Value result = MediaErrorOf(*arg1);
  args.Write(result);
}

static void _wrap_PresentMediaFrame([[maybe_unused]] Call &args) {
  wxMediaCtrl *arg1 = 0 ;
  BorrowedBytes arg2{};
  int arg3{};
  int arg4{};
  size_t arg5{};
  int arg6{};
  bool arg7{};
  Referent< wxMediaCtrl > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<BorrowedBytes>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<size_t>();
  if (args.Next()) arg6 = args.Read<int>();
  if (args.Next()) arg7 = args.Read<bool>();
  PresentMediaFrame(*arg1,std::move(arg2),arg3,arg4,std::move(arg5),arg6,arg7);
}

static void _wrap_MediaPicture([[maybe_unused]] Call &args) {
  wxMediaCtrl *arg1 = 0 ;
  Referent< wxMediaCtrl > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  wxImage result = MediaPicture(*arg1);
  args.Write(result);
}

static void _wrap_MediaPictureRect([[maybe_unused]] Call &args) {
  wxMediaCtrl *arg1 = 0 ;
  Referent< wxMediaCtrl > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  wxRect result = MediaPictureRect(*arg1);
  args.Write(result);
}

static void _wrap_SetMediaBar([[maybe_unused]] Call &args) {
  wxMediaCtrl *arg1 = 0 ;
  Nullable< wxWindow > arg2{};
  Referent< wxMediaCtrl > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<Nullable< wxWindow >>();
  SetMediaBar(*arg1,std::move(arg2));
}

static const NamedWrapper wrappers[] = {
  {"MediaCtrl.constructor#0", _wrap_new_wxMediaCtrl},
  {"MediaCtrl.Load#0", _wrap_wxMediaCtrl_Load},
  {"MediaCtrl.Play#0", _wrap_wxMediaCtrl_Play},
  {"MediaCtrl.Pause#0", _wrap_wxMediaCtrl_Pause},
  {"MediaCtrl.Stop#0", _wrap_wxMediaCtrl_Stop},
  {"MediaCtrl.GetState#0", _wrap_wxMediaCtrl_GetState},
  {"MediaCtrl.GetVolume#0", _wrap_wxMediaCtrl_GetVolume},
  {"MediaCtrl.GetPlaybackRate#0", _wrap_wxMediaCtrl_GetPlaybackRate},
  {"MediaCtrl.ShowPlayerControls#0", _wrap_wxMediaCtrl_ShowPlayerControls},
  {"MediaCtrl.Create#0", _wrap_wxMediaCtrl_Create},
  {"MediaCtrl.LoadURI#0", _wrap_wxMediaCtrl_LoadURI},
  {"MediaCtrl.LoadURIWithProxy#0", _wrap_wxMediaCtrl_LoadURIWithProxy},
  {"MediaCtrl.Seek#0", _wrap_wxMediaCtrl_Seek},
  {"MediaCtrl.Tell#0", _wrap_wxMediaCtrl_Tell},
  {"MediaCtrl.Length#0", _wrap_wxMediaCtrl_Length},
  {"MediaCtrl.GetDownloadProgress#0", _wrap_wxMediaCtrl_GetDownloadProgress},
  {"MediaCtrl.GetDownloadTotal#0", _wrap_wxMediaCtrl_GetDownloadTotal},
  {"MediaCtrl.SetVolume#0", _wrap_wxMediaCtrl_SetVolume},
  {"MediaCtrl.SetPlaybackRate#0", _wrap_wxMediaCtrl_SetPlaybackRate},
  {"HasMediaBackend#0", _wrap_HasMediaBackend},
  {"UncreateMediaCtrl#0", _wrap_UncreateMediaCtrl},
  {"OnMediaRelease#0", _wrap_OnMediaRelease},
  {"ReleaseMedia#0", _wrap_ReleaseMedia},
  {"SetMediaLoaded#0", _wrap_SetMediaLoaded},
  {"RestoreMediaVolume#0", _wrap_RestoreMediaVolume},
  {"SilenceMedia#0", _wrap_SilenceMedia},
  {"ForgetMedia#0", _wrap_ForgetMedia},
  {"QueueMediaError#0", _wrap_QueueMediaError},
  {"MediaErrorOf#0", _wrap_MediaErrorOf},
  {"PresentMediaFrame#0", _wrap_PresentMediaFrame},
  {"MediaPicture#0", _wrap_MediaPicture},
  {"MediaPictureRect#0", _wrap_MediaPictureRect},
  {"SetMediaBar#0", _wrap_SetMediaBar},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxMediaCtrl, wxControl>("MediaCtrl");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {};
  list.strings = {};
}

static const WrapperFile file("media_ctrl", wrappers, DescribeClasses, ListConstants);
