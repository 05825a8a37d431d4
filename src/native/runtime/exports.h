#pragma once

#include <napi.h>

namespace wxts {

// What only the core's addon exports: calls, objects, and the way back into the script.
void ExportRuntime(Napi::Env env, Napi::Object exports);

}  // namespace wxts
