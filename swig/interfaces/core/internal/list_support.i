// What src/core/windows/lists.ts needs of C++.
%{
#include "core/controls/lists.h"
%}

%inline %{
static bool SortListAs(wxListCtrl &list, const std::vector<wxIntPtr> &sorted) { return lists::SortAs(list, sorted); }
static std::optional<wxRect> SubItemRect(wxListCtrl &list, long item, long subItem, int code = wxLIST_RECT_BOUNDS) {
  wxRect rect;
  if (!list.GetSubItemRect(item, subItem, rect, code)) return std::nullopt;
  return rect;
}
%}
