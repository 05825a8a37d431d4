// The list of recent files in a menu.
%{
#include <wx/config.h>
#include <wx/filehistory.h>
%}

enum wxFileHistoryMenuPathStyle { wxFH_PATH_SHOW_IF_DIFFERENT, wxFH_PATH_SHOW_NEVER, wxFH_PATH_SHOW_ALWAYS };

%{
// wx keeps bare pointers to the menus.
static void ForgetDeadMenus(const wxFileHistory &history) {
  auto &menus = const_cast<wxList &>(history.GetMenus());
  for (const Existing<wxObject> &menu : ItemsOf<wxObject>(menus)) {
    const Entry *entry = objects::FindAt(menu.pointer);
    if (!entry || entry->awaitsDeletion || !objects::Cast(*entry, ClassOf<wxMenu>())) menus.DeleteObject(menu);
  }
}
%}
%check(wxFileHistory *self, ForgetDeadMenus(*$1))
%check(size_t maxFiles, RequireRange($1 >= 1 && $1 <= 1000, "maxFiles must be from 1 to 1000"))
%index(size_t index, self->GetCount())

%doc(wxFileHistory, "The files opened last, kept as items of menus.")
%properties(wxFileHistory, "BaseId Count MaxFiles MenuPathStyle Menus")
%headless(wxFileHistory)
class wxFileHistory : public wxObject {
public:
  wxFileHistory(size_t maxFiles = 9, wxWindowID idBase = wxID_FILE1);
  void AddFileToHistory(const wxString &filename);
  void AddFilesToMenu();
  void AddFilesToMenu(wxMenu *menu);
  wxWindowID GetBaseId() const;
  size_t GetCount() const;
  wxString GetHistoryFile(size_t index) const;
  int GetMaxFiles() const;
  void Load(const wxConfigBase &config);
  void Save(wxConfigBase &config);
  void RemoveFileFromHistory(size_t i);
  void RemoveMenu(wxMenu *menu);
  void SetBaseId(wxWindowID baseId);
  void UseMenu(wxMenu *menu);
  void SetMenuPathStyle(wxFileHistoryMenuPathStyle style);
  wxFileHistoryMenuPathStyle GetMenuPathStyle() const;
  %extend {
    std::vector<Existing<wxMenu>> GetMenus() const {
      std::vector<Existing<wxMenu>> menus;
      for (wxObject *menu : $self->GetMenus()) menus.push_back(static_cast<wxMenu *>(menu));
      return menus;
    }
  }
};
