// Media whose bytes the script supplies as they are asked for. Only the latest are kept. Any thread may call it,
// without the monitor's lock.
#pragma once

#include <list>
#include <set>

#include "monitor.h"

namespace wxts::playbin {

class SuppliedBytes : public std::enable_shared_from_this<SuppliedBytes> {
 public:
  // With a size of -1 it is a stream, which is read from its start.
  SuppliedBytes(std::shared_ptr<Monitor> monitor, int media, gint64 size)
      : monitor_(std::move(monitor)), media_(media), size_(size) {}

  // A new source element.
  GstElement *MakeSource();
  // Answers a "need" message. No bytes mean the end of a stream.
  void Supply(gint64 offset, const unsigned char *bytes, size_t count);

  gint64 GetSize() const { return size_; }
  // Waits for the script. `isInterrupted` is guarded by the monitor.
  GstFlowReturn Read(gint64 offset, gint64 count, const bool &isInterrupted, GstBuffer **result);
  Monitor &GetMonitor() const { return *monitor_; }

 private:
  struct Block {
    gint64 start, end;
    std::shared_ptr<GstBuffer> buffer;
  };

  const Block *Find(gint64 offset);
  void Ask(gint64 offset);

  const std::shared_ptr<Monitor> monitor_;
  const int media_;
  const gint64 size_;
  // The one that was used last comes first.
  std::list<Block> blocks_;
  std::set<gint64> asked_;
  gint64 bytesKept_ = 0, endOfStream_ = G_MAXINT64;
};

}  // namespace wxts::playbin
