#include "screen.h"

#include "device.h"

namespace wxts::systemPlayer {

Screen::Screen(wxWindow &parent, Listener onDeviceMessage) : onDeviceMessage_(std::move(onDeviceMessage)) {
  static const WNDCLASSW type = [] {
    WNDCLASSW type{};
    type.lpfnWndProc = Procedure;
    type.hInstance = ::GetModuleHandleW(nullptr);
    type.hbrBackground = static_cast<HBRUSH>(::GetStockObject(BLACK_BRUSH));
    type.lpszClassName = L"wxtsMediaScreen";
    ::RegisterClassW(&type);
    return type;
  }();
  // Disabled, so that the mouse reaches the control through it. A new child lies under the others.
  constexpr DWORD style = WS_CHILD | WS_DISABLED | WS_CLIPCHILDREN | WS_CLIPSIBLINGS;
  handle_ = ::CreateWindowExW(WS_EX_NOPARENTNOTIFY, type.lpszClassName, L"", style, 0, 0, 0, 0, parent.GetHWND(),
                              nullptr, type.hInstance, nullptr);
  Require(handle_, "Windows has no room for another window");
  ::SetWindowLongPtrW(handle_, GWLP_USERDATA, reinterpret_cast<LONG_PTR>(this));
  // A picture is not mirrored in a right-to-left window.
  ::SetWindowLongPtrW(handle_, GWL_EXSTYLE, ::GetWindowLongPtrW(handle_, GWL_EXSTYLE) & ~LONG_PTR{WS_EX_LAYOUTRTL});
}

Screen::~Screen() {
  if (handle_) ::DestroyWindow(handle_);
}

void Screen::Place(const wxRect &rect) {
  const UINT flags = SWP_NOACTIVATE | (rect.IsEmpty() ? SWP_HIDEWINDOW : SWP_SHOWWINDOW);
  if (handle_) ::SetWindowPos(handle_, HWND_BOTTOM, rect.x, rect.y, rect.width, rect.height, flags);
}

LRESULT Screen::Procedure(HWND handle, UINT message, WPARAM first, LPARAM second) {
  auto *screen = reinterpret_cast<Screen *>(::GetWindowLongPtrW(handle, GWLP_USERDATA));
  if (screen && message == WM_NCDESTROY) screen->handle_ = nullptr;
  if (!screen || message != deviceMessage) return ::DefWindowProcW(handle, message, first, second);
  // A copy, since the listener may end the screen.
  const Listener listener = screen->onDeviceMessage_;
  listener(first);
  return 0;
}

}  // namespace wxts::systemPlayer
