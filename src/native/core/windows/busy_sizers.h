// Whether wx is at work somewhere inside a sizer, which deleting the sizer or its items would pull from under it.
#pragma once

#include "runtime/objects.h"

class wxSizer;

namespace wxts::sizers {

// The sizer itself counts, and so does every item and sizer in it. The current call's own arguments do not.
bool IsBusy(const wxSizer &sizer);

}  // namespace wxts::sizers
