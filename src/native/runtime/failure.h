// The one exception that wrappers throw. Invoke() turns it into a script error.
#pragma once

#include <string>

namespace wxts {

struct Failure {
  // Each kind names an error class in src/core/runtime/errors.ts.
  enum Kind { Type, Range, State, Dead, Assertion, NotImplemented };

  Kind kind;
  std::string message;
  // Whether the message goes on from the name of the argument that was being read.
  bool aboutArgument = false;
};

// Throw only from a wrapper's own frame, never from code that wx or GTK has called.
[[noreturn, gnu::cold]] void Fail(Failure::Kind kind, std::string message);
[[noreturn, gnu::cold]] void FailArgument(Failure::Kind kind, std::string message);

// For what only another platform has, where wxPython raises NotImplementedError; see %windows_only and its kin.
[[noreturn]] inline void FailOnThisPlatform() { Fail(Failure::NotImplemented, "this platform does not have it"); }

inline void Require(bool condition, const char *message) {
  if (!condition) Fail(Failure::State, message);
}

inline void RequireRange(bool condition, const char *message) {
  if (!condition) Fail(Failure::Range, message);
}

// Throws a RangeError unless 0 <= index < count.
void RequireIndex(const char *name, long long index, long long count);

}  // namespace wxts
