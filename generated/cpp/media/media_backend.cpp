// Generated from swig/interfaces/media/internal/media_backend.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include "media/control.h"
static media::Backend &Scripted(wxMediaBackendCommonBase *backend) { return static_cast<media::Backend &>(*backend); }
// These calls run handlers, which may destroy the control.
static Handle ControlOf(wxMediaBackendCommonBase *backend) {
  return objects::FindOrAdd(Scripted(backend).GetControl()).handle;
}
static bool wxMediaBackendCommonBase_LoadURI(wxMediaBackendCommonBase *self,AnyString const &uri){ return Scripted(self).LoadURI(uri); }
static bool wxMediaBackendCommonBase_LoadURIWithProxy(wxMediaBackendCommonBase *self,AnyString const &uri,wxString const &proxy){
      return Scripted(self).LoadURIWithProxy(uri, proxy);
    }
static bool AddMediaBackendClass(const wxString &name) { return media::backends::AddClass(name); }
static void RemoveMediaBackendClass(const wxString &name) { media::backends::RemoveClass(name); }
static std::vector<wxString> OwnMediaBackendNames() { return media::backends::OwnNames(); }
static void OfferMediaBackend(AdoptedOrNull<wxMediaBackendCommonBase> backend) {
  media::backends::Offer(backend ? &Scripted(backend) : nullptr);
}

namespace {
struct ScriptMediaBackendCommonBase final : media::Backend, Overridable {
  using Base = media::Backend;
  using Base::Base;
  bool CreateControl(wxControl * ctrl, wxWindow * parent, wxWindowID id, const wxPoint & pos, const wxSize & size, long style, const wxValidator & validator, const wxString & name) override { bool answer{}; if (!AskScript(0, std::tie(answer), ctrl, parent, std::as_const(id), pos, size, std::as_const(style), validator, name)) return Base::CreateControl(ctrl, parent, id, pos, size, style, validator, name); return answer; }
  bool Load(const AnyString & fileName) override { bool answer{}; if (!AskScript(1, std::tie(answer), fileName)) return Base::Load(fileName); return answer; }
  bool Play() override { bool answer{}; if (!AskScript(2, std::tie(answer))) return Base::Play(); return answer; }
  bool Pause() override { bool answer{}; if (!AskScript(3, std::tie(answer))) return Base::Pause(); return answer; }
  bool Stop() override { bool answer{}; if (!AskScript(4, std::tie(answer))) return Base::Stop(); return answer; }
  bool SetPosition(wxLongLong where) override { bool answer{}; if (!AskScript(5, std::tie(answer), std::as_const(where))) return Base::SetPosition(where); return answer; }
  wxLongLong GetPosition() override { wxLongLong answer{}; if (!AskScript(6, std::tie(answer))) return Base::GetPosition(); return answer; }
  wxLongLong GetDuration() override { wxLongLong answer{}; if (!AskScript(7, std::tie(answer))) return Base::GetDuration(); return answer; }
  void Move(int x, int y, int w, int h) override { if (!AskScript(8, std::tie(), std::as_const(x), std::as_const(y), std::as_const(w), std::as_const(h))) return Base::Move(x, y, w, h); }
  wxSize GetVideoSize() const override { wxSize answer{}; if (!AskScript(9, std::tie(answer))) return Base::GetVideoSize(); return answer; }
  wxMediaState GetState() override { wxMediaState answer{}; if (!AskScript(10, std::tie(answer))) return Base::GetState(); return answer; }
  double GetVolume() override { double answer{}; if (!AskScript(11, std::tie(answer))) return Base::GetVolume(); return answer; }
  bool SetVolume(double volume) override { bool answer{}; if (!AskScript(12, std::tie(answer), std::as_const(volume))) return Base::SetVolume(volume); return answer; }
  double GetPlaybackRate() override { double answer{}; if (!AskScript(13, std::tie(answer))) return Base::GetPlaybackRate(); return answer; }
  bool SetPlaybackRate(double rate) override { bool answer{}; if (!AskScript(14, std::tie(answer), std::as_const(rate))) return Base::SetPlaybackRate(rate); return answer; }
  bool ShowPlayerControls(wxMediaCtrlPlayerControls flags) override { bool answer{}; if (!AskScript(15, std::tie(answer), std::as_const(flags))) return Base::ShowPlayerControls(flags); return answer; }
  bool IsInterfaceShown() override { bool answer{}; if (!AskScript(16, std::tie(answer))) return Base::IsInterfaceShown(); return answer; }
  wxLongLong GetDownloadProgress() override { wxLongLong answer{}; if (!AskScript(17, std::tie(answer))) return Base::GetDownloadProgress(); return answer; }
  wxLongLong GetDownloadTotal() override { wxLongLong answer{}; if (!AskScript(18, std::tie(answer))) return Base::GetDownloadTotal(); return answer; }
  bool LoadURI(const AnyString & uri) override { bool answer{}; if (!AskScript(19, std::tie(answer), uri)) return Base::LoadURI(uri); return answer; }
  bool LoadURIWithProxy(const AnyString & uri, const wxString & proxy) override { bool answer{}; if (!AskScript(20, std::tie(answer), uri, proxy)) return Base::LoadURIWithProxy(uri, proxy); return answer; }
};
}
static void _wrap_new_wxMediaBackendCommonBase(Call &args) {
  wxMediaBackendCommonBase *result;
  result = (wxMediaBackendCommonBase *)new ScriptMediaBackendCommonBase();
  args.WriteNew(result);
}

static void _wrap_wxMediaBackendCommonBase_CreateControl([[maybe_unused]] Call &args) {
  wxMediaBackendCommonBase *arg1 = (wxMediaBackendCommonBase *) 0 ;
  wxControl *arg2 = (wxControl *) 0 ;
  wxWindow *arg3 = (wxWindow *) 0 ;
  wxWindowID arg4{};
  wxPoint *arg5 = 0 ;
  wxSize *arg6 = 0 ;
  long arg7{};
  wxValidator *arg8 = 0 ;
  wxString *arg9 = 0 ;
  Referent< wxPoint > referent5 ;
  Referent< wxSize > referent6 ;
  Referent< wxValidator > referent8 ;
  Referent< wxString > referent9 ;
  bool result;
  arg1 = args.ReadSelf<wxMediaBackendCommonBase>();
  if (args.Next()) arg2 = args.Read<wxControl *>();
  if (args.Next()) arg3 = args.Read<wxWindow *>();
  if (args.Next()) arg4 = args.Read<wxWindowID>();
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<long>();
  if (args.Next()) arg8 = referent8.Read(args);
  if (args.Next()) arg9 = referent9.Read(args);
  {
    [[maybe_unused]] auto *self = arg1;
    Require(arg2 == &Scripted(self).GetControl(), "ctrl must be this backend's own control");
    result = (bool)(arg1)->CreateControl(arg2,arg3,arg4,(wxPoint const &)*arg5,(wxSize const &)*arg6,arg7,(wxValidator const &)*arg8,(wxString const &)*arg9);
  }
  args.Write(result);
}

static void _wrap_wxMediaBackendCommonBase_Load([[maybe_unused]] Call &args) {
  wxMediaBackendCommonBase *arg1 = (wxMediaBackendCommonBase *) 0 ;
  AnyString *arg2 = 0 ;
  Referent< AnyString > referent2 ;
  arg1 = args.ReadSelf<wxMediaBackendCommonBase>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->Load((AnyString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxMediaBackendCommonBase_Play([[maybe_unused]] Call &args) {
  wxMediaBackendCommonBase *arg1 = (wxMediaBackendCommonBase *) 0 ;
  arg1 = args.ReadSelf<wxMediaBackendCommonBase>();
  bool result = (bool)(arg1)->Play();
  args.Write(result);
}

static void _wrap_wxMediaBackendCommonBase_Pause([[maybe_unused]] Call &args) {
  wxMediaBackendCommonBase *arg1 = (wxMediaBackendCommonBase *) 0 ;
  arg1 = args.ReadSelf<wxMediaBackendCommonBase>();
  bool result = (bool)(arg1)->Pause();
  args.Write(result);
}

static void _wrap_wxMediaBackendCommonBase_Stop([[maybe_unused]] Call &args) {
  wxMediaBackendCommonBase *arg1 = (wxMediaBackendCommonBase *) 0 ;
  arg1 = args.ReadSelf<wxMediaBackendCommonBase>();
  bool result = (bool)(arg1)->Stop();
  args.Write(result);
}

static void _wrap_wxMediaBackendCommonBase_SetPosition([[maybe_unused]] Call &args) {
  wxMediaBackendCommonBase *arg1 = (wxMediaBackendCommonBase *) 0 ;
  wxLongLong arg2{};
  arg1 = args.ReadSelf<wxMediaBackendCommonBase>();
  if (args.Next()) arg2 = args.Read<wxLongLong>();
  bool result = (bool)(arg1)->SetPosition(arg2);
  args.Write(result);
}

static void _wrap_wxMediaBackendCommonBase_GetPosition([[maybe_unused]] Call &args) {
  wxMediaBackendCommonBase *arg1 = (wxMediaBackendCommonBase *) 0 ;
  arg1 = args.ReadSelf<wxMediaBackendCommonBase>();
  wxLongLong result = (arg1)->GetPosition();
  args.Write(result);
}

static void _wrap_wxMediaBackendCommonBase_GetDuration([[maybe_unused]] Call &args) {
  wxMediaBackendCommonBase *arg1 = (wxMediaBackendCommonBase *) 0 ;
  arg1 = args.ReadSelf<wxMediaBackendCommonBase>();
  wxLongLong result = (arg1)->GetDuration();
  args.Write(result);
}

static void _wrap_wxMediaBackendCommonBase_Move([[maybe_unused]] Call &args) {
  wxMediaBackendCommonBase *arg1 = (wxMediaBackendCommonBase *) 0 ;
  int arg2{};
  int arg3{};
  int arg4{};
  int arg5{};
  arg1 = args.ReadSelf<wxMediaBackendCommonBase>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  (arg1)->Move(arg2,arg3,arg4,arg5);
}

static void _wrap_wxMediaBackendCommonBase_GetVideoSize([[maybe_unused]] Call &args) {
  wxMediaBackendCommonBase *arg1 = (wxMediaBackendCommonBase *) 0 ;
  arg1 = args.ReadSelf<wxMediaBackendCommonBase>();
  wxSize result = ((wxMediaBackendCommonBase const *)arg1)->GetVideoSize();
  args.Write(result);
}

static void _wrap_wxMediaBackendCommonBase_GetState([[maybe_unused]] Call &args) {
  wxMediaBackendCommonBase *arg1 = (wxMediaBackendCommonBase *) 0 ;
  arg1 = args.ReadSelf<wxMediaBackendCommonBase>();
  wxMediaState result = (arg1)->GetState();
  args.Write(result);
}

static void _wrap_wxMediaBackendCommonBase_GetVolume([[maybe_unused]] Call &args) {
  wxMediaBackendCommonBase *arg1 = (wxMediaBackendCommonBase *) 0 ;
  arg1 = args.ReadSelf<wxMediaBackendCommonBase>();
  double result = (double)(arg1)->GetVolume();
  args.Write(result);
}

static void _wrap_wxMediaBackendCommonBase_SetVolume([[maybe_unused]] Call &args) {
  wxMediaBackendCommonBase *arg1 = (wxMediaBackendCommonBase *) 0 ;
  double arg2{};
  arg1 = args.ReadSelf<wxMediaBackendCommonBase>();
  if (args.Next()) arg2 = args.Read<double>();
  bool result = (bool)(arg1)->SetVolume(arg2);
  args.Write(result);
}

static void _wrap_wxMediaBackendCommonBase_GetPlaybackRate([[maybe_unused]] Call &args) {
  wxMediaBackendCommonBase *arg1 = (wxMediaBackendCommonBase *) 0 ;
  arg1 = args.ReadSelf<wxMediaBackendCommonBase>();
  double result = (double)(arg1)->GetPlaybackRate();
  args.Write(result);
}

static void _wrap_wxMediaBackendCommonBase_SetPlaybackRate([[maybe_unused]] Call &args) {
  wxMediaBackendCommonBase *arg1 = (wxMediaBackendCommonBase *) 0 ;
  double arg2{};
  arg1 = args.ReadSelf<wxMediaBackendCommonBase>();
  if (args.Next()) arg2 = args.Read<double>();
  bool result = (bool)(arg1)->SetPlaybackRate(arg2);
  args.Write(result);
}

static void _wrap_wxMediaBackendCommonBase_ShowPlayerControls([[maybe_unused]] Call &args) {
  wxMediaBackendCommonBase *arg1 = (wxMediaBackendCommonBase *) 0 ;
  wxMediaCtrlPlayerControls arg2{};
  arg1 = args.ReadSelf<wxMediaBackendCommonBase>();
  if (args.Next()) arg2 = args.Read<wxMediaCtrlPlayerControls>();
  bool result = (bool)(arg1)->ShowPlayerControls(arg2);
  args.Write(result);
}

static void _wrap_wxMediaBackendCommonBase_IsInterfaceShown([[maybe_unused]] Call &args) {
  wxMediaBackendCommonBase *arg1 = (wxMediaBackendCommonBase *) 0 ;
  arg1 = args.ReadSelf<wxMediaBackendCommonBase>();
  bool result = (bool)(arg1)->IsInterfaceShown();
  args.Write(result);
}

static void _wrap_wxMediaBackendCommonBase_GetDownloadProgress([[maybe_unused]] Call &args) {
  wxMediaBackendCommonBase *arg1 = (wxMediaBackendCommonBase *) 0 ;
  arg1 = args.ReadSelf<wxMediaBackendCommonBase>();
  wxLongLong result = (arg1)->GetDownloadProgress();
  args.Write(result);
}

static void _wrap_wxMediaBackendCommonBase_GetDownloadTotal([[maybe_unused]] Call &args) {
  wxMediaBackendCommonBase *arg1 = (wxMediaBackendCommonBase *) 0 ;
  arg1 = args.ReadSelf<wxMediaBackendCommonBase>();
  wxLongLong result = (arg1)->GetDownloadTotal();
  args.Write(result);
}

static void _wrap_wxMediaBackendCommonBase_LoadURI([[maybe_unused]] Call &args) {
  wxMediaBackendCommonBase *arg1 = (wxMediaBackendCommonBase *) 0 ;
  AnyString *arg2 = 0 ;
  Referent< AnyString > referent2 ;
  arg1 = args.ReadSelf<wxMediaBackendCommonBase>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)wxMediaBackendCommonBase_LoadURI(arg1,(AnyString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxMediaBackendCommonBase_LoadURIWithProxy([[maybe_unused]] Call &args) {
  wxMediaBackendCommonBase *arg1 = (wxMediaBackendCommonBase *) 0 ;
  AnyString *arg2 = 0 ;
  wxString *arg3 = 0 ;
  Referent< AnyString > referent2 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxMediaBackendCommonBase>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  bool result = (bool)wxMediaBackendCommonBase_LoadURIWithProxy(arg1,(AnyString const &)*arg2,(wxString const &)*arg3);
  args.Write(result);
}

static void _wrap_wxMediaBackendCommonBase_NotifyMovieLoaded([[maybe_unused]] Call &args) {
  wxMediaBackendCommonBase *arg1 = (wxMediaBackendCommonBase *) 0 ;
  arg1 = args.ReadSelf<wxMediaBackendCommonBase>();
  {
    [[maybe_unused]] auto *self = arg1;
    ownership::Use control(ControlOf(self)); self->m_ctrl->InvalidateBestSize();
    (arg1)->NotifyMovieLoaded();
  }
}

static void _wrap_wxMediaBackendCommonBase_NotifyMovieSizeChanged([[maybe_unused]] Call &args) {
  wxMediaBackendCommonBase *arg1 = (wxMediaBackendCommonBase *) 0 ;
  arg1 = args.ReadSelf<wxMediaBackendCommonBase>();
  {
    [[maybe_unused]] auto *self = arg1;
    ownership::Use control(ControlOf(self)); self->m_ctrl->InvalidateBestSize();
    (arg1)->NotifyMovieSizeChanged();
  }
}

static void _wrap_wxMediaBackendCommonBase_SendStopEvent([[maybe_unused]] Call &args) {
  wxMediaBackendCommonBase *arg1 = (wxMediaBackendCommonBase *) 0 ;
  bool result;
  arg1 = args.ReadSelf<wxMediaBackendCommonBase>();
  {
    [[maybe_unused]] auto *self = arg1;
    ownership::Use control(ControlOf(self));
    result = (bool)(arg1)->SendStopEvent();
  }
  args.Write(result);
}

static void _wrap_wxMediaBackendCommonBase_QueueEvent([[maybe_unused]] Call &args) {
  wxMediaBackendCommonBase *arg1 = (wxMediaBackendCommonBase *) 0 ;
  wxEventType arg2{};
  arg1 = args.ReadSelf<wxMediaBackendCommonBase>();
  if (args.Next()) arg2 = args.Read<wxEventType>();
  {
    [[maybe_unused]] auto *self = arg1;
    ControlOf(self);
    (arg1)->QueueEvent(arg2);
  }
}

static void _wrap_wxMediaBackendCommonBase_QueuePlayEvent([[maybe_unused]] Call &args) {
  wxMediaBackendCommonBase *arg1 = (wxMediaBackendCommonBase *) 0 ;
  arg1 = args.ReadSelf<wxMediaBackendCommonBase>();
  {
    [[maybe_unused]] auto *self = arg1;
    ControlOf(self);
    (arg1)->QueuePlayEvent();
  }
}

static void _wrap_wxMediaBackendCommonBase_QueuePauseEvent([[maybe_unused]] Call &args) {
  wxMediaBackendCommonBase *arg1 = (wxMediaBackendCommonBase *) 0 ;
  arg1 = args.ReadSelf<wxMediaBackendCommonBase>();
  {
    [[maybe_unused]] auto *self = arg1;
    ControlOf(self);
    (arg1)->QueuePauseEvent();
  }
}

static void _wrap_wxMediaBackendCommonBase_QueueStopEvent([[maybe_unused]] Call &args) {
  wxMediaBackendCommonBase *arg1 = (wxMediaBackendCommonBase *) 0 ;
  arg1 = args.ReadSelf<wxMediaBackendCommonBase>();
  {
    [[maybe_unused]] auto *self = arg1;
    ControlOf(self);
    (arg1)->QueueStopEvent();
  }
}

static void _wrap_wxMediaBackendCommonBase_QueueFinishEvent([[maybe_unused]] Call &args) {
  wxMediaBackendCommonBase *arg1 = (wxMediaBackendCommonBase *) 0 ;
  arg1 = args.ReadSelf<wxMediaBackendCommonBase>();
  {
    [[maybe_unused]] auto *self = arg1;
    ControlOf(self);
    (arg1)->QueueFinishEvent();
  }
}

static void _wrap_AddMediaBackendClass([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  bool result = (bool)AddMediaBackendClass((wxString const &)*arg1);
  args.Write(result);
}

static void _wrap_RemoveMediaBackendClass([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  RemoveMediaBackendClass((wxString const &)*arg1);
}

static void _wrap_OwnMediaBackendNames([[maybe_unused]] Call &args) {
  std::vector< wxString > result = OwnMediaBackendNames();
  args.Write(result);
}

static void _wrap_OfferMediaBackend([[maybe_unused]] Call &args) {
  AdoptedOrNull< wxMediaBackendCommonBase > arg1{};
  if (args.Next()) arg1 = args.Read<AdoptedOrNull< wxMediaBackendCommonBase >>();
  OfferMediaBackend(std::move(arg1));
}

static const NamedWrapper wrappers[] = {
  {"MediaBackendCommonBase.constructor#0", _wrap_new_wxMediaBackendCommonBase},
  {"MediaBackendCommonBase.CreateControl#0", _wrap_wxMediaBackendCommonBase_CreateControl},
  {"MediaBackendCommonBase.Load#0", _wrap_wxMediaBackendCommonBase_Load},
  {"MediaBackendCommonBase.Play#0", _wrap_wxMediaBackendCommonBase_Play},
  {"MediaBackendCommonBase.Pause#0", _wrap_wxMediaBackendCommonBase_Pause},
  {"MediaBackendCommonBase.Stop#0", _wrap_wxMediaBackendCommonBase_Stop},
  {"MediaBackendCommonBase.SetPosition#0", _wrap_wxMediaBackendCommonBase_SetPosition},
  {"MediaBackendCommonBase.GetPosition#0", _wrap_wxMediaBackendCommonBase_GetPosition},
  {"MediaBackendCommonBase.GetDuration#0", _wrap_wxMediaBackendCommonBase_GetDuration},
  {"MediaBackendCommonBase.Move#0", _wrap_wxMediaBackendCommonBase_Move},
  {"MediaBackendCommonBase.GetVideoSize#0", _wrap_wxMediaBackendCommonBase_GetVideoSize},
  {"MediaBackendCommonBase.GetState#0", _wrap_wxMediaBackendCommonBase_GetState},
  {"MediaBackendCommonBase.GetVolume#0", _wrap_wxMediaBackendCommonBase_GetVolume},
  {"MediaBackendCommonBase.SetVolume#0", _wrap_wxMediaBackendCommonBase_SetVolume},
  {"MediaBackendCommonBase.GetPlaybackRate#0", _wrap_wxMediaBackendCommonBase_GetPlaybackRate},
  {"MediaBackendCommonBase.SetPlaybackRate#0", _wrap_wxMediaBackendCommonBase_SetPlaybackRate},
  {"MediaBackendCommonBase.ShowPlayerControls#0", _wrap_wxMediaBackendCommonBase_ShowPlayerControls},
  {"MediaBackendCommonBase.IsInterfaceShown#0", _wrap_wxMediaBackendCommonBase_IsInterfaceShown},
  {"MediaBackendCommonBase.GetDownloadProgress#0", _wrap_wxMediaBackendCommonBase_GetDownloadProgress},
  {"MediaBackendCommonBase.GetDownloadTotal#0", _wrap_wxMediaBackendCommonBase_GetDownloadTotal},
  {"MediaBackendCommonBase.LoadURI#0", _wrap_wxMediaBackendCommonBase_LoadURI},
  {"MediaBackendCommonBase.LoadURIWithProxy#0", _wrap_wxMediaBackendCommonBase_LoadURIWithProxy},
  {"MediaBackendCommonBase.NotifyMovieLoaded#0", _wrap_wxMediaBackendCommonBase_NotifyMovieLoaded},
  {"MediaBackendCommonBase.NotifyMovieSizeChanged#0", _wrap_wxMediaBackendCommonBase_NotifyMovieSizeChanged},
  {"MediaBackendCommonBase.SendStopEvent#0", _wrap_wxMediaBackendCommonBase_SendStopEvent},
  {"MediaBackendCommonBase.QueueEvent#0", _wrap_wxMediaBackendCommonBase_QueueEvent},
  {"MediaBackendCommonBase.QueuePlayEvent#0", _wrap_wxMediaBackendCommonBase_QueuePlayEvent},
  {"MediaBackendCommonBase.QueuePauseEvent#0", _wrap_wxMediaBackendCommonBase_QueuePauseEvent},
  {"MediaBackendCommonBase.QueueStopEvent#0", _wrap_wxMediaBackendCommonBase_QueueStopEvent},
  {"MediaBackendCommonBase.QueueFinishEvent#0", _wrap_wxMediaBackendCommonBase_QueueFinishEvent},
  {"AddMediaBackendClass#0", _wrap_AddMediaBackendClass},
  {"RemoveMediaBackendClass#0", _wrap_RemoveMediaBackendClass},
  {"OwnMediaBackendNames#0", _wrap_OwnMediaBackendNames},
  {"OfferMediaBackend#0", _wrap_OfferMediaBackend},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxMediaBackendCommonBase, wxObject>("MediaBackendCommonBase");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {};
  list.strings = {};
}

static const WrapperFile file("media_backend", wrappers, DescribeClasses, ListConstants);
