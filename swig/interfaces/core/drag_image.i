// A picture that follows the pointer.
%{
#include <wx/listctrl.h>
#include <wx/treectrl.h>
#include "core/drawing/drag_image.h"
#include "core/windows/mouse_capture.h"
#include "core/controls/trees.h"
%}

%{
using namespace drawing;
%}

%check(const wxString &text, RequireWithinLimit(1.5 * wxScreenDC().GetTextExtent(*$1).x + 3, 1))
%check(long id, RequireIndex("id", $1, arg1->GetItemCount()))
%check(wxTreeItemId &id, trees::RequireItem(*arg1, *$1, "id"))
%check(const wxPoint &hotspot, RequireNearby($1->x, $1->y))
%check(Optional<wxRect> rect, if ($1) RequireImageSize($1->GetSize()))

%doc(wxGenericDragImage, "A picture that follows the pointer during a drag. It ends with the window that it is dragged in.")
%manual(wxGenericDragImage, wxDragImage)
%implementation(wxGenericDragImage, EndingDragImage)
class wxGenericDragImage : public wxObject {
public:
  %guard(BeginDrag, RequireDragging(*self, false); Require(!arg3->HasCapture(), "the window has captured the mouse");
      capture::Attempt attempt(*arg3.pointer))
  %guard(Hide, RequireDragging(*self, true))
  %guard(Show, RequireDragging(*self, true))
  %guard(Move, RequireDragging(*self, true); RequireShortMove(*self, *arg2))
  wxGenericDragImage();
  wxGenericDragImage(const wxBitmap &image, const wxCursor &cursor = wxNullCursor);
  wxGenericDragImage(const wxIcon &image, const wxCursor &cursor = wxNullCursor);
  wxGenericDragImage(const wxString &text, const wxCursor &cursor = wxNullCursor);
  wxGenericDragImage(wxTreeCtrl &treeCtrl, wxTreeItemId &id);
  wxGenericDragImage(const wxListCtrl &listCtrl, long id);
  bool BeginDrag(const wxPoint &hotspot, Kept<wxWindow> window, wxWindow *boundingWindow);
  %extend {
    bool EndDrag() { return drawing::EndDrag(*$self); }
  }
  bool Hide();
  bool Move(const wxPoint &pt);
  bool Show();
  virtual bool DoDrawImage(wxDC &dc, const wxPoint &pos) const;
  virtual wxRect GetImageRect(const wxPoint &pos) const;
  virtual bool UpdateBackingFromWindow(wxDC &windowDC, wxMemoryDC &destDC, const wxRect &sourceRect,
      const wxRect &destRect) const;
  %extend {
    bool BeginDrag(const wxPoint &hotspot, Kept<wxWindow> window, bool fullScreen = false,
        Optional<wxRect> rect = Optional<wxRect>()) {
      return $self->BeginDrag(hotspot, window, fullScreen, rect ? &*rect : nullptr);
    }
  }
};

%doc(DragImage, "The usual name of GenericDragImage.")
%manual(DragImage, wxDragImage)
class DragImage : public wxGenericDragImage {
public:
  DragImage();
  DragImage(const wxBitmap &image, const wxCursor &cursor = wxNullCursor);
  DragImage(const wxIcon &image, const wxCursor &cursor = wxNullCursor);
  DragImage(const wxString &text, const wxCursor &cursor = wxNullCursor);
  DragImage(wxTreeCtrl &treeCtrl, wxTreeItemId &id);
  DragImage(const wxListCtrl &listCtrl, long id);
};
