// The base of everything on the screen.
%{
#include <wx/caret.h>
#include <wx/dnd.h>
#include <wx/layout.h>
#include <wx/tooltip.h>
#include "port/accessible.h"
#include "port/data_transfer.h"
#include "core/windows/reentry.h"
#include "core/windows/mouse_capture.h"
#include "port/native_handle.h"
#include "core/windows/parents.h"
#include "core/windows/pushed_handlers.h"
#include "core/windows/window_sizes.h"

// Before replacing a drop target, which deletes it.
static void RequireNoDrop(const wxWindow &window) {
  const Entry *target = window.GetDropTarget() ? objects::Find(ClassOf<wxDropTarget>(), window.GetDropTarget()) : nullptr;
  Require(!target || !ownership::IsInUse(*target), "the drop target is in use; replace it afterwards, with wx.CallAfter");
}
%}

enum wxShowEffect { wxSHOW_EFFECT_NONE, wxSHOW_EFFECT_ROLL_TO_LEFT, wxSHOW_EFFECT_ROLL_TO_RIGHT,
  wxSHOW_EFFECT_ROLL_TO_TOP, wxSHOW_EFFECT_ROLL_TO_BOTTOM, wxSHOW_EFFECT_SLIDE_TO_LEFT, wxSHOW_EFFECT_SLIDE_TO_RIGHT,
  wxSHOW_EFFECT_SLIDE_TO_TOP, wxSHOW_EFFECT_SLIDE_TO_BOTTOM, wxSHOW_EFFECT_BLEND, wxSHOW_EFFECT_EXPAND,
  wxSHOW_EFFECT_MAX };
enum { wxTOUCH_NONE, wxTOUCH_VERTICAL_PAN_GESTURE, wxTOUCH_HORIZONTAL_PAN_GESTURE, wxTOUCH_PAN_GESTURES,
  wxTOUCH_ZOOM_GESTURE, wxTOUCH_ROTATE_GESTURE, wxTOUCH_PRESS_GESTURES, wxTOUCH_ALL_GESTURES };
enum { wxSEND_EVENT_POST };
enum wxWindowVariant { wxWINDOW_VARIANT_NORMAL, wxWINDOW_VARIANT_SMALL, wxWINDOW_VARIANT_MINI, wxWINDOW_VARIANT_LARGE,
  wxWINDOW_VARIANT_MAX };

%string(wxPanelNameStr)

%doc(wxVisualAttributes, "The font and colours that the theme gives a kind of window.")
%value(wxVisualAttributes)
%headless(wxVisualAttributes)
struct wxVisualAttributes {
  %immutable;
  wxColour colBg;
  wxColour colFg;
  wxFont font;
  %mutable;
};

// Goes round the methods that resize a window.
%define %resizing
%check(const wxSize &size, RequireSizeFor(*arg1, *$1))
%check(const wxSize &minSize, RequireSizeFor(*arg1, *$1))
%check(const wxRect &rect, RequireSizeFor(*arg1, $1->GetSize()))
%check(int width, const int width = $1)
%check(int height, RequireSizeFor(*arg1, wxSize(width, $1)))
%check(int minH, RequireSizeFor(*arg1, wxSize(arg2, $1)))
%enddef
#define %end_resizing %end_check(const wxSize &size) %end_check(const wxSize &minSize) %end_check(const wxRect &rect) \
  %end_check(int width) %end_check(int height) %end_check(int minH)

%doc(wxWindow, "A rectangle of the screen: the base of every control, panel and frame.")
%owned_by_wx(wxWindow)
%properties(wxWindow, "AcceleratorTable AutoLayout BackgroundColour BackgroundStyle BestSize BestVirtualSize Border
  Caret CharHeight CharWidth Children ClientAreaOrigin ClientRect ClientSize Constraints ContainingSizer Cursor
  DefaultAttributes DropTarget EffectiveMinSize Enabled=IsEnabled/Enable EventHandler ExtraStyle Font ForegroundColour
  GrandParent Handle HelpText Id Label LayoutDirection MaxClientSize MaxHeight MaxSize MaxWidth MinClientSize MinHeight
  MinSize MinWidth Name Parent Position Rect ScreenPosition ScreenRect Shown=IsShown/Show Size Sizer ThemeEnabled
  ToolTip TopLevel=IsTopLevel TopLevelParent UpdateClientRect UpdateRegion Validator VirtualSize WindowStyle
  WindowStyleFlag WindowVariant")
%needs_app(wxWindow)
class wxWindow : public wxEvtHandler {
public:
  %headless(NewControlId)
  %headless(UnreserveControlId)
  %early(Destroy)
  %early(Disable)
  %early(Enable)
  %early(GetExtraStyle)
  %early(Hide)
  %early(SetBackgroundStyle)
  %early(SetExtraStyle)
  wxWindow();
  wxWindow(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = 0, const wxString &name = wxPanelNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxPoint &pos = wxDefaultPosition,
      const wxSize &size = wxDefaultSize, long style = 0, const wxString &name = wxPanelNameStr);
  virtual bool AcceptsFocus() const;
  virtual bool AcceptsFocusFromKeyboard() const;
  virtual bool AcceptsFocusRecursively() const;
  void DisableFocusFromKeyboard();
  bool IsFocusable() const;
  bool CanAcceptFocus() const;
  bool CanAcceptFocusFromKeyboard() const;
  bool HasFocus() const;
  virtual void SetCanFocus(bool canFocus);
  void EnableVisibleFocus(bool enable);
  void SetFocus();
  void SetFocusFromKbd();
  wxWindow *FindWindow(long id) const;
  wxWindow *FindWindow(const wxString &name) const;
  wxWindow *GetGrandParent() const;
  wxWindow *GetParent() const;
  bool IsDescendant(wxWindow *win) const;
  void AlwaysShowScrollbars(bool hflag = true, bool vflag = true);
  int GetScrollPos(int orientation) const;
  int GetScrollRange(int orientation) const;
  int GetScrollThumb(int orientation) const;
  bool CanScroll(int orient) const;
  bool HasScrollbar(int orient) const;
  bool IsScrollbarAlwaysShown(int orient) const;
  bool ScrollLines(int lines);
  bool ScrollPages(int pages);
  void ScrollWindow(int dx, int dy, Optional<wxRect> rect = Optional<wxRect>());
  bool LineUp();
  bool LineDown();
  bool PageUp();
  bool PageDown();
  void SetScrollPos(int orientation, int pos, bool refresh = true);
  void SetScrollbar(int orientation, int position, int thumbSize, int range, bool refresh = true);
  bool BeginRepositioningChildren();
  void EndRepositioningChildren();
  void CacheBestSize(const wxSize &size) const;
  wxSize ClientToWindowSize(const wxSize &size) const;
  wxSize WindowToClientSize(const wxSize &size) const;
  void Fit();
  void FitInside();
  wxSize FromDIP(const wxSize &sz) const;
  wxPoint FromDIP(const wxPoint &pt) const;
  int FromDIP(int d) const;
  wxSize ToDIP(const wxSize &sz) const;
  wxPoint ToDIP(const wxPoint &pt) const;
  int ToDIP(int d) const;
  wxSize FromPhys(const wxSize &sz) const;
  wxPoint FromPhys(const wxPoint &pt) const;
  int FromPhys(int d) const;
  wxSize ToPhys(const wxSize &sz) const;
  wxPoint ToPhys(const wxPoint &pt) const;
  int ToPhys(int d) const;
  wxSize GetBestSize() const;
  int GetBestHeight(int width) const;
  int GetBestWidth(int height) const;
  wxSize GetClientSize() const;
  wxSize GetEffectiveMinSize() const;
  wxSize GetMaxClientSize() const;
  wxSize GetMaxSize() const;
  wxSize GetMinClientSize() const;
  wxSize GetMinSize() const;
  int GetMinWidth() const;
  int GetMinHeight() const;
  int GetMaxWidth() const;
  int GetMaxHeight() const;
  wxSize GetSize() const;
  wxSize GetVirtualSize() const;
  wxSize GetBestVirtualSize() const;
  double GetContentScaleFactor() const;
  double GetDPIScaleFactor() const;
  wxSize GetWindowBorderSize() const;
  virtual bool InformFirstDirection(int direction, int size, int availableOtherDir);
  void InvalidateBestSize();
  void PostSizeEvent();
  void PostSizeEventToParent();
  void SendSizeEvent(int flags = 0);
  void SendSizeEventToParent(int flags = 0);
  void SetMaxClientSize(const wxSize &size);
  void SetMaxSize(const wxSize &size);
  %resizing
  void SetClientSize(int width, int height);
  void SetClientSize(const wxSize &size);
  void SetClientSize(const wxRect &rect);
  void SetInitialSize(const wxSize &size = wxDefaultSize);
  void SetMinClientSize(const wxSize &size);
  void SetMinSize(const wxSize &size);
  void SetSize(int x, int y, int width, int height, int sizeFlags = wxSIZE_AUTO);
  void SetSize(const wxRect &rect);
  void SetSize(const wxSize &size);
  void SetSize(int width, int height);
  void SetSizeHints(const wxSize &minSize, const wxSize &maxSize = wxDefaultSize,
      const wxSize &incSize = wxDefaultSize);
  void SetSizeHints(int minW, int minH, int maxW = -1, int maxH = -1, int incW = -1, int incH = -1);
  %end_resizing
  void SetVirtualSize(int width, int height);
  void SetVirtualSize(const wxSize &size);
  void Center(int dir = wxBOTH);
  void CenterOnParent(int dir = wxBOTH);
  void Centre(int direction = wxBOTH);
  void CentreOnParent(int direction = wxBOTH);
  wxPoint GetPosition() const;
  wxRect GetRect() const;
  wxPoint GetScreenPosition() const;
  wxRect GetScreenRect() const;
  virtual wxPoint GetClientAreaOrigin() const;
  wxRect GetClientRect() const;
  void Move(int x, int y, int flags = wxSIZE_USE_EXISTING);
  void Move(const wxPoint &pt, int flags = wxSIZE_USE_EXISTING);
  void SetPosition(const wxPoint &pt);
  wxPoint ClientToScreen(const wxPoint &pt) const;
  wxPoint ConvertDialogToPixels(const wxPoint &pt) const;
  wxSize ConvertDialogToPixels(const wxSize &sz) const;
  wxPoint ConvertPixelsToDialog(const wxPoint &pt) const;
  wxSize ConvertPixelsToDialog(const wxSize &sz) const;
  wxPoint ScreenToClient(const wxPoint &pt) const;
  void ClearBackground();
  void Freeze();
  void Thaw();
  bool IsFrozen() const;
  wxColour GetBackgroundColour() const;
  wxBackgroundStyle GetBackgroundStyle() const;
  int GetCharHeight() const;
  int GetCharWidth() const;
  wxSize GetDPI() const;
  wxFont GetFont() const;
  bool SetFont(const wxFont &font);
  void SetOwnFont(const wxFont &font);
  const wxCursor &GetCursor() const;
  bool SetCursor(const wxCursor &cursor);
  wxVisualAttributes GetDefaultAttributes() const;
  static wxVisualAttributes GetClassDefaultAttributes(wxWindowVariant variant = wxWINDOW_VARIANT_NORMAL);
  wxColour GetForegroundColour() const;
  wxSize GetTextExtent(const wxString &string) const;
  wxRect GetUpdateClientRect() const;
  virtual bool HasTransparentBackground();
  void Refresh(bool eraseBackground = true, Optional<wxRect> rect = Optional<wxRect>());
  void RefreshRect(const wxRect &rect, bool eraseBackground = true);
  void Update();
  bool SetBackgroundColour(const wxColour &colour);
  bool SetBackgroundStyle(wxBackgroundStyle style);
  bool SetForegroundColour(const wxColour &colour);
  void SetOwnBackgroundColour(const wxColour &colour);
  bool InheritsBackgroundColour() const;
  bool UseBgCol() const;
  bool UseBackgroundColour() const;
  void SetOwnForegroundColour(const wxColour &colour);
  bool UseForegroundColour() const;
  bool InheritsForegroundColour() const;
  virtual bool ShouldInheritColours() const;
  void SetThemeEnabled(bool enable);
  bool GetThemeEnabled() const;
  bool CanSetTransparent();
  bool SetTransparent(wxByte alpha);
  Existing<wxEvtHandler> GetEventHandler() const;
  bool HandleAsNavigationKey(const wxKeyEvent &event);
  bool HandleWindowEvent(wxEvent &event) const;
  bool ProcessWindowEvent(wxEvent &event);
  bool ProcessWindowEventLocally(wxEvent &event);
  long GetExtraStyle() const;
  long GetWindowStyleFlag() const;
  long GetWindowStyle() const;
  bool HasExtraStyle(int exFlag) const;
  bool HasFlag(int flag) const;
  void SetExtraStyle(long exStyle);
  void SetWindowStyleFlag(long style);
  void SetWindowStyle(long style);
  bool ToggleWindowStyle(int flag);
  %check(wxWindow *win, Require(IsListedByParent(*arg1), "the window has no place in a tab order"))
  %guard(MoveAfterInTabOrder, reentry::RequireUnvisited(*self))
  %guard(MoveBeforeInTabOrder, reentry::RequireUnvisited(*self))
  void MoveAfterInTabOrder(wxWindow *win);
  void MoveBeforeInTabOrder(wxWindow *win);
  %end_check(wxWindow *win)
  bool Navigate(int flags = wxNavigationKeyEvent::IsForward);
  bool NavigateIn(int flags = wxNavigationKeyEvent::IsForward);
  void Lower();
  void Raise();
  bool Hide();
  bool HideWithEffect(wxShowEffect effect, unsigned int timeout = 0);
  bool IsEnabled() const;
  bool IsExposed(int x, int y) const;
  bool IsExposed(int x, int y, int w, int h) const;
  bool IsShown() const;
  bool IsShownOnScreen() const;
  bool Disable();
  bool Enable(bool enable = true);
  bool Show(bool show = true);
  bool ShowWithEffect(wxShowEffect effect, unsigned int timeout = 0);
  wxString GetHelpText() const;
  virtual wxString GetHelpTextAtPoint(const wxPoint &point, wxHelpEvent::Origin origin) const;
  void SetHelpText(const wxString &helpText);
  wxString GetToolTipText() const;
  void SetToolTip(const wxString &tipString);
  wxToolTip *GetToolTip() const;
  void UnsetToolTip();
  int GetPopupMenuSelectionFromUser(wxMenu &menu, const wxPoint &pos = wxDefaultPosition);
  int GetPopupMenuSelectionFromUser(wxMenu &menu, int x, int y);
  bool PopupMenu(wxMenu *menu, const wxPoint &pos = wxDefaultPosition);
  bool PopupMenu(wxMenu *menu, int x, int y);
  wxValidator *GetValidator();
  void SetValidator(const wxValidator &validator);
  virtual bool TransferDataFromWindow();
  virtual bool TransferDataToWindow();
  virtual bool Validate();
  wxWindowID GetId() const;
  wxString GetLabel() const;
  wxLayoutDirection GetLayoutDirection() const;
  wxCoord AdjustForLayoutDirection(wxCoord x, wxCoord width, wxCoord widthTotal) const;
  wxString GetName() const;
  wxWindowVariant GetWindowVariant() const;
  %guard(SetId, limits::RequireShort("winid", arg2))
  void SetId(wxWindowID winid);
  void SetLabel(const wxString &label);
  void SetLayoutDirection(wxLayoutDirection dir);
  void SetName(const AnyString &name);
  void SetWindowVariant(wxWindowVariant variant);
  void SetAcceleratorTable(const wxAcceleratorTable &accel);
  bool Close(bool force = false);
  bool IsBeingDeleted() const;
  wxCaret *GetCaret() const;
  wxLayoutConstraints *GetConstraints() const;
  wxDropTarget *GetDropTarget() const;
  %guard(DragAcceptFiles, RequireNoDrop(*self))
  void DragAcceptFiles(bool accept);
  wxSizer *GetContainingSizer() const;
  wxSizer *GetSizer() const;
  bool Layout();
  void SetAutoLayout(bool autoLayout);
  bool GetAutoLayout() const;
  %guard(CaptureMouse, capture::Attempt attempt(*self))
  void CaptureMouse();
  bool HasCapture() const;
  %guard(ReleaseMouse, capture::RequireCaptor(*self))
  void ReleaseMouse();
  void WarpPointer(int x, int y);
  bool EnableTouchEvents(int eventsMask);
  wxHitTest HitTest(wxCoord x, wxCoord y) const;
  wxHitTest HitTest(const wxPoint &pt) const;
  wxBorder GetBorder(long flags) const;
  wxBorder GetBorder() const;
  void DoUpdateWindowUI(wxUpdateUIEvent &event);
  bool HasMultiplePages() const;
  virtual void InheritAttributes();
  virtual void InitDialog();
  bool IsDoubleBuffered() const;
  void SetDoubleBuffered(bool on);
  bool IsRetained() const;
  bool IsThisEnabled() const;
  bool IsTopLevel() const;
  virtual void OnInternalIdle();
  bool SendIdleEvents(wxIdleEvent &event);
  void UpdateWindowUI(long flags = wxUPDATE_UI_NONE);
  static wxWindow *FindFocus();
  static wxWindow *FindWindowById(long id, const wxWindow *parent = 0);
  static wxWindow *FindWindowByLabel(const wxString &label, const wxWindow *parent = 0);
  static wxWindow *FindWindowByName(const wxString &name, const wxWindow *parent = 0);
  static wxWindow *GetCapture();
  static wxWindowID NewControlId(int count = 1);
  static void UnreserveControlId(wxWindowID id, int count = 1);
  virtual wxSize DoGetBestSize() const;
  virtual wxSize DoGetBestClientSize() const;
  bool IsExposed(const wxPoint &pt) const;
  bool IsExposed(const wxRect &rect) const;
  bool IsTransparentBackgroundSupported() const;

  virtual void DoEnable(bool enable);
  virtual void DoFreeze();
  virtual void DoThaw();
  virtual void DoGetClientSize(Out<int> width, Out<int> height) const;
  virtual void DoGetPosition(Out<int> x, Out<int> y) const;
  virtual void DoGetSize(Out<int> width, Out<int> height) const;
  %resizing
  virtual void DoMoveWindow(int x, int y, int width, int height);
  virtual void DoSetClientSize(int width, int height);
  virtual void DoSetSize(int x, int y, int width, int height, int sizeFlags);
  virtual wxBorder GetDefaultBorder() const;
  void DoSetSizeHints(int minW, int minH, int maxW, int maxH, int incW, int incH);
  %end_resizing
  void DoSetWindowVariant(wxWindowVariant variant);
  wxBorder GetDefaultBorderForControl() const;
  wxWindow *GetMainWindowOfCompositeControl();

  %overridable(Destroy)
  %extend {
    bool Destroy() { return windows::Destroy(*$self); }
    bool DestroyChildren() {
      windows::DestroyChildren(*$self);
      return true;
    }
    std::vector<Existing<wxWindow>> GetChildren() { return windows::Living($self->GetChildren()); }
    wxWindow *GetNextSibling() const { return windows::LivingSibling(*$self, &wxWindow::GetNextSibling); }
    wxWindow *GetPrevSibling() const { return windows::LivingSibling(*$self, &wxWindow::GetPrevSibling); }
    wxWindow *GetTopLevelParent() { return wxGetTopLevelParent($self); }
    bool Reparent(Nullable<wxWindow> newParent) { return windows::Reparent(*$self, newParent); }
    void SetSizer(Nullable<wxSizer> sizer, bool deleteOld = true) { sizers::SetOnWindow(*$self, sizer, deleteOld); }
    void SetSizerAndFit(wxSizer *sizer, bool deleteOld = true) {
      sizers::SetOnWindow(*$self, sizer, deleteOld);
      sizer->SetSizeHints($self);
    }
    void DestroyLater() { windows::DestroyAtIdle(*$self); }
    void PushEventHandler(wxEvtHandler *handler) { pushed::Push(*$self, *handler); }
    wxEvtHandler *PopEventHandler(bool deleteHandler = false) { return pushed::Pop(*$self, deleteHandler); }
    bool RemoveEventHandler(wxEvtHandler *handler) { return pushed::Remove(*$self, *handler); }
    void SetToolTip(Nullable<wxToolTip> tip) {
      if (tip == $self->GetToolTip()) return;
      Adopt(tip);
      $self->SetToolTip(tip.pointer);
    }
    void SetDropTarget(Nullable<wxDropTarget> target) {
      if (target == $self->GetDropTarget()) return;
      RequireNoDrop(*$self);
      if (target) Call::Current()->Adopt(*objects::Find(ClassOf<wxDropTarget>(), target));
      if (target) data::ResetTarget(*target.pointer);
      $self->SetDropTarget(target);
    }
    void SetCaret(Nullable<wxCaret> caret) {
      if (caret == $self->GetCaret()) return;
      Require(!caret || caret->GetWindow() == $self, "the caret was made for another window");
      if (caret) Call::Current()->Adopt(*objects::Find(ClassOf<wxCaret>(), caret));
      $self->SetCaret(caret);
    }
    wxAccessible *GetAccessible() const { return accessibility::Of(*$self); }
    void SetAccessible(Nullable<wxAccessible> accessible) { accessibility::Set(*$self, accessible); }
    void SetConstraints(Nullable<wxLayoutConstraints> constraints) {
      if (constraints == $self->GetConstraints()) return;
      Adopt(constraints);
      // Not through wx, whose record of the windows named goes stale when a constraint is changed afterwards.
      if (wxObject *old = std::exchange($self->m_constraints, constraints)) windows::DeleteSoon(*old);
    }
    wxRegion GetUpdateRegion() const { return $self->GetUpdateRegion(); }
    std::tuple<int, int, int, int> GetFullTextExtent(const wxString &string, const wxFont *font = NULL) const {
      int width = 0, height = 0, descent = 0, leading = 0;
      $self->GetTextExtent(string, &width, &height, &descent, &leading, font && font->IsOk() ? font : nullptr);
      return {width, height, descent, leading};
    }
    wxPoint DLG_UNIT(const wxPoint &dlg_unit) const { return $self->ConvertDialogToPixels(dlg_unit); }
    wxSize DLG_UNIT(const wxSize &dlg_unit) const { return $self->ConvertDialogToPixels(dlg_unit); }
    wxSize ConvertDialogSizeToPixels(const wxSize &size) const { return $self->ConvertDialogToPixels(size); }
    %resizing
    void SetDimensions(int x, int y, int width, int height, int sizeFlags = wxSIZE_AUTO) {
      $self->SetSize(x, y, width, height, sizeFlags);
    }
    void SetRect(const wxRect &rect) { $self->SetSize(rect); }
    void SetClientRect(const wxRect &rect) { $self->SetClientSize(rect); }
    %end_resizing
    wxAcceleratorTable GetAcceleratorTable() { return *$self->GetAcceleratorTable(); }
    std::tuple<int, int> ClientToScreen(int x, int y) const {
      $self->ClientToScreen(&x, &y);
      return {x, y};
    }
    std::tuple<int, int> ScreenToClient(int x, int y) const {
      $self->ScreenToClient(&x, &y);
      return {x, y};
    }
    wxUIntPtr GetHandle() const { return NativeHandleOf(*$self); }
  }
  %windows_and_macos_only(RegisterHotKey)
  bool RegisterHotKey(int hotkeyId, int modifiers, int virtualKeyCode);
  %windows_and_macos_only(UnregisterHotKey)
  bool UnregisterHotKey(int hotkeyId);
  %macos_only(MacIsWindowScrollbar)
  bool MacIsWindowScrollbar(const wxWindow *sb) const;
  %windows_only(SetPalette)
  void SetPalette(const wxPalette &pal);
};

wxWindow *wxGetTopLevelParent(wxWindow *window);
wxWindow *wxGetActiveWindow();
wxWindow *wxFindWindowAtPoint(const wxPoint &pt);
wxWindow *wxFindWindowByLabel(const wxString &label, wxWindow *parent = NULL);
wxWindow *wxFindWindowByName(const wxString &name, wxWindow *parent = NULL);

%inline %{
static wxPoint DLG_UNIT(wxWindow *win, const wxPoint &dlg_unit) { return win->ConvertDialogToPixels(dlg_unit); }
static wxSize DLG_UNIT(wxWindow *win, const wxSize &dlg_unit) { return win->ConvertDialogToPixels(dlg_unit); }
static wxPoint DLG_UNIT(wxWindow *win, int dlg_unit, int val2) { return win->ConvertDialogToPixels(wxPoint(dlg_unit,
    val2)); }
%}
