// Fetches from a server, on a thread of its own and a little ahead of where its reader is.
#include <utility>

#include "http_request.h"
#include "input.h"
#include "radio_titles.h"
// It needs windows.h first.
#include <winhttp.h>

namespace wxts::foundation {
namespace {

constexpr int64_t bytesAhead = 2 << 20;
// Reading through this much is quicker than a new request, unless it takes this long.
constexpr int64_t longestSkip = 256 << 10;
constexpr Time longestWaitToSkip = 200;
constexpr size_t mostTitles = 16;

// -1 if the text is not a number.
int64_t CountIn(const std::wstring &text, size_t start = 0) {
  return start < text.size() && iswdigit(text[start]) ? _wcstoi64(&text[start], nullptr, 10) : -1;
}

struct Answer {
  std::optional<Message> failure;
  // Of the body, and of the whole.
  int64_t start = 0, size = -1;
  bool takesRanges = false;
  int64_t titleInterval = 0;
};

Answer Ask(HttpRequest &http, const Request &request, int64_t offset) {
  if (const DWORD error = http.Send(request, offset)) {
    // WinHTTP's own errors are from 12000 on, and those of TLS come as HRESULTs too.
    const bool isAboutTls = error == ERROR_WINHTTP_SECURE_FAILURE || error == ERROR_WINHTTP_SECURE_CHANNEL_ERROR ||
                            HRESULT_FACILITY(error) == FACILITY_SECURITY;
    return {ErrorMessage("Source", isAboutTls ? "certificate" : "connection", error)};
  }
  const int status = http.GetStatus();
  const std::wstring location = http.GetHeader(L"Location");
  if (status / 100 == 3 && !location.empty()) return {Message{"redirect", status, location}};
  // An empty file has no first byte to start a range at.
  if (status == 416 && offset == 0) return {Message{"error", 0, {}, "Open", "empty"}};
  if (status / 100 != 2) return {Message{"error", status, http.GetStatusText(), "Source", "status"}};
  Answer answer;
  answer.titleInterval = CountIn(http.GetHeader(L"icy-metaint"));
  if (status == 206) {
    const std::wstring range = http.GetHeader(L"Content-Range");
    answer.start = CountIn(range, range.find(L' ') + 1);
    answer.size = CountIn(range, range.find(L'/') + 1);
    answer.takesRanges = answer.size >= 0;
    if (answer.start < 0 || answer.start > offset) return {Message{"error", 0, {}, "Source", "range"}};
  } else if (answer.titleInterval <= 0) {
    answer.size = CountIn(http.GetHeader(L"Content-Length"));
    answer.takesRanges = offset == 0 && answer.size >= 0 && http.GetHeader(L"Accept-Ranges") == L"bytes";
  }
  return answer;
}

class Download final : public StoredInput {
 public:
  using StoredInput::StoredInput;

  bool Open(Lock &lock) override {
    media->monitor->StartThread([self = shared_from_this(), this](Lock &own) { Run(own); });
    unsigned char first;
    return Read(lock, 0, &first, 1) == 1 || !HasFailed();
  }

 private:
  bool Want(int64_t offset) override {
    if (std::exchange(wanted_, offset) != offset) {
      wantedSince_ = Uptime();
      media->monitor->Notify();
    }
    if (!IsLost(Missing())) return true;
    // The script hears of it only once the bytes are needed.
    if (IsWaiting()) Fail(*failure_);
    return false;
  }

  // The first byte to fetch, or -1 if there is none for now.
  int64_t Missing() const {
    const int64_t end = media->size < 0 ? wanted_ + bytesAhead : std::min(wanted_ + bytesAhead, media->size);
    const int64_t missing = media->store.FirstMissing(wanted_, end);
    return missing < end ? missing : -1;
  }

  // Without ranges, nothing after a failure can be reached either.
  bool IsLost(int64_t missing) const {
    return failure_ && missing >= 0 && (missing == failedAt_ || media->isForwardOnly);
  }

  bool LeadsTo(int64_t missing) const {
    if (missing <= position_ || media->isForwardOnly) return missing >= position_;
    return missing - position_ <= longestSkip && Uptime() - wantedSince_ < longestWaitToSkip;
  }

  // A reader that only glances elsewhere, at what is in the store, should not cost the connection.
  bool IsInTheWrongPlace() const {
    const int64_t missing = Missing();
    return missing >= 0 && missing <= wanted_ && !LeadsTo(missing);
  }

  void Run(Lock &lock) {
    while (!IsInterrupted()) {
      const int64_t missing = Missing();
      if (missing < 0 || IsLost(missing))
        media->monitor->Wait(lock);
      else if (!http_)
        Connect(lock, missing);
      else if (LeadsTo(missing))
        Receive(lock);
      else if (missing <= wanted_)
        HangUp(lock);
      else
        media->monitor->Wait(lock);
    }
    HangUp(lock);
  }

  void Connect(Lock &lock, int64_t missing) {
    const int64_t offset = position_ = media->isForwardOnly ? 0 : missing;
    hasGivenUp_ = false;
    Answer answer;
    {
      const Unlocked unlocked(lock);
      http_ = std::make_unique<HttpRequest>(media->monitor,
                                            [this] { return hasGivenUp_ = IsInterrupted() || IsInTheWrongPlace(); });
      answer = Ask(*http_, media->request, offset);
    }
    if (answer.failure) {
      // Only the first answer may lead elsewhere.
      const bool isLate = answer.failure->kind == "redirect" && media->bytesReceived > 0;
      if (isLate) answer.failure = Message{"error", answer.failure->number, L"Redirect", "Source", "status"};
      return Lose(lock, *answer.failure, missing);
    }
    if (answer.size >= 0 && media->size < 0) media->size = media->statedSize = answer.size;
    media->isForwardOnly = !answer.takesRanges;
    position_ = answer.start;
    connectedAt_ = missing;
    titles_ = RadioTitles(answer.titleInterval);
    media->monitor->Notify();
  }

  void Receive(Lock &lock) {
    DWORD error;
    {
      const Unlocked unlocked(lock);
      error = http_->Receive(bytes_);
    }
    if (error != 0 || bytes_.empty()) return End(lock, error);
    if (const auto title = titles_.TakeFrom(bytes_)) NoteTitle(*title);
    media->bytesReceived += media->store.Add(position_, bytes_.data(), bytes_.size());
    if (media->size >= 0) media->bytesReceived = std::min(media->bytesReceived, media->size);
    position_ += bytes_.size();
    media->frontier = std::max(media->frontier, position_);
    media->activity++;
    media->monitor->Notify();
    if (position_ == media->size) HangUp(lock);
  }

  void NoteTitle(const std::wstring &title) {
    if (!media->titles.empty() && media->titles.back().second == title) return;
    media->titles.emplace_back(position_, title);
    if (media->titles.size() > mostTitles) media->titles.pop_front();
  }

  void End(Lock &lock, DWORD error) {
    if (error == 0 && media->size < 0) {
      media->size = position_;
      media->monitor->Notify();
      return HangUp(lock);
    }
    // Servers hang up on a connection that has been idle, and some send only a part of a range.
    if (!media->isForwardOnly && position_ > connectedAt_) return HangUp(lock);
    Lose(lock, error != 0 ? ErrorMessage("Source", "connection", error) : Message{"error", 0, {}, "Source", "cut"},
         position_);
  }

  void Lose(Lock &lock, Message failure, int64_t offset) {
    if (!hasGivenUp_) {
      failure_ = std::move(failure);
      failedAt_ = offset;
      media->monitor->Notify();
    }
    HangUp(lock);
  }

  void HangUp(Lock &lock) {
    const Unlocked unlocked(lock);
    http_ = nullptr;
  }

  int64_t wanted_ = 0;
  Time wantedSince_ = Uptime();
  std::optional<Message> failure_;
  int64_t failedAt_ = 0;

  // Only the thread uses these.
  std::unique_ptr<HttpRequest> http_;
  int64_t position_ = 0, connectedAt_ = 0;
  bool hasGivenUp_ = false;
  RadioTitles titles_;
  std::vector<unsigned char> bytes_;
};

}  // namespace

std::shared_ptr<Input> NewDownload(const std::shared_ptr<Media> &media, bool isQuiet) {
  return std::make_shared<Download>(media, isQuiet);
}

}  // namespace wxts::foundation
