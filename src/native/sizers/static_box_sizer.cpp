#include "static_box_sizer.h"

#include <wx/button.h>

#include <set>

#include "runtime/call.h"
#include "sizers.h"
#include "windows/holders.h"
#include "windows/windows.h"

namespace wxts {

StaticBoxSizer::~StaticBoxSizer() {
  wxStaticBox *box = m_staticBox;
  if (!box) return;
  Detach(box);
  if (box->IsBeingDeleted() || windows::IsDoomed(*box)) return;
  for (wxWindow *child : windows::Living(box->GetChildren())) child->Reparent(box->GetParent());
  windows::DestroyUnheld(*box);
}

wxSize StaticBoxSizer::CalcMin() { return m_staticBox ? wxStaticBoxSizer::CalcMin() : wxBoxSizer::CalcMin(); }

void StaticBoxSizer::RepositionChildren(const wxSize &minSize) {
  m_staticBox ? wxStaticBoxSizer::RepositionChildren(minSize) : wxBoxSizer::RepositionChildren(minSize);
}

void StaticBoxSizer::ShowItems(bool show) {
  m_staticBox ? wxStaticBoxSizer::ShowItems(show) : wxBoxSizer::ShowItems(show);
}

bool StaticBoxSizer::AreAnyItemsShown() const {
  return m_staticBox ? wxStaticBoxSizer::AreAnyItemsShown() : wxBoxSizer::AreAnyItemsShown();
}

bool StaticBoxSizer::Detach(wxWindow *window) {
  if (window && window == m_staticBox) window->SetContainingSizer(nullptr);
  return wxStaticBoxSizer::Detach(window);
}

void sizers::PrepareButtons(wxStdDialogButtonSizer &sizer) {
  std::set<wxButton *> seen;
  for (wxButton **role : {&sizer.m_buttonAffirmative, &sizer.m_buttonApply, &sizer.m_buttonNegative,
                          &sizer.m_buttonCancel, &sizer.m_buttonHelp}) {
    auto *button = dynamic_cast<wxButton *>(windows::FindAt(*role));
    *role = button && !windows::IsDoomed(*button) ? button : nullptr;
    if (!*role) continue;
    RequireAddable(sizer, *button);
    Require(seen.insert(button).second, "one button has been given two roles");
  }
}

}  // namespace wxts
