// A wxGenericDirCtrl whose tree deletes items the safe way, since its handlers may rebuild it.
#pragma once

#include <wx/dirctrl.h>

#include "trees.h"

namespace wxts {

class DirCtrl : public wxGenericDirCtrl {
 public:
  DirCtrl() = default;
  // The base's constructor would not reach CreateTreeCtrl.
  template <class... Arguments>
  explicit DirCtrl(wxWindow *parent, const Arguments &...arguments) {
    Create(parent, arguments...);
  }

 protected:
  wxTreeCtrl *CreateTreeCtrl(wxWindow *parent, wxWindowID id, const wxPoint &pos, const wxSize &size,
                             long style) override {
    return new Tree(parent, id, pos, size, style);
  }

 private:
  struct Tree final : wxTreeCtrl {
    using wxTreeCtrl::wxTreeCtrl;
    void Delete(const wxTreeItemId &item) override { trees::Delete(*this, item); }
    void CollapseAndReset(const wxTreeItemId &item) override { trees::CollapseAndReset(*this, item); }
    void DeleteChildren(const wxTreeItemId &item) override { trees::DeleteChildren(*this, item); }
  };
};

}  // namespace wxts
