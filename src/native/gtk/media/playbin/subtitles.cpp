#include "subtitles.h"

#include <pango/pangocairo.h>

#include <algorithm>

namespace wxts::playbin {
namespace {

struct RendererName {
  const char *mediaType, *element, *pad;
};

constexpr RendererName renderers[] = {{"application/x-ass", "assrender", "text_sink"},
                                      {"application/x-ssa", "assrender", "text_sink"},
                                      {"subpicture/x-dvd", "dvdspu", "subpicture"},
                                      {"subpicture/x-pgs", "dvdspu", "subpicture"},
                                      {"subpicture/x-dvb", "dvbsuboverlay", "text_sink"}};
// A picture subtitle lasts until the next one takes it away.
constexpr Time longestPicture = 30 * second;
constexpr size_t mostTextBytes = 4000;

const RendererName *RendererFor(const char *mediaType) {
  for (const RendererName &renderer : renderers) {
    if (!g_str_equal(renderer.mediaType, mediaType)) continue;
    g_autoptr(GstElementFactory) factory = gst_element_factory_find(renderer.element);
    if (factory) return &renderer;
  }
  return nullptr;
}

std::string MarkupOf(const Piece &piece) {
  std::string bytes(std::min(gst_buffer_get_size(piece.buffer.get()), mostTextBytes), '\0');
  gst_buffer_extract(piece.buffer.get(), 0, bytes.data(), bytes.size());
  g_autofree char *text = g_strchomp(g_utf8_make_valid(bytes.c_str(), -1));
  const char *format = gst_structure_get_string(gst_caps_get_structure(piece.caps.get(), 0), "format");
  const bool isMarkup = g_strcmp0(format, "pango-markup") == 0;
  if (isMarkup && pango_parse_markup(text, -1, 0, nullptr, nullptr, nullptr, nullptr)) return text;
  g_autofree char *escaped = g_markup_escape_text(text, -1);
  return escaped;
}

// White with a black edge, at the foot of the picture.
GstVideoOverlayComposition *DrawText(const std::string &markup, const GstVideoInfo &video) {
  const double aspect = video.par_n > 0 && video.par_d > 0 ? 1.0 * video.par_n / video.par_d : 1;
  const double size = std::max(std::min(video.height / 16.0, video.width * aspect / 24), 8.0), edge = size / 8;
  PangoContext *context = pango_font_map_create_context(pango_cairo_font_map_get_default());
  g_autoptr(PangoLayout) layout = pango_layout_new(context);
  g_object_unref(context);
  g_autoptr(PangoFontDescription) font = pango_font_description_from_string("Sans");
  pango_font_description_set_absolute_size(font, size * PANGO_SCALE);
  pango_layout_set_font_description(layout, font);
  pango_layout_set_width(layout, 0.9 * video.width * aspect * PANGO_SCALE);
  pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
  pango_layout_set_alignment(layout, PANGO_ALIGN_CENTER);
  pango_layout_set_markup(layout, markup.c_str(), -1);
  int textHeight;
  pango_layout_get_pixel_size(layout, nullptr, &textHeight);

  const int height = std::min<int>(textHeight + 2 * edge + 1, video.height), stride = 4 * video.width;
  const auto pixels = Adopt(gst_buffer_new_allocate(nullptr, static_cast<size_t>(stride) * height, nullptr));
  gst_buffer_memset(pixels.get(), 0, 0, gst_buffer_get_size(pixels.get()));
  GstMapInfo mapped;
  if (!gst_buffer_map(pixels.get(), &mapped, GST_MAP_WRITE)) return nullptr;
  cairo_surface_t *surface =
      cairo_image_surface_create_for_data(mapped.data, CAIRO_FORMAT_ARGB32, video.width, height, stride);
  cairo_t *pen = cairo_create(surface);
  cairo_translate(pen, 0.05 * video.width, edge);
  cairo_scale(pen, 1 / aspect, 1);
  pango_cairo_layout_path(pen, layout);
  cairo_set_line_width(pen, edge);
  cairo_set_line_join(pen, CAIRO_LINE_JOIN_ROUND);
  cairo_stroke(pen);
  cairo_set_source_rgb(pen, 1, 1, 1);
  pango_cairo_show_layout(pen, layout);
  cairo_destroy(pen);
  cairo_surface_destroy(surface);
  gst_buffer_unmap(pixels.get(), &mapped);

  gst_buffer_add_video_meta(pixels.get(), GST_VIDEO_FRAME_FLAG_NONE, GST_VIDEO_OVERLAY_COMPOSITION_FORMAT_RGB,
                            video.width, height);
  const int top = std::max(0, video.height - height - video.height / 20);
  const auto placed = Adopt(gst_video_overlay_rectangle_new_raw(pixels.get(), 0, top, video.width, height,
                                                                GST_VIDEO_OVERLAY_FORMAT_FLAG_PREMULTIPLIED_ALPHA));
  return gst_video_overlay_composition_new(placed.get());
}

GstBuffer *StampedCopy(const Piece &piece, Time start, GstClockTime duration) {
  GstBuffer *copy = gst_buffer_copy(piece.buffer.get());
  copy->pts = std::max<Time>(start, 0);
  copy->duration = duration;
  return copy;
}

}  // namespace

bool CanDrawSubtitles(const char *mediaType) { return g_str_equal(mediaType, "text/x-raw") || RendererFor(mediaType); }

GstCaps *StyledSubtitleFormats() {
  return RendererFor("application/x-ass") ? gst_caps_from_string("application/x-ass; application/x-ssa")
                                          : gst_caps_new_empty();
}

Subtitles Subtitles::At(Time position, const std::vector<Cue> &cues, Time time, const Track *track) {
  Subtitles found;
  const auto addLine = [&](const std::string &line) {
    if (!line.empty() && found.text.size() + line.size() <= mostTextBytes)
      found.text += (found.text.empty() ? "" : "\n") + line;
  };
  for (const Cue &cue : cues) {
    if (cue.start <= position + rounding && position + rounding < cue.end) addLine(cue.markup);
  }
  if (!track) return found;
  time += rounding;
  const auto &pieces = track->GetPieces();
  for (auto piece = pieces.begin(); piece != pieces.end() && piece->start <= time; ++piece) {
    if (piece->end <= time && piece->start < time - longestPicture) continue;
    if (!g_str_equal(MediaTypeOf(piece->caps.get()), "text/x-raw")) {
      if (piece->end != latest || piece->start >= time - longestPicture) found.packets.push_back(*piece);
      continue;
    }
    const bool isReplaced = piece->end == latest && piece + 1 != pieces.end() && piece[1].start <= time;
    if (time < piece->end && !isReplaced) addLine(MarkupOf(*piece));
  }
  return found;
}

bool Subtitles::IsSameAs(const Subtitles &other) const {
  const auto areSame = [](const Piece &one, const Piece &another) { return one.buffer == another.buffer; };
  return text == other.text &&
         std::equal(packets.begin(), packets.end(), other.packets.begin(), other.packets.end(), areSame);
}

// One of GStreamer's renderers, which gives each frame back before the push returns.
struct SubtitlePainter::Renderer {
  GstElement *const element, *const filter = MakeElement("capsfilter"), *const sink = MakeElement("fakesink");
  Piece result;
  Chain chain{{MakeElement("videoconvert"), element, filter, sink}, [](GstMessage *) {}};
  std::optional<Inlet> inlet;
  std::shared_ptr<GstCaps> format;
  std::vector<Piece> given;
  Time time = earliest;

  explicit Renderer(const RendererName &name) : element(MakeElement(name.element)) {
    const auto onFrame = +[](GstElement *, GstBuffer *buffer, GstPad *pad, Piece *frame) {
      frame->buffer = Adopt(gst_buffer_ref(buffer));
      g_autoptr(GstCaps) caps = gst_pad_get_current_caps(pad);
      if (caps != frame->caps.get()) frame->caps = Adopt(gst_caps_ref(caps));
    };
    // To a sink that takes anything, a renderer would leave the drawing.
    gst_util_set_object_arg(G_OBJECT(filter), "caps", "video/x-raw");
    g_object_set(sink, "async", false, "signal-handoffs", true, "enable-last-sample", false, nullptr);
    g_signal_connect(sink, "handoff", G_CALLBACK(onFrame), &result);
    g_autoptr(GstPad) entrance = gst_element_get_static_pad(element, name.pad);
    inlet.emplace(entrance);
    chain.SetState(GST_STATE_PLAYING);
  }
};

Piece SubtitlePainter::Paint(Piece frame, Time time, const Subtitles &subtitles) {
  if (!subtitles.packets.empty()) Render(frame, time, subtitles.packets);
  if (!subtitles.text.empty()) PaintText(frame, subtitles.text);
  return frame;
}

void SubtitlePainter::PaintText(Piece &frame, const std::string &text) {
  GstVideoInfo video;
  if (!gst_video_info_from_caps(&video, frame.caps.get())) return;
  if (text != text_ || frame.caps != textFormat_) drawnText_ = Adopt(DrawText(text, video));
  text_ = text;
  textFormat_ = frame.caps;
  // The decoder may still need its own.
  const auto copy = Adopt(gst_buffer_copy_deep(frame.buffer.get()));
  GstVideoFrame mapped;
  if (!drawnText_ || !gst_video_frame_map(&mapped, &video, copy.get(), GST_MAP_READWRITE)) return;
  gst_video_overlay_composition_blend(drawnText_.get(), &mapped);
  gst_video_frame_unmap(&mapped);
  frame.buffer = copy;
}

void SubtitlePainter::Render(Piece &frame, Time time, const std::vector<Piece> &packets) {
  const auto &format = packets.back().caps;
  // Renderers only go forwards.
  if (!renderer_ || renderer_->format != format || time < renderer_->time) {
    const RendererName *name = RendererFor(MediaTypeOf(format.get()));
    if (!name) return;
    renderer_ = std::make_shared<Renderer>(*name);
    renderer_->format = format;
    // It has to know the picture's size before it takes a subtitle.
    renderer_->chain.inlet.Push(StampedCopy(frame, 0, 1), frame.caps);
  }
  for (const Piece &packet : packets) {
    const auto isSame = [&](const Piece &given) { return given.buffer == packet.buffer; };
    if (std::any_of(renderer_->given.begin(), renderer_->given.end(), isSame)) continue;
    renderer_->inlet->Push(StampedCopy(packet, packet.start, packet.buffer->duration), format);
  }
  renderer_->given = packets;
  renderer_->time = time;
  renderer_->result.buffer = nullptr;
  renderer_->chain.inlet.Push(StampedCopy(frame, time, std::max(frame.end - frame.start, millisecond)), frame.caps);
  if (!renderer_->result.buffer) return;
  frame.buffer = renderer_->result.buffer;
  frame.caps = renderer_->result.caps;
}

}  // namespace wxts::playbin
