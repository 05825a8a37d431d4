#pragma once

#include <wx/xml/xml.h>

namespace wxts::xrc {

// wx makes a name for every id of an <ids-range> as it takes a document, however many that is.
void RequireSmallIdRanges(const wxXmlDocument &document);

}  // namespace wxts::xrc
