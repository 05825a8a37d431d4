// Finds and reads the XRC files that a name, a pattern or an archive stands for.
#pragma once

#include <wx/datetime.h>
#include <wx/xml/xml.h>

#include <memory>
#include <vector>

namespace wxts::xrc {

struct File {
  // Absolute.
  wxString path;
  // Its name inside the archive at `path`, if that is where it lies.
  wxString member;

  // The name from which wx finds the pictures beside it.
  wxString Url() const;
  wxDateTime ModificationTime() const;
  // Null, and the reason logged, if it cannot be read.
  std::unique_ptr<wxXmlDocument> Parse() const;
};

// Takes a path or a `file:` URL, which may go on into an archive with `#zip:`. It need not exist.
File FileNamed(const wxString &name);
// Either part of the name may have wildcards, and an archive stands for the XRC files at its top.
std::vector<File> FilesMatching(const File &pattern);

// So that wx finds the pictures inside one. Needs the App.
void LetWxReadArchives();

}  // namespace wxts::xrc
