// DCs that write files.
%{
#include <wx/dcps.h>
#include <wx/dcsvg.h>
#include <wx/filename.h>
%}

enum wxSVGShapeRenderingMode { wxSVG_SHAPE_RENDERING_AUTO, wxSVG_SHAPE_RENDERING_OPTIMIZE_SPEED,
  wxSVG_SHAPE_RENDERING_CRISP_EDGES, wxSVG_SHAPE_RENDERING_GEOMETRIC_PRECISION, wxSVG_SHAPE_RENDERING_OPTIMISE_SPEED };

%doc(wxSVGBitmapHandler, "Decides how an SVGFileDC stores bitmaps.")
%headless(wxSVGBitmapHandler)
class wxSVGBitmapHandler {};

%doc(wxSVGBitmapEmbedHandler, "Puts bitmaps inside the SVG file.")
class wxSVGBitmapEmbedHandler : public wxSVGBitmapHandler {
public:
  wxSVGBitmapEmbedHandler();
};

%doc(wxSVGBitmapFileHandler, "Writes bitmaps to PNG files, which the SVG file refers to.")
class wxSVGBitmapFileHandler : public wxSVGBitmapHandler {
public:
  %extend {
    wxSVGBitmapFileHandler(const wxString &path) { return new wxSVGBitmapFileHandler(wxFileName(path)); }
  }
};

%doc(wxSVGFileDC, "Draws into an SVG file, which is complete once the DC is disposed of.")
class wxSVGFileDC : public wxDC {
public:
  %check(double dpi, RequireRange($1 >= 1 && $1 <= 100000, "dpi must be from 1 to 100000"))
  wxSVGFileDC(const wxString &filename, int width = 320, int height = 240, double dpi = 72,
      const wxString &title = wxEmptyString);
  void SetBitmapHandler(Adopted<wxSVGBitmapHandler> handler);
  void SetShapeRenderingMode(wxSVGShapeRenderingMode renderingMode);
};

%doc(wxPostScriptDC, "Draws into the PostScript file that its PrintData names, between StartDoc and EndDoc.")
class wxPostScriptDC : public wxDC {
public:
  %extend {
    wxPostScriptDC(const wxPrintData &printData) {
      Require(!printData.GetFilename().empty(), "printData needs a file name");
      return new wxPostScriptDC(printData);
    }
  }
};
