// The handles to GStreamer that src/media/playbin drives; see src/native/port/media/playbin.h.
%file_only_on("Linux")
%{
#include "port/media/playbin.h"
%}

class Playbin;

%doc(PlaybinMedia, "A file, an address or bytes, which GStreamer decodes for a Playbin.")
%manual(PlaybinMedia, none)
class PlaybinMedia {
public:
  PlaybinMedia(Playbin &playbin, const wxString &uri, const wxString &proxy,
      const std::vector<std::tuple<wxString, wxString> > &headers);
  PlaybinMedia(Playbin &playbin, double size);

  int GetId() const;
  void Supply(double offset, BorrowedBytes bytes);
  void Measure(bool maySeek);

  double GetBytesTotal() const;
  double GetBytesReceived() const;
  bool RefusesRanges() const;
  ByteVector ReadFetched(double offset, int count) const;
  void ForgetFetched();
  double GetActivity() const;
  bool HasDecoder() const;

  double GetDuration() const;
  double GetOrigin() const;
  bool IsPaced() const;
  bool CanDemuxerSeek() const;
  bool DoesDecoderTrimSound() const;
  std::vector<std::tuple<int, wxString, wxString, bool, std::vector<std::tuple<wxString, wxString> > > > GetTracks() const;
  std::vector<std::tuple<wxString, double, double> > GetChapters() const;
  std::vector<std::tuple<wxString, wxString> > GetTags(bool ofStream) const;
  ByteVector GetCover() const;

  void Choose(int kind, int index);
  void SetCues(const std::vector<std::tuple<double, double, wxString> > &cues);
  void Trim(double padding, double length);
  void DistrustSeeks();
};

%doc(Playbin, "Plays what GStreamer decodes, and shows the picture in a window.")
%manual(Playbin, none)
class Playbin {
public:
  static bool HasElement(const wxString &name);
  static std::vector<std::tuple<wxString, wxString, bool> > GetAudioDevices();
  static void CloseAll(int waitMilliseconds);

  Playbin(wxWindow &window, const Value &onMessages, const Value &onTap);
  void Close(int waitMilliseconds);
  std::optional<std::tuple<int, wxString, int, wxString, wxString, wxString> > NextMessage(int waitMilliseconds);

  void Seek(PlaybinMedia &media, double position, double rate);
  void SetNext(Nullable<PlaybinMedia> media);
  void SetPlaying(bool playing);
  void SetVolume(double volume);
  void SetAudioDevice(const wxString &id);
  double GetPosition(PlaybinMedia &media) const;

  double GetFrameDuration() const;
  wxSize GetVideoSize() const;
  void SetArea(const wxRect &area);
  wxImage Snapshot() const;
  void Clear();

  double TapFrames(bool isOpen);
  double TapSound(bool isOpen);
  double GetFrameOnShow() const;
  std::optional<std::tuple<double, double, int, int> > TakeFrame(double after);
  std::optional<std::tuple<double, double, int, int, int> > TakeSound(double after);
  void CopyFrame(WritableBytes pixels, int width, int height, const wxString &format);
  void CopySound(WritableBytes samples);
};
