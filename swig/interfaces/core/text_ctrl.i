// The text field.
%{
#include <wx/textctrl.h>
#include <wx/srchctrl.h>
#include <wx/ffile.h>

// wx would empty the control, or cut the text short, and say that it had loaded the file.
static void RequireNoNulIn(const wxString &filename) {
  const wxLogNull wxComplainsItself;
  wxString text;
  // Reading a pipe twice would lose its text.
  if (!wxFileExists(filename) || !wxFFile(filename).IsOpened() || !wxFFile(filename).ReadAll(&text)) return;
  RequireRange(text.find(wxUniChar(0)) == wxString::npos, "the file has a NUL character, which a text control cannot hold");
}
%}

enum wxTextCtrlHitTestResult { wxTE_HT_UNKNOWN, wxTE_HT_BEFORE, wxTE_HT_ON_TEXT, wxTE_HT_BELOW, wxTE_HT_BEYOND };
enum { wxTE_NO_VSCROLL, wxTE_READONLY, wxTE_MULTILINE, wxTE_PROCESS_TAB, wxTE_LEFT, wxTE_CENTER, wxTE_RIGHT,
  wxTE_CENTRE, wxTE_RICH, wxTE_PROCESS_ENTER, wxTE_PASSWORD, wxTE_AUTO_URL, wxTE_NOHIDESEL, wxTE_DONTWRAP,
  wxTE_CHARWRAP, wxTE_WORDWRAP, wxTE_BESTWRAP, wxTE_RICH2, wxTEXT_TYPE_ANY };

%string(wxSearchCtrlNameStr)
%string(wxTextCtrlNameStr)

%text_positions

%doc(wxTextCtrl, "One or more lines of editable text.")
%properties(wxTextCtrl, "DefaultStyle NumberOfLines")
class wxTextCtrl : public wxControl, public wxTextEntry {
public:
  wxTextCtrl();
  wxTextCtrl(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &value = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = 0,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxTextCtrlNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &value = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = 0,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxTextCtrlNameStr);
  static wxVisualAttributes GetClassDefaultAttributes(wxWindowVariant variant = wxWINDOW_VARIANT_NORMAL);
  void DiscardEdits();
  void EmptyUndoBuffer();
  bool EmulateKeyPress(const wxKeyEvent &event);
  int GetLineLength(long lineNo) const;
  wxString GetLineText(long lineNo) const;
  int GetNumberOfLines() const;
  const wxTextAttr &GetDefaultStyle() const;
  bool SetDefaultStyle(const wxTextAttr &style);
  bool GetStyle(long position, wxTextAttr &style);
  bool SetStyle(long start, long end, const wxTextAttr &style);
  bool IsModified() const;
  bool IsMultiLine() const;
  bool IsSingleLine() const;
  %guard(LoadFile, RequireNoNulIn(*arg2))
  bool LoadFile(const wxString &filename, int fileType = wxTEXT_TYPE_ANY);
  void MarkDirty();
  bool PositionToXY(long pos, Out<long> x, Out<long> y) const;
  wxPoint PositionToCoords(long pos) const;
  bool SaveFile(const wxString &filename = wxEmptyString, int fileType = wxTEXT_TYPE_ANY);
  void SetModified(bool modified);
  void ShowPosition(long pos);
  long XYToPosition(long x, long y) const;
  wxTextCtrlHitTestResult HitTest(const wxPoint &pt, Out<long> col, Out<long> row) const;
  %extend {
    std::tuple<wxTextCtrlHitTestResult, long> HitTestPos(const wxPoint &pt) const {
      long position = 0;
      const wxTextCtrlHitTestResult result = $self->HitTest(pt, &position);
      return {result, position};
    }
    void write(const wxString &text) { $self->AppendText(text); }
    // With write, this lets the control stand for a file. There is never anything to flush.
    void flush() {}
  }
  %windows_only(HideNativeCaret)
  bool HideNativeCaret();
  %windows_only(ShowNativeCaret)
  bool ShowNativeCaret(bool show = true);
  %macos_only(MacCheckSpelling)
  void MacCheckSpelling(bool check);
  %macos_only(OSXDisableAllSmartSubstitutions, throws)
  void OSXDisableAllSmartSubstitutions();
  %macos_only(OSXEnableAutomaticDashSubstitution, throws)
  void OSXEnableAutomaticDashSubstitution(bool enable);
  %macos_only(OSXEnableAutomaticQuoteSubstitution, throws)
  void OSXEnableAutomaticQuoteSubstitution(bool enable);
  %macos_only(OSXEnableNewLineReplacement)
  void OSXEnableNewLineReplacement(bool enable);
};

%doc(wxTextUrlEvent, "The mouse is over a URL in a text control that has wx.TE_AUTO_URL.")
%properties(wxTextUrlEvent, "MouseEvent URLEnd URLStart")
class wxTextUrlEvent : public wxCommandEvent {
public:
  wxTextUrlEvent(int winid, const wxMouseEvent &evtMouse, long start, long end);
  long GetURLStart() const;
  long GetURLEnd() const;
  %extend {
    Owned<wxMouseEvent> GetMouseEvent() const { return new wxMouseEvent($self->GetMouseEvent()); }
  }
};

%event(wxCommandEvent, TEXT, 1)
%event(wxCommandEvent, TEXT_ENTER, 1)
%event(wxCommandEvent, TEXT_MAXLEN, 1)
%event(wxTextUrlEvent, TEXT_URL, 1)
enum { wxEVT_COMMAND_TEXT_ENTER, wxEVT_COMMAND_TEXT_MAXLEN, wxEVT_COMMAND_TEXT_UPDATED, wxEVT_COMMAND_TEXT_URL };

%doc(wxSearchCtrl, "A text field for searching, with a button that clears it and optionally a menu.")
%properties(wxSearchCtrl, "CancelButtonVisible=IsCancelButtonVisible/ShowCancelButton DescriptiveText Menu
  SearchButtonVisible=IsSearchButtonVisible/ShowSearchButton")
class wxSearchCtrl : public wxControl, public wxTextEntry {
public:
  wxSearchCtrl();
  wxSearchCtrl(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &value = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = 0,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxSearchCtrlNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &value = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = 0,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxSearchCtrlNameStr);
  wxMenu *GetMenu();
  bool IsSearchButtonVisible() const;
  bool IsCancelButtonVisible() const;
  void ShowCancelButton(bool show);
  void ShowSearchButton(bool show);
  void SetDescriptiveText(const wxString &text);
  wxString GetDescriptiveText() const;
  %extend {
    void SetMenu(Nullable<wxMenu> menu) {
      if (menu == $self->GetMenu()) return;
      Adopt(menu);
      // wx would delete it, though one of its handlers may be running.
      Release(std::exchange($self->m_menu, nullptr));
      $self->SetMenu(menu);
    }
  }
  %windows_only(SetCancelBitmap)
  void SetCancelBitmap(const wxBitmap &bmp);
  %windows_only(SetSearchBitmap)
  void SetSearchBitmap(const wxBitmap &bmp);
  %windows_only(SetSearchMenuBitmap)
  void SetSearchMenuBitmap(const wxBitmap &bmp);
};

%event(wxCommandEvent, SEARCH, 1)
%event(wxCommandEvent, SEARCHCTRL_CANCEL_BTN, 1)
%event(wxCommandEvent, SEARCHCTRL_SEARCH_BTN, 1)
%event(wxCommandEvent, SEARCH_CANCEL, 1)
enum { wxEVT_COMMAND_SEARCHCTRL_CANCEL_BTN, wxEVT_COMMAND_SEARCHCTRL_SEARCH_BTN };
