// The forms in which data crosses the clipboard and drags.
#pragma once

#include <wx/clipbrd.h>
#include <wx/dnd.h>

#include <string>
#include <string_view>

namespace wxts::data {

// Between a piece of HTML in UTF-8 and what other programs exchange.
std::string PackHtml(const std::string &html);
std::string UnpackHtml(std::string_view bytes);

// wx's own SetData(), for bytes that may be anything.
bool Receive(wxFileDataObject &object, std::string_view bytes);
bool Receive(wxBitmapDataObject &object, std::string_view bytes);

// The bytes that wx has handed to SetData(), which it does not always count.
std::string_view Received(const wxDataFormat &format, size_t size, const void *memory);

// False if the system exchanges a handle in this format.
bool HoldsBytes(const wxDataFormat &format);

// Throws for an object that the clipboard or a drag cannot use.
void RequireTransferable(const wxDataObject &object);

// The clipboard takes the object over, even if it fails.
bool Put(wxClipboard &clipboard, wxDataObject *object);

// For a target over which nothing is being dropped: makes it safe to drag over, and to ask for data.
void ResetTarget(wxDropTarget &target);

}  // namespace wxts::data
