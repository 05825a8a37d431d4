#include "speaker.h"

#include <glob.h>

#include <algorithm>

namespace wxts::playbin {
namespace {

bool HasSoundCard() {
  glob_t devices;
  const bool found = glob("/dev/snd/pcmC*p", 0, nullptr, &devices) == 0;
  globfree(&devices);
  return found;
}

GstAudioInfo FormatOf(const GstCaps &caps) {
  GstAudioInfo format;
  gst_audio_info_from_caps(&format, &caps);
  return format;
}

gint64 SamplesIn(Time time, const GstAudioInfo &format) {
  return gst_util_uint64_scale_round(std::max<Time>(time, 0), format.rate, second);
}

}  // namespace

GstAudioInfo Stretch::GetFormat() const { return FormatOf(*piece.caps); }

std::shared_ptr<GstBuffer> Stretch::Cut() const {
  const GstAudioInfo format = GetFormat();
  const gint64 all = gst_buffer_get_size(piece.buffer.get()) / format.bpf;
  const gint64 first = std::min(all, SamplesIn(from - piece.start, format));
  const gint64 count = std::clamp(SamplesIn(to - piece.start, format), first, all) - first;
  if (count == 0) return Adopt(gst_buffer_new());
  if (!isBackwards) {
    return Adopt(
        gst_buffer_copy_region(piece.buffer.get(), GST_BUFFER_COPY_MEMORY, first * format.bpf, count * format.bpf));
  }
  auto *reversed = static_cast<char *>(g_malloc(count * format.bpf));
  for (gint64 i = 0; i < count; i++) {
    gst_buffer_extract(piece.buffer.get(), (all - 1 - first - i) * format.bpf, reversed + i * format.bpf, format.bpf);
  }
  return Adopt(gst_buffer_new_wrapped(reversed, count * format.bpf));
}

// Sinks are chosen by name. GStreamer's automatic one tries every plug-in, which takes seconds and writes to stderr.
std::unique_ptr<Speaker> Speaker::Open(const std::string &device, std::function<void(Message)> onError) {
  GstElement *sink = IfUsable(MakeElement("pulsesink"));
  if (sink && !device.empty()) g_object_set(sink, "device", device.c_str(), nullptr);
  if (!sink && HasSoundCard()) sink = IfUsable(MakeElement("alsasink"));
  return sink ? std::make_unique<Speaker>(sink, std::move(onError)) : nullptr;
}

// The volume is applied here. The sink's own is the slider in the system's mixer, which is the user's to move.
Speaker::Speaker(GstElement *sink, std::function<void(Message)> onError)
    : queue_(MakeElement("queue")),
      filter_(MakeElement("capsfilter")),
      volume_(MakeElement("volume")),
      sink_(sink),
      chain_({queue_, MakeElement("audioconvert"), MakeElement("audioresample"), filter_, MakeElement("scaletempo"),
              volume_, MakeElement("audioconvert"), MakeElement("audioresample"), sink_},
             [onError](GstMessage *message) {
               if (GST_MESSAGE_TYPE(message) == GST_MESSAGE_ERROR) onError(DescribeError(message));
             }) {
  g_object_set(queue_, "max-size-buffers", 0, "max-size-bytes", 0, "max-size-time", guint64{0}, "silent", true,
               nullptr);
  g_object_set(sink_, "enable-last-sample", false, nullptr);
  chain_.SetState(GST_STATE_PAUSED);
}

void Speaker::Start(const std::shared_ptr<GstCaps> &format, double speed) {
  // At least what a CD has, since better sound may follow without a gap.
  GstAudioInfo wanted = FormatOf(*format);
  const int rate = wanted.rate >= 44100 ? wanted.rate : wanted.rate % 11025 == 0 ? 44100 : 48000;
  if (wanted.channels <= 2) gst_audio_info_set_format(&wanted, GST_AUDIO_FORMAT_F32, rate, 2, nullptr);
  wanted.rate = rate;
  g_autoptr(GstCaps) caps = gst_audio_info_to_caps(&wanted);
  g_object_set(filter_, "caps", caps, nullptr);
  format_ = format;
  channels_ = wanted.channels;
  given_ = 0;
  chain_.inlet.Restart(speed);
  chain_.SetState(GST_STATE_PLAYING);
}

bool Speaker::Suits(const GstCaps &format) const { return std::max(FormatOf(format).channels, 2) == channels_; }

void Speaker::Play(const Stretch &stretch) {
  if (stretch.piece.buffer) format_ = stretch.piece.caps;
  const GstAudioInfo format = FormatOf(*format_);
  const size_t silence = SamplesIn(stretch.to - stretch.from, format) * format.bpf;
  GstBuffer *buffer = stretch.piece.buffer ? gst_buffer_copy(stretch.Cut().get())
                      : silence > 0        ? gst_buffer_new_wrapped(g_malloc0(silence), silence)
                                           : gst_buffer_new();
  buffer->pts = given_;
  buffer->duration = gst_util_uint64_scale_round(gst_buffer_get_size(buffer) / format.bpf, second, format.rate);
  given_ += buffer->duration;
  if (buffer->duration > 0)
    chain_.inlet.Push(buffer, format_);
  else
    gst_buffer_unref(buffer);
}

// The stream stays open, and so keeps its place and its volume in the mixer.
void Speaker::Stop() {
  chain_.SetState(GST_STATE_PAUSED);
  chain_.inlet.Flush();
}

void Speaker::SetVolume(double volume) { g_object_set(volume_, "volume", volume, nullptr); }

Time Speaker::GetHeard() const {
  gint64 position = 0;
  return gst_element_query_position(sink_, GST_FORMAT_TIME, &position) ? std::clamp<Time>(position, 0, given_) : 0;
}

}  // namespace wxts::playbin
