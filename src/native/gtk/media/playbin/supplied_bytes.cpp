#include "supplied_bytes.h"

#include <gst/base/gstbasesrc.h>

#include <algorithm>

namespace wxts::playbin {
namespace {

constexpr gint64 mostBytesKept = 16 << 20;

struct WxtsBytesSrc {
  GstBaseSrc parent;
  std::shared_ptr<SuppliedBytes> *bytes;
  bool isInterrupted;
};
using WxtsBytesSrcClass = GstBaseSrcClass;

WxtsBytesSrc &SourceOf(gpointer element) { return *static_cast<WxtsBytesSrc *>(element); }
SuppliedBytes &BytesOf(GstBaseSrc *element) { return **SourceOf(element).bytes; }

gboolean SetInterrupted(GstBaseSrc *element, bool isInterrupted) {
  Monitor &monitor = BytesOf(element).GetMonitor();
  const Lock lock = monitor.Enter();
  SourceOf(element).isInterrupted = isInterrupted;
  monitor.Notify();
  return true;
}

void SetUpClass(gpointer type, gpointer) {
  gst_element_class_set_static_metadata(GST_ELEMENT_CLASS(type), "Supplied bytes", "Source", "Reads from a script",
                                        "wxts");
  gst_element_class_add_pad_template(GST_ELEMENT_CLASS(type),
                                     gst_pad_template_new("src", GST_PAD_SRC, GST_PAD_ALWAYS, GST_CAPS_ANY));
  auto &source = *static_cast<WxtsBytesSrcClass *>(type);
  source.is_seekable = [](GstBaseSrc *element) -> gboolean { return BytesOf(element).GetSize() >= 0; };
  source.get_size = [](GstBaseSrc *element, guint64 *size) -> gboolean {
    if (BytesOf(element).GetSize() < 0) return false;
    *size = BytesOf(element).GetSize();
    return true;
  };
  // Without an address, demuxers give their streams random ids, by which decodebin then orders the tracks.
  source.query = [](GstBaseSrc *element, GstQuery *query) -> gboolean {
    const auto &base = *GST_BASE_SRC_CLASS(g_type_class_peek(GST_TYPE_BASE_SRC));
    if (GST_QUERY_TYPE(query) != GST_QUERY_URI) return base.query(element, query);
    gst_query_set_uri(query, "bytes:");
    return true;
  };
  source.unlock = [](GstBaseSrc *element) { return SetInterrupted(element, true); };
  source.unlock_stop = [](GstBaseSrc *element) { return SetInterrupted(element, false); };
  source.create = [](GstBaseSrc *element, guint64 offset, guint count, GstBuffer **result) {
    GstBuffer *read = nullptr;
    const GstFlowReturn flow = BytesOf(element).Read(offset, count, SourceOf(element).isInterrupted, &read);
    if (read) *result = read;
    return flow;
  };
}

}  // namespace

GstElement *SuppliedBytes::MakeSource() {
  static const GType type = g_type_register_static_simple(GST_TYPE_BASE_SRC, "WxtsBytesSrc", sizeof(WxtsBytesSrcClass),
                                                          SetUpClass, sizeof(WxtsBytesSrc), nullptr, GTypeFlags{});
  auto *element = GST_ELEMENT(g_object_new(type, "blocksize", 65536, nullptr));
  using Share = std::shared_ptr<SuppliedBytes>;
  SourceOf(element).bytes = new Share(shared_from_this());
  g_object_set_data_full(G_OBJECT(element), "bytes", SourceOf(element).bytes,
                         [](gpointer share) { delete static_cast<Share *>(share); });
  return element;
}

void SuppliedBytes::Supply(gint64 offset, const unsigned char *bytes, size_t count) {
  const auto buffer = Adopt(count > 0 ? gst_buffer_new_memdup(bytes, count) : nullptr);
  const Lock lock = monitor_->Enter();
  asked_.erase(offset);
  if (buffer) {
    blocks_.push_front({offset, offset + static_cast<gint64>(count), buffer});
    bytesKept_ += count;
  } else {
    endOfStream_ = offset;
  }
  while (bytesKept_ > mostBytesKept && blocks_.size() > 1) {
    bytesKept_ -= blocks_.back().end - blocks_.back().start;
    blocks_.pop_back();
  }
  monitor_->Notify();
}

const SuppliedBytes::Block *SuppliedBytes::Find(gint64 offset) {
  const auto holds = [&](const Block &block) { return block.start <= offset && offset < block.end; };
  const auto found = std::find_if(blocks_.begin(), blocks_.end(), holds);
  if (found == blocks_.end()) return nullptr;
  blocks_.splice(blocks_.begin(), blocks_, found);
  return &blocks_.front();
}

void SuppliedBytes::Ask(gint64 offset) {
  // As text, since it may not fit the message's number.
  if (asked_.insert(offset).second) monitor_->Post(media_, {"need", 0, std::to_string(offset)});
}

GstFlowReturn SuppliedBytes::Read(gint64 offset, gint64 count, const bool &isInterrupted, GstBuffer **result) {
  Lock lock = monitor_->Enter();
  const auto whole = Adopt(gst_buffer_new());
  gint64 position = offset;
  while (position < std::min(offset + count, endOfStream_)) {
    if (isInterrupted || monitor_->IsClosed()) return GST_FLOW_FLUSHING;
    const Block *block = Find(position);
    if (!block) {
      // A stream gives what it has, however little.
      if (size_ < 0 && position > offset) break;
      Ask(position);
      monitor_->Wait(lock);
      continue;
    }
    const gint64 end = std::min(offset + count, block->end), next = block->end;
    gst_buffer_copy_into(whole.get(), block->buffer.get(), GST_BUFFER_COPY_MEMORY, position - block->start,
                         end - position);
    position = end;
    // One block ahead, so that a script that is busy for a moment holds nothing up.
    if (next < size_ && !Find(next)) Ask(next);
  }
  if (position == offset && count > 0) return GST_FLOW_EOS;
  whole->offset = offset;
  whole->offset_end = position;
  *result = gst_buffer_ref(whole.get());
  return GST_FLOW_OK;
}

}  // namespace wxts::playbin
