// Generated from swig/interfaces/adv/desktop.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/notifmsg.h>
#include "port/adv/tray.h"
// The menu's loop runs handlers and idle time, in which neither the icon nor the menu may be deleted.
struct TrayIcon : wxTaskBarIcon {
  using wxTaskBarIcon::wxTaskBarIcon;
  ~TrayIcon() override { tray::Forget(*this); }
  bool PopupMenu(wxMenu *menu) override {
    tray::PrepareMenu(*this);
    ownership::Use icon(objects::FindOrAdd(*this).handle), shown(objects::FindOrAdd(*menu).handle);
    return wxTaskBarIcon::PopupMenu(menu);
  }
};
// wx goes on pointing to a parent that has gone.
struct Notification : wxNotificationMessage {
  Notification() = default;
  Notification(const wxString &title, const wxString &message, wxWindow *parent, int flags)
      : wxNotificationMessage(title, message, parent, flags), parent(parent) {}
  wxWeakRef<wxWindow> parent;
};
static wxWeakRef<wxWindow> &ParentOf(wxNotificationMessage *message) { return static_cast<Notification *>(message)->parent; }
static void wxTaskBarIcon_Destroy(wxTaskBarIcon *self){
      Release(self);
      ownership::Dispose(objects::FindOrAdd(*self));
      wxWakeUpIdle();
    }
#if defined(__WXMSW__)
static wxTaskBarIcon *wxNotificationMessage_UseTaskBarIcon(Nullable< wxTaskBarIcon > icon){ return tray::LendToNotifications(icon); }
#endif

namespace {
struct ScriptTaskBarIcon final : TrayIcon, Overridable {
  using Base = TrayIcon;
  using Base::Base;
  bool ProcessEvent(wxEvent & event) override { bool answer{}; if (!AskScript(0, std::tie(answer), event)) return Base::ProcessEvent(event); return answer; }
  bool TryBefore(wxEvent & event) override { bool answer{}; if (!AskScript(1, std::tie(answer), event)) return Base::TryBefore(event); return answer; }
  bool TryAfter(wxEvent & event) override { bool answer{}; if (!AskScript(2, std::tie(answer), event)) return Base::TryAfter(event); return answer; }
  wxMenu * CreatePopupMenu() override { OwnedOrNull<wxMenu> answer{}; if (!AskScript(3, std::tie(answer))) return Base::CreatePopupMenu(); return answer; }
  wxMenu * GetPopupMenu() override { wxMenu * answer{}; if (!AskScript(4, std::tie(answer))) return Base::GetPopupMenu(); return answer; }
};
}
static void _wrap_new_wxTaskBarIcon(Call &args) {
  wxTaskBarIconType arg1 = (wxTaskBarIconType) wxTBI_DEFAULT_TYPE ;
  wxTaskBarIcon *result;
  if (args.Next()) arg1 = args.Read<wxTaskBarIconType>();
  result = (wxTaskBarIcon *)new ScriptTaskBarIcon(arg1);
  args.WriteNew(result);
}

static void _wrap_wxTaskBarIcon_IsIconInstalled([[maybe_unused]] Call &args) {
  wxTaskBarIcon *arg1 = (wxTaskBarIcon *) 0 ;
  arg1 = args.ReadSelf<wxTaskBarIcon>();
  bool result = (bool)((wxTaskBarIcon const *)arg1)->IsIconInstalled();
  args.Write(result);
}

static void _wrap_wxTaskBarIcon_IsOk([[maybe_unused]] Call &args) {
  wxTaskBarIcon *arg1 = (wxTaskBarIcon *) 0 ;
  arg1 = args.ReadSelf<wxTaskBarIcon>();
  bool result = (bool)((wxTaskBarIcon const *)arg1)->IsOk();
  args.Write(result);
}

static void _wrap_wxTaskBarIcon_PopupMenu([[maybe_unused]] Call &args) {
  wxTaskBarIcon *arg1 = (wxTaskBarIcon *) 0 ;
  wxMenu *arg2 = (wxMenu *) 0 ;
  arg1 = args.ReadSelf<wxTaskBarIcon>();
  if (args.Next()) arg2 = args.Read<wxMenu *>();
  bool result = (bool)(arg1)->PopupMenu(arg2);
  args.Write(result);
}

static void _wrap_wxTaskBarIcon_RemoveIcon([[maybe_unused]] Call &args) {
  wxTaskBarIcon *arg1 = (wxTaskBarIcon *) 0 ;
  arg1 = args.ReadSelf<wxTaskBarIcon>();
  bool result = (bool)(arg1)->RemoveIcon();
  args.Write(result);
}

static void _wrap_wxTaskBarIcon_SetIcon([[maybe_unused]] Call &args) {
  wxTaskBarIcon *arg1 = (wxTaskBarIcon *) 0 ;
  wxBitmapBundle *arg2 = 0 ;
  wxString const &arg3_defvalue = wxEmptyString ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  Referent< wxBitmapBundle > referent2 ;
  Referent< wxString > referent3 ;
  bool result;
  arg1 = args.ReadSelf<wxTaskBarIcon>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  {
    [[maybe_unused]] auto *self = arg1;
    Require(arg2->IsOk(), "the icon is not valid");
    result = (bool)(arg1)->SetIcon((wxBitmapBundle const &)*arg2,(wxString const &)*arg3);
  }
  args.Write(result);
}

static void _wrap_wxTaskBarIcon_IsAvailable([[maybe_unused]] Call &args) {
  bool result = (bool)wxTaskBarIcon::IsAvailable();
  args.Write(result);
}

static void _wrap_wxTaskBarIcon_CreatePopupMenu([[maybe_unused]] Call &args) {
  wxTaskBarIcon *arg1 = (wxTaskBarIcon *) 0 ;
  arg1 = args.ReadSelf<wxTaskBarIcon>();
  OwnedOrNull< wxMenu > result = (arg1)->CreatePopupMenu();
  args.Write(result);
}

static void _wrap_wxTaskBarIcon_GetPopupMenu([[maybe_unused]] Call &args) {
  wxTaskBarIcon *arg1 = (wxTaskBarIcon *) 0 ;
  wxMenu *result = 0 ;
  arg1 = args.ReadSelf<wxTaskBarIcon>();
  result = (wxMenu *)(arg1)->GetPopupMenu();
  args.Write(result);
}

static void _wrap_wxTaskBarIcon_Destroy([[maybe_unused]] Call &args) {
  wxTaskBarIcon *arg1 = (wxTaskBarIcon *) 0 ;
  arg1 = args.ReadSelf<wxTaskBarIcon>();
  wxTaskBarIcon_Destroy(arg1);
}

#if defined(__WXMSW__)
static void _wrap_wxTaskBarIcon_ShowBalloon([[maybe_unused]] Call &args) {
  wxTaskBarIcon *arg1 = (wxTaskBarIcon *) 0 ;
  wxString *arg2 = 0 ;
  wxString *arg3 = 0 ;
  unsigned int arg4 = (unsigned int) 0 ;
  int arg5 = (int) 0 ;
  Referent< wxString > referent2 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxTaskBarIcon>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<unsigned int>();
  if (args.Next()) arg5 = args.Read<int>();
  bool result = (bool)(arg1)->ShowBalloon((wxString const &)*arg2,(wxString const &)*arg3,arg4,arg5);
  args.Write(result);
}
#else
static void _wrap_wxTaskBarIcon_ShowBalloon([[maybe_unused]] Call &args) {
  wxTaskBarIcon *arg1 = (wxTaskBarIcon *) 0 ;
  wxString *arg2 = 0 ;
  wxString *arg3 = 0 ;
  unsigned int arg4 = (unsigned int) 0 ;
  int arg5 = (int) 0 ;
  Referent< wxString > referent2 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxTaskBarIcon>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<unsigned int>();
  if (args.Next()) arg5 = args.Read<int>();
  (void)arg1; (void)arg2; (void)arg3; (void)arg4; (void)arg5;
  bool result = {};
  args.Write(result);
}
#endif

static void _wrap_new_wxTaskBarIconEvent(Call &args) {
  wxEventType arg1{};
  wxTaskBarIcon *arg2 = (wxTaskBarIcon *) 0 ;
  wxTaskBarIconEvent *result;
  if (args.Next()) arg1 = args.Read<wxEventType>();
  if (args.Next()) arg2 = args.Read<wxTaskBarIcon *>();
  result = (wxTaskBarIconEvent *)new wxTaskBarIconEvent(arg1,arg2);
  args.WriteNew(result);
}

namespace {
struct ScriptNotificationMessage final : Notification, Overridable {
  using Base = Notification;
  using Base::Base;
  bool ProcessEvent(wxEvent & event) override { bool answer{}; if (!AskScript(0, std::tie(answer), event)) return Base::ProcessEvent(event); return answer; }
  bool TryBefore(wxEvent & event) override { bool answer{}; if (!AskScript(1, std::tie(answer), event)) return Base::TryBefore(event); return answer; }
  bool TryAfter(wxEvent & event) override { bool answer{}; if (!AskScript(2, std::tie(answer), event)) return Base::TryAfter(event); return answer; }
};
}
static void _wrap_new_wxNotificationMessage__SWIG_0(Call &args) {
  wxNotificationMessage *result;
  result = (wxNotificationMessage *)new ScriptNotificationMessage();
  args.WriteNew(result);
}

static void _wrap_new_wxNotificationMessage__SWIG_1(Call &args) {
  wxString *arg1 = 0 ;
  wxString const &arg2_defvalue = wxEmptyString ;
  wxString *arg2 = (wxString *) &arg2_defvalue ;
  wxWindow *arg3 = (wxWindow *) NULL ;
  int arg4 = (int) wxICON_INFORMATION ;
  Referent< wxString > referent1 ;
  Referent< wxString > referent2 ;
  wxNotificationMessage *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxWindow *>();
  if (args.Next()) arg4 = args.Read<int>();
  result = (wxNotificationMessage *)new ScriptNotificationMessage((wxString const &)*arg1,(wxString const &)*arg2,arg3,arg4);
  args.WriteNew(result);
}

static void _wrap_wxNotificationMessage_AddAction([[maybe_unused]] Call &args) {
  wxNotificationMessage *arg1 = (wxNotificationMessage *) 0 ;
  wxWindowID arg2{};
  wxString const &arg3_defvalue = wxString() ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxNotificationMessage>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  bool result = (bool)(arg1)->AddAction(arg2,(wxString const &)*arg3);
  args.Write(result);
}

static void _wrap_wxNotificationMessage_Close([[maybe_unused]] Call &args) {
  wxNotificationMessage *arg1 = (wxNotificationMessage *) 0 ;
  arg1 = args.ReadSelf<wxNotificationMessage>();
  bool result = (bool)(arg1)->Close();
  args.Write(result);
}

static void _wrap_wxNotificationMessage_SetFlags([[maybe_unused]] Call &args) {
  wxNotificationMessage *arg1 = (wxNotificationMessage *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxNotificationMessage>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetFlags(arg2);
}

static void _wrap_wxNotificationMessage_SetIcon([[maybe_unused]] Call &args) {
  wxNotificationMessage *arg1 = (wxNotificationMessage *) 0 ;
  wxIcon *arg2 = 0 ;
  Referent< wxIcon > referent2 ;
  arg1 = args.ReadSelf<wxNotificationMessage>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetIcon((wxIcon const &)*arg2);
}

static void _wrap_wxNotificationMessage_SetMessage([[maybe_unused]] Call &args) {
  wxNotificationMessage *arg1 = (wxNotificationMessage *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxNotificationMessage>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetMessage((wxString const &)*arg2);
}

static void _wrap_wxNotificationMessage_SetParent([[maybe_unused]] Call &args) {
  wxNotificationMessage *arg1 = (wxNotificationMessage *) 0 ;
  Nullable< wxWindow > arg2{};
  arg1 = args.ReadSelf<wxNotificationMessage>();
  if (args.Next()) arg2 = args.Read<Nullable< wxWindow >>();
  {
    [[maybe_unused]] auto *self = arg1;
    ParentOf(self) = arg2.pointer;
    (arg1)->SetParent(arg2);
  }
}

static void _wrap_wxNotificationMessage_SetTitle([[maybe_unused]] Call &args) {
  wxNotificationMessage *arg1 = (wxNotificationMessage *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxNotificationMessage>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetTitle((wxString const &)*arg2);
}

static void _wrap_wxNotificationMessage_Show([[maybe_unused]] Call &args) {
  wxNotificationMessage *arg1 = (wxNotificationMessage *) 0 ;
  int arg2 = (int) wxNotificationMessage::Timeout_Auto ;
  bool result;
  arg1 = args.ReadSelf<wxNotificationMessage>();
  if (args.Next()) arg2 = args.Read<int>();
  {
    [[maybe_unused]] auto *self = arg1;
    self->SetParent(ParentOf(self));
    result = (bool)(arg1)->Show(arg2);
  }
  args.Write(result);
}

#if defined(__WXMSW__)
static void _wrap_wxNotificationMessage_MSWUseToasts([[maybe_unused]] Call &args) {
  wxString const &arg1_defvalue = wxEmptyString ;
  wxString *arg1 = (wxString *) &arg1_defvalue ;
  wxString const &arg2_defvalue = wxEmptyString ;
  wxString *arg2 = (wxString *) &arg2_defvalue ;
  Referent< wxString > referent1 ;
  Referent< wxString > referent2 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)wxNotificationMessage::MSWUseToasts((wxString const &)*arg1,(wxString const &)*arg2);
  args.Write(result);
}
#else
static void _wrap_wxNotificationMessage_MSWUseToasts([[maybe_unused]] Call &args) {
  wxString const &arg1_defvalue = wxEmptyString ;
  wxString *arg1 = (wxString *) &arg1_defvalue ;
  wxString const &arg2_defvalue = wxEmptyString ;
  wxString *arg2 = (wxString *) &arg2_defvalue ;
  Referent< wxString > referent1 ;
  Referent< wxString > referent2 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  (void)arg1; (void)arg2;
  FailOnThisPlatform();
}
#endif

#if defined(__WXMSW__)
static void _wrap_wxNotificationMessage_UseTaskBarIcon([[maybe_unused]] Call &args) {
  Nullable< wxTaskBarIcon > arg1{};
  wxTaskBarIcon *result = 0 ;
  if (args.Next()) arg1 = args.Read<Nullable< wxTaskBarIcon >>();
  result = (wxTaskBarIcon *)wxNotificationMessage_UseTaskBarIcon(std::move(arg1));
  args.Write(result);
}
#else
static void _wrap_wxNotificationMessage_UseTaskBarIcon([[maybe_unused]] Call &args) {
  Nullable< wxTaskBarIcon > arg1{};
  if (args.Next()) arg1 = args.Read<Nullable< wxTaskBarIcon >>();
  (void)arg1;
  FailOnThisPlatform();
}
#endif

static const NamedWrapper wrappers[] = {
  {"TaskBarIcon.constructor#0", _wrap_new_wxTaskBarIcon},
  {"TaskBarIcon.IsIconInstalled#0", _wrap_wxTaskBarIcon_IsIconInstalled},
  {"TaskBarIcon.IsOk#0", _wrap_wxTaskBarIcon_IsOk},
  {"TaskBarIcon.PopupMenu#0", _wrap_wxTaskBarIcon_PopupMenu},
  {"TaskBarIcon.RemoveIcon#0", _wrap_wxTaskBarIcon_RemoveIcon},
  {"TaskBarIcon.SetIcon#0", _wrap_wxTaskBarIcon_SetIcon},
  {"TaskBarIcon.IsAvailable#0", _wrap_wxTaskBarIcon_IsAvailable},
  {"TaskBarIcon.CreatePopupMenu#0", _wrap_wxTaskBarIcon_CreatePopupMenu},
  {"TaskBarIcon.GetPopupMenu#0", _wrap_wxTaskBarIcon_GetPopupMenu},
  {"TaskBarIcon.Destroy#0", _wrap_wxTaskBarIcon_Destroy},
  {"TaskBarIcon.ShowBalloon#0", _wrap_wxTaskBarIcon_ShowBalloon},
  {"TaskBarIconEvent.constructor#0", _wrap_new_wxTaskBarIconEvent},
  {"NotificationMessage.constructor#0", _wrap_new_wxNotificationMessage__SWIG_0},
  {"NotificationMessage.constructor#1", _wrap_new_wxNotificationMessage__SWIG_1},
  {"NotificationMessage.AddAction#0", _wrap_wxNotificationMessage_AddAction},
  {"NotificationMessage.Close#0", _wrap_wxNotificationMessage_Close},
  {"NotificationMessage.SetFlags#0", _wrap_wxNotificationMessage_SetFlags},
  {"NotificationMessage.SetIcon#0", _wrap_wxNotificationMessage_SetIcon},
  {"NotificationMessage.SetMessage#0", _wrap_wxNotificationMessage_SetMessage},
  {"NotificationMessage.SetParent#0", _wrap_wxNotificationMessage_SetParent},
  {"NotificationMessage.SetTitle#0", _wrap_wxNotificationMessage_SetTitle},
  {"NotificationMessage.Show#0", _wrap_wxNotificationMessage_Show},
  {"NotificationMessage.MSWUseToasts#0", _wrap_wxNotificationMessage_MSWUseToasts},
  {"NotificationMessage.UseTaskBarIcon#0", _wrap_wxNotificationMessage_UseTaskBarIcon},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxTaskBarIcon, wxEvtHandler>("TaskBarIcon");
  DescribeClass<wxTaskBarIconEvent, wxEvent>("TaskBarIconEvent");
  DescribeClass<wxNotificationMessage, wxEvtHandler>("NotificationMessage");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxTBI_DOCK),
    ConstantValue(wxTBI_CUSTOM_STATUSITEM),
    ConstantValue(wxTBI_DEFAULT_TYPE),
    ConstantValue(wxEVT_NOTIFICATION_MESSAGE_ACTION),
    ConstantValue(wxEVT_NOTIFICATION_MESSAGE_CLICK),
    ConstantValue(wxEVT_NOTIFICATION_MESSAGE_DISMISSED),
    ConstantValue(wxNotificationMessage::Timeout_Auto),
    ConstantValue(wxNotificationMessage::Timeout_Never),
    ConstantValue(wxEVT_TASKBAR_BALLOON_CLICK),
    ConstantValue(wxEVT_TASKBAR_BALLOON_TIMEOUT),
    ConstantValue(wxEVT_TASKBAR_CLICK),
    ConstantValue(wxEVT_TASKBAR_LEFT_DCLICK),
    ConstantValue(wxEVT_TASKBAR_LEFT_DOWN),
    ConstantValue(wxEVT_TASKBAR_LEFT_UP),
    ConstantValue(wxEVT_TASKBAR_MOVE),
    ConstantValue(wxEVT_TASKBAR_RIGHT_DCLICK),
    ConstantValue(wxEVT_TASKBAR_RIGHT_DOWN),
    ConstantValue(wxEVT_TASKBAR_RIGHT_UP),};
  list.strings = {};
}

static const WrapperFile file("desktop", wrappers, DescribeClasses, ListConstants);
