#include "names.h"

#include <cstring>
#include <string_view>

namespace wxts::foundation {

using namespace std::string_view_literals;

std::wstring ExtensionFor(const std::string &head) {
  static constexpr struct {
    size_t offset;
    std::string_view signature;
    const wchar_t *extension;
  } signatures[] = {
      {4, "ftyp", L".mp4"},     {4, "moov", L".mp4"},         {4, "mdat", L".mp4"},
      {4, "wide", L".mp4"},     {4, "free", L".mp4"},         {0, "\x1a\x45\xdf\xa3", L".mkv"},
      {8, "WAVE", L".wav"},     {8, "AVI ", L".avi"},         {0, "0&\xb2u", L".asf"},
      {0, "fLaC", L".flac"},    {0, "OggS", L".ogg"},         {0, "#!AMR", L".amr"},
      {0, "\v\x77", L".ac3"},   {0, "\0\0\1\xba"sv, L".mpg"}, {0, "\xff\xf1", L".aac"},
      {0, "\xff\xf9", L".aac"}, {0, "ID3", L".mp3"},
  };
  for (const auto &[offset, signature, extension] : signatures) {
    if (head.size() > offset && head.compare(offset, signature.size(), signature) == 0) return extension;
  }
  if (head.size() > 196 && head[0] == 'G' && head[188] == 'G') return L".ts";
  if (head.size() > 196 && head[4] == 'G' && head[196] == 'G') return L".m2ts";
  return head.size() > 1 && head[0] == '\xff' && (head[1] & 0xe0) == 0xe0 ? L".mp3" : L"";
}

std::wstring CodecName(const GUID &subtype) {
  if (subtype == MFVideoFormat_MPEG2) return L"MPEG-2";
  if (subtype == MFAudioFormat_Dolby_AC3) return L"AC-3";
  if (subtype == MFAudioFormat_Dolby_DDPlus) return L"E-AC-3";
  // The others differ only in their first word, which is the tag of a WAVE format or four letters.
  static constexpr std::pair<DWORD, const wchar_t *> tags[] = {
      {1, L""},
      {3, L""},
      {0x50, L"MP2"},
      {0x55, L"MP3"},
      {0xff, L"AAC"},
      {0x1600, L"AAC"},
      {0x1610, L"AAC"},
      {0x161, L"WMA"},
      {0x162, L"WMA Pro"},
      {0x163, L"WMA Lossless"},
      {0x2000, L"AC-3"},
      {0x2001, L"DTS"},
      {0x6c61, L"ALAC"},
      {0x704f, L"Opus"},
      {0xf1ac, L"FLAC"},
      {0x8d2fd10b, L"Vorbis"},
  };
  static constexpr std::pair<const char *, const wchar_t *> codes[] = {
      {"H264", L"H.264"}, {"HEVC", L"H.265"},  {"VP80", L"VP8"},    {"VP90", L"VP9"},    {"AV01", L"AV1"},
      {"WVC1", L"VC-1"},  {"MP4V", L"MPEG-4"}, {"M4S2", L"MPEG-4"}, {"MPG1", L"MPEG-1"}, {"MJPG", L"Motion JPEG"},
      {"NV12", L""},      {"I420", L""},       {"IYUV", L""},       {"YV12", L""},       {"YUY2", L""},
      {"UYVY", L""},
  };
  for (const auto &[tag, name] : tags) {
    if (subtype.Data1 == tag) return name;
  }
  char letters[4];
  std::memcpy(letters, &subtype.Data1, sizeof letters);
  for (const auto &[code, name] : codes) {
    if (std::memcmp(letters, code, sizeof letters) == 0) return name;
  }
  for (const char letter : letters) {
    if (letter < ' ' || letter > '~') return {};
  }
  return {std::begin(letters), std::end(letters)};
}

}  // namespace wxts::foundation
