#include "parsing.h"

#include <wx/mstream.h>
#include <wx/wfstream.h>

#include "nodes.h"
#include "runtime/failure.h"

namespace wxts::xml {
namespace {

constexpr size_t mostBytes = 1 << 28;

// Of the encodings that the parser knows, only UTF-16 does not have its markup in ASCII. Empty for the others.
std::string MarkupOfUtf16(std::string_view text) {
  if (text.size() < 2) return {};
  const bool isBigEndian = text[0] == '\xFE' || text[0] == 0;
  if (!isBigEndian && text[0] != '\xFF' && text[1] != 0) return {};
  std::string markup;
  for (size_t i = 0; i + 1 < text.size(); i += 2) markup += text[i + !isBigEndian] == 0 ? text[i + isBigEndian] : '?';
  return markup;
}

// The end of a tag or declaration, or the start of the declarations inside a DOCTYPE.
size_t EndOfTag(std::string_view text, size_t at) {
  for (; (at = text.find_first_of("\"'>[", at)) != text.npos && text[at] != '>' && text[at] != '['; at++) {
    at = text.find(text[at], at + 1);
    if (at == text.npos) break;
  }
  return at;
}

// Before the parser sees it, since that deletes the tree by recursion if the text has an error further on.
void RequireShallow(std::string_view text) {
  int depth = 0;
  for (size_t at = 0; (at = text.find('<', at)) != text.npos;) {
    const auto opens = [&](std::string_view start) { return text.compare(at, start.size(), start) == 0; };
    if (opens("<!--")) {
      at = text.find("-->", at + 4);
    } else if (opens("<![CDATA[")) {
      at = text.find("]]>", at);
    } else if (opens("<?")) {
      at = text.find("?>", at + 2);
    } else {
      const int step = opens("</") ? -1 : opens("<!") ? 0 : 1;
      if (depth + step > mostLevels) FailTooDeep();
      at = EndOfTag(text, at);
      if (at != text.npos && text[at - 1] != '/') depth += step;
    }
  }
}

}  // namespace

std::string ReadAll(wxInputStream &stream) {
  std::string bytes;
  char chunk[1 << 14];
  while (const size_t count = stream.Read(chunk, sizeof chunk).LastRead()) {
    RequireRange(bytes.size() + count <= mostBytes, "an XML file can have 256 MiB at most");
    bytes.append(chunk, count);
  }
  return bytes;
}

std::unique_ptr<wxXmlDocument> Parse(std::string_view text, int flags) {
  const std::string markup = MarkupOfUtf16(text);
  RequireShallow(markup.empty() ? text : markup);
  wxMemoryInputStream stream(text.data(), text.size());
  auto document = std::make_unique<wxXmlDocument>();
  return document->Load(stream, "UTF-8", flags) ? std::move(document) : nullptr;
}

std::unique_ptr<wxXmlDocument> ParseFile(const wxString &path, int flags) {
  wxFileInputStream file(path);
  return file.IsOk() ? Parse(ReadAll(file), flags) : nullptr;
}

}  // namespace wxts::xml
