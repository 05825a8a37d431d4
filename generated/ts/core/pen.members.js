// Generated from swig/interfaces/core/pen.i by `npm run generate`. Do not edit.
export const members = {
  PenInfo: function (m, rt) {
    return [class {
      Colour(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'PenInfo.Colour', ['PenInfo col:Colour'], { headless: true })(this, a); }
      Width(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'PenInfo.Width', ['PenInfo width:int'], { headless: true })(this, a); }
      Style(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'PenInfo.Style', ['PenInfo style:int'], { headless: true })(this, a); }
      Join(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'PenInfo.Join', ['PenInfo join:int'], { headless: true })(this, a); }
      Cap(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'PenInfo.Cap', ['PenInfo cap:int'], { headless: true })(this, a); }
      Quality(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'PenInfo.Quality', ['PenInfo quality:int'], { headless: true })(this, a); }
      LowQuality(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'PenInfo.LowQuality', ['PenInfo'], { headless: true })(this, a); }
      HighQuality(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'PenInfo.HighQuality', ['PenInfo'], { headless: true })(this, a); }
      GetColour(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'PenInfo.GetColour', ['Colour'], { headless: true })(this, a); }
      GetStyle(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'PenInfo.GetStyle', ['int'], { headless: true })(this, a); }
      GetJoin(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'PenInfo.GetJoin', ['int'], { headless: true })(this, a); }
      GetCap(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'PenInfo.GetCap', ['int'], { headless: true })(this, a); }
      GetQuality(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'PenInfo.GetQuality', ['int'], { headless: true })(this, a); }
      IsTransparent(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'PenInfo.IsTransparent', ['bool'], { headless: true })(this, a); }
      GetWidth(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'PenInfo.GetWidth', ['int'], { headless: true })(this, a); }
      Stipple(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'PenInfo.Stipple', ['PenInfo stipple:Bitmap'], { headless: true })(this, a); }
      GetStipple(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'PenInfo.GetStipple', ['Bitmap'], { headless: true })(this, a); }
    }, { headless: true, constructors: ['void colour=Colour width=int style=int'], virtuals: [] }];
  },
  Pen: function (m, rt) {
    return [class {
      GetCap(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'Pen.GetCap', ['int'], { headless: true })(this, a); }
      GetQuality(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'Pen.GetQuality', ['int'], { headless: true })(this, a); }
      GetColour(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'Pen.GetColour', ['Colour'], { headless: true })(this, a); }
      GetJoin(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'Pen.GetJoin', ['int'], { headless: true })(this, a); }
      GetStyle(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'Pen.GetStyle', ['int'], { headless: true })(this, a); }
      GetWidth(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'Pen.GetWidth', ['int'], { headless: true })(this, a); }
      IsOk(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'Pen.IsOk', ['bool'], { headless: true })(this, a); }
      IsNonTransparent(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'Pen.IsNonTransparent', ['bool'], { headless: true })(this, a); }
      IsTransparent(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'Pen.IsTransparent', ['bool'], { headless: true })(this, a); }
      SetCap(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'Pen.SetCap', ['void capStyle:int'], { headless: true })(this, a); }
      SetQuality(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'Pen.SetQuality', ['void quality:int'], { headless: true })(this, a); }
      SetColour(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'Pen.SetColour', ['void colour:Colour', 'void red:byte green:byte blue:byte'], { headless: true })(this, a); }
      SetJoin(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'Pen.SetJoin', ['void join_style:int'], { headless: true })(this, a); }
      SetStyle(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'Pen.SetStyle', ['void style:int'], { headless: true })(this, a); }
      SetWidth(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'Pen.SetWidth', ['void width:int'], { headless: true })(this, a); }
      GetDashes(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'Pen.GetDashes', ['int*'], { headless: true })(this, a); }
      SetDashes(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'Pen.SetDashes', ['void dashes:int*'], { headless: true })(this, a); }
      Equals(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'Pen.Equals', ['bool other:Pen?'], { headless: true })(this, a); }
      SetStipple(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'Pen.SetStipple', ['void stipple:Bitmap'], { headless: true })(this, a); }
      GetStipple(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'Pen.GetStipple', ['Bitmap?'], { headless: true })(this, a); }
      get Cap() { return this.GetCap(); }
      set Cap(value) { this.SetCap(value); }
      get Colour() { return this.GetColour(); }
      set Colour(value) { this.SetColour(value); }
      get Dashes() { return this.GetDashes(); }
      set Dashes(value) { this.SetDashes(value); }
      get Join() { return this.GetJoin(); }
      set Join(value) { this.SetJoin(value); }
      get Quality() { return this.GetQuality(); }
      set Quality(value) { this.SetQuality(value); }
      get Style() { return this.GetStyle(); }
      set Style(value) { this.SetStyle(value); }
      get Width() { return this.GetWidth(); }
      set Width(value) { this.SetWidth(value); }
      get Stipple() { return this.GetStipple(); }
      set Stipple(value) { this.SetStipple(value); }
    }, { headless: true, constructors: ['void', 'void info:PenInfo', 'void colour:Colour width=int style=int', 'void pen:Pen'], virtuals: [] }];
  },
  Brush: function (m, rt) {
    return [class {
      GetColour(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'Brush.GetColour', ['Colour'], { headless: true })(this, a); }
      GetStipple(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'Brush.GetStipple', ['Bitmap?'], { headless: true })(this, a); }
      GetStyle(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'Brush.GetStyle', ['int'], { headless: true })(this, a); }
      IsHatch(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'Brush.IsHatch', ['bool'], { headless: true })(this, a); }
      IsOk(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'Brush.IsOk', ['bool'], { headless: true })(this, a); }
      IsNonTransparent(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'Brush.IsNonTransparent', ['bool'], { headless: true })(this, a); }
      IsTransparent(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'Brush.IsTransparent', ['bool'], { headless: true })(this, a); }
      SetColour(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'Brush.SetColour', ['void colour:Colour', 'void red:byte green:byte blue:byte'], { headless: true })(this, a); }
      SetStipple(...a) { return m[45] ? m[45](this, a) : rt.link(m, 45, 'Brush.SetStipple', ['void bitmap:Bitmap'], { headless: true })(this, a); }
      SetStyle(...a) { return m[46] ? m[46](this, a) : rt.link(m, 46, 'Brush.SetStyle', ['void style:int'], { headless: true })(this, a); }
      Equals(...a) { return m[47] ? m[47](this, a) : rt.link(m, 47, 'Brush.Equals', ['bool other:Brush?'], { headless: true })(this, a); }
      MacSetTheme(...a) { return m[48] ? m[48](this, a) : rt.link(m, 48, 'Brush.MacSetTheme', ['void macThemeBrushID:int'], { headless: true })(this, a); }
      get Colour() { return this.GetColour(); }
      set Colour(value) { this.SetColour(value); }
      get Stipple() { return this.GetStipple(); }
      set Stipple(value) { this.SetStipple(value); }
      get Style() { return this.GetStyle(); }
      set Style(value) { this.SetStyle(value); }
    }, { headless: true, constructors: ['void', 'void colour:Colour style=int', 'void stippleBitmap:Bitmap', 'void brush:Brush'], virtuals: [] }];
  },
};
