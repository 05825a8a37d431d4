// The XmlResourceHandler that `new` makes, and the script's subclass factories.
#pragma once

#include <wx/xrc/xmlres.h>

#include <functional>

namespace wxts::xrc {

class Handler : public wxXmlResourceHandler {
 public:
  Handler();

  // The script's CanHandle and DoCreateResource.
  virtual bool Accepts(wxXmlNode *node) = 0;
  virtual wxObject *Make() = 0;

  bool CanHandle(wxXmlNode *node) override;
  wxObject *DoCreateResource() override;

  // Throws unless wx is calling DoCreateResource, and so there is a node to read.
  void RequireNode() const;
  void RequireResource() const;
  // Runs what makes objects: as a part of the build that is calling this handler, or else as a build of its own.
  wxObject *Creating(wxXmlNode *node, wxObject *parent, wxObject *instance, const std::function<wxObject *()> &work);
};

void AddSubclassFactory(wxXmlSubclassFactory &factory);
// Asks the factories in turn. Null if none knows the name.
wxObject *NewSubclass(const wxString &name);

}  // namespace wxts::xrc
