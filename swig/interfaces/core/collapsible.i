// Controls that fold away.
%{
#include <wx/collheaderctrl.h>
#include <wx/collpane.h>
%}

enum { wxCP_DEFAULT_STYLE, wxCP_NO_TLW_RESIZE };

%string(wxCollapsibleHeaderCtrlNameStr)
%string(wxCollapsiblePaneNameStr)

%doc(wxCollapsiblePane, "A heading that shows or hides the pane under it. Controls go on GetPane().")
%properties(wxCollapsiblePane, "Pane")
class wxCollapsiblePane : public wxControl {
public:
  wxCollapsiblePane();
  wxCollapsiblePane(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &label = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxCP_DEFAULT_STYLE,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxCollapsiblePaneNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &label = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxCP_DEFAULT_STYLE,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxCollapsiblePaneNameStr);
  void Collapse(bool collapse = true);
  void Expand();
  Existing<wxWindow> GetPane() const;
  bool IsCollapsed() const;
  bool IsExpanded() const;
};

%doc(wxCollapsibleHeaderCtrl, "The heading of a collapsible pane, without the pane.")
class wxCollapsibleHeaderCtrl : public wxControl {
public:
  wxCollapsibleHeaderCtrl();
  wxCollapsibleHeaderCtrl(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &label = "", const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxBORDER_NONE, const wxValidator &validator = wxDefaultValidator, const wxString &name = wxCollapsibleHeaderCtrlNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &label = "", const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxBORDER_NONE, const wxValidator &validator = wxDefaultValidator, const wxString &name = wxCollapsibleHeaderCtrlNameStr);
  void SetCollapsed(bool collapsed = true);
  bool IsCollapsed() const;
};

%doc(wxCollapsiblePaneEvent, "The user has opened or closed a collapsible pane.")
%properties(wxCollapsiblePaneEvent, "Collapsed")
class wxCollapsiblePaneEvent : public wxCommandEvent {
public:
  wxCollapsiblePaneEvent(wxObject *generator, int id, bool collapsed);
  bool GetCollapsed() const;
  void SetCollapsed(bool collapsed);
};

%event(wxCommandEvent, COLLAPSIBLEHEADER_CHANGED, 1)
%event(wxCollapsiblePaneEvent, COLLAPSIBLEPANE_CHANGED, 1)
enum { wxEVT_COMMAND_COLLPANE_CHANGED };
