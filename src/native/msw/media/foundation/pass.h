// A way through one media's samples, which is exact wherever the source's own seeks land. It belongs to a reader's
// thread, and is used without the monitor's lock.
#pragma once

#include "decoded.h"
#include "decoder.h"

namespace wxts::foundation {

class Pass {
 public:
  // `isOvertaken` says whether what is being worked on is no longer wanted.
  Pass(std::shared_ptr<Input> input, std::function<bool()> isOvertaken);

  // What has come since the last GoTo, for the reader to take.
  Decoded decoded;
  // The first since it was last taken.
  std::optional<Message> failure;

  // With no tracks given, it finds them. Unless it `decodes`, it is good only for Measure.
  bool Open(std::optional<std::vector<TrackInfo>> tracks, const Plan &plan, bool decodes);
  const Decoder &GetDecoder() const { return *decoder_; }
  const std::vector<TrackInfo> &GetTracks() const { return tracks_; }
  // Of the next sample, or `latest`.
  Time PeekStamp(Kind kind);

  // What is decoded next starts with the frame and the sample of that position.
  void GoTo(Time position, const Plan &plan);
  // For a source that cannot seek: goes on from where it is, with the tracks of that plan.
  void ChangeTracks(const Plan &plan);
  // Reads one sample of a track that has not ended.
  void Step(Kind kind);
  // Decodes a short stretch that ends at that position, to be played backwards. Gives where it starts.
  Time StepBack(Time position, const Plan &plan, Decoded &reversed);
  // Where the last sample ends, or 0.
  Time Measure(bool maySeek);

 private:
  bool Reopen();
  bool SelectTracks();
  Decoder::Sample &Peek(Kind kind);
  Decoder::Sample Take(Kind kind);
  Time PositionOf(Kind kind, Time stamp) const;
  // False if the source has to be opened again for that. `reached` is how far it has been read.
  bool GetBefore(Time position, Time reached);
  bool SeekToBefore(Time position);
  bool HasLandedBy(Time position);
  void AddPicture(const Decoder::Sample &sample);
  void AddSound(const Decoder::Sample &sample);
  void Fail(const char *reason, HRESULT result);

  const std::shared_ptr<Input> input_;
  const std::function<bool()> isOvertaken_;
  std::unique_ptr<Decoder> decoder_;
  std::vector<TrackInfo> tracks_;
  Plan plan_;
  bool decodes_ = true;
  // Whether no sample has been taken since the source was opened; and whether it has failed, and is of no more use.
  bool isAtStart_ = true, isBroken_ = false;
  ByKind<std::optional<Decoder::Sample>> peeked_;
  Time wanted_ = 0;
  // The last frame at or before what is wanted, until a later one shows that it is the last.
  std::optional<Decoder::Sample> candidate_;
};

}  // namespace wxts::foundation
