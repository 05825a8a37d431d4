// Who deletes what, and when.
#pragma once

#include "objects.h"

namespace wxts::ownership {

// The objects that the C++ frames now on the stack are working with. None of them may be deleted.
extern std::vector<Handle> &inUse;

// Looks only at the first `depth` uses, which lets a call leave its own arguments out.
bool IsInUse(const Entry &entry, size_t depth = inUse.size());

// Marks an object as in use for a C++ scope.
class Use {
 public:
  explicit Use(Handle handle) { inUse.push_back(handle); }
  ~Use() { inUse.pop_back(); }
  Use(const Use &) = delete;
};

void Set(Entry &entry, Owner owner);

// `keeper` holds a pointer to `kept` without owning it, in place of whatever it held under `key`.
// `kept` is not collected before `keeper`, and a keeper that the script owns ends when `kept` does.
void Keep(Entry &keeper, Entry *kept, size_t key);
void StopKeeping(Entry &keeper, const Entry &kept);
void DisposeKeepers(Entry &kept);
void Unlink(Entry &entry);

// Deletes an object of the script's: now, or as soon as wx has done with it. Does nothing to wx's own.
void Dispose(Entry &entry);

bool IsSweepDue();
// Deletes the objects whose wrappers have been collected. Runs destructors, and so may run handlers.
void Sweep();
// Deletes the disposed objects that were in use at the time and no longer are.
void DeleteDeferred();

}  // namespace wxts::ownership
