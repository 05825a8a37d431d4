#include "pipeline.h"

#include <fcntl.h>
#include <gst/pbutils/pbutils.h>
#include <malloc.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <thread>

#include "sinks.h"

namespace wxts::playbin {
namespace {

auto &started = *new std::vector<std::weak_ptr<Pipeline>>;

Playbin::Message Notice(const char *kind, int number = 0) { return {kind, number, {}, {}, {}}; }

wxString Text(const char *text) {
  g_autofree char *valid = g_utf8_make_valid(text ? text : "", -1);
  return wxString::FromUTF8(valid);
}

const char *KindOf(GstObject *element) {
  if (!GST_IS_ELEMENT(element)) return "";
  const char *kind = gst_element_get_metadata(GST_ELEMENT(element), GST_ELEMENT_METADATA_KLASS);
  return kind ? kind : "";
}

// The error's name, such as GST_RESOURCE_ERROR_NOT_FOUND.
const char *NameOf(const GError &error) {
  const GType type = error.domain == GST_RESOURCE_ERROR ? GST_TYPE_RESOURCE_ERROR
                     : error.domain == GST_STREAM_ERROR ? GST_TYPE_STREAM_ERROR
                     : error.domain == GST_CORE_ERROR   ? GST_TYPE_CORE_ERROR
                                                        : G_TYPE_NONE;
  if (type == G_TYPE_NONE) return "";
  g_autoptr(GEnumClass) codes = static_cast<GEnumClass *>(g_type_class_ref(type));
  const GEnumValue *code = g_enum_get_value(codes, error.code);
  return code ? code->value_name : "";
}

Playbin::Message DescribeError(GstMessage *message) {
  g_autoptr(GError) error = nullptr;
  g_autofree char *debug = nullptr;
  const GstStructure *details = nullptr;
  gst_message_parse_error(message, &error, &debug);
  gst_message_parse_error_details(message, &details);
  guint status = 0;
  if (details) gst_structure_get_uint(details, "http-status-code", &status);
  // The first line of the debugging text only says where in GStreamer it happened.
  return {"error", status, Text(error->message) + '\n' + Text(debug).AfterFirst('\n'), KindOf(message->src),
          NameOf(*error)};
}

Playbin::Message DescribeMissingPlugin(GstMessage *message) {
  g_autofree char *description = gst_missing_plugin_message_get_description(message);
  const GstStructure *fields = gst_message_get_structure(message);
  const GValue *detail = gst_structure_get_value(fields, "detail");
  const GstCaps *caps = detail && GST_VALUE_HOLDS_CAPS(detail) ? gst_value_get_caps(detail) : nullptr;
  const char *type = caps && gst_caps_get_size(caps) ? gst_structure_get_name(gst_caps_get_structure(caps, 0))
                                                     : gst_structure_get_string(fields, "detail");
  return {"missing", 0, Text(description), {}, Text(type)};
}

}  // namespace

std::shared_ptr<Pipeline> Pipeline::Start(Setup setup) {
  auto pipeline = std::make_shared<Pipeline>(std::move(setup));
  try {
    std::thread([pipeline] { pipeline->Run(); }).detach();
  } catch (const std::system_error &error) {
    Fail(Failure::State, std::string("cannot start a thread to play media: ") + error.what());
  }
  const auto hasEnded = [](const std::weak_ptr<Pipeline> &old) { return old.expired(); };
  started.erase(std::remove_if(started.begin(), started.end(), hasEnded), started.end());
  started.push_back(pipeline);
  return pipeline;
}

void Pipeline::CloseAll(std::chrono::milliseconds patience) {
  const auto deadline = std::chrono::steady_clock::now() + patience;
  for (const auto &each : started) {
    if (const auto pipeline = each.lock()) pipeline->Close({});
  }
  for (const auto &each : started) {
    if (const auto pipeline = each.lock()) pipeline->stopped_.wait_until(deadline);
  }
}

Pipeline::Pipeline(Setup setup)
    : setup_(std::move(setup)),
      playbin_(GST_ELEMENT(gst_object_ref_sink(gst_element_factory_make("playbin", nullptr)))) {}

Pipeline::~Pipeline() { gst_object_unref(playbin_); }

void Pipeline::Close(std::chrono::milliseconds patience) {
  closed_ = true;
  commands_.Send([] {});
  stopped_.wait_for(patience);
}

std::optional<Playbin::Message> Pipeline::NextMessage(std::chrono::milliseconds patience) {
  while (auto next = messages_.Receive(patience)) {
    const wxString &kind = std::get<0>(next->second);
    const bool overtaken = next->first != seeksAsked_ && (kind == "end" || kind == "settled" || kind == "refused");
    if (!overtaken) return std::move(next->second);
  }
  return std::nullopt;
}

void Pipeline::SetPlaying(bool playing) {
  setup_.frames->SetPlaying(playing);
  commands_.Send([this, playing] {
    if (std::exchange(playing_, playing) == playing) return;
    gst_element_set_state(playbin_, playing ? GST_STATE_PLAYING : GST_STATE_PAUSED);
  });
}

void Pipeline::Seek(gint64 position, double rate) {
  // A paused pipeline does not end, so an "end" belongs clearly before this seek or after it.
  SetPlaying(false);
  commands_.Send([this, position, rate, number = ++seeksAsked_] {
    const bool forward = rate > 0;
    const auto flags = static_cast<GstSeekFlags>(GST_SEEK_FLAG_FLUSH | GST_SEEK_FLAG_ACCURATE);
    const bool accepted = gst_element_seek(playbin_, rate, GST_FORMAT_TIME, flags, GST_SEEK_TYPE_SET,
                                           forward ? position : 0, GST_SEEK_TYPE_SET, forward ? -1 : position);
    seeksMade_ = number;
    unsettled_ = accepted;
    if (!accepted) Post(Notice("refused"));
    ReportIfSettled();
  });
}

void Pipeline::SetVolume(double volume) {
  commands_.Send([this, volume] { g_object_set(playbin_, "volume", volume, nullptr); });
}

gint64 Pipeline::GetPosition() const {
  gint64 position = -1;
  return gst_element_query_position(playbin_, GST_FORMAT_TIME, &position) ? extent_.Limit(position) : -1;
}

void Pipeline::Run() {
  pthread_setname_np(pthread_self(), "wxts-playbin");
  if (!closed_) Open();
  while (!closed_) commands_.Receive()();
  Stop();
#ifdef __GLIBC__
  // GStreamer's threads come and go, and each leaves free pages behind in one of malloc's arenas.
  malloc_trim(0);
#endif
}

void Pipeline::Stop() {
  g_autoptr(GstElement) audio = nullptr, video = nullptr;
  g_object_get(playbin_, "audio-sink", &audio, "video-sink", &video, nullptr);
  // playbin would close an X sink's display before it stops the decoders, which may be making images for that display.
  g_autoptr(GstElement) xSink = video ? gst_bin_get_by_interface(GST_BIN(video), GST_TYPE_VIDEO_OVERLAY) : nullptr;
  if (xSink) {
    gst_element_set_locked_state(xSink, true);
    if (GST_STATE(xSink) != GST_STATE_NULL) gst_element_set_state(xSink, GST_STATE_READY);
  }
  // playbin leaves alone a sink that it had no use for.
  for (GstElement *element : {playbin_, audio, video, xSink}) {
    if (element) gst_element_set_state(element, GST_STATE_NULL);
  }
  if (pipe_ >= 0) close(pipe_);
  stopping_.set_value();
}

void Pipeline::Open() {
  g_autoptr(GstBus) bus = gst_element_get_bus(playbin_);
  const auto onMessage = [](GstBus *, GstMessage *message, gpointer pipeline) {
    static_cast<Pipeline *>(pipeline)->OnBusMessage(message);
    gst_message_unref(message);
    return GST_BUS_DROP;
  };
  gst_bus_set_sync_handler(bus, onMessage, this, nullptr);
  const auto onElement = +[](Pipeline *pipeline, GstElement *element) { pipeline->OnNewElement(element); };
  const auto onSource = +[](Download *download, GstElement *source) { download->Watch(source); };
  g_signal_connect_swapped(playbin_, "element-setup", G_CALLBACK(onElement), this);
  g_signal_connect_swapped(playbin_, "source-setup", G_CALLBACK(onSource), &download_);

  gst_util_set_object_arg(G_OBJECT(playbin_), "flags", "video+audio+text+soft-volume+deinterlace");
  g_object_set(playbin_, "uri", OpenIfPipe().c_str(), "audio-sink", extent_.Watch(MakeAudioSink()), "audio-filter",
               gst_element_factory_make("scaletempo", nullptr), "video-sink",
               extent_.Watch(MakeVideoSink(setup_.frames, setup_.overlay, setup_.display)), "force-aspect-ratio", false,
               nullptr);
  live_ = gst_element_set_state(playbin_, GST_STATE_PAUSED) == GST_STATE_CHANGE_NO_PREROLL;
  if (live_) ReportIfSettled();
}

// Nothing can interrupt filesrc while it waits on a FIFO or a terminal, but fdsrc polls. Gives the URI to play.
std::string Pipeline::OpenIfPipe() {
  g_autofree char *path = g_filename_from_uri(setup_.uri.c_str(), nullptr, nullptr);
  struct stat status;
  if (!path || stat(path, &status) != 0 || !(S_ISFIFO(status.st_mode) || S_ISCHR(status.st_mode))) return setup_.uri;
  pipe_ = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC | O_NOCTTY);
  return pipe_ < 0 ? setup_.uri : "fd://" + std::to_string(pipe_);
}

void Pipeline::ReportIfSettled() {
  const GstStateChangeReturn change = gst_element_get_state(playbin_, nullptr, nullptr, 0);
  if (!unsettled_ || change == GST_STATE_CHANGE_ASYNC || change == GST_STATE_CHANGE_FAILURE) return;
  unsettled_ = false;
  AskIfSeekable();
  Post(Notice("settled"));
}

// Not once the pipeline has sought: the query would wait for a server's answer, and other queries for the query.
void Pipeline::AskIfSeekable() {
  if (seekable_ || unsettled_ || seeksMade_ > 0 || pipe_ >= 0 || download_.RefusesRanges()) return;
  g_autoptr(GstQuery) query = gst_query_new_seeking(GST_FORMAT_TIME);
  gboolean seekable = false;
  if (gst_element_query(playbin_, query)) gst_query_parse_seeking(query, nullptr, &seekable, nullptr, nullptr);
  seekable_ = seekable;
}

void Pipeline::Post(Playbin::Message message) {
  messages_.Send({seeksMade_, std::move(message)});
  setup_.onMessage->Send();
}

// Runs on whichever thread posted the message.
void Pipeline::OnBusMessage(GstMessage *message) {
  if (gst_is_video_overlay_prepare_window_handle_message(message) && setup_.overlay) {
    return gst_video_overlay_set_window_handle(GST_VIDEO_OVERLAY(message->src), setup_.overlay->GetHandle());
  }
  if (closed_) return;
  switch (GST_MESSAGE_TYPE(message)) {
    case GST_MESSAGE_ASYNC_DONE:
    case GST_MESSAGE_STATE_CHANGED:
      if (message->src == GST_OBJECT(playbin_)) commands_.Send([this] { ReportIfSettled(); });
      return;
    case GST_MESSAGE_DURATION_CHANGED:
      return commands_.Send([this] { AskIfSeekable(); });
    case GST_MESSAGE_EOS:
      return Post(Notice("end"));
    case GST_MESSAGE_ERROR:
      return Post(DescribeError(message));
    case GST_MESSAGE_BUFFERING: {
      int percent;
      gst_message_parse_buffering(message, &percent);
      if (!live_) Post(Notice("buffering", percent));
      return;
    }
    case GST_MESSAGE_ELEMENT:
      if (gst_is_missing_plugin_message(message)) return Post(DescribeMissingPlugin(message));
      if (gst_message_has_name(message, "http-headers")) download_.NoteHeaders(*gst_message_get_structure(message));
      return;
    case GST_MESSAGE_LATENCY:
      return commands_.Send([this] { gst_bin_recalculate_latency(GST_BIN(playbin_)); });
    case GST_MESSAGE_CLOCK_LOST:
      // Pausing makes the pipeline choose another.
      return commands_.Send([this] {
        if (!playing_) return;
        gst_element_set_state(playbin_, GST_STATE_PAUSED);
        gst_element_set_state(playbin_, GST_STATE_PLAYING);
      });
    default:
      return;
  }
}

// A bin that hears of an error stops preparing the data that came before it, and decodebin loses the error of a
// demuxer that fails at once. So these elements get a bus that passes on everything but errors.
void Pipeline::TakeErrorsOf(GstElement *element) {
  struct Route {
    Pipeline *pipeline;
    std::unique_ptr<GstBus, decltype(&gst_object_unref)> parent;
  };
  const auto onMessage = [](GstBus *, GstMessage *message, gpointer data) {
    const auto &route = *static_cast<Route *>(data);
    if (GST_MESSAGE_TYPE(message) == GST_MESSAGE_ERROR) {
      route.pipeline->OnBusMessage(message);
      gst_message_unref(message);
    } else {
      gst_bus_post(route.parent.get(), message);
    }
    return GST_BUS_DROP;
  };
  GstBus *parent = gst_element_get_bus(element);
  if (!parent) return;
  g_autoptr(GstBus) bus = GST_BUS(gst_object_ref_sink(g_object_new(GST_TYPE_BUS, "enable-async", false, nullptr)));
  gst_bus_set_sync_handler(bus, onMessage, new Route{this, {parent, gst_object_unref}},
                           [](gpointer route) { delete static_cast<Route *>(route); });
  gst_element_set_bus(element, bus);
}

void Pipeline::OnNewElement(GstElement *element) {
  const char *kind = GST_IS_BIN(element) ? "" : KindOf(GST_OBJECT(element));
  if (g_strrstr(kind, "Decoder")) hasDecoder_ = true;
  if (g_strrstr(kind, "Source") || g_strrstr(kind, "Demux")) TakeErrorsOf(element);
  SetProxy(element, setup_.proxy);
  download_.OfferRandomAccess(element);
}

}  // namespace wxts::playbin
