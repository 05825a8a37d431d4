// How each C++ type crosses the stream. src/core/runtime/codecs.ts holds the script's side of each,
// and swig/typescript/types.ts pairs them up.
#pragma once

#include <wx/arrstr.h>
#include <wx/colour.h>
#include <wx/dynarray.h>
#include <wx/gdicmn.h>
#include <wx/longlong.h>

#include <limits>
#include <tuple>

#include "call.h"
#include "events.h"
#include "markers.h"

class wxAny;
class wxVariant;

namespace wxts {

// Wrapped classes.
template <class T, class>
struct Codec {
  using IsClass = void;
  static T &Read(Call &call) { return *static_cast<T *>(call.ReadObject(ClassOf<T>(), false)); }
  static void Write(Call &call, const T &value) { call.WriteObject(ClassOf<T>(), &value); }
};

template <class T, class = void>
inline constexpr bool isWrappedClass = false;
template <class T>
inline constexpr bool isWrappedClass<T, typename Codec<T>::IsClass> = true;

// The script checks a `long` as if it had 64 bits, and a character as if it had 32. Some platforms give them half.
template <class T>
inline constexpr bool isNarrowerThanChecked =
    ((std::is_same_v<T, long> || std::is_same_v<T, unsigned long>) && sizeof(T) < 8) ||
    (std::is_same_v<T, wchar_t> && sizeof(T) < 4);

// The script has checked the range.
template <class T>
struct Codec<T, std::enable_if_t<std::is_integral_v<T> || std::is_enum_v<T>>> {
  static T Read(Call &call) {
    const auto whole = static_cast<int64_t>(call.TakeNumber());
    if constexpr (isNarrowerThanChecked<T>) {
      constexpr int64_t least = std::numeric_limits<T>::min(), most = std::numeric_limits<T>::max();
      if (whole < least || whole > most) {
        FailArgument(Failure::Range, "must be a number from " + std::to_string(least) + " to " + std::to_string(most));
      }
    }
    return static_cast<T>(whole);
  }
  static void Write(Call &call, T value) {
    if constexpr (std::is_enum_v<T>) {
      call.PutNumber(static_cast<int>(value));
    } else if constexpr (std::is_same_v<T, size_t>) {
      // wx returns (size_t)-1 for "none", which a double cannot hold.
      call.PutNumber(static_cast<int64_t>(value));
    } else {
      call.PutNumber(value);
    }
  }
};

template <class T>
struct Codec<T, std::enable_if_t<std::is_floating_point_v<T>>> {
  static T Read(Call &call) { return call.TakeNumber(); }
  static void Write(Call &call, T value) { call.PutNumber(value); }
};

template <>
struct Codec<wxString> {
  static wxString Read(Call &call) { return call.TakeString(); }
  static void Write(Call &call, const wxString &text) { call.PutString(text); }
};

// A string parameter that may have NULs in it, because wx only keeps or compares it.
using AnyString = wxString;

// A `Bytes` parameter is a copy. This is the script's own memory, for a wrapper in which no script can run.
struct BorrowedBytes : Bytes {};

// Room for bytes that one side gives the other to fill in.
struct WritableBytes {
  size_t size = 0;
  // Null where the room is the script's.
  unsigned char *memory = nullptr;
  // The script's own array, or the one that an override was given in place of `memory`.
  mutable Value array;

  // For the script's array: stores as much as it has room for now.
  void Fill(Bytes bytes) const;
  // For `memory`: takes over what an override has left in its array.
  void Collect() const;
};

// A type whose codec is defined in codecs.cpp, or in variants.cpp.
#define WXTS_DECLARE_CODEC(Type)                      \
  template <>                                         \
  struct Codec<Type> {                                \
    static Type Read(Call &call);                     \
    static void Write(Call &call, const Type &value); \
  }

WXTS_DECLARE_CODEC(Value);
WXTS_DECLARE_CODEC(Bytes);
WXTS_DECLARE_CODEC(BorrowedBytes);
WXTS_DECLARE_CODEC(WritableBytes);
WXTS_DECLARE_CODEC(wxLongLong);
WXTS_DECLARE_CODEC(wxPoint);
WXTS_DECLARE_CODEC(wxRealPoint);
WXTS_DECLARE_CODEC(wxSize);
WXTS_DECLARE_CODEC(wxRect);
WXTS_DECLARE_CODEC(wxColour);
WXTS_DECLARE_CODEC(wxVariant);
WXTS_DECLARE_CODEC(wxAny);

template <class T, bool nullable, void *(Call::*read)(const ClassInfo &, bool) = &Call::ReadObject>
struct PointerCodec {
  static const ClassInfo &Type() { return ClassOf<std::remove_const_t<T>>(); }
  static T *Read(Call &call) { return static_cast<T *>((call.*read)(Type(), nullable)); }
  static void Write(Call &call, T *pointer) { call.WriteObject(Type(), pointer); }
};

// Ownership goes the way the pointer does, so one codec serves a method and its override.
template <class T, bool nullable>
struct TransferCodec : PointerCodec<T, nullable, &Call::ReadAdopted> {
  static void Write(Call &call, T *pointer) { call.WriteOwned(ClassOf<T>(), pointer); }
};

// The script refuses null where a plain pointer has no NULL default.
template <class T>
struct Codec<T *> : PointerCodec<T, true> {};
template <class T>
struct Codec<Nullable<T>> : PointerCodec<T, true> {};
template <class T>
struct Codec<Existing<T>> : PointerCodec<T, false> {};
template <class T>
struct Codec<Kept<T>> : PointerCodec<T, false, &Call::ReadKept> {};
template <class T>
struct Codec<KeptOrNull<T>> : PointerCodec<T, true, &Call::ReadKept> {};
template <class T>
struct Codec<Adopted<T>> : TransferCodec<T, false> {};
template <class T>
struct Codec<AdoptedOrNull<T>> : TransferCodec<T, true> {};
template <class T>
struct Codec<Owned<T>> : TransferCodec<T, false> {};
template <class T>
struct Codec<OwnedOrNull<T>> : TransferCodec<T, true> {};

template <class T>
struct Codec<Unverified<T>> {
  static void Write(Call &call, T *pointer) {
    const Entry *entry = events::Verify(pointer, call.Self());
    call.WriteEntry(entry && objects::Cast(*entry, ClassOf<std::remove_const_t<T>>()) ? entry : nullptr);
  }
};

template <class List, class Item>
struct ListCodec {
  static List Read(Call &call) {
    List list;
    const size_t count = call.TakeCount();
    list.reserve(count);
    for (size_t i = 0; i < count; i++) list.push_back(Codec<Item>::Read(call));
    return list;
  }
  static void Write(Call &call, const List &list) {
    call.PutNumber(list.size());
    for (const Item &item : list) Codec<Item>::Write(call, item);
  }
};

template <class T>
struct Codec<std::vector<T>> : ListCodec<std::vector<T>, T> {};
template <>
struct Codec<wxArrayString> : ListCodec<wxArrayString, wxString> {};
template <>
struct Codec<wxArrayInt> : ListCodec<wxArrayInt, int> {};

// Bytes that the C++ side owns.
using ByteVector = std::vector<unsigned char>;
WXTS_DECLARE_CODEC(ByteVector);
// The same, for a parameter that also takes an array of numbers.
using ByteList = ByteVector;

template <class... Items>
struct Codec<std::tuple<Items...>> {
  static std::tuple<Items...> Read(Call &call) { return std::tuple<Items...>{Codec<Items>::Read(call)...}; }
  static void Write(Call &call, const std::tuple<Items...> &items) {
    std::apply([&call](const Items &...item) { (Codec<Items>::Write(call, item), ...); }, items);
  }
};

// A plain value, or null.
template <class T>
struct Codec<std::optional<T>> {
  static std::optional<T> Read(Call &call) {
    if (!call.TakeNumber()) return std::nullopt;
    return Codec<T>::Read(call);
  }
  static void Write(Call &call, const std::optional<T> &value) {
    call.PutNumber(value.has_value());
    if (value) Codec<T>::Write(call, *value);
  }
};

template <class T>
struct Codec<Optional<T>> : Codec<std::optional<T>> {};

// What a reference parameter refers to: the wrapped object itself, or a decoded value.
template <class T, bool = isWrappedClass<T>>
struct Referent {
  T *Read(Call &call) { return &Codec<T>::Read(call); }
};

template <class T>
struct Referent<T, false> {
  union {
    T value;
  };
  bool given = false;

  Referent() {}
  ~Referent() {
    if (given) value.~T();
  }
  T *Read(Call &call) {
    new (&value) T(Codec<T>::Read(call));
    given = true;
    return &value;
  }
};

// Reuses the memory of earlier string arguments.
template <>
struct Referent<wxString, false> {
  wxString *text = nullptr;

  ~Referent();
  wxString *Read(Call &call);
};

// A result or an override's argument that C++ passes by reference: what is not const is shared, not copied.
template <class T>
void WriteReferred(Call &call, T &referred) {
  using Plain = std::remove_const_t<T>;
  if constexpr (!std::is_const_v<T> && isWrappedClass<Plain>) {
    call.WriteReference(ClassOf<T>(), &referred);
  } else {
    Codec<Plain>::Write(call, referred);
  }
}

// The items of one of wx's linked lists.
template <class Item, class List>
std::vector<Existing<Item>> ItemsOf(const List &list) {
  std::vector<Existing<Item>> items;
  for (Item *item : list) items.push_back(item);
  return items;
}

}  // namespace wxts
