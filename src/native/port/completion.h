#pragma once

#include <wx/textcompleter.h>
#include <wx/textentry.h>

namespace wxts {

// wxTextEntry::AutoComplete(), for a completer that may be used and deleted only on the main thread.
bool SetCompleter(wxTextEntry &entry, wxTextCompleter *completer);

}  // namespace wxts
