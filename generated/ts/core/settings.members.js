// Generated from swig/interfaces/core/settings.i by `npm run generate`. Do not edit.
export const members = {
  SystemAppearance: function (m, rt) {
    return [class {
      GetName(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'SystemAppearance.GetName', ['string'])(this, a); }
      IsDark(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'SystemAppearance.IsDark', ['bool'])(this, a); }
      IsUsingDarkBackground(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'SystemAppearance.IsUsingDarkBackground', ['bool'])(this, a); }
      get Name() { return this.GetName(); }
    }, { constructors: [], virtuals: [] }];
  },
  SystemSettings: function (m, rt) {
    return [class {
    }, { constructors: [], virtuals: [] }];
  },
  SystemOptions: function (m, rt) {
    return [class {
    }, { headless: true, constructors: [], virtuals: [] }];
  },
};
