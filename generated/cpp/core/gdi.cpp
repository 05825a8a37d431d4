// Generated from swig/interfaces/core/gdi.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
static wxPalette PaletteOf(const ByteVector &red, const ByteVector &green, const ByteVector &blue) {
  RequireRange(red.size() == green.size() && red.size() == blue.size(), "red, green and blue must have the same length");
  RequireRange(red.size() >= 1 && red.size() <= 256, "a palette must have 1 to 256 colours");
  return wxPalette(red.size(), red.data(), green.data(), blue.data());
}
static wxPalette *new_wxPalette__SWIG_2(ByteList const &red,ByteList const &green,ByteList const &blue){ return new wxPalette(PaletteOf(red, green, blue)); }
static bool wxPalette_Create(wxPalette *self,ByteList const &red,ByteList const &green,ByteList const &blue){ return (*self = PaletteOf(red, green, blue)).IsOk(); }
static std::tuple< int,int,int > wxPalette_GetRGB(wxPalette const *self,int pixel){
      RequireIndex("pixel", pixel, self->GetColoursCount());
      unsigned char red, green, blue;
      self->GetRGB(pixel, &red, &green, &blue);
      return {red, green, blue};
    }
static const wxPalette &Stock_NullPalette() { return wxNullPalette; }

static void _wrap_new_wxPalette__SWIG_0(Call &args) {
  wxPalette *result;
  result = (wxPalette *)new wxPalette();
  args.WriteNew(result);
}

static void _wrap_new_wxPalette__SWIG_1(Call &args) {
  wxPalette *arg1 = 0 ;
  Referent< wxPalette > referent1 ;
  wxPalette *result;
  if (args.Next()) arg1 = referent1.Read(args);
  result = (wxPalette *)new wxPalette((wxPalette const &)*arg1);
  args.WriteNew(result);
}

static void _wrap_wxPalette_GetColoursCount([[maybe_unused]] Call &args) {
  wxPalette *arg1 = (wxPalette *) 0 ;
  arg1 = args.ReadSelf<wxPalette>();
  int result = (int)((wxPalette const *)arg1)->GetColoursCount();
  args.Write(result);
}

static void _wrap_wxPalette_GetPixel([[maybe_unused]] Call &args) {
  wxPalette *arg1 = (wxPalette *) 0 ;
  unsigned char arg2{};
  unsigned char arg3{};
  unsigned char arg4{};
  arg1 = args.ReadSelf<wxPalette>();
  if (args.Next()) arg2 = args.Read<unsigned char>();
  if (args.Next()) arg3 = args.Read<unsigned char>();
  if (args.Next()) arg4 = args.Read<unsigned char>();
  int result = (int)((wxPalette const *)arg1)->GetPixel(arg2,arg3,arg4);
  args.Write(result);
}

static void _wrap_wxPalette_IsOk([[maybe_unused]] Call &args) {
  wxPalette *arg1 = (wxPalette *) 0 ;
  arg1 = args.ReadSelf<wxPalette>();
  bool result = (bool)((wxPalette const *)arg1)->IsOk();
  args.Write(result);
}

static void _wrap_new_wxPalette__SWIG_2(Call &args) {
  ByteList *arg1 = 0 ;
  ByteList *arg2 = 0 ;
  ByteList *arg3 = 0 ;
  Referent< ByteList > referent1 ;
  Referent< ByteList > referent2 ;
  Referent< ByteList > referent3 ;
  wxPalette *result;
  if (args.Next()) arg1 = referent1.Read(args);
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  result = (wxPalette *)new_wxPalette__SWIG_2((ByteList const &)*arg1,(ByteList const &)*arg2,(ByteList const &)*arg3);
  args.WriteNew(result);
}

static void _wrap_wxPalette_Create([[maybe_unused]] Call &args) {
  wxPalette *arg1 = (wxPalette *) 0 ;
  ByteList *arg2 = 0 ;
  ByteList *arg3 = 0 ;
  ByteList *arg4 = 0 ;
  Referent< ByteList > referent2 ;
  Referent< ByteList > referent3 ;
  Referent< ByteList > referent4 ;
  arg1 = args.ReadSelf<wxPalette>();
  if (args.Next()) arg2 = referent2.Read(args);
  if (args.Next()) arg3 = referent3.Read(args);
  if (args.Next()) arg4 = referent4.Read(args);
  bool result = (bool)wxPalette_Create(arg1,(ByteList const &)*arg2,(ByteList const &)*arg3,(ByteList const &)*arg4);
  args.Write(result);
}

static void _wrap_wxPalette_GetRGB([[maybe_unused]] Call &args) {
  wxPalette *arg1 = (wxPalette *) 0 ;
  int arg2{};
  arg1 = args.ReadSelf<wxPalette>();
  if (args.Next()) arg2 = args.Read<int>();
  std::tuple< int,int,int > result = wxPalette_GetRGB((wxPalette const *)arg1,arg2);
  args.Write(result);
}

static void _wrap_Stock_NullPalette([[maybe_unused]] Call &args) {
  wxPalette *result = 0 ;
  result = (wxPalette *) &Stock_NullPalette();
  args.Write(*result);
}

static const NamedWrapper wrappers[] = {
  {"Palette.constructor#0", _wrap_new_wxPalette__SWIG_0},
  {"Palette.constructor#1", _wrap_new_wxPalette__SWIG_1},
  {"Palette.constructor#2", _wrap_new_wxPalette__SWIG_2},
  {"Palette.GetColoursCount#0", _wrap_wxPalette_GetColoursCount},
  {"Palette.GetPixel#0", _wrap_wxPalette_GetPixel},
  {"Palette.IsOk#0", _wrap_wxPalette_IsOk},
  {"Palette.Create#0", _wrap_wxPalette_Create},
  {"Palette.GetRGB#0", _wrap_wxPalette_GetRGB},
  {"Stock_NullPalette#0", _wrap_Stock_NullPalette},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxGDIObject, wxObject>("GDIObject");
  DescribeClass<wxPalette, wxGDIObject>("Palette");
  DescribeValue<wxPalette>();
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxBITMAP_TYPE_INVALID),
    ConstantValue(wxBITMAP_TYPE_BMP),
    ConstantValue(wxBITMAP_TYPE_ICO),
    ConstantValue(wxBITMAP_TYPE_CUR),
    ConstantValue(wxBITMAP_TYPE_XBM),
    ConstantValue(wxBITMAP_TYPE_XBM_DATA),
    ConstantValue(wxBITMAP_TYPE_XPM),
    ConstantValue(wxBITMAP_TYPE_XPM_DATA),
    ConstantValue(wxBITMAP_TYPE_TIFF),
    ConstantValue(wxBITMAP_TYPE_TIF),
    ConstantValue(wxBITMAP_TYPE_GIF),
    ConstantValue(wxBITMAP_TYPE_PNG),
    ConstantValue(wxBITMAP_TYPE_JPEG),
    ConstantValue(wxBITMAP_TYPE_PNM),
    ConstantValue(wxBITMAP_TYPE_PCX),
    ConstantValue(wxBITMAP_TYPE_PICT),
    ConstantValue(wxBITMAP_TYPE_ICON),
    ConstantValue(wxBITMAP_TYPE_ANI),
    ConstantValue(wxBITMAP_TYPE_IFF),
    ConstantValue(wxBITMAP_TYPE_TGA),
    ConstantValue(wxBITMAP_TYPE_MACCURSOR),
    ConstantValue(wxBITMAP_TYPE_ANY),
    ConstantValue(wxODDEVEN_RULE),
    ConstantValue(wxWINDING_RULE),
    ConstantValue(wxALPHA_TRANSPARENT),
    ConstantValue(wxALPHA_OPAQUE),};
  list.strings = {};
}

static const WrapperFile file("gdi", wrappers, DescribeClasses, ListConstants);
