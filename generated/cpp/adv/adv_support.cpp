// Generated from swig/interfaces/adv/internal/adv_support.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include "port/adv/about_box.h"
#include "adv/wizards.h"
static void StartWizard(wxWizard &wizard, wxWizardPage &firstPage) { wizards::Start(wizard, firstPage); }
static void ShowAboutBoxThen(const Value &onEnd, const wxAboutDialogInfo &info, wxWindow *parent = NULL) {
  ShowAboutBox(info, parent, onEnd);
}

static void _wrap_StartWizard([[maybe_unused]] Call &args) {
  wxWizard *arg1 = 0 ;
  wxWizardPage *arg2 = 0 ;
  Referent< wxWizard > referent1 ;
  Referent< wxWizardPage > referent2 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  StartWizard(*arg1,*arg2);
}

static void _wrap_ShowAboutBoxThen([[maybe_unused]] Call &args) {
  Value *arg1 = 0 ;
  wxAboutDialogInfo *arg2 = 0 ;
  wxWindow *arg3 = (wxWindow *) NULL ;
  Referent< Value > referent1 ;
  Referent< wxAboutDialogInfo > referent2 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxWindow *>();
  ShowAboutBoxThen((Value const &)*arg1,(wxAboutDialogInfo const &)*arg2,arg3);
}

static const NamedWrapper wrappers[] = {
  {"StartWizard#0", _wrap_StartWizard},
  {"ShowAboutBoxThen#0", _wrap_ShowAboutBoxThen},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {};
  list.strings = {};
}

static const WrapperFile file("adv_support", wrappers, DescribeClasses, ListConstants);
