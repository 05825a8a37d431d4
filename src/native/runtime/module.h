// What each generated file registers: its wrappers, its classes and the values of its constants.
#pragma once

#include <cstdint>

#include "call.h"

// Lies with the other code that every program runs once, so that the wrappers around it need not be paged in.
#define WXTS_AT_START_UP [[gnu::section(".text.startup")]]

namespace wxts {

struct NamedWrapper {
  const char *name;
  Call::Wrapper wrapper;
};

struct ConstantList {
  std::vector<double> numbers;
  std::vector<wxString> strings;
};

struct Module {
  Module(const char *name, const NamedWrapper *wrappers, void (*describeClasses)(),
         void (*listConstants)(ConstantList &));

  const char *name;
  // Ends with a null name.
  const NamedWrapper *wrappers;
  void (*describeClasses)();
  void (*listConstants)(ConstantList &);
  const Module *next;

  static inline const Module *first = nullptr;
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
