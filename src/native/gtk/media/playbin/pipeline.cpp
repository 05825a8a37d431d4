#include "pipeline.h"

#include <fcntl.h>
#include <gst/base/gstbasetransform.h>
#include <gst/pbutils/pbutils.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>

#include "chain.h"
#include "demuxer_faults.h"
#include "skipper.h"
#include "subtitles.h"

namespace wxts::playbin {
namespace {

std::optional<TrackKind> KindOfStream(const GstCaps *caps) {
  const char *type = MediaTypeOf(caps);
  if (g_str_equal(type, "video/x-raw")) return videoTrack;
  if (g_str_equal(type, "audio/x-raw")) return soundTrack;
  return CanDrawSubtitles(type) ? std::optional(subtitleTrack) : std::nullopt;
}

// What makes sound into floats, and pictures whole and upright.
std::vector<GstElement *> MakeConverters(TrackKind kind, const GstCaps *caps) {
  if (kind != videoTrack) return {MakeElement(kind == soundTrack ? "audioconvert" : "identity")};
  const char *fields = gst_structure_get_string(gst_caps_get_structure(caps, 0), "interlace-mode");
  GstElement *deinterlace = fields && !g_str_equal(fields, "progressive") ? MakeElement("deinterlace") : nullptr;
  GstElement *turn = MakeElement("videoflip");
  gst_util_set_object_arg(G_OBJECT(turn), "video-direction", "auto");
  // Until a tag turns it, videoflip would copy every frame.
  gst_base_transform_set_passthrough(GST_BASE_TRANSFORM(turn), true);
  return {MakeElement("videoconvert"), deinterlace, turn};
}

}  // namespace

Pipeline::Pipeline(Course &course, std::function<void(Message)> onMessage)
    : course_(course), media_(course.media), onMessage_(std::move(onMessage)) {}

void Pipeline::Start() {
  pipeline_ = AdoptFloating(gst_pipeline_new(nullptr));
  HandleMessages(pipeline_.get(), [this](GstMessage *message) { OnMessage(message); });
  const auto onElement = +[](GstBin *, GstBin *, GstElement *element, Pipeline *self) { self->OnNewElement(element); };
  g_signal_connect(pipeline_.get(), "deep-element-added", G_CALLBACK(onElement), this);

  GstElement *decoder = MakeElement(media_.bytes ? "decodebin" : "uridecodebin");
  g_autoptr(GstCaps) decoded = nullptr;
  g_object_get(decoder, "caps", &decoded, nullptr);
  decoded = gst_caps_merge(decoded, StyledSubtitleFormats());
  g_object_set(decoder, "caps", decoded, nullptr);
  const auto onPad = +[](Pipeline *self, GstPad *pad) { self->OnNewPad(pad); };
  const auto onLastPad = +[](Pipeline *self) {
    const Lock lock = self->media_.monitor->Enter();
    self->hasAllTracks_ = true;
    self->media_.monitor->Notify();
  };
  g_signal_connect_swapped(decoder, "pad-added", G_CALLBACK(onPad), this);
  g_signal_connect_swapped(decoder, "no-more-pads", G_CALLBACK(onLastPad), this);

  gst_bin_add(GST_BIN(pipeline_.get()), decoder);
  if (media_.bytes) {
    GstElement *source = media_.bytes->MakeSource();
    media_.download.Watch(source, media_.request);
    gst_bin_add(GST_BIN(pipeline_.get()), source);
    gst_element_link(source, decoder);
  } else {
    const auto onSource = +[](Media *media, GstElement *source) { media->download.Watch(source, media->request); };
    g_signal_connect_swapped(decoder, "source-setup", G_CALLBACK(onSource), &media_);
    g_object_set(decoder, "uri", OpenIfPipe().c_str(), nullptr);
  }

  // With no sink, data flows in a paused pipeline. Only a live source waits for more.
  if (gst_element_set_state(pipeline_.get(), GST_STATE_PAUSED) != GST_STATE_CHANGE_NO_PREROLL) return;
  {
    const Lock lock = media_.monitor->Enter();
    media_.isPaced = true;
  }
  gst_element_set_state(pipeline_.get(), GST_STATE_PLAYING);
}

void Pipeline::Stop() {
  if (pipeline_) gst_element_set_state(pipeline_.get(), GST_STATE_NULL);
  pipeline_ = nullptr;
  entrances_ = {};
  if (pipe_ >= 0) close(pipe_);
}

// Nothing can interrupt filesrc while it waits on a FIFO or a terminal, but fdsrc polls. Gives the URI to play.
std::string Pipeline::OpenIfPipe() {
  const std::string &uri = media_.request.uri;
  g_autofree char *path = g_filename_from_uri(uri.c_str(), nullptr, nullptr);
  struct stat status;
  if (!path || stat(path, &status) != 0 || !(S_ISFIFO(status.st_mode) || S_ISCHR(status.st_mode))) return uri;
  pipe_ = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC | O_NOCTTY);
  return pipe_ < 0 ? uri : "fd://" + std::to_string(pipe_);
}

// Runs on whichever thread posted the message.
void Pipeline::OnMessage(GstMessage *message) {
  std::optional<Message> news;
  switch (GST_MESSAGE_TYPE(message)) {
    case GST_MESSAGE_ERROR:
      news = DescribeError(message);
      break;
    case GST_MESSAGE_WARNING:
      // rtspsrc only warns when it loses its server, and then ends the stream as if all were well.
      if (!IsOfType(message->src, "GstRTSPSrc")) return;
      news = DescribeError(message);
      if (!news->text.Contains("closed the connection")) return;
      break;
    case GST_MESSAGE_ELEMENT:
      if (gst_is_missing_plugin_message(message)) news = DescribeMissingPlugin(message);
      if (gst_message_has_name(message, "http-headers")) {
        const auto location =
            media_.download.NoteAnswer(GST_ELEMENT(message->src), *gst_message_get_structure(message));
        if (!location.empty()) news = {"redirect", 0, Text(location.c_str())};
      }
      break;
    case GST_MESSAGE_BUFFERING:
    case GST_MESSAGE_DURATION_CHANGED:
      break;
    default:
      return;
  }

  const Lock lock = media_.monitor->Enter();
  if (news) onMessage_(std::move(*news));
  if (GST_MESSAGE_TYPE(message) == GST_MESSAGE_BUFFERING) gst_message_parse_buffering(message, &buffering_);
  if (GST_MESSAGE_TYPE(message) == GST_MESSAGE_DURATION_CHANGED) hasNewDuration_ = true;
  media_.monitor->Notify();
}

// A bin that hears of an error stops preparing the data that came before it, and decodebin loses the error of a
// demuxer that fails at once. So these elements get a bus that passes on everything but errors.
void Pipeline::TakeErrorsOf(GstElement *element) {
  const std::shared_ptr<GstBus> parent(gst_element_get_bus(element), [](GstBus *bus) { gst_clear_object(&bus); });
  if (!parent) return;
  const auto bus = AdoptFloating(GST_BUS(g_object_new(GST_TYPE_BUS, "enable-async", false, nullptr)));
  gst_element_set_bus(element, bus.get());
  HandleMessages(element, [this, parent](GstMessage *message) {
    if (GST_MESSAGE_TYPE(message) == GST_MESSAGE_ERROR)
      OnMessage(message);
    else
      gst_bus_post(parent.get(), gst_message_ref(message));
  });
}

void Pipeline::OnNewElement(GstElement *element) {
  const auto isA = [&](const char *kind) { return g_strrstr(KindOf(GST_OBJECT(element)), kind) != nullptr; };
  const bool isPlain = !GST_IS_BIN(element), isDecoder = isPlain && isA("Decoder");
  const bool isCamera = IsOfType(element, "GstMultipartDemux");
  if (isPlain && (isA("Source") || isA("Demux"))) TakeErrorsOf(element);
  if (isPlain && isA("Demux")) HoldUntilLinked(element);
  if (IsOfType(element, "GstQTDemux") && !course_.goesFarAtOnce) HideFragmentIndex(element);
  if (isPlain && isA("Video") && (isDecoder || isA("Parser"))) StartAtKeyFrames(element, course_);
  if (isDecoder && isA("Audio")) SkipUnwantedPackets(element, soundTrack, course_);
  // IVF's parser passes every frame off as a key frame.
  lacksKeyFlags_ = lacksKeyFlags_ || IsOfType(element, "GstIvfParse");
  if (isDecoder && !lacksKeyFlags_ && (isA("Video") || isA("Image"))) SkipUnwantedPackets(element, videoTrack, course_);
  // Otherwise decodebin would wait for a second stream.
  if (isCamera) g_object_set(element, "single-stream", true, nullptr);
  if (IsOfType(element, "GstRTSPSrc")) {
    // The first picture waits this long, in milliseconds.
    g_object_set(element, "latency", 200, nullptr);
    // Otherwise the burst that follows a seek is taken for a clock that runs fast, and its times are bent.
    gst_util_set_object_arg(G_OBJECT(element), "buffer-mode", "synced");
  }
  SetProxy(element, media_.request.proxy);
  media_.download.OfferRandomAccess(element);

  const Lock lock = media_.monitor->Enter();
  media_.hasDecoder |= isDecoder;
  isPlaylist_ |= isA("Adaptive");
  course_.ignoresSegments |= !isPlaylist_ && (IsOfType(element, "GstTSDemux") || IsOfType(element, "GstMpegPSDemux"));
  course_.endsAfterOneFrame |= IsOfType(element, "avdemux_gif");
  course_.hidesOrigin |= IsOfType(element, "GstMatroskaDemux");
  if (isCamera && media_.download.GetTotal() < 0 && g_str_has_prefix(media_.request.uri.c_str(), "http")) {
    media_.isPaced = course_.stampsOnArrival = true;
  }
}

void Pipeline::OnNewPad(GstPad *pad) {
  g_autoptr(GstCaps) caps =
      gst_pad_has_current_caps(pad) ? gst_pad_get_current_caps(pad) : gst_pad_query_caps(pad, nullptr);
  const auto kind = KindOfStream(caps);
  if (!kind) return;

  // The next link of a chained file goes on where the one before it has left.
  const std::lock_guard oneAtATime(linking_);
  for (const auto &entrance : entrances_[*kind]) {
    if (gst_pad_link_full(pad, entrance.get(), GST_PAD_LINK_CHECK_NOTHING) == GST_PAD_LINK_OK) return;
  }
  const std::vector<GstElement *> converters = MakeConverters(*kind, caps);
  const auto entrance = AddInRow(GST_BIN(pipeline_.get()), converters);
  Lock lock = media_.monitor->Enter();
  Track &track = *tracks_.emplace_back(std::make_unique<Track>(course_, *kind, entrances_[*kind].size()));
  lock.unlock();
  track.Preview(pad);
  entrances_[*kind].push_back(entrance);

  g_autoptr(GstPad) exit = gst_element_get_static_pad(converters.back(), "src");
  gst_pad_link_full(exit, track.pad.get(), GST_PAD_LINK_CHECK_NOTHING);
  std::for_each(converters.rbegin(), converters.rend(), [](GstElement *converter) {
    if (converter) gst_element_set_state(converter, GST_STATE_PAUSED);
  });
  gst_pad_link_full(pad, entrance.get(), GST_PAD_LINK_CHECK_NOTHING);
}

}  // namespace wxts::playbin
