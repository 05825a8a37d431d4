// Destroying windows at moments when wx or GTK may still be using them.
#pragma once

#include <wx/window.h>

#include <vector>

#include "runtime/markers.h"

namespace wxts::windows {

// To the script the window is gone at once, as in wxPython. Inside a handler its deletion waits for idle time.
bool Destroy(wxWindow &window);
// Destroy for a window that its holder has let go of already. It never throws.
bool DestroyUnheld(wxWindow &window);
// Destroy as it acts inside a handler, wherever it is called.
void DestroyAtIdle(wxWindow &window);
void DestroyChildren(wxWindow &window);

// For what wx has let go of but may still be using, such as a tool or a menu item: dead now, deleted when that is safe.
void DeleteSoon(wxObject &object);

// Deletes what wx and Destroy() have scheduled, but for what the frames on the stack are using.
void DeletePending();

bool AwaitsDeletion(const wxWindow &window);
// Leaves out the windows that the script has destroyed.
std::vector<Existing<wxWindow>> Living(const wxWindowList &list);
wxWindow *LivingSibling(const wxWindow &window, wxWindow *(wxWindowBase::*step)() const);
// Throws where wx would crash.
bool Reparent(wxWindow &window, wxWindow *newParent);
// Whether `inner` is `outer` or lies inside it, through top-level windows too.
bool Contains(const wxWindow &outer, const wxWindow *inner);
// The live window at an address that may dangle, or null.
wxWindow *FindAt(const wxObject *address);

}  // namespace wxts::windows
