// Generated from swig/interfaces/core/image.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/imagbmp.h>
#include <wx/imaggif.h>
#include <wx/imagpng.h>
#include <wx/imagtiff.h>
#include "core/drawing/pixels.h"
#include "runtime/weights.h"
using namespace drawing;
static wxImage *new_wxImage__SWIG_5(int width,int height,BorrowedBytes data){ return new wxImage(ImageFromData(width, height, data)); }
static wxImage *new_wxImage__SWIG_6(int width,int height,BorrowedBytes data,BorrowedBytes alpha){ return new wxImage(ImageFromData(width, height, data,
        &alpha)); }
static wxImage *new_wxImage__SWIG_7(wxSize const &size,BorrowedBytes data){ return new wxImage(ImageFromData(size.x, size.y, data)); }
static wxImage *new_wxImage__SWIG_8(wxSize const &size,BorrowedBytes data,BorrowedBytes alpha){ return new wxImage(ImageFromData(size.x, size.y, data,
        &alpha)); }
static wxImage *new_wxImage__SWIG_9(Bytes stream,wxBitmapType type=wxBITMAP_TYPE_ANY,int index=-1){
      return new wxImage(ByteStream(stream).Get(), type, index);
    }
static wxImage *new_wxImage__SWIG_10(Bytes stream,wxString const &mimetype,int index=-1){
      return new wxImage(ByteStream(stream).Get(), mimetype, index);
    }
static bool wxImage_Create__SWIG_2(wxImage *self,int width,int height,BorrowedBytes data){ return (*self = ImageFromData(width, height, data)).IsOk(); }
static bool wxImage_Create__SWIG_3(wxImage *self,int width,int height,BorrowedBytes data,BorrowedBytes alpha){
      return (*self = ImageFromData(width, height, data, &alpha)).IsOk();
    }
static bool wxImage_Create__SWIG_4(wxImage *self,wxSize const &size,BorrowedBytes data){ return (*self = ImageFromData(size.x, size.y, data)).IsOk(); }
static bool wxImage_Create__SWIG_5(wxImage *self,wxSize const &size,BorrowedBytes data,BorrowedBytes alpha){
      return (*self = ImageFromData(size.x, size.y, data, &alpha)).IsOk();
    }
static void wxImage_AddHandler(Adopted< wxImageHandler > handler){
      if (!wxImage::FindHandler(handler->GetType())) return wxImage::AddHandler(handler);
      delete handler;
    }
static void wxImage_InsertHandler(Adopted< wxImageHandler > handler){
      if (!wxImage::FindHandler(handler->GetType())) return wxImage::InsertHandler(handler);
      delete handler;
    }
static bool wxImage_Destroy(wxImage *self){
      self->Destroy();
      return true;
    }
static bool wxImage_LoadFile__SWIG_2(wxImage *self,Bytes stream,wxBitmapType type=wxBITMAP_TYPE_ANY,int index=-1){
      return self->LoadFile(ByteStream(stream).Get(), type, index);
    }
static bool wxImage_LoadFile__SWIG_3(wxImage *self,Bytes stream,wxString const &mimetype,int index=-1){
      return self->LoadFile(ByteStream(stream).Get(), mimetype, index);
    }
static bool wxImage_CanRead__SWIG_0(Bytes stream){ return wxImage::CanRead(ByteStream(stream).Get()); }
static int wxImage_GetImageCount__SWIG_0(Bytes stream,wxBitmapType type=wxBITMAP_TYPE_ANY){
      return wxImage::GetImageCount(ByteStream(stream).Get(), type);
    }
static std::tuple< double,double,double > wxImage_RGBtoHSV(std::tuple< unsigned char,unsigned char,unsigned char > const &rgb){
      const auto hsv = wxImage::RGBtoHSV(std::make_from_tuple<wxImage::RGBValue>(rgb));
      return {hsv.hue, hsv.saturation, hsv.value};
    }
static std::tuple< int,int,int > wxImage_HSVtoRGB(std::tuple< double,double,double > const &hsv){
      const auto rgb = wxImage::HSVtoRGB(std::make_from_tuple<wxImage::HSVValue>(hsv));
      return {rgb.red, rgb.green, rgb.blue};
    }
static wxImage wxImage_AdjustChannels(wxImage const *self,double factor_red,double factor_green,double factor_blue,double factor_alpha=1.0){
      return AdjustChannels(*self, factor_red, factor_green, factor_blue, factor_alpha);
    }
static wxBitmap wxImage_ConvertToBitmap(wxImage const *self,int depth=-1){ return wxBitmap(*self, depth); }
static wxBitmap wxImage_ConvertToMonoBitmap(wxImage const *self,unsigned char red,unsigned char green,unsigned char blue){
      return wxBitmap(self->ConvertToMono(red, green, blue), 1);
    }
static wxRegion wxImage_ConvertToRegion(wxImage const *self,int R=-1,int G=-1,int B=-1,int tolerance=0){
      const wxColour mask(self->GetMaskRed(), self->GetMaskGreen(), self->GetMaskBlue());
      wxImage unmasked = self->Copy();
      unmasked.SetMask(false);
      if (R != -1) for (const int part : {R, G, B}) RequireIndex("R, G and B", part, 256);
      return wxRegion(wxBitmap(unmasked), R == -1 ? mask : wxColour(R, G, B), tolerance);
    }
static std::tuple< int,int,int > wxImage_FindFirstUnusedColour(wxImage const *self,unsigned char startR=1,unsigned char startG=0,unsigned char startB=0){
      unsigned char red, green, blue;
      Require(self->FindFirstUnusedColour(&red, &green, &blue, startR, startG, startB), "no colour is unused");
      return {red, green, blue};
    }
static std::tuple< int,int,int > wxImage_GetOrFindMaskColour(wxImage const *self){
      unsigned char red = 0, green = 0, blue = 0;
      self->GetOrFindMaskColour(&red, &green, &blue);
      return {red, green, blue};
    }
static std::optional< Bytes > wxImage_GetAlpha__SWIG_1(wxImage const *self){
      if (!self->HasAlpha()) return std::nullopt;
      return Bytes{self->GetAlpha(), size_t(self->GetWidth()) * self->GetHeight()};
    }
static Bytes wxImage_GetData(wxImage const *self){ return {self->GetData(), size_t(self->GetWidth()) * self->GetHeight() * 3}; }
static wxImage wxImage_Rotate(wxImage const *self,double angle,wxPoint const &rotationCentre,bool interpolating=true){
      RequireRotationFits(*self, angle, rotationCentre);
      return self->Rotate(angle, rotationCentre, interpolating);
    }
static ByteVector wxImage_SaveToBuffer__SWIG_0(wxImage const *self,wxBitmapType type){ return Encode(*self, type); }
static ByteVector wxImage_SaveToBuffer__SWIG_1(wxImage const *self,wxString const &mimetype){ return Encode(*self, mimetype); }
static void wxImage_SetAlpha__SWIG_1(wxImage *self,BorrowedBytes alpha){ SetImageAlpha(*self, alpha); }
static void wxImage_SetData__SWIG_0(wxImage *self,BorrowedBytes data){ SetImageData(*self, data, self->GetWidth(), self->GetHeight()); }
static void wxImage_SetData__SWIG_1(wxImage *self,BorrowedBytes data,int new_width,int new_height){ SetImageData(*self, data, new_width, new_height); }
static const wxImage &Stock_NullImage() { return wxNullImage; }

static void _wrap_new_wxImage__SWIG_0(Call &args) {
  wxImage *result;
  result = (wxImage *)new wxImage();
  args.WriteNew(result);
}

static void _wrap_new_wxImage__SWIG_1(Call &args) {
  int arg1{};
  int arg2{};
  bool arg3 = (bool) true ;
  wxImage *result;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<bool>();
  const int width = arg1;
  RequireImageSize(width, arg2);
  result = (wxImage *)new wxImage(arg1,arg2,arg3);
  args.WriteNew(result);
}

static void _wrap_new_wxImage__SWIG_2(Call &args) {
  wxSize *arg1 = 0 ;
  bool arg2 = (bool) true ;
  Referent< wxSize > referent1 ;
  wxImage *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<bool>();
  RequireImageSize(*arg1);
  result = (wxImage *)new wxImage((wxSize const &)*arg1,arg2);
  args.WriteNew(result);
}

static void _wrap_new_wxImage__SWIG_3(Call &args) {
  wxString *arg1 = 0 ;
  wxBitmapType arg2 = (wxBitmapType) wxBITMAP_TYPE_ANY ;
  int arg3 = (int) -1 ;
  Referent< wxString > referent1 ;
  wxImage *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<wxBitmapType>();
  if (args.Next()) arg3 = args.Read<int>();
  result = (wxImage *)new wxImage((wxString const &)*arg1,arg2,arg3);
  args.WriteNew(result);
}

static void _wrap_new_wxImage__SWIG_4(Call &args) {
  wxString *arg1 = 0 ;
  wxString *arg2 = 0 ;
  int arg3 = (int) -1 ;
  Referent< wxString > referent1 ;
  Referent< wxString > referent2 ;
  wxImage *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  result = (wxImage *)new wxImage((wxString const &)*arg1,(wxString const &)*arg2,arg3);
  args.WriteNew(result);
}

static void _wrap_wxImage_Create__SWIG_0([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  int arg2{};
  int arg3{};
  bool arg4 = (bool) true ;
  bool result;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<bool>();
  const int width = arg2;
  RequireImageSize(width, arg3);
  {
    [[maybe_unused]] auto *self = arg1;
    weights::Reweighing after;
    result = (bool)(arg1)->Create(arg2,arg3,arg4);
  }
  args.Write(result);
}

static void _wrap_wxImage_Create__SWIG_1([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  wxSize *arg2 = 0 ;
  bool arg3 = (bool) true ;
  Referent< wxSize > referent2 ;
  bool result;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<bool>();
  RequireImageSize(*arg2);
  {
    [[maybe_unused]] auto *self = arg1;
    weights::Reweighing after;
    result = (bool)(arg1)->Create((wxSize const &)*arg2,arg3);
  }
  args.Write(result);
}

static void _wrap_wxImage_IsOk([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  arg1 = args.ReadSelf<wxImage>();
  bool result = (bool)((wxImage const *)arg1)->IsOk();
  args.Write(result);
}

static void _wrap_wxImage_RemoveHandler([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  bool result = (bool)wxImage::RemoveHandler((wxString const &)*arg1);
  args.Write(result);
}

static void _wrap_wxImage_FindHandler__SWIG_0([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  wxImageHandler *result = 0 ;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxImageHandler *)wxImage::FindHandler((wxString const &)*arg1);
  args.Write(result);
}

static void _wrap_wxImage_FindHandler__SWIG_1([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  wxBitmapType arg2{};
  Referent< wxString > referent1 ;
  wxImageHandler *result = 0 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<wxBitmapType>();
  result = (wxImageHandler *)wxImage::FindHandler((wxString const &)*arg1,std::move(arg2));
  args.Write(result);
}

static void _wrap_wxImage_FindHandler__SWIG_2([[maybe_unused]] Call &args) {
  wxBitmapType arg1{};
  wxImageHandler *result = 0 ;
  if (args.Next()) arg1 = args.Read<wxBitmapType>();
  result = (wxImageHandler *)wxImage::FindHandler(std::move(arg1));
  args.Write(result);
}

static void _wrap_wxImage_FindHandlerMime([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  wxImageHandler *result = 0 ;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxImageHandler *)wxImage::FindHandlerMime((wxString const &)*arg1);
  args.Write(result);
}

static void _wrap_wxImage_LoadFile__SWIG_0([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  wxString *arg2 = 0 ;
  wxBitmapType arg3 = (wxBitmapType) wxBITMAP_TYPE_ANY ;
  int arg4 = (int) -1 ;
  Referent< wxString > referent2 ;
  bool result;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxBitmapType>();
  if (args.Next()) arg4 = args.Read<int>();
  {
    [[maybe_unused]] auto *self = arg1;
    weights::Reweighing after;
    result = (bool)(arg1)->LoadFile((wxString const &)*arg2,arg3,arg4);
  }
  args.Write(result);
}

static void _wrap_wxImage_LoadFile__SWIG_1([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  wxString *arg2 = 0 ;
  wxString *arg3 = 0 ;
  int arg4 = (int) -1 ;
  Referent< wxString > referent2 ;
  Referent< wxString > referent3 ;
  bool result;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<int>();
  {
    [[maybe_unused]] auto *self = arg1;
    weights::Reweighing after;
    result = (bool)(arg1)->LoadFile((wxString const &)*arg2,(wxString const &)*arg3,arg4);
  }
  args.Write(result);
}

static void _wrap_wxImage_GetLoadFlags([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  arg1 = args.ReadSelf<wxImage>();
  int result = (int)((wxImage const *)arg1)->GetLoadFlags();
  args.Write(result);
}

static void _wrap_wxImage_SetLoadFlags([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<int>();
  (arg1)->SetLoadFlags(arg2);
}

static void _wrap_wxImage_SetOption__SWIG_0([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  wxString *arg2 = 0 ;
  wxString *arg3 = 0 ;
  Referent< wxString > referent2 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  (arg1)->SetOption((wxString const &)*arg2,(wxString const &)*arg3);
}

static void _wrap_wxImage_SetOption__SWIG_1([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  wxString *arg2 = 0 ;
  int arg3{};
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  (arg1)->SetOption((wxString const &)*arg2,arg3);
}

static void _wrap_new_wxImage__SWIG_5(Call &args) {
  int arg1{};
  int arg2{};
  BorrowedBytes arg3{};
  wxImage *result;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<BorrowedBytes>();
  const int width = arg1;
  RequireImageSize(width, arg2);
  result = (wxImage *)new_wxImage__SWIG_5(arg1,arg2,std::move(arg3));
  args.WriteNew(result);
}

static void _wrap_new_wxImage__SWIG_6(Call &args) {
  int arg1{};
  int arg2{};
  BorrowedBytes arg3{};
  BorrowedBytes arg4{};
  wxImage *result;
  if (args.Next()) arg1 = args.Read<int>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<BorrowedBytes>();
  if (args.Next()) arg4 = args.Read<BorrowedBytes>();
  const int width = arg1;
  RequireImageSize(width, arg2);
  result = (wxImage *)new_wxImage__SWIG_6(arg1,arg2,std::move(arg3),std::move(arg4));
  args.WriteNew(result);
}

static void _wrap_new_wxImage__SWIG_7(Call &args) {
  wxSize *arg1 = 0 ;
  BorrowedBytes arg2{};
  Referent< wxSize > referent1 ;
  wxImage *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<BorrowedBytes>();
  result = (wxImage *)new_wxImage__SWIG_7((wxSize const &)*arg1,std::move(arg2));
  args.WriteNew(result);
}

static void _wrap_new_wxImage__SWIG_8(Call &args) {
  wxSize *arg1 = 0 ;
  BorrowedBytes arg2{};
  BorrowedBytes arg3{};
  Referent< wxSize > referent1 ;
  wxImage *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<BorrowedBytes>();
  if (args.Next()) arg3 = args.Read<BorrowedBytes>();
  result = (wxImage *)new_wxImage__SWIG_8((wxSize const &)*arg1,std::move(arg2),std::move(arg3));
  args.WriteNew(result);
}

static void _wrap_new_wxImage__SWIG_9(Call &args) {
  Bytes arg1{};
  wxBitmapType arg2 = (wxBitmapType) wxBITMAP_TYPE_ANY ;
  int arg3 = (int) -1 ;
  wxImage *result;
  if (args.Next()) arg1 = args.Read<Bytes>();
  if (args.Next()) arg2 = args.Read<wxBitmapType>();
  if (args.Next()) arg3 = args.Read<int>();
  result = (wxImage *)new_wxImage__SWIG_9(std::move(arg1),std::move(arg2),arg3);
  args.WriteNew(result);
}

static void _wrap_new_wxImage__SWIG_10(Call &args) {
  Bytes arg1{};
  wxString *arg2 = 0 ;
  int arg3 = (int) -1 ;
  Referent< wxString > referent2 ;
  wxImage *result;
  if (args.Next()) arg1 = args.Read<Bytes>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  result = (wxImage *)new_wxImage__SWIG_10(std::move(arg1),(wxString const &)*arg2,arg3);
  args.WriteNew(result);
}

static void _wrap_wxImage_Create__SWIG_2([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  int arg2{};
  int arg3{};
  BorrowedBytes arg4{};
  bool result;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<BorrowedBytes>();
  const int width = arg2;
  RequireImageSize(width, arg3);
  {
    [[maybe_unused]] auto *self = arg1;
    weights::Reweighing after;
    result = (bool)wxImage_Create__SWIG_2(arg1,arg2,arg3,std::move(arg4));
  }
  args.Write(result);
}

static void _wrap_wxImage_Create__SWIG_3([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  int arg2{};
  int arg3{};
  BorrowedBytes arg4{};
  BorrowedBytes arg5{};
  bool result;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<BorrowedBytes>();
  if (args.Next()) arg5 = args.Read<BorrowedBytes>();
  const int width = arg2;
  RequireImageSize(width, arg3);
  {
    [[maybe_unused]] auto *self = arg1;
    weights::Reweighing after;
    result = (bool)wxImage_Create__SWIG_3(arg1,arg2,arg3,std::move(arg4),std::move(arg5));
  }
  args.Write(result);
}

static void _wrap_wxImage_Create__SWIG_4([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  wxSize *arg2 = 0 ;
  BorrowedBytes arg3{};
  Referent< wxSize > referent2 ;
  bool result;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<BorrowedBytes>();
  {
    [[maybe_unused]] auto *self = arg1;
    weights::Reweighing after;
    result = (bool)wxImage_Create__SWIG_4(arg1,(wxSize const &)*arg2,std::move(arg3));
  }
  args.Write(result);
}

static void _wrap_wxImage_Create__SWIG_5([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  wxSize *arg2 = 0 ;
  BorrowedBytes arg3{};
  BorrowedBytes arg4{};
  Referent< wxSize > referent2 ;
  bool result;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<BorrowedBytes>();
  if (args.Next()) arg4 = args.Read<BorrowedBytes>();
  {
    [[maybe_unused]] auto *self = arg1;
    weights::Reweighing after;
    result = (bool)wxImage_Create__SWIG_5(arg1,(wxSize const &)*arg2,std::move(arg3),std::move(arg4));
  }
  args.Write(result);
}

static void _wrap_wxImage_AddHandler([[maybe_unused]] Call &args) {
  Adopted< wxImageHandler > arg1{};
  if (args.Next()) arg1 = args.Read<Adopted< wxImageHandler >>();
  wxImage_AddHandler(std::move(arg1));
}

static void _wrap_wxImage_InsertHandler([[maybe_unused]] Call &args) {
  Adopted< wxImageHandler > arg1{};
  if (args.Next()) arg1 = args.Read<Adopted< wxImageHandler >>();
  wxImage_InsertHandler(std::move(arg1));
}

static void _wrap_wxImage_Destroy([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  arg1 = args.ReadSelf<wxImage>();
  bool result = (bool)wxImage_Destroy(arg1);
  args.Write(result);
}

static void _wrap_wxImage_LoadFile__SWIG_2([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  Bytes arg2{};
  wxBitmapType arg3 = (wxBitmapType) wxBITMAP_TYPE_ANY ;
  int arg4 = (int) -1 ;
  bool result;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<Bytes>();
  if (args.Next()) arg3 = args.Read<wxBitmapType>();
  if (args.Next()) arg4 = args.Read<int>();
  {
    [[maybe_unused]] auto *self = arg1;
    weights::Reweighing after;
    result = (bool)wxImage_LoadFile__SWIG_2(arg1,std::move(arg2),std::move(arg3),arg4);
  }
  args.Write(result);
}

static void _wrap_wxImage_LoadFile__SWIG_3([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  Bytes arg2{};
  wxString *arg3 = 0 ;
  int arg4 = (int) -1 ;
  Referent< wxString > referent3 ;
  bool result;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<Bytes>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<int>();
  {
    [[maybe_unused]] auto *self = arg1;
    weights::Reweighing after;
    result = (bool)wxImage_LoadFile__SWIG_3(arg1,std::move(arg2),(wxString const &)*arg3,arg4);
  }
  args.Write(result);
}

static void _wrap_wxImage_CanRead__SWIG_0([[maybe_unused]] Call &args) {
  Bytes arg1{};
  if (args.Next()) arg1 = args.Read<Bytes>();
  bool result = (bool)wxImage_CanRead__SWIG_0(std::move(arg1));
  args.Write(result);
}

static void _wrap_wxImage_GetImageCount__SWIG_0([[maybe_unused]] Call &args) {
  Bytes arg1{};
  wxBitmapType arg2 = (wxBitmapType) wxBITMAP_TYPE_ANY ;
  if (args.Next()) arg1 = args.Read<Bytes>();
  if (args.Next()) arg2 = args.Read<wxBitmapType>();
  int result = (int)wxImage_GetImageCount__SWIG_0(std::move(arg1),std::move(arg2));
  args.Write(result);
}

static void _wrap_wxImage_RGBtoHSV([[maybe_unused]] Call &args) {
  std::tuple< unsigned char,unsigned char,unsigned char > *arg1 = 0 ;
  Referent< std::tuple< unsigned char,unsigned char,unsigned char > > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  std::tuple< double,double,double > result = wxImage_RGBtoHSV((std::tuple< unsigned char,unsigned char,unsigned char > const &)*arg1);
  args.Write(result);
}

static void _wrap_wxImage_HSVtoRGB([[maybe_unused]] Call &args) {
  std::tuple< double,double,double > *arg1 = 0 ;
  Referent< std::tuple< double,double,double > > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  std::tuple< int,int,int > result = wxImage_HSVtoRGB((std::tuple< double,double,double > const &)*arg1);
  args.Write(result);
}

static void _wrap_wxImage_Copy([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  arg1 = args.ReadSelf<wxImage>();
  RequireOk(*arg1, "image");
  wxImage result = ((wxImage const *)arg1)->Copy();
  args.Write(result);
}

static void _wrap_wxImage_ComputeHistogram([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  wxImageHistogram *arg2 = 0 ;
  Referent< wxImageHistogram > referent2 ;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireOk(*arg1, "image");
  unsigned long result = (unsigned long)((wxImage const *)arg1)->ComputeHistogram(*arg2);
  args.Write(result);
}

static void _wrap_wxImage_Clear([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  unsigned char arg2 = (unsigned char) 0 ;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<unsigned char>();
  RequireOk(*arg1, "image");
  (arg1)->Clear(arg2);
}

static void _wrap_wxImage_InitAlpha([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  arg1 = args.ReadSelf<wxImage>();
  RequireOk(*arg1, "image");
  (arg1)->InitAlpha();
}

static void _wrap_wxImage_Blur([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  int arg2{};
  wxImage result;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<int>();
  RequireOk(*arg1, "image");
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIndex("blurRadius", arg2, std::min(self->GetWidth(), self->GetHeight()));
    result = ((wxImage const *)arg1)->Blur(arg2);
  }
  args.Write(result);
}

static void _wrap_wxImage_BlurHorizontal([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  int arg2{};
  wxImage result;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<int>();
  RequireOk(*arg1, "image");
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIndex("blurRadius", arg2, self->GetWidth());
    result = ((wxImage const *)arg1)->BlurHorizontal(arg2);
  }
  args.Write(result);
}

static void _wrap_wxImage_BlurVertical([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  int arg2{};
  wxImage result;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<int>();
  RequireOk(*arg1, "image");
  {
    [[maybe_unused]] auto *self = arg1;
    RequireIndex("blurRadius", arg2, self->GetHeight());
    result = ((wxImage const *)arg1)->BlurVertical(arg2);
  }
  args.Write(result);
}

static void _wrap_wxImage_Mirror([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<bool>();
  RequireOk(*arg1, "image");
  wxImage result = ((wxImage const *)arg1)->Mirror(arg2);
  args.Write(result);
}

static void _wrap_wxImage_Paste([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  wxImage *arg2 = 0 ;
  int arg3{};
  int arg4{};
  wxImageAlphaBlendMode arg5 = (wxImageAlphaBlendMode) wxIMAGE_ALPHA_BLEND_OVER ;
  Referent< wxImage > referent2 ;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<wxImageAlphaBlendMode>();
  RequireOk(*arg1, "image");
  RequireOk(*arg2, "other image");
  {
    [[maybe_unused]] auto *self = arg1;
    RequireNearby(arg3, arg4);
    (arg1)->Paste((wxImage const &)*arg2,arg3,arg4,arg5);
  }
}

static void _wrap_wxImage_Replace([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  unsigned char arg2{};
  unsigned char arg3{};
  unsigned char arg4{};
  unsigned char arg5{};
  unsigned char arg6{};
  unsigned char arg7{};
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<unsigned char>();
  if (args.Next()) arg3 = args.Read<unsigned char>();
  if (args.Next()) arg4 = args.Read<unsigned char>();
  if (args.Next()) arg5 = args.Read<unsigned char>();
  if (args.Next()) arg6 = args.Read<unsigned char>();
  if (args.Next()) arg7 = args.Read<unsigned char>();
  RequireOk(*arg1, "image");
  (arg1)->Replace(arg2,arg3,arg4,arg5,arg6,arg7);
}

static void _wrap_wxImage_Rescale([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  int arg2{};
  int arg3{};
  wxImageResizeQuality arg4 = (wxImageResizeQuality) wxIMAGE_QUALITY_NORMAL ;
  wxImage *result = 0 ;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<wxImageResizeQuality>();
  RequireOk(*arg1, "image");
  const int width = arg2;
  RequireImageSize(width, arg3);
  {
    [[maybe_unused]] auto *self = arg1;
    weights::Reweighing after;
    result = (wxImage *) &(arg1)->Rescale(arg2,arg3,arg4);
  }
  WriteReferred(args, *result);
}

static void _wrap_wxImage_Resize([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  wxSize *arg2 = 0 ;
  wxPoint *arg3 = 0 ;
  int arg4 = (int) -1 ;
  int arg5 = (int) -1 ;
  int arg6 = (int) -1 ;
  Referent< wxSize > referent2 ;
  Referent< wxPoint > referent3 ;
  wxImage *result = 0 ;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = args.Read<int>();
  RequireOk(*arg1, "image");
  RequireImageSize(*arg2);
  RequireNearby(arg3->x, arg3->y);
  {
    [[maybe_unused]] auto *self = arg1;
    weights::Reweighing after;
    result = (wxImage *) &(arg1)->Resize((wxSize const &)*arg2,(wxPoint const &)*arg3,arg4,arg5,arg6);
  }
  WriteReferred(args, *result);
}

static void _wrap_wxImage_Rotate90([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<bool>();
  RequireOk(*arg1, "image");
  wxImage result = ((wxImage const *)arg1)->Rotate90(arg2);
  args.Write(result);
}

static void _wrap_wxImage_Rotate180([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  arg1 = args.ReadSelf<wxImage>();
  RequireOk(*arg1, "image");
  wxImage result = ((wxImage const *)arg1)->Rotate180();
  args.Write(result);
}

static void _wrap_wxImage_RotateHue([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  double arg2{};
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<double>();
  RequireOk(*arg1, "image");
  (arg1)->RotateHue(arg2);
}

static void _wrap_wxImage_ChangeSaturation([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  double arg2{};
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<double>();
  RequireOk(*arg1, "image");
  (arg1)->ChangeSaturation(arg2);
}

static void _wrap_wxImage_ChangeBrightness([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  double arg2{};
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<double>();
  RequireOk(*arg1, "image");
  (arg1)->ChangeBrightness(arg2);
}

static void _wrap_wxImage_ChangeHSV([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  double arg2{};
  double arg3{};
  double arg4{};
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<double>();
  if (args.Next()) arg3 = args.Read<double>();
  if (args.Next()) arg4 = args.Read<double>();
  RequireOk(*arg1, "image");
  (arg1)->ChangeHSV(arg2,arg3,arg4);
}

static void _wrap_wxImage_Scale([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  int arg2{};
  int arg3{};
  wxImageResizeQuality arg4 = (wxImageResizeQuality) wxIMAGE_QUALITY_NORMAL ;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<wxImageResizeQuality>();
  RequireOk(*arg1, "image");
  const int width = arg2;
  RequireImageSize(width, arg3);
  wxImage result = ((wxImage const *)arg1)->Scale(arg2,arg3,arg4);
  args.Write(result);
}

static void _wrap_wxImage_Size([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  wxSize *arg2 = 0 ;
  wxPoint *arg3 = 0 ;
  int arg4 = (int) -1 ;
  int arg5 = (int) -1 ;
  int arg6 = (int) -1 ;
  Referent< wxSize > referent2 ;
  Referent< wxPoint > referent3 ;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  if (args.Next()) arg6 = args.Read<int>();
  RequireOk(*arg1, "image");
  RequireImageSize(*arg2);
  RequireNearby(arg3->x, arg3->y);
  wxImage result = ((wxImage const *)arg1)->Size((wxSize const &)*arg2,(wxPoint const &)*arg3,arg4,arg5,arg6);
  args.Write(result);
}

static void _wrap_wxImage_ConvertAlphaToMask__SWIG_0([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  unsigned char arg2 = (unsigned char) wxIMAGE_ALPHA_THRESHOLD ;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<unsigned char>();
  RequireOk(*arg1, "image");
  bool result = (bool)(arg1)->ConvertAlphaToMask(arg2);
  args.Write(result);
}

static void _wrap_wxImage_ConvertAlphaToMask__SWIG_1([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  unsigned char arg2{};
  unsigned char arg3{};
  unsigned char arg4{};
  unsigned char arg5 = (unsigned char) wxIMAGE_ALPHA_THRESHOLD ;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<unsigned char>();
  if (args.Next()) arg3 = args.Read<unsigned char>();
  if (args.Next()) arg4 = args.Read<unsigned char>();
  if (args.Next()) arg5 = args.Read<unsigned char>();
  RequireOk(*arg1, "image");
  bool result = (bool)(arg1)->ConvertAlphaToMask(arg2,arg3,arg4,arg5);
  args.Write(result);
}

static void _wrap_wxImage_ConvertToGreyscale__SWIG_0([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  double arg2{};
  double arg3{};
  double arg4{};
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<double>();
  if (args.Next()) arg3 = args.Read<double>();
  if (args.Next()) arg4 = args.Read<double>();
  RequireOk(*arg1, "image");
  wxImage result = ((wxImage const *)arg1)->ConvertToGreyscale(arg2,arg3,arg4);
  args.Write(result);
}

static void _wrap_wxImage_ConvertToGreyscale__SWIG_1([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  arg1 = args.ReadSelf<wxImage>();
  RequireOk(*arg1, "image");
  wxImage result = ((wxImage const *)arg1)->ConvertToGreyscale();
  args.Write(result);
}

static void _wrap_wxImage_ConvertToMono([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  unsigned char arg2{};
  unsigned char arg3{};
  unsigned char arg4{};
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<unsigned char>();
  if (args.Next()) arg3 = args.Read<unsigned char>();
  if (args.Next()) arg4 = args.Read<unsigned char>();
  RequireOk(*arg1, "image");
  wxImage result = ((wxImage const *)arg1)->ConvertToMono(arg2,arg3,arg4);
  args.Write(result);
}

static void _wrap_wxImage_ConvertToDisabled([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  unsigned char arg2 = (unsigned char) 255 ;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<unsigned char>();
  RequireOk(*arg1, "image");
  wxImage result = ((wxImage const *)arg1)->ConvertToDisabled(arg2);
  args.Write(result);
}

static void _wrap_wxImage_ChangeLightness([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<int>();
  RequireOk(*arg1, "image");
  wxImage result = ((wxImage const *)arg1)->ChangeLightness(arg2);
  args.Write(result);
}

static void _wrap_wxImage_GetAlpha__SWIG_0([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  RequireOk(*arg1, "image");
  unsigned char result = (unsigned char)((wxImage const *)arg1)->GetAlpha(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxImage_GetRed([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  RequireOk(*arg1, "image");
  unsigned char result = (unsigned char)((wxImage const *)arg1)->GetRed(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxImage_GetGreen([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  RequireOk(*arg1, "image");
  unsigned char result = (unsigned char)((wxImage const *)arg1)->GetGreen(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxImage_GetBlue([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  int arg2{};
  int arg3{};
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  RequireOk(*arg1, "image");
  unsigned char result = (unsigned char)((wxImage const *)arg1)->GetBlue(arg2,arg3);
  args.Write(result);
}

static void _wrap_wxImage_GetMaskRed([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  arg1 = args.ReadSelf<wxImage>();
  RequireOk(*arg1, "image");
  unsigned char result = (unsigned char)((wxImage const *)arg1)->GetMaskRed();
  args.Write(result);
}

static void _wrap_wxImage_GetMaskGreen([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  arg1 = args.ReadSelf<wxImage>();
  RequireOk(*arg1, "image");
  unsigned char result = (unsigned char)((wxImage const *)arg1)->GetMaskGreen();
  args.Write(result);
}

static void _wrap_wxImage_GetMaskBlue([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  arg1 = args.ReadSelf<wxImage>();
  RequireOk(*arg1, "image");
  unsigned char result = (unsigned char)((wxImage const *)arg1)->GetMaskBlue();
  args.Write(result);
}

static void _wrap_wxImage_GetWidth([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  arg1 = args.ReadSelf<wxImage>();
  RequireOk(*arg1, "image");
  int result = (int)((wxImage const *)arg1)->GetWidth();
  args.Write(result);
}

static void _wrap_wxImage_GetHeight([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  arg1 = args.ReadSelf<wxImage>();
  RequireOk(*arg1, "image");
  int result = (int)((wxImage const *)arg1)->GetHeight();
  args.Write(result);
}

static void _wrap_wxImage_GetSize([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  arg1 = args.ReadSelf<wxImage>();
  RequireOk(*arg1, "image");
  wxSize result = ((wxImage const *)arg1)->GetSize();
  args.Write(result);
}

static void _wrap_wxImage_GetOption([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireOk(*arg1, "image");
  wxString result = ((wxImage const *)arg1)->GetOption((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxImage_GetOptionInt([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireOk(*arg1, "image");
  int result = (int)((wxImage const *)arg1)->GetOptionInt((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxImage_GetPalette([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  wxPalette *result = 0 ;
  arg1 = args.ReadSelf<wxImage>();
  RequireOk(*arg1, "image");
  result = (wxPalette *) &((wxImage const *)arg1)->GetPalette();
  args.Write(*result);
}

static void _wrap_wxImage_GetSubImage([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  wxRect *arg2 = 0 ;
  Referent< wxRect > referent2 ;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireOk(*arg1, "image");
  RequireInside(*arg2, arg1->GetSize());
  wxImage result = ((wxImage const *)arg1)->GetSubImage((wxRect const &)*arg2);
  args.Write(result);
}

static void _wrap_wxImage_GetType([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  arg1 = args.ReadSelf<wxImage>();
  RequireOk(*arg1, "image");
  wxBitmapType result = ((wxImage const *)arg1)->GetType();
  args.Write(result);
}

static void _wrap_wxImage_HasAlpha([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  arg1 = args.ReadSelf<wxImage>();
  RequireOk(*arg1, "image");
  bool result = (bool)((wxImage const *)arg1)->HasAlpha();
  args.Write(result);
}

static void _wrap_wxImage_HasMask([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  arg1 = args.ReadSelf<wxImage>();
  RequireOk(*arg1, "image");
  bool result = (bool)((wxImage const *)arg1)->HasMask();
  args.Write(result);
}

static void _wrap_wxImage_HasOption([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireOk(*arg1, "image");
  bool result = (bool)((wxImage const *)arg1)->HasOption((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxImage_IsTransparent([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  int arg2{};
  int arg3{};
  unsigned char arg4 = (unsigned char) wxIMAGE_ALPHA_THRESHOLD ;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<unsigned char>();
  RequireOk(*arg1, "image");
  bool result = (bool)((wxImage const *)arg1)->IsTransparent(arg2,arg3,arg4);
  args.Write(result);
}

static void _wrap_wxImage_SaveFile__SWIG_0([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  wxString *arg2 = 0 ;
  wxBitmapType arg3{};
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<wxBitmapType>();
  RequireOk(*arg1, "image");
  bool result = (bool)((wxImage const *)arg1)->SaveFile((wxString const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_wxImage_SaveFile__SWIG_1([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  wxString *arg2 = 0 ;
  wxString *arg3 = 0 ;
  Referent< wxString > referent2 ;
  Referent< wxString > referent3 ;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  RequireOk(*arg1, "image");
  bool result = (bool)((wxImage const *)arg1)->SaveFile((wxString const &)*arg2,(wxString const &)*arg3);
  args.Write(result);
}

static void _wrap_wxImage_SaveFile__SWIG_2([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireOk(*arg1, "image");
  bool result = (bool)((wxImage const *)arg1)->SaveFile((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxImage_SetAlpha__SWIG_0([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  int arg2{};
  int arg3{};
  unsigned char arg4{};
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<unsigned char>();
  RequireOk(*arg1, "image");
  (arg1)->SetAlpha(arg2,arg3,arg4);
}

static void _wrap_wxImage_ClearAlpha([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  arg1 = args.ReadSelf<wxImage>();
  RequireOk(*arg1, "image");
  (arg1)->ClearAlpha();
}

static void _wrap_wxImage_SetDefaultLoadFlags([[maybe_unused]] Call &args) {
  int arg1{};
  if (args.Next()) arg1 = args.Read<int>();
  wxImage::SetDefaultLoadFlags(arg1);
}

static void _wrap_wxImage_SetMask([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  bool arg2 = (bool) true ;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<bool>();
  RequireOk(*arg1, "image");
  (arg1)->SetMask(arg2);
}

static void _wrap_wxImage_SetMaskColour([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  unsigned char arg2{};
  unsigned char arg3{};
  unsigned char arg4{};
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<unsigned char>();
  if (args.Next()) arg3 = args.Read<unsigned char>();
  if (args.Next()) arg4 = args.Read<unsigned char>();
  RequireOk(*arg1, "image");
  (arg1)->SetMaskColour(arg2,arg3,arg4);
}

static void _wrap_wxImage_SetMaskFromImage([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  wxImage *arg2 = 0 ;
  unsigned char arg3{};
  unsigned char arg4{};
  unsigned char arg5{};
  Referent< wxImage > referent2 ;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<unsigned char>();
  if (args.Next()) arg4 = args.Read<unsigned char>();
  if (args.Next()) arg5 = args.Read<unsigned char>();
  RequireOk(*arg1, "image");
  RequireOk(*arg2, "other image");
  bool result = (bool)(arg1)->SetMaskFromImage((wxImage const &)*arg2,arg3,arg4,arg5);
  args.Write(result);
}

static void _wrap_wxImage_SetPalette([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  wxPalette *arg2 = 0 ;
  Referent< wxPalette > referent2 ;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireOk(*arg1, "image");
  (arg1)->SetPalette((wxPalette const &)*arg2);
}

static void _wrap_wxImage_SetRGB__SWIG_0([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  int arg2{};
  int arg3{};
  unsigned char arg4{};
  unsigned char arg5{};
  unsigned char arg6{};
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<unsigned char>();
  if (args.Next()) arg5 = args.Read<unsigned char>();
  if (args.Next()) arg6 = args.Read<unsigned char>();
  RequireOk(*arg1, "image");
  (arg1)->SetRGB(arg2,arg3,arg4,arg5,arg6);
}

static void _wrap_wxImage_SetRGB__SWIG_1([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  wxRect *arg2 = 0 ;
  unsigned char arg3{};
  unsigned char arg4{};
  unsigned char arg5{};
  Referent< wxRect > referent2 ;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<unsigned char>();
  if (args.Next()) arg4 = args.Read<unsigned char>();
  if (args.Next()) arg5 = args.Read<unsigned char>();
  RequireOk(*arg1, "image");
  RequireInside(*arg2, arg1->GetSize());
  (arg1)->SetRGB((wxRect const &)*arg2,arg3,arg4,arg5);
}

static void _wrap_wxImage_SetType([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  wxBitmapType arg2{};
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<wxBitmapType>();
  RequireOk(*arg1, "image");
  (arg1)->SetType(arg2);
}

static void _wrap_wxImage_CanRead__SWIG_1([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  bool result = (bool)wxImage::CanRead((wxString const &)*arg1);
  args.Write(result);
}

static void _wrap_wxImage_GetDefaultLoadFlags([[maybe_unused]] Call &args) {
  int result = (int)wxImage::GetDefaultLoadFlags();
  args.Write(result);
}

static void _wrap_wxImage_GetImageCount__SWIG_1([[maybe_unused]] Call &args) {
  wxString *arg1 = 0 ;
  wxBitmapType arg2 = (wxBitmapType) wxBITMAP_TYPE_ANY ;
  Referent< wxString > referent1 ;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = args.Read<wxBitmapType>();
  int result = (int)wxImage::GetImageCount((wxString const &)*arg1,std::move(arg2));
  args.Write(result);
}

static void _wrap_wxImage_GetImageExtWildcard([[maybe_unused]] Call &args) {
  wxString result = wxImage::GetImageExtWildcard();
  args.Write(result);
}

static void _wrap_wxImage_AdjustChannels([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  double arg2{};
  double arg3{};
  double arg4{};
  double arg5 = (double) 1.0 ;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<double>();
  if (args.Next()) arg3 = args.Read<double>();
  if (args.Next()) arg4 = args.Read<double>();
  if (args.Next()) arg5 = args.Read<double>();
  RequireOk(*arg1, "image");
  wxImage result = wxImage_AdjustChannels((wxImage const *)arg1,arg2,arg3,arg4,arg5);
  args.Write(result);
}

static void _wrap_wxImage_ConvertToBitmap([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  int arg2 = (int) -1 ;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<int>();
  RequireOk(*arg1, "image");
  wxBitmap result = wxImage_ConvertToBitmap((wxImage const *)arg1,arg2);
  args.Write(result);
}

static void _wrap_wxImage_ConvertToMonoBitmap([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  unsigned char arg2{};
  unsigned char arg3{};
  unsigned char arg4{};
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<unsigned char>();
  if (args.Next()) arg3 = args.Read<unsigned char>();
  if (args.Next()) arg4 = args.Read<unsigned char>();
  RequireOk(*arg1, "image");
  wxBitmap result = wxImage_ConvertToMonoBitmap((wxImage const *)arg1,arg2,arg3,arg4);
  args.Write(result);
}

static void _wrap_wxImage_ConvertToRegion([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  int arg2 = (int) -1 ;
  int arg3 = (int) -1 ;
  int arg4 = (int) -1 ;
  int arg5 = (int) 0 ;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<int>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  if (args.Next()) arg5 = args.Read<int>();
  RequireOk(*arg1, "image");
  wxRegion result = wxImage_ConvertToRegion((wxImage const *)arg1,arg2,arg3,arg4,arg5);
  args.Write(result);
}

static void _wrap_wxImage_FindFirstUnusedColour([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  unsigned char arg2 = (unsigned char) 1 ;
  unsigned char arg3 = (unsigned char) 0 ;
  unsigned char arg4 = (unsigned char) 0 ;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<unsigned char>();
  if (args.Next()) arg3 = args.Read<unsigned char>();
  if (args.Next()) arg4 = args.Read<unsigned char>();
  RequireOk(*arg1, "image");
  std::tuple< int,int,int > result = wxImage_FindFirstUnusedColour((wxImage const *)arg1,arg2,arg3,arg4);
  args.Write(result);
}

static void _wrap_wxImage_GetOrFindMaskColour([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  arg1 = args.ReadSelf<wxImage>();
  RequireOk(*arg1, "image");
  std::tuple< int,int,int > result = wxImage_GetOrFindMaskColour((wxImage const *)arg1);
  args.Write(result);
}

static void _wrap_wxImage_GetAlpha__SWIG_1([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  arg1 = args.ReadSelf<wxImage>();
  RequireOk(*arg1, "image");
  std::optional< Bytes > result = wxImage_GetAlpha__SWIG_1((wxImage const *)arg1);
  args.Write(result);
}

static void _wrap_wxImage_GetData([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  arg1 = args.ReadSelf<wxImage>();
  RequireOk(*arg1, "image");
  Bytes result = wxImage_GetData((wxImage const *)arg1);
  args.Write(result);
}

static void _wrap_wxImage_Rotate([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  double arg2{};
  wxPoint *arg3 = 0 ;
  bool arg4 = (bool) true ;
  Referent< wxPoint > referent3 ;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<double>();
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = args.Read<bool>();
  RequireOk(*arg1, "image");
  wxImage result = wxImage_Rotate((wxImage const *)arg1,arg2,(wxPoint const &)*arg3,arg4);
  args.Write(result);
}

static void _wrap_wxImage_SaveToBuffer__SWIG_0([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  wxBitmapType arg2{};
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<wxBitmapType>();
  RequireOk(*arg1, "image");
  ByteVector result = wxImage_SaveToBuffer__SWIG_0((wxImage const *)arg1,std::move(arg2));
  args.Write(result);
}

static void _wrap_wxImage_SaveToBuffer__SWIG_1([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = referent2.Read(args);
  RequireOk(*arg1, "image");
  ByteVector result = wxImage_SaveToBuffer__SWIG_1((wxImage const *)arg1,(wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxImage_SetAlpha__SWIG_1([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  BorrowedBytes arg2{};
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<BorrowedBytes>();
  RequireOk(*arg1, "image");
  wxImage_SetAlpha__SWIG_1(arg1,std::move(arg2));
}

static void _wrap_wxImage_SetData__SWIG_0([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  BorrowedBytes arg2{};
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<BorrowedBytes>();
  RequireOk(*arg1, "image");
  {
    [[maybe_unused]] auto *self = arg1;
    weights::Reweighing after;
    wxImage_SetData__SWIG_0(arg1,std::move(arg2));
  }
}

static void _wrap_wxImage_SetData__SWIG_1([[maybe_unused]] Call &args) {
  wxImage *arg1 = (wxImage *) 0 ;
  BorrowedBytes arg2{};
  int arg3{};
  int arg4{};
  arg1 = args.ReadSelf<wxImage>();
  if (args.Next()) arg2 = args.Read<BorrowedBytes>();
  if (args.Next()) arg3 = args.Read<int>();
  if (args.Next()) arg4 = args.Read<int>();
  RequireOk(*arg1, "image");
  {
    [[maybe_unused]] auto *self = arg1;
    weights::Reweighing after;
    wxImage_SetData__SWIG_1(arg1,std::move(arg2),arg3,arg4);
  }
}

static void _wrap_Stock_NullImage([[maybe_unused]] Call &args) {
  wxImage *result = 0 ;
  result = (wxImage *) &Stock_NullImage();
  args.Write(*result);
}

static const NamedWrapper wrappers[] = {
  {"Image.constructor#0", _wrap_new_wxImage__SWIG_0},
  {"Image.constructor#1", _wrap_new_wxImage__SWIG_1},
  {"Image.constructor#2", _wrap_new_wxImage__SWIG_2},
  {"Image.constructor#3", _wrap_new_wxImage__SWIG_3},
  {"Image.constructor#4", _wrap_new_wxImage__SWIG_4},
  {"Image.constructor#5", _wrap_new_wxImage__SWIG_5},
  {"Image.constructor#6", _wrap_new_wxImage__SWIG_6},
  {"Image.constructor#7", _wrap_new_wxImage__SWIG_7},
  {"Image.constructor#8", _wrap_new_wxImage__SWIG_8},
  {"Image.constructor#9", _wrap_new_wxImage__SWIG_9},
  {"Image.constructor#10", _wrap_new_wxImage__SWIG_10},
  {"Image.Create#0", _wrap_wxImage_Create__SWIG_0},
  {"Image.Create#1", _wrap_wxImage_Create__SWIG_1},
  {"Image.Create#2", _wrap_wxImage_Create__SWIG_2},
  {"Image.Create#3", _wrap_wxImage_Create__SWIG_3},
  {"Image.Create#4", _wrap_wxImage_Create__SWIG_4},
  {"Image.Create#5", _wrap_wxImage_Create__SWIG_5},
  {"Image.IsOk#0", _wrap_wxImage_IsOk},
  {"Image.RemoveHandler#0", _wrap_wxImage_RemoveHandler},
  {"Image.FindHandler#0", _wrap_wxImage_FindHandler__SWIG_0},
  {"Image.FindHandler#1", _wrap_wxImage_FindHandler__SWIG_1},
  {"Image.FindHandler#2", _wrap_wxImage_FindHandler__SWIG_2},
  {"Image.FindHandlerMime#0", _wrap_wxImage_FindHandlerMime},
  {"Image.LoadFile#0", _wrap_wxImage_LoadFile__SWIG_0},
  {"Image.LoadFile#1", _wrap_wxImage_LoadFile__SWIG_1},
  {"Image.LoadFile#2", _wrap_wxImage_LoadFile__SWIG_2},
  {"Image.LoadFile#3", _wrap_wxImage_LoadFile__SWIG_3},
  {"Image.GetLoadFlags#0", _wrap_wxImage_GetLoadFlags},
  {"Image.SetLoadFlags#0", _wrap_wxImage_SetLoadFlags},
  {"Image.SetOption#0", _wrap_wxImage_SetOption__SWIG_0},
  {"Image.SetOption#1", _wrap_wxImage_SetOption__SWIG_1},
  {"Image.AddHandler#0", _wrap_wxImage_AddHandler},
  {"Image.InsertHandler#0", _wrap_wxImage_InsertHandler},
  {"Image.Destroy#0", _wrap_wxImage_Destroy},
  {"Image.CanRead#0", _wrap_wxImage_CanRead__SWIG_0},
  {"Image.CanRead#1", _wrap_wxImage_CanRead__SWIG_1},
  {"Image.GetImageCount#0", _wrap_wxImage_GetImageCount__SWIG_0},
  {"Image.GetImageCount#1", _wrap_wxImage_GetImageCount__SWIG_1},
  {"Image.RGBtoHSV#0", _wrap_wxImage_RGBtoHSV},
  {"Image.HSVtoRGB#0", _wrap_wxImage_HSVtoRGB},
  {"Image.Copy#0", _wrap_wxImage_Copy},
  {"Image.ComputeHistogram#0", _wrap_wxImage_ComputeHistogram},
  {"Image.Clear#0", _wrap_wxImage_Clear},
  {"Image.InitAlpha#0", _wrap_wxImage_InitAlpha},
  {"Image.Blur#0", _wrap_wxImage_Blur},
  {"Image.BlurHorizontal#0", _wrap_wxImage_BlurHorizontal},
  {"Image.BlurVertical#0", _wrap_wxImage_BlurVertical},
  {"Image.Mirror#0", _wrap_wxImage_Mirror},
  {"Image.Paste#0", _wrap_wxImage_Paste},
  {"Image.Replace#0", _wrap_wxImage_Replace},
  {"Image.Rescale#0", _wrap_wxImage_Rescale},
  {"Image.Resize#0", _wrap_wxImage_Resize},
  {"Image.Rotate90#0", _wrap_wxImage_Rotate90},
  {"Image.Rotate180#0", _wrap_wxImage_Rotate180},
  {"Image.RotateHue#0", _wrap_wxImage_RotateHue},
  {"Image.ChangeSaturation#0", _wrap_wxImage_ChangeSaturation},
  {"Image.ChangeBrightness#0", _wrap_wxImage_ChangeBrightness},
  {"Image.ChangeHSV#0", _wrap_wxImage_ChangeHSV},
  {"Image.Scale#0", _wrap_wxImage_Scale},
  {"Image.Size#0", _wrap_wxImage_Size},
  {"Image.ConvertAlphaToMask#0", _wrap_wxImage_ConvertAlphaToMask__SWIG_0},
  {"Image.ConvertAlphaToMask#1", _wrap_wxImage_ConvertAlphaToMask__SWIG_1},
  {"Image.ConvertToGreyscale#0", _wrap_wxImage_ConvertToGreyscale__SWIG_0},
  {"Image.ConvertToGreyscale#1", _wrap_wxImage_ConvertToGreyscale__SWIG_1},
  {"Image.ConvertToMono#0", _wrap_wxImage_ConvertToMono},
  {"Image.ConvertToDisabled#0", _wrap_wxImage_ConvertToDisabled},
  {"Image.ChangeLightness#0", _wrap_wxImage_ChangeLightness},
  {"Image.GetAlpha#0", _wrap_wxImage_GetAlpha__SWIG_0},
  {"Image.GetAlpha#1", _wrap_wxImage_GetAlpha__SWIG_1},
  {"Image.GetRed#0", _wrap_wxImage_GetRed},
  {"Image.GetGreen#0", _wrap_wxImage_GetGreen},
  {"Image.GetBlue#0", _wrap_wxImage_GetBlue},
  {"Image.GetMaskRed#0", _wrap_wxImage_GetMaskRed},
  {"Image.GetMaskGreen#0", _wrap_wxImage_GetMaskGreen},
  {"Image.GetMaskBlue#0", _wrap_wxImage_GetMaskBlue},
  {"Image.GetWidth#0", _wrap_wxImage_GetWidth},
  {"Image.GetHeight#0", _wrap_wxImage_GetHeight},
  {"Image.GetSize#0", _wrap_wxImage_GetSize},
  {"Image.GetOption#0", _wrap_wxImage_GetOption},
  {"Image.GetOptionInt#0", _wrap_wxImage_GetOptionInt},
  {"Image.GetPalette#0", _wrap_wxImage_GetPalette},
  {"Image.GetSubImage#0", _wrap_wxImage_GetSubImage},
  {"Image.GetType#0", _wrap_wxImage_GetType},
  {"Image.HasAlpha#0", _wrap_wxImage_HasAlpha},
  {"Image.HasMask#0", _wrap_wxImage_HasMask},
  {"Image.HasOption#0", _wrap_wxImage_HasOption},
  {"Image.IsTransparent#0", _wrap_wxImage_IsTransparent},
  {"Image.SaveFile#0", _wrap_wxImage_SaveFile__SWIG_0},
  {"Image.SaveFile#1", _wrap_wxImage_SaveFile__SWIG_1},
  {"Image.SaveFile#2", _wrap_wxImage_SaveFile__SWIG_2},
  {"Image.SetAlpha#0", _wrap_wxImage_SetAlpha__SWIG_0},
  {"Image.SetAlpha#1", _wrap_wxImage_SetAlpha__SWIG_1},
  {"Image.ClearAlpha#0", _wrap_wxImage_ClearAlpha},
  {"Image.SetDefaultLoadFlags#0", _wrap_wxImage_SetDefaultLoadFlags},
  {"Image.SetMask#0", _wrap_wxImage_SetMask},
  {"Image.SetMaskColour#0", _wrap_wxImage_SetMaskColour},
  {"Image.SetMaskFromImage#0", _wrap_wxImage_SetMaskFromImage},
  {"Image.SetPalette#0", _wrap_wxImage_SetPalette},
  {"Image.SetRGB#0", _wrap_wxImage_SetRGB__SWIG_0},
  {"Image.SetRGB#1", _wrap_wxImage_SetRGB__SWIG_1},
  {"Image.SetType#0", _wrap_wxImage_SetType},
  {"Image.GetDefaultLoadFlags#0", _wrap_wxImage_GetDefaultLoadFlags},
  {"Image.GetImageExtWildcard#0", _wrap_wxImage_GetImageExtWildcard},
  {"Image.AdjustChannels#0", _wrap_wxImage_AdjustChannels},
  {"Image.ConvertToBitmap#0", _wrap_wxImage_ConvertToBitmap},
  {"Image.ConvertToMonoBitmap#0", _wrap_wxImage_ConvertToMonoBitmap},
  {"Image.ConvertToRegion#0", _wrap_wxImage_ConvertToRegion},
  {"Image.FindFirstUnusedColour#0", _wrap_wxImage_FindFirstUnusedColour},
  {"Image.GetOrFindMaskColour#0", _wrap_wxImage_GetOrFindMaskColour},
  {"Image.GetData#0", _wrap_wxImage_GetData},
  {"Image.Rotate#0", _wrap_wxImage_Rotate},
  {"Image.SaveToBuffer#0", _wrap_wxImage_SaveToBuffer__SWIG_0},
  {"Image.SaveToBuffer#1", _wrap_wxImage_SaveToBuffer__SWIG_1},
  {"Image.SetData#0", _wrap_wxImage_SetData__SWIG_0},
  {"Image.SetData#1", _wrap_wxImage_SetData__SWIG_1},
  {"Stock_NullImage#0", _wrap_Stock_NullImage},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxImage, wxObject>("Image");
  DescribeValue<wxImage>();
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxIMAGE_RESOLUTION_NONE),
    ConstantValue(wxIMAGE_RESOLUTION_INCHES),
    ConstantValue(wxIMAGE_RESOLUTION_CM),
    ConstantValue(wxIMAGE_QUALITY_NEAREST),
    ConstantValue(wxIMAGE_QUALITY_BILINEAR),
    ConstantValue(wxIMAGE_QUALITY_BICUBIC),
    ConstantValue(wxIMAGE_QUALITY_BOX_AVERAGE),
    ConstantValue(wxIMAGE_QUALITY_NORMAL),
    ConstantValue(wxIMAGE_QUALITY_HIGH),
    ConstantValue(wxIMAGE_ALPHA_BLEND_OVER),
    ConstantValue(wxIMAGE_ALPHA_BLEND_COMPOSE),
    ConstantValue(wxPNG_TYPE_COLOUR),
    ConstantValue(wxPNG_TYPE_GREY),
    ConstantValue(wxPNG_TYPE_GREY_RED),
    ConstantValue(wxPNG_TYPE_PALETTE),
    ConstantValue(wxBMP_24BPP),
    ConstantValue(wxBMP_8BPP),
    ConstantValue(wxBMP_8BPP_GREY),
    ConstantValue(wxBMP_8BPP_GRAY),
    ConstantValue(wxBMP_8BPP_RED),
    ConstantValue(wxBMP_8BPP_PALETTE),
    ConstantValue(wxBMP_4BPP),
    ConstantValue(wxBMP_1BPP),
    ConstantValue(wxBMP_1BPP_BW),
    ConstantValue(wxIMAGE_ALPHA_TRANSPARENT),
    ConstantValue(wxIMAGE_ALPHA_OPAQUE),
    ConstantValue(wxIMAGE_ALPHA_THRESHOLD),};
  list.strings = {
    wxString(wxIMAGE_OPTION_QUALITY),
    wxString(wxIMAGE_OPTION_FILENAME),
    wxString(wxIMAGE_OPTION_RESOLUTION),
    wxString(wxIMAGE_OPTION_RESOLUTIONX),
    wxString(wxIMAGE_OPTION_RESOLUTIONY),
    wxString(wxIMAGE_OPTION_RESOLUTIONUNIT),
    wxString(wxIMAGE_OPTION_MAX_WIDTH),
    wxString(wxIMAGE_OPTION_MAX_HEIGHT),
    wxString(wxIMAGE_OPTION_ORIGINAL_WIDTH),
    wxString(wxIMAGE_OPTION_ORIGINAL_HEIGHT),
    wxString(wxIMAGE_OPTION_BMP_FORMAT),
    wxString(wxIMAGE_OPTION_CUR_HOTSPOT_X),
    wxString(wxIMAGE_OPTION_CUR_HOTSPOT_Y),
    wxString(wxIMAGE_OPTION_GIF_COMMENT),
    wxString(wxIMAGE_OPTION_GIF_TRANSPARENCY),
    wxString(wxIMAGE_OPTION_GIF_TRANSPARENCY_HIGHLIGHT),
    wxString(wxIMAGE_OPTION_GIF_TRANSPARENCY_UNCHANGED),
    wxString(wxIMAGE_OPTION_PNG_FORMAT),
    wxString(wxIMAGE_OPTION_PNG_BITDEPTH),
    wxString(wxIMAGE_OPTION_PNG_FILTER),
    wxString(wxIMAGE_OPTION_PNG_COMPRESSION_LEVEL),
    wxString(wxIMAGE_OPTION_PNG_COMPRESSION_MEM_LEVEL),
    wxString(wxIMAGE_OPTION_PNG_COMPRESSION_STRATEGY),
    wxString(wxIMAGE_OPTION_PNG_COMPRESSION_BUFFER_SIZE),
    wxString(wxIMAGE_OPTION_TIFF_BITSPERSAMPLE),
    wxString(wxIMAGE_OPTION_TIFF_SAMPLESPERPIXEL),
    wxString(wxIMAGE_OPTION_TIFF_COMPRESSION),
    wxString(wxIMAGE_OPTION_TIFF_PHOTOMETRIC),
    wxString(wxIMAGE_OPTION_TIFF_IMAGEDESCRIPTOR),};
}

static const WrapperFile file("image", wrappers, DescribeClasses, ListConstants);
