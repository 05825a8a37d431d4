// What makes wxListCtrl safe to script. wx goes on using a row's index after it has called a handler.
#pragma once

#include <wx/listctrl.h>

#include <vector>

namespace wxts::lists {

// Whether the last input was a right click or had Shift down; wx uses the row again after selecting it for those.
struct InputMemory {
  bool revisitsRow = false;
  void Note(const wxEvent &event);
};

bool MayChangeStyle(const wxListCtrl &list, long style);

template <class Base>
class Guarded : public Base, public InputMemory {
 public:
  using Base::Base;

  void SetWindowStyleFlag(long style) override {
    if (MayChangeStyle(*this, style)) Base::SetWindowStyleFlag(style);
  }

 protected:
  bool TryBefore(wxEvent &event) override {
    Note(event);
    return Base::TryBefore(event);
  }
};

using List = Guarded<wxListCtrl>;
using View = Guarded<wxListView>;

// Throws where wx would crash if rows or columns came or went.
void RequireChangeable(const wxListCtrl &list);
// Also ends the editing of a label, whose row may be about to go.
void PrepareRemoval(wxListCtrl &list);
void RequireCell(const wxListCtrl &list, long column);
void RequireWholeRow(const wxListCtrl &list, long row);

wxTextCtrl *EditLabel(wxListCtrl &list, long row);
int ColumnAt(const wxListCtrl &list, int x);
// Orders the rows as their data is ordered in `sorted`.
bool SortAs(wxListCtrl &list, const std::vector<long> &sorted);

}  // namespace wxts::lists
