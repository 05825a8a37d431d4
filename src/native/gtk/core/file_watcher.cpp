#include "port/file_watcher.h"

namespace wxts {

void PrepareWatcher(wxFileSystemWatcher &) {}

}  // namespace wxts
