// The copies of events whose handlers have returned, for a script that may have kept one.
//
// Only the collector knows whether it has, and asking it about each wrapper would be half the cost of an event. So the
// copies are stored in batches. An event's wrapper holds its batch, and a batch is freed once no wrapper holds it. A
// copy gets an entry of its own only if the script comes back to it. src/core/runtime/lent-events.ts is the other half.
#pragma once

#include "objects.h"

namespace wxts::eventCopies {

struct Batch;

// The batch for the next copy, and in `holder` the script value that keeps it from being freed.
Batch &CurrentBatch(napi_value &holder);

// Copies a lent event that wx is about to free.
void Store(Batch &batch, const Entry &event);

// Hands the script the copy of the event that had this handle. Null if the event could not be copied.
Entry *Claim(napi_value holder, Handle handle);

// Frees the batches that no wrapper holds.
void Sweep();

}  // namespace wxts::eventCopies
