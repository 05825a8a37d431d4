// Generated from swig/interfaces/core/preferences.i by `npm run generate`. Do not edit.
export const members = {
  PreferencesPage: function (m, rt) {
    return [class {
      GetName(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'PreferencesPage.GetName', ['string'], { slot: 0 })(this, a); }
      CreateWindow(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'PreferencesPage.CreateWindow', ['Window? parent:Window'], { slot: 1 })(this, a); }
      get Name() { return this.GetName(); }
    }, { constructors: ['void'], virtuals: [[0, 'GetName', 'string', true], [1, 'CreateWindow', 'Window? parent:Window', true]] }];
  },
  StockPreferencesPage: function (m, rt) {
    return [class {
      GetKind(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'StockPreferencesPage.GetKind', ['int'])(this, a); }
      GetName(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'StockPreferencesPage.GetName', ['string'], { slot: 0 })(this, a); }
    }, { constructors: ['void kind:int'], virtuals: [[0, 'GetName', 'string', false]] }];
  },
  PreferencesEditor: function (m, rt) {
    return [class {
      Show(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'PreferencesEditor.Show', ['void parent:Window?'])(this, a); }
      Dismiss(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'PreferencesEditor.Dismiss', ['void'])(this, a); }
      AddPage(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'PreferencesEditor.AddPage', ['void page:PreferencesPage'])(this, a); }
    }, { constructors: ['void title=string'], virtuals: [] }];
  },
};
