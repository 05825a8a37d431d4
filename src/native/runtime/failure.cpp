#include "failure.h"

namespace wxts {

void Fail(Failure::Kind kind, std::string message) { throw Failure{kind, std::move(message)}; }

void FailArgument(Failure::Kind kind, std::string message) { throw Failure{kind, std::move(message), true}; }

void RequireIndex(const char *name, long long index, long long count) {
  if (index >= 0 && index < count) return;
  const std::string range = count > 0 ? "from 0 to " + std::to_string(count - 1) : "an index, but there are no items";
  Fail(Failure::Range, std::string(name) + " is " + std::to_string(index) + "; it must be " + range);
}

}  // namespace wxts
