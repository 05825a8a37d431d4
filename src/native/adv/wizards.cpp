#include "wizards.h"

#include "core/windows/holders.h"
#include "core/windows/reentry.h"
#include "runtime/contents.h"
#include "runtime/failure.h"

namespace wxts::wizards {

void RequireShowable(const wxWizard &wizard, const wxWizardPage &page) {
  RequireSibling(&wizard, &page);
  Require(wizard.m_started || !wizard.m_page, "the wizard is still showing its first page; use wx.CallAfter");
}

void RequireSibling(const wxWindow *wizard, const wxWizardPage *other) {
  Require(!other || other->GetParent() == wizard, "the page belongs to another wizard");
}

void RequireNext(const wxWizardPageSimple &page, const wxWizardPage *next) {
  RequireSibling(page.GetParent(), next);
  while (auto *simple = dynamic_cast<const wxWizardPageSimple *>(next)) {
    Require(simple != &page, "the pages would form a loop");
    next = simple->m_next;
  }
}

void Start(wxWizard &wizard, wxWizardPage &firstPage) {
  Require(!wizard.IsModal(), "the wizard is already running");
  RequireShowable(wizard, firstPage);
  wizard.m_firstpage = &firstPage;
  wizard.m_wasModal = true;
  if (wizard.m_page != &firstPage) wizard.ShowPage(&firstPage);
}

namespace {

// Unlinks a window that is about to leave the wizard.
void TakeAway(wxWizard &wizard, wxWindow &window) {
  if (wizard.m_page == &window) {
    Require(!wizard.IsShown() && !reentry::IsInUse(wizard), "the wizard is showing this page");
    wizard.m_page = nullptr;
  }
  for (wxWindow *child : wizard.GetChildren()) {
    auto *page = dynamic_cast<wxWizardPageSimple *>(child);
    if (!page) continue;
    if (page == &window || page->m_next == &window) page->m_next = nullptr;
    if (page == &window || page->m_prev == &window) page->m_prev = nullptr;
  }
}

const SetUp setUp([] { holders::AddHolder<wxWizard, TakeAway>(); });

}  // namespace
}  // namespace wxts::wizards
