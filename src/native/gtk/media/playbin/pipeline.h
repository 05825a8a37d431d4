// One playbin for one URI. Whatever can block (opening, seeking, changing state) is done by a thread of its own,
// which keeps the object alive until the pipeline has stopped.
#pragma once

#include <atomic>
#include <future>
#include <string>

#include "data_extent.h"
#include "download.h"
#include "frames.h"
#include "overlay.h"
#include "port/media/playbin.h"

namespace wxts::playbin {

class Pipeline {
 public:
  struct Setup {
    std::string uri, proxy, display;
    std::shared_ptr<Frames> frames;
    std::shared_ptr<Overlay> overlay;
    std::shared_ptr<Wakeup> onMessage;
  };

  static std::shared_ptr<Pipeline> Start(Setup setup);
  static void CloseAll(std::chrono::milliseconds patience);

  explicit Pipeline(Setup setup);
  ~Pipeline();

  void Close(std::chrono::milliseconds patience);
  std::optional<Playbin::Message> NextMessage(std::chrono::milliseconds patience);
  void SetPlaying(bool playing);
  void Seek(gint64 position, double rate);
  void SetVolume(double volume);

  GstElement *GetElement() const { return playbin_; }
  const Download &GetDownload() const { return download_; }
  gint64 GetPosition() const;
  bool IsSeekable() const { return seekable_; }
  bool HasDecoder() const { return hasDecoder_; }

 private:
  void Run();
  void Open();
  void Stop();
  std::string OpenIfPipe();
  void ReportIfSettled();
  void AskIfSeekable();
  void Post(Playbin::Message message);
  void OnBusMessage(GstMessage *message);
  void TakeErrorsOf(GstElement *element);
  void OnNewElement(GstElement *element);

  Setup setup_;
  GstElement *const playbin_;
  Download download_;
  DataExtent extent_;
  Channel<std::function<void()>> commands_;
  // Each with the number of seeks that had been made when it was posted.
  Channel<std::pair<int, Playbin::Message>> messages_;
  std::promise<void> stopping_;
  const std::shared_future<void> stopped_ = stopping_.get_future();
  std::atomic<bool> closed_ = false, seekable_ = false, live_ = false, hasDecoder_ = false;
  std::atomic<int> seeksMade_ = 0;
  int seeksAsked_ = 0;

  // Only the pipeline's thread uses these.
  int pipe_ = -1;
  bool playing_ = false, unsettled_ = true;
};

}  // namespace wxts::playbin
