#include "sizer_cycles.h"

#include "core/windows/windows.h"
#include "runtime/failure.h"

namespace wxts::sizers {

void RequireNoCycle(const wxWindow &window, const wxWindow *container) {
  while (container) {
    Require(!windows::Contains(window, container), "a window cannot be put inside itself");
    const wxSizer *outer = container->GetContainingSizer();
    container = outer ? outer->GetContainingWindow() : nullptr;
  }
}

void RequireNoCycle(const wxSizer &sizer, const wxWindow *container) {
  for (const wxSizerItem *item : sizer.GetChildren()) {
    if (item->GetWindow()) RequireNoCycle(*item->GetWindow(), container);
    if (item->GetSizer()) RequireNoCycle(*item->GetSizer(), container);
  }
}

void RequireNestable(const wxSizer &outer, const wxSizer &inner) {
  Require(&outer != &inner, "a sizer cannot be put inside itself");
  for (const wxSizerItem *item : inner.GetChildren()) {
    if (item->GetWindow()) RequireNoCycle(*item->GetWindow(), outer.GetContainingWindow());
    if (item->GetSizer()) RequireNestable(outer, *item->GetSizer());
  }
}

}  // namespace wxts::sizers
