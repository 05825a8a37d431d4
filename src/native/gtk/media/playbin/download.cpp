#include "download.h"

#include <algorithm>
#include <utility>

#include "references.h"

namespace wxts::playbin {
namespace {

const char *FindHeader(const GstStructure *headers, const char *name) {
  for (int i = 0; i < gst_structure_n_fields(headers); i++) {
    const char *field = gst_structure_nth_field_name(headers, i);
    if (g_ascii_strcasecmp(field, name) == 0) return gst_structure_get_string(headers, field);
  }
  return nullptr;
}

void SetIfTaken(GstElement *element, const char *name, const char *text) {
  const GParamSpec *property = g_object_class_find_property(G_OBJECT_GET_CLASS(element), name);
  if (property && property->value_type == G_TYPE_STRING) g_object_set(element, name, text, nullptr);
}

// The queue of a download stands beside the element that has found its type.
bool QueuesForPulling(GstElement *element) {
  if (!IsOfType(element, "GstQueue2")) return false;
  g_autoptr(GstObject) parent = gst_element_get_parent(element);
  if (!parent) return false;
  GstIterator *finders = gst_bin_iterate_all_by_element_factory_name(GST_BIN(parent), "typefind");
  bool isWanted = false;
  const auto look = [](const GValue *finder, gpointer found) {
    g_autoptr(GstCaps) caps = nullptr;
    g_object_get(g_value_get_object(finder), "caps", &caps, nullptr);
    for (const char *subtype : {"/ogg", "/x-msvideo", "/x-flv"}) {
      *static_cast<bool *>(found) |= g_str_has_suffix(MediaTypeOf(caps), subtype);
    }
  };
  gst_iterator_foreach(finders, look, &isWanted);
  gst_iterator_free(finders);
  return isWanted;
}

// A server's answer to this shows whether it takes ranges, which not all of those that do announce.
void AskForRange(GstElement *source, bool asks) {
  g_autoptr(GstStructure) headers = nullptr;
  g_object_get(source, "extra-headers", &headers, nullptr);
  if (!headers) return;
  if (asks)
    gst_structure_set(headers, "Range", G_TYPE_STRING, "bytes=0-", nullptr);
  else
    gst_structure_remove_field(headers, "Range");
  g_object_set(source, "extra-headers", headers, nullptr);
}

void SetHeaders(GstElement *source, const Request &request) {
  g_autoptr(GstStructure) headers = gst_structure_new_empty("headers");
  for (const auto &[name, value] : request.headers) {
    const char *const cookies[] = {value.c_str(), nullptr};
    // As a plain header, libsoup's cookie jar would replace it.
    if (g_ascii_strcasecmp(name.c_str(), "Cookie") == 0)
      g_object_set(source, "cookies", cookies, nullptr);
    else if (g_ascii_strcasecmp(name.c_str(), "User-Agent") == 0)
      g_object_set(source, "user-agent", value.c_str(), nullptr);
    else
      gst_structure_id_set(headers, g_quark_from_string(name.c_str()), G_TYPE_STRING, value.c_str(), nullptr);
  }
  // libsoup would take the headers along to any other server.
  g_object_set(source, "extra-headers", headers, "automatic-redirect", request.headers.empty(), nullptr);
  AskForRange(source, true);
}

// From this event, the demuxer of a playlist would copy the cookies to whichever servers have its segments.
GstPadProbeReturn DropHeaders(GstPad *, GstPadProbeInfo *info, gpointer) {
  return gst_event_has_name(gst_pad_probe_info_get_event(info), "http-headers") ? GST_PAD_PROBE_DROP : GST_PAD_PROBE_OK;
}

GstPadProbeReturn DenySeeking(GstPad *, GstPadProbeInfo *info, gpointer) {
  GstQuery *query = gst_pad_probe_info_get_query(info);
  if (GST_QUERY_TYPE(query) != GST_QUERY_SEEKING) return GST_PAD_PROBE_OK;
  GstFormat format;
  gst_query_parse_seeking(query, &format, nullptr, nullptr, nullptr);
  gst_query_set_seeking(query, format, false, 0, -1);
  return GST_PAD_PROBE_HANDLED;
}

}  // namespace

void SetProxy(GstElement *element, const std::string &address) {
  // Left alone, souphttpsrc obeys http_proxy but not no_proxy. With no proxy it asks GIO, which knows both.
  if (address.empty() && !IsOfType(element, "GstSoupHTTPSrc")) return;
  g_autoptr(GUri) parts = g_uri_parse(address.c_str(), G_URI_FLAGS_HAS_PASSWORD, nullptr);
  if (!parts || !g_uri_get_user(parts) || !g_str_has_prefix(g_uri_get_scheme(parts), "http")) {
    return SetIfTaken(element, "proxy", address.c_str());
  }
  // libsoup mishandles a password in an HTTP proxy's address.
  g_autofree char *bare = g_uri_to_string_partial(parts, G_URI_HIDE_USERINFO);
  SetIfTaken(element, "proxy", bare);
  SetIfTaken(element, "proxy-id", g_uri_get_user(parts));
  SetIfTaken(element, "proxy-pw", g_uri_get_password(parts));
}

void Download::Watch(GstElement *source, const Request &request) {
  g_autoptr(GstPad) pad = gst_element_get_static_pad(source, "src");
  // To count what is read of a file would only slow it down.
  if (!pad || IsOfType(source, "GstFileSrc")) return;
  if (IsOfType(source, "GstSoupHTTPSrc")) SetHeaders(source, request);
  if (!request.headers.empty()) {
    gst_pad_add_probe(pad, GST_PAD_PROBE_TYPE_EVENT_DOWNSTREAM, DropHeaders, nullptr, nullptr);
  }
  const auto onBuffer = [](GstPad *, GstPadProbeInfo *info, gpointer download) {
    if (GstBuffer *buffer = gst_pad_probe_info_get_buffer(info)) static_cast<Download *>(download)->Add(*buffer);
    return GST_PAD_PROBE_OK;
  };
  gst_pad_add_probe(pad, GST_PAD_PROBE_TYPE_BUFFER, onBuffer, this, nullptr);
  const auto onEvent = [](GstPad *, GstPadProbeInfo *info, gpointer download) {
    const GstEventType type = GST_EVENT_TYPE(gst_pad_probe_info_get_event(info));
    if (type == GST_EVENT_FLUSH_STOP || type == GST_EVENT_EOS) {
      static_cast<Download *>(download)->awaitsAnswer_ = type == GST_EVENT_FLUSH_STOP;
    }
    return GST_PAD_PROBE_OK;
  };
  const int kinds = GST_PAD_PROBE_TYPE_EVENT_DOWNSTREAM | GST_PAD_PROBE_TYPE_EVENT_FLUSH;
  gst_pad_add_probe(pad, static_cast<GstPadProbeType>(kinds), onEvent, this, nullptr);
}

std::string Download::NoteAnswer(GstElement *source, const GstStructure &answer) {
  const GValue *response = gst_structure_get_value(&answer, "response-headers");
  if (!response || !IsOfType(source, "GstSoupHTTPSrc")) return {};
  AskForRange(source, false);
  const GstStructure *headers = gst_value_get_structure(response);
  guint status = 0;
  gst_structure_get_uint(&answer, "http-status-code", &status);
  if (const char *location = FindHeader(headers, "Location"); location && status / 100 == 3) return location;

  std::lock_guard lock(mutex_);
  if (std::exchange(answered_, true)) return {};
  const char *length = FindHeader(headers, "Content-Length"), *ranges = FindHeader(headers, "Accept-Ranges");
  if (length) total_ = g_ascii_strtoll(length, nullptr, 10);
  refusesRanges_ = !FindHeader(headers, "Content-Range") && (!ranges || g_ascii_strcasecmp(ranges, "bytes") != 0);
  return {};
}

// When data is pushed at it, oggdemux seeks from a second thread, and now and then loses its headers or crashes.
// Those of AVI and FLV lose their place.
void Download::OfferRandomAccess(GstElement *element) const {
  constexpr guint64 bufferBytes = 16 << 20;
  if (GetTotal() > 0 && !RefusesRanges()) {
    if (QueuesForPulling(element)) g_object_set(element, "ring-buffer-max-size", bufferBytes, nullptr);
  } else if (RefusesRanges() && IsOfType(element, "GstOggDemux")) {
    g_autoptr(GstPad) entrance = gst_element_get_static_pad(element, "sink");
    gst_pad_add_probe(entrance, GST_PAD_PROBE_TYPE_QUERY_UPSTREAM, DenySeeking, nullptr, nullptr);
  }
}

gint64 Download::GetReceived() const {
  std::lock_guard lock(mutex_);
  gint64 received = 0;
  for (const auto &[start, end] : endsByStart_) received += end - start;
  return received;
}

gint64 Download::GetTotal() const {
  std::lock_guard lock(mutex_);
  return total_;
}

bool Download::RefusesRanges() const {
  std::lock_guard lock(mutex_);
  return refusesRanges_;
}

std::vector<unsigned char> Download::ReadKept(gint64 offset, gint64 count) const {
  std::lock_guard lock(mutex_);
  std::vector<unsigned char> bytes;
  for (gint64 at = offset; at < offset + count;) {
    const auto after = keptByStart_.upper_bound(at);
    if (after == keptByStart_.begin()) break;
    const auto &[start, buffer] = *std::prev(after);
    const gint64 end = std::min<gint64>(offset + count, start + gst_buffer_get_size(buffer.get()));
    if (end <= at) break;
    bytes.resize(end - offset);
    gst_buffer_extract(buffer.get(), at - start, bytes.data() + (at - offset), end - at);
    at = end;
  }
  return bytes;
}

void Download::ForgetKept() {
  std::lock_guard lock(mutex_);
  keptByStart_.clear();
  roomToKeep_ = 0;
}

void Download::Add(GstBuffer &buffer) {
  awaitsAnswer_ = false;
  buffers_++;
  gint64 start = GST_BUFFER_OFFSET_IS_VALID(&buffer) ? buffer.offset : GetReceived();
  gint64 end = start + gst_buffer_get_size(&buffer);
  std::lock_guard lock(mutex_);
  if (roomToKeep_ > 0 && keptByStart_.try_emplace(start, Adopt(gst_buffer_copy(&buffer))).second) {
    roomToKeep_ -= end - start;
  }
  auto range = endsByStart_.upper_bound(start);
  if (range != endsByStart_.begin() && std::prev(range)->second >= start) --range;
  while (range != endsByStart_.end() && range->first <= end) {
    start = std::min(start, range->first);
    end = std::max(end, range->second);
    range = endsByStart_.erase(range);
  }
  endsByStart_[start] = end;
}

}  // namespace wxts::playbin
