// Sounds and joysticks.
%{
#include <wx/joystick.h>
#include "port/adv/sound.h"

struct LastingSound : wxSound {
  LastingSound() = default;
  explicit LastingSound(const wxString &path) { sound::LoadFile(*this, path); }
  ~LastingSound() override { sound::Release(*this); }
};
%}

enum { wxSOUND_ASYNC, wxSOUND_LOOP, wxSOUND_SYNC };

%doc(wxSound, "A short WAV sound. On Linux wx plays it through OSS or SDL, whichever it was built with.")
%implementation(wxSound, LastingSound)
class wxSound : public wxObject {
public:
  wxSound();
  wxSound(const wxString &fileName);
  bool IsOk() const;
  static void Stop();
  %extend {
    bool Create(const wxString &fileName) { return sound::LoadFile(*$self, fileName); }
    bool CreateFromData(Bytes data) { return sound::LoadBytes(*$self, {reinterpret_cast<const char *>(data.data), data.size}); }
    bool Play(unsigned int flags = wxSOUND_ASYNC) const { return sound::Play(*$self, flags); }
    static bool PlaySound(const wxString &filename, unsigned int flags = wxSOUND_ASYNC) {
      const LastingSound loaded(filename);
      return loaded.IsOk() && sound::Play(loaded, flags);
    }
  }
};

%{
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
%}

%doc(wxJoystick, "A game controller, to poll or to get events from.")
%implementation(wxJoystick, TrackingJoystick)
%properties(wxJoystick, "ButtonState ManufacturerId MaxAxes MaxButtons MovementThreshold NumberAxes NumberButtons
  POVCTSPosition POVPosition PollingMax PollingMin Position ProductId ProductName RudderMax RudderMin RudderPosition
  UMax UMin UPosition VMax VMin VPosition XMax XMin YMax YMin ZMax ZMin ZPosition")
class wxJoystick : public wxObject {
public:
  wxJoystick(int joystick = wxJOYSTICK1);
  int GetButtonState() const;
  bool GetButtonState(unsigned int id) const;
  int GetManufacturerId() const;
  int GetMovementThreshold() const;
  int GetNumberAxes() const;
  int GetNumberButtons() const;
  static int GetNumberJoysticks();
  int GetPOVCTSPosition() const;
  int GetPOVPosition() const;
  int GetPollingMax() const;
  int GetPollingMin() const;
  wxPoint GetPosition() const;
  int GetPosition(unsigned int axis) const;
  int GetProductId() const;
  wxString GetProductName() const;
  int GetRudderMax() const;
  int GetRudderMin() const;
  int GetRudderPosition() const;
  int GetUMax() const;
  int GetUMin() const;
  int GetUPosition() const;
  int GetVMax() const;
  int GetVMin() const;
  int GetVPosition() const;
  int GetXMax() const;
  int GetXMin() const;
  int GetYMax() const;
  int GetYMin() const;
  int GetZMax() const;
  int GetZMin() const;
  int GetZPosition() const;
  bool HasPOV() const;
  bool HasPOV4Dir() const;
  bool HasPOVCTS() const;
  bool HasRudder() const;
  bool HasU() const;
  bool HasV() const;
  bool HasZ() const;
  bool IsOk() const;
  bool ReleaseCapture();
  void SetMovementThreshold(int threshold);
  int GetMaxAxes() const;
  int GetMaxButtons() const;
  %extend {
    bool SetCapture(wxWindow *win, int pollingFreq = 0) {
      static_cast<TrackingJoystick *>($self)->target.Assign(win);
      return $self->SetCapture(win, pollingFreq);
    }
  }
};

enum { wxUSE_JOYSTICK };
