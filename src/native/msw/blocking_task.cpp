#include "blocking_task.h"

#include <wx/app.h>
#include <wx/window.h>

#include <deque>
#include <vector>

#include "core/windows/windows.h"

namespace wxts::loop {
namespace {

auto &queued = *new std::deque<std::shared_ptr<BlockingTask>>;
auto &running = *new std::vector<BlockingTask *>;

}  // namespace

void BlockingTask::Queue(std::shared_ptr<BlockingTask> task) {
  queued.push_back(std::move(task));
  wxWakeUpIdle();
}

bool BlockingTask::IsAnyQueued() { return !queued.empty(); }

bool BlockingTask::RunNext() {
  if (queued.empty()) return false;
  const std::shared_ptr<BlockingTask> task = std::move(queued.front());
  queued.pop_front();
  if (task->IsWanted()) {
    running.push_back(task.get());
    task->Run();
    running.pop_back();
  }
  task->Finish();
  return true;
}

bool BlockingTask::InterruptUnwanted() {
  bool isUnwanted = false;
  for (size_t i = 0; i < running.size(); i++) {
    isUnwanted = !running[i]->IsWanted();
    if (isUnwanted) running[i]->Interrupt();
  }
  return isUnwanted;
}

bool IsGoing(const wxWindow &window) {
  for (const wxWindow *outer = &window; outer; outer = outer->GetParent()) {
    if (wxPendingDelete.Member(outer) || windows::AwaitsDeletion(*outer)) return true;
  }
  return false;
}

}  // namespace wxts::loop
