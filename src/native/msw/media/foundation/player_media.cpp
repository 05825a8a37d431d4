#include "handles.h"

namespace wxts {

using namespace foundation;

static int lastId = 0;

PlayerMedia::PlayerMedia(Player &player, const wxString &location, const wxString &proxy, const TextPairs &headers) {
  RequireRange(!location.empty(), "no such media");
  Request request{location.ToStdWstring(), proxy.ToStdWstring(), {}};
  for (const auto &[name, value] : headers) request.headers.emplace_back(name.ToStdWstring(), value.ToStdWstring());
  parts_.reset(new Parts{
      std::make_shared<Media>(player.parts_->monitor, ++lastId, std::move(request)), player.parts_->output, {}});
  const Lock lock = parts_->Enter();
  parts_->media->firstReader = Reader::Open(parts_->media);
}

PlayerMedia::PlayerMedia(Player &player, double size) {
  RequireRange(size >= -1 && size < 0x1p53, "no such size");
  parts_.reset(
      new Parts{std::make_shared<Media>(player.parts_->monitor, ++lastId, Request()), player.parts_->output, {}});
  const Lock lock = parts_->Enter();
  parts_->media->size = size;
  parts_->media->isForwardOnly = size < 0;
  parts_->media->firstReader = Reader::Open(parts_->media);
}

PlayerMedia::~PlayerMedia() {
  const Lock lock = parts_->Enter();
  parts_->output->Drop(*parts_->media);
  for (const auto &reader : {std::exchange(parts_->media->firstReader, nullptr), parts_->measurer}) {
    if (reader) reader->Close();
  }
}

int PlayerMedia::GetId() const { return parts_->media->id; }

void PlayerMedia::Supply(double offset, BorrowedBytes bytes) {
  Media &media = *parts_->media;
  Require(media.request.location.empty(), "this media takes no bytes");
  RequireRange(offset >= 0 && offset < 0x1p53, "no such bytes");
  const Lock lock = parts_->Enter();
  media.asked.erase(offset);
  if (bytes.size == 0) media.size = offset;
  media.bytesReceived += media.store.Add(offset, bytes.data, bytes.size);
  media.frontier = std::max<int64_t>(media.frontier, offset + bytes.size);
  media.monitor->Notify();
}

void PlayerMedia::Measure(bool maySeek) {
  const Lock lock = parts_->Enter();
  if (parts_->measurer) parts_->measurer->Close();
  parts_->measurer = Reader::Measure(parts_->media, maySeek);
}

double PlayerMedia::GetBytesTotal() const {
  const Lock lock = parts_->Enter();
  return parts_->media->statedSize;
}

double PlayerMedia::GetBytesReceived() const {
  const Lock lock = parts_->Enter();
  return parts_->media->bytesReceived;
}

bool PlayerMedia::RefusesRanges() const {
  const Lock lock = parts_->Enter();
  return parts_->media->isForwardOnly;
}

ByteVector PlayerMedia::ReadFetched(double offset, int count) const {
  RequireRange(offset >= 0 && offset < 0x1p62 && count >= 0, "no such bytes");
  ByteVector bytes(count);
  const Lock lock = parts_->Enter();
  bytes.resize(parts_->media->store.Read(offset, bytes.data(), count));
  return bytes;
}

double PlayerMedia::GetActivity() const {
  const Lock lock = parts_->Enter();
  return parts_->media->activity;
}

double PlayerMedia::GetDuration() const {
  const Lock lock = parts_->Enter();
  return parts_->media->duration;
}

double PlayerMedia::GetOrigin() const {
  const Lock lock = parts_->Enter();
  return parts_->media->origin;
}

std::vector<std::tuple<int, wxString, wxString, bool, TextPairs>> PlayerMedia::GetTracks() const {
  const Lock lock = parts_->Enter();
  std::vector<std::tuple<int, wxString, wxString, bool, TextPairs>> tracks;
  for (const TrackInfo &track : parts_->media->tracks) {
    if (!track.isDecodable) continue;
    const TextPairs tags{{"codec", track.codec}, {"language", track.language}};
    tracks.emplace_back(track.kind, std::to_wstring(track.place), "", false, tags);
  }
  return tracks;
}

TextPairs PlayerMedia::GetTags(bool ofStream) const {
  const Lock lock = parts_->Enter();
  const std::wstring &title = parts_->media->title;
  return ofStream && !title.empty() ? TextPairs{{"title", title}} : TextPairs();
}

void PlayerMedia::Choose(int kind, int index) {
  // Subtitles come as cues.
  if (kind != videoTrack && kind != soundTrack) return;
  const Lock lock = parts_->Enter();
  parts_->media->plan.chosen[kind] = index;
  parts_->media->monitor->Notify();
}

void PlayerMedia::SetCues(const std::vector<std::tuple<double, double, wxString>> &cues) {
  std::vector<Cue> converted;
  for (const auto &[start, end, markup] : cues)
    converted.push_back({CheckedTime(start), CheckedTime(end), markup.ToStdWstring()});
  const Lock lock = parts_->Enter();
  parts_->media->cues.swap(converted);
  parts_->media->cuesVersion++;
  parts_->media->monitor->Notify();
}

void PlayerMedia::Trim(double padding, double length) {
  const Time start = CheckedTime(padding), rest = CheckedTime(length);
  const Lock lock = parts_->Enter();
  parts_->media->plan.padding = start;
  parts_->media->plan.unpaddedLength = rest;
}

void PlayerMedia::DistrustSeeks() {
  const Lock lock = parts_->Enter();
  parts_->media->plan.trustsSeeks = false;
}

void PlayerMedia::PlaceTrack(int kind, double start) {
  RequireRange(kind == videoTrack || kind == soundTrack, "no such kind of track");
  const Time time = CheckedTime(start);
  const Lock lock = parts_->Enter();
  Plan &plan = parts_->media->plan;
  if (plan.firstStamps[kind] != latest) plan.origins[kind] = std::max<Time>(plan.firstStamps[kind], 0) - time;
  parts_->media->origin = 0;
}

void PlayerMedia::SetShape(int quarterTurns, double pixelAspect) {
  RequireRange(quarterTurns >= 0 && quarterTurns < 4 && pixelAspect > 0 && pixelAspect < 1e6, "no such shape");
  const Lock lock = parts_->Enter();
  parts_->media->plan.shape = {quarterTurns, pixelAspect};
}

}  // namespace wxts
