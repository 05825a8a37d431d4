#include "port/deletion.h"

namespace wxts {

bool SurvivesDeletion(const wxWindow &) { return true; }

}  // namespace wxts
