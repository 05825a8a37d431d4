#include "skipper.h"

#include <gst/audio/audio.h>
#include <gst/video/video.h>

#include <utility>

namespace wxts::playbin {
namespace {

// Sound packets lean on those before them, although each counts as a key frame.
constexpr Time soundLeadIn = 250 * millisecond;
constexpr size_t mostBytesHeld = 64 << 20, soundPacketsHeld = 8;

// For H.264 as MP4 and Matroska store it: whether the first slice has a nal_ref_idc of 0.
bool IsNeverReferredTo(GstBuffer *packet, const GstCaps *caps) {
  if (!g_str_equal(MediaTypeOf(caps), "video/x-h264")) return false;
  const GstStructure *format = gst_caps_get_structure(caps, 0);
  const GValue *setup = gst_structure_get_value(format, "codec_data");
  guint8 lengthSize = 0;
  if (!setup || !GST_VALUE_HOLDS_BUFFER(setup) || !gst_buffer_extract(gst_value_get_buffer(setup), 4, &lengthSize, 1)) {
    return false;
  }
  guint8 head[5];
  for (size_t at = 0; (lengthSize & 3) == 3 && gst_buffer_extract(packet, at, head, 5) == 5;) {
    const int type = head[4] & 0x1f;
    if (type == 1 || type == 5) return (head[4] & 0x60) == 0;
    // A parameter set is needed, whatever comes with it.
    if (type == 7 || type == 8) return false;
    at += size_t{4} + GST_READ_UINT32_BE(head);
  }
  return false;
}

// Only the decoder's streaming thread uses it.
class Skipper {
 public:
  Skipper(TrackKind kind, Course &course) : kind_(kind), course_(course) {
    gst_segment_init(&segment_, GST_FORMAT_UNDEFINED);
  }

  GstPadProbeReturn OnPacket(GstPad *pad, GstPadProbeInfo *info) {
    GstBuffer *packet = gst_pad_probe_info_get_buffer(info);
    if (isReleasing_ || !packet) return GST_PAD_PROBE_OK;
    // Later ones are key frames that repeat the headers.
    if (!hasBegun_ && GST_BUFFER_FLAG_IS_SET(packet, GST_BUFFER_FLAG_HEADER)) return GST_PAD_PROBE_OK;
    hasBegun_ = true;
    Time wanted;
    std::optional<Time> time;
    {
      const Lock lock = course_.media.monitor->Enter();
      course_.NoteActivity();
      course_.media.decoderTrimsSound |= gst_buffer_get_audio_clipping_meta(packet) != nullptr;
      time = course_.TimeOf(GST_BUFFER_PTS_IS_VALID(packet) ? packet->pts : packet->dts, segment_);
      wanted = course_.isBackwards ? earliest : course_.wanted - (kind_ == soundTrack ? soundLeadIn : -rounding);
    }
    const bool isKey = kind_ == soundTrack || !GST_BUFFER_FLAG_IS_SET(packet, GST_BUFFER_FLAG_DELTA_UNIT);
    const bool isEarly = time ? *time <= wanted : !held_.empty();
    if (!isEarly || bytesHeld_ > mostBytesHeld) {
      Release(pad);
      return GST_PAD_PROBE_OK;
    }
    // Without the time at which it is shown, a decoder can only count frames, and has to see them all.
    const bool isFreshStart = isKey && time && GST_BUFFER_PTS_IS_VALID(packet);
    if (held_.empty() && !isFreshStart) return GST_PAD_PROBE_OK;
    // A few packets of sound stay, in case that they are the last.
    while (isFreshStart && held_.size() > (kind_ == soundTrack ? soundPacketsHeld : 0)) {
      bytesHeld_ -= gst_buffer_get_size(held_.front().packet.get());
      held_.pop_front();
      hasSkipped_ = true;
    }
    held_.push_back({Adopt(gst_buffer_ref(packet)), GST_BUFFER_PTS_IS_VALID(packet) ? time : std::nullopt});
    bytesHeld_ += gst_buffer_get_size(packet);
    return GST_PAD_PROBE_DROP;
  }

  void OnEvent(GstPad *pad, GstEvent *event) {
    const GstEventType type = GST_EVENT_TYPE(event);
    if (type == GST_EVENT_FLUSH_STOP) Forget();
    if (type == GST_EVENT_EOS || type == GST_EVENT_CAPS || type == GST_EVENT_SEGMENT) Release(pad);
    if (type == GST_EVENT_SEGMENT) gst_event_copy_segment(event, &segment_);
    if (type == GST_EVENT_STREAM_START) hasBegun_ = false;
  }

 private:
  struct Held {
    std::shared_ptr<GstBuffer> packet;
    // When it is shown, if that is known.
    std::optional<Time> time;
  };

  void Release(GstPad *pad) {
    if (held_.empty()) return;
    g_autoptr(GstCaps) caps = gst_pad_get_current_caps(pad);
    Time newest = earliest;
    for (const Held &held : held_) newest = std::max(newest, held.time.value_or(earliest));
    isReleasing_ = true;
    for (const auto &[packet, time] : held_) {
      if (time && *time < newest && IsNeverReferredTo(packet.get(), caps)) continue;
      GstBuffer *copy = gst_buffer_copy(packet.get());
      if (std::exchange(hasSkipped_, false)) GST_BUFFER_FLAG_SET(copy, GST_BUFFER_FLAG_DISCONT);
      // The packet that follows meets the same failure, and takes it upstream.
      if (gst_pad_chain(pad, copy) != GST_FLOW_OK) break;
    }
    isReleasing_ = false;
    Forget();
  }

  void Forget() {
    held_.clear();
    bytesHeld_ = 0;
    hasSkipped_ = false;
  }

  const TrackKind kind_;
  Course &course_;
  GstSegment segment_;
  // From the latest key frame on.
  std::deque<Held> held_;
  size_t bytesHeld_ = 0;
  bool hasBegun_ = false, hasSkipped_ = false, isReleasing_ = false;
};

// The parsers of H.264 and H.265 call whatever follows a seek a key frame. In an MPEG stream a real one has headers.
bool PosesAsKeyFrame(GstPad *entrance, GstBuffer *packet) {
  g_autoptr(GstCaps) caps = gst_pad_get_current_caps(entrance);
  return GST_IS_VIDEO_DECODER(GST_PAD_PARENT(entrance)) && g_str_has_prefix(MediaTypeOf(caps), "video/x-h26") &&
         GST_BUFFER_IS_DISCONT(packet) && !GST_BUFFER_FLAG_IS_SET(packet, GST_BUFFER_FLAG_HEADER);
}

class KeyFrameGate {
 public:
  explicit KeyFrameGate(Course &course) : course_(course) { gst_segment_init(&segment_, GST_FORMAT_UNDEFINED); }

  GstPadProbeReturn OnPacket(GstPad *pad, GstPadProbeInfo *info) {
    GstBuffer *packet = gst_pad_probe_info_get_buffer(info);
    if (!isShut_ || !packet) return GST_PAD_PROBE_OK;
    const Lock lock = course_.media.monitor->Enter();
    course_.NoteActivity();
    const auto time = course_.TimeOf(GST_BUFFER_PTS_IS_VALID(packet) ? packet->pts : packet->dts, segment_);
    // Once it is well past the wanted time, the reader has to see that the seek came too late.
    const bool isWellPast = time && *time >= course_.wanted + second;
    const bool isDelta = GST_BUFFER_FLAG_IS_SET(packet, GST_BUFFER_FLAG_DELTA_UNIT);
    isShut_ = (isDelta || (course_.ignoresSegments && PosesAsKeyFrame(pad, packet))) && !isWellPast;
    return isShut_ ? GST_PAD_PROBE_DROP : GST_PAD_PROBE_OK;
  }

  void OnEvent(GstPad *, GstEvent *event) {
    isShut_ |= GST_EVENT_TYPE(event) == GST_EVENT_FLUSH_STOP;
    if (GST_EVENT_TYPE(event) == GST_EVENT_SEGMENT) gst_event_copy_segment(event, &segment_);
  }

 private:
  Course &course_;
  GstSegment segment_;
  bool isShut_ = false;
};

template <class Filter, class... Arguments>
void FilterPackets(GstElement *element, Arguments &...arguments) {
  g_autoptr(GstPad) entrance = gst_element_get_static_pad(element, "sink");
  if (!entrance) return;
  const auto onData = [](GstPad *pad, GstPadProbeInfo *info, gpointer data) {
    auto &filter = *static_cast<Filter *>(data);
    if (info->type & GST_PAD_PROBE_TYPE_BUFFER) return filter.OnPacket(pad, info);
    filter.OnEvent(pad, gst_pad_probe_info_get_event(info));
    return GST_PAD_PROBE_OK;
  };
  const int kinds = GST_PAD_PROBE_TYPE_BUFFER | GST_PAD_PROBE_TYPE_EVENT_DOWNSTREAM | GST_PAD_PROBE_TYPE_EVENT_FLUSH;
  gst_pad_add_probe(entrance, static_cast<GstPadProbeType>(kinds), onData, new Filter(arguments...),
                    [](gpointer filter) { delete static_cast<Filter *>(filter); });
}

}  // namespace

void SkipUnwantedPackets(GstElement *decoder, TrackKind kind, Course &course) {
  FilterPackets<Skipper>(decoder, kind, course);
}

void StartAtKeyFrames(GstElement *element, Course &course) { FilterPackets<KeyFrameGate>(element, course); }

}  // namespace wxts::playbin
