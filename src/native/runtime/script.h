// The addon's only way back into JavaScript: the hooks that src/core/runtime/addon.ts installs.
#pragma once

#include <node_api.h>

#include <initializer_list>
#include <memory>

#include "failure.h"

namespace wxts::script {

enum class Function { Event, Override, Run, Report, Grow, Count };

// Null before Connect() and once Node has begun to shut down.
extern napi_env env;

void Connect(napi_env env, napi_value hooks);

// Returns null if the hook threw, which only a stack overflow or a vm's timeout can make it do.
napi_value CallHook(Function hook, std::initializer_list<napi_value> arguments);

// Hands App.OnError a failure that no call from the script can throw.
void Report(const Failure &failure);

napi_value ToError(const Failure &failure, int argument);

class HandleScope {
 public:
  HandleScope() { napi_open_handle_scope(env, &scope_); }
  ~HandleScope() {
    napi_close_handle_scope(env, scope_);
    openCount--;
  }
  HandleScope(const HandleScope &) = delete;

  bool IsInnermost() const { return depth_ == openCount; }

 private:
  static int openCount;
  const int depth_ = ++openCount;
  napi_handle_scope scope_ = nullptr;
};

}  // namespace wxts::script

namespace wxts {

// Any script value, held strongly for as long as C++ keeps a copy. The default is null.
class Value {
 public:
  Value() = default;
  explicit Value(napi_value value);

  explicit operator bool() const { return held_ != nullptr; }
  napi_value Get() const;
  // Calls the value with no arguments. What it throws goes to App.OnError.
  void Run() const;

 private:
  std::shared_ptr<napi_ref__> held_;
};

}  // namespace wxts
