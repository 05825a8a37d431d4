#include "port/media/picture.h"

#include <wx/dcclient.h>
#include <wx/msw/wrapwin.h>

#include <algorithm>

namespace wxts::media {
namespace {

// GDI filters on the processor. Beyond this many pixels, read or written, it would fall behind a video.
constexpr int64_t mostFilteredInMotion = 1280 * 720;

int64_t AreaOf(const wxSize &size) { return int64_t{size.x} * size.y; }

// Does nothing for a paint event that a script made up. Whatever `draw` changes in the DC is undone.
template <class Draw>
void DuringPaint(const wxWindow &window, Draw draw) {
  if (window.GetUpdateRegion().IsEmpty()) return;
  const wxPaintDC paint(const_cast<wxWindow *>(&window));
  const HDC dc = paint.GetHDC();
  const int saved = ::SaveDC(dc);
  if (!saved) return;
  draw(dc);
  ::RestoreDC(dc, saved);
}

class DibPixels final : public Pixels {
 public:
  explicit DibPixels(const wxSize &size) : size_(size) {
    BITMAPINFO info{};
    info.bmiHeader.biSize = sizeof info.bmiHeader;
    info.bmiHeader.biWidth = size.x;
    // Negative, for the top row to come first.
    info.bmiHeader.biHeight = -size.y;
    info.bmiHeader.biPlanes = 1;
    info.bmiHeader.biBitCount = 32;
    info.bmiHeader.biCompression = BI_RGB;
    bitmap_ = ::CreateDIBSection(nullptr, &info, DIB_RGB_COLORS, &bits_, nullptr, 0);
  }
  ~DibPixels() override {
    if (bitmap_) ::DeleteObject(bitmap_);
  }

  bool IsOk() const { return bitmap_ && bits_; }
  wxSize GetSize() const override { return size_; }
  uint32_t *Row(int y) const override { return static_cast<uint32_t *>(bits_) + size_t(y) * size_.x; }
  void BeginChange() override { ::GdiFlush(); }
  void EndChange() override {}

  void Paint(const wxWindow &window, const wxRect &target, bool isStill) const override {
    const bool isCheap = std::max(AreaOf(size_), AreaOf(target.GetSize())) <= mostFilteredInMotion;
    const bool isFiltered = target.GetSize() != size_ && (isStill || isCheap);
    DuringPaint(window, [&](HDC dc) {
      const HDC source = ::CreateCompatibleDC(nullptr);
      if (!source) return;
      const HGDIOBJ previous = ::SelectObject(source, bitmap_);
      ::SetStretchBltMode(dc, isFiltered ? HALFTONE : COLORONCOLOR);
      ::SetBrushOrgEx(dc, 0, 0, nullptr);
      // Windows mirrors all drawing in a right-to-left window.
      const DWORD layout = ::GetLayout(dc);
      const bool isMirrored = layout != GDI_ERROR && (layout & LAYOUT_RTL);
      if (isMirrored) ::SetLayout(dc, layout | LAYOUT_BITMAPORIENTATIONPRESERVED);
      ::StretchBlt(dc, target.x, target.y, target.width, target.height, source, 0, 0, size_.x, size_.y, SRCCOPY);
      if (isMirrored) ::SetLayout(dc, layout);
      ::SelectObject(source, previous);
      ::DeleteDC(source);
    });
  }

 private:
  const wxSize size_;
  void *bits_ = nullptr;
  HBITMAP bitmap_;
};

}  // namespace

std::unique_ptr<Pixels> Pixels::New(const wxSize &size) {
  auto pixels = std::make_unique<DibPixels>(size);
  if (!pixels->IsOk()) throw std::bad_alloc();
  return pixels;
}

void PaintBlack(const wxWindow &window, const wxRect &area, const wxRect &hole) {
  DuringPaint(window, [&](HDC dc) {
    if (!hole.IsEmpty()) ::ExcludeClipRect(dc, hole.x, hole.y, hole.x + hole.width, hole.y + hole.height);
    ::PatBlt(dc, area.x, area.y, area.width, area.height, BLACKNESS);
  });
}

}  // namespace wxts::media
