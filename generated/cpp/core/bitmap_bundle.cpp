// Generated from swig/interfaces/core/bitmap_bundle.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/bmpbndl.h>
#include <wx/iconbndl.h>
#include <wx/imaglist.h>
#include <wx/filename.h>
#include "core/drawing/guards.h"
#include "port/drawing.h"
static wxBitmapBundle BundleOfFiles(const wxString &path, const wxString &filename, const wxString &extension) {
  for (const wxString &name : {filename, filename + "@2x", filename + "_2x", "2.0x/" + filename}) {
    drawing::RequireFileWithinLimit((path.empty() ? wxString(".") : path) + "/" + name + "." + extension.Lower());
  }
  return wxBitmapBundle::FromFiles(path, filename, extension);
}
static void wxBitmapBundle_Clear(wxBitmapBundle *self){ *self = wxBitmapBundle(); }
static wxBitmapBundle wxBitmapBundle_FromBitmaps__SWIG_1(std::vector< wxBitmap > const &bitmaps){
      for (const wxBitmap &bitmap : bitmaps) drawing::RequireOk(bitmap, "bitmap");
      return wxBitmapBundle::FromBitmaps(wxVector<wxBitmap>(bitmaps.data(), bitmaps.data() + bitmaps.size()));
    }
static wxBitmapBundle wxBitmapBundle_FromFiles__SWIG_0(wxString const &path,wxString const &filename,wxString const &extension="png"){
      return BundleOfFiles(path, filename, extension);
    }
static wxBitmapBundle wxBitmapBundle_FromFiles__SWIG_1(wxString const &fullpathname){
      const wxFileName file(fullpathname);
      return BundleOfFiles(file.GetPath(), file.GetName(), file.GetExt());
    }
static wxBitmapBundle wxBitmapBundle_FromSVG(Bytes data,wxSize const &sizeDef){
      return wxBitmapBundle::FromSVG(data.data, data.size, sizeDef);
    }
static bool wxImageList_Destroy(wxImageList *self){
      self->Destroy();
      return true;
    }
static std::tuple< int,int > wxImageList_GetSize__SWIG_1(wxImageList const *self,int index){
      int width, height;
      self->GetSize(index, width, height);
      return {width, height};
    }

static void _wrap_new_wxBitmapBundle__SWIG_0(Call &args) {
  wxBitmapBundle *result;
  result = (wxBitmapBundle *)new wxBitmapBundle();
  args.WriteNew(result);
}

static void _wrap_new_wxBitmapBundle__SWIG_1(Call &args) {
  wxBitmap *arg1 = 0 ;
  Referent< wxBitmap > referent1 ;
  wxBitmapBundle *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxBitmapBundle *)new wxBitmapBundle((wxBitmap const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxBitmapBundle__SWIG_2(Call &args) {
  wxIcon *arg1 = 0 ;
  Referent< wxIcon > referent1 ;
  wxBitmapBundle *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxBitmapBundle *)new wxBitmapBundle((wxIcon const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxBitmapBundle__SWIG_3(Call &args) {
  wxImage *arg1 = 0 ;
  Referent< wxImage > referent1 ;
  wxBitmapBundle *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxBitmapBundle *)new wxBitmapBundle((wxImage const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxBitmapBundle__SWIG_4(Call &args) {
  wxBitmapBundle *arg1 = 0 ;
  Referent< wxBitmapBundle > referent1 ;
  wxBitmapBundle *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxBitmapBundle *)new wxBitmapBundle((wxBitmapBundle const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_wxBitmapBundle_FromBitmaps__SWIG_0([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = 0 ;
  wxBitmap *arg2 = 0 ;
  Referent< wxBitmap > referent1 ;
  Referent< wxBitmap > referent2 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  wxBitmapBundle result = wxBitmapBundle::FromBitmaps((wxBitmap const &)*arg1,(wxBitmap const &)*arg2);
  args.Write(result);
}

static void _wrap_wxBitmapBundle_FromBitmap([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = 0 ;
  Referent< wxBitmap > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  wxBitmapBundle result = wxBitmapBundle::FromBitmap((wxBitmap const &)*arg1);
  args.Write(result);
}

static void _wrap_wxBitmapBundle_FromIconBundle([[maybe_unused]] Call &args) {
  wxIconBundle *arg1 = 0 ;
  Referent< wxIconBundle > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  wxBitmapBundle result = wxBitmapBundle::FromIconBundle((wxIconBundle const &)*arg1);
  args.Write(result);
}

static void _wrap_wxBitmapBundle_FromImage([[maybe_unused]] Call &args) {
  wxImage *arg1 = 0 ;
  Referent< wxImage > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  wxBitmapBundle result = wxBitmapBundle::FromImage((wxImage const &)*arg1);
  args.Write(result);
}

static void _wrap_wxBitmapBundle_FromSVGFile([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxString > referent1 ;
  Referent< wxSize > referent2 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  drawing::RequireImageSize(*arg2);
  wxBitmapBundle result = wxBitmapBundle::FromSVGFile((wxString const &)*arg1,(wxSize const &)*arg2);
  args.Write(result);
}

static void _wrap_wxBitmapBundle_IsOk([[maybe_unused]] Call &args) {
  wxBitmapBundle *arg1 = (wxBitmapBundle *) 0 ;
  arg1 = args.ReadSelf<wxBitmapBundle>();
  bool result = (bool)((wxBitmapBundle const *)arg1)->IsOk();
  args.Write(result);
}

static void _wrap_wxBitmapBundle_GetDefaultSize([[maybe_unused]] Call &args) {
  wxBitmapBundle *arg1 = (wxBitmapBundle *) 0 ;
  arg1 = args.ReadSelf<wxBitmapBundle>();
  wxSize result = ((wxBitmapBundle const *)arg1)->GetDefaultSize();
  args.Write(result);
}

static void _wrap_wxBitmapBundle_GetPreferredBitmapSizeAtScale([[maybe_unused]] Call &args) {
  wxBitmapBundle *arg1 = (wxBitmapBundle *) 0 ;
  double arg2{};
  arg1 = args.ReadSelf<wxBitmapBundle>();
  if (args.Next()) arg2 = args.Read<double>();
  drawing::RequireScaleFactor(arg2);
  wxSize result = ((wxBitmapBundle const *)arg1)->GetPreferredBitmapSizeAtScale(arg2);
  args.Write(result);
}

static void _wrap_wxBitmapBundle_GetPreferredBitmapSizeFor([[maybe_unused]] Call &args) {
  wxBitmapBundle *arg1 = (wxBitmapBundle *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxBitmapBundle>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  wxSize result = ((wxBitmapBundle const *)arg1)->GetPreferredBitmapSizeFor((wxWindow const *)arg2);
  args.Write(result);
}

static void _wrap_wxBitmapBundle_GetPreferredLogicalSizeFor([[maybe_unused]] Call &args) {
  wxBitmapBundle *arg1 = (wxBitmapBundle *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxBitmapBundle>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  wxSize result = ((wxBitmapBundle const *)arg1)->GetPreferredLogicalSizeFor((wxWindow const *)arg2);
  args.Write(result);
}

static void _wrap_wxBitmapBundle_GetBitmap([[maybe_unused]] Call &args) {
  wxBitmapBundle *arg1 = (wxBitmapBundle *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxBitmapBundle>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (*arg2 != wxDefaultSize) drawing::RequireImageSize(*arg2);
  wxBitmap result = ((wxBitmapBundle const *)arg1)->GetBitmap((wxSize const &)*arg2);
  args.Write(result);
}

static void _wrap_wxBitmapBundle_GetBitmapFor([[maybe_unused]] Call &args) {
  wxBitmapBundle *arg1 = (wxBitmapBundle *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxBitmapBundle>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  wxBitmap result = ((wxBitmapBundle const *)arg1)->GetBitmapFor((wxWindow const *)arg2);
  args.Write(result);
}

static void _wrap_wxBitmapBundle_GetIcon([[maybe_unused]] Call &args) {
  wxBitmapBundle *arg1 = (wxBitmapBundle *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxBitmapBundle>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (*arg2 != wxDefaultSize) drawing::RequireImageSize(*arg2);
  wxIcon result = ((wxBitmapBundle const *)arg1)->GetIcon((wxSize const &)*arg2);
  args.Write(result);
}

static void _wrap_wxBitmapBundle_GetIconFor([[maybe_unused]] Call &args) {
  wxBitmapBundle *arg1 = (wxBitmapBundle *) 0 ;
  wxWindow *arg2 = (wxWindow *) 0 ;
  arg1 = args.ReadSelf<wxBitmapBundle>();
  if (args.Next()) arg2 = args.Read<wxWindow *>();
  wxIcon result = ((wxBitmapBundle const *)arg1)->GetIconFor((wxWindow const *)arg2);
  args.Write(result);
}

static void _wrap_wxBitmapBundle_IsSameAs([[maybe_unused]] Call &args) {
  wxBitmapBundle *arg1 = (wxBitmapBundle *) 0 ;
  wxBitmapBundle *arg2 = 0 ;
  Referent< wxBitmapBundle > referent2 ;
  arg1 = args.ReadSelf<wxBitmapBundle>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)((wxBitmapBundle const *)arg1)->IsSameAs((wxBitmapBundle const &)*arg2);
  args.Write(result);
}

static void _wrap_wxBitmapBundle_Clear([[maybe_unused]] Call &args) {
  wxBitmapBundle *arg1 = (wxBitmapBundle *) 0 ;
  arg1 = args.ReadSelf<wxBitmapBundle>();
  wxBitmapBundle_Clear(arg1);
}

static void _wrap_wxBitmapBundle_FromBitmaps__SWIG_1([[maybe_unused]] Call &args) {
  std::vector< wxBitmap > *arg1 = 0 ;
  Referent< std::vector< wxBitmap > > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  wxBitmapBundle result = wxBitmapBundle_FromBitmaps__SWIG_1((std::vector< wxBitmap > const &)*arg1);
  args.Write(result);
}

static void _wrap_wxBitmapBundle_FromFiles__SWIG_0([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  wxString *arg2 = 0 ;
  wxString const &arg3_defvalue = "png" ;
  wxString *arg3 = (wxString *) &arg3_defvalue ;
  Referent< wxString > referent1 ;
  Referent< wxString > referent2 ;
  Referent< wxString > referent3 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  wxBitmapBundle result = wxBitmapBundle_FromFiles__SWIG_0((wxString const &)*arg1,(wxString const &)*arg2,(wxString const &)*arg3);
  args.Write(result);
}

static void _wrap_wxBitmapBundle_FromFiles__SWIG_1([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  wxBitmapBundle result = wxBitmapBundle_FromFiles__SWIG_1((wxString const &)*arg1);
  args.Write(result);
}

static void _wrap_wxBitmapBundle_FromSVG([[maybe_unused]] Call &args) {
  Bytes arg1{};
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  if (args.Next()) arg1 = args.Read<Bytes>();
  if (args.Next()) arg2 = referent2.Read(args);
  drawing::RequireImageSize(*arg2);
  wxBitmapBundle result = wxBitmapBundle_FromSVG(std::move(arg1),(wxSize const &)*arg2);
  args.Write(result);
}

static void _wrap_new_wxImageList__SWIG_0(Call &args) {
  wxImageList *result;
  result = (wxImageList *)new wxImageList();
  args.WriteNew(result);
}

static void _wrap_new_wxImageList__SWIG_1(Call &args) {
  int arg1{};
  int arg2{};
  bool arg3 = (bool) true ;
  int arg4 = (int) 1 ;
  wxImageList *result;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<bool>();
  if (args.Next()) arg4 = args.Read<int>();
  const int width = arg1;
  drawing::RequireImageSize(width, arg2);
  result = (wxImageList *)new wxImageList(arg1,arg2,arg3,arg4);
  args.WriteNew(result);
}

static void _wrap_wxImageList_Add__SWIG_0([[maybe_unused]] Call &args) {
  wxImageList *arg1 = (wxImageList *) 0 ;
  wxBitmap *arg2 = 0 ;
  wxBitmap const &arg3_defvalue = wxNullBitmap ;
  wxBitmap *arg3 = (wxBitmap *) &arg3_defvalue ;
  Referent< wxBitmap > referent2 ;
  Referent< wxBitmap > referent3 ;
  arg1 = args.ReadSelf<wxImageList>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  const wxBitmap &bitmap = *arg2; drawing::RequireOk(bitmap, "bitmap");
  drawing::RequireMaskFits(bitmap, *arg3);
  int result = (int)(arg1)->Add((wxBitmap const &)*arg2,(wxBitmap const &)*arg3);
  args.Write(result);
}

static void _wrap_wxImageList_Add__SWIG_1([[maybe_unused]] Call &args) {
  wxImageList *arg1 = (wxImageList *) 0 ;
  wxBitmap *arg2 = 0 ;
  wxColour *arg3 = 0 ;
  Referent< wxBitmap > referent2 ;
  Referent< wxColour > referent3 ;
  arg1 = args.ReadSelf<wxImageList>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  const wxBitmap &bitmap = *arg2; drawing::RequireOk(bitmap, "bitmap");
  int result = (int)(arg1)->Add((wxBitmap const &)*arg2,(wxColour const &)*arg3);
  args.Write(result);
}

static void _wrap_wxImageList_Add__SWIG_2([[maybe_unused]] Call &args) {
  wxImageList *arg1 = (wxImageList *) 0 ;
  wxIcon *arg2 = 0 ;
  Referent< wxIcon > referent2 ;
  arg1 = args.ReadSelf<wxImageList>();
  if (args.Next()) arg2 = referent2.Read(args);
  drawing::RequireOk(*arg2, "icon");
  int result = (int)(arg1)->Add((wxIcon const &)*arg2);
  args.Write(result);
}

static void _wrap_wxImageList_Create([[maybe_unused]] Call &args) {
  wxImageList *arg1 = (wxImageList *) 0 ;
  int arg2{};
  int arg3{};
  bool arg4 = (bool) true ;
  int arg5 = (int) 1 ;
  arg1 = args.ReadSelf<wxImageList>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<bool>();
  if (args.Next()) arg5 = args.Read<int>();
  const int width = arg2;
  drawing::RequireImageSize(width, arg3);
  bool result = (bool)(arg1)->Create(arg2,arg3,arg4,arg5);
  args.Write(result);
}

static void _wrap_wxImageList_Draw([[maybe_unused]] Call &args) {
  wxImageList *arg1 = (wxImageList *) 0 ;
  int arg2{};
  wxDC *arg3 = 0 ;
  int arg4{};
  int arg5{};
  int arg6 = (int) wxIMAGELIST_DRAW_NORMAL ;
  bool arg7 = (bool) false ;
  Referent< wxDC > referent3 ;
  arg1 = args.ReadSelf<wxImageList>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = args.Read<int>();
  if (args.Next()) arg7 = args.Read<bool>();
  bool result = (bool)(arg1)->Draw(arg2,*arg3,arg4,arg5,arg6,arg7);
  args.Write(result);
}

static void _wrap_wxImageList_GetBitmap([[maybe_unused]] Call &args) {
  wxImageList *arg1 = (wxImageList *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxImageList>();
  if (args.Next()) arg2 = args.Read<int>();
  wxBitmap result = ((wxImageList const *)arg1)->GetBitmap(arg2);
  args.Write(result);
}

static void _wrap_wxImageList_GetIcon([[maybe_unused]] Call &args) {
  wxImageList *arg1 = (wxImageList *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxImageList>();
  if (args.Next()) arg2 = args.Read<int>();
  wxIcon result = ((wxImageList const *)arg1)->GetIcon(arg2);
  args.Write(result);
}

static void _wrap_wxImageList_GetImageCount([[maybe_unused]] Call &args) {
  wxImageList *arg1 = (wxImageList *) 0 ;
  arg1 = args.ReadSelf<wxImageList>();
  int result = (int)((wxImageList const *)arg1)->GetImageCount();
  args.Write(result);
}

static void _wrap_wxImageList_Remove([[maybe_unused]] Call &args) {
  wxImageList *arg1 = (wxImageList *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxImageList>();
  if (args.Next()) arg2 = args.Read<int>();
  bool result = (bool)(arg1)->Remove(arg2);
  args.Write(result);
}

static void _wrap_wxImageList_RemoveAll([[maybe_unused]] Call &args) {
  wxImageList *arg1 = (wxImageList *) 0 ;
  arg1 = args.ReadSelf<wxImageList>();
  bool result = (bool)(arg1)->RemoveAll();
  args.Write(result);
}

static void _wrap_wxImageList_Replace__SWIG_0([[maybe_unused]] Call &args) {
  wxImageList *arg1 = (wxImageList *) 0 ;
  int arg2{};
  wxBitmap *arg3 = 0 ;
  wxBitmap const &arg4_defvalue = wxNullBitmap ;
  wxBitmap *arg4 = (wxBitmap *) &arg4_defvalue ;
  Referent< wxBitmap > referent3 ;
  Referent< wxBitmap > referent4 ;
  arg1 = args.ReadSelf<wxImageList>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  const wxBitmap &bitmap = *arg3; drawing::RequireOk(bitmap, "bitmap");
  drawing::RequireMaskFits(bitmap, *arg4);
  bool result = (bool)(arg1)->Replace(arg2,(wxBitmap const &)*arg3,(wxBitmap const &)*arg4);
  args.Write(result);
}

static void _wrap_wxImageList_Replace__SWIG_1([[maybe_unused]] Call &args) {
  wxImageList *arg1 = (wxImageList *) 0 ;
  int arg2{};
  wxIcon *arg3 = 0 ;
  Referent< wxIcon > referent3 ;
  arg1 = args.ReadSelf<wxImageList>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  drawing::RequireOk(*arg3, "icon");
  bool result = (bool)(arg1)->Replace(arg2,(wxIcon const &)*arg3);
  args.Write(result);
}

static void _wrap_wxImageList_GetSize__SWIG_0([[maybe_unused]] Call &args) {
  wxImageList *arg1 = (wxImageList *) 0 ;
  arg1 = args.ReadSelf<wxImageList>();
  wxSize result = ((wxImageList const *)arg1)->GetSize();
  args.Write(result);
}

static void _wrap_wxImageList_Destroy([[maybe_unused]] Call &args) {
  wxImageList *arg1 = (wxImageList *) 0 ;
  arg1 = args.ReadSelf<wxImageList>();
  bool result = (bool)wxImageList_Destroy(arg1);
  args.Write(result);
}

static void _wrap_wxImageList_GetSize__SWIG_1([[maybe_unused]] Call &args) {
  wxImageList *arg1 = (wxImageList *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxImageList>();
  if (args.Next()) arg2 = args.Read<int>();
  std::tuple< int,int > result = wxImageList_GetSize__SWIG_1((wxImageList const *)arg1,arg2);
  args.Write(result);
}

static const NamedWrapper wrappers[] = {
  {"BitmapBundle.constructor#0", _wrap_new_wxBitmapBundle__SWIG_0},
  {"BitmapBundle.constructor#1", _wrap_new_wxBitmapBundle__SWIG_1},
  {"BitmapBundle.constructor#2", _wrap_new_wxBitmapBundle__SWIG_2},
  {"BitmapBundle.constructor#3", _wrap_new_wxBitmapBundle__SWIG_3},
  {"BitmapBundle.constructor#4", _wrap_new_wxBitmapBundle__SWIG_4},
  {"BitmapBundle.FromBitmaps#0", _wrap_wxBitmapBundle_FromBitmaps__SWIG_0},
  {"BitmapBundle.FromBitmaps#1", _wrap_wxBitmapBundle_FromBitmaps__SWIG_1},
  {"BitmapBundle.FromBitmap#0", _wrap_wxBitmapBundle_FromBitmap},
  {"BitmapBundle.FromIconBundle#0", _wrap_wxBitmapBundle_FromIconBundle},
  {"BitmapBundle.FromImage#0", _wrap_wxBitmapBundle_FromImage},
  {"BitmapBundle.FromSVGFile#0", _wrap_wxBitmapBundle_FromSVGFile},
  {"BitmapBundle.IsOk#0", _wrap_wxBitmapBundle_IsOk},
  {"BitmapBundle.GetDefaultSize#0", _wrap_wxBitmapBundle_GetDefaultSize},
  {"BitmapBundle.GetPreferredBitmapSizeAtScale#0", _wrap_wxBitmapBundle_GetPreferredBitmapSizeAtScale},
  {"BitmapBundle.GetPreferredBitmapSizeFor#0", _wrap_wxBitmapBundle_GetPreferredBitmapSizeFor},
  {"BitmapBundle.GetPreferredLogicalSizeFor#0", _wrap_wxBitmapBundle_GetPreferredLogicalSizeFor},
  {"BitmapBundle.GetBitmap#0", _wrap_wxBitmapBundle_GetBitmap},
  {"BitmapBundle.GetBitmapFor#0", _wrap_wxBitmapBundle_GetBitmapFor},
  {"BitmapBundle.GetIcon#0", _wrap_wxBitmapBundle_GetIcon},
  {"BitmapBundle.GetIconFor#0", _wrap_wxBitmapBundle_GetIconFor},
  {"BitmapBundle.IsSameAs#0", _wrap_wxBitmapBundle_IsSameAs},
  {"BitmapBundle.Clear#0", _wrap_wxBitmapBundle_Clear},
  {"BitmapBundle.FromFiles#0", _wrap_wxBitmapBundle_FromFiles__SWIG_0},
  {"BitmapBundle.FromFiles#1", _wrap_wxBitmapBundle_FromFiles__SWIG_1},
  {"BitmapBundle.FromSVG#0", _wrap_wxBitmapBundle_FromSVG},
  {"ImageList.constructor#0", _wrap_new_wxImageList__SWIG_0},
  {"ImageList.constructor#1", _wrap_new_wxImageList__SWIG_1},
  {"ImageList.Add#0", _wrap_wxImageList_Add__SWIG_0},
  {"ImageList.Add#1", _wrap_wxImageList_Add__SWIG_1},
  {"ImageList.Add#2", _wrap_wxImageList_Add__SWIG_2},
  {"ImageList.Create#0", _wrap_wxImageList_Create},
  {"ImageList.Draw#0", _wrap_wxImageList_Draw},
  {"ImageList.GetBitmap#0", _wrap_wxImageList_GetBitmap},
  {"ImageList.GetIcon#0", _wrap_wxImageList_GetIcon},
  {"ImageList.GetImageCount#0", _wrap_wxImageList_GetImageCount},
  {"ImageList.Remove#0", _wrap_wxImageList_Remove},
  {"ImageList.RemoveAll#0", _wrap_wxImageList_RemoveAll},
  {"ImageList.Replace#0", _wrap_wxImageList_Replace__SWIG_0},
  {"ImageList.Replace#1", _wrap_wxImageList_Replace__SWIG_1},
  {"ImageList.GetSize#0", _wrap_wxImageList_GetSize__SWIG_0},
  {"ImageList.GetSize#1", _wrap_wxImageList_GetSize__SWIG_1},
  {"ImageList.Destroy#0", _wrap_wxImageList_Destroy},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxBitmapBundle>("BitmapBundle");
  DescribeValue<wxBitmapBundle>();
  DescribeConversions<wxBitmapBundle, wxBitmap, wxIcon, wxImage>();
  DescribeClass<wxImageList, wxObject>("ImageList");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxIMAGE_LIST_NORMAL),
    ConstantValue(wxIMAGE_LIST_SMALL),
    ConstantValue(wxIMAGE_LIST_STATE),
    ConstantValue(wxIMAGELIST_DRAW_NORMAL),
    ConstantValue(wxIMAGELIST_DRAW_TRANSPARENT),
    ConstantValue(wxIMAGELIST_DRAW_SELECTED),
    ConstantValue(wxIMAGELIST_DRAW_FOCUSED),};
  list.strings = {};
}

static const WrapperFile file("bitmap_bundle", wrappers, DescribeClasses, ListConstants);
