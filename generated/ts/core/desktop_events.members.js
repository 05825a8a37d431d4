// Generated from swig/interfaces/core/desktop_events.i by `npm run generate`. Do not edit.
export const members = {
  NavigationKeyEvent: function (m, rt) {
    return [class {
      GetCurrentFocus(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'NavigationKeyEvent.GetCurrentFocus', ['Window?'], { headless: true })(this, a); }
      GetDirection(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'NavigationKeyEvent.GetDirection', ['bool'], { headless: true })(this, a); }
      IsFromTab(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'NavigationKeyEvent.IsFromTab', ['bool'], { headless: true })(this, a); }
      IsWindowChange(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'NavigationKeyEvent.IsWindowChange', ['bool'], { headless: true })(this, a); }
      SetCurrentFocus(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'NavigationKeyEvent.SetCurrentFocus', ['void currentFocus:Window?'], { headless: true })(this, a); }
      SetDirection(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'NavigationKeyEvent.SetDirection', ['void direction:bool'], { headless: true })(this, a); }
      SetFlags(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'NavigationKeyEvent.SetFlags', ['void flags:long'], { headless: true })(this, a); }
      SetFromTab(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'NavigationKeyEvent.SetFromTab', ['void fromTab:bool'], { headless: true })(this, a); }
      SetWindowChange(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'NavigationKeyEvent.SetWindowChange', ['void windowChange:bool'], { headless: true })(this, a); }
      get CurrentFocus() { return this.GetCurrentFocus(); }
      set CurrentFocus(value) { this.SetCurrentFocus(value); }
      get Direction() { return this.GetDirection(); }
      set Direction(value) { this.SetDirection(value); }
    }, { headless: true, constructors: ['void', 'void event:NavigationKeyEvent'], virtuals: [] }];
  },
  SetCursorEvent: function (m, rt) {
    return [class {
      GetCursor(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'SetCursorEvent.GetCursor', ['Cursor'], { headless: true })(this, a); }
      GetX(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'SetCursorEvent.GetX', ['int'], { headless: true })(this, a); }
      GetY(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'SetCursorEvent.GetY', ['int'], { headless: true })(this, a); }
      HasCursor(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'SetCursorEvent.HasCursor', ['bool'], { headless: true })(this, a); }
      SetCursor(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'SetCursorEvent.SetCursor', ['void cursor:Cursor'], { headless: true })(this, a); }
      get Cursor() { return this.GetCursor(); }
      set Cursor(value) { this.SetCursor(value); }
      get X() { return this.GetX(); }
      get Y() { return this.GetY(); }
    }, { headless: true, constructors: ['void x=int y=int'], virtuals: [] }];
  },
  MouseCaptureChangedEvent: function (m, rt) {
    return [class {
      GetCapturedWindow(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'MouseCaptureChangedEvent.GetCapturedWindow', ['Window?'], { headless: true })(this, a); }
      get CapturedWindow() { return this.GetCapturedWindow(); }
    }, { headless: true, constructors: ['void windowId=int gainedCapture=Window?'], virtuals: [] }];
  },
  MouseCaptureLostEvent: function (m, rt) {
    return [class {
    }, { headless: true, constructors: ['void windowId=int'], virtuals: [] }];
  },
  ScrollWinEvent: function (m, rt) {
    return [class {
      GetOrientation(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'ScrollWinEvent.GetOrientation', ['int'], { headless: true })(this, a); }
      GetPosition(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'ScrollWinEvent.GetPosition', ['int'], { headless: true })(this, a); }
      SetOrientation(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'ScrollWinEvent.SetOrientation', ['void orient:int'], { headless: true })(this, a); }
      SetPosition(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'ScrollWinEvent.SetPosition', ['void pos:int'], { headless: true })(this, a); }
      get Orientation() { return this.GetOrientation(); }
      set Orientation(value) { this.SetOrientation(value); }
      get Position() { return this.GetPosition(); }
      set Position(value) { this.SetPosition(value); }
    }, { headless: true, constructors: ['void commandType=int pos=int orientation=int'], virtuals: [] }];
  },
  ClipboardTextEvent: function (m, rt) {
    return [class {
    }, { headless: true, constructors: ['void commandType=int id=int'], virtuals: [] }];
  },
  DropFilesEvent: function (m, rt) {
    return [class {
      GetNumberOfFiles(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'DropFilesEvent.GetNumberOfFiles', ['int'], { headless: true })(this, a); }
      GetPosition(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'DropFilesEvent.GetPosition', ['Point'], { headless: true })(this, a); }
      GetFiles(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'DropFilesEvent.GetFiles', ['string*'], { headless: true })(this, a); }
      get Files() { return this.GetFiles(); }
      get NumberOfFiles() { return this.GetNumberOfFiles(); }
      get Position() { return this.GetPosition(); }
    }, { headless: true, constructors: ['void id=int files=string*'], virtuals: [] }];
  },
  DPIChangedEvent: function (m, rt) {
    return [class {
      GetOldDPI(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'DPIChangedEvent.GetOldDPI', ['Size'], { headless: true })(this, a); }
      GetNewDPI(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'DPIChangedEvent.GetNewDPI', ['Size'], { headless: true })(this, a); }
      Scale(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'DPIChangedEvent.Scale', ['Size sz:Size'], { headless: true })(this, a); }
      ScaleX(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'DPIChangedEvent.ScaleX', ['int x:int'], { headless: true })(this, a); }
      ScaleY(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'DPIChangedEvent.ScaleY', ['int y:int'], { headless: true })(this, a); }
      get NewDPI() { return this.GetNewDPI(); }
      get OldDPI() { return this.GetOldDPI(); }
    }, { headless: true, constructors: ['void oldDPI=Size newDPI=Size'], virtuals: [] }];
  },
  DisplayChangedEvent: function (m, rt) {
    return [class {
    }, { headless: true, constructors: ['void'], virtuals: [] }];
  },
  SysColourChangedEvent: function (m, rt) {
    return [class {
    }, { headless: true, constructors: ['void'], virtuals: [] }];
  },
  FullScreenEvent: function (m, rt) {
    return [class {
      IsFullScreen(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'FullScreenEvent.IsFullScreen', ['bool'], { headless: true })(this, a); }
    }, { headless: true, constructors: ['void id=int fullscreen=bool'], virtuals: [] }];
  },
  PaletteChangedEvent: function (m, rt) {
    return [class {
      GetChangedWindow(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'PaletteChangedEvent.GetChangedWindow', ['Window?'], { headless: true })(this, a); }
      SetChangedWindow(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'PaletteChangedEvent.SetChangedWindow', ['void win:Window?'], { headless: true })(this, a); }
      get ChangedWindow() { return this.GetChangedWindow(); }
      set ChangedWindow(value) { this.SetChangedWindow(value); }
    }, { headless: true, constructors: ['void winid=int'], virtuals: [] }];
  },
  QueryNewPaletteEvent: function (m, rt) {
    return [class {
      GetPaletteRealized(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'QueryNewPaletteEvent.GetPaletteRealized', ['bool'], { headless: true })(this, a); }
      SetPaletteRealized(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'QueryNewPaletteEvent.SetPaletteRealized', ['void realized:bool'], { headless: true })(this, a); }
      get PaletteRealized() { return this.GetPaletteRealized(); }
      set PaletteRealized(value) { this.SetPaletteRealized(value); }
    }, { headless: true, constructors: ['void winid=int'], virtuals: [] }];
  },
};
