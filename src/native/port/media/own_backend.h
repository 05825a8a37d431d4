// Beginning and ending the backends that are built into wx.
#pragma once

#include <wx/mediactrl.h>

#include <functional>

namespace wxts::media {

// Runs `create`, which has wx make such a backend and gives it, or null. Then makes it safe to load with.
void CreateOwnBackend(const std::function<wxMediaBackend *()> &create);
// Keeps the toolkit and the player from calling the backend, which they would go on doing after its deletion.
void DisconnectOwnBackend(wxMediaBackend &backend, wxWindow &control);
// Deletes any backend, and ends the thread that one of wx's own may have.
void DeleteBackend(wxMediaBackend *backend);

}  // namespace wxts::media
