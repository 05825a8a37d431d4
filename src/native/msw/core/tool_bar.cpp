// Windows hears of a tool only in Realize(), and the label of a control is a window that its tool deletes.
#include "port/tool_bar.h"

#include <wx/msw/private.h>
#include <wx/msw/wrapcctl.h>

#include "runtime/call.h"

namespace wxts::nativeTools {
namespace {

// -1 if the tool is not realized. Separators share an id, so the button at the tool's own position comes first.
int ButtonOf(const wxToolBar &bar, size_t position, const wxToolBarToolBase &tool) {
  const HWND window = GetHwndOf(&bar);
  TBBUTTON button{};
  if (SendMessage(window, TB_GETBUTTON, position, reinterpret_cast<LPARAM>(&button)) &&
      button.idCommand == tool.GetId()) {
    return position;
  }
  return SendMessage(window, TB_COMMANDTOINDEX, tool.GetId(), 0);
}

// In a click the control may go on using a button's index after the handler. This lasts until the next Realize().
void AddHiddenButton(wxToolBar &bar) {
  TBBUTTON button{};
  button.idCommand = wxID_NONE;
  button.fsState = TBSTATE_HIDDEN;
  button.fsStyle = BTNS_SEP;
  if (SendMessage(GetHwndOf(&bar), TB_ADDBUTTONS, 1, reinterpret_cast<LPARAM>(&button))) bar.m_nButtons++;
}

void DeleteLabelWindow(wxToolBar &bar, wxToolBarToolBase &tool) {
  // A new label realizes the tool's bar, and this one has nothing to realize.
  static auto &emptyBar = *new wxToolBar;
  const wxString label = tool.GetLabel();
  tool.Attach(&emptyBar);
  tool.wxToolBarToolBase::SetLabel("any");
  tool.SetLabel({});
  tool.wxToolBarToolBase::SetLabel(label);
  tool.Attach(&bar);
}

}  // namespace

// wx would count a button less although there was none, and then never finish the next Realize().
void TakeOff(wxToolBar &bar, size_t position, wxToolBarToolBase &tool) {
  const int button = ButtonOf(bar, position, tool);
  if (button >= 0 && bar.DoDeleteTool(button, &tool) && Call::IsInsideCallback()) AddHiddenButton(bar);
  if (tool.IsControl()) DeleteLabelWindow(bar, tool);
}

void Restore(wxToolBarToolBase &tool) {
  if (!tool.IsControl()) return;
  const wxString label = tool.GetLabel();
  tool.wxToolBarToolBase::SetLabel({});
  tool.SetLabel(label);
}

}  // namespace wxts::nativeTools
