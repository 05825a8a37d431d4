#include "sound_filters.h"

#include <bitset>
#include <cmath>

namespace wxts::foundation {
namespace {

constexpr double pi = 3.14159265358979323846;
constexpr int phases = 256;

// The bits of a WAVE channel mask.
enum Place : DWORD {
  left = 1,
  right = 2,
  centre = 4,
  bass = 8,
  backLeft = 0x10,
  backRight = 0x20,
  sideLeft = 0x200,
  sideRight = 0x400,
  anyLeft = 0x9251,
  anyRight = 0x244a2,
};

// Of each channel; 0 for one that has no speaker.
std::vector<DWORD> PlacesOf(const SoundFormat &format) {
  constexpr DWORD usual[] = {centre, 0x3, 0x7, 0x33, 0x37, 0x3f, 0x70f, 0x63f};
  const bool isStated = format.channels > 2 && std::bitset<32>(format.speakers).count() == size_t(format.channels);
  DWORD mask = isStated ? format.speakers : usual[std::min(format.channels, 8) - 1];
  std::vector<DWORD> places;
  for (int channel = 0; channel < format.channels; channel++, mask &= mask - 1) places.push_back(mask & -mask);
  return places;
}

// The speakers that stand in for one that is not there.
DWORD StandInsFor(DWORD place, DWORD present) {
  if (place & present) return place;
  if (place == bass || place == 0) return 0;
  if (!(present & left)) return centre;
  if (place & (backLeft | sideLeft) && present & (backLeft | sideLeft)) return backLeft | sideLeft;
  if (place & (backRight | sideRight) && present & (backRight | sideRight)) return backRight | sideRight;
  return place & anyLeft ? left : place & anyRight ? right : left | right;
}

}  // namespace

Mixer::Mixer(const SoundFormat &from, const SoundFormat &to) : from_(from.channels), to_(to.channels) {
  const std::vector<DWORD> channels = PlacesOf(from), speakers = PlacesOf(to);
  DWORD present = 0;
  for (const DWORD speaker : speakers) present |= speaker;
  // Mono is for both front speakers, also where there is a centre.
  if (from_ == 1 && present & left) present &= ~centre;
  float loudest = 1;
  for (const DWORD speaker : speakers) {
    float sum = 0;
    for (const DWORD channel : channels) {
      const bool isWhole = channel == speaker || from_ == 1;
      sum += gains_.emplace_back(StandInsFor(channel, present) & speaker ? (isWhole ? 1 : std::sqrt(0.5f)) : 0);
    }
    loudest = std::max(loudest, sum);
  }
  for (float &gain : gains_) gain /= loudest;
}

void Mixer::Process(const Samples &in, Samples &out) const {
  for (size_t at = 0; at < in.size(); at += from_) {
    for (int speaker = 0; speaker < to_; speaker++) {
      float sum = 0;
      for (int channel = 0; channel < from_; channel++) sum += in[at + channel] * gains_[speaker * from_ + channel];
      out.push_back(sum);
    }
  }
}

Resampler::Resampler(int channels, int fromRate, int toRate)
    : channels_(channels), fromRate_(fromRate), toRate_(toRate) {
  const double cutoff = 0.95 * std::min(1.0, 1.0 * toRate / fromRate);
  reach_ = fromRate == toRate ? 0 : std::ceil(24 / cutoff);
  // A sinc in a Blackman window, for each place between two frames.
  for (int phase = 0; phase <= phases; phase++) {
    for (int tap = 1 - reach_; tap <= reach_; tap++) {
      const double distance = tap - 1.0 * phase / phases, angle = pi * distance * cutoff, edge = pi * distance / reach_;
      kernel_.push_back(cutoff * (angle == 0 ? 1 : std::sin(angle) / angle) *
                        (0.42 + 0.5 * std::cos(edge) + 0.08 * std::cos(2 * edge)));
    }
  }
  kept_.resize(reach_ * channels);
  place_ = int64_t{reach_} * toRate;
}

void Resampler::Process(const Samples &in, Samples &out) {
  if (reach_ == 0) return void(out.insert(out.end(), in.begin(), in.end()));
  kept_.insert(kept_.end(), in.begin(), in.end());
  const int64_t frames = kept_.size() / channels_;
  const int taps = 2 * reach_;
  std::vector<float> weights(taps);
  for (; place_ / toRate_ + reach_ < frames; place_ += fromRate_) {
    const double phase = 1.0 * (place_ % toRate_) * phases / toRate_;
    const float *before = &kernel_[static_cast<int>(phase) * taps], part = phase - static_cast<int>(phase);
    for (int tap = 0; tap < taps; tap++) weights[tap] = before[tap] + part * (before[taps + tap] - before[tap]);
    const float *first = &kept_[(place_ / toRate_ + 1 - reach_) * channels_];
    for (int channel = 0; channel < channels_; channel++) {
      float sum = 0;
      for (int tap = 0; tap < taps; tap++) sum += weights[tap] * first[tap * channels_ + channel];
      out.push_back(sum);
    }
  }
  const int64_t spent = std::min(frames, place_ / toRate_ - reach_);
  kept_.erase(kept_.begin(), kept_.begin() + spent * channels_);
  place_ -= spent * toRate_;
}

void Resampler::Finish(Samples &out) { Process(Samples(reach_ * channels_), out); }

Stretcher::Stretcher(const SoundFormat &format, double speed)
    : channels_(format.channels),
      speed_(speed),
      stride_(format.rate * 0.03),
      overlap_(format.rate * 0.008),
      search_(format.rate * 0.014) {}

size_t Stretcher::FindBestJoin(size_t first) const {
  size_t best = first;
  float mostAlike = -INFINITY;
  for (size_t start = first; start < first + search_ && !tail_.empty(); start++) {
    const float *samples = &kept_[start * channels_];
    float product = 0, energy = 1e-9f;
    // Every third sample tells as much, and meets each channel of stereo in turn.
    for (size_t i = 0; i < tail_.size(); i += 3) {
      product += tail_[i] * samples[i];
      energy += samples[i] * samples[i];
    }
    if (const float likeness = product / std::sqrt(energy); likeness > mostAlike) {
      mostAlike = likeness;
      best = start;
    }
  }
  return best;
}

void Stretcher::Process(const Samples &in, Samples &out) {
  if (speed_ == 1) return void(out.insert(out.end(), in.begin(), in.end()));
  kept_.insert(kept_.end(), in.begin(), in.end());
  const size_t frames = kept_.size() / channels_;
  for (; place_ + search_ + stride_ + overlap_ <= frames; place_ += stride_ * speed_) {
    const float *samples = &kept_[FindBestJoin(place_) * channels_], *end = samples + stride_ * channels_;
    for (size_t i = 0; i < tail_.size(); i++)
      out.push_back(tail_[i] + (samples[i] - tail_[i]) * (i / channels_) / overlap_);
    out.insert(out.end(), samples + tail_.size(), end);
    tail_.assign(end, end + overlap_ * channels_);
  }
  const size_t spent = std::min<size_t>(place_, frames);
  kept_.erase(kept_.begin(), kept_.begin() + spent * channels_);
  place_ -= spent;
}

}  // namespace wxts::foundation
