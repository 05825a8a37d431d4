// Undo and redo.
%{
#include "core/system/commands.h"
%}

%doc(wxCommand, "One step that can be undone. Override Do and Undo.")
%properties(wxCommand, "Name")
%headless(wxCommand)
class wxCommand : public wxObject {
public:
  wxCommand(bool canUndo = false, const wxString &name = wxEmptyString);
  virtual bool CanUndo() const;
  virtual bool Do() = 0;
  virtual wxString GetName() const;
  virtual bool Undo() = 0;
};

%doc(wxCommandProcessor, "The history of commands, which also keeps the Undo and Redo menu items up to date.")
%implementation(wxCommandProcessor, commands::Processor)
%properties(wxCommandProcessor, "Commands CurrentCommand EditMenu MaxCommands RedoAccelerator RedoMenuLabel
  UndoAccelerator UndoMenuLabel")
%headless(wxCommandProcessor)
class wxCommandProcessor : public wxObject {
public:
  %check(int maxCommands, RequireRange($1 != 0, "maxCommands cannot be 0"))
  %guard(ClearCommands, commands::RequireAtRest(*self))
  %guard(Redo, commands::RequireAtRest(*self))
  %guard(Store, commands::RequireAtRest(*self))
  %guard(Submit, commands::RequireAtRest(*self))
  %guard(Undo, commands::RequireAtRest(*self))
  wxCommandProcessor(int maxCommands = -1);
  bool CanUndo() const;
  bool CanRedo() const;
  void ClearCommands();
  wxCommand *GetCurrentCommand() const;
  int GetMaxCommands() const;
  wxString GetRedoAccelerator() const;
  wxString GetRedoMenuLabel() const;
  wxString GetUndoAccelerator() const;
  wxString GetUndoMenuLabel() const;
  void Initialize();
  bool IsDirty() const;
  void MarkAsSaved();
  bool Redo();
  void SetMenuStrings();
  void SetRedoAccelerator(const wxString &accel);
  void SetUndoAccelerator(const wxString &accel);
  bool Submit(Adopted<wxCommand> command, bool storeIt = true);
  void Store(Adopted<wxCommand> command);
  bool Undo();
  %extend {
    std::vector<Existing<wxCommand>> GetCommands() {
      std::vector<Existing<wxCommand>> all;
      for (wxObject *command : $self->GetCommands()) all.push_back(static_cast<wxCommand *>(command));
      return all;
    }
    wxMenu *GetEditMenu() { return static_cast<commands::Processor *>($self)->menu; }
    void SetEditMenu(Nullable<wxMenu> menu) { static_cast<commands::Processor *>($self)->menu = menu.pointer; }
  }
};
