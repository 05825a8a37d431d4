// What GStreamer's threads have to tell the script; see src/media/player/messages.ts.
#pragma once

#include <gst/gst.h>
#include <wx/string.h>

namespace wxts::playbin {

struct Message {
  wxString kind;
  int number = 0;
  wxString text = {}, origin = {}, reason = {};
};

// From UTF-8 that may be damaged, or null.
wxString Text(const char *text);
// Such as "Codec/Demuxer".
const char *KindOf(GstObject *element);

Message DescribeError(GstMessage *errorOrWarning);
Message DescribeMissingPlugin(GstMessage *message);

}  // namespace wxts::playbin
