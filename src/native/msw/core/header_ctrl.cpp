// wxMSW's header is a plain window with the native one inside it, which is the source of its events.
#include "port/header_ctrl.h"

#include <wx/msw/private.h>

#include "core/windows/reentry.h"

namespace wxts::headers {
namespace {

wxWindow *NativeOf(const wxHeaderCtrl &header) {
  return header.GetChildren().empty() ? nullptr : header.GetChildren().front();
}

}  // namespace

bool IsDragged(const wxHeaderCtrl &header) {
  const wxWindow *native = NativeOf(header);
  if (!native) return false;
  for (const wxEventType type : {wxEVT_HEADER_BEGIN_RESIZE, wxEVT_HEADER_RESIZING, wxEVT_HEADER_END_RESIZE,
                                 wxEVT_HEADER_BEGIN_REORDER, wxEVT_HEADER_END_REORDER}) {
    if (reentry::IsSending(*native, type)) return true;
  }
  // It may still have the mouse as it announces a click.
  return ::GetCapture() == GetHwndOf(native) && !reentry::IsSending(*native, wxEVT_HEADER_CLICK);
}

// wx does this only in a size event, which a header that is made at its final size never has.
void Refit(wxHeaderCtrl &header) {
  wxWindow *native = NativeOf(header);
  if (native && native->GetSize().x < header.GetClientSize().x) native->SetSize(header.GetClientRect());
}

}  // namespace wxts::headers
