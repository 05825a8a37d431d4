#include "messages.h"

#include <gst/pbutils/pbutils.h>

#include "references.h"

namespace wxts::playbin {
namespace {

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

}  // namespace

wxString Text(const char *text) {
  g_autofree char *valid = g_utf8_make_valid(text ? text : "", -1);
  return wxString::FromUTF8(valid);
}

const char *KindOf(GstObject *element) {
  if (!GST_IS_ELEMENT(element)) return "";
  const char *kind = gst_element_get_metadata(GST_ELEMENT(element), GST_ELEMENT_METADATA_KLASS);
  return kind ? kind : "";
}

Message DescribeError(GstMessage *message) {
  g_autoptr(GError) error = nullptr;
  g_autofree char *debug = nullptr;
  const GstStructure *details = nullptr;
  const bool isError = GST_MESSAGE_TYPE(message) == GST_MESSAGE_ERROR;
  (isError ? gst_message_parse_error : gst_message_parse_warning)(message, &error, &debug);
  if (isError) gst_message_parse_error_details(message, &details);
  guint status = 0;
  for (const char *field : {"http-status-code", "rtsp-status-code"}) {
    if (details) gst_structure_get_uint(details, field, &status);
  }
  // The first line of the debugging text only says where in GStreamer it happened.
  return {"error", static_cast<int>(status), Text(error->message) + '\n' + Text(debug).AfterFirst('\n'),
          KindOf(message->src), NameOf(*error)};
}

Message DescribeMissingPlugin(GstMessage *message) {
  g_autofree char *description = gst_missing_plugin_message_get_description(message);
  const GstStructure *fields = gst_message_get_structure(message);
  const GValue *detail = gst_structure_get_value(fields, "detail");
  const GstCaps *caps = detail && GST_VALUE_HOLDS_CAPS(detail) ? gst_value_get_caps(detail) : nullptr;
  const char *type = caps ? MediaTypeOf(caps) : gst_structure_get_string(fields, "detail");
  return {"missing", 0, Text(description), {}, Text(type)};
}

}  // namespace wxts::playbin
