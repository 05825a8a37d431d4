#include "standard_objects.h"

#include <wx/animate.h>
#include <wx/generic/animate.h>
#include <wx/htmllbox.h>
#include <wx/mdi.h>
#include <wx/menu.h>
#include <wx/sizer.h>

#include "build.h"
#include "core/controls/menus.h"
#include "core/sizers/sizers.h"
#include "placement.h"
#include "runtime/making.h"
#include "values.h"

namespace wxts::xrc {
namespace {

// The script gets it as a VListBox, and so can give it more rows than it has texts.
class HtmlListBox final : public wxSimpleHtmlListBox {
 public:
  // wx leaves this uninitialised until there are rows.
  HtmlListBox() { m_nUnitsVisible = 0; }

 protected:
  wxString OnGetItem(size_t row) const override { return row < GetCount() ? GetString(row) : wxString(); }
};

std::string ScriptNameOf(const Step &step) { return step.className.substr(2); }

// wx calls the Create of the very class that the XRC names, and that of a subclass may do more.
void RequireInstanceFits(const Step &step) {
  Require(TakesInstance(step), "it cannot be loaded into an existing object");
  const Entry &entry = objects::FindOrAdd(*step.instance);
  const std::string given = entry.type->name, wanted = ScriptNameOf(step);
  if (given != wanted && !(given == "ListView" && wanted == "ListCtrl")) {
    Fail(Failure::Type, "the instance must be of the class " + wanted + " or your own subclass of it, not " + given);
  }
  Require(!entry.awaitsDeletion, "the instance has been destroyed");
}

void SetOwner(wxObject &object, wxObject *holder) {
  Entry &entry = objects::FindOrAdd(object);
  ownership::Set(entry, holder ? Owner::Wx : Owner::Script);
  entry.adopter = holder ? objects::FindOrAdd(*holder).handle : 0;
}

wxObject *RunHandler(Step &step) {
  step.handler.m_instance = step.instance;
  return step.handler.DoCreateResource();
}

// Unlike the others, their handler does not create an instance that it is given.
template <class Control>
void CreateAnimationCtrl(Step &step) {
  wxXmlResourceHandler &handler = step.handler;
  if (auto *control = dynamic_cast<Control *>(step.instance)) {
    control->Create(step.ParentWindow(), handler.GetID(), wxNullAnimation, handler.GetPosition(), handler.GetSize(),
                    handler.GetStyle("style", wxAC_DEFAULT_STYLE), handler.GetName());
  }
}

wxObject *CreateAnyWindow(Step &step) {
  const bool isOurs = !step.instance;
  // Without an instance, wx says that a plain wizard page needs a subclass.
  if (isOurs && TakesInstance(step) && !step.Is("wxWizardPage"))
    step.Hold(step.instance = making::New(ScriptNameOf(step)));
  const bool isScripts = step.instance;
  if (isScripts) making::BeginCreation(*step.instance);
  if (!isScripts && step.Is("wxSimpleHtmlListBox")) step.instance = new HtmlListBox;
  if (step.Is("wxAnimationCtrl")) CreateAnimationCtrl<wxAnimationCtrl>(step);
  if (step.Is("wxGenericAnimationCtrl")) CreateAnimationCtrl<wxGenericAnimationCtrl>(step);
  auto *window = static_cast<wxWindow *>(RunHandler(step));
  if (window && window->GetHandle()) {
    if (!isScripts) making::Claim(*window);
    step.build.NoteWindow(*window);
    return window;
  }
  // The collector takes it from here.
  if (isScripts) making::CancelCreation(*step.instance);
  return nullptr;
}

// For a menu or a menu bar, which is wx's while it is filled.
wxObject &Take(Step &step) {
  if (!step.instance) step.Hold(step.instance = making::New(ScriptNameOf(step), {long{step.handler.GetStyle()}}));
  Entry &entry = objects::FindOrAdd(*step.instance);
  Require(entry.owner == Owner::Script, "the instance has an owner already");
  ownership::Set(entry, Owner::Wx);
  return *step.instance;
}

wxObject *CreateMenu(Step &step) {
  auto *outer = dynamic_cast<wxMenu *>(step.parent);
  if (outer && step.instance) menus::RequireOutside(*outer, static_cast<wxMenu *>(step.instance));
  auto &menu = static_cast<wxMenu &>(Take(step));
  RunHandler(step);
  SetOwner(menu, menu.GetParent() || menu.IsAttached() ? step.parent : nullptr);
  return &menu;
}

wxObject *CreateMenuBar(Step &step) {
  auto *frame = dynamic_cast<wxFrame *>(step.parent);
  wxMenuBar *old = frame ? frame->GetMenuBar() : nullptr;
  Require(!old || !dynamic_cast<wxMDIChildFrame *>(frame), "an MDI child keeps its first menu bar");
  step.Hold(old);
  auto &bar = static_cast<wxMenuBar &>(Take(step));
  RunHandler(step);
  SetOwner(bar, frame);
  if (old && !old->GetFrame() && !objects::FindOrAdd(*old).awaitsDeletion) SetOwner(*old, nullptr);
  if (!objects::FindOrAdd(bar).awaitsDeletion) return &bar;
  if (frame) frame->SetMenuBar(nullptr);
  Fail(Failure::State, "it was destroyed while it was being filled");
}

wxObject *CreateSizer(Step &step) {
  RunHandler(step);
  if (!step.sizer) return nullptr;
  SetOwner(*step.sizer, step.sizer->GetContainingWindow());
  return step.sizer;
}

// Where it gets no window or sizer, wx adds an item all the same, which fails at every layout.
void RemoveEmptyItem(wxSizer &sizer) {
  const wxSizerItem *last = sizer.IsEmpty() ? nullptr : sizer.GetChildren().GetLast()->GetData();
  if (last && !last->IsWindow() && !last->IsSizer() && !last->IsSpacer()) sizer.Remove(sizer.GetItemCount() - 1);
}

}  // namespace

bool TakesInstance(const Step &step) {
  return IsWindow(step) ? !step.Is("unknown") : step.Is("wxMenu") || step.Is("wxMenuBar");
}

wxObject *CreateStandardObject(Step &step) {
  RequirePlace(step);
  RequireUsableProperties(step);
  if (step.instance) RequireInstanceFits(step);
  if (IsWindow(step)) return CreateAnyWindow(step);
  if (IsSizer(step)) return CreateSizer(step);
  if (step.Is("wxMenu")) return CreateMenu(step);
  if (step.Is("wxMenuBar")) return CreateMenuBar(step);
  wxObject *made = RunHandler(step);
  if (step.Is("sizeritem")) RemoveEmptyItem(*step.outer->sizer);
  // What is left is a bitmap or an icon.
  if (made && !IsItem(step)) SetOwner(*made, nullptr);
  return made;
}

}  // namespace wxts::xrc
