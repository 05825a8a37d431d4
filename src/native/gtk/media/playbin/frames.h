// The frames that pass on their way to the video sink, kept so that the main thread can draw them too.
#pragma once

#include <gst/video/video.h>
#include <wx/gdicmn.h>

#include <memory>

#include "threads.h"

namespace wxts::playbin {

class Frame {
 public:
  Frame() = default;
  // Takes the pad's current format.
  Frame(GstBuffer *buffer, GstPad *pad);

  explicit operator bool() const { return buffer_ != nullptr; }
  bool IsSameAs(const Frame &other) const { return buffer_ == other.buffer_; }
  wxSize GetPixelSize() const { return {info_.width, info_.height}; }
  // In milliseconds, or -1 if the rate varies.
  double GetDuration() const { return info_.fps_n > 0 ? 1000.0 * info_.fps_d / info_.fps_n : -1; }
  // In square pixels.
  wxSize GetDisplaySize() const;
  // Scales and converts into the caller's memory.
  bool CopyTo(unsigned char *pixels, GstVideoFormat format, wxSize size, int stride) const;
  // Lends the first plane and its stride.
  void Read(const std::function<void(unsigned char *, int)> &reader) const;

 private:
  std::shared_ptr<GstBuffer> buffer_;
  GstVideoInfo info_{};
};

class Frames {
 public:
  // What the sink scales to while there is nowhere to show the picture.
  static inline const wxSize smallest{16, 16};

  explicit Frames(std::shared_ptr<Wakeup> onChange) : onChange_(std::move(onChange)) {}

  // For the streaming thread. Add() gives the size that the sink must change to before it takes the frame, if any.
  std::optional<wxSize> Add(Frame frame);
  void EndRun();
  void SetScaled(Frame frame);

  // For the main thread.
  void SetPlaying(bool playing);
  void Resize(wxSize size);
  // Whether the sink has been given a frame since Resize() last changed the size.
  bool FitsSink() const;
  Frame GetCurrent() const;
  // From a sink that leaves the drawing to us.
  Frame GetScaled() const;

 private:
  const std::shared_ptr<Wakeup> onChange_;
  mutable std::mutex mutex_;
  // While playing, the newest frame is still waiting for its time and the one before it is on the screen.
  Frame newest_, previous_, scaled_;
  bool playing_ = false;
  wxSize sinkSize_ = smallest;
  bool fitsSink_ = false;
};

}  // namespace wxts::playbin
