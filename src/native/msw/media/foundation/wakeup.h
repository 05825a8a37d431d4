// How other threads reach the main one: by a window's message, which also arrives while a menu is open or a window is
// being dragged.
#pragma once

#include <wx/msw/wrapwin.h>

#include <functional>
#include <mutex>

namespace wxts::foundation {

// Any thread sends it, and the main thread answers once for all that were sent so far.
class Wakeup {
 public:
  explicit Wakeup(std::function<void()> answer);
  Wakeup(const Wakeup &) = delete;

  void Send();
  // The main thread must call this, since another may be the last to hold the wake-up.
  void Disconnect();

 private:
  static LRESULT CALLBACK Receive(HWND window, UINT message, WPARAM word, LPARAM number);

  std::function<void()> answer_;
  std::mutex mutex_;
  HWND window_;
  bool isPosted_ = false;
};

}  // namespace wxts::foundation
