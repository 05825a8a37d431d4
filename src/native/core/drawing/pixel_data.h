// wx's raw pixel access, with positions in place of its pointers, which drawing on the bitmap would leave dangling.
#pragma once

#include <wx/rawbmp.h>

#include <tuple>

#include "alpha.h"
#include "guards.h"

namespace wxts::drawing {

class PixelDataBase {
 public:
  wxPoint GetOrigin() const { return area_.GetPosition(); }
  wxSize GetSize() const { return area_.GetSize(); }
  int GetWidth() const { return area_.width; }
  int GetHeight() const { return area_.height; }

 protected:
  PixelDataBase(wxBitmap &bitmap, const wxRect &area, bool hasAlpha) : area_(area) {
    RequireInside(area, bitmap.GetSize());
    bitmap.UnShare();
    ExposePixels(bitmap, hasAlpha);
    Require(bitmap.HasAlpha() == hasAlpha, hasAlpha ? "the bitmap has no alpha channel; use NativePixelData"
                                                    : "the bitmap has an alpha channel; use AlphaPixelData");
    bitmap_ = bitmap;
  }

  wxBitmap bitmap_;
  wxRect area_;
};

template <class Raw>
struct PixelData : PixelDataBase {
  static constexpr bool hasAlpha = std::is_same_v<Raw, wxAlphaPixelData>;

  explicit PixelData(wxBitmap &bitmap) : PixelData(bitmap, bitmap.GetSize()) {}
  PixelData(wxBitmap &bitmap, const wxRect &rect) : PixelDataBase(bitmap, rect, hasAlpha) {}
  PixelData(wxBitmap &bitmap, const wxPoint &pt, const wxSize &sz) : PixelData(bitmap, wxRect(pt, sz)) {}
};

template <class Raw>
class Accessor {
 public:
  using Data = PixelData<Raw>;

  explicit Accessor(const Data &data) : data_(data) {}

  bool IsOk() const { return x_ >= 0 && y_ >= 0 && x_ < data_.GetWidth() && y_ < data_.GetHeight(); }
  void Reset(const Data &data) { MoveTo(data, 0, 0); }
  void MoveTo(const Data &data, int64_t x, int64_t y) {
    data_ = data;
    x_ = x;
    y_ = y;
  }
  void Offset(const Data &data, int x, int y) { MoveTo(data, x_ + x, y_ + y); }
  void OffsetX(const Data &data, int x) { Offset(data, x, 0); }
  void OffsetY(const Data &data, int y) { Offset(data, 0, y); }
  void nextPixel() { x_++; }

  auto Get() {
    auto pixel = Pixel();
    if constexpr (Data::hasAlpha) {
      const int alpha = pixel.Alpha();
      return std::tuple<int, int, int, int>(FromStored(pixel.Red(), alpha), FromStored(pixel.Green(), alpha),
                                            FromStored(pixel.Blue(), alpha), alpha);
    } else {
      return std::tuple<int, int, int>(pixel.Red(), pixel.Green(), pixel.Blue());
    }
  }
  void Set(unsigned char red, unsigned char green, unsigned char blue, unsigned char alpha = wxALPHA_OPAQUE) {
    auto pixel = Pixel();
    pixel.Red() = ToStored(red, alpha);
    pixel.Green() = ToStored(green, alpha);
    pixel.Blue() = ToStored(blue, alpha);
    if constexpr (Data::hasAlpha) pixel.Alpha() = alpha;
  }

 private:
  typename Raw::Iterator Pixel() {
    // The end of one row is the start of the next.
    if (x_ == data_.GetWidth()) MoveTo(data_, 0, y_ + 1);
    RequireRange(IsOk(), "the position is outside the pixel data");
    Raw raw(data_.bitmap_, data_.area_);
    Require(bool(raw), "the bitmap's pixels cannot be reached");
    typename Raw::Iterator pixel(raw);
    pixel.MoveTo(raw, x_, y_);
    return pixel;
  }

  Data data_;
  int64_t x_ = 0;
  int64_t y_ = 0;
};

using AlphaPixelData = PixelData<wxAlphaPixelData>;
using NativePixelData = PixelData<wxNativePixelData>;
using AlphaPixelData_Accessor = Accessor<wxAlphaPixelData>;
using NativePixelData_Accessor = Accessor<wxNativePixelData>;

}  // namespace wxts::drawing
