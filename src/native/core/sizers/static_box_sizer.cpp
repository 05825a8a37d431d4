#include "static_box_sizer.h"

#include <wx/app.h>
#include <wx/button.h>

#include <set>

#include "core/windows/holders.h"
#include "core/windows/windows.h"
#include "runtime/call.h"
#include "runtime/contents.h"
#include "runtime/hooks.h"
#include "sizers.h"

namespace wxts {
namespace {

auto &abandonedBoxes = *new std::vector<Handle>;

wxWindow *FindBox(Handle handle) {
  const Entry *entry = objects::Find(handle);
  auto *box = entry && !entry->awaitsDeletion ? static_cast<wxWindow *>(entry->object) : nullptr;
  return box && !box->IsBeingDeleted() && !box->GetContainingSizer() ? box : nullptr;
}

void DestroyBox(Handle handle) {
  const Callback asInHandler;
  const ownership::Use use(handle);
  // Each move can run handlers, and they can do anything to the box.
  while (wxWindow *box = FindBox(handle)) {
    const auto children = windows::Living(box->GetChildren());
    if (children.empty()) return void(windows::DestroyUnheld(*box));
    try {
      windows::Reparent(*children.front(), box->GetParent());
    } catch (const Failure &) {
      // wx is visiting or painting the child, so this waits for idle time.
      return abandonedBoxes.push_back(handle);
    }
  }
}

const SetUp setUp([] { hooks::atIdle.Add(sizers::DestroyAbandonedBoxes); });

}  // namespace

StaticBoxSizer::~StaticBoxSizer() {
  wxStaticBox *box = m_staticBox;
  if (!box) return;
  Detach(box);
  if (box->IsBeingDeleted()) return;
  // Taking the box apart runs handlers, which must not meet a sizer that is half deleted.
  abandonedBoxes.push_back(objects::FindOrAdd(*box).handle);
  wxWakeUpIdle();
}

void sizers::DestroyAbandonedBoxes() {
  for (const Handle handle : std::exchange(abandonedBoxes, {})) DestroyBox(handle);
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
    *role = button && !windows::AwaitsDeletion(*button) ? button : nullptr;
    if (!*role) continue;
    RequireAddable(sizer, *button);
    Require(seen.insert(button).second, "one button has been given two roles");
  }
}

}  // namespace wxts
