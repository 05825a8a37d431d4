// Generated from swig/interfaces/core/image.i by `npm run generate`. Do not edit.
export const members = {
  Image: function (m, rt) {
    return [class {
      Create(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'Image.Create', ['bool width:int height:int clear=bool', 'bool sz:Size clear=bool', 'bool width:int height:int data:bytes', 'bool width:int height:int data:bytes alpha:bytes', 'bool size:Size data:bytes', 'bool size:Size data:bytes alpha:bytes'], { headless: true })(this, a); }
      IsOk(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'Image.IsOk', ['bool'], { headless: true })(this, a); }
      LoadFile(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'Image.LoadFile', ['bool name:string type=int index=int', 'bool name:string mimetype:string index=int', 'bool stream:bytes type=int index=int', 'bool stream:bytes mimetype:string index=int'], { headless: true })(this, a); }
      GetLoadFlags(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'Image.GetLoadFlags', ['int'], { headless: true })(this, a); }
      SetLoadFlags(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'Image.SetLoadFlags', ['void flags:int'], { headless: true })(this, a); }
      SetOption(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'Image.SetOption', ['void name:string value:string', 'void name:string value:int'], { headless: true })(this, a); }
      Destroy(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'Image.Destroy', ['bool'], { headless: true })(this, a); }
      Copy(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'Image.Copy', ['Image'], { headless: true })(this, a); }
      ComputeHistogram(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'Image.ComputeHistogram', ['ulong histogram:ImageHistogram'], { headless: true })(this, a); }
      Clear(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'Image.Clear', ['void value=byte'], { headless: true })(this, a); }
      InitAlpha(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'Image.InitAlpha', ['void'], { headless: true })(this, a); }
      Blur(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'Image.Blur', ['Image blurRadius:int'], { headless: true })(this, a); }
      BlurHorizontal(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'Image.BlurHorizontal', ['Image blurRadius:int'], { headless: true })(this, a); }
      BlurVertical(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'Image.BlurVertical', ['Image blurRadius:int'], { headless: true })(this, a); }
      Mirror(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'Image.Mirror', ['Image horizontally=bool'], { headless: true })(this, a); }
      Paste(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'Image.Paste', ['void image:Image x:int y:int alphaBlend=int'], { headless: true })(this, a); }
      Replace(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'Image.Replace', ['void r1:byte g1:byte b1:byte r2:byte g2:byte b2:byte'], { headless: true })(this, a); }
      Rescale(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'Image.Rescale', ['Image width:int height:int quality=int'], { headless: true })(this, a); }
      Resize(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'Image.Resize', ['Image size:Size pos:Point red=int green=int blue=int'], { headless: true })(this, a); }
      Rotate90(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'Image.Rotate90', ['Image clockwise=bool'], { headless: true })(this, a); }
      Rotate180(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'Image.Rotate180', ['Image'], { headless: true })(this, a); }
      RotateHue(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'Image.RotateHue', ['void angle:double'], { headless: true })(this, a); }
      ChangeSaturation(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'Image.ChangeSaturation', ['void factor:double'], { headless: true })(this, a); }
      ChangeBrightness(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'Image.ChangeBrightness', ['void factor:double'], { headless: true })(this, a); }
      ChangeHSV(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'Image.ChangeHSV', ['void angleH:double factorS:double factorV:double'], { headless: true })(this, a); }
      Scale(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'Image.Scale', ['Image width:int height:int quality=int'], { headless: true })(this, a); }
      Size(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'Image.Size', ['Image size:Size pos:Point red=int green=int blue=int'], { headless: true })(this, a); }
      ConvertAlphaToMask(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'Image.ConvertAlphaToMask', ['bool threshold=byte', 'bool mr:byte mg:byte mb:byte threshold=byte'], { headless: true })(this, a); }
      ConvertToGreyscale(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'Image.ConvertToGreyscale', ['Image weight_r:double weight_g:double weight_b:double', 'Image'], { headless: true })(this, a); }
      ConvertToMono(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'Image.ConvertToMono', ['Image r:byte g:byte b:byte'], { headless: true })(this, a); }
      ConvertToDisabled(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'Image.ConvertToDisabled', ['Image brightness=byte'], { headless: true })(this, a); }
      ChangeLightness(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'Image.ChangeLightness', ['Image alpha:int'], { headless: true })(this, a); }
      GetAlpha(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'Image.GetAlpha', ['byte x:int y:int', 'bytes?'], { headless: true })(this, a); }
      GetRed(...a) { return m[45] ? m[45](this, a) : rt.link(m, 45, 'Image.GetRed', ['byte x:int y:int'], { headless: true })(this, a); }
      GetGreen(...a) { return m[46] ? m[46](this, a) : rt.link(m, 46, 'Image.GetGreen', ['byte x:int y:int'], { headless: true })(this, a); }
      GetBlue(...a) { return m[47] ? m[47](this, a) : rt.link(m, 47, 'Image.GetBlue', ['byte x:int y:int'], { headless: true })(this, a); }
      GetMaskRed(...a) { return m[48] ? m[48](this, a) : rt.link(m, 48, 'Image.GetMaskRed', ['byte'], { headless: true })(this, a); }
      GetMaskGreen(...a) { return m[49] ? m[49](this, a) : rt.link(m, 49, 'Image.GetMaskGreen', ['byte'], { headless: true })(this, a); }
      GetMaskBlue(...a) { return m[50] ? m[50](this, a) : rt.link(m, 50, 'Image.GetMaskBlue', ['byte'], { headless: true })(this, a); }
      GetWidth(...a) { return m[51] ? m[51](this, a) : rt.link(m, 51, 'Image.GetWidth', ['int'], { headless: true })(this, a); }
      GetHeight(...a) { return m[52] ? m[52](this, a) : rt.link(m, 52, 'Image.GetHeight', ['int'], { headless: true })(this, a); }
      GetSize(...a) { return m[53] ? m[53](this, a) : rt.link(m, 53, 'Image.GetSize', ['Size'], { headless: true })(this, a); }
      GetOption(...a) { return m[54] ? m[54](this, a) : rt.link(m, 54, 'Image.GetOption', ['string name:string'], { headless: true })(this, a); }
      GetOptionInt(...a) { return m[55] ? m[55](this, a) : rt.link(m, 55, 'Image.GetOptionInt', ['int name:string'], { headless: true })(this, a); }
      GetPalette(...a) { return m[56] ? m[56](this, a) : rt.link(m, 56, 'Image.GetPalette', ['Palette'], { headless: true })(this, a); }
      GetSubImage(...a) { return m[57] ? m[57](this, a) : rt.link(m, 57, 'Image.GetSubImage', ['Image rect:Rect'], { headless: true })(this, a); }
      GetType(...a) { return m[58] ? m[58](this, a) : rt.link(m, 58, 'Image.GetType', ['int'], { headless: true })(this, a); }
      HasAlpha(...a) { return m[59] ? m[59](this, a) : rt.link(m, 59, 'Image.HasAlpha', ['bool'], { headless: true })(this, a); }
      HasMask(...a) { return m[60] ? m[60](this, a) : rt.link(m, 60, 'Image.HasMask', ['bool'], { headless: true })(this, a); }
      HasOption(...a) { return m[61] ? m[61](this, a) : rt.link(m, 61, 'Image.HasOption', ['bool name:string'], { headless: true })(this, a); }
      IsTransparent(...a) { return m[62] ? m[62](this, a) : rt.link(m, 62, 'Image.IsTransparent', ['bool x:int y:int threshold=byte'], { headless: true })(this, a); }
      SaveFile(...a) { return m[63] ? m[63](this, a) : rt.link(m, 63, 'Image.SaveFile', ['bool name:string type:int', 'bool name:string mimetype:string', 'bool name:string'], { headless: true })(this, a); }
      SetAlpha(...a) { return m[64] ? m[64](this, a) : rt.link(m, 64, 'Image.SetAlpha', ['void x:int y:int alpha:byte', 'void alpha:bytes'], { headless: true })(this, a); }
      ClearAlpha(...a) { return m[65] ? m[65](this, a) : rt.link(m, 65, 'Image.ClearAlpha', ['void'], { headless: true })(this, a); }
      SetMask(...a) { return m[66] ? m[66](this, a) : rt.link(m, 66, 'Image.SetMask', ['void hasMask=bool'], { headless: true })(this, a); }
      SetMaskColour(...a) { return m[67] ? m[67](this, a) : rt.link(m, 67, 'Image.SetMaskColour', ['void red:byte green:byte blue:byte'], { headless: true })(this, a); }
      SetMaskFromImage(...a) { return m[68] ? m[68](this, a) : rt.link(m, 68, 'Image.SetMaskFromImage', ['bool mask:Image mr:byte mg:byte mb:byte'], { headless: true })(this, a); }
      SetPalette(...a) { return m[69] ? m[69](this, a) : rt.link(m, 69, 'Image.SetPalette', ['void palette:Palette'], { headless: true })(this, a); }
      SetRGB(...a) { return m[70] ? m[70](this, a) : rt.link(m, 70, 'Image.SetRGB', ['void x:int y:int r:byte g:byte b:byte', 'void rect:Rect red:byte green:byte blue:byte'], { headless: true })(this, a); }
      SetType(...a) { return m[71] ? m[71](this, a) : rt.link(m, 71, 'Image.SetType', ['void type:int'], { headless: true })(this, a); }
      AdjustChannels(...a) { return m[72] ? m[72](this, a) : rt.link(m, 72, 'Image.AdjustChannels', ['Image factor_red:double factor_green:double factor_blue:double factor_alpha=double'], { headless: true })(this, a); }
      ConvertToBitmap(...a) { return m[73] ? m[73](this, a) : rt.link(m, 73, 'Image.ConvertToBitmap', ['Bitmap depth=int'])(this, a); }
      ConvertToMonoBitmap(...a) { return m[74] ? m[74](this, a) : rt.link(m, 74, 'Image.ConvertToMonoBitmap', ['Bitmap red:byte green:byte blue:byte'])(this, a); }
      ConvertToRegion(...a) { return m[75] ? m[75](this, a) : rt.link(m, 75, 'Image.ConvertToRegion', ['Region R=int G=int B=int tolerance=int'])(this, a); }
      FindFirstUnusedColour(...a) { return m[76] ? m[76](this, a) : rt.link(m, 76, 'Image.FindFirstUnusedColour', ['[int,int,int] startR=byte startG=byte startB=byte'], { headless: true })(this, a); }
      GetOrFindMaskColour(...a) { return m[77] ? m[77](this, a) : rt.link(m, 77, 'Image.GetOrFindMaskColour', ['[int,int,int]'], { headless: true })(this, a); }
      GetData(...a) { return m[78] ? m[78](this, a) : rt.link(m, 78, 'Image.GetData', ['bytes'], { headless: true })(this, a); }
      Rotate(...a) { return m[79] ? m[79](this, a) : rt.link(m, 79, 'Image.Rotate', ['Image angle:double rotationCentre:Point interpolating=bool'], { headless: true })(this, a); }
      SaveToBuffer(...a) { return m[80] ? m[80](this, a) : rt.link(m, 80, 'Image.SaveToBuffer', ['bytes type:int', 'bytes mimetype:string'], { headless: true })(this, a); }
      SetData(...a) { return m[81] ? m[81](this, a) : rt.link(m, 81, 'Image.SetData', ['void data:bytes', 'void data:bytes new_width:int new_height:int'], { headless: true })(this, a); }
      get Height() { return this.GetHeight(); }
      get MaskBlue() { return this.GetMaskBlue(); }
      get MaskGreen() { return this.GetMaskGreen(); }
      get MaskRed() { return this.GetMaskRed(); }
      get Type() { return this.GetType(); }
      set Type(value) { this.SetType(value); }
      get Width() { return this.GetWidth(); }
    }, { headless: true, constructors: ['void', 'void width:int height:int clear=bool', 'void sz:Size clear=bool', 'void name:string type=int index=int', 'void name:string mimetype:string index=int', 'void width:int height:int data:bytes', 'void width:int height:int data:bytes alpha:bytes', 'void size:Size data:bytes', 'void size:Size data:bytes alpha:bytes', 'void stream:bytes type=int index=int', 'void stream:bytes mimetype:string index=int'], virtuals: [] }];
  },
};
