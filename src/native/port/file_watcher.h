#pragma once

#include <wx/fswatcher.h>

namespace wxts {

// For a new watcher. Its events may then be queued from another thread, until RemoveAll() has returned.
void PrepareWatcher(wxFileSystemWatcher &watcher);

}  // namespace wxts
