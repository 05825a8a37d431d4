// Scripts describe a window's elements one by one. What screen readers ask about them all follows from that.
#pragma once

#include "accessible.h"

namespace wxts::accessibility {

#if wxUSE_ACCESSIBILITY
class WithElements : public wxAccessible {
 public:
  using wxAccessible::wxAccessible;

  wxAccStatus GetChild(int childId, wxAccessible **child) override;
  wxAccStatus HitTest(const wxPoint &point, int *childId, wxAccessible **child) override;
  wxAccStatus GetFocus(int *childId, wxAccessible **child) override;
  wxAccStatus GetSelections(wxVariant *selections) override;

 private:
  // 0 if the script does not say.
  int CountElements();
  bool HasState(int childId, long flag);
};
#else
// The port does it for any accessible.
class WithElements : public wxAccessible {
 public:
  using wxAccessible::wxAccessible;
};
#endif

}  // namespace wxts::accessibility
