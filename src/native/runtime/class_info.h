// What the runtime knows of each wrapped class: how to cast, copy and delete it.
#pragma once

#include <wx/object.h>

#include <cstdint>
#include <type_traits>
#include <typeinfo>
#include <vector>

namespace wxts {

struct ClassInfo {
  struct Conversion {
    const ClassInfo *from;
    void *(*make)(const void *source);
  };

  const char *name = nullptr;
  const std::type_info *cppType = nullptr;
  int id = 0;
  const ClassInfo *base = nullptr;
  void *(*toBase)(void *) = nullptr;
  void *(*fromObject)(wxObject *) = nullptr;
  // The next two are set for polymorphic classes only.
  wxObject *(*toObject)(void *) = nullptr;
  void *(*mostDerived)(void *) = nullptr;
  void (*destroy)(void *) = nullptr;
  // Set for value classes only.
  void *(*copy)(const void *) = nullptr;
  const std::vector<Conversion> *conversions = nullptr;
  // The next two are set for reference-counted classes only, whose `destroy` gives up one reference.
  wxRefCounter *(*toCounter)(void *) = nullptr;
  void *(*fromCounter)(wxRefCounter *) = nullptr;
  // The bytes that an object holds, where they are many; see weights.h.
  int64_t (*weigh)(const void *) = nullptr;

  bool IsA(const ClassInfo &ancestor) const;
};

// The record of that C++ type, which is empty until an addon describes the class.
ClassInfo &FindOrAddClass(const std::type_info &type);

#ifdef WXTS_MODULE
template <class T>
ClassInfo &ClassOf() {
  static ClassInfo &shared = FindOrAddClass(typeid(T));
  return shared;
}
#else
// The core names only its own classes, and so needs no search.
template <class T>
inline ClassInfo coreClass;

template <class T>
ClassInfo &ClassOf() {
  return coreClass<T>;
}
#endif

void AddClass(ClassInfo &info, const char *name, const std::type_info &type);
const ClassInfo *ClassWithId(size_t id);
const ClassInfo &MostDerivedClass(wxObject &object);
const ClassInfo &MostDerivedClass(wxRefCounter &counter, const ClassInfo &known);

struct KnownCast {
  const std::type_info *from;
  const ClassInfo *to;
  std::ptrdiff_t offset;
};

extern KnownCast knownCasts[2048];

inline KnownCast &KnownCastOf(const std::type_info *from, const ClassInfo &to) {
  return knownCasts[(reinterpret_cast<uintptr_t>(from) / 8 + to.id * 37) % std::size(knownCasts)];
}

void *CastObjectSlowly(wxObject &object, const ClassInfo &to);

// A dynamic_cast that remembers its answers. They go by the dynamic type, so an object that is partway through its
// destructors no longer casts to its old class.
inline void *CastObject(wxObject &object, const ClassInfo &to) {
  const std::type_info *from = &typeid(object);
  const KnownCast &known = KnownCastOf(from, to);
  if (known.from != from || known.to != &to) return CastObjectSlowly(object, to);
  return reinterpret_cast<char *>(&object) + known.offset;
}

template <class T, class Base = void>
void DescribeClass(const char *name) {
  ClassInfo &info = ClassOf<T>();
  if constexpr (!std::is_void_v<Base>) {
    info.base = &ClassOf<Base>();
    info.toBase = [](void *pointer) -> void * { return static_cast<Base *>(static_cast<T *>(pointer)); };
  }
  info.fromObject = [](wxObject *object) -> void * { return dynamic_cast<T *>(object); };
  if constexpr (std::is_polymorphic_v<T>) {
    info.toObject = [](void *pointer) { return dynamic_cast<wxObject *>(static_cast<T *>(pointer)); };
    info.mostDerived = [](void *pointer) { return dynamic_cast<void *>(static_cast<T *>(pointer)); };
  }
  if constexpr (std::is_base_of_v<wxRefCounter, T>) {
    info.toCounter = [](void *pointer) -> wxRefCounter * { return static_cast<T *>(pointer); };
    info.fromCounter = [](wxRefCounter *counter) -> void * { return dynamic_cast<T *>(counter); };
    info.destroy = [](void *pointer) { static_cast<T *>(pointer)->DecRef(); };
  } else if constexpr (std::has_virtual_destructor_v<T> || (!std::is_polymorphic_v<T> && std::is_destructible_v<T>)) {
    info.destroy = [](void *pointer) { delete static_cast<T *>(pointer); };
  }
  AddClass(info, name, typeid(T));
}

template <class T>
void DescribeValue() {
  ClassOf<T>().copy = [](const void *source) -> void * { return new T(*static_cast<const T *>(source)); };
}

template <class T, class... Sources>
void DescribeConversions() {
  ClassOf<T>().conversions =
      new std::vector<ClassInfo::Conversion>{{&ClassOf<Sources>(), [](const void *source) -> void * {
                                                return new T(*static_cast<const Sources *>(source));
                                              }}...};
}

}  // namespace wxts
