#include "timer.h"

#include <algorithm>
#include <unordered_set>

#include "runtime/contents.h"
#include "runtime/hooks.h"
#include "runtime/objects.h"

namespace wxts {
namespace {

auto &started = *new std::unordered_set<Timer *>;

const SetUp setUp([] { hooks::atIdle.Add(Timer::UnpinStopped); });

}  // namespace

Timer::~Timer() {
  started.erase(this);
  if (watchedOwner_) watchedOwner_->RemoveNode(this);
}

bool Timer::IsAnyRunning() {
  return std::any_of(started.begin(), started.end(), [](const Timer *timer) { return timer->IsRunning(); });
}

void Timer::UnpinStopped() {
  for (auto timer = started.begin(); timer != started.end();) {
    if ((*timer)->IsRunning()) {
      ++timer;
    } else {
      (*timer)->Pin(false);
      timer = started.erase(timer);
    }
  }
}

void Timer::ChangeOwner(wxEvtHandler *owner, int id) {
  if (watchedOwner_) watchedOwner_->RemoveNode(this);
  watchedOwner_ = owner == this ? nullptr : owner;
  if (watchedOwner_) watchedOwner_->AddNode(this);
  SetOwner(owner ? owner : this, id);
}

bool Timer::Start(int milliseconds, bool oneShot) {
  if (!wxTimer::Start(milliseconds, oneShot)) return false;
  started.insert(this);
  Pin(true);
  return true;
}

void Timer::OnObjectDestroy() {
  watchedOwner_ = nullptr;
  wxTimer::Stop();
  SetOwner(this, GetId());
}

void Timer::Pin(bool pinned) {
  if (Entry *entry = objects::FindAt(static_cast<wxObject *>(this))) objects::Pin(*entry, pinned);
}

}  // namespace wxts
