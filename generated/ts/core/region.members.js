// Generated from swig/interfaces/core/region.i by `npm run generate`. Do not edit.
export const members = {
  Region: function (m, rt) {
    return [class {
      Clear(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Region.Clear', ['void'])(this, a); }
      Contains(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Region.Contains', ['int x:int y:int', 'int pt:Point', 'int x:int y:int width:int height:int', 'int rect:Rect'])(this, a); }
      ConvertToBitmap(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Region.ConvertToBitmap', ['Bitmap'])(this, a); }
      GetBox(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Region.GetBox', ['Rect'])(this, a); }
      Intersect(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Region.Intersect', ['bool x:int y:int width:int height:int', 'bool rect:Rect', 'bool region:Region'])(this, a); }
      IsEmpty(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Region.IsEmpty', ['bool'])(this, a); }
      IsEqual(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Region.IsEqual', ['bool region:Region'])(this, a); }
      Offset(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Region.Offset', ['bool x:int y:int', 'bool pt:Point'])(this, a); }
      Subtract(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'Region.Subtract', ['bool rect:Rect', 'bool region:Region'])(this, a); }
      Union(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'Region.Union', ['bool x:int y:int width:int height:int', 'bool rect:Rect', 'bool region:Region', 'bool bmp:Bitmap', 'bool bmp:Bitmap transColour:Colour tolerance=int'])(this, a); }
      Xor(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'Region.Xor', ['bool x:int y:int width:int height:int', 'bool rect:Rect', 'bool region:Region'])(this, a); }
      get Box() { return this.GetBox(); }
    }, { constructors: ['void', 'void x:int y:int width:int height:int', 'void topLeft:Point bottomRight:Point', 'void rect:Rect', 'void region:Region', 'void bmp:Bitmap', 'void bmp:Bitmap transColour:Colour tolerance=int', 'void points:Point* fillStyle=int'], virtuals: [] }];
  },
  RegionIterator: function (m, rt) {
    return [class {
      GetH(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'RegionIterator.GetH', ['int'])(this, a); }
      GetHeight(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'RegionIterator.GetHeight', ['int'])(this, a); }
      GetRect(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'RegionIterator.GetRect', ['Rect'])(this, a); }
      GetW(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'RegionIterator.GetW', ['int'])(this, a); }
      GetWidth(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'RegionIterator.GetWidth', ['int'])(this, a); }
      GetX(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'RegionIterator.GetX', ['int'])(this, a); }
      GetY(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'RegionIterator.GetY', ['int'])(this, a); }
      HaveRects(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'RegionIterator.HaveRects', ['bool'])(this, a); }
      Reset(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'RegionIterator.Reset', ['void', 'void region:Region'])(this, a); }
      Next(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'RegionIterator.Next', ['void'])(this, a); }
      get H() { return this.GetH(); }
      get Height() { return this.GetHeight(); }
      get Rect() { return this.GetRect(); }
      get W() { return this.GetW(); }
      get Width() { return this.GetWidth(); }
      get X() { return this.GetX(); }
      get Y() { return this.GetY(); }
    }, { constructors: ['void', 'void region:Region'], virtuals: [] }];
  },
};
