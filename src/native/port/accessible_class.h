// wxAccessible as wx declares it on Windows, for the platforms on which wx has none.
#pragma once

#include <wx/weakref.h>
#include <wx/window.h>

// The values are wxPython's. Only those that mean something to ATK are here.
// clang-format off
enum wxAccStatus { wxACC_FAIL, wxACC_FALSE, wxACC_OK, wxACC_NOT_IMPLEMENTED, wxACC_NOT_SUPPORTED, wxACC_INVALID_ARG };
enum wxAccObject { wxOBJID_WINDOW, wxOBJID_CLIENT = 4 };
enum wxAccSelectionFlags {
  wxACC_SEL_TAKEFOCUS = 1, wxACC_SEL_TAKESELECTION, wxACC_SEL_ADDSELECTION = 4, wxACC_SEL_REMOVESELECTION
};
enum { wxACC_SELF };
enum {
  wxACC_EVENT_OBJECT_CREATE = 0x8000, wxACC_EVENT_OBJECT_DESTROY, wxACC_EVENT_OBJECT_SHOW, wxACC_EVENT_OBJECT_HIDE,
  wxACC_EVENT_OBJECT_REORDER, wxACC_EVENT_OBJECT_FOCUS, wxACC_EVENT_OBJECT_SELECTION, wxACC_EVENT_OBJECT_SELECTIONADD,
  wxACC_EVENT_OBJECT_SELECTIONREMOVE, wxACC_EVENT_OBJECT_SELECTIONWITHIN, wxACC_EVENT_OBJECT_STATECHANGE,
  wxACC_EVENT_OBJECT_LOCATIONCHANGE, wxACC_EVENT_OBJECT_NAMECHANGE, wxACC_EVENT_OBJECT_DESCRIPTIONCHANGE,
  wxACC_EVENT_OBJECT_VALUECHANGE, wxACC_EVENT_OBJECT_HELPCHANGE = 0x8010
};
enum {
  wxACC_STATE_SYSTEM_ANIMATED = 1 << 3, wxACC_STATE_SYSTEM_BUSY = 1 << 4, wxACC_STATE_SYSTEM_CHECKED = 1 << 5,
  wxACC_STATE_SYSTEM_COLLAPSED = 1 << 6, wxACC_STATE_SYSTEM_DEFAULT = 1 << 7, wxACC_STATE_SYSTEM_EXPANDED = 1 << 8,
  wxACC_STATE_SYSTEM_EXTSELECTABLE = 1 << 9, wxACC_STATE_SYSTEM_FOCUSABLE = 1 << 11,
  wxACC_STATE_SYSTEM_FOCUSED = 1 << 12, wxACC_STATE_SYSTEM_HOTTRACKED = 1 << 13, wxACC_STATE_SYSTEM_INVISIBLE = 1 << 14,
  wxACC_STATE_SYSTEM_MARQUEED = 1 << 15, wxACC_STATE_SYSTEM_MIXED = 1 << 16,
  wxACC_STATE_SYSTEM_MULTISELECTABLE = 1 << 17, wxACC_STATE_SYSTEM_OFFSCREEN = 1 << 18,
  wxACC_STATE_SYSTEM_PRESSED = 1 << 19, wxACC_STATE_SYSTEM_PROTECTED = 1 << 20, wxACC_STATE_SYSTEM_READONLY = 1 << 21,
  wxACC_STATE_SYSTEM_SELECTABLE = 1 << 22, wxACC_STATE_SYSTEM_SELECTED = 1 << 23,
  wxACC_STATE_SYSTEM_UNAVAILABLE = 1 << 25
};
enum wxAccRole : int {
  wxROLE_NONE, wxROLE_SYSTEM_ALERT, wxROLE_SYSTEM_ANIMATION, wxROLE_SYSTEM_APPLICATION, wxROLE_SYSTEM_BORDER,
  wxROLE_SYSTEM_BUTTONDROPDOWN, wxROLE_SYSTEM_BUTTONDROPDOWNGRID, wxROLE_SYSTEM_BUTTONMENU, wxROLE_SYSTEM_CARET,
  wxROLE_SYSTEM_CELL, wxROLE_SYSTEM_CHARACTER, wxROLE_SYSTEM_CHART, wxROLE_SYSTEM_CHECKBUTTON, wxROLE_SYSTEM_CLIENT,
  wxROLE_SYSTEM_CLOCK, wxROLE_SYSTEM_COLUMN, wxROLE_SYSTEM_COLUMNHEADER, wxROLE_SYSTEM_COMBOBOX, wxROLE_SYSTEM_CURSOR,
  wxROLE_SYSTEM_DIAGRAM, wxROLE_SYSTEM_DIAL, wxROLE_SYSTEM_DIALOG, wxROLE_SYSTEM_DOCUMENT, wxROLE_SYSTEM_DROPLIST,
  wxROLE_SYSTEM_EQUATION, wxROLE_SYSTEM_GRAPHIC, wxROLE_SYSTEM_GRIP, wxROLE_SYSTEM_GROUPING, wxROLE_SYSTEM_HELPBALLOON,
  wxROLE_SYSTEM_HOTKEYFIELD, wxROLE_SYSTEM_INDICATOR, wxROLE_SYSTEM_LINK, wxROLE_SYSTEM_LIST, wxROLE_SYSTEM_LISTITEM,
  wxROLE_SYSTEM_MENUBAR, wxROLE_SYSTEM_MENUITEM, wxROLE_SYSTEM_MENUPOPUP, wxROLE_SYSTEM_OUTLINE,
  wxROLE_SYSTEM_OUTLINEITEM, wxROLE_SYSTEM_PAGETAB, wxROLE_SYSTEM_PAGETABLIST, wxROLE_SYSTEM_PANE,
  wxROLE_SYSTEM_PROGRESSBAR, wxROLE_SYSTEM_PROPERTYPAGE, wxROLE_SYSTEM_PUSHBUTTON, wxROLE_SYSTEM_RADIOBUTTON,
  wxROLE_SYSTEM_ROW, wxROLE_SYSTEM_ROWHEADER, wxROLE_SYSTEM_SCROLLBAR, wxROLE_SYSTEM_SEPARATOR, wxROLE_SYSTEM_SLIDER,
  wxROLE_SYSTEM_SOUND, wxROLE_SYSTEM_SPINBUTTON, wxROLE_SYSTEM_STATICTEXT, wxROLE_SYSTEM_STATUSBAR, wxROLE_SYSTEM_TABLE,
  wxROLE_SYSTEM_TEXT, wxROLE_SYSTEM_TITLEBAR, wxROLE_SYSTEM_TOOLBAR, wxROLE_SYSTEM_TOOLTIP, wxROLE_SYSTEM_WHITESPACE,
  wxROLE_SYSTEM_WINDOW
};
// clang-format on

// An id of 0 is the window itself, and those from 1 are the elements that it draws.
class wxAccessible : public wxObject {
 public:
  explicit wxAccessible(wxWindow *window = nullptr) : window_(window) {}

  wxWindow *GetWindow() { return window_; }
  void SetWindow(wxWindow *window) { window_ = window; }

  virtual wxAccStatus GetChildCount(int *) { return wxACC_NOT_IMPLEMENTED; }
  virtual wxAccStatus GetName(int, wxString *) { return wxACC_NOT_IMPLEMENTED; }
  virtual wxAccStatus GetDescription(int, wxString *) { return wxACC_NOT_IMPLEMENTED; }
  virtual wxAccStatus GetHelpText(int, wxString *) { return wxACC_NOT_IMPLEMENTED; }
  virtual wxAccStatus GetKeyboardShortcut(int, wxString *) { return wxACC_NOT_IMPLEMENTED; }
  virtual wxAccStatus GetValue(int, wxString *) { return wxACC_NOT_IMPLEMENTED; }
  virtual wxAccStatus GetRole(int, wxAccRole *) { return wxACC_NOT_IMPLEMENTED; }
  virtual wxAccStatus GetState(int, long *) { return wxACC_NOT_IMPLEMENTED; }
  virtual wxAccStatus GetLocation(wxRect &, int) { return wxACC_NOT_IMPLEMENTED; }
  virtual wxAccStatus GetDefaultAction(int, wxString *) { return wxACC_NOT_IMPLEMENTED; }
  virtual wxAccStatus DoDefaultAction(int) { return wxACC_NOT_IMPLEMENTED; }
  virtual wxAccStatus Select(int, wxAccSelectionFlags) { return wxACC_NOT_IMPLEMENTED; }

  // Does nothing for a window that has never had an accessible.
  static void NotifyEvent(int eventType, wxWindow *window, wxAccObject objectType, int objectId);

 private:
  wxWeakRef<wxWindow> window_;
};
