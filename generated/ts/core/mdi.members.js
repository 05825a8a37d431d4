// Generated from swig/interfaces/core/mdi.i by `npm run generate`. Do not edit.
export const members = {
  MiniFrame: function (m, rt) {
    return [class {
      Create(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'MiniFrame.Create', ['bool parent:Window? id=int title=string pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window? id=int title=string pos=Point size=Size style=long name=string'], virtuals: [] }];
  },
  MDIParentFrame: function (m, rt) {
    return [class {
      ActivateNext(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'MDIParentFrame.ActivateNext', ['void'])(this, a); }
      ActivatePrevious(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'MDIParentFrame.ActivatePrevious', ['void'])(this, a); }
      ArrangeIcons(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'MDIParentFrame.ArrangeIcons', ['void'])(this, a); }
      Cascade(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'MDIParentFrame.Cascade', ['void'])(this, a); }
      Create(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'MDIParentFrame.Create', ['bool parent:Window? id=int title=string pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
      GetActiveChild(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'MDIParentFrame.GetActiveChild', ['MDIChildFrame?'])(this, a); }
      GetWindowMenu(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'MDIParentFrame.GetWindowMenu', ['Menu?'])(this, a); }
      Tile(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'MDIParentFrame.Tile', ['void orient=int'])(this, a); }
      GetClientWindow(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'MDIParentFrame.GetClientWindow', ['MDIClientWindow?'])(this, a); }
      SetWindowMenu(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'MDIParentFrame.SetWindowMenu', ['void menu:Menu?'])(this, a); }
      get ActiveChild() { return this.GetActiveChild(); }
      get ClientWindow() { return this.GetClientWindow(); }
      get WindowMenu() { return this.GetWindowMenu(); }
      set WindowMenu(value) { this.SetWindowMenu(value); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window? id=int title=string pos=Point size=Size style=long name=string'], virtuals: [] }];
  },
  MDIChildFrame: function (m, rt) {
    return [class {
      Activate(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'MDIChildFrame.Activate', ['void'])(this, a); }
      Create(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'MDIChildFrame.Create', ['bool parent:MDIParentFrame id=int title=string pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
      GetMDIParent(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'MDIChildFrame.GetMDIParent', ['MDIParentFrame'])(this, a); }
      get MDIParent() { return this.GetMDIParent(); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:MDIParentFrame id=int title=string pos=Point size=Size style=long name=string'], virtuals: [] }];
  },
  MDIClientWindow: function (m, rt) {
    return [class {
    }, { ownedByWx: true, constructors: [], virtuals: [] }];
  },
};
