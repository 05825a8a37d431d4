// What a source has fetched, and what its server has said. Any thread may call it.
#pragma once

#include <gst/gst.h>

#include <atomic>
#include <map>
#include <memory>
#include <mutex>
#include <string>
#include <vector>

namespace wxts::playbin {

struct Request {
  std::string uri;
  // With none, the system's settings hold.
  std::string proxy;
  std::vector<std::pair<std::string, std::string>> headers;
};

// Does nothing to an element that takes no proxy.
void SetProxy(GstElement *element, const std::string &address);

class Download {
 public:
  // The source must stop before this object ends. With headers of the script's it follows no redirect.
  void Watch(GstElement *source, const Request &request);
  // Gives the address of a redirect that the source has not followed, or nothing.
  std::string NoteAnswer(GstElement *source, const GstStructure &answer);
  // Lets the demuxer behind a new queue read where it likes, if it needs that and the server allows it.
  void OfferRandomAccess(GstElement *element) const;

  // Bytes that seeking fetches a second time count once.
  gint64 GetReceived() const;
  gint64 CountBuffers() const { return buffers_; }
  // Whether it has asked for another part, of which nothing has come yet.
  bool AwaitsAnswer() const { return awaitsAnswer_; }
  // -1 if unknown.
  gint64 GetTotal() const;
  // GStreamer assumes that a server takes ranges until a seek fails, and by then playback is lost.
  bool RefusesRanges() const;
  // What came first is kept, for the script to read the headers from. Fewer bytes where there is a hole.
  std::vector<unsigned char> ReadKept(gint64 offset, gint64 count) const;
  void ForgetKept();

 private:
  void Add(GstBuffer &buffer);

  std::atomic<gint64> buffers_ = 0;
  std::atomic<bool> awaitsAnswer_ = false;
  mutable std::mutex mutex_;
  std::map<gint64, gint64> endsByStart_;
  std::map<gint64, std::shared_ptr<GstBuffer>> keptByStart_;
  gint64 roomToKeep_ = 16 << 20;
  gint64 total_ = -1;
  bool answered_ = false;
  bool refusesRanges_ = false;
};

}  // namespace wxts::playbin
