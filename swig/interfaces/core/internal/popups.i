// What src/core/windows/popups.ts needs of C++.
%{
#include <wx/popupwin.h>
#include "port/popup_menu.h"
%}

%inline %{
static bool PopupMenuWithoutLoop(wxWindow &window, wxMenu &menu, const wxPoint &pos, const Value &onEnd) {
  return menus::Popup(window, menu, pos, onEnd);
}
static void PositionPopup(wxPopupWindow &popup, const wxPoint &ptOrigin, const wxSize &sizePopup) {
  popup.Position(ptOrigin, sizePopup);
}
%}
