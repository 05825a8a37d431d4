// The image lists of controls are the script's, so that controls can share them; wx's handlers would give them away.
#pragma once

#include <wx/bmpbndl.h>
#include <wx/imaglist.h>

namespace wxts::xrc {

class Step;

// Gives a list to the control that the step makes. False if it is not one that the script can set lists on.
bool GiveImageList(const Step &step, const wxString &param, wxImageList &list);
// Makes sure that a row's list control has an image list for the row's own picture.
void PrepareImageList(const Step &step, const wxString &param, const wxBitmap &picture);

wxBitmapBundle EmptyPicture();

}  // namespace wxts::xrc
