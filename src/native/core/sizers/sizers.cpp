#include "sizers.h"

#include "core/windows/busy_sizers.h"
#include "core/windows/holders.h"
#include "core/windows/windows.h"
#include "runtime/call.h"
#include "sizer_cycles.h"

namespace wxts::sizers {
namespace {

constexpr int mostRows = 100000;
constexpr int mostColumns = 1000;

void CollectWindows(const wxSizer &sizer, std::vector<Handle> &found) {
  for (const wxSizerItem *item : sizer.GetChildren()) {
    if (item->GetWindow()) found.push_back(objects::FindOrAdd(*item->GetWindow()).handle);
    if (item->GetSizer()) CollectWindows(*item->GetSizer(), found);
  }
}

}  // namespace

void RequireIdle(const wxSizer *sizer) {
  // A picker or a book keeps pointers into the sizer that it made.
  const bool isPart =
      sizer && dynamic_cast<wxControl *>(sizer->GetContainingWindow()) && !holders::IsMadeByScript(*sizer);
  Require(!isPart, "the sizer is a part of its control");
  Require(!sizer || !IsBusy(*sizer), "the sizer is laying out its items; change it afterwards, with wx.CallAfter");
}

void RequireAddable(const wxSizer &sizer, const wxWindow &window) {
  Require(!window.GetContainingSizer(), "the window is already in a sizer; detach it first");
  RequireNoCycle(window, sizer.GetContainingWindow());
}

void RequireCell(const wxGBPosition &cell) {
  RequireIndex("the row", cell.GetRow(), mostRows);
  RequireIndex("the column", cell.GetCol(), mostColumns);
}

void RequireSpan(const wxGBSpan &span) {
  RequireIndex("the row span", span.GetRowspan(), mostRows);
  RequireIndex("the column span", span.GetColspan(), mostColumns);
}

void SetOnWindow(wxWindow &window, wxSizer *sizer, bool deleteOld) {
  wxSizer *old = window.GetSizer();
  if (sizer == old) return;
  RequireIdle(old);
  if (sizer) RequireNoCycle(*sizer, &window);
  Adopt(sizer);
  window.SetSizer(sizer, deleteOld);
  if (!deleteOld) Release(old);
  DestroyAbandonedBoxes();
}

void DestroyWindows(wxSizer &sizer) {
  std::vector<Handle> found;
  CollectWindows(sizer, found);
  for (const Handle handle : found) {
    const Entry *entry = objects::Find(handle);
    if (!entry || entry->awaitsDeletion) continue;
    auto &window = *static_cast<wxWindow *>(entry->object);
    // Reparenting can leave a sizer holding the very window that owns it.
    windows::Contains(window, sizer.GetContainingWindow()) ? windows::DestroyAtIdle(window)
                                                           : void(windows::Destroy(window));
  }
}

void Release(wxSizer *sizer) {
  if (!sizer) return;
  sizer->SetContainingWindow(nullptr);
  wxts::Release(sizer);
}

}  // namespace wxts::sizers
