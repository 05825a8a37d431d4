// Generated from swig/interfaces/core/control.i by `npm run generate`. Do not edit.
export const members = {
  Control: function (m, rt) {
    return [class {
      Create(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Control.Create', ['bool parent:Window id=int pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
      Command(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Control.Command', ['void event:CommandEvent'])(this, a); }
      GetLabelText(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Control.GetLabelText', ['string'])(this, a); }
      GetSizeFromTextSize(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Control.GetSizeFromTextSize', ['Size xlen:int ylen=int', 'Size tsize:Size'])(this, a); }
      GetSizeFromText(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Control.GetSizeFromText', ['Size text:string'])(this, a); }
      SetLabelText(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'Control.SetLabelText', ['void text:string'])(this, a); }
      SetLabelMarkup(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'Control.SetLabelMarkup', ['bool markup:string'])(this, a); }
      get LabelText() { return this.GetLabelText(); }
      set LabelText(value) { this.SetLabelText(value); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void parent:Window id=int pos=Point size=Size style=long validator=Validator name=string', 'void'], virtuals: [] }];
  },
  Panel: function (m, rt) {
    return [class {
      Create(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'Panel.Create', ['bool parent:Window id=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
      SetFocusIgnoringChildren(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'Panel.SetFocusIgnoringChildren', ['void'])(this, a); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long name=string'], virtuals: [] }];
  },
};
