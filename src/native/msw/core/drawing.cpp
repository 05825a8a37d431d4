#include "port/drawing.h"

#include <wx/fontutil.h>
#include <wx/log.h>
#include <wx/msw/wrapwin.h>
#include <wx/wfstream.h>

#include "core/drawing/guards.h"
#include "core/drawing/stated_size.h"

namespace wxts::drawing {

const bool isAlphaPremultiplied = true;

// A process may have 10,000. At this weight the collector runs after about 2,000.
const int64_t weightOfHandle = 32 << 10;

bool HasSurface(const wxWindow &window) { return window.GetHWND(); }

// Windows itself reads BMP files. The other kinds go through wx's image handlers, which have the limit.
void RequireFileWithinLimit(const wxString &path) {
  const wxLogNull theLoaderWillComplain;
  wxFileInputStream file(path);
  char signature[2];
  if (!file.IsOk() || !file.ReadAll(signature, 2) || signature[0] != 'B' || signature[1] != 'M') return;
  file.SeekI(0);
  if (const auto size = ExcessiveSizeIn(wxBITMAP_TYPE_BMP, file)) RequireWithinLimit(size->width, size->height);
}

// wx would convert a bitmap that is no DIB at each access, and refuses one of 32 bits whose alpha is not in use.
void ExposePixels(wxBitmap &bitmap, bool wantsAlpha) {
  GdiFlush();
  if (wantsAlpha) bitmap.UseAlpha();
  const int depth = bitmap.HasAlpha() ? 32 : 24;
  if (bitmap.IsDIB() && bitmap.GetDepth() == depth) return;
  wxMask *mask = bitmap.GetMask() ? new wxMask(*bitmap.GetMask()) : nullptr;
  bitmap.SetMask(nullptr);
  bitmap = wxBitmap(bitmap.ConvertToImage(), depth, bitmap.GetScaleFactor());
  if (bitmap.IsOk() && bitmap.ConvertToDIB()) {
    bitmap.UseAlpha(depth == 32);
    return bitmap.SetMask(mask);
  }
  delete mask;
  throw std::bad_alloc();
}

void Flush(wxDC &) { GdiFlush(); }

// A memory DC keeps its device context, whatever bitmap it has.
void KeepUsable(wxMemoryDC &) {}

bool SuitsTheme(const wxDC &dc) { return dc.GetHDC() || dc.GetGraphicsContext(); }

bool DescribesFont(const wxNativeFontInfo &info) { return info.lf.lfHeight != 0 || info.lf.lfFaceName[0] != 0; }

}  // namespace wxts::drawing
