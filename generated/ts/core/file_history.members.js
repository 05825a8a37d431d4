// Generated from swig/interfaces/core/file_history.i by `npm run generate`. Do not edit.
export const members = {
  FileHistory: function (m, rt) {
    return [class {
      AddFileToHistory(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'FileHistory.AddFileToHistory', ['void filename:string'], { headless: true })(this, a); }
      AddFilesToMenu(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'FileHistory.AddFilesToMenu', ['void', 'void menu:Menu'], { headless: true })(this, a); }
      GetBaseId(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'FileHistory.GetBaseId', ['int'], { headless: true })(this, a); }
      GetCount(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'FileHistory.GetCount', ['ulong'], { headless: true })(this, a); }
      GetHistoryFile(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'FileHistory.GetHistoryFile', ['string index:ulong'], { headless: true })(this, a); }
      GetMaxFiles(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'FileHistory.GetMaxFiles', ['int'], { headless: true })(this, a); }
      Load(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'FileHistory.Load', ['void config:ConfigBase'], { headless: true })(this, a); }
      Save(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'FileHistory.Save', ['void config:ConfigBase'], { headless: true })(this, a); }
      RemoveFileFromHistory(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'FileHistory.RemoveFileFromHistory', ['void i:ulong'], { headless: true })(this, a); }
      RemoveMenu(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'FileHistory.RemoveMenu', ['void menu:Menu'], { headless: true })(this, a); }
      SetBaseId(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'FileHistory.SetBaseId', ['void baseId:int'], { headless: true })(this, a); }
      UseMenu(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'FileHistory.UseMenu', ['void menu:Menu'], { headless: true })(this, a); }
      SetMenuPathStyle(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'FileHistory.SetMenuPathStyle', ['void style:int'], { headless: true })(this, a); }
      GetMenuPathStyle(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'FileHistory.GetMenuPathStyle', ['int'], { headless: true })(this, a); }
      GetMenus(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'FileHistory.GetMenus', ['Menu*'], { headless: true })(this, a); }
      get BaseId() { return this.GetBaseId(); }
      set BaseId(value) { this.SetBaseId(value); }
      get Count() { return this.GetCount(); }
      get MaxFiles() { return this.GetMaxFiles(); }
      get MenuPathStyle() { return this.GetMenuPathStyle(); }
      set MenuPathStyle(value) { this.SetMenuPathStyle(value); }
      get Menus() { return this.GetMenus(); }
    }, { headless: true, constructors: ['void maxFiles=ulong idBase=int'], virtuals: [] }];
  },
};
