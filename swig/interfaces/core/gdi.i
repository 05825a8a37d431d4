// What the drawing classes share.

enum wxBitmapType { wxBITMAP_TYPE_INVALID, wxBITMAP_TYPE_BMP, wxBITMAP_TYPE_ICO, wxBITMAP_TYPE_CUR, wxBITMAP_TYPE_XBM,
  wxBITMAP_TYPE_XBM_DATA, wxBITMAP_TYPE_XPM, wxBITMAP_TYPE_XPM_DATA, wxBITMAP_TYPE_TIFF, wxBITMAP_TYPE_TIF,
  wxBITMAP_TYPE_GIF, wxBITMAP_TYPE_PNG, wxBITMAP_TYPE_JPEG, wxBITMAP_TYPE_PNM, wxBITMAP_TYPE_PCX, wxBITMAP_TYPE_PICT,
  wxBITMAP_TYPE_ICON, wxBITMAP_TYPE_ANI, wxBITMAP_TYPE_IFF, wxBITMAP_TYPE_TGA, wxBITMAP_TYPE_MACCURSOR,
  wxBITMAP_TYPE_ANY };
enum wxPolygonFillMode { wxODDEVEN_RULE, wxWINDING_RULE };

enum { wxALPHA_TRANSPARENT, wxALPHA_OPAQUE };

%doc(wxGDIObject, "The base of pens, brushes, fonts, bitmaps and the like, whose copies share their data.")
class wxGDIObject : public wxObject {};

%{
static wxPalette PaletteOf(const ByteVector &red, const ByteVector &green, const ByteVector &blue) {
  RequireRange(red.size() == green.size() && red.size() == blue.size(), "red, green and blue must have the same length");
  RequireRange(red.size() >= 1 && red.size() <= 256, "a palette must have 1 to 256 colours");
  return wxPalette(red.size(), red.data(), green.data(), blue.data());
}
%}

%doc(wxPalette, "A table of colours, for images that are saved with indexes.")
%value(wxPalette)
%properties(wxPalette, "ColoursCount")
%headless(wxPalette)
class wxPalette : public wxGDIObject {
public:
  wxPalette();
  wxPalette(const wxPalette &palette);
  int GetColoursCount() const;
  int GetPixel(unsigned char red, unsigned char green, unsigned char blue) const;
  bool IsOk() const;
  %extend {
    wxPalette(const ByteList &red, const ByteList &green, const ByteList &blue) { return new wxPalette(PaletteOf(red, green, blue)); }
    bool Create(const ByteList &red, const ByteList &green, const ByteList &blue) { return (*$self = PaletteOf(red, green, blue)).IsOk(); }
    std::tuple<int, int, int> GetRGB(int pixel) const {
      RequireIndex("pixel", pixel, $self->GetColoursCount());
      unsigned char red, green, blue;
      $self->GetRGB(pixel, &red, &green, &blue);
      return {red, green, blue};
    }
  }
};

%headless(Stock_NullPalette)
%stock(wxPalette, NullPalette, wxNullPalette)
