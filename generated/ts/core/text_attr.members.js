// Generated from swig/interfaces/core/text_attr.i by `npm run generate`. Do not edit.
export const members = {
  TextAttr: function (m, rt) {
    return [class {
      Apply(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'TextAttr.Apply', ['bool style:TextAttr compareWith=TextAttr?'], { headless: true })(this, a); }
      Merge(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'TextAttr.Merge', ['void overlay:TextAttr'], { headless: true })(this, a); }
      EqPartial(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'TextAttr.EqPartial', ['bool attr:TextAttr weakTest=bool'], { headless: true })(this, a); }
      GetAlignment(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'TextAttr.GetAlignment', ['int'], { headless: true })(this, a); }
      GetBackgroundColour(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'TextAttr.GetBackgroundColour', ['Colour'], { headless: true })(this, a); }
      GetBulletFont(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'TextAttr.GetBulletFont', ['string'], { headless: true })(this, a); }
      GetBulletName(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'TextAttr.GetBulletName', ['string'], { headless: true })(this, a); }
      GetBulletNumber(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'TextAttr.GetBulletNumber', ['int'], { headless: true })(this, a); }
      GetBulletStyle(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'TextAttr.GetBulletStyle', ['int'], { headless: true })(this, a); }
      GetBulletText(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'TextAttr.GetBulletText', ['string'], { headless: true })(this, a); }
      GetCharacterStyleName(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'TextAttr.GetCharacterStyleName', ['string'], { headless: true })(this, a); }
      GetFlags(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'TextAttr.GetFlags', ['long'], { headless: true })(this, a); }
      GetFont(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'TextAttr.GetFont', ['Font'], { headless: true })(this, a); }
      GetFontAttributes(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'TextAttr.GetFontAttributes', ['bool font:Font flags=int'], { headless: true })(this, a); }
      GetFontEncoding(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'TextAttr.GetFontEncoding', ['int'], { headless: true })(this, a); }
      GetFontFaceName(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'TextAttr.GetFontFaceName', ['string'], { headless: true })(this, a); }
      GetFontFamily(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'TextAttr.GetFontFamily', ['int'], { headless: true })(this, a); }
      GetFontSize(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'TextAttr.GetFontSize', ['int'], { headless: true })(this, a); }
      GetFontStyle(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'TextAttr.GetFontStyle', ['int'], { headless: true })(this, a); }
      GetFontUnderlined(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'TextAttr.GetFontUnderlined', ['bool'], { headless: true })(this, a); }
      GetUnderlineType(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'TextAttr.GetUnderlineType', ['int'], { headless: true })(this, a); }
      GetUnderlineColour(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'TextAttr.GetUnderlineColour', ['Colour'], { headless: true })(this, a); }
      GetFontWeight(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'TextAttr.GetFontWeight', ['int'], { headless: true })(this, a); }
      GetLeftIndent(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'TextAttr.GetLeftIndent', ['long'], { headless: true })(this, a); }
      GetLeftSubIndent(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'TextAttr.GetLeftSubIndent', ['long'], { headless: true })(this, a); }
      GetLineSpacing(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'TextAttr.GetLineSpacing', ['int'], { headless: true })(this, a); }
      GetListStyleName(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'TextAttr.GetListStyleName', ['string'], { headless: true })(this, a); }
      GetOutlineLevel(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'TextAttr.GetOutlineLevel', ['int'], { headless: true })(this, a); }
      GetParagraphSpacingAfter(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'TextAttr.GetParagraphSpacingAfter', ['int'], { headless: true })(this, a); }
      GetParagraphSpacingBefore(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'TextAttr.GetParagraphSpacingBefore', ['int'], { headless: true })(this, a); }
      GetParagraphStyleName(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'TextAttr.GetParagraphStyleName', ['string'], { headless: true })(this, a); }
      GetRightIndent(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'TextAttr.GetRightIndent', ['long'], { headless: true })(this, a); }
      GetTabs(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'TextAttr.GetTabs', ['int*'], { headless: true })(this, a); }
      GetTextColour(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'TextAttr.GetTextColour', ['Colour'], { headless: true })(this, a); }
      GetTextEffectFlags(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'TextAttr.GetTextEffectFlags', ['int'], { headless: true })(this, a); }
      GetTextEffects(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'TextAttr.GetTextEffects', ['int'], { headless: true })(this, a); }
      GetURL(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'TextAttr.GetURL', ['string'], { headless: true })(this, a); }
      HasAlignment(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'TextAttr.HasAlignment', ['bool'], { headless: true })(this, a); }
      HasBackgroundColour(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'TextAttr.HasBackgroundColour', ['bool'], { headless: true })(this, a); }
      HasBulletName(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'TextAttr.HasBulletName', ['bool'], { headless: true })(this, a); }
      HasBulletNumber(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'TextAttr.HasBulletNumber', ['bool'], { headless: true })(this, a); }
      HasBulletStyle(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'TextAttr.HasBulletStyle', ['bool'], { headless: true })(this, a); }
      HasBulletText(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'TextAttr.HasBulletText', ['bool'], { headless: true })(this, a); }
      HasCharacterStyleName(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'TextAttr.HasCharacterStyleName', ['bool'], { headless: true })(this, a); }
      HasFlag(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'TextAttr.HasFlag', ['bool flag:long'], { headless: true })(this, a); }
      HasFont(...a) { return m[45] ? m[45](this, a) : rt.link(m, 45, 'TextAttr.HasFont', ['bool'], { headless: true })(this, a); }
      HasFontEncoding(...a) { return m[46] ? m[46](this, a) : rt.link(m, 46, 'TextAttr.HasFontEncoding', ['bool'], { headless: true })(this, a); }
      HasFontFaceName(...a) { return m[47] ? m[47](this, a) : rt.link(m, 47, 'TextAttr.HasFontFaceName', ['bool'], { headless: true })(this, a); }
      HasFontFamily(...a) { return m[48] ? m[48](this, a) : rt.link(m, 48, 'TextAttr.HasFontFamily', ['bool'], { headless: true })(this, a); }
      HasFontItalic(...a) { return m[49] ? m[49](this, a) : rt.link(m, 49, 'TextAttr.HasFontItalic', ['bool'], { headless: true })(this, a); }
      HasFontSize(...a) { return m[50] ? m[50](this, a) : rt.link(m, 50, 'TextAttr.HasFontSize', ['bool'], { headless: true })(this, a); }
      HasFontPointSize(...a) { return m[51] ? m[51](this, a) : rt.link(m, 51, 'TextAttr.HasFontPointSize', ['bool'], { headless: true })(this, a); }
      HasFontPixelSize(...a) { return m[52] ? m[52](this, a) : rt.link(m, 52, 'TextAttr.HasFontPixelSize', ['bool'], { headless: true })(this, a); }
      HasFontUnderlined(...a) { return m[53] ? m[53](this, a) : rt.link(m, 53, 'TextAttr.HasFontUnderlined', ['bool'], { headless: true })(this, a); }
      HasFontWeight(...a) { return m[54] ? m[54](this, a) : rt.link(m, 54, 'TextAttr.HasFontWeight', ['bool'], { headless: true })(this, a); }
      HasLeftIndent(...a) { return m[55] ? m[55](this, a) : rt.link(m, 55, 'TextAttr.HasLeftIndent', ['bool'], { headless: true })(this, a); }
      HasLineSpacing(...a) { return m[56] ? m[56](this, a) : rt.link(m, 56, 'TextAttr.HasLineSpacing', ['bool'], { headless: true })(this, a); }
      HasListStyleName(...a) { return m[57] ? m[57](this, a) : rt.link(m, 57, 'TextAttr.HasListStyleName', ['bool'], { headless: true })(this, a); }
      HasOutlineLevel(...a) { return m[58] ? m[58](this, a) : rt.link(m, 58, 'TextAttr.HasOutlineLevel', ['bool'], { headless: true })(this, a); }
      HasPageBreak(...a) { return m[59] ? m[59](this, a) : rt.link(m, 59, 'TextAttr.HasPageBreak', ['bool'], { headless: true })(this, a); }
      HasParagraphSpacingAfter(...a) { return m[60] ? m[60](this, a) : rt.link(m, 60, 'TextAttr.HasParagraphSpacingAfter', ['bool'], { headless: true })(this, a); }
      HasParagraphSpacingBefore(...a) { return m[61] ? m[61](this, a) : rt.link(m, 61, 'TextAttr.HasParagraphSpacingBefore', ['bool'], { headless: true })(this, a); }
      HasParagraphStyleName(...a) { return m[62] ? m[62](this, a) : rt.link(m, 62, 'TextAttr.HasParagraphStyleName', ['bool'], { headless: true })(this, a); }
      HasRightIndent(...a) { return m[63] ? m[63](this, a) : rt.link(m, 63, 'TextAttr.HasRightIndent', ['bool'], { headless: true })(this, a); }
      HasTabs(...a) { return m[64] ? m[64](this, a) : rt.link(m, 64, 'TextAttr.HasTabs', ['bool'], { headless: true })(this, a); }
      HasTextColour(...a) { return m[65] ? m[65](this, a) : rt.link(m, 65, 'TextAttr.HasTextColour', ['bool'], { headless: true })(this, a); }
      HasTextEffects(...a) { return m[66] ? m[66](this, a) : rt.link(m, 66, 'TextAttr.HasTextEffects', ['bool'], { headless: true })(this, a); }
      HasURL(...a) { return m[67] ? m[67](this, a) : rt.link(m, 67, 'TextAttr.HasURL', ['bool'], { headless: true })(this, a); }
      IsCharacterStyle(...a) { return m[68] ? m[68](this, a) : rt.link(m, 68, 'TextAttr.IsCharacterStyle', ['bool'], { headless: true })(this, a); }
      IsDefault(...a) { return m[69] ? m[69](this, a) : rt.link(m, 69, 'TextAttr.IsDefault', ['bool'], { headless: true })(this, a); }
      IsParagraphStyle(...a) { return m[70] ? m[70](this, a) : rt.link(m, 70, 'TextAttr.IsParagraphStyle', ['bool'], { headless: true })(this, a); }
      SetAlignment(...a) { return m[71] ? m[71](this, a) : rt.link(m, 71, 'TextAttr.SetAlignment', ['void alignment:int'], { headless: true })(this, a); }
      SetBackgroundColour(...a) { return m[72] ? m[72](this, a) : rt.link(m, 72, 'TextAttr.SetBackgroundColour', ['void colBack:Colour'], { headless: true })(this, a); }
      SetBulletFont(...a) { return m[73] ? m[73](this, a) : rt.link(m, 73, 'TextAttr.SetBulletFont', ['void font:string'], { headless: true })(this, a); }
      SetBulletName(...a) { return m[74] ? m[74](this, a) : rt.link(m, 74, 'TextAttr.SetBulletName', ['void name:string'], { headless: true })(this, a); }
      SetBulletNumber(...a) { return m[75] ? m[75](this, a) : rt.link(m, 75, 'TextAttr.SetBulletNumber', ['void n:int'], { headless: true })(this, a); }
      SetBulletStyle(...a) { return m[76] ? m[76](this, a) : rt.link(m, 76, 'TextAttr.SetBulletStyle', ['void style:int'], { headless: true })(this, a); }
      SetBulletText(...a) { return m[77] ? m[77](this, a) : rt.link(m, 77, 'TextAttr.SetBulletText', ['void text:string'], { headless: true })(this, a); }
      SetCharacterStyleName(...a) { return m[78] ? m[78](this, a) : rt.link(m, 78, 'TextAttr.SetCharacterStyleName', ['void name:string'], { headless: true })(this, a); }
      SetFlags(...a) { return m[79] ? m[79](this, a) : rt.link(m, 79, 'TextAttr.SetFlags', ['void flags:long'], { headless: true })(this, a); }
      SetFontEncoding(...a) { return m[80] ? m[80](this, a) : rt.link(m, 80, 'TextAttr.SetFontEncoding', ['void encoding:int'], { headless: true })(this, a); }
      SetFontFaceName(...a) { return m[81] ? m[81](this, a) : rt.link(m, 81, 'TextAttr.SetFontFaceName', ['void faceName:string'], { headless: true })(this, a); }
      SetFontFamily(...a) { return m[82] ? m[82](this, a) : rt.link(m, 82, 'TextAttr.SetFontFamily', ['void family:int'], { headless: true })(this, a); }
      SetFontSize(...a) { return m[83] ? m[83](this, a) : rt.link(m, 83, 'TextAttr.SetFontSize', ['void pointSize:int'], { headless: true })(this, a); }
      SetFontPointSize(...a) { return m[84] ? m[84](this, a) : rt.link(m, 84, 'TextAttr.SetFontPointSize', ['void pointSize:int'], { headless: true })(this, a); }
      SetFontPixelSize(...a) { return m[85] ? m[85](this, a) : rt.link(m, 85, 'TextAttr.SetFontPixelSize', ['void pixelSize:int'], { headless: true })(this, a); }
      SetFontStyle(...a) { return m[86] ? m[86](this, a) : rt.link(m, 86, 'TextAttr.SetFontStyle', ['void fontStyle:int'], { headless: true })(this, a); }
      SetFontUnderlined(...a) { return m[87] ? m[87](this, a) : rt.link(m, 87, 'TextAttr.SetFontUnderlined', ['void underlined:bool'], { headless: true })(this, a); }
      SetFontWeight(...a) { return m[88] ? m[88](this, a) : rt.link(m, 88, 'TextAttr.SetFontWeight', ['void fontWeight:int'], { headless: true })(this, a); }
      SetLeftIndent(...a) { return m[89] ? m[89](this, a) : rt.link(m, 89, 'TextAttr.SetLeftIndent', ['void indent:int subIndent=int'], { headless: true })(this, a); }
      SetLineSpacing(...a) { return m[90] ? m[90](this, a) : rt.link(m, 90, 'TextAttr.SetLineSpacing', ['void spacing:int'], { headless: true })(this, a); }
      SetListStyleName(...a) { return m[91] ? m[91](this, a) : rt.link(m, 91, 'TextAttr.SetListStyleName', ['void name:string'], { headless: true })(this, a); }
      SetOutlineLevel(...a) { return m[92] ? m[92](this, a) : rt.link(m, 92, 'TextAttr.SetOutlineLevel', ['void level:int'], { headless: true })(this, a); }
      SetPageBreak(...a) { return m[93] ? m[93](this, a) : rt.link(m, 93, 'TextAttr.SetPageBreak', ['void pageBreak=bool'], { headless: true })(this, a); }
      SetParagraphSpacingAfter(...a) { return m[94] ? m[94](this, a) : rt.link(m, 94, 'TextAttr.SetParagraphSpacingAfter', ['void spacing:int'], { headless: true })(this, a); }
      SetParagraphSpacingBefore(...a) { return m[95] ? m[95](this, a) : rt.link(m, 95, 'TextAttr.SetParagraphSpacingBefore', ['void spacing:int'], { headless: true })(this, a); }
      SetParagraphStyleName(...a) { return m[96] ? m[96](this, a) : rt.link(m, 96, 'TextAttr.SetParagraphStyleName', ['void name:string'], { headless: true })(this, a); }
      SetRightIndent(...a) { return m[97] ? m[97](this, a) : rt.link(m, 97, 'TextAttr.SetRightIndent', ['void indent:int'], { headless: true })(this, a); }
      SetTabs(...a) { return m[98] ? m[98](this, a) : rt.link(m, 98, 'TextAttr.SetTabs', ['void tabs:int*'], { headless: true })(this, a); }
      SetTextColour(...a) { return m[99] ? m[99](this, a) : rt.link(m, 99, 'TextAttr.SetTextColour', ['void colText:Colour'], { headless: true })(this, a); }
      SetTextEffectFlags(...a) { return m[100] ? m[100](this, a) : rt.link(m, 100, 'TextAttr.SetTextEffectFlags', ['void flags:int'], { headless: true })(this, a); }
      SetTextEffects(...a) { return m[101] ? m[101](this, a) : rt.link(m, 101, 'TextAttr.SetTextEffects', ['void effects:int'], { headless: true })(this, a); }
      SetURL(...a) { return m[102] ? m[102](this, a) : rt.link(m, 102, 'TextAttr.SetURL', ['void url:string'], { headless: true })(this, a); }
      SetFont(...a) { return m[103] ? m[103](this, a) : rt.link(m, 103, 'TextAttr.SetFont', ['void font:Font flags=int'], { headless: true })(this, a); }
      SetFontUnderlineType(...a) { return m[104] ? m[104](this, a) : rt.link(m, 104, 'TextAttr.SetFontUnderlineType', ['void type:int colour=Colour'], { headless: true })(this, a); }
      get Alignment() { return this.GetAlignment(); }
      set Alignment(value) { this.SetAlignment(value); }
      get BackgroundColour() { return this.GetBackgroundColour(); }
      set BackgroundColour(value) { this.SetBackgroundColour(value); }
      get BulletFont() { return this.GetBulletFont(); }
      set BulletFont(value) { this.SetBulletFont(value); }
      get BulletName() { return this.GetBulletName(); }
      set BulletName(value) { this.SetBulletName(value); }
      get BulletNumber() { return this.GetBulletNumber(); }
      set BulletNumber(value) { this.SetBulletNumber(value); }
      get BulletStyle() { return this.GetBulletStyle(); }
      set BulletStyle(value) { this.SetBulletStyle(value); }
      get BulletText() { return this.GetBulletText(); }
      set BulletText(value) { this.SetBulletText(value); }
      get CharacterStyleName() { return this.GetCharacterStyleName(); }
      set CharacterStyleName(value) { this.SetCharacterStyleName(value); }
      get Flags() { return this.GetFlags(); }
      set Flags(value) { this.SetFlags(value); }
      get Font() { return this.GetFont(); }
      set Font(value) { this.SetFont(value); }
      get FontEncoding() { return this.GetFontEncoding(); }
      set FontEncoding(value) { this.SetFontEncoding(value); }
      get FontFaceName() { return this.GetFontFaceName(); }
      set FontFaceName(value) { this.SetFontFaceName(value); }
      get FontFamily() { return this.GetFontFamily(); }
      set FontFamily(value) { this.SetFontFamily(value); }
      get FontSize() { return this.GetFontSize(); }
      set FontSize(value) { this.SetFontSize(value); }
      get FontStyle() { return this.GetFontStyle(); }
      set FontStyle(value) { this.SetFontStyle(value); }
      get FontUnderlined() { return this.GetFontUnderlined(); }
      set FontUnderlined(value) { this.SetFontUnderlined(value); }
      get FontWeight() { return this.GetFontWeight(); }
      set FontWeight(value) { this.SetFontWeight(value); }
      get LeftIndent() { return this.GetLeftIndent(); }
      set LeftIndent(value) { this.SetLeftIndent(value); }
      get LeftSubIndent() { return this.GetLeftSubIndent(); }
      get LineSpacing() { return this.GetLineSpacing(); }
      set LineSpacing(value) { this.SetLineSpacing(value); }
      get ListStyleName() { return this.GetListStyleName(); }
      set ListStyleName(value) { this.SetListStyleName(value); }
      get OutlineLevel() { return this.GetOutlineLevel(); }
      set OutlineLevel(value) { this.SetOutlineLevel(value); }
      get ParagraphSpacingAfter() { return this.GetParagraphSpacingAfter(); }
      set ParagraphSpacingAfter(value) { this.SetParagraphSpacingAfter(value); }
      get ParagraphSpacingBefore() { return this.GetParagraphSpacingBefore(); }
      set ParagraphSpacingBefore(value) { this.SetParagraphSpacingBefore(value); }
      get ParagraphStyleName() { return this.GetParagraphStyleName(); }
      set ParagraphStyleName(value) { this.SetParagraphStyleName(value); }
      get RightIndent() { return this.GetRightIndent(); }
      set RightIndent(value) { this.SetRightIndent(value); }
      get Tabs() { return this.GetTabs(); }
      set Tabs(value) { this.SetTabs(value); }
      get TextColour() { return this.GetTextColour(); }
      set TextColour(value) { this.SetTextColour(value); }
      get TextEffectFlags() { return this.GetTextEffectFlags(); }
      set TextEffectFlags(value) { this.SetTextEffectFlags(value); }
      get TextEffects() { return this.GetTextEffects(); }
      set TextEffects(value) { this.SetTextEffects(value); }
      get URL() { return this.GetURL(); }
      set URL(value) { this.SetURL(value); }
      get UnderlineColour() { return this.GetUnderlineColour(); }
      get UnderlineType() { return this.GetUnderlineType(); }
    }, { headless: true, constructors: ['void', 'void colText:Colour colBack=Colour font=Font alignment=int', 'void attr:TextAttr'], virtuals: [] }];
  },
};
