// Generated from swig/interfaces/media/internal/playbin.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#if defined(__WXGTK__)
#include "port/media/playbin.h"

static void _wrap_Playbin_HasElement([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  bool result = (bool)Playbin::HasElement((wxString const &)*arg1);
  args.Write(result);
}

static void _wrap_Playbin_CloseAll([[maybe_unused]] Call &args) {
  int arg1{};
  if (args.Next()) arg1 = args.Read<int>();
  Playbin::CloseAll(arg1);
}

static void _wrap_new_Playbin(Call &args) {
  wxWindow *arg1 = 0 ;
  Value *arg2 = 0 ;
  Referent< wxWindow > referent1 ;
  Referent< Value > referent2 ;
  Playbin *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  result = (Playbin *)new Playbin(*arg1,(Value const &)*arg2);
  args.WriteNew(result);
}

static void _wrap_Playbin_Open([[maybe_unused]] Call &args) {
  Playbin *arg1 = (Playbin *) 0 ;
  wxString *arg2 = 0 ;
  wxString *arg3 = 0 ;
  Referent< wxString > referent2 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<Playbin>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->Open((wxString const &)*arg2,(wxString const &)*arg3);
}

static void _wrap_Playbin_Close([[maybe_unused]] Call &args) {
  Playbin *arg1 = (Playbin *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<Playbin>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->Close(arg2);
}

static void _wrap_Playbin_NextMessage([[maybe_unused]] Call &args) {
  Playbin *arg1 = (Playbin *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<Playbin>();
  if (args.Next()) arg2 = args.Read<int>();
  std::optional< std::tuple< wxString,int,wxString,wxString,wxString > > result = (arg1)->NextMessage(arg2);
  args.Write(result);
}

static void _wrap_Playbin_SetPlaying([[maybe_unused]] Call &args) {
  Playbin *arg1 = (Playbin *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<Playbin>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetPlaying(arg2);
}

static void _wrap_Playbin_Seek([[maybe_unused]] Call &args) {
  Playbin *arg1 = (Playbin *) 0 ;
  double arg2{};
  double arg3{};
  arg1 = args.ReadSelf<Playbin>();
  if (args.Next()) arg2 = args.Read<double>();
  if (args.Next()) arg3 = args.Read<double>();
  (arg1)->Seek(arg2,arg3);
}

static void _wrap_Playbin_SetVolume([[maybe_unused]] Call &args) {
  Playbin *arg1 = (Playbin *) 0 ;
  double arg2{};
  arg1 = args.ReadSelf<Playbin>();
  if (args.Next()) arg2 = args.Read<double>();
  (arg1)->SetVolume(arg2);
}

static void _wrap_Playbin_GetPosition([[maybe_unused]] Call &args) {
  Playbin *arg1 = (Playbin *) 0 ;
  arg1 = args.ReadSelf<Playbin>();
  double result = (double)((Playbin const *)arg1)->GetPosition();
  args.Write(result);
}

static void _wrap_Playbin_GetDuration([[maybe_unused]] Call &args) {
  Playbin *arg1 = (Playbin *) 0 ;
  arg1 = args.ReadSelf<Playbin>();
  double result = (double)((Playbin const *)arg1)->GetDuration();
  args.Write(result);
}

static void _wrap_Playbin_GetFrameDuration([[maybe_unused]] Call &args) {
  Playbin *arg1 = (Playbin *) 0 ;
  arg1 = args.ReadSelf<Playbin>();
  double result = (double)((Playbin const *)arg1)->GetFrameDuration();
  args.Write(result);
}

static void _wrap_Playbin_GetBytesTotal([[maybe_unused]] Call &args) {
  Playbin *arg1 = (Playbin *) 0 ;
  arg1 = args.ReadSelf<Playbin>();
  double result = (double)((Playbin const *)arg1)->GetBytesTotal();
  args.Write(result);
}

static void _wrap_Playbin_GetBytesReceived([[maybe_unused]] Call &args) {
  Playbin *arg1 = (Playbin *) 0 ;
  arg1 = args.ReadSelf<Playbin>();
  double result = (double)((Playbin const *)arg1)->GetBytesReceived();
  args.Write(result);
}

static void _wrap_Playbin_IsSeekable([[maybe_unused]] Call &args) {
  Playbin *arg1 = (Playbin *) 0 ;
  arg1 = args.ReadSelf<Playbin>();
  bool result = (bool)((Playbin const *)arg1)->IsSeekable();
  args.Write(result);
}

static void _wrap_Playbin_HasDecoder([[maybe_unused]] Call &args) {
  Playbin *arg1 = (Playbin *) 0 ;
  arg1 = args.ReadSelf<Playbin>();
  bool result = (bool)((Playbin const *)arg1)->HasDecoder();
  args.Write(result);
}

static void _wrap_Playbin_HasSound([[maybe_unused]] Call &args) {
  Playbin *arg1 = (Playbin *) 0 ;
  arg1 = args.ReadSelf<Playbin>();
  bool result = (bool)((Playbin const *)arg1)->HasSound();
  args.Write(result);
}

static void _wrap_Playbin_GetVideoSize([[maybe_unused]] Call &args) {
  Playbin *arg1 = (Playbin *) 0 ;
  arg1 = args.ReadSelf<Playbin>();
  wxSize result = ((Playbin const *)arg1)->GetVideoSize();
  args.Write(result);
}

static void _wrap_Playbin_SetArea([[maybe_unused]] Call &args) {
  Playbin *arg1 = (Playbin *) 0 ;
  wxRect *arg2 = 0 ;
  Referent< wxRect > referent2 ;
  arg1 = args.ReadSelf<Playbin>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetArea((wxRect const &)*arg2);
}

static void _wrap_Playbin_Snapshot([[maybe_unused]] Call &args) {
  Playbin *arg1 = (Playbin *) 0 ;
  arg1 = args.ReadSelf<Playbin>();
  wxImage result = ((Playbin const *)arg1)->Snapshot();
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"Playbin.constructor#0", _wrap_new_Playbin},
  {"Playbin.HasElement#0", _wrap_Playbin_HasElement},
  {"Playbin.CloseAll#0", _wrap_Playbin_CloseAll},
  {"Playbin.Open#0", _wrap_Playbin_Open},
  {"Playbin.Close#0", _wrap_Playbin_Close},
  {"Playbin.NextMessage#0", _wrap_Playbin_NextMessage},
  {"Playbin.SetPlaying#0", _wrap_Playbin_SetPlaying},
  {"Playbin.Seek#0", _wrap_Playbin_Seek},
  {"Playbin.SetVolume#0", _wrap_Playbin_SetVolume},
  {"Playbin.GetPosition#0", _wrap_Playbin_GetPosition},
  {"Playbin.GetDuration#0", _wrap_Playbin_GetDuration},
  {"Playbin.GetFrameDuration#0", _wrap_Playbin_GetFrameDuration},
  {"Playbin.GetBytesTotal#0", _wrap_Playbin_GetBytesTotal},
  {"Playbin.GetBytesReceived#0", _wrap_Playbin_GetBytesReceived},
  {"Playbin.IsSeekable#0", _wrap_Playbin_IsSeekable},
  {"Playbin.HasDecoder#0", _wrap_Playbin_HasDecoder},
  {"Playbin.HasSound#0", _wrap_Playbin_HasSound},
  {"Playbin.GetVideoSize#0", _wrap_Playbin_GetVideoSize},
  {"Playbin.SetArea#0", _wrap_Playbin_SetArea},
  {"Playbin.Snapshot#0", _wrap_Playbin_Snapshot},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<Playbin>("Playbin");
}
#else
static const NamedWrapper wrappers[] = {
  {"Playbin.constructor#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.HasElement#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.CloseAll#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.Open#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.Close#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.NextMessage#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.SetPlaying#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.Seek#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.SetVolume#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.GetPosition#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.GetDuration#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.GetFrameDuration#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.GetBytesTotal#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.GetBytesReceived#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.IsSeekable#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.HasDecoder#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.HasSound#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.GetVideoSize#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.SetArea#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.Snapshot#0", [](Call &) { FailOnThisPlatform(); }},
  {nullptr, nullptr},
};
static void DescribeClasses() {}
#endif

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {};
  list.strings = {};
}

static const WrapperFile file("playbin", wrappers, DescribeClasses, ListConstants);
