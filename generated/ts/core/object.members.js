// Generated from swig/interfaces/core/object.i by `npm run generate`. Do not edit.
export const members = {
  Object: function (m, rt) {
    return [class {
      IsSameAs(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Object.IsSameAs', ['bool obj:Object'], { headless: true })(this, a); }
      GetClassName(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Object.GetClassName', ['string'], { headless: true, early: true })(this, a); }
      Destroy(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Object.Destroy', ['bool'], { headless: true })(this, a); }
      get ClassName() { return this.GetClassName(); }
    }, { constructors: [], virtuals: [] }];
  },
};
