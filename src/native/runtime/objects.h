// The table of every C++ object that the script can extent. A handle is an index and a generation.
#pragma once

#include <node_api.h>
#include <wx/tracker.h>

#include <cstdint>
#include <vector>

#include "class_info.h"

namespace wxts {

class Overridable;

using Handle = uint64_t;

enum class Owner : uint8_t {
  Nobody,  // a free slot
  Script,  // deleted when its wrapper is collected or disposed
  Wx,      // wx deletes it, and its wrapper lives as long
  View,    // part of another object: dropped with its wrapper, never deleted
  Lent,    // wx's, for the length of one callback
};

struct Entry final : wxTrackerNode {
  struct Link {
    Handle kept;
    size_t key;
  };

  Handle handle = 0;
  void *pointer = nullptr;  // of class `type`
  wxObject *object = nullptr;
  // The last cast of `object`, which holds while its dynamic type does.
  const std::type_info *castFrom = nullptr;
  const ClassInfo *castTo = nullptr;
  void *castResult = nullptr;
  const void *identity = nullptr;
  const ClassInfo *type = nullptr;
  napi_ref wrapper = nullptr;
  Overridable *overridable = nullptr;
  wxTrackable *tracked = nullptr;
  uint64_t birth = 0;
  Handle adopter = 0;
  std::vector<Link> keeps;
  std::vector<Handle> keptBy;
  Owner owner = Owner::Nobody;
  bool pinned = false;  // the script's, but not to be collected for now
  bool strong = false;
  bool listed = false;          // among those that a sweep looks at
  bool watched = false;         // its destructor tells the table
  bool awaitsDeletion = false;  // dead to the script, waiting to be deleted
  bool used = false;            // set by every call that gets it, for whoever wants to clear it and look again
  bool isEvent = false;
  bool handled = false;  // the copy of an event whose handlers have returned

  void OnObjectDestroy() override;
};

namespace objects {

constexpr int indexBits = 24;
extern std::vector<Entry *> &table;

inline Entry *Find(Handle handle) {
  const size_t index = handle & ((1 << indexBits) - 1);
  return index < table.size() && table[index]->handle == handle && table[index]->pointer ? table[index] : nullptr;
}

// Never reads through `identity`, so it may dangle.
Entry *FindAt(const void *identity);
Entry *Find(const ClassInfo &type, void *pointer);

// An entry with no identity, for a copy or a view of a value.
Entry &AddValue(const ClassInfo &type, void *pointer, Owner owner, wxObject *object = nullptr);
// An entry that later lookups find, and that hears of the object's deletion where there is a way to.
Entry &Add(const ClassInfo &type, void *pointer, Owner owner);
Entry &FindOrAdd(wxObject &object);
void Rebind(Entry &entry, void *pointer, wxObject *object);

// Drops the entry and leaves the C++ object alone.
void Forget(Entry &entry);

// Null if the object is not a `to`.
void *Cast(const Entry &entry, const ClassInfo &to);

void Attach(Entry &entry, napi_value wrapper);
// Null if it has none, or if the collector took it.
napi_value WrapperOf(const Entry &entry);
// Holds the wrapper strongly or weakly, as the entry's owner and keepers now demand.
void UpdateStrength(Entry &entry);
// A pinned object is not collected, although it is the script's.
void Pin(Entry &entry, bool pinned);

uint64_t NextBirth();
size_t Count();

}  // namespace objects
}  // namespace wxts
