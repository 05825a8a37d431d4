#include "weights.h"

#include <wx/bitmap.h>
#include <wx/icon.h>
#include <wx/image.h>

#include <algorithm>
#include <unordered_map>

#include "runtime/call.h"

namespace wxts::weights {
namespace {

constexpr int64_t fewestBytesToSweep = 16 << 20;

auto &bytesOf = *new std::unordered_map<Handle, int64_t>;
int64_t total = 0;
int64_t sweepAt = fewestBytesToSweep;

// Pixels that are shared cost nothing more.
template <class Picture>
int64_t BytesIn(const wxObject &object) {
  const auto &picture = static_cast<const Picture &>(object);
  if (!picture.IsOk() || picture.GetRefData()->GetRefCount() > 1) return 0;
  return int64_t{4} * picture.GetWidth() * picture.GetHeight();
}

void Adjust(int64_t change) {
  int64_t ignored;
  total += change;
  if (change != 0) napi_adjust_external_memory(script::env, change, &ignored);
}

}  // namespace

void Weigh(const Entry &entry) {
  const bool isImage = entry.type == &classOf<wxImage>;
  if (!isImage && entry.type != &classOf<wxBitmap> && entry.type != &classOf<wxIcon>) return;
  const int64_t bytes = isImage ? BytesIn<wxImage>(*entry.object) : BytesIn<wxBitmap>(*entry.object);
  if (bytes > 0) Adjust(bytes - std::exchange(bytesOf[entry.handle], bytes));
}

bool IsSweepDue() { return total >= sweepAt; }

void Settle() {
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
