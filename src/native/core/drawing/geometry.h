// The codecs of Point2D, Rect2D and Position.
#pragma once

#include <wx/geometry.h>
#include <wx/position.h>

#include "runtime/codecs.h"

namespace wxts {

template <>
struct Codec<wxPoint2DDouble> {
  static wxPoint2DDouble Read(Call &call) { return {call.TakeNumber(), call.TakeNumber()}; }
  static void Write(Call &call, const wxPoint2DDouble &point) { call.Write(std::tuple(point.m_x, point.m_y)); }
};

template <>
struct Codec<wxRect2DDouble> {
  static wxRect2DDouble Read(Call &call) {
    return {call.TakeNumber(), call.TakeNumber(), call.TakeNumber(), call.TakeNumber()};
  }
  static void Write(Call &call, const wxRect2DDouble &rect) {
    call.Write(std::tuple(rect.m_x, rect.m_y, rect.m_width, rect.m_height));
  }
};

template <>
struct Codec<wxPosition> {
  static wxPosition Read(Call &call) { return {call.Read<int>(), call.Read<int>()}; }
  static void Write(Call &call, const wxPosition &cell) { call.Write(std::tuple(cell.GetRow(), cell.GetColumn())); }
};

}  // namespace wxts
