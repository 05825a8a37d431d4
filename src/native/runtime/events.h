// Sends wx's events to the script, and keeps the ones that it holds on to safe to read.
#pragma once

#include <wx/event.h>

#include "objects.h"

namespace wxts::events {

// From now on `target` tells the script of every event of this type. The script keeps the handlers.
void Listen(wxEvtHandler &target, wxEventType type);

// The entry of an event that the script made, or that a call or callback on the stack has in hand.
Entry *FindEntry(const wxEvent &event);

// Points the entry of an event that wx is about to free at a copy.
void ReplaceWithCopy(Entry &event);

// The entry of the live object at `address`, which may dangle, if it is the one that `holder` meant.
Entry *Verify(const wxObject *address, const Entry *holder);

// Clears the event object of a stored event once that object is gone: wx's own getters read through it.
void DropDeadSource(Entry &event);

// Throws if the current call is on an event whose handlers have returned.
void RequireUnhandled();

}  // namespace wxts::events
