#include "port/media/system_player.h"

#include <wx/mediactrl.h>

#include <utility>

#include "device.h"
#include "media/picture.h"
#include "screen.h"
// After wx's headers, which set windows.h up.
#include <objbase.h>

namespace wxts {
namespace {

bool CanMake(const wchar_t *className, const wchar_t *interfaceName) {
  CLSID type;
  IID face;
  IUnknown *object = nullptr;
  if (FAILED(::CLSIDFromString(className, &type)) || FAILED(::IIDFromString(interfaceName, &face))) return false;
  // There may be no App yet to have done this.
  const HRESULT joined = ::CoInitializeEx(nullptr, COINIT_APARTMENTTHREADED);
  const HRESULT made =
      ::CoCreateInstance(type, nullptr, CLSCTX_INPROC_SERVER, face, reinterpret_cast<void **>(&object));
  if (SUCCEEDED(made)) object->Release();
  if (SUCCEEDED(joined)) ::CoUninitialize();
  return SUCCEEDED(made);
}

}  // namespace

wxString systemPlayer::ShortEnough(const wxString &path, size_t limit) {
  if (path.length() < limit) return path;
  const wxString localPrefix = LR"(\\?\)", sharePrefix = LR"(\\?\UNC\)", share = LR"(\\)";
  wxString rest, unlimited = path;
  if (!path.StartsWith(localPrefix))
    unlimited = path.StartsWith(share, &rest) ? sharePrefix + rest : localPrefix + path;
  std::wstring brief(::GetShortPathNameW(unlimited.wc_str(), nullptr, 0), L'\0');
  const DWORD length = ::GetShortPathNameW(unlimited.wc_str(), brief.data(), brief.size());
  const wxString best = length > 0 && length < brief.size() ? wxString(brief.c_str()) : unlimited;
  wxString plain = best;
  if (best.StartsWith(sharePrefix, &rest)) {
    plain = share + rest;
  } else if (best.StartsWith(localPrefix, &rest)) {
    plain = rest;
  }
  return plain.length() < MAX_PATH ? plain : best;
}

struct SystemPlayer::Parts {
  Parts(wxWindow &window, systemPlayer::Screen::Listener listener) : screen(window, std::move(listener)) {}

  systemPlayer::Screen screen;
  // After the screen, so that it has left that by the time it goes.
  std::unique_ptr<systemPlayer::Device> device;
};

bool SystemPlayer::HasControlOf(const wxString &backendName) {
  if (backendName == wxMEDIABACKEND_WMP10) {
    return CanMake(L"{6BF52A52-394A-11D3-B153-00C04F79FAA6}", L"{6BF52A4F-394A-11D3-B153-00C04F79FAA6}");
  }
  // wx takes Media Player 6 or else ActiveMovie, and counts on IActiveMovie in both.
  const wchar_t *activeMovie = L"{05589FA2-C356-11CE-BF01-00AA0055595A}";
  return backendName == wxMEDIABACKEND_DIRECTSHOW && (CanMake(L"{22D6F312-B0F6-11D0-94AB-0080C74C7E95}", activeMovie) ||
                                                      CanMake(L"{05589FA1-C356-11CE-BF01-00AA0055595A}", activeMovie));
}

SystemPlayer::SystemPlayer(wxWindow &window, bool isMci, const Value &onNews) {
  parts_ = std::make_shared<Parts>(window, [this, onNews](WPARAM detail) {
    if (!parts_) return;
    Share()->device->OnMessage(detail);
    onNews.Run();
  });
  const HWND handle = parts_->screen.GetHandle();
  parts_->device = isMci ? systemPlayer::NewMciDevice(handle) : systemPlayer::NewGraph(handle);
}

SystemPlayer::~SystemPlayer() { Close(); }

std::shared_ptr<SystemPlayer::Parts> SystemPlayer::Share() const {
  Require(parts_ != nullptr, "the player is closed");
  return parts_;
}

bool SystemPlayer::Open(const wxString &path) { return Share()->device->Open(path); }
void SystemPlayer::Close() { parts_.reset(); }
bool SystemPlayer::Play(std::optional<double> from) { return Share()->device->Play(from); }
bool SystemPlayer::Hold(std::optional<double> at) { return Share()->device->Hold(at); }
bool SystemPlayer::HasEnded() { return Share()->device->hasEnded; }
std::optional<SystemPlayer::Problem> SystemPlayer::TakeProblem() { return std::exchange(Share()->device->problem, {}); }
double SystemPlayer::GetPosition() { return Share()->device->GetPosition(); }
double SystemPlayer::GetDuration() { return Share()->device->GetDuration(); }
double SystemPlayer::GetFrameDuration() { return Share()->device->GetFrameDuration(); }
bool SystemPlayer::CanSeek() { return Share()->device->CanSeek(); }
void SystemPlayer::SetVolume(double volume) { Share()->device->SetVolume(volume); }
bool SystemPlayer::SetRate(double rate) { return Share()->device->SetRate(rate); }
wxSize SystemPlayer::GetVideoSize() { return Share()->device->GetVideoSize(); }
wxImage SystemPlayer::Snapshot() { return Share()->device->Snapshot(); }

void SystemPlayer::SetArea(const wxRect &area) {
  const auto parts = Share();
  const wxSize size = parts->device->GetVideoSize();
  if (size.x <= 0 || size.y <= 0 || area.IsEmpty()) return parts->screen.Place({});
  const wxRect target = media::Fit(size, area);
  parts->screen.Place(target);
  parts->device->Resize(target.GetSize());
}

}  // namespace wxts
