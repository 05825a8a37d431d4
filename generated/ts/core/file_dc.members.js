// Generated from swig/interfaces/core/file_dc.i by `npm run generate`. Do not edit.
export const members = {
  SVGBitmapHandler: function (m, rt) {
    return [class {
    }, { headless: true, constructors: [], virtuals: [] }];
  },
  SVGBitmapEmbedHandler: function (m, rt) {
    return [class {
    }, { headless: true, constructors: ['void'], virtuals: [] }];
  },
  SVGBitmapFileHandler: function (m, rt) {
    return [class {
    }, { headless: true, constructors: ['void path:string'], virtuals: [] }];
  },
  SVGFileDC: function (m, rt) {
    return [class {
      SetBitmapHandler(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'SVGFileDC.SetBitmapHandler', ['void handler:SVGBitmapHandler'])(this, a); }
      SetShapeRenderingMode(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'SVGFileDC.SetShapeRenderingMode', ['void renderingMode:int'])(this, a); }
    }, { scoped: true, constructors: ['void filename:string width=int height=int dpi=double title=string'], virtuals: [] }];
  },
  PostScriptDC: function (m, rt) {
    return [class {
    }, { scoped: true, constructors: ['void printData:PrintData'], virtuals: [] }];
  },
};
