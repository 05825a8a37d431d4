#include "core/controls/list_anchor.h"

#include <malloc.h>

#include <algorithm>
#include <cstdint>

namespace wxts::lists {
namespace {

// No installed header declares the list's inner window. The anchor is the last of its only four adjacent members that
// start as "no row". Gives its place in words, or 0.
size_t FindAnchor(size_t *window) {
  constexpr int run = 4;
  size_t *const end = window + malloc_usable_size(window) / sizeof(size_t);
  const size_t *found = std::search_n(window + sizeof(wxWindow) / sizeof(size_t), end, run, SIZE_MAX);
  return found == end ? 0 : found - window + run - 1;
}

}  // namespace

void ResetStaleAnchor(wxListCtrl &list) {
  auto *window = reinterpret_cast<size_t *>(list.m_mainWin);
  if (!window) return;
  static const size_t place = FindAnchor(window);
  if (place == 0 || window[place] < static_cast<size_t>(list.GetItemCount())) return;
  window[place] = std::max(0L, list.GetNextItem(-1, wxLIST_NEXT_ALL, wxLIST_STATE_FOCUSED));
}

}  // namespace wxts::lists
