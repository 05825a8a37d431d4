// Windows with edges that the user drags, and their layout.
%{
#include <wx/laywin.h>
#include <wx/mdi.h>
#include <wx/sashwin.h>
%}

enum wxSashEdgePosition { wxSASH_TOP, wxSASH_RIGHT, wxSASH_BOTTOM, wxSASH_LEFT, wxSASH_NONE };
enum wxSashDragStatus { wxSASH_STATUS_OK, wxSASH_STATUS_OUT_OF_RANGE };
enum { wxSW_NOBORDER, wxSW_BORDER, wxSW_3DSASH, wxSW_3DBORDER, wxSW_3D };
enum wxLayoutOrientation { wxLAYOUT_HORIZONTAL, wxLAYOUT_VERTICAL };
enum wxLayoutAlignment { wxLAYOUT_NONE, wxLAYOUT_TOP, wxLAYOUT_LEFT, wxLAYOUT_RIGHT, wxLAYOUT_BOTTOM };

%doc(wxSashWindow, "A window whose edges can have a sash to drag.")
%properties(wxSashWindow, "DefaultBorderSize ExtraBorderSize MaximumSizeX MaximumSizeY MinimumSizeX MinimumSizeY")
class wxSashWindow : public wxWindow {
public:
  %guard(GetSashVisible, RequireIndex("edge", arg2, 4))
  %guard(SetSashVisible, RequireIndex("edge", arg2, 4))
  %guard(GetEdgeMargin, RequireIndex("edge", arg2, 4))
  wxSashWindow();
  wxSashWindow(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxCLIP_CHILDREN | wxSW_3D, const wxString &name = "sashWindow");
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxCLIP_CHILDREN | wxSW_3D, const wxString &name = "sashWindow");
  int GetMaximumSizeX() const;
  int GetMaximumSizeY() const;
  int GetMinimumSizeX() const;
  int GetMinimumSizeY() const;
  bool GetSashVisible(wxSashEdgePosition edge) const;
  void SetMaximumSizeX(int min);
  void SetMaximumSizeY(int min);
  void SetMinimumSizeX(int min);
  void SetMinimumSizeY(int min);
  void SetSashVisible(wxSashEdgePosition edge, bool visible);
  int GetEdgeMargin(wxSashEdgePosition edge) const;
  void SetDefaultBorderSize(int width);
  int GetDefaultBorderSize() const;
  void SetExtraBorderSize(int width);
  int GetExtraBorderSize() const;
  wxSashEdgePosition SashHitTest(int x, int y, int tolerance = 2);
  void SizeWindows();
};

%doc(wxSashLayoutWindow, "A SashWindow that LayoutAlgorithm places along one side of its parent.")
%properties(wxSashLayoutWindow, "Alignment Orientation")
class wxSashLayoutWindow : public wxSashWindow {
public:
  wxSashLayoutWindow();
  wxSashLayoutWindow(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxCLIP_CHILDREN | wxSW_3D, const wxString &name = "layoutWindow");
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = wxCLIP_CHILDREN | wxSW_3D, const wxString &name = "layoutWindow");
  wxLayoutAlignment GetAlignment() const;
  wxLayoutOrientation GetOrientation() const;
  void OnCalculateLayout(wxCalculateLayoutEvent &event);
  void OnQueryLayoutInfo(wxQueryLayoutInfoEvent &event);
  void SetAlignment(wxLayoutAlignment alignment);
  void SetDefaultSize(const wxSize &size);
  void SetOrientation(wxLayoutOrientation orientation);
};

%doc(wxLayoutAlgorithm, "Places SashLayoutWindows round the edges of a window, and gives the rest to a main window.")
%headless(wxLayoutAlgorithm)
class wxLayoutAlgorithm : public wxObject {
public:
  wxLayoutAlgorithm();
  bool LayoutFrame(wxFrame *frame, wxWindow *mainWindow = NULL);
  bool LayoutWindow(wxWindow *parent, wxWindow *mainWindow = NULL);
  %extend {
    bool LayoutMDIFrame(wxMDIParentFrame *frame, Optional<wxRect> rect = Optional<wxRect>()) {
      return $self->LayoutMDIFrame(frame, rect.has_value() ? &*rect : nullptr);
    }
  }
};

%doc(wxSashEvent, "The user has dragged a sash.")
%properties(wxSashEvent, "DragRect DragStatus Edge")
class wxSashEvent : public wxCommandEvent {
public:
  wxSashEvent(int id = 0, wxSashEdgePosition edge = wxSASH_NONE);
  wxRect GetDragRect() const;
  wxSashDragStatus GetDragStatus() const;
  wxSashEdgePosition GetEdge() const;
  void SetEdge(wxSashEdgePosition edge);
  void SetDragRect(const wxRect &rect);
  void SetDragStatus(wxSashDragStatus status);
};

%doc(wxQueryLayoutInfoEvent, "LayoutAlgorithm asks a window where it belongs and how big it is.")
%properties(wxQueryLayoutInfoEvent, "Alignment Flags Orientation RequestedLength Size")
class wxQueryLayoutInfoEvent : public wxEvent {
public:
  wxQueryLayoutInfoEvent(wxWindowID id = 0);
  wxLayoutAlignment GetAlignment() const;
  int GetFlags() const;
  wxLayoutOrientation GetOrientation() const;
  int GetRequestedLength() const;
  wxSize GetSize() const;
  void SetAlignment(wxLayoutAlignment alignment);
  void SetFlags(int flags);
  void SetOrientation(wxLayoutOrientation orientation);
  void SetRequestedLength(int length);
  void SetSize(const wxSize &size);
};

%doc(wxCalculateLayoutEvent, "LayoutAlgorithm asks a window to take its share of a rectangle.")
%properties(wxCalculateLayoutEvent, "Flags Rect")
class wxCalculateLayoutEvent : public wxEvent {
public:
  wxCalculateLayoutEvent(wxWindowID id = 0);
  int GetFlags() const;
  wxRect GetRect() const;
  void SetFlags(int flags);
  void SetRect(const wxRect &rect);
};

%event(wxCalculateLayoutEvent, CALCULATE_LAYOUT, 0)
%event(wxQueryLayoutInfoEvent, QUERY_LAYOUT_INFO, 0)
%event(wxSashEvent, SASH_DRAGGED, 1)
%binder(EVT_SASH_DRAGGED_RANGE, wxSashEvent, 2, "wxEVT_SASH_DRAGGED")
