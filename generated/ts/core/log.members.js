// Generated from swig/interfaces/core/log.i by `npm run generate`. Do not edit.
export const members = {
  LogRecordInfo: function (m, rt) {
    return [class {
      get timestamp() { return m[0] ? m[0](this, []) : rt.link(m, 0, 'LogRecordInfo.timestamp', ['long'], { headless: true })(this, []); }
      set timestamp(value) { m[1] ? m[1](this, [value]) : rt.link(m, 1, 'LogRecordInfo.timestamp=', ['void value:long'], { headless: true })(this, [value]); }
      get timestampMS() { return m[2] ? m[2](this, []) : rt.link(m, 2, 'LogRecordInfo.timestampMS', ['long'], { headless: true })(this, []); }
      set timestampMS(value) { m[3] ? m[3](this, [value]) : rt.link(m, 3, 'LogRecordInfo.timestampMS=', ['void value:long'], { headless: true })(this, [value]); }
    }, { headless: true, constructors: ['void'], virtuals: [] }];
  },
  LogFormatter: function (m, rt) {
    return [class {
      Format(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'LogFormatter.Format', ['anyString level:ulong msg:anyString info:LogRecordInfo'], { headless: true, slot: 0 })(this, a); }
      FormatTime(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'LogFormatter.FormatTime', ['string time:long'], { headless: true, slot: 1 })(this, a); }
    }, { headless: true, ownedByWx: true, constructors: ['void'], virtuals: [[0, 'Format', 'anyString level:ulong msg:anyString info:LogRecordInfo', false], [1, 'FormatTime', 'string time:long', false]] }];
  },
  Log: function (m, rt) {
    return [class {
      SetFormatter(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'Log.SetFormatter', ['LogFormatter? formatter:LogFormatter?'], { headless: true })(this, a); }
      Flush(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'Log.Flush', ['void'], { headless: true, slot: 0 })(this, a); }
      LogRecord(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'Log.LogRecord', ['void level:ulong msg:anyString info:LogRecordInfo'], { headless: true })(this, a); }
      DoLogRecord(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'Log.DoLogRecord', ['void level:ulong msg:anyString info:LogRecordInfo'], { headless: true, slot: 1 })(this, a); }
      DoLogTextAtLevel(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'Log.DoLogTextAtLevel', ['void level:ulong msg:anyString'], { headless: true, slot: 2 })(this, a); }
      DoLogText(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'Log.DoLogText', ['void msg:anyString'], { headless: true, slot: 3 })(this, a); }
    }, { headless: true, ownedByWx: true, constructors: ['void'], virtuals: [[0, 'Flush', 'void', false], [1, 'DoLogRecord', 'void level:ulong msg:anyString info:LogRecordInfo', false], [2, 'DoLogTextAtLevel', 'void level:ulong msg:anyString', false], [3, 'DoLogText', 'void msg:anyString', false]] }];
  },
  LogBuffer: function (m, rt) {
    return [class {
      GetBuffer(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'LogBuffer.GetBuffer', ['string'], { headless: true })(this, a); }
      get Buffer() { return this.GetBuffer(); }
    }, { headless: true, ownedByWx: true, constructors: ['void'], virtuals: [] }];
  },
  LogGui: function (m, rt) {
    return [class {
    }, { headless: true, ownedByWx: true, constructors: ['void'], virtuals: [] }];
  },
  LogStderr: function (m, rt) {
    return [class {
    }, { headless: true, ownedByWx: true, constructors: ['void'], virtuals: [] }];
  },
  LogTextCtrl: function (m, rt) {
    return [class {
    }, { headless: true, ownedByWx: true, constructors: ['void pTextCtrl:TextCtrl'], virtuals: [] }];
  },
  LogChain: function (m, rt) {
    return [class {
      DetachOldLog(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'LogChain.DetachOldLog', ['void'], { headless: true })(this, a); }
      GetOldLog(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'LogChain.GetOldLog', ['Log?'], { headless: true })(this, a); }
      IsPassingMessages(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'LogChain.IsPassingMessages', ['bool'], { headless: true })(this, a); }
      PassMessages(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'LogChain.PassMessages', ['void passMessages:bool'], { headless: true })(this, a); }
      SetLog(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'LogChain.SetLog', ['void logger:Log?'], { headless: true })(this, a); }
      get OldLog() { return this.GetOldLog(); }
    }, { headless: true, ownedByWx: true, constructors: ['void logger:Log?'], virtuals: [] }];
  },
  LogInterposer: function (m, rt) {
    return [class {
    }, { headless: true, ownedByWx: true, constructors: ['void'], virtuals: [] }];
  },
  LogInterposerTemp: function (m, rt) {
    return [class {
    }, { headless: true, ownedByWx: true, constructors: ['void'], virtuals: [] }];
  },
  LogWindow: function (m, rt) {
    return [class {
      GetFrame(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'LogWindow.GetFrame', ['Frame?'])(this, a); }
      OnFrameClose(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'LogWindow.OnFrameClose', ['bool frame:Frame'], { slot: 4 })(this, a); }
      Show(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'LogWindow.Show', ['void show=bool'])(this, a); }
      get Frame() { return this.GetFrame(); }
    }, { ownedByWx: true, constructors: ['void pParent:Window? szTitle:string show=bool passToOld=bool'], virtuals: [[4, 'OnFrameClose', 'bool frame:Frame', false]] }];
  },
  LogNull: function (m, rt) {
    return [class {
    }, { headless: true, constructors: ['void'], virtuals: [] }];
  },
};
