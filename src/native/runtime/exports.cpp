// The exports of the core's addon. src/core/runtime/addon.ts is their only caller, and documents them.
#include "exports.h"

#include <wx/colour.h>

#include "addons.h"
#include "assertions.h"
#include "event_copies.h"
#include "hooks.h"
#include "loop.h"
#include "making.h"
#include "overrides.h"
#include "weights.h"

namespace wxts {
namespace {

using Info = const Napi::CallbackInfo &;

auto &linked = *new std::vector<Call::Wrapper>;

Entry *EntryOf(Napi::Value handle) { return objects::Find(handle.As<Napi::Number>().Int64Value()); }

void Connect(Info info) {
  if (script::env) throw Napi::Error::New(info.Env(), "wxts is loaded twice in this process; use one copy of it");
  script::Connect(info.Env(), info[0]);
  assertions::InstallHandler();
}

Napi::Value Link(Info info) {
  const std::string name = info[0].As<Napi::String>();
  const Call::Wrapper wrapper = addons::FindWrapper(name.c_str());
  if (!wrapper) throw Napi::Error::New(info.Env(), "the wxts addon has no " + name + "; rebuild it");
  linked.push_back(wrapper);
  return Napi::Number::New(info.Env(), linked.size() - 1);
}

Napi::Value ClassName(Info info) {
  const ClassInfo *type = ClassWithId(info[0].As<Napi::Number>().Uint32Value());
  return Napi::String::New(info.Env(), type ? type->name : "");
}

// Takes the handle, and then the wrapper if there is one. Every new wrapper passes through here, hence bare Node-API.
Entry *EntryAndWrapper(napi_env env, napi_callback_info info, napi_value &wrapper) {
  napi_value arguments[2];
  size_t count = std::size(arguments);
  double handle = 0;
  napi_get_cb_info(env, info, &count, arguments, nullptr, nullptr);
  napi_get_value_double(env, arguments[0], &handle);
  wrapper = arguments[1];
  return objects::Find(static_cast<int64_t>(handle));
}

napi_value Attach(napi_env env, napi_callback_info info) {
  napi_value wrapper;
  if (Entry *entry = EntryAndWrapper(env, info, wrapper)) {
    objects::Attach(*entry, wrapper);
    weights::Weigh(*entry);
  }
  return ownership::IsSweepDue() || weights::IsSweepDue() ? Napi::Boolean::New(env, true) : napi_value();
}

void Override(Info info) {
  const Entry *entry = EntryOf(info[0]);
  const auto slots = info[1].As<Napi::Array>();
  for (uint32_t i = 0; entry && entry->overridable && i < slots.Length(); i++) {
    entry->overridable->Enable(slots.Get(i).As<Napi::Number>().Uint32Value() % Overridable::slotCount);
  }
}

napi_value WrapperOf(napi_env env, napi_callback_info info) {
  napi_value none;
  const Entry *entry = EntryAndWrapper(env, info, none);
  return entry ? objects::WrapperOf(*entry) : nullptr;
}

Napi::Value ClaimEvent(Info info) {
  const Entry *copy = eventCopies::Claim(info[1], info[0].As<Napi::Number>().Int64Value());
  return copy ? Napi::Number::New(info.Env(), copy->handle) : info[0];
}

Napi::Value IsAlive(Info info) {
  const Entry *entry = EntryOf(info[0]);
  return Napi::Boolean::New(info.Env(), entry && !entry->awaitsDeletion);
}

Napi::Value ObjectRefusesChildren(Info info) {
  const Entry *entry = EntryOf(info[0]);
  return Napi::Boolean::New(info.Env(), entry && !entry->awaitsDeletion && hooks::refusesChildren.Ask(*entry));
}

void GiveToWx(Info info) {
  if (Entry *entry = EntryOf(info[0])) ownership::Set(*entry, Owner::Wx);
}

void Dispose(Info info) {
  loop::NoticeCall();
  if (Entry *entry = EntryOf(info[0])) ownership::Dispose(*entry);
}

Napi::Value ParseColour(Info info) {
  wxColour colour;
  colour.Set(wxString::FromUTF8(info[0].As<Napi::String>().Utf8Value()));
  return Napi::Number::New(info.Env(), colour.IsOk() ? static_cast<double>(colour.GetRGBA()) : -1);
}

}  // namespace

void ExportRuntime(Napi::Env env, Napi::Object exports) {
  const auto add = [&](const char *name, auto function) { exports[name] = Napi::Function::New(env, function, name); };
  // All of it shares state with wx, which belongs to one thread.
  if (!loop::IsProcessMainThread(env)) return;

  add("connect", Connect);
  add("connectMaker", [](Info info) { making::Connect(info[0]); });
  add("share", [](Info info) { Stream::Share(info[0], info[1]); });
  add("link", Link);
  add("className", ClassName);
  add("override", Override);
  add("claimEvent", ClaimEvent);
  add("isAlive", IsAlive);
  add("refusesChildren", ObjectRefusesChildren);
  add("giveToWx", GiveToWx);
  add("dispose", Dispose);
  add("sweep", [](Info) {
    ownership::Sweep();
    eventCopies::Sweep();
    weights::DropDeleted();
  });
  add("countObjects", [](Info info) { return Napi::Number::New(info.Env(), objects::Count()); });
  add("hasApp", [](Info info) { return Napi::Boolean::New(info.Env(), loop::isStarted); });
  add("stopLoop", [](Info) { loop::Stop(); });
  add("parseColour", ParseColour);

  // The hot paths go without node-addon-api's bookkeeping.
  const auto addBare = [&](const char *name, napi_callback callback) {
    napi_value function;
    napi_create_function(env, name, NAPI_AUTO_LENGTH, callback, nullptr, &function);
    exports[name] = function;
  };
  addBare("invoke", [](napi_env, napi_callback_info) { return Call::Invoke(linked); });
  addBare("attach", Attach);
  addBare("wrapperOf", WrapperOf);
}

}  // namespace wxts
