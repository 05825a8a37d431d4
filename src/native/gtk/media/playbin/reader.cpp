#include "reader.h"

#include <algorithm>

namespace wxts::playbin {
namespace {

// How far before the wanted time the first seek aims. Subtitles have to be read from where they begin.
constexpr Time firstMargin = 250 * millisecond, marginForSubtitles = 8 * second;
// Up to this far ahead, reading on is quicker than a seek.
constexpr Time nearby = second;
// A pipeline that does nothing for this long, although no server is to blame, has got stuck.
constexpr Time patience = second;

template <class Test>
bool All(const std::vector<Track *> &tracks, Test test) {
  return std::all_of(tracks.begin(), tracks.end(), [&](Track *track) { return std::invoke(test, *track); });
}

}  // namespace

std::shared_ptr<Reader> Reader::Open(std::shared_ptr<Media> media) {
  const auto reader = std::make_shared<Reader>(media);
  media->monitor->StartThread([reader](Lock &lock) {
    if (reader->Prepare(lock)) reader->Serve(lock);
    reader->Stop(lock);
  });
  return reader;
}

std::shared_ptr<Reader> Reader::Measure(std::shared_ptr<Media> media, bool maySeek) {
  const auto reader = std::make_shared<Reader>(media);
  reader->isSilent_ = true;
  reader->course_.goesFarAtOnce = maySeek;
  media->monitor->StartThread([reader, maySeek](Lock &lock) {
    reader->MeasureLength(lock, maySeek);
    reader->Stop(lock);
  });
  return reader;
}

Reader::Reader(std::shared_ptr<Media> media)
    : media(media), course_{*media}, pipeline_(course_, [this](Message message) { OnMessage(std::move(message)); }) {}

void Reader::GoTo(Destination destination) {
  destination_ = destination;
  hasNewDestination_ = true;
  state_ = State::moving;
  media->monitor->Notify();
}

void Reader::Close() {
  course_.isClosed = true;
  media->monitor->Notify();
}

Track *Reader::GetChosen(TrackKind kind) const {
  for (const auto &track : pipeline_.GetTracks()) {
    if (track->kind == kind && track->IsChosen()) return track.get();
  }
  return nullptr;
}

std::vector<Track *> Reader::GetPlayed() const {
  std::vector<Track *> played;
  for (const TrackKind kind : {videoTrack, soundTrack}) {
    if (Track *track = GetChosen(kind)) played.push_back(track);
  }
  return played;
}

Time Reader::GetLimit() const {
  return course_.isBackwards ? -origin_ - media->padding : origin_ + media->padding + media->unpaddedLength;
}

std::optional<Time> Reader::GetEnd() const {
  if (state_ != State::ready || !All(GetPlayed(), &Track::HasEnded)) return std::nullopt;
  Time end = landing_;
  for (const Track *track : GetPlayed()) end = std::max(end, track->GetEnd());
  return std::min(end, GetLimit());
}

Time Reader::PositionOf(Time time) const {
  return std::max<Time>(0, (course_.isBackwards ? -time : time) - origin_ - media->padding);
}

void Reader::OnMessage(Message message) {
  if (course_.IsOver()) return;
  if (message.kind == "error" && isSeeking_) {
    if (!errorInSeek_) errorInSeek_ = std::move(message);
    return;
  }
  hasFailed_ |= message.kind == "error";
  if (!isSilent_) media->monitor->Post(media->id, std::move(message));
}

// Waits for the first picture and sound. False if they will not come.
bool Reader::Prepare(Lock &lock) {
  if (course_.IsOver()) return false;
  {
    Unlocked unlocked(lock);
    pipeline_.Start();
  }
  const auto isHopeless = [this] { return course_.IsOver() || (isSilent_ && hasFailed_); };
  while (!pipeline_.HasAllTracks() && !isHopeless()) media->monitor->Wait(lock);
  if (!pipeline_.HasAllTracks()) return false;
  // A destination that has been given meanwhile comes after this.
  bool hasDestination = false;
  do hasDestination |= std::exchange(hasNewDestination_, false);
  while (AwaitWanted(lock, false) == Outcome::replaced && !course_.IsOver());
  hasNewDestination_ |= hasDestination;
  if (course_.IsOver()) return false;

  origin_ = latest;
  for (const Track *track : GetPlayed()) {
    if (!track->GetPieces().empty()) origin_ = std::min(origin_, track->GetPieces().front().start);
  }
  if (origin_ == latest) {
    if (!hasFailed_) OnMessage({"error", 0, "it has no picture or sound", "", "GST_STREAM_ERROR_WRONG_TYPE"});
    if (!isSilent_) media->monitor->Post(media->id, {"empty"});
    return false;
  }
  if (media->isDescribed) return true;
  AwaitOtherTracks(lock);
  AskDemuxer(lock);
  media->isDescribed = true;
  media->origin = origin_ - GetPlayed().front()->GetOffsetFromDemuxer() + GetPlayed().front()->GetHiddenOrigin();
  for (const auto &track : pipeline_.GetTracks()) media->tracks.push_back(track->Describe());
  media->monitor->Post(media->id, {"opened"});
  return true;
}

// Their tags come with their first pieces.
void Reader::AwaitOtherTracks(Lock &lock) {
  const auto hasBegun = [](const auto &track) {
    return track->kind == subtitleTrack || track->GetEnd() != earliest || track->HasEnded();
  };
  const auto &tracks = pipeline_.GetTracks();
  const Time deadline = Uptime() + patience / 2;
  while (!std::all_of(tracks.begin(), tracks.end(), hasBegun) && !course_.IsOver() && Uptime() < deadline) {
    media->monitor->Wait(lock, deadline - Uptime());
  }
}

void Reader::AskDemuxer(Lock &lock) {
  const std::vector<Track *> played = GetPlayed();
  const bool asksAboutSeeking = !media->isDescribed && (pipeline_.IsPlaylist() || !media->download.RefusesRanges());
  Time duration = -1;
  gboolean canSeek = false;
  {
    Unlocked unlocked(lock);
    for (const Track *track : played) {
      gint64 answer;
      if (gst_pad_peer_query_duration(track->pad.get(), GST_FORMAT_TIME, &answer))
        duration = std::max(duration, answer);
    }
    g_autoptr(GstQuery) query = gst_query_new_seeking(GST_FORMAT_TIME);
    if (asksAboutSeeking && gst_pad_peer_query(played.front()->pad.get(), query)) {
      gst_query_parse_seeking(query, nullptr, &canSeek, nullptr, nullptr);
    }
  }
  if (duration > 0 && duration < latest / 2) media->duration = duration;
  media->demuxerCanSeek |= canSeek;
}

void Reader::Serve(Lock &lock) {
  while (!course_.IsOver()) {
    if (std::exchange(hasNewDestination_, false)) {
      const Outcome outcome = Travel(lock, destination_);
      if (outcome == Outcome::replaced || hasNewDestination_) continue;
      state_ = outcome == Outcome::failed ? State::gaveUp : State::ready;
      media->monitor->Notify();
    } else if (pipeline_.TakeDurationChange()) {
      AskDemuxer(lock);
    } else {
      media->monitor->Wait(lock);
    }
  }
}

void Reader::MeasureLength(Lock &lock, bool maySeek) {
  bool isNearEnd = Prepare(lock);
  if (isNearEnd && maySeek) {
    AskDemuxer(lock);
    isNearEnd = Travel(lock, {media->duration - media->origin - 2 * second}) != Outcome::failed;
  }
  if (isNearEnd && !course_.IsOver()) ReadOn(lock, latest);
  if (course_.IsOver()) return;
  Time end = earliest;
  for (const Track *track : GetPlayed()) end = std::max(end, track->GetEnd());
  // As text, since it may not fit the message's number.
  const Time length = isNearEnd ? PositionOf(end) : 0;
  media->monitor->Post(media->id, {"measured", 0, std::to_string(length / GST_USECOND)});
}

void Reader::Stop(Lock &lock) {
  Close();
  Unlocked unlocked(lock);
  pipeline_.Stop();
}

Reader::Outcome Reader::Travel(Lock &lock, Destination destination) {
  const Time target = origin_ + media->padding + std::max<Time>(0, destination.position);
  const std::vector<Track *> played = GetPlayed();
  if (played.empty()) return Outcome::failed;
  const Track &lead = *played.front();
  const auto isBefore = [&](const Track &track) {
    const bool hasPassedOver = track.GetPieces().empty() && track.GetEnd() != earliest && track.GetEnd() <= target;
    return !track.AwaitsFlush() && (track.Covers(target) || hasPassedOver);
  };
  const bool canReadOn = !course_.isBackwards && !destination.isBackwards && All(played, isBefore);
  const bool staysLive = media->isPaced && destination.position == 0 && media->duration < 0;

  Outcome outcome = Outcome::late;
  if (staysLive || !destination.maySeek || (canReadOn && target < lead.GetEnd() + nearby)) {
    outcome = ReadOn(lock, target);
  } else if (!media->trustsSeeks) {
    outcome = canReadOn ? ReadOn(lock, target) : Outcome::failed;
  } else if (destination.isBackwards) {
    course_.isBackwards = true;
    course_.wanted = -target;
    if (Seek(lock, target - lead.GetOffsetFromDemuxer()) == Outcome::failed) return Outcome::failed;
    outcome = IsReplaced() ? Outcome::replaced : Outcome::arrived;
  } else {
    course_.isBackwards = false;
    course_.wanted = target;
    const Time first = origin_ - lead.GetOffsetFromDemuxer(), aim = target - lead.GetOffsetFromDemuxer();
    for (Time margin = GetChosen(subtitleTrack) ? marginForSubtitles : firstMargin; outcome == Outcome::late;
         margin *= 8) {
      const bool isLastTry = aim - margin <= first;
      outcome = Seek(lock, isLastTry ? 0 : aim - margin);
      if (outcome == Outcome::late && (isLastTry || media->isPaced)) outcome = Outcome::failed;
    }
    const bool isUndisturbed = All(played, &Track::AwaitsFlush) && !errorInSeek_;
    if (outcome == Outcome::failed && isUndisturbed && canReadOn) outcome = ReadOn(lock, target);
    // To read through what comes in real time would take as long as to play it.
    if (outcome == Outcome::failed && media->isPaced) outcome = ReadOn(lock, earliest);
  }
  if (outcome == Outcome::failed || outcome == Outcome::replaced) return outcome;

  Time firstAtHand = latest, end = earliest;
  for (const Track *track : played) {
    if (!track->GetPieces().empty()) firstAtHand = std::min(firstAtHand, track->GetPieces().front().start);
    end = std::max(end, track->HasEnded() ? track->GetEnd() : latest);
  }
  landing_ = firstAtHand == latest ? course_.wanted : std::max(course_.wanted, firstAtHand);
  if (end != earliest) landing_ = std::min(landing_, end);
  return Outcome::arrived;
}

Reader::Outcome Reader::ReadOn(Lock &lock, Time wanted) {
  course_.wanted = wanted;
  for (const auto &track : pipeline_.GetTracks()) {
    track->AwaitFlush(false);
    track->DropBefore(wanted);
  }
  media->monitor->Notify();
  return AwaitWanted(lock, false);
}

Reader::Outcome Reader::Seek(Lock &lock, Time demuxerPosition) {
  const std::vector<Track *> played = GetPlayed();
  const bool isBackwards = course_.isBackwards;
  for (const auto &track : pipeline_.GetTracks()) track->AwaitFlush(track->kind != subtitleTrack);
  errorInSeek_.reset();
  isSeeking_ = true;
  bool isAccepted;
  {
    Unlocked unlocked(lock);
    const auto flags = static_cast<GstSeekFlags>(GST_SEEK_FLAG_FLUSH | GST_SEEK_FLAG_ACCURATE);
    isAccepted = gst_pad_push_event(
        played.front()->pad.get(),
        gst_event_new_seek(isBackwards ? -1 : 1, GST_FORMAT_TIME, flags, GST_SEEK_TYPE_SET,
                           isBackwards ? 0 : demuxerPosition, GST_SEEK_TYPE_SET, isBackwards ? demuxerPosition : -1));
  }
  const Outcome outcome = isAccepted ? AwaitWanted(lock, true) : Outcome::failed;
  isSeeking_ = false;
  if (outcome != Outcome::arrived) return outcome;

  // Sound may simply be over, or have a hole, but there is always a frame to show.
  const auto isInTime = [&](const Track &track) {
    if (track.kind == videoTrack || played.size() == 1) return track.Covers(course_.wanted);
    const auto &pieces = track.GetPieces();
    return pieces.empty() || track.Covers(course_.wanted) || pieces.front().start > course_.wanted + 2 * second;
  };
  const bool isThere = isBackwards ? !played.front()->GetPieces().empty() : All(played, isInTime);
  if (!isThere) return errorInSeek_ || isBackwards ? Outcome::failed : Outcome::late;
  if (errorInSeek_) OnMessage(*std::exchange(errorInSeek_, std::nullopt));
  return Outcome::arrived;
}

Reader::Outcome Reader::AwaitWanted(Lock &lock, bool mayGiveUp) {
  const bool isLocal = g_str_has_prefix(media->request.uri.c_str(), "file:");
  gint64 activity = -1, buffers = media->download.CountBuffers();
  for (Time deadline = 0; !IsReplaced(); media->monitor->Wait(lock, deadline - Uptime())) {
    const std::vector<Track *> played = GetPlayed();
    if (All(played, &Track::HasReachedWanted)) return Outcome::arrived;
    if (std::exchange(activity, course_.activity) != activity) deadline = Uptime() + patience;
    if (Uptime() < deadline) continue;
    deadline = Uptime() + patience;
    const bool isFlushed = All(played, [](const Track &track) { return !track.AwaitsFlush(); });
    // One track has a long hole, and the demuxer waits for room in the other.
    const bool isBlocked = !All(played, [](const Track &track) { return !track.IsFull(); }) && GetBuffering() == 100;
    if ((isFlushed && isBlocked) || (isSilent_ && hasFailed_)) return Outcome::arrived;
    // The demuxer may have to fetch an index before it flushes.
    const gint64 buffersBefore = std::exchange(buffers, media->download.CountBuffers());
    const bool isFetching = media->download.AwaitsAnswer() || buffers != buffersBefore;
    if (mayGiveUp && (isLocal || (!isFlushed && !isFetching) || errorInSeek_)) return Outcome::failed;
  }
  return Outcome::replaced;
}

}  // namespace wxts::playbin
