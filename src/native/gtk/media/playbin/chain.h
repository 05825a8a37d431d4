// Elements in a row, which our own code feeds and empties.
#pragma once

#include <functional>
#include <vector>

#include "references.h"

namespace wxts::playbin {

// Adds the elements that are not null, and links them in order. Gives the first one's sink pad.
std::shared_ptr<GstPad> AddInRow(GstBin *bin, const std::vector<GstElement *> &elements);

// Makes every message of the pipeline a call, on the thread that posted it.
void HandleMessages(GstElement *pipeline, std::function<void(GstMessage *)> handler);

// The sink if it can open its device, or else null.
GstElement *IfUsable(GstElement *sink);

// A pad that pushes a stream into an element.
class Inlet {
 public:
  explicit Inlet(GstPad *entrance);

  // Times count from 0, and pass at this speed.
  void Restart(double speed = 1);
  GstFlowReturn Push(GstBuffer *buffer, const std::shared_ptr<GstCaps> &caps);
  // Throws away what is on its way. Restart must follow.
  void Flush();

 private:
  const std::shared_ptr<GstPad> pad_;
  std::shared_ptr<GstCaps> caps_;
  double speed_ = 1;
  bool needsSegment_ = true;
};

// A pipeline of one row. It stops when it ends, which may block.
class Chain {
 public:
  Chain(const std::vector<GstElement *> &elements, std::function<void(GstMessage *)> onMessage);
  ~Chain() { SetState(GST_STATE_NULL); }

  void SetState(GstState state) { gst_element_set_state(pipeline_.get(), state); }

 private:
  const std::shared_ptr<GstElement> pipeline_;

 public:
  Inlet inlet;
};

}  // namespace wxts::playbin
