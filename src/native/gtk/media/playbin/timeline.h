// What plays now and what follows it, laid end to end on one clock. The monitor guards it.
#pragma once

#include "clock.h"
#include "reader.h"
#include "speaker.h"

namespace wxts::playbin {

struct Timeline {
  // The first one plays.
  std::deque<std::shared_ptr<Reader>> readers;
  // The clock shows the times of the first reader's tracks.
  Clock clock;
  // False while the first reader is on its way to a position.
  bool isPlaced = false;
  // Whether the screen has yet to get the frame of that position.
  bool needsPicture = false;
  // Whether the screen has yet to lose the picture of media that has gone.
  bool needsBlank = false;
  // Counts seeks and changes of media.
  int jumps = 0;

  // Where the reader at this place ends, if that is known.
  std::optional<Time> GetEnd(size_t place) const;
  // The sound that is at hand between these times of the clock, without a break, since holes count as silence.
  std::vector<Stretch> GetSound(Time from, Time to) const;
  void DropReadersFrom(size_t place);
};

}  // namespace wxts::playbin
