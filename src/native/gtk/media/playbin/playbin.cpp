#include "port/media/playbin.h"

#include <gst/pbutils/pbutils.h>

#include "pipeline.h"
#include "screen.h"

namespace wxts {

using namespace playbin;
using std::chrono::milliseconds;

static double InMilliseconds(gint64 time) { return time >= 0 ? 1.0 * time / GST_MSECOND : -1; }

static bool StartGStreamer() {
  // While it loads a plug-in it would take SIGSEGV, by which V8 checks WebAssembly's bounds, from the whole process.
  gst_segtrap_set_enabled(false);
  if (!gst_init_check(nullptr, nullptr, nullptr)) return false;
  gst_pb_utils_init();
  return true;
}

struct Playbin::Parts {
  Screen screen;
  std::shared_ptr<Wakeup> onMessage, onFrame;
  std::shared_ptr<Frames> frames;
  std::shared_ptr<Pipeline> pipeline;
  wxSize videoSize;

  explicit Parts(GtkWidget *widget) : screen(widget) {}

  Pipeline &Opened() const {
    Require(pipeline != nullptr, "no media is open");
    return *pipeline;
  }
};

bool Playbin::HasElement(const wxString &name) {
  static const bool started = StartGStreamer();
  g_autoptr(GstElementFactory) listed = started ? gst_element_factory_find(name.utf8_str()) : nullptr;
  g_autoptr(GstPluginFeature) loaded = listed ? gst_plugin_feature_load(GST_PLUGIN_FEATURE(listed)) : nullptr;
  return loaded != nullptr;
}

void Playbin::CloseAll(int waitMilliseconds) { Pipeline::CloseAll(milliseconds(waitMilliseconds)); }

Playbin::Playbin(wxWindow &window, const Value &onMessages) {
  Require(window.m_wxwindow && HasElement("playbin"), "this window cannot show GStreamer's video");
  parts_ = std::make_unique<Parts>(window.m_wxwindow);
  parts_->onMessage = std::make_shared<Wakeup>([onMessages] { onMessages.Run(); });
  parts_->onFrame = std::make_shared<Wakeup>([this] {
    parts_->screen.Update();
    if (GetVideoSize() != parts_->videoSize) parts_->onMessage->Send();
  });
}

Playbin::~Playbin() {
  Close(0);
  parts_->onMessage->Disconnect();
  parts_->onFrame->Disconnect();
}

void Playbin::Open(const wxString &uri, const wxString &proxy) {
  const auto frames = std::make_shared<Frames>(parts_->onFrame);
  // Without the X11 sinks, GTK draws every frame.
  const auto overlay = HasElement("ximagesink") ? Overlay::Make() : nullptr;
  if (parts_->pipeline) parts_->pipeline->Close({});
  parts_->pipeline =
      Pipeline::Start({uri.utf8_string(), proxy.utf8_string(), gdk_display_get_name(gdk_display_get_default()), frames,
                       overlay, parts_->onMessage});
  parts_->frames = frames;
  parts_->screen.Follow(frames, overlay);
}

void Playbin::Close(int waitMilliseconds) {
  parts_->screen.Follow(nullptr, nullptr);
  parts_->frames = nullptr;
  parts_->videoSize = {};
  if (const auto pipeline = std::move(parts_->pipeline)) pipeline->Close(milliseconds(waitMilliseconds));
}

std::optional<Playbin::Message> Playbin::NextMessage(int waitMilliseconds) {
  if (!parts_->pipeline) return std::nullopt;
  const wxSize size = GetVideoSize();
  if (std::exchange(parts_->videoSize, size) != size) return Message{"resized", 0, {}, {}, {}};
  auto message = parts_->pipeline->NextMessage(milliseconds(waitMilliseconds));
  if (message && std::get<0>(*message) == "settled") parts_->screen.DropOldPicture();
  return message;
}

void Playbin::SetPlaying(bool playing) { parts_->Opened().SetPlaying(playing); }

void Playbin::Seek(double milliseconds, double rate) {
  RequireRange(milliseconds >= 0 && milliseconds < 1e12 && std::isnormal(rate), "no such position or rate");
  parts_->Opened().Seek(std::llround(milliseconds * GST_MSECOND), rate);
}

void Playbin::SetVolume(double volume) { parts_->Opened().SetVolume(volume); }

double Playbin::GetPosition() const { return InMilliseconds(parts_->Opened().GetPosition()); }

double Playbin::GetDuration() const {
  gint64 duration = -1;
  return gst_element_query_duration(parts_->Opened().GetElement(), GST_FORMAT_TIME, &duration)
             ? InMilliseconds(duration)
             : -1;
}

double Playbin::GetFrameDuration() const { return parts_->frames ? parts_->frames->GetCurrent().GetDuration() : -1; }

double Playbin::GetBytesTotal() const { return parts_->Opened().GetDownload().GetTotal(); }

double Playbin::GetBytesReceived() const { return parts_->Opened().GetDownload().GetReceived(); }

bool Playbin::IsSeekable() const { return parts_->Opened().IsSeekable(); }

bool Playbin::HasDecoder() const { return parts_->Opened().HasDecoder(); }

bool Playbin::HasSound() const {
  int streams = 0;
  g_object_get(parts_->Opened().GetElement(), "n-audio", &streams, nullptr);
  return streams > 0;
}

wxSize Playbin::GetVideoSize() const {
  return parts_->frames ? parts_->frames->GetCurrent().GetDisplaySize() : wxSize();
}

void Playbin::SetArea(const wxRect &area) { parts_->screen.SetArea(area); }

wxImage Playbin::Snapshot() const { return parts_->screen.Snapshot(); }

}  // namespace wxts
