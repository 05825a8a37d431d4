// Generated from swig/interfaces/core/file_history.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/config.h>
#include <wx/filehistory.h>
// wx keeps bare pointers to the menus.
static void ForgetDeadMenus(const wxFileHistory &history) {
  auto &menus = const_cast<wxList &>(history.GetMenus());
  for (const Existing<wxObject> &menu : ItemsOf<wxObject>(menus)) {
    const Entry *entry = objects::FindAt(menu.pointer);
    if (!entry || entry->awaitsDeletion || !objects::Cast(*entry, ClassOf<wxMenu>())) menus.DeleteObject(menu);
  }
}
static std::vector< Existing< wxMenu > > wxFileHistory_GetMenus(wxFileHistory const *self){
      std::vector<Existing<wxMenu>> menus;
      for (wxObject *menu : self->GetMenus()) menus.push_back(static_cast<wxMenu *>(menu));
      return menus;
    }

static void _wrap_new_wxFileHistory(Call &args) {
  size_t arg1 = (size_t) 9 ;
  wxWindowID arg2 = (wxWindowID) wxID_FILE1 ;
  wxFileHistory *result;
  if (args.Next()) arg1 = args.Read<size_t>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  RequireRange(arg1 >= 1 && arg1 <= 1000, "maxFiles must be from 1 to 1000");
  result = (wxFileHistory *)new wxFileHistory(arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_wxFileHistory_AddFileToHistory([[maybe_unused]] Call &args) {
  wxFileHistory *arg1 = (wxFileHistory *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxFileHistory>();
  if (args.Next()) arg2 = referent2.Read(args);
  ForgetDeadMenus(*arg1);
  (arg1)->AddFileToHistory((wxString const &)*arg2);
}

static void _wrap_wxFileHistory_AddFilesToMenu__SWIG_0([[maybe_unused]] Call &args) {
  wxFileHistory *arg1 = (wxFileHistory *) 0 ;
  arg1 = args.ReadSelf<wxFileHistory>();
  ForgetDeadMenus(*arg1);
  (arg1)->AddFilesToMenu();
}

static void _wrap_wxFileHistory_AddFilesToMenu__SWIG_1([[maybe_unused]] Call &args) {
  wxFileHistory *arg1 = (wxFileHistory *) 0 ;
  wxMenu *arg2 = (wxMenu *) 0 ;
  arg1 = args.ReadSelf<wxFileHistory>();
  if (args.Next()) arg2 = args.Read<wxMenu *>();
  ForgetDeadMenus(*arg1);
  (arg1)->AddFilesToMenu(arg2);
}

static void _wrap_wxFileHistory_GetBaseId([[maybe_unused]] Call &args) {
  wxFileHistory *arg1 = (wxFileHistory *) 0 ;
  arg1 = args.ReadSelf<wxFileHistory>();
  ForgetDeadMenus(*arg1);
  wxWindowID result = ((wxFileHistory const *)arg1)->GetBaseId();
  args.Write(result);
}

static void _wrap_wxFileHistory_GetCount([[maybe_unused]] Call &args) {
  wxFileHistory *arg1 = (wxFileHistory *) 0 ;
  arg1 = args.ReadSelf<wxFileHistory>();
  ForgetDeadMenus(*arg1);
  size_t result = ((wxFileHistory const *)arg1)->GetCount();
  args.Write(result);
}

static void _wrap_wxFileHistory_GetHistoryFile([[maybe_unused]] Call &args) {
  wxFileHistory *arg1 = (wxFileHistory *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxFileHistory>();
  if (args.Next()) arg2 = args.Read<size_t>();
  ForgetDeadMenus(*arg1);
  { auto *self = arg1; RequireIndex("index", arg2, self->GetCount()); };
  wxString result = ((wxFileHistory const *)arg1)->GetHistoryFile(arg2);
  args.Write(result);
}

static void _wrap_wxFileHistory_GetMaxFiles([[maybe_unused]] Call &args) {
  wxFileHistory *arg1 = (wxFileHistory *) 0 ;
  arg1 = args.ReadSelf<wxFileHistory>();
  ForgetDeadMenus(*arg1);
  int result = (int)((wxFileHistory const *)arg1)->GetMaxFiles();
  args.Write(result);
}

static void _wrap_wxFileHistory_Load([[maybe_unused]] Call &args) {
  wxFileHistory *arg1 = (wxFileHistory *) 0 ;
  wxConfigBase *arg2 = 0 ;
  Referent< wxConfigBase > referent2 ;
  arg1 = args.ReadSelf<wxFileHistory>();
  if (args.Next()) arg2 = referent2.Read(args);
  ForgetDeadMenus(*arg1);
  (arg1)->Load((wxConfigBase const &)*arg2);
}

static void _wrap_wxFileHistory_Save([[maybe_unused]] Call &args) {
  wxFileHistory *arg1 = (wxFileHistory *) 0 ;
  wxConfigBase *arg2 = 0 ;
  Referent< wxConfigBase > referent2 ;
  arg1 = args.ReadSelf<wxFileHistory>();
  if (args.Next()) arg2 = referent2.Read(args);
  ForgetDeadMenus(*arg1);
  (arg1)->Save(*arg2);
}

static void _wrap_wxFileHistory_RemoveFileFromHistory([[maybe_unused]] Call &args) {
  wxFileHistory *arg1 = (wxFileHistory *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxFileHistory>();
  if (args.Next()) arg2 = args.Read<size_t>();
  ForgetDeadMenus(*arg1);
  (arg1)->RemoveFileFromHistory(arg2);
}

static void _wrap_wxFileHistory_RemoveMenu([[maybe_unused]] Call &args) {
  wxFileHistory *arg1 = (wxFileHistory *) 0 ;
  wxMenu *arg2 = (wxMenu *) 0 ;
  arg1 = args.ReadSelf<wxFileHistory>();
  if (args.Next()) arg2 = args.Read<wxMenu *>();
  ForgetDeadMenus(*arg1);
  (arg1)->RemoveMenu(arg2);
}

static void _wrap_wxFileHistory_SetBaseId([[maybe_unused]] Call &args) {
  wxFileHistory *arg1 = (wxFileHistory *) 0 ;
  wxWindowID arg2{};
  arg1 = args.ReadSelf<wxFileHistory>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  ForgetDeadMenus(*arg1);
  (arg1)->SetBaseId(arg2);
}

static void _wrap_wxFileHistory_UseMenu([[maybe_unused]] Call &args) {
  wxFileHistory *arg1 = (wxFileHistory *) 0 ;
  wxMenu *arg2 = (wxMenu *) 0 ;
  arg1 = args.ReadSelf<wxFileHistory>();
  if (args.Next()) arg2 = args.Read<wxMenu *>();
  ForgetDeadMenus(*arg1);
  (arg1)->UseMenu(arg2);
}

static void _wrap_wxFileHistory_SetMenuPathStyle([[maybe_unused]] Call &args) {
  wxFileHistory *arg1 = (wxFileHistory *) 0 ;
  wxFileHistoryMenuPathStyle arg2{};
  arg1 = args.ReadSelf<wxFileHistory>();
  if (args.Next()) arg2 = args.Read<wxFileHistoryMenuPathStyle>();
  ForgetDeadMenus(*arg1);
  (arg1)->SetMenuPathStyle(arg2);
}

static void _wrap_wxFileHistory_GetMenuPathStyle([[maybe_unused]] Call &args) {
  wxFileHistory *arg1 = (wxFileHistory *) 0 ;
  arg1 = args.ReadSelf<wxFileHistory>();
  ForgetDeadMenus(*arg1);
  wxFileHistoryMenuPathStyle result = (wxFileHistoryMenuPathStyle)((wxFileHistory const *)arg1)->GetMenuPathStyle();
  args.Write(result);
}

static void _wrap_wxFileHistory_GetMenus([[maybe_unused]] Call &args) {
  wxFileHistory *arg1 = (wxFileHistory *) 0 ;
  arg1 = args.ReadSelf<wxFileHistory>();
  ForgetDeadMenus(*arg1);
  std::vector< Existing< wxMenu > > result = wxFileHistory_GetMenus((wxFileHistory const *)arg1);
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"FileHistory.constructor#0", _wrap_new_wxFileHistory},
  {"FileHistory.AddFileToHistory#0", _wrap_wxFileHistory_AddFileToHistory},
  {"FileHistory.AddFilesToMenu#0", _wrap_wxFileHistory_AddFilesToMenu__SWIG_0},
  {"FileHistory.AddFilesToMenu#1", _wrap_wxFileHistory_AddFilesToMenu__SWIG_1},
  {"FileHistory.GetBaseId#0", _wrap_wxFileHistory_GetBaseId},
  {"FileHistory.GetCount#0", _wrap_wxFileHistory_GetCount},
  {"FileHistory.GetHistoryFile#0", _wrap_wxFileHistory_GetHistoryFile},
  {"FileHistory.GetMaxFiles#0", _wrap_wxFileHistory_GetMaxFiles},
  {"FileHistory.Load#0", _wrap_wxFileHistory_Load},
  {"FileHistory.Save#0", _wrap_wxFileHistory_Save},
  {"FileHistory.RemoveFileFromHistory#0", _wrap_wxFileHistory_RemoveFileFromHistory},
  {"FileHistory.RemoveMenu#0", _wrap_wxFileHistory_RemoveMenu},
  {"FileHistory.SetBaseId#0", _wrap_wxFileHistory_SetBaseId},
  {"FileHistory.UseMenu#0", _wrap_wxFileHistory_UseMenu},
  {"FileHistory.SetMenuPathStyle#0", _wrap_wxFileHistory_SetMenuPathStyle},
  {"FileHistory.GetMenuPathStyle#0", _wrap_wxFileHistory_GetMenuPathStyle},
  {"FileHistory.GetMenus#0", _wrap_wxFileHistory_GetMenus},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxFileHistory, wxObject>("FileHistory");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxFH_PATH_SHOW_IF_DIFFERENT),
    ConstantValue(wxFH_PATH_SHOW_NEVER),
    ConstantValue(wxFH_PATH_SHOW_ALWAYS),};
  list.strings = {};
}

static const WrapperFile file("file_history", wrappers, DescribeClasses, ListConstants);
