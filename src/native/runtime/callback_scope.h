#pragma once

#include <optional>
#include <utility>

#include "script.h"

namespace wxts {

// Node runs promises and nextTick callbacks when its outermost callback scope closes, though its manual does not
// promise it. While one is open it points to a handle of its resource, so each has a handle scope of its own that lasts
// exactly as long.
class CallbackScope {
 public:
  void Open() {
    handles_.emplace();
    napi_value resource;
    if (context_) {
      napi_get_reference_value(script::env, resource_, &resource);
    } else {
      napi_value name;
      napi_create_object(script::env, &resource);
      napi_create_string_latin1(script::env, "wxts", NAPI_AUTO_LENGTH, &name);
      napi_create_reference(script::env, resource, 1, &resource_);
      napi_async_init(script::env, resource, name, &context_);
    }
    napi_open_callback_scope(script::env, resource, context_, &scope_);
  }
  void Close() {
    napi_close_callback_scope(script::env, std::exchange(scope_, nullptr));
    handles_.reset();
  }
  // Handle scopes have to close in the reverse of the order in which they opened.
  bool CanClose() const { return scope_ && handles_->IsInnermost(); }

 private:
  std::optional<script::HandleScope> handles_;
  napi_ref resource_ = nullptr;
  napi_async_context context_ = nullptr;
  napi_callback_scope scope_ = nullptr;
};

}  // namespace wxts
