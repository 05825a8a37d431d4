// Events about the focus, the pointer, scrolling, the clipboard and the desktop.
%{
#include "core/system/absent_events.h"
%}

%doc(wxNavigationKeyEvent, "A key has asked for the focus to move on.")
%properties(wxNavigationKeyEvent, "CurrentFocus Direction")
class wxNavigationKeyEvent : public wxEvent {
public:
  enum wxNavigationKeyEventFlags { IsBackward, IsForward, WinChange, FromTab };
  wxNavigationKeyEvent();
  wxNavigationKeyEvent(const wxNavigationKeyEvent &event);
  Unverified<wxWindow> GetCurrentFocus() const;
  bool GetDirection() const;
  bool IsFromTab() const;
  bool IsWindowChange() const;
  void SetCurrentFocus(Nullable<wxWindow> currentFocus);
  void SetDirection(bool direction);
  void SetFlags(long flags);
  void SetFromTab(bool fromTab);
  void SetWindowChange(bool windowChange);
};

%doc(wxSetCursorEvent, "A chance to choose the cursor for a place in the window.")
%properties(wxSetCursorEvent, "Cursor X Y")
class wxSetCursorEvent : public wxEvent {
public:
  wxSetCursorEvent(wxCoord x = 0, wxCoord y = 0);
  const wxCursor &GetCursor() const;
  wxCoord GetX() const;
  wxCoord GetY() const;
  bool HasCursor() const;
  void SetCursor(const wxCursor &cursor);
};

%doc(wxMouseCaptureChangedEvent, "Another window has captured the mouse.")
%properties(wxMouseCaptureChangedEvent, "CapturedWindow")
class wxMouseCaptureChangedEvent : public wxEvent {
public:
  wxMouseCaptureChangedEvent(wxWindowID windowId = 0, wxWindow *gainedCapture = NULL);
  Unverified<wxWindow> GetCapturedWindow() const;
};

%doc(wxMouseCaptureLostEvent, "The window has lost the mouse without releasing it.")
class wxMouseCaptureLostEvent : public wxEvent {
public:
  wxMouseCaptureLostEvent(wxWindowID windowId = 0);
};

%doc(wxScrollWinEvent, "The user has moved a window's own scroll bar.")
%properties(wxScrollWinEvent, "Orientation Position")
class wxScrollWinEvent : public wxEvent {
public:
  wxScrollWinEvent(wxEventType commandType = wxEVT_NULL, int pos = 0, int orientation = 0);
  int GetOrientation() const;
  int GetPosition() const;
  void SetOrientation(int orient);
  void SetPosition(int pos);
};

%doc(wxClipboardTextEvent, "A text control is about to cut, copy or paste. Skip lets it.")
class wxClipboardTextEvent : public wxCommandEvent {
public:
  wxClipboardTextEvent(wxEventType commandType = wxEVT_NULL, int id = 0);
};

%doc(wxDropFilesEvent, "Files have been dropped on a window that called DragAcceptFiles.")
%properties(wxDropFilesEvent, "Files NumberOfFiles Position")
class wxDropFilesEvent : public wxEvent {
public:
  int GetNumberOfFiles() const;
  wxPoint GetPosition() const;
  %extend {
    wxDropFilesEvent(wxEventType id = 0, const wxArrayString &files = wxArrayString()) {
      auto *owned = new wxString[files.size()];
      std::copy(files.begin(), files.end(), owned);
      return new wxDropFilesEvent(id, files.size(), owned);
    }
    wxArrayString GetFiles() const { return wxArrayString($self->GetNumberOfFiles(), $self->GetFiles()); }
  }
};

%doc(wxDPIChangedEvent, "A window has moved to a screen of another resolution, or the resolution has changed.")
%properties(wxDPIChangedEvent, "NewDPI OldDPI")
class wxDPIChangedEvent : public wxEvent {
public:
  wxDPIChangedEvent(const wxSize &oldDPI = wxDefaultSize, const wxSize &newDPI = wxDefaultSize);
  wxSize GetOldDPI() const;
  wxSize GetNewDPI() const;
  wxSize Scale(wxSize sz) const;
  int ScaleX(int x) const;
  int ScaleY(int y) const;
};

%doc(wxDisplayChangedEvent, "A screen's size or depth has changed.")
class wxDisplayChangedEvent : public wxEvent {
public:
  wxDisplayChangedEvent();
};

%doc(wxSysColourChangedEvent, "The theme's colours have changed.")
class wxSysColourChangedEvent : public wxEvent {
public:
  wxSysColourChangedEvent();
};

%doc(wxFullScreenEvent, "A top-level window has entered or left the full screen by its own title bar.")
class wxFullScreenEvent : public wxEvent {
public:
  wxFullScreenEvent(int id = 0, bool fullscreen = true);
  bool IsFullScreen() const;
};

%event(wxCommandEvent, COMMAND_ENTER, 1)
%event(wxCommandEvent, COMMAND_KILL_FOCUS, 1)
%event(wxCommandEvent, COMMAND_LEFT_CLICK, 1)
%event(wxCommandEvent, COMMAND_LEFT_DCLICK, 1)
%event(wxCommandEvent, COMMAND_RIGHT_CLICK, 1)
%event(wxCommandEvent, COMMAND_RIGHT_DCLICK, 1)
%event(wxCommandEvent, COMMAND_SET_FOCUS, 1)
%event(wxDisplayChangedEvent, DISPLAY_CHANGED, 0)
%event(wxDPIChangedEvent, DPI_CHANGED, 0)
%event(wxDropFilesEvent, DROP_FILES, 0)
%event(wxFullScreenEvent, FULLSCREEN, 1)
%event(wxMouseCaptureChangedEvent, MOUSE_CAPTURE_CHANGED, 0)
%event(wxMouseCaptureLostEvent, MOUSE_CAPTURE_LOST, 0)
%event(wxNavigationKeyEvent, NAVIGATION_KEY, 0)
%binder(EVT_SCROLLWIN, wxScrollWinEvent, 0, "wxEVT_SCROLLWIN_TOP wxEVT_SCROLLWIN_BOTTOM wxEVT_SCROLLWIN_LINEUP wxEVT_SCROLLWIN_LINEDOWN wxEVT_SCROLLWIN_PAGEUP wxEVT_SCROLLWIN_PAGEDOWN wxEVT_SCROLLWIN_THUMBTRACK wxEVT_SCROLLWIN_THUMBRELEASE")
%event(wxScrollWinEvent, SCROLLWIN_BOTTOM, 0)
%event(wxScrollWinEvent, SCROLLWIN_LINEDOWN, 0)
%event(wxScrollWinEvent, SCROLLWIN_LINEUP, 0)
%event(wxScrollWinEvent, SCROLLWIN_PAGEDOWN, 0)
%event(wxScrollWinEvent, SCROLLWIN_PAGEUP, 0)
%event(wxScrollWinEvent, SCROLLWIN_THUMBRELEASE, 0)
%event(wxScrollWinEvent, SCROLLWIN_THUMBTRACK, 0)
%event(wxScrollWinEvent, SCROLLWIN_TOP, 0)
%event(wxSetCursorEvent, SET_CURSOR, 0)
%event(wxSysColourChangedEvent, SYS_COLOUR_CHANGED, 0)
%event(wxClipboardTextEvent, TEXT_COPY, 0)
%event(wxClipboardTextEvent, TEXT_CUT, 0)
%event(wxClipboardTextEvent, TEXT_PASTE, 0)
enum { wxEVT_COMMAND_TEXT_COPY, wxEVT_COMMAND_TEXT_CUT, wxEVT_COMMAND_TEXT_PASTE };

%doc(wxPaletteChangedEvent, "Another window has changed the screen's palette. Only Windows sends it.")
%properties(wxPaletteChangedEvent, "ChangedWindow")
class wxPaletteChangedEvent : public wxEvent {
public:
  wxPaletteChangedEvent(wxWindowID winid = 0);
  Unverified<wxWindow> GetChangedWindow() const;
  void SetChangedWindow(Nullable<wxWindow> win);
};

%doc(wxQueryNewPaletteEvent, "The window may install its palette. Only Windows sends it.")
%properties(wxQueryNewPaletteEvent, "PaletteRealized")
class wxQueryNewPaletteEvent : public wxEvent {
public:
  wxQueryNewPaletteEvent(wxWindowID winid = 0);
  bool GetPaletteRealized() const;
  void SetPaletteRealized(bool realized);
};

// Only other platforms send these.
%event(wxPaletteChangedEvent, PALETTE_CHANGED, 0)
%event(wxQueryNewPaletteEvent, QUERY_NEW_PALETTE, 0)
%event(wxKeyEvent, HOTKEY, 1)
%event(wxEvent, NC_PAINT, 0)
%event(wxActivateEvent, HIBERNATE, 0)
