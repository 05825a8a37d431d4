// The style of a run of text.
%{
#include <wx/textctrl.h>
%}

enum wxTextAttrAlignment { wxTEXT_ALIGNMENT_DEFAULT, wxTEXT_ALIGNMENT_LEFT, wxTEXT_ALIGNMENT_CENTRE,
  wxTEXT_ALIGNMENT_CENTER, wxTEXT_ALIGNMENT_RIGHT, wxTEXT_ALIGNMENT_JUSTIFIED };
enum wxTextAttrFlags { wxTEXT_ATTR_TEXT_COLOUR, wxTEXT_ATTR_BACKGROUND_COLOUR, wxTEXT_ATTR_FONT_FACE,
  wxTEXT_ATTR_FONT_POINT_SIZE, wxTEXT_ATTR_FONT_PIXEL_SIZE, wxTEXT_ATTR_FONT_WEIGHT, wxTEXT_ATTR_FONT_ITALIC,
  wxTEXT_ATTR_FONT_UNDERLINE, wxTEXT_ATTR_FONT_STRIKETHROUGH, wxTEXT_ATTR_FONT_ENCODING, wxTEXT_ATTR_FONT_FAMILY,
  wxTEXT_ATTR_FONT_SIZE, wxTEXT_ATTR_FONT, wxTEXT_ATTR_ALIGNMENT, wxTEXT_ATTR_LEFT_INDENT, wxTEXT_ATTR_RIGHT_INDENT,
  wxTEXT_ATTR_TABS, wxTEXT_ATTR_PARA_SPACING_AFTER, wxTEXT_ATTR_PARA_SPACING_BEFORE, wxTEXT_ATTR_LINE_SPACING,
  wxTEXT_ATTR_CHARACTER_STYLE_NAME, wxTEXT_ATTR_PARAGRAPH_STYLE_NAME, wxTEXT_ATTR_LIST_STYLE_NAME,
  wxTEXT_ATTR_BULLET_STYLE, wxTEXT_ATTR_BULLET_NUMBER,
  wxTEXT_ATTR_BULLET_TEXT, wxTEXT_ATTR_BULLET_NAME, wxTEXT_ATTR_BULLET, wxTEXT_ATTR_URL,
  wxTEXT_ATTR_PAGE_BREAK, wxTEXT_ATTR_EFFECTS, wxTEXT_ATTR_OUTLINE_LEVEL, wxTEXT_ATTR_AVOID_PAGE_BREAK_BEFORE,
  wxTEXT_ATTR_AVOID_PAGE_BREAK_AFTER, wxTEXT_ATTR_CHARACTER, wxTEXT_ATTR_PARAGRAPH, wxTEXT_ATTR_ALL };
enum wxTextAttrBulletStyle { wxTEXT_ATTR_BULLET_STYLE_NONE, wxTEXT_ATTR_BULLET_STYLE_ARABIC,
  wxTEXT_ATTR_BULLET_STYLE_LETTERS_UPPER, wxTEXT_ATTR_BULLET_STYLE_LETTERS_LOWER, wxTEXT_ATTR_BULLET_STYLE_ROMAN_UPPER,
  wxTEXT_ATTR_BULLET_STYLE_ROMAN_LOWER, wxTEXT_ATTR_BULLET_STYLE_SYMBOL, wxTEXT_ATTR_BULLET_STYLE_BITMAP,
  wxTEXT_ATTR_BULLET_STYLE_PARENTHESES, wxTEXT_ATTR_BULLET_STYLE_PERIOD, wxTEXT_ATTR_BULLET_STYLE_STANDARD,
  wxTEXT_ATTR_BULLET_STYLE_RIGHT_PARENTHESIS, wxTEXT_ATTR_BULLET_STYLE_OUTLINE, wxTEXT_ATTR_BULLET_STYLE_ALIGN_LEFT,
  wxTEXT_ATTR_BULLET_STYLE_ALIGN_RIGHT, wxTEXT_ATTR_BULLET_STYLE_ALIGN_CENTRE, wxTEXT_ATTR_BULLET_STYLE_CONTINUATION };
enum wxTextAttrEffects { wxTEXT_ATTR_EFFECT_NONE, wxTEXT_ATTR_EFFECT_CAPITALS, wxTEXT_ATTR_EFFECT_SMALL_CAPITALS,
  wxTEXT_ATTR_EFFECT_STRIKETHROUGH, wxTEXT_ATTR_EFFECT_DOUBLE_STRIKETHROUGH, wxTEXT_ATTR_EFFECT_SHADOW,
  wxTEXT_ATTR_EFFECT_EMBOSS, wxTEXT_ATTR_EFFECT_OUTLINE, wxTEXT_ATTR_EFFECT_ENGRAVE, wxTEXT_ATTR_EFFECT_SUPERSCRIPT,
  wxTEXT_ATTR_EFFECT_SUBSCRIPT, wxTEXT_ATTR_EFFECT_RTL, wxTEXT_ATTR_EFFECT_SUPPRESS_HYPHENATION };
enum wxTextAttrLineSpacing { wxTEXT_ATTR_LINE_SPACING_NORMAL, wxTEXT_ATTR_LINE_SPACING_HALF,
  wxTEXT_ATTR_LINE_SPACING_TWICE };
enum wxTextAttrUnderlineType { wxTEXT_ATTR_UNDERLINE_NONE, wxTEXT_ATTR_UNDERLINE_SOLID, wxTEXT_ATTR_UNDERLINE_DOUBLE,
  wxTEXT_ATTR_UNDERLINE_SPECIAL };

%doc(wxTextAttr, "The colours, font and layout of a run of text. Only what has been set applies.")
%value(wxTextAttr)
%properties(wxTextAttr, "Alignment BackgroundColour BulletFont BulletName BulletNumber BulletStyle BulletText
  CharacterStyleName Flags Font FontEncoding FontFaceName FontFamily FontSize FontStyle FontUnderlined FontWeight
  LeftIndent LeftSubIndent LineSpacing ListStyleName OutlineLevel ParagraphSpacingAfter ParagraphSpacingBefore
  ParagraphStyleName RightIndent Tabs TextColour TextEffectFlags TextEffects URL UnderlineColour UnderlineType")
%headless(wxTextAttr)
class wxTextAttr {
public:
  wxTextAttr();
  wxTextAttr(const wxColour &colText, const wxColour &colBack = wxNullColour, const wxFont &font = wxNullFont,
      wxTextAttrAlignment alignment = wxTEXT_ALIGNMENT_DEFAULT);
  wxTextAttr(const wxTextAttr &attr);
  bool Apply(const wxTextAttr &style, const wxTextAttr *compareWith = NULL);
  void Merge(const wxTextAttr &overlay);
  bool EqPartial(const wxTextAttr &attr, bool weakTest = true) const;
  wxTextAttrAlignment GetAlignment() const;
  wxColour GetBackgroundColour() const;
  wxString GetBulletFont() const;
  wxString GetBulletName() const;
  int GetBulletNumber() const;
  int GetBulletStyle() const;
  wxString GetBulletText() const;
  wxString GetCharacterStyleName() const;
  long GetFlags() const;
  wxFont GetFont() const;
  bool GetFontAttributes(const wxFont &font, int flags = wxTEXT_ATTR_FONT);
  wxFontEncoding GetFontEncoding() const;
  wxString GetFontFaceName() const;
  wxFontFamily GetFontFamily() const;
  int GetFontSize() const;
  wxFontStyle GetFontStyle() const;
  bool GetFontUnderlined() const;
  wxTextAttrUnderlineType GetUnderlineType() const;
  wxColour GetUnderlineColour() const;
  wxFontWeight GetFontWeight() const;
  long GetLeftIndent() const;
  long GetLeftSubIndent() const;
  int GetLineSpacing() const;
  wxString GetListStyleName() const;
  int GetOutlineLevel() const;
  int GetParagraphSpacingAfter() const;
  int GetParagraphSpacingBefore() const;
  wxString GetParagraphStyleName() const;
  long GetRightIndent() const;
  const wxArrayInt &GetTabs() const;
  wxColour GetTextColour() const;
  int GetTextEffectFlags() const;
  int GetTextEffects() const;
  wxString GetURL() const;
  bool HasAlignment() const;
  bool HasBackgroundColour() const;
  bool HasBulletName() const;
  bool HasBulletNumber() const;
  bool HasBulletStyle() const;
  bool HasBulletText() const;
  bool HasCharacterStyleName() const;
  bool HasFlag(long flag) const;
  bool HasFont() const;
  bool HasFontEncoding() const;
  bool HasFontFaceName() const;
  bool HasFontFamily() const;
  bool HasFontItalic() const;
  bool HasFontSize() const;
  bool HasFontPointSize() const;
  bool HasFontPixelSize() const;
  bool HasFontUnderlined() const;
  bool HasFontWeight() const;
  bool HasLeftIndent() const;
  bool HasLineSpacing() const;
  bool HasListStyleName() const;
  bool HasOutlineLevel() const;
  bool HasPageBreak() const;
  bool HasParagraphSpacingAfter() const;
  bool HasParagraphSpacingBefore() const;
  bool HasParagraphStyleName() const;
  bool HasRightIndent() const;
  bool HasTabs() const;
  bool HasTextColour() const;
  bool HasTextEffects() const;
  bool HasURL() const;
  bool IsCharacterStyle() const;
  bool IsDefault() const;
  bool IsParagraphStyle() const;
  void SetAlignment(wxTextAttrAlignment alignment);
  void SetBackgroundColour(const wxColour &colBack);
  void SetBulletFont(const wxString &font);
  void SetBulletName(const wxString &name);
  void SetBulletNumber(int n);
  void SetBulletStyle(int style);
  void SetBulletText(const wxString &text);
  void SetCharacterStyleName(const wxString &name);
  void SetFlags(long flags);
  void SetFontEncoding(wxFontEncoding encoding);
  void SetFontFaceName(const wxString &faceName);
  void SetFontFamily(wxFontFamily family);
  void SetFontSize(int pointSize);
  void SetFontPointSize(int pointSize);
  void SetFontPixelSize(int pixelSize);
  void SetFontStyle(wxFontStyle fontStyle);
  void SetFontUnderlined(bool underlined);
  void SetFontWeight(wxFontWeight fontWeight);
  void SetLeftIndent(int indent, int subIndent = 0);
  void SetLineSpacing(int spacing);
  void SetListStyleName(const wxString &name);
  void SetOutlineLevel(int level);
  void SetPageBreak(bool pageBreak = true);
  void SetParagraphSpacingAfter(int spacing);
  void SetParagraphSpacingBefore(int spacing);
  void SetParagraphStyleName(const wxString &name);
  void SetRightIndent(int indent);
  void SetTabs(const wxArrayInt &tabs);
  void SetTextColour(const wxColour &colText);
  void SetTextEffectFlags(int flags);
  void SetTextEffects(int effects);
  void SetURL(const wxString &url);
  void SetFont(const wxFont &font, int flags = wxTEXT_ATTR_FONT & ~wxTEXT_ATTR_FONT_PIXEL_SIZE);
  %extend {
    void SetFontUnderlineType(wxTextAttrUnderlineType type, const wxColour &colour = wxNullColour) {
      $self->SetFontUnderlined(type, colour);
    }
  }
};
