// Where the families of classes plug into the runtime, which knows none of them. They do so in a SetUp; see contents.h.
#pragma once

#include <vector>

class wxEvent;
class wxEvtHandler;
class wxObject;

namespace wxts {

struct Entry;

template <class Signature>
class Hook;

template <class Result, class... Arguments>
class Hook<Result(Arguments...)> {
 public:
  using Function = Result (*)(Arguments...);

  void Add(Function function) {
    if (!functions_) functions_ = new std::vector<Function>;
    functions_->push_back(function);
  }

  // By index, since a function may run a script that loads a module, which adds more.
  void Run(Arguments... arguments) const {
    for (size_t i = 0; functions_ && i < functions_->size(); i++) (*functions_)[i](arguments...);
  }

  // The first answer that is not false or null.
  Result Ask(Arguments... arguments) const {
    for (size_t i = 0; functions_ && i < functions_->size(); i++) {
      if (const Result answer = (*functions_)[i](arguments...)) return answer;
    }
    return {};
  }

 private:
  // Never freed, since wx goes on calling while the process ends.
  std::vector<Function> *functions_ = nullptr;
};

namespace hooks {

// At idle time, once what was waiting to be deleted has been.
extern Hook<void()> atIdle;
// Whether something is going on that should keep Node from exiting.
extern Hook<bool()> hasWork;
// Whether wx still needs the object, although no call on the stack has it in hand.
extern Hook<bool(const Entry &)> isNeeded;
// Ends an object that must not simply be deleted. False for an object of another family.
extern Hook<bool(Entry &)> dispose;
// The live object at an address that may dangle, among those that the table has not met.
extern Hook<wxObject *(const wxObject *)> findLiving;
// Whether the object is a window that can have no child windows.
extern Hook<bool(const Entry &)> refusesChildren;
// Where one of wx's own event handlers would crash: deals with the event in its place, and says so.
extern Hook<bool(wxEvtHandler *, wxEvent &)> replaceOwnHandler;

// Runs the function as the process ends, when scripts no longer can.
void AtExit(void (*function)());

}  // namespace hooks
}  // namespace wxts
