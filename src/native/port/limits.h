// The numbers that a platform's controls have too few bits for. Each of these throws a RangeError for one.
#pragma once

#include <wx/gdicmn.h>

namespace wxts::limits {

// For an id that the toolkit gives back in events, and for any other number that Windows keeps in 16 bits.
void RequireShort(const char *name, int value);
void RequireWindowSize(const wxSize &size);
void RequireStatusFields(int number);

}  // namespace wxts::limits
