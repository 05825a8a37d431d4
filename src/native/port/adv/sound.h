// Loading and playing a wxSound.
#pragma once

#include <wx/sound.h>

#include <string_view>

namespace wxts::sound {

// False if it is no WAV sound.
bool LoadFile(wxSound &sound, const wxString &path);
bool LoadBytes(wxSound &sound, std::string_view bytes);

bool Play(const wxSound &sound, unsigned flags);

// Before a sound ends, which may still be playing.
void Release(wxSound &sound);

}  // namespace wxts::sound
