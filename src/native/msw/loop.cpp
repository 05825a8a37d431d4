// The main thread sleeps on its message queue, in libuv's prepare phase, while a thread watches libuv's port for it.
// Messages are dispatched at the end of libuv's turn.
//
// Windows runs loops of its own for a menu, a drag or a dialog. Those still dispatch to a hidden window of ours, which
// gives turns to wx, and to Node if no script is on the stack.
#include "runtime/loop.h"

// libuv's header has to come before Windows's own.
// clang-format off
#include <uv.h>
// clang-format on
#include <wx/app.h>
#include <wx/evtloop.h>
#include <wx/msw/private.h>

#include <algorithm>
#include <atomic>

#include "blocking_task.h"
#include "completion_watcher.h"
#include "port/toolkit.h"
#include "runtime/call.h"
#include "runtime/callback_scope.h"
#include "runtime/hooks.h"

namespace wxts::loop {
namespace {

constexpr uint64_t turnNanoseconds = 4'000'000;
constexpr UINT wakeMessage = WM_APP;
constexpr UINT_PTR timerId = 1;

// What the innermost of our own frames on the stack is doing.
enum class Phase { Node, Message, Task, Upkeep };

// wx's own would have a hook process pending events inside any call that reads a message.
struct EventLoop final : wxGUIEventLoop {
  void WakeUp() override {}
};

uv_loop_t *nodeLoop = nullptr;
uv_prepare_t beforeSleep;
uv_check_t afterSleep;
uv_idle_t noSleep;
uv_idle_t endOfTurn;
EventLoop *eventLoop = nullptr;
CompletionWatcher *watcher = nullptr;
CallbackScope callbackScope;
std::atomic<HWND> hiddenWindow = nullptr;
Phase phase = Phase::Node;
bool isPumping = false;
bool isStopped = false;
std::atomic<bool> owesIdleTime = true;
// Only the idle time that follows a call from one of Node's callbacks keeps the process from ending.
bool owesIdleTimeToScript = false;
// Posted messages go before input and painting, so only one is posted for each turn.
std::atomic<bool> mayPostWake = true;

template <class Work>
auto In(Phase entered, Work work) {
  struct Restore {
    const Phase before;
    ~Restore() { phase = before; }
  } const restore{std::exchange(phase, entered)};
  return work();
}

void KeepNodeAlive(bool alive) { (alive ? uv_ref : uv_unref)(reinterpret_cast<uv_handle_t *>(&afterSleep)); }

bool HasWorkNow() { return owesIdleTime || wxTheApp->HasPendingEvents() || BlockingTask::IsAnyQueued(); }

void ProcessPendingEvents() {
  In(Phase::Upkeep, [] { wxTheApp->ProcessPendingEvents(); });
}

bool GiveIdleTime() {
  if (!owesIdleTime.exchange(false)) return false;
  owesIdleTimeToScript = false;
  In(Phase::Upkeep, [] { wxTheApp->ProcessIdle(); });
  return true;
}

bool RunTask() {
  if (!In(Phase::Task, BlockingTask::RunNext)) return false;
  owesIdleTime = true;
  return true;
}

// ---- Inside a loop of Windows's ----

// Has windows that the script destroys wait for idle time, as in a handler, since wx has frames on the stack.
struct AsInHandler {
  AsInHandler() { Call::callbackDepth++; }
  ~AsInHandler() { Call::callbackDepth--; }
};

// libuv's manual forbids this from a callback. But the one on the stack is always a close callback, across which its
// Windows code keeps no state of its own, and V8 has no frames there.
void RunNodeTurn(bool hasPacket) {
  callbackScope.Close();
  // The port serves one thread at a time, so only a poll that may wait is sure to get the packet.
  In(Phase::Node, [hasPacket] { uv_run(nodeLoop, hasPacket ? UV_RUN_ONCE : UV_RUN_NOWAIT); });
  callbackScope.Open();
}

bool IsUserWaiting() { return HIWORD(GetQueueStatus(QS_INPUT | QS_PAINT | QS_TIMER)) != 0; }

// The window that the user is dragging, or has a menu open in, or null.
wxWindow *TrackedWindow() {
  GUITHREADINFO state{};
  state.cbSize = sizeof state;
  GetGUIThreadInfo(GetCurrentThreadId(), &state);
  const HWND tracked = state.hwndMenuOwner  ? state.hwndMenuOwner
                       : state.hwndMoveSize ? state.hwndMoveSize
                                            : state.hwndCapture;
  return tracked ? wxGetWindowFromHWND(tracked) : nullptr;
}

// Such a window cannot be deleted until its loop has ended.
void StopTrackingDestroyed() {
  const wxWindow *window = wxPendingDelete.empty() ? nullptr : TrackedWindow();
  if (!window || !IsGoing(*window)) return;
  EndMenu();
  ReleaseCapture();
}

void GiveIdleTimeInTask() {
  wxWindow *window = TrackedWindow();
  const ownership::Use use(window ? objects::FindOrAdd(*window).handle : 0);
  GiveIdleTime();
}

// `timeout` is in milliseconds, or -1 for none.
void AskForNextTurn(int timeout, bool runsNode) {
  if (timeout != 0 && !IsUserWaiting()) {
    if (runsNode) watcher->Start(hiddenWindow, wakeMessage);
    mayPostWake = true;
    // An event that was queued a moment ago has posted nothing.
    if (wxTheApp->HasPendingEvents()) timeout = 0;
  } else {
    timeout = 0;
  }
  if (timeout >= 0) SetTimer(hiddenWindow, timerId, timeout, nullptr);
}

void TakeTurnInOtherLoop() {
  const bool hasPacket = watcher->Stop();
  mayPostWake = false;
  const bool isOurLoop = wxEventLoopBase::GetActive() == eventLoop;
  // Should a handler start yet another loop, this gets that one its first turn.
  SetTimer(hiddenWindow, timerId, USER_TIMER_MINIMUM, nullptr);
  if (wxEventLoopBase::GetActive()->IsYielding()) return;

  const bool isFree = !Call::Current() && (phase == Phase::Message || phase == Phase::Task);
  const bool runsNode = isFree && isOurLoop && callbackScope.CanClose();
  const bool givesIdleTime = runsNode && phase == Phase::Task;
  const AsInHandler asInHandler;
  ProcessPendingEvents();
  if (runsNode) {
    const uint64_t end = uv_hrtime() + turnNanoseconds;
    awake = false;
    RunNodeTurn(hasPacket);
    while (!isStopped && uv_backend_timeout(nodeLoop) == 0 && uv_hrtime() < end) RunNodeTurn(false);
  }
  if (isStopped || !script::env) return;
  StopTrackingDestroyed();
  bool isEnding = BlockingTask::InterruptUnwanted();
  if (!isEnding && givesIdleTime) {
    GiveIdleTimeInTask();
    DrainPromises();
    isEnding = BlockingTask::InterruptUnwanted();
  }
  // A blocking ShowModal() must not keep back a dialog that one of its handlers asks for.
  const bool hasRun = !isEnding && (isFree || !isOurLoop) && RunTask();

  // A loop that a handler ran meanwhile has asked for a turn of its own.
  const bool hasMore = watcher->Stop() || hasRun || isEnding || (givesIdleTime && owesIdleTime);
  KillTimer(hiddenWindow, timerId);
  uv_update_time(nodeLoop);
  AskForNextTurn(hasMore ? 0 : runsNode ? uv_backend_timeout(nodeLoop) : -1, runsNode);
}

// Our own pump never dispatches to this window, so whatever arrives comes from another loop.
LRESULT CALLBACK OnHiddenWindowMessage(HWND window, UINT message, WPARAM wParam, LPARAM lParam) {
  if (message != wakeMessage && message != WM_TIMER) return DefWindowProcW(window, message, wParam, lParam);
  if (!isStopped && script::env) TakeTurnInOtherLoop();
  return 0;
}

// A message that another loop dispatches may run a handler, which may settle a promise or start one of Node's timers.
LRESULT CALLBACK FollowWithTurn(int code, WPARAM removal, LPARAM message) {
  const bool isTaken = code == HC_ACTION && removal & PM_REMOVE;
  if (isTaken && isPumping && reinterpret_cast<MSG *>(message)->hwnd != hiddenWindow) WakeToolkitLoop();
  return CallNextHookEx(nullptr, code, removal, message);
}

HWND CreateHiddenWindow() {
  WNDCLASSW type{};
  type.lpfnWndProc = OnHiddenWindowMessage;
  type.hInstance = wxGetInstance();
  type.lpszClassName = L"wxtsLoop";
  RegisterClassW(&type);
  return CreateWindowExW(0, type.lpszClassName, L"", 0, 0, 0, 0, 0, HWND_MESSAGE, nullptr, type.hInstance, nullptr);
}

// ---- Inside Node's loop ----

bool DispatchOne() {
  MSG message;
  // Messages that other threads send are handled inside this call.
  do {
    if (!PeekMessageW(&message, nullptr, 0, 0, PM_REMOVE)) return false;
  } while (message.hwnd == hiddenWindow);
  owesIdleTime = true;
  if (message.message == WM_QUIT) {
    wxTheApp->ExitMainLoop();
  } else {
    eventLoop->ProcessMessage(&message);
  }
  return true;
}

// False if there was nothing to do.
bool Step() {
  const bool hadMessage = In(Phase::Message, DispatchOne);
  const bool hasEvents = wxTheApp->HasPendingEvents();
  if (hasEvents) {
    DrainPromises();
    ProcessPendingEvents();
    owesIdleTime = true;
  }
  if (BlockingTask::IsAnyQueued()) DrainPromises();
  return RunTask() || hadMessage || GiveIdleTime();
}

void Pump(uv_handle_t *) {
  if (script::env && !isStopped) {
    // Calls from handlers need no waking: every message is followed by idle time.
    awake = true;
    mayPostWake = false;
    // Only a loop that Windows runs for one of the messages lasts long enough to see this.
    SetTimer(hiddenWindow, timerId, USER_TIMER_MINIMUM, nullptr);
    const uint64_t end = uv_hrtime() + turnNanoseconds;
    bool hasWorked;
    do {
      callbackScope.Open();
      hasWorked = Step();
      callbackScope.Close();
    } while (hasWorked && uv_hrtime() < end);
    KillTimer(hiddenWindow, timerId);
    mayPostWake = true;
    awake = false;
    // For a loop that one of Node's callbacks may start before the next turn.
    if (wxTheApp->HasPendingEvents()) WakeToolkitLoop();
    if (!wxPendingDelete.empty()) owesIdleTime = true;
    KeepNodeAlive(owesIdleTimeToScript || !wxPendingDelete.empty() || hooks::hasWork.Ask());
  }
  isPumping = false;
}

void BeforeSleep(uv_prepare_t *) {
  if (isPumping || !script::env) return;
  awake = false;
  // A loop of Windows's may have ended while the watcher was waiting for it.
  bool hasPacket = watcher->Stop();
  uv_update_time(nodeLoop);
  const int timeout = uv_backend_timeout(nodeLoop);
  if (timeout != 0 && !hasPacket && !HasWorkNow()) {
    watcher->Start();
    const HANDLE watched = watcher->GetEvent();
    const DWORD wait = timeout < 0 ? INFINITE : timeout;
    const DWORD cause = MsgWaitForMultipleObjectsEx(1, &watched, wait, QS_ALLINPUT, MWMO_INPUTAVAILABLE);
    hasPacket = watcher->Stop();
    // A message that was sent, not posted, would otherwise get no idle time.
    if (cause == WAIT_OBJECT_0 + 1) owesIdleTime = true;
    uv_update_time(nodeLoop);
  }
  // The port serves one thread at a time, so only a poll that may wait is sure to get the packet.
  if (!hasPacket) uv_idle_start(&noSleep, [](uv_idle_t *) {});
}

void AfterSleep(uv_check_t *) {
  uv_idle_stop(&noSleep);
  if (!script::env || std::exchange(isPumping, true)) return;
  uv_idle_init(nodeLoop, &endOfTurn);
  uv_close(reinterpret_cast<uv_handle_t *>(&endOfTurn), Pump);
}

}  // namespace

bool isStarted = false;
bool awake = true;

// Windows has no name for a process's first thread, but each of Node's workers has a loop of its own.
bool IsProcessMainThread(napi_env env) {
  uv_loop_t *loop = nullptr;
  napi_get_uv_event_loop(env, &loop);
  return loop == uv_default_loop();
}

void Start() {
  isStarted = true;
  wxEventLoopBase::SetActive(eventLoop = new EventLoop);
  napi_get_uv_event_loop(script::env, &nodeLoop);
  watcher = new CompletionWatcher(nodeLoop->iocp);
  hiddenWindow = CreateHiddenWindow();
  SetWindowsHookExW(WH_GETMESSAGE, FollowWithTurn, nullptr, GetCurrentThreadId());
  uv_idle_init(nodeLoop, &noSleep);
  uv_unref(reinterpret_cast<uv_handle_t *>(&noSleep));
  uv_prepare_init(nodeLoop, &beforeSleep);
  uv_prepare_start(&beforeSleep, BeforeSleep);
  uv_unref(reinterpret_cast<uv_handle_t *>(&beforeSleep));
  uv_check_init(nodeLoop, &afterSleep);
  uv_check_start(&afterSleep, AfterSleep);
}

void Stop() {
  if (!isStarted) return;
  isStopped = true;
  watcher->Stop();
  uv_prepare_stop(&beforeSleep);
  uv_check_stop(&afterSleep);
  uv_idle_stop(&noSleep);
}

void DrainPromises() {
  if (!callbackScope.CanClose() || Call::Current()) return;
  In(Phase::Node, [] { callbackScope.Close(); });
  callbackScope.Open();
}

void Wake() {
  awake = true;
  if (!isStarted) return;
  owesIdleTime = owesIdleTimeToScript = true;
  KeepNodeAlive(true);
}

}  // namespace wxts::loop

void wxts::WakeToolkitLoop() {
  using namespace loop;
  owesIdleTime = true;
  if (hiddenWindow && mayPostWake.exchange(false)) PostMessageW(hiddenWindow, wakeMessage, 0, 0);
}
