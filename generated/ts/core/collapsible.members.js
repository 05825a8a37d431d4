// Generated from swig/interfaces/core/collapsible.i by `npm run generate`. Do not edit.
export const members = {
  CollapsiblePane: function (m, rt) {
    return [class {
      Create(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'CollapsiblePane.Create', ['bool parent:Window id=int label=string pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
      Collapse(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'CollapsiblePane.Collapse', ['void collapse=bool'])(this, a); }
      Expand(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'CollapsiblePane.Expand', ['void'])(this, a); }
      GetPane(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'CollapsiblePane.GetPane', ['Window'])(this, a); }
      IsCollapsed(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'CollapsiblePane.IsCollapsed', ['bool'])(this, a); }
      IsExpanded(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'CollapsiblePane.IsExpanded', ['bool'])(this, a); }
      get Pane() { return this.GetPane(); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int label=string pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] }];
  },
  CollapsibleHeaderCtrl: function (m, rt) {
    return [class {
      Create(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'CollapsibleHeaderCtrl.Create', ['bool parent:Window id=int label=string pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
      SetCollapsed(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'CollapsibleHeaderCtrl.SetCollapsed', ['void collapsed=bool'])(this, a); }
      IsCollapsed(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'CollapsibleHeaderCtrl.IsCollapsed', ['bool'])(this, a); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int label=string pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] }];
  },
  CollapsiblePaneEvent: function (m, rt) {
    return [class {
      GetCollapsed(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'CollapsiblePaneEvent.GetCollapsed', ['bool'], { headless: true })(this, a); }
      SetCollapsed(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'CollapsiblePaneEvent.SetCollapsed', ['void collapsed:bool'], { headless: true })(this, a); }
      get Collapsed() { return this.GetCollapsed(); }
      set Collapsed(value) { this.SetCollapsed(value); }
    }, { headless: true, constructors: ['void generator:Object id:int collapsed:bool'], virtuals: [] }];
  },
};
