// Generated from swig/interfaces/core/window_dc.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include "core/drawing/contexts.h"
#include "core/drawing/screen_dcs.h"
#include "port/drawing.h"
static wxMemoryDC *new_wxMemoryDC__SWIG_2(wxBitmap &bitmap){ return bitmap.IsOk() ? new wxMemoryDC(bitmap) : new wxMemoryDC; }
static void wxMemoryDC_SelectObject(wxMemoryDC *self,wxBitmap &bitmap){
      drawing::EndContextOf(*self);
      self->SelectObject(bitmap);
      drawing::KeepUsable(*self);
    }
static void wxMemoryDC_SelectObjectAsSource(wxMemoryDC *self,wxBitmap const &bitmap){
      drawing::EndContextOf(*self);
      self->SelectObjectAsSource(bitmap);
      drawing::KeepUsable(*self);
    }
static bool wxScreenDC_StartDrawingOnTop__SWIG_0(Nullable< wxWindow > window){ return true; }
static bool wxScreenDC_StartDrawingOnTop__SWIG_1(Optional< wxRect > rect=Optional< wxRect >()){ return true; }
static bool wxScreenDC_EndDrawingOnTop(){ return true; }

static void _wrap_new_wxWindowDC(Call &args) {
  Kept< wxWindow > arg1{};
  wxWindowDC *result;
  if (args.Next()) arg1 = args.Read<Kept< wxWindow >>();
  result = (wxWindowDC *)new drawing::ListedDC<wxWindowDC>(arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxClientDC(Call &args) {
  Kept< wxWindow > arg1{};
  wxClientDC *result;
  if (args.Next()) arg1 = args.Read<Kept< wxWindow >>();
  result = (wxClientDC *)new drawing::ListedDC<wxClientDC>(arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxPaintDC(Call &args) {
  Kept< wxWindow > arg1{};
  wxPaintDC *result;
  if (args.Next()) arg1 = args.Read<Kept< wxWindow >>();
  result = (wxPaintDC *)new wxPaintDC(arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxMemoryDC__SWIG_0(Call &args) {
  wxMemoryDC *result;
  result = (wxMemoryDC *)new wxMemoryDC();
  args.WriteNew(result);
}

static void _wrap_new_wxMemoryDC__SWIG_1(Call &args) {
  Nullable< wxDC > arg1{};
  wxMemoryDC *result;
  if (args.Next()) arg1 = args.Read<Nullable< wxDC >>();
  result = (wxMemoryDC *)new wxMemoryDC(arg1);
  args.WriteNew(result);
}

static void _wrap_wxMemoryDC_GetSelectedBitmap([[maybe_unused]] Call &args) {
  wxMemoryDC *arg1 = (wxMemoryDC *) 0 ;
  arg1 = args.ReadSelf<wxMemoryDC>();
  wxBitmap result = ((wxMemoryDC const *)arg1)->GetSelectedBitmap();
  args.Write(result);
}

static void _wrap_new_wxMemoryDC__SWIG_2(Call &args) {
  wxBitmap *arg1 = 0 ;
  Referent< wxBitmap > referent1 ;
  wxMemoryDC *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxMemoryDC *)new_wxMemoryDC__SWIG_2(*arg1);
  args.WriteNew(result);
}

static void _wrap_wxMemoryDC_SelectObject([[maybe_unused]] Call &args) {
  wxMemoryDC *arg1 = (wxMemoryDC *) 0 ;
  wxBitmap *arg2 = 0 ;
  Referent< wxBitmap > referent2 ;
  arg1 = args.ReadSelf<wxMemoryDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxMemoryDC_SelectObject(arg1,*arg2);
}

static void _wrap_wxMemoryDC_SelectObjectAsSource([[maybe_unused]] Call &args) {
  wxMemoryDC *arg1 = (wxMemoryDC *) 0 ;
  wxBitmap *arg2 = 0 ;
  Referent< wxBitmap > referent2 ;
  arg1 = args.ReadSelf<wxMemoryDC>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxMemoryDC_SelectObjectAsSource(arg1,(wxBitmap const &)*arg2);
}

static void _wrap_new_wxScreenDC(Call &args) {
  wxScreenDC *result;
  result = (wxScreenDC *)new drawing::ListedDC<wxScreenDC>();
  args.WriteNew(result);
}

static void _wrap_wxScreenDC_StartDrawingOnTop__SWIG_0([[maybe_unused]] Call &args) {
  Nullable< wxWindow > arg1{};
  if (args.Next()) arg1 = args.Read<Nullable< wxWindow >>();
  bool result = (bool)wxScreenDC_StartDrawingOnTop__SWIG_0(std::move(arg1));
  args.Write(result);
}

static void _wrap_wxScreenDC_StartDrawingOnTop__SWIG_1([[maybe_unused]] Call &args) {
  Optional< wxRect > arg1 = (Optional< wxRect >) Optional< wxRect >() ;
  if (args.Next()) arg1 = args.Read<Optional< wxRect >>();
  bool result = (bool)wxScreenDC_StartDrawingOnTop__SWIG_1(std::move(arg1));
  args.Write(result);
}

static void _wrap_wxScreenDC_EndDrawingOnTop([[maybe_unused]] Call &args) {
  bool result = (bool)wxScreenDC_EndDrawingOnTop();
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"WindowDC.constructor#0", _wrap_new_wxWindowDC},
  {"ClientDC.constructor#0", _wrap_new_wxClientDC},
  {"PaintDC.constructor#0", _wrap_new_wxPaintDC},
  {"MemoryDC.constructor#0", _wrap_new_wxMemoryDC__SWIG_0},
  {"MemoryDC.constructor#1", _wrap_new_wxMemoryDC__SWIG_1},
  {"MemoryDC.constructor#2", _wrap_new_wxMemoryDC__SWIG_2},
  {"MemoryDC.GetSelectedBitmap#0", _wrap_wxMemoryDC_GetSelectedBitmap},
  {"MemoryDC.SelectObject#0", _wrap_wxMemoryDC_SelectObject},
  {"MemoryDC.SelectObjectAsSource#0", _wrap_wxMemoryDC_SelectObjectAsSource},
  {"ScreenDC.constructor#0", _wrap_new_wxScreenDC},
  {"ScreenDC.StartDrawingOnTop#0", _wrap_wxScreenDC_StartDrawingOnTop__SWIG_0},
  {"ScreenDC.StartDrawingOnTop#1", _wrap_wxScreenDC_StartDrawingOnTop__SWIG_1},
  {"ScreenDC.EndDrawingOnTop#0", _wrap_wxScreenDC_EndDrawingOnTop},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxWindowDC, wxDC>("WindowDC");
  DescribeClass<wxClientDC, wxWindowDC>("ClientDC");
  DescribeClass<wxPaintDC, wxClientDC>("PaintDC");
  DescribeClass<wxMemoryDC, wxDC>("MemoryDC");
  DescribeClass<wxScreenDC, wxDC>("ScreenDC");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {};
  list.strings = {};
}

static const WrapperFile file("window_dc", wrappers, DescribeClasses, ListConstants);
