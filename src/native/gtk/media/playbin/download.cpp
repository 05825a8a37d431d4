#include "download.h"

#include <algorithm>
#include <utility>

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
bool QueuesOgg(GstElement *element) {
  if (!g_str_equal(G_OBJECT_TYPE_NAME(element), "GstQueue2")) return false;
  g_autoptr(GstObject) parent = gst_element_get_parent(element);
  if (!parent) return false;
  GstIterator *finders = gst_bin_iterate_all_by_element_factory_name(GST_BIN(parent), "typefind");
  bool isOgg = false;
  const auto look = [](const GValue *finder, gpointer found) {
    g_autoptr(GstCaps) caps = nullptr;
    g_object_get(g_value_get_object(finder), "caps", &caps, nullptr);
    if (!caps || gst_caps_get_size(caps) == 0) return;
    *static_cast<bool *>(found) |= g_str_has_suffix(gst_structure_get_name(gst_caps_get_structure(caps, 0)), "/ogg");
  };
  gst_iterator_foreach(finders, look, &isOgg);
  gst_iterator_free(finders);
  return isOgg;
}

}  // namespace

void SetProxy(GstElement *element, const std::string &address) {
  // Left alone, souphttpsrc obeys http_proxy but not no_proxy. With no proxy it asks GIO, which knows both.
  if (address.empty() && !g_str_equal(G_OBJECT_TYPE_NAME(element), "GstSoupHTTPSrc")) return;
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

void Download::Watch(GstElement *source) {
  g_autoptr(GstPad) pad = gst_element_get_static_pad(source, "src");
  if (!pad) return;
  const auto onBuffer = [](GstPad *, GstPadProbeInfo *info, gpointer data) {
    auto &download = *static_cast<Download *>(data);
    GstBuffer *buffer = gst_pad_probe_info_get_buffer(info);
    if (!buffer) return GST_PAD_PROBE_OK;
    const gint64 start = GST_BUFFER_OFFSET_IS_VALID(buffer) ? GST_BUFFER_OFFSET(buffer) : download.GetReceived();
    download.Add(start, start + gst_buffer_get_size(buffer));
    return GST_PAD_PROBE_OK;
  };
  gst_pad_add_probe(pad, GST_PAD_PROBE_TYPE_BUFFER, onBuffer, this, nullptr);
}

void Download::NoteHeaders(const GstStructure &headers) {
  const GValue *response = gst_structure_get_value(&headers, "response-headers");
  std::lock_guard lock(mutex_);
  if (!response || std::exchange(answered_, true)) return;
  const char *length = FindHeader(gst_value_get_structure(response), "Content-Length");
  const char *ranges = FindHeader(gst_value_get_structure(response), "Accept-Ranges");
  if (length) total_ = g_ascii_strtoll(length, nullptr, 10);
  refusesRanges_ = !ranges || g_ascii_strcasecmp(ranges, "bytes") != 0;
}

// When data is pushed at it, oggdemux seeks from a second thread, and now and then loses its headers or crashes.
void Download::OfferRandomAccess(GstElement *element) const {
  constexpr guint64 bufferBytes = 16 << 20;
  if (GetTotal() <= 0 || RefusesRanges() || !QueuesOgg(element)) return;
  g_object_set(element, "ring-buffer-max-size", bufferBytes, nullptr);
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

void Download::Add(gint64 start, gint64 end) {
  std::lock_guard lock(mutex_);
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
