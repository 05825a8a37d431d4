// Windows, menus and pictures that are described in XRC files.
%{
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
%}

enum wxXmlResourceFlags { wxXRC_USE_LOCALE, wxXRC_NO_SUBCLASSING, wxXRC_NO_RELOADING, wxXRC_USE_ENVVARS };

%doc(wxXmlSubclassFactory, "Makes your own classes for the objects that have a `subclass` attribute.")
%manual(wxXmlSubclassFactory, wxXmlResource)
%headless(wxXmlSubclassFactory)
class wxXmlSubclassFactory {
public:
  wxXmlSubclassFactory();
  virtual BlankOrNull<wxObject> Create(const wxString &className) = 0;
};

%define %two_step(METHOD, CLASS, INSTANCE)
  CLASS *METHOD(Nullable<wxWindow> parent, const wxString &name) { return LoadAs<CLASS>($self, parent, name, #CLASS); }
  bool METHOD(Blank<CLASS> INSTANCE, Nullable<wxWindow> parent, const wxString &name) {
    return LoadInto($self, INSTANCE, parent, name, #CLASS);
  }
%enddef

%define %any_object(METHOD, IS_RECURSIVE)
  wxObject *METHOD(Nullable<wxWindow> parent, const wxString &name, const wxString &classname) {
    return Own($self).Create(nullptr, parent, name, classname, IS_RECURSIVE);
  }
  bool METHOD(Blank<wxObject> instance, Nullable<wxWindow> parent, const wxString &name, const wxString &classname) {
    return LoadInto($self, instance, parent, name, classname, IS_RECURSIVE);
  }
%enddef

%doc(wxXmlResource, "Holds XRC files, and makes the windows, menus and pictures that they describe.")
%implementation(wxXmlResource, xrc::Resource)
%properties(wxXmlResource, "Domain Flags Version")
%headless(wxXmlResource)
class wxXmlResource : public wxObject {
public:
  %needs_app(AttachUnknownControl) %needs_app(LoadBitmap) %needs_app(LoadDialog) %needs_app(LoadFrame)
  %needs_app(LoadIcon) %needs_app(LoadMenu) %needs_app(LoadMenuBar) %needs_app(LoadObject)
  %needs_app(LoadObjectRecursively) %needs_app(LoadPanel) %needs_app(LoadToolBar)
  wxXmlResource(const wxString &filemask, int flags = wxXRC_USE_LOCALE, const wxString &domain = wxEmptyString);
  wxXmlResource(int flags = wxXRC_USE_LOCALE, const wxString &domain = wxEmptyString);
  int CompareVersion(int major, int minor, int release, int revision) const;
  const wxString &GetDomain() const;
  long GetVersion() const;
  static int GetXRCID(const wxString &str_id, int value_if_not_found = wxID_NONE);
  void SetDomain(const wxString &domain);
  %extend {
    static Existing<wxXmlResource> Get() { return xrc::Resource::Get(); }
    static wxXmlResource *Set(Nullable<wxXmlResource> res) {
      wxXmlResource *old = xrc::Resource::Get();
      if (res == old) return old;
      Adopt(res);
      Release(wxXmlResource::Set(res));
      return old;
    }
    static wxString FindXRCIDById(int numId) {
      // wx keeps the names as UTF-8, and reads them back in the C library's encoding.
      wxMBConv *const usual = std::exchange(wxConvLibcPtr, &wxConvUTF8);
      const wxString name = wxXmlResource::FindXRCIDById(numId);
      wxConvLibcPtr = usual;
      return name;
    }
    int GetFlags() const { return Own($self).GetFlags(); }
    void SetFlags(int flags) { Own($self).SetFlags(flags); }

    void AddHandler(Adopted<wxXmlResourceHandler> handler) {
      Own($self).AddHandler(*static_cast<xrc::Handler *>(handler.pointer), false);
    }
    void InsertHandler(Adopted<wxXmlResourceHandler> handler) {
      Own($self).AddHandler(*static_cast<xrc::Handler *>(handler.pointer), true);
    }
    void ClearHandlers() { Own($self).ClearHandlers(); }
    void InitAllHandlers() { Own($self).InitAllHandlers(); }
    static void AddSubclassFactory(Adopted<wxXmlSubclassFactory> factory) { xrc::AddSubclassFactory(*factory.pointer); }

    bool Load(const wxString &filemask) { return Own($self).Load(filemask); }
    bool LoadAllFiles(const wxString &dirname) { return Own($self).LoadAllFiles(dirname); }
    bool LoadDocument(wxXmlDocument *doc, const wxString &name = wxEmptyString) {
      return Own($self).LoadDocument(*doc, name);
    }
    bool LoadFile(const wxString &file) { return Own($self).Load(file); }
    bool LoadFromBuffer(Bytes data) { return Own($self).LoadText({reinterpret_cast<const char *>(data.data), data.size}); }
    bool LoadFromBuffer(const wxString &data) { return Own($self).LoadText(WithoutDeclaration(data)); }
    bool Unload(const wxString &filename) { return Own($self).Unload(filename); }
    wxXmlNode *GetResourceNode(const wxString &name) { return Own($self).GetResourceNode(name); }

    %two_step(LoadDialog, wxDialog, dlg)
    %two_step(LoadFrame, wxFrame, frame)
    %two_step(LoadPanel, wxPanel, panel)
    %any_object(LoadObject, false)
    %any_object(LoadObjectRecursively, true)
    wxBitmap LoadBitmap(const wxString &name) {
      const wxBitmap *bitmap = LoadAs<wxBitmap>($self, nullptr, name, "wxBitmap");
      return bitmap ? *bitmap : wxBitmap();
    }
    wxIcon LoadIcon(const wxString &name) {
      const wxIcon *icon = LoadAs<wxIcon>($self, nullptr, name, "wxIcon");
      return icon ? *icon : wxIcon();
    }
    wxMenu *LoadMenu(const wxString &name) { return LoadAs<wxMenu>($self, nullptr, name, "wxMenu"); }
    wxMenuBar *LoadMenuBar(Nullable<wxWindow> parent, const wxString &name) {
      return LoadAs<wxMenuBar>($self, parent, name, "wxMenuBar");
    }
    wxMenuBar *LoadMenuBar(const wxString &name) { return LoadAs<wxMenuBar>($self, nullptr, name, "wxMenuBar"); }
    wxToolBar *LoadToolBar(wxWindow *parent, const wxString &name) {
      return LoadAs<wxToolBar>($self, parent, name, "wxToolBar");
    }

    bool AttachUnknownControl(const wxString &name, wxWindow *control, wxWindow *parent = NULL) {
      if (!parent) parent = control->GetParent();
      Require(parent && !control->IsTopLevel(), "control must be a child window");
      wxWindow *place = parent->FindWindow(name + "_container");
      if (!place) wxLogError("The XRC has no object of the class \"unknown\" with the name \"%s\".", name);
      return place && windows::Reparent(*control, place);
    }
  }
};
