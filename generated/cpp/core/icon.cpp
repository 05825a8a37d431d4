// Generated from swig/interfaces/core/icon.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/iconbndl.h>
#include <wx/iconloc.h>
#include "core/drawing/pixels.h"
#include "port/drawing.h"
#include "runtime/weights.h"
// An icon is a kind of bitmap on some platforms only.
template <class Change, class Argument>
static void ChangeAsBitmap(wxIcon &icon, Change change, const Argument &argument) {
  const weights::Reweighing after;
  wxBitmap bitmap(icon);
  change(bitmap, argument);
  icon.CopyFromBitmap(bitmap);
}
static wxIcon *new_wxIcon__SWIG_4(wxBitmap const &bmp){
      auto *icon = new wxIcon;
      icon->CopyFromBitmap(bmp);
      return icon;
    }
#if defined(__WXMSW__)
static bool wxIcon_CreateFromHICON(wxIcon *self,wxIntPtr hicon){ return self->CreateFromHICON(reinterpret_cast<WXHICON>(hicon)); }
#endif
#if defined(__WXMSW__)
static wxIntPtr wxIcon_GetHandle(wxIcon const *self){ return reinterpret_cast<wxIntPtr>(self->GetHandle()); }
#endif
#if defined(__WXMSW__)
static void wxIcon_SetHandle(wxIcon *self,wxIntPtr handle){ self->SetHandle(reinterpret_cast<WXHANDLE>(handle)); }
#endif
static void wxIcon_SetWidth(wxIcon *self,int width){ ChangeAsBitmap(*self, drawing::Resize, wxSize(width, self->GetHeight())); }
static void wxIcon_SetHeight(wxIcon *self,int height){ ChangeAsBitmap(*self, drawing::Resize, wxSize(self->GetWidth(), height)); }
static void wxIcon_SetDepth(wxIcon *self,int depth){ ChangeAsBitmap(*self, drawing::SetDepth, depth); }
static wxIconBundle *new_wxIconBundle__SWIG_4(Bytes stream,wxBitmapType type=wxBITMAP_TYPE_ANY){
      return new wxIconBundle(drawing::ByteStream(stream).Get(), type);
    }
static void wxIconBundle_AddIcon__SWIG_2(wxIconBundle *self,Bytes stream,wxBitmapType type=wxBITMAP_TYPE_ANY){
      self->AddIcon(drawing::ByteStream(stream).Get(), type);
    }
#if defined(__WXMSW__)
static wxIntPtr wxCursor_GetHandle(wxCursor const *self){ return reinterpret_cast<wxIntPtr>(self->GetHandle()); }
#endif
#if defined(__WXMSW__)
static void wxCursor_SetHandle(wxCursor *self,wxIntPtr handle){ self->SetHandle(reinterpret_cast<WXHANDLE>(handle)); }
#endif
static const wxIcon &Stock_NullIcon() { return wxNullIcon; }
static const wxIconBundle &Stock_NullIconBundle() { return wxNullIconBundle; }
static const wxCursor &Stock_NullCursor() { return wxNullCursor; }
static const wxCursor &Stock_STANDARD_CURSOR() { return *wxSTANDARD_CURSOR; }
static const wxCursor &Stock_HOURGLASS_CURSOR() { return *wxHOURGLASS_CURSOR; }
static const wxCursor &Stock_CROSS_CURSOR() { return *wxCROSS_CURSOR; }

static void _wrap_new_wxIconLocation(Call &args) {
  wxString const &arg1_defvalue = wxEmptyString ;
  wxString *arg1 = (wxString *) &arg1_defvalue ;
  Referent< wxString > referent1 ;
  wxIconLocation *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxIconLocation *)new wxIconLocation((wxString const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_wxIconLocation_IsOk([[maybe_unused]] Call &args) {
  wxIconLocation *arg1 = (wxIconLocation *) 0 ;
  arg1 = args.ReadSelf<wxIconLocation>();
  bool result = (bool)((wxIconLocation const *)arg1)->IsOk();
  args.Write(result);
}

static void _wrap_wxIconLocation_SetFileName([[maybe_unused]] Call &args) {
  wxIconLocation *arg1 = (wxIconLocation *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxIconLocation>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetFileName((wxString const &)*arg2);
}

static void _wrap_wxIconLocation_GetFileName([[maybe_unused]] Call &args) {
  wxIconLocation *arg1 = (wxIconLocation *) 0 ;
  arg1 = args.ReadSelf<wxIconLocation>();
  wxString result = ((wxIconLocation const *)arg1)->GetFileName();
  args.Write(result);
}

#if defined(__WXMSW__)
static void _wrap_wxIconLocation_GetIndex([[maybe_unused]] Call &args) {
  wxIconLocation *arg1 = (wxIconLocation *) 0 ;
  arg1 = args.ReadSelf<wxIconLocation>();
  int result = (int)((wxIconLocation const *)arg1)->GetIndex();
  args.Write(result);
}
#else
static void _wrap_wxIconLocation_GetIndex([[maybe_unused]] Call &args) {
  wxIconLocation *arg1 = (wxIconLocation *) 0 ;
  arg1 = args.ReadSelf<wxIconLocation>();
  (void)arg1;
  int result = -1;
  args.Write(result);
}
#endif

#if defined(__WXMSW__)
static void _wrap_wxIconLocation_SetIndex([[maybe_unused]] Call &args) {
  wxIconLocation *arg1 = (wxIconLocation *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxIconLocation>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetIndex(arg2);
}
#else
static void _wrap_wxIconLocation_SetIndex([[maybe_unused]] Call &args) {
  wxIconLocation *arg1 = (wxIconLocation *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxIconLocation>();
  if (args.Next()) arg2 = args.Read<int>();
  (void)arg1; (void)arg2;
}
#endif

static void _wrap_new_wxIcon__SWIG_0(Call &args) {
  wxIcon *result;
  result = (wxIcon *)new wxIcon();
  args.WriteNew(result);
}

static void _wrap_new_wxIcon__SWIG_1(Call &args) {
  wxIcon *arg1 = 0 ;
  Referent< wxIcon > referent1 ;
  wxIcon *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxIcon *)new wxIcon((wxIcon const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxIcon__SWIG_2(Call &args) {
  wxString *arg1 = 0 ;
  wxBitmapType arg2 = (wxBitmapType) wxBITMAP_TYPE_ANY ;
  int arg3 = (int) -1 ;
  int arg4 = (int) -1 ;
  Referent< wxString > referent1 ;
  wxIcon *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<wxBitmapType>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  drawing::RequireFileWithinLimit(*arg1);
  result = (wxIcon *)new wxIcon((wxString const &)*arg1,arg2,arg3,arg4);
  args.WriteNew(result);
}

static void _wrap_new_wxIcon__SWIG_3(Call &args) {
  wxIconLocation *arg1 = 0 ;
  Referent< wxIconLocation > referent1 ;
  wxIcon *result;
  if (args.Next()) arg1 = referent1.Read(args);
  drawing::RequireFileWithinLimit(arg1->GetFileName());
  result = (wxIcon *)new wxIcon((wxIconLocation const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_wxIcon_CopyFromBitmap([[maybe_unused]] Call &args) {
  wxIcon *arg1 = (wxIcon *) 0 ;
  wxBitmap *arg2 = 0 ;
  Referent< wxBitmap > referent2 ;
  arg1 = args.ReadSelf<wxIcon>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->CopyFromBitmap((wxBitmap const &)*arg2);
}

static void _wrap_wxIcon_GetDepth([[maybe_unused]] Call &args) {
  wxIcon *arg1 = (wxIcon *) 0 ;
  arg1 = args.ReadSelf<wxIcon>();
  int result = (int)((wxIcon const *)arg1)->GetDepth();
  args.Write(result);
}

static void _wrap_wxIcon_GetHeight([[maybe_unused]] Call &args) {
  wxIcon *arg1 = (wxIcon *) 0 ;
  arg1 = args.ReadSelf<wxIcon>();
  int result = (int)((wxIcon const *)arg1)->GetHeight();
  args.Write(result);
}

static void _wrap_wxIcon_GetLogicalHeight([[maybe_unused]] Call &args) {
  wxIcon *arg1 = (wxIcon *) 0 ;
  arg1 = args.ReadSelf<wxIcon>();
  double result = (double)((wxIcon const *)arg1)->GetLogicalHeight();
  args.Write(result);
}

static void _wrap_wxIcon_GetLogicalSize([[maybe_unused]] Call &args) {
  wxIcon *arg1 = (wxIcon *) 0 ;
  arg1 = args.ReadSelf<wxIcon>();
  wxSize result = ((wxIcon const *)arg1)->GetLogicalSize();
  args.Write(result);
}

static void _wrap_wxIcon_GetLogicalWidth([[maybe_unused]] Call &args) {
  wxIcon *arg1 = (wxIcon *) 0 ;
  arg1 = args.ReadSelf<wxIcon>();
  double result = (double)((wxIcon const *)arg1)->GetLogicalWidth();
  args.Write(result);
}

static void _wrap_wxIcon_GetScaleFactor([[maybe_unused]] Call &args) {
  wxIcon *arg1 = (wxIcon *) 0 ;
  arg1 = args.ReadSelf<wxIcon>();
  double result = (double)((wxIcon const *)arg1)->GetScaleFactor();
  args.Write(result);
}

static void _wrap_wxIcon_GetSize([[maybe_unused]] Call &args) {
  wxIcon *arg1 = (wxIcon *) 0 ;
  arg1 = args.ReadSelf<wxIcon>();
  wxSize result = ((wxIcon const *)arg1)->GetSize();
  args.Write(result);
}

static void _wrap_wxIcon_GetWidth([[maybe_unused]] Call &args) {
  wxIcon *arg1 = (wxIcon *) 0 ;
  arg1 = args.ReadSelf<wxIcon>();
  int result = (int)((wxIcon const *)arg1)->GetWidth();
  args.Write(result);
}

static void _wrap_wxIcon_IsOk([[maybe_unused]] Call &args) {
  wxIcon *arg1 = (wxIcon *) 0 ;
  arg1 = args.ReadSelf<wxIcon>();
  bool result = (bool)((wxIcon const *)arg1)->IsOk();
  args.Write(result);
}

static void _wrap_wxIcon_LoadFile([[maybe_unused]] Call &args) {
  wxIcon *arg1 = (wxIcon *) 0 ;
  wxString *arg2 = 0 ;
  wxBitmapType arg3 = (wxBitmapType) wxBITMAP_TYPE_ANY ;
  int arg4 = (int) -1 ;
  int arg5 = (int) -1 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxIcon>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxBitmapType>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  drawing::RequireFileWithinLimit(*arg2);
  bool result = (bool)(arg1)->LoadFile((wxString const &)*arg2,arg3,arg4,arg5);
  args.Write(result);
}

static void _wrap_new_wxIcon__SWIG_4(Call &args) {
  wxBitmap *arg1 = 0 ;
  Referent< wxBitmap > referent1 ;
  wxIcon *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxIcon *)new_wxIcon__SWIG_4((wxBitmap const &)*arg1);
  args.WriteNew(result);
}

#if defined(__WXMSW__)
static void _wrap_wxIcon_CreateFromHICON([[maybe_unused]] Call &args) {
  wxIcon *arg1 = (wxIcon *) 0 ;
  wxIntPtr arg2{};
  arg1 = args.ReadSelf<wxIcon>();
  if (args.Next()) arg2 = args.Read<wxIntPtr>();
  bool result = (bool)wxIcon_CreateFromHICON(arg1,std::move(arg2));
  args.Write(result);
}
#else
static void _wrap_wxIcon_CreateFromHICON([[maybe_unused]] Call &args) {
  wxIcon *arg1 = (wxIcon *) 0 ;
  wxIntPtr arg2{};
  arg1 = args.ReadSelf<wxIcon>();
  if (args.Next()) arg2 = args.Read<wxIntPtr>();
  (void)arg1; (void)arg2;
  bool result = {};
  args.Write(result);
}
#endif

#if defined(__WXMSW__)
static void _wrap_wxIcon_GetHandle([[maybe_unused]] Call &args) {
  wxIcon *arg1 = (wxIcon *) 0 ;
  arg1 = args.ReadSelf<wxIcon>();
  wxIntPtr result = wxIcon_GetHandle((wxIcon const *)arg1);
  args.Write(result);
}
#else
static void _wrap_wxIcon_GetHandle([[maybe_unused]] Call &args) {
  wxIcon *arg1 = (wxIcon *) 0 ;
  arg1 = args.ReadSelf<wxIcon>();
  (void)arg1;
  wxIntPtr result = {};
  args.Write(result);
}
#endif

#if defined(__WXMSW__)
static void _wrap_wxIcon_SetHandle([[maybe_unused]] Call &args) {
  wxIcon *arg1 = (wxIcon *) 0 ;
  wxIntPtr arg2{};
  arg1 = args.ReadSelf<wxIcon>();
  if (args.Next()) arg2 = args.Read<wxIntPtr>();
  wxIcon_SetHandle(arg1,std::move(arg2));
}
#else
static void _wrap_wxIcon_SetHandle([[maybe_unused]] Call &args) {
  wxIcon *arg1 = (wxIcon *) 0 ;
  wxIntPtr arg2{};
  arg1 = args.ReadSelf<wxIcon>();
  if (args.Next()) arg2 = args.Read<wxIntPtr>();
  (void)arg1; (void)arg2;
}
#endif

static void _wrap_wxIcon_SetWidth([[maybe_unused]] Call &args) {
  wxIcon *arg1 = (wxIcon *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxIcon>();
  if (args.Next()) arg2 = args.Read<int>();
  wxIcon_SetWidth(arg1,arg2);
}

static void _wrap_wxIcon_SetHeight([[maybe_unused]] Call &args) {
  wxIcon *arg1 = (wxIcon *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxIcon>();
  if (args.Next()) arg2 = args.Read<int>();
  wxIcon_SetHeight(arg1,arg2);
}

static void _wrap_wxIcon_SetDepth([[maybe_unused]] Call &args) {
  wxIcon *arg1 = (wxIcon *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxIcon>();
  if (args.Next()) arg2 = args.Read<int>();
  wxIcon_SetDepth(arg1,arg2);
}

static void _wrap_new_wxIconBundle__SWIG_0(Call &args) {
  wxIconBundle *result;
  result = (wxIconBundle *)new wxIconBundle();
  args.WriteNew(result);
}

static void _wrap_new_wxIconBundle__SWIG_1(Call &args) {
  wxString *arg1 = 0 ;
  wxBitmapType arg2 = (wxBitmapType) wxBITMAP_TYPE_ANY ;
  Referent< wxString > referent1 ;
  wxIconBundle *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<wxBitmapType>();
  result = (wxIconBundle *)new wxIconBundle((wxString const &)*arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_new_wxIconBundle__SWIG_2(Call &args) {
  wxIcon *arg1 = 0 ;
  Referent< wxIcon > referent1 ;
  wxIconBundle *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxIconBundle *)new wxIconBundle((wxIcon const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxIconBundle__SWIG_3(Call &args) {
  wxIconBundle *arg1 = 0 ;
  Referent< wxIconBundle > referent1 ;
  wxIconBundle *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxIconBundle *)new wxIconBundle((wxIconBundle const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_wxIconBundle_AddIcon__SWIG_0([[maybe_unused]] Call &args) {
  wxIconBundle *arg1 = (wxIconBundle *) 0 ;
  wxString *arg2 = 0 ;
  wxBitmapType arg3 = (wxBitmapType) wxBITMAP_TYPE_ANY ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxIconBundle>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxBitmapType>();
  (arg1)->AddIcon((wxString const &)*arg2,arg3);
}

static void _wrap_wxIconBundle_AddIcon__SWIG_1([[maybe_unused]] Call &args) {
  wxIconBundle *arg1 = (wxIconBundle *) 0 ;
  wxIcon *arg2 = 0 ;
  Referent< wxIcon > referent2 ;
  arg1 = args.ReadSelf<wxIconBundle>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->AddIcon((wxIcon const &)*arg2);
}

static void _wrap_wxIconBundle_GetIcon__SWIG_0([[maybe_unused]] Call &args) {
  wxIconBundle *arg1 = (wxIconBundle *) 0 ;
  wxSize *arg2 = 0 ;
  int arg3 = (int) wxIconBundle::FALLBACK_SYSTEM ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxIconBundle>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  wxIcon result = ((wxIconBundle const *)arg1)->GetIcon((wxSize const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxIconBundle_GetIconOfExactSize([[maybe_unused]] Call &args) {
  wxIconBundle *arg1 = (wxIconBundle *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxIconBundle>();
  if (args.Next()) arg2 = referent2.Read(args);
  wxIcon result = ((wxIconBundle const *)arg1)->GetIconOfExactSize((wxSize const &)*arg2);
  args.Write(result);
}

static void _wrap_wxIconBundle_GetIconCount([[maybe_unused]] Call &args) {
  wxIconBundle *arg1 = (wxIconBundle *) 0 ;
  arg1 = args.ReadSelf<wxIconBundle>();
  size_t result = ((wxIconBundle const *)arg1)->GetIconCount();
  args.Write(result);
}

static void _wrap_wxIconBundle_GetIconByIndex([[maybe_unused]] Call &args) {
  wxIconBundle *arg1 = (wxIconBundle *) 0 ;
  size_t arg2{};
  wxIcon result;
  arg1 = args.ReadSelf<wxIconBundle>();
  if (args.Next()) arg2 = args.Read<size_t>();
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIndex("n", arg2, self->GetIconCount());
    result = ((wxIconBundle const *)arg1)->GetIconByIndex(arg2);
  }
  args.Write(result);
}

static void _wrap_wxIconBundle_IsEmpty([[maybe_unused]] Call &args) {
  wxIconBundle *arg1 = (wxIconBundle *) 0 ;
  arg1 = args.ReadSelf<wxIconBundle>();
  bool result = (bool)((wxIconBundle const *)arg1)->IsEmpty();
  args.Write(result);
}

static void _wrap_wxIconBundle_GetIcon__SWIG_1([[maybe_unused]] Call &args) {
  wxIconBundle *arg1 = (wxIconBundle *) 0 ;
  wxCoord arg2 = (wxCoord) wxDefaultCoord ;
  int arg3 = (int) wxIconBundle::FALLBACK_SYSTEM ;
  arg1 = args.ReadSelf<wxIconBundle>();
  if (args.Next()) arg2 = args.Read<wxCoord>();
  if (args.Next()) arg3 = args.Read<int>();
  wxIcon result = ((wxIconBundle const *)arg1)->GetIcon(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxIconBundle_IsOk([[maybe_unused]] Call &args) {
  wxIconBundle *arg1 = (wxIconBundle *) 0 ;
  arg1 = args.ReadSelf<wxIconBundle>();
  bool result = (bool)((wxIconBundle const *)arg1)->IsOk();
  args.Write(result);
}

static void _wrap_new_wxIconBundle__SWIG_4(Call &args) {
  Bytes arg1{};
  wxBitmapType arg2 = (wxBitmapType) wxBITMAP_TYPE_ANY ;
  wxIconBundle *result;
  if (args.Next()) arg1 = args.Read<Bytes>();
  if (args.Next()) arg2 = args.Read<wxBitmapType>();
  result = (wxIconBundle *)new_wxIconBundle__SWIG_4(std::move(arg1),std::move(arg2));
  args.WriteNew(result);
}

static void _wrap_wxIconBundle_AddIcon__SWIG_2([[maybe_unused]] Call &args) {
  wxIconBundle *arg1 = (wxIconBundle *) 0 ;
  Bytes arg2{};
  wxBitmapType arg3 = (wxBitmapType) wxBITMAP_TYPE_ANY ;
  arg1 = args.ReadSelf<wxIconBundle>();
  if (args.Next()) arg2 = args.Read<Bytes>();
  if (args.Next()) arg3 = args.Read<wxBitmapType>();
  wxIconBundle_AddIcon__SWIG_2(arg1,std::move(arg2),std::move(arg3));
}

static void _wrap_new_wxCursor__SWIG_0(Call &args) {
  wxCursor *result;
  result = (wxCursor *)new wxCursor();
  args.WriteNew(result);
}

static void _wrap_new_wxCursor__SWIG_1(Call &args) {
  wxString *arg1 = 0 ;
  wxBitmapType arg2 = (wxBitmapType) wxBITMAP_TYPE_ANY ;
  int arg3 = (int) 0 ;
  int arg4 = (int) 0 ;
  Referent< wxString > referent1 ;
  wxCursor *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<wxBitmapType>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  result = (wxCursor *)new wxCursor((wxString const &)*arg1,arg2,arg3,arg4);
  args.WriteNew(result);
}

static void _wrap_new_wxCursor__SWIG_2(Call &args) {
  wxStockCursor arg1{};
  wxCursor *result;
  if (args.Next()) arg1 = args.Read<wxStockCursor>();
  result = (wxCursor *)new wxCursor(arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxCursor__SWIG_3(Call &args) {
  wxImage *arg1 = 0 ;
  Referent< wxImage > referent1 ;
  wxCursor *result;
  if (args.Next()) arg1 = referent1.Read(args);
  drawing::RequireOk(*arg1, "image");
  result = (wxCursor *)new wxCursor((wxImage const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxCursor__SWIG_4(Call &args) {
  wxCursor *arg1 = 0 ;
  Referent< wxCursor > referent1 ;
  wxCursor *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxCursor *)new wxCursor((wxCursor const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_wxCursor_IsOk([[maybe_unused]] Call &args) {
  wxCursor *arg1 = (wxCursor *) 0 ;
  arg1 = args.ReadSelf<wxCursor>();
  bool result = (bool)((wxCursor const *)arg1)->IsOk();
  args.Write(result);
}

static void _wrap_wxCursor_GetHotSpot([[maybe_unused]] Call &args) {
  wxCursor *arg1 = (wxCursor *) 0 ;
  arg1 = args.ReadSelf<wxCursor>();
  wxPoint result = ((wxCursor const *)arg1)->GetHotSpot();
  args.Write(result);
}

#if defined(__WXMSW__)
static void _wrap_wxCursor_GetHandle([[maybe_unused]] Call &args) {
  wxCursor *arg1 = (wxCursor *) 0 ;
  arg1 = args.ReadSelf<wxCursor>();
  wxIntPtr result = wxCursor_GetHandle((wxCursor const *)arg1);
  args.Write(result);
}
#else
static void _wrap_wxCursor_GetHandle([[maybe_unused]] Call &args) {
  wxCursor *arg1 = (wxCursor *) 0 ;
  arg1 = args.ReadSelf<wxCursor>();
  (void)arg1;
  wxIntPtr result = {};
  args.Write(result);
}
#endif

#if defined(__WXMSW__)
static void _wrap_wxCursor_SetHandle([[maybe_unused]] Call &args) {
  wxCursor *arg1 = (wxCursor *) 0 ;
  wxIntPtr arg2{};
  arg1 = args.ReadSelf<wxCursor>();
  if (args.Next()) arg2 = args.Read<wxIntPtr>();
  wxCursor_SetHandle(arg1,std::move(arg2));
}
#else
static void _wrap_wxCursor_SetHandle([[maybe_unused]] Call &args) {
  wxCursor *arg1 = (wxCursor *) 0 ;
  wxIntPtr arg2{};
  arg1 = args.ReadSelf<wxCursor>();
  if (args.Next()) arg2 = args.Read<wxIntPtr>();
  (void)arg1; (void)arg2;
}
#endif

static void _wrap_Stock_NullIcon([[maybe_unused]] Call &args) {
  wxIcon *result = 0 ;
  result = (wxIcon *) &Stock_NullIcon();
  args.Write(*result);
}

static void _wrap_Stock_NullIconBundle([[maybe_unused]] Call &args) {
  wxIconBundle *result = 0 ;
  result = (wxIconBundle *) &Stock_NullIconBundle();
  args.Write(*result);
}

static void _wrap_Stock_NullCursor([[maybe_unused]] Call &args) {
  wxCursor *result = 0 ;
  result = (wxCursor *) &Stock_NullCursor();
  args.Write(*result);
}

static void _wrap_Stock_STANDARD_CURSOR([[maybe_unused]] Call &args) {
  wxCursor *result = 0 ;
  result = (wxCursor *) &Stock_STANDARD_CURSOR();
  args.Write(*result);
}

static void _wrap_Stock_HOURGLASS_CURSOR([[maybe_unused]] Call &args) {
  wxCursor *result = 0 ;
  result = (wxCursor *) &Stock_HOURGLASS_CURSOR();
  args.Write(*result);
}

static void _wrap_Stock_CROSS_CURSOR([[maybe_unused]] Call &args) {
  wxCursor *result = 0 ;
  result = (wxCursor *) &Stock_CROSS_CURSOR();
  args.Write(*result);
}

static const NamedWrapper wrappers[] = {
  {"IconLocation.constructor#0", _wrap_new_wxIconLocation},
  {"IconLocation.IsOk#0", _wrap_wxIconLocation_IsOk},
  {"IconLocation.SetFileName#0", _wrap_wxIconLocation_SetFileName},
  {"IconLocation.GetFileName#0", _wrap_wxIconLocation_GetFileName},
  {"IconLocation.GetIndex#0", _wrap_wxIconLocation_GetIndex},
  {"IconLocation.SetIndex#0", _wrap_wxIconLocation_SetIndex},
  {"Icon.constructor#0", _wrap_new_wxIcon__SWIG_0},
  {"Icon.constructor#1", _wrap_new_wxIcon__SWIG_1},
  {"Icon.constructor#2", _wrap_new_wxIcon__SWIG_2},
  {"Icon.constructor#3", _wrap_new_wxIcon__SWIG_3},
  {"Icon.constructor#4", _wrap_new_wxIcon__SWIG_4},
  {"Icon.CopyFromBitmap#0", _wrap_wxIcon_CopyFromBitmap},
  {"Icon.GetDepth#0", _wrap_wxIcon_GetDepth},
  {"Icon.GetHeight#0", _wrap_wxIcon_GetHeight},
  {"Icon.GetLogicalHeight#0", _wrap_wxIcon_GetLogicalHeight},
  {"Icon.GetLogicalSize#0", _wrap_wxIcon_GetLogicalSize},
  {"Icon.GetLogicalWidth#0", _wrap_wxIcon_GetLogicalWidth},
  {"Icon.GetScaleFactor#0", _wrap_wxIcon_GetScaleFactor},
  {"Icon.GetSize#0", _wrap_wxIcon_GetSize},
  {"Icon.GetWidth#0", _wrap_wxIcon_GetWidth},
  {"Icon.IsOk#0", _wrap_wxIcon_IsOk},
  {"Icon.LoadFile#0", _wrap_wxIcon_LoadFile},
  {"Icon.CreateFromHICON#0", _wrap_wxIcon_CreateFromHICON},
  {"Icon.GetHandle#0", _wrap_wxIcon_GetHandle},
  {"Icon.SetHandle#0", _wrap_wxIcon_SetHandle},
  {"Icon.SetWidth#0", _wrap_wxIcon_SetWidth},
  {"Icon.SetHeight#0", _wrap_wxIcon_SetHeight},
  {"Icon.SetDepth#0", _wrap_wxIcon_SetDepth},
  {"IconBundle.constructor#0", _wrap_new_wxIconBundle__SWIG_0},
  {"IconBundle.constructor#1", _wrap_new_wxIconBundle__SWIG_1},
  {"IconBundle.constructor#2", _wrap_new_wxIconBundle__SWIG_2},
  {"IconBundle.constructor#3", _wrap_new_wxIconBundle__SWIG_3},
  {"IconBundle.constructor#4", _wrap_new_wxIconBundle__SWIG_4},
  {"IconBundle.AddIcon#0", _wrap_wxIconBundle_AddIcon__SWIG_0},
  {"IconBundle.AddIcon#1", _wrap_wxIconBundle_AddIcon__SWIG_1},
  {"IconBundle.AddIcon#2", _wrap_wxIconBundle_AddIcon__SWIG_2},
  {"IconBundle.GetIcon#0", _wrap_wxIconBundle_GetIcon__SWIG_0},
  {"IconBundle.GetIcon#1", _wrap_wxIconBundle_GetIcon__SWIG_1},
  {"IconBundle.GetIconOfExactSize#0", _wrap_wxIconBundle_GetIconOfExactSize},
  {"IconBundle.GetIconCount#0", _wrap_wxIconBundle_GetIconCount},
  {"IconBundle.GetIconByIndex#0", _wrap_wxIconBundle_GetIconByIndex},
  {"IconBundle.IsEmpty#0", _wrap_wxIconBundle_IsEmpty},
  {"IconBundle.IsOk#0", _wrap_wxIconBundle_IsOk},
  {"Cursor.constructor#0", _wrap_new_wxCursor__SWIG_0},
  {"Cursor.constructor#1", _wrap_new_wxCursor__SWIG_1},
  {"Cursor.constructor#2", _wrap_new_wxCursor__SWIG_2},
  {"Cursor.constructor#3", _wrap_new_wxCursor__SWIG_3},
  {"Cursor.constructor#4", _wrap_new_wxCursor__SWIG_4},
  {"Cursor.IsOk#0", _wrap_wxCursor_IsOk},
  {"Cursor.GetHotSpot#0", _wrap_wxCursor_GetHotSpot},
  {"Cursor.GetHandle#0", _wrap_wxCursor_GetHandle},
  {"Cursor.SetHandle#0", _wrap_wxCursor_SetHandle},
  {"Stock_NullIcon#0", _wrap_Stock_NullIcon},
  {"Stock_NullIconBundle#0", _wrap_Stock_NullIconBundle},
  {"Stock_NullCursor#0", _wrap_Stock_NullCursor},
  {"Stock_STANDARD_CURSOR#0", _wrap_Stock_STANDARD_CURSOR},
  {"Stock_HOURGLASS_CURSOR#0", _wrap_Stock_HOURGLASS_CURSOR},
  {"Stock_CROSS_CURSOR#0", _wrap_Stock_CROSS_CURSOR},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxIconLocation>("IconLocation");
  DescribeValue<wxIconLocation>();
  DescribeClass<wxIcon, wxGDIObject>("Icon");
  DescribeValue<wxIcon>();
  DescribeClass<wxIconBundle, wxGDIObject>("IconBundle");
  DescribeValue<wxIconBundle>();
  DescribeClass<wxCursor, wxGDIObject>("Cursor");
  DescribeValue<wxCursor>();
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxICON_SCREEN_DEPTH),
    ConstantValue(wxCURSOR_NONE),
    ConstantValue(wxCURSOR_ARROW),
    ConstantValue(wxCURSOR_RIGHT_ARROW),
    ConstantValue(wxCURSOR_BULLSEYE),
    ConstantValue(wxCURSOR_CHAR),
    ConstantValue(wxCURSOR_CROSS),
    ConstantValue(wxCURSOR_HAND),
    ConstantValue(wxCURSOR_IBEAM),
    ConstantValue(wxCURSOR_LEFT_BUTTON),
    ConstantValue(wxCURSOR_MAGNIFIER),
    ConstantValue(wxCURSOR_MIDDLE_BUTTON),
    ConstantValue(wxCURSOR_NO_ENTRY),
    ConstantValue(wxCURSOR_PAINT_BRUSH),
    ConstantValue(wxCURSOR_PENCIL),
    ConstantValue(wxCURSOR_POINT_LEFT),
    ConstantValue(wxCURSOR_POINT_RIGHT),
    ConstantValue(wxCURSOR_QUESTION_ARROW),
    ConstantValue(wxCURSOR_RIGHT_BUTTON),
    ConstantValue(wxCURSOR_SIZENESW),
    ConstantValue(wxCURSOR_SIZENS),
    ConstantValue(wxCURSOR_SIZENWSE),
    ConstantValue(wxCURSOR_SIZEWE),
    ConstantValue(wxCURSOR_SIZING),
    ConstantValue(wxCURSOR_SPRAYCAN),
    ConstantValue(wxCURSOR_WAIT),
    ConstantValue(wxCURSOR_WATCH),
    ConstantValue(wxCURSOR_BLANK),
    ConstantValue(wxCURSOR_DEFAULT),
    ConstantValue(wxCURSOR_ARROWWAIT),
    ConstantValue(wxCURSOR_MAX),
    ConstantValue(wxIconBundle::FALLBACK_NONE),
    ConstantValue(wxIconBundle::FALLBACK_SYSTEM),
    ConstantValue(wxIconBundle::FALLBACK_NEAREST_LARGER),};
  list.strings = {};
}

static const WrapperFile file("icon", wrappers, DescribeClasses, ListConstants);
