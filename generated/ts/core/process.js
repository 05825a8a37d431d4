// Generated from swig/interfaces/core/process.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './process.members.js';
import { Event } from './event.js';

const m = rt.linkTable(2);
const { numbers: n, strings: s } = constants('process');

export const EXEC_ASYNC = /* @__PURE__ */ n.at(0);
export const EXEC_SYNC = /* @__PURE__ */ n.at(1);
export const EXEC_SHOW_CONSOLE = /* @__PURE__ */ n.at(2);
export const EXEC_MAKE_GROUP_LEADER = /* @__PURE__ */ n.at(3);
export const EXEC_NODISABLE = /* @__PURE__ */ n.at(4);
export const EXEC_NOEVENTS = /* @__PURE__ */ n.at(5);
export const EXEC_HIDE_CONSOLE = /* @__PURE__ */ n.at(6);
export const EXEC_BLOCK = /* @__PURE__ */ n.at(7);
export const PROCESS_DEFAULT = /* @__PURE__ */ n.at(8);
export const PROCESS_REDIRECT = /* @__PURE__ */ n.at(9);
export const Signal = rt.enumOf('SIGNONE SIGHUP SIGINT SIGQUIT SIGILL SIGTRAP SIGABRT SIGEMT SIGFPE SIGKILL SIGBUS SIGSEGV SIGSYS SIGPIPE SIGALRM SIGTERM', n, 10);
export const SIGNONE = /* @__PURE__ */ n.at(10);
export const SIGHUP = /* @__PURE__ */ n.at(11);
export const SIGINT = /* @__PURE__ */ n.at(12);
export const SIGQUIT = /* @__PURE__ */ n.at(13);
export const SIGILL = /* @__PURE__ */ n.at(14);
export const SIGTRAP = /* @__PURE__ */ n.at(15);
export const SIGABRT = /* @__PURE__ */ n.at(16);
export const SIGEMT = /* @__PURE__ */ n.at(17);
export const SIGFPE = /* @__PURE__ */ n.at(18);
export const SIGKILL = /* @__PURE__ */ n.at(19);
export const SIGBUS = /* @__PURE__ */ n.at(20);
export const SIGSEGV = /* @__PURE__ */ n.at(21);
export const SIGSYS = /* @__PURE__ */ n.at(22);
export const SIGPIPE = /* @__PURE__ */ n.at(23);
export const SIGALRM = /* @__PURE__ */ n.at(24);
export const SIGTERM = /* @__PURE__ */ n.at(25);
export const KillError = rt.enumOf('KILL_OK KILL_BAD_SIGNAL KILL_ACCESS_DENIED KILL_NO_PROCESS KILL_ERROR', n, 26);
export const KILL_OK = /* @__PURE__ */ n.at(26);
export const KILL_BAD_SIGNAL = /* @__PURE__ */ n.at(27);
export const KILL_ACCESS_DENIED = /* @__PURE__ */ n.at(28);
export const KILL_NO_PROCESS = /* @__PURE__ */ n.at(29);
export const KILL_ERROR = /* @__PURE__ */ n.at(30);
export const KillFlags = rt.enumOf('KILL_NOCHILDREN KILL_CHILDREN', n, 31);
export const KILL_NOCHILDREN = /* @__PURE__ */ n.at(31);
export const KILL_CHILDREN = /* @__PURE__ */ n.at(32);
export const wxEVT_END_PROCESS = /* @__PURE__ */ n.at(33);
export const EVT_END_PROCESS = rt.binder('EVT_END_PROCESS', [n[33]], 1);

export class ProcessEvent extends Event {
}
rt.defer(ProcessEvent, 'ProcessEvent', m, members.ProcessEvent);
