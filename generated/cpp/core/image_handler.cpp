// Generated from swig/interfaces/core/image_handler.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
#include <wx/anidecod.h>
#include "core/drawing/image_handlers.h"
#include "core/drawing/pixels.h"
using namespace drawing;
using CheckedPNG = Checked<wxPNGHandler>;
using CheckedJPEG = Checked<wxJPEGHandler>;
using CheckedGIF = Checked<wxGIFHandler>;
using CheckedTIFF = Checked<wxTIFFHandler>;
using CheckedPNM = Checked<wxPNMHandler>;
using CheckedPCX = Checked<wxPCXHandler>;
using CheckedTGA = Checked<wxTGAHandler>;
using CheckedIFF = Checked<wxIFFHandler>;
using CheckedXPM = Checked<wxXPMHandler>;
static bool wxImageHandler_CanRead__SWIG_1(wxImageHandler *self,Bytes stream){ return self->CanRead(ByteStream(stream).Get()); }
static int wxImageHandler_GetImageCount(wxImageHandler *self,Bytes stream){ return self->GetImageCount(ByteStream(stream).Get()); }
static bool wxImageHandler_LoadFile(wxImageHandler *self,wxImage *image,Bytes stream,bool verbose=true,int index=-1){
      return self->LoadFile(image, ByteStream(stream).Get(), verbose, index);
    }
static ByteVector wxGIFHandler_SaveAnimation(wxGIFHandler *self,std::vector< wxImage > const &images,int delayMilliSecs=1000){
      return EncodeAnimation(*self, images, delayMilliSecs);
    }
static std::tuple< int,int,int > wxImageHistogram_FindFirstUnusedColour(wxImageHistogram const *self,unsigned char startR=1,unsigned char startG=0,unsigned char startB=0){
      unsigned char red, green, blue;
      Require(self->FindFirstUnusedColour(&red, &green, &blue, startR, startG, startB), "no colour is unused");
      return {red, green, blue};
    }
static void InitAllImageHandlers() { AddImageHandlers(); }

static void _wrap_wxImageHandler_CanRead__SWIG_0([[maybe_unused]] Call &args) {
  wxImageHandler *arg1 = (wxImageHandler *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxImageHandler>();
  if (args.Next()) arg2 = referent2.Read(args);
  bool result = (bool)(arg1)->CanRead((wxString const &)*arg2);
  args.Write(result);
}

static void _wrap_wxImageHandler_GetExtension([[maybe_unused]] Call &args) {
  wxImageHandler *arg1 = (wxImageHandler *) 0 ;
  arg1 = args.ReadSelf<wxImageHandler>();
  wxString result = ((wxImageHandler const *)arg1)->GetExtension();
  args.Write(result);
}

static void _wrap_wxImageHandler_GetAltExtensions([[maybe_unused]] Call &args) {
  wxImageHandler *arg1 = (wxImageHandler *) 0 ;
  wxArrayString *result = 0 ;
  arg1 = args.ReadSelf<wxImageHandler>();
  result = (wxArrayString *) &((wxImageHandler const *)arg1)->GetAltExtensions();
  args.Write(*result);
}

static void _wrap_wxImageHandler_GetMimeType([[maybe_unused]] Call &args) {
  wxImageHandler *arg1 = (wxImageHandler *) 0 ;
  arg1 = args.ReadSelf<wxImageHandler>();
  wxString result = ((wxImageHandler const *)arg1)->GetMimeType();
  args.Write(result);
}

static void _wrap_wxImageHandler_GetName([[maybe_unused]] Call &args) {
  wxImageHandler *arg1 = (wxImageHandler *) 0 ;
  arg1 = args.ReadSelf<wxImageHandler>();
  wxString result = ((wxImageHandler const *)arg1)->GetName();
  args.Write(result);
}

static void _wrap_wxImageHandler_GetType([[maybe_unused]] Call &args) {
  wxImageHandler *arg1 = (wxImageHandler *) 0 ;
  arg1 = args.ReadSelf<wxImageHandler>();
  wxBitmapType result = ((wxImageHandler const *)arg1)->GetType();
  args.Write(result);
}

static void _wrap_wxImageHandler_SetExtension([[maybe_unused]] Call &args) {
  wxImageHandler *arg1 = (wxImageHandler *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxImageHandler>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetExtension((wxString const &)*arg2);
}

static void _wrap_wxImageHandler_SetAltExtensions([[maybe_unused]] Call &args) {
  wxImageHandler *arg1 = (wxImageHandler *) 0 ;
  wxArrayString *arg2 = 0 ;
  Referent< wxArrayString > referent2 ;
  arg1 = args.ReadSelf<wxImageHandler>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetAltExtensions((wxArrayString const &)*arg2);
}

static void _wrap_wxImageHandler_SetMimeType([[maybe_unused]] Call &args) {
  wxImageHandler *arg1 = (wxImageHandler *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxImageHandler>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetMimeType((wxString const &)*arg2);
}

static void _wrap_wxImageHandler_SetName([[maybe_unused]] Call &args) {
  wxImageHandler *arg1 = (wxImageHandler *) 0 ;
  wxString *arg2 = 0 ;
  Referent< wxString > referent2 ;
  arg1 = args.ReadSelf<wxImageHandler>();
  if (args.Next()) arg2 = referent2.Read(args);
  (arg1)->SetName((wxString const &)*arg2);
}

static void _wrap_wxImageHandler_CanRead__SWIG_1([[maybe_unused]] Call &args) {
  wxImageHandler *arg1 = (wxImageHandler *) 0 ;
  Bytes arg2{};
  arg1 = args.ReadSelf<wxImageHandler>();
  if (args.Next()) arg2 = args.Read<Bytes>();
  bool result = (bool)wxImageHandler_CanRead__SWIG_1(arg1,std::move(arg2));
  args.Write(result);
}

static void _wrap_wxImageHandler_GetImageCount([[maybe_unused]] Call &args) {
  wxImageHandler *arg1 = (wxImageHandler *) 0 ;
  Bytes arg2{};
  arg1 = args.ReadSelf<wxImageHandler>();
  if (args.Next()) arg2 = args.Read<Bytes>();
  int result = (int)wxImageHandler_GetImageCount(arg1,std::move(arg2));
  args.Write(result);
}

static void _wrap_wxImageHandler_LoadFile([[maybe_unused]] Call &args) {
  wxImageHandler *arg1 = (wxImageHandler *) 0 ;
  wxImage *arg2 = (wxImage *) 0 ;
  Bytes arg3{};
  bool arg4 = (bool) true ;
  int arg5 = (int) -1 ;
  arg1 = args.ReadSelf<wxImageHandler>();
  if (args.Next()) arg2 = args.Read<wxImage *>();
  if (args.Next()) arg3 = args.Read<Bytes>();
  if (args.Next()) arg4 = args.Read<bool>();
  if (args.Next()) arg5 = args.Read<int>();
  bool result = (bool)wxImageHandler_LoadFile(arg1,arg2,std::move(arg3),arg4,arg5);
  args.Write(result);
}

static void _wrap_new_wxPNGHandler(Call &args) {
  wxPNGHandler *result;
  result = (wxPNGHandler *)new CheckedPNG();
  args.WriteNew(result);
}

static void _wrap_new_wxJPEGHandler(Call &args) {
  wxJPEGHandler *result;
  result = (wxJPEGHandler *)new CheckedJPEG();
  args.WriteNew(result);
}

static void _wrap_new_wxGIFHandler(Call &args) {
  wxGIFHandler *result;
  result = (wxGIFHandler *)new CheckedGIF();
  args.WriteNew(result);
}

static void _wrap_wxGIFHandler_SaveAnimation([[maybe_unused]] Call &args) {
  wxGIFHandler *arg1 = (wxGIFHandler *) 0 ;
  std::vector< wxImage > *arg2 = 0 ;
  int arg3 = (int) 1000 ;
  Referent< std::vector< wxImage > > referent2 ;
  arg1 = args.ReadSelf<wxGIFHandler>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = args.Read<int>();
  ByteVector result = wxGIFHandler_SaveAnimation(arg1,(std::vector< wxImage > const &)*arg2,arg3);
  args.Write(result);
}

static void _wrap_new_wxTIFFHandler(Call &args) {
  wxTIFFHandler *result;
  result = (wxTIFFHandler *)new CheckedTIFF();
  args.WriteNew(result);
}

static void _wrap_new_wxPNMHandler(Call &args) {
  wxPNMHandler *result;
  result = (wxPNMHandler *)new CheckedPNM();
  args.WriteNew(result);
}

static void _wrap_new_wxPCXHandler(Call &args) {
  wxPCXHandler *result;
  result = (wxPCXHandler *)new CheckedPCX();
  args.WriteNew(result);
}

static void _wrap_new_wxTGAHandler(Call &args) {
  wxTGAHandler *result;
  result = (wxTGAHandler *)new CheckedTGA();
  args.WriteNew(result);
}

static void _wrap_new_wxIFFHandler(Call &args) {
  wxIFFHandler *result;
  result = (wxIFFHandler *)new CheckedIFF();
  args.WriteNew(result);
}

static void _wrap_new_wxXPMHandler(Call &args) {
  wxXPMHandler *result;
  result = (wxXPMHandler *)new CheckedXPM();
  args.WriteNew(result);
}

static void _wrap_new_wxImageHistogram(Call &args) {
  wxImageHistogram *result;
  result = (wxImageHistogram *)new wxImageHistogram();
  args.WriteNew(result);
}

static void _wrap_wxImageHistogram_MakeKey([[maybe_unused]] Call &args) {
  unsigned char arg1{};
  unsigned char arg2{};
  unsigned char arg3{};
  if (args.Next()) arg1 = args.Read<unsigned char>();
  if (args.Next()) arg2 = args.Read<unsigned char>();
  if (args.Next()) arg3 = args.Read<unsigned char>();
  unsigned long result = (unsigned long)wxImageHistogram::MakeKey(arg1,arg2,arg3);
  args.Write(result);
}

static void _wrap_wxImageHistogram_FindFirstUnusedColour([[maybe_unused]] Call &args) {
  wxImageHistogram *arg1 = (wxImageHistogram *) 0 ;
  unsigned char arg2 = (unsigned char) 1 ;
  unsigned char arg3 = (unsigned char) 0 ;
  unsigned char arg4 = (unsigned char) 0 ;
  arg1 = args.ReadSelf<wxImageHistogram>();
  if (args.Next()) arg2 = args.Read<unsigned char>();
  if (args.Next()) arg3 = args.Read<unsigned char>();
  if (args.Next()) arg4 = args.Read<unsigned char>();
  std::tuple< int,int,int > result = wxImageHistogram_FindFirstUnusedColour((wxImageHistogram const *)arg1,arg2,arg3,arg4);
  args.Write(result);
}

static void _wrap_InitAllImageHandlers([[maybe_unused]] Call &args) {
  InitAllImageHandlers();
}

static const NamedWrapper wrappers[] = {
  {"ImageHandler.CanRead#0", _wrap_wxImageHandler_CanRead__SWIG_0},
  {"ImageHandler.CanRead#1", _wrap_wxImageHandler_CanRead__SWIG_1},
  {"ImageHandler.GetExtension#0", _wrap_wxImageHandler_GetExtension},
  {"ImageHandler.GetAltExtensions#0", _wrap_wxImageHandler_GetAltExtensions},
  {"ImageHandler.GetMimeType#0", _wrap_wxImageHandler_GetMimeType},
  {"ImageHandler.GetName#0", _wrap_wxImageHandler_GetName},
  {"ImageHandler.GetType#0", _wrap_wxImageHandler_GetType},
  {"ImageHandler.SetExtension#0", _wrap_wxImageHandler_SetExtension},
  {"ImageHandler.SetAltExtensions#0", _wrap_wxImageHandler_SetAltExtensions},
  {"ImageHandler.SetMimeType#0", _wrap_wxImageHandler_SetMimeType},
  {"ImageHandler.SetName#0", _wrap_wxImageHandler_SetName},
  {"ImageHandler.GetImageCount#0", _wrap_wxImageHandler_GetImageCount},
  {"ImageHandler.LoadFile#0", _wrap_wxImageHandler_LoadFile},
  {"PNGHandler.constructor#0", _wrap_new_wxPNGHandler},
  {"JPEGHandler.constructor#0", _wrap_new_wxJPEGHandler},
  {"GIFHandler.constructor#0", _wrap_new_wxGIFHandler},
  {"GIFHandler.SaveAnimation#0", _wrap_wxGIFHandler_SaveAnimation},
  {"TIFFHandler.constructor#0", _wrap_new_wxTIFFHandler},
  {"PNMHandler.constructor#0", _wrap_new_wxPNMHandler},
  {"PCXHandler.constructor#0", _wrap_new_wxPCXHandler},
  {"TGAHandler.constructor#0", _wrap_new_wxTGAHandler},
  {"IFFHandler.constructor#0", _wrap_new_wxIFFHandler},
  {"XPMHandler.constructor#0", _wrap_new_wxXPMHandler},
  {"ImageHistogram.constructor#0", _wrap_new_wxImageHistogram},
  {"ImageHistogram.MakeKey#0", _wrap_wxImageHistogram_MakeKey},
  {"ImageHistogram.FindFirstUnusedColour#0", _wrap_wxImageHistogram_FindFirstUnusedColour},
  {"InitAllImageHandlers#0", _wrap_InitAllImageHandlers},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxImageHandler, wxObject>("ImageHandler");
  DescribeClass<wxPNGHandler, wxImageHandler>("PNGHandler");
  DescribeClass<wxJPEGHandler, wxImageHandler>("JPEGHandler");
  DescribeClass<wxGIFHandler, wxImageHandler>("GIFHandler");
  DescribeClass<wxTIFFHandler, wxImageHandler>("TIFFHandler");
  DescribeClass<wxPNMHandler, wxImageHandler>("PNMHandler");
  DescribeClass<wxPCXHandler, wxImageHandler>("PCXHandler");
  DescribeClass<wxTGAHandler, wxImageHandler>("TGAHandler");
  DescribeClass<wxIFFHandler, wxImageHandler>("IFFHandler");
  DescribeClass<wxXPMHandler, wxImageHandler>("XPMHandler");
  DescribeClass<wxImageHistogram>("ImageHistogram");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {};
  list.strings = {};
}

static const WrapperFile file("image_handler", wrappers, DescribeClasses, ListConstants);
