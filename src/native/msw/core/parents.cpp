#include "port/parents.h"

namespace wxts {

// Any window of Windows's can hold others. A system dialog has one only while it is shown, and a menu bar has none.
bool RefusesChildren(const wxWindow &window) { return !window.GetHWND(); }

}  // namespace wxts
