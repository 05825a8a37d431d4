// The base of the generated subclasses that forward C++ virtuals to a script's methods.
#pragma once

#include <bitset>

#include "codecs.h"

namespace wxts {

class Overridable {
 public:
  static constexpr size_t slotCount = 128;

  Overridable() = default;
  Overridable(const Overridable &) {}
  Overridable &operator=(const Overridable &) { return *this; }
  virtual ~Overridable();

  void Attach(Entry &entry);
  void Detach();
  void Enable(size_t slot) { overridden_.set(slot); }
  // The next call of this virtual is the script's own `super` call, and goes to the C++ base.
  void SkipOnce(int slot) { skipped_ = slot; }
  Handle GetOwnHandle() const { return handle_; }

 protected:
  // Calls the script's override and stores what it returns in `results`, a tuple of references.
  // False if there is none or it failed; the caller then runs the C++ base.
  template <class Results, class... Arguments>
  [[gnu::noinline]] bool AskScript(int slot, Results results, Arguments &&...arguments) const {
    if (!WantsCall(slot)) return false;
    Callback callback(handle_);
    try {
      callback.PutNumber(slot);
      (WriteReferred(callback, arguments), ...);
      if (!CallOverride(callback)) return false;
      std::apply([&](auto &...result) { ((result = callback.Read<std::decay_t<decltype(result)>>()), ...); }, results);
      callback.Commit();
      return true;
    } catch (const Failure &failure) {
      callback.RollBack();
      ReportBadResult(failure);
      return false;
    }
  }

 private:
  bool WantsCall(int slot) const;
  static bool CallOverride(Callback &callback);
  void ReportBadResult(const Failure &failure) const;

  Handle handle_ = 0;
  std::bitset<slotCount> overridden_;
  mutable int skipped_ = -1;
};

}  // namespace wxts
