// The one lock that a control's threads share, and their letters to the script. Nothing that can block, which includes
// most calls of GStreamer, is done while it is held.
#pragma once

#include <chrono>
#include <condition_variable>
#include <deque>
#include <memory>
#include <mutex>
#include <optional>

#include "messages.h"
#include "references.h"
#include "wakeup.h"

namespace wxts::playbin {

using Lock = std::unique_lock<std::mutex>;

inline Time Uptime() { return g_get_monotonic_time() * GST_USECOND; }

// Lets go of a lock until the end of the scope.
class Unlocked {
 public:
  explicit Unlocked(Lock &lock) : lock_(lock) { lock_.unlock(); }
  ~Unlocked() { lock_.lock(); }

 private:
  Lock &lock_;
};

class Monitor : public std::enable_shared_from_this<Monitor> {
 public:
  struct Letter {
    // The id of the media that it is about.
    int media;
    Message message;
  };

  static std::shared_ptr<Monitor> Make(std::shared_ptr<Wakeup> onLetter);
  static void CloseAll(Time patience);

  Lock Enter() { return Lock(mutex_); }

  // The rest need the lock.
  void Notify() {
    changes_++;
    changed_.notify_all();
  }
  // By this a thread that has let go of the lock can tell whether it has missed anything.
  unsigned GetChanges() const { return changes_; }
  void Wait(Lock &lock) { changed_.wait(lock); }
  void Wait(Lock &lock, Time patience) { changed_.wait_for(lock, std::chrono::nanoseconds(patience)); }

  // `work` runs with the lock, and must return soon after IsClosed(). Nobody joins the thread, since it may hang.
  void StartThread(std::function<void(Lock &)> work);
  bool IsClosed() const { return isClosed_; }
  void Close(Lock &lock, Time patience);

  void Post(int media, Message message);
  // Takes back the unread letters of these kinds.
  void Withdraw(std::initializer_list<const char *> kinds);
  std::optional<Letter> Receive(Lock &lock, Time patience);

 private:
  std::mutex mutex_;
  std::condition_variable changed_;
  std::shared_ptr<Wakeup> onLetter_;
  std::deque<Letter> letters_;
  unsigned changes_ = 0;
  int threads_ = 0;
  bool isClosed_ = false;
};

}  // namespace wxts::playbin
