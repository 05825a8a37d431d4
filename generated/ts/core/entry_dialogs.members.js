// Generated from swig/interfaces/core/entry_dialogs.i by `npm run generate`. Do not edit.
export const members = {
  TextEntryDialog: function (m, rt) {
    return [class {
      Create(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'TextEntryDialog.Create', ['bool parent:Window? message:string caption=string value=string style=long pos=Point'], { creates: true })(this, a); }
      GetValue(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'TextEntryDialog.GetValue', ['string'])(this, a); }
      SetMaxLength(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'TextEntryDialog.SetMaxLength', ['void len:ulong'])(this, a); }
      SetValue(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'TextEntryDialog.SetValue', ['void value:string'])(this, a); }
      ForceUpper(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'TextEntryDialog.ForceUpper', ['void'])(this, a); }
      get Value() { return this.GetValue(); }
      set Value(value) { this.SetValue(value); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window? message:string caption=string value=string style=long pos=Point'], virtuals: [] }];
  },
  PasswordEntryDialog: function (m, rt) {
    return [class {
    }, { ownedByWx: true, constructors: ['void parent:Window? message:string caption=string defaultValue=string style=long pos=Point'], virtuals: [] }];
  },
  NumberEntryDialog: function (m, rt) {
    return [class {
      Create(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'NumberEntryDialog.Create', ['bool parent:Window? message:string prompt:string caption:string value:long min:long max:long pos=Point'], { creates: true })(this, a); }
      GetValue(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'NumberEntryDialog.GetValue', ['long'])(this, a); }
      get Value() { return this.GetValue(); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window? message:string prompt:string caption:string value:long min:long max:long pos=Point'], virtuals: [] }];
  },
  SingleChoiceDialog: function (m, rt) {
    return [class {
      GetSelection(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'SingleChoiceDialog.GetSelection', ['int'])(this, a); }
      GetStringSelection(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'SingleChoiceDialog.GetStringSelection', ['string'])(this, a); }
      SetSelection(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'SingleChoiceDialog.SetSelection', ['void selection:int'])(this, a); }
      get Selection() { return this.GetSelection(); }
      set Selection(value) { this.SetSelection(value); }
      get StringSelection() { return this.GetStringSelection(); }
    }, { ownedByWx: true, constructors: ['void parent:Window? message:string caption:string choices:string* style=long pos=Point'], virtuals: [] }];
  },
  MultiChoiceDialog: function (m, rt) {
    return [class {
      GetSelections(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'MultiChoiceDialog.GetSelections', ['int*'])(this, a); }
      SetSelections(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'MultiChoiceDialog.SetSelections', ['void selections:int*'])(this, a); }
      get Selections() { return this.GetSelections(); }
      set Selections(value) { this.SetSelections(value); }
    }, { ownedByWx: true, constructors: ['void parent:Window? message:string caption:string choices:string* style=long pos=Point'], virtuals: [] }];
  },
};
