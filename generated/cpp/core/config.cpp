// Generated from swig/interfaces/core/config.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/config.h>
#include "core/system/config.h"
#include "port/config.h"
using Enumerated = std::tuple<bool, wxString, long>;
static Enumerated Step(const wxConfigBase &config, bool (wxConfigBase::*next)(wxString &, long &) const, long index) {
  wxString name;
  const bool more = (config.*next)(name, index);
  return {more, name, index};
}
static long long wxConfigBase_ReadLong(wxConfigBase const *self,AnyString const &key,long long defaultVal){ return self->ReadLongLong(key, defaultVal); }
static long long wxConfigBase_ReadInt(wxConfigBase const *self,AnyString const &key,long long defaultVal=0){ return self->ReadLongLong(key, defaultVal); }
static double wxConfigBase_ReadFloat(wxConfigBase const *self,AnyString const &key,double defaultVal=0){ return self->ReadDouble(key, defaultVal); }
static bool wxConfigBase_WriteBool(wxConfigBase *self,AnyString const &key,bool value){ return self->Write(key, value); }
static bool wxConfigBase_WriteInt(wxConfigBase *self,AnyString const &key,long long value){ return self->Write(key, static_cast<wxLongLong_t>(value)); }
static bool wxConfigBase_WriteFloat(wxConfigBase *self,AnyString const &key,double value){ return self->Write(key, value); }
static std::tuple< bool,wxString,long > wxConfigBase_GetFirstEntry(wxConfigBase const *self){ return Step(*self, &wxConfigBase::GetFirstEntry, 0); }
static std::tuple< bool,wxString,long > wxConfigBase_GetFirstGroup(wxConfigBase const *self){ return Step(*self, &wxConfigBase::GetFirstGroup, 0); }
static std::tuple< bool,wxString,long > wxConfigBase_GetNextEntry(wxConfigBase const *self,long index){
      return Step(*self, &wxConfigBase::GetNextEntry, index);
    }
static std::tuple< bool,wxString,long > wxConfigBase_GetNextGroup(wxConfigBase const *self,long index){
      return Step(*self, &wxConfigBase::GetNextGroup, index);
    }
static wxConfigBase *wxConfigBase_Create(){
      if (wxConfigBase::ms_bAutoCreate && !wxConfigBase::Get(false)) {
        wxConfigBase::Set(config::NewUsual(wxTheApp->GetAppName(), "", "", "", wxCONFIG_USE_LOCAL_FILE | wxCONFIG_USE_GLOBAL_FILE));
      }
      return wxConfigBase::Get(false);
    }
static wxConfigBase *wxConfigBase_Get(bool CreateOnDemand=true){
      return CreateOnDemand ? wxConfigBase_Create() : wxConfigBase::Get(false);
    }
static OwnedOrNull< wxConfigBase > wxConfigBase_Set(Nullable< wxConfigBase > pConfig){
      if (pConfig == wxConfigBase::Get(false)) return nullptr;
      Adopt(pConfig);
      return wxConfigBase::Set(pConfig);
    }
static long long wxConfigBase_ReadLongLong(wxConfigBase const *self,AnyString const &key,long long defaultVal){ return self->ReadLongLong(key, defaultVal); }
static Config *new_Config(wxString const &appName=wxEmptyString,wxString const &vendorName=wxEmptyString,wxString const &localFilename=wxEmptyString,wxString const &globalFilename=wxEmptyString,long style=wxCONFIG_USE_LOCAL_FILE|wxCONFIG_USE_GLOBAL_FILE){
      return config::NewUsual(appName, vendorName, localFilename, globalFilename, style);
    }

static void _wrap_wxConfigBase_GetPath([[maybe_unused]] Call &args) {
  wxConfigBase *arg1 = (wxConfigBase *) 0 ;
  arg1 = args.ReadSelf<wxConfigBase>();
  wxString result = ((wxConfigBase const *)arg1)->GetPath();
  args.Write(result);
}

static void _wrap_wxConfigBase_SetPath([[maybe_unused]] Call &args) {
  wxConfigBase *arg1 = (wxConfigBase *) 0 ;
  AnyString *arg2 = 0 ;
  Referent< AnyString > referent2 ;
  arg1 = args.ReadSelf<wxConfigBase>();
  if (args.Next()) arg2 = referent2.Read(args);
  config::RequireOneLine(*arg2);
  (arg1)->SetPath((AnyString const &)*arg2);
}

static void _wrap_wxConfigBase_GetNumberOfEntries([[maybe_unused]] Call &args) {
  wxConfigBase *arg1 = (wxConfigBase *) 0 ;
  bool arg2 = (bool) false ;
  arg1 = args.ReadSelf<wxConfigBase>();
  if (args.Next()) arg2 = args.Read<bool>();
  size_t result = ((wxConfigBase const *)arg1)->GetNumberOfEntries(arg2);
  args.Write(result);
}

static void _wrap_wxConfigBase_GetNumberOfGroups([[maybe_unused]] Call &args) {
  wxConfigBase *arg1 = (wxConfigBase *) 0 ;
  bool arg2 = (bool) false ;
  arg1 = args.ReadSelf<wxConfigBase>();
  if (args.Next()) arg2 = args.Read<bool>();
  size_t result = ((wxConfigBase const *)arg1)->GetNumberOfGroups(arg2);
  args.Write(result);
}

static void _wrap_wxConfigBase_Exists([[maybe_unused]] Call &args) {
  wxConfigBase *arg1 = (wxConfigBase *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxConfigBase>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)((wxConfigBase const *)arg1)->Exists((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxConfigBase_GetEntryType([[maybe_unused]] Call &args) {
  wxConfigBase *arg1 = (wxConfigBase *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxConfigBase>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxConfigBase::EntryType result = (wxConfigBase::EntryType)((wxConfigBase const *)arg1)->GetEntryType((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxConfigBase_HasEntry([[maybe_unused]] Call &args) {
  wxConfigBase *arg1 = (wxConfigBase *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxConfigBase>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)((wxConfigBase const *)arg1)->HasEntry((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxConfigBase_HasGroup([[maybe_unused]] Call &args) {
  wxConfigBase *arg1 = (wxConfigBase *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxConfigBase>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)((wxConfigBase const *)arg1)->HasGroup((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxConfigBase_GetAppName([[maybe_unused]] Call &args) {
  wxConfigBase *arg1 = (wxConfigBase *) 0 ;
  arg1 = args.ReadSelf<wxConfigBase>();
  wxString result = ((wxConfigBase const *)arg1)->GetAppName();
  args.Write(result);
}

static void _wrap_wxConfigBase_GetVendorName([[maybe_unused]] Call &args) {
  wxConfigBase *arg1 = (wxConfigBase *) 0 ;
  arg1 = args.ReadSelf<wxConfigBase>();
  wxString result = ((wxConfigBase const *)arg1)->GetVendorName();
  args.Write(result);
}

static void _wrap_wxConfigBase_Flush([[maybe_unused]] Call &args) {
  wxConfigBase *arg1 = (wxConfigBase *) 0 ;
  bool arg2 = (bool) false ;
  arg1 = args.ReadSelf<wxConfigBase>();
  if (args.Next()) arg2 = args.Read<bool>();
  bool result = (bool)(arg1)->Flush(arg2);
  args.Write(result);
}

static void _wrap_wxConfigBase_ReadBool([[maybe_unused]] Call &args) {
  wxConfigBase *arg1 = (wxConfigBase *) 0 ;
  AnyString *arg2 = 0 ;
  bool arg3 = (bool) false ;
  Referent< AnyString > referent2 ;
  arg1 = args.ReadSelf<wxConfigBase>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<bool>();
  config::RequireOneLine(*arg2);
  bool result = (bool)((wxConfigBase const *)arg1)->ReadBool((AnyString const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxConfigBase_Write([[maybe_unused]] Call &args) {
  wxConfigBase *arg1 = (wxConfigBase *) 0 ;
  AnyString *arg2 = 0 ;
  AnyString *arg3 = 0 ;
  Referent< AnyString > referent2 ;
  Referent< AnyString > referent3 ;
  arg1 = args.ReadSelf<wxConfigBase>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  config::RequireOneLine(*arg2);
  bool result = (bool)(arg1)->Write((AnyString const &)*arg2,(AnyString const &)*arg3);
  args.Write(result);
}

static void _wrap_wxConfigBase_RenameEntry([[maybe_unused]] Call &args) {
  wxConfigBase *arg1 = (wxConfigBase *) 0 ;
  wxString *arg2 = 0 ;
  AnyString *arg3 = 0 ;
  Referent< wxString > referent2 ;
  Referent< AnyString > referent3 ;
  arg1 = args.ReadSelf<wxConfigBase>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  config::RequireOneLine(*arg3);
  bool result = (bool)(arg1)->RenameEntry((wxString const &)*arg2,(AnyString const &)*arg3);
  args.Write(result);
}

static void _wrap_wxConfigBase_RenameGroup([[maybe_unused]] Call &args) {
  wxConfigBase *arg1 = (wxConfigBase *) 0 ;
  wxString *arg2 = 0 ;
  AnyString *arg3 = 0 ;
  Referent< wxString > referent2 ;
  Referent< AnyString > referent3 ;
  arg1 = args.ReadSelf<wxConfigBase>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  config::RequireOneLine(*arg3);
  bool result = (bool)(arg1)->RenameGroup((wxString const &)*arg2,(AnyString const &)*arg3);
  args.Write(result);
}

static void _wrap_wxConfigBase_DeleteAll([[maybe_unused]] Call &args) {
  wxConfigBase *arg1 = (wxConfigBase *) 0 ;
  arg1 = args.ReadSelf<wxConfigBase>();
  bool result = (bool)(arg1)->DeleteAll();
  args.Write(result);
}

static void _wrap_wxConfigBase_DeleteEntry([[maybe_unused]] Call &args) {
  wxConfigBase *arg1 = (wxConfigBase *) 0 ;
  AnyString *arg2 = 0 ;
  bool arg3 = (bool) true ;
  Referent< AnyString > referent2 ;
  arg1 = args.ReadSelf<wxConfigBase>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<bool>();
  config::RequireOneLine(*arg2);
  bool result = (bool)(arg1)->DeleteEntry((AnyString const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxConfigBase_DeleteGroup([[maybe_unused]] Call &args) {
  wxConfigBase *arg1 = (wxConfigBase *) 0 ;
  AnyString *arg2 = 0 ;
  Referent< AnyString > referent2 ;
  arg1 = args.ReadSelf<wxConfigBase>();
  if (args.Next()) arg2 = referent2.Read(args);
  config::RequireOneLine(*arg2);
  bool result = (bool)(arg1)->DeleteGroup((AnyString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxConfigBase_IsExpandingEnvVars([[maybe_unused]] Call &args) {
  wxConfigBase *arg1 = (wxConfigBase *) 0 ;
  arg1 = args.ReadSelf<wxConfigBase>();
  bool result = (bool)((wxConfigBase const *)arg1)->IsExpandingEnvVars();
  args.Write(result);
}

static void _wrap_wxConfigBase_IsRecordingDefaults([[maybe_unused]] Call &args) {
  wxConfigBase *arg1 = (wxConfigBase *) 0 ;
  arg1 = args.ReadSelf<wxConfigBase>();
  bool result = (bool)((wxConfigBase const *)arg1)->IsRecordingDefaults();
  args.Write(result);
}

static void _wrap_wxConfigBase_SetExpandEnvVars([[maybe_unused]] Call &args) {
  wxConfigBase *arg1 = (wxConfigBase *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxConfigBase>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetExpandEnvVars(arg2);
}

static void _wrap_wxConfigBase_SetRecordDefaults([[maybe_unused]] Call &args) {
  wxConfigBase *arg1 = (wxConfigBase *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxConfigBase>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->SetRecordDefaults(arg2);
}

static void _wrap_wxConfigBase_DontCreateOnDemand([[maybe_unused]] Call &args) {
  wxConfigBase::DontCreateOnDemand();
}

static void _wrap_wxConfigBase_Read([[maybe_unused]] Call &args) {
  wxConfigBase *arg1 = (wxConfigBase *) 0 ;
  AnyString *arg2 = 0 ;
  AnyString const &arg3_defvalue = wxEmptyString ;
  AnyString *arg3 = (AnyString *) &arg3_defvalue ;
  Referent< AnyString > referent2 ;
  Referent< AnyString > referent3 ;
  arg1 = args.ReadSelf<wxConfigBase>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  config::RequireOneLine(*arg2);
  wxString result = ((wxConfigBase const *)arg1)->Read((AnyString const &)*arg2,(AnyString const &)*arg3);
  args.Write(result);
}

static void _wrap_wxConfigBase_ReadDouble([[maybe_unused]] Call &args) {
  wxConfigBase *arg1 = (wxConfigBase *) 0 ;
  AnyString *arg2 = 0 ;
  double arg3{};
  Referent< AnyString > referent2 ;
  arg1 = args.ReadSelf<wxConfigBase>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<double>();
  config::RequireOneLine(*arg2);
  double result = (double)((wxConfigBase const *)arg1)->ReadDouble((AnyString const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxConfigBase_ReadLong([[maybe_unused]] Call &args) {
  wxConfigBase *arg1 = (wxConfigBase *) 0 ;
  AnyString *arg2 = 0 ;
  long long arg3{};
  Referent< AnyString > referent2 ;
  arg1 = args.ReadSelf<wxConfigBase>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<long long>();
  config::RequireOneLine(*arg2);
  long long result = (long long)wxConfigBase_ReadLong((wxConfigBase const *)arg1,(AnyString const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxConfigBase_ReadInt([[maybe_unused]] Call &args) {
  wxConfigBase *arg1 = (wxConfigBase *) 0 ;
  AnyString *arg2 = 0 ;
  long long arg3 = (long long) 0 ;
  Referent< AnyString > referent2 ;
  arg1 = args.ReadSelf<wxConfigBase>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<long long>();
  config::RequireOneLine(*arg2);
  long long result = (long long)wxConfigBase_ReadInt((wxConfigBase const *)arg1,(AnyString const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxConfigBase_ReadFloat([[maybe_unused]] Call &args) {
  wxConfigBase *arg1 = (wxConfigBase *) 0 ;
  AnyString *arg2 = 0 ;
  double arg3 = (double) 0 ;
  Referent< AnyString > referent2 ;
  arg1 = args.ReadSelf<wxConfigBase>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<double>();
  config::RequireOneLine(*arg2);
  double result = (double)wxConfigBase_ReadFloat((wxConfigBase const *)arg1,(AnyString const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxConfigBase_WriteBool([[maybe_unused]] Call &args) {
  wxConfigBase *arg1 = (wxConfigBase *) 0 ;
  AnyString *arg2 = 0 ;
  bool arg3{};
  Referent< AnyString > referent2 ;
  arg1 = args.ReadSelf<wxConfigBase>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<bool>();
  config::RequireOneLine(*arg2);
  bool result = (bool)wxConfigBase_WriteBool(arg1,(AnyString const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxConfigBase_WriteInt([[maybe_unused]] Call &args) {
  wxConfigBase *arg1 = (wxConfigBase *) 0 ;
  AnyString *arg2 = 0 ;
  long long arg3{};
  Referent< AnyString > referent2 ;
  arg1 = args.ReadSelf<wxConfigBase>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<long long>();
  config::RequireOneLine(*arg2);
  bool result = (bool)wxConfigBase_WriteInt(arg1,(AnyString const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxConfigBase_WriteFloat([[maybe_unused]] Call &args) {
  wxConfigBase *arg1 = (wxConfigBase *) 0 ;
  AnyString *arg2 = 0 ;
  double arg3{};
  Referent< AnyString > referent2 ;
  arg1 = args.ReadSelf<wxConfigBase>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<double>();
  config::RequireOneLine(*arg2);
  bool result = (bool)wxConfigBase_WriteFloat(arg1,(AnyString const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxConfigBase_GetFirstEntry([[maybe_unused]] Call &args) {
  wxConfigBase *arg1 = (wxConfigBase *) 0 ;
  arg1 = args.ReadSelf<wxConfigBase>();
  std::tuple< bool,wxString,long > result = wxConfigBase_GetFirstEntry((wxConfigBase const *)arg1);
  args.Write(result);
}

static void _wrap_wxConfigBase_GetFirstGroup([[maybe_unused]] Call &args) {
  wxConfigBase *arg1 = (wxConfigBase *) 0 ;
  arg1 = args.ReadSelf<wxConfigBase>();
  std::tuple< bool,wxString,long > result = wxConfigBase_GetFirstGroup((wxConfigBase const *)arg1);
  args.Write(result);
}

static void _wrap_wxConfigBase_GetNextEntry([[maybe_unused]] Call &args) {
  wxConfigBase *arg1 = (wxConfigBase *) 0 ;
  long arg2{};
  arg1 = args.ReadSelf<wxConfigBase>();
  if (args.Next()) arg2 = args.Read<long>();
  std::tuple< bool,wxString,long > result = wxConfigBase_GetNextEntry((wxConfigBase const *)arg1,arg2);
  args.Write(result);
}

static void _wrap_wxConfigBase_GetNextGroup([[maybe_unused]] Call &args) {
  wxConfigBase *arg1 = (wxConfigBase *) 0 ;
  long arg2{};
  arg1 = args.ReadSelf<wxConfigBase>();
  if (args.Next()) arg2 = args.Read<long>();
  std::tuple< bool,wxString,long > result = wxConfigBase_GetNextGroup((wxConfigBase const *)arg1,arg2);
  args.Write(result);
}

static void _wrap_wxConfigBase_Create([[maybe_unused]] Call &args) {
  wxConfigBase *result = 0 ;
  result = (wxConfigBase *)wxConfigBase_Create();
  args.Write(result);
}

static void _wrap_wxConfigBase_Get([[maybe_unused]] Call &args) {
  bool arg1 = (bool) true ;
  wxConfigBase *result = 0 ;
  if (args.Next()) arg1 = args.Read<bool>();
  result = (wxConfigBase *)wxConfigBase_Get(arg1);
  args.Write(result);
}

static void _wrap_wxConfigBase_Set([[maybe_unused]] Call &args) {
  Nullable< wxConfigBase > arg1{};
  if (args.Next()) arg1 = args.Read<Nullable< wxConfigBase >>();
  OwnedOrNull< wxConfigBase > result = wxConfigBase_Set(std::move(arg1));
  args.Write(result);
}

static void _wrap_wxConfigBase_ReadLongLong([[maybe_unused]] Call &args) {
  wxConfigBase *arg1 = (wxConfigBase *) 0 ;
  AnyString *arg2 = 0 ;
  long long arg3{};
  Referent< AnyString > referent2 ;
  arg1 = args.ReadSelf<wxConfigBase>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<long long>();
  config::RequireOneLine(*arg2);
  long long result = (long long)wxConfigBase_ReadLongLong((wxConfigBase const *)arg1,(AnyString const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_new_wxFileConfig(Call &args) {
  wxString const &arg1_defvalue = wxEmptyString ;
  wxString *arg1 = (wxString *) &arg1_defvalue ;
  wxString const &arg2_defvalue = wxEmptyString ;
  wxString *arg2 = (wxString *) &arg2_defvalue ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  long arg5 = (long) wxCONFIG_USE_LOCAL_FILE|wxCONFIG_USE_GLOBAL_FILE ;
  Referent< wxString > referent1 ;
  Referent< wxString > referent2 ;
  Referent< wxString > referent3 ;
  Referent< wxString > referent4 ;
  wxFileConfig *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<long>();
  result = (wxFileConfig *)new config::File((wxString const &)*arg1,(wxString const &)*arg2,(wxString const &)*arg3,(wxString const &)*arg4,arg5);
  args.WriteNew(result);
}

static void _wrap_wxFileConfig_GetGlobalFileName([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  wxString result = wxFileConfig::GetGlobalFileName((wxString const &)*arg1);
  args.Write(result);
}

static void _wrap_wxFileConfig_GetLocalFileName([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  int arg2 = (int) 0 ;
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<int>();
  wxString result = wxFileConfig::GetLocalFileName((wxString const &)*arg1,arg2);
  args.Write(result);
}

static void _wrap_wxFileConfig_EnableAutoSave([[maybe_unused]] Call &args) {
  wxFileConfig *arg1 = (wxFileConfig *) 0 ;
  arg1 = args.ReadSelf<wxFileConfig>();
  (arg1)->EnableAutoSave();
}

static void _wrap_wxFileConfig_DisableAutoSave([[maybe_unused]] Call &args) {
  wxFileConfig *arg1 = (wxFileConfig *) 0 ;
  arg1 = args.ReadSelf<wxFileConfig>();
  (arg1)->DisableAutoSave();
}

static void _wrap_wxFileConfig_SetUmask([[maybe_unused]] Call &args) {
  wxFileConfig *arg1 = (wxFileConfig *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxFileConfig>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetUmask(arg2);
}

static void _wrap_new_Config(Call &args) {
  wxString const &arg1_defvalue = wxEmptyString ;
  wxString *arg1 = (wxString *) &arg1_defvalue ;
  wxString const &arg2_defvalue = wxEmptyString ;
  wxString *arg2 = (wxString *) &arg2_defvalue ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  long arg5 = (long) wxCONFIG_USE_LOCAL_FILE|wxCONFIG_USE_GLOBAL_FILE ;
  Referent< wxString > referent1 ;
  Referent< wxString > referent2 ;
  Referent< wxString > referent3 ;
  Referent< wxString > referent4 ;
  Config *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<long>();
  result = (Config *)new_Config((wxString const &)*arg1,(wxString const &)*arg2,(wxString const &)*arg3,(wxString const &)*arg4,arg5);
  args.WriteNew(result);
}

static void _wrap_new_wxConfigPathChanger(Call &args) {
  Kept< wxConfigBase > arg1{};
  AnyString *arg2 = 0 ;
  Referent< AnyString > referent2 ;
  wxConfigPathChanger *result;
  if (args.Next()) arg1 = args.Read<Kept< wxConfigBase >>();
  if (args.Next()) arg2 = referent2.Read(args);
  config::RequireOneLine(*arg2);
  result = (wxConfigPathChanger *)new wxConfigPathChanger(arg1,(AnyString const &)*arg2);
  args.WriteNew(result);
}

static void _wrap_wxConfigPathChanger_Name([[maybe_unused]] Call &args) {
  wxConfigPathChanger *arg1 = (wxConfigPathChanger *) 0 ;
  arg1 = args.ReadSelf<wxConfigPathChanger>();
  wxString result = ((wxConfigPathChanger const *)arg1)->Name();
  args.Write(result);
}

static void _wrap_wxConfigPathChanger_UpdateIfDeleted([[maybe_unused]] Call &args) {
  wxConfigPathChanger *arg1 = (wxConfigPathChanger *) 0 ;
  arg1 = args.ReadSelf<wxConfigPathChanger>();
  (arg1)->UpdateIfDeleted();
}

static const NamedWrapper wrappers[] = {
  {"ConfigBase.GetPath#0", _wrap_wxConfigBase_GetPath},
  {"ConfigBase.SetPath#0", _wrap_wxConfigBase_SetPath},
  {"ConfigBase.GetNumberOfEntries#0", _wrap_wxConfigBase_GetNumberOfEntries},
  {"ConfigBase.GetNumberOfGroups#0", _wrap_wxConfigBase_GetNumberOfGroups},
  {"ConfigBase.Exists#0", _wrap_wxConfigBase_Exists},
  {"ConfigBase.GetEntryType#0", _wrap_wxConfigBase_GetEntryType},
  {"ConfigBase.HasEntry#0", _wrap_wxConfigBase_HasEntry},
  {"ConfigBase.HasGroup#0", _wrap_wxConfigBase_HasGroup},
  {"ConfigBase.GetAppName#0", _wrap_wxConfigBase_GetAppName},
  {"ConfigBase.GetVendorName#0", _wrap_wxConfigBase_GetVendorName},
  {"ConfigBase.Flush#0", _wrap_wxConfigBase_Flush},
  {"ConfigBase.ReadBool#0", _wrap_wxConfigBase_ReadBool},
  {"ConfigBase.Write#0", _wrap_wxConfigBase_Write},
  {"ConfigBase.RenameEntry#0", _wrap_wxConfigBase_RenameEntry},
  {"ConfigBase.RenameGroup#0", _wrap_wxConfigBase_RenameGroup},
  {"ConfigBase.DeleteAll#0", _wrap_wxConfigBase_DeleteAll},
  {"ConfigBase.DeleteEntry#0", _wrap_wxConfigBase_DeleteEntry},
  {"ConfigBase.DeleteGroup#0", _wrap_wxConfigBase_DeleteGroup},
  {"ConfigBase.IsExpandingEnvVars#0", _wrap_wxConfigBase_IsExpandingEnvVars},
  {"ConfigBase.IsRecordingDefaults#0", _wrap_wxConfigBase_IsRecordingDefaults},
  {"ConfigBase.SetExpandEnvVars#0", _wrap_wxConfigBase_SetExpandEnvVars},
  {"ConfigBase.SetRecordDefaults#0", _wrap_wxConfigBase_SetRecordDefaults},
  {"ConfigBase.DontCreateOnDemand#0", _wrap_wxConfigBase_DontCreateOnDemand},
  {"ConfigBase.Read#0", _wrap_wxConfigBase_Read},
  {"ConfigBase.ReadDouble#0", _wrap_wxConfigBase_ReadDouble},
  {"ConfigBase.ReadLong#0", _wrap_wxConfigBase_ReadLong},
  {"ConfigBase.ReadInt#0", _wrap_wxConfigBase_ReadInt},
  {"ConfigBase.ReadFloat#0", _wrap_wxConfigBase_ReadFloat},
  {"ConfigBase.WriteBool#0", _wrap_wxConfigBase_WriteBool},
  {"ConfigBase.WriteInt#0", _wrap_wxConfigBase_WriteInt},
  {"ConfigBase.WriteFloat#0", _wrap_wxConfigBase_WriteFloat},
  {"ConfigBase.GetFirstEntry#0", _wrap_wxConfigBase_GetFirstEntry},
  {"ConfigBase.GetFirstGroup#0", _wrap_wxConfigBase_GetFirstGroup},
  {"ConfigBase.GetNextEntry#0", _wrap_wxConfigBase_GetNextEntry},
  {"ConfigBase.GetNextGroup#0", _wrap_wxConfigBase_GetNextGroup},
  {"ConfigBase.Create#0", _wrap_wxConfigBase_Create},
  {"ConfigBase.Get#0", _wrap_wxConfigBase_Get},
  {"ConfigBase.Set#0", _wrap_wxConfigBase_Set},
  {"ConfigBase.ReadLongLong#0", _wrap_wxConfigBase_ReadLongLong},
  {"FileConfig.constructor#0", _wrap_new_wxFileConfig},
  {"FileConfig.GetGlobalFileName#0", _wrap_wxFileConfig_GetGlobalFileName},
  {"FileConfig.GetLocalFileName#0", _wrap_wxFileConfig_GetLocalFileName},
  {"FileConfig.EnableAutoSave#0", _wrap_wxFileConfig_EnableAutoSave},
  {"FileConfig.DisableAutoSave#0", _wrap_wxFileConfig_DisableAutoSave},
  {"FileConfig.SetUmask#0", _wrap_wxFileConfig_SetUmask},
  {"Config.constructor#0", _wrap_new_Config},
  {"ConfigPathChanger.constructor#0", _wrap_new_wxConfigPathChanger},
  {"ConfigPathChanger.Name#0", _wrap_wxConfigPathChanger_Name},
  {"ConfigPathChanger.UpdateIfDeleted#0", _wrap_wxConfigPathChanger_UpdateIfDeleted},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxConfigBase, wxObject>("ConfigBase");
  DescribeClass<wxFileConfig, wxConfigBase>("FileConfig");
  DescribeClass<Config, wxFileConfig>("Config");
  DescribeClass<wxConfigPathChanger>("ConfigPathChanger");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxCONFIG_USE_LOCAL_FILE),
    ConstantValue(wxCONFIG_USE_GLOBAL_FILE),
    ConstantValue(wxCONFIG_USE_RELATIVE_PATH),
    ConstantValue(wxCONFIG_USE_NO_ESCAPE_CHARACTERS),
    ConstantValue(wxCONFIG_USE_SUBDIR),
    ConstantValue(wxConfigBase::Type_Unknown),
    ConstantValue(wxConfigBase::Type_String),
    ConstantValue(wxConfigBase::Type_Boolean),
    ConstantValue(wxConfigBase::Type_Integer),
    ConstantValue(wxConfigBase::Type_Float),};
  list.strings = {};
}

static const WrapperFile file("config", wrappers, DescribeClasses, ListConstants);
