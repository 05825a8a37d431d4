// What may stand inside what. wx's handlers take it on trust.
#pragma once

class wxObject;

namespace wxts::xrc {

class Step;

// These go by the class in the XRC, and hold only for wx's handlers.
// A sizer item, page, tool or the like, which is not an object of its own.
bool IsItem(const Step &step);
bool IsPage(const Step &step);
bool IsSizer(const Step &step);
bool IsWindow(const Step &step);

// Throws unless one of wx's handlers can make the step's object in that place.
void RequirePlace(const Step &step);
// Passes what a step has made to the step round it, and throws if that cannot take it.
wxObject *HandOver(const Step &step, wxObject &made);

}  // namespace wxts::xrc
