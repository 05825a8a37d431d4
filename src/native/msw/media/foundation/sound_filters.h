// Make any sound fit for a speaker. Each adds to `out`, and may keep a little back until more has come.
#pragma once

#include "sound.h"

namespace wxts::foundation {

using Samples = std::vector<float>;

// Shares the channels out among the speakers that there are.
class Mixer {
 public:
  Mixer(const SoundFormat &from, const SoundFormat &to);
  void Process(const Samples &in, Samples &out) const;

 private:
  int from_, to_;
  // For each speaker, how much of each channel.
  std::vector<float> gains_;
};

// Changes the number of samples in a second.
class Resampler {
 public:
  Resampler(int channels, int fromRate, int toRate);
  void Process(const Samples &in, Samples &out);
  // Gives what has been kept back.
  void Finish(Samples &out);

 private:
  int channels_, fromRate_, toRate_;
  // How many frames on either side count.
  int reach_;
  std::vector<float> kernel_;
  Samples kept_;
  // Of the next frame to make, among those kept, in units of 1 / toRate_.
  int64_t place_;
};

// Changes the speed and not the pitch, by joining short stretches where they are most alike.
class Stretcher {
 public:
  Stretcher(const SoundFormat &format, double speed);
  void Process(const Samples &in, Samples &out);

 private:
  size_t FindBestJoin(size_t first) const;

  int channels_;
  double speed_;
  // In frames.
  size_t stride_, overlap_, search_;
  Samples kept_, tail_;
  double place_ = 0;
};

}  // namespace wxts::foundation
