// The real base of media backends. The public class in src/media/backend.ts ties it to its control.
%{
#include "media/control.h"

static media::Backend &Scripted(wxMediaBackendCommonBase *backend) { return static_cast<media::Backend &>(*backend); }

// These calls run handlers, which may destroy the control.
static Handle ControlOf(wxMediaBackendCommonBase *backend) {
  return objects::FindOrAdd(Scripted(backend).GetControl()).handle;
}
%}

%doc(wxMediaBackendCommonBase, "The C++ base of media backends.")
%manual(wxMediaBackendCommonBase, wxMediaCtrl)
%implementation(wxMediaBackendCommonBase, media::Backend)
class wxMediaBackendCommonBase : public wxObject {
public:
  wxMediaBackendCommonBase();

  %doc(CreateControl, "Sets the backend up in its control, which exists already as a plain one; `super` applies the
    arguments to it. Return false, or throw, if the backend cannot work here.")
  %guard(CreateControl, Require(arg2 == &Scripted(self).GetControl(), "ctrl must be this backend's own control"))
  virtual bool CreateControl(wxControl *ctrl, wxWindow *parent, wxWindowID id, const wxPoint &pos, const wxSize &size,
      long style, const wxValidator &validator, const wxString &name);
  %doc(Load, "Drops the old media and opens a file. Return true, and call NotifyMovieLoaded now or later; or return
    false. An empty name only drops the old media.")
  virtual bool Load(const AnyString &fileName);
  %doc(Play, "Starts playing, and calls QueuePlayEvent if that is a change.")
  virtual bool Play();
  %doc(Pause, "Holds the position, and calls QueuePauseEvent if that is a change.")
  virtual bool Pause();
  %doc(Stop, "Stops at the start, and calls QueueStopEvent if that is a change.")
  virtual bool Stop();
  %doc(SetPosition, "Moves to a position in milliseconds, which lies within the media. False if it cannot.")
  virtual bool SetPosition(wxLongLong where);
  %doc(GetPosition, "The position in milliseconds.")
  virtual wxLongLong GetPosition();
  %doc(GetDuration, "The length in milliseconds, or 0 if it is unknown.")
  virtual wxLongLong GetDuration();
  %doc(Move, "The control has a new rectangle in its parent, or its bar has come or gone. See GetPictureRect.")
  virtual void Move(int x, int y, int w, int h);
  %doc(GetVideoSize, "The size at which the picture is meant to be shown; 0 by 0 if there is none.")
  virtual wxSize GetVideoSize() const;
  %doc(GetState, "Whether the media is playing, paused or stopped.")
  virtual wxMediaState GetState();
  %doc(GetVolume, "The volume, from 0 to 1.")
  virtual double GetVolume();
  %doc(SetVolume, "Sets the volume, which is from 0 to 1. False if it cannot.")
  virtual bool SetVolume(double volume);
  %doc(GetPlaybackRate, "The speed, where 1 is normal.")
  virtual double GetPlaybackRate();
  %doc(SetPlaybackRate, "Sets the speed, which is never 0. False if it cannot play at that one.")
  virtual bool SetPlaybackRate(double rate);
  virtual bool ShowPlayerControls(wxMediaCtrlPlayerControls flags);
  virtual bool IsInterfaceShown();
  %doc(GetDownloadProgress, "How many bytes have arrived.")
  virtual wxLongLong GetDownloadProgress();
  %doc(GetDownloadTotal, "How many bytes there are in all, or 0 if that is unknown.")
  virtual wxLongLong GetDownloadTotal();

  %doc(LoadURI, "Like Load, for an address. It must not block, and it also serves LoadAsync, with a file: URL for a file.")
  %doc(LoadURIWithProxy, "Like LoadURI, through the proxy at the given address.")
  %overridable(LoadURI)
  %overridable(LoadURIWithProxy)
  %extend {
    bool LoadURI(const AnyString &uri) { return Scripted($self).LoadURI(uri); }
    bool LoadURIWithProxy(const AnyString &uri, const wxString &proxy) {
      return Scripted($self).LoadURIWithProxy(uri, proxy);
    }
  }

  %guard(NotifyMovieLoaded, ownership::Use control(ControlOf(self)); self->m_ctrl->InvalidateBestSize())
  %guard(NotifyMovieSizeChanged, ownership::Use control(ControlOf(self)); self->m_ctrl->InvalidateBestSize())
  %guard(SendStopEvent, ownership::Use control(ControlOf(self)))
  %guard(QueueEvent, ControlOf(self))
  %guard(QueuePlayEvent, ControlOf(self))
  %guard(QueuePauseEvent, ControlOf(self))
  %guard(QueueStopEvent, ControlOf(self))
  %guard(QueueFinishEvent, ControlOf(self))
  void NotifyMovieLoaded();
  void NotifyMovieSizeChanged();
  bool SendStopEvent();
  void QueueEvent(wxEventType evtType);
  void QueuePlayEvent();
  void QueuePauseEvent();
  void QueueStopEvent();
  void QueueFinishEvent();
};

%headless(AddMediaBackendClass)
%headless(RemoveMediaBackendClass)
%headless(OwnMediaBackendNames)
%inline %{
static bool AddMediaBackendClass(const wxString &name) { return media::backends::AddClass(name); }
static void RemoveMediaBackendClass(const wxString &name) { media::backends::RemoveClass(name); }
static std::vector<wxString> OwnMediaBackendNames() { return media::backends::OwnNames(); }
static void OfferMediaBackend(AdoptedOrNull<wxMediaBackendCommonBase> backend) {
  media::backends::Offer(backend ? &Scripted(backend) : nullptr);
}
%}
