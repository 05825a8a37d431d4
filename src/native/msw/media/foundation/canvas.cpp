#include "canvas.h"

#include <cmath>

// At -O2, GCC leaves these loops scalar.
#pragma GCC optimize("O3")

namespace wxts::foundation {
namespace {

using Byte = unsigned char;

// Blending two pixels would skip the others, in a picture that shrinks to less than half.
Plane Halve(const Plane &plane, bool across, bool down) {
  Plane half(plane.width >> across, plane.height >> down);
  for (int y = 0; y < half.height; y++) {
    const Byte *__restrict upper = plane.Row(y << down), *__restrict lower = plane.Row((y << down) + down);
    Byte *__restrict to = half.Row(y);
    const int width = half.width;
    if (across) {
      for (int x = 0; x < width; x++)
        to[x] = (upper[2 * x] + upper[2 * x + 1] + lower[2 * x] + lower[2 * x + 1] + 2) >> 2;
    } else {
      for (int x = 0; x < width; x++) to[x] = (upper[x] + lower[x] + 1) >> 1;
    }
  }
  return half;
}

// Two neighbours, and how many 256ths are of the second.
struct Between {
  int first, second, weight;

  Between(int place, int places, int sources) {
    const double at = std::clamp((place + 0.5) * sources / places - 0.5, 0.0, sources - 1.0);
    first = static_cast<int>(at);
    second = std::min(first + 1, sources - 1);
    weight = std::lround((at - first) * 256);
  }
};

// Gives the rows of a plane at another size, from the top down.
class Scaler {
 public:
  Scaler(const Plane &plane, wxSize size) : plane_(&plane), size_(size), blended_(size.x) {
    while (plane_->width >= 2 * size.x || plane_->height >= 2 * size.y) {
      smaller_ = Halve(*plane_, plane_->width >= 2 * size.x, plane_->height >= 2 * size.y);
      plane_ = &smaller_;
    }
    if (plane_->width == size.x) return;
    for (int x = 0; x < size.x; x++) columns_.emplace_back(x, size.x, plane_->width);
    for (auto &row : stretched_) row.resize(size.x);
  }

  const Byte *Row(int y) {
    const Between rows(y, size_.y, plane_->height);
    const Byte *__restrict upper = Stretched(rows.first);
    if (rows.weight == 0) return upper;
    const Byte *__restrict lower = Stretched(rows.second);
    Byte *__restrict to = blended_.data();
    const uint16_t weight = rows.weight, rest = 256 - weight;
    for (int x = 0, width = size_.x; x < width; x++)
      to[x] = static_cast<uint16_t>(upper[x] * rest + lower[x] * weight + 128) >> 8;
    return to;
  }

 private:
  const Byte *Stretched(int y) {
    const Byte *__restrict from = plane_->Row(y);
    if (columns_.empty()) return from;
    Byte *__restrict to = stretched_[y % 2].data();
    if (std::exchange(stretchedRows_[y % 2], y) == y) return to;
    const Between *__restrict columns = columns_.data();
    for (int x = 0, width = size_.x; x < width; x++) {
      const auto [first, second, weight] = columns[x];
      to[x] = (from[first] * (256 - weight) + from[second] * weight + 128) >> 8;
    }
    return to;
  }

  const Plane *plane_;
  Plane smaller_;
  const wxSize size_;
  std::vector<Between> columns_;
  std::array<std::vector<Byte>, 2> stretched_;
  std::array<int, 2> stretchedRows_ = {-1, -1};
  std::vector<Byte> blended_;
};

// From Y, Cb and Cr. The factors are in 8192ths and the sums in 16ths, which suits the 16 bits of a vector's lane.
struct Matrix {
  int16_t black, luma, redFromCr, greenFromCb, greenFromCr, blueFromCb;

  explicit Matrix(const Frame &frame) {
    const auto [red, blue] = frame.colours == Frame::Colours::bt709    ? std::pair(0.2126, 0.0722)
                             : frame.colours == Frame::Colours::bt2020 ? std::pair(0.2627, 0.0593)
                                                                       : std::pair(0.299, 0.114);
    const double chroma = 2 * 8192 * (frame.isFullRange ? 1 : 255.0 / 224), green = 1 - red - blue;
    black = frame.isFullRange ? 0 : 16;
    luma = std::lround(8192 * (frame.isFullRange ? 1 : 255.0 / 219));
    redFromCr = std::lround(chroma * (1 - red));
    blueFromCb = std::lround(chroma * (1 - blue));
    greenFromCb = std::lround(chroma * (1 - blue) * blue / green);
    greenFromCr = std::lround(chroma * (1 - red) * red / green);
  }
};

inline int16_t Times(int16_t value, int16_t factor) { return (value * factor) >> 16; }
inline Byte ToByte(int16_t sixteenths) {
  const int16_t value = sixteenths >> 4, positive = value < 0 ? 0 : value;
  return positive > 255 ? 255 : positive;
}

void Convert(const Matrix matrix, const Byte *__restrict ys, const Byte *__restrict cbs, const Byte *__restrict crs,
             Byte *__restrict to, int width) {
  for (int x = 0; x < width; x++) {
    const int16_t y = Times((ys[x] - matrix.black) * 128, matrix.luma) + 8;
    const int16_t cb = (cbs[x] - 128) * 128, cr = (crs[x] - 128) * 128;
    to[4 * x] = ToByte(y + Times(cb, matrix.blueFromCb));
    to[4 * x + 1] = ToByte(y - Times(cb, matrix.greenFromCb) - Times(cr, matrix.greenFromCr));
    to[4 * x + 2] = ToByte(y + Times(cr, matrix.redFromCr));
    to[4 * x + 3] = 255;
  }
}

}  // namespace

void Canvas::Draw(const Frame &frame, wxSize newSize) {
  pixels.resize(size_t{1} * newSize.x * newSize.y);
  size = newSize;
  Scaler first(frame.planes[0], size), second(frame.planes[1], size), third(frame.planes[2], size);
  const Matrix matrix(frame);
  for (int y = 0; y < size.y; y++) {
    const Byte *a = first.Row(y), *b = second.Row(y), *c = third.Row(y);
    uint32_t *to = Row(y);
    if (frame.colours != Frame::Colours::rgb) {
      Convert(matrix, a, b, c, reinterpret_cast<Byte *>(to), size.x);
    } else {
      for (int x = 0; x < size.x; x++) to[x] = 0xff000000 | a[x] << 16 | b[x] << 8 | c[x];
    }
  }
}

}  // namespace wxts::foundation
