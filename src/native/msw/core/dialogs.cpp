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

}  // namespace wxts::dialogs
