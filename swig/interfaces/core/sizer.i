// The base of sizers, and what they hold.
%{
#include "core/sizers/sizer_cycles.h"
#include "core/sizers/sizer_items.h"

// wx divides by the sum of the proportions, which must not come to 0. Programs do pass -1, and it stretches like 1.
static int ShareOf(int proportion) {
  RequireRange(proportion >= -1000000 && proportion <= 1000000, "a proportion can be at most 1000000");
  return std::abs(proportion);
}

// A change that may delete sizers inside this one.
static bool Deleting(const wxSizer &sizer, const std::function<bool()> &change) {
  sizers::RequireIdle(&sizer);
  const bool changed = change();
  sizers::DestroyAbandonedBoxes();
  return changed;
}
%}

%check(int proportion, $1 = ShareOf($1))
%check(int prop, $1 = ShareOf($1))

%doc(wxSizerFlags, "How an item sits in its sizer, built by chaining calls.")
%value(wxSizerFlags)
%headless(wxSizerFlags)
class wxSizerFlags {
public:
  wxSizerFlags(int proportion = 0);
  wxSizerFlags &Align(int alignment);
  wxSizerFlags &Border(int direction, int borderinpixels);
  wxSizerFlags &Border(int direction = wxALL);
  wxSizerFlags &Bottom();
  wxSizerFlags &Center();
  wxSizerFlags &Centre();
  wxSizerFlags &CenterHorizontal();
  wxSizerFlags &CenterVertical();
  wxSizerFlags &CentreHorizontal();
  wxSizerFlags &CentreVertical();
  static void DisableConsistencyChecks();
  wxSizerFlags &DoubleBorder(int direction = wxALL);
  wxSizerFlags &DoubleHorzBorder();
  wxSizerFlags &Expand();
  wxSizerFlags &FixedMinSize();
  wxSizerFlags &ReserveSpaceEvenIfHidden();
  static int GetDefaultBorder();
  static float GetDefaultBorderFractional();
  wxSizerFlags &Left();
  wxSizerFlags &Proportion(int proportion);
  wxSizerFlags &Right();
  wxSizerFlags &Shaped();
  wxSizerFlags &Top();
  wxSizerFlags &TripleBorder(int direction = wxALL);
};

#define %item_options int proportion = 0, int flag = 0, int border = 0, const Value &userData = Value()
#define %item_arguments proportion, flag, border, Hold<wxObject>(userData)

%doc(wxSizerItem, "A window, sizer or space in a sizer, with its flags.")
%properties(wxSizerItem, "Border Flag Id MinSize Position Proportion Ratio Rect Size Sizer Spacer UserData Window")
%headless(wxSizerItem)
class wxSizerItem : public wxObject {
public:
  wxSize CalcMin();
  int GetBorder() const;
  int GetFlag() const;
  int GetId() const;
  wxSize GetMinSize() const;
  void SetMinSize(const wxSize &size);
  void SetMinSize(int x, int y);
  wxPoint GetPosition() const;
  int GetProportion() const;
  float GetRatio() const;
  wxRect GetRect();
  wxSize GetSize() const;
  wxSizer *GetSizer() const;
  wxSize GetSpacer() const;
  wxWindow *GetWindow() const;
  bool IsShown() const;
  bool IsSizer() const;
  bool IsSpacer() const;
  bool IsWindow() const;
  void SetBorder(int border);
  void SetDimension(const wxPoint &pos, const wxSize &size);
  void SetFlag(int flag);
  void SetId(int id);
  void SetInitSize(int x, int y);
  void SetProportion(int proportion);
  void SetRatio(int width, int height);
  void SetRatio(wxSize size);
  void SetRatio(float ratio);
  void Show(bool show);
  %extend {
    wxSizerItem(Kept<wxWindow> window, %item_options) { return new LooseItem<wxSizerItem>(window.pointer,
        %item_arguments); }
    wxSizerItem(Kept<wxWindow> window, const wxSizerFlags &flags) { return new LooseItem<wxSizerItem>(window.pointer,
        flags); }
    wxSizerItem(Adopted<wxSizer> sizer, %item_options) { return new wxSizerItem(sizer.pointer, %item_arguments); }
    wxSizerItem(Adopted<wxSizer> sizer, const wxSizerFlags &flags) { return new wxSizerItem(sizer.pointer, flags); }
    wxSizerItem(int width, int height, %item_options) { return new wxSizerItem(width, height, %item_arguments); }
    void AssignSpacer(const wxSize &size) { sizers::AssignSpacer(*$self, size); }
    void AssignSpacer(int w, int h) { sizers::AssignSpacer(*$self, {w, h}); }
    void AssignWindow(wxWindow *window) { sizers::AssignWindow(*$self, *window); }
    Value GetUserData() const { return HeldBy($self->GetUserData()); }
    void SetUserData(const Value &userData) { $self->SetUserData(Hold<wxObject>(userData)); }
  }
};

// Every form of Add, Insert or Prepend. LEAD is the parameter that Insert has first.
%define %placing(NAME, INDEX, LEAD...)
  Existing<wxSizerItem> NAME(LEAD wxWindow *window, %item_options) {
    sizers::RequireAddable(*$self, *window);
    return $self->Insert(INDEX, window, %item_arguments);
  }
  Existing<wxSizerItem> NAME(LEAD wxWindow *window, const wxSizerFlags &flags) {
    sizers::RequireAddable(*$self, *window);
    return $self->Insert(INDEX, window, flags);
  }
  Existing<wxSizerItem> NAME(LEAD Adopted<wxSizer> sizer, %item_options) {
    return $self->Insert(INDEX, sizer.pointer, %item_arguments);
  }
  Existing<wxSizerItem> NAME(LEAD Adopted<wxSizer> sizer, const wxSizerFlags &flags) {
    return $self->Insert(INDEX, sizer.pointer, flags);
  }
  Existing<wxSizerItem> NAME(LEAD int width, int height, %item_options) {
    return $self->Insert(INDEX, width, height, %item_arguments);
  }
  Existing<wxSizerItem> NAME(LEAD int width, int height, const wxSizerFlags &flags) {
    return $self->Insert(INDEX, width, height, flags);
  }
  Existing<wxSizerItem> NAME(LEAD const wxSize &size, %item_options) {
    return $self->Insert(INDEX, size.x, size.y, %item_arguments);
  }
  Existing<wxSizerItem> NAME(LEAD const wxSize &size, const wxSizerFlags &flags) {
    return $self->Insert(INDEX, size.x, size.y, flags);
  }
  Existing<wxSizerItem> NAME(LEAD wxSizerItem *item) {
    Require(!dynamic_cast<wxGridBagSizer *>($self), "a GridBagSizer takes a GBSizerItem, through Add");
    sizers::AdoptItem(*$self, *item);
    return $self->Insert(INDEX, item);
  }
%enddef

%check(Adopted<wxSizer> sizer, sizers::RequireNestable(*arg1, *$1.pointer))
%doc(wxSizer, "The base of the classes that lay windows out. A subclass overrides CalcMin and RepositionChildren.")
%properties(wxSizer, "Children ContainingWindow ItemCount MinSize Position Size")
%headless(wxSizer)
class wxSizer : public wxObject {
public:
  %guard(Add, sizers::RequireIdle(self))
  %guard(AddSpacer, sizers::RequireIdle(self))
  %guard(AddStretchSpacer, sizers::RequireIdle(self))
  %guard(Insert, sizers::RequireIdle(self))
  %guard(InsertSpacer, sizers::RequireIdle(self))
  %guard(InsertStretchSpacer, sizers::RequireIdle(self))
  %guard(Prepend, sizers::RequireIdle(self))
  %guard(PrependSpacer, sizers::RequireIdle(self))
  %guard(PrependStretchSpacer, sizers::RequireIdle(self))
  wxSizer();
  Existing<wxSizerItem> AddSpacer(int size);
  Existing<wxSizerItem> AddStretchSpacer(int prop = 1);
  wxSize ComputeFittingClientSize(wxWindow *window);
  wxSize ComputeFittingWindowSize(wxWindow *window);
  wxSize Fit(wxWindow *window);
  void FitInside(wxWindow *window);
  virtual bool InformFirstDirection(int direction, int size, int availableOtherDir);
  wxWindow *GetContainingWindow() const;
  size_t GetItemCount() const;
  wxSizerItem *GetItem(wxWindow *window, bool recursive = false);
  wxSizerItem *GetItem(wxSizer *sizer, bool recursive = false);
  wxSizerItem *GetItem(size_t index);
  wxSizerItem *GetItemById(int id, bool recursive = false);
  wxSize GetMinSize();
  wxPoint GetPosition() const;
  wxSize GetSize() const;
  bool Hide(wxWindow *window, bool recursive = false);
  bool Hide(wxSizer *sizer, bool recursive = false);
  bool Hide(size_t index);
  bool IsEmpty() const;
  bool IsShown(wxWindow *window) const;
  bool IsShown(wxSizer *sizer) const;
  bool IsShown(size_t index) const;
  void Layout();
  Existing<wxSizerItem> PrependSpacer(int size);
  Existing<wxSizerItem> PrependStretchSpacer(int prop = 1);
  void SetDimension(int x, int y, int width, int height);
  void SetDimension(const wxPoint &pos, const wxSize &size);
  bool SetItemMinSize(wxWindow *window, int width, int height);
  bool SetItemMinSize(wxWindow *window, const wxSize &size);
  bool SetItemMinSize(wxSizer *sizer, int width, int height);
  bool SetItemMinSize(wxSizer *sizer, const wxSize &size);
  bool SetItemMinSize(size_t index, int width, int height);
  bool SetItemMinSize(size_t index, const wxSize &size);
  void SetMinSize(const wxSize &size);
  void SetMinSize(int width, int height);
  void SetSizeHints(wxWindow *window);
  bool Show(wxWindow *window, bool show = true, bool recursive = false);
  bool Show(wxSizer *sizer, bool show = true, bool recursive = false);
  bool Show(size_t index, bool show = true);
  void ShowItems(bool show);
  %busy(CalcMin)
  %busy(RepositionChildren)
  %busy(RecalcSizes)
  virtual wxSize CalcMin() = 0;
  virtual void RecalcSizes();
  virtual void RepositionChildren(const wxSize &minSize);

  %extend {
    bool Remove(wxSizer *sizer) { return Deleting(*$self, [&] { return $self->Remove(sizer); }); }
    bool Remove(int index) { return Deleting(*$self, [&] { return $self->Remove(index); }); }
    std::vector<Existing<wxSizerItem>> GetChildren() { return ItemsOf<wxSizerItem>($self->GetChildren()); }
    void Clear(bool delete_windows = false) {
      sizers::RequireIdle($self);
      if (delete_windows) sizers::DestroyWindows(*$self);
      $self->Clear();
      sizers::DestroyAbandonedBoxes();
    }
    bool Detach(wxWindow *window) {
      sizers::RequireIdle($self);
      return $self->Detach(window);
    }
    bool Detach(wxSizer *sizer) {
      sizers::RequireIdle($self);
      if (!$self->Detach(sizer)) return false;
      sizers::Release(sizer);
      return true;
    }
    bool Detach(int index) {
      sizers::RequireIdle($self);
      RequireIndex("index", index, $self->GetItemCount());
      wxSizer *inner = $self->GetItem(index)->GetSizer();
      $self->Detach(index);
      sizers::Release(inner);
      return true;
    }
    bool Replace(wxWindow *oldwin, wxWindow *newwin, bool recursive = false) {
      sizers::RequireAddable(*$self, *newwin);
      wxSizer *holder = oldwin->GetContainingSizer();
      if (!$self->Replace(oldwin, newwin, recursive)) return false;
      oldwin->SetContainingSizer(nullptr);
      if (!newwin->GetContainingSizer()) newwin->SetContainingSizer(holder);
      return true;
    }
    bool Replace(wxSizer *oldsz, wxSizer *newsz, bool recursive = false) {
      sizers::RequireIdle($self);
      if (!$self->GetItem(oldsz, recursive)) return false;
      sizers::RequireNestable(*$self, *newsz);
      Adopt(newsz);
      newsz->SetContainingWindow($self->GetContainingWindow());
      return Deleting(*$self, [&] { return $self->Replace(oldsz, newsz, recursive); });
    }
    bool Replace(size_t index, wxSizerItem *newitem) {
      sizers::RequireIdle($self);
      RequireIndex("index", index, $self->GetItemCount());
      Require(!dynamic_cast<wxGridBagSizer *>($self), "a GridBagSizer takes a GBSizerItem, through Add");
      sizers::AdoptItem(*$self, *newitem);
      // wx's own Replace would leave a new inner sizer without its containing window.
      return Deleting(*$self, [&] { return $self->Remove(index) && $self->Insert(index, newitem); });
    }
    %placing(Add, $self->GetItemCount(), )
    %placing(Prepend, 0, )
  }

  %index(size_t index, self->GetItemCount() + 1)
  Existing<wxSizerItem> InsertSpacer(size_t index, int size);
  Existing<wxSizerItem> InsertStretchSpacer(size_t index, int prop = 1);
  %extend {
    %placing(Insert, index, size_t index,)
  }
  %end_index(size_t index)
};
%end_check(Adopted<wxSizer> sizer)
