// What src/core/dialogs/modal.ts and prompts.ts need of C++.
%{
#include <wx/filedlg.h>
#include <wx/progdlg.h>
#include "core/windows/dialogs.h"
%}

%inline %{
// Update's two results, and whether it would have gone on to wait for the user.
static std::tuple<bool, bool, bool> UpdateWithoutWaiting(wxGenericProgressDialog &dialog, int value,
    const wxString &newmsg = wxEmptyString) {
  auto *wait = dynamic_cast<dialogs::FinalWait *>(&dialog);
  Require(wait, "wx made this dialog, and updates it itself");
  bool skip = false;
  wait->isDeferred = true;
  const bool goOn = dialogs::UpdateWithoutNativeWait(dialog, value, newmsg, skip, wait->wasAsked);
  wait->isDeferred = false;
  return {goOn, skip, std::exchange(wait->wasAsked, false)};
}
static void SelectFilterFor(wxFileDialog &dialog,
    const wxString &extension) { dialog.SetFilterIndexFromExt(extension); }
%}
