#include "input.h"

namespace wxts::foundation {
namespace {

using File = std::shared_ptr<void>;

// Others may go on writing it, and may rename or delete it.
File OpenForReading(const std::wstring &path, int64_t &size, Message &failure) {
  // The script gives a path in its long form, which starts with two backslashes.
  if (path.rfind(L"\\\\", 0) != 0) {
    failure = {"error", 0, {}, "Source", "scheme"};
    return nullptr;
  }
  const DWORD sharing = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;
  // Should the path be that of a pipe, its server may not act as this user.
  const DWORD flags = FILE_ATTRIBUTE_NORMAL | SECURITY_SQOS_PRESENT | SECURITY_ANONYMOUS;
  const HANDLE handle = CreateFileW(path.c_str(), GENERIC_READ, sharing, nullptr, OPEN_EXISTING, flags, nullptr);
  if (handle == INVALID_HANDLE_VALUE) {
    const DWORD error = GetLastError(), attributes = GetFileAttributesW(path.c_str());
    const bool isFolder = attributes != INVALID_FILE_ATTRIBUTES && (attributes & FILE_ATTRIBUTE_DIRECTORY);
    const bool isMissing = error == ERROR_FILE_NOT_FOUND || error == ERROR_PATH_NOT_FOUND ||
                           error == ERROR_INVALID_NAME || error == ERROR_BAD_NETPATH || error == ERROR_BAD_NET_NAME;
    failure = ErrorMessage("Source", isFolder ? "folder" : isMissing ? "missing" : "unreadable", error);
    return nullptr;
  }
  File file(handle, CloseHandle);
  LARGE_INTEGER length;
  if (GetFileType(handle) != FILE_TYPE_DISK || !GetFileSizeEx(handle, &length)) {
    failure = {"error", 0, {}, "Source", "device"};
    return nullptr;
  }
  size = length.QuadPart;
  return file;
}

class FileInput final : public Input {
 public:
  using Input::Input;

  bool Open(Lock &lock) override {
    File file;
    int64_t size = 0;
    Message failure;
    {
      const Unlocked unlocked(lock);
      file = OpenForReading(media->request.location, size, failure);
    }
    if (file)
      media->size = size;
    else
      Fail(failure);
    file_ = file;
    return file != nullptr;
  }

  int64_t Read(Lock &lock, int64_t offset, unsigned char *bytes, int64_t count) override {
    if (IsInterrupted()) return 0;
    File file = file_;
    DWORD done = 0;
    std::optional<Message> failure;
    {
      const Unlocked unlocked(lock);
      OVERLAPPED place{};
      place.Offset = static_cast<DWORD>(offset);
      place.OffsetHigh = static_cast<DWORD>(offset >> 32);
      const DWORD error = ReadFile(file.get(), bytes, static_cast<DWORD>(count), &done, &place) ? 0 : GetLastError();
      if (error != 0 && error != ERROR_HANDLE_EOF) failure = ErrorMessage("Source", "unreadable", error);
      file = nullptr;
    }
    if (failure) Fail(*failure);
    media->bytesReceived += done;
    return done;
  }

  void Close(Lock &lock) override {
    File file = std::move(file_);
    const Unlocked unlocked(lock);
    file = nullptr;
  }

 private:
  File file_;
};

}  // namespace

std::shared_ptr<Input> NewFileInput(const std::shared_ptr<Media> &media, bool isQuiet) {
  return std::make_shared<FileInput>(media, isQuiet);
}

}  // namespace wxts::foundation
