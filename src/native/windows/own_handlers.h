// The moments at which one of wx's own event handlers would crash.
#pragma once

#include <wx/event.h>

namespace wxts {

// True if the event has been dealt with here, and that handler must not run.
bool StandInForOwnHandler(wxEvtHandler *handler, wxEvent &event);

}  // namespace wxts
