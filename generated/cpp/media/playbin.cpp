// Generated from swig/interfaces/media/internal/playbin.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#if defined(__WXGTK__)
#include "port/media/playbin.h"

static void _wrap_new_PlaybinMedia__SWIG_0(Call &args) {
  Playbin *arg1 = 0 ;
  wxString *arg2 = 0 ;
  wxString *arg3 = 0 ;
  std::vector< std::tuple< wxString,wxString > > *arg4 = 0 ;
  Referent< Playbin > referent1 ;
  Referent< wxString > referent2 ;
  Referent< wxString > referent3 ;
  Referent< std::vector< std::tuple< wxString,wxString > > > referent4 ;
  PlaybinMedia *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  result = (PlaybinMedia *)new PlaybinMedia(*arg1,(wxString const &)*arg2,(wxString const &)*arg3,(std::vector< std::tuple< wxString,wxString > > const &)*arg4);
  args.WriteNew(result);
}

static void _wrap_new_PlaybinMedia__SWIG_1(Call &args) {
  Playbin *arg1 = 0 ;
  double arg2{};
  Referent< Playbin > referent1 ;
  PlaybinMedia *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<double>();
  result = (PlaybinMedia *)new PlaybinMedia(*arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_PlaybinMedia_GetId([[maybe_unused]] Call &args) {
  PlaybinMedia *arg1 = (PlaybinMedia *) 0 ;
  arg1 = args.ReadSelf<PlaybinMedia>();
  int result = (int)((PlaybinMedia const *)arg1)->GetId();
  args.Write(result);
}

static void _wrap_PlaybinMedia_Supply([[maybe_unused]] Call &args) {
  PlaybinMedia *arg1 = (PlaybinMedia *) 0 ;
  double arg2{};
  BorrowedBytes arg3{};
  arg1 = args.ReadSelf<PlaybinMedia>();
  if (args.Next()) arg2 = args.Read<double>();
  if (args.Next()) arg3 = args.Read<BorrowedBytes>();
  (arg1)->Supply(arg2,arg3);
}

static void _wrap_PlaybinMedia_Measure([[maybe_unused]] Call &args) {
  PlaybinMedia *arg1 = (PlaybinMedia *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<PlaybinMedia>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->Measure(arg2);
}

static void _wrap_PlaybinMedia_GetBytesTotal([[maybe_unused]] Call &args) {
  PlaybinMedia *arg1 = (PlaybinMedia *) 0 ;
  arg1 = args.ReadSelf<PlaybinMedia>();
  double result = (double)((PlaybinMedia const *)arg1)->GetBytesTotal();
  args.Write(result);
}

static void _wrap_PlaybinMedia_GetBytesReceived([[maybe_unused]] Call &args) {
  PlaybinMedia *arg1 = (PlaybinMedia *) 0 ;
  arg1 = args.ReadSelf<PlaybinMedia>();
  double result = (double)((PlaybinMedia const *)arg1)->GetBytesReceived();
  args.Write(result);
}

static void _wrap_PlaybinMedia_RefusesRanges([[maybe_unused]] Call &args) {
  PlaybinMedia *arg1 = (PlaybinMedia *) 0 ;
  arg1 = args.ReadSelf<PlaybinMedia>();
  bool result = (bool)((PlaybinMedia const *)arg1)->RefusesRanges();
  args.Write(result);
}

static void _wrap_PlaybinMedia_ReadFetched([[maybe_unused]] Call &args) {
  PlaybinMedia *arg1 = (PlaybinMedia *) 0 ;
  double arg2{};
  int arg3{};
  arg1 = args.ReadSelf<PlaybinMedia>();
  if (args.Next()) arg2 = args.Read<double>();
  if (args.Next()) arg3 = args.Read<int>();
  ByteVector result = ((PlaybinMedia const *)arg1)->ReadFetched(arg2,arg3);
  args.Write(result);
}

static void _wrap_PlaybinMedia_ForgetFetched([[maybe_unused]] Call &args) {
  PlaybinMedia *arg1 = (PlaybinMedia *) 0 ;
  arg1 = args.ReadSelf<PlaybinMedia>();
  (arg1)->ForgetFetched();
}

static void _wrap_PlaybinMedia_GetActivity([[maybe_unused]] Call &args) {
  PlaybinMedia *arg1 = (PlaybinMedia *) 0 ;
  arg1 = args.ReadSelf<PlaybinMedia>();
  double result = (double)((PlaybinMedia const *)arg1)->GetActivity();
  args.Write(result);
}

static void _wrap_PlaybinMedia_HasDecoder([[maybe_unused]] Call &args) {
  PlaybinMedia *arg1 = (PlaybinMedia *) 0 ;
  arg1 = args.ReadSelf<PlaybinMedia>();
  bool result = (bool)((PlaybinMedia const *)arg1)->HasDecoder();
  args.Write(result);
}

static void _wrap_PlaybinMedia_GetDuration([[maybe_unused]] Call &args) {
  PlaybinMedia *arg1 = (PlaybinMedia *) 0 ;
  arg1 = args.ReadSelf<PlaybinMedia>();
  double result = (double)((PlaybinMedia const *)arg1)->GetDuration();
  args.Write(result);
}

static void _wrap_PlaybinMedia_GetOrigin([[maybe_unused]] Call &args) {
  PlaybinMedia *arg1 = (PlaybinMedia *) 0 ;
  arg1 = args.ReadSelf<PlaybinMedia>();
  double result = (double)((PlaybinMedia const *)arg1)->GetOrigin();
  args.Write(result);
}

static void _wrap_PlaybinMedia_IsPaced([[maybe_unused]] Call &args) {
  PlaybinMedia *arg1 = (PlaybinMedia *) 0 ;
  arg1 = args.ReadSelf<PlaybinMedia>();
  bool result = (bool)((PlaybinMedia const *)arg1)->IsPaced();
  args.Write(result);
}

static void _wrap_PlaybinMedia_CanDemuxerSeek([[maybe_unused]] Call &args) {
  PlaybinMedia *arg1 = (PlaybinMedia *) 0 ;
  arg1 = args.ReadSelf<PlaybinMedia>();
  bool result = (bool)((PlaybinMedia const *)arg1)->CanDemuxerSeek();
  args.Write(result);
}

static void _wrap_PlaybinMedia_DoesDecoderTrimSound([[maybe_unused]] Call &args) {
  PlaybinMedia *arg1 = (PlaybinMedia *) 0 ;
  arg1 = args.ReadSelf<PlaybinMedia>();
  bool result = (bool)((PlaybinMedia const *)arg1)->DoesDecoderTrimSound();
  args.Write(result);
}

static void _wrap_PlaybinMedia_GetTracks([[maybe_unused]] Call &args) {
  PlaybinMedia *arg1 = (PlaybinMedia *) 0 ;
  arg1 = args.ReadSelf<PlaybinMedia>();
  std::vector< std::tuple< int,wxString,wxString,bool,std::vector< std::tuple< wxString,wxString > > > > result = ((PlaybinMedia const *)arg1)->GetTracks();
  args.Write(result);
}

static void _wrap_PlaybinMedia_GetChapters([[maybe_unused]] Call &args) {
  PlaybinMedia *arg1 = (PlaybinMedia *) 0 ;
  arg1 = args.ReadSelf<PlaybinMedia>();
  std::vector< std::tuple< wxString,double,double > > result = ((PlaybinMedia const *)arg1)->GetChapters();
  args.Write(result);
}

static void _wrap_PlaybinMedia_GetTags([[maybe_unused]] Call &args) {
  PlaybinMedia *arg1 = (PlaybinMedia *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<PlaybinMedia>();
  if (args.Next()) arg2 = args.Read<bool>();
  std::vector< std::tuple< wxString,wxString > > result = ((PlaybinMedia const *)arg1)->GetTags(arg2);
  args.Write(result);
}

static void _wrap_PlaybinMedia_GetCover([[maybe_unused]] Call &args) {
  PlaybinMedia *arg1 = (PlaybinMedia *) 0 ;
  arg1 = args.ReadSelf<PlaybinMedia>();
  ByteVector result = ((PlaybinMedia const *)arg1)->GetCover();
  args.Write(result);
}

static void _wrap_PlaybinMedia_Choose([[maybe_unused]] Call &args) {
  PlaybinMedia *arg1 = (PlaybinMedia *) 0 ;
  int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<PlaybinMedia>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  (arg1)->Choose(arg2,arg3);
}

static void _wrap_PlaybinMedia_SetCues([[maybe_unused]] Call &args) {
  PlaybinMedia *arg1 = (PlaybinMedia *) 0 ;
  std::vector< std::tuple< double,double,wxString > > *arg2 = 0 ;
  Referent< std::vector< std::tuple< double,double,wxString > > > referent2 ;
  arg1 = args.ReadSelf<PlaybinMedia>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetCues((std::vector< std::tuple< double,double,wxString > > const &)*arg2);
}

static void _wrap_PlaybinMedia_Trim([[maybe_unused]] Call &args) {
  PlaybinMedia *arg1 = (PlaybinMedia *) 0 ;
  double arg2{};
  double arg3{};
  arg1 = args.ReadSelf<PlaybinMedia>();
  if (args.Next()) arg2 = args.Read<double>();
  if (args.Next()) arg3 = args.Read<double>();
  (arg1)->Trim(arg2,arg3);
}

static void _wrap_PlaybinMedia_DistrustSeeks([[maybe_unused]] Call &args) {
  PlaybinMedia *arg1 = (PlaybinMedia *) 0 ;
  arg1 = args.ReadSelf<PlaybinMedia>();
  (arg1)->DistrustSeeks();
}

static void _wrap_Playbin_HasElement([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  bool result = (bool)Playbin::HasElement((wxString const &)*arg1);
  args.Write(result);
}

static void _wrap_Playbin_GetAudioDevices([[maybe_unused]] Call &args) {
  std::vector< std::tuple< wxString,wxString,bool > > result = Playbin::GetAudioDevices();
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
  Value *arg3 = 0 ;
  Referent< wxWindow > referent1 ;
  Referent< Value > referent2 ;
  Referent< Value > referent3 ;
  Playbin *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  result = (Playbin *)new Playbin(*arg1,(Value const &)*arg2,(Value const &)*arg3);
  args.WriteNew(result);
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
  std::optional< std::tuple< int,wxString,int,wxString,wxString,wxString > > result = (arg1)->NextMessage(arg2);
  args.Write(result);
}

static void _wrap_Playbin_Seek([[maybe_unused]] Call &args) {
  Playbin *arg1 = (Playbin *) 0 ;
  PlaybinMedia *arg2 = 0 ;
  double arg3{};
  double arg4{};
  Referent< PlaybinMedia > referent2 ;
  arg1 = args.ReadSelf<Playbin>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<double>();
  if (args.Next()) arg4 = args.Read<double>();
  (arg1)->Seek(*arg2,arg3,arg4);
}

static void _wrap_Playbin_SetNext([[maybe_unused]] Call &args) {
  Playbin *arg1 = (Playbin *) 0 ;
  Nullable< PlaybinMedia > arg2{};
  arg1 = args.ReadSelf<Playbin>();
  if (args.Next()) arg2 = args.Read<Nullable< PlaybinMedia >>();
  (arg1)->SetNext(arg2);
}

static void _wrap_Playbin_SetPlaying([[maybe_unused]] Call &args) {
  Playbin *arg1 = (Playbin *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<Playbin>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetPlaying(arg2);
}

static void _wrap_Playbin_SetVolume([[maybe_unused]] Call &args) {
  Playbin *arg1 = (Playbin *) 0 ;
  double arg2{};
  arg1 = args.ReadSelf<Playbin>();
  if (args.Next()) arg2 = args.Read<double>();
  (arg1)->SetVolume(arg2);
}

static void _wrap_Playbin_SetAudioDevice([[maybe_unused]] Call &args) {
  Playbin *arg1 = (Playbin *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<Playbin>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetAudioDevice((wxString const &)*arg2);
}

static void _wrap_Playbin_GetPosition([[maybe_unused]] Call &args) {
  Playbin *arg1 = (Playbin *) 0 ;
  PlaybinMedia *arg2 = 0 ;
  Referent< PlaybinMedia > referent2 ;
  arg1 = args.ReadSelf<Playbin>();
  if (args.Next()) arg2 = referent2.Read(args);
  double result = (double)((Playbin const *)arg1)->GetPosition(*arg2);
  args.Write(result);
}

static void _wrap_Playbin_GetFrameDuration([[maybe_unused]] Call &args) {
  Playbin *arg1 = (Playbin *) 0 ;
  arg1 = args.ReadSelf<Playbin>();
  double result = (double)((Playbin const *)arg1)->GetFrameDuration();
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

static void _wrap_Playbin_Clear([[maybe_unused]] Call &args) {
  Playbin *arg1 = (Playbin *) 0 ;
  arg1 = args.ReadSelf<Playbin>();
  (arg1)->Clear();
}

static void _wrap_Playbin_TapFrames([[maybe_unused]] Call &args) {
  Playbin *arg1 = (Playbin *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<Playbin>();
  if (args.Next()) arg2 = args.Read<bool>();
  double result = (double)(arg1)->TapFrames(arg2);
  args.Write(result);
}

static void _wrap_Playbin_TapSound([[maybe_unused]] Call &args) {
  Playbin *arg1 = (Playbin *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<Playbin>();
  if (args.Next()) arg2 = args.Read<bool>();
  double result = (double)(arg1)->TapSound(arg2);
  args.Write(result);
}

static void _wrap_Playbin_GetFrameOnShow([[maybe_unused]] Call &args) {
  Playbin *arg1 = (Playbin *) 0 ;
  arg1 = args.ReadSelf<Playbin>();
  double result = (double)((Playbin const *)arg1)->GetFrameOnShow();
  args.Write(result);
}

static void _wrap_Playbin_TakeFrame([[maybe_unused]] Call &args) {
  Playbin *arg1 = (Playbin *) 0 ;
  double arg2{};
  arg1 = args.ReadSelf<Playbin>();
  if (args.Next()) arg2 = args.Read<double>();
  std::optional< std::tuple< double,double,int,int > > result = (arg1)->TakeFrame(arg2);
  args.Write(result);
}

static void _wrap_Playbin_TakeSound([[maybe_unused]] Call &args) {
  Playbin *arg1 = (Playbin *) 0 ;
  double arg2{};
  arg1 = args.ReadSelf<Playbin>();
  if (args.Next()) arg2 = args.Read<double>();
  std::optional< std::tuple< double,double,int,int,int > > result = (arg1)->TakeSound(arg2);
  args.Write(result);
}

static void _wrap_Playbin_CopyFrame([[maybe_unused]] Call &args) {
  Playbin *arg1 = (Playbin *) 0 ;
  WritableBytes arg2{};
  int arg3{};
  int arg4{};
  wxString *arg5 = 0 ;
  Referent< wxString > referent5 ;
  arg1 = args.ReadSelf<Playbin>();
  if (args.Next()) arg2 = args.Read<WritableBytes>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = referent5.Read(args);
  (arg1)->CopyFrame(arg2,arg3,arg4,(wxString const &)*arg5);
}

static void _wrap_Playbin_CopySound([[maybe_unused]] Call &args) {
  Playbin *arg1 = (Playbin *) 0 ;
  WritableBytes arg2{};
  arg1 = args.ReadSelf<Playbin>();
  if (args.Next()) arg2 = args.Read<WritableBytes>();
  (arg1)->CopySound(arg2);
}

static const NamedWrapper wrappers[] = {
  {"PlaybinMedia.constructor#0", _wrap_new_PlaybinMedia__SWIG_0},
  {"PlaybinMedia.constructor#1", _wrap_new_PlaybinMedia__SWIG_1},
  {"PlaybinMedia.GetId#0", _wrap_PlaybinMedia_GetId},
  {"PlaybinMedia.Supply#0", _wrap_PlaybinMedia_Supply},
  {"PlaybinMedia.Measure#0", _wrap_PlaybinMedia_Measure},
  {"PlaybinMedia.GetBytesTotal#0", _wrap_PlaybinMedia_GetBytesTotal},
  {"PlaybinMedia.GetBytesReceived#0", _wrap_PlaybinMedia_GetBytesReceived},
  {"PlaybinMedia.RefusesRanges#0", _wrap_PlaybinMedia_RefusesRanges},
  {"PlaybinMedia.ReadFetched#0", _wrap_PlaybinMedia_ReadFetched},
  {"PlaybinMedia.ForgetFetched#0", _wrap_PlaybinMedia_ForgetFetched},
  {"PlaybinMedia.GetActivity#0", _wrap_PlaybinMedia_GetActivity},
  {"PlaybinMedia.HasDecoder#0", _wrap_PlaybinMedia_HasDecoder},
  {"PlaybinMedia.GetDuration#0", _wrap_PlaybinMedia_GetDuration},
  {"PlaybinMedia.GetOrigin#0", _wrap_PlaybinMedia_GetOrigin},
  {"PlaybinMedia.IsPaced#0", _wrap_PlaybinMedia_IsPaced},
  {"PlaybinMedia.CanDemuxerSeek#0", _wrap_PlaybinMedia_CanDemuxerSeek},
  {"PlaybinMedia.DoesDecoderTrimSound#0", _wrap_PlaybinMedia_DoesDecoderTrimSound},
  {"PlaybinMedia.GetTracks#0", _wrap_PlaybinMedia_GetTracks},
  {"PlaybinMedia.GetChapters#0", _wrap_PlaybinMedia_GetChapters},
  {"PlaybinMedia.GetTags#0", _wrap_PlaybinMedia_GetTags},
  {"PlaybinMedia.GetCover#0", _wrap_PlaybinMedia_GetCover},
  {"PlaybinMedia.Choose#0", _wrap_PlaybinMedia_Choose},
  {"PlaybinMedia.SetCues#0", _wrap_PlaybinMedia_SetCues},
  {"PlaybinMedia.Trim#0", _wrap_PlaybinMedia_Trim},
  {"PlaybinMedia.DistrustSeeks#0", _wrap_PlaybinMedia_DistrustSeeks},
  {"Playbin.constructor#0", _wrap_new_Playbin},
  {"Playbin.HasElement#0", _wrap_Playbin_HasElement},
  {"Playbin.GetAudioDevices#0", _wrap_Playbin_GetAudioDevices},
  {"Playbin.CloseAll#0", _wrap_Playbin_CloseAll},
  {"Playbin.Close#0", _wrap_Playbin_Close},
  {"Playbin.NextMessage#0", _wrap_Playbin_NextMessage},
  {"Playbin.Seek#0", _wrap_Playbin_Seek},
  {"Playbin.SetNext#0", _wrap_Playbin_SetNext},
  {"Playbin.SetPlaying#0", _wrap_Playbin_SetPlaying},
  {"Playbin.SetVolume#0", _wrap_Playbin_SetVolume},
  {"Playbin.SetAudioDevice#0", _wrap_Playbin_SetAudioDevice},
  {"Playbin.GetPosition#0", _wrap_Playbin_GetPosition},
  {"Playbin.GetFrameDuration#0", _wrap_Playbin_GetFrameDuration},
  {"Playbin.GetVideoSize#0", _wrap_Playbin_GetVideoSize},
  {"Playbin.SetArea#0", _wrap_Playbin_SetArea},
  {"Playbin.Snapshot#0", _wrap_Playbin_Snapshot},
  {"Playbin.Clear#0", _wrap_Playbin_Clear},
  {"Playbin.TapFrames#0", _wrap_Playbin_TapFrames},
  {"Playbin.TapSound#0", _wrap_Playbin_TapSound},
  {"Playbin.GetFrameOnShow#0", _wrap_Playbin_GetFrameOnShow},
  {"Playbin.TakeFrame#0", _wrap_Playbin_TakeFrame},
  {"Playbin.TakeSound#0", _wrap_Playbin_TakeSound},
  {"Playbin.CopyFrame#0", _wrap_Playbin_CopyFrame},
  {"Playbin.CopySound#0", _wrap_Playbin_CopySound},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<PlaybinMedia>("PlaybinMedia");
  DescribeClass<Playbin>("Playbin");
}
#else
static const NamedWrapper wrappers[] = {
  {"PlaybinMedia.constructor#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlaybinMedia.constructor#1", [](Call &) { FailOnThisPlatform(); }},
  {"PlaybinMedia.GetId#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlaybinMedia.Supply#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlaybinMedia.Measure#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlaybinMedia.GetBytesTotal#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlaybinMedia.GetBytesReceived#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlaybinMedia.RefusesRanges#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlaybinMedia.ReadFetched#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlaybinMedia.ForgetFetched#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlaybinMedia.GetActivity#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlaybinMedia.HasDecoder#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlaybinMedia.GetDuration#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlaybinMedia.GetOrigin#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlaybinMedia.IsPaced#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlaybinMedia.CanDemuxerSeek#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlaybinMedia.DoesDecoderTrimSound#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlaybinMedia.GetTracks#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlaybinMedia.GetChapters#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlaybinMedia.GetTags#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlaybinMedia.GetCover#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlaybinMedia.Choose#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlaybinMedia.SetCues#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlaybinMedia.Trim#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlaybinMedia.DistrustSeeks#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.constructor#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.HasElement#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.GetAudioDevices#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.CloseAll#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.Close#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.NextMessage#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.Seek#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.SetNext#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.SetPlaying#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.SetVolume#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.SetAudioDevice#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.GetPosition#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.GetFrameDuration#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.GetVideoSize#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.SetArea#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.Snapshot#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.Clear#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.TapFrames#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.TapSound#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.GetFrameOnShow#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.TakeFrame#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.TakeSound#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.CopyFrame#0", [](Call &) { FailOnThisPlatform(); }},
  {"Playbin.CopySound#0", [](Call &) { FailOnThisPlatform(); }},
  {nullptr, nullptr},
};
static void DescribeClasses() {}
#endif

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {};
  list.strings = {};
}

static const WrapperFile file("playbin", wrappers, DescribeClasses, ListConstants);
