// One GET through WinHTTP. It is asynchronous underneath, since only such a request may be abandoned. All methods, and
// the destructor, must be called without the monitor's lock.
#pragma once

#include "media.h"

namespace wxts::foundation {

class HttpRequest {
 public:
  // `givesUp` is asked, with the lock, whenever the monitor is notified and a few times a second.
  HttpRequest(std::shared_ptr<Monitor> monitor, std::function<bool()> givesUp);
  ~HttpRequest();
  HttpRequest(const HttpRequest &) = delete;

  // These give 0 or WinHTTP's error. After an error the request is of no more use.
  static constexpr DWORD gaveUp = ERROR_CANCELLED;
  // Waits for the head of the answer. It follows no redirect.
  DWORD Send(const Request &request, int64_t offset);
  // Waits for any more of the body, of which there is none at its end.
  DWORD Receive(std::vector<unsigned char> &bytes);

  int GetStatus() const;
  std::wstring GetStatusText() const;
  // Empty if there is none.
  std::wstring GetHeader(const wchar_t *name) const;

 private:
  struct Progress;

  DWORD Open(const Request &request);
  // `isStarted` is the result of the call that began the step.
  DWORD Await(bool isStarted);
  std::wstring Query(DWORD what, const wchar_t *name) const;

  const std::shared_ptr<Progress> progress_;
  const std::function<bool()> givesUp_;
  void *session_ = nullptr, *connection_ = nullptr, *request_ = nullptr;
};

}  // namespace wxts::foundation
