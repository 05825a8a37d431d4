#include "placement.h"

#include <wx/bookctrl.h>
#include <wx/listctrl.h>
#include <wx/mdi.h>
#include <wx/menu.h>
#include <wx/sizer.h>
#include <wx/toolbar.h>

#include <algorithm>
#include <map>

#include "build.h"
#include "core/controls/lists.h"
#include "core/sizers/sizer_cycles.h"
#include "core/sizers/sizers.h"
#include "core/windows/parents.h"
#include "core/windows/windows.h"

namespace wxts::xrc {
namespace {

using Names = std::vector<std::string_view>;

const Names sizerNames{"wxBoxSizer",  "wxFlexGridSizer",  "wxGridBagSizer",
                       "wxGridSizer", "wxStaticBoxSizer", "wxWrapSizer"};

// The classes that can stand only directly inside certain others.
const std::map<std::string_view, Names> homes{
    {"break", {"wxMenu"}},
    {"button", {"wxInfoBar", "wxStdDialogButtonSizer"}},
    {"choicebookpage", {"wxChoicebook"}},
    {"listbookpage", {"wxListbook"}},
    {"notebookpage", {"wxNotebook"}},
    {"ownerdrawnitem", {"wxBitmapComboBox"}},
    {"panewindow", {"wxCollapsiblePane"}},
    {"propertysheetpage", {"wxPropertySheetDialog"}},
    {"separator", {"wxMenu", "wxToolBar"}},
    {"simplebookpage", {"wxSimplebook"}},
    {"sizeritem", sizerNames},
    {"space", {"wxToolBar"}},
    {"spacer", sizerNames},
    {"tool", {"wxToolBar"}},
    {"toolbookpage", {"wxToolbook"}},
    {"treebookpage", {"wxTreebook"}},
    {"wxMenuItem", {"wxMenu"}},
    {"wxWizardPage", {"wxWizard"}},
    {"wxWizardPageSimple", {"wxWizard"}},
};

bool IsOneOf(const Step &step, const Names &names) {
  return step.isStandard && std::count(names.begin(), names.end(), step.className);
}

bool IsTopLevel(const Step &step) {
  return IsOneOf(step, {"wxDialog", "wxFrame", "wxMDIParentFrame", "wxPropertySheetDialog", "wxWizard"});
}

void RequireHome(const Step &step, const Names &names) {
  const Step *enclosing = step.Enclosing();
  if (enclosing && &enclosing->handler == &step.handler && IsOneOf(*enclosing, names)) return;
  std::string home(names == sizerNames ? "sizer" : names.front());
  if (names.size() == 2) home.append(" or a ").append(names.back());
  Fail(Failure::State, "it must stand directly inside a " + home);
}

void RequireList(const Step &step) {
  const auto *list = dynamic_cast<wxListCtrl *>(step.parent);
  Require(list, "it must stand directly inside a wxListCtrl");
  lists::RequireChangeable(*list);
  Require(!list->IsVirtual() || !step.Is("listitem"), "a virtual list holds no rows");
}

void RequireParent(const Step &step) {
  const wxWindow *parent = step.ParentWindow();
  Require(parent, "it needs a window for its parent");
  if (!IsSizer(step) || step.Is("wxStaticBoxSizer")) RequireRoomIn(*parent);
  const bool isInMDIChild = dynamic_cast<const wxMDIChildFrame *>(parent);
  Require(!isInMDIChild || !IsOneOf(step, {"wxStatusBar", "wxToolBar"}), "an MDI child has no bars of its own");
  Require(!step.Is("wxMDIChildFrame") || dynamic_cast<const wxMDIParentFrame *>(parent),
          "its parent must be a wxMDIParentFrame");
}

// The handler has one memory of the last page, for all wizards.
void RequireOnlyWizard(const Step &step) {
  for (const Step *outer = step.outer; outer; outer = outer->outer) {
    Require(!outer->Is("wxWizard") || &outer->handler != &step.handler, "it cannot be made inside another wizard");
  }
}

void Adopt(wxObject &object, wxObject &holder) {
  Entry &entry = objects::FindOrAdd(object);
  Require(entry.owner == Owner::Script, "it has an owner already");
  ownership::Set(entry, Owner::Wx);
  entry.adopter = objects::FindOrAdd(holder).handle;
}

// A handler of the script's may have added its window to the parent, which wx is about to do.
bool IsHeldByParent(const wxWindow &window) {
  auto *book = dynamic_cast<wxBookCtrlBase *>(window.GetParent());
  if (book && book->FindPage(&window) != wxNOT_FOUND) return true;
  const auto *bar = dynamic_cast<wxToolBar *>(window.GetParent());
  for (size_t i = 0; bar && i < bar->GetToolsCount(); i++) {
    const wxToolBarToolBase *tool = bar->GetToolByPos(i);
    if (tool->IsControl() && tool->GetControl() == &window) return true;
  }
  return window.GetContainingSizer();
}

void RequireChild(const Step &step, const wxWindow &window) {
  const Step &enclosing = *step.Enclosing();
  const bool isOutside = window.IsTopLevel() || dynamic_cast<const wxMenuBar *>(&window);
  if (enclosing.Is("sizeritem")) {
    Require(!isOutside, "a sizer cannot hold a top-level window or a menu bar");
    sizers::RequireAddable(*enclosing.outer->sizer, window);
    sizers::RequireNoCycle(window, step.ParentWindow());
  } else if (IsPage(enclosing) || IsOneOf(enclosing, {"button", "wxSplitterWindow", "wxStaticBoxSizer", "wxToolBar"})) {
    const auto &siblings = (IsItem(enclosing) ? *enclosing.outer : enclosing).children;
    const bool isNew = !std::count(siblings.begin(), siblings.end(), &window) && !IsHeldByParent(window);
    Require(!isOutside && isNew && window.GetParent() == step.parent,
            ("a " + enclosing.className + " needs a child window of its own, which it adds itself").c_str());
  }
}

}  // namespace

bool IsItem(const Step &step) {
  if (!step.isStandard || step.Is("wxWizardPage") || step.Is("wxWizardPageSimple")) return false;
  // The <item>s of a choice have no class.
  return step.className.empty() || homes.count(step.className) || IsOneOf(step, {"listcol", "listitem"});
}

bool IsPage(const Step &step) { return IsItem(step) && step.className.find("page") != std::string::npos; }

bool IsSizer(const Step &step) { return IsOneOf(step, sizerNames) || step.Is("wxStdDialogButtonSizer"); }

bool IsWindow(const Step &step) {
  return step.isStandard && !IsItem(step) && !IsSizer(step) &&
         !IsOneOf(step, {"wxBitmap", "wxIcon", "wxMenu", "wxMenuBar"});
}

void RequirePlace(const Step &step) {
  const wxWindow *parent = step.ParentWindow();
  Require(!parent || !(windows::AwaitsDeletion(*parent) || parent->IsBeingDeleted()), "its parent has been destroyed");
  // On Windows a menu bar never has a window.
  const bool isMenuInBar = IsOneOf(step, {"wxMenu"}) && dynamic_cast<const wxMenuBar *>(parent);
  Require(!parent || parent->GetHandle() || isMenuInBar, "its parent is not created yet");
  if (const auto home = homes.find(step.className); home != homes.end()) RequireHome(step, home->second);
  if (IsOneOf(step, {"listcol", "listitem"})) RequireList(step);
  if (IsSizer(step) || (IsWindow(step) && !IsTopLevel(step))) RequireParent(step);
  if (step.Is("wxWizard")) RequireOnlyWizard(step);
  const bool isInner = step.Enclosing() && step.Enclosing()->Is("sizeritem");
  if (IsSizer(step) && !isInner) sizers::RequireIdle(parent->GetSizer());
}

wxObject *HandOver(const Step &step, wxObject &made) {
  Step &enclosing = *step.Enclosing();
  if (!enclosing.isStandard) return &made;
  // A tool gives its tool bar, which wx takes for a control if the tool is an object_ref.
  if (IsItem(step) && &made == step.parent) return nullptr;
  if (const auto *window = dynamic_cast<wxWindow *>(&made)) {
    if (!IsItem(step)) RequireChild(step, *window);
    enclosing.children.push_back(window);
  } else if (auto *sizer = dynamic_cast<wxSizer *>(&made); sizer && enclosing.Is("sizeritem")) {
    sizers::RequireNestable(*enclosing.outer->sizer, *sizer);
    sizers::RequireNoCycle(*sizer, step.ParentWindow());
    Adopt(made, *enclosing.outer->sizer);
  } else if (dynamic_cast<wxMenu *>(&made) && enclosing.Is("tool")) {
    Adopt(made, *enclosing.parent);
  }
  return &made;
}

}  // namespace wxts::xrc
