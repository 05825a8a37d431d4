// A handler does all its reading and creating through a helper. This one checks what it reads, and has the script
// make the objects.
#pragma once

#include <wx/xrc/xmlres.h>

namespace wxts::xrc {

class Step;

class HandlerHelper final : public wxXmlResourceHandlerImpl {
 public:
  // `isStandard` says that the handler is wx's, not the script's.
  HandlerHelper(wxXmlResourceHandler &handler, bool isStandard)
      : wxXmlResourceHandlerImpl(&handler), isStandard_(isStandard) {}

  wxObject *CreateResource(wxXmlNode *node, wxObject *parent, wxObject *instance) override;
  wxObject *CreateResFromNode(wxXmlNode *node, wxObject *parent, wxObject *instance) override;
  void CreateChildren(wxObject *parent, bool thisHandlerOnly) override;

  using wxXmlResourceHandlerImpl::GetBitmap;
  using wxXmlResourceHandlerImpl::GetBitmapBundle;
  wxBitmap GetBitmap(const wxXmlNode *node, const wxArtClient &client, wxSize size) override;
  wxBitmapBundle GetBitmapBundle(const wxXmlNode *node, const wxArtClient &client, wxSize size) override;
  wxColour GetColour(const wxString &param, const wxColour &fallback) override;
  wxCoord GetDimension(const wxString &param, wxCoord fallback, wxWindow *window) override;
  float GetFloat(const wxString &param, float fallback) override;
  wxFont GetFont(const wxString &param, wxWindow *parent) override;
  wxImageList *GetImageList(const wxString &param) override;
  long GetLong(const wxString &param, long fallback) override;
  wxString GetNodeText(const wxXmlNode *node, int flags) override;
  wxSize GetPairInts(const wxString &param) override;
  wxPoint GetPosition(const wxString &param) override;
  wxSize GetSize(const wxString &param, wxWindow *window) override;
  int GetStyle(const wxString &param, int fallback) override;

 private:
  void FindSubclass(Step &step);
  wxObject *RunHandler(Step &step);
  // The value as `check` returns it. If that throws, the build fails and the handler goes on with the fallback.
  template <class Result, class Check>
  Result Checked(Result fallback, Check check);

  const bool isStandard_;
  Step *step_ = nullptr;
};

}  // namespace wxts::xrc
