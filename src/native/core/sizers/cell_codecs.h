// How the cells and spans of a GridBagSizer cross the stream.
#pragma once

#include <wx/gbsizer.h>

#include "runtime/codecs.h"

namespace wxts {

template <class Pair, int (Pair::*rows)() const, int (Pair::*columns)() const>
struct CellCodec {
  static Pair Read(Call &call) {
    const int first = call.Read<int>();
    return Pair(first, call.Read<int>());
  }
  static void Write(Call &call, const Pair &pair) {
    call.PutNumber((pair.*rows)());
    call.PutNumber((pair.*columns)());
  }
};

template <>
struct Codec<wxGBPosition> : CellCodec<wxGBPosition, &wxGBPosition::GetRow, &wxGBPosition::GetCol> {};
template <>
struct Codec<wxGBSpan> : CellCodec<wxGBSpan, &wxGBSpan::GetRowspan, &wxGBSpan::GetColspan> {};

}  // namespace wxts
