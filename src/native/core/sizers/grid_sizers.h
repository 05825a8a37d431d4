// Grid sizers that make sure, before wx counts on it, that each item has a row and a column.
#pragma once

#include <wx/gbsizer.h>

#include <algorithm>

namespace wxts::sizers {

// Rows and columns are set one at a time, so they cannot be checked against the items until the layout.
template <class Sizer>
class Grid : public Sizer {
 public:
  using Sizer::Sizer;

  wxSize CalcMin() override {
    MakeRoom();
    return Sizer::CalcMin();
  }

  void RepositionChildren(const wxSize &minSize) override {
    if (this->IsEmpty()) return;
    MakeRoom();
    if constexpr (std::is_base_of_v<wxFlexGridSizer, Sizer>) {
      // A script may call this by itself, or override CalcMin.
      const bool isMeasured = static_cast<int>(this->m_rowHeights.size()) == this->GetEffectiveRowsCount() &&
                              static_cast<int>(this->m_colWidths.size()) == this->GetEffectiveColsCount();
      if (!isMeasured) Sizer::CalcMin();
    }
    Sizer::RepositionChildren(minSize);
  }

 private:
  // As wx does when one item too many is added: complain, and let the rows follow the items.
  void MakeRoom() {
    int &rows = this->m_rows, &cols = this->m_cols;
    if (!rows != !cols || this->GetItemCount() <= static_cast<size_t>(rows) * cols) return;
    wxFAIL_MSG("the grid sizer has more items than cells");
    rows = 0;
    cols = std::max(cols, 1);
  }
};

class GridBag : public wxGridBagSizer {
 public:
  using wxGridBagSizer::wxGridBagSizer;

  void RepositionChildren(const wxSize &minSize) override {
    const auto isUnmeasured = [this](wxSizerItem *item) {
      int row, column;
      static_cast<wxGBSizerItem *>(item)->GetEndPos(row, column);
      const bool isOutside =
          row >= static_cast<int>(m_rowHeights.size()) || column >= static_cast<int>(m_colWidths.size());
      return isOutside && item->IsShown();
    };
    if (std::any_of(m_children.begin(), m_children.end(), isUnmeasured)) wxGridBagSizer::CalcMin();
    wxGridBagSizer::RepositionChildren(minSize);
  }
};

}  // namespace wxts::sizers
