// Checks for wxDateTime, which only asserts that its operands make sense and then indexes tables with them.
#pragma once

#include <wx/datetime.h>

#include <cmath>

#include "runtime/failure.h"

namespace wxts::dates {

// From the start of the Julian period, before which wx cannot count, to about where JavaScript's Date ends.
constexpr int firstYear = -4712;
constexpr int lastYear = 275000;
constexpr double msPerYear = 365.2425 * 24 * 60 * 60 * 1000;
constexpr const char *outOfRange = "the date must lie between the years -4712 and 275000";

inline void RequireInstant(double milliseconds) {
  const double year = 1970 + milliseconds / msPerYear;
  RequireRange(year > firstYear - 0.05 && year < lastYear + 1.05, outOfRange);
}

inline void RequireValid(const wxDateTime &date) {
  if (!date.IsValid()) Fail(Failure::Assertion, "invalid wxDateTime");
  RequireInstant(date.GetValue().ToDouble());
}

inline void RequireYear(int year) {
  RequireRange(year == wxDateTime::Inv_Year || (year >= firstYear && year <= lastYear), outOfRange);
}

inline void RequireSum(const wxDateTime &date, const wxDateSpan &span, int sign) {
  RequireValid(date);
  double years = 0;
  for (const double part :
       {span.GetYears() + span.GetMonths() / 12.0, span.GetWeeks() / 52.0, span.GetDays() / 365.0}) {
    years += sign * part;
    RequireInstant(date.GetValue().ToDouble() + years * msPerYear);
  }
}

// wxPython's result: how many characters were read, or -1.
template <class Parse>
int CountParsed(const wxString &text, Parse parse) {
  wxString::const_iterator end;
  return parse(&end) ? end - text.begin() : -1;
}

inline char ToSeparator(const wxString &text) {
  RequireRange(text.length() == 1 && text.IsAscii() && text[0] != '%', "sep must be one ASCII character other than %");
  return text[0];
}

inline void RequireSpan(double milliseconds) {
  RequireRange(std::abs(milliseconds) < 0x1p53, "the span must be shorter than 285,000 years");
}

// For `span * factor`, with `other` added or subtracted.
inline void RequireParts(const wxDateSpan &span, double factor, const wxDateSpan &other) {
  for (const auto part : {&wxDateSpan::GetYears, &wxDateSpan::GetMonths, &wxDateSpan::GetWeeks, &wxDateSpan::GetDays}) {
    const double most = std::abs((span.*part)() * factor) + std::abs(static_cast<double>((other.*part)()));
    RequireRange(most <= INT_MAX, "a part of the span would not fit in 32 bits");
  }
}

}  // namespace wxts::dates
