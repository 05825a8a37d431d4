// Generated from swig/interfaces/core/validator.i by `npm run generate`. Do not edit.
export const members = {
  Validator: function (m, rt) {
    return [class {
      SetWindow(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Validator.SetWindow', ['void window:Window'], { headless: true })(this, a); }
      TransferFromWindow(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Validator.TransferFromWindow', ['bool'], { headless: true, slot: 3 })(this, a); }
      TransferToWindow(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Validator.TransferToWindow', ['bool'], { headless: true, slot: 4 })(this, a); }
      Validate(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Validator.Validate', ['bool parent:Window?'], { headless: true, slot: 5 })(this, a); }
      GetWindow(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Validator.GetWindow', ['Window?'], { headless: true })(this, a); }
      Clone(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Validator.Clone', ['Object?'], { headless: true, slot: 6 })(this, a); }
      get Window() { return this.GetWindow(); }
      set Window(value) { this.SetWindow(value); }
    }, { headless: true, constructors: ['void'], virtuals: [[3, 'TransferFromWindow', 'bool', false], [4, 'TransferToWindow', 'bool', false], [5, 'Validate', 'bool parent:Window?', false], [6, 'Clone', 'Object?', false]] }];
  },
};
