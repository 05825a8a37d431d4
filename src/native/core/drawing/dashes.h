// A pen points to its dashes without copying them, and its copies may go anywhere. So each pattern is kept for good.
#pragma once

#include <wx/pen.h>

#include <set>
#include <vector>

#include "runtime/failure.h"

namespace wxts::drawing {

inline const wxDash *LastingDashes(const std::vector<int> &lengths) {
  static auto &patterns = *new std::set<std::vector<wxDash>>;
  for (const int length : lengths) RequireRange(length >= 0 && length <= 127, "dashes must be from 0 to 127");
  return patterns.emplace(lengths.begin(), lengths.end()).first->data();
}

}  // namespace wxts::drawing
