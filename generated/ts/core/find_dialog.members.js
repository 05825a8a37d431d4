// Generated from swig/interfaces/core/find_dialog.i by `npm run generate`. Do not edit.
export const members = {
  FindReplaceData: function (m, rt) {
    return [class {
      GetFindString(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'FindReplaceData.GetFindString', ['string'], { headless: true })(this, a); }
      GetFlags(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'FindReplaceData.GetFlags', ['int'], { headless: true })(this, a); }
      GetReplaceString(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'FindReplaceData.GetReplaceString', ['string'], { headless: true })(this, a); }
      SetFindString(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'FindReplaceData.SetFindString', ['void str:anyString'], { headless: true })(this, a); }
      SetFlags(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'FindReplaceData.SetFlags', ['void flags:uint'], { headless: true })(this, a); }
      SetReplaceString(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'FindReplaceData.SetReplaceString', ['void str:anyString'], { headless: true })(this, a); }
      get FindString() { return this.GetFindString(); }
      set FindString(value) { this.SetFindString(value); }
      get Flags() { return this.GetFlags(); }
      set Flags(value) { this.SetFlags(value); }
      get ReplaceString() { return this.GetReplaceString(); }
      set ReplaceString(value) { this.SetReplaceString(value); }
    }, { headless: true, constructors: ['void flags=uint'], virtuals: [] }];
  },
  FindReplaceDialog: function (m, rt) {
    return [class {
      Create(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'FindReplaceDialog.Create', ['bool parent:Window? data:FindReplaceData title=string style=int'], { creates: true })(this, a); }
      GetData(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'FindReplaceDialog.GetData', ['FindReplaceData?'])(this, a); }
      get Data() { return this.GetData(); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window? data:FindReplaceData title=string style=int'], virtuals: [] }];
  },
  FindDialogEvent: function (m, rt) {
    return [class {
      GetFindString(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'FindDialogEvent.GetFindString', ['string'], { headless: true })(this, a); }
      GetFlags(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'FindDialogEvent.GetFlags', ['int'], { headless: true })(this, a); }
      GetReplaceString(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'FindDialogEvent.GetReplaceString', ['string'], { headless: true })(this, a); }
      GetDialog(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'FindDialogEvent.GetDialog', ['FindReplaceDialog?'], { headless: true })(this, a); }
      get Dialog() { return this.GetDialog(); }
      get FindString() { return this.GetFindString(); }
      get Flags() { return this.GetFlags(); }
      get ReplaceString() { return this.GetReplaceString(); }
    }, { headless: true, constructors: ['void commandType=int id=int'], virtuals: [] }];
  },
};
