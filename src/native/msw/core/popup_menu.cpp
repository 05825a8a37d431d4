// PopupMenu(), called by the loop so that Node can go on inside it.
#include "port/popup_menu.h"

#include <wx/msw/private.h>
#include <wx/weakref.h>

#include <algorithm>
#include <vector>

#include "../blocking_task.h"
#include "runtime/ownership.h"

namespace wxts::menus {
namespace {

class Showing final : public loop::BlockingTask {
 public:
  Showing(wxWindow &window, wxMenu &menu, wxPoint position, Value onEnd)
      : window_(&window), menu_(&menu), position_(position), onEnd_(std::move(onEnd)) {
    open.push_back(this);
  }

  static bool IsShowing(const wxMenu &menu) {
    return std::any_of(open.begin(), open.end(), [&](const Showing *each) { return each->menu_ == &menu; });
  }

 private:
  void Run() override {
    const ownership::Use window(objects::FindOrAdd(*window_).handle), menu(objects::FindOrAdd(*menu_).handle);
    window_->PopupMenu(menu_, position_);
  }

  // A newer menu takes the place of this one.
  bool IsWanted() const override {
    return open.back() == this && window_ && !loop::IsGoing(*window_) && menu_ &&
           !objects::FindOrAdd(*menu_).awaitsDeletion;
  }

  void Interrupt() override { EndMenu(); }

  void Finish() override {
    open.erase(std::find(open.begin(), open.end(), this));
    onEnd_.Run();
  }

  static inline auto &open = *new std::vector<const Showing *>;
  const wxWeakRef<wxWindow> window_;
  const wxWeakRef<wxMenu> menu_;
  const wxPoint position_;
  const Value onEnd_;
};

}  // namespace

bool IsOpen(const wxMenu &menu) { return Showing::IsShowing(menu) || menu.GetInvokingWindow(); }

bool Popup(wxWindow &window, wxMenu &menu, wxPoint position, Value onEnd) {
  Require(!menu.IsAttached() && !menu.GetParent(), "the menu is a part of a menu bar or of another menu");
  Require(!IsOpen(menu), "the menu is open already");
  Require(window.GetHWND() && window.IsShownOnScreen(), "the window is not on the screen");
  loop::BlockingTask::Queue(std::make_shared<Showing>(window, menu, position, std::move(onEnd)));
  return true;
}

}  // namespace wxts::menus
