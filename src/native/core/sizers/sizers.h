// Taking things out of sizers without pulling them from under a layout in progress.
#pragma once

#include <wx/gbsizer.h>
#include <wx/sizer.h>

namespace wxts::sizers {

// Throws unless items may be removed from the sizer now.
void RequireIdle(const wxSizer *sizer);
// Throws if the window is in a sizer already, or is the one that this sizer lays out, or above it.
void RequireAddable(const wxSizer &sizer, const wxWindow &window);
// Throw past the limit of a GridBagSizer's size, which allocates for every row and column up to the last.
void RequireCell(const wxGBPosition &cell);
void RequireSpan(const wxGBSpan &span);

void SetOnWindow(wxWindow &window, wxSizer *sizer, bool deleteOld);

// Destroys the boxes of the static box sizers that have been deleted, and leaves their children to their parents.
void DestroyAbandonedBoxes();

// Destroys every window in the sizer and in the sizers inside it.
void DestroyWindows(wxSizer &sizer);
// Gives a sizer that wx has let go of back to the script.
void Release(wxSizer *sizer);

}  // namespace wxts::sizers
