// What the core's addon and those of the other modules all export. src/core/runtime/addon.ts is the only caller.
#pragma once

#include <napi.h>

#include "contents.h"

namespace wxts::addons {

Napi::Value ConstantsOf(const WrapperFile *files, const Napi::CallbackInfo &info);
// Makes an addon's classes and wrappers known to the runtime.
void Install(const WrapperFile *files, const SetUp *setUps);
// Null if no installed addon has it.
Call::Wrapper FindWrapper(const char *name);

// Calls nothing of the core's addon before the script has seen, by `build`, that the two belong together.
static inline void Export(Napi::Env env, Napi::Object exports, const char *build) {
  using Info = const Napi::CallbackInfo &;
  exports["build"] = build;
  exports["constants"] = Napi::Function::New(env, [](Info info) { return ConstantsOf(WrapperFile::first, info); });
  exports["install"] = Napi::Function::New(env, [](Info) { Install(WrapperFile::first, SetUp::first); });
}

}  // namespace wxts::addons
