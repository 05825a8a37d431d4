// Generated from swig/interfaces/media/internal/player.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#if defined(__WXGTK__) || defined(__WXMSW__)
#include "port/media/player.h"

static void _wrap_new_PlayerMedia__SWIG_0(Call &args) {
  Player *arg1 = 0 ;
  wxString *arg2 = 0 ;
  wxString *arg3 = 0 ;
  std::vector< std::tuple< wxString,wxString > > *arg4 = 0 ;
  Referent< Player > referent1 ;
  Referent< wxString > referent2 ;
  Referent< wxString > referent3 ;
  Referent< std::vector< std::tuple< wxString,wxString > > > referent4 ;
  PlayerMedia *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  result = (PlayerMedia *)new PlayerMedia(*arg1,(wxString const &)*arg2,(wxString const &)*arg3,(std::vector< std::tuple< wxString,wxString > > const &)*arg4);
  args.WriteNew(result);
}

static void _wrap_new_PlayerMedia__SWIG_1(Call &args) {
  Player *arg1 = 0 ;
  double arg2{};
  Referent< Player > referent1 ;
  PlayerMedia *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<double>();
  result = (PlayerMedia *)new PlayerMedia(*arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_PlayerMedia_GetId([[maybe_unused]] Call &args) {
  PlayerMedia *arg1 = (PlayerMedia *) 0 ;
  arg1 = args.ReadSelf<PlayerMedia>();
  int result = (int)((PlayerMedia const *)arg1)->GetId();
  args.Write(result);
}

static void _wrap_PlayerMedia_Supply([[maybe_unused]] Call &args) {
  PlayerMedia *arg1 = (PlayerMedia *) 0 ;
  double arg2{};
  BorrowedBytes arg3{};
  arg1 = args.ReadSelf<PlayerMedia>();
  if (args.Next()) arg2 = args.Read<double>();
  if (args.Next()) arg3 = args.Read<BorrowedBytes>();
  (arg1)->Supply(arg2,arg3);
}

static void _wrap_PlayerMedia_Measure([[maybe_unused]] Call &args) {
  PlayerMedia *arg1 = (PlayerMedia *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<PlayerMedia>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->Measure(arg2);
}

static void _wrap_PlayerMedia_GetBytesTotal([[maybe_unused]] Call &args) {
  PlayerMedia *arg1 = (PlayerMedia *) 0 ;
  arg1 = args.ReadSelf<PlayerMedia>();
  double result = (double)((PlayerMedia const *)arg1)->GetBytesTotal();
  args.Write(result);
}

static void _wrap_PlayerMedia_GetBytesReceived([[maybe_unused]] Call &args) {
  PlayerMedia *arg1 = (PlayerMedia *) 0 ;
  arg1 = args.ReadSelf<PlayerMedia>();
  double result = (double)((PlayerMedia const *)arg1)->GetBytesReceived();
  args.Write(result);
}

static void _wrap_PlayerMedia_RefusesRanges([[maybe_unused]] Call &args) {
  PlayerMedia *arg1 = (PlayerMedia *) 0 ;
  arg1 = args.ReadSelf<PlayerMedia>();
  bool result = (bool)((PlayerMedia const *)arg1)->RefusesRanges();
  args.Write(result);
}

static void _wrap_PlayerMedia_ReadFetched([[maybe_unused]] Call &args) {
  PlayerMedia *arg1 = (PlayerMedia *) 0 ;
  double arg2{};
  int arg3{};
  arg1 = args.ReadSelf<PlayerMedia>();
  if (args.Next()) arg2 = args.Read<double>();
  if (args.Next()) arg3 = args.Read<int>();
  ByteVector result = ((PlayerMedia const *)arg1)->ReadFetched(arg2,arg3);
  args.Write(result);
}

#if defined(__WXGTK__)
static void _wrap_PlayerMedia_ForgetFetched([[maybe_unused]] Call &args) {
  PlayerMedia *arg1 = (PlayerMedia *) 0 ;
  arg1 = args.ReadSelf<PlayerMedia>();
  (arg1)->ForgetFetched();
}
#else
static void _wrap_PlayerMedia_ForgetFetched([[maybe_unused]] Call &args) {
  PlayerMedia *arg1 = (PlayerMedia *) 0 ;
  arg1 = args.ReadSelf<PlayerMedia>();
  (void)arg1;
  FailOnThisPlatform();
}
#endif

static void _wrap_PlayerMedia_GetActivity([[maybe_unused]] Call &args) {
  PlayerMedia *arg1 = (PlayerMedia *) 0 ;
  arg1 = args.ReadSelf<PlayerMedia>();
  double result = (double)((PlayerMedia const *)arg1)->GetActivity();
  args.Write(result);
}

#if defined(__WXGTK__)
static void _wrap_PlayerMedia_HasDecoder([[maybe_unused]] Call &args) {
  PlayerMedia *arg1 = (PlayerMedia *) 0 ;
  arg1 = args.ReadSelf<PlayerMedia>();
  bool result = (bool)((PlayerMedia const *)arg1)->HasDecoder();
  args.Write(result);
}
#else
static void _wrap_PlayerMedia_HasDecoder([[maybe_unused]] Call &args) {
  PlayerMedia *arg1 = (PlayerMedia *) 0 ;
  arg1 = args.ReadSelf<PlayerMedia>();
  (void)arg1;
  FailOnThisPlatform();
}
#endif

static void _wrap_PlayerMedia_GetDuration([[maybe_unused]] Call &args) {
  PlayerMedia *arg1 = (PlayerMedia *) 0 ;
  arg1 = args.ReadSelf<PlayerMedia>();
  double result = (double)((PlayerMedia const *)arg1)->GetDuration();
  args.Write(result);
}

static void _wrap_PlayerMedia_GetOrigin([[maybe_unused]] Call &args) {
  PlayerMedia *arg1 = (PlayerMedia *) 0 ;
  arg1 = args.ReadSelf<PlayerMedia>();
  double result = (double)((PlayerMedia const *)arg1)->GetOrigin();
  args.Write(result);
}

#if defined(__WXGTK__)
static void _wrap_PlayerMedia_IsPaced([[maybe_unused]] Call &args) {
  PlayerMedia *arg1 = (PlayerMedia *) 0 ;
  arg1 = args.ReadSelf<PlayerMedia>();
  bool result = (bool)((PlayerMedia const *)arg1)->IsPaced();
  args.Write(result);
}
#else
static void _wrap_PlayerMedia_IsPaced([[maybe_unused]] Call &args) {
  PlayerMedia *arg1 = (PlayerMedia *) 0 ;
  arg1 = args.ReadSelf<PlayerMedia>();
  (void)arg1;
  FailOnThisPlatform();
}
#endif

#if defined(__WXGTK__)
static void _wrap_PlayerMedia_CanDemuxerSeek([[maybe_unused]] Call &args) {
  PlayerMedia *arg1 = (PlayerMedia *) 0 ;
  arg1 = args.ReadSelf<PlayerMedia>();
  bool result = (bool)((PlayerMedia const *)arg1)->CanDemuxerSeek();
  args.Write(result);
}
#else
static void _wrap_PlayerMedia_CanDemuxerSeek([[maybe_unused]] Call &args) {
  PlayerMedia *arg1 = (PlayerMedia *) 0 ;
  arg1 = args.ReadSelf<PlayerMedia>();
  (void)arg1;
  FailOnThisPlatform();
}
#endif

#if defined(__WXGTK__)
static void _wrap_PlayerMedia_DoesDecoderTrimSound([[maybe_unused]] Call &args) {
  PlayerMedia *arg1 = (PlayerMedia *) 0 ;
  arg1 = args.ReadSelf<PlayerMedia>();
  bool result = (bool)((PlayerMedia const *)arg1)->DoesDecoderTrimSound();
  args.Write(result);
}
#else
static void _wrap_PlayerMedia_DoesDecoderTrimSound([[maybe_unused]] Call &args) {
  PlayerMedia *arg1 = (PlayerMedia *) 0 ;
  arg1 = args.ReadSelf<PlayerMedia>();
  (void)arg1;
  FailOnThisPlatform();
}
#endif

static void _wrap_PlayerMedia_GetTracks([[maybe_unused]] Call &args) {
  PlayerMedia *arg1 = (PlayerMedia *) 0 ;
  arg1 = args.ReadSelf<PlayerMedia>();
  std::vector< std::tuple< int,wxString,wxString,bool,std::vector< std::tuple< wxString,wxString > > > > result = ((PlayerMedia const *)arg1)->GetTracks();
  args.Write(result);
}

#if defined(__WXGTK__)
static void _wrap_PlayerMedia_GetChapters([[maybe_unused]] Call &args) {
  PlayerMedia *arg1 = (PlayerMedia *) 0 ;
  arg1 = args.ReadSelf<PlayerMedia>();
  std::vector< std::tuple< wxString,double,double > > result = ((PlayerMedia const *)arg1)->GetChapters();
  args.Write(result);
}
#else
static void _wrap_PlayerMedia_GetChapters([[maybe_unused]] Call &args) {
  PlayerMedia *arg1 = (PlayerMedia *) 0 ;
  arg1 = args.ReadSelf<PlayerMedia>();
  (void)arg1;
  FailOnThisPlatform();
}
#endif

static void _wrap_PlayerMedia_GetTags([[maybe_unused]] Call &args) {
  PlayerMedia *arg1 = (PlayerMedia *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<PlayerMedia>();
  if (args.Next()) arg2 = args.Read<bool>();
  std::vector< std::tuple< wxString,wxString > > result = ((PlayerMedia const *)arg1)->GetTags(arg2);
  args.Write(result);
}

#if defined(__WXGTK__)
static void _wrap_PlayerMedia_GetCover([[maybe_unused]] Call &args) {
  PlayerMedia *arg1 = (PlayerMedia *) 0 ;
  arg1 = args.ReadSelf<PlayerMedia>();
  ByteVector result = ((PlayerMedia const *)arg1)->GetCover();
  args.Write(result);
}
#else
static void _wrap_PlayerMedia_GetCover([[maybe_unused]] Call &args) {
  PlayerMedia *arg1 = (PlayerMedia *) 0 ;
  arg1 = args.ReadSelf<PlayerMedia>();
  (void)arg1;
  FailOnThisPlatform();
}
#endif

static void _wrap_PlayerMedia_Choose([[maybe_unused]] Call &args) {
  PlayerMedia *arg1 = (PlayerMedia *) 0 ;
  int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<PlayerMedia>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  (arg1)->Choose(arg2,arg3);
}

static void _wrap_PlayerMedia_SetCues([[maybe_unused]] Call &args) {
  PlayerMedia *arg1 = (PlayerMedia *) 0 ;
  std::vector< std::tuple< double,double,wxString > > *arg2 = 0 ;
  Referent< std::vector< std::tuple< double,double,wxString > > > referent2 ;
  arg1 = args.ReadSelf<PlayerMedia>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetCues((std::vector< std::tuple< double,double,wxString > > const &)*arg2);
}

static void _wrap_PlayerMedia_Trim([[maybe_unused]] Call &args) {
  PlayerMedia *arg1 = (PlayerMedia *) 0 ;
  double arg2{};
  double arg3{};
  arg1 = args.ReadSelf<PlayerMedia>();
  if (args.Next()) arg2 = args.Read<double>();
  if (args.Next()) arg3 = args.Read<double>();
  (arg1)->Trim(arg2,arg3);
}

static void _wrap_PlayerMedia_DistrustSeeks([[maybe_unused]] Call &args) {
  PlayerMedia *arg1 = (PlayerMedia *) 0 ;
  arg1 = args.ReadSelf<PlayerMedia>();
  (arg1)->DistrustSeeks();
}

#if defined(__WXMSW__)
static void _wrap_PlayerMedia_PlaceTrack([[maybe_unused]] Call &args) {
  PlayerMedia *arg1 = (PlayerMedia *) 0 ;
  int arg2{};
  double arg3{};
  arg1 = args.ReadSelf<PlayerMedia>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<double>();
  (arg1)->PlaceTrack(arg2,arg3);
}
#else
static void _wrap_PlayerMedia_PlaceTrack([[maybe_unused]] Call &args) {
  PlayerMedia *arg1 = (PlayerMedia *) 0 ;
  int arg2{};
  double arg3{};
  arg1 = args.ReadSelf<PlayerMedia>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<double>();
  (void)arg1; (void)arg2; (void)arg3;
  FailOnThisPlatform();
}
#endif

#if defined(__WXMSW__)
static void _wrap_PlayerMedia_SetShape([[maybe_unused]] Call &args) {
  PlayerMedia *arg1 = (PlayerMedia *) 0 ;
  int arg2{};
  double arg3{};
  arg1 = args.ReadSelf<PlayerMedia>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<double>();
  (arg1)->SetShape(arg2,arg3);
}
#else
static void _wrap_PlayerMedia_SetShape([[maybe_unused]] Call &args) {
  PlayerMedia *arg1 = (PlayerMedia *) 0 ;
  int arg2{};
  double arg3{};
  arg1 = args.ReadSelf<PlayerMedia>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<double>();
  (void)arg1; (void)arg2; (void)arg3;
  FailOnThisPlatform();
}
#endif

static void _wrap_Player_HasComponent([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  bool result = (bool)Player::HasComponent((wxString const &)*arg1);
  args.Write(result);
}

static void _wrap_Player_GetAudioDevices([[maybe_unused]] Call &args) {
  std::vector< std::tuple< wxString,wxString,bool > > result = Player::GetAudioDevices();
  args.Write(result);
}

static void _wrap_Player_CloseAll([[maybe_unused]] Call &args) {
  int arg1{};
  if (args.Next()) arg1 = args.Read<int>();
  Player::CloseAll(arg1);
}

static void _wrap_new_Player(Call &args) {
  wxWindow *arg1 = 0 ;
  Value *arg2 = 0 ;
  Value *arg3 = 0 ;
  Referent< wxWindow > referent1 ;
  Referent< Value > referent2 ;
  Referent< Value > referent3 ;
  Player *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  result = (Player *)new Player(*arg1,(Value const &)*arg2,(Value const &)*arg3);
  args.WriteNew(result);
}

static void _wrap_Player_Close([[maybe_unused]] Call &args) {
  Player *arg1 = (Player *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<Player>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->Close(arg2);
}

static void _wrap_Player_NextMessage([[maybe_unused]] Call &args) {
  Player *arg1 = (Player *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<Player>();
  if (args.Next()) arg2 = args.Read<int>();
  std::optional< std::tuple< int,wxString,int,wxString,wxString,wxString > > result = (arg1)->NextMessage(arg2);
  args.Write(result);
}

static void _wrap_Player_Seek([[maybe_unused]] Call &args) {
  Player *arg1 = (Player *) 0 ;
  PlayerMedia *arg2 = 0 ;
  double arg3{};
  double arg4{};
  Referent< PlayerMedia > referent2 ;
  arg1 = args.ReadSelf<Player>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<double>();
  if (args.Next()) arg4 = args.Read<double>();
  (arg1)->Seek(*arg2,arg3,arg4);
}

static void _wrap_Player_SetNext([[maybe_unused]] Call &args) {
  Player *arg1 = (Player *) 0 ;
  Nullable< PlayerMedia > arg2{};
  arg1 = args.ReadSelf<Player>();
  if (args.Next()) arg2 = args.Read<Nullable< PlayerMedia >>();
  (arg1)->SetNext(arg2);
}

static void _wrap_Player_SetPlaying([[maybe_unused]] Call &args) {
  Player *arg1 = (Player *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<Player>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetPlaying(arg2);
}

static void _wrap_Player_SetVolume([[maybe_unused]] Call &args) {
  Player *arg1 = (Player *) 0 ;
  double arg2{};
  arg1 = args.ReadSelf<Player>();
  if (args.Next()) arg2 = args.Read<double>();
  (arg1)->SetVolume(arg2);
}

static void _wrap_Player_SetAudioDevice([[maybe_unused]] Call &args) {
  Player *arg1 = (Player *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<Player>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetAudioDevice((wxString const &)*arg2);
}

static void _wrap_Player_GetPosition([[maybe_unused]] Call &args) {
  Player *arg1 = (Player *) 0 ;
  PlayerMedia *arg2 = 0 ;
  Referent< PlayerMedia > referent2 ;
  arg1 = args.ReadSelf<Player>();
  if (args.Next()) arg2 = referent2.Read(args);
  double result = (double)((Player const *)arg1)->GetPosition(*arg2);
  args.Write(result);
}

static void _wrap_Player_GetFrameDuration([[maybe_unused]] Call &args) {
  Player *arg1 = (Player *) 0 ;
  arg1 = args.ReadSelf<Player>();
  double result = (double)((Player const *)arg1)->GetFrameDuration();
  args.Write(result);
}

static void _wrap_Player_GetVideoSize([[maybe_unused]] Call &args) {
  Player *arg1 = (Player *) 0 ;
  arg1 = args.ReadSelf<Player>();
  wxSize result = ((Player const *)arg1)->GetVideoSize();
  args.Write(result);
}

static void _wrap_Player_SetArea([[maybe_unused]] Call &args) {
  Player *arg1 = (Player *) 0 ;
  wxRect *arg2 = 0 ;
  Referent< wxRect > referent2 ;
  arg1 = args.ReadSelf<Player>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetArea((wxRect const &)*arg2);
}

static void _wrap_Player_Snapshot([[maybe_unused]] Call &args) {
  Player *arg1 = (Player *) 0 ;
  arg1 = args.ReadSelf<Player>();
  wxImage result = ((Player const *)arg1)->Snapshot();
  args.Write(result);
}

static void _wrap_Player_Clear([[maybe_unused]] Call &args) {
  Player *arg1 = (Player *) 0 ;
  arg1 = args.ReadSelf<Player>();
  (arg1)->Clear();
}

static void _wrap_Player_TapFrames([[maybe_unused]] Call &args) {
  Player *arg1 = (Player *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<Player>();
  if (args.Next()) arg2 = args.Read<bool>();
  double result = (double)(arg1)->TapFrames(arg2);
  args.Write(result);
}

static void _wrap_Player_TapSound([[maybe_unused]] Call &args) {
  Player *arg1 = (Player *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<Player>();
  if (args.Next()) arg2 = args.Read<bool>();
  double result = (double)(arg1)->TapSound(arg2);
  args.Write(result);
}

static void _wrap_Player_GetFrameOnShow([[maybe_unused]] Call &args) {
  Player *arg1 = (Player *) 0 ;
  arg1 = args.ReadSelf<Player>();
  double result = (double)((Player const *)arg1)->GetFrameOnShow();
  args.Write(result);
}

static void _wrap_Player_TakeFrame([[maybe_unused]] Call &args) {
  Player *arg1 = (Player *) 0 ;
  double arg2{};
  arg1 = args.ReadSelf<Player>();
  if (args.Next()) arg2 = args.Read<double>();
  std::optional< std::tuple< double,double,int,int > > result = (arg1)->TakeFrame(arg2);
  args.Write(result);
}

static void _wrap_Player_TakeSound([[maybe_unused]] Call &args) {
  Player *arg1 = (Player *) 0 ;
  double arg2{};
  arg1 = args.ReadSelf<Player>();
  if (args.Next()) arg2 = args.Read<double>();
  std::optional< std::tuple< double,double,int,int,int > > result = (arg1)->TakeSound(arg2);
  args.Write(result);
}

static void _wrap_Player_CopyFrame([[maybe_unused]] Call &args) {
  Player *arg1 = (Player *) 0 ;
  WritableBytes arg2{};
  int arg3{};
  int arg4{};
  wxString *arg5 = 0 ;
  Referent< wxString > referent5 ;
  arg1 = args.ReadSelf<Player>();
  if (args.Next()) arg2 = args.Read<WritableBytes>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = referent5.Read(args);
  (arg1)->CopyFrame(arg2,arg3,arg4,(wxString const &)*arg5);
}

static void _wrap_Player_CopySound([[maybe_unused]] Call &args) {
  Player *arg1 = (Player *) 0 ;
  WritableBytes arg2{};
  arg1 = args.ReadSelf<Player>();
  if (args.Next()) arg2 = args.Read<WritableBytes>();
  (arg1)->CopySound(arg2);
}

static const NamedWrapper wrappers[] = {
  {"PlayerMedia.constructor#0", _wrap_new_PlayerMedia__SWIG_0},
  {"PlayerMedia.constructor#1", _wrap_new_PlayerMedia__SWIG_1},
  {"PlayerMedia.GetId#0", _wrap_PlayerMedia_GetId},
  {"PlayerMedia.Supply#0", _wrap_PlayerMedia_Supply},
  {"PlayerMedia.Measure#0", _wrap_PlayerMedia_Measure},
  {"PlayerMedia.GetBytesTotal#0", _wrap_PlayerMedia_GetBytesTotal},
  {"PlayerMedia.GetBytesReceived#0", _wrap_PlayerMedia_GetBytesReceived},
  {"PlayerMedia.RefusesRanges#0", _wrap_PlayerMedia_RefusesRanges},
  {"PlayerMedia.ReadFetched#0", _wrap_PlayerMedia_ReadFetched},
  {"PlayerMedia.ForgetFetched#0", _wrap_PlayerMedia_ForgetFetched},
  {"PlayerMedia.GetActivity#0", _wrap_PlayerMedia_GetActivity},
  {"PlayerMedia.HasDecoder#0", _wrap_PlayerMedia_HasDecoder},
  {"PlayerMedia.GetDuration#0", _wrap_PlayerMedia_GetDuration},
  {"PlayerMedia.GetOrigin#0", _wrap_PlayerMedia_GetOrigin},
  {"PlayerMedia.IsPaced#0", _wrap_PlayerMedia_IsPaced},
  {"PlayerMedia.CanDemuxerSeek#0", _wrap_PlayerMedia_CanDemuxerSeek},
  {"PlayerMedia.DoesDecoderTrimSound#0", _wrap_PlayerMedia_DoesDecoderTrimSound},
  {"PlayerMedia.GetTracks#0", _wrap_PlayerMedia_GetTracks},
  {"PlayerMedia.GetChapters#0", _wrap_PlayerMedia_GetChapters},
  {"PlayerMedia.GetTags#0", _wrap_PlayerMedia_GetTags},
  {"PlayerMedia.GetCover#0", _wrap_PlayerMedia_GetCover},
  {"PlayerMedia.Choose#0", _wrap_PlayerMedia_Choose},
  {"PlayerMedia.SetCues#0", _wrap_PlayerMedia_SetCues},
  {"PlayerMedia.Trim#0", _wrap_PlayerMedia_Trim},
  {"PlayerMedia.DistrustSeeks#0", _wrap_PlayerMedia_DistrustSeeks},
  {"PlayerMedia.PlaceTrack#0", _wrap_PlayerMedia_PlaceTrack},
  {"PlayerMedia.SetShape#0", _wrap_PlayerMedia_SetShape},
  {"Player.constructor#0", _wrap_new_Player},
  {"Player.HasComponent#0", _wrap_Player_HasComponent},
  {"Player.GetAudioDevices#0", _wrap_Player_GetAudioDevices},
  {"Player.CloseAll#0", _wrap_Player_CloseAll},
  {"Player.Close#0", _wrap_Player_Close},
  {"Player.NextMessage#0", _wrap_Player_NextMessage},
  {"Player.Seek#0", _wrap_Player_Seek},
  {"Player.SetNext#0", _wrap_Player_SetNext},
  {"Player.SetPlaying#0", _wrap_Player_SetPlaying},
  {"Player.SetVolume#0", _wrap_Player_SetVolume},
  {"Player.SetAudioDevice#0", _wrap_Player_SetAudioDevice},
  {"Player.GetPosition#0", _wrap_Player_GetPosition},
  {"Player.GetFrameDuration#0", _wrap_Player_GetFrameDuration},
  {"Player.GetVideoSize#0", _wrap_Player_GetVideoSize},
  {"Player.SetArea#0", _wrap_Player_SetArea},
  {"Player.Snapshot#0", _wrap_Player_Snapshot},
  {"Player.Clear#0", _wrap_Player_Clear},
  {"Player.TapFrames#0", _wrap_Player_TapFrames},
  {"Player.TapSound#0", _wrap_Player_TapSound},
  {"Player.GetFrameOnShow#0", _wrap_Player_GetFrameOnShow},
  {"Player.TakeFrame#0", _wrap_Player_TakeFrame},
  {"Player.TakeSound#0", _wrap_Player_TakeSound},
  {"Player.CopyFrame#0", _wrap_Player_CopyFrame},
  {"Player.CopySound#0", _wrap_Player_CopySound},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<PlayerMedia>("PlayerMedia");
  DescribeClass<Player>("Player");
}
#else
static const NamedWrapper wrappers[] = {
  {"PlayerMedia.constructor#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlayerMedia.constructor#1", [](Call &) { FailOnThisPlatform(); }},
  {"PlayerMedia.GetId#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlayerMedia.Supply#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlayerMedia.Measure#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlayerMedia.GetBytesTotal#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlayerMedia.GetBytesReceived#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlayerMedia.RefusesRanges#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlayerMedia.ReadFetched#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlayerMedia.ForgetFetched#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlayerMedia.GetActivity#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlayerMedia.HasDecoder#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlayerMedia.GetDuration#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlayerMedia.GetOrigin#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlayerMedia.IsPaced#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlayerMedia.CanDemuxerSeek#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlayerMedia.DoesDecoderTrimSound#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlayerMedia.GetTracks#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlayerMedia.GetChapters#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlayerMedia.GetTags#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlayerMedia.GetCover#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlayerMedia.Choose#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlayerMedia.SetCues#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlayerMedia.Trim#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlayerMedia.DistrustSeeks#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlayerMedia.PlaceTrack#0", [](Call &) { FailOnThisPlatform(); }},
  {"PlayerMedia.SetShape#0", [](Call &) { FailOnThisPlatform(); }},
  {"Player.constructor#0", [](Call &) { FailOnThisPlatform(); }},
  {"Player.HasComponent#0", [](Call &) { FailOnThisPlatform(); }},
  {"Player.GetAudioDevices#0", [](Call &) { FailOnThisPlatform(); }},
  {"Player.CloseAll#0", [](Call &) { FailOnThisPlatform(); }},
  {"Player.Close#0", [](Call &) { FailOnThisPlatform(); }},
  {"Player.NextMessage#0", [](Call &) { FailOnThisPlatform(); }},
  {"Player.Seek#0", [](Call &) { FailOnThisPlatform(); }},
  {"Player.SetNext#0", [](Call &) { FailOnThisPlatform(); }},
  {"Player.SetPlaying#0", [](Call &) { FailOnThisPlatform(); }},
  {"Player.SetVolume#0", [](Call &) { FailOnThisPlatform(); }},
  {"Player.SetAudioDevice#0", [](Call &) { FailOnThisPlatform(); }},
  {"Player.GetPosition#0", [](Call &) { FailOnThisPlatform(); }},
  {"Player.GetFrameDuration#0", [](Call &) { FailOnThisPlatform(); }},
  {"Player.GetVideoSize#0", [](Call &) { FailOnThisPlatform(); }},
  {"Player.SetArea#0", [](Call &) { FailOnThisPlatform(); }},
  {"Player.Snapshot#0", [](Call &) { FailOnThisPlatform(); }},
  {"Player.Clear#0", [](Call &) { FailOnThisPlatform(); }},
  {"Player.TapFrames#0", [](Call &) { FailOnThisPlatform(); }},
  {"Player.TapSound#0", [](Call &) { FailOnThisPlatform(); }},
  {"Player.GetFrameOnShow#0", [](Call &) { FailOnThisPlatform(); }},
  {"Player.TakeFrame#0", [](Call &) { FailOnThisPlatform(); }},
  {"Player.TakeSound#0", [](Call &) { FailOnThisPlatform(); }},
  {"Player.CopyFrame#0", [](Call &) { FailOnThisPlatform(); }},
  {"Player.CopySound#0", [](Call &) { FailOnThisPlatform(); }},
  {nullptr, nullptr},
};
static void DescribeClasses() {}
#endif

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {};
  list.strings = {};
}

static const WrapperFile file("player", wrappers, DescribeClasses, ListConstants);
