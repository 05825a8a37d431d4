// Generated from swig/interfaces/core/scrolled.i by `npm run generate`. Do not edit.
export const members = {
  ScrolledCanvas: function (m, rt) {
    return [class {
      Create(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'ScrolledCanvas.Create', ['bool parent:Window id=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
      AdjustScrollbars(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'ScrolledCanvas.AdjustScrollbars', ['void'])(this, a); }
      CalcScrolledPosition(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'ScrolledCanvas.CalcScrolledPosition', ['[int,int] x:int y:int', 'Point pt:Point'])(this, a); }
      CalcUnscrolledPosition(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'ScrolledCanvas.CalcUnscrolledPosition', ['[int,int] x:int y:int', 'Point pt:Point'])(this, a); }
      DisableKeyboardScrolling(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'ScrolledCanvas.DisableKeyboardScrolling', ['void'])(this, a); }
      OnDraw(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'ScrolledCanvas.OnDraw', ['void dc:DC'], { slot: 31 })(this, a); }
      DoPrepareDC(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'ScrolledCanvas.DoPrepareDC', ['void dc:DC'])(this, a); }
      PrepareDC(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'ScrolledCanvas.PrepareDC', ['void dc:DC'])(this, a); }
      EnableScrolling(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'ScrolledCanvas.EnableScrolling', ['void xScrolling:bool yScrolling:bool'])(this, a); }
      GetScaleX(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'ScrolledCanvas.GetScaleX', ['double'])(this, a); }
      GetScaleY(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'ScrolledCanvas.GetScaleY', ['double'])(this, a); }
      GetScrollLines(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'ScrolledCanvas.GetScrollLines', ['int orient:int'])(this, a); }
      GetScrollPageSize(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'ScrolledCanvas.GetScrollPageSize', ['int orient:int'])(this, a); }
      GetScrollPixelsPerUnit(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'ScrolledCanvas.GetScrollPixelsPerUnit', ['[int,int]'])(this, a); }
      GetTargetRect(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'ScrolledCanvas.GetTargetRect', ['Rect'])(this, a); }
      GetTargetWindow(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'ScrolledCanvas.GetTargetWindow', ['Window'])(this, a); }
      GetViewStart(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'ScrolledCanvas.GetViewStart', ['Point'])(this, a); }
      IsAutoScrolling(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'ScrolledCanvas.IsAutoScrolling', ['bool'])(this, a); }
      Scroll(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'ScrolledCanvas.Scroll', ['void x:int y:int', 'void pt:Point'])(this, a); }
      SetScale(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'ScrolledCanvas.SetScale', ['void xs:double ys:double'])(this, a); }
      SetScrollPageSize(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'ScrolledCanvas.SetScrollPageSize', ['void orient:int pageSize:int'])(this, a); }
      SetScrollRate(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'ScrolledCanvas.SetScrollRate', ['void xstep:int ystep:int'])(this, a); }
      SetScrollbars(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'ScrolledCanvas.SetScrollbars', ['void pixelsPerUnitX:int pixelsPerUnitY:int noUnitsX:int noUnitsY:int xPos=int yPos=int noRefresh=bool'])(this, a); }
      SetTargetRect(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'ScrolledCanvas.SetTargetRect', ['void rect:Rect'])(this, a); }
      SetTargetWindow(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'ScrolledCanvas.SetTargetWindow', ['void window:Window'])(this, a); }
      ShowScrollbars(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'ScrolledCanvas.ShowScrollbars', ['void horz:int vert:int'])(this, a); }
      StopAutoScrolling(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'ScrolledCanvas.StopAutoScrolling', ['void'])(this, a); }
      GetSizeAvailableForScrollTarget(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'ScrolledCanvas.GetSizeAvailableForScrollTarget', ['Size size:Size'], { slot: 32 })(this, a); }
      SendAutoScrollEvents(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'ScrolledCanvas.SendAutoScrollEvents', ['bool event:ScrollWinEvent'], { slot: 33 })(this, a); }
      ShouldScrollToChildOnFocus(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'ScrolledCanvas.ShouldScrollToChildOnFocus', ['bool child:Window'], { slot: 34 })(this, a); }
      get ScaleX() { return this.GetScaleX(); }
      get ScaleY() { return this.GetScaleY(); }
      get TargetRect() { return this.GetTargetRect(); }
      set TargetRect(value) { this.SetTargetRect(value); }
      get TargetWindow() { return this.GetTargetWindow(); }
      set TargetWindow(value) { this.SetTargetWindow(value); }
      get ViewStart() { return this.GetViewStart(); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long name=string'], virtuals: [[31, 'OnDraw', 'void dc:DC', false], [32, 'GetSizeAvailableForScrollTarget', 'Size size:Size', false], [33, 'SendAutoScrollEvents', 'bool event:ScrollWinEvent', false], [34, 'ShouldScrollToChildOnFocus', 'bool child:Window', false]] }];
  },
  ScrolledWindow: function (m, rt) {
    return [class {
      Create(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'ScrolledWindow.Create', ['bool parent:Window id=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
      AdjustScrollbars(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'ScrolledWindow.AdjustScrollbars', ['void'])(this, a); }
      CalcScrolledPosition(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'ScrolledWindow.CalcScrolledPosition', ['[int,int] x:int y:int', 'Point pt:Point'])(this, a); }
      CalcUnscrolledPosition(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'ScrolledWindow.CalcUnscrolledPosition', ['[int,int] x:int y:int', 'Point pt:Point'])(this, a); }
      DisableKeyboardScrolling(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'ScrolledWindow.DisableKeyboardScrolling', ['void'])(this, a); }
      OnDraw(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'ScrolledWindow.OnDraw', ['void dc:DC'], { slot: 31 })(this, a); }
      DoPrepareDC(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'ScrolledWindow.DoPrepareDC', ['void dc:DC'])(this, a); }
      PrepareDC(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'ScrolledWindow.PrepareDC', ['void dc:DC'])(this, a); }
      EnableScrolling(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'ScrolledWindow.EnableScrolling', ['void xScrolling:bool yScrolling:bool'])(this, a); }
      GetScaleX(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'ScrolledWindow.GetScaleX', ['double'])(this, a); }
      GetScaleY(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'ScrolledWindow.GetScaleY', ['double'])(this, a); }
      GetScrollLines(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'ScrolledWindow.GetScrollLines', ['int orient:int'])(this, a); }
      GetScrollPageSize(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'ScrolledWindow.GetScrollPageSize', ['int orient:int'])(this, a); }
      GetScrollPixelsPerUnit(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'ScrolledWindow.GetScrollPixelsPerUnit', ['[int,int]'])(this, a); }
      GetTargetRect(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'ScrolledWindow.GetTargetRect', ['Rect'])(this, a); }
      GetTargetWindow(...a) { return m[45] ? m[45](this, a) : rt.link(m, 45, 'ScrolledWindow.GetTargetWindow', ['Window'])(this, a); }
      GetViewStart(...a) { return m[46] ? m[46](this, a) : rt.link(m, 46, 'ScrolledWindow.GetViewStart', ['Point'])(this, a); }
      IsAutoScrolling(...a) { return m[47] ? m[47](this, a) : rt.link(m, 47, 'ScrolledWindow.IsAutoScrolling', ['bool'])(this, a); }
      Scroll(...a) { return m[48] ? m[48](this, a) : rt.link(m, 48, 'ScrolledWindow.Scroll', ['void x:int y:int', 'void pt:Point'])(this, a); }
      SetScale(...a) { return m[49] ? m[49](this, a) : rt.link(m, 49, 'ScrolledWindow.SetScale', ['void xs:double ys:double'])(this, a); }
      SetScrollPageSize(...a) { return m[50] ? m[50](this, a) : rt.link(m, 50, 'ScrolledWindow.SetScrollPageSize', ['void orient:int pageSize:int'])(this, a); }
      SetScrollRate(...a) { return m[51] ? m[51](this, a) : rt.link(m, 51, 'ScrolledWindow.SetScrollRate', ['void xstep:int ystep:int'])(this, a); }
      SetScrollbars(...a) { return m[52] ? m[52](this, a) : rt.link(m, 52, 'ScrolledWindow.SetScrollbars', ['void pixelsPerUnitX:int pixelsPerUnitY:int noUnitsX:int noUnitsY:int xPos=int yPos=int noRefresh=bool'])(this, a); }
      SetTargetRect(...a) { return m[53] ? m[53](this, a) : rt.link(m, 53, 'ScrolledWindow.SetTargetRect', ['void rect:Rect'])(this, a); }
      SetTargetWindow(...a) { return m[54] ? m[54](this, a) : rt.link(m, 54, 'ScrolledWindow.SetTargetWindow', ['void window:Window'])(this, a); }
      ShowScrollbars(...a) { return m[55] ? m[55](this, a) : rt.link(m, 55, 'ScrolledWindow.ShowScrollbars', ['void horz:int vert:int'])(this, a); }
      StopAutoScrolling(...a) { return m[56] ? m[56](this, a) : rt.link(m, 56, 'ScrolledWindow.StopAutoScrolling', ['void'])(this, a); }
      GetSizeAvailableForScrollTarget(...a) { return m[57] ? m[57](this, a) : rt.link(m, 57, 'ScrolledWindow.GetSizeAvailableForScrollTarget', ['Size size:Size'], { slot: 32 })(this, a); }
      SendAutoScrollEvents(...a) { return m[58] ? m[58](this, a) : rt.link(m, 58, 'ScrolledWindow.SendAutoScrollEvents', ['bool event:ScrollWinEvent'], { slot: 33 })(this, a); }
      ShouldScrollToChildOnFocus(...a) { return m[59] ? m[59](this, a) : rt.link(m, 59, 'ScrolledWindow.ShouldScrollToChildOnFocus', ['bool child:Window'], { slot: 34 })(this, a); }
      get ScaleX() { return this.GetScaleX(); }
      get ScaleY() { return this.GetScaleY(); }
      get TargetRect() { return this.GetTargetRect(); }
      set TargetRect(value) { this.SetTargetRect(value); }
      get TargetWindow() { return this.GetTargetWindow(); }
      set TargetWindow(value) { this.SetTargetWindow(value); }
      get ViewStart() { return this.GetViewStart(); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long name=string'], virtuals: [[31, 'OnDraw', 'void dc:DC', false], [32, 'GetSizeAvailableForScrollTarget', 'Size size:Size', false], [33, 'SendAutoScrollEvents', 'bool event:ScrollWinEvent', false], [34, 'ShouldScrollToChildOnFocus', 'bool child:Window', false]] }];
  },
};
