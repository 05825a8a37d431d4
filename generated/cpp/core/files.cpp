// Generated from swig/interfaces/core/files.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/iconloc.h>
#include <wx/mimetype.h>
#include <wx/textbuf.h>
#include "core/system/file_watcher.h"
using wxMessageParameters = wxFileType::MessageParameters;
static wxFileTypeInfo *new_wxFileTypeInfo__SWIG_2(wxString const &mimeType,wxString const &openCmd,wxString const &printCmd,wxString const &description,wxString const &extension){
      auto *info = new wxFileTypeInfo(mimeType);
      info->SetOpenCommand(openCmd);
      info->SetPrintCommand(printCmd);
      info->SetDescription(description);
      info->AddExtension(extension);
      return info;
    }
static wxFileType *new_wxFileType(Kept< wxFileTypeInfo > ftInfo){ return new wxFileType(*ftInfo.pointer); }
static wxString wxFileType_GetDescription(wxFileType *self){
      wxString found;
      self->GetDescription(&found);
      return found;
    }
static wxString wxFileType_GetMimeType(wxFileType *self){
      wxString found;
      self->GetMimeType(&found);
      return found;
    }
static wxArrayString wxFileType_GetMimeTypes(wxFileType *self){
      wxArrayString found;
      self->GetMimeTypes(found);
      return found;
    }
static wxArrayString wxFileType_GetExtensions(wxFileType *self){
      wxArrayString found;
      self->GetExtensions(found);
      return found;
    }
static wxString wxFileType_GetOpenCommand__SWIG_1(wxFileType *self,wxMessageParameters const &params){
      wxString found;
      self->GetOpenCommand(&found, params);
      return found;
    }
static wxString wxFileType_GetPrintCommand(wxFileType *self,wxMessageParameters const &params){
      wxString found;
      self->GetPrintCommand(&found, params);
      return found;
    }
static std::tuple< wxArrayString,wxArrayString > wxFileType_GetAllCommands(wxFileType *self,wxMessageParameters const &params){
      wxArrayString verbs, commands;
      if (self->m_impl) self->GetAllCommands(&verbs, &commands, params);
      return {verbs, commands};
    }
static wxString wxFileType_GetExpandedCommand(wxFileType *self,wxString const &verb,wxMessageParameters const &params){
      return self->m_impl ? self->GetExpandedCommand(verb, params) : wxString();
    }
static OwnedOrNull< wxIconLocation > wxFileType_GetIconLocation(wxFileType *self){
      wxIconLocation location;
      return self->GetIcon(&location) && location.IsOk() ? new wxIconLocation(location) : nullptr;
    }
static std::optional< std::tuple< wxIcon,wxString,int > > wxFileType_GetIconInfo(wxFileType *self){
      wxIconLocation location;
      if (!self->GetIcon(&location) || !location.IsOk()) return std::nullopt;
      wxLogNull mayBeAThemeName;
      return std::tuple(wxIcon(location), location.GetFileName(), -1);
    }
static OwnedOrNull< wxIcon > wxFileType_GetIcon(wxFileType *self){
      const auto info = wxFileType_GetIconInfo(self);
      return info ? new wxIcon(std::get<0>(*info)) : nullptr;
    }
static wxArrayString wxMimeTypesManager_EnumAllFileTypes(wxMimeTypesManager *self){
      wxArrayString found;
      self->EnumAllFileTypes(found);
      return found;
    }
static const wxMimeTypesManager &Stock_TheMimeTypesManager() { return *wxTheMimeTypesManager; }
static wxFileName ToWatched(const wxString &path) { return wxDirExists(path) ? wxFileName::DirName(path) : wxFileName(path); }
static bool wxFileSystemWatcher_Add(wxFileSystemWatcher *self,wxString const &path,int events=wxFSW_EVENT_ALL){ return self->Add(ToWatched(path), events); }
static bool wxFileSystemWatcher_AddTree(wxFileSystemWatcher *self,wxString const &path,int events=wxFSW_EVENT_ALL,wxString const &filter=wxEmptyString){
      return self->AddTree(ToWatched(path), events, filter);
    }
static bool wxFileSystemWatcher_Remove(wxFileSystemWatcher *self,wxString const &path){ return self->Remove(ToWatched(path)); }
static bool wxFileSystemWatcher_RemoveTree(wxFileSystemWatcher *self,wxString const &path){ return self->RemoveTree(ToWatched(path)); }
static void wxFileSystemWatcher_SetOwner(wxFileSystemWatcher *self,Nullable< wxEvtHandler > handler){ static_cast<FileWatcher *>(self)->receiver = handler.pointer; }
static wxArrayString wxFileSystemWatcher_GetWatchedPaths(wxFileSystemWatcher *self){
      wxArrayString found;
      self->GetWatchedPaths(&found);
      return found;
    }
static wxFileSystemWatcherEvent *new_wxFileSystemWatcherEvent__SWIG_2(int changeType,wxString const &path,wxString const &newPath,int watchid=wxID_ANY){
      return new wxFileSystemWatcherEvent(changeType, wxFileName(path), wxFileName(newPath), watchid);
    }
static wxString wxFileSystemWatcherEvent_GetPath(wxFileSystemWatcherEvent const *self){ return self->GetPath().GetFullPath(); }
static wxString wxFileSystemWatcherEvent_GetNewPath(wxFileSystemWatcherEvent const *self){ return self->GetNewPath().GetFullPath(); }

static void _wrap_new_wxFileTypeInfo__SWIG_0(Call &args) {
  wxFileTypeInfo *result;
  result = (wxFileTypeInfo *)new wxFileTypeInfo();
  args.WriteNew(result);
}

static void _wrap_new_wxFileTypeInfo__SWIG_1(Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  wxFileTypeInfo *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxFileTypeInfo *)new wxFileTypeInfo((wxString const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_wxFileTypeInfo_AddExtension([[maybe_unused]] Call &args) {
  wxFileTypeInfo *arg1 = (wxFileTypeInfo *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFileTypeInfo>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->AddExtension((wxString const &)*arg2);
}

static void _wrap_wxFileTypeInfo_SetDescription([[maybe_unused]] Call &args) {
  wxFileTypeInfo *arg1 = (wxFileTypeInfo *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFileTypeInfo>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetDescription((wxString const &)*arg2);
}

static void _wrap_wxFileTypeInfo_SetOpenCommand([[maybe_unused]] Call &args) {
  wxFileTypeInfo *arg1 = (wxFileTypeInfo *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFileTypeInfo>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetOpenCommand((wxString const &)*arg2);
}

static void _wrap_wxFileTypeInfo_SetPrintCommand([[maybe_unused]] Call &args) {
  wxFileTypeInfo *arg1 = (wxFileTypeInfo *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFileTypeInfo>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetPrintCommand((wxString const &)*arg2);
}

static void _wrap_wxFileTypeInfo_SetShortDesc([[maybe_unused]] Call &args) {
  wxFileTypeInfo *arg1 = (wxFileTypeInfo *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFileTypeInfo>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetShortDesc((wxString const &)*arg2);
}

static void _wrap_wxFileTypeInfo_SetIcon([[maybe_unused]] Call &args) {
  wxFileTypeInfo *arg1 = (wxFileTypeInfo *) 0 ;
  wxString *arg2 = 0 ;
  int arg3 = (int) 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFileTypeInfo>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  (arg1)->SetIcon((wxString const &)*arg2,arg3);
}

static void _wrap_wxFileTypeInfo_GetMimeType([[maybe_unused]] Call &args) {
  wxFileTypeInfo *arg1 = (wxFileTypeInfo *) 0 ;
  arg1 = args.ReadSelf<wxFileTypeInfo>();
  wxString result = ((wxFileTypeInfo const *)arg1)->GetMimeType();
  args.Write(result);
}

static void _wrap_wxFileTypeInfo_GetOpenCommand([[maybe_unused]] Call &args) {
  wxFileTypeInfo *arg1 = (wxFileTypeInfo *) 0 ;
  arg1 = args.ReadSelf<wxFileTypeInfo>();
  wxString result = ((wxFileTypeInfo const *)arg1)->GetOpenCommand();
  args.Write(result);
}

static void _wrap_wxFileTypeInfo_GetPrintCommand([[maybe_unused]] Call &args) {
  wxFileTypeInfo *arg1 = (wxFileTypeInfo *) 0 ;
  arg1 = args.ReadSelf<wxFileTypeInfo>();
  wxString result = ((wxFileTypeInfo const *)arg1)->GetPrintCommand();
  args.Write(result);
}

static void _wrap_wxFileTypeInfo_GetShortDesc([[maybe_unused]] Call &args) {
  wxFileTypeInfo *arg1 = (wxFileTypeInfo *) 0 ;
  arg1 = args.ReadSelf<wxFileTypeInfo>();
  wxString result = ((wxFileTypeInfo const *)arg1)->GetShortDesc();
  args.Write(result);
}

static void _wrap_wxFileTypeInfo_GetDescription([[maybe_unused]] Call &args) {
  wxFileTypeInfo *arg1 = (wxFileTypeInfo *) 0 ;
  arg1 = args.ReadSelf<wxFileTypeInfo>();
  wxString result = ((wxFileTypeInfo const *)arg1)->GetDescription();
  args.Write(result);
}

static void _wrap_wxFileTypeInfo_GetExtensions([[maybe_unused]] Call &args) {
  wxFileTypeInfo *arg1 = (wxFileTypeInfo *) 0 ;
  wxArrayString *result = 0 ;
  arg1 = args.ReadSelf<wxFileTypeInfo>();
  result = (wxArrayString *) &((wxFileTypeInfo const *)arg1)->GetExtensions();
  args.Write(*result);
}

static void _wrap_wxFileTypeInfo_GetExtensionsCount([[maybe_unused]] Call &args) {
  wxFileTypeInfo *arg1 = (wxFileTypeInfo *) 0 ;
  arg1 = args.ReadSelf<wxFileTypeInfo>();
  size_t result = ((wxFileTypeInfo const *)arg1)->GetExtensionsCount();
  args.Write(result);
}

static void _wrap_wxFileTypeInfo_GetIconFile([[maybe_unused]] Call &args) {
  wxFileTypeInfo *arg1 = (wxFileTypeInfo *) 0 ;
  arg1 = args.ReadSelf<wxFileTypeInfo>();
  wxString result = ((wxFileTypeInfo const *)arg1)->GetIconFile();
  args.Write(result);
}

static void _wrap_wxFileTypeInfo_GetIconIndex([[maybe_unused]] Call &args) {
  wxFileTypeInfo *arg1 = (wxFileTypeInfo *) 0 ;
  arg1 = args.ReadSelf<wxFileTypeInfo>();
  int result = (int)((wxFileTypeInfo const *)arg1)->GetIconIndex();
  args.Write(result);
}

static void _wrap_new_wxFileTypeInfo__SWIG_2(Call &args) {
  wxString *arg1 = 0 ;
  wxString *arg2 = 0 ;
  wxString *arg3 = 0 ;
  wxString *arg4 = 0 ;
  wxString *arg5 = 0 ;
  Referent< wxString > referent1 ;
  Referent< wxString > referent2 ;
  Referent< wxString > referent3 ;
  Referent< wxString > referent4 ;
  Referent< wxString > referent5 ;
  wxFileTypeInfo *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  result = (wxFileTypeInfo *)new_wxFileTypeInfo__SWIG_2((wxString const &)*arg1,(wxString const &)*arg2,(wxString const &)*arg3,(wxString const &)*arg4,(wxString const &)*arg5);
  args.WriteNew(result);
}

static void _wrap_wxFileType_ExpandCommand([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  wxMessageParameters *arg2 = 0 ;
  Referent< wxString > referent1 ;
  Referent< wxMessageParameters > referent2 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  wxString result = wxFileType::ExpandCommand((wxString const &)*arg1,(wxMessageParameters const &)*arg2);
  args.Write(result);
}

static void _wrap_wxFileType_GetOpenCommand__SWIG_0([[maybe_unused]] Call &args) {
  wxFileType *arg1 = (wxFileType *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFileType>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxString result = ((wxFileType const *)arg1)->GetOpenCommand((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_new_wxFileType(Call &args) {
  Kept< wxFileTypeInfo > arg1{};
  wxFileType *result;
  if (args.Next()) arg1 = args.Read<Kept< wxFileTypeInfo >>();
  result = (wxFileType *)new_wxFileType(std::move(arg1));
  args.WriteNew(result);
}

static void _wrap_wxFileType_GetDescription([[maybe_unused]] Call &args) {
  wxFileType *arg1 = (wxFileType *) 0 ;
  arg1 = args.ReadSelf<wxFileType>();
  wxString result = wxFileType_GetDescription(arg1);
  args.Write(result);
}

static void _wrap_wxFileType_GetMimeType([[maybe_unused]] Call &args) {
  wxFileType *arg1 = (wxFileType *) 0 ;
  arg1 = args.ReadSelf<wxFileType>();
  wxString result = wxFileType_GetMimeType(arg1);
  args.Write(result);
}

static void _wrap_wxFileType_GetMimeTypes([[maybe_unused]] Call &args) {
  wxFileType *arg1 = (wxFileType *) 0 ;
  arg1 = args.ReadSelf<wxFileType>();
  wxArrayString result = wxFileType_GetMimeTypes(arg1);
  args.Write(result);
}

static void _wrap_wxFileType_GetExtensions([[maybe_unused]] Call &args) {
  wxFileType *arg1 = (wxFileType *) 0 ;
  arg1 = args.ReadSelf<wxFileType>();
  wxArrayString result = wxFileType_GetExtensions(arg1);
  args.Write(result);
}

static void _wrap_wxFileType_GetOpenCommand__SWIG_1([[maybe_unused]] Call &args) {
  wxFileType *arg1 = (wxFileType *) 0 ;
  wxMessageParameters *arg2 = 0 ;
  Referent< wxMessageParameters > referent2 ;
  arg1 = args.ReadSelf<wxFileType>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxString result = wxFileType_GetOpenCommand__SWIG_1(arg1,(wxMessageParameters const &)*arg2);
  args.Write(result);
}

static void _wrap_wxFileType_GetPrintCommand([[maybe_unused]] Call &args) {
  wxFileType *arg1 = (wxFileType *) 0 ;
  wxMessageParameters *arg2 = 0 ;
  Referent< wxMessageParameters > referent2 ;
  arg1 = args.ReadSelf<wxFileType>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxString result = wxFileType_GetPrintCommand(arg1,(wxMessageParameters const &)*arg2);
  args.Write(result);
}

static void _wrap_wxFileType_GetAllCommands([[maybe_unused]] Call &args) {
  wxFileType *arg1 = (wxFileType *) 0 ;
  wxMessageParameters *arg2 = 0 ;
  Referent< wxMessageParameters > referent2 ;
  arg1 = args.ReadSelf<wxFileType>();
  if (args.Next()) arg2 = referent2.Read(args);
  std::tuple< wxArrayString,wxArrayString > result = wxFileType_GetAllCommands(arg1,(wxMessageParameters const &)*arg2);
  args.Write(result);
}

static void _wrap_wxFileType_GetExpandedCommand([[maybe_unused]] Call &args) {
  wxFileType *arg1 = (wxFileType *) 0 ;
  wxString *arg2 = 0 ;
  wxMessageParameters *arg3 = 0 ;
  Referent< wxString > referent2 ;
  Referent< wxMessageParameters > referent3 ;
  arg1 = args.ReadSelf<wxFileType>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  wxString result = wxFileType_GetExpandedCommand(arg1,(wxString const &)*arg2,(wxMessageParameters const &)*arg3);
  args.Write(result);
}

static void _wrap_wxFileType_GetIconLocation([[maybe_unused]] Call &args) {
  wxFileType *arg1 = (wxFileType *) 0 ;
  arg1 = args.ReadSelf<wxFileType>();
  OwnedOrNull< wxIconLocation > result = wxFileType_GetIconLocation(arg1);
  args.Write(result);
}

static void _wrap_wxFileType_GetIconInfo([[maybe_unused]] Call &args) {
  wxFileType *arg1 = (wxFileType *) 0 ;
  arg1 = args.ReadSelf<wxFileType>();
  std::optional< std::tuple< wxIcon,wxString,int > > result = wxFileType_GetIconInfo(arg1);
  args.Write(result);
}

static void _wrap_wxFileType_GetIcon([[maybe_unused]] Call &args) {
  wxFileType *arg1 = (wxFileType *) 0 ;
  arg1 = args.ReadSelf<wxFileType>();
  OwnedOrNull< wxIcon > result = wxFileType_GetIcon(arg1);
  args.Write(result);
}

static void _wrap_wxMimeTypesManager_AddFallback([[maybe_unused]] Call &args) {
  wxMimeTypesManager *arg1 = (wxMimeTypesManager *) 0 ;
  wxFileTypeInfo *arg2 = 0 ;
  Referent< wxFileTypeInfo > referent2 ;
  arg1 = args.ReadSelf<wxMimeTypesManager>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->AddFallback((wxFileTypeInfo const &)*arg2);
}

static void _wrap_wxMimeTypesManager_GetFileTypeFromExtension([[maybe_unused]] Call &args) {
  wxMimeTypesManager *arg1 = (wxMimeTypesManager *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxMimeTypesManager>();
  if (args.Next()) arg2 = referent2.Read(args);
  OwnedOrNull< wxFileType > result = (arg1)->GetFileTypeFromExtension((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxMimeTypesManager_GetFileTypeFromMimeType([[maybe_unused]] Call &args) {
  wxMimeTypesManager *arg1 = (wxMimeTypesManager *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxMimeTypesManager>();
  if (args.Next()) arg2 = referent2.Read(args);
  OwnedOrNull< wxFileType > result = (arg1)->GetFileTypeFromMimeType((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxMimeTypesManager_IsOfType([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent1 ;
  Referent< wxString > referent2 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)wxMimeTypesManager::IsOfType((wxString const &)*arg1,(wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxMimeTypesManager_EnumAllFileTypes([[maybe_unused]] Call &args) {
  wxMimeTypesManager *arg1 = (wxMimeTypesManager *) 0 ;
  arg1 = args.ReadSelf<wxMimeTypesManager>();
  wxArrayString result = wxMimeTypesManager_EnumAllFileTypes(arg1);
  args.Write(result);
}

static void _wrap_Stock_TheMimeTypesManager([[maybe_unused]] Call &args) {
  wxMimeTypesManager *result = 0 ;
  result = (wxMimeTypesManager *) &Stock_TheMimeTypesManager();
  args.Write(*result);
}

namespace {
struct ScriptFileSystemWatcher final : FileWatcher, Overridable {
  using Base = FileWatcher;
  using Base::Base;
  bool ProcessEvent(wxEvent & event) override { bool answer{}; if (!AskScript(0, std::tie(answer), event)) return Base::ProcessEvent(event); return answer; }
  bool TryBefore(wxEvent & event) override { bool answer{}; if (!AskScript(1, std::tie(answer), event)) return Base::TryBefore(event); return answer; }
  bool TryAfter(wxEvent & event) override { bool answer{}; if (!AskScript(2, std::tie(answer), event)) return Base::TryAfter(event); return answer; }
};
}
static void _wrap_new_wxFileSystemWatcher(Call &args) {
  wxFileSystemWatcher *result;
  result = (wxFileSystemWatcher *)new ScriptFileSystemWatcher();
  args.WriteNew(result);
}

static void _wrap_wxFileSystemWatcher_RemoveAll([[maybe_unused]] Call &args) {
  wxFileSystemWatcher *arg1 = (wxFileSystemWatcher *) 0 ;
  arg1 = args.ReadSelf<wxFileSystemWatcher>();
  bool result = (bool)(arg1)->RemoveAll();
  args.Write(result);
}

static void _wrap_wxFileSystemWatcher_GetWatchedPathsCount([[maybe_unused]] Call &args) {
  wxFileSystemWatcher *arg1 = (wxFileSystemWatcher *) 0 ;
  arg1 = args.ReadSelf<wxFileSystemWatcher>();
  int result = (int)((wxFileSystemWatcher const *)arg1)->GetWatchedPathsCount();
  args.Write(result);
}

static void _wrap_wxFileSystemWatcher_Add([[maybe_unused]] Call &args) {
  wxFileSystemWatcher *arg1 = (wxFileSystemWatcher *) 0 ;
  wxString *arg2 = 0 ;
  int arg3 = (int) wxFSW_EVENT_ALL ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFileSystemWatcher>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  bool result = (bool)wxFileSystemWatcher_Add(arg1,(wxString const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxFileSystemWatcher_AddTree([[maybe_unused]] Call &args) {
  wxFileSystemWatcher *arg1 = (wxFileSystemWatcher *) 0 ;
  wxString *arg2 = 0 ;
  int arg3 = (int) wxFSW_EVENT_ALL ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  Referent< wxString > referent2 ;
  Referent< wxString > referent4 ;
  arg1 = args.ReadSelf<wxFileSystemWatcher>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = referent4.Read(args);
  bool result = (bool)wxFileSystemWatcher_AddTree(arg1,(wxString const &)*arg2,arg3,(wxString const &)*arg4);
  args.Write(result);
}

static void _wrap_wxFileSystemWatcher_Remove([[maybe_unused]] Call &args) {
  wxFileSystemWatcher *arg1 = (wxFileSystemWatcher *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFileSystemWatcher>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)wxFileSystemWatcher_Remove(arg1,(wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxFileSystemWatcher_RemoveTree([[maybe_unused]] Call &args) {
  wxFileSystemWatcher *arg1 = (wxFileSystemWatcher *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFileSystemWatcher>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)wxFileSystemWatcher_RemoveTree(arg1,(wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxFileSystemWatcher_SetOwner([[maybe_unused]] Call &args) {
  wxFileSystemWatcher *arg1 = (wxFileSystemWatcher *) 0 ;
  Nullable< wxEvtHandler > arg2{};
  arg1 = args.ReadSelf<wxFileSystemWatcher>();
  if (args.Next()) arg2 = args.Read<Nullable< wxEvtHandler >>();
  wxFileSystemWatcher_SetOwner(arg1,std::move(arg2));
}

static void _wrap_wxFileSystemWatcher_GetWatchedPaths([[maybe_unused]] Call &args) {
  wxFileSystemWatcher *arg1 = (wxFileSystemWatcher *) 0 ;
  arg1 = args.ReadSelf<wxFileSystemWatcher>();
  wxArrayString result = wxFileSystemWatcher_GetWatchedPaths(arg1);
  args.Write(result);
}

static void _wrap_new_wxFileSystemWatcherEvent__SWIG_0(Call &args) {
  int arg1 = (int) 0 ;
  int arg2 = (int) wxID_ANY ;
  wxFileSystemWatcherEvent *result;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<int>();
  result = (wxFileSystemWatcherEvent *)new wxFileSystemWatcherEvent(arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_new_wxFileSystemWatcherEvent__SWIG_1(Call &args) {
  int arg1{};
  wxFSWWarningType arg2{};
  wxString *arg3 = 0 ;
  int arg4 = (int) wxID_ANY ;
  Referent< wxString > referent3 ;
  wxFileSystemWatcherEvent *result;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<wxFSWWarningType>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<int>();
  result = (wxFileSystemWatcherEvent *)new wxFileSystemWatcherEvent(arg1,arg2,(wxString const &)*arg3,arg4);
  args.WriteNew(result);
}

static void _wrap_wxFileSystemWatcherEvent_GetChangeType([[maybe_unused]] Call &args) {
  wxFileSystemWatcherEvent *arg1 = (wxFileSystemWatcherEvent *) 0 ;
  arg1 = args.ReadSelf<wxFileSystemWatcherEvent>();
  int result = (int)((wxFileSystemWatcherEvent const *)arg1)->GetChangeType();
  args.Write(result);
}

static void _wrap_wxFileSystemWatcherEvent_IsError([[maybe_unused]] Call &args) {
  wxFileSystemWatcherEvent *arg1 = (wxFileSystemWatcherEvent *) 0 ;
  arg1 = args.ReadSelf<wxFileSystemWatcherEvent>();
  bool result = (bool)((wxFileSystemWatcherEvent const *)arg1)->IsError();
  args.Write(result);
}

static void _wrap_wxFileSystemWatcherEvent_GetErrorDescription([[maybe_unused]] Call &args) {
  wxFileSystemWatcherEvent *arg1 = (wxFileSystemWatcherEvent *) 0 ;
  arg1 = args.ReadSelf<wxFileSystemWatcherEvent>();
  wxString result = ((wxFileSystemWatcherEvent const *)arg1)->GetErrorDescription();
  args.Write(result);
}

static void _wrap_wxFileSystemWatcherEvent_GetWarningType([[maybe_unused]] Call &args) {
  wxFileSystemWatcherEvent *arg1 = (wxFileSystemWatcherEvent *) 0 ;
  arg1 = args.ReadSelf<wxFileSystemWatcherEvent>();
  wxFSWWarningType result = (wxFSWWarningType)((wxFileSystemWatcherEvent const *)arg1)->GetWarningType();
  args.Write(result);
}

static void _wrap_wxFileSystemWatcherEvent_ToString([[maybe_unused]] Call &args) {
  wxFileSystemWatcherEvent *arg1 = (wxFileSystemWatcherEvent *) 0 ;
  arg1 = args.ReadSelf<wxFileSystemWatcherEvent>();
  wxString result = ((wxFileSystemWatcherEvent const *)arg1)->ToString();
  args.Write(result);
}

static void _wrap_new_wxFileSystemWatcherEvent__SWIG_2(Call &args) {
  int arg1{};
  wxString *arg2 = 0 ;
  wxString *arg3 = 0 ;
  int arg4 = (int) wxID_ANY ;
  Referent< wxString > referent2 ;
  Referent< wxString > referent3 ;
  wxFileSystemWatcherEvent *result;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<int>();
  result = (wxFileSystemWatcherEvent *)new_wxFileSystemWatcherEvent__SWIG_2(arg1,(wxString const &)*arg2,(wxString const &)*arg3,arg4);
  args.WriteNew(result);
}

static void _wrap_wxFileSystemWatcherEvent_GetPath([[maybe_unused]] Call &args) {
  wxFileSystemWatcherEvent *arg1 = (wxFileSystemWatcherEvent *) 0 ;
  arg1 = args.ReadSelf<wxFileSystemWatcherEvent>();
  wxString result = wxFileSystemWatcherEvent_GetPath((wxFileSystemWatcherEvent const *)arg1);
  args.Write(result);
}

static void _wrap_wxFileSystemWatcherEvent_GetNewPath([[maybe_unused]] Call &args) {
  wxFileSystemWatcherEvent *arg1 = (wxFileSystemWatcherEvent *) 0 ;
  arg1 = args.ReadSelf<wxFileSystemWatcherEvent>();
  wxString result = wxFileSystemWatcherEvent_GetNewPath((wxFileSystemWatcherEvent const *)arg1);
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"FileTypeInfo.constructor#0", _wrap_new_wxFileTypeInfo__SWIG_0},
  {"FileTypeInfo.constructor#1", _wrap_new_wxFileTypeInfo__SWIG_1},
  {"FileTypeInfo.constructor#2", _wrap_new_wxFileTypeInfo__SWIG_2},
  {"FileTypeInfo.AddExtension#0", _wrap_wxFileTypeInfo_AddExtension},
  {"FileTypeInfo.SetDescription#0", _wrap_wxFileTypeInfo_SetDescription},
  {"FileTypeInfo.SetOpenCommand#0", _wrap_wxFileTypeInfo_SetOpenCommand},
  {"FileTypeInfo.SetPrintCommand#0", _wrap_wxFileTypeInfo_SetPrintCommand},
  {"FileTypeInfo.SetShortDesc#0", _wrap_wxFileTypeInfo_SetShortDesc},
  {"FileTypeInfo.SetIcon#0", _wrap_wxFileTypeInfo_SetIcon},
  {"FileTypeInfo.GetMimeType#0", _wrap_wxFileTypeInfo_GetMimeType},
  {"FileTypeInfo.GetOpenCommand#0", _wrap_wxFileTypeInfo_GetOpenCommand},
  {"FileTypeInfo.GetPrintCommand#0", _wrap_wxFileTypeInfo_GetPrintCommand},
  {"FileTypeInfo.GetShortDesc#0", _wrap_wxFileTypeInfo_GetShortDesc},
  {"FileTypeInfo.GetDescription#0", _wrap_wxFileTypeInfo_GetDescription},
  {"FileTypeInfo.GetExtensions#0", _wrap_wxFileTypeInfo_GetExtensions},
  {"FileTypeInfo.GetExtensionsCount#0", _wrap_wxFileTypeInfo_GetExtensionsCount},
  {"FileTypeInfo.GetIconFile#0", _wrap_wxFileTypeInfo_GetIconFile},
  {"FileTypeInfo.GetIconIndex#0", _wrap_wxFileTypeInfo_GetIconIndex},
  {"FileType.constructor#0", _wrap_new_wxFileType},
  {"FileType.ExpandCommand#0", _wrap_wxFileType_ExpandCommand},
  {"FileType.GetOpenCommand#0", _wrap_wxFileType_GetOpenCommand__SWIG_0},
  {"FileType.GetOpenCommand#1", _wrap_wxFileType_GetOpenCommand__SWIG_1},
  {"FileType.GetDescription#0", _wrap_wxFileType_GetDescription},
  {"FileType.GetMimeType#0", _wrap_wxFileType_GetMimeType},
  {"FileType.GetMimeTypes#0", _wrap_wxFileType_GetMimeTypes},
  {"FileType.GetExtensions#0", _wrap_wxFileType_GetExtensions},
  {"FileType.GetPrintCommand#0", _wrap_wxFileType_GetPrintCommand},
  {"FileType.GetAllCommands#0", _wrap_wxFileType_GetAllCommands},
  {"FileType.GetExpandedCommand#0", _wrap_wxFileType_GetExpandedCommand},
  {"FileType.GetIconLocation#0", _wrap_wxFileType_GetIconLocation},
  {"FileType.GetIconInfo#0", _wrap_wxFileType_GetIconInfo},
  {"FileType.GetIcon#0", _wrap_wxFileType_GetIcon},
  {"MimeTypesManager.AddFallback#0", _wrap_wxMimeTypesManager_AddFallback},
  {"MimeTypesManager.GetFileTypeFromExtension#0", _wrap_wxMimeTypesManager_GetFileTypeFromExtension},
  {"MimeTypesManager.GetFileTypeFromMimeType#0", _wrap_wxMimeTypesManager_GetFileTypeFromMimeType},
  {"MimeTypesManager.IsOfType#0", _wrap_wxMimeTypesManager_IsOfType},
  {"MimeTypesManager.EnumAllFileTypes#0", _wrap_wxMimeTypesManager_EnumAllFileTypes},
  {"FileSystemWatcher.constructor#0", _wrap_new_wxFileSystemWatcher},
  {"FileSystemWatcher.RemoveAll#0", _wrap_wxFileSystemWatcher_RemoveAll},
  {"FileSystemWatcher.GetWatchedPathsCount#0", _wrap_wxFileSystemWatcher_GetWatchedPathsCount},
  {"FileSystemWatcher.Add#0", _wrap_wxFileSystemWatcher_Add},
  {"FileSystemWatcher.AddTree#0", _wrap_wxFileSystemWatcher_AddTree},
  {"FileSystemWatcher.Remove#0", _wrap_wxFileSystemWatcher_Remove},
  {"FileSystemWatcher.RemoveTree#0", _wrap_wxFileSystemWatcher_RemoveTree},
  {"FileSystemWatcher.SetOwner#0", _wrap_wxFileSystemWatcher_SetOwner},
  {"FileSystemWatcher.GetWatchedPaths#0", _wrap_wxFileSystemWatcher_GetWatchedPaths},
  {"FileSystemWatcherEvent.constructor#0", _wrap_new_wxFileSystemWatcherEvent__SWIG_0},
  {"FileSystemWatcherEvent.constructor#1", _wrap_new_wxFileSystemWatcherEvent__SWIG_1},
  {"FileSystemWatcherEvent.constructor#2", _wrap_new_wxFileSystemWatcherEvent__SWIG_2},
  {"FileSystemWatcherEvent.GetChangeType#0", _wrap_wxFileSystemWatcherEvent_GetChangeType},
  {"FileSystemWatcherEvent.IsError#0", _wrap_wxFileSystemWatcherEvent_IsError},
  {"FileSystemWatcherEvent.GetErrorDescription#0", _wrap_wxFileSystemWatcherEvent_GetErrorDescription},
  {"FileSystemWatcherEvent.GetWarningType#0", _wrap_wxFileSystemWatcherEvent_GetWarningType},
  {"FileSystemWatcherEvent.ToString#0", _wrap_wxFileSystemWatcherEvent_ToString},
  {"FileSystemWatcherEvent.GetPath#0", _wrap_wxFileSystemWatcherEvent_GetPath},
  {"FileSystemWatcherEvent.GetNewPath#0", _wrap_wxFileSystemWatcherEvent_GetNewPath},
  {"Stock_TheMimeTypesManager#0", _wrap_Stock_TheMimeTypesManager},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxFileTypeInfo>("FileTypeInfo");
  DescribeClass<wxFileType>("FileType");
  DescribeClass<wxMimeTypesManager>("MimeTypesManager");
  DescribeClass<wxFileSystemWatcher, wxEvtHandler>("FileSystemWatcher");
  DescribeClass<wxFileSystemWatcherEvent, wxEvent>("FileSystemWatcherEvent");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxTextFileType_None),
    ConstantValue(wxTextFileType_Unix),
    ConstantValue(wxTextFileType_Dos),
    ConstantValue(wxTextFileType_Mac),
    ConstantValue(wxTextFileType_Os2),
    ConstantValue(wxFSW_EVENT_CREATE),
    ConstantValue(wxFSW_EVENT_DELETE),
    ConstantValue(wxFSW_EVENT_RENAME),
    ConstantValue(wxFSW_EVENT_MODIFY),
    ConstantValue(wxFSW_EVENT_ACCESS),
    ConstantValue(wxFSW_EVENT_ATTRIB),
#if defined(__WXGTK__) || defined(__WXOSX__)
    ConstantValue(wxFSW_EVENT_UNMOUNT),
#else
    ConstantValue(0x2000),
#endif
    ConstantValue(wxFSW_EVENT_WARNING),
    ConstantValue(wxFSW_EVENT_ERROR),
    ConstantValue(wxFSW_EVENT_ALL),
    ConstantValue(wxFSW_WARNING_NONE),
    ConstantValue(wxFSW_WARNING_GENERAL),
    ConstantValue(wxFSW_WARNING_OVERFLOW),
    ConstantValue(wxEVT_FSWATCHER),};
  list.strings = {};
}

static const WrapperFile file("files", wrappers, DescribeClasses, ListConstants);
