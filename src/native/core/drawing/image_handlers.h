// wx's image handlers believe the size in a file's header. These look at it before anything is allocated.
#pragma once

#include <wx/image.h>

namespace wxts::drawing {

// Adds a checked handler for every format, once. Needs no App.
void AddImageHandlers();

enum class Verdict { Fits, Thrown, Refused };
Verdict CheckStatedSize(wxBitmapType type, wxInputStream &stream);

template <class Handler>
struct Checked : Handler {
  bool LoadFile(wxImage *image, wxInputStream &stream, bool verbose, int index) override {
    const Verdict verdict = CheckStatedSize(this->GetType(), stream);
    if (verdict == Verdict::Fits) return Handler::LoadFile(image, stream, verbose, index);
    // The script's call is going to throw; a failure here would have wx show an error box as well.
    return verdict == Verdict::Thrown && image->Create(1, 1);
  }
};

}  // namespace wxts::drawing
