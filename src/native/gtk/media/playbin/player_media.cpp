#include "handles.h"

namespace wxts {

using namespace playbin;

static int lastId = 0;

static TextPairs PairsOf(const Tags &tags) {
  TextPairs pairs;
  for (const auto &[name, text] : tags.texts) pairs.emplace_back(name, Text(text.c_str()));
  return pairs;
}

PlayerMedia::PlayerMedia(Player &player, const wxString &uri, const wxString &proxy, const TextPairs &headers)
    : parts_(new Parts{{}, player.parts_->output, {}}) {
  Request request{uri.utf8_string(), proxy.utf8_string(), {}};
  for (const auto &[name, value] : headers) request.headers.emplace_back(name.utf8_string(), value.utf8_string());
  parts_->media.reset(new Media{player.parts_->monitor, ++lastId, std::move(request), nullptr});
  const Lock lock = parts_->Enter();
  parts_->media->firstReader = Reader::Open(parts_->media);
}

PlayerMedia::PlayerMedia(Player &player, double size) : parts_(new Parts{{}, player.parts_->output, {}}) {
  const auto &monitor = player.parts_->monitor;
  const int id = ++lastId;
  parts_->media.reset(new Media{monitor, id, {}, std::make_shared<SuppliedBytes>(monitor, id, size)});
  const Lock lock = parts_->Enter();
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
  Require(parts_->media->bytes != nullptr, "this media takes no bytes");
  parts_->media->bytes->Supply(offset, bytes.data, bytes.size);
}

void PlayerMedia::Measure(bool maySeek) {
  const Lock lock = parts_->Enter();
  if (parts_->measurer) parts_->measurer->Close();
  parts_->measurer = Reader::Measure(parts_->media, maySeek);
}

double PlayerMedia::GetBytesTotal() const { return parts_->media->download.GetTotal(); }

double PlayerMedia::GetBytesReceived() const { return parts_->media->download.GetReceived(); }

bool PlayerMedia::RefusesRanges() const { return parts_->media->download.RefusesRanges(); }

ByteVector PlayerMedia::ReadFetched(double offset, int count) const {
  RequireRange(offset >= 0 && offset < 0x1p62 && count >= 0, "no such bytes");
  return parts_->media->download.ReadKept(offset, count);
}

void PlayerMedia::ForgetFetched() { parts_->media->download.ForgetKept(); }

double PlayerMedia::GetActivity() const {
  const Lock lock = parts_->Enter();
  return parts_->media->activity;
}

bool PlayerMedia::HasDecoder() const {
  const Lock lock = parts_->Enter();
  return parts_->media->hasDecoder;
}

double PlayerMedia::GetDuration() const {
  const Lock lock = parts_->Enter();
  return InMilliseconds(parts_->media->duration);
}

double PlayerMedia::GetOrigin() const {
  const Lock lock = parts_->Enter();
  return InMilliseconds(std::max<Time>(parts_->media->origin, 0));
}

bool PlayerMedia::IsPaced() const {
  const Lock lock = parts_->Enter();
  return parts_->media->isPaced;
}

bool PlayerMedia::CanDemuxerSeek() const {
  const Lock lock = parts_->Enter();
  return parts_->media->demuxerCanSeek;
}

bool PlayerMedia::DoesDecoderTrimSound() const {
  const Lock lock = parts_->Enter();
  return parts_->media->decoderTrimsSound;
}

std::vector<std::tuple<int, wxString, wxString, bool, TextPairs>> PlayerMedia::GetTracks() const {
  const Lock lock = parts_->Enter();
  std::vector<std::tuple<int, wxString, wxString, bool, TextPairs>> tracks;
  for (const auto &[kind, streamId, mediaType, isDefault, tags] : parts_->media->tracks) {
    tracks.emplace_back(kind, Text(streamId.c_str()), mediaType, isDefault, PairsOf(tags));
  }
  return tracks;
}

std::vector<std::tuple<wxString, double, double>> PlayerMedia::GetChapters() const {
  const Lock lock = parts_->Enter();
  std::vector<std::tuple<wxString, double, double>> chapters;
  for (const auto &[title, start, end] : parts_->media->chapters) {
    chapters.emplace_back(Text(title.c_str()), InMilliseconds(start), InMilliseconds(end));
  }
  return chapters;
}

TextPairs PlayerMedia::GetTags(bool ofStream) const {
  const Lock lock = parts_->Enter();
  const auto &tags = parts_->media->tags;
  return tags ? PairsOf(ofStream ? tags->stream : tags->whole) : TextPairs();
}

ByteVector PlayerMedia::GetCover() const {
  const Lock lock = parts_->Enter();
  const auto &tags = parts_->media->tags;
  GstBuffer *cover = !tags ? nullptr : (tags->stream.cover ? tags->stream.cover : tags->whole.cover).get();
  std::vector<unsigned char> bytes(cover ? gst_buffer_get_size(cover) : 0);
  if (!bytes.empty()) gst_buffer_extract(cover, 0, bytes.data(), bytes.size());
  return bytes;
}

void PlayerMedia::Choose(int kind, int index) {
  RequireRange(kind >= videoTrack && kind <= subtitleTrack, "no such kind of track");
  const Lock lock = parts_->Enter();
  if (std::exchange(parts_->media->chosen[kind], index) == index) return;
  if (kind == soundTrack) parts_->output->FollowChoice(*parts_->media);
  parts_->media->monitor->Notify();
}

void PlayerMedia::SetCues(const std::vector<std::tuple<double, double, wxString>> &cues) {
  std::vector<Cue> converted;
  for (const auto &[start, end, markup] : cues) {
    converted.push_back({FromMilliseconds(start), FromMilliseconds(end), markup.utf8_string()});
  }
  const Lock lock = parts_->Enter();
  parts_->media->cues = std::move(converted);
  parts_->media->monitor->Notify();
}

void PlayerMedia::Trim(double padding, double length) {
  const Time start = FromMilliseconds(padding), rest = FromMilliseconds(length);
  const Lock lock = parts_->Enter();
  parts_->media->padding = start;
  parts_->media->unpaddedLength = rest;
}

void PlayerMedia::DistrustSeeks() {
  const Lock lock = parts_->Enter();
  parts_->media->trustsSeeks = false;
}

}  // namespace wxts
