// What every control with editable text shares.
%{
#include <wx/textentry.h>
#include <wx/textcompleter.h>
#include "port/completion.h"
%}

%text_positions

%doc(wxTextCompleter, "Supplies the completions of what the user has typed, one at a time.")
%headless(wxTextCompleter)
class wxTextCompleter {
public:
  wxTextCompleter();
  virtual bool Start(const wxString &prefix) = 0;
  virtual wxString GetNext() = 0;
};

%doc(wxTextCompleterSimple, "Supplies all the completions at once. A subclass overrides GetCompletions.")
class wxTextCompleterSimple : public wxTextCompleter {
public:
  wxTextCompleterSimple();
  virtual bool Start(const wxString &prefix);
  virtual wxString GetNext();
  virtual void GetCompletions(const wxString &prefix, OutRef<wxArrayString> res) = 0;
};

%doc(wxTextEntry, "The methods of every control that has a line of editable text.")
%properties(wxTextEntry, "Hint InsertionPoint LastPosition Margins StringSelection Value")
class wxTextEntry {
public:
  void AppendText(const wxString &text);
  bool AutoComplete(const wxArrayString &choices);
  %extend {
    bool AutoComplete(AdoptedOrNull<wxTextCompleter> completer) { return SetCompleter(*$self, completer); }
  }
  bool AutoCompleteDirectories();
  bool AutoCompleteFileNames();
  bool CanCopy() const;
  bool CanCut() const;
  bool CanPaste() const;
  bool CanRedo() const;
  bool CanUndo() const;
  void ChangeValue(const wxString &value);
  void Clear();
  void Copy();
  void Cut();
  void ForceUpper();
  long GetInsertionPoint() const;
  long GetLastPosition() const;
  wxString GetRange(long from_, long to_) const;
  void GetSelection(Out<long> from, Out<long> to) const;
  wxString GetStringSelection() const;
  wxString GetValue() const;
  bool IsEditable() const;
  bool IsEmpty() const;
  void Paste();
  void Redo();
  void Remove(long from_, long to_);
  void Replace(long from_, long to_, const wxString &value);
  void SetEditable(bool editable);
  void SetInsertionPoint(long pos);
  void SetInsertionPointEnd();
  void SetMaxLength(unsigned long len);
  void SetSelection(long from_, long to_);
  void SelectAll();
  void SelectNone();
  bool SetHint(const wxString &hint);
  wxString GetHint() const;
  bool SetMargins(const wxPoint &pt);
  bool SetMargins(wxCoord left, wxCoord top = -1);
  wxPoint GetMargins() const;
  void SetValue(const wxString &value);
  void Undo();
  void WriteText(const wxString &text);
};
