#include "image_lists.h"

#include <wx/bookctrl.h>
#include <wx/image.h>
#include <wx/listctrl.h>
#include <wx/propdlg.h>
#include <wx/treectrl.h>

#include <algorithm>

#include "build.h"
#include "core/controls/item_images.h"

namespace wxts::xrc {
namespace {

int KindOf(const wxString &param) { return param.EndsWith("-small") ? wxIMAGE_LIST_SMALL : wxIMAGE_LIST_NORMAL; }

wxImageList *Keep(wxWindow &control, wxImageList &list, int kind = wxIMAGE_LIST_NORMAL) {
  Release(&list);
  return itemImages::Keep(control, &list, kind);
}

}  // namespace

bool GiveImageList(const Step &step, const wxString &param, wxImageList &list) {
  auto *sheets = dynamic_cast<wxPropertySheetDialog *>(step.instance);
  wxObject *control = sheets ? sheets->GetBookCtrl() : step.instance;
  if (auto *rows = dynamic_cast<wxListCtrl *>(control)) {
    rows->SetImageList(Keep(*rows, list, KindOf(param)), KindOf(param));
  } else if (auto *tree = dynamic_cast<wxTreeCtrl *>(control)) {
    tree->SetImageList(Keep(*tree, list));
  } else if (auto *book = dynamic_cast<wxBookCtrlBase *>(control)) {
    book->SetImageList(Keep(*book, list));
  } else {
    return false;
  }
  return true;
}

void PrepareImageList(const Step &step, const wxString &param, const wxBitmap &picture) {
  auto &rows = *static_cast<wxListCtrl *>(step.parent);
  const int kind = KindOf(param);
  if (!picture.IsOk() || rows.GetImageList(kind)) return;
  rows.SetImageList(Keep(rows, *new wxImageList(picture.GetWidth(), picture.GetHeight()), kind), kind);
}

wxBitmapBundle EmptyPicture() {
  constexpr int side = 16;
  wxImage image(side, side);
  image.InitAlpha();
  std::fill_n(image.GetAlpha(), side * side, wxALPHA_TRANSPARENT);
  return image;
}

}  // namespace wxts::xrc
