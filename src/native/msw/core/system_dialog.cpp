#include "system_dialog.h"

#include <wx/msw/private.h>
#include <wx/msw/wrapcctl.h>
#include <wx/weakref.h>

#include <utility>

#include "../blocking_task.h"

namespace wxts {

class SystemDialog::Task final : public loop::BlockingTask {
 public:
  explicit Task(Request request) : request_(std::move(request)), parent_(request_.parent) {}

  void Abandon() { request_.onAnswer = nullptr; }

 private:
  // The calls that show these dialogs never tell of the window. It is the first dialog box that they create.
  static LRESULT CALLBACK NoticeWindow(int code, WPARAM wParam, LPARAM lParam) {
    const auto window = reinterpret_cast<HWND>(wParam);
    if (code == HCBT_CREATEWND && opening &&
        GetClassLongW(window, GCW_ATOM) == reinterpret_cast<ULONG_PTR>(WC_DIALOG) &&
        !(reinterpret_cast<CBT_CREATEWNDW *>(lParam)->lpcs->style & WS_CHILD)) {
      std::exchange(opening, nullptr)->window_ = window;
    }
    return CallNextHookEx(nullptr, code, wParam, lParam);
  }

  void Run() override {
    opening = this;
    const HHOOK hook = SetWindowsHookExW(WH_CBT, NoticeWindow, nullptr, GetCurrentThreadId());
    const int id = request_.show();
    if (IsWanted()) answer_ = id;
    UnhookWindowsHookEx(hook);
    if (opening == this) opening = nullptr;
  }

  bool IsWanted() const override {
    return request_.onAnswer && (!request_.parent || (parent_ && !loop::IsGoing(*parent_)));
  }

  void Interrupt() override {
    if (!window_ || !IsWindowVisible(window_)) return;
    if (request_.closingButton) {
      PostMessageW(window_, TDM_CLICK_BUTTON, request_.closingButton, 0);
    } else {
      // It may have opened a box of its own, such as the question whether to replace a file.
      const HWND box = GetWindow(window_, GW_ENABLEDPOPUP);
      PostMessageW(box ? box : window_, WM_CLOSE, 0, 0);
    }
  }

  void Finish() override {
    if (const auto onAnswer = std::exchange(request_.onAnswer, nullptr)) onAnswer(answer_);
  }

  static inline Task *opening = nullptr;
  Request request_;
  const wxWeakRef<wxWindow> parent_;
  HWND window_ = nullptr;
  int answer_ = wxID_CANCEL;
};

SystemDialog::SystemDialog(Request request) : task_(std::make_shared<Task>(std::move(request))) {
  loop::BlockingTask::Queue(task_);
}

SystemDialog::~SystemDialog() {
  task_->Abandon();
  wxWakeUpIdle();
}

}  // namespace wxts
