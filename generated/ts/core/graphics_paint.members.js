// Generated from swig/interfaces/core/graphics_paint.i by `npm run generate`. Do not edit.
export const members = {
  GraphicsPen: function (m, rt) {
    return [class {
    }, { headless: true, constructors: [], virtuals: [] }];
  },
  GraphicsBrush: function (m, rt) {
    return [class {
    }, { headless: true, constructors: [], virtuals: [] }];
  },
  GraphicsFont: function (m, rt) {
    return [class {
    }, { headless: true, constructors: [], virtuals: [] }];
  },
  GraphicsBitmap: function (m, rt) {
    return [class {
      ConvertToImage(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'GraphicsBitmap.ConvertToImage', ['Image'], { headless: true })(this, a); }
    }, { headless: true, constructors: ['void'], virtuals: [] }];
  },
  GraphicsGradientStop: function (m, rt) {
    return [class {
      GetColour(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'GraphicsGradientStop.GetColour', ['Colour'], { headless: true })(this, a); }
      SetColour(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'GraphicsGradientStop.SetColour', ['void col:Colour'], { headless: true })(this, a); }
      GetPosition(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'GraphicsGradientStop.GetPosition', ['float'], { headless: true })(this, a); }
      SetPosition(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'GraphicsGradientStop.SetPosition', ['void pos:float'], { headless: true })(this, a); }
      get Colour() { return this.GetColour(); }
      set Colour(value) { this.SetColour(value); }
      get Position() { return this.GetPosition(); }
      set Position(value) { this.SetPosition(value); }
    }, { headless: true, constructors: ['void col=Colour pos=float'], virtuals: [] }];
  },
  GraphicsGradientStops: function (m, rt) {
    return [class {
      Add(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'GraphicsGradientStops.Add', ['void stop:GraphicsGradientStop', 'void col:Colour pos:float'], { headless: true })(this, a); }
      Item(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'GraphicsGradientStops.Item', ['GraphicsGradientStop n:uint'], { headless: true })(this, a); }
      GetCount(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'GraphicsGradientStops.GetCount', ['ulong'], { headless: true })(this, a); }
      SetStartColour(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'GraphicsGradientStops.SetStartColour', ['void col:Colour'], { headless: true })(this, a); }
      GetStartColour(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'GraphicsGradientStops.GetStartColour', ['Colour'], { headless: true })(this, a); }
      SetEndColour(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'GraphicsGradientStops.SetEndColour', ['void col:Colour'], { headless: true })(this, a); }
      GetEndColour(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'GraphicsGradientStops.GetEndColour', ['Colour'], { headless: true })(this, a); }
      get Count() { return this.GetCount(); }
      get EndColour() { return this.GetEndColour(); }
      set EndColour(value) { this.SetEndColour(value); }
      get StartColour() { return this.GetStartColour(); }
      set StartColour(value) { this.SetStartColour(value); }
    }, { headless: true, constructors: ['void startCol=Colour endCol=Colour'], virtuals: [] }];
  },
  GraphicsPenInfo: function (m, rt) {
    return [class {
      Colour(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'GraphicsPenInfo.Colour', ['GraphicsPenInfo col:Colour'], { headless: true })(this, a); }
      Width(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'GraphicsPenInfo.Width', ['GraphicsPenInfo width:double'], { headless: true })(this, a); }
      Style(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'GraphicsPenInfo.Style', ['GraphicsPenInfo style:int'], { headless: true })(this, a); }
      Stipple(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'GraphicsPenInfo.Stipple', ['GraphicsPenInfo stipple:Bitmap'], { headless: true })(this, a); }
      Join(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'GraphicsPenInfo.Join', ['GraphicsPenInfo join:int'], { headless: true })(this, a); }
      Cap(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'GraphicsPenInfo.Cap', ['GraphicsPenInfo cap:int'], { headless: true })(this, a); }
      LinearGradient(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'GraphicsPenInfo.LinearGradient', ['GraphicsPenInfo x1:double y1:double x2:double y2:double c1:Colour c2:Colour matrix=GraphicsMatrix', 'GraphicsPenInfo x1:double y1:double x2:double y2:double stops:GraphicsGradientStops matrix=GraphicsMatrix'], { headless: true })(this, a); }
      RadialGradient(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'GraphicsPenInfo.RadialGradient', ['GraphicsPenInfo startX:double startY:double endX:double endY:double radius:double oColor:Colour cColor:Colour matrix=GraphicsMatrix', 'GraphicsPenInfo startX:double startY:double endX:double endY:double radius:double stops:GraphicsGradientStops matrix=GraphicsMatrix'], { headless: true })(this, a); }
      GetColour(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'GraphicsPenInfo.GetColour', ['Colour'], { headless: true })(this, a); }
      GetStipple(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'GraphicsPenInfo.GetStipple', ['Bitmap'], { headless: true })(this, a); }
      GetStyle(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'GraphicsPenInfo.GetStyle', ['int'], { headless: true })(this, a); }
      GetJoin(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'GraphicsPenInfo.GetJoin', ['int'], { headless: true })(this, a); }
      GetCap(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'GraphicsPenInfo.GetCap', ['int'], { headless: true })(this, a); }
      IsTransparent(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'GraphicsPenInfo.IsTransparent', ['bool'], { headless: true })(this, a); }
      GetWidth(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'GraphicsPenInfo.GetWidth', ['double'], { headless: true })(this, a); }
      GetGradientType(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'GraphicsPenInfo.GetGradientType', ['int'], { headless: true })(this, a); }
      GetX1(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'GraphicsPenInfo.GetX1', ['double'], { headless: true })(this, a); }
      GetY1(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'GraphicsPenInfo.GetY1', ['double'], { headless: true })(this, a); }
      GetX2(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'GraphicsPenInfo.GetX2', ['double'], { headless: true })(this, a); }
      GetY2(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'GraphicsPenInfo.GetY2', ['double'], { headless: true })(this, a); }
      GetStartX(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'GraphicsPenInfo.GetStartX', ['double'], { headless: true })(this, a); }
      GetStartY(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'GraphicsPenInfo.GetStartY', ['double'], { headless: true })(this, a); }
      GetEndX(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'GraphicsPenInfo.GetEndX', ['double'], { headless: true })(this, a); }
      GetEndY(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'GraphicsPenInfo.GetEndY', ['double'], { headless: true })(this, a); }
      GetRadius(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'GraphicsPenInfo.GetRadius', ['double'], { headless: true })(this, a); }
      GetStops(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'GraphicsPenInfo.GetStops', ['GraphicsGradientStops'], { headless: true })(this, a); }
      get EndX() { return this.GetEndX(); }
      get EndY() { return this.GetEndY(); }
      get GradientType() { return this.GetGradientType(); }
      get Radius() { return this.GetRadius(); }
      get StartX() { return this.GetStartX(); }
      get StartY() { return this.GetStartY(); }
      get Stops() { return this.GetStops(); }
      get X1() { return this.GetX1(); }
      get X2() { return this.GetX2(); }
      get Y1() { return this.GetY1(); }
      get Y2() { return this.GetY2(); }
    }, { headless: true, constructors: ['void colour=Colour width=double style=int'], virtuals: [] }];
  },
};
