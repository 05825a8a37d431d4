// Generated from swig/interfaces/core/rearrange.i by `npm run generate`. Do not edit.
export const members = {
  RearrangeList: function (m, rt) {
    return [class {
      Create(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'RearrangeList.Create', ['bool parent:Window id=int pos=Point size=Size order=int* items=string* style=long validator=Validator name=string'], { creates: true })(this, a); }
      GetCurrentOrder(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'RearrangeList.GetCurrentOrder', ['int*'])(this, a); }
      CanMoveCurrentUp(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'RearrangeList.CanMoveCurrentUp', ['bool'])(this, a); }
      CanMoveCurrentDown(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'RearrangeList.CanMoveCurrentDown', ['bool'])(this, a); }
      MoveCurrentUp(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'RearrangeList.MoveCurrentUp', ['bool'])(this, a); }
      MoveCurrentDown(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'RearrangeList.MoveCurrentDown', ['bool'])(this, a); }
      get CurrentOrder() { return this.GetCurrentOrder(); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size order=int* items=string* style=long validator=Validator name=string'], virtuals: [] }];
  },
  RearrangeCtrl: function (m, rt) {
    return [class {
      Create(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'RearrangeCtrl.Create', ['bool parent:Window id=int pos=Point size=Size order=int* items=string* style=long validator=Validator name=string'], { creates: true })(this, a); }
      GetList(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'RearrangeCtrl.GetList', ['RearrangeList'])(this, a); }
      get List() { return this.GetList(); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size order=int* items=string* style=long validator=Validator name=string'], virtuals: [] }];
  },
  RearrangeDialog: function (m, rt) {
    return [class {
      Create(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'RearrangeDialog.Create', ['bool parent:Window? message:string title=string order=int* items=string* pos=Point name=string'], { creates: true })(this, a); }
      AddExtraControls(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'RearrangeDialog.AddExtraControls', ['void win:Window'])(this, a); }
      GetList(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'RearrangeDialog.GetList', ['RearrangeList'])(this, a); }
      GetOrder(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'RearrangeDialog.GetOrder', ['int*'])(this, a); }
      get List() { return this.GetList(); }
      get Order() { return this.GetOrder(); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window? message:string title=string order=int* items=string* pos=Point name=string'], virtuals: [] }];
  },
};
