// For a platform that has no groups of processes to signal.
#pragma once

#include <vector>

namespace wxts {

// The running processes that this one has started, and theirs, each before its children.
std::vector<int> DescendantsOf(int pid);

}  // namespace wxts
