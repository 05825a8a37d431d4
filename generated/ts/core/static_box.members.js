// Generated from swig/interfaces/core/static_box.i by `npm run generate`. Do not edit.
export const members = {
  StaticBox: function (m, rt) {
    return [class {
      Create(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'StaticBox.Create', ['bool parent:Window id=int label=string pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
      GetBordersForSizer(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'StaticBox.GetBordersForSizer', ['[int,int]'])(this, a); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int label=string pos=Point size=Size style=long name=string'], virtuals: [] }];
  },
  StaticBoxSizer: function (m, rt) {
    return [class {
      GetStaticBox(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'StaticBoxSizer.GetStaticBox', ['StaticBox'])(this, a); }
      get StaticBox() { return this.GetStaticBox(); }
    }, { constructors: ['void box:StaticBox orient=int', 'void orient:int parent:Window label=string'], virtuals: [] }];
  },
  StdDialogButtonSizer: function (m, rt) {
    return [class {
      AddButton(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'StdDialogButtonSizer.AddButton', ['void button:Button'])(this, a); }
      Realize(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'StdDialogButtonSizer.Realize', ['void'])(this, a); }
      SetAffirmativeButton(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'StdDialogButtonSizer.SetAffirmativeButton', ['void button:Button'])(this, a); }
      SetCancelButton(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'StdDialogButtonSizer.SetCancelButton', ['void button:Button'])(this, a); }
      SetNegativeButton(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'StdDialogButtonSizer.SetNegativeButton', ['void button:Button'])(this, a); }
      GetAffirmativeButton(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'StdDialogButtonSizer.GetAffirmativeButton', ['Button?'])(this, a); }
      GetApplyButton(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'StdDialogButtonSizer.GetApplyButton', ['Button?'])(this, a); }
      GetCancelButton(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'StdDialogButtonSizer.GetCancelButton', ['Button?'])(this, a); }
      GetHelpButton(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'StdDialogButtonSizer.GetHelpButton', ['Button?'])(this, a); }
      GetNegativeButton(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'StdDialogButtonSizer.GetNegativeButton', ['Button?'])(this, a); }
      get AffirmativeButton() { return this.GetAffirmativeButton(); }
      set AffirmativeButton(value) { this.SetAffirmativeButton(value); }
      get ApplyButton() { return this.GetApplyButton(); }
      get CancelButton() { return this.GetCancelButton(); }
      set CancelButton(value) { this.SetCancelButton(value); }
      get HelpButton() { return this.GetHelpButton(); }
      get NegativeButton() { return this.GetNegativeButton(); }
      set NegativeButton(value) { this.SetNegativeButton(value); }
    }, { constructors: ['void'], virtuals: [] }];
  },
  WrapSizer: function (m, rt) {
    return [class {
      IsSpaceItem(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'WrapSizer.IsSpaceItem', ['bool item:SizerItem'], { headless: true, slot: 4 })(this, a); }
    }, { headless: true, constructors: ['void orient=int flags=int'], virtuals: [[4, 'IsSpaceItem', 'bool item:SizerItem', false]] }];
  },
};
