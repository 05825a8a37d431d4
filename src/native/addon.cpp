// The entry point of every addon. WXTS_MODULE is defined in all but the core's.
#include <wx/version.h>

#include "port/version.h"
#include "runtime/addons.h"
#include "runtime/exports.h"
#include "runtime/loop.h"

static_assert(wxMAJOR_VERSION == 3 && wxMINOR_VERSION == 2, "wxts needs wxWidgets 3.2");

// scripts/lib/addon.mjs writes its definition.
extern const char wxtsBuildId[];

#ifndef WXTS_MODULE
// The addons use the members that wx's headers declare, and only releases of one series agree on those.
static void RequireWxSeries(Napi::Env env) {
  const auto [major, minor, micro] = wxts::LoadedWxVersion();
  if (major == wxMAJOR_VERSION && minor == wxMINOR_VERSION) return;
  const std::string loaded = std::to_string(major) + '.' + std::to_string(minor) + '.' + std::to_string(micro);
  throw Napi::Error::New(env, "it needs wxWidgets 3.2, but " + loaded + " was loaded");
}
#endif

static Napi::Object Init(Napi::Env env, Napi::Object exports) {
  wxts::addons::Export(env, exports, wxtsBuildId);
#ifndef WXTS_MODULE
  if (wxts::loop::IsProcessMainThread(env)) RequireWxSeries(env);
  wxts::ExportRuntime(env, exports);
#endif
  return exports;
}

NODE_API_MODULE(wxts, Init)
