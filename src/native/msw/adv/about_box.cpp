#include "port/adv/about_box.h"

#include <wx/app.h>
#include <wx/generic/aboutdlgg.h>
#include <wx/msw/wrapwin.h>
#include <wx/weakref.h>

#include "../core/modal.h"
#include "../core/system_dialog.h"

namespace wxts {

// wxMSW shows a message box if that can hold everything, and a dialog of its own if not. Both are modal.
void ShowAboutBox(const wxAboutDialogInfo &info, wxWindow *parent, const Value &onEnd) {
  if (!info.IsSimple()) {
    const wxWeakRef<wxDialog> dialog = new wxGenericAboutDialog(info, parent);
    return modal::ShowThen(*dialog, [dialog, onEnd] {
      if (dialog && !dialog->IsBeingDeleted()) wxTheApp->ScheduleForDestruction(dialog);
      onEnd.Run();
    });
  }
  const auto box = std::make_shared<std::unique_ptr<SystemDialog>>();
  const auto show = [info, parent] {
    wxAboutBox(info, parent);
    return wxID_OK;
  };
  const auto onAnswer = [box, onEnd](int) {
    box->reset();
    onEnd.Run();
  };
  *box = std::make_unique<SystemDialog>(SystemDialog::Request{show, onAnswer, parent, IDCANCEL});
}

}  // namespace wxts
