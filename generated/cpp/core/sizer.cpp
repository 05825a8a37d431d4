// Generated from swig/interfaces/core/sizer.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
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
static wxSizerItem *new_wxSizerItem__SWIG_0(Kept< wxWindow > window,int proportion=0,int flag=0,int border=0,Value const &userData=Value()){ return new LooseItem<wxSizerItem>(window.pointer,
        proportion, flag, border, Hold<wxObject>(userData)); }
static wxSizerItem *new_wxSizerItem__SWIG_1(Kept< wxWindow > window,wxSizerFlags const &flags){ return new LooseItem<wxSizerItem>(window.pointer,
        flags); }
static wxSizerItem *new_wxSizerItem__SWIG_2(Adopted< wxSizer > sizer,int proportion=0,int flag=0,int border=0,Value const &userData=Value()){ return new wxSizerItem(sizer.pointer, proportion, flag, border, Hold<wxObject>(userData)); }
static wxSizerItem *new_wxSizerItem__SWIG_3(Adopted< wxSizer > sizer,wxSizerFlags const &flags){ return new wxSizerItem(sizer.pointer, flags); }
static wxSizerItem *new_wxSizerItem__SWIG_4(int width,int height,int proportion=0,int flag=0,int border=0,Value const &userData=Value()){ return new wxSizerItem(width, height, proportion, flag, border, Hold<wxObject>(userData)); }
static void wxSizerItem_AssignSpacer__SWIG_0(wxSizerItem *self,wxSize const &size){ sizers::AssignSpacer(*self, size); }
static void wxSizerItem_AssignSpacer__SWIG_1(wxSizerItem *self,int w,int h){ sizers::AssignSpacer(*self, {w, h}); }
static void wxSizerItem_AssignWindow(wxSizerItem *self,wxWindow *window){ sizers::AssignWindow(*self, *window); }
static Value wxSizerItem_GetUserData(wxSizerItem const *self){ return HeldBy(self->GetUserData()); }
static void wxSizerItem_SetUserData(wxSizerItem *self,Value const &userData){ self->SetUserData(Hold<wxObject>(userData)); }
static bool wxSizer_Remove__SWIG_0(wxSizer *self,wxSizer *sizer){ return Deleting(*self, [&] { return self->Remove(sizer); }); }
static bool wxSizer_Remove__SWIG_1(wxSizer *self,int index){ return Deleting(*self, [&] { return self->Remove(index); }); }
static std::vector< Existing< wxSizerItem > > wxSizer_GetChildren(wxSizer *self){ return ItemsOf<wxSizerItem>(self->GetChildren()); }
static void wxSizer_Clear(wxSizer *self,bool delete_windows=false){
      sizers::RequireIdle(self);
      if (delete_windows) sizers::DestroyWindows(*self);
      self->Clear();
      sizers::DestroyAbandonedBoxes();
    }
static bool wxSizer_Detach__SWIG_0(wxSizer *self,wxWindow *window){
      sizers::RequireIdle(self);
      return self->Detach(window);
    }
static bool wxSizer_Detach__SWIG_1(wxSizer *self,wxSizer *sizer){
      sizers::RequireIdle(self);
      if (!self->Detach(sizer)) return false;
      sizers::Release(sizer);
      return true;
    }
static bool wxSizer_Detach__SWIG_2(wxSizer *self,int index){
      sizers::RequireIdle(self);
      RequireIndex("index", index, self->GetItemCount());
      wxSizer *inner = self->GetItem(index)->GetSizer();
      self->Detach(index);
      sizers::Release(inner);
      return true;
    }
static bool wxSizer_Replace__SWIG_0(wxSizer *self,wxWindow *oldwin,wxWindow *newwin,bool recursive=false){
      sizers::RequireAddable(*self, *newwin);
      wxSizer *holder = oldwin->GetContainingSizer();
      if (!self->Replace(oldwin, newwin, recursive)) return false;
      oldwin->SetContainingSizer(nullptr);
      if (!newwin->GetContainingSizer()) newwin->SetContainingSizer(holder);
      return true;
    }
static bool wxSizer_Replace__SWIG_1(wxSizer *self,wxSizer *oldsz,wxSizer *newsz,bool recursive=false){
      sizers::RequireIdle(self);
      if (!self->GetItem(oldsz, recursive)) return false;
      sizers::RequireNestable(*self, *newsz);
      Adopt(newsz);
      newsz->SetContainingWindow(self->GetContainingWindow());
      return Deleting(*self, [&] { return self->Replace(oldsz, newsz, recursive); });
    }
static bool wxSizer_Replace__SWIG_2(wxSizer *self,size_t index,wxSizerItem *newitem){
      sizers::RequireIdle(self);
      RequireIndex("index", index, self->GetItemCount());
      Require(!dynamic_cast<wxGridBagSizer *>(self), "a GridBagSizer takes a GBSizerItem, through Add");
      sizers::AdoptItem(*self, *newitem);
      // wx's own Replace would leave a new inner sizer without its containing window.
      return Deleting(*self, [&] { return self->Remove(index) && self->Insert(index, newitem); });
    }
static Existing< wxSizerItem > wxSizer_Add__SWIG_0(wxSizer *self,wxWindow *window,int proportion=0,int flag=0,int border=0,Value const &userData=Value()){
    sizers::RequireAddable(*self, *window);
    return self->Insert(self->GetItemCount(), window, proportion, flag, border, Hold<wxObject>(userData));
  }
static Existing< wxSizerItem > wxSizer_Add__SWIG_1(wxSizer *self,wxWindow *window,wxSizerFlags const &flags){
    sizers::RequireAddable(*self, *window);
    return self->Insert(self->GetItemCount(), window, flags);
  }
static Existing< wxSizerItem > wxSizer_Add__SWIG_2(wxSizer *self,Adopted< wxSizer > sizer,int proportion=0,int flag=0,int border=0,Value const &userData=Value()){
    return self->Insert(self->GetItemCount(), sizer.pointer, proportion, flag, border, Hold<wxObject>(userData));
  }
static Existing< wxSizerItem > wxSizer_Add__SWIG_3(wxSizer *self,Adopted< wxSizer > sizer,wxSizerFlags const &flags){
    return self->Insert(self->GetItemCount(), sizer.pointer, flags);
  }
static Existing< wxSizerItem > wxSizer_Add__SWIG_4(wxSizer *self,int width,int height,int proportion=0,int flag=0,int border=0,Value const &userData=Value()){
    return self->Insert(self->GetItemCount(), width, height, proportion, flag, border, Hold<wxObject>(userData));
  }
static Existing< wxSizerItem > wxSizer_Add__SWIG_5(wxSizer *self,int width,int height,wxSizerFlags const &flags){
    return self->Insert(self->GetItemCount(), width, height, flags);
  }
static Existing< wxSizerItem > wxSizer_Add__SWIG_6(wxSizer *self,wxSize const &size,int proportion=0,int flag=0,int border=0,Value const &userData=Value()){
    return self->Insert(self->GetItemCount(), size.x, size.y, proportion, flag, border, Hold<wxObject>(userData));
  }
static Existing< wxSizerItem > wxSizer_Add__SWIG_7(wxSizer *self,wxSize const &size,wxSizerFlags const &flags){
    return self->Insert(self->GetItemCount(), size.x, size.y, flags);
  }
static Existing< wxSizerItem > wxSizer_Add__SWIG_8(wxSizer *self,wxSizerItem *item){
    Require(!dynamic_cast<wxGridBagSizer *>(self), "a GridBagSizer takes a GBSizerItem, through Add");
    sizers::AdoptItem(*self, *item);
    return self->Insert(self->GetItemCount(), item);
  }
static Existing< wxSizerItem > wxSizer_Prepend__SWIG_0(wxSizer *self,wxWindow *window,int proportion=0,int flag=0,int border=0,Value const &userData=Value()){
    sizers::RequireAddable(*self, *window);
    return self->Insert(0, window, proportion, flag, border, Hold<wxObject>(userData));
  }
static Existing< wxSizerItem > wxSizer_Prepend__SWIG_1(wxSizer *self,wxWindow *window,wxSizerFlags const &flags){
    sizers::RequireAddable(*self, *window);
    return self->Insert(0, window, flags);
  }
static Existing< wxSizerItem > wxSizer_Prepend__SWIG_2(wxSizer *self,Adopted< wxSizer > sizer,int proportion=0,int flag=0,int border=0,Value const &userData=Value()){
    return self->Insert(0, sizer.pointer, proportion, flag, border, Hold<wxObject>(userData));
  }
static Existing< wxSizerItem > wxSizer_Prepend__SWIG_3(wxSizer *self,Adopted< wxSizer > sizer,wxSizerFlags const &flags){
    return self->Insert(0, sizer.pointer, flags);
  }
static Existing< wxSizerItem > wxSizer_Prepend__SWIG_4(wxSizer *self,int width,int height,int proportion=0,int flag=0,int border=0,Value const &userData=Value()){
    return self->Insert(0, width, height, proportion, flag, border, Hold<wxObject>(userData));
  }
static Existing< wxSizerItem > wxSizer_Prepend__SWIG_5(wxSizer *self,int width,int height,wxSizerFlags const &flags){
    return self->Insert(0, width, height, flags);
  }
static Existing< wxSizerItem > wxSizer_Prepend__SWIG_6(wxSizer *self,wxSize const &size,int proportion=0,int flag=0,int border=0,Value const &userData=Value()){
    return self->Insert(0, size.x, size.y, proportion, flag, border, Hold<wxObject>(userData));
  }
static Existing< wxSizerItem > wxSizer_Prepend__SWIG_7(wxSizer *self,wxSize const &size,wxSizerFlags const &flags){
    return self->Insert(0, size.x, size.y, flags);
  }
static Existing< wxSizerItem > wxSizer_Prepend__SWIG_8(wxSizer *self,wxSizerItem *item){
    Require(!dynamic_cast<wxGridBagSizer *>(self), "a GridBagSizer takes a GBSizerItem, through Add");
    sizers::AdoptItem(*self, *item);
    return self->Insert(0, item);
  }
static Existing< wxSizerItem > wxSizer_Insert__SWIG_0(wxSizer *self,size_t index,wxWindow *window,int proportion=0,int flag=0,int border=0,Value const &userData=Value()){
    sizers::RequireAddable(*self, *window);
    return self->Insert(index, window, proportion, flag, border, Hold<wxObject>(userData));
  }
static Existing< wxSizerItem > wxSizer_Insert__SWIG_1(wxSizer *self,size_t index,wxWindow *window,wxSizerFlags const &flags){
    sizers::RequireAddable(*self, *window);
    return self->Insert(index, window, flags);
  }
static Existing< wxSizerItem > wxSizer_Insert__SWIG_2(wxSizer *self,size_t index,Adopted< wxSizer > sizer,int proportion=0,int flag=0,int border=0,Value const &userData=Value()){
    return self->Insert(index, sizer.pointer, proportion, flag, border, Hold<wxObject>(userData));
  }
static Existing< wxSizerItem > wxSizer_Insert__SWIG_3(wxSizer *self,size_t index,Adopted< wxSizer > sizer,wxSizerFlags const &flags){
    return self->Insert(index, sizer.pointer, flags);
  }
static Existing< wxSizerItem > wxSizer_Insert__SWIG_4(wxSizer *self,size_t index,int width,int height,int proportion=0,int flag=0,int border=0,Value const &userData=Value()){
    return self->Insert(index, width, height, proportion, flag, border, Hold<wxObject>(userData));
  }
static Existing< wxSizerItem > wxSizer_Insert__SWIG_5(wxSizer *self,size_t index,int width,int height,wxSizerFlags const &flags){
    return self->Insert(index, width, height, flags);
  }
static Existing< wxSizerItem > wxSizer_Insert__SWIG_6(wxSizer *self,size_t index,wxSize const &size,int proportion=0,int flag=0,int border=0,Value const &userData=Value()){
    return self->Insert(index, size.x, size.y, proportion, flag, border, Hold<wxObject>(userData));
  }
static Existing< wxSizerItem > wxSizer_Insert__SWIG_7(wxSizer *self,size_t index,wxSize const &size,wxSizerFlags const &flags){
    return self->Insert(index, size.x, size.y, flags);
  }
static Existing< wxSizerItem > wxSizer_Insert__SWIG_8(wxSizer *self,size_t index,wxSizerItem *item){
    Require(!dynamic_cast<wxGridBagSizer *>(self), "a GridBagSizer takes a GBSizerItem, through Add");
    sizers::AdoptItem(*self, *item);
    return self->Insert(index, item);
  }

static void _wrap_new_wxSizerFlags(Call &args) {
  int arg1 = (int) 0 ;
  wxSizerFlags *result;
  if (args.Next()) arg1 = args.Read<int>();
  arg1 = ShareOf(arg1);
  result = (wxSizerFlags *)new wxSizerFlags(arg1);
  args.WriteNew(result);
}

static void _wrap_wxSizerFlags_Align([[maybe_unused]] Call &args) {
  wxSizerFlags *arg1 = (wxSizerFlags *) 0 ;
  int arg2{};
  wxSizerFlags *result = 0 ;
  arg1 = args.ReadSelf<wxSizerFlags>();
  if (args.Next()) arg2 = args.Read<int>();
  result = (wxSizerFlags *) &(arg1)->Align(arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxSizerFlags_Border__SWIG_0([[maybe_unused]] Call &args) {
  wxSizerFlags *arg1 = (wxSizerFlags *) 0 ;
  int arg2{};
  int arg3{};
  wxSizerFlags *result = 0 ;
  arg1 = args.ReadSelf<wxSizerFlags>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  result = (wxSizerFlags *) &(arg1)->Border(arg2,arg3);
  WriteReferred(args, *result);
}

static void _wrap_wxSizerFlags_Border__SWIG_1([[maybe_unused]] Call &args) {
  wxSizerFlags *arg1 = (wxSizerFlags *) 0 ;
  int arg2 = (int) wxALL ;
  wxSizerFlags *result = 0 ;
  arg1 = args.ReadSelf<wxSizerFlags>();
  if (args.Next()) arg2 = args.Read<int>();
  result = (wxSizerFlags *) &(arg1)->Border(arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxSizerFlags_Bottom([[maybe_unused]] Call &args) {
  wxSizerFlags *arg1 = (wxSizerFlags *) 0 ;
  wxSizerFlags *result = 0 ;
  arg1 = args.ReadSelf<wxSizerFlags>();
  result = (wxSizerFlags *) &(arg1)->Bottom();
  WriteReferred(args, *result);
}

static void _wrap_wxSizerFlags_Center([[maybe_unused]] Call &args) {
  wxSizerFlags *arg1 = (wxSizerFlags *) 0 ;
  wxSizerFlags *result = 0 ;
  arg1 = args.ReadSelf<wxSizerFlags>();
  result = (wxSizerFlags *) &(arg1)->Center();
  WriteReferred(args, *result);
}

static void _wrap_wxSizerFlags_Centre([[maybe_unused]] Call &args) {
  wxSizerFlags *arg1 = (wxSizerFlags *) 0 ;
  wxSizerFlags *result = 0 ;
  arg1 = args.ReadSelf<wxSizerFlags>();
  result = (wxSizerFlags *) &(arg1)->Centre();
  WriteReferred(args, *result);
}

static void _wrap_wxSizerFlags_CenterHorizontal([[maybe_unused]] Call &args) {
  wxSizerFlags *arg1 = (wxSizerFlags *) 0 ;
  wxSizerFlags *result = 0 ;
  arg1 = args.ReadSelf<wxSizerFlags>();
  result = (wxSizerFlags *) &(arg1)->CenterHorizontal();
  WriteReferred(args, *result);
}

static void _wrap_wxSizerFlags_CenterVertical([[maybe_unused]] Call &args) {
  wxSizerFlags *arg1 = (wxSizerFlags *) 0 ;
  wxSizerFlags *result = 0 ;
  arg1 = args.ReadSelf<wxSizerFlags>();
  result = (wxSizerFlags *) &(arg1)->CenterVertical();
  WriteReferred(args, *result);
}

static void _wrap_wxSizerFlags_CentreHorizontal([[maybe_unused]] Call &args) {
  wxSizerFlags *arg1 = (wxSizerFlags *) 0 ;
  wxSizerFlags *result = 0 ;
  arg1 = args.ReadSelf<wxSizerFlags>();
  result = (wxSizerFlags *) &(arg1)->CentreHorizontal();
  WriteReferred(args, *result);
}

static void _wrap_wxSizerFlags_CentreVertical([[maybe_unused]] Call &args) {
  wxSizerFlags *arg1 = (wxSizerFlags *) 0 ;
  wxSizerFlags *result = 0 ;
  arg1 = args.ReadSelf<wxSizerFlags>();
  result = (wxSizerFlags *) &(arg1)->CentreVertical();
  WriteReferred(args, *result);
}

static void _wrap_wxSizerFlags_DisableConsistencyChecks([[maybe_unused]] Call &args) {
  wxSizerFlags::DisableConsistencyChecks();
}

static void _wrap_wxSizerFlags_DoubleBorder([[maybe_unused]] Call &args) {
  wxSizerFlags *arg1 = (wxSizerFlags *) 0 ;
  int arg2 = (int) wxALL ;
  wxSizerFlags *result = 0 ;
  arg1 = args.ReadSelf<wxSizerFlags>();
  if (args.Next()) arg2 = args.Read<int>();
  result = (wxSizerFlags *) &(arg1)->DoubleBorder(arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxSizerFlags_DoubleHorzBorder([[maybe_unused]] Call &args) {
  wxSizerFlags *arg1 = (wxSizerFlags *) 0 ;
  wxSizerFlags *result = 0 ;
  arg1 = args.ReadSelf<wxSizerFlags>();
  result = (wxSizerFlags *) &(arg1)->DoubleHorzBorder();
  WriteReferred(args, *result);
}

static void _wrap_wxSizerFlags_Expand([[maybe_unused]] Call &args) {
  wxSizerFlags *arg1 = (wxSizerFlags *) 0 ;
  wxSizerFlags *result = 0 ;
  arg1 = args.ReadSelf<wxSizerFlags>();
  result = (wxSizerFlags *) &(arg1)->Expand();
  WriteReferred(args, *result);
}

static void _wrap_wxSizerFlags_FixedMinSize([[maybe_unused]] Call &args) {
  wxSizerFlags *arg1 = (wxSizerFlags *) 0 ;
  wxSizerFlags *result = 0 ;
  arg1 = args.ReadSelf<wxSizerFlags>();
  result = (wxSizerFlags *) &(arg1)->FixedMinSize();
  WriteReferred(args, *result);
}

static void _wrap_wxSizerFlags_ReserveSpaceEvenIfHidden([[maybe_unused]] Call &args) {
  wxSizerFlags *arg1 = (wxSizerFlags *) 0 ;
  wxSizerFlags *result = 0 ;
  arg1 = args.ReadSelf<wxSizerFlags>();
  result = (wxSizerFlags *) &(arg1)->ReserveSpaceEvenIfHidden();
  WriteReferred(args, *result);
}

static void _wrap_wxSizerFlags_GetDefaultBorder([[maybe_unused]] Call &args) {
  int result = (int)wxSizerFlags::GetDefaultBorder();
  args.Write(result);
}

static void _wrap_wxSizerFlags_GetDefaultBorderFractional([[maybe_unused]] Call &args) {
  float result = (float)wxSizerFlags::GetDefaultBorderFractional();
  args.Write(result);
}

static void _wrap_wxSizerFlags_Left([[maybe_unused]] Call &args) {
  wxSizerFlags *arg1 = (wxSizerFlags *) 0 ;
  wxSizerFlags *result = 0 ;
  arg1 = args.ReadSelf<wxSizerFlags>();
  result = (wxSizerFlags *) &(arg1)->Left();
  WriteReferred(args, *result);
}

static void _wrap_wxSizerFlags_Proportion([[maybe_unused]] Call &args) {
  wxSizerFlags *arg1 = (wxSizerFlags *) 0 ;
  int arg2{};
  wxSizerFlags *result = 0 ;
  arg1 = args.ReadSelf<wxSizerFlags>();
  if (args.Next()) arg2 = args.Read<int>();
  arg2 = ShareOf(arg2);
  result = (wxSizerFlags *) &(arg1)->Proportion(arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxSizerFlags_Right([[maybe_unused]] Call &args) {
  wxSizerFlags *arg1 = (wxSizerFlags *) 0 ;
  wxSizerFlags *result = 0 ;
  arg1 = args.ReadSelf<wxSizerFlags>();
  result = (wxSizerFlags *) &(arg1)->Right();
  WriteReferred(args, *result);
}

static void _wrap_wxSizerFlags_Shaped([[maybe_unused]] Call &args) {
  wxSizerFlags *arg1 = (wxSizerFlags *) 0 ;
  wxSizerFlags *result = 0 ;
  arg1 = args.ReadSelf<wxSizerFlags>();
  result = (wxSizerFlags *) &(arg1)->Shaped();
  WriteReferred(args, *result);
}

static void _wrap_wxSizerFlags_Top([[maybe_unused]] Call &args) {
  wxSizerFlags *arg1 = (wxSizerFlags *) 0 ;
  wxSizerFlags *result = 0 ;
  arg1 = args.ReadSelf<wxSizerFlags>();
  result = (wxSizerFlags *) &(arg1)->Top();
  WriteReferred(args, *result);
}

static void _wrap_wxSizerFlags_TripleBorder([[maybe_unused]] Call &args) {
  wxSizerFlags *arg1 = (wxSizerFlags *) 0 ;
  int arg2 = (int) wxALL ;
  wxSizerFlags *result = 0 ;
  arg1 = args.ReadSelf<wxSizerFlags>();
  if (args.Next()) arg2 = args.Read<int>();
  result = (wxSizerFlags *) &(arg1)->TripleBorder(arg2);
  WriteReferred(args, *result);
}

static void _wrap_wxSizerItem_CalcMin([[maybe_unused]] Call &args) {
  wxSizerItem *arg1 = (wxSizerItem *) 0 ;
  arg1 = args.ReadSelf<wxSizerItem>();
  wxSize result = (arg1)->CalcMin();
  args.Write(result);
}

static void _wrap_wxSizerItem_GetBorder([[maybe_unused]] Call &args) {
  wxSizerItem *arg1 = (wxSizerItem *) 0 ;
  arg1 = args.ReadSelf<wxSizerItem>();
  int result = (int)((wxSizerItem const *)arg1)->GetBorder();
  args.Write(result);
}

static void _wrap_wxSizerItem_GetFlag([[maybe_unused]] Call &args) {
  wxSizerItem *arg1 = (wxSizerItem *) 0 ;
  arg1 = args.ReadSelf<wxSizerItem>();
  int result = (int)((wxSizerItem const *)arg1)->GetFlag();
  args.Write(result);
}

static void _wrap_wxSizerItem_GetId([[maybe_unused]] Call &args) {
  wxSizerItem *arg1 = (wxSizerItem *) 0 ;
  arg1 = args.ReadSelf<wxSizerItem>();
  int result = (int)((wxSizerItem const *)arg1)->GetId();
  args.Write(result);
}

static void _wrap_wxSizerItem_GetMinSize([[maybe_unused]] Call &args) {
  wxSizerItem *arg1 = (wxSizerItem *) 0 ;
  arg1 = args.ReadSelf<wxSizerItem>();
  wxSize result = ((wxSizerItem const *)arg1)->GetMinSize();
  args.Write(result);
}

static void _wrap_wxSizerItem_SetMinSize__SWIG_0([[maybe_unused]] Call &args) {
  wxSizerItem *arg1 = (wxSizerItem *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxSizerItem>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetMinSize((wxSize const &)*arg2);
}

static void _wrap_wxSizerItem_SetMinSize__SWIG_1([[maybe_unused]] Call &args) {
  wxSizerItem *arg1 = (wxSizerItem *) 0 ;
  int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxSizerItem>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  (arg1)->SetMinSize(arg2,arg3);
}

static void _wrap_wxSizerItem_GetPosition([[maybe_unused]] Call &args) {
  wxSizerItem *arg1 = (wxSizerItem *) 0 ;
  arg1 = args.ReadSelf<wxSizerItem>();
  wxPoint result = ((wxSizerItem const *)arg1)->GetPosition();
  args.Write(result);
}

static void _wrap_wxSizerItem_GetProportion([[maybe_unused]] Call &args) {
  wxSizerItem *arg1 = (wxSizerItem *) 0 ;
  arg1 = args.ReadSelf<wxSizerItem>();
  int result = (int)((wxSizerItem const *)arg1)->GetProportion();
  args.Write(result);
}

static void _wrap_wxSizerItem_GetRatio([[maybe_unused]] Call &args) {
  wxSizerItem *arg1 = (wxSizerItem *) 0 ;
  arg1 = args.ReadSelf<wxSizerItem>();
  float result = (float)((wxSizerItem const *)arg1)->GetRatio();
  args.Write(result);
}

static void _wrap_wxSizerItem_GetRect([[maybe_unused]] Call &args) {
  wxSizerItem *arg1 = (wxSizerItem *) 0 ;
  arg1 = args.ReadSelf<wxSizerItem>();
  wxRect result = (arg1)->GetRect();
  args.Write(result);
}

static void _wrap_wxSizerItem_GetSize([[maybe_unused]] Call &args) {
  wxSizerItem *arg1 = (wxSizerItem *) 0 ;
  arg1 = args.ReadSelf<wxSizerItem>();
  wxSize result = ((wxSizerItem const *)arg1)->GetSize();
  args.Write(result);
}

static void _wrap_wxSizerItem_GetSizer([[maybe_unused]] Call &args) {
  wxSizerItem *arg1 = (wxSizerItem *) 0 ;
  wxSizer *result = 0 ;
  arg1 = args.ReadSelf<wxSizerItem>();
  result = (wxSizer *)((wxSizerItem const *)arg1)->GetSizer();
  args.Write(result);
}

static void _wrap_wxSizerItem_GetSpacer([[maybe_unused]] Call &args) {
  wxSizerItem *arg1 = (wxSizerItem *) 0 ;
  arg1 = args.ReadSelf<wxSizerItem>();
  wxSize result = ((wxSizerItem const *)arg1)->GetSpacer();
  args.Write(result);
}

static void _wrap_wxSizerItem_GetWindow([[maybe_unused]] Call &args) {
  wxSizerItem *arg1 = (wxSizerItem *) 0 ;
  wxWindow *result = 0 ;
  arg1 = args.ReadSelf<wxSizerItem>();
  result = (wxWindow *)((wxSizerItem const *)arg1)->GetWindow();
  args.Write(result);
}

static void _wrap_wxSizerItem_IsShown([[maybe_unused]] Call &args) {
  wxSizerItem *arg1 = (wxSizerItem *) 0 ;
  arg1 = args.ReadSelf<wxSizerItem>();
  bool result = (bool)((wxSizerItem const *)arg1)->IsShown();
  args.Write(result);
}

static void _wrap_wxSizerItem_IsSizer([[maybe_unused]] Call &args) {
  wxSizerItem *arg1 = (wxSizerItem *) 0 ;
  arg1 = args.ReadSelf<wxSizerItem>();
  bool result = (bool)((wxSizerItem const *)arg1)->IsSizer();
  args.Write(result);
}

static void _wrap_wxSizerItem_IsSpacer([[maybe_unused]] Call &args) {
  wxSizerItem *arg1 = (wxSizerItem *) 0 ;
  arg1 = args.ReadSelf<wxSizerItem>();
  bool result = (bool)((wxSizerItem const *)arg1)->IsSpacer();
  args.Write(result);
}

static void _wrap_wxSizerItem_IsWindow([[maybe_unused]] Call &args) {
  wxSizerItem *arg1 = (wxSizerItem *) 0 ;
  arg1 = args.ReadSelf<wxSizerItem>();
  bool result = (bool)((wxSizerItem const *)arg1)->IsWindow();
  args.Write(result);
}

static void _wrap_wxSizerItem_SetBorder([[maybe_unused]] Call &args) {
  wxSizerItem *arg1 = (wxSizerItem *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxSizerItem>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetBorder(arg2);
}

static void _wrap_wxSizerItem_SetDimension([[maybe_unused]] Call &args) {
  wxSizerItem *arg1 = (wxSizerItem *) 0 ;
  wxPoint *arg2 = 0 ;
  wxSize *arg3 = 0 ;
  Referent< wxPoint > referent2 ;
  Referent< wxSize > referent3 ;
  arg1 = args.ReadSelf<wxSizerItem>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->SetDimension((wxPoint const &)*arg2,(wxSize const &)*arg3);
}

static void _wrap_wxSizerItem_SetFlag([[maybe_unused]] Call &args) {
  wxSizerItem *arg1 = (wxSizerItem *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxSizerItem>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetFlag(arg2);
}

static void _wrap_wxSizerItem_SetId([[maybe_unused]] Call &args) {
  wxSizerItem *arg1 = (wxSizerItem *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxSizerItem>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetId(arg2);
}

static void _wrap_wxSizerItem_SetInitSize([[maybe_unused]] Call &args) {
  wxSizerItem *arg1 = (wxSizerItem *) 0 ;
  int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxSizerItem>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  (arg1)->SetInitSize(arg2,arg3);
}

static void _wrap_wxSizerItem_SetProportion([[maybe_unused]] Call &args) {
  wxSizerItem *arg1 = (wxSizerItem *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxSizerItem>();
  if (args.Next()) arg2 = args.Read<int>();
  arg2 = ShareOf(arg2);
  (arg1)->SetProportion(arg2);
}

static void _wrap_wxSizerItem_SetRatio__SWIG_0([[maybe_unused]] Call &args) {
  wxSizerItem *arg1 = (wxSizerItem *) 0 ;
  int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxSizerItem>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  (arg1)->SetRatio(arg2,arg3);
}

static void _wrap_wxSizerItem_SetRatio__SWIG_1([[maybe_unused]] Call &args) {
  wxSizerItem *arg1 = (wxSizerItem *) 0 ;
  wxSize arg2{};
  arg1 = args.ReadSelf<wxSizerItem>();
  if (args.Next()) arg2 = args.Read<wxSize>();
  (arg1)->SetRatio(arg2);
}

static void _wrap_wxSizerItem_SetRatio__SWIG_2([[maybe_unused]] Call &args) {
  wxSizerItem *arg1 = (wxSizerItem *) 0 ;
  float arg2{};
  arg1 = args.ReadSelf<wxSizerItem>();
  if (args.Next()) arg2 = args.Read<float>();
  (arg1)->SetRatio(arg2);
}

static void _wrap_wxSizerItem_Show([[maybe_unused]] Call &args) {
  wxSizerItem *arg1 = (wxSizerItem *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxSizerItem>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->Show(arg2);
}

static void _wrap_new_wxSizerItem__SWIG_0(Call &args) {
  Kept< wxWindow > arg1{};
  int arg2 = (int) 0 ;
  int arg3 = (int) 0 ;
  int arg4 = (int) 0 ;
  Value const &arg5_defvalue = Value() ;
  Value *arg5 = (Value *) &arg5_defvalue ;
  Referent< Value > referent5 ;
  wxSizerItem *result;
  if (args.Next()) arg1 = args.Read<Kept< wxWindow >>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = referent5.Read(args);
  arg2 = ShareOf(arg2);
  result = (wxSizerItem *)new_wxSizerItem__SWIG_0(std::move(arg1),arg2,arg3,arg4,(Value const &)*arg5);
  args.WriteNew(result);
}

static void _wrap_new_wxSizerItem__SWIG_1(Call &args) {
  Kept< wxWindow > arg1{};
  wxSizerFlags *arg2 = 0 ;
  Referent< wxSizerFlags > referent2 ;
  wxSizerItem *result;
  if (args.Next()) arg1 = args.Read<Kept< wxWindow >>();
  if (args.Next()) arg2 = referent2.Read(args);
  result = (wxSizerItem *)new_wxSizerItem__SWIG_1(std::move(arg1),(wxSizerFlags const &)*arg2);
  args.WriteNew(result);
}

static void _wrap_new_wxSizerItem__SWIG_2(Call &args) {
  Adopted< wxSizer > arg1{};
  int arg2 = (int) 0 ;
  int arg3 = (int) 0 ;
  int arg4 = (int) 0 ;
  Value const &arg5_defvalue = Value() ;
  Value *arg5 = (Value *) &arg5_defvalue ;
  Referent< Value > referent5 ;
  wxSizerItem *result;
  if (args.Next()) arg1 = args.Read<Adopted< wxSizer >>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = referent5.Read(args);
  arg2 = ShareOf(arg2);
  result = (wxSizerItem *)new_wxSizerItem__SWIG_2(std::move(arg1),arg2,arg3,arg4,(Value const &)*arg5);
  args.WriteNew(result);
}

static void _wrap_new_wxSizerItem__SWIG_3(Call &args) {
  Adopted< wxSizer > arg1{};
  wxSizerFlags *arg2 = 0 ;
  Referent< wxSizerFlags > referent2 ;
  wxSizerItem *result;
  if (args.Next()) arg1 = args.Read<Adopted< wxSizer >>();
  if (args.Next()) arg2 = referent2.Read(args);
  result = (wxSizerItem *)new_wxSizerItem__SWIG_3(std::move(arg1),(wxSizerFlags const &)*arg2);
  args.WriteNew(result);
}

static void _wrap_new_wxSizerItem__SWIG_4(Call &args) {
  int arg1{};
  int arg2{};
  int arg3 = (int) 0 ;
  int arg4 = (int) 0 ;
  int arg5 = (int) 0 ;
  Value const &arg6_defvalue = Value() ;
  Value *arg6 = (Value *) &arg6_defvalue ;
  Referent< Value > referent6 ;
  wxSizerItem *result;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = referent6.Read(args);
  arg3 = ShareOf(arg3);
  result = (wxSizerItem *)new_wxSizerItem__SWIG_4(arg1,arg2,arg3,arg4,arg5,(Value const &)*arg6);
  args.WriteNew(result);
}

static void _wrap_wxSizerItem_AssignSpacer__SWIG_0([[maybe_unused]] Call &args) {
  wxSizerItem *arg1 = (wxSizerItem *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxSizerItem>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxSizerItem_AssignSpacer__SWIG_0(arg1,(wxSize const &)*arg2);
}

static void _wrap_wxSizerItem_AssignSpacer__SWIG_1([[maybe_unused]] Call &args) {
  wxSizerItem *arg1 = (wxSizerItem *) 0 ;
  int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxSizerItem>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  wxSizerItem_AssignSpacer__SWIG_1(arg1,arg2,arg3);
}

static void _wrap_wxSizerItem_AssignWindow([[maybe_unused]] Call &args) {
  wxSizerItem *arg1 = (wxSizerItem *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxSizerItem>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  wxSizerItem_AssignWindow(arg1,arg2);
}

static void _wrap_wxSizerItem_GetUserData([[maybe_unused]] Call &args) {
  wxSizerItem *arg1 = (wxSizerItem *) 0 ;
  arg1 = args.ReadSelf<wxSizerItem>();
  Value result = wxSizerItem_GetUserData((wxSizerItem const *)arg1);
  args.Write(result);
}

static void _wrap_wxSizerItem_SetUserData([[maybe_unused]] Call &args) {
  wxSizerItem *arg1 = (wxSizerItem *) 0 ;
  Value *arg2 = 0 ;
  Referent< Value > referent2 ;
  arg1 = args.ReadSelf<wxSizerItem>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxSizerItem_SetUserData(arg1,(Value const &)*arg2);
}

namespace {
struct ScriptSizer final : wxSizer, Overridable {
  using Base = wxSizer;
  using Base::Base;
  bool InformFirstDirection(int direction, int size, int availableOtherDir) override { bool answer{}; if (!AskScript(0, std::tie(answer), std::as_const(direction), std::as_const(size), std::as_const(availableOtherDir))) return Base::InformFirstDirection(direction, size, availableOtherDir); return answer; }
  wxSize CalcMin() override { ownership::Use busy(GetOwnHandle()); wxSize answer{}; if (!AskScript(1, std::tie(answer))) return {}; return answer; }
  void RecalcSizes() override { ownership::Use busy(GetOwnHandle()); if (!AskScript(2, std::tie())) return Base::RecalcSizes(); }
  void RepositionChildren(const wxSize & minSize) override { ownership::Use busy(GetOwnHandle()); if (!AskScript(3, std::tie(), minSize)) return Base::RepositionChildren(minSize); }
};
}
static void _wrap_new_wxSizer(Call &args) {
  wxSizer *result;
  result = (wxSizer *)new ScriptSizer();
  args.WriteNew(result);
}

static void _wrap_wxSizer_AddSpacer([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  int arg2{};
  Existing< wxSizerItem > result;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<int>();
  {
    [[maybe_unused]] auto *self = arg1;
    sizers::RequireIdle(self);
    result = (arg1)->AddSpacer(arg2);
  }
  args.Write(result);
}

static void _wrap_wxSizer_AddStretchSpacer([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  int arg2 = (int) 1 ;
  Existing< wxSizerItem > result;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<int>();
  arg2 = ShareOf(arg2);
  {
    [[maybe_unused]] auto *self = arg1;
    sizers::RequireIdle(self);
    result = (arg1)->AddStretchSpacer(arg2);
  }
  args.Write(result);
}

static void _wrap_wxSizer_ComputeFittingClientSize([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  wxSize result = (arg1)->ComputeFittingClientSize(arg2);
  args.Write(result);
}

static void _wrap_wxSizer_ComputeFittingWindowSize([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  wxSize result = (arg1)->ComputeFittingWindowSize(arg2);
  args.Write(result);
}

static void _wrap_wxSizer_Fit([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  wxSize result = (arg1)->Fit(arg2);
  args.Write(result);
}

static void _wrap_wxSizer_FitInside([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  (arg1)->FitInside(arg2);
}

static void _wrap_wxSizer_InformFirstDirection([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  int arg2{};
  int arg3{};
  int arg4{};
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  bool result = (bool)(arg1)->InformFirstDirection(arg2,arg3,arg4);
  args.Write(result);
}

static void _wrap_wxSizer_GetContainingWindow([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  wxWindow *result = 0 ;
  arg1 = args.ReadSelf<wxSizer>();
  result = (wxWindow *)((wxSizer const *)arg1)->GetContainingWindow();
  args.Write(result);
}

static void _wrap_wxSizer_GetItemCount([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  arg1 = args.ReadSelf<wxSizer>();
  size_t result = ((wxSizer const *)arg1)->GetItemCount();
  args.Write(result);
}

static void _wrap_wxSizer_GetItem__SWIG_0([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  bool arg3 = (bool) false ;
  wxSizerItem *result = 0 ;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<bool>();
  result = (wxSizerItem *)(arg1)->GetItem(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxSizer_GetItem__SWIG_1([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  wxSizer *arg2 = (wxSizer *) 0 ;
  bool arg3 = (bool) false ;
  wxSizerItem *result = 0 ;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<wxSizer *>();
  if (args.Next()) arg3 = args.Read<bool>();
  result = (wxSizerItem *)(arg1)->GetItem(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxSizer_GetItem__SWIG_2([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  size_t arg2{};
  wxSizerItem *result = 0 ;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<size_t>();
  result = (wxSizerItem *)(arg1)->GetItem(arg2);
  args.Write(result);
}

static void _wrap_wxSizer_GetItemById([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  int arg2{};
  bool arg3 = (bool) false ;
  wxSizerItem *result = 0 ;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<bool>();
  result = (wxSizerItem *)(arg1)->GetItemById(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxSizer_GetMinSize([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  arg1 = args.ReadSelf<wxSizer>();
  wxSize result = (arg1)->GetMinSize();
  args.Write(result);
}

static void _wrap_wxSizer_GetPosition([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  arg1 = args.ReadSelf<wxSizer>();
  wxPoint result = ((wxSizer const *)arg1)->GetPosition();
  args.Write(result);
}

static void _wrap_wxSizer_GetSize([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  arg1 = args.ReadSelf<wxSizer>();
  wxSize result = ((wxSizer const *)arg1)->GetSize();
  args.Write(result);
}

static void _wrap_wxSizer_Hide__SWIG_0([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  bool arg3 = (bool) false ;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<bool>();
  bool result = (bool)(arg1)->Hide(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxSizer_Hide__SWIG_1([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  wxSizer *arg2 = (wxSizer *) 0 ;
  bool arg3 = (bool) false ;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<wxSizer *>();
  if (args.Next()) arg3 = args.Read<bool>();
  bool result = (bool)(arg1)->Hide(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxSizer_Hide__SWIG_2([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<size_t>();
  bool result = (bool)(arg1)->Hide(arg2);
  args.Write(result);
}

static void _wrap_wxSizer_IsEmpty([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  arg1 = args.ReadSelf<wxSizer>();
  bool result = (bool)((wxSizer const *)arg1)->IsEmpty();
  args.Write(result);
}

static void _wrap_wxSizer_IsShown__SWIG_0([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  bool result = (bool)((wxSizer const *)arg1)->IsShown(arg2);
  args.Write(result);
}

static void _wrap_wxSizer_IsShown__SWIG_1([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  wxSizer *arg2 = (wxSizer *) 0 ;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<wxSizer *>();
  bool result = (bool)((wxSizer const *)arg1)->IsShown(arg2);
  args.Write(result);
}

static void _wrap_wxSizer_IsShown__SWIG_2([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<size_t>();
  bool result = (bool)((wxSizer const *)arg1)->IsShown(arg2);
  args.Write(result);
}

static void _wrap_wxSizer_Layout([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  arg1 = args.ReadSelf<wxSizer>();
  (arg1)->Layout();
}

static void _wrap_wxSizer_PrependSpacer([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  int arg2{};
  Existing< wxSizerItem > result;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<int>();
  {
    [[maybe_unused]] auto *self = arg1;
    sizers::RequireIdle(self);
    result = (arg1)->PrependSpacer(arg2);
  }
  args.Write(result);
}

static void _wrap_wxSizer_PrependStretchSpacer([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  int arg2 = (int) 1 ;
  Existing< wxSizerItem > result;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<int>();
  arg2 = ShareOf(arg2);
  {
    [[maybe_unused]] auto *self = arg1;
    sizers::RequireIdle(self);
    result = (arg1)->PrependStretchSpacer(arg2);
  }
  args.Write(result);
}

static void _wrap_wxSizer_SetDimension__SWIG_0([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  int arg2{};
  int arg3{};
  int arg4{};
  int arg5{};
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  (arg1)->SetDimension(arg2,arg3,arg4,arg5);
}

static void _wrap_wxSizer_SetDimension__SWIG_1([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  wxPoint *arg2 = 0 ;
  wxSize *arg3 = 0 ;
  Referent< wxPoint > referent2 ;
  Referent< wxSize > referent3 ;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->SetDimension((wxPoint const &)*arg2,(wxSize const &)*arg3);
}

static void _wrap_wxSizer_SetItemMinSize__SWIG_0([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  int arg3{};
  int arg4{};
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  bool result = (bool)(arg1)->SetItemMinSize(arg2,arg3,arg4);
  args.Write(result);
}

static void _wrap_wxSizer_SetItemMinSize__SWIG_1([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxSize *arg3 = 0 ;
  Referent< wxSize > referent3 ;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = referent3.Read(args);
  bool result = (bool)(arg1)->SetItemMinSize(arg2,(wxSize const &)*arg3);
  args.Write(result);
}

static void _wrap_wxSizer_SetItemMinSize__SWIG_2([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  wxSizer *arg2 = (wxSizer *) 0 ;
  int arg3{};
  int arg4{};
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<wxSizer *>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  bool result = (bool)(arg1)->SetItemMinSize(arg2,arg3,arg4);
  args.Write(result);
}

static void _wrap_wxSizer_SetItemMinSize__SWIG_3([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  wxSizer *arg2 = (wxSizer *) 0 ;
  wxSize *arg3 = 0 ;
  Referent< wxSize > referent3 ;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<wxSizer *>();
  if (args.Next()) arg3 = referent3.Read(args);
  bool result = (bool)(arg1)->SetItemMinSize(arg2,(wxSize const &)*arg3);
  args.Write(result);
}

static void _wrap_wxSizer_SetItemMinSize__SWIG_4([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  size_t arg2{};
  int arg3{};
  int arg4{};
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  bool result = (bool)(arg1)->SetItemMinSize(arg2,arg3,arg4);
  args.Write(result);
}

static void _wrap_wxSizer_SetItemMinSize__SWIG_5([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  size_t arg2{};
  wxSize *arg3 = 0 ;
  Referent< wxSize > referent3 ;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = referent3.Read(args);
  bool result = (bool)(arg1)->SetItemMinSize(arg2,(wxSize const &)*arg3);
  args.Write(result);
}

static void _wrap_wxSizer_SetMinSize__SWIG_0([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetMinSize((wxSize const &)*arg2);
}

static void _wrap_wxSizer_SetMinSize__SWIG_1([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  (arg1)->SetMinSize(arg2,arg3);
}

static void _wrap_wxSizer_SetSizeHints([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  (arg1)->SetSizeHints(arg2);
}

static void _wrap_wxSizer_Show__SWIG_0([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  bool arg3 = (bool) true ;
  bool arg4 = (bool) false ;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<bool>();
  if (args.Next()) arg4 = args.Read<bool>();
  bool result = (bool)(arg1)->Show(arg2,arg3,arg4);
  args.Write(result);
}

static void _wrap_wxSizer_Show__SWIG_1([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  wxSizer *arg2 = (wxSizer *) 0 ;
  bool arg3 = (bool) true ;
  bool arg4 = (bool) false ;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<wxSizer *>();
  if (args.Next()) arg3 = args.Read<bool>();
  if (args.Next()) arg4 = args.Read<bool>();
  bool result = (bool)(arg1)->Show(arg2,arg3,arg4);
  args.Write(result);
}

static void _wrap_wxSizer_Show__SWIG_2([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  size_t arg2{};
  bool arg3 = (bool) true ;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<bool>();
  bool result = (bool)(arg1)->Show(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxSizer_ShowItems([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  bool arg2{};
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->ShowItems(arg2);
}

static void _wrap_wxSizer_CalcMin([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  arg1 = args.ReadSelf<wxSizer>();
  wxSize result = (arg1)->CalcMin();
  args.Write(result);
}

static void _wrap_wxSizer_RecalcSizes([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  arg1 = args.ReadSelf<wxSizer>();
  (arg1)->RecalcSizes();
}

static void _wrap_wxSizer_RepositionChildren([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->RepositionChildren((wxSize const &)*arg2);
}

static void _wrap_wxSizer_Remove__SWIG_0([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  wxSizer *arg2 = (wxSizer *) 0 ;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<wxSizer *>();
  bool result = (bool)wxSizer_Remove__SWIG_0(arg1,arg2);
  args.Write(result);
}

static void _wrap_wxSizer_Remove__SWIG_1([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)wxSizer_Remove__SWIG_1(arg1,arg2);
  args.Write(result);
}

static void _wrap_wxSizer_GetChildren([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  arg1 = args.ReadSelf<wxSizer>();
  std::vector< Existing< wxSizerItem > > result = wxSizer_GetChildren(arg1);
  args.Write(result);
}

static void _wrap_wxSizer_Clear([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  bool arg2 = (bool) false ;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<bool>();
  wxSizer_Clear(arg1,arg2);
}

static void _wrap_wxSizer_Detach__SWIG_0([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  bool result = (bool)wxSizer_Detach__SWIG_0(arg1,arg2);
  args.Write(result);
}

static void _wrap_wxSizer_Detach__SWIG_1([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  wxSizer *arg2 = (wxSizer *) 0 ;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<wxSizer *>();
  bool result = (bool)wxSizer_Detach__SWIG_1(arg1,arg2);
  args.Write(result);
}

static void _wrap_wxSizer_Detach__SWIG_2([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)wxSizer_Detach__SWIG_2(arg1,arg2);
  args.Write(result);
}

static void _wrap_wxSizer_Replace__SWIG_0([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindow *arg3 = (wxWindow *) 0 ;
  bool arg4 = (bool) false ;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindow *>();
  if (args.Next()) arg4 = args.Read<bool>();
  bool result = (bool)wxSizer_Replace__SWIG_0(arg1,arg2,arg3,arg4);
  args.Write(result);
}

static void _wrap_wxSizer_Replace__SWIG_1([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  wxSizer *arg2 = (wxSizer *) 0 ;
  wxSizer *arg3 = (wxSizer *) 0 ;
  bool arg4 = (bool) false ;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<wxSizer *>();
  if (args.Next()) arg3 = args.Read<wxSizer *>();
  if (args.Next()) arg4 = args.Read<bool>();
  bool result = (bool)wxSizer_Replace__SWIG_1(arg1,arg2,arg3,arg4);
  args.Write(result);
}

static void _wrap_wxSizer_Replace__SWIG_2([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  size_t arg2{};
  wxSizerItem *arg3 = (wxSizerItem *) 0 ;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<wxSizerItem *>();
  bool result = (bool)wxSizer_Replace__SWIG_2(arg1,std::move(arg2),arg3);
  args.Write(result);
}

static void _wrap_wxSizer_Add__SWIG_0([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  int arg3 = (int) 0 ;
  int arg4 = (int) 0 ;
  int arg5 = (int) 0 ;
  Value const &arg6_defvalue = Value() ;
  Value *arg6 = (Value *) &arg6_defvalue ;
  Referent< Value > referent6 ;
  Existing< wxSizerItem > result;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = referent6.Read(args);
  arg3 = ShareOf(arg3);
  {
    [[maybe_unused]] auto *self = arg1;
    sizers::RequireIdle(self);
    result = wxSizer_Add__SWIG_0(arg1,arg2,arg3,arg4,arg5,(Value const &)*arg6);
  }
  args.Write(result);
}

static void _wrap_wxSizer_Add__SWIG_1([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxSizerFlags *arg3 = 0 ;
  Referent< wxSizerFlags > referent3 ;
  Existing< wxSizerItem > result;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = referent3.Read(args);
  {
    [[maybe_unused]] auto *self = arg1;
    sizers::RequireIdle(self);
    result = wxSizer_Add__SWIG_1(arg1,arg2,(wxSizerFlags const &)*arg3);
  }
  args.Write(result);
}

static void _wrap_wxSizer_Add__SWIG_2([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  Adopted< wxSizer > arg2{};
  int arg3 = (int) 0 ;
  int arg4 = (int) 0 ;
  int arg5 = (int) 0 ;
  Value const &arg6_defvalue = Value() ;
  Value *arg6 = (Value *) &arg6_defvalue ;
  Referent< Value > referent6 ;
  Existing< wxSizerItem > result;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<Adopted< wxSizer >>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = referent6.Read(args);
  sizers::RequireNestable(*arg1, *(&arg2)->pointer);
  arg3 = ShareOf(arg3);
  {
    [[maybe_unused]] auto *self = arg1;
    sizers::RequireIdle(self);
    result = wxSizer_Add__SWIG_2(arg1,std::move(arg2),arg3,arg4,arg5,(Value const &)*arg6);
  }
  args.Write(result);
}

static void _wrap_wxSizer_Add__SWIG_3([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  Adopted< wxSizer > arg2{};
  wxSizerFlags *arg3 = 0 ;
  Referent< wxSizerFlags > referent3 ;
  Existing< wxSizerItem > result;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<Adopted< wxSizer >>();
  if (args.Next()) arg3 = referent3.Read(args);
  sizers::RequireNestable(*arg1, *(&arg2)->pointer);
  {
    [[maybe_unused]] auto *self = arg1;
    sizers::RequireIdle(self);
    result = wxSizer_Add__SWIG_3(arg1,std::move(arg2),(wxSizerFlags const &)*arg3);
  }
  args.Write(result);
}

static void _wrap_wxSizer_Add__SWIG_4([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  int arg2{};
  int arg3{};
  int arg4 = (int) 0 ;
  int arg5 = (int) 0 ;
  int arg6 = (int) 0 ;
  Value const &arg7_defvalue = Value() ;
  Value *arg7 = (Value *) &arg7_defvalue ;
  Referent< Value > referent7 ;
  Existing< wxSizerItem > result;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = args.Read<int>();
  if (args.Next()) arg7 = referent7.Read(args);
  arg4 = ShareOf(arg4);
  {
    [[maybe_unused]] auto *self = arg1;
    sizers::RequireIdle(self);
    result = wxSizer_Add__SWIG_4(arg1,arg2,arg3,arg4,arg5,arg6,(Value const &)*arg7);
  }
  args.Write(result);
}

static void _wrap_wxSizer_Add__SWIG_5([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  int arg2{};
  int arg3{};
  wxSizerFlags *arg4 = 0 ;
  Referent< wxSizerFlags > referent4 ;
  Existing< wxSizerItem > result;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = referent4.Read(args);
  {
    [[maybe_unused]] auto *self = arg1;
    sizers::RequireIdle(self);
    result = wxSizer_Add__SWIG_5(arg1,arg2,arg3,(wxSizerFlags const &)*arg4);
  }
  args.Write(result);
}

static void _wrap_wxSizer_Add__SWIG_6([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  wxSize *arg2 = 0 ;
  int arg3 = (int) 0 ;
  int arg4 = (int) 0 ;
  int arg5 = (int) 0 ;
  Value const &arg6_defvalue = Value() ;
  Value *arg6 = (Value *) &arg6_defvalue ;
  Referent< wxSize > referent2 ;
  Referent< Value > referent6 ;
  Existing< wxSizerItem > result;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = referent6.Read(args);
  arg3 = ShareOf(arg3);
  {
    [[maybe_unused]] auto *self = arg1;
    sizers::RequireIdle(self);
    result = wxSizer_Add__SWIG_6(arg1,(wxSize const &)*arg2,arg3,arg4,arg5,(Value const &)*arg6);
  }
  args.Write(result);
}

static void _wrap_wxSizer_Add__SWIG_7([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  wxSize *arg2 = 0 ;
  wxSizerFlags *arg3 = 0 ;
  Referent< wxSize > referent2 ;
  Referent< wxSizerFlags > referent3 ;
  Existing< wxSizerItem > result;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  {
    [[maybe_unused]] auto *self = arg1;
    sizers::RequireIdle(self);
    result = wxSizer_Add__SWIG_7(arg1,(wxSize const &)*arg2,(wxSizerFlags const &)*arg3);
  }
  args.Write(result);
}

static void _wrap_wxSizer_Add__SWIG_8([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  wxSizerItem *arg2 = (wxSizerItem *) 0 ;
  Existing< wxSizerItem > result;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<wxSizerItem *>();
  {
    [[maybe_unused]] auto *self = arg1;
    sizers::RequireIdle(self);
    result = wxSizer_Add__SWIG_8(arg1,arg2);
  }
  args.Write(result);
}

static void _wrap_wxSizer_Prepend__SWIG_0([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  int arg3 = (int) 0 ;
  int arg4 = (int) 0 ;
  int arg5 = (int) 0 ;
  Value const &arg6_defvalue = Value() ;
  Value *arg6 = (Value *) &arg6_defvalue ;
  Referent< Value > referent6 ;
  Existing< wxSizerItem > result;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = referent6.Read(args);
  arg3 = ShareOf(arg3);
  {
    [[maybe_unused]] auto *self = arg1;
    sizers::RequireIdle(self);
    result = wxSizer_Prepend__SWIG_0(arg1,arg2,arg3,arg4,arg5,(Value const &)*arg6);
  }
  args.Write(result);
}

static void _wrap_wxSizer_Prepend__SWIG_1([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxSizerFlags *arg3 = 0 ;
  Referent< wxSizerFlags > referent3 ;
  Existing< wxSizerItem > result;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = referent3.Read(args);
  {
    [[maybe_unused]] auto *self = arg1;
    sizers::RequireIdle(self);
    result = wxSizer_Prepend__SWIG_1(arg1,arg2,(wxSizerFlags const &)*arg3);
  }
  args.Write(result);
}

static void _wrap_wxSizer_Prepend__SWIG_2([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  Adopted< wxSizer > arg2{};
  int arg3 = (int) 0 ;
  int arg4 = (int) 0 ;
  int arg5 = (int) 0 ;
  Value const &arg6_defvalue = Value() ;
  Value *arg6 = (Value *) &arg6_defvalue ;
  Referent< Value > referent6 ;
  Existing< wxSizerItem > result;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<Adopted< wxSizer >>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = referent6.Read(args);
  sizers::RequireNestable(*arg1, *(&arg2)->pointer);
  arg3 = ShareOf(arg3);
  {
    [[maybe_unused]] auto *self = arg1;
    sizers::RequireIdle(self);
    result = wxSizer_Prepend__SWIG_2(arg1,std::move(arg2),arg3,arg4,arg5,(Value const &)*arg6);
  }
  args.Write(result);
}

static void _wrap_wxSizer_Prepend__SWIG_3([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  Adopted< wxSizer > arg2{};
  wxSizerFlags *arg3 = 0 ;
  Referent< wxSizerFlags > referent3 ;
  Existing< wxSizerItem > result;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<Adopted< wxSizer >>();
  if (args.Next()) arg3 = referent3.Read(args);
  sizers::RequireNestable(*arg1, *(&arg2)->pointer);
  {
    [[maybe_unused]] auto *self = arg1;
    sizers::RequireIdle(self);
    result = wxSizer_Prepend__SWIG_3(arg1,std::move(arg2),(wxSizerFlags const &)*arg3);
  }
  args.Write(result);
}

static void _wrap_wxSizer_Prepend__SWIG_4([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  int arg2{};
  int arg3{};
  int arg4 = (int) 0 ;
  int arg5 = (int) 0 ;
  int arg6 = (int) 0 ;
  Value const &arg7_defvalue = Value() ;
  Value *arg7 = (Value *) &arg7_defvalue ;
  Referent< Value > referent7 ;
  Existing< wxSizerItem > result;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = args.Read<int>();
  if (args.Next()) arg7 = referent7.Read(args);
  arg4 = ShareOf(arg4);
  {
    [[maybe_unused]] auto *self = arg1;
    sizers::RequireIdle(self);
    result = wxSizer_Prepend__SWIG_4(arg1,arg2,arg3,arg4,arg5,arg6,(Value const &)*arg7);
  }
  args.Write(result);
}

static void _wrap_wxSizer_Prepend__SWIG_5([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  int arg2{};
  int arg3{};
  wxSizerFlags *arg4 = 0 ;
  Referent< wxSizerFlags > referent4 ;
  Existing< wxSizerItem > result;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = referent4.Read(args);
  {
    [[maybe_unused]] auto *self = arg1;
    sizers::RequireIdle(self);
    result = wxSizer_Prepend__SWIG_5(arg1,arg2,arg3,(wxSizerFlags const &)*arg4);
  }
  args.Write(result);
}

static void _wrap_wxSizer_Prepend__SWIG_6([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  wxSize *arg2 = 0 ;
  int arg3 = (int) 0 ;
  int arg4 = (int) 0 ;
  int arg5 = (int) 0 ;
  Value const &arg6_defvalue = Value() ;
  Value *arg6 = (Value *) &arg6_defvalue ;
  Referent< wxSize > referent2 ;
  Referent< Value > referent6 ;
  Existing< wxSizerItem > result;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = referent6.Read(args);
  arg3 = ShareOf(arg3);
  {
    [[maybe_unused]] auto *self = arg1;
    sizers::RequireIdle(self);
    result = wxSizer_Prepend__SWIG_6(arg1,(wxSize const &)*arg2,arg3,arg4,arg5,(Value const &)*arg6);
  }
  args.Write(result);
}

static void _wrap_wxSizer_Prepend__SWIG_7([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  wxSize *arg2 = 0 ;
  wxSizerFlags *arg3 = 0 ;
  Referent< wxSize > referent2 ;
  Referent< wxSizerFlags > referent3 ;
  Existing< wxSizerItem > result;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  {
    [[maybe_unused]] auto *self = arg1;
    sizers::RequireIdle(self);
    result = wxSizer_Prepend__SWIG_7(arg1,(wxSize const &)*arg2,(wxSizerFlags const &)*arg3);
  }
  args.Write(result);
}

static void _wrap_wxSizer_Prepend__SWIG_8([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  wxSizerItem *arg2 = (wxSizerItem *) 0 ;
  Existing< wxSizerItem > result;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<wxSizerItem *>();
  {
    [[maybe_unused]] auto *self = arg1;
    sizers::RequireIdle(self);
    result = wxSizer_Prepend__SWIG_8(arg1,arg2);
  }
  args.Write(result);
}

static void _wrap_wxSizer_InsertSpacer([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  size_t arg2{};
  int arg3{};
  Existing< wxSizerItem > result;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<int>();
  { auto *self = arg1; RequireIndex("index", arg2, self->GetItemCount() + 1); };
  {
    [[maybe_unused]] auto *self = arg1;
    sizers::RequireIdle(self);
    result = (arg1)->InsertSpacer(arg2,arg3);
  }
  args.Write(result);
}

static void _wrap_wxSizer_InsertStretchSpacer([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  size_t arg2{};
  int arg3 = (int) 1 ;
  Existing< wxSizerItem > result;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<int>();
  { auto *self = arg1; RequireIndex("index", arg2, self->GetItemCount() + 1); };
  arg3 = ShareOf(arg3);
  {
    [[maybe_unused]] auto *self = arg1;
    sizers::RequireIdle(self);
    result = (arg1)->InsertStretchSpacer(arg2,arg3);
  }
  args.Write(result);
}

static void _wrap_wxSizer_Insert__SWIG_0([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  size_t arg2{};
  wxWindow *arg3 = (wxWindow *) 0 ;
  int arg4 = (int) 0 ;
  int arg5 = (int) 0 ;
  int arg6 = (int) 0 ;
  Value const &arg7_defvalue = Value() ;
  Value *arg7 = (Value *) &arg7_defvalue ;
  Referent< Value > referent7 ;
  Existing< wxSizerItem > result;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<wxWindow *>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = args.Read<int>();
  if (args.Next()) arg7 = referent7.Read(args);
  { auto *self = arg1; RequireIndex("index", arg2, self->GetItemCount() + 1); };
  arg4 = ShareOf(arg4);
  {
    [[maybe_unused]] auto *self = arg1;
    sizers::RequireIdle(self);
    result = wxSizer_Insert__SWIG_0(arg1,std::move(arg2),arg3,arg4,arg5,arg6,(Value const &)*arg7);
  }
  args.Write(result);
}

static void _wrap_wxSizer_Insert__SWIG_1([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  size_t arg2{};
  wxWindow *arg3 = (wxWindow *) 0 ;
  wxSizerFlags *arg4 = 0 ;
  Referent< wxSizerFlags > referent4 ;
  Existing< wxSizerItem > result;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<wxWindow *>();
  if (args.Next()) arg4 = referent4.Read(args);
  { auto *self = arg1; RequireIndex("index", arg2, self->GetItemCount() + 1); };
  {
    [[maybe_unused]] auto *self = arg1;
    sizers::RequireIdle(self);
    result = wxSizer_Insert__SWIG_1(arg1,std::move(arg2),arg3,(wxSizerFlags const &)*arg4);
  }
  args.Write(result);
}

static void _wrap_wxSizer_Insert__SWIG_2([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  size_t arg2{};
  Adopted< wxSizer > arg3{};
  int arg4 = (int) 0 ;
  int arg5 = (int) 0 ;
  int arg6 = (int) 0 ;
  Value const &arg7_defvalue = Value() ;
  Value *arg7 = (Value *) &arg7_defvalue ;
  Referent< Value > referent7 ;
  Existing< wxSizerItem > result;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<Adopted< wxSizer >>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = args.Read<int>();
  if (args.Next()) arg7 = referent7.Read(args);
  { auto *self = arg1; RequireIndex("index", arg2, self->GetItemCount() + 1); };
  sizers::RequireNestable(*arg1, *(&arg3)->pointer);
  arg4 = ShareOf(arg4);
  {
    [[maybe_unused]] auto *self = arg1;
    sizers::RequireIdle(self);
    result = wxSizer_Insert__SWIG_2(arg1,std::move(arg2),std::move(arg3),arg4,arg5,arg6,(Value const &)*arg7);
  }
  args.Write(result);
}

static void _wrap_wxSizer_Insert__SWIG_3([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  size_t arg2{};
  Adopted< wxSizer > arg3{};
  wxSizerFlags *arg4 = 0 ;
  Referent< wxSizerFlags > referent4 ;
  Existing< wxSizerItem > result;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<Adopted< wxSizer >>();
  if (args.Next()) arg4 = referent4.Read(args);
  { auto *self = arg1; RequireIndex("index", arg2, self->GetItemCount() + 1); };
  sizers::RequireNestable(*arg1, *(&arg3)->pointer);
  {
    [[maybe_unused]] auto *self = arg1;
    sizers::RequireIdle(self);
    result = wxSizer_Insert__SWIG_3(arg1,std::move(arg2),std::move(arg3),(wxSizerFlags const &)*arg4);
  }
  args.Write(result);
}

static void _wrap_wxSizer_Insert__SWIG_4([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  size_t arg2{};
  int arg3{};
  int arg4{};
  int arg5 = (int) 0 ;
  int arg6 = (int) 0 ;
  int arg7 = (int) 0 ;
  Value const &arg8_defvalue = Value() ;
  Value *arg8 = (Value *) &arg8_defvalue ;
  Referent< Value > referent8 ;
  Existing< wxSizerItem > result;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = args.Read<int>();
  if (args.Next()) arg7 = args.Read<int>();
  if (args.Next()) arg8 = referent8.Read(args);
  { auto *self = arg1; RequireIndex("index", arg2, self->GetItemCount() + 1); };
  arg5 = ShareOf(arg5);
  {
    [[maybe_unused]] auto *self = arg1;
    sizers::RequireIdle(self);
    result = wxSizer_Insert__SWIG_4(arg1,std::move(arg2),arg3,arg4,arg5,arg6,arg7,(Value const &)*arg8);
  }
  args.Write(result);
}

static void _wrap_wxSizer_Insert__SWIG_5([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  size_t arg2{};
  int arg3{};
  int arg4{};
  wxSizerFlags *arg5 = 0 ;
  Referent< wxSizerFlags > referent5 ;
  Existing< wxSizerItem > result;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = referent5.Read(args);
  { auto *self = arg1; RequireIndex("index", arg2, self->GetItemCount() + 1); };
  {
    [[maybe_unused]] auto *self = arg1;
    sizers::RequireIdle(self);
    result = wxSizer_Insert__SWIG_5(arg1,std::move(arg2),arg3,arg4,(wxSizerFlags const &)*arg5);
  }
  args.Write(result);
}

static void _wrap_wxSizer_Insert__SWIG_6([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  size_t arg2{};
  wxSize *arg3 = 0 ;
  int arg4 = (int) 0 ;
  int arg5 = (int) 0 ;
  int arg6 = (int) 0 ;
  Value const &arg7_defvalue = Value() ;
  Value *arg7 = (Value *) &arg7_defvalue ;
  Referent< wxSize > referent3 ;
  Referent< Value > referent7 ;
  Existing< wxSizerItem > result;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = args.Read<int>();
  if (args.Next()) arg7 = referent7.Read(args);
  { auto *self = arg1; RequireIndex("index", arg2, self->GetItemCount() + 1); };
  arg4 = ShareOf(arg4);
  {
    [[maybe_unused]] auto *self = arg1;
    sizers::RequireIdle(self);
    result = wxSizer_Insert__SWIG_6(arg1,std::move(arg2),(wxSize const &)*arg3,arg4,arg5,arg6,(Value const &)*arg7);
  }
  args.Write(result);
}

static void _wrap_wxSizer_Insert__SWIG_7([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  size_t arg2{};
  wxSize *arg3 = 0 ;
  wxSizerFlags *arg4 = 0 ;
  Referent< wxSize > referent3 ;
  Referent< wxSizerFlags > referent4 ;
  Existing< wxSizerItem > result;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  { auto *self = arg1; RequireIndex("index", arg2, self->GetItemCount() + 1); };
  {
    [[maybe_unused]] auto *self = arg1;
    sizers::RequireIdle(self);
    result = wxSizer_Insert__SWIG_7(arg1,std::move(arg2),(wxSize const &)*arg3,(wxSizerFlags const &)*arg4);
  }
  args.Write(result);
}

static void _wrap_wxSizer_Insert__SWIG_8([[maybe_unused]] Call &args) {
  wxSizer *arg1 = (wxSizer *) 0 ;
  size_t arg2{};
  wxSizerItem *arg3 = (wxSizerItem *) 0 ;
  Existing< wxSizerItem > result;
  arg1 = args.ReadSelf<wxSizer>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<wxSizerItem *>();
  { auto *self = arg1; RequireIndex("index", arg2, self->GetItemCount() + 1); };
  {
    [[maybe_unused]] auto *self = arg1;
    sizers::RequireIdle(self);
    result = wxSizer_Insert__SWIG_8(arg1,std::move(arg2),arg3);
  }
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"SizerFlags.constructor#0", _wrap_new_wxSizerFlags},
  {"SizerFlags.Align#0", _wrap_wxSizerFlags_Align},
  {"SizerFlags.Border#0", _wrap_wxSizerFlags_Border__SWIG_0},
  {"SizerFlags.Border#1", _wrap_wxSizerFlags_Border__SWIG_1},
  {"SizerFlags.Bottom#0", _wrap_wxSizerFlags_Bottom},
  {"SizerFlags.Center#0", _wrap_wxSizerFlags_Center},
  {"SizerFlags.Centre#0", _wrap_wxSizerFlags_Centre},
  {"SizerFlags.CenterHorizontal#0", _wrap_wxSizerFlags_CenterHorizontal},
  {"SizerFlags.CenterVertical#0", _wrap_wxSizerFlags_CenterVertical},
  {"SizerFlags.CentreHorizontal#0", _wrap_wxSizerFlags_CentreHorizontal},
  {"SizerFlags.CentreVertical#0", _wrap_wxSizerFlags_CentreVertical},
  {"SizerFlags.DisableConsistencyChecks#0", _wrap_wxSizerFlags_DisableConsistencyChecks},
  {"SizerFlags.DoubleBorder#0", _wrap_wxSizerFlags_DoubleBorder},
  {"SizerFlags.DoubleHorzBorder#0", _wrap_wxSizerFlags_DoubleHorzBorder},
  {"SizerFlags.Expand#0", _wrap_wxSizerFlags_Expand},
  {"SizerFlags.FixedMinSize#0", _wrap_wxSizerFlags_FixedMinSize},
  {"SizerFlags.ReserveSpaceEvenIfHidden#0", _wrap_wxSizerFlags_ReserveSpaceEvenIfHidden},
  {"SizerFlags.GetDefaultBorder#0", _wrap_wxSizerFlags_GetDefaultBorder},
  {"SizerFlags.GetDefaultBorderFractional#0", _wrap_wxSizerFlags_GetDefaultBorderFractional},
  {"SizerFlags.Left#0", _wrap_wxSizerFlags_Left},
  {"SizerFlags.Proportion#0", _wrap_wxSizerFlags_Proportion},
  {"SizerFlags.Right#0", _wrap_wxSizerFlags_Right},
  {"SizerFlags.Shaped#0", _wrap_wxSizerFlags_Shaped},
  {"SizerFlags.Top#0", _wrap_wxSizerFlags_Top},
  {"SizerFlags.TripleBorder#0", _wrap_wxSizerFlags_TripleBorder},
  {"SizerItem.constructor#0", _wrap_new_wxSizerItem__SWIG_0},
  {"SizerItem.constructor#1", _wrap_new_wxSizerItem__SWIG_1},
  {"SizerItem.constructor#2", _wrap_new_wxSizerItem__SWIG_2},
  {"SizerItem.constructor#3", _wrap_new_wxSizerItem__SWIG_3},
  {"SizerItem.constructor#4", _wrap_new_wxSizerItem__SWIG_4},
  {"SizerItem.CalcMin#0", _wrap_wxSizerItem_CalcMin},
  {"SizerItem.GetBorder#0", _wrap_wxSizerItem_GetBorder},
  {"SizerItem.GetFlag#0", _wrap_wxSizerItem_GetFlag},
  {"SizerItem.GetId#0", _wrap_wxSizerItem_GetId},
  {"SizerItem.GetMinSize#0", _wrap_wxSizerItem_GetMinSize},
  {"SizerItem.SetMinSize#0", _wrap_wxSizerItem_SetMinSize__SWIG_0},
  {"SizerItem.SetMinSize#1", _wrap_wxSizerItem_SetMinSize__SWIG_1},
  {"SizerItem.GetPosition#0", _wrap_wxSizerItem_GetPosition},
  {"SizerItem.GetProportion#0", _wrap_wxSizerItem_GetProportion},
  {"SizerItem.GetRatio#0", _wrap_wxSizerItem_GetRatio},
  {"SizerItem.GetRect#0", _wrap_wxSizerItem_GetRect},
  {"SizerItem.GetSize#0", _wrap_wxSizerItem_GetSize},
  {"SizerItem.GetSizer#0", _wrap_wxSizerItem_GetSizer},
  {"SizerItem.GetSpacer#0", _wrap_wxSizerItem_GetSpacer},
  {"SizerItem.GetWindow#0", _wrap_wxSizerItem_GetWindow},
  {"SizerItem.IsShown#0", _wrap_wxSizerItem_IsShown},
  {"SizerItem.IsSizer#0", _wrap_wxSizerItem_IsSizer},
  {"SizerItem.IsSpacer#0", _wrap_wxSizerItem_IsSpacer},
  {"SizerItem.IsWindow#0", _wrap_wxSizerItem_IsWindow},
  {"SizerItem.SetBorder#0", _wrap_wxSizerItem_SetBorder},
  {"SizerItem.SetDimension#0", _wrap_wxSizerItem_SetDimension},
  {"SizerItem.SetFlag#0", _wrap_wxSizerItem_SetFlag},
  {"SizerItem.SetId#0", _wrap_wxSizerItem_SetId},
  {"SizerItem.SetInitSize#0", _wrap_wxSizerItem_SetInitSize},
  {"SizerItem.SetProportion#0", _wrap_wxSizerItem_SetProportion},
  {"SizerItem.SetRatio#0", _wrap_wxSizerItem_SetRatio__SWIG_0},
  {"SizerItem.SetRatio#1", _wrap_wxSizerItem_SetRatio__SWIG_1},
  {"SizerItem.SetRatio#2", _wrap_wxSizerItem_SetRatio__SWIG_2},
  {"SizerItem.Show#0", _wrap_wxSizerItem_Show},
  {"SizerItem.AssignSpacer#0", _wrap_wxSizerItem_AssignSpacer__SWIG_0},
  {"SizerItem.AssignSpacer#1", _wrap_wxSizerItem_AssignSpacer__SWIG_1},
  {"SizerItem.AssignWindow#0", _wrap_wxSizerItem_AssignWindow},
  {"SizerItem.GetUserData#0", _wrap_wxSizerItem_GetUserData},
  {"SizerItem.SetUserData#0", _wrap_wxSizerItem_SetUserData},
  {"Sizer.constructor#0", _wrap_new_wxSizer},
  {"Sizer.AddSpacer#0", _wrap_wxSizer_AddSpacer},
  {"Sizer.AddStretchSpacer#0", _wrap_wxSizer_AddStretchSpacer},
  {"Sizer.ComputeFittingClientSize#0", _wrap_wxSizer_ComputeFittingClientSize},
  {"Sizer.ComputeFittingWindowSize#0", _wrap_wxSizer_ComputeFittingWindowSize},
  {"Sizer.Fit#0", _wrap_wxSizer_Fit},
  {"Sizer.FitInside#0", _wrap_wxSizer_FitInside},
  {"Sizer.InformFirstDirection#0", _wrap_wxSizer_InformFirstDirection},
  {"Sizer.GetContainingWindow#0", _wrap_wxSizer_GetContainingWindow},
  {"Sizer.GetItemCount#0", _wrap_wxSizer_GetItemCount},
  {"Sizer.GetItem#0", _wrap_wxSizer_GetItem__SWIG_0},
  {"Sizer.GetItem#1", _wrap_wxSizer_GetItem__SWIG_1},
  {"Sizer.GetItem#2", _wrap_wxSizer_GetItem__SWIG_2},
  {"Sizer.GetItemById#0", _wrap_wxSizer_GetItemById},
  {"Sizer.GetMinSize#0", _wrap_wxSizer_GetMinSize},
  {"Sizer.GetPosition#0", _wrap_wxSizer_GetPosition},
  {"Sizer.GetSize#0", _wrap_wxSizer_GetSize},
  {"Sizer.Hide#0", _wrap_wxSizer_Hide__SWIG_0},
  {"Sizer.Hide#1", _wrap_wxSizer_Hide__SWIG_1},
  {"Sizer.Hide#2", _wrap_wxSizer_Hide__SWIG_2},
  {"Sizer.IsEmpty#0", _wrap_wxSizer_IsEmpty},
  {"Sizer.IsShown#0", _wrap_wxSizer_IsShown__SWIG_0},
  {"Sizer.IsShown#1", _wrap_wxSizer_IsShown__SWIG_1},
  {"Sizer.IsShown#2", _wrap_wxSizer_IsShown__SWIG_2},
  {"Sizer.Layout#0", _wrap_wxSizer_Layout},
  {"Sizer.PrependSpacer#0", _wrap_wxSizer_PrependSpacer},
  {"Sizer.PrependStretchSpacer#0", _wrap_wxSizer_PrependStretchSpacer},
  {"Sizer.SetDimension#0", _wrap_wxSizer_SetDimension__SWIG_0},
  {"Sizer.SetDimension#1", _wrap_wxSizer_SetDimension__SWIG_1},
  {"Sizer.SetItemMinSize#0", _wrap_wxSizer_SetItemMinSize__SWIG_0},
  {"Sizer.SetItemMinSize#1", _wrap_wxSizer_SetItemMinSize__SWIG_1},
  {"Sizer.SetItemMinSize#2", _wrap_wxSizer_SetItemMinSize__SWIG_2},
  {"Sizer.SetItemMinSize#3", _wrap_wxSizer_SetItemMinSize__SWIG_3},
  {"Sizer.SetItemMinSize#4", _wrap_wxSizer_SetItemMinSize__SWIG_4},
  {"Sizer.SetItemMinSize#5", _wrap_wxSizer_SetItemMinSize__SWIG_5},
  {"Sizer.SetMinSize#0", _wrap_wxSizer_SetMinSize__SWIG_0},
  {"Sizer.SetMinSize#1", _wrap_wxSizer_SetMinSize__SWIG_1},
  {"Sizer.SetSizeHints#0", _wrap_wxSizer_SetSizeHints},
  {"Sizer.Show#0", _wrap_wxSizer_Show__SWIG_0},
  {"Sizer.Show#1", _wrap_wxSizer_Show__SWIG_1},
  {"Sizer.Show#2", _wrap_wxSizer_Show__SWIG_2},
  {"Sizer.ShowItems#0", _wrap_wxSizer_ShowItems},
  {"Sizer.CalcMin#0", _wrap_wxSizer_CalcMin},
  {"Sizer.RecalcSizes#0", _wrap_wxSizer_RecalcSizes},
  {"Sizer.RepositionChildren#0", _wrap_wxSizer_RepositionChildren},
  {"Sizer.Remove#0", _wrap_wxSizer_Remove__SWIG_0},
  {"Sizer.Remove#1", _wrap_wxSizer_Remove__SWIG_1},
  {"Sizer.GetChildren#0", _wrap_wxSizer_GetChildren},
  {"Sizer.Clear#0", _wrap_wxSizer_Clear},
  {"Sizer.Detach#0", _wrap_wxSizer_Detach__SWIG_0},
  {"Sizer.Detach#1", _wrap_wxSizer_Detach__SWIG_1},
  {"Sizer.Detach#2", _wrap_wxSizer_Detach__SWIG_2},
  {"Sizer.Replace#0", _wrap_wxSizer_Replace__SWIG_0},
  {"Sizer.Replace#1", _wrap_wxSizer_Replace__SWIG_1},
  {"Sizer.Replace#2", _wrap_wxSizer_Replace__SWIG_2},
  {"Sizer.Add#0", _wrap_wxSizer_Add__SWIG_0},
  {"Sizer.Add#1", _wrap_wxSizer_Add__SWIG_1},
  {"Sizer.Add#2", _wrap_wxSizer_Add__SWIG_2},
  {"Sizer.Add#3", _wrap_wxSizer_Add__SWIG_3},
  {"Sizer.Add#4", _wrap_wxSizer_Add__SWIG_4},
  {"Sizer.Add#5", _wrap_wxSizer_Add__SWIG_5},
  {"Sizer.Add#6", _wrap_wxSizer_Add__SWIG_6},
  {"Sizer.Add#7", _wrap_wxSizer_Add__SWIG_7},
  {"Sizer.Add#8", _wrap_wxSizer_Add__SWIG_8},
  {"Sizer.Prepend#0", _wrap_wxSizer_Prepend__SWIG_0},
  {"Sizer.Prepend#1", _wrap_wxSizer_Prepend__SWIG_1},
  {"Sizer.Prepend#2", _wrap_wxSizer_Prepend__SWIG_2},
  {"Sizer.Prepend#3", _wrap_wxSizer_Prepend__SWIG_3},
  {"Sizer.Prepend#4", _wrap_wxSizer_Prepend__SWIG_4},
  {"Sizer.Prepend#5", _wrap_wxSizer_Prepend__SWIG_5},
  {"Sizer.Prepend#6", _wrap_wxSizer_Prepend__SWIG_6},
  {"Sizer.Prepend#7", _wrap_wxSizer_Prepend__SWIG_7},
  {"Sizer.Prepend#8", _wrap_wxSizer_Prepend__SWIG_8},
  {"Sizer.InsertSpacer#0", _wrap_wxSizer_InsertSpacer},
  {"Sizer.InsertStretchSpacer#0", _wrap_wxSizer_InsertStretchSpacer},
  {"Sizer.Insert#0", _wrap_wxSizer_Insert__SWIG_0},
  {"Sizer.Insert#1", _wrap_wxSizer_Insert__SWIG_1},
  {"Sizer.Insert#2", _wrap_wxSizer_Insert__SWIG_2},
  {"Sizer.Insert#3", _wrap_wxSizer_Insert__SWIG_3},
  {"Sizer.Insert#4", _wrap_wxSizer_Insert__SWIG_4},
  {"Sizer.Insert#5", _wrap_wxSizer_Insert__SWIG_5},
  {"Sizer.Insert#6", _wrap_wxSizer_Insert__SWIG_6},
  {"Sizer.Insert#7", _wrap_wxSizer_Insert__SWIG_7},
  {"Sizer.Insert#8", _wrap_wxSizer_Insert__SWIG_8},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxSizerFlags>("SizerFlags");
  DescribeValue<wxSizerFlags>();
  DescribeClass<wxSizerItem, wxObject>("SizerItem");
  DescribeClass<wxSizer, wxObject>("Sizer");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {};
  list.strings = {};
}

static const WrapperFile file("sizer", wrappers, DescribeClasses, ListConstants);
