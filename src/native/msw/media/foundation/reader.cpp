#include "reader.h"

#include <cmath>
#include <utility>

namespace wxts::foundation {
namespace {

constexpr size_t picturesAhead = 6;
constexpr Time soundAhead = 1500;

}  // namespace

Reader::Reader(std::shared_ptr<Media> itsMedia, bool isQuiet)
    : media(std::move(itsMedia)), input_(Input::For(media, isQuiet)) {}

std::shared_ptr<Reader> Reader::Open(const std::shared_ptr<Media> &media) {
  const auto reader = std::make_shared<Reader>(media, false);
  media->monitor->StartThread([reader](Lock &lock) { reader->Guard(lock, [&] { reader->Run(lock); }); });
  return reader;
}

std::shared_ptr<Reader> Reader::Measure(const std::shared_ptr<Media> &media, bool maySeek) {
  const auto reader = std::make_shared<Reader>(media, true);
  media->monitor->StartThread(
      [reader, maySeek](Lock &lock) { reader->Guard(lock, [&] { reader->RunMeasuring(lock, maySeek); }); });
  return reader;
}

void Reader::GoTo(Destination destination) {
  destination_ = destination;
  now_ = landing_ = destination.isBackwards ? -destination.position : destination.position;
  chosen_ = media->plan.chosen;
  decoded = {};
  if (!IsOver()) state_ = State::moving;
  orders_++;
  media->monitor->Notify();
}

void Reader::Close() { input_->Interrupt(); }

void Reader::NoteTime(Time time, double speed) {
  const bool wasFull = IsFull(soundTrack);
  now_ = time;
  speed_ = speed;
  if (wasFull && !IsFull(soundTrack)) media->monitor->Notify();
}

std::optional<Time> Reader::GetEnd() const {
  return state_ == State::ready && decoded.IsOver() ? std::optional(std::max(decoded.GetEnd(), landing_))
                                                    : std::nullopt;
}

bool Reader::IsFull(Kind kind) const {
  if (decoded.hasEnded[kind]) return true;
  if (kind == videoTrack) return decoded.pictures.size() >= picturesAhead;
  return decoded.ends[kind] > now_ + soundAhead * std::max(1.0, speed_);
}

// Media Foundation's objects have to go on this thread, and without the lock, however it ends.
void Reader::Guard(Lock &lock, const std::function<void()> &work) {
  try {
    work();
  } catch (const std::bad_alloc &) {
    media->monitor->Post(0, {"error", 0, {}, "Sink", "memory"});
  }
  state_ = State::gaveUp;
  input_->Interrupt();
  {
    const Unlocked unlocked(lock);
    pass_ = nullptr;
  }
  input_->Close(lock);
}

bool Reader::OpenPass(Lock &lock, bool decodes) {
  if (!input_->Open(lock)) return false;
  pass_ = std::make_unique<Pass>(input_, [this] {
    const Lock inside = media->monitor->Enter();
    media->activity++;
    return IsOver() || order_ != orders_;
  });
  const auto tracks = media->isOpen ? std::optional(media->tracks) : std::nullopt;
  const Plan plan = media->plan;
  const Unlocked unlocked(lock);
  return pass_->Open(tracks, plan, decodes);
}

bool Reader::Describe(Lock &lock) {
  ByKind<Time> stamps;
  Time duration;
  bool canSeek;
  {
    const Unlocked unlocked(lock);
    for (const Kind kind : kinds) stamps[kind] = pass_->PeekStamp(kind);
    duration = pass_->GetDecoder().GetDuration();
    canSeek = pass_->GetDecoder().CanSeek();
  }
  for (const TrackInfo &track : media->tracks = pass_->GetTracks()) {
    const char *type = track.kind == videoTrack ? "video/" : "audio/";
    if (!track.isDecodable) media->monitor->Post(media->id, {"missing", 0, track.codec, {}, type});
  }
  const Time first = std::min(stamps[videoTrack], stamps[soundTrack]);
  if (first == latest) return false;
  media->duration = duration;
  media->canSeek = canSeek;
  // What comes before 0 is there only to be decoded.
  media->plan.origins.fill(media->origin = std::max<Time>(first, 0));
  media->plan.firstStamps = stamps;
  if (!media->titles.empty()) media->title = media->titles.front().second;
  media->isOpen = true;
  media->monitor->Post(media->id, {"opened"});
  return true;
}

void Reader::Run(Lock &lock) {
  const bool isFirst = !media->isOpen;
  if (!OpenPass(lock, true) || (isFirst && !Describe(lock))) {
    if (IsOver()) return;
    // An input that has failed has said why. The script ends the load at the first of these that it takes for fatal.
    if (pass_ && pass_->failure) media->monitor->Post(media->id, *pass_->failure);
    if (isFirst) media->monitor->Post(media->id, {"error", 0, {}, "Open", "nothing"});
    return;
  }
  while (!IsOver()) {
    if (orders_ == 0 || !Advance(lock)) media->monitor->Wait(lock);
  }
}

void Reader::RunMeasuring(Lock &lock, bool maySeek) {
  Time length = 0;
  if (OpenPass(lock, false)) {
    const Unlocked unlocked(lock);
    length = pass_->Measure(maySeek);
  }
  if (input_->HasFailed()) length = 0;
  if (!IsOver()) media->monitor->Post(media->id, {"measured", 0, std::to_wstring(std::llround(length * 1000))});
}

bool Reader::Advance(Lock &lock) {
  const Plan plan = media->plan;
  const Destination destination = destination_;
  if (std::exchange(order_, orders_) != orders_) {
    backTo_ = destination.position;
    if (destination.isBackwards) return true;
    const Unlocked unlocked(lock);
    pass_->GoTo(destination.position, plan);
  } else if (destination.isBackwards) {
    if (decoded.IsOver() || decoded.pictures.size() >= picturesAhead) return false;
    Decoded reversed;
    {
      const Unlocked unlocked(lock);
      backTo_ = pass_->StepBack(backTo_, plan, reversed);
    }
    Accept(reversed);
    return true;
  } else if (chosen_ != plan.chosen && !media->canSeek) {
    chosen_ = plan.chosen;
    const Unlocked unlocked(lock);
    pass_->ChangeTracks(plan);
  } else {
    if (IsFull(videoTrack) && IsFull(soundTrack)) return false;
    const bool isSoundDue =
        IsFull(videoTrack) || (!IsFull(soundTrack) && decoded.ends[soundTrack] < decoded.ends[videoTrack]);
    const Unlocked unlocked(lock);
    pass_->Step(isSoundDue ? soundTrack : videoTrack);
  }
  Accept(pass_->decoded);
  return true;
}

void Reader::Accept(Decoded &more) {
  media->activity++;
  if (IsOver() || order_ != orders_) return;
  if (const auto failure = std::exchange(pass_->failure, std::nullopt)) media->monitor->Post(media->id, *failure);
  for (Stretch &stretch : more.sounds) stretch.reach = input_->GetReach();
  const bool isNews = !more.pictures.empty() || !more.sounds.empty() || more.hasEnded != decoded.hasEnded;
  decoded.TakeFrom(more);
  if (isNews) media->monitor->Notify();
  const bool hasPicture = !decoded.pictures.empty() || decoded.hasEnded[videoTrack];
  const bool hasSound = !decoded.sounds.empty() || decoded.hasEnded[soundTrack] || destination_.isBackwards;
  if (state_ != State::moving || !hasPicture || !hasSound) return;
  state_ = decoded.GetEnd() == earliest ? State::gaveUp : State::ready;
  if (decoded.IsOver() && state_ == State::ready) landing_ = std::min(landing_, decoded.GetEnd());
  media->monitor->Notify();
}

}  // namespace wxts::foundation
