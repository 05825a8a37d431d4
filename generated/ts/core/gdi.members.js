// Generated from swig/interfaces/core/gdi.i by `npm run generate`. Do not edit.
export const members = {
  GDIObject: function (m, rt) {
    return [class {
    }, { constructors: [], virtuals: [] }];
  },
  Palette: function (m, rt) {
    return [class {
      GetColoursCount(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Palette.GetColoursCount', ['int'], { headless: true })(this, a); }
      GetPixel(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Palette.GetPixel', ['int red:byte green:byte blue:byte'], { headless: true })(this, a); }
      IsOk(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Palette.IsOk', ['bool'], { headless: true })(this, a); }
      Create(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Palette.Create', ['bool red:byteList green:byteList blue:byteList'], { headless: true })(this, a); }
      GetRGB(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Palette.GetRGB', ['[int,int,int] pixel:int'], { headless: true })(this, a); }
      get ColoursCount() { return this.GetColoursCount(); }
    }, { headless: true, constructors: ['void', 'void palette:Palette', 'void red:byteList green:byteList blue:byteList'], virtuals: [] }];
  },
};
