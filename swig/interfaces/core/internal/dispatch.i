// What src/core needs of C++ to bind, queue and time things.
%{
#include "core/system/application.h"
#include "port/modal.h"
%}

%headless(Listen)
%headless(SetAwaited)
%inline %{
static void SetAwaited(bool isAwaited) { Application::isAwaited = isAwaited; }
static void Listen(wxEvtHandler &target, wxEventType type) { events::Listen(target, type); }
static void QueueCall(wxEvtHandler &target, const Value &callback) {
  target.CallAfter([callback] { callback.Run(); });
}
static bool EnterMainLoop(const Value &onExit) { return Application::Get().EnterMainLoop(onExit); }
static void ShowModalWithoutLoop(wxDialog &dialog, const Value &onEnd) { modal::Show(dialog, onEnd); }
%}
