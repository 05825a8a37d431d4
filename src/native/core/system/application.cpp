#include "application.h"

#include <wx/log.h>
#include <wx/toplevel.h>

#include <algorithm>
#include <chrono>

#include "core/drawing/screen_dcs.h"
#include "core/windows/reentry.h"
#include "core/windows/windows.h"
#include "port/children.h"
#include "port/toolkit.h"
#include "runtime/call.h"
#include "runtime/contents.h"
#include "runtime/hooks.h"
#include "runtime/loop.h"
#include "timer.h"

namespace wxts {
namespace {

constexpr std::chrono::milliseconds pendingEventsTurn{4};

const SetUp setUp([] {
  KeepDescriptorsFromChildren();
  PrepareToolkit();
  Application::Prepare();
  hooks::hasWork.Add([] { return Application::Get().HasWork(); });
});

}  // namespace

void Application::Prepare() {
  wxApp::SetInstance(new Application);
  // wx would make a target that waits to show a dialog.
  delete wxLog::SetActiveTarget(new wxLogStderr);
}

Application &Application::Start(const wxString &programName) {
  if (loop::isStarted) {
    // Test runners make an App for each file, in one process.
    Get().mainLoopEnded_ = false;
    return Get();
  }
  static bool tried = false;
  bool started = false;
  // The toolkit cannot be started a second time, even after a failure.
  if (!std::exchange(tried, true)) {
    static wxChar *argv[] = {wxStrdup(programName.wc_str()), nullptr};
    static int argc = 1;
    // wx deletes the log target as it starts, and the App too if that fails.
    wxLog *early = wxLog::SetActiveTarget(nullptr);
    wxLogNull noComplaint;
    started = wxEntryStart(argc, argv);
    if (!started) Prepare();
    const bool isScripts = early && objects::Find(ClassOf<wxLog>(), early);
    delete (isScripts ? wxLog::SetActiveTarget(early) : early);
  }
  Require(started, failedStartAdvice);
  InstallToolkitWorkarounds();
  loop::Start();
  return Get();
}

bool Application::EnterMainLoop(Value onExit) {
  mainLoopEnded_ = wxTopLevelWindows.empty();
  if (mainLoopEnded_) return false;
  if (m_exitOnFrameDelete == Later) m_exitOnFrameDelete = Yes;
  onExit_ = std::move(onExit);
  return true;
}

bool Application::HasWork() const {
  if (IsInMainLoop() || isAwaited) return true;
  if (mainLoopEnded_) return false;
  const auto isShown = [](const wxWindow *window) { return window->IsShown(); };
  return HasPendingEvents() || Timer::IsAnyRunning() ||
         std::any_of(wxTopLevelWindows.begin(), wxTopLevelWindows.end(), isShown);
}

void Application::ExitMainLoop() {
  if (!IsInMainLoop()) return;
  mainLoopEnded_ = true;
  std::exchange(onExit_, {}).Run();
}

void Application::WakeUpIdle() {
  wxApp::WakeUpIdle();
  WakeToolkitLoop();
}

// Unlike wx's own, this lets promises run between events, and gives way to Node when events keep coming.
void Application::ProcessPendingEvents() {
  if (Call::Current() || !m_bDoPendingEventProcessing) return wxApp::ProcessPendingEvents();
  const auto end = std::chrono::steady_clock::now() + pendingEventsTurn;
  do {
    wxEvtHandler *handler;
    {
      wxCriticalSectionLocker lock(m_handlersWithPendingEventsLocker);
      if (m_handlersWithPendingEvents.empty()) return;
      handler = m_handlersWithPendingEvents[0];
    }
    handler->ProcessPendingEvents();
    loop::DrainPromises();
  } while (std::chrono::steady_clock::now() < end);
}

// Unlike wx's own, this spares windows that are in use, and never has wx spin without returning to Node.
bool Application::ProcessIdle() {
  drawing::ShowDrawing();
  wxIdleEvent event;
  event.SetEventObject(this);
  ProcessEvent(event);
  bool wantsMore = event.MoreRequested();
  wxLog::FlushActive();
  windows::DeletePending();
  ownership::DeleteDeferred();
  hooks::atIdle.Run();

  std::vector<Handle> topLevel;
  for (wxWindow *window : wxTopLevelWindows) topLevel.push_back(objects::FindOrAdd(*window).handle);
  for (const Handle handle : topLevel) {
    const Entry *entry = objects::Find(handle);
    if (!entry || entry->awaitsDeletion || wxPendingDelete.Member(entry->object)) continue;
    ownership::Use use(handle);
    const reentry::IdleWalk walk;
    wxIdleEvent windowEvent;
    wantsMore |= static_cast<wxWindow *>(entry->object)->SendIdleEvents(windowEvent);
  }
  wxUpdateUIEvent::ResetUpdateTime();
  // Again, for what the idle handlers drew.
  drawing::ShowDrawing();
  windows::DeletePending();

  if (wantsMore) WakeUpIdle();
  return false;
}

int Application::FilterEvent(wxEvent &event) {
  if (event.GetEventType() == wxEVT_DESTROY) {
    // The last moment at which a DC or the like can still be taken off its window.
    Entry *window = objects::FindAt(event.GetEventObject());
    if (window && !window->keptBy.empty()) ownership::DisposeKeepers(*window);
  }
  return Event_Skip;
}

void Application::CallEventHandler(wxEvtHandler *handler, wxEventFunctor &functor, wxEvent &event) const {
  // Only wx's own handlers are methods.
  if (functor.GetEvtMethod() && hooks::replaceOwnHandler.Ask(handler, event)) return;
  const reentry::Handling handling(event);
  wxApp::CallEventHandler(handler, functor, event);
}

}  // namespace wxts
