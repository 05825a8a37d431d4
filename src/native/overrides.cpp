#include "overrides.h"

#include <napi.h>
#include <wx/thread.h>

namespace wxts {

Overridable::~Overridable() {
  Entry *entry = objects::Find(handle_);
  if (!entry) return;
  entry->overridable = nullptr;
  if (!entry->watched) objects::Forget(*entry);
}

void Overridable::Attach(Entry &entry) {
  handle_ = entry.handle;
  entry.overridable = this;
}

void Overridable::Detach() {
  handle_ = 0;
  overridden_.reset();
}

bool Overridable::WantsCall(int slot) const {
  if (!overridden_[slot] || !script::env || !wxIsMainThread()) return false;
  if (skipped_ == slot) {
    skipped_ = -1;
    return false;
  }
  const Entry *entry = objects::Find(handle_);
  return entry && !entry->doomed;
}

bool Overridable::CallOverride(Callback &callback, int slot) const {
  const Entry *entry = callback.Self();
  const napi_value self = entry ? objects::WrapperOf(*entry) : nullptr;
  if (!self) return false;
  const napi_value slotNumber = Napi::Number::New(script::env, slot);
  const napi_value first = callback.FirstValue() ? callback.FirstValue() : slotNumber;
  const napi_value answered = script::CallHook(script::Hook::Override, {self, slotNumber, first});
  return answered && Napi::Boolean(script::env, answered).Value();
}

void Overridable::ReportBadResult(const Failure &failure) const {
  const Entry *entry = objects::Find(handle_);
  const std::string owner = entry ? entry->type->name : "an object";
  const std::string subject = failure.aboutArgument ? " returned an object that " : " failed: ";
  script::Report({failure.kind, "an override in " + owner + subject + failure.message});
}

}  // namespace wxts
