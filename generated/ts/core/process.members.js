// Generated from swig/interfaces/core/process.i by `npm run generate`. Do not edit.
export const members = {
  ProcessEvent: function (m, rt) {
    return [class {
      GetExitCode(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'ProcessEvent.GetExitCode', ['int'], { headless: true })(this, a); }
      GetPid(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'ProcessEvent.GetPid', ['int'], { headless: true })(this, a); }
      get ExitCode() { return this.GetExitCode(); }
      get Pid() { return this.GetPid(); }
    }, { headless: true, constructors: ['void id=int pid=int exitcode=int'], virtuals: [] }];
  },
};
