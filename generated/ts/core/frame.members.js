// Generated from swig/interfaces/core/frame.i by `npm run generate`. Do not edit.
export const members = {
  Frame: function (m, rt) {
    return [class {
      Create(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Frame.Create', ['bool parent:Window? id=int title=string pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
      CreateStatusBar(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Frame.CreateStatusBar', ['StatusBar number=int style=long id=int name=string'])(this, a); }
      CreateToolBar(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Frame.CreateToolBar', ['ToolBar style=long id=int name=string'])(this, a); }
      OnCreateStatusBar(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Frame.OnCreateStatusBar', ['StatusBar number:int style:long id:int name:string'], { slot: 32 })(this, a); }
      OnCreateToolBar(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Frame.OnCreateToolBar', ['ToolBar style:long id:int name:string'], { slot: 33 })(this, a); }
      GetToolBar(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Frame.GetToolBar', ['ToolBar?'])(this, a); }
      SetToolBar(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Frame.SetToolBar', ['void toolBar:ToolBar?'])(this, a); }
      DoGiveHelp(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Frame.DoGiveHelp', ['void text:string show:bool'])(this, a); }
      GetMenuBar(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'Frame.GetMenuBar', ['MenuBar?'])(this, a); }
      GetStatusBar(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'Frame.GetStatusBar', ['StatusBar?'])(this, a); }
      GetStatusBarPane(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'Frame.GetStatusBarPane', ['int'])(this, a); }
      ProcessCommand(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'Frame.ProcessCommand', ['bool id:int'])(this, a); }
      SetStatusBar(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'Frame.SetStatusBar', ['void statusBar:StatusBar?'])(this, a); }
      SetStatusBarPane(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'Frame.SetStatusBarPane', ['void n:int'])(this, a); }
      SetStatusText(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'Frame.SetStatusText', ['void text:string number=int'])(this, a); }
      PushStatusText(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'Frame.PushStatusText', ['void text:string number=int'])(this, a); }
      PopStatusText(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'Frame.PopStatusText', ['void number=int'])(this, a); }
      SetMenuBar(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'Frame.SetMenuBar', ['void menuBar:MenuBar?'])(this, a); }
      SetStatusWidths(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'Frame.SetStatusWidths', ['void widths:int*'])(this, a); }
      get MenuBar() { return this.GetMenuBar(); }
      set MenuBar(value) { this.SetMenuBar(value); }
      get StatusBar() { return this.GetStatusBar(); }
      set StatusBar(value) { this.SetStatusBar(value); }
      get StatusBarPane() { return this.GetStatusBarPane(); }
      set StatusBarPane(value) { this.SetStatusBarPane(value); }
      get ToolBar() { return this.GetToolBar(); }
      set ToolBar(value) { this.SetToolBar(value); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window? id=int title=string pos=Point size=Size style=long name=string'], virtuals: [[32, 'OnCreateStatusBar', 'StatusBar number:int style:long id:int name:string', false], [33, 'OnCreateToolBar', 'ToolBar style:long id:int name:string', false]] }];
  },
};
