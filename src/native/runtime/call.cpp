#include "call.h"

#include <napi.h>

#include "events.h"
#include "loop.h"
#include "overrides.h"

namespace wxts {
namespace {

auto &lent = *new std::vector<Handle>;

// The second number of a call: a bit for each parameter given, and above those the virtual that `super` means.
constexpr int parameterBits = 20;
constexpr size_t viewKey = 0;

[[noreturn, gnu::noinline]] void FailDead() { FailArgument(Failure::Dead, "has been destroyed"); }

Entry &AddMostDerived(const ClassInfo &type, void *pointer, Owner owner) {
  wxObject *object = type.toObject ? type.toObject(pointer) : nullptr;
  if (!object) return objects::Add(type, pointer, owner);
  const ClassInfo &derived = MostDerivedClass(*object);
  return objects::Add(derived, CastObject(*object, derived), owner);
}

// The entry of a reference-counted object holds one reference. `isGiven` says that the caller has one to hand over.
Entry &FindOrAddCounted(const ClassInfo &type, void *pointer, bool isGiven) {
  wxRefCounter &counter = *type.toCounter(pointer);
  Entry *entry = objects::Find(type, pointer);
  if (entry && isGiven) counter.DecRef();
  if (!entry) {
    if (!isGiven) counter.IncRef();
    const ClassInfo &derived = MostDerivedClass(counter, type);
    entry = &objects::Add(derived, derived.fromCounter(&counter), Owner::Script);
  }
  objects::Pin(*entry, true);
  return *entry;
}

}  // namespace

int Call::callbackDepth = 0;
Call *Call::current = nullptr;

Call::Call(bool intoScript) : outer_(current), usesBefore_(ownership::inUse.size()), intoScript_(intoScript) {
  current = this;
}

[[gnu::noinline]] void Call::CleanUp() {
  if (superSlot_ >= 0) {
    if (Entry *self = Self(); self && self->overridable) self->overridable->SkipOnce(-1);
  }
  if (extras_) {
    for (const auto &[type, pointer] : extras_->temporaries) type->destroy(pointer);
  }
  delete extras_;
}

Call::~Call() {
  if (superSlot_ >= 0 || extras_) CleanUp();
  ownership::inUse.erase(ownership::inUse.begin() + usesBefore_, ownership::inUse.end());
  current = outer_;
}

[[gnu::flatten]] napi_value Call::Invoke(const std::vector<Wrapper> &wrappers) {
  loop::NoticeCall();
  Call call(false);
  try {
    call.wrapperId_ = call.TakeNumber();
    const uint32_t header = call.TakeNumber();
    call.given_ = header & ((1 << parameterBits) - 1);
    call.superSlot_ = static_cast<int>(header >> parameterBits) - 1;
    wrappers.at(call.wrapperId_)(call);
    if (!call.extras_) return call.FirstValue();
    call.Commit();
    return call.extras_->failure ? call.Throw(*call.extras_->failure) : call.FirstValue();
  } catch (const Failure &thrown) {
    call.RollBack();
    return call.Throw(thrown);
  } catch (const std::bad_alloc &) {
    return call.Throw({Failure::Range, "there is not enough memory"});
  } catch (const std::exception &thrown) {
    return call.Throw({Failure::State, thrown.what()});
  }
}

[[gnu::noinline]] napi_value Call::Throw(const Failure &failure) {
  const napi_value error = script::ToError(failure, argument_);
  // The script will never see what this call made.
  if (Entry *made = extras_ ? objects::Find(extras_->made) : nullptr) ownership::Dispose(*made);
  napi_throw(script::env, error);
  return nullptr;
}

Call::Extras &Call::GetExtras() {
  if (!extras_) extras_ = new Extras;
  return *extras_;
}

Bytes Call::Own(std::vector<unsigned char> bytes) {
  const auto &owned = GetExtras().bytes.emplace_back(std::move(bytes));
  return {owned.data(), owned.size()};
}

bool Call::ThrowLater(Failure failure) {
  if (intoScript_) return false;
  if (!GetExtras().failure) extras_->failure = std::move(failure);
  return true;
}

[[gnu::noinline]] void Call::Commit() {
  if (!extras_) return;
  extras_->references.clear();
  Entry *holder = objects::Find(extras_->made ? extras_->made : self_);
  for (const Handle handle : std::exchange(extras_->adopted, {})) {
    Entry *adopted = objects::Find(handle);
    if (!adopted || adopted->owner != Owner::Wx) continue;
    if (!adopted->watched && !adopted->overridable) {
      // Nothing would tell us when wx deletes it.
      objects::Forget(*adopted);
    } else if (holder) {
      adopted->adopter = holder->handle;
      ownership::StopKeeping(*adopted, *holder);
    }
  }
  for (const auto &[handle, key] : std::exchange(extras_->kept, {})) {
    Entry *kept = objects::Find(handle);
    if (holder) {
      ownership::Keep(*holder, kept, key);
    } else if (kept) {
      ownership::Set(*kept, Owner::Wx);
    }
  }
}

void Call::RollBack() {
  if (!extras_) return;
  for (wxRefCounter *counter : std::exchange(extras_->references, {})) counter->DecRef();
  for (const Handle handle : std::exchange(extras_->adopted, {})) {
    if (Entry *entry = objects::Find(handle)) ownership::Set(*entry, Owner::Script);
  }
}

inline Entry *Call::ReadEntry(bool nullable) {
  const Handle handle = static_cast<int64_t>(TakeNumber());
  if (!handle && nullable) return nullptr;
  Entry *entry = objects::Find(handle);
  if (!entry || entry->awaitsDeletion) FailDead();
  if (entry->isEvent && entry->owner == Owner::Script) events::DropDeadSource(*entry);
  entry->used = true;
  ownership::inUse.push_back(handle);
  return entry;
}

inline void *Call::CastArgument(Entry &entry, const ClassInfo &type) {
  const bool isKnown = entry.castTo == &type && entry.castFrom == &typeid(*entry.object);
  return isKnown ? entry.castResult : CastAfresh(entry, type);
}

[[gnu::noinline]] void *Call::CastAfresh(Entry &entry, const ClassInfo &type) {
  if (void *pointer = objects::Cast(entry, type)) {
    // wx may take a reference of its own.
    if (entry.type->toCounter) objects::Pin(entry, true);
    if (!entry.object || entry.type->toCounter) return pointer;
    entry.castFrom = &typeid(*entry.object);
    entry.castTo = &type;
    return entry.castResult = pointer;
  }
  if (entry.type->IsA(type)) FailArgument(Failure::Dead, "is being destroyed");
  if (type.conversions && argument_ >= 0) {
    for (const auto &[from, make] : *type.conversions) {
      const void *source = objects::Cast(entry, *from);
      if (source) return GetExtras().temporaries.emplace_back(&type, make(source)).second;
    }
  }
  FailArgument(Failure::Type, std::string("must be a ") + type.name + ", not a " + entry.type->name);
}

void *Call::ReadSelf(const ClassInfo &type) {
  Entry &entry = *ReadEntry(false);
  self_ = entry.handle;
  if (superSlot_ >= 0 && entry.overridable) entry.overridable->SkipOnce(superSlot_);
  return CastArgument(entry, type);
}

void *Call::ReadObject(const ClassInfo &type, bool nullable) {
  Entry *entry = ReadEntry(nullable);
  return entry ? CastArgument(*entry, type) : nullptr;
}

void *Call::ReadAdopted(const ClassInfo &type, bool nullable) {
  Entry *entry = ReadEntry(nullable);
  if (!entry) return nullptr;
  void *pointer = CastArgument(*entry, type);
  if (type.copy) return type.copy(pointer);
  if (type.toCounter) {
    GetExtras().references.emplace_back(type.toCounter(pointer))->IncRef();
    return pointer;
  }
  Adopt(*entry);
  return pointer;
}

void Call::Adopt(Entry &entry) {
  for (const Entry *holder = Self(); holder; holder = objects::Find(holder->adopter)) {
    if (holder == &entry) FailArgument(Failure::State, "cannot be put inside itself");
  }
  if (entry.owner != Owner::Script) FailArgument(Failure::State, "already has an owner");
  ownership::Set(entry, Owner::Wx);
  GetExtras().adopted.push_back(entry.handle);
}

void Adopt(wxObject *object) {
  if (!object) return;
  try {
    Call::Current()->Adopt(objects::FindOrAdd(*object));
  } catch (const Failure &failure) {
    // Every argument has been read by now, so the message cannot count on the last being this one.
    Fail(failure.kind, std::string("the ") + MostDerivedClass(*object).name + " " + failure.message);
  }
}

void Release(wxObject *object) {
  if (object) ownership::Set(objects::FindOrAdd(*object), Owner::Script);
}

void *Call::ReadKept(const ClassInfo &type, bool nullable) {
  Entry *entry = ReadEntry(nullable);
  const size_t key = (size_t{wrapperId_} + 1) * parameterBits + argument_;
  GetExtras().kept.push_back({entry ? entry->handle : 0, key});
  return entry ? CastArgument(*entry, type) : nullptr;
}

void Call::WriteEntry(const Entry *entry) {
  PutNumber(entry ? entry->handle : 0);
  // The sign says whether there is a wrapper to ask for.
  if (entry) PutNumber(entry->wrapper ? -1 - entry->type->id : entry->type->id);
}

// An object whose deletion goes unseen lasts only as long as the callback, or the object it came from.
Entry &Call::Borrow(Entry &entry) {
  if (intoScript_) {
    ownership::Set(entry, Owner::Lent);
    lent.push_back(entry.handle);
  } else if (Entry *whole = Self()) {
    ownership::Set(entry, Owner::View);
    ownership::Keep(entry, whole, viewKey);
  }
  return entry;
}

void Call::WriteObject(const ClassInfo &type, const void *source) {
  if (!source) return WriteEntry(nullptr);
  if (type.copy) return WriteEntry(&objects::AddValue(type, type.copy(source), Owner::Script));
  void *pointer = const_cast<void *>(source);
  Entry *entry = type.toCounter ? &FindOrAddCounted(type, pointer, false) : objects::Find(type, pointer);
  if (!entry) {
    entry = &AddMostDerived(type, pointer, Owner::Wx);
    if (!entry->watched) Borrow(*entry);
  }
  if (intoScript_) ownership::inUse.push_back(entry->handle);
  WriteEntry(entry);
}

void Call::WriteEvent(wxEvent &event) {
  Entry *entry = events::FindEntry(event);
  if (!entry) {
    const ClassInfo &type = MostDerivedClass(event);
    entry = &Borrow(objects::AddValue(type, CastObject(event, type), Owner::Wx, &event));
    entry->isEvent = true;
  }
  ownership::inUse.push_back(entry->handle);
  WriteEntry(entry);
}

void Call::WriteReference(const ClassInfo &type, void *pointer) {
  if (intoScript_ && type.IsA(ClassOf<wxEvent>())) return WriteEvent(*static_cast<wxEvent *>(type.toObject(pointer)));
  if (!type.copy) return WriteObject(type, pointer);
  const Entry *self = Self();
  if (self && objects::Cast(*self, type) == pointer) return WriteEntry(self);
  WriteEntry(&Borrow(objects::AddValue(type, pointer, Owner::Wx)));
}

void Call::WriteOwned(const ClassInfo &type, void *pointer) {
  if (!pointer) return WriteEntry(nullptr);
  if (type.toCounter) return WriteEntry(&FindOrAddCounted(type, pointer, true));
  Entry *entry = objects::Find(type, pointer);
  if (entry) {
    ownership::Set(*entry, Owner::Script);
  } else {
    entry = &AddMostDerived(type, pointer, Owner::Script);
  }
  if (!self_) GetExtras().made = entry->handle;
  WriteEntry(entry);
}

void Call::WriteNew(const ClassInfo &type, void *pointer, Overridable *overridable) {
  // A handler may have met the object while its constructor ran.
  if (Entry *early = objects::Find(type, pointer)) objects::Forget(*early);
  Entry &entry =
      type.copy ? objects::AddValue(type, pointer, Owner::Script) : objects::Add(type, pointer, Owner::Script);
  if (overridable) overridable->Attach(entry);
  if (extras_) extras_->made = entry.handle;
  PutNumber(entry.handle);
}

Callback::Callback(Handle self) : Call(true), lentBefore_(lent.size()) {
  callbackDepth++;
  self_ = self;
  argument_ = 0;
  if (self) ownership::inUse.push_back(self);
}

Callback::~Callback() {
  while (lent.size() > lentBefore_) {
    Entry *entry = objects::Find(lent.back());
    lent.pop_back();
    if (!entry) continue;
    if (!entry->keptBy.empty()) ownership::DisposeKeepers(*entry);
    if (entry->isEvent && entry->wrapper) {
      events::ReplaceWithCopy(*entry);
    } else {
      objects::Forget(*entry);
    }
  }
  callbackDepth--;
}

}  // namespace wxts
