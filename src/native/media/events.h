// What wxts adds to the names in wx/mediactrl.h.
#pragma once

#include <wx/mediactrl.h>

#include "runtime/script.h"

#define wxMEDIABACKEND_PLAYBIN wxT("wxtsPlaybinMediaBackend")
#define wxMEDIABACKEND_MEDIAFOUNDATION wxT("wxtsMediaFoundationBackend")

inline const wxEventType wxEVT_MEDIA_ERROR = wxNewEventType();
inline const wxEventType wxEVT_MEDIA_METADATA = wxNewEventType();
inline const wxEventType wxEVT_MEDIA_BUFFERING = wxNewEventType();
inline const wxEventType wxEVT_MEDIA_NEXT = wxNewEventType();

namespace wxts::media {

struct ErrorEvent final : wxMediaEvent {
  Value error;

  ErrorEvent(int id, Value mediaError) : wxMediaEvent(wxEVT_MEDIA_ERROR, id), error(std::move(mediaError)) {}
  wxEvent *Clone() const override { return new ErrorEvent(*this); }
};

}  // namespace wxts::media
