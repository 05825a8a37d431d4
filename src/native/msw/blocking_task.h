// Windows shows its dialogs and menus only through calls that block. An Async twin queues such a call, and the loop
// makes it once no script is on the stack, so that Node can take turns inside it.
#pragma once

#include <memory>

class wxWindow;

namespace wxts::loop {

// Whether the window is about to be deleted, itself or with one that it is in.
bool IsGoing(const wxWindow &window);

class BlockingTask {
 public:
  static void Queue(std::shared_ptr<BlockingTask> task);

  static bool IsAnyQueued();
  // False if there was none to run.
  static bool RunNext();
  // Interrupts the running tasks that are no longer wanted. True if the innermost is one of them.
  static bool InterruptUnwanted();

  virtual ~BlockingTask() = default;

 private:
  virtual void Run() = 0;
  virtual bool IsWanted() const = 0;
  // Asks the call to return. It is asked again and again until it does.
  virtual void Interrupt() = 0;
  // Once Run() has returned, or in its place.
  virtual void Finish() = 0;
};

}  // namespace wxts::loop
