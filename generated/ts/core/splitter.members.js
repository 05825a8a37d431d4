// Generated from swig/interfaces/core/splitter.i by `npm run generate`. Do not edit.
export const members = {
  SplitterWindow: function (m, rt) {
    return [class {
      Create(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'SplitterWindow.Create', ['bool parent:Window id=int point=Point size=Size style=long name=string'], { creates: true })(this, a); }
      GetMinimumPaneSize(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'SplitterWindow.GetMinimumPaneSize', ['int'])(this, a); }
      GetSashGravity(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'SplitterWindow.GetSashGravity', ['double'])(this, a); }
      GetSashPosition(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'SplitterWindow.GetSashPosition', ['int'])(this, a); }
      GetSashSize(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'SplitterWindow.GetSashSize', ['int'])(this, a); }
      GetDefaultSashSize(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'SplitterWindow.GetDefaultSashSize', ['int'])(this, a); }
      GetSplitMode(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'SplitterWindow.GetSplitMode', ['int'])(this, a); }
      GetWindow1(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'SplitterWindow.GetWindow1', ['Window?'])(this, a); }
      GetWindow2(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'SplitterWindow.GetWindow2', ['Window?'])(this, a); }
      Initialize(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'SplitterWindow.Initialize', ['void window:Window'])(this, a); }
      IsSashInvisible(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'SplitterWindow.IsSashInvisible', ['bool'])(this, a); }
      IsSplit(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'SplitterWindow.IsSplit', ['bool'])(this, a); }
      ReplaceWindow(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'SplitterWindow.ReplaceWindow', ['bool winOld:Window winNew:Window'])(this, a); }
      SetMinimumPaneSize(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'SplitterWindow.SetMinimumPaneSize', ['void paneSize:int'])(this, a); }
      SetSashGravity(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'SplitterWindow.SetSashGravity', ['void gravity:double'])(this, a); }
      SetSashPosition(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'SplitterWindow.SetSashPosition', ['void position:int redraw=bool'])(this, a); }
      SetSplitMode(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'SplitterWindow.SetSplitMode', ['void mode:int'])(this, a); }
      SetSashInvisible(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'SplitterWindow.SetSashInvisible', ['void invisible=bool'])(this, a); }
      SplitHorizontally(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'SplitterWindow.SplitHorizontally', ['bool window1:Window window2:Window sashPosition=int'])(this, a); }
      SplitVertically(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'SplitterWindow.SplitVertically', ['bool window1:Window window2:Window sashPosition=int'])(this, a); }
      Unsplit(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'SplitterWindow.Unsplit', ['bool toRemove=Window?'])(this, a); }
      UpdateSize(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'SplitterWindow.UpdateSize', ['void'])(this, a); }
      get DefaultSashSize() { return this.GetDefaultSashSize(); }
      get MinimumPaneSize() { return this.GetMinimumPaneSize(); }
      set MinimumPaneSize(value) { this.SetMinimumPaneSize(value); }
      get SashGravity() { return this.GetSashGravity(); }
      set SashGravity(value) { this.SetSashGravity(value); }
      get SashInvisible() { return this.IsSashInvisible(); }
      set SashInvisible(value) { this.SetSashInvisible(value); }
      get SashPosition() { return this.GetSashPosition(); }
      set SashPosition(value) { this.SetSashPosition(value); }
      get SashSize() { return this.GetSashSize(); }
      get SplitMode() { return this.GetSplitMode(); }
      set SplitMode(value) { this.SetSplitMode(value); }
      get Window1() { return this.GetWindow1(); }
      get Window2() { return this.GetWindow2(); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long name=string'], virtuals: [] }];
  },
  SplitterEvent: function (m, rt) {
    return [class {
      GetSashPosition(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'SplitterEvent.GetSashPosition', ['int'], { headless: true })(this, a); }
      GetWindowBeingRemoved(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'SplitterEvent.GetWindowBeingRemoved', ['Window?'], { headless: true })(this, a); }
      GetX(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'SplitterEvent.GetX', ['int'], { headless: true })(this, a); }
      GetY(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'SplitterEvent.GetY', ['int'], { headless: true })(this, a); }
      SetSashPosition(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'SplitterEvent.SetSashPosition', ['void pos:int'], { headless: true })(this, a); }
      SetSize(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'SplitterEvent.SetSize', ['void oldSize:int newSize:int'], { headless: true })(this, a); }
      GetOldSize(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'SplitterEvent.GetOldSize', ['int'], { headless: true })(this, a); }
      get OldSize() { return this.GetOldSize(); }
      get SashPosition() { return this.GetSashPosition(); }
      set SashPosition(value) { this.SetSashPosition(value); }
      get WindowBeingRemoved() { return this.GetWindowBeingRemoved(); }
      get X() { return this.GetX(); }
      get Y() { return this.GetY(); }
    }, { headless: true, constructors: ['void eventType=int splitter=SplitterWindow?'], virtuals: [] }];
  },
};
