// A GStreamer pipeline that decodes every stream of the media into a track. It has no sink and follows no clock.
#pragma once

#include <utility>

#include "track.h"

namespace wxts::playbin {

class Pipeline {
 public:
  // `onMessage` runs with the monitor's lock.
  Pipeline(Course &course, std::function<void(Message)> onMessage);

  // These block, and are called without the lock.
  void Start();
  void Stop();

  // The rest need it.
  const std::vector<std::unique_ptr<Track>> &GetTracks() const { return tracks_; }
  bool HasAllTracks() const { return hasAllTracks_; }
  // HLS or DASH.
  bool IsPlaylist() const { return isPlaylist_; }
  // How full the queue of a download is, in percent.
  int GetBuffering() const { return buffering_; }
  // Once for each time that the demuxer has said so.
  bool TakeDurationChange() { return std::exchange(hasNewDuration_, false); }

 private:
  std::string OpenIfPipe();
  void OnMessage(GstMessage *message);
  void OnNewElement(GstElement *element);
  void OnNewPad(GstPad *pad);
  void TakeErrorsOf(GstElement *element);

  Course &course_;
  Media &media_;
  const std::function<void(Message)> onMessage_;
  std::shared_ptr<GstElement> pipeline_;
  std::vector<std::unique_ptr<Track>> tracks_;
  std::mutex linking_;
  // By the kind and index of a track, the pad that its stream is linked to.
  std::array<std::vector<std::shared_ptr<GstPad>>, 3> entrances_;
  std::atomic<bool> lacksKeyFlags_ = false;
  int pipe_ = -1, buffering_ = 100;
  bool hasAllTracks_ = false, hasNewDuration_ = false, isPlaylist_ = false;
};

}  // namespace wxts::playbin
