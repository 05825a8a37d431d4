// libuv sleeps on a completion port, which no call can wait on together with the message queue. So a thread does.
#pragma once

#include <wx/msw/wrapwin.h>

#include <atomic>

namespace wxts::loop {

class CompletionWatcher {
 public:
  explicit CompletionWatcher(HANDLE port);

  // Waits for one packet. It then sets GetEvent(), and posts `message` if there is a window.
  void Start(HWND window = nullptr, UINT message = 0);
  // Leaves the port to libuv again. True if a packet is waiting there.
  bool Stop();

  HANDLE GetEvent() const { return finished_; }

 private:
  void Watch();

  const HANDLE port_;
  const HANDLE started_ = CreateEventW(nullptr, false, false, nullptr);
  const HANDLE finished_ = CreateEventW(nullptr, true, false, nullptr);
  bool isWatching_ = false;
  HWND window_ = nullptr;
  UINT message_ = 0;
  std::atomic<bool> hasPacket_ = false;
  std::atomic<bool> isStopping_ = false;
};

}  // namespace wxts::loop
