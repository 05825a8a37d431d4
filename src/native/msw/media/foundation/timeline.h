// Readers laid end to end on one clock, whose time is that of the first. The monitor guards it.
#pragma once

#include "reader.h"

namespace wxts::foundation {

struct Timeline {
  // The one that plays, and those that follow it.
  std::deque<std::shared_ptr<Reader>> readers;
  Clock clock;
  // Whether the clock has been set to where the first reader has landed.
  bool isPlaced = false;

  Time GetEnd() const { return readers.front()->GetEnd().value_or(latest); }

  void DropReadersFrom(size_t first) {
    for (; readers.size() > first; readers.pop_back()) readers.back()->Close();
  }
};

}  // namespace wxts::foundation
