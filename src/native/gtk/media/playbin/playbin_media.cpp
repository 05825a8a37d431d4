#include "handles.h"

namespace wxts {

using namespace playbin;

static int lastId = 0;

static TextPairs PairsOf(const Tags &tags) {
  TextPairs pairs;
  for (const auto &[name, text] : tags.texts) pairs.emplace_back(name, Text(text.c_str()));
  return pairs;
}

PlaybinMedia::PlaybinMedia(Playbin &playbin, const wxString &uri, const wxString &proxy, const TextPairs &headers)
    : parts_(new Parts{{}, playbin.parts_->output, {}}) {
  Request request{uri.utf8_string(), proxy.utf8_string(), {}};
  for (const auto &[name, value] : headers) request.headers.emplace_back(name.utf8_string(), value.utf8_string());
  parts_->media.reset(new Media{playbin.parts_->monitor, ++lastId, std::move(request), nullptr});
  const Lock lock = parts_->Enter();
  parts_->media->firstReader = Reader::Open(parts_->media);
}

PlaybinMedia::PlaybinMedia(Playbin &playbin, double size) : parts_(new Parts{{}, playbin.parts_->output, {}}) {
  const auto &monitor = playbin.parts_->monitor;
  const int id = ++lastId;
  parts_->media.reset(new Media{monitor, id, {}, std::make_shared<SuppliedBytes>(monitor, id, size)});
  const Lock lock = parts_->Enter();
  parts_->media->firstReader = Reader::Open(parts_->media);
}

PlaybinMedia::~PlaybinMedia() {
  const Lock lock = parts_->Enter();
  parts_->output->Drop(*parts_->media);
  for (const auto &reader : {std::exchange(parts_->media->firstReader, nullptr), parts_->measurer}) {
    if (reader) reader->Close();
  }
}

int PlaybinMedia::GetId() const { return parts_->media->id; }

void PlaybinMedia::Supply(double offset, BorrowedBytes bytes) {
  Require(parts_->media->bytes != nullptr, "this media takes no bytes");
  parts_->media->bytes->Supply(offset, bytes.data, bytes.size);
}

void PlaybinMedia::Measure(bool maySeek) {
  const Lock lock = parts_->Enter();
  if (parts_->measurer) parts_->measurer->Close();
  parts_->measurer = Reader::Measure(parts_->media, maySeek);
}

double PlaybinMedia::GetBytesTotal() const { return parts_->media->download.GetTotal(); }

double PlaybinMedia::GetBytesReceived() const { return parts_->media->download.GetReceived(); }

bool PlaybinMedia::RefusesRanges() const { return parts_->media->download.RefusesRanges(); }

ByteVector PlaybinMedia::ReadFetched(double offset, int count) const {
  RequireRange(offset >= 0 && offset < 0x1p62 && count >= 0, "no such bytes");
  return parts_->media->download.ReadKept(offset, count);
}

void PlaybinMedia::ForgetFetched() { parts_->media->download.ForgetKept(); }

double PlaybinMedia::GetActivity() const {
  const Lock lock = parts_->Enter();
  return parts_->media->activity;
}

bool PlaybinMedia::HasDecoder() const {
  const Lock lock = parts_->Enter();
  return parts_->media->hasDecoder;
}

double PlaybinMedia::GetDuration() const {
  const Lock lock = parts_->Enter();
  return InMilliseconds(parts_->media->duration);
}

double PlaybinMedia::GetOrigin() const {
  const Lock lock = parts_->Enter();
  return InMilliseconds(std::max<Time>(parts_->media->origin, 0));
}

bool PlaybinMedia::IsPaced() const {
  const Lock lock = parts_->Enter();
  return parts_->media->isPaced;
}

bool PlaybinMedia::CanDemuxerSeek() const {
  const Lock lock = parts_->Enter();
  return parts_->media->demuxerCanSeek;
}

bool PlaybinMedia::DoesDecoderTrimSound() const {
  const Lock lock = parts_->Enter();
  return parts_->media->decoderTrimsSound;
}

std::vector<std::tuple<int, wxString, wxString, bool, TextPairs>> PlaybinMedia::GetTracks() const {
  const Lock lock = parts_->Enter();
  std::vector<std::tuple<int, wxString, wxString, bool, TextPairs>> tracks;
  for (const auto &[kind, streamId, mediaType, isDefault, tags] : parts_->media->tracks) {
    tracks.emplace_back(kind, Text(streamId.c_str()), mediaType, isDefault, PairsOf(tags));
  }
  return tracks;
}

std::vector<std::tuple<wxString, double, double>> PlaybinMedia::GetChapters() const {
  const Lock lock = parts_->Enter();
  std::vector<std::tuple<wxString, double, double>> chapters;
  for (const auto &[title, start, end] : parts_->media->chapters) {
    chapters.emplace_back(Text(title.c_str()), InMilliseconds(start), InMilliseconds(end));
  }
  return chapters;
}

TextPairs PlaybinMedia::GetTags(bool ofStream) const {
  const Lock lock = parts_->Enter();
  const auto &tags = parts_->media->tags;
  return tags ? PairsOf(ofStream ? tags->stream : tags->whole) : TextPairs();
}

ByteVector PlaybinMedia::GetCover() const {
  const Lock lock = parts_->Enter();
  const auto &tags = parts_->media->tags;
  GstBuffer *cover = !tags ? nullptr : (tags->stream.cover ? tags->stream.cover : tags->whole.cover).get();
  std::vector<unsigned char> bytes(cover ? gst_buffer_get_size(cover) : 0);
  if (!bytes.empty()) gst_buffer_extract(cover, 0, bytes.data(), bytes.size());
  return bytes;
}

void PlaybinMedia::Choose(int kind, int index) {
  RequireRange(kind >= videoTrack && kind <= subtitleTrack, "no such kind of track");
  const Lock lock = parts_->Enter();
  if (std::exchange(parts_->media->chosen[kind], index) == index) return;
  if (kind == soundTrack) parts_->output->FollowChoice(*parts_->media);
  parts_->media->monitor->Notify();
}

void PlaybinMedia::SetCues(const std::vector<std::tuple<double, double, wxString>> &cues) {
  std::vector<Cue> converted;
  for (const auto &[start, end, markup] : cues) {
    converted.push_back({FromMilliseconds(start), FromMilliseconds(end), markup.utf8_string()});
  }
  const Lock lock = parts_->Enter();
  parts_->media->cues = std::move(converted);
  parts_->media->monitor->Notify();
}

void PlaybinMedia::Trim(double padding, double length) {
  const Time start = FromMilliseconds(padding), rest = FromMilliseconds(length);
  const Lock lock = parts_->Enter();
  parts_->media->padding = start;
  parts_->media->unpaddedLength = rest;
}

void PlaybinMedia::DistrustSeeks() {
  const Lock lock = parts_->Enter();
  parts_->media->trustsSeeks = false;
}

}  // namespace wxts
