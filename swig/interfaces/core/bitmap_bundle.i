// Sets of bitmaps: one picture in many sizes, and many pictures in one size.
%{
#include <wx/bmpbndl.h>
#include <wx/iconbndl.h>
#include <wx/imaglist.h>
#include <wx/filename.h>
#include "core/drawing/guards.h"
#include "port/drawing.h"

static wxBitmapBundle BundleOfFiles(const wxString &path, const wxString &filename, const wxString &extension) {
  for (const wxString &name : {filename, filename + "@2x", filename + "_2x", "2.0x/" + filename}) {
    drawing::RequireFileWithinLimit((path.empty() ? wxString(".") : path) + "/" + name + "." + extension.Lower());
  }
  return wxBitmapBundle::FromFiles(path, filename, extension);
}
%}

enum { wxIMAGE_LIST_NORMAL, wxIMAGE_LIST_SMALL, wxIMAGE_LIST_STATE, wxIMAGELIST_DRAW_NORMAL,
  wxIMAGELIST_DRAW_TRANSPARENT, wxIMAGELIST_DRAW_SELECTED, wxIMAGELIST_DRAW_FOCUSED };

%check(const wxSize &size, if (*$1 != wxDefaultSize) drawing::RequireImageSize(*$1))
%check(const wxSize &sizeDef, drawing::RequireImageSize(*$1))
%check(double scale, drawing::RequireScaleFactor($1))

%doc(wxBitmapBundle, "One picture for every screen density. A Bitmap, Icon or Image goes wherever one does.")
%value(wxBitmapBundle)
%accepts(wxBitmapBundle, "wxBitmap wxIcon wxImage")
%properties(wxBitmapBundle, "DefaultSize")
%headless_when_empty(wxBitmapBundle)
class wxBitmapBundle {
public:
  wxBitmapBundle();
  wxBitmapBundle(const wxBitmap &bitmap);
  wxBitmapBundle(const wxIcon &icon);
  wxBitmapBundle(const wxImage &image);
  wxBitmapBundle(const wxBitmapBundle &other);
  static wxBitmapBundle FromBitmaps(const wxBitmap &bitmap1, const wxBitmap &bitmap2);
  static wxBitmapBundle FromBitmap(const wxBitmap &bitmap);
  static wxBitmapBundle FromIconBundle(const wxIconBundle &iconBundle);
  static wxBitmapBundle FromImage(const wxImage &image);
  static wxBitmapBundle FromSVGFile(const wxString &path, const wxSize &sizeDef);
  bool IsOk() const;
  wxSize GetDefaultSize() const;
  wxSize GetPreferredBitmapSizeAtScale(double scale) const;
  wxSize GetPreferredBitmapSizeFor(const wxWindow *window) const;
  wxSize GetPreferredLogicalSizeFor(const wxWindow *window) const;
  wxBitmap GetBitmap(const wxSize &size) const;
  wxBitmap GetBitmapFor(const wxWindow *window) const;
  wxIcon GetIcon(const wxSize &size) const;
  wxIcon GetIconFor(const wxWindow *window) const;
  bool IsSameAs(const wxBitmapBundle &other) const;
  %extend {
    void Clear() { *$self = wxBitmapBundle(); }
    static wxBitmapBundle FromBitmaps(const std::vector<wxBitmap> &bitmaps) {
      for (const wxBitmap &bitmap : bitmaps) drawing::RequireOk(bitmap, "bitmap");
      return wxBitmapBundle::FromBitmaps(wxVector<wxBitmap>(bitmaps.data(), bitmaps.data() + bitmaps.size()));
    }
    static wxBitmapBundle FromFiles(const wxString &path, const wxString &filename, const wxString &extension = "png") {
      return BundleOfFiles(path, filename, extension);
    }
    static wxBitmapBundle FromFiles(const wxString &fullpathname) {
      const wxFileName file(fullpathname);
      return BundleOfFiles(file.GetPath(), file.GetName(), file.GetExt());
    }
    static wxBitmapBundle FromSVG(Bytes data, const wxSize &sizeDef) {
      return wxBitmapBundle::FromSVG(data.data, data.size, sizeDef);
    }
  }
};

%check(int width, const int width = $1)
%check(int height, drawing::RequireImageSize(width, $1))
%check(const wxBitmap &bitmap, const wxBitmap &bitmap = *$1; drawing::RequireOk(bitmap, "bitmap"))
%check(const wxIcon &icon, drawing::RequireOk(*$1, "icon"))
%check(const wxBitmap &mask, drawing::RequireMaskFits(bitmap, *$1))

%doc(wxImageList, "Numbered pictures of one size, for lists, trees and books.")
%properties(wxImageList, "ImageCount Size")
class wxImageList : public wxObject {
public:
  wxImageList();
  wxImageList(int width, int height, bool mask = true, int initialCount = 1);
  int Add(const wxBitmap &bitmap, const wxBitmap &mask = wxNullBitmap);
  int Add(const wxBitmap &bitmap, const wxColour &maskColour);
  int Add(const wxIcon &icon);
  bool Create(int width, int height, bool mask = true, int initialCount = 1);
  bool Draw(int index, wxDC &dc, int x, int y, int flags = wxIMAGELIST_DRAW_NORMAL, bool solidBackground = false);
  wxBitmap GetBitmap(int index) const;
  wxIcon GetIcon(int index) const;
  int GetImageCount() const;
  bool Remove(int index);
  bool RemoveAll();
  bool Replace(int index, const wxBitmap &bitmap, const wxBitmap &mask = wxNullBitmap);
  bool Replace(int index, const wxIcon &icon);
  wxSize GetSize() const;
  %extend {
    bool Destroy() {
      $self->Destroy();
      return true;
    }
    std::tuple<int, int> GetSize(int index) const {
      int width, height;
      $self->GetSize(index, width, height);
      return {width, height};
    }
  }
};
