// How other threads reach the main one.
#pragma once

#include <glib.h>

#include <functional>

namespace wxts::playbin {

// Any thread sends it, and the main thread answers once for all that were sent so far, in a nested loop too.
class Wakeup {
 public:
  explicit Wakeup(std::function<void()> answer) : answer_(std::move(answer)) {
    static GSourceFuncs functions{nullptr, nullptr, Dispatch, nullptr, nullptr, nullptr};
    source_ = g_source_new(&functions, sizeof(GSource));
    g_source_set_callback(source_, nullptr, this, nullptr);
    g_source_set_can_recurse(source_, true);
    g_source_attach(source_, nullptr);
  }
  ~Wakeup() { g_source_unref(source_); }
  Wakeup(const Wakeup &) = delete;

  void Send() const { g_source_set_ready_time(source_, 0); }

  // The main thread must call this, since another may be the last to hold the wake-up.
  void Disconnect() {
    g_source_destroy(source_);
    answer_ = nullptr;
  }

 private:
  static gboolean Dispatch(GSource *source, GSourceFunc, gpointer wakeup) {
    g_source_set_ready_time(source, -1);
    // A copy, since the answer may end the wake-up.
    const std::function<void()> answer = static_cast<Wakeup *>(wakeup)->answer_;
    answer();
    return G_SOURCE_CONTINUE;
  }

  std::function<void()> answer_;
  GSource *source_;
};

}  // namespace wxts::playbin
