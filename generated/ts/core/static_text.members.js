// Generated from swig/interfaces/core/static_text.i by `npm run generate`. Do not edit.
export const members = {
  StaticText: function (m, rt) {
    return [class {
      Create(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'StaticText.Create', ['bool parent:Window id=int label=string pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
      IsEllipsized(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'StaticText.IsEllipsized', ['bool'])(this, a); }
      Wrap(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'StaticText.Wrap', ['void width:int'])(this, a); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int label=string pos=Point size=Size style=long name=string'], virtuals: [] }];
  },
  StaticLine: function (m, rt) {
    return [class {
      Create(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'StaticLine.Create', ['bool parent:Window id=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
      IsVertical(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'StaticLine.IsVertical', ['bool'])(this, a); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long name=string'], virtuals: [] }];
  },
  StaticBitmap: function (m, rt) {
    return [class {
      Create(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'StaticBitmap.Create', ['bool parent:Window id=int bitmap=BitmapBundle|Bitmap|Icon|Image pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
      GetBitmap(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'StaticBitmap.GetBitmap', ['Bitmap'])(this, a); }
      GetIcon(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'StaticBitmap.GetIcon', ['Icon'])(this, a); }
      SetBitmap(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'StaticBitmap.SetBitmap', ['void label:BitmapBundle|Bitmap|Icon|Image'])(this, a); }
      SetIcon(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'StaticBitmap.SetIcon', ['void label:Icon'])(this, a); }
      SetScaleMode(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'StaticBitmap.SetScaleMode', ['void scaleMode:int'])(this, a); }
      GetScaleMode(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'StaticBitmap.GetScaleMode', ['int'])(this, a); }
      get Bitmap() { return this.GetBitmap(); }
      set Bitmap(value) { this.SetBitmap(value); }
      get Icon() { return this.GetIcon(); }
      set Icon(value) { this.SetIcon(value); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int bitmap=BitmapBundle|Bitmap|Icon|Image pos=Point size=Size style=long name=string'], virtuals: [] }];
  },
};
