// Settings that are kept between runs.
%{
#include <wx/config.h>
#include "core/system/config.h"
#include "port/config.h"
%}

%{
using Enumerated = std::tuple<bool, wxString, long>;

static Enumerated Step(const wxConfigBase &config, bool (wxConfigBase::*next)(wxString &, long &) const, long index) {
  wxString name;
  const bool more = (config.*next)(name, index);
  return {more, name, index};
}
%}

enum { wxCONFIG_USE_LOCAL_FILE, wxCONFIG_USE_GLOBAL_FILE, wxCONFIG_USE_RELATIVE_PATH,
  wxCONFIG_USE_NO_ESCAPE_CHARACTERS, wxCONFIG_USE_SUBDIR };

%check(const AnyString &key, config::RequireOneLine(*$1))
%check(const AnyString &newName, config::RequireOneLine(*$1))
%check(const AnyString &strPath, config::RequireOneLine(*$1))
%check(const AnyString &strEntry, config::RequireOneLine(*$1))

%doc(wxConfigBase, "Named settings in a tree of groups. Enumerating gives [more, name, index].")
%properties(wxConfigBase, "AppName FirstEntry FirstGroup NumberOfEntries NumberOfGroups Path VendorName")
class wxConfigBase : public wxObject {
public:
  enum EntryType { Type_Unknown, Type_String, Type_Boolean, Type_Integer, Type_Float };
  wxString GetPath() const;
  void SetPath(const AnyString &strPath);
  size_t GetNumberOfEntries(bool bRecursive = false) const;
  size_t GetNumberOfGroups(bool bRecursive = false) const;
  bool Exists(const wxString &strName) const;
  wxConfigBase::EntryType GetEntryType(const wxString &name) const;
  bool HasEntry(const wxString &strName) const;
  bool HasGroup(const wxString &strName) const;
  wxString GetAppName() const;
  wxString GetVendorName() const;
  bool Flush(bool bCurrentOnly = false);
  bool ReadBool(const AnyString &key, bool defaultVal = false) const;
  bool Write(const AnyString &key, const AnyString &value);
  bool RenameEntry(const wxString &oldName, const AnyString &newName);
  bool RenameGroup(const wxString &oldName, const AnyString &newName);
  bool DeleteAll();
  bool DeleteEntry(const AnyString &key, bool bDeleteGroupIfEmpty = true);
  bool DeleteGroup(const AnyString &key);
  bool IsExpandingEnvVars() const;
  bool IsRecordingDefaults() const;
  void SetExpandEnvVars(bool bDoIt = true);
  void SetRecordDefaults(bool bDoIt = true);
  static void DontCreateOnDemand();
  wxString Read(const AnyString &key, const AnyString &defaultVal = wxEmptyString) const;
  double ReadDouble(const AnyString &key, double defaultVal) const;
  %extend {
    long long ReadLong(const AnyString &key, long long defaultVal) const { return $self->ReadLongLong(key, defaultVal); }
    long long ReadInt(const AnyString &key, long long defaultVal = 0) const { return $self->ReadLongLong(key, defaultVal); }
    double ReadFloat(const AnyString &key, double defaultVal = 0) const { return $self->ReadDouble(key, defaultVal); }
    bool WriteBool(const AnyString &key, bool value) { return $self->Write(key, value); }
    bool WriteInt(const AnyString &key, long long value) { return $self->Write(key, static_cast<wxLongLong_t>(value)); }
    bool WriteFloat(const AnyString &key, double value) { return $self->Write(key, value); }
    std::tuple<bool, wxString, long> GetFirstEntry() const { return Step(*$self, &wxConfigBase::GetFirstEntry, 0); }
    std::tuple<bool, wxString, long> GetFirstGroup() const { return Step(*$self, &wxConfigBase::GetFirstGroup, 0); }
    std::tuple<bool, wxString, long> GetNextEntry(long index) const {
      return Step(*$self, &wxConfigBase::GetNextEntry, index);
    }
    std::tuple<bool, wxString, long> GetNextGroup(long index) const {
      return Step(*$self, &wxConfigBase::GetNextGroup, index);
    }
    static wxConfigBase *Create() {
      if (wxConfigBase::ms_bAutoCreate && !wxConfigBase::Get(false)) {
        wxConfigBase::Set(config::NewUsual(wxTheApp->GetAppName(), "", "", "", wxCONFIG_USE_LOCAL_FILE | wxCONFIG_USE_GLOBAL_FILE));
      }
      return wxConfigBase::Get(false);
    }
    static wxConfigBase *Get(bool CreateOnDemand = true) {
      return CreateOnDemand ? wxConfigBase_Create() : wxConfigBase::Get(false);
    }
    static OwnedOrNull<wxConfigBase> Set(Nullable<wxConfigBase> pConfig) {
      if (pConfig == wxConfigBase::Get(false)) return nullptr;
      Adopt(pConfig);
      return wxConfigBase::Set(pConfig);
    }
  }
  %extend {
    long long ReadLongLong(const AnyString &key, long long defaultVal) const { return $self->ReadLongLong(key, defaultVal); }
  }
};

%doc(wxFileConfig, "Settings in an INI file. They are saved by Flush, when the object ends, and when the process does.")
%implementation(wxFileConfig, config::File)
class wxFileConfig : public wxConfigBase {
public:
  wxFileConfig(const wxString &appName = wxEmptyString, const wxString &vendorName = wxEmptyString,
      const wxString &localFilename = wxEmptyString, const wxString &globalFilename = wxEmptyString,
      long style = wxCONFIG_USE_LOCAL_FILE | wxCONFIG_USE_GLOBAL_FILE);
  static wxString GetGlobalFileName(const wxString &szFile);
  static wxString GetLocalFileName(const wxString &szFile, int style = 0);
  void EnableAutoSave();
  void DisableAutoSave();
  void SetUmask(int mode);
};

%doc(Config, "Settings in the platform's usual place: a file in the home folder on Linux, and the registry on Windows.")
%manual(Config, wxConfigBase)
class Config : public wxFileConfig {
public:
  %extend {
    Config(const wxString &appName = wxEmptyString, const wxString &vendorName = wxEmptyString,
        const wxString &localFilename = wxEmptyString, const wxString &globalFilename = wxEmptyString,
        long style = wxCONFIG_USE_LOCAL_FILE | wxCONFIG_USE_GLOBAL_FILE) {
      return config::NewUsual(appName, vendorName, localFilename, globalFilename, style);
    }
  }
};

%doc(wxConfigPathChanger, "Moves a config to an entry's group until it is disposed of.")
class wxConfigPathChanger {
public:
  wxConfigPathChanger(Kept<wxConfigBase> pContainer, const AnyString &strEntry);
  wxString Name() const;
  void UpdateIfDeleted();
};
