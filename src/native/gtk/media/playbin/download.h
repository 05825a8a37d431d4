// What a source has fetched, and what its server has said. Any thread may call it.
#pragma once

#include <gst/gst.h>

#include <map>
#include <mutex>
#include <string>

namespace wxts::playbin {

// Does nothing to an element that takes no proxy. With an empty address, the system's settings hold.
void SetProxy(GstElement *element, const std::string &address);

class Download {
 public:
  // The source must stop before this object ends.
  void Watch(GstElement *source);
  void NoteHeaders(const GstStructure &headers);
  // Lets the demuxer behind a new queue read where it likes, if it needs that and the server allows it.
  void OfferRandomAccess(GstElement *element) const;

  // Bytes that seeking fetches a second time count once.
  gint64 GetReceived() const;
  // -1 if unknown.
  gint64 GetTotal() const;
  // GStreamer assumes that a server takes ranges until a seek fails, and by then playback is lost.
  bool RefusesRanges() const;

 private:
  void Add(gint64 start, gint64 end);

  mutable std::mutex mutex_;
  std::map<gint64, gint64> endsByStart_;
  gint64 total_ = -1;
  bool answered_ = false;
  bool refusesRanges_ = false;
};

}  // namespace wxts::playbin
