// Generated from swig/interfaces/core/image_handler.i by `npm run generate`. Do not edit.
export const members = {
  ImageHandler: function (m, rt) {
    return [class {
      CanRead(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'ImageHandler.CanRead', ['bool filename:string', 'bool stream:bytes'], { headless: true })(this, a); }
      GetExtension(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'ImageHandler.GetExtension', ['string'], { headless: true })(this, a); }
      GetAltExtensions(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'ImageHandler.GetAltExtensions', ['string*'], { headless: true })(this, a); }
      GetMimeType(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'ImageHandler.GetMimeType', ['string'], { headless: true })(this, a); }
      GetName(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'ImageHandler.GetName', ['string'], { headless: true })(this, a); }
      GetType(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'ImageHandler.GetType', ['int'], { headless: true })(this, a); }
      SetExtension(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'ImageHandler.SetExtension', ['void extension:string'], { headless: true })(this, a); }
      SetAltExtensions(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'ImageHandler.SetAltExtensions', ['void extensions:string*'], { headless: true })(this, a); }
      SetMimeType(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'ImageHandler.SetMimeType', ['void mimetype:string'], { headless: true })(this, a); }
      SetName(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'ImageHandler.SetName', ['void name:string'], { headless: true })(this, a); }
      GetImageCount(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'ImageHandler.GetImageCount', ['int stream:bytes'], { headless: true })(this, a); }
      LoadFile(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'ImageHandler.LoadFile', ['bool image:Image stream:bytes verbose=bool index=int'], { headless: true })(this, a); }
      get AltExtensions() { return this.GetAltExtensions(); }
      set AltExtensions(value) { this.SetAltExtensions(value); }
      get Extension() { return this.GetExtension(); }
      set Extension(value) { this.SetExtension(value); }
      get MimeType() { return this.GetMimeType(); }
      set MimeType(value) { this.SetMimeType(value); }
      get Name() { return this.GetName(); }
      set Name(value) { this.SetName(value); }
      get Type() { return this.GetType(); }
    }, { headless: true, constructors: [], virtuals: [] }];
  },
  PNGHandler: function (m, rt) {
    return [class {
    }, { headless: true, constructors: ['void'], virtuals: [] }];
  },
  JPEGHandler: function (m, rt) {
    return [class {
    }, { headless: true, constructors: ['void'], virtuals: [] }];
  },
  GIFHandler: function (m, rt) {
    return [class {
      SaveAnimation(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'GIFHandler.SaveAnimation', ['bytes images:Image* delayMilliSecs=int'], { headless: true })(this, a); }
    }, { headless: true, constructors: ['void'], virtuals: [] }];
  },
  TIFFHandler: function (m, rt) {
    return [class {
    }, { headless: true, constructors: ['void'], virtuals: [] }];
  },
  PNMHandler: function (m, rt) {
    return [class {
    }, { headless: true, constructors: ['void'], virtuals: [] }];
  },
  PCXHandler: function (m, rt) {
    return [class {
    }, { headless: true, constructors: ['void'], virtuals: [] }];
  },
  TGAHandler: function (m, rt) {
    return [class {
    }, { headless: true, constructors: ['void'], virtuals: [] }];
  },
  IFFHandler: function (m, rt) {
    return [class {
    }, { headless: true, constructors: ['void'], virtuals: [] }];
  },
  XPMHandler: function (m, rt) {
    return [class {
    }, { headless: true, constructors: ['void'], virtuals: [] }];
  },
  ImageHistogram: function (m, rt) {
    return [class {
      FindFirstUnusedColour(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'ImageHistogram.FindFirstUnusedColour', ['[int,int,int] startR=byte startG=byte startB=byte'], { headless: true })(this, a); }
    }, { headless: true, constructors: ['void'], virtuals: [] }];
  },
};
