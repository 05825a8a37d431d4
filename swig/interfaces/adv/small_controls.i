// Links, banners and other small controls.
%{
#include <wx/bannerwindow.h>
#include <wx/commandlinkbutton.h>
#include <wx/editlbox.h>
#include <wx/hyperlink.h>
#include <wx/richtooltip.h>
#include "core/controls/lists.h"
%}

enum { wxHL_CONTEXTMENU, wxHL_ALIGN_LEFT, wxHL_ALIGN_RIGHT, wxHL_ALIGN_CENTRE, wxHL_DEFAULT_STYLE };
enum { wxEL_ALLOW_NEW, wxEL_ALLOW_EDIT, wxEL_ALLOW_DELETE, wxEL_NO_REORDER, wxEL_DEFAULT_STYLE };
enum wxTipKind { wxTipKind_None, wxTipKind_TopLeft, wxTipKind_Top, wxTipKind_TopRight, wxTipKind_BottomLeft,
  wxTipKind_Bottom, wxTipKind_BottomRight, wxTipKind_Auto };

%string(wxBannerWindowNameStr)
%string(wxEditableListBoxNameStr)
%string(wxHyperlinkCtrlNameStr)

%doc(wxHyperlinkCtrl, "A link. A click opens it in the browser, unless a handler takes the event.")
%properties(wxHyperlinkCtrl, "HoverColour NormalColour URL Visited VisitedColour")
class wxHyperlinkCtrl : public wxControl {
public:
  wxHyperlinkCtrl();
  wxHyperlinkCtrl(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &label = wxEmptyString,
      const wxString &url = wxEmptyString, const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize,
      long style = wxHL_DEFAULT_STYLE, const wxString &name = wxHyperlinkCtrlNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &label = wxEmptyString,
      const wxString &url = wxEmptyString, const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize,
      long style = wxHL_DEFAULT_STYLE, const wxString &name = wxHyperlinkCtrlNameStr);
  wxColour GetHoverColour() const;
  wxColour GetNormalColour() const;
  wxString GetURL() const;
  bool GetVisited() const;
  wxColour GetVisitedColour() const;
  void SetHoverColour(const wxColour &colour);
  void SetNormalColour(const wxColour &colour);
  void SetURL(const wxString &url);
  void SetVisited(bool visited = true);
  void SetVisitedColour(const wxColour &colour);
};

%doc(wxHyperlinkEvent, "The user has clicked a HyperlinkCtrl.")
%properties(wxHyperlinkEvent, "URL")
class wxHyperlinkEvent : public wxCommandEvent {
public:
  wxHyperlinkEvent(Nullable<wxEvtHandler> generator, int id, const wxString &url);
  wxString GetURL() const;
  void SetURL(const wxString &url);
};

%event(wxHyperlinkEvent, HYPERLINK, 1)
enum { wxEVT_COMMAND_HYPERLINK };

%doc(wxBannerWindow, "A strip with a title and a picture or gradient, for the edge of a dialog.")
class wxBannerWindow : public wxWindow {
public:
  wxBannerWindow();
  wxBannerWindow(wxWindow *parent, wxWindowID winid = wxID_ANY, wxDirection dir = wxLEFT,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = 0,
      const wxString &name = wxBannerWindowNameStr);
  bool Create(wxWindow *parent, wxWindowID winid = wxID_ANY, wxDirection dir = wxLEFT,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = 0,
      const wxString &name = wxBannerWindowNameStr);
  void SetBitmap(const wxBitmapBundle &bmp);
  void SetText(const wxString &title, const wxString &message);
  void SetGradient(const wxColour &start, const wxColour &end);
};

%doc(wxCommandLinkButton, "A button with a main label and a note under it.")
%properties(wxCommandLinkButton, "MainLabel Note")
class wxCommandLinkButton : public wxButton {
public:
  wxCommandLinkButton();
  wxCommandLinkButton(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &mainLabel = wxEmptyString,
      const wxString &note = wxEmptyString, const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize,
      long style = 0, const wxValidator &validator = wxDefaultValidator, const wxString &name = wxButtonNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &mainLabel = wxEmptyString,
      const wxString &note = wxEmptyString, const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize,
      long style = 0, const wxValidator &validator = wxDefaultValidator, const wxString &name = wxButtonNameStr);
  void SetMainLabelAndNote(const wxString &mainLabel, const wxString &note);
  void SetMainLabel(const wxString &mainLabel);
  void SetNote(const wxString &note);
  wxString GetMainLabel() const;
  wxString GetNote() const;
};

%doc(wxEditableListBox, "A list of strings with buttons to add, edit, delete and move them.")
%properties(wxEditableListBox, "DelButton DownButton EditButton ListCtrl NewButton Strings UpButton")
class wxEditableListBox : public wxPanel {
public:
  %guard(SetStrings, const lists::Removal removal(*self->GetListCtrl()))
  wxEditableListBox();
  wxEditableListBox(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &label = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxEL_DEFAULT_STYLE,
      const wxString &name = wxEditableListBoxNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &label = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxEL_DEFAULT_STYLE,
      const wxString &name = wxEditableListBoxNameStr);
  void SetStrings(const wxArrayString &strings);
  void GetStrings(OutRef<wxArrayString> strings) const;
  Existing<wxListCtrl> GetListCtrl();
  wxBitmapButton *GetDelButton();
  wxBitmapButton *GetDownButton();
  wxBitmapButton *GetEditButton();
  wxBitmapButton *GetNewButton();
  wxBitmapButton *GetUpButton();
};

%doc(wxRichToolTip, "A balloon with a title and an icon that points at a window.")
class wxRichToolTip {
public:
  wxRichToolTip(const wxString &title, const wxString &message);
  void SetBackgroundColour(const wxColour &col, const wxColour &colEnd = wxColour());
  void SetIcon(int icon = wxICON_INFORMATION);
  void SetTimeout(unsigned int millisecondsTimeout, unsigned int millisecondsDelay = 0);
  void SetTipKind(wxTipKind tipKind);
  void SetTitleFont(const wxFont &font);
  void ShowFor(wxWindow *win, Optional<wxRect> rect = std::nullopt);
  void SetIcon(const wxBitmapBundle &icon);
};
