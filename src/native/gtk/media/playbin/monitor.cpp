#include "monitor.h"

#include <malloc.h>

#include <algorithm>
#include <thread>
#include <vector>

namespace wxts::playbin {

static auto &monitors = *new std::vector<std::weak_ptr<Monitor>>;

std::shared_ptr<Monitor> Monitor::Make(std::shared_ptr<Wakeup> onLetter) {
  auto monitor = std::make_shared<Monitor>();
  monitor->onLetter_ = std::move(onLetter);
  const auto hasEnded = [](const std::weak_ptr<Monitor> &old) { return old.expired(); };
  monitors.erase(std::remove_if(monitors.begin(), monitors.end(), hasEnded), monitors.end());
  monitors.push_back(monitor);
  return monitor;
}

void Monitor::CloseAll(Time patience) {
  // All of them hear of it before any is waited for.
  for (const Time deadline : {Time{0}, Uptime() + patience}) {
    for (const auto &each : monitors) {
      const auto monitor = each.lock();
      if (!monitor) continue;
      Lock lock = monitor->Enter();
      monitor->Close(lock, std::max<Time>(0, deadline - Uptime()));
    }
  }
}

void Monitor::StartThread(std::function<void(Lock &)> work) {
  const auto run = [self = shared_from_this()](std::function<void(Lock &)> job) {
    pthread_setname_np(pthread_self(), "wxts-playbin");
    Lock lock = self->Enter();
    job(lock);
    {
      Unlocked unlocked(lock);
      job = nullptr;
#ifdef __GLIBC__
      // GStreamer's threads come and go, and each leaves free pages behind in one of malloc's arenas.
      malloc_trim(0);
#endif
    }
    self->threads_--;
    self->Notify();
  };
  try {
    std::thread(run, std::move(work)).detach();
    threads_++;
  } catch (const std::system_error &error) {
    Post(0, {"error", 0, "cannot start a thread: " + Text(error.what())});
  }
}

void Monitor::Close(Lock &lock, Time patience) {
  isClosed_ = true;
  Notify();
  changed_.wait_for(lock, std::chrono::nanoseconds(patience), [this] { return threads_ == 0; });
}

void Monitor::Post(int media, Message message) {
  letters_.push_back({media, std::move(message)});
  onLetter_->Send();
  Notify();
}

void Monitor::Withdraw(std::initializer_list<const char *> kinds) {
  const auto isOfKind = [&](const Letter &letter) {
    return std::find(kinds.begin(), kinds.end(), letter.message.kind) != kinds.end();
  };
  letters_.erase(std::remove_if(letters_.begin(), letters_.end(), isOfKind), letters_.end());
}

std::optional<Monitor::Letter> Monitor::Receive(Lock &lock, Time patience) {
  if (patience > 0) changed_.wait_for(lock, std::chrono::nanoseconds(patience), [this] { return !letters_.empty(); });
  if (letters_.empty()) return std::nullopt;
  Letter first = std::move(letters_.front());
  letters_.pop_front();
  return first;
}

}  // namespace wxts::playbin
