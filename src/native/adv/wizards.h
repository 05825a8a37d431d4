// The pointers that a wizard and its pages keep to one another.
#pragma once

#include <wx/wizard.h>

namespace wxts::wizards {

// Throws unless the page is the wizard's and may be shown now.
void RequireShowable(const wxWizard &wizard, const wxWizardPage &page);
// Throws unless the two are pages of one wizard. `other` may be null.
void RequireSibling(const wxWindow *wizard, const wxWizardPage *other);
// Also throws if the pages would form a loop, which wx would follow for ever.
void RequireNext(const wxWizardPageSimple &page, const wxWizardPage *next);
// The part of RunWizard() before ShowModal().
void Start(wxWizard &wizard, wxWizardPage &firstPage);

}  // namespace wxts::wizards
