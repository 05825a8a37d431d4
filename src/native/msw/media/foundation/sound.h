// Decoded sound.
#pragma once

#include <memory>
#include <vector>

#include "library.h"
#include "times.h"

namespace wxts::foundation {

struct SoundFormat {
  int channels = 0, rate = 0;
  // Which speakers the channels are for, or 0 for the usual ones.
  DWORD speakers = 0;

  bool operator==(const SoundFormat &other) const {
    return channels == other.channels && rate == other.rate && speakers == other.speakers;
  }
  Time DurationOf(size_t frames) const { return frames * second / rate; }
};

struct Sound {
  SoundFormat format;
  // The channels take turns.
  std::vector<float> samples;

  size_t CountFrames() const { return samples.size() / format.channels; }
  Time GetDuration() const { return format.DurationOf(CountFrames()); }
  // The nearest to that time after its start, and within it.
  size_t FrameAt(Time time) const;
  Sound Cut(size_t firstFrame, size_t endFrame) const;
  Sound Reversed() const;
};

// Those that SoundOf can read, the best first.
std::vector<GUID> ReadableSoundFormats();
// Null if the type makes no sense.
std::shared_ptr<const Sound> SoundOf(IMFSample &sample, IMFMediaType &type);

}  // namespace wxts::foundation
