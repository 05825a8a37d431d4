#include "port/media/window.h"

#include <wx/msw/wrapwin.h>

namespace wxts::media {

void DestroyWidget(wxWindow &window) {
  // Windows knows these two by the handle.
  window.SetDropTarget(nullptr);
  window.UnsetToolTip();
  const HWND handle = window.GetHWND();
  // First, so that no handler hears of the handle's end.
  window.DissociateHandle();
  ::DestroyWindow(handle);
}

}  // namespace wxts::media
