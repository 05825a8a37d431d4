#include "private_layouts.h"

#include <malloc.h>

#include <algorithm>
#include <cstdint>

#include "checked_versions.h"

// wx exports wxGenericTreeItem's destructor, but defines the class in no header. Weak, so that the addon also loads
// with a wx that does not.
extern "C" [[gnu::weak]] void DestructTreeItem(void *item) asm("_ZN17wxGenericTreeItemD1Ev");

namespace wxts::privateLayouts {
namespace {

// No installed header declares the list's inner window. The anchor is the last of its only four adjacent members that
// start as "no row". Gives its place in words, or 0.
size_t FindAnchor(size_t *window) {
  constexpr int run = 4;
  size_t *const end = window + malloc_usable_size(window) / sizeof(size_t);
  const size_t *found = std::search_n(window + sizeof(wxWindow) / sizeof(size_t), end, run, SIZE_MAX);
  return found == end ? 0 : found - window + run - 1;
}

Version LoadedGtkVersion() { return {gtk_get_major_version(), gtk_get_minor_version(), gtk_get_micro_version()}; }

}  // namespace

bool FreeTreeItem(const wxTreeItemId &item) {
  if (!checked::wx.Has(LoadedWxVersion()) || !DestructTreeItem) return false;
  DestructTreeItem(item.GetID());
  ::operator delete(item.GetID());
  return true;
}

size_t *AnchorOf(wxListCtrl &list) {
  if (!checked::wx.Has(LoadedWxVersion())) return nullptr;
  auto *window = reinterpret_cast<size_t *>(list.m_mainWin);
  static const size_t place = FindAnchor(window);
  return place ? window + place : nullptr;
}

// The handlers are known only by their data, which lies somewhere in the widget's private part.
bool DisconnectIndicators(GtkScrolledWindow *scrolled) {
  if (!checked::gtk.Has(LoadedGtkVersion())) return false;
  const int offsetOfBases = g_type_class_get_instance_private_offset(g_type_class_peek(GTK_TYPE_BIN));
  char *const end = reinterpret_cast<char *>(scrolled) + offsetOfBases;
  for (GtkWidget *bar : {gtk_scrolled_window_get_hscrollbar(scrolled), gtk_scrolled_window_get_vscrollbar(scrolled)}) {
    for (char *place = reinterpret_cast<char *>(scrolled->priv); bar && place < end; place += sizeof(void *)) {
      g_signal_handlers_disconnect_by_data(gtk_range_get_adjustment(GTK_RANGE(bar)), place);
    }
  }
  return true;
}

}  // namespace wxts::privateLayouts
