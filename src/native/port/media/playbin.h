// A handle to a GStreamer playbin that shows its picture in a window. src/media/playbin gives it its behaviour.
// Only Linux's port has it. No method waits for GStreamer, except for as long as its caller says.
#pragma once

#include <wx/image.h>
#include <wx/window.h>

#include <memory>
#include <optional>
#include <tuple>
#include <vector>

#include "runtime/script.h"

namespace wxts {

class Playbin {
 public:
  // Kind, number, text, origin and reason; see src/media/playbin/messages.ts.
  using Message = std::tuple<wxString, int, wxString, wxString, wxString>;

  // Starts GStreamer if need be.
  static bool HasElement(const wxString &name);
  // Stops every pipeline, so that none runs while the process takes its libraries down.
  static void CloseAll(int waitMilliseconds);

  // GLib's main context calls `onMessages` whenever NextMessage() may have something.
  Playbin(wxWindow &window, const Value &onMessages);
  ~Playbin();

  // Starts a new pipeline, which pauses on its first frame. The old picture stays until then.
  void Open(const wxString &uri, const wxString &proxy);
  void Close(int waitMilliseconds);
  std::optional<Message> NextMessage(int waitMilliseconds);

  void SetPlaying(bool playing);
  // Leaves the pipeline paused, and ends with a message: "settled" or "refused".
  void Seek(double milliseconds, double rate);
  void SetVolume(double volume);

  // -1 if unknown.
  double GetPosition() const;
  double GetDuration() const;
  double GetFrameDuration() const;
  double GetBytesTotal() const;
  double GetBytesReceived() const;
  bool IsSeekable() const;
  bool HasDecoder() const;
  bool HasSound() const;

  wxSize GetVideoSize() const;
  // The part of the window that the picture is fitted into.
  void SetArea(const wxRect &area);
  // Invalid if there is no picture.
  wxImage Snapshot() const;

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

}  // namespace wxts
