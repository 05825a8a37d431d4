// Generated from swig/interfaces/core/accelerator.i by `npm run generate`. Do not edit.
export const members = {
  AcceleratorEntry: function (m, rt) {
    return [class {
      GetCommand(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'AcceleratorEntry.GetCommand', ['int'], { headless: true })(this, a); }
      GetFlags(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'AcceleratorEntry.GetFlags', ['int'], { headless: true })(this, a); }
      GetKeyCode(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'AcceleratorEntry.GetKeyCode', ['int'], { headless: true })(this, a); }
      GetMenuItem(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'AcceleratorEntry.GetMenuItem', ['MenuItem?'], { headless: true })(this, a); }
      Set(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'AcceleratorEntry.Set', ['void flags:int keyCode:int cmd:int item=MenuItem?'], { headless: true })(this, a); }
      IsOk(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'AcceleratorEntry.IsOk', ['bool'], { headless: true })(this, a); }
      ToString(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'AcceleratorEntry.ToString', ['string'], { headless: true })(this, a); }
      ToRawString(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'AcceleratorEntry.ToRawString', ['string'], { headless: true })(this, a); }
      FromString(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'AcceleratorEntry.FromString', ['bool str:string'], { headless: true })(this, a); }
      Equals(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'AcceleratorEntry.Equals', ['bool other:AcceleratorEntry?'], { headless: true })(this, a); }
      get Command() { return this.GetCommand(); }
      get Flags() { return this.GetFlags(); }
      get KeyCode() { return this.GetKeyCode(); }
      get MenuItem() { return this.GetMenuItem(); }
    }, { headless: true, constructors: ['void flags=int keyCode=int cmd=int item=MenuItem?', 'void entry:AcceleratorEntry'], virtuals: [] }];
  },
  AcceleratorTable: function (m, rt) {
    return [class {
      IsOk(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'AcceleratorTable.IsOk', ['bool'], { headless: true })(this, a); }
    }, { headless: true, constructors: ['void', 'void entries:AcceleratorEntry*', 'void entries:[int,int,int]*'], virtuals: [] }];
  },
};
