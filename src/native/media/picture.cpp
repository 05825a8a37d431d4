#include "picture.h"

#include <algorithm>
#include <cstring>
#include <utility>

#include "runtime/failure.h"

namespace wxts::media {
namespace {

constexpr std::chrono::milliseconds longestGapInMotion{250};
constexpr uint32_t opaque = 0xff000000;

// At -O2, GCC leaves such loops scalar.
template <int bytesPerPixel, bool blueFirst>
[[gnu::optimize("O3")]] void ConvertRow(const unsigned char *__restrict from, uint32_t *__restrict to, int width) {
  int x = 0;
  // Whole words are much faster to read, but that of a row's last 3-byte pixel would end outside the row.
  for (const int words = bytesPerPixel == 4 ? width : width - 1; x < words; x++) {
    uint32_t word;
    std::memcpy(&word, from + x * bytesPerPixel, sizeof word);
    word = wxUINT32_SWAP_ON_BE(word);
    to[x] = opaque | (blueFirst ? word : (word & 0xff) << 16 | (word & 0xff00) | (word >> 16 & 0xff));
  }
  if (x < width) to[x] = opaque | from[x * 3] << 16 | from[x * 3 + 1] << 8 | from[x * 3 + 2];
}

}  // namespace

wxRect Fit(const wxSize &size, const wxRect &area) {
  const double scale = std::min(1.0 * area.width / size.x, 1.0 * area.height / size.y);
  return wxRect(wxSize(std::max(1, wxRound(size.x * scale)), std::max(1, wxRound(size.y * scale)))).CentreIn(area);
}

void Picture::Set(const Frame &frame) {
  // A getter of the script's may have shrunk the buffer since it was checked.
  RequireRange(frame.pixels.size >= frame.stride * (frame.height - 1) + frame.width * frame.bytesPerPixel,
               "the frame's data is too short");
  if (!pixels_ || pixels_->GetSize() != wxSize(frame.width, frame.height)) {
    Clear();
    pixels_ = Pixels::New({frame.width, frame.height});
  }
  const auto convert = frame.bytesPerPixel == 3 ? ConvertRow<3, false>
                       : frame.blueFirst        ? ConvertRow<4, true>
                                                : ConvertRow<4, false>;
  pixels_->BeginChange();
  for (int y = 0; y < frame.height; y++) convert(frame.pixels.data + y * frame.stride, pixels_->Row(y), frame.width);
  pixels_->EndChange();

  const auto now = std::chrono::steady_clock::now();
  isMoving_ = now - std::exchange(setAt_, now) < longestGapInMotion;
}

void Picture::Paint(const wxWindow &window, const wxRect &area) const {
  if (area.IsEmpty()) return;
  const wxRect target = pixels_ ? Fit(pixels_->GetSize(), area) : wxRect();
  PaintBlack(window, area, target);
  if (pixels_) pixels_->Paint(window, target, !isMoving_);
}

wxImage Picture::ToImage() const {
  if (!pixels_) return {};
  wxImage image(pixels_->GetSize(), false);
  if (!image.IsOk()) throw std::bad_alloc();
  unsigned char *to = image.GetData();
  for (int y = 0, width = image.GetWidth(); y < image.GetHeight(); y++) {
    for (const uint32_t *pixel = pixels_->Row(y), *end = pixel + width; pixel < end; pixel++) {
      for (const int shift : {16, 8, 0}) *to++ = *pixel >> shift;
    }
  }
  return image;
}

}  // namespace wxts::media
