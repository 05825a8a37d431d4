#include "resource.h"

#include <wx/dir.h>
#include <wx/log.h>

#include <algorithm>

#include "build.h"
#include "handler.h"
#include "id_ranges.h"
#include "runtime/making.h"
#include "standard_handlers.h"
#include "xml/documents.h"
#include "xml/parsing.h"

namespace wxts::xrc {
namespace {

// wx deletes those that are meant for another platform as it takes the document.
void ForgetPlatformNodes(const wxXmlNode *node) {
  for (; node; node = node->GetNext()) {
    if (node->HasAttribute("platform")) xml::Forget(xml::EntryOf(node));
    ForgetPlatformNodes(node->GetChildren());
  }
}

// As after one of wx's assertions. The script then never gets the result, and could not destroy it.
bool IsCallGoingToThrow() {
  const Call &call = *Call::Current();
  return call.extras_ && call.extras_->failure;
}

Handle HandleOf(const wxObject &object) {
  const Entry *entry = objects::FindAt(&object);
  return entry ? entry->handle : 0;
}

}  // namespace

// The one handler that wx knows of. wx would give each of the others a helper that cannot be replaced.
class Resource::Dispatcher final : public wxXmlResourceHandler {
 public:
  bool CanHandle(wxXmlNode *node) override {
    const auto &handlers = static_cast<Resource *>(m_resource)->handlers_;
    // A handler may add others meanwhile.
    std::vector<wxXmlResourceHandler *> candidates;
    for (const auto &handler : handlers) candidates.push_back(handler.get());
    const auto found =
        std::find_if(candidates.begin(), candidates.end(), [node](auto *handler) { return handler->CanHandle(node); });
    chosen_ = found == candidates.end() ? nullptr : *found;
    return chosen_;
  }

  wxObject *DoCreateResource() override { return chosen_->CreateResource(m_node, m_parent, m_instance); }

 private:
  wxXmlResourceHandler *chosen_ = nullptr;
};

Resource::Resource(int flags, const wxString &domain) : wxXmlResource(flags, domain) {
  SetFlags(flags);
  wxXmlResource::AddHandler(new Dispatcher);
  InitAllHandlers();
}

Resource::Resource(const wxString &pattern, int flags, const wxString &domain) : Resource(flags, domain) {
  Load(pattern);
}

Resource::~Resource() = default;

Resource *Resource::Get() {
  // wx makes a plain one whenever it wants to report an error and there is none.
  if (auto *current = dynamic_cast<Resource *>(wxXmlResource::Get())) return current;
  auto *made = static_cast<Resource *>(making::New("XmlResource"));
  ownership::Set(objects::FindOrAdd(*made), Owner::Wx);
  delete wxXmlResource::Set(made);
  return made;
}

void Resource::SetFlags(int flags) {
  flags_ = flags;
  // Subclasses are made a level down, by the handler that is chosen.
  wxXmlResource::SetFlags(flags | wxXRC_NO_SUBCLASSING);
}

bool Resource::Add(std::unique_ptr<wxXmlDocument> document, wxString name, const File &file) {
  if (!document) return false;
  static unsigned long unnamed = 0;
  if (name.empty()) name.Printf("<document %lu>", ++unnamed);
  RequireSmallIdRanges(*document);
  const Source source{document.get(), name, file, file.ModificationTime()};
  const InUse inUse(*this);
  const xml::Reading reading(*document->GetDocumentNode());
  if (!wxXmlResource::LoadDocument(document.release(), name)) return false;
  sources_.push_back(source);
  return true;
}

bool Resource::AddFiles(const std::vector<File> &files) {
  bool areAllLoaded = true;
  for (const File &file : files) {
    if (Add(file.Parse(), file.Url(), file)) continue;
    wxLogError("The XRC file \"%s\" could not be loaded.", file.member.empty() ? file.path : file.Url());
    areAllLoaded = false;
  }
  return areAllLoaded;
}

bool Resource::Load(const wxString &pattern) {
  const std::vector<File> files = FilesMatching(FileNamed(pattern));
  if (files.empty()) wxLogError("There is no XRC file at \"%s\".", pattern);
  return !files.empty() && AddFiles(files);
}

bool Resource::LoadAllFiles(const wxString &folder) {
  wxArrayString paths;
  wxDir::GetAllFiles(folder, &paths, "*.xrc");
  paths.Sort();
  std::vector<File> files;
  for (const wxString &path : paths) files.push_back(FileNamed(path));
  return AddFiles(files);
}

bool Resource::LoadDocument(wxXmlDocument &document, const wxString &name) {
  Entry &entry = objects::FindOrAdd(document);
  Require(entry.owner == Owner::Script, "the document has been loaded already");
  Require(document.IsOk(), "the document has no root");
  xml::Reading::RequireNone(document.GetDocumentNode());
  RequireSmallIdRanges(document);
  ForgetPlatformNodes(document.GetRoot()->GetChildren());
  xml::SetHolder(entry, &objects::FindOrAdd(*this));
  return Add(std::unique_ptr<wxXmlDocument>(&document), name);
}

bool Resource::LoadText(std::string_view text) { return Add(xml::Parse(text), {}); }

bool Resource::Unload(const wxString &name) {
  RequireUnused();
  const File named = FileNamed(name);
  const auto stays = [&](const Source &source) {
    const bool isThatFile =
        source.file.path == named.path && (named.member.empty() || source.file.member == named.member);
    return source.name != name && !isThatFile;
  };
  for (const Source &source : sources_) {
    if (!stays(source)) xml::Reading::RequireNone(source.document->GetDocumentNode());
  }
  const auto firstGone = std::stable_partition(sources_.begin(), sources_.end(), stays);
  const std::vector<Source> gone(firstGone, sources_.end());
  sources_.erase(firstGone, sources_.end());
  // wx passes over an empty document, so it does no harm where wx would take the name for something else.
  for (const Source &source : gone) {
    xml::Clear(*source.document);
    xml::Forget(objects::FindAt(source.document));
  }
  for (const Source &source : gone) {
    const auto isNamesake = [&](const Source &other) { return other.name == source.name; };
    const bool isPlain = !wxIsWild(source.name) && !wxFileExists(source.name);
    if (isPlain && std::none_of(sources_.begin(), sources_.end(), isNamesake)) wxXmlResource::Unload(source.name);
  }
  return !gone.empty();
}

void Resource::ReloadChangedFiles() {
  if (flags_ & wxXRC_NO_RELOADING || users_ > 0) return;
  const InUse inUse(*this);
  // By index, since what is logged can reach the script, which can load more.
  for (size_t i = 0; i < sources_.size(); i++) {
    const wxDateTime modified = sources_[i].file.ModificationTime();
    if (!modified.IsValid() || modified == sources_[i].modified) continue;
    const Source source = sources_[i];
    std::unique_ptr<wxXmlDocument> parsed = source.file.Parse();
    if (!parsed) continue;
    RequireSmallIdRanges(*parsed);
    if (DoLoadDocument(*parsed) && xml::Replace(*source.document, std::move(parsed))) sources_[i].modified = modified;
  }
}

wxXmlNode *Resource::GetResourceNode(const wxString &name) {
  ReloadChangedFiles();
  const wxXmlNode *node = wxXmlResource::GetResourceNode(name);
  return node ? xml::Expose(node, *DocumentOf(*node)) : nullptr;
}

void Resource::InitAllHandlers() {
  if (std::exchange(hasStandardHandlers_, true)) return;
  for (wxXmlResourceHandler *handler : NewStandardHandlers()) handlers_.emplace_back(handler)->SetParentResource(this);
}

void Resource::AddHandler(Handler &handler, bool isFirst) {
  handler.SetParentResource(this);
  handlers_.emplace(isFirst ? handlers_.begin() : handlers_.end(), &handler);
}

void Resource::ClearHandlers() {
  RequireUnused();
  for (const auto &handler : handlers_) {
    const Entry *entry = objects::FindAt(handler.get());
    Require(!entry || !ownership::IsInUse(*entry), "one of the handlers is running");
  }
  handlers_.clear();
  hasStandardHandlers_ = false;
}

wxObject *Resource::Create(wxObject *instance, wxWindow *parent, const wxString &name, const wxString &className,
                           bool isRecursive) {
  ReloadChangedFiles();
  return Build::Run(*this, [&] {
    wxXmlNode *node = FindResource(name, className, isRecursive);
    wxObject *made = node ? Build::Current()->Create(*node, parent, instance) : nullptr;
    if (instance || !IsCallGoingToThrow()) return made;
    Build::Current()->DestroyWindows();
    return static_cast<wxObject *>(nullptr);
  });
}

const Resource::Source *Resource::SourceOf(const wxXmlNode &node) const {
  const wxXmlNode *top = &xml::TopOf(node);
  for (const Source &source : sources_) {
    if (source.document->GetDocumentNode() == top) return &source;
  }
  return nullptr;
}

wxXmlDocument *Resource::DocumentOf(const wxXmlNode &node) const {
  const Source *source = SourceOf(node);
  if (!source) return nullptr;
  if (!objects::FindAt(source->document)) {
    Entry &entry = objects::Add(ClassOf<wxXmlDocument>(), source->document, Owner::View);
    xml::SetHolder(entry, objects::FindAt(this));
  }
  return source->document;
}

wxString Resource::Describe(const wxXmlNode &node) const {
  wxString text = node.GetAttribute("class", node.GetName());
  if (node.HasAttribute("name")) text << " \"" << node.GetAttribute("name") << '"';
  if (node.GetLineNumber() > 0) text << " at line " << node.GetLineNumber();
  const Source *source = SourceOf(node);
  if (source && !source->file.path.empty()) {
    text << " of " << (source->file.member.empty() ? source->file.path : source->file.member);
  }
  return text;
}

void Resource::RequireUnused() const {
  Require(users_ == 0, "the resource is being read; do this afterwards, with wx.CallAfter");
}

// Once a build has failed, wx's handlers complain of each child that they no longer get.
void Resource::DoReportError(const wxString &file, const wxXmlNode *position, const wxString &message) {
  if (Build::Current() && Build::Current()->HasFailed()) return;
  const Source *source = position ? SourceOf(*position) : nullptr;
  wxXmlResource::DoReportError(source ? source->file.path : file, position, message);
}

Resource::InUse::InUse(Resource &resource) : resource_(resource), entry_(HandleOf(resource)) { resource.users_++; }

}  // namespace wxts::xrc
