// Generated from swig/interfaces/core/power.i by `npm run generate`. Do not edit.
export const members = {
  PowerEvent: function (m, rt) {
    return [class {
      IsVetoed(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'PowerEvent.IsVetoed', ['bool'], { headless: true })(this, a); }
      Veto(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'PowerEvent.Veto', ['void'], { headless: true })(this, a); }
    }, { headless: true, constructors: ['void evtType=int'], virtuals: [] }];
  },
  PowerResource: function (m, rt) {
    return [class {
    }, { headless: true, constructors: [], virtuals: [] }];
  },
  PowerResourceBlocker: function (m, rt) {
    return [class {
      IsInEffect(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'PowerResourceBlocker.IsInEffect', ['bool'], { headless: true })(this, a); }
    }, { headless: true, constructors: ['void kind:int reason=string'], virtuals: [] }];
  },
};
