// Keyboard shortcuts.
%{
#include <wx/accel.h>
#include "port/limits.h"

static wxAcceleratorTable *NewTable(const std::vector<wxAcceleratorEntry> &entries) {
  for (const wxAcceleratorEntry &entry : entries) limits::RequireShort("a command id", entry.GetCommand());
  return new wxAcceleratorTable(entries.size(), entries.data());
}
%}

enum wxAcceleratorEntryFlags { wxACCEL_NORMAL, wxACCEL_ALT, wxACCEL_CTRL, wxACCEL_SHIFT, wxACCEL_RAW_CTRL, wxACCEL_CMD
  };

%doc(wxAcceleratorEntry, "One keyboard shortcut, and the command id that it sends.")
%value(wxAcceleratorEntry)
%properties(wxAcceleratorEntry, "Command Flags KeyCode MenuItem")
%headless(wxAcceleratorEntry)
class wxAcceleratorEntry {
public:
  wxAcceleratorEntry(int flags = 0, int keyCode = 0, int cmd = 0, wxMenuItem *item = NULL);
  wxAcceleratorEntry(const wxAcceleratorEntry &entry);
  int GetCommand() const;
  int GetFlags() const;
  int GetKeyCode() const;
  Unverified<wxMenuItem> GetMenuItem() const;
  void Set(int flags, int keyCode, int cmd, wxMenuItem *item = NULL);
  bool IsOk() const;
  wxString ToString() const;
  wxString ToRawString() const;
  bool FromString(const wxString &str);
  %equality(wxAcceleratorEntry)
};

%doc(wxAcceleratorTable, "A window's keyboard shortcuts.")
%value(wxAcceleratorTable)
%headless(wxAcceleratorTable)
class wxAcceleratorTable : public wxObject {
public:
  wxAcceleratorTable();
  bool IsOk() const;
  %extend {
    wxAcceleratorTable(const std::vector<wxAcceleratorEntry> &entries) {
      return NewTable(entries);
    }
    wxAcceleratorTable(const std::vector<std::tuple<int, int, int>> &entries) {
      std::vector<wxAcceleratorEntry> made;
      for (const auto &[flags, keyCode, command] : entries) made.emplace_back(flags, keyCode, command);
      return NewTable(made);
    }
  }
};

%headless(Stock_NullAcceleratorTable)
%stock(wxAcceleratorTable, NullAcceleratorTable, wxNullAcceleratorTable)
