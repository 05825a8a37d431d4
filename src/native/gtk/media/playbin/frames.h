// The frame that is on show, kept so that the main thread can draw it too.
#pragma once

#include <gst/video/video.h>
#include <wx/gdicmn.h>

#include <memory>
#include <mutex>

#include "wakeup.h"

namespace wxts::playbin {

constexpr GstVideoFormat cairoFormat = G_BYTE_ORDER == G_LITTLE_ENDIAN ? GST_VIDEO_FORMAT_BGRx : GST_VIDEO_FORMAT_xRGB;

class Frame {
 public:
  Frame() = default;
  Frame(GstBuffer *buffer, const GstCaps *caps);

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
  static inline const wxSize nowhere{0, 0};

  struct Target {
    wxSize size = nowhere;
    bool isOverlay = false;
    // Whether no frame has gone there yet.
    bool isNew = true;
  };

  explicit Frames(std::shared_ptr<Wakeup> onChange) : onChange_(std::move(onChange)) {}

  // For the display's thread. Add() says where to show the frame, which is empty if there is no picture.
  Target Add(Frame frame);
  void SetScaled(Frame frame);

  // For the main thread.
  void SetTarget(wxSize size, bool isOverlay);
  // Whether the sink has been given a frame since the target last changed.
  bool FitsSink() const;
  Frame GetCurrent() const;
  // From a sink that leaves the drawing to us.
  Frame GetScaled() const;

 private:
  const std::shared_ptr<Wakeup> onChange_;
  mutable std::mutex mutex_;
  Frame current_, scaled_;
  Target target_;
};

}  // namespace wxts::playbin
