// Pictures in the form that the screen takes.
%{
#include "core/drawing/pixels.h"
#include "port/drawing.h"
#include "runtime/weights.h"
%}

enum { wxBITMAP_SCREEN_DEPTH };
enum wxBitmapBufferFormat { wxBitmapBufferFormat_RGB, wxBitmapBufferFormat_RGBA, wxBitmapBufferFormat_RGB32,
  wxBitmapBufferFormat_ARGB32 };

%{
using namespace drawing;
%}

%check(int width, const int width = $1)
%check(int height, RequireImageSize(width, $1))
%check(const wxSize &sz, RequireImageSize(*$1))
%check(const wxImage &, RequireOk(*$1, "image"))
%check(const wxDC &, RequireOk(*$1, "DC"))
%check(const wxSize &sizeNeeded, RequireImageSize(*$1))
%check(wxBitmap &bmp, RequireOk(*$1, "bitmap"))

%{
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
%}

%doc(wxBitmap, "A picture that can be drawn, drawn on and shown in controls.")
%value(wxBitmap)
%properties(wxBitmap, "DIPSize Depth Height LogicalHeight LogicalSize LogicalWidth Mask ScaleFactor ScaledHeight
  ScaledSize ScaledWidth Size Width Handle Palette")
class wxBitmap : public wxGDIObject {
public:
  %guard(Create, weights::Reweighing after)
  %guard(CreateScaled, weights::Reweighing after)
  %guard(CreateWithDIPSize, weights::Reweighing after)
  %guard(LoadFile, weights::Reweighing after)
  %check(const wxString &name, RequireFileWithinLimit(*$1))
  wxBitmap();
  wxBitmap(const wxBitmap &bitmap);
  wxBitmap(int width, int height, int depth = wxBITMAP_SCREEN_DEPTH);
  wxBitmap(const wxSize &sz, int depth = wxBITMAP_SCREEN_DEPTH);
  wxBitmap(int width, int height, const wxDC &dc);
  wxBitmap(const wxString &name, wxBitmapType type = wxBITMAP_TYPE_ANY);
  wxBitmap(const wxImage &img, int depth = wxBITMAP_SCREEN_DEPTH);
  wxBitmap(const wxImage &img, const wxDC &dc);
  bool CopyFromIcon(const wxIcon &icon);
  bool Create(int width, int height, int depth = wxBITMAP_SCREEN_DEPTH);
  bool Create(const wxSize &sz, int depth = wxBITMAP_SCREEN_DEPTH);
  bool Create(int width, int height, const wxDC &dc);
  bool IsOk() const;
  bool LoadFile(const wxString &name, wxBitmapType type = wxBITMAP_TYPE_ANY);
  %extend {
    bool CreateWithDIPSize(const wxSize &size, double scale, int depth = wxBITMAP_SCREEN_DEPTH) {
      return CreateScaled(*$self, size, scale, depth);
    }
    bool CreateWithDIPSize(int width, int height, double scale, int depth = wxBITMAP_SCREEN_DEPTH) {
      return CreateScaled(*$self, {width, height}, scale, depth);
    }
    bool CreateScaled(int width, int height, int depth, double logicalScale) {
      return CreateScaled(*$self, {width, height}, logicalScale, depth);
    }
  }

  %end_check(const wxString &name)
  %guard(SetScaleFactor, RequireScaleFactor(arg2))
  %check(wxBitmap *self, RequireOk(*$1, "bitmap"))
  %guard(GetSubBitmap, RequireSubBitmap(*self, *arg2))
  wxBitmap ConvertToDisabled(unsigned char brightness = 255) const;
  wxImage ConvertToImage() const;
  bool SaveFile(const wxString &name, wxBitmapType type, const wxPalette *palette = NULL) const;
  int GetDepth() const;
  wxSize GetDIPSize() const;
  int GetHeight() const;
  double GetLogicalHeight() const;
  wxSize GetLogicalSize() const;
  double GetLogicalWidth() const;
  wxMask *GetMask() const;
  wxBitmap GetSubBitmap(const wxRect &rect) const;
  double GetScaleFactor() const;
  double GetScaledHeight() const;
  wxSize GetScaledSize() const;
  double GetScaledWidth() const;
  wxSize GetSize() const;
  int GetWidth() const;
  bool HasAlpha() const;
  static void Rescale(wxBitmap &bmp, const wxSize &sizeNeeded);
  void SetScaleFactor(double scale);
  %extend {
    wxBitmap(Bytes bits, int width, int height, int depth = 1) {
      RequireBytes("bits", bits.size, size_t(width + 7) / 8 * height);
      return new wxBitmap(reinterpret_cast<const char *>(bits.data), width, height, depth);
    }
    wxBitmap(const wxArrayString &listOfBytes) { return new wxBitmap(ImageFromXpm(listOfBytes)); }
    void CopyFromBuffer(BorrowedBytes data, wxBitmapBufferFormat format = wxBitmapBufferFormat_RGB, int stride = -1) {
      CopyFromBuffer(*$self, data, format, stride);
    }
    void CopyToBuffer(BorrowedBytes data, wxBitmapBufferFormat format = wxBitmapBufferFormat_RGB, int stride = -1) {
      CopyToBuffer(*$self, data, format, stride);
    }
    static wxBitmap FromBuffer(int width, int height, BorrowedBytes data) {
      return BitmapFromBuffer(width, height, data, wxBitmapBufferFormat_RGB);
    }
    static wxBitmap FromBufferAndAlpha(int width, int height, BorrowedBytes data, BorrowedBytes alpha) {
      return wxBitmap(ImageFromData(width, height, data, &alpha));
    }
    static wxBitmap FromBufferRGBA(int width, int height, BorrowedBytes data) {
      return BitmapFromBuffer(width, height, data, wxBitmapBufferFormat_RGBA);
    }
    static wxBitmap FromPNGData(Bytes data) { return wxBitmap::NewFromPNGData(data.data, data.size); }
    static wxBitmap FromRGBA(int width, int height, unsigned char red = 0, unsigned char green = 0,
        unsigned char blue = 0, unsigned char alpha = 0) {
      return BitmapOfColour(width, height, wxColour(red, green, blue, alpha));
    }
    void SetMask(Nullable<wxMask> mask) {
      const wxBitmap shape = mask ? mask->GetBitmap() : wxNullBitmap;
      RequireMaskFits(*$self, shape);
      $self->SetMask(shape.IsOk() ? new wxMask(*mask) : nullptr);
    }
    %doc(SetSize, "Crops the bitmap, or extends it with transparent pixels.")
    void SetSize(const wxSize &size) { Resize(*$self, size); }
    %end_check(int width)
    %end_check(int height)
    void SetWidth(int width) { Resize(*$self, {width, $self->GetHeight()}); }
    void SetHeight(int height) { Resize(*$self, {$self->GetWidth(), height}); }
    void SetMaskColour(const wxColour &colour) { $self->SetMask(new wxMask(*$self, colour)); }
  }
  %windows_only(GetHandle)
  %extend {
    wxIntPtr GetHandle() const { return reinterpret_cast<wxIntPtr>($self->GetHandle()); }
  }
  %windows_only(GetPalette)
  wxPalette *GetPalette() const;
  %windows_only(ResetAlpha)
  void ResetAlpha();
  %windows_only(SetHandle)
  %extend {
    void SetHandle(wxIntPtr handle) { $self->SetHandle(reinterpret_cast<WXHANDLE>(handle)); }
  }
  %windows_only(SetPalette)
  void SetPalette(const wxPalette &palette);
  %windows_and_macos_only(UseAlpha)
  void UseAlpha(bool use = true);
  %extend {
    static wxBitmap NewFromPNGData(Bytes data, size_t size) {
      RequireRange(size <= data.size, "size is more than the length of data");
      return wxBitmap::NewFromPNGData(data.data, size);
    }
  }
  %extend {
    void SetDepth(int depth) { drawing::SetDepth(*$self, depth); }
  }
};

%check(const wxBitmap &bitmap, RequireOk(*$1, "bitmap"))

%doc(wxMask, "Which pixels of a bitmap are drawn.")
%value(wxMask)
%properties(wxMask, "Bitmap")
class wxMask : public wxObject {
public:
  wxMask();
  wxMask(const wxBitmap &bitmap);
  wxMask(const wxBitmap &bitmap, const wxColour &colour);
  wxBitmap GetBitmap() const;
};

%headless(Stock_NullBitmap)
%stock(wxBitmap, NullBitmap, wxNullBitmap)
