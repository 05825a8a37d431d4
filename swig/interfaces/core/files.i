// File types, and watching files.
%{
#include <wx/iconloc.h>
#include <wx/mimetype.h>
#include <wx/textbuf.h>
#include "core/system/file_watcher.h"
%}

%{
using wxMessageParameters = wxFileType::MessageParameters;
%}

enum wxTextFileType { wxTextFileType_None, wxTextFileType_Unix, wxTextFileType_Dos, wxTextFileType_Mac,
  wxTextFileType_Os2 };

%doc(wxFileTypeInfo, "The description of a file type, for MimeTypesManager.AddFallback or a FileType of your own.")
%properties(wxFileTypeInfo, "Description Extensions ExtensionsCount IconFile IconIndex MimeType OpenCommand PrintCommand
  ShortDesc")
%headless(wxFileTypeInfo)
class wxFileTypeInfo {
public:
  wxFileTypeInfo();
  wxFileTypeInfo(const wxString &mimeType);
  void AddExtension(const wxString &ext);
  void SetDescription(const wxString &description);
  void SetOpenCommand(const wxString &command);
  void SetPrintCommand(const wxString &command);
  void SetShortDesc(const wxString &shortDesc);
  void SetIcon(const wxString &iconFile, int iconIndex = 0);
  wxString GetMimeType() const;
  wxString GetOpenCommand() const;
  wxString GetPrintCommand() const;
  wxString GetShortDesc() const;
  wxString GetDescription() const;
  const wxArrayString &GetExtensions() const;
  size_t GetExtensionsCount() const;
  wxString GetIconFile() const;
  int GetIconIndex() const;
  %extend {
    wxFileTypeInfo(const wxString &mimeType, const wxString &openCmd, const wxString &printCmd,
        const wxString &description, const wxString &extension) {
      auto *info = new wxFileTypeInfo(mimeType);
      info->SetOpenCommand(openCmd);
      info->SetPrintCommand(printCmd);
      info->SetDescription(description);
      info->AddExtension(extension);
      return info;
    }
  }
};

%doc(wxFileType, "A kind of file: its MIME types, extensions, icon and commands. What is unknown is empty or null.")
%properties(wxFileType, "Description Extensions Icon IconInfo IconLocation MimeType MimeTypes")
%headless(wxFileType)
class wxFileType {
public:
  static wxString ExpandCommand(const wxString &command, const wxMessageParameters &params);
  wxString GetOpenCommand(const wxString &filename) const;
  %extend {
    wxFileType(Kept<wxFileTypeInfo> ftInfo) { return new wxFileType(*ftInfo.pointer); }
    wxString GetDescription() {
      wxString found;
      $self->GetDescription(&found);
      return found;
    }
    wxString GetMimeType() {
      wxString found;
      $self->GetMimeType(&found);
      return found;
    }
    wxArrayString GetMimeTypes() {
      wxArrayString found;
      $self->GetMimeTypes(found);
      return found;
    }
    wxArrayString GetExtensions() {
      wxArrayString found;
      $self->GetExtensions(found);
      return found;
    }
    wxString GetOpenCommand(const wxMessageParameters &params) {
      wxString found;
      $self->GetOpenCommand(&found, params);
      return found;
    }
    wxString GetPrintCommand(const wxMessageParameters &params) {
      wxString found;
      $self->GetPrintCommand(&found, params);
      return found;
    }
    std::tuple<wxArrayString, wxArrayString> GetAllCommands(const wxMessageParameters &params) {
      wxArrayString verbs, commands;
      if ($self->m_impl) $self->GetAllCommands(&verbs, &commands, params);
      return {verbs, commands};
    }
    wxString GetExpandedCommand(const wxString &verb, const wxMessageParameters &params) {
      return $self->m_impl ? $self->GetExpandedCommand(verb, params) : wxString();
    }
    OwnedOrNull<wxIconLocation> GetIconLocation() {
      wxIconLocation location;
      return $self->GetIcon(&location) && location.IsOk() ? new wxIconLocation(location) : nullptr;
    }
    std::optional<std::tuple<wxIcon, wxString, int>> GetIconInfo() {
      wxIconLocation location;
      if (!$self->GetIcon(&location) || !location.IsOk()) return std::nullopt;
      wxLogNull mayBeAThemeName;
      return std::tuple(wxIcon(location), location.GetFileName(), -1);
    }
    OwnedOrNull<wxIcon> GetIcon() {
      const auto info = wxFileType_GetIconInfo($self);
      return info ? new wxIcon(std::get<0>(*info)) : nullptr;
    }
  }
};

%doc(wxMimeTypesManager, "The desktop's table of file types. Use wx.TheMimeTypesManager.")
class wxMimeTypesManager {
public:
  void AddFallback(const wxFileTypeInfo &ft);
  OwnedOrNull<wxFileType> GetFileTypeFromExtension(const wxString &extension);
  OwnedOrNull<wxFileType> GetFileTypeFromMimeType(const wxString &mimeType);
  static bool IsOfType(const wxString &mimeType, const wxString &wildcard);
  %extend {
    wxArrayString EnumAllFileTypes() {
      wxArrayString found;
      $self->EnumAllFileTypes(found);
      return found;
    }
  }
};

%stock(wxMimeTypesManager, TheMimeTypesManager, *wxTheMimeTypesManager)

%only_on("Linux macOS", wxFSW_EVENT_UNMOUNT, 0x2000)
enum { wxFSW_EVENT_CREATE, wxFSW_EVENT_DELETE, wxFSW_EVENT_RENAME, wxFSW_EVENT_MODIFY, wxFSW_EVENT_ACCESS,
  wxFSW_EVENT_ATTRIB, wxFSW_EVENT_UNMOUNT, wxFSW_EVENT_WARNING, wxFSW_EVENT_ERROR, wxFSW_EVENT_ALL };
enum wxFSWWarningType { wxFSW_WARNING_NONE, wxFSW_WARNING_GENERAL, wxFSW_WARNING_OVERFLOW };

%{
static wxFileName ToWatched(const wxString &path) { return wxDirExists(path) ? wxFileName::DirName(path) : wxFileName(path); }
%}

%doc(wxFileSystemWatcher, "Sends EVT_FSWATCHER when files change, for as long as it lives.")
%implementation(wxFileSystemWatcher, FileWatcher)
%properties(wxFileSystemWatcher, "WatchedPathsCount")
%needs_app(wxFileSystemWatcher)
class wxFileSystemWatcher : public wxEvtHandler {
public:
  wxFileSystemWatcher();
  bool RemoveAll();
  int GetWatchedPathsCount() const;
  %extend {
    bool Add(const wxString &path, int events = wxFSW_EVENT_ALL) { return $self->Add(ToWatched(path), events); }
    bool AddTree(const wxString &path, int events = wxFSW_EVENT_ALL, const wxString &filter = wxEmptyString) {
      return $self->AddTree(ToWatched(path), events, filter);
    }
    bool Remove(const wxString &path) { return $self->Remove(ToWatched(path)); }
    bool RemoveTree(const wxString &path) { return $self->RemoveTree(ToWatched(path)); }
    void SetOwner(Nullable<wxEvtHandler> handler) { static_cast<FileWatcher *>($self)->receiver = handler.pointer; }
    wxArrayString GetWatchedPaths() {
      wxArrayString found;
      $self->GetWatchedPaths(&found);
      return found;
    }
  }
};

%doc(wxFileSystemWatcherEvent, "A watched file or folder has changed.")
%properties(wxFileSystemWatcherEvent, "ChangeType ErrorDescription NewPath Path WarningType")
class wxFileSystemWatcherEvent : public wxEvent {
public:
  wxFileSystemWatcherEvent(int changeType = 0, int watchid = wxID_ANY);
  wxFileSystemWatcherEvent(int changeType, wxFSWWarningType warningType, const wxString &errorMsg,
      int watchid = wxID_ANY);
  int GetChangeType() const;
  bool IsError() const;
  wxString GetErrorDescription() const;
  wxFSWWarningType GetWarningType() const;
  wxString ToString() const;
  %extend {
    wxFileSystemWatcherEvent(int changeType, const wxString &path, const wxString &newPath, int watchid = wxID_ANY) {
      return new wxFileSystemWatcherEvent(changeType, wxFileName(path), wxFileName(newPath), watchid);
    }
    wxString GetPath() const { return $self->GetPath().GetFullPath(); }
    wxString GetNewPath() const { return $self->GetNewPath().GetFullPath(); }
  }
};

%event(wxFileSystemWatcherEvent, FSWATCHER, 0)
