// The sound server's outputs.
#pragma once

#include <wx/string.h>

#include <tuple>
#include <vector>

namespace wxts::playbin {

// For each, its id, its name and whether it is the default. Waits for the server's answer.
std::vector<std::tuple<wxString, wxString, bool>> ListAudioDevices();

}  // namespace wxts::playbin
