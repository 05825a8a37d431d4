// Generated from swig/interfaces/core/drag_image.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/listctrl.h>
#include <wx/treectrl.h>
#include "core/drawing/drag_image.h"
#include "core/windows/mouse_capture.h"
#include "core/controls/trees.h"
using namespace drawing;
static bool wxGenericDragImage_EndDrag(wxGenericDragImage *self){ return drawing::EndDrag(*self); }
static bool wxGenericDragImage_BeginDrag__SWIG_1(wxGenericDragImage *self,wxPoint const &hotspot,Kept< wxWindow > window,bool fullScreen=false,Optional< wxRect > rect=Optional< wxRect >()){
      return self->BeginDrag(hotspot, window, fullScreen, rect ? &*rect : nullptr);
    }

namespace {
struct ScriptGenericDragImage final : EndingDragImage, Overridable {
  using Base = EndingDragImage;
  using Base::Base;
  bool DoDrawImage(wxDC & dc, const wxPoint & pos) const override { bool answer{}; if (!AskScript(0, std::tie(answer), dc, pos)) return Base::DoDrawImage(dc, pos); return answer; }
  wxRect GetImageRect(const wxPoint & pos) const override { wxRect answer{}; if (!AskScript(1, std::tie(answer), pos)) return Base::GetImageRect(pos); return answer; }
  bool UpdateBackingFromWindow(wxDC & windowDC, wxMemoryDC & destDC, const wxRect & sourceRect, const wxRect & destRect) const override { bool answer{}; if (!AskScript(2, std::tie(answer), windowDC, destDC, sourceRect, destRect)) return Base::UpdateBackingFromWindow(windowDC, destDC, sourceRect, destRect); return answer; }
};
}
static void _wrap_new_wxGenericDragImage__SWIG_0(Call &args) {
  wxGenericDragImage *result;
  result = (wxGenericDragImage *)new ScriptGenericDragImage();
  args.WriteNew(result);
}

static void _wrap_new_wxGenericDragImage__SWIG_1(Call &args) {
  wxBitmap *arg1 = 0 ;
  wxCursor const &arg2_defvalue = wxNullCursor ;
  wxCursor *arg2 = (wxCursor *) &arg2_defvalue ;
  Referent< wxBitmap > referent1 ;
  Referent< wxCursor > referent2 ;
  wxGenericDragImage *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  result = (wxGenericDragImage *)new ScriptGenericDragImage((wxBitmap const &)*arg1,(wxCursor const &)*arg2);
  args.WriteNew(result);
}

static void _wrap_new_wxGenericDragImage__SWIG_2(Call &args) {
  wxIcon *arg1 = 0 ;
  wxCursor const &arg2_defvalue = wxNullCursor ;
  wxCursor *arg2 = (wxCursor *) &arg2_defvalue ;
  Referent< wxIcon > referent1 ;
  Referent< wxCursor > referent2 ;
  wxGenericDragImage *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  result = (wxGenericDragImage *)new ScriptGenericDragImage((wxIcon const &)*arg1,(wxCursor const &)*arg2);
  args.WriteNew(result);
}

static void _wrap_new_wxGenericDragImage__SWIG_3(Call &args) {
  wxString *arg1 = 0 ;
  wxCursor const &arg2_defvalue = wxNullCursor ;
  wxCursor *arg2 = (wxCursor *) &arg2_defvalue ;
  Referent< wxString > referent1 ;
  Referent< wxCursor > referent2 ;
  wxGenericDragImage *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  RequireWithinLimit(1.5 * wxScreenDC().GetTextExtent(*arg1).x + 3, 1);
  result = (wxGenericDragImage *)new ScriptGenericDragImage((wxString const &)*arg1,(wxCursor const &)*arg2);
  args.WriteNew(result);
}

static void _wrap_new_wxGenericDragImage__SWIG_4(Call &args) {
  wxTreeCtrl *arg1 = 0 ;
  wxTreeItemId *arg2 = 0 ;
  Referent< wxTreeCtrl > referent1 ;
  Referent< wxTreeItemId > referent2 ;
  wxGenericDragImage *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  trees::RequireItem(*arg1, *arg2, "id");
  result = (wxGenericDragImage *)new ScriptGenericDragImage(*arg1,*arg2);
  args.WriteNew(result);
}

static void _wrap_new_wxGenericDragImage__SWIG_5(Call &args) {
  wxListCtrl *arg1 = 0 ;
  long arg2{};
  Referent< wxListCtrl > referent1 ;
  wxGenericDragImage *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<long>();
  RequireIndex("id", arg2, arg1->GetItemCount());
  result = (wxGenericDragImage *)new ScriptGenericDragImage((wxListCtrl const &)*arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_wxGenericDragImage_BeginDrag__SWIG_0([[maybe_unused]] Call &args) {
  wxGenericDragImage *arg1 = (wxGenericDragImage *) 0 ;
  wxPoint *arg2 = 0 ;
  Kept< wxWindow > arg3{};
  wxWindow *arg4 = (wxWindow *) 0 ;
  Referent< wxPoint > referent2 ;
  bool result;
  arg1 = args.ReadSelf<wxGenericDragImage>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<Kept< wxWindow >>();
  if (args.Next()) arg4 = args.Read<wxWindow *>();
  RequireNearby(arg2->x, arg2->y);
  {
    [[maybe_unused]] auto *self = arg1;
    RequireDragging(*self, false); Require(!arg3->HasCapture(), "the window has captured the mouse");
    capture::Attempt attempt(*arg3.pointer);
    result = (bool)(arg1)->BeginDrag((wxPoint const &)*arg2,arg3,arg4);
  }
  args.Write(result);
}

static void _wrap_wxGenericDragImage_EndDrag([[maybe_unused]] Call &args) {
  wxGenericDragImage *arg1 = (wxGenericDragImage *) 0 ;
  arg1 = args.ReadSelf<wxGenericDragImage>();
  bool result = (bool)wxGenericDragImage_EndDrag(arg1);
  args.Write(result);
}

static void _wrap_wxGenericDragImage_Hide([[maybe_unused]] Call &args) {
  wxGenericDragImage *arg1 = (wxGenericDragImage *) 0 ;
  bool result;
  arg1 = args.ReadSelf<wxGenericDragImage>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireDragging(*self, true);
    result = (bool)(arg1)->Hide();
  }
  args.Write(result);
}

static void _wrap_wxGenericDragImage_Move([[maybe_unused]] Call &args) {
  wxGenericDragImage *arg1 = (wxGenericDragImage *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  bool result;
  arg1 = args.ReadSelf<wxGenericDragImage>();
  if (args.Next()) arg2 = referent2.Read(args);
  {
    [[maybe_unused]] auto *self = arg1;
    RequireDragging(*self, true); RequireShortMove(*self, *arg2);
    result = (bool)(arg1)->Move((wxPoint const &)*arg2);
  }
  args.Write(result);
}

static void _wrap_wxGenericDragImage_Show([[maybe_unused]] Call &args) {
  wxGenericDragImage *arg1 = (wxGenericDragImage *) 0 ;
  bool result;
  arg1 = args.ReadSelf<wxGenericDragImage>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireDragging(*self, true);
    result = (bool)(arg1)->Show();
  }
  args.Write(result);
}

static void _wrap_wxGenericDragImage_DoDrawImage([[maybe_unused]] Call &args) {
  wxGenericDragImage *arg1 = (wxGenericDragImage *) 0 ;
  wxDC *arg2 = 0 ;
  wxPoint *arg3 = 0 ;
  Referent< wxDC > referent2 ;
  Referent< wxPoint > referent3 ;
  arg1 = args.ReadSelf<wxGenericDragImage>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  bool result = (bool)((wxGenericDragImage const *)arg1)->DoDrawImage(*arg2,(wxPoint const &)*arg3);
  args.Write(result);
}

static void _wrap_wxGenericDragImage_GetImageRect([[maybe_unused]] Call &args) {
  wxGenericDragImage *arg1 = (wxGenericDragImage *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxGenericDragImage>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxRect result = ((wxGenericDragImage const *)arg1)->GetImageRect((wxPoint const &)*arg2);
  args.Write(result);
}

static void _wrap_wxGenericDragImage_UpdateBackingFromWindow([[maybe_unused]] Call &args) {
  wxGenericDragImage *arg1 = (wxGenericDragImage *) 0 ;
  wxDC *arg2 = 0 ;
  wxMemoryDC *arg3 = 0 ;
  wxRect *arg4 = 0 ;
  wxRect *arg5 = 0 ;
  Referent< wxDC > referent2 ;
  Referent< wxMemoryDC > referent3 ;
  Referent< wxRect > referent4 ;
  Referent< wxRect > referent5 ;
  arg1 = args.ReadSelf<wxGenericDragImage>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  bool result = (bool)((wxGenericDragImage const *)arg1)->UpdateBackingFromWindow(*arg2,*arg3,(wxRect const &)*arg4,(wxRect const &)*arg5);
  args.Write(result);
}

static void _wrap_wxGenericDragImage_BeginDrag__SWIG_1([[maybe_unused]] Call &args) {
  wxGenericDragImage *arg1 = (wxGenericDragImage *) 0 ;
  wxPoint *arg2 = 0 ;
  Kept< wxWindow > arg3{};
  bool arg4 = (bool) false ;
  Optional< wxRect > arg5 = (Optional< wxRect >) Optional< wxRect >() ;
  Referent< wxPoint > referent2 ;
  bool result;
  arg1 = args.ReadSelf<wxGenericDragImage>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<Kept< wxWindow >>();
  if (args.Next()) arg4 = args.Read<bool>();
  if (args.Next()) arg5 = args.Read<Optional< wxRect >>();
  RequireNearby(arg2->x, arg2->y);
  if (arg5) RequireImageSize(arg5->GetSize());
  {
    [[maybe_unused]] auto *self = arg1;
    RequireDragging(*self, false); Require(!arg3->HasCapture(), "the window has captured the mouse");
    capture::Attempt attempt(*arg3.pointer);
    result = (bool)wxGenericDragImage_BeginDrag__SWIG_1(arg1,(wxPoint const &)*arg2,std::move(arg3),arg4,std::move(arg5));
  }
  args.Write(result);
}

namespace {
struct ScriptDragImage final : DragImage, Overridable {
  using Base = DragImage;
  using Base::Base;
  bool DoDrawImage(wxDC & dc, const wxPoint & pos) const override { bool answer{}; if (!AskScript(0, std::tie(answer), dc, pos)) return Base::DoDrawImage(dc, pos); return answer; }
  wxRect GetImageRect(const wxPoint & pos) const override { wxRect answer{}; if (!AskScript(1, std::tie(answer), pos)) return Base::GetImageRect(pos); return answer; }
  bool UpdateBackingFromWindow(wxDC & windowDC, wxMemoryDC & destDC, const wxRect & sourceRect, const wxRect & destRect) const override { bool answer{}; if (!AskScript(2, std::tie(answer), windowDC, destDC, sourceRect, destRect)) return Base::UpdateBackingFromWindow(windowDC, destDC, sourceRect, destRect); return answer; }
};
}
static void _wrap_new_DragImage__SWIG_0(Call &args) {
  DragImage *result;
  result = (DragImage *)new ScriptDragImage();
  args.WriteNew(result);
}

static void _wrap_new_DragImage__SWIG_1(Call &args) {
  wxBitmap *arg1 = 0 ;
  wxCursor const &arg2_defvalue = wxNullCursor ;
  wxCursor *arg2 = (wxCursor *) &arg2_defvalue ;
  Referent< wxBitmap > referent1 ;
  Referent< wxCursor > referent2 ;
  DragImage *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  result = (DragImage *)new ScriptDragImage((wxBitmap const &)*arg1,(wxCursor const &)*arg2);
  args.WriteNew(result);
}

static void _wrap_new_DragImage__SWIG_2(Call &args) {
  wxIcon *arg1 = 0 ;
  wxCursor const &arg2_defvalue = wxNullCursor ;
  wxCursor *arg2 = (wxCursor *) &arg2_defvalue ;
  Referent< wxIcon > referent1 ;
  Referent< wxCursor > referent2 ;
  DragImage *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  result = (DragImage *)new ScriptDragImage((wxIcon const &)*arg1,(wxCursor const &)*arg2);
  args.WriteNew(result);
}

static void _wrap_new_DragImage__SWIG_3(Call &args) {
  wxString *arg1 = 0 ;
  wxCursor const &arg2_defvalue = wxNullCursor ;
  wxCursor *arg2 = (wxCursor *) &arg2_defvalue ;
  Referent< wxString > referent1 ;
  Referent< wxCursor > referent2 ;
  DragImage *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  RequireWithinLimit(1.5 * wxScreenDC().GetTextExtent(*arg1).x + 3, 1);
  result = (DragImage *)new ScriptDragImage((wxString const &)*arg1,(wxCursor const &)*arg2);
  args.WriteNew(result);
}

static void _wrap_new_DragImage__SWIG_4(Call &args) {
  wxTreeCtrl *arg1 = 0 ;
  wxTreeItemId *arg2 = 0 ;
  Referent< wxTreeCtrl > referent1 ;
  Referent< wxTreeItemId > referent2 ;
  DragImage *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  trees::RequireItem(*arg1, *arg2, "id");
  result = (DragImage *)new ScriptDragImage(*arg1,*arg2);
  args.WriteNew(result);
}

static void _wrap_new_DragImage__SWIG_5(Call &args) {
  wxListCtrl *arg1 = 0 ;
  long arg2{};
  Referent< wxListCtrl > referent1 ;
  DragImage *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<long>();
  RequireIndex("id", arg2, arg1->GetItemCount());
  result = (DragImage *)new ScriptDragImage((wxListCtrl const &)*arg1,arg2);
  args.WriteNew(result);
}

static const NamedWrapper wrappers[] = {
  {"GenericDragImage.constructor#0", _wrap_new_wxGenericDragImage__SWIG_0},
  {"GenericDragImage.constructor#1", _wrap_new_wxGenericDragImage__SWIG_1},
  {"GenericDragImage.constructor#2", _wrap_new_wxGenericDragImage__SWIG_2},
  {"GenericDragImage.constructor#3", _wrap_new_wxGenericDragImage__SWIG_3},
  {"GenericDragImage.constructor#4", _wrap_new_wxGenericDragImage__SWIG_4},
  {"GenericDragImage.constructor#5", _wrap_new_wxGenericDragImage__SWIG_5},
  {"GenericDragImage.BeginDrag#0", _wrap_wxGenericDragImage_BeginDrag__SWIG_0},
  {"GenericDragImage.BeginDrag#1", _wrap_wxGenericDragImage_BeginDrag__SWIG_1},
  {"GenericDragImage.EndDrag#0", _wrap_wxGenericDragImage_EndDrag},
  {"GenericDragImage.Hide#0", _wrap_wxGenericDragImage_Hide},
  {"GenericDragImage.Move#0", _wrap_wxGenericDragImage_Move},
  {"GenericDragImage.Show#0", _wrap_wxGenericDragImage_Show},
  {"GenericDragImage.DoDrawImage#0", _wrap_wxGenericDragImage_DoDrawImage},
  {"GenericDragImage.GetImageRect#0", _wrap_wxGenericDragImage_GetImageRect},
  {"GenericDragImage.UpdateBackingFromWindow#0", _wrap_wxGenericDragImage_UpdateBackingFromWindow},
  {"DragImage.constructor#0", _wrap_new_DragImage__SWIG_0},
  {"DragImage.constructor#1", _wrap_new_DragImage__SWIG_1},
  {"DragImage.constructor#2", _wrap_new_DragImage__SWIG_2},
  {"DragImage.constructor#3", _wrap_new_DragImage__SWIG_3},
  {"DragImage.constructor#4", _wrap_new_DragImage__SWIG_4},
  {"DragImage.constructor#5", _wrap_new_DragImage__SWIG_5},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxGenericDragImage, wxObject>("GenericDragImage");
  DescribeClass<DragImage, wxGenericDragImage>("DragImage");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {};
  list.strings = {};
}

static const WrapperFile file("drag_image", wrappers, DescribeClasses, ListConstants);
