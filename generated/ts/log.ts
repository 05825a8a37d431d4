// Generated from swig/interfaces/core/log.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';

const m = rt.linkTable(53);
const { numbers: n, strings: s } = rt.constants('log');

export enum LogLevelValues {
  LOG_FatalError = n[0]!,
  LOG_Error = n[1]!,
  LOG_Warning = n[2]!,
  LOG_Message = n[3]!,
  LOG_Status = n[4]!,
  LOG_Info = n[5]!,
  LOG_Debug = n[6]!,
  LOG_Trace = n[7]!,
  LOG_Progress = n[8]!,
  LOG_User = n[9]!,
  LOG_Max = n[10]!,
}
export const LOG_FatalError = LogLevelValues.LOG_FatalError;
export const LOG_Error = LogLevelValues.LOG_Error;
export const LOG_Warning = LogLevelValues.LOG_Warning;
export const LOG_Message = LogLevelValues.LOG_Message;
export const LOG_Status = LogLevelValues.LOG_Status;
export const LOG_Info = LogLevelValues.LOG_Info;
export const LOG_Debug = LogLevelValues.LOG_Debug;
export const LOG_Trace = LogLevelValues.LOG_Trace;
export const LOG_Progress = LogLevelValues.LOG_Progress;
export const LOG_User = LogLevelValues.LOG_User;
export const LOG_Max = LogLevelValues.LOG_Max;

/** When a message was logged.
 * @see https://docs.wxwidgets.org/3.2/classwx_log_record_info.html */
export class LogRecordInfo extends rt.Wrapper {
  declare private readonly $LogRecordInfo: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of LogRecordInfo.
  get timestamp(): number { return (m[0] ? m[0](this, []) : rt.link(m, 0, 'LogRecordInfo.timestamp', ['long'], { headless: true })(this, [])) as number; }
  set timestamp(value: number) { m[1] ? m[1](this, [value]) : rt.link(m, 1, 'LogRecordInfo.timestamp=', ['void value:long'], { headless: true })(this, [value]); }
  get timestampMS(): number { return (m[2] ? m[2](this, []) : rt.link(m, 2, 'LogRecordInfo.timestampMS', ['long'], { headless: true })(this, [])) as number; }
  set timestampMS(value: number) { m[3] ? m[3](this, [value]) : rt.link(m, 3, 'LogRecordInfo.timestampMS=', ['void value:long'], { headless: true })(this, [value]); }
}
rt.define(LogRecordInfo, 'LogRecordInfo', () => ({ headless: true, constructors: ['void'], virtuals: [] }));

/** Turns a message, its level and its time into a line of text.
 * @see https://docs.wxwidgets.org/3.2/classwx_log_formatter.html */
export class LogFormatter extends rt.Wrapper {
  declare private readonly $LogFormatter: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of LogFormatter.
  Format(level: number, msg: string, info: wx.LogRecordInfo): string;
  Format(...args: rt.Keywords<{ level: number; msg: string; info: wx.LogRecordInfo }, ['level', 'msg', 'info']>): string;
  Format(...none: never): string;
  Format(...none: never): string;
  Format<A extends unknown[]>(...args: rt.Explained<A, { level: number; msg: string; info: wx.LogRecordInfo }, ['level', 'msg', 'info']>): string;
  Format(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'LogFormatter.Format', ['anyString level:ulong msg:anyString info:LogRecordInfo'], { headless: true, slot: 0 })(this, a); }
  FormatTime(time: number): string;
  FormatTime(...args: rt.Keywords<{ time: number }, ['time']>): string;
  FormatTime(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'LogFormatter.FormatTime', ['string time:long'], { headless: true, slot: 1 })(this, a); }
}
rt.define(LogFormatter, 'LogFormatter', () => ({ headless: true, ownedByWx: true, constructors: ['void'], virtuals: [[0, 'Format', 'anyString level:ulong msg:anyString info:LogRecordInfo', false], [1, 'FormatTime', 'string time:long', false]] }));

/** Where messages go. Override DoLogText, DoLogTextAtLevel or DoLogRecord to make a target of your own.
 * @see https://docs.wxwidgets.org/3.2/classwx_log.html */
export class Log extends rt.Wrapper {
  declare private readonly $Log: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static AddTraceMask(mask: string): void;
  static AddTraceMask(...args: rt.Keywords<{ mask: string }, ['mask']>): void;
  static AddTraceMask(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Log.AddTraceMask', ['void mask:string'], { static: true, headless: true })(this, a); }
  static ClearTraceMasks(): void;
  static ClearTraceMasks(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Log.ClearTraceMasks', ['void'], { static: true, headless: true })(this, a); }
  static GetTraceMasks(): (string)[];
  static GetTraceMasks(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'Log.GetTraceMasks', ['string*'], { static: true, headless: true })(this, a); }
  static IsAllowedTraceMask(mask: string): boolean;
  static IsAllowedTraceMask(...args: rt.Keywords<{ mask: string }, ['mask']>): boolean;
  static IsAllowedTraceMask(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'Log.IsAllowedTraceMask', ['bool mask:string'], { static: true, headless: true })(this, a); }
  static RemoveTraceMask(mask: string): void;
  static RemoveTraceMask(...args: rt.Keywords<{ mask: string }, ['mask']>): void;
  static RemoveTraceMask(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'Log.RemoveTraceMask', ['void mask:string'], { static: true, headless: true })(this, a); }
  static DontCreateOnDemand(): void;
  static DontCreateOnDemand(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'Log.DontCreateOnDemand', ['void'], { static: true, headless: true })(this, a); }
  static GetActiveTarget(): wx.Log | null;
  static GetActiveTarget(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'Log.GetActiveTarget', ['Log?'], { static: true, headless: true })(this, a); }
  static SetActiveTarget(logtarget: wx.Log | null): wx.Log | null;
  static SetActiveTarget(...args: rt.Keywords<{ logtarget: wx.Log | null }, ['logtarget']>): wx.Log | null;
  static SetActiveTarget(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'Log.SetActiveTarget', ['Log? logtarget:Log?'], { static: true, headless: true })(this, a); }
  static FlushActive(): void;
  static FlushActive(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'Log.FlushActive', ['void'], { static: true, headless: true })(this, a); }
  static Resume(): void;
  static Resume(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'Log.Resume', ['void'], { static: true, headless: true })(this, a); }
  static Suspend(): void;
  static Suspend(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'Log.Suspend', ['void'], { static: true, headless: true })(this, a); }
  static GetLogLevel(): number;
  static GetLogLevel(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'Log.GetLogLevel', ['ulong'], { static: true, headless: true })(this, a); }
  static IsLevelEnabled(level: number, component: string): boolean;
  static IsLevelEnabled(...args: rt.Keywords<{ level: number; component: string }, ['level', 'component']>): boolean;
  static IsLevelEnabled(...none: never): boolean;
  static IsLevelEnabled(...none: never): boolean;
  static IsLevelEnabled<A extends unknown[]>(...args: rt.Explained<A, { level: number; component: string }, ['level', 'component']>): boolean;
  static IsLevelEnabled(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'Log.IsLevelEnabled', ['bool level:ulong component:string'], { static: true, headless: true })(this, a); }
  static SetComponentLevel(component: string, level: number): void;
  static SetComponentLevel(...args: rt.Keywords<{ component: string; level: number }, ['component', 'level']>): void;
  static SetComponentLevel(...none: never): void;
  static SetComponentLevel(...none: never): void;
  static SetComponentLevel<A extends unknown[]>(...args: rt.Explained<A, { component: string; level: number }, ['component', 'level']>): void;
  static SetComponentLevel(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'Log.SetComponentLevel', ['void component:string level:ulong'], { static: true, headless: true })(this, a); }
  static SetLogLevel(logLevel: number): void;
  static SetLogLevel(...args: rt.Keywords<{ logLevel: number }, ['logLevel']>): void;
  static SetLogLevel(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'Log.SetLogLevel', ['void logLevel:ulong'], { static: true, headless: true })(this, a); }
  static EnableLogging(enable?: boolean | 0 | 1): boolean;
  static EnableLogging(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): boolean;
  static EnableLogging(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'Log.EnableLogging', ['bool enable=bool'], { static: true, headless: true })(this, a); }
  static IsEnabled(): boolean;
  static IsEnabled(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'Log.IsEnabled', ['bool'], { static: true, headless: true })(this, a); }
  static GetRepetitionCounting(): boolean;
  static GetRepetitionCounting(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'Log.GetRepetitionCounting', ['bool'], { static: true, headless: true })(this, a); }
  static SetRepetitionCounting(repetCounting?: boolean | 0 | 1): void;
  static SetRepetitionCounting(...args: rt.Keywords<{ repetCounting?: boolean | 0 | 1 }, ['repetCounting']>): void;
  static SetRepetitionCounting(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'Log.SetRepetitionCounting', ['void repetCounting=bool'], { static: true, headless: true })(this, a); }
  static GetTimestamp(): string;
  static GetTimestamp(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'Log.GetTimestamp', ['string'], { static: true, headless: true })(this, a); }
  static SetTimestamp(format: string): void;
  static SetTimestamp(...args: rt.Keywords<{ format: string }, ['format']>): void;
  static SetTimestamp(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'Log.SetTimestamp', ['void format:string'], { static: true, headless: true })(this, a); }
  static DisableTimestamp(): void;
  static DisableTimestamp(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'Log.DisableTimestamp', ['void'], { static: true, headless: true })(this, a); }
  static GetVerbose(): boolean;
  static GetVerbose(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'Log.GetVerbose', ['bool'], { static: true, headless: true })(this, a); }
  static SetVerbose(verbose?: boolean | 0 | 1): void;
  static SetVerbose(...args: rt.Keywords<{ verbose?: boolean | 0 | 1 }, ['verbose']>): void;
  static SetVerbose(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'Log.SetVerbose', ['void verbose=bool'], { static: true, headless: true })(this, a); }
  // The bundle defers the rest of Log.
  SetFormatter(formatter: wx.LogFormatter | null): wx.LogFormatter | null;
  SetFormatter(...args: rt.Keywords<{ formatter: wx.LogFormatter | null }, ['formatter']>): wx.LogFormatter | null;
  SetFormatter(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'Log.SetFormatter', ['LogFormatter? formatter:LogFormatter?'], { headless: true })(this, a); }
  Flush(): void;
  Flush(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'Log.Flush', ['void'], { headless: true, slot: 0 })(this, a); }
  LogRecord(level: number, msg: string, info: wx.LogRecordInfo): void;
  LogRecord(...args: rt.Keywords<{ level: number; msg: string; info: wx.LogRecordInfo }, ['level', 'msg', 'info']>): void;
  LogRecord(...none: never): void;
  LogRecord(...none: never): void;
  LogRecord<A extends unknown[]>(...args: rt.Explained<A, { level: number; msg: string; info: wx.LogRecordInfo }, ['level', 'msg', 'info']>): void;
  LogRecord(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'Log.LogRecord', ['void level:ulong msg:anyString info:LogRecordInfo'], { headless: true })(this, a); }
  DoLogRecord(level: number, msg: string, info: wx.LogRecordInfo): void;
  DoLogRecord(...args: rt.Keywords<{ level: number; msg: string; info: wx.LogRecordInfo }, ['level', 'msg', 'info']>): void;
  DoLogRecord(...none: never): void;
  DoLogRecord(...none: never): void;
  DoLogRecord<A extends unknown[]>(...args: rt.Explained<A, { level: number; msg: string; info: wx.LogRecordInfo }, ['level', 'msg', 'info']>): void;
  DoLogRecord(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'Log.DoLogRecord', ['void level:ulong msg:anyString info:LogRecordInfo'], { headless: true, slot: 1 })(this, a); }
  DoLogTextAtLevel(level: number, msg: string): void;
  DoLogTextAtLevel(...args: rt.Keywords<{ level: number; msg: string }, ['level', 'msg']>): void;
  DoLogTextAtLevel(...none: never): void;
  DoLogTextAtLevel(...none: never): void;
  DoLogTextAtLevel<A extends unknown[]>(...args: rt.Explained<A, { level: number; msg: string }, ['level', 'msg']>): void;
  DoLogTextAtLevel(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'Log.DoLogTextAtLevel', ['void level:ulong msg:anyString'], { headless: true, slot: 2 })(this, a); }
  DoLogText(msg: string): void;
  DoLogText(...args: rt.Keywords<{ msg: string }, ['msg']>): void;
  DoLogText(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'Log.DoLogText', ['void msg:anyString'], { headless: true, slot: 3 })(this, a); }
}
rt.define(Log, 'Log', () => ({ headless: true, ownedByWx: true, constructors: ['void'], virtuals: [[0, 'Flush', 'void', false], [1, 'DoLogRecord', 'void level:ulong msg:anyString info:LogRecordInfo', false], [2, 'DoLogTextAtLevel', 'void level:ulong msg:anyString', false], [3, 'DoLogText', 'void msg:anyString', false]] }));
export interface Log {
  AddTraceMask(mask: string): void;
  AddTraceMask(...args: rt.Keywords<{ mask: string }, ['mask']>): void;
  ClearTraceMasks(): void;
  GetTraceMasks(): (string)[];
  IsAllowedTraceMask(mask: string): boolean;
  IsAllowedTraceMask(...args: rt.Keywords<{ mask: string }, ['mask']>): boolean;
  RemoveTraceMask(mask: string): void;
  RemoveTraceMask(...args: rt.Keywords<{ mask: string }, ['mask']>): void;
  DontCreateOnDemand(): void;
  GetActiveTarget(): wx.Log | null;
  SetActiveTarget(logtarget: wx.Log | null): wx.Log | null;
  SetActiveTarget(...args: rt.Keywords<{ logtarget: wx.Log | null }, ['logtarget']>): wx.Log | null;
  FlushActive(): void;
  Resume(): void;
  Suspend(): void;
  GetLogLevel(): number;
  IsLevelEnabled(level: number, component: string): boolean;
  IsLevelEnabled(...args: rt.Keywords<{ level: number; component: string }, ['level', 'component']>): boolean;
  IsLevelEnabled(...none: never): boolean;
  IsLevelEnabled(...none: never): boolean;
  IsLevelEnabled<A extends unknown[]>(...args: rt.Explained<A, { level: number; component: string }, ['level', 'component']>): boolean;
  SetComponentLevel(component: string, level: number): void;
  SetComponentLevel(...args: rt.Keywords<{ component: string; level: number }, ['component', 'level']>): void;
  SetComponentLevel(...none: never): void;
  SetComponentLevel(...none: never): void;
  SetComponentLevel<A extends unknown[]>(...args: rt.Explained<A, { component: string; level: number }, ['component', 'level']>): void;
  SetLogLevel(logLevel: number): void;
  SetLogLevel(...args: rt.Keywords<{ logLevel: number }, ['logLevel']>): void;
  EnableLogging(enable?: boolean | 0 | 1): boolean;
  EnableLogging(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): boolean;
  IsEnabled(): boolean;
  GetRepetitionCounting(): boolean;
  SetRepetitionCounting(repetCounting?: boolean | 0 | 1): void;
  SetRepetitionCounting(...args: rt.Keywords<{ repetCounting?: boolean | 0 | 1 }, ['repetCounting']>): void;
  GetTimestamp(): string;
  SetTimestamp(format: string): void;
  SetTimestamp(...args: rt.Keywords<{ format: string }, ['format']>): void;
  DisableTimestamp(): void;
  GetVerbose(): boolean;
  SetVerbose(verbose?: boolean | 0 | 1): void;
  SetVerbose(...args: rt.Keywords<{ verbose?: boolean | 0 | 1 }, ['verbose']>): void;
}

/** Collects messages, and prints them when it is flushed.
 * @see https://docs.wxwidgets.org/3.2/classwx_log_buffer.html */
export class LogBuffer extends Log {
  declare private readonly $LogBuffer: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of LogBuffer.
  GetBuffer(): string;
  GetBuffer(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'LogBuffer.GetBuffer', ['string'], { headless: true })(this, a); }
  get Buffer(): string { return this.GetBuffer(); }
}
rt.define(LogBuffer, 'LogBuffer', () => ({ headless: true, ownedByWx: true, constructors: ['void'], virtuals: [] }));

/** Shows messages in a dialog at idle time. It is the target to begin with.
 * @see https://docs.wxwidgets.org/3.2/classwx_log_gui.html */
export class LogGui extends Log {
  declare private readonly $LogGui: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of LogGui.
}
rt.define(LogGui, 'LogGui', () => ({ headless: true, ownedByWx: true, constructors: ['void'], virtuals: [] }));

/** Prints messages on the standard error stream.
 * @see https://docs.wxwidgets.org/3.2/classwx_log_stderr.html */
export class LogStderr extends Log {
  declare private readonly $LogStderr: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of LogStderr.
}
rt.define(LogStderr, 'LogStderr', () => ({ headless: true, ownedByWx: true, constructors: ['void'], virtuals: [] }));

/** Appends messages to a text control.
 * @see https://docs.wxwidgets.org/3.2/classwx_log_text_ctrl.html */
export class LogTextCtrl extends Log {
  declare private readonly $LogTextCtrl: never;
  constructor(pTextCtrl: wx.TextCtrl);
  constructor(...args: rt.Keywords<{ pTextCtrl: wx.TextCtrl }, ['pTextCtrl']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of LogTextCtrl.
}
rt.define(LogTextCtrl, 'LogTextCtrl', () => ({ headless: true, ownedByWx: true, constructors: ['void pTextCtrl:TextCtrl'], virtuals: [] }));

/** Becomes the active target, and passes messages to both the previous one and a new one.
 * @see https://docs.wxwidgets.org/3.2/classwx_log_chain.html */
export class LogChain extends Log {
  declare private readonly $LogChain: never;
  constructor(logger: wx.Log | null);
  constructor(...args: rt.Keywords<{ logger: wx.Log | null }, ['logger']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of LogChain.
  DetachOldLog(): void;
  DetachOldLog(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'LogChain.DetachOldLog', ['void'], { headless: true })(this, a); }
  GetOldLog(): wx.Log | null;
  GetOldLog(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'LogChain.GetOldLog', ['Log?'], { headless: true })(this, a); }
  IsPassingMessages(): boolean;
  IsPassingMessages(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'LogChain.IsPassingMessages', ['bool'], { headless: true })(this, a); }
  PassMessages(passMessages: boolean | 0 | 1): void;
  PassMessages(...args: rt.Keywords<{ passMessages: boolean | 0 | 1 }, ['passMessages']>): void;
  PassMessages(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'LogChain.PassMessages', ['void passMessages:bool'], { headless: true })(this, a); }
  SetLog(logger: wx.Log | null): void;
  SetLog(...args: rt.Keywords<{ logger: wx.Log | null }, ['logger']>): void;
  SetLog(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'LogChain.SetLog', ['void logger:Log?'], { headless: true })(this, a); }
  get OldLog(): wx.Log | null { return this.GetOldLog(); }
}
rt.define(LogChain, 'LogChain', () => ({ headless: true, ownedByWx: true, constructors: ['void logger:Log?'], virtuals: [] }));

/** Becomes the active target, and passes messages to the previous one too.
 * @see https://docs.wxwidgets.org/3.2/classwx_log_interposer.html */
export class LogInterposer extends LogChain {
  declare private readonly $LogInterposer: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of LogInterposer.
}
rt.define(LogInterposer, 'LogInterposer', () => ({ headless: true, ownedByWx: true, constructors: ['void'], virtuals: [] }));

/** Becomes the active target, and forgets the previous one.
 * @see https://docs.wxwidgets.org/3.2/classwx_log_interposer_temp.html */
export class LogInterposerTemp extends LogChain {
  declare private readonly $LogInterposerTemp: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of LogInterposerTemp.
}
rt.define(LogInterposerTemp, 'LogInterposerTemp', () => ({ headless: true, ownedByWx: true, constructors: ['void'], virtuals: [] }));

/** Becomes the active target, and shows messages in a frame of their own.
 * @see https://docs.wxwidgets.org/3.2/classwx_log_window.html */
export class LogWindow extends LogInterposer {
  declare private readonly $LogWindow: never;
  constructor(pParent: wx.Window | null, szTitle: string, show?: boolean | 0 | 1, passToOld?: boolean | 0 | 1);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ pParent: wx.Window | null; szTitle: string; show?: boolean | 0 | 1; passToOld?: boolean | 0 | 1 }, ['pParent', 'szTitle', 'show', 'passToOld']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of LogWindow.
  GetFrame(): wx.Frame | null;
  GetFrame(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'LogWindow.GetFrame', ['Frame?'])(this, a); }
  OnFrameClose(frame: wx.Frame): boolean;
  OnFrameClose(...args: rt.Keywords<{ frame: wx.Frame }, ['frame']>): boolean;
  OnFrameClose(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'LogWindow.OnFrameClose', ['bool frame:Frame'], { slot: 4 })(this, a); }
  Show(show?: boolean | 0 | 1): void;
  Show(...args: rt.Keywords<{ show?: boolean | 0 | 1 }, ['show']>): void;
  Show(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'LogWindow.Show', ['void show=bool'])(this, a); }
  get Frame(): wx.Frame | null { return this.GetFrame(); }
}
rt.define(LogWindow, 'LogWindow', () => ({ ownedByWx: true, constructors: ['void pParent:Window? szTitle:string show=bool passToOld=bool'], virtuals: [[4, 'OnFrameClose', 'bool frame:Frame', false]] }));

/** Drops all messages until it is disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_log_null.html */
export class LogNull extends rt.Wrapper {
  declare private readonly $LogNull: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of LogNull.
}
rt.define(LogNull, 'LogNull', () => ({ headless: true, constructors: ['void'], virtuals: [] }));

export function LogGeneric(level: number, message: string): void;
export function LogGeneric(...args: rt.Keywords<{ level: number; message: string }, ['level', 'message']>): void;
export function LogGeneric(...none: never): void;
export function LogGeneric(...none: never): void;
export function LogGeneric<A extends unknown[]>(...args: rt.Explained<A, { level: number; message: string }, ['level', 'message']>): void;
export function LogGeneric(...a: unknown[]): unknown { return m[45] ? m[45](null, a) : rt.link(m, 45, 'LogGeneric', ['void level:ulong message:anyString'], { static: true, headless: true })(null, a); }
export function LogError(message: string): void;
export function LogError(...args: rt.Keywords<{ message: string }, ['message']>): void;
export function LogError(...a: unknown[]): unknown { return m[46] ? m[46](null, a) : rt.link(m, 46, 'LogError', ['void message:anyString'], { static: true, headless: true })(null, a); }
export function LogWarning(message: string): void;
export function LogWarning(...args: rt.Keywords<{ message: string }, ['message']>): void;
export function LogWarning(...a: unknown[]): unknown { return m[47] ? m[47](null, a) : rt.link(m, 47, 'LogWarning', ['void message:anyString'], { static: true, headless: true })(null, a); }
export function LogMessage(message: string): void;
export function LogMessage(...args: rt.Keywords<{ message: string }, ['message']>): void;
export function LogMessage(...a: unknown[]): unknown { return m[48] ? m[48](null, a) : rt.link(m, 48, 'LogMessage', ['void message:anyString'], { static: true, headless: true })(null, a); }
export function LogInfo(message: string): void;
export function LogInfo(...args: rt.Keywords<{ message: string }, ['message']>): void;
export function LogInfo(...a: unknown[]): unknown { return m[49] ? m[49](null, a) : rt.link(m, 49, 'LogInfo', ['void message:anyString'], { static: true, headless: true })(null, a); }
export function LogDebug(message: string): void;
export function LogDebug(...args: rt.Keywords<{ message: string }, ['message']>): void;
export function LogDebug(...a: unknown[]): unknown { return m[50] ? m[50](null, a) : rt.link(m, 50, 'LogDebug', ['void message:anyString'], { static: true, headless: true })(null, a); }
export function LogStatus(message: string): void;
export function LogStatus(frame: wx.Frame, message: string): void;
export function LogStatus(...args: rt.Keywords<{ message: string }, ['message']>): void;
export function LogStatus(...args: rt.Keywords<{ frame: wx.Frame; message: string }, ['frame', 'message']>): void;
export function LogStatus(...none: never): void;
export function LogStatus<A extends unknown[]>(...args: rt.Explained<A, { frame: wx.Frame; message: string }, ['frame', 'message'], 'message' | 'frame'>): void;
export function LogStatus(...a: unknown[]): unknown { return m[51] ? m[51](null, a) : rt.link(m, 51, 'LogStatus', ['void message:anyString', 'void frame:Frame message:anyString'], { static: true, headless: true })(null, a); }
export function LogVerbose(message: string): void;
export function LogVerbose(...args: rt.Keywords<{ message: string }, ['message']>): void;
export function LogVerbose(...a: unknown[]): unknown { return m[52] ? m[52](null, a) : rt.link(m, 52, 'LogVerbose', ['void message:anyString'], { static: true, headless: true })(null, a); }
