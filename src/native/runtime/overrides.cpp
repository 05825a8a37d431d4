#include "overrides.h"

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
  // What a dead window holds, such as a combo's pop-up, would find its own controls dead.
  const Entry *entry = objects::Find(handle_);
  for (const Entry *holder = entry; holder; holder = objects::Find(holder->adopter)) {
    if (holder->awaitsDeletion) return false;
  }
  return entry;
}

bool Overridable::CallOverride(Callback &callback) {
  const Entry *entry = callback.Self();
  const napi_value self = entry ? objects::WrapperOf(*entry) : nullptr;
  if (!self) return false;
  const napi_value first = callback.FirstValue() ? callback.FirstValue() : self;
  return script::CallHook(script::Function::Override, {self, first}) && callback.TakeNumber();
}

void Overridable::ReportBadResult(const Failure &failure) const {
  const Entry *entry = objects::Find(handle_);
  const std::string owner = entry ? entry->type->name : "an object";
  const std::string subject = failure.aboutArgument ? " returned an object that " : " failed: ";
  script::Report({failure.kind, "an override in " + owner + subject + failure.message});
}

}  // namespace wxts
