// Generated from swig/interfaces/core/spin.i by `npm run generate`. Do not edit.
export const members = {
  SpinButton: function (m, rt) {
    return [class {
      Create(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'SpinButton.Create', ['bool parent:Window id=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
      GetIncrement(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'SpinButton.GetIncrement', ['int'])(this, a); }
      GetMax(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'SpinButton.GetMax', ['int'])(this, a); }
      GetMin(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'SpinButton.GetMin', ['int'])(this, a); }
      GetValue(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'SpinButton.GetValue', ['int'])(this, a); }
      SetIncrement(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'SpinButton.SetIncrement', ['void value:int'])(this, a); }
      SetRange(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'SpinButton.SetRange', ['void min:int max:int'])(this, a); }
      SetValue(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'SpinButton.SetValue', ['void value:int'])(this, a); }
      GetRange(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'SpinButton.GetRange', ['[int,int]'])(this, a); }
      SetMin(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'SpinButton.SetMin', ['void minVal:int'])(this, a); }
      SetMax(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'SpinButton.SetMax', ['void maxVal:int'])(this, a); }
      get Increment() { return this.GetIncrement(); }
      set Increment(value) { this.SetIncrement(value); }
      get Max() { return this.GetMax(); }
      set Max(value) { this.SetMax(value); }
      get Min() { return this.GetMin(); }
      set Min(value) { this.SetMin(value); }
      get Range() { return this.GetRange(); }
      get Value() { return this.GetValue(); }
      set Value(value) { this.SetValue(value); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long name=string'], virtuals: [] }];
  },
  SpinCtrl: function (m, rt) {
    return [class {
      Create(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'SpinCtrl.Create', ['bool parent:Window id=int value=string pos=Point size=Size style=long min=int max=int initial=int name=string'], { creates: true })(this, a); }
      GetBase(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'SpinCtrl.GetBase', ['int'])(this, a); }
      GetMax(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'SpinCtrl.GetMax', ['int'])(this, a); }
      GetMin(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'SpinCtrl.GetMin', ['int'])(this, a); }
      GetTextValue(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'SpinCtrl.GetTextValue', ['string'])(this, a); }
      GetValue(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'SpinCtrl.GetValue', ['int'])(this, a); }
      GetIncrement(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'SpinCtrl.GetIncrement', ['int'])(this, a); }
      SetBase(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'SpinCtrl.SetBase', ['bool base:int'])(this, a); }
      SetRange(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'SpinCtrl.SetRange', ['void minVal:int maxVal:int'])(this, a); }
      SetSelection(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'SpinCtrl.SetSelection', ['void from_:long to_:long'])(this, a); }
      SetValue(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'SpinCtrl.SetValue', ['void text:string', 'void value:int'])(this, a); }
      SetIncrement(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'SpinCtrl.SetIncrement', ['void value:int'])(this, a); }
      GetRange(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'SpinCtrl.GetRange', ['[int,int]'])(this, a); }
      SetMin(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'SpinCtrl.SetMin', ['void minVal:int'])(this, a); }
      SetMax(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'SpinCtrl.SetMax', ['void maxVal:int'])(this, a); }
      get Base() { return this.GetBase(); }
      set Base(value) { this.SetBase(value); }
      get Increment() { return this.GetIncrement(); }
      set Increment(value) { this.SetIncrement(value); }
      get Max() { return this.GetMax(); }
      set Max(value) { this.SetMax(value); }
      get Min() { return this.GetMin(); }
      set Min(value) { this.SetMin(value); }
      get Range() { return this.GetRange(); }
      get TextValue() { return this.GetTextValue(); }
      get Value() { return this.GetValue(); }
      set Value(value) { this.SetValue(value); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int value=string pos=Point size=Size style=long min=int max=int initial=int name=string'], virtuals: [] }];
  },
  SpinCtrlDouble: function (m, rt) {
    return [class {
      Create(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'SpinCtrlDouble.Create', ['bool parent:Window id=int value=string pos=Point size=Size style=long min=double max=double initial=double inc=double name=string'], { creates: true })(this, a); }
      GetDigits(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'SpinCtrlDouble.GetDigits', ['uint'])(this, a); }
      GetIncrement(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'SpinCtrlDouble.GetIncrement', ['double'])(this, a); }
      GetMax(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'SpinCtrlDouble.GetMax', ['double'])(this, a); }
      GetMin(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'SpinCtrlDouble.GetMin', ['double'])(this, a); }
      GetTextValue(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'SpinCtrlDouble.GetTextValue', ['string'])(this, a); }
      GetValue(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'SpinCtrlDouble.GetValue', ['double'])(this, a); }
      SetDigits(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'SpinCtrlDouble.SetDigits', ['void digits:uint'])(this, a); }
      SetIncrement(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'SpinCtrlDouble.SetIncrement', ['void inc:double'])(this, a); }
      SetRange(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'SpinCtrlDouble.SetRange', ['void minVal:double maxVal:double'])(this, a); }
      SetValue(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'SpinCtrlDouble.SetValue', ['void text:string', 'void value:double'])(this, a); }
      GetRange(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'SpinCtrlDouble.GetRange', ['[double,double]'])(this, a); }
      SetMin(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'SpinCtrlDouble.SetMin', ['void minVal:double'])(this, a); }
      SetMax(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'SpinCtrlDouble.SetMax', ['void maxVal:double'])(this, a); }
      get Digits() { return this.GetDigits(); }
      set Digits(value) { this.SetDigits(value); }
      get Increment() { return this.GetIncrement(); }
      set Increment(value) { this.SetIncrement(value); }
      get Max() { return this.GetMax(); }
      set Max(value) { this.SetMax(value); }
      get Min() { return this.GetMin(); }
      set Min(value) { this.SetMin(value); }
      get Range() { return this.GetRange(); }
      get TextValue() { return this.GetTextValue(); }
      get Value() { return this.GetValue(); }
      set Value(value) { this.SetValue(value); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int value=string pos=Point size=Size style=long min=double max=double initial=double inc=double name=string'], virtuals: [] }];
  },
  SpinEvent: function (m, rt) {
    return [class {
      GetPosition(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'SpinEvent.GetPosition', ['int'], { headless: true })(this, a); }
      SetPosition(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'SpinEvent.SetPosition', ['void pos:int'], { headless: true })(this, a); }
      get Position() { return this.GetPosition(); }
      set Position(value) { this.SetPosition(value); }
    }, { headless: true, constructors: ['void commandType=int id=int'], virtuals: [] }];
  },
  SpinDoubleEvent: function (m, rt) {
    return [class {
      GetValue(...a) { return m[45] ? m[45](this, a) : rt.link(m, 45, 'SpinDoubleEvent.GetValue', ['double'], { headless: true })(this, a); }
      SetValue(...a) { return m[46] ? m[46](this, a) : rt.link(m, 46, 'SpinDoubleEvent.SetValue', ['void value:double'], { headless: true })(this, a); }
      get Value() { return this.GetValue(); }
      set Value(value) { this.SetValue(value); }
    }, { headless: true, constructors: ['void commandType=int winid=int value=double', 'void event:SpinDoubleEvent'], virtuals: [] }];
  },
};
