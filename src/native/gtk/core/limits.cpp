#include "port/limits.h"

#include "runtime/failure.h"

namespace wxts::limits {

void RequireShort(const char *, int) {}

void RequireWindowSize(const wxSize &) {}

void RequireStatusFields(int number) { RequireRange(number >= 1 && number <= 1000, "number must be from 1 to 1000"); }

}  // namespace wxts::limits
