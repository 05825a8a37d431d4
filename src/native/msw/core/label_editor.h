// The editor of a label in a list or tree. The control owns its window, and wx deletes the rest as the edit ends.
#pragma once

#include <wx/textctrl.h>

namespace wxts {

// Call it as an edit ends. If a call or a handler is using the editor, this takes it from wx, to delete it later.
void SpareEditorInUse(wxTextCtrl *&editor);

}  // namespace wxts
