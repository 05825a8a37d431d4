// MCI's "mpegvideo" device, which plays sound files too. No command is ever text, so no name needs quoting.
#include <cmath>

#include "device.h"
// After wx's headers, which set windows.h up.
#include <mmsystem.h>
// After mmsystem.h.
#include <digitalv.h>

namespace wxts::systemPlayer {
namespace {

static_assert(deviceMessage == MM_MCINOTIFY);

// MCI refuses a longer name.
constexpr size_t pathLimit = 128;
// The full volume and the normal speed.
constexpr double unity = 1000;

class MciDevice final : public Device {
 public:
  explicit MciDevice(HWND window) : window_(window) {}

  ~MciDevice() override {
    if (id_) Send(MCI_CLOSE, MCI_WAIT);
  }

  bool Open(const wxString &path) override {
    static unsigned count = 0;
    // Without an alias the file's name would be the device's, and a second control could not open that file.
    const std::wstring alias = L"wxts" + std::to_wstring(++count);
    const std::wstring name = ShortEnough(path, pathLimit).ToStdWstring();
    MCI_DGV_OPEN_PARMSW open{};
    open.lpstrDeviceType = const_cast<wchar_t *>(L"mpegvideo");
    open.lpstrElementName = const_cast<wchar_t *>(name.c_str());
    open.lpstrAlias = const_cast<wchar_t *>(alias.c_str());
    const MCIERROR error = Send(MCI_OPEN, MCI_WAIT | MCI_OPEN_TYPE | MCI_OPEN_ELEMENT | MCI_OPEN_ALIAS, open);
    const bool isMissing = error == MCIERR_DEVICE_NOT_INSTALLED || error == MCIERR_INVALID_DEVICE_NAME;
    if (!Check(error, isMissing ? "BACKEND" : "UNSUPPORTED")) return false;
    id_ = open.wDeviceID;

    MCI_DGV_SET_PARMS set{};
    set.dwTimeFormat = MCI_FORMAT_MILLISECONDS;
    if (!Check(Send(MCI_SET, MCI_WAIT | MCI_SET_TIME_FORMAT, set), "BACKEND")) return false;
    return TakeInPicture();
  }

  bool Play(std::optional<double> from) override {
    const double start = from.value_or(GetPosition());
    Halt();
    if (!Check(PlayFrom(start, MCI_NOTIFY))) return false;
    heldAt_.reset();
    return true;
  }

  bool Hold(std::optional<double> at) override {
    // A device that stands still has nothing to pause, but shows its frame after a seek.
    if (!at) at = heldAt_;
    heldAt_ = at.value_or(GetPosition());
    if (!at) {
      // A device that refuses has just ended.
      if (hasEnded || Send(MCI_PAUSE, MCI_WAIT) != 0) Halt();
      return true;
    }
    Halt();
    MCI_SEEK_PARMS seek{};
    seek.dwTo = std::lround(*at);
    if (Send(MCI_SEEK, MCI_WAIT | MCI_TO, seek) == 0) return true;
    // A device without that command can still start anywhere.
    return Check(PlayFrom(*at, 0)) && Check(Send(MCI_PAUSE, MCI_WAIT));
  }

  void OnMessage(WPARAM outcome) override {
    if (outcome == MCI_NOTIFY_SUCCESSFUL) hasEnded = true;
    if (outcome == MCI_NOTIFY_FAILURE) problem.emplace("DECODE", "MCI's device failed while it played");
  }

  double GetPosition() override { return heldAt_ ? *heldAt_ : Status(MCI_STATUS_POSITION); }
  double GetDuration() override { return Status(MCI_STATUS_LENGTH); }

  double GetFrameDuration() override {
    const double framesInThousandSeconds = Status(MCI_DGV_STATUS_FRAME_RATE);
    return framesInThousandSeconds > 0 ? 1e6 / framesInThousandSeconds : 0;
  }

  bool CanSeek() override { return GetDuration() > 0; }

  // It fails only where there is no sound.
  void SetVolume(double volume) override {
    MCI_DGV_SETAUDIO_PARMSW audio{};
    audio.dwItem = MCI_DGV_SETAUDIO_VOLUME;
    audio.dwValue = std::lround(volume * unity);
    Send(MCI_SETAUDIO, MCI_WAIT | MCI_DGV_SETAUDIO_ITEM | MCI_DGV_SETAUDIO_VALUE, audio);
  }

  bool SetRate(double rate) override {
    MCI_DGV_SET_PARMS set{};
    set.dwSpeed = std::lround(rate * unity);
    return Send(MCI_SET, MCI_WAIT | MCI_DGV_SET_SPEED, set) == 0 &&
           std::abs(Status(MCI_DGV_STATUS_SPEED) - set.dwSpeed) <= 1;
  }

  wxSize GetVideoSize() override { return size_; }

  void Resize(const wxSize &size) override {
    MCI_DGV_RECT_PARMS put{};
    put.rc = {0, 0, size.x, size.y};
    Send(MCI_PUT, MCI_WAIT | MCI_DGV_RECT | MCI_DGV_PUT_DESTINATION, put);
  }

  wxImage Snapshot() override { return {}; }

 private:
  template <class Parameters = MCI_GENERIC_PARMS>
  MCIERROR Send(UINT command, DWORD flags, Parameters &&parameters = {}) const {
    return ::mciSendCommandW(id_, command, flags, reinterpret_cast<DWORD_PTR>(&parameters));
  }

  bool Check(MCIERROR error, const char *code = "DECODE") {
    if (error == 0) return true;
    wchar_t text[MAXERRORLENGTH]{};
    ::mciGetErrorStringW(error, text, MAXERRORLENGTH);
    wxString words = wxString(text).Trim();
    if (words.EndsWith(".")) words.RemoveLast();
    problem.emplace(code, (words.empty() ? "" : words + ": ") + wxString::Format("MCI error %u", LOWORD(error)));
    return false;
  }

  // 0 if the device does not say.
  double Status(DWORD item) const {
    MCI_DGV_STATUS_PARMSW status{};
    status.dwItem = item;
    return Send(MCI_STATUS, MCI_WAIT | MCI_STATUS_ITEM, status) == 0 ? DWORD(status.dwReturn) : 0;
  }

  MCIERROR PlayFrom(double position, DWORD flags) const {
    MCI_DGV_PLAY_PARMS play{};
    play.dwCallback = reinterpret_cast<DWORD_PTR>(window_);
    play.dwFrom = std::lround(position);
    return Send(MCI_PLAY, MCI_FROM | flags, play);
  }

  // Ends the last command to play, and drops what has been posted about it.
  void Halt() {
    Send(MCI_STOP, MCI_WAIT);
    for (MSG message; ::PeekMessageW(&message, window_, deviceMessage, deviceMessage, PM_REMOVE | PM_QS_POSTMESSAGE);) {
      // No filter keeps that one out.
      if (message.message != WM_QUIT) continue;
      ::PostQuitMessage(int(message.wParam));
      break;
    }
    hasEnded = false;
  }

  bool TakeInPicture() {
    MCI_DGV_RECT_PARMS where{};
    // MCI keeps a width and a height in a rectangle's right and bottom.
    if (Send(MCI_WHERE, MCI_WAIT | MCI_DGV_WHERE_SOURCE, where) != 0 || where.rc.right <= 0 || where.rc.bottom <= 0) {
      return true;
    }
    size_.Set(where.rc.right, where.rc.bottom);
    MCI_DGV_WINDOW_PARMSW window{};
    window.hWnd = window_;
    return Check(Send(MCI_WINDOW, MCI_WAIT | MCI_DGV_WINDOW_HWND, window), "BACKEND");
  }

  const HWND window_;
  MCIDEVICEID id_ = 0;
  wxSize size_{0, 0};
  // Empty while it plays.
  std::optional<double> heldAt_ = 0;
};

}  // namespace

std::unique_ptr<Device> NewMciDevice(HWND window) { return std::make_unique<MciDevice>(window); }

}  // namespace wxts::systemPlayer
