// Generated from swig/interfaces/core/art_provider.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/artprov.h>
#include <wx/iconbndl.h>
#include "core/drawing/guards.h"
// wx is walking the list of providers while one of them runs.
static void RequireNoSearch() {
  for (size_t i = 0; i < Call::Current()->UsesOutside(); i++) {
    const Entry *used = objects::Find(ownership::inUse[i]);
    Require(!used || !objects::Cast(*used, ClassOf<wxArtProvider>()), "providers cannot be removed while one is running");
  }
}
static bool wxArtProvider_Delete(wxArtProvider *provider){
      RequireNoSearch();
      return wxArtProvider::Delete(provider);
    }
static bool wxArtProvider_Pop(){
      RequireNoSearch();
      return wxArtProvider::Pop();
    }
static bool wxArtProvider_Remove(wxArtProvider *provider){
      RequireNoSearch();
      Release(provider);
      return wxArtProvider::Remove(provider);
    }

namespace {
struct ScriptArtProvider final : wxArtProvider, Overridable {
  using Base = wxArtProvider;
  using Base::Base;
  wxBitmap CreateBitmap(const wxArtID & id, const wxArtClient & client, const wxSize & size) override { wxBitmap answer{}; if (!AskScript(0, std::tie(answer), id, client, size)) return Base::CreateBitmap(id, client, size); return answer; }
  wxBitmapBundle CreateBitmapBundle(const wxArtID & id, const wxArtClient & client, const wxSize & size) override { wxBitmapBundle answer{}; if (!AskScript(1, std::tie(answer), id, client, size)) return Base::CreateBitmapBundle(id, client, size); return answer; }
  wxIconBundle CreateIconBundle(const wxArtID & id, const wxArtClient & client) override { wxIconBundle answer{}; if (!AskScript(2, std::tie(answer), id, client)) return Base::CreateIconBundle(id, client); return answer; }
};
}
static void _wrap_new_wxArtProvider(Call &args) {
  wxArtProvider *result;
  result = (wxArtProvider *)new ScriptArtProvider();
  args.WriteNew(result);
}

static void _wrap_wxArtProvider_GetBitmap([[maybe_unused]] Call &args) {
  wxArtID *arg1 = 0 ;
  wxArtClient const &arg2_defvalue = wxART_OTHER ;
  wxArtClient *arg2 = (wxArtClient *) &arg2_defvalue ;
  wxSize const &arg3_defvalue = wxDefaultSize ;
  wxSize *arg3 = (wxSize *) &arg3_defvalue ;
  Referent< wxArtID > referent1 ;
  Referent< wxArtClient > referent2 ;
  Referent< wxSize > referent3 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  RequireRange(!arg2->empty(), "client must be one of the ART_ clients");
  if (*arg3 != wxDefaultSize) drawing::RequireImageSize(*arg3);
  wxBitmap result = wxArtProvider::GetBitmap((wxArtID const &)*arg1,(wxArtClient const &)*arg2,(wxSize const &)*arg3);
  args.Write(result);
}

static void _wrap_wxArtProvider_GetBitmapBundle([[maybe_unused]] Call &args) {
  wxArtID *arg1 = 0 ;
  wxArtClient const &arg2_defvalue = wxART_OTHER ;
  wxArtClient *arg2 = (wxArtClient *) &arg2_defvalue ;
  wxSize const &arg3_defvalue = wxDefaultSize ;
  wxSize *arg3 = (wxSize *) &arg3_defvalue ;
  Referent< wxArtID > referent1 ;
  Referent< wxArtClient > referent2 ;
  Referent< wxSize > referent3 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  RequireRange(!arg2->empty(), "client must be one of the ART_ clients");
  if (*arg3 != wxDefaultSize) drawing::RequireImageSize(*arg3);
  wxBitmapBundle result = wxArtProvider::GetBitmapBundle((wxArtID const &)*arg1,(wxArtClient const &)*arg2,(wxSize const &)*arg3);
  args.Write(result);
}

static void _wrap_wxArtProvider_GetIcon([[maybe_unused]] Call &args) {
  wxArtID *arg1 = 0 ;
  wxArtClient const &arg2_defvalue = wxART_OTHER ;
  wxArtClient *arg2 = (wxArtClient *) &arg2_defvalue ;
  wxSize const &arg3_defvalue = wxDefaultSize ;
  wxSize *arg3 = (wxSize *) &arg3_defvalue ;
  Referent< wxArtID > referent1 ;
  Referent< wxArtClient > referent2 ;
  Referent< wxSize > referent3 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  RequireRange(!arg2->empty(), "client must be one of the ART_ clients");
  if (*arg3 != wxDefaultSize) drawing::RequireImageSize(*arg3);
  wxIcon result = wxArtProvider::GetIcon((wxArtID const &)*arg1,(wxArtClient const &)*arg2,(wxSize const &)*arg3);
  args.Write(result);
}

static void _wrap_wxArtProvider_GetNativeDIPSizeHint([[maybe_unused]] Call &args) {
  wxArtClient *arg1 = 0 ;
  Referent< wxArtClient > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  RequireRange(!arg1->empty(), "client must be one of the ART_ clients");
  wxSize result = wxArtProvider::GetNativeDIPSizeHint((wxArtClient const &)*arg1);
  args.Write(result);
}

static void _wrap_wxArtProvider_GetNativeSizeHint([[maybe_unused]] Call &args) {
  wxArtClient *arg1 = 0 ;
  wxWindow *arg2 = (wxWindow *) NULL ;
  Referent< wxArtClient > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  RequireRange(!arg1->empty(), "client must be one of the ART_ clients");
  wxSize result = wxArtProvider::GetNativeSizeHint((wxArtClient const &)*arg1,arg2);
  args.Write(result);
}

static void _wrap_wxArtProvider_GetDIPSizeHint([[maybe_unused]] Call &args) {
  wxArtClient *arg1 = 0 ;
  Referent< wxArtClient > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  RequireRange(!arg1->empty(), "client must be one of the ART_ clients");
  wxSize result = wxArtProvider::GetDIPSizeHint((wxArtClient const &)*arg1);
  args.Write(result);
}

static void _wrap_wxArtProvider_GetSizeHint([[maybe_unused]] Call &args) {
  wxArtClient *arg1 = 0 ;
  wxWindow *arg2 = (wxWindow *) NULL ;
  Referent< wxArtClient > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  RequireRange(!arg1->empty(), "client must be one of the ART_ clients");
  wxSize result = wxArtProvider::GetSizeHint((wxArtClient const &)*arg1,arg2);
  args.Write(result);
}

static void _wrap_wxArtProvider_GetIconBundle([[maybe_unused]] Call &args) {
  wxArtID *arg1 = 0 ;
  wxArtClient const &arg2_defvalue = wxART_OTHER ;
  wxArtClient *arg2 = (wxArtClient *) &arg2_defvalue ;
  Referent< wxArtID > referent1 ;
  Referent< wxArtClient > referent2 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  RequireRange(!arg2->empty(), "client must be one of the ART_ clients");
  wxIconBundle result = wxArtProvider::GetIconBundle((wxArtID const &)*arg1,(wxArtClient const &)*arg2);
  args.Write(result);
}

static void _wrap_wxArtProvider_HasNativeProvider([[maybe_unused]] Call &args) {
  bool result = (bool)wxArtProvider::HasNativeProvider();
  args.Write(result);
}

static void _wrap_wxArtProvider_GetMessageBoxIconId([[maybe_unused]] Call &args) {
  int arg1{};
  if (args.Next()) arg1 = args.Read<int>();
  wxArtID result = wxArtProvider::GetMessageBoxIconId(arg1);
  args.Write(result);
}

static void _wrap_wxArtProvider_GetMessageBoxIcon([[maybe_unused]] Call &args) {
  int arg1{};
  if (args.Next()) arg1 = args.Read<int>();
  wxIcon result = wxArtProvider::GetMessageBoxIcon(arg1);
  args.Write(result);
}

static void _wrap_wxArtProvider_Push([[maybe_unused]] Call &args) {
  Adopted< wxArtProvider > arg1{};
  if (args.Next()) arg1 = args.Read<Adopted< wxArtProvider >>();
  wxArtProvider::Push(std::move(arg1));
}

static void _wrap_wxArtProvider_PushBack([[maybe_unused]] Call &args) {
  Adopted< wxArtProvider > arg1{};
  if (args.Next()) arg1 = args.Read<Adopted< wxArtProvider >>();
  wxArtProvider::PushBack(std::move(arg1));
}

static void _wrap_wxArtProvider_CreateBitmap([[maybe_unused]] Call &args) {
  wxArtProvider *arg1 = (wxArtProvider *) 0 ;
  wxArtID *arg2 = 0 ;
  wxArtClient *arg3 = 0 ;
  wxSize *arg4 = 0 ;
  Referent< wxArtID > referent2 ;
  Referent< wxArtClient > referent3 ;
  Referent< wxSize > referent4 ;
  arg1 = args.ReadSelf<wxArtProvider>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  RequireRange(!arg3->empty(), "client must be one of the ART_ clients");
  if (*arg4 != wxDefaultSize) drawing::RequireImageSize(*arg4);
  wxBitmap result = (arg1)->CreateBitmap((wxArtID const &)*arg2,(wxArtClient const &)*arg3,(wxSize const &)*arg4);
  args.Write(result);
}

static void _wrap_wxArtProvider_CreateBitmapBundle([[maybe_unused]] Call &args) {
  wxArtProvider *arg1 = (wxArtProvider *) 0 ;
  wxArtID *arg2 = 0 ;
  wxArtClient *arg3 = 0 ;
  wxSize *arg4 = 0 ;
  Referent< wxArtID > referent2 ;
  Referent< wxArtClient > referent3 ;
  Referent< wxSize > referent4 ;
  arg1 = args.ReadSelf<wxArtProvider>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  RequireRange(!arg3->empty(), "client must be one of the ART_ clients");
  if (*arg4 != wxDefaultSize) drawing::RequireImageSize(*arg4);
  wxBitmapBundle result = (arg1)->CreateBitmapBundle((wxArtID const &)*arg2,(wxArtClient const &)*arg3,(wxSize const &)*arg4);
  args.Write(result);
}

static void _wrap_wxArtProvider_CreateIconBundle([[maybe_unused]] Call &args) {
  wxArtProvider *arg1 = (wxArtProvider *) 0 ;
  wxArtID *arg2 = 0 ;
  wxArtClient *arg3 = 0 ;
  Referent< wxArtID > referent2 ;
  Referent< wxArtClient > referent3 ;
  arg1 = args.ReadSelf<wxArtProvider>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  RequireRange(!arg3->empty(), "client must be one of the ART_ clients");
  wxIconBundle result = (arg1)->CreateIconBundle((wxArtID const &)*arg2,(wxArtClient const &)*arg3);
  args.Write(result);
}

static void _wrap_wxArtProvider_Delete([[maybe_unused]] Call &args) {
  wxArtProvider *arg1 = (wxArtProvider *) 0 ;
  if (args.Next()) arg1 = args.Read<wxArtProvider *>();
  bool result = (bool)wxArtProvider_Delete(arg1);
  args.Write(result);
}

static void _wrap_wxArtProvider_Pop([[maybe_unused]] Call &args) {
  bool result = (bool)wxArtProvider_Pop();
  args.Write(result);
}

static void _wrap_wxArtProvider_Remove([[maybe_unused]] Call &args) {
  wxArtProvider *arg1 = (wxArtProvider *) 0 ;
  if (args.Next()) arg1 = args.Read<wxArtProvider *>();
  bool result = (bool)wxArtProvider_Remove(arg1);
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"ArtProvider.constructor#0", _wrap_new_wxArtProvider},
  {"ArtProvider.GetBitmap#0", _wrap_wxArtProvider_GetBitmap},
  {"ArtProvider.GetBitmapBundle#0", _wrap_wxArtProvider_GetBitmapBundle},
  {"ArtProvider.GetIcon#0", _wrap_wxArtProvider_GetIcon},
  {"ArtProvider.GetNativeDIPSizeHint#0", _wrap_wxArtProvider_GetNativeDIPSizeHint},
  {"ArtProvider.GetNativeSizeHint#0", _wrap_wxArtProvider_GetNativeSizeHint},
  {"ArtProvider.GetDIPSizeHint#0", _wrap_wxArtProvider_GetDIPSizeHint},
  {"ArtProvider.GetSizeHint#0", _wrap_wxArtProvider_GetSizeHint},
  {"ArtProvider.GetIconBundle#0", _wrap_wxArtProvider_GetIconBundle},
  {"ArtProvider.HasNativeProvider#0", _wrap_wxArtProvider_HasNativeProvider},
  {"ArtProvider.GetMessageBoxIconId#0", _wrap_wxArtProvider_GetMessageBoxIconId},
  {"ArtProvider.GetMessageBoxIcon#0", _wrap_wxArtProvider_GetMessageBoxIcon},
  {"ArtProvider.Push#0", _wrap_wxArtProvider_Push},
  {"ArtProvider.PushBack#0", _wrap_wxArtProvider_PushBack},
  {"ArtProvider.CreateBitmap#0", _wrap_wxArtProvider_CreateBitmap},
  {"ArtProvider.CreateBitmapBundle#0", _wrap_wxArtProvider_CreateBitmapBundle},
  {"ArtProvider.CreateIconBundle#0", _wrap_wxArtProvider_CreateIconBundle},
  {"ArtProvider.Delete#0", _wrap_wxArtProvider_Delete},
  {"ArtProvider.Pop#0", _wrap_wxArtProvider_Pop},
  {"ArtProvider.Remove#0", _wrap_wxArtProvider_Remove},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxArtProvider, wxObject>("ArtProvider");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {};
  list.strings = {
    wxString(wxART_TOOLBAR),
    wxString(wxART_MENU),
    wxString(wxART_FRAME_ICON),
    wxString(wxART_CMN_DIALOG),
    wxString(wxART_HELP_BROWSER),
    wxString(wxART_MESSAGE_BOX),
    wxString(wxART_BUTTON),
    wxString(wxART_LIST),
    wxString(wxART_OTHER),
    wxString(wxART_ADD_BOOKMARK),
    wxString(wxART_DEL_BOOKMARK),
    wxString(wxART_HELP_SIDE_PANEL),
    wxString(wxART_HELP_SETTINGS),
    wxString(wxART_HELP_BOOK),
    wxString(wxART_HELP_FOLDER),
    wxString(wxART_HELP_PAGE),
    wxString(wxART_GO_BACK),
    wxString(wxART_GO_FORWARD),
    wxString(wxART_GO_UP),
    wxString(wxART_GO_DOWN),
    wxString(wxART_GO_TO_PARENT),
    wxString(wxART_GO_HOME),
    wxString(wxART_GOTO_FIRST),
    wxString(wxART_GOTO_LAST),
    wxString(wxART_FILE_OPEN),
    wxString(wxART_FILE_SAVE),
    wxString(wxART_FILE_SAVE_AS),
    wxString(wxART_PRINT),
    wxString(wxART_HELP),
    wxString(wxART_TIP),
    wxString(wxART_REPORT_VIEW),
    wxString(wxART_LIST_VIEW),
    wxString(wxART_NEW_DIR),
    wxString(wxART_HARDDISK),
    wxString(wxART_FLOPPY),
    wxString(wxART_CDROM),
    wxString(wxART_REMOVABLE),
    wxString(wxART_FOLDER),
    wxString(wxART_FOLDER_OPEN),
    wxString(wxART_GO_DIR_UP),
    wxString(wxART_EXECUTABLE_FILE),
    wxString(wxART_NORMAL_FILE),
    wxString(wxART_TICK_MARK),
    wxString(wxART_CROSS_MARK),
    wxString(wxART_ERROR),
    wxString(wxART_QUESTION),
    wxString(wxART_WARNING),
    wxString(wxART_INFORMATION),
    wxString(wxART_MISSING_IMAGE),
    wxString(wxART_COPY),
    wxString(wxART_CUT),
    wxString(wxART_PASTE),
    wxString(wxART_DELETE),
    wxString(wxART_NEW),
    wxString(wxART_UNDO),
    wxString(wxART_REDO),
    wxString(wxART_PLUS),
    wxString(wxART_MINUS),
    wxString(wxART_CLOSE),
    wxString(wxART_QUIT),
    wxString(wxART_FIND),
    wxString(wxART_FIND_AND_REPLACE),
    wxString(wxART_FULL_SCREEN),
    wxString(wxART_EDIT),
    wxString(wxART_WX_LOGO),
    wxString(wxART_REFRESH),
    wxString(wxART_STOP),};
}

static const WrapperFile file("art_provider", wrappers, DescribeClasses, ListConstants);
