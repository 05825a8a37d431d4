// Shared ownership of GStreamer's objects, and its unit of time.
#pragma once

#include <gst/gst.h>

#include <memory>

namespace wxts::playbin {

// In nanoseconds. Both ends leave room for sums.
using Time = gint64;
constexpr Time millisecond = GST_MSECOND, second = GST_SECOND;
constexpr Time earliest = G_MININT64 / 4, latest = G_MAXINT64 / 4;

// Takes over a reference to a buffer, caps, event or the like, which may be null.
template <class Data>
std::shared_ptr<Data> Adopt(Data *data) {
  if (!data) return nullptr;
  return {data, [](Data *owned) { gst_mini_object_unref(GST_MINI_OBJECT_CAST(owned)); }};
}

// Takes over a new element or pad.
template <class Object>
std::shared_ptr<Object> AdoptFloating(Object *object) {
  return {static_cast<Object *>(gst_object_ref_sink(object)), gst_object_unref};
}

inline GstElement *MakeElement(const char *factory) { return gst_element_factory_make(factory, nullptr); }

inline bool IsOfType(gpointer object, const char *type) { return g_str_equal(G_OBJECT_TYPE_NAME(object), type); }

inline const char *MediaTypeOf(const GstCaps *caps) {
  return caps && gst_caps_get_size(caps) ? gst_structure_get_name(gst_caps_get_structure(caps, 0)) : "";
}

}  // namespace wxts::playbin
