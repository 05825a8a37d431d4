// Icons and cursors.
%{
#include <wx/iconbndl.h>
#include <wx/iconloc.h>
#include "core/drawing/pixels.h"
#include "port/drawing.h"
#include "runtime/weights.h"
%}

enum { wxICON_SCREEN_DEPTH };

enum wxStockCursor { wxCURSOR_NONE, wxCURSOR_ARROW, wxCURSOR_RIGHT_ARROW, wxCURSOR_BULLSEYE, wxCURSOR_CHAR,
  wxCURSOR_CROSS, wxCURSOR_HAND, wxCURSOR_IBEAM, wxCURSOR_LEFT_BUTTON, wxCURSOR_MAGNIFIER, wxCURSOR_MIDDLE_BUTTON,
  wxCURSOR_NO_ENTRY, wxCURSOR_PAINT_BRUSH, wxCURSOR_PENCIL, wxCURSOR_POINT_LEFT, wxCURSOR_POINT_RIGHT,
  wxCURSOR_QUESTION_ARROW, wxCURSOR_RIGHT_BUTTON, wxCURSOR_SIZENESW, wxCURSOR_SIZENS, wxCURSOR_SIZENWSE,
  wxCURSOR_SIZEWE, wxCURSOR_SIZING, wxCURSOR_SPRAYCAN, wxCURSOR_WAIT, wxCURSOR_WATCH, wxCURSOR_BLANK, wxCURSOR_DEFAULT,
  wxCURSOR_ARROWWAIT, wxCURSOR_MAX };
%number(wxCURSOR_COPY_ARROW, wxCURSOR_ARROW)

%doc(wxIconLocation, "Where an icon is stored.")
%value(wxIconLocation)
%properties(wxIconLocation, "FileName Index")
%headless(wxIconLocation)
class wxIconLocation {
public:
  wxIconLocation(const wxString &filename = wxEmptyString);
  bool IsOk() const;
  void SetFileName(const wxString &filename);
  wxString GetFileName() const;
  %windows_only(GetIndex, -1)
  int GetIndex() const;
  %windows_only(SetIndex)
  void SetIndex(int num);
};

%check(const wxString &name, drawing::RequireFileWithinLimit(*$1))
%check(const wxIconLocation &loc, drawing::RequireFileWithinLimit($1->GetFileName()))

%{
// An icon is a kind of bitmap on some platforms only.
template <class Change, class Argument>
static void ChangeAsBitmap(wxIcon &icon, Change change, const Argument &argument) {
  const weights::Reweighing after;
  wxBitmap bitmap(icon);
  change(bitmap, argument);
  icon.CopyFromBitmap(bitmap);
}
%}

%doc(wxIcon, "A small picture for a window or a list.")
%value(wxIcon)
%properties(wxIcon, "Depth Height LogicalHeight LogicalSize LogicalWidth ScaleFactor Size Width Handle")
class wxIcon : public wxGDIObject {
public:
  wxIcon();
  wxIcon(const wxIcon &icon);
  wxIcon(const wxString &name, wxBitmapType type = wxBITMAP_TYPE_ANY, int desiredWidth = -1, int desiredHeight = -1);
  wxIcon(const wxIconLocation &loc);
  void CopyFromBitmap(const wxBitmap &bmp);
  int GetDepth() const;
  int GetHeight() const;
  double GetLogicalHeight() const;
  wxSize GetLogicalSize() const;
  double GetLogicalWidth() const;
  double GetScaleFactor() const;
  wxSize GetSize() const;
  int GetWidth() const;
  bool IsOk() const;
  bool LoadFile(const wxString &name, wxBitmapType type = wxBITMAP_TYPE_ANY, int desiredWidth = -1,
      int desiredHeight = -1);
  %extend {
    wxIcon(const wxBitmap &bmp) {
      auto *icon = new wxIcon;
      icon->CopyFromBitmap(bmp);
      return icon;
    }
  }
  %windows_only(CreateFromHICON)
  %windows_only(GetHandle)
  %windows_only(SetHandle)
  %extend {
    bool CreateFromHICON(wxIntPtr hicon) { return $self->CreateFromHICON(reinterpret_cast<WXHICON>(hicon)); }
    wxIntPtr GetHandle() const { return reinterpret_cast<wxIntPtr>($self->GetHandle()); }
    void SetHandle(wxIntPtr handle) { $self->SetHandle(reinterpret_cast<WXHANDLE>(handle)); }
  }
  %doc(SetWidth, "Crops the icon, or extends it with transparent pixels.")
  %doc(SetHeight, "Crops the icon, or extends it with transparent pixels.")
  %extend {
    void SetWidth(int width) { ChangeAsBitmap(*$self, drawing::Resize, wxSize(width, $self->GetHeight())); }
    void SetHeight(int height) { ChangeAsBitmap(*$self, drawing::Resize, wxSize($self->GetWidth(), height)); }
    void SetDepth(int depth) { ChangeAsBitmap(*$self, drawing::SetDepth, depth); }
  }
};

%doc(wxIconBundle, "One icon in several sizes.")
%value(wxIconBundle)
%properties(wxIconBundle, "Icon IconCount")
class wxIconBundle : public wxGDIObject {
public:
  %guard(GetIconByIndex, RequireIndex("n", arg2, self->GetIconCount()))
  enum { FALLBACK_NONE, FALLBACK_SYSTEM, FALLBACK_NEAREST_LARGER };
  wxIconBundle();
  wxIconBundle(const wxString &file, wxBitmapType type = wxBITMAP_TYPE_ANY);
  wxIconBundle(const wxIcon &icon);
  wxIconBundle(const wxIconBundle &ic);
  void AddIcon(const wxString &file, wxBitmapType type = wxBITMAP_TYPE_ANY);
  void AddIcon(const wxIcon &icon);
  wxIcon GetIcon(const wxSize &size, int flags = wxIconBundle::FALLBACK_SYSTEM) const;
  wxIcon GetIconOfExactSize(const wxSize &size) const;
  size_t GetIconCount() const;
  wxIcon GetIconByIndex(size_t n) const;
  bool IsEmpty() const;
  wxIcon GetIcon(wxCoord size = wxDefaultCoord, int flags = wxIconBundle::FALLBACK_SYSTEM) const;
  bool IsOk() const;
  %extend {
    wxIconBundle(Bytes stream, wxBitmapType type = wxBITMAP_TYPE_ANY) {
      return new wxIconBundle(drawing::ByteStream(stream).Get(), type);
    }
    void AddIcon(Bytes stream, wxBitmapType type = wxBITMAP_TYPE_ANY) {
      $self->AddIcon(drawing::ByteStream(stream).Get(), type);
    }
  }
};

%check(const wxImage &, drawing::RequireOk(*$1, "image"))

%doc(wxCursor, "The mouse pointer's picture.")
%value(wxCursor)
%properties(wxCursor, "HotSpot Handle")
%headless_when_empty(wxCursor)
class wxCursor : public wxGDIObject {
public:
  wxCursor();
  wxCursor(const wxString &cursorName, wxBitmapType type = wxBITMAP_TYPE_ANY, int hotSpotX = 0, int hotSpotY = 0);
  wxCursor(wxStockCursor cursorId);
  wxCursor(const wxImage &image);
  wxCursor(const wxCursor &cursor);
  bool IsOk() const;
  wxPoint GetHotSpot() const;
  %windows_only(GetHandle)
  %windows_only(SetHandle)
  %extend {
    wxIntPtr GetHandle() const { return reinterpret_cast<wxIntPtr>($self->GetHandle()); }
    void SetHandle(wxIntPtr handle) { $self->SetHandle(reinterpret_cast<WXHANDLE>(handle)); }
  }
};

%headless(Stock_NullIcon)
%stock(wxIcon, NullIcon, wxNullIcon)
%stock(wxIconBundle, NullIconBundle, wxNullIconBundle)
%headless(Stock_NullCursor)
%stock(wxCursor, NullCursor, wxNullCursor)
%stock(wxCursor, STANDARD_CURSOR, *wxSTANDARD_CURSOR)
%stock(wxCursor, HOURGLASS_CURSOR, *wxHOURGLASS_CURSOR)
%stock(wxCursor, CROSS_CURSOR, *wxCROSS_CURSOR)
