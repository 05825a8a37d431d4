#include "port/completion.h"

namespace wxts {

bool SetCompleter(wxTextEntry &entry, wxTextCompleter *completer) { return entry.AutoComplete(completer); }

}  // namespace wxts
