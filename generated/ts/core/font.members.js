// Generated from swig/interfaces/core/font.i by `npm run generate`. Do not edit.
export const members = {
  FontInfo: function (m, rt) {
    return [class {
      Family(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'FontInfo.Family', ['FontInfo family:int'], { headless: true })(this, a); }
      FaceName(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'FontInfo.FaceName', ['FontInfo faceName:string'], { headless: true })(this, a); }
      Weight(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'FontInfo.Weight', ['FontInfo weight:int'], { headless: true })(this, a); }
      Bold(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'FontInfo.Bold', ['FontInfo bold=bool'], { headless: true })(this, a); }
      Light(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'FontInfo.Light', ['FontInfo light=bool'], { headless: true })(this, a); }
      Italic(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'FontInfo.Italic', ['FontInfo italic=bool'], { headless: true })(this, a); }
      Slant(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'FontInfo.Slant', ['FontInfo slant=bool'], { headless: true })(this, a); }
      Style(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'FontInfo.Style', ['FontInfo style:int'], { headless: true })(this, a); }
      AntiAliased(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'FontInfo.AntiAliased', ['FontInfo antiAliased=bool'], { headless: true })(this, a); }
      Underlined(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'FontInfo.Underlined', ['FontInfo underlined=bool'], { headless: true })(this, a); }
      Strikethrough(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'FontInfo.Strikethrough', ['FontInfo strikethrough=bool'], { headless: true })(this, a); }
      Encoding(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'FontInfo.Encoding', ['FontInfo encoding:int'], { headless: true })(this, a); }
      AllFlags(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'FontInfo.AllFlags', ['FontInfo flags:int'], { headless: true })(this, a); }
    }, { headless: true, constructors: ['void', 'void pointSize:double', 'void pixelSize:Size'], virtuals: [] }];
  },
  NativeFontInfo: function (m, rt) {
    return [class {
      InitFromFont(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'NativeFontInfo.InitFromFont', ['void font:Font'])(this, a); }
      GetPointSize(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'NativeFontInfo.GetPointSize', ['int'])(this, a); }
      GetFractionalPointSize(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'NativeFontInfo.GetFractionalPointSize', ['float'])(this, a); }
      GetStyle(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'NativeFontInfo.GetStyle', ['int'])(this, a); }
      GetNumericWeight(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'NativeFontInfo.GetNumericWeight', ['int'])(this, a); }
      GetWeight(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'NativeFontInfo.GetWeight', ['int'])(this, a); }
      GetUnderlined(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'NativeFontInfo.GetUnderlined', ['bool'])(this, a); }
      GetFaceName(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'NativeFontInfo.GetFaceName', ['string'])(this, a); }
      GetFamily(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'NativeFontInfo.GetFamily', ['int'])(this, a); }
      GetEncoding(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'NativeFontInfo.GetEncoding', ['int'])(this, a); }
      SetPointSize(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'NativeFontInfo.SetPointSize', ['void pointsize:int'])(this, a); }
      SetFractionalPointSize(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'NativeFontInfo.SetFractionalPointSize', ['void pointsize:float'])(this, a); }
      SetStyle(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'NativeFontInfo.SetStyle', ['void style:int'])(this, a); }
      SetNumericWeight(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'NativeFontInfo.SetNumericWeight', ['void weight:int'])(this, a); }
      SetWeight(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'NativeFontInfo.SetWeight', ['void weight:int'])(this, a); }
      SetUnderlined(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'NativeFontInfo.SetUnderlined', ['void underlined:bool'])(this, a); }
      SetFaceName(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'NativeFontInfo.SetFaceName', ['bool facename:string', 'void facenames:string*'])(this, a); }
      SetFamily(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'NativeFontInfo.SetFamily', ['void family:int'])(this, a); }
      SetEncoding(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'NativeFontInfo.SetEncoding', ['void encoding:int'])(this, a); }
      ToString(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'NativeFontInfo.ToString', ['string'])(this, a); }
      ToUserString(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'NativeFontInfo.ToUserString', ['string'])(this, a); }
      FromString(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'NativeFontInfo.FromString', ['bool s:string'])(this, a); }
      FromUserString(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'NativeFontInfo.FromUserString', ['bool s:string'])(this, a); }
      get Encoding() { return this.GetEncoding(); }
      set Encoding(value) { this.SetEncoding(value); }
      get FaceName() { return this.GetFaceName(); }
      set FaceName(value) { this.SetFaceName(value); }
      get Family() { return this.GetFamily(); }
      set Family(value) { this.SetFamily(value); }
      get FractionalPointSize() { return this.GetFractionalPointSize(); }
      set FractionalPointSize(value) { this.SetFractionalPointSize(value); }
      get NumericWeight() { return this.GetNumericWeight(); }
      set NumericWeight(value) { this.SetNumericWeight(value); }
      get PointSize() { return this.GetPointSize(); }
      set PointSize(value) { this.SetPointSize(value); }
      get Style() { return this.GetStyle(); }
      set Style(value) { this.SetStyle(value); }
      get Underlined() { return this.GetUnderlined(); }
      set Underlined(value) { this.SetUnderlined(value); }
      get Weight() { return this.GetWeight(); }
      set Weight(value) { this.SetWeight(value); }
    }, { headlessWhenEmpty: true, constructors: ['void', 'void info:NativeFontInfo'], virtuals: [] }];
  },
  Font: function (m, rt) {
    return [class {
      IsOk(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'Font.IsOk', ['bool'], { headless: true })(this, a); }
      SetNativeFontInfo(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'Font.SetNativeFontInfo', ['bool info:string', 'void nativeInfo:NativeFontInfo'])(this, a); }
      SetNativeFontInfoUserDesc(...a) { return m[45] ? m[45](this, a) : rt.link(m, 45, 'Font.SetNativeFontInfoUserDesc', ['bool info:string'])(this, a); }
      SetEncoding(...a) { return m[46] ? m[46](this, a) : rt.link(m, 46, 'Font.SetEncoding', ['void encoding:int'])(this, a); }
      SetFaceName(...a) { return m[47] ? m[47](this, a) : rt.link(m, 47, 'Font.SetFaceName', ['bool faceName:string'])(this, a); }
      SetFamily(...a) { return m[48] ? m[48](this, a) : rt.link(m, 48, 'Font.SetFamily', ['void family:int'])(this, a); }
      SetPointSize(...a) { return m[49] ? m[49](this, a) : rt.link(m, 49, 'Font.SetPointSize', ['void pointSize:int'])(this, a); }
      SetFractionalPointSize(...a) { return m[50] ? m[50](this, a) : rt.link(m, 50, 'Font.SetFractionalPointSize', ['void pointSize:double'])(this, a); }
      SetPixelSize(...a) { return m[51] ? m[51](this, a) : rt.link(m, 51, 'Font.SetPixelSize', ['void pixelSize:Size'])(this, a); }
      SetStyle(...a) { return m[52] ? m[52](this, a) : rt.link(m, 52, 'Font.SetStyle', ['void style:int'])(this, a); }
      SetSymbolicSize(...a) { return m[53] ? m[53](this, a) : rt.link(m, 53, 'Font.SetSymbolicSize', ['void size:int'])(this, a); }
      SetSymbolicSizeRelativeTo(...a) { return m[54] ? m[54](this, a) : rt.link(m, 54, 'Font.SetSymbolicSizeRelativeTo', ['void size:int base:int'])(this, a); }
      SetUnderlined(...a) { return m[55] ? m[55](this, a) : rt.link(m, 55, 'Font.SetUnderlined', ['void underlined:bool'])(this, a); }
      SetStrikethrough(...a) { return m[56] ? m[56](this, a) : rt.link(m, 56, 'Font.SetStrikethrough', ['void strikethrough:bool'])(this, a); }
      SetWeight(...a) { return m[57] ? m[57](this, a) : rt.link(m, 57, 'Font.SetWeight', ['void weight:int'])(this, a); }
      SetNumericWeight(...a) { return m[58] ? m[58](this, a) : rt.link(m, 58, 'Font.SetNumericWeight', ['void weight:int'])(this, a); }
      GetBaseFont(...a) { return m[59] ? m[59](this, a) : rt.link(m, 59, 'Font.GetBaseFont', ['Font'])(this, a); }
      GetEncoding(...a) { return m[60] ? m[60](this, a) : rt.link(m, 60, 'Font.GetEncoding', ['int'])(this, a); }
      GetFaceName(...a) { return m[61] ? m[61](this, a) : rt.link(m, 61, 'Font.GetFaceName', ['string'])(this, a); }
      GetFamily(...a) { return m[62] ? m[62](this, a) : rt.link(m, 62, 'Font.GetFamily', ['int'])(this, a); }
      GetNativeFontInfoDesc(...a) { return m[63] ? m[63](this, a) : rt.link(m, 63, 'Font.GetNativeFontInfoDesc', ['string'])(this, a); }
      GetNativeFontInfoUserDesc(...a) { return m[64] ? m[64](this, a) : rt.link(m, 64, 'Font.GetNativeFontInfoUserDesc', ['string'])(this, a); }
      GetNativeFontInfo(...a) { return m[65] ? m[65](this, a) : rt.link(m, 65, 'Font.GetNativeFontInfo', ['NativeFontInfo?'])(this, a); }
      GetPointSize(...a) { return m[66] ? m[66](this, a) : rt.link(m, 66, 'Font.GetPointSize', ['int'])(this, a); }
      GetFractionalPointSize(...a) { return m[67] ? m[67](this, a) : rt.link(m, 67, 'Font.GetFractionalPointSize', ['double'])(this, a); }
      GetPixelSize(...a) { return m[68] ? m[68](this, a) : rt.link(m, 68, 'Font.GetPixelSize', ['Size'])(this, a); }
      GetStyle(...a) { return m[69] ? m[69](this, a) : rt.link(m, 69, 'Font.GetStyle', ['int'])(this, a); }
      GetUnderlined(...a) { return m[70] ? m[70](this, a) : rt.link(m, 70, 'Font.GetUnderlined', ['bool'])(this, a); }
      GetStrikethrough(...a) { return m[71] ? m[71](this, a) : rt.link(m, 71, 'Font.GetStrikethrough', ['bool'])(this, a); }
      GetWeight(...a) { return m[72] ? m[72](this, a) : rt.link(m, 72, 'Font.GetWeight', ['int'])(this, a); }
      GetNumericWeight(...a) { return m[73] ? m[73](this, a) : rt.link(m, 73, 'Font.GetNumericWeight', ['int'])(this, a); }
      IsFixedWidth(...a) { return m[74] ? m[74](this, a) : rt.link(m, 74, 'Font.IsFixedWidth', ['bool'])(this, a); }
      Bold(...a) { return m[75] ? m[75](this, a) : rt.link(m, 75, 'Font.Bold', ['Font'])(this, a); }
      Italic(...a) { return m[76] ? m[76](this, a) : rt.link(m, 76, 'Font.Italic', ['Font'])(this, a); }
      Larger(...a) { return m[77] ? m[77](this, a) : rt.link(m, 77, 'Font.Larger', ['Font'])(this, a); }
      Smaller(...a) { return m[78] ? m[78](this, a) : rt.link(m, 78, 'Font.Smaller', ['Font'])(this, a); }
      Underlined(...a) { return m[79] ? m[79](this, a) : rt.link(m, 79, 'Font.Underlined', ['Font'])(this, a); }
      Strikethrough(...a) { return m[80] ? m[80](this, a) : rt.link(m, 80, 'Font.Strikethrough', ['Font'])(this, a); }
      MakeBold(...a) { return m[81] ? m[81](this, a) : rt.link(m, 81, 'Font.MakeBold', ['Font'])(this, a); }
      MakeItalic(...a) { return m[82] ? m[82](this, a) : rt.link(m, 82, 'Font.MakeItalic', ['Font'])(this, a); }
      MakeLarger(...a) { return m[83] ? m[83](this, a) : rt.link(m, 83, 'Font.MakeLarger', ['Font'])(this, a); }
      MakeSmaller(...a) { return m[84] ? m[84](this, a) : rt.link(m, 84, 'Font.MakeSmaller', ['Font'])(this, a); }
      MakeUnderlined(...a) { return m[85] ? m[85](this, a) : rt.link(m, 85, 'Font.MakeUnderlined', ['Font'])(this, a); }
      MakeStrikethrough(...a) { return m[86] ? m[86](this, a) : rt.link(m, 86, 'Font.MakeStrikethrough', ['Font'])(this, a); }
      Scale(...a) { return m[87] ? m[87](this, a) : rt.link(m, 87, 'Font.Scale', ['Font x:float'])(this, a); }
      Scaled(...a) { return m[88] ? m[88](this, a) : rt.link(m, 88, 'Font.Scaled', ['Font x:float'])(this, a); }
      Equals(...a) { return m[89] ? m[89](this, a) : rt.link(m, 89, 'Font.Equals', ['bool other:Font?'])(this, a); }
      GetHFONT(...a) { return m[90] ? m[90](this, a) : rt.link(m, 90, 'Font.GetHFONT', ['long?'])(this, a); }
      OSXGetCGFont(...a) { return m[91] ? m[91](this, a) : rt.link(m, 91, 'Font.OSXGetCGFont', ['long?'])(this, a); }
      get Encoding() { return this.GetEncoding(); }
      set Encoding(value) { this.SetEncoding(value); }
      get FaceName() { return this.GetFaceName(); }
      set FaceName(value) { this.SetFaceName(value); }
      get Family() { return this.GetFamily(); }
      set Family(value) { this.SetFamily(value); }
      get NativeFontInfoDesc() { return this.GetNativeFontInfoDesc(); }
      set NativeFontInfoDesc(value) { this.SetNativeFontInfo(value); }
      get NativeFontInfoUserDesc() { return this.GetNativeFontInfoUserDesc(); }
      set NativeFontInfoUserDesc(value) { this.SetNativeFontInfoUserDesc(value); }
      get PixelSize() { return this.GetPixelSize(); }
      set PixelSize(value) { this.SetPixelSize(value); }
      get PointSize() { return this.GetPointSize(); }
      set PointSize(value) { this.SetPointSize(value); }
      get Style() { return this.GetStyle(); }
      set Style(value) { this.SetStyle(value); }
      get Weight() { return this.GetWeight(); }
      set Weight(value) { this.SetWeight(value); }
    }, { headlessWhenEmpty: true, constructors: ['void', 'void font:Font', 'void fontInfo:FontInfo', 'void pointSize:int family:int style:int weight:int underline=bool faceName=string encoding=int', 'void pixelSize:Size family:int style:int weight:int underline=bool faceName=string encoding=int', 'void nativeInfoString:string', 'void nativeInfo:NativeFontInfo'], virtuals: [] }];
  },
};
