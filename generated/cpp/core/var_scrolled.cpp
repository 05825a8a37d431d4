// Generated from swig/interfaces/core/var_scrolled.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/vlbox.h>
#include <wx/vscroll.h>
#include "core/drawing/geometry.h"
// wx leaves the number of visible units uninitialised until there are some.
template <class Window, class... Helpers>
struct Initialised : Window {
  template <class... Arguments>
  explicit Initialised(const Arguments &...arguments) : Window(arguments...) {
    ((static_cast<Helpers *>(this)->m_nUnitsVisible = 0), ...);
  }
};
using RowWindow = Initialised<wxVScrolledWindow, wxVarVScrollHelper>;
using ColumnWindow = Initialised<wxHScrolledWindow, wxVarHScrollHelper>;
using GridWindow = Initialised<wxHVScrolledWindow, wxVarVScrollHelper, wxVarHScrollHelper>;
using DrawnListBox = Initialised<wxVListBox, wxVarVScrollHelper>;
static void wxVarHVScrollHelper_RefreshRowsColumns__SWIG_1(wxVarHVScrollHelper *self,wxPosition const &from_,wxPosition const &to_){
      RequireIndex("the row of from_", from_.GetRow(), self->GetRowCount() + 1);
      RequireIndex("the column of from_", from_.GetColumn(), self->GetColumnCount() + 1);
      self->RefreshRowsColumns(from_, to_);
    }
static size_t wxVScrolledWindow_GetLastVisibleLine(wxVScrolledWindow const *self){ return self->GetVisibleRowsEnd() - 1; }
static std::tuple< int,unsigned long > wxVListBox_GetFirstSelected(wxVListBox const *self){
      unsigned long cookie = 0;
      const int item = self->GetFirstSelected(cookie);
      return {item, cookie};
    }
static std::tuple< int,unsigned long > wxVListBox_GetNextSelected(wxVListBox const *self,unsigned long cookie){
      const int item = self->GetNextSelected(cookie);
      return {item, cookie};
    }

static void _wrap_wxVarScrollHelperBase_CalcScrolledPosition([[maybe_unused]] Call &args) {
  wxVarScrollHelperBase *arg1 = (wxVarScrollHelperBase *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxVarScrollHelperBase>();
  if (args.Next()) arg2 = args.Read<int>();
  int result = (int)((wxVarScrollHelperBase const *)arg1)->CalcScrolledPosition(arg2);
  args.Write(result);
}

static void _wrap_wxVarScrollHelperBase_CalcUnscrolledPosition([[maybe_unused]] Call &args) {
  wxVarScrollHelperBase *arg1 = (wxVarScrollHelperBase *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxVarScrollHelperBase>();
  if (args.Next()) arg2 = args.Read<int>();
  int result = (int)((wxVarScrollHelperBase const *)arg1)->CalcUnscrolledPosition(arg2);
  args.Write(result);
}

static void _wrap_wxVarScrollHelperBase_EnablePhysicalScrolling([[maybe_unused]] Call &args) {
  wxVarScrollHelperBase *arg1 = (wxVarScrollHelperBase *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxVarScrollHelperBase>();
  if (args.Next()) arg2 = args.Read<bool>();
  (arg1)->EnablePhysicalScrolling(arg2);
}

static void _wrap_wxVarScrollHelperBase_GetNonOrientationTargetSize([[maybe_unused]] Call &args) {
  wxVarScrollHelperBase *arg1 = (wxVarScrollHelperBase *) 0 ;
  arg1 = args.ReadSelf<wxVarScrollHelperBase>();
  int result = (int)((wxVarScrollHelperBase const *)arg1)->GetNonOrientationTargetSize();
  args.Write(result);
}

static void _wrap_wxVarScrollHelperBase_GetOrientation([[maybe_unused]] Call &args) {
  wxVarScrollHelperBase *arg1 = (wxVarScrollHelperBase *) 0 ;
  arg1 = args.ReadSelf<wxVarScrollHelperBase>();
  wxOrientation result = ((wxVarScrollHelperBase const *)arg1)->GetOrientation();
  args.Write(result);
}

static void _wrap_wxVarScrollHelperBase_GetOrientationTargetSize([[maybe_unused]] Call &args) {
  wxVarScrollHelperBase *arg1 = (wxVarScrollHelperBase *) 0 ;
  arg1 = args.ReadSelf<wxVarScrollHelperBase>();
  int result = (int)((wxVarScrollHelperBase const *)arg1)->GetOrientationTargetSize();
  args.Write(result);
}

static void _wrap_wxVarScrollHelperBase_GetTargetWindow([[maybe_unused]] Call &args) {
  wxVarScrollHelperBase *arg1 = (wxVarScrollHelperBase *) 0 ;
  wxWindow *result = 0 ;
  arg1 = args.ReadSelf<wxVarScrollHelperBase>();
  result = (wxWindow *)((wxVarScrollHelperBase const *)arg1)->GetTargetWindow();
  args.Write(result);
}

static void _wrap_wxVarScrollHelperBase_GetVisibleBegin([[maybe_unused]] Call &args) {
  wxVarScrollHelperBase *arg1 = (wxVarScrollHelperBase *) 0 ;
  arg1 = args.ReadSelf<wxVarScrollHelperBase>();
  size_t result = ((wxVarScrollHelperBase const *)arg1)->GetVisibleBegin();
  args.Write(result);
}

static void _wrap_wxVarScrollHelperBase_GetVisibleEnd([[maybe_unused]] Call &args) {
  wxVarScrollHelperBase *arg1 = (wxVarScrollHelperBase *) 0 ;
  arg1 = args.ReadSelf<wxVarScrollHelperBase>();
  size_t result = ((wxVarScrollHelperBase const *)arg1)->GetVisibleEnd();
  args.Write(result);
}

static void _wrap_wxVarScrollHelperBase_IsVisible([[maybe_unused]] Call &args) {
  wxVarScrollHelperBase *arg1 = (wxVarScrollHelperBase *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxVarScrollHelperBase>();
  if (args.Next()) arg2 = args.Read<size_t>();
  bool result = (bool)((wxVarScrollHelperBase const *)arg1)->IsVisible(arg2);
  args.Write(result);
}

static void _wrap_wxVarScrollHelperBase_RefreshAll([[maybe_unused]] Call &args) {
  wxVarScrollHelperBase *arg1 = (wxVarScrollHelperBase *) 0 ;
  arg1 = args.ReadSelf<wxVarScrollHelperBase>();
  (arg1)->RefreshAll();
}

static void _wrap_wxVarScrollHelperBase_UpdateScrollbar([[maybe_unused]] Call &args) {
  wxVarScrollHelperBase *arg1 = (wxVarScrollHelperBase *) 0 ;
  arg1 = args.ReadSelf<wxVarScrollHelperBase>();
  (arg1)->UpdateScrollbar();
}

static void _wrap_wxVarScrollHelperBase_VirtualHitTest([[maybe_unused]] Call &args) {
  wxVarScrollHelperBase *arg1 = (wxVarScrollHelperBase *) 0 ;
  wxCoord arg2{};
  arg1 = args.ReadSelf<wxVarScrollHelperBase>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  int result = (int)((wxVarScrollHelperBase const *)arg1)->VirtualHitTest(arg2);
  args.Write(result);
}

static void _wrap_wxVarVScrollHelper_GetRowCount([[maybe_unused]] Call &args) {
  wxVarVScrollHelper *arg1 = (wxVarVScrollHelper *) 0 ;
  arg1 = args.ReadSelf<wxVarVScrollHelper>();
  size_t result = ((wxVarVScrollHelper const *)arg1)->GetRowCount();
  args.Write(result);
}

static void _wrap_wxVarVScrollHelper_GetVisibleRowsBegin([[maybe_unused]] Call &args) {
  wxVarVScrollHelper *arg1 = (wxVarVScrollHelper *) 0 ;
  arg1 = args.ReadSelf<wxVarVScrollHelper>();
  size_t result = ((wxVarVScrollHelper const *)arg1)->GetVisibleRowsBegin();
  args.Write(result);
}

static void _wrap_wxVarVScrollHelper_GetVisibleRowsEnd([[maybe_unused]] Call &args) {
  wxVarVScrollHelper *arg1 = (wxVarVScrollHelper *) 0 ;
  arg1 = args.ReadSelf<wxVarVScrollHelper>();
  size_t result = ((wxVarVScrollHelper const *)arg1)->GetVisibleRowsEnd();
  args.Write(result);
}

static void _wrap_wxVarVScrollHelper_IsRowVisible([[maybe_unused]] Call &args) {
  wxVarVScrollHelper *arg1 = (wxVarVScrollHelper *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxVarVScrollHelper>();
  if (args.Next()) arg2 = args.Read<size_t>();
  bool result = (bool)((wxVarVScrollHelper const *)arg1)->IsRowVisible(arg2);
  args.Write(result);
}

static void _wrap_wxVarVScrollHelper_RefreshRow([[maybe_unused]] Call &args) {
  wxVarVScrollHelper *arg1 = (wxVarVScrollHelper *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxVarVScrollHelper>();
  if (args.Next()) arg2 = args.Read<size_t>();
  (arg1)->RefreshRow(arg2);
}

static void _wrap_wxVarVScrollHelper_RefreshRows([[maybe_unused]] Call &args) {
  wxVarVScrollHelper *arg1 = (wxVarVScrollHelper *) 0 ;
  size_t arg2{};
  size_t arg3{};
  arg1 = args.ReadSelf<wxVarVScrollHelper>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<size_t>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIndex("from_", arg2, self->GetRowCount() + 1);
    (arg1)->RefreshRows(arg2,arg3);
  }
}

static void _wrap_wxVarVScrollHelper_ScrollRowPages([[maybe_unused]] Call &args) {
  wxVarVScrollHelper *arg1 = (wxVarVScrollHelper *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxVarVScrollHelper>();
  if (args.Next()) arg2 = args.Read<int>();
  RequireRange(arg2 >= -10000 && arg2 <= 10000, "pages must be from -10000 to 10000");
  bool result = (bool)(arg1)->ScrollRowPages(arg2);
  args.Write(result);
}

static void _wrap_wxVarVScrollHelper_ScrollRows([[maybe_unused]] Call &args) {
  wxVarVScrollHelper *arg1 = (wxVarVScrollHelper *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxVarVScrollHelper>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)(arg1)->ScrollRows(arg2);
  args.Write(result);
}

static void _wrap_wxVarVScrollHelper_ScrollToRow([[maybe_unused]] Call &args) {
  wxVarVScrollHelper *arg1 = (wxVarVScrollHelper *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxVarVScrollHelper>();
  if (args.Next()) arg2 = args.Read<size_t>();
  bool result = (bool)(arg1)->ScrollToRow(arg2);
  args.Write(result);
}

static void _wrap_wxVarVScrollHelper_SetRowCount([[maybe_unused]] Call &args) {
  wxVarVScrollHelper *arg1 = (wxVarVScrollHelper *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxVarVScrollHelper>();
  if (args.Next()) arg2 = args.Read<size_t>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIndex("rowCount", arg2, INT_MAX);
    (arg1)->SetRowCount(arg2);
  }
}

static void _wrap_wxVarHScrollHelper_GetColumnCount([[maybe_unused]] Call &args) {
  wxVarHScrollHelper *arg1 = (wxVarHScrollHelper *) 0 ;
  arg1 = args.ReadSelf<wxVarHScrollHelper>();
  size_t result = ((wxVarHScrollHelper const *)arg1)->GetColumnCount();
  args.Write(result);
}

static void _wrap_wxVarHScrollHelper_GetVisibleColumnsBegin([[maybe_unused]] Call &args) {
  wxVarHScrollHelper *arg1 = (wxVarHScrollHelper *) 0 ;
  arg1 = args.ReadSelf<wxVarHScrollHelper>();
  size_t result = ((wxVarHScrollHelper const *)arg1)->GetVisibleColumnsBegin();
  args.Write(result);
}

static void _wrap_wxVarHScrollHelper_GetVisibleColumnsEnd([[maybe_unused]] Call &args) {
  wxVarHScrollHelper *arg1 = (wxVarHScrollHelper *) 0 ;
  arg1 = args.ReadSelf<wxVarHScrollHelper>();
  size_t result = ((wxVarHScrollHelper const *)arg1)->GetVisibleColumnsEnd();
  args.Write(result);
}

static void _wrap_wxVarHScrollHelper_IsColumnVisible([[maybe_unused]] Call &args) {
  wxVarHScrollHelper *arg1 = (wxVarHScrollHelper *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxVarHScrollHelper>();
  if (args.Next()) arg2 = args.Read<size_t>();
  bool result = (bool)((wxVarHScrollHelper const *)arg1)->IsColumnVisible(arg2);
  args.Write(result);
}

static void _wrap_wxVarHScrollHelper_RefreshColumn([[maybe_unused]] Call &args) {
  wxVarHScrollHelper *arg1 = (wxVarHScrollHelper *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxVarHScrollHelper>();
  if (args.Next()) arg2 = args.Read<size_t>();
  (arg1)->RefreshColumn(arg2);
}

static void _wrap_wxVarHScrollHelper_RefreshColumns([[maybe_unused]] Call &args) {
  wxVarHScrollHelper *arg1 = (wxVarHScrollHelper *) 0 ;
  size_t arg2{};
  size_t arg3{};
  arg1 = args.ReadSelf<wxVarHScrollHelper>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<size_t>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIndex("from_", arg2, self->GetColumnCount() + 1);
    (arg1)->RefreshColumns(arg2,arg3);
  }
}

static void _wrap_wxVarHScrollHelper_ScrollColumnPages([[maybe_unused]] Call &args) {
  wxVarHScrollHelper *arg1 = (wxVarHScrollHelper *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxVarHScrollHelper>();
  if (args.Next()) arg2 = args.Read<int>();
  RequireRange(arg2 >= -10000 && arg2 <= 10000, "pages must be from -10000 to 10000");
  bool result = (bool)(arg1)->ScrollColumnPages(arg2);
  args.Write(result);
}

static void _wrap_wxVarHScrollHelper_ScrollColumns([[maybe_unused]] Call &args) {
  wxVarHScrollHelper *arg1 = (wxVarHScrollHelper *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxVarHScrollHelper>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)(arg1)->ScrollColumns(arg2);
  args.Write(result);
}

static void _wrap_wxVarHScrollHelper_ScrollToColumn([[maybe_unused]] Call &args) {
  wxVarHScrollHelper *arg1 = (wxVarHScrollHelper *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxVarHScrollHelper>();
  if (args.Next()) arg2 = args.Read<size_t>();
  bool result = (bool)(arg1)->ScrollToColumn(arg2);
  args.Write(result);
}

static void _wrap_wxVarHScrollHelper_SetColumnCount([[maybe_unused]] Call &args) {
  wxVarHScrollHelper *arg1 = (wxVarHScrollHelper *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxVarHScrollHelper>();
  if (args.Next()) arg2 = args.Read<size_t>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIndex("columnCount", arg2, INT_MAX);
    (arg1)->SetColumnCount(arg2);
  }
}

static void _wrap_wxVarHVScrollHelper_EnablePhysicalScrolling([[maybe_unused]] Call &args) {
  wxVarHVScrollHelper *arg1 = (wxVarHVScrollHelper *) 0 ;
  bool arg2 = (bool) true ;
  bool arg3 = (bool) true ;
  arg1 = args.ReadSelf<wxVarHVScrollHelper>();
  if (args.Next()) arg2 = args.Read<bool>();
  if (args.Next()) arg3 = args.Read<bool>();
  (arg1)->EnablePhysicalScrolling(arg2,arg3);
}

static void _wrap_wxVarHVScrollHelper_GetRowColumnCount([[maybe_unused]] Call &args) {
  wxVarHVScrollHelper *arg1 = (wxVarHVScrollHelper *) 0 ;
  arg1 = args.ReadSelf<wxVarHVScrollHelper>();
  wxSize result = ((wxVarHVScrollHelper const *)arg1)->GetRowColumnCount();
  args.Write(result);
}

static void _wrap_wxVarHVScrollHelper_GetVisibleBegin([[maybe_unused]] Call &args) {
  wxVarHVScrollHelper *arg1 = (wxVarHVScrollHelper *) 0 ;
  arg1 = args.ReadSelf<wxVarHVScrollHelper>();
  wxPosition result = ((wxVarHVScrollHelper const *)arg1)->GetVisibleBegin();
  args.Write(result);
}

static void _wrap_wxVarHVScrollHelper_GetVisibleEnd([[maybe_unused]] Call &args) {
  wxVarHVScrollHelper *arg1 = (wxVarHVScrollHelper *) 0 ;
  arg1 = args.ReadSelf<wxVarHVScrollHelper>();
  wxPosition result = ((wxVarHVScrollHelper const *)arg1)->GetVisibleEnd();
  args.Write(result);
}

static void _wrap_wxVarHVScrollHelper_IsVisible__SWIG_0([[maybe_unused]] Call &args) {
  wxVarHVScrollHelper *arg1 = (wxVarHVScrollHelper *) 0 ;
  size_t arg2{};
  size_t arg3{};
  arg1 = args.ReadSelf<wxVarHVScrollHelper>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<size_t>();
  bool result = (bool)((wxVarHVScrollHelper const *)arg1)->IsVisible(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxVarHVScrollHelper_IsVisible__SWIG_1([[maybe_unused]] Call &args) {
  wxVarHVScrollHelper *arg1 = (wxVarHVScrollHelper *) 0 ;
  wxPosition *arg2 = 0 ;
  Referent< wxPosition > referent2 ;
  arg1 = args.ReadSelf<wxVarHVScrollHelper>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)((wxVarHVScrollHelper const *)arg1)->IsVisible((wxPosition const &)*arg2);
  args.Write(result);
}

static void _wrap_wxVarHVScrollHelper_RefreshRowColumn__SWIG_0([[maybe_unused]] Call &args) {
  wxVarHVScrollHelper *arg1 = (wxVarHVScrollHelper *) 0 ;
  size_t arg2{};
  size_t arg3{};
  arg1 = args.ReadSelf<wxVarHVScrollHelper>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<size_t>();
  (arg1)->RefreshRowColumn(arg2,arg3);
}

static void _wrap_wxVarHVScrollHelper_RefreshRowColumn__SWIG_1([[maybe_unused]] Call &args) {
  wxVarHVScrollHelper *arg1 = (wxVarHVScrollHelper *) 0 ;
  wxPosition *arg2 = 0 ;
  Referent< wxPosition > referent2 ;
  arg1 = args.ReadSelf<wxVarHVScrollHelper>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->RefreshRowColumn((wxPosition const &)*arg2);
}

static void _wrap_wxVarHVScrollHelper_RefreshRowsColumns__SWIG_0([[maybe_unused]] Call &args) {
  wxVarHVScrollHelper *arg1 = (wxVarHVScrollHelper *) 0 ;
  size_t arg2{};
  size_t arg3{};
  size_t arg4{};
  size_t arg5{};
  arg1 = args.ReadSelf<wxVarHVScrollHelper>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<size_t>();
  if (args.Next()) arg4 = args.Read<size_t>();
  if (args.Next()) arg5 = args.Read<size_t>();
  { auto *self = arg1; RequireIndex("fromRow", arg2, self->GetRowCount() + 1); };
  { auto *self = arg1; RequireIndex("fromColumn", arg4, self->GetColumnCount() + 1); };
  (arg1)->RefreshRowsColumns(arg2,arg3,arg4,arg5);
}

static void _wrap_wxVarHVScrollHelper_RefreshRowsColumns__SWIG_1([[maybe_unused]] Call &args) {
  wxVarHVScrollHelper *arg1 = (wxVarHVScrollHelper *) 0 ;
  wxPosition *arg2 = 0 ;
  wxPosition *arg3 = 0 ;
  Referent< wxPosition > referent2 ;
  Referent< wxPosition > referent3 ;
  arg1 = args.ReadSelf<wxVarHVScrollHelper>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  wxVarHVScrollHelper_RefreshRowsColumns__SWIG_1(arg1,(wxPosition const &)*arg2,(wxPosition const &)*arg3);
}

static void _wrap_wxVarHVScrollHelper_ScrollToRowColumn__SWIG_0([[maybe_unused]] Call &args) {
  wxVarHVScrollHelper *arg1 = (wxVarHVScrollHelper *) 0 ;
  size_t arg2{};
  size_t arg3{};
  arg1 = args.ReadSelf<wxVarHVScrollHelper>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<size_t>();
  bool result = (bool)(arg1)->ScrollToRowColumn(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxVarHVScrollHelper_ScrollToRowColumn__SWIG_1([[maybe_unused]] Call &args) {
  wxVarHVScrollHelper *arg1 = (wxVarHVScrollHelper *) 0 ;
  wxPosition *arg2 = 0 ;
  Referent< wxPosition > referent2 ;
  arg1 = args.ReadSelf<wxVarHVScrollHelper>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->ScrollToRowColumn((wxPosition const &)*arg2);
  args.Write(result);
}

static void _wrap_wxVarHVScrollHelper_SetRowColumnCount([[maybe_unused]] Call &args) {
  wxVarHVScrollHelper *arg1 = (wxVarHVScrollHelper *) 0 ;
  size_t arg2{};
  size_t arg3{};
  arg1 = args.ReadSelf<wxVarHVScrollHelper>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<size_t>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIndex("rowCount", arg2, INT_MAX); RequireIndex("columnCount", arg3, INT_MAX);
    (arg1)->SetRowColumnCount(arg2,arg3);
  }
}

static void _wrap_wxVarHVScrollHelper_VirtualHitTest__SWIG_0([[maybe_unused]] Call &args) {
  wxVarHVScrollHelper *arg1 = (wxVarHVScrollHelper *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  arg1 = args.ReadSelf<wxVarHVScrollHelper>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  wxPosition result = ((wxVarHVScrollHelper const *)arg1)->VirtualHitTest(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxVarHVScrollHelper_VirtualHitTest__SWIG_1([[maybe_unused]] Call &args) {
  wxVarHVScrollHelper *arg1 = (wxVarHVScrollHelper *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxVarHVScrollHelper>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxPosition result = ((wxVarHVScrollHelper const *)arg1)->VirtualHitTest((wxPoint const &)*arg2);
  args.Write(result);
}

static void _wrap_wxVarHVScrollHelper_GetRowCount([[maybe_unused]] Call &args) {
  wxVarHVScrollHelper *arg1 = (wxVarHVScrollHelper *) 0 ;
  arg1 = args.ReadSelf<wxVarHVScrollHelper>();
  size_t result = ((wxVarHVScrollHelper const *)arg1)->GetRowCount();
  args.Write(result);
}

static void _wrap_wxVarHVScrollHelper_GetVisibleRowsBegin([[maybe_unused]] Call &args) {
  wxVarHVScrollHelper *arg1 = (wxVarHVScrollHelper *) 0 ;
  arg1 = args.ReadSelf<wxVarHVScrollHelper>();
  size_t result = ((wxVarHVScrollHelper const *)arg1)->GetVisibleRowsBegin();
  args.Write(result);
}

static void _wrap_wxVarHVScrollHelper_GetVisibleRowsEnd([[maybe_unused]] Call &args) {
  wxVarHVScrollHelper *arg1 = (wxVarHVScrollHelper *) 0 ;
  arg1 = args.ReadSelf<wxVarHVScrollHelper>();
  size_t result = ((wxVarHVScrollHelper const *)arg1)->GetVisibleRowsEnd();
  args.Write(result);
}

static void _wrap_wxVarHVScrollHelper_IsRowVisible([[maybe_unused]] Call &args) {
  wxVarHVScrollHelper *arg1 = (wxVarHVScrollHelper *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxVarHVScrollHelper>();
  if (args.Next()) arg2 = args.Read<size_t>();
  bool result = (bool)((wxVarHVScrollHelper const *)arg1)->IsRowVisible(arg2);
  args.Write(result);
}

static void _wrap_wxVarHVScrollHelper_RefreshRow([[maybe_unused]] Call &args) {
  wxVarHVScrollHelper *arg1 = (wxVarHVScrollHelper *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxVarHVScrollHelper>();
  if (args.Next()) arg2 = args.Read<size_t>();
  (arg1)->RefreshRow(arg2);
}

static void _wrap_wxVarHVScrollHelper_RefreshRows([[maybe_unused]] Call &args) {
  wxVarHVScrollHelper *arg1 = (wxVarHVScrollHelper *) 0 ;
  size_t arg2{};
  size_t arg3{};
  arg1 = args.ReadSelf<wxVarHVScrollHelper>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<size_t>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIndex("from_", arg2, self->GetRowCount() + 1);
    (arg1)->RefreshRows(arg2,arg3);
  }
}

static void _wrap_wxVarHVScrollHelper_ScrollRowPages([[maybe_unused]] Call &args) {
  wxVarHVScrollHelper *arg1 = (wxVarHVScrollHelper *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxVarHVScrollHelper>();
  if (args.Next()) arg2 = args.Read<int>();
  RequireRange(arg2 >= -10000 && arg2 <= 10000, "pages must be from -10000 to 10000");
  bool result = (bool)(arg1)->ScrollRowPages(arg2);
  args.Write(result);
}

static void _wrap_wxVarHVScrollHelper_ScrollRows([[maybe_unused]] Call &args) {
  wxVarHVScrollHelper *arg1 = (wxVarHVScrollHelper *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxVarHVScrollHelper>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)(arg1)->ScrollRows(arg2);
  args.Write(result);
}

static void _wrap_wxVarHVScrollHelper_ScrollToRow([[maybe_unused]] Call &args) {
  wxVarHVScrollHelper *arg1 = (wxVarHVScrollHelper *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxVarHVScrollHelper>();
  if (args.Next()) arg2 = args.Read<size_t>();
  bool result = (bool)(arg1)->ScrollToRow(arg2);
  args.Write(result);
}

static void _wrap_wxVarHVScrollHelper_SetRowCount([[maybe_unused]] Call &args) {
  wxVarHVScrollHelper *arg1 = (wxVarHVScrollHelper *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxVarHVScrollHelper>();
  if (args.Next()) arg2 = args.Read<size_t>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIndex("rowCount", arg2, INT_MAX);
    (arg1)->SetRowCount(arg2);
  }
}

static void _wrap_wxVarHVScrollHelper_GetColumnCount([[maybe_unused]] Call &args) {
  wxVarHVScrollHelper *arg1 = (wxVarHVScrollHelper *) 0 ;
  arg1 = args.ReadSelf<wxVarHVScrollHelper>();
  size_t result = ((wxVarHVScrollHelper const *)arg1)->GetColumnCount();
  args.Write(result);
}

static void _wrap_wxVarHVScrollHelper_GetVisibleColumnsBegin([[maybe_unused]] Call &args) {
  wxVarHVScrollHelper *arg1 = (wxVarHVScrollHelper *) 0 ;
  arg1 = args.ReadSelf<wxVarHVScrollHelper>();
  size_t result = ((wxVarHVScrollHelper const *)arg1)->GetVisibleColumnsBegin();
  args.Write(result);
}

static void _wrap_wxVarHVScrollHelper_GetVisibleColumnsEnd([[maybe_unused]] Call &args) {
  wxVarHVScrollHelper *arg1 = (wxVarHVScrollHelper *) 0 ;
  arg1 = args.ReadSelf<wxVarHVScrollHelper>();
  size_t result = ((wxVarHVScrollHelper const *)arg1)->GetVisibleColumnsEnd();
  args.Write(result);
}

static void _wrap_wxVarHVScrollHelper_IsColumnVisible([[maybe_unused]] Call &args) {
  wxVarHVScrollHelper *arg1 = (wxVarHVScrollHelper *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxVarHVScrollHelper>();
  if (args.Next()) arg2 = args.Read<size_t>();
  bool result = (bool)((wxVarHVScrollHelper const *)arg1)->IsColumnVisible(arg2);
  args.Write(result);
}

static void _wrap_wxVarHVScrollHelper_RefreshColumn([[maybe_unused]] Call &args) {
  wxVarHVScrollHelper *arg1 = (wxVarHVScrollHelper *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxVarHVScrollHelper>();
  if (args.Next()) arg2 = args.Read<size_t>();
  (arg1)->RefreshColumn(arg2);
}

static void _wrap_wxVarHVScrollHelper_RefreshColumns([[maybe_unused]] Call &args) {
  wxVarHVScrollHelper *arg1 = (wxVarHVScrollHelper *) 0 ;
  size_t arg2{};
  size_t arg3{};
  arg1 = args.ReadSelf<wxVarHVScrollHelper>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<size_t>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIndex("from_", arg2, self->GetColumnCount() + 1);
    (arg1)->RefreshColumns(arg2,arg3);
  }
}

static void _wrap_wxVarHVScrollHelper_ScrollColumnPages([[maybe_unused]] Call &args) {
  wxVarHVScrollHelper *arg1 = (wxVarHVScrollHelper *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxVarHVScrollHelper>();
  if (args.Next()) arg2 = args.Read<int>();
  RequireRange(arg2 >= -10000 && arg2 <= 10000, "pages must be from -10000 to 10000");
  bool result = (bool)(arg1)->ScrollColumnPages(arg2);
  args.Write(result);
}

static void _wrap_wxVarHVScrollHelper_ScrollColumns([[maybe_unused]] Call &args) {
  wxVarHVScrollHelper *arg1 = (wxVarHVScrollHelper *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxVarHVScrollHelper>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)(arg1)->ScrollColumns(arg2);
  args.Write(result);
}

static void _wrap_wxVarHVScrollHelper_ScrollToColumn([[maybe_unused]] Call &args) {
  wxVarHVScrollHelper *arg1 = (wxVarHVScrollHelper *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxVarHVScrollHelper>();
  if (args.Next()) arg2 = args.Read<size_t>();
  bool result = (bool)(arg1)->ScrollToColumn(arg2);
  args.Write(result);
}

static void _wrap_wxVarHVScrollHelper_SetColumnCount([[maybe_unused]] Call &args) {
  wxVarHVScrollHelper *arg1 = (wxVarHVScrollHelper *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxVarHVScrollHelper>();
  if (args.Next()) arg2 = args.Read<size_t>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIndex("columnCount", arg2, INT_MAX);
    (arg1)->SetColumnCount(arg2);
  }
}

namespace {
struct ScriptVScrolledWindow final : RowWindow, Overridable {
  using Base = RowWindow;
  using Base::Base;
  bool ProcessEvent(wxEvent & event) override { bool answer{}; if (!AskScript(0, std::tie(answer), event)) return Base::ProcessEvent(event); return answer; }
  bool TryBefore(wxEvent & event) override { bool answer{}; if (!AskScript(1, std::tie(answer), event)) return Base::TryBefore(event); return answer; }
  bool TryAfter(wxEvent & event) override { bool answer{}; if (!AskScript(2, std::tie(answer), event)) return Base::TryAfter(event); return answer; }
  bool AcceptsFocus() const override { bool answer{}; if (!AskScript(3, std::tie(answer))) return Base::AcceptsFocus(); return answer; }
  bool AcceptsFocusFromKeyboard() const override { bool answer{}; if (!AskScript(4, std::tie(answer))) return Base::AcceptsFocusFromKeyboard(); return answer; }
  bool AcceptsFocusRecursively() const override { bool answer{}; if (!AskScript(5, std::tie(answer))) return Base::AcceptsFocusRecursively(); return answer; }
  void SetCanFocus(bool canFocus) override { if (!AskScript(6, std::tie(), std::as_const(canFocus))) return Base::SetCanFocus(canFocus); }
  bool InformFirstDirection(int direction, int size, int availableOtherDir) override { bool answer{}; if (!AskScript(7, std::tie(answer), std::as_const(direction), std::as_const(size), std::as_const(availableOtherDir))) return Base::InformFirstDirection(direction, size, availableOtherDir); return answer; }
  wxPoint GetClientAreaOrigin() const override { wxPoint answer{}; if (!AskScript(8, std::tie(answer))) return Base::GetClientAreaOrigin(); return answer; }
  bool HasTransparentBackground() override { bool answer{}; if (!AskScript(9, std::tie(answer))) return Base::HasTransparentBackground(); return answer; }
  bool ShouldInheritColours() const override { bool answer{}; if (!AskScript(10, std::tie(answer))) return Base::ShouldInheritColours(); return answer; }
  wxString GetHelpTextAtPoint(const wxPoint & point, wxHelpEvent::Origin origin) const override { wxString answer{}; if (!AskScript(11, std::tie(answer), point, std::as_const(origin))) return Base::GetHelpTextAtPoint(point, origin); return answer; }
  bool TransferDataFromWindow() override { bool answer{}; if (!AskScript(12, std::tie(answer))) return Base::TransferDataFromWindow(); return answer; }
  bool TransferDataToWindow() override { bool answer{}; if (!AskScript(13, std::tie(answer))) return Base::TransferDataToWindow(); return answer; }
  bool Validate() override { bool answer{}; if (!AskScript(14, std::tie(answer))) return Base::Validate(); return answer; }
  void InheritAttributes() override { if (!AskScript(15, std::tie())) return Base::InheritAttributes(); }
  void InitDialog() override { if (!AskScript(16, std::tie())) return Base::InitDialog(); }
  void OnInternalIdle() override { if (!AskScript(17, std::tie())) return Base::OnInternalIdle(); }
  wxSize DoGetBestSize() const override { wxSize answer{}; if (!AskScript(18, std::tie(answer))) return Base::DoGetBestSize(); return answer; }
  wxSize DoGetBestClientSize() const override { wxSize answer{}; if (!AskScript(19, std::tie(answer))) return Base::DoGetBestClientSize(); return answer; }
  void DoEnable(bool enable) override { if (!AskScript(20, std::tie(), std::as_const(enable))) return Base::DoEnable(enable); }
  void DoFreeze() override { if (!AskScript(21, std::tie())) return Base::DoFreeze(); }
  void DoThaw() override { if (!AskScript(22, std::tie())) return Base::DoThaw(); }
  void DoGetClientSize(int * width, int * height) const override { int widthAnswer{}; int heightAnswer{}; if (!AskScript(23, std::tie(widthAnswer, heightAnswer))) return Base::DoGetClientSize(width, height); if (width) *width = widthAnswer; if (height) *height = heightAnswer; }
  void DoGetPosition(int * x, int * y) const override { int xAnswer{}; int yAnswer{}; if (!AskScript(24, std::tie(xAnswer, yAnswer))) return Base::DoGetPosition(x, y); if (x) *x = xAnswer; if (y) *y = yAnswer; }
  void DoGetSize(int * width, int * height) const override { int widthAnswer{}; int heightAnswer{}; if (!AskScript(25, std::tie(widthAnswer, heightAnswer))) return Base::DoGetSize(width, height); if (width) *width = widthAnswer; if (height) *height = heightAnswer; }
  void DoMoveWindow(int x, int y, int width, int height) override { if (!AskScript(26, std::tie(), std::as_const(x), std::as_const(y), std::as_const(width), std::as_const(height))) return Base::DoMoveWindow(x, y, width, height); }
  void DoSetClientSize(int width, int height) override { if (!AskScript(27, std::tie(), std::as_const(width), std::as_const(height))) return Base::DoSetClientSize(width, height); }
  void DoSetSize(int x, int y, int width, int height, int sizeFlags) override { if (!AskScript(28, std::tie(), std::as_const(x), std::as_const(y), std::as_const(width), std::as_const(height), std::as_const(sizeFlags))) return Base::DoSetSize(x, y, width, height, sizeFlags); }
  wxBorder GetDefaultBorder() const override { wxBorder answer{}; if (!AskScript(29, std::tie(answer))) return Base::GetDefaultBorder(); return answer; }
  bool Destroy() override { bool answer{}; if (!AskScript(30, std::tie(answer))) return Base::Destroy(); return answer; }
  wxCoord OnGetRowHeight(size_t row) const override { wxCoord answer{}; if (!AskScript(31, std::tie(answer), std::as_const(row))) return {}; return answer; }
  void OnGetRowsHeightHint(size_t rowMin, size_t rowMax) const override { if (!AskScript(32, std::tie(), std::as_const(rowMin), std::as_const(rowMax))) return Base::OnGetRowsHeightHint(rowMin, rowMax); }
  wxCoord EstimateTotalHeight() const override { wxCoord answer{}; if (!AskScript(33, std::tie(answer))) return Base::EstimateTotalHeight(); return answer; }
};
}
static void _wrap_new_wxVScrolledWindow__SWIG_0(Call &args) {
  wxVScrolledWindow *result;
  result = (wxVScrolledWindow *)new ScriptVScrolledWindow();
  args.WriteNew(result);
}

static void _wrap_new_wxVScrolledWindow__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg3_defvalue = wxDefaultPosition ;
  wxPoint *arg3 = (wxPoint *) &arg3_defvalue ;
  wxSize const &arg4_defvalue = wxDefaultSize ;
  wxSize *arg4 = (wxSize *) &arg4_defvalue ;
  long arg5 = (long) 0 ;
  wxString const &arg6_defvalue = wxPanelNameStr ;
  wxString *arg6 = (wxString *) &arg6_defvalue ;
  Referent< wxPoint > referent3 ;
  Referent< wxSize > referent4 ;
  Referent< wxString > referent6 ;
  wxVScrolledWindow *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<long>();
  if (args.Next()) arg6 = referent6.Read(args);
  result = (wxVScrolledWindow *)new ScriptVScrolledWindow(arg1,arg2,(wxPoint const &)*arg3,(wxSize const &)*arg4,arg5,(wxString const &)*arg6);
  args.WriteNew(result);
}

static void _wrap_wxVScrolledWindow_Create([[maybe_unused]] Call &args) {
  wxVScrolledWindow *arg1 = (wxVScrolledWindow *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) 0 ;
  wxString const &arg7_defvalue = wxPanelNameStr ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxString > referent7 ;
  arg1 = args.ReadSelf<wxVScrolledWindow>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxString const &)*arg7);
  args.Write(result);
}

static void _wrap_wxVScrolledWindow_OnGetRowHeight([[maybe_unused]] Call &args) {
  wxVScrolledWindow *arg1 = (wxVScrolledWindow *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxVScrolledWindow>();
  if (args.Next()) arg2 = args.Read<size_t>();
  wxCoord result = ((wxVScrolledWindow const *)arg1)->OnGetRowHeight(arg2);
  args.Write(result);
}

static void _wrap_wxVScrolledWindow_OnGetRowsHeightHint([[maybe_unused]] Call &args) {
  wxVScrolledWindow *arg1 = (wxVScrolledWindow *) 0 ;
  size_t arg2{};
  size_t arg3{};
  arg1 = args.ReadSelf<wxVScrolledWindow>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<size_t>();
  ((wxVScrolledWindow const *)arg1)->OnGetRowsHeightHint(arg2,arg3);
}

static void _wrap_wxVScrolledWindow_EstimateTotalHeight([[maybe_unused]] Call &args) {
  wxVScrolledWindow *arg1 = (wxVScrolledWindow *) 0 ;
  arg1 = args.ReadSelf<wxVScrolledWindow>();
  wxCoord result = ((wxVScrolledWindow const *)arg1)->EstimateTotalHeight();
  args.Write(result);
}

static void _wrap_wxVScrolledWindow_GetLastVisibleLine([[maybe_unused]] Call &args) {
  wxVScrolledWindow *arg1 = (wxVScrolledWindow *) 0 ;
  arg1 = args.ReadSelf<wxVScrolledWindow>();
  size_t result = wxVScrolledWindow_GetLastVisibleLine((wxVScrolledWindow const *)arg1);
  args.Write(result);
}

namespace {
struct ScriptHScrolledWindow final : ColumnWindow, Overridable {
  using Base = ColumnWindow;
  using Base::Base;
  bool ProcessEvent(wxEvent & event) override { bool answer{}; if (!AskScript(0, std::tie(answer), event)) return Base::ProcessEvent(event); return answer; }
  bool TryBefore(wxEvent & event) override { bool answer{}; if (!AskScript(1, std::tie(answer), event)) return Base::TryBefore(event); return answer; }
  bool TryAfter(wxEvent & event) override { bool answer{}; if (!AskScript(2, std::tie(answer), event)) return Base::TryAfter(event); return answer; }
  bool AcceptsFocus() const override { bool answer{}; if (!AskScript(3, std::tie(answer))) return Base::AcceptsFocus(); return answer; }
  bool AcceptsFocusFromKeyboard() const override { bool answer{}; if (!AskScript(4, std::tie(answer))) return Base::AcceptsFocusFromKeyboard(); return answer; }
  bool AcceptsFocusRecursively() const override { bool answer{}; if (!AskScript(5, std::tie(answer))) return Base::AcceptsFocusRecursively(); return answer; }
  void SetCanFocus(bool canFocus) override { if (!AskScript(6, std::tie(), std::as_const(canFocus))) return Base::SetCanFocus(canFocus); }
  bool InformFirstDirection(int direction, int size, int availableOtherDir) override { bool answer{}; if (!AskScript(7, std::tie(answer), std::as_const(direction), std::as_const(size), std::as_const(availableOtherDir))) return Base::InformFirstDirection(direction, size, availableOtherDir); return answer; }
  wxPoint GetClientAreaOrigin() const override { wxPoint answer{}; if (!AskScript(8, std::tie(answer))) return Base::GetClientAreaOrigin(); return answer; }
  bool HasTransparentBackground() override { bool answer{}; if (!AskScript(9, std::tie(answer))) return Base::HasTransparentBackground(); return answer; }
  bool ShouldInheritColours() const override { bool answer{}; if (!AskScript(10, std::tie(answer))) return Base::ShouldInheritColours(); return answer; }
  wxString GetHelpTextAtPoint(const wxPoint & point, wxHelpEvent::Origin origin) const override { wxString answer{}; if (!AskScript(11, std::tie(answer), point, std::as_const(origin))) return Base::GetHelpTextAtPoint(point, origin); return answer; }
  bool TransferDataFromWindow() override { bool answer{}; if (!AskScript(12, std::tie(answer))) return Base::TransferDataFromWindow(); return answer; }
  bool TransferDataToWindow() override { bool answer{}; if (!AskScript(13, std::tie(answer))) return Base::TransferDataToWindow(); return answer; }
  bool Validate() override { bool answer{}; if (!AskScript(14, std::tie(answer))) return Base::Validate(); return answer; }
  void InheritAttributes() override { if (!AskScript(15, std::tie())) return Base::InheritAttributes(); }
  void InitDialog() override { if (!AskScript(16, std::tie())) return Base::InitDialog(); }
  void OnInternalIdle() override { if (!AskScript(17, std::tie())) return Base::OnInternalIdle(); }
  wxSize DoGetBestSize() const override { wxSize answer{}; if (!AskScript(18, std::tie(answer))) return Base::DoGetBestSize(); return answer; }
  wxSize DoGetBestClientSize() const override { wxSize answer{}; if (!AskScript(19, std::tie(answer))) return Base::DoGetBestClientSize(); return answer; }
  void DoEnable(bool enable) override { if (!AskScript(20, std::tie(), std::as_const(enable))) return Base::DoEnable(enable); }
  void DoFreeze() override { if (!AskScript(21, std::tie())) return Base::DoFreeze(); }
  void DoThaw() override { if (!AskScript(22, std::tie())) return Base::DoThaw(); }
  void DoGetClientSize(int * width, int * height) const override { int widthAnswer{}; int heightAnswer{}; if (!AskScript(23, std::tie(widthAnswer, heightAnswer))) return Base::DoGetClientSize(width, height); if (width) *width = widthAnswer; if (height) *height = heightAnswer; }
  void DoGetPosition(int * x, int * y) const override { int xAnswer{}; int yAnswer{}; if (!AskScript(24, std::tie(xAnswer, yAnswer))) return Base::DoGetPosition(x, y); if (x) *x = xAnswer; if (y) *y = yAnswer; }
  void DoGetSize(int * width, int * height) const override { int widthAnswer{}; int heightAnswer{}; if (!AskScript(25, std::tie(widthAnswer, heightAnswer))) return Base::DoGetSize(width, height); if (width) *width = widthAnswer; if (height) *height = heightAnswer; }
  void DoMoveWindow(int x, int y, int width, int height) override { if (!AskScript(26, std::tie(), std::as_const(x), std::as_const(y), std::as_const(width), std::as_const(height))) return Base::DoMoveWindow(x, y, width, height); }
  void DoSetClientSize(int width, int height) override { if (!AskScript(27, std::tie(), std::as_const(width), std::as_const(height))) return Base::DoSetClientSize(width, height); }
  void DoSetSize(int x, int y, int width, int height, int sizeFlags) override { if (!AskScript(28, std::tie(), std::as_const(x), std::as_const(y), std::as_const(width), std::as_const(height), std::as_const(sizeFlags))) return Base::DoSetSize(x, y, width, height, sizeFlags); }
  wxBorder GetDefaultBorder() const override { wxBorder answer{}; if (!AskScript(29, std::tie(answer))) return Base::GetDefaultBorder(); return answer; }
  bool Destroy() override { bool answer{}; if (!AskScript(30, std::tie(answer))) return Base::Destroy(); return answer; }
  wxCoord OnGetColumnWidth(size_t column) const override { wxCoord answer{}; if (!AskScript(31, std::tie(answer), std::as_const(column))) return {}; return answer; }
  void OnGetColumnsWidthHint(size_t columnMin, size_t columnMax) const override { if (!AskScript(32, std::tie(), std::as_const(columnMin), std::as_const(columnMax))) return Base::OnGetColumnsWidthHint(columnMin, columnMax); }
  wxCoord EstimateTotalWidth() const override { wxCoord answer{}; if (!AskScript(33, std::tie(answer))) return Base::EstimateTotalWidth(); return answer; }
};
}
static void _wrap_new_wxHScrolledWindow__SWIG_0(Call &args) {
  wxHScrolledWindow *result;
  result = (wxHScrolledWindow *)new ScriptHScrolledWindow();
  args.WriteNew(result);
}

static void _wrap_new_wxHScrolledWindow__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg3_defvalue = wxDefaultPosition ;
  wxPoint *arg3 = (wxPoint *) &arg3_defvalue ;
  wxSize const &arg4_defvalue = wxDefaultSize ;
  wxSize *arg4 = (wxSize *) &arg4_defvalue ;
  long arg5 = (long) 0 ;
  wxString const &arg6_defvalue = wxPanelNameStr ;
  wxString *arg6 = (wxString *) &arg6_defvalue ;
  Referent< wxPoint > referent3 ;
  Referent< wxSize > referent4 ;
  Referent< wxString > referent6 ;
  wxHScrolledWindow *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<long>();
  if (args.Next()) arg6 = referent6.Read(args);
  result = (wxHScrolledWindow *)new ScriptHScrolledWindow(arg1,arg2,(wxPoint const &)*arg3,(wxSize const &)*arg4,arg5,(wxString const &)*arg6);
  args.WriteNew(result);
}

static void _wrap_wxHScrolledWindow_Create([[maybe_unused]] Call &args) {
  wxHScrolledWindow *arg1 = (wxHScrolledWindow *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) 0 ;
  wxString const &arg7_defvalue = wxPanelNameStr ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxString > referent7 ;
  arg1 = args.ReadSelf<wxHScrolledWindow>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxString const &)*arg7);
  args.Write(result);
}

static void _wrap_wxHScrolledWindow_OnGetColumnWidth([[maybe_unused]] Call &args) {
  wxHScrolledWindow *arg1 = (wxHScrolledWindow *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxHScrolledWindow>();
  if (args.Next()) arg2 = args.Read<size_t>();
  wxCoord result = ((wxHScrolledWindow const *)arg1)->OnGetColumnWidth(arg2);
  args.Write(result);
}

static void _wrap_wxHScrolledWindow_OnGetColumnsWidthHint([[maybe_unused]] Call &args) {
  wxHScrolledWindow *arg1 = (wxHScrolledWindow *) 0 ;
  size_t arg2{};
  size_t arg3{};
  arg1 = args.ReadSelf<wxHScrolledWindow>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<size_t>();
  ((wxHScrolledWindow const *)arg1)->OnGetColumnsWidthHint(arg2,arg3);
}

static void _wrap_wxHScrolledWindow_EstimateTotalWidth([[maybe_unused]] Call &args) {
  wxHScrolledWindow *arg1 = (wxHScrolledWindow *) 0 ;
  arg1 = args.ReadSelf<wxHScrolledWindow>();
  wxCoord result = ((wxHScrolledWindow const *)arg1)->EstimateTotalWidth();
  args.Write(result);
}

namespace {
struct ScriptHVScrolledWindow final : GridWindow, Overridable {
  using Base = GridWindow;
  using Base::Base;
  bool ProcessEvent(wxEvent & event) override { bool answer{}; if (!AskScript(0, std::tie(answer), event)) return Base::ProcessEvent(event); return answer; }
  bool TryBefore(wxEvent & event) override { bool answer{}; if (!AskScript(1, std::tie(answer), event)) return Base::TryBefore(event); return answer; }
  bool TryAfter(wxEvent & event) override { bool answer{}; if (!AskScript(2, std::tie(answer), event)) return Base::TryAfter(event); return answer; }
  bool AcceptsFocus() const override { bool answer{}; if (!AskScript(3, std::tie(answer))) return Base::AcceptsFocus(); return answer; }
  bool AcceptsFocusFromKeyboard() const override { bool answer{}; if (!AskScript(4, std::tie(answer))) return Base::AcceptsFocusFromKeyboard(); return answer; }
  bool AcceptsFocusRecursively() const override { bool answer{}; if (!AskScript(5, std::tie(answer))) return Base::AcceptsFocusRecursively(); return answer; }
  void SetCanFocus(bool canFocus) override { if (!AskScript(6, std::tie(), std::as_const(canFocus))) return Base::SetCanFocus(canFocus); }
  bool InformFirstDirection(int direction, int size, int availableOtherDir) override { bool answer{}; if (!AskScript(7, std::tie(answer), std::as_const(direction), std::as_const(size), std::as_const(availableOtherDir))) return Base::InformFirstDirection(direction, size, availableOtherDir); return answer; }
  wxPoint GetClientAreaOrigin() const override { wxPoint answer{}; if (!AskScript(8, std::tie(answer))) return Base::GetClientAreaOrigin(); return answer; }
  bool HasTransparentBackground() override { bool answer{}; if (!AskScript(9, std::tie(answer))) return Base::HasTransparentBackground(); return answer; }
  bool ShouldInheritColours() const override { bool answer{}; if (!AskScript(10, std::tie(answer))) return Base::ShouldInheritColours(); return answer; }
  wxString GetHelpTextAtPoint(const wxPoint & point, wxHelpEvent::Origin origin) const override { wxString answer{}; if (!AskScript(11, std::tie(answer), point, std::as_const(origin))) return Base::GetHelpTextAtPoint(point, origin); return answer; }
  bool TransferDataFromWindow() override { bool answer{}; if (!AskScript(12, std::tie(answer))) return Base::TransferDataFromWindow(); return answer; }
  bool TransferDataToWindow() override { bool answer{}; if (!AskScript(13, std::tie(answer))) return Base::TransferDataToWindow(); return answer; }
  bool Validate() override { bool answer{}; if (!AskScript(14, std::tie(answer))) return Base::Validate(); return answer; }
  void InheritAttributes() override { if (!AskScript(15, std::tie())) return Base::InheritAttributes(); }
  void InitDialog() override { if (!AskScript(16, std::tie())) return Base::InitDialog(); }
  void OnInternalIdle() override { if (!AskScript(17, std::tie())) return Base::OnInternalIdle(); }
  wxSize DoGetBestSize() const override { wxSize answer{}; if (!AskScript(18, std::tie(answer))) return Base::DoGetBestSize(); return answer; }
  wxSize DoGetBestClientSize() const override { wxSize answer{}; if (!AskScript(19, std::tie(answer))) return Base::DoGetBestClientSize(); return answer; }
  void DoEnable(bool enable) override { if (!AskScript(20, std::tie(), std::as_const(enable))) return Base::DoEnable(enable); }
  void DoFreeze() override { if (!AskScript(21, std::tie())) return Base::DoFreeze(); }
  void DoThaw() override { if (!AskScript(22, std::tie())) return Base::DoThaw(); }
  void DoGetClientSize(int * width, int * height) const override { int widthAnswer{}; int heightAnswer{}; if (!AskScript(23, std::tie(widthAnswer, heightAnswer))) return Base::DoGetClientSize(width, height); if (width) *width = widthAnswer; if (height) *height = heightAnswer; }
  void DoGetPosition(int * x, int * y) const override { int xAnswer{}; int yAnswer{}; if (!AskScript(24, std::tie(xAnswer, yAnswer))) return Base::DoGetPosition(x, y); if (x) *x = xAnswer; if (y) *y = yAnswer; }
  void DoGetSize(int * width, int * height) const override { int widthAnswer{}; int heightAnswer{}; if (!AskScript(25, std::tie(widthAnswer, heightAnswer))) return Base::DoGetSize(width, height); if (width) *width = widthAnswer; if (height) *height = heightAnswer; }
  void DoMoveWindow(int x, int y, int width, int height) override { if (!AskScript(26, std::tie(), std::as_const(x), std::as_const(y), std::as_const(width), std::as_const(height))) return Base::DoMoveWindow(x, y, width, height); }
  void DoSetClientSize(int width, int height) override { if (!AskScript(27, std::tie(), std::as_const(width), std::as_const(height))) return Base::DoSetClientSize(width, height); }
  void DoSetSize(int x, int y, int width, int height, int sizeFlags) override { if (!AskScript(28, std::tie(), std::as_const(x), std::as_const(y), std::as_const(width), std::as_const(height), std::as_const(sizeFlags))) return Base::DoSetSize(x, y, width, height, sizeFlags); }
  wxBorder GetDefaultBorder() const override { wxBorder answer{}; if (!AskScript(29, std::tie(answer))) return Base::GetDefaultBorder(); return answer; }
  bool Destroy() override { bool answer{}; if (!AskScript(30, std::tie(answer))) return Base::Destroy(); return answer; }
  wxCoord OnGetRowHeight(size_t row) const override { wxCoord answer{}; if (!AskScript(31, std::tie(answer), std::as_const(row))) return {}; return answer; }
  void OnGetRowsHeightHint(size_t rowMin, size_t rowMax) const override { if (!AskScript(32, std::tie(), std::as_const(rowMin), std::as_const(rowMax))) return Base::OnGetRowsHeightHint(rowMin, rowMax); }
  wxCoord EstimateTotalHeight() const override { wxCoord answer{}; if (!AskScript(33, std::tie(answer))) return Base::EstimateTotalHeight(); return answer; }
  wxCoord OnGetColumnWidth(size_t column) const override { wxCoord answer{}; if (!AskScript(34, std::tie(answer), std::as_const(column))) return {}; return answer; }
  void OnGetColumnsWidthHint(size_t columnMin, size_t columnMax) const override { if (!AskScript(35, std::tie(), std::as_const(columnMin), std::as_const(columnMax))) return Base::OnGetColumnsWidthHint(columnMin, columnMax); }
  wxCoord EstimateTotalWidth() const override { wxCoord answer{}; if (!AskScript(36, std::tie(answer))) return Base::EstimateTotalWidth(); return answer; }
};
}
static void _wrap_new_wxHVScrolledWindow__SWIG_0(Call &args) {
  wxHVScrolledWindow *result;
  result = (wxHVScrolledWindow *)new ScriptHVScrolledWindow();
  args.WriteNew(result);
}

static void _wrap_new_wxHVScrolledWindow__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg3_defvalue = wxDefaultPosition ;
  wxPoint *arg3 = (wxPoint *) &arg3_defvalue ;
  wxSize const &arg4_defvalue = wxDefaultSize ;
  wxSize *arg4 = (wxSize *) &arg4_defvalue ;
  long arg5 = (long) 0 ;
  wxString const &arg6_defvalue = wxPanelNameStr ;
  wxString *arg6 = (wxString *) &arg6_defvalue ;
  Referent< wxPoint > referent3 ;
  Referent< wxSize > referent4 ;
  Referent< wxString > referent6 ;
  wxHVScrolledWindow *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<long>();
  if (args.Next()) arg6 = referent6.Read(args);
  result = (wxHVScrolledWindow *)new ScriptHVScrolledWindow(arg1,arg2,(wxPoint const &)*arg3,(wxSize const &)*arg4,arg5,(wxString const &)*arg6);
  args.WriteNew(result);
}

static void _wrap_wxHVScrolledWindow_Create([[maybe_unused]] Call &args) {
  wxHVScrolledWindow *arg1 = (wxHVScrolledWindow *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) 0 ;
  wxString const &arg7_defvalue = wxPanelNameStr ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxString > referent7 ;
  arg1 = args.ReadSelf<wxHVScrolledWindow>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxString const &)*arg7);
  args.Write(result);
}

static void _wrap_wxHVScrolledWindow_OnGetRowHeight([[maybe_unused]] Call &args) {
  wxHVScrolledWindow *arg1 = (wxHVScrolledWindow *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxHVScrolledWindow>();
  if (args.Next()) arg2 = args.Read<size_t>();
  wxCoord result = ((wxHVScrolledWindow const *)arg1)->OnGetRowHeight(arg2);
  args.Write(result);
}

static void _wrap_wxHVScrolledWindow_OnGetRowsHeightHint([[maybe_unused]] Call &args) {
  wxHVScrolledWindow *arg1 = (wxHVScrolledWindow *) 0 ;
  size_t arg2{};
  size_t arg3{};
  arg1 = args.ReadSelf<wxHVScrolledWindow>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<size_t>();
  ((wxHVScrolledWindow const *)arg1)->OnGetRowsHeightHint(arg2,arg3);
}

static void _wrap_wxHVScrolledWindow_EstimateTotalHeight([[maybe_unused]] Call &args) {
  wxHVScrolledWindow *arg1 = (wxHVScrolledWindow *) 0 ;
  arg1 = args.ReadSelf<wxHVScrolledWindow>();
  wxCoord result = ((wxHVScrolledWindow const *)arg1)->EstimateTotalHeight();
  args.Write(result);
}

static void _wrap_wxHVScrolledWindow_OnGetColumnWidth([[maybe_unused]] Call &args) {
  wxHVScrolledWindow *arg1 = (wxHVScrolledWindow *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxHVScrolledWindow>();
  if (args.Next()) arg2 = args.Read<size_t>();
  wxCoord result = ((wxHVScrolledWindow const *)arg1)->OnGetColumnWidth(arg2);
  args.Write(result);
}

static void _wrap_wxHVScrolledWindow_OnGetColumnsWidthHint([[maybe_unused]] Call &args) {
  wxHVScrolledWindow *arg1 = (wxHVScrolledWindow *) 0 ;
  size_t arg2{};
  size_t arg3{};
  arg1 = args.ReadSelf<wxHVScrolledWindow>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<size_t>();
  ((wxHVScrolledWindow const *)arg1)->OnGetColumnsWidthHint(arg2,arg3);
}

static void _wrap_wxHVScrolledWindow_EstimateTotalWidth([[maybe_unused]] Call &args) {
  wxHVScrolledWindow *arg1 = (wxHVScrolledWindow *) 0 ;
  arg1 = args.ReadSelf<wxHVScrolledWindow>();
  wxCoord result = ((wxHVScrolledWindow const *)arg1)->EstimateTotalWidth();
  args.Write(result);
}

namespace {
struct ScriptVListBox final : DrawnListBox, Overridable {
  using Base = DrawnListBox;
  using Base::Base;
  bool ProcessEvent(wxEvent & event) override { bool answer{}; if (!AskScript(0, std::tie(answer), event)) return Base::ProcessEvent(event); return answer; }
  bool TryBefore(wxEvent & event) override { bool answer{}; if (!AskScript(1, std::tie(answer), event)) return Base::TryBefore(event); return answer; }
  bool TryAfter(wxEvent & event) override { bool answer{}; if (!AskScript(2, std::tie(answer), event)) return Base::TryAfter(event); return answer; }
  bool AcceptsFocus() const override { bool answer{}; if (!AskScript(3, std::tie(answer))) return Base::AcceptsFocus(); return answer; }
  bool AcceptsFocusFromKeyboard() const override { bool answer{}; if (!AskScript(4, std::tie(answer))) return Base::AcceptsFocusFromKeyboard(); return answer; }
  bool AcceptsFocusRecursively() const override { bool answer{}; if (!AskScript(5, std::tie(answer))) return Base::AcceptsFocusRecursively(); return answer; }
  void SetCanFocus(bool canFocus) override { if (!AskScript(6, std::tie(), std::as_const(canFocus))) return Base::SetCanFocus(canFocus); }
  bool InformFirstDirection(int direction, int size, int availableOtherDir) override { bool answer{}; if (!AskScript(7, std::tie(answer), std::as_const(direction), std::as_const(size), std::as_const(availableOtherDir))) return Base::InformFirstDirection(direction, size, availableOtherDir); return answer; }
  wxPoint GetClientAreaOrigin() const override { wxPoint answer{}; if (!AskScript(8, std::tie(answer))) return Base::GetClientAreaOrigin(); return answer; }
  bool HasTransparentBackground() override { bool answer{}; if (!AskScript(9, std::tie(answer))) return Base::HasTransparentBackground(); return answer; }
  bool ShouldInheritColours() const override { bool answer{}; if (!AskScript(10, std::tie(answer))) return Base::ShouldInheritColours(); return answer; }
  wxString GetHelpTextAtPoint(const wxPoint & point, wxHelpEvent::Origin origin) const override { wxString answer{}; if (!AskScript(11, std::tie(answer), point, std::as_const(origin))) return Base::GetHelpTextAtPoint(point, origin); return answer; }
  bool TransferDataFromWindow() override { bool answer{}; if (!AskScript(12, std::tie(answer))) return Base::TransferDataFromWindow(); return answer; }
  bool TransferDataToWindow() override { bool answer{}; if (!AskScript(13, std::tie(answer))) return Base::TransferDataToWindow(); return answer; }
  bool Validate() override { bool answer{}; if (!AskScript(14, std::tie(answer))) return Base::Validate(); return answer; }
  void InheritAttributes() override { if (!AskScript(15, std::tie())) return Base::InheritAttributes(); }
  void InitDialog() override { if (!AskScript(16, std::tie())) return Base::InitDialog(); }
  void OnInternalIdle() override { if (!AskScript(17, std::tie())) return Base::OnInternalIdle(); }
  wxSize DoGetBestSize() const override { wxSize answer{}; if (!AskScript(18, std::tie(answer))) return Base::DoGetBestSize(); return answer; }
  wxSize DoGetBestClientSize() const override { wxSize answer{}; if (!AskScript(19, std::tie(answer))) return Base::DoGetBestClientSize(); return answer; }
  void DoEnable(bool enable) override { if (!AskScript(20, std::tie(), std::as_const(enable))) return Base::DoEnable(enable); }
  void DoFreeze() override { if (!AskScript(21, std::tie())) return Base::DoFreeze(); }
  void DoThaw() override { if (!AskScript(22, std::tie())) return Base::DoThaw(); }
  void DoGetClientSize(int * width, int * height) const override { int widthAnswer{}; int heightAnswer{}; if (!AskScript(23, std::tie(widthAnswer, heightAnswer))) return Base::DoGetClientSize(width, height); if (width) *width = widthAnswer; if (height) *height = heightAnswer; }
  void DoGetPosition(int * x, int * y) const override { int xAnswer{}; int yAnswer{}; if (!AskScript(24, std::tie(xAnswer, yAnswer))) return Base::DoGetPosition(x, y); if (x) *x = xAnswer; if (y) *y = yAnswer; }
  void DoGetSize(int * width, int * height) const override { int widthAnswer{}; int heightAnswer{}; if (!AskScript(25, std::tie(widthAnswer, heightAnswer))) return Base::DoGetSize(width, height); if (width) *width = widthAnswer; if (height) *height = heightAnswer; }
  void DoMoveWindow(int x, int y, int width, int height) override { if (!AskScript(26, std::tie(), std::as_const(x), std::as_const(y), std::as_const(width), std::as_const(height))) return Base::DoMoveWindow(x, y, width, height); }
  void DoSetClientSize(int width, int height) override { if (!AskScript(27, std::tie(), std::as_const(width), std::as_const(height))) return Base::DoSetClientSize(width, height); }
  void DoSetSize(int x, int y, int width, int height, int sizeFlags) override { if (!AskScript(28, std::tie(), std::as_const(x), std::as_const(y), std::as_const(width), std::as_const(height), std::as_const(sizeFlags))) return Base::DoSetSize(x, y, width, height, sizeFlags); }
  wxBorder GetDefaultBorder() const override { wxBorder answer{}; if (!AskScript(29, std::tie(answer))) return Base::GetDefaultBorder(); return answer; }
  bool Destroy() override { bool answer{}; if (!AskScript(30, std::tie(answer))) return Base::Destroy(); return answer; }
  wxCoord OnGetRowHeight(size_t row) const override { wxCoord answer{}; if (!AskScript(31, std::tie(answer), std::as_const(row))) return Base::OnGetRowHeight(row); return answer; }
  void OnGetRowsHeightHint(size_t rowMin, size_t rowMax) const override { if (!AskScript(32, std::tie(), std::as_const(rowMin), std::as_const(rowMax))) return Base::OnGetRowsHeightHint(rowMin, rowMax); }
  wxCoord EstimateTotalHeight() const override { wxCoord answer{}; if (!AskScript(33, std::tie(answer))) return Base::EstimateTotalHeight(); return answer; }
  void OnDrawItem(wxDC & dc, const wxRect & rect, size_t n) const override { if (!AskScript(34, std::tie(), dc, rect, std::as_const(n))) return ; }
  void OnDrawBackground(wxDC & dc, const wxRect & rect, size_t n) const override { if (!AskScript(35, std::tie(), dc, rect, std::as_const(n))) return Base::OnDrawBackground(dc, rect, n); }
  void OnDrawSeparator(wxDC & dc, wxRect & rect, size_t n) const override { if (!AskScript(36, std::tie(), dc, rect, std::as_const(n))) return Base::OnDrawSeparator(dc, rect, n); }
  wxCoord OnMeasureItem(size_t n) const override { wxCoord answer{}; if (!AskScript(37, std::tie(answer), std::as_const(n))) return {}; return answer; }
};
}
static void _wrap_new_wxVListBox__SWIG_0(Call &args) {
  wxVListBox *result;
  result = (wxVListBox *)new ScriptVListBox();
  args.WriteNew(result);
}

static void _wrap_new_wxVListBox__SWIG_1(Call &args) {
  wxWindow *arg1 = (wxWindow *) 0 ;
  wxWindowID arg2 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg3_defvalue = wxDefaultPosition ;
  wxPoint *arg3 = (wxPoint *) &arg3_defvalue ;
  wxSize const &arg4_defvalue = wxDefaultSize ;
  wxSize *arg4 = (wxSize *) &arg4_defvalue ;
  long arg5 = (long) 0 ;
  wxString const &arg6_defvalue = wxVListBoxNameStr ;
  wxString *arg6 = (wxString *) &arg6_defvalue ;
  Referent< wxPoint > referent3 ;
  Referent< wxSize > referent4 ;
  Referent< wxString > referent6 ;
  wxVListBox *result;
  if (args.Next()) arg1 = args.Read<wxWindow *>();
  if (args.Next()) arg2 = args.Read<wxWindowID>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = args.Read<long>();
  if (args.Next()) arg6 = referent6.Read(args);
  result = (wxVListBox *)new ScriptVListBox(arg1,arg2,(wxPoint const &)*arg3,(wxSize const &)*arg4,arg5,(wxString const &)*arg6);
  args.WriteNew(result);
}

static void _wrap_wxVListBox_Clear([[maybe_unused]] Call &args) {
  wxVListBox *arg1 = (wxVListBox *) 0 ;
  arg1 = args.ReadSelf<wxVListBox>();
  (arg1)->Clear();
}

static void _wrap_wxVListBox_Create([[maybe_unused]] Call &args) {
  wxVListBox *arg1 = (wxVListBox *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  wxWindowID arg3 = (wxWindowID) wxID_ANY ;
  wxPoint const &arg4_defvalue = wxDefaultPosition ;
  wxPoint *arg4 = (wxPoint *) &arg4_defvalue ;
  wxSize const &arg5_defvalue = wxDefaultSize ;
  wxSize *arg5 = (wxSize *) &arg5_defvalue ;
  long arg6 = (long) 0 ;
  wxString const &arg7_defvalue = wxVListBoxNameStr ;
  wxString *arg7 = (wxString *) &arg7_defvalue ;
  Referent< wxPoint > referent4 ;
  Referent< wxSize > referent5 ;
  Referent< wxString > referent7 ;
  arg1 = args.ReadSelf<wxVListBox>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  if (args.Next()) arg3 = args.Read<wxWindowID>();
  if (args.Next()) arg4 = referent4.Read(args);
  if (args.Next()) arg5 = referent5.Read(args);
  if (args.Next()) arg6 = args.Read<long>();
  if (args.Next()) arg7 = referent7.Read(args);
  bool result = (bool)(arg1)->Create(arg2,arg3,(wxPoint const &)*arg4,(wxSize const &)*arg5,arg6,(wxString const &)*arg7);
  args.Write(result);
}

static void _wrap_wxVListBox_DeselectAll([[maybe_unused]] Call &args) {
  wxVListBox *arg1 = (wxVListBox *) 0 ;
  arg1 = args.ReadSelf<wxVListBox>();
  bool result = (bool)(arg1)->DeselectAll();
  args.Write(result);
}

static void _wrap_wxVListBox_GetItemCount([[maybe_unused]] Call &args) {
  wxVListBox *arg1 = (wxVListBox *) 0 ;
  arg1 = args.ReadSelf<wxVListBox>();
  size_t result = ((wxVListBox const *)arg1)->GetItemCount();
  args.Write(result);
}

static void _wrap_wxVListBox_GetMargins([[maybe_unused]] Call &args) {
  wxVListBox *arg1 = (wxVListBox *) 0 ;
  arg1 = args.ReadSelf<wxVListBox>();
  wxPoint result = ((wxVListBox const *)arg1)->GetMargins();
  args.Write(result);
}

static void _wrap_wxVListBox_GetItemRect([[maybe_unused]] Call &args) {
  wxVListBox *arg1 = (wxVListBox *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxVListBox>();
  if (args.Next()) arg2 = args.Read<size_t>();
  wxRect result = ((wxVListBox const *)arg1)->GetItemRect(arg2);
  args.Write(result);
}

static void _wrap_wxVListBox_GetSelectedCount([[maybe_unused]] Call &args) {
  wxVListBox *arg1 = (wxVListBox *) 0 ;
  arg1 = args.ReadSelf<wxVListBox>();
  size_t result = ((wxVListBox const *)arg1)->GetSelectedCount();
  args.Write(result);
}

static void _wrap_wxVListBox_GetSelection([[maybe_unused]] Call &args) {
  wxVListBox *arg1 = (wxVListBox *) 0 ;
  arg1 = args.ReadSelf<wxVListBox>();
  int result = (int)((wxVListBox const *)arg1)->GetSelection();
  args.Write(result);
}

static void _wrap_wxVListBox_GetSelectionBackground([[maybe_unused]] Call &args) {
  wxVListBox *arg1 = (wxVListBox *) 0 ;
  arg1 = args.ReadSelf<wxVListBox>();
  wxColour result = ((wxVListBox const *)arg1)->GetSelectionBackground();
  args.Write(result);
}

static void _wrap_wxVListBox_HasMultipleSelection([[maybe_unused]] Call &args) {
  wxVListBox *arg1 = (wxVListBox *) 0 ;
  arg1 = args.ReadSelf<wxVListBox>();
  bool result = (bool)((wxVListBox const *)arg1)->HasMultipleSelection();
  args.Write(result);
}

static void _wrap_wxVListBox_IsCurrent([[maybe_unused]] Call &args) {
  wxVListBox *arg1 = (wxVListBox *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxVListBox>();
  if (args.Next()) arg2 = args.Read<size_t>();
  bool result = (bool)((wxVListBox const *)arg1)->IsCurrent(arg2);
  args.Write(result);
}

static void _wrap_wxVListBox_IsSelected([[maybe_unused]] Call &args) {
  wxVListBox *arg1 = (wxVListBox *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxVListBox>();
  if (args.Next()) arg2 = args.Read<size_t>();
  bool result = (bool)((wxVListBox const *)arg1)->IsSelected(arg2);
  args.Write(result);
}

static void _wrap_wxVListBox_Select([[maybe_unused]] Call &args) {
  wxVListBox *arg1 = (wxVListBox *) 0 ;
  size_t arg2{};
  bool arg3 = (bool) true ;
  arg1 = args.ReadSelf<wxVListBox>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<bool>();
  bool result = (bool)(arg1)->Select(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxVListBox_SelectAll([[maybe_unused]] Call &args) {
  wxVListBox *arg1 = (wxVListBox *) 0 ;
  arg1 = args.ReadSelf<wxVListBox>();
  bool result = (bool)(arg1)->SelectAll();
  args.Write(result);
}

static void _wrap_wxVListBox_SelectRange([[maybe_unused]] Call &args) {
  wxVListBox *arg1 = (wxVListBox *) 0 ;
  size_t arg2{};
  size_t arg3{};
  arg1 = args.ReadSelf<wxVListBox>();
  if (args.Next()) arg2 = args.Read<size_t>();
  if (args.Next()) arg3 = args.Read<size_t>();
  bool result = (bool)(arg1)->SelectRange(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxVListBox_SetItemCount([[maybe_unused]] Call &args) {
  wxVListBox *arg1 = (wxVListBox *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxVListBox>();
  if (args.Next()) arg2 = args.Read<size_t>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIndex("count", arg2, INT_MAX);
    (arg1)->SetItemCount(arg2);
  }
}

static void _wrap_wxVListBox_SetMargins__SWIG_0([[maybe_unused]] Call &args) {
  wxVListBox *arg1 = (wxVListBox *) 0 ;
  wxPoint *arg2 = 0 ;
  Referent< wxPoint > referent2 ;
  arg1 = args.ReadSelf<wxVListBox>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetMargins((wxPoint const &)*arg2);
}

static void _wrap_wxVListBox_SetMargins__SWIG_1([[maybe_unused]] Call &args) {
  wxVListBox *arg1 = (wxVListBox *) 0 ;
  wxCoord arg2{};
  wxCoord arg3{};
  arg1 = args.ReadSelf<wxVListBox>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  (arg1)->SetMargins(arg2,arg3);
}

static void _wrap_wxVListBox_SetSelection([[maybe_unused]] Call &args) {
  wxVListBox *arg1 = (wxVListBox *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxVListBox>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetSelection(arg2);
}

static void _wrap_wxVListBox_SetSelectionBackground([[maybe_unused]] Call &args) {
  wxVListBox *arg1 = (wxVListBox *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  arg1 = args.ReadSelf<wxVListBox>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetSelectionBackground((wxColour const &)*arg2);
}

static void _wrap_wxVListBox_Toggle([[maybe_unused]] Call &args) {
  wxVListBox *arg1 = (wxVListBox *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxVListBox>();
  if (args.Next()) arg2 = args.Read<size_t>();
  (arg1)->Toggle(arg2);
}

static void _wrap_wxVListBox_OnDrawItem([[maybe_unused]] Call &args) {
  wxVListBox *arg1 = (wxVListBox *) 0 ;
  wxDC *arg2 = 0 ;
  wxRect *arg3 = 0 ;
  size_t arg4{};
  Referent< wxDC > referent2 ;
  Referent< wxRect > referent3 ;
  arg1 = args.ReadSelf<wxVListBox>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<size_t>();
  ((wxVListBox const *)arg1)->OnDrawItem(*arg2,(wxRect const &)*arg3,arg4);
}

static void _wrap_wxVListBox_OnDrawBackground([[maybe_unused]] Call &args) {
  wxVListBox *arg1 = (wxVListBox *) 0 ;
  wxDC *arg2 = 0 ;
  wxRect *arg3 = 0 ;
  size_t arg4{};
  Referent< wxDC > referent2 ;
  Referent< wxRect > referent3 ;
  arg1 = args.ReadSelf<wxVListBox>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<size_t>();
  ((wxVListBox const *)arg1)->OnDrawBackground(*arg2,(wxRect const &)*arg3,arg4);
}

static void _wrap_wxVListBox_OnDrawSeparator([[maybe_unused]] Call &args) {
  wxVListBox *arg1 = (wxVListBox *) 0 ;
  wxDC *arg2 = 0 ;
  wxRect *arg3 = 0 ;
  size_t arg4{};
  Referent< wxDC > referent2 ;
  Referent< wxRect > referent3 ;
  arg1 = args.ReadSelf<wxVListBox>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<size_t>();
  ((wxVListBox const *)arg1)->OnDrawSeparator(*arg2,*arg3,arg4);
}

static void _wrap_wxVListBox_OnMeasureItem([[maybe_unused]] Call &args) {
  wxVListBox *arg1 = (wxVListBox *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxVListBox>();
  if (args.Next()) arg2 = args.Read<size_t>();
  wxCoord result = ((wxVListBox const *)arg1)->OnMeasureItem(arg2);
  args.Write(result);
}

static void _wrap_wxVListBox_OnGetRowHeight([[maybe_unused]] Call &args) {
  wxVListBox *arg1 = (wxVListBox *) 0 ;
  size_t arg2{};
  arg1 = args.ReadSelf<wxVListBox>();
  if (args.Next()) arg2 = args.Read<size_t>();
  wxCoord result = ((wxVListBox const *)arg1)->OnGetRowHeight(arg2);
  args.Write(result);
}

static void _wrap_wxVListBox_GetFirstSelected([[maybe_unused]] Call &args) {
  wxVListBox *arg1 = (wxVListBox *) 0 ;
  arg1 = args.ReadSelf<wxVListBox>();
  std::tuple< int,unsigned long > result = wxVListBox_GetFirstSelected((wxVListBox const *)arg1);
  args.Write(result);
}

static void _wrap_wxVListBox_GetNextSelected([[maybe_unused]] Call &args) {
  wxVListBox *arg1 = (wxVListBox *) 0 ;
  unsigned long arg2{};
  arg1 = args.ReadSelf<wxVListBox>();
  if (args.Next()) arg2 = args.Read<unsigned long>();
  std::tuple< int,unsigned long > result = wxVListBox_GetNextSelected((wxVListBox const *)arg1,arg2);
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"VarScrollHelperBase.CalcScrolledPosition#0", _wrap_wxVarScrollHelperBase_CalcScrolledPosition},
  {"VarScrollHelperBase.CalcUnscrolledPosition#0", _wrap_wxVarScrollHelperBase_CalcUnscrolledPosition},
  {"VarScrollHelperBase.EnablePhysicalScrolling#0", _wrap_wxVarScrollHelperBase_EnablePhysicalScrolling},
  {"VarScrollHelperBase.GetNonOrientationTargetSize#0", _wrap_wxVarScrollHelperBase_GetNonOrientationTargetSize},
  {"VarScrollHelperBase.GetOrientation#0", _wrap_wxVarScrollHelperBase_GetOrientation},
  {"VarScrollHelperBase.GetOrientationTargetSize#0", _wrap_wxVarScrollHelperBase_GetOrientationTargetSize},
  {"VarScrollHelperBase.GetTargetWindow#0", _wrap_wxVarScrollHelperBase_GetTargetWindow},
  {"VarScrollHelperBase.GetVisibleBegin#0", _wrap_wxVarScrollHelperBase_GetVisibleBegin},
  {"VarScrollHelperBase.GetVisibleEnd#0", _wrap_wxVarScrollHelperBase_GetVisibleEnd},
  {"VarScrollHelperBase.IsVisible#0", _wrap_wxVarScrollHelperBase_IsVisible},
  {"VarScrollHelperBase.RefreshAll#0", _wrap_wxVarScrollHelperBase_RefreshAll},
  {"VarScrollHelperBase.UpdateScrollbar#0", _wrap_wxVarScrollHelperBase_UpdateScrollbar},
  {"VarScrollHelperBase.VirtualHitTest#0", _wrap_wxVarScrollHelperBase_VirtualHitTest},
  {"VarVScrollHelper.GetRowCount#0", _wrap_wxVarVScrollHelper_GetRowCount},
  {"VarVScrollHelper.GetVisibleRowsBegin#0", _wrap_wxVarVScrollHelper_GetVisibleRowsBegin},
  {"VarVScrollHelper.GetVisibleRowsEnd#0", _wrap_wxVarVScrollHelper_GetVisibleRowsEnd},
  {"VarVScrollHelper.IsRowVisible#0", _wrap_wxVarVScrollHelper_IsRowVisible},
  {"VarVScrollHelper.RefreshRow#0", _wrap_wxVarVScrollHelper_RefreshRow},
  {"VarVScrollHelper.RefreshRows#0", _wrap_wxVarVScrollHelper_RefreshRows},
  {"VarVScrollHelper.ScrollRowPages#0", _wrap_wxVarVScrollHelper_ScrollRowPages},
  {"VarVScrollHelper.ScrollRows#0", _wrap_wxVarVScrollHelper_ScrollRows},
  {"VarVScrollHelper.ScrollToRow#0", _wrap_wxVarVScrollHelper_ScrollToRow},
  {"VarVScrollHelper.SetRowCount#0", _wrap_wxVarVScrollHelper_SetRowCount},
  {"VarHScrollHelper.GetColumnCount#0", _wrap_wxVarHScrollHelper_GetColumnCount},
  {"VarHScrollHelper.GetVisibleColumnsBegin#0", _wrap_wxVarHScrollHelper_GetVisibleColumnsBegin},
  {"VarHScrollHelper.GetVisibleColumnsEnd#0", _wrap_wxVarHScrollHelper_GetVisibleColumnsEnd},
  {"VarHScrollHelper.IsColumnVisible#0", _wrap_wxVarHScrollHelper_IsColumnVisible},
  {"VarHScrollHelper.RefreshColumn#0", _wrap_wxVarHScrollHelper_RefreshColumn},
  {"VarHScrollHelper.RefreshColumns#0", _wrap_wxVarHScrollHelper_RefreshColumns},
  {"VarHScrollHelper.ScrollColumnPages#0", _wrap_wxVarHScrollHelper_ScrollColumnPages},
  {"VarHScrollHelper.ScrollColumns#0", _wrap_wxVarHScrollHelper_ScrollColumns},
  {"VarHScrollHelper.ScrollToColumn#0", _wrap_wxVarHScrollHelper_ScrollToColumn},
  {"VarHScrollHelper.SetColumnCount#0", _wrap_wxVarHScrollHelper_SetColumnCount},
  {"VarHVScrollHelper.EnablePhysicalScrolling#0", _wrap_wxVarHVScrollHelper_EnablePhysicalScrolling},
  {"VarHVScrollHelper.GetRowColumnCount#0", _wrap_wxVarHVScrollHelper_GetRowColumnCount},
  {"VarHVScrollHelper.GetVisibleBegin#0", _wrap_wxVarHVScrollHelper_GetVisibleBegin},
  {"VarHVScrollHelper.GetVisibleEnd#0", _wrap_wxVarHVScrollHelper_GetVisibleEnd},
  {"VarHVScrollHelper.IsVisible#0", _wrap_wxVarHVScrollHelper_IsVisible__SWIG_0},
  {"VarHVScrollHelper.IsVisible#1", _wrap_wxVarHVScrollHelper_IsVisible__SWIG_1},
  {"VarHVScrollHelper.RefreshRowColumn#0", _wrap_wxVarHVScrollHelper_RefreshRowColumn__SWIG_0},
  {"VarHVScrollHelper.RefreshRowColumn#1", _wrap_wxVarHVScrollHelper_RefreshRowColumn__SWIG_1},
  {"VarHVScrollHelper.RefreshRowsColumns#0", _wrap_wxVarHVScrollHelper_RefreshRowsColumns__SWIG_0},
  {"VarHVScrollHelper.RefreshRowsColumns#1", _wrap_wxVarHVScrollHelper_RefreshRowsColumns__SWIG_1},
  {"VarHVScrollHelper.ScrollToRowColumn#0", _wrap_wxVarHVScrollHelper_ScrollToRowColumn__SWIG_0},
  {"VarHVScrollHelper.ScrollToRowColumn#1", _wrap_wxVarHVScrollHelper_ScrollToRowColumn__SWIG_1},
  {"VarHVScrollHelper.SetRowColumnCount#0", _wrap_wxVarHVScrollHelper_SetRowColumnCount},
  {"VarHVScrollHelper.VirtualHitTest#0", _wrap_wxVarHVScrollHelper_VirtualHitTest__SWIG_0},
  {"VarHVScrollHelper.VirtualHitTest#1", _wrap_wxVarHVScrollHelper_VirtualHitTest__SWIG_1},
  {"VarHVScrollHelper.GetRowCount#0", _wrap_wxVarHVScrollHelper_GetRowCount},
  {"VarHVScrollHelper.GetVisibleRowsBegin#0", _wrap_wxVarHVScrollHelper_GetVisibleRowsBegin},
  {"VarHVScrollHelper.GetVisibleRowsEnd#0", _wrap_wxVarHVScrollHelper_GetVisibleRowsEnd},
  {"VarHVScrollHelper.IsRowVisible#0", _wrap_wxVarHVScrollHelper_IsRowVisible},
  {"VarHVScrollHelper.RefreshRow#0", _wrap_wxVarHVScrollHelper_RefreshRow},
  {"VarHVScrollHelper.RefreshRows#0", _wrap_wxVarHVScrollHelper_RefreshRows},
  {"VarHVScrollHelper.ScrollRowPages#0", _wrap_wxVarHVScrollHelper_ScrollRowPages},
  {"VarHVScrollHelper.ScrollRows#0", _wrap_wxVarHVScrollHelper_ScrollRows},
  {"VarHVScrollHelper.ScrollToRow#0", _wrap_wxVarHVScrollHelper_ScrollToRow},
  {"VarHVScrollHelper.SetRowCount#0", _wrap_wxVarHVScrollHelper_SetRowCount},
  {"VarHVScrollHelper.GetColumnCount#0", _wrap_wxVarHVScrollHelper_GetColumnCount},
  {"VarHVScrollHelper.GetVisibleColumnsBegin#0", _wrap_wxVarHVScrollHelper_GetVisibleColumnsBegin},
  {"VarHVScrollHelper.GetVisibleColumnsEnd#0", _wrap_wxVarHVScrollHelper_GetVisibleColumnsEnd},
  {"VarHVScrollHelper.IsColumnVisible#0", _wrap_wxVarHVScrollHelper_IsColumnVisible},
  {"VarHVScrollHelper.RefreshColumn#0", _wrap_wxVarHVScrollHelper_RefreshColumn},
  {"VarHVScrollHelper.RefreshColumns#0", _wrap_wxVarHVScrollHelper_RefreshColumns},
  {"VarHVScrollHelper.ScrollColumnPages#0", _wrap_wxVarHVScrollHelper_ScrollColumnPages},
  {"VarHVScrollHelper.ScrollColumns#0", _wrap_wxVarHVScrollHelper_ScrollColumns},
  {"VarHVScrollHelper.ScrollToColumn#0", _wrap_wxVarHVScrollHelper_ScrollToColumn},
  {"VarHVScrollHelper.SetColumnCount#0", _wrap_wxVarHVScrollHelper_SetColumnCount},
  {"VScrolledWindow.constructor#0", _wrap_new_wxVScrolledWindow__SWIG_0},
  {"VScrolledWindow.constructor#1", _wrap_new_wxVScrolledWindow__SWIG_1},
  {"VScrolledWindow.Create#0", _wrap_wxVScrolledWindow_Create},
  {"VScrolledWindow.OnGetRowHeight#0", _wrap_wxVScrolledWindow_OnGetRowHeight},
  {"VScrolledWindow.OnGetRowsHeightHint#0", _wrap_wxVScrolledWindow_OnGetRowsHeightHint},
  {"VScrolledWindow.EstimateTotalHeight#0", _wrap_wxVScrolledWindow_EstimateTotalHeight},
  {"VScrolledWindow.GetLastVisibleLine#0", _wrap_wxVScrolledWindow_GetLastVisibleLine},
  {"HScrolledWindow.constructor#0", _wrap_new_wxHScrolledWindow__SWIG_0},
  {"HScrolledWindow.constructor#1", _wrap_new_wxHScrolledWindow__SWIG_1},
  {"HScrolledWindow.Create#0", _wrap_wxHScrolledWindow_Create},
  {"HScrolledWindow.OnGetColumnWidth#0", _wrap_wxHScrolledWindow_OnGetColumnWidth},
  {"HScrolledWindow.OnGetColumnsWidthHint#0", _wrap_wxHScrolledWindow_OnGetColumnsWidthHint},
  {"HScrolledWindow.EstimateTotalWidth#0", _wrap_wxHScrolledWindow_EstimateTotalWidth},
  {"HVScrolledWindow.constructor#0", _wrap_new_wxHVScrolledWindow__SWIG_0},
  {"HVScrolledWindow.constructor#1", _wrap_new_wxHVScrolledWindow__SWIG_1},
  {"HVScrolledWindow.Create#0", _wrap_wxHVScrolledWindow_Create},
  {"HVScrolledWindow.OnGetRowHeight#0", _wrap_wxHVScrolledWindow_OnGetRowHeight},
  {"HVScrolledWindow.OnGetRowsHeightHint#0", _wrap_wxHVScrolledWindow_OnGetRowsHeightHint},
  {"HVScrolledWindow.EstimateTotalHeight#0", _wrap_wxHVScrolledWindow_EstimateTotalHeight},
  {"HVScrolledWindow.OnGetColumnWidth#0", _wrap_wxHVScrolledWindow_OnGetColumnWidth},
  {"HVScrolledWindow.OnGetColumnsWidthHint#0", _wrap_wxHVScrolledWindow_OnGetColumnsWidthHint},
  {"HVScrolledWindow.EstimateTotalWidth#0", _wrap_wxHVScrolledWindow_EstimateTotalWidth},
  {"VListBox.constructor#0", _wrap_new_wxVListBox__SWIG_0},
  {"VListBox.constructor#1", _wrap_new_wxVListBox__SWIG_1},
  {"VListBox.Clear#0", _wrap_wxVListBox_Clear},
  {"VListBox.Create#0", _wrap_wxVListBox_Create},
  {"VListBox.DeselectAll#0", _wrap_wxVListBox_DeselectAll},
  {"VListBox.GetItemCount#0", _wrap_wxVListBox_GetItemCount},
  {"VListBox.GetMargins#0", _wrap_wxVListBox_GetMargins},
  {"VListBox.GetItemRect#0", _wrap_wxVListBox_GetItemRect},
  {"VListBox.GetSelectedCount#0", _wrap_wxVListBox_GetSelectedCount},
  {"VListBox.GetSelection#0", _wrap_wxVListBox_GetSelection},
  {"VListBox.GetSelectionBackground#0", _wrap_wxVListBox_GetSelectionBackground},
  {"VListBox.HasMultipleSelection#0", _wrap_wxVListBox_HasMultipleSelection},
  {"VListBox.IsCurrent#0", _wrap_wxVListBox_IsCurrent},
  {"VListBox.IsSelected#0", _wrap_wxVListBox_IsSelected},
  {"VListBox.Select#0", _wrap_wxVListBox_Select},
  {"VListBox.SelectAll#0", _wrap_wxVListBox_SelectAll},
  {"VListBox.SelectRange#0", _wrap_wxVListBox_SelectRange},
  {"VListBox.SetItemCount#0", _wrap_wxVListBox_SetItemCount},
  {"VListBox.SetMargins#0", _wrap_wxVListBox_SetMargins__SWIG_0},
  {"VListBox.SetMargins#1", _wrap_wxVListBox_SetMargins__SWIG_1},
  {"VListBox.SetSelection#0", _wrap_wxVListBox_SetSelection},
  {"VListBox.SetSelectionBackground#0", _wrap_wxVListBox_SetSelectionBackground},
  {"VListBox.Toggle#0", _wrap_wxVListBox_Toggle},
  {"VListBox.OnDrawItem#0", _wrap_wxVListBox_OnDrawItem},
  {"VListBox.OnDrawBackground#0", _wrap_wxVListBox_OnDrawBackground},
  {"VListBox.OnDrawSeparator#0", _wrap_wxVListBox_OnDrawSeparator},
  {"VListBox.OnMeasureItem#0", _wrap_wxVListBox_OnMeasureItem},
  {"VListBox.OnGetRowHeight#0", _wrap_wxVListBox_OnGetRowHeight},
  {"VListBox.GetFirstSelected#0", _wrap_wxVListBox_GetFirstSelected},
  {"VListBox.GetNextSelected#0", _wrap_wxVListBox_GetNextSelected},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxVarScrollHelperBase>("VarScrollHelperBase");
  DescribeClass<wxVarVScrollHelper, wxVarScrollHelperBase>("VarVScrollHelper");
  DescribeClass<wxVarHScrollHelper, wxVarScrollHelperBase>("VarHScrollHelper");
  DescribeClass<wxVarHVScrollHelper>("VarHVScrollHelper");
  DescribeClass<wxVScrolledWindow, wxPanel>("VScrolledWindow");
  DescribeClass<wxHScrolledWindow, wxPanel>("HScrolledWindow");
  DescribeClass<wxHVScrolledWindow, wxPanel>("HVScrolledWindow");
  DescribeClass<wxVListBox, wxVScrolledWindow>("VListBox");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {};
  list.strings = {
    wxString(wxVListBoxNameStr),};
}

static const WrapperFile file("var_scrolled", wrappers, DescribeClasses, ListConstants);
