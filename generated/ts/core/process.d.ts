// Generated from swig/interfaces/core/process.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Event } from './event.js';

export declare const EXEC_ASYNC: number;
export declare const EXEC_SYNC: number;
export declare const EXEC_SHOW_CONSOLE: number;
export declare const EXEC_MAKE_GROUP_LEADER: number;
export declare const EXEC_NODISABLE: number;
export declare const EXEC_NOEVENTS: number;
export declare const EXEC_HIDE_CONSOLE: number;
export declare const EXEC_BLOCK: number;
export declare const PROCESS_DEFAULT: number;
export declare const PROCESS_REDIRECT: number;
export declare enum Signal {
  SIGNONE,
  SIGHUP,
  SIGINT,
  SIGQUIT,
  SIGILL,
  SIGTRAP,
  SIGABRT,
  SIGEMT,
  SIGFPE,
  SIGKILL,
  SIGBUS,
  SIGSEGV,
  SIGSYS,
  SIGPIPE,
  SIGALRM,
  SIGTERM,
}
export declare const SIGNONE = Signal.SIGNONE;
export declare const SIGHUP = Signal.SIGHUP;
export declare const SIGINT = Signal.SIGINT;
export declare const SIGQUIT = Signal.SIGQUIT;
export declare const SIGILL = Signal.SIGILL;
export declare const SIGTRAP = Signal.SIGTRAP;
export declare const SIGABRT = Signal.SIGABRT;
export declare const SIGEMT = Signal.SIGEMT;
export declare const SIGFPE = Signal.SIGFPE;
export declare const SIGKILL = Signal.SIGKILL;
export declare const SIGBUS = Signal.SIGBUS;
export declare const SIGSEGV = Signal.SIGSEGV;
export declare const SIGSYS = Signal.SIGSYS;
export declare const SIGPIPE = Signal.SIGPIPE;
export declare const SIGALRM = Signal.SIGALRM;
export declare const SIGTERM = Signal.SIGTERM;
export declare enum KillError {
  KILL_OK,
  KILL_BAD_SIGNAL,
  KILL_ACCESS_DENIED,
  KILL_NO_PROCESS,
  KILL_ERROR,
}
export declare const KILL_OK = KillError.KILL_OK;
export declare const KILL_BAD_SIGNAL = KillError.KILL_BAD_SIGNAL;
export declare const KILL_ACCESS_DENIED = KillError.KILL_ACCESS_DENIED;
export declare const KILL_NO_PROCESS = KillError.KILL_NO_PROCESS;
export declare const KILL_ERROR = KillError.KILL_ERROR;
export declare enum KillFlags {
  KILL_NOCHILDREN,
  KILL_CHILDREN,
}
export declare const KILL_NOCHILDREN = KillFlags.KILL_NOCHILDREN;
export declare const KILL_CHILDREN = KillFlags.KILL_CHILDREN;
export declare const wxEVT_END_PROCESS: number;
export declare const EVT_END_PROCESS: rt.PyEventBinder<wx.ProcessEvent>;

/** A program that was started with a Process has ended.
 * @see https://docs.wxwidgets.org/3.2/classwx_process_event.html */
export declare class ProcessEvent extends Event {
  private readonly $ProcessEvent;
  /** A program that was started with a Process has ended.
   * @see https://docs.wxwidgets.org/3.2/classwx_process_event.html#a4c6a2060d2d079fa64b433fad36d11c4 */
  constructor(id?: number, pid?: number, exitcode?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A program that was started with a Process has ended.
   * @see https://docs.wxwidgets.org/3.2/classwx_process_event.html#a4c6a2060d2d079fa64b433fad36d11c4 */
  constructor(...args: rt.KeywordsAnywhere<{ id?: number; pid?: number; exitcode?: number }, ['id', 'pid', 'exitcode']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_process_event.html#a21c6e090d6b2029e069722a56c174193 */
  GetExitCode(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_process_event.html#a17de1f56490fd897d50322a5b48b4c0c */
  GetPid(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_process_event.html#a21c6e090d6b2029e069722a56c174193 */
  get ExitCode(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_process_event.html#a17de1f56490fd897d50322a5b48b4c0c */
  get Pid(): number;
}

