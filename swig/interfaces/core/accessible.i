// Describing a window to screen readers.
%{
#include "port/accessible_elements.h"

static void RequireEvent(int type, const wxWindow &window, wxAccObject objectType, int id) {
  RequireRange((type >= wxACC_EVENT_OBJECT_CREATE && type <= wxACC_EVENT_OBJECT_VALUECHANGE) ||
                   type == wxACC_EVENT_OBJECT_HELPCHANGE,
               "eventType must be one of the wx.ACC_EVENT_OBJECT_ constants");
  RequireRange(objectType == wxOBJID_CLIENT || objectType == wxOBJID_WINDOW,
               "objectType must be wx.OBJID_CLIENT or wx.OBJID_WINDOW");
  // These tell of a change to the elements themselves.
  if (type == wxACC_EVENT_OBJECT_CREATE || type == wxACC_EVENT_OBJECT_DESTROY || type == wxACC_EVENT_OBJECT_REORDER) return;
  wxAccessible *accessible = accessibility::Of(window);
  int count = 0;
  if (!accessible || accessible->GetChildCount(&count) != wxACC_OK) return;
  RequireRange(id >= 0 && id <= std::max(count, 0), "objectId must be wx.ACC_SELF, or from 1 to what GetChildCount gives");
}
%}

enum wxAccStatus { wxACC_FAIL, wxACC_FALSE, wxACC_OK, wxACC_NOT_IMPLEMENTED, wxACC_NOT_SUPPORTED, wxACC_INVALID_ARG };
enum wxAccObject { wxOBJID_WINDOW, wxOBJID_CLIENT };
enum wxAccSelectionFlags { wxACC_SEL_TAKEFOCUS, wxACC_SEL_TAKESELECTION, wxACC_SEL_ADDSELECTION,
  wxACC_SEL_REMOVESELECTION };
enum { wxACC_SELF };
enum { wxACC_EVENT_OBJECT_CREATE, wxACC_EVENT_OBJECT_DESTROY, wxACC_EVENT_OBJECT_SHOW, wxACC_EVENT_OBJECT_HIDE,
  wxACC_EVENT_OBJECT_REORDER, wxACC_EVENT_OBJECT_FOCUS, wxACC_EVENT_OBJECT_SELECTION, wxACC_EVENT_OBJECT_SELECTIONADD,
  wxACC_EVENT_OBJECT_SELECTIONREMOVE, wxACC_EVENT_OBJECT_SELECTIONWITHIN, wxACC_EVENT_OBJECT_STATECHANGE,
  wxACC_EVENT_OBJECT_LOCATIONCHANGE, wxACC_EVENT_OBJECT_NAMECHANGE, wxACC_EVENT_OBJECT_DESCRIPTIONCHANGE,
  wxACC_EVENT_OBJECT_VALUECHANGE, wxACC_EVENT_OBJECT_HELPCHANGE };
enum { wxACC_STATE_SYSTEM_ANIMATED, wxACC_STATE_SYSTEM_BUSY, wxACC_STATE_SYSTEM_CHECKED, wxACC_STATE_SYSTEM_COLLAPSED,
  wxACC_STATE_SYSTEM_DEFAULT, wxACC_STATE_SYSTEM_EXPANDED, wxACC_STATE_SYSTEM_EXTSELECTABLE,
  wxACC_STATE_SYSTEM_FOCUSABLE, wxACC_STATE_SYSTEM_FOCUSED, wxACC_STATE_SYSTEM_HOTTRACKED, wxACC_STATE_SYSTEM_INVISIBLE,
  wxACC_STATE_SYSTEM_MARQUEED, wxACC_STATE_SYSTEM_MIXED, wxACC_STATE_SYSTEM_MULTISELECTABLE,
  wxACC_STATE_SYSTEM_OFFSCREEN, wxACC_STATE_SYSTEM_PRESSED, wxACC_STATE_SYSTEM_PROTECTED, wxACC_STATE_SYSTEM_READONLY,
  wxACC_STATE_SYSTEM_SELECTABLE, wxACC_STATE_SYSTEM_SELECTED, wxACC_STATE_SYSTEM_UNAVAILABLE };
enum wxAccRole { wxROLE_NONE, wxROLE_SYSTEM_ALERT, wxROLE_SYSTEM_ANIMATION, wxROLE_SYSTEM_APPLICATION,
  wxROLE_SYSTEM_BORDER, wxROLE_SYSTEM_BUTTONDROPDOWN, wxROLE_SYSTEM_BUTTONDROPDOWNGRID, wxROLE_SYSTEM_BUTTONMENU,
  wxROLE_SYSTEM_CARET, wxROLE_SYSTEM_CELL, wxROLE_SYSTEM_CHARACTER, wxROLE_SYSTEM_CHART, wxROLE_SYSTEM_CHECKBUTTON,
  wxROLE_SYSTEM_CLIENT, wxROLE_SYSTEM_CLOCK, wxROLE_SYSTEM_COLUMN, wxROLE_SYSTEM_COLUMNHEADER, wxROLE_SYSTEM_COMBOBOX,
  wxROLE_SYSTEM_CURSOR, wxROLE_SYSTEM_DIAGRAM, wxROLE_SYSTEM_DIAL, wxROLE_SYSTEM_DIALOG, wxROLE_SYSTEM_DOCUMENT,
  wxROLE_SYSTEM_DROPLIST, wxROLE_SYSTEM_EQUATION, wxROLE_SYSTEM_GRAPHIC, wxROLE_SYSTEM_GRIP, wxROLE_SYSTEM_GROUPING,
  wxROLE_SYSTEM_HELPBALLOON, wxROLE_SYSTEM_HOTKEYFIELD, wxROLE_SYSTEM_INDICATOR, wxROLE_SYSTEM_LINK, wxROLE_SYSTEM_LIST,
  wxROLE_SYSTEM_LISTITEM, wxROLE_SYSTEM_MENUBAR, wxROLE_SYSTEM_MENUITEM, wxROLE_SYSTEM_MENUPOPUP, wxROLE_SYSTEM_OUTLINE,
  wxROLE_SYSTEM_OUTLINEITEM, wxROLE_SYSTEM_PAGETAB, wxROLE_SYSTEM_PAGETABLIST, wxROLE_SYSTEM_PANE,
  wxROLE_SYSTEM_PROGRESSBAR, wxROLE_SYSTEM_PROPERTYPAGE, wxROLE_SYSTEM_PUSHBUTTON, wxROLE_SYSTEM_RADIOBUTTON,
  wxROLE_SYSTEM_ROW, wxROLE_SYSTEM_ROWHEADER, wxROLE_SYSTEM_SCROLLBAR, wxROLE_SYSTEM_SEPARATOR, wxROLE_SYSTEM_SLIDER,
  wxROLE_SYSTEM_SOUND, wxROLE_SYSTEM_SPINBUTTON, wxROLE_SYSTEM_STATICTEXT, wxROLE_SYSTEM_STATUSBAR, wxROLE_SYSTEM_TABLE,
  wxROLE_SYSTEM_TEXT, wxROLE_SYSTEM_TITLEBAR, wxROLE_SYSTEM_TOOLBAR, wxROLE_SYSTEM_TOOLTIP, wxROLE_SYSTEM_WHITESPACE,
  wxROLE_SYSTEM_WINDOW };

%doc(wxAccessible, "Describes a window, and the elements drawn in it, to screen readers. Window.SetAccessible takes it over.")
%implementation(wxAccessible, accessibility::WithElements)
%properties(wxAccessible, "Window")
class wxAccessible : public wxObject {
public:
  %doc(GetChildCount, "How many elements the window draws. Their ids count from 1, and 0 is the window itself.")
  %doc(GetLocation, "An element's rectangle, in screen coordinates.")
  %doc(NotifyEvent, "Tells screen readers that something has changed, so that they ask again.")
  wxAccessible(wxWindow *win = NULL);
  Unverified<wxWindow> GetWindow();
  void SetWindow(Nullable<wxWindow> window);
  virtual wxAccStatus GetChildCount(Out<int> childCount);
  virtual wxAccStatus GetName(int childId, Out<wxString> name);
  virtual wxAccStatus GetDescription(int childId, Out<wxString> description);
  virtual wxAccStatus GetHelpText(int childId, Out<wxString> helpText);
  virtual wxAccStatus GetKeyboardShortcut(int childId, Out<wxString> shortcut);
  virtual wxAccStatus GetValue(int childId, Out<wxString> strValue);
  virtual wxAccStatus GetRole(int childId, Out<wxAccRole> role);
  virtual wxAccStatus GetState(int childId, Out<long> state);
  virtual wxAccStatus GetLocation(OutRef<wxRect> rect, int elementId);
  virtual wxAccStatus GetDefaultAction(int childId, Out<wxString> actionName);
  virtual wxAccStatus DoDefaultAction(int childId);
  virtual wxAccStatus Select(int childId, wxAccSelectionFlags selectFlags);
  %check(int objectId, RequireEvent(arg1, *arg2, arg3, $1))
  static void NotifyEvent(int eventType, wxWindow *window, wxAccObject objectType, int objectId);
};
