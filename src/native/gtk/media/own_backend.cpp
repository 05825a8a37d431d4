#include "port/media/own_backend.h"

#include <gst/gst.h>
#include <gtk/gtk.h>

#include <chrono>
#include <future>
#include <map>
#include <thread>
#include <utility>

#include "private_layouts.h"

namespace wxts::media {
namespace {

using privateLayouts::Players;

constexpr std::chrono::seconds longestTeardown{2};

// Each backend holds its players for as long as it lives.
auto &playersOf = *new std::map<const wxMediaBackend *, Players>;

thread_local Players *beingMade = nullptr;
void (*finishConstruction)(GObject *) = nullptr;

void NotePlayer(GObject *object) {
  finishConstruction(object);
  if (!beingMade) return;
  const std::string type = G_OBJECT_TYPE_NAME(object);
  if (type == "GstPlayer" || type == "GstPlayBin") beingMade->player = object;
  if (type == "GstPlay") beingMade->play = object;
}

// Finds the players without looking into wx's or GStreamer's objects: every GstObject ends its construction in the
// method of that base class.
template <class Work>
Players PlayersMadeBy(Work work) {
  if (!finishConstruction) {
    finishConstruction = std::exchange(G_OBJECT_CLASS(g_type_class_ref(GST_TYPE_OBJECT))->constructed, NotePlayer);
  }
  Players players;
  // A handler may make another control meanwhile.
  Players *const outer = std::exchange(beingMade, &players);
  work();
  beingMade = outer;
  return players;
}

}  // namespace

void CreateOwnBackend(const std::function<wxMediaBackend *()> &create) {
  wxMediaBackend *backend = nullptr;
  Players players;
  if (!privateLayouts::KnowsPlayers()) {
    players = PlayersMadeBy([&] { backend = create(); });
  } else if ((backend = create())) {
    players = privateLayouts::PlayersOf(*backend);
  }
  if (!backend) return;
  playersOf[backend] = players;
  // In GStreamer 1.26 a GstPlay chooses tracks from a streaming thread, which deadlocks with a stop at that moment. wx
  // never chooses any. An unchecked GStreamer is left as it is.
  if (players.play) privateLayouts::StopChoosingTracks(players.play);
}

void DisconnectOwnBackend(wxMediaBackend &backend, wxWindow &control) {
  if (control.m_wxwindow) g_signal_handlers_disconnect_by_data(control.m_wxwindow, &backend);
  if (GObject *player = playersOf[&backend].player) g_signal_handlers_disconnect_by_data(player, &backend);
}

// A message that the thread is posting holds a reference to the GstPlay. Were that the last, the thread would free
// what it goes on using. So the thread is ended from outside, and the emptied object is kept, since it cannot be
// disposed of twice.
void DeleteBackend(wxMediaBackend *backend) {
  const auto known = playersOf.extract(backend);
  const auto [player, play] = known ? known.mapped() : Players();
  // Again, for a control that a handler destroyed before its players were known.
  if (player) g_signal_handlers_disconnect_by_data(player, backend);
  if (play) g_object_ref(play);
  delete backend;
  if (!play) return;
  // A pipeline can be stuck for ever, in a read or in a race of GStreamer's own. It is then left behind.
  std::packaged_task<void()> teardown([play = play] { g_object_run_dispose(play); });
  const std::future<void> ended = teardown.get_future();
  std::thread(std::move(teardown)).detach();
  ended.wait_for(longestTeardown);
}

}  // namespace wxts::media
