// Generated from swig/interfaces/core/pixel_data.i by `npm run generate`. Do not edit.
export const members = {
  PixelDataBase: function (m, rt) {
    return [class {
      GetHeight(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'PixelDataBase.GetHeight', ['int'])(this, a); }
      GetOrigin(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'PixelDataBase.GetOrigin', ['Point'])(this, a); }
      GetSize(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'PixelDataBase.GetSize', ['Size'])(this, a); }
      GetWidth(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'PixelDataBase.GetWidth', ['int'])(this, a); }
      get Height() { return this.GetHeight(); }
      get Origin() { return this.GetOrigin(); }
      get Size() { return this.GetSize(); }
      get Width() { return this.GetWidth(); }
    }, { constructors: [], virtuals: [] }];
  },
  NativePixelData: function (m, rt) {
    return [class {
      GetPixels(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'NativePixelData.GetPixels', ['NativePixelData_Accessor'])(this, a); }
      get Pixels() { return this.GetPixels(); }
    }, { constructors: ['void bmp:Bitmap', 'void bmp:Bitmap rect:Rect', 'void bmp:Bitmap pt:Point sz:Size'], virtuals: [] }];
  },
  NativePixelData_Accessor: function (m, rt) {
    return [class {
      Get(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'NativePixelData_Accessor.Get', ['[int,int,int]'])(this, a); }
      IsOk(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'NativePixelData_Accessor.IsOk', ['bool'])(this, a); }
      MoveTo(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'NativePixelData_Accessor.MoveTo', ['void data:NativePixelData x:int y:int'])(this, a); }
      nextPixel(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'NativePixelData_Accessor.nextPixel', ['void'])(this, a); }
      Offset(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'NativePixelData_Accessor.Offset', ['void data:NativePixelData x:int y:int'])(this, a); }
      OffsetX(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'NativePixelData_Accessor.OffsetX', ['void data:NativePixelData x:int'])(this, a); }
      OffsetY(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'NativePixelData_Accessor.OffsetY', ['void data:NativePixelData y:int'])(this, a); }
      Reset(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'NativePixelData_Accessor.Reset', ['void data:NativePixelData'])(this, a); }
      Set(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'NativePixelData_Accessor.Set', ['void red:byte green:byte blue:byte'])(this, a); }
    }, { constructors: ['void data:NativePixelData'], virtuals: [] }];
  },
  AlphaPixelData: function (m, rt) {
    return [class {
      GetPixels(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'AlphaPixelData.GetPixels', ['AlphaPixelData_Accessor'])(this, a); }
      get Pixels() { return this.GetPixels(); }
    }, { constructors: ['void bmp:Bitmap', 'void bmp:Bitmap rect:Rect', 'void bmp:Bitmap pt:Point sz:Size'], virtuals: [] }];
  },
  AlphaPixelData_Accessor: function (m, rt) {
    return [class {
      Get(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'AlphaPixelData_Accessor.Get', ['[int,int,int,int]'])(this, a); }
      IsOk(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'AlphaPixelData_Accessor.IsOk', ['bool'])(this, a); }
      MoveTo(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'AlphaPixelData_Accessor.MoveTo', ['void data:AlphaPixelData x:int y:int'])(this, a); }
      nextPixel(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'AlphaPixelData_Accessor.nextPixel', ['void'])(this, a); }
      Offset(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'AlphaPixelData_Accessor.Offset', ['void data:AlphaPixelData x:int y:int'])(this, a); }
      OffsetX(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'AlphaPixelData_Accessor.OffsetX', ['void data:AlphaPixelData x:int'])(this, a); }
      OffsetY(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'AlphaPixelData_Accessor.OffsetY', ['void data:AlphaPixelData y:int'])(this, a); }
      Reset(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'AlphaPixelData_Accessor.Reset', ['void data:AlphaPixelData'])(this, a); }
      Set(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'AlphaPixelData_Accessor.Set', ['void red:byte green:byte blue:byte alpha:byte'])(this, a); }
    }, { constructors: ['void data:AlphaPixelData'], virtuals: [] }];
  },
};
