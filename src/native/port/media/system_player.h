// One file in one of Windows' older players: a DirectShow filter graph, or MCI. src/media/system-player gives it its
// behaviour. Only Windows' port has it. Times are in milliseconds.
#pragma once

#include <wx/image.h>
#include <wx/window.h>

#include <memory>
#include <optional>
#include <tuple>

#include "runtime/script.h"

namespace wxts {

class SystemPlayer {
 public:
  // The code of a MediaError, and the cause in words.
  using Problem = std::tuple<wxString, wxString>;

  // Whether the ActiveX control that this backend of wx's drives can be made here.
  static bool HasControlOf(const wxString &backendName);

  // `onNews` runs from a window message, and so inside any loop, when HasEnded or TakeProblem may have a new answer.
  SystemPlayer(wxWindow &window, bool isMci, const Value &onNews);
  ~SystemPlayer();
  // Opens a file by its full path. Nothing shows yet. TakeProblem tells why not, or what is left out.
  bool Open(const wxString &path);
  // Gives everything back to Windows. Only destruction may follow.
  void Close();

  // Each goes on from where it is, unless it is given a position. TakeProblem tells why not.
  bool Play(std::optional<double> from);
  bool Hold(std::optional<double> at);
  // True from the end until the next Play or Hold.
  bool HasEnded();
  std::optional<Problem> TakeProblem();

  double GetPosition();
  // 0 if unknown.
  double GetDuration();
  double GetFrameDuration();
  bool CanSeek();
  void SetVolume(double volume);
  bool SetRate(double rate);

  wxSize GetVideoSize();
  // The picture is fitted into this part of the window.
  void SetArea(const wxRect &area);
  // Invalid if the player gives none.
  wxImage Snapshot();

 private:
  struct Parts;
  // Each call holds a share, since Windows may run a handler that closes the player while the call waits.
  std::shared_ptr<Parts> Share() const;

  std::shared_ptr<Parts> parts_;
};

}  // namespace wxts
