// Tells the collector how much memory objects such as images hold, which their small wrappers do not show.
#pragma once

#include "objects.h"

namespace wxts::weights {

// Counts the object's bytes, if its class has a `weigh`.
void Weigh(const Entry &entry);
// Whether enough has been counted since the last sweep to make another worth while.
bool IsSweepDue();
// Takes off the objects that have been deleted.
void DropDeleted();

// For a method that gives its object new contents: weighs it again when the call is over.
struct Reweighing {
  ~Reweighing();
};

}  // namespace wxts::weights
