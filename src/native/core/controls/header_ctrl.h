// wxHeaderCtrl asks for its columns by reference. It gets copies, which no script can free under it.
#pragma once

#include <wx/headerctrl.h>

#include <map>

#include "core/windows/reentry.h"
#include "port/header_ctrl.h"
#include "runtime/failure.h"
#include "runtime/ownership.h"

namespace wxts::headers {

class ColumnSource {
 public:
  // The script's GetColumn.
  virtual wxHeaderColumn *ColumnAt(unsigned int index) const = 0;

 protected:
  virtual ~ColumnSource() = default;

  wxHeaderColumnSimple &Copy(unsigned int index, const wxHeaderColumn *column) const {
    wxHeaderColumnSimple copy{wxString()};
    if (column) {
      const Entry *entry = objects::Find(ClassOf<wxHeaderColumn>(), const_cast<wxHeaderColumn *>(column));
      ownership::Use use(entry ? entry->handle : 0);
      copy = wxHeaderColumnSimple(column->GetTitle(), column->GetWidth(), column->GetAlignment(), column->GetFlags());
      copy.SetBitmap(column->GetBitmapBundle());
      copy.SetMinWidth(column->GetMinWidth());
      if (column->IsSortKey()) copy.SetSortOrder(column->IsSortOrderAscending());
    }
    return copies_.insert_or_assign(index, copy).first->second;
  }

 private:
  mutable std::map<unsigned int, wxHeaderColumnSimple> copies_;
};

template <class Base>
class Fitted : public Base {
 public:
  using Base::Base;

 private:
  void DoSetCount(unsigned int count) override {
    Base::DoSetCount(count);
    Refit(*this);
  }
};

class Header : public Fitted<wxHeaderCtrl>, public ColumnSource {
 public:
  using Fitted::Fitted;

  wxHeaderColumn *ColumnAt(unsigned int) const override { return nullptr; }
  const wxHeaderColumn &GetColumn(unsigned int index) const override {
    const wxHeaderColumn *column = ColumnAt(index);
    wxASSERT_MSG(column, "a HeaderCtrl must override GetColumn, and give a column for each index");
    return Copy(index, column);
  }
};

class SimpleHeader : public Fitted<wxHeaderCtrlSimple>, public ColumnSource {
 public:
  using Fitted::Fitted;

  wxHeaderColumn *ColumnAt(unsigned int index) const override {
    return &Copy(index, index < m_cols.size() ? &m_cols[index] : nullptr);
  }
  const wxHeaderColumn &GetColumn(unsigned int index) const override { return Copy(index, ColumnAt(index)); }
};

// Throws unless the header may now be left with `count` columns.
inline void RequireChangeable(const wxHeaderCtrl &header, unsigned int count) {
  Require(!reentry::IsInsideOverride(header), "the columns cannot be changed from inside an override");
  bool isDragged = IsDragged(header);
  for (const wxEventType type : {wxEVT_HEADER_BEGIN_RESIZE, wxEVT_HEADER_BEGIN_REORDER, wxEVT_HEADER_END_REORDER}) {
    isDragged |= reentry::IsSending(header, type);
  }
  Require(!isDragged || count >= header.GetColumnCount(), "no column can go while the user is dragging one");
}

}  // namespace wxts::headers
