// Generated from swig/interfaces/core/window_dc.i by `npm run generate`. Do not edit.
export const members = {
  WindowDC: function (m, rt) {
    return [class {
    }, { scoped: true, constructors: ['void window:Window'], virtuals: [] }];
  },
  ClientDC: function (m, rt) {
    return [class {
    }, { scoped: true, constructors: ['void window:Window'], virtuals: [] }];
  },
  PaintDC: function (m, rt) {
    return [class {
    }, { scoped: true, constructors: ['void window:Window'], virtuals: [] }];
  },
  MemoryDC: function (m, rt) {
    return [class {
      GetSelectedBitmap(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'MemoryDC.GetSelectedBitmap', ['Bitmap'])(this, a); }
      SelectObject(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'MemoryDC.SelectObject', ['void bitmap:Bitmap'])(this, a); }
      SelectObjectAsSource(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'MemoryDC.SelectObjectAsSource', ['void bitmap:Bitmap'])(this, a); }
      get SelectedBitmap() { return this.GetSelectedBitmap(); }
    }, { scoped: true, constructors: ['void', 'void dc:DC?', 'void bitmap:Bitmap'], virtuals: [] }];
  },
  ScreenDC: function (m, rt) {
    return [class {
    }, { scoped: true, constructors: ['void'], virtuals: [] }];
  },
};
