// Generated from swig/interfaces/core/books.i by `npm run generate`. Do not edit.
export const members = {
  Choicebook: function (m, rt) {
    return [class {
      Create(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Choicebook.Create', ['bool parent:Window id=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
      GetChoiceCtrl(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Choicebook.GetChoiceCtrl', ['Choice'])(this, a); }
      GetControlSizer(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Choicebook.GetControlSizer', ['Sizer?'])(this, a); }
      get ChoiceCtrl() { return this.GetChoiceCtrl(); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long name=string'], virtuals: [] }];
  },
  Listbook: function (m, rt) {
    return [class {
      Create(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Listbook.Create', ['bool parent:Window id=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
      GetListView(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Listbook.GetListView', ['ListView'])(this, a); }
      get ListView() { return this.GetListView(); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long name=string'], virtuals: [] }];
  },
  Toolbook: function (m, rt) {
    return [class {
      Create(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Toolbook.Create', ['bool parent:Window id=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
      EnablePage(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Toolbook.EnablePage', ['bool page:ulong enable:bool', 'bool page:Window enable:bool'])(this, a); }
      GetToolBar(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Toolbook.GetToolBar', ['ToolBar'])(this, a); }
      get ToolBar() { return this.GetToolBar(); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long name=string'], virtuals: [] }];
  },
  Treebook: function (m, rt) {
    return [class {
      CollapseNode(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'Treebook.CollapseNode', ['bool pageId:ulong'])(this, a); }
      Create(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'Treebook.Create', ['bool parent:Window id=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
      ExpandNode(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'Treebook.ExpandNode', ['bool pageId:ulong expand=bool'])(this, a); }
      GetPageParent(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'Treebook.GetPageParent', ['int page:ulong'])(this, a); }
      GetTreeCtrl(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'Treebook.GetTreeCtrl', ['TreeCtrl'])(this, a); }
      IsNodeExpanded(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'Treebook.IsNodeExpanded', ['bool pageId:ulong'])(this, a); }
      AddPage(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'Treebook.AddPage', ['bool page:Window? text:string bSelect=bool imageId=int', 'BookCtrlBase.AddPage#0@bool page:Window text:string select=bool imageId=int'])(this, a); }
      AddSubPage(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'Treebook.AddSubPage', ['bool page:Window? text:string bSelect=bool imageId=int'])(this, a); }
      InsertPage(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'Treebook.InsertPage', ['bool pagePos:ulong page:Window? text:string bSelect=bool imageId=int', 'BookCtrlBase.InsertPage#0@bool index:ulong page:Window text:string select=bool imageId=int'])(this, a); }
      InsertSubPage(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'Treebook.InsertSubPage', ['bool pagePos:ulong page:Window? text:string bSelect=bool imageId=int'])(this, a); }
      get TreeCtrl() { return this.GetTreeCtrl(); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long name=string'], virtuals: [] }];
  },
  Simplebook: function (m, rt) {
    return [class {
      Create(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'Simplebook.Create', ['bool parent:Window id=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
      SetEffects(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'Simplebook.SetEffects', ['void showEffect:int hideEffect:int'])(this, a); }
      SetEffect(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'Simplebook.SetEffect', ['void effect:int'])(this, a); }
      SetEffectsTimeouts(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'Simplebook.SetEffectsTimeouts', ['void showTimeout:uint hideTimeout:uint'])(this, a); }
      SetEffectTimeout(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'Simplebook.SetEffectTimeout', ['void timeout:uint'])(this, a); }
      ShowNewPage(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'Simplebook.ShowNewPage', ['bool page:Window'])(this, a); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long name=string'], virtuals: [] }];
  },
};
