// The row from which Shift extends a list's selection.
#pragma once

#include <wx/listctrl.h>

namespace wxts::lists {

// One for each list. wx may keep an anchor that names no row, and use it unchecked.
class AnchorGuard {
 public:
  // Call it just before wx acts on each click or key. It puts such an anchor on the focused row.
  void BeforeInput(wxListCtrl &list, const wxKeyboardState &keys);

 private:
  // The most rows that the list has had at a click or key since the anchor was last put right, or -1 before that.
  long mostRows_ = -1;
};

}  // namespace wxts::lists
