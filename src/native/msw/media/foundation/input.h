// Where one reader gets the bytes of its media. All methods need the monitor's lock, and some let go of it.
#pragma once

#include "media.h"

namespace wxts::foundation {

class Input : public std::enable_shared_from_this<Input> {
 public:
  // A quiet one tells the script of no failure.
  static std::shared_ptr<Input> For(const std::shared_ptr<Media> &media, bool isQuiet);

  Input(std::shared_ptr<Media> itsMedia, bool isQuiet) : media(std::move(itsMedia)), isQuiet_(isQuiet) {}
  virtual ~Input() = default;

  const std::shared_ptr<Media> media;

  // Learns the media's size, if there is any telling. False if it has failed.
  virtual bool Open(Lock &lock) = 0;
  // Waits for the bytes. It gives fewer only at the end, on a failure, or once it has been interrupted.
  virtual int64_t Read(Lock &lock, int64_t offset, unsigned char *bytes, int64_t count) = 0;
  // After Interrupt: lets go of the file.
  virtual void Close(Lock &) {}

  // Ends every wait, for good.
  void Interrupt();
  bool IsInterrupted() const { return isInterrupted_ || media->monitor->IsClosed(); }
  bool HasFailed() const { return hasFailed_; }
  // Whether a read waits for a server or a script.
  bool IsWaiting() const { return waiters_ > 0; }
  // Where the latest read ended.
  int64_t GetReach() const { return reach_; }

 protected:
  void Fail(Message message);

  int waiters_ = 0;
  int64_t reach_ = 0;

 private:
  const bool isQuiet_;
  bool isInterrupted_ = false, hasFailed_ = false;
};

// Reads from the media's store, and has what is missing there fetched.
class StoredInput : public Input {
 public:
  using Input::Input;

  int64_t Read(Lock &lock, int64_t offset, unsigned char *bytes, int64_t count) override;

 protected:
  // Reading goes on from there. False if the byte at that offset will never come.
  virtual bool Want(int64_t offset) = 0;
};

std::shared_ptr<Input> NewFileInput(const std::shared_ptr<Media> &media, bool isQuiet);
std::shared_ptr<Input> NewDownload(const std::shared_ptr<Media> &media, bool isQuiet);

}  // namespace wxts::foundation
