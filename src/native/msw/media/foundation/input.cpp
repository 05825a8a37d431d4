#include "input.h"

#include <utility>

namespace wxts::foundation {
namespace {

constexpr int64_t bytesAhead = 1 << 20;
// Of a stream whose end is unknown. A read beyond this is a look for tags at the end, and would wait for ever.
constexpr int64_t longestSkip = 1 << 30;

class SuppliedInput final : public StoredInput {
 public:
  using StoredInput::StoredInput;

  bool Open(Lock &) override { return true; }

 private:
  bool Want(int64_t offset) override {
    // A block ahead, so that a script that is busy for a moment holds nothing up.
    const int64_t end = media->size < 0 ? offset + bytesAhead : std::min(offset + bytesAhead, media->size);
    int64_t missing = media->store.FirstMissing(offset, end);
    if (missing == end) return true;
    if (media->isForwardOnly) missing = std::min(missing, media->frontier);
    if (media->asked.insert(missing).second) media->monitor->Post(media->id, {"need", 0, std::to_wstring(missing)});
    return true;
  }
};

}  // namespace

std::shared_ptr<Input> Input::For(const std::shared_ptr<Media> &media, bool isQuiet) {
  const std::wstring &location = media->request.location;
  if (location.empty()) return std::make_shared<SuppliedInput>(media, isQuiet);
  const bool isAddress = location.rfind(L"http://", 0) == 0 || location.rfind(L"https://", 0) == 0;
  return isAddress ? NewDownload(media, isQuiet) : NewFileInput(media, isQuiet);
}

void Input::Interrupt() {
  isInterrupted_ = true;
  media->monitor->Notify();
}

void Input::Fail(Message message) {
  if (std::exchange(hasFailed_, true) || isQuiet_ || IsInterrupted()) return;
  media->monitor->Post(media->id, std::move(message));
}

int64_t StoredInput::Read(Lock &lock, int64_t offset, unsigned char *bytes, int64_t count) {
  if (media->size < 0 && offset > media->frontier + longestSkip) return 0;
  int64_t done = 0;
  while (!IsInterrupted()) {
    done += media->store.Read(offset + done, bytes + done, count - done);
    reach_ = offset + done;
    if (media->size >= 0 && reach_ >= media->size) break;
    const bool isWaiting = done < count;
    waiters_ += isWaiting;
    const bool willCome = Want(reach_);
    if (isWaiting && willCome) media->monitor->Wait(lock);
    waiters_ -= isWaiting;
    if (!isWaiting || !willCome) break;
  }
  return done;
}

}  // namespace wxts::foundation
