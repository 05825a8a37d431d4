#include <wx/dcclient.h>

#include <cmath>
#include <cstring>

#include "handles.h"

namespace wxts {

using namespace foundation;

namespace {

// With 3 or 4 bytes to a pixel.
void Render(const Scene &scene, wxSize size, Canvas &canvas, Captions &captions, unsigned char *to, int width,
            bool isBlueFirst) {
  canvas.Draw(*scene.frame, size);
  captions.Draw(scene.markup, canvas);
  if (isBlueFirst) return void(std::memcpy(to, canvas.pixels.data(), canvas.pixels.size() * sizeof(uint32_t)));
  for (const uint32_t pixel : canvas.pixels) {
    to[0] = pixel >> 16;
    to[1] = pixel >> 8;
    to[2] = pixel;
    if (width == 4) to[3] = 255;
    to += width;
  }
}

unsigned char *MemoryOf(const WritableBytes &room, size_t size) {
  const Bytes bytes = BytesOf(room.array.Get());
  RequireRange(bytes.size >= size, "the array is too small");
  return const_cast<unsigned char *>(bytes.data);
}

}  // namespace

bool Player::HasComponent(const wxString &name) { return LoadSystemLibrary(name.wc_str()) != nullptr; }

std::vector<std::tuple<wxString, wxString, bool>> Player::GetAudioDevices() {
  // Before there is an App, this thread is in no apartment, and wx will want it in a single-threaded one.
  const bool isJoined = SUCCEEDED(CoInitializeEx(nullptr, COINIT_APARTMENTTHREADED));
  const auto speakers = ListSpeakers();
  if (isJoined) CoUninitialize();
  return {speakers.begin(), speakers.end()};
}

void Player::CloseAll(int waitMilliseconds) {
  if (Monitor::CloseAll(waitMilliseconds)) StopLibrary();
}

Player::Player(wxWindow &window, const Value &onMessages, const Value &onTap) : parts_(std::make_unique<Parts>()) {
  auto *control = dynamic_cast<media::Control *>(&window);
  Require(control && window.GetHWND(), "this window cannot show video");
  parts_->control = control;
  parts_->onMessage = std::make_shared<Wakeup>([onMessages] { onMessages.Run(); });
  parts_->onTap = std::make_shared<Wakeup>([onTap] { onTap.Run(); });
  parts_->monitor = Monitor::Make(parts_->onMessage);
  {
    const Lock lock = parts_->Enter();
    parts_->output = Output::Start(parts_->monitor, parts_->onTap);
  }
  parts_->screen = Screen::Start(parts_->monitor, parts_->output, window.GetHWND());
  control->SetPainter([screen = parts_->screen, control] {
    if (!screen->HasPicture()) return false;
    screen->Paint(wxPaintDC(control).GetHDC());
    return true;
  });
}

Player::~Player() { Close(0); }

void Player::Close(int waitMilliseconds) {
  if (parts_->control) parts_->control->SetPainter(nullptr);
  parts_->control = nullptr;
  parts_->screen->Detach();
  parts_->onMessage->Disconnect();
  parts_->onTap->Disconnect();
  Lock lock = parts_->Enter();
  parts_->monitor->Close(lock, waitMilliseconds);
}

std::optional<Player::Message> Player::NextMessage(int waitMilliseconds) {
  Lock lock = parts_->Enter();
  const auto letter = parts_->monitor->Receive(lock, waitMilliseconds);
  if (!letter) return std::nullopt;
  const auto &[kind, number, text, origin, reason] = letter->message;
  return Message{letter->media, kind, number, text, origin, reason};
}

void Player::Seek(PlayerMedia &media, double position, double rate) {
  const double speed = std::abs(rate);
  RequireRange(speed >= 0.1 && speed <= 10 && media.parts_->output == parts_->output, "no such rate or media");
  const Time time = CheckedTime(position);
  const Lock lock = parts_->Enter();
  parts_->output->Seek(media.parts_->media, time, rate);
}

void Player::SetNext(PlayerMedia *media) {
  RequireRange(!media || media->parts_->output == parts_->output, "no such media");
  const Lock lock = parts_->Enter();
  parts_->output->SetNext(media ? media->parts_->media : nullptr);
}

void Player::SetPlaying(bool playing) {
  const Lock lock = parts_->Enter();
  parts_->output->SetPlaying(playing);
}

void Player::SetVolume(double volume) {
  const Lock lock = parts_->Enter();
  parts_->output->SetVolume(volume);
}

void Player::SetAudioDevice(const wxString &id) {
  const Lock lock = parts_->Enter();
  parts_->output->SetDevice(id.ToStdWstring());
}

double Player::GetPosition(PlayerMedia &media) const {
  const Lock lock = parts_->Enter();
  return parts_->output->GetPosition(*media.parts_->media);
}

double Player::GetFrameDuration() const { return parts_->GetScene().duration; }

wxSize Player::GetVideoSize() const { return parts_->GetScene().GetSize(); }

void Player::SetArea(const wxRect &area) { parts_->screen->SetArea(area); }

wxImage Player::Snapshot() const {
  const Scene scene = parts_->GetScene();
  if (!scene.frame) return {};
  wxImage image(scene.GetSize(), false);
  if (!image.IsOk()) throw std::bad_alloc();
  Render(scene, scene.GetSize(), parts_->canvas, parts_->captions, image.GetData(), 3, false);
  return image;
}

void Player::Clear() {
  const Lock lock = parts_->Enter();
  parts_->output->Clear();
}

double Player::TapFrames(bool isOpen) {
  const Lock lock = parts_->Enter();
  parts_->output->frameTap.SetOpen(isOpen);
  return parts_->output->frameTap.GetCount();
}

double Player::TapSound(bool isOpen) {
  const Lock lock = parts_->Enter();
  parts_->output->soundTap.SetOpen(isOpen);
  return parts_->output->soundTap.GetCount();
}

double Player::GetFrameOnShow() const {
  const Lock lock = parts_->Enter();
  return parts_->output->HasFrameOnShow() ? parts_->output->frameTap.GetCount() : 0;
}

std::optional<std::tuple<double, double, int, int>> Player::TakeFrame(double after) {
  const Lock lock = parts_->Enter();
  const auto entry = parts_->output->frameTap.After(after);
  if (!entry) return std::nullopt;
  const wxSize size = (parts_->takenFrame = entry->item).GetSize();
  return {{entry->number, entry->position, size.x, size.y}};
}

std::optional<std::tuple<double, double, int, int, int>> Player::TakeSound(double after) {
  const Lock lock = parts_->Enter();
  const auto entry = parts_->output->soundTap.After(after);
  if (!entry) return std::nullopt;
  const Sound &sound = *(parts_->takenSound = entry->item);
  return {
      {entry->number, entry->position, sound.format.channels, sound.format.rate, sound.samples.size() * sizeof(float)}};
}

void Player::CopyFrame(const WritableBytes &pixels, int width, int height, const wxString &format) {
  const Scene scene = std::exchange(parts_->takenFrame, {});
  const bool isKnown = format == "RGB" || format == "RGBA" || format == "BGRA";
  RequireRange(scene.frame && width > 0 && height > 0 && isKnown, "no such frame");
  unsigned char *to = MemoryOf(pixels, format.length() * width * height);
  Render(scene, {width, height}, parts_->canvas, parts_->captions, to, format.length(), format == "BGRA");
}

void Player::CopySound(const WritableBytes &samples) {
  const auto sound = std::exchange(parts_->takenSound, nullptr);
  const size_t size = sound ? sound->samples.size() * sizeof(float) : 0;
  if (size > 0) std::memcpy(MemoryOf(samples, size), sound->samples.data(), size);
}

}  // namespace wxts
