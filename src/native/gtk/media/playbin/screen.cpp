#include "screen.h"

#include "gtk/media/surfaces.h"

namespace wxts::playbin {
namespace {

// Whether one of the container's children overlaps that area of the widget. With `above`, only those after it count.
bool HasChildOver(GtkWidget *container, GtkWidget *above, GtkWidget *widget, const wxRect &area) {
  g_autoptr(GList) children = gtk_container_get_children(GTK_CONTAINER(container));
  const GList *own = g_list_find(children, above);
  for (const GList *each = own ? own->next : children; each; each = each->next) {
    auto *child = static_cast<GtkWidget *>(each->data);
    wxRect rect(0, 0, gtk_widget_get_allocated_width(child), gtk_widget_get_allocated_height(child));
    const bool isPlaced =
        gtk_widget_get_mapped(child) && gtk_widget_translate_coordinates(child, widget, 0, 0, &rect.x, &rect.y);
    if (isPlaced && rect.Intersects(area)) return true;
  }
  return false;
}

// The overlay is a window of X's, and would hide whatever GTK draws there.
bool IsCovered(GtkWidget *widget, const wxRect &area) {
  GtkWidget *inner = nullptr;
  for (GtkWidget *outer = widget; outer; outer = gtk_widget_get_parent(inner = outer)) {
    if (GTK_IS_CONTAINER(outer) && HasChildOver(outer, inner, widget, area)) return true;
  }
  return false;
}

}  // namespace

Screen::Screen(GtkWidget *widget) : widget_(GTK_WIDGET(g_object_ref(widget))) {
  const auto draw = +[](Screen *screen, cairo_t *context) -> gboolean {
    screen->Draw(context);
    return false;
  };
  g_signal_connect_swapped(widget_, "draw", G_CALLBACK(draw), this);
  // GTK unmaps a widget before it takes its window away, so the overlay always leaves in time.
  const auto update = +[](Screen *screen) { screen->Update(); };
  for (const char *signal : {"map", "unmap", "notify::scale-factor"}) {
    g_signal_connect_data(widget_, signal, G_CALLBACK(update), this, nullptr,
                          static_cast<GConnectFlags>(G_CONNECT_SWAPPED | G_CONNECT_AFTER));
  }
  const auto onAnyWidget = [](GSignalInvocationHint *, guint, const GValue *, gpointer data) -> gboolean {
    const auto &screen = *static_cast<Screen *>(data);
    if (screen.overlay_) screen.onLayout_.Send();
    return true;
  };
  for (const char *name : {"map", "unmap", "size-allocate"}) {
    const guint signal = g_signal_lookup(name, GTK_TYPE_WIDGET);
    layoutHooks_.emplace_back(signal, g_signal_add_emission_hook(signal, 0, onAnyWidget, this, nullptr));
  }
}

Screen::~Screen() {
  for (const auto &[signal, hook] : layoutHooks_) g_signal_remove_emission_hook(signal, hook);
  onLayout_.Disconnect();
  Follow(nullptr, nullptr);
  g_signal_handlers_disconnect_by_data(widget_, this);
  g_object_unref(widget_);
}

void Screen::Follow(std::shared_ptr<Frames> frames, std::shared_ptr<Overlay> overlay) {
  if (overlay_) overlay_->Withdraw();
  frames_ = std::move(frames);
  overlay_ = std::move(overlay);
  converted_ = {};
  surface_.reset();
  Update();
}

void Screen::OnLayout() {
  if (IsCovered(widget_, GetPictureArea()) != isCovered_) Update();
}

void Screen::SetArea(const wxRect &area) {
  if (std::exchange(area_, area) != area) Update();
}

void Screen::Update() {
  if (frames_) {
    const wxRect picture = GetPictureArea();
    isCovered_ = overlay_ && IsCovered(widget_, picture);
    if (overlay_ && !picture.IsEmpty() && !isCovered_) {
      frames_->SetTarget(overlay_->PlaceIn(widget_, picture), true);
      // Until then the sink holds a frame of the wrong size.
      overlay_->Show(frames_->FitsSink());
      if (overlay_->IsShown()) return;
    } else {
      if (overlay_) overlay_->Withdraw();
      frames_->SetTarget(picture.IsEmpty() ? Frames::nowhere : picture.GetSize() * gtk_widget_get_scale_factor(widget_),
                         false);
    }
  }
  if (!area_.IsEmpty()) gtk_widget_queue_draw_area(widget_, area_.x, area_.y, area_.width, area_.height);
}

wxImage Screen::Snapshot() const {
  const Frame frame = GetFrame();
  if (!frame) return {};
  const wxSize size = frame.GetDisplaySize();
  wxImage image(size, false);
  return image.IsOk() && frame.CopyTo(image.GetData(), GST_VIDEO_FORMAT_RGB, size, size.x * 3) ? image : wxImage();
}

Frame Screen::GetFrame() const { return frames_ ? frames_->GetCurrent() : Frame(); }

wxRect Screen::GetPictureArea() const {
  const wxSize video = GetFrame().GetDisplaySize();
  if (!gtk_widget_get_mapped(widget_) || area_.IsEmpty() || video.x <= 0 || video.y <= 0) return {};
  // The limit keeps the frames of an absurdly large control within what X and the memory can hold.
  const double scale =
      std::min({1.0 * area_.width / video.x, 1.0 * area_.height / video.y, 8192.0 / std::max(video.x, video.y)});
  return wxRect(0, 0, wxRound(video.x * scale), wxRound(video.y * scale)).CentreIn(area_);
}

void Screen::Draw(cairo_t *context) {
  const wxRect picture = GetPictureArea();
  cairo_rectangle(context, picture.x, picture.y, picture.width, picture.height);
  cairo_clip(context);
  if (picture.IsEmpty() || !gdk_cairo_get_clip_rectangle(context, nullptr)) return;
  if (overlay_ && overlay_->IsShown() && !overlay_->IsBeingDrawn(context)) return;

  const wxSize size = picture.GetSize() * gtk_widget_get_scale_factor(widget_);
  const Frame scaled = frames_ ? frames_->GetScaled() : Frame();
  if (scaled && scaled.GetPixelSize() == size) {
    return scaled.Read([&](unsigned char *pixels, int stride) {
      const Surface borrowed(cairo_image_surface_create_for_data(pixels, CAIRO_FORMAT_RGB24, size.x, size.y, stride),
                             cairo_surface_destroy);
      Paint(context, borrowed.get(), picture);
      cairo_surface_finish(borrowed.get());
    });
  }

  const Frame frame = GetFrame();
  if (!surface_ || SizeOf(surface_.get()) != size || !frame.IsSameAs(converted_)) {
    surface_.reset(cairo_image_surface_create(CAIRO_FORMAT_RGB24, size.x, size.y));
    converted_ = frame;
    unsigned char *pixels = cairo_image_surface_get_data(surface_.get());
    if (!pixels) return surface_.reset();
    frame.CopyTo(pixels, cairoFormat, size, cairo_image_surface_get_stride(surface_.get()));
    cairo_surface_mark_dirty(surface_.get());
  }
  Paint(context, surface_.get(), picture);
}

void Screen::Paint(cairo_t *context, cairo_surface_t *surface, const wxRect &area) const {
  const int scale = gtk_widget_get_scale_factor(widget_);
  cairo_surface_set_device_scale(surface, scale, scale);
  cairo_set_source_surface(context, surface, area.x, area.y);
  cairo_paint(context);
  // GTK has no buffer for a native child window, and leaves what is drawn in one with cairo.
  cairo_surface_flush(cairo_get_target(context));
}

}  // namespace wxts::playbin
