// Generated from swig/interfaces/core/internal/popups.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/popupwin.h>
#include "port/popup_menu.h"
static bool PopupMenuWithoutLoop(wxWindow &window, wxMenu &menu, const wxPoint &pos, const Value &onEnd) {
  return menus::Popup(window, menu, pos, onEnd);
}
static void PositionPopup(wxPopupWindow &popup, const wxPoint &ptOrigin, const wxSize &sizePopup) {
  popup.Position(ptOrigin, sizePopup);
}

static void _wrap_PopupMenuWithoutLoop([[maybe_unused]] Call &args) {
  wxWindow *arg1 = 0 ;
  wxMenu *arg2 = 0 ;
  wxPoint *arg3 = 0 ;
  Value *arg4 = 0 ;
  Referent< wxWindow > referent1 ;
  Referent< wxMenu > referent2 ;
  Referent< wxPoint > referent3 ;
  Referent< Value > referent4 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  bool result = (bool)PopupMenuWithoutLoop(*arg1,*arg2,(wxPoint const &)*arg3,(Value const &)*arg4);
  args.Write(result);
}

static void _wrap_PositionPopup([[maybe_unused]] Call &args) {
  wxPopupWindow *arg1 = 0 ;
  wxPoint *arg2 = 0 ;
  wxSize *arg3 = 0 ;
  Referent< wxPopupWindow > referent1 ;
  Referent< wxPoint > referent2 ;
  Referent< wxSize > referent3 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  PositionPopup(*arg1,(wxPoint const &)*arg2,(wxSize const &)*arg3);
}

static const NamedWrapper wrappers[] = {
  {"PopupMenuWithoutLoop#0", _wrap_PopupMenuWithoutLoop},
  {"PositionPopup#0", _wrap_PositionPopup},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {};
  list.strings = {};
}

static const WrapperFile file("popups", wrappers, DescribeClasses, ListConstants);
