// wx's drag image, with the states that it assumes checked.
#pragma once

#include <wx/generic/dragimgg.h>

#include "core/windows/mouse_capture.h"
#include "guards.h"
#include "runtime/call.h"

namespace wxts::drawing {

// Lets go of the mouse if it is dropped in the middle of a drag.
struct EndingDragImage : wxGenericDragImage {
  using wxGenericDragImage::wxGenericDragImage;
  ~EndingDragImage() override {
    if (m_windowDC && m_window->HasCapture()) EndDrag();
  }
};

// wxPython has one class under two names.
struct DragImage : EndingDragImage {
  using EndingDragImage::EndingDragImage;
};

inline void RequireDragging(const wxGenericDragImage &image, bool isDragging) {
  const Call &call = *Call::Current();
  Require(!ownership::IsInUse(*call.Self(), call.UsesOutside()), "it cannot be called while the image is being drawn");
  Require(bool(image.m_windowDC) == isDragging, isDragging ? "call BeginDrag() first" : "a drag has already begun");
}

inline bool EndDrag(wxGenericDragImage &image) {
  RequireDragging(image, true);
  if (wxWindow::GetCapture()) {
    capture::RequireCaptor(*image.m_window);
    return image.EndDrag();
  }
  // The mouse has been lost, and wx would release it again if it saw the window.
  wxWindow *window = std::exchange(image.m_window, nullptr);
  if (image.m_cursor.IsOk() && image.m_oldCursor.IsOk()) window->SetCursor(image.m_oldCursor);
  return image.EndDrag();
}

// wx repairs the screen through one bitmap that spans the old position and the new.
inline void RequireShortMove(const wxGenericDragImage &image, wxPoint to) {
  RequireNearby(to.x, to.y);
  if (image.m_fullScreen) to = image.m_window->ClientToScreen(to);
  const wxPoint step = to - image.m_position;
  RequireWithinLimit(2 * std::abs(step.x), 2 * std::abs(step.y));
}

}  // namespace wxts::drawing
