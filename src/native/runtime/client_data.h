// A script value in the shape of each of wx's kinds of attached data. wx deletes the holder, which frees the value.
#pragma once

#include "script.h"

namespace wxts {

// Base is wxClientData, wxObject or wxTreeItemData.
template <class Base>
struct Holder final : Base {
  Value value;
  explicit Holder(Value held) : value(std::move(held)) {}
};

template <class Base>
Base *Hold(const Value &value) {
  return value ? new Holder<Base>(value) : nullptr;
}

// Null for data that wx attached itself.
template <class Base>
Value HeldBy(const Base *data) {
  const auto *holder = dynamic_cast<const Holder<Base> *>(data);
  return holder ? holder->value : Value();
}

}  // namespace wxts
