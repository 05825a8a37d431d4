#include "guards.h"

#include <cmath>

namespace wxts::drawing {

bool IsWithinLimit(double width, double height) {
  return width <= longestSide && height <= longestSide && std::fmax(width, 0) * std::fmax(height, 0) <= mostPixels;
}

Failure TooLarge(double width, double height) {
  const auto message = wxString::Format("%.0f x %.0f pixels is too large: the limit is %d a side and %d in all", width,
                                        height, longestSide, mostPixels);
  return {Failure::Range, message.utf8_string()};
}

void RequireWithinLimit(double width, double height) {
  if (!IsWithinLimit(width, height)) Fail(Failure::Range, TooLarge(width, height).message);
}

void RequireImageSize(double width, double height) {
  RequireRange(width >= 1 && height >= 1, "the width and the height must be at least 1");
  RequireWithinLimit(width, height);
}

void RequireInside(const wxRect &rect, const wxSize &size) {
  RequireRange(
      rect.x >= 0 && rect.y >= 0 && !rect.IsEmpty() && rect.width <= size.x - rect.x && rect.height <= size.y - rect.y,
      "rect must not be empty, and must lie inside the picture");
}

void RequireNearby(int x, int y) {
  constexpr int farthest = 1 << 24;
  RequireRange(x >= -farthest && x <= farthest && y >= -farthest && y <= farthest,
               "coordinates must be from -16777216 to 16777216");
}

void RequireCurveSize(double size) { RequireRange(std::abs(size) <= 1e9, "a radius or a size must be at most 1e9"); }

void RequireFewTurns(double degrees) {
  RequireRange(std::abs(degrees) <= 100 * 360, "an arc's angles must be at most 100 turns apart");
}

void RequireScaleFactor(double scale) {
  RequireRange(scale >= 0.01 && scale <= 100, "the scale must be from 0.01 to 100");
}

void RequireFontSize(double size) {
  RequireRange(size >= -1 && size <= 10000, "a font's size must be from 0 to 10000");
}

void RequireEncoding(wxFontEncoding encoding) {
  RequireRange(encoding >= wxFONTENCODING_SYSTEM && encoding < wxFONTENCODING_MAX, "encoding must be a FontEncoding");
}

void RequireMaskFits(const wxBitmap &bitmap, const wxBitmap &mask) {
  RequireOk(bitmap, "bitmap");
  RequireRange(!mask.IsOk() || mask.GetSize() == bitmap.GetSize(), "the mask must have the size of the bitmap");
}

void RequireBytes(const char *name, size_t given, size_t needed) {
  if (given >= needed) return;
  Fail(Failure::Range,
       std::string(name) + " must hold " + std::to_string(needed) + " bytes, not " + std::to_string(given));
}

}  // namespace wxts::drawing
