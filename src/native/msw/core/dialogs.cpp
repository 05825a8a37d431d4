#include "port/dialogs.h"

namespace wxts::dialogs {

// No file system of Windows's has longer names.
bool IsPossiblePath(const wxString &path) {
  size_t length = 0;
  for (const wxUniChar character : path) {
    length = character == '/' || character == '\\' ? 0 : length + 1;
    if (length > 255) return false;
  }
  return true;
}

bool MayAddChild(const wxDialog &dialog) {
  wxCHECK_MSG(dialog.GetHWND(), false, "this dialog cannot hold other windows");
  return true;
}

// The dialog runs on a thread, with a copy of the style. So this hides nothing, and only keeps wx from waiting.
bool UpdateWithoutNativeWait(wxGenericProgressDialog &dialog, int value, const wxString &message, bool &skip,
                             bool &wouldWait) {
  const int style = dialog.GetPDStyle();
  const bool isLast = value == dialog.GetRange() && dialog.m_state != wxGenericProgressDialog::Finished;
  if (dialog.GetHWND() || !isLast || style & wxPD_AUTO_HIDE) return dialog.Update(value, message, &skip);
  dialog.SetPDStyle(style | wxPD_AUTO_HIDE);
  wouldWait = dialog.Update(value, message.empty() ? _("Done.") : message, &skip);
  dialog.SetPDStyle(style);
  return wouldWait;
}

}  // namespace wxts::dialogs
