// The process's one wxApp, for a loop that Node owns.
#pragma once

#include <wx/app.h>

#include "runtime/script.h"

namespace wxts {

class Application final : public wxApp {
 public:
  // Makes the object, which much of wx asks for its traits, but does not start the toolkit.
  static void Prepare();
  // Starts wx on the first call. Throws if there is no display.
  static Application &Start(const wxString &programName);
  static Application &Get() { return *static_cast<Application *>(wxApp::GetInstance()); }

  // Runs `onExit` when the last top-level window goes or ExitMainLoop() is called. False if there is no window.
  bool EnterMainLoop(Value onExit);
  bool IsInMainLoop() const { return static_cast<bool>(onExit_); }
  // Whether wx has something going on that should keep Node from exiting.
  bool HasWork() const;
  // Set while the script awaits something that only an event can bring.
  static inline bool isAwaited = false;

  void ExitMainLoop() override;
  void WakeUpIdle() override;
  void ProcessPendingEvents() override;
  bool ProcessIdle() override;
  int FilterEvent(wxEvent &event) override;
  void CallEventHandler(wxEvtHandler *handler, wxEventFunctor &functor, wxEvent &event) const override;

 private:
  Value onExit_;
  bool mainLoopEnded_ = false;
};

}  // namespace wxts
