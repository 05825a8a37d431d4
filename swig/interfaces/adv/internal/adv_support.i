// What src/adv needs of C++.
%{
#include "port/adv/about_box.h"
#include "adv/wizards.h"
%}

%inline %{
static void StartWizard(wxWizard &wizard, wxWizardPage &firstPage) { wizards::Start(wizard, firstPage); }
static void ShowAboutBoxThen(const Value &onEnd, const wxAboutDialogInfo &info, wxWindow *parent = NULL) {
  ShowAboutBox(info, parent, onEnd);
}
%}
