// wxMSW takes any name or bytes for a sound, and frees the bytes while Windows is playing from them.
#include "port/adv/sound.h"

#include <wx/file.h>

#include <cstdint>
#include <cstring>
#include <string>
#include <utility>

namespace wxts::sound {
namespace {

const wxSound *lastPlayed = nullptr;

uint32_t SizeOfChunk(std::string_view chunk) {
  uint32_t size;
  std::memcpy(&size, chunk.data() + 4, sizeof size);
  return size;
}

// Windows is not told the length of the bytes, and believes the sizes in them.
bool IsWholeWave(std::string_view bytes) {
  if (bytes.size() < 12 || bytes.substr(0, 4) != "RIFF" || bytes.substr(8, 4) != "WAVE") return false;
  bool hasFormat = false;
  for (size_t at = 12; at + 8 <= bytes.size();) {
    const std::string_view chunk = bytes.substr(at), name = chunk.substr(0, 4);
    const size_t size = SizeOfChunk(chunk);
    if (size > chunk.size() - 8) return false;
    if (name == "data") return hasFormat;
    hasFormat |= name == "fmt " && size >= 16;
    at += 8 + size + size % 2;
  }
  return false;
}

}  // namespace

bool LoadFile(wxSound &sound, const wxString &path) {
  wxFile file(path);
  const wxFileOffset size = file.IsOpened() ? file.Length() : 0;
  std::string bytes(size > 0 && size <= INT32_MAX ? size : 0, '\0');
  if (!bytes.empty() && file.Read(bytes.data(), bytes.size()) != size) bytes.clear();
  return LoadBytes(sound, bytes);
}

bool LoadBytes(wxSound &sound, std::string_view bytes) {
  Release(sound);
  sound.Free();
  return IsWholeWave(bytes) && sound.Create(bytes.size(), bytes.data());
}

// Windows plays one at a time.
bool Play(const wxSound &sound, unsigned flags) {
  const bool isPlayed = sound.Play(flags);
  if (isPlayed) lastPlayed = &sound;
  return isPlayed;
}

void Release(wxSound &sound) {
  static auto &heir = *new wxSound;
  if (&sound != lastPlayed) return;
  std::swap(sound.m_data, heir.m_data);
  lastPlayed = nullptr;
}

}  // namespace wxts::sound
