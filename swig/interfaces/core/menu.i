// Menus and menu bars.
%{
#include "core/controls/menus.h"
%}

%doc(wxMenuItem, "One entry of a menu.")
%properties(wxMenuItem, "Accel Bitmap BitmapBundle Enabled=IsEnabled/Enable Help Id ItemLabel ItemLabelText Kind Menu SubMenu
  BackgroundColour DisabledBitmap Font MarginWidth TextColour")
%headless(wxMenuItem)
class wxMenuItem : public wxObject {
public:
  wxMenuItem(KeptOrNull<wxMenu> parentMenu = nullptr, int id = wxID_SEPARATOR, const wxString &text = wxEmptyString,
      const wxString &helpString = wxEmptyString, wxItemKind kind = wxITEM_NORMAL,
      AdoptedOrNull<wxMenu> subMenu = nullptr);
  void Check(bool check = true);
  void Enable(bool enable = true);
  static wxString GetLabelText(const wxString &text);
  const wxString &GetHelp() const;
  int GetId() const;
  wxString GetItemLabel() const;
  wxString GetItemLabelText() const;
  wxItemKind GetKind() const;
  wxMenu *GetMenu() const;
  wxMenu *GetSubMenu() const;
  OwnedOrNull<wxAcceleratorEntry> GetAccel() const;
  bool IsCheck() const;
  bool IsCheckable() const;
  bool IsChecked() const;
  bool IsEnabled() const;
  bool IsRadio() const;
  bool IsSeparator() const;
  bool IsSubMenu() const;
  void SetHelp(const wxString &helpString);
  void SetItemLabel(const wxString &label);
  void AddExtraAccel(const wxAcceleratorEntry &accel);
  void ClearExtraAccels();
  void SetAccel(Nullable<wxAcceleratorEntry> accel);
  wxBitmap GetBitmap() const;
  wxBitmapBundle GetBitmapBundle() const;
  void SetBitmap(const wxBitmapBundle &bmp);
  %extend {
    void SetSubMenu(wxMenu *menu) {
      Require(Call::Current()->Self()->owner == Owner::Script, "the item is in a menu already");
      Require(!$self->GetSubMenu(), "the item has a sub-menu already");
      Adopt(menu);
      $self->SetSubMenu(menu);
    }
  }
  %windows_only(GetBackgroundColour)
  wxColour GetBackgroundColour() const;
  %windows_only(GetDisabledBitmap)
  wxBitmap GetDisabledBitmap() const;
  %windows_only(GetFont)
  wxFont GetFont() const;
  %windows_only(GetMarginWidth, -1)
  int GetMarginWidth() const;
  %windows_only(GetTextColour)
  wxColour GetTextColour() const;
  %windows_only(SetBackgroundColour)
  void SetBackgroundColour(const wxColour &colour);
  %windows_only(SetBitmaps)
  void SetBitmaps(const wxBitmapBundle &checked, const wxBitmapBundle &unchecked = wxBitmapBundle());
  %windows_only(SetDisabledBitmap)
  void SetDisabledBitmap(const wxBitmapBundle &disabled);
  %windows_only(SetFont)
  void SetFont(const wxFont &font);
  %windows_only(SetMarginWidth)
  void SetMarginWidth(int width);
  %windows_only(SetTextColour)
  void SetTextColour(const wxColour &colour);
};

%check(Adopted<wxMenu>, menus::RequireOutside(*arg1, $1))
%check(Adopted<wxMenuItem>, menus::RequireOutside(*arg1, $1->GetSubMenu()))
%doc(wxMenu, "A list of commands, for a menu bar or a pop-up.")
%properties(wxMenu, "InvokingWindow MenuItemCount MenuItems Parent Style Title Window")
%needs_app(wxMenu)
class wxMenu : public wxEvtHandler {
public:
  %guard(Remove, menus::RequireIdle(*self))
  wxMenu();
  wxMenu(long style);
  wxMenu(const wxString &title, long style = 0);
  Existing<wxMenuItem> Append(int id, const wxString &item = wxEmptyString, const wxString &helpString = wxEmptyString,
      wxItemKind kind = wxITEM_NORMAL);
  Existing<wxMenuItem> Append(int id, const wxString &item, Adopted<wxMenu> subMenu,
      const wxString &helpString = wxEmptyString);
  Existing<wxMenuItem> Append(Adopted<wxMenuItem> menuItem);
  Existing<wxMenuItem> AppendCheckItem(int id, const wxString &item, const wxString &help = wxEmptyString);
  Existing<wxMenuItem> AppendRadioItem(int id, const wxString &item, const wxString &help = wxEmptyString);
  Existing<wxMenuItem> AppendSeparator();
  Existing<wxMenuItem> AppendSubMenu(Adopted<wxMenu> submenu, const wxString &text,
      const wxString &help = wxEmptyString);
  void Break();
  void Check(int id, bool check);
  void Enable(int id, bool enable);
  wxMenuItem *FindChildItem(int id, Out<size_t> pos) const;
  int FindItem(const wxString &itemString) const;
  wxMenuItem *FindItemByPosition(size_t position) const;
  wxString GetHelpString(int id) const;
  wxString GetLabel(int id) const;
  wxString GetLabelText(int id) const;
  size_t GetMenuItemCount() const;
  wxString GetTitle() const;
  Existing<wxMenuItem> Insert(size_t pos, Adopted<wxMenuItem> menuItem);
  Existing<wxMenuItem> Insert(size_t pos, int id, const wxString &item = wxEmptyString,
      const wxString &helpString = wxEmptyString, wxItemKind kind = wxITEM_NORMAL);
  Existing<wxMenuItem> Insert(size_t pos, int id, const wxString &text, Adopted<wxMenu> submenu,
      const wxString &help = wxEmptyString);
  Existing<wxMenuItem> InsertCheckItem(size_t pos, int id, const wxString &item,
      const wxString &helpString = wxEmptyString);
  Existing<wxMenuItem> InsertRadioItem(size_t pos, int id, const wxString &item,
      const wxString &helpString = wxEmptyString);
  Existing<wxMenuItem> InsertSeparator(size_t pos);
  bool IsChecked(int id) const;
  bool IsEnabled(int id) const;
  Existing<wxMenuItem> Prepend(int id, const wxString &item = wxEmptyString,
      const wxString &helpString = wxEmptyString, wxItemKind kind = wxITEM_NORMAL);
  Existing<wxMenuItem> PrependCheckItem(int id, const wxString &item, const wxString &helpString = wxEmptyString);
  Existing<wxMenuItem> PrependRadioItem(int id, const wxString &item, const wxString &helpString = wxEmptyString);
  Existing<wxMenuItem> PrependSeparator();
  OwnedOrNull<wxMenuItem> Remove(int id);
  OwnedOrNull<wxMenuItem> Remove(wxMenuItem *item);
  void SetHelpString(int id, const wxString &helpString);
  void SetLabel(int id, const wxString &label);
  void SetTitle(const wxString &title);
  void UpdateUI(wxEvtHandler *source = NULL);
  wxWindow *GetInvokingWindow() const;
  wxWindow *GetWindow() const;
  long GetStyle() const;
  wxMenu *GetParent() const;
  bool IsAttached() const;
  Existing<wxMenuItem> Prepend(Adopted<wxMenuItem> menuItem);
  Existing<wxMenuItem> Prepend(int id, const wxString &text, Adopted<wxMenu> subMenu,
      const wxString &help = wxEmptyString);
  %extend {
    std::vector<Existing<wxMenuItem>> GetMenuItems() { return ItemsOf<wxMenuItem>($self->GetMenuItems()); }
    bool Delete(int id) { return menus::Delete(*$self, $self->FindChildItem(id)); }
    bool Delete(wxMenuItem *item) { return menus::Delete(*$self, item); }
    bool DestroyItem(int id) { return menus::Destroy(*$self, $self->FindChildItem(id)); }
    bool DestroyItem(wxMenuItem *item) { return menus::Destroy(*$self, item); }
    std::tuple<Nullable<wxMenuItem>, Nullable<wxMenu>> FindItem(int id) const {
      wxMenu *menu = nullptr;
      wxMenuItem *item = $self->FindItem(id, &menu);
      return {item, menu};
    }
    wxMenuItem *FindItemById(int id) const { return $self->FindItem(id); }
  }
};

%end_check(Adopted<wxMenu>)
%end_check(Adopted<wxMenuItem>)

%doc(wxMenuBar, "The row of menus at the top of a frame.")
%owned_by_script(wxMenuBar)
%properties(wxMenuBar, "Menus")
class wxMenuBar : public wxWindow {
public:
  %guard(Remove, RequireIndex("pos", arg2, self->GetMenuCount()))
  %guard(Replace, RequireIndex("pos", arg2, self->GetMenuCount()))
  %guard(Insert, RequireIndex("pos", arg2, self->GetMenuCount() + 1))
  wxMenuBar(long style = 0);
  bool Append(Adopted<wxMenu> menu, const wxString &title);
  void Check(int id, bool check);
  void Enable(int id, bool enable);
  bool IsEnabledTop(size_t pos) const;
  void EnableTop(size_t pos, bool enable);
  int FindMenu(const wxString &title) const;
  int FindMenuItem(const wxString &menuString, const wxString &itemString) const;
  wxString GetHelpString(int id) const;
  wxString GetLabel(int id) const;
  wxMenu *GetMenu(size_t menuIndex) const;
  size_t GetMenuCount() const;
  wxString GetMenuLabel(size_t pos) const;
  wxString GetMenuLabelText(size_t pos) const;
  bool Insert(size_t pos, Adopted<wxMenu> menu, const wxString &title);
  bool IsChecked(int id) const;
  bool IsEnabled(int id) const;
  Owned<wxMenu> Remove(size_t pos);
  Owned<wxMenu> Replace(size_t pos, Adopted<wxMenu> menu, const wxString &title);
  void SetHelpString(int id, const wxString &helpString);
  void SetLabel(int id, const wxString &label);
  void SetMenuLabel(size_t pos, const wxString &label);
  wxFrame *GetFrame() const;
  bool IsAttached() const;
  %extend {
    std::vector<std::tuple<Existing<wxMenu>, wxString>> GetMenus() const {
      std::vector<std::tuple<Existing<wxMenu>, wxString>> menus;
      for (size_t i = 0; i < $self->GetMenuCount(); i++) menus.emplace_back($self->GetMenu(i), $self->GetMenuLabel(i));
      return menus;
    }
    void SetMenus(const std::vector<std::tuple<Existing<wxMenu>, wxString>> &items) { menus::Replace(*$self, items); }
    std::tuple<Nullable<wxMenuItem>, Nullable<wxMenu>> FindItem(int id) const {
      wxMenu *menu = nullptr;
      wxMenuItem *item = $self->FindItem(id, &menu);
      return {item, menu};
    }
    wxMenuItem *FindItemById(int id) const { return $self->FindItem(id); }
  }
  %macos_only(MacGetCommonMenuBar)
  static wxMenuBar *MacGetCommonMenuBar();
  %macos_only(MacSetCommonMenuBar)
  static void MacSetCommonMenuBar(Nullable<wxMenuBar> menubar);
  %macos_only(OSXGetAppleMenu)
  wxMenu *OSXGetAppleMenu() const;
};

%doc(wxMenuEvent, "A menu has opened or closed, or one of its items is under the pointer.")
%properties(wxMenuEvent, "Menu MenuId")
class wxMenuEvent : public wxEvent {
public:
  wxMenuEvent(wxEventType type = wxEVT_NULL, int id = 0, wxMenu *menu = NULL);
  Unverified<wxMenu> GetMenu() const;
  int GetMenuId() const;
  bool IsPopup() const;
};

%event(wxCommandEvent, MENU, 1)
%event(wxMenuEvent, MENU_CLOSE, 0)
%event(wxMenuEvent, MENU_HIGHLIGHT, 1)
%binder(EVT_MENU_HIGHLIGHT_ALL, wxMenuEvent, 0, "wxEVT_MENU_HIGHLIGHT")
%event(wxMenuEvent, MENU_OPEN, 0)
%binder(EVT_MENU_RANGE, wxCommandEvent, 2, "wxEVT_MENU")
enum { wxEVT_COMMAND_MENU_SELECTED };
