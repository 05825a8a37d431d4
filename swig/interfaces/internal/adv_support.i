// What src/adv needs of C++.
%{
#include "windows/about_box.h"
#include "windows/wizards.h"
%}

%inline %{
static void StartWizard(wxWizard &wizard, wxWizardPage &firstPage) { wizards::Start(wizard, firstPage); }
static void ShowAboutBoxThen(const Value &onEnd, const wxAboutDialogInfo &info, wxWindow *parent = NULL) {
  ShowAboutBox(info, parent, onEnd);
}
%}
