// What the media module knows of wx and GStreamer that no installed header declares. On a release outside
// gtk/core/checked_versions.h each of these does nothing and says so, and its caller makes do with public calls.
#pragma once

#include <glib-object.h>
#include <wx/mediactrl.h>

namespace wxts::privateLayouts {

// What plays for wx's GStreamer backend.
struct Players {
  // A GstPlayer, or a playbin if wx was built without that.
  GObject *player = nullptr;
  // Since GStreamer 1.20 a GstPlayer only wraps a GstPlay, which has the thread.
  GObject *play = nullptr;
};

bool KnowsPlayers();
// Only if KnowsPlayers().
Players PlayersOf(wxMediaBackend &backend);

// Keeps a GstPlay from choosing among a stream's tracks.
bool StopChoosingTracks(GObject *play);

}  // namespace wxts::privateLayouts
