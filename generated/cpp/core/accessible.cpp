// Generated from swig/interfaces/core/accessible.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include "port/accessible_elements.h"
static void RequireEvent(int type, const wxWindow &window, wxAccObject objectType, int id) {
  RequireRange((type >= wxACC_EVENT_OBJECT_CREATE && type <= wxACC_EVENT_OBJECT_VALUECHANGE) ||
                   type == wxACC_EVENT_OBJECT_HELPCHANGE,
               "eventType must be one of the wx.ACC_EVENT_OBJECT_ constants");
  RequireRange(objectType == wxOBJID_CLIENT || objectType == wxOBJID_WINDOW,
               "objectType must be wx.OBJID_CLIENT or wx.OBJID_WINDOW");
  // These tell of a change to the elements themselves.
  if (type == wxACC_EVENT_OBJECT_CREATE || type == wxACC_EVENT_OBJECT_DESTROY || type == wxACC_EVENT_OBJECT_REORDER) return;
  wxAccessible *accessible = accessibility::Of(window);
  int count = 0;
  if (!accessible || accessible->GetChildCount(&count) != wxACC_OK) return;
  RequireRange(id >= 0 && id <= std::max(count, 0), "objectId must be wx.ACC_SELF, or from 1 to what GetChildCount gives");
}

namespace {
struct ScriptAccessible final : accessibility::WithElements, Overridable {
  using Base = accessibility::WithElements;
  using Base::Base;
  wxAccStatus GetChildCount(int * childCount) override { wxAccStatus answer{}; int childCountAnswer{}; if (!AskScript(0, std::tie(answer, childCountAnswer))) return Base::GetChildCount(childCount); if (childCount) *childCount = childCountAnswer; return answer; }
  wxAccStatus GetName(int childId, wxString * name) override { wxAccStatus answer{}; wxString nameAnswer{}; if (!AskScript(1, std::tie(answer, nameAnswer), std::as_const(childId))) return Base::GetName(childId, name); if (name) *name = nameAnswer; return answer; }
  wxAccStatus GetDescription(int childId, wxString * description) override { wxAccStatus answer{}; wxString descriptionAnswer{}; if (!AskScript(2, std::tie(answer, descriptionAnswer), std::as_const(childId))) return Base::GetDescription(childId, description); if (description) *description = descriptionAnswer; return answer; }
  wxAccStatus GetHelpText(int childId, wxString * helpText) override { wxAccStatus answer{}; wxString helpTextAnswer{}; if (!AskScript(3, std::tie(answer, helpTextAnswer), std::as_const(childId))) return Base::GetHelpText(childId, helpText); if (helpText) *helpText = helpTextAnswer; return answer; }
  wxAccStatus GetKeyboardShortcut(int childId, wxString * shortcut) override { wxAccStatus answer{}; wxString shortcutAnswer{}; if (!AskScript(4, std::tie(answer, shortcutAnswer), std::as_const(childId))) return Base::GetKeyboardShortcut(childId, shortcut); if (shortcut) *shortcut = shortcutAnswer; return answer; }
  wxAccStatus GetValue(int childId, wxString * strValue) override { wxAccStatus answer{}; wxString strValueAnswer{}; if (!AskScript(5, std::tie(answer, strValueAnswer), std::as_const(childId))) return Base::GetValue(childId, strValue); if (strValue) *strValue = strValueAnswer; return answer; }
  wxAccStatus GetRole(int childId, wxAccRole * role) override { wxAccStatus answer{}; wxAccRole roleAnswer{}; if (!AskScript(6, std::tie(answer, roleAnswer), std::as_const(childId))) return Base::GetRole(childId, role); if (role) *role = roleAnswer; return answer; }
  wxAccStatus GetState(int childId, long * state) override { wxAccStatus answer{}; long stateAnswer{}; if (!AskScript(7, std::tie(answer, stateAnswer), std::as_const(childId))) return Base::GetState(childId, state); if (state) *state = stateAnswer; return answer; }
  wxAccStatus GetLocation(wxRect & rect, int elementId) override { wxAccStatus answer{}; wxRect rectAnswer{}; if (!AskScript(8, std::tie(answer, rectAnswer), std::as_const(elementId))) return Base::GetLocation(rect, elementId); rect = rectAnswer; return answer; }
  wxAccStatus GetDefaultAction(int childId, wxString * actionName) override { wxAccStatus answer{}; wxString actionNameAnswer{}; if (!AskScript(9, std::tie(answer, actionNameAnswer), std::as_const(childId))) return Base::GetDefaultAction(childId, actionName); if (actionName) *actionName = actionNameAnswer; return answer; }
  wxAccStatus DoDefaultAction(int childId) override { wxAccStatus answer{}; if (!AskScript(10, std::tie(answer), std::as_const(childId))) return Base::DoDefaultAction(childId); return answer; }
  wxAccStatus Select(int childId, wxAccSelectionFlags selectFlags) override { wxAccStatus answer{}; if (!AskScript(11, std::tie(answer), std::as_const(childId), std::as_const(selectFlags))) return Base::Select(childId, selectFlags); return answer; }
};
}
static void _wrap_new_wxAccessible(Call &args) {
  wxWindow *arg1 = (wxWindow *) NULL ;
  wxAccessible *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  result = (wxAccessible *)new ScriptAccessible(arg1);
  args.WriteNew(result);
}

static void _wrap_wxAccessible_GetWindow([[maybe_unused]] Call &args) {
  wxAccessible *arg1 = (wxAccessible *) 0 ;
  arg1 = args.ReadSelf<wxAccessible>();
  Unverified< wxWindow > result = (arg1)->GetWindow();
  args.Write(result);
}

static void _wrap_wxAccessible_SetWindow([[maybe_unused]] Call &args) {
  wxAccessible *arg1 = (wxAccessible *) 0 ;
  Nullable< wxWindow > arg2{};
  arg1 = args.ReadSelf<wxAccessible>();
  if (args.Next()) arg2 = args.Read<Nullable< wxWindow >>();
  (arg1)->SetWindow(arg2);
}

static void _wrap_wxAccessible_GetChildCount([[maybe_unused]] Call &args) {
  wxAccessible *arg1 = (wxAccessible *) 0 ;
  Out< int > arg2{};
  arg1 = args.ReadSelf<wxAccessible>();
  wxAccStatus result = (wxAccStatus)(arg1)->GetChildCount(arg2);
  args.Write(result);
  args.Write((&arg2)->value);
}

static void _wrap_wxAccessible_GetName([[maybe_unused]] Call &args) {
  wxAccessible *arg1 = (wxAccessible *) 0 ;
  int arg2{};
  Out< wxString > arg3{};
  arg1 = args.ReadSelf<wxAccessible>();
  if (args.Next()) arg2 = args.Read<int>();
  wxAccStatus result = (wxAccStatus)(arg1)->GetName(arg2,arg3);
  args.Write(result);
  args.Write((&arg3)->value);
}

static void _wrap_wxAccessible_GetDescription([[maybe_unused]] Call &args) {
  wxAccessible *arg1 = (wxAccessible *) 0 ;
  int arg2{};
  Out< wxString > arg3{};
  arg1 = args.ReadSelf<wxAccessible>();
  if (args.Next()) arg2 = args.Read<int>();
  wxAccStatus result = (wxAccStatus)(arg1)->GetDescription(arg2,arg3);
  args.Write(result);
  args.Write((&arg3)->value);
}

static void _wrap_wxAccessible_GetHelpText([[maybe_unused]] Call &args) {
  wxAccessible *arg1 = (wxAccessible *) 0 ;
  int arg2{};
  Out< wxString > arg3{};
  arg1 = args.ReadSelf<wxAccessible>();
  if (args.Next()) arg2 = args.Read<int>();
  wxAccStatus result = (wxAccStatus)(arg1)->GetHelpText(arg2,arg3);
  args.Write(result);
  args.Write((&arg3)->value);
}

static void _wrap_wxAccessible_GetKeyboardShortcut([[maybe_unused]] Call &args) {
  wxAccessible *arg1 = (wxAccessible *) 0 ;
  int arg2{};
  Out< wxString > arg3{};
  arg1 = args.ReadSelf<wxAccessible>();
  if (args.Next()) arg2 = args.Read<int>();
  wxAccStatus result = (wxAccStatus)(arg1)->GetKeyboardShortcut(arg2,arg3);
  args.Write(result);
  args.Write((&arg3)->value);
}

static void _wrap_wxAccessible_GetValue([[maybe_unused]] Call &args) {
  wxAccessible *arg1 = (wxAccessible *) 0 ;
  int arg2{};
  Out< wxString > arg3{};
  arg1 = args.ReadSelf<wxAccessible>();
  if (args.Next()) arg2 = args.Read<int>();
  wxAccStatus result = (wxAccStatus)(arg1)->GetValue(arg2,arg3);
  args.Write(result);
  args.Write((&arg3)->value);
}

static void _wrap_wxAccessible_GetRole([[maybe_unused]] Call &args) {
  wxAccessible *arg1 = (wxAccessible *) 0 ;
  int arg2{};
  Out< wxAccRole > arg3{};
  arg1 = args.ReadSelf<wxAccessible>();
  if (args.Next()) arg2 = args.Read<int>();
  wxAccStatus result = (wxAccStatus)(arg1)->GetRole(arg2,arg3);
  args.Write(result);
  args.Write((&arg3)->value);
}

static void _wrap_wxAccessible_GetState([[maybe_unused]] Call &args) {
  wxAccessible *arg1 = (wxAccessible *) 0 ;
  int arg2{};
  Out< long > arg3{};
  arg1 = args.ReadSelf<wxAccessible>();
  if (args.Next()) arg2 = args.Read<int>();
  wxAccStatus result = (wxAccStatus)(arg1)->GetState(arg2,arg3);
  args.Write(result);
  args.Write((&arg3)->value);
}

static void _wrap_wxAccessible_GetLocation([[maybe_unused]] Call &args) {
  wxAccessible *arg1 = (wxAccessible *) 0 ;
  OutRef< wxRect > arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxAccessible>();
  if (args.Next()) arg3 = args.Read<int>();
  wxAccStatus result = (wxAccStatus)(arg1)->GetLocation(arg2,arg3);
  args.Write(result);
  args.Write((&arg2)->value);
}

static void _wrap_wxAccessible_GetDefaultAction([[maybe_unused]] Call &args) {
  wxAccessible *arg1 = (wxAccessible *) 0 ;
  int arg2{};
  Out< wxString > arg3{};
  arg1 = args.ReadSelf<wxAccessible>();
  if (args.Next()) arg2 = args.Read<int>();
  wxAccStatus result = (wxAccStatus)(arg1)->GetDefaultAction(arg2,arg3);
  args.Write(result);
  args.Write((&arg3)->value);
}

static void _wrap_wxAccessible_DoDefaultAction([[maybe_unused]] Call &args) {
  wxAccessible *arg1 = (wxAccessible *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxAccessible>();
  if (args.Next()) arg2 = args.Read<int>();
  wxAccStatus result = (wxAccStatus)(arg1)->DoDefaultAction(arg2);
  args.Write(result);
}

static void _wrap_wxAccessible_Select([[maybe_unused]] Call &args) {
  wxAccessible *arg1 = (wxAccessible *) 0 ;
  int arg2{};
  wxAccSelectionFlags arg3{};
  arg1 = args.ReadSelf<wxAccessible>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<wxAccSelectionFlags>();
  wxAccStatus result = (wxAccStatus)(arg1)->Select(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxAccessible_NotifyEvent([[maybe_unused]] Call &args) {
  int arg1{};
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxAccObject arg3{};
  int arg4{};
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxAccObject>();
  if (args.Next()) arg4 = args.Read<int>();
  RequireEvent(arg1, *arg2, arg3, arg4);
  wxAccessible::NotifyEvent(arg1,arg2,arg3,arg4);
}

static const NamedWrapper wrappers[] = {
  {"Accessible.constructor#0", _wrap_new_wxAccessible},
  {"Accessible.GetWindow#0", _wrap_wxAccessible_GetWindow},
  {"Accessible.SetWindow#0", _wrap_wxAccessible_SetWindow},
  {"Accessible.GetChildCount#0", _wrap_wxAccessible_GetChildCount},
  {"Accessible.GetName#0", _wrap_wxAccessible_GetName},
  {"Accessible.GetDescription#0", _wrap_wxAccessible_GetDescription},
  {"Accessible.GetHelpText#0", _wrap_wxAccessible_GetHelpText},
  {"Accessible.GetKeyboardShortcut#0", _wrap_wxAccessible_GetKeyboardShortcut},
  {"Accessible.GetValue#0", _wrap_wxAccessible_GetValue},
  {"Accessible.GetRole#0", _wrap_wxAccessible_GetRole},
  {"Accessible.GetState#0", _wrap_wxAccessible_GetState},
  {"Accessible.GetLocation#0", _wrap_wxAccessible_GetLocation},
  {"Accessible.GetDefaultAction#0", _wrap_wxAccessible_GetDefaultAction},
  {"Accessible.DoDefaultAction#0", _wrap_wxAccessible_DoDefaultAction},
  {"Accessible.Select#0", _wrap_wxAccessible_Select},
  {"Accessible.NotifyEvent#0", _wrap_wxAccessible_NotifyEvent},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxAccessible, wxObject>("Accessible");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxACC_FAIL),
    ConstantValue(wxACC_FALSE),
    ConstantValue(wxACC_OK),
    ConstantValue(wxACC_NOT_IMPLEMENTED),
    ConstantValue(wxACC_NOT_SUPPORTED),
    ConstantValue(wxACC_INVALID_ARG),
    ConstantValue(wxOBJID_WINDOW),
    ConstantValue(wxOBJID_CLIENT),
    ConstantValue(wxACC_SEL_TAKEFOCUS),
    ConstantValue(wxACC_SEL_TAKESELECTION),
    ConstantValue(wxACC_SEL_ADDSELECTION),
    ConstantValue(wxACC_SEL_REMOVESELECTION),
    ConstantValue(wxACC_SELF),
    ConstantValue(wxACC_EVENT_OBJECT_CREATE),
    ConstantValue(wxACC_EVENT_OBJECT_DESTROY),
    ConstantValue(wxACC_EVENT_OBJECT_SHOW),
    ConstantValue(wxACC_EVENT_OBJECT_HIDE),
    ConstantValue(wxACC_EVENT_OBJECT_REORDER),
    ConstantValue(wxACC_EVENT_OBJECT_FOCUS),
    ConstantValue(wxACC_EVENT_OBJECT_SELECTION),
    ConstantValue(wxACC_EVENT_OBJECT_SELECTIONADD),
    ConstantValue(wxACC_EVENT_OBJECT_SELECTIONREMOVE),
    ConstantValue(wxACC_EVENT_OBJECT_SELECTIONWITHIN),
    ConstantValue(wxACC_EVENT_OBJECT_STATECHANGE),
    ConstantValue(wxACC_EVENT_OBJECT_LOCATIONCHANGE),
    ConstantValue(wxACC_EVENT_OBJECT_NAMECHANGE),
    ConstantValue(wxACC_EVENT_OBJECT_DESCRIPTIONCHANGE),
    ConstantValue(wxACC_EVENT_OBJECT_VALUECHANGE),
    ConstantValue(wxACC_EVENT_OBJECT_HELPCHANGE),
    ConstantValue(wxACC_STATE_SYSTEM_ANIMATED),
    ConstantValue(wxACC_STATE_SYSTEM_BUSY),
    ConstantValue(wxACC_STATE_SYSTEM_CHECKED),
    ConstantValue(wxACC_STATE_SYSTEM_COLLAPSED),
    ConstantValue(wxACC_STATE_SYSTEM_DEFAULT),
    ConstantValue(wxACC_STATE_SYSTEM_EXPANDED),
    ConstantValue(wxACC_STATE_SYSTEM_EXTSELECTABLE),
    ConstantValue(wxACC_STATE_SYSTEM_FOCUSABLE),
    ConstantValue(wxACC_STATE_SYSTEM_FOCUSED),
    ConstantValue(wxACC_STATE_SYSTEM_HOTTRACKED),
    ConstantValue(wxACC_STATE_SYSTEM_INVISIBLE),
    ConstantValue(wxACC_STATE_SYSTEM_MARQUEED),
    ConstantValue(wxACC_STATE_SYSTEM_MIXED),
    ConstantValue(wxACC_STATE_SYSTEM_MULTISELECTABLE),
    ConstantValue(wxACC_STATE_SYSTEM_OFFSCREEN),
    ConstantValue(wxACC_STATE_SYSTEM_PRESSED),
    ConstantValue(wxACC_STATE_SYSTEM_PROTECTED),
    ConstantValue(wxACC_STATE_SYSTEM_READONLY),
    ConstantValue(wxACC_STATE_SYSTEM_SELECTABLE),
    ConstantValue(wxACC_STATE_SYSTEM_SELECTED),
    ConstantValue(wxACC_STATE_SYSTEM_UNAVAILABLE),
    ConstantValue(wxROLE_NONE),
    ConstantValue(wxROLE_SYSTEM_ALERT),
    ConstantValue(wxROLE_SYSTEM_ANIMATION),
    ConstantValue(wxROLE_SYSTEM_APPLICATION),
    ConstantValue(wxROLE_SYSTEM_BORDER),
    ConstantValue(wxROLE_SYSTEM_BUTTONDROPDOWN),
    ConstantValue(wxROLE_SYSTEM_BUTTONDROPDOWNGRID),
    ConstantValue(wxROLE_SYSTEM_BUTTONMENU),
    ConstantValue(wxROLE_SYSTEM_CARET),
    ConstantValue(wxROLE_SYSTEM_CELL),
    ConstantValue(wxROLE_SYSTEM_CHARACTER),
    ConstantValue(wxROLE_SYSTEM_CHART),
    ConstantValue(wxROLE_SYSTEM_CHECKBUTTON),
    ConstantValue(wxROLE_SYSTEM_CLIENT),
    ConstantValue(wxROLE_SYSTEM_CLOCK),
    ConstantValue(wxROLE_SYSTEM_COLUMN),
    ConstantValue(wxROLE_SYSTEM_COLUMNHEADER),
    ConstantValue(wxROLE_SYSTEM_COMBOBOX),
    ConstantValue(wxROLE_SYSTEM_CURSOR),
    ConstantValue(wxROLE_SYSTEM_DIAGRAM),
    ConstantValue(wxROLE_SYSTEM_DIAL),
    ConstantValue(wxROLE_SYSTEM_DIALOG),
    ConstantValue(wxROLE_SYSTEM_DOCUMENT),
    ConstantValue(wxROLE_SYSTEM_DROPLIST),
    ConstantValue(wxROLE_SYSTEM_EQUATION),
    ConstantValue(wxROLE_SYSTEM_GRAPHIC),
    ConstantValue(wxROLE_SYSTEM_GRIP),
    ConstantValue(wxROLE_SYSTEM_GROUPING),
    ConstantValue(wxROLE_SYSTEM_HELPBALLOON),
    ConstantValue(wxROLE_SYSTEM_HOTKEYFIELD),
    ConstantValue(wxROLE_SYSTEM_INDICATOR),
    ConstantValue(wxROLE_SYSTEM_LINK),
    ConstantValue(wxROLE_SYSTEM_LIST),
    ConstantValue(wxROLE_SYSTEM_LISTITEM),
    ConstantValue(wxROLE_SYSTEM_MENUBAR),
    ConstantValue(wxROLE_SYSTEM_MENUITEM),
    ConstantValue(wxROLE_SYSTEM_MENUPOPUP),
    ConstantValue(wxROLE_SYSTEM_OUTLINE),
    ConstantValue(wxROLE_SYSTEM_OUTLINEITEM),
    ConstantValue(wxROLE_SYSTEM_PAGETAB),
    ConstantValue(wxROLE_SYSTEM_PAGETABLIST),
    ConstantValue(wxROLE_SYSTEM_PANE),
    ConstantValue(wxROLE_SYSTEM_PROGRESSBAR),
    ConstantValue(wxROLE_SYSTEM_PROPERTYPAGE),
    ConstantValue(wxROLE_SYSTEM_PUSHBUTTON),
    ConstantValue(wxROLE_SYSTEM_RADIOBUTTON),
    ConstantValue(wxROLE_SYSTEM_ROW),
    ConstantValue(wxROLE_SYSTEM_ROWHEADER),
    ConstantValue(wxROLE_SYSTEM_SCROLLBAR),
    ConstantValue(wxROLE_SYSTEM_SEPARATOR),
    ConstantValue(wxROLE_SYSTEM_SLIDER),
    ConstantValue(wxROLE_SYSTEM_SOUND),
    ConstantValue(wxROLE_SYSTEM_SPINBUTTON),
    ConstantValue(wxROLE_SYSTEM_STATICTEXT),
    ConstantValue(wxROLE_SYSTEM_STATUSBAR),
    ConstantValue(wxROLE_SYSTEM_TABLE),
    ConstantValue(wxROLE_SYSTEM_TEXT),
    ConstantValue(wxROLE_SYSTEM_TITLEBAR),
    ConstantValue(wxROLE_SYSTEM_TOOLBAR),
    ConstantValue(wxROLE_SYSTEM_TOOLTIP),
    ConstantValue(wxROLE_SYSTEM_WHITESPACE),
    ConstantValue(wxROLE_SYSTEM_WINDOW),};
  list.strings = {};
}

static const WrapperFile file("accessible", wrappers, DescribeClasses, ListConstants);
