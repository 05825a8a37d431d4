// From bytes to a document.
#pragma once

#include <wx/stream.h>
#include <wx/xml/xml.h>

#include <memory>
#include <string>
#include <string_view>

namespace wxts::xml {

// Throws if the stream is endless, or nearly.
std::string ReadAll(wxInputStream &stream);
// Null, and the reason logged, if the text is not XML. Throws if it is nested too deeply.
std::unique_ptr<wxXmlDocument> Parse(std::string_view text, int flags = wxXMLDOC_NONE);
std::unique_ptr<wxXmlDocument> ParseFile(const wxString &path, int flags = wxXMLDOC_NONE);

}  // namespace wxts::xml
