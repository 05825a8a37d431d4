// wxGenericCalendarCtrl makes its month and year controls beside itself, as children of its own parent.
#pragma once

#include <wx/calctrl.h>
#include <wx/choice.h>
#include <wx/generic/calctrlg.h>
#include <wx/spinctrl.h>
#include <wx/stattext.h>

#include "core/windows/fixed_parent.h"

namespace wxts {

class GenericCalendar : public wxGenericCalendarCtrl, public HasFixedParent {
 public:
  using wxGenericCalendarCtrl::wxGenericCalendarCtrl;

  // The parent deletes its children in tab order, which may put the controls first.
  ~GenericCalendar() override {
    const auto forgetIfGone = [this](auto *&control) {
      if (control && !GetParent()->GetChildren().Member(control)) control = nullptr;
    };
    forgetIfGone(m_choiceMonth);
    forgetIfGone(m_staticMonth);
    forgetIfGone(m_spinYear);
    forgetIfGone(m_staticYear);
  }

  // wx's own assumes the controls, which Create makes.
  bool Enable(bool enable = true) override {
    return GetMonthControl() ? wxGenericCalendarCtrl::Enable(enable) : wxControl::Enable(enable);
  }

  // The calendar of which the window is one of those controls, or null.
  static GenericCalendar *Owning(const wxWindow &window) {
    if (!window.GetParent()) return nullptr;
    for (wxWindow *sibling : window.GetParent()->GetChildren()) {
      auto *calendar = dynamic_cast<GenericCalendar *>(sibling);
      if (calendar && calendar->Has(&window)) return calendar;
    }
    return nullptr;
  }

 private:
  bool Has(const wxWindow *window) const {
    return window == m_choiceMonth || window == m_staticMonth || window == m_spinYear || window == m_staticYear;
  }
};

}  // namespace wxts
