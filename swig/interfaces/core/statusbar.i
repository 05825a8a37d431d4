// The status bar.
%{
#include "port/limits.h"
%}

enum { wxSTB_SIZEGRIP, wxSTB_SHOW_TIPS, wxSTB_ELLIPSIZE_START, wxSTB_ELLIPSIZE_MIDDLE, wxSTB_ELLIPSIZE_END,
  wxSTB_DEFAULT_STYLE, wxSB_NORMAL, wxSB_FLAT, wxSB_RAISED, wxSB_SUNKEN };

%string(wxStatusBarNameStr)

%doc(wxStatusBarPane, "One field of a status bar.")
%value(wxStatusBarPane)
%properties(wxStatusBarPane, "Style Text Width")
%headless(wxStatusBarPane)
class wxStatusBarPane {
public:
  wxStatusBarPane(int style = wxSB_NORMAL, int width = 0);
  int GetWidth() const;
  int GetStyle() const;
  wxString GetText() const;
};

%index(int n, self->GetFieldsCount())
%doc(wxStatusBar, "A strip of text fields along the bottom of a frame.")
%properties(wxStatusBar, "Borders FieldRect FieldsCount StatusText")
class wxStatusBar : public wxControl {
public:
  wxStatusBar();
  wxStatusBar(wxWindow *parent, wxWindowID id = wxID_ANY, long style = wxSTB_DEFAULT_STYLE,
      const wxString &name = wxStatusBarNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, long style = wxSTB_DEFAULT_STYLE,
      const wxString &name = wxStatusBarNameStr);
  int GetFieldsCount() const;
  const wxStatusBarPane &GetField(int n) const;
  wxSize GetBorders() const;
  wxString GetStatusText(int i = 0) const;
  int GetStatusWidth(int n) const;
  int GetStatusStyle(int n) const;
  void PopStatusText(int field = 0);
  void PushStatusText(const wxString &string, int field = 0);
  void SetMinHeight(int height);
  void SetStatusText(const wxString &text, int i = 0);
  %extend {
    wxRect GetFieldRect(int i = 0) const {
      wxRect rect;
      $self->GetFieldRect(i, rect);
      return rect;
    }
    void SetFieldsCount(int number = 1, const std::vector<int> &widths = std::vector<int>()) {
      limits::RequireStatusFields(number);
      RequireRange(widths.empty() || static_cast<int>(widths.size()) == number, "widths must have one number for each field");
      $self->SetFieldsCount(number, widths.empty() ? nullptr : widths.data());
    }
    void SetStatusStyles(const std::vector<int> &styles) {
      RequireRange(static_cast<int>(styles.size()) == $self->GetFieldsCount(), "styles must have one number for each field");
      $self->SetStatusStyles(styles.size(), styles.data());
    }
    void SetStatusWidths(const std::vector<int> &widths) {
      RequireRange(static_cast<int>(widths.size()) == $self->GetFieldsCount(), "widths must have one number for each field");
      $self->SetStatusWidths(widths.size(), widths.data());
    }
  }
};
%end_index(int n)
