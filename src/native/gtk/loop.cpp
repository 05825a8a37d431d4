// libuv sleeps on GLib's descriptors and deadline, and GLib's iterations run in libuv's check phase.
#include "runtime/loop.h"

#include <glib.h>
#include <sys/epoll.h>
#include <unistd.h>
#include <uv.h>
#include <wx/app.h>
#include <wx/evtloop.h>

#include <algorithm>
#include <cerrno>
#include <map>

#include "runtime/call.h"
#include "runtime/callback_scope.h"
#include "runtime/hooks.h"

namespace wxts::loop {
namespace {

constexpr gint64 turnMicroseconds = 4000;

// GLib's descriptors, behind one of our own. libuv aborts if one that it polls is closed, and GLib gives no notice.
class DescriptorSet {
 public:
  // False if some descriptor cannot be waited on, and so counts as ready.
  bool Follow(uv_loop_t *loop, const GPollFD *descriptors, int count) {
    std::map<int, uint32_t> wanted;
    for (int i = 0; i < count; i++) {
      if (descriptors[i].fd >= 0) wanted[descriptors[i].fd] |= descriptors[i].events & (EPOLLIN | EPOLLOUT | EPOLLPRI);
    }
    if (!poll_ || !Update(wanted)) Reopen(loop);
    bool waitable = true;
    for (const auto &[descriptor, events] : wanted) {
      if (watched_.count(descriptor)) continue;
      if (Control(EPOLL_CTL_ADD, descriptor, events)) {
        watched_[descriptor] = events;
      } else {
        waitable = false;
      }
    }
    return waitable;
  }

 private:
  bool Control(int operation, int descriptor, uint32_t events) const {
    epoll_event event{events, {}};
    return epoll_ctl(epoll_, operation, descriptor, &event) == 0;
  }

  // False if a descriptor was closed, perhaps with its number reused; the old one may linger in the set.
  bool Update(const std::map<int, uint32_t> &wanted) {
    for (auto watched = watched_.begin(); watched != watched_.end();) {
      const auto still = wanted.find(watched->first);
      const bool gone = still == wanted.end();
      if (!Control(gone ? EPOLL_CTL_DEL : EPOLL_CTL_MOD, watched->first, gone ? 0 : still->second)) return false;
      watched = gone ? watched_.erase(watched) : std::next(watched);
    }
    return true;
  }

  void Reopen(uv_loop_t *loop) {
    if (poll_) {
      uv_close(reinterpret_cast<uv_handle_t *>(poll_),
               [](uv_handle_t *closed) { delete reinterpret_cast<uv_poll_t *>(closed); });
      close(epoll_);
    }
    watched_.clear();
    epoll_ = epoll_create1(EPOLL_CLOEXEC);
    poll_ = new uv_poll_t;
    if (uv_poll_init(loop, poll_, epoll_) != 0) {
      // Out of descriptors: every ADD now fails, so the loop polls until one is free.
      delete std::exchange(poll_, nullptr);
      return;
    }
    uv_poll_start(poll_, UV_READABLE, [](uv_poll_t *, int, int) {});
    uv_unref(reinterpret_cast<uv_handle_t *>(poll_));
  }

  int epoll_ = -1;
  uv_poll_t *poll_ = nullptr;
  std::map<int, uint32_t> watched_;
};

uv_prepare_t beforeSleep;
uv_check_t afterSleep;
uv_timer_t deadline;
auto &descriptorSet = *new DescriptorSet;
auto &descriptors = *new std::vector<GPollFD>(16);
CallbackScope callbackScope;
bool owesIdleTime = true;

void KeepNodeAlive(bool alive) { (alive ? uv_ref : uv_unref)(reinterpret_cast<uv_handle_t *>(&afterSleep)); }

// Asks GLib what it would wait for. The iteration is carried through its check step, so that no source is left
// prepared while script code runs: GDK's Wayland source holds a read intent from one step to the other. GLib's
// manual does not promise that an iteration may end there, with the sources that it found ready staying so.
void BeforeSleep(uv_prepare_t *handle) {
  if (!script::env) return;
  if (std::exchange(owesIdleTime, false)) wxWakeUpIdle();
  awake = false;

  GMainContext *context = g_main_context_default();
  int priority, timeout, count;
  g_main_context_prepare(context, &priority);
  while ((count = g_main_context_query(context, priority, &timeout, descriptors.data(), descriptors.size())) >
         static_cast<int>(descriptors.size())) {
    descriptors.resize(count);
  }
  if (g_main_context_check(context, priority, descriptors.data(), count)) timeout = 0;
  if (timeout != 0 && !descriptorSet.Follow(handle->loop, descriptors.data(), count)) timeout = 1;

  if (timeout < 0) {
    uv_timer_stop(&deadline);
  } else {
    uv_update_time(handle->loop);
    uv_timer_start(&deadline, [](uv_timer_t *) {}, timeout, 0);
  }
}

void AfterSleep(uv_check_t *) {
  if (!script::env) return;
  // Calls from handlers need no waking: wx follows every event with idle time.
  const bool wasAwake = std::exchange(awake, true);
  const gint64 end = g_get_monotonic_time() + turnMicroseconds;
  bool dispatched;
  do {
    callbackScope.Open();
    dispatched = g_main_context_iteration(nullptr, false);
    callbackScope.Close();
  } while (dispatched && g_get_monotonic_time() < end);
  awake = wasAwake;
  if (!wxPendingDelete.empty()) owesIdleTime = true;
  KeepNodeAlive(owesIdleTime || hooks::hasWork.Ask());
}

}  // namespace

bool isStarted = false;
bool awake = true;

bool IsProcessMainThread(napi_env) { return gettid() == getpid(); }

void Start() {
  isStarted = true;
  wxEventLoopBase::SetActive(new wxGUIEventLoop);
  // An owned context is one that other threads wake when they add a source.
  g_main_context_acquire(g_main_context_default());
  uv_loop_t *loop;
  napi_get_uv_event_loop(script::env, &loop);
  uv_timer_init(loop, &deadline);
  uv_unref(reinterpret_cast<uv_handle_t *>(&deadline));
  uv_prepare_init(loop, &beforeSleep);
  uv_prepare_start(&beforeSleep, BeforeSleep);
  uv_unref(reinterpret_cast<uv_handle_t *>(&beforeSleep));
  uv_check_init(loop, &afterSleep);
  uv_check_start(&afterSleep, AfterSleep);
}

void Stop() {
  if (!isStarted) return;
  uv_prepare_stop(&beforeSleep);
  uv_check_stop(&afterSleep);
  uv_timer_stop(&deadline);
}

void DrainPromises() {
  if (!callbackScope.CanClose() || Call::Current()) return;
  callbackScope.Close();
  callbackScope.Open();
}

void Wake() {
  awake = true;
  owesIdleTime = true;
  KeepNodeAlive(true);
}

}  // namespace wxts::loop
