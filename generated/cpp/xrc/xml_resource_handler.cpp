// Generated from swig/interfaces/xrc/xml_resource_handler.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/animate.h>
#include <wx/imaglist.h>
#include "runtime/making.h"
#include "xml/wrappers.h"
#include "xrc/handler.h"
static xrc::Handler &Own(const wxXmlResourceHandler *handler) {
  return *static_cast<xrc::Handler *>(const_cast<wxXmlResourceHandler *>(handler));
}
static bool wxXmlResourceHandler_Accepts(wxXmlResourceHandler *self, wxXmlNode *node) { return Own(self).Accepts(node); }
static wxObject *wxXmlResourceHandler_Make(wxXmlResourceHandler *self) { return Own(self).Make(); }
static wxObject *wxXmlResourceHandler_CreateResource(wxXmlResourceHandler *self,wxXmlNode *node,Nullable< wxObject > parent,BlankOrNull< wxObject > instance){
      return Own(self).Creating(node, parent, instance, [&] { return self->CreateResource(node, parent, instance); });
    }
static wxObject *wxXmlResourceHandler_CreateResFromNode(wxXmlResourceHandler *self,wxXmlNode *node,Nullable< wxObject > parent,BlankOrNull< wxObject > instance=nullptr){
      return Own(self).Creating(node, parent, instance, [&] { return self->CreateResFromNode(node, parent, instance); });
    }
static wxXmlNode *wxXmlResourceHandler_GetNode(wxXmlResourceHandler const *self){ return xml::Expose(self->GetNode()); }
static wxXmlNode *wxXmlResourceHandler_GetNodeChildren(wxXmlResourceHandler const *self,Nullable< wxXmlNode > node){ return xml::Expose(self->GetNodeChildren(node)); }
static wxXmlNode *wxXmlResourceHandler_GetNodeNext(wxXmlResourceHandler const *self,Nullable< wxXmlNode > node){ return xml::Expose(self->GetNodeNext(node)); }
static wxXmlNode *wxXmlResourceHandler_GetNodeParent(wxXmlResourceHandler const *self,Nullable< wxXmlNode > node){ return xml::Expose(self->GetNodeParent(node)); }
static void wxXmlResourceHandler_SetParentResource(wxXmlResourceHandler *self,Kept< wxXmlResource > res){
      const bool isAdded = objects::FindOrAdd(*self).owner == Owner::Wx;
      Require(res.pointer == self->GetResource() || !(isAdded || self->GetNode()), "the handler belongs to another resource");
      self->SetParentResource(res);
    }
static void wxXmlResourceHandler_CreateChildren(wxXmlResourceHandler *self,Nullable< wxObject > parent,bool this_hnd_only=false){
      Own(self).Creating(nullptr, parent, nullptr, [&] { return self->CreateChildren(parent, this_hnd_only), nullptr; });
    }
static void wxXmlResourceHandler_CreateChildrenPrivately(wxXmlResourceHandler *self,Nullable< wxObject > parent,wxXmlNode *rootnode=NULL){
      Own(self).Creating(rootnode, parent, nullptr, [&] { return self->CreateChildrenPrivately(parent, rootnode), nullptr; });
    }
static wxXmlNode *wxXmlResourceHandler_GetParamNode(wxXmlResourceHandler *self,wxString const &param){ return xml::Expose(self->GetParamNode(param)); }

namespace {
struct ScriptXmlResourceHandler final : xrc::Handler, Overridable {
  using Base = xrc::Handler;
  using Base::Base;
  bool Accepts(wxXmlNode * node) override { bool answer{}; if (!AskScript(0, std::tie(answer), node)) return {}; return answer; }
  wxObject * Make() override { wxObject * answer{}; if (!AskScript(1, std::tie(answer))) return {}; return answer; }
};
}
static void _wrap_new_wxXmlResourceHandler(Call &args) {
  wxXmlResourceHandler *result;
  result = (wxXmlResourceHandler *)new ScriptXmlResourceHandler();
  args.WriteNew(result);
}

static void _wrap_wxXmlResourceHandler_AddStyle([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  wxString *arg2 = 0 ;
  int arg3{};
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  (arg1)->AddStyle((wxString const &)*arg2,arg3);
}

static void _wrap_wxXmlResourceHandler_AddWindowStyles([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  (arg1)->AddWindowStyles();
}

static void _wrap_wxXmlResourceHandler_GetClass([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  wxString result = ((wxXmlResourceHandler const *)arg1)->GetClass();
  args.Write(result);
}

static void _wrap_wxXmlResourceHandler_GetInstance([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  wxObject *result = 0 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  result = (wxObject *)((wxXmlResourceHandler const *)arg1)->GetInstance();
  args.Write(result);
}

static void _wrap_wxXmlResourceHandler_GetNodeContent([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  Nullable< wxXmlNode > arg2{};
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  if (args.Next()) arg2 = args.Read<Nullable< wxXmlNode >>();
  wxString result = (arg1)->GetNodeContent(arg2);
  args.Write(result);
}

static void _wrap_wxXmlResourceHandler_GetParent([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  wxObject *result = 0 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  result = (wxObject *)((wxXmlResourceHandler const *)arg1)->GetParent();
  args.Write(result);
}

static void _wrap_wxXmlResourceHandler_GetParentAsWindow([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  wxWindow *result = 0 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  result = (wxWindow *)((wxXmlResourceHandler const *)arg1)->GetParentAsWindow();
  args.Write(result);
}

static void _wrap_wxXmlResourceHandler_GetResource([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  wxXmlResource *result = 0 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  result = (wxXmlResource *)((wxXmlResourceHandler const *)arg1)->GetResource();
  args.Write(result);
}

static void _wrap_wxXmlResourceHandler_IsObjectNode([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  Nullable< wxXmlNode > arg2{};
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  if (args.Next()) arg2 = args.Read<Nullable< wxXmlNode >>();
  bool result = (bool)((wxXmlResourceHandler const *)arg1)->IsObjectNode(arg2);
  args.Write(result);
}

static void _wrap_wxXmlResourceHandler_IsOfClass([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  wxXmlNode *arg2 = (wxXmlNode *) 0 ;
  wxString *arg3 = 0 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  if (args.Next()) arg2 = args.Read<wxXmlNode *>();
  if (args.Next()) arg3 = referent3.Read(args);
  bool result = (bool)((wxXmlResourceHandler const *)arg1)->IsOfClass(arg2,(wxString const &)*arg3);
  args.Write(result);
}

static void _wrap_wxXmlResourceHandler_CanHandle([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  wxXmlNode *arg2 = (wxXmlNode *) 0 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  if (args.Next()) arg2 = args.Read<wxXmlNode *>();
  bool result = (bool)wxXmlResourceHandler_Accepts(arg1,arg2);
  args.Write(result);
}

static void _wrap_wxXmlResourceHandler_DoCreateResource([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  wxObject *result = 0 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  result = (wxObject *)wxXmlResourceHandler_Make(arg1);
  args.Write(result);
}

static void _wrap_wxXmlResourceHandler_CreateResource([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  wxXmlNode *arg2 = (wxXmlNode *) 0 ;
  Nullable< wxObject > arg3{};
  BlankOrNull< wxObject > arg4{};
  wxObject *result = 0 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  if (args.Next()) arg2 = args.Read<wxXmlNode *>();
  if (args.Next()) arg3 = args.Read<Nullable< wxObject >>();
  if (args.Next()) arg4 = args.Read<BlankOrNull< wxObject >>();
  result = (wxObject *)wxXmlResourceHandler_CreateResource(arg1,arg2,std::move(arg3),std::move(arg4));
  args.Write(result);
}

static void _wrap_wxXmlResourceHandler_CreateResFromNode([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  wxXmlNode *arg2 = (wxXmlNode *) 0 ;
  Nullable< wxObject > arg3{};
  BlankOrNull< wxObject > arg4 = (BlankOrNull< wxObject >) nullptr ;
  wxObject *result = 0 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  if (args.Next()) arg2 = args.Read<wxXmlNode *>();
  if (args.Next()) arg3 = args.Read<Nullable< wxObject >>();
  if (args.Next()) arg4 = args.Read<BlankOrNull< wxObject >>();
  result = (wxObject *)wxXmlResourceHandler_CreateResFromNode(arg1,arg2,std::move(arg3),std::move(arg4));
  args.Write(result);
}

static void _wrap_wxXmlResourceHandler_GetNode([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  wxXmlNode *result = 0 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  result = (wxXmlNode *)wxXmlResourceHandler_GetNode((wxXmlResourceHandler const *)arg1);
  args.Write(result);
}

static void _wrap_wxXmlResourceHandler_GetNodeChildren([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  Nullable< wxXmlNode > arg2{};
  wxXmlNode *result = 0 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  if (args.Next()) arg2 = args.Read<Nullable< wxXmlNode >>();
  result = (wxXmlNode *)wxXmlResourceHandler_GetNodeChildren((wxXmlResourceHandler const *)arg1,std::move(arg2));
  args.Write(result);
}

static void _wrap_wxXmlResourceHandler_GetNodeNext([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  Nullable< wxXmlNode > arg2{};
  wxXmlNode *result = 0 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  if (args.Next()) arg2 = args.Read<Nullable< wxXmlNode >>();
  result = (wxXmlNode *)wxXmlResourceHandler_GetNodeNext((wxXmlResourceHandler const *)arg1,std::move(arg2));
  args.Write(result);
}

static void _wrap_wxXmlResourceHandler_GetNodeParent([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  Nullable< wxXmlNode > arg2{};
  wxXmlNode *result = 0 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  if (args.Next()) arg2 = args.Read<Nullable< wxXmlNode >>();
  result = (wxXmlNode *)wxXmlResourceHandler_GetNodeParent((wxXmlResourceHandler const *)arg1,std::move(arg2));
  args.Write(result);
}

static void _wrap_wxXmlResourceHandler_SetParentResource([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  Kept< wxXmlResource > arg2{};
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  if (args.Next()) arg2 = args.Read<Kept< wxXmlResource >>();
  wxXmlResourceHandler_SetParentResource(arg1,std::move(arg2));
}

static void _wrap_wxXmlResourceHandler_ReportError__SWIG_0([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  Nullable< wxXmlNode > arg2{};
  wxString *arg3 = 0 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  if (args.Next()) arg2 = args.Read<Nullable< wxXmlNode >>();
  if (args.Next()) arg3 = referent3.Read(args);
  Own(arg1).RequireResource();
  (arg1)->ReportError(arg2,(wxString const &)*arg3);
}

static void _wrap_wxXmlResourceHandler_ReportError__SWIG_1([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  if (args.Next()) arg2 = referent2.Read(args);
  Own(arg1).RequireResource();
  (arg1)->ReportError((wxString const &)*arg2);
}

static void _wrap_wxXmlResourceHandler_GetBitmap__SWIG_0([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  wxString const &arg2_defvalue = "bitmap" ;
  wxString *arg2 = (wxString *) &arg2_defvalue ;
  wxArtClient const &arg3_defvalue = wxART_OTHER ;
  wxArtClient *arg3 = (wxArtClient *) &arg3_defvalue ;
  wxSize arg4 = (wxSize) wxDefaultSize ;
  Referent< wxString > referent2 ;
  Referent< wxArtClient > referent3 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<wxSize>();
  Own(arg1).RequireNode();
  wxBitmap result = (arg1)->GetBitmap((wxString const &)*arg2,(wxArtClient const &)*arg3,arg4);
  args.Write(result);
}

static void _wrap_wxXmlResourceHandler_GetBitmap__SWIG_1([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  wxXmlNode *arg2 = (wxXmlNode *) 0 ;
  wxArtClient const &arg3_defvalue = wxART_OTHER ;
  wxArtClient *arg3 = (wxArtClient *) &arg3_defvalue ;
  wxSize arg4 = (wxSize) wxDefaultSize ;
  Referent< wxArtClient > referent3 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  if (args.Next()) arg2 = args.Read<wxXmlNode *>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<wxSize>();
  Own(arg1).RequireNode();
  wxBitmap result = (arg1)->GetBitmap((wxXmlNode const *)arg2,(wxArtClient const &)*arg3,arg4);
  args.Write(result);
}

static void _wrap_wxXmlResourceHandler_GetBitmapBundle__SWIG_0([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  wxString const &arg2_defvalue = "bitmap" ;
  wxString *arg2 = (wxString *) &arg2_defvalue ;
  wxArtClient const &arg3_defvalue = wxART_OTHER ;
  wxArtClient *arg3 = (wxArtClient *) &arg3_defvalue ;
  wxSize arg4 = (wxSize) wxDefaultSize ;
  Referent< wxString > referent2 ;
  Referent< wxArtClient > referent3 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<wxSize>();
  Own(arg1).RequireNode();
  wxBitmapBundle result = (arg1)->GetBitmapBundle((wxString const &)*arg2,(wxArtClient const &)*arg3,arg4);
  args.Write(result);
}

static void _wrap_wxXmlResourceHandler_GetBitmapBundle__SWIG_1([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  wxXmlNode *arg2 = (wxXmlNode *) 0 ;
  wxArtClient const &arg3_defvalue = wxART_OTHER ;
  wxArtClient *arg3 = (wxArtClient *) &arg3_defvalue ;
  wxSize arg4 = (wxSize) wxDefaultSize ;
  Referent< wxArtClient > referent3 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  if (args.Next()) arg2 = args.Read<wxXmlNode *>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<wxSize>();
  Own(arg1).RequireNode();
  wxBitmapBundle result = (arg1)->GetBitmapBundle((wxXmlNode const *)arg2,(wxArtClient const &)*arg3,arg4);
  args.Write(result);
}

static void _wrap_wxXmlResourceHandler_GetIcon__SWIG_0([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  wxString const &arg2_defvalue = "icon" ;
  wxString *arg2 = (wxString *) &arg2_defvalue ;
  wxArtClient const &arg3_defvalue = wxART_OTHER ;
  wxArtClient *arg3 = (wxArtClient *) &arg3_defvalue ;
  wxSize arg4 = (wxSize) wxDefaultSize ;
  Referent< wxString > referent2 ;
  Referent< wxArtClient > referent3 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<wxSize>();
  Own(arg1).RequireNode();
  wxIcon result = (arg1)->GetIcon((wxString const &)*arg2,(wxArtClient const &)*arg3,arg4);
  args.Write(result);
}

static void _wrap_wxXmlResourceHandler_GetIcon__SWIG_1([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  wxXmlNode *arg2 = (wxXmlNode *) 0 ;
  wxArtClient const &arg3_defvalue = wxART_OTHER ;
  wxArtClient *arg3 = (wxArtClient *) &arg3_defvalue ;
  wxSize arg4 = (wxSize) wxDefaultSize ;
  Referent< wxArtClient > referent3 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  if (args.Next()) arg2 = args.Read<wxXmlNode *>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<wxSize>();
  Own(arg1).RequireNode();
  wxIcon result = (arg1)->GetIcon((wxXmlNode const *)arg2,(wxArtClient const &)*arg3,arg4);
  args.Write(result);
}

static void _wrap_wxXmlResourceHandler_GetAnimation([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  wxString const &arg2_defvalue = "animation" ;
  wxString *arg2 = (wxString *) &arg2_defvalue ;
  wxAnimationCtrl *arg3 = (wxAnimationCtrl *) NULL ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxAnimationCtrl *>();
  Own(arg1).RequireNode();
  OwnedOrNull< wxAnimation > result = (arg1)->GetAnimation((wxString const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxXmlResourceHandler_GetBool([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  wxString *arg2 = 0 ;
  bool arg3 = (bool) false ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<bool>();
  Own(arg1).RequireNode();
  bool result = (bool)(arg1)->GetBool((wxString const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxXmlResourceHandler_GetColour([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  wxString *arg2 = 0 ;
  wxColour const &arg3_defvalue = wxNullColour ;
  wxColour *arg3 = (wxColour *) &arg3_defvalue ;
  Referent< wxString > referent2 ;
  Referent< wxColour > referent3 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  Own(arg1).RequireNode();
  wxColour result = (arg1)->GetColour((wxString const &)*arg2,(wxColour const &)*arg3);
  args.Write(result);
}

static void _wrap_wxXmlResourceHandler_GetDimension([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  wxString *arg2 = 0 ;
  wxCoord arg3 = (wxCoord) 0 ;
  wxWindow *arg4 = (wxWindow *) NULL ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxCoord>();
  if (args.Next()) arg4 = args.Read<wxWindow *>();
  Own(arg1).RequireNode();
  wxCoord result = (arg1)->GetDimension((wxString const &)*arg2,arg3,arg4);
  args.Write(result);
}

static void _wrap_wxXmlResourceHandler_GetDirection([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  wxString *arg2 = 0 ;
  wxDirection arg3 = (wxDirection) wxLEFT ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxDirection>();
  Own(arg1).RequireNode();
  wxDirection result = (arg1)->GetDirection((wxString const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxXmlResourceHandler_GetFloat([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  wxString *arg2 = 0 ;
  float arg3 = (float) 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<float>();
  Own(arg1).RequireNode();
  float result = (float)(arg1)->GetFloat((wxString const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxXmlResourceHandler_GetFont([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  wxString const &arg2_defvalue = "font" ;
  wxString *arg2 = (wxString *) &arg2_defvalue ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  if (args.Next()) arg2 = referent2.Read(args);
  Own(arg1).RequireNode();
  wxFont result = (arg1)->GetFont((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxXmlResourceHandler_GetID([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  Own(arg1).RequireNode();
  int result = (int)(arg1)->GetID();
  args.Write(result);
}

static void _wrap_wxXmlResourceHandler_GetIconBundle([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  wxString *arg2 = 0 ;
  wxArtClient const &arg3_defvalue = wxART_OTHER ;
  wxArtClient *arg3 = (wxArtClient *) &arg3_defvalue ;
  Referent< wxString > referent2 ;
  Referent< wxArtClient > referent3 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  Own(arg1).RequireNode();
  wxIconBundle result = (arg1)->GetIconBundle((wxString const &)*arg2,(wxArtClient const &)*arg3);
  args.Write(result);
}

static void _wrap_wxXmlResourceHandler_GetImageList([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  wxString const &arg2_defvalue = "imagelist" ;
  wxString *arg2 = (wxString *) &arg2_defvalue ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  if (args.Next()) arg2 = referent2.Read(args);
  Own(arg1).RequireNode();
  OwnedOrNull< wxImageList > result = (arg1)->GetImageList((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxXmlResourceHandler_GetLong([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  wxString *arg2 = 0 ;
  long arg3 = (long) 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<long>();
  Own(arg1).RequireNode();
  long result = (long)(arg1)->GetLong((wxString const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxXmlResourceHandler_GetName([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  Own(arg1).RequireNode();
  wxString result = (arg1)->GetName();
  args.Write(result);
}

static void _wrap_wxXmlResourceHandler_GetParamValue__SWIG_0([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  if (args.Next()) arg2 = referent2.Read(args);
  Own(arg1).RequireNode();
  wxString result = (arg1)->GetParamValue((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxXmlResourceHandler_GetParamValue__SWIG_1([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  wxXmlNode *arg2 = (wxXmlNode *) 0 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  if (args.Next()) arg2 = args.Read<wxXmlNode *>();
  Own(arg1).RequireNode();
  wxString result = (arg1)->GetParamValue((wxXmlNode const *)arg2);
  args.Write(result);
}

static void _wrap_wxXmlResourceHandler_GetPosition([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  wxString const &arg2_defvalue = "pos" ;
  wxString *arg2 = (wxString *) &arg2_defvalue ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  if (args.Next()) arg2 = referent2.Read(args);
  Own(arg1).RequireNode();
  wxPoint result = (arg1)->GetPosition((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxXmlResourceHandler_GetSize([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  wxString const &arg2_defvalue = "size" ;
  wxString *arg2 = (wxString *) &arg2_defvalue ;
  wxWindow *arg3 = (wxWindow *) NULL ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxWindow *>();
  Own(arg1).RequireNode();
  wxSize result = (arg1)->GetSize((wxString const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxXmlResourceHandler_GetStyle([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  wxString const &arg2_defvalue = "style" ;
  wxString *arg2 = (wxString *) &arg2_defvalue ;
  int arg3 = (int) 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  Own(arg1).RequireNode();
  int result = (int)(arg1)->GetStyle((wxString const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxXmlResourceHandler_GetText([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  wxString *arg2 = 0 ;
  bool arg3 = (bool) true ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<bool>();
  Own(arg1).RequireNode();
  wxString result = (arg1)->GetText((wxString const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxXmlResourceHandler_HasParam([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  if (args.Next()) arg2 = referent2.Read(args);
  Own(arg1).RequireNode();
  bool result = (bool)(arg1)->HasParam((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxXmlResourceHandler_ReportParamError([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  wxString *arg2 = 0 ;
  wxString *arg3 = 0 ;
  Referent< wxString > referent2 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  Own(arg1).RequireNode();
  (arg1)->ReportParamError((wxString const &)*arg2,(wxString const &)*arg3);
}

static void _wrap_wxXmlResourceHandler_SetupWindow([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  Own(arg1).RequireNode();
  (arg1)->SetupWindow(arg2);
}

static void _wrap_wxXmlResourceHandler_CreateChildren([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  Nullable< wxObject > arg2{};
  bool arg3 = (bool) false ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  if (args.Next()) arg2 = args.Read<Nullable< wxObject >>();
  if (args.Next()) arg3 = args.Read<bool>();
  Own(arg1).RequireNode();
  wxXmlResourceHandler_CreateChildren(arg1,std::move(arg2),arg3);
}

static void _wrap_wxXmlResourceHandler_CreateChildrenPrivately([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  Nullable< wxObject > arg2{};
  wxXmlNode *arg3 = (wxXmlNode *) NULL ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  if (args.Next()) arg2 = args.Read<Nullable< wxObject >>();
  if (args.Next()) arg3 = args.Read<wxXmlNode *>();
  Own(arg1).RequireNode();
  wxXmlResourceHandler_CreateChildrenPrivately(arg1,std::move(arg2),arg3);
}

static void _wrap_wxXmlResourceHandler_GetParamNode([[maybe_unused]] Call &args) {
  wxXmlResourceHandler *arg1 = (wxXmlResourceHandler *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  wxXmlNode *result = 0 ;
  arg1 = args.ReadSelf<wxXmlResourceHandler>();
  if (args.Next()) arg2 = referent2.Read(args);
  Own(arg1).RequireNode();
  result = (wxXmlNode *)wxXmlResourceHandler_GetParamNode(arg1,(wxString const &)*arg2);
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"XmlResourceHandler.constructor#0", _wrap_new_wxXmlResourceHandler},
  {"XmlResourceHandler.AddStyle#0", _wrap_wxXmlResourceHandler_AddStyle},
  {"XmlResourceHandler.AddWindowStyles#0", _wrap_wxXmlResourceHandler_AddWindowStyles},
  {"XmlResourceHandler.GetClass#0", _wrap_wxXmlResourceHandler_GetClass},
  {"XmlResourceHandler.GetInstance#0", _wrap_wxXmlResourceHandler_GetInstance},
  {"XmlResourceHandler.GetNodeContent#0", _wrap_wxXmlResourceHandler_GetNodeContent},
  {"XmlResourceHandler.GetParent#0", _wrap_wxXmlResourceHandler_GetParent},
  {"XmlResourceHandler.GetParentAsWindow#0", _wrap_wxXmlResourceHandler_GetParentAsWindow},
  {"XmlResourceHandler.GetResource#0", _wrap_wxXmlResourceHandler_GetResource},
  {"XmlResourceHandler.IsObjectNode#0", _wrap_wxXmlResourceHandler_IsObjectNode},
  {"XmlResourceHandler.IsOfClass#0", _wrap_wxXmlResourceHandler_IsOfClass},
  {"XmlResourceHandler.CanHandle#0", _wrap_wxXmlResourceHandler_CanHandle},
  {"XmlResourceHandler.DoCreateResource#0", _wrap_wxXmlResourceHandler_DoCreateResource},
  {"XmlResourceHandler.CreateResource#0", _wrap_wxXmlResourceHandler_CreateResource},
  {"XmlResourceHandler.CreateResFromNode#0", _wrap_wxXmlResourceHandler_CreateResFromNode},
  {"XmlResourceHandler.GetNode#0", _wrap_wxXmlResourceHandler_GetNode},
  {"XmlResourceHandler.GetNodeChildren#0", _wrap_wxXmlResourceHandler_GetNodeChildren},
  {"XmlResourceHandler.GetNodeNext#0", _wrap_wxXmlResourceHandler_GetNodeNext},
  {"XmlResourceHandler.GetNodeParent#0", _wrap_wxXmlResourceHandler_GetNodeParent},
  {"XmlResourceHandler.SetParentResource#0", _wrap_wxXmlResourceHandler_SetParentResource},
  {"XmlResourceHandler.ReportError#0", _wrap_wxXmlResourceHandler_ReportError__SWIG_0},
  {"XmlResourceHandler.ReportError#1", _wrap_wxXmlResourceHandler_ReportError__SWIG_1},
  {"XmlResourceHandler.GetBitmap#0", _wrap_wxXmlResourceHandler_GetBitmap__SWIG_0},
  {"XmlResourceHandler.GetBitmap#1", _wrap_wxXmlResourceHandler_GetBitmap__SWIG_1},
  {"XmlResourceHandler.GetBitmapBundle#0", _wrap_wxXmlResourceHandler_GetBitmapBundle__SWIG_0},
  {"XmlResourceHandler.GetBitmapBundle#1", _wrap_wxXmlResourceHandler_GetBitmapBundle__SWIG_1},
  {"XmlResourceHandler.GetIcon#0", _wrap_wxXmlResourceHandler_GetIcon__SWIG_0},
  {"XmlResourceHandler.GetIcon#1", _wrap_wxXmlResourceHandler_GetIcon__SWIG_1},
  {"XmlResourceHandler.GetAnimation#0", _wrap_wxXmlResourceHandler_GetAnimation},
  {"XmlResourceHandler.GetBool#0", _wrap_wxXmlResourceHandler_GetBool},
  {"XmlResourceHandler.GetColour#0", _wrap_wxXmlResourceHandler_GetColour},
  {"XmlResourceHandler.GetDimension#0", _wrap_wxXmlResourceHandler_GetDimension},
  {"XmlResourceHandler.GetDirection#0", _wrap_wxXmlResourceHandler_GetDirection},
  {"XmlResourceHandler.GetFloat#0", _wrap_wxXmlResourceHandler_GetFloat},
  {"XmlResourceHandler.GetFont#0", _wrap_wxXmlResourceHandler_GetFont},
  {"XmlResourceHandler.GetID#0", _wrap_wxXmlResourceHandler_GetID},
  {"XmlResourceHandler.GetIconBundle#0", _wrap_wxXmlResourceHandler_GetIconBundle},
  {"XmlResourceHandler.GetImageList#0", _wrap_wxXmlResourceHandler_GetImageList},
  {"XmlResourceHandler.GetLong#0", _wrap_wxXmlResourceHandler_GetLong},
  {"XmlResourceHandler.GetName#0", _wrap_wxXmlResourceHandler_GetName},
  {"XmlResourceHandler.GetParamValue#0", _wrap_wxXmlResourceHandler_GetParamValue__SWIG_0},
  {"XmlResourceHandler.GetParamValue#1", _wrap_wxXmlResourceHandler_GetParamValue__SWIG_1},
  {"XmlResourceHandler.GetPosition#0", _wrap_wxXmlResourceHandler_GetPosition},
  {"XmlResourceHandler.GetSize#0", _wrap_wxXmlResourceHandler_GetSize},
  {"XmlResourceHandler.GetStyle#0", _wrap_wxXmlResourceHandler_GetStyle},
  {"XmlResourceHandler.GetText#0", _wrap_wxXmlResourceHandler_GetText},
  {"XmlResourceHandler.HasParam#0", _wrap_wxXmlResourceHandler_HasParam},
  {"XmlResourceHandler.ReportParamError#0", _wrap_wxXmlResourceHandler_ReportParamError},
  {"XmlResourceHandler.SetupWindow#0", _wrap_wxXmlResourceHandler_SetupWindow},
  {"XmlResourceHandler.CreateChildren#0", _wrap_wxXmlResourceHandler_CreateChildren},
  {"XmlResourceHandler.CreateChildrenPrivately#0", _wrap_wxXmlResourceHandler_CreateChildrenPrivately},
  {"XmlResourceHandler.GetParamNode#0", _wrap_wxXmlResourceHandler_GetParamNode},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxXmlResourceHandler, wxObject>("XmlResourceHandler");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {};
  list.strings = {};
}

static const WrapperFile file("xml_resource_handler", wrappers, DescribeClasses, ListConstants);
