// What a stream says about itself: its tags and its table of contents.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "references.h"

namespace wxts::playbin {

struct Tags {
  // By GStreamer's names. A date is in ISO form, and several comments are a line each.
  std::map<std::string, std::string> texts;
  std::shared_ptr<GstBuffer> cover;

  // Takes what the list has. False if nothing has changed, as when only the bit rate is new.
  bool Update(const GstTagList &list);
};

// Containers have tags of the whole, but in a bare song those of the stream are all that there is.
struct ScopedTags {
  Tags whole, stream;
};

struct Chapter {
  std::string title;
  // The end is -1 if unknown.
  Time start, end;
};

std::vector<Chapter> ChaptersOf(const GstToc &contents);

}  // namespace wxts::playbin
