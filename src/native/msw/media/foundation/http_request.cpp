#include "http_request.h"

#include <winhttp.h>
#include <wx/uri.h>

#include <utility>

namespace wxts::foundation {
namespace {

struct Address {
  bool isSecure;
  std::wstring host, path, user, password;
  INTERNET_PORT port;
};

std::optional<Address> Parse(const std::wstring &text) {
  URL_COMPONENTS parts{};
  parts.dwStructSize = sizeof parts;
  parts.dwHostNameLength = parts.dwUserNameLength = parts.dwPasswordLength = parts.dwUrlPathLength =
      parts.dwExtraInfoLength = static_cast<DWORD>(-1);
  if (!WinHttpCrackUrl(text.c_str(), 0, 0, &parts)) return std::nullopt;
  const auto part = [](const wchar_t *start, DWORD length) { return start ? std::wstring(start, length) : L""; };
  const std::wstring path =
      part(parts.lpszUrlPath, parts.dwUrlPathLength) + part(parts.lpszExtraInfo, parts.dwExtraInfoLength);
  return Address{parts.nScheme == INTERNET_SCHEME_HTTPS,
                 part(parts.lpszHostName, parts.dwHostNameLength),
                 path.substr(0, path.find(L'#')),
                 wxURI::Unescape(part(parts.lpszUserName, parts.dwUserNameLength)).ToStdWstring(),
                 wxURI::Unescape(part(parts.lpszPassword, parts.dwPasswordLength)).ToStdWstring(),
                 parts.nPort};
}

HINTERNET OpenSession(const std::optional<Address> &proxy, bool isDirect) {
  const auto open = [](DWORD access, const wchar_t *name = nullptr, const wchar_t *bypassed = nullptr) {
    return WinHttpOpen(L"wxts", access, name, bypassed, WINHTTP_FLAG_ASYNC);
  };
  if (isDirect) return open(WINHTTP_ACCESS_TYPE_NO_PROXY);
  if (!proxy) return open(WINHTTP_ACCESS_TYPE_AUTOMATIC_PROXY);
  // WinHTTP would go round the proxy to this machine's own addresses.
  return open(WINHTTP_ACCESS_TYPE_NAMED_PROXY, (proxy->host + L":" + std::to_wstring(proxy->port)).c_str(),
              L"<-loopback>");
}

bool SetPassword(HINTERNET request, DWORD target, const Address &address) {
  return address.user.empty() || WinHttpSetCredentials(request, target, WINHTTP_AUTH_SCHEME_BASIC, address.user.c_str(),
                                                       address.password.c_str(), nullptr);
}

bool AddHeader(HINTERNET request, const std::wstring &name, const std::wstring &value) {
  // To WinHTTP an empty value means removing the header.
  return value.empty() || WinHttpAddRequestHeaders(request, (name + L": " + value).c_str(), static_cast<DWORD>(-1),
                                                   WINHTTP_ADDREQ_FLAG_ADD | WINHTTP_ADDREQ_FLAG_REPLACE);
}

}  // namespace

// WinHTTP holds a share of it until its last notice, since it may write to the buffer until then.
struct HttpRequest::Progress {
  std::shared_ptr<Monitor> monitor;
  // The address of that share.
  DWORD_PTR context = 0;
  bool isDone = false;
  DWORD error = 0, count = 0;
  unsigned char buffer[64 << 10];

  static void CALLBACK Notice(HINTERNET, DWORD_PTR context, DWORD status, void *details, DWORD size) {
    const auto *share = reinterpret_cast<std::shared_ptr<Progress> *>(context);
    if (!share) return;
    if (status == WINHTTP_CALLBACK_STATUS_HANDLE_CLOSING) return delete share;
    if (!(status & WINHTTP_CALLBACK_FLAG_ALL_COMPLETIONS)) return;
    const std::shared_ptr<Progress> progress = *share;
    const Lock lock = progress->monitor->Enter();
    if (status == WINHTTP_CALLBACK_STATUS_REQUEST_ERROR)
      progress->error = static_cast<WINHTTP_ASYNC_RESULT *>(details)->dwError;
    progress->count = status == WINHTTP_CALLBACK_STATUS_DATA_AVAILABLE ? *static_cast<DWORD *>(details) : size;
    progress->isDone = true;
    progress->monitor->Notify();
  }
};

HttpRequest::HttpRequest(std::shared_ptr<Monitor> monitor, std::function<bool()> givesUp)
    : progress_(std::make_shared<Progress>()), givesUp_(std::move(givesUp)) {
  progress_->monitor = std::move(monitor);
}

HttpRequest::~HttpRequest() {
  for (const HINTERNET handle : {request_, connection_, session_}) {
    if (handle) WinHttpCloseHandle(handle);
  }
}

DWORD HttpRequest::Open(const Request &request) {
  const bool isDirect = request.proxy == L"direct", hasProxy = !isDirect && !request.proxy.empty();
  const std::optional<Address> address = Parse(request.location),
                               proxy = hasProxy ? Parse(request.proxy) : std::nullopt;
  if (!address || (hasProxy && !proxy)) return ERROR_WINHTTP_INVALID_URL;
  // The script decides how long to wait, and a paused download may be silent for any time.
  if (!(session_ = OpenSession(proxy, isDirect)) || !WinHttpSetTimeouts(session_, 0, 0, 0, 0) ||
      !(connection_ = WinHttpConnect(session_, address->host.c_str(), address->port, 0))) {
    return GetLastError();
  }
  // The script has escaped the address already.
  const DWORD flags =
      WINHTTP_FLAG_ESCAPE_DISABLE | WINHTTP_FLAG_ESCAPE_DISABLE_QUERY | (address->isSecure ? WINHTTP_FLAG_SECURE : 0);
  request_ = WinHttpOpenRequest(connection_, L"GET", address->path.c_str(), nullptr, nullptr, nullptr, flags);
  if (!request_) return GetLastError();

  auto share = std::make_unique<std::shared_ptr<Progress>>(progress_);
  DWORD_PTR context = reinterpret_cast<DWORD_PTR>(share.get());
  const DWORD notices = WINHTTP_CALLBACK_FLAG_ALL_COMPLETIONS | WINHTTP_CALLBACK_FLAG_HANDLES;
  if (WinHttpSetStatusCallback(request_, Progress::Notice, notices, 0) == WINHTTP_INVALID_STATUS_CALLBACK ||
      !WinHttpSetOption(request_, WINHTTP_OPTION_CONTEXT_VALUE, &context, sizeof context)) {
    return GetLastError();
  }
  progress_->context = reinterpret_cast<DWORD_PTR>(share.release());

  DWORD unwanted = WINHTTP_DISABLE_REDIRECTS | WINHTTP_DISABLE_COOKIES | WINHTTP_DISABLE_KEEP_ALIVE;
  const bool isSetUp = WinHttpSetOption(request_, WINHTTP_OPTION_DISABLE_FEATURE, &unwanted, sizeof unwanted) &&
                       SetPassword(request_, WINHTTP_AUTH_TARGET_SERVER, *address) &&
                       (!proxy || SetPassword(request_, WINHTTP_AUTH_TARGET_PROXY, *proxy));
  return isSetUp ? 0 : GetLastError();
}

DWORD HttpRequest::Send(const Request &request, int64_t offset) {
  if (const DWORD error = Open(request)) return error;
  bool isAdded = AddHeader(request_, L"Accept", L"*/*") && AddHeader(request_, L"Icy-MetaData", L"1");
  for (const auto &[name, value] : request.headers) isAdded = isAdded && AddHeader(request_, name, value);
  // Also from the start, where the answer tells whether the server takes ranges.
  if (!isAdded || !AddHeader(request_, L"Range", L"bytes=" + std::to_wstring(offset) + L"-")) return GetLastError();
  if (const DWORD error = Await(WinHttpSendRequest(request_, nullptr, 0, nullptr, 0, 0, progress_->context)))
    return error;
  return Await(WinHttpReceiveResponse(request_, nullptr));
}

DWORD HttpRequest::Receive(std::vector<unsigned char> &bytes) {
  bytes.clear();
  // A read of more than has come would wait for the rest.
  if (const DWORD error = Await(WinHttpQueryDataAvailable(request_, nullptr))) return error;
  const DWORD count = std::min<DWORD>(progress_->count, sizeof progress_->buffer);
  if (count == 0) return 0;
  if (const DWORD error = Await(WinHttpReadData(request_, progress_->buffer, count, nullptr))) return error;
  bytes.assign(progress_->buffer, progress_->buffer + progress_->count);
  return 0;
}

DWORD HttpRequest::Await(bool isStarted) {
  if (!isStarted) return GetLastError();
  Lock lock = progress_->monitor->Enter();
  while (!std::exchange(progress_->isDone, false)) {
    if (givesUp_()) return gaveUp;
    progress_->monitor->Wait(lock, 250);
  }
  return progress_->error;
}

std::wstring HttpRequest::Query(DWORD what, const wchar_t *name) const {
  DWORD size = 0;
  WinHttpQueryHeaders(request_, what, name, nullptr, &size, nullptr);
  std::wstring text(size / sizeof(wchar_t), 0);
  if (size == 0 || !WinHttpQueryHeaders(request_, what, name, text.data(), &size, nullptr)) return {};
  text.resize(size / sizeof(wchar_t));
  return text;
}

int HttpRequest::GetStatus() const { return _wtoi(Query(WINHTTP_QUERY_STATUS_CODE, nullptr).c_str()); }

std::wstring HttpRequest::GetStatusText() const { return Query(WINHTTP_QUERY_STATUS_TEXT, nullptr); }

std::wstring HttpRequest::GetHeader(const wchar_t *name) const { return Query(WINHTTP_QUERY_CUSTOM, name); }

}  // namespace wxts::foundation
