// Pictures as arrays of pixels.
%{
#include <wx/imagbmp.h>
#include <wx/imaggif.h>
#include <wx/imagpng.h>
#include <wx/imagtiff.h>
#include "core/drawing/pixels.h"
#include "runtime/weights.h"
%}

enum wxImageResolution { wxIMAGE_RESOLUTION_NONE, wxIMAGE_RESOLUTION_INCHES, wxIMAGE_RESOLUTION_CM };
enum wxImageResizeQuality { wxIMAGE_QUALITY_NEAREST, wxIMAGE_QUALITY_BILINEAR, wxIMAGE_QUALITY_BICUBIC,
  wxIMAGE_QUALITY_BOX_AVERAGE, wxIMAGE_QUALITY_NORMAL, wxIMAGE_QUALITY_HIGH };
enum wxImageAlphaBlendMode { wxIMAGE_ALPHA_BLEND_OVER, wxIMAGE_ALPHA_BLEND_COMPOSE };

enum { wxPNG_TYPE_COLOUR, wxPNG_TYPE_GREY, wxPNG_TYPE_GREY_RED, wxPNG_TYPE_PALETTE, wxBMP_24BPP, wxBMP_8BPP,
  wxBMP_8BPP_GREY, wxBMP_8BPP_GRAY, wxBMP_8BPP_RED, wxBMP_8BPP_PALETTE, wxBMP_4BPP, wxBMP_1BPP, wxBMP_1BPP_BW,
  wxIMAGE_ALPHA_TRANSPARENT, wxIMAGE_ALPHA_OPAQUE, wxIMAGE_ALPHA_THRESHOLD };

%string(wxIMAGE_OPTION_QUALITY)
%string(wxIMAGE_OPTION_FILENAME)
%string(wxIMAGE_OPTION_RESOLUTION)
%string(wxIMAGE_OPTION_RESOLUTIONX)
%string(wxIMAGE_OPTION_RESOLUTIONY)
%string(wxIMAGE_OPTION_RESOLUTIONUNIT)
%string(wxIMAGE_OPTION_MAX_WIDTH)
%string(wxIMAGE_OPTION_MAX_HEIGHT)
%string(wxIMAGE_OPTION_ORIGINAL_WIDTH)
%string(wxIMAGE_OPTION_ORIGINAL_HEIGHT)
%string(wxIMAGE_OPTION_BMP_FORMAT)
%string(wxIMAGE_OPTION_CUR_HOTSPOT_X)
%string(wxIMAGE_OPTION_CUR_HOTSPOT_Y)
%string(wxIMAGE_OPTION_GIF_COMMENT)
%string(wxIMAGE_OPTION_GIF_TRANSPARENCY)
%string(wxIMAGE_OPTION_GIF_TRANSPARENCY_HIGHLIGHT)
%string(wxIMAGE_OPTION_GIF_TRANSPARENCY_UNCHANGED)
%string(wxIMAGE_OPTION_PNG_FORMAT)
%string(wxIMAGE_OPTION_PNG_BITDEPTH)
%string(wxIMAGE_OPTION_PNG_FILTER)
%string(wxIMAGE_OPTION_PNG_COMPRESSION_LEVEL)
%string(wxIMAGE_OPTION_PNG_COMPRESSION_MEM_LEVEL)
%string(wxIMAGE_OPTION_PNG_COMPRESSION_STRATEGY)
%string(wxIMAGE_OPTION_PNG_COMPRESSION_BUFFER_SIZE)
%string(wxIMAGE_OPTION_TIFF_BITSPERSAMPLE)
%string(wxIMAGE_OPTION_TIFF_SAMPLESPERPIXEL)
%string(wxIMAGE_OPTION_TIFF_COMPRESSION)
%string(wxIMAGE_OPTION_TIFF_PHOTOMETRIC)
%string(wxIMAGE_OPTION_TIFF_IMAGEDESCRIPTOR)

%{
using namespace drawing;
%}

%check(int width, const int width = $1)
%check(int height, RequireImageSize(width, $1))
%check(const wxSize &sz, RequireImageSize(*$1))

%doc(wxImage, "A picture as RGB bytes with optional alpha, to load, change and save. It needs no App.")
%value(wxImage)
%headless(wxImage)
%properties(wxImage, "Height MaskBlue MaskGreen MaskRed Type Width")
class wxImage : public wxObject {
public:
  %guard(Create, weights::Reweighing after)
  %guard(LoadFile, weights::Reweighing after)
  %guard(Rescale, weights::Reweighing after)
  %guard(Resize, weights::Reweighing after)
  %guard(SetData, weights::Reweighing after)
  wxImage();
  wxImage(int width, int height, bool clear = true);
  wxImage(const wxSize &sz, bool clear = true);
  wxImage(const wxString &name, wxBitmapType type = wxBITMAP_TYPE_ANY, int index = -1);
  wxImage(const wxString &name, const wxString &mimetype, int index = -1);
  bool Create(int width, int height, bool clear = true);
  bool Create(const wxSize &sz, bool clear = true);
  bool IsOk() const;
  static bool RemoveHandler(const wxString &name);
  static wxImageHandler *FindHandler(const wxString &name);
  static wxImageHandler *FindHandler(const wxString &extension, wxBitmapType imageType);
  static wxImageHandler *FindHandler(wxBitmapType imageType);
  static wxImageHandler *FindHandlerMime(const wxString &mimetype);
  bool LoadFile(const wxString &name, wxBitmapType type = wxBITMAP_TYPE_ANY, int index = -1);
  bool LoadFile(const wxString &name, const wxString &mimetype, int index = -1);
  int GetLoadFlags() const;
  void SetLoadFlags(int flags);
  void SetOption(const wxString &name, const wxString &value);
  void SetOption(const wxString &name, int value);
  %extend {
    wxImage(int width, int height, BorrowedBytes data) { return new wxImage(ImageFromData(width, height, data)); }
    wxImage(int width, int height, BorrowedBytes data, BorrowedBytes alpha) { return new wxImage(ImageFromData(width, height, data,
        &alpha)); }
    wxImage(const wxSize &size, BorrowedBytes data) { return new wxImage(ImageFromData(size.x, size.y, data)); }
    wxImage(const wxSize &size, BorrowedBytes data, BorrowedBytes alpha) { return new wxImage(ImageFromData(size.x, size.y, data,
        &alpha)); }
    wxImage(Bytes stream, wxBitmapType type = wxBITMAP_TYPE_ANY, int index = -1) {
      return new wxImage(ByteStream(stream).Get(), type, index);
    }
    wxImage(Bytes stream, const wxString &mimetype, int index = -1) {
      return new wxImage(ByteStream(stream).Get(), mimetype, index);
    }
    bool Create(int width, int height, BorrowedBytes data) { return (*$self = ImageFromData(width, height, data)).IsOk(); }
    bool Create(int width, int height, BorrowedBytes data, BorrowedBytes alpha) {
      return (*$self = ImageFromData(width, height, data, &alpha)).IsOk();
    }
    bool Create(const wxSize &size, BorrowedBytes data) { return (*$self = ImageFromData(size.x, size.y, data)).IsOk(); }
    bool Create(const wxSize &size, BorrowedBytes data, BorrowedBytes alpha) {
      return (*$self = ImageFromData(size.x, size.y, data, &alpha)).IsOk();
    }
    static void AddHandler(Adopted<wxImageHandler> handler) {
      if (!wxImage::FindHandler(handler->GetType())) return wxImage::AddHandler(handler);
      delete handler;
    }
    static void InsertHandler(Adopted<wxImageHandler> handler) {
      if (!wxImage::FindHandler(handler->GetType())) return wxImage::InsertHandler(handler);
      delete handler;
    }
    bool Destroy() {
      $self->Destroy();
      return true;
    }
    bool LoadFile(Bytes stream, wxBitmapType type = wxBITMAP_TYPE_ANY, int index = -1) {
      return $self->LoadFile(ByteStream(stream).Get(), type, index);
    }
    bool LoadFile(Bytes stream, const wxString &mimetype, int index = -1) {
      return $self->LoadFile(ByteStream(stream).Get(), mimetype, index);
    }
    static bool CanRead(Bytes stream) { return wxImage::CanRead(ByteStream(stream).Get()); }
    static int GetImageCount(Bytes stream, wxBitmapType type = wxBITMAP_TYPE_ANY) {
      return wxImage::GetImageCount(ByteStream(stream).Get(), type);
    }
    static std::tuple<double, double, double> RGBtoHSV(const std::tuple<unsigned char, unsigned char,
        unsigned char> &rgb) {
      const auto hsv = wxImage::RGBtoHSV(std::make_from_tuple<wxImage::RGBValue>(rgb));
      return {hsv.hue, hsv.saturation, hsv.value};
    }
    static std::tuple<int, int, int> HSVtoRGB(const std::tuple<double, double, double> &hsv) {
      const auto rgb = wxImage::HSVtoRGB(std::make_from_tuple<wxImage::HSVValue>(hsv));
      return {rgb.red, rgb.green, rgb.blue};
    }
  }

  %check(wxImage *self, RequireOk(*$1, "image"))
  %check(const wxImage &, RequireOk(*$1, "other image"))
  %check(const wxSize &size, RequireImageSize(*$1))
  %check(const wxPoint &pos, RequireNearby($1->x, $1->y))
  %guard(Paste, RequireNearby(arg3, arg4))
  %guard(Blur, RequireIndex("blurRadius", arg2, std::min(self->GetWidth(), self->GetHeight())))
  %guard(BlurHorizontal, RequireIndex("blurRadius", arg2, self->GetWidth()))
  %guard(BlurVertical, RequireIndex("blurRadius", arg2, self->GetHeight()))
  %check(const wxRect &rect, RequireInside(*$1, arg1->GetSize()))
  %needs_app(ConvertToBitmap)
  %needs_app(ConvertToMonoBitmap)
  %needs_app(ConvertToRegion)
  wxImage Copy() const;
  unsigned long ComputeHistogram(wxImageHistogram &histogram) const;
  void Clear(unsigned char value = 0);
  void InitAlpha();
  wxImage Blur(int blurRadius) const;
  wxImage BlurHorizontal(int blurRadius) const;
  wxImage BlurVertical(int blurRadius) const;
  wxImage Mirror(bool horizontally = true) const;
  void Paste(const wxImage &image, int x, int y, wxImageAlphaBlendMode alphaBlend = wxIMAGE_ALPHA_BLEND_OVER);
  void Replace(unsigned char r1, unsigned char g1, unsigned char b1, unsigned char r2, unsigned char g2,
      unsigned char b2);
  wxImage &Rescale(int width, int height, wxImageResizeQuality quality = wxIMAGE_QUALITY_NORMAL);
  wxImage &Resize(const wxSize &size, const wxPoint &pos, int red = -1, int green = -1, int blue = -1);
  wxImage Rotate90(bool clockwise = true) const;
  wxImage Rotate180() const;
  void RotateHue(double angle);
  void ChangeSaturation(double factor);
  void ChangeBrightness(double factor);
  void ChangeHSV(double angleH, double factorS, double factorV);
  wxImage Scale(int width, int height, wxImageResizeQuality quality = wxIMAGE_QUALITY_NORMAL) const;
  wxImage Size(const wxSize &size, const wxPoint &pos, int red = -1, int green = -1, int blue = -1) const;
  bool ConvertAlphaToMask(unsigned char threshold = wxIMAGE_ALPHA_THRESHOLD);
  bool ConvertAlphaToMask(unsigned char mr, unsigned char mg, unsigned char mb,
      unsigned char threshold = wxIMAGE_ALPHA_THRESHOLD);
  wxImage ConvertToGreyscale(double weight_r, double weight_g, double weight_b) const;
  wxImage ConvertToGreyscale() const;
  wxImage ConvertToMono(unsigned char r, unsigned char g, unsigned char b) const;
  wxImage ConvertToDisabled(unsigned char brightness = 255) const;
  wxImage ChangeLightness(int alpha) const;
  unsigned char GetAlpha(int x, int y) const;
  unsigned char GetRed(int x, int y) const;
  unsigned char GetGreen(int x, int y) const;
  unsigned char GetBlue(int x, int y) const;
  unsigned char GetMaskRed() const;
  unsigned char GetMaskGreen() const;
  unsigned char GetMaskBlue() const;
  int GetWidth() const;
  int GetHeight() const;
  wxSize GetSize() const;
  wxString GetOption(const wxString &name) const;
  int GetOptionInt(const wxString &name) const;
  const wxPalette &GetPalette() const;
  wxImage GetSubImage(const wxRect &rect) const;
  wxBitmapType GetType() const;
  bool HasAlpha() const;
  bool HasMask() const;
  bool HasOption(const wxString &name) const;
  bool IsTransparent(int x, int y, unsigned char threshold = wxIMAGE_ALPHA_THRESHOLD) const;
  bool SaveFile(const wxString &name, wxBitmapType type) const;
  bool SaveFile(const wxString &name, const wxString &mimetype) const;
  bool SaveFile(const wxString &name) const;
  void SetAlpha(int x, int y, unsigned char alpha);
  void ClearAlpha();
  static void SetDefaultLoadFlags(int flags);
  void SetMask(bool hasMask = true);
  void SetMaskColour(unsigned char red, unsigned char green, unsigned char blue);
  bool SetMaskFromImage(const wxImage &mask, unsigned char mr, unsigned char mg, unsigned char mb);
  void SetPalette(const wxPalette &palette);
  void SetRGB(int x, int y, unsigned char r, unsigned char g, unsigned char b);
  void SetRGB(const wxRect &rect, unsigned char red, unsigned char green, unsigned char blue);
  void SetType(wxBitmapType type);
  static bool CanRead(const wxString &filename);
  static int GetDefaultLoadFlags();
  static int GetImageCount(const wxString &filename, wxBitmapType type = wxBITMAP_TYPE_ANY);
  static wxString GetImageExtWildcard();
  %extend {
    wxImage AdjustChannels(double factor_red, double factor_green, double factor_blue,
        double factor_alpha = 1.0) const {
      return AdjustChannels(*$self, factor_red, factor_green, factor_blue, factor_alpha);
    }
    wxBitmap ConvertToBitmap(int depth = -1) const { return wxBitmap(*$self, depth); }
    wxBitmap ConvertToMonoBitmap(unsigned char red, unsigned char green, unsigned char blue) const {
      return wxBitmap($self->ConvertToMono(red, green, blue), 1);
    }
    wxRegion ConvertToRegion(int R = -1, int G = -1, int B = -1, int tolerance = 0) const {
      const wxColour mask($self->GetMaskRed(), $self->GetMaskGreen(), $self->GetMaskBlue());
      wxImage unmasked = $self->Copy();
      unmasked.SetMask(false);
      if (R != -1) for (const int part : {R, G, B}) RequireIndex("R, G and B", part, 256);
      return wxRegion(wxBitmap(unmasked), R == -1 ? mask : wxColour(R, G, B), tolerance);
    }
    std::tuple<int, int, int> FindFirstUnusedColour(unsigned char startR = 1, unsigned char startG = 0,
        unsigned char startB = 0) const {
      unsigned char red, green, blue;
      Require($self->FindFirstUnusedColour(&red, &green, &blue, startR, startG, startB), "no colour is unused");
      return {red, green, blue};
    }
    std::tuple<int, int, int> GetOrFindMaskColour() const {
      unsigned char red = 0, green = 0, blue = 0;
      $self->GetOrFindMaskColour(&red, &green, &blue);
      return {red, green, blue};
    }
    std::optional<Bytes> GetAlpha() const {
      if (!$self->HasAlpha()) return std::nullopt;
      return Bytes{$self->GetAlpha(), size_t($self->GetWidth()) * $self->GetHeight()};
    }
    %doc(GetData, "A copy of the pixels, three bytes each, row by row.")
    Bytes GetData() const { return {$self->GetData(), size_t($self->GetWidth()) * $self->GetHeight() * 3}; }
    wxImage Rotate(double angle, const wxPoint &rotationCentre, bool interpolating = true) const {
      RequireRotationFits(*$self, angle, rotationCentre);
      return $self->Rotate(angle, rotationCentre, interpolating);
    }
    %doc(SaveToBuffer, "The bytes that SaveFile would write.")
    ByteVector SaveToBuffer(wxBitmapType type) const { return Encode(*$self, type); }
    ByteVector SaveToBuffer(const wxString &mimetype) const { return Encode(*$self, mimetype); }
    void SetAlpha(BorrowedBytes alpha) { SetImageAlpha(*$self, alpha); }
    void SetData(BorrowedBytes data) { SetImageData(*$self, data, $self->GetWidth(), $self->GetHeight()); }
    void SetData(BorrowedBytes data, int new_width, int new_height) { SetImageData(*$self, data, new_width, new_height); }
  }
};

%headless(Stock_NullImage)
%stock(wxImage, NullImage, wxNullImage)
