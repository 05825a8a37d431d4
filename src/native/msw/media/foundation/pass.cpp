#include "pass.h"

#include <cmath>
#include <utility>

namespace wxts::foundation {
namespace {

// A decoder of sound needs a few packets to settle.
constexpr Time runUp = 150;
// Decoding this far is as quick as a seek.
constexpr Time nearby = 500;
// Sound whose timestamps are out by less than this has no gap.
constexpr Time jitter = 30;
constexpr Time lengthOfStepBack = 500, lengthOfEnd = 10 * second;

}  // namespace

Pass::Pass(std::shared_ptr<Input> input, std::function<bool()> isOvertaken)
    : input_(std::move(input)), isOvertaken_(std::move(isOvertaken)) {}

bool Pass::Open(std::optional<std::vector<TrackInfo>> tracks, const Plan &plan, bool decodes) {
  plan_ = plan;
  decodes_ = decodes;
  decoder_ = std::make_unique<Decoder>();
  if ((failure = decoder_->Open(input_))) return false;
  tracks_ = tracks ? std::move(*tracks) : decoder_->ListTracks();
  return SelectTracks();
}

bool Pass::Reopen() {
  peeked_ = {};
  decoder_ = nullptr;
  isAtStart_ = true;
  isBroken_ = false;
  isBroken_ = !Open(tracks_, plan_, decodes_);
  return !isBroken_;
}

bool Pass::SelectTracks() {
  for (const Kind kind : kinds) {
    int index = 0;
    const auto track = std::find_if(tracks_.begin(), tracks_.end(), [&](const TrackInfo &each) {
      return each.kind == kind && each.isDecodable && index++ == plan_.chosen[kind];
    });
    const HRESULT result = decoder_->Select(kind, track == tracks_.end() ? nullptr : &*track, decodes_);
    if (FAILED(result)) Fail("undecodable", result);
    if (!decoder_->Has(kind)) plan_.chosen[kind] = -1;
  }
  return !failure;
}

void Pass::Fail(const char *reason, HRESULT result) {
  if (!std::exchange(isBroken_, true)) failure = ErrorMessage("Decoder", reason, result);
}

Decoder::Sample &Pass::Peek(Kind kind) {
  if (!peeked_[kind]) {
    // After a failure, a source reader takes no more calls.
    peeked_[kind] = isBroken_ || !decoder_->Has(kind) ? Decoder::Sample{} : decoder_->Read(kind);
    if (FAILED(peeked_[kind]->result)) Fail("undecodable", peeked_[kind]->result);
  }
  return *peeked_[kind];
}

Decoder::Sample Pass::Take(Kind kind) {
  const Decoder::Sample sample = Peek(kind);
  if (sample.sample) peeked_[kind].reset();
  isAtStart_ = false;
  return sample;
}

Time Pass::PeekStamp(Kind kind) { return Peek(kind).sample ? Peek(kind).stamp : latest; }

Time Pass::PositionOf(Kind kind, Time stamp) const {
  return stamp - plan_.origins[kind] - (kind == soundTrack ? plan_.padding : 0);
}

bool Pass::HasLandedBy(Time position) {
  for (const Kind kind : kinds) {
    if (!decoder_->Has(kind)) continue;
    const Time stamp = PeekStamp(kind);
    // The sound of a video may end early, but its last frame stays on show.
    if (stamp == latest && kind == soundTrack && decoder_->Has(videoTrack)) continue;
    const bool isFirst = stamp <= plan_.firstStamps[kind] + rounding;
    if (!isFirst && PositionOf(kind, stamp) > position - (kind == soundTrack ? runUp / 3 : -rounding)) return false;
  }
  return true;
}

bool Pass::SeekToBefore(Time position) {
  if (!decoder_->CanSeek()) return false;
  for (Time margin = runUp; !isBroken_; margin = 3 * margin + 500) {
    const Time from = std::max<Time>(0, position - margin);
    // A source refuses a time beyond the end that it believes in.
    const bool isAccepted = decoder_->Seek(from);
    if (isAccepted) {
      peeked_ = {};
      isAtStart_ = false;
    }
    if ((isAccepted && HasLandedBy(position) && !isBroken_) || isOvertaken_()) return true;
    if (from == 0) break;
  }
  return false;
}

bool Pass::GetBefore(Time position, Time reached) {
  if (isAtStart_ && (position < nearby || !plan_.trustsSeeks)) return true;
  return plan_.trustsSeeks ? SeekToBefore(position) || isAtStart_ : position > reached + nearby;
}

void Pass::GoTo(Time position, const Plan &plan) {
  // A source does not go back for the samples of a track that was not selected.
  const bool hasOtherTracks = std::exchange(plan_, plan).chosen != plan.chosen;
  // Reading on has to come by another frame.
  const bool canReadOn = !decoded.IsOver() && (plan.chosen[videoTrack] < 0 || !decoded.hasEnded[videoTrack]);
  const Time reached = canReadOn ? decoded.GetEnd() : latest;
  decoded = {};
  candidate_.reset();
  wanted_ = position;
  if (hasOtherTracks || isBroken_) Reopen();
  if (!isBroken_ && !GetBefore(position, reached)) Reopen();
  for (const Kind kind : kinds) decoded.hasEnded[kind] = plan_.chosen[kind] < 0;
}

void Pass::ChangeTracks(const Plan &plan) {
  plan_ = plan;
  peeked_ = {};
  if (!isBroken_) SelectTracks();
}

void Pass::AddPicture(const Decoder::Sample &sample) {
  const Time start = PositionOf(videoTrack, sample.stamp);
  if (const auto frame = FrameOf(*sample.sample.Get(), *sample.type.Get(), plan_.shape)) {
    decoded.pictures.push_back({start, std::max<Time>(start, 0), sample.duration, frame});
  } else {
    Fail("format", MF_E_INVALIDMEDIATYPE);
  }
}

void Pass::AddSound(const Decoder::Sample &sample) {
  std::shared_ptr<const Sound> sound = SoundOf(*sample.sample.Get(), *sample.type.Get());
  if (!sound) return Fail("format", MF_E_INVALIDMEDIATYPE);
  Time &end = decoded.ends[soundTrack], start = PositionOf(soundTrack, sample.stamp);
  if (std::abs(start - end) < jitter) start = end;
  if (start + sound->GetDuration() > plan_.unpaddedLength) {
    sound = std::make_shared<Sound>(sound->Cut(0, sound->FrameAt(plan_.unpaddedLength - start)));
    start = std::min(start, plan_.unpaddedLength);
    decoded.hasEnded[soundTrack] = true;
  }
  end = start + sound->GetDuration();
  if (end > wanted_ && !sound->samples.empty()) decoded.sounds.push_back({start, sound});
}

void Pass::Step(Kind kind) {
  Decoder::Sample sample = Take(kind);
  if (!sample.sample) decoded.hasEnded[kind] = true;
  if (kind == soundTrack) return sample.sample ? AddSound(sample) : void();
  if (sample.sample) {
    const Time start = PositionOf(kind, sample.stamp);
    decoded.ends[kind] = std::max(decoded.ends[kind], start + sample.duration);
    if (start <= wanted_ + rounding) return void(candidate_ = std::move(sample));
  }
  if (candidate_) AddPicture(*std::exchange(candidate_, std::nullopt));
  if (sample.sample) AddPicture(sample);
}

Time Pass::StepBack(Time position, const Plan &plan, Decoded &reversed) {
  const Time from = std::max<Time>(0, position - lengthOfStepBack);
  GoTo(from, plan);
  const auto lacks = [&](Kind kind) {
    const bool hasPassed = kind == soundTrack ? decoded.ends[kind] >= position
                                              : !decoded.pictures.empty() && decoded.pictures.back().start > position;
    return !hasPassed && !decoded.hasEnded[kind];
  };
  while ((lacks(videoTrack) || lacks(soundTrack)) && !isOvertaken_()) {
    const bool isSoundBehind = lacks(soundTrack) && decoded.ends[soundTrack] < decoded.ends[videoTrack];
    Step(isSoundBehind || !lacks(videoTrack) ? soundTrack : videoTrack);
  }

  // Backwards, a frame comes on when the one after it would have.
  Time until = position;
  for (auto picture = decoded.pictures.rbegin(); picture != decoded.pictures.rend(); ++picture) {
    if (picture->start > position + rounding) continue;
    reversed.pictures.push_back({-until, picture->position, picture->duration, picture->frame});
    until = picture->start;
  }
  for (auto stretch = decoded.sounds.rbegin(); stretch != decoded.sounds.rend(); ++stretch) {
    const Sound &sound = *stretch->sound;
    const size_t first = sound.FrameAt(from - stretch->start), end = sound.FrameAt(position - stretch->start);
    if (first >= end) continue;
    reversed.sounds.push_back(
        {-(stretch->start + sound.format.DurationOf(end)), std::make_shared<Sound>(sound.Cut(first, end).Reversed())});
  }
  for (const Kind kind : kinds) {
    reversed.ends[kind] = -from;
    reversed.hasEnded[kind] = from == 0 || isBroken_ || plan_.chosen[kind] < 0;
  }
  return from;
}

Time Pass::Measure(bool maySeek) {
  if (maySeek && !SeekToBefore(decoder_->GetDuration() - lengthOfEnd) && !Reopen()) return 0;
  while (!decoded.IsOver() && !isOvertaken_()) {
    const bool isSoundBehind = !decoded.hasEnded[soundTrack] && decoded.ends[soundTrack] < decoded.ends[videoTrack];
    const Kind kind = isSoundBehind || decoded.hasEnded[videoTrack] ? soundTrack : videoTrack;
    const Decoder::Sample sample = Take(kind);
    decoded.hasEnded[kind] = !sample.sample;
    // Frames are not stored in the order in which they are shown.
    if (sample.sample)
      decoded.ends[kind] = std::max(decoded.ends[kind], PositionOf(kind, sample.stamp) + sample.duration);
  }
  return decoded.IsOver() && !isBroken_ ? std::max<Time>(0, decoded.GetEnd()) : 0;
}

}  // namespace wxts::foundation
