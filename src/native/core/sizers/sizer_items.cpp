#include "sizer_items.h"

#include "runtime/call.h"
#include "sizer_cycles.h"
#include "sizers.h"

namespace wxts::sizers {
namespace {

bool IsLoose(const wxSizerItem &item) {
  const auto *placement = dynamic_cast<const Placement *>(&item);
  return placement && !placement->placed;
}

}  // namespace

void AdoptItem(const wxSizer &sizer, wxSizerItem &item) {
  if (item.IsWindow()) RequireAddable(sizer, *item.GetWindow());
  if (item.IsSizer()) RequireNestable(sizer, *item.GetSizer());
  Adopt(&item);
  if (auto *placement = dynamic_cast<Placement *>(&item)) placement->placed = true;
}

void AssignSpacer(wxSizerItem &item, const wxSize &size) {
  RequireIdle(item.GetSizer());
  if (IsLoose(item) && item.IsWindow()) item.DetachWindow();
  item.AssignSpacer(size);
  DestroyAbandonedBoxes();
}

// An item knows its sizer only through its window.
void AssignWindow(wxSizerItem &item, wxWindow &window) {
  Require(item.IsWindow() && !IsLoose(item), "only an item that holds a window in a sizer can be given another");
  if (item.GetWindow() == &window) return;
  wxSizer &sizer = *item.GetWindow()->GetContainingSizer();
  RequireAddable(sizer, window);
  item.AssignWindow(&window);
  window.SetContainingSizer(&sizer);
}

}  // namespace wxts::sizers
