#include "making.h"

#include <napi.h>

#include <set>

namespace wxts::making {
namespace {

napi_ref maker = nullptr;

// May hold stale handles.
auto &claimed = *new std::set<Handle>;
size_t pruneAt = 64;

Napi::Value Ask(const char *method, const std::vector<napi_value> &arguments) {
  Require(maker && script::env, "the script makes no objects for C++; call enableMaking()");
  napi_value self, function, result;
  napi_get_reference_value(script::env, maker, &self);
  napi_get_named_property(script::env, self, method, &function);
  if (napi_call_function(script::env, self, function, arguments.size(), arguments.data(), &result) != napi_ok) {
    napi_get_and_clear_last_exception(script::env, &result);
    Fail(Failure::Range, "the stack is full");
  }
  return {script::env, result};
}

napi_value WrapperOf(const wxObject &object) {
  const Entry *entry = objects::FindAt(&object);
  const napi_value wrapper = entry ? objects::WrapperOf(*entry) : nullptr;
  return wrapper ? wrapper : Napi::Env(script::env).Null();
}

// False if it was so already.
bool SetCreated(wxObject &window, bool isCreated) {
  const Callback callback;
  if (!Ask("setCreated", {WrapperOf(window), Napi::Boolean::New(script::env, isCreated)}).ToBoolean()) return false;
  ownership::Set(objects::FindOrAdd(window), isCreated ? Owner::Wx : Owner::Script);
  return true;
}

}  // namespace

void Connect(napi_value connected) {
  if (!maker) napi_create_reference(script::env, connected, 1, &maker);
}

wxObject *New(const std::string &name, const std::vector<Argument> &arguments) {
  const Callback callback;
  std::vector<napi_value> values{Napi::String::New(script::env, name)};
  for (const Argument &argument : arguments) {
    const long *number = std::get_if<long>(&argument);
    values.push_back(number ? Napi::Number::New(script::env, *number) : WrapperOf(*std::get<wxObject *>(argument)));
  }
  const Napi::Value outcome = Ask("make", values);
  if (outcome.IsObject()) {
    const auto failure = outcome.As<Napi::Object>();
    Fail(failure.Get("isRange").ToBoolean() ? Failure::Range : Failure::State, failure.Get("message").ToString());
  }
  const Entry *entry = objects::Find(outcome.As<Napi::Number>().Int64Value());
  return entry ? entry->object : nullptr;
}

void BeginCreation(wxObject &window) { Require(SetCreated(window, true), "the window has already been created"); }

void CancelCreation(wxObject &window) { SetCreated(window, false); }

void Claim(wxObject &object) {
  claimed.insert(objects::FindOrAdd(object).handle);
  if (claimed.size() < pruneAt) return;
  for (auto handle = claimed.begin(); handle != claimed.end();) {
    handle = objects::Find(*handle) ? std::next(handle) : claimed.erase(handle);
  }
  pruneAt += claimed.size();
}

bool IsClaimed(const wxObject &object) {
  const Entry *entry = objects::FindAt(&object);
  return entry && claimed.count(entry->handle);
}

}  // namespace wxts::making
