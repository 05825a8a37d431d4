#pragma once

#include <wx/string.h>

namespace wxts::drawing {

// wx gives a width for each wchar_t. Where that has 16 bits, a character may take two.
template <class Widths>
Widths ForEachCodePoint(const wxString &text, const Widths &widths) {
  Widths whole;
  for (size_t i = 0; i < widths.size(); i++) {
    const bool isFirstHalf = i + 1 < text.length() && (text[i].GetValue() & ~0x3ff) == 0xd800;
    if (!isFirstHalf) whole.push_back(widths[i]);
  }
  return whole;
}

}  // namespace wxts::drawing
