// Generated from swig/interfaces/core/button.i by `npm run generate`. Do not edit.
export const members = {
  AnyButton: function (m, rt) {
    return [class {
      GetBitmap(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'AnyButton.GetBitmap', ['Bitmap'])(this, a); }
      GetBitmapCurrent(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'AnyButton.GetBitmapCurrent', ['Bitmap'])(this, a); }
      GetBitmapDisabled(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'AnyButton.GetBitmapDisabled', ['Bitmap'])(this, a); }
      GetBitmapFocus(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'AnyButton.GetBitmapFocus', ['Bitmap'])(this, a); }
      GetBitmapLabel(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'AnyButton.GetBitmapLabel', ['Bitmap'])(this, a); }
      GetBitmapPressed(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'AnyButton.GetBitmapPressed', ['Bitmap'])(this, a); }
      SetBitmap(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'AnyButton.SetBitmap', ['void bitmap:BitmapBundle|Bitmap|Icon|Image dir=int'])(this, a); }
      SetBitmapCurrent(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'AnyButton.SetBitmapCurrent', ['void bitmap:BitmapBundle|Bitmap|Icon|Image'])(this, a); }
      SetBitmapDisabled(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'AnyButton.SetBitmapDisabled', ['void bitmap:BitmapBundle|Bitmap|Icon|Image'])(this, a); }
      SetBitmapFocus(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'AnyButton.SetBitmapFocus', ['void bitmap:BitmapBundle|Bitmap|Icon|Image'])(this, a); }
      SetBitmapLabel(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'AnyButton.SetBitmapLabel', ['void bitmap:BitmapBundle|Bitmap|Icon|Image'])(this, a); }
      SetBitmapPressed(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'AnyButton.SetBitmapPressed', ['void bitmap:BitmapBundle|Bitmap|Icon|Image'])(this, a); }
      GetBitmapMargins(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'AnyButton.GetBitmapMargins', ['Size'])(this, a); }
      SetBitmapMargins(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'AnyButton.SetBitmapMargins', ['void x:int y:int', 'void sz:Size'])(this, a); }
      SetBitmapPosition(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'AnyButton.SetBitmapPosition', ['void dir:int'])(this, a); }
      get Bitmap() { return this.GetBitmap(); }
      set Bitmap(value) { this.SetBitmap(value); }
      get BitmapCurrent() { return this.GetBitmapCurrent(); }
      set BitmapCurrent(value) { this.SetBitmapCurrent(value); }
      get BitmapDisabled() { return this.GetBitmapDisabled(); }
      set BitmapDisabled(value) { this.SetBitmapDisabled(value); }
      get BitmapFocus() { return this.GetBitmapFocus(); }
      set BitmapFocus(value) { this.SetBitmapFocus(value); }
      get BitmapLabel() { return this.GetBitmapLabel(); }
      set BitmapLabel(value) { this.SetBitmapLabel(value); }
      get BitmapMargins() { return this.GetBitmapMargins(); }
      set BitmapMargins(value) { this.SetBitmapMargins(value); }
      get BitmapPressed() { return this.GetBitmapPressed(); }
      set BitmapPressed(value) { this.SetBitmapPressed(value); }
    }, { ownedByWx: true, constructors: [], virtuals: [] }];
  },
  Button: function (m, rt) {
    return [class {
      Create(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'Button.Create', ['bool parent:Window id=int label=string pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
      GetAuthNeeded(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'Button.GetAuthNeeded', ['bool'])(this, a); }
      SetAuthNeeded(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'Button.SetAuthNeeded', ['void needed=bool'])(this, a); }
      SetDefault(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'Button.SetDefault', ['Window?'])(this, a); }
      get AuthNeeded() { return this.GetAuthNeeded(); }
      set AuthNeeded(value) { this.SetAuthNeeded(value); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int label=string pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] }];
  },
  BitmapButton: function (m, rt) {
    return [class {
      Create(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'BitmapButton.Create', ['bool parent:Window id=int bitmap=BitmapBundle|Bitmap|Icon|Image pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int bitmap=BitmapBundle|Bitmap|Icon|Image pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] }];
  },
  ToggleButton: function (m, rt) {
    return [class {
      Create(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'ToggleButton.Create', ['bool parent:Window id=int label=string pos=Point size=Size style=long val=Validator name=string'], { creates: true })(this, a); }
      GetValue(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'ToggleButton.GetValue', ['bool'])(this, a); }
      SetValue(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'ToggleButton.SetValue', ['void state:bool'])(this, a); }
      get Value() { return this.GetValue(); }
      set Value(value) { this.SetValue(value); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int label=string pos=Point size=Size style=long val=Validator name=string'], virtuals: [] }];
  },
  BitmapToggleButton: function (m, rt) {
    return [class {
      Create(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'BitmapToggleButton.Create', ['bool parent:Window id=int label=BitmapBundle|Bitmap|Icon|Image pos=Point size=Size style=long val=Validator name=string'], { creates: true })(this, a); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int label=BitmapBundle|Bitmap|Icon|Image pos=Point size=Size style=long val=Validator name=string'], virtuals: [] }];
  },
};
