// wxMSW's ShowModal(), without its event loop.
#include "modal.h"

#include <wx/colordlg.h>
#include <wx/dirdlg.h>
#include <wx/filedlg.h>
#include <wx/fontdlg.h>
#include <wx/modalhook.h>
#include <wx/msgdlg.h>
#include <wx/progdlg.h>
#include <wx/richmsgdlg.h>
#include <wx/weakref.h>

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "runtime/contents.h"
#include "runtime/hooks.h"
#include "system_dialog.h"

namespace wxts::modal {
namespace {

template <class... Kinds>
bool IsOneOf(const wxDialog &dialog) {
  return (dynamic_cast<const Kinds *>(&dialog) || ...);
}

// wx gives the lone OK button of a message the id of Cancel, so that Escape presses it.
int ClosingButtonOf(const wxDialog &dialog) {
  const wxMessageDialogBase *message = dynamic_cast<const wxMessageDialogBase *>(&dialog);
  if (!message) return 0;
  return message->GetMessageDialogStyle() & wxYES_NO ? IDNO : IDCANCEL;
}

// Lasts from showing the dialog until it is hidden or answered.
class Showing {
 public:
  Showing(wxDialog &dialog, std::function<void()> onEnd) : dialog_(dialog), onEnd_(std::move(onEnd)) {
    // wx only asks whether there is one, since our build has it call wxtsEndModalWithoutLoop() before it would use it.
    dialog.m_modalData = reinterpret_cast<wxDialogModalData *>(this);
    open.push_back(this);
  }

  static Showing *Of(const wxDialog &dialog) {
    const auto found = std::find_if(open.begin(), open.end(), [&](Showing *each) { return &each->dialog_ == &dialog; });
    return found == open.end() ? nullptr : *found;
  }

  void ShowSystemDialog() {
    wxDialog &dialog = dialog_;
    dialog.SetReturnCode(wxID_CANCEL);
    // It has no window of wx's, and Hide() would otherwise think that it has nothing to do.
    dialog.m_isShown = true;
    const auto show = [&dialog] {
      const ownership::Use use(objects::FindOrAdd(dialog).handle);
      return dialog.ShowModal();
    };
    const auto onAnswer = [this](int id) {
      dialog_.SetReturnCode(id);
      dialog_.m_isShown = false;
      End();
    };
    wxWindow *parent = dialog.GetParent() ? dialog.GetParent() : dialog.GetParentForModalDialog();
    systemDialog_.emplace(SystemDialog::Request{show, onAnswer, parent, ClosingButtonOf(dialog)});
  }

  // The native progress dialog is on the screen already. Its thread asks for idle time once it has closed.
  void AwaitProgressDialog() {
    dialog_.m_isShown = true;
    isProgress_ = true;
    wxWakeUpIdle();
  }

  static void EndClosedProgressDialog() {
    const auto isClosed = [](Showing *each) { return each->isProgress_ && !IsWindow(each->dialog_.GetHandle()); };
    const auto closed = std::find_if(open.begin(), open.end(), isClosed);
    if (closed == open.end()) return;
    (*closed)->dialog_.m_isShown = false;
    (*closed)->End();
    wxWakeUpIdle();
  }

  void DisableOthers() {
    for (wxWindow *window : wxTopLevelWindows) {
      if (window != &dialog_ && window->IsShown() && window->IsEnabled()) disabled_.emplace_back(window);
    }
    // Disabling runs handlers, which may end this showing.
    for (wxWindow *window : std::vector(disabled_)) {
      if (window) window->Disable();
    }
  }

  // The others are enabled before the dialog is hidden, or Windows would activate another program.
  void End() {
    const auto after = open.erase(std::find(open.begin(), open.end(), this));
    const auto heir = std::find_if(after, open.end(), [](Showing *later) { return later->IsOwnDialog(); });
    if (heir != open.end()) {
      auto &theirs = (*heir)->disabled_;
      theirs.insert(theirs.end(), disabled_.begin(), disabled_.end());
      disabled_.clear();
    }
    dialog_.m_modalData = nullptr;
    for (wxWindow *window : disabled_) {
      if (window) window->Enable();
    }
    // A system dialog's own ShowModal() calls the hooks.
    if (IsOwnDialog()) wxModalDialogHook::CallExit(&dialog_);
    const std::function<void()> onEnd = std::move(onEnd_);
    delete this;
    onEnd();
  }

 private:
  bool IsOwnDialog() const { return !systemDialog_ && !isProgress_; }

  static inline auto &open = *new std::vector<Showing *>;
  wxDialog &dialog_;
  std::function<void()> onEnd_;
  std::vector<wxWeakRef<wxWindow>> disabled_;
  std::optional<SystemDialog> systemDialog_;
  bool isProgress_ = false;
};

const SetUp setUp([] { hooks::atIdle.Add(Showing::EndClosedProgressDialog); });

void ShowOwnDialog(wxDialog &dialog, std::function<void()> onEnd) {
  if (const int answer = wxModalDialogHook::CallEnter(&dialog); answer != wxID_NONE) {
    dialog.SetReturnCode(answer);
    return onEnd();
  }
  (new Showing(dialog, std::move(onEnd)))->DisableOthers();
  // wx's EndModal() cannot hide a dialog that is not shown yet, as in a handler of EVT_INIT_DIALOG.
  dialog.SetReturnCode(wxID_NONE);
  dialog.Show();
  if (dialog.GetReturnCode() == wxID_NONE) {
    dialog.SetReturnCode(wxID_CANCEL);
  } else {
    dialog.Hide();
  }
}

}  // namespace

void ShowThen(wxDialog &dialog, std::function<void()> onEnd) {
  Require(!dialog.IsModal(), "the dialog is already being shown modally");
  if (IsOneOf<wxMessageDialog, wxRichMessageDialog, wxFileDialog, wxDirDialog, wxColourDialog, wxFontDialog>(dialog)) {
    return (new Showing(dialog, std::move(onEnd)))->ShowSystemDialog();
  }
  if (IsOneOf<wxProgressDialog>(dialog) && !dialog.GetHWND()) {
    return (new Showing(dialog, std::move(onEnd)))->AwaitProgressDialog();
  }
  if (auto *generic = dynamic_cast<wxGenericMessageDialog *>(&dialog)) {
    if (!std::exchange(generic->m_created, true)) generic->DoCreateMsgdialog();
  }
  Require(dialog.GetHWND(), "this kind of dialog can be shown with ShowModal() only");
  ShowOwnDialog(dialog, std::move(onEnd));
}

void Show(wxDialog &dialog, Value onEnd) {
  ShowThen(dialog, [onEnd] { onEnd.Run(); });
}

}  // namespace wxts::modal

// wxDialog::Show(false) calls this; see scripts/windows/wxmsw/CMakeLists.txt. False if the dialog has a loop to leave.
bool wxtsEndModalWithoutLoop(wxDialog &dialog) {
  auto *showing = wxts::modal::Showing::Of(dialog);
  if (showing) showing->End();
  return showing;
}
