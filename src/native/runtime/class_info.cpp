#include "class_info.h"

#include <unordered_map>

namespace wxts {
namespace {

auto &classes = *new std::vector<ClassInfo *>;
// Those that a module has named, whether or not one has described them yet.
auto &moduleClasses = *new std::vector<ClassInfo *>;
auto &mostDerived = *new std::unordered_map<const std::type_info *, const ClassInfo *>;
// Events come in runs of one class.
std::pair<const std::type_info *, const ClassInfo *> lastAnswer;

int Depth(const ClassInfo &info) { return info.base ? Depth(*info.base) + 1 : 0; }

}  // namespace

KnownCast knownCasts[2048];

bool ClassInfo::IsA(const ClassInfo &ancestor) const { return this == &ancestor || (base && base->IsA(ancestor)); }

ClassInfo &FindOrAddClass(const std::type_info &type) {
  for (const auto *list : {&moduleClasses, &classes}) {
    for (ClassInfo *info : *list) {
      if (*info->cppType == type) return *info;
    }
  }
  ClassInfo &added = *moduleClasses.emplace_back(new ClassInfo);
  added.cppType = &type;
  return added;
}

void AddClass(ClassInfo &info, const char *name, const std::type_info &type) {
  // It may be a better answer than those given so far.
  if (!mostDerived.empty()) mostDerived.clear();
  lastAnswer = {};
  info.cppType = &type;
  info.name = name;
  info.id = classes.size();
  classes.push_back(&info);
}

const ClassInfo *ClassWithId(size_t id) { return id < classes.size() ? classes[id] : nullptr; }

// wx's own RTTI is missing from some classes and wrong in others, so this asks the compiler's.
const ClassInfo &MostDerivedClass(wxObject &object) {
  if (lastAnswer.first == &typeid(object)) return *lastAnswer.second;
  const ClassInfo *&best = mostDerived[&typeid(object)];
  if (best) {
    lastAnswer = {&typeid(object), best};
    return *best;
  }
  best = &ClassOf<wxObject>();
  for (const ClassInfo *candidate : classes) {
    if (candidate->IsA(ClassOf<wxObject>()) && Depth(*candidate) > Depth(*best) && candidate->fromObject(&object)) {
      best = candidate;
    }
  }
  return *best;
}

const ClassInfo &MostDerivedClass(wxRefCounter &counter, const ClassInfo &known) {
  for (const ClassInfo *subclass : classes) {
    if (subclass->base == &known && subclass->fromCounter(&counter)) return MostDerivedClass(counter, *subclass);
  }
  return known;
}

void *CastObjectSlowly(wxObject &object, const ClassInfo &to) {
  // Null for a class whose module is not loaded.
  void *cast = to.fromObject ? to.fromObject(&object) : nullptr;
  const std::type_info *type = &typeid(object);
  if (cast) KnownCastOf(type, to) = {type, &to, static_cast<char *>(cast) - reinterpret_cast<char *>(&object)};
  return cast;
}

}  // namespace wxts
