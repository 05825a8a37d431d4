#include "stated_size.h"

#include <cctype>
#include <cmath>
#include <set>

#include "guards.h"

namespace wxts::drawing {
namespace {

using Offset = wxFileOffset;

class HeaderReader {
 public:
  explicit HeaderReader(wxInputStream &stream) : stream_(stream), start_(stream.TellI()) {}
  ~HeaderReader() { stream_.SeekI(start_); }

  std::optional<StatedSize> ReadSize(wxBitmapType type) {
    switch (type) {
      case wxBITMAP_TYPE_BMP:
        Dib(14, 1);
        break;
      case wxBITMAP_TYPE_ICO:
      case wxBITMAP_TYPE_CUR:
        Icons(0);
        break;
      case wxBITMAP_TYPE_ANI:
        AnimatedCursor();
        break;
      case wxBITMAP_TYPE_PNG:
        Note(Big(16, 4), Big(20, 4));
        break;
      case wxBITMAP_TYPE_JPEG:
        Jpeg();
        break;
      case wxBITMAP_TYPE_GIF:
        Gif();
        break;
      case wxBITMAP_TYPE_TIFF:
        Tiff();
        break;
      case wxBITMAP_TYPE_IFF:
        Iff();
        break;
      case wxBITMAP_TYPE_PCX:
        Note(Little(8, 2) - Little(4, 2) + 1, Little(10, 2) - Little(6, 2) + 1);
        break;
      case wxBITMAP_TYPE_TGA:
        Note(Little(12, 2), Little(14, 2));
        break;
      case wxBITMAP_TYPE_PNM:
        Pnm();
        break;
      case wxBITMAP_TYPE_XPM:
        Xpm();
        break;
      default:
        break;
    }
    return excess_;
  }

 private:
  void Note(double width, double height) {
    if (!excess_ && !IsWithinLimit(width, height)) excess_ = {width, height};
  }

  // Zero past the end, which also ends every walk.
  int Byte(Offset at) {
    if (at < 0 || at >= length_) {
      ended_ = true;
      return 0;
    }
    if (at != next_) stream_.SeekI(start_ + at);
    next_ = at + 1;
    return stream_.GetC() & 255;
  }
  Offset Number(Offset at, int size, bool isBigEndian) {
    uint64_t number = 0;
    for (int i = 0; i < size; i++) number |= uint64_t(Byte(at + i)) << 8 * (isBigEndian ? size - 1 - i : i);
    return std::min(number, uint64_t{1} << 48);
  }
  Offset Big(Offset at, int size) { return Number(at, size, true); }
  Offset Little(Offset at, int size) { return Number(at, size, false); }
  bool HasTag(Offset at, const char (&tag)[5]) {
    return Byte(at) == tag[0] && Byte(at + 1) == tag[1] && Byte(at + 2) == tag[2] && Byte(at + 3) == tag[3];
  }

  // In an icon the height counts the mask too.
  void Dib(Offset at, int layers) {
    const int size = Little(at, 4) == 12 ? 2 : 4;
    const auto side = [&](Offset from) { return std::fabs(int32_t(Little(from, size))); };
    Note(side(at + 4), side(at + 4 + size) / layers);
  }

  void Icons(Offset at) {
    const Offset count = Little(at + 4, 2);
    for (Offset i = 0; i < count && at + 22 + 16 * i <= length_; i++) {
      const Offset picture = at + Little(at + 18 + 16 * i, 4);
      if (Byte(picture) == 0x89) {
        Note(Big(picture + 16, 4), Big(picture + 20, 4));
      } else {
        Dib(picture, 2);
      }
    }
  }

  void AnimatedCursor() {
    for (Offset at = 12; at < length_;) {
      if (HasTag(at, "icon")) Icons(at + 8);
      at += HasTag(at, "LIST") ? 12 : 8 + (Little(at + 4, 4) + 1) / 2 * 2;
    }
  }

  void Iff() {
    for (Offset at = 12; !ended_; at += 8 + (Big(at + 4, 4) + 1) / 2 * 2) {
      if (HasTag(at, "BMHD")) Note(Big(at + 8, 2), Big(at + 10, 2));
    }
  }

  void Jpeg() {
    for (Offset at = 2; !ended_;) {
      const int marker = Byte(at++) == 0xff ? Byte(at) : 0;
      const bool hasLength = marker >= 0xc0 && marker != 0xff && (marker < 0xd0 || marker > 0xd9);
      if (!hasLength) continue;
      const bool startsFrame = marker <= 0xcf && marker != 0xc4 && marker != 0xc8 && marker != 0xcc;
      if (startsFrame) return Note(Big(at + 6, 2), Big(at + 4, 2));
      at += 1 + Big(at + 1, 2);
    }
  }

  void Gif() {
    const auto paletteSize = [](int flags) { return flags & 0x80 ? 3 * (2 << (flags & 7)) : 0; };
    Note(Little(6, 2), Little(8, 2));
    for (Offset at = 13 + paletteSize(Byte(10)); !ended_;) {
      const int block = Byte(at++);
      if (block == ';') return;
      if (block == ',') {
        Note(Little(at + 4, 2), Little(at + 6, 2));
        at += 9 + paletteSize(Byte(at + 8));
      } else if (block != '!') {
        continue;
      }
      at++;
      while (const int size = Byte(at++)) at += size;
    }
  }

  void Tiff() {
    constexpr int widthTag = 256, heightTag = 257, shortType = 3, long8Type = 16, bigTiff = 43;
    const bool isBigEndian = Byte(0) == 'M';
    const auto number = [&](Offset at, int size) { return Number(at, size, isBigEndian); };
    const int word = number(2, 2) == bigTiff ? 8 : 4;
    std::set<Offset> seen;
    for (Offset at = number(word, word); at != 0 && !ended_ && seen.insert(at).second; at = number(at, word)) {
      const int countSize = word == 8 ? 8 : 2;
      Offset count = number(at, countSize);
      StatedSize size{0, 0};
      for (at += countSize; count > 0 && !ended_; count--, at += 4 + 2 * word) {
        const Offset tag = number(at, 2), type = number(at + 2, 2);
        if (tag != widthTag && tag != heightTag) continue;
        double &side = tag == widthTag ? size.width : size.height;
        side = std::fmax(side, number(at + 4 + word, type == shortType ? 2 : type == long8Type ? 8 : 4));
      }
      Note(size.width, size.height);
    }
  }

  // The next two numbers in a text, past the comments that start with `#`.
  void TextSize(Offset at) {
    double sides[2] = {0, 0};
    for (double &side : sides) {
      for (; !std::isdigit(Byte(at)) && !ended_; at++) {
        if (Byte(at) == '#') at = LineEnd(at);
      }
      for (; std::isdigit(Byte(at)); at++) side = side * 10 + Byte(at) - '0';
    }
    Note(sides[0], sides[1]);
  }
  Offset LineEnd(Offset at) {
    while (Byte(at) != '\n' && !ended_) at++;
    return at;
  }

  void Pnm() {
    Offset at = 0;
    while (Byte(at) != 'P' && !ended_) at = Byte(at) == '#' ? LineEnd(at) : at + 1;
    TextSize(at + 2);
  }

  void Xpm() {
    Offset at = 0;
    for (bool inComment = false; (inComment || Byte(at) != '"') && !ended_; at++) {
      if (Big(at, 2) != (inComment ? '*' << 8 | '/' : '/' << 8 | '*')) continue;
      inComment = !inComment;
      at++;
    }
    TextSize(at);
  }

  wxInputStream &stream_;
  const Offset start_;
  const Offset length_ = stream_.GetLength() - start_;
  Offset next_ = 0;
  bool ended_ = false;
  std::optional<StatedSize> excess_;
};

}  // namespace

std::optional<StatedSize> ExcessiveSizeIn(wxBitmapType type, wxInputStream &stream) {
  return stream.IsSeekable() ? HeaderReader(stream).ReadSize(type) : std::nullopt;
}

}  // namespace wxts::drawing
