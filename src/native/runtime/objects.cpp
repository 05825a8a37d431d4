#include "objects.h"

#include <wx/event.h>

#include <unordered_map>

#include "overrides.h"
#include "ownership.h"
#include "script.h"

namespace wxts {

void Entry::OnObjectDestroy() {
  tracked = nullptr;
  objects::Forget(*this);
}

namespace objects {
namespace {

constexpr Handle generationStep = Handle{1} << indexBits;
constexpr Handle largestHandle = Handle{1} << 53;

auto &freeEntries = *new std::vector<Entry *>;
auto &byIdentity = *new std::unordered_map<const void *, Entry *>;
uint64_t births = 0;
size_t count = 0;

// ~wxObject releases its ref data, which gives the classes that have none a destruction notice.
struct DeletionNotice final : wxObjectRefData {
  Handle handle;
  explicit DeletionNotice(Handle watched) : handle(watched) {}
  ~DeletionNotice() override {
    if (Entry *entry = Find(handle)) Forget(*entry);
  }
};

void Watch(Entry &entry) {
  if (!entry.object || entry.isEvent || entry.type->copy) return;
  if (auto *handler = static_cast<wxEvtHandler *>(CastObject(*entry.object, ClassOf<wxEvtHandler>()))) {
    entry.tracked = handler;
    entry.tracked->AddNode(&entry);
    entry.watched = true;
  } else if (!entry.object->GetRefData() || dynamic_cast<DeletionNotice *>(entry.object->GetRefData())) {
    entry.object->UnRef();
    entry.object->SetRefData(new DeletionNotice(entry.handle));
    entry.watched = true;
  }
}

const void *IdentityOf(const ClassInfo &type, void *pointer) {
  if (!type.toObject) return pointer;
  const wxObject *object = type.toObject(pointer);
  return object ? object : type.mostDerived(pointer);
}

void DropWrapper(Entry &entry) {
  if (entry.wrapper && script::env) napi_delete_reference(script::env, entry.wrapper);
  entry.wrapper = nullptr;
}

bool WantsStrength(const Entry &entry) { return entry.owner == Owner::Wx || entry.pinned || !entry.keptBy.empty(); }

}  // namespace

std::vector<Entry *> &table = *new std::vector<Entry *>;

Entry *FindAt(const void *identity) {
  const auto found = byIdentity.find(identity);
  return found == byIdentity.end() ? nullptr : found->second;
}

Entry *Find(const ClassInfo &type, void *pointer) {
  Entry *entry = FindAt(IdentityOf(type, pointer));
  return entry && (entry->object || entry->type->IsA(type)) ? entry : nullptr;
}

Entry &AddValue(const ClassInfo &type, void *pointer, Owner owner, wxObject *object) {
  if (freeEntries.empty()) {
    freeEntries.push_back(table.emplace_back(new Entry));
    table.back()->handle = generationStep + table.size() - 1;
  }
  Entry &entry = *freeEntries.back();
  freeEntries.pop_back();
  entry.pointer = pointer;
  entry.object = object || !type.toObject ? object : type.toObject(pointer);
  entry.type = &type;
  entry.birth = NextBirth();
  count++;
  ownership::Set(entry, owner);
  return entry;
}

Entry &Add(const ClassInfo &type, void *pointer, Owner owner) {
  Entry &entry = AddValue(type, pointer, owner);
  entry.identity = entry.object ? entry.object : IdentityOf(type, pointer);
  entry.isEvent = type.IsA(ClassOf<wxEvent>());
  byIdentity[entry.identity] = &entry;
  Watch(entry);
  return entry;
}

Entry &FindOrAdd(wxObject &object) {
  if (Entry *known = FindAt(&object)) return *known;
  const ClassInfo &type = MostDerivedClass(object);
  return Add(type, CastObject(object, type), Owner::Wx);
}

void Rebind(Entry &entry, void *pointer, wxObject *object) {
  if (entry.identity) byIdentity.erase(std::exchange(entry.identity, nullptr));
  entry.pointer = pointer;
  entry.object = object;
  entry.castTo = nullptr;
}

void Forget(Entry &entry) {
  if (entry.identity && FindAt(entry.identity) == &entry) byIdentity.erase(entry.identity);
  if (entry.tracked) entry.tracked->RemoveNode(&entry);
  if (entry.overridable) entry.overridable->Detach();
  DropWrapper(entry);
  entry.pointer = nullptr;
  ownership::Unlink(entry);

  const Handle next = entry.handle + generationStep;
  entry = Entry();
  entry.handle = next;
  count--;
  if (next < largestHandle) freeEntries.push_back(&entry);
}

void *Cast(const Entry &entry, const ClassInfo &to) {
  if (entry.object) return CastObject(*entry.object, to);
  void *pointer = entry.pointer;
  for (const ClassInfo *type = entry.type; type != &to; type = type->base) {
    if (!type->base) return nullptr;
    pointer = type->toBase(pointer);
  }
  return pointer;
}

void Attach(Entry &entry, napi_value wrapper) {
  DropWrapper(entry);
  entry.strong = WantsStrength(entry);
  napi_create_reference(script::env, wrapper, entry.strong, &entry.wrapper);
}

napi_value WrapperOf(const Entry &entry) {
  napi_value wrapper = nullptr;
  if (entry.wrapper) napi_get_reference_value(script::env, entry.wrapper, &wrapper);
  return wrapper;
}

void UpdateStrength(Entry &entry) {
  if (!entry.wrapper || !script::env || entry.strong == WantsStrength(entry)) return;
  entry.strong = !entry.strong;
  (entry.strong ? napi_reference_ref : napi_reference_unref)(script::env, entry.wrapper, nullptr);
}

void Pin(Entry &entry, bool pinned) {
  entry.pinned = pinned;
  UpdateStrength(entry);
}

uint64_t NextBirth() { return ++births; }

size_t Count() { return count; }

}  // namespace objects
}  // namespace wxts
