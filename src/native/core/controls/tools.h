// A tool bar's tools, which wx deletes at once, with their controls, and whose data it does not own.
#pragma once

#include <wx/toolbar.h>

#include "runtime/script.h"

namespace wxts::tools {

// Throws if there is none.
wxToolBarToolBase &WithId(const wxToolBar &bar, int id);
void RequireInsertable(const wxToolBar &bar, const wxControl &control);
// Throws unless the tool is a button that shows a picture.
void RequirePicture(const wxToolBar &bar, int id);

wxToolBarToolBase *InsertButton(wxToolBar &bar, size_t position, int id, const wxString &label,
                                const wxBitmapBundle &bitmap, const wxBitmapBundle &disabled, wxItemKind kind,
                                const wxString &shortHelp, const wxString &longHelp, const Value &data);
// Adopts a tool that is on no bar.
wxToolBarToolBase *Insert(wxToolBar &bar, size_t position, wxToolBarToolBase &tool);

// Null if there is no such tool.
wxToolBarToolBase *Remove(wxToolBar &bar, int id);
void Delete(wxToolBar &bar, size_t position);

Value DataOf(const wxToolBarToolBase &tool);
void SetData(wxToolBarToolBase &tool, const Value &data);
// The old menu goes back to the script.
void SetMenu(wxToolBarToolBase &tool, wxMenu *menu);

}  // namespace wxts::tools
