// Generated from swig/interfaces/adv/about.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/aboutdlg.h>
#include <wx/splash.h>
#include <wx/tipdlg.h>
#include <wx/generic/aboutdlgg.h>
#include "core/windows/window_sizes.h"
static wxString wxAboutDialogInfo_GetLicense(wxAboutDialogInfo const *self){ return self->GetLicence(); }
static bool wxAboutDialogInfo_HasLicense(wxAboutDialogInfo const *self){ return self->HasLicence(); }
static wxBitmap wxSplashScreen_GetBitmap(wxSplashScreen const *self){ return self->GetSplashWindow()->GetBitmap(); }
static void wxSplashScreen_SetBitmap(wxSplashScreen *self,wxBitmap const &bitmap){
      self->GetSplashWindow()->SetBitmap(bitmap);
      self->GetSplashWindow()->Refresh();
    }

static void _wrap_new_wxAboutDialogInfo(Call &args) {
  wxAboutDialogInfo *result;
  result = (wxAboutDialogInfo *)new wxAboutDialogInfo();
  args.WriteNew(result);
}

static void _wrap_wxAboutDialogInfo_AddArtist([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = (wxAboutDialogInfo *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxAboutDialogInfo>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->AddArtist((wxString const &)*arg2);
}

static void _wrap_wxAboutDialogInfo_AddDeveloper([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = (wxAboutDialogInfo *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxAboutDialogInfo>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->AddDeveloper((wxString const &)*arg2);
}

static void _wrap_wxAboutDialogInfo_AddDocWriter([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = (wxAboutDialogInfo *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxAboutDialogInfo>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->AddDocWriter((wxString const &)*arg2);
}

static void _wrap_wxAboutDialogInfo_AddTranslator([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = (wxAboutDialogInfo *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxAboutDialogInfo>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->AddTranslator((wxString const &)*arg2);
}

static void _wrap_wxAboutDialogInfo_GetName([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = (wxAboutDialogInfo *) 0 ;
  arg1 = args.ReadSelf<wxAboutDialogInfo>();
  wxString result = ((wxAboutDialogInfo const *)arg1)->GetName();
  args.Write(result);
}

static void _wrap_wxAboutDialogInfo_HasDescription([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = (wxAboutDialogInfo *) 0 ;
  arg1 = args.ReadSelf<wxAboutDialogInfo>();
  bool result = (bool)((wxAboutDialogInfo const *)arg1)->HasDescription();
  args.Write(result);
}

static void _wrap_wxAboutDialogInfo_GetDescription([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = (wxAboutDialogInfo *) 0 ;
  arg1 = args.ReadSelf<wxAboutDialogInfo>();
  wxString result = (arg1)->GetDescription();
  args.Write(result);
}

static void _wrap_wxAboutDialogInfo_HasCopyright([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = (wxAboutDialogInfo *) 0 ;
  arg1 = args.ReadSelf<wxAboutDialogInfo>();
  bool result = (bool)((wxAboutDialogInfo const *)arg1)->HasCopyright();
  args.Write(result);
}

static void _wrap_wxAboutDialogInfo_GetCopyright([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = (wxAboutDialogInfo *) 0 ;
  arg1 = args.ReadSelf<wxAboutDialogInfo>();
  wxString result = ((wxAboutDialogInfo const *)arg1)->GetCopyright();
  args.Write(result);
}

static void _wrap_wxAboutDialogInfo_SetArtists([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = (wxAboutDialogInfo *) 0 ;
  wxArrayString *arg2 = 0 ;
  Referent< wxArrayString > referent2 ;
  arg1 = args.ReadSelf<wxAboutDialogInfo>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetArtists((wxArrayString const &)*arg2);
}

static void _wrap_wxAboutDialogInfo_SetCopyright([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = (wxAboutDialogInfo *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxAboutDialogInfo>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetCopyright((wxString const &)*arg2);
}

static void _wrap_wxAboutDialogInfo_SetDescription([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = (wxAboutDialogInfo *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxAboutDialogInfo>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetDescription((wxString const &)*arg2);
}

static void _wrap_wxAboutDialogInfo_SetDevelopers([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = (wxAboutDialogInfo *) 0 ;
  wxArrayString *arg2 = 0 ;
  Referent< wxArrayString > referent2 ;
  arg1 = args.ReadSelf<wxAboutDialogInfo>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetDevelopers((wxArrayString const &)*arg2);
}

static void _wrap_wxAboutDialogInfo_SetDocWriters([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = (wxAboutDialogInfo *) 0 ;
  wxArrayString *arg2 = 0 ;
  Referent< wxArrayString > referent2 ;
  arg1 = args.ReadSelf<wxAboutDialogInfo>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetDocWriters((wxArrayString const &)*arg2);
}

static void _wrap_wxAboutDialogInfo_HasIcon([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = (wxAboutDialogInfo *) 0 ;
  arg1 = args.ReadSelf<wxAboutDialogInfo>();
  bool result = (bool)((wxAboutDialogInfo const *)arg1)->HasIcon();
  args.Write(result);
}

static void _wrap_wxAboutDialogInfo_GetIcon([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = (wxAboutDialogInfo *) 0 ;
  arg1 = args.ReadSelf<wxAboutDialogInfo>();
  wxIcon result = ((wxAboutDialogInfo const *)arg1)->GetIcon();
  args.Write(result);
}

static void _wrap_wxAboutDialogInfo_SetIcon([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = (wxAboutDialogInfo *) 0 ;
  wxIcon *arg2 = 0 ;
  Referent< wxIcon > referent2 ;
  arg1 = args.ReadSelf<wxAboutDialogInfo>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetIcon((wxIcon const &)*arg2);
}

static void _wrap_wxAboutDialogInfo_HasLicence([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = (wxAboutDialogInfo *) 0 ;
  arg1 = args.ReadSelf<wxAboutDialogInfo>();
  bool result = (bool)((wxAboutDialogInfo const *)arg1)->HasLicence();
  args.Write(result);
}

static void _wrap_wxAboutDialogInfo_GetLicence([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = (wxAboutDialogInfo *) 0 ;
  arg1 = args.ReadSelf<wxAboutDialogInfo>();
  wxString result = ((wxAboutDialogInfo const *)arg1)->GetLicence();
  args.Write(result);
}

static void _wrap_wxAboutDialogInfo_SetLicence([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = (wxAboutDialogInfo *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxAboutDialogInfo>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetLicence((wxString const &)*arg2);
}

static void _wrap_wxAboutDialogInfo_SetLicense([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = (wxAboutDialogInfo *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxAboutDialogInfo>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetLicense((wxString const &)*arg2);
}

static void _wrap_wxAboutDialogInfo_SetName([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = (wxAboutDialogInfo *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxAboutDialogInfo>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetName((wxString const &)*arg2);
}

static void _wrap_wxAboutDialogInfo_SetTranslators([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = (wxAboutDialogInfo *) 0 ;
  wxArrayString *arg2 = 0 ;
  Referent< wxArrayString > referent2 ;
  arg1 = args.ReadSelf<wxAboutDialogInfo>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetTranslators((wxArrayString const &)*arg2);
}

static void _wrap_wxAboutDialogInfo_SetVersion([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = (wxAboutDialogInfo *) 0 ;
  wxString *arg2 = 0 ;
  wxString const &arg3_defvalue = wxString() ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  Referent< wxString > referent2 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxAboutDialogInfo>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->SetVersion((wxString const &)*arg2,(wxString const &)*arg3);
}

static void _wrap_wxAboutDialogInfo_GetVersion([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = (wxAboutDialogInfo *) 0 ;
  arg1 = args.ReadSelf<wxAboutDialogInfo>();
  wxString result = ((wxAboutDialogInfo const *)arg1)->GetVersion();
  args.Write(result);
}

static void _wrap_wxAboutDialogInfo_GetLongVersion([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = (wxAboutDialogInfo *) 0 ;
  arg1 = args.ReadSelf<wxAboutDialogInfo>();
  wxString result = ((wxAboutDialogInfo const *)arg1)->GetLongVersion();
  args.Write(result);
}

static void _wrap_wxAboutDialogInfo_HasWebSite([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = (wxAboutDialogInfo *) 0 ;
  arg1 = args.ReadSelf<wxAboutDialogInfo>();
  bool result = (bool)((wxAboutDialogInfo const *)arg1)->HasWebSite();
  args.Write(result);
}

static void _wrap_wxAboutDialogInfo_GetWebSiteURL([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = (wxAboutDialogInfo *) 0 ;
  arg1 = args.ReadSelf<wxAboutDialogInfo>();
  wxString result = ((wxAboutDialogInfo const *)arg1)->GetWebSiteURL();
  args.Write(result);
}

static void _wrap_wxAboutDialogInfo_GetWebSiteDescription([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = (wxAboutDialogInfo *) 0 ;
  arg1 = args.ReadSelf<wxAboutDialogInfo>();
  wxString result = ((wxAboutDialogInfo const *)arg1)->GetWebSiteDescription();
  args.Write(result);
}

static void _wrap_wxAboutDialogInfo_SetWebSite([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = (wxAboutDialogInfo *) 0 ;
  wxString *arg2 = 0 ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  Referent< wxString > referent2 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxAboutDialogInfo>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->SetWebSite((wxString const &)*arg2,(wxString const &)*arg3);
}

static void _wrap_wxAboutDialogInfo_HasDevelopers([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = (wxAboutDialogInfo *) 0 ;
  arg1 = args.ReadSelf<wxAboutDialogInfo>();
  bool result = (bool)((wxAboutDialogInfo const *)arg1)->HasDevelopers();
  args.Write(result);
}

static void _wrap_wxAboutDialogInfo_GetDevelopers([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = (wxAboutDialogInfo *) 0 ;
  wxArrayString *result = 0 ;
  arg1 = args.ReadSelf<wxAboutDialogInfo>();
  result = (wxArrayString *) &((wxAboutDialogInfo const *)arg1)->GetDevelopers();
  args.Write(*result);
}

static void _wrap_wxAboutDialogInfo_HasDocWriters([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = (wxAboutDialogInfo *) 0 ;
  arg1 = args.ReadSelf<wxAboutDialogInfo>();
  bool result = (bool)((wxAboutDialogInfo const *)arg1)->HasDocWriters();
  args.Write(result);
}

static void _wrap_wxAboutDialogInfo_GetDocWriters([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = (wxAboutDialogInfo *) 0 ;
  wxArrayString *result = 0 ;
  arg1 = args.ReadSelf<wxAboutDialogInfo>();
  result = (wxArrayString *) &((wxAboutDialogInfo const *)arg1)->GetDocWriters();
  args.Write(*result);
}

static void _wrap_wxAboutDialogInfo_HasArtists([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = (wxAboutDialogInfo *) 0 ;
  arg1 = args.ReadSelf<wxAboutDialogInfo>();
  bool result = (bool)((wxAboutDialogInfo const *)arg1)->HasArtists();
  args.Write(result);
}

static void _wrap_wxAboutDialogInfo_GetArtists([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = (wxAboutDialogInfo *) 0 ;
  wxArrayString *result = 0 ;
  arg1 = args.ReadSelf<wxAboutDialogInfo>();
  result = (wxArrayString *) &((wxAboutDialogInfo const *)arg1)->GetArtists();
  args.Write(*result);
}

static void _wrap_wxAboutDialogInfo_HasTranslators([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = (wxAboutDialogInfo *) 0 ;
  arg1 = args.ReadSelf<wxAboutDialogInfo>();
  bool result = (bool)((wxAboutDialogInfo const *)arg1)->HasTranslators();
  args.Write(result);
}

static void _wrap_wxAboutDialogInfo_GetTranslators([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = (wxAboutDialogInfo *) 0 ;
  wxArrayString *result = 0 ;
  arg1 = args.ReadSelf<wxAboutDialogInfo>();
  result = (wxArrayString *) &((wxAboutDialogInfo const *)arg1)->GetTranslators();
  args.Write(*result);
}

static void _wrap_wxAboutDialogInfo_GetLicense([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = (wxAboutDialogInfo *) 0 ;
  arg1 = args.ReadSelf<wxAboutDialogInfo>();
  wxString result = wxAboutDialogInfo_GetLicense((wxAboutDialogInfo const *)arg1);
  args.Write(result);
}

static void _wrap_wxAboutDialogInfo_HasLicense([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = (wxAboutDialogInfo *) 0 ;
  arg1 = args.ReadSelf<wxAboutDialogInfo>();
  bool result = (bool)wxAboutDialogInfo_HasLicense((wxAboutDialogInfo const *)arg1);
  args.Write(result);
}

static void _wrap_wxAboutBox([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = 0 ;
  wxWindow *arg2 = (wxWindow *) NULL ;
  Referent< wxAboutDialogInfo > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  wxAboutBox((wxAboutDialogInfo const &)*arg1,arg2);
}

static void _wrap_wxGenericAboutBox([[maybe_unused]] Call &args) {
  wxAboutDialogInfo *arg1 = 0 ;
  wxWindow *arg2 = (wxWindow *) NULL ;
  Referent< wxAboutDialogInfo > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  wxGenericAboutBox((wxAboutDialogInfo const &)*arg1,arg2);
}

namespace {
struct ScriptSplashScreen final : wxSplashScreen, Overridable {
  using Base = wxSplashScreen;
  using Base::Base;
  bool ProcessEvent(wxEvent & event) override { bool answer{}; if (!AskScript(0, std::tie(answer), event)) return Base::ProcessEvent(event); return answer; }
  bool TryBefore(wxEvent & event) override { bool answer{}; if (!AskScript(1, std::tie(answer), event)) return Base::TryBefore(event); return answer; }
  bool TryAfter(wxEvent & event) override { bool answer{}; if (!AskScript(2, std::tie(answer), event)) return Base::TryAfter(event); return answer; }
  bool AcceptsFocus() const override { bool answer{}; if (!AskScript(3, std::tie(answer))) return Base::AcceptsFocus(); return answer; }
  bool AcceptsFocusFromKeyboard() const override { bool answer{}; if (!AskScript(4, std::tie(answer))) return Base::AcceptsFocusFromKeyboard(); return answer; }
  bool AcceptsFocusRecursively() const override { bool answer{}; if (!AskScript(5, std::tie(answer))) return Base::AcceptsFocusRecursively(); return answer; }
  void SetCanFocus(bool canFocus) override { if (!AskScript(6, std::tie(), std::as_const(canFocus))) return Base::SetCanFocus(canFocus); }
  bool InformFirstDirection(int direction, int size, int availableOtherDir) override { bool answer{}; if (!AskScript(7, std::tie(answer), std::as_const(direction), std::as_const(size), std::as_const(availableOtherDir))) return Base::InformFirstDirection(direction, size, availableOtherDir); return answer; }
  wxPoint GetClientAreaOrigin() const override { wxPoint answer{}; if (!AskScript(8, std::tie(answer))) return Base::GetClientAreaOrigin(); return answer; }
  bool HasTransparentBackground() override { bool answer{}; if (!AskScript(9, std::tie(answer))) return Base::HasTransparentBackground(); return answer; }
  bool ShouldInheritColours() const override { bool answer{}; if (!AskScript(10, std::tie(answer))) return Base::ShouldInheritColours(); return answer; }
  wxString GetHelpTextAtPoint(const wxPoint & point, wxHelpEvent::Origin origin) const override { wxString answer{}; if (!AskScript(11, std::tie(answer), point, std::as_const(origin))) return Base::GetHelpTextAtPoint(point, origin); return answer; }
  bool TransferDataFromWindow() override { bool answer{}; if (!AskScript(12, std::tie(answer))) return Base::TransferDataFromWindow(); return answer; }
  bool TransferDataToWindow() override { bool answer{}; if (!AskScript(13, std::tie(answer))) return Base::TransferDataToWindow(); return answer; }
  bool Validate() override { bool answer{}; if (!AskScript(14, std::tie(answer))) return Base::Validate(); return answer; }
  void InheritAttributes() override { if (!AskScript(15, std::tie())) return Base::InheritAttributes(); }
  void InitDialog() override { if (!AskScript(16, std::tie())) return Base::InitDialog(); }
  void OnInternalIdle() override { if (!AskScript(17, std::tie())) return Base::OnInternalIdle(); }
  wxSize DoGetBestSize() const override { wxSize answer{}; if (!AskScript(18, std::tie(answer))) return Base::DoGetBestSize(); return answer; }
  wxSize DoGetBestClientSize() const override { wxSize answer{}; if (!AskScript(19, std::tie(answer))) return Base::DoGetBestClientSize(); return answer; }
  void DoEnable(bool enable) override { if (!AskScript(20, std::tie(), std::as_const(enable))) return Base::DoEnable(enable); }
  void DoFreeze() override { if (!AskScript(21, std::tie())) return Base::DoFreeze(); }
  void DoThaw() override { if (!AskScript(22, std::tie())) return Base::DoThaw(); }
  void DoGetClientSize(int * width, int * height) const override { int widthAnswer{}; int heightAnswer{}; if (!AskScript(23, std::tie(widthAnswer, heightAnswer))) return Base::DoGetClientSize(width, height); if (width) *width = widthAnswer; if (height) *height = heightAnswer; }
  void DoGetPosition(int * x, int * y) const override { int xAnswer{}; int yAnswer{}; if (!AskScript(24, std::tie(xAnswer, yAnswer))) return Base::DoGetPosition(x, y); if (x) *x = xAnswer; if (y) *y = yAnswer; }
  void DoGetSize(int * width, int * height) const override { int widthAnswer{}; int heightAnswer{}; if (!AskScript(25, std::tie(widthAnswer, heightAnswer))) return Base::DoGetSize(width, height); if (width) *width = widthAnswer; if (height) *height = heightAnswer; }
  void DoMoveWindow(int x, int y, int width, int height) override { if (!AskScript(26, std::tie(), std::as_const(x), std::as_const(y), std::as_const(width), std::as_const(height))) return Base::DoMoveWindow(x, y, width, height); }
  void DoSetClientSize(int width, int height) override { if (!AskScript(27, std::tie(), std::as_const(width), std::as_const(height))) return Base::DoSetClientSize(width, height); }
  void DoSetSize(int x, int y, int width, int height, int sizeFlags) override { if (!AskScript(28, std::tie(), std::as_const(x), std::as_const(y), std::as_const(width), std::as_const(height), std::as_const(sizeFlags))) return Base::DoSetSize(x, y, width, height, sizeFlags); }
  wxBorder GetDefaultBorder() const override { wxBorder answer{}; if (!AskScript(29, std::tie(answer))) return Base::GetDefaultBorder(); return answer; }
  bool Destroy() override { bool answer{}; if (!AskScript(30, std::tie(answer))) return Base::Destroy(); return answer; }
  bool ShouldPreventAppExit() const override { bool answer{}; if (!AskScript(31, std::tie(answer))) return Base::ShouldPreventAppExit(); return answer; }
  wxStatusBar * OnCreateStatusBar(int number, long style, wxWindowID id, const wxString & name) override { Existing<wxStatusBar> answer{}; if (!AskScript(32, std::tie(answer), std::as_const(number), std::as_const(style), std::as_const(id), name)) return Base::OnCreateStatusBar(number, style, id, name); return answer; }
  wxToolBar * OnCreateToolBar(long style, wxWindowID id, const wxString & name) override { Existing<wxToolBar> answer{}; if (!AskScript(33, std::tie(answer), std::as_const(style), std::as_const(id), name)) return Base::OnCreateToolBar(style, id, name); return answer; }
};
}
static void _wrap_new_wxSplashScreen(Call &args) {
  wxBitmap *arg1 = 0 ;
  long arg2{};
  int arg3{};
  Nullable< wxWindow > arg4{};
  wxWindowID arg5 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg6_defvalue = wxDefaultPosition ;
  wxPoint *arg6 = (wxPoint *) &arg6_defvalue ;
  wxSize const &arg7_defvalue = wxDefaultSize ;
  wxSize *arg7 = (wxSize *) &arg7_defvalue ;
  long arg8 = (long) wxBORDER_SIMPLE|wxFRAME_NO_TASKBAR|wxSTAY_ON_TOP ;
  Referent< wxBitmap > referent1 ;
  Referent< wxPoint > referent6 ;
  Referent< wxSize > referent7 ;
  wxSplashScreen *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<long>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg5 = args.Read<wxWindowID>();
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = args.Read<long>();
  RequireTopLevelSize(*arg7);
  result = (wxSplashScreen *)new ScriptSplashScreen((wxBitmap const &)*arg1,arg2,arg3,arg4,arg5,(wxPoint const &)*arg6,(wxSize const &)*arg7,arg8);
  args.WriteNew(result);
}

static void _wrap_wxSplashScreen_GetSplashStyle([[maybe_unused]] Call &args) {
  wxSplashScreen *arg1 = (wxSplashScreen *) 0 ;
  arg1 = args.ReadSelf<wxSplashScreen>();
  long result = (long)((wxSplashScreen const *)arg1)->GetSplashStyle();
  args.Write(result);
}

static void _wrap_wxSplashScreen_GetTimeout([[maybe_unused]] Call &args) {
  wxSplashScreen *arg1 = (wxSplashScreen *) 0 ;
  arg1 = args.ReadSelf<wxSplashScreen>();
  int result = (int)((wxSplashScreen const *)arg1)->GetTimeout();
  args.Write(result);
}

static void _wrap_wxSplashScreen_GetBitmap([[maybe_unused]] Call &args) {
  wxSplashScreen *arg1 = (wxSplashScreen *) 0 ;
  arg1 = args.ReadSelf<wxSplashScreen>();
  wxBitmap result = wxSplashScreen_GetBitmap((wxSplashScreen const *)arg1);
  args.Write(result);
}

static void _wrap_wxSplashScreen_SetBitmap([[maybe_unused]] Call &args) {
  wxSplashScreen *arg1 = (wxSplashScreen *) 0 ;
  wxBitmap *arg2 = 0 ;
  Referent< wxBitmap > referent2 ;
  arg1 = args.ReadSelf<wxSplashScreen>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxSplashScreen_SetBitmap(arg1,(wxBitmap const &)*arg2);
}

namespace {
struct ScriptTipProvider final : wxTipProvider, Overridable {
  using Base = wxTipProvider;
  using Base::Base;
  wxString GetTip() override { wxString answer{}; if (!AskScript(0, std::tie(answer))) return {}; return answer; }
};
}
static void _wrap_new_wxTipProvider(Call &args) {
  size_t arg1{};
  wxTipProvider *result;
  if (args.Next()) arg1 = args.Read<size_t>();
  result = (wxTipProvider *)new ScriptTipProvider(arg1);
  args.WriteNew(result);
}

static void _wrap_wxTipProvider_GetCurrentTip([[maybe_unused]] Call &args) {
  wxTipProvider *arg1 = (wxTipProvider *) 0 ;
  arg1 = args.ReadSelf<wxTipProvider>();
  size_t result = ((wxTipProvider const *)arg1)->GetCurrentTip();
  args.Write(result);
}

static void _wrap_wxTipProvider_GetTip([[maybe_unused]] Call &args) {
  wxTipProvider *arg1 = (wxTipProvider *) 0 ;
  arg1 = args.ReadSelf<wxTipProvider>();
  wxString result = (arg1)->GetTip();
  args.Write(result);
}

static void _wrap_wxCreateFileTipProvider([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  size_t arg2{};
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<size_t>();
  Owned< wxTipProvider > result = wxCreateFileTipProvider((wxString const &)*arg1,std::move(arg2));
  args.Write(result);
}

static void _wrap_wxShowTip([[maybe_unused]] Call &args) {
  Nullable< wxWindow > arg1{};
  wxTipProvider *arg2 = (wxTipProvider *) 0 ;
  bool arg3 = (bool) true ;
  if (args.Next()) arg1 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg2 = args.Read<wxTipProvider *>();
  if (args.Next()) arg3 = args.Read<bool>();
  bool result = (bool)wxShowTip(std::move(arg1),arg2,arg3);
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"AboutDialogInfo.constructor#0", _wrap_new_wxAboutDialogInfo},
  {"AboutDialogInfo.AddArtist#0", _wrap_wxAboutDialogInfo_AddArtist},
  {"AboutDialogInfo.AddDeveloper#0", _wrap_wxAboutDialogInfo_AddDeveloper},
  {"AboutDialogInfo.AddDocWriter#0", _wrap_wxAboutDialogInfo_AddDocWriter},
  {"AboutDialogInfo.AddTranslator#0", _wrap_wxAboutDialogInfo_AddTranslator},
  {"AboutDialogInfo.GetName#0", _wrap_wxAboutDialogInfo_GetName},
  {"AboutDialogInfo.HasDescription#0", _wrap_wxAboutDialogInfo_HasDescription},
  {"AboutDialogInfo.GetDescription#0", _wrap_wxAboutDialogInfo_GetDescription},
  {"AboutDialogInfo.HasCopyright#0", _wrap_wxAboutDialogInfo_HasCopyright},
  {"AboutDialogInfo.GetCopyright#0", _wrap_wxAboutDialogInfo_GetCopyright},
  {"AboutDialogInfo.SetArtists#0", _wrap_wxAboutDialogInfo_SetArtists},
  {"AboutDialogInfo.SetCopyright#0", _wrap_wxAboutDialogInfo_SetCopyright},
  {"AboutDialogInfo.SetDescription#0", _wrap_wxAboutDialogInfo_SetDescription},
  {"AboutDialogInfo.SetDevelopers#0", _wrap_wxAboutDialogInfo_SetDevelopers},
  {"AboutDialogInfo.SetDocWriters#0", _wrap_wxAboutDialogInfo_SetDocWriters},
  {"AboutDialogInfo.HasIcon#0", _wrap_wxAboutDialogInfo_HasIcon},
  {"AboutDialogInfo.GetIcon#0", _wrap_wxAboutDialogInfo_GetIcon},
  {"AboutDialogInfo.SetIcon#0", _wrap_wxAboutDialogInfo_SetIcon},
  {"AboutDialogInfo.HasLicence#0", _wrap_wxAboutDialogInfo_HasLicence},
  {"AboutDialogInfo.GetLicence#0", _wrap_wxAboutDialogInfo_GetLicence},
  {"AboutDialogInfo.SetLicence#0", _wrap_wxAboutDialogInfo_SetLicence},
  {"AboutDialogInfo.SetLicense#0", _wrap_wxAboutDialogInfo_SetLicense},
  {"AboutDialogInfo.SetName#0", _wrap_wxAboutDialogInfo_SetName},
  {"AboutDialogInfo.SetTranslators#0", _wrap_wxAboutDialogInfo_SetTranslators},
  {"AboutDialogInfo.SetVersion#0", _wrap_wxAboutDialogInfo_SetVersion},
  {"AboutDialogInfo.GetVersion#0", _wrap_wxAboutDialogInfo_GetVersion},
  {"AboutDialogInfo.GetLongVersion#0", _wrap_wxAboutDialogInfo_GetLongVersion},
  {"AboutDialogInfo.HasWebSite#0", _wrap_wxAboutDialogInfo_HasWebSite},
  {"AboutDialogInfo.GetWebSiteURL#0", _wrap_wxAboutDialogInfo_GetWebSiteURL},
  {"AboutDialogInfo.GetWebSiteDescription#0", _wrap_wxAboutDialogInfo_GetWebSiteDescription},
  {"AboutDialogInfo.SetWebSite#0", _wrap_wxAboutDialogInfo_SetWebSite},
  {"AboutDialogInfo.HasDevelopers#0", _wrap_wxAboutDialogInfo_HasDevelopers},
  {"AboutDialogInfo.GetDevelopers#0", _wrap_wxAboutDialogInfo_GetDevelopers},
  {"AboutDialogInfo.HasDocWriters#0", _wrap_wxAboutDialogInfo_HasDocWriters},
  {"AboutDialogInfo.GetDocWriters#0", _wrap_wxAboutDialogInfo_GetDocWriters},
  {"AboutDialogInfo.HasArtists#0", _wrap_wxAboutDialogInfo_HasArtists},
  {"AboutDialogInfo.GetArtists#0", _wrap_wxAboutDialogInfo_GetArtists},
  {"AboutDialogInfo.HasTranslators#0", _wrap_wxAboutDialogInfo_HasTranslators},
  {"AboutDialogInfo.GetTranslators#0", _wrap_wxAboutDialogInfo_GetTranslators},
  {"AboutDialogInfo.GetLicense#0", _wrap_wxAboutDialogInfo_GetLicense},
  {"AboutDialogInfo.HasLicense#0", _wrap_wxAboutDialogInfo_HasLicense},
  {"SplashScreen.constructor#0", _wrap_new_wxSplashScreen},
  {"SplashScreen.GetSplashStyle#0", _wrap_wxSplashScreen_GetSplashStyle},
  {"SplashScreen.GetTimeout#0", _wrap_wxSplashScreen_GetTimeout},
  {"SplashScreen.GetBitmap#0", _wrap_wxSplashScreen_GetBitmap},
  {"SplashScreen.SetBitmap#0", _wrap_wxSplashScreen_SetBitmap},
  {"TipProvider.constructor#0", _wrap_new_wxTipProvider},
  {"TipProvider.GetCurrentTip#0", _wrap_wxTipProvider_GetCurrentTip},
  {"TipProvider.GetTip#0", _wrap_wxTipProvider_GetTip},
  {"AboutBox#0", _wrap_wxAboutBox},
  {"GenericAboutBox#0", _wrap_wxGenericAboutBox},
  {"CreateFileTipProvider#0", _wrap_wxCreateFileTipProvider},
  {"ShowTip#0", _wrap_wxShowTip},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxAboutDialogInfo>("AboutDialogInfo");
  DescribeValue<wxAboutDialogInfo>();
  DescribeClass<wxSplashScreen, wxFrame>("SplashScreen");
  DescribeClass<wxTipProvider>("TipProvider");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxSPLASH_CENTRE_ON_PARENT),
    ConstantValue(wxSPLASH_CENTRE_ON_SCREEN),
    ConstantValue(wxSPLASH_NO_CENTRE),
    ConstantValue(wxSPLASH_TIMEOUT),
    ConstantValue(wxSPLASH_NO_TIMEOUT),};
  list.strings = {};
}

static const WrapperFile file("about", wrappers, DescribeClasses, ListConstants);
