// The desktop's tray and notifications.
%{
#include <wx/notifmsg.h>
#include "port/adv/tray.h"
%}

enum wxTaskBarIconType { wxTBI_DOCK, wxTBI_CUSTOM_STATUSITEM, wxTBI_DEFAULT_TYPE };

%{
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
%}

%doc(wxTaskBarIcon, "An icon in the desktop's tray, with a menu. It lasts until Destroy is called.")
%implementation(wxTaskBarIcon, TrayIcon)
%owned_by_wx(wxTaskBarIcon)
%needs_app(wxTaskBarIcon)
class wxTaskBarIcon : public wxEvtHandler {
public:
  %guard(SetIcon, Require(arg2->IsOk(), "the icon is not valid"))
  wxTaskBarIcon(wxTaskBarIconType iconType = wxTBI_DEFAULT_TYPE);
  bool IsIconInstalled() const;
  bool IsOk() const;
  bool PopupMenu(wxMenu *menu);
  bool RemoveIcon();
  bool SetIcon(const wxBitmapBundle &icon, const wxString &tooltip = wxEmptyString);
  static bool IsAvailable();
  virtual OwnedOrNull<wxMenu> CreatePopupMenu();
  virtual wxMenu *GetPopupMenu();
  %extend {
    void Destroy() {
      Release($self);
      ownership::Dispose(objects::FindOrAdd(*$self));
      wxWakeUpIdle();
    }
  }
  %windows_only(ShowBalloon)
  bool ShowBalloon(const wxString &title, const wxString &text, unsigned int msec = 0, int flags = 0);
};

%doc(wxTaskBarIconEvent, "The user has clicked a TaskBarIcon.")
class wxTaskBarIconEvent : public wxEvent {
public:
  wxTaskBarIconEvent(wxEventType evtType, wxTaskBarIcon *tbIcon);
};

%event(wxTaskBarIconEvent, TASKBAR_BALLOON_CLICK, 0)
%event(wxTaskBarIconEvent, TASKBAR_BALLOON_TIMEOUT, 0)
%event(wxTaskBarIconEvent, TASKBAR_CLICK, 0)
%event(wxTaskBarIconEvent, TASKBAR_LEFT_DCLICK, 0)
%event(wxTaskBarIconEvent, TASKBAR_LEFT_DOWN, 0)
%event(wxTaskBarIconEvent, TASKBAR_LEFT_UP, 0)
%event(wxTaskBarIconEvent, TASKBAR_MOVE, 0)
%event(wxTaskBarIconEvent, TASKBAR_RIGHT_DCLICK, 0)
%event(wxTaskBarIconEvent, TASKBAR_RIGHT_DOWN, 0)
%event(wxTaskBarIconEvent, TASKBAR_RIGHT_UP, 0)

%doc(wxNotificationMessage, "A short message that the desktop shows outside the windows of the program.")
%implementation(wxNotificationMessage, Notification)
%needs_app(wxNotificationMessage)
class wxNotificationMessage : public wxEvtHandler {
public:
  enum { Timeout_Auto, Timeout_Never };
  %guard(SetParent, ParentOf(self) = arg2.pointer)
  %guard(Show, self->SetParent(ParentOf(self)))
  wxNotificationMessage();
  wxNotificationMessage(const wxString &title, const wxString &message = wxEmptyString, wxWindow *parent = NULL,
      int flags = wxICON_INFORMATION);
  bool AddAction(wxWindowID actionid, const wxString &label = wxString());
  bool Close();
  void SetFlags(int flags);
  void SetIcon(const wxIcon &icon);
  void SetMessage(const wxString &message);
  void SetParent(Nullable<wxWindow> parent);
  void SetTitle(const wxString &title);
  bool Show(int timeout = wxNotificationMessage::Timeout_Auto);
  %windows_only(MSWUseToasts, throws)
  static bool MSWUseToasts(const wxString &shortcutPath = wxEmptyString, const wxString &appId = wxEmptyString);
  %windows_only(UseTaskBarIcon, throws)
  %extend {
    static wxTaskBarIcon *UseTaskBarIcon(Nullable<wxTaskBarIcon> icon) { return tray::LendToNotifications(icon); }
  }
};

enum { wxEVT_NOTIFICATION_MESSAGE_ACTION, wxEVT_NOTIFICATION_MESSAGE_CLICK, wxEVT_NOTIFICATION_MESSAGE_DISMISSED };
