#include "port/dialogs.h"

#include <wx/filedlg.h>

#include <climits>

namespace wxts::dialogs {

// GTK would complain in a modal dialog of its own, even while the chooser is hidden.
bool IsPossiblePath(const wxString &path) {
  for (const wxString &name : wxSplit(path, '/', 0)) {
    if (name.utf8_string().size() > NAME_MAX) return false;
  }
  return true;
}

bool MayAddChild(const wxDialog &dialog) {
  wxCHECK_MSG(dialog.m_wxwindow || dynamic_cast<const wxFileDialog *>(&dialog), false,
              "this dialog cannot hold other windows");
  return true;
}

// GTK has no such dialog.
bool UpdateWithoutNativeWait(wxGenericProgressDialog &dialog, int value, const wxString &message, bool &skip, bool &) {
  return dialog.Update(value, message, &skip);
}

}  // namespace wxts::dialogs
