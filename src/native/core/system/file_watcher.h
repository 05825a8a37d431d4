// wx's watcher sends its events while it is still walking its tables; this one queues them.
#pragma once

#include <wx/fswatcher.h>
#include <wx/weakref.h>

#include "port/file_watcher.h"

namespace wxts {

class FileWatcher : public wxFileSystemWatcher {
 public:
  FileWatcher() {
    SetOwner(&relay_);
    PrepareWatcher(*this);
  }
  ~FileWatcher() override { RemoveAll(); }

  // Null stands for the watcher itself.
  wxWeakRef<wxEvtHandler> receiver;

 private:
  struct Relay final : wxEvtHandler {
    FileWatcher &watcher;
    explicit Relay(FileWatcher &owner) : watcher(owner) {}
    bool ProcessEvent(wxEvent &event) override {
      wxQueueEvent(watcher.receiver ? watcher.receiver.get() : &watcher, event.Clone());
      return true;
    }
  } relay_{*this};
};

}  // namespace wxts
