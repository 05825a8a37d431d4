#include "script.h"

#include <napi.h>

#include <cstdio>

#include "call.h"

namespace wxts::script {
namespace {

constexpr const char *hookNames[] = {"event", "override", "run", "report", "grow"};
napi_ref hooks[static_cast<size_t>(Function::Count)];

}  // namespace

napi_env env = nullptr;
int HandleScope::openCount = 0;

void Connect(napi_env connected, napi_value table) {
  env = connected;
  for (size_t i = 0; i < std::size(hookNames); i++) {
    napi_create_reference(env, Napi::Object(env, table).Get(hookNames[i]), 1, &hooks[i]);
  }
  napi_add_env_cleanup_hook(env, [](void *) { env = nullptr; }, nullptr);
}

napi_value CallHook(Function hook, std::initializer_list<napi_value> arguments) {
  napi_value function, result;
  napi_get_reference_value(env, hooks[static_cast<size_t>(hook)], &function);
  if (napi_call_function(env, function, function, arguments.size(), arguments.begin(), &result) == napi_ok) {
    return result;
  }
  napi_get_and_clear_last_exception(env, &result);
  std::fputs("wxts: a handler or override did not finish: the stack is full, or V8 was told to stop\n", stderr);
  return nullptr;
}

napi_value ToError(const Failure &failure, int argument) {
  Napi::Object error = Napi::Object::New(env);
  error["kind"] = static_cast<int>(failure.kind);
  error["message"] = failure.message;
  error["argument"] = failure.aboutArgument ? argument : -2;
  return error;
}

void Report(const Failure &failure) {
  if (!env) return;
  Callback callback;
  CallHook(Function::Report, {ToError(failure, -2)});
}

}  // namespace wxts::script

namespace wxts {

Value::Value(napi_value value) {
  if (Napi::Value(script::env, value).IsNull()) return;
  // Node-API refers to objects only, so the value sits in a box.
  Napi::Array box = Napi::Array::New(script::env, 1);
  box.Set(0u, value);
  napi_ref reference;
  napi_create_reference(script::env, box, 1, &reference);
  held_.reset(reference, [](napi_ref released) {
    if (script::env) napi_delete_reference(script::env, released);
  });
}

napi_value Value::Get() const {
  napi_value box;
  if (!held_) return Napi::Env(script::env).Null();
  napi_get_reference_value(script::env, held_.get(), &box);
  return Napi::Object(script::env, box).Get(0u);
}

void Value::Run() const {
  if (!script::env || !held_) return;
  Callback callback;
  script::CallHook(script::Function::Run, {Get()});
}

}  // namespace wxts
