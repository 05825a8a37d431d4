// Generated from swig/interfaces/core/window_events.i by `npm run generate`. Do not edit.
export const members = {
  CloseEvent: function (m, rt) {
    return [class {
      CanVeto(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'CloseEvent.CanVeto', ['bool'], { headless: true })(this, a); }
      GetLoggingOff(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'CloseEvent.GetLoggingOff', ['bool'], { headless: true })(this, a); }
      SetCanVeto(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'CloseEvent.SetCanVeto', ['void canVeto:bool'], { headless: true })(this, a); }
      SetLoggingOff(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'CloseEvent.SetLoggingOff', ['void loggingOff:bool'], { headless: true })(this, a); }
      Veto(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'CloseEvent.Veto', ['void veto=bool'], { headless: true })(this, a); }
      GetVeto(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'CloseEvent.GetVeto', ['bool'], { headless: true })(this, a); }
      get LoggingOff() { return this.GetLoggingOff(); }
      set LoggingOff(value) { this.SetLoggingOff(value); }
    }, { headless: true, constructors: ['void commandEventType=int id=int'], virtuals: [] }];
  },
  SizeEvent: function (m, rt) {
    return [class {
      GetSize(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'SizeEvent.GetSize', ['Size'], { headless: true })(this, a); }
      SetSize(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'SizeEvent.SetSize', ['void size:Size'], { headless: true })(this, a); }
      GetRect(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'SizeEvent.GetRect', ['Rect'], { headless: true })(this, a); }
      SetRect(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'SizeEvent.SetRect', ['void rect:Rect'], { headless: true })(this, a); }
      get Rect() { return this.GetRect(); }
      set Rect(value) { this.SetRect(value); }
      get Size() { return this.GetSize(); }
      set Size(value) { this.SetSize(value); }
    }, { headless: true, constructors: ['void sz:Size id=int'], virtuals: [] }];
  },
  MoveEvent: function (m, rt) {
    return [class {
      GetPosition(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'MoveEvent.GetPosition', ['Point'], { headless: true })(this, a); }
      GetRect(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'MoveEvent.GetRect', ['Rect'], { headless: true })(this, a); }
      SetRect(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'MoveEvent.SetRect', ['void rect:Rect'], { headless: true })(this, a); }
      SetPosition(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'MoveEvent.SetPosition', ['void pos:Point'], { headless: true })(this, a); }
      get Position() { return this.GetPosition(); }
      set Position(value) { this.SetPosition(value); }
      get Rect() { return this.GetRect(); }
      set Rect(value) { this.SetRect(value); }
    }, { headless: true, constructors: ['void pt:Point id=int'], virtuals: [] }];
  },
  PaintEvent: function (m, rt) {
    return [class {
    }, { headless: true, constructors: [], virtuals: [] }];
  },
  IdleEvent: function (m, rt) {
    return [class {
      MoreRequested(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'IdleEvent.MoreRequested', ['bool'], { headless: true })(this, a); }
      RequestMore(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'IdleEvent.RequestMore', ['void needMore=bool'], { headless: true })(this, a); }
    }, { headless: true, constructors: ['void'], virtuals: [] }];
  },
  FocusEvent: function (m, rt) {
    return [class {
      GetWindow(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'FocusEvent.GetWindow', ['Window?'], { headless: true })(this, a); }
      SetWindow(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'FocusEvent.SetWindow', ['void win:Window'], { headless: true })(this, a); }
      get Window() { return this.GetWindow(); }
      set Window(value) { this.SetWindow(value); }
    }, { headless: true, constructors: ['void eventType=int id=int'], virtuals: [] }];
  },
  ChildFocusEvent: function (m, rt) {
    return [class {
      GetWindow(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'ChildFocusEvent.GetWindow', ['Window?'], { headless: true })(this, a); }
      get Window() { return this.GetWindow(); }
    }, { headless: true, constructors: ['void win=Window?'], virtuals: [] }];
  },
  ActivateEvent: function (m, rt) {
    return [class {
      GetActive(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'ActivateEvent.GetActive', ['bool'], { headless: true })(this, a); }
      GetActivationReason(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'ActivateEvent.GetActivationReason', ['int'], { headless: true })(this, a); }
      get Active() { return this.GetActive(); }
    }, { headless: true, constructors: ['void eventType=int active=bool id=int ActivationReason=int'], virtuals: [] }];
  },
  ShowEvent: function (m, rt) {
    return [class {
      SetShow(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'ShowEvent.SetShow', ['void show:bool'], { headless: true })(this, a); }
      IsShown(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'ShowEvent.IsShown', ['bool'], { headless: true })(this, a); }
      get Show() { return this.IsShown(); }
      set Show(value) { this.SetShow(value); }
    }, { headless: true, constructors: ['void winid=int show=bool'], virtuals: [] }];
  },
  IconizeEvent: function (m, rt) {
    return [class {
      IsIconized(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'IconizeEvent.IsIconized', ['bool'], { headless: true })(this, a); }
    }, { headless: true, constructors: ['void id=int iconized=bool'], virtuals: [] }];
  },
  MaximizeEvent: function (m, rt) {
    return [class {
    }, { headless: true, constructors: ['void id=int'], virtuals: [] }];
  },
  UpdateUIEvent: function (m, rt) {
    return [class {
      Check(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'UpdateUIEvent.Check', ['void check:bool'], { headless: true })(this, a); }
      Enable(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'UpdateUIEvent.Enable', ['void enable:bool'], { headless: true })(this, a); }
      GetChecked(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'UpdateUIEvent.GetChecked', ['bool'], { headless: true })(this, a); }
      GetEnabled(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'UpdateUIEvent.GetEnabled', ['bool'], { headless: true })(this, a); }
      IsCheckable(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'UpdateUIEvent.IsCheckable', ['bool'], { headless: true })(this, a); }
      GetSetChecked(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'UpdateUIEvent.GetSetChecked', ['bool'], { headless: true })(this, a); }
      GetSetEnabled(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'UpdateUIEvent.GetSetEnabled', ['bool'], { headless: true })(this, a); }
      GetSetShown(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'UpdateUIEvent.GetSetShown', ['bool'], { headless: true })(this, a); }
      GetSetText(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'UpdateUIEvent.GetSetText', ['bool'], { headless: true })(this, a); }
      GetShown(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'UpdateUIEvent.GetShown', ['bool'], { headless: true })(this, a); }
      GetText(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'UpdateUIEvent.GetText', ['string'], { headless: true })(this, a); }
      SetText(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'UpdateUIEvent.SetText', ['void text:string'], { headless: true })(this, a); }
      Show(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'UpdateUIEvent.Show', ['void show:bool'], { headless: true })(this, a); }
      get Checked() { return this.GetChecked(); }
      set Checked(value) { this.Check(value); }
      get Enabled() { return this.GetEnabled(); }
      set Enabled(value) { this.Enable(value); }
      get Shown() { return this.GetShown(); }
      set Shown(value) { this.Show(value); }
      get Text() { return this.GetText(); }
      set Text(value) { this.SetText(value); }
    }, { headless: true, constructors: ['void commandId=int'], virtuals: [] }];
  },
  WindowCreateEvent: function (m, rt) {
    return [class {
      GetWindow(...a) { return m[45] ? m[45](this, a) : rt.link(m, 45, 'WindowCreateEvent.GetWindow', ['Window?'], { headless: true })(this, a); }
      get Window() { return this.GetWindow(); }
    }, { headless: true, constructors: ['void win=Window?'], virtuals: [] }];
  },
  WindowDestroyEvent: function (m, rt) {
    return [class {
      GetWindow(...a) { return m[46] ? m[46](this, a) : rt.link(m, 46, 'WindowDestroyEvent.GetWindow', ['Window?'], { headless: true })(this, a); }
      get Window() { return this.GetWindow(); }
    }, { headless: true, constructors: ['void win=Window?'], virtuals: [] }];
  },
  InitDialogEvent: function (m, rt) {
    return [class {
    }, { headless: true, constructors: ['void id=int'], virtuals: [] }];
  },
  ContextMenuEvent: function (m, rt) {
    return [class {
      GetPosition(...a) { return m[47] ? m[47](this, a) : rt.link(m, 47, 'ContextMenuEvent.GetPosition', ['Point'], { headless: true })(this, a); }
      SetPosition(...a) { return m[48] ? m[48](this, a) : rt.link(m, 48, 'ContextMenuEvent.SetPosition', ['void point:Point'], { headless: true })(this, a); }
      get Position() { return this.GetPosition(); }
      set Position(value) { this.SetPosition(value); }
    }, { headless: true, constructors: ['void type=int id=int pos=Point'], virtuals: [] }];
  },
};
