// The child window in which a device shows its picture, and to which it posts its messages. Scripts cannot reach it.
#pragma once

#include <wx/msw/wrapwin.h>
#include <wx/window.h>

#include <functional>

namespace wxts::systemPlayer {

class Screen {
 public:
  using Listener = std::function<void(WPARAM)>;

  Screen(wxWindow &parent, Listener onDeviceMessage);
  ~Screen();
  Screen(const Screen &) = delete;

  HWND GetHandle() const { return handle_; }
  // An empty rectangle hides it.
  void Place(const wxRect &rect);

 private:
  static LRESULT CALLBACK Procedure(HWND handle, UINT message, WPARAM first, LPARAM second);

  Listener onDeviceMessage_;
  HWND handle_ = nullptr;
};

}  // namespace wxts::systemPlayer
