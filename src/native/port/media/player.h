// Handles to GStreamer or Media Foundation: media, and the output that plays it in a window. src/media/player gives
// them their behaviour. No method waits for the platform, except for as long as its caller says. Times are in
// milliseconds, and a kind of track is 0 for pictures, 1 for sound and 2 for subtitles.
#pragma once

#include <wx/image.h>
#include <wx/window.h>

#include <memory>
#include <optional>
#include <tuple>
#include <vector>

#include "runtime/codecs.h"
#include "runtime/script.h"

namespace wxts {

class Player;
using TextPairs = std::vector<std::tuple<wxString, wxString>>;

class PlayerMedia {
 public:
  // Each starts to open the media, which ends with the message "opened", or an error. On Windows the location of a
  // file is its path, and the proxy may be "direct".
  PlayerMedia(Player &player, const wxString &location, const wxString &proxy, const TextPairs &headers);
  // Bytes that the script supplies on each "need". A size of -1 means a stream.
  PlayerMedia(Player &player, double size);
  ~PlayerMedia();

  // By which messages name it.
  int GetId() const;
  void Supply(double offset, BorrowedBytes bytes);
  // Reads it to its end, by way of a seek if `maySeek`. "measured" follows.
  void Measure(bool maySeek);

  double GetBytesTotal() const;
  double GetBytesReceived() const;
  bool RefusesRanges() const;
  // Of what has come and is still kept. Fewer bytes where there are none.
  ByteVector ReadFetched(double offset, int count) const;
  // Rises for as long as anything is being read.
  double GetActivity() const;

  // The rest are known once it has opened. The duration is the demuxer's, or -1, and counts from before the origin.
  double GetDuration() const;
  double GetOrigin() const;
  // Kind, stream id, media type, whether it is marked as the default, and tags. On Windows the id is its place
  // among those of its kind.
  std::vector<std::tuple<int, wxString, wxString, bool, TextPairs>> GetTracks() const;
  // Those of the whole, or those of the stream, as of the latest "tags".
  TextPairs GetTags(bool ofStream) const;

  // -1 for none.
  void Choose(int kind, int index);
  // Start, end and Pango's markup.
  void SetCues(const std::vector<std::tuple<double, double, wxString>> &cues);
  void Trim(double padding, double length);
  // Positions are then reached by reading on, from the start if need be.
  void DistrustSeeks();

  // Only Linux has these.
  void ForgetFetched();
  bool HasDecoder() const;
  bool IsPaced() const;
  bool CanDemuxerSeek() const;
  bool DoesDecoderTrimSound() const;
  // Title, start, and end or -1.
  std::vector<std::tuple<wxString, double, double>> GetChapters() const;
  ByteVector GetCover() const;

  // Only Windows has these, for what the container says and a source may pass over. The first is the position of the
  // track's first sample, and the turns are clockwise.
  void PlaceTrack(int kind, double start);
  void SetShape(int quarterTurns, double pixelAspect);

 private:
  friend class Player;
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

class Player {
 public:
  // Media id or 0, kind, number, text, origin and reason; see src/media/player/messages.ts.
  using Message = std::tuple<int, wxString, int, wxString, wxString, wxString>;

  // An element of GStreamer, which it starts if need be; or a library of Windows.
  static bool HasComponent(const wxString &name);
  // Id, name, and whether it is the default.
  static std::vector<std::tuple<wxString, wxString, bool>> GetAudioDevices();
  // Stops every pipeline, so that none runs while the process takes its libraries down.
  static void CloseAll(int waitMilliseconds);

  // The main thread, in any loop, calls `onMessages` whenever NextMessage() may have something, and `onTap` when a tap
  // has.
  Player(wxWindow &window, const Value &onMessages, const Value &onTap);
  ~Player();

  // Ends it and all its media for good.
  void Close(int waitMilliseconds);
  std::optional<Message> NextMessage(int waitMilliseconds);

  // Makes it the media that plays, held at that position. "settled" or "refused" follows.
  void Seek(PlayerMedia &media, double position, double rate);
  // What follows without a gap. The media that plays makes a loop.
  void SetNext(PlayerMedia *media);
  void SetPlaying(bool playing);
  void SetVolume(double volume);
  // Empty for the default.
  void SetAudioDevice(const wxString &id);
  // -1 unless that media is the one that plays.
  double GetPosition(PlayerMedia &media) const;

  // -1 if unknown.
  double GetFrameDuration() const;
  wxSize GetVideoSize() const;
  // The part of the window that the picture is fitted into.
  void SetArea(const wxRect &area);
  // Invalid if there is no picture.
  wxImage Snapshot() const;
  // Takes the picture away.
  void Clear();

  // A tap numbers what is played while it is open. These give the latest number.
  double TapFrames(bool isOpen);
  double TapSound(bool isOpen);
  // Its number, or 0 if there is none or a seek is under way.
  double GetFrameOnShow() const;
  // Number, position, and width and height or channels and rate, and for sound the bytes that it needs. A Copy must
  // follow.
  std::optional<std::tuple<double, double, int, int>> TakeFrame(double after);
  std::optional<std::tuple<double, double, int, int, int>> TakeSound(double after);
  // `format` is RGB, RGBA or BGRA.
  void CopyFrame(const WritableBytes &pixels, int width, int height, const wxString &format);
  void CopySound(const WritableBytes &samples);

 private:
  friend class PlayerMedia;
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

}  // namespace wxts
