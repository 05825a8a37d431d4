#include "wakeup.h"

#include <wx/msw/private.h>

#include <utility>

#include "runtime/failure.h"

namespace wxts::foundation {

Wakeup::Wakeup(std::function<void()> answer) : answer_(std::move(answer)) {
  static const ATOM type = [] {
    WNDCLASSW description{};
    description.lpfnWndProc = Receive;
    description.hInstance = wxGetInstance();
    description.lpszClassName = L"wxtsMediaWakeup";
    return RegisterClassW(&description);
  }();
  window_ =
      CreateWindowExW(0, MAKEINTRESOURCEW(type), L"", 0, 0, 0, 0, 0, HWND_MESSAGE, nullptr, wxGetInstance(), nullptr);
  Require(window_ != nullptr, "Windows cannot make another window");
  SetWindowLongPtrW(window_, GWLP_USERDATA, reinterpret_cast<LONG_PTR>(this));
}

void Wakeup::Send() {
  const std::lock_guard lock(mutex_);
  if (window_ && !isPosted_) isPosted_ = PostMessageW(window_, WM_USER, 0, 0);
}

void Wakeup::Disconnect() {
  answer_ = nullptr;
  std::unique_lock lock(mutex_);
  const HWND window = std::exchange(window_, nullptr);
  lock.unlock();
  if (window) DestroyWindow(window);
}

LRESULT CALLBACK Wakeup::Receive(HWND window, UINT message, WPARAM word, LPARAM number) {
  if (message != WM_USER) return DefWindowProcW(window, message, word, number);
  Wakeup &wakeup = *reinterpret_cast<Wakeup *>(GetWindowLongPtrW(window, GWLP_USERDATA));
  {
    const std::lock_guard lock(wakeup.mutex_);
    wakeup.isPosted_ = false;
  }
  // A copy, since the answer may end the wake-up.
  const std::function<void()> answer = wakeup.answer_;
  answer();
  return 0;
}

}  // namespace wxts::foundation
