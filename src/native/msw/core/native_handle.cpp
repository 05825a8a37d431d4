#include "port/native_handle.h"

namespace wxts {

wxUIntPtr NativeHandleOf(const wxWindow &window) { return reinterpret_cast<wxUIntPtr>(window.GetHWND()); }

}  // namespace wxts
