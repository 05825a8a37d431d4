#include "busy.h"

#include <wx/sizer.h>

#include "runtime/call.h"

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
        used && (objects::Cast(*used, classOf<wxSizer>) || objects::Cast(*used, classOf<wxSizerItem>));
    if (canBeHeld && Holds(sizer, used->object)) return true;
  }
  return false;
}

}  // namespace

bool IsBusy(const wxSizer &sizer) {
  const Call *call = Call::Current();
  return HoldsUsed(sizer, call ? call->UsesOutside() : ownership::inUse.size());
}

bool HoldsUsed(const Entry &entry) {
  const auto *item = static_cast<wxSizerItem *>(objects::Cast(entry, classOf<wxSizerItem>));
  const auto *sizer = item ? item->GetSizer() : static_cast<wxSizer *>(objects::Cast(entry, classOf<wxSizer>));
  return sizer && HoldsUsed(*sizer, ownership::inUse.size());
}

}  // namespace wxts::sizers
