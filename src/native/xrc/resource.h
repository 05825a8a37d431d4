// The wxXmlResource that `new` makes. It reads files and chooses handlers itself, so that everything is checked first.
#pragma once

#include <wx/xrc/xmlres.h>

#include "files.h"
#include "xml/wrappers.h"

namespace wxts::xrc {

class Handler;

class Resource : public wxXmlResource {
 public:
  Resource(int flags, const wxString &domain);
  Resource(const wxString &pattern, int flags, const wxString &domain);
  ~Resource() override;

  // These hide wx's own, which are not virtual.
  static Resource *Get();
  int GetFlags() const { return flags_; }
  void SetFlags(int flags);
  bool Load(const wxString &pattern);
  bool LoadAllFiles(const wxString &folder);
  // Takes the script's document.
  bool LoadDocument(wxXmlDocument &document, const wxString &name);
  bool LoadText(std::string_view text);
  bool Unload(const wxString &name);
  wxXmlNode *GetResourceNode(const wxString &name);

  void InitAllHandlers();
  void AddHandler(Handler &handler, bool isFirst);
  void ClearHandlers();

  // Makes the object of that name and class. Null, and the reason logged, where wx gives up; throws where it would
  // crash.
  wxObject *Create(wxObject *instance, wxWindow *parent, const wxString &name, const wxString &className,
                   bool isRecursive = false);
  // The document that a node lies in, or null.
  wxXmlDocument *DocumentOf(const wxXmlNode &node) const;
  // The file, line and class of a node, for a message.
  wxString Describe(const wxXmlNode &node) const;

  // While there is one, no document or handler is freed.
  class InUse {
   public:
    explicit InUse(Resource &resource);
    ~InUse() { resource_.users_--; }

   private:
    Resource &resource_;
    const ownership::Use entry_;
  };

 protected:
  void DoReportError(const wxString &file, const wxXmlNode *position, const wxString &message) override;

 private:
  class Dispatcher;

  struct Source {
    // wx owns it.
    wxXmlDocument *document;
    wxString name;
    File file;
    wxDateTime modified;
  };

  bool Add(std::unique_ptr<wxXmlDocument> document, wxString name, const File &file = {});
  bool AddFiles(const std::vector<File> &files);
  const Source *SourceOf(const wxXmlNode &node) const;
  void ReloadChangedFiles();
  void RequireUnused() const;

  int flags_ = 0;
  int users_ = 0;
  bool hasStandardHandlers_ = false;
  std::vector<Source> sources_;
  std::vector<std::unique_ptr<wxXmlResourceHandler>> handlers_;
};

}  // namespace wxts::xrc
