// The one lock that a control's threads share, and their letters to the script. Nothing that can block, which includes
// every call of Media Foundation, WASAPI or WinHTTP, is done while it is held.
#pragma once

#include <wx/string.h>

#include <deque>
#include <memory>
#include <optional>
#include <string>

#include "times.h"
#include "wakeup.h"

namespace wxts::foundation {

// Windows' own, whose timed waits do not depend on the time of day.
struct Mutex {
  SRWLOCK native = SRWLOCK_INIT;

  void lock() { AcquireSRWLockExclusive(&native); }
  void unlock() { ReleaseSRWLockExclusive(&native); }
};

using Lock = std::unique_lock<Mutex>;

// Lets go of a lock until the end of the scope.
class Unlocked {
 public:
  explicit Unlocked(Lock &lock) : lock_(lock) { lock_.unlock(); }
  ~Unlocked() { lock_.lock(); }

 private:
  Lock &lock_;
};

// See src/media/player/messages.ts and foundation.ts.
struct Message {
  std::string kind;
  int number = 0;
  std::wstring text = {};
  std::string origin = {}, reason = {};
};

// Of a Windows error or an HRESULT, with the system's words for it if it has any.
Message ErrorMessage(const char *origin, const char *reason, DWORD code);

class Monitor : public std::enable_shared_from_this<Monitor> {
 public:
  struct Letter {
    // The id of the media that it is about.
    int media;
    Message message;
  };

  static std::shared_ptr<Monitor> Make(std::shared_ptr<Wakeup> onLetter);
  // Whether every thread has ended.
  static bool CloseAll(Time patience);

  Lock Enter() { return Lock(mutex_); }

  // The rest need the lock.
  void Notify() {
    changes_++;
    WakeAllConditionVariable(&changed_);
  }
  // By this a thread that has let go of the lock can tell whether it has missed anything.
  unsigned GetChanges() const { return changes_; }
  void Wait(Lock &lock, Time patience = latest);

  // `work` runs with the lock, and must return soon after IsClosed(). Nobody joins the thread, since it may hang.
  void StartThread(std::function<void(Lock &)> work);
  bool IsClosed() const { return isClosed_; }
  // Whether every thread has ended.
  bool Close(Lock &lock, Time patience);

  void Post(int media, Message message);
  // Takes back the unread letters of these kinds.
  void Withdraw(std::initializer_list<const char *> kinds);
  std::optional<Letter> Receive(Lock &lock, Time patience);

 private:
  Mutex mutex_;
  CONDITION_VARIABLE changed_ = CONDITION_VARIABLE_INIT;
  std::shared_ptr<Wakeup> onLetter_;
  std::deque<Letter> letters_;
  unsigned changes_ = 0;
  int threads_ = 0;
  bool isClosed_ = false;
};

}  // namespace wxts::foundation
