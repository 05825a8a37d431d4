// A stream to a sound device, through WASAPI. Its calls may block, so they are made without the monitor's lock.
#pragma once

#include <optional>
#include <string>
#include <tuple>

#include "sound.h"
// It needs windows.h first.
#include <audioclient.h>

namespace wxts::foundation {

// Id, name, and whether it is the default.
std::vector<std::tuple<std::wstring, std::wstring, bool>> ListSpeakers();
// The id of the device that is wanted if it is there, or else of the default one; empty if there is none.
std::wstring FindSpeaker(const std::wstring &wanted);

class Speaker {
 public:
  struct Status {
    // In frames.
    size_t room, queued;
    // Since it started.
    Time played;
  };

  // Null if the device cannot be used.
  static std::unique_ptr<Speaker> Open(const std::wstring &id);

  const std::wstring &GetId() const { return id_; }
  // Samples are floats.
  const SoundFormat &GetFormat() const { return format_; }

  // These fail once the device has gone.
  std::optional<Status> GetStatus() const;
  // Starts it, if need be.
  bool Write(const float *samples, size_t frames);
  // Stops it, and drops what it has.
  void Reset();
  // Of this stream alone, so the program's slider in the system's mixer stays where it is.
  void SetVolume(float volume);

 private:
  std::wstring id_;
  SoundFormat format_;
  UINT32 capacity_ = 0;
  UINT64 ticksPerSecond_ = 0;
  bool isStarted_ = false;
  float volume_ = 1;
  ComPtr<IAudioClient> client_;
  ComPtr<IAudioRenderClient> renderer_;
  ComPtr<IAudioClock> clock_;
  ComPtr<IAudioStreamVolume> volumes_;
};

}  // namespace wxts::foundation
