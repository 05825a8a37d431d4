#include "sizer_cycles.h"

#include "failure.h"
#include "windows.h"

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

}  // namespace wxts::sizers
