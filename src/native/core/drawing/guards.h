// The checks that wx's drawing classes leave to their callers.
#pragma once

#include <wx/bitmap.h>
#include <wx/fontenc.h>
#include <wx/image.h>

#include <string>

#include "runtime/failure.h"

namespace wxts::drawing {

// Cairo's limit on a side, and half a gigabyte of RGBA.
constexpr int longestSide = 32767;
constexpr int mostPixels = 1 << 27;

bool IsWithinLimit(double width, double height);
Failure TooLarge(double width, double height);
// Lets an empty size through, for the calls in which it asks for a default.
void RequireWithinLimit(double width, double height);
void RequireImageSize(double width, double height);
inline void RequireImageSize(const wxSize &size) { RequireImageSize(size.x, size.y); }

// An assertion, like the ones wx has where it does check.
template <class T>
void RequireOk(const T &object, const char *name) {
  if (!object.IsOk()) Fail(Failure::Assertion, std::string("the ") + name + " is not valid; see IsOk()");
}

void RequireInside(const wxRect &rect, const wxSize &size);
// Near enough to the origin that wx's sums of coordinates cannot overflow.
void RequireNearby(int x, int y);
// Cairo cuts a curve into more pieces the larger it is and the more often it turns, without any limit.
void RequireCurveSize(double size);
void RequireFewTurns(double degrees);
void RequireScaleFactor(double scale);
void RequireFontSize(double size);
void RequireEncoding(wxFontEncoding encoding);
void RequireMaskFits(const wxBitmap &bitmap, const wxBitmap &mask);
void RequireBytes(const char *name, size_t given, size_t needed);

}  // namespace wxts::drawing
