// Converts and scales frames, and shows each at once: through an X sink in the overlay, or by handing it to GTK. One
// thread uses it, without the monitor's lock.
#pragma once

#include "chain.h"
#include "frames.h"
#include "overlay.h"
#include "track.h"

namespace wxts::playbin {

class Display {
 public:
  struct Setup {
    std::shared_ptr<Frames> frames;
    // Null except on X11.
    std::shared_ptr<Overlay> overlay;
    std::string displayName;
  };

  Display(Setup setup, std::function<void(Message)> onError) : setup_(std::move(setup)), onError_(std::move(onError)) {}

  // An empty frame takes the picture away.
  void Show(const Piece &frame);

 private:
  void OnMessage(GstMessage *message) const;
  std::unique_ptr<Chain> MakeChain(GstElement *filter, GstElement *sink);

  const Setup setup_;
  const std::function<void(Message)> onError_;
  GstElement *overlaySink_ = nullptr, *sizeFilter_ = nullptr;
  std::unique_ptr<Chain> toOverlay_, toGtk_;
  bool hasTriedOverlay_ = false;
};

}  // namespace wxts::playbin
