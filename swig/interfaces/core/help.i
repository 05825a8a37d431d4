// Help for the window under the pointer or with the focus.
%{
#include <wx/cshelp.h>
%}

%doc(wxHelpEvent, "The user has asked for help on a window.")
%properties(wxHelpEvent, "Position")
class wxHelpEvent : public wxCommandEvent {
public:
  enum Origin { Origin_Unknown, Origin_Keyboard, Origin_HelpButton };
  wxHelpEvent(wxEventType type = wxEVT_NULL, wxWindowID winid = 0, const wxPoint &pt = wxDefaultPosition,
      wxHelpEvent::Origin origin = Origin_Unknown);
  wxHelpEvent::Origin GetOrigin() const;
  wxPoint GetPosition() const;
  void SetOrigin(wxHelpEvent::Origin origin);
  void SetPosition(const wxPoint &pt);
};

%event(wxHelpEvent, HELP, 1)
%binder(EVT_HELP_RANGE, wxHelpEvent, 2, "wxEVT_HELP")
