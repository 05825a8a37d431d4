// wx's own service cannot watch a single file, drops the changes that follow one which was not asked for, and stops
// altogether when any watched folder is deleted. This one takes its place.
#include "port/file_watcher.h"

#include <wx/msw/private.h>
#include <wx/private/fswatcher.h>

#include <map>
#include <thread>

namespace wxts {
namespace {

class Watch {
 public:
  Watch(const wxFSWatchInfo &info, wxEvtHandler &owner) : info_(info), owner_(owner), path_(info.GetPath()) {
    folder_ = CreateFileW(path_.GetPathWithSep().wc_str(), FILE_LIST_DIRECTORY,
                          FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, nullptr, OPEN_EXISTING,
                          FILE_FLAG_BACKUP_SEMANTICS | FILE_FLAG_OVERLAPPED, nullptr);
    request_.hEvent = CreateEventW(nullptr, true, false, nullptr);
    if (Ask()) thread_ = std::thread([this] { Listen(); });
  }

  ~Watch() {
    SetEvent(stop_);
    if (IsOk()) thread_.join();
    if (folder_ != INVALID_HANDLE_VALUE) CloseHandle(folder_);
    CloseHandle(request_.hEvent);
    CloseHandle(stop_);
  }

  bool IsOk() const { return thread_.joinable(); }

 private:
  // Windows says only "modified" of both, so it is asked for no more than is wanted.
  DWORD Filter() const {
    DWORD filter = FILE_NOTIFY_CHANGE_FILE_NAME | FILE_NOTIFY_CHANGE_DIR_NAME;
    if (Wants(wxFSW_EVENT_MODIFY)) filter |= FILE_NOTIFY_CHANGE_SIZE | FILE_NOTIFY_CHANGE_LAST_WRITE;
    if (Wants(wxFSW_EVENT_ATTRIB)) filter |= FILE_NOTIFY_CHANGE_ATTRIBUTES | FILE_NOTIFY_CHANGE_SECURITY;
    return filter;
  }

  bool Wants(int change) const { return info_.GetFlags() & change; }

  bool Ask() {
    // For a tree with a filter, wx adds each folder by itself.
    const bool isDeep = info_.GetType() == wxFSWPath_Tree && info_.GetFilespec().empty();
    return ReadDirectoryChangesW(folder_, changes_, sizeof changes_, isDeep, Filter(), nullptr, &request_, nullptr);
  }

  void Listen() {
    const HANDLE wakers[] = {stop_, request_.hEvent};
    DWORD size;
    while (WaitForMultipleObjects(2, wakers, false, INFINITE) == WAIT_OBJECT_0 + 1) {
      if (!GetOverlappedResult(folder_, &request_, &size, false) && GetLastError() != ERROR_NOTIFY_ENUM_DIR) {
        return End();
      }
      if (size > 0) {
        ReportChanges();
      } else if (Wants(wxFSW_EVENT_WARNING)) {
        wxQueueEvent(&owner_, new wxFileSystemWatcherEvent(wxFSW_EVENT_WARNING, wxFSW_WARNING_OVERFLOW));
      }
      if (!Ask()) return End();
    }
    // Windows writes to the buffer until the request is over.
    CancelIoEx(folder_, &request_);
    GetOverlappedResult(folder_, &request_, &size, true);
  }

  // The folder has gone. Its name is not free until the handle is closed.
  void End() {
    CloseHandle(std::exchange(folder_, INVALID_HANDLE_VALUE));
    if (path_.IsDir() && Wants(wxFSW_EVENT_DELETE)) {
      wxQueueEvent(&owner_, new wxFileSystemWatcherEvent(wxFSW_EVENT_DELETE, path_, path_));
    }
  }

  void ReportChanges() {
    for (const char *next = changes_; next;) {
      const auto &change = *reinterpret_cast<const FILE_NOTIFY_INFORMATION *>(next);
      next = change.NextEntryOffset ? next + change.NextEntryOffset : nullptr;
      const wxFileName path(path_.GetPathWithSep() + wxString(change.FileName, change.FileNameLength / sizeof(WCHAR)));
      switch (change.Action) {
        case FILE_ACTION_ADDED:
          Report(wxFSW_EVENT_CREATE, path, path);
          break;
        case FILE_ACTION_REMOVED:
          Report(wxFSW_EVENT_DELETE, path, path);
          break;
        case FILE_ACTION_MODIFIED:
          Report(Wants(wxFSW_EVENT_MODIFY) ? wxFSW_EVENT_MODIFY : wxFSW_EVENT_ATTRIB, path, path);
          break;
        case FILE_ACTION_RENAMED_OLD_NAME:
          oldName_ = path;
          break;
        case FILE_ACTION_RENAMED_NEW_NAME:
          Report(wxFSW_EVENT_RENAME, oldName_, path);
          break;
      }
    }
  }

  bool IsWatched(const wxFileName &path) const {
    const wxString name = path.GetFullName().Lower();
    if (!path_.IsDir()) return name == path_.GetFullName().Lower();
    return info_.GetFilespec().empty() || name.Matches(info_.GetFilespec().Lower());
  }

  void Report(int change, const wxFileName &path, const wxFileName &newPath) {
    if (!Wants(change) || !(IsWatched(path) || IsWatched(newPath))) return;
    wxQueueEvent(&owner_, new wxFileSystemWatcherEvent(change, path, newPath));
  }

  const wxFSWatchInfo info_;
  wxEvtHandler &owner_;
  const wxFileName path_;
  const HANDLE stop_ = CreateEventW(nullptr, true, false, nullptr);
  HANDLE folder_;
  OVERLAPPED request_{};
  // A share on the network takes no more than 64 KB.
  alignas(DWORD) char changes_[32 << 10];
  wxFileName oldName_;
  std::thread thread_;
};

class Service final : public wxFSWatcherImpl {
 public:
  using wxFSWatcherImpl::wxFSWatcherImpl;

  bool Add(const wxFSWatchInfo &info) override {
    auto watch = std::make_unique<Watch>(info, *m_watcher->GetOwner());
    if (!watch->IsOk()) return false;
    watches_[info.GetPath()] = std::move(watch);
    return true;
  }
  bool Remove(const wxFSWatchInfo &info) override { return watches_.erase(info.GetPath()); }
  bool RemoveAll() override {
    watches_.clear();
    return true;
  }

 private:
  // Only the methods that are replaced above call these.
  bool Init() override { return true; }
  bool DoAdd(wxSharedPtr<wxFSWatchEntry>) override { return false; }
  bool DoRemove(wxSharedPtr<wxFSWatchEntry>) override { return false; }

  std::map<wxString, std::unique_ptr<Watch>> watches_;
};

}  // namespace

void PrepareWatcher(wxFileSystemWatcher &watcher) { delete std::exchange(watcher.m_service, new Service(&watcher)); }

}  // namespace wxts
