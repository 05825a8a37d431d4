#include "monitor.h"

#include <cmath>
#include <thread>
#include <vector>

#include "library.h"

namespace wxts::foundation {
namespace {

// Only the main thread uses it.
std::vector<std::weak_ptr<Monitor>> monitors;

std::wstring WordsFor(DWORD code) {
  wchar_t words[512];
  for (const wchar_t *name : {L"kernel32.dll", L"winhttp.dll", L"mferror.dll"}) {
    const HMODULE table = LoadLibraryExW(name, nullptr, LOAD_LIBRARY_SEARCH_SYSTEM32 | LOAD_LIBRARY_AS_DATAFILE);
    if (!table) continue;
    const DWORD flags = FORMAT_MESSAGE_FROM_HMODULE | FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS |
                        FORMAT_MESSAGE_MAX_WIDTH_MASK;
    const DWORD length = FormatMessageW(flags, table, code, 0, words, std::size(words), nullptr);
    FreeLibrary(table);
    if (length > 0) return {words, length};
  }
  return {};
}

}  // namespace

Message ErrorMessage(const char *origin, const char *reason, DWORD code) {
  return {"error", static_cast<int>(code), WordsFor(code), origin, reason};
}

std::shared_ptr<Monitor> Monitor::Make(std::shared_ptr<Wakeup> onLetter) {
  const auto monitor = std::make_shared<Monitor>();
  monitor->onLetter_ = std::move(onLetter);
  const auto isGone = [](const auto &each) { return each.expired(); };
  monitors.erase(std::remove_if(monitors.begin(), monitors.end(), isGone), monitors.end());
  monitors.push_back(monitor);
  return monitor;
}

bool Monitor::CloseAll(Time patience) {
  const Time deadline = Uptime() + patience;
  bool haveEnded = true;
  for (const bool waits : {false, true}) {
    for (const auto &each : monitors) {
      const auto monitor = each.lock();
      if (!monitor) continue;
      Lock lock = monitor->Enter();
      if (!monitor->Close(lock, waits ? deadline - Uptime() : 0) && waits) haveEnded = false;
    }
  }
  return haveEnded;
}

void Monitor::Wait(Lock &, Time patience) {
  const DWORD milliseconds = patience == latest ? INFINITE : static_cast<DWORD>(std::ceil(std::max(patience, 0.0)));
  SleepConditionVariableSRW(&changed_, &mutex_.native, milliseconds, 0);
}

void Monitor::StartThread(std::function<void(Lock &)> work) {
  std::thread([monitor = shared_from_this(), work = std::move(work)]() mutable {
    {
      const Apartment apartment;
      Lock lock = monitor->Enter();
      try {
        work(lock);
      } catch (const std::exception &) {
        monitor->Post(0, {"error", 0, {}, "Sink", "memory"});
      }
      lock.unlock();
      work = nullptr;
    }
    const Lock lock = monitor->Enter();
    monitor->threads_--;
    monitor->Notify();
  }).detach();
  threads_++;
}

bool Monitor::Close(Lock &lock, Time patience) {
  isClosed_ = true;
  Notify();
  for (const Time deadline = Uptime() + patience; threads_ > 0 && Uptime() < deadline;) Wait(lock, deadline - Uptime());
  return threads_ == 0;
}

void Monitor::Post(int media, Message message) {
  if (isClosed_) return;
  letters_.push_back({media, std::move(message)});
  onLetter_->Send();
  Notify();
}

void Monitor::Withdraw(std::initializer_list<const char *> kinds) {
  const auto isOfKinds = [&](const Letter &letter) {
    return std::find(kinds.begin(), kinds.end(), letter.message.kind) != kinds.end();
  };
  letters_.erase(std::remove_if(letters_.begin(), letters_.end(), isOfKinds), letters_.end());
}

std::optional<Monitor::Letter> Monitor::Receive(Lock &lock, Time patience) {
  for (const Time deadline = Uptime() + patience; letters_.empty() && Uptime() < deadline;) {
    Wait(lock, deadline - Uptime());
  }
  if (letters_.empty()) return std::nullopt;
  Letter letter = std::move(letters_.front());
  letters_.pop_front();
  return letter;
}

}  // namespace wxts::foundation
