// Windows stops drawing for a process that has too many GDI objects, so the collector is told that they are heavy.
#include <wx/dcbuffer.h>
#include <wx/dcscreen.h>

#include "port/drawing.h"
#include "runtime/contents.h"

namespace wxts::drawing {
namespace {

// A copy takes no handle of its own.
template <class Kind>
int64_t WeightOf(const void *pointer) {
  const wxObjectRefData *data = static_cast<const Kind *>(pointer)->GetRefData();
  return std::is_base_of_v<wxDC, Kind> || !data || data->GetRefCount() == 1 ? weightOfHandle : 0;
}

template <class... Kinds>
void Weigh() {
  ((ClassOf<Kinds>().weigh = WeightOf<Kinds>), ...);
}

const SetUp setUp([] {
  Weigh<wxPen, wxBrush, wxFont, wxRegion, wxCursor, wxPalette, wxMask>();
  Weigh<wxMemoryDC, wxBufferedDC, wxClientDC, wxWindowDC, wxScreenDC>();
});

}  // namespace
}  // namespace wxts::drawing
