// A wxTimer that stops with its owner, and that the collector leaves alone while it runs.
#pragma once

#include <wx/timer.h>

namespace wxts {

class Timer : public wxTimer, private wxTrackerNode {
 public:
  Timer() = default;
  explicit Timer(wxEvtHandler *owner, int id = wxID_ANY) { ChangeOwner(owner, id); }
  ~Timer() override;

  static bool IsAnyRunning();
  // wx stops a one-shot timer without telling it, so stopped timers are looked for at idle time.
  static void UnpinStopped();

  void ChangeOwner(wxEvtHandler *owner, int id);
  bool Start(int milliseconds = -1, bool oneShot = false) override;

 private:
  void OnObjectDestroy() override;
  void Pin(bool pinned);

  wxEvtHandler *watchedOwner_ = nullptr;
};

}  // namespace wxts
