#pragma once

#include <functional>

#include "port/modal.h"

namespace wxts::modal {

// The same as the port's, for callers in C++.
void ShowThen(wxDialog &dialog, std::function<void()> onEnd);

}  // namespace wxts::modal
