// The image lists of list and tree controls. They stay the script's, so that controls can share one safely.
#pragma once

#include <wx/bmpbndl.h>
#include <wx/imaglist.h>

#include "runtime/call.h"

namespace wxts::itemImages {

// Has `list` last for as long as it is the control's list of this kind.
inline wxImageList *Keep(wxWindow &control, wxImageList *list, int which) {
  RequireIndex("which", which, wxIMAGE_LIST_STATE + 1);
  Entry *entry = list ? &objects::FindOrAdd(*list) : nullptr;
  Require(!entry || entry->owner == Owner::Script, "the image list belongs to another control");
  ownership::Keep(objects::FindOrAdd(control), entry, which + 1);
  return list;
}

// wx checks an image's index against a list, but not against bundles.
inline wxImageList *ListOf(wxWindow &control, const std::vector<wxBitmapBundle> &images) {
  if (images.empty()) return nullptr;
  wxVector<wxBitmapBundle> bundles;
  for (const wxBitmapBundle &image : images) {
    Require(image.IsOk(), "one of the images is not valid");
    bundles.push_back(image);
  }
  wxImageList *list = wxBitmapBundle::CreateImageList(&control, bundles);
  Release(list);
  return list;
}

}  // namespace wxts::itemImages
