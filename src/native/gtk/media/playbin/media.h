// One file, address or stream: where it comes from, what has been learnt of it, and what the script has chosen in it.
// Any number of readers may work on it. The monitor guards all that is not constant.
#pragma once

#include <array>

#include "download.h"
#include "monitor.h"
#include "supplied_bytes.h"
#include "tags.h"

namespace wxts::playbin {

class Reader;

enum TrackKind { videoTrack, soundTrack, subtitleTrack };

struct TrackDescription {
  TrackKind kind;
  std::string streamId, mediaType;
  bool isDefault;
  Tags tags;
};

struct Cue {
  Time start, end;
  std::string markup;
};

struct Media {
  const std::shared_ptr<Monitor> monitor;
  const int id;
  const Request request;
  // In place of the request.
  const std::shared_ptr<SuppliedBytes> bytes;
  Download download = {};

  // What the first reader found.
  bool isDescribed = false;
  std::vector<TrackDescription> tracks = {};
  std::vector<Chapter> chapters = {};
  // The time of the first picture or sound, and the length as the demuxer has it, or -1.
  Time origin = 0, duration = -1;
  // Whether the source sends its data in real time, whatever becomes of it, as a camera does.
  bool isPaced = false;
  bool demuxerCanSeek = false, hasDecoder = false, decoderTrimsSound = false;

  // Those of what is being played.
  std::shared_ptr<const ScopedTags> tags = {};
  // Counts the work of all readers, by which a stall is told from a long wait.
  gint64 activity = 0;

  // An index for each kind of track, or -1.
  std::array<int, 3> chosen = {0, 0, -1};
  bool trustsSeeks = true;
  // Subtitles from a file, in order.
  std::vector<Cue> cues = {};
  // The encoder's padding: how much there is at the start, and how much real sound follows.
  Time padding = 0, unpaddedLength = latest;

  // The reader that opened it, until the output takes that over.
  std::shared_ptr<Reader> firstReader = {};
};

}  // namespace wxts::playbin
