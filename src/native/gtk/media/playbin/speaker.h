// Sound on its way out, as one stream whatever is played. One thread uses it, without the monitor's lock.
#pragma once

#include <gst/audio/audio.h>

#include "chain.h"
#include "track.h"

namespace wxts::playbin {

// A part of a piece of sound, or without a piece silence. The times are the piece's.
struct Stretch {
  Piece piece;
  Time from, to;
  bool isBackwards = false;

  GstAudioInfo GetFormat() const;
  // Its samples, in the order in which they are heard.
  std::shared_ptr<GstBuffer> Cut() const;
};

class Speaker {
 public:
  // Null if there is nowhere for sound to go. `device` is empty for the default.
  static std::unique_ptr<Speaker> Open(const std::string &device, std::function<void(Message)> onError);
  Speaker(GstElement *sink, std::function<void(Message)> onError);

  // `format` is that of the first sound. Later sound is converted to it.
  void Start(const std::shared_ptr<GstCaps> &format, double speed);
  // Whether that sound loses nothing by the conversion that anyone would miss.
  bool Suits(const GstCaps &format) const;
  void Play(const Stretch &stretch);
  // Throws away what has not been heard.
  void Stop();
  void SetVolume(double volume);
  // How much has been heard since the start.
  Time GetHeard() const;

 private:
  GstElement *const queue_, *const filter_, *const volume_, *const sink_;
  Chain chain_;
  std::shared_ptr<GstCaps> format_;
  int channels_ = 0;
  Time given_ = 0;
};

}  // namespace wxts::playbin
