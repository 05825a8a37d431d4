#include "port/accessible_elements.h"

#include <wx/variant.h>

namespace wxts::accessibility {

int WithElements::CountElements() {
  int count = 0;
  return GetChildCount(&count) == wxACC_OK ? std::max(count, 0) : 0;
}

bool WithElements::HasState(int childId, long flag) {
  long state = 0;
  return GetState(childId, &state) == wxACC_OK && (state & flag);
}

// An element has no object of its own.
wxAccStatus WithElements::GetChild(int childId, wxAccessible **child) {
  const int count = CountElements();
  *child = nullptr;
  if (count == 0) return wxACC_NOT_IMPLEMENTED;
  return childId <= count ? wxACC_OK : wxACC_INVALID_ARG;
}

wxAccStatus WithElements::HitTest(const wxPoint &point, int *childId, wxAccessible **) {
  for (int id = 1, count = CountElements(); id <= count; id++) {
    wxRect rect;
    if (GetLocation(rect, id) != wxACC_OK || !rect.Contains(point)) continue;
    *childId = id;
    return wxACC_OK;
  }
  return wxACC_NOT_IMPLEMENTED;
}

wxAccStatus WithElements::GetFocus(int *childId, wxAccessible **) {
  for (int id = 1, count = CountElements(); id <= count; id++) {
    if (!HasState(id, wxACC_STATE_SYSTEM_FOCUSED)) continue;
    *childId = id;
    return wxACC_OK;
  }
  return wxACC_NOT_IMPLEMENTED;
}

wxAccStatus WithElements::GetSelections(wxVariant *selections) {
  const int count = CountElements();
  if (count == 0) return wxACC_NOT_IMPLEMENTED;
  wxVariant list;
  list.NullList();
  for (long id = 1; id <= count; id++) {
    if (HasState(id, wxACC_STATE_SYSTEM_SELECTED)) list.Append(wxVariant(id));
  }
  // wx wants a list only for two or more.
  if (list.GetCount() > 0) *selections = list.GetCount() == 1 ? list[0] : list;
  return wxACC_OK;
}

}  // namespace wxts::accessibility
