// Generated from swig/interfaces/core/display.i by `npm run generate`. Do not edit.
export const members = {
  VideoMode: function (m, rt) {
    return [class {
      Matches(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'VideoMode.Matches', ['bool other:VideoMode'], { headless: true })(this, a); }
      GetWidth(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'VideoMode.GetWidth', ['int'], { headless: true })(this, a); }
      GetHeight(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'VideoMode.GetHeight', ['int'], { headless: true })(this, a); }
      GetDepth(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'VideoMode.GetDepth', ['int'], { headless: true })(this, a); }
      IsOk(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'VideoMode.IsOk', ['bool'], { headless: true })(this, a); }
      Equals(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'VideoMode.Equals', ['bool other:VideoMode?'], { headless: true })(this, a); }
      get Depth() { return this.GetDepth(); }
      get Height() { return this.GetHeight(); }
      get Width() { return this.GetWidth(); }
      get w() { return m[6] ? m[6](this, []) : rt.link(m, 6, 'VideoMode.w', ['int'], { headless: true })(this, []); }
      set w(value) { m[7] ? m[7](this, [value]) : rt.link(m, 7, 'VideoMode.w=', ['void value:int'], { headless: true })(this, [value]); }
      get h() { return m[8] ? m[8](this, []) : rt.link(m, 8, 'VideoMode.h', ['int'], { headless: true })(this, []); }
      set h(value) { m[9] ? m[9](this, [value]) : rt.link(m, 9, 'VideoMode.h=', ['void value:int'], { headless: true })(this, [value]); }
      get bpp() { return m[10] ? m[10](this, []) : rt.link(m, 10, 'VideoMode.bpp', ['int'], { headless: true })(this, []); }
      set bpp(value) { m[11] ? m[11](this, [value]) : rt.link(m, 11, 'VideoMode.bpp=', ['void value:int'], { headless: true })(this, [value]); }
      get refresh() { return m[12] ? m[12](this, []) : rt.link(m, 12, 'VideoMode.refresh', ['int'], { headless: true })(this, []); }
      set refresh(value) { m[13] ? m[13](this, [value]) : rt.link(m, 13, 'VideoMode.refresh=', ['void value:int'], { headless: true })(this, [value]); }
    }, { headless: true, constructors: ['void width=int height=int depth=int freq=int'], virtuals: [] }];
  },
  Display: function (m, rt) {
    return [class {
      ChangeMode(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'Display.ChangeMode', ['bool mode=VideoMode'])(this, a); }
      GetClientArea(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'Display.GetClientArea', ['Rect'])(this, a); }
      GetCurrentMode(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'Display.GetCurrentMode', ['VideoMode'])(this, a); }
      GetGeometry(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'Display.GetGeometry', ['Rect'])(this, a); }
      GetName(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'Display.GetName', ['string'])(this, a); }
      GetPPI(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'Display.GetPPI', ['Size'])(this, a); }
      GetScaleFactor(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'Display.GetScaleFactor', ['double'])(this, a); }
      IsPrimary(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'Display.IsPrimary', ['bool'])(this, a); }
      GetModes(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'Display.GetModes', ['VideoMode* mode=VideoMode'])(this, a); }
      get ClientArea() { return this.GetClientArea(); }
      get CurrentMode() { return this.GetCurrentMode(); }
      get Geometry() { return this.GetGeometry(); }
      get Name() { return this.GetName(); }
    }, { constructors: ['void', 'void index:uint', 'void window:Window'], virtuals: [] }];
  },
  UIActionSimulator: function (m, rt) {
    return [class {
      MouseMove(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'UIActionSimulator.MouseMove', ['bool x:long y:long', 'bool point:Point'])(this, a); }
      MouseDown(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'UIActionSimulator.MouseDown', ['bool button=int'])(this, a); }
      MouseUp(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'UIActionSimulator.MouseUp', ['bool button=int'])(this, a); }
      MouseClick(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'UIActionSimulator.MouseClick', ['bool button=int'])(this, a); }
      MouseDblClick(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'UIActionSimulator.MouseDblClick', ['bool button=int'])(this, a); }
      MouseDragDrop(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'UIActionSimulator.MouseDragDrop', ['bool x1:long y1:long x2:long y2:long button=int'])(this, a); }
      KeyDown(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'UIActionSimulator.KeyDown', ['bool keycode:int modifiers=int'])(this, a); }
      KeyUp(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'UIActionSimulator.KeyUp', ['bool keycode:int modifiers=int'])(this, a); }
      Char(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'UIActionSimulator.Char', ['bool keycode:int modifiers=int'])(this, a); }
      Select(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'UIActionSimulator.Select', ['bool text:string'])(this, a); }
      Text(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'UIActionSimulator.Text', ['bool text:string'])(this, a); }
    }, { constructors: ['void'], virtuals: [] }];
  },
};
