// The checks and bookkeeping of the DCs that draw through another.
#pragma once

#include <wx/dcbuffer.h>
#include <wx/overlay.h>

#include "guards.h"
#include "runtime/call.h"

namespace wxts::drawing {

// The flag says that the buffer is wx's to delete, so only wx may set it.
inline int OwnBufferStyle(int style) { return style & ~wxBUFFER_USES_SHARED_BUFFER; }

inline void RequireBufferFits(const wxDC &dc, wxSize area) {
  RequireOk(dc, "DC");
  if (!area.IsFullySpecified()) area = dc.GetSize();
  RequireRange(area.x >= 0 && area.y >= 0, "the area must not be negative");
  RequireWithinLimit(area.x * dc.GetContentScaleFactor(), area.y * dc.GetContentScaleFactor());
}

// The bitmap to draw on; an invalid one has wx supply a buffer the size of the DC.
inline wxBitmap &BufferFor(const wxDC *dc, wxBitmap *buffer) {
  if (buffer && buffer->IsOk()) {
    if (dc) RequireOk(*dc, "DC");
    return *buffer;
  }
  Require(dc, "a buffered DC needs a DC or a valid bitmap");
  RequireBufferFits(*dc, wxDefaultSize);
  return wxNullBitmap;
}

inline void RequirePaintBuffer(wxWindow &window, int style) {
  RequireBufferFits(wxPaintDC(&window), wxBufferedPaintDC::GetBufferedSize(&window, style));
}

// An overlay goes on pointing to the window that it was first drawn on.
inline void PrepareOverlay(wxOverlay &overlay, const wxDC &dc, const wxSize &size) {
  RequireOk(dc, "DC");
  RequireImageSize(size);
  Require(!overlay.m_inDrawing, "the overlay already has a DCOverlay; dispose of that first");
  Entry *entry = objects::Find(ClassOf<wxOverlay>(), &overlay);
  if (wxWindow *window = dc.GetWindow()) {
    Entry &kept = objects::FindOrAdd(*window);
    ownership::Keep(*entry, &kept, kept.handle);
  }
}

}  // namespace wxts::drawing
