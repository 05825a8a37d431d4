// Generated from swig/interfaces/core/busy.i by `npm run generate`. Do not edit.
export const members = {
  GenericProgressDialog: function (m, rt) {
    return [class {
      GetValue(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'GenericProgressDialog.GetValue', ['int'])(this, a); }
      GetRange(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'GenericProgressDialog.GetRange', ['int'])(this, a); }
      GetMessage(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'GenericProgressDialog.GetMessage', ['string'])(this, a); }
      Pulse(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'GenericProgressDialog.Pulse', ['[bool,bool] newmsg=string'])(this, a); }
      Resume(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'GenericProgressDialog.Resume', ['void'])(this, a); }
      SetRange(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'GenericProgressDialog.SetRange', ['void maximum:int'])(this, a); }
      WasCancelled(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'GenericProgressDialog.WasCancelled', ['bool'])(this, a); }
      WasSkipped(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'GenericProgressDialog.WasSkipped', ['bool'])(this, a); }
      Update(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'GenericProgressDialog.Update', ['[bool,bool] value:int newmsg=string', 'Window.Update#0@void'])(this, a); }
      get Message() { return this.GetMessage(); }
      get Range() { return this.GetRange(); }
      set Range(value) { this.SetRange(value); }
      get Value() { return this.GetValue(); }
    }, { ownedByWx: true, constructors: ['void title:string message:string maximum=int parent=Window? style=int'], virtuals: [] }];
  },
  ProgressDialog: function (m, rt) {
    return [class {
    }, { ownedByWx: true, constructors: ['void title:string message:string maximum=int parent=Window? style=int'], virtuals: [] }];
  },
  BusyInfoFlags: function (m, rt) {
    return [class {
      Parent(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'BusyInfoFlags.Parent', ['BusyInfoFlags parent:Window?'], { headless: true })(this, a); }
      Icon(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'BusyInfoFlags.Icon', ['BusyInfoFlags icon:Icon'], { headless: true })(this, a); }
      Title(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'BusyInfoFlags.Title', ['BusyInfoFlags title:string'], { headless: true })(this, a); }
      Text(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'BusyInfoFlags.Text', ['BusyInfoFlags text:string'], { headless: true })(this, a); }
      Label(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'BusyInfoFlags.Label', ['BusyInfoFlags label:string'], { headless: true })(this, a); }
      Foreground(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'BusyInfoFlags.Foreground', ['BusyInfoFlags foreground:Colour'], { headless: true })(this, a); }
      Background(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'BusyInfoFlags.Background', ['BusyInfoFlags background:Colour'], { headless: true })(this, a); }
      Transparency(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'BusyInfoFlags.Transparency', ['BusyInfoFlags alpha:byte'], { headless: true })(this, a); }
    }, { headless: true, constructors: ['void'], virtuals: [] }];
  },
  BusyInfo: function (m, rt) {
    return [class {
      UpdateText(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'BusyInfo.UpdateText', ['void str:string'])(this, a); }
      UpdateLabel(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'BusyInfo.UpdateLabel', ['void str:string'])(this, a); }
    }, { constructors: ['void flags:BusyInfoFlags', 'void msg:string parent=Window?'], virtuals: [] }];
  },
  BusyCursor: function (m, rt) {
    return [class {
    }, { constructors: ['void cursor=Cursor'], virtuals: [] }];
  },
  WindowDisabler: function (m, rt) {
    return [class {
    }, { constructors: ['void disable=bool', 'void winToSkip:Window? winToSkip2=Window?'], virtuals: [] }];
  },
};
