// The generic list sets its anchor only for the user's own clicks and keys, and keeps it when rows go.
#include "port/list_anchor.h"

#include <wx/eventfilter.h>

#include <algorithm>

#include "private_layouts.h"

namespace wxts::lists {
namespace {

// The inner window offers each click to the list first. This keeps a made-up one from the script's handlers.
class ClickHider final : wxEventFilter {
 public:
  explicit ClickHider(const wxListCtrl &list) : list_(list) { wxEvtHandler::AddFilter(this); }
  ~ClickHider() override { wxEvtHandler::RemoveFilter(this); }

 private:
  int FilterEvent(wxEvent &event) override {
    return event.GetEventType() == wxEVT_LEFT_UP && event.GetEventObject() == &list_ ? Event_Ignore : Event_Skip;
  }

  const wxListCtrl &list_;
};

long FocusedRow(const wxListCtrl &list) { return list.GetNextItem(-1, wxLIST_NEXT_ALL, wxLIST_STATE_FOCUSED); }

// Letting go of the button over a row, with Ctrl down, does this and nothing else. False if no row has the focus.
bool AnchorOnFocusedRow(wxListCtrl &list) {
  // The list ignores the mouse until it has laid out its changes.
  list.Update();
  const long row = FocusedRow(list);
  wxRect rect;
  if (row < 0 || row >= list.GetItemCount() || !list.GetItemRect(row, rect)) return false;
  wxWindow *inner = list.GetTargetWindow();
  wxMouseEvent release(wxEVT_LEFT_UP);
  release.SetEventObject(inner);
  release.SetPosition(rect.GetPosition() + rect.GetSize() / 2 - inner->GetPosition());
  release.SetControlDown(true);
  ClickHider hider(list);
  inner->ProcessWindowEventLocally(release);
  return true;
}

}  // namespace

void AnchorGuard::BeforeInput(wxListCtrl &list, const wxKeyboardState &keys) {
  if (!list.m_mainWin) return;
  const long count = list.GetItemCount();
  if (size_t *anchor = privateLayouts::AnchorOf(list)) {
    if (*anchor >= static_cast<size_t>(count)) *anchor = std::max(0L, FocusedRow(list));
    return;
  }
  // Where the anchor cannot be read, it is taken for stale at first, and whenever the list has lost rows.
  if (mostRows_ >= 0 && count >= mostRows_) {
    mostRows_ = count;
  } else {
    mostRows_ = keys.ShiftDown() && !list.HasFlag(wxLC_SINGLE_SEL) && AnchorOnFocusedRow(list) ? count : -1;
  }
}

}  // namespace wxts::lists
