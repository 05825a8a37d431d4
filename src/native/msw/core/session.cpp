// Windows ends the process as soon as it has answered WM_ENDSESSION. wx's own handler would tear wx down and exit
// behind Node's back, so that neither App.OnExit nor a listener for Node's 'exit' would run.
#include <node_api.h>
#include <wx/app.h>

#include "runtime/call.h"
#include "runtime/contents.h"
#include "runtime/hooks.h"
#include "runtime/loop.h"

namespace wxts {
namespace {

bool EndAsNodeDoes(wxEvtHandler *handler, wxEvent &event) {
  if (event.GetEventType() != wxEVT_END_SESSION || handler != wxTheApp || !script::env) return false;
  wxTheApp->ExitMainLoop();
  loop::DrainPromises();
  const Callback callback;
  napi_value global, process, exit;
  napi_get_global(script::env, &global);
  if (napi_get_named_property(script::env, global, "process", &process) == napi_ok &&
      napi_get_named_property(script::env, process, "exit", &exit) == napi_ok) {
    napi_call_function(script::env, process, exit, 0, nullptr, nullptr);
  }
  // Only a listener that threw gets here.
  napi_value error;
  napi_get_and_clear_last_exception(script::env, &error);
  return true;
}

const SetUp setUp([] { hooks::replaceOwnHandler.Add(EndAsNodeDoes); });

}  // namespace
}  // namespace wxts
