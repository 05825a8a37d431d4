// Tells the collector how much memory the script's images and bitmaps hold, which their small wrappers do not show.
#pragma once

#include "runtime/objects.h"

namespace wxts::weights {

// Counts the object's pixels, if it has any.
void Weigh(const Entry &entry);
// Whether enough has been counted since the last sweep to make another worth while.
bool IsSweepDue();
// Takes off the objects that have been deleted.
void Settle();

// For a method that gives its object new pixels: weighs it again when the call is over.
struct Reweighing {
  ~Reweighing();
};

}  // namespace wxts::weights
