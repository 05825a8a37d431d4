// What an addon holds: wrappers, classes, the values of constants, and what its support code needs to have done.
#pragma once

#include <cstdint>

#include "call.h"

// Lies with the other code that every program runs once, so that the wrappers around it need not be paged in.
#define WXTS_AT_START_UP [[gnu::section(".text.startup")]]

#ifdef __ELF__
#define WXTS_ONE_FOR_EACH_ADDON [[gnu::visibility("hidden")]]
#else
#define WXTS_ONE_FOR_EACH_ADDON
#endif

namespace wxts {

struct NamedWrapper {
  const char *name;
  Call::Wrapper wrapper;
};

struct ConstantList {
  std::vector<double> numbers;
  std::vector<wxString> strings;
};

// One generated file.
struct WrapperFile {
  WrapperFile(const char *name, const NamedWrapper *wrappers, void (*describeClasses)(),
              void (*listConstants)(ConstantList &))
      : name(name), wrappers(wrappers), describeClasses(describeClasses), listConstants(listConstants), next(first) {
    first = this;
  }

  const char *name;
  // Ends with a null name.
  const NamedWrapper *wrappers;
  void (*describeClasses)();
  void (*listConstants)(ConstantList &);
  const WrapperFile *next;

  WXTS_ONE_FOR_EACH_ADDON static inline const WrapperFile *first = nullptr;
};

// A static one runs its function when the main thread first loads the addon, which is where hooks are added.
// A worker thread may have loaded it before, so a plain static initialiser would be too soon.
struct SetUp {
  explicit SetUp(void (*run)()) : run(run), next(first) { first = this; }

  void (*run)();
  const SetUp *next;

  WXTS_ONE_FOR_EACH_ADDON static inline const SetUp *first = nullptr;
};

// Flags use the top bit of 32, and must equal what JavaScript's `|` makes of them.
template <class T>
double ConstantValue(T value) {
  if constexpr (std::is_floating_point_v<T>) {
    return value;
  } else {
    const auto whole = static_cast<int64_t>(value);
    return whole > INT32_MAX && whole <= UINT32_MAX ? static_cast<int32_t>(whole) : whole;
  }
}

}  // namespace wxts
