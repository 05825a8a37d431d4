#include "busy_sizers.h"

#include <wx/sizer.h>

#include "runtime/call.h"
#include "runtime/contents.h"
#include "runtime/hooks.h"

namespace wxts::sizers {
namespace {

bool Holds(const wxSizer &sizer, const wxObject *wanted) {
  if (&sizer == wanted) return true;
  for (const wxSizerItem *item : sizer.GetChildren()) {
    if (item == wanted || (item->GetSizer() && Holds(*item->GetSizer(), wanted))) return true;
  }
  return false;
}

bool HoldsUsed(const wxSizer &sizer, size_t depth) {
  for (size_t i = 0; i < depth; i++) {
    const Entry *used = objects::Find(ownership::inUse[i]);
    const bool canBeHeld =
        used && (objects::Cast(*used, ClassOf<wxSizer>()) || objects::Cast(*used, ClassOf<wxSizerItem>()));
    if (canBeHeld && Holds(sizer, used->object)) return true;
  }
  return false;
}

bool HoldsUsed(const Entry &entry) {
  if (ownership::inUse.empty()) return false;
  const auto *item = static_cast<wxSizerItem *>(objects::Cast(entry, ClassOf<wxSizerItem>()));
  const auto *sizer = item ? item->GetSizer() : static_cast<wxSizer *>(objects::Cast(entry, ClassOf<wxSizer>()));
  return sizer && HoldsUsed(*sizer, ownership::inUse.size());
}

const SetUp setUp([] { hooks::isNeeded.Add(HoldsUsed); });

}  // namespace

bool IsBusy(const wxSizer &sizer) {
  const Call *call = Call::Current();
  return HoldsUsed(sizer, call ? call->UsesOutside() : ownership::inUse.size());
}

}  // namespace wxts::sizers
