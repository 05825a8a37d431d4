// What is known of one file, address or stream, and what the script has chosen of it. The monitor guards it.
#pragma once

#include <array>
#include <set>
#include <tuple>

#include "monitor.h"
#include "store.h"

namespace wxts::foundation {

class Reader;

enum Kind { videoTrack, soundTrack };
constexpr Kind kinds[] = {videoTrack, soundTrack};
template <class Item>
using ByKind = std::array<Item, 2>;

struct Request {
  // A path, an HTTP address, or empty if the script supplies the bytes.
  std::wstring location;
  std::wstring proxy;
  std::vector<std::pair<std::wstring, std::wstring>> headers;
};

struct TrackInfo {
  Kind kind;
  // Among all the streams of the source, and among those of its kind in the file.
  DWORD stream;
  int place;
  std::wstring codec, language;
  bool isDecodable;
};

// How a picture is to be shown.
struct Shape {
  // Clockwise.
  int quarterTurns = 0;
  double pixelAspect = 1;
};

// How to turn the source's samples into what is played.
struct Plan {
  // Among the tracks of the kind that can be decoded, or -1.
  ByKind<int> chosen = {0, 0};
  // The timestamp of position 0.
  ByKind<Time> origins = {0, 0};
  // Of the first sample; `latest` if there is none.
  ByKind<Time> firstStamps = {latest, latest};
  Time padding = 0, unpaddedLength = latest;
  bool trustsSeeks = true;
  // Where the source does not tell.
  Shape shape;
};

struct Cue {
  Time start, end;
  std::wstring markup;
};

struct Media {
  const std::shared_ptr<Monitor> monitor;
  const int id;
  const Request request;

  // -1 while it is unknown.
  int64_t size = -1;
  // What the server has said, and not what the end has shown.
  int64_t statedSize = -1;
  bool isForwardOnly = false;
  Store store = {};
  int64_t bytesReceived = 0;
  // Where what has come ends, if it comes in order.
  int64_t frontier = 0;
  // The offsets that the script has been asked for, and has yet to supply.
  std::set<int64_t> asked = {};
  // A radio's latest songs, each from an offset on; and the one that is heard.
  std::deque<std::pair<int64_t, std::wstring>> titles = {};
  std::wstring title = {};
  // Counts reads and decoded samples.
  int64_t activity = 0;

  bool isOpen = false;
  Time duration = -1, origin = 0;
  bool canSeek = false;
  std::vector<TrackInfo> tracks = {};
  Plan plan = {};
  std::vector<Cue> cues = {};
  // Rises when the cues change.
  int cuesVersion = 0;

  // The one that opened it, until it is played.
  std::shared_ptr<Reader> firstReader = {};

  Media(std::shared_ptr<Monitor> itsMonitor, int itsId, Request itsRequest)
      : monitor(std::move(itsMonitor)), id(itsId), request(std::move(itsRequest)) {}
};

}  // namespace wxts::foundation
