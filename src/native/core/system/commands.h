// An undo history that is safe against its menu being deleted, and against its commands changing it.
#pragma once

#include <wx/cmdproc.h>
#include <wx/menu.h>
#include <wx/weakref.h>

#include "runtime/ownership.h"

namespace wxts::commands {

class Processor : public wxCommandProcessor {
 public:
  using wxCommandProcessor::wxCommandProcessor;

  void SetMenuStrings() override {
    m_commandEditMenu = menu;
    // The commands' own GetName and CanUndo run in there.
    const ownership::Use use(menu ? objects::FindOrAdd(*menu).handle : 0);
    wxCommandProcessor::SetMenuStrings();
  }

  wxWeakRef<wxMenu> menu;
};

inline void RequireAtRest(wxCommandProcessor &processor) {
  for (const wxObject *command : processor.GetCommands()) {
    const Entry *entry = objects::FindAt(command);
    Require(!entry || !ownership::IsInUse(*entry), "a command cannot change the history while it is undone or redone");
  }
}

}  // namespace wxts::commands
