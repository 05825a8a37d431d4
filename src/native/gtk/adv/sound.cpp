#include "port/adv/sound.h"

namespace wxts::sound {

bool LoadFile(wxSound &sound, const wxString &path) { return sound.Create(path); }

bool LoadBytes(wxSound &sound, std::string_view bytes) {
  return !bytes.empty() && sound.Create(bytes.size(), bytes.data());
}

bool Play(const wxSound &sound, unsigned flags) { return sound.Play(flags); }

// The player has a reference of its own.
void Release(wxSound &) {}

}  // namespace wxts::sound
