// Reads the sizes that an image file states, without decoding it.
#pragma once

#include <wx/gdicmn.h>
#include <wx/stream.h>

#include <optional>

namespace wxts::drawing {

struct StatedSize {
  double width, height;
};

// The first size past the limit among the file's pictures. Leaves the stream where it was.
std::optional<StatedSize> ExcessiveSizeIn(wxBitmapType type, wxInputStream &stream);

}  // namespace wxts::drawing
