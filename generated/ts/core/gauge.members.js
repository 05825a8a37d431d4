// Generated from swig/interfaces/core/gauge.i by `npm run generate`. Do not edit.
export const members = {
  Gauge: function (m, rt) {
    return [class {
      Create(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Gauge.Create', ['bool parent:Window id=int range=int pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
      GetRange(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Gauge.GetRange', ['int'])(this, a); }
      GetValue(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Gauge.GetValue', ['int'])(this, a); }
      IsVertical(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Gauge.IsVertical', ['bool'])(this, a); }
      Pulse(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Gauge.Pulse', ['void'])(this, a); }
      SetRange(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Gauge.SetRange', ['void range:int'])(this, a); }
      SetValue(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Gauge.SetValue', ['void pos:int'])(this, a); }
      get Range() { return this.GetRange(); }
      set Range(value) { this.SetRange(value); }
      get Value() { return this.GetValue(); }
      set Value(value) { this.SetValue(value); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int range=int pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] }];
  },
  ActivityIndicator: function (m, rt) {
    return [class {
      Create(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'ActivityIndicator.Create', ['bool parent:Window winid=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
      Start(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'ActivityIndicator.Start', ['void'])(this, a); }
      Stop(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'ActivityIndicator.Stop', ['void'])(this, a); }
      IsRunning(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'ActivityIndicator.IsRunning', ['bool'])(this, a); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window winid=int pos=Point size=Size style=long name=string'], virtuals: [] }];
  },
  InfoBar: function (m, rt) {
    return [class {
      Create(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'InfoBar.Create', ['bool parent:Window winid=int'], { creates: true })(this, a); }
      AddButton(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'InfoBar.AddButton', ['void btnid:int label=string'])(this, a); }
      Dismiss(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'InfoBar.Dismiss', ['void'])(this, a); }
      RemoveButton(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'InfoBar.RemoveButton', ['void btnid:int'])(this, a); }
      ShowMessage(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'InfoBar.ShowMessage', ['void msg:string flags=int'])(this, a); }
      GetButtonCount(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'InfoBar.GetButtonCount', ['ulong'])(this, a); }
      GetButtonId(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'InfoBar.GetButtonId', ['int idx:ulong'])(this, a); }
      HasButtonId(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'InfoBar.HasButtonId', ['bool btnid:int'])(this, a); }
      SetShowHideEffects(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'InfoBar.SetShowHideEffects', ['void showEffect:int hideEffect:int'])(this, a); }
      GetShowEffect(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'InfoBar.GetShowEffect', ['int'])(this, a); }
      GetHideEffect(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'InfoBar.GetHideEffect', ['int'])(this, a); }
      SetEffectDuration(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'InfoBar.SetEffectDuration', ['void duration:int'])(this, a); }
      GetEffectDuration(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'InfoBar.GetEffectDuration', ['int'])(this, a); }
      get ButtonCount() { return this.GetButtonCount(); }
      get EffectDuration() { return this.GetEffectDuration(); }
      set EffectDuration(value) { this.SetEffectDuration(value); }
      get HideEffect() { return this.GetHideEffect(); }
      get ShowEffect() { return this.GetShowEffect(); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window winid=int'], virtuals: [] }];
  },
};
