#include "frame.h"

#include <cmath>
#include <cstring>

#include "locked_buffer.h"

namespace wxts::foundation {
namespace {

constexpr int longestSide = 16384;

enum class Packing { twoPlanes, threePlanes, pairs, rgb };

struct Format {
  const GUID &id;
  Packing packing;
  // In the first plane.
  int bytesPerPixel;
  // Cr before Cb, or in pairs colour before brightness.
  bool isSwapped = false;
};

const Format formats[] = {
    {MFVideoFormat_NV12, Packing::twoPlanes, 1},   {MFVideoFormat_I420, Packing::threePlanes, 1},
    {MFVideoFormat_IYUV, Packing::threePlanes, 1}, {MFVideoFormat_YV12, Packing::threePlanes, 1, true},
    {MFVideoFormat_P010, Packing::twoPlanes, 2},   {MFVideoFormat_YUY2, Packing::pairs, 2},
    {MFVideoFormat_UYVY, Packing::pairs, 2, true}, {MFVideoFormat_RGB32, Packing::rgb, 4},
    {MFVideoFormat_RGB24, Packing::rgb, 3},
};

int64_t RoundUp(int64_t number, int unit) { return (number + unit - 1) / unit * unit; }

// How the first plane lies in a buffer.
struct Layout {
  int64_t stride, rows;

  int64_t ChromaStride() const { return RoundUp(stride, 2) / 2; }

  int64_t SizeOf(Packing packing) const {
    const int64_t chromaRows = (rows + 1) / 2;
    if (packing == Packing::twoPlanes) return stride * (rows + chromaRows);
    return stride * rows + (packing == Packing::threePlanes ? 2 * ChromaStride() * chromaRows : 0);
  }
};

// Decoders pad rows and columns, and do not all say so. The buffer's length tells.
std::optional<Layout> FindLayout(const Format &format, wxSize size, int64_t statedStride, int64_t length) {
  const int64_t least = RoundUp(size.x, format.packing == Packing::rgb ? 1 : 2) * format.bytesPerPixel;
  const int64_t stated = std::max(statedStride, least);
  for (const int64_t stride : {stated, least, RoundUp(least, 4), RoundUp(least, 16)}) {
    for (const int unit : {1, 2, 16}) {
      const Layout layout{stride, RoundUp(size.y, unit)};
      if (layout.SizeOf(format.packing) == length) return layout;
    }
  }
  const Layout plain{stated, size.y};
  return plain.SizeOf(format.packing) <= length ? std::optional(plain) : std::nullopt;
}

// One component of a picture in a buffer.
struct View {
  const unsigned char *first;
  // From one pixel to the next, and from one row to the next.
  ptrdiff_t step, stride;
  // By how many bits it is smaller than the picture.
  int shiftX = 0, shiftY = 0;
};

std::array<View, 3> ViewsOf(const unsigned char *data, const Format &format, const Layout &layout, bool isBottomUp) {
  const ptrdiff_t stride = layout.stride, width = format.bytesPerPixel;
  const unsigned char *chroma = data + stride * layout.rows;
  switch (format.packing) {
    case Packing::twoPlanes:
      // Of two bytes, the second is the more significant.
      return {{{data + width - 1, width, stride},
               {chroma + width - 1, 2 * width, stride, 1, 1},
               {chroma + 2 * width - 1, 2 * width, stride, 1, 1}}};
    case Packing::threePlanes: {
      const ptrdiff_t half = layout.ChromaStride();
      const View one{chroma, 1, half, 1, 1}, other{chroma + half * ((layout.rows + 1) / 2), 1, half, 1, 1};
      return {{{data, 1, stride}, format.isSwapped ? other : one, format.isSwapped ? one : other}};
    }
    case Packing::pairs: {
      const unsigned char *colour = data + !format.isSwapped;
      return {{{data + format.isSwapped, 2, stride}, {colour, 4, stride, 1}, {colour + 2, 4, stride, 1}}};
    }
    default:
      const unsigned char *top = isBottomUp ? chroma - stride : data;
      const ptrdiff_t down = isBottomUp ? -stride : stride;
      return {{{top + 2, width, down}, {top + 1, width, down}, {top, width, down}}};
  }
}

[[gnu::optimize("O3")]] void CopyRow(const unsigned char *__restrict from, ptrdiff_t step, unsigned char *__restrict to,
                                     int width) {
  if (step == 1) {
    std::memcpy(to, from, width);
  } else if (step == 2) {
    for (int x = 0; x < width; x++) to[x] = from[2 * x];
  } else {
    for (int x = 0; x < width; x++) to[x] = from[x * step];
  }
}

Plane Cut(const View &view, const wxRect &area, int quarterTurns) {
  const int left = area.x >> view.shiftX, top = area.y >> view.shiftY;
  int width = (area.GetRight() >> view.shiftX) - left + 1, height = (area.GetBottom() >> view.shiftY) - top + 1;
  const unsigned char *first = view.first + top * view.stride + left * view.step;
  ptrdiff_t step = view.step, stride = view.stride;
  for (int turn = 0; turn < quarterTurns; turn++) {
    // The left column, from its foot, becomes the top row.
    first += (height - 1) * stride;
    stride = std::exchange(step, -stride);
    std::swap(width, height);
  }
  Plane plane(width, height);
  for (int y = 0; y < height; y++) CopyRow(first + y * stride, step, plane.Row(y), width);
  return plane;
}

wxRect ApertureOf(IMFMediaType &type, wxSize size) {
  for (const GUID *key : {&MF_MT_MINIMUM_DISPLAY_APERTURE, &MF_MT_GEOMETRIC_APERTURE}) {
    MFVideoArea area{};
    if (FAILED(type.GetBlob(*key, reinterpret_cast<UINT8 *>(&area), sizeof area, nullptr))) continue;
    const wxRect stated(area.OffsetX.value, area.OffsetY.value, std::min<LONG>(area.Area.cx, longestSide),
                        std::min<LONG>(area.Area.cy, longestSide));
    const wxRect inside = stated.Intersect(wxRect(size));
    if (!inside.IsEmpty()) return inside;
  }
  return wxRect(size);
}

Shape ShapeOf(IMFMediaType &type, Shape shape) {
  // How far the picture has been turned anticlockwise, and so how far to turn it back.
  if (const UINT32 degrees = NumberIn(type, MF_MT_VIDEO_ROTATION)) shape.quarterTurns = degrees / 90 % 4;
  const auto [width, height] = PairIn(type, MF_MT_PIXEL_ASPECT_RATIO);
  if (width > 0 && height > 0 && width != height) shape.pixelAspect = 1.0 * width / height;
  return shape;
}

wxSize DisplaySizeOf(wxSize size, const Shape &shape) {
  const double width = std::clamp<double>(size.x * shape.pixelAspect, 1, longestSide);
  size.x = std::lround(width);
  return shape.quarterTurns % 2 == 1 ? wxSize(size.y, size.x) : size;
}

Frame::Colours ColoursOf(IMFMediaType &type, wxSize size) {
  switch (NumberIn(type, MF_MT_YUV_MATRIX)) {
    case MFVideoTransferMatrix_BT601:
      return Frame::Colours::bt601;
    case MFVideoTransferMatrix_BT709:
    case MFVideoTransferMatrix_SMPTE240M:
      return Frame::Colours::bt709;
    case MFVideoTransferMatrix_BT2020_10:
    case MFVideoTransferMatrix_BT2020_12:
      return Frame::Colours::bt2020;
    default:
      return size.y > 576 ? Frame::Colours::bt709 : Frame::Colours::bt601;
  }
}

}  // namespace

std::vector<GUID> ReadableVideoFormats() {
  std::vector<GUID> ids;
  for (const Format &format : formats) ids.push_back(format.id);
  return ids;
}

std::shared_ptr<const Frame> FrameOf(IMFSample &sample, IMFMediaType &type, const Shape &fallback) {
  const GUID id = GuidIn(type, MF_MT_SUBTYPE);
  const Format *format =
      std::find_if(std::begin(formats), std::end(formats), [&](auto &each) { return each.id == id; });
  const auto [width, height] = PairIn(type, MF_MT_FRAME_SIZE);
  if (format == std::end(formats) || width == 0 || height == 0 || std::max(width, height) > longestSide) return nullptr;
  const wxSize size(width, height);
  const bool isRgb = format->packing == Packing::rgb;
  // Unless its type says otherwise, RGB starts with its last row.
  const int64_t stride = static_cast<INT32>(NumberIn(type, MF_MT_DEFAULT_STRIDE));
  const LockedBuffer buffer(sample);
  const std::optional<Layout> layout = FindLayout(*format, size, std::abs(stride), buffer.length);
  if (!layout) return nullptr;

  const wxRect area = ApertureOf(type, size);
  const Shape shape = ShapeOf(type, fallback);
  const auto frame = std::make_shared<Frame>();
  const std::array<View, 3> views = ViewsOf(buffer.data, *format, *layout, stride <= 0);
  for (size_t i = 0; i < views.size(); i++) frame->planes[i] = Cut(views[i], area, shape.quarterTurns);
  frame->colours = isRgb ? Frame::Colours::rgb : ColoursOf(type, area.GetSize());
  frame->isFullRange = NumberIn(type, MF_MT_VIDEO_NOMINAL_RANGE) == MFNominalRange_0_255;
  frame->displaySize = DisplaySizeOf(area.GetSize(), shape);
  return frame;
}

}  // namespace wxts::foundation
