// Generated from swig/interfaces/core/toolbar.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/toolbar.h>
#include "core/controls/tools.h"
static wxToolBar *wxToolBarToolBase_GetToolBar(wxToolBarToolBase const *self){ return static_cast<wxToolBar *>(self->GetToolBar()); }
static void wxToolBarToolBase_SetLabel(wxToolBarToolBase *self,wxString const &label){
      self->GetToolBar() && self->IsButton() ? self->SetLabel(label) : self->wxToolBarToolBase::SetLabel(label);
    }
static Value wxToolBarToolBase_GetClientData(wxToolBarToolBase const *self){ return tools::DataOf(*self); }
static void wxToolBarToolBase_SetClientData(wxToolBarToolBase *self,Value const &clientData){ tools::SetData(*self, clientData); }
static void wxToolBarToolBase_SetDropdownMenu(wxToolBarToolBase *self,Nullable< wxMenu > menu){ tools::SetMenu(*self, menu); }
static Existing< wxToolBarToolBase > wxToolBar_AddTool__SWIG_0(wxToolBar *self,int toolId,wxString const &label,wxBitmapBundle const &bitmap,wxString const &shortHelp=wxEmptyString,wxItemKind kind=wxITEM_NORMAL){
      return tools::InsertButton(*self, self->GetToolsCount(), toolId, label, bitmap, {}, kind, shortHelp, {}, {});
    }
static Existing< wxToolBarToolBase > wxToolBar_AddTool__SWIG_1(wxToolBar *self,int toolId,wxString const &label,wxBitmapBundle const &bitmap,wxBitmapBundle const &bmpDisabled,wxItemKind kind=wxITEM_NORMAL,wxString const &shortHelp=wxEmptyString,wxString const &longHelp=wxEmptyString,Value const &clientData=Value()){
      return tools::InsertButton(*self, self->GetToolsCount(), toolId, label, bitmap, bmpDisabled, kind, shortHelp, longHelp, clientData);
    }
static Existing< wxToolBarToolBase > wxToolBar_AddTool__SWIG_2(wxToolBar *self,wxToolBarToolBase *tool){ return tools::Insert(*self, self->GetToolsCount(), *tool); }
static Existing< wxToolBarToolBase > wxToolBar_AddCheckTool(wxToolBar *self,int toolId,wxString const &label,wxBitmapBundle const &bitmap1,wxBitmapBundle const &bmpDisabled=wxBitmapBundle(),wxString const &shortHelp=wxEmptyString,wxString const &longHelp=wxEmptyString,Value const &clientData=Value()){
      return tools::InsertButton(*self, self->GetToolsCount(), toolId, label, bitmap1, bmpDisabled, wxITEM_CHECK, shortHelp, longHelp, clientData);
    }
static Existing< wxToolBarToolBase > wxToolBar_AddRadioTool(wxToolBar *self,int toolId,wxString const &label,wxBitmapBundle const &bitmap1,wxBitmapBundle const &bmpDisabled=wxBitmapBundle(),wxString const &shortHelp=wxEmptyString,wxString const &longHelp=wxEmptyString,Value const &clientData=Value()){
      return tools::InsertButton(*self, self->GetToolsCount(), toolId, label, bitmap1, bmpDisabled, wxITEM_RADIO, shortHelp, longHelp, clientData);
    }
static Existing< wxToolBarToolBase > wxToolBar_AddLabelTool(wxToolBar *self,int id,wxString const &label,wxBitmapBundle const &bitmap,wxBitmapBundle const &bmpDisabled=wxBitmapBundle(),wxItemKind kind=wxITEM_NORMAL,wxString const &shortHelp=wxEmptyString,wxString const &longHelp=wxEmptyString,Value const &clientData=Value()){
      return tools::InsertButton(*self, self->GetToolsCount(), id, label, bitmap, bmpDisabled, kind, shortHelp, longHelp, clientData);
    }
static Existing< wxToolBarToolBase > wxToolBar_AddSimpleTool(wxToolBar *self,int toolId,wxBitmapBundle const &bitmap,wxString const &shortHelpString=wxEmptyString,wxString const &longHelpString=wxEmptyString,bool isToggle=false){
      const wxItemKind kind = isToggle ? wxITEM_CHECK : wxITEM_NORMAL;
      return tools::InsertButton(*self, self->GetToolsCount(), toolId, {}, bitmap, {}, kind, shortHelpString, longHelpString, {});
    }
static Existing< wxToolBarToolBase > wxToolBar_AddControl(wxToolBar *self,wxControl *control,wxString const &label=wxEmptyString){
      tools::RequireInsertable(*self, *control);
      return self->AddControl(control, label);
    }
static Existing< wxToolBarToolBase > wxToolBar_InsertTool__SWIG_0(wxToolBar *self,size_t pos,int toolId,wxString const &label,wxBitmapBundle const &bitmap,wxBitmapBundle const &bmpDisabled=wxBitmapBundle(),wxItemKind kind=wxITEM_NORMAL,wxString const &shortHelp=wxEmptyString,wxString const &longHelp=wxEmptyString,Value const &clientData=Value()){
      return tools::InsertButton(*self, pos, toolId, label, bitmap, bmpDisabled, kind, shortHelp, longHelp, clientData);
    }
static Existing< wxToolBarToolBase > wxToolBar_InsertLabelTool(wxToolBar *self,size_t pos,int id,wxString const &label,wxBitmapBundle const &bitmap,wxBitmapBundle const &bmpDisabled=wxBitmapBundle(),wxItemKind kind=wxITEM_NORMAL,wxString const &shortHelp=wxEmptyString,wxString const &longHelp=wxEmptyString,Value const &clientData=Value()){
      return tools::InsertButton(*self, pos, id, label, bitmap, bmpDisabled, kind, shortHelp, longHelp, clientData);
    }
static Existing< wxToolBarToolBase > wxToolBar_InsertSimpleTool(wxToolBar *self,size_t pos,int toolId,wxBitmapBundle const &bitmap,wxString const &shortHelpString=wxEmptyString,wxString const &longHelpString=wxEmptyString,bool isToggle=false){
      const wxItemKind kind = isToggle ? wxITEM_CHECK : wxITEM_NORMAL;
      return tools::InsertButton(*self, pos, toolId, {}, bitmap, {}, kind, shortHelpString, longHelpString, {});
    }
static Existing< wxToolBarToolBase > wxToolBar_InsertTool__SWIG_1(wxToolBar *self,size_t pos,wxToolBarToolBase *tool){
      return tools::Insert(*self, pos, *tool);
    }
static Existing< wxToolBarToolBase > wxToolBar_InsertControl(wxToolBar *self,size_t pos,wxControl *control,wxString const &label=wxEmptyString){
      tools::RequireInsertable(*self, *control);
      return self->InsertControl(pos, control, label);
    }
static Owned< wxToolBarToolBase > wxToolBar_CreateTool(wxToolBar *self,int toolId,wxString const &label,wxBitmapBundle const &bmpNormal,wxBitmapBundle const &bmpDisabled=wxBitmapBundle(),wxItemKind kind=wxITEM_NORMAL,Value const &clientData=Value(),wxString const &shortHelp=wxEmptyString,wxString const &longHelp=wxEmptyString){
      wxToolBarToolBase *tool = self->CreateTool(toolId, label, bmpNormal, bmpDisabled, kind, nullptr, shortHelp,
      longHelp);
      tool->Detach();
      tools::SetData(*tool, clientData);
      return tool;
    }
static Owned< wxToolBarToolBase > wxToolBar_CreateSeparator(wxToolBar *self){
      wxToolBarToolBase *tool = self->CreateSeparator();
      tool->Detach();
      return tool;
    }
static OwnedOrNull< wxToolBarToolBase > wxToolBar_RemoveTool(wxToolBar *self,int id){ return tools::Remove(*self, id); }
static bool wxToolBar_DeleteTool(wxToolBar *self,int toolId){
      const int position = self->GetToolPos(toolId);
      if (position != wxNOT_FOUND) tools::Delete(*self, position);
      return position != wxNOT_FOUND;
    }
static bool wxToolBar_DeleteToolByPos(wxToolBar *self,size_t pos){
      RequireIndex("pos", pos, self->GetToolsCount());
      tools::Delete(*self, pos);
      return true;
    }
static void wxToolBar_ClearTools(wxToolBar *self){
      while (self->GetToolsCount() > 0) tools::Delete(*self, 0);
    }
static Value wxToolBar_GetToolClientData(wxToolBar const *self,int toolId){ return tools::DataOf(tools::WithId(*self, toolId)); }
static void wxToolBar_SetToolClientData(wxToolBar *self,int id,Value const &clientData){ tools::SetData(tools::WithId(*self, id), clientData); }
static bool wxToolBar_SetDropdownMenu(wxToolBar *self,int id,Nullable< wxMenu > menu){
      tools::SetMenu(tools::WithId(*self, id), menu);
      return true;
    }

static void _wrap_wxToolBarToolBase_GetId([[maybe_unused]] Call &args) {
  wxToolBarToolBase *arg1 = (wxToolBarToolBase *) 0 ;
  arg1 = args.ReadSelf<wxToolBarToolBase>();
  int result = (int)((wxToolBarToolBase const *)arg1)->GetId();
  args.Write(result);
}

static void _wrap_wxToolBarToolBase_GetControl([[maybe_unused]] Call &args) {
  wxToolBarToolBase *arg1 = (wxToolBarToolBase *) 0 ;
  wxControl *result = 0 ;
  arg1 = args.ReadSelf<wxToolBarToolBase>();
  {
    [[maybe_unused]] auto *self = arg1;
    Require(self->IsControl(), "the tool is not a control");
    result = (wxControl *)((wxToolBarToolBase const *)arg1)->GetControl();
  }
  args.Write(result);
}

static void _wrap_wxToolBarToolBase_IsStretchable([[maybe_unused]] Call &args) {
  wxToolBarToolBase *arg1 = (wxToolBarToolBase *) 0 ;
  arg1 = args.ReadSelf<wxToolBarToolBase>();
  bool result = (bool)((wxToolBarToolBase const *)arg1)->IsStretchable();
  args.Write(result);
}

static void _wrap_wxToolBarToolBase_IsButton([[maybe_unused]] Call &args) {
  wxToolBarToolBase *arg1 = (wxToolBarToolBase *) 0 ;
  arg1 = args.ReadSelf<wxToolBarToolBase>();
  bool result = (bool)((wxToolBarToolBase const *)arg1)->IsButton();
  args.Write(result);
}

static void _wrap_wxToolBarToolBase_IsControl([[maybe_unused]] Call &args) {
  wxToolBarToolBase *arg1 = (wxToolBarToolBase *) 0 ;
  arg1 = args.ReadSelf<wxToolBarToolBase>();
  bool result = (bool)((wxToolBarToolBase const *)arg1)->IsControl();
  args.Write(result);
}

static void _wrap_wxToolBarToolBase_IsSeparator([[maybe_unused]] Call &args) {
  wxToolBarToolBase *arg1 = (wxToolBarToolBase *) 0 ;
  arg1 = args.ReadSelf<wxToolBarToolBase>();
  bool result = (bool)((wxToolBarToolBase const *)arg1)->IsSeparator();
  args.Write(result);
}

static void _wrap_wxToolBarToolBase_IsStretchableSpace([[maybe_unused]] Call &args) {
  wxToolBarToolBase *arg1 = (wxToolBarToolBase *) 0 ;
  arg1 = args.ReadSelf<wxToolBarToolBase>();
  bool result = (bool)((wxToolBarToolBase const *)arg1)->IsStretchableSpace();
  args.Write(result);
}

static void _wrap_wxToolBarToolBase_GetStyle([[maybe_unused]] Call &args) {
  wxToolBarToolBase *arg1 = (wxToolBarToolBase *) 0 ;
  arg1 = args.ReadSelf<wxToolBarToolBase>();
  int result = (int)((wxToolBarToolBase const *)arg1)->GetStyle();
  args.Write(result);
}

static void _wrap_wxToolBarToolBase_GetKind([[maybe_unused]] Call &args) {
  wxToolBarToolBase *arg1 = (wxToolBarToolBase *) 0 ;
  arg1 = args.ReadSelf<wxToolBarToolBase>();
  wxItemKind result = ((wxToolBarToolBase const *)arg1)->GetKind();
  args.Write(result);
}

static void _wrap_wxToolBarToolBase_MakeStretchable([[maybe_unused]] Call &args) {
  wxToolBarToolBase *arg1 = (wxToolBarToolBase *) 0 ;
  arg1 = args.ReadSelf<wxToolBarToolBase>();
  (arg1)->MakeStretchable();
}

static void _wrap_wxToolBarToolBase_IsEnabled([[maybe_unused]] Call &args) {
  wxToolBarToolBase *arg1 = (wxToolBarToolBase *) 0 ;
  arg1 = args.ReadSelf<wxToolBarToolBase>();
  bool result = (bool)((wxToolBarToolBase const *)arg1)->IsEnabled();
  args.Write(result);
}

static void _wrap_wxToolBarToolBase_IsToggled([[maybe_unused]] Call &args) {
  wxToolBarToolBase *arg1 = (wxToolBarToolBase *) 0 ;
  arg1 = args.ReadSelf<wxToolBarToolBase>();
  bool result = (bool)((wxToolBarToolBase const *)arg1)->IsToggled();
  args.Write(result);
}

static void _wrap_wxToolBarToolBase_CanBeToggled([[maybe_unused]] Call &args) {
  wxToolBarToolBase *arg1 = (wxToolBarToolBase *) 0 ;
  arg1 = args.ReadSelf<wxToolBarToolBase>();
  bool result = (bool)((wxToolBarToolBase const *)arg1)->CanBeToggled();
  args.Write(result);
}

static void _wrap_wxToolBarToolBase_GetNormalBitmapBundle([[maybe_unused]] Call &args) {
  wxToolBarToolBase *arg1 = (wxToolBarToolBase *) 0 ;
  arg1 = args.ReadSelf<wxToolBarToolBase>();
  wxBitmapBundle result = ((wxToolBarToolBase const *)arg1)->GetNormalBitmapBundle();
  args.Write(result);
}

static void _wrap_wxToolBarToolBase_GetDisabledBitmapBundle([[maybe_unused]] Call &args) {
  wxToolBarToolBase *arg1 = (wxToolBarToolBase *) 0 ;
  arg1 = args.ReadSelf<wxToolBarToolBase>();
  wxBitmapBundle result = ((wxToolBarToolBase const *)arg1)->GetDisabledBitmapBundle();
  args.Write(result);
}

static void _wrap_wxToolBarToolBase_GetNormalBitmap([[maybe_unused]] Call &args) {
  wxToolBarToolBase *arg1 = (wxToolBarToolBase *) 0 ;
  arg1 = args.ReadSelf<wxToolBarToolBase>();
  wxBitmap result = ((wxToolBarToolBase const *)arg1)->GetNormalBitmap();
  args.Write(result);
}

static void _wrap_wxToolBarToolBase_GetDisabledBitmap([[maybe_unused]] Call &args) {
  wxToolBarToolBase *arg1 = (wxToolBarToolBase *) 0 ;
  arg1 = args.ReadSelf<wxToolBarToolBase>();
  wxBitmap result = ((wxToolBarToolBase const *)arg1)->GetDisabledBitmap();
  args.Write(result);
}

static void _wrap_wxToolBarToolBase_GetBitmap([[maybe_unused]] Call &args) {
  wxToolBarToolBase *arg1 = (wxToolBarToolBase *) 0 ;
  arg1 = args.ReadSelf<wxToolBarToolBase>();
  wxBitmap result = ((wxToolBarToolBase const *)arg1)->GetBitmap();
  args.Write(result);
}

static void _wrap_wxToolBarToolBase_GetLabel([[maybe_unused]] Call &args) {
  wxToolBarToolBase *arg1 = (wxToolBarToolBase *) 0 ;
  arg1 = args.ReadSelf<wxToolBarToolBase>();
  wxString result = ((wxToolBarToolBase const *)arg1)->GetLabel();
  args.Write(result);
}

static void _wrap_wxToolBarToolBase_GetShortHelp([[maybe_unused]] Call &args) {
  wxToolBarToolBase *arg1 = (wxToolBarToolBase *) 0 ;
  arg1 = args.ReadSelf<wxToolBarToolBase>();
  wxString result = ((wxToolBarToolBase const *)arg1)->GetShortHelp();
  args.Write(result);
}

static void _wrap_wxToolBarToolBase_GetLongHelp([[maybe_unused]] Call &args) {
  wxToolBarToolBase *arg1 = (wxToolBarToolBase *) 0 ;
  arg1 = args.ReadSelf<wxToolBarToolBase>();
  wxString result = ((wxToolBarToolBase const *)arg1)->GetLongHelp();
  args.Write(result);
}

static void _wrap_wxToolBarToolBase_Enable([[maybe_unused]] Call &args) {
  wxToolBarToolBase *arg1 = (wxToolBarToolBase *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxToolBarToolBase>();
  if (args.Next()) arg2 = args.Read<bool>();
  bool result = (bool)(arg1)->Enable(arg2);
  args.Write(result);
}

static void _wrap_wxToolBarToolBase_Toggle__SWIG_0([[maybe_unused]] Call &args) {
  wxToolBarToolBase *arg1 = (wxToolBarToolBase *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxToolBarToolBase>();
  if (args.Next()) arg2 = args.Read<bool>();
  bool result = (bool)(arg1)->Toggle(arg2);
  args.Write(result);
}

static void _wrap_wxToolBarToolBase_SetShortHelp([[maybe_unused]] Call &args) {
  wxToolBarToolBase *arg1 = (wxToolBarToolBase *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxToolBarToolBase>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->SetShortHelp((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxToolBarToolBase_SetLongHelp([[maybe_unused]] Call &args) {
  wxToolBarToolBase *arg1 = (wxToolBarToolBase *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxToolBarToolBase>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->SetLongHelp((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxToolBarToolBase_Toggle__SWIG_1([[maybe_unused]] Call &args) {
  wxToolBarToolBase *arg1 = (wxToolBarToolBase *) 0 ;
  arg1 = args.ReadSelf<wxToolBarToolBase>();
  (arg1)->Toggle();
}

static void _wrap_wxToolBarToolBase_SetNormalBitmap([[maybe_unused]] Call &args) {
  wxToolBarToolBase *arg1 = (wxToolBarToolBase *) 0 ;
  wxBitmapBundle *arg2 = 0 ;
  Referent< wxBitmapBundle > referent2 ;
  arg1 = args.ReadSelf<wxToolBarToolBase>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetNormalBitmap((wxBitmapBundle const &)*arg2);
}

static void _wrap_wxToolBarToolBase_SetDisabledBitmap([[maybe_unused]] Call &args) {
  wxToolBarToolBase *arg1 = (wxToolBarToolBase *) 0 ;
  wxBitmapBundle *arg2 = 0 ;
  Referent< wxBitmapBundle > referent2 ;
  arg1 = args.ReadSelf<wxToolBarToolBase>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetDisabledBitmap((wxBitmapBundle const &)*arg2);
}

static void _wrap_wxToolBarToolBase_GetDropdownMenu([[maybe_unused]] Call &args) {
  wxToolBarToolBase *arg1 = (wxToolBarToolBase *) 0 ;
  wxMenu *result = 0 ;
  arg1 = args.ReadSelf<wxToolBarToolBase>();
  result = (wxMenu *)((wxToolBarToolBase const *)arg1)->GetDropdownMenu();
  args.Write(result);
}

static void _wrap_wxToolBarToolBase_GetToolBar([[maybe_unused]] Call &args) {
  wxToolBarToolBase *arg1 = (wxToolBarToolBase *) 0 ;
  wxToolBar *result = 0 ;
  arg1 = args.ReadSelf<wxToolBarToolBase>();
  result = (wxToolBar *)wxToolBarToolBase_GetToolBar((wxToolBarToolBase const *)arg1);
  args.Write(result);
}

static void _wrap_wxToolBarToolBase_SetLabel([[maybe_unused]] Call &args) {
  wxToolBarToolBase *arg1 = (wxToolBarToolBase *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxToolBarToolBase>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxToolBarToolBase_SetLabel(arg1,(wxString const &)*arg2);
}

static void _wrap_wxToolBarToolBase_GetClientData([[maybe_unused]] Call &args) {
  wxToolBarToolBase *arg1 = (wxToolBarToolBase *) 0 ;
  arg1 = args.ReadSelf<wxToolBarToolBase>();
  Value result = wxToolBarToolBase_GetClientData((wxToolBarToolBase const *)arg1);
  args.Write(result);
}

static void _wrap_wxToolBarToolBase_SetClientData([[maybe_unused]] Call &args) {
  wxToolBarToolBase *arg1 = (wxToolBarToolBase *) 0 ;
  Value *arg2 = 0 ;
  Referent< Value > referent2 ;
  arg1 = args.ReadSelf<wxToolBarToolBase>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxToolBarToolBase_SetClientData(arg1,(Value const &)*arg2);
}

static void _wrap_wxToolBarToolBase_SetDropdownMenu([[maybe_unused]] Call &args) {
  wxToolBarToolBase *arg1 = (wxToolBarToolBase *) 0 ;
  Nullable< wxMenu > arg2{};
  arg1 = args.ReadSelf<wxToolBarToolBase>();
  if (args.Next()) arg2 = args.Read<Nullable< wxMenu >>();
  wxToolBarToolBase_SetDropdownMenu(arg1,std::move(arg2));
}

namespace {
struct ScriptToolBar final : wxToolBar, Overridable {
  using Base = wxToolBar;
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
};
}
static void _wrap_new_wxToolBar__SWIG_0(Call &args) {
  wxToolBar *result;
  result = (wxToolBar *)new ScriptToolBar();
  args.WriteNew(result);
}

static void _wrap_new_wxToolBar__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg3_defvalue = wxDefaultPosition ;
  wxPoint *arg3 = (wxPoint *) &arg3_defvalue ;
  wxSize const &arg4_defvalue = wxDefaultSize ;
  wxSize *arg4 = (wxSize *) &arg4_defvalue ;
  long arg5 = (long) wxTB_HORIZONTAL ;
  wxString const &arg6_defvalue = wxToolBarNameStr ;
  wxString *arg6 = (wxString *) &arg6_defvalue ;
  Referent< wxPoint > referent3 ;
  Referent< wxSize > referent4 ;
  Referent< wxString > referent6 ;
  wxToolBar *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<long>();
  if (args.Next()) arg6 = referent6.Read(args);
  result = (wxToolBar *)new ScriptToolBar(arg1,arg2,(wxPoint const &)*arg3,(wxSize const &)*arg4,arg5,(wxString const &)*arg6);
  args.WriteNew(result);
}

static void _wrap_wxToolBar_Create([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) wxTB_HORIZONTAL ;
  wxString const &arg7_defvalue = wxToolBarNameStr ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxString > referent7 ;
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxString const &)*arg7);
  args.Write(result);
}

static void _wrap_wxToolBar_GetClassDefaultAttributes([[maybe_unused]] Call &args) {
  wxWindowVariant arg1 = (wxWindowVariant) wxWINDOW_VARIANT_NORMAL ;
  if (args.Next()) arg1 = args.Read<wxWindowVariant>();
  wxVisualAttributes result = wxToolBar::GetClassDefaultAttributes(std::move(arg1));
  args.Write(result);
}

static void _wrap_wxToolBar_AddSeparator([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  arg1 = args.ReadSelf<wxToolBar>();
  Existing< wxToolBarToolBase > result = (arg1)->AddSeparator();
  args.Write(result);
}

static void _wrap_wxToolBar_AddStretchableSpace([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  arg1 = args.ReadSelf<wxToolBar>();
  Existing< wxToolBarToolBase > result = (arg1)->AddStretchableSpace();
  args.Write(result);
}

static void _wrap_wxToolBar_EnableTool([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  int arg2{};
  bool arg3{};
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<bool>();
  (arg1)->EnableTool(arg2,arg3);
}

static void _wrap_wxToolBar_FindById([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  int arg2{};
  wxToolBarToolBase *result = 0 ;
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = args.Read<int>();
  result = (wxToolBarToolBase *)((wxToolBar const *)arg1)->FindById(arg2);
  args.Write(result);
}

static void _wrap_wxToolBar_FindControl([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  int arg2{};
  wxControl *result = 0 ;
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = args.Read<int>();
  result = (wxControl *)(arg1)->FindControl(arg2);
  args.Write(result);
}

static void _wrap_wxToolBar_GetMargins([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  arg1 = args.ReadSelf<wxToolBar>();
  wxSize result = ((wxToolBar const *)arg1)->GetMargins();
  args.Write(result);
}

static void _wrap_wxToolBar_GetToolBitmapSize([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  arg1 = args.ReadSelf<wxToolBar>();
  wxSize result = ((wxToolBar const *)arg1)->GetToolBitmapSize();
  args.Write(result);
}

static void _wrap_wxToolBar_GetToolByPos([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  int arg2{};
  Existing< wxToolBarToolBase > result;
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = args.Read<int>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIndex("pos", arg2, self->GetToolsCount());
    result = (arg1)->GetToolByPos(arg2);
  }
  args.Write(result);
}

static void _wrap_wxToolBar_GetToolEnabled([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)((wxToolBar const *)arg1)->GetToolEnabled(arg2);
  args.Write(result);
}

static void _wrap_wxToolBar_GetToolLongHelp([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = args.Read<int>();
  wxString result = ((wxToolBar const *)arg1)->GetToolLongHelp(arg2);
  args.Write(result);
}

static void _wrap_wxToolBar_GetToolPacking([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  arg1 = args.ReadSelf<wxToolBar>();
  int result = (int)((wxToolBar const *)arg1)->GetToolPacking();
  args.Write(result);
}

static void _wrap_wxToolBar_GetToolPos([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = args.Read<int>();
  int result = (int)((wxToolBar const *)arg1)->GetToolPos(arg2);
  args.Write(result);
}

static void _wrap_wxToolBar_GetToolSeparation([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  arg1 = args.ReadSelf<wxToolBar>();
  int result = (int)((wxToolBar const *)arg1)->GetToolSeparation();
  args.Write(result);
}

static void _wrap_wxToolBar_GetToolShortHelp([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = args.Read<int>();
  wxString result = ((wxToolBar const *)arg1)->GetToolShortHelp(arg2);
  args.Write(result);
}

static void _wrap_wxToolBar_GetToolSize([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  arg1 = args.ReadSelf<wxToolBar>();
  wxSize result = ((wxToolBar const *)arg1)->GetToolSize();
  args.Write(result);
}

static void _wrap_wxToolBar_GetToolState([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)((wxToolBar const *)arg1)->GetToolState(arg2);
  args.Write(result);
}

static void _wrap_wxToolBar_GetToolsCount([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  arg1 = args.ReadSelf<wxToolBar>();
  size_t result = ((wxToolBar const *)arg1)->GetToolsCount();
  args.Write(result);
}

static void _wrap_wxToolBar_InsertSeparator([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = args.Read<size_t>();
  { auto *self = arg1; RequireIndex("pos", arg2, self->GetToolsCount() + 1); };
  Existing< wxToolBarToolBase > result = (arg1)->InsertSeparator(arg2);
  args.Write(result);
}

static void _wrap_wxToolBar_InsertStretchableSpace([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = args.Read<size_t>();
  { auto *self = arg1; RequireIndex("pos", arg2, self->GetToolsCount() + 1); };
  Existing< wxToolBarToolBase > result = (arg1)->InsertStretchableSpace(arg2);
  args.Write(result);
}

static void _wrap_wxToolBar_Realize([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  arg1 = args.ReadSelf<wxToolBar>();
  bool result = (bool)(arg1)->Realize();
  args.Write(result);
}

static void _wrap_wxToolBar_SetMargins__SWIG_0([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  (arg1)->SetMargins(arg2,arg3);
}

static void _wrap_wxToolBar_SetMargins__SWIG_1([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetMargins((wxSize const &)*arg2);
}

static void _wrap_wxToolBar_SetToolBitmapSize([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetToolBitmapSize((wxSize const &)*arg2);
}

static void _wrap_wxToolBar_SetToolDisabledBitmap([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  int arg2{};
  wxBitmapBundle *arg3 = 0 ;
  Referent< wxBitmapBundle > referent3 ;
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->SetToolDisabledBitmap(arg2,(wxBitmapBundle const &)*arg3);
}

static void _wrap_wxToolBar_SetToolLongHelp([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  int arg2{};
  wxString *arg3 = 0 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->SetToolLongHelp(arg2,(wxString const &)*arg3);
}

static void _wrap_wxToolBar_SetToolNormalBitmap([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  int arg2{};
  wxBitmapBundle *arg3 = 0 ;
  Referent< wxBitmapBundle > referent3 ;
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  {
    [[maybe_unused]] auto *self = arg1;
    tools::RequirePicture(*self, arg2);
    (arg1)->SetToolNormalBitmap(arg2,(wxBitmapBundle const &)*arg3);
  }
}

static void _wrap_wxToolBar_SetToolPacking([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetToolPacking(arg2);
}

static void _wrap_wxToolBar_SetToolSeparation([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetToolSeparation(arg2);
}

static void _wrap_wxToolBar_SetToolShortHelp([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  int arg2{};
  wxString *arg3 = 0 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->SetToolShortHelp(arg2,(wxString const &)*arg3);
}

static void _wrap_wxToolBar_ToggleTool([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  int arg2{};
  bool arg3{};
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<bool>();
  (arg1)->ToggleTool(arg2,arg3);
}

static void _wrap_wxToolBar_AddTool__SWIG_0([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  int arg2{};
  wxString *arg3 = 0 ;
  wxBitmapBundle *arg4 = 0 ;
  wxString const &arg5_defvalue = wxEmptyString ;
  wxString *arg5 = (wxString *) &arg5_defvalue ;
  wxItemKind arg6 = (wxItemKind) wxITEM_NORMAL ;
  Referent< wxString > referent3 ;
  Referent< wxBitmapBundle > referent4 ;
  Referent< wxString > referent5 ;
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<wxItemKind>();
  Existing< wxToolBarToolBase > result = wxToolBar_AddTool__SWIG_0(arg1,arg2,(wxString const &)*arg3,(wxBitmapBundle const &)*arg4,(wxString const &)*arg5,std::move(arg6));
  args.Write(result);
}

static void _wrap_wxToolBar_AddTool__SWIG_1([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  int arg2{};
  wxString *arg3 = 0 ;
  wxBitmapBundle *arg4 = 0 ;
  wxBitmapBundle *arg5 = 0 ;
  wxItemKind arg6 = (wxItemKind) wxITEM_NORMAL ;
  wxString const &arg7_defvalue = wxEmptyString ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  wxString const &arg8_defvalue = wxEmptyString ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Value const &arg9_defvalue = Value() ;
  Value *arg9 = (Value *) &arg9_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxBitmapBundle > referent4 ;
  Referent< wxBitmapBundle > referent5 ;
  Referent< wxString > referent7 ;
  Referent< wxString > referent8 ;
  Referent< Value > referent9 ;
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<wxItemKind>();
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  if (args.Next()) arg9 = referent9.Read(args);
  Existing< wxToolBarToolBase > result = wxToolBar_AddTool__SWIG_1(arg1,arg2,(wxString const &)*arg3,(wxBitmapBundle const &)*arg4,(wxBitmapBundle const &)*arg5,std::move(arg6),(wxString const &)*arg7,(wxString const &)*arg8,(Value const &)*arg9);
  args.Write(result);
}

static void _wrap_wxToolBar_AddTool__SWIG_2([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  wxToolBarToolBase *arg2 = (wxToolBarToolBase *) 0 ;
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = args.Read<wxToolBarToolBase *>();
  Existing< wxToolBarToolBase > result = wxToolBar_AddTool__SWIG_2(arg1,arg2);
  args.Write(result);
}

static void _wrap_wxToolBar_AddCheckTool([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  int arg2{};
  wxString *arg3 = 0 ;
  wxBitmapBundle *arg4 = 0 ;
  wxBitmapBundle const &arg5_defvalue = wxBitmapBundle() ;
  wxBitmapBundle *arg5 = (wxBitmapBundle *) &arg5_defvalue ;
  wxString const &arg6_defvalue = wxEmptyString ;
  wxString *arg6 = (wxString *) &arg6_defvalue ;
  wxString const &arg7_defvalue = wxEmptyString ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Value const &arg8_defvalue = Value() ;
  Value *arg8 = (Value *) &arg8_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxBitmapBundle > referent4 ;
  Referent< wxBitmapBundle > referent5 ;
  Referent< wxString > referent6 ;
  Referent< wxString > referent7 ;
  Referent< Value > referent8 ;
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  Existing< wxToolBarToolBase > result = wxToolBar_AddCheckTool(arg1,arg2,(wxString const &)*arg3,(wxBitmapBundle const &)*arg4,(wxBitmapBundle const &)*arg5,(wxString const &)*arg6,(wxString const &)*arg7,(Value const &)*arg8);
  args.Write(result);
}

static void _wrap_wxToolBar_AddRadioTool([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  int arg2{};
  wxString *arg3 = 0 ;
  wxBitmapBundle *arg4 = 0 ;
  wxBitmapBundle const &arg5_defvalue = wxBitmapBundle() ;
  wxBitmapBundle *arg5 = (wxBitmapBundle *) &arg5_defvalue ;
  wxString const &arg6_defvalue = wxEmptyString ;
  wxString *arg6 = (wxString *) &arg6_defvalue ;
  wxString const &arg7_defvalue = wxEmptyString ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Value const &arg8_defvalue = Value() ;
  Value *arg8 = (Value *) &arg8_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxBitmapBundle > referent4 ;
  Referent< wxBitmapBundle > referent5 ;
  Referent< wxString > referent6 ;
  Referent< wxString > referent7 ;
  Referent< Value > referent8 ;
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  Existing< wxToolBarToolBase > result = wxToolBar_AddRadioTool(arg1,arg2,(wxString const &)*arg3,(wxBitmapBundle const &)*arg4,(wxBitmapBundle const &)*arg5,(wxString const &)*arg6,(wxString const &)*arg7,(Value const &)*arg8);
  args.Write(result);
}

static void _wrap_wxToolBar_AddLabelTool([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  int arg2{};
  wxString *arg3 = 0 ;
  wxBitmapBundle *arg4 = 0 ;
  wxBitmapBundle const &arg5_defvalue = wxBitmapBundle() ;
  wxBitmapBundle *arg5 = (wxBitmapBundle *) &arg5_defvalue ;
  wxItemKind arg6 = (wxItemKind) wxITEM_NORMAL ;
  wxString const &arg7_defvalue = wxEmptyString ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  wxString const &arg8_defvalue = wxEmptyString ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  Value const &arg9_defvalue = Value() ;
  Value *arg9 = (Value *) &arg9_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxBitmapBundle > referent4 ;
  Referent< wxBitmapBundle > referent5 ;
  Referent< wxString > referent7 ;
  Referent< wxString > referent8 ;
  Referent< Value > referent9 ;
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<wxItemKind>();
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  if (args.Next()) arg9 = referent9.Read(args);
  Existing< wxToolBarToolBase > result = wxToolBar_AddLabelTool(arg1,arg2,(wxString const &)*arg3,(wxBitmapBundle const &)*arg4,(wxBitmapBundle const &)*arg5,std::move(arg6),(wxString const &)*arg7,(wxString const &)*arg8,(Value const &)*arg9);
  args.Write(result);
}

static void _wrap_wxToolBar_AddSimpleTool([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  int arg2{};
  wxBitmapBundle *arg3 = 0 ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  wxString const &arg5_defvalue = wxEmptyString ;
  wxString *arg5 = (wxString *) &arg5_defvalue ;
  bool arg6 = (bool) false ;
  Referent< wxBitmapBundle > referent3 ;
  Referent< wxString > referent4 ;
  Referent< wxString > referent5 ;
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<bool>();
  Existing< wxToolBarToolBase > result = wxToolBar_AddSimpleTool(arg1,arg2,(wxBitmapBundle const &)*arg3,(wxString const &)*arg4,(wxString const &)*arg5,arg6);
  args.Write(result);
}

static void _wrap_wxToolBar_AddControl([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  wxControl *arg2 = (wxControl *) 0 ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = args.Read<wxControl *>();
  if (args.Next()) arg3 = referent3.Read(args);
  Existing< wxToolBarToolBase > result = wxToolBar_AddControl(arg1,arg2,(wxString const &)*arg3);
  args.Write(result);
}

static void _wrap_wxToolBar_InsertTool__SWIG_0([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  size_t arg2{};
  int arg3{};
  wxString *arg4 = 0 ;
  wxBitmapBundle *arg5 = 0 ;
  wxBitmapBundle const &arg6_defvalue = wxBitmapBundle() ;
  wxBitmapBundle *arg6 = (wxBitmapBundle *) &arg6_defvalue ;
  wxItemKind arg7 = (wxItemKind) wxITEM_NORMAL ;
  wxString const &arg8_defvalue = wxEmptyString ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  wxString const &arg9_defvalue = wxEmptyString ;
  wxString *arg9 = (wxString *) &arg9_defvalue ;
  Value const &arg10_defvalue = Value() ;
  Value *arg10 = (Value *) &arg10_defvalue ;
  Referent< wxString > referent4 ;
  Referent< wxBitmapBundle > referent5 ;
  Referent< wxBitmapBundle > referent6 ;
  Referent< wxString > referent8 ;
  Referent< wxString > referent9 ;
  Referent< Value > referent10 ;
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<wxItemKind>();
  if (args.Next()) arg8 = referent8.Read(args);
  if (args.Next()) arg9 = referent9.Read(args);
  if (args.Next()) arg10 = referent10.Read(args);
  { auto *self = arg1; RequireIndex("pos", arg2, self->GetToolsCount() + 1); };
  Existing< wxToolBarToolBase > result = wxToolBar_InsertTool__SWIG_0(arg1,std::move(arg2),arg3,(wxString const &)*arg4,(wxBitmapBundle const &)*arg5,(wxBitmapBundle const &)*arg6,std::move(arg7),(wxString const &)*arg8,(wxString const &)*arg9,(Value const &)*arg10);
  args.Write(result);
}

static void _wrap_wxToolBar_InsertLabelTool([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  size_t arg2{};
  int arg3{};
  wxString *arg4 = 0 ;
  wxBitmapBundle *arg5 = 0 ;
  wxBitmapBundle const &arg6_defvalue = wxBitmapBundle() ;
  wxBitmapBundle *arg6 = (wxBitmapBundle *) &arg6_defvalue ;
  wxItemKind arg7 = (wxItemKind) wxITEM_NORMAL ;
  wxString const &arg8_defvalue = wxEmptyString ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  wxString const &arg9_defvalue = wxEmptyString ;
  wxString *arg9 = (wxString *) &arg9_defvalue ;
  Value const &arg10_defvalue = Value() ;
  Value *arg10 = (Value *) &arg10_defvalue ;
  Referent< wxString > referent4 ;
  Referent< wxBitmapBundle > referent5 ;
  Referent< wxBitmapBundle > referent6 ;
  Referent< wxString > referent8 ;
  Referent< wxString > referent9 ;
  Referent< Value > referent10 ;
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<wxItemKind>();
  if (args.Next()) arg8 = referent8.Read(args);
  if (args.Next()) arg9 = referent9.Read(args);
  if (args.Next()) arg10 = referent10.Read(args);
  { auto *self = arg1; RequireIndex("pos", arg2, self->GetToolsCount() + 1); };
  Existing< wxToolBarToolBase > result = wxToolBar_InsertLabelTool(arg1,std::move(arg2),arg3,(wxString const &)*arg4,(wxBitmapBundle const &)*arg5,(wxBitmapBundle const &)*arg6,std::move(arg7),(wxString const &)*arg8,(wxString const &)*arg9,(Value const &)*arg10);
  args.Write(result);
}

static void _wrap_wxToolBar_InsertSimpleTool([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  size_t arg2{};
  int arg3{};
  wxBitmapBundle *arg4 = 0 ;
  wxString const &arg5_defvalue = wxEmptyString ;
  wxString *arg5 = (wxString *) &arg5_defvalue ;
  wxString const &arg6_defvalue = wxEmptyString ;
  wxString *arg6 = (wxString *) &arg6_defvalue ;
  bool arg7 = (bool) false ;
  Referent< wxBitmapBundle > referent4 ;
  Referent< wxString > referent5 ;
  Referent< wxString > referent6 ;
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = referent6.Read(args);
  if (args.Next()) arg7 = args.Read<bool>();
  { auto *self = arg1; RequireIndex("pos", arg2, self->GetToolsCount() + 1); };
  Existing< wxToolBarToolBase > result = wxToolBar_InsertSimpleTool(arg1,std::move(arg2),arg3,(wxBitmapBundle const &)*arg4,(wxString const &)*arg5,(wxString const &)*arg6,arg7);
  args.Write(result);
}

static void _wrap_wxToolBar_InsertTool__SWIG_1([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  size_t arg2{};
  wxToolBarToolBase *arg3 = (wxToolBarToolBase *) 0 ;
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<wxToolBarToolBase *>();
  { auto *self = arg1; RequireIndex("pos", arg2, self->GetToolsCount() + 1); };
  Existing< wxToolBarToolBase > result = wxToolBar_InsertTool__SWIG_1(arg1,std::move(arg2),arg3);
  args.Write(result);
}

static void _wrap_wxToolBar_InsertControl([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  size_t arg2{};
  wxControl *arg3 = (wxControl *) 0 ;
  wxString const &arg4_defvalue = wxEmptyString ;
  wxString *arg4 = (wxString *) &arg4_defvalue ;
  Referent< wxString > referent4 ;
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<wxControl *>();
  if (args.Next()) arg4 = referent4.Read(args);
  { auto *self = arg1; RequireIndex("pos", arg2, self->GetToolsCount() + 1); };
  Existing< wxToolBarToolBase > result = wxToolBar_InsertControl(arg1,std::move(arg2),arg3,(wxString const &)*arg4);
  args.Write(result);
}

static void _wrap_wxToolBar_CreateTool([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  int arg2{};
  wxString *arg3 = 0 ;
  wxBitmapBundle *arg4 = 0 ;
  wxBitmapBundle const &arg5_defvalue = wxBitmapBundle() ;
  wxBitmapBundle *arg5 = (wxBitmapBundle *) &arg5_defvalue ;
  wxItemKind arg6 = (wxItemKind) wxITEM_NORMAL ;
  Value const &arg7_defvalue = Value() ;
  Value *arg7 = (Value *) &arg7_defvalue ;
  wxString const &arg8_defvalue = wxEmptyString ;
  wxString *arg8 = (wxString *) &arg8_defvalue ;
  wxString const &arg9_defvalue = wxEmptyString ;
  wxString *arg9 = (wxString *) &arg9_defvalue ;
  Referent< wxString > referent3 ;
  Referent< wxBitmapBundle > referent4 ;
  Referent< wxBitmapBundle > referent5 ;
  Referent< Value > referent7 ;
  Referent< wxString > referent8 ;
  Referent< wxString > referent9 ;
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<wxItemKind>();
  if (args.Next()) arg7 = referent7.Read(args);
  if (args.Next()) arg8 = referent8.Read(args);
  if (args.Next()) arg9 = referent9.Read(args);
  Owned< wxToolBarToolBase > result = wxToolBar_CreateTool(arg1,arg2,(wxString const &)*arg3,(wxBitmapBundle const &)*arg4,(wxBitmapBundle const &)*arg5,std::move(arg6),(Value const &)*arg7,(wxString const &)*arg8,(wxString const &)*arg9);
  args.Write(result);
}

static void _wrap_wxToolBar_CreateSeparator([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  arg1 = args.ReadSelf<wxToolBar>();
  Owned< wxToolBarToolBase > result = wxToolBar_CreateSeparator(arg1);
  args.Write(result);
}

static void _wrap_wxToolBar_RemoveTool([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = args.Read<int>();
  OwnedOrNull< wxToolBarToolBase > result = wxToolBar_RemoveTool(arg1,arg2);
  args.Write(result);
}

static void _wrap_wxToolBar_DeleteTool([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)wxToolBar_DeleteTool(arg1,arg2);
  args.Write(result);
}

static void _wrap_wxToolBar_DeleteToolByPos([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = args.Read<size_t>();
  { auto *self = arg1; RequireIndex("pos", arg2, self->GetToolsCount() + 1); };
  bool result = (bool)wxToolBar_DeleteToolByPos(arg1,std::move(arg2));
  args.Write(result);
}

static void _wrap_wxToolBar_ClearTools([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  arg1 = args.ReadSelf<wxToolBar>();
  wxToolBar_ClearTools(arg1);
}

static void _wrap_wxToolBar_GetToolClientData([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = args.Read<int>();
  Value result = wxToolBar_GetToolClientData((wxToolBar const *)arg1,arg2);
  args.Write(result);
}

static void _wrap_wxToolBar_SetToolClientData([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  int arg2{};
  Value *arg3 = 0 ;
  Referent< Value > referent3 ;
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  wxToolBar_SetToolClientData(arg1,arg2,(Value const &)*arg3);
}

static void _wrap_wxToolBar_SetDropdownMenu([[maybe_unused]] Call &args) {
  wxToolBar *arg1 = (wxToolBar *) 0 ;
  int arg2{};
  Nullable< wxMenu > arg3{};
  arg1 = args.ReadSelf<wxToolBar>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<Nullable< wxMenu >>();
  bool result = (bool)wxToolBar_SetDropdownMenu(arg1,arg2,std::move(arg3));
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"ToolBarToolBase.GetId#0", _wrap_wxToolBarToolBase_GetId},
  {"ToolBarToolBase.GetControl#0", _wrap_wxToolBarToolBase_GetControl},
  {"ToolBarToolBase.IsStretchable#0", _wrap_wxToolBarToolBase_IsStretchable},
  {"ToolBarToolBase.IsButton#0", _wrap_wxToolBarToolBase_IsButton},
  {"ToolBarToolBase.IsControl#0", _wrap_wxToolBarToolBase_IsControl},
  {"ToolBarToolBase.IsSeparator#0", _wrap_wxToolBarToolBase_IsSeparator},
  {"ToolBarToolBase.IsStretchableSpace#0", _wrap_wxToolBarToolBase_IsStretchableSpace},
  {"ToolBarToolBase.GetStyle#0", _wrap_wxToolBarToolBase_GetStyle},
  {"ToolBarToolBase.GetKind#0", _wrap_wxToolBarToolBase_GetKind},
  {"ToolBarToolBase.MakeStretchable#0", _wrap_wxToolBarToolBase_MakeStretchable},
  {"ToolBarToolBase.IsEnabled#0", _wrap_wxToolBarToolBase_IsEnabled},
  {"ToolBarToolBase.IsToggled#0", _wrap_wxToolBarToolBase_IsToggled},
  {"ToolBarToolBase.CanBeToggled#0", _wrap_wxToolBarToolBase_CanBeToggled},
  {"ToolBarToolBase.GetNormalBitmapBundle#0", _wrap_wxToolBarToolBase_GetNormalBitmapBundle},
  {"ToolBarToolBase.GetDisabledBitmapBundle#0", _wrap_wxToolBarToolBase_GetDisabledBitmapBundle},
  {"ToolBarToolBase.GetNormalBitmap#0", _wrap_wxToolBarToolBase_GetNormalBitmap},
  {"ToolBarToolBase.GetDisabledBitmap#0", _wrap_wxToolBarToolBase_GetDisabledBitmap},
  {"ToolBarToolBase.GetBitmap#0", _wrap_wxToolBarToolBase_GetBitmap},
  {"ToolBarToolBase.GetLabel#0", _wrap_wxToolBarToolBase_GetLabel},
  {"ToolBarToolBase.GetShortHelp#0", _wrap_wxToolBarToolBase_GetShortHelp},
  {"ToolBarToolBase.GetLongHelp#0", _wrap_wxToolBarToolBase_GetLongHelp},
  {"ToolBarToolBase.Enable#0", _wrap_wxToolBarToolBase_Enable},
  {"ToolBarToolBase.Toggle#0", _wrap_wxToolBarToolBase_Toggle__SWIG_0},
  {"ToolBarToolBase.Toggle#1", _wrap_wxToolBarToolBase_Toggle__SWIG_1},
  {"ToolBarToolBase.SetShortHelp#0", _wrap_wxToolBarToolBase_SetShortHelp},
  {"ToolBarToolBase.SetLongHelp#0", _wrap_wxToolBarToolBase_SetLongHelp},
  {"ToolBarToolBase.SetNormalBitmap#0", _wrap_wxToolBarToolBase_SetNormalBitmap},
  {"ToolBarToolBase.SetDisabledBitmap#0", _wrap_wxToolBarToolBase_SetDisabledBitmap},
  {"ToolBarToolBase.GetDropdownMenu#0", _wrap_wxToolBarToolBase_GetDropdownMenu},
  {"ToolBarToolBase.GetToolBar#0", _wrap_wxToolBarToolBase_GetToolBar},
  {"ToolBarToolBase.SetLabel#0", _wrap_wxToolBarToolBase_SetLabel},
  {"ToolBarToolBase.GetClientData#0", _wrap_wxToolBarToolBase_GetClientData},
  {"ToolBarToolBase.SetClientData#0", _wrap_wxToolBarToolBase_SetClientData},
  {"ToolBarToolBase.SetDropdownMenu#0", _wrap_wxToolBarToolBase_SetDropdownMenu},
  {"ToolBar.constructor#0", _wrap_new_wxToolBar__SWIG_0},
  {"ToolBar.constructor#1", _wrap_new_wxToolBar__SWIG_1},
  {"ToolBar.Create#0", _wrap_wxToolBar_Create},
  {"ToolBar.GetClassDefaultAttributes#0", _wrap_wxToolBar_GetClassDefaultAttributes},
  {"ToolBar.AddSeparator#0", _wrap_wxToolBar_AddSeparator},
  {"ToolBar.AddStretchableSpace#0", _wrap_wxToolBar_AddStretchableSpace},
  {"ToolBar.EnableTool#0", _wrap_wxToolBar_EnableTool},
  {"ToolBar.FindById#0", _wrap_wxToolBar_FindById},
  {"ToolBar.FindControl#0", _wrap_wxToolBar_FindControl},
  {"ToolBar.GetMargins#0", _wrap_wxToolBar_GetMargins},
  {"ToolBar.GetToolBitmapSize#0", _wrap_wxToolBar_GetToolBitmapSize},
  {"ToolBar.GetToolByPos#0", _wrap_wxToolBar_GetToolByPos},
  {"ToolBar.GetToolEnabled#0", _wrap_wxToolBar_GetToolEnabled},
  {"ToolBar.GetToolLongHelp#0", _wrap_wxToolBar_GetToolLongHelp},
  {"ToolBar.GetToolPacking#0", _wrap_wxToolBar_GetToolPacking},
  {"ToolBar.GetToolPos#0", _wrap_wxToolBar_GetToolPos},
  {"ToolBar.GetToolSeparation#0", _wrap_wxToolBar_GetToolSeparation},
  {"ToolBar.GetToolShortHelp#0", _wrap_wxToolBar_GetToolShortHelp},
  {"ToolBar.GetToolSize#0", _wrap_wxToolBar_GetToolSize},
  {"ToolBar.GetToolState#0", _wrap_wxToolBar_GetToolState},
  {"ToolBar.GetToolsCount#0", _wrap_wxToolBar_GetToolsCount},
  {"ToolBar.InsertSeparator#0", _wrap_wxToolBar_InsertSeparator},
  {"ToolBar.InsertStretchableSpace#0", _wrap_wxToolBar_InsertStretchableSpace},
  {"ToolBar.Realize#0", _wrap_wxToolBar_Realize},
  {"ToolBar.SetMargins#0", _wrap_wxToolBar_SetMargins__SWIG_0},
  {"ToolBar.SetMargins#1", _wrap_wxToolBar_SetMargins__SWIG_1},
  {"ToolBar.SetToolBitmapSize#0", _wrap_wxToolBar_SetToolBitmapSize},
  {"ToolBar.SetToolDisabledBitmap#0", _wrap_wxToolBar_SetToolDisabledBitmap},
  {"ToolBar.SetToolLongHelp#0", _wrap_wxToolBar_SetToolLongHelp},
  {"ToolBar.SetToolNormalBitmap#0", _wrap_wxToolBar_SetToolNormalBitmap},
  {"ToolBar.SetToolPacking#0", _wrap_wxToolBar_SetToolPacking},
  {"ToolBar.SetToolSeparation#0", _wrap_wxToolBar_SetToolSeparation},
  {"ToolBar.SetToolShortHelp#0", _wrap_wxToolBar_SetToolShortHelp},
  {"ToolBar.ToggleTool#0", _wrap_wxToolBar_ToggleTool},
  {"ToolBar.AddTool#0", _wrap_wxToolBar_AddTool__SWIG_0},
  {"ToolBar.AddTool#1", _wrap_wxToolBar_AddTool__SWIG_1},
  {"ToolBar.AddTool#2", _wrap_wxToolBar_AddTool__SWIG_2},
  {"ToolBar.AddCheckTool#0", _wrap_wxToolBar_AddCheckTool},
  {"ToolBar.AddRadioTool#0", _wrap_wxToolBar_AddRadioTool},
  {"ToolBar.AddLabelTool#0", _wrap_wxToolBar_AddLabelTool},
  {"ToolBar.AddSimpleTool#0", _wrap_wxToolBar_AddSimpleTool},
  {"ToolBar.AddControl#0", _wrap_wxToolBar_AddControl},
  {"ToolBar.InsertTool#0", _wrap_wxToolBar_InsertTool__SWIG_0},
  {"ToolBar.InsertTool#1", _wrap_wxToolBar_InsertTool__SWIG_1},
  {"ToolBar.InsertLabelTool#0", _wrap_wxToolBar_InsertLabelTool},
  {"ToolBar.InsertSimpleTool#0", _wrap_wxToolBar_InsertSimpleTool},
  {"ToolBar.InsertControl#0", _wrap_wxToolBar_InsertControl},
  {"ToolBar.CreateTool#0", _wrap_wxToolBar_CreateTool},
  {"ToolBar.CreateSeparator#0", _wrap_wxToolBar_CreateSeparator},
  {"ToolBar.RemoveTool#0", _wrap_wxToolBar_RemoveTool},
  {"ToolBar.DeleteTool#0", _wrap_wxToolBar_DeleteTool},
  {"ToolBar.DeleteToolByPos#0", _wrap_wxToolBar_DeleteToolByPos},
  {"ToolBar.ClearTools#0", _wrap_wxToolBar_ClearTools},
  {"ToolBar.GetToolClientData#0", _wrap_wxToolBar_GetToolClientData},
  {"ToolBar.SetToolClientData#0", _wrap_wxToolBar_SetToolClientData},
  {"ToolBar.SetDropdownMenu#0", _wrap_wxToolBar_SetDropdownMenu},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxToolBarToolBase, wxObject>("ToolBarToolBase");
  DescribeClass<wxToolBar, wxControl>("ToolBar");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxTOOL_STYLE_BUTTON),
    ConstantValue(wxTOOL_STYLE_SEPARATOR),
    ConstantValue(wxTOOL_STYLE_CONTROL),
    ConstantValue(wxTB_HORIZONTAL),
    ConstantValue(wxTB_TOP),
    ConstantValue(wxTB_VERTICAL),
    ConstantValue(wxTB_LEFT),
    ConstantValue(wxTB_FLAT),
    ConstantValue(wxTB_DOCKABLE),
    ConstantValue(wxTB_NOICONS),
    ConstantValue(wxTB_TEXT),
    ConstantValue(wxTB_NODIVIDER),
    ConstantValue(wxTB_NOALIGN),
    ConstantValue(wxTB_HORZ_LAYOUT),
    ConstantValue(wxTB_HORZ_TEXT),
    ConstantValue(wxTB_NO_TOOLTIPS),
    ConstantValue(wxTB_BOTTOM),
    ConstantValue(wxTB_RIGHT),
    ConstantValue(wxTB_DEFAULT_STYLE),
    ConstantValue(wxEVT_COMMAND_TOOL_CLICKED),
    ConstantValue(wxEVT_COMMAND_TOOL_DROPDOWN_CLICKED),
    ConstantValue(wxEVT_COMMAND_TOOL_ENTER),
    ConstantValue(wxEVT_COMMAND_TOOL_RCLICKED),
    ConstantValue(wxEVT_TOOL),
    ConstantValue(wxEVT_TOOL_DROPDOWN),
    ConstantValue(wxEVT_TOOL_ENTER),
    ConstantValue(wxEVT_MENU),
    ConstantValue(wxEVT_TOOL_RCLICKED),};
  list.strings = {
    wxString(wxToolBarNameStr),};
}

static const WrapperFile file("toolbar", wrappers, DescribeClasses, ListConstants);
