// An Icecast radio puts the song's title among its sound, after every so many bytes.
#pragma once

#include <wx/string.h>

#include <optional>
#include <string>
#include <vector>

namespace wxts::foundation {

class RadioTitles {
 public:
  // 0 if the server sends none.
  explicit RadioTitles(int64_t interval = 0) : interval_(interval), soundLeft_(interval) {}

  // Leaves only the sound in the next bytes from the server, and gives the last title that ended among them.
  std::optional<std::wstring> TakeFrom(std::vector<unsigned char> &bytes) {
    if (interval_ <= 0) return std::nullopt;
    std::optional<std::wstring> title;
    size_t kept = 0;
    for (const unsigned char byte : bytes) {
      if (soundLeft_ > 0) {
        bytes[kept++] = byte;
        soundLeft_--;
        continue;
      }
      if (textLeft_ == 0) {
        textLeft_ = byte * 16;
        text_.clear();
      } else {
        text_ += static_cast<char>(byte);
        textLeft_--;
      }
      if (textLeft_ > 0) continue;
      soundLeft_ = interval_;
      if (auto found = TitleIn(text_)) title = std::move(found);
    }
    bytes.resize(kept);
    return title;
  }

 private:
  static std::optional<std::wstring> TitleIn(const std::string &text) {
    const std::string key = "StreamTitle='";
    const size_t at = text.find(key), end = text.find("';", at + key.size());
    if (at == text.npos || end == text.npos) return std::nullopt;
    const std::string bytes = text.substr(at + key.size(), end - at - key.size());
    const wxString title = wxString::FromUTF8(bytes);
    return (title.empty() ? wxString(bytes.c_str(), wxConvISO8859_1) : title).ToStdWstring();
  }

  int64_t interval_, soundLeft_;
  int textLeft_ = 0;
  std::string text_;
};

}  // namespace wxts::foundation
