// wxComboCtrl takes it for granted that it has a pop-up, and that the pop-up has a control.
#pragma once

#include <wx/combo.h>
#include <wx/panel.h>
#include <wx/weakref.h>

namespace wxts::combos {

class Popup : public wxComboPopup {
 public:
  // The script's GetControl and FindItem.
  virtual wxWindow *OfferedControl() { return nullptr; }
  virtual bool HasItem(const wxString &) { return true; }

  bool FindItem(const wxString &item, wxString *) override { return HasItem(item); }

  wxWindow *GetControl() override {
    wxWindow *holder = m_combo ? m_combo->GetPopupWindow() : nullptr;
    if (control_ || !holder) return control_;
    control_ = OfferedControl();
    if (!control_ || control_->GetParent() != holder) {
      control_ = new wxPanel(holder);
      wxFAIL_MSG("ComboPopup.GetControl must give a window that Create has made in its parent");
    }
    return control_;
  }

  void DestroyPopup() override {
    if (control_) control_->Destroy();
    delete this;
  }

 private:
  wxWeakRef<wxWindow> control_;
};

template <class Base>
class Guarded : public Base {
 public:
  using Base::Base;

  void ShowPopup() override {
    this->EnsurePopupControl();
    if (this->m_popupInterface) Base::ShowPopup();
  }
};

using Combo = Guarded<wxComboCtrl>;

}  // namespace wxts::combos
