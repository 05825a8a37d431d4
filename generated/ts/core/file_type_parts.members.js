// Generated from swig/interfaces/core/internal/file_type_parts.i by `npm run generate`. Do not edit.
export const members = {
  MessageParameters: function (m, rt) {
    return [class {
      GetFileName(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'MessageParameters.GetFileName', ['string'], { headless: true })(this, a); }
      GetMimeType(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'MessageParameters.GetMimeType', ['string'], { headless: true })(this, a); }
      get FileName() { return this.GetFileName(); }
      get MimeType() { return this.GetMimeType(); }
    }, { headless: true, constructors: ['void filename=string mimetype=string'], virtuals: [] }];
  },
};
