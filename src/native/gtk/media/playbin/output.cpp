#include "output.h"

#include "picture_feed.h"

namespace wxts::playbin {
namespace {

constexpr Time tick = 20 * millisecond, soundToStart = 300 * millisecond;

std::shared_ptr<Reader> ReaderFor(const std::shared_ptr<Media> &media, Reader::Destination destination) {
  const auto reader = media->firstReader ? std::exchange(media->firstReader, nullptr) : Reader::Open(media);
  reader->GoTo(destination);
  return reader;
}

}  // namespace

std::shared_ptr<Output> Output::Start(std::shared_ptr<Monitor> monitor, Display::Setup setup,
                                      std::shared_ptr<Wakeup> onTap) {
  const auto output = std::make_shared<Output>(monitor, std::move(onTap));
  monitor->StartThread([output](Lock &lock) { output->Run(lock); });
  monitor->StartThread([output, monitor, setup](Lock &lock) {
    auto display = std::make_unique<Display>(setup, [&](Message message) {
      const Lock inside = monitor->Enter();
      message.origin = "Sink";
      monitor->Post(0, std::move(message));
    });
    auto feed = std::make_unique<PictureFeed>(*monitor, output->timeline_, output->frameTap, *display);
    feed->Run(lock);
    Unlocked unlocked(lock);
    feed = nullptr;
    display = nullptr;
  });
  return output;
}

Output::Output(std::shared_ptr<Monitor> monitor, std::shared_ptr<Wakeup> onTap)
    : frameTap([onTap] { onTap->Send(); }),
      soundTap([onTap] { onTap->Send(); }),
      monitor_(std::move(monitor)),
      sound_(*monitor_, timeline_) {}

void Output::Seek(std::shared_ptr<Media> media, Time position, double rate) {
  auto &readers = timeline_.readers;
  const Reader::Destination destination{position, rate < 0};
  const bool isSame = !readers.empty() && readers.front()->media == media;
  const bool turns = isSame && readers.front()->GetDestination().isBackwards != destination.isBackwards;
  if (!isSame || turns) DropNext();
  if (isSame && readers.front()->GetState() != Reader::State::gaveUp) {
    readers.front()->GoTo(destination);
  } else {
    timeline_.DropReadersFrom(0);
    readers.push_back(ReaderFor(media, destination));
  }
  SetPlaying(false);
  timeline_.clock.SetSpeed(std::abs(rate));
  timeline_.isPlaced = timeline_.needsPicture = false;
  timeline_.jumps++;
  announcement_ = nullptr;
  monitor_->Withdraw({"settled", "refused", "end", "next"});
}

void Output::Drop(const Media &media) {
  if (next_.get() == &media) SetNext(nullptr);
  if (timeline_.readers.empty() || timeline_.readers.front()->media.get() != &media) return;
  SetPlaying(false);
  timeline_.DropReadersFrom(0);
  timeline_.isPlaced = timeline_.needsPicture = false;
  timeline_.jumps++;
  percentReported_ = 100;
}

void Output::Clear() {
  timeline_.needsBlank = true;
  monitor_->Notify();
}

void Output::SetNext(std::shared_ptr<Media> media) {
  if (media == next_) return;
  DropNext();
  next_ = std::move(media);
  monitor_->Notify();
}

void Output::DropNext() {
  if (timeline_.readers.size() < 2) return;
  if (sound_.HasGivenPast(timeline_.GetEnd(0).value_or(latest))) sound_.Restart();
  timeline_.DropReadersFrom(1);
}

void Output::SetPlaying(bool playing) {
  wantsToPlay_ = playing;
  if (!playing) RunClock(false);
  monitor_->Notify();
}

void Output::SetVolume(double volume) { sound_.SetVolume(volume); }

void Output::SetDevice(std::string device) {
  sound_.SetDevice(std::move(device));
  monitor_->Notify();
}

void Output::FollowChoice(const Media &media) {
  if (!timeline_.readers.empty() && timeline_.readers.front()->media.get() == &media) sound_.Restart();
}

Time Output::GetPosition(const Media &media) const {
  if (!timeline_.isPlaced || timeline_.readers.front()->media.get() != &media) return -1;
  return timeline_.readers.front()->PositionOf(std::min(timeline_.clock.Now(), timeline_.GetEnd(0).value_or(latest)));
}

bool Output::HasFrameOnShow() const {
  return timeline_.isPlaced && !timeline_.needsPicture && timeline_.readers.front()->GetChosen(videoTrack);
}

void Output::Run(Lock &lock) {
  const Clock &clock = timeline_.clock;
  while (!monitor_->IsClosed()) {
    const unsigned changes = monitor_->GetChanges();
    Step();
    sound_.Update(lock);
    if (monitor_->GetChanges() != changes) continue;
    if (!clock.IsRunning())
      monitor_->Wait(lock);
    else if (const std::optional<Time> end = timeline_.GetEnd(0))
      monitor_->Wait(lock, std::clamp<Time>(clock.Until(*end), millisecond, tick));
    else
      monitor_->Wait(lock, tick);
  }
  timeline_.isPlaced = false;
  timeline_.DropReadersFrom(0);
  next_ = nullptr;
  sound_.Close(lock);
}

void Output::Step() {
  if (timeline_.readers.empty()) return;
  if (!timeline_.isPlaced) Place();
  if (timeline_.isPlaced) {
    LineUpNext();
    KeepUpWithSource();
    const Time now = timeline_.clock.Now(), end = timeline_.GetEnd(0).value_or(latest);
    if (timeline_.clock.IsRunning()) PassOnSound(std::min(now, end));
    if (wantsToPlay_ && now >= end && !announcement_)
      GoOn(end);
    else
      isWaiting_ = isWaiting_ ? !HasEnoughToStart() : IsStarved();
    RunClock(wantsToPlay_ && !isWaiting_ && (timeline_.clock.IsRunning() || !timeline_.needsPicture));
  }
  Report();
}

void Output::Place() {
  auto &reader = timeline_.readers.front();
  if (reader->GetState() == Reader::State::moving) return;
  if (reader->GetState() == Reader::State::gaveUp) {
    const Reader::Destination destination = reader->GetDestination();
    const auto media = reader->media;
    if (destination.isBackwards || !destination.maySeek) {
      monitor_->Post(media->id, {"refused"});
      return timeline_.DropReadersFrom(0);
    }
    reader->Close();
    reader = ReaderFor(media, {destination.position, false, false});
    return;
  }
  timeline_.clock.Set(tappedUntil_ = reader->GetLanding());
  timeline_.isPlaced = timeline_.needsPicture = isWaiting_ = true;
  announcement_ = "settled";
  monitor_->Notify();
}

void Output::LineUpNext() {
  if (!next_) return;
  auto &readers = timeline_.readers;
  const bool isBackwards = readers.front()->GetDestination().isBackwards, isLoop = next_ == readers.front()->media;
  // The speaker is given sound well ahead, which for a short loop is several rounds.
  const size_t rounds = isLoop && next_->duration > 0 ? std::clamp<Time>(second / next_->duration, 1, 6) : 1;
  while (readers.size() <= rounds)
    readers.push_back(ReaderFor(next_, {isBackwards ? next_->duration : 0, isBackwards}));
}

void Output::RunClock(bool runs) {
  if (runs == timeline_.clock.IsRunning()) return;
  timeline_.clock.Run(runs);
  if (!runs) sound_.Restart();
  monitor_->Notify();
}

bool Output::IsStarved() const {
  const Reader &reader = *timeline_.readers.front();
  // A camera's frames come just in time, and some send few.
  const Time grace = reader.media->isPaced && !reader.GetChosen(soundTrack) ? 2 * second : 0;
  bool hasDryTrack = false, hasData = false;
  for (const Track *track : reader.GetPlayed()) {
    const bool isDry = track->GetEnd() + grace < timeline_.clock.Now();
    hasDryTrack |= isDry && !track->HasEnded();
    hasData |= !isDry;
  }
  return hasDryTrack && (!hasData || reader.GetBuffering() < 100);
}

bool Output::HasEnoughToStart() const {
  const Reader &reader = *timeline_.readers.front();
  if (reader.GetEnd()) return true;
  if (reader.GetBuffering() < 100 && !reader.media->isPaced && !reader.HasFailed()) return false;
  const Track *sound = reader.GetChosen(soundTrack), *video = reader.GetChosen(videoTrack);
  const Time now = timeline_.clock.Now();
  if (sound && sound->GetEnd() >= now + soundToStart) return true;
  if (reader.media->isPaced && !sound) return !IsStarved();
  // A full queue of pictures may be what keeps the sound from coming.
  const bool hasPictures = video && video->GetEnd() >= now && (video->IsFull() || !sound || sound->HasEnded());
  return hasPictures || (reader.HasFailed() && !IsStarved());
}

// A source that does not wait leaves a paused clock behind.
void Output::KeepUpWithSource() {
  const Reader &reader = *timeline_.readers.front();
  if (!reader.media->isPaced || !wantsToPlay_) return;
  Clock &clock = timeline_.clock;
  const Track *sound = reader.GetChosen(soundTrack), *video = reader.GetChosen(videoTrack);
  if (sound && sound->GetEnd() > clock.Now() + 3 * soundToStart) {
    clock.Set(tappedUntil_ = sound->GetEnd() - soundToStart);
    sound_.Restart();
  } else if (!sound && video && !video->GetPieces().empty() &&
             video->GetPieces().back().start > clock.Now() + 100 * millisecond) {
    clock.Set(video->GetPieces().back().start);
    monitor_->Notify();
  }
}

void Output::PassOnSound(Time until) {
  const Reader &reader = *timeline_.readers.front();
  Track *track = reader.GetChosen(soundTrack);
  if (!track) return;
  for (const Piece &piece : track->GetPieces()) {
    const Time from = std::max(piece.start, tappedUntil_), to = std::min(piece.end, reader.GetLimit());
    if (from >= until) break;
    if (to <= from) continue;
    soundTap.Add(reader.PositionOf(from), {piece, from, to, reader.GetDestination().isBackwards});
    tappedUntil_ = to;
  }
  // The speaker may be a little behind the clock when it is stopped.
  track->DropBefore(until - 100 * millisecond);
}

// At the end of the first reader.
void Output::GoOn(Time end) {
  auto &readers = timeline_.readers;
  const auto ended = readers.front();
  const bool hasNext = readers.size() > 1 && readers[1]->GetState() == Reader::State::ready;
  if (!hasNext) {
    RunClock(false);
    timeline_.clock.Set(end);
    isWaiting_ = readers.size() > 1 && readers[1]->GetState() == Reader::State::moving;
    if (isWaiting_) return;
    wantsToPlay_ = false;
    return monitor_->Post(ended->media->id, {"end"});
  }
  const Time shift = readers[1]->GetLanding() - end;
  ended->Close();
  readers.pop_front();
  timeline_.clock.Set(timeline_.clock.Now() + shift);
  sound_.Shift(shift);
  tappedUntil_ = readers.front()->GetLanding();
  timeline_.needsPicture = true;
  timeline_.jumps++;
  isWaiting_ = false;
  if (readers.front()->media != ended->media) {
    announcement_ = "next";
    next_ = nullptr;
  }
  monitor_->Notify();
}

void Output::Report() {
  if (timeline_.readers.empty()) return;
  const Reader &reader = *timeline_.readers.front();
  Media &media = *reader.media;
  if (timeline_.isPlaced) {
    const std::vector<Track *> played = reader.GetPlayed();
    const auto *pieces = played.empty() ? nullptr : &played.back()->GetPieces();
    if (pieces && !pieces->empty() && std::exchange(media.tags, pieces->front().tags) != pieces->front().tags) {
      monitor_->Post(media.id, {"tags"});
    }
    if (announcement_ && !timeline_.needsPicture) {
      monitor_->Post(media.id, {std::exchange(announcement_, nullptr)});
    }
  }
  int percent = reader.GetBuffering();
  // The download's queue may be full, or absent, while the decoders have yet to catch up.
  if (percent == 100) percent = percentReported_ < 100 ? percentReported_ : 0;
  if (timeline_.isPlaced && !isWaiting_) percent = 100;
  if (std::exchange(percentReported_, percent) != percent) monitor_->Post(media.id, {"buffering", percent});
}

}  // namespace wxts::playbin
