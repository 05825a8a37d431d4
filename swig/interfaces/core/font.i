// Fonts, and the ways to describe one.
%{
#include <wx/fontutil.h>
#include "core/drawing/guards.h"
#include "port/drawing.h"
%}

enum wxFontFamily { wxFONTFAMILY_DEFAULT, wxFONTFAMILY_DECORATIVE, wxFONTFAMILY_ROMAN, wxFONTFAMILY_SCRIPT,
  wxFONTFAMILY_SWISS, wxFONTFAMILY_MODERN, wxFONTFAMILY_TELETYPE, wxFONTFAMILY_MAX, wxFONTFAMILY_UNKNOWN };
enum wxFontStyle { wxFONTSTYLE_NORMAL, wxFONTSTYLE_ITALIC, wxFONTSTYLE_SLANT, wxFONTSTYLE_MAX };
enum wxFontWeight { wxFONTWEIGHT_INVALID, wxFONTWEIGHT_THIN, wxFONTWEIGHT_EXTRALIGHT, wxFONTWEIGHT_LIGHT,
  wxFONTWEIGHT_NORMAL, wxFONTWEIGHT_MEDIUM, wxFONTWEIGHT_SEMIBOLD, wxFONTWEIGHT_BOLD, wxFONTWEIGHT_EXTRABOLD,
  wxFONTWEIGHT_HEAVY, wxFONTWEIGHT_EXTRAHEAVY, wxFONTWEIGHT_MAX };
enum wxFontSymbolicSize { wxFONTSIZE_XX_SMALL, wxFONTSIZE_X_SMALL, wxFONTSIZE_SMALL, wxFONTSIZE_MEDIUM,
  wxFONTSIZE_LARGE, wxFONTSIZE_X_LARGE, wxFONTSIZE_XX_LARGE };
enum wxFontFlag { wxFONTFLAG_DEFAULT, wxFONTFLAG_ITALIC, wxFONTFLAG_SLANT, wxFONTFLAG_LIGHT, wxFONTFLAG_BOLD,
  wxFONTFLAG_ANTIALIASED, wxFONTFLAG_NOT_ANTIALIASED, wxFONTFLAG_UNDERLINED, wxFONTFLAG_STRIKETHROUGH, wxFONTFLAG_MASK
  };

// The old names. wx.NORMAL is both a style and a weight.
%number(wxDEFAULT, wxFONTFAMILY_DEFAULT)
%number(wxDECORATIVE, wxFONTFAMILY_DECORATIVE)
%number(wxROMAN, wxFONTFAMILY_ROMAN)
%number(wxSCRIPT, wxFONTFAMILY_SCRIPT)
%number(wxSWISS, wxFONTFAMILY_SWISS)
%number(wxMODERN, wxFONTFAMILY_MODERN)
%number(wxTELETYPE, wxFONTFAMILY_TELETYPE)
%number(wxNORMAL, wxFONTSTYLE_NORMAL)
%number(wxITALIC, wxFONTSTYLE_ITALIC)
%number(wxSLANT, wxFONTSTYLE_SLANT)
%number(wxLIGHT, wxFONTWEIGHT_LIGHT)
%number(wxBOLD, wxFONTWEIGHT_BOLD)

%check(int pointSize, drawing::RequireFontSize($1))
%check(double pointSize, drawing::RequireFontSize($1))
%check(int pointsize, drawing::RequireFontSize($1))
%check(float pointsize, drawing::RequireFontSize($1))
%check(int base, drawing::RequireFontSize($1))
%check(const wxSize &pixelSize, drawing::RequireFontSize($1->x); drawing::RequireFontSize($1->y))
%check(wxFontSymbolicSize size, RequireRange($1 >= wxFONTSIZE_XX_SMALL && $1 <= wxFONTSIZE_XX_LARGE, "size must be a FontSymbolicSize"))
%check(wxFontEncoding encoding, drawing::RequireEncoding($1))

%doc(wxFontInfo, "Describes a font through a chain of calls.")
%value(wxFontInfo)
%headless(wxFontInfo)
class wxFontInfo {
public:
  wxFontInfo();
  wxFontInfo(double pointSize);
  wxFontInfo(const wxSize &pixelSize);
  wxFontInfo &Family(wxFontFamily family);
  wxFontInfo &FaceName(const wxString &faceName);
  wxFontInfo &Weight(int weight);
  wxFontInfo &Bold(bool bold = true);
  wxFontInfo &Light(bool light = true);
  wxFontInfo &Italic(bool italic = true);
  wxFontInfo &Slant(bool slant = true);
  wxFontInfo &Style(wxFontStyle style);
  wxFontInfo &AntiAliased(bool antiAliased = true);
  wxFontInfo &Underlined(bool underlined = true);
  wxFontInfo &Strikethrough(bool strikethrough = true);
  wxFontInfo &Encoding(wxFontEncoding encoding);
  wxFontInfo &AllFlags(int flags);
  static wxFontWeight GetWeightClosestToNumericValue(int numWeight);
};

%doc(wxNativeFontInfo, "A font's description in the platform's own terms.")
%value(wxNativeFontInfo)
%properties(wxNativeFontInfo, "Encoding FaceName Family FractionalPointSize NumericWeight PointSize Style Underlined
  Weight")
%headless_when_empty(wxNativeFontInfo)
class wxNativeFontInfo {
public:
  wxNativeFontInfo();
  wxNativeFontInfo(const wxNativeFontInfo &info);
  %guard(InitFromFont, drawing::RequireOk(*arg2, "font"))
  void InitFromFont(const wxFont &font);
  %check(wxNativeFontInfo *self, Require(drawing::DescribesFont(*$1), "it describes no font yet; call InitFromFont or FromString"))
  int GetPointSize() const;
  float GetFractionalPointSize() const;
  wxFontStyle GetStyle() const;
  int GetNumericWeight() const;
  wxFontWeight GetWeight() const;
  bool GetUnderlined() const;
  wxString GetFaceName() const;
  wxFontFamily GetFamily() const;
  wxFontEncoding GetEncoding() const;
  void SetPointSize(int pointsize);
  void SetFractionalPointSize(float pointsize);
  void SetStyle(wxFontStyle style);
  void SetNumericWeight(int weight);
  void SetWeight(wxFontWeight weight);
  void SetUnderlined(bool underlined);
  bool SetFaceName(const wxString &facename);
  void SetFamily(wxFontFamily family);
  void SetEncoding(wxFontEncoding encoding);
  void SetFaceName(const wxArrayString &facenames);
  wxString ToString() const;
  wxString ToUserString() const;
  %end_check(wxNativeFontInfo *self)
  bool FromString(const wxString &s);
  bool FromUserString(const wxString &s);
};

%doc(wxFont, "A typeface in one size and style.")
%value(wxFont)
%properties(wxFont, "Encoding FaceName Family NativeFontInfoDesc=GetNativeFontInfoDesc/SetNativeFontInfo
  NativeFontInfoUserDesc PixelSize PointSize Style Weight")
%headless_when_empty(wxFont)
class wxFont : public wxGDIObject {
public:
  wxFont();
  wxFont(const wxFont &font);
  wxFont(const wxFontInfo &fontInfo);
  wxFont(int pointSize, wxFontFamily family, wxFontStyle style, wxFontWeight weight, bool underline = false,
      const wxString &faceName = wxEmptyString, wxFontEncoding encoding = wxFONTENCODING_DEFAULT);
  wxFont(const wxSize &pixelSize, wxFontFamily family, wxFontStyle style, wxFontWeight weight, bool underline = false,
      const wxString &faceName = wxEmptyString, wxFontEncoding encoding = wxFONTENCODING_DEFAULT);
  wxFont(const wxString &nativeInfoString);
  %check(const wxNativeFontInfo &nativeInfo, Require(drawing::DescribesFont(*$1), "nativeInfo describes no font"))
  wxFont(const wxNativeFontInfo &nativeInfo);
  bool IsOk() const;
  bool SetNativeFontInfo(const wxString &info);
  bool SetNativeFontInfoUserDesc(const wxString &info);
  void SetEncoding(wxFontEncoding encoding);
  bool SetFaceName(const wxString &faceName);
  void SetFamily(wxFontFamily family);
  void SetNativeFontInfo(const wxNativeFontInfo &nativeInfo);
  void SetPointSize(int pointSize);
  void SetFractionalPointSize(double pointSize);
  void SetPixelSize(const wxSize &pixelSize);
  void SetStyle(wxFontStyle style);
  void SetSymbolicSize(wxFontSymbolicSize size);
  void SetSymbolicSizeRelativeTo(wxFontSymbolicSize size, int base);
  void SetUnderlined(bool underlined);
  void SetStrikethrough(bool strikethrough);
  void SetWeight(wxFontWeight weight);
  void SetNumericWeight(int weight);
  // The setters make a font of an invalid one; the rest need a valid one.
  %check(wxFont *self, drawing::RequireOk(*$1, "font"))
  %check(float x, drawing::RequireFontSize(arg1->GetFractionalPointSize() * std::abs($1)))
  wxFont GetBaseFont() const;
  wxFontEncoding GetEncoding() const;
  wxString GetFaceName() const;
  wxFontFamily GetFamily() const;
  wxString GetNativeFontInfoDesc() const;
  wxString GetNativeFontInfoUserDesc() const;
  const wxNativeFontInfo *GetNativeFontInfo() const;
  static bool AddPrivateFont(const wxString &filename);
  int GetPointSize() const;
  double GetFractionalPointSize() const;
  wxSize GetPixelSize() const;
  wxFontStyle GetStyle() const;
  bool GetUnderlined() const;
  bool GetStrikethrough() const;
  wxFontWeight GetWeight() const;
  int GetNumericWeight() const;
  bool IsFixedWidth() const;
  wxFont Bold() const;
  wxFont Italic() const;
  wxFont Larger() const;
  wxFont Smaller() const;
  wxFont Underlined() const;
  wxFont Strikethrough() const;
  wxFont &MakeBold();
  wxFont &MakeItalic();
  wxFont &MakeLarger();
  wxFont &MakeSmaller();
  wxFont &MakeUnderlined();
  wxFont &MakeStrikethrough();
  wxFont &Scale(float x);
  wxFont Scaled(float x) const;
  static wxFontEncoding GetDefaultEncoding();
  static void SetDefaultEncoding(wxFontEncoding encoding);
  static int GetNumericWeightOf(wxFontWeight weight);
  static Owned<wxFont> New(int pointSize, wxFontFamily family, wxFontStyle style, wxFontWeight weight,
      bool underline = false, const wxString &faceName = wxEmptyString,
      wxFontEncoding encoding = wxFONTENCODING_DEFAULT);
  static Owned<wxFont> New(int pointSize, wxFontFamily family, int flags = wxFONTFLAG_DEFAULT,
      const wxString &faceName = wxEmptyString, wxFontEncoding encoding = wxFONTENCODING_DEFAULT);
  static Owned<wxFont> New(const wxSize &pixelSize, wxFontFamily family, wxFontStyle style, wxFontWeight weight,
      bool underline = false, const wxString &faceName = wxEmptyString,
      wxFontEncoding encoding = wxFONTENCODING_DEFAULT);
  static Owned<wxFont> New(const wxSize &pixelSize, wxFontFamily family, int flags = wxFONTFLAG_DEFAULT,
      const wxString &faceName = wxEmptyString, wxFontEncoding encoding = wxFONTENCODING_DEFAULT);
  static Owned<wxFont> New(const wxNativeFontInfo &nativeInfo);
  static Owned<wxFont> New(const wxString &nativeInfoString);
  %extend {
    static bool CanUsePrivateFont() { return wxUSE_PRIVATE_FONTS; }
  }
  %equality(wxFont)
  %windows_only(GetHFONT)
  %extend {
    std::optional<wxIntPtr> GetHFONT() const { return reinterpret_cast<wxIntPtr>($self->GetHFONT()); }
  }
  %macos_only(OSXGetCGFont)
  std::optional<long> OSXGetCGFont() const;
};

%inline %{
static wxFont FFont(int pointSize, wxFontFamily family, int flags = wxFONTFLAG_DEFAULT,
    const wxString &faceName = wxEmptyString, wxFontEncoding encoding = wxFONTENCODING_DEFAULT) {
  return wxFont(wxFontInfo(pointSize).Family(family).AllFlags(flags).FaceName(faceName).Encoding(encoding));
}
%}

%headless(Stock_NullFont)
%stock(wxFont, NullFont, wxNullFont)
%stock(wxFont, NORMAL_FONT, *wxNORMAL_FONT)
%stock(wxFont, SMALL_FONT, *wxSMALL_FONT)
%stock(wxFont, ITALIC_FONT, *wxITALIC_FONT)
%stock(wxFont, SWISS_FONT, *wxSWISS_FONT)
