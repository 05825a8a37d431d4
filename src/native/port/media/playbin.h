// Handles to GStreamer: media, and the output that plays it in a window. src/media/playbin gives them their behaviour.
// Only Linux's port has them. No method waits for GStreamer, except for as long as its caller says. Times are in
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

class Playbin;
using TextPairs = std::vector<std::tuple<wxString, wxString>>;

class PlaybinMedia {
 public:
  // Each starts to open the media, which ends with the message "opened", or an error.
  PlaybinMedia(Playbin &playbin, const wxString &uri, const wxString &proxy, const TextPairs &headers);
  // Bytes that the script supplies on each "need". A size of -1 means a stream.
  PlaybinMedia(Playbin &playbin, double size);
  ~PlaybinMedia();

  // By which messages name it.
  int GetId() const;
  void Supply(double offset, BorrowedBytes bytes);
  // Reads it to its end, by way of a seek if `maySeek`. "measured" follows.
  void Measure(bool maySeek);

  double GetBytesTotal() const;
  double GetBytesReceived() const;
  bool RefusesRanges() const;
  // Of the first megabytes that came, until they are forgotten. Fewer bytes where they did not.
  ByteVector ReadFetched(double offset, int count) const;
  void ForgetFetched();
  // Rises for as long as anything is being read.
  double GetActivity() const;
  bool HasDecoder() const;

  // The rest are known once it has opened. The duration is the demuxer's, or -1, and counts from before the origin.
  double GetDuration() const;
  double GetOrigin() const;
  bool IsPaced() const;
  bool CanDemuxerSeek() const;
  bool DoesDecoderTrimSound() const;
  // Kind, stream id, media type, whether it is marked as the default, and tags.
  std::vector<std::tuple<int, wxString, wxString, bool, TextPairs>> GetTracks() const;
  // Title, start, and end or -1.
  std::vector<std::tuple<wxString, double, double>> GetChapters() const;
  // Those of the whole, or those of the stream, as of the latest "tags".
  TextPairs GetTags(bool ofStream) const;
  ByteVector GetCover() const;

  // -1 for none.
  void Choose(int kind, int index);
  // Start, end and Pango's markup.
  void SetCues(const std::vector<std::tuple<double, double, wxString>> &cues);
  void Trim(double padding, double length);
  // Positions are then reached by reading on, from the start if need be.
  void DistrustSeeks();

 private:
  friend class Playbin;
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

class Playbin {
 public:
  // Media id or 0, kind, number, text, origin and reason; see src/media/playbin/messages.ts.
  using Message = std::tuple<int, wxString, int, wxString, wxString, wxString>;

  // Starts GStreamer if need be.
  static bool HasElement(const wxString &name);
  // Id, name, and whether it is the default.
  static std::vector<std::tuple<wxString, wxString, bool>> GetAudioDevices();
  // Stops every pipeline, so that none runs while the process takes its libraries down.
  static void CloseAll(int waitMilliseconds);

  // GLib's main context calls `onMessages` whenever NextMessage() may have something, and `onTap` when a tap has.
  Playbin(wxWindow &window, const Value &onMessages, const Value &onTap);
  ~Playbin();

  // Ends it and all its media for good.
  void Close(int waitMilliseconds);
  std::optional<Message> NextMessage(int waitMilliseconds);

  // Makes it the media that plays, held at that position. "settled" or "refused" follows.
  void Seek(PlaybinMedia &media, double position, double rate);
  // What follows without a gap. The media that plays makes a loop.
  void SetNext(PlaybinMedia *media);
  void SetPlaying(bool playing);
  void SetVolume(double volume);
  // Empty for the default.
  void SetAudioDevice(const wxString &id);
  // -1 unless that media is the one that plays.
  double GetPosition(PlaybinMedia &media) const;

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
  friend class PlaybinMedia;
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

}  // namespace wxts
