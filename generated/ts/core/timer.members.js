// Generated from swig/interfaces/core/timer.i by `npm run generate`. Do not edit.
export const members = {
  Timer: function (m, rt) {
    return [class {
      GetId(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Timer.GetId', ['int'])(this, a); }
      GetInterval(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Timer.GetInterval', ['int'])(this, a); }
      GetOwner(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Timer.GetOwner', ['EvtHandler?'])(this, a); }
      IsOneShot(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Timer.IsOneShot', ['bool'])(this, a); }
      IsRunning(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Timer.IsRunning', ['bool'])(this, a); }
      Notify(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Timer.Notify', ['void'], { slot: 3 })(this, a); }
      Start(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Timer.Start', ['bool milliseconds=int oneShot=bool'])(this, a); }
      StartOnce(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Timer.StartOnce', ['bool milliseconds=int'])(this, a); }
      Stop(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'Timer.Stop', ['void'])(this, a); }
      SetOwner(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'Timer.SetOwner', ['void owner:EvtHandler? id=int'])(this, a); }
      get Id() { return this.GetId(); }
      get Interval() { return this.GetInterval(); }
      get Owner() { return this.GetOwner(); }
      set Owner(value) { this.SetOwner(value); }
    }, { constructors: ['void', 'void owner:EvtHandler? id=int'], virtuals: [[3, 'Notify', 'void', false]] }];
  },
  TimerRunner: function (m, rt) {
    return [class {
      Start(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'TimerRunner.Start', ['void milli:int oneShot=bool'])(this, a); }
    }, { constructors: ['void timer:Timer', 'void timer:Timer milli:int oneShot=bool'], virtuals: [] }];
  },
  TimerEvent: function (m, rt) {
    return [class {
      GetTimer(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'TimerEvent.GetTimer', ['Timer'], { headless: true })(this, a); }
      GetInterval(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'TimerEvent.GetInterval', ['int'], { headless: true })(this, a); }
      get Interval() { return this.GetInterval(); }
      get Timer() { return this.GetTimer(); }
    }, { headless: true, constructors: ['void timer:Timer'], virtuals: [] }];
  },
};
