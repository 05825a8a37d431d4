#include "tools.h"

#include "core/windows/holders.h"
#include "core/windows/reentry.h"
#include "core/windows/windows.h"
#include "port/limits.h"
#include "port/popup_menu.h"
#include "port/tool_bar.h"
#include "runtime/call.h"
#include "runtime/client_data.h"
#include "runtime/contents.h"

namespace wxts::tools {
namespace {

// Keys for ownership::Keep, below those of Kept<T> parameters.
enum Link : size_t { dataLink = 1, controlLink, toolLink };

int PositionOf(const wxToolBar &bar, const wxWindow &control) {
  int position = 0;
  for (const wxToolBarToolBase *tool : bar.m_tools) {
    if (tool->IsControl() && tool->GetControl() == &control) return position;
    position++;
  }
  return wxNOT_FOUND;
}

wxToolBarToolBase &TakeOut(wxToolBar &bar, size_t position) {
  Require(!reentry::IsSending(bar, wxEVT_UPDATE_UI),
          "the tool bar is updating its tools; remove them afterwards, with wx.CallAfter");
  reentry::RequireChildrenSettled(bar);
  const auto node = bar.m_tools.Item(position);
  wxToolBarToolBase &tool = *node->GetData();
  if (tool.IsControl()) reentry::RequireDetachable(*tool.GetControl());
  Require(!tool.GetDropdownMenu() || !menus::IsOpen(*tool.GetDropdownMenu()), "the tool's menu is open");
  nativeTools::TakeOff(bar, position, tool);
  bar.m_tools.Erase(node);
  return tool;
}

// Returns the tool's control, if it had one.
wxControl *DeleteToolOnly(wxToolBar &bar, size_t position) {
  wxToolBarToolBase &tool = TakeOut(bar, position);
  wxControl *control = tool.IsControl() ? tool.GetControl() : nullptr;
  // The destructor of a control's tool would delete the control.
  if (control) tool.m_toolStyle = wxTOOL_STYLE_SEPARATOR;
  windows::DeleteSoon(tool);
  return control;
}

// A removed tool would delete its control when collected, so each lasts until the control is destroyed.
void Tie(wxToolBarToolBase &tool, bool tied) {
  if (!tool.IsControl()) return;
  Entry &own = objects::FindOrAdd(tool);
  Entry &control = objects::FindOrAdd(*tool.GetControl());
  ownership::Keep(own, tied ? &control : nullptr, controlLink);
  ownership::Keep(control, tied ? &own : nullptr, toolLink);
}

void TakeControl(wxToolBar &bar, wxWindow &window) {
  const int position = PositionOf(bar, window);
  if (position != wxNOT_FOUND) DeleteToolOnly(bar, position);
}

const SetUp setUp([] { holders::AddHolder<wxToolBar, TakeControl>(); });

}  // namespace

wxToolBarToolBase &WithId(const wxToolBar &bar, int id) {
  wxToolBarToolBase *tool = bar.FindById(id);
  if (!tool) Fail(Failure::Range, "there is no tool with the id " + std::to_string(id));
  return *tool;
}

void RequireInsertable(const wxToolBar &bar, const wxControl &control) {
  Require(control.GetParent() == &bar, "the control must be a child of the tool bar");
  Require(PositionOf(bar, control) == wxNOT_FOUND, "the control is on the tool bar already");
  const Entry *entry = objects::FindAt(static_cast<const wxObject *>(&control));
  for (const Entry::Link &link : entry->keeps) {
    Require(link.key != toolLink, "the control has a removed tool; insert that instead");
  }
}

void RequirePicture(const wxToolBar &bar, int id) {
  Require(WithId(bar, id).IsButton() && !bar.HasFlag(wxTB_NOICONS), "the tool shows no picture");
}

wxToolBarToolBase *InsertButton(wxToolBar &bar, size_t position, int id, const wxString &label,
                                const wxBitmapBundle &bitmap, const wxBitmapBundle &disabled, wxItemKind kind,
                                const wxString &shortHelp, const wxString &longHelp, const Value &data) {
  limits::RequireShort("the id", id);
  wxToolBarToolBase *tool = bar.InsertTool(position, id, label, bitmap, disabled, kind, shortHelp, longHelp);
  if (tool && data) SetData(*tool, data);
  return tool;
}

wxToolBarToolBase *Insert(wxToolBar &bar, size_t position, wxToolBarToolBase &tool) {
  Require(!tool.IsControl() || tool.GetControl()->GetParent() == &bar, "the control must be a child of the tool bar");
  limits::RequireShort("the id", tool.GetId());
  Adopt(&tool);
  Tie(tool, false);
  tool.Attach(&bar);
  wxToolBarToolBase *inserted = bar.InsertTool(position, &tool);
  if (inserted) nativeTools::Restore(tool);
  return inserted;
}

wxToolBarToolBase *Remove(wxToolBar &bar, int id) {
  const int position = bar.GetToolPos(id);
  if (position == wxNOT_FOUND) return nullptr;
  wxToolBarToolBase &tool = TakeOut(bar, position);
  tool.Detach();
  Tie(tool, true);
  return &tool;
}

void Delete(wxToolBar &bar, size_t position) {
  if (wxControl *control = DeleteToolOnly(bar, position)) windows::DestroyUnheld(*control);
}

Value DataOf(const wxToolBarToolBase &tool) { return HeldBy(tool.m_clientData); }

void SetData(wxToolBarToolBase &tool, const Value &data) {
  tool.m_clientData = Hold<wxObject>(data);
  Entry *holder = data ? &objects::Add(ClassOf<wxObject>(), tool.m_clientData, Owner::Script) : nullptr;
  ownership::Keep(objects::FindOrAdd(tool), holder, dataLink);
}

void SetMenu(wxToolBarToolBase &tool, wxMenu *menu) {
  Require(tool.GetKind() == wxITEM_DROPDOWN, "only a tool of the kind wx.ITEM_DROPDOWN has a menu");
  if (menu == tool.GetDropdownMenu()) return;
  Adopt(menu);
  Release(std::exchange(tool.m_dropdownMenu, menu));
}

}  // namespace wxts::tools
