// One pass through the media: a pipeline, and a thread that brings it to exact positions. Demuxers land early, late or
// not at all, so it goes by what is decoded, and tries further back until that begins in time. The methods need the
// monitor's lock, and never wait.
#pragma once

#include "pipeline.h"

namespace wxts::playbin {

class Reader {
 public:
  struct Destination {
    // From the start of the media.
    Time position = 0;
    bool isBackwards = false;
    // False to get there by reading on, which is slow but always works.
    bool maySeek = true;
  };

  enum class State { moving, ready, gaveUp };

  // The first reader of the media describes it, and posts "opened".
  static std::shared_ptr<Reader> Open(std::shared_ptr<Media> media);
  // One that goes to the end, posts "measured" and closes.
  static std::shared_ptr<Reader> Measure(std::shared_ptr<Media> media, bool maySeek);

  explicit Reader(std::shared_ptr<Media> media);

  const std::shared_ptr<Media> media;

  void GoTo(Destination destination);
  void Close();

  State GetState() const { return state_; }
  const Destination &GetDestination() const { return destination_; }
  bool HasFailed() const { return hasFailed_; }
  int GetBuffering() const { return pipeline_.GetBuffering(); }
  // Null if there is none.
  Track *GetChosen(TrackKind kind) const;
  // The chosen picture and sound.
  std::vector<Track *> GetPlayed() const;

  // These are in the tracks' times. Where it has got to, which is the destination if the data allows.
  Time GetLanding() const { return landing_; }
  // Where the encoder's padding begins.
  Time GetLimit() const;
  // Known once the tracks have ended.
  std::optional<Time> GetEnd() const;
  Time PositionOf(Time time) const;

 private:
  enum class Outcome { arrived, late, failed, replaced };

  bool Prepare(Lock &lock);
  void Serve(Lock &lock);
  void MeasureLength(Lock &lock, bool maySeek);
  void Stop(Lock &lock);
  void OnMessage(Message message);
  void AwaitOtherTracks(Lock &lock);
  void AskDemuxer(Lock &lock);

  Outcome Travel(Lock &lock, Destination destination);
  Outcome ReadOn(Lock &lock, Time wanted);
  Outcome Seek(Lock &lock, Time demuxerPosition);
  Outcome AwaitWanted(Lock &lock, bool mayGiveUp);
  bool IsReplaced() const { return course_.IsOver() || hasNewDestination_; }

  Course course_;
  Pipeline pipeline_;
  Destination destination_;
  State state_ = State::moving;
  Time origin_ = 0, landing_ = 0;
  bool hasNewDestination_ = false, hasFailed_ = false, isSilent_ = false, isSeeking_ = false;
  // An error during a seek is the media's only if the seek works.
  std::optional<Message> errorInSeek_;
};

}  // namespace wxts::playbin
