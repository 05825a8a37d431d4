// Generated from swig/interfaces/xrc/xml_resource.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/toolbar.h>
#include "runtime/making.h"
#include "xrc/handler.h"
#include "xrc/resource.h"
static xrc::Resource &Own(const wxXmlResource *resource) {
  return *static_cast<xrc::Resource *>(const_cast<wxXmlResource *>(resource));
}
// A handler of the script's may answer for one of wx's classes with anything.
template <class T>
static T *LoadAs(wxXmlResource *resource, wxWindow *parent, const wxString &name, const char *className) {
  wxObject *made = Own(resource).Create(nullptr, parent, name, className);
  if (made && !dynamic_cast<T *>(made)) {
    Fail(Failure::Type, std::string("the handler made a ") + MostDerivedClass(*made).name + " for a " + className);
  }
  return static_cast<T *>(made);
}
static bool LoadInto(wxXmlResource *resource, wxObject *instance, wxWindow *parent, const wxString &name,
                     const wxString &className, bool isRecursive = false) {
  Require(objects::FindAt(instance), "instance cannot be a mere value, such as a bitmap");
  return Own(resource).Create(instance, parent, name, className, isRecursive);
}
// The text is UTF-8 by now, whatever its first line says.
static std::string WithoutDeclaration(const wxString &text) {
  const size_t start = text.StartsWith(L"\uFEFF"), end = text.find("?>");
  const bool isDeclared = text.compare(start, 6, "<?xml ") == 0 && end != wxString::npos;
  return text.substr(isDeclared ? end + 2 : start).utf8_string();
}
static Existing< wxXmlResource > wxXmlResource_Get(){ return xrc::Resource::Get(); }
static wxXmlResource *wxXmlResource_Set(Nullable< wxXmlResource > res){
      wxXmlResource *old = xrc::Resource::Get();
      if (res == old) return old;
      Adopt(res);
      Release(wxXmlResource::Set(res));
      return old;
    }
static wxString wxXmlResource_FindXRCIDById(int numId){
      // wx keeps the names as UTF-8, and reads them back in the C library's encoding.
      wxMBConv *const usual = std::exchange(wxConvLibcPtr, &wxConvUTF8);
      const wxString name = wxXmlResource::FindXRCIDById(numId);
      wxConvLibcPtr = usual;
      return name;
    }
static int wxXmlResource_GetFlags(wxXmlResource const *self){ return Own(self).GetFlags(); }
static void wxXmlResource_SetFlags(wxXmlResource *self,int flags){ Own(self).SetFlags(flags); }
static void wxXmlResource_AddHandler(wxXmlResource *self,Adopted< wxXmlResourceHandler > handler){
      Own(self).AddHandler(*static_cast<xrc::Handler *>(handler.pointer), false);
    }
static void wxXmlResource_InsertHandler(wxXmlResource *self,Adopted< wxXmlResourceHandler > handler){
      Own(self).AddHandler(*static_cast<xrc::Handler *>(handler.pointer), true);
    }
static void wxXmlResource_ClearHandlers(wxXmlResource *self){ Own(self).ClearHandlers(); }
static void wxXmlResource_InitAllHandlers(wxXmlResource *self){ Own(self).InitAllHandlers(); }
static void wxXmlResource_AddSubclassFactory(Adopted< wxXmlSubclassFactory > factory){ xrc::AddSubclassFactory(*factory.pointer); }
static bool wxXmlResource_Load(wxXmlResource *self,wxString const &filemask){ return Own(self).Load(filemask); }
static bool wxXmlResource_LoadAllFiles(wxXmlResource *self,wxString const &dirname){ return Own(self).LoadAllFiles(dirname); }
static bool wxXmlResource_LoadDocument(wxXmlResource *self,wxXmlDocument *doc,wxString const &name=wxEmptyString){
      return Own(self).LoadDocument(*doc, name);
    }
static bool wxXmlResource_LoadFile(wxXmlResource *self,wxString const &file){ return Own(self).Load(file); }
static bool wxXmlResource_LoadFromBuffer__SWIG_0(wxXmlResource *self,Bytes data){ return Own(self).LoadText({reinterpret_cast<const char *>(data.data), data.size}); }
static bool wxXmlResource_LoadFromBuffer__SWIG_1(wxXmlResource *self,wxString const &data){ return Own(self).LoadText(WithoutDeclaration(data)); }
static bool wxXmlResource_Unload(wxXmlResource *self,wxString const &filename){ return Own(self).Unload(filename); }
static wxXmlNode *wxXmlResource_GetResourceNode(wxXmlResource *self,wxString const &name){ return Own(self).GetResourceNode(name); }
static wxDialog *wxXmlResource_LoadDialog__SWIG_0(wxXmlResource *self,Nullable< wxWindow > parent,wxString const &name){ return LoadAs<wxDialog>(self, parent, name,"wxDialog"); }
static bool wxXmlResource_LoadDialog__SWIG_1(wxXmlResource *self,Blank< wxDialog > dlg,Nullable< wxWindow > parent,wxString const &name){
    return LoadInto(self, dlg, parent, name,"wxDialog");
  }
static wxFrame *wxXmlResource_LoadFrame__SWIG_0(wxXmlResource *self,Nullable< wxWindow > parent,wxString const &name){ return LoadAs<wxFrame>(self, parent, name,"wxFrame"); }
static bool wxXmlResource_LoadFrame__SWIG_1(wxXmlResource *self,Blank< wxFrame > frame,Nullable< wxWindow > parent,wxString const &name){
    return LoadInto(self, frame, parent, name,"wxFrame");
  }
static wxPanel *wxXmlResource_LoadPanel__SWIG_0(wxXmlResource *self,Nullable< wxWindow > parent,wxString const &name){ return LoadAs<wxPanel>(self, parent, name,"wxPanel"); }
static bool wxXmlResource_LoadPanel__SWIG_1(wxXmlResource *self,Blank< wxPanel > panel,Nullable< wxWindow > parent,wxString const &name){
    return LoadInto(self, panel, parent, name,"wxPanel");
  }
static wxObject *wxXmlResource_LoadObject__SWIG_0(wxXmlResource *self,Nullable< wxWindow > parent,wxString const &name,wxString const &classname){
    return Own(self).Create(nullptr, parent, name, classname, false);
  }
static bool wxXmlResource_LoadObject__SWIG_1(wxXmlResource *self,Blank< wxObject > instance,Nullable< wxWindow > parent,wxString const &name,wxString const &classname){
    return LoadInto(self, instance, parent, name, classname, false);
  }
static wxObject *wxXmlResource_LoadObjectRecursively__SWIG_0(wxXmlResource *self,Nullable< wxWindow > parent,wxString const &name,wxString const &classname){
    return Own(self).Create(nullptr, parent, name, classname, true);
  }
static bool wxXmlResource_LoadObjectRecursively__SWIG_1(wxXmlResource *self,Blank< wxObject > instance,Nullable< wxWindow > parent,wxString const &name,wxString const &classname){
    return LoadInto(self, instance, parent, name, classname, true);
  }
static wxBitmap wxXmlResource_LoadBitmap(wxXmlResource *self,wxString const &name){
      const wxBitmap *bitmap = LoadAs<wxBitmap>(self, nullptr, name, "wxBitmap");
      return bitmap ? *bitmap : wxBitmap();
    }
static wxIcon wxXmlResource_LoadIcon(wxXmlResource *self,wxString const &name){
      const wxIcon *icon = LoadAs<wxIcon>(self, nullptr, name, "wxIcon");
      return icon ? *icon : wxIcon();
    }
static wxMenu *wxXmlResource_LoadMenu(wxXmlResource *self,wxString const &name){ return LoadAs<wxMenu>(self, nullptr, name, "wxMenu"); }
static wxMenuBar *wxXmlResource_LoadMenuBar__SWIG_0(wxXmlResource *self,Nullable< wxWindow > parent,wxString const &name){
      return LoadAs<wxMenuBar>(self, parent, name, "wxMenuBar");
    }
static wxMenuBar *wxXmlResource_LoadMenuBar__SWIG_1(wxXmlResource *self,wxString const &name){ return LoadAs<wxMenuBar>(self, nullptr, name, "wxMenuBar"); }
static wxToolBar *wxXmlResource_LoadToolBar(wxXmlResource *self,wxWindow *parent,wxString const &name){
      return LoadAs<wxToolBar>(self, parent, name, "wxToolBar");
    }
static bool wxXmlResource_AttachUnknownControl(wxXmlResource *self,wxString const &name,wxWindow *control,wxWindow *parent=NULL){
      if (!parent) parent = control->GetParent();
      Require(parent && !control->IsTopLevel(), "control must be a child window");
      wxWindow *place = parent->FindWindow(name + "_container");
      if (!place) wxLogError("The XRC has no object of the class \"unknown\" with the name \"%s\".", name);
      return place && windows::Reparent(*control, place);
    }

namespace {
struct ScriptXmlSubclassFactory final : wxXmlSubclassFactory, Overridable {
  using Base = wxXmlSubclassFactory;
  using Base::Base;
  wxObject * Create(const wxString & className) override { BlankOrNull<wxObject> answer{}; if (!AskScript(0, std::tie(answer), className)) return {}; return answer; }
};
}
static void _wrap_new_wxXmlSubclassFactory(Call &args) {
  wxXmlSubclassFactory *result;
  result = (wxXmlSubclassFactory *)new ScriptXmlSubclassFactory();
  args.WriteNew(result);
}

static void _wrap_wxXmlSubclassFactory_Create([[maybe_unused]] Call &args) {
  wxXmlSubclassFactory *arg1 = (wxXmlSubclassFactory *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxXmlSubclassFactory>();
  if (args.Next()) arg2 = referent2.Read(args);
  BlankOrNull< wxObject > result = (arg1)->Create((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_new_wxXmlResource__SWIG_0(Call &args) {
  wxString *arg1 = 0 ;
  int arg2 = (int) wxXRC_USE_LOCALE ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  Referent< wxString > referent1 ;
  Referent< wxString > referent3 ;
  wxXmlResource *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  result = (wxXmlResource *)new xrc::Resource((wxString const &)*arg1,arg2,(wxString const &)*arg3);
  args.WriteNew(result);
}

static void _wrap_new_wxXmlResource__SWIG_1(Call &args) {
  int arg1 = (int) wxXRC_USE_LOCALE ;
  wxString const &arg2_defvalue = wxEmptyString ;
  wxString *arg2 = (wxString *) &arg2_defvalue ;
  Referent< wxString > referent2 ;
  wxXmlResource *result;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = referent2.Read(args);
  result = (wxXmlResource *)new xrc::Resource(arg1,(wxString const &)*arg2);
  args.WriteNew(result);
}

static void _wrap_wxXmlResource_CompareVersion([[maybe_unused]] Call &args) {
  wxXmlResource *arg1 = (wxXmlResource *) 0 ;
  int arg2{};
  int arg3{};
  int arg4{};
  int arg5{};
  arg1 = args.ReadSelf<wxXmlResource>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  int result = (int)((wxXmlResource const *)arg1)->CompareVersion(arg2,arg3,arg4,arg5);
  args.Write(result);
}

static void _wrap_wxXmlResource_GetDomain([[maybe_unused]] Call &args) {
  wxXmlResource *arg1 = (wxXmlResource *) 0 ;
  wxString *result = 0 ;
  arg1 = args.ReadSelf<wxXmlResource>();
  result = (wxString *) &((wxXmlResource const *)arg1)->GetDomain();
  args.Write(*result);
}

static void _wrap_wxXmlResource_GetVersion([[maybe_unused]] Call &args) {
  wxXmlResource *arg1 = (wxXmlResource *) 0 ;
  arg1 = args.ReadSelf<wxXmlResource>();
  long result = (long)((wxXmlResource const *)arg1)->GetVersion();
  args.Write(result);
}

static void _wrap_wxXmlResource_GetXRCID([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  int arg2 = (int) wxID_NONE ;
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<int>();
  int result = (int)wxXmlResource::GetXRCID((wxString const &)*arg1,arg2);
  args.Write(result);
}

static void _wrap_wxXmlResource_SetDomain([[maybe_unused]] Call &args) {
  wxXmlResource *arg1 = (wxXmlResource *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxXmlResource>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetDomain((wxString const &)*arg2);
}

static void _wrap_wxXmlResource_Get([[maybe_unused]] Call &args) {
  Existing< wxXmlResource > result = wxXmlResource_Get();
  args.Write(result);
}

static void _wrap_wxXmlResource_Set([[maybe_unused]] Call &args) {
  Nullable< wxXmlResource > arg1{};
  wxXmlResource *result = 0 ;
  if (args.Next()) arg1 = args.Read<Nullable< wxXmlResource >>();
  result = (wxXmlResource *)wxXmlResource_Set(std::move(arg1));
  args.Write(result);
}

static void _wrap_wxXmlResource_FindXRCIDById([[maybe_unused]] Call &args) {
  int arg1{};
  if (args.Next()) arg1 = args.Read<int>();
  wxString result = wxXmlResource_FindXRCIDById(arg1);
  args.Write(result);
}

static void _wrap_wxXmlResource_GetFlags([[maybe_unused]] Call &args) {
  wxXmlResource *arg1 = (wxXmlResource *) 0 ;
  arg1 = args.ReadSelf<wxXmlResource>();
  int result = (int)wxXmlResource_GetFlags((wxXmlResource const *)arg1);
  args.Write(result);
}

static void _wrap_wxXmlResource_SetFlags([[maybe_unused]] Call &args) {
  wxXmlResource *arg1 = (wxXmlResource *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxXmlResource>();
  if (args.Next()) arg2 = args.Read<int>();
  wxXmlResource_SetFlags(arg1,arg2);
}

static void _wrap_wxXmlResource_AddHandler([[maybe_unused]] Call &args) {
  wxXmlResource *arg1 = (wxXmlResource *) 0 ;
  Adopted< wxXmlResourceHandler > arg2{};
  arg1 = args.ReadSelf<wxXmlResource>();
  if (args.Next()) arg2 = args.Read<Adopted< wxXmlResourceHandler >>();
  wxXmlResource_AddHandler(arg1,std::move(arg2));
}

static void _wrap_wxXmlResource_InsertHandler([[maybe_unused]] Call &args) {
  wxXmlResource *arg1 = (wxXmlResource *) 0 ;
  Adopted< wxXmlResourceHandler > arg2{};
  arg1 = args.ReadSelf<wxXmlResource>();
  if (args.Next()) arg2 = args.Read<Adopted< wxXmlResourceHandler >>();
  wxXmlResource_InsertHandler(arg1,std::move(arg2));
}

static void _wrap_wxXmlResource_ClearHandlers([[maybe_unused]] Call &args) {
  wxXmlResource *arg1 = (wxXmlResource *) 0 ;
  arg1 = args.ReadSelf<wxXmlResource>();
  wxXmlResource_ClearHandlers(arg1);
}

static void _wrap_wxXmlResource_InitAllHandlers([[maybe_unused]] Call &args) {
  wxXmlResource *arg1 = (wxXmlResource *) 0 ;
  arg1 = args.ReadSelf<wxXmlResource>();
  wxXmlResource_InitAllHandlers(arg1);
}

static void _wrap_wxXmlResource_AddSubclassFactory([[maybe_unused]] Call &args) {
  Adopted< wxXmlSubclassFactory > arg1{};
  if (args.Next()) arg1 = args.Read<Adopted< wxXmlSubclassFactory >>();
  wxXmlResource_AddSubclassFactory(std::move(arg1));
}

static void _wrap_wxXmlResource_Load([[maybe_unused]] Call &args) {
  wxXmlResource *arg1 = (wxXmlResource *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxXmlResource>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)wxXmlResource_Load(arg1,(wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxXmlResource_LoadAllFiles([[maybe_unused]] Call &args) {
  wxXmlResource *arg1 = (wxXmlResource *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxXmlResource>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)wxXmlResource_LoadAllFiles(arg1,(wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxXmlResource_LoadDocument([[maybe_unused]] Call &args) {
  wxXmlResource *arg1 = (wxXmlResource *) 0 ;
  wxXmlDocument *arg2 = (wxXmlDocument *) 0 ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxXmlResource>();
  if (args.Next()) arg2 = args.Read<wxXmlDocument *>();
  if (args.Next()) arg3 = referent3.Read(args);
  bool result = (bool)wxXmlResource_LoadDocument(arg1,arg2,(wxString const &)*arg3);
  args.Write(result);
}

static void _wrap_wxXmlResource_LoadFile([[maybe_unused]] Call &args) {
  wxXmlResource *arg1 = (wxXmlResource *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxXmlResource>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)wxXmlResource_LoadFile(arg1,(wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxXmlResource_LoadFromBuffer__SWIG_0([[maybe_unused]] Call &args) {
  wxXmlResource *arg1 = (wxXmlResource *) 0 ;
  Bytes arg2{};
  arg1 = args.ReadSelf<wxXmlResource>();
  if (args.Next()) arg2 = args.Read<Bytes>();
  bool result = (bool)wxXmlResource_LoadFromBuffer__SWIG_0(arg1,std::move(arg2));
  args.Write(result);
}

static void _wrap_wxXmlResource_LoadFromBuffer__SWIG_1([[maybe_unused]] Call &args) {
  wxXmlResource *arg1 = (wxXmlResource *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxXmlResource>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)wxXmlResource_LoadFromBuffer__SWIG_1(arg1,(wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxXmlResource_Unload([[maybe_unused]] Call &args) {
  wxXmlResource *arg1 = (wxXmlResource *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxXmlResource>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)wxXmlResource_Unload(arg1,(wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxXmlResource_GetResourceNode([[maybe_unused]] Call &args) {
  wxXmlResource *arg1 = (wxXmlResource *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  wxXmlNode *result = 0 ;
  arg1 = args.ReadSelf<wxXmlResource>();
  if (args.Next()) arg2 = referent2.Read(args);
  result = (wxXmlNode *)wxXmlResource_GetResourceNode(arg1,(wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxXmlResource_LoadDialog__SWIG_0([[maybe_unused]] Call &args) {
  wxXmlResource *arg1 = (wxXmlResource *) 0 ;
  Nullable< wxWindow > arg2{};
  wxString *arg3 = 0 ;
  Referent< wxString > referent3 ;
  wxDialog *result = 0 ;
  arg1 = args.ReadSelf<wxXmlResource>();
  if (args.Next()) arg2 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg3 = referent3.Read(args);
  result = (wxDialog *)wxXmlResource_LoadDialog__SWIG_0(arg1,std::move(arg2),(wxString const &)*arg3);
  args.Write(result);
}

static void _wrap_wxXmlResource_LoadDialog__SWIG_1([[maybe_unused]] Call &args) {
  wxXmlResource *arg1 = (wxXmlResource *) 0 ;
  Blank< wxDialog > arg2{};
  Nullable< wxWindow > arg3{};
  wxString *arg4 = 0 ;
  Referent< wxString > referent4 ;
  arg1 = args.ReadSelf<wxXmlResource>();
  if (args.Next()) arg2 = args.Read<Blank< wxDialog >>();
  if (args.Next()) arg3 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg4 = referent4.Read(args);
  bool result = (bool)wxXmlResource_LoadDialog__SWIG_1(arg1,std::move(arg2),std::move(arg3),(wxString const &)*arg4);
  args.Write(result);
}

static void _wrap_wxXmlResource_LoadFrame__SWIG_0([[maybe_unused]] Call &args) {
  wxXmlResource *arg1 = (wxXmlResource *) 0 ;
  Nullable< wxWindow > arg2{};
  wxString *arg3 = 0 ;
  Referent< wxString > referent3 ;
  wxFrame *result = 0 ;
  arg1 = args.ReadSelf<wxXmlResource>();
  if (args.Next()) arg2 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg3 = referent3.Read(args);
  result = (wxFrame *)wxXmlResource_LoadFrame__SWIG_0(arg1,std::move(arg2),(wxString const &)*arg3);
  args.Write(result);
}

static void _wrap_wxXmlResource_LoadFrame__SWIG_1([[maybe_unused]] Call &args) {
  wxXmlResource *arg1 = (wxXmlResource *) 0 ;
  Blank< wxFrame > arg2{};
  Nullable< wxWindow > arg3{};
  wxString *arg4 = 0 ;
  Referent< wxString > referent4 ;
  arg1 = args.ReadSelf<wxXmlResource>();
  if (args.Next()) arg2 = args.Read<Blank< wxFrame >>();
  if (args.Next()) arg3 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg4 = referent4.Read(args);
  bool result = (bool)wxXmlResource_LoadFrame__SWIG_1(arg1,std::move(arg2),std::move(arg3),(wxString const &)*arg4);
  args.Write(result);
}

static void _wrap_wxXmlResource_LoadPanel__SWIG_0([[maybe_unused]] Call &args) {
  wxXmlResource *arg1 = (wxXmlResource *) 0 ;
  Nullable< wxWindow > arg2{};
  wxString *arg3 = 0 ;
  Referent< wxString > referent3 ;
  wxPanel *result = 0 ;
  arg1 = args.ReadSelf<wxXmlResource>();
  if (args.Next()) arg2 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg3 = referent3.Read(args);
  result = (wxPanel *)wxXmlResource_LoadPanel__SWIG_0(arg1,std::move(arg2),(wxString const &)*arg3);
  args.Write(result);
}

static void _wrap_wxXmlResource_LoadPanel__SWIG_1([[maybe_unused]] Call &args) {
  wxXmlResource *arg1 = (wxXmlResource *) 0 ;
  Blank< wxPanel > arg2{};
  Nullable< wxWindow > arg3{};
  wxString *arg4 = 0 ;
  Referent< wxString > referent4 ;
  arg1 = args.ReadSelf<wxXmlResource>();
  if (args.Next()) arg2 = args.Read<Blank< wxPanel >>();
  if (args.Next()) arg3 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg4 = referent4.Read(args);
  bool result = (bool)wxXmlResource_LoadPanel__SWIG_1(arg1,std::move(arg2),std::move(arg3),(wxString const &)*arg4);
  args.Write(result);
}

static void _wrap_wxXmlResource_LoadObject__SWIG_0([[maybe_unused]] Call &args) {
  wxXmlResource *arg1 = (wxXmlResource *) 0 ;
  Nullable< wxWindow > arg2{};
  wxString *arg3 = 0 ;
  wxString *arg4 = 0 ;
  Referent< wxString > referent3 ;
  Referent< wxString > referent4 ;
  wxObject *result = 0 ;
  arg1 = args.ReadSelf<wxXmlResource>();
  if (args.Next()) arg2 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  result = (wxObject *)wxXmlResource_LoadObject__SWIG_0(arg1,std::move(arg2),(wxString const &)*arg3,(wxString const &)*arg4);
  args.Write(result);
}

static void _wrap_wxXmlResource_LoadObject__SWIG_1([[maybe_unused]] Call &args) {
  wxXmlResource *arg1 = (wxXmlResource *) 0 ;
  Blank< wxObject > arg2{};
  Nullable< wxWindow > arg3{};
  wxString *arg4 = 0 ;
  wxString *arg5 = 0 ;
  Referent< wxString > referent4 ;
  Referent< wxString > referent5 ;
  arg1 = args.ReadSelf<wxXmlResource>();
  if (args.Next()) arg2 = args.Read<Blank< wxObject >>();
  if (args.Next()) arg3 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  bool result = (bool)wxXmlResource_LoadObject__SWIG_1(arg1,std::move(arg2),std::move(arg3),(wxString const &)*arg4,(wxString const &)*arg5);
  args.Write(result);
}

static void _wrap_wxXmlResource_LoadObjectRecursively__SWIG_0([[maybe_unused]] Call &args) {
  wxXmlResource *arg1 = (wxXmlResource *) 0 ;
  Nullable< wxWindow > arg2{};
  wxString *arg3 = 0 ;
  wxString *arg4 = 0 ;
  Referent< wxString > referent3 ;
  Referent< wxString > referent4 ;
  wxObject *result = 0 ;
  arg1 = args.ReadSelf<wxXmlResource>();
  if (args.Next()) arg2 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  result = (wxObject *)wxXmlResource_LoadObjectRecursively__SWIG_0(arg1,std::move(arg2),(wxString const &)*arg3,(wxString const &)*arg4);
  args.Write(result);
}

static void _wrap_wxXmlResource_LoadObjectRecursively__SWIG_1([[maybe_unused]] Call &args) {
  wxXmlResource *arg1 = (wxXmlResource *) 0 ;
  Blank< wxObject > arg2{};
  Nullable< wxWindow > arg3{};
  wxString *arg4 = 0 ;
  wxString *arg5 = 0 ;
  Referent< wxString > referent4 ;
  Referent< wxString > referent5 ;
  arg1 = args.ReadSelf<wxXmlResource>();
  if (args.Next()) arg2 = args.Read<Blank< wxObject >>();
  if (args.Next()) arg3 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  bool result = (bool)wxXmlResource_LoadObjectRecursively__SWIG_1(arg1,std::move(arg2),std::move(arg3),(wxString const &)*arg4,(wxString const &)*arg5);
  args.Write(result);
}

static void _wrap_wxXmlResource_LoadBitmap([[maybe_unused]] Call &args) {
  wxXmlResource *arg1 = (wxXmlResource *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxXmlResource>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxBitmap result = wxXmlResource_LoadBitmap(arg1,(wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxXmlResource_LoadIcon([[maybe_unused]] Call &args) {
  wxXmlResource *arg1 = (wxXmlResource *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxXmlResource>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxIcon result = wxXmlResource_LoadIcon(arg1,(wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxXmlResource_LoadMenu([[maybe_unused]] Call &args) {
  wxXmlResource *arg1 = (wxXmlResource *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  wxMenu *result = 0 ;
  arg1 = args.ReadSelf<wxXmlResource>();
  if (args.Next()) arg2 = referent2.Read(args);
  result = (wxMenu *)wxXmlResource_LoadMenu(arg1,(wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxXmlResource_LoadMenuBar__SWIG_0([[maybe_unused]] Call &args) {
  wxXmlResource *arg1 = (wxXmlResource *) 0 ;
  Nullable< wxWindow > arg2{};
  wxString *arg3 = 0 ;
  Referent< wxString > referent3 ;
  wxMenuBar *result = 0 ;
  arg1 = args.ReadSelf<wxXmlResource>();
  if (args.Next()) arg2 = args.Read<Nullable< wxWindow >>();
  if (args.Next()) arg3 = referent3.Read(args);
  result = (wxMenuBar *)wxXmlResource_LoadMenuBar__SWIG_0(arg1,std::move(arg2),(wxString const &)*arg3);
  args.Write(result);
}

static void _wrap_wxXmlResource_LoadMenuBar__SWIG_1([[maybe_unused]] Call &args) {
  wxXmlResource *arg1 = (wxXmlResource *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  wxMenuBar *result = 0 ;
  arg1 = args.ReadSelf<wxXmlResource>();
  if (args.Next()) arg2 = referent2.Read(args);
  result = (wxMenuBar *)wxXmlResource_LoadMenuBar__SWIG_1(arg1,(wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxXmlResource_LoadToolBar([[maybe_unused]] Call &args) {
  wxXmlResource *arg1 = (wxXmlResource *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxString *arg3 = 0 ;
  Referent< wxString > referent3 ;
  wxToolBar *result = 0 ;
  arg1 = args.ReadSelf<wxXmlResource>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = referent3.Read(args);
  result = (wxToolBar *)wxXmlResource_LoadToolBar(arg1,arg2,(wxString const &)*arg3);
  args.Write(result);
}

static void _wrap_wxXmlResource_AttachUnknownControl([[maybe_unused]] Call &args) {
  wxXmlResource *arg1 = (wxXmlResource *) 0 ;
  wxString *arg2 = 0 ;
  wxWindow *arg3 = (wxWindow *) 0 ;
  wxWindow *arg4 = (wxWindow *) NULL ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxXmlResource>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxWindow *>();
  if (args.Next()) arg4 = args.Read<wxWindow *>();
  bool result = (bool)wxXmlResource_AttachUnknownControl(arg1,(wxString const &)*arg2,arg3,arg4);
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"XmlSubclassFactory.constructor#0", _wrap_new_wxXmlSubclassFactory},
  {"XmlSubclassFactory.Create#0", _wrap_wxXmlSubclassFactory_Create},
  {"XmlResource.constructor#0", _wrap_new_wxXmlResource__SWIG_0},
  {"XmlResource.constructor#1", _wrap_new_wxXmlResource__SWIG_1},
  {"XmlResource.CompareVersion#0", _wrap_wxXmlResource_CompareVersion},
  {"XmlResource.GetDomain#0", _wrap_wxXmlResource_GetDomain},
  {"XmlResource.GetVersion#0", _wrap_wxXmlResource_GetVersion},
  {"XmlResource.GetXRCID#0", _wrap_wxXmlResource_GetXRCID},
  {"XmlResource.SetDomain#0", _wrap_wxXmlResource_SetDomain},
  {"XmlResource.Get#0", _wrap_wxXmlResource_Get},
  {"XmlResource.Set#0", _wrap_wxXmlResource_Set},
  {"XmlResource.FindXRCIDById#0", _wrap_wxXmlResource_FindXRCIDById},
  {"XmlResource.GetFlags#0", _wrap_wxXmlResource_GetFlags},
  {"XmlResource.SetFlags#0", _wrap_wxXmlResource_SetFlags},
  {"XmlResource.AddHandler#0", _wrap_wxXmlResource_AddHandler},
  {"XmlResource.InsertHandler#0", _wrap_wxXmlResource_InsertHandler},
  {"XmlResource.ClearHandlers#0", _wrap_wxXmlResource_ClearHandlers},
  {"XmlResource.InitAllHandlers#0", _wrap_wxXmlResource_InitAllHandlers},
  {"XmlResource.AddSubclassFactory#0", _wrap_wxXmlResource_AddSubclassFactory},
  {"XmlResource.Load#0", _wrap_wxXmlResource_Load},
  {"XmlResource.LoadAllFiles#0", _wrap_wxXmlResource_LoadAllFiles},
  {"XmlResource.LoadDocument#0", _wrap_wxXmlResource_LoadDocument},
  {"XmlResource.LoadFile#0", _wrap_wxXmlResource_LoadFile},
  {"XmlResource.LoadFromBuffer#0", _wrap_wxXmlResource_LoadFromBuffer__SWIG_0},
  {"XmlResource.LoadFromBuffer#1", _wrap_wxXmlResource_LoadFromBuffer__SWIG_1},
  {"XmlResource.Unload#0", _wrap_wxXmlResource_Unload},
  {"XmlResource.GetResourceNode#0", _wrap_wxXmlResource_GetResourceNode},
  {"XmlResource.LoadDialog#0", _wrap_wxXmlResource_LoadDialog__SWIG_0},
  {"XmlResource.LoadDialog#1", _wrap_wxXmlResource_LoadDialog__SWIG_1},
  {"XmlResource.LoadFrame#0", _wrap_wxXmlResource_LoadFrame__SWIG_0},
  {"XmlResource.LoadFrame#1", _wrap_wxXmlResource_LoadFrame__SWIG_1},
  {"XmlResource.LoadPanel#0", _wrap_wxXmlResource_LoadPanel__SWIG_0},
  {"XmlResource.LoadPanel#1", _wrap_wxXmlResource_LoadPanel__SWIG_1},
  {"XmlResource.LoadObject#0", _wrap_wxXmlResource_LoadObject__SWIG_0},
  {"XmlResource.LoadObject#1", _wrap_wxXmlResource_LoadObject__SWIG_1},
  {"XmlResource.LoadObjectRecursively#0", _wrap_wxXmlResource_LoadObjectRecursively__SWIG_0},
  {"XmlResource.LoadObjectRecursively#1", _wrap_wxXmlResource_LoadObjectRecursively__SWIG_1},
  {"XmlResource.LoadBitmap#0", _wrap_wxXmlResource_LoadBitmap},
  {"XmlResource.LoadIcon#0", _wrap_wxXmlResource_LoadIcon},
  {"XmlResource.LoadMenu#0", _wrap_wxXmlResource_LoadMenu},
  {"XmlResource.LoadMenuBar#0", _wrap_wxXmlResource_LoadMenuBar__SWIG_0},
  {"XmlResource.LoadMenuBar#1", _wrap_wxXmlResource_LoadMenuBar__SWIG_1},
  {"XmlResource.LoadToolBar#0", _wrap_wxXmlResource_LoadToolBar},
  {"XmlResource.AttachUnknownControl#0", _wrap_wxXmlResource_AttachUnknownControl},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxXmlSubclassFactory>("XmlSubclassFactory");
  DescribeClass<wxXmlResource, wxObject>("XmlResource");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxXRC_USE_LOCALE),
    ConstantValue(wxXRC_NO_SUBCLASSING),
    ConstantValue(wxXRC_NO_RELOADING),
    ConstantValue(wxXRC_USE_ENVVARS),};
  list.strings = {};
}

static const WrapperFile file("xml_resource", wrappers, DescribeClasses, ListConstants);
