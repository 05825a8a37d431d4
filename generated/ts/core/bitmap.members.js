// Generated from swig/interfaces/core/bitmap.i by `npm run generate`. Do not edit.
export const members = {
  Bitmap: function (m, rt) {
    return [class {
      CopyFromIcon(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Bitmap.CopyFromIcon', ['bool icon:Icon'])(this, a); }
      Create(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'Bitmap.Create', ['bool width:int height:int depth=int', 'bool sz:Size depth=int', 'bool width:int height:int dc:DC'])(this, a); }
      IsOk(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'Bitmap.IsOk', ['bool'])(this, a); }
      LoadFile(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'Bitmap.LoadFile', ['bool name:string type=int'])(this, a); }
      CreateWithDIPSize(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'Bitmap.CreateWithDIPSize', ['bool size:Size scale:double depth=int', 'bool width:int height:int scale:double depth=int'])(this, a); }
      CreateScaled(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'Bitmap.CreateScaled', ['bool width:int height:int depth:int logicalScale:double'])(this, a); }
      ConvertToDisabled(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'Bitmap.ConvertToDisabled', ['Bitmap brightness=byte'])(this, a); }
      ConvertToImage(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'Bitmap.ConvertToImage', ['Image'])(this, a); }
      SaveFile(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'Bitmap.SaveFile', ['bool name:string type:int palette=Palette?'])(this, a); }
      GetDepth(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'Bitmap.GetDepth', ['int'])(this, a); }
      GetDIPSize(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'Bitmap.GetDIPSize', ['Size'])(this, a); }
      GetHeight(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'Bitmap.GetHeight', ['int'])(this, a); }
      GetLogicalHeight(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'Bitmap.GetLogicalHeight', ['double'])(this, a); }
      GetLogicalSize(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'Bitmap.GetLogicalSize', ['Size'])(this, a); }
      GetLogicalWidth(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'Bitmap.GetLogicalWidth', ['double'])(this, a); }
      GetMask(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'Bitmap.GetMask', ['Mask?'])(this, a); }
      GetSubBitmap(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'Bitmap.GetSubBitmap', ['Bitmap rect:Rect'])(this, a); }
      GetScaleFactor(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'Bitmap.GetScaleFactor', ['double'])(this, a); }
      GetScaledHeight(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'Bitmap.GetScaledHeight', ['double'])(this, a); }
      GetScaledSize(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'Bitmap.GetScaledSize', ['Size'])(this, a); }
      GetScaledWidth(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'Bitmap.GetScaledWidth', ['double'])(this, a); }
      GetSize(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'Bitmap.GetSize', ['Size'])(this, a); }
      GetWidth(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'Bitmap.GetWidth', ['int'])(this, a); }
      HasAlpha(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'Bitmap.HasAlpha', ['bool'])(this, a); }
      SetScaleFactor(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'Bitmap.SetScaleFactor', ['void scale:double'])(this, a); }
      CopyFromBuffer(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'Bitmap.CopyFromBuffer', ['void data:bytes format=int stride=int'])(this, a); }
      CopyToBuffer(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'Bitmap.CopyToBuffer', ['void data:bytes format=int stride=int'])(this, a); }
      SetMask(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'Bitmap.SetMask', ['void mask:Mask?'])(this, a); }
      SetSize(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'Bitmap.SetSize', ['void size:Size'])(this, a); }
      SetWidth(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'Bitmap.SetWidth', ['void width:int'])(this, a); }
      SetHeight(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'Bitmap.SetHeight', ['void height:int'])(this, a); }
      SetMaskColour(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'Bitmap.SetMaskColour', ['void colour:Colour'])(this, a); }
      GetHandle(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'Bitmap.GetHandle', ['long'])(this, a); }
      GetPalette(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'Bitmap.GetPalette', ['Palette?'])(this, a); }
      ResetAlpha(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'Bitmap.ResetAlpha', ['void'])(this, a); }
      SetHandle(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'Bitmap.SetHandle', ['void handle:long'])(this, a); }
      SetPalette(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'Bitmap.SetPalette', ['void palette:Palette'])(this, a); }
      UseAlpha(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'Bitmap.UseAlpha', ['void use=bool'])(this, a); }
      SetDepth(...a) { return m[45] ? m[45](this, a) : rt.link(m, 45, 'Bitmap.SetDepth', ['void depth:int'])(this, a); }
      get DIPSize() { return this.GetDIPSize(); }
      get Depth() { return this.GetDepth(); }
      set Depth(value) { this.SetDepth(value); }
      get Height() { return this.GetHeight(); }
      set Height(value) { this.SetHeight(value); }
      get LogicalHeight() { return this.GetLogicalHeight(); }
      get LogicalSize() { return this.GetLogicalSize(); }
      get LogicalWidth() { return this.GetLogicalWidth(); }
      get Mask() { return this.GetMask(); }
      set Mask(value) { this.SetMask(value); }
      get ScaleFactor() { return this.GetScaleFactor(); }
      set ScaleFactor(value) { this.SetScaleFactor(value); }
      get ScaledHeight() { return this.GetScaledHeight(); }
      get ScaledSize() { return this.GetScaledSize(); }
      get ScaledWidth() { return this.GetScaledWidth(); }
      get Size() { return this.GetSize(); }
      set Size(value) { this.SetSize(value); }
      get Width() { return this.GetWidth(); }
      set Width(value) { this.SetWidth(value); }
      get Handle() { return this.GetHandle(); }
      set Handle(value) { this.SetHandle(value); }
      get Palette() { return this.GetPalette(); }
      set Palette(value) { this.SetPalette(value); }
    }, { constructors: ['void', 'void bitmap:Bitmap', 'void width:int height:int depth=int', 'void sz:Size depth=int', 'void width:int height:int dc:DC', 'void name:string type=int', 'void img:Image depth=int', 'void img:Image dc:DC', 'void bits:bytes width:int height:int depth=int', 'void listOfBytes:string*'], virtuals: [] }];
  },
  Mask: function (m, rt) {
    return [class {
      GetBitmap(...a) { return m[46] ? m[46](this, a) : rt.link(m, 46, 'Mask.GetBitmap', ['Bitmap'])(this, a); }
      get Bitmap() { return this.GetBitmap(); }
    }, { constructors: ['void', 'void bitmap:Bitmap', 'void bitmap:Bitmap colour:Colour'], virtuals: [] }];
  },
};
