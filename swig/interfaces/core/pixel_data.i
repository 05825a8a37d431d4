// A bitmap's pixels, one at a time.
%{
#include "core/drawing/pixel_data.h"

using namespace drawing;
%}

%check(wxBitmap &bmp, RequireOk(*$1, "bitmap"))

%doc(PixelDataBase, "An area of a bitmap whose pixels can be read and written.")
%manual(PixelDataBase, wxPixelData)
%properties(PixelDataBase, "Height Origin Size Width")
class PixelDataBase {
public:
  int GetHeight() const;
  wxPoint GetOrigin() const;
  wxSize GetSize() const;
  int GetWidth() const;
};

%define %pixel_data(DATA, DOC, PIXEL, CHANNELS)
%doc(DATA, DOC)
%manual(DATA, wxPixelData)
%properties(DATA, "Pixels")
class DATA : public PixelDataBase {
public:
  DATA(wxBitmap &bmp);
  DATA(wxBitmap &bmp, const wxRect &rect);
  DATA(wxBitmap &bmp, const wxPoint &pt, const wxSize &sz);
  %extend {
    Owned<DATA##_Accessor> GetPixels() const { return new DATA##_Accessor(*$self); }
  }
};

%doc(DATA##_Accessor, "A position in pixel data.")
%manual(DATA##_Accessor, wxPixelData::Iterator)
class DATA##_Accessor {
public:
  DATA##_Accessor(const DATA &data);
  PIXEL Get();
  bool IsOk() const;
  void MoveTo(const DATA &data, int x, int y);
  void nextPixel();
  void Offset(const DATA &data, int x, int y);
  void OffsetX(const DATA &data, int x);
  void OffsetY(const DATA &data, int y);
  void Reset(const DATA &data);
  void Set(CHANNELS);
};
%enddef

#define %rgb_tuple std::tuple<int, int, int>
#define %rgba_tuple std::tuple<int, int, int, int>
#define %rgb_channels unsigned char red, unsigned char green, unsigned char blue
#define %rgba_channels %rgb_channels, unsigned char alpha

%pixel_data(NativePixelData, "The pixels of a bitmap without alpha. CopyFromBuffer is faster for many.", %rgb_tuple, %rgb_channels)
%pixel_data(AlphaPixelData, "The pixels of a bitmap with alpha. CopyFromBuffer is faster for many.", %rgba_tuple, %rgba_channels)
