// What makes wxListCtrl safe to script. wx goes on using a row's index after it has called a handler.
#pragma once

#include <wx/listctrl.h>

#include <vector>

#include "port/list_anchor.h"
#include "port/list_ctrl.h"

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

  // wx acts on a key or click only if it gets this far.
  bool TryAfter(wxEvent &event) override {
    const wxEventType type = event.GetEventType();
    if (type == wxEVT_CHAR || type == wxEVT_LEFT_DOWN || type == wxEVT_LEFT_DCLICK) {
      if (const auto *keys = dynamic_cast<wxKeyboardState *>(&event)) anchor_.BeforeInput(*this, *keys);
    }
    return Base::TryAfter(event);
  }

 private:
  AnchorGuard anchor_;
};

using List = Guarded<nativeList::Ported<wxListCtrl>>;
using View = Guarded<nativeList::Ported<wxListView>>;

// Throws where wx would crash if rows or columns came or went.
void RequireChangeable(const wxListCtrl &list);

// Lasts for a call that deletes rows, and throws if it cannot. Ends the editing of a label, whose row may be going.
class Removal {
 public:
  explicit Removal(wxListCtrl &list);
  ~Removal();
  // wx has moved its focus and selection off the rows before it announces them, and does not look again.
  static void RequireNone(const wxListCtrl &list);
};

void RequireColumnsRemovable(const wxListCtrl &list);
void RequireWidth(int width);
// Throws unless `order` has each column once.
void RequireOrder(const wxListCtrl &list, const wxArrayInt &order);
void RequireCell(const wxListCtrl &list, long column);
void RequireWholeRow(const wxListCtrl &list, long row);

// Orders the rows as their data is ordered in `sorted`.
bool SortAs(wxListCtrl &list, const std::vector<wxIntPtr> &sorted);

}  // namespace wxts::lists
