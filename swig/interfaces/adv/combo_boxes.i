// Combo boxes with pictures or items that the script draws.
%{
#include <wx/bmpcbox.h>
#include <wx/odcombo.h>
#include "core/controls/combo_ctrl.h"
%}

%{
struct OwnerDrawnCombo : combos::Guarded<wxOwnerDrawnComboBox> {
  OwnerDrawnCombo() = default;
  // The base's constructor would not reach DoSetPopupControl.
  template <class... Arguments>
  explicit OwnerDrawnCombo(wxWindow *parent, const Arguments &...arguments) {
    Create(parent, arguments...);
  }

  // Its base would close the pop-up, which then measures its items through what is left of this.
  ~OwnerDrawnCombo() override { HidePopup(false); }

  // wx makes no places for the data of the first choices, and later writes and erases them all the same.
  void DoSetPopupControl(wxComboPopup *popup) override {
    Guarded::DoSetPopupControl(popup);
    GetVListBoxComboPopup()->m_clientDatas.resize(GetVListBoxComboPopup()->GetCount());
  }
};
%}

enum wxOwnerDrawnComboBoxPaintingFlags { wxODCB_PAINTING_CONTROL, wxODCB_PAINTING_SELECTED };
enum { wxODCB_DCLICK_CYCLES, wxODCB_STD_CONTROL_PAINT };

%string(wxBitmapComboBoxNameStr)

%text_positions

%doc(wxBitmapComboBox, "A combo box with a picture beside each item.")
%properties(wxBitmapComboBox, "BitmapSize Count")
class wxBitmapComboBox : public wxComboBox {
public:
  %guard(GetItemBitmap, RequireIndex("n", arg2, self->GetCount()))
  %guard(SetItemBitmap, RequireIndex("n", arg2, self->GetCount()))
  wxBitmapComboBox();
  wxBitmapComboBox(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &value = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize,
      const wxArrayString &choices = wxArrayString(), long style = 0,
        const wxValidator &validator = wxDefaultValidator, const wxString &name = wxBitmapComboBoxNameStr);
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &value = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize,
      const wxArrayString &choices = wxArrayString(), long style = 0,
        const wxValidator &validator = wxDefaultValidator, const wxString &name = wxBitmapComboBoxNameStr);
  wxSize GetBitmapSize() const;
  wxBitmap GetItemBitmap(unsigned int n) const;
  void SetItemBitmap(unsigned int n, const wxBitmapBundle &bitmap);
  %extend {
    int Append(const wxString &item, const wxBitmapBundle &bitmap, const Value &clientData = Value()) {
      return clientData ? $self->Append(item, bitmap, Hold<wxClientData>(clientData)) : $self->Append(item, bitmap);
    }
    int Insert(const wxString &item, const wxBitmapBundle &bitmap, unsigned int pos,
        const Value &clientData = Value()) {
      RequireIndex("pos", pos, $self->GetCount() + 1);
      Require(!$self->IsSorted(), "a sorted combo box places its own items; call Append");
      if (!clientData) return $self->Insert(item, bitmap, pos);
      return $self->Insert(item, bitmap, pos, Hold<wxClientData>(clientData));
    }
  }
};

%doc(wxOwnerDrawnComboBox, "A combo box whose items a subclass measures and draws.")
%implementation(wxOwnerDrawnComboBox, OwnerDrawnCombo)
%properties(wxOwnerDrawnComboBox, "WidestItem WidestItemWidth")
class wxOwnerDrawnComboBox : public wxComboCtrl, public wxItemContainer {
public:
  %guard(OnDrawItem, self->EnsurePopupControl(); if (!(arg5 & wxODCB_PAINTING_CONTROL)) RequireIndex("item", arg4, self->GetCount()))
  %guard(SetString, RequireIndex("n", arg2, self->GetCount()))
  %guard(OnDrawBackground, self->EnsurePopupControl())
  wxOwnerDrawnComboBox();
  wxOwnerDrawnComboBox(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &value = wxEmptyString, const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize, const wxArrayString &choices = wxArrayString(), long style = 0, const wxValidator &validator = wxDefaultValidator, const wxString &name = "comboBox");
  bool Create(wxWindow *parent, wxWindowID id = wxID_ANY, const wxString &value = wxEmptyString,
      const wxPoint &pos = wxDefaultPosition, const wxSize &size = wxDefaultSize,
      const wxArrayString &choices = wxArrayString(), long style = 0,
        const wxValidator &validator = wxDefaultValidator, const wxString &name = wxComboBoxNameStr);
  bool IsListEmpty() const;
  bool IsTextEmpty() const;
  int GetWidestItem();
  int GetWidestItemWidth();
  virtual void OnDrawBackground(wxDC &dc, const wxRect &rect, int item, int flags) const;
  virtual void OnDrawItem(wxDC &dc, const wxRect &rect, int item, int flags) const;
  virtual wxCoord OnMeasureItem(size_t item) const;
  virtual wxCoord OnMeasureItemWidth(size_t item) const;
  int GetSelection() const;
  void SetSelection(int n);
  void SetSelection(long from_, long to_);
  void SetString(unsigned int n, const wxString &s);
  void Clear();
  %extend {
    wxString GetStringSelection() const { return $self->wxItemContainer::GetStringSelection(); }
    bool IsEmpty() const { return $self->IsListEmpty(); }
  }
};
