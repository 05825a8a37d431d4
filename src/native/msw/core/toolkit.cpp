// node.exe's manifest asks for neither themed controls nor DPI awareness, so the addon does.
#include "port/toolkit.h"

#include <wx/bookctrl.h>
#include <wx/dynlib.h>
#include <wx/msw/private.h>

#include "core/windows/reentry.h"

extern "C" IMAGE_DOS_HEADER __ImageBase;

namespace wxts {
namespace {

// It stays active for good. Threads inherit it, and so do the windows made under it.
void ActivateManifest(HMODULE addon) {
  ACTCTXW request{};
  request.cbSize = sizeof request;
  request.dwFlags = ACTCTX_FLAG_HMODULE_VALID | ACTCTX_FLAG_RESOURCE_NAME_VALID;
  request.hModule = addon;
  request.lpResourceName = ISOLATIONAWARE_MANIFEST_RESOURCE_ID;
  const HANDLE context = CreateActCtxW(&request);
  ULONG_PTR cookie;
  if (context != INVALID_HANDLE_VALUE) ActivateActCtx(context, &cookie);
}

// wx follows a window from monitor to monitor only in the second version of that mode, which came with Windows 10 1703.
// Both calls fail where the program's manifest or the user's compatibility settings have chosen already.
void BecomeDpiAware() {
  const wxLoadedDLL user32("user32.dll");
  const auto setContext =
      reinterpret_cast<BOOL(WINAPI *)(DPI_AWARENESS_CONTEXT)>(user32.RawGetSymbol("SetProcessDpiAwarenessContext"));
  if (!setContext || !setContext(DPI_AWARENESS_CONTEXT_PER_MONITOR_AWARE_V2)) SetProcessDPIAware();
}

}  // namespace

const char failedStartAdvice[] = "wxWidgets could not start. Run the program in a desktop session, not as a service";

void PrepareToolkit() {
  const auto addon = reinterpret_cast<HMODULE>(&__ImageBase);
  wxSetInstance(addon);
  ActivateManifest(addon);
  BecomeDpiAware();
}

void InstallToolkitWorkarounds() {}

// wx itself turns the pages here. It hides the old one and moves the focus, and only then notes the new selection.
bool IsSwitchingPage(const wxWindow &book) {
  const wxWindow *page = static_cast<const wxBookCtrlBase &>(book).GetCurrentPage();
  if (!page || page->IsShown()) return false;
  for (const wxEvent *event : reentry::Handling::Events()) {
    if (dynamic_cast<const wxFocusEvent *>(event) || event->GetEventType() == wxEVT_CHILD_FOCUS) return true;
  }
  return false;
}

}  // namespace wxts
