#include <gst/pbutils/pbutils.h>

#include "devices.h"
#include "handles.h"

namespace wxts {

using namespace playbin;

static bool StartGStreamer() {
  // While it loads a plug-in it would take SIGSEGV, by which V8 checks WebAssembly's bounds, from the whole process.
  gst_segtrap_set_enabled(false);
  if (!gst_init_check(nullptr, nullptr, nullptr)) return false;
  gst_pb_utils_init();
  return true;
}

bool Player::HasComponent(const wxString &name) {
  static const bool started = StartGStreamer();
  g_autoptr(GstElementFactory) listed = started ? gst_element_factory_find(name.utf8_str()) : nullptr;
  g_autoptr(GstPluginFeature) loaded = listed ? gst_plugin_feature_load(GST_PLUGIN_FEATURE(listed)) : nullptr;
  return loaded != nullptr;
}

std::vector<std::tuple<wxString, wxString, bool>> Player::GetAudioDevices() {
  if (!HasComponent("pulsesink")) return {};
  return ListAudioDevices();
}

void Player::CloseAll(int waitMilliseconds) { Monitor::CloseAll(waitMilliseconds * millisecond); }

Player::Player(wxWindow &window, const Value &onMessages, const Value &onTap) {
  Require(window.m_wxwindow && HasComponent("uridecodebin"), "this window cannot show GStreamer's video");
  parts_ = std::make_unique<Parts>(window.m_wxwindow);
  parts_->onMessage = std::make_shared<Wakeup>([onMessages] { onMessages.Run(); });
  parts_->onTap = std::make_shared<Wakeup>([onTap] { onTap.Run(); });
  parts_->onFrame = std::make_shared<Wakeup>([this] {
    parts_->screen.Update();
    if (GetVideoSize() != parts_->videoSize) parts_->onMessage->Send();
  });
  parts_->monitor = Monitor::Make(parts_->onMessage);
  parts_->frames = std::make_shared<Frames>(parts_->onFrame);
  // Without the X11 sinks, GTK draws every frame.
  const auto overlay = HasComponent("ximagesink") ? Overlay::Make() : nullptr;
  parts_->screen.Follow(parts_->frames, overlay);
  const Lock lock = parts_->monitor->Enter();
  parts_->output = Output::Start(
      parts_->monitor, {parts_->frames, overlay, gdk_display_get_name(gdk_display_get_default())}, parts_->onTap);
}

Player::~Player() { Close(0); }

void Player::Close(int waitMilliseconds) {
  parts_->screen.Follow(nullptr, nullptr);
  for (const auto &wakeup : {parts_->onMessage, parts_->onFrame, parts_->onTap}) wakeup->Disconnect();
  Lock lock = parts_->monitor->Enter();
  parts_->monitor->Close(lock, waitMilliseconds * millisecond);
}

std::optional<Player::Message> Player::NextMessage(int waitMilliseconds) {
  const wxSize size = GetVideoSize();
  if (std::exchange(parts_->videoSize, size) != size) return Message{0, "resized", 0, {}, {}, {}};
  Lock lock = parts_->monitor->Enter();
  const auto letter = parts_->monitor->Receive(lock, waitMilliseconds * millisecond);
  if (!letter) return std::nullopt;
  const auto &[kind, number, text, origin, reason] = letter->message;
  return Message{letter->media, kind, number, text, origin, reason};
}

void Player::Seek(PlayerMedia &media, double position, double rate) {
  RequireRange(std::isnormal(rate) && media.parts_->output == parts_->output, "no such rate or media");
  const Time time = FromMilliseconds(position);
  const Lock lock = parts_->monitor->Enter();
  parts_->output->Seek(media.parts_->media, time, rate);
}

void Player::SetNext(PlayerMedia *media) {
  RequireRange(!media || media->parts_->output == parts_->output, "no such media");
  const Lock lock = parts_->monitor->Enter();
  parts_->output->SetNext(media ? media->parts_->media : nullptr);
}

void Player::SetPlaying(bool playing) {
  const Lock lock = parts_->monitor->Enter();
  parts_->output->SetPlaying(playing);
}

void Player::SetVolume(double volume) {
  const Lock lock = parts_->monitor->Enter();
  parts_->output->SetVolume(volume);
}

void Player::SetAudioDevice(const wxString &id) {
  const Lock lock = parts_->monitor->Enter();
  parts_->output->SetDevice(id.utf8_string());
}

double Player::GetPosition(PlayerMedia &media) const {
  const Lock lock = parts_->monitor->Enter();
  return InMilliseconds(parts_->output->GetPosition(*media.parts_->media));
}

double Player::GetFrameDuration() const { return parts_->frames->GetCurrent().GetDuration(); }

wxSize Player::GetVideoSize() const { return parts_->frames->GetCurrent().GetDisplaySize(); }

void Player::SetArea(const wxRect &area) { parts_->screen.SetArea(area); }

wxImage Player::Snapshot() const { return parts_->screen.Snapshot(); }

void Player::Clear() {
  const Lock lock = parts_->monitor->Enter();
  parts_->output->Clear();
  parts_->frames->Add({});
}

double Player::TapFrames(bool isOpen) {
  const Lock lock = parts_->monitor->Enter();
  parts_->output->frameTap.SetOpen(isOpen);
  return parts_->output->frameTap.GetCount();
}

double Player::TapSound(bool isOpen) {
  const Lock lock = parts_->monitor->Enter();
  parts_->output->soundTap.SetOpen(isOpen);
  return parts_->output->soundTap.GetCount();
}

double Player::GetFrameOnShow() const {
  const Lock lock = parts_->monitor->Enter();
  return parts_->output->HasFrameOnShow() ? parts_->output->frameTap.GetCount() : 0;
}

std::optional<std::tuple<double, double, int, int>> Player::TakeFrame(double after) {
  const Lock lock = parts_->monitor->Enter();
  const auto entry = parts_->output->frameTap.After(after);
  if (!entry) return std::nullopt;
  parts_->takenFrame = {entry->item.buffer.get(), entry->item.caps.get()};
  const wxSize size = parts_->takenFrame.GetDisplaySize();
  return {{entry->number, InMilliseconds(entry->position), size.x, size.y}};
}

std::optional<std::tuple<double, double, int, int, int>> Player::TakeSound(double after) {
  const Lock lock = parts_->monitor->Enter();
  const auto entry = parts_->output->soundTap.After(after);
  if (!entry) return std::nullopt;
  parts_->takenSound = entry->item.Cut();
  const GstAudioInfo format = entry->item.GetFormat();
  return {{entry->number, InMilliseconds(entry->position), format.channels, format.rate,
           gst_buffer_get_size(parts_->takenSound.get())}};
}

// Straight into the script's array, since a copy of every frame would cost as much again.
static unsigned char *MemoryOf(const WritableBytes &room, size_t size) {
  const Bytes bytes = BytesOf(room.array.Get());
  RequireRange(bytes.size >= size, "the array is too small");
  return const_cast<unsigned char *>(bytes.data);
}

void Player::CopyFrame(const WritableBytes &pixels, int width, int height, const wxString &format) {
  RequireRange(width > 0 && height > 0 && (format == "RGB" || format == "RGBA" || format == "BGRA"), "no such frame");
  const size_t stride = width * format.length();
  std::exchange(parts_->takenFrame, {})
      .CopyTo(MemoryOf(pixels, stride * height), gst_video_format_from_string(format.utf8_str()), {width, height},
              stride);
}

void Player::CopySound(const WritableBytes &samples) {
  const auto sound = std::exchange(parts_->takenSound, nullptr);
  const size_t size = sound ? gst_buffer_get_size(sound.get()) : 0;
  if (size > 0) gst_buffer_extract(sound.get(), 0, MemoryOf(samples, size), size);
}

}  // namespace wxts
