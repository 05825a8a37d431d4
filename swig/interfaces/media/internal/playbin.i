// The handle to GStreamer that src/media/playbin drives; see src/native/port/media/playbin.h.
%file_only_on("Linux")
%{
#include "port/media/playbin.h"
%}

%doc(Playbin, "A GStreamer playbin that shows its picture in a window.")
%manual(Playbin, none)
class Playbin {
public:
  static bool HasElement(const wxString &name);
  static void CloseAll(int waitMilliseconds);

  Playbin(wxWindow &window, const Value &onMessages);
  void Open(const wxString &uri, const wxString &proxy);
  void Close(int waitMilliseconds);
  std::optional<std::tuple<wxString, int, wxString, wxString, wxString> > NextMessage(int waitMilliseconds);

  void SetPlaying(bool playing);
  void Seek(double milliseconds, double rate);
  void SetVolume(double volume);

  double GetPosition() const;
  double GetDuration() const;
  double GetFrameDuration() const;
  double GetBytesTotal() const;
  double GetBytesReceived() const;
  bool IsSeekable() const;
  bool HasDecoder() const;
  bool HasSound() const;
  wxSize GetVideoSize() const;
  void SetArea(const wxRect &area);
  wxImage Snapshot() const;
};
