#include "lists.h"

#include <algorithm>
#include <numeric>
#include <unordered_map>

#include "core/windows/reentry.h"
#include "list_editor.h"
#include "port/list_ctrl.h"
#include "runtime/failure.h"

namespace wxts::lists {
namespace {

auto &removing = *new std::vector<const wxListCtrl *>;

bool UsesRowAfter(const wxListCtrl &list, wxEventType type) {
  if (type == wxEVT_LIST_ITEM_SELECTED) {
    const auto *input = dynamic_cast<const InputMemory *>(&list);
    return !list.InReportView() || !input || input->revisitsRow;
  }
  return type == wxEVT_LIST_ITEM_FOCUSED || type == wxEVT_LIST_ITEM_DESELECTED || type == wxEVT_LIST_INSERT_ITEM ||
         type == wxEVT_LIST_DELETE_ITEM || type == wxEVT_LIST_DELETE_ALL_ITEMS || type == wxEVT_LIST_CACHE_HINT ||
         type == wxEVT_LIST_BEGIN_LABEL_EDIT || type == wxEVT_LIST_END_LABEL_EDIT;
}

bool IsFromHeader(wxEventType type) {
  return type == wxEVT_LIST_COL_CLICK || type == wxEVT_LIST_COL_RIGHT_CLICK || type == wxEVT_LIST_COL_BEGIN_DRAG ||
         type == wxEVT_LIST_COL_DRAGGING || type == wxEVT_LIST_COL_END_DRAG;
}

using Ranks = std::unordered_map<wxIntPtr, int>;

int wxCALLBACK CompareRanks(wxIntPtr first, wxIntPtr second, wxIntPtr context) {
  Ranks &ranks = *reinterpret_cast<Ranks *>(context);
  return ranks[first] - ranks[second];
}

}  // namespace

void InputMemory::Note(const wxEvent &event) {
  if (event.GetEventCategory() != wxEVT_CATEGORY_USER_INPUT || event.IsCommandEvent()) return;
  const auto *keys = dynamic_cast<const wxKeyboardState *>(&event);
  if (keys) revisitsRow = keys->ShiftDown() || event.GetEventType() == wxEVT_RIGHT_DOWN;
}

bool MayChangeStyle(const wxListCtrl &list, long style) {
  if (!nativeList::IsCreated(list)) return true;
  const long changed = style ^ list.GetWindowStyleFlag();
  const long mode = style & wxLC_MASK_TYPE;
  wxCHECK_MSG(!(changed & wxLC_VIRTUAL), false, "LC_VIRTUAL cannot be changed once the list is made");
  wxCHECK_MSG(mode && !(mode & (mode - 1)), false, "a list needs one of LC_ICON, LC_SMALL_ICON, LC_LIST and LC_REPORT");
  if (!(changed & (wxLC_MASK_TYPE | wxLC_NO_HEADER))) return true;
  bool isBusy = reentry::IsInsideOverride(list);
  for (const wxEvent *event : reentry::EventsFrom(list)) {
    isBusy |= IsFromHeader(event->GetEventType()) || event->GetEventType() == wxEVT_LIST_ITEM_SELECTED;
  }
  wxCHECK_MSG(!isBusy, false, "the view cannot be changed while wx is using it; use wx.CallAfter");
  return true;
}

void RequireChangeable(const wxListCtrl &list) {
  Require(!list.IsVirtual() || !reentry::IsInsideOverride(list),
          "a virtual list cannot be changed from inside its overrides; use wx.CallAfter");
}

Removal::Removal(wxListCtrl &list) {
  RequireChangeable(list);
  for (const wxEvent *event : reentry::EventsFrom(list)) {
    Require(list.IsVirtual() || !UsesRowAfter(list, event->GetEventType()),
            "wx needs the rows again after the event that is being handled; use wx.CallAfter");
  }
  RequireNone(list);
  RequireEditorIdle(list);
  removing.push_back(&list);
  list.EndEditLabel(true);
}

Removal::~Removal() { removing.pop_back(); }

void Removal::RequireNone(const wxListCtrl &list) {
  Require(!std::count(removing.begin(), removing.end(), &list), "rows are being deleted; use wx.CallAfter");
}

void RequireColumnsRemovable(const wxListCtrl &list) {
  RequireChangeable(list);
  Require(!nativeList::IsUsingColumn(list), "a column is being resized or moved; use wx.CallAfter");
}

void RequireWidth(int width) {
  if (width <= nativeList::widestColumn) return;
  Fail(Failure::Range, "a column can be at most " + std::to_string(nativeList::widestColumn) + " pixels wide");
}

void RequireOrder(const wxListCtrl &list, const wxArrayInt &order) {
  std::vector<int> columns(list.GetColumnCount());
  std::iota(columns.begin(), columns.end(), 0);
  RequireRange(std::is_permutation(order.begin(), order.end(), columns.begin(), columns.end()),
               "the order must have the index of each column once");
}

void RequireCell(const wxListCtrl &list, long column) {
  if (list.InReportView()) RequireIndex("column", column, list.GetColumnCount());
}

void RequireWholeRow(const wxListCtrl &list, long row) {
  RequireIndex("item", row, list.GetItemCount());
  if (list.IsVirtual() || !list.InReportView() || list.GetColumnCount() == 0) return;
  Require(nativeList::HasAllCells(list, row), "the row was added in another view, and can be deleted only there");
}

bool SortAs(wxListCtrl &list, const std::vector<wxIntPtr> &sorted) {
  Ranks ranks;
  for (const wxIntPtr data : sorted) ranks.emplace(data, ranks.size());
  return list.SortItems(CompareRanks, reinterpret_cast<wxIntPtr>(&ranks));
}

}  // namespace wxts::lists
