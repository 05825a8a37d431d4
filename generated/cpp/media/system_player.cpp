// Generated from swig/interfaces/media/internal/system_player.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#if defined(__WXMSW__)
#include "port/media/system_player.h"

static void _wrap_SystemPlayer_HasControlOf([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  bool result = (bool)SystemPlayer::HasControlOf((wxString const &)*arg1);
  args.Write(result);
}

static void _wrap_new_SystemPlayer(Call &args) {
  wxWindow *arg1 = 0 ;
  bool arg2{};
  Value *arg3 = 0 ;
  Referent< wxWindow > referent1 ;
  Referent< Value > referent3 ;
  SystemPlayer *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<bool>();
  if (args.Next()) arg3 = referent3.Read(args);
  result = (SystemPlayer *)new SystemPlayer(*arg1,arg2,(Value const &)*arg3);
  args.WriteNew(result);
}

static void _wrap_SystemPlayer_Open([[maybe_unused]] Call &args) {
  SystemPlayer *arg1 = (SystemPlayer *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<SystemPlayer>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->Open((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_SystemPlayer_Close([[maybe_unused]] Call &args) {
  SystemPlayer *arg1 = (SystemPlayer *) 0 ;
  arg1 = args.ReadSelf<SystemPlayer>();
  (arg1)->Close();
}

static void _wrap_SystemPlayer_Play([[maybe_unused]] Call &args) {
  SystemPlayer *arg1 = (SystemPlayer *) 0 ;
  std::optional< double > arg2{};
  arg1 = args.ReadSelf<SystemPlayer>();
  if (args.Next()) arg2 = args.Read<std::optional< double >>();
  bool result = (bool)(arg1)->Play(arg2);
  args.Write(result);
}

static void _wrap_SystemPlayer_Hold([[maybe_unused]] Call &args) {
  SystemPlayer *arg1 = (SystemPlayer *) 0 ;
  std::optional< double > arg2{};
  arg1 = args.ReadSelf<SystemPlayer>();
  if (args.Next()) arg2 = args.Read<std::optional< double >>();
  bool result = (bool)(arg1)->Hold(arg2);
  args.Write(result);
}

static void _wrap_SystemPlayer_HasEnded([[maybe_unused]] Call &args) {
  SystemPlayer *arg1 = (SystemPlayer *) 0 ;
  arg1 = args.ReadSelf<SystemPlayer>();
  bool result = (bool)(arg1)->HasEnded();
  args.Write(result);
}

static void _wrap_SystemPlayer_TakeProblem([[maybe_unused]] Call &args) {
  SystemPlayer *arg1 = (SystemPlayer *) 0 ;
  arg1 = args.ReadSelf<SystemPlayer>();
  std::optional< std::tuple< wxString,wxString > > result = (arg1)->TakeProblem();
  args.Write(result);
}

static void _wrap_SystemPlayer_GetPosition([[maybe_unused]] Call &args) {
  SystemPlayer *arg1 = (SystemPlayer *) 0 ;
  arg1 = args.ReadSelf<SystemPlayer>();
  double result = (double)(arg1)->GetPosition();
  args.Write(result);
}

static void _wrap_SystemPlayer_GetDuration([[maybe_unused]] Call &args) {
  SystemPlayer *arg1 = (SystemPlayer *) 0 ;
  arg1 = args.ReadSelf<SystemPlayer>();
  double result = (double)(arg1)->GetDuration();
  args.Write(result);
}

static void _wrap_SystemPlayer_GetFrameDuration([[maybe_unused]] Call &args) {
  SystemPlayer *arg1 = (SystemPlayer *) 0 ;
  arg1 = args.ReadSelf<SystemPlayer>();
  double result = (double)(arg1)->GetFrameDuration();
  args.Write(result);
}

static void _wrap_SystemPlayer_CanSeek([[maybe_unused]] Call &args) {
  SystemPlayer *arg1 = (SystemPlayer *) 0 ;
  arg1 = args.ReadSelf<SystemPlayer>();
  bool result = (bool)(arg1)->CanSeek();
  args.Write(result);
}

static void _wrap_SystemPlayer_SetVolume([[maybe_unused]] Call &args) {
  SystemPlayer *arg1 = (SystemPlayer *) 0 ;
  double arg2{};
  arg1 = args.ReadSelf<SystemPlayer>();
  if (args.Next()) arg2 = args.Read<double>();
  (arg1)->SetVolume(arg2);
}

static void _wrap_SystemPlayer_SetRate([[maybe_unused]] Call &args) {
  SystemPlayer *arg1 = (SystemPlayer *) 0 ;
  double arg2{};
  arg1 = args.ReadSelf<SystemPlayer>();
  if (args.Next()) arg2 = args.Read<double>();
  bool result = (bool)(arg1)->SetRate(arg2);
  args.Write(result);
}

static void _wrap_SystemPlayer_GetVideoSize([[maybe_unused]] Call &args) {
  SystemPlayer *arg1 = (SystemPlayer *) 0 ;
  arg1 = args.ReadSelf<SystemPlayer>();
  wxSize result = (arg1)->GetVideoSize();
  args.Write(result);
}

static void _wrap_SystemPlayer_SetArea([[maybe_unused]] Call &args) {
  SystemPlayer *arg1 = (SystemPlayer *) 0 ;
  wxRect *arg2 = 0 ;
  Referent< wxRect > referent2 ;
  arg1 = args.ReadSelf<SystemPlayer>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetArea((wxRect const &)*arg2);
}

static void _wrap_SystemPlayer_Snapshot([[maybe_unused]] Call &args) {
  SystemPlayer *arg1 = (SystemPlayer *) 0 ;
  arg1 = args.ReadSelf<SystemPlayer>();
  wxImage result = (arg1)->Snapshot();
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"SystemPlayer.constructor#0", _wrap_new_SystemPlayer},
  {"SystemPlayer.HasControlOf#0", _wrap_SystemPlayer_HasControlOf},
  {"SystemPlayer.Open#0", _wrap_SystemPlayer_Open},
  {"SystemPlayer.Close#0", _wrap_SystemPlayer_Close},
  {"SystemPlayer.Play#0", _wrap_SystemPlayer_Play},
  {"SystemPlayer.Hold#0", _wrap_SystemPlayer_Hold},
  {"SystemPlayer.HasEnded#0", _wrap_SystemPlayer_HasEnded},
  {"SystemPlayer.TakeProblem#0", _wrap_SystemPlayer_TakeProblem},
  {"SystemPlayer.GetPosition#0", _wrap_SystemPlayer_GetPosition},
  {"SystemPlayer.GetDuration#0", _wrap_SystemPlayer_GetDuration},
  {"SystemPlayer.GetFrameDuration#0", _wrap_SystemPlayer_GetFrameDuration},
  {"SystemPlayer.CanSeek#0", _wrap_SystemPlayer_CanSeek},
  {"SystemPlayer.SetVolume#0", _wrap_SystemPlayer_SetVolume},
  {"SystemPlayer.SetRate#0", _wrap_SystemPlayer_SetRate},
  {"SystemPlayer.GetVideoSize#0", _wrap_SystemPlayer_GetVideoSize},
  {"SystemPlayer.SetArea#0", _wrap_SystemPlayer_SetArea},
  {"SystemPlayer.Snapshot#0", _wrap_SystemPlayer_Snapshot},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<SystemPlayer>("SystemPlayer");
}
#else
static const NamedWrapper wrappers[] = {
  {"SystemPlayer.constructor#0", [](Call &) { FailOnThisPlatform(); }},
  {"SystemPlayer.HasControlOf#0", [](Call &) { FailOnThisPlatform(); }},
  {"SystemPlayer.Open#0", [](Call &) { FailOnThisPlatform(); }},
  {"SystemPlayer.Close#0", [](Call &) { FailOnThisPlatform(); }},
  {"SystemPlayer.Play#0", [](Call &) { FailOnThisPlatform(); }},
  {"SystemPlayer.Hold#0", [](Call &) { FailOnThisPlatform(); }},
  {"SystemPlayer.HasEnded#0", [](Call &) { FailOnThisPlatform(); }},
  {"SystemPlayer.TakeProblem#0", [](Call &) { FailOnThisPlatform(); }},
  {"SystemPlayer.GetPosition#0", [](Call &) { FailOnThisPlatform(); }},
  {"SystemPlayer.GetDuration#0", [](Call &) { FailOnThisPlatform(); }},
  {"SystemPlayer.GetFrameDuration#0", [](Call &) { FailOnThisPlatform(); }},
  {"SystemPlayer.CanSeek#0", [](Call &) { FailOnThisPlatform(); }},
  {"SystemPlayer.SetVolume#0", [](Call &) { FailOnThisPlatform(); }},
  {"SystemPlayer.SetRate#0", [](Call &) { FailOnThisPlatform(); }},
  {"SystemPlayer.GetVideoSize#0", [](Call &) { FailOnThisPlatform(); }},
  {"SystemPlayer.SetArea#0", [](Call &) { FailOnThisPlatform(); }},
  {"SystemPlayer.Snapshot#0", [](Call &) { FailOnThisPlatform(); }},
  {nullptr, nullptr},
};
static void DescribeClasses() {}
#endif

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {};
  list.strings = {};
}

static const WrapperFile file("system_player", wrappers, DescribeClasses, ListConstants);
