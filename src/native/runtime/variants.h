// wxVariant and wxAny, which the script sees as the plain value inside. codecs.h declares their codecs.
#pragma once

#include <wx/variant.h>

#include "codecs.h"

namespace wxts::variants {

// A wrapped value class that wx itself can keep in a variant.
struct Kind {
  // As wxVariant::GetType gives it.
  wxString name;
  const ClassInfo *type;
  wxVariant (*wrap)(const void *object);
  void (*write)(Call &call, const wxVariant &variant);
};

void Add(Kind kind);

// For a class that has wx's `<<` operators to and from a variant.
template <class T>
void Add(const wxString &name) {
  const auto wrap = [](const void *object) {
    wxVariant variant;
    return variant << *static_cast<const T *>(object);
  };
  const auto write = [](Call &call, const wxVariant &variant) {
    T object;
    call.Write(object << variant);
  };
  Add({name, &ClassOf<T>(), wrap, write});
}

}  // namespace wxts::variants
