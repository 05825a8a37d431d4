#include "weights.h"

#include <algorithm>
#include <unordered_map>

#include "call.h"

namespace wxts::weights {
namespace {

constexpr int64_t fewestBytesToSweep = 16 << 20;

auto &bytesOf = *new std::unordered_map<Handle, int64_t>;
int64_t total = 0;
int64_t sweepAt = fewestBytesToSweep;

void Adjust(int64_t change) {
  int64_t ignored;
  total += change;
  if (change != 0) napi_adjust_external_memory(script::env, change, &ignored);
}

}  // namespace

void Weigh(const Entry &entry) {
  const int64_t bytes = entry.type->weigh ? entry.type->weigh(entry.pointer) : 0;
  if (bytes > 0) Adjust(bytes - std::exchange(bytesOf[entry.handle], bytes));
}

bool IsSweepDue() { return total >= sweepAt; }

void DropDeleted() {
  int64_t freed = 0;
  for (auto item = bytesOf.begin(); item != bytesOf.end();) {
    const bool isGone = !objects::Find(item->first);
    if (isGone) freed += item->second;
    item = isGone ? bytesOf.erase(item) : std::next(item);
  }
  Adjust(-freed);
  sweepAt = total + std::max(fewestBytesToSweep, total / 8);
}

Reweighing::~Reweighing() {
  if (const Entry *self = Call::Current()->Self()) Weigh(*self);
}

}  // namespace wxts::weights
