// The editor of a list's label, which wx deletes the moment that the edit ends.
#pragma once

#include <wx/listctrl.h>

namespace wxts::lists {

// Throws while the editor is being made or is sending an event.
void RequireEditorIdle(const wxListCtrl &list);

wxTextCtrl *EditLabel(wxListCtrl &list, long row);
// From inside one of the editor's own events, the edit ends just afterwards.
bool EndEditLabel(wxListCtrl &list, bool cancel);

}  // namespace wxts::lists
