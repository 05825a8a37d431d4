// The handles to GStreamer or Media Foundation that src/media/player drives; see src/native/port/media/player.h.
%file_only_on("Linux Windows")
%{
#include "port/media/player.h"
%}

class Player;

%doc(PlayerMedia, "A file, an address or bytes, which is decoded for a Player.")
%manual(PlayerMedia, none)
class PlayerMedia {
public:
  %linux_only(ForgetFetched, throws)
  %linux_only(HasDecoder, throws)
  %linux_only(IsPaced, throws)
  %linux_only(CanDemuxerSeek, throws)
  %linux_only(DoesDecoderTrimSound, throws)
  %linux_only(GetChapters, throws)
  %linux_only(GetCover, throws)
  %windows_only(PlaceTrack, throws)
  %windows_only(SetShape, throws)

  PlayerMedia(Player &player, const wxString &location, const wxString &proxy,
      const std::vector<std::tuple<wxString, wxString> > &headers);
  PlayerMedia(Player &player, double size);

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
  void PlaceTrack(int kind, double start);
  void SetShape(int quarterTurns, double pixelAspect);
};

%doc(Player, "Plays media, and shows the picture in a window.")
%manual(Player, none)
class Player {
public:
  static bool HasComponent(const wxString &name);
  static std::vector<std::tuple<wxString, wxString, bool> > GetAudioDevices();
  static void CloseAll(int waitMilliseconds);

  Player(wxWindow &window, const Value &onMessages, const Value &onTap);
  void Close(int waitMilliseconds);
  std::optional<std::tuple<int, wxString, int, wxString, wxString, wxString> > NextMessage(int waitMilliseconds);

  void Seek(PlayerMedia &media, double position, double rate);
  void SetNext(Nullable<PlayerMedia> media);
  void SetPlaying(bool playing);
  void SetVolume(double volume);
  void SetAudioDevice(const wxString &id);
  double GetPosition(PlayerMedia &media) const;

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
