// wxStaticBoxSizer, made to outlive its box and to destroy it safely.
#pragma once

#include <wx/sizer.h>
#include <wx/statbox.h>

namespace wxts {

class StaticBoxSizer : public wxStaticBoxSizer {
 public:
  using wxStaticBoxSizer::wxStaticBoxSizer;
  ~StaticBoxSizer() override;

  wxSize CalcMin() override;
  void RepositionChildren(const wxSize &minSize) override;
  void ShowItems(bool show) override;
  bool AreAnyItemsShown() const override;
  using wxStaticBoxSizer::Detach;
  bool Detach(wxWindow *window) override;
};

namespace sizers {

// Forgets the buttons that have been destroyed, and throws if another cannot be added.
void PrepareButtons(wxStdDialogButtonSizer &sizer);

}  // namespace sizers
}  // namespace wxts
