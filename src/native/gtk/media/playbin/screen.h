// The picture in the control, which paints the black around it. On X11 a sink draws the moving picture in an overlay,
// without the main thread. GTK draws the rest from the kept frames: after an exposure or a resize, under other widgets,
// and everything on other displays.
#pragma once

#include <wx/image.h>

#include "frames.h"
#include "overlay.h"

namespace wxts::playbin {

class Screen {
 public:
  explicit Screen(GtkWidget *widget);
  ~Screen();
  Screen(const Screen &) = delete;

  // Both are null while no media is open.
  void Follow(std::shared_ptr<Frames> frames, std::shared_ptr<Overlay> overlay);
  void SetArea(const wxRect &area);
  // To be called when the frames send their wake-up.
  void Update();
  wxImage Snapshot() const;

 private:
  using Surface = std::unique_ptr<cairo_surface_t, decltype(&cairo_surface_destroy)>;

  Frame GetFrame() const;
  wxRect GetPictureArea() const;
  void OnLayout();
  void Draw(cairo_t *context);
  void Paint(cairo_t *context, cairo_surface_t *surface, const wxRect &area) const;

  GtkWidget *const widget_;
  wxRect area_;
  std::shared_ptr<Frames> frames_;
  std::shared_ptr<Overlay> overlay_;
  Wakeup onLayout_{[this] { OnLayout(); }};
  std::vector<std::pair<guint, gulong>> layoutHooks_;
  bool isCovered_ = false;
  Frame converted_;
  Surface surface_{nullptr, cairo_surface_destroy};
};

}  // namespace wxts::playbin
