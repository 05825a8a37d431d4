// The handle that src/media/system-player drives; see src/native/port/media/system_player.h.
%file_only_on("Windows")
%{
#include "port/media/system_player.h"
%}

%doc(SystemPlayer, "A file in a DirectShow filter graph or an MCI device, with its picture in a window.")
%manual(SystemPlayer, none)
%headless(SystemPlayer::HasControlOf)
class SystemPlayer {
public:
  static bool HasControlOf(const wxString &backendName);

  SystemPlayer(wxWindow &window, bool isMci, const Value &onNews);
  bool Open(const wxString &path);
  void Close();

  bool Play(std::optional<double> from);
  bool Hold(std::optional<double> at);
  bool HasEnded();
  std::optional<std::tuple<wxString, wxString> > TakeProblem();

  double GetPosition();
  double GetDuration();
  double GetFrameDuration();
  bool CanSeek();
  void SetVolume(double volume);
  bool SetRate(double rate);

  wxSize GetVideoSize();
  void SetArea(const wxRect &area);
  wxImage Snapshot();
};
