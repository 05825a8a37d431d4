#include "port/drop_source.h"

namespace wxts {

wxWindow *WindowUsedBy(const wxDropSource &source) { return source.m_window; }

}  // namespace wxts
