#include "id_ranges.h"

#include <set>

#include "runtime/failure.h"

namespace wxts::xrc {
namespace {

constexpr unsigned long mostIds = 10000;
constexpr unsigned long lastStart = 1000000000;

// As in wx, a range outlasts its document.
auto &rangeNames = *new std::set<wxString>;

bool IsAtMost(const wxString &text, unsigned long most) {
  unsigned long number;
  return !text.ToULong(&number) || number <= most;
}

void CheckRanges(const wxXmlNode *node) {
  for (; node; node = node->GetNext()) {
    CheckRanges(node->GetChildren());
    if (node->GetName() != "ids-range") continue;
    RequireRange(IsAtMost(node->GetAttribute("size"), mostIds), "an ids-range can have 10000 ids at most");
    RequireRange(IsAtMost(node->GetAttribute("start"), lastStart), "an ids-range must start from 0 to 1000000000");
    rangeNames.insert(node->GetAttribute("name"));
  }
}

// An item past the end makes its range longer.
void CheckItems(const wxXmlNode *node) {
  for (; node; node = node->GetNext()) {
    CheckItems(node->GetChildren());
    wxString index;
    if (!rangeNames.count(node->GetAttribute("name").BeforeFirst('[', &index))) continue;
    RequireRange(IsAtMost(index.BeforeLast(']'), mostIds - 1), "an ids-range can have 10000 ids at most");
  }
}

}  // namespace

void RequireSmallIdRanges(const wxXmlDocument &document) {
  CheckRanges(document.GetRoot());
  if (!rangeNames.empty()) CheckItems(document.GetRoot());
}

}  // namespace wxts::xrc
