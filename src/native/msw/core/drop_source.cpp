#include "port/drop_source.h"

namespace wxts {

wxWindow *WindowUsedBy(const wxDropSource &) { return nullptr; }

}  // namespace wxts
