// A combo control cannot do without its pop-up, even where the script has made that.
#include <wx/combo.h>

#include "core/windows/holders.h"
#include "runtime/contents.h"

namespace wxts {
namespace {

const wxWindow *WholeOfPopup(const wxWindow &window) {
  for (wxWindow *outer = window.GetParent(); outer; outer = outer->GetParent()) {
    const auto *combo = dynamic_cast<wxComboCtrlBase *>(outer);
    if (combo) return combo->m_popup == &window || combo->m_winPopup == &window ? window.GetParent() : nullptr;
  }
  return nullptr;
}

const SetUp setUp([] { holders::findWhole.Add(WholeOfPopup); });

}  // namespace
}  // namespace wxts
