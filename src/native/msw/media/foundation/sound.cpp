#include "sound.h"

#include <cmath>
#include <cstring>

#include "locked_buffer.h"

namespace wxts::foundation {
namespace {

float SampleAt(const BYTE *bytes, int width, bool isFloat) {
  if (isFloat) {
    float value;
    std::memcpy(&value, bytes, sizeof value);
    return std::isfinite(value) ? value : 0;
  }
  // Only samples of one byte have no sign.
  if (width == 1) return (bytes[0] - 128) / 128.0f;
  int32_t value = 0;
  std::memcpy(reinterpret_cast<BYTE *>(&value) + sizeof value - width, bytes, width);
  return value / 0x1p31f;
}

}  // namespace

size_t Sound::FrameAt(Time time) const {
  return std::round(std::clamp<double>(time * format.rate / second, 0, CountFrames()));
}

Sound Sound::Cut(size_t firstFrame, size_t endFrame) const {
  return {format,
          {samples.begin() + firstFrame * format.channels,
           samples.begin() + std::max(firstFrame, endFrame) * format.channels}};
}

Sound Sound::Reversed() const {
  Sound reversed{format, {}};
  for (auto end = samples.end(); end != samples.begin(); end -= format.channels) {
    reversed.samples.insert(reversed.samples.end(), end - format.channels, end);
  }
  return reversed;
}

std::vector<GUID> ReadableSoundFormats() { return {MFAudioFormat_Float, MFAudioFormat_PCM}; }

std::shared_ptr<const Sound> SoundOf(IMFSample &sample, IMFMediaType &type) {
  const UINT32 channels = NumberIn(type, MF_MT_AUDIO_NUM_CHANNELS),
               rate = NumberIn(type, MF_MT_AUDIO_SAMPLES_PER_SECOND);
  const bool isFloat = GuidIn(type, MF_MT_SUBTYPE) == MFAudioFormat_Float;
  const UINT32 width = NumberIn(type, MF_MT_AUDIO_BITS_PER_SAMPLE, isFloat ? 32 : 0) / 8;
  if (channels < 1 || channels > 64 || rate < 1000 || rate > 1000000 || width < (isFloat ? 4 : 1) || width > 4)
    return nullptr;
  const LockedBuffer buffer(sample);
  const auto sound = std::make_shared<Sound>();
  sound->format = {static_cast<int>(channels), static_cast<int>(rate), NumberIn(type, MF_MT_AUDIO_CHANNEL_MASK)};
  sound->samples.resize(buffer.length / width / channels * channels);
  for (size_t i = 0; i < sound->samples.size(); i++)
    sound->samples[i] = SampleAt(buffer.data + i * width, width, isFloat);
  return sound;
}

}  // namespace wxts::foundation
