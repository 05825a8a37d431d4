#include "ownership.h"

#include <wx/window.h>

#include <algorithm>

#include "script.h"
#include "sizers/busy.h"
#include "windows/pushed_handlers.h"
#include "windows/windows.h"

namespace wxts::ownership {
namespace {

constexpr size_t fewestToSweep = 512;

// Both lists may hold stale handles.
auto &collectable = *new std::vector<Handle>;
auto &condemned = *new std::vector<Handle>;
size_t sweepAt = fewestToSweep;

bool IsCollectable(const Entry &entry) { return entry.owner == Owner::Script || entry.owner == Owner::View; }

void Release(Handle keeper, Handle keptHandle) {
  Entry *kept = objects::Find(keptHandle);
  if (!kept) return;
  const auto link = std::find(kept->keptBy.rbegin(), kept->keptBy.rend(), keeper);
  if (link != kept->keptBy.rend()) kept->keptBy.erase(std::next(link).base());
  objects::UpdateStrength(*kept);
}

// Deleting an object deletes what it holds, too.
bool IsNeeded(const Entry &entry) {
  if (!entry.keptBy.empty() || pushed::MayBePassingEvent(entry.handle)) return true;
  for (const Handle handle : inUse) {
    for (const Entry *held = objects::Find(handle); held; held = objects::Find(held->adopter)) {
      if (held == &entry) return true;
    }
  }
  return !inUse.empty() && sizers::HoldsUsed(entry);
}

void Condemn(Entry &entry) {
  entry.doomed = true;
  condemned.push_back(entry.handle);
}

void Delete(Entry &entry) {
  const Handle handle = entry.handle;
  if (entry.owner == Owner::Script && entry.type->destroy) {
    entry.doomed = true;
    // What it keeps has to outlive its destructor, so the entry goes last.
    Use destructor(handle);
    entry.type->destroy(entry.pointer);
  }
  if (Entry *left = objects::Find(handle)) objects::Forget(*left);
}

}  // namespace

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
  if (!IsCollectable(entry) || entry.doomed) return;
  if (auto *window = static_cast<wxWindow *>(objects::Cast(entry, classOf<wxWindow>))) {
    Set(entry, Owner::Wx);
    windows::Destroy(*window);
    return;
  }
  const Handle handle = entry.handle;
  entry.doomed = true;
  DisposeKeepers(entry);
  if (!objects::Find(handle)) return;
  if (IsNeeded(entry)) {
    Condemn(entry);
  } else {
    Delete(entry);
  }
}

bool IsSweepDue() { return collectable.size() >= sweepAt; }

void Sweep() {
  Reap();
  script::HandleScope scope;
  for (const Handle handle : std::exchange(collectable, {})) {
    Entry *entry = objects::Find(handle);
    if (!entry) continue;
    if (!IsCollectable(*entry)) {
      entry->listed = false;
    } else if (objects::WrapperOf(*entry) || IsNeeded(*entry)) {
      collectable.push_back(handle);
    } else if (entry->isEvent && !entry->doomed) {
      Delete(*entry);
    } else {
      Dispose(*entry);
    }
  }
  sweepAt = collectable.size() * 2 + fewestToSweep;
}

void Reap() {
  for (const Handle handle : std::exchange(condemned, {})) {
    Entry *entry = objects::Find(handle);
    if (!entry || !IsCollectable(*entry)) continue;
    if (IsNeeded(*entry)) {
      Condemn(*entry);
    } else {
      Delete(*entry);
    }
  }
}

}  // namespace wxts::ownership
