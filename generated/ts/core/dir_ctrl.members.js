// Generated from swig/interfaces/core/dir_ctrl.i by `npm run generate`. Do not edit.
export const members = {
  GenericDirCtrl: function (m, rt) {
    return [class {
      CollapsePath(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'GenericDirCtrl.CollapsePath', ['bool path:string'])(this, a); }
      CollapseTree(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'GenericDirCtrl.CollapseTree', ['void'])(this, a); }
      Create(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'GenericDirCtrl.Create', ['bool parent:Window id=int dir=string pos=Point size=Size style=long filter=string defaultFilter=int name=string'], { creates: true })(this, a); }
      ExpandPath(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'GenericDirCtrl.ExpandPath', ['bool path:string'])(this, a); }
      GetDefaultPath(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'GenericDirCtrl.GetDefaultPath', ['string'])(this, a); }
      GetFilePath(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'GenericDirCtrl.GetFilePath', ['string'])(this, a); }
      GetFilter(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'GenericDirCtrl.GetFilter', ['string'])(this, a); }
      GetFilterIndex(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'GenericDirCtrl.GetFilterIndex', ['int'])(this, a); }
      GetFilterListCtrl(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'GenericDirCtrl.GetFilterListCtrl', ['DirFilterListCtrl?'])(this, a); }
      GetPath(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'GenericDirCtrl.GetPath', ['string', 'string itemId:TreeItemId'])(this, a); }
      GetTreeCtrl(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'GenericDirCtrl.GetTreeCtrl', ['TreeCtrl?'])(this, a); }
      ReCreateTree(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'GenericDirCtrl.ReCreateTree', ['void'])(this, a); }
      SetDefaultPath(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'GenericDirCtrl.SetDefaultPath', ['void path:string'])(this, a); }
      SetFilter(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'GenericDirCtrl.SetFilter', ['void filter:string'])(this, a); }
      SetFilterIndex(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'GenericDirCtrl.SetFilterIndex', ['void n:int'])(this, a); }
      SetPath(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'GenericDirCtrl.SetPath', ['void path:string'])(this, a); }
      ShowHidden(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'GenericDirCtrl.ShowHidden', ['void show:bool'])(this, a); }
      SelectPath(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'GenericDirCtrl.SelectPath', ['void path:string select=bool'])(this, a); }
      SelectPaths(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'GenericDirCtrl.SelectPaths', ['void paths:string*'])(this, a); }
      UnselectAll(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'GenericDirCtrl.UnselectAll', ['void'])(this, a); }
      GetFilePaths(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'GenericDirCtrl.GetFilePaths', ['string*'])(this, a); }
      GetPaths(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'GenericDirCtrl.GetPaths', ['string*'])(this, a); }
      GetRootId(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'GenericDirCtrl.GetRootId', ['TreeItemId'])(this, a); }
      get DefaultPath() { return this.GetDefaultPath(); }
      set DefaultPath(value) { this.SetDefaultPath(value); }
      get FilePath() { return this.GetFilePath(); }
      get Filter() { return this.GetFilter(); }
      set Filter(value) { this.SetFilter(value); }
      get FilterIndex() { return this.GetFilterIndex(); }
      set FilterIndex(value) { this.SetFilterIndex(value); }
      get FilterListCtrl() { return this.GetFilterListCtrl(); }
      get Path() { return this.GetPath(); }
      set Path(value) { this.SetPath(value); }
      get Paths() { return this.GetPaths(); }
      get RootId() { return this.GetRootId(); }
      get TreeCtrl() { return this.GetTreeCtrl(); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int dir=string pos=Point size=Size style=long filter=string defaultFilter=int name=string'], virtuals: [] }];
  },
  DirFilterListCtrl: function (m, rt) {
    return [class {
      Create(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'DirFilterListCtrl.Create', ['bool parent:GenericDirCtrl id=int pos=Point size=Size style=long'], { creates: true })(this, a); }
      FillFilterList(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'DirFilterListCtrl.FillFilterList', ['void filter:string defaultFilter:int'])(this, a); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:GenericDirCtrl id=int pos=Point size=Size style=long'], virtuals: [] }];
  },
};
