// Generated from swig/interfaces/adv/devices.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/joystick.h>
#include "port/adv/sound.h"
struct LastingSound : wxSound {
  LastingSound() = default;
  explicit LastingSound(const wxString &path) { sound::LoadFile(*this, path); }
  ~LastingSound() override { sound::Release(*this); }
};
static bool wxSound_Create(wxSound *self,wxString const &fileName){ return sound::LoadFile(*self, fileName); }
static bool wxSound_CreateFromData(wxSound *self,Bytes data){ return sound::LoadBytes(*self, {reinterpret_cast<const char *>(data.data), data.size}); }
static bool wxSound_Play(wxSound const *self,unsigned int flags=wxSOUND_ASYNC){ return sound::Play(*self, flags); }
static bool wxSound_PlaySound(wxString const &filename,unsigned int flags=wxSOUND_ASYNC){
      const LastingSound loaded(filename);
      return loaded.IsOk() && sound::Play(loaded, flags);
    }
// wx's thread would go on sending events to a window that has gone.
struct TrackingJoystick : wxJoystick {
  struct Target : wxWeakRef<wxWindow> {
    wxJoystick *joystick = nullptr;
    void OnObjectDestroy() override {
      joystick->ReleaseCapture();
      wxWeakRef<wxWindow>::OnObjectDestroy();
    }
  } target;
  explicit TrackingJoystick(int joystick) : wxJoystick(joystick) { target.joystick = this; }
};
static bool wxJoystick_SetCapture(wxJoystick *self,wxWindow *win,int pollingFreq=0){
      static_cast<TrackingJoystick *>(self)->target.Assign(win);
      return self->SetCapture(win, pollingFreq);
    }

static void _wrap_new_wxSound__SWIG_0(Call &args) {
  wxSound *result;
  result = (wxSound *)new LastingSound();
  args.WriteNew(result);
}

static void _wrap_new_wxSound__SWIG_1(Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  wxSound *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxSound *)new LastingSound((wxString const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_wxSound_IsOk([[maybe_unused]] Call &args) {
  wxSound *arg1 = (wxSound *) 0 ;
  arg1 = args.ReadSelf<wxSound>();
  bool result = (bool)((wxSound const *)arg1)->IsOk();
  args.Write(result);
}

static void _wrap_wxSound_Stop([[maybe_unused]] Call &args) {
  wxSound::Stop();
}

static void _wrap_wxSound_Create([[maybe_unused]] Call &args) {
  wxSound *arg1 = (wxSound *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxSound>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)wxSound_Create(arg1,(wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxSound_CreateFromData([[maybe_unused]] Call &args) {
  wxSound *arg1 = (wxSound *) 0 ;
  Bytes arg2{};
  arg1 = args.ReadSelf<wxSound>();
  if (args.Next()) arg2 = args.Read<Bytes>();
  bool result = (bool)wxSound_CreateFromData(arg1,std::move(arg2));
  args.Write(result);
}

static void _wrap_wxSound_Play([[maybe_unused]] Call &args) {
  wxSound *arg1 = (wxSound *) 0 ;
  unsigned int arg2 = (unsigned int) wxSOUND_ASYNC ;
  arg1 = args.ReadSelf<wxSound>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  bool result = (bool)wxSound_Play((wxSound const *)arg1,arg2);
  args.Write(result);
}

static void _wrap_wxSound_PlaySound([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  unsigned int arg2 = (unsigned int) wxSOUND_ASYNC ;
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<unsigned int>();
  bool result = (bool)wxSound_PlaySound((wxString const &)*arg1,arg2);
  args.Write(result);
}

static void _wrap_new_wxJoystick(Call &args) {
  int arg1 = (int) wxJOYSTICK1 ;
  wxJoystick *result;
  if (args.Next()) arg1 = args.Read<int>();
  result = (wxJoystick *)new TrackingJoystick(arg1);
  args.WriteNew(result);
}

static void _wrap_wxJoystick_GetButtonState__SWIG_0([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  arg1 = args.ReadSelf<wxJoystick>();
  int result = (int)((wxJoystick const *)arg1)->GetButtonState();
  args.Write(result);
}

static void _wrap_wxJoystick_GetButtonState__SWIG_1([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  unsigned int arg2{};
  arg1 = args.ReadSelf<wxJoystick>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  bool result = (bool)((wxJoystick const *)arg1)->GetButtonState(arg2);
  args.Write(result);
}

static void _wrap_wxJoystick_GetManufacturerId([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  arg1 = args.ReadSelf<wxJoystick>();
  int result = (int)((wxJoystick const *)arg1)->GetManufacturerId();
  args.Write(result);
}

static void _wrap_wxJoystick_GetMovementThreshold([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  arg1 = args.ReadSelf<wxJoystick>();
  int result = (int)((wxJoystick const *)arg1)->GetMovementThreshold();
  args.Write(result);
}

static void _wrap_wxJoystick_GetNumberAxes([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  arg1 = args.ReadSelf<wxJoystick>();
  int result = (int)((wxJoystick const *)arg1)->GetNumberAxes();
  args.Write(result);
}

static void _wrap_wxJoystick_GetNumberButtons([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  arg1 = args.ReadSelf<wxJoystick>();
  int result = (int)((wxJoystick const *)arg1)->GetNumberButtons();
  args.Write(result);
}

static void _wrap_wxJoystick_GetNumberJoysticks([[maybe_unused]] Call &args) {
  int result = (int)wxJoystick::GetNumberJoysticks();
  args.Write(result);
}

static void _wrap_wxJoystick_GetPOVCTSPosition([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  arg1 = args.ReadSelf<wxJoystick>();
  int result = (int)((wxJoystick const *)arg1)->GetPOVCTSPosition();
  args.Write(result);
}

static void _wrap_wxJoystick_GetPOVPosition([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  arg1 = args.ReadSelf<wxJoystick>();
  int result = (int)((wxJoystick const *)arg1)->GetPOVPosition();
  args.Write(result);
}

static void _wrap_wxJoystick_GetPollingMax([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  arg1 = args.ReadSelf<wxJoystick>();
  int result = (int)((wxJoystick const *)arg1)->GetPollingMax();
  args.Write(result);
}

static void _wrap_wxJoystick_GetPollingMin([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  arg1 = args.ReadSelf<wxJoystick>();
  int result = (int)((wxJoystick const *)arg1)->GetPollingMin();
  args.Write(result);
}

static void _wrap_wxJoystick_GetPosition__SWIG_0([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  arg1 = args.ReadSelf<wxJoystick>();
  wxPoint result = ((wxJoystick const *)arg1)->GetPosition();
  args.Write(result);
}

static void _wrap_wxJoystick_GetPosition__SWIG_1([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  unsigned int arg2{};
  arg1 = args.ReadSelf<wxJoystick>();
  if (args.Next()) arg2 = args.Read<unsigned int>();
  int result = (int)((wxJoystick const *)arg1)->GetPosition(arg2);
  args.Write(result);
}

static void _wrap_wxJoystick_GetProductId([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  arg1 = args.ReadSelf<wxJoystick>();
  int result = (int)((wxJoystick const *)arg1)->GetProductId();
  args.Write(result);
}

static void _wrap_wxJoystick_GetProductName([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  arg1 = args.ReadSelf<wxJoystick>();
  wxString result = ((wxJoystick const *)arg1)->GetProductName();
  args.Write(result);
}

static void _wrap_wxJoystick_GetRudderMax([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  arg1 = args.ReadSelf<wxJoystick>();
  int result = (int)((wxJoystick const *)arg1)->GetRudderMax();
  args.Write(result);
}

static void _wrap_wxJoystick_GetRudderMin([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  arg1 = args.ReadSelf<wxJoystick>();
  int result = (int)((wxJoystick const *)arg1)->GetRudderMin();
  args.Write(result);
}

static void _wrap_wxJoystick_GetRudderPosition([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  arg1 = args.ReadSelf<wxJoystick>();
  int result = (int)((wxJoystick const *)arg1)->GetRudderPosition();
  args.Write(result);
}

static void _wrap_wxJoystick_GetUMax([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  arg1 = args.ReadSelf<wxJoystick>();
  int result = (int)((wxJoystick const *)arg1)->GetUMax();
  args.Write(result);
}

static void _wrap_wxJoystick_GetUMin([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  arg1 = args.ReadSelf<wxJoystick>();
  int result = (int)((wxJoystick const *)arg1)->GetUMin();
  args.Write(result);
}

static void _wrap_wxJoystick_GetUPosition([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  arg1 = args.ReadSelf<wxJoystick>();
  int result = (int)((wxJoystick const *)arg1)->GetUPosition();
  args.Write(result);
}

static void _wrap_wxJoystick_GetVMax([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  arg1 = args.ReadSelf<wxJoystick>();
  int result = (int)((wxJoystick const *)arg1)->GetVMax();
  args.Write(result);
}

static void _wrap_wxJoystick_GetVMin([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  arg1 = args.ReadSelf<wxJoystick>();
  int result = (int)((wxJoystick const *)arg1)->GetVMin();
  args.Write(result);
}

static void _wrap_wxJoystick_GetVPosition([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  arg1 = args.ReadSelf<wxJoystick>();
  int result = (int)((wxJoystick const *)arg1)->GetVPosition();
  args.Write(result);
}

static void _wrap_wxJoystick_GetXMax([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  arg1 = args.ReadSelf<wxJoystick>();
  int result = (int)((wxJoystick const *)arg1)->GetXMax();
  args.Write(result);
}

static void _wrap_wxJoystick_GetXMin([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  arg1 = args.ReadSelf<wxJoystick>();
  int result = (int)((wxJoystick const *)arg1)->GetXMin();
  args.Write(result);
}

static void _wrap_wxJoystick_GetYMax([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  arg1 = args.ReadSelf<wxJoystick>();
  int result = (int)((wxJoystick const *)arg1)->GetYMax();
  args.Write(result);
}

static void _wrap_wxJoystick_GetYMin([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  arg1 = args.ReadSelf<wxJoystick>();
  int result = (int)((wxJoystick const *)arg1)->GetYMin();
  args.Write(result);
}

static void _wrap_wxJoystick_GetZMax([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  arg1 = args.ReadSelf<wxJoystick>();
  int result = (int)((wxJoystick const *)arg1)->GetZMax();
  args.Write(result);
}

static void _wrap_wxJoystick_GetZMin([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  arg1 = args.ReadSelf<wxJoystick>();
  int result = (int)((wxJoystick const *)arg1)->GetZMin();
  args.Write(result);
}

static void _wrap_wxJoystick_GetZPosition([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  arg1 = args.ReadSelf<wxJoystick>();
  int result = (int)((wxJoystick const *)arg1)->GetZPosition();
  args.Write(result);
}

static void _wrap_wxJoystick_HasPOV([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  arg1 = args.ReadSelf<wxJoystick>();
  bool result = (bool)((wxJoystick const *)arg1)->HasPOV();
  args.Write(result);
}

static void _wrap_wxJoystick_HasPOV4Dir([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  arg1 = args.ReadSelf<wxJoystick>();
  bool result = (bool)((wxJoystick const *)arg1)->HasPOV4Dir();
  args.Write(result);
}

static void _wrap_wxJoystick_HasPOVCTS([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  arg1 = args.ReadSelf<wxJoystick>();
  bool result = (bool)((wxJoystick const *)arg1)->HasPOVCTS();
  args.Write(result);
}

static void _wrap_wxJoystick_HasRudder([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  arg1 = args.ReadSelf<wxJoystick>();
  bool result = (bool)((wxJoystick const *)arg1)->HasRudder();
  args.Write(result);
}

static void _wrap_wxJoystick_HasU([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  arg1 = args.ReadSelf<wxJoystick>();
  bool result = (bool)((wxJoystick const *)arg1)->HasU();
  args.Write(result);
}

static void _wrap_wxJoystick_HasV([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  arg1 = args.ReadSelf<wxJoystick>();
  bool result = (bool)((wxJoystick const *)arg1)->HasV();
  args.Write(result);
}

static void _wrap_wxJoystick_HasZ([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  arg1 = args.ReadSelf<wxJoystick>();
  bool result = (bool)((wxJoystick const *)arg1)->HasZ();
  args.Write(result);
}

static void _wrap_wxJoystick_IsOk([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  arg1 = args.ReadSelf<wxJoystick>();
  bool result = (bool)((wxJoystick const *)arg1)->IsOk();
  args.Write(result);
}

static void _wrap_wxJoystick_ReleaseCapture([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  arg1 = args.ReadSelf<wxJoystick>();
  bool result = (bool)(arg1)->ReleaseCapture();
  args.Write(result);
}

static void _wrap_wxJoystick_SetMovementThreshold([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxJoystick>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetMovementThreshold(arg2);
}

static void _wrap_wxJoystick_GetMaxAxes([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  arg1 = args.ReadSelf<wxJoystick>();
  int result = (int)((wxJoystick const *)arg1)->GetMaxAxes();
  args.Write(result);
}

static void _wrap_wxJoystick_GetMaxButtons([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  arg1 = args.ReadSelf<wxJoystick>();
  int result = (int)((wxJoystick const *)arg1)->GetMaxButtons();
  args.Write(result);
}

static void _wrap_wxJoystick_SetCapture([[maybe_unused]] Call &args) {
  wxJoystick *arg1 = (wxJoystick *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  int arg3 = (int) 0 ;
  arg1 = args.ReadSelf<wxJoystick>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<int>();
  bool result = (bool)wxJoystick_SetCapture(arg1,arg2,arg3);
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"Sound.constructor#0", _wrap_new_wxSound__SWIG_0},
  {"Sound.constructor#1", _wrap_new_wxSound__SWIG_1},
  {"Sound.IsOk#0", _wrap_wxSound_IsOk},
  {"Sound.Stop#0", _wrap_wxSound_Stop},
  {"Sound.Create#0", _wrap_wxSound_Create},
  {"Sound.CreateFromData#0", _wrap_wxSound_CreateFromData},
  {"Sound.Play#0", _wrap_wxSound_Play},
  {"Sound.PlaySound#0", _wrap_wxSound_PlaySound},
  {"Joystick.constructor#0", _wrap_new_wxJoystick},
  {"Joystick.GetButtonState#0", _wrap_wxJoystick_GetButtonState__SWIG_0},
  {"Joystick.GetButtonState#1", _wrap_wxJoystick_GetButtonState__SWIG_1},
  {"Joystick.GetManufacturerId#0", _wrap_wxJoystick_GetManufacturerId},
  {"Joystick.GetMovementThreshold#0", _wrap_wxJoystick_GetMovementThreshold},
  {"Joystick.GetNumberAxes#0", _wrap_wxJoystick_GetNumberAxes},
  {"Joystick.GetNumberButtons#0", _wrap_wxJoystick_GetNumberButtons},
  {"Joystick.GetNumberJoysticks#0", _wrap_wxJoystick_GetNumberJoysticks},
  {"Joystick.GetPOVCTSPosition#0", _wrap_wxJoystick_GetPOVCTSPosition},
  {"Joystick.GetPOVPosition#0", _wrap_wxJoystick_GetPOVPosition},
  {"Joystick.GetPollingMax#0", _wrap_wxJoystick_GetPollingMax},
  {"Joystick.GetPollingMin#0", _wrap_wxJoystick_GetPollingMin},
  {"Joystick.GetPosition#0", _wrap_wxJoystick_GetPosition__SWIG_0},
  {"Joystick.GetPosition#1", _wrap_wxJoystick_GetPosition__SWIG_1},
  {"Joystick.GetProductId#0", _wrap_wxJoystick_GetProductId},
  {"Joystick.GetProductName#0", _wrap_wxJoystick_GetProductName},
  {"Joystick.GetRudderMax#0", _wrap_wxJoystick_GetRudderMax},
  {"Joystick.GetRudderMin#0", _wrap_wxJoystick_GetRudderMin},
  {"Joystick.GetRudderPosition#0", _wrap_wxJoystick_GetRudderPosition},
  {"Joystick.GetUMax#0", _wrap_wxJoystick_GetUMax},
  {"Joystick.GetUMin#0", _wrap_wxJoystick_GetUMin},
  {"Joystick.GetUPosition#0", _wrap_wxJoystick_GetUPosition},
  {"Joystick.GetVMax#0", _wrap_wxJoystick_GetVMax},
  {"Joystick.GetVMin#0", _wrap_wxJoystick_GetVMin},
  {"Joystick.GetVPosition#0", _wrap_wxJoystick_GetVPosition},
  {"Joystick.GetXMax#0", _wrap_wxJoystick_GetXMax},
  {"Joystick.GetXMin#0", _wrap_wxJoystick_GetXMin},
  {"Joystick.GetYMax#0", _wrap_wxJoystick_GetYMax},
  {"Joystick.GetYMin#0", _wrap_wxJoystick_GetYMin},
  {"Joystick.GetZMax#0", _wrap_wxJoystick_GetZMax},
  {"Joystick.GetZMin#0", _wrap_wxJoystick_GetZMin},
  {"Joystick.GetZPosition#0", _wrap_wxJoystick_GetZPosition},
  {"Joystick.HasPOV#0", _wrap_wxJoystick_HasPOV},
  {"Joystick.HasPOV4Dir#0", _wrap_wxJoystick_HasPOV4Dir},
  {"Joystick.HasPOVCTS#0", _wrap_wxJoystick_HasPOVCTS},
  {"Joystick.HasRudder#0", _wrap_wxJoystick_HasRudder},
  {"Joystick.HasU#0", _wrap_wxJoystick_HasU},
  {"Joystick.HasV#0", _wrap_wxJoystick_HasV},
  {"Joystick.HasZ#0", _wrap_wxJoystick_HasZ},
  {"Joystick.IsOk#0", _wrap_wxJoystick_IsOk},
  {"Joystick.ReleaseCapture#0", _wrap_wxJoystick_ReleaseCapture},
  {"Joystick.SetMovementThreshold#0", _wrap_wxJoystick_SetMovementThreshold},
  {"Joystick.GetMaxAxes#0", _wrap_wxJoystick_GetMaxAxes},
  {"Joystick.GetMaxButtons#0", _wrap_wxJoystick_GetMaxButtons},
  {"Joystick.SetCapture#0", _wrap_wxJoystick_SetCapture},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxSound, wxObject>("Sound");
  DescribeClass<wxJoystick, wxObject>("Joystick");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxSOUND_ASYNC),
    ConstantValue(wxSOUND_LOOP),
    ConstantValue(wxSOUND_SYNC),
    ConstantValue(wxUSE_JOYSTICK),};
  list.strings = {};
}

static const WrapperFile file("devices", wrappers, DescribeClasses, ListConstants);
