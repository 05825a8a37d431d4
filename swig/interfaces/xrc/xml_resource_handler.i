// Handlers that teach XRC further classes.
%{
#include <wx/animate.h>
#include <wx/imaglist.h>
#include "runtime/making.h"
#include "xml/wrappers.h"
#include "xrc/handler.h"

static xrc::Handler &Own(const wxXmlResourceHandler *handler) {
  return *static_cast<xrc::Handler *>(const_cast<wxXmlResourceHandler *>(handler));
}

static bool wxXmlResourceHandler_Accepts(wxXmlResourceHandler *self, wxXmlNode *node) { return Own(self).Accepts(node); }
static wxObject *wxXmlResourceHandler_Make(wxXmlResourceHandler *self) { return Own(self).Make(); }
%}

%define %picture(TYPE, METHOD, PARAM)
  TYPE METHOD(const wxString &param = PARAM, const wxArtClient &defaultArtClient = wxART_OTHER, wxSize size = wxDefaultSize);
  TYPE METHOD(const wxXmlNode *node, const wxArtClient &defaultArtClient = wxART_OTHER, wxSize size = wxDefaultSize);
%enddef

%doc(wxXmlResourceHandler, "Makes the objects of classes of your own from XRC. A subclass overrides CanHandle and DoCreateResource.")
%implementation(wxXmlResourceHandler, xrc::Handler)
%properties(wxXmlResourceHandler, "Animation Bitmap BitmapBundle Class Font ID Icon ImageList Instance Name Node Parent
  ParentAsWindow Position Resource Size Style")
%headless(wxXmlResourceHandler)
class wxXmlResourceHandler : public wxObject {
public:
  %needs_app(CreateResFromNode) %needs_app(CreateResource)
  wxXmlResourceHandler();
  void AddStyle(const wxString &name, int value);
  void AddWindowStyles();
  wxString GetClass() const;
  wxObject *GetInstance() const;
  wxString GetNodeContent(Nullable<wxXmlNode> node);
  wxObject *GetParent() const;
  wxWindow *GetParentAsWindow() const;
  wxXmlResource *GetResource() const;
  bool IsObjectNode(Nullable<wxXmlNode> node) const;
  bool IsOfClass(wxXmlNode *node, const wxString &classname) const;
  %override_as(CanHandle, Accepts)
  %override_as(DoCreateResource, Make)
  %extend {
    virtual bool Accepts(wxXmlNode *node) = 0;
    virtual wxObject *Make() = 0;
    wxObject *CreateResource(wxXmlNode *node, Nullable<wxObject> parent, BlankOrNull<wxObject> instance) {
      return Own($self).Creating(node, parent, instance, [&] { return $self->CreateResource(node, parent, instance); });
    }
    wxObject *CreateResFromNode(wxXmlNode *node, Nullable<wxObject> parent, BlankOrNull<wxObject> instance = nullptr) {
      return Own($self).Creating(node, parent, instance, [&] { return $self->CreateResFromNode(node, parent, instance); });
    }
    wxXmlNode *GetNode() const { return xml::Expose($self->GetNode()); }
    wxXmlNode *GetNodeChildren(Nullable<wxXmlNode> node) const { return xml::Expose($self->GetNodeChildren(node)); }
    wxXmlNode *GetNodeNext(Nullable<wxXmlNode> node) const { return xml::Expose($self->GetNodeNext(node)); }
    wxXmlNode *GetNodeParent(Nullable<wxXmlNode> node) const { return xml::Expose($self->GetNodeParent(node)); }
    void SetParentResource(Kept<wxXmlResource> res) {
      const bool isAdded = objects::FindOrAdd(*$self).owner == Owner::Wx;
      Require(res.pointer == $self->GetResource() || !(isAdded || $self->GetNode()), "the handler belongs to another resource");
      $self->SetParentResource(res);
    }
  }

  %check(wxXmlResourceHandler *self, Own($1).RequireResource())
  void ReportError(Nullable<wxXmlNode> context, const wxString &message);
  void ReportError(const wxString &message);

  %check(wxXmlResourceHandler *self, Own($1).RequireNode())
  %picture(wxBitmap, GetBitmap, "bitmap")
  %picture(wxBitmapBundle, GetBitmapBundle, "bitmap")
  %picture(wxIcon, GetIcon, "icon")
  OwnedOrNull<wxAnimation> GetAnimation(const wxString &param = "animation", wxAnimationCtrl *ctrl = NULL);
  bool GetBool(const wxString &param, bool defaultv = false);
  wxColour GetColour(const wxString &param, const wxColour &defaultColour = wxNullColour);
  wxCoord GetDimension(const wxString &param, wxCoord defaultv = 0, wxWindow *windowToUse = NULL);
  wxDirection GetDirection(const wxString &param, wxDirection dirDefault = wxLEFT);
  float GetFloat(const wxString &param, float defaultv = 0);
  wxFont GetFont(const wxString &param = "font");
  int GetID();
  wxIconBundle GetIconBundle(const wxString &param, const wxArtClient &defaultArtClient = wxART_OTHER);
  OwnedOrNull<wxImageList> GetImageList(const wxString &param = "imagelist");
  long GetLong(const wxString &param, long defaultv = 0);
  wxString GetName();
  wxString GetParamValue(const wxString &param);
  wxString GetParamValue(const wxXmlNode *node);
  wxPoint GetPosition(const wxString &param = "pos");
  wxSize GetSize(const wxString &param = "size", wxWindow *windowToUse = NULL);
  int GetStyle(const wxString &param = "style", int defaults = 0);
  wxString GetText(const wxString &param, bool translate = true);
  bool HasParam(const wxString &param);
  void ReportParamError(const wxString &param, const wxString &message);
  void SetupWindow(wxWindow *wnd);
  %extend {
    void CreateChildren(Nullable<wxObject> parent, bool this_hnd_only = false) {
      Own($self).Creating(nullptr, parent, nullptr, [&] { return $self->CreateChildren(parent, this_hnd_only), nullptr; });
    }
    void CreateChildrenPrivately(Nullable<wxObject> parent, wxXmlNode *rootnode = NULL) {
      Own($self).Creating(rootnode, parent, nullptr, [&] { return $self->CreateChildrenPrivately(parent, rootnode), nullptr; });
    }
    wxXmlNode *GetParamNode(const wxString &param) { return xml::Expose($self->GetParamNode(param)); }
  }
  %end_check(wxXmlResourceHandler *self)
};
