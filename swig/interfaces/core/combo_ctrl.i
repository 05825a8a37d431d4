// A combo box whose pop-up is any window.
%{
#include "core/controls/combo_ctrl.h"
%}

enum { wxCC_SPECIAL_DCLICK, wxCC_STD_BUTTON };

%text_positions

%doc(wxComboCtrlFeatures, "The flags that ComboCtrl.GetFeatures gives.")
class wxComboCtrlFeatures {
public:
  enum { MovableButton, BitmapButton, ButtonSpacing, TextIndent, PaintControl, PaintWritable, Borderless, All };
};

%doc(wxComboPopup, "Makes and runs the window that drops down from a ComboCtrl.")
%implementation(wxComboPopup, combos::Popup)
%properties(wxComboPopup, "ComboCtrl Control StringValue")
%headless(wxComboPopup)
class wxComboPopup {
public:
  %guard(Dismiss, Require(self->m_combo, "the pop-up has not been given to a ComboCtrl"))
  %guard(PaintComboControl, Require(self->m_combo, "the pop-up has not been given to a ComboCtrl"))
  wxComboPopup();
  virtual bool Create(wxWindow *parent) = 0;
  void Dismiss();
  virtual wxSize GetAdjustedSize(int minWidth, int prefHeight, int maxHeight);
  wxComboCtrl *GetComboCtrl() const;
  virtual wxString GetStringValue() const = 0;
  virtual void Init();
  bool IsCreated() const;
  virtual bool LazyCreate();
  virtual void OnComboDoubleClick();
  virtual void OnComboKeyEvent(wxKeyEvent &event);
  virtual void OnDismiss();
  virtual void OnPopup();
  virtual void PaintComboControl(wxDC &dc, const wxRect &rect);
  virtual void SetStringValue(const wxString &value);
  %override_as(GetControl, OfferedControl)
  %override_as(FindItem, HasItem)
  %extend {
    wxWindow *OfferedControl() { return static_cast<combos::Popup *>($self)->OfferedControl(); }
    bool HasItem(const wxString &item) { return static_cast<combos::Popup *>($self)->HasItem(item); }
  }
};

%doc(wxComboCtrl, "A text field with a button that drops down a ComboPopup.")
%implementation(wxComboCtrl, combos::Combo)
%properties(wxComboCtrl, "BitmapDisabled BitmapHover BitmapNormal BitmapPressed ButtonSize CustomPaintWidth PopupControl
  PopupWindow TextCtrl TextRect")
class wxComboCtrl : public wxControl, public wxTextEntry {
public:
  %guard(DoShowPopup, Require(self->m_winPopup, "the pop-up has not been made yet"))
  %early(SetTextCtrlStyle)
  enum { ShowBelow, ShowAbove, CanDeferShow };
  wxComboCtrl();
  wxComboCtrl(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &value = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = 0,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxComboBoxNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &value = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, long style = 0,
      const wxValidator &validator = wxDefaultValidator, const wxString &name = wxComboBoxNameStr);
  void Dismiss();
  void EnablePopupAnimation(bool enable = true);
  virtual bool IsKeyPopupToggle(const wxKeyEvent &event) const;
  void PrepareBackground(wxDC &dc, const wxRect &rect, int flags) const;
  bool ShouldDrawFocus() const;
  wxBitmap GetBitmapDisabled() const;
  wxBitmap GetBitmapHover() const;
  wxBitmap GetBitmapNormal() const;
  wxBitmap GetBitmapPressed() const;
  wxSize GetButtonSize();
  int GetCustomPaintWidth() const;
  static int GetFeatures();
  wxWindow *GetPopupWindow() const;
  wxTextCtrl *GetTextCtrl() const;
  wxRect GetTextRect() const;
  virtual void HidePopup(bool generateEvent = false);
  bool IsPopupShown() const;
  bool IsPopupWindowState(int state) const;
  virtual void OnButtonClick();
  void Popup();
  void Remove(long frm, long to);
  void Replace(long frm, long to, const wxString &text);
  void SetSelection(long frm, long to);
  void SetButtonBitmaps(const wxBitmapBundle &bmpNormal, bool pushButtonBg = false,
      const wxBitmapBundle &bmpPressed = wxBitmapBundle(), const wxBitmapBundle &bmpHover = wxBitmapBundle(),
        const wxBitmapBundle &bmpDisabled = wxBitmapBundle());
  void SetButtonPosition(int width = -1, int height = -1, int side = wxRIGHT, int spacingX = 0);
  void SetCustomPaintWidth(int width);
  void SetPopupAnchor(int anchorSide);
  void SetPopupExtents(int extLeft, int extRight);
  void SetPopupMaxHeight(int height);
  void SetPopupMinWidth(int width);
  void SetText(const wxString &value);
  void SetTextCtrlStyle(int style);
  void SetValueByUser(const wxString &value);
  virtual void ShowPopup();
  void UseAltPopupWindow(bool enable = true);
  virtual bool AnimateShow(const wxRect &rect, int flags);
  virtual void DoShowPopup(const wxRect &rect, int flags);
  %extend {
    wxComboPopup *GetPopupControl() { return dynamic_cast<combos::Popup *>($self->m_popupInterface); }
    void SetPopupControl(Adopted<wxComboPopup> popup) {
      Require(!dynamic_cast<wxItemContainer *>($self), "this control has a pop-up of its own");
      Require(!$self->m_popupInterface || !Call::IsInsideCallback(),
          "a pop-up cannot be replaced while a handler is running; await something first");
      $self->SetPopupControl(popup);
    }
  }
};
