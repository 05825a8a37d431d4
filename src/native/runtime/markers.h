// Types that stand in a .i file where C++ has a bare pointer, to say what the pointer means.
// A plain `T *` parameter refuses null unless its default is NULL; a plain `T *` result may be null.
#pragma once

#include <optional>

namespace wxts {

template <class T>
struct Pointer {
  T *pointer;
  Pointer(T *value = nullptr) : pointer(value) {}
  operator T *() const { return pointer; }
  T *operator->() const { return pointer; }
};

#define WXTS_POINTER_MARKER(Name) \
  template <class T>              \
  struct Name : Pointer<T> {      \
    using Pointer<T>::Pointer;    \
  }

// A parameter that may be null.
WXTS_POINTER_MARKER(Nullable);
// A result that is never null.
WXTS_POINTER_MARKER(Existing);
// A parameter that wx takes ownership of. A value class is copied instead.
WXTS_POINTER_MARKER(Adopted);
WXTS_POINTER_MARKER(AdoptedOrNull);
// A result that the script owns from now on.
WXTS_POINTER_MARKER(Owned);
WXTS_POINTER_MARKER(OwnedOrNull);
// A parameter that wx goes on pointing to without owning it; see ownership::Keep.
WXTS_POINTER_MARKER(KeptOrNull);
// A result that may dangle, as an event's pointers do. It becomes null unless the object is known to be alive.
WXTS_POINTER_MARKER(Unverified);

#undef WXTS_POINTER_MARKER

// KeptOrNull for a pointer that cannot be null, or for a reference.
template <class T>
struct Kept : Pointer<T> {
  using Pointer<T>::Pointer;
  operator T &() const { return *this->pointer; }
};

// A plain value that C++ takes by pointer, such as `const wxRect *rect = NULL`.
template <class T>
struct Optional : std::optional<T> {
  Optional(std::optional<T> value = std::nullopt) : std::optional<T>(std::move(value)) {}
  operator const T *() const { return this->has_value() ? &**this : nullptr; }
};

// An output parameter, `T *` in C++. It joins the result.
template <class T>
struct Out {
  T value{};
  operator T *() { return &value; }
};

// An output parameter, `T &` in C++.
template <class T>
struct OutRef {
  T value{};
  operator T &() { return value; }
};

}  // namespace wxts
