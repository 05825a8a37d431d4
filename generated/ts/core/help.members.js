// Generated from swig/interfaces/core/help.i by `npm run generate`. Do not edit.
export const members = {
  HelpEvent: function (m, rt) {
    return [class {
      GetOrigin(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'HelpEvent.GetOrigin', ['int'])(this, a); }
      GetPosition(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'HelpEvent.GetPosition', ['Point'])(this, a); }
      SetOrigin(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'HelpEvent.SetOrigin', ['void origin:int'])(this, a); }
      SetPosition(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'HelpEvent.SetPosition', ['void pt:Point'])(this, a); }
      get Position() { return this.GetPosition(); }
      set Position(value) { this.SetPosition(value); }
    }, { constructors: ['void type=int winid=int pt=Point origin=int'], virtuals: [] }];
  },
  HelpProvider: function (m, rt) {
    return [class {
      AddHelp(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'HelpProvider.AddHelp', ['void window:Window text:string', 'void id:int text:string'], { headless: true })(this, a); }
      GetHelp(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'HelpProvider.GetHelp', ['string window:Window'], { headless: true, slot: 0 })(this, a); }
      RemoveHelp(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'HelpProvider.RemoveHelp', ['void window:Window'], { headless: true })(this, a); }
      ShowHelp(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'HelpProvider.ShowHelp', ['bool window:Window'], { headless: true, slot: 1 })(this, a); }
      ShowHelpAtPoint(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'HelpProvider.ShowHelpAtPoint', ['bool window:Window point:Point origin:int'], { headless: true })(this, a); }
    }, { headless: true, ownedByWx: true, constructors: ['void'], virtuals: [[0, 'GetHelp', 'string window:Window', false], [1, 'ShowHelp', 'bool window:Window', false]] }];
  },
  SimpleHelpProvider: function (m, rt) {
    return [class {
    }, { headless: true, ownedByWx: true, constructors: ['void'], virtuals: [] }];
  },
  ContextHelp: function (m, rt) {
    return [class {
      EndContextHelp(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'ContextHelp.EndContextHelp', ['bool'])(this, a); }
      BeginContextHelp(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'ContextHelp.BeginContextHelp', ['bool window=Window?'])(this, a); }
    }, { constructors: ['void window=Window? doNow=bool'], virtuals: [] }];
  },
  ContextHelpButton: function (m, rt) {
    return [class {
    }, { ownedByWx: true, constructors: ['void parent:Window id=int pos=Point size=Size style=long'], virtuals: [] }];
  },
};
