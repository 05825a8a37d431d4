#include "output.h"

#include <mmsystem.h>

#include <cmath>
#include <utility>

namespace wxts::foundation {
namespace {

constexpr Time tick = 15, soundToStart = 300;
// A picture that is further behind than this makes the sound wait.
constexpr Time mostLateness = 300;

std::shared_ptr<Reader> ReaderFor(const std::shared_ptr<Media> &media, Reader::Destination destination) {
  const auto reader = media->firstReader ? std::exchange(media->firstReader, nullptr) : Reader::Open(media);
  reader->GoTo(destination);
  return reader;
}

// Otherwise Windows ends a wait only every 16 ms, and frames come unevenly.
struct FineTimers {
  FineTimers() { timeBeginPeriod(1); }
  ~FineTimers() { timeEndPeriod(1); }
};

}  // namespace

std::shared_ptr<Output> Output::Start(std::shared_ptr<Monitor> monitor, std::shared_ptr<Wakeup> onTap) {
  const auto output = std::make_shared<Output>(monitor, std::move(onTap));
  monitor->StartThread([output](Lock &lock) { output->Run(lock); });
  return output;
}

Output::Output(std::shared_ptr<Monitor> monitor, std::shared_ptr<Wakeup> onTap)
    : frameTap([onTap] { onTap->Send(); }),
      soundTap([onTap] { onTap->Send(); }),
      monitor_(std::move(monitor)),
      sound_(timeline_) {}

void Output::Seek(const std::shared_ptr<Media> &media, Time position, double rate) {
  SetPlaying(false);
  timeline_.clock.SetSpeed(std::abs(rate));
  monitor_->Withdraw({"settled", "refused", "end", "next"});
  announcement_ = "settled";
  // Going backwards takes a seek for every few frames.
  if (rate < 0 && !(media->canSeek && media->plan.trustsSeeks && media->plan.chosen[videoTrack] >= 0)) {
    timeline_.isPlaced = false;
    announcement_ = nullptr;
    return monitor_->Post(media->id, {"refused"});
  }
  Move(media, {position, rate < 0});
}

void Output::Move(const std::shared_ptr<Media> &media, Reader::Destination destination) {
  auto &readers = timeline_.readers;
  Reader *const reader = !readers.empty() && readers.front()->media == media ? readers.front().get() : nullptr;
  RunClock(false);
  if (!reader || reader->GetDestination().isBackwards != destination.isBackwards) DropNext();
  if (reader && reader->GetState() != Reader::State::gaveUp && !(reader->IsStuck() && !media->isForwardOnly)) {
    reader->GoTo(destination);
  } else {
    timeline_.DropReadersFrom(0);
    readers.push_back(ReaderFor(media, destination));
  }
  timeline_.isPlaced = false;
}

void Output::Drop(const Media &media) {
  if (next_.get() == &media) SetNext(nullptr);
  if (timeline_.readers.empty() || timeline_.readers.front()->media.get() != &media) return;
  SetPlaying(false);
  timeline_.DropReadersFrom(0);
  timeline_.isPlaced = false;
  announcement_ = nullptr;
  percentReported_ = 100;
}

void Output::SetNext(std::shared_ptr<Media> media) {
  if (media == next_) return;
  DropNext();
  next_ = std::move(media);
  monitor_->Notify();
}

void Output::DropNext() {
  if (timeline_.readers.size() < 2) return;
  if (sound_.HasGivenPast(timeline_.GetEnd())) sound_.Restart();
  timeline_.DropReadersFrom(1);
}

void Output::SetPlaying(bool playing) {
  wantsToPlay_ = playing;
  if (!playing) RunClock(false);
  monitor_->Notify();
}

Time Output::GetPosition(const Media &media) const {
  if (!timeline_.isPlaced || timeline_.readers.front()->media.get() != &media) return -1;
  return timeline_.readers.front()->PositionOf(std::min(timeline_.clock.Now(), timeline_.GetEnd()));
}

void Output::Run(Lock &lock) {
  SetThreadPriority(GetCurrentThread(), THREAD_PRIORITY_HIGHEST);
  std::optional<FineTimers> fineTimers;
  while (!monitor_->IsClosed()) {
    Step();
    const unsigned changes = monitor_->GetChanges();
    const bool wasPrepared = sound_.IsPrepared();
    sound_.Update(lock, wantsToPlay_);
    if (!timeline_.clock.IsRunning() || !scene_.frame)
      fineTimers.reset();
    else if (!fineTimers)
      fineTimers.emplace();
    if (monitor_->GetChanges() == changes && (wasPrepared || !wantsToPlay_)) monitor_->Wait(lock, GetPatience());
  }
  RunClock(false);
  timeline_.isPlaced = false;
  timeline_.DropReadersFrom(0);
  next_ = nullptr;
  sound_.Close(lock);
}

Time Output::GetPatience() const {
  const Clock &clock = timeline_.clock;
  if (!clock.IsRunning()) return wantsToPlay_ && timeline_.isPlaced && !isWaiting_ ? 1 : latest;
  const auto &pictures = timeline_.readers.front()->decoded.pictures;
  const Time due = std::min(timeline_.GetEnd(), pictures.empty() ? latest : pictures.front().start);
  return std::clamp<Time>(clock.Until(due), 1, tick);
}

void Output::Step() {
  if (timeline_.readers.empty()) return;
  if (timeline_.isPlaced) FollowChoice();
  if (!timeline_.isPlaced && announcement_) Place();
  if (timeline_.isPlaced) {
    LineUpNext();
    const Time now = timeline_.clock.Now(), end = timeline_.GetEnd();
    timeline_.readers.front()->NoteTime(now, timeline_.clock.GetSpeed());
    ShowPicture(std::min(now, end), false);
    if (timeline_.clock.IsRunning()) PassOnSound(std::min(now, end));
    if (wantsToPlay_ && now >= end)
      GoOn(end);
    else
      isWaiting_ = isWaiting_ ? GetPercentReady() < 100 : IsStarved();
    RunClock(wantsToPlay_ && !isWaiting_ && (timeline_.clock.IsRunning() || sound_.IsPrepared()));
  }
  Report();
}

// The script seeks after a change of track, but only in what it counts as seekable.
void Output::FollowChoice() {
  const Reader &reader = *timeline_.readers.front();
  const std::shared_ptr<Media> media = reader.media;
  if (reader.HasChosenTracks() || !media->canSeek) return;
  DropNext();
  Move(media, {GetPosition(*media), reader.GetDestination().isBackwards});
  announcement_ = "";
}

void Output::Place() {
  const Reader &reader = *timeline_.readers.front();
  const int id = reader.media->id;
  if (reader.GetState() == Reader::State::moving) return;
  const std::string announcement = std::exchange(announcement_, nullptr);
  if (reader.GetState() == Reader::State::gaveUp) {
    timeline_.DropReadersFrom(0);
    return monitor_->Post(id, {"refused"});
  }
  timeline_.clock.Set(tappedUntil_ = reader.GetLanding());
  timeline_.isPlaced = isWaiting_ = true;
  ShowPicture(reader.GetLanding(), true);
  if (!announcement.empty()) monitor_->Post(id, {announcement});
}

void Output::LineUpNext() {
  auto &readers = timeline_.readers;
  if (readers.size() > 1 && !readers[1]->HasChosenTracks()) DropNext();
  if (!next_) return;
  const bool isBackwards = readers.front()->GetDestination().isBackwards, isLoop = next_ == readers.front()->media;
  // The speaker is given sound well ahead, which for a short loop is several rounds.
  const size_t rounds = isLoop && next_->duration > 0 ? std::clamp<Time>(second / next_->duration, 1, 6) : 1;
  while (readers.size() <= rounds)
    readers.push_back(ReaderFor(next_, {isBackwards ? std::max<Time>(next_->duration, 0) : 0, isBackwards}));
}

void Output::RunClock(bool runs) {
  Clock &clock = timeline_.clock;
  if (runs == clock.IsRunning()) return;
  // The sound is to start at the very sample at which the clock has stood.
  sound_.Restart();
  clock.Run(runs);
  monitor_->Notify();
}

bool Output::IsStarved() const {
  const Decoded &decoded = timeline_.readers.front()->decoded;
  const Time now = timeline_.clock.Now(),
             lateness = decoded.hasEnded[soundTrack] ? 0 : mostLateness * timeline_.clock.GetSpeed();
  return (!decoded.hasEnded[soundTrack] && decoded.ends[soundTrack] < now) ||
         (!decoded.hasEnded[videoTrack] && decoded.pictures.empty() && decoded.ends[videoTrack] + lateness < now);
}

int Output::GetPercentReady() const {
  const Reader &reader = *timeline_.readers.front();
  const Decoded &decoded = reader.decoded;
  const auto part = [&](Kind kind, double have, double want) {
    return reader.IsFull(kind) ? 1 : std::clamp(have / want, 0.0, 1.0);
  };
  const Time soundAhead = decoded.ends[soundTrack] - timeline_.clock.Now();
  return 100 * std::min(part(videoTrack, decoded.pictures.size(), 3),
                        part(soundTrack, soundAhead, soundToStart * timeline_.clock.GetSpeed()));
}

void Output::Show(Scene scene) {
  if (scene.LooksLike(scene_)) return;
  if (scene.GetSize() != scene_.GetSize()) monitor_->Post(0, {"resized"});
  scene_ = std::move(scene);
  monitor_->Notify();
}

// The first picture of a reader is shown at once, even if it is not due.
void Output::ShowPicture(Time now, bool isFirst) {
  Reader &reader = *timeline_.readers.front();
  auto &pictures = reader.decoded.pictures;
  Scene scene = isFirst ? Scene() : scene_;
  scene.markup = MarkupAt(*reader.media, reader.PositionOf(now));
  for (; !pictures.empty() && (std::exchange(isFirst, false) || pictures.front().start <= now + rounding);
       pictures.pop_front()) {
    scene.frame = pictures.front().frame;
    scene.duration = pictures.front().duration;
    frameTap.Add(pictures.front().position, scene);
  }
  Show(std::move(scene));
}

const std::wstring &Output::MarkupAt(const Media &media, Time position) {
  const bool isCurrent = caption_.media == media.id && caption_.version == media.cuesVersion;
  if (isCurrent && position >= caption_.start && position < caption_.end) return caption_.markup;
  constexpr size_t mostLetters = 10000;
  caption_ = {media.id, media.cuesVersion, earliest, latest};
  for (const auto &[start, end, markup] : media.cues) {
    for (const Time edge : {start, end}) {
      if (edge <= position)
        caption_.start = std::max(caption_.start, edge);
      else
        caption_.end = std::min(caption_.end, edge);
    }
    if (position < start || position >= end || caption_.markup.size() > mostLetters) continue;
    caption_.markup += (caption_.markup.empty() ? L"" : L"\n") + markup;
  }
  return caption_.markup;
}

void Output::PassOnSound(Time until) {
  Reader &reader = *timeline_.readers.front();
  Media &media = *reader.media;
  auto &sounds = reader.decoded.sounds;
  for (const Stretch &stretch : sounds) {
    if (stretch.start >= until) break;
    const Sound &sound = *stretch.sound;
    const size_t first = sound.FrameAt(tappedUntil_ - stretch.start), end = sound.CountFrames();
    if (first == end) continue;
    soundTap.Add(reader.PositionOf(stretch.start + sound.format.DurationOf(first)),
                 first == 0 ? stretch.sound : std::make_shared<Sound>(sound.Cut(first, end)));
    tappedUntil_ = stretch.GetEnd();
    const auto isHeard = [&](const auto &title) { return title.first <= stretch.reach; };
    const auto title = std::find_if(media.titles.rbegin(), media.titles.rend(), isHeard);
    if (title != media.titles.rend() && std::exchange(media.title, title->second) != title->second)
      monitor_->Post(media.id, {"tags"});
  }
  while (!sounds.empty() && sounds.front().GetEnd() < until - 100) sounds.pop_front();
}

// At the end of the first reader.
void Output::GoOn(Time end) {
  auto &readers = timeline_.readers;
  const auto ended = readers.front();
  if (readers.size() < 2 || readers[1]->GetState() != Reader::State::ready) {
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
  isWaiting_ = false;
  ShowPicture(timeline_.clock.Now(), true);
  if (readers.front()->media == ended->media) return;
  next_ = nullptr;
  monitor_->Post(readers.front()->media->id, {"next"});
}

void Output::Report() {
  if (timeline_.readers.empty()) return;
  // It does not fall while it waits, as it would when playback takes a picture.
  const int least = percentReported_ < 100 ? percentReported_ : 0;
  const int percent = !timeline_.isPlaced ? least : isWaiting_ ? std::clamp(GetPercentReady(), least, 99) : 100;
  if (std::exchange(percentReported_, percent) != percent)
    monitor_->Post(timeline_.readers.front()->media->id, {"buffering", percent});
}

}  // namespace wxts::foundation
