// Holds the values in XRC to the limits that the same values have in a call. Each throws, or gives the value to use.
#pragma once

#include <wx/gdicmn.h>

class wxXmlNode;

namespace wxts::xrc {

class Step;

long Number(const Step &step, const wxString &param, long number);
float Fraction(const wxString &param, float number, bool isOfFont);
int Distance(const wxString &param, int pixels);
wxSize Pair(const Step &step, const wxString &param, wxSize pair);
wxSize PictureSize(wxSize size);
void RequireKnownEncoding(const wxXmlNode *font);

// Checks, before one of wx's handlers runs, what cannot be checked as it reads.
void RequireUsableProperties(const Step &step);

}  // namespace wxts::xrc
