// The readers and writers of image formats.
%{
#include <wx/anidecod.h>
#include "core/drawing/image_handlers.h"
#include "core/drawing/pixels.h"
%}

%{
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
%}

%doc(wxImageHandler, "Reads and writes one image format. Every format that wx knows is there from the start.")
%headless(wxImageHandler)
%properties(wxImageHandler, "AltExtensions Extension MimeType Name Type")
class wxImageHandler : public wxObject {
public:
  bool CanRead(const wxString &filename);
  wxString GetExtension() const;
  const wxArrayString &GetAltExtensions() const;
  wxString GetMimeType() const;
  wxString GetName() const;
  wxBitmapType GetType() const;
  void SetExtension(const wxString &extension);
  void SetAltExtensions(const wxArrayString &extensions);
  void SetMimeType(const wxString &mimetype);
  void SetName(const wxString &name);
  %extend {
    bool CanRead(Bytes stream) { return $self->CanRead(ByteStream(stream).Get()); }
    int GetImageCount(Bytes stream) { return $self->GetImageCount(ByteStream(stream).Get()); }
    bool LoadFile(wxImage *image, Bytes stream, bool verbose = true, int index = -1) {
      return $self->LoadFile(image, ByteStream(stream).Get(), verbose, index);
    }
  }
};

%doc(wxPNGHandler, "The handler of PNG files.")
%implementation(wxPNGHandler, CheckedPNG)
class wxPNGHandler : public wxImageHandler {
public:
  wxPNGHandler();
};

%doc(wxJPEGHandler, "The handler of JPEG files.")
%implementation(wxJPEGHandler, CheckedJPEG)
class wxJPEGHandler : public wxImageHandler {
public:
  wxJPEGHandler();
};

%doc(wxGIFHandler, "The handler of GIF files.")
%implementation(wxGIFHandler, CheckedGIF)
class wxGIFHandler : public wxImageHandler {
public:
  wxGIFHandler();
  %extend {
    %doc(SaveAnimation, "The bytes of an animated GIF. An image without a palette is reduced to 256 colours.")
    ByteVector SaveAnimation(const std::vector<wxImage> &images, int delayMilliSecs = 1000) {
      return EncodeAnimation(*$self, images, delayMilliSecs);
    }
  }
};

%doc(wxTIFFHandler, "The handler of TIFF files.")
%implementation(wxTIFFHandler, CheckedTIFF)
class wxTIFFHandler : public wxImageHandler {
public:
  wxTIFFHandler();
};

%doc(wxPNMHandler, "The handler of PNM files.")
%implementation(wxPNMHandler, CheckedPNM)
class wxPNMHandler : public wxImageHandler {
public:
  wxPNMHandler();
};

%doc(wxPCXHandler, "The handler of PCX files.")
%implementation(wxPCXHandler, CheckedPCX)
class wxPCXHandler : public wxImageHandler {
public:
  wxPCXHandler();
};

%doc(wxTGAHandler, "The handler of TGA files.")
%implementation(wxTGAHandler, CheckedTGA)
class wxTGAHandler : public wxImageHandler {
public:
  wxTGAHandler();
};

%doc(wxIFFHandler, "The handler of IFF files.")
%implementation(wxIFFHandler, CheckedIFF)
class wxIFFHandler : public wxImageHandler {
public:
  wxIFFHandler();
};

%doc(wxXPMHandler, "The handler of XPM files.")
%implementation(wxXPMHandler, CheckedXPM)
class wxXPMHandler : public wxImageHandler {
public:
  wxXPMHandler();
};

%doc(wxImageHistogram, "The colours that an image uses; see Image.ComputeHistogram.")
%headless(wxImageHistogram)
class wxImageHistogram {
public:
  wxImageHistogram();
  static unsigned long MakeKey(unsigned char r, unsigned char g, unsigned char b);
  %extend {
    std::tuple<int, int, int> FindFirstUnusedColour(unsigned char startR = 1, unsigned char startG = 0,
        unsigned char startB = 0) const {
      unsigned char red, green, blue;
      Require($self->FindFirstUnusedColour(&red, &green, &blue, startR, startG, startB), "no colour is unused");
      return {red, green, blue};
    }
  }
};

%headless(InitAllImageHandlers)
%inline %{
static void InitAllImageHandlers() { AddImageHandlers(); }
%}
