#include "ownership.h"

#include <algorithm>

#include "hooks.h"
#include "script.h"

namespace wxts::ownership {
namespace {

constexpr size_t fewestToSweep = 512;

// Both lists may hold stale handles.
auto &collectable = *new std::vector<Handle>;
auto &deferred = *new std::vector<Handle>;
size_t sweepAt = fewestToSweep;

bool IsCollectable(const Entry &entry) { return entry.owner == Owner::Script || entry.owner == Owner::View; }

bool IsSharedWithWx(const Entry &entry) {
  return entry.type->toCounter && entry.type->toCounter(entry.pointer)->GetRefCount() > 1;
}

void Release(Handle keeper, Handle keptHandle) {
  Entry *kept = objects::Find(keptHandle);
  if (!kept) return;
  const auto link = std::find(kept->keptBy.rbegin(), kept->keptBy.rend(), keeper);
  if (link != kept->keptBy.rend()) kept->keptBy.erase(std::next(link).base());
  objects::UpdateStrength(*kept);
}

// Deleting an object deletes what it holds, too.
bool IsNeeded(const Entry &entry) {
  if (!entry.keptBy.empty()) return true;
  for (const Handle handle : inUse) {
    for (const Entry *held = objects::Find(handle); held; held = objects::Find(held->adopter)) {
      if (held == &entry) return true;
    }
  }
  return hooks::isNeeded.Ask(entry);
}

void DeleteLater(Entry &entry) {
  entry.awaitsDeletion = true;
  deferred.push_back(entry.handle);
}

void Delete(Entry &entry) {
  const Handle handle = entry.handle;
  if (entry.owner == Owner::Script && entry.type->destroy) {
    entry.awaitsDeletion = true;
    // What it keeps has to outlive its destructor, so the entry goes last.
    Use destructor(handle);
    entry.type->destroy(entry.pointer);
  }
  if (Entry *left = objects::Find(handle)) objects::Forget(*left);
}

}  // namespace

std::vector<Handle> &inUse = *new std::vector<Handle>;

bool IsInUse(const Entry &entry, size_t depth) {
  const auto end = inUse.begin() + depth;
  return std::find(inUse.begin(), end, entry.handle) != end;
}

void Set(Entry &entry, Owner owner) {
  entry.owner = owner;
  if (owner != Owner::Wx) entry.adopter = 0;
  if (IsCollectable(entry) && !std::exchange(entry.listed, true)) collectable.push_back(entry.handle);
  objects::UpdateStrength(entry);
}

void Keep(Entry &keeper, Entry *kept, size_t key) {
  auto &links = keeper.keeps;
  const auto old = std::find_if(links.begin(), links.end(), [key](const Entry::Link &link) { return link.key == key; });
  if (old != links.end()) {
    Release(keeper.handle, old->kept);
    links.erase(old);
  }
  if (!kept || kept == &keeper) return;
  links.push_back({kept->handle, key});
  kept->keptBy.push_back(keeper.handle);
  objects::UpdateStrength(*kept);
}

void StopKeeping(Entry &keeper, const Entry &kept) {
  for (const Entry::Link &link : std::vector(keeper.keeps)) {
    if (link.kept == kept.handle) Keep(keeper, nullptr, link.key);
  }
}

void DisposeKeepers(Entry &kept) {
  const std::vector<Handle> keepers = kept.keptBy;
  for (auto handle = keepers.rbegin(); handle != keepers.rend(); ++handle) {
    if (Entry *keeper = objects::Find(*handle)) Dispose(*keeper);
  }
}

void Unlink(Entry &entry) {
  for (const Entry::Link &link : entry.keeps) {
    if (Entry *kept = objects::Find(link.kept)) kept->used |= entry.used;
    Release(entry.handle, link.kept);
  }
  for (const Handle handle : std::exchange(entry.keptBy, {})) {
    Entry *keeper = objects::Find(handle);
    if (!keeper || !IsCollectable(*keeper)) continue;
    // What it points to is gone, and its destructor might look: it is leaked rather than deleted.
    objects::Forget(*keeper);
  }
}

void Dispose(Entry &entry) {
  if (!IsCollectable(entry) || entry.awaitsDeletion || IsSharedWithWx(entry) || hooks::dispose.Ask(entry)) return;
  const Handle handle = entry.handle;
  entry.awaitsDeletion = true;
  DisposeKeepers(entry);
  if (!objects::Find(handle)) return;
  if (IsNeeded(entry)) {
    DeleteLater(entry);
  } else {
    Delete(entry);
  }
}

bool IsSweepDue() { return collectable.size() >= sweepAt; }

void Sweep() {
  DeleteDeferred();
  script::HandleScope scope;
  for (const Handle handle : std::exchange(collectable, {})) {
    Entry *entry = objects::Find(handle);
    if (!entry) continue;
    // Nothing says when wx gives up a reference, so each sweep looks.
    if (entry->type->toCounter) objects::Pin(*entry, IsSharedWithWx(*entry) || IsInUse(*entry));
    if (!IsCollectable(*entry)) {
      entry->listed = false;
    } else if (objects::WrapperOf(*entry) || IsSharedWithWx(*entry) || IsNeeded(*entry)) {
      collectable.push_back(handle);
    } else if (entry->isEvent && !entry->awaitsDeletion) {
      Delete(*entry);
    } else {
      Dispose(*entry);
    }
  }
  sweepAt = collectable.size() * 2 + fewestToSweep;
}

void DeleteDeferred() {
  for (const Handle handle : std::exchange(deferred, {})) {
    Entry *entry = objects::Find(handle);
    if (!entry || !IsCollectable(*entry)) continue;
    if (IsNeeded(*entry)) {
      DeleteLater(*entry);
    } else {
      Delete(*entry);
    }
  }
}

}  // namespace wxts::ownership
