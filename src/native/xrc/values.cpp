#include "values.h"

#include <wx/bookctrl.h>
#include <wx/fontmap.h>
#include <wx/listctrl.h>
#include <wx/stockitem.h>
#include <wx/tokenzr.h>

#include <cmath>

#include "build.h"
#include "core/controls/books.h"
#include "core/controls/lists.h"
#include "core/drawing/guards.h"
#include "core/sizers/sizers.h"
#include "core/windows/dialogs.h"
#include "placement.h"

namespace wxts::xrc {
namespace {

constexpr long million = 1000000;

struct Limit {
  const char *className, *param;
  long least, most;
};

constexpr Limit limits[] = {
    {"sizeritem", "option", -million, million},
    {"spacer", "option", -million, million},
    {"wxGenericDirCtrl", "defaultfilter", 0, INT_MAX},
    {"wxRadioBox", "dimension", 0, 9999},
    {"wxSpinCtrlDouble", "digits", 0, 20},
    {"wxStatusBar", "fields", 1, 1000},
    {"wxWizard", "border", -1, 1000},
    {"wxWizard", "bitmap-minwidth", -1, 10000},
};

void RequireBetween(const wxString &param, double value, long least, long most) {
  if (value >= least && value <= most) return;
  Fail(Failure::Range, wxString::Format("<%s> must be from %ld to %ld", param, least, most).utf8_string());
}

void RequireGrowables(const wxString &param, const wxString &list) {
  for (const wxString &word : wxStringTokenize(list, ",:")) {
    unsigned long number;
    if (word.ToULong(&number)) RequireBetween(param, number, 0, million);
  }
}

// Beforehand, since wx hangs on the frequency that it would take in place of a bad one.
void RequireFewTicks(wxXmlResourceHandler &handler) {
  const long long least = handler.GetLong("min", 0), most = handler.GetLong("max", 100);
  const long long frequency = handler.GetLong("tickfreq");
  RequireRange(frequency >= 1 && frequency + most <= INT_MAX && (most - least) / frequency <= 5000,
               "<tickfreq> must be at least 1, and give the slider 5000 ticks at most");
}

}  // namespace

long Number(const Step &step, const wxString &param, long number) {
  if (param == "data") return number;
  RequireBetween(param, number, INT_MIN, INT_MAX);
  for (const Limit &limit : limits) {
    if (step.Is(limit.className) && param == limit.param) RequireBetween(param, number, limit.least, limit.most);
  }
  auto *book = dynamic_cast<wxBookCtrlBase *>(step.parent);
  if (book && param == "image" && IsPage(step)) books::RequireImage(*book, number);
  auto *list = dynamic_cast<wxListCtrl *>(step.parent);
  if (list && param == "col") lists::RequireCell(*list, number);
  // Proportions of both signs can add up to 0, which wx divides by.
  return param == "option" ? std::abs(number) : number;
}

float Fraction(const wxString &param, float number, bool isOfFont) {
  RequireRange(std::isfinite(number), ("<" + param + "> must be a finite number").utf8_str());
  if (isOfFont) RequireBetween(param, number, -1, param == "size" ? 10000 : 100);
  return number;
}

int Distance(const wxString &param, int pixels) {
  RequireBetween(param, pixels, -drawing::longestSide, drawing::longestSide);
  return pixels;
}

wxSize Pair(const Step &step, const wxString &param, wxSize pair) {
  if (!param.StartsWith("cell")) pair = {Distance(param, pair.x), Distance(param, pair.y)};
  if (pair == wxDefaultSize || !step.isStandard) return pair;
  const wxSize positive(std::max(pair.x, 1), std::max(pair.y, 1));
  if (param == "cellpos") sizers::RequireCell({std::max(pair.x, 0), std::max(pair.y, 0)});
  if (param == "cellspan") sizers::RequireSpan({positive.x, positive.y});
  // Not only a top-level window keeps pixels for the whole of its area; an animation does too.
  if (param == "size" || param == "minsize") drawing::RequireWithinLimit(pair.x, pair.y);
  if (param == "bitmapsize") drawing::RequireImageSize(pair);
  // That is the size of an image list's pictures.
  if (step.handler.GetNode()->GetName().StartsWith("imagelist")) drawing::RequireImageSize(pair);
  return pair;
}

// A static bitmap asks for its own size, of which one side may be left open.
wxSize PictureSize(wxSize size) {
  if (size.x <= 0 || size.y <= 0) return wxDefaultSize;
  drawing::RequireImageSize(size);
  return size;
}

// wx would stop and ask the user what it means.
void RequireKnownEncoding(const wxXmlNode *font) {
  for (const wxXmlNode *node = font ? font->GetChildren() : nullptr; node; node = node->GetNext()) {
    const wxString name = node->GetName() == "encoding" ? node->GetNodeContent() : wxString();
    RequireRange(name.empty() || wxFontMapper::Get()->CharsetToEncoding(name, false) != wxFONTENCODING_SYSTEM,
                 ("the font's encoding \"" + name + "\" is unknown").utf8_str());
  }
}

void RequireUsableProperties(const Step &step) {
  wxXmlResourceHandler &handler = step.handler;
  const auto text = [&](const char *param) { return handler.GetParamValue(param); };
  if (step.Is("wxFlexGridSizer") || step.Is("wxGridBagSizer")) {
    for (const char *param : {"growablecols", "growablerows"}) RequireGrowables(param, text(param));
  } else if (step.Is("wxFileCtrl") || step.Is("wxFilePickerCtrl") || step.Is("wxDirPickerCtrl")) {
    for (const char *param : {"defaultdirectory", "defaultfilename", "value"})
      dialogs::RequirePossiblePath(text(param));
  } else if (step.Is("wxMenuItem")) {
    const wxXmlNode *more = handler.GetParamNode("extra-accels");
    for (const wxXmlNode *node = more ? more->GetChildren() : nullptr; node; node = node->GetNext()) {
      Require(node->GetName() != "accel" || node->GetChildren(), "an <accel> cannot be empty");
    }
  } else if (step.Is("wxSlider") && handler.HasParam("tickfreq")) {
    RequireFewTicks(handler);
    Require(!step.build.HasFailed(), "its range is not valid");
  } else if (step.Is("wxTreebook")) {
    Require(handler.HasParam("object") || !handler.HasParam("object_ref"), "not all its pages can be object_refs");
  } else if (step.Is("button") && step.outer->Is("wxInfoBar")) {
    Require(!text("label").empty() || wxIsStockID(handler.GetID()), "it needs a label or a stock id");
  }
}

}  // namespace wxts::xrc
