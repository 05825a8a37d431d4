// Generated from swig/interfaces/core/internal/dialog_support.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/filedlg.h>
#include <wx/progdlg.h>
#include "core/windows/dialogs.h"
// Update's two results, and whether it would have gone on to wait for the user.
static std::tuple<bool, bool, bool> UpdateWithoutWaiting(wxGenericProgressDialog &dialog, int value,
    const wxString &newmsg = wxEmptyString) {
  auto *wait = dynamic_cast<dialogs::FinalWait *>(&dialog);
  Require(wait, "wx made this dialog, and updates it itself");
  bool skip = false;
  wait->isDeferred = true;
  const bool goOn = dialogs::UpdateWithoutNativeWait(dialog, value, newmsg, skip, wait->wasAsked);
  wait->isDeferred = false;
  return {goOn, skip, std::exchange(wait->wasAsked, false)};
}
static void SelectFilterFor(wxFileDialog &dialog,
    const wxString &extension) { dialog.SetFilterIndexFromExt(extension); }

static void _wrap_UpdateWithoutWaiting([[maybe_unused]] Call &args) {
  wxGenericProgressDialog *arg1 = 0 ;
  int arg2{};
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  Referent< wxGenericProgressDialog > referent1 ;
  Referent< wxString > referent3 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  std::tuple< bool,bool,bool > result = UpdateWithoutWaiting(*arg1,arg2,(wxString const &)*arg3);
  args.Write(result);
}

static void _wrap_SelectFilterFor([[maybe_unused]] Call &args) {
  wxFileDialog *arg1 = 0 ;
  wxString *arg2 = 0 ;
  Referent< wxFileDialog > referent1 ;
  Referent< wxString > referent2 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  SelectFilterFor(*arg1,(wxString const &)*arg2);
}

static const NamedWrapper wrappers[] = {
  {"UpdateWithoutWaiting#0", _wrap_UpdateWithoutWaiting},
  {"SelectFilterFor#0", _wrap_SelectFilterFor},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {};
  list.strings = {};
}

static const WrapperFile file("dialog_support", wrappers, DescribeClasses, ListConstants);
