// What the media control needs of the toolkit.
#pragma once

#include <wx/mediactrl.h>

namespace wxts::media {

// Takes away the native widget, so that the window can be created again.
void DestroyWidget(wxWindow &window);

// For one of wx's own backends, before it loads anything: takes away a cause of deadlock.
void PreventOwnBackendDeadlock(wxMediaBackend &backend);
// Keeps GTK and GStreamer from calling one of wx's own backends, which they would go on doing after its deletion.
void DisconnectOwnBackend(wxMediaBackend &backend, wxWindow &control);
// Deletes any backend, and ends the thread that one of wx's own may have.
void DeleteBackend(wxMediaBackend *backend);

}  // namespace wxts::media
