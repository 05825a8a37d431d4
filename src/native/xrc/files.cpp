#include "files.h"

#include <wx/dir.h>
#include <wx/filename.h>
#include <wx/filesys.h>
#include <wx/fs_arc.h>
#include <wx/wfstream.h>
#include <wx/zipstrm.h>

#include <utility>

#include "xml/parsing.h"

namespace wxts::xrc {
namespace {

constexpr char intoArchive[] = "#zip:";

bool IsArchive(const wxString &path) { return path.Lower().EndsWith(".zip") || path.Lower().EndsWith(".xrs"); }

// Calls `visit` with the name and content of each file, until it returns true.
template <class Visit>
void WalkArchive(const wxString &path, Visit visit) {
  wxFileInputStream file(path);
  if (!file.IsOk()) return;
  wxZipInputStream archive(file, wxConvUTF8);
  for (std::unique_ptr<wxZipEntry> entry; entry.reset(archive.GetNextEntry()), entry;) {
    if (!entry->IsDir() && visit(entry->GetName(wxPATH_UNIX), archive)) return;
  }
}

wxArrayString PathsMatching(const wxString &pattern) {
  wxArrayString paths;
  const wxFileName name(pattern);
  if (wxFileExists(pattern)) {
    paths.push_back(pattern);
  } else if (wxIsWild(name.GetFullName()) && name.DirExists()) {
    wxDir::GetAllFiles(name.GetPath(), &paths, name.GetFullName(), wxDIR_FILES);
    paths.Sort();
  }
  return paths;
}

}  // namespace

wxString File::Url() const { return wxFileName::FileNameToURL(path) + (member.empty() ? "" : intoArchive + member); }

wxDateTime File::ModificationTime() const {
  return wxFileExists(path) ? wxFileName(path).GetModificationTime() : wxDateTime();
}

std::unique_ptr<wxXmlDocument> File::Parse() const {
  if (member.empty()) return xml::ParseFile(path);
  std::unique_ptr<wxXmlDocument> document;
  WalkArchive(path, [&](const wxString &name, wxInputStream &content) {
    if (name == member) document = xml::Parse(xml::ReadAll(content));
    return name == member;
  });
  return document;
}

File FileNamed(const wxString &name) {
  const size_t split = wxFileExists(name) ? wxString::npos : name.rfind(intoArchive);
  const wxString outer = name.substr(0, split);
  const bool isUrl = outer.StartsWith("file:") && !wxFileExists(outer);
  const wxFileName path = isUrl ? wxFileName::URLToFileName(outer) : wxFileName(outer);
  return {path.GetAbsolutePath(), split == wxString::npos ? wxString() : name.substr(split + sizeof intoArchive - 1)};
}

std::vector<File> FilesMatching(const File &pattern) {
  std::vector<File> files;
  for (const wxString &path : PathsMatching(pattern.path)) {
    if (pattern.member.empty() && !IsArchive(path)) {
      files.push_back({path, {}});
      continue;
    }
    const wxString members = pattern.member.empty() ? wxString("*.xrc") : pattern.member;
    WalkArchive(path, [&](const wxString &name, wxInputStream &) {
      if (name.Freq('/') == members.Freq('/') && name.Matches(members)) files.push_back({path, name});
      return false;
    });
  }
  return files;
}

void LetWxReadArchives() {
  static bool isDone = false;
  if (!std::exchange(isDone, true)) wxFileSystem::AddHandler(new wxArchiveFSHandler);
}

}  // namespace wxts::xrc
