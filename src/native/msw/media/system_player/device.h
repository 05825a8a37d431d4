// What a filter graph and an MCI device both do. SystemPlayer's methods of the same names say more.
#pragma once

#include <wx/msw/wrapwin.h>

#include "port/media/system_player.h"

namespace wxts::systemPlayer {

class Device {
 public:
  virtual ~Device() = default;

  virtual bool Open(const wxString &path) = 0;
  virtual bool Play(std::optional<double> from) = 0;
  virtual bool Hold(std::optional<double> at) = 0;
  // The device has posted this message to its window.
  virtual void OnMessage(WPARAM detail) = 0;

  virtual double GetPosition() = 0;
  virtual double GetDuration() = 0;
  virtual double GetFrameDuration() = 0;
  virtual bool CanSeek() = 0;
  virtual void SetVolume(double volume) = 0;
  virtual bool SetRate(double rate) = 0;

  virtual wxSize GetVideoSize() = 0;
  // Stretches the picture over its window, which has this size now.
  virtual void Resize(const wxSize &size) = 0;
  virtual wxImage Snapshot() = 0;

  bool hasEnded = false;
  std::optional<SystemPlayer::Problem> problem;
};

// Both kinds post this one to their window.
constexpr UINT deviceMessage = 0x3B9;  // MM_MCINOTIFY

std::unique_ptr<Device> NewGraph(HWND window);
std::unique_ptr<Device> NewMciDevice(HWND window);

// The path itself if it is shorter than `limit`; otherwise its short form, where the volume keeps those.
wxString ShortEnough(const wxString &path, size_t limit);

}  // namespace wxts::systemPlayer
