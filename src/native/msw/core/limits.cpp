#include "port/limits.h"

#include <climits>

#include "runtime/failure.h"

namespace wxts::limits {

void RequireShort(const char *name, int value) {
  if (value >= SHRT_MIN && value <= SHRT_MAX) return;
  Fail(Failure::Range, std::string(name) + " must be from -32768 to 32767 on Windows");
}

void RequireWindowSize(const wxSize &size) {
  RequireRange(size.x <= SHRT_MAX && size.y <= SHRT_MAX, "on Windows a window can be at most 32767 pixels each way");
}

void RequireStatusFields(int number) { RequireRange(number >= 1 && number <= 254, "number must be from 1 to 254"); }

}  // namespace wxts::limits
