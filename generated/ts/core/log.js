// Generated from swig/interfaces/core/log.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './log.members.js';

const m = rt.linkTable(53);
const { numbers: n, strings: s } = constants('log');

export const LogLevelValues = rt.enumOf('LOG_FatalError LOG_Error LOG_Warning LOG_Message LOG_Status LOG_Info LOG_Debug LOG_Trace LOG_Progress LOG_User LOG_Max', n, 0);
export const LOG_FatalError = /* @__PURE__ */ n.at(0);
export const LOG_Error = /* @__PURE__ */ n.at(1);
export const LOG_Warning = /* @__PURE__ */ n.at(2);
export const LOG_Message = /* @__PURE__ */ n.at(3);
export const LOG_Status = /* @__PURE__ */ n.at(4);
export const LOG_Info = /* @__PURE__ */ n.at(5);
export const LOG_Debug = /* @__PURE__ */ n.at(6);
export const LOG_Trace = /* @__PURE__ */ n.at(7);
export const LOG_Progress = /* @__PURE__ */ n.at(8);
export const LOG_User = /* @__PURE__ */ n.at(9);
export const LOG_Max = /* @__PURE__ */ n.at(10);

export class LogRecordInfo extends rt.Wrapper {
}
rt.defer(LogRecordInfo, 'LogRecordInfo', m, members.LogRecordInfo);
export class LogFormatter extends rt.Wrapper {
}
rt.defer(LogFormatter, 'LogFormatter', m, members.LogFormatter);
export class Log extends rt.Wrapper {
  static AddTraceMask(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Log.AddTraceMask', ['void mask:string'], { static: true, headless: true })(this, a); }
  static ClearTraceMasks(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Log.ClearTraceMasks', ['void'], { static: true, headless: true })(this, a); }
  static GetTraceMasks(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'Log.GetTraceMasks', ['string*'], { static: true, headless: true })(this, a); }
  static IsAllowedTraceMask(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'Log.IsAllowedTraceMask', ['bool mask:string'], { static: true, headless: true })(this, a); }
  static RemoveTraceMask(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'Log.RemoveTraceMask', ['void mask:string'], { static: true, headless: true })(this, a); }
  static DontCreateOnDemand(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'Log.DontCreateOnDemand', ['void'], { static: true, headless: true })(this, a); }
  static GetActiveTarget(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'Log.GetActiveTarget', ['Log?'], { static: true, headless: true })(this, a); }
  static SetActiveTarget(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'Log.SetActiveTarget', ['Log? logtarget:Log?'], { static: true, headless: true })(this, a); }
  static FlushActive(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'Log.FlushActive', ['void'], { static: true, headless: true })(this, a); }
  static Resume(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'Log.Resume', ['void'], { static: true, headless: true })(this, a); }
  static Suspend(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'Log.Suspend', ['void'], { static: true, headless: true })(this, a); }
  static GetLogLevel(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'Log.GetLogLevel', ['ulong'], { static: true, headless: true })(this, a); }
  static IsLevelEnabled(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'Log.IsLevelEnabled', ['bool level:ulong component:string'], { static: true, headless: true })(this, a); }
  static SetComponentLevel(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'Log.SetComponentLevel', ['void component:string level:ulong'], { static: true, headless: true })(this, a); }
  static SetLogLevel(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'Log.SetLogLevel', ['void logLevel:ulong'], { static: true, headless: true })(this, a); }
  static EnableLogging(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'Log.EnableLogging', ['bool enable=bool'], { static: true, headless: true })(this, a); }
  static IsEnabled(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'Log.IsEnabled', ['bool'], { static: true, headless: true })(this, a); }
  static GetRepetitionCounting(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'Log.GetRepetitionCounting', ['bool'], { static: true, headless: true })(this, a); }
  static SetRepetitionCounting(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'Log.SetRepetitionCounting', ['void repetCounting=bool'], { static: true, headless: true })(this, a); }
  static GetTimestamp(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'Log.GetTimestamp', ['string'], { static: true, headless: true })(this, a); }
  static SetTimestamp(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'Log.SetTimestamp', ['void format:string'], { static: true, headless: true })(this, a); }
  static DisableTimestamp(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'Log.DisableTimestamp', ['void'], { static: true, headless: true })(this, a); }
  static GetVerbose(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'Log.GetVerbose', ['bool'], { static: true, headless: true })(this, a); }
  static SetVerbose(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'Log.SetVerbose', ['void verbose=bool'], { static: true, headless: true })(this, a); }
}
rt.defer(Log, 'Log', m, members.Log);
export class LogBuffer extends Log {
}
rt.defer(LogBuffer, 'LogBuffer', m, members.LogBuffer);
export class LogGui extends Log {
}
rt.defer(LogGui, 'LogGui', [], members.LogGui);
export class LogStderr extends Log {
}
rt.defer(LogStderr, 'LogStderr', [], members.LogStderr);
export class LogTextCtrl extends Log {
}
rt.defer(LogTextCtrl, 'LogTextCtrl', [], members.LogTextCtrl);
export class LogChain extends Log {
}
rt.defer(LogChain, 'LogChain', m, members.LogChain);
export class LogInterposer extends LogChain {
}
rt.defer(LogInterposer, 'LogInterposer', [], members.LogInterposer);
export class LogInterposerTemp extends LogChain {
}
rt.defer(LogInterposerTemp, 'LogInterposerTemp', [], members.LogInterposerTemp);
export class LogWindow extends LogInterposer {
}
rt.defer(LogWindow, 'LogWindow', m, members.LogWindow);
export class LogNull extends rt.Wrapper {
}
rt.defer(LogNull, 'LogNull', [], members.LogNull);
export function LogGeneric(...a) { return m[45] ? m[45](null, a) : rt.link(m, 45, 'LogGeneric', ['void level:ulong message:anyString'], { static: true, headless: true })(null, a); }
export function LogError(...a) { return m[46] ? m[46](null, a) : rt.link(m, 46, 'LogError', ['void message:anyString'], { static: true, headless: true })(null, a); }
export function LogWarning(...a) { return m[47] ? m[47](null, a) : rt.link(m, 47, 'LogWarning', ['void message:anyString'], { static: true, headless: true })(null, a); }
export function LogMessage(...a) { return m[48] ? m[48](null, a) : rt.link(m, 48, 'LogMessage', ['void message:anyString'], { static: true, headless: true })(null, a); }
export function LogInfo(...a) { return m[49] ? m[49](null, a) : rt.link(m, 49, 'LogInfo', ['void message:anyString'], { static: true, headless: true })(null, a); }
export function LogDebug(...a) { return m[50] ? m[50](null, a) : rt.link(m, 50, 'LogDebug', ['void message:anyString'], { static: true, headless: true })(null, a); }
export function LogStatus(...a) { return m[51] ? m[51](null, a) : rt.link(m, 51, 'LogStatus', ['void message:anyString', 'void frame:Frame message:anyString'], { static: true, headless: true })(null, a); }
export function LogVerbose(...a) { return m[52] ? m[52](null, a) : rt.link(m, 52, 'LogVerbose', ['void message:anyString'], { static: true, headless: true })(null, a); }
