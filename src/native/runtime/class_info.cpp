#include "class_info.h"

#include <unordered_map>

namespace wxts {
namespace {

auto &classes = *new std::vector<const ClassInfo *>;

int Depth(const ClassInfo &info) { return info.base ? Depth(*info.base) + 1 : 0; }

}  // namespace

bool ClassInfo::IsA(const ClassInfo &ancestor) const { return this == &ancestor || (base && base->IsA(ancestor)); }

void AddClass(ClassInfo &info, const char *name) {
  info.name = name;
  info.id = classes.size();
  classes.push_back(&info);
}

const ClassInfo *ClassWithId(size_t id) { return id < classes.size() ? classes[id] : nullptr; }

// wx's own RTTI is missing from some classes and wrong in others, so this asks the compiler's.
const ClassInfo &MostDerivedClass(wxObject &object) {
  static auto &known = *new std::unordered_map<const std::type_info *, const ClassInfo *>;
  const ClassInfo *&best = known[&typeid(object)];
  if (best) return *best;
  best = &classOf<wxObject>;
  for (const ClassInfo *candidate : classes) {
    if (candidate->IsA(classOf<wxObject>) && Depth(*candidate) > Depth(*best) && candidate->fromObject(&object)) {
      best = candidate;
    }
  }
  return *best;
}

void *CastObjectSlowly(wxObject &object, const ClassInfo &to) {
  void *cast = to.fromObject(&object);
  const std::type_info *type = &typeid(object);
  if (cast) KnownCastOf(type, to) = {type, &to, static_cast<char *>(cast) - reinterpret_cast<char *>(&object)};
  return cast;
}

}  // namespace wxts
