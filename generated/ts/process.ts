// Generated from swig/interfaces/core/process.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Event } from './event.js';

const m = rt.linkTable(2);
const { numbers: n, strings: s } = rt.constants('process');

export const EXEC_ASYNC: number = n[0]!;
export const EXEC_SYNC: number = n[1]!;
export const EXEC_SHOW_CONSOLE: number = n[2]!;
export const EXEC_MAKE_GROUP_LEADER: number = n[3]!;
export const EXEC_NODISABLE: number = n[4]!;
export const EXEC_NOEVENTS: number = n[5]!;
export const EXEC_HIDE_CONSOLE: number = n[6]!;
export const EXEC_BLOCK: number = n[7]!;
export const PROCESS_DEFAULT: number = n[8]!;
export const PROCESS_REDIRECT: number = n[9]!;
export enum Signal {
  SIGNONE = n[10]!,
  SIGHUP = n[11]!,
  SIGINT = n[12]!,
  SIGQUIT = n[13]!,
  SIGILL = n[14]!,
  SIGTRAP = n[15]!,
  SIGABRT = n[16]!,
  SIGEMT = n[17]!,
  SIGFPE = n[18]!,
  SIGKILL = n[19]!,
  SIGBUS = n[20]!,
  SIGSEGV = n[21]!,
  SIGSYS = n[22]!,
  SIGPIPE = n[23]!,
  SIGALRM = n[24]!,
  SIGTERM = n[25]!,
}
export const SIGNONE = Signal.SIGNONE;
export const SIGHUP = Signal.SIGHUP;
export const SIGINT = Signal.SIGINT;
export const SIGQUIT = Signal.SIGQUIT;
export const SIGILL = Signal.SIGILL;
export const SIGTRAP = Signal.SIGTRAP;
export const SIGABRT = Signal.SIGABRT;
export const SIGEMT = Signal.SIGEMT;
export const SIGFPE = Signal.SIGFPE;
export const SIGKILL = Signal.SIGKILL;
export const SIGBUS = Signal.SIGBUS;
export const SIGSEGV = Signal.SIGSEGV;
export const SIGSYS = Signal.SIGSYS;
export const SIGPIPE = Signal.SIGPIPE;
export const SIGALRM = Signal.SIGALRM;
export const SIGTERM = Signal.SIGTERM;
export enum KillError {
  KILL_OK = n[26]!,
  KILL_BAD_SIGNAL = n[27]!,
  KILL_ACCESS_DENIED = n[28]!,
  KILL_NO_PROCESS = n[29]!,
  KILL_ERROR = n[30]!,
}
export const KILL_OK = KillError.KILL_OK;
export const KILL_BAD_SIGNAL = KillError.KILL_BAD_SIGNAL;
export const KILL_ACCESS_DENIED = KillError.KILL_ACCESS_DENIED;
export const KILL_NO_PROCESS = KillError.KILL_NO_PROCESS;
export const KILL_ERROR = KillError.KILL_ERROR;
export enum KillFlags {
  KILL_NOCHILDREN = n[31]!,
  KILL_CHILDREN = n[32]!,
}
export const KILL_NOCHILDREN = KillFlags.KILL_NOCHILDREN;
export const KILL_CHILDREN = KillFlags.KILL_CHILDREN;
export const wxEVT_END_PROCESS: number = n[33]!;
export const EVT_END_PROCESS: rt.PyEventBinder<wx.ProcessEvent> = rt.binder('EVT_END_PROCESS', [n[33]!], 1);

/** A program that was started with a Process has ended.
 * @see https://docs.wxwidgets.org/3.2/classwx_process_event.html */
export class ProcessEvent extends Event {
  declare private readonly $ProcessEvent: never;
  constructor(id?: number, pid?: number, exitcode?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ id?: number; pid?: number; exitcode?: number }, ['id', 'pid', 'exitcode']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of ProcessEvent.
  GetExitCode(): number;
  GetExitCode(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'ProcessEvent.GetExitCode', ['int'], { headless: true })(this, a); }
  GetPid(): number;
  GetPid(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'ProcessEvent.GetPid', ['int'], { headless: true })(this, a); }
  get ExitCode(): number { return this.GetExitCode(); }
  get Pid(): number { return this.GetPid(); }
}
rt.define(ProcessEvent, 'ProcessEvent', () => ({ headless: true, constructors: ['void id=int pid=int exitcode=int'], virtuals: [] }));

