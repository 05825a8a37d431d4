// Python ends a DC, and so shows its drawing, as its function returns. A script's may live on for long, so what has
// been drawn on it is shown at idle time.
#pragma once

#include <wx/dcbuffer.h>
#include <wx/dcscreen.h>

namespace wxts::drawing {

void ShowDrawing();

// Lists a DC for ShowDrawing, for as long as it lives.
class Listed {
 public:
  explicit Listed(wxDC &dc);
  Listed(const Listed &) = delete;
  virtual ~Listed();

  // `dc` has been drawn on.
  virtual void Show();

  wxDC &dc;
};

template <class Base>
class ListedDC : public Base, public Listed {
 public:
  template <class... Arguments>
  explicit ListedDC(Arguments &&...arguments)
      : Base(std::forward<Arguments>(arguments)...), Listed(static_cast<Base &>(*this)) {}
};

class BufferedDC : public ListedDC<wxBufferedDC> {
 public:
  using ListedDC::ListedDC;
  ~BufferedDC() override;

  void Show() override;

 private:
  bool wasShown_ = false;
};

}  // namespace wxts::drawing
