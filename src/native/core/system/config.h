// Python saves a config when its last reference goes. The collector may never get to one, so these save themselves.
#pragma once

#include <wx/fileconf.h>
#include <wx/log.h>
#include <wx/memtext.h>
#include <wx/sstream.h>
#include <wx/tokenzr.h>

#include <set>
#include <utility>

#include "runtime/failure.h"
#include "runtime/hooks.h"

namespace wxts::config {

inline auto &living = *new std::set<wxFileConfig *>;

// wx would write such a name as it is, and then refuse to load the file.
inline void RequireOneLine(const wxString &name) {
  RequireRange(name.find_first_of(wxString("\n\r\0", 3)) == wxString::npos, "a name cannot hold a line break or a NUL");
}

inline void SaveAll() {
  wxLogNull noOneToTell;
  for (wxFileConfig *config : living) {
    if (config->m_autosave) config->Flush();
  }
}

// A base that comes first, so that a new config reads what the older ones hold.
struct SaveOthers {
  SaveOthers() {
    static bool isFirst = true;
    if (std::exchange(isFirst, false)) hooks::AtExit(SaveAll);
    SaveAll();
  }
};

class File : private SaveOthers, public wxFileConfig {
 public:
  File(const wxString &appName, const wxString &vendorName, const wxString &localFilename,
       const wxString &globalFilename, long style)
      : wxFileConfig(appName, vendorName, localFilename, globalFilename, style) {
    living.insert(this);
  }
  ~File() override { living.erase(this); }

  bool DeleteEntry(const wxString &key, bool deletesEmptyGroup) override {
    return AfterRemoving(key, wxFileConfig::DeleteEntry(key, deletesEmptyGroup));
  }
  bool RenameEntry(const wxString &from, const wxString &to) override {
    return AfterRemoving(from, wxFileConfig::RenameEntry(from, to));
  }

 private:
  // The root group goes on pointing to the line of its first entry after that has been freed, so the tree is built
  // anew.
  bool AfterRemoving(const wxString &key, bool isRemoved) {
    const wxString path = GetPath();
    wxArrayString names;
    wxSplitPath(names, key.StartsWith("/") ? key : path + '/' + key);
    wxStringOutputStream saved;
    if (!isRemoved || names.size() > 1 || !Save(saved, wxConvUTF8)) return isRemoved;
    wxMemoryText text;
    for (const wxString &line : wxStringTokenize(saved.GetString(), "\n", wxTOKEN_RET_EMPTY))
      text.AddLine(line.BeforeFirst('\r'));
    const wxFileName file = std::exchange(m_fnLocalFile, wxFileName());
    const bool savesItself = m_autosave;
    CleanUp();
    Init();
    Parse(text, true);
    m_fnLocalFile = file;
    m_autosave = savesItself;
    SetPath(path.empty() ? wxString("/") : path);
    SetDirty();
    return true;
  }
};

}  // namespace wxts::config

namespace wxts {

// wxConfig is only a macro for the platform's own kind.
class Config : public config::File {
 public:
  using File::File;
};

}  // namespace wxts
