// Objects that C++ makes for the script. It has the script's own `new` make them, so that they have the class, the
// guards and the overrides of any other. src/core/runtime/making.ts is the script's side.
#pragma once

#include <variant>
#include <vector>

#include "codecs.h"

namespace wxts {

// An object that may be a window that still awaits its Create.
template <class T>
struct Blank : Pointer<T> {
  using Pointer<T>::Pointer;
};
template <class T>
struct BlankOrNull : Pointer<T> {
  using Pointer<T>::Pointer;
};

template <class T>
struct Codec<Blank<T>> : PointerCodec<T, false> {};
template <class T>
struct Codec<BlankOrNull<T>> : PointerCodec<T, true> {};

namespace making {

void Connect(napi_value maker);

// An object must be one that the script has a wrapper for.
using Argument = std::variant<long, wxObject *>;

// `new wx.Name(...arguments)`; without arguments, a window is left for Create. Null if the script has no such class.
// The object is the script's, so it has to be put in use or given to wx before the script next runs.
// Throws what the constructor threw.
wxObject *New(const std::string &name, const std::vector<Argument> &arguments = {});

// For when C++ calls a window's Create: from now on the window is wx's, and the script may use it.
// Throws if it does not await one.
void BeginCreation(wxObject &window);
// Takes that back, if Create failed or was never reached.
void CancelCreation(wxObject &window);

// For what wx has made with its own `new`, and is the script's to use all the same, not a part of something else.
void Claim(wxObject &object);
bool IsClaimed(const wxObject &object);

}  // namespace making
}  // namespace wxts
