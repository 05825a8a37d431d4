// Paints the output's picture in a window. A thread of its own does so, and a busy script holds nothing up.
#pragma once

#include "captions.h"
#include "output.h"

namespace wxts::foundation {

// The methods are for the main thread, without the monitor's lock.
class Screen {
 public:
  static std::shared_ptr<Screen> Start(std::shared_ptr<Monitor> monitor, std::shared_ptr<Output> output, HWND window);
  Screen(std::shared_ptr<Monitor> monitor, std::shared_ptr<Output> output, HWND window);

  // The part of the window that the picture is fitted into.
  void SetArea(const wxRect &area);
  bool HasPicture() const;
  void Paint(HDC dc);
  // The window is left alone from now on.
  void Detach();

 private:
  void Run(Lock &lock);
  void PaintNow();
  void Draw(HDC dc);

  const std::shared_ptr<Monitor> monitor_;
  const std::shared_ptr<Output> output_;

  // Guards the rest. It is never taken under the monitor's lock.
  Mutex mutex_;
  HWND window_;
  wxRect area_;
  Scene drawn_;
  Canvas canvas_;
  Captions captions_;
};

}  // namespace wxts::foundation
