// Generated from swig/interfaces/core/pixel_data.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include "core/drawing/pixel_data.h"
using namespace drawing;
static Owned< NativePixelData_Accessor > NativePixelData_GetPixels(NativePixelData const *self){ return new NativePixelData_Accessor(*self); }
static Owned< AlphaPixelData_Accessor > AlphaPixelData_GetPixels(AlphaPixelData const *self){ return new AlphaPixelData_Accessor(*self); }

static void _wrap_PixelDataBase_GetHeight([[maybe_unused]] Call &args) {
  PixelDataBase *arg1 = (PixelDataBase *) 0 ;
  arg1 = args.ReadSelf<PixelDataBase>();
  int result = (int)((PixelDataBase const *)arg1)->GetHeight();
  args.Write(result);
}

static void _wrap_PixelDataBase_GetOrigin([[maybe_unused]] Call &args) {
  PixelDataBase *arg1 = (PixelDataBase *) 0 ;
  arg1 = args.ReadSelf<PixelDataBase>();
  wxPoint result = ((PixelDataBase const *)arg1)->GetOrigin();
  args.Write(result);
}

static void _wrap_PixelDataBase_GetSize([[maybe_unused]] Call &args) {
  PixelDataBase *arg1 = (PixelDataBase *) 0 ;
  arg1 = args.ReadSelf<PixelDataBase>();
  wxSize result = ((PixelDataBase const *)arg1)->GetSize();
  args.Write(result);
}

static void _wrap_PixelDataBase_GetWidth([[maybe_unused]] Call &args) {
  PixelDataBase *arg1 = (PixelDataBase *) 0 ;
  arg1 = args.ReadSelf<PixelDataBase>();
  int result = (int)((PixelDataBase const *)arg1)->GetWidth();
  args.Write(result);
}

static void _wrap_new_NativePixelData__SWIG_0(Call &args) {
  wxBitmap *arg1 = 0 ;
  Referent< wxBitmap > referent1 ;
  NativePixelData *result;
  if (args.Next()) arg1 = referent1.Read(args);
  RequireOk(*arg1, "bitmap");
  result = (NativePixelData *)new NativePixelData(*arg1);
  args.WriteNew(result);
}

static void _wrap_new_NativePixelData__SWIG_1(Call &args) {
  wxBitmap *arg1 = 0 ;
  wxRect *arg2 = 0 ;
  Referent< wxBitmap > referent1 ;
  Referent< wxRect > referent2 ;
  NativePixelData *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  RequireOk(*arg1, "bitmap");
  result = (NativePixelData *)new NativePixelData(*arg1,(wxRect const &)*arg2);
  args.WriteNew(result);
}

static void _wrap_new_NativePixelData__SWIG_2(Call &args) {
  wxBitmap *arg1 = 0 ;
  wxPoint *arg2 = 0 ;
  wxSize *arg3 = 0 ;
  Referent< wxBitmap > referent1 ;
  Referent< wxPoint > referent2 ;
  Referent< wxSize > referent3 ;
  NativePixelData *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  RequireOk(*arg1, "bitmap");
  result = (NativePixelData *)new NativePixelData(*arg1,(wxPoint const &)*arg2,(wxSize const &)*arg3);
  args.WriteNew(result);
}

static void _wrap_NativePixelData_GetPixels([[maybe_unused]] Call &args) {
  NativePixelData *arg1 = (NativePixelData *) 0 ;
  arg1 = args.ReadSelf<NativePixelData>();
  Owned< NativePixelData_Accessor > result = NativePixelData_GetPixels((NativePixelData const *)arg1);
  args.Write(result);
}

static void _wrap_new_NativePixelData_Accessor(Call &args) {
  NativePixelData *arg1 = 0 ;
  Referent< NativePixelData > referent1 ;
  NativePixelData_Accessor *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (NativePixelData_Accessor *)new NativePixelData_Accessor((NativePixelData const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_NativePixelData_Accessor_Get([[maybe_unused]] Call &args) {
  NativePixelData_Accessor *arg1 = (NativePixelData_Accessor *) 0 ;
  arg1 = args.ReadSelf<NativePixelData_Accessor>();
  std::tuple< int,int,int > result = (arg1)->Get();
  args.Write(result);
}

static void _wrap_NativePixelData_Accessor_IsOk([[maybe_unused]] Call &args) {
  NativePixelData_Accessor *arg1 = (NativePixelData_Accessor *) 0 ;
  arg1 = args.ReadSelf<NativePixelData_Accessor>();
  bool result = (bool)((NativePixelData_Accessor const *)arg1)->IsOk();
  args.Write(result);
}

static void _wrap_NativePixelData_Accessor_MoveTo([[maybe_unused]] Call &args) {
  NativePixelData_Accessor *arg1 = (NativePixelData_Accessor *) 0 ;
  NativePixelData *arg2 = 0 ;
  int arg3{};
  int arg4{};
  Referent< NativePixelData > referent2 ;
  arg1 = args.ReadSelf<NativePixelData_Accessor>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  (arg1)->MoveTo((NativePixelData const &)*arg2,arg3,arg4);
}

static void _wrap_NativePixelData_Accessor_nextPixel([[maybe_unused]] Call &args) {
  NativePixelData_Accessor *arg1 = (NativePixelData_Accessor *) 0 ;
  arg1 = args.ReadSelf<NativePixelData_Accessor>();
  (arg1)->nextPixel();
}

static void _wrap_NativePixelData_Accessor_Offset([[maybe_unused]] Call &args) {
  NativePixelData_Accessor *arg1 = (NativePixelData_Accessor *) 0 ;
  NativePixelData *arg2 = 0 ;
  int arg3{};
  int arg4{};
  Referent< NativePixelData > referent2 ;
  arg1 = args.ReadSelf<NativePixelData_Accessor>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  (arg1)->Offset((NativePixelData const &)*arg2,arg3,arg4);
}

static void _wrap_NativePixelData_Accessor_OffsetX([[maybe_unused]] Call &args) {
  NativePixelData_Accessor *arg1 = (NativePixelData_Accessor *) 0 ;
  NativePixelData *arg2 = 0 ;
  int arg3{};
  Referent< NativePixelData > referent2 ;
  arg1 = args.ReadSelf<NativePixelData_Accessor>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  (arg1)->OffsetX((NativePixelData const &)*arg2,arg3);
}

static void _wrap_NativePixelData_Accessor_OffsetY([[maybe_unused]] Call &args) {
  NativePixelData_Accessor *arg1 = (NativePixelData_Accessor *) 0 ;
  NativePixelData *arg2 = 0 ;
  int arg3{};
  Referent< NativePixelData > referent2 ;
  arg1 = args.ReadSelf<NativePixelData_Accessor>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  (arg1)->OffsetY((NativePixelData const &)*arg2,arg3);
}

static void _wrap_NativePixelData_Accessor_Reset([[maybe_unused]] Call &args) {
  NativePixelData_Accessor *arg1 = (NativePixelData_Accessor *) 0 ;
  NativePixelData *arg2 = 0 ;
  Referent< NativePixelData > referent2 ;
  arg1 = args.ReadSelf<NativePixelData_Accessor>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->Reset((NativePixelData const &)*arg2);
}

static void _wrap_NativePixelData_Accessor_Set([[maybe_unused]] Call &args) {
  NativePixelData_Accessor *arg1 = (NativePixelData_Accessor *) 0 ;
  unsigned char arg2{};
  unsigned char arg3{};
  unsigned char arg4{};
  arg1 = args.ReadSelf<NativePixelData_Accessor>();
  if (args.Next()) arg2 = args.Read<unsigned char>();
  if (args.Next()) arg3 = args.Read<unsigned char>();
  if (args.Next()) arg4 = args.Read<unsigned char>();
  (arg1)->Set(arg2,arg3,arg4);
}

static void _wrap_new_AlphaPixelData__SWIG_0(Call &args) {
  wxBitmap *arg1 = 0 ;
  Referent< wxBitmap > referent1 ;
  AlphaPixelData *result;
  if (args.Next()) arg1 = referent1.Read(args);
  RequireOk(*arg1, "bitmap");
  result = (AlphaPixelData *)new AlphaPixelData(*arg1);
  args.WriteNew(result);
}

static void _wrap_new_AlphaPixelData__SWIG_1(Call &args) {
  wxBitmap *arg1 = 0 ;
  wxRect *arg2 = 0 ;
  Referent< wxBitmap > referent1 ;
  Referent< wxRect > referent2 ;
  AlphaPixelData *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  RequireOk(*arg1, "bitmap");
  result = (AlphaPixelData *)new AlphaPixelData(*arg1,(wxRect const &)*arg2);
  args.WriteNew(result);
}

static void _wrap_new_AlphaPixelData__SWIG_2(Call &args) {
  wxBitmap *arg1 = 0 ;
  wxPoint *arg2 = 0 ;
  wxSize *arg3 = 0 ;
  Referent< wxBitmap > referent1 ;
  Referent< wxPoint > referent2 ;
  Referent< wxSize > referent3 ;
  AlphaPixelData *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  RequireOk(*arg1, "bitmap");
  result = (AlphaPixelData *)new AlphaPixelData(*arg1,(wxPoint const &)*arg2,(wxSize const &)*arg3);
  args.WriteNew(result);
}

static void _wrap_AlphaPixelData_GetPixels([[maybe_unused]] Call &args) {
  AlphaPixelData *arg1 = (AlphaPixelData *) 0 ;
  arg1 = args.ReadSelf<AlphaPixelData>();
  Owned< AlphaPixelData_Accessor > result = AlphaPixelData_GetPixels((AlphaPixelData const *)arg1);
  args.Write(result);
}

static void _wrap_new_AlphaPixelData_Accessor(Call &args) {
  AlphaPixelData *arg1 = 0 ;
  Referent< AlphaPixelData > referent1 ;
  AlphaPixelData_Accessor *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (AlphaPixelData_Accessor *)new AlphaPixelData_Accessor((AlphaPixelData const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_AlphaPixelData_Accessor_Get([[maybe_unused]] Call &args) {
  AlphaPixelData_Accessor *arg1 = (AlphaPixelData_Accessor *) 0 ;
  arg1 = args.ReadSelf<AlphaPixelData_Accessor>();
  std::tuple< int,int,int,int > result = (arg1)->Get();
  args.Write(result);
}

static void _wrap_AlphaPixelData_Accessor_IsOk([[maybe_unused]] Call &args) {
  AlphaPixelData_Accessor *arg1 = (AlphaPixelData_Accessor *) 0 ;
  arg1 = args.ReadSelf<AlphaPixelData_Accessor>();
  bool result = (bool)((AlphaPixelData_Accessor const *)arg1)->IsOk();
  args.Write(result);
}

static void _wrap_AlphaPixelData_Accessor_MoveTo([[maybe_unused]] Call &args) {
  AlphaPixelData_Accessor *arg1 = (AlphaPixelData_Accessor *) 0 ;
  AlphaPixelData *arg2 = 0 ;
  int arg3{};
  int arg4{};
  Referent< AlphaPixelData > referent2 ;
  arg1 = args.ReadSelf<AlphaPixelData_Accessor>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  (arg1)->MoveTo((AlphaPixelData const &)*arg2,arg3,arg4);
}

static void _wrap_AlphaPixelData_Accessor_nextPixel([[maybe_unused]] Call &args) {
  AlphaPixelData_Accessor *arg1 = (AlphaPixelData_Accessor *) 0 ;
  arg1 = args.ReadSelf<AlphaPixelData_Accessor>();
  (arg1)->nextPixel();
}

static void _wrap_AlphaPixelData_Accessor_Offset([[maybe_unused]] Call &args) {
  AlphaPixelData_Accessor *arg1 = (AlphaPixelData_Accessor *) 0 ;
  AlphaPixelData *arg2 = 0 ;
  int arg3{};
  int arg4{};
  Referent< AlphaPixelData > referent2 ;
  arg1 = args.ReadSelf<AlphaPixelData_Accessor>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  (arg1)->Offset((AlphaPixelData const &)*arg2,arg3,arg4);
}

static void _wrap_AlphaPixelData_Accessor_OffsetX([[maybe_unused]] Call &args) {
  AlphaPixelData_Accessor *arg1 = (AlphaPixelData_Accessor *) 0 ;
  AlphaPixelData *arg2 = 0 ;
  int arg3{};
  Referent< AlphaPixelData > referent2 ;
  arg1 = args.ReadSelf<AlphaPixelData_Accessor>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  (arg1)->OffsetX((AlphaPixelData const &)*arg2,arg3);
}

static void _wrap_AlphaPixelData_Accessor_OffsetY([[maybe_unused]] Call &args) {
  AlphaPixelData_Accessor *arg1 = (AlphaPixelData_Accessor *) 0 ;
  AlphaPixelData *arg2 = 0 ;
  int arg3{};
  Referent< AlphaPixelData > referent2 ;
  arg1 = args.ReadSelf<AlphaPixelData_Accessor>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  (arg1)->OffsetY((AlphaPixelData const &)*arg2,arg3);
}

static void _wrap_AlphaPixelData_Accessor_Reset([[maybe_unused]] Call &args) {
  AlphaPixelData_Accessor *arg1 = (AlphaPixelData_Accessor *) 0 ;
  AlphaPixelData *arg2 = 0 ;
  Referent< AlphaPixelData > referent2 ;
  arg1 = args.ReadSelf<AlphaPixelData_Accessor>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->Reset((AlphaPixelData const &)*arg2);
}

static void _wrap_AlphaPixelData_Accessor_Set([[maybe_unused]] Call &args) {
  AlphaPixelData_Accessor *arg1 = (AlphaPixelData_Accessor *) 0 ;
  unsigned char arg2{};
  unsigned char arg3{};
  unsigned char arg4{};
  unsigned char arg5{};
  arg1 = args.ReadSelf<AlphaPixelData_Accessor>();
  if (args.Next()) arg2 = args.Read<unsigned char>();
  if (args.Next()) arg3 = args.Read<unsigned char>();
  if (args.Next()) arg4 = args.Read<unsigned char>();
  if (args.Next()) arg5 = args.Read<unsigned char>();
  (arg1)->Set(arg2,arg3,arg4,arg5);
}

static const NamedWrapper wrappers[] = {
  {"PixelDataBase.GetHeight#0", _wrap_PixelDataBase_GetHeight},
  {"PixelDataBase.GetOrigin#0", _wrap_PixelDataBase_GetOrigin},
  {"PixelDataBase.GetSize#0", _wrap_PixelDataBase_GetSize},
  {"PixelDataBase.GetWidth#0", _wrap_PixelDataBase_GetWidth},
  {"NativePixelData.constructor#0", _wrap_new_NativePixelData__SWIG_0},
  {"NativePixelData.constructor#1", _wrap_new_NativePixelData__SWIG_1},
  {"NativePixelData.constructor#2", _wrap_new_NativePixelData__SWIG_2},
  {"NativePixelData.GetPixels#0", _wrap_NativePixelData_GetPixels},
  {"NativePixelData_Accessor.constructor#0", _wrap_new_NativePixelData_Accessor},
  {"NativePixelData_Accessor.Get#0", _wrap_NativePixelData_Accessor_Get},
  {"NativePixelData_Accessor.IsOk#0", _wrap_NativePixelData_Accessor_IsOk},
  {"NativePixelData_Accessor.MoveTo#0", _wrap_NativePixelData_Accessor_MoveTo},
  {"NativePixelData_Accessor.nextPixel#0", _wrap_NativePixelData_Accessor_nextPixel},
  {"NativePixelData_Accessor.Offset#0", _wrap_NativePixelData_Accessor_Offset},
  {"NativePixelData_Accessor.OffsetX#0", _wrap_NativePixelData_Accessor_OffsetX},
  {"NativePixelData_Accessor.OffsetY#0", _wrap_NativePixelData_Accessor_OffsetY},
  {"NativePixelData_Accessor.Reset#0", _wrap_NativePixelData_Accessor_Reset},
  {"NativePixelData_Accessor.Set#0", _wrap_NativePixelData_Accessor_Set},
  {"AlphaPixelData.constructor#0", _wrap_new_AlphaPixelData__SWIG_0},
  {"AlphaPixelData.constructor#1", _wrap_new_AlphaPixelData__SWIG_1},
  {"AlphaPixelData.constructor#2", _wrap_new_AlphaPixelData__SWIG_2},
  {"AlphaPixelData.GetPixels#0", _wrap_AlphaPixelData_GetPixels},
  {"AlphaPixelData_Accessor.constructor#0", _wrap_new_AlphaPixelData_Accessor},
  {"AlphaPixelData_Accessor.Get#0", _wrap_AlphaPixelData_Accessor_Get},
  {"AlphaPixelData_Accessor.IsOk#0", _wrap_AlphaPixelData_Accessor_IsOk},
  {"AlphaPixelData_Accessor.MoveTo#0", _wrap_AlphaPixelData_Accessor_MoveTo},
  {"AlphaPixelData_Accessor.nextPixel#0", _wrap_AlphaPixelData_Accessor_nextPixel},
  {"AlphaPixelData_Accessor.Offset#0", _wrap_AlphaPixelData_Accessor_Offset},
  {"AlphaPixelData_Accessor.OffsetX#0", _wrap_AlphaPixelData_Accessor_OffsetX},
  {"AlphaPixelData_Accessor.OffsetY#0", _wrap_AlphaPixelData_Accessor_OffsetY},
  {"AlphaPixelData_Accessor.Reset#0", _wrap_AlphaPixelData_Accessor_Reset},
  {"AlphaPixelData_Accessor.Set#0", _wrap_AlphaPixelData_Accessor_Set},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<PixelDataBase>("PixelDataBase");
  DescribeClass<NativePixelData, PixelDataBase>("NativePixelData");
  DescribeClass<NativePixelData_Accessor>("NativePixelData_Accessor");
  DescribeClass<AlphaPixelData, PixelDataBase>("AlphaPixelData");
  DescribeClass<AlphaPixelData_Accessor>("AlphaPixelData_Accessor");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {};
  list.strings = {};
}

static const WrapperFile file("pixel_data", wrappers, DescribeClasses, ListConstants);
