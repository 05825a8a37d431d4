// A DirectShow filter graph, of whatever filters the system picks for the file.
#include <algorithm>
#include <cmath>
#include <vector>

#include "device.h"
// After wx's headers, which set windows.h up.
#include <initguid.h>
// After initguid.h, which has it define its GUIDs.
#define NO_DSHOW_STRSAFE
#include <dshow.h>
#include <wx/msw/private/comptr.h>

namespace wxts::systemPlayer {
namespace {

constexpr double ticksPerMillisecond = 10'000;
constexpr long millisecondsForFirstFrame = 2000;
// A position that moves by more than this on pausing has been miscounted.
constexpr double longestSlip = 100;

wxString Describe(HRESULT result) {
  wchar_t text[MAX_ERROR_TEXT_LEN]{};
  // Not imported, so that only a program which makes a graph loads the library.
  const HMODULE library = ::GetModuleHandleW(L"quartz.dll");
  void *describe = library ? reinterpret_cast<void *>(::GetProcAddress(library, "AMGetErrorTextW")) : nullptr;
  if (describe) reinterpret_cast<decltype(&AMGetErrorTextW)>(describe)(result, text, MAX_ERROR_TEXT_LEN);
  wxString words = wxString(text).Trim();
  if (words.EndsWith(".")) words.RemoveLast();
  return (words.empty() ? "" : words + ": ") + wxString::Format("DirectShow error 0x%08X", unsigned(result));
}

const char *CodeOfOpening(HRESULT result) {
  if (result == VFW_E_INVALID_FILE_FORMAT || result == VFW_E_FILE_TOO_SHORT) return "DECODE";
  const bool isOfSystem = result == VFW_E_NO_AUDIO_HARDWARE || result == E_OUTOFMEMORY;
  return isOfSystem ? "BACKEND" : "UNSUPPORTED";
}

// A packed DIB, as a video renderer gives it.
wxImage ImageOf(const std::vector<unsigned char> &dib) {
  const auto &header = *reinterpret_cast<const BITMAPINFOHEADER *>(dib.data());
  const int width = header.biWidth, height = std::abs(header.biHeight), bytesPerPixel = header.biBitCount / 8;
  const size_t stride = (size_t(width) * bytesPerPixel + 3) / 4 * 4;
  if (width <= 0 || height <= 0 || header.biCompression != BI_RGB || bytesPerPixel < 3) return {};
  const size_t start = header.biSize + size_t{header.biClrUsed} * sizeof(RGBQUAD);
  if (dib.size() < start + stride * height) return {};
  wxImage image(width, height, false);
  if (!image.IsOk()) throw std::bad_alloc();
  unsigned char *to = image.GetData();
  for (int y = 0; y < height; y++) {
    const unsigned char *from = dib.data() + start + stride * (header.biHeight > 0 ? height - 1 - y : y);
    for (int x = 0; x < width; x++, from += bytesPerPixel) to = std::reverse_copy(from, from + 3, to);
  }
  return image;
}

class Graph final : public Device {
 public:
  explicit Graph(HWND window) : window_(window) {}

  ~Graph() override {
    if (events_) events_->SetNotifyWindow(0, 0, 0);
    if (control_) control_->Stop();
    if (!HasPicture()) return;
    // Hidden first, or it would show up as a window of its own.
    videoWindow_->put_Visible(OAFALSE);
    videoWindow_->put_Owner(0);
  }

  bool Open(const wxString &path) override {
    const HRESULT made = ::CoCreateInstance(CLSID_FilterGraph, nullptr, CLSCTX_INPROC_SERVER, IID_IGraphBuilder,
                                            reinterpret_cast<void **>(&graph_));
    const bool isWhole = Check(made, "BACKEND") && Find(IID_IMediaControl, control_) &&
                         Find(IID_IMediaEventEx, events_) && Find(IID_IMediaSeeking, seeking_) &&
                         Find(IID_IBasicAudio, audio_) && Find(IID_IBasicVideo, video_) &&
                         Find(IID_IVideoWindow, videoWindow_);
    if (!isWhole) return false;
    const HRESULT rendered = graph_->RenderFile(ShortEnough(path, MAX_PATH).wc_str(), nullptr);
    if (!Check(rendered, CodeOfOpening(rendered))) return false;
    if (rendered == VFW_S_VIDEO_NOT_RENDERED)
      problem.emplace("UNSUPPORTED", "DirectShow has no filter for its picture");
    if (rendered == VFW_S_AUDIO_NOT_RENDERED && ::waveOutGetNumDevs() > 0) {
      problem.emplace("UNSUPPORTED", "DirectShow has no filter for its sound");
    }
    TakeInPicture();
    events_->SetNotifyWindow(reinterpret_cast<OAHWND>(window_), deviceMessage, 0);
    return true;
  }

  bool Play(std::optional<double> from) override {
    if (from && !Hold(from)) return false;
    hasEnded = false;
    return Check(control_->Run());
  }

  // Pauses, since a stopped graph shows no frame.
  bool Hold(std::optional<double> at) override {
    if (!at) {
      const double before = GetPosition();
      if (!Check(control_->Pause())) return false;
      if (std::abs(GetPosition() - before) > longestSlip && CanSeek()) at = before;
    }
    // Only a stopped graph is sure to forget that it has completed, and Wine's may lose a stream in any other seek.
    if (at && !Check(control_->Stop())) return false;
    // An end that has yet to be heard of belongs to the old position.
    ReadEvents();
    hasEnded = false;
    if (!at) return true;
    LONGLONG position = std::llround(*at * ticksPerMillisecond);
    const HRESULT moved =
        seeking_->SetPositions(&position, AM_SEEKING_AbsolutePositioning, nullptr, AM_SEEKING_NoPositioning);
    return Check(control_->Pause()) && Check(moved);
  }

  void OnMessage(WPARAM) override { ReadEvents(); }

  double GetPosition() override {
    LONGLONG position = 0;
    return SUCCEEDED(seeking_->GetCurrentPosition(&position)) ? position / ticksPerMillisecond : 0;
  }

  double GetDuration() override {
    LONGLONG duration = 0;
    return SUCCEEDED(seeking_->GetDuration(&duration)) && duration > 0 ? duration / ticksPerMillisecond : 0;
  }

  double GetFrameDuration() override {
    REFTIME seconds = 0;
    return HasPicture() && SUCCEEDED(video_->get_AvgTimePerFrame(&seconds)) ? seconds * 1000 : 0;
  }

  bool CanSeek() override {
    DWORD abilities = 0;
    return SUCCEEDED(seeking_->GetCapabilities(&abilities)) && (abilities & AM_SEEKING_CanSeekAbsolute);
  }

  // In hundredths of a decibel. It fails only where there is no sound.
  void SetVolume(double volume) override { audio_->put_Volume(std::lround(2000 * std::log10(std::max(volume, 1e-5)))); }

  bool SetRate(double rate) override {
    double taken = 0;
    return SUCCEEDED(seeking_->SetRate(rate)) && SUCCEEDED(seeking_->GetRate(&taken)) && std::abs(taken - rate) < 1e-6;
  }

  wxSize GetVideoSize() override { return size_; }
  void Resize(const wxSize &size) override { videoWindow_->SetWindowPosition(0, 0, size.x, size.y); }

  wxImage Snapshot() override {
    OAFilterState state;
    long size = 0, width = 0, height = 0;
    if (!HasPicture() || control_->GetState(millisecondsForFirstFrame, &state) != S_OK) return {};
    // Not every renderer says how much room it needs.
    if (FAILED(video_->GetCurrentImage(&size, nullptr)) && SUCCEEDED(video_->GetVideoSize(&width, &height))) {
      size = sizeof(BITMAPINFOHEADER) + sizeof(RGBQUAD) * width * height;
    }
    if (size < long{sizeof(BITMAPINFOHEADER)}) return {};
    std::vector<unsigned char> dib(size);
    if (FAILED(video_->GetCurrentImage(&size, reinterpret_cast<long *>(dib.data())))) return {};
    const wxImage image = ImageOf(dib);
    return image.IsOk() && image.GetSize() != size_ ? image.Scale(size_.x, size_.y, wxIMAGE_QUALITY_BILINEAR) : image;
  }

 private:
  bool HasPicture() const { return size_.x > 0; }

  bool Check(HRESULT result, const char *code = "DECODE") {
    if (FAILED(result)) problem.emplace(code, Describe(result));
    return SUCCEEDED(result);
  }

  template <class Interface>
  bool Find(REFIID id, wxCOMPtr<Interface> &found) {
    return Check(graph_->QueryInterface(id, reinterpret_cast<void **>(&found)), "BACKEND");
  }

  void TakeInPicture() {
    long width = 0, height = 0, across = 0, down = 0;
    if (FAILED(video_->GetVideoSize(&width, &height)) || width <= 0 || height <= 0) return;
    wxCOMPtr<IBasicVideo2> shape;
    const bool hasShape = SUCCEEDED(graph_->QueryInterface(IID_IBasicVideo2, reinterpret_cast<void **>(&shape))) &&
                          SUCCEEDED(shape->GetPreferredAspectRatio(&across, &down)) && across > 0 && down > 0;
    size_.Set(hasShape ? std::max(1, ::MulDiv(height, across, down)) : width, height);
    videoWindow_->put_AutoShow(OAFALSE);
    videoWindow_->put_Owner(reinterpret_cast<OAHWND>(window_));
    videoWindow_->put_WindowStyle(WS_CHILD | WS_CLIPSIBLINGS);
    Resize(size_);
    videoWindow_->put_Visible(OATRUE);
  }

  void ReadEvents() {
    long code;
    LONG_PTR first, second;
    while (events_ && events_->GetEvent(&code, &first, &second, 0) == S_OK) {
      if (code == EC_COMPLETE) hasEnded = true;
      if (code == EC_ERRORABORT || code == EC_ERRORABORTEX || code == EC_STREAM_ERROR_STOPPED) {
        problem.emplace("DECODE", Describe(HRESULT(first)));
      }
      events_->FreeEventParams(code, first, second);
    }
  }

  const HWND window_;
  wxCOMPtr<IGraphBuilder> graph_;
  wxCOMPtr<IMediaControl> control_;
  wxCOMPtr<IMediaEventEx> events_;
  wxCOMPtr<IMediaSeeking> seeking_;
  wxCOMPtr<IBasicAudio> audio_;
  wxCOMPtr<IBasicVideo> video_;
  wxCOMPtr<IVideoWindow> videoWindow_;
  wxSize size_{0, 0};
};

}  // namespace

std::unique_ptr<Device> NewGraph(HWND window) { return std::make_unique<Graph>(window); }

}  // namespace wxts::systemPlayer
