// Generated from swig/interfaces/core/bitmap.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include "core/drawing/pixels.h"
#include "port/drawing.h"
#include "runtime/weights.h"
using namespace drawing;
static bool CreateScaled(wxBitmap &bitmap, const wxSize &size, double scale, int depth) {
  RequireScaleFactor(scale);
  RequireImageSize(size.x * scale, size.y * scale);
  return bitmap.CreateWithDIPSize(size, scale, depth);
}
static void RequireSubBitmap(const wxBitmap &bitmap, const wxRect &rect) {
  RequireNearby(rect.x, rect.y);
  RequireNearby(rect.width, rect.height);
  const double scale = bitmap.GetScaleFactor();
  RequireInside(wxRect(rect.x * scale, rect.y * scale, rect.width * scale, rect.height * scale), bitmap.GetSize());
}
static bool wxBitmap_CreateWithDIPSize__SWIG_0(wxBitmap *self,wxSize const &size,double scale,int depth=wxBITMAP_SCREEN_DEPTH){
      return CreateScaled(*self, size, scale, depth);
    }
static bool wxBitmap_CreateWithDIPSize__SWIG_1(wxBitmap *self,int width,int height,double scale,int depth=wxBITMAP_SCREEN_DEPTH){
      return CreateScaled(*self, {width, height}, scale, depth);
    }
static bool wxBitmap_CreateScaled(wxBitmap *self,int width,int height,int depth,double logicalScale){
      return CreateScaled(*self, {width, height}, logicalScale, depth);
    }
static wxBitmap *new_wxBitmap__SWIG_8(Bytes bits,int width,int height,int depth=1){
      RequireBytes("bits", bits.size, size_t(width + 7) / 8 * height);
      return new wxBitmap(reinterpret_cast<const char *>(bits.data), width, height, depth);
    }
static wxBitmap *new_wxBitmap__SWIG_9(wxArrayString const &listOfBytes){ return new wxBitmap(ImageFromXpm(listOfBytes)); }
static void wxBitmap_CopyFromBuffer(wxBitmap *self,BorrowedBytes data,wxBitmapBufferFormat format=wxBitmapBufferFormat_RGB,int stride=-1){
      CopyFromBuffer(*self, data, format, stride);
    }
static void wxBitmap_CopyToBuffer(wxBitmap *self,BorrowedBytes data,wxBitmapBufferFormat format=wxBitmapBufferFormat_RGB,int stride=-1){
      CopyToBuffer(*self, data, format, stride);
    }
static wxBitmap wxBitmap_FromBuffer(int width,int height,BorrowedBytes data){
      return BitmapFromBuffer(width, height, data, wxBitmapBufferFormat_RGB);
    }
static wxBitmap wxBitmap_FromBufferAndAlpha(int width,int height,BorrowedBytes data,BorrowedBytes alpha){
      return wxBitmap(ImageFromData(width, height, data, &alpha));
    }
static wxBitmap wxBitmap_FromBufferRGBA(int width,int height,BorrowedBytes data){
      return BitmapFromBuffer(width, height, data, wxBitmapBufferFormat_RGBA);
    }
static wxBitmap wxBitmap_FromPNGData(Bytes data){ return wxBitmap::NewFromPNGData(data.data, data.size); }
static wxBitmap wxBitmap_FromRGBA(int width,int height,unsigned char red=0,unsigned char green=0,unsigned char blue=0,unsigned char alpha=0){
      return BitmapOfColour(width, height, wxColour(red, green, blue, alpha));
    }
static void wxBitmap_SetMask(wxBitmap *self,Nullable< wxMask > mask){
      const wxBitmap shape = mask ? mask->GetBitmap() : wxNullBitmap;
      RequireMaskFits(*self, shape);
      self->SetMask(shape.IsOk() ? new wxMask(*mask) : nullptr);
    }
static void wxBitmap_SetSize(wxBitmap *self,wxSize const &size){ Resize(*self, size); }
static void wxBitmap_SetWidth(wxBitmap *self,int width){ Resize(*self, {width, self->GetHeight()}); }
static void wxBitmap_SetHeight(wxBitmap *self,int height){ Resize(*self, {self->GetWidth(), height}); }
static void wxBitmap_SetMaskColour(wxBitmap *self,wxColour const &colour){ self->SetMask(new wxMask(*self, colour)); }
#if defined(__WXMSW__)
static wxIntPtr wxBitmap_GetHandle(wxBitmap const *self){ return reinterpret_cast<wxIntPtr>(self->GetHandle()); }
#endif
#if defined(__WXMSW__)
static void wxBitmap_SetHandle(wxBitmap *self,wxIntPtr handle){ self->SetHandle(reinterpret_cast<WXHANDLE>(handle)); }
#endif
static wxBitmap wxBitmap_NewFromPNGData(Bytes data,size_t size){
      RequireRange(size <= data.size, "size is more than the length of data");
      return wxBitmap::NewFromPNGData(data.data, size);
    }
static void wxBitmap_SetDepth(wxBitmap *self,int depth){ drawing::SetDepth(*self, depth); }
static const wxBitmap &Stock_NullBitmap() { return wxNullBitmap; }

static void _wrap_new_wxBitmap__SWIG_0(Call &args) {
  wxBitmap *result;
  result = (wxBitmap *)new wxBitmap();
  args.WriteNew(result);
}

static void _wrap_new_wxBitmap__SWIG_1(Call &args) {
  wxBitmap *arg1 = 0 ;
  Referent< wxBitmap > referent1 ;
  wxBitmap *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxBitmap *)new wxBitmap((wxBitmap const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxBitmap__SWIG_2(Call &args) {
  int arg1{};
  int arg2{};
  int arg3 = (int) wxBITMAP_SCREEN_DEPTH ;
  wxBitmap *result;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  const int width = arg1;
  RequireImageSize(width, arg2);
  result = (wxBitmap *)new wxBitmap(arg1,arg2,arg3);
  args.WriteNew(result);
}

static void _wrap_new_wxBitmap__SWIG_3(Call &args) {
  wxSize *arg1 = 0 ;
  int arg2 = (int) wxBITMAP_SCREEN_DEPTH ;
  Referent< wxSize > referent1 ;
  wxBitmap *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<int>();
  RequireImageSize(*arg1);
  result = (wxBitmap *)new wxBitmap((wxSize const &)*arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_new_wxBitmap__SWIG_4(Call &args) {
  int arg1{};
  int arg2{};
  wxDC *arg3 = 0 ;
  Referent< wxDC > referent3 ;
  wxBitmap *result;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = referent3.Read(args);
  const int width = arg1;
  RequireImageSize(width, arg2);
  RequireOk(*arg3, "DC");
  result = (wxBitmap *)new wxBitmap(arg1,arg2,(wxDC const &)*arg3);
  args.WriteNew(result);
}

static void _wrap_new_wxBitmap__SWIG_5(Call &args) {
  wxString *arg1 = 0 ;
  wxBitmapType arg2 = (wxBitmapType) wxBITMAP_TYPE_ANY ;
  Referent< wxString > referent1 ;
  wxBitmap *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<wxBitmapType>();
  RequireFileWithinLimit(*arg1);
  result = (wxBitmap *)new wxBitmap((wxString const &)*arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_new_wxBitmap__SWIG_6(Call &args) {
  wxImage *arg1 = 0 ;
  int arg2 = (int) wxBITMAP_SCREEN_DEPTH ;
  Referent< wxImage > referent1 ;
  wxBitmap *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<int>();
  RequireOk(*arg1, "image");
  result = (wxBitmap *)new wxBitmap((wxImage const &)*arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_new_wxBitmap__SWIG_7(Call &args) {
  wxImage *arg1 = 0 ;
  wxDC *arg2 = 0 ;
  Referent< wxImage > referent1 ;
  Referent< wxDC > referent2 ;
  wxBitmap *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  RequireOk(*arg1, "image");
  RequireOk(*arg2, "DC");
  result = (wxBitmap *)new wxBitmap((wxImage const &)*arg1,(wxDC const &)*arg2);
  args.WriteNew(result);
}

static void _wrap_wxBitmap_CopyFromIcon([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  wxIcon *arg2 = 0 ;
  Referent< wxIcon > referent2 ;
  arg1 = args.ReadSelf<wxBitmap>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->CopyFromIcon((wxIcon const &)*arg2);
  args.Write(result);
}

static void _wrap_wxBitmap_Create__SWIG_0([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  int arg2{};
  int arg3{};
  int arg4 = (int) wxBITMAP_SCREEN_DEPTH ;
  bool result;
  arg1 = args.ReadSelf<wxBitmap>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  const int width = arg2;
  RequireImageSize(width, arg3);
  {
    [[maybe_unused]] auto *self = arg1;
    weights::Reweighing after;
    result = (bool)(arg1)->Create(arg2,arg3,arg4);
  }
  args.Write(result);
}

static void _wrap_wxBitmap_Create__SWIG_1([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  wxSize *arg2 = 0 ;
  int arg3 = (int) wxBITMAP_SCREEN_DEPTH ;
  Referent< wxSize > referent2 ;
  bool result;
  arg1 = args.ReadSelf<wxBitmap>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  RequireImageSize(*arg2);
  {
    [[maybe_unused]] auto *self = arg1;
    weights::Reweighing after;
    result = (bool)(arg1)->Create((wxSize const &)*arg2,arg3);
  }
  args.Write(result);
}

static void _wrap_wxBitmap_Create__SWIG_2([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  int arg2{};
  int arg3{};
  wxDC *arg4 = 0 ;
  Referent< wxDC > referent4 ;
  bool result;
  arg1 = args.ReadSelf<wxBitmap>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = referent4.Read(args);
  const int width = arg2;
  RequireImageSize(width, arg3);
  RequireOk(*arg4, "DC");
  {
    [[maybe_unused]] auto *self = arg1;
    weights::Reweighing after;
    result = (bool)(arg1)->Create(arg2,arg3,(wxDC const &)*arg4);
  }
  args.Write(result);
}

static void _wrap_wxBitmap_IsOk([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  arg1 = args.ReadSelf<wxBitmap>();
  bool result = (bool)((wxBitmap const *)arg1)->IsOk();
  args.Write(result);
}

static void _wrap_wxBitmap_LoadFile([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  wxString *arg2 = 0 ;
  wxBitmapType arg3 = (wxBitmapType) wxBITMAP_TYPE_ANY ;
  Referent< wxString > referent2 ;
  bool result;
  arg1 = args.ReadSelf<wxBitmap>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxBitmapType>();
  RequireFileWithinLimit(*arg2);
  {
    [[maybe_unused]] auto *self = arg1;
    weights::Reweighing after;
    result = (bool)(arg1)->LoadFile((wxString const &)*arg2,arg3);
  }
  args.Write(result);
}

static void _wrap_wxBitmap_CreateWithDIPSize__SWIG_0([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  wxSize *arg2 = 0 ;
  double arg3{};
  int arg4 = (int) wxBITMAP_SCREEN_DEPTH ;
  Referent< wxSize > referent2 ;
  bool result;
  arg1 = args.ReadSelf<wxBitmap>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<double>();
  if (args.Next()) arg4 = args.Read<int>();
  {
    [[maybe_unused]] auto *self = arg1;
    weights::Reweighing after;
    result = (bool)wxBitmap_CreateWithDIPSize__SWIG_0(arg1,(wxSize const &)*arg2,arg3,arg4);
  }
  args.Write(result);
}

static void _wrap_wxBitmap_CreateWithDIPSize__SWIG_1([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  int arg2{};
  int arg3{};
  double arg4{};
  int arg5 = (int) wxBITMAP_SCREEN_DEPTH ;
  bool result;
  arg1 = args.ReadSelf<wxBitmap>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<double>();
  if (args.Next()) arg5 = args.Read<int>();
  const int width = arg2;
  RequireImageSize(width, arg3);
  {
    [[maybe_unused]] auto *self = arg1;
    weights::Reweighing after;
    result = (bool)wxBitmap_CreateWithDIPSize__SWIG_1(arg1,arg2,arg3,arg4,arg5);
  }
  args.Write(result);
}

static void _wrap_wxBitmap_CreateScaled([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  int arg2{};
  int arg3{};
  int arg4{};
  double arg5{};
  bool result;
  arg1 = args.ReadSelf<wxBitmap>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<double>();
  const int width = arg2;
  RequireImageSize(width, arg3);
  {
    [[maybe_unused]] auto *self = arg1;
    weights::Reweighing after;
    result = (bool)wxBitmap_CreateScaled(arg1,arg2,arg3,arg4,arg5);
  }
  args.Write(result);
}

static void _wrap_wxBitmap_ConvertToDisabled([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  unsigned char arg2 = (unsigned char) 255 ;
  arg1 = args.ReadSelf<wxBitmap>();
  if (args.Next()) arg2 = args.Read<unsigned char>();
  RequireOk(*arg1, "bitmap");
  wxBitmap result = ((wxBitmap const *)arg1)->ConvertToDisabled(arg2);
  args.Write(result);
}

static void _wrap_wxBitmap_ConvertToImage([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  arg1 = args.ReadSelf<wxBitmap>();
  RequireOk(*arg1, "bitmap");
  wxImage result = ((wxBitmap const *)arg1)->ConvertToImage();
  args.Write(result);
}

static void _wrap_wxBitmap_SaveFile([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  wxString *arg2 = 0 ;
  wxBitmapType arg3{};
  wxPalette *arg4 = (wxPalette *) NULL ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxBitmap>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxBitmapType>();
  if (args.Next()) arg4 = args.Read<wxPalette *>();
  RequireOk(*arg1, "bitmap");
  bool result = (bool)((wxBitmap const *)arg1)->SaveFile((wxString const &)*arg2,arg3,(wxPalette const *)arg4);
  args.Write(result);
}

static void _wrap_wxBitmap_GetDepth([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  arg1 = args.ReadSelf<wxBitmap>();
  RequireOk(*arg1, "bitmap");
  int result = (int)((wxBitmap const *)arg1)->GetDepth();
  args.Write(result);
}

static void _wrap_wxBitmap_GetDIPSize([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  arg1 = args.ReadSelf<wxBitmap>();
  RequireOk(*arg1, "bitmap");
  wxSize result = ((wxBitmap const *)arg1)->GetDIPSize();
  args.Write(result);
}

static void _wrap_wxBitmap_GetHeight([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  arg1 = args.ReadSelf<wxBitmap>();
  RequireOk(*arg1, "bitmap");
  int result = (int)((wxBitmap const *)arg1)->GetHeight();
  args.Write(result);
}

static void _wrap_wxBitmap_GetLogicalHeight([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  arg1 = args.ReadSelf<wxBitmap>();
  RequireOk(*arg1, "bitmap");
  double result = (double)((wxBitmap const *)arg1)->GetLogicalHeight();
  args.Write(result);
}

static void _wrap_wxBitmap_GetLogicalSize([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  arg1 = args.ReadSelf<wxBitmap>();
  RequireOk(*arg1, "bitmap");
  wxSize result = ((wxBitmap const *)arg1)->GetLogicalSize();
  args.Write(result);
}

static void _wrap_wxBitmap_GetLogicalWidth([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  arg1 = args.ReadSelf<wxBitmap>();
  RequireOk(*arg1, "bitmap");
  double result = (double)((wxBitmap const *)arg1)->GetLogicalWidth();
  args.Write(result);
}

static void _wrap_wxBitmap_GetMask([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  wxMask *result = 0 ;
  arg1 = args.ReadSelf<wxBitmap>();
  RequireOk(*arg1, "bitmap");
  result = (wxMask *)((wxBitmap const *)arg1)->GetMask();
  args.Write(result);
}

static void _wrap_wxBitmap_GetSubBitmap([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  wxRect *arg2 = 0 ;
  Referent< wxRect > referent2 ;
  wxBitmap result;
  arg1 = args.ReadSelf<wxBitmap>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireOk(*arg1, "bitmap");
  {
    [[maybe_unused]] auto *self = arg1;
    RequireSubBitmap(*self, *arg2);
    result = ((wxBitmap const *)arg1)->GetSubBitmap((wxRect const &)*arg2);
  }
  args.Write(result);
}

static void _wrap_wxBitmap_GetScaleFactor([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  arg1 = args.ReadSelf<wxBitmap>();
  RequireOk(*arg1, "bitmap");
  double result = (double)((wxBitmap const *)arg1)->GetScaleFactor();
  args.Write(result);
}

static void _wrap_wxBitmap_GetScaledHeight([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  arg1 = args.ReadSelf<wxBitmap>();
  RequireOk(*arg1, "bitmap");
  double result = (double)((wxBitmap const *)arg1)->GetScaledHeight();
  args.Write(result);
}

static void _wrap_wxBitmap_GetScaledSize([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  arg1 = args.ReadSelf<wxBitmap>();
  RequireOk(*arg1, "bitmap");
  wxSize result = ((wxBitmap const *)arg1)->GetScaledSize();
  args.Write(result);
}

static void _wrap_wxBitmap_GetScaledWidth([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  arg1 = args.ReadSelf<wxBitmap>();
  RequireOk(*arg1, "bitmap");
  double result = (double)((wxBitmap const *)arg1)->GetScaledWidth();
  args.Write(result);
}

static void _wrap_wxBitmap_GetSize([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  arg1 = args.ReadSelf<wxBitmap>();
  RequireOk(*arg1, "bitmap");
  wxSize result = ((wxBitmap const *)arg1)->GetSize();
  args.Write(result);
}

static void _wrap_wxBitmap_GetWidth([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  arg1 = args.ReadSelf<wxBitmap>();
  RequireOk(*arg1, "bitmap");
  int result = (int)((wxBitmap const *)arg1)->GetWidth();
  args.Write(result);
}

static void _wrap_wxBitmap_HasAlpha([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  arg1 = args.ReadSelf<wxBitmap>();
  RequireOk(*arg1, "bitmap");
  bool result = (bool)((wxBitmap const *)arg1)->HasAlpha();
  args.Write(result);
}

static void _wrap_wxBitmap_Rescale([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxBitmap > referent1 ;
  Referent< wxSize > referent2 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  RequireOk(*arg1, "bitmap");
  RequireImageSize(*arg2);
  wxBitmap::Rescale(*arg1,(wxSize const &)*arg2);
}

static void _wrap_wxBitmap_SetScaleFactor([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  double arg2{};
  arg1 = args.ReadSelf<wxBitmap>();
  if (args.Next()) arg2 = args.Read<double>();
  RequireOk(*arg1, "bitmap");
  {
    [[maybe_unused]] auto *self = arg1;
    RequireScaleFactor(arg2);
    (arg1)->SetScaleFactor(arg2);
  }
}

static void _wrap_new_wxBitmap__SWIG_8(Call &args) {
  Bytes arg1{};
  int arg2{};
  int arg3{};
  int arg4 = (int) 1 ;
  wxBitmap *result;
  if (args.Next()) arg1 = args.Read<Bytes>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  const int width = arg2;
  RequireImageSize(width, arg3);
  result = (wxBitmap *)new_wxBitmap__SWIG_8(std::move(arg1),arg2,arg3,arg4);
  args.WriteNew(result);
}

static void _wrap_new_wxBitmap__SWIG_9(Call &args) {
  wxArrayString *arg1 = 0 ;
  Referent< wxArrayString > referent1 ;
  wxBitmap *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxBitmap *)new_wxBitmap__SWIG_9((wxArrayString const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_wxBitmap_CopyFromBuffer([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  BorrowedBytes arg2{};
  wxBitmapBufferFormat arg3 = (wxBitmapBufferFormat) wxBitmapBufferFormat_RGB ;
  int arg4 = (int) -1 ;
  arg1 = args.ReadSelf<wxBitmap>();
  if (args.Next()) arg2 = args.Read<BorrowedBytes>();
  if (args.Next()) arg3 = args.Read<wxBitmapBufferFormat>();
  if (args.Next()) arg4 = args.Read<int>();
  RequireOk(*arg1, "bitmap");
  wxBitmap_CopyFromBuffer(arg1,std::move(arg2),arg3,arg4);
}

static void _wrap_wxBitmap_CopyToBuffer([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  BorrowedBytes arg2{};
  wxBitmapBufferFormat arg3 = (wxBitmapBufferFormat) wxBitmapBufferFormat_RGB ;
  int arg4 = (int) -1 ;
  arg1 = args.ReadSelf<wxBitmap>();
  if (args.Next()) arg2 = args.Read<BorrowedBytes>();
  if (args.Next()) arg3 = args.Read<wxBitmapBufferFormat>();
  if (args.Next()) arg4 = args.Read<int>();
  RequireOk(*arg1, "bitmap");
  wxBitmap_CopyToBuffer(arg1,std::move(arg2),arg3,arg4);
}

static void _wrap_wxBitmap_FromBuffer([[maybe_unused]] Call &args) {
  int arg1{};
  int arg2{};
  BorrowedBytes arg3{};
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<BorrowedBytes>();
  const int width = arg1;
  RequireImageSize(width, arg2);
  wxBitmap result = wxBitmap_FromBuffer(arg1,arg2,std::move(arg3));
  args.Write(result);
}

static void _wrap_wxBitmap_FromBufferAndAlpha([[maybe_unused]] Call &args) {
  int arg1{};
  int arg2{};
  BorrowedBytes arg3{};
  BorrowedBytes arg4{};
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<BorrowedBytes>();
  if (args.Next()) arg4 = args.Read<BorrowedBytes>();
  const int width = arg1;
  RequireImageSize(width, arg2);
  wxBitmap result = wxBitmap_FromBufferAndAlpha(arg1,arg2,std::move(arg3),std::move(arg4));
  args.Write(result);
}

static void _wrap_wxBitmap_FromBufferRGBA([[maybe_unused]] Call &args) {
  int arg1{};
  int arg2{};
  BorrowedBytes arg3{};
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<BorrowedBytes>();
  const int width = arg1;
  RequireImageSize(width, arg2);
  wxBitmap result = wxBitmap_FromBufferRGBA(arg1,arg2,std::move(arg3));
  args.Write(result);
}

static void _wrap_wxBitmap_FromPNGData([[maybe_unused]] Call &args) {
  Bytes arg1{};
  if (args.Next()) arg1 = args.Read<Bytes>();
  wxBitmap result = wxBitmap_FromPNGData(std::move(arg1));
  args.Write(result);
}

static void _wrap_wxBitmap_FromRGBA([[maybe_unused]] Call &args) {
  int arg1{};
  int arg2{};
  unsigned char arg3 = (unsigned char) 0 ;
  unsigned char arg4 = (unsigned char) 0 ;
  unsigned char arg5 = (unsigned char) 0 ;
  unsigned char arg6 = (unsigned char) 0 ;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<unsigned char>();
  if (args.Next()) arg4 = args.Read<unsigned char>();
  if (args.Next()) arg5 = args.Read<unsigned char>();
  if (args.Next()) arg6 = args.Read<unsigned char>();
  const int width = arg1;
  RequireImageSize(width, arg2);
  wxBitmap result = wxBitmap_FromRGBA(arg1,arg2,arg3,arg4,arg5,arg6);
  args.Write(result);
}

static void _wrap_wxBitmap_SetMask([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  Nullable< wxMask > arg2{};
  arg1 = args.ReadSelf<wxBitmap>();
  if (args.Next()) arg2 = args.Read<Nullable< wxMask >>();
  RequireOk(*arg1, "bitmap");
  wxBitmap_SetMask(arg1,std::move(arg2));
}

static void _wrap_wxBitmap_SetSize([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  wxSize *arg2 = 0 ;
  Referent< wxSize > referent2 ;
  arg1 = args.ReadSelf<wxBitmap>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireOk(*arg1, "bitmap");
  wxBitmap_SetSize(arg1,(wxSize const &)*arg2);
}

static void _wrap_wxBitmap_SetWidth([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxBitmap>();
  if (args.Next()) arg2 = args.Read<int>();
  RequireOk(*arg1, "bitmap");
  wxBitmap_SetWidth(arg1,arg2);
}

static void _wrap_wxBitmap_SetHeight([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxBitmap>();
  if (args.Next()) arg2 = args.Read<int>();
  RequireOk(*arg1, "bitmap");
  wxBitmap_SetHeight(arg1,arg2);
}

static void _wrap_wxBitmap_SetMaskColour([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxColour > referent2 ;
  arg1 = args.ReadSelf<wxBitmap>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireOk(*arg1, "bitmap");
  wxBitmap_SetMaskColour(arg1,(wxColour const &)*arg2);
}

#if defined(__WXMSW__)
static void _wrap_wxBitmap_GetHandle([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  arg1 = args.ReadSelf<wxBitmap>();
  RequireOk(*arg1, "bitmap");
  wxIntPtr result = wxBitmap_GetHandle((wxBitmap const *)arg1);
  args.Write(result);
}
#else
static void _wrap_wxBitmap_GetHandle([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  arg1 = args.ReadSelf<wxBitmap>();
  RequireOk(*arg1, "bitmap");
  (void)arg1;
  wxIntPtr result = {};
  args.Write(result);
}
#endif

#if defined(__WXMSW__)
static void _wrap_wxBitmap_GetPalette([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  wxPalette *result = 0 ;
  arg1 = args.ReadSelf<wxBitmap>();
  RequireOk(*arg1, "bitmap");
  result = (wxPalette *)((wxBitmap const *)arg1)->GetPalette();
  args.Write(result);
}
#else
static void _wrap_wxBitmap_GetPalette([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  arg1 = args.ReadSelf<wxBitmap>();
  RequireOk(*arg1, "bitmap");
  (void)arg1;
  wxPalette * result = {};
  args.Write(result);
}
#endif

#if defined(__WXMSW__)
static void _wrap_wxBitmap_ResetAlpha([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  arg1 = args.ReadSelf<wxBitmap>();
  RequireOk(*arg1, "bitmap");
  (arg1)->ResetAlpha();
}
#else
static void _wrap_wxBitmap_ResetAlpha([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  arg1 = args.ReadSelf<wxBitmap>();
  RequireOk(*arg1, "bitmap");
  (void)arg1;
}
#endif

#if defined(__WXMSW__)
static void _wrap_wxBitmap_SetHandle([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  wxIntPtr arg2{};
  arg1 = args.ReadSelf<wxBitmap>();
  if (args.Next()) arg2 = args.Read<wxIntPtr>();
  RequireOk(*arg1, "bitmap");
  wxBitmap_SetHandle(arg1,std::move(arg2));
}
#else
static void _wrap_wxBitmap_SetHandle([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  wxIntPtr arg2{};
  arg1 = args.ReadSelf<wxBitmap>();
  if (args.Next()) arg2 = args.Read<wxIntPtr>();
  RequireOk(*arg1, "bitmap");
  (void)arg1; (void)arg2;
}
#endif

#if defined(__WXMSW__)
static void _wrap_wxBitmap_SetPalette([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  wxPalette *arg2 = 0 ;
  Referent< wxPalette > referent2 ;
  arg1 = args.ReadSelf<wxBitmap>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireOk(*arg1, "bitmap");
  (arg1)->SetPalette((wxPalette const &)*arg2);
}
#else
static void _wrap_wxBitmap_SetPalette([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  wxPalette *arg2 = 0 ;
  Referent< wxPalette > referent2 ;
  arg1 = args.ReadSelf<wxBitmap>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireOk(*arg1, "bitmap");
  (void)arg1; (void)arg2;
}
#endif

#if defined(__WXMSW__) || defined(__WXOSX__)
static void _wrap_wxBitmap_UseAlpha([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxBitmap>();
  if (args.Next()) arg2 = args.Read<bool>();
  RequireOk(*arg1, "bitmap");
  (arg1)->UseAlpha(arg2);
}
#else
static void _wrap_wxBitmap_UseAlpha([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxBitmap>();
  if (args.Next()) arg2 = args.Read<bool>();
  RequireOk(*arg1, "bitmap");
  (void)arg1; (void)arg2;
}
#endif

static void _wrap_wxBitmap_NewFromPNGData([[maybe_unused]] Call &args) {
  Bytes arg1{};
  size_t arg2{};
  if (args.Next()) arg1 = args.Read<Bytes>();
  if (args.Next()) arg2 = args.Read<size_t>();
  wxBitmap result = wxBitmap_NewFromPNGData(std::move(arg1),std::move(arg2));
  args.Write(result);
}

static void _wrap_wxBitmap_SetDepth([[maybe_unused]] Call &args) {
  wxBitmap *arg1 = (wxBitmap *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxBitmap>();
  if (args.Next()) arg2 = args.Read<int>();
  RequireOk(*arg1, "bitmap");
  wxBitmap_SetDepth(arg1,arg2);
}

static void _wrap_new_wxMask__SWIG_0(Call &args) {
  wxMask *result;
  result = (wxMask *)new wxMask();
  args.WriteNew(result);
}

static void _wrap_new_wxMask__SWIG_1(Call &args) {
  wxBitmap *arg1 = 0 ;
  Referent< wxBitmap > referent1 ;
  wxMask *result;
  if (args.Next()) arg1 = referent1.Read(args);
  RequireOk(*arg1, "bitmap");
  result = (wxMask *)new wxMask((wxBitmap const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_new_wxMask__SWIG_2(Call &args) {
  wxBitmap *arg1 = 0 ;
  wxColour *arg2 = 0 ;
  Referent< wxBitmap > referent1 ;
  Referent< wxColour > referent2 ;
  wxMask *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  RequireOk(*arg1, "bitmap");
  result = (wxMask *)new wxMask((wxBitmap const &)*arg1,(wxColour const &)*arg2);
  args.WriteNew(result);
}

static void _wrap_wxMask_GetBitmap([[maybe_unused]] Call &args) {
  wxMask *arg1 = (wxMask *) 0 ;
  arg1 = args.ReadSelf<wxMask>();
  wxBitmap result = ((wxMask const *)arg1)->GetBitmap();
  args.Write(result);
}

static void _wrap_Stock_NullBitmap([[maybe_unused]] Call &args) {
  wxBitmap *result = 0 ;
  result = (wxBitmap *) &Stock_NullBitmap();
  args.Write(*result);
}

static const NamedWrapper wrappers[] = {
  {"Bitmap.constructor#0", _wrap_new_wxBitmap__SWIG_0},
  {"Bitmap.constructor#1", _wrap_new_wxBitmap__SWIG_1},
  {"Bitmap.constructor#2", _wrap_new_wxBitmap__SWIG_2},
  {"Bitmap.constructor#3", _wrap_new_wxBitmap__SWIG_3},
  {"Bitmap.constructor#4", _wrap_new_wxBitmap__SWIG_4},
  {"Bitmap.constructor#5", _wrap_new_wxBitmap__SWIG_5},
  {"Bitmap.constructor#6", _wrap_new_wxBitmap__SWIG_6},
  {"Bitmap.constructor#7", _wrap_new_wxBitmap__SWIG_7},
  {"Bitmap.constructor#8", _wrap_new_wxBitmap__SWIG_8},
  {"Bitmap.constructor#9", _wrap_new_wxBitmap__SWIG_9},
  {"Bitmap.CopyFromIcon#0", _wrap_wxBitmap_CopyFromIcon},
  {"Bitmap.Create#0", _wrap_wxBitmap_Create__SWIG_0},
  {"Bitmap.Create#1", _wrap_wxBitmap_Create__SWIG_1},
  {"Bitmap.Create#2", _wrap_wxBitmap_Create__SWIG_2},
  {"Bitmap.IsOk#0", _wrap_wxBitmap_IsOk},
  {"Bitmap.LoadFile#0", _wrap_wxBitmap_LoadFile},
  {"Bitmap.CreateWithDIPSize#0", _wrap_wxBitmap_CreateWithDIPSize__SWIG_0},
  {"Bitmap.CreateWithDIPSize#1", _wrap_wxBitmap_CreateWithDIPSize__SWIG_1},
  {"Bitmap.CreateScaled#0", _wrap_wxBitmap_CreateScaled},
  {"Bitmap.ConvertToDisabled#0", _wrap_wxBitmap_ConvertToDisabled},
  {"Bitmap.ConvertToImage#0", _wrap_wxBitmap_ConvertToImage},
  {"Bitmap.SaveFile#0", _wrap_wxBitmap_SaveFile},
  {"Bitmap.GetDepth#0", _wrap_wxBitmap_GetDepth},
  {"Bitmap.GetDIPSize#0", _wrap_wxBitmap_GetDIPSize},
  {"Bitmap.GetHeight#0", _wrap_wxBitmap_GetHeight},
  {"Bitmap.GetLogicalHeight#0", _wrap_wxBitmap_GetLogicalHeight},
  {"Bitmap.GetLogicalSize#0", _wrap_wxBitmap_GetLogicalSize},
  {"Bitmap.GetLogicalWidth#0", _wrap_wxBitmap_GetLogicalWidth},
  {"Bitmap.GetMask#0", _wrap_wxBitmap_GetMask},
  {"Bitmap.GetSubBitmap#0", _wrap_wxBitmap_GetSubBitmap},
  {"Bitmap.GetScaleFactor#0", _wrap_wxBitmap_GetScaleFactor},
  {"Bitmap.GetScaledHeight#0", _wrap_wxBitmap_GetScaledHeight},
  {"Bitmap.GetScaledSize#0", _wrap_wxBitmap_GetScaledSize},
  {"Bitmap.GetScaledWidth#0", _wrap_wxBitmap_GetScaledWidth},
  {"Bitmap.GetSize#0", _wrap_wxBitmap_GetSize},
  {"Bitmap.GetWidth#0", _wrap_wxBitmap_GetWidth},
  {"Bitmap.HasAlpha#0", _wrap_wxBitmap_HasAlpha},
  {"Bitmap.Rescale#0", _wrap_wxBitmap_Rescale},
  {"Bitmap.SetScaleFactor#0", _wrap_wxBitmap_SetScaleFactor},
  {"Bitmap.CopyFromBuffer#0", _wrap_wxBitmap_CopyFromBuffer},
  {"Bitmap.CopyToBuffer#0", _wrap_wxBitmap_CopyToBuffer},
  {"Bitmap.FromBuffer#0", _wrap_wxBitmap_FromBuffer},
  {"Bitmap.FromBufferAndAlpha#0", _wrap_wxBitmap_FromBufferAndAlpha},
  {"Bitmap.FromBufferRGBA#0", _wrap_wxBitmap_FromBufferRGBA},
  {"Bitmap.FromPNGData#0", _wrap_wxBitmap_FromPNGData},
  {"Bitmap.FromRGBA#0", _wrap_wxBitmap_FromRGBA},
  {"Bitmap.SetMask#0", _wrap_wxBitmap_SetMask},
  {"Bitmap.SetSize#0", _wrap_wxBitmap_SetSize},
  {"Bitmap.SetWidth#0", _wrap_wxBitmap_SetWidth},
  {"Bitmap.SetHeight#0", _wrap_wxBitmap_SetHeight},
  {"Bitmap.SetMaskColour#0", _wrap_wxBitmap_SetMaskColour},
  {"Bitmap.GetHandle#0", _wrap_wxBitmap_GetHandle},
  {"Bitmap.GetPalette#0", _wrap_wxBitmap_GetPalette},
  {"Bitmap.ResetAlpha#0", _wrap_wxBitmap_ResetAlpha},
  {"Bitmap.SetHandle#0", _wrap_wxBitmap_SetHandle},
  {"Bitmap.SetPalette#0", _wrap_wxBitmap_SetPalette},
  {"Bitmap.UseAlpha#0", _wrap_wxBitmap_UseAlpha},
  {"Bitmap.NewFromPNGData#0", _wrap_wxBitmap_NewFromPNGData},
  {"Bitmap.SetDepth#0", _wrap_wxBitmap_SetDepth},
  {"Mask.constructor#0", _wrap_new_wxMask__SWIG_0},
  {"Mask.constructor#1", _wrap_new_wxMask__SWIG_1},
  {"Mask.constructor#2", _wrap_new_wxMask__SWIG_2},
  {"Mask.GetBitmap#0", _wrap_wxMask_GetBitmap},
  {"Stock_NullBitmap#0", _wrap_Stock_NullBitmap},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxBitmap, wxGDIObject>("Bitmap");
  DescribeValue<wxBitmap>();
  DescribeClass<wxMask, wxObject>("Mask");
  DescribeValue<wxMask>();
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxBITMAP_SCREEN_DEPTH),
    ConstantValue(wxBitmapBufferFormat_RGB),
    ConstantValue(wxBitmapBufferFormat_RGBA),
    ConstantValue(wxBitmapBufferFormat_RGB32),
    ConstantValue(wxBitmapBufferFormat_ARGB32),};
  list.strings = {};
}

static const WrapperFile file("bitmap", wrappers, DescribeClasses, ListConstants);
