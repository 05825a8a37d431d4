// Generated from swig/interfaces/core/art_provider.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/artprov.h>
#include <wx/iconbndl.h>
#include "drawing/guards.h"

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
  if (*arg3 != wxDefaultSize) drawing::RequireImageSize(*arg3);
  wxIcon result = wxArtProvider::GetIcon((wxArtID const &)*arg1,(wxArtClient const &)*arg2,(wxSize const &)*arg3);
  args.Write(result);
}

static void _wrap_wxArtProvider_GetNativeDIPSizeHint([[maybe_unused]] Call &args) {
  wxArtClient *arg1 = 0 ;
  Referent< wxArtClient > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  wxSize result = wxArtProvider::GetNativeDIPSizeHint((wxArtClient const &)*arg1);
  args.Write(result);
}

static void _wrap_wxArtProvider_GetNativeSizeHint([[maybe_unused]] Call &args) {
  wxArtClient *arg1 = 0 ;
  wxWindow *arg2 = (wxWindow *) NULL ;
  Referent< wxArtClient > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  wxSize result = wxArtProvider::GetNativeSizeHint((wxArtClient const &)*arg1,arg2);
  args.Write(result);
}

static void _wrap_wxArtProvider_GetDIPSizeHint([[maybe_unused]] Call &args) {
  wxArtClient *arg1 = 0 ;
  Referent< wxArtClient > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  wxSize result = wxArtProvider::GetDIPSizeHint((wxArtClient const &)*arg1);
  args.Write(result);
}

static void _wrap_wxArtProvider_GetSizeHint([[maybe_unused]] Call &args) {
  wxArtClient *arg1 = 0 ;
  wxWindow *arg2 = (wxWindow *) NULL ;
  Referent< wxArtClient > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<wxWindow *>();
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

static const NamedWrapper wrappers[] = {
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
  {nullptr, nullptr},
};

static void DescribeClasses() {
  DescribeClass<wxArtProvider, wxObject>("ArtProvider");
}

static void ListConstants(ConstantList &list) {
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

static const Module module("art_provider", wrappers, DescribeClasses, ListConstants);
