#include "port/config.h"

#include <wx/msw/regconf.h>

#include "core/system/config.h"

namespace wxts::config {
namespace {

// To scripts a Config is a FileConfig on every platform. This one has no file, and passes everything to the registry.
class Registry final : public Config {
 public:
  Registry(const wxString &appName, const wxString &vendorName, const wxString &localName, const wxString &globalName,
           long style)
      : Config(appName, vendorName, "", "", 0), keys_(GetAppName(), vendorName, localName, globalName, style) {}

  void SetPath(const wxString &path) override { keys_.SetPath(path); }
  // A file calls its root "", and the registry "/" once it has been elsewhere.
  const wxString &GetPath() const override { return keys_.GetPath() == "/" ? root_ : keys_.GetPath(); }
  bool GetFirstGroup(wxString &name, long &index) const override { return keys_.GetFirstGroup(name, index); }
  bool GetNextGroup(wxString &name, long &index) const override {
    return index >= 0 && keys_.GetNextGroup(name, index);
  }
  bool GetFirstEntry(wxString &name, long &index) const override { return keys_.GetFirstEntry(name, index); }
  bool GetNextEntry(wxString &name, long &index) const override {
    return index >= 0 && keys_.GetNextEntry(name, index);
  }
  size_t GetNumberOfEntries(bool isDeep) const override { return Count(&wxRegConfig::GetNumberOfEntries, isDeep); }
  size_t GetNumberOfGroups(bool isDeep) const override { return Count(&wxRegConfig::GetNumberOfGroups, isDeep); }
  bool HasGroup(const wxString &name) const override { return !name.empty() && keys_.HasGroup(name); }
  bool HasEntry(const wxString &name) const override { return keys_.HasEntry(name); }
  EntryType GetEntryType(const wxString &name) const override { return keys_.GetEntryType(name); }
  bool Flush(bool) override { return true; }
  bool RenameEntry(const wxString &from, const wxString &to) override { return keys_.RenameEntry(from, to); }
  bool RenameGroup(const wxString &from, const wxString &to) override {
    return HasGroup(from) && !to.empty() && keys_.RenameGroup(from, to);
  }
  bool DeleteEntry(const wxString &key, bool deletesEmptyGroup) override {
    const bool isInRoot = wxConfigPathChanger(this, key).m_pContainer->GetPath().empty();
    return HasEntry(key) && keys_.DeleteEntry(key, deletesEmptyGroup && !isInRoot);
  }
  bool DeleteGroup(const wxString &key) override {
    return HasGroup(RemoveTrailingSeparator(key)) && keys_.DeleteGroup(key);
  }
  bool DeleteAll() override {
    keys_.SetPath("/");
    return keys_.DeleteAll();
  }

  // The registry's values have types. As in a file, any may be read as text, and digits as a number.
  bool DoReadString(const wxString &key, wxString *text) const override {
    if (GetEntryType(key) != Type_Integer) return keys_.DoReadString(key, text);
    wxLongLong_t number;
    if (!DoReadLongLong(key, &number)) return false;
    *text = wxLongLong(number).ToString();
    return true;
  }
  bool DoReadLongLong(const wxString &key, wxLongLong_t *number) const override {
    wxString text;
    if (GetEntryType(key) != Type_Integer) return keys_.DoReadString(key, &text) && text.ToLongLong(number);
    const wxLogNull mayHave64Bits;
    long narrow;
    if (!keys_.DoReadLong(key, &narrow)) return keys_.DoReadLongLong(key, number);
    *number = narrow;
    return true;
  }
  bool DoReadLong(const wxString &key, long *number) const override {
    wxLongLong_t wide;
    if (!DoReadLongLong(key, &wide) || wide != static_cast<long>(wide)) return false;
    *number = wide;
    return true;
  }
  bool DoWriteString(const wxString &key, const wxString &text) override { return keys_.DoWriteString(key, text); }
  bool DoWriteLong(const wxString &key, long number) override { return keys_.DoWriteLong(key, number); }
  // As text, since wx cannot rename a group that has a value of 64 bits.
  bool DoWriteLongLong(const wxString &key, wxLongLong_t number) override {
    return number == static_cast<long>(number) ? DoWriteLong(key, number)
                                               : DoWriteString(key, wxLongLong(number).ToString());
  }

 private:
  // wx's own never looks into the groups.
  size_t Count(size_t (wxRegConfig::*countHere)(bool) const, bool isDeep) const {
    size_t count = (keys_.*countHere)(false);
    const wxString here = GetPath();
    wxString name;
    long index;
    for (bool more = isDeep && GetFirstGroup(name, index); more; more = GetNextGroup(name, index)) {
      keys_.SetPath(here + '/' + name);
      // Another program may have made a key with a name such as "..".
      if (GetPath().length() > here.length()) count += Count(countHere, true);
      keys_.SetPath(here);
    }
    return count;
  }

  const wxString root_;
  mutable wxRegConfig keys_;
};

}  // namespace

Config *NewUsual(const wxString &appName, const wxString &vendorName, const wxString &localName,
                 const wxString &globalName, long style) {
  return new Registry(appName, vendorName, localName, globalName, style);
}

}  // namespace wxts::config
