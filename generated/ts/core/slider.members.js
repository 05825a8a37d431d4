// Generated from swig/interfaces/core/slider.i by `npm run generate`. Do not edit.
export const members = {
  Slider: function (m, rt) {
    return [class {
      ClearSel(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Slider.ClearSel', ['void'])(this, a); }
      ClearTicks(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Slider.ClearTicks', ['void'])(this, a); }
      Create(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Slider.Create', ['bool parent:Window id=int value=int minValue=int maxValue=int point=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
      GetLineSize(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Slider.GetLineSize', ['int'])(this, a); }
      GetMax(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Slider.GetMax', ['int'])(this, a); }
      GetMin(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Slider.GetMin', ['int'])(this, a); }
      GetPageSize(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Slider.GetPageSize', ['int'])(this, a); }
      GetSelEnd(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'Slider.GetSelEnd', ['int'])(this, a); }
      GetSelStart(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'Slider.GetSelStart', ['int'])(this, a); }
      GetThumbLength(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'Slider.GetThumbLength', ['int'])(this, a); }
      GetTickFreq(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'Slider.GetTickFreq', ['int'])(this, a); }
      GetValue(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'Slider.GetValue', ['int'])(this, a); }
      SetLineSize(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'Slider.SetLineSize', ['void lineSize:int'])(this, a); }
      SetMin(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'Slider.SetMin', ['void minValue:int'])(this, a); }
      SetMax(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'Slider.SetMax', ['void maxValue:int'])(this, a); }
      SetPageSize(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'Slider.SetPageSize', ['void pageSize:int'])(this, a); }
      SetRange(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'Slider.SetRange', ['void minValue:int maxValue:int'])(this, a); }
      SetSelection(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'Slider.SetSelection', ['void startPos:int endPos:int'])(this, a); }
      SetThumbLength(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'Slider.SetThumbLength', ['void len:int'])(this, a); }
      SetTick(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'Slider.SetTick', ['void tickPos:int'])(this, a); }
      SetTickFreq(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'Slider.SetTickFreq', ['void freq:int'])(this, a); }
      SetValue(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'Slider.SetValue', ['void value:int'])(this, a); }
      GetRange(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'Slider.GetRange', ['[int,int]'])(this, a); }
      get LineSize() { return this.GetLineSize(); }
      set LineSize(value) { this.SetLineSize(value); }
      get Max() { return this.GetMax(); }
      set Max(value) { this.SetMax(value); }
      get Min() { return this.GetMin(); }
      set Min(value) { this.SetMin(value); }
      get PageSize() { return this.GetPageSize(); }
      set PageSize(value) { this.SetPageSize(value); }
      get Range() { return this.GetRange(); }
      get SelEnd() { return this.GetSelEnd(); }
      get SelStart() { return this.GetSelStart(); }
      get ThumbLength() { return this.GetThumbLength(); }
      set ThumbLength(value) { this.SetThumbLength(value); }
      get TickFreq() { return this.GetTickFreq(); }
      set TickFreq(value) { this.SetTickFreq(value); }
      get Value() { return this.GetValue(); }
      set Value(value) { this.SetValue(value); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int value=int minValue=int maxValue=int pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] }];
  },
  ScrollBar: function (m, rt) {
    return [class {
      Create(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'ScrollBar.Create', ['bool parent:Window id=int pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
      GetPageSize(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'ScrollBar.GetPageSize', ['int'])(this, a); }
      GetRange(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'ScrollBar.GetRange', ['int'])(this, a); }
      GetThumbPosition(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'ScrollBar.GetThumbPosition', ['int'])(this, a); }
      GetThumbSize(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'ScrollBar.GetThumbSize', ['int'])(this, a); }
      SetScrollbar(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'ScrollBar.SetScrollbar', ['void position:int thumbSize:int range:int pageSize:int refresh=bool', 'Window.SetScrollbar#0@void orientation:int position:int thumbSize:int range:int refresh=bool'])(this, a); }
      SetThumbPosition(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'ScrollBar.SetThumbPosition', ['void viewStart:int'])(this, a); }
      IsVertical(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'ScrollBar.IsVertical', ['bool'])(this, a); }
      get PageSize() { return this.GetPageSize(); }
      get Range() { return this.GetRange(); }
      get ThumbPosition() { return this.GetThumbPosition(); }
      set ThumbPosition(value) { this.SetThumbPosition(value); }
      get ThumbSize() { return this.GetThumbSize(); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] }];
  },
  ScrollEvent: function (m, rt) {
    return [class {
      GetOrientation(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'ScrollEvent.GetOrientation', ['int'], { headless: true })(this, a); }
      GetPosition(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'ScrollEvent.GetPosition', ['int'], { headless: true })(this, a); }
      SetOrientation(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'ScrollEvent.SetOrientation', ['void orient:int'], { headless: true })(this, a); }
      SetPosition(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'ScrollEvent.SetPosition', ['void pos:int'], { headless: true })(this, a); }
      get Orientation() { return this.GetOrientation(); }
      set Orientation(value) { this.SetOrientation(value); }
      get Position() { return this.GetPosition(); }
      set Position(value) { this.SetPosition(value); }
    }, { headless: true, constructors: ['void commandType=int id=int pos=int orientation=int'], virtuals: [] }];
  },
};
