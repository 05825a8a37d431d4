#include "completion_watcher.h"

#include <thread>
#include <utility>

namespace wxts::loop {

CompletionWatcher::CompletionWatcher(HANDLE port) : port_(port) {
  std::thread([this] { Watch(); }).detach();
}

void CompletionWatcher::Start(HWND window, UINT message) {
  window_ = window;
  message_ = message;
  isWatching_ = true;
  hasPacket_ = isStopping_ = false;
  ResetEvent(finished_);
  SetEvent(started_);
}

bool CompletionWatcher::Stop() {
  if (!std::exchange(isWatching_, false)) return false;
  isStopping_ = true;
  // If the thread gets a real packet first, libuv gets this empty one, and takes it for a mere wake-up.
  if (WaitForSingleObject(finished_, 0) != WAIT_OBJECT_0) PostQueuedCompletionStatus(port_, 0, 0, nullptr);
  WaitForSingleObject(finished_, INFINITE);
  return hasPacket_;
}

// A port has no peek, so the packet is taken and put back. libuv reads a request's status from its OVERLAPPED, and so
// that of a failed one is not lost.
void CompletionWatcher::Watch() {
  while (WaitForSingleObject(started_, INFINITE) == WAIT_OBJECT_0) {
    DWORD bytes = 0;
    ULONG_PTR key = 0;
    OVERLAPPED *request = nullptr;
    GetQueuedCompletionStatus(port_, &bytes, &key, &request, INFINITE);
    if (request) {
      PostQueuedCompletionStatus(port_, bytes, key, request);
      hasPacket_ = true;
    }
    if (window_ && !isStopping_) PostMessageW(window_, message_, 0, 0);
    SetEvent(finished_);
  }
}

}  // namespace wxts::loop
