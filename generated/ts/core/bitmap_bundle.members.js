// Generated from swig/interfaces/core/bitmap_bundle.i by `npm run generate`. Do not edit.
export const members = {
  BitmapBundle: function (m, rt) {
    return [class {
      IsOk(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'BitmapBundle.IsOk', ['bool'], { headless: true })(this, a); }
      GetDefaultSize(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'BitmapBundle.GetDefaultSize', ['Size'])(this, a); }
      GetPreferredBitmapSizeAtScale(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'BitmapBundle.GetPreferredBitmapSizeAtScale', ['Size scale:double'])(this, a); }
      GetPreferredBitmapSizeFor(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'BitmapBundle.GetPreferredBitmapSizeFor', ['Size window:Window'])(this, a); }
      GetPreferredLogicalSizeFor(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'BitmapBundle.GetPreferredLogicalSizeFor', ['Size window:Window'])(this, a); }
      GetBitmap(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'BitmapBundle.GetBitmap', ['Bitmap size:Size'])(this, a); }
      GetBitmapFor(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'BitmapBundle.GetBitmapFor', ['Bitmap window:Window'])(this, a); }
      GetIcon(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'BitmapBundle.GetIcon', ['Icon size:Size'])(this, a); }
      GetIconFor(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'BitmapBundle.GetIconFor', ['Icon window:Window'])(this, a); }
      IsSameAs(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'BitmapBundle.IsSameAs', ['bool other:BitmapBundle|Bitmap|Icon|Image'])(this, a); }
      Clear(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'BitmapBundle.Clear', ['void'])(this, a); }
      get DefaultSize() { return this.GetDefaultSize(); }
    }, { headlessWhenEmpty: true, constructors: ['void', 'void bitmap:Bitmap', 'void icon:Icon', 'void image:Image', 'void other:BitmapBundle|Bitmap|Icon|Image'], virtuals: [] }];
  },
  ImageList: function (m, rt) {
    return [class {
      Add(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'ImageList.Add', ['int bitmap:Bitmap mask=Bitmap', 'int bitmap:Bitmap maskColour:Colour', 'int icon:Icon'])(this, a); }
      Create(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'ImageList.Create', ['bool width:int height:int mask=bool initialCount=int'])(this, a); }
      Draw(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'ImageList.Draw', ['bool index:int dc:DC x:int y:int flags=int solidBackground=bool'])(this, a); }
      GetBitmap(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'ImageList.GetBitmap', ['Bitmap index:int'])(this, a); }
      GetIcon(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'ImageList.GetIcon', ['Icon index:int'])(this, a); }
      GetImageCount(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'ImageList.GetImageCount', ['int'])(this, a); }
      Remove(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'ImageList.Remove', ['bool index:int'])(this, a); }
      RemoveAll(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'ImageList.RemoveAll', ['bool'])(this, a); }
      Replace(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'ImageList.Replace', ['bool index:int bitmap:Bitmap mask=Bitmap', 'bool index:int icon:Icon'])(this, a); }
      GetSize(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'ImageList.GetSize', ['Size', '[int,int] index:int'])(this, a); }
      Destroy(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'ImageList.Destroy', ['bool'])(this, a); }
      get ImageCount() { return this.GetImageCount(); }
      get Size() { return this.GetSize(); }
    }, { constructors: ['void', 'void width:int height:int mask=bool initialCount=int'], virtuals: [] }];
  },
};
