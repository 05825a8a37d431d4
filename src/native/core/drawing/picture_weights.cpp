// What images and bitmaps weigh for the collector.
#include <wx/bitmap.h>
#include <wx/icon.h>
#include <wx/image.h>

#include "port/drawing.h"
#include "runtime/contents.h"

namespace wxts {
namespace {

// Pixels that are shared cost nothing more.
template <class Picture>
int64_t BytesIn(const void *pointer) {
  const auto &picture = *static_cast<const Picture *>(pointer);
  if (!picture.IsOk() || picture.GetRefData()->GetRefCount() > 1) return 0;
  const int64_t least = std::is_same_v<Picture, wxImage> ? 0 : drawing::weightOfHandle;
  return std::max(least, int64_t{4} * picture.GetWidth() * picture.GetHeight());
}

const SetUp setUp([] {
  ClassOf<wxImage>().weigh = BytesIn<wxImage>;
  ClassOf<wxBitmap>().weigh = BytesIn<wxBitmap>;
  ClassOf<wxIcon>().weigh = BytesIn<wxIcon>;
});

}  // namespace
}  // namespace wxts
