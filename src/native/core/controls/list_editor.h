// The editor of a list's label, which wx deletes the moment that the edit ends.
#pragma once

#include <wx/listctrl.h>

#include <functional>

namespace wxts::lists {

bool IsEditorSending(const wxListCtrl &list, const wxEvent *except = nullptr);
// Runs `end` after the present event. In a nested loop the editor may be sending still; the edit then stays open.
void EndSoon(wxListCtrl &list, std::function<void()> end);

// Throws while the editor is being made or is sending an event.
void RequireEditorIdle(const wxListCtrl &list);

wxTextCtrl *EditLabel(wxListCtrl &list, long row);
// From inside one of the editor's own events, the edit ends just afterwards.
bool EndEditLabel(wxListCtrl &list, bool cancel);

}  // namespace wxts::lists
