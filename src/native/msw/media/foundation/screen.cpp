#include "screen.h"

#include <cmath>

namespace wxts::foundation {
namespace {

// A larger picture is drawn at this size, and stretched by GDI.
constexpr int longestSide = 8192;

wxSize Fit(const wxSize &size, const wxSize &room) {
  const double scale = std::min(1.0 * room.x / size.x, 1.0 * room.y / size.y);
  return {std::max<int>(1, std::lround(size.x * scale)), std::max<int>(1, std::lround(size.y * scale))};
}

// A thread of another awareness would have its coordinates scaled.
void TakeDpiAwarenessOf(HWND window) {
  const HMODULE library = GetModuleHandleW(L"user32.dll");
  HANDLE(WINAPI * getOfWindow)(HWND);
  HANDLE(WINAPI * setOfThread)(HANDLE);
  if (FindFunction(library, "GetWindowDpiAwarenessContext", getOfWindow) &&
      FindFunction(library, "SetThreadDpiAwarenessContext", setOfThread)) {
    setOfThread(getOfWindow(window));
  }
}

// Windows puts a new sibling underneath, where it shows only by painting last. One that holds the whole window is a
// static box or a backdrop.
void SpareSiblings(HDC dc, HWND window) {
  RECT own, other, shared;
  GetWindowRect(window, &own);
  for (HWND each = GetWindow(window, GW_HWNDFIRST); each; each = GetWindow(each, GW_HWNDNEXT)) {
    if (!IsWindowVisible(each) || !GetWindowRect(each, &other)) continue;
    if (!IntersectRect(&shared, &own, &other) || EqualRect(&shared, &own)) continue;
    MapWindowPoints(nullptr, window, reinterpret_cast<POINT *>(&shared), 2);
    ExcludeClipRect(dc, shared.left, shared.top, shared.right, shared.bottom);
  }
}

}  // namespace

std::shared_ptr<Screen> Screen::Start(std::shared_ptr<Monitor> monitor, std::shared_ptr<Output> output, HWND window) {
  const auto screen = std::make_shared<Screen>(monitor, std::move(output), window);
  const Lock lock = monitor->Enter();
  monitor->StartThread([screen, window](Lock &own) {
    TakeDpiAwarenessOf(window);
    screen->Run(own);
  });
  return screen;
}

Screen::Screen(std::shared_ptr<Monitor> monitor, std::shared_ptr<Output> output, HWND window)
    : monitor_(std::move(monitor)), output_(std::move(output)), window_(window) {}

void Screen::SetArea(const wxRect &area) {
  const Lock lock(mutex_);
  if (std::exchange(area_, area) != area && window_) InvalidateRect(window_, nullptr, false);
}

bool Screen::HasPicture() const {
  const Lock lock = monitor_->Enter();
  return output_->GetScene().frame != nullptr;
}

void Screen::Paint(HDC dc) {
  const Lock lock(mutex_);
  Draw(dc);
}

void Screen::Detach() {
  const Lock lock(mutex_);
  if (const HWND window = std::exchange(window_, nullptr)) InvalidateRect(window, nullptr, false);
}

void Screen::Run(Lock &lock) {
  for (Scene painted; !monitor_->IsClosed();) {
    if (output_->GetScene().LooksLike(painted)) {
      monitor_->Wait(lock);
      continue;
    }
    painted = output_->GetScene();
    const Unlocked unlocked(lock);
    PaintNow();
  }
}

// None of these calls sends a message, so none waits for the main thread.
void Screen::PaintNow() {
  const Lock lock(mutex_);
  const HDC dc = window_ ? GetDCEx(window_, nullptr, DCX_CACHE | DCX_CLIPCHILDREN) : nullptr;
  if (!dc) return;
  Draw(dc);
  ReleaseDC(window_, dc);
}

void Screen::Draw(HDC dc) {
  Scene scene;
  {
    const Lock lock = monitor_->Enter();
    scene = output_->GetScene();
  }
  const RECT whole{area_.x, area_.y, area_.x + area_.width, area_.y + area_.height};
  if (!window_ || area_.IsEmpty() || !RectVisible(dc, &whole)) return;
  const wxRect target = scene.frame ? wxRect(Fit(scene.GetSize(), area_.GetSize())).CentreIn(area_) : wxRect();
  const bool isTooLarge = std::max(target.width, target.height) > longestSide;
  const wxSize size = isTooLarge ? Fit(target.GetSize(), {longestSide, longestSide}) : target.GetSize();
  if (scene.frame && (!scene.LooksLike(drawn_) || size != canvas_.size)) {
    canvas_.Draw(*scene.frame, size);
    captions_.Draw(scene.markup, canvas_);
  }
  drawn_ = scene;

  const int saved = SaveDC(dc);
  // In a right-to-left window, the picture would be mirrored.
  const DWORD layout = GetLayout(dc);
  if (layout & LAYOUT_RTL) SetLayout(dc, layout | LAYOUT_BITMAPORIENTATIONPRESERVED);
  SpareSiblings(dc, window_);
  if (scene.frame) {
    BITMAPINFO format{};
    format.bmiHeader = {sizeof format.bmiHeader, size.x, -size.y, 1, 32, BI_RGB, 0, 0, 0, 0, 0};
    SetStretchBltMode(dc, COLORONCOLOR);
    StretchDIBits(dc, target.x, target.y, target.width, target.height, 0, 0, size.x, size.y, canvas_.pixels.data(),
                  &format, DIB_RGB_COLORS, SRCCOPY);
    ExcludeClipRect(dc, target.x, target.y, target.x + target.width, target.y + target.height);
  }
  if (target != area_) PatBlt(dc, area_.x, area_.y, area_.width, area_.height, BLACKNESS);
  RestoreDC(dc, saved);
  GdiFlush();
}

}  // namespace wxts::foundation
