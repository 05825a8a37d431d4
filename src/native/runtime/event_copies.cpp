#include "event_copies.h"

#include <deque>
#include <memory>
#include <utility>

#include "contents.h"
#include "events.h"
#include "hooks.h"
#include "ownership.h"
#include "script.h"

namespace wxts::eventCopies {

struct Batch {
  struct Copy {
    Handle handle;
    const ClassInfo *type;
    uint64_t birth;
    std::unique_ptr<wxEvent> event;
  };

  napi_ref holder = nullptr;
  std::vector<Copy> copies;
  // What the collector has been told that it holds.
  int64_t bytes = 0;
};

namespace {

// An event that the script keeps and never reads keeps this many copies. With more, their list would take a
// kilobyte, for which glibc's malloc first merges all the small blocks that it would have used again.
constexpr size_t batchSize = 30;
constexpr int64_t typicalCopyBytes = 160;

auto &batches = *new std::deque<Batch *>;
Batch *current = nullptr;

// Copies may be large, as those of a text's changes are, so only the events of one burst share a batch.
const SetUp setUp([] { hooks::atIdle.Add([] { current = nullptr; }); });

// Null once the collector has taken it.
napi_value HolderOf(const Batch &batch) {
  napi_value holder = nullptr;
  napi_get_reference_value(script::env, batch.holder, &holder);
  return holder;
}

// A holder is tiny, so the collector would otherwise let those that have grown old pile up.
void Weigh(Batch &batch, int64_t bytes) {
  int64_t ignored;
  const int64_t change = bytes - std::exchange(batch.bytes, bytes);
  if (change != 0) napi_adjust_external_memory(script::env, change, &ignored);
}

// Looks at the batches that have gone longest without a look.
void FreeUnheld(size_t count) {
  for (; count > 0 && !batches.empty(); count--) {
    Batch *batch = batches.front();
    batches.pop_front();
    if (HolderOf(*batch)) {
      batches.push_back(batch);
      continue;
    }
    if (batch == current) current = nullptr;
    napi_delete_reference(script::env, batch->holder);
    Weigh(*batch, 0);
    delete batch;
  }
}

}  // namespace

Batch &CurrentBatch(napi_value &holder) {
  const bool isFull = current && current->copies.size() >= batchSize;
  if (current && !isFull && (holder = HolderOf(*current))) return *current;
  if (isFull) Weigh(*current, batchSize * typicalCopyBytes);
  // Two for each new one, which keeps a loop that never returns to Node bounded.
  FreeUnheld(2);
  current = batches.emplace_back(new Batch);
  if (isFull) current->copies.reserve(batchSize);
  napi_create_external(script::env, current, nullptr, nullptr, &holder);
  napi_create_reference(script::env, holder, 0, &current->holder);
  return *current;
}

void Store(Batch &batch, const Entry &event) {
  std::unique_ptr<wxEvent> copy(static_cast<wxEvent *>(event.object)->Clone());
  if (!copy) return;
  if (!events::Verify(copy->GetEventObject(), nullptr)) copy->SetEventObject(nullptr);
  batch.copies.push_back({event.handle, event.type, objects::NextBirth(), std::move(copy)});
}

Entry *Claim(napi_value holder, Handle handle) {
  void *batch = nullptr;
  if (napi_get_value_external(script::env, holder, &batch) != napi_ok) return nullptr;
  for (Batch::Copy &copy : static_cast<Batch *>(batch)->copies) {
    // A class that lacks a Clone of its own is copied as one of its bases.
    void *pointer = copy.handle == handle && copy.event ? CastObject(*copy.event, *copy.type) : nullptr;
    if (!pointer) continue;
    Entry &entry = objects::AddValue(*copy.type, pointer, Owner::Script, copy.event.release());
    entry.isEvent = entry.handled = true;
    entry.birth = copy.birth;
    return &entry;
  }
  return nullptr;
}

void Sweep() {
  script::HandleScope scope;
  FreeUnheld(batches.size());
}

}  // namespace wxts::eventCopies
