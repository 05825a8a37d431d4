// The wxMediaCtrl that scripts get. It holds the rules that every script backend shares; wx's own is left as it is.
#pragma once

#include <wx/mediactrl.h>
#include <wx/weakref.h>

#include <functional>
#include <optional>

#include "backend.h"
#include "events.h"
#include "picture.h"

namespace wxts::media {

class Control : public wxMediaCtrl {
 public:
  static Control &Of(wxMediaCtrl &ctrl) { return static_cast<Control &>(ctrl); }

  ~Control() override;

  // wxMediaCtrl::Create with one backend, whose name the script has checked. True if the window now exists, which
  // it may although the backend refused: that backend has yet to clean up in it.
  bool CreateWith(wxWindow *parent, wxWindowID id, const wxString &fileName, const wxPoint &pos, const wxSize &size,
                  long style, const wxString &backendName, const wxValidator &validator, const wxString &name);
  bool HasBackend() const { return m_imp; }
  // Back to the state before Create, for the next backend to try.
  void Uncreate();

  // `callback` runs when the control is destroyed, which may be long before it is deleted.
  void OnRelease(Value callback) { onRelease_ = std::move(callback); }
  // Runs that callback, and lets the backend go.
  void NoteDestruction();
  // The same at exit, where a thread of wx's own backend would otherwise run on while the libraries shut down.
  void EndWithProcess();

  // wx's own backend would load what comes before a NUL.
  void RequireWholeName(const wxString &name) const;
  bool LoadAddress(const wxString &uri, const wxString *proxy);
  // -1 if nothing is loaded. wx's own methods pass the answer through a long, which on Windows has 32 bits.
  wxFileOffset Ask(wxLongLong (wxMediaBackend::*query)()) {
    return m_imp && m_bLoaded ? (m_imp->*query)().GetValue() : -1;
  }
  wxFileOffset SeekWithin(wxFileOffset where, wxSeekMode mode);
  bool SetValidVolume(double volume);
  bool SetValidRate(double rate);
  void SetLoaded(bool loaded) { m_bLoaded = loaded && !isReleased_; }
  void RestoreVolume();
  // Stops a backend that plays on although nothing counts as loaded.
  void Silence();
  // Forgets the queued media events, except for errors unless `all`.
  void DropEvents(bool all);

  void Present(const Frame &frame);
  void ClearPicture();
  const Picture &GetPicture() const { return picture_; }
  wxRect GetPictureRect() const;
  // Asked first in each paint event, and says whether it has painted the picture's rectangle.
  void SetPainter(std::function<bool()> painter) { painter_ = std::move(painter); }
  // The child that lies along the bottom, or null.
  void SetBar(wxWindow *bar);

  bool ProcessEvent(wxEvent &event) override;
  wxSize GetEffectiveMinSize() const override;

 protected:
  void DoMoveWindow(int x, int y, int width, int height) override;
  wxSize DoGetBestSize() const override;

 private:
  wxSize BarSize() const;
  void PlaceBar();
  void AnnounceRect();
  // Stops calling the backend, or stops wx's own. It may be on the stack, so its deletion comes later.
  void ReleaseBackend();

  Backend *scripted_ = nullptr;
  bool isReleased_ = false;
  Value onRelease_;
  std::optional<double> volume_;
  wxSize movedSize_;
  Picture picture_;
  std::function<bool()> painter_;
  wxWeakRef<wxWindow> bar_;
};

}  // namespace wxts::media
