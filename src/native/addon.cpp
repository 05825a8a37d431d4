// The entry point of every addon. WXTS_MODULE is defined in all but the core's.
#include "runtime/addons.h"
#include "runtime/exports.h"

// scripts/lib/addon.mjs writes its definition.
extern const char wxtsBuildId[];

static Napi::Object Init(Napi::Env env, Napi::Object exports) {
  wxts::addons::Export(env, exports, wxtsBuildId);
#ifndef WXTS_MODULE
  wxts::ExportRuntime(env, exports);
#endif
  return exports;
}

NODE_API_MODULE(wxts, Init)
