// The lifetimes of graphics contexts, which point into the DC or image that they draw on.
#pragma once

#include <wx/dcgraph.h>
#include <wx/graphics.h>

#include "guards.h"
#include "runtime/markers.h"

namespace wxts::drawing {

template <class T>
void RequireNotNull(const T &object, const char *name) {
  if (object.IsNull()) Fail(Failure::Assertion, std::string("the ") + name + " is null; see IsNull()");
}

// Each gives a context that keeps the call's last argument, its target, and ends with it.
Owned<wxGraphicsContext> ContextOf(wxGraphicsRenderer &renderer, wxWindow &window);
Owned<wxGraphicsContext> ContextOf(wxGraphicsRenderer &renderer, const wxDC &dc);
Owned<wxGraphicsContext> ContextOf(wxGraphicsRenderer &renderer, wxImage &image);

// For the calls in which a DC deletes its context, which the script may have got from GetGraphicsContext().
void EndContextOf(const wxDC &dc);

// Cairo needs saved states and layers to nest, and wx does not count them.
enum class Nesting { State, Layer };
void Open(Nesting kind);
void Close(Nesting kind);

// Unlike wx's own, this leaves a context that it is given to the script.
class GCDC : public wxGCDC {
 public:
  using wxGCDC::wxGCDC;
  explicit GCDC(Kept<wxGraphicsContext> context) : wxGCDC(context.pointer), isBorrowed_(true) {}
  ~GCDC() override { GiveBack(); }

  void Borrow(wxGraphicsContext &context);

 private:
  void GiveBack();

  bool isBorrowed_ = false;
};

}  // namespace wxts::drawing
