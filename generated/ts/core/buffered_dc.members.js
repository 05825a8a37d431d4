// Generated from swig/interfaces/core/buffered_dc.i by `npm run generate`. Do not edit.
export const members = {
  BufferedDC: function (m, rt) {
    return [class {
      GetStyle(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'BufferedDC.GetStyle', ['int'])(this, a); }
      UnMask(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'BufferedDC.UnMask', ['void'])(this, a); }
      Init(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'BufferedDC.Init', ['void dc:DC area:Size style=int', 'void dc:DC? buffer=Bitmap? style=int'])(this, a); }
      SetStyle(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'BufferedDC.SetStyle', ['void style:int'])(this, a); }
      get Style() { return this.GetStyle(); }
      set Style(value) { this.SetStyle(value); }
    }, { scoped: true, constructors: ['void', 'void dc:DC area:Size style=int', 'void dc:DC? buffer=Bitmap? style=int'], virtuals: [] }];
  },
  BufferedPaintDC: function (m, rt) {
    return [class {
    }, { scoped: true, constructors: ['void window:Window buffer:Bitmap style=int', 'void window:Window style=int'], virtuals: [] }];
  },
  AutoBufferedPaintDC: function (m, rt) {
    return [class {
    }, { scoped: true, constructors: ['void window:Window'], virtuals: [] }];
  },
  MirrorDC: function (m, rt) {
    return [class {
    }, { scoped: true, constructors: ['void dc:DC mirror:bool'], virtuals: [] }];
  },
  DCClipper: function (m, rt) {
    return [class {
    }, { scoped: true, constructors: ['void dc:DC region:Region', 'void dc:DC rect:Rect', 'void dc:DC x:int y:int w:int h:int'], virtuals: [] }];
  },
  DCPenChanger: function (m, rt) {
    return [class {
    }, { scoped: true, constructors: ['void dc:DC pen:Pen'], virtuals: [] }];
  },
  DCBrushChanger: function (m, rt) {
    return [class {
    }, { scoped: true, constructors: ['void dc:DC brush:Brush'], virtuals: [] }];
  },
  DCFontChanger: function (m, rt) {
    return [class {
      Set(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'DCFontChanger.Set', ['void font:Font'])(this, a); }
    }, { scoped: true, constructors: ['void dc:DC', 'void dc:DC font:Font'], virtuals: [] }];
  },
  DCTextColourChanger: function (m, rt) {
    return [class {
      Set(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'DCTextColourChanger.Set', ['void col:Colour'])(this, a); }
    }, { scoped: true, constructors: ['void dc:DC', 'void dc:DC col:Colour'], virtuals: [] }];
  },
  DCTextBgColourChanger: function (m, rt) {
    return [class {
      Set(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'DCTextBgColourChanger.Set', ['void col:Colour'])(this, a); }
    }, { scoped: true, constructors: ['void dc:DC', 'void dc:DC col:Colour'], virtuals: [] }];
  },
  DCTextBgModeChanger: function (m, rt) {
    return [class {
      Set(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'DCTextBgModeChanger.Set', ['void mode:int'])(this, a); }
    }, { scoped: true, constructors: ['void dc:DC', 'void dc:DC mode:int'], virtuals: [] }];
  },
  Overlay: function (m, rt) {
    return [class {
      Reset(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'Overlay.Reset', ['void'])(this, a); }
    }, { constructors: ['void'], virtuals: [] }];
  },
  DCOverlay: function (m, rt) {
    return [class {
      Clear(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'DCOverlay.Clear', ['void'])(this, a); }
    }, { scoped: true, constructors: ['void overlay:Overlay dc:DC x:int y:int width:int height:int', 'void overlay:Overlay dc:DC'], virtuals: [] }];
  },
};
