#pragma once

#include <wx/xrc/xmlres.h>

#include <vector>

namespace wxts::xrc {

// A handler for each class that wx's XRC library knows.
std::vector<wxXmlResourceHandler *> NewStandardHandlers();

}  // namespace wxts::xrc
