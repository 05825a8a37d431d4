// What the toolkit's own dialogs cannot take.
#pragma once

#include <wx/dialog.h>
#include <wx/progdlg.h>

namespace wxts::dialogs {

// False if a file chooser must not be given this path, because a name in it is too long.
bool IsPossiblePath(const wxString &path);

// False, with an assertion, if the dialog has nowhere to put a child.
bool MayAddChild(const wxDialog &dialog);

// Update(), less the wait with which a progress dialog of the system's own ends. Sets `wouldWait` in place of that.
bool UpdateWithoutNativeWait(wxGenericProgressDialog &dialog, int value, const wxString &message, bool &skip,
                             bool &wouldWait);

// A dialog that asks MayAddChild first, where wx would crash.
template <class Dialog>
class CheckingChildren : public Dialog {
 public:
  using Dialog::Dialog;

#ifdef __WXGTK__
 private:
  void AddChildGTK(wxWindow *child) override {
    if (MayAddChild(*this)) Dialog::AddChildGTK(child);
  }
#endif
};

}  // namespace wxts::dialogs
