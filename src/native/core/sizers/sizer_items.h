// Sizer items that the script makes before they have a sizer, or changes afterwards.
#pragma once

#include <wx/sizer.h>

namespace wxts {

struct Placement {
  bool placed = false;
};

// Deleting an item tells its window that it is in no sizer, which only an item that was in one may do.
template <class Item>
struct LooseItem final : Item, Placement {
  using Item::Item;
  ~LooseItem() override {
    if (!placed && this->IsWindow()) this->DetachWindow();
  }
};

namespace sizers {

// Throws unless the item and its window are free to join the sizer.
void AdoptItem(const wxSizer &sizer, wxSizerItem &item);
void AssignSpacer(wxSizerItem &item, const wxSize &size);
void AssignWindow(wxSizerItem &item, wxWindow &window);

}  // namespace sizers
}  // namespace wxts
