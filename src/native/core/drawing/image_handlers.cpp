#include "image_handlers.h"

#include "guards.h"
#include "runtime/call.h"
#include "runtime/contents.h"
#include "stated_size.h"

namespace wxts::drawing {
namespace {

template <class... Handlers>
void AddChecked() {
  (wxImage::AddHandler(new Checked<Handlers>), ...);
}

const SetUp setUp([] { AddImageHandlers(); });

}  // namespace

void AddImageHandlers() {
  static bool added = false;
  if (std::exchange(added, true)) return;
  // wx's own order: TGA has no signature, so it comes late.
  AddChecked<wxBMPHandler, wxPNGHandler, wxJPEGHandler, wxTIFFHandler, wxGIFHandler, wxPNMHandler, wxPCXHandler,
             wxIFFHandler, wxICOHandler, wxCURHandler, wxANIHandler, wxTGAHandler, wxXPMHandler>();
}

Verdict CheckStatedSize(wxBitmapType type, wxInputStream &stream) {
  const auto size = ExcessiveSizeIn(type, stream);
  if (!size) return Verdict::Fits;
  Call *call = Call::Current();
  return call && call->ThrowLater(TooLarge(size->width, size->height)) ? Verdict::Thrown : Verdict::Refused;
}

}  // namespace wxts::drawing
