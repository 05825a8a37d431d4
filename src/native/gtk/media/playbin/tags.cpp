#include "tags.h"

#include <gst/tag/tag.h>

#include <utility>

namespace wxts::playbin {
namespace {

std::string TextOf(const GstTagList &list, const char *tag, const char *separator = ", ") {
  std::string all;
  for (guint i = 0; i < gst_tag_list_get_tag_size(&list, tag); i++) {
    const GValue *value = gst_tag_list_get_value_index(&list, tag, i);
    g_autofree char *text = nullptr;
    if (G_VALUE_HOLDS_STRING(value)) text = g_value_dup_string(value);
    if (G_VALUE_HOLDS_UINT(value)) text = g_strdup_printf("%u", g_value_get_uint(value));
    if (GST_VALUE_HOLDS_DATE_TIME(value)) {
      text = gst_date_time_to_iso8601_string(static_cast<GstDateTime *>(g_value_get_boxed(value)));
    }
    if (G_VALUE_HOLDS(value, G_TYPE_DATE)) {
      // This type makes up a month and a day when the tag has only a year.
      const auto *date = static_cast<GDate *>(g_value_get_boxed(value));
      const bool hasDay = g_date_get_day_of_year(date) > 1;
      text = g_strdup_printf(hasDay ? "%04d-%02d-%02d" : "%04d", g_date_get_year(date), g_date_get_month(date),
                             g_date_get_day(date));
    }
    if (text && *text) all += (all.empty() ? "" : separator) + std::string(text);
  }
  return all;
}

GstBuffer *CoverOf(const GstTagList &list) {
  GstBuffer *first = nullptr;
  for (const char *tag : {GST_TAG_IMAGE, GST_TAG_PREVIEW_IMAGE, GST_TAG_ATTACHMENT}) {
    for (guint i = 0; i < gst_tag_list_get_tag_size(&list, tag); i++) {
      GstSample *sample = gst_value_get_sample(gst_tag_list_get_value_index(&list, tag, i));
      if (!sample || !g_str_has_prefix(MediaTypeOf(gst_sample_get_caps(sample)), "image/")) continue;
      const GstStructure *info = gst_sample_get_info(sample);
      const GValue *type = info ? gst_structure_get_value(info, "image-type") : nullptr;
      const bool isFront = type && G_VALUE_HOLDS_ENUM(type) && g_value_get_enum(type) == GST_TAG_IMAGE_TYPE_FRONT_COVER;
      if (isFront) return gst_sample_get_buffer(sample);
      if (!first) first = gst_sample_get_buffer(sample);
    }
  }
  return first;
}

}  // namespace

bool Tags::Update(const GstTagList &list) {
  bool hasChanged = false;
  const auto take = [&](const char *tag, const std::string &text) {
    if (!text.empty()) hasChanged |= std::exchange(texts[tag], text) != text;
  };
  for (const char *tag : {GST_TAG_TITLE, GST_TAG_ARTIST, GST_TAG_ALBUM, GST_TAG_GENRE, GST_TAG_DATE, GST_TAG_DATE_TIME,
                          GST_TAG_TRACK_NUMBER, GST_TAG_ALBUM_VOLUME_NUMBER, GST_TAG_LANGUAGE_CODE,
                          GST_TAG_LANGUAGE_NAME, GST_TAG_AUDIO_CODEC, GST_TAG_VIDEO_CODEC, GST_TAG_SUBTITLE_CODEC}) {
    take(tag, TextOf(list, tag));
  }
  take(GST_TAG_EXTENDED_COMMENT, TextOf(list, GST_TAG_EXTENDED_COMMENT, "\n"));
  GstBuffer *picture = CoverOf(list);
  if (!picture || picture == cover.get()) return hasChanged;
  cover = Adopt(gst_buffer_ref(picture));
  return true;
}

std::vector<Chapter> ChaptersOf(const GstToc &contents) {
  GList *entries = gst_toc_get_entries(&contents);
  // Of several editions, the first.
  while (entries && gst_toc_entry_is_alternative(static_cast<GstTocEntry *>(entries->data))) {
    entries = gst_toc_entry_get_sub_entries(static_cast<GstTocEntry *>(entries->data));
  }
  std::vector<Chapter> chapters;
  for (; entries; entries = entries->next) {
    const auto *entry = static_cast<GstTocEntry *>(entries->data);
    const GstTagList *tags = gst_toc_entry_get_tags(entry);
    const char *title = nullptr;
    if (tags) gst_tag_list_peek_string_index(tags, GST_TAG_TITLE, 0, &title);
    Chapter chapter{title ? title : "", -1, -1};
    gst_toc_entry_get_start_stop_times(entry, &chapter.start, &chapter.end);
    if (chapter.start >= 0) chapters.push_back(std::move(chapter));
  }
  return chapters;
}

}  // namespace wxts::playbin
