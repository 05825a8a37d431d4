// Generated from swig/interfaces/core/buffered_dc.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/dcmirror.h>
#include "core/drawing/screen_dcs.h"
#include "core/drawing/dcs.h"
#include "core/drawing/contexts.h"
using namespace drawing;
static wxBufferedDC *new_wxBufferedDC__SWIG_1(Kept< wxDC > dc,wxSize const &area,int style=wxBUFFER_CLIENT_AREA){
      RequireBufferFits(dc, area);
      return new drawing::BufferedDC(dc, area, style);
    }
static wxBufferedDC *new_wxBufferedDC__SWIG_2(KeptOrNull< wxDC > dc,KeptOrNull< wxBitmap > buffer=nullptr,int style=wxBUFFER_CLIENT_AREA){
      return new drawing::BufferedDC(dc, BufferFor(dc, buffer), style);
    }
static void wxBufferedDC_Init__SWIG_0(wxBufferedDC *self,Kept< wxDC > dc,wxSize const &area,int style=wxBUFFER_CLIENT_AREA){
      Require(dc != self, "a DC cannot be its own target");
      RequireBufferFits(dc, area);
      self->m_buffer = nullptr;
      self->Init(dc, area, style);
    }
static void wxBufferedDC_Init__SWIG_1(wxBufferedDC *self,KeptOrNull< wxDC > dc,KeptOrNull< wxBitmap > buffer=nullptr,int style=wxBUFFER_CLIENT_AREA){
      Require(dc != self, "a DC cannot be its own target");
      self->Init(dc, BufferFor(dc, buffer), style);
    }
static void wxBufferedDC_SetStyle(wxBufferedDC *self,int style){ self->SetStyle(style | (self->m_style & wxBUFFER_USES_SHARED_BUFFER)); }
static wxDCOverlay *new_wxDCOverlay__SWIG_0(Kept< wxOverlay > overlay,Kept< wxDC > dc,int x,int y,int width,int height){
      PrepareOverlay(overlay, dc, {width, height});
      return new wxDCOverlay(overlay, dc, x, y, width, height);
    }
static wxDCOverlay *new_wxDCOverlay__SWIG_1(Kept< wxOverlay > overlay,Kept< wxDC > dc){
      PrepareOverlay(overlay, dc, dc->DeviceToLogicalRel(dc->GetSize()));
      return new wxDCOverlay(overlay, dc);
    }

static void _wrap_new_wxBufferedDC__SWIG_0(Call &args) {
  wxBufferedDC *result;
  result = (wxBufferedDC *)new drawing::BufferedDC();
  args.WriteNew(result);
}

static void _wrap_wxBufferedDC_GetStyle([[maybe_unused]] Call &args) {
  wxBufferedDC *arg1 = (wxBufferedDC *) 0 ;
  arg1 = args.ReadSelf<wxBufferedDC>();
  int result = (int)((wxBufferedDC const *)arg1)->GetStyle();
  args.Write(result);
}

static void _wrap_wxBufferedDC_UnMask([[maybe_unused]] Call &args) {
  wxBufferedDC *arg1 = (wxBufferedDC *) 0 ;
  arg1 = args.ReadSelf<wxBufferedDC>();
  (arg1)->UnMask();
}

static void _wrap_new_wxBufferedDC__SWIG_1(Call &args) {
  Kept< wxDC > arg1{};
  wxSize *arg2 = 0 ;
  int arg3 = (int) wxBUFFER_CLIENT_AREA ;
  Referent< wxSize > referent2 ;
  wxBufferedDC *result;
  if (args.Next()) arg1 = args.Read<Kept< wxDC >>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  arg3 = OwnBufferStyle(arg3);
  result = (wxBufferedDC *)new_wxBufferedDC__SWIG_1(std::move(arg1),(wxSize const &)*arg2,arg3);
  args.WriteNew(result);
}

static void _wrap_new_wxBufferedDC__SWIG_2(Call &args) {
  KeptOrNull< wxDC > arg1{};
  KeptOrNull< wxBitmap > arg2 = (KeptOrNull< wxBitmap >) nullptr ;
  int arg3 = (int) wxBUFFER_CLIENT_AREA ;
  wxBufferedDC *result;
  if (args.Next()) arg1 = args.Read<KeptOrNull< wxDC >>();
  if (args.Next()) arg2 = args.Read<KeptOrNull< wxBitmap >>();
  if (args.Next()) arg3 = args.Read<int>();
  arg3 = OwnBufferStyle(arg3);
  result = (wxBufferedDC *)new_wxBufferedDC__SWIG_2(std::move(arg1),std::move(arg2),arg3);
  args.WriteNew(result);
}

static void _wrap_wxBufferedDC_Init__SWIG_0([[maybe_unused]] Call &args) {
  wxBufferedDC *arg1 = (wxBufferedDC *) 0 ;
  Kept< wxDC > arg2{};
  wxSize *arg3 = 0 ;
  int arg4 = (int) wxBUFFER_CLIENT_AREA ;
  Referent< wxSize > referent3 ;
  arg1 = args.ReadSelf<wxBufferedDC>();
  if (args.Next()) arg2 = args.Read<Kept< wxDC >>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<int>();
  arg4 = OwnBufferStyle(arg4);
  {
    [[maybe_unused]] auto *self = arg1;
    Require(!self->m_dc, "the DC is already initialized"); EndContextOf(*self);
    wxBufferedDC_Init__SWIG_0(arg1,std::move(arg2),(wxSize const &)*arg3,arg4);
  }
}

static void _wrap_wxBufferedDC_Init__SWIG_1([[maybe_unused]] Call &args) {
  wxBufferedDC *arg1 = (wxBufferedDC *) 0 ;
  KeptOrNull< wxDC > arg2{};
  KeptOrNull< wxBitmap > arg3 = (KeptOrNull< wxBitmap >) nullptr ;
  int arg4 = (int) wxBUFFER_CLIENT_AREA ;
  arg1 = args.ReadSelf<wxBufferedDC>();
  if (args.Next()) arg2 = args.Read<KeptOrNull< wxDC >>();
  if (args.Next()) arg3 = args.Read<KeptOrNull< wxBitmap >>();
  if (args.Next()) arg4 = args.Read<int>();
  arg4 = OwnBufferStyle(arg4);
  {
    [[maybe_unused]] auto *self = arg1;
    Require(!self->m_dc, "the DC is already initialized"); EndContextOf(*self);
    wxBufferedDC_Init__SWIG_1(arg1,std::move(arg2),std::move(arg3),arg4);
  }
}

static void _wrap_wxBufferedDC_SetStyle([[maybe_unused]] Call &args) {
  wxBufferedDC *arg1 = (wxBufferedDC *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxBufferedDC>();
  if (args.Next()) arg2 = args.Read<int>();
  arg2 = OwnBufferStyle(arg2);
  wxBufferedDC_SetStyle(arg1,arg2);
}

static void _wrap_new_wxBufferedPaintDC__SWIG_0(Call &args) {
  Kept< wxWindow > arg1{};
  Kept< wxBitmap > arg2{};
  int arg3 = (int) wxBUFFER_CLIENT_AREA ;
  wxBufferedPaintDC *result;
  if (args.Next()) arg1 = args.Read<Kept< wxWindow >>();
  if (args.Next()) arg2 = args.Read<Kept< wxBitmap >>();
  if (args.Next()) arg3 = args.Read<int>();
  arg3 = OwnBufferStyle(arg3); RequirePaintBuffer(arg1, arg3);
  result = (wxBufferedPaintDC *)new wxBufferedPaintDC(arg1,arg2,arg3);
  args.WriteNew(result);
}

static void _wrap_new_wxBufferedPaintDC__SWIG_1(Call &args) {
  Kept< wxWindow > arg1{};
  int arg2 = (int) wxBUFFER_CLIENT_AREA ;
  wxBufferedPaintDC *result;
  if (args.Next()) arg1 = args.Read<Kept< wxWindow >>();
  if (args.Next()) arg2 = args.Read<int>();
  arg2 = OwnBufferStyle(arg2); RequirePaintBuffer(arg1, arg2);
  result = (wxBufferedPaintDC *)new wxBufferedPaintDC(arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_new_wxAutoBufferedPaintDC(Call &args) {
  Kept< wxWindow > arg1{};
  wxAutoBufferedPaintDC *result;
  if (args.Next()) arg1 = args.Read<Kept< wxWindow >>();
  result = (wxAutoBufferedPaintDC *)new wxAutoBufferedPaintDC(arg1);
  args.WriteNew(result);
}

static void _wrap_wxAutoBufferedPaintDCFactory([[maybe_unused]] Call &args) {
  Kept< wxWindow > arg1{};
  if (args.Next()) arg1 = args.Read<Kept< wxWindow >>();
  Owned< wxDC > result = wxAutoBufferedPaintDCFactory(std::move(arg1));
  args.Write(result);
}

static void _wrap_new_wxMirrorDC(Call &args) {
  Kept< wxDC > arg1{};
  bool arg2{};
  wxMirrorDC *result;
  if (args.Next()) arg1 = args.Read<Kept< wxDC >>();
  if (args.Next()) arg2 = args.Read<bool>();
  RequireOk(*(&arg1)->pointer, "DC");
  result = (wxMirrorDC *)new wxMirrorDC(arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_new_wxDCClipper__SWIG_0(Call &args) {
  Kept< wxDC > arg1{};
  wxRegion *arg2 = 0 ;
  Referent< wxRegion > referent2 ;
  wxDCClipper *result;
  if (args.Next()) arg1 = args.Read<Kept< wxDC >>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireOk(*(&arg1)->pointer, "DC");
  result = (wxDCClipper *)new wxDCClipper(arg1,(wxRegion const &)*arg2);
  args.WriteNew(result);
}

static void _wrap_new_wxDCClipper__SWIG_1(Call &args) {
  Kept< wxDC > arg1{};
  wxRect *arg2 = 0 ;
  Referent< wxRect > referent2 ;
  wxDCClipper *result;
  if (args.Next()) arg1 = args.Read<Kept< wxDC >>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireOk(*(&arg1)->pointer, "DC");
  result = (wxDCClipper *)new wxDCClipper(arg1,(wxRect const &)*arg2);
  args.WriteNew(result);
}

static void _wrap_new_wxDCClipper__SWIG_2(Call &args) {
  Kept< wxDC > arg1{};
  wxCoord arg2{};
  wxCoord arg3{};
  wxCoord arg4{};
  wxCoord arg5{};
  wxDCClipper *result;
  if (args.Next()) arg1 = args.Read<Kept< wxDC >>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<wxCoord>();
  if (args.Next()) arg4 = args.Read<wxCoord>();
  if (args.Next()) arg5 = args.Read<wxCoord>();
  RequireOk(*(&arg1)->pointer, "DC");
  result = (wxDCClipper *)new wxDCClipper(arg1,arg2,arg3,arg4,arg5);
  args.WriteNew(result);
}

static void _wrap_new_wxDCPenChanger(Call &args) {
  Kept< wxDC > arg1{};
  wxPen *arg2 = 0 ;
  Referent< wxPen > referent2 ;
  wxDCPenChanger *result;
  if (args.Next()) arg1 = args.Read<Kept< wxDC >>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireOk(*(&arg1)->pointer, "DC");
  result = (wxDCPenChanger *)new wxDCPenChanger(arg1,(wxPen const &)*arg2);
  args.WriteNew(result);
}

static void _wrap_new_wxDCBrushChanger(Call &args) {
  Kept< wxDC > arg1{};
  wxBrush *arg2 = 0 ;
  Referent< wxBrush > referent2 ;
  wxDCBrushChanger *result;
  if (args.Next()) arg1 = args.Read<Kept< wxDC >>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireOk(*(&arg1)->pointer, "DC");
  result = (wxDCBrushChanger *)new wxDCBrushChanger(arg1,(wxBrush const &)*arg2);
  args.WriteNew(result);
}

static void _wrap_new_wxDCFontChanger__SWIG_0(Call &args) {
  Kept< wxDC > arg1{};
  wxDCFontChanger *result;
  if (args.Next()) arg1 = args.Read<Kept< wxDC >>();
  RequireOk(*(&arg1)->pointer, "DC");
  result = (wxDCFontChanger *)new wxDCFontChanger(arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxDCFontChanger__SWIG_1(Call &args) {
  Kept< wxDC > arg1{};
  wxFont *arg2 = 0 ;
  Referent< wxFont > referent2 ;
  wxDCFontChanger *result;
  if (args.Next()) arg1 = args.Read<Kept< wxDC >>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireOk(*(&arg1)->pointer, "DC");
  result = (wxDCFontChanger *)new wxDCFontChanger(arg1,(wxFont const &)*arg2);
  args.WriteNew(result);
}

static void _wrap_wxDCFontChanger_Set([[maybe_unused]] Call &args) {
  wxDCFontChanger *arg1 = (wxDCFontChanger *) 0 ;
  wxFont *arg2 = 0 ;
  Referent< wxFont > referent2 ;
  arg1 = args.ReadSelf<wxDCFontChanger>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->Set((wxFont const &)*arg2);
}

static void _wrap_new_wxDCTextColourChanger__SWIG_0(Call &args) {
  Kept< wxDC > arg1{};
  wxDCTextColourChanger *result;
  if (args.Next()) arg1 = args.Read<Kept< wxDC >>();
  RequireOk(*(&arg1)->pointer, "DC");
  result = (wxDCTextColourChanger *)new wxDCTextColourChanger(arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxDCTextColourChanger__SWIG_1(Call &args) {
  Kept< wxDC > arg1{};
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  wxDCTextColourChanger *result;
  if (args.Next()) arg1 = args.Read<Kept< wxDC >>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireOk(*(&arg1)->pointer, "DC");
  result = (wxDCTextColourChanger *)new wxDCTextColourChanger(arg1,(wxColour const &)*arg2);
  args.WriteNew(result);
}

static void _wrap_wxDCTextColourChanger_Set([[maybe_unused]] Call &args) {
  wxDCTextColourChanger *arg1 = (wxDCTextColourChanger *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  arg1 = args.ReadSelf<wxDCTextColourChanger>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->Set((wxColour const &)*arg2);
}

static void _wrap_new_wxDCTextBgColourChanger__SWIG_0(Call &args) {
  Kept< wxDC > arg1{};
  wxDCTextBgColourChanger *result;
  if (args.Next()) arg1 = args.Read<Kept< wxDC >>();
  RequireOk(*(&arg1)->pointer, "DC");
  result = (wxDCTextBgColourChanger *)new wxDCTextBgColourChanger(arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxDCTextBgColourChanger__SWIG_1(Call &args) {
  Kept< wxDC > arg1{};
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  wxDCTextBgColourChanger *result;
  if (args.Next()) arg1 = args.Read<Kept< wxDC >>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireOk(*(&arg1)->pointer, "DC");
  result = (wxDCTextBgColourChanger *)new wxDCTextBgColourChanger(arg1,(wxColour const &)*arg2);
  args.WriteNew(result);
}

static void _wrap_wxDCTextBgColourChanger_Set([[maybe_unused]] Call &args) {
  wxDCTextBgColourChanger *arg1 = (wxDCTextBgColourChanger *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  arg1 = args.ReadSelf<wxDCTextBgColourChanger>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->Set((wxColour const &)*arg2);
}

static void _wrap_new_wxDCTextBgModeChanger__SWIG_0(Call &args) {
  Kept< wxDC > arg1{};
  wxDCTextBgModeChanger *result;
  if (args.Next()) arg1 = args.Read<Kept< wxDC >>();
  RequireOk(*(&arg1)->pointer, "DC");
  result = (wxDCTextBgModeChanger *)new wxDCTextBgModeChanger(arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxDCTextBgModeChanger__SWIG_1(Call &args) {
  Kept< wxDC > arg1{};
  int arg2{};
  wxDCTextBgModeChanger *result;
  if (args.Next()) arg1 = args.Read<Kept< wxDC >>();
  if (args.Next()) arg2 = args.Read<int>();
  RequireOk(*(&arg1)->pointer, "DC");
  result = (wxDCTextBgModeChanger *)new wxDCTextBgModeChanger(arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_wxDCTextBgModeChanger_Set([[maybe_unused]] Call &args) {
  wxDCTextBgModeChanger *arg1 = (wxDCTextBgModeChanger *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxDCTextBgModeChanger>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->Set(arg2);
}

static void _wrap_new_wxOverlay(Call &args) {
  wxOverlay *result;
  result = (wxOverlay *)new wxOverlay();
  args.WriteNew(result);
}

static void _wrap_wxOverlay_Reset([[maybe_unused]] Call &args) {
  wxOverlay *arg1 = (wxOverlay *) 0 ;
  arg1 = args.ReadSelf<wxOverlay>();
  (arg1)->Reset();
}

static void _wrap_wxDCOverlay_Clear([[maybe_unused]] Call &args) {
  wxDCOverlay *arg1 = (wxDCOverlay *) 0 ;
  arg1 = args.ReadSelf<wxDCOverlay>();
  (arg1)->Clear();
}

static void _wrap_new_wxDCOverlay__SWIG_0(Call &args) {
  Kept< wxOverlay > arg1{};
  Kept< wxDC > arg2{};
  int arg3{};
  int arg4{};
  int arg5{};
  int arg6{};
  wxDCOverlay *result;
  if (args.Next()) arg1 = args.Read<Kept< wxOverlay >>();
  if (args.Next()) arg2 = args.Read<Kept< wxDC >>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = args.Read<int>();
  RequireOk(*(&arg2)->pointer, "DC");
  result = (wxDCOverlay *)new_wxDCOverlay__SWIG_0(std::move(arg1),std::move(arg2),arg3,arg4,arg5,arg6);
  args.WriteNew(result);
}

static void _wrap_new_wxDCOverlay__SWIG_1(Call &args) {
  Kept< wxOverlay > arg1{};
  Kept< wxDC > arg2{};
  wxDCOverlay *result;
  if (args.Next()) arg1 = args.Read<Kept< wxOverlay >>();
  if (args.Next()) arg2 = args.Read<Kept< wxDC >>();
  RequireOk(*(&arg2)->pointer, "DC");
  result = (wxDCOverlay *)new_wxDCOverlay__SWIG_1(std::move(arg1),std::move(arg2));
  args.WriteNew(result);
}

static const NamedWrapper wrappers[] = {
  {"BufferedDC.constructor#0", _wrap_new_wxBufferedDC__SWIG_0},
  {"BufferedDC.constructor#1", _wrap_new_wxBufferedDC__SWIG_1},
  {"BufferedDC.constructor#2", _wrap_new_wxBufferedDC__SWIG_2},
  {"BufferedDC.GetStyle#0", _wrap_wxBufferedDC_GetStyle},
  {"BufferedDC.UnMask#0", _wrap_wxBufferedDC_UnMask},
  {"BufferedDC.Init#0", _wrap_wxBufferedDC_Init__SWIG_0},
  {"BufferedDC.Init#1", _wrap_wxBufferedDC_Init__SWIG_1},
  {"BufferedDC.SetStyle#0", _wrap_wxBufferedDC_SetStyle},
  {"BufferedPaintDC.constructor#0", _wrap_new_wxBufferedPaintDC__SWIG_0},
  {"BufferedPaintDC.constructor#1", _wrap_new_wxBufferedPaintDC__SWIG_1},
  {"AutoBufferedPaintDC.constructor#0", _wrap_new_wxAutoBufferedPaintDC},
  {"MirrorDC.constructor#0", _wrap_new_wxMirrorDC},
  {"DCClipper.constructor#0", _wrap_new_wxDCClipper__SWIG_0},
  {"DCClipper.constructor#1", _wrap_new_wxDCClipper__SWIG_1},
  {"DCClipper.constructor#2", _wrap_new_wxDCClipper__SWIG_2},
  {"DCPenChanger.constructor#0", _wrap_new_wxDCPenChanger},
  {"DCBrushChanger.constructor#0", _wrap_new_wxDCBrushChanger},
  {"DCFontChanger.constructor#0", _wrap_new_wxDCFontChanger__SWIG_0},
  {"DCFontChanger.constructor#1", _wrap_new_wxDCFontChanger__SWIG_1},
  {"DCFontChanger.Set#0", _wrap_wxDCFontChanger_Set},
  {"DCTextColourChanger.constructor#0", _wrap_new_wxDCTextColourChanger__SWIG_0},
  {"DCTextColourChanger.constructor#1", _wrap_new_wxDCTextColourChanger__SWIG_1},
  {"DCTextColourChanger.Set#0", _wrap_wxDCTextColourChanger_Set},
  {"DCTextBgColourChanger.constructor#0", _wrap_new_wxDCTextBgColourChanger__SWIG_0},
  {"DCTextBgColourChanger.constructor#1", _wrap_new_wxDCTextBgColourChanger__SWIG_1},
  {"DCTextBgColourChanger.Set#0", _wrap_wxDCTextBgColourChanger_Set},
  {"DCTextBgModeChanger.constructor#0", _wrap_new_wxDCTextBgModeChanger__SWIG_0},
  {"DCTextBgModeChanger.constructor#1", _wrap_new_wxDCTextBgModeChanger__SWIG_1},
  {"DCTextBgModeChanger.Set#0", _wrap_wxDCTextBgModeChanger_Set},
  {"Overlay.constructor#0", _wrap_new_wxOverlay},
  {"Overlay.Reset#0", _wrap_wxOverlay_Reset},
  {"DCOverlay.constructor#0", _wrap_new_wxDCOverlay__SWIG_0},
  {"DCOverlay.constructor#1", _wrap_new_wxDCOverlay__SWIG_1},
  {"DCOverlay.Clear#0", _wrap_wxDCOverlay_Clear},
  {"AutoBufferedPaintDCFactory#0", _wrap_wxAutoBufferedPaintDCFactory},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxBufferedDC, wxMemoryDC>("BufferedDC");
  DescribeClass<wxBufferedPaintDC, wxBufferedDC>("BufferedPaintDC");
  DescribeClass<wxAutoBufferedPaintDC, wxAutoBufferedPaintDCBase>("AutoBufferedPaintDC");
  DescribeClass<wxMirrorDC, wxDC>("MirrorDC");
  DescribeClass<wxDCClipper>("DCClipper");
  DescribeClass<wxDCPenChanger>("DCPenChanger");
  DescribeClass<wxDCBrushChanger>("DCBrushChanger");
  DescribeClass<wxDCFontChanger>("DCFontChanger");
  DescribeClass<wxDCTextColourChanger>("DCTextColourChanger");
  DescribeClass<wxDCTextBgColourChanger>("DCTextBgColourChanger");
  DescribeClass<wxDCTextBgModeChanger>("DCTextBgModeChanger");
  DescribeClass<wxOverlay>("Overlay");
  DescribeClass<wxDCOverlay>("DCOverlay");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxBUFFER_VIRTUAL_AREA),
    ConstantValue(wxBUFFER_CLIENT_AREA),
    ConstantValue(wxBUFFER_USES_SHARED_BUFFER),};
  list.strings = {};
}

static const WrapperFile file("buffered_dc", wrappers, DescribeClasses, ListConstants);
