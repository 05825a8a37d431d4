// The real wxMediaCtrl. The public class in src/media/ctrl.ts adds the choice of backend and the tracking of loads.
%{
#include "media/control.h"
using media::Control;
%}

%doc(wxMediaCtrl, "The C++ media control.")
%implementation(wxMediaCtrl, media::Control)
%properties(wxMediaCtrl, "DownloadProgress DownloadTotal PlaybackRate State Volume")
class wxMediaCtrl : public wxControl {
public:
  wxMediaCtrl();
  %guard(Load, Control::Of(*self).RequireWholeName(*arg2))
  bool Load(const AnyString &fileName);
  %doc(Play, "Starts or resumes playback. False if nothing is loaded.")
  bool Play();
  %doc(Pause, "Holds playback where it is. False if nothing is loaded.")
  bool Pause();
  %doc(Stop, "Ends playback and goes back to the start. False if nothing is loaded.")
  bool Stop();
  %doc(GetState, "Whether the media is playing, paused or stopped. Stopped if nothing is loaded.")
  wxMediaState GetState();
  %doc(GetVolume, "The volume, from 0 for silence to 1 for full. 0 if nothing is loaded.")
  double GetVolume();
  %doc(GetPlaybackRate, "The speed, where 1 is normal. 0 if nothing is loaded.")
  double GetPlaybackRate();
  %doc(ShowPlayerControls, "Shows a control bar under the picture, or with NONE removes it. False if the backend has none.")
  bool ShowPlayerControls(wxMediaCtrlPlayerControls flags = wxMEDIACTRLPLAYERCONTROLS_DEFAULT);
  %doc(GetDownloadProgress, "How many bytes of the media have arrived. -1 if nothing is loaded.")
  %doc(GetDownloadTotal, "How many bytes the media has, or 0 if that is unknown. -1 if nothing is loaded.")
  %doc(Seek, "Moves to `where` milliseconds after the start, after the present position, or before the end.
    Returns the position reached, or -1 if nothing is loaded or the media cannot seek.")
  %extend {
    bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const AnyString &fileName = wxEmptyString,
        const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = 0,
        const wxString &szBackend = wxEmptyString, const wxValidator &validator = wxDefaultValidator,
        const wxString &name = "mediaCtrl") {
      // With no name, wx would try each class it knows on this one window.
      const wxClassInfo *type = wxClassInfo::FindClass(szBackend);
      if (!type || !type->IsDynamic() || !type->IsKindOf(wxCLASSINFO(wxMediaBackend))) return false;
      return Control::Of(*$self).CreateWith(parent, id, fileName, pos, size, style, szBackend, validator, name);
    }
    bool LoadURI(const AnyString &uri) { return Control::Of(*$self).LoadAddress(uri, nullptr); }
    bool LoadURIWithProxy(const AnyString &uri, const wxString &proxy) {
      return Control::Of(*$self).LoadAddress(uri, &proxy);
    }
    wxFileOffset Seek(wxFileOffset where, wxSeekMode mode = wxFromStart) {
      return Control::Of(*$self).SeekWithin(where, mode);
    }
    wxFileOffset Tell() { return Control::Of(*$self).Ask(&wxMediaBackend::GetPosition); }
    wxFileOffset Length() { return Control::Of(*$self).Ask(&wxMediaBackend::GetDuration); }
    wxFileOffset GetDownloadProgress() { return Control::Of(*$self).Ask(&wxMediaBackend::GetDownloadProgress); }
    wxFileOffset GetDownloadTotal() { return Control::Of(*$self).Ask(&wxMediaBackend::GetDownloadTotal); }
    bool SetVolume(double dVolume) { return Control::Of(*$self).SetValidVolume(dVolume); }
    bool SetPlaybackRate(double dRate) { return Control::Of(*$self).SetValidRate(dRate); }
  }
};

// Functions, since methods would be inherited by the public class.
%inline %{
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
%}
